import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { installExample } from '../../scripts/example/copy.ts';
import { freePort } from '../support/endpoint.ts';
import { byName, testFile, testPath } from '../support/notes.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

const NEXT = join(PLUGIN_ROOT, 'tests/fixtures/next');

const APP = {
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/actions.js': `'use server';
import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
export async function add(_said, form) {
  if (!form.get('title')) return { error: 'Name it first' };
  globalThis.notes = [...(globalThis.notes ?? []), form.get('title')];
  revalidatePath('/');
  if (form.has('leave')) redirect('/?left');
  return { message: 'Note added' };
}`,
  'app/form.js': `'use client';
import { useActionState } from 'react';
import { add } from './actions.js';
// It comes alive late, as on a busy machine.
if (typeof window !== 'undefined') await new Promise((go) => setTimeout(go, 2500));
export function Form() {
  const [said, action] = useActionState(add, {});
  return <form action={action}>
    <label>Title <input name="title" /></label><button>Add</button><button name="leave">Add and leave</button>
    <button type="button" onClick={({ target }) => target.after('Ask Ada')}>Help</button>
    <p role="status">{said.error ?? said.message}</p>
  </form>;
}`,
  'app/page.js': `import { Form } from './form.js';
export const dynamic = 'force-dynamic';
export default () => <main><Form /><ul>{globalThis.notes?.map((note) => <li key={note}>{note}</li>)}</ul></main>;`,
};

const CLICK = 'click: the "Add" button';
const ADD = ['type: "Moss {{testRunId}}" into the "Title" field', CLICK, 'assert: the text "Note added" is visible'];
const STEPS = {
  toast: ADD,
  reloaded: [...ADD, 'refresh: the page', 'assert: the text "Moss {{testRunId}}" is visible'],
  redirected: [ADD[0], 'click: the "Add and leave" button', 'assert: the address is /?left'],
  refused: [CLICK, 'assert: the text "Name it first" is visible'],
  scripted: ['click: the "Help" button', 'assert: the text "Ask Ada" is visible'],
  idle: [CLICK, 'assert: the "Title" field is visible'],
};

beforeAll(() => installExample(NEXT));

test('proves tests through the server actions of Next.js', { timeout: 600_000 }, async () => {
  const port = await freePort();
  // Turbopack refuses a linked node_modules.
  const start = `node node_modules/next/dist/bin/next dev --webpack --hostname 127.0.0.1 --port ${port}`;
  const project = makeProject({
    ...APP,
    'package.json': readFileSync(join(NEXT, 'package.json')),
    'autonoma/config.json': { start, baseUrl: `http://127.0.0.1:${port}` },
  });
  for (const [name, steps] of Object.entries(STEPS))
    project.write({ [testPath(name)]: testFile('at /', steps, { scenario: 'none' }) });
  symlinkSync(join(NEXT, 'node_modules'), project.path('node_modules'));

  const env = { NEXT_TELEMETRY_DISABLED: '1', AUTONOMA_START_TIMEOUT: '400', AUTONOMA_STEP_TIMEOUT: '60' };
  const { tests = [], diagnostics } = await project.json(['test', '--prove', '--retries', '0'], { env });
  expect(byName(tests), JSON.stringify(diagnostics)).toMatchObject({
    toast: { proof: 'weak' },
    reloaded: { proof: 'proven' },
    redirected: { proof: 'weak' },
    refused: { proof: 'proven' },
    scripted: { proof: 'proven' },
    idle: { proof: 'vacuous' },
  });
});
