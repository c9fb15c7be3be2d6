import type { Script } from '../../../validators/steps/types.ts';
import { HELPERS, literal, startCode, stepCode } from '../code/index.ts';
import { locatorCode } from '../code/locators.ts';
import type { Job, Plan } from '../plan.ts';

function scriptCode({ start, steps }: Script): string {
  const moves = steps.map((step) => {
    const target = 'target' in step && step.target ? `, locate: (page, data) => ${locatorCode(step.target)}` : '';
    return `{ play: async (page, data) => {\n${stepCode(step)}\nreturn page; }${target} }`;
  });
  return `{ start: async (page, data) => { ${startCode(start)} }, steps: [\n${moves.join(',\n')}] }`;
}

function scriptsOf(job: Job): Script[] {
  if (job.kind === 'refused') return [];
  return job.kind === 'look' ? job.scripts : [job.script];
}

/** CommonJS that Playwright need not compile. The plan lies beside it, in plan.json. */
export function specSource(plan: Plan, { runtime, worker }: { runtime: string; worker: string }): string {
  const tests = plan.jobs.map(
    (job, index) =>
      `test(${literal(job.title)}, { annotation: { type: 'job', description: '${index}' } }, ` +
      `body(${index}, [${scriptsOf(job).map(scriptCode).join(', ')}]));`,
  );
  return `const { test, expect } = require('@playwright/test');
const runtime = require(${literal(runtime)});
const { ${HELPERS.join(', ')} } = runtime;
const login = ${plan.login ? scriptCode(plan.login) : 'undefined'};
const body = require(${literal(worker)}).bodies({ plan: require('./plan.json'), runtime, test, login });
${tests.join('\n')}
`;
}
