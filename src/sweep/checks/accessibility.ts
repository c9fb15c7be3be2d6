// The serious and critical findings of axe-core, one for each of its rules.
import { shortened } from '../../runtime/failure.ts';
import { describeViolation, seriousViolations } from '../../runtime/steps/page-checks.ts';
import { missingStyles, report, type Sweep, testOf, type Visit } from '../visit.ts';

const OF_LOOKS = ['color-contrast', 'link-in-text-block', 'target-size'];

export const ACCESSIBLE = 'assert: the page is accessible';

export async function checkAccessibility(sweep: Sweep, { address, requests }: Visit): Promise<void> {
  for (const violation of await seriousViolations(sweep.world)) {
    if (OF_LOOKS.includes(violation.id) && missingStyles(sweep.world, requests)) continue;
    const [detail, test] = [
      `${describeViolation(violation)}, at ${shortened(String(violation.nodes[0]?.target), 80)}.`,
      testOf(sweep, address, [ACCESSIBLE]),
    ];
    await report(sweep, 'accessibility', { address, cause: violation.id, detail, test });
  }
}
