import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { listFiles } from '../../src/project/files.ts';
import { PLUGIN_ROOT } from '../support/project.ts';

const PAGES = ['README.md', ...listFiles(PLUGIN_ROOT, 'docs').filter((file) => file.endsWith('.md'))];
const COMMON_FLAGS = ['root', 'json', 'help', 'version'];
const NPMS_OWN = ['ci', 'install', 'pack'];
/** Written like a slash command of ours: Claude Code's own, and the paths of apps in examples. */
const OTHER_SLASHES = ['plugin', 'bookings', 'customers', 'path'];
const FENCE = /^ *```.*\n([\s\S]*?)^ *```/gm;
const SPAN = /`([^`]+)`/g;

const read = (file) => readFileSync(join(PLUGIN_ROOT, file), 'utf8');
const exists = (file) => existsSync(join(PLUGIN_ROOT, file));
const captured = (text, pattern) => Array.from(text.matchAll(pattern), ([, first]) => first);
const prose = (page) => read(page).replace(FENCE, '');

/** Each span of code, and each line of a block without its comment. */
const codeIn = (page) => [
  ...captured(prose(page), SPAN).map((span) => span.replace(/\s+/g, ' ')),
  ...captured(read(page), FENCE).flatMap((block) => block.split('\n').map((line) => line.replace(/(^| )# .*/, ''))),
];

/** Every match in the manual's code, with its page and its named groups. */
const shown = (pattern, pages = PAGES) =>
  pages.flatMap((page) =>
    codeIn(page).flatMap((code) => Array.from(code.matchAll(pattern), ({ groups }) => ({ page, ...groups }))),
  );

/** What follows a lone `--`, or `&&`, is for another program. */
const flagsIn = (text = '') => captured(text.split(/[ []-- |&&/)[0], /(?<![\w-])--([a-z][\w-]*)/g);
const flagsOf = (name) => [...COMMON_FLAGS, ...Object.keys(COMMANDS[name].flags ?? {})];

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  captured(prose(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every relative link and anchor resolves', () => {
  const links = PAGES.flatMap((page) =>
    captured(prose(page).replace(SPAN, 'code'), /(?:\]\(|\b(?:src|href)=")([^\s)"]+)/g)
      .filter((link) => !/^[a-z]+:/.test(link))
      .map((link) => ({ page, link })),
  );
  const isBroken = ({ page, link }) => {
    const [path, anchor] = link.split('#');
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !exists(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(isBroken)).toEqual([]);
});

test('every command exists, and has the flags that it is shown with', () => {
  const calls = [
    ...shown(/(?<![\w@-])test-planner (?<name>[a-z][\w-]*)(?<rest>.*)/g),
    ...shown(new RegExp(`^(?<name>${Object.keys(COMMANDS).join('|')})(?<rest> .*)`, 'g')),
  ];
  const isWrong = ({ name, rest }) =>
    !Object.hasOwn(COMMANDS, name) || flagsIn(rest).some((flag) => !flagsOf(name).includes(flag));
  expect(calls.length).toBeGreaterThan(Object.keys(COMMANDS).length);
  expect(calls.filter(isWrong)).toEqual([]);
});

test('a flag that is shown alone belongs to some command', () => {
  // These two pages are about the repository's scripts, which have flags of their own.
  const pages = PAGES.filter((page) => !/development|benchmarks/.test(page));
  const known = Object.keys(COMMANDS).flatMap(flagsOf);
  const flags = shown(/^(?<text>--[a-z].*)/g, pages);
  expect(flags.length).toBeGreaterThan(0);
  expect(flags.filter(({ text }) => flagsIn(text).some((flag) => !known.includes(flag)))).toEqual([]);
});

test('cli.md has a row for each command, in the order of the help and with the flags of its usage line', () => {
  const table = /^\| Command \|.*\n((?:\|.*\n)+)/m.exec(read('docs/cli.md'))[1];
  const rows = captured(table, /^\| `([^`]+)`/gm).map((usage) => [usage.split(' ')[0], flagsIn(usage)]);
  expect(rows).toEqual(Object.entries(COMMANDS).map(([name, { usage }]) => [name, flagsIn(usage)]));
});

test('every slash command exists, and hints at the flags that it is shown with', () => {
  const calls = shown(/^\/(?:test-planner:)?(?<name>[a-z][a-z-]*)(?<rest> .*|$)/g);
  const isWrong = ({ name, rest }) => {
    const file = [`skills/${name}/SKILL.md`, `commands/${name}.md`].find(exists);
    if (!file) return !OTHER_SLASHES.includes(name);
    const hinted = flagsIn(/^argument-hint:.*/m.exec(read(file))?.[0] ?? '');
    return flagsIn(rest).some((flag) => !hinted.includes(flag));
  };
  expect(calls.map(({ name }) => name)).toContain('generate-tests');
  expect(calls.filter(isWrong)).toEqual([]);
});

test('every npm script exists, and so does every script that is run by its path', () => {
  const known = [...NPMS_OWN, ...Object.keys(JSON.parse(read('package.json')).scripts)];
  // factory.md shows the start command of the user's app.
  const isTheApps = ({ page, name }) => page === 'docs/factory.md' && name === 'dev';
  const calls = shown(/\bnpm (?:run )?(?<name>[a-z][\w:-]*)/g).filter((call) => !isTheApps(call));
  expect(calls.map(({ name }) => name)).toContain('start');
  expect(calls.filter(({ name }) => !known.includes(name))).toEqual([]);
  expect(shown(/\b(?:tsx|bash) (?<file>[\w.-]+\/\S+)/g).filter(({ file }) => !exists(file))).toEqual([]);
});
