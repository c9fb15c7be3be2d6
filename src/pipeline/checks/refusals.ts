// A hidden button keeps nobody out. So where a flow has a rule on who may do what, a test shows that the server refuses.
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { whoDoes } from '../../language/people.ts';
import type { Script } from '../../language/step.ts';
import { FIRST_USER } from '../../runtime/roles.ts';
import type { Context } from '../context.ts';
import { linkedScripts } from '../skills.ts';
import { quotas, validTests } from '../suite.ts';
import { sameName } from '../words.ts';

const REFUSALS = [401, 403];
/** An app may answer so to keep quiet, or send to its login. To the scenario's own user, it means something else. */
const REFUSALS_OF_OTHERS = [...REFUSALS, 404, 302, 303, 307];

/** Somebody sends a request, and the test accepts only a refusal as its answer. */
export function showsRefusal(script: Script): boolean {
  const people = whoDoes(script);
  let hasRequested = false;
  return script.steps.some((step, index) => {
    if (step.verb === 'request' || step.role === 'moves') hasRequested = step.verb === 'request';
    if (!hasRequested || step.verb !== 'assert' || step.that !== 'status') return false;
    const refusals = people[index] === FIRST_USER ? REFUSALS : REFUSALS_OF_OTHERS;
    return step.statuses.every((status) => refusals.includes(status));
  });
}

export function everyRuleRefusesSomeone(context: Context): Diagnostic[] {
  const refusing = validTests(context).filter(({ file }) => {
    const script = linkedScripts(context).get(file);
    return script && showsRefusal(script);
  });
  return quotas(context).flatMap(({ flow, folder, wanted }) => {
    if (!flow?.permissions.length || refusing.some((test) => sameName(test.flow, flow.name))) return [];
    const message = `The flow "${flow.name}" has a rule on who may do what, and no test in which a request is refused.`;
    const finding = { code: 'tests.no-refusal', file: `${PATHS.tests}/${folder}`, message };
    if (wanted === 0) return warning({ ...finding, fix: 'None: the budget gives this flow no test.' });
    const where = context.evidence.steps.tests.budget ? 'In one of its tests' : 'In a test of it';
    const fix = `${where}, switch to someone who may not, send their \`request\`, and assert that the status is 401, 403 or 404, or a redirect to the login.`;
    return error({ ...finding, fix });
  });
}
