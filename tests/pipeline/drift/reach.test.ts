import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compare, touches } from '../../../src/pipeline/drift/compare.ts';
import { readApp } from '../../../src/pipeline/drift/fingerprints.ts';
import { makeProject } from '../../support/project.ts';

const router = (name, body) =>
  `import { Router } from 'express';\nimport { button, table } from '../parts/index.js';\nexport const ${name} = Router();\n${body}\n`;

const EXPRESS = {
  'package.json': { dependencies: { express: '5' } },
  'README.md': 'An app',
  'src/app.js': `import express from 'express';
import { notes } from './routes/notes.js';
import { users } from './routes/users.js';
const app = express();
app.use(express.json());
app.get('/health', (req, res) => res.end('ok'));
app.use('/notes', notes);
app.use('/users', users);
app.listen(1);
`,
  'src/routes/notes.js': router(
    'notes',
    "notes.get('/', (req, res) => res.send(table()));\nnotes.get('/:id', (req, res) => res.send(button('Save')));",
  ),
  'src/routes/users.js': router('users', "users.use(audit);\nusers.get('/', (req, res) => res.send(table()));"),
  'src/parts/index.js': "export * from './parts.js';\n",
  'src/parts/parts.js': "export const button = (text) => '<button>' + text;\nexport const table = () => '<table>';\n",
};

const SPA = {
  'package.json': { dependencies: { react: '19', 'react-router-dom': '7' } },
  'src/main.jsx': "import { App } from './App';\nimport './site.css';\nrender(<App />);\n",
  'src/App.jsx': `import { Route, Routes } from 'react-router-dom';
import { Home } from './Home';
import { Team } from './Team';
export function App() {
  return (
    <Routes>
      <Route path="/" element={<Home />} />
      <Route path="/team" element={<Team />} />
    </Routes>
  );
}
`,
  'src/Home.jsx': "import './home.css';\nexport const Home = () => <h1>Home</h1>;\n",
  'src/Team.jsx': 'export const Team = () => <h1>Team</h1>;\n',
  'src/home.css': 'h1 { color: red }',
  'src/site.css': '',
};

const DJANGO = {
  'requirements.txt': 'django',
  'site/settings.py': "ROOT_URLCONF = 'site.urls'\n",
  'site/urls.py':
    "from django.urls import path\nfrom . import shops, tills\nurlpatterns = [path('shops/', shops.index), path('tills/', tills.index)]\n",
  'site/shops.py': "from .tills import total\ndef index(request):\n    return render(request, 'a.html', total())\n",
  'site/tills.py': "def total():\n    return 1\ndef index(request):\n    return render(request, 'b.html')\n",
};

/** The routes whose tests a change touches. An edit is `[file, old, new]`, or a file to remove. */
async function touched(files, ...edits) {
  const project = makeProject(files);
  const before = await readApp({ root: project.root, env: {} });
  for (const [file, old, replacement] of edits) {
    if (old === undefined) rmSync(project.path(file));
    else if (old === '') project.write({ [file]: replacement });
    else {
      expect(project.read(file)).toContain(old);
      project.write({ [file]: project.read(file).replace(old, replacement) });
    }
  }
  const changes = compare(before, await readApp({ root: project.root, env: {} }));
  const routes = before.items.filter(({ kind }) => kind === 'page' || kind === 'api').map(({ name }) => name);
  expect(routes.length).toBeGreaterThan(1);
  const named = routes.filter((name) => touches(changes, [name]));
  return named.length === routes.length ? 'all' : named;
}

describe('a server', () => {
  it.each([
    ['one handler', ['GET /notes/:id'], ['src/routes/notes.js', 'Save', 'Keep']],
    ['a component of two routes', ['GET /notes', 'GET /users'], ['src/parts/parts.js', '<table>', '<ul>']],
    ["a router's middleware", ['GET /users'], ['src/routes/users.js', 'audit', 'deny']],
    ['a mount that is gone', ['GET /users'], ['src/app.js', "app.use('/users', users)", "app.use('/people', users)"]],
    [
      'a route that hides another',
      ['GET /notes/:id'],
      ['src/routes/notes.js', "notes.get('/:id'", "notes.get('/new', go);\nnotes.get('/:id'"],
    ],
    [
      'a removed page, whose component is left over',
      ['GET /notes/:id'],
      ['src/routes/notes.js', "notes.get('/:id', (req, res) => res.send(button('Save')));", ''],
    ],
    ["the app's middleware", 'all', ['src/app.js', 'express.json()', 'express.text()']],
    ['an export that an import still names', 'all', ['src/parts/parts.js', 'const button', 'const knob']],
    ['a file that is gone', 'all', ['src/parts/parts.js']],
    ['a syntax error', 'all', ['src/routes/users.js', 'audit)', 'audit']],
    ['a file that nothing imports', 'all', ['migrations/2.sql', '', 'drop table notes;']],
    ['a package', 'all', ['package.json', '"5"', '"4"']],
    ['the README', [], ['README.md', 'An', 'The']],
    ['a unit test', [], ['src/parts/parts.test.js', '', 'test();']],
    ['the order of imports', [], ['src/routes/notes.js', '{ button, table }', '{ table, button }']],
  ])('%s touches %j', async (_name, expected, edit) => {
    expect(await touched(EXPRESS, edit)).toEqual(expected);
  });

  it("takes its middleware from another file, by an index's re-export", async () => {
    const files = {
      ...EXPRESS,
      'src/app.js': `import { guard } from './guards.js';\n${EXPRESS['src/app.js'].replace('express.json()', 'guard')}`,
      'src/guards.js': "export { guard } from './strict.js';\n",
      'src/strict.js': 'export const guard = deny;\n',
      'src/lax.js': 'export const guard = allow;\n',
    };
    expect(await touched(files, ['src/guards.js', 'strict', 'lax'])).toBe('all');
  });

  it('gains a router, and no test is touched', async () => {
    const mount = "import { tags } from './routes/tags.js';\napp.use('/tags', tags);\napp.listen";
    const tags = router('tags', "tags.get('/', (req, res) => res.send(table()));");
    expect(await touched(EXPRESS, ['src/routes/tags.js', '', tags], ['src/app.js', 'app.listen', mount])).toEqual([]);
  });
});

