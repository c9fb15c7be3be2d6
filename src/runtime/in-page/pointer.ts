import type { Aim, Tools } from './tools.ts';

type Point = { x: number; y: number };

/** Where the pointer can reach an element, and how scrolling brings one into view. */
export function installPointer(tools: Tools): void {
  const CONTROLS = 'a[href], button, label, select, summary, [role=button], [role=link], [role=option]';
  const SHARES = [0.5, 0.25, 0.75, 0.05, 0.95];
  const nextFrame = (): Promise<unknown> => new Promise((go) => requestAnimationFrame(go));

  function isInWindow(element: Element): boolean {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  }

  function hitAt(element: Element, { x, y }: Point): Element | null {
    return (element.getRootNode() as Document).elementFromPoint(x, y);
  }

  function takesPointer(surface: Element, point: Point): boolean {
    const hit = hitAt(surface, point);
    if (!hit) return false;
    const line = tools.lineOf(hit);
    // A link inside a label would be followed, and the box left as it is.
    if (surface.matches('label')) return line.includes(surface) && hit.closest('a[href], button, label') === surface;
    const isItsControl = hit === surface.closest(CONTROLS) || hit === (surface.getRootNode() as ShadowRoot).host;
    return line.includes(surface) || isItsControl;
  }

  function pointsOn(surface: Element): Point[] {
    return [...surface.getClientRects()].flatMap(({ left, top, width, height }) => {
      const across = [...SHARES.map((share) => width * share), 2, width - 2];
      return SHARES.flatMap((down) => across.map((x) => ({ x: left + x, y: top + height * down })));
    });
  }

  function middleOf(element: Element): Point {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  }

  /** A card's link may be stretched over the whole card. */
  function stretchedLink(element: Element): Element | undefined {
    const point = middleOf(element);
    const hit = hitAt(element, point);
    if (!hit?.matches('a[href]') || element.closest(CONTROLS)) return undefined;
    const { left, right, top, bottom } = hit.getBoundingClientRect();
    return point.x < left || point.x > right || point.y < top || point.y > bottom ? hit : undefined;
  }

  function findSurface(element: Element): Pick<Aim, 'surface' | 'position'> | undefined {
    const labels = [...((element as HTMLInputElement).labels ?? [])].filter(() => element.matches('input'));
    for (const surface of [element, ...labels]) {
      const points = pointsOn(surface);
      const point = surface.clientWidth === 1 ? undefined : points.find((each) => takesPointer(surface, each));
      if (!point) continue;
      const { left, top } = surface.getBoundingClientRect();
      const position = { x: point.x - left - surface.clientLeft, y: point.y - top - surface.clientTop };
      return { surface, position: point === points[0] ? undefined : position };
    }
    const link = stretchedLink(element);
    return link && { surface: link };
  }

  function describe(cover: Element | null): string {
    const dialog = cover?.closest('dialog, [role=dialog], [role=alertdialog]');
    const words = (dialog ?? cover)?.textContent?.replace(/\s+/g, ' ').trim().slice(0, 60);
    if (!cover || cover === document.documentElement) return 'nothing there takes the pointer';
    return `${dialog ? 'a dialog' : `<${cover.localName}>`}${words ? ` ("${words}")` : ''} lies over it`;
  }

  tools.aimAt = (element) => {
    const shown = element.getClientRects().length > 0 ? element : (element as HTMLInputElement).labels?.[0];
    let found = findSurface(element);
    const hasScrolled = !found;
    for (const block of ['center', 'end', 'start'] as const) {
      if (found) break;
      shown?.scrollIntoView({ block, inline: 'center', behavior: 'instant' });
      found = findSurface(element);
    }
    const isRestless = tools
      .lineOf(element)
      .some((node) => node.getAnimations().some(({ effect }) => effect?.getTiming().iterations === Infinity));
    const cover = found ? undefined : describe(hitAt(element, middleOf(shown ?? element)));
    return { surface: element, ...found, cover, hasScrolled, isRestless };
  };

  tools.reveal = (element) => {
    const sight = tools.sightOf(element);
    // Some parts fade in once they are scrolled to, and some boxes scroll by a script of their own.
    if (sight === 'transparent' && !isInWindow(element)) element.scrollIntoView({ block: 'center' });
    const around = tools.lineOf(element).find((node) => tools.sightOf(node) === 'seen');
    if (sight === 'cut-off' && around) {
      const deltaY = middleOf(element).y - middleOf(around).y;
      around.dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true, cancelable: true }));
    }
    return around === document.body || around === document.documentElement ? undefined : around;
  };

  /** A virtual list draws only the rows that are in view, and leaves the rest of its height blank. */
  function isVirtual(list: Element): boolean {
    const leaves = [...list.querySelectorAll('*')].filter(
      (node) => node.matches('img') || node.firstChild instanceof Text,
    );
    const top = list === document.scrollingElement ? -scrollY : list.getBoundingClientRect().top - list.scrollTop;
    const boxes = leaves.map((leaf) => leaf.getBoundingClientRect()).filter(({ height }) => height > 0);
    let [filledTo, widestGap] = [top, 0];
    for (const box of boxes.sort((a, b) => a.top - b.top)) {
      widestGap = Math.max(widestGap, box.top - filledTo);
      filledTo = Math.max(filledTo, box.bottom);
    }
    return Math.max(widestGap, top + list.scrollHeight - filledTo) > list.clientHeight;
  }

  function listsThatScroll(axis: 'overflowX' | 'overflowY'): Element[] {
    const spare = (node: Element): number =>
      axis === 'overflowX' ? node.scrollWidth - node.clientWidth : node.scrollHeight - node.clientHeight;
    const inner = [...(document.body ?? document).querySelectorAll('*')].filter(
      (node) => spare(node) > 1 && /auto|scroll/.test(getComputedStyle(node)[axis]) && tools.sightOf(node) === 'seen',
    );
    const page = document.scrollingElement;
    // What has just opened is at the end of the document.
    return [...inner.reverse(), ...(axis === 'overflowY' && page && spare(page) > 1 ? [page] : [])];
  }

  async function* stopsOf(onlyVirtual: boolean): AsyncGenerator<'on-the-way' | 'at-the-end', undefined> {
    async function scroll(list: Element, to: ScrollToOptions): Promise<void> {
      list.scrollTo({ ...to, behavior: 'instant' });
      await nextFrame().then(nextFrame);
    }
    for (const list of onlyVirtual ? [] : listsThatScroll('overflowX')) {
      const home = list.scrollLeft;
      for (let left = 0; left < list.scrollWidth; left += Math.max(1, list.clientWidth * 0.8)) {
        await scroll(list, { left });
        yield 'on-the-way';
      }
      await scroll(list, { left: home });
    }
    for (const list of listsThatScroll('overflowY')) {
      const [home, drawsOnDemand] = [list.scrollTop, isVirtual(list)];
      if (onlyVirtual && !drawsOnDemand) continue;
      const stride = Math.max(1, list.clientHeight * 0.9);
      for (let top = 0, height = 0; height < list.scrollHeight; ) {
        height = list.scrollHeight;
        for (; drawsOnDemand && top < height - list.clientHeight; top += stride) {
          await scroll(list, { top });
          yield 'on-the-way';
        }
        // An endless list now loads more.
        await scroll(list, { top: height });
        yield 'at-the-end';
        if (onlyVirtual) break;
      }
      await scroll(list, { top: home });
    }
  }

  let current: { id: number; stops: ReturnType<typeof stopsOf> } | undefined;
  tools.nextStop = async ({ id, onlyVirtual }) => {
    if (current?.id !== id) current = { id, stops: stopsOf(onlyVirtual) };
    return (await current.stops.next()).value;
  };
}
