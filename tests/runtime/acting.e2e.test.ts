// A step does what a person with a mouse and a keyboard would do, and fails where that had no effect.
import { expect, test } from 'vitest';
import { failure, passes } from './player.ts';

const DONE = `<!doctype html><p id=out></p><script>const done = () => { out.textContent = 'Done'; }</script>`;
const IS_DONE = 'assert: the text "Done" is visible';
const SAVE = 'click: the "Save" button';
const type = (text) => `type: "${text}" into the first field`;
const BOXES = `<div oninput="event.target.nextElementSibling?.focus(); [...children].map((box) => box.value).join('') === '482' && done()">
  ${'<input maxlength=1>'.repeat(3)}</div>`;
const TERMS = (style) => `<input id=box type=checkbox style="${style}" onchange="done()">
  <label for=box style="display: inline-block">I <a href="/terms">accept the terms and conditions</a></label>`;
const CHECK = 'check: the "I accept the terms and conditions" checkbox';
const BOARD = (
  script,
) => `<p id=card style="user-select: none; width: 99px">Paint</p><ul aria-label=Ready style="height: 99px"></ul>
  <script>let from, isOn; card.onpointerdown = (event) => { from = event; }; ${script}</script>`;
const DRAG = 'drag: the text "Paint" onto the "Ready" list';

test.each([
  [
    'a mask that listens to keys',
    `<input value=12 onkeydown="if (event.ctrlKey) return; event.preventDefault();
      value = event.key === 'Backspace' ? value.slice(0, -1) : (value + event.key).replace(/^(\\d{3})(\\d)/, '$1-$2'); value === '555-01' && done()">`,
    [type('55501')],
  ],
  ['a filter that waits for a key to come up', `<input onkeyup="value === 'café' && done()">`, [type('café')]],
  ['the boxes of a one-time code', BOXES, [type('482')]],
  [
    'a date as the page shows it',
    `<input type=date value=2020-05-06 oninput="value === '2026-01-02' && done()">`,
    [type('01/02/2026')],
  ],
  [
    'a field that turns text into chips',
    `<div><input onkeyup="if (event.key === ',') { this.before(value); value = ''; done(); }"></div>`,
    [type('red,')],
  ],
  [
    'a line break where Enter would send',
    `<textarea onkeydown="return event.key !== 'Enter'" oninput="value === 'a\\nb' && done()"></textarea>`,
    [type('a\\u{a}b')],
  ],
  [
    'a field that keeps up only with a slower typist',
    `<input oninput="const typed = value; value = this.kept ?? ''; setTimeout(() => { value = this.kept = typed; typed === 'Jonas' && done(); }, 60)">`,
    [type('Jonas')],
  ],
  [
    'a field that is read-only until it has the focus',
    '<input readonly onfocus="readOnly = false" oninput="done()">',
    [type('a')],
  ],
  [
    'a form that fills in its values late',
    `<input id=guest oninput="value === 'Jonas' && this.isLoaded && done()"><script>fetch('/?wait=4000').then(() => { guest.isLoaded = guest.value = 'Ada'; })</script>`,
    [type('Jonas')],
  ],
  ['a field that holds only spaces', `<input value="  " oninput="value === 'a' && done()">`, [type('a')]],
  ['a long text', '<textarea onkeyup="value.length === 900 && done()"></textarea>', [type('a'.repeat(900))]],
  [
    "a field's limit, where the test says what it took",
    '<input maxlength=2 oninput="done()">',
    [type('abc'), 'assert: the first field has the value "ab"'],
  ],
  [
    'a box that is clipped, with a link in its label',
    TERMS('position: absolute; width: 1px; height: 1px; clip: rect(0 0 0 0)'),
    [CHECK],
  ],
  ['a box that is not displayed', TERMS('display: none'), [CHECK, 'assert: the checkbox is checked']],
  [
    'a drag that starts after some pixels',
    BOARD(`onpointermove = (event) => { if (isOn) from.over = event.target; isOn = from && Math.hypot(event.x - from.x, event.y - from.y) > 8; };
      onpointerup = () => from.over?.ariaLabel && done();`),
    [DRAG],
  ],
  [
    'a button that shows while its row is pointed at',
    '<style>li:not(:hover) button { visibility: hidden }</style><li>Attic <button onclick="done()">Save</button>',
    [SAVE],
  ],
  [
    'a button that fades in while its row is pointed at',
    '<style>li:not(:hover) button { opacity: 0 }</style><li>Attic <button onclick="done()">Save</button>',
    [SAVE],
  ],
  [
    'a button that a script adds while its row is pointed at',
    `<ul><li onmouseenter="innerHTML += '<button onclick=done()>Save</button>'">Attic</ul>`,
    [`${SAVE} in the "Attic" item`],
  ],
  [
    'a button under a tooltip that the pointer holds open',
    `<style>nav:not(:hover) p { display: none }</style><button style="position: absolute; top: 99px" onclick="done()">Save</button>
    <nav><button>Help</button><p style="position: absolute; inset: 60px 0 0; background: white">Tips</p></nav>`,
    ['click: the "Help" button', SAVE],
  ],
  [
    'a button under a sticky bar',
    '<p style="height: 680px">Rooms</p><button onclick="done()">Save</button><p style="height: 99vh">More</p><div style="position: fixed; inset: 90% 0 0">Bar</div>',
    [SAVE],
  ],
  [
    'a button that never stands still',
    '<style>@keyframes up { to { translate: 0 2px } }</style><button style="animation: up 1s infinite" onclick="done()">Save</button>',
    [SAVE],
  ],
  [
    "a card under its link's stretched area",
    '<style>a::after { content: ""; position: absolute; inset: 0 }</style><div style="position: relative"><a href="#" onclick="done()">Attic</a><p>Two beds</p></div>',
    ['click: the text "Two beds"'],
  ],
  [
    'a button that a script takes over late',
    `<button id=save>Save</button><script>setTimeout(() => save.addEventListener('click', done), 2500)</script>`,
    [SAVE],
  ],
  [
    'a button that comes alive once it is in view',
    `<p style="height: 200vh">Rooms</p><button id=save>Save</button><script>
    new IntersectionObserver(([seen]) => seen.isIntersecting && fetch('/?wait=400').then(() => { save.onclick = done; })).observe(save)</script>`,
    [SAVE],
  ],
  [
    'a row at the end of an endless list',
    `<div id=list><p style="height: 120vh">Rooms</p></div><script>let pages = 0, height; onscroll = () => {
      if (pages > 2 || scrollY + innerHeight < document.body.scrollHeight || height === (height = document.body.scrollHeight)) return;
      fetch('/?wait=100').then(() => list.insertAdjacentHTML('beforeend', ++pages < 3 ? '<p style="height: 99vh">More</p>' : '<button onclick="done()">Save</button>')); }</script>`,
    [SAVE],
  ],
  [
    'a button in a shadow root',
    '<div><template shadowrootmode=open><button onclick="done()"><slot></slot></button></template><b>Save</b></div>',
    [SAVE],
  ],
  [
    'the twin in front of a dialog',
    '<button>Save</button><dialog id=d><button onclick="done(); d.close()">Save</button></dialog><script>d.showModal()</script>',
    [SAVE],
  ],
])('%s', (_name, page, steps) => passes(DONE + page, [...steps, IS_DONE]));

