// A page that scrolls sideways in a phone's window.
import { resize } from '../../runtime/steps/moving.ts';
import { overflowOf } from '../../runtime/steps/page-checks.ts';
import { asWritten, missingStyles, open, report, type Sweep, testOf, type Visit } from '../visit.ts';

const PHONE = { width: 390, height: 844 };
const DESKTOP = { width: 1280, height: 720 };

export const FITS = ['resize: the window to phone', 'refresh: the page', 'assert: the page fits its window'];

/** False where it cannot be judged. */
export async function checkLayout(sweep: Sweep, { address, requests }: Visit): Promise<boolean> {
  const { world, swept } = sweep;
  const missing = missingStyles(world, requests);
  if (missing) {
    const reason = `Some pages lack a stylesheet from ${missing.url.host}.`;
    swept.notRun.push({ check: 'layout', reason, unlock: 'Sweep where that host can be reached.' });
    return false;
  }
  try {
    await resize(world, PHONE);
    // A page may size itself only as it loads.
    const over = (await overflowOf(world)) && (await open(world, address)) && (await overflowOf(world));
    if (!over) return true;
    await report(sweep, 'layout', {
      address,
      cause: over.element,
      detail: `In a phone's window the page scrolls sideways by ${over.pixels} px, as far as ${over.element}.`,
      steps: [`Make the window ${PHONE.width} px wide`, `Open ${asWritten(sweep, address)}`],
      test: testOf(sweep, address, FITS),
    });
    return true;
  } finally {
    await world.page.setViewportSize(DESKTOP);
  }
}
