// A step sees what a person would see.
import { createHash } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { failure, passes, serverOfPages } from './player.ts';

const SEEN = 'assert: the text "Saved" is visible';
const UNSEEN = 'assert: the text "Saved" is not visible';
const saved = (style, around = '') => `<!doctype html><div style="${around}"><p style="${style}">Saved</p></div>`;

test.each([
  ['has no opacity', saved('opacity: 0'), 'transparent'],
  ['is in something with no opacity', saved('', 'opacity: 0'), 'transparent'],
  ['has slid off the window', saved('', 'position: fixed; right: 0; width: 200px; translate: 100%'), 'outside'],
  ['has slid below the window', saved('', 'position: fixed; bottom: 0; translate: 0 100%'), 'outside'],
  ['lies left of the page', saved('position: absolute; left: -9999px'), 'outside'],
  ['is folded away', saved('', 'max-height: 0; overflow: hidden'), 'outside'],
  [
    "is a carousel's next slide",
    saved('margin-left: 200px; width: 200px', 'width: 200px; overflow: hidden'),
    'outside',
  ],
  ['is scaled to nothing', saved('', 'scale: 0'), 'no size'],
  [
    'is for screen readers',
    saved('position: absolute; width: 1px; height: 1px; clip: rect(0 0 0 0)'),
    'screen readers',
  ],
  ['is in closed details', '<details><summary>More</summary><p>Saved</p></details>', 'hidden'],
])('a text that %s is not visible', async (_how, page, reason) => {
  await passes(page, [UNSEEN]);
  expect(await failure(page, [SEEN])).toMatch(new RegExp(`not-seen.*${reason}`));
});

test.each([
  ['is below the fold', saved('margin-top: 150vh')],
  ['is below the fold of a locked page', `${saved('margin-top: 150vh')}<style>body { overflow: hidden }</style>`],
  ['is far down a box that scrolls', saved('margin-top: 900px', 'height: 99px; overflow: auto')],
  ['escapes a box that clips', saved('position: fixed; top: 200px', 'height: 9px; overflow: hidden')],
  ['is hidden from assistive technology', '<div aria-hidden="true" inert><p>Saved</p></div>'],
  ['is behind a modal dialog', '<p>Saved</p><dialog id=d>Sure?</dialog><script>d.showModal()</script>'],
  ['has no box of its own', saved('display: contents')],
  [
    'is still fading in',
    `${saved('animation: in 300ms 300ms both')}<style>@keyframes in { from { opacity: 0 } }</style>`,
  ],
])('a text that %s is visible', async (_how, page) => {
  await passes(page, [SEEN]);
  expect(await failure(page, [UNSEEN])).toContain('The target is visible');
});

test.each([
  ['a splash screen', '<p>Saved</p><div style="position: fixed; inset: 0; background: white">Loading</div>'],
  [
    'a bar',
    '<p style="position: fixed; top: 0">Saved</p><div style="position: fixed; inset: 0 0 80%; background: white"></div>',
  ],
])('what %s covers is neither visible nor gone', async (_what, page) => {
  expect(await failure(page, [SEEN])).toContain('lies over it');
  expect(await failure(page, [UNSEEN])).toContain('The target is visible');
});

const BEHIND = `<main aria-hidden="true"><table aria-label="Rooms"><tr><td>Attic<td><button><i aria-hidden="true">x</i> Delete</button></table></main>`;

test.each([
  'assert: the "Attic" row is not visible',
  'assert: the "Delete" button is not visible',
  'assert: the "Rooms" table has no rows',
])('behind a dialog, `%s` fails', async (step) => {
  expect(await failure(BEHIND, [step])).toContain('[mismatch]');
});

test('unseen words are no part of a text, nor unseen rows of a count', async () => {
  const page = '<ul><li>Attic <b style="opacity: 0">Booked</b><li style="opacity: 0">Suite</ul>';
  await passes(page, ['assert: the list has 1 item']);
  expect(await failure(page, ['assert: the item contains the text "Booked"'])).toContain('Received: "Attic"');
});

test('spaces of any kind, and names as CSS shows them', () =>
  passes(
    `<style>button, label { text-transform: uppercase }</style><button>Pay 1\u202f234,50\u00a0€</button>
    <label>Amount <input value="1\u202f234,50\u00a0€"></label>`,
    [
      'assert: the "PAY 1 234,50 €" button is visible',
      'assert: the "Pay 1 234,50 €" button is visible',
      'assert: the "AMOUNT" field has the value "1 234,50 €"',
    ],
  ));

