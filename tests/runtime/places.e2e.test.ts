// Pointing at what has no name of its own, and the assertions about order, states and moments.
import { expect, test } from 'vitest';
import { failure, passes, viewed } from './player.ts';

const del = (name) => `<button onclick="document.title = 'Gone: ${name}'">Delete</button>`;
const LAYOUTS = {
  'rows of divs': (name, button) =>
    `<div class="row"><div><b>${name}</b></div><div>Floor 3</div><div>${button}</div></div>`,
  'a flat list': (name, button) => `<span>${name}</span> ${button}<br>`,
  'buttons first': (name, button) => `${button} <span>${name}</span><br>`,
  'cards side by side': (name, button) =>
    `<div style="display: inline-block; vertical-align: top; width: 90px"><h3>${name}</h3><p>Nice</p>${button}</div>`,
  'a table': (name, button) => `<table><tr><td>${name}<td>Free ${button}</table>`,
};

test.each(Object.entries(LAYOUTS))(
  "in %s, `beside` takes the row's own button and never its neighbour's",
  async (_, row) => {
    await passes(
      row('Attic', del('Attic')) + row('Suite', del('Suite')) + row('Vault', '') + row('Loft', del('Loft')),
      [
        'click: the "Delete" button beside the text "Suite"',
        'assert: the page title is "Gone: Suite"',
        'assert: the "Delete" button beside the text "Vault" is not visible',
      ],
    );
  },
);

test('`beside` works in a container, in a frame, and for a button that the pointer brings out', async () => {
  const list = (name) => `<section aria-label="${name}"><div>Suite ${del(name)}</div></section>`;
  const pages = {
    '/': `${list('Old')}${list('New')}<iframe title="Inner" src="/inner"></iframe>`,
    '/inner':
      '<style>p:not(:hover) button { visibility: hidden }</style><p>Ada <button>Pin</button><p>Bo <button onclick="this.after(`Pinned`)">Pin</button>',
  };
  await passes(pages, [
    'click: the "Delete" button beside the text "Suite" in the "New" region',
    'assert: the page title is "Gone: New"',
    'click: the "Pin" button beside the text "Bo" in the "Inner" frame',
    'assert: the text "Pinned" in the "Inner" frame is visible',
  ]);
  expect(await failure(pages, ['click: the "Delete" button beside the text "Suite"'])).toMatch(/^\[ambiguous\]/);
});

test.each([
  '<svg class="lucide lucide-trash-2" aria-hidden="true" width="9" height="9"></svg>',
  '<svg data-testid="TrashIcon" width="9" height="9"></svg>',
  '<svg width="9" height="9"><use href="/sprite.svg#trash"/></svg>',
  '<svg width="9" height="9"><title>Trash</title></svg>',
  '<img src="/icons/trash.4f2a.svg?v=2" width="9" height="9">',
  '<span class="material-icons" aria-hidden="true">trash</span>',
])('the icon of %s is known', async (icon) => {
  const page = `<button><i class="fa-trashcan">x</i></button><button onclick="document.title = 'Done'">${icon}</button>`;
  await passes(page, ['click: the button with the icon "trash"', 'assert: the page title is "Done"']);
});

test('the usual attributes of a test id are tried', async () => {
  await passes('<p data-cy="a">One</p><p data-test="b &quot;c">Two</p>', [
    'assert: the element with test id "a" has the text "One"',
    'assert: the element with test id "b \\"c" has the text "two"',
  ]);
});

test('a text that flashes up is seen, also on a page that has since been left, and only since the last action', async () => {
  const pages = {
    '/': '<p>Secret</p><a href="/flash">Flash</a> <a href="/clean">Clean</a>',
    '/flash': '<p>Secret</p><script>setTimeout(() => location.replace("/clean"), 100)</script>',
    '/clean': '<p hidden>Secret</p><button>Stay</button>',
  };
  const never = 'assert: the text "Secret" never appeared';
  expect(await failure(pages, ['click: the "Flash" link', 'assert: the address is /clean', never])).toContain(
    'did appear',
  );
  await passes(pages, ['click: the "Clean" link', never]);
  await passes(pages, ['click: the "Flash" link', 'click: the "Stay" button', never]);
});

