import { error } from '../../validators/diagnostic.ts';
import { readProfile } from '../../validators/profile.ts';
import { Checker } from '../../validators/reading/checker.ts';
import { readFrontMatter, readLoosely } from '../../validators/reading/front-matter.ts';
import { parseDraft } from '../../validators/steps.ts';
import { Refusal } from '../project/errors.ts';
import { readText } from '../project/files.ts';
import type { Written } from './prepare.ts';

/** A test that may lack its assertions, its steps or its front matter. Only its first `after` steps are read. */
export function readDraft(
  root: string,
  file: string,
  after?: number,
): Omit<Written, 'scenario'> & { scenario?: string } {
  const { value: text, diagnostics } = readText(root, file);
  if (text === undefined) throw new Refusal(diagnostics);
  const loose = readLoosely(text, file);
  const check = new Checker(readFrontMatter(text, file).value ?? loose, 'test');
  const [{ script, diagnostics: found }, asked] = [
    parseDraft(loose.body, loose.bodyLine, file, after),
    readProfile(check),
  ];
  const faults = [...check.diagnostics, ...found].filter(({ severity }) => severity !== 'warning');
  if (!script || !asked) throw new Refusal(faults.map(error));
  const named = check.at('scenario');
  const scenario = typeof named === 'string' ? named : /^scenario:\s*["']?([\w-]+)/m.exec(text)?.[1];
  return { ...loose, file, script: { ...script, ...asked }, scenario };
}
