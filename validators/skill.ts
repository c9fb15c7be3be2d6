import type { Script } from '../src/language/step.ts';
import { refused, type Validated, validated } from './diagnostic.ts';
import { checkDocument, neverCheckedBefore } from './reading/checker.ts';
import type { Located } from './reading/document.ts';
import { text } from './reading/fields.ts';
import { hasFrontMatter, type Markdown, readFrontMatter, readLoosely } from './reading/front-matter.ts';
import { whyUnreadable } from './reading/limits.ts';
import { parseSkill } from './steps.ts';

export interface Skill extends Located {
  /** From the front matter, or else the file's name. */
  name: string;
  description?: string;
  body: string;
  bodyLine: number;
  /** Only login.md is played, so only it has one, and only if its steps parse. */
  script?: Script;
}

export function validateSkill(source: string, file: string): Validated<Skill> {
  const fileName = file.replace(/^.*[\\/]|\.md$/gi, '');
  const checked = checkDocument(readSkill(source, file), 'skill', (check, { body, bodyLine }) => {
    if (body.trim() === '') {
      const fix = 'Say where it starts, number its steps, and say how one knows that it worked.';
      check.report('strict', 'no-steps', [], 'The skill has nothing after its front matter.', fix);
    }
    const login = /^login$/i.test(fileName) && body.trim() !== '' ? parseSkill(body, bodyLine, file) : undefined;
    // With no token it types no credentials: the app logs in by cookie, and the skill is there to be read.
    const isPlayed = body.includes('{{');
    for (const found of login?.diagnostics ?? [])
      check.diagnostics.push(isPlayed ? found : { ...found, severity: 'warning' });
    const name = check.extra(text, ['name']) ?? fileName;
    return { name, description: check.extra(text, ['description']), body, bodyLine, script: login?.script };
  });
  return neverCheckedBefore<Skill>(checked, () => {
    const { body, bodyLine, lineOf } = readLoosely(source, file);
    return { name: fileName, body, bodyLine, lineOf };
  });
}

function readSkill(source: string, file: string): Validated<Markdown> {
  if (hasFrontMatter(source)) return readFrontMatter(source, file);
  const unreadable = whyUnreadable(source, file);
  return unreadable ? refused(unreadable) : validated(readLoosely(source, file), []);
}
