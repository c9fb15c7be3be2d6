// What the app's own Playwright or Cypress set-up says. Its config is read, and never run.
import { posix } from 'node:path';
import { isAppUrl } from '../../../validators/config.ts';
import { appPath, listAppFiles, readSource } from '../../project/app-files.ts';
import { exists } from '../../project/files.ts';
import { isThisMachine } from '../../runtime/hosts.ts';

const CONFIG = /^([^/]+\/){0,2}((playwright|cypress)\.config\.[cm]?[jt]s|cypress\.json)$/;
const TEXT = String.raw`'[^'\n]*'|"[^"\n]*"|\`[^\`]*\``.replaceAll('\\`', '`');
const COMMENT = new RegExp(String.raw`(${TEXT})|//.*|/\*[^]*?\*/`, 'g');
/** Up to the end of a property or a statement. A line that begins with an operator goes on with it. */
const EXPRESSION = String.raw`\s*((?:${TEXT}|\([^()]*\)|\n\s*(?=[?:|])|[^,;}\n])+)`;
const TITLE = new RegExp(String.raw`(?<![\w.])(?:test|it)\(\s*(${TEXT})`, 'g');

export interface Setup {
  /** The config, from the project's root, as every path here is. */
  file?: string;
  baseUrl?: string;
  servers: { run: string; cwd?: string; ready?: string | number }[];
  testIdAttribute?: string;
  /** Only if the file exists. */
  storageState?: string;
  /** Where Playwright looks for specs, and what it is told to pass over. */
  testDir?: string;
  ignored?: string;
  specs: string[];
}

/** The last value that an expression names. That is its default, or the branch for a developer's machine. */
function lastValue(expression: string, source: string, depth = 0): string | undefined {
  const parts = expression.match(new RegExp(String.raw`${TEXT}|[\w$.]+`, 'g')) ?? [];
  for (const part of depth > 4 ? [] : parts.reverse()) {
    if (/^\d+$/.test(part)) return part;
    if (/^['"`]/.test(part))
      return part.slice(1, -1).replace(/\$\{(.*?)\}/g, (whole, inner) => lastValue(inner, source, depth + 1) ?? whole);
    const declared =
      /^\w+$/.test(part) && new RegExp(String.raw`\b(?:const|let) ${part}\b[^=]*=${EXPRESSION}`).exec(source);
    if (declared) return lastValue(declared[1] ?? '', source, depth + 1);
  }
  return undefined;
}

function property(name: string, part: string, source = part): string | undefined {
  const uses = part.matchAll(new RegExp(String.raw`[{,]\s*["']?${name}["']?\s*(?::${EXPRESSION}|(?=[,}]))`, 'g'));
  const values = [...uses].map(([, expression = name]) => lastValue(expression, source));
  return values.find((value) => value && !value.includes('${'));
}

/** A suite may point at a deployed app, and that is no address to take over. */
const local = (url: string | undefined): string | undefined =>
  url && isAppUrl(url) && isThisMachine(new URL(url).hostname) ? url : undefined;

export function existingSetup(root: string, files: string[] = listAppFiles(root)): Setup {
  const [file] = files
    .filter((one) => CONFIG.test(one) && !exists(root, posix.join(posix.dirname(one), '.exported.json')))
    .sort((a, b) => a.split('/').length - b.split('/').length || b.localeCompare(a));
  if (!file) return { servers: [], specs: [] };
  const source = (readSource(root, file) ?? '').replace(COMMENT, '$1');
  const pathOf = (named = '.'): string | undefined => appPath(root, posix.join(posix.dirname(file), named));
  const isPlaywright = posix.basename(file).startsWith('playwright');
  const beforeEachServer = /(?=\{(?:[^{}]|\$\{[^{}]*\})*?\bcommand\s*:)(?<!\$)/;
  const servers = source.split(beforeEachServer).flatMap((part) => {
    const [run, cwd] = [property('command', part, source), pathOf(property('cwd', part, source))];
    const ready = local(property('url', part, source)) ?? (Number(property('port', part, source)) || undefined);
    return run ? [{ run, ...(cwd && { cwd }), ...(ready && { ready }) }] : [];
  });
  const last = servers.at(-1)?.ready;
  const state = property('storageState', source);
  const storageState = state && pathOf(state);
  const testDir = pathOf(isPlaywright ? property('testDir', source) : '.');
  const isSpec = isPlaywright
    ? /\.(spec|test|e2e)\.[cm]?[jt]sx?$/
    : /\.cy\.[jt]sx?$|cypress\/(e2e|integration|tests)\/.*\.[jt]s$/;
  // Unit tests have the same names.
  const usesPage = (one: string): boolean => /\bpage\b|\bcy\./.test(readSource(root, one) ?? '');
  return {
    file,
    baseUrl:
      local(property('baseURL', source) ?? property('baseUrl', source)) ??
      (typeof last === 'number' ? `http://localhost:${last}` : last && new URL(last).origin),
    servers,
    testIdAttribute: property('testIdAttribute', source),
    storageState: storageState && exists(root, storageState) ? storageState : undefined,
    ...(isPlaywright && { testDir, ignored: /\btestIgnore\b.*/.exec(source)?.[0] }),
    specs: files.filter((one) => one.startsWith(testDir ? `${testDir}/` : '') && isSpec.test(one) && usesPage(one)),
  };
}

export const titlesIn = (root: string, spec: string): string[] =>
  [...(readSource(root, spec) ?? '').replace(COMMENT, '$1').matchAll(TITLE)].map(([, title = '']) =>
    title.slice(1, -1),
  );
