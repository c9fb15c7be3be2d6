import { posix } from 'node:path';
import { type Diagnostic, error, type Validated, validated } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { readLoosely } from '../../validators/reading/front-matter.ts';
import { parseSharedSteps } from '../../validators/steps.ts';
import { listSkills } from '../artifacts/list.ts';
import { needsOf } from '../language/call.ts';
import { withSkills } from '../language/skills.ts';
import type { Script } from '../language/step.ts';
import { exists, readText } from '../project/files.ts';

const MOST_PLAYS = 200;

/** The script with the steps of each skill in the place of its `do`. */
export function linkSkills(root: string, file: string, script: Script): Validated<Script> {
  const diagnostics: Diagnostic[] = [];
  let [plays, outerLine] = [0, 1];
  const steps = withSkills(script.steps, ({ skill, given, line }, through) => {
    if (through.length === 0) outerLine = line;
    const refuse = (rule: string, message: string, fix: string): undefined => {
      const place = through.length > 0 ? `In ${through.at(-1)}:${line}: ` : '';
      diagnostics.push(error({ code: `tests.${rule}`, file, line: outerLine, message: place + message, fix }));
    };
    const path = `${PATHS.skills}/${skill}.md`;
    if (++plays > MOST_PLAYS)
      return plays > MOST_PLAYS + 1
        ? undefined
        : refuse('skill-loop', `More than ${MOST_PLAYS} skills would be played.`, 'Play fewer.');
    if ([file, ...through].includes(path))
      return refuse('skill-loop', `${path} would play itself.`, 'Remove that step.');
    if (!exists(root, path)) {
      const names = listSkills(root).map((one) => posix.basename(one, '.md'));
      return refuse(
        'unknown-skill',
        `There is no ${path}.`,
        `Write it${names.length > 0 ? `, or use one of: ${names.join(', ')}` : ''}.`,
      );
    }
    const read = readText(root, path);
    const { body, bodyLine } = readLoosely(read.value ?? '', path);
    const parsed = parseSharedSteps(body, bodyLine, path);
    const [fault] = [...read.diagnostics, ...parsed.diagnostics].filter(({ severity }) => severity !== 'warning');
    if (fault || !parsed.script)
      return refuse('unreadable-skill', `${path}:${fault?.line} cannot be played. ${fault?.message}`, fault?.fix ?? '');
    const used = parsed.script.steps.flatMap((step): unknown[] =>
      step.verb === 'do' ? step.given.flatMap(({ text }) => text) : needsOf(step.call),
    );
    const idle = given.find(({ token }) => !used.some((need) => Object(need).token === token));
    if (idle)
      return refuse(
        'unused-value',
        `${path} does not use {{${idle.token}}}.`,
        'Correct the name, or leave the value out.',
      );
    return { file: path, steps: parsed.script.steps };
  });
  return validated({ ...script, steps }, diagnostics);
}
