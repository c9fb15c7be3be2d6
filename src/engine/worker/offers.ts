// A target for each thing that a person could point at, and that its name alone does not find. Each is tried first.
import type { Locator, Page } from '@playwright/test';
import { Cursor } from '../../language/cursor.ts';
import { CONTROLS, ORDINALS } from '../../language/kinds.ts';
import { readTarget } from '../../language/targets.ts';
import { quote, showText } from '../../language/text.ts';
import { tokenise } from '../../language/tokenise.ts';
import { within } from '../../runtime/deadline.ts';
import { glance } from '../../runtime/finding.ts';
import { only } from '../../runtime/in-page/index.ts';
import { NO_NAME, named } from '../../runtime/targets.ts';
import type { World } from '../../runtime/world.ts';

const MOST_OF_A_KIND = 30;
const MOST_ALIKE = 3;
const ROWS = 'tr, li, [role=row], [role=listitem]';
const ICON_CLASS =
  /^\.(?:lucide|fa|bi|mdi|icon|icon-tabler|tabler-icon|ti|ph|ri|pi|bx|ion|glyphicon|octicon|feather|ic|i)-(.+)$/;
const ICON_STYLE = /^(solid|regular|light|brands|fw|lg|sm|xs|md|icon|tabler|button|btn|only|\d.*)$/;

type Role = Parameters<Page['getByRole']>[0];

interface Clues {
  testId?: string;
  title?: string;
  placeholder?: string;
  icons: string[];
  /** The first words in it, in its row, and around it. */
  own?: string;
  row?: { kind: string; text: string };
  near: string[];
}

/** Such a name is another after the next build or the next seeding. */
export const isGenerated = (name: string): boolean =>
  /\d{2}|_r_|[:«]r\w*[:»]|^(css|sc|jsx|radix|headlessui|mui)-|[a-z]\d[a-z]|^[a-z]{1,2}\d+$/i.test(name);

function iconName(icons: string[]): string | undefined {
  const names = icons.flatMap((icon) => (icon.startsWith('.') ? (ICON_CLASS.exec(icon)?.[1] ?? []) : icon));
  const plain = names.map((name) => name.replace(/([.-][\w-]{8,})?\.(svg|png|webp|gif)$|Icon$|^icon-|-icon$/g, ''));
  return plain.find((name) => name && !ICON_STYLE.test(name) && !isGenerated(name));
}

/** Runs in the page. */
function cluesOf(elements: Element[], { testIds, rows }: { testIds: string[]; rows: string }): Clues[] {
  const textsIn = (root: Element, without?: Element): Text[] => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts: Text[] = [];
    while (walker.nextNode() && texts.length < 200) texts.push(walker.currentNode as Text);
    return texts.filter(
      ({ data, parentElement }) =>
        /\p{L}.|\d\d/u.test(data) &&
        parentElement?.checkVisibility() &&
        !without?.contains(parentElement) &&
        !(without && parentElement.closest('button')),
    );
  };
  const words = (text?: Text): string =>
    text?.data
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/^(.{30}\S*).*/, '$1') ?? '';
  return elements.map((element) => {
    const row = element.parentElement?.closest(rows);
    const around = testPlanner
      .lineOf(element)
      .slice(1)
      .find((node) => textsIn(node, element).length > 0);
    const texts = around ? textsIn(around, element) : [];
    const earlier = texts.filter((text) => element.compareDocumentPosition(text) & Node.DOCUMENT_POSITION_PRECEDING);
    const rowText = row && words(textsIn(row, element)[0]);
    return {
      testId: testIds.map((name) => element.getAttribute(name)).find(Boolean) ?? undefined,
      title: element.getAttribute('title') ?? undefined,
      placeholder: element.getAttribute('placeholder') ?? undefined,
      icons: testPlanner.iconsOf(element),
      own: words(textsIn(element)[0]),
      row: rowText ? { kind: row.matches('tr, [role=row]') ? 'row' : 'item', text: rowText } : undefined,
      near: [...new Set([texts[0], earlier.at(-1), texts[earlier.length], texts[1]].map(words))].filter(Boolean),
    };
  });
}

