import type { Tools, Work } from './tools.ts';

type Method = (this: object, ...given: unknown[]) => unknown;

/** Follows what the page has begun, so that a step can wait for just that. All times are in milliseconds. */
export function installActivity(tools: Tools): void {
  /** A longer timer mostly hides a toast or ends a session. */
  const SHORT_TIMER = 1000;
  const LONGEST_TIMER = 5000;
  /** A framework may set its timer a render after the event. */
  const AFTER_INPUT = 250;
  const STREAM = { silent: 5000, opened: 2000, afterInput: 1000 };
  const BODY = 30_000;
  const SPINNER = 3000;
  const KEY_HANDLERS = ['onkeydown', 'onkeypress', 'onkeyup', 'oninput', 'onbeforeinput'];
  const INTERACTIONS = /^(click|dblclick|pointer|mouse(down|up)|touch|key|input|change|submit)/;

  const { setTimeout: later } = globalThis;
  const now = (): number => performance.now();
  const pause = (ms: number): Promise<void> => new Promise((go) => later(go, ms));
  /** `until` is when a wait for it ends, unless it is taken off this list before. */
  const underWay = new Map<unknown, { kind: Work; until: number }>();
  const listening = new WeakSet<object>();
  const hearingKeys = new WeakSet<object>();
  let input: { isEdit: boolean; at: number } | undefined;

  function observe(
    owner: object,
    name: string,
    after: (self: object, given: unknown[], result: unknown) => void,
  ): void {
    const apply = (original: Method, self: object, given: unknown[]): unknown => {
      const result = Reflect.apply(original, self, given);
      after(self, given, result);
      return result;
    };
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  }

  function follow(key: unknown, kind: Work, ms: number, promise: unknown): void {
    const end = (): boolean => underWay.delete(key);
    underWay.set(key, { kind, until: now() + ms });
    (promise as Promise<unknown>).then(end, end);
  }

  for (const type of ['input', 'keydown', 'keyup', 'pointerup', 'click', 'drop']) {
    const note = (event: Event): void => {
      if (!event.isTrusted && type !== 'input') return;
      const isKey = event instanceof KeyboardEvent && event.key !== 'Enter';
      input = { isEdit: type === 'input' || isKey, at: now() };
      for (const [key, work] of underWay) {
        const isConnection = key instanceof WebSocket || key instanceof EventSource;
        if (isConnection) work.until = Math.max(work.until, now() + STREAM.afterInput);
      }
    };
    addEventListener(type, note, true);
  }

  function kindOfTimer(delay: number): Work {
    const cause = input && now() - input.at < AFTER_INPUT ? input : undefined;
    if (delay <= SHORT_TIMER) return cause?.isEdit ? 'debounce' : 'timer';
    if (delay > LONGEST_TIMER) return 'later';
    if (cause) return cause.isEdit ? 'long-debounce' : 'deferred';
    return input ? 'later' : 'startup';
  }

  observe(globalThis, 'setTimeout', (_self, [, given], id) => {
    const delay = Number(given) || 0;
    // Ours is set second, so it also fires second.
    follow(id, kindOfTimer(delay), delay + BODY, pause(delay));
  });
  observe(globalThis, 'setInterval', (_self, _given, id) => underWay.set(id, { kind: 'later', until: 0 }));
  for (const name of ['clearTimeout', 'clearInterval']) observe(globalThis, name, (_self, [id]) => underWay.delete(id));

  // A timer that is set after a request shows its result, and defers nothing.
  const noteRequest = (): void => {
    input &&= { ...input, at: Number.NEGATIVE_INFINITY };
  };
  observe(globalThis, 'fetch', noteRequest);
  observe(XMLHttpRequest.prototype, 'send', noteRequest);
  for (const name of ['json', 'text', 'blob', 'arrayBuffer', 'formData']) {
    observe(Response.prototype, name, (response, _given, body) => follow(response, 'body', BODY, body));
  }
  observe(ReadableStreamDefaultReader.prototype, 'read', (_self, _given, part) =>
    follow(part, 'stream', STREAM.silent, part),
  );

  for (const name of ['WebSocket', 'EventSource']) {
    const construct = (original: typeof WebSocket, given: [string, string?], subclass: typeof WebSocket): WebSocket => {
      const connection: WebSocket = Reflect.construct(original, given, subclass);
      // Those of Vite, Next.js and webpack carry new code, and no data.
      if (given[1] === 'vite-hmr' || /\/(_next\/[\w-]*|__webpack_)hmr/.test(given[0])) return connection;
      const [opened, work, silence, opening] = [now(), { kind: 'stream' as const, until: 0 }, {}, {}];
      underWay.set(connection, work);
      underWay.set(silence, { kind: 'silence', until: opened + STREAM.silent });
      underWay.set(opening, { kind: 'opening', until: opened + STREAM.opened });
      const greeted = (): void => {
        underWay.delete(silence);
        work.until = Math.max(opened + STREAM.opened, (input?.at ?? 0) + STREAM.afterInput);
      };
      connection.addEventListener('open', () => underWay.delete(opening));
      connection.addEventListener('message', greeted, { once: true });
      for (const end of ['close', 'error'])
        connection.addEventListener(end, () => [connection, silence, opening].map((key) => underWay.delete(key)));
      return connection;
    };
    Reflect.set(globalThis, name, new Proxy(Reflect.get(globalThis, name), { construct }));
  }

  observe(EventTarget.prototype, 'addEventListener', (target, [type]) => {
    if (target instanceof Node && INTERACTIONS.test(String(type))) listening.add(target);
    if (/^(key|input|beforeinput)/.test(String(type))) hearingKeys.add(target ?? globalThis);
  });

  tools.hearsKeys = (element) =>
    [...tools.lineOf(element), document, globalThis].some(
      (node) => hearingKeys.has(node) || KEY_HANDLERS.some((name) => Reflect.get(node, name)),
    );

  const spinners = new WeakMap<Element, number>();

  /** What is seen, and not begun through a function. */
  function shownWork(kinds: Work[]): (() => boolean)[] {
    const animations = kinds.includes('animation') ? document.getAnimations() : [];
    const ending = animations.filter(
      ({ effect, currentTime }) => Number(effect?.getComputedTiming().endTime) - Number(currentTime) <= SHORT_TIMER,
    );
    const BUSY = '[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])';
    const busy = kinds.includes('spinner') ? [...document.querySelectorAll(BUSY)] : [];
    const began = now();
    return [
      ...ending.map((animation) => () => animation.playState === 'running' && now() < began + 2 * SHORT_TIMER),
      ...busy.map((spinner) => {
        const since = spinners.get(spinner) ?? began;
        spinners.set(spinner, since);
        return () => now() < since + SPINNER && spinner.matches(BUSY) && tools.sightOf(spinner) === 'seen';
      }),
    ];
  }

  function goingOn(kinds: Work[]): (() => boolean)[] {
    const listed = [...underWay].filter(([, { kind }]) => kinds.includes(kind));
    const all = listed.map(
      ([key, work]) =>
        () =>
          underWay.has(key) && now() < work.until,
    );
    return [...all, ...shownWork(kinds)].filter((goesOn) => goesOn());
  }

  tools.finish = async (kinds, mustRender) => {
    const awaited = goingOn(kinds);
    while (awaited.some((goesOn) => goesOn())) await pause(10);
    if (awaited.length === 0 && !mustRender) return false;
    // A framework renders in slices, and the browser is idle only after the last of them.
    await new Promise((go) => globalThis.requestIdleCallback?.(go, { timeout: 200 }) ?? later(go));
    return goingOn(kinds).length > 0;
  };

  tools.isStill = () =>
    underWay.size === 0 && document.getAnimations().every(({ playState }) => playState !== 'running');

  const hasKey = (node: object, prefix: string): boolean => Object.keys(node).some((key) => key.startsWith(prefix));

  /** React marks each element that it has taken over, and puts a comment before each part that it takes over later. */
  function awaitsReact(line: Element[]): boolean {
    if ('__next_f' in globalThis && !hasKey(document.body, '__reactFiber')) return true;
    if (![...line, document].some((node) => hasKey(node, '__reactContainer'))) return false;
    const taken = line.findIndex((node) => hasKey(node, '__reactFiber') || hasKey(node, '__reactContainer'));
    for (let node = line[taken - 1]?.previousSibling; node; node = node.previousSibling) {
      if (node instanceof Comment && node.data.startsWith('$')) return true;
    }
    return false;
  }

  const NEEDS_NO_SCRIPT = 'a[href], a[href] *, form[action] :is(input, select, textarea, button):not([type=button])';
  const awaitedTimers = new WeakMap<Element, (() => boolean)[]>();

  tools.isAlive = (element) => {
    const line = tools.lineOf(element);
    if (awaitsReact(line) || element.closest('astro-island[ssr]')) return false;
    const handlers = ['onclick', 'onpointerdown', 'onmousedown', 'onchange', 'onsubmit', ...KEY_HANDLERS];
    const isHeard = [...line, document].some(
      (node) => listening.has(node) || handlers.some((name) => Reflect.get(node, name)),
    );
    if (isHeard || element.matches(NEEDS_NO_SCRIPT)) return true;
    // Only those that are set by now, since a clock sets one after another.
    const timers = awaitedTimers.get(element) ?? goingOn(['startup', 'timer']);
    awaitedTimers.set(element, timers);
    return !timers.some((goesOn) => goesOn());
  };
}
