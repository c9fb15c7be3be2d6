// Reads factories in Ruby, PHP, Go, Java, Rust and Elixir. Calls are matched by their names and receivers.

import type { Node } from '../../syntax/nodes.ts';
import type { Place, Sources } from '../../syntax/sources.ts';
import { type Creator, namesModel } from '../creator.ts';
import * as faults from '../faults.ts';
import { isSeedingFile } from '../file-kinds.ts';
import { type FactoryReport, type Fault, reportOf } from '../report.ts';
import { CALLS_ROUTE, type RouteJudge } from '../routes.ts';
import { isSqlRead, sqlWrite } from '../sql.ts';
import { Definitions } from './definitions.ts';
import { findCreates } from './find-create.ts';
import {
  bare,
  below,
  type Call,
  callOf,
  firstText,
  functionName,
  isDead,
  isLambda,
  isOnParameter,
  isString,
  wordsIn,
} from './syntax.ts';
import { effectOf, soundsLikeWrite } from './writes.ts';

interface Walk {
  isReached: boolean;
  /** Its requests that are, or may be, for the audited route. */
  requests: faults.CallTrail[];
  /** `isOwn` is false inside the app's functions, where a write may be the app's own doing. */
  writes: (faults.CallTrail & { isOwn: boolean })[];
  doubts: Fault[];
  /** That of `create` comes first. */
  places: [Place, ...Place[]];
}

const MOST_FUNCTIONS = 200;

function callsCreator(definitions: Definitions, { file, path }: Creator, call: Call): boolean {
  if (call.name !== path.at(-1)) return false;
  const { callees, isSure } = definitions.calleesOf(call);
  // A method that a library gives the class has no definition in the app.
  if (!callees.some((one) => one.file === file)) return !isSure && definitions.isAt(call, path.slice(-2, -1));
  return isSure && callees.every((one) => one.file === file);
}

/** The calls in a piece of code. A `create` that only names a function, such as `method(:make)`, is a call of it. */
function callsIn(code: Node, isCreate: boolean): Call[] {
  const nodes = below(code);
  const calls = nodes.flatMap((node) => callOf(node) ?? []);
  const isReference = isCreate && !functionName(code) && (!nodes.some(isLambda) || /^&[\w.!]+\/\d$/.test(code.text));
  if (!isReference || callOf(code)?.name.match(/^(?!method$|new$)/)) return calls;
  const words = wordsIn(code.text).filter((word) => !/^(method|this|class|Box|Arc|new)$/.test(word));
  const name = words.pop() ?? '';
  return [{ node: code, name, receiver: words.map((word) => `${word}.`).join('') }];
}

/** The strings in the code, and in the variables of its file that it names. */
function stringsIn(definitions: Definitions, code: Node): Node[] {
  const variables = definitions.inFile(definitions.sources.fileOf(code)).filter(({ kind }) => kind === 'variable');
  const words = below(code).filter(({ type }) => /^(identifier|constant|name)$/.test(type));
  const values = words.flatMap(({ text }) => variables.filter(({ name }) => name === text)).map(({ node }) => node);
  // A heredoc's text stands after the statement that begins it.
  const around = code.text.includes('<<') && code.parent ? below(code.parent) : [];
  const heredoc = around.find(({ type, startIndex }) => type === 'heredoc_body' && startIndex >= code.endIndex);
  return [code, ...values, ...(heredoc ? [heredoc] : [])].flatMap((node) => below(node).filter(isString));
}

