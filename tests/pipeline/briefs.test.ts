import { expect, test } from 'vitest';
import { noteReturnedFields, returnedFields } from '../../src/app/endpoint/returned-fields.ts';
import { lookCommand } from '../../src/pipeline/briefs/pages.ts';
import { makeProject } from '../support/project.ts';

const pages = (...paths) => paths.map((path) => ({ path }));

test("one command shows a flow's pages, with the tokens of seeded records", () => {
  const create = { Room: [{ _alias: 'room-1', slug: 'attic' }] };
  const routes = [...pages('/rooms', '/rooms/:id', '/rooms/:slug/plan'), { path: '/api/rooms', methods: ['GET'] }];
  expect(lookCommand(routes, create)).toBe(
    "test-planner look '/rooms' '/rooms/{{room_1.id}}' '/rooms/{{room_1.slug}}/plan'",
  );
});

test('also by a field that only a seeding has shown', () => {
  const { root } = makeProject();
  noteReturnedFields(root, { Room: [{ id: 1, code: 'x7', beds: [] }] });
  noteReturnedFields(root, { Guest: [] });
  expect(returnedFields(root)).toEqual({ Room: ['id', 'code'], Guest: [] });
  expect(lookCommand(pages('/rooms/:code'), { Room: [{ _alias: 'attic' }] }, returnedFields(root))).toBe(
    "test-planner look '/rooms/{{attic.code}}'",
  );
});

test('it leaves out a page that it cannot fill, that may destroy something, or that a shell would misread', () => {
  expect(lookCommand(pages('/guests/:id', '/logout', "/a'$(b)"))).toBeUndefined();
});
