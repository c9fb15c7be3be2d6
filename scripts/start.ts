// `npm start`: the whole pipeline on a copy of the example, in the real Claude Code.
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import getPort from 'get-port';
import { copyExample } from './example/copy.ts';
import { prefetchPackages } from './recording/packages.ts';
import { replayAgent } from './recording/replay.ts';
import { RECORDING, readTakes } from './recording/takes.ts';
import { claudeBinary, isolatedEnv } from './scripted-model/claude.ts';
import { orchestrator } from './scripted-model/orchestrator.ts';
import { startScriptedModel } from './scripted-model/server.ts';
import { standInVariables } from './stand-in-dashboard/server.ts';

const CLI = resolve(import.meta.dirname, '../bin/test-planner');
const USAGE = 'Usage: npm start [-- [--stand-in URL] [--live [--model MODEL] [--budget N]]]';
const LIVE = 'This is a live run: it uses your own Claude Code login and model, and spends your tokens.';
const REPLAY = `This is a replay: no model is called.
  Recorded: the agents' turns, which a model wrote (examples/recording/).
  Scripted: the orchestrator, which follows \`test-planner next\`.
  Live:     Claude Code, the hooks, the gates, the app and its database.
To use your own model and login: npm start -- --live`;

const isLive = process.argv.includes('--live');
const forRun = process.argv.slice(2).filter((word) => word !== '--live');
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

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-example-')));
const project = join(scratch, 'helpdesk');
console.log(`${isLive ? LIVE : REPLAY}\n\nCopying the example to ${project}\n`);
await copyExample(project);

/** `run` ends by printing the status, and its exit code comes from the evidence. */
async function runPipeline(env: NodeJS.ProcessEnv): Promise<void> {
  const port = await getPort();
  // Ctrl-C reaches `run` as well, which cleans up. We stay to name the folder.
  process.on('SIGINT', () => undefined);
  const { exitCode } = await execa(process.execPath, [CLI, 'run', '--claude', claudeBinary(), ...forRun], {
    cwd: project,
    env: {
      ...env,
      ...(standInUrl && standInVariables(standInUrl)),
      PORT: String(port),
      AUTONOMA_BASE_URL: `http://localhost:${port}`,
    },
    extendEnv: false,
    stdio: 'inherit',
    reject: false,
  });
  process.exitCode = exitCode ?? 2;
}

if (isLive) {
  // Settings meant for another app must not point this run at its server, database or dashboard.
  const isForAnApp = (name: string): boolean => name.startsWith('AUTONOMA_') || name === 'DATABASE_URL';
  await runPipeline(Object.fromEntries(Object.entries(process.env).filter(([name]) => !isForAnApp(name))));
} else {
  const npmEnv = await prefetchPackages(project, takes);
  const agent = replayAgent(project, takes, console.error, console.log);
  const model = await startScriptedModel({ main: orchestrator, agent });
  await runPipeline({ ...isolatedEnv(join(scratch, 'claude'), model.url), ...npmEnv }).finally(model.close);
}
console.log(`\nThe app is in ${project}\nThe run's files are in its autonoma/ folder.`);
await execa(process.execPath, [CLI, 'report', '--root', project], { stdio: 'inherit', reject: false });
