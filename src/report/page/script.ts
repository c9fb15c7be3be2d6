/** Runs in the page. Without it, all is still there to read. */
export const SCRIPT = `
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const [form, theme, zoom] = ['.filters', '#theme', '#zoom'].map((selector) => document.querySelector(selector));

theme.hidden = false;
theme.onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
};

for (const time of all('time'))
  time.textContent = new Date(time.dateTime).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });

const groups = all('.group').map((group) => ({
  group,
  wasOpen: group.open,
  tests: all('.test', group).map((test) => [test, (group.querySelector('h3').textContent + test.textContent).toLowerCase()]),
}));

function filter() {
  const [show, words] = [form.show.value, form.words.value.toLowerCase().match(/\\S+/g) ?? []];
  const isNarrowed = show !== '' || words.length > 0;
  for (const { group, wasOpen, tests } of groups) {
    for (const [test, text] of tests)
      test.hidden = (show !== '' && !test.dataset.is.split(' ').includes(show)) || !words.every((word) => text.includes(word));
    group.hidden = tests.every(([test]) => test.hidden);
    group.open = isNarrowed || wasOpen;
  }
  form.querySelector('output').value = isNarrowed ? all('.test:not([hidden])').length + ' of ' + all('.test').length + ' shown' : '';
}

if (form) {
  form.hidden = false;
  form.oninput = filter;
  form.onsubmit = (event) => event.preventDefault();
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === form.words || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    form.words.focus();
  });
}

function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target?.matches('details')) return;
  if (target.hidden) {
    form.reset();
    filter();
  }
  for (let fold = target; fold; fold = fold.parentElement.closest('details')) fold.open = true;
  target.scrollIntoView();
  setTimeout(() => target.querySelector('summary').focus({ preventScroll: true }));
}
reveal(location.hash);
addEventListener('hashchange', () => reveal(location.hash));

addEventListener('click', ({ target }) => {
  const [link, shot] = [target.closest('a'), target.closest('.shot')];
  if (link) reveal(link.hash);
  if (zoom.open) zoom.close();
  else if (shot) {
    zoom.replaceChildren(shot.querySelector('img').cloneNode());
    zoom.showModal();
  }
});
`;
