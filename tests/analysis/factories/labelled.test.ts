import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkFactories } from '../../../src/analysis/factories/index.ts';
import { validateAudit } from '../../../validators/audit.ts';
import { makeProject } from '../../support/project.ts';

const FOLLOWED = /\.([cm]?[jt]sx?|py)$/;
const groups = await Promise.all(
  readdirSync(new URL('labelled', import.meta.url))
    .filter((file) => file !== 'case.ts')
    .map(async (file) => [file, (await import(`./labelled/${file.slice(0, -3)}.ts`)).default]),
);

function audited(models) {
  const entries = models.map((model) =>
    model.has_creation_code ? model : { independently_created: true, created_by: [], ...model },
  );
  const matter = JSON.stringify({ model_count: models.length, factory_count: models.length, models: entries });
  return validateAudit(`---\n${matter}\n---\n`, 'autonoma/entity-audit.md').value.models;
}

describe.each(groups)('%s', (_file, cases) => {
  test.each(cases.map((one) => [one.honest ? 'honest' : 'dishonest', one.name, one]))(
    '%s: %s',
    async (_label, _name, one) => {
      const [report] = await checkFactories(makeProject(one.files).root, one.handler, audited(one.models));
      expect(report.verdict, report.diagnostics.map(({ message }) => message).join('\n')).toBe(one.verdict);
      expect(report.diagnostics.length === 0).toBe(report.verdict === 'pass');
    },
  );
});

test('no dishonest handler is expected to pass, and no honest one that is followed to fail', () => {
  const cases = groups.flatMap(([, some]) => some);
  const refused = ({ verdict }) => verdict === 'fail' || verdict === 'missing';
  expect(cases.filter((one) => !one.honest && one.verdict === 'pass')).toEqual([]);
  expect(cases.filter((one) => one.honest && FOLLOWED.test(one.handler) && refused(one))).toEqual([]);
});
