import type { AppScan, Framework } from './app-scan.ts';
import { ECOSYSTEMS, LIBRARIES } from './ecosystems.ts';
import type { Package } from './packages.ts';

/** Says what the app is built with that no module reads. */
export function addStackGaps(app: AppScan, own: Package, frameworks: Framework[]): void {
  const manifest = { file: own.manifests[0]?.file ?? own.path, line: 1 };
  const covered = new Set(frameworks.flatMap(({ packages }) => packages));
  const uncovered = (libraries: string[]): string[] =>
    libraries.filter((library) => app.dependencies.has(library) && !covered.has(library));
  const before = app.gaps.length;
  for (const library of uncovered(LIBRARIES.routes)) {
    app.addGap(manifest, 'stack', `The app uses ${library}, whose routes the scanner does not read.`);
  }
  for (const library of uncovered([...LIBRARIES.models, ...(app.models.length > 0 ? [] : LIBRARIES.drivers)])) {
    app.addGap(manifest, 'stack', `The app uses ${library}, whose models and writes the scanner does not read.`);
  }
  own.unreadLibraries = app.gaps.slice(before);
  for (const ecosystem of ECOSYSTEMS.filter(({ isRead }) => !isRead)) {
    const file = own.manifests.find((entry) => entry.ecosystem === ecosystem)?.file;
    if (file) app.addGap({ file, line: 1 }, 'stack', `The scanner does not read ${ecosystem.name}.`);
  }
}
