import type { Config, ProcessSetting } from '../../../validators/config.ts';
import type { AppProcess } from '../../runtime/processes.ts';

/** No process of the person's can have this name. */
export const BUILD = '(build)';

function processOf({ name, run, compose = [], cwd, env, ready }: ProcessSetting): AppProcess {
  return {
    name,
    run: run ?? `docker compose up --detach --wait ${compose.join(' ')}`,
    ...(cwd && { cwd: cwd.replaceAll('\\', '/') }),
    ...(env && { env }),
    ...((!run || ready === 'exit') && { isTask: true }),
    ...(!run && { isCompose: true }),
    ...(typeof ready === 'number' && { port: ready }),
    ...(typeof ready === 'string' && ready !== 'exit' && { url: ready }),
    ...(typeof ready === 'object' && { log: ready.log }),
  };
}

/** Undefined where there is only one command to run. A build may need the containers, so those that lead come first. */
export function processesOf({ start, build }: Config): AppProcess[] | undefined {
  if (!start || (typeof start === 'string' && !build)) return undefined;
  const all = typeof start === 'string' ? [{ name: 'app', run: start }] : start.map(processOf);
  const first = all.findIndex(({ isCompose }) => !isCompose);
  return build ? all.toSpliced(first < 0 ? all.length : first, 0, { name: BUILD, run: build, isTask: true }) : all;
}

/** All that will run, on one line. It is what a person agrees to. */
export function describeProcesses(processes: AppProcess[]): string {
  const describe = ({ name, run, cwd, env = {} }: AppProcess): string => {
    const variables = Object.entries(env).map(([key, value]) => `${key}=${JSON.stringify(value)} `);
    return `${name}${cwd ? ` in ${cwd}` : ''}: ${variables.join('')}${run}`;
  };
  return processes.map(describe).join(' ; then ');
}

/** Where a process listens, if that is its sign of being ready. */
export const addressOf = ({ port, url }: AppProcess): string | undefined => (port ? `http://localhost:${port}` : url);