/** `kind` is as in `"Delete" button`. There is none for what only its pointer marks as a control. */
function basesOf(kind: string | undefined, { testId, title, placeholder, icons, own }: Clues): string[] {
  if (kind?.startsWith('"')) return [kind];
  // The test id of an empty control is also among the names of its icon.
  const icon = iconName(kind ? icons.filter((name) => name !== testId) : icons);
  return [
    !kind && own && `text ${quote(own)}`,
    icon && (kind ? `${kind} with the icon ${quote(icon)}` : `icon ${quote(icon)}`),
    title && `element titled ${quote(title)}`,
    placeholder && `element with placeholder ${quote(placeholder)}`,
    testId && !isGenerated(testId) && `element with test id ${quote(testId)}`,
  ].flatMap((base) => base || []);
}

function phrasesFor(kind: string | undefined, clues: Clues): string[] {
  const bases = basesOf(kind, clues);
  const all = [...new Set([...bases, ...(kind ? [kind] : [])])];
  const { row, near } = clues;
  const places = [
    ...(row ? [`in the ${quote(row.text)} ${row.kind}`] : []),
    ...near.map((text) => `beside the text ${quote(text)}`),
  ];
  const counted = (place: string): string[] =>
    [...Object.keys(ORDINALS), 'last'].map((nth) => `the ${nth} ${all[0]}${place}`);
  return [
    ...bases.map((base) => `the ${base}`),
    ...places.flatMap((place) => all.map((base) => `the ${base} ${place}`)),
    ...(all.length > 0 ? [...(row ? counted(` ${places[0]}`) : []), ...counted('')] : []),
  ];
}

async function finds(world: World, phrase: string, element: Locator): Promise<boolean> {
  const written = JSON.stringify(readTarget(new Cursor(tokenise(`click: ${phrase}`).slice(1))));
  const found = await glance(
    world,
    JSON.parse(written, (_key, value) => (Array.isArray(value) ? showText(value) : value)),
  );
  return found?.count === 1 && (await found.matches.and(element.or(element.locator('*'))).count()) === 1;
}

async function offersFor(world: World, kind: string | undefined, all: Locator, lines: string[]): Promise<void> {
  const seen = all.locator(only('seen'));
  const clues = await seen.evaluateAll(cluesOf, { testIds: world.settings.testIds, rows: ROWS });
  const times = new Map<string, number>();
  let offered = 0;
  for (const [index, clue] of clues.entries()) {
    // One row shows how the others are reached.
    const likeness = kind ? `${basesOf(kind, clue)}` : `${iconName(clue.icons)}`;
    times.set(likeness, (times.get(likeness) ?? 0) + 1);
    const isKnown = kind?.startsWith('"') && clue.row;
    const most = likeness === '' || !kind ? MOST_OF_A_KIND / 3 : MOST_ALIKE;
    if (isKnown || (times.get(likeness) ?? 0) > most || ++offered > MOST_OF_A_KIND) continue;
    for (const phrase of phrasesFor(kind, clue)) {
      if (!(await finds(world, phrase, seen.nth(index)))) continue;
      lines.push(
        `- ${phrase}${clue.near[0] && kind && !/ (beside|in) the /.test(phrase) ? ` (near "${clue.near[0]}")` : ''}`,
      );
      break;
    }
  }
}

export async function offerTargets(world: World, tree: string): Promise<string[]> {
  const { page, settings } = world;
  const lines: string[] = [];
  const listed = [...tree.matchAll(/^\s*- '?(\w+)(?: "((?:[^"\\]|\\.)*)")?/gm)]
    .map(([, role = '', name = '']) => ({ role, name: NO_NAME.test(name) ? '' : name.replace(/\\(.)/g, '$1') }))
    .filter(({ role }) => CONTROLS.includes(role));
  const keys = listed.map(({ role, name }) => `${role} ${name}`);
  async function offerAll(): Promise<void> {
    for (const [index, { role, name }] of listed.entries()) {
      const isFirst = keys.indexOf(keys[index] ?? '') === index;
      if (!isFirst || (name && keys.lastIndexOf(keys[index] ?? '') === index)) continue;
      await offersFor(
        world,
        name ? `${quote(name)} ${role}` : role,
        page.getByRole(role as Role, { name: name ? named(name) : NO_NAME }),
        lines,
      );
    }
    await offersFor(world, undefined, page.locator('body *').locator(only('onlyPointer')), lines);
  }
  // What has been found by then is shown.
  await within(settings.stepMs, offerAll(), undefined);
  return [...lines];
}
