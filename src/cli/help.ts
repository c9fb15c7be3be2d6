import type { CommandSpec } from './command.ts';
import { COMMANDS } from './commands.ts';

const COMMON_FLAGS: [string, string][] = [
  ['--root DIR', 'The project. Default: $AUTONOMA_ROOT, else the nearest folder upward that holds autonoma/'],
  ['--json', 'Print one JSON object, with ok and diagnostics'],
];

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function generalHelp(): string {
  return `Test Planner writes an end-to-end suite for a web app, and proves each step.
To begin, type /generate-tests in Claude Code, in the app's folder.

Usage: test-planner <command> [--root DIR] [--json]

${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

${columns([...COMMON_FLAGS, ['--help', 'After a command: what it does, and its flags'], ['--version', 'Print the version']])}

Steps, by number or id: 1 knowledge, 2 audit, 3 scenarios, 4 factory, 5 lifecycle, 6 tests.
Exit codes: 0 fine; 1 findings, or refused; 2 wrong usage, or could not run.`;
}

export function commandHelp(name: string, { usage = '', summary, details, flags = {} }: CommandSpec): string {
  const own = Object.entries(flags).map(([flag, { help, value }]): [string, string] => [
    value ? `--${flag} ${value}` : `--${flag}`,
    help,
  ]);
  return `${`Usage: test-planner ${name} ${usage}`.trim()}\n\n${summary}.\n\n${details}\n\n${columns([...own, ...COMMON_FLAGS])}`;
}
