import { expect, test } from 'vitest';
import { tableOf } from '../../../src/app/database/table-names.ts';

const TABLES = ['api_channel', 'api_channel_checks', 'shop_tags', 'OrderLines'];

test.each([
  ['Channel', 'api_channel'],
  ['Channel_checks', 'api_channel_checks'],
  ['OrderLine', 'OrderLines'],
  ['Tags', undefined],
])('the table of %s is %s', (model, table) => {
  expect(tableOf(model, undefined, TABLES)).toBe(table);
});
