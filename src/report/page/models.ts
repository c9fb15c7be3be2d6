import type { Audit, AuditModel } from '../../../validators/audit.ts';
import { count } from '../../pipeline/words.ts';
import type { Facts } from '../facts/index.ts';
import { families, type Member, membersOf } from './families.ts';
import { type Content, html, type Markup, shortened } from './html.ts';
import { empty, lead } from './parts.ts';

const BOX = { width: 210, height: 50, across: 270, down: 62 };
const LETTERS = { name: 22, below: 27 };

const left = ({ column }: Member): number => 1 + column * BOX.across;
const top = ({ row }: Member): number => 1 + row * BOX.down;

function box(member: Member): Markup {
  const { model, via } = member;
  const below = via ? `via ${via}` : (model.creation_function ?? '');
  return html`<g class="${model.independently_created ? 'own' : 'owned'}" transform="translate(${left(member)} ${top(member)})">
    <title>${model.name}: ${below}</title>
    <rect width="${BOX.width}" height="${BOX.height}" rx="9"/>
    <text x="14" y="22">${shortened(model.name, LETTERS.name)}</text>
    <text x="14" y="39" class="below">${shortened(below, LETTERS.below)}</text>
  </g>`;
}

function arrow(owner: Member, child: Member): Markup {
  const [x, y] = [left(owner) + BOX.width, top(owner) + BOX.height / 2];
  const [endX, endY] = [left(child) - 2, top(child) + BOX.height / 2];
  const middle = (x + endX) / 2;
  return html`<path d="M${x} ${y}C${middle} ${y} ${middle - 8} ${endY} ${endX - 6} ${endY}h6m-5 -4l5 4l-5 4"/>`;
}

function tree(head: Member): Markup {
  const all = membersOf(head);
  const [width, height] = [Math.max(...all.map(left)) + BOX.width + 1, Math.max(...all.map(top)) + BOX.height + 1];
  const sentences = all
    .filter(({ children }) => children.length > 0)
    .map(({ model, children }) => `${model.name} creates ${children.map((child) => child.model.name).join(', ')}`);
  return html`<svg role="img" aria-label="${sentences.join('. ') || head.model.name}" viewBox="0 0 ${width} ${height}" width="${width}">
    ${all.map((owner) => owner.children.map((child) => arrow(owner, child)))}${all.map(box)}
  </svg>`;
}

function modelRow(model: AuditModel): Markup {
  const { name, independently_created, creation_function, created_by } = model;
  return html`<tr>
    <th scope="row">${name}</th>
    <td>${independently_created ? html`<code>${creation_function}</code><br><small>${model.extracted_to ?? model.creation_file}</small>` : '–'}</td>
    <td>${created_by.map(({ owner, why }) => html`<div>${owner} <small>${why}</small></div>`)}</td>
  </tr>`;
}

function picture({ models, skipped }: Audit): Markup {
  const all = families(models);
  const trees = all.filter(({ children }) => children.length > 0);
  const loners = all.filter(({ children }) => children.length === 0);
  return html`<div class="card">
    <p class="legend"><span><i class="own"></i>Created on its own, by a factory</span><span><i class="owned"></i>Created only with its owner</span></p>
    ${[trees, loners].map((some) => some.length > 0 && html`<div class="families">${some.map(tree)}</div>`)}
    <details class="row"><summary><b>As a table</b><small>${count(models.length, 'model')}${skipped.length > 0 && `, ${skipped.length} left out`}</small></summary>
      <div class="inside"><table>
        <thead><tr><th scope="col">Model</th><th scope="col">Created by</th><th scope="col">Also created with</th></tr></thead>
        <tbody>${models.map(modelRow)}${skipped.map(({ name, reason }) => html`<tr><th scope="row">${name}</th><td colspan="2">Left out: ${reason}</td></tr>`)}</tbody>
      </table></div>
    </details>
  </div>`;
}

export function models({ audit, steps }: Facts): Content {
  const isSkipped = steps.some(({ id, state }) => id === 'audit' && state === 'skipped');
  const body = audit
    ? picture(audit)
    : empty(
        isSkipped
          ? 'No data is seeded, so there is no audit.'
          : 'There is no valid entity audit yet. Step 2 writes it.',
      );
  return [lead('An arrow leads from a model to those that its creation also makes.'), body];
}
