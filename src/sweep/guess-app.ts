// How an app that we have never seen is likely to start, and where it then listens.
import { composeServices } from '../app/existing/compose.ts';
import { existingSetup } from '../app/existing/setup.ts';
import { jsonObject } from '../app/http.ts';
import { readSource } from '../project/app-files.ts';
import { exists } from '../project/files.ts';

export interface Guess {
  start?: string;
  baseUrl?: string;
}

const LOCK_FILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };
/** These serve the pages, whatever a package.json beside them builds. */
const SERVERS: [file: string, start: string, port: number, portFlag: string][] = [
  ['manage.py', 'python manage.py runserver', 8000, ''],
  ['bin/rails', 'bin/rails server', 3000, '-p '],
  ['artisan', 'php artisan serve', 8000, '--port='],
];
const USUAL_PORTS: [RegExp, number][] = [
  [/\bastro\b/, 4321],
  [/\bng serve\b/, 4200],
  [/\b(next|nuxt|nuxi|react-scripts)\b/, 3000],
  [/\b(vite|react-router dev)\b/, 5173],
];
const FOLDERS = ['.', 'frontend', 'client', 'web', 'apps/web'];
const ENV_FILES = ['.env.local', '.env', '.env.example'];

const at = (port: string | number): string => `http://localhost:${port}`;

/** A virtual environment in the project has the app's packages, whether or not this shell has activated it. */
const pythonIn = (root: string): string =>
  ['.venv', 'venv'].map((folder) => `${folder}/bin/python`).find((file) => exists(root, file)) ?? 'python';

/** The app's own end-to-end set-up knows best. Compose is for an app that gives no other sign. */
export function guessApp(root: string, wantedUrl?: string): Guess {
  const { baseUrl, servers } = existingSetup(root);
  const [only] = servers.length === 1 ? servers : [];
  const usual = fromServer(root, wantedUrl ?? baseUrl) ?? fromSource(root) ?? fromCompose(root);
  const own = only && (only.cwd ? `cd "${only.cwd}" && ${only.run}` : only.run);
  return { start: own ?? usual?.start, baseUrl: baseUrl ?? usual?.baseUrl };
}

function fromCompose(root: string): Guess | undefined {
  const built = composeServices(root, {}).filter(({ isBuilt }) => isBuilt);
  const port = built.flatMap(({ ports }) => [...ports.values()].slice(0, 1)).at(-1);
  return port ? { start: 'docker compose up --build', baseUrl: at(port) } : undefined;
}

function fromServer(root: string, wantedUrl?: string): Guess | undefined {
  const [, command, usual, portFlag] = SERVERS.find(([file]) => exists(root, file)) ?? [];
  if (!command) return undefined;
  const port = Number(/:(\d+)(\/|$)/.exec(wantedUrl ?? '')?.[1] ?? usual);
  const start = command.replace(/^python/, pythonIn(root));
  return { start: port === usual ? start : `${start} ${portFlag}${port}`, baseUrl: at(port) };
}

function fromSource(root: string): Guess | undefined {
  const read = (file: string): string => readSource(root, file) ?? '';
  const scriptsIn = (folder: string): Record<string, string> =>
    Object(jsonObject(read(`${folder}/package.json`))?.scripts);
  const name = ['dev', 'start', 'serve'].find((script) => scriptsIn('.')[script]);
  if (!name) return undefined;
  const manager = Object.entries(LOCK_FILES).find(([file]) => exists(root, file))?.[1] ?? 'npm';

  function portIn(folder: string): string | number | undefined {
    const script = String(scriptsIn(folder)[name ?? ''] ?? '');
    const usual = USUAL_PORTS.find(([tool]) => tool.test(script.replace(/(['"]).*?\1|--names \S+/g, '')))?.[1];
    const vite = ['ts', 'js', 'mts', 'mjs'].map((ending) => read(`${folder}/vite.config.${ending}`)).join();
    return /(?:--port[ =]|\s-p |\bPORT=)(\d+)/.exec(script)?.[1] ?? /\bport:\s*(\d+)/.exec(vite)?.[1] ?? usual;
  }
  const entry = /\S+\.[cm]?[jt]s\b/.exec(String(scriptsIn('.')[name]))?.[0] ?? 'server.js';
  const port =
    FOLDERS.map(portIn).find(Boolean) ??
    /^PORT=["']?(\d+)/m.exec(ENV_FILES.map(read).join('\n'))?.[1] ??
    /(?:\bPORT\b[^\n]{0,20}?|\.listen\()(\d{4,5})\b/i.exec(read(entry))?.[1];
  return { start: `${manager} run ${name}`, baseUrl: at(port ?? 3000) };
}
