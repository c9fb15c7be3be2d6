import { expect, test } from 'vitest';
import { makeProject } from '../support/project.ts';
import { failure, passes } from './player.ts';

const SAY = '<p id=out></p><script>const say = (words) => { out.textContent = words; }</script>';
const said = (words) => `assert: the text "${words}" is visible`;

test('the pointer and the keyboard', () =>
  passes(
    `${SAY}<button onclick="say('clicked')" ondblclick="say('twice')">Save</button><button>Save draft</button>
    <a href="#" onclick="say('linked')">Save</a> <span title="Help" onmouseenter="say('hovered')">?</span>
    <input aria-label="Search" onkeydown="say('key ' + event.ctrlKey + event.key)">
    <div draggable=true>Fern</div>
    <ul aria-label="Done" ondragover="event.preventDefault()" ondrop="say('dropped')"><li>Moss</ul>
    <h2 id=end style="margin-top:3000px">Reviews</h2>
    <script>new IntersectionObserver(([seen]) => seen.isIntersecting && say('scrolled')).observe(end)</script>`,
    [
      ...['click: the "Save" button', said('clicked'), 'click: the "Save" link', said('linked')],
      ...['double-click: the "Save" button', said('twice'), 'hover: the element titled "Help"', said('hovered')],
      ...['press: Enter in the "Search" field', said('key falseEnter'), 'press: Ctrl+B', said('key trueb')],
      ...['drag: the text "Fern" onto the "Done" list', said('dropped')],
      ...['scroll: to the "Reviews" heading', said('scrolled')],
    ],
  ));

test('fields, by label and else by placeholder', () =>
  passes(
    `<label>Email * <input id=a></label><input placeholder="Email" value="other"><input placeholder="Town">
    <label for=b>Password:</label><input id=b type=password><section aria-label="Town">A region</section>
    <label>Note <textarea>old</textarea></label><div contenteditable aria-label="Story"></div>
    <input aria-label="Town" hidden><label>Day <input type=date></label><input data-testid="zip">
    <dialog open aria-label="Find" style="position:static"><input placeholder="Note?"></dialog>`,
    [
      ...Object.entries({
        Email: '{{who}}@x',
        Town: 'Ely',
        Password: 'pw',
        Note: '',
        Story: 'Once',
        Day: '2026-01-02',
      }).flatMap(([name, value]) => [
        `type: "${value}" into the "${name}" field`,
        `assert: the "${name}" field has the value "${value}"`,
      ]),
      'assert: the element matching "#a" has the value "ada@x"',
      'assert: the element with placeholder "Email" has the value "other"',
      'type: "7" into the element with test id "zip"',
      'type: "8" into the "Note?" field in the "Find" dialog',
      'assert: the field in the dialog has the value "8"',
    ],
    { values: { who: 'ada' } },
  ));

test('names with icons, stray spaces and hidden twins', () =>
  passes(
    `${SAY}<style>i::before { content: "\\f2bf" } b::after { content: "\\f0001" }</style>
    <a href="#" onclick="say('one')"><i></i>&nbsp;New   Article </a><a href="#">New Articles</a>
    <button hidden>Go</button><button onclick="say('two')">Go<b></b></button>
    <p hidden>Menu</p><div onclick="menu.hidden = false">Menu</div>
    <div id=menu hidden><div onclick="say('three')"><i></i> Log out</div></div>`,
    [
      ...['click: the "New Article" link', said('one'), 'click: the "Go" button', said('two')],
      ...['assert: the text "Log out" is not visible', 'click: the text "Menu"', 'click: the text "Log out"'],
      said('three'),
    ],
  ));

test('native selects, comboboxes and lists with no roles', () =>
  passes(
    `<label>Delivery <select><option>Slow<option value=x>Express<option>Express plus</select></label>
    <button id=size role=combobox aria-label="Size" aria-controls=sizes
      onclick="sizes.hidden = false; this.ariaHidden = true">Pick</button>
    <input id=pot aria-label="Pot" readonly onclick="pots.hidden = false">
    <div id=pots hidden onclick="pot.value = event.target.textContent"><div>Clay</div><div>Clay, red</div></div>
    <ul role=listbox aria-label="Tags" onclick="event.target.textContent += '!'"><li role=option>Express</ul>
    <ul id=sizes role=listbox hidden
      onclick="size.textContent = event.target.textContent; size.ariaHidden = null; this.hidden = true">
      <li role=option>Small<li role=option>Express</ul>`,
    [
      'click: the "Express" option in the "Delivery" field',
      'assert: the "Delivery" field has the value "Express"',
      'assert: the "Slow" option in the "Delivery" field is visible',
      'assert: the "Delivery" field has 3 options',
      'click: the last option in the "Delivery" field',
      'assert: the "Delivery" field has the value "Express plus"',
      'click: the "Express" option in the "Size" field',
      'assert: the "Size" field has the value "Express"',
      'click: the "Clay" option in the "Pot" field',
      'assert: the "Pot" field has the value "Clay"',
      'click: the "Express" option in the "Tags" listbox',
      said('Express!'),
    ],
  ));