function walk(definitions: Definitions, creator: Creator, creators: Creator[], judge: RouteJudge, create: Node): Walk {
  const { sources, files } = definitions;
  const found: Walk = { isReached: false, requests: [], writes: [], doubts: [], places: [sources.placeOf(create)] };
  const models = creators.map(({ model }) => model);
  const seen = new Set<number>();

  function visit(code: Node, chain: string[]): void {
    const file = sources.fileOf(code);
    if (seen.has(code.id)) return;
    seen.add(code.id);
    if (code !== create) found.places.push(sources.placeOf(code));
    const isOwn = file === files[0] || file === sources.fileOf(create) || isSeedingFile(file);
    const stepAt = (node: Node, label: string): faults.CallTrail => ({
      at: sources.placeOf(node),
      chain: [...chain, label],
    });
    const strings = stringsIn(definitions, code);
    for (const node of strings) {
      const sql = sqlWrite(bare(node));
      const isSameRecord = !!sql?.inserts && namesModel([sql.table], creator.model);
      if (sql) found.writes.push({ ...stepAt(node, 'raw SQL'), isOwn: isOwn || isSameRecord });
    }

    for (const call of callsIn(code, code === create)) {
      const step = stepAt(call.node, call.receiver + call.name);
      const doubt = (why: string): number => found.doubts.push(faults.unresolved(creator, step, why));
      if (CALLS_ROUTE.test(call.name) && isOnParameter(call)) {
        const fit = isDead(call.node) ? 'other' : judge(creator, firstText(call));
        found.isReached ||= fit === 'audited';
        if (fit !== 'other') found.requests.push(step);
        continue;
      }
      if (callsCreator(definitions, creator, call)) found.isReached ||= !isDead(call.node);
      if (creators.some((one) => callsCreator(definitions, one, call))) continue;
      const { callees, isSure } = definitions.calleesOf(call);
      const effect = isSure ? undefined : effectOf(call, file, models);
      if (effect === 'write') found.writes.push({ ...step, isOwn });
      else if (!isSure && call.name === creator.path.at(-1)) doubt(`it is not certain that this is ${creator.label}`);
      else if (effect === 'perhaps' || (callees.length === 0 && soundsLikeWrite(call)))
        doubt('it is not known whether that call writes');
      else if (effect === 'sql' && !strings.some((one) => isSqlRead(bare(one)))) doubt('the statement is not known');
      else if (seen.size + callees.length > MOST_FUNCTIONS) doubt('the code is too long to follow');
      else if (isSure || (call.name !== 'new' && callees.length <= 3))
        for (const { node } of callees) visit(node, step.chain);
    }
  }
  visit(create, []);
  return found;
}

function checkOrigin(definitions: Definitions, creator: Creator): Fault[] {
  const { sources, files } = definitions;
  const name = creator.path.at(-1) ?? '';
  const mayBeIt = (call: Call): boolean =>
    callsCreator(definitions, creator, call) || !definitions.calleesOf(call).isSure;
  const isCalledIn = (file: string): boolean => {
    const root = sources.text(file)?.includes(name) ? sources.tree(file) : undefined;
    return !!root && callsIn(root, false).some((call) => call.name === name && !isDead(call.node) && mayBeIt(call));
  };
  if (creator.extractedFrom)
    return isCalledIn(creator.extractedFrom) ? [] : [faults.unusedExtraction(creator, creator.extractedFrom)];
  const isSetApart = (file: string): boolean => file === files[0] || isSeedingFile(file);
  const isOwn = isSetApart(creator.file) && !files.some((file) => !isSetApart(file) && isCalledIn(file));
  return isOwn ? [faults.ownCreator(creator, { file: creator.file, line: 1 }, files[0] ?? '')] : [];
}

function faultsOf(definitions: Definitions, creator: Creator, walked: Walk): Fault[] {
  const { isReached, requests, writes, doubts, places } = walked;
  const written = writes.map((write) =>
    write.isOwn || !isReached
      ? faults.directWrite(creator, write)
      : faults.unresolved(creator, write, 'another function of the app writes too'),
  );
  const broken = faults.brokenFiles(creator, definitions.sources, places);
  const found = [...written, ...doubts, ...broken];
  if (isReached) return [...found, ...checkOrigin(definitions, creator)];
  const [request] = requests;
  if (request)
    return [...found, faults.unresolved(creator, request, `it is not certain that ${creator.label} is called`)];
  if (creator.isInline) return [...found, faults.noCreator(creator)];
  return found.length > 0 ? found : [faults.notCalled(creator, places[0], [])];
}

export function readFactoriesByName(
  sources: Sources,
  handler: string,
  creators: Creator[],
  judge: RouteJudge,
): FactoryReport[] {
  const definitions = new Definitions(sources, handler);
  return creators.map((creator) => {
    const { creates, isNamed } = findCreates(definitions, creator.model);
    const walks = creates.map((create) => walk(definitions, creator, creators, judge, create));
    const found = walks.flatMap((one) => faultsOf(definitions, creator, one));
    const places = walks.flatMap((one) => one.places);
    const callsRoute = walks.some(({ requests }) => requests.length > 0);
    if (walks.length > 0) return { ...reportOf(creator, found, places), callsRoute };
    const isUnread = isNamed || !sources.tree(handler) || sources.problems.has(handler);
    const unread = faults.unreadable(creator, { file: handler, line: 1 }, 'its create was not found');
    return reportOf(creator, [isUnread ? unread : faults.missing(creator, handler)]);
  });
}