test.each([
  ['<input maxlength=3>', type('Jonas'), 'The field took only "Jon"'],
  ['<input type=password maxlength=3>', type('sesame'), 'only a part of the text'],
  ['<input type=number>', type('many'), 'none of the text'],
  ['<input type=date>', type('tomorrow'), 'none of the text'],
  ['<input oninput="this.replaceWith(cloneNode())">', type('Jonas'), 'The field took'],
  ['<input readonly>', type('Jonas'), 'read-only'],
  ['<button disabled>Save</button>', SAVE, 'is disabled'],
  ['<button style="opacity: 0">Save</button>', SAVE, 'transparent'],
  [
    '<button>Save</button><div style="position: fixed; inset: 0">Cookies?</div>',
    SAVE,
    '<div> ("Cookies?") lies over it',
  ],
  ['<button>Save</button>', 'upload: "a" containing "b" into the "Save" button', 'no file chooser'],
  [BOARD(''), DRAG, 'nothing moved'],
])('on %s, `%s` fails at its own step', async (page, step, cause) => {
  expect(await failure(page, [step], { lastMs: 1000 })).toContain(cause);
});

const SAVES = (
  on,
) => `<input ${on}="clearTimeout(this.timer); this.timer = setTimeout(() => fetch('/', { method: 'POST', body: 'Fern' }), 2000)">
  <iframe src="/kept"></iframe>`;

test.each([
  ['oninput', type('a')],
  ['onclick', 'click: the field'],
])('a reload waits for a save that %s defers by two seconds', (on, step) =>
  passes(SAVES(on), [step, 'refresh: the page', 'assert: the text "Fern" in the frame is visible']),
);

test('a strict content policy and a frame with no scripts stop no step', () => {
  const strict = (response) =>
    response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': "script-src 'none'" })
      .end('<input><iframe sandbox srcdoc="<p>Fern</p><p hidden>Moss</p>"></iframe>');
  return passes({ '/': strict }, [
    type('Jonas'),
    'assert: the frame is visible',
    'assert: the paragraph in the frame contains the text "Fern"',
    'assert: the text "Moss" in the frame is not visible',
  ]);
});

test('a page that asks before it is left', () =>
  passes('<input autocomplete=off><script>onbeforeunload = (event) => event.preventDefault()</script>', [
    type('Half'),
    'refresh: the page and dismiss the confirmation',
    'navigate: /other and dismiss the confirmation',
    'assert: the field has the value "Half"',
    'refresh: the page',
    'assert: the field has the value ""',
  ]));

test('paths are under the prefix of the address, unless they name it or lie outside it', () => {
  const missing = (response) => response.writeHead(404).end('No');
  return passes(
    { '/shop/': '<h1>Shop</h1>', '/shop/cart': '<h1>Cart</h1>', '/shop/login': missing, '/login': '<h1>Log in</h1>' },
    [
      ...['assert: the "Shop" heading is visible', 'navigate: /cart', 'assert: the "Cart" heading is visible'],
      ...['navigate: /shop/cart', 'assert: the address is /cart', 'assert: the address is /shop/cart'],
      ...['navigate: /login', 'assert: the "Log in" heading is visible'],
    ],
    { base: '/shop' },
  );
});

test('no action waits for the end of a long poll, nor a count for one that began before it', async () => {
  let hasEnded = false;
  function held(response) {
    const end = () => {
      hasEnded = true;
      response.end();
    };
    setTimeout(end, 25_000).unref();
  }
  const page = `<button onclick="list.innerHTML += '<li>Task'">Save</button><ul id=list></ul><script>fetch('/held')</script>`;
  await passes({ '/': page, '/held': held }, [
    SAVE,
    'assert: the list has 1 item',
    SAVE,
    'assert: the list has 2 items',
  ]);
  expect(hasEnded).toBe(false);
});