test('boxes and states', () =>
  passes(
    `<label><input type=checkbox onchange="pay.disabled = !this.checked"> Gift</label><button id=pay disabled>Pay</button>
    <label><input type=checkbox style="position:absolute;clip:rect(0,0,0,0);width:1px;height:1px"> Drawn</label>
    <button role=switch aria-checked=false
      onclick="fetch('/?wait=200').then(() => { this.ariaChecked = true })">Slow</button>
    <label><input type=checkbox onchange="this.parentNode.remove()"> Done</label>`,
    [
      ...['assert: the "Pay" button is disabled', 'check: the "Gift" checkbox', 'check: the "Gift" checkbox'],
      ...['assert: the "Gift" checkbox is checked', 'assert: the "Pay" button is enabled'],
      ...['uncheck: the "Gift" checkbox', 'assert: the "Gift" checkbox is not checked'],
      ...['check: the "Drawn" checkbox', 'assert: the "Drawn" checkbox is checked'],
      ...['check: the "Slow" switch', 'check: the "Done" checkbox', 'assert: the "Done" checkbox is not visible'],
    ],
  ));

const ORDERS = `<table><caption>Orders</caption><thead><tr><th>Note<th>Act<tbody><tr hidden><td>Old
  <tr><td>Two ferns<td><button onclick="this.closest('tr').remove()">Delete</button>
  <tr><td>Moss<td><button>Delete</button><tfoot><tr><td>Total</table>
  <ul aria-label="Tags"><li>Green <button>Drop</button><li>Tall</ul><ul aria-label="None"></ul>`;

test('rows and items: their order and their number', () =>
  passes(ORDERS, [
    'assert: the "Orders" table has 2 rows',
    'assert: the first row in the "Orders" table contains the text "Two ferns"',
    'assert: the text "Moss" in the last row is visible',
    'click: the "Delete" button in the "ferns" row',
    'assert: the "Orders" table has 1 row',
    'assert: the "Tags" list has 2 items',
    'assert: the "None" list has no items',
    'assert: the "Drop" button in the "Green" item is visible',
  ]));

const ASKS = `${SAY}<button onclick="say('answer ' + confirm('Delete it for good?'))">Delete</button><button>Calm</button>`;

test('native confirmations', () =>
  passes(ASKS, [
    ...['click: the "Delete" button and dismiss the confirmation', said('answer false')],
    ...['click: the "Delete" button and accept the confirmation "for good"', said('answer true')],
  ]));

test('uploads and downloads', async () => {
  const uploads = makeProject({ 'files/a.txt': 'from disk' }).root;
  await passes(
    `${SAY}<label>Logo <input id=logo type=file hidden onchange="this.files[0].text().then(say)"></label>
    <button onclick="logo.click()">Browse</button><a download="orders-7.csv" href="data:,fern,2">Export</a>`,
    [
      ...['upload: "files/a.txt" into the "Logo" field', said('from disk')],
      ...['upload: "b.txt" containing "inline" into the "Browse" button', said('inline')],
      ...['click: the "Export" link', 'assert: the file "orders" is downloaded'],
      'assert: the file ".csv" contains "fern,2"',
    ],
    { uploads },
  );
});

test('a field that the browser refuses', () =>
  passes('<form><input aria-label=Email type=email required><input aria-label=Name><button>Join</button></form>', [
    ...['click: the "Join" button', 'assert: the "Email" field is invalid', 'assert: the "Name" field is valid'],
    ...['type: "ada@fern.test" into the "Email" field', 'assert: the "Email" field is valid'],
  ]));

