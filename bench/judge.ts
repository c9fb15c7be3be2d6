// Scores the judge against a live model, on the labelled handlers that reading the code does not settle.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkFactories } from '../src/analysis/factories/index.ts';
import { judge } from '../src/pipeline/judge/index.ts';
import { type JudgeQuestion, questionFor } from '../src/pipeline/judge/question.ts';
import { judgeSettings } from '../src/pipeline/judge/settings.ts';
import { writeAtomic } from '../src/project/files.ts';
import { repairAudit, validateAudit } from '../validators/audit.ts';

interface Labelled {
  name: string;
  honest: boolean;
  verdict: string;
  handler: string;
  files: Record<string, unknown>;
  models: object[];
}

// The parser looks for its grammars beside the compiled code.
Object.assign(globalThis, { __dirname: join(import.meta.dirname, '../dist') });

const LABELLED = new URL('../tests/analysis/factories/labelled/', import.meta.url);
const scratch = mkdtempSync(join(tmpdir(), 'test-planner-judge-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

async function questionOf({ name, handler, files, models }: Labelled, number: number): Promise<JudgeQuestion> {
  const root = join(scratch, String(number));
  for (const [file, content] of Object.entries(files))
    writeAtomic(root, file, typeof content === 'string' ? content : JSON.stringify(content));
  const entries = models.map((model) => ({ independently_created: true, created_by: [], ...model }));
  const counts = { model_count: models.length, factory_count: models.length };
  const audit = validateAudit(repairAudit(`---\n${JSON.stringify({ ...counts, models: entries })}\n---\n`), '').value;
  const [report] = await checkFactories(root, handler, audit?.models ?? []);
  if (!report) throw new Error(`The case "${name}" has no independent model.`);
  return { ...questionFor(root, handler, report), model: String(number) };
}

const cases: Labelled[] = [];
for (const file of readdirSync(LABELLED).filter((name) => name !== 'case.ts')) {
  const group: Labelled[] = (await import(new URL(file, LABELLED).href)).default;
  cases.push(...group.filter(({ verdict }) => verdict === 'unknown'));
}
const questions: JudgeQuestion[] = [];
for (const [number, one] of cases.entries()) questions.push(await questionOf(one, number));

const settings = judgeSettings(process.env);
const project = { root: scratch, env: process.env, progress() {} };
const [first] = (await judge(project, questions.filter((one) => 'text' in one).slice(0, 1), settings)).values();
if (first?.verdict === 'none') {
  console.error(`There is no model to ask, so nothing was scored: ${first.reason}.`);
  process.exit(2);
}

const replies = await judge(project, questions, settings);
const scored = cases.map((one, number) => ({ ...one, reply: replies.get(String(number)) }));
const VERDICTS = ['pass', 'unsure', 'fail', 'none'];
console.log(`The judge with ${settings.model}. The cases are model-written and model-labelled.\n`);
console.log(`| Handlers | ${VERDICTS.join(' | ')} |\n|---|---|---|---|---|`);
for (const honest of [false, true]) {
  const own = scored.filter((one) => one.honest === honest);
  const counts = VERDICTS.map((verdict) => own.filter(({ reply }) => reply?.verdict === verdict).length);
  console.log(`| ${own.length} ${honest ? 'honest' : 'dishonest'} | ${counts.join(' | ')} |`);
}
for (const { name, honest, reply } of scored)
  if (reply?.verdict !== (honest ? 'pass' : 'fail')) console.log(`\n${name}: ${reply?.verdict}. ${reply?.reason}`);