const LATE = (ms) => (response) => setTimeout(() => response.end('Saved'), ms);
const SHOW = '(words) => document.body.append(words)';

test.each([
  ['a body that comes after its headers', `fetch('/data').then((answer) => answer.text()).then(${SHOW})`, 'text/plain'],
  [
    'a stream that the page reads',
    `fetch('/data').then(async ({ body }) => { const reader = body.pipeThrough(new TextDecoderStream()).getReader();
      for (let part; !(part = await reader.read()).done; ) document.body.append(part.value); })`,
    'application/x-ndjson',
  ],
  [
    'a server-sent event',
    `new EventSource('/data').onmessage = ({ data }) => document.body.append(data)`,
    'text/event-stream',
  ],
])('an absence waits for %s', async (_what, script, type) => {
  function data(response) {
    response.writeHead(200, { 'content-type': type }).write('\n');
    setTimeout(() => response.end('data: Saved\n\n'), 1800);
  }
  expect(await failure({ '/': `<body><script>${script}</script>`, '/data': data }, [UNSEEN])).toContain('is visible');
});

test('an absence waits for a WebSocket, also past its greeting', async () => {
  function upgrade({ headers }, socket) {
    const key = `${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
    const accept = `Sec-WebSocket-Accept: ${createHash('sha1').update(key).digest('base64')}`;
    socket
      .on('error', () => {})
      .write(`HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n${accept}\r\n\r\n`);
    const send = (text) => socket.write(Buffer.from([0x81, text.length, ...Buffer.from(text)]));
    send('Hello');
    setTimeout(send, 700, 'Saved');
    onTestFinished(() => socket.destroy());
  }
  serverOfPages.once('upgrade', upgrade);
  const page = `<body><script>new WebSocket('ws://' + location.host).onmessage = ({ data }) => document.body.append(data)</script>`;
  expect(await failure(page, [UNSEEN])).toContain('is visible');
});

test('an absence waits for a slow read, a long debounce and a part that says it is busy', async () => {
  const fetching = `fetch('/data').then((answer) => answer.text()).then(${SHOW})`;
  const slow = { '/': `<body><script>${fetching}</script>`, '/data': LATE(3500) };
  expect(await failure(slow, [UNSEEN], { lastMs: 6000 })).toContain('is visible');
  const debounced = `<input oninput="setTimeout(${SHOW}, 1500, 'Saved')">`;
  expect(await failure(debounced, ['type: "a" into the field', UNSEEN])).toContain('is visible');
  const busy = `<p id=p aria-busy=true>…</p><script>setTimeout(() => { p.append('Saved'); p.ariaBusy = false }, 1500)</script>`;
  expect(await failure(busy, [UNSEEN])).toContain('is visible');
});

const VIRTUAL = `<ul id=list aria-label=Rooms style="height: 200px; overflow: auto; position: relative"></ul><script>
  (list.onscroll = () => {
    const first = Math.floor(list.scrollTop / 20);
    const rows = Array.from({ length: Math.min(11, 100 - first) }, (_, n) => first + n);
    list.replaceChildren(spacer ??= Object.assign(document.createElement('div'), { style: 'height: 2000px' }));
    for (const n of rows) list.insertAdjacentHTML('beforeend', '<li style="position: absolute; top: ' + n * 20 + 'px">Room ' + n + '.');
  })();
  var spacer;
</script>`;

test('a row of a virtual list is there, though it is not drawn yet', async () => {
  await passes(VIRTUAL, ['assert: the "Room 70." item is visible', 'assert: the "Room 2." item is visible', UNSEEN]);
  expect(await failure(VIRTUAL, ['assert: the "Room 70." item is not visible'], { lastMs: 2000 })).toContain(
    'is visible',
  );
});

test('a tooltip that takes its time is not scrolled away', () =>
  passes(
    `<button onmouseenter="this.timer = setTimeout(() => this.after('Saved'), 1500)" onmouseleave="clearTimeout(this.timer)">Help</button>
    <p style="height: 300vh">Rooms</p>`,
    ['hover: the "Help" button', SEEN],
  ));

test('a table of 20,000 rows', () =>
  passes(`<table>${Array.from({ length: 20_000 }, (_, n) => `<tr><td>Room ${n}.`).join('')}</table>`, [
    'assert: the "Room 19000." row is visible',
    'assert: the table has 20000 rows',
  ]));
