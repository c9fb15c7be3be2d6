/// <reference lib="dom" />
// The scripts of this folder run in the page, before its own. Each is sent as text, so it can use no import.

/** Whether a person sees an element, and if not, why. `tiny` is the one pixel that is kept for screen readers. */
export type Sight = 'seen' | 'hidden' | 'empty' | 'tiny' | 'transparent' | 'cut-off';

/** What a page may have under way besides requests. */
export type Work =
  /** A short timer, such as a transition or a retry. */
  | 'timer'
  /** A short or a long timer that typing has set. */
  | 'debounce'
  | 'long-debounce'
  /** A long timer that a click has set in place of a request. */
  | 'deferred'
  /** A long timer from before the person did anything. */
  | 'startup'
  /** The body of an answer that the page is reading. */
  | 'body'
  /** A connection that may be about to deliver. */
  | 'stream'
  /** A connection that has brought nothing yet, and may never. */
  | 'silence'
  /** A connection that is not open yet. What the page wants to send waits for it. */
  | 'opening'
  /** Any other timer. No step waits for it. */
  | 'later'
  | 'animation'
  /** The page says that it is loading. */
  | 'spinner';

export interface Aim {
  /** What the pointer goes to: the element, or else its label. */
  surface: Element;
  /** From the surface's corner, if its middle will not do. */
  position?: { x: number; y: number };
  /** What lies over it. */
  cover?: string;
  hasScrolled: boolean;
  /** An animation moves it for ever. */
  isRestless: boolean;
}

export interface Tour {
  id: number;
  onlyVirtual: boolean;
}

export interface Field {
  /** An input's type, or `textarea`, `editor`, `parts` or `none`. */
  type: string;
  value: string;
  isLocked: boolean;
  /** Whether single keys could matter to it. If not, a paste does the same, and is much faster. */
  needsKeys: boolean;
  /** The text and the values around it, where a chip or the next box of a code may show what was typed. */
  around: string;
}

export interface Facts {
  /** Reading it scrolls to the element. */
  aim: Omit<Aim, 'surface'> & { isItself: boolean };
  isAlive: boolean;
  isDisabled: boolean;
  isChecked: boolean;
  isUncovered: boolean;
  /** Of an option in its select. */
  index: number;
  list: Record<'isNative' | 'isListbox' | 'isOpen' | 'takesText', boolean>;
  field: Field;
  text: { seen: string; rendered: string };
  value: { text: string; isTyped: boolean };
  validity: 'valid' | 'invalid' | 'not submitted yet';
  /** Each of these four is a word such as `pressed`, or that word after `not`. */
  focus: string;
  expansion: string;
  selection: string;
  press: string;
  attributes: Record<string, string>;
}

export interface Tools {
  facts: { [Name in keyof Facts]: (element: Element) => Facts[Name] };
  /** Through slots and shadow roots. */
  lineOf(element: Element): Element[];
  sightOf(element: Element): Sight;
  /** The tests behind the `only=` selector. */
  filters: Record<string, (element: Element, argument: string) => boolean>;
  seenText(element: Element): string;
  /** The names by which the icons in an element are known. A class begins with a dot. */
  iconsOf(element: Element, isItself?: boolean): string[];
  /** Behind the `beside=` selector: notes the anchors and the candidates, and then gives the nearest to each anchor. */
  near(element: Element, phase: string): Element[];
  /** In reading order. `names` tell two texts apart that stand in one element. */
  isBefore(first: Element, later: Element, names: string[]): boolean;
  /** Resolves once the work of these kinds is over. True if it waited, or more has begun. */
  finish(kinds: Work[], mustRender: boolean): Promise<boolean>;
  /** Whether no timer, connection or animation could change the page by itself. */
  isStill(): boolean;
  /** False while a framework has yet to take the element over, or a script that may listen to it has yet to run. */
  isAlive(element: Element): boolean;
  hearsKeys(element: Element): boolean;
  aimAt(element: Element): Aim;
  /** Does what brings an unseen element into view without the pointer, and gives a place for the pointer to try. */
  reveal(element: Element): Element | undefined;
  /** A tour scrolls through each list, stopping on the way and at its end, and then back. This goes to its next stop. */
  nextStop(tour: Tour): Promise<'on-the-way' | 'at-the-end' | undefined>;
}

declare global {
  var testPlanner: Tools;
}
