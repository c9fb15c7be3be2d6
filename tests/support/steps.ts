import { parseTest } from '../../validators/steps.ts';

export const CHROMIUM = process.env.AUTONOMA_BROWSER ?? '/usr/bin/chromium-headless-shell';

/** The steps start on line 5. */
export const bodyOf = (steps, setup = 'Start at `/`.') =>
  `## Setup\n${setup}\n\n## Steps\n${steps.map((step, index) => `${index + 1}. ${step}\n`).join('')}`;

export const parse = (body) => parseTest(body, 1, 'test.md');

export function scriptOf(steps, setup) {
  const { script, diagnostics } = parse(bodyOf(steps, setup));
  if (!script) throw new Error(diagnostics.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return script;
}

/** What would break a quote, a template, a pattern, a selector or a line. */
export const AWKWARD = [
  ...'"\'`\\/“”‘’{}$.*+?()[]|^<>&:;,= a1é',
  ...['${', '{{', '}}', '\\"', '\\u{41}', '$&', '>>', '*/', ' in the ', '日本語', 'שלום', 'Привет', '🌿'],
];
export const UNPRINTABLE = ['\n', '\r', '\t', '\0', '\u2028', '\u2029', '\u0085', '\ufeff', '\u202e', '\ud800'];
