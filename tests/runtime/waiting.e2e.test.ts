import { expect, test } from 'vitest';
import { failure, passes } from './player.ts';

const SHOW = "fetch('/secret?wait=400').then((answer) => answer.text()).then((words) => document.body.append(words))";
const ABSENT = 'assert: the text "Secret" is not visible';

test.each([
  ['the page has loaded its data', `<body><script>${SHOW}</script>`, []],
  ['an action has been answered', `<button onclick="${SHOW}">Go</button>`, ['click: the "Go" button']],
  ['a debounce has passed', `<input oninput="setTimeout(() => ${SHOW}, 300)">`, ['type: "a" into the field']],
])('an absence is judged only after %s', async (_when, page, steps) => {
  expect(await failure({ '/': page, '/secret': 'Secret' }, [...steps, ABSENT])).toMatch(/The target is visible/);
});

test('an address is judged only after the redirect of a guard', async () => {
  const page = "<script>fetch('/me?wait=400').then(() => location.replace('/login'))</script>";
  expect(await failure(page, ['assert: the address is /'])).toMatch(/\/login/);
});

const SAVE = "fetch('/?wait=400', { method: 'POST', body: 'Fern' })";

test.each([
  ['refresh: the page', SAVE],
  ['navigate: /', `setTimeout(() => ${SAVE}, 300)`],
  ['click: the "Home" link', SAVE],
])('%s lets a write finish', (step, save) =>
  passes(`<button onclick="${save}">Save</button><a href="/">Home</a><iframe src="/kept"></iframe>`, [
    'click: the "Save" button',
    step,
    'assert: the text "Fern" in the frame is visible',
  ]),
);

test.each([0, 300])('typing waits for scripts that are asked for %i ms after the page', (delay) =>
  passes(
    {
      '/': '<a href="/form">Next</a>',
      '/form': `<input aria-label=Note><p id=out></p><script>setTimeout(() => import("/app.js?wait=400"), ${delay})</script>`,
      '/app.js': `setTimeout(() => {
        const note = document.querySelector('input');
        note.value = '';
        note.oninput = () => { out.textContent = 'Heard ' + note.value; };
      }, 200);`,
    },
    ['click: the "Next" link', 'type: "Fern" into the "Note" field', 'assert: the text "Heard Fern" is visible'],
  ),
);

test('a page that is never quiet does not hold a test up', () =>
  passes(
    `<button>Go</button><script>new EventSource('/events'); fetch('/events');
    (function poll() { fetch('/none?wait=50').then(() => setTimeout(poll, 10)); })();</script>`,
    ['click: the "Go" button', 'refresh: the page', ABSENT],
  ));
