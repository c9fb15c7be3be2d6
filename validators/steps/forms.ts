/** An example of each form, with other words that people use for it. Of two that fit as well, the first is offered. */
export const FORMS: [example: string, hints?: string][] = [
  ['click: the "Save" button', 'tap submit'],
  ['click: the "Express" option in the "Delivery" field', 'select choose pick from dropdown'],
  ['click: the "Delete" button and accept the confirmation "Are you sure?"', 'confirm dismiss'],
  ['double-click: the text "Two ferns"', 'double'],
  ['hover: the "Help" button'],
  ['type: "Two ferns" into the "Note" field', 'fill enter write clear input set'],
  ['press: Enter in the "Search" field', 'hit key'],
  ['check: the "Gift" checkbox', 'tick toggle'],
  ['uncheck: the "Gift" checkbox', 'untick'],
  ['scroll: to the "Reviews" heading'],
  ['drag: the text "Two ferns" onto the "Done" list', 'drop move'],
  ['upload: "files/logo.png" into the "Logo" field', 'attach'],
  ['upload: "notes.txt" containing "Hello" into the "Notes" field'],
  ['refresh: the page', 'reload'],
  ['navigate: /orders', 'go open visit'],
  ['navigate: back', 'go return previous history'],
  ['switch: to the new tab', 'window'],
  ['assert: the text "Saved" is visible', 'verify expect see wait should appears shown'],
  ['assert: the text "Saved" is not visible', 'verify expect hidden gone disappears no'],
  ['assert: the "Save" button is enabled', 'verify expect'],
  ['assert: the "Save" button is disabled', 'verify expect'],
  ['assert: the "Gift" checkbox is checked', 'verify expect selected'],
  ['assert: the "Email" field is invalid', 'verify expect required validation'],
  ['assert: the "Note" field has the value "Two ferns"', 'verify expect empty equals'],
  ['assert: the first row in the "Orders" table contains the text "Two ferns"', 'verify expect shows says'],
  ['assert: the "Orders" table has 3 rows', 'verify expect count items'],
  ['assert: the address is /orders', 'verify expect url redirected'],
  ['assert: the file "orders.csv" is downloaded', 'verify expect download'],
];

function wordsOf(text: string): string[] {
  const unquoted = text.toLowerCase().replace(/["“][^"”]{0,200}["”]/g, ' ');
  return (unquoted.match(/[a-z-]+/g) ?? []).filter((word) => word !== 'the');
}

const letters = (word: string): string => [...new Set(word)].sort().join('');

/** The form that shares most words with a step. The verb counts most, even with its letters mixed up. */
export function nearestForm(source: string): string {
  const [verb = '', ...rest] = wordsOf(source);
  const others = [...new Set(rest)];
  const scores = FORMS.map(([example, hints = '']) => {
    const known = wordsOf(`${example} ${hints}`);
    const own = known[0] as string;
    const misspelt = letters(own) === letters(verb) || own.startsWith(verb.slice(0, 3));
    const forVerb = own === verb ? 9 : known.includes(verb) ? 6 : misspelt ? 3 : 0;
    return forVerb + others.filter((word) => known.includes(word)).length;
  });
  return FORMS[scores.indexOf(Math.max(...scores))]?.[0] as string;
}