test('states, and their opposites', async () => {
  const page = `<button aria-expanded="false" aria-pressed="true">More</button><details open><summary>Help</summary>x</details>
    <div role="tablist"><b role="tab" aria-selected="true">One</b> <b role="tab" aria-selected="false">Two</b></div><button>Plain</button>`;
  await passes(page, [
    'assert: the "More" button is not expanded',
    'assert: the "More" button is pressed',
    'assert: the text "Help" is expanded',
    'assert: the "One" tab is selected',
    'assert: the "Two" tab is not selected',
    'assert: the "Plain" button is not focused',
  ]);
  expect(await failure(page, ['assert: the "Plain" button is not pressed'])).toContain(
    'does not say whether it is pressed',
  );
});

test('order in one paragraph and from right to left; an absent text needs its container', async () => {
  const page = '<p>Ada, Bo</p><div dir="rtl" style="display: flex"><b>Uno</b><b>Due</b></div>';
  await passes(page, [
    'assert: the text "Ada" is before the text "Bo"',
    'assert: the text "Uno" is before the text "Due"',
    'assert: the paragraph does not contain the text "Uno"',
  ]);
  expect(await failure(page, ['assert: the text "Bo" is before the text "Ada"'])).toMatch(/^\[mismatch\]/);
  expect(await failure(page, ['assert: the paragraph does not contain the text "bo"'])).toMatch(/^\[mismatch\]/);
  expect(await failure(page, ['assert: the table does not contain the text "Bo"'])).toMatch(/^\[not-found\]/);
});

test('a copy by selection is seen', async () => {
  const page = `<input id="link" value="/invite/7"><button onclick="link.select(); document.execCommand('copy')">Copy</button>`;
  await passes(page, ['click: the "Copy" button', 'assert: the clipboard contains the text "/invite/7"']);
});

test('`look` offers a target that works for all that can be pointed at, with no CSS and no generated name', async () => {
  const icon = (name) => `<svg class="lucide lucide-${name} h-4" aria-hidden="true" width="9" height="9"></svg>`;
  const page = `<button id="radix-_r_a_">${icon('settings')}</button><button data-testid="radix-_r_b_" style="padding: 9px"></button>
    <style>.ic-paused::before { content: "\\e900" }</style><button><span class="ic-paused"></span></button>
    <div><span>Budget</span><input name="s12"></div><div><span>Guests</span><input name="s13"></div>
    ${['Attic', 'Suite'].map((name) => `<div><b>${name}</b><button>Edit</button><button>${icon('trash')}</button></div>`).join('')}
    <ul>${['Ada', 'Bo'].map((name) => `<li>${name} <input type="checkbox">`).join('')}</ul>
    <div style="cursor: pointer"><h3>Spring offer</h3><p>Two nights</p></div><i class="fa fa-solid fa-bell" onclick="" style="padding: 9px"></i>`;
  const offered = (await viewed(page)).unnamed.map((line) => line.replace(/^- | \(near .*/g, ''));
  expect(offered).toEqual(
    expect.arrayContaining([
      'the button with the icon "settings"',
      'the button with the icon "paused"',
      'the textbox beside the text "Budget"',
      'the "Edit" button beside the text "Suite"',
      'the button with the icon "trash" beside the text "Attic"',
      'the checkbox in the "Bo" item',
      'the text "Spring offer"',
      'the icon "bell"',
    ]),
  );
  expect([offered.length, offered.join()]).toEqual([13, expect.not.stringMatching(/matching|radix|s12/)]);
  await passes(
    page,
    offered.map((target) => `hover: ${target}`),
  );
});

test("`look` shows a long page's repeated rows once, and all of its menu", async () => {
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1)).join('');
  const { tree } = await viewed(`<nav><ul>${times(16, (n) => `<li><a href="/${n}">Menu ${n}</a>`)}</ul></nav>
    <table><tr><th>Room${times(40, (n) => `<tr><td>Room ${n}`)}</table>${times(20, (n) => `<div><h3>Guest ${n}</h3><button>Remove</button></div>`)}`);
  expect(tree.match(/cell "Room \d+"|heading "Guest \d+" \[level=3\]$|\d+ more like it|Menu 16/gm)).toEqual([
    'Menu 16',
    'cell "Room 1"',
    '39 more like it',
    'heading "Guest 1" [level=3]',
    '19 more like it',
  ]);
  expect(tree).toContain('The last: row "Room 40"');
});