test('tabs, frames and addresses', () =>
  passes(
    {
      '/': '<a href="/orders/7?b=2&a=1" target=_blank>Open</a><iframe title="Pay" src="/pay"></iframe><input aria-label=Card>',
      '/pay': `${SAY}<label>Card <input></label><input placeholder=Code><button onclick="say('paid')">Pay</button>`,
      '/orders/7': '<h1>Order</h1>',
    },
    [
      ...['click: the "Open" link', 'switch: to the new tab', 'assert: the "Order" heading is visible'],
      ...['assert: the address is /orders/*', 'assert: the address is /orders/{{id}}/?a=1&b=2'],
      ...['switch: to the first tab', 'type: "42" into the "Card" field in the "Pay" frame'],
      ...['type: "1" into the "Code" field in the frame', 'assert: the "Card" field has the value ""'],
      ...['click: the "Pay" button in the "Pay" frame', 'assert: the text "paid" in the frame is visible'],
      ...['navigate: /#/tags?page=2', 'refresh: the page', 'assert: the address is /#/tags'],
      ...['navigate: /#/', 'assert: the address is /', 'navigate: back', 'assert: the address is /#/tags'],
    ],
    { values: { id: 7 } },
  ));

test.each([
  [ORDERS, 'click: the "Delete" button', /matches 2 elements/],
  [ORDERS, 'assert: the "Del" button is visible', /not-found/],
  [ORDERS, 'assert: the text "Old" is visible', /not-seen.*hidden/],
  [ORDERS, 'assert: the text "Moss" is not visible', /The target is visible/],
  [ORDERS, 'assert: the text "Moss" in the "Ordres" table is not visible', /not-found/],
  [ORDERS, 'assert: the "Orders" table has 3 rows', /Expected: 3. Received: 2/],
  [ORDERS, 'assert: the first row contains "Moss"', /Received: "Two ferns Delete"/],
  [ORDERS, 'assert: the "Drop" button is disabled', /Received: "enabled"/],
  ['<input required>', 'assert: the field is invalid', /not submitted yet/],
  ['<input aria-invalid=true>', 'assert: the field is valid', /"invalid"/],
  ['<input value=ab>', 'assert: the field has the value "a"', /Expected: "a". Received: "ab"/],
  ['<input type=checkbox onclick="return false">', 'check: the checkbox', /still not checked/],
  ['<script>location.hash = "/login"</script>', 'assert: the address is /', /#\/login/],
  [ASKS, 'click: the "Calm" button and accept the confirmation', /asked for no confirmation/],
  [ASKS, 'click: the "Delete" button and accept the confirmation "Archive"', /confirmation/],
  [ASKS, 'assert: the file "a.csv" is downloaded', /downloaded files/],
  [ASKS, 'navigate: back', /no page before/],
  [ASKS, 'switch: to the new tab', /No new tab/],
  [ASKS, 'assert: the text "{{typo}}" is not visible', /\{\{typo\}\} has no value/],
])('fails (%#)', async (page, step, message) => {
  expect(await failure(page, [step])).toMatch(message);
});

test("a request carries the test's own header, with a body or without", async () => {
  const echo = (response, { headers }) => response.end(`${headers['x-api-key']}|${headers['content-type']}`);
  await passes({ '/': '<p>Home', '/api': echo }, [
    'request: GET /api with the header "X-Api-Key: a:b c"',
    'assert: the response contains the text "a:b c|undefined"',
    'request: POST /api with the header "x-api-key:k" and the JSON {"a": 1}',
    'assert: the response contains the text "k|application/json"',
    'request: GET /api',
    'assert: the response contains the text "undefined|undefined"',
  ]);
});

test('an option of a native select is picked wherever the select is said to be', () =>
  passes(
    `<div role=dialog><select id=unit onchange="out.textContent = 'Now ' + value"><option>days<option>hours<option>weeks</select></div><p id=out></p>`,
    [
      'click: the "hours" option in the element matching "#unit"',
      'assert: the text "Now hours"',
      'click: the "weeks" option in the dialog',
      'assert: the text "Now weeks"',
    ],
  ));

test('the options of a closed select have an order', async () => {
  const page = '<select><option>days<option>hours</select>';
  const order = (first, later) => `assert: the "${first}" option is before the "${later}" option`;
  expect(await failure(page, [order('days', 'hours'), order('hours', 'days')])).toContain('does not come before');
});

test('a page that is an SVG image can be read', () => {
  const image = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="20"><text x="5" y="15">late</text></svg>';
  const answer = (response) => response.writeHead(200, { 'content-type': 'image/svg+xml' }).end(image);
  return passes({ '/': answer }, [said('late'), 'assert: the text "down" is not visible']);
});
