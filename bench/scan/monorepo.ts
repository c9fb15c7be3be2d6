// A generated workspace. Each group of it is three apps on different stacks, and two packages that they share.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Files = Record<string, string>;

export const FILES_PER_GROUP = 1000;
const FEATURES = 30;
/** What a right scan finds in one group. Two apps list the shared models. */
export const PER_GROUP = { pages: 3 * FEATURES, api: 3 * FEATURES, models: 2 * FEATURES, creators: FEATURES };

const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');
const manifest = (name: string, uses: string[], start?: string): string =>
  JSON.stringify({ name, scripts: { start }, dependencies: Object.fromEntries(uses.map((one) => [one, '*'])) });

const logic = (name: string): string =>
  times(
    8,
    (
      index,
    ) => `export function ${name}Total${index}(rows: { amount: number; tags: string[] }[], limit = ${index}): number {
  const kept = rows.filter((row) => row.amount > limit && !row.tags.includes('void'));
  if (kept.length === 0) throw new Error(\`Nothing is above \${limit}.\`);
  return kept.reduce((sum, { amount }) => sum + Math.round(amount * 100), 0) / 100;
}`,
  );

const component = (name: string, inner = 'section', from = ''): string => `import { useState } from 'react';
${from && `import ${inner} from '${from}';`}
export default function ${name}({ rows }: { rows: { id: string; title: string }[] }) {
  const [open, setOpen] = useState<string>();
  return (
    <${inner}>
${times(
  12,
  (index) => `      <ul className="list list-${index}">
        {rows.map((row) => <li key={row.id} onClick={() => setOpen(row.id)}>{open === row.id ? row.title : 'Closed'}</li>)}
      </ul>`,
)}
    </${inner}>
  );
}`;

function feature(scope: string, n: number): Files {
  const create = `import { createItem${n} } from '${scope}/db/item${n}';`;
  return {
    [`db/prisma/item${n}.prisma`]: `model Item${n} {\n  id String @id\n${times(10, (index) => `  field${index} String`)}\n}`,
    [`db/src/item${n}.ts`]: `import { prisma } from './client';
export const createItem${n} = (data: object) => prisma.item${n}.create({ data });\n${logic('item')}`,
    [`web/app/items${n}/page.tsx`]: component('Page', 'List', `${scope}/ui/list${n}`),
    [`web/app/items${n}/[id]/page.tsx`]: component('Page', 'List', `${scope}/ui/list${n}`),
    [`web/app/api/items${n}/route.ts`]: `${create}
export const POST = async (request: Request) => Response.json(await createItem${n}(await request.json()));\n${logic('web')}`,
    [`api/src/routes/items${n}.ts`]: `import { Router } from 'express';\n${create}
export const items${n} = Router();
items${n}.post('/', async (req, res) => res.json(await createItem${n}(req.body)));
items${n}.get('/:id', (req, res) => res.json({ id: req.params.id }));\n${logic('api')}`,
    [`admin/src/screens/screen${n}.tsx`]: component('Screen', 'List', `${scope}/ui/list${n}`),
    [`ui/src/list${n}.tsx`]: component('List'),
  };
}

function group(scope: string): Files {
  const files: Files = {
    'db/package.json': manifest(`${scope}/db`, ['@prisma/client']),
    'ui/package.json': manifest(`${scope}/ui`, ['react']),
    'web/package.json': manifest(`${scope}/web`, ['next', `${scope}/db`, `${scope}/ui`], 'next start'),
    'api/package.json': manifest(`${scope}/api`, ['express', `${scope}/db`], 'node src/server.ts'),
    'admin/package.json': manifest(`${scope}/admin`, ['react-router', `${scope}/ui`], 'vite'),
    'api/src/server.ts': `import express from 'express';
${times(FEATURES, (n) => `import { items${n} } from './routes/items${n}';`)}
const app = express();
${times(FEATURES, (n) => `app.use('/items${n}', items${n});`)}`,
    'admin/src/router.tsx': `import { createBrowserRouter } from 'react-router';
${times(FEATURES, (n) => `import Screen${n} from './screens/screen${n}';`)}
export default createBrowserRouter([${times(FEATURES, (n) => `{ path: '/items${n}', element: <Screen${n} /> },`)}]);`,
  };
  for (let n = 0; n < FEATURES; n++) Object.assign(files, feature(scope, n));
  const folders = ['web/components', 'web/lib', 'ui/src', 'api/src/lib', 'admin/src/parts', 'api/tests'];
  for (let n = Object.keys(files).length; n < FILES_PER_GROUP; n++) {
    const isComponent = n % 2 === 0;
    files[`${folders[n % folders.length]}/part${n}.${isComponent ? 'tsx' : 'ts'}`] = isComponent
      ? component('Part')
      : logic('part');
  }
  return files;
}

export function writeMonorepo(root: string, groups: number): void {
  for (let index = 0; index < groups; index++) {
    for (const [file, text] of Object.entries(group(`@group${index}`))) {
      const path = join(root, `group${index}`, file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }
  writeFileSync(join(root, 'package.json'), JSON.stringify({ workspaces: ['*/*'] }));
}
