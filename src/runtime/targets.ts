// From what a step names to Playwright's locators.

import type { FrameLocator, Locator, Page } from '@playwright/test';
import { only } from './in-page/index.ts';
import type { Settings } from './settings.ts';

export interface Target<Name = string> {
  /** An ARIA role, or `field`, `frame`, `text`, `icon`, `testId`, `title`, `placeholder` or `css`. `choose` adds two. */
  kind: string;
  name?: Name;
  /** Counts from 0, and -1 is the last. */
  position?: number;
  icon?: Name;
  beside?: Target<Name>;
  within?: Target<Name>;
}

type Viewer = { page: Page; settings: Pick<Settings, 'testIds'> };

export interface Search {
  /**
   * A `plain` search is for what assistive technology is told of, by its accessible name. A `wide` one also takes what
   * lies behind a dialog, what only its label draws, and a name as the page shows it.
   */
  reach: 'plain' | 'wide';
  sight: 'seen' | 'rendered' | 'any';
}

type Scope = Page | Locator | FrameLocator;
type Role = Parameters<Page['getByRole']>[0];

/** Spaces, marks of direction, and the private characters in which icon fonts draw. */
const UNSEEN = '(?:[\\s\\u00ad\\u200b-\\u200f\\ue000-\\uf8ff]|[\\udb80-\\udbff].)';
const FIELD_ROLES = 'textbox searchbox combobox listbox spinbutton slider checkbox switch radiogroup'.split(' ');
/** A date may be a group of parts, each with a name of its own. */
const FIELD_OF_PARTS = '[role=group]:has([role=spinbutton][contenteditable], [role=spinbutton][tabindex])';
const FIELDS = [
  'input, textarea, select, [contenteditable]:not([contenteditable=false]), [aria-haspopup]',
  ...FIELD_ROLES.map((role) => `[role=${role}]`),
].join(', ');
/** These seldom have an accessible name, so they are known by a part of their text. */
const NAMED_BY_TEXT = ['listitem', 'article', 'alert', 'status'];

/** Matches the name of what has none, or only an icon. */
export const NO_NAME: RegExp = new RegExp(`^${UNSEEN}*$`);

/** Matches a whole name, whatever icons and spaces stand around its words. */
export function named(name: string, ending = ''): RegExp {
  // Codes, not backslashes: Playwright writes the pattern into a selector, where quotes and >> have a meaning.
  const code = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  const words = name
    .replace(/[\u00ad\u200b]/g, '')
    .split(new RegExp(`${UNSEEN}+`))
    .filter(Boolean);
  if (words.length === 0) return new RegExp(`^\\s*${name.trim() || '(?!)'}\\s*$`);
  const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/"'`>]/g, code)).join(`${UNSEEN}+`);
  return new RegExp(`^${UNSEEN}*${pattern}${UNSEEN}*${ending}$`);
}

/** A label may end with a colon, or with the star of a required field. */
export const label = (name: string): RegExp => named(name, '[\\s:*]*');

const keep = (all: Locator, sight: Search['sight']): Locator => (sight === 'any' ? all : all.locator(only(sight)));

export function scopeOf(viewer: Viewer, within: Target | undefined, { reach }: Search): Scope {
  if (!within) return viewer.page;
  const isPicked = within.position !== undefined || within.kind === 'frame';
  const container = locate(viewer, within, { reach, sight: isPicked ? 'seen' : 'rendered' });
  return within.kind === 'frame' ? container.contentFrame() : container;
}

export function locate(viewer: Viewer, target: Target, search: Search): Locator {
  const { icon, beside, within, position } = target;
  let matches = matching(viewer, target, search);
  if (icon) matches = matches.locator(only('icon', icon));
  // The nearest is chosen among the hidden ones too: a row may show its button only under the pointer.
  if (beside) {
    const anchors = locate(viewer, { ...beside, within }, { reach: search.reach, sight: 'seen' });
    matches = matches.locator('beside=candidate').or(anchors.locator('beside=anchor')).locator('beside=nearest');
  }
  matches = keep(matches, search.sight);
  return position === undefined ? matches : matches.nth(position);
}

