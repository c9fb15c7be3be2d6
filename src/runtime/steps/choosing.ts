// Picking from a list, a file for a field, and an answer to the browser's own dialog.
import { extname, resolve } from 'node:path';
import type { ElementHandle, Locator } from '@playwright/test';
import { mismatch, StepFailure } from '../failure.ts';
import { find, glance } from '../finding.ts';
import { label, locate, scopeOf, type Target } from '../targets.ts';
import { settle, until } from '../waiting.ts';
import type { World } from '../world.ts';
import { type } from './keyboard.ts';
import { approach, carryOut, click, enabled } from './pointer.ts';

const TYPES: Record<string, string> = {
  '.csv': 'text/csv',
  '.html': 'text/html',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
};

/** Picks an option of a native select, an ARIA combobox or listbox, or a drop-down list that has no roles. */
export async function choose(
  world: World,
  control: Target,
  choice: { name?: string; position?: number },
): Promise<void> {
  const { matches: found, list: state } = await approach(world, control, ['list'], enabled);
  const option: Target = { kind: 'option', ...choice, within: control };
  if (state.isListbox) return click(world, option);
  if (state.isNative) {
    const { index } = await find(world, option, { facts: ['isDisabled', 'index'] }, enabled);
    return carryOut(world, found.selectOption({ index }));
  }

  const element = await found.elementHandle();
  if (!state.isOpen) await click(world, control);
  await settle(world, 'state');
  const { option: listed, isShown } = await listedOption(world, element, { ...choice, within: frameAround(control) });
  if (isShown || !state.takesText || !choice.name) return click(world, listed);
  // Some lists show an option only once its name is typed.
  await type(world, control, choice.name, true);
  await settle(world, 'count');
  await click(world, (await listedOption(world, element, { ...choice, within: frameAround(control) })).option);
}

/** An open list is often at the end of the document, and its options may have no role. */
async function listedOption(
  world: World,
  control: ElementHandle | null,
  choice: Omit<Target, 'kind'>,
): Promise<{ option: Target; isShown: boolean }> {
  const id = (await control?.getAttribute('aria-controls')) ?? (await control?.getAttribute('aria-owns'));
  const list = { kind: 'css', name: `[id=${JSON.stringify(id)}]`, within: choice.within };
  const within = id && (await glance(world, list, { sight: 'rendered' })) ? list : choice.within;
  const option = { ...choice, kind: 'customOption', within };
  const hasRoles =
    (await control?.getAttribute('role')) === 'combobox' && (await glance(world, { kind: option.kind, within }));
  for (const each of hasRoles || !choice.name ? [option] : [option, { ...option, kind: 'wholeText' }]) {
    if (await glance(world, each)) return { option: each, isShown: true };
  }
  return { option, isShown: false };
}

function frameAround({ within }: Target): Target | undefined {
  return within && (within.kind === 'frame' ? within : frameAround(within));
}

/** A file input is often hidden behind its label, so it need not be seen. */
function fileInput(world: World, target: Target): Locator | undefined {
  const { page } = world;
  const { kind, name, position, within } = target;
  if (position !== undefined || target.beside || !['field', 'testId', 'css'].includes(kind)) return undefined;
  const search = { reach: 'wide', sight: 'any' } as const;
  const inputs = scopeOf(world, within, search).locator('input[type=file]');
  if (kind !== 'field') return locate(world, target, search).and(page.locator('input[type=file]'));
  return name === undefined ? inputs : inputs.and(page.getByLabel(label(name)));
}

/** `target` is a file input, or whatever opens the file chooser. With no `content`, `file` is read from disk. */
export async function upload(world: World, target: Target, file: string, content?: string): Promise<void> {
  const mimeType = TYPES[extname(file).toLowerCase()] ?? 'text/plain';
  const files =
    content === undefined
      ? resolve(world.settings.uploads, file)
      : { name: file, mimeType, buffer: Buffer.from(content) };
  await settle(world, 'action');
  const input = fileInput(world, target);
  const isDirect = await until(world, async () => {
    if (await input?.count()) return true;
    if (!input || (await glance(world, target))) return false;
    throw new StepFailure('not-found', 'No field for a file matched the target.');
  });
  if (isDirect) {
    world.requests.actedAt = performance.now();
    return input?.setInputFiles(files);
  }
  let chooser: { setFiles(given: typeof files): Promise<void> } | undefined;
  world.page.once('filechooser', (opened) => {
    chooser = opened;
  });
  await click(world, target);
  await until(world, async () => {
    if (!chooser) throw new StepFailure('no-effect', 'The target was clicked, and no file chooser opened.');
  });
  await chooser?.setFiles(files);
}

const plain = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Answers the native dialog that `action` opens, and fails if none opens. */
export async function answering(
  world: World,
  answer: 'accept' | 'dismiss',
  action: () => Promise<void>,
  text = '',
): Promise<void> {
  let message: string | undefined;
  const isCalledOff = new Promise<void>((calledOff) => {
    world.onDialog = async (dialog) => {
      world.onDialog = undefined;
      // The browser shows its own words when a page is left.
      const isLeaving = dialog.type() === 'beforeunload';
      const given = isLeaving || plain(dialog.message()).includes(plain(text)) ? answer : 'dismiss';
      // The action would wait for a page that is not coming.
      if (isLeaving && given === 'dismiss') calledOff();
      await dialog[given]().finally(() => {
        message = isLeaving ? text : dialog.message();
      });
    };
  });
  try {
    await Promise.race([action(), isCalledOff]);
    const said = await until(world, async () => {
      if (message === undefined) throw new StepFailure('no-effect', 'The browser asked for no confirmation.');
      return plain(message);
    });
    if (!said.includes(plain(text))) throw mismatch(`a confirmation with ${plain(text)}`, said);
  } finally {
    world.onDialog = undefined;
  }
}
