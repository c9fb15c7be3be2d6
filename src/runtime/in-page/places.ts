import type { Tools } from './tools.ts';

/** How a person points at what has no name: by its icon, by its column, or by what stands near it. */
export function installPlaces(tools: Tools): void {
  const CONTROLS = 'a, button, input, select, textarea, label, [role=button], [role=link], svg, i';
  const DRAWN = 'svg, img, i, [class*=icon i], [data-icon], mat-icon, ion-icon, iconify-icon';

  const wordsOf = (text: string): string =>
    ` ${text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;

  function namesOfIcon(icon: Element): string[] {
    const use = icon.querySelector(':scope > use');
    const file = icon.getAttribute('src') ?? use?.getAttribute('href') ?? use?.getAttribute('xlink:href') ?? '';
    const given = ['data-icon', 'icon', 'name', 'data-lucide', 'data-testid', 'title', 'alt', 'aria-label'];
    const ligature = /^[a-z_]{3,}$/.exec(
      icon.querySelector(':scope > title')?.textContent ?? icon.textContent?.trim() ?? '',
    );
    const title = icon.querySelector(':scope > title')?.textContent;
    const fileName = file.startsWith('data:') ? '' : file.replace(/\?.*|^.*[/#]/g, '');
    return [
      ...given.map((name) => icon.getAttribute(name)),
      title,
      ligature?.[0],
      fileName,
      ...[...icon.classList].map((name) => `.${name}`),
    ].flatMap((name) => name || []);
  }

  tools.iconsOf = (element, isItself) => {
    const inside = isItself ? [] : [...element.querySelectorAll(`${DRAWN}, span:empty`)];
    const isIcon = element.matches(DRAWN) || !element.textContent?.trim();
    return [...inside, ...(isIcon ? [element] : [])].flatMap(namesOfIcon);
  };
  const isNamed = (names: string[], name: string): boolean => names.some((one) => wordsOf(one).includes(wordsOf(name)));
  tools.filters.icon = (element, name) => isNamed(tools.iconsOf(element), name);
  tools.filters.isIcon = (element, name) =>
    isNamed(tools.iconsOf(element, true), name) &&
    ![...element.querySelectorAll(DRAWN)].some((inner) => isNamed(namesOfIcon(inner), name));

  /** Such as a card: it shows that it can be clicked, and has no role that says so. */
  tools.filters.onlyPointer = (element) => {
    const WITH_ROLE =
      'a[href], button, input, select, textarea, label, summary, [role]:not([role=presentation], [role=none], [role=img])';
    const hasPointer = (node: Element | null): boolean => node !== null && getComputedStyle(node).cursor === 'pointer';
    const isMarked = element.hasAttribute('onclick') || (hasPointer(element) && !hasPointer(element.parentElement));
    return isMarked && !element.matches(`${WITH_ROLE}, tr, :is(a[href], button, label) *`);
  };

  tools.filters.column = (cell, pattern) => {
    const { left, right } = cell.getBoundingClientRect();
    const table = cell.closest('table, [role=table], [role=grid], [role=treegrid]');
    return [...(table?.querySelectorAll('th, thead td, [role=columnheader]') ?? [])].some((header) => {
      if (cell.closest('thead') || !new RegExp(pattern).test(header.textContent ?? '')) return false;
      const box = header.getBoundingClientRect();
      const isOfRow = header.parentElement?.querySelector('td, [role=cell]') && !header.closest('thead');
      if (isOfRow) return header.parentElement === cell.parentElement;
      return box.left <= (left + right) / 2 && (left + right) / 2 <= box.right;
    });
  };

  /** The two children of their nearest common ancestor that hold them, and how deep that ancestor lies. */
  function forkOf(one: Element, other: Element): { depth: number; own?: Element; others?: Element } {
    const [ownLine, otherLine] = [tools.lineOf(one).reverse(), tools.lineOf(other).reverse()];
    let depth = 0;
    while (ownLine[depth] && ownLine[depth] === otherLine[depth]) depth++;
    return { depth, own: ownLine[depth], others: otherLine[depth] };
  }

  function shareLine(one: Element, other: Element): boolean {
    const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
    return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.height, b.height) / 2;
  }

  const hasWords = (node: Node): boolean =>
    node instanceof Text
      ? node.data.trim() !== ''
      : !(node as Element).matches?.(CONTROLS) && [...node.childNodes].some(hasWords);

  /** A row that has no such control must not be given its neighbour's. */
  function isAnothers(anchor: Element, candidate: Element): boolean {
    const { own, others } = forkOf(anchor, candidate);
    if (!own || !others || own.matches('td, th, [role=cell], [role=gridcell]')) return false;
    const isAlike = (node: Element): boolean =>
      node !== own &&
      node.localName === own.localName &&
      (hasWords(node) || node.matches('li, tr')) &&
      (node.className === own.className ||
        ([...node.classList].some((name) => own.classList.contains(name)) && !shareLine(own, node)));
    if (isAlike(others)) return true;
    const rivals = [...(own.parentElement?.children ?? [])].filter(isAlike);
    return !shareLine(own, others) && rivals.some((rival) => shareLine(rival, others));
  }

  function distance(anchor: Element, candidate: Element): number {
    const [a, b] = [anchor.getBoundingClientRect(), candidate.getBoundingClientRect()];
    const gap = Math.hypot(
      Math.max(0, a.left - b.right, b.left - a.right),
      Math.max(0, a.top - b.bottom, b.top - a.bottom),
    );
    // Of two that are as near, the one that follows.
    const isEarlier = anchor.compareDocumentPosition(candidate) & Node.DOCUMENT_POSITION_PRECEDING;
    return (
      -1e9 * forkOf(anchor, candidate).depth + (shareLine(anchor, candidate) ? 0 : 1e6) + gap + (isEarlier ? 8 : 0)
    );
  }

  let noted: Record<string, Element[]> = {};
  tools.near = (element, phase) => {
    if (phase !== 'nearest') {
      noted[phase] ??= [];
      noted[phase].push(element);
      return [document.documentElement];
    }
    const { anchor: anchors = [], candidate: candidates = [] } = noted;
    noted = {};
    return anchors.flatMap((anchor) => {
      const ranked = candidates.map((candidate) => ({ candidate, far: distance(anchor, candidate) }));
      const [nearest] = ranked.filter(({ candidate }) => candidate !== anchor).sort((a, b) => a.far - b.far);
      return nearest && !isAnothers(anchor, nearest.candidate) ? nearest.candidate : [];
    });
  };

  tools.isBefore = (first, later, [firstName = '', laterName = '']) => {
    const { own, others } = forkOf(first, later);
    if (!own || !others) {
      const text = tools.seenText(own ? later : first).toLowerCase();
      const [at, laterAt] = [firstName, laterName].map((name) => text.indexOf(name.toLowerCase())) as [number, number];
      return at >= 0 && at < laterAt;
    }
    const boxOf = (branch: Element, leaf: Element): DOMRect =>
      (branch.getBoundingClientRect().height > 0 ? branch : leaf).getBoundingClientRect();
    const [a, b] = [boxOf(own, first), boxOf(others, later)];
    const follows = Boolean(first.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING);
    // The options of a closed select have no box.
    if (a.height === 0 && b.height === 0) return follows;
    if (a.bottom <= b.top + 1 || b.bottom <= a.top + 1) return a.top < b.top;
    if (a.right <= b.left + 1 || b.right <= a.left + 1)
      return a.left < b.left === (getComputedStyle(own).direction === 'ltr');
    return follows;
  };
}
