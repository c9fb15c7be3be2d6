// `npm start`: the whole pipeline on a copy of the example, in the real Claude Code.
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { findBrowser } from '../src/engine/tools/browser.ts';
import { copyExample } from './example/copy.ts';
import { CLI, replayPipeline, runPipeline } from './example/run.ts';
import { SHORT_BUDGET, shortened } from './recording/short.ts';
import { RECORDING, readTakes } from './recording/takes.ts';
import { standInVariables } from './stand-in-dashboard/server.ts';
import { installSystemPackages } from './test/system-packages.ts';

const USAGE = 'Usage: npm start [-- [--stand-in URL] [--whole | --live [--model MODEL] [--budget N]]]';
const LIVE = 'This is a live run: it uses your own Claude Code login and model, and spends your tokens.';
const REPLAY = `This is a replay: no model is called.
  Recorded: the agents' turns, which a model wrote (examples/recording/).
            Two faults were put into the handler, to show the gates refuse them.
  Scripted: the orchestrator, which follows \`test-planner next\`.
  Live:     Claude Code, the hooks, the gates, the app and its database.
It plays ${SHORT_BUDGET} of the recorded tests and one suspected bug, unless you add: -- --whole
To use your own model and login: npm start -- --live`;

const isLive = process.argv.includes('--live');
const isWhole = process.argv.includes('--whole');
const forRun = process.argv.slice(2).filter((word) => !['--live', '--whole'].includes(word));
const [standInFlag, standInUrl] = forRun.includes('--stand-in') ? forRun.splice(forRun.indexOf('--stand-in'), 2) : [];
if (forRun.includes('--help') || (!isLive && forRun.length > 0) || (standInFlag && !standInUrl)) {
  console.error(USAGE);
  process.exit(forRun.includes('--help') ? 0 : 2);
}
const takes = readTakes();
if (!isLive && takes.length === 0) {
  console.error(`${RECORDING} holds no takes to replay. Restore it, or use \`npm start -- --live\`.`);
  process.exit(2);
}

try {
  findBrowser(process.env);
} catch {
  await installSystemPackages({ 'chromium-headless-shell': 'chromium-headless-shell' });
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-example-')));
const project = join(scratch, 'helpdesk');
console.log(`${isLive ? LIVE : REPLAY}\n\nCopying the example to ${project}\n`);
await copyExample(project);

// Ctrl-C reaches `run` as well, which cleans up. We stay to name the folder.
process.on('SIGINT', () => undefined);
const dashboard = standInUrl ? standInVariables(standInUrl) : {};
if (isLive) {
  // Settings meant for another app must not point this run at its server, database or dashboard.
  const isForAnApp = (name: string): boolean =>
    (name.startsWith('AUTONOMA_') && name !== 'AUTONOMA_BROWSER') || name === 'DATABASE_URL';
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForAnApp(name)));
  process.exitCode = await runPipeline(project, { ...env, ...dashboard }, forRun);
} else if (isWhole) {
  process.exitCode = await replayPipeline(project, takes, dashboard);
} else {
  process.exitCode = await replayPipeline(project, shortened(takes), dashboard, ['--budget', String(SHORT_BUDGET)]);
}
console.log(`\nThe app is in ${project}\nThe run's files are in its autonoma/ folder.`);
await execa(process.execPath, [CLI, 'report', '--root', project], { stdio: 'inherit', reject: false });
