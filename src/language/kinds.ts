/** The kinds that a person operates, and that therefore should have a name. */
export const CONTROLS = `button checkbox combobox field link listbox menuitem menuitemcheckbox menuitemradio radio
  searchbox slider spinbutton switch tab textbox`.split(/\s+/);

const OTHERS = `alert alertdialog application article banner blockquote caption cell code columnheader complementary
  contentinfo definition deletion dialog document emphasis feed figure form frame grid gridcell group heading img
  insertion list listitem log main marquee math menu menubar meter navigation note option paragraph progressbar
  radiogroup region row rowgroup rowheader scrollbar search separator status strong subscript superscript table tablist
  tabpanel term time timer toolbar tooltip tree treegrid treeitem`.split(/\s+/);

/** Phrases come first, so that `list item` is not read as `list`. */
export const KINDS: Record<string, string> = {
  'column header': 'columnheader',
  'list item': 'listitem',
  'menu item': 'menuitem',
  'page footer': 'contentinfo',
  'page header': 'banner',
  'radio button': 'radio',
  'tab panel': 'tabpanel',
  dropdown: 'field',
  iframe: 'frame',
  image: 'img',
  input: 'field',
  item: 'listitem',
  ...Object.fromEntries([...CONTROLS, ...OTHERS].map((kind) => [kind, kind])),
};

export const COUNTED_KINDS: Record<string, string> = Object.fromEntries(
  Object.entries(KINDS).flatMap(([word, kind]) => [
    [`${word}${/(x|ch|s)$/.test(word) ? 'es' : 's'}`, kind],
    [word, kind],
  ]),
);

/** Ways to an element that has no role or no name, by what follows `the element`. */
export const FALLBACKS: Record<string, string> = {
  'with test id': 'testId',
  'with the test id': 'testId',
  'with placeholder': 'placeholder',
  'with the placeholder': 'placeholder',
  titled: 'title',
  matching: 'css',
};

export const ORDINALS: Record<string, number> = Object.fromEntries(
  'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ').map((word, index) => [word, index]),
);
export const POSITIONS: Record<string, number> = { ...ORDINALS, last: -1 };