describe('a single-page app', () => {
  it.each([
    ['one page', ['/team'], ['src/Team.jsx', 'Team<', 'People<']],
    ['a new page', [], ['src/App.jsx', '</Routes>', '<Route path="/new" element={<Team />} />\n</Routes>']],
    ['the frame', 'all', ['src/App.jsx', '<Routes>', '<Routes key="a">']],
    ["one page's plain stylesheet", 'all', ['src/home.css', 'red', 'blue']],
  ])('%s touches %j', async (_name, expected, edit) => {
    expect(await touched(SPA, edit)).toEqual(expected);
  });
});

const FASTAPI = {
  'requirements.txt': 'fastapi',
  'app/main.py':
    'from fastapi import FastAPI\nfrom app import items\napp = FastAPI()\napp.include_router(items.router)\n',
  'app/items.py': `from fastapi import APIRouter
router = APIRouter(prefix="/items")
def visible(item):
    return item.public
@router.get("/")
def read_items():
    return "all of them"
@router.get("/mine")
def read_mine():
    return read_items()
@router.get("/{id}")
def read_item(id):
    return visible(id)
@router.delete(
    "/{id}",
)
def delete_item(id):
    return "deleted"
`,
};
const MINE = '@router.get("/mine")\ndef read_mine():\n    return read_items()\n';

describe('handlers in Python', () => {
  it.each([
    ['one handler', ['GET /items/mine'], ['app/items.py', 'return read_items()', 'return []']],
    ['the second method of a path', ['DELETE /items/:id', 'GET /items/:id'], ['app/items.py', '"deleted"', '"gone"']],
    ['a handler that another calls', ['GET /items', 'GET /items/mine'], ['app/items.py', 'all of them', 'some']],
    ['a helper', 'all', ['app/items.py', 'item.public', 'True']],
    ['a syntax error', 'all', ['app/items.py', '"deleted"', '("deleted"']],
  ])('%s touches %j', async (_name, expected, edit) => {
    expect(await touched(FASTAPI, edit)).toEqual(expected);
  });

  it('a route that moves behind one that hides it is touched', async () => {
    const edits = [
      ['app/items.py', MINE, ''],
      ['app/items.py', '@router.delete', `${MINE}@router.delete`],
    ];
    expect(await touched(FASTAPI, ...edits)).toEqual(['GET /items/mine']);
  });

  it.each(['from app.items import delete_item', 'from app import items\nitems.delete_item(1)'])(
    'is shared under: %s',
    async (use) => {
      expect(await touched({ ...FASTAPI, 'app/jobs.py': use }, ['app/items.py', '"deleted"', '"gone"'])).toBe('all');
    },
  );

  it("one of a Django file's views touches its own route", async () => {
    const files = {
      ...DJANGO,
      'site/urls.py': DJANGO['site/urls.py'].replace(')]', "),\n    path('sums/', tills.sums)]"),
      'site/tills.py': `${DJANGO['site/tills.py']}def sums(request):\n    return render(request, 'sums.html')\n`,
    };
    expect(await touched(files, ['site/tills.py', 'sums.html', 'c.html'])).toEqual(['/sums']);
  });
});

describe('another language', () => {
  it.each([
    ['a view that no other code names', ['/shops'], ['site/shops.py', 'a.html', 'c.html']],
    ['a view that another imports', 'all', ['site/tills.py', '1', '2']],
    ['a comment', [], ['site/tills.py', 'def total', '# Sums.\ndef total']],
  ])('%s touches %j', async (_name, expected, edit) => {
    expect(await touched(DJANGO, edit)).toEqual(expected);
  });
});
