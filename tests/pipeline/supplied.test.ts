import { expect, test } from 'vitest';
import { isSupplied } from '../../src/pipeline/checks/fields/supplied.ts';

const COLUMNS = [{ name: 'title' }, { name: 'body' }];

test.each([
  [true, { post: { title: 'A' } }, 'insert({ title: input.post.title })'],
  [true, { post: { title: 'A' } }, 'insert({ ...input.post })'],
  [true, { subject: 'A' }, 'const { subject: title } = input; insert({ title })'],
  [true, { subject: 'A' }, "run('INSERT INTO posts (title) VALUES (?)', input.subject)"],
  [true, { subject: 'A' }, 'insert({ title: title(input.subject) })'],
  [false, { notify: true }, 'insert({ title: input.title }); if (input.notify) mail()'],
  [false, { notify: true }, "Post(title=data['title']) if data['notify']"],
  [false, { titel: 'A' }, 'insert({ title })'],
  [false, { body: 'A' }, 'insert({ title, body })'],
])('a required title is supplied (%s) by %j and %s', (expected, record, code) => {
  expect(isSupplied(COLUMNS[0], record, COLUMNS, code)).toBe(expected);
});
