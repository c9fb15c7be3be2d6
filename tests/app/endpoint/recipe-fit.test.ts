import { expect, test } from 'vitest';
import { checkRecipeFit } from '../../../src/app/endpoint/recipe-fit.ts';
import { checkCounts } from '../../../src/app/endpoint/seed-checks.ts';

const model = (name, ...fields) => ({
  name,
  fields: [{ name: 'id', isId: true }, ...fields.map((field) => ({ name: field, isRequired: true }))],
});
const flat = {
  models: [model('Shop', 'name'), model('User', 'email', 'shopId'), model('Note')],
  edges: [],
  relations: [],
};
const nesting = { ...flat, relations: [{ parentModel: 'Shop', parentField: 'users', childModel: 'User' }] };
const codes = (create, schema) => checkRecipeFit({ name: 'a', create }, 'file', schema).map(({ code }) => code);

test('an older SDK takes nested trees, whose children are checked and counted too', () => {
  const create = { Shop: [{ name: 'Fern', users: [{ email: 'a' }, { email: 'b' }] }] };
  expect(codes(create, nesting)).toEqual([]);
  expect(codes({ Shop: [{ name: 'Fern', users: [{ mail: 'a' }] }] }, nesting)).toEqual(['lifecycle.up.unknown-field']);
  const [finding] = checkCounts({ create, refs: { Shop: [{}], User: [{}] } }, { recipe: {}, file: '' }, nesting);
  expect(finding.message).toBe('The scenario lists 2 User, and up returned 1.');
});

test('a fault in every record is named once', () => {
  expect(codes({ Shop: Array(50).fill({ name: 'Fern', colour: 'red' }) }, flat)).toEqual([
    'lifecycle.up.unknown-field',
  ]);
});

test('a model whose fields discover does not show is left to up', () => {
  expect(codes({ Note: [{ text: 'Hello' }] }, flat)).toEqual([]);
});