const inCss = (text: string): string => [...text].map((char) => `\\${char.codePointAt(0)?.toString(16)} `).join('');

function matching(viewer: Viewer, { kind, name, within }: Target, search: Search): Locator {
  const { page, settings } = viewer;
  const scope = scopeOf(viewer, within, search);
  const inReach = (all: Locator): Locator => (search.reach === 'plain' ? all.locator(only('front')) : all);
  const text = name ?? '';
  if (kind === 'text') return inReach(scope.getByText(text));
  if (kind === 'wholeText') return inReach(scope.getByText(named(text)));
  if (kind === 'customOption') {
    return matching(viewer, { kind: 'option', name, within }, search).and(page.locator(':not(option)'));
  }
  if (kind === 'testId') return inReach(scope.locator(settings.testIds.map((id) => `[${id}="${inCss(text)}"]`).join()));
  // An icon is nearly always hidden from assistive technology.
  if (kind === 'icon') return scope.locator(':not(svg *)').locator(only('isIcon', text));
  if (kind === 'title') return inReach(scope.getByTitle(named(text)));
  if (kind === 'placeholder') return inReach(scope.getByPlaceholder(named(text)));
  if (kind === 'css') return inReach(scope.locator(`css=${text}`));
  if (kind === 'field') return inReach(fields(page, scope, name, search));
  if (kind === 'frame') return frames(page, scope, name);

  const byRole = (root: Scope, wanted?: string | RegExp): Locator =>
    root.getByRole(kind as Role, { name: wanted, includeHidden: search.reach === 'wide' || kind === 'option' });
  if (name === undefined) return inReach(kind === 'row' ? dataRows(page, byRole(scope)) : byRole(scope));
  if (kind === 'row') return inReach(byRole(scope, name));
  const byName = byRole(scope, named(name));
  if (NAMED_BY_TEXT.includes(kind)) return inReach(byRole(scope).filter({ hasText: name }).or(byName));
  if (search.reach === 'plain') return inReach(byName);
  const asShown = byName.or(byRole(scope).locator(only('reading', named(name).source)));
  return /^(grid)?cell$/.test(kind) ? asShown.or(byRole(scope).locator(only('column', label(name).source))) : asShown;
}

/** By label, else by placeholder. */
function fields(page: Page, scope: Scope, name: string | undefined, { reach, sight }: Search): Locator {
  const fieldsIn = (root: Scope): Locator =>
    keep(root.locator(name === undefined ? FIELDS : `${FIELDS}, ${FIELD_OF_PARTS}`).locator(only('unowned')), sight);
  if (name === undefined) return fieldsIn(scope);
  // The text of a label includes the options or the text of a field inside it. The accessible name does not.
  const byRole = (role: Role): Locator => page.getByRole(role, { name: label(name) });
  const byName = byRole('textbox').or(byRole('combobox')).or(byRole('listbox'));
  const told = page.getByLabel(label(name)).or(byName.and(page.locator('label *, :not([placeholder])')));
  const labelled =
    reach === 'plain' ? told : told.or(page.locator(FIELDS).locator(only('reading', label(name).source)));
  const root = 'click' in scope && !('goto' in scope) ? scope : scope.locator(':root');
  const rivals = fieldsIn(page).and(labelled);
  const hinted = root.filter({ hasNot: reach === 'plain' ? rivals.locator(only('front')) : rivals });
  return fieldsIn(scope)
    .and(labelled)
    .or(hinted.getByPlaceholder(named(name)));
}

/** By title, label or name. */
function frames(page: Page, scope: Scope, name: string | undefined): Locator {
  if (name === undefined) return scope.locator('iframe');
  const titled = page.getByTitle(named(name)).or(page.getByLabel(named(name)));
  return scope.locator('iframe').and(titled.or(page.locator(`[name="${inCss(name)}"]`)));
}

/** Not those of a table's head or foot. */
function dataRows(page: Page, rows: Locator): Locator {
  const header = page.getByRole('columnheader', { includeHidden: true });
  return rows.and(page.locator(':not(thead > tr, tfoot > tr)')).filter({ hasNot: header });
}
