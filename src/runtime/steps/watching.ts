// What lasts only a moment must be watched for before it happens: a text that flashes up, and a text that is copied.
import { mismatch, StepFailure } from '../failure.ts';
import { settle, until } from '../waiting.ts';
import type { Person, World } from '../world.ts';
import { expectHidden } from './checking.ts';

let bindings = 0;

/** Runs `script` in every page of every person from now on. It is given the name of a function that calls `onNews`. */
async function watchPages(
  world: World,
  script: (given: { tell: string; text: string }) => void,
  text: string,
  onNews: (person: Person, news: string) => void,
): Promise<void> {
  const given = { tell: `testPlannerNews${++bindings}`, text };
  async function watch(person: Person): Promise<void> {
    const { context } = person;
    await context.exposeFunction(given.tell, (news: string) => onNews(person, news));
    await context.addInitScript(script, given);
    await Promise.allSettled(
      context.pages().flatMap((tab) => tab.frames().map((frame) => frame.evaluate(script, given))),
    );
  }
  world.watchers.push(watch);
  await Promise.all([...world.people.values()].map(watch));
}

function tellSightings({ tell, text }: { tell: string; text: string }): void {
  const fold = (words: string): string => words.replace(/\s+/g, '').toLowerCase();
  const shows = (element: Element): boolean =>
    fold(element.textContent ?? '').includes(fold(text)) && fold(testPlanner.seenText(element)).includes(fold(text));
  // What is there already has not appeared.
  let wasShown = document.body !== null && shows(document.body);
  const look = (): void => {
    const isShown = document.body !== null && shows(document.body);
    if (isShown && !wasShown) Reflect.get(globalThis, tell)(text);
    wasShown = isShown;
  };
  const everyFrame = (): void => {
    look();
    requestAnimationFrame(everyFrame);
  };
  // While a document is parsed, its styles may not have arrived, and nothing is drawn yet.
  new MutationObserver(() => document.readyState !== 'loading' && look()).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  });
  document.addEventListener('DOMContentLoaded', look);
  requestAnimationFrame(everyFrame);
}

export async function watchFor(world: World, text: string): Promise<void> {
  const isWatched = world.sightings.has(text);
  if (isWatched) await settle(world, 'action');
  world.sightings.set(text, false);
  if (isWatched) return;
  await watchPages(world, tellSightings, text, (person) => {
    if (person === world.person && !world.isLoggingIn) world.sightings.set(text, true);
  });
}

export async function expectNeverSeen(world: World, text: string): Promise<void> {
  await settle(world, 'absence');
  if (!world.sightings.get(text)) await expectHidden(world, { kind: 'text', name: text });
  if (world.sightings.get(text)) throw new StepFailure('mismatch', 'The text did appear.');
}

function tellCopies({ tell }: { tell: string }): void {
  const copied = (text: string): void => Reflect.get(globalThis, tell)(text);
  const { clipboard } = navigator;
  if (clipboard) {
    const writeText = clipboard.writeText.bind(clipboard);
    clipboard.writeText = async (text) => {
      copied(String(text));
      await writeText(text).catch(() => {});
    };
    clipboard.write = async ([item]) => clipboard.writeText((await (await item?.getType('text/plain'))?.text()) ?? '');
  }
  for (const type of ['copy', 'cut'] as const) {
    addEventListener(type, ({ clipboardData }) => {
      const { value = '', selectionStart, selectionEnd } = document.activeElement as HTMLInputElement;
      const inField = value.slice(selectionStart ?? 0, selectionEnd ?? 0);
      copied(clipboardData?.getData('text/plain') || inField || String(getSelection()));
    });
  }
}

export function watchClipboard(world: World): Promise<void> {
  return watchPages(world, tellCopies, '', (person, text) => {
    person.clipboard = text;
  });
}

export async function readClipboard(world: World, wanted = ''): Promise<string> {
  await settle(world, 'state');
  return until(world, async () => {
    const { clipboard } = world.person;
    if (clipboard === undefined) throw new StepFailure('not-found', 'Nothing has been copied.');
    if (!clipboard.includes(wanted)) throw mismatch(wanted, clipboard);
    return clipboard;
  });
}

export const expectClipboard = async (world: World, text: string): Promise<void> =>
  void (await readClipboard(world, text));
