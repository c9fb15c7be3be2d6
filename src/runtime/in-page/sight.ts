import type { Sight, Tools } from './tools.ts';

type Span = [from: number, to: number];

/** What a person sees, or could see by scrolling. ARIA has no say in it. */
export function installSight(tools: Tools): void {
  const FAINTEST = 0.05;
  const DRAWN_BY_OTHERS = 'input:is([type=checkbox], [type=radio], [type=file], [type=range]), select';

  tools.lineOf = (element) => {
    const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
    return parent instanceof Element ? [element, ...tools.lineOf(parent)] : [element];
  };

  const overlap = ([from, to]: Span, [start, end]: Span): Span => [Math.max(from, start), Math.min(to, end)];
  const size = ([from, to]: Span): number => to - from;

  /** What is left of a span inside a box. What can be scrolled to may be anywhere in the box. */
  function through(span: Span, box: Span, overflow: string, scrollable: number): Span {
    if (overflow === 'visible') return span;
    if (scrollable <= 1 || overflow === 'hidden' || overflow === 'clip') return overlap(span, box);
    return size(overlap(span, [box[0] - scrollable, box[1] + scrollable])) > 0 ? box : [0, 0];
  }

  function holds(parent: CSSStyleDeclaration, position: string): boolean {
    if (position !== 'fixed' && (position !== 'absolute' || parent.position !== 'static')) return true;
    return [parent.transform, parent.translate, parent.scale, parent.filter].some((value) => value !== 'none');
  }

  /** A dialog often locks the page's scrolling, and what is in the page's flow is no less there for that. */
  function reachOfPage(position: string): [x: Span, y: Span] {
    const { scrollWidth, scrollHeight } = document.documentElement;
    // An SVG or XML document has no body.
    const body = document.body ?? document.documentElement;
    const styles = [document.documentElement, body].map((node) => getComputedStyle(node));
    const isCut = (axis: 'overflowX' | 'overflowY'): boolean =>
      position === 'fixed' || styles.some((style) => /hidden|clip/.test(style[axis]));
    const left = -scrollX - (styles[0]?.direction === 'rtl' ? scrollWidth - innerWidth : 0);
    const flow: Span = [Math.min(-scrollY, body.getBoundingClientRect().top), Number.POSITIVE_INFINITY];
    return [
      isCut('overflowX') ? [0, innerWidth] : [left, left + Math.max(scrollWidth, innerWidth) + Math.abs(scrollX)],
      isCut('overflowY') && /fixed|absolute/.test(position) ? [0, innerHeight] : overlap(flow, [-scrollHeight, 1e9]),
    ];
  }

  function sightOfBox(element: Element): Sight {
    const own = getComputedStyle(element);
    if (own.display !== 'contents' && !element.checkVisibility({ visibilityProperty: true })) return 'hidden';
    const box = element.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return sightOfContent(element, own);
    let [x, y]: [Span, Span] = [
      [box.left, box.right],
      [box.top, box.bottom],
    ];
    let { position } = own;
    let opacity = 1;
    for (const node of tools.lineOf(element)) {
      const style = getComputedStyle(node);
      const isPage = node === document.body || node === document.documentElement;
      opacity *= style.filter.includes('opacity(0)') ? 0 : Number(style.opacity);
      const isClippedAway = /absolute|fixed/.test(style.position) && /^rect\(([01]px,? ?){4}\)/.test(style.clip);
      if (isClippedAway || style.clipPath === 'inset(50%)') return 'tiny';
      if (/^(inset\([^r)]*100%|circle\(0(px|%))/.test(style.clipPath)) return 'cut-off';
      if (node !== element && !isPage && holds(style, position)) {
        position = style.position;
        if (!/^(inline|contents)$/.test(style.display)) {
          const { left, right, top, bottom } = node.getBoundingClientRect();
          x = through(x, [left, right], style.overflowX, node.scrollWidth - node.clientWidth);
          y = through(y, [top, bottom], style.overflowY, node.scrollHeight - node.clientHeight);
        }
      }
      // The top layer is beyond the reach of its ancestors.
      if (node.matches(':modal, :popover-open')) break;
    }
    if (opacity < FAINTEST) return 'transparent';
    const [across, down] = reachOfPage(position);
    const [width, height] = [size(overlap(x, across)), size(overlap(y, down))];
    if (width > 1 && height > 1) return 'seen';
    if (box.width <= 1 && box.height <= 1) return 'tiny';
    // A rule is one pixel thick.
    return width >= Math.min(box.width, 2) && height >= Math.min(box.height, 2) ? 'seen' : 'cut-off';
  }

  /** A wrapper may take up no room while its content does. */
  function sightOfContent(element: Element, { display, overflow }: CSSStyleDeclaration): Sight {
    const [, parent] = tools.lineOf(element);
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    if (display === 'contents' && hasText && parent) return sightOfBox(parent);
    const children = [...element.children, ...(element.shadowRoot?.children ?? [])];
    if (children.some((child) => sightOfBox(child) === 'seen')) return 'seen';
    return overflow !== 'visible' && element.textContent?.trim() ? 'cut-off' : 'empty';
  }

  tools.sightOf = (element) => {
    const list = element.matches('option') && element.closest('select');
    if (list) return getComputedStyle(element).display === 'none' ? 'hidden' : tools.sightOf(list);
    const own = sightOfBox(element);
    if (own === 'seen' || !element.matches(DRAWN_BY_OTHERS) || element.ariaHidden === 'true') return own;
    // A styled control is drawn by its label, or by what it lies over.
    const labels = element.matches('select') ? [] : [...((element as HTMLInputElement).labels ?? [])];
    const drawers = [...labels, ...(own === 'transparent' ? tools.lineOf(element).slice(1, 2) : [])];
    return drawers.some((drawer) => sightOfBox(drawer) === 'seen') ? 'seen' : own;
  };

  function textOf(element: Element, keeps: (part: Element) => boolean): string {
    const slotted = element instanceof HTMLSlotElement && element.assignedNodes({ flatten: true });
    const parts = [...(slotted || (element.shadowRoot ?? element).childNodes)];
    const isKept = parts.some((node) => node instanceof Text && node.data.trim()) && keeps(element);
    const { textTransform } = getComputedStyle(element);
    const texts = parts.map((node) => {
      if (node instanceof Element) return textOf(node, keeps);
      if (!(node instanceof Text) || (!isKept && node.data.trim())) return '';
      if (textTransform === 'capitalize') return node.data.replace(/(?<=^|\s)\p{L}/gu, (first) => first.toUpperCase());
      if (textTransform === 'lowercase') return node.data.toLowerCase();
      return textTransform === 'uppercase' ? node.data.toUpperCase() : node.data;
    });
    const isInline = /^(inline|contents)/.test(getComputedStyle(element).display) && element.localName !== 'br';
    return isInline ? texts.join('') : ` ${texts.join('')} `;
  }

  // Text for screen readers stands for an icon that is seen.
  tools.seenText = (element) => textOf(element, (part) => ['seen', 'tiny'].includes(tools.sightOf(part)));

  const isOpaque = ({ backgroundColor, opacity }: CSSStyleDeclaration): boolean =>
    opacity === '1' && !/^rgba|\//.test(backgroundColor);

  const isPinned = (element: Element): boolean =>
    tools.lineOf(element).some((node) => /fixed|sticky/.test(getComputedStyle(node).position));

  /** Whether nothing that a person does in passing, such as scrolling or closing a menu, would get it out of the way. */
  function hides(above: Element, element: Element): boolean {
    const isFaded = tools.lineOf(above).some((node) => getComputedStyle(node).opacity !== '1');
    if (isFaded || element.contains(above) || !isOpaque(getComputedStyle(above))) return false;
    const [lid, box] = [above.getBoundingClientRect(), element.getBoundingClientRect()];
    if (lid.width >= document.documentElement.clientWidth && lid.height >= innerHeight) return true;
    const isOver = lid.left <= box.left && lid.right >= box.right && lid.top <= box.top && lid.bottom >= box.bottom;
    const isPopUp = above.closest('[role=menu], [role=listbox], [role=tooltip], :popover-open, ul');
    return isOver && !isPopUp && isPinned(above) === isPinned(element);
  }

  let modals: Element[] | undefined;
  const forgetModals = (): void => {
    modals = undefined;
  };

  tools.filters = {
    seen: (element) => tools.sightOf(element) === 'seen',
    /** An empty list has no height, and is there all the same. */
    rendered: (element) => tools.sightOf(element) !== 'hidden',
    /** Not behind a dialog. */
    front(element) {
      // One search asks this of every row of a table.
      if (!modals) queueMicrotask(forgetModals);
      modals ??= [...document.querySelectorAll('dialog:modal')];
      const line = tools.lineOf(element);
      const isInModal = modals.length === 0 || modals.some((modal) => line.includes(modal));
      return isInModal && !line.some((node) => node.matches('[aria-hidden=true], [inert]'));
    },
    /** Not under something opaque, such as a splash screen. */
    uncovered(element) {
      const { left, top, width, height } = element.getBoundingClientRect();
      const stack = document.elementsFromPoint(left + width / 2, top + height / 2);
      return !stack.slice(0, Math.max(0, stack.indexOf(element))).some((above) => hides(above, element));
    },
    /** Its words as they are shown, or those of its label, match a pattern. */
    reading(element, pattern) {
      const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
      const labels = [...((element as HTMLInputElement).labels ?? []), ...ids.map((id) => document.getElementById(id))];
      const isField = element.matches('input, textarea, select, [contenteditable], [role=combobox], [role=listbox]');
      return [...(isField ? [] : [element]), ...labels].some((source) => {
        const isOwn = (part: Element): boolean =>
          !source?.contains(part.closest('[aria-hidden=true], select, textarea')) || part === source;
        const keeps = (part: Element): boolean => isOwn(part) && tools.sightOf(part) !== 'hidden';
        return source && new RegExp(pattern).test(textOf(source, keeps));
      });
    },
    /** The list that a combobox opens often bears the same label, and is no field of its own. */
    unowned: ({ id, role }) => role !== 'listbox' || !document.querySelector(`[aria-controls~="${CSS.escape(id)}"]`),
  };
}
