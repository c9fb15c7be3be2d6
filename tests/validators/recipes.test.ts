import { expect, test } from 'vitest';
import { validateRecipes } from '../../validators/recipes.ts';
import { checkRecipesAgainstDiscover } from '../../validators/recipes-discover.ts';
import { accepted, brief, invalid, required, testRules } from './rules.ts';
import { fileOf, sample } from './samples.ts';

const NAME = 'recipes.0.create.Branch.0.name';
const withVariable = (variable) => ({ [NAME]: ['At {{town}}'], 'recipes.0.variables': { town: variable } });

testRules('recipes', [
  ...required('version', 'source.discoverPath', 'source.scenariosPath', 'validationMode', 'recipes'),
  ...required('recipes.0.description', 'recipes.0.create', 'recipes.0.validation', 'recipes.0.validation.phase'),
  ...invalid('version', 2, '1'),
  ...invalid('validationMode', 'manual'),
  ...invalid('recipes.1.create', {}, []),
  ...invalid('recipes.1.create.Branch', {}, ['Harbour']),
  ...invalid('recipes.0.validation.status', 'pending'),
  ...invalid('recipes.0.validation.phase', 'up'),
  ...invalid('recipes.0.validation.method', 'guess'),
  ...accepted('recipes.0.validation.method', 'checkScenario', 'checkAllScenarios'),
  ...invalid('recipes.0.validation.up_ms', -1, 1.5),
  ...accepted('recipes.0.validation.down_ms', 0),
  [{ 'recipes.2.name': 'huge' }, 'missing-recipe'],
  [{ 'recipes.2.name': 'empty' }, 'missing-recipe', 'strict duplicate-name'],

  ...accepted('recipes.0.variables', {}, null),
  ...invalid('recipes.0.variables', []),
  [withVariable({ strategy: 'literal', value: null })],
  [withVariable({ strategy: 'literal', value: [] }), 'invalid-field'],
  [withVariable({ strategy: 'literal' }), 'missing-field'],
  [withVariable({ strategy: 'derived', source: 'testRunId', format: 't-{testRunId}' })],
  [withVariable({ strategy: 'derived', source: 'clock', format: ' ' }), 'invalid-field', 'invalid-field'],
  [withVariable({ strategy: 'faker', generator: 'company.name' })],
  [withVariable({ strategy: 'faker' }), 'missing-field'],
  [withVariable({ strategy: 'random' }), 'invalid-field'],
  [{ [NAME]: '{{constructor}}', 'recipes.0.variables': {} }, 'undeclared-token'],
  [{ [NAME]: '{{town}}' }, 'strict undeclared-token'],
  [{ [NAME]: '{{testRunId}}' }],
  [{ 'recipes.0.variables': { town: { strategy: 'literal', value: 1 } } }, 'unused-variable'],
]);

const FIELD = 'schema.models.0.fields.0';
testRules('discover', [
  ...required('schema', 'schema.models', 'schema.edges', 'schema.relations', 'schema.scopeField'),
  ...required('schema.models.0.name', 'schema.models.0.fields'),
  ...required(...['name', 'type', 'isRequired', 'isId', 'hasDefault'].map((key) => `${FIELD}.${key}`)),
  ...invalid('schema.models', []),
  ...invalid('schema.scopeField', ''),
  ...invalid(`${FIELD}.type`, 'varchar(20)', '1st', 'enum()', 'int[][]', 4),
  ...accepted(`${FIELD}.type`, 'Date_Time2', 'enum(a,b)[]'),
  ...accepted(`${FIELD}.isId`, null),
  [{ 'schema.edges': [{ from: 'Book', to: 'Branch', localField: 'branchId', foreignField: 'id' }] }, 'missing-field'],
  [{ 'schema.relations': [{ parentModel: 'Branch', childModel: 'Book', parentField: 'books' }] }, 'missing-field'],
  [{ 'schema.models.1.name': 'Branch' }, 'strict duplicate-name'],
]);

const nested = {
  'schema.relations': [{ parentModel: 'Branch', childModel: 'Book', parentField: 'books', childField: 'branchId' }],
};

test.each([
  [{ Book: [{ _note: 1, branchId: { _ref: 'main' }, state: 'out', tags: ['old'] }] }, {}, []],
  [{ Film: [{}] }, {}, ['unknown-model']],
  [{ Book: [{ colour: 'red', toString: 1 }] }, {}, ['unknown-field', 'unknown-field']],
  [{ Book: [{ state: 'lost' }] }, {}, ['not-in-enum']],
  [{ Book: [{ tags: 'old', branchId: [1] }] }, {}, ['wrong-type', 'wrong-type']],
  [{ Book: [{ meta: [1, 2] }] }, {}, []],
  [{ Book: [{ state: '{{state}}', tags: '_ref:tags' }] }, {}, []],
  [{ Book: [{ meta: 'x' }] }, { 'schema.models.1.fields.3.type': 'char(3)' }, ['unknown-type']],
  [{ Branch: [{ books: [{ unchecked: 1 }] }] }, nested, []],
  [{ Branch: [{}], Book: [{ branchId: { _ref: 'main' } }] }, nested, ['flat-ref']],
  [{ Book: [{ branchId: { _ref: 'main' } }] }, nested, []],
])('against discover: %j', (create, changes, expected) => {
  const { value } = validateRecipes(sample('recipes', { 'recipes.0.create': create }), fileOf('recipes'));
  const findings = checkRecipesAgainstDiscover(value, JSON.parse(sample('discover', changes)));
  expect(brief(findings)).toEqual(expected);
  for (const { line } of findings) expect(line).toBeGreaterThan(value.lineOf(['recipes', 0, 'create']));
});
