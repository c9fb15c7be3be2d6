// The same stock list in Next.js, with server actions. Each browser gets a list of its own, so it needs no endpoint.
import { wordsIn } from './words.mjs';

const say = wordsIn('en');

export const NEXT_APP = {
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;',
  'app/help/page.js': `export default () => <h1>${say.help}</h1>;`,
  'app/enter/route.js': `export const GET = () =>
  new Response(null, { status: 303, headers: { location: '/', 'set-cookie': 'list=' + crypto.randomUUID() + '; Path=/' } });`,
  'app/store.js': `import { cookies } from 'next/headers';
export async function items() {
  const list = (await cookies()).get('list')?.value;
  globalThis.lists ??= {};
  return (globalThis.lists[list] ??= [{ name: 'Rice' }, { name: 'Salt' }]);
}`,
  'app/actions.js': `'use server';
import { revalidatePath } from 'next/cache';
import { items } from './store.js';
export async function act(_said, form) {
  const [all, { op, gone, name, shelf, unit }] = [await items(), Object.fromEntries(form)];
  if (op === 'find') return '${say.found} ' + all.filter((item) => item.name.includes(name)).length;
  if (!gone && !name) return '${say.unnamed}';
  if (gone) all.splice(all.findIndex((item) => item.name === gone), 1);
  else all.push({ name, shelf, unit });
  revalidatePath('/');
  return gone ? '${say.removed}' : '${say.added}';
}`,
  'app/form.js': `'use client';
import { useActionState } from 'react';
import { act } from './actions.js';
export function Form({ items }) {
  const [said, action] = useActionState(act, '');
  return <form action={action}>
    <p role="status">{said}</p><label>${say.name} <input name="name" /></label><label>${say.shelf} <input name="shelf" /></label>
    <label>${say.unit} <select name="unit"><option>kg</option><option>litre</option></select></label>
    <button>${say.add}</button><button name="op" value="find">${say.find}</button>
    <ul>{items.map(({ name, shelf, unit }) =>
      <li key={name}><span>{[name, shelf, unit].join(' · ')}</span><button name="gone" value={name}>${say.remove}</button></li>)}</ul>
  </form>;
}`,
  'app/page.js': `import { Form } from './form.js';
import { items } from './store.js';
export default async () => <Form items={await items()} />;`,
};
