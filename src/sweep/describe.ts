import { CHECKS, type Finding, type Swept } from './types.ts';

const MOST_PAGES_NAMED = 4;

export const isFault = ({ check }: Finding): boolean => check === 'health' || check === 'access';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function findingLines(finding: Finding): string[] {
  const { check, route, who, detail, pages, picture, steps } = finding;
  const more = pages.length > MOST_PAGES_NAMED ? ` and ${pages.length - MOST_PAGES_NAMED} more` : '';
  return [
    `${isFault(finding) ? 'Fault' : 'Warning'} (${check}) at ${route}, as the ${who}: ${detail}`,
    ...(pages.length > 1 ? [`  Seen at: ${pages.slice(0, MOST_PAGES_NAMED).join(', ')}${more}`] : []),
    `  To see it: ${steps.join('. ')}.`,
    ...(picture ? [`  Picture: ${picture}`] : []),
  ];
}

function roleTable(roles: Swept['roles']): string[] {
  const names = [...new Set(Object.values(roles).flatMap(Object.keys))];
  if (names.length === 0) return [];
  const cell = (may?: boolean): string => (may === undefined ? 'not tried' : may ? 'yes' : 'no');
  const rows = [
    ['', ...names],
    ...Object.entries(roles).map(([route, row]) => [route, ...names.map((name) => cell(row[name]))]),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return [
    "Whether each role can open a page, or change the owner's data with a write. Check that this is what you mean:",
    ...rows.map((row) => `  ${row.map((text, column) => text.padEnd(width(column))).join('  ')}`.trimEnd()),
  ];
}

export function totalsLine({ findings, opened }: Swept, baseUrl: string): string {
  const [pages, faults] = [new Set(opened.map(({ address }) => address)).size, findings.filter(isFault).length];
  return `Swept ${counted(pages, 'page')} at ${baseUrl}: ${counted(faults, 'fault')} and ${counted(findings.length - faults, 'warning')}.`;
}

export function describeSweep(swept: Swept, baseUrl: string): string {
  const rank = (finding: Finding): number => (isFault(finding) ? 0 : CHECKS.indexOf(finding.check));
  const read = swept.findings.find(({ cause }) => cause.startsWith('access read'));
  return [
    ...swept.findings.toSorted((a, b) => rank(a) - rank(b)).map(findingLines),
    read
      ? [`If a route shows data on purpose, list it in autonoma/config.json, as in "public": ["${read.route}"].`]
      : [],
    roleTable(swept.roles),
    swept.notRun.map(({ check, reason, unlock }) => `Not run (${check}): ${reason} ${unlock}`),
    [totalsLine(swept, baseUrl)],
  ]
    .flatMap((lines) => lines.join('\n') || [])
    .join('\n\n');
}
