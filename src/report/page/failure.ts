import type { Facts } from '../facts/index.ts';
import type { TestFacts } from '../facts/tests.ts';
import { type Content, html, Markup } from './html.ts';

export function failureFacts({ failure }: TestFacts): Content {
  if (!failure) return false;
  const { line, step, message, nearest, trace } = failure;
  return html`<dl>
    <dt>Failed at</dt><dd><code>${step}</code><small> · line ${line}</small></dd>
    ${message && html`<dt>Because</dt><dd class="text">${message}</dd>`}
    ${nearest.length > 0 && html`<dt>The page had</dt><dd>${nearest.map((one, index) => html`${index > 0 && html`<small> · </small>`}<code>${one}</code>`)}</dd>`}
    ${trace && html`<dt>Trace</dt><dd><small><code>${trace}</code></small></dd>`}
  </dl>`;
}

export function screenshot({ screenshots }: Facts, { file, title, failure }: TestFacts): Content {
  const image = screenshots.get(file);
  if (!image)
    return (
      failure?.screenshot && html`<small>Its screenshot is not in this page: <code>${failure.screenshot}</code></small>`
    );
  return html`<button class="shot" type="button" title="Enlarge"><img loading="lazy" alt="The page when this test failed: ${title}" src="${new Markup(image)}"></button>`;
}
