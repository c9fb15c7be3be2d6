import { splitTokens } from '../../../validators/steps/text.ts';
import {
  type Action,
  type Assertion,
  isNavigation,
  type Start,
  type Step,
  type Target,
} from '../../../validators/steps/types.ts';
import { literal, textCode } from './literal.ts';
import { anyCode, locatorCode, matchesCode, scopeCode } from './locators.ts';

const METHODS = {
  click: 'click',
  'double-click': 'dblclick',
  hover: 'hover',
  scroll: 'scrollIntoViewIfNeeded',
};
const MATCHERS = {
  enabled: 'toBeEnabled',
  disabled: 'toBeDisabled',
  checked: 'toBeChecked',
  unchecked: 'not.toBeChecked',
};
const READY = 'await ready(page);';
const SETTLE = 'await settle(page);';

/** The statements of one step, one on each line. */
export function stepCode(step: Step): string {
  if (step.verb === 'assert') return assertionCode(step).join('\n');
  if (step.verb === 'switch') return `page = await ${actionCode(step)};`;
  const wait = isNavigation(step) ? '' : `${READY}\n`;
  if (!step.confirmation) return `${wait}await ${actionCode(step)};`;
  const { answer, text } = step.confirmation;
  return `${wait}await answering(page, '${answer}', () => ${actionCode(step)}${text ? `, ${textCode(text)}` : ''});`;
}

export function startCode({ path }: Pick<Start, 'path'>): string {
  return `await visit(page, ${pathCode(path)});`;
}

function pathCode(path: string): string {
  return textCode(splitTokens(path), (value) => `encodeURIComponent(${value})`);
}

function actionCode(step: Action): string {
  switch (step.verb) {
    case 'type':
      return `${locatorCode(step.target)}.fill(${textCode(step.text)})`;
    case 'check':
    case 'uncheck':
      return `setChecked(${locatorCode(step.target)}, ${step.verb === 'check'})`;
    case 'press':
      return `${step.target ? locatorCode(step.target) : 'page.keyboard'}.press(${literal(step.keys)})`;
    case 'drag':
      return `${locatorCode(step.target)}.dragTo(${locatorCode(step.onto)})`;
    case 'upload': {
      const content = step.content ? `, ${textCode(step.content)}` : '';
      return `upload(${uploadTargetCode(step.target)}, ${textCode(step.file)}${content})`;
    }
    case 'refresh':
      return 'refresh(page)';
    case 'back':
      return 'goBack(page)';
    case 'navigate':
      return `visit(page, ${pathCode(step.path)})`;
    case 'switch':
      return `switchTab(page, ${step.tab})`;
    default:
      return (
        (step.verb === 'click' && choiceCode(step.target)) || `${locatorCode(step.target)}.${METHODS[step.verb]}()`
      );
  }
}

function choiceCode({ kind, name, position, within }: Target): string | undefined {
  if (kind !== 'option' || !within || !['field', 'combobox', 'listbox'].includes(within.kind)) return undefined;
  const choice = [name && `name: ${textCode(name)}`, position !== undefined && `position: ${position}`].filter(Boolean);
  return `choose(${locatorCode(within)}, { ${choice.join(', ')} })`;
}

/** A file input is often hidden behind its label. */
function uploadTargetCode(target: Target): string {
  const { kind, name, position, within } = target;
  if (position !== undefined) return locatorCode(target);
  if (kind === 'field') return `fileField(${scopeCode(within)}${name ? `, ${textCode(name)}` : ''})`;
  return kind === 'testId' || kind === 'css' ? matchesCode(target) : locatorCode(target);
}

/** What holds before the page is ready, such as an absence or a count, waits until it is. */
function assertionCode(step: Assertion): string[] {
  switch (step.that) {
    case 'visible': {
      const matcher = step.target.kind === 'option' ? 'toBeAttached' : 'toBeVisible';
      return [`await expect(${anyCode(step.target, !step.target.name)}).${matcher}();`];
    }
    case 'hidden': {
      const absent = `await expect(${locatorCode(step.target, true)}).toHaveCount(0);`;
      return [...presenceCode(step.target.within), SETTLE, absent];
    }
    case 'count': {
      const counted = locatorCode({ kind: step.kind, within: step.target }, true);
      return [...presenceCode(step.target), SETTLE, `await expect(${counted}).toHaveCount(${step.count});`];
    }
    case 'contains': {
      const options = '{ ignoreCase: true, useInnerText: true }';
      return [`await expect(${locatorCode(step.target)}).toContainText(${textCode(step.text)}, ${options});`];
    }
    case 'value':
      return [SETTLE, `await expectValue(${locatorCode(step.target)}, ${textCode(step.text)});`];
    case 'valid':
    case 'invalid':
      return [SETTLE, `await expectValidity(${locatorCode(step.target)}, '${step.that}');`];
    case 'address':
      return [SETTLE, `await expectAddress(page, ${pathCode(step.path)});`];
    case 'download':
      return [`await expectDownload(page, ${textCode(step.file)}${step.text ? `, ${textCode(step.text)}` : ''});`];
    default:
      return [SETTLE, `await expect(${locatorCode(step.target)}).${MATCHERS[step.that]}();`];
  }
}

/** An empty list has no height, so a container with a role only has to be there. */
function presenceCode(container: Target | undefined): string[] {
  return container ? [`await expect(${anyCode(container)}).toBeAttached();`] : [];
}
