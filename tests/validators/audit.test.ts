import { expect, test } from 'vitest';
import { repairAudit, validateAudit } from '../../validators/audit.ts';
import { accepted, invalid, required, testRules } from './rules.ts';
import { dependent, fileOf, ownedBy, sample } from './samples.ts';

const validate = (changes) => validateAudit(sample('audit', changes), fileOf('audit'));
const legacy = { name: 'Book', has_creation_code: true, creation_file: 'a.ts', creation_function: 'add' };
const withDependents = (...models) => ({
  model_count: 2 + models.length,
  ...Object.fromEntries(models.map((model, index) => [`models.${index + 2}`, model])),
});

testRules('audit', [
  ...required('model_count', 'factory_count', 'models', 'models.1.name', 'models.2.independently_created'),
  ...required('models.1.creation_file', 'models.1.creation_function', 'models.1.created_by'),
  ...required('models.2.created_by.0.owner', 'models.2.created_by.0.via', 'models.2.created_by.0.why'),
  [{ models: [], factory_count: 0 }, 'invalid-field'],
  [{ model_count: 4 }, 'wrong-count'],
  [{ factory_count: 0 }, 'warning wrong-count'],
  ...invalid('factory_count', -1).map((row) => [...row, 'warning wrong-count']),
  ...invalid('models.2.independently_created', 'no'),
  ...invalid('models.1.creation_file', 3),
  [{ 'models.1.creation_function': '' }, 'strict invalid-field'],
  ...invalid('models.1.side_effects', 'sends mail', null),
  ...accepted('models.2.side_effects', 'sends mail'),
  ...invalid('models.2.created_by', [], 'Branch'),
  [{ 'models.2.created_by.0.owner': 'Nobody' }, 'unknown-owner'],
  [{ 'models.2.created_by.0.owner': 'Shelf' }, 'own-owner'],
  [{ 'models.1.name': 'Branch' }, 'strict duplicate-name'],
  [
    { 'models.1.needs_extraction': 'maybe', 'models.1.extracted_to': 1 },
    'strict invalid-field',
    'strict invalid-field',
  ],
  [{ skipped: [{ name: 'Migration' }] }, 'strict missing-field'],
  [{ skipped: [{ name: 'Book', reason: 'Imported' }] }, 'strict duplicate-name'],

  [{ 'models.1': legacy }],
  [{ 'models.1': { ...legacy, name: undefined, model: 'Book' } }, 'missing-field'],
  [{ 'models.1': { ...legacy, created_by: [ownedBy('Nobody')] } }, 'unknown-owner'],
  [{ 'models.2.has_creation_code': true }],
  [{ 'models.2': { name: 'Shelf', has_creation_code: false } }, 'strict no-independent-owner'],
  [{ 'models.2': { name: 'Shelf', has_creation_code: false, created_by: [] } }, 'invalid-field'],

  [withDependents(dependent('Row', 'Shelf'), dependent('Shelf', 'Branch'))],
  [{ 'models.0.created_by': [ownedBy('Book')], 'models.1.created_by': [ownedBy('Branch')] }],
  [withDependents(dependent('A', 'Branch', 'B'), dependent('B', 'A')), 'strict ownership-cycle'],
  [
    { model_count: 1, 'models.1.creation_file': undefined, 'models.2.created_by.0.owner': 'Nobody' },
    ...['wrong-count', 'missing-field', 'unknown-owner'],
  ],
]);

test('a cycle is reported once, with its members', () => {
  const { diagnostics } = validate(withDependents(dependent('Tail', 'A'), dependent('A', 'B'), dependent('B', 'A')));
  expect(diagnostics.map(({ message }) => message)).toEqual(['Ownership runs in a circle: A -> B -> A.']);
});

test('both forms of an entry come out alike', () => {
  const { value } = validate({ 'models.1': { ...legacy, side_effects: [{ mail: 'to staff' }] } });
  expect(value.models[1]).toEqual({
    name: 'Book',
    independently_created: true,
    creation_file: 'a.ts',
    creation_function: 'add',
    needs_extraction: false,
    side_effects: ['{"mail":"to staff"}'],
    created_by: [],
  });
  expect(value.lineOf(['models', 1, 'creation_file'])).toBe(12);
});

test('the repair counts models of both forms', () => {
  const wrong = sample('audit', { 'models.1': legacy, model_count: 0, factory_count: null });
  expect(repairAudit(wrong)).toBe(sample('audit', { 'models.1': legacy }));
});
