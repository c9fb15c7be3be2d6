import type { Tools } from './tools.ts';

/** What steps ask about an element. Several facts are read in one call, since each call to the page is slow. */
export function installFacts(tools: Tools): void {
  const controlOf = (element: Element): Element =>
    element.matches('input, select, textarea, [aria-checked]')
      ? element
      : (element.closest('label')?.control ?? element);

  /** An element that cannot be in a state is not in its opposite either. */
  function state(word: string, value: string | boolean | null | undefined): string {
    if (value === null || value === undefined) throw new Error(`The target does not say whether it is ${word}.`);
    return `${String(value) === 'false' ? 'not ' : ''}${word}`;
  }

  tools.facts = {
    focus: (element) => state('focused', controlOf(element).matches(':focus-within')),
    expansion: (element) =>
      state('expanded', element.closest('[aria-expanded]')?.ariaExpanded ?? element.closest('details')?.open),
    selection(element) {
      const marked = element.closest('[aria-selected], [aria-current]');
      const own =
        element instanceof HTMLOptionElement ? element.selected : (controlOf(element) as HTMLInputElement).checked;
      return state('selected', own ?? marked?.ariaSelected ?? marked?.ariaCurrent ?? element.ariaChecked ?? false);
    },
    press: (element) => state('pressed', element.closest('[aria-pressed]')?.ariaPressed),
    attributes: (element) =>
      Object.fromEntries([...element.attributes].map(({ name, value }) => [name.toLowerCase(), value])),
    aim(element) {
      const { surface, ...aim } = tools.aimAt(element);
      return { ...aim, isItself: surface === element };
    },
    isAlive: (element) => tools.isAlive(element),
    isDisabled: (element) =>
      controlOf(element).matches(':disabled, button:disabled *, [aria-disabled=true], [aria-disabled=true] *'),
    isChecked(element) {
      const box = controlOf(element);
      if (box instanceof HTMLInputElement) return box.checked;
      if (box.ariaChecked === null) throw new Error('The target is not a checkbox, a radio button or a switch.');
      return box.ariaChecked === 'true';
    },
    isUncovered: (element) => tools.filters.uncovered?.(element, '') ?? true,
    index: (element) => (element as HTMLOptionElement).index,
    list: (element) => ({
      isNative: element.matches('select'),
      isListbox: element.role === 'listbox',
      isOpen: element.ariaExpanded === 'true',
      takesText: element.matches('input:read-write'),
    }),
    field(given) {
      const element = controlOf(given) as HTMLElement;
      const isInput = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
      const editable = element.isContentEditable ? 'editor' : 'none';
      const other = element.querySelector('[role=spinbutton]') ? 'parts' : editable;
      const group = tools.lineOf(element).findLast((node, depth) => depth < 5 && !node.matches('html')) ?? element;
      const values = [...group.querySelectorAll('input')].flatMap((box) => (box.type === 'hidden' ? [] : box.value));
      return {
        type: isInput ? element.type : other,
        value: isInput ? element.value : element.innerText,
        isLocked: (isInput && element.readOnly) || !tools.filters.front?.(element, ''),
        needsKeys: !isInput || /date|time|month|week/.test(element.type) || tools.hearsKeys(element),
        around: `${values.join('')} ${group.textContent}`,
      };
    },
    text: (element) => ({ seen: tools.seenText(element), rendered: (element as HTMLElement).innerText ?? '' }),
    /** As a person sees it: for a select, the label of the chosen option. */
    value(element) {
      if (element.matches('input, textarea')) return { text: (element as HTMLInputElement).value, isTyped: true };
      const labels = element instanceof HTMLSelectElement && Array.from(element.selectedOptions, ({ label }) => label);
      const ofParts = element.querySelector('[role=spinbutton]') && element.querySelector('input')?.value;
      return { text: labels ? labels.join(', ') : (ofParts ?? (element as HTMLElement).innerText), isTyped: false };
    },
    /** A required field breaks its rule from the start, and counts as invalid only once it was changed or submitted. */
    validity(element) {
      if (element.matches(':user-invalid, [aria-invalid=true]')) return 'invalid';
      return element.matches(':invalid') ? 'not submitted yet' : 'valid';
    },
  };
}
