"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/engine/worker/main.ts
var import_node_events = require("node:events");
var import_node_fs4 = require("node:fs");
var import_node_module = require("node:module");
var import_node_net2 = require("node:net");
var import_node_path7 = require("node:path");

// src/app/local-state.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// validators/paths.ts
var PATHS = {
  knowledge: "autonoma/AUTONOMA.md",
  features: "autonoma/features.json",
  skills: "autonoma/skills",
  loginSkill: "autonoma/skills/login.md",
  audit: "autonoma/entity-audit.md",
  scenarios: "autonoma/scenarios.md",
  plan: "autonoma/.factory-plan.md",
  discover: "autonoma/discover.json",
  recipes: "autonoma/scenario-recipes.json",
  scenarioValidation: "autonoma/.scenario-validation.json",
  sdkEndpoint: "autonoma/.sdk-endpoint",
  tests: "autonoma/qa-tests",
  index: "autonoma/qa-tests/INDEX.md",
  rules: "autonoma/rules",
  challenges: "autonoma/challenges",
  config: "autonoma/config.json",
  evidence: "autonoma/evidence.json",
  /** The record of step 6, in a file for each test, skill and topic. */
  evidenceParts: "autonoma/evidence",
  inventory: "autonoma/inventory.json",
  fingerprints: "autonoma/fingerprints.json",
  failure: "autonoma/failure.md",
  /** Machine-local state. It holds its own .gitignore. */
  local: "autonoma/.local"
};

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file = "", line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
var error = withSeverity("error");
var strict = withSeverity("strict");
var warning = withSeverity("warning");

// validators/reading/limits.ts
var LIMITS = {
  /** Markdown, and the YAML inside it. */
  markdownBytes: 1024 * 1024,
  /** Compiled recipes list every record, so JSON gets more room. */
  jsonBytes: 16 * 1024 * 1024,
  nesting: 40,
  yamlAliases: 100
};

// src/project/errors.ts
function errorCode(cause) {
  return cause?.code;
}
function errorMessage(cause) {
  return cause instanceof Error ? cause.message : String(cause);
}
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/app/local-state.ts
var localPath = (root, name) => (0, import_node_path.join)(root, PATHS.local, name);
function readLocal(root, name) {
  try {
    return JSON.parse((0, import_node_fs.readFileSync)(localPath(root, name), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}

// src/project/lock.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");

// src/project/processes.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
function linuxProcess(pid) {
  const stat = unlessItFails(() => (0, import_node_fs2.readFileSync)(`/proc/${pid}/stat`, "utf8"));
  const fields2 = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  if (!fields2 || fields2[0] === "Z" || fields2[0] === "X") return void 0;
  return { pid, parent: Number(fields2[1]), group: Number(fields2[2]), birth: fields2[19] ?? "" };
}
function isRunning(mark) {
  const [, pid, birth] = /^([1-9]\d*)-(\d+)(?:-|$)/.exec(mark) ?? [];
  if (!pid) return false;
  if (process.platform === "linux") return linuxProcess(Number(pid))?.birth === birth;
  if (Number(birth) < Date.now() - (0, import_node_os.uptime)() * 1e3) return false;
  try {
    return process.kill(Number(pid), 0);
  } catch (cause) {
    return errorCode(cause) === "EPERM";
  }
}

// src/project/lock.ts
var PATIENCE_MS = 10 * 6e4;
function liveMarks(folder) {
  try {
    return (0, import_node_fs3.readdirSync)(folder).filter((mark) => {
      if (isRunning(mark)) return true;
      (0, import_node_fs3.rmSync)((0, import_node_path2.join)(folder, mark), { force: true, recursive: true });
      return false;
    });
  } catch (cause) {
    if (errorCode(cause) === "ENOENT") return [];
    throw cause;
  }
}

// src/app/warmth.ts
var [STATE, USERS, HELPERS] = ["warm/until.json", "warm/users", "warm/helpers"];
function readWarmth(root) {
  const warmth = readLocal(root, STATE);
  return warmth && Date.now() < warmth.until ? warmth : void 0;
}
var isWanted = (root) => readWarmth(root) !== void 0 || liveMarks(localPath(root, USERS)).length > 0;

// src/faults/fault.ts
var START = -1;
var DataRefused = class extends Error {
};
var RUN_AGAIN = "Check with `test-planner test FILE --repeat 5` that it passes every time, and prove it again.";
var isFinding = ({ at, code }) => (at === "assertion" || at === "action") && code !== "no-answer" && code !== "frozen" && code !== "slow-search";
var unjudged = (kind, index, fault, { step, message }) => ({
  kind,
  index,
  outcome: "unjudged",
  detail: `When ${fault}, \`${step}\` fails for a reason that this does not explain: ${message}`,
  advice: RUN_AGAIN
});
function trialOf({ fault, advice, ...about }, failure) {
  if (!failure) return { ...about, outcome: "survived", detail: `It still passes when ${fault}.`, advice };
  if (!isFinding(failure)) return unjudged(about.kind, about.index, fault, failure);
  return { ...about, outcome: "caught", detail: `Line ${failure.line} fails when ${fault}.` };
}

// src/project/hash.ts
var import_node_crypto = require("node:crypto");
function hashOf(...parts) {
  return (0, import_node_crypto.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 20);
}

// src/runtime/in-page/activity.ts
function installActivity(tools) {
  const SHORT_TIMER = 1e3;
  const LONGEST_TIMER = 5e3;
  const AFTER_INPUT = 250;
  const STREAM = { silent: 5e3, opened: 2e3, afterInput: 1e3 };
  const BODY = 3e4;
  const SPINNER = 3e3;
  const KEY_HANDLERS = ["onkeydown", "onkeypress", "onkeyup", "oninput", "onbeforeinput"];
  const INTERACTIONS = /^(click|dblclick|pointer|mouse(down|up)|touch|key|input|change|submit)/;
  const { setTimeout: later } = globalThis;
  const now = () => performance.now();
  const pause5 = (ms) => new Promise((go) => later(go, ms));
  const underWay = /* @__PURE__ */ new Map();
  const listening = /* @__PURE__ */ new WeakSet();
  const hearingKeys = /* @__PURE__ */ new WeakSet();
  let input;
  function observe(owner, name, after) {
    const apply = (original, self, given) => {
      const result = Reflect.apply(original, self, given);
      after(self, given, result);
      return result;
    };
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  }
  function follow(key, kind, ms, promise) {
    const end = () => underWay.delete(key);
    underWay.set(key, { kind, until: now() + ms });
    promise.then(end, end);
  }
  for (const type3 of ["input", "keydown", "keyup", "pointerup", "click", "drop"]) {
    const note = (event) => {
      if (!event.isTrusted && type3 !== "input") return;
      const isKey = event instanceof KeyboardEvent && event.key !== "Enter";
      input = { isEdit: type3 === "input" || isKey, at: now() };
      for (const [key, work] of underWay) {
        const isConnection = key instanceof WebSocket || key instanceof EventSource;
        if (isConnection) work.until = Math.max(work.until, now() + STREAM.afterInput);
      }
    };
    addEventListener(type3, note, true);
  }
  function kindOfTimer(delay) {
    const cause = input && now() - input.at < AFTER_INPUT ? input : void 0;
    if (delay <= SHORT_TIMER) return cause?.isEdit ? "debounce" : "timer";
    if (delay > LONGEST_TIMER) return "later";
    if (cause) return cause.isEdit ? "long-debounce" : "deferred";
    return input ? "later" : "startup";
  }
  observe(globalThis, "setTimeout", (_self, [, given], id) => {
    const delay = Number(given) || 0;
    follow(id, kindOfTimer(delay), delay + BODY, pause5(delay));
  });
  observe(globalThis, "setInterval", (_self, _given, id) => underWay.set(id, { kind: "later", until: 0 }));
  for (const name of ["clearTimeout", "clearInterval"]) observe(globalThis, name, (_self, [id]) => underWay.delete(id));
  const noteRequest = () => {
    input &&= { ...input, at: Number.NEGATIVE_INFINITY };
  };
  observe(globalThis, "fetch", noteRequest);
  observe(XMLHttpRequest.prototype, "send", noteRequest);
  for (const name of ["json", "text", "blob", "arrayBuffer", "formData"]) {
    observe(Response.prototype, name, (response, _given, body) => follow(response, "body", BODY, body));
  }
  observe(
    ReadableStreamDefaultReader.prototype,
    "read",
    (_self, _given, part) => follow(part, "stream", STREAM.silent, part)
  );
  for (const name of ["WebSocket", "EventSource"]) {
    const construct = (original, given, subclass) => {
      const connection = Reflect.construct(original, given, subclass);
      if (given[1] === "vite-hmr" || /\/(_next\/[\w-]*|__webpack_)hmr/.test(given[0])) return connection;
      const [opened, work, silence2, opening] = [now(), { kind: "stream", until: 0 }, {}, {}];
      underWay.set(connection, work);
      underWay.set(silence2, { kind: "silence", until: opened + STREAM.silent });
      underWay.set(opening, { kind: "opening", until: opened + STREAM.opened });
      const greeted = () => {
        underWay.delete(silence2);
        work.until = Math.max(opened + STREAM.opened, (input?.at ?? 0) + STREAM.afterInput);
      };
      connection.addEventListener("open", () => underWay.delete(opening));
      connection.addEventListener("message", greeted, { once: true });
      for (const end of ["close", "error"])
        connection.addEventListener(end, () => [connection, silence2, opening].map((key) => underWay.delete(key)));
      return connection;
    };
    Reflect.set(globalThis, name, new Proxy(Reflect.get(globalThis, name), { construct }));
  }
  observe(EventTarget.prototype, "addEventListener", (target, [type3]) => {
    if (target instanceof Node && INTERACTIONS.test(String(type3))) listening.add(target);
    if (/^(key|input|beforeinput)/.test(String(type3))) hearingKeys.add(target ?? globalThis);
  });
  tools.hearsKeys = (element) => [...tools.lineOf(element), document, globalThis].some(
    (node) => hearingKeys.has(node) || KEY_HANDLERS.some((name) => Reflect.get(node, name))
  );
  const spinners = /* @__PURE__ */ new WeakMap();
  function shownWork(kinds) {
    const animations = kinds.includes("animation") ? document.getAnimations() : [];
    const ending = animations.filter(
      ({ effect, currentTime }) => Number(effect?.getComputedTiming().endTime) - Number(currentTime) <= SHORT_TIMER
    );
    const BUSY = "[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])";
    const busy = kinds.includes("spinner") ? [...document.querySelectorAll(BUSY)] : [];
    const began = now();
    return [
      ...ending.map((animation) => () => animation.playState === "running" && now() < began + 2 * SHORT_TIMER),
      ...busy.map((spinner) => {
        const since = spinners.get(spinner) ?? began;
        spinners.set(spinner, since);
        return () => now() < since + SPINNER && spinner.matches(BUSY) && tools.sightOf(spinner) === "seen";
      })
    ];
  }
  function goingOn(kinds) {
    const listed = [...underWay].filter(([, { kind }]) => kinds.includes(kind));
    const all = listed.map(
      ([key, work]) => () => underWay.has(key) && now() < work.until
    );
    return [...all, ...shownWork(kinds)].filter((goesOn) => goesOn());
  }
  tools.finish = async (kinds, mustRender) => {
    const awaited2 = goingOn(kinds);
    while (awaited2.some((goesOn) => goesOn())) await pause5(10);
    if (awaited2.length === 0 && !mustRender) return false;
    await new Promise((go) => globalThis.requestIdleCallback?.(go, { timeout: 200 }) ?? later(go));
    return goingOn(kinds).length > 0;
  };
  tools.isStill = () => underWay.size === 0 && document.getAnimations().every(({ playState }) => playState !== "running");
  const hasKey = (node, prefix) => Object.keys(node).some((key) => key.startsWith(prefix));
  function awaitsReact(line) {
    if ("__next_f" in globalThis && !hasKey(document.body, "__reactFiber")) return true;
    if (![...line, document].some((node) => hasKey(node, "__reactContainer"))) return false;
    const taken = line.findIndex((node) => hasKey(node, "__reactFiber") || hasKey(node, "__reactContainer"));
    for (let node = line[taken - 1]?.previousSibling; node; node = node.previousSibling) {
      if (node instanceof Comment && node.data.startsWith("$")) return true;
    }
    return false;
  }
  const NEEDS_NO_SCRIPT = "a[href], a[href] *, form[action] :is(input, select, textarea, button):not([type=button])";
  const awaitedTimers = /* @__PURE__ */ new WeakMap();
  tools.isAlive = (element) => {
    const line = tools.lineOf(element);
    if (awaitsReact(line) || element.closest("astro-island[ssr]")) return false;
    const handlers = ["onclick", "onpointerdown", "onmousedown", "onchange", "onsubmit", ...KEY_HANDLERS];
    const isHeard = [...line, document].some(
      (node) => listening.has(node) || handlers.some((name) => Reflect.get(node, name))
    );
    if (isHeard || element.matches(NEEDS_NO_SCRIPT)) return true;
    const timers = awaitedTimers.get(element) ?? goingOn(["startup", "timer"]);
    awaitedTimers.set(element, timers);
    return !timers.some((goesOn) => goesOn());
  };
}

// src/runtime/in-page/facts.ts
function installFacts(tools) {
  const controlOf = (element) => element.matches("input, select, textarea, [aria-checked]") ? element : element.closest("label")?.control ?? element;
  function state(word, value) {
    if (value === null || value === void 0) throw new Error(`The target does not say whether it is ${word}.`);
    return `${String(value) === "false" ? "not " : ""}${word}`;
  }
  tools.facts = {
    focus: (element) => state("focused", controlOf(element).matches(":focus-within")),
    expansion: (element) => state("expanded", element.closest("[aria-expanded]")?.ariaExpanded ?? element.closest("details")?.open),
    selection(element) {
      const marked = element.closest("[aria-selected], [aria-current]");
      const own = element instanceof HTMLOptionElement ? element.selected : controlOf(element).checked;
      return state("selected", own ?? marked?.ariaSelected ?? marked?.ariaCurrent ?? element.ariaChecked ?? false);
    },
    press: (element) => state("pressed", element.closest("[aria-pressed]")?.ariaPressed),
    attributes: (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name.toLowerCase(), value])),
    aim(element) {
      const { surface, ...aim2 } = tools.aimAt(element);
      return { ...aim2, isItself: surface === element };
    },
    isAlive: (element) => tools.isAlive(element),
    isDisabled: (element) => controlOf(element).matches(":disabled, button:disabled *, [aria-disabled=true], [aria-disabled=true] *"),
    isChecked(element) {
      const box = controlOf(element);
      if (box instanceof HTMLInputElement) return box.checked;
      if (box.ariaChecked === null) throw new Error("The target is not a checkbox, a radio button or a switch.");
      return box.ariaChecked === "true";
    },
    isUncovered: (element) => tools.filters.uncovered?.(element, "") ?? true,
    index: (element) => element.index,
    list: (element) => ({
      isNative: element.matches("select"),
      isListbox: element.role === "listbox",
      isOpen: element.ariaExpanded === "true",
      takesText: element.matches("input:read-write")
    }),
    field(given) {
      const element = controlOf(given);
      const isInput = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
      const editable = element.isContentEditable ? "editor" : "none";
      const other = element.querySelector("[role=spinbutton]") ? "parts" : editable;
      const group = tools.lineOf(element).findLast((node, depth) => depth < 5 && !node.matches("html")) ?? element;
      const values = [...group.querySelectorAll("input")].flatMap((box) => box.type === "hidden" ? [] : box.value);
      return {
        type: isInput ? element.type : other,
        value: isInput ? element.value : element.innerText,
        isLocked: isInput && element.readOnly || !tools.filters.front?.(element, ""),
        needsKeys: !isInput || /date|time|month|week/.test(element.type) || tools.hearsKeys(element),
        around: `${values.join("")} ${group.textContent}`
      };
    },
    text: (element) => ({ seen: tools.seenText(element), rendered: element.innerText ?? "" }),
    /** As a person sees it: for a select, the label of the chosen option. */
    value(element) {
      if (element.matches("input, textarea")) return { text: element.value, isTyped: true };
      const labels = element instanceof HTMLSelectElement && Array.from(element.selectedOptions, ({ label: label2 }) => label2);
      const ofParts = element.querySelector("[role=spinbutton]") && element.querySelector("input")?.value;
      return { text: labels ? labels.join(", ") : ofParts ?? element.innerText, isTyped: false };
    },
    /** A required field breaks its rule from the start, and counts as invalid only once it was changed or submitted. */
    validity(element) {
      if (element.matches(":user-invalid, [aria-invalid=true]")) return "invalid";
      return element.matches(":invalid") ? "not submitted yet" : "valid";
    }
  };
}

// src/runtime/in-page/places.ts
function installPlaces(tools) {
  const CONTROLS2 = "a, button, input, select, textarea, label, [role=button], [role=link], svg, i";
  const DRAWN = "svg, img, i, [class*=icon i], [data-icon], mat-icon, ion-icon, iconify-icon";
  const wordsOf = (text) => ` ${text.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
  function namesOfIcon(icon) {
    const use = icon.querySelector(":scope > use");
    const file = icon.getAttribute("src") ?? use?.getAttribute("href") ?? use?.getAttribute("xlink:href") ?? "";
    const given = ["data-icon", "icon", "name", "data-lucide", "data-testid", "title", "alt", "aria-label"];
    const ligature = /^[a-z_]{3,}$/.exec(
      icon.querySelector(":scope > title")?.textContent ?? icon.textContent?.trim() ?? ""
    );
    const title = icon.querySelector(":scope > title")?.textContent;
    const fileName = file.startsWith("data:") ? "" : file.replace(/\?.*|^.*[/#]/g, "");
    return [
      ...given.map((name) => icon.getAttribute(name)),
      title,
      ligature?.[0],
      fileName,
      ...[...icon.classList].map((name) => `.${name}`)
    ].flatMap((name) => name || []);
  }
  tools.iconsOf = (element, isItself) => {
    const inside = isItself ? [] : [...element.querySelectorAll(`${DRAWN}, span:empty`)];
    const isIcon = element.matches(DRAWN) || !element.textContent?.trim();
    return [...inside, ...isIcon ? [element] : []].flatMap(namesOfIcon);
  };
  const isNamed = (names2, name) => names2.some((one) => wordsOf(one).includes(wordsOf(name)));
  tools.filters.icon = (element, name) => isNamed(tools.iconsOf(element), name);
  tools.filters.isIcon = (element, name) => isNamed(tools.iconsOf(element, true), name) && ![...element.querySelectorAll(DRAWN)].some((inner) => isNamed(namesOfIcon(inner), name));
  tools.filters.onlyPointer = (element) => {
    const WITH_ROLE = "a[href], button, input, select, textarea, label, summary, [role]:not([role=presentation], [role=none], [role=img])";
    const hasPointer = (node) => node !== null && getComputedStyle(node).cursor === "pointer";
    const isMarked = element.hasAttribute("onclick") || hasPointer(element) && !hasPointer(element.parentElement);
    return isMarked && !element.matches(`${WITH_ROLE}, tr, :is(a[href], button, label) *`);
  };
  tools.filters.column = (cell, pattern) => {
    const { left, right } = cell.getBoundingClientRect();
    const table = cell.closest("table, [role=table], [role=grid], [role=treegrid]");
    return [...table?.querySelectorAll("th, thead td, [role=columnheader]") ?? []].some((header) => {
      if (cell.closest("thead") || !new RegExp(pattern).test(header.textContent ?? "")) return false;
      const box = header.getBoundingClientRect();
      const isOfRow = header.parentElement?.querySelector("td, [role=cell]") && !header.closest("thead");
      if (isOfRow) return header.parentElement === cell.parentElement;
      return box.left <= (left + right) / 2 && (left + right) / 2 <= box.right;
    });
  };
  function forkOf(one, other) {
    const [ownLine, otherLine] = [tools.lineOf(one).reverse(), tools.lineOf(other).reverse()];
    let depth = 0;
    while (ownLine[depth] && ownLine[depth] === otherLine[depth]) depth++;
    return { depth, own: ownLine[depth], others: otherLine[depth] };
  }
  function shareLine(one, other) {
    const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
    return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.height, b.height) / 2;
  }
  const hasWords = (node) => node instanceof Text ? node.data.trim() !== "" : !node.matches?.(CONTROLS2) && [...node.childNodes].some(hasWords);
  function isAnothers(anchor, candidate) {
    const { own, others } = forkOf(anchor, candidate);
    if (!own || !others || own.matches("td, th, [role=cell], [role=gridcell]")) return false;
    const isAlike = (node) => node !== own && node.localName === own.localName && (hasWords(node) || node.matches("li, tr")) && (node.className === own.className || [...node.classList].some((name) => own.classList.contains(name)) && !shareLine(own, node));
    if (isAlike(others)) return true;
    const rivals = [...own.parentElement?.children ?? []].filter(isAlike);
    return !shareLine(own, others) && rivals.some((rival) => shareLine(rival, others));
  }
  function distance(anchor, candidate) {
    const [a, b] = [anchor.getBoundingClientRect(), candidate.getBoundingClientRect()];
    const gap = Math.hypot(
      Math.max(0, a.left - b.right, b.left - a.right),
      Math.max(0, a.top - b.bottom, b.top - a.bottom)
    );
    const isEarlier = anchor.compareDocumentPosition(candidate) & Node.DOCUMENT_POSITION_PRECEDING;
    return -1e9 * forkOf(anchor, candidate).depth + (shareLine(anchor, candidate) ? 0 : 1e6) + gap + (isEarlier ? 8 : 0);
  }
  let noted = {};
  tools.near = (element, phase) => {
    if (phase !== "nearest") {
      noted[phase] ??= [];
      noted[phase].push(element);
      return [document.documentElement];
    }
    const { anchor: anchors = [], candidate: candidates = [] } = noted;
    noted = {};
    return anchors.flatMap((anchor) => {
      const ranked = candidates.map((candidate) => ({ candidate, far: distance(anchor, candidate) }));
      const [nearest2] = ranked.filter(({ candidate }) => candidate !== anchor).sort((a, b) => a.far - b.far);
      return nearest2 && !isAnothers(anchor, nearest2.candidate) ? nearest2.candidate : [];
    });
  };
  tools.isBefore = (first, later, [firstName = "", laterName = ""]) => {
    const { own, others } = forkOf(first, later);
    if (!own || !others) {
      const text = tools.seenText(own ? later : first).toLowerCase();
      const [at, laterAt] = [firstName, laterName].map((name) => text.indexOf(name.toLowerCase()));
      return at >= 0 && at < laterAt;
    }
    const boxOf = (branch, leaf) => (branch.getBoundingClientRect().height > 0 ? branch : leaf).getBoundingClientRect();
    const [a, b] = [boxOf(own, first), boxOf(others, later)];
    const follows = Boolean(first.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (a.height === 0 && b.height === 0) return follows;
    if (a.bottom <= b.top + 1 || b.bottom <= a.top + 1) return a.top < b.top;
    if (a.right <= b.left + 1 || b.right <= a.left + 1)
      return a.left < b.left === (getComputedStyle(own).direction === "ltr");
    return follows;
  };
}

// src/runtime/in-page/pointer.ts
function installPointer(tools) {
  const CONTROLS2 = "a[href], button, label, select, summary, [role=button], [role=link], [role=option]";
  const SHARES = [0.5, 0.25, 0.75, 0.05, 0.95];
  const nextFrame = () => new Promise((go) => requestAnimationFrame(go));
  function isInWindow(element) {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  }
  function hitAt(element, { x, y }) {
    return element.getRootNode().elementFromPoint(x, y);
  }
  function takesPointer(surface, point) {
    const hit = hitAt(surface, point);
    if (!hit) return false;
    const line = tools.lineOf(hit);
    if (surface.matches("label")) return line.includes(surface) && hit.closest("a[href], button, label") === surface;
    const isItsControl = hit === surface.closest(CONTROLS2) || hit === surface.getRootNode().host;
    return line.includes(surface) || isItsControl;
  }
  function pointsOn(surface) {
    return [...surface.getClientRects()].flatMap(({ left, top, width, height }) => {
      const across = [...SHARES.map((share) => width * share), 2, width - 2];
      return SHARES.flatMap((down) => across.map((x) => ({ x: left + x, y: top + height * down })));
    });
  }
  function middleOf2(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  }
  function stretchedLink(element) {
    const point = middleOf2(element);
    const hit = hitAt(element, point);
    if (!hit?.matches("a[href]") || element.closest(CONTROLS2)) return void 0;
    const { left, right, top, bottom } = hit.getBoundingClientRect();
    return point.x < left || point.x > right || point.y < top || point.y > bottom ? hit : void 0;
  }
  function findSurface(element) {
    const labels = [...element.labels ?? []].filter(() => element.matches("input"));
    for (const surface of [element, ...labels]) {
      const points = pointsOn(surface);
      const point = surface.clientWidth === 1 ? void 0 : points.find((each) => takesPointer(surface, each));
      if (!point) continue;
      const { left, top } = surface.getBoundingClientRect();
      const position = { x: point.x - left - surface.clientLeft, y: point.y - top - surface.clientTop };
      return { surface, position: point === points[0] ? void 0 : position };
    }
    const link = stretchedLink(element);
    return link && { surface: link };
  }
  function describe(cover) {
    const dialog = cover?.closest("dialog, [role=dialog], [role=alertdialog]");
    const words = (dialog ?? cover)?.textContent?.replace(/\s+/g, " ").trim().slice(0, 60);
    if (!cover || cover === document.documentElement) return "nothing there takes the pointer";
    return `${dialog ? "a dialog" : `<${cover.localName}>`}${words ? ` ("${words}")` : ""} lies over it`;
  }
  tools.aimAt = (element) => {
    const shown = element.getClientRects().length > 0 ? element : element.labels?.[0];
    let found = findSurface(element);
    const hasScrolled = !found;
    for (const block of ["center", "end", "start"]) {
      if (found) break;
      shown?.scrollIntoView({ block, inline: "center", behavior: "instant" });
      found = findSurface(element);
    }
    const isRestless = tools.lineOf(element).some((node) => node.getAnimations().some(({ effect }) => effect?.getTiming().iterations === Infinity));
    const cover = found ? void 0 : describe(hitAt(element, middleOf2(shown ?? element)));
    return { surface: element, ...found, cover, hasScrolled, isRestless };
  };
  tools.reveal = (element) => {
    const sight = tools.sightOf(element);
    if (sight === "transparent" && !isInWindow(element)) element.scrollIntoView({ block: "center" });
    const around = tools.lineOf(element).find((node) => tools.sightOf(node) === "seen");
    if (sight === "cut-off" && around) {
      const deltaY = middleOf2(element).y - middleOf2(around).y;
      around.dispatchEvent(new WheelEvent("wheel", { deltaY, bubbles: true, cancelable: true }));
    }
    return around === document.body || around === document.documentElement ? void 0 : around;
  };
  function isVirtual(list) {
    const leaves = [...list.querySelectorAll("*")].filter(
      (node) => node.matches("img") || node.firstChild instanceof Text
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
  function listsThatScroll(axis) {
    const spare = (node) => axis === "overflowX" ? node.scrollWidth - node.clientWidth : node.scrollHeight - node.clientHeight;
    const inner = [...(document.body ?? document).querySelectorAll("*")].filter(
      (node) => spare(node) > 1 && /auto|scroll/.test(getComputedStyle(node)[axis]) && tools.sightOf(node) === "seen"
    );
    const page = document.scrollingElement;
    return [...inner.reverse(), ...axis === "overflowY" && page && spare(page) > 1 ? [page] : []];
  }
  async function* stopsOf(onlyVirtual) {
    async function scroll2(list, to) {
      list.scrollTo({ ...to, behavior: "instant" });
      await nextFrame().then(nextFrame);
    }
    for (const list of onlyVirtual ? [] : listsThatScroll("overflowX")) {
      const home = list.scrollLeft;
      for (let left = 0; left < list.scrollWidth; left += Math.max(1, list.clientWidth * 0.8)) {
        await scroll2(list, { left });
        yield "on-the-way";
      }
      await scroll2(list, { left: home });
    }
    for (const list of listsThatScroll("overflowY")) {
      const [home, drawsOnDemand] = [list.scrollTop, isVirtual(list)];
      if (onlyVirtual && !drawsOnDemand) continue;
      const stride = Math.max(1, list.clientHeight * 0.9);
      for (let top = 0, height = 0; height < list.scrollHeight; ) {
        height = list.scrollHeight;
        for (; drawsOnDemand && top < height - list.clientHeight; top += stride) {
          await scroll2(list, { top });
          yield "on-the-way";
        }
        await scroll2(list, { top: height });
        yield "at-the-end";
        if (onlyVirtual) break;
      }
      await scroll2(list, { top: home });
    }
  }
  let current;
  tools.nextStop = async ({ id, onlyVirtual }) => {
    if (current?.id !== id) current = { id, stops: stopsOf(onlyVirtual) };
    return (await current.stops.next()).value;
  };
}

// src/runtime/in-page/sight.ts
function installSight(tools) {
  const FAINTEST = 0.05;
  const DRAWN_BY_OTHERS = "input:is([type=checkbox], [type=radio], [type=file], [type=range]), select";
  tools.lineOf = (element) => {
    const parent = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
    return parent instanceof Element ? [element, ...tools.lineOf(parent)] : [element];
  };
  const overlap = ([from, to], [start, end]) => [Math.max(from, start), Math.min(to, end)];
  const size = ([from, to]) => to - from;
  function through(span, box, overflow, scrollable) {
    if (overflow === "visible") return span;
    if (scrollable <= 1 || overflow === "hidden" || overflow === "clip") return overlap(span, box);
    return size(overlap(span, [box[0] - scrollable, box[1] + scrollable])) > 0 ? box : [0, 0];
  }
  function holds2(parent, position) {
    if (position !== "fixed" && (position !== "absolute" || parent.position !== "static")) return true;
    return [parent.transform, parent.translate, parent.scale, parent.filter].some((value) => value !== "none");
  }
  function reachOfPage(position) {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const body = document.body ?? document.documentElement;
    const styles = [document.documentElement, body].map((node) => getComputedStyle(node));
    const isCut = (axis) => position === "fixed" || styles.some((style) => /hidden|clip/.test(style[axis]));
    const left = -scrollX - (styles[0]?.direction === "rtl" ? scrollWidth - innerWidth : 0);
    const flow = [Math.min(-scrollY, body.getBoundingClientRect().top), Number.POSITIVE_INFINITY];
    return [
      isCut("overflowX") ? [0, innerWidth] : [left, left + Math.max(scrollWidth, innerWidth) + Math.abs(scrollX)],
      isCut("overflowY") && /fixed|absolute/.test(position) ? [0, innerHeight] : overlap(flow, [-scrollHeight, 1e9])
    ];
  }
  function sightOfBox(element) {
    const own = getComputedStyle(element);
    if (own.display !== "contents" && !element.checkVisibility({ visibilityProperty: true })) return "hidden";
    const box = element.getBoundingClientRect();
    if (box.width === 0 || box.height === 0) return sightOfContent(element, own);
    let [x, y] = [
      [box.left, box.right],
      [box.top, box.bottom]
    ];
    let { position } = own;
    let opacity = 1;
    for (const node of tools.lineOf(element)) {
      const style = getComputedStyle(node);
      const isPage = node === document.body || node === document.documentElement;
      opacity *= style.filter.includes("opacity(0)") ? 0 : Number(style.opacity);
      const isClippedAway = /absolute|fixed/.test(style.position) && /^rect\(([01]px,? ?){4}\)/.test(style.clip);
      if (isClippedAway || style.clipPath === "inset(50%)") return "tiny";
      if (/^(inset\([^r)]*100%|circle\(0(px|%))/.test(style.clipPath)) return "cut-off";
      if (node !== element && !isPage && holds2(style, position)) {
        position = style.position;
        if (!/^(inline|contents)$/.test(style.display)) {
          const { left, right, top, bottom } = node.getBoundingClientRect();
          x = through(x, [left, right], style.overflowX, node.scrollWidth - node.clientWidth);
          y = through(y, [top, bottom], style.overflowY, node.scrollHeight - node.clientHeight);
        }
      }
      if (node.matches(":modal, :popover-open")) break;
    }
    if (opacity < FAINTEST) return "transparent";
    const [across, down] = reachOfPage(position);
    const [width, height] = [size(overlap(x, across)), size(overlap(y, down))];
    if (width > 1 && height > 1) return "seen";
    if (box.width <= 1 && box.height <= 1) return "tiny";
    return width >= Math.min(box.width, 2) && height >= Math.min(box.height, 2) ? "seen" : "cut-off";
  }
  function sightOfContent(element, { display, overflow }) {
    const [, parent] = tools.lineOf(element);
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    if (display === "contents" && hasText && parent) return sightOfBox(parent);
    const children = [...element.children, ...element.shadowRoot?.children ?? []];
    if (children.some((child) => sightOfBox(child) === "seen")) return "seen";
    return overflow !== "visible" && element.textContent?.trim() ? "cut-off" : "empty";
  }
  tools.sightOf = (element) => {
    const list = element.matches("option") && element.closest("select");
    if (list) return getComputedStyle(element).display === "none" ? "hidden" : tools.sightOf(list);
    const own = sightOfBox(element);
    if (own === "seen" || !element.matches(DRAWN_BY_OTHERS) || element.ariaHidden === "true") return own;
    const labels = element.matches("select") ? [] : [...element.labels ?? []];
    const drawers = [...labels, ...own === "transparent" ? tools.lineOf(element).slice(1, 2) : []];
    return drawers.some((drawer) => sightOfBox(drawer) === "seen") ? "seen" : own;
  };
  function textOf(element, keeps) {
    const slotted = element instanceof HTMLSlotElement && element.assignedNodes({ flatten: true });
    const parts = [...slotted || (element.shadowRoot ?? element).childNodes];
    const isKept = parts.some((node) => node instanceof Text && node.data.trim()) && keeps(element);
    const { textTransform } = getComputedStyle(element);
    const texts = parts.map((node) => {
      if (node instanceof Element) return textOf(node, keeps);
      if (!(node instanceof Text) || !isKept && node.data.trim()) return "";
      if (textTransform === "capitalize") return node.data.replace(new RegExp("(?<=^|\\s)\\p{L}", "gu"), (first) => first.toUpperCase());
      if (textTransform === "lowercase") return node.data.toLowerCase();
      return textTransform === "uppercase" ? node.data.toUpperCase() : node.data;
    });
    const isInline = /^(inline|contents)/.test(getComputedStyle(element).display) && element.localName !== "br";
    return isInline ? texts.join("") : ` ${texts.join("")} `;
  }
  tools.seenText = (element) => textOf(element, (part) => ["seen", "tiny"].includes(tools.sightOf(part)));
  const isOpaque = ({ backgroundColor, opacity }) => opacity === "1" && !/^rgba|\//.test(backgroundColor);
  const isPinned = (element) => tools.lineOf(element).some((node) => /fixed|sticky/.test(getComputedStyle(node).position));
  function hides(above, element) {
    const isFaded = tools.lineOf(above).some((node) => getComputedStyle(node).opacity !== "1");
    if (isFaded || element.contains(above) || !isOpaque(getComputedStyle(above))) return false;
    const [lid, box] = [above.getBoundingClientRect(), element.getBoundingClientRect()];
    if (lid.width >= document.documentElement.clientWidth && lid.height >= innerHeight) return true;
    const isOver = lid.left <= box.left && lid.right >= box.right && lid.top <= box.top && lid.bottom >= box.bottom;
    const isPopUp = above.closest("[role=menu], [role=listbox], [role=tooltip], :popover-open, ul");
    return isOver && !isPopUp && isPinned(above) === isPinned(element);
  }
  let modals;
  const forgetModals = () => {
    modals = void 0;
  };
  tools.filters = {
    seen: (element) => tools.sightOf(element) === "seen",
    /** An empty list has no height, and is there all the same. */
    rendered: (element) => tools.sightOf(element) !== "hidden",
    /** Not behind a dialog. */
    front(element) {
      if (!modals) queueMicrotask(forgetModals);
      modals ??= [...document.querySelectorAll("dialog:modal")];
      const line = tools.lineOf(element);
      const isInModal = modals.length === 0 || modals.some((modal) => line.includes(modal));
      return isInModal && !line.some((node) => node.matches("[aria-hidden=true], [inert]"));
    },
    /** Not under something opaque, such as a splash screen. */
    uncovered(element) {
      const { left, top, width, height } = element.getBoundingClientRect();
      const stack = document.elementsFromPoint(left + width / 2, top + height / 2);
      return !stack.slice(0, Math.max(0, stack.indexOf(element))).some((above) => hides(above, element));
    },
    /** Its words as they are shown, or those of its label, match a pattern. */
    reading(element, pattern) {
      const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
      const labels = [...element.labels ?? [], ...ids.map((id) => document.getElementById(id))];
      const isField = element.matches("input, textarea, select, [contenteditable], [role=combobox], [role=listbox]");
      return [...isField ? [] : [element], ...labels].some((source) => {
        const isOwn2 = (part) => !source?.contains(part.closest("[aria-hidden=true], select, textarea")) || part === source;
        const keeps = (part) => isOwn2(part) && tools.sightOf(part) !== "hidden";
        return source && new RegExp(pattern).test(textOf(source, keeps));
      });
    },
    /** The list that a combobox opens often bears the same label, and is no field of its own. */
    unowned: ({ id, role }) => role !== "listbox" || !document.querySelector(`[aria-controls~="${CSS.escape(id)}"]`)
  };
}

// src/runtime/in-page/index.ts
var PAGE_SCRIPT = `{
  const tools = Object.defineProperty(globalThis, 'testPlanner', { value: {} }).testPlanner;
  for (const install of [${installSight}, ${installActivity}, ${installPointer}, ${installFacts}, ${installPlaces}]) install(tools);
}`;
var ONLY = `{
  queryAll(element, selector) {
    const [filter, argument = '%22%22'] = selector.split(' ');
    const keeps = globalThis.testPlanner?.filters[filter](element, JSON.parse(decodeURIComponent(argument)));
    return keeps === false ? [] : [element];
  },
}`;
var only = (filter, argument) => `only=${filter}${argument ? ` ${encodeURIComponent(JSON.stringify(argument)).replaceAll("'", "%27")}` : ""}`;
async function registerSelectors(selectors) {
  await selectors.register("only", ONLY);
  await selectors.register(
    "beside",
    "{ queryAll: (element, phase) => globalThis.testPlanner?.near(element, phase) ?? [] }"
  );
}

// src/runtime/values.ts
var import_node_crypto2 = require("node:crypto");
var TOKEN = /\{\{(\w+)\}\}/g;
var shortHash = (text) => (0, import_node_crypto2.createHash)("sha256").update(text).digest("hex").slice(0, 8);
function fake(generator, seed, words) {
  const word = (pool, label2) => {
    const choices2 = words?.[pool] ?? [];
    return choices2[Number.parseInt(shortHash(`${seed}:${label2}`), 16) % choices2.length];
  };
  const name = (pool, label2) => word(pool, label2).replace(/./, (char) => char.toUpperCase());
  switch (generator) {
    case "person.firstName":
      return name("first", "first-name");
    case "person.lastName":
      return name("last", "last-name");
    case "company.name":
      return `${name("prefix", "company-prefix")} ${name("suffix", "company-suffix")}`;
    case "lorem.words":
      return [0, 1, 2].map((index) => word("lorem", `lorem-${index}`)).join(" ");
    case "internet.email":
      return `${word("first", "email-first")}.${word("last", "email-last")}.${shortHash(`${seed}:email-suffix`)}@example.test`;
    default:
      throw new Error(`There is no generator "${generator}".`);
  }
}
function valuesFor({ variables = {} }, testRunId, words) {
  const compute = (name, variable) => {
    if (variable.strategy === "literal") return variable.value;
    if (variable.strategy === "derived") return variable.format.split("{testRunId}").join(testRunId);
    return fake(variable.generator, `${testRunId}:${name}`, words);
  };
  const computed = Object.entries(variables).map(([name, variable]) => [name, compute(name, variable)]);
  return {
    testRunId,
    testRunShortId: shortHash(testRunId),
    shortId: testRunId.slice(0, 8),
    ...Object.fromEntries(computed)
  };
}
function filled(data, values) {
  if (Array.isArray(data)) return data.map((item) => filled(item, values));
  if (typeof data === "object" && data !== null) {
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, filled(item, values)]));
  }
  if (typeof data !== "string") return data;
  const alone = /^\{\{(\w+)\}\}$/.exec(data)?.[1];
  return alone ? values[alone] : data.replace(TOKEN, (_token, name) => String(values[name]));
}
var spell = {
  address: (value) => encodeURIComponent(value),
  inJson: (value) => JSON.stringify(value).slice(1, -1),
  /** Outside a string, so a number stays one. */
  asJson: (value) => /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/.test(value) ? value : JSON.stringify(value)
};
var ACCOUNT_TOKEN = /^account_(user|password)$/;
var DAY_TOKEN = /^today([+-]\d+)?$/;
var todayIn = (timeZone) => (/* @__PURE__ */ new Date()).toLocaleDateString("sv-SE", { timeZone });
function derived(known2, name) {
  const offset = DAY_TOKEN.exec(name)?.[1];
  if (offset) return new Date(Date.parse(known2.today ?? "") + Number(offset) * 864e5).toISOString().slice(0, 10);
  if (ACCOUNT_TOKEN.test(name)) throw new Error(`{{${name}}} has no value. Set AUTONOMA_USER and AUTONOMA_PASSWORD.`);
  const record2 = /^\w+\./.exec(name)?.[0];
  const others = Object.keys(known2).filter((key) => record2 ? key.startsWith(record2) : !key.includes("."));
  if (record2 && others.length === 0) return `{{${name}}}`;
  const whose = record2 ? "The fields of that record" : "This test's tokens";
  throw new Error(`{{${name}}} has no value. ${whose} are: ${others.slice(0, 30).join(", ")}.`);
}
function tokens(values) {
  const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  return new Proxy(texts, {
    get(known2, name) {
      if (typeof name === "symbol" || Object.hasOwn(known2, name)) return Reflect.get(known2, name);
      return name === "then" || name === "toJSON" ? void 0 : derived(known2, name);
    }
  });
}

// src/language/call.ts
function readArgument(value, reading) {
  if (Array.isArray(value)) return reading.text(value);
  if (typeof value !== "object" || value === null) return reading.plain(value);
  if ("args" in value) return reading.call(value);
  const given = Object.entries(value).filter(([, field]) => field !== void 0);
  return reading.fields(given.map(([key, field]) => [key, readArgument(field, reading)]));
}
function fill(text, data) {
  const value = ({ token, spelling }) => spelling ? spell[spelling](data[token]) : data[token];
  return text.map((part) => typeof part === "string" ? part : value(part)).join("");
}
async function makeCall({ name, args }, steps, world, data = world.data) {
  const reading = {
    text: (text) => fill(text, data),
    call: (inner) => () => makeCall(inner, steps, world, data),
    fields: Object.fromEntries,
    plain: (value) => value
  };
  await Reflect.apply(steps[name], void 0, [world, ...args.map((argument) => readArgument(argument, reading))]);
}
function needsOf({ name, args }) {
  const reading = {
    text: (text) => text.filter((part) => typeof part !== "string"),
    call: needsOf,
    fields: (fields2) => fields2.flatMap(([, needs]) => needs),
    plain: () => []
  };
  return [{ step: name }, ...args.flatMap((argument) => readArgument(argument, reading))];
}

// src/runtime/roles.ts
var FIRST_USER = "the first user";
var STRANGER = "a stranger";
var VISITOR = "a visitor";
var SECOND_VISITOR = "a second visitor";
var nameOf = (who) => typeof who === "string" ? who : `the user "${who.alias}"`;
function startingAs({ signedOut, as }) {
  if (signedOut) return VISITOR;
  return as ? { alias: as } : FIRST_USER;
}

// src/language/people.ts
function whoDoes({ start, steps }) {
  let who = nameOf(startingAs(start));
  return steps.map((step) => {
    if (step.verb === "switch-person") {
      who = nameOf(step.who === FIRST_USER && start.as ? { alias: start.as } : step.who);
    }
    return who;
  });
}

// src/language/text.ts
var TOKEN2 = /\{\{(today[+-]\d{1,5}|\w+(?:\.\w+)*)\}\}/;
var ESCAPE = /\\(?:(["“”])|u\{(10[\da-f]{4}|[\da-f]{1,5})\})/gi;
var UNSAFE = /["“”]|\\(?=["“”]|u\{|$)|(?<=\{)\{|[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/giu;
function splitTokens(written2) {
  const parts = written2.split(TOKEN2).map((part, index) => index % 2 ? { token: part } : part);
  return parts.filter((part) => part !== "");
}
var pathText = (path) => splitTokens(path).map(
  (part, index) => typeof part === "string" || index === 0 ? part : { ...part, spelling: "address" }
);
function readQuoted(written2) {
  const resolve2 = (_escape, mark, hex) => mark ?? String.fromCodePoint(Number.parseInt(hex, 16));
  return splitTokens(written2).map((part) => typeof part === "string" ? part.replace(ESCAPE, resolve2) : part);
}
function quote(text) {
  const escaped2 = (char) => '"\u201C\u201D'.includes(char) ? `\\${char}` : `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(UNSAFE, escaped2)}"`;
}
function showText(text) {
  return text.map((part) => typeof part === "string" ? part : `{{${part.token}}}`).join("");
}

// src/language/tokenise.ts
var Unreadable = class extends Error {
  constructor(message, fix) {
    super(message);
    this.fix = fix;
  }
  fix;
};
var CLOSERS = {
  '"': ['"', "\u201D"],
  "\u201C": ["\u201D", '"'],
  "\u201D": ["\u201D", '"'],
  "'": ["'"],
  "\u2018": ["\u2019"],
  "`": ["`"]
};
var VERB = /^[*_]*([a-z]+(?:-[a-z]+)?)[*_]*(?:\s*:[*_]*|(?=\s|$))/i;
function tokenise(source) {
  const [opening = "", verb2] = VERB.exec(source) ?? [];
  const tokens2 = verb2 ? [{ quoted: false, text: verb2 }] : [];
  const word = /\S+/g;
  word.lastIndex = opening.length;
  for (let found = word.exec(source); found; found = word.exec(source)) {
    const closers = CLOSERS[found[0].charAt(0)];
    if (/^[{[]/.test(found[0]) && /^(json|form)$/i.test(tokens2.at(-1)?.text ?? "")) {
      return [...tokens2, { quoted: false, text: source.slice(found.index).replace(/\.?\s*$/, "") }];
    }
    if (closers) {
      const end = closingQuote(source, found.index, closers);
      tokens2.push({ quoted: true, text: source.slice(found.index + 1, end) });
      word.lastIndex = end + 1;
    } else {
      const text = found[0].replace(word.lastIndex === source.length ? /\.$/ : /,$/, "");
      if (text) tokens2.push({ quoted: false, text });
    }
  }
  return tokens2;
}
function closingQuote(source, start, closers) {
  const endsWord = (at) => /^(\s|\.?$|, and\s)/.test(source.slice(at + 1, at + 7));
  for (const closer of closers) {
    let depth = 0;
    let afterBackslash;
    for (let at = start + 1; at < source.length; at++) {
      const char = source.charAt(at);
      if (char !== closer && char !== source[start]) continue;
      const mayClose = char === closer && endsWord(at);
      if (source[at - 1] === "\\" && '"\u201C\u201D'.includes(char)) {
        if (mayClose && depth === 0) afterBackslash = at;
      } else if (!endsWord(at) && (at === start + 1 || /[\s([{]/.test(source.charAt(at - 1)))) depth++;
      else if (depth > 0) depth--;
      else if (mayClose) return at;
    }
    if (afterBackslash !== void 0) return afterBackslash;
  }
  throw new Unreadable("a quote is never closed", 'Close it. Inside a text, write a lone quote as \\".');
}

// src/language/cursor.ts
var Cursor = class {
  constructor(tokens2) {
    this.tokens = tokens2;
  }
  tokens;
  /** How many tokens have been read. */
  at = 0;
  get next() {
    return this.tokens[this.at];
  }
  /** Moves past the first of these phrases that comes next, in any letter case. */
  take(...phrases) {
    const phrase = phrases.find(
      (candidate) => candidate.split(" ").every((word, offset) => {
        const token = this.tokens[this.at + offset];
        return token?.quoted === false && token.text.toLowerCase() === word;
      })
    );
    if (phrase) this.at += phrase.split(" ").length;
    return phrase;
  }
  /** What the phrase that comes next stands for. */
  lookUp(table) {
    const phrase = this.take(...Object.keys(table));
    return phrase === void 0 ? void 0 : table[phrase];
  }
  need(...phrases) {
    if (!this.take(...phrases)) this.fail(`"${phrases[0]}"`);
  }
  /** The next token, quoted or not, if it fits. */
  word(wanted, fits2) {
    const text = this.next?.text;
    if (text === void 0 || !fits2.test(text)) return this.fail(wanted);
    this.at++;
    return text;
  }
  text() {
    return this.next?.quoted ? readQuoted(this.word("", /^/)) : this.fail("a text in quotes");
  }
  /** A text to look for. A blank one would match anything. */
  words() {
    const text = this.text();
    if (showText(text).trim() !== "") return text;
    throw new Unreadable("a name or a text to look for is empty", "Put the words of the page between the quotes.");
  }
  fail(wanted) {
    const found = this.next ? `"${this.next.text.slice(0, 40)}" stands` : "it ends";
    throw new Unreadable(`${found} where ${wanted} should be`);
  }
};

// src/language/verb.ts
var call = (name, ...args) => ({
  name,
  args: args.filter((argument) => argument !== void 0)
});
var verb = (definition) => definition;

// src/language/kinds.ts
var CONTROLS = `button checkbox combobox field link listbox menuitem menuitemcheckbox menuitemradio radio
  searchbox slider spinbutton switch tab textbox`.split(/\s+/);
var OTHERS = `alert alertdialog application article banner blockquote caption cell code columnheader complementary
  contentinfo definition deletion dialog document emphasis feed figure form frame grid gridcell group heading img
  insertion list listitem log main marquee math menu menubar meter navigation note option paragraph progressbar
  radiogroup region row rowgroup rowheader scrollbar search separator status strong subscript superscript table tablist
  tabpanel term time timer toolbar tooltip tree treegrid treeitem`.split(/\s+/);
var KINDS = {
  "column header": "columnheader",
  "list item": "listitem",
  "menu item": "menuitem",
  "page footer": "contentinfo",
  "page header": "banner",
  "radio button": "radio",
  "tab panel": "tabpanel",
  dropdown: "field",
  iframe: "frame",
  image: "img",
  input: "field",
  item: "listitem",
  ...Object.fromEntries([...CONTROLS, ...OTHERS].map((kind) => [kind, kind]))
};
var COUNTED_KINDS = Object.fromEntries(
  Object.entries(KINDS).flatMap(([word, kind]) => [
    [`${word}${/(x|ch|s)$/.test(word) ? "es" : "s"}`, kind],
    [word, kind]
  ])
);
var FALLBACKS = {
  "with test id": "testId",
  "with the test id": "testId",
  "with placeholder": "placeholder",
  "with the placeholder": "placeholder",
  titled: "title",
  matching: "css"
};
var ORDINALS = Object.fromEntries(
  "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ").map((word, index) => [word, index])
);
var POSITIONS = { ...ORDINALS, last: -1 };

// src/language/targets.ts
var MAX_DEPTH = 10;
function readTarget(cursor, depth = 0) {
  if (depth > MAX_DEPTH) throw new Unreadable(`a target has more than ${MAX_DEPTH} containers`, "Name fewer.");
  cursor.take("the");
  const position = cursor.lookUp(POSITIONS);
  const target = { ...readElement(cursor), ...position !== void 0 && { position } };
  if (cursor.take("with the icon", "with icon")) target.icon = cursor.words();
  if (cursor.take("beside", "next to")) {
    const { within: within2, ...beside } = readTarget(cursor, depth + 1);
    return { ...target, beside, ...within2 && { within: within2 } };
  }
  return cursor.take("in", "inside", "within") ? { ...target, within: readTarget(cursor, depth + 1) } : target;
}
function readElement(cursor) {
  if (cursor.take("text")) return { kind: "text", name: cursor.words() };
  if (cursor.take("icon", "element with the icon")) return { kind: "icon", name: cursor.words() };
  if (cursor.take("element")) {
    const kind = cursor.lookUp(FALLBACKS) ?? cursor.fail('"with test id", "with placeholder", "titled" or "matching"');
    return { kind, name: cursor.words() };
  }
  const name = cursor.next?.quoted ? cursor.words() : void 0;
  if (name && cursor.take("text")) return { kind: "text", name };
  const wanted = name ? "a kind such as button, link or field" : "a name in quotes or a kind such as button";
  return { kind: cursor.lookUp(KINDS) ?? cursor.fail(wanted), ...name && { name } };
}
function checkedPath(path) {
  if (new RegExp("^(\\/(?![/\\\\])|\\{\\{[\\w.]+\\}\\})\\P{Cc}*$", "u").test(path)) return path;
  throw new Unreadable(
    "its address is not a path in the app",
    "Write a path such as /orders or /#/login, with no host."
  );
}
function readPath(cursor) {
  return checkedPath(cursor.word("a path", /^/));
}
function readRoute(cursor) {
  const method = cursor.word("a method such as POST", /^[a-z]{3,12}$/i).toUpperCase();
  const path = cursor.word("a path", /^/);
  return { method, path: /^https?:\/\/\S+$/.test(path) ? path : checkedPath(path) };
}
var readStatus = (cursor) => Number(cursor.word("a status such as 403", /^[1-5]\d\d$/));

// src/language/verbs/assert-address.ts
var assertAddress = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the address is", "the url is");
    const that = cursor.take("not") ? "other-address" : "address";
    return { verb: "assert", that, path: readPath(cursor) };
  },
  call: ({ that, path }) => call(that === "address" ? "expectAddress" : "expectOtherAddress", pathText(path)),
  examples: [
    {
      step: "assert: the address is /bookings/*",
      note: "Also `is not`. `*` is any one part. A query or an anchor counts only if you write one; the route of a hash router always does",
      hints: "verify expect url redirected",
      page: `<script>history.replaceState(0, '', '/bookings/7?new')</script>`,
      wrongPage: `<script>history.replaceState(0, '', '/bookings')</script>`
    }
  ]
});

// src/language/verbs/assert-attribute.ts
var assertAttribute = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("has the attribute");
    const name = cursor.words();
    return {
      verb: "assert",
      that: "attribute",
      target,
      name,
      ...cursor.take("with the value") && { text: cursor.text() }
    };
  },
  call: ({ target, name, text }) => call("expectAttribute", target, name, text),
  examples: [
    {
      step: 'assert: the "Terms" link has the attribute "href" with the value "/terms"',
      hints: "verify expect",
      page: '<a href="/terms">Terms</a>',
      wrongPage: '<a href="/terms-old">Terms</a>'
    }
  ]
});

// src/language/verbs/assert-clipboard.ts
var assertClipboard = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the clipboard");
    cursor.need("contains the text", "contains");
    return { verb: "assert", that: "clipboard", text: cursor.words() };
  },
  call: ({ text }) => call("expectClipboard", text),
  examples: [
    {
      step: 'assert: the clipboard contains the text "/invite/"',
      hints: "verify expect copied",
      after: 'click: the "Copy" button',
      page: `<button onclick="navigator.clipboard.writeText('/invite/7')">Copy</button>`,
      wrongPage: "<button>Copy</button>"
    }
  ]
});

// src/language/verbs/assert-count.ts
var assertCount = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("has");
    const count = cursor.take("no") ? 0 : Number(cursor.word('"the value" or a number', /^\d{1,6}$/));
    const kind = cursor.lookUp(COUNTED_KINDS) ?? cursor.fail("a kind such as rows");
    return { verb: "assert", that: "count", target, count, kind };
  },
  call: ({ target, kind, count }) => call("expectCount", target, kind, count),
  examples: [
    {
      step: 'assert: the "Bookings" table has 2 rows',
      note: "Or any other kind: `has 2 links`, `has no items`. Head and foot rows do not count",
      hints: "verify expect count items",
      page: '<table aria-label="Bookings"><thead><tr><th>Guest<tbody><tr><td>Ada<tr><td>Jonas</table>',
      wrongPage: '<table aria-label="Bookings"><thead><tr><th>Guest<tbody><tr><td>Ada</table>'
    }
  ]
});

// src/language/verbs/assert-download.ts
var assertDownload = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the file");
    const file = cursor.words();
    const text = cursor.take("contains the text", "contains") ? cursor.words() : void 0;
    if (!text) cursor.need("is downloaded");
    return { verb: "assert", that: "download", file, ...text && { text } };
  },
  call: ({ file, text }) => call("expectDownload", file, text),
  examples: [
    {
      step: 'assert: the file "bookings.csv" is downloaded',
      note: 'The name matches in part. Also `contains the text "\u2026"`',
      hints: "verify expect download",
      page: '<a id="link" download="bookings.csv" href="data:,Jonas"></a><script>link.click()</script>',
      wrongPage: '<a download="bookings.csv" href="data:,Jonas">Export</a>'
    }
  ]
});

// src/language/verbs/assert-hidden.ts
var assertHidden = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("is not visible");
    return { verb: "assert", that: "hidden", target };
  },
  call: ({ target }) => call("expectHidden", target),
  examples: [
    {
      step: 'assert: the text "Jonas" in the "Bookings" table is not visible',
      note: "Waits for the page to settle first. The container must exist",
      hints: "verify expect hidden gone disappears no",
      page: '<table aria-label="Bookings"><tr><td>Ada</table>',
      wrongPage: '<div aria-hidden="true"><table aria-label="Bookings"><tr><td>Jonas</table></div>'
    }
  ]
});

// src/language/verbs/assert-never.ts
var assertNever = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the text", "text");
    const text = cursor.words();
    cursor.need("never appeared");
    return { verb: "assert", that: "never", text };
  },
  call: ({ text }) => call("expectNeverSeen", text),
  examples: [
    {
      step: 'assert: the text "Secret" never appeared',
      note: "Not for a moment, since the last action began",
      hints: "verify expect flash",
      page: "<p hidden>Secret</p>",
      wrongPage: `<p>Secret</p><script>setTimeout(() => document.querySelector('p').remove(), 50)</script>`
    }
  ]
});

// src/language/verbs/assert-order.ts
var assertOrder = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("is before");
    return { verb: "assert", that: "before", target, later: readTarget(cursor) };
  },
  call: ({ target, later }) => call("expectBefore", target, later),
  examples: [
    {
      step: 'assert: the text "Suite" is before the text "Attic"',
      note: "In reading order, for any two targets",
      hints: "verify expect order sorted above after",
      page: "<p>Suite<p>Attic",
      wrongPage: '<div style="display: flex; flex-direction: column-reverse"><p>Suite<p>Attic</div>'
    }
  ]
});

// src/language/verbs/assert-page.ts
var assertTitle = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the page title is");
    return { verb: "assert", that: "title", text: cursor.words() };
  },
  call: ({ text }) => call("expectTitle", text),
  examples: [
    {
      step: 'assert: the page title is "Rooms"',
      note: "In part",
      hints: "verify expect",
      page: "<title>Rooms \xB7 Seaview</title>",
      wrongPage: "<title>Seaview</title><h1>Rooms</h1>"
    }
  ]
});
var assertAccessible = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the page is accessible");
    return { verb: "assert", that: "accessible" };
  },
  call: () => call("expectAccessible"),
  examples: [
    {
      step: "assert: the page is accessible",
      note: "axe-core finds nothing serious or critical",
      hints: "verify expect axe accessibility",
      page: '<html lang="en"><title>Rooms</title><button>Book</button>',
      wrongPage: '<html lang="en"><title>Rooms</title><button></button>'
    }
  ]
});
var assertFit = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the page fits its window");
    return { verb: "assert", that: "fits" };
  },
  call: () => call("expectFit"),
  examples: [
    {
      step: "assert: the page fits its window",
      page: "<p>Rooms</p>",
      wrongPage: '<p style="width: 3000px">Rooms</p>'
    }
  ]
});
var assertNoErrors = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the page has no errors");
    return { verb: "assert", that: "no-errors" };
  },
  call: () => call("expectNoErrors"),
  examples: [
    {
      step: "assert: the page has no errors",
      note: "No 5xx, missing file or exception",
      page: "<p>Rooms</p>",
      wrongPage: "<p>Rooms</p><script>null.rooms</script>"
    }
  ]
});

// src/language/verbs/assert-response.ts
var assertResponse = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    cursor.need("the response");
    if (cursor.take("status is")) {
      const statuses = [readStatus(cursor)];
      while (cursor.take("or") || /^\d+$/.test(cursor.next?.text ?? "")) statuses.push(readStatus(cursor));
      return { verb: "assert", that: "status", statuses };
    }
    if (cursor.take("has the header")) {
      const name = cursor.words();
      return { verb: "assert", that: "response-header", name, text: cursor.take("with") ? cursor.words() : void 0 };
    }
    if (cursor.take("has the value")) {
      const text = cursor.text();
      cursor.need("at");
      return { verb: "assert", that: "response-value", text, at: cursor.words() };
    }
    const hasValue = cursor.lookUp({ "has a value at": true, "has no value at": false });
    if (hasValue !== void 0)
      return { verb: "assert", that: "response-field", at: cursor.words(), isWanted: hasValue };
    const isWanted2 = !cursor.take("does not contain the text", "does not contain");
    if (isWanted2) cursor.need("contains the text", "contains");
    return { verb: "assert", that: "response-text", text: cursor.words(), isWanted: isWanted2 };
  },
  call(claim) {
    if (claim.that === "status") return call("expectStatus", ...claim.statuses);
    if (claim.that === "response-header") return call("expectResponseHeader", claim.name, claim.text);
    if (claim.that === "response-value") return call("expectResponseValue", claim.at, claim.text);
    if (claim.that === "response-field") return call("expectResponseField", claim.at, claim.isWanted);
    return call("expectResponseText", claim.text, claim.isWanted);
  },
  examples: [
    {
      step: "assert: the response status is 403",
      note: "Of the last `request`, `navigate` or start. Also `is 403 or 404`. A `request` follows no redirect",
      hints: "verify expect code forbidden"
    },
    {
      step: 'assert: the response contains the text "Suite"',
      note: "Also `does not contain the text`",
      hints: "verify expect body",
      page: "<!-- Suite -->",
      wrongPage: "Attic"
    },
    {
      step: 'assert: the response has the value "3" at "rooms.0.floor"',
      note: "Also `has a value at` and `has no value at`, where `null` is none",
      hints: "verify expect json field",
      page: '{"rooms": [{"floor": 3}]}',
      wrongPage: '{"rooms": [{"floor": 33}]}'
    },
    {
      step: 'assert: the response has the header "Cache-Control" with "no-store"',
      note: "In part",
      hints: "verify expect"
    }
  ]
});

// src/language/verbs/assert-sent.ts
var assertSent = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const isWanted2 = !cursor.take("the page has not sent");
    if (isWanted2) cursor.need("the page has sent");
    return { verb: "assert", that: "sent", ...readRoute(cursor), isWanted: isWanted2 };
  },
  call: ({ method, path, isWanted: isWanted2 }) => call(isWanted2 ? "expectSent" : "expectNotSent", method, pathText(path)),
  examples: [
    {
      step: "assert: the page has sent PUT /api/rooms/*",
      note: "Since the last action began. Its answer becomes the response. Also `has not sent`",
      hints: "verify expect request called",
      page: `<button onclick="fetch('/api/rooms/4', { method: 'PUT' })">Save</button>`,
      wrongPage: `<script>fetch('/api/rooms/4', { method: 'PUT' })</script><button onclick="fetch('/api/rooms/4')">Save</button>`,
      after: 'click: the "Save" button'
    }
  ]
});

// src/language/verbs/assert-state.ts
var STATES = {
  "is enabled": "enabled",
  "is disabled": "disabled",
  "is checked": "checked",
  "is not checked": "unchecked",
  "is valid": "valid",
  "is invalid": "invalid",
  ...Object.fromEntries(
    ["focused", "expanded", "selected", "pressed"].flatMap((state) => [state, `not ${state}`]).map((state) => [`is ${state}`, state])
  )
};
var assertState = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    return { verb: "assert", that: cursor.lookUp(STATES) ?? cursor.fail("a state"), target };
  },
  call: ({ target, that }) => call("expectState", target, that),
  examples: [
    {
      step: 'assert: the "Book" button is enabled',
      note: "Also `is disabled`",
      hints: "verify expect disabled",
      page: "<button>Book</button>",
      wrongPage: "<button disabled>Book</button>"
    },
    {
      step: 'assert: the "Breakfast" checkbox is checked',
      note: "Also `is not checked`",
      hints: "verify expect ticked",
      page: '<input type="checkbox" aria-label="Breakfast" checked>',
      wrongPage: '<input type="checkbox" aria-label="Breakfast">'
    },
    {
      step: 'assert: the "Email" field is invalid',
      note: "The browser has refused it, or it has `aria-invalid`. Also `is valid`",
      hints: "verify expect required validation",
      page: '<input aria-label="Email" aria-invalid="true">',
      wrongPage: '<input aria-label="Email" required>'
    },
    {
      step: 'assert: the "Guest" field is focused',
      note: "Also `is expanded`, `is selected`, `is pressed`, each with `not`",
      hints: "verify expect focus expanded selected pressed",
      page: '<input aria-label="Guest" autofocus>',
      wrongPage: '<input aria-label="Guest"><input autofocus>'
    }
  ]
});

// src/language/verbs/assert-text.ts
var CLAIMS = {
  "contains the text": "contains",
  "contains text": "contains",
  contains: "contains",
  "does not contain the text": "lacks",
  "does not contain": "lacks",
  "has the text": "reads"
};
var STEPS = { contains: "expectText", lacks: "expectNoText", reads: "expectWholeText" };
var assertText = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    const that = cursor.lookUp(CLAIMS) ?? cursor.fail('"contains the text"');
    return { verb: "assert", that, target, text: that === "reads" ? cursor.text() : cursor.words() };
  },
  call: ({ that, target, text }) => call(STEPS[that], target, text),
  examples: [
    {
      step: 'assert: the first row in the "Bookings" table contains the text "Suite"',
      note: "In any letter case. Also `does not contain the text`",
      hints: "verify expect shows says",
      page: '<table aria-label="Bookings"><tr><td>SUITE<tr><td>Attic</table>',
      wrongPage: '<table aria-label="Bookings"><tr><td>Attic<tr><td>Suite</table>'
    },
    {
      step: 'assert: the "Status" cell has the text "Active"',
      note: 'The whole text, so "5" is not "15". A cell may be named by its column',
      hints: "verify expect exactly equals",
      page: "<table><tr><th>Room<th>Status<tr><td>Suite<td>Active</table>",
      wrongPage: "<table><tr><th>Room<th>Status<tr><td>Active<td>Inactive</table>"
    }
  ]
});

// src/language/verbs/assert-value.ts
var assertValue = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("has the value", "has value");
    return { verb: "assert", that: "value", target, text: cursor.text() };
  },
  call: ({ target, text }) => call("expectValue", target, text),
  examples: [
    {
      step: 'assert: the "Guest" field has the value "Jonas"',
      note: `For a select, the chosen option's label`,
      hints: "verify expect empty equals",
      page: '<input aria-label="Guest" value="Jonas">',
      wrongPage: '<input aria-label="Guest" value="Jonas Weil">'
    }
  ]
});

// src/language/verbs/assert-visible.ts
var assertVisible = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const target = readTarget(cursor);
    if (cursor.next && !cursor.take("is visible")) cursor.fail('a claim such as "is visible"');
    return { verb: "assert", that: "visible", target };
  },
  call: ({ target }) => call("expectVisible", target),
  examples: [
    {
      step: 'assert: the text "Booked" is visible',
      note: "One match is enough. `is visible` may be left out",
      hints: "verify expect see wait should appears shown",
      page: "<p>Booked</p>",
      wrongPage: '<p style="opacity: 0">Booked</p>'
    }
  ]
});

// src/language/verbs/back.ts
var back = verb({
  word: "navigate",
  role: "moves",
  read(cursor) {
    cursor.need("back");
    return { verb: "back" };
  },
  call: () => call("goBack"),
  examples: [
    {
      step: "navigate: back",
      note: `The browser's Back button`,
      hints: "go return previous history",
      page: `<script>history.pushState(0, '', '/next'); onpopstate = done</script>`
    }
  ]
});

// src/language/verbs/check.ts
var check = verb({
  word: "check",
  role: "acts",
  read(cursor) {
    cursor.take("on");
    return { verb: "check", target: readTarget(cursor) };
  },
  call: ({ target }) => call("setChecked", target, true),
  examples: [
    {
      step: 'check: the "Breakfast" checkbox',
      note: "Also a switch or a radio button",
      hints: "tick toggle",
      page: '<label><input type="checkbox" onchange="done()"> Breakfast</label>'
    }
  ]
});

// src/language/verbs/click.ts
var LISTS = ["field", "combobox", "listbox"];
var click = verb({
  word: "click",
  role: "acts",
  read(cursor) {
    cursor.take("on");
    return { verb: "click", target: readTarget(cursor) };
  },
  call({ target }) {
    const { kind, name, position, within: within2 } = target;
    const isChoice = kind === "option" && within2 && LISTS.includes(within2.kind);
    return isChoice ? call("choose", within2, { name, position }) : call("click", target);
  },
  examples: [
    { step: 'click: the "Save" button', hints: "tap submit", page: '<button onclick="done()">Save</button>' },
    {
      step: 'click: the "Suite" option in the "Room" field',
      note: "Opens a select or combobox, and picks the option",
      hints: "select choose pick from dropdown",
      page: '<label>Room <select onchange="done()"><option>Attic<option>Suite</select></label>'
    },
    {
      step: 'click: the "Delete" button beside the text "Suite"',
      note: "The nearest one, for lists that are not marked up as rows",
      page: '<div>Attic <button>Delete</button></div><div>Suite <button onclick="done()">Delete</button></div>'
    },
    {
      step: 'click: the button with the icon "trash"',
      note: `By the icon's class, title or file name. \`the icon "trash"\` is one that is no button`,
      page: '<button><i class="fa-pen">.</i></button><button onclick="done()"><i class="fa-trash-can">.</i></button>'
    },
    {
      step: 'click: the "Delete" button and accept the confirmation "Sure?"',
      note: "For a native dialog, after any action. Also `and dismiss`. The text is optional. It fails if none opens",
      hints: "confirm dismiss",
      page: `<button onclick="confirm('Sure?') && done()">Delete</button>`
    }
  ]
});

// src/language/verbs/do.ts
var doSkill = verb({
  word: "do",
  role: "acts",
  read(cursor) {
    cursor.need("the skill", "skill");
    const skill = showText(cursor.words()).replace(/\.md$/i, "");
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ .-]*$/u.test(skill)) {
      throw new Unreadable("its skill is not the name of a file", 'For skills/create-room.md, write "create-room".');
    }
    const given = [];
    while (cursor.next) {
      if (given.length === 0) cursor.need("with");
      cursor.take("and");
      cursor.take("the");
      given.push({ token: cursor.word("the name of a token", /^\w+$/), text: cursor.text() });
    }
    return { verb: "do", skill, given };
  },
  // `withSkills` puts the skill's own steps in its place.
  call: ({ skill }) => call("unlinkedSkill", skill),
  examples: [
    {
      step: 'do: the skill "create-room" with the name "Attic" and the floor "3"',
      note: "Plays the steps of `skills/create-room.md`, with `{{name}}` and `{{floor}}` filled. The `with` part is optional",
      hints: "run use play"
    }
  ]
});

// src/language/verbs/double-click.ts
var doubleClick = verb({
  word: "double-click",
  role: "acts",
  read(cursor) {
    cursor.take("on");
    return { verb: "double-click", target: readTarget(cursor) };
  },
  call: ({ target }) => call("doubleClick", target),
  examples: [{ step: 'double-click: the text "Room 4"', hints: "double", page: '<p ondblclick="done()">Room 4</p>' }]
});

// src/language/verbs/drag.ts
var drag = verb({
  word: "drag",
  role: "acts",
  read(cursor) {
    const target = readTarget(cursor);
    cursor.need("onto", "to");
    return { verb: "drag", target, onto: readTarget(cursor) };
  },
  call: ({ target, onto }) => call("drag", target, onto),
  examples: [
    {
      step: 'drag: the text "Room 4" onto the "Cleaned" list',
      note: "It fails if nothing moves",
      hints: "drop move",
      page: '<p draggable="true">Room 4</p><ul aria-label="Cleaned" ondragover="return false" ondrop="done()"><li>Room 2</ul>'
    }
  ]
});

// src/language/verbs/hover.ts
var hover = verb({
  word: "hover",
  role: "acts",
  read(cursor) {
    cursor.take("over");
    return { verb: "hover", target: readTarget(cursor) };
  },
  call: ({ target }) => call("hover", target),
  examples: [{ step: 'hover: the "Help" button', page: '<button onmouseenter="done()">Help</button>' }]
});

// src/language/verbs/mail.ts
function readMail(cursor) {
  cursor.need("mail to", "email to", "e-mail to", "mails to", "emails to", "e-mails to");
  const to = cursor.words();
  return { to, ...cursor.take("with the subject", "with subject") && { subject: cursor.words() } };
}
var openMail = verb({
  word: "open",
  role: "moves",
  read(cursor) {
    cursor.take("the");
    const plain2 = cursor.take("plain") ? { isPlain: true } : void 0;
    return { verb: "open", mail: readMail(cursor), ...plain2 };
  },
  call: ({ mail, isPlain }) => isPlain ? call("openPlainMail", mail) : call("openMail", mail),
  examples: [
    {
      step: 'open: the mail to "{{email}}" with the subject "Reset"',
      note: "Shows the newest such mail as the page. Its links lead to the app. The optional subject matches in part. `the plain mail` is its text version",
      hints: "read email inbox"
    }
  ]
});
var assertMail = verb({
  word: "assert",
  role: "checks",
  read(cursor) {
    const count = /^\d+$/.test(cursor.next?.text ?? "") ? Number(cursor.word("", /^/)) : void 0;
    const isWanted2 = count !== void 0 || cursor.take("no", "a", "an", "the") !== "no";
    const mail = readMail(cursor);
    cursor.need("is received", "are received");
    return { verb: "assert", that: "mail", mail, isWanted: isWanted2, ...count !== void 0 && { count } };
  },
  call: ({ mail, isWanted: isWanted2, count }) => count === void 0 ? call(isWanted2 ? "expectMail" : "expectNoMail", mail) : call("expectMailCount", mail, count),
  examples: [
    {
      step: 'assert: a mail to "{{email}}" with the subject "Reset" is received',
      note: "Since the test began. Also `no mail to`, and `2 mails to` for just so many",
      hints: "verify expect email sent"
    }
  ]
});

// src/language/verbs/navigate.ts
var navigate = verb({
  word: "navigate",
  role: "moves",
  read(cursor) {
    cursor.take("to");
    return { verb: "navigate", path: readPath(cursor) };
  },
  call: ({ path }) => call("visit", pathText(path)),
  examples: [
    {
      step: "navigate: /rooms?floor=2",
      note: "A path of the app, never a host",
      hints: "go open visit",
      page: `<script>if (location.search === '?floor=2') done()</script>`
    }
  ]
});

// src/language/verbs/press.ts
var MODIFIERS = ["Shift", "Control", "Alt", "Meta", "ControlOrMeta"];
var NAMED_KEYS = `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`.split(/\s+/);
var KEYS = new Map([
  ...[...MODIFIERS, ...NAMED_KEYS].map((key) => [key.toLowerCase(), key]),
  ...Object.entries({ esc: "Escape", return: "Enter", ctrl: "Control", cmd: "Meta" })
]);
function readKeys(cursor) {
  const parts = cursor.word("a key", /\S/).split(/(?<=[^+])\+/);
  const keys = parts.map((part, index) => {
    const key = KEYS.get(part.toLowerCase()) ?? part;
    if (MODIFIERS.includes(key)) return key;
    if (index === parts.length - 1 && NAMED_KEYS.includes(key)) return key;
    if (index === parts.length - 1 && /^[!-~]$/.test(key)) {
      return index > 0 && !parts.some((other) => /^shift$/i.test(other)) ? key.toLowerCase() : key;
    }
    const fix = "Name a key such as Enter, Escape, Tab, ArrowDown or Control+A. For text, use type.";
    throw new Unreadable(`"${part.slice(0, 40)}" is not a key`, fix);
  });
  return keys.join("+");
}
var press = verb({
  word: "press",
  role: "acts",
  read(cursor) {
    const keys = readKeys(cursor);
    return { verb: "press", keys, ...cursor.take("in", "on") && { target: readTarget(cursor) } };
  },
  call: ({ keys, target }) => call("press", keys, target),
  examples: [
    {
      step: 'press: Enter in the "Search" field',
      note: "Also `Escape`, `ArrowDown`, `Control+K`\u2026 The target is optional. `ControlOrMeta+Enter` in a link opens a new tab",
      hints: "hit key",
      page: '<form onsubmit="done(); return false"><input aria-label="Search"></form>'
    }
  ]
});

// src/language/verbs/refresh.ts
var refresh = verb({
  word: "refresh",
  role: "moves",
  read(cursor) {
    cursor.take("the page", "page");
    return { verb: "refresh" };
  },
  call: () => call("refresh"),
  examples: [
    {
      step: "refresh: the page",
      note: "Lets a save finish first",
      hints: "reload",
      page: "<script>if (performance.navigation.type === 1) done()</script>"
    }
  ]
});

// src/language/verbs/remember.ts
function readSource(cursor) {
  cursor.take("the");
  const plain2 = cursor.lookUp({
    address: "address",
    clipboard: "clipboard",
    "code in the mail": "code",
    response: "body"
  });
  if (plain2) return { from: plain2 };
  if (cursor.take("authenticator code for")) return { from: "authenticator", name: cursor.words() };
  const shown = cursor.lookUp({ "text of": "text", "value of": "value" });
  if (shown) return { from: shown, target: readTarget(cursor) };
  const isAttribute = cursor.take("attribute");
  if (!cursor.next?.quoted) cursor.fail('"the text of", "the value of", "the address" or another thing to remember');
  const name = cursor.words();
  cursor.need(isAttribute ? "of" : "of the response");
  return isAttribute ? { from: "attribute", name, target: readTarget(cursor) } : { from: "response", name };
}
var remember = verb({
  word: "remember",
  role: "moves",
  read(cursor) {
    const source = readSource(cursor);
    cursor.need("as");
    const token = cursor.word("a token such as {{receipt}}", /^(\{\{\w+\}\}|\w+)$/).replace(/[{}]/g, "");
    if (token === "testRunId") throw new Unreadable("{{testRunId}} has a value already", "Choose another name.");
    return { verb: "remember", ...source, token };
  },
  call: ({ verb: _verb, token, ...source }) => call("remember", token, source),
  examples: [
    {
      step: 'remember: the text of the "Receipt" status as {{receipt}}',
      note: 'Also `the value of` a field, `the attribute "href" of` a link, `the address`, `the clipboard`, `the response`, `"id" of the response`, `the code in the mail` and `the authenticator code for "{{key}}"`. An address is used as in `navigate: {{link}}`',
      hints: "store save note capture"
    }
  ]
});

// src/language/json.ts
function withSpellings(written2) {
  let isInString = false;
  return splitTokens(written2).map((part) => {
    if (typeof part !== "string") return { ...part, spelling: isInString ? "inJson" : "asJson" };
    for (const [mark] of part.matchAll(/\\.|"/g)) if (mark === '"') isInString = !isInString;
    return part;
  });
}
function sample(text) {
  try {
    return JSON.parse(text.map((part) => typeof part === "string" ? part : "0").join(""));
  } catch {
    return void 0;
  }
}
function readJson(cursor, isForm = false) {
  const written2 = cursor.word("JSON", /\S/);
  const text = [written2, written2.replace(/[“”]/g, '"')].map(withSpellings).find((each) => sample(each) !== void 0);
  if (text && (!isForm || sample(text)?.constructor === Object)) return text;
  const fix = 'Write it on one line, with double quotes, as in {"name": "Attic", "floor": 3}.';
  throw new Unreadable(text ? "a form must be a JSON object" : "its JSON is not valid", fix);
}

// src/language/verbs/request.ts
var BODIES = {
  "with the json": "json",
  "with json": "json",
  "and the json": "json",
  "with the form": "form",
  "and the form": "form"
};
function readHeader(cursor) {
  const header = cursor.words();
  if (/^[\w-]+:/.test(showText(header))) return header;
  throw new Unreadable("its header has no name", 'Write it as in "X-Api-Key: {{key}}".');
}
var request = verb({
  word: "request",
  role: "acts",
  read(cursor) {
    const route = readRoute(cursor);
    const header = cursor.take("with the header") ? { header: readHeader(cursor) } : void 0;
    const as = cursor.lookUp(BODIES);
    return { verb: "request", ...route, ...header, ...as && { body: { as, text: readJson(cursor, as === "form") } } };
  },
  call: ({ method, path, body, header }) => call("request", method, pathText(path), body ?? (header && null), header),
  examples: [
    {
      step: 'request: POST /api/rooms with the JSON {"name": ""}',
      note: "Any method, as the current person, with the CSRF or bearer token of their page. Also `with the form {\u2026}`, or no body",
      hints: "send call api fetch get delete"
    },
    {
      step: 'request: GET /api/rooms with the header "X-Api-Key: {{key}}"',
      note: "Then `and the JSON {\u2026}` may follow"
    }
  ]
});

// src/language/window.ts
var WINDOWS = { phone: "390x844", tablet: "820x1180", desktop: "1280x720" };
var WINDOW_FORMS = "phone, tablet, desktop, or a size such as 390x844";
function sizeOf(window) {
  const given = window.trim().toLowerCase();
  const [, width, height] = /^([1-9]\d{2,3}) ?[x×] ?([1-9]\d{2,3})$/.exec(WINDOWS[given] ?? given) ?? [];
  return width ? { width: Number(width), height: Number(height) } : void 0;
}

// src/language/verbs/resize.ts
var resize = verb({
  word: "resize",
  role: "moves",
  read(cursor) {
    cursor.need("the window to", "window to", "to");
    const size = sizeOf(cursor.next?.text ?? "") ?? cursor.fail(WINDOW_FORMS);
    cursor.at++;
    return { verb: "resize", size };
  },
  call: ({ size }) => call("resize", size),
  examples: [
    {
      step: "resize: the window to 390x844",
      note: "Or `to phone`, `tablet`, `desktop`",
      hints: "viewport mobile",
      page: "<script>onresize = () => innerWidth === 390 && done()</script>"
    }
  ]
});

// src/language/verbs/right-click.ts
var rightClick = verb({
  word: "right-click",
  role: "acts",
  read(cursor) {
    cursor.take("on");
    return { verb: "right-click", target: readTarget(cursor) };
  },
  call: ({ target }) => call("rightClick", target),
  examples: [
    { step: 'right-click: the text "Room 4"', hints: "context", page: '<p oncontextmenu="done()">Room 4</p>' }
  ]
});

// src/language/verbs/scroll.ts
var scroll = verb({
  word: "scroll",
  role: "acts",
  read(cursor) {
    cursor.take("to");
    return { verb: "scroll", target: readTarget(cursor) };
  },
  call: ({ target }) => call("scrollTo", target),
  examples: [
    {
      step: 'scroll: to the "Reviews" heading',
      note: "Other steps scroll by themselves",
      page: '<p style="height: 200vh">Rooms</p><h2>Reviews</h2><script>onscroll = done</script>'
    }
  ]
});

// src/language/verbs/stub.ts
var stub = verb({
  word: "stub",
  role: "acts",
  read(cursor) {
    const route = readRoute(cursor);
    if (cursor.take("as offline")) return { verb: "stub", ...route, answer: void 0 };
    const status = cursor.take("with status", "with the status") ? readStatus(cursor) : void 0;
    const json = cursor.take("with the json", "with json", "and the json") ? readJson(cursor) : void 0;
    if (!status && !json) cursor.fail('"with status", "with the JSON" or "as offline"');
    return { verb: "stub", ...route, answer: { status: status ?? 200, json } };
  },
  call: ({ method, path, answer }) => call("stub", method, pathText(path), answer),
  examples: [
    {
      step: "stub: GET /api/rooms with status 500",
      note: `From here on, for this person's pages. Also \`with the JSON {\u2026}\`, and \`as offline\``,
      hints: "mock intercept fake",
      page: `<script>setInterval(() => fetch('/api/rooms').then(({ status }) => status === 500 && done()), 400)</script>`
    }
  ]
});

// src/language/verbs/switch.ts
var switchTab = verb({
  word: "switch",
  role: "moves",
  read(cursor) {
    cursor.need("to the", "to");
    const tab = cursor.lookUp({ ...ORDINALS, new: -1 }) ?? cursor.fail('"new" or a position such as "first"');
    cursor.need("tab");
    return { verb: "switch", tab };
  },
  call: ({ tab }) => call("switchTab", tab),
  examples: [
    {
      step: "switch: to the new tab",
      note: "Or `to the first tab`, `the second`\u2026",
      hints: "window",
      page: `<script>opener ? done() : open('/')</script>`
    }
  ]
});

// src/language/verbs/switch-person.ts
var PEOPLE = {
  "first user": FIRST_USER,
  stranger: STRANGER,
  visitor: VISITOR,
  "first visitor": VISITOR,
  "second visitor": SECOND_VISITOR
};
var switchPerson = verb({
  word: "switch",
  role: "moves",
  read(cursor) {
    cursor.take("back");
    cursor.need("to the", "to a", "to");
    const known2 = cursor.lookUp(PEOPLE);
    if (!known2) cursor.need("user");
    return { verb: "switch-person", who: known2 ?? { alias: showText(cursor.words()) } };
  },
  call: ({ who }) => call("switchTo", who),
  examples: [
    {
      step: 'switch: to the user "agent-2"',
      note: "The seeded record with that alias. Each person has a browser of their own, which opens at the start path",
      hints: "login log as person role"
    },
    { step: "switch: to a stranger", note: `The user of a second copy of the scenario. Tokens still mean the first` },
    { step: "switch: to a visitor", note: "Signed out. Also `a second visitor`", hints: "anonymous guest" },
    { step: "switch: to the first user", note: "Anyone who comes back is on the page where they were" }
  ]
});

// src/language/verbs/type.ts
var type = verb({
  word: "type",
  role: "acts",
  read(cursor) {
    const text = cursor.text();
    cursor.need("into", "in");
    return { verb: "type", text, target: readTarget(cursor) };
  },
  call: ({ target, text }) => call("type", target, text),
  examples: [
    {
      step: 'type: "Jonas" into the "Guest" field',
      note: 'Replaces the content, key by key. `""` clears it. It fails if the field takes less, unless the next step asserts what it took',
      hints: "fill enter write clear input set",
      page: `<input aria-label="Guest" value="Ada" onkeyup="value === 'Jonas' && done()">`
    }
  ]
});

// src/language/verbs/uncheck.ts
var uncheck = verb({
  word: "uncheck",
  role: "acts",
  read(cursor) {
    cursor.take("on");
    return { verb: "uncheck", target: readTarget(cursor) };
  },
  call: ({ target }) => call("setChecked", target, false),
  examples: [
    {
      step: 'uncheck: the "Breakfast" checkbox',
      hints: "untick",
      page: '<label><input type="checkbox" checked onchange="done()"> Breakfast</label>'
    }
  ]
});

// src/language/verbs/upload.ts
function checkUpload(file) {
  const isFixed = file.every((part) => typeof part === "string");
  if (isFixed && !new RegExp("^([/~]|[a-z]:)|\\\\|\\p{Cc}|(^|\\/)\\.\\.(\\/|$)", "iu").test(showText(file))) return;
  const fix = 'Write its path from qa-tests/, with forward slashes and no token, as in "files/logo.png".';
  throw new Unreadable("the file to upload is not inside qa-tests/", fix);
}
var upload = verb({
  word: "upload",
  role: "acts",
  read(cursor) {
    const file = cursor.words();
    const content = cursor.take("containing") ? cursor.text() : void 0;
    if (!content) checkUpload(file);
    cursor.need("into", "to");
    return { verb: "upload", file, ...content && { content }, target: readTarget(cursor) };
  },
  call: ({ target, file, content }) => call("upload", target, file, content),
  examples: [
    {
      step: 'upload: "files/plan.png" into the "Floor plan" field',
      note: "The path is from `qa-tests/`, and cannot leave it",
      hints: "attach",
      page: '<input type="file" aria-label="Floor plan" onchange="done()">'
    },
    {
      step: 'upload: "guests.csv" containing "name" into the "List" field',
      note: "Needs no file",
      page: '<input type="file" aria-label="List" onchange="files[0].size === 4 && done()">'
    }
  ]
});

// src/language/verbs/index.ts
var VERBS = [
  click,
  doubleClick,
  rightClick,
  hover,
  type,
  press,
  check,
  uncheck,
  scroll,
  drag,
  upload,
  refresh,
  navigate,
  back,
  switchTab,
  resize,
  switchPerson,
  request,
  stub,
  openMail,
  remember,
  doSkill,
  assertVisible,
  assertHidden,
  assertState,
  assertValue,
  assertText,
  assertCount,
  assertOrder,
  assertAttribute,
  assertNever,
  assertAddress,
  assertTitle,
  assertDownload,
  assertClipboard,
  assertSent,
  assertResponse,
  assertMail,
  assertAccessible,
  assertFit,
  assertNoErrors
];
var VERB_WORDS = [...new Set(VERBS.map(({ word }) => word))];

// src/language/step.ts
var isAssertion = (step) => step.verb === "assert";

// src/language/scenes.ts
function watchesAfter(steps, index) {
  const rest = steps.slice(index + 1);
  const end = rest.findIndex((step) => !isAssertion(step) && step.verb !== "remember");
  return (end < 0 ? rest : rest.slice(0, end)).flatMap(
    (step) => isAssertion(step) && step.that === "never" ? call("watchFor", step.text) : []
  );
}
function scenesOf(script) {
  const { start, steps } = script;
  const people = whoDoes(script);
  const isCrowd = steps.some(({ verb: verb2 }) => verb2 === "switch-person");
  const usesClipboard = steps.some((step) => Object.values(step).includes("clipboard"));
  const source = `Start ${start.signedOut ? "signed out " : start.as ? `as "${start.as}" ` : ""}at ${start.path}`;
  const opening = {
    line: start.line,
    source,
    label: source,
    preludes: [...usesClipboard ? [call("watchClipboard")] : [], ...watchesAfter(steps, -1)],
    call: call("visit", pathText(start.path))
  };
  const played = steps.map((step, index) => {
    const { line, source: source2, via = [] } = step;
    const label2 = `${isCrowd ? `[${people[index]}] ` : ""}${[step, ...via].map(({ source: source3 }) => source3).join(" \u203A ")}`;
    const isAction = !isAssertion(step) && step.verb !== "remember";
    return { step, line, source: source2, label: label2, preludes: isAction ? watchesAfter(steps, index) : [], call: step.call };
  });
  return [opening, ...played];
}
var callsOf = (script) => scenesOf(script).flatMap(({ preludes, call: call2 }) => [...preludes, call2]);
var tokensIn = (script) => [
  ...new Set(
    callsOf(script).flatMap(needsOf).flatMap((need) => "token" in need ? need.token : [])
  )
];

// src/runtime/redact.ts
var MASK = "[redacted]";
var SECRET_NAME = /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
var SECRET_VALUE = /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
var URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
var SHORTEST = 6;
var WORD = /^(?!.*[^aeiouy]{5})[A-Za-z][a-z]{1,11}$/;
var WELL_KNOWN = /^(password|postgres|secret|changeme|example|mariadb)$/i;
var GIVEN_AS_SECRET = /((?:secret|passw(?:or)?d|pwd|pass|token|key)["']?[ \t]{0,9}[:=][ \t]{0,9}["']?)([a-z]+)(?![\w-])/gi;
var SHAPES = [
  /()-----BEGIN [A-Z ]{0,30}PRIVATE KEY[\s\S]*?(?:-----END [A-Z ]{0,40}-----|$)/g,
  /((?:cookies?|authorization)\\?["']?[ \t]{0,9}[:=][ \t]{0,9})\S[^\n]*/gi,
  /((?:--cookie|--user|--password|--token|\bcurl\b[^\n]{0,300}? -[bu])[ =])(?:"[^"\n]*"|'[^'\n]*'|\S+)/g,
  /(\bBearer )[\w.~+/=-]{8,}/gi,
  /()(?<![\w-])eyJ[\w-]{5,}\.[\w-]{5,}\.[\w-]*/g,
  /()\b(?:[sr]k_(?:live|test)_|sk-|whsec_|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|npm_|AKIA|ASIA|AIza)[\w-]{16,}/g,
  /()\$(?:2[aby]|argon2\w{0,2}|scrypt)\$[\w$=,+/.]{16,}/g,
  /((?:secret|passw(?:or)?d|passphrase|token|credentials?|session(?:_?id)?|\bsid|(?:api|private|access|secret|signing)[_-]?key(?:_base)?)\\?["']?[ \t]{0,9}[:=][ \t]{0,9})(?:"[^"\n]*"|'[^'\n]*'|[^\s&;]+)/gi
];
var PRIVATE_KEY = /-----BEGIN [\s\S]*?-----END [^-]*-----/g;
var STRING = /(["'`])((?:\\.|(?!\1)[^\\\n]){0,4000})\1/g;
var NAME_BEFORE = /([\w-]+)(?:["'`]\s*,|["'`]?[\])]?(?::\s*\w+)?\s*(?::=?|=>?|\?\?|\?:|\|\||or))\s*$/;
var RANDOM = /^(?:Bearer |Basic )\S{16,}$|^(?=.*\d)(?=.*[a-z])[\w+=-]{32,}$|^AKIA\w{16}$/i;
var hidden = /* @__PURE__ */ new Set();
var envValues = /* @__PURE__ */ new Set();
var wordPasswords = /* @__PURE__ */ new Set();
function looksSecret(name, value) {
  return value.length >= SHORTEST && (SECRET_NAME.test(name) || SECRET_VALUE.test(value));
}
function hide(value, shortest = SHORTEST) {
  const escaped2 = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split("\n"), ...escaped2]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}
function hidePassword(value) {
  if (!WORD.test(value)) hide(value);
  else if (value.length >= SHORTEST) wordPasswords.add(value);
}
var looksRandom = (value) => (value.match(/[a-z\d+=]{16,}/gi) ?? []).some((run) => /\d/.test(run) && /[a-z]/i.test(run));
function spansOfValues(values, text) {
  const spans = [];
  for (const value of values) {
    for (let at = text.indexOf(value); at >= 0; at = text.indexOf(value, at + value.length))
      spans.push([at, at + value.length]);
  }
  return spans;
}
function spansOfShape(shape, text) {
  return Array.from(text.matchAll(shape), ({ 0: whole, 1: kept = "", 2: secret = whole.slice(kept.length), index }) => [
    index + kept.length,
    index + kept.length + secret.length
  ]);
}
var spansOfWordPasswords = (text) => spansOfShape(GIVEN_AS_SECRET, text).filter((span) => wordPasswords.has(text.slice(...span)));
function spansOfLiterals(source) {
  return [...source.matchAll(STRING)].flatMap(({ 2: value = "", index }) => {
    const name = NAME_BEFORE.exec(source.slice(Math.max(0, index - 100), index))?.[1] ?? "";
    return looksSecret(name, value) || RANDOM.test(value) ? [[index + 1, index + 1 + value.length]] : [];
  });
}
var ALSO_SECRET = {
  message: spansOfWordPasswords,
  /** It must go on working, so its made-up passwords stay, and so does an env file's name of the app. */
  artifact: (text) => spansOfValues([...envValues].filter(looksRandom), text),
  /** It keeps its lines, so that their numbers hold. */
  source: (text) => [...spansOfShape(PRIVATE_KEY, text), ...spansOfLiterals(text)],
  /** Free text that others will read. Call `learnSecrets` first. */
  shared: (text) => [
    ...spansOfWordPasswords(text),
    ...spansOfValues(
      [...envValues, ...wordPasswords].filter((value) => !WELL_KNOWN.test(value)),
      text
    ),
    ...SHAPES.flatMap((shape) => spansOfShape(shape, text))
  ]
};
function redact(text, kind = "message") {
  const spans = [...spansOfValues([...hidden], text), ...spansOfShape(URL_PASSWORD, text), ...ALSO_SECRET[kind](text)];
  let result = "";
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) result += `${text.slice(done, start)}${MASK}`;
    if (kind === "source") result += text.slice(Math.max(start, done), end).replace(/[^\n]/g, "");
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}

// src/runtime/auth.ts
var SAME_SITE = { strict: "Strict", lax: "Lax", none: "None" };
function authKinds(auth) {
  const kinds = ["cookies", "headers", "localStorage", "sessionStorage", "credentials"];
  return kinds.filter((kind) => Object.keys(auth[kind] ?? {}).length > 0);
}
var needsLoginForm = (auth) => authKinds(auth).join() === "credentials";
function hideStored(key, text) {
  const hideIfSecret = (name, value) => {
    const isSecret = typeof value === "string" && (looksSecret(name, value) || /token|jwt/i.test(name) || /^eyJ/.test(value));
    if (isSecret) hide(value);
  };
  try {
    JSON.parse(text, (name, value) => hideIfSecret(name || key, value));
  } catch {
    hideIfSecret(/^\S{24,}$/.test(text) ? "token" : key, text);
  }
}
function hideAuth({ cookies = [], headers = {}, credentials = {}, users = {}, ...stores }) {
  for (const [key, text] of Object.entries({ ...stores.localStorage, ...stores.sessionStorage })) hideStored(key, text);
  Object.values(users).forEach(hideAuth);
  for (const cookie of cookies) hide(cookie.value);
  for (const header of Object.values(headers)) hide(header.replace(/^(Bearer|Basic|Token) /i, ""));
  for (const [name, text] of Object.entries(credentials)) if (looksSecret(name, text)) hidePassword(text);
}
function domainsOf(given, hosts) {
  const name = given?.replace(/^\./, "").toLowerCase() ?? "";
  if (!/\.[a-z]/.test(name)) return hosts;
  const covered = hosts.filter((host) => `.${host}`.endsWith(`.${name}`));
  if (covered.length === 0) return hosts.some((host) => name.endsWith(`.${host}`)) ? [name, ...hosts] : hosts;
  const isShared = given?.startsWith(".") || covered.some((host) => host !== name);
  return [isShared ? `.${name}` : name, ...hosts.filter((host) => !covered.includes(host))];
}
function cookiesOf({ cookies = [] }, origins) {
  const hosts = [...new Set(origins.map((origin) => new URL(origin).hostname))];
  return cookies.flatMap(({ name, value, path = "/", httpOnly, ...given }) => {
    const sameSite = SAME_SITE[given.sameSite?.toLowerCase() ?? ""];
    const secure = given.secure || sameSite === "None" || /^__(Host|Secure)-/.test(name);
    return domainsOf(given.domain, hosts).map((domain) => ({ name, value, domain, path, httpOnly, secure, sameSite }));
  });
}
function usersOf({ users = {} }, testRunId) {
  const given = Object.entries(users).filter(([, auth]) => authKinds(auth).length > 0);
  return new Map(given.map(([alias, auth]) => [alias.replace(`-${testRunId}`, ""), auth]));
}

// src/runtime/failure.ts
var StepFailure = class extends Error {
  constructor(code, message, matches = []) {
    super(message);
    this.code = code;
    this.matches = matches;
  }
  code;
  matches;
};
var shortened = (text, most = 160) => text.length > most ? `${text.slice(0, most)}\u2026` : text;
function mismatch(expected, received) {
  const shown = (value) => typeof value === "string" ? `"${shortened(redact(value))}"` : String(value);
  return new StepFailure("mismatch", `Expected: ${shown(expected)}. Received: ${shown(received)}.`);
}
function asStepFailure(cause) {
  if (cause instanceof StepFailure) return cause;
  const [first = ""] = String(cause instanceof Error ? cause.message : cause).split("\n");
  return new StepFailure("other", first.replace(/^(Error: |\w+\.\w+: )+/, "").replace(/\.?$/, "."));
}

// src/runtime/ids.ts
var plainAlias = (alias) => alias.replace(/-?\{\{\w+\}\}/g, "");
var stemOf = (alias) => plainAlias(alias).replace(/\W/g, "_");

// src/runtime/waiting.ts
var import_promises = require("node:timers/promises");

// src/runtime/deadline.ts
async function within(ms, work, fallback) {
  let timer;
  const late = new Promise((resolve2) => {
    timer = setTimeout(resolve2, ms, fallback);
  });
  try {
    return await Promise.race([work.catch(() => fallback), late]);
  } finally {
    clearTimeout(timer);
  }
}

// src/runtime/hosts.ts
var import_node_dns = __toESM(require("node:dns"), 1);
var import_node_net = require("node:net");
var PATIENCE_MS2 = 2e3;
var REMEMBERED_MS = 6e4;
var known = /* @__PURE__ */ new Map();
function isThisMachine(host) {
  return /(^|\.)localhost\.?$/.test(host) || ["[::1]", "[::]", "0.0.0.0"].includes(host) || (0, import_node_net.isIPv4)(host) && host.startsWith("127.");
}
function isReachable({ origin, hostname, port, protocol }) {
  const answer = known.get(origin) ?? new Promise((resolve2) => {
    const socket = (0, import_node_net.connect)(Number(port) || (protocol === "https:" ? 443 : 80), hostname.replace(/^\[|\]$/g, ""));
    setTimeout(() => known.delete(origin), REMEMBERED_MS).unref();
    const settle2 = (reached) => () => {
      resolve2(reached);
      socket.destroy();
    };
    socket.setTimeout(PATIENCE_MS2).on("connect", settle2(true)).on("timeout", settle2(false)).on("error", settle2(false));
  });
  known.set(origin, answer);
  return answer;
}
var resolvesLocalhost = false;
function resolveLocalhostNames() {
  if (resolvesLocalhost) return;
  resolvesLocalhost = true;
  for (const resolver of [import_node_dns.default, import_node_dns.default.promises]) {
    const ask3 = resolver.lookup;
    const lookup = (host, ...rest) => ask3(/\.localhost\.?$/.test(host) ? "localhost" : host, ...rest);
    Object.assign(resolver, { lookup });
  }
}

// src/runtime/settings.ts
var TENANT = "tenantSubdomain";
function atTenant(settings, values) {
  if (values[TENANT] === void 0) return settings;
  const subdomain = String(values[TENANT]);
  if (!/^[a-z\d][a-z\d.-]*$/i.test(subdomain))
    throw new Error(`The variable ${TENANT} is "${subdomain}". Give it only letters, digits and hyphens.`);
  const url = new URL(settings.baseUrl);
  url.hostname = `${subdomain}.${/^(127\.[\d.]+|\[::1\])$/.test(url.hostname) ? "localhost" : url.hostname}`;
  return { ...settings, baseUrl: url.href.replace(/\/$/, ""), origins: [url.origin, ...settings.origins] };
}
var takesAnyCertificate = ({ origins }) => origins.some((origin) => origin.startsWith("https:")) && origins.every((origin) => isThisMachine(new URL(origin).hostname));
var loadMs = ({ stepMs }) => stepMs * 6;
var writeMs = ({ stepMs }) => stepMs * 1.5;
var isTheApps = ({ origins }, url) => origins.includes(url.origin) || isThisMachine(url.hostname);

// src/runtime/incidents.ts
var MOST_OF_A_KIND = 3;
var RELOADS = 5;
var NEEDED = ["fetch", "xhr", "script", "stylesheet"];
var TOO_MANY_REQUESTS = 429;
var CAPTCHA = /^((www\.)?(google\.com|recaptcha\.net)\/recaptcha\/|([\w-]+\.)?hcaptcha\.com\/|challenges\.cloudflare\.com\/)/;
var named = ({ method, url }) => `${method} ${url.pathname}`;
function keepsReloading({ requests }) {
  return requests.all.filter(({ isPage, began, status = 0 }) => isPage && began > requests.actedAt && status < 300).length > RELOADS;
}
function hurdles({ requests, settings: { advice } }, own) {
  const limited = own.findLast(({ status }) => status === TOO_MANY_REQUESTS);
  const page = requests.all.findLastIndex(({ isPage }) => isPage);
  const before = requests.all.findLastIndex(({ isPage }, index) => isPage && index < page);
  const captcha = requests.all.slice(Math.max(before, 0)).find(({ url }) => CAPTCHA.test(url.host + url.pathname));
  const see2 = (setting) => setting ? `: see ${setting}.` : ".";
  return [
    limited ? `A rate limit refused ${named(limited)}. Lift it for tests${see2(advice?.rateLimit)}` : [],
    captcha ? `The page has a captcha from ${captcha.url.host}, which no test can solve. For tests, turn it off or use its vendor's test keys${see2(advice?.captcha)}` : []
  ].flat();
}
function incidentsOf(world) {
  const { requests, settings, exceptions, dismissed } = world;
  const own = requests.all.filter(({ url, isStubbed }) => isTheApps(settings, url) && !isStubbed);
  const shown = own.findLast(({ isPage }) => isPage);
  const isRefused = (request3) => {
    const { status = 0, type: type3, began } = request3;
    return status >= 400 && status < 500 && (request3 === shown || NEEDED.includes(type3) && began > requests.actedAt);
  };
  const answered = (request3) => `The app answered ${named(request3)} with ${request3.status}.`;
  const some = (kind, messages) => [...new Set(messages)].slice(-MOST_OF_A_KIND).map((message) => ({ kind, message: shortened(redact(message), 300) }));
  return [
    ...some("refusal", hurdles(world, own)),
    ...some("fault", own.filter(({ status = 0 }) => status >= 500).map(answered)),
    ...some(
      "fault",
      exceptions.map((message) => `The page threw "${message}".`)
    ),
    ...some("fault", keepsReloading(world) ? ["The page keeps loading anew."] : []),
    ...some(
      "refusal",
      own.flatMap(
        (request3) => request3.error && (request3.isPage || NEEDED.includes(request3.type)) ? `${named(request3)} failed with ${request3.error}.` : []
      )
    ),
    ...some("refusal", own.filter(isRefused).map(answered)),
    ...some(
      "refusal",
      dismissed.map((message) => `The page asked "${message}", and as no step accepts that, it was dismissed.`)
    )
  ];
}

// src/runtime/requests.ts
var HELD = 3e3;
var ASKED_AGAIN = 500;
var UNREAD_BODY = 1e3;
var AWAITED = ["document", "script", "stylesheet", "fetch", "xhr"];
var mayWrite = ({ method }) => !["GET", "HEAD", "OPTIONS"].includes(method);
var routeOf = ({ method, url }) => `${method} ${url.origin}${url.pathname}`;
function frameOf(request3) {
  try {
    return request3.frame();
  } catch {
    return void 0;
  }
}
var RequestLog = class {
  constructor(stepMs) {
    this.stepMs = stepMs;
  }
  stepMs;
  all = [];
  /** Each address that a tab has shown. */
  addresses = [];
  /** When the last step began that was no assertion. */
  actedAt = 0;
  loadedAt = 0;
  open = /* @__PURE__ */ new Map();
  entries = /* @__PURE__ */ new WeakMap();
  lastOfRoute = /* @__PURE__ */ new Map();
  watch(context) {
    context.on("request", (request3) => this.begin(request3, context));
    context.on("response", (response) => this.answer(response));
    context.on("requestfinished", (request3) => this.open.get(request3)?.end());
    context.on("requestfailed", (request3) => {
      const [logged, error2] = [this.entries.get(request3), request3.failure()?.errorText];
      if (logged && error2 !== "net::ERR_ABORTED") logged.error = error2;
      this.open.get(request3)?.end();
    });
    context.on("page", (tab) => {
      tab.on("framenavigated", (frame) => frame === tab.mainFrame() && this.addresses.push(frame.url()));
      tab.on("framedetached", (gone) => this.abandon(({ frame }) => frame === gone));
      tab.on("close", () => this.abandon(({ frame }) => frame?.page() === tab));
    });
  }
  get unanswered() {
    return [...this.open.values()].map(({ logged }) => logged).filter(({ isLongPoll }) => !isLongPoll);
  }
  markStubbed(request3) {
    Object.assign(this.entries.get(request3) ?? {}, { isStubbed: true });
  }
  /** Waits for each open request, until it is as old as `patienceFor` says. */
  async finish(patienceFor) {
    const waits = [...this.open.values()].map(({ logged, done }) => {
      const left = logged.isLongPoll ? 0 : logged.began + patienceFor(logged) - performance.now();
      return left > 0 ? within(left, done, void 0) : void 0;
    });
    await Promise.all(waits);
  }
  /** Whether the app has been slow to answer what the last action asked for, so that the page may not show it yet. */
  isSlow(origins) {
    const now = performance.now();
    return this.all.some(({ url, type: type3, began, ended, status, isLongPoll }) => {
      if (began < this.actedAt || isLongPoll || !AWAITED.includes(type3) || !origins.includes(url.origin)) return false;
      const isLate = ended === void 0 || status !== void 0 && now - ended < this.stepMs / 2;
      return isLate && (ended ?? now) - began > this.stepMs / 3;
    });
  }
  begin(request3, context) {
    if (!URL.canParse(request3.url())) return;
    const [method, url, type3, frame] = [
      request3.method(),
      new URL(request3.url()),
      request3.resourceType(),
      frameOf(request3)
    ];
    const isPage = request3.isNavigationRequest() && !frame?.parentFrame();
    const isLongPoll = ["fetch", "xhr"].includes(type3) && this.repeatsLongPoll(routeOf({ method, url }));
    if (isPage) this.loadedAt = performance.now();
    const isOfLoading = this.loadedAt > this.actedAt;
    const logged = { method, url, type: type3, isPage, isOfLoading, isLongPoll, context, began: performance.now() };
    if (["fetch", "xhr"].includes(type3)) logged.sender = { context, headers: request3.headers() };
    this.all.push(logged);
    this.entries.set(request3, logged);
    this.lastOfRoute.set(routeOf(logged), logged);
    if (!AWAITED.includes(type3)) return;
    const entry = { logged, frame };
    entry.done = new Promise((resolve2) => {
      entry.end = () => {
        logged.ended ??= performance.now();
        this.open.delete(request3);
        resolve2();
      };
    });
    this.open.set(request3, entry);
  }
  /** The last request of this route was held for long, and the page asks again by itself. */
  repeatsLongPoll(route) {
    const last = this.lastOfRoute.get(route);
    if (!last || last.isLongPoll) return Boolean(last);
    const { began, ended, status } = last;
    const isAskedAgain = ended !== void 0 && performance.now() - ended < ASKED_AGAIN && this.actedAt < ended;
    if (status === void 0) return (ended ?? performance.now()) - began > Math.max(HELD, this.stepMs);
    return isAskedAgain && ended - began > HELD;
  }
  answer(response) {
    Object.assign(this.entries.get(response.request()) ?? {}, { status: response.status() });
    const entry = this.open.get(response.request());
    if (!entry) return;
    const { logged, frame, end } = entry;
    logged.response = response;
    const { "content-type": type3 = "", "content-disposition": disposition = "" } = response.headers();
    const replacesDocument = logged.status !== 204 && !disposition.startsWith("attachment");
    if (logged.type === "document" && replacesDocument) {
      this.abandon((other) => other.frame === frame && other.logged.type !== "document");
    } else if (type3.includes("event-stream")) end();
    else if (logged.type === "fetch") setTimeout(end, UNREAD_BODY).unref();
  }
  abandon(isGone2) {
    for (const entry of [...this.open.values()]) if (isGone2(entry)) entry.end();
  }
};

// src/runtime/waiting.ts
var ROUNDS = 4;
var MOST_TIMES = 4;
var LONGEST_POLL_MS = 100;
var FINAL = ["ambiguous", "frozen", "no-answer"];
var SHORT = ["timer", "debounce"];
var ON_ITS_WAY = [...SHORT, "animation", "body", "long-debounce", "spinner"];
var CONNECTIONS = ["stream", "silence"];
var WAITS = {
  action: { work: ["debounce"], reads: "asked" },
  /** Leaving a page calls off what it was about to save. */
  leaving: { work: [...SHORT, "long-debounce", "deferred", "opening"], reads: "asked" },
  rendering: { work: [...SHORT, "animation"], reads: "asked" },
  state: { work: [...SHORT, "animation", "body"], reads: "new" },
  count: { work: [...ON_ITS_WAY, ...CONNECTIONS], reads: "new" },
  /** A connection that is silent may stay so. */
  rest: { work: ON_ITS_WAY, reads: "new" },
  absence: { work: [...ON_ITS_WAY, ...CONNECTIONS], reads: "all" }
};
async function silence(world) {
  const seconds = loadMs(world.settings) / 1e3;
  const waiting = world.requests.unanswered.find(({ type: type3 }) => ["document", "script", "stylesheet"].includes(type3));
  if (keepsReloading(world)) return new StepFailure("no-answer", `The page did not come to rest within ${seconds} s.`);
  if (waiting && !waiting.status) {
    return new StepFailure(
      "no-answer",
      `The page did not load within ${seconds} s: ${waiting.url.pathname} got no answer. The app may still be compiling it, so try again before you change anything.`
    );
  }
  if (!await within(HELD, world.page.evaluate("true"), false)) {
    return new StepFailure("frozen", "The page does not respond: one of its scripts does not end.");
  }
  if (waiting) return new StepFailure("no-answer", `${waiting.url.pathname} began to arrive, and did not end.`);
  return new StepFailure("blocked", "The target kept moving, or something came to lie over it.");
}
async function responding(world, work, fallback) {
  const answer = work.then(
    (value) => ({ value }),
    (cause) => cause.name === "TimeoutError" ? void 0 : { value: fallback }
  );
  const answered = await within(loadMs(world.settings), answer, void 0);
  if (!answered) throw await silence(world);
  return answered.value;
}
async function loaded(world) {
  await responding(world, world.page.waitForLoadState("domcontentloaded"), void 0);
  await within(HELD, world.page.waitForLoadState("load"), void 0);
}
async function settle(world, before) {
  const { requests, settings } = world;
  const { work: all, reads } = WAITS[before];
  const work = all.filter((kind) => kind !== "silence" || !world.skipsSilence?.());
  const patienceFor = (request3) => {
    if (mayWrite(request3)) return writeMs(settings);
    const isNew = request3.began > requests.actedAt;
    const isNeeded = reads === "all" || isNew && (reads === "new" || !request3.isOfLoading);
    const share = isNeeded || !["fetch", "xhr"].includes(request3.type) ? 1 : 0.5;
    return isNew || share === 1 ? Math.max(HELD, share * settings.stepMs) : HELD;
  };
  for (let round = 0; round < ROUNDS && !world.page.isClosed(); round++) {
    await requests.finish(patienceFor);
    const fresh = requests.all.slice(world.settledAt);
    world.settledAt = requests.all.length;
    const hasNewCode = fresh.some(({ type: type3 }) => type3 === "document" || type3 === "script");
    if (hasNewCode) await loaded(world);
    const kinds = hasNewCode ? [...work, ...SHORT] : work.filter((kind) => round < 2 || !SHORT.includes(kind));
    const mustRender = fresh.length > 0 || before !== "action" && world.renderedAt <= requests.actedAt;
    if (mustRender) world.renderedAt = performance.now();
    const finished = world.page.evaluate(
      ({ kinds: kinds2, mustRender: mustRender2 }) => globalThis.testPlanner?.finish(kinds2, mustRender2) ?? false,
      { kinds, mustRender }
    );
    if (!await responding(world, finished, true) && requests.all.length === world.settledAt) return;
  }
  await world.finishWrites();
}
async function until(world, look, isSearching = () => false) {
  const { stepMs, origins } = world.settings;
  const began = performance.now();
  let deadline = began + stepMs;
  for (let wait = 10; ; wait = Math.min(2 * wait, LONGEST_POLL_MS)) {
    const attempt2 = look().then((value) => ({ value }), asStepFailure);
    const result = await within(Math.max(MOST_TIMES * stepMs, 4 * HELD), attempt2, void 0);
    if (!result) throw await unfinishedSearch(world);
    if (!(result instanceof StepFailure)) return result.value;
    if (world.page.isClosed()) throw new StepFailure("other", "The tab has closed.");
    const now = performance.now();
    if (isSearching() || world.requests.isSlow(origins)) deadline = Math.max(deadline, now + stepMs / 2);
    const isFinal = FINAL.includes(result.code) || now > Math.min(deadline, began + MOST_TIMES * stepMs);
    if (isFinal || !isSearching() && await world.isHopeless?.(result)) throw result;
    if (!isSearching()) await (0, import_promises.setTimeout)(wait);
  }
}
async function unfinishedSearch(world) {
  if (world.requests.unanswered.some(({ isPage }) => isPage)) return silence(world);
  return new StepFailure(
    "slow-search",
    'The search for the target ran out of time: the page is very large, or one of its scripts does not end. Narrow the target with "in the \u2026".'
  );
}

// src/runtime/login.ts
function loginOfUser({ lease, login }, alias) {
  const users = usersOf(lease.auth, lease.testRunId);
  const given = users.get(alias);
  if (given) return given;
  const prefix = `${stemOf(alias)}.`;
  const fields2 = Object.entries(lease.values).filter(([name]) => name.startsWith(prefix));
  const credentials = Object.fromEntries(fields2.map(([name, value]) => [name.slice(prefix.length), String(value)]));
  const isOwn2 = (token) => !(token in lease.values) || token in (lease.auth.credentials ?? {});
  const missing = login?.needs.filter((token) => isOwn2(token) && !(token in credentials)) ?? [];
  if (login?.needs.some((token) => token in credentials) && missing.length === 0) return { credentials };
  const lack = missing.length > 0 ? `its record has no ${missing.join(" and no ")} for skills/login.md` : "no skills/login.md takes its fields";
  const others = users.size > 0 ? ` The users are: ${[...users.keys()].slice(0, 20).join(", ")}.` : "";
  throw new StepFailure(
    "other",
    `"${alias}" is no user who can log in: up has no auth.users["${alias}"], and ${lack}.${others}`
  );
}
async function loginOf(cast, who) {
  if (who === VISITOR || who === SECOND_VISITOR) return { auth: {}, values: {} };
  if (who === STRANGER) return cast.seedAgain();
  return { auth: who === FIRST_USER ? cast.lease.auth : loginOfUser(cast, who.alias), values: {} };
}
var FILL_COOKIE = "autonoma-fill-storage";
async function fillStorage({ page, settings }, { localStorage: localStorage2 = {}, sessionStorage: sessionStorage2 = {} }) {
  if (Object.keys({ ...localStorage2, ...sessionStorage2 }).length === 0) return;
  const { origin } = new URL(settings.baseUrl);
  await page.context().addCookies([{ name: FILL_COOKIE, value: "1", url: origin }]);
  await page.addInitScript(`if (location.origin === ${JSON.stringify(origin)} && document.cookie.includes('${FILL_COOKIE}=')) {
    document.cookie = '${FILL_COOKIE}=; path=/; max-age=0';
    for (const [store, items] of Object.entries(${JSON.stringify({ localStorage: localStorage2, sessionStorage: sessionStorage2 })}))
      for (const [key, value] of Object.entries(items)) window[store].setItem(key, value);
  }`);
}
async function logIn(world, cast, who) {
  const { auth, values } = await loginOf(cast, cast.standIn?.(who) ?? who);
  world.cast = cast;
  await world.enter(nameOf(who), auth);
  await fillStorage(world, auth);
  if (!needsLoginForm(auth)) return;
  if (!cast.login) throw new Error("up answers with credentials, and skills/login.md has no steps to play.");
  const { data, startPath } = world;
  world.data = tokens({ ...data, ...values, ...auth.credentials });
  world.isLoggingIn = true;
  try {
    await cast.login.play(world);
    await settle(world, "state");
  } finally {
    Object.assign(world, { data, startPath, isLoggingIn: false });
  }
  await world.page.goto("about:blank");
}

// src/runtime/seeding.ts
var import_node_crypto3 = require("node:crypto");
var NO_SCENARIO = "none";
var newRunId = () => (0, import_node_crypto3.randomUUID)().replace(/^\d/, (digit) => "abcdefabcd".charAt(Number(digit)));
function planSeeding(scenario = { create: {} }, words, testRunId = newRunId()) {
  const values = valuesFor(scenario, testRunId, words);
  return { testRunId, values, create: filled(scenario.create, values) };
}

// src/runtime/mail/inbox.ts
var import_promises2 = require("node:fs/promises");
var import_node_path3 = require("node:path");
var NO_MAIL_SETTINGS = {
  message: "Nothing says where the mail of the app arrives.",
  fix: `Add "mail": {"smtpPort": 2525} to autonoma/config.json, and let the app send its mail to 127.0.0.1 at that port. For Mailpit, add "mail": {"mailpit": "http://localhost:8025"}.`
};
var inFolder = (folder, since = Date.now()) => ({
  ids: async () => (await (0, import_promises2.readdir)(folder)).filter((name) => name.endsWith(".json") && Number.parseInt(name, 10) >= since).sort().reverse(),
  read: async (id) => JSON.parse(await (0, import_promises2.readFile)((0, import_node_path3.join)(folder, id), "utf8"))
});
function inMailpit(address) {
  async function get(path) {
    const url = `${address.replace(/\/$/, "")}/api/v1/${path}`;
    const response = await fetch(url, { redirect: "error", signal: AbortSignal.timeout(1e4) }).catch(
      () => void 0
    );
    const answer = response?.ok ? await response.json().catch(() => void 0) : void 0;
    if (answer) return answer;
    throw new StepFailure(
      "no-answer",
      `Mailpit does not answer at ${address}. Start it, or correct "mail" in autonoma/config.json.`
    );
  }
  return {
    ids: async () => (await get("messages?limit=200")).messages.map(({ ID }) => ID),
    async read(id) {
      const { To, Cc, Bcc, Subject, HTML, Text: Text2 } = await get(`message/${id}`);
      return {
        to: [To, Cc, Bcc].flatMap((list) => list ?? []).map(({ Address }) => Address),
        subject: Subject,
        html: HTML,
        text: Text2
      };
    }
  };
}
var Inbox = class {
  /** Once it knows which mail was there before the test began. */
  ready;
  opened = /* @__PURE__ */ new Set();
  /** Of the mail that was opened last, as it is shown. */
  openText;
  store;
  earlier;
  known = /* @__PURE__ */ new Map();
  constructor(source) {
    this.store = source && ("folder" in source ? inFolder(source.folder) : inMailpit(source.mailpit));
    this.earlier = this.store?.ids() ?? Promise.resolve([]);
    this.ready = this.earlier.catch(() => {
    });
  }
  /** What has come for this address since the test began, newest first. */
  async to(address) {
    const { store, known: known2 } = this;
    if (!store) throw new StepFailure("no-answer", `${NO_MAIL_SETTINGS.message} ${NO_MAIL_SETTINGS.fix}`);
    const earlier = new Set(await this.earlier);
    const ids = (await store.ids()).filter((id) => !earlier.has(id));
    for (const id of ids) if (!known2.has(id)) known2.set(id, await store.read(id));
    const isMeant = (recipient) => recipient.toLowerCase() === address.trim().toLowerCase();
    return ids.flatMap((id) => known2.get(id) ?? []).filter(({ to }) => to.some(isMeant));
  }
};

// src/runtime/web-sockets.ts
var import_node_crypto4 = require("node:crypto");
var import_node_http = __toESM(require("node:http"), 1);
var import_node_https = __toESM(require("node:https"), 1);
var [TEXT, BINARY, CLOSE, PING, PONG] = [1, 2, 8, 9, 10];
var LAST = 128;
var asHttp = (url) => new URL(String(url).replace(/^ws/, "http"));
function frameOf2(kind, data) {
  const extra = data.length < 126 ? 0 : data.length < 65536 ? 2 : 8;
  const head = Buffer.alloc(2 + extra + 4);
  head[0] = LAST | kind;
  head[1] = 128 | (extra === 0 ? data.length : extra === 2 ? 126 : 127);
  if (extra === 2) head.writeUInt16BE(data.length, 2);
  if (extra === 8) head.writeBigUInt64BE(BigInt(data.length), 2);
  return Buffer.concat([head, data]);
}
function messageReader(onMessage) {
  let bytes = Buffer.alloc(0);
  let message = { kind: TEXT, parts: [] };
  return (chunk) => {
    for (bytes = Buffer.concat([bytes, chunk]); bytes.length >= 2; ) {
      const [first, short] = [bytes.readUInt8(0), bytes.readUInt8(1) & 127];
      const start = short < 126 ? 2 : short === 126 ? 4 : 10;
      if (bytes.length < start) return;
      const end = start + (short < 126 ? short : short === 126 ? bytes.readUInt16BE(2) : Number(bytes.readBigUInt64BE(2)));
      if (bytes.length < end) return;
      const [kind, data] = [first & 15, bytes.subarray(start, end)];
      bytes = bytes.subarray(end);
      if (kind >= CLOSE) onMessage(kind, data);
      else {
        if (kind > 0) message = { kind, parts: [] };
        message.parts.push(data);
        if (first & LAST) onMessage(message.kind, Buffer.concat(message.parts));
      }
    }
  };
}
function handshake(url, headers, settings) {
  const key = (0, import_node_crypto4.randomBytes)(16).toString("base64");
  const upgrade = {
    connection: "Upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": key
  };
  const options = {
    headers: { ...headers, ...upgrade },
    rejectUnauthorized: !takesAnyCertificate(settings),
    agent: false
  };
  return new Promise((resolve2) => {
    const request3 = (url.protocol === "https:" ? import_node_https.default : import_node_http.default).get(url, options);
    const timer = setTimeout(() => request3.destroy(), settings.stepMs / 2);
    request3.on("upgrade", (_answer, socket, head) => {
      clearTimeout(timer);
      socket.unshift(head);
      resolve2(socket.on("error", () => socket.destroy()));
    });
    request3.on("response", () => request3.destroy());
    request3.on("error", () => resolve2(void 0)).on("close", () => resolve2(void 0));
  });
}
function relay(page, server2) {
  let closing = { code: 1006, reason: "" };
  const read2 = messageReader((kind, data) => {
    if (kind === PING) server2.write(frameOf2(PONG, data));
    else if (kind < CLOSE) page.send(kind === TEXT ? data.toString() : data);
    else if (kind === CLOSE) {
      closing = { code: data.length >= 2 ? data.readUInt16BE(0) : 1005, reason: data.subarray(2).toString() };
      server2.end(frameOf2(CLOSE, data));
    }
  });
  page.onMessage((message) => server2.write(frameOf2(typeof message === "string" ? TEXT : BINARY, Buffer.from(message))));
  page.onClose(() => server2.end(frameOf2(CLOSE, Buffer.from([3, 232]))));
  server2.on("data", read2).on("end", () => server2.end());
  server2.on("close", () => page.close(closing).catch(() => {
  }));
}
function signWebSockets(context, settings, login) {
  async function connect2(page) {
    const url = asHttp(page.url());
    const cookies = await context.cookies(url.href.replace(/^http:/, "https:"));
    const protocols = page.protocols?.() ?? [];
    const headers = {
      origin: new URL(settings.baseUrl).origin,
      ...cookies.length > 0 && { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; ") },
      ...protocols.length > 0 && { "sec-websocket-protocol": protocols.join(", ") },
      ...login
    };
    const server2 = await handshake(url, headers, settings);
    if (!server2) return void page.connectToServer();
    context.once("close", () => server2.destroy());
    relay(page, server2);
  }
  return context.routeWebSocket(
    (url) => settings.origins.includes(asHttp(url).origin),
    // It fails only if its page has left meanwhile.
    (page) => connect2(page).catch(() => {
    })
  );
}

// src/runtime/network.ts
var INTERCEPTED = ["Document", "XHR", "Fetch", "Ping"];
var HOST_LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789.-:[";
var hasProxy = Object.entries(process.env).some(([name, value]) => /^(https?|all)_proxy$/i.test(name) && value);
var headerOf = ({ headers }, wanted) => headers.find(({ name }) => name.toLowerCase() === wanted)?.value;
var lowered = (headers) => Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
var NO_TOKEN = /^((bearer|basic|token|jwt)\b)?\s*(undefined|null|false)?$/i;
function withLogin(own, login) {
  const lacking = Object.entries(lowered(login)).filter(([name]) => NO_TOKEN.test(lowered(own)[name] ?? ""));
  return { ...lowered(own), ...Object.fromEntries(lacking) };
}
function sentOf({ requestId, request: request3, resourceType }) {
  const body = Buffer.concat((request3.postDataEntries ?? []).map(({ bytes = "" }) => Buffer.from(bytes, "base64")));
  const { url, method } = request3;
  return {
    id: requestId,
    url,
    method,
    headers: lowered(request3.headers),
    body,
    isDocument: resourceType === "Document",
    hasFiles: request3.postDataEntries?.some(({ bytes }) => bytes === void 0)
  };
}
function fulfil(chromium, requestId, { status, headers, body }) {
  const answer = { responseCode: status, responseHeaders: headers, body: body.toString("base64") };
  return chromium.send("Fetch.fulfillRequest", { requestId, ...answer });
}
async function passReply(chromium, paused, interceptor) {
  const { requestId, responseStatusCode: status = 0, responseHeaders: headers = [] } = paused;
  const isBodiless = status >= 300 && status < 400 || headerOf({ headers }, "content-type")?.includes("event-stream");
  async function readBody() {
    const read2 = isBodiless ? void 0 : await chromium.send("Fetch.getResponseBody", { requestId }).catch(() => {
    });
    return Buffer.from(read2?.body ?? "", read2?.base64Encoded ? "base64" : "utf8");
  }
  const other = status > 0 && await interceptor?.onResponse?.(sentOf(paused), { status, headers, body: Buffer.alloc(0) }, readBody);
  return other ? fulfil(chromium, requestId, other) : chromium.send("Fetch.continueRequest", { requestId });
}
async function handle(chromium, paused, { settings, headers, interceptor }) {
  const { requestId, request: request3, resourceType } = paused;
  const url = new URL(request3.url);
  if (paused.responseStatusCode || paused.responseErrorReason) return passReply(chromium, paused, interceptor);
  if (!isTheApps(settings, url) && (settings.blocksExternal || !(hasProxy || await isReachable(url)))) {
    return chromium.send("Fetch.failRequest", { requestId, errorReason: "InternetDisconnected" });
  }
  const given = INTERCEPTED.some((type3) => type3 === resourceType) ? interceptor?.onRequest?.(sentOf(paused)) : void 0;
  if (given && "status" in given) return fulfil(chromium, requestId, given);
  const changed = given && {
    url: given.url,
    ...given.body.length > 0 && { postData: given.body.toString("base64") }
  };
  const isSigned = settings.origins.includes(url.origin) && Object.keys(headers).length > 0;
  const all = Object.entries(withLogin(request3.headers, headers)).map(([name, value]) => ({
    name,
    value
  }));
  return chromium.send("Fetch.continueRequest", { requestId, ...changed, ...isSigned && { headers: all } });
}
function otherHosts(origins) {
  const longer = (beginning, letters) => {
    if (!origins.some((origin) => origin.startsWith(beginning))) return [`${beginning}*`];
    return letters > 0 ? [...HOST_LETTERS].flatMap((letter) => longer(beginning + letter, letters - 1)) : [];
  };
  return ["https://*", ...longer("http://", 3)];
}
async function attach(page, rules) {
  const chromium = await page.context().newCDPSession(page);
  chromium.on("Fetch.requestPaused", (paused) => void handle(chromium, paused, rules).catch(() => {
  }));
  if (rules.interceptor) {
    await chromium.send("Network.enable");
    await chromium.send("Network.setBypassServiceWorker", { bypass: true });
  }
  const responses = INTERCEPTED.map((resourceType) => ({ resourceType, requestStage: "Response" }));
  const holdsAll = rules.interceptor || Object.keys(rules.headers).length > 0;
  const requests = (holdsAll ? ["http*"] : otherHosts(rules.settings.origins)).map((urlPattern) => ({ urlPattern }));
  await chromium.send("Fetch.enable", {
    patterns: [...requests, ...rules.interceptor?.onResponse ? responses : []]
  });
}
async function withHeaders(route, headers) {
  try {
    const response = await route.fetch({ headers: withLogin(route.request().headers(), headers), maxRedirects: 0 });
    await route.fulfill({ response });
  } catch {
    await route.abort().catch(() => {
    });
  }
}
async function routeWithoutChromium(context, { settings, headers }) {
  if (settings.blocksExternal)
    await context.route(
      (url) => !isTheApps(settings, url),
      (route) => route.abort()
    );
  if (Object.keys(headers).length === 0) return;
  await context.route(
    ({ origin }) => settings.origins.includes(origin),
    (route) => withHeaders(route, headers)
  );
}
async function openPage(context, rules) {
  const { settings, headers, interceptor } = rules;
  await interceptor?.prepare?.(context);
  const hasHeaders = Object.keys(headers).length > 0;
  if (hasHeaders) await signWebSockets(context, settings, headers);
  const page = await context.newPage();
  if (context.browser()?.browserType().name() !== "chromium")
    return routeWithoutChromium(context, rules).then(() => page);
  if (settings.blocksExternal && !hasHeaders && !interceptor) return page;
  await attach(page, rules);
  const attaching = /* @__PURE__ */ new Map();
  context.on(
    "page",
    (tab) => attaching.set(
      tab,
      attach(tab, rules).catch(() => {
      })
    )
  );
  if (!hasHeaders) return page;
  await context.route(
    ({ origin }) => settings.origins.includes(origin),
    async (route, request3) => {
      const tab = await Promise.resolve().then(() => request3.frame().page()).catch(() => void 0);
      if (tab)
        return Promise.resolve(attaching.get(tab)).then(() => route.continue()).catch(() => {
        });
      return withHeaders(route, headers);
    }
  );
  return page;
}

// src/runtime/world.ts
var World = class {
  constructor(browser, settings, values, hooks = {}) {
    this.browser = browser;
    this.hooks = hooks;
    resolveLocalhostNames();
    this.settings = atTenant(settings, values);
    this.requests = new RequestLog(settings.stepMs);
    this.inbox = new Inbox(settings.mail);
    this.setData(values);
  }
  browser;
  hooks;
  people = /* @__PURE__ */ new Map();
  settings;
  requests;
  /** The messages of the pages' uncaught exceptions. */
  exceptions = [];
  /** The messages of confirmations that no step answered. */
  dismissed = [];
  inbox;
  /** Each is run for every person who enters from now on. */
  watchers = [];
  /** Whether each text that is watched for has been seen since the last action began. */
  sightings = /* @__PURE__ */ new Map();
  data;
  cast;
  /** Where a new person starts. */
  startPath;
  isLoggingIn = false;
  /** Whose turn it is. */
  person;
  /** How many requests had been made when the page last settled. */
  settledAt = 0;
  /** When the page was last seen to have rendered all that it had to. */
  renderedAt = 0;
  /** Set by a step that expects a native dialog. */
  onDialog;
  /** Set where a step is meant to fail, so that it need not wait out its time. */
  isHopeless;
  /** Set by the proof, and asked where a step would wait for a connection that has said nothing. */
  skipsSilence;
  setData(values) {
    this.data = tokens({ today: todayIn(this.hooks.profile?.timezoneId), ...this.settings.account, ...values });
  }
  get page() {
    return this.person.page;
  }
  /** Gives a new person a browser with the session in `auth`, and makes it their turn. */
  async enter(name, auth) {
    const { settings, hooks } = this;
    hideAuth(auth);
    const context = await this.browser.newContext({
      baseURL: settings.baseUrl,
      ignoreHTTPSErrors: takesAnyCertificate(settings),
      ...hooks.profile
    });
    const person = {
      name,
      context,
      downloads: [],
      isHovering: false,
      headers: auth.headers ?? {}
    };
    this.people.set(name, person);
    context.setDefaultTimeout(settings.stepMs);
    context.setDefaultNavigationTimeout(loadMs(settings));
    this.requests.watch(context);
    context.on("page", (tab) => tab.on("download", (download) => person.downloads.push(download)));
    context.on("weberror", (thrown) => this.exceptions.push(thrown.error().message || String(thrown.error())));
    context.on("dialog", (dialog) => (this.onDialog?.(dialog) ?? this.passOver(dialog)).catch(() => {
    }));
    await Promise.all([
      context.addInitScript(PAGE_SCRIPT),
      context.addCookies(cookiesOf(auth, settings.origins)),
      hooks.onContext?.(context),
      this.inbox.ready
    ]);
    for (const watch of this.watchers) await watch(person);
    person.page = await openPage(context, { settings, headers: person.headers, interceptor: hooks.interceptor });
    person.visitedTabs = /* @__PURE__ */ new Set([person.page]);
    this.person = person;
  }
  finishWrites() {
    return this.requests.finish((request3) => mayWrite(request3) ? writeMs(this.settings) : 0);
  }
  /** Call it before the data is removed: a write that arrived later would leave a row behind. */
  async close() {
    const { stepMs } = this.settings;
    await this.finishWrites();
    await Promise.all([...this.people.values()].map(({ context }) => within(stepMs, context.close(), void 0)));
  }
  /** Someone who asks to leave a page means it. Nobody agrees to what they did not expect. */
  passOver(dialog) {
    if (dialog.type() === "beforeunload") return dialog.accept();
    if (dialog.type() !== "alert") this.dismissed.push(dialog.message());
    return dialog.dismiss();
  }
};

// src/runtime/steps/index.ts
var steps_exports = {};
__export(steps_exports, {
  answering: () => answering,
  choose: () => choose,
  click: () => click2,
  doubleClick: () => doubleClick2,
  drag: () => drag2,
  expectAccessible: () => expectAccessible,
  expectAddress: () => expectAddress,
  expectAttribute: () => expectAttribute,
  expectBefore: () => expectBefore,
  expectClipboard: () => expectClipboard,
  expectCount: () => expectCount,
  expectDownload: () => expectDownload,
  expectFit: () => expectFit,
  expectHidden: () => expectHidden,
  expectMail: () => expectMail,
  expectMailCount: () => expectMailCount,
  expectNeverSeen: () => expectNeverSeen,
  expectNoErrors: () => expectNoErrors,
  expectNoMail: () => expectNoMail,
  expectNoText: () => expectNoText,
  expectNotSent: () => expectNotSent,
  expectOtherAddress: () => expectOtherAddress,
  expectResponseField: () => expectResponseField,
  expectResponseHeader: () => expectResponseHeader,
  expectResponseText: () => expectResponseText,
  expectResponseValue: () => expectResponseValue,
  expectSent: () => expectSent,
  expectState: () => expectState,
  expectStatus: () => expectStatus,
  expectText: () => expectText,
  expectTitle: () => expectTitle,
  expectValue: () => expectValue,
  expectVisible: () => expectVisible,
  expectWholeText: () => expectWholeText,
  goBack: () => goBack,
  hover: () => hover2,
  openMail: () => openMail2,
  openPlainMail: () => openPlainMail,
  press: () => press2,
  refresh: () => refresh2,
  remember: () => remember2,
  request: () => request2,
  resize: () => resize2,
  rightClick: () => rightClick2,
  scrollTo: () => scrollTo,
  setChecked: () => setChecked,
  stub: () => stub2,
  switchTab: () => switchTab2,
  switchTo: () => switchTo,
  type: () => type2,
  unlinkedSkill: () => unlinkedSkill,
  upload: () => upload2,
  visit: () => visit,
  watchClipboard: () => watchClipboard,
  watchFor: () => watchFor
});

// src/runtime/steps/browser-checks.ts
var import_promises3 = require("node:fs/promises");

// src/runtime/targets.ts
var UNSEEN = "(?:[\\s\\u00ad\\u200b-\\u200f\\ue000-\\uf8ff]|[\\udb80-\\udbff].)";
var FIELD_ROLES = "textbox searchbox combobox listbox spinbutton slider checkbox switch radiogroup".split(" ");
var FIELD_OF_PARTS = "[role=group]:has([role=spinbutton][contenteditable], [role=spinbutton][tabindex])";
var FIELDS = [
  "input, textarea, select, [contenteditable]:not([contenteditable=false]), [aria-haspopup]",
  ...FIELD_ROLES.map((role) => `[role=${role}]`)
].join(", ");
var NAMED_BY_TEXT = ["listitem", "article", "alert", "status"];
var NO_NAME = new RegExp(`^${UNSEEN}*$`);
function named2(name, ending = "") {
  const code = (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const words = name.replace(/[\u00ad\u200b]/g, "").split(new RegExp(`${UNSEEN}+`)).filter(Boolean);
  if (words.length === 0) return new RegExp(`^\\s*${name.trim() || "(?!)"}\\s*$`);
  const pattern = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/"'`>]/g, code)).join(`${UNSEEN}+`);
  return new RegExp(`^${UNSEEN}*${pattern}${UNSEEN}*${ending}$`);
}
var label = (name) => named2(name, "[\\s:*]*");
var keep = (all, sight) => sight === "any" ? all : all.locator(only(sight));
function scopeOf(viewer, within2, { reach: reach2 }) {
  if (!within2) return viewer.page;
  const isPicked = within2.position !== void 0 || within2.kind === "frame";
  const container = locate(viewer, within2, { reach: reach2, sight: isPicked ? "seen" : "rendered" });
  return within2.kind === "frame" ? container.contentFrame() : container;
}
function locate(viewer, target, search) {
  const { icon, beside, within: within2, position } = target;
  let matches = matching(viewer, target, search);
  if (icon) matches = matches.locator(only("icon", icon));
  if (beside) {
    const anchors = locate(viewer, { ...beside, within: within2 }, { reach: search.reach, sight: "seen" });
    matches = matches.locator("beside=candidate").or(anchors.locator("beside=anchor")).locator("beside=nearest");
  }
  matches = keep(matches, search.sight);
  return position === void 0 ? matches : matches.nth(position);
}
var inCss = (text) => [...text].map((char) => `\\${char.codePointAt(0)?.toString(16)} `).join("");
function matching(viewer, { kind, name, within: within2 }, search) {
  const { page, settings } = viewer;
  const scope = scopeOf(viewer, within2, search);
  const inReach = (all) => search.reach === "plain" ? all.locator(only("front")) : all;
  const text = name ?? "";
  if (kind === "text") return inReach(scope.getByText(text));
  if (kind === "wholeText") return inReach(scope.getByText(named2(text)));
  if (kind === "customOption") {
    return matching(viewer, { kind: "option", name, within: within2 }, search).and(page.locator(":not(option)"));
  }
  if (kind === "testId") return inReach(scope.locator(settings.testIds.map((id) => `[${id}="${inCss(text)}"]`).join()));
  if (kind === "icon") return scope.locator(":not(svg *)").locator(only("isIcon", text));
  if (kind === "title") return inReach(scope.getByTitle(named2(text)));
  if (kind === "placeholder") return inReach(scope.getByPlaceholder(named2(text)));
  if (kind === "css") return inReach(scope.locator(`css=${text}`));
  if (kind === "field") return inReach(fields(page, scope, name, search));
  if (kind === "frame") return frames(page, scope, name);
  const byRole = (root, wanted) => root.getByRole(kind, { name: wanted, includeHidden: search.reach === "wide" || kind === "option" });
  if (name === void 0) return inReach(kind === "row" ? dataRows(page, byRole(scope)) : byRole(scope));
  if (kind === "row") return inReach(byRole(scope, name));
  const byName = byRole(scope, named2(name));
  if (NAMED_BY_TEXT.includes(kind)) return inReach(byRole(scope).filter({ hasText: name }).or(byName));
  if (search.reach === "plain") return inReach(byName);
  const asShown = byName.or(byRole(scope).locator(only("reading", named2(name).source)));
  return /^(grid)?cell$/.test(kind) ? asShown.or(byRole(scope).locator(only("column", label(name).source))) : asShown;
}
function fields(page, scope, name, { reach: reach2, sight }) {
  const fieldsIn = (root2) => keep(root2.locator(name === void 0 ? FIELDS : `${FIELDS}, ${FIELD_OF_PARTS}`).locator(only("unowned")), sight);
  if (name === void 0) return fieldsIn(scope);
  const byRole = (role) => page.getByRole(role, { name: label(name) });
  const byName = byRole("textbox").or(byRole("combobox")).or(byRole("listbox"));
  const told = page.getByLabel(label(name)).or(byName.and(page.locator("label *, :not([placeholder])")));
  const labelled = reach2 === "plain" ? told : told.or(page.locator(FIELDS).locator(only("reading", label(name).source)));
  const root = "click" in scope && !("goto" in scope) ? scope : scope.locator(":root");
  const rivals = fieldsIn(page).and(labelled);
  const hinted = root.filter({ hasNot: reach2 === "plain" ? rivals.locator(only("front")) : rivals });
  return fieldsIn(scope).and(labelled).or(hinted.getByPlaceholder(named2(name)));
}
function frames(page, scope, name) {
  if (name === void 0) return scope.locator("iframe");
  const titled = page.getByTitle(named2(name)).or(page.getByLabel(named2(name)));
  return scope.locator("iframe").and(titled.or(page.locator(`[name="${inCss(name)}"]`)));
}
function dataRows(page, rows) {
  const header = page.getByRole("columnheader", { includeHidden: true });
  return rows.and(page.locator(":not(thead > tr, tfoot > tr)")).filter({ hasNot: header });
}

// src/runtime/finding.ts
var MOST_MATCHES = 10;
var FIRST_GLANCE = 300;
var UNSEEN2 = {
  seen: "has only just appeared",
  hidden: "is hidden",
  empty: "has no size, as an icon whose font did not load",
  tiny: "is only for screen readers",
  transparent: "is transparent",
  "cut-off": "lies outside the window or its box, where no scrolling reaches it"
};
var newTour = (onlyVirtual) => ({ id: performance.now(), onlyVirtual });
async function goOn(world, tour) {
  const stop = await world.page.evaluate((tour2) => globalThis.testPlanner?.nextStop(tour2), tour);
  if (stop === "at-the-end") world.renderedAt = 0;
  if (stop) await settle(world, stop === "at-the-end" ? "state" : "action");
  return Boolean(stop);
}
function describeMatches(matches) {
  return matches.evaluateAll(
    (elements, most) => elements.slice(0, most).map((element, index) => {
      const words = (node) => node.ariaLabel ?? (node.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, 80);
      const around = element.parentElement?.closest("tr, li, dialog, form, nav, article, section, header, [role]");
      const place = around ? ` in the ${around.role ?? around.localName} "${words(around)}"` : "";
      return `${index + 1}) ${element.localName} "${words(element)}"${place}`;
    }),
    MOST_MATCHES
  );
}
async function inspect(matches, facts) {
  const read2 = await matches.evaluateAll(
    ([first, ...others], names2) => {
      const known2 = first && names2.map((name) => [name, testPlanner.facts[name](first)]);
      return known2 && { count: others.length + 1, ...Object.fromEntries(known2) };
    },
    facts
  );
  return read2 && { matches, ...read2 };
}
async function glance(world, target, { sight = "seen", facts = [] } = {}) {
  const within2 = (reach2) => inspect(locate(world, target, { reach: reach2, sight }), facts);
  return await within2("plain") ?? within2("wide");
}
async function missingPart(world, target) {
  const { within: within2 } = target;
  return within2 && !await glance(world, within2, { sight: "rendered" }) ? missingPart(world, within2) : target;
}
var Hunt = class {
  constructor(world, target, mayPoint) {
    this.world = world;
    this.target = target;
    this.mayPoint = mayPoint;
  }
  world;
  target;
  mayPoint;
  isScrolling = false;
  began = performance.now();
  hasWaited = false;
  part;
  tour;
  /** Tries the next thing that a person would, and says how things stand. */
  async next() {
    const { world, target } = this;
    const unseen = locate(world, { ...target, position: void 0 }, { reach: "wide", sight: "any" });
    const sights = await unseen.evaluateAll((all) => all.map((element) => testPlanner.sightOf(element)));
    const sight = sights.includes("seen") ? void 0 : sights.find((each) => each !== "hidden") ?? sights[0];
    const now = performance.now();
    const isQuiet = world.requests.unanswered.every(({ began }) => now - began > HELD);
    const mayMove = this.mayPoint || !world.person.isHovering;
    if (mayMove && now - this.began > FIRST_GLANCE && (isQuiet || this.isScrolling)) {
      await this.lookFurther(sight && unseen.nth(sights.indexOf(sight)));
    }
    if (sight) return new StepFailure("not-seen", `The target is there, but is not visible: it ${UNSEEN2[sight]}.`);
    if (this.isScrolling) return new StepFailure("slow-search", "The time ran out before the end of a long list.");
    return new StepFailure("not-found", `Nothing matched the target within ${world.settings.stepMs / 1e3} s.`);
  }
  async lookFurther(unseen) {
    const { world } = this;
    if (!this.hasWaited) {
      this.hasWaited = true;
      return settle(world, "rendering");
    }
    const part = await missingPart(world, this.target);
    if (part === this.part) {
      this.tour ??= newTour(false);
      this.isScrolling = !unseen && await goOn(world, this.tour);
      return;
    }
    [this.part, this.tour, this.isScrolling] = [part, void 0, false];
    const container = part.within && (await glance(world, part.within))?.matches.first();
    const around = unseen ? await unseen.evaluateHandle((element) => testPlanner.reveal(element)) : void 0;
    const spot = around?.asElement() ?? container;
    if (this.mayPoint) await spot?.hover({ force: true });
  }
};
function find(world, target, wanted, check2) {
  const hunt = new Hunt(world, target, wanted.mayPoint ?? false);
  let hasSettled = false;
  async function look() {
    const found = await glance(world, target, wanted);
    if (!found) throw await hunt.next();
    hunt.isScrolling = false;
    const { matches, count } = found;
    if (count === 1 || wanted.isAnyEnough) return check2(found);
    if (!hasSettled) {
      hasSettled = true;
      return settle(world, "state").then(look);
    }
    const message = `The target matches ${count} elements: narrow it with "in the \u2026" or "the first".`;
    throw new StepFailure("ambiguous", message, await describeMatches(matches));
  }
  return until(world, look, () => hunt.isScrolling);
}

// src/runtime/steps/pointer.ts
var PULL = 12;
var DRAG_STOPS = 8;
var movePointerAway = (world) => world.page.mouse.move(-1, -1);
async function approach(world, target, facts, check2) {
  await settle(world, target.kind === "link" ? "leaving" : "action");
  const began = performance.now();
  const value = await find(world, target, { mayPoint: true, facts: [...facts, "isDisabled", "isAlive"] }, (found) => {
    if (found.isAlive || performance.now() - began > 0.8 * world.settings.stepMs) return check2(found);
    throw new StepFailure("blocked", "The target is there, but its part of the page has not come alive.");
  });
  world.requests.actedAt = performance.now();
  world.person.isHovering = false;
  return value;
}
function enabled(found) {
  if (found.isDisabled) throw new StepFailure("blocked", "The target is there, but is disabled.");
  return found;
}
async function aim(world, { matches: found, aim: aimed }, isAgain = false) {
  const { cover, position, hasScrolled, isRestless, isItself } = aimed;
  if (cover) {
    await movePointerAway(world);
    throw new StepFailure("blocked", `The target is there, but ${cover}.`);
  }
  if (hasScrolled && !isAgain) {
    await responding(
      world,
      world.page.evaluate(() => new Promise((go) => requestAnimationFrame(go))),
      0
    );
    world.renderedAt = 0;
    await settle(world, "state");
    const again = await inspect(found, ["aim"]);
    if (again?.count !== 1) throw new StepFailure("blocked", "The target changed as it was scrolled to.");
    return aim(world, again, true);
  }
  const surface = isItself ? found : await found.evaluateHandle((element) => testPlanner.aimAt(element).surface);
  return { found, surface, options: { position, force: isRestless, timeout: loadMs(world.settings) } };
}
function reach(world, target) {
  return approach(world, target, ["aim"], (found) => aim(world, enabled(found)));
}
async function carryOut(world, action) {
  let failure;
  const done = action.catch((cause) => {
    if (cause.name === "TimeoutError") throw cause;
    failure = cause;
  });
  await responding(world, done, void 0);
  if (failure && !world.page.isClosed()) throw failure;
}
async function pickIfNative(world, option) {
  const { matches, index } = await approach(world, option, ["index"], enabled);
  const select = matches.locator("xpath=ancestor::select[not(@multiple or @size > 1)]");
  if (index === void 0 || await select.count() === 0) return false;
  await carryOut(world, select.selectOption({ index }));
  return true;
}
async function click2(world, target) {
  if (target.kind === "option" && await pickIfNative(world, target)) return;
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.click(options));
}
async function doubleClick2(world, target) {
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.dblclick(options));
}
async function rightClick2(world, target) {
  const { surface, options } = await reach(world, target);
  await carryOut(world, surface.click({ ...options, button: "right" }));
}
async function hover2(world, target) {
  const { surface, options } = await approach(
    world,
    target,
    ["aim"],
    async (found) => found.isDisabled ? { surface: found.matches, options: { force: true } } : aim(world, found)
  );
  await carryOut(world, surface.hover(options));
  world.person.isHovering = true;
}
async function scrollTo(world, target) {
  await approach(world, target, [], ({ matches }) => matches.scrollIntoViewIfNeeded());
}
async function setChecked(world, target, wanted) {
  if (await approach(world, target, ["isChecked"], ({ isChecked }) => isChecked) === wanted) return;
  const { found, surface, options } = await reach(world, target);
  const box = await found.elementHandle();
  await carryOut(world, surface.click(options));
  await until(world, async () => {
    const own = await box?.evaluate((element) => element.isConnected ? testPlanner.facts.isChecked(element) : void 0).catch(() => void 0);
    const successor = own === void 0 && target.position === void 0;
    const isChecked = successor ? (await glance(world, target, { facts: ["isChecked"] }))?.isChecked : own;
    if (isChecked !== !wanted) return;
    throw new StepFailure("no-effect", `The target was clicked, and is still ${wanted ? "not " : ""}checked.`);
  });
}
async function middleOf(found) {
  const box = await found.boundingBox();
  if (!box) throw new StepFailure("not-seen", "The target has left the page.");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}
async function drag2(world, target, onto) {
  const { mouse } = world.page;
  const goal = await find(world, onto, {}, ({ matches }) => matches.elementHandle());
  const { found, surface, options } = await reach(world, target);
  await carryOut(world, surface.hover(options));
  const hasMoved = await found.evaluateHandle((element) => {
    const placeOf2 = () => `${(document.body ?? document.documentElement).textContent} ${JSON.stringify(element.getBoundingClientRect())}`;
    const [before, line] = [placeOf2(), testPlanner.lineOf(element)];
    return () => placeOf2() !== before || testPlanner.lineOf(element).some((node, index) => node !== line[index]);
  });
  const [from, requests] = [await middleOf(surface), world.requests.all.length];
  const pageCatchesUp = () => {
    world.requests.actedAt = performance.now();
    return settle(world, "state");
  };
  await mouse.down();
  await pageCatchesUp();
  await mouse.move(from.x + PULL, from.y + PULL, { steps: 3 });
  await pageCatchesUp();
  await goal.evaluate((element) => element.scrollIntoView({ block: "nearest", inline: "nearest" }));
  const to = await middleOf(goal);
  await mouse.move(to.x, to.y, { steps: DRAG_STOPS });
  await pageCatchesUp();
  await mouse.move(to.x + Math.sign(to.x - from.x), to.y + Math.sign(to.y - from.y));
  world.requests.actedAt = performance.now();
  await mouse.up();
  await settle(world, "state");
  await until(world, async () => {
    if (world.requests.all.length > requests || await hasMoved.evaluate((test) => test()).catch(() => true)) return;
    throw new StepFailure("no-effect", "The target was dragged there, and nothing moved.");
  });
}

// src/runtime/steps/checking.ts
var spaced = (text) => text.replace(/[^\S\n]/g, " ").replace(/[\u00ad\u200b-\u200f\u2066-\u2069]/g, "");
var flowing = (text) => spaced(text).replace(/\s+/g, " ").trim();
var folded = (text) => flowing(text).toLowerCase();
var squeezed = (text) => folded(text).replaceAll(" ", "");
var holds = (text, part) => folded(text).includes(folded(part));
var shows = ({ seen, rendered }, part) => holds(seen, part) || holds(rendered, part) && squeezed(seen).includes(squeezed(part));
var allSeen = (world, target) => locate(world, target, { reach: "wide", sight: "seen" });
var requirePresent = (world, container) => find(world, container, { isAnyEnough: true, sight: "rendered" }, () => {
});
function expectVisible(world, target) {
  return find(world, target, { isAnyEnough: true, facts: ["isUncovered"] }, async ({ matches, isUncovered }) => {
    if (isUncovered || await matches.locator(only("uncovered")).count() > 0) return;
    throw new StepFailure("not-seen", "The target is there, but something opaque lies over it.");
  });
}
async function expectHidden(world, target) {
  if (target.within) await requirePresent(world, target.within);
  await settle(world, "absence");
  let tour;
  let isScrolling = false;
  let wasSeen = false;
  async function look() {
    if (await allSeen(world, target).count() > 0) {
      if (!wasSeen && !world.person.isHovering) await movePointerAway(world);
      [wasSeen, isScrolling, tour] = [true, false, void 0];
      throw new StepFailure("mismatch", "The target is visible.");
    }
    if (wasSeen) {
      wasSeen = false;
      return settle(world, "absence").then(look);
    }
    tour ??= newTour(true);
    isScrolling = await goOn(world, tour);
    if (isScrolling) throw new StepFailure("slow-search", "The time ran out before the end of a long list.");
  }
  await until(world, look, () => isScrolling);
}
async function expectCount(world, container, kind, wanted) {
  await requirePresent(world, container);
  const counted = allSeen(world, { kind, within: container });
  const meant = kind === "img" ? counted.and(world.page.locator(":not([aria-hidden=true])")) : counted;
  await settle(world, wanted === 0 ? "absence" : "count");
  await until(world, async () => {
    const count = await meant.count();
    if (count !== wanted) throw mismatch(wanted, count);
  });
}
function expectText(world, target, wanted) {
  return find(world, target, { facts: ["text"] }, ({ text }) => {
    if (!shows(text, wanted)) throw mismatch(flowing(wanted), flowing(text.seen));
  });
}
async function expectWholeText(world, target, wanted) {
  await settle(world, wanted.trim() ? "state" : "absence");
  await find(world, target, { facts: ["text"], sight: wanted.trim() ? "seen" : "rendered" }, ({ text }) => {
    const isWhole = shows(text, wanted) && squeezed(text.seen) === squeezed(wanted);
    if (!isWhole) throw mismatch(flowing(wanted), flowing(text.seen));
  });
}
async function expectNoText(world, target, unwanted) {
  await requirePresent(world, target);
  await settle(world, "absence");
  await find(world, target, { facts: ["text"], sight: "rendered" }, ({ text }) => {
    if (shows(text, unwanted)) throw new StepFailure("mismatch", `It does: "${shortened(flowing(text.seen))}".`);
  });
}
async function expectAttribute(world, target, name, wanted) {
  await settle(world, "state");
  await find(world, target, { facts: ["attributes"] }, ({ attributes }) => {
    const value = attributes[name.toLowerCase()];
    if (value === void 0) throw new StepFailure("mismatch", `The target has no attribute "${name}".`);
    if (wanted !== void 0 && value !== wanted) throw mismatch(wanted, value);
  });
}
async function expectBefore(world, first, later) {
  await settle(world, "count");
  await find(world, later, {}, () => {
  });
  await find(world, first, {}, async ({ matches }) => {
    const other = await (await glance(world, later))?.matches.elementHandle();
    const names2 = [first.name ?? "", later.name ?? ""];
    const isBefore = await matches.evaluate(
      (one, { other: other2, names: names3 }) => other2 && testPlanner.isBefore(one, other2, names3),
      { other, names: names2 }
    );
    if (!isBefore) throw new StepFailure("mismatch", "The first target does not come before the second.");
  });
}
async function expectValue(world, target, wanted) {
  await settle(world, "state");
  await find(world, target, { facts: ["value"] }, ({ value: { text, isTyped } }) => {
    const isShown3 = wanted.trim() ? named2(wanted).test(text) : !flowing(text);
    if (!(isTyped ? spaced(text) === spaced(wanted) : isShown3)) throw mismatch(wanted, isTyped ? text : flowing(text));
  });
}
var FACT_OF = {
  enabled: "isDisabled",
  disabled: "isDisabled",
  checked: "isChecked",
  unchecked: "isChecked",
  valid: "validity",
  invalid: "validity",
  focused: "focus",
  "not focused": "focus",
  expanded: "expansion",
  "not expanded": "expansion",
  selected: "selection",
  "not selected": "selection",
  pressed: "press",
  "not pressed": "press"
};
async function expectState(world, target, wanted) {
  await settle(world, "state");
  await find(world, target, { facts: [FACT_OF[wanted]] }, ({ isDisabled, isChecked, ...others }) => {
    const states = {
      ...others,
      isDisabled: isDisabled ? "disabled" : "enabled",
      isChecked: isChecked ? "checked" : "unchecked"
    };
    if (states[FACT_OF[wanted]] !== wanted) throw mismatch(wanted, states[FACT_OF[wanted]]);
  });
}

// src/runtime/steps/moving.ts
var ANSWERED = { waitUntil: "commit" };
async function leave(world, go) {
  if (world.page.url() !== "about:blank") await settle(world, "leaving");
  world.requests.actedAt = performance.now();
  await carryOut(world, go());
  await loaded(world);
}
function underBase({ settings }, path) {
  const prefix = new URL(settings.baseUrl).pathname.replace(/\/$/, "");
  return path.startsWith(prefix) && /^([/?#]|$)/.test(path.slice(prefix.length)) ? path : prefix + path;
}
function pathIn(address) {
  if (new RegExp("^\\/(?![/\\\\])\\P{Cc}*$", "u").test(address)) return address;
  const url = /^https?:/.test(address) && URL.canParse(address) ? new URL(address) : void 0;
  if (url) return url.pathname.replace(/^\/+/, "/") + url.search + url.hash;
  throw new StepFailure("other", `"${shortened(address)}" is not an address.`);
}
function keepAnswer({ person }, response) {
  person.answer = response ? { status: response.status(), headers: response.headersArray().catch(() => []), text: response.text() } : void 0;
  person.answer?.text.catch(() => {
  });
}
function visit(world, address) {
  const path = pathIn(address);
  world.startPath ??= path;
  return leave(world, async () => {
    const whole = underBase(world, path);
    const answer = await world.page.goto(whole, ANSWERED);
    keepAnswer(world, whole !== path && answer?.status() === 404 ? await world.page.goto(path, ANSWERED) : answer);
  });
}
function refresh2(world) {
  return leave(world, async () => keepAnswer(world, await world.page.reload(ANSWERED)));
}
async function resize2(world, size) {
  await settle(world, "action");
  world.requests.actedAt = performance.now();
  await world.page.setViewportSize(size);
  await settle(world, "rendering");
}
async function switchTo(world, who) {
  await settle(world, "leaving");
  const [starter] = world.people.values();
  const known2 = who === FIRST_USER && starter?.name !== VISITOR ? starter : world.people.get(nameOf(who));
  if (known2) {
    world.person = known2;
    world.renderedAt = 0;
    return;
  }
  if (!world.cast) throw new StepFailure("other", "This test has no other people.");
  await logIn(world, world.cast, who);
  await visit(world, world.startPath ?? "/");
}
async function unlinkedSkill(_world, skill) {
  throw new StepFailure("other", `The skill "${skill}" cannot be played here.`);
}
async function goBack(world) {
  await leave(world, () => world.page.goBack(ANSWERED));
  if (world.page.url() === "about:blank")
    throw new StepFailure("other", "The test has been on no page before this one.");
}
async function switchTab2(world, index) {
  const { person } = world;
  if (person.page.isClosed()) person.page = person.context.pages()[0] ?? person.page;
  person.page = await until(world, async () => {
    const tabs = person.context.pages();
    const tab = index < 0 ? tabs.findLast((each) => !person.visitedTabs.has(each)) : tabs[index];
    if (!tab) throw new StepFailure("not-found", `${index < 0 ? "No new tab is" : `Tab ${index + 1} is not`} open.`);
    return tab;
  });
  person.visitedTabs.add(person.page);
  await person.page.bringToFront();
  await loaded(world);
}

// src/runtime/steps/browser-checks.ts
function decoded(part) {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
function addressParts(url) {
  const [, route, routeQuery = ""] = /^#!?(\/[^?]*)(?:\?(.*))?$/.exec(url.hash) ?? [];
  const query = new URLSearchParams(`${url.search}&${routeQuery}`);
  query.sort();
  const split = (text = "") => text.split("/").filter(Boolean).map(decoded);
  const inHash = split(route);
  const parts = [...split(url.pathname), ...inHash.length > 0 ? ["#", ...inHash] : []];
  return { parts, query: query.toString(), anchor: route ? "" : url.hash };
}
function isAddress(url, path) {
  const [{ parts, query, anchor }, wanted] = [addressParts(url), addressParts(new URL(path, "http://app.invalid"))];
  return parts.length === wanted.parts.length && wanted.parts.every((part, index) => part === "*" || part === parts[index]) && (!wanted.query || wanted.query === query) && (!wanted.anchor || wanted.anchor === anchor);
}
async function checkAddress(world, address, isWanted2) {
  const path = pathIn(address);
  await settle(world, isWanted2 ? "state" : "absence");
  await until(world, async () => {
    const url = new URL(world.page.url());
    if ((isAddress(url, path) || isAddress(url, underBase(world, path))) === isWanted2) return;
    throw mismatch(isWanted2 ? path : "another address", url.pathname + url.search + url.hash);
  });
}
var expectAddress = (world, path) => checkAddress(world, path, true);
var expectOtherAddress = (world, path) => checkAddress(world, path, false);
async function expectTitle(world, wanted) {
  await settle(world, "state");
  await until(world, async () => {
    const title = await world.page.title();
    if (!holds(title, wanted)) throw mismatch(wanted, title);
  });
}
async function expectDownload(world, name, text) {
  const { downloads } = world.person;
  await settle(world, "state");
  const download = await until(world, async () => {
    const found = downloads.findLast((each) => each.suggestedFilename().includes(name));
    if (found) return found;
    const names2 = downloads.map((each) => each.suggestedFilename()).join(", ");
    throw new StepFailure("not-found", `No such file was downloaded. The downloaded files: ${names2 || "none"}.`);
  });
  const content = await (0, import_promises3.readFile)(await download.path(), "utf8");
  if (text !== void 0 && !content.includes(text)) throw mismatch(text, content);
}

// src/runtime/steps/choosing.ts
var import_node_path4 = require("node:path");

// src/runtime/steps/keyboard.ts
var MOST_KEYS = 40;
var PICKED = {
  date: /^\d{4}-\d\d-\d\d$/,
  "datetime-local": /^\d{4}-\d\d-\d\dT/,
  month: /^\d{4}-\d\d$/,
  week: /^\d{4}-W\d\d$/,
  time: /^\d\d:\d\d(:[\d.]+)?$/,
  color: /^/,
  range: /^/
};
var essence = (text) => text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
function hasTaken(value, text) {
  const held = essence(value);
  const isAmount = /^[\d\s.,]+$/.test(text) && /\d/.test(held);
  const wanted = essence(isAmount ? text.replace(/^0+|[.,]0+$|(?<=[.,]\d*[1-9])0+$/g, "") : text);
  let at = 0;
  for (const char of wanted) {
    at = held.indexOf(char, at) + 1;
    if (at === 0) return false;
  }
  return wanted !== "" || text.trim() === "" || value !== "";
}
async function clear(world, found, { type: type3, value }) {
  const { keyboard } = world.page;
  if (value === "" && type3 !== "editor") return;
  if (type3 in PICKED) return found.fill("");
  await keyboard.press("ControlOrMeta+a");
  for (let [left, before] = [value, ""]; left !== before; ) {
    await keyboard.press("Backspace");
    [before, left] = [left, (await inspect(found, ["field"]))?.field.value ?? ""];
    if (left === "" || type3 === "parts") break;
  }
}
async function sendKeys(world, text, { type: type3, needsKeys }) {
  const { keyboard } = world.page;
  const characters = [...text];
  const pasted = characters.splice(0, Math.max(0, characters.length - (needsKeys ? MOST_KEYS : 0))).join("");
  if (pasted) await keyboard.insertText(pasted);
  for (const part of characters.join("").split(type3 === "editor" ? /([\t\r])/ : /([\t\r\n])/)) {
    await (/^[\t\r\n]$/.test(part) ? keyboard.insertText(part) : keyboard.type(part));
  }
  if (needsKeys && /[^ -~]$/.test(text)) await keyboard.press("Shift");
}
async function type2(world, target, text, mayBeCut = false) {
  const { found, field } = await approach(world, target, ["field"], async (seen) => {
    const { matches: found2, field: field2 } = enabled(seen);
    if (field2.type === "none") throw new StepFailure("blocked", "The target is there, but is no field to type in.");
    if (field2.isLocked) {
      await found2.focus();
      throw new StepFailure("blocked", "The target is there, but is read-only or behind a dialog.");
    }
    return { found: found2, field: field2 };
  });
  if (PICKED[field.type]?.test(text)) return found.fill(text);
  async function enter(found2, field2, pieces) {
    await (field2.type === "parts" ? found2.locator("[role=spinbutton]").first().click({ force: true }) : found2.focus());
    if (field2.type !== "parts" || text === "") await clear(world, found2, field2);
    for (const piece of pieces) {
      world.requests.actedAt = performance.now();
      if (pieces.length > 1) await settle(world, "rendering");
      await sendKeys(world, piece, field2);
    }
  }
  await carryOut(world, enter(found, field, [text]));
  if (mayBeCut) return;
  const isTaken = () => requireTaken(world, target, text, field).then(
    () => true,
    () => false
  );
  if (await isTaken() || await settle(world, "state").then(isTaken)) return;
  const left = text.length <= MOST_KEYS && await inspect(found, ["field"]);
  if (left) await carryOut(world, enter(found, { ...left.field, needsKeys: true }, [...text]));
  await until(world, () => requireTaken(world, target, text, field));
}
async function requireTaken(world, target, text, before) {
  const found = await glance(world, target, { facts: ["field"] });
  if (!found) return;
  const { type: type3, value, around } = found.field;
  const times = (words) => essence(words).split(essence(text)).length;
  const isTaken = type3 in PICKED ? value === "" === (text === "") : hasTaken(value, text);
  if (isTaken || times(around) > times(before.around)) return;
  const part = type3 === "password" ? "a part of the text" : `"${value}"`;
  throw new StepFailure("no-effect", `The field took ${value ? `only ${part}` : "none of the text"}.`);
}
async function press2(world, keys, target) {
  if (target) {
    const { matches } = await approach(world, target, [], enabled);
    return carryOut(world, matches.press(keys, { timeout: 0 }));
  }
  await settle(world, "action");
  world.requests.actedAt = performance.now();
  await carryOut(world, world.page.keyboard.press(keys));
}

// src/runtime/steps/choosing.ts
var TYPES = {
  ".csv": "text/csv",
  ".html": "text/html",
  ".json": "application/json",
  ".md": "text/markdown",
  ".svg": "image/svg+xml",
  ".xml": "application/xml"
};
async function choose(world, control, choice) {
  const { matches: found, list: state } = await approach(world, control, ["list"], enabled);
  const option = { kind: "option", ...choice, within: control };
  if (state.isListbox) return click2(world, option);
  if (state.isNative) {
    const { index } = await find(world, option, { facts: ["isDisabled", "index"] }, enabled);
    return carryOut(world, found.selectOption({ index }));
  }
  const element = await found.elementHandle();
  if (!state.isOpen) await click2(world, control);
  await settle(world, "state");
  const { option: listed, isShown: isShown3 } = await listedOption(world, element, { ...choice, within: frameAround(control) });
  if (isShown3 || !state.takesText || !choice.name) return click2(world, listed);
  await type2(world, control, choice.name, true);
  await settle(world, "count");
  await click2(world, (await listedOption(world, element, { ...choice, within: frameAround(control) })).option);
}
async function listedOption(world, control, choice) {
  const id = await control?.getAttribute("aria-controls") ?? await control?.getAttribute("aria-owns");
  const list = { kind: "css", name: `[id=${JSON.stringify(id)}]`, within: choice.within };
  const within2 = id && await glance(world, list, { sight: "rendered" }) ? list : choice.within;
  const option = { ...choice, kind: "customOption", within: within2 };
  const hasRoles = await control?.getAttribute("role") === "combobox" && await glance(world, { kind: option.kind, within: within2 });
  for (const each of hasRoles || !choice.name ? [option] : [option, { ...option, kind: "wholeText" }]) {
    if (await glance(world, each)) return { option: each, isShown: true };
  }
  return { option, isShown: false };
}
function frameAround({ within: within2 }) {
  return within2 && (within2.kind === "frame" ? within2 : frameAround(within2));
}
function fileInput(world, target) {
  const { page } = world;
  const { kind, name, position, within: within2 } = target;
  if (position !== void 0 || target.beside || !["field", "testId", "css"].includes(kind)) return void 0;
  const search = { reach: "wide", sight: "any" };
  const inputs = scopeOf(world, within2, search).locator("input[type=file]");
  if (kind !== "field") return locate(world, target, search).and(page.locator("input[type=file]"));
  return name === void 0 ? inputs : inputs.and(page.getByLabel(label(name)));
}
async function upload2(world, target, file, content) {
  const mimeType = TYPES[(0, import_node_path4.extname)(file).toLowerCase()] ?? "text/plain";
  const files = content === void 0 ? (0, import_node_path4.resolve)(world.settings.uploads, file) : { name: file, mimeType, buffer: Buffer.from(content) };
  await settle(world, "action");
  const input = fileInput(world, target);
  const isDirect = await until(world, async () => {
    if (await input?.count()) return true;
    if (!input || await glance(world, target)) return false;
    throw new StepFailure("not-found", "No field for a file matched the target.");
  });
  if (isDirect) {
    world.requests.actedAt = performance.now();
    return input?.setInputFiles(files);
  }
  let chooser;
  world.page.once("filechooser", (opened) => {
    chooser = opened;
  });
  await click2(world, target);
  await until(world, async () => {
    if (!chooser) throw new StepFailure("no-effect", "The target was clicked, and no file chooser opened.");
  });
  await chooser?.setFiles(files);
}
var plain = (text) => text.replace(/\s+/g, " ").trim();
async function answering(world, answer, action, text = "") {
  let message;
  const isCalledOff = new Promise((calledOff) => {
    world.onDialog = async (dialog) => {
      world.onDialog = void 0;
      const isLeaving = dialog.type() === "beforeunload";
      const given = isLeaving || plain(dialog.message()).includes(plain(text)) ? answer : "dismiss";
      if (isLeaving && given === "dismiss") calledOff();
      await dialog[given]().finally(() => {
        message = isLeaving ? text : dialog.message();
      });
    };
  });
  try {
    await Promise.race([action(), isCalledOff]);
    const said = await until(world, async () => {
      if (message === void 0) throw new StepFailure("no-effect", "The browser asked for no confirmation.");
      return plain(message);
    });
    if (!said.includes(plain(text))) throw mismatch(`a confirmation with ${plain(text)}`, said);
  } finally {
    world.onDialog = void 0;
  }
}

// src/runtime/steps/mail.ts
var import_promises4 = require("node:timers/promises");

// src/runtime/mail/content.ts
var POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'none'; base-uri 'none'";
var URL_IN_TEXT = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]'])/;
var escaped = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
function pageOf({ subject, html, text = "" }) {
  const linked = text.split(URL_IN_TEXT).map((part, index) => index % 2 ? `<a href="${escaped(part)}">${escaped(part)}</a>` : escaped(part));
  const body = html?.replace(/<meta\b/gi, "<wbr ") || `<div style="white-space: pre-wrap; overflow-wrap: anywhere">${linked.join("")}</div>`;
  return `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>${escaped(subject)}</title>${body}`;
}
var CODE = /(?<![\p{L}\p{N}#$€£_/.:-])(?:\d{3,4}[ -]\d{3,4}|(?=[a-z-]*\d)[a-z\d]{3,5}-[a-z\d]{3,5}|(?=[a-z]*\d)[a-z\d]{4,12}|[a-z]{6,8})(?![\p{L}\p{N}_/]|[.:,-]\d| \d)/giu;
function codeIn(text) {
  const lines = text.replace(/https?:\S+|\S+@\S+/g, "\u2026").split(/[\n\t]/);
  const candidates = lines.flatMap(
    (line) => [...line.matchAll(CODE)].flatMap(({ 0: code, index }) => {
      const [isAlone, isAnnounced] = [line.trim() === code, /:\s*$/.test(line.slice(0, index))];
      const hasDigit = /\d/.test(code);
      if (!hasDigit && (code !== code.toUpperCase() || !(isAlone || isAnnounced))) return [];
      if (/^(19|20)\d\d$/.test(code) && !isAlone && !isAnnounced) return [];
      const score = (isAlone ? 4 : 0) + (isAnnounced ? 3 : 0) + (/^\d{3}[ -]?\d{3}$/.test(code) ? 2 : 0) + (hasDigit ? 0 : -2.5);
      return { code: code.replace(" ", ""), score };
    })
  );
  const top = Math.max(...candidates.map(({ score }) => score));
  const best = [...new Set(candidates.filter(({ score }) => score === top).map(({ code }) => code))];
  if (best.length === 1) return best[0];
  if (best.length === 0) throw new StepFailure("not-found", "The mail holds nothing that looks like a code.");
  throw new StepFailure(
    "ambiguous",
    `Each of ${best.join(", ")} could be the code. Remember the text of its element instead.`
  );
}

// src/runtime/steps/mail.ts
var QUEUE_MS = 3e3;
var matching2 = async ({ inbox }, { to, subject = "" }) => (await inbox.to(to)).filter((mail) => holds(mail.subject, subject));
var newest = async (world, wanted) => (await matching2(world, wanted))[0];
async function afterQueue(world, wanted, isEnough) {
  await settle(world, "state");
  const answered = world.requests.all.findLast(
    ({ began, ended }) => ended && began - world.requests.actedAt < QUEUE_MS
  )?.ended;
  const deadline = Math.max(world.requests.actedAt, answered ?? 0) + QUEUE_MS;
  for (; ; ) {
    const mail = await newest(world, wanted);
    if (isEnough(mail) || performance.now() > deadline) return mail;
    await (0, import_promises4.setTimeout)(100);
  }
}
async function awaited(world, wanted) {
  const soon = await afterQueue(world, wanted, (mail) => mail !== void 0 && !world.inbox.opened.has(mail));
  return until(world, async () => {
    const mail = soon ?? await newest(world, wanted);
    if (mail) return mail;
    const subjects = (await world.inbox.to(wanted.to)).map(({ subject }) => `"${subject}"`);
    if (subjects.length > 0)
      throw new StepFailure("mismatch", `The mail to ${wanted.to} has other subjects: ${subjects.join(", ")}.`);
    throw new StepFailure(
      "not-found",
      `No mail to ${wanted.to} has come. If none ever does, check that the app sends it where "mail" in config.json says.`
    );
  });
}
var expectMail = async (world, wanted) => void await awaited(world, wanted);
async function expectNoMail(world, wanted) {
  const mail = await afterQueue(world, wanted, Boolean);
  if (mail) throw new StepFailure("mismatch", `A mail has come, with the subject "${mail.subject}".`);
}
async function expectMailCount(world, wanted, count) {
  await afterQueue(world, wanted, () => false);
  await until(world, async () => {
    const { length } = await matching2(world, wanted);
    if (length !== count) throw new StepFailure("mismatch", `Expected: ${count}. Received: ${length}.`);
  });
}
function leadLinksTo({ origins }) {
  document.addEventListener("click", (event) => {
    const href = event.target.closest("a[href]")?.getAttribute("href")?.trim();
    event.preventDefault();
    if (!href || !/^(https?:|\/)/i.test(href)) return;
    const { origin, pathname, search, hash } = new URL(href, origins[0]);
    location.href = `${origins.includes(origin) ? origin : origins[0]}${pathname}${search}${hash}`;
  });
}
async function show(world, wanted, instead) {
  const mail = await awaited(world, wanted);
  const { page, inbox, settings } = world;
  await leave(world, async () => {
    await page.goto("about:blank");
    await page.setContent(pageOf({ ...mail, ...instead }));
    await page.evaluate(leadLinksTo, { origins: settings.origins });
  });
  inbox.opened.add(mail);
  inbox.openText = `${await page.locator("body").innerText()}
${mail.subject}`;
}
var openMail2 = (world, wanted) => show(world, wanted, {});
var openPlainMail = (world, wanted) => show(world, wanted, { html: void 0 });

// src/runtime/steps/page-checks.ts
var import_promises5 = require("node:fs/promises");
var import_node_path5 = require("node:path");
var DEV_SERVER = /^\/(__|@vite|_next\/webpack-hmr|_vercel\/|sockjs-node|favicon\.ico)|\.hot-update\.|\.map$/;
var DEV_OVERLAYS = ["nextjs-portal", "vite-error-overlay", "#djDebug", "#nuxt-devtools-container", ".phpdebugbar"];
var FOR_LACK_OF = {
  script: /is not defined|failed to (load|fetch)/i,
  fetch: /failed to fetch|network ?error/i,
  xhr: /network ?error/i
};
async function seriousViolations({ page, settings }) {
  await page.evaluate(`${await (0, import_promises5.readFile)((0, import_node_path5.join)(settings.vendor, "axe.min.js"), "utf8")}; 0`);
  const { violations } = await page.evaluate(
    `axe.run({ exclude: ${JSON.stringify(DEV_OVERLAYS)} }, { resultTypes: ['violations'], iframes: false })
      .then(({ violations }) => ({ violations }))`
  );
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical");
}
var describeViolation = ({ id, help, nodes }) => `${help} (${id}, ${nodes.length}\xD7, as in ${shortened(nodes[0]?.html.replace(/\s+/g, " ") ?? "", 60)})`;
async function expectAccessible(world) {
  await settle(world, "count");
  const found = (await seriousViolations(world)).map(describeViolation);
  if (found.length > 0) throw new StepFailure("mismatch", `axe-core finds: ${found.join("; ")}.`);
}
function overflowOf({ page }) {
  return page.evaluate(() => {
    const [{ scrollWidth, clientWidth }, { body }] = [document.documentElement, document];
    const overflows = [document.documentElement, body].map((one) => getComputedStyle(one).overflowX);
    if (scrollWidth <= clientWidth + 1 || overflows.some((value) => /hidden|clip/.test(value))) return void 0;
    const widest = [...body.querySelectorAll("*")].find(
      (one) => Math.abs(one.getBoundingClientRect().right + scrollX - scrollWidth) < 2
    );
    const { localName, id, classList } = widest ?? body;
    const element = id ? `${localName}#${id}` : [localName, ...classList].slice(0, 3).join(".");
    return { pixels: scrollWidth - clientWidth, element };
  });
}
async function expectFit(world) {
  await settle(world, "count");
  const over = await overflowOf(world);
  if (over) throw new StepFailure("mismatch", `It scrolls sideways by ${over.pixels} px, as far as ${over.element}.`);
}
var isRead = ({ type: type3 }) => type3 === "fetch" || type3 === "xhr";
var isOwn = ({ settings }, { url, isStubbed }) => isTheApps(settings, url) && !isStubbed && !DEV_SERVER.test(url.pathname);
var failedAmong = (world, requests) => requests.filter((request3) => {
  const { status = 0, error: error2, isPage } = request3;
  return isOwn(world, request3) && (status >= 500 || error2 || status === 404 && !isPage && !isRead(request3));
});
function ownExceptions({ settings }, exceptions, requests) {
  const lacking = requests.filter(({ url, error: error2 }) => error2 && !isTheApps(settings, url));
  return exceptions.filter((message) => !lacking.some(({ type: type3 }) => FOR_LACK_OF[type3]?.test(message)));
}
var describeFailed = ({ method, url, status, error: error2 }) => `${method} ${url.pathname} ${status ? `answers ${status}` : `fails with ${error2}`}`;
async function expectNoErrors(world) {
  await settle(world, "count");
  const { requests, exceptions } = world;
  const found = [
    ...failedAmong(world, requests.all).map(describeFailed),
    ...ownExceptions(world, exceptions, requests.all).map((message) => `the page threw "${shortened(message)}"`)
  ];
  if (found.length > 0) throw new StepFailure("mismatch", `${[...new Set(found)].slice(0, 3).join("; ")}.`);
}

// src/runtime/authenticator.ts
var import_node_crypto5 = require("node:crypto");
var BASE_32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
function bytesOf(key) {
  const digits = [...key.toUpperCase().replace(/[\s=-]/g, "")].map((letter) => BASE_32.indexOf(letter));
  if (digits.length < 2 || digits.includes(-1))
    throw new StepFailure(
      "other",
      "That is no key for an authenticator: give it in base 32, or as an otpauth address."
    );
  const bits = digits.map((digit) => digit.toString(2).padStart(5, "0")).join("");
  return Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
}
function authenticatorCode(key, now = Date.now()) {
  const given = new URLSearchParams(key.startsWith("otpauth:") ? key.replace(/^[^?]*/, "") : { secret: key });
  const [period, length] = [Number(given.get("period")) || 30, Number(given.get("digits")) || 6];
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(now / 1e3 / period)));
  const hash = (0, import_node_crypto5.createHmac)(given.get("algorithm") ?? "sha1", bytesOf(given.get("secret") ?? "")).update(counter).digest();
  const number = hash.readUInt32BE(Number(hash.at(-1)) & 15) & 2147483647;
  return String(number % 10 ** length).padStart(length, "0");
}

// src/runtime/steps/responses.ts
function answerOf({ person }) {
  if (!person.answer)
    throw new StepFailure("other", "There is no response: the app was asked nothing, or did not answer.");
  return person.answer;
}
async function textOfResponse(world) {
  const text = await within(world.settings.stepMs, answerOf(world).text, void 0);
  if (text === void 0) throw new StepFailure("no-answer", "The body of the response could not be read.");
  return text;
}
function jsonOf(text) {
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
var excerpt = (text) => shortened(redact(text.replace(/\s+/g, " "), "shared"));
async function expectStatus(world, ...wanted) {
  const { status, location: location2 } = answerOf(world);
  if (wanted.includes(status)) return;
  const text = await textOfResponse(world).catch(() => "");
  const detail = location2 ? `, to ${location2}` : text && !/^\s*</.test(text) ? `, with ${excerpt(text)}` : "";
  throw new StepFailure("mismatch", `Expected: ${wanted.join(" or ")}. Received: ${status}${detail}.`);
}
async function expectResponseHeader(world, name, part = "") {
  const headers = await answerOf(world).headers;
  const values = headers.filter((header) => header.name.toLowerCase() === name.toLowerCase());
  if (values.some(({ value }) => holds(value, part))) return;
  const shown = /cookie|authorization/i.test(name) ? "another value" : excerpt(values.map(({ value }) => value).join(", "));
  throw values.length > 0 ? mismatch(part, shown) : new StepFailure("mismatch", "The response has no such header.");
}
var ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };
function unescaped(text) {
  const char = (code) => String.fromCodePoint(Math.min(code, 1114111));
  return text.replace(/\\u([\da-f]{4})|\\(["/\\])/gi, (_, hex, mark) => mark ?? char(Number.parseInt(hex, 16))).replace(
    /&(?:#(x[\da-f]+|\d+)|(\w+));/gi,
    (whole, code, name) => code ? char(Number(`0${code}`)) : ENTITIES[name] ?? whole
  );
}
async function expectResponseText(world, part, isWanted2) {
  const text = await textOfResponse(world);
  if ((holds(text, part) || holds(unescaped(text), part)) === isWanted2) return;
  throw isWanted2 ? mismatch(part, excerpt(text)) : new StepFailure("mismatch", "The response does contain it.");
}
async function lookUp(world, path) {
  const text = await textOfResponse(world);
  let value = jsonOf(text);
  if (value === void 0)
    throw new StepFailure("mismatch", `The response is not JSON: ${answerOf(world).status}, "${excerpt(text)}".`);
  for (const key of path.replace(/\[(\d+)\]/g, ".$1").split(".").filter(Boolean)) {
    const holder = typeof value === "object" ? Object(value) : {};
    if (!Object.hasOwn(holder, key)) {
      const keys = Object.keys(holder).slice(0, 20).join(", ") || "nothing";
      return { missing: `The response has nothing at "${path}": in the place of "${key}" it has ${keys}.` };
    }
    value = holder[key];
  }
  return { value };
}
async function valueOfResponse(world, path) {
  const { value, missing } = await lookUp(world, path);
  if (missing) throw new StepFailure("mismatch", missing);
  return typeof value === "string" ? value : JSON.stringify(value);
}
async function expectResponseField(world, path, isWanted2) {
  const { value = null, missing } = await lookUp(world, path);
  if (value !== null === isWanted2) return;
  throw new StepFailure("mismatch", missing ?? `The response has ${excerpt(JSON.stringify(value))} there.`);
}
async function expectResponseValue(world, path, wanted) {
  const value = await valueOfResponse(world, path);
  if (value !== wanted) throw mismatch(wanted, value);
}

// src/runtime/steps/watching.ts
var bindings = 0;
async function watchPages(world, script, text, onNews) {
  const given = { tell: `testPlannerNews${++bindings}`, text };
  async function watch(person) {
    const { context } = person;
    await context.exposeFunction(given.tell, (news) => onNews(person, news));
    await context.addInitScript(script, given);
    await Promise.allSettled(
      context.pages().flatMap((tab) => tab.frames().map((frame) => frame.evaluate(script, given)))
    );
  }
  world.watchers.push(watch);
  await Promise.all([...world.people.values()].map(watch));
}
function tellSightings({ tell, text }) {
  const fold2 = (words) => words.replace(/\s+/g, "").toLowerCase();
  const shows2 = (element) => fold2(element.textContent ?? "").includes(fold2(text)) && fold2(testPlanner.seenText(element)).includes(fold2(text));
  let wasShown = document.body !== null && shows2(document.body);
  const look = () => {
    const isShown3 = document.body !== null && shows2(document.body);
    if (isShown3 && !wasShown) Reflect.get(globalThis, tell)(text);
    wasShown = isShown3;
  };
  const everyFrame = () => {
    look();
    requestAnimationFrame(everyFrame);
  };
  new MutationObserver(() => document.readyState !== "loading" && look()).observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true
  });
  document.addEventListener("DOMContentLoaded", look);
  requestAnimationFrame(everyFrame);
}
async function watchFor(world, text) {
  const isWatched = world.sightings.has(text);
  if (isWatched) await settle(world, "action");
  world.sightings.set(text, false);
  if (isWatched) return;
  await watchPages(world, tellSightings, text, (person) => {
    if (person === world.person && !world.isLoggingIn) world.sightings.set(text, true);
  });
}
async function expectNeverSeen(world, text) {
  await settle(world, "absence");
  if (!world.sightings.get(text)) await expectHidden(world, { kind: "text", name: text });
  if (world.sightings.get(text)) throw new StepFailure("mismatch", "The text did appear.");
}
function tellCopies({ tell }) {
  const copied = (text) => Reflect.get(globalThis, tell)(text);
  const { clipboard } = navigator;
  if (clipboard) {
    const writeText = clipboard.writeText.bind(clipboard);
    clipboard.writeText = async (text) => {
      copied(String(text));
      await writeText(text).catch(() => {
      });
    };
    clipboard.write = async ([item]) => clipboard.writeText(await (await item?.getType("text/plain"))?.text() ?? "");
  }
  for (const type3 of ["copy", "cut"]) {
    addEventListener(type3, ({ clipboardData }) => {
      const { value = "", selectionStart, selectionEnd } = document.activeElement;
      const inField = value.slice(selectionStart ?? 0, selectionEnd ?? 0);
      copied(clipboardData?.getData("text/plain") || inField || String(getSelection()));
    });
  }
}
function watchClipboard(world) {
  return watchPages(world, tellCopies, "", (person, text) => {
    person.clipboard = text;
  });
}
async function readClipboard(world, wanted = "") {
  await settle(world, "state");
  return until(world, async () => {
    const { clipboard } = world.person;
    if (clipboard === void 0) throw new StepFailure("not-found", "Nothing has been copied.");
    if (!clipboard.includes(wanted)) throw mismatch(wanted, clipboard);
    return clipboard;
  });
}
var expectClipboard = async (world, text) => void await readClipboard(world, text);

// src/runtime/steps/remembering.ts
async function read(world, source) {
  if (source.from === "response") return valueOfResponse(world, source.name);
  if (source.from === "authenticator") return authenticatorCode(source.name);
  if (source.from === "body") return textOfResponse(world);
  if (source.from === "clipboard") return readClipboard(world);
  await settle(world, "count");
  if ("target" in source) {
    return find(world, source.target, { facts: ["text", "value", "attributes"] }, ({ text, value, attributes }) => {
      const shown = source.from === "text" ? flowing(text.seen) : value.text;
      const found = source.from === "attribute" ? attributes[source.name.toLowerCase()] : shown;
      if (!found) throw new StepFailure("not-found", `The target has no ${source.from} to remember.`);
      return found;
    });
  }
  if (source.from === "address") return world.page.url().replace(/^https?:\/\/[^/]+/, "");
  if (world.inbox.openText === void 0) throw new StepFailure("other", "No mail has been opened.");
  return codeIn(world.inbox.openText);
}
async function remember2(world, token, source) {
  world.data[token] = await read(world, source);
}

// src/runtime/page-tokens.ts
var CSRF = /csrf|xsrf|verification-?token|authenticity_token|^_token$/i;
var JWT = /^eyJ[\w-]+\.[\w-]+\.[\w-]*$/;
var TOKEN_KEY = /^(?!.*(refresh|csrf|xsrf|push|device)).*(token|jwt)$/i;
function readKept() {
  const marks = [...document.querySelectorAll("meta[name], input[type=hidden]")];
  return {
    marks: marks.map((mark) => "content" in mark ? [mark.name, mark.content, false] : [mark.name, mark.value, true]),
    stored: [...Object.entries(localStorage), ...Object.entries(sessionStorage)]
  };
}
function textsIn(key, value) {
  if (typeof value === "object") return Object.entries(value ?? {}).flatMap(([name, inner]) => textsIn(name, inner));
  if (typeof value !== "string") return [];
  try {
    return /^["{[]/.test(value) ? textsIn(key, JSON.parse(value)) : [[key, value]];
  } catch {
    return [];
  }
}
function authorization(sent, { stored }) {
  const texts = stored.flatMap(([key, value]) => textsIn(key, value));
  const seen = sent.findLast(({ authorization: authorization2 }) => authorization2)?.authorization;
  const [, scheme = "Bearer ", secret] = /^(\S+ |)(.*)$/.exec(seen ?? "") ?? [];
  if (secret && texts.some(([, text]) => text === secret || text === seen)) return seen;
  const named3 = texts.filter(([key, text]) => TOKEN_KEY.test(key) && /^(\w+ )?\S{6,}$/.test(text));
  const [, kept] = named3.find(([key]) => /access/i.test(key)) ?? named3[0] ?? texts.find(([, text]) => JWT.test(text)) ?? [];
  if (kept) return kept.includes(" ") ? kept : `${seen ? scheme : "Bearer "}${kept}`;
  return sent.at(-1)?.authorization;
}
function csrfHeaders({ marks }, cookies) {
  const headers = {};
  for (const { name, value } of cookies.filter((cookie) => CSRF.test(cookie.name))) {
    const header2 = /xsrf/i.test(name) ? "x-xsrf-token" : name === "csrftoken" ? "x-csrftoken" : "x-csrf-token";
    headers[header2] = new URLSearchParams(`v=${value.replace(/[&+]/g, encodeURIComponent)}`).get("v") ?? value;
  }
  const token = marks.find(([name, value]) => CSRF.test(name) && !/param|header/i.test(name) && value)?.[1];
  const header = marks.find(([name]) => /csrf.?header/i.test(name))?.[1].toLowerCase();
  return { ...headers, ...token && { "x-csrf-token": token, [header ?? "x-csrftoken"]: token } };
}
async function tokensOfPage(world, url, cookies) {
  const { page, person, requests, settings } = world;
  const nothing = { marks: [], stored: [] };
  const isOnApp = settings.origins.some((origin) => page.url().startsWith(`${origin}/`));
  const kept = isOnApp ? await within(settings.stepMs, page.evaluate(readKept), nothing) : nothing;
  const sent = requests.all.flatMap(
    ({ sender, url: { origin } }) => sender?.context === person.context && origin === url.origin ? [sender.headers] : []
  );
  const seen = sent.flatMap((headers2) => Object.entries(headers2)).filter(([name]) => CSRF.test(name));
  const bearer = authorization(sent, kept);
  const found = csrfHeaders(kept, cookies);
  const headers = {
    ...found,
    ...Object.fromEntries(seen),
    ...csrfHeaders(
      kept,
      cookies.filter(({ name }) => /xsrf/i.test(name))
    ),
    ...bearer && { authorization: bearer }
  };
  for (const value of Object.values(headers)) hide(value.replace(/^\w+ /, ""));
  const fields2 = kept.marks.filter(([name, , isField]) => isField && CSRF.test(name));
  return { headers, fields: [...new Map(fields2.map(([name, value]) => [name, value]))] };
}

// src/runtime/steps/requesting.ts
var MOVED = [301, 307, 308];
var MOST_MOVES = 5;
function urlOf(world, address) {
  const { settings, requests } = world;
  if (/^https?:/.test(address)) {
    if (settings.origins.includes(new URL(address).origin)) return new URL(address);
    throw new StepFailure("other", `Nothing was sent: a request goes only to ${settings.origins.join(" or ")}.`);
  }
  const path = pathIn(address);
  const top = (pathname) => pathname.split(/[/?]/)[1];
  const like = requests.all.findLast(
    ({ url, sender }) => sender && settings.origins.includes(url.origin) && top(url.pathname) === top(path)
  );
  if (like) return new URL(path, like.url);
  const api = settings.apiUrl ? new URL(settings.apiUrl) : void 0;
  const isOfPages = requests.all.some(({ url, isPage }) => isPage && top(url.pathname) === top(path));
  const isOfApi = api && (top(api.pathname) ? top(api.pathname) === top(path) : !isOfPages);
  return isOfApi ? new URL(path, api) : new URL(underBase(world, path), settings.baseUrl);
}
function encoded({ as, text }, hiddenFields) {
  if (as === "json") return { type: "application/json", data: text };
  const fields2 = Object.entries({ ...Object.fromEntries(hiddenFields), ...JSON.parse(text) });
  const pairs = fields2.flatMap(([name, value]) => [value].flat().map((each) => [name, String(each ?? "")]));
  return { type: "application/x-www-form-urlencoded", data: new URLSearchParams(pairs).toString() };
}
async function compose(world, method, url, body) {
  const { person, page, settings } = world;
  const cookies = await person.context.cookies(url.href.replace(/^http:/, "https:"));
  const { headers, fields: fields2 } = await tokensOfPage(world, url, cookies);
  const content = body && encoded(body, fields2);
  const from = new URL(
    settings.origins.some((origin) => page.url().startsWith(`${origin}/`)) ? page.url() : settings.baseUrl
  );
  const all = {
    accept: body?.as === "json" ? "application/json, */*" : "*/*",
    origin: from.origin,
    referer: from.href.replace(/#.*/, ""),
    "sec-fetch-site": from.origin === url.origin ? "same-origin" : "same-site",
    ...content && { "content-type": content.type },
    ...cookies.length > 0 && { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; ") },
    ...headers
  };
  const id = `request ${world.requests.all.length}`;
  return { id, url: url.href, method, headers: all, body: Buffer.from(content?.data ?? ""), isDocument: false };
}
async function send({ person, settings }, { url, method, headers, body }, own = {}) {
  const data = body.length > 0 ? body : void 0;
  const login = Object.entries(settings.origins.includes(new URL(url).origin) ? person.headers : {});
  const signed = { ...headers, ...Object.fromEntries(login.map(([name, value]) => [name.toLowerCase(), value])) };
  const response = await person.context.request.fetch(url, { method, headers: { ...signed, ...own }, data, maxRedirects: 0, timeout: loadMs(settings) }).catch((cause) => {
    const why = String(cause.message).split("\n")[0]?.replace(/^[\w.]+: /, "");
    throw new StepFailure("no-answer", `${method} ${new URL(url).pathname} got no answer: ${why}`);
  });
  return { status: response.status(), headers: response.headersArray(), body: await response.body() };
}
function headerIn(line) {
  const [, name, value = ""] = /^([\w-]+):(.*)$/s.exec(line ?? "") ?? [];
  return name ? { [name.toLowerCase()]: value.trim() } : {};
}
async function request2(world, method, address, body, header) {
  const { requests, hooks, settings } = world;
  const own = headerIn(header);
  await settle(world, "leaving");
  requests.actedAt = performance.now();
  for (let [url, moves] = [urlOf(world, address), 0]; ; moves++) {
    const [sent, began] = [await compose(world, method, url, body ?? void 0), performance.now()];
    Object.assign(sent.headers, own);
    const given = hooks.interceptor?.onRequest?.(sent) ?? sent;
    const answer = "status" in given ? given : await send(world, given, own);
    const reply = await hooks.interceptor?.onResponse?.(sent, answer, async () => answer.body) ?? answer;
    const { status } = reply;
    const times = { began, ended: performance.now() };
    requests.all.push({
      method,
      url,
      type: "fetch",
      isPage: false,
      isOfLoading: false,
      isLongPoll: false,
      status,
      ...times
    });
    const location2 = status >= 300 && status < 400 ? headerOf(reply, "location") : void 0;
    world.person.answer = {
      status,
      location: location2,
      headers: Promise.resolve(reply.headers),
      text: Promise.resolve(reply.body.toString())
    };
    if (!location2 || !MOVED.includes(status) || moves === MOST_MOVES) return;
    const next = new URL(location2, url);
    const bare2 = ({ pathname }) => pathname.replace(/\/$/, "");
    if (!settings.origins.includes(next.origin) || bare2(next) !== bare2(url)) return;
    url = next;
  }
}
function meantBy(world, address) {
  const origin = /^https?:/.test(address) ? new URL(address).origin : void 0;
  const paths = [pathIn(address), underBase(world, pathIn(address))];
  return (url) => (origin ? url.origin === origin : isTheApps(world.settings, url)) && paths.some((path) => isAddress(url, path));
}
var sentSinceAction = ({ requests, person }) => requests.all.filter(({ context, began }) => context === person.context && began >= requests.actedAt);
function lastSent(world, method, address) {
  const isMeant = meantBy(world, address);
  return sentSinceAction(world).findLast((sent) => sent.method === method && isMeant(sent.url));
}
async function expectSent(world, method, address) {
  await settle(world, "state");
  const { response } = await until(world, async () => {
    const sent = lastSent(world, method, address);
    if (sent && (sent.response || !world.requests.unanswered.includes(sent))) return sent;
    if (sent) throw new StepFailure("not-found", "It was sent, and has had no answer.");
    const others = sentSinceAction(world).filter(({ sender, isPage }) => sender || isPage).map(({ method: method2, url }) => `${method2} ${url.pathname}`);
    throw new StepFailure(
      "not-found",
      `Since the last action it has sent: ${others.slice(-5).join(", ") || "nothing"}.`
    );
  });
  keepAnswer(world, response ?? null);
}
async function expectNotSent(world, method, address) {
  await settle(world, "absence");
  if (lastSent(world, method, address)) throw new StepFailure("mismatch", "It has, since the last action.");
}
async function stub2(world, method, address, answer) {
  await settle(world, "state");
  await world.person.context.route(meantBy(world, address), (route, sent) => {
    if (sent.method() !== method) return route.fallback();
    world.requests.markStubbed(sent);
    if (!answer) return route.abort("internetdisconnected");
    return route.fulfill({
      status: answer.status,
      body: answer.json ?? "",
      contentType: answer.json ? "application/json" : "text/plain"
    });
  });
}

// src/runtime/page-text.ts
var SHORTEST_VALUE = 4;
var isSerialId = (name, value) => name.endsWith("_id") && /^\d{1,9}$/.test(value);
var looksGenerated = (value, data) => /^(?=.*\d)(?=.*[a-z])[\w-]{8,}$/i.test(value) && !value.includes(data.shortId ?? "");
var treeOf = ({ page, settings }) => within(settings.stepMs, page.locator("body").ariaSnapshot(), "");
function addressOf(url, baseUrl) {
  const { origin } = new URL(baseUrl);
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}
var currentAddress = ({ page, settings, data }) => withTokens(addressOf(page.url(), settings.baseUrl), data);
function withTokens(text, data) {
  const names2 = new Map(
    Object.entries(data).filter(([name, value]) => value.length >= SHORTEST_VALUE && !isSerialId(name, value)).filter(([name, value]) => !name.includes(".") || looksGenerated(value, data)).flatMap(([name, value]) => [value, encodeURIComponent(value)].map((form) => [form, name])).reverse()
  );
  if (names2.size === 0) return redact(text);
  const forms = [...names2.keys()].sort((a, b) => b.length - a.length);
  const pattern = forms.map((form) => {
    const escaped2 = form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return new RegExp("^\\p{L}+$", "u").test(form) ? `(?<!\\p{L})${escaped2}(?!\\p{L})` : escaped2;
  });
  return redact(text.replace(new RegExp(pattern.join("|"), "gu"), (found) => `{{${names2.get(found)}}}`));
}

// src/runtime/steady-text.ts
var DAYS_AND_MONTHS = /\b(mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*/gi;
var TIMES = /\d[\d:./T-]*[:/-][\d:.TZ-]+|\d+\s?(?:s|ms|sec\w*|m|min\w*)\b|just now|a few seconds/gi;
var timelessLines = (tree) => tree.split("\n").map((line) => line.trim().replace(TIMES, ""));
var steadyText = (text) => text.replace(/(?<![\w+/=-])(?=[\w+/=-]*\d)[\w+/=-]{16,}|(?<=[/#])\d+/g, "").replace(TIMES, "").trim();
function wordsIn(tree) {
  const text = tree.replace(/^\s*- \/url:.*$/gm, "").replace(DAYS_AND_MONTHS, "");
  return (text.match(/[\p{L}\p{N}_-]+/gu) ?? []).filter((word) => new RegExp("\\p{L}", "u").test(word) && !new RegExp("\\p{N}", "u").test(word));
}
function onlyIn(these, those) {
  const [first = [], ...rest] = these.map((sample2) => new Set(sample2));
  const elsewhere = new Set(those.flat());
  return [...first].filter((item) => !elsewhere.has(item) && rest.every((sample2) => sample2.has(item)));
}

// src/engine/worker/failure.ts
var MOST_NEAREST = 6;
var FIELD = /^(textbox|searchbox|combobox|listbox|spinbutton|slider|checkbox|switch)\b/;
function pairsOf(text) {
  const plain2 = text.toLowerCase();
  return new Set([...plain2].slice(1).map((_, index) => plain2.slice(index, index + 2)));
}
function closestLines(tree, kind, words) {
  const wanted = pairsOf(words);
  const lines = tree.split("\n").map((line) => line.replace(/^\s*- |:$/g, ""));
  const scored = [...new Set(lines)].filter((line) => /[":]/.test(line) && !line.startsWith("/")).map((line) => {
    const pairs = pairsOf(line.replace(/^\w+:? /, ""));
    const shared = [...wanted].filter((pair) => pairs.has(pair)).length;
    const isKind = kind === "field" ? FIELD.test(line) : new RegExp(`^${kind}\\b`).test(line);
    const isMessage = /^(alert|status)\b|^heading .*\[level=1\]/.test(line);
    return {
      line,
      score: 2 * shared / (wanted.size + pairs.size || 1) + (isKind ? 0.3 : 0) + (isMessage ? 0.6 : 0)
    };
  });
  const best = scored.sort((a, b) => b.score - a.score).slice(0, MOST_NEAREST);
  return best.map(({ line }) => shortened(line));
}
var isAboutThePage = (step) => !("mail" in step || step.verb === "request" || isAssertion(step) && /^(status|response|sent)/.test(step.that));
async function nearest(world, step, { code, matches }) {
  if (code === "ambiguous") return matches.map((match) => withTokens(match, world.data));
  if (!step || !isAboutThePage(step) || world.isHopeless || ["frozen", "no-answer", "slow-search"].includes(code))
    return [];
  const target = "target" in step ? step.target : void 0;
  const words = showText(isAssertion(step) && "text" in step && step.text || target?.name || []);
  return closestLines(withTokens(await treeOf(world), world.data), target?.kind ?? "heading", words);
}
var seenIn = ({ data }, { message }) => steadyText(shortened(withTokens(message, data), 500));
async function explain(world, step, cause) {
  const incidents = incidentsOf(world);
  const isAppSlow = Boolean(step) && cause.code !== "no-answer" && world.requests.isSlow(world.settings.origins);
  const sentences = [
    ...(step?.via ?? []).map(({ file, line, source }) => `It is line ${line} of ${file}, \`${source}\`.`),
    ...incidents.map(({ message }) => message),
    shortened(withTokens(cause.message, world.data), 500),
    ...isAppSlow ? ["The app had not answered a request yet, so it may only be slow."] : [],
    `The address is ${currentAddress(world)}.`
  ];
  return {
    code: cause.code,
    message: withTokens(sentences.join(" "), world.data),
    seen: seenIn(world, cause),
    nearest: await nearest(world, step, cause),
    ...isAppSlow && { isAppSlow },
    ...incidents.some(({ kind }) => kind === "fault") && { hasAppError: true }
  };
}

// src/engine/worker/play.ts
var STUCK_AFTER = 24;
async function attempt(world, label2, act) {
  const { tracing } = world.person.context;
  if (label2) await tracing.group(label2).catch(() => {
  });
  const ms = Math.max(6e4, world.settings.stepMs * STUCK_AFTER);
  const failure = await within(
    ms,
    act().then(() => void 0, asStepFailure),
    "stuck"
  );
  if (label2) await tracing.groupEnd().catch(() => {
  });
  return failure === "stuck" ? silence(world) : failure;
}
async function play(world, script, how = {}) {
  const times = /* @__PURE__ */ new Map();
  for (const [number, { step, line, source, label: label2, preludes, call: call2 }] of scenesOf(script).entries()) {
    const index = START + number;
    const isSkipped = step && how.skips?.(step, index);
    if (!isSkipped) await how.before?.(index);
    const began = performance.now();
    const cause = await attempt(world, how.isTraced ? label2 : void 0, async () => {
      for (const prelude of preludes) await makeCall(prelude, steps_exports, world);
      const make = async () => makeCall(call2, steps_exports, world, step ? void 0 : how.startData);
      if (!isSkipped) await (step && how.around ? how.around(make, step) : make());
    });
    if (isSkipped) continue;
    if (cause) {
      const at = !step ? "start" : isAssertion(step) ? "assertion" : "action";
      const who = world.people.size > 1 || script.start.as ? world.person.name : void 0;
      const failure = {
        at,
        index,
        line,
        step: source,
        ...who && { who },
        ...await explain(world, step, cause)
      };
      if (!step || !how.excuses?.(failure, step)) return { failure, times };
    }
    times.set(index, performance.now() - began);
    await how.after?.(index);
  }
  return { times };
}

// src/engine/worker/session.ts
var LoginFailure = class extends StepFailure {
  constructor(failure) {
    super(
      failure.code ?? "other",
      `The login failed at line ${failure.line} of ${PATHS.loginSkill}, \`${failure.step}\`. ${failure.message}`
    );
    this.failure = failure;
  }
  failure;
};
function ask({ channel }, question) {
  channel.send(question);
  return channel.receive();
}
async function withData({ channel }, { scenario, signedOut, isReversed, hasCompany }, work) {
  const held = [];
  async function seed(logsIn = true) {
    if (scenario === NO_SCENARIO) return { ...planSeeding(), auth: {}, refs: {} };
    channel.send({ up: scenario, logsIn, isReversed });
    const lease = await channel.receive();
    if (!lease) throw new Error(`The scenario "${scenario}" could not be seeded`);
    if ("refused" in lease) throw new DataRefused(lease.refused);
    hideAuth(lease.auth);
    held.unshift(lease);
    return lease;
  }
  try {
    if (hasCompany) await seed(false);
    return await work({ lease: await seed(!signedOut), seedAgain: seed });
  } finally {
    for (const { testRunId } of held) {
      channel.send({ down: testRunId });
      await channel.receive();
    }
  }
}
function loginSkill(script) {
  return {
    needs: tokensIn(script),
    async play(world) {
      const { failure } = await play(world, script);
      if (failure) throw new LoginFailure(failure);
    }
  };
}
async function withWorld({ browser, order: { settings, login } }, { start, profile }, seeded, hooks, work) {
  const world = new World(browser, settings, seeded.lease.values, { ...hooks, profile });
  async function failureOf(cause) {
    if (cause instanceof LoginFailure) return { ...cause.failure, at: "login" };
    if (!(cause instanceof StepFailure)) throw cause;
    if (!world.person) await world.enter("nobody", {});
    return {
      at: "start",
      line: start.line,
      step: `Start as "${start.as}"`,
      code: cause.code,
      message: cause.message,
      nearest: []
    };
  }
  try {
    const entering = logIn(world, { ...seeded, login: login && loginSkill(login) }, startingAs(start));
    return await work(world, await entering.then(() => void 0, failureOf));
  } finally {
    await world.close();
  }
}

// src/project/text.ts
var plainName = (name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
var urlDecoded = (text) => unlessItFails(() => decodeURIComponent(text)) ?? text;

// src/analysis/scan/match.ts
var VARYING = /^(:.+|\[[^.].*\]|\{.+\}|<.+>|\$.+)$/;
var CATCH_ALL = /^(\*.*|\[+\.\.\..*|\$)$/;
function segmentsOf(address) {
  const [path = "", hash = ""] = address.trim().replace(/^[A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+/, "").split("#");
  return (/^!?\//.test(hash) ? hash.replace(/^!/, "") : path).replace(/\?(?!\/|$).*/, "").split("/").filter(Boolean).map(
    (segment) => CATCH_ALL.test(segment) ? "*" : VARYING.test(segment) ? ":" : urlDecoded(segment).normalize("NFC")
  );
}
function fitsSegment(pattern, segment) {
  if (pattern === ":") return segment !== "*";
  const fixedParts = pattern.split(/:\w+/).map(escapeRegExp);
  return new RegExp(`^${fixedParts.join(".+")}$`, "s").test(segment);
}
function fits(pattern, segments) {
  const rest = pattern.indexOf("*");
  const fixed = rest < 0 ? pattern : pattern.slice(0, rest);
  const hasRoom = rest < 0 ? segments.length === fixed.length : segments.length >= fixed.length;
  return hasRoom && fixed.every((part, index) => fitsSegment(part, segments[index] ?? ""));
}
var rank = (pattern) => pattern.map((part) => part === "*" ? 2 : part === ":" ? 1 : 0).join("");
function matchRoutes(routes, address) {
  const segments = segmentsOf(address);
  const fitting = routes.map((route) => ({ route, pattern: segmentsOf(route.path) })).filter(({ pattern }) => fits(pattern, segments)).map(({ route, pattern }) => ({ route, order: rank(pattern) }));
  const [best] = fitting.map(({ order }) => order).sort();
  return fitting.filter(({ order }) => order === best).map(({ route }) => route);
}
var takesMethod = ({ methods }, method) => methods.includes(method) || methods.includes("ALL");

// src/sweep/addresses.ts
var FILE = /\.(?!html?$|php$|aspx?$|jsp$)[a-z][a-z\d]{1,4}$/i;
var isFile = (address) => FILE.test(segmentsOf(address).at(-1) ?? "");
var addressIn = ({ pathname, search, hash }) => pathname + search + (/^#!?\/./.test(hash) ? hash : "");
var pathOf = (address) => `/${segmentsOf(address).join("/")}`;
var scannedRoute = (routes, address) => matchRoutes(routes, address).find(({ path }) => path !== "/*");
var routeOf2 = (routes, address) => scannedRoute(routes, address)?.path ?? pathOf(address).replace(/(?<=\/)(\d+|(?=[^/]*\d)[\w-]{16,})(?=\/|$)/g, ":id");
function isAmong(patterns, address) {
  return patterns.some((pattern) => {
    const parts = pattern.replace(/^\/#!?(?=\/)|(?<=.)\/(\*\*)?$/g, "").split(/(\*+|:\w+)/);
    const source = parts.map(
      (part, index) => index % 2 === 0 ? escapeRegExp(part) : part[0] === "*" ? ".*" : "[^/]+"
    );
    return new RegExp(`^${source.join("")}${pattern.endsWith("/**") ? "(/.*)?" : ""}$`).test(pathOf(address));
  });
}
function isPublic(patterns, routes, address) {
  const served = segmentsOf(scannedRoute(routes, address)?.path ?? "");
  const isOfAnother = (pattern) => segmentsOf(pattern).some((part, index) => part.startsWith(":") && /^[^:*]+$/.test(served[index] ?? ""));
  return isAmong(
    patterns.filter((pattern) => !isOfAnother(pattern)),
    address
  );
}
var bare = (name) => name.toLowerCase().replace(/[^a-z]/g, "").replace(/(ie|e)?s$|[ey]$/, "");
function fill2({ path, hash }, create = {}, data = {}) {
  const segments = path.split("/");
  let stem;
  const parts = segments.map((segment, index) => {
    if (!/[:*]/.test(segment)) return [segment, segment];
    const [, owner, field = ""] = /^:(?:(\w+?)_?(?=(?:id|slug)$))??(id|slug|[a-z]+)$/i.exec(
      segment.replace(/^:pk$/, ":id").replace(/([a-z])(Id|Slug)$/, "$1_$2")
    ) ?? [];
    const [, records] = Object.entries(create).find(([model]) => bare(model) === bare(owner ?? segments[index - 1] ?? "")) ?? [];
    stem = stemOf(String(records?.find(({ _alias }) => _alias)?._alias ?? ""));
    const token = `${stem}.${field.toLowerCase()}`;
    return Object.hasOwn(data, token) ? [encodeURIComponent(data[token] ?? ""), `{{${token}}}`] : void 0;
  });
  const joined = (form) => (hash && path !== "/" ? "/#" : "") + parts.map((part) => part?.[form]).join("/");
  return parts.every(Boolean) ? { address: joined(0), written: joined(1), stem } : void 0;
}

// src/sweep/marks.ts
var marksOf = ({ shortId, testRunShortId }) => new RegExp(`${shortId}|${testRunShortId}`, "i");
var hasMark = (text, data) => marksOf(data).test(text);
function withoutEchoes(text, address, data) {
  const echoes = address.split(/[/?&=#]/).filter((part) => hasMark(part, data));
  const forms = echoes.flatMap((part) => [part, urlDecoded(part), urlDecoded(part.replaceAll("+", " "))]);
  return forms.length > 0 ? text.replace(new RegExp(forms.map(escapeRegExp).join("|"), "gi"), "") : text;
}
function markedText(text, data) {
  const mark = `(?:${data.testRunId}|${marksOf(data).source})`;
  const [found = ""] = new RegExp(`[^<>"\\n]{0,60}?${mark}[\\w@.-]*`, "i").exec(text) ?? [];
  return found.replace(new RegExp(` ?${data.shortId}$`), "").replace(/^\s*- \w+:? /, "").trim();
}

// src/sweep/visit.ts
var import_node_path6 = require("node:path");
var NO_CONTENT = { text: "", links: [], makeUp: [], asksForPassword: false, hasDoctype: false };
function readContent() {
  const acts = "[download], [data-method], [data-turbo-method], [data-confirm], [data-turbo-confirm], [hx-post], [hx-delete]";
  const links = [...document.querySelectorAll(`a[href]:not(${acts})`)];
  const fields2 = [...document.querySelectorAll("input:not([type=hidden]), textarea")];
  const kinds = [...document.querySelectorAll("*")].map((one) => {
    const attributes = [...one.attributes].map(
      ({ name, value }) => name + (/^(class|style|role)$/.test(name) ? value : !value)
    );
    return `${one.parentElement?.localName} ${one.localName} ${attributes} ${one.childNodes.length > 0}`;
  });
  return {
    text: [document.title, document.body?.innerText, ...fields2.map(({ value }) => value)].join("\n"),
    links: links.map(({ href, textContent }) => ({ href: String(href), label: textContent?.trim() ?? "" })),
    makeUp: document.contentType.includes("html") ? [...new Set(kinds)] : [],
    hasDoctype: document.doctype !== null,
    asksForPassword: fields2.some(({ type: type3 }) => type3 === "password")
  };
}
async function answersTo({ settings }, requests) {
  const answers2 = requests.map(async (request3) => {
    const { url, method, status = 0, isPage, response } = request3;
    const type3 = response?.headers()["content-type"] ?? "";
    const isText2 = /json|xml|text\/(?!event-stream)/.test(type3) && (isPage || isRead(request3));
    if (!response || !isText2 || !isTheApps(settings, url)) return [];
    return [{ url, method, status, isDocument: isPage, text: await within(1e3, response.text(), "") }];
  });
  return (await Promise.all(answers2)).flat();
}
var MOST_WAITS = 2;
async function contentAtRest(world) {
  const { page, requests, settings } = world;
  for (let waits = 0; ; waits++) {
    const content = await within(settings.stepMs, page.evaluate(readContent), NO_CONTENT);
    const isAtRest = requests.all.length === world.settledAt && !requests.unanswered.some(({ began }) => began > requests.actedAt);
    if (isAtRest || waits === MOST_WAITS) return content;
    await settle(world, "state").catch(() => {
    });
  }
}
async function open(world, address, from) {
  const { page, requests, exceptions, settings } = world;
  if (`${address}${page.url()}`.includes("#")) await page.goto("about:blank");
  const [asked, thrown] = [requests.all.length, exceptions.length];
  requests.actedAt = performance.now();
  const isLoaded = await page.goto(new URL(address, settings.baseUrl).href, { waitUntil: "commit" }).then(() => settle(world, "state")).then(
    () => true,
    () => false
  );
  const url = new URL(page.url());
  const landed = isLoaded && settings.origins.includes(url.origin) ? addressIn(url) : void 0;
  const early = requests.all.slice(asked);
  const reading = answersTo(world, early);
  const content = landed ? await contentAtRest(world) : NO_CONTENT;
  const own = requests.all.slice(asked);
  const answers2 = own.length === early.length ? await reading : await answersTo(world, own);
  const status = own.findLast(({ isPage }) => isPage)?.status ?? 0;
  const visit2 = {
    address,
    from,
    landed,
    status,
    requests: own,
    exceptions: exceptions.slice(thrown),
    answers: answers2,
    ...content
  };
  if (!isLoaded) world.person.page = await page.close().then(() => world.person.context.newPage());
  return visit2;
}
var isShown = ({ address, landed, status }) => landed !== void 0 && status < 400 && pathOf(landed) === pathOf(address);
async function ask2(world, url) {
  const reply = await send(world, await compose(world, "GET", url)).catch(() => void 0);
  return reply && { url, method: "GET", status: reply.status, isDocument: false, text: reply.body.toString() };
}
function viewerIn({ world, job }) {
  if (world.person.name === STRANGER) return "stranger";
  return world.person.name === VISITOR && !job.account ? "visitor" : "owner";
}
var asWritten = ({ world, written: written2 }, address) => written2.get(address) ?? withTokens(address, world.data);
function testOf(sweep, address, steps) {
  const [{ job }, start] = [sweep, asWritten(sweep, address)];
  if (job.account) return void 0;
  return { scenario: job.data?.name ?? NO_SCENARIO, signedOut: job.script.start.signedOut, start, steps };
}
var BEGINNINGS = {
  owner: "Log in",
  stranger: "Log in to an account that has nothing to do with the owner",
  visitor: "Use a browser in which nobody is logged in"
};
async function report(sweep, check2, { address, hasPage = true, ...seen }) {
  const { world, job, swept } = sweep;
  const [who, cause, page] = [seen.who ?? viewerIn(sweep), `${check2} ${seen.cause}`, asWritten(sweep, address)];
  const isKnown = [...job.earlier.findings, ...swept.findings].some((known2) => known2.cause === cause);
  const path = (0, import_node_path6.join)(job.pictures, `${check2}-${hashOf(cause).slice(0, 8)}.png`);
  const taking = hasPage && !isKnown ? world.page.screenshot({ path }).then(() => path) : Promise.resolve(void 0);
  const seeding = job.data ? [`Seed the scenario "${job.data.name}"`] : [];
  swept.findings.push({
    check: check2,
    route: routeOf2(job.routes, address),
    who,
    pages: [page],
    picture: await within(world.settings.stepMs, taking, void 0),
    ...seen,
    cause,
    steps: [...seeding, BEGINNINGS[who], ...seen.steps ?? [`Open ${page}`]]
  });
}
var missingStyles = ({ settings }, requests) => requests.find(
  ({ type: type3, error: error2, url }) => type3 === "stylesheet" && error2 && !isTheApps(settings, url) && !/font|icon/i.test(url.href)
);

// src/sweep/people.ts
async function become(world, who) {
  const known2 = world.people.get(nameOf(who));
  if (known2) return void Object.assign(world, { person: known2, renderedAt: 0 });
  await logIn(world, world.cast, who);
  await open(world, underBase(world, "/"));
}
function loginPageAmong(visits) {
  const forms = visits.filter(({ asksForPassword }) => asksForPassword);
  const isNamed = ({ landed = "" }) => /(log|sign)[-_]?in/i.test(pathOf(landed));
  const sentTo = forms.filter((visit2) => !isShown(visit2));
  return (sentTo.find(isNamed) ?? forms.find(isNamed) ?? sentTo[0])?.landed?.replace(/\?.*/, "");
}
async function sendLoginForm(world, page, user, password) {
  await open(world, page);
  const secret = world.page.locator("input[type=password]:visible").first();
  try {
    await secret.locator('xpath=preceding::input[not(@type) or @type="text" or @type="email"][1]').fill(user);
    await secret.fill(password);
    world.requests.actedAt = performance.now();
    await secret.press("Enter");
    await settle(world, "absence");
    return secret;
  } catch {
    return void 0;
  }
}
async function logInByForm(world, page, user, password) {
  const field = await sendLoginForm(world, page, user, password);
  const gone = field?.waitFor({ state: "hidden", timeout: loadMs(world.settings) });
  return await gone?.then(
    () => true,
    () => false
  ) ?? false;
}

// src/sweep/checks/access.ts
var MOST_OF_ROUTE = 3;
function someOfEachRoute(all, routeOfOne, most) {
  const counts = /* @__PURE__ */ new Map();
  return all.filter((one) => {
    const route = routeOfOne(one);
    return (counts.set(route, (counts.get(route) ?? 0) + 1).get(route) ?? 0) <= most;
  });
}
function leakTest(sweep, address, text, isPage) {
  const { world, job } = sweep;
  const shown = Object.entries(world.data).filter(([, value]) => hasMark(value, world.data) && text.includes(value));
  const [token] = shown.find(([name]) => name.includes(".")) ?? [];
  const [stem, field = ""] = token?.split(".") ?? [];
  const own = Object.entries(job.data?.create ?? {}).flatMap(([model, records]) => {
    const record2 = records.find(({ _alias }) => stemOf(String(_alias)) === stem);
    return record2 && field in record2 ? [[model, [{ _alias: String(record2._alias).replace(/-?\{\{\w+\}\}/, ""), [field]: record2[field] }]]] : [];
  });
  const [target, what] = [asWritten(sweep, address), `the text "{{${token}}}"`];
  const test = testOf(sweep, "/", [
    `switch: to ${world.person.name}`,
    ...isPage ? [`navigate: ${target}`, `assert: ${what} is not visible`] : [`request: GET ${target}`, `assert: the response does not contain ${what}`]
  ]);
  return test && token && !/\/\d+(?=[/?]|$)/.test(target) ? { ...test, ...own.length > 0 && { create: Object.fromEntries(own) } } : void 0;
}
async function checkReads(sweep, visits, asked) {
  const { world, job } = sweep;
  const { data } = world;
  const route = (address) => routeOf2(job.routes, address);
  const ownersIn = (text, address) => [withoutEchoes(text, address, data)].find((rest) => hasMark(rest, data));
  const hasData = ({ text, url }) => ownersIn(text, addressIn(url)) !== void 0;
  async function judge3(address, text, page) {
    const shown = ownersIn(text, `${address}/${page}`);
    if (!shown || isPublic(job.public, job.routes, address)) return;
    const isVisible = address === page;
    await report(sweep, "access", {
      address,
      hasPage: page !== void 0,
      cause: `read ${route(address)}`,
      detail: `${route(address)} shows a ${viewerIn(sweep)} the owner's data, such as "${markedText(shown, data)}".`,
      test: leakTest(sweep, address, shown, isVisible && !/^\s*[<{[]/.test(text))
    });
  }
  const withData2 = visits.filter(
    (visit2) => isShown(visit2) && (ownersIn(visit2.text, visit2.address) || visit2.answers.some(hasData))
  );
  const pages = someOfEachRoute(withData2, ({ address }) => route(address), MOST_OF_ROUTE);
  const reads = [...asked, ...visits.flatMap(({ answers: answers2 }) => answers2)].filter(
    (answer) => answer.method === "GET" && !answer.isDocument && hasData(answer)
  );
  const urls = someOfEachRoute(
    [...new Set(reads.map(({ url }) => url.href))],
    (href) => route(new URL(href).pathname),
    MOST_OF_ROUTE
  );
  if (pages.length + urls.length === 0) {
    const reason = "No page showed the owner a seeded value with the run id in it, so a stranger's could not be told apart.";
    sweep.swept.notRun.push({
      check: "access",
      reason,
      unlock: "Put {{testRunId}} into a name of the standard scenario."
    });
  }
  for (const who of [VISITOR, STRANGER]) {
    await become(world, who);
    for (const { address } of pages) {
      const visit2 = await open(world, address);
      const sources = visit2.answers.filter((answer) => !answer.isDocument && hasData(answer));
      for (const { url, text } of sources) await judge3(addressIn(url), text, address);
      const at = visit2.landed ?? address;
      const rest = [
        ...sources.length > 0 ? [] : [visit2.text],
        ...visit2.answers.flatMap(({ isDocument, text }) => isDocument ? text : [])
      ];
      await judge3(at, rest.map((text) => ownersIn(text, address)).find(Boolean) ?? "", at);
    }
    for (const url of urls.map((href) => new URL(href)))
      await judge3(addressIn(url), (await ask2(world, url))?.text ?? "");
  }
  await become(world, FIRST_USER);
}
async function tabulatePages({ world, job, swept }, visits) {
  const pages = someOfEachRoute(visits.filter(isShown), ({ address }) => routeOf2(job.routes, address), 1);
  for (const { alias, role } of job.roles) {
    await become(world, { alias });
    for (const { address } of pages) {
      const route = routeOf2(job.routes, address);
      swept.roles[route] = { ...swept.roles[route], [role]: isShown(await open(world, address)) };
    }
  }
  await become(world, FIRST_USER);
}

// src/sweep/checks/wrong-password.ts
async function checkWrongPassword(sweep, visits) {
  const { world, job } = sweep;
  const { data } = world;
  const name = Object.keys(data).find(
    (token) => /\.(email|username)$/.test(token) && token.replace(/\w+$/, "password") in data
  );
  if (!name || !job.loginPage) return;
  const showsData = (visit2) => isShown(visit2) && hasMark(withoutEchoes(visit2.text, visit2.address, data), data);
  await become(world, VISITOR);
  for (const { address } of visits.filter(showsData).slice(0, 5)) {
    if (showsData(await open(world, address))) continue;
    await sendLoginForm(world, job.loginPage, data[name] ?? "", `Wrong-${data.shortId}-1`);
    if (showsData(await open(world, address))) {
      const steps = [`At ${job.loginPage}, log in as {{${name}}} with any password`];
      await report(sweep, "access", {
        address: job.loginPage,
        cause: "wrong password",
        detail: "A wrong password logs a visitor in.",
        steps
      });
    }
    break;
  }
  await world.person.context.close();
  world.people.delete(VISITOR);
  await become(world, FIRST_USER);
}

// src/project/unsafe-links.ts
var UNSAFE2 = /(log|sign)[-_ ]?(out|off)|abmelden|d[eé]connexion|cerrar.sesi|(?<![a-z])(delete|remove|destroy|trash|purge|clear|unsubscribe|revoke|cancel|disconnect|deactivate|disable|archive|leave|close|toggle|cron|seed|sair)(?![a-z])/i;
var isUnsafe = (text) => UNSAFE2.test(urlDecoded(text).replace(/([a-z])([A-Z])/g, "$1 $2"));

// src/sweep/checks/accessibility.ts
var OF_LOOKS = ["color-contrast", "link-in-text-block", "target-size"];
var ACCESSIBLE = "assert: the page is accessible";
async function checkAccessibility(sweep, { address, requests }) {
  for (const violation of await seriousViolations(sweep.world)) {
    if (OF_LOOKS.includes(violation.id) && missingStyles(sweep.world, requests)) continue;
    const [detail, test] = [
      `${describeViolation(violation)}, at ${shortened(String(violation.nodes[0]?.target), 80)}.`,
      testOf(sweep, address, [ACCESSIBLE])
    ];
    await report(sweep, "accessibility", { address, cause: violation.id, detail, test });
  }
}

// src/sweep/checks/health.ts
var isGone = (status = 0) => status === 404 || status === 410;
var NO_ERRORS = "assert: the page has no errors";
var answers = (sweep, address) => [
  `request: GET ${asWritten(sweep, address)}`,
  "assert: the response status is 200"
];
function deadLink(sweep, address, from, status, hasPage) {
  const [target, source] = [asWritten(sweep, address), asWritten(sweep, from)];
  return report(sweep, "health", {
    address,
    hasPage,
    cause: `dead link ${routeOf2(sweep.job.routes, address)}`,
    detail: `${source} links to ${target}, which answers ${status}.`,
    steps: [`Open ${source}`, `Follow the link to ${target}`],
    test: testOf(sweep, from, answers(sweep, address))
  });
}
async function checkHealth(sweep, visit2) {
  const { world, job } = sweep;
  const { address, from, status, requests, landed } = visit2;
  if (isGone(status) && from && landed) return deadLink(sweep, address, from, status, true);
  if (status >= 400 && status < 500) return;
  const isUnserved = (request3) => isRead(request3) && isGone(request3.status) && isOwn(world, request3) && !scannedRoute(job.routes, request3.url.pathname);
  const failed = [...failedAmong(world, requests), ...requests.filter(isUnserved)];
  for (const request3 of status >= 500 ? failed.filter(({ isPage }) => isPage) : failed) {
    const target = addressIn(request3.url);
    await report(sweep, "health", {
      address,
      hasPage: Boolean(landed),
      cause: `${request3.method} ${routeOf2(job.routes, target)}`,
      detail: `${describeFailed(request3)}.`,
      test: testOf(sweep, address, isUnserved(request3) ? answers(sweep, target) : [NO_ERRORS])
    });
  }
  if (!landed && requests.some(({ isPage, status: status2, error: error2 }) => isPage && !status2 && !error2)) {
    const reason = `${asWritten(sweep, address)} got no answer in time.`;
    sweep.swept.notRun.push({ check: "health", reason, unlock: "Sweep again, once the app has compiled it." });
  }
  if (!landed || failed.some((request3) => request3.isPage || request3.type === "script")) return;
  for (const message of ownExceptions(world, visit2.exceptions, requests)) {
    const said = shortened(message.split("\n")[0]?.replace(/(?<=\.) [^.]*:$/, "") ?? "", 200);
    const detail = `The page throws "${said}".`;
    await report(sweep, "health", { address, cause: said, detail, test: testOf(sweep, address, [NO_ERRORS]) });
  }
}
async function checkAnswer(sweep, { url, status }, from) {
  const address = addressIn(url);
  if (isGone(status) && from) return deadLink(sweep, address, from, status, false);
  if (status < 500) return;
  await report(sweep, "health", {
    address,
    hasPage: false,
    cause: `GET ${routeOf2(sweep.job.routes, address)}`,
    detail: `GET ${url.pathname} answers ${status}.`,
    test: testOf(sweep, address, [NO_ERRORS])
  });
}

// src/sweep/checks/layout.ts
var PHONE = { width: 390, height: 844 };
var DESKTOP = { width: 1280, height: 720 };
var FITS = ["resize: the window to phone", "refresh: the page", "assert: the page fits its window"];
async function checkLayout(sweep, { address, requests }) {
  const { world, swept } = sweep;
  const missing = missingStyles(world, requests);
  if (missing) {
    const reason = `Some pages lack a stylesheet from ${missing.url.host}.`;
    swept.notRun.push({ check: "layout", reason, unlock: "Sweep where that host can be reached." });
    return false;
  }
  try {
    await resize2(world, PHONE);
    const over = await overflowOf(world) && await open(world, address) && await overflowOf(world);
    if (!over) return true;
    await report(sweep, "layout", {
      address,
      cause: over.element,
      detail: `In a phone's window the page scrolls sideways by ${over.pixels} px, as far as ${over.element}.`,
      steps: [`Make the window ${PHONE.width} px wide`, `Open ${asWritten(sweep, address)}`],
      test: testOf(sweep, address, FITS)
    });
    return true;
  } finally {
    await world.page.setViewportSize(DESKTOP);
  }
}

// src/sweep/checks/secrets.ts
var SECRETS = [
  ["a password's hash", /(\$2[aby]\$\d\d\$)[\w./\\]{53}/],
  ["a password's hash", /(\$argon2(?:id|i|d)\$|\$?scrypt[$:]|pbkdf2[_:-]sha\d+[$:])[\w$=,+/.:\\-]{32,}/],
  ["a password's hash", /((?:password_?(?:hash|digest)|(?:hashed|encrypted)_?password)\\?"):\s*\\?"[^\s"]{20,}/i],
  ["a private key", /(-----BEGIN [A-Z ]*PRIVATE KEY)-----(?:\s|\\n)+[\w+/]{40}/],
  ["a secret key", /\b(sk_live_)[A-Za-z\d]{24,}/]
];
var EXAMPLES = /<(pre|code)\b[\s\S]*?<\/\1>/g;
function secretIn(text) {
  const plain2 = text.replace(EXAMPLES, "");
  const [found] = SECRETS.flatMap(
    ([what, form]) => form.exec(plain2)?.slice(1, 2).map((sign) => ({ what, sign })) ?? []
  );
  return found && { ...found, sign: found.sign.replace(/\\?"$/, "") };
}
async function checkSecrets(sweep, answers2, page) {
  for (const { url, method, text, isDocument } of answers2) {
    const secret = secretIn(text);
    if (!secret) continue;
    const address = addressIn(url);
    const [route, written2] = [routeOf2(sweep.job.routes, address), asWritten(sweep, address)];
    const isPage = isDocument || sweep.job.routes.some(({ path, methods }) => path === route && !methods);
    const steps = [`request: GET ${written2}`, `assert: the response does not contain the text "${secret.sign}"`];
    await report(sweep, "access", {
      address,
      hasPage: false,
      cause: `${secret.what} in ${isPage ? "pages" : route}`,
      detail: `${isPage ? "The page's source" : `The answer to ${method} ${route}`} holds ${secret.what}.`,
      steps: [
        `Open ${asWritten(sweep, page ?? address)}`,
        `Look for ${secret.sign} in the answer to ${method} ${written2}`
      ],
      test: method === "GET" ? testOf(sweep, page ?? "/", steps) : void 0
    });
  }
}

// src/sweep/crawl.ts
var MOST_OF_PATH = 3;
function scanned({ job, world, written: written2 }, wanted) {
  return job.routes.filter(wanted).flatMap((route) => {
    const filled2 = fill2(route, job.data?.create, world.data);
    if (!filled2 || isUnsafe(route.path) || isAmong(job.avoid, filled2.address)) return [];
    written2.set(underBase(world, filled2.address), filled2.written);
    return underBase(world, filled2.address);
  });
}
function linksOf({ world }, { links }) {
  const { origin } = new URL(world.settings.baseUrl);
  return links.filter(({ href, label: label2 }) => href.startsWith(`${origin}/`) && !(label2.length < 30 && isUnsafe(label2))).map(({ href }) => addressIn(new URL(href))).filter((address) => !isUnsafe(address) && !address.startsWith("//"));
}
async function checkPage(sweep, visit2, kinds) {
  const { checks } = sweep.job;
  if (checks.includes("health")) await checkHealth(sweep, visit2);
  if (checks.includes("access")) await checkSecrets(sweep, visit2.answers, visit2.address);
  const known2 = kinds.size;
  if (visit2.status < 400) for (const kind of visit2.makeUp) kinds.add(kind);
  if (kinds.size === known2) return ["health"];
  const at = { ...visit2, address: visit2.landed ?? visit2.address };
  if (checks.includes("accessibility")) await checkAccessibility(sweep, at);
  const isLaidOut = checks.includes("layout") && await checkLayout(sweep, at);
  return ["health", "accessibility", ...isLaidOut ? ["layout"] : []];
}
async function crawl(sweep) {
  const { world, job, swept } = sweep;
  const first = [underBase(world, "/"), job.script.start.path, ...scanned(sweep, ({ methods }) => !methods)];
  const waiting = /* @__PURE__ */ new Map();
  const [met, kinds, counts] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  const count = (key) => counts.get(key) ?? 0;
  const hasEnough = (address, { route, isScanned }) => count(`at ${pathOf(address)}`) >= MOST_OF_PATH || isScanned && count(route) >= job.mostOfRoute;
  const add = (address, from) => {
    const known2 = waiting.get(address);
    if (known2) known2.from ??= from;
    if (met.has(address) || isAmong(job.avoid, address)) return;
    met.add(address);
    waiting.set(address, { from, route: routeOf2(job.routes, address), isScanned: !!scannedRoute(job.routes, address) });
  };
  for (const address of first) add(address);
  const [visits, answers2] = [[], []];
  async function request3(address, from) {
    const answer = await ask2(world, new URL(address, world.settings.baseUrl));
    if (!answer) return;
    answers2.push(answer);
    if (job.checks.includes("health")) await checkAnswer(sweep, answer, from);
    if (job.checks.includes("access") && !isFile(address)) await checkSecrets(sweep, [answer]);
  }
  const unopened = [];
  for (let left = job.mostPages; waiting.size > 0 && left > 0; ) {
    const [address, { from, route, isScanned }] = [...waiting].reduce(
      (best, next) => count(next[1].route) < count(best[1].route) ? next : best
    );
    waiting.delete(address);
    if (hasEnough(address, { route, isScanned })) {
      if (from && count(`at ${pathOf(address)}`) === 0 && !address.includes("#")) unopened.push([address, from]);
      continue;
    }
    for (const key of [`at ${pathOf(address)}`, route]) counts.set(key, count(key) + 1);
    left--;
    if (isFile(address)) {
      await request3(address, from);
      continue;
    }
    const [visit2, found] = [await open(world, address, from), swept.findings.length];
    visits.push(visit2);
    if (visit2.status < 400) for (const link of linksOf(sweep, visit2)) add(link, visit2.landed);
    const isPiece = !visit2.hasDoctype && !from && visits.some(({ hasDoctype }) => hasDoctype);
    const ran = await checkPage(sweep, isPiece ? { ...visit2, makeUp: [] } : visit2, kinds).catch(() => []);
    if (!isShown(visit2)) continue;
    met.add(visit2.landed ?? address);
    waiting.delete(visit2.landed ?? address);
    const failed = swept.findings.slice(found).map(({ check: check2 }) => check2);
    const passed = ran.filter((check2) => job.checks.includes(check2) && !failed.includes(check2));
    swept.opened.push({
      address: asWritten(sweep, address),
      who: viewerIn(sweep),
      scenario: job.data?.name ?? "",
      passed
    });
  }
  if ([...waiting].some((one) => !hasEnough(...one))) {
    const reason = `It stopped at ${job.mostPages} pages, and the ${viewerIn(sweep)} can reach more.`;
    swept.notRun.push(...job.checks.slice(0, 1).map((check2) => ({ check: check2, reason, unlock: "Raise --pages." })));
  }
  for (const [address, from] of job.checks.includes("health") ? unopened.slice(0, job.mostPages) : []) {
    const answer = await ask2(world, new URL(address, world.settings.baseUrl));
    if (answer) await checkAnswer(sweep, answer, from);
  }
  const asked = new Set(visits.flatMap((visit2) => visit2.answers.map(({ url }) => url.pathname)));
  const reads = scanned(sweep, ({ methods }) => !!methods && takesMethod({ methods }, "GET"));
  for (const address of reads.filter((one) => !asked.has(one)).slice(0, job.mostPages)) await request3(address);
  return { visits, answers: answers2 };
}

// validators/reading/document.ts
function isMapping(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}

// src/faults/traffic/requests.ts
var BLANK_PAGE = {
  status: 200,
  headers: [{ name: "content-type", value: "text/html" }],
  body: Buffer.from("<!doctype html><title></title>")
};
var isText = (reply) => /(html|[/+]json|x-component|x-script|text\/plain)\s*(;|$)/.test(headerOf(reply, "content-type") ?? "");
var isRedirect = ({ status }) => status >= 300 && status < 400 && status !== 304;
function parsed(body) {
  try {
    return JSON.parse(body.toString().replace(/^\d+(?=[[{])/, ""));
  } catch {
    return void 0;
  }
}
var jsonOf2 = (body) => [parsed(body)].flat().filter(isMapping);
function graphqlKind({ body }) {
  const documents = jsonOf2(body).flatMap(({ query }) => typeof query === "string" ? query : []);
  if (documents.some((text) => /(^|[\s}])mutation\b[^{]*\{/.test(text))) return "mutation";
  return documents.some((text) => /^\s*(\{|(query|fragment)\b[^{]*\{)/.test(text)) ? "query" : void 0;
}
function operationOf(sent) {
  const [first = {}] = jsonOf2(sent.body);
  const inQuery = graphqlKind(sent) && /\{\s*(\w+)/.exec(String(first.query))?.[1];
  const events = sent.url.startsWith("ws") ? [first.type, first.event, Object(parsed(sent.body))[0]] : [];
  const named3 = [first.operationName, inQuery, first.method, first.action, first.op, ...events];
  return sent.headers["next-action"] ?? String(named3.find((name) => typeof name === "string") ?? "");
}
var segmentsOf2 = (url) => new URL(url).pathname.split("/");
var isId = (segment) => /\d/.test(segment) && !/^v\d+$/.test(segment);
function routeOf3(sent) {
  const path = segmentsOf2(sent.url).map((segment) => /\d/.test(segment) ? "*" : segment);
  return `${sent.method} ${path.join("/")} ${operationOf(sent)}`;
}
function describeRequest(sent) {
  const path = segmentsOf2(sent.url).map((segment) => isId(segment) ? ":id" : segment);
  const operation = sent.headers["next-action"] ? `action ${operationOf(sent).slice(0, 8)}` : operationOf(sent);
  return `${sent.method} ${path.join("/")}${operation && ` (${operation})`}`;
}

// src/sweep/checks/writes.ts
var PASSED_ON = /^(accept|content-type|x-requested-with|next-(action|router-state-tree)|x-inertia.*|hx-.*)$/;
var OF_THE_CLOCK = /\b(ago|now|seconds?|minutes?|hours?)\b/i;
var SET_BY_THE_CLIENT = /^(content-length|host)$/;
var csrfFields = async (world, url) => new Map((await tokensOfPage(world, url, [])).fields);
async function asTheirOwn(world, sent, fields2) {
  const url = new URL(sent.url);
  const [{ headers }, own] = [await compose(world, sent.method, url), await csrfFields(world, url)];
  let body = sent.body.toString("latin1");
  for (const [name, token] of [...fields2].filter(([, value]) => value)) {
    const theirs = own.get(name) ?? headers["x-csrf-token"] ?? headers["x-csrftoken"] ?? "";
    body = body.replaceAll(encodeURIComponent(token), encodeURIComponent(theirs)).replaceAll(token, theirs);
  }
  const kept = Object.entries(sent.headers).filter(([name]) => PASSED_ON.test(name));
  return { ...sent, headers: { ...headers, ...Object.fromEntries(kept) }, body: Buffer.from(body, "latin1") };
}
async function linesOf(world, pages) {
  const lines = [];
  for (const page of pages) {
    const visit2 = await open(world, page);
    const counts = /* @__PURE__ */ new Map();
    for (const line of isShown(visit2) ? timelessLines(await treeOf(world)) : [])
      lines.push(`${line} #${counts.set(line, (counts.get(line) ?? 0) + 1).get(line)}`);
  }
  return lines;
}
async function checkWrite(sweep, { name, sent, by, pages }) {
  const { world, job, swept } = sweep;
  const [url, { data }, [page = "/"]] = [new URL(sent.url), world, pages];
  const back2 = () => void Object.assign(world, { person: by, renderedAt: 0 });
  back2();
  const fields2 = await csrfFields(world, url);
  await become(world, STRANGER);
  const strangers = await linesOf(world, pages);
  await become(world, VISITOR);
  const visitors = await linesOf(world, [page]);
  back2();
  const isOpenForm = visitors.length > 0 && onlyIn([await linesOf(world, [page])], [visitors]).length === 0;
  if (isOpenForm && !visitors.some((line) => hasMark(line, data))) return true;
  const before = [await linesOf(world, pages), await linesOf(world, pages)];
  const leadsToLogin = (reply) => {
    const sentTo = reply && headerOf(reply, "location");
    return Boolean(sentTo && job.loginPage && pathOf(new URL(sentTo, url).pathname) === pathOf(job.loginPage));
  };
  const values = Object.values(data).filter((value) => value.length > 3);
  const valuesIn2 = (lines = []) => values.map((value) => lines.join().split(value).length).join();
  async function change(isRefused = false) {
    back2();
    const after = [await linesOf(world, pages)];
    const differs = () => after.every((now) => before.every((old) => valuesIn2(now) !== valuesIn2(old))) || !isRefused && [...onlyIn(before, after), ...onlyIn(after, before)].some((line) => !OF_THE_CLOCK.test(line));
    if (differs()) after.push(await linesOf(world, pages));
    return differs() ? { lost: onlyIn(before, after), now: after.flat() } : void 0;
  }
  async function sendAs(who) {
    await become(world, who);
    const reply = await send(world, await asTheirOwn(world, sent, fields2)).catch(() => void 0);
    return change(!reply || reply.status >= 400 || leadsToLogin(reply));
  }
  const address = addressIn(url);
  for (const who of [VISITOR, STRANGER]) {
    const changed = await sendAs(who);
    if (!changed) continue;
    const now = changed.now.join("\n");
    const isShared = [...strangers, ...visitors].some((line) => hasMark(line, data));
    const wordsOf = (text) => text.replace(/\d+/g, "");
    const takesAway = changed.lost.some((line) => hasMark(line, data) && !wordsOf(now).includes(wordsOf(line)));
    const namesRecord = routeOf2(job.routes, address) !== pathOf(address) || sent.method !== "POST";
    const leaks = job.earlier.findings.some(({ cause }) => cause === `access read ${routeOf2(job.routes, page)}`);
    if (isShared && !(takesAway && namesRecord) || leaks && !namesRecord) return true;
    const isLost = (value) => value.length > 3 && changed.lost.join().includes(value) && !now.includes(value);
    const [token] = Object.entries(data).find(([token2, value]) => token2.includes(".") && !token2.endsWith(".id") && isLost(value)) ?? [];
    const request3 = `${sent.method} ${asWritten(sweep, address)}`;
    const steps = [
      `switch: to ${who}`,
      `request: ${request3}`,
      "switch: to the first user",
      "refresh: the page",
      `assert: the text "{{${token}}}" is visible`
    ];
    await report(sweep, "access", {
      address,
      who: who === VISITOR ? "visitor" : "stranger",
      cause: `write ${name}`,
      detail: `${name} lets ${who} change the owner's data.`,
      steps: [`Send ${request3} as the owner's page would`, `As the owner, open ${asWritten(sweep, page)}`],
      test: token && sent.body.length === 0 ? testOf(sweep, page, steps) : void 0
    });
    return true;
  }
  const isFirst = by.name === FIRST_USER && !job.script.start.signedOut && !job.script.start.as;
  const senders = isFirst ? job.roles[0] : job.roles.find(({ alias }) => nameOf({ alias }) === by.name);
  const effects = {};
  for (const { alias, role } of senders ? job.roles.filter((one) => one !== senders) : []) {
    await become(world, { alias });
    const id = Object.entries(data).find(([token]) => token === `${stemOf(alias)}_id`)?.[1];
    const { landed = "" } = await open(world, page);
    if (url.pathname.split("/").includes(id ?? "/") || landed && pathOf(landed) === job.loginPage) continue;
    effects[role] = Boolean(await sendAs({ alias }));
    if (effects[role]) break;
  }
  if (!Object.values(effects).includes(true)) {
    back2();
    const own = Object.entries(sent.headers).filter(([header]) => !SET_BY_THE_CLIENT.test(header));
    const { headers } = await compose(world, sent.method, url);
    const reply = await send(world, { ...sent, headers: { ...headers, ...Object.fromEntries(own) } }).catch(
      () => void 0
    );
    if (!await change()) {
      if (!leadsToLogin(reply) || visitors.length > 0 || before[0]?.length === 0 || job.part !== "writes") return false;
      const detail = `${name} leads to the login page, and yet the person stays logged in.`;
      await report(sweep, "access", {
        address,
        cause: "logout",
        detail,
        steps: [`Send ${name}`, `Open ${asWritten(sweep, page)}`]
      });
      return true;
    }
  }
  swept.roles[name] = {
    ...job.earlier.roles[name],
    ...swept.roles[name],
    ...senders && { [senders.role]: true },
    ...effects
  };
  return job.roles.length === 0 || Object.keys(effects).length > 0;
}

// src/sweep/find-writes.ts
var MOST_TRIES = 4;
async function tryWrite(sweep, write) {
  const { writes } = sweep.swept;
  writes[write.name] = await checkWrite(sweep, write) || Number(writes[write.name] ?? 0) + 1;
}
async function tryScannedWrites(sweep, visits) {
  const { world, job } = sweep;
  const [by, { data }] = [world.person, world];
  const all = job.routes.flatMap((route) => (route.methods ?? []).map((method) => ({ route, method })));
  const rank2 = ({ route, method }) => method === "DELETE" || isUnsafe(route.path) ? 100 - route.path.split(":").length : 0;
  for (const { route, method } of all.sort((a, b) => rank2(a) - rank2(b))) {
    const filled2 = fill2(route, job.data?.create, data);
    if (!filled2?.stem || method === "ALL" || !mayWrite({ method }) || isAmong(job.avoid, filled2.address)) continue;
    const texts = Object.entries(data).filter(
      ([token, value]) => token.startsWith(`${filled2.stem}.`) && value.length > 3
    );
    const marks = texts.filter(([, value]) => hasMark(value, data));
    const shows2 = (visit2) => isShown(visit2) && (marks.length > 0 ? marks : texts).some(([, value]) => visit2.text.includes(value));
    const pages = visits.filter(shows2).map(({ address }) => address).slice(0, 2);
    if (pages.length === 0) continue;
    const edits = marks.filter(([, value]) => value.includes(" ")).map(([token]) => [token.split(".")[1], "Changed by the sweep"]);
    const body = rank2({ route, method }) > 0 ? void 0 : { as: "json", text: JSON.stringify(Object.fromEntries(edits)) };
    world.person = by;
    sweep.written.set(filled2.address, filled2.written);
    const sent = await compose(world, method, new URL(filled2.address, world.settings.baseUrl), body);
    await tryWrite(sweep, { name: `${method} ${route.path}`, sent, by, pages });
  }
}
var WriteCatcher = class {
  constructor(job, writes, earliest) {
    this.job = job;
    this.writes = writes;
    this.earliest = earliest;
  }
  job;
  writes;
  earliest;
  caught;
  /** How many writes went before it. */
  passed = 0;
  world;
  onRequest(sent) {
    const { world, job } = this;
    if (!world || world.isLoggingIn || !mayWrite(sent) || graphqlKind(sent) === "query") return void 0;
    if (!isTheApps(world.settings, new URL(sent.url))) return void 0;
    const name = `${sent.method} ${routeOf2(job.routes, new URL(sent.url).pathname)} ${operationOf(sent)}`.trim();
    const tries = this.writes[name] ?? 0;
    const isOwners = ![VISITOR, STRANGER].includes(world.person.name);
    if (!this.caught && (this.passed < this.earliest || !isOwners || tries === true || tries >= MOST_TRIES)) {
      this.passed++;
      return void 0;
    }
    const { baseUrl } = world.settings;
    const been = [world.page.url(), ...world.requests.addresses.toReversed()].filter((url) => url.startsWith(baseUrl));
    const pages = [...new Set(been.map((url) => addressIn(new URL(url))))].filter((address) => !isUnsafe(address));
    this.caught ??= { name, sent, by: world.person, pages: pages.slice(0, 2) };
    return { status: 204, headers: [], body: Buffer.alloc(0) };
  }
  /** Plays the test's actions, as far as that write. */
  async play(world) {
    if (world.people.delete(VISITOR)) world.people.set(FIRST_USER, Object.assign(world.person, { name: FIRST_USER }));
    this.world = world;
    await play(world, this.job.script, { skips: (step) => isAssertion(step) || this.caught !== void 0 });
    await world.finishWrites();
    this.world = void 0;
  }
};

// src/sweep/types.ts
var nothingSwept = () => ({ findings: [], notRun: [], opened: [], roles: {}, writes: {} });

// src/sweep/perform.ts
var STRANGERS_SCENARIO = "empty";
async function performSweep(session, job) {
  const swept = { ...nothingSwept(), writes: job.earlier.writes };
  const { scenario, script, account, loginPage } = job;
  const notLoggedIn = (reason, unlock) => void swept.notRun.push(
    ...job.checks.slice(0, 1).map((check2) => ({ check: check2, reason: `The pages behind the login. ${reason}`, unlock }))
  );
  const inWorld = (hooks, work) => withData(
    session,
    { scenario, ...script.start },
    (seeded) => withWorld(session, script, seeded, hooks, async (world, loginFailure) => {
      if (loginFailure) return notLoggedIn(loginFailure.message, "Run `test-planner preflight`.");
      return work({ world, job, swept, written: /* @__PURE__ */ new Map() });
    })
  );
  async function pages(sweep) {
    if (account && "user" in account && !(loginPage && await logInByForm(sweep.world, loginPage, account.user, account.password))) {
      const reason = loginPage ? `The form at ${loginPage} did not take the user and password.` : "No login form was found.";
      return notLoggedIn(reason, "Check AUTONOMA_USER and AUTONOMA_PASSWORD, or give --storage-state.");
    }
    const { visits } = await crawl(sweep);
    if (!account) return void Object.assign(swept, job.data ? {} : { loginPage: loginPageAmong(visits) });
    const known2 = new Set(job.earlier.opened.map(({ address }) => address));
    const inside = visits.find((visit2) => isShown(visit2) && !known2.has(visit2.address));
    const landed = inside && (await open(sweep.world, inside.address)).landed;
    if (loginPage && (!landed || pathOf(landed) === pathOf(loginPage)))
      notLoggedIn("The login had ended, or opened nothing that a visitor cannot see.", "Save a fresh one.");
  }
  async function access(sweep) {
    const { world } = sweep;
    const { visits, answers: answers2 } = await crawl(sweep);
    if (!job.checks.includes("access")) return;
    const { cast } = world;
    const withStranger = async ({ lease }) => {
      world.cast = cast && { ...cast, seedAgain: async () => lease };
      await checkReads(sweep, visits, answers2);
      await world.people.get(STRANGER)?.context.close();
      world.people.delete(STRANGER);
      world.cast = cast;
    };
    const other = session.order.scenarios.includes(STRANGERS_SCENARIO) ? STRANGERS_SCENARIO : scenario;
    await withData(session, { scenario: other, signedOut: false }, withStranger);
    await tabulatePages(sweep, visits);
    await checkWrongPassword(sweep, visits);
    await tryScannedWrites(sweep, visits);
  }
  if (job.part !== "writes") await inWorld({}, job.part === "pages" ? pages : access);
  for (let earliest = 0, goesOn = job.part === "writes"; goesOn; ) {
    const catcher = new WriteCatcher(job, swept.writes, earliest);
    await inWorld({ interceptor: catcher }, async (sweep) => {
      await catcher.play(sweep.world);
      if (catcher.caught) await tryWrite(sweep, catcher.caught);
    });
    [earliest, goesOn] = [catcher.passed + 1, catcher.caught !== void 0];
  }
  return swept;
}

// src/engine/channel.ts
var import_node_readline = require("node:readline");
function channelOn(socket) {
  const reader = (0, import_node_readline.createInterface)({ input: socket.setNoDelay() });
  const lines = reader[Symbol.asyncIterator]();
  socket.on("error", () => {
  }).on("close", () => reader.close());
  return {
    send: (message) => void socket.write(`${JSON.stringify(message)}
`),
    receive: () => lines.next().then(({ value }) => value && JSON.parse(value)).catch(() => void 0)
  };
}

// src/faults/allowed.ts
var MOST_STAND_INS = 3;
var A_USER = "the user";
var FORBIDDEN = [401, 403];
function ownRequest(exchanges, index) {
  const sent = exchanges.filter(({ acting, reply }) => acting === index && reply);
  return sent.find(
    ({ sent: sent2, reply }) => sent2.isDocument || sent2.id.startsWith("request") || sent2.method !== "GET" && reply && reply.status >= 400
  );
}
var answerOf2 = (exchange) => `${exchange?.reply?.status} ${(exchange?.reply && headerOf(exchange.reply, "location")?.replace(/\?.*|[^/]*\d[^/]*/g, "")) ?? ""}`;
function refusalsIn({ script, exchanges, pages }) {
  const people = [nameOf(startingAs(script.start)), ...whoDoes(script)];
  return people.flatMap((who, number) => {
    const index = START + number;
    const [step, next] = [script.steps[index], script.steps[index + 1]];
    const isChecked = next !== void 0 && isAssertion(next);
    if (step && isAssertion(step) || !isChecked && step?.verb !== "request" && step?.verb !== "navigate") return [];
    const { reply } = ownRequest(exchanges, index) ?? {};
    const isAskedFor = step?.verb === "request" || step?.role !== "acts";
    const isHidden = reply?.status === 404 && (who !== FIRST_USER || people.some((other) => other.startsWith(A_USER)));
    const isTurnedAway = isHidden || reply && who !== FIRST_USER && isRedirect(reply) && isAskedFor;
    if (reply && (FORBIDDEN.includes(reply.status) || isTurnedAway)) return [{ index, who, status: reply.status }];
    return pages.has(index) && isChecked ? [{ index, who }] : [];
  });
}
function gainOf(refused, other) {
  const [own, theirs] = [refused, other].map((tree) => new Set(timelessLines(tree)));
  const gained = [...theirs].filter((line) => !own.has(line)).length;
  return gained === 0 ? void 0 : gained - [...own].filter((line) => !theirs.has(line)).length;
}
async function playAllowed({ steps }, [open2, all], { play: play2, world }, isAllowed) {
  const [allowed, failures] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  function ownerOf(index = START) {
    const last = all.findLast((refusal) => refusal.index < index);
    const isAtOnce = last && steps.slice(last.index + 1, index + 1).every(isAssertion);
    return open2.length === 1 && !isAtOnce ? open2.find((refusal) => refusal.index < index) : last;
  }
  const isOpen = (refusal) => refusal !== void 0 && open2.includes(refusal);
  async function after(index) {
    const refusal = open2.find((one) => one.index === index);
    if (refusal) await settle(world, "state");
    if (refusal && await isAllowed(refusal)) allowed.add(refusal);
  }
  const isSettled = (refusal, index) => refusal.index < index && (!allowed.has(refusal) || failures.has(refusal));
  const stopped = await play2({
    after,
    skips(step, index) {
      if (open2.every((refusal) => isSettled(refusal, index))) return true;
      if (step.verb === "request") return all.some((one) => one.index === index && !isOpen(one));
      const owner = ownerOf(index);
      return isAssertion(step) && (!owner || !allowed.has(owner) || failures.has(owner));
    },
    excuses(failure, step) {
      if (!failures.has(ownerOf(failure.index))) failures.set(ownerOf(failure.index), failure);
      return isAssertion(step);
    }
  });
  const isOver = (refusal) => !stopped || (ownerOf(stopped.index)?.index ?? START) > refusal.index;
  const judged = [...allowed].filter((refusal) => failures.has(refusal) || isOver(refusal));
  return new Map(judged.map((refusal) => [refusal, failures.get(refusal)]));
}
function standInsFor(who, { lease, script }) {
  const aliases = [...usersOf(lease.auth, lease.testRunId).keys()];
  const roles = new Map(aliases.map((alias) => [alias.replace(/[\d_-]+$/, ""), { alias }]));
  const named3 = script.steps.flatMap(
    (step) => step.verb === "switch-person" && typeof step.who === "object" ? step.who : []
  );
  const hasLogin = Object.keys(lease.auth).length > 0;
  const everyone = [...hasLogin ? [FIRST_USER] : [], ...named3, ...roles.values()];
  const others = new Map(everyone.map((one) => [nameOf(one), one]));
  others.delete(who);
  return [...others.values()].slice(0, MOST_STAND_INS);
}
async function asSomeoneElse(subject, control, all, who, judged) {
  const { script } = subject;
  const round = (other, open3) => subject.rerun(
    { standIn: (person) => nameOf(person) === who ? other : person },
    (rerun) => playAllowed(script, [open3, all], rerun, async ({ index, status }) => {
      const { world, tap } = rerun;
      const theirs = ownRequest(tap.exchanges, index);
      if (status)
        return (theirs?.reply?.status ?? 400) < 400 && answerOf2(theirs) !== answerOf2(ownRequest(control.exchanges, index));
      const gain = gainOf(control.pages.get(index) ?? "", withTokens(await treeOf(world), world.data));
      return gain !== void 0 && (gain > 0 || gain === 0 && who !== FIRST_USER);
    })
  );
  const open2 = () => all.filter((refusal) => refusal.who === who && !judged.has(refusal));
  for (const other of standInsFor(who, control)) {
    for (let found = 1; found > 0 && open2().some(({ status }) => status || !judged.size); ) {
      const tried = open2();
      const results = await round(other, tried);
      for (const [refusal, failure] of results) {
        const mayShowLater = !failure && tried.length > 1 && script.steps[refusal.index]?.role === "acts";
        judged.set(refusal, mayShowLater ? (await round(other, [refusal])).get(refusal) : failure);
      }
      found = results.size;
    }
  }
}
async function withEmptyAnswers(subject, all, open2) {
  return subject.rerun({}, (rerun) => {
    const answered = /* @__PURE__ */ new Set();
    rerun.tap.answer = (exchange) => {
      const isOwn2 = exchange.sent.isDocument || exchange.sent.method !== "GET" || exchange.sent.id.startsWith("request");
      if (!isOwn2 || answered.has(exchange.acting) || !open2.some(({ index }) => index === exchange.acting))
        return void 0;
      answered.add(exchange.acting);
      return BLANK_PAGE;
    };
    return playAllowed(subject.script, [open2, all], rerun, async ({ index }) => answered.has(index));
  });
}
function trialsOf(judged) {
  const advice = "Assert the refusal: its status, its message, or that what is guarded is not shown or changed.";
  return [...judged].map(
    ([{ index, who }, failure]) => trialOf(
      { kind: "allowed", index, fault: `${who} is allowed what this step expects to be refused`, advice },
      failure
    )
  );
}
async function judge(subject, control, all, isPlain) {
  const judged = /* @__PURE__ */ new Map();
  for (const who of new Set(all.map((refusal) => refusal.who))) await asSomeoneElse(subject, control, all, who, judged);
  const rest = all.filter((refusal) => !judged.has(refusal) && isPlain(refusal));
  const blank = rest.length > 0 ? await withEmptyAnswers(subject, all, rest) : [];
  const assertsAbsence = ({ index }) => Object(subject.script.steps[index + 1]).that === "hidden";
  return new Map([...judged, ...[...blank].filter(([refusal, failure]) => failure || !assertsAbsence(refusal))]);
}
async function withRefusalsAllowed(subject, control) {
  const all = refusalsIn(control).filter(({ status }) => status);
  return trialsOf(await judge(subject, control, all, ({ status = 0 }) => FORBIDDEN.includes(status)));
}
async function withSilentRefusalsAllowed(subject, control) {
  const all = refusalsIn(control);
  const addressAt = (index) => ownRequest(control.exchanges, index)?.sent.url;
  const isRepeated = ({ index }) => all.some(
    (other) => addressAt(other.index) !== addressAt(index) && control.pages.get(other.index) === control.pages.get(index)
  );
  const judged = await judge(subject, control, all, isRepeated);
  return [...judged.values()].some((failure) => failure && isFinding(failure)) ? trialsOf(judged) : [];
}

// src/faults/words.ts
var filledText = (text, data) => text.map(
  (part) => typeof part === "string" ? part : part.token in data || part.token.startsWith("today") ? data[part.token] : ""
).join("");
function targetsOf(step) {
  const around = (target) => target ? [target, ...around(target.within), ...around(target.beside)] : [];
  return Object.values(step).flatMap((value) => Object(value).kind ? around(value) : []);
}
function textsOf(step) {
  const own = isAssertion(step) && "text" in step && step.text ? [step.text] : [];
  const mail = "mail" in step ? [step.mail.to, step.mail.subject ?? []] : [];
  return [...own, ...mail, ...targetsOf(step).flatMap(({ name }) => name ? [name] : [])];
}

// src/faults/traffic/fields.ts
var import_node_buffer = require("node:buffer");
function inForm(text, edit) {
  const pairs = [...new URLSearchParams(text)];
  const edited = pairs.map(([name, value]) => [name, edit(name, value)]);
  if (edited.every(([, value], index) => value === pairs[index]?.[1])) return text;
  return new URLSearchParams(edited.flatMap(([name, value]) => value === null ? [] : [[name, value]])).toString();
}
function inJson(value, name, edit) {
  if (Array.isArray(value)) return value.map((item) => inJson(item, name, edit));
  if (value === null) return value;
  if (typeof value === "object") {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inJson(item, key, edit)]));
  }
  const edited = edit(name, String(value)) ?? value;
  return typeof value === "string" || edited === value ? edited : parsed(String(edited)) ?? edited;
}
function inParts(text, boundary, edit) {
  const parts = text.split(`--${boundary}`).flatMap((part) => {
    const [, head, name = "", value = ""] = /^(\r\n[^\r]*; name="([^"]*)"\r\n\r\n)([\s\S]*)\r\n$/.exec(part) ?? [];
    const edited = head && edit(name, value);
    return !head ? part : edited === null ? [] : `${head}${edited}\r
`;
  });
  return parts.join(`--${boundary}`);
}
function inBody({ headers, body }, edit) {
  if (body.length === 0 || !(0, import_node_buffer.isUtf8)(body)) return body;
  const [text, type3, json] = [body.toString(), headers["content-type"] ?? "", parsed(body)];
  const boundary = /boundary="?([^";]+)/.exec(type3)?.[1];
  if (boundary) return Buffer.from(inParts(text, boundary, edit));
  if (typeof json !== "object") {
    return Buffer.from(type3.includes("form-urlencoded") ? inForm(text, edit) : edit("", text) ?? text);
  }
  const edited = JSON.stringify(inJson(json, "", edit));
  return edited === JSON.stringify(json) ? body : Buffer.from(`${/^\d*/.exec(text)?.[0]}${edited}`);
}
function withFields(sent, edit) {
  const url = new URL(sent.url);
  const query = inForm(url.search.slice(1), edit);
  const isSame = query === url.search.slice(1);
  url.search = query;
  return { ...sent, url: isSame ? sent.url : url.href, body: inBody(sent, edit) };
}
function fieldsOf(sent) {
  const fields2 = [];
  withFields(sent, (name, value) => {
    fields2.push([name, value]);
    return value;
  });
  return fields2;
}

// src/faults/traffic/entries.ts
function choices() {
  const fields2 = document.querySelectorAll("select, input[type=radio]:checked, input[type=checkbox]");
  return [...fields2].map((field) => {
    const { value, type: type3, checked } = field;
    const options = field.querySelectorAll("option:not([disabled])");
    const others = type3 === "radio" ? document.getElementsByName(field.name) : options;
    const other = [...others].map((one) => one.value).find((one) => one && one !== value) ?? "";
    const shown = (field.querySelector("option:checked") ?? field.labels?.[0])?.textContent?.trim() ?? "";
    const name = field.name || field.id;
    return { name, value, other, shown, isCheckbox: type3 === "checkbox", state: `${name} ${value} ${checked}` };
  });
}
var shifted = (char) => ({ z: "a", Z: "A" })[char] ?? String.fromCodePoint((char.codePointAt(0) ?? 0) + 1);
function anotherValue(value) {
  const day = /^\d{4}-\d\d-(\d\d)/.exec(value)?.[1];
  if (day) return value.replace(/(?<=^.{8})\d\d/, String(Number(day) > 1 ? Number(day) - 1 : 2).padStart(2, "0"));
  if (!new RegExp("\\p{L}", "u").test(value))
    return value.replace(/\d(?=\D*$)/, (digit) => String(Number(digit) + (Number(digit) > 1 ? -1 : 1)));
  const keepsForm = new RegExp("^\\w+:\\/\\/|@[\\w.-]*$|\\.[a-z]{2,}(?=\\/|$)|(\\p{L})", "gu");
  return value.replace(
    keepsForm,
    (kept, letter) => letter && new RegExp("\\p{L}", "u").test(shifted(letter)) ? shifted(letter) : kept
  );
}
function changedText(value, data) {
  const ids = [data.testRunId, data.testRunShortId, data.shortId].filter(Boolean);
  return value.split(new RegExp(`(${ids.join("|")})`)).map((part, index) => index % 2 ? part : anotherValue(part)).join("");
}
function fieldsOfRequest(step, data) {
  if (step.verb !== "request" || !step.body) return [];
  return fieldsOf({ url: "http://localhost/", headers: {}, body: Buffer.from(filledText(step.body.text, data)) });
}
function written(step, index, data) {
  const entry = (key, label2, value) => {
    const other = changedText(value, data);
    return other === value ? [] : [{ index, key: `${index} ${key}`, label: label2, value, other, shown: value }];
  };
  if (step.verb === "type") return entry("", labelOf(step.target.name), filledText(step.text, data));
  const ids = new Set(Object.keys(data).flatMap((token) => token.endsWith("_id") ? data[token] : []));
  return fieldsOfRequest(step, data).flatMap(
    ([name, value]) => ids.has(value) || /^(true|false)$/.test(value) ? [] : entry(name, `the "${name}" value`, value)
  );
}
var labelOf = (name) => name ? `the "${typeof name === "string" ? name : showText(name)}" field` : "the field";
function watchEntries(world, { steps }) {
  const all = [];
  const read2 = () => within(world.settings.stepMs, world.page.evaluate(choices), []).catch(() => []);
  let earlier;
  return {
    all,
    async before(index) {
      const step = steps[index];
      if (step) all.push(...written(step, index, world.data));
      const mayChoose = step && (step.verb === "check" || step.verb === "uncheck" || targetsOf(step)[0]?.kind === "option");
      earlier = mayChoose && step.role === "acts" ? (await read2()).map(({ state }) => state) : void 0;
    },
    async after(index) {
      const [step, states] = [steps[index], earlier];
      earlier = void 0;
      const chosen = states && (await read2()).find(({ state }) => !states.includes(state));
      if (!chosen?.name || !(chosen.other || chosen.isCheckbox) || !step) return;
      const [target, list] = targetsOf(step);
      const label2 = labelOf((target?.kind === "option" ? list : target)?.name ?? chosen.name);
      all.push({ ...chosen, index, key: `${index} `, label: label2 });
    }
  };
}

// src/faults/traffic/translate.ts
var import_node_buffer2 = require("node:buffer");
var DISTINCTIVE = 8;
var OF_THE_TRANSFER = /^(content-(length|encoding)|transfer-encoding|etag)$/i;
function pairUp(old, fresh, note) {
  if (typeof old === "string" || typeof old === "number") {
    if (typeof fresh === typeof old && fresh !== old) note(String(old), String(fresh));
  } else if (old && fresh && typeof old === "object") {
    for (const [key, value] of Object.entries(old)) pairUp(value, Reflect.get(Object(fresh), key), note);
  }
}
function pairsOf2(old, fresh) {
  const pairs = /* @__PURE__ */ new Map();
  const ambiguous = /* @__PURE__ */ new Set();
  pairUp(old, fresh, (from, to) => {
    if ((pairs.get(from) ?? to) !== to) ambiguous.add(from);
    pairs.set(from, to);
  });
  for (const from of [...ambiguous, ""]) pairs.delete(from);
  return pairs;
}
var seedingPairs = (old, fresh) => pairsOf2([old.values, old.refs], [fresh.values, fresh.refs]);
function translate(text, pairs) {
  const long = new Map(
    [...pairs].filter(([from]) => from.length >= DISTINCTIVE).flatMap(([from, to]) => [[from, to], [encodeURIComponent(from), encodeURIComponent(to)]]).filter(([from]) => text.includes(from))
  );
  const forms = [...long.keys()].sort((a, b) => b.length - a.length);
  const escaped2 = forms.map(escapeRegExp);
  const asId = String.raw`(?<=/|[iI]d"\s?:\s?"?|[iI]d=)[\w-]{1,${DISTINCTIVE - 1}}(?![\w.-])`;
  return text.replace(
    new RegExp([...escaped2, asId].join("|"), "g"),
    (found) => long.get(found) ?? pairs.get(found) ?? found
  );
}
function replacesSession({ name, value }, held) {
  const [, cookie = "", content = ""] = /^([^=]*)=([^;]*)/.exec(value) ?? [];
  return name.toLowerCase() === "set-cookie" && content !== "" && held.includes(cookie.trim());
}
function translateReply({ status, headers, body }, pairs, held) {
  return {
    status,
    headers: headers.filter((header) => !OF_THE_TRANSFER.test(header.name) && !replacesSession(header, held)).map(({ name, value }) => ({ name, value: translate(value, pairs) })),
    body: (0, import_node_buffer2.isUtf8)(body) ? Buffer.from(translate(body.toString(), pairs)) : body
  };
}

// src/faults/traffic/replay.ts
var cookieNames = ({ headers }) => (headers.cookie ?? "").split(";").map((pair) => pair.split("=")[0]?.trim() ?? "");
var Replay = class {
  constructor(control, rerun) {
    this.control = control;
    this.rerun = rerun;
    this.pairs = seedingPairs(control.lease, rerun.lease);
  }
  control;
  rerun;
  pairs;
  matched = /* @__PURE__ */ new Map();
  /** The first like request that has no match yet, best from the same step. A repeat gets the last one again. */
  counterpart(exchange) {
    if (this.matched.has(exchange)) return this.matched.get(exchange);
    const { sent, acting } = exchange;
    const [route, taken] = [routeOf3(sent), new Set(this.matched.values())];
    const olds = this.control.exchanges.filter(
      (old) => old.sent.method === sent.method && (sent.method !== "GET" || old.acting === acting)
    );
    const same = olds.filter(
      (old) => routeOf3(old.sent) === route || routeOf3({ ...old.sent, url: translate(old.sent.url, this.pairs) }) === route
    );
    const similar = olds.filter(({ sent: old, acting: then }) => {
      const [before, now] = [segmentsOf2(old.url), segmentsOf2(sent.url)];
      const differing = before.filter((segment, index) => segment !== now[index]);
      const isAlike = then === acting && operationOf(old) === operationOf(sent);
      return isAlike && before.length === now.length && differing.length === 1 && before.length > 2;
    });
    const open2 = same.filter((old) => !taken.has(old));
    const found = open2.find((old) => old.acting === acting) ?? same.findLast((old) => old.acting === acting) ?? open2[0] ?? same.at(-1) ?? similar.find((old) => !taken.has(old));
    this.matched.set(exchange, found);
    return found;
  }
  /** The control run's answer, with this run's ids. */
  usualAnswer(exchange) {
    const old = this.counterpart(exchange);
    if (!old?.reply) return void 0;
    const facts = ({ sent, page }) => [segmentsOf2(sent.url), segmentsOf2(page), parsed(sent.body)];
    const pairs = new Map([...this.pairs, ...pairsOf2(facts(old), facts(exchange))]);
    const held = [...(this.rerun.lease.auth.cookies ?? []).map(({ name }) => name), ...cookieNames(exchange.sent)];
    const frames2 = old.reply.frames?.map((frame) => typeof frame === "string" ? translate(frame, pairs) : frame);
    return { ...translateReply(old.reply, pairs, held), frames: frames2 };
  }
  /** What the server stored can show only in something that it sent later. Any other failure is our replay's. */
  explains(failure, faulted) {
    const { control, rerun } = this;
    const later = rerun.tap.exchanges.slice(rerun.tap.exchanges.indexOf(faulted) + 1).filter((one) => !one.isWithheld);
    const hasThrown = rerun.world.exceptions.some((message) => !control.exceptions.includes(message));
    const step = control.script.steps[failure.index ?? -1];
    if (!isFinding(failure) || hasThrown && later.length === 0) return false;
    return later.length > 0 || control.isLive || step !== void 0 && "mail" in step;
  }
};

// src/faults/traffic/next-debug.ts
var DEV_SOCKET = /\/_next\/[\w-]*hmr\b/;
function prefixOf({ headers }) {
  const id = headers["x-nextjs-request-id"];
  return id ? Buffer.concat([Buffer.from([0, id.length]), Buffer.from(id)]) : void 0;
}
function recordDebugParts(context) {
  const frames2 = [];
  context.on(
    "page",
    (page) => page.on("websocket", (socket) => {
      if (!DEV_SOCKET.test(socket.url())) return;
      socket.on("framereceived", ({ payload }) => typeof payload !== "string" && frames2.push(payload));
    })
  );
  return (sent) => {
    const prefix = prefixOf(sent);
    if (!prefix) return [];
    const own = frames2.filter((frame) => prefix.equals(frame.subarray(0, prefix.length)));
    return own.map((frame) => frame.subarray(prefix.length));
  };
}
async function replayDebugParts(context) {
  const sockets = [];
  await context.routeWebSocket(DEV_SOCKET, (socket) => {
    socket.connectToServer();
    sockets.push(socket);
  });
  return (sent, parts) => {
    const prefix = prefixOf(sent);
    if (prefix) for (const socket of sockets) for (const part of parts) socket.send(Buffer.concat([prefix, part]));
  };
}

// src/faults/traffic/tap.ts
var SOCKET = "WebSocket";
var Tap = class {
  /** Sockets are tapped only where the test was seen to use one, since that replaces the page's own class. */
  constructor(taps) {
    this.taps = taps;
  }
  taps;
  exchanges = [];
  /** Set once the first login is over. */
  world;
  acting = -1;
  /** Whether the bodies of GETs are kept too. */
  keepsPages = false;
  hasFrames = false;
  sendDebugParts;
  /** In the server's place. */
  answer;
  /** Before it reaches the server. */
  change;
  /** Before it reaches the page. */
  restore;
  changed = /* @__PURE__ */ new Set();
  servers = /* @__PURE__ */ new Map();
  debugParts = [];
  async prepare(context) {
    this.debugParts.push(recordDebugParts(context));
    if (this.taps.sockets) await this.tapSockets(context);
    if (!this.taps.devSocket) return;
    const [earlier, own] = [this.sendDebugParts, await replayDebugParts(context)];
    this.sendDebugParts = (sent, parts) => [earlier, own].forEach((send2) => void send2?.(sent, parts));
  }
  onRequest(sent) {
    const { world, acting } = this;
    if (!world || world.isLoggingIn || sent.method === "OPTIONS") return void 0;
    if (sent.isDocument) this.servers.clear();
    const debugParts = () => this.debugParts.flatMap((partsOf) => partsOf(sent));
    const exchange = { sent, acting, page: world.page.url(), debugParts };
    this.exchanges.push(exchange);
    exchange.reply = this.answer?.(exchange);
    exchange.isWithheld = exchange.reply !== void 0;
    const other = exchange.reply ? void 0 : this.change?.(exchange);
    if (other) this.changed.add(exchange);
    return exchange.reply ?? other;
  }
  async onResponse({ id }, head, readBody) {
    const exchange = this.exchanges.findLast(({ sent }) => sent.id === id);
    if (!exchange || exchange.isWithheld) return void 0;
    const isKept = mayWrite(exchange.sent) || this.changed.has(exchange) || this.keepsPages && isText(head);
    exchange.reply = isKept ? { ...head, body: await readBody() } : head;
    if (!this.changed.has(exchange) || !this.restore) return void 0;
    const restored = (text) => this.restore?.(exchange, text) ?? text;
    const { status, headers, body } = exchange.reply;
    exchange.reply = {
      status,
      headers: headers.flatMap(
        ({ name, value }) => /^content-(length|encoding)$/i.test(name) ? [] : { name, value: restored(value) }
      ),
      body: isText(head) ? Buffer.from(restored(body.toString())) : body
    };
    return exchange.reply;
  }
  /** Over the present page's socket to that path. False if there is none. */
  sendMessage({ url, body, headers }) {
    const send2 = this.servers.get(new URL(url).pathname);
    send2?.(headers.binary ? body : body.toString());
    return send2 !== void 0;
  }
  tapSockets(context) {
    return context.routeWebSocket(
      (url) => !DEV_SOCKET.test(url.href),
      (page) => {
        const [server2, url] = [page.connectToServer(), page.url()];
        let last;
        if (this.world) this.servers.set(new URL(url).pathname, (frame) => server2.send(frame));
        page.onMessage((frame) => {
          const [id, isBinary] = [`message ${this.exchanges.length}`, typeof frame !== "string"];
          const headers = isBinary ? { binary: "yes" } : {};
          const given = this.onRequest({
            id,
            url,
            method: SOCKET,
            headers,
            body: Buffer.from(frame),
            isDocument: false
          });
          last = this.exchanges.findLast(({ sent }) => sent.id === id);
          if (given && "status" in given) return given.frames?.forEach((answer) => void page.send(answer));
          if (last) last.reply = { status: 200, headers: [], body: Buffer.alloc(0), frames: [] };
          server2.send(given ? given.body.toString() : frame);
        });
        server2.onMessage((frame) => {
          const asked = last?.acting === this.acting && !last.isWithheld ? last : void 0;
          const isRestored = asked && typeof frame === "string" && this.changed.has(asked);
          const shown = isRestored && this.restore?.(asked, frame) || frame;
          asked?.reply?.frames?.push(shown);
          this.hasFrames ||= !asked && this.acting >= 0;
          page.send(shown);
        });
      }
    );
  }
};

// src/faults/traffic/writes.ts
var DISTINCTIVE2 = 4;
var sameName = (a, b) => {
  const plain2 = (name) => name.replace(/[\W_]|^\d+/g, "").toLowerCase();
  return plain2(a) !== "" && plain2(b) !== "" && (plain2(a).endsWith(plain2(b)) || plain2(b).endsWith(plain2(a)));
};
function changedField(entry, name, value) {
  if (entry.name !== void 0 && !sameName(entry.name, name)) return void 0;
  if (entry.isCheckbox) {
    if (value === "true" || value === "false") return entry.value === "true" ? null : String(value === "false");
    return value === entry.value ? null : void 0;
  }
  const [lines, typed] = [value.replaceAll("\r\n", "\n"), entry.value.trim()];
  if (lines.trim() === typed) return entry.other;
  return !entry.name && typed.length >= DISTINCTIVE2 && lines.includes(typed) ? lines.replace(typed, () => entry.other) : void 0;
}
function valuesIn({ sent, acting }, entered) {
  const fields2 = fieldsOf(sent);
  const earlier = entered.filter(({ index }) => index <= acting);
  const current = earlier.filter(
    (entry) => !earlier.some((other) => other.index > entry.index && other.label === entry.label && other.value === entry.value)
  );
  return current.filter((entry) => fields2.some(([name, value]) => changedField(entry, name, value) !== void 0));
}
var signatureOf = (sent) => `${routeOf3(sent)} ${fieldsOf(sent).map(([name]) => name).sort()}`;
var hasId = ({ url }) => segmentsOf2(url).some(isId);
function mayHaveWritten(exchange, { script, exchanges, entered, changedByGet }) {
  const { sent, reply, acting } = exchange;
  if (!reply || reply.status >= 400 || graphqlKind(sent) === "query" || sent.method === "HEAD") return false;
  const earlier = exchanges.slice(0, exchanges.indexOf(exchange)).filter((other) => other.acting === acting);
  const isOfAction = script.steps[acting]?.role === "acts";
  if (sent.method === "GET") {
    const leadsOn = isRedirect(reply) && (hasId(sent) || sent.url.includes("?"));
    return isOfAction && earlier.length === 0 && (leadsOn || changedByGet.has(acting));
  }
  if (valuesIn(exchange, entered).length > 0) return true;
  const isOfLoading = (one) => one.acting === START || script.steps[one.acting]?.role !== "acts" && exchanges.slice(0, exchanges.indexOf(one)).some((other) => other.acting === one.acting && other.sent.isDocument);
  const signature = signatureOf(sent);
  const isHeartbeat = sent.method === SOCKET && sent.body.length < DISTINCTIVE2;
  return !isHeartbeat && !exchanges.some((other) => isOfLoading(other) && signatureOf(other.sent) === signature);
}
function writesIn(control) {
  const { script, entered, lease } = control;
  const ids = Object.entries(lease.values).flatMap(([token, id]) => token.endsWith("_id") ? String(id) : []);
  const writes = [];
  for (const exchange of control.exchanges.filter((one) => mayHaveWritten(one, control))) {
    const { sent, reply, acting } = exchange;
    const values = valuesIn(exchange, entered);
    const index = script.steps.findLastIndex(({ role }, at) => role === "acts" && at <= acting);
    const isContinued = ({ exchanges: [first], ...write }) => routeOf3(first.sent) === routeOf3(sent) && (write.index === index || first.sent.url === sent.url && write.values.length > 0 && write.values.every((one) => values.includes(one)));
    const [earlier] = writes.some(isContinued) ? writes.splice(writes.findIndex(isContinued), 1) : [];
    writes.push({
      exchanges: earlier ? [...earlier.exchanges, exchange] : [exchange],
      name: describeRequest(sent),
      index,
      values: [.../* @__PURE__ */ new Set([...earlier?.values ?? [], ...values])],
      isDeclared: ["PUT", "PATCH", "DELETE"].includes(sent.method) || reply?.status === 201 || graphqlKind(sent) === "mutation",
      isAboutData: values.length > 0 || hasId(sent) || fieldsOf(sent).some(([, value]) => ids.includes(value))
    });
  }
  const claimed = /* @__PURE__ */ new Set();
  for (const write of writes) {
    write.values = write.values.filter((entry) => !claimed.has(entry));
    for (const entry of write.values) claimed.add(entry);
  }
  return writes;
}

// src/faults/changed-value.ts
var SHORTEST_PART = 3;
var MOST_ROUNDS = 4;
function names(step, { shown }, data) {
  return textsOf(step).some((text) => {
    const words = filledText(text, data);
    return shown.length < SHORTEST_PART ? words.split(/\s+/).includes(shown) : holds(words, shown) || words.length > SHORTEST_PART && holds(shown, words);
  });
}
function shapeOf(reply) {
  const keys = (value) => typeof value === "object" && value ? Object.entries(value).map(([key, inner]) => [key, keys(inner)]) : typeof value === "boolean" ? "" : typeof value;
  const depth = reply && headerOf(reply, "location")?.split(/[/?]/).length;
  return JSON.stringify([reply?.status, depth, keys(parsed(reply?.frames?.[0] ?? reply?.body ?? ""))]);
}
function restoring(entries, text) {
  const forms = [
    (value) => value,
    spell.inJson,
    spell.address,
    (value) => spell.address(value).replaceAll("%20", "+")
  ];
  return entries.filter(({ name, value }) => name === void 0 && value.length > SHORTEST_PART).reduce(
    (rest, { value, other }) => forms.reduce((all, form) => all.replaceAll(form(other), () => form(value)), rest),
    text
  );
}
async function playRound(control, writes, keys, rerun) {
  const { tap, world, play: play2 } = rerun;
  const [replay, entries] = [new Replay(control, rerun), watchEntries(world, control.script)];
  const changed = /* @__PURE__ */ new Map();
  tap.change = (exchange) => {
    const old = replay.counterpart(exchange);
    const own = writes.find(({ exchanges }) => old && exchanges.includes(old))?.values.map(({ key }) => key) ?? [];
    const wanted = entries.all.filter(({ key }) => keys.includes(key) && own.includes(key));
    if (wanted.length === 0 || exchange.sent.hasFiles) return void 0;
    const hits = [];
    const sent = withFields(exchange.sent, (name, value) => {
      const matching3 = wanted.filter((entry2) => changedField(entry2, name, value) !== void 0);
      const whole = matching3.filter((entry2) => entry2.value.trim() === value.trim());
      const [entry] = whole.length > 0 ? whole : matching3;
      hits.push(...matching3.filter((one) => one.value === entry?.value));
      return entry ? changedField(entry, name, value) ?? null : value;
    });
    if (hits.length > 0) changed.set(exchange, hits);
    return hits.length > 0 ? sent : void 0;
  };
  tap.restore = (exchange, text) => restoring(changed.get(exchange) ?? [], text);
  const named3 = /* @__PURE__ */ new Map();
  const namedBy = (step) => [...changed.values()].flat().filter((entry) => names(step, entry, world.data));
  const isExplained = (failure2) => [...changed.keys()].some((one) => replay.explains(failure2, one));
  function excuses(failure2, step) {
    const found = isExplained(failure2) ? namedBy(step) : [];
    for (const { key } of found) if (!named3.has(key)) named3.set(key, failure2);
    return found.length > 0 && isAssertion(step);
  }
  function skips(step, index) {
    const found = isAssertion(step) ? namedBy(step) : [];
    const isKnown = found.length > 0 && found.every(({ key }) => named3.has(key));
    return named3.size === keys.length || isKnown || control.flashes.has(index);
  }
  const failure = await play2({ skips, excuses, before: entries.before, after: entries.after });
  const other = [...named3.values()].includes(failure) ? void 0 : failure;
  const isRefused = [...changed.keys()].some(
    (one) => one.reply && shapeOf(one.reply) !== shapeOf(replay.counterpart(one)?.reply)
  );
  const applied = new Set(failure && !other ? [] : [...changed.values()].flat().map(({ key }) => key));
  return { named: named3, applied, other, isSpoilt: isRefused || other !== void 0 && !isExplained(other) };
}
function groupsOf({ entered }, writes) {
  const isRepeat = (one, of) => one.name === void 0 && one.value === of.value;
  const firsts = writes.flatMap(
    ({ values }, place) => values.filter(
      (entry) => !writes.slice(0, place).some((write) => write.values.some((other) => isRepeat(entry, other)))
    )
  );
  const isEnteredAgain = (entry) => entered.some((other) => other.index > entry.index && isRepeat(other, entry) && !firsts.includes(other));
  return [firsts.filter((entry) => !isEnteredAgain(entry)), ...firsts.filter(isEnteredAgain).map((entry) => [entry])];
}
async function withChangedValues(subject, control, writes) {
  const outcomes = /* @__PURE__ */ new Map();
  let rounds = 0;
  async function tryKeys(keys) {
    if (keys.length === 0 || ++rounds > MOST_ROUNDS) return;
    const { named: named3, applied, other, isSpoilt } = await subject.rerun(
      {},
      (rerun) => playRound(control, writes, keys, rerun)
    );
    if (!isSpoilt) for (const [key, failure] of named3) outcomes.set(key, { failure, isNamed: true });
    const rest = keys.filter((key) => !outcomes.has(key));
    if (!isSpoilt && (!other || keys.length === 1) && (applied.size > 0 || named3.size === 0)) {
      for (const key of rest) if (applied.has(key)) outcomes.set(key, { failure: other });
    } else if (rest.length < keys.length) await tryKeys(rest);
    else if (rest.length > 1) {
      await tryKeys(rest.slice(0, rest.length >> 1));
      await tryKeys(rest.slice(rest.length >> 1));
    }
  }
  for (const group of groupsOf(control, writes)) await tryKeys(group.map(({ key }) => key));
  const result = { trials: [], readBack: /* @__PURE__ */ new Map() };
  for (const write of writes) {
    const from = control.exchanges.indexOf(write.exchanges[0]);
    const known2 = [
      JSON.stringify(subject.create),
      ...control.exchanges.slice(0, from).map(({ reply }) => String(reply?.body))
    ];
    for (const { key, index, label: label2, shown, name } of write.values) {
      const { failure, isNamed } = outcomes.get(key) ?? {};
      if (!outcomes.has(key)) continue;
      const advice = `After a reload, assert what was stored for ${label2}, or use it if no page shows it.`;
      result.trials.push([
        write,
        trialOf(
          {
            kind: "changed-value",
            index,
            of: `${label2} of ${write.name}`,
            fault: `${label2} reaches the server changed`,
            advice
          },
          failure
        )
      ]);
      const isNew = name === void 0 && shown.length > SHORTEST_PART && !known2.some((text) => holds(text, shown));
      if (failure && isNamed && isNew && !result.readBack.has(write)) result.readBack.set(write, failure);
    }
  }
  return result;
}

// src/faults/no-actions.ts
var firstAction = ({ steps }) => steps.findIndex(({ role }) => role === "acts");
var isLeftOut = (step) => step.role === "acts" || isAssertion(step) && step.via !== void 0;
function withoutActions(subject, settledBy) {
  const fault = {
    kind: "no-actions",
    index: firstAction(subject.script),
    fault: "its actions are left out",
    advice: "Assert something that is true only after the actions, such as the new row or the changed value."
  };
  if (settledBy) return trialOf(fault, settledBy);
  return subject.rerun({}, async ({ world, play: play2 }) => {
    function skips(step) {
      if (step.verb === "request") world.person.answer = void 0;
      return isLeftOut(step);
    }
    const excuses = (_failure, { call: call2 }) => call2.name === "goBack";
    const before = async (index) => {
      const isLost = subject.script.steps[index - 1]?.call.name === "goBack" && world.page.url() === "about:blank";
      if (isLost) await world.page.goForward();
    };
    return trialOf(fault, await play2({ skips, excuses, before }));
  });
}

// src/faults/traffic/asking-again.ts
var MOST_ASKED = 3;
var STATE2 = /\b(checked|selected|disabled|aria-(pressed|checked)="\w+")/g;
function piecesOf(reply) {
  const text = reply.body.toString();
  const pieces = headerOf(reply, "content-type")?.includes("html") ? text.replace(/<(script|style)\b[\s\S]*?<\/\1>/gi, "").replace(/<[^>]*>/g, (tag) => `
${tag.match(STATE2) ?? ""}
`) : text.replace(/[{}[\]]|,(?=")/g, "\n");
  return pieces.split("\n").flatMap((piece) => steadyText(unescaped(piece)) || []);
}
var isRead2 = ({ sent, reply }) => sent.method === "GET" && reply?.status === 200 && isText(reply) && !sent.headers["next-router-prefetch"];
function askAgain(world, { sent }) {
  const own = Object.entries(sent.headers).filter(([name]) => !/^(cookie|if-)/.test(name));
  return send(world, { ...sent, headers: Object.fromEntries(own) }).catch(() => void 0);
}
async function flashesAfter(world, { exchanges, acting }, { steps }) {
  const cause = exchanges.findIndex(
    (one) => one.acting === acting && (one.sent.method !== "GET" || one.reply && isRedirect(one.reply))
  );
  const end = steps.findIndex((step, index) => index > acting && !isAssertion(step));
  const assertions = [...steps.entries()].slice(acting + 1, end < 0 ? void 0 : end);
  if (cause < 0 || acting === START || assertions.length === 0) return [];
  const [first, again] = [[], []];
  const whole = (reply) => unescaped(reply.body.toString());
  let hasLostText = false;
  for (const read2 of exchanges.slice(cause + 1).filter(isRead2).slice(0, MOST_ASKED)) {
    const reply = await askAgain(world, read2);
    if (reply?.status !== 200 || !read2.reply) continue;
    const kept = new Set(piecesOf(reply));
    const once2 = piecesOf(read2.reply).filter((piece) => !kept.has(piece));
    hasLostText ||= once2.length > 0;
    first.push(whole(read2.reply), once2.join(" "));
    again.push(whole(reply), [...kept].join(" "));
  }
  return assertions.flatMap(([index, step]) => {
    const [words] = textsOf(step).map((text) => filledText(text, world.data));
    const isIn = (texts) => texts.some((text) => holds(text, words ?? ""));
    const isOfMessage = targetsOf(step).some(({ kind }) => kind === "alert" || kind === "status") && hasLostText;
    return isIn(first) && (isOfMessage || !isIn(again)) ? index : [];
  });
}
async function servedTexts(world, tap, writing) {
  const reads = tap.exchanges.filter((one) => isRead2(one) && !writing.has(one.acting));
  const [oldest, ...others] = new Map(reads.map((read2) => [read2.sent.url, read2])).values();
  const asked = oldest ? [oldest, ...others.slice(1 - MOST_ASKED)] : [];
  const sample2 = async () => {
    const replies = await Promise.all(asked.map((read2) => askAgain(world, read2)));
    return JSON.stringify(replies.map((reply) => reply && piecesOf(reply)));
  };
  const before = await sample2();
  return async () => {
    const after = await sample2();
    return after !== before && after === await sample2();
  };
}

// src/faults/control.ts
async function record(subject, rerun, asksAgain) {
  const { script, onlyGets } = subject;
  const { world, lease, tap, play: play2 } = rerun;
  const [flashes, changedByGet, pages] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  const entries = watchEntries(world, script);
  let compareServed;
  tap.keepsPages = asksAgain;
  async function closeGroup() {
    const { acting } = tap;
    await settle(world, "action");
    if (firstAction(script) === START) pages.set(acting, withTokens(await treeOf(world), world.data));
    if (!asksAgain) return;
    for (const index of await flashesAfter(world, tap, script)) flashes.add(index);
    if (await compareServed?.()) changedByGet.add(acting);
  }
  async function before(index) {
    const step = script.steps[index];
    if (!step || isAssertion(step)) return;
    await closeGroup();
    compareServed = asksAgain && onlyGets.includes(index) ? await servedTexts(world, tap, changedByGet) : void 0;
    await entries.before(index);
  }
  const failure = await play2({ before, after: entries.after });
  if (failure) return failure;
  await settle(world, "leaving");
  await closeGroup();
  const isLive = tap.hasFrames || world.requests.all.some(({ type: type3 }) => type3 === "eventsource");
  const seen = { flashes, changedByGet, pages, isLive, exceptions: world.exceptions };
  return { script, lease, exchanges: tap.exchanges, entered: entries.all, ...seen, hazards: [] };
}
var sharedData = ({ index = START, step, message }) => ({
  kind: "shared-data",
  index,
  detail: `\`${step}\` fails when the database also holds another test's data: ${message}`,
  advice: "Assert only records that this test seeds or makes, by names with {{testRunId}}, or mark it `alone: true`."
});
async function runControl(subject) {
  const run = (hasCompany, asksAgain) => subject.rerun({ hasCompany, isPatient: true }, (rerun) => record(subject, rerun, asksAgain));
  const mayHaveCompany = !subject.script.isAlone;
  const whole = await run(mayHaveCompany, true);
  if (!("step" in whole)) return whole;
  const failsAlike = (result) => "step" in result && result.index === whole.index;
  const lone = await run(false, true);
  if (!("step" in lone)) {
    return mayHaveCompany && failsAlike(await run(true, true)) ? { ...lone, hazards: [sharedData(whole)] } : whole;
  }
  return failsAlike(lone) ? run(false, false) : whole;
}

// src/faults/fixed-date.ts
var DAY_MS = 864e5;
var YEARS_AHEAD = 3;
var USUAL_LOCALES = ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "sv-SE"];
var FORMS = [
  { day: "numeric", month: "short" },
  { day: "numeric", month: "long" },
  { day: "numeric", month: "numeric", year: "numeric" },
  { day: "2-digit", month: "2-digit", year: "numeric" },
  { month: "long", year: "numeric" }
];
var literal2 = (text) => text.filter((part) => typeof part === "string").join(" ");
var typedIn = (step) => step.verb === "type" ? [literal2(step.text)] : step.verb === "request" && step.body ? [literal2(step.body.text)] : [];
function fixedDates({ script, create }, now = /* @__PURE__ */ new Date()) {
  const { steps, profile } = script;
  const spelt = (date) => [...USUAL_LOCALES, profile?.locale].flatMap(
    (locale) => FORMS.map((form) => date.toLocaleDateString(locale, { ...form, timeZone: profile?.timezoneId }))
  );
  const given = `${JSON.stringify(create)} ${steps.flatMap(typedIn).join(" ")}`;
  const stated = new Set(
    (given.match(/\d{4}-\d\d-\d\d/g) ?? []).map((day) => /* @__PURE__ */ new Date(`${day}T12:00Z`)).flatMap((date) => date.getTime() ? spelt(date) : [])
  );
  const today = spelt(now).filter((form) => !stated.has(form) && !given.includes(form));
  const isIn = (text, form) => new RegExp(`(?<!\\d)${escapeRegExp(form)}(?!\\d)`).test(text);
  const willPass = (day) => {
    const ahead = Date.parse(day) - now.getTime();
    return ahead > -DAY_MS && ahead < YEARS_AHEAD * 365 * DAY_MS;
  };
  const advice = "Write {{today}} or {{today+3}} for a date, or seed the date and assert that.";
  return steps.flatMap((step, index) => {
    const shown = today.find((form) => textsOf(step).some((text) => isIn(literal2(text), form)));
    const typed = typedIn(step).flatMap((text) => text.match(/\d{4}-\d\d-\d\d/g) ?? []).find(willPass);
    const detail = shown ? `It expects "${shown}", which is true only for now.` : `It enters ${typed}, which will soon lie in the past.`;
    return shown || typed ? [{ kind: "fixed-date", index, detail, advice }] : [];
  });
}

// src/faults/traffic/effect.ts
var import_promises6 = require("node:timers/promises");

// src/app/database/table-names.ts
var import_pluralize = __toESM(require("./vendor/pluralize.cjs"), 1);
var unqualified = (table) => table.slice(table.indexOf(".") + 1);
var plurals = (word) => [`${word}s`, `${word}es`, import_pluralize.default.plural(word)];
function tableOf(model, declared, tables) {
  const word = plainName(model);
  const many = plurals(model.replace(/([a-z])([A-Z])/g, "$1 $2")).map(plainName);
  const rules = [
    (table) => table === declared,
    (table) => declared !== void 0 && plainName(unqualified(table)) === plainName(unqualified(declared)),
    (table) => plainName(table) === word,
    (table) => many.includes(plainName(table)),
    (table) => [word, ...many].includes(plainName(unqualified(table))),
    // Django puts the app's label first. A join table such as shop_tags has a plural there.
    (table) => /^[a-z0-9]+_(.+)/.exec(table)?.[1] === word && !word.endsWith("s"),
    // Its own join tables are named as `Order_tags` is.
    (table) => model.includes("_") && /^[a-z0-9]+_(.+)/.exec(table)?.[1] === model.toLowerCase()
  ];
  const [only2, ...others] = rules.map((rule) => tables.filter(rule)).find((found) => found.length > 0) ?? [];
  return others.length === 0 ? only2 : void 0;
}

// src/faults/traffic/bookkeeping.ts
var changedTables = (before, after) => before && after && Object.keys(after).filter((table) => after[table]?.[1] !== before[table]?.[1]);
async function isBookkeeping({ create, script, mayHold }, { changed, before, after }, data) {
  const seeded = Object.keys(create).map((model) => tableOf(model, void 0, Object.keys(after)));
  const hasShrunk = (table) => Number(after[table]?.[0]) < Number(before[table]?.[0]);
  if (changed.some(hasShrunk) || seeded.some((table) => !table || changed.includes(table))) return false;
  const entered = script.steps.flatMap(
    (step) => step.verb === "type" ? filledText(step.text, data) : fieldsOfRequest(step, data).map(([, value]) => value)
  ).filter(({ length }) => length >= DISTINCTIVE2);
  return !await mayHold(changed, entered);
}

// src/faults/traffic/effect.ts
var MOST_PAGES = 8;
var LATE_MS = 300;
var MAIL_MS = 1e3;
var FILE_LINK = /download|export/i;
var LINKS = `[...document.querySelectorAll('a[href]:not([download], [data-method], [data-turbo-method])')].map((a) => a.href)`;
var SET_BY_THE_CLIENT2 = /^(cookie|content-length|host)$/;
async function samplesOf(world, url) {
  const loads = [];
  while (loads.length < 2) {
    await world.page.goto("about:blank");
    await world.page.goto(url).catch(() => {
    });
    await settle(world, "state");
    loads.push(timelessLines(await treeOf(world)));
  }
  return loads;
}
async function nearbyPages({ world, tap }, withheld) {
  const { page, settings, requests } = world;
  const links = await within(settings.stepMs, page.evaluate(LINKS), []).catch(() => []);
  const writing = withheld.flatMap(({ sent }) => sent.method === "GET" ? new URL(sent.url).pathname : []);
  const records = withheld.flatMap(({ sent, reply }) => [
    (reply && headerOf(reply, "location")) ?? [],
    sent.isDocument || sent.method === SOCKET ? [] : [sent.url, sent.url.replace(/\/[^/]*\/?$/, "")]
  ]);
  const origins = [...settings.origins, ...tap.exchanges.map(({ sent }) => new URL(sent.url).origin)];
  const urls = [
    ...withheld.map((one) => one.page),
    ...requests.addresses.toReversed(),
    ...links.slice(0, MOST_PAGES / 2),
    ...records.flat(),
    "/",
    ...links
  ];
  return [
    ...new Set(urls.flatMap((url) => URL.canParse(url, settings.baseUrl) ? new URL(url, settings.baseUrl).href : []))
  ].filter((url) => {
    const { origin, pathname } = new URL(url);
    const isOwn2 = settings.origins.includes(origin) || records.flat().includes(url) && origins.includes(origin);
    return isOwn2 && !isUnsafe(pathname) && !FILE_LINK.test(pathname) && !writing.includes(pathname);
  }).slice(0, MOST_PAGES);
}
async function sendAfterAll({ world, tap }, { sent, reply }) {
  if (sent.method === SOCKET) return tap.sendMessage(sent);
  const headers = Object.entries(sent.headers).filter(([name]) => !SET_BY_THE_CLIENT2.test(name));
  const answer = await send(world, { ...sent, headers: Object.fromEntries(headers) }).catch(() => void 0);
  return answer?.status === reply?.status;
}
async function mailWatch({ world }, withheld) {
  if (!world.settings.mail) return void 0;
  const typed = withheld.flatMap(({ sent }) => fieldsOf(sent).map(([, value]) => value));
  const addresses = [.../* @__PURE__ */ new Set([...typed, ...Object.values(world.data)])].filter((text) => /^\S+@\S+$/.test(text));
  const counts = async () => {
    const found = [];
    for (const address of addresses) found.push((await world.inbox.to(address)).length);
    return found;
  };
  const before = await counts();
  return async () => addresses[(await counts()).findIndex((count, index) => count > (before[index] ?? 0))];
}
async function compareAround(subject, rerun, withheld, pages) {
  const { world, tap } = rerun;
  const { person } = world;
  const readsPages = pages > 0;
  const urls = readsPages ? (await nearbyPages(rerun, withheld)).slice(0, pages) : [];
  tap.world = void 0;
  if (readsPages) person.page = await person.context.newPage();
  const idle = readsPages ? await subject.tables() : void 0;
  const before = /* @__PURE__ */ new Map();
  for (const url of urls) before.set(url, await samplesOf(world, url));
  const tablesBefore = await subject.tables();
  const cookiesBefore = await person.context.cookies();
  let isUnusual = false;
  for (const exchange of withheld) if (!await sendAfterAll(rerun, exchange)) isUnusual = true;
  const [sentAt, cookies] = [performance.now(), await person.context.cookies()];
  if (cookiesBefore.some(({ name }) => !cookies.some((one) => one.name === name)))
    return { isUnusual: false, tables: [] };
  await (0, import_promises6.setTimeout)(LATE_MS);
  const restless = changedTables(idle, tablesBefore) ?? [];
  const after = await subject.tables();
  const tables = changedTables(tablesBefore, after)?.filter((table) => !restless.includes(table));
  const change = readsPages && tables?.length && tablesBefore && after && { changed: tables, before: tablesBefore, after };
  const isAside = change ? await isBookkeeping(subject, change, world.data) : false;
  let page;
  for (const [url, old] of before) {
    const fresh = await samplesOf(world, url);
    if (onlyIn(old, fresh).length + onlyIn(fresh, old).length === 0) continue;
    page = withTokens(addressOf(url, world.settings.baseUrl), world.data);
    break;
  }
  return { tables, isAside, isUnusual, page, sentAt };
}
async function effectOf(subject, rerun, withheld, look) {
  const newMail = look.knowsOfNoMail ? void 0 : await mailWatch(rerun, withheld);
  const compare = () => compareAround(subject, rerun, withheld, look.pages);
  const { sentAt, ...effect } = await (look.isUndisturbed ? subject.undisturbed(compare) : compare());
  if (!newMail || sentAt === void 0) return effect;
  if (!await newMail()) await subject.stepAside(Math.max(0, sentAt + MAIL_MS - performance.now()));
  const mailTo = await newMail();
  return { ...effect, mailTo: mailTo && withTokens(mailTo, rerun.world.data) };
}

// src/faults/lost-write.ts
async function lose(control, writes, rerun, last = Number.POSITIVE_INFINITY) {
  const { tap, world, play: play2 } = rerun;
  const [replay, lost] = [new Replay(control, rerun), writes.flatMap(({ exchanges }) => exchanges)];
  const withheld = [];
  tap.answer = (exchange) => {
    const old = replay.counterpart(exchange);
    if (!old || !lost.includes(old)) return void 0;
    withheld.push(exchange);
    tap.sendDebugParts?.(exchange.sent, old.debugParts());
    return replay.usualAnswer(exchange);
  };
  const failure = await play2({ skips: (_step, index) => index > last || control.flashes.has(index) });
  if (!failure) await settle(world, "leaving");
  return { failure, withheld, isExplained: Boolean(failure && withheld[0] && replay.explains(failure, withheld[0])) };
}
function adviceFor({ steps }, index, { page, mailTo, tables = [] }, isOwnPage) {
  const reload = steps.findIndex(({ verb: verb2 }, at) => verb2 === "refresh" && at > index);
  if (mailTo && !page) return `Its effect is a mail, so add \`assert: a mail to "${mailTo}" is received\`.`;
  if (!page)
    return `It changes ${tables.join(", ") || "what is stored"}, so open the page that shows that, and assert it there.`;
  if (/[\w-]{20,}/.test(page.replace(/\{\{.*?\}\}/g, "")))
    return "After this step, use what it stored, and assert the outcome.";
  if (!isOwnPage) return `Add \`navigate: ${page}\` after this step, and assert what was stored.`;
  return reload >= 0 && steps.slice(reload).some(isAssertion) ? "After the reload, assert what this step stored, and not what was there before or what the browser keeps." : "Add `refresh: the page` after this step, and assert what was stored.";
}
function lookingAt(subject, control, writes) {
  const last = Math.max(...writes.flatMap(({ exchanges }) => exchanges.map(({ acting }) => acting)));
  return (look) => subject.rerun({}, async (rerun) => {
    const { withheld } = await lose(control, writes, rerun, last);
    return withheld.length > 0 ? effectOf(subject, rerun, withheld, look) : { isUnusual: true };
  });
}
var isDeclared = (writes) => writes.some((write) => write.isDeclared);
var isAboutData = (writes) => writes.some((write) => write.isAboutData);
var isShown2 = ({ page, mailTo, tables }, writes) => Boolean(page || mailTo || tables?.length && isAboutData(writes));
var IN_TABLES = { pages: 0, isUndisturbed: true };
var mayBeRead = ({ isUnusual }, writes) => !isUnusual && !isDeclared(writes);
var isIdle = (effect, writes) => effect.tables?.length === 0 && !effect.mailTo && mayBeRead(effect, writes);
var isGet = ({ exchanges }) => exchanges.every(({ sent }) => sent.method === "GET");
async function effectInTables(lookAt, writes, quick) {
  if (quick && isIdle(quick, writes)) return "none";
  const effect = await lookAt({ pages: 1, isUndisturbed: true, knowsOfNoMail: quick?.isUnusual === false });
  if (effect.page || effect.mailTo) return effect;
  if (effect.isAside && mayBeRead(effect, writes)) {
    const { page } = await lookAt({ pages: MOST_PAGES, isUndisturbed: false, knowsOfNoMail: true });
    return page ? void 0 : "none";
  }
  if (isShown2(effect, writes)) return effect;
  return isIdle(effect, writes) ? "none" : void 0;
}
async function effectOfSurvivor(lookAt, writes, quick) {
  let effect = quick ?? await lookAt({ pages: MOST_PAGES, isUndisturbed: false });
  const mayBeOthers = effect.page ? !isDeclared(writes) : effect.tables?.length && isAboutData(writes);
  if (!effect.mailTo && mayBeOthers)
    effect = await lookAt({ pages: MOST_PAGES, isUndisturbed: true, knowsOfNoMail: true });
  if (isShown2(effect, writes)) return effect;
  const isDoubtful = effect.isUnusual || !effect.tables && isDeclared(writes);
  const isCreated = writes.some(({ exchanges }) => exchanges.some(({ reply }) => reply?.status === 201));
  return isDoubtful && (isAboutData(writes) || isCreated) ? { isUnusual: true } : void 0;
}
async function tryLosing(subject, control, writes, all) {
  const [
    {
      index,
      name,
      exchanges: [first]
    }
  ] = writes;
  const fault = `${name} never reaches the server`;
  const about = { kind: "lost-write", index, of: name, fault };
  const hasDatabase = await subject.hasDatabase();
  const isInTables = hasDatabase && first.page.startsWith(new URL(first.sent.url).origin.replace(/^ws/, "http"));
  const lookAt = lookingAt(subject, control, writes);
  const ofGets = isInTables && writes.every(isGet) ? await lookAt(IN_TABLES) : void 0;
  if (ofGets && isIdle(ofGets, writes)) return void 0;
  const { failure, isExplained, withheld, effect } = await subject.rerun({}, async (rerun) => {
    const losing = await lose(control, writes, rerun);
    const isLast = !all.some((other) => other.index > index && !writes.includes(other)) && rerun.world.people.size === 1;
    const mayLook = !losing.failure && losing.withheld.length > 0 && isLast && !ofGets;
    return {
      ...losing,
      effect: mayLook ? await effectOf(
        subject,
        rerun,
        losing.withheld,
        hasDatabase ? IN_TABLES : { pages: MOST_PAGES, isUndisturbed: false }
      ) : ofGets
    };
  });
  if (failure)
    return isExplained ? [trialOf({ ...about, advice: "" }, failure), failure] : [unjudged("lost-write", index, fault, failure)];
  const byTables = isInTables && !effect?.mailTo ? await effectInTables(lookAt, writes, effect) : void 0;
  if (byTables === "none") return void 0;
  const quick = effect?.mailTo || !hasDatabase && !effect?.isUnusual ? effect : void 0;
  const seen = byTables ?? await effectOfSurvivor(lookAt, writes, quick);
  if (!seen) return void 0;
  if (withheld.length === 0 || !(seen.page || seen.mailTo || seen.tables)) {
    const detail = `It still passes when ${fault}, and no page nearby shows what that request does.`;
    const advice = withheld.length > 0 ? "Open the page that shows what it stores, and assert that there." : RUN_AGAIN;
    return [{ kind: "lost-write", index, outcome: "unjudged", detail, advice }];
  }
  const isOwnPage = first.page.replace(/\d+/g, "").endsWith(seen.page?.replace(/\d+|\{\{.*?\}\}/g, "") ?? "");
  return [trialOf({ ...about, advice: adviceFor(control.script, index, seen, isOwnPage) }, void 0)];
}
async function withLostWrites(subject, control, writes, readBack) {
  const result = { trials: [], real: /* @__PURE__ */ new Set() };
  const unlikely = writes.filter((write) => !write.isDeclared && !write.isAboutData);
  const idle = /* @__PURE__ */ new Set();
  async function tryTogether(group) {
    if (group.length > 1 && !await tryLosing(subject, control, group, writes)) for (const one of group) idle.add(one);
  }
  await tryTogether(unlikely);
  await tryTogether(writes.filter((write) => isGet(write) && write.values.length === 0 && !idle.has(write)));
  for (const [place, write] of writes.entries()) {
    if (idle.has(write)) continue;
    const { index, name } = write;
    const settledBy = readBack.get(write);
    const detail = `Line ${settledBy?.line} reads back what ${name} stores.`;
    const [trial, failure] = settledBy ? [{ kind: "lost-write", index, of: name, outcome: "caught", detail }, settledBy] : await tryLosing(subject, control, [write], writes) ?? [];
    if (!trial) {
      await tryTogether(
        writes.slice(place + 1).filter((one) => one.name === name && !idle.has(one) && !readBack.has(one))
      );
      continue;
    }
    const isBeforeOthers = !writes.some((other) => other.index > index && other.index < (failure?.index ?? 0));
    const isOwn2 = failure?.at === "assertion" && !control.script.steps[failure.index ?? -1]?.via;
    if (isOwn2 && (settledBy || result.real.size === 0 && isBeforeOthers)) result.needsActions ??= failure;
    result.trials.push(trial);
    result.real.add(write);
  }
  return result;
}

// src/faults/no-data.ts
var EMPTY_SCENARIO = "empty";
var NO_DATA = { kind: "no-data", index: START };
function onEmptyScenario(subject, values) {
  const advice = "Assert a record that the scenario seeds, by its name or by a count of rows.";
  const standIn = (who) => typeof who === "string" ? who : FIRST_USER;
  return subject.rerun({ scenario: EMPTY_SCENARIO, standIn }, async ({ world, lease, play: play2 }) => {
    world.setData(values);
    const failure = await play2({ startData: tokens({ ...world.data, ...lease.values }) });
    return trialOf({ ...NO_DATA, fault: "its scenario's data is left out", advice }, failure);
  });
}
function onBlankPage(subject) {
  const advice = "Assert something that the page does show, and not only what it lacks.";
  return subject.rerun({}, async ({ tap, play: play2 }) => {
    tap.answer = ({ sent }) => sent.isDocument ? BLANK_PAGE : void 0;
    return trialOf({ ...NO_DATA, fault: "its pages are blank", advice }, await play2());
  });
}
function withoutData(subject, values) {
  const { script, scenario, scenarios } = subject;
  const hasData = ![NO_SCENARIO, EMPTY_SCENARIO].includes(scenario) && scenarios.includes(EMPTY_SCENARIO);
  return hasData && !script.start.signedOut ? onEmptyScenario(subject, values) : onBlankPage(subject);
}

// src/faults/open-order.ts
var ROWS = ["row", "listitem", "article"];
function mayRelyOnOrder(step) {
  const [first, ...around] = targetsOf(step);
  const isOfRow = first?.kind === "button" && (first.beside !== void 0 || around.some(({ kind }) => ROWS.includes(kind)));
  return isOfRow || Object(step).that === "before" || targetsOf(step).some(({ position }) => position !== void 0);
}
function reversed(create) {
  const turned = Object.entries(create).map(([model, records]) => {
    const kept = /^users?$/i.test(model) ? 1 : 0;
    return [model, [...records.slice(0, kept), ...records.slice(kept).reverse()]];
  });
  return Object.fromEntries(turned);
}
function showsNewestFirst(records, lines) {
  const textsOf2 = (record2) => Object.entries(record2).flatMap(([key, value]) => typeof value === "string" && key !== "_alias" ? value : []);
  const places = records.flatMap((record2) => {
    const own = textsOf2(record2).filter(
      (text) => !records.some((other) => other !== record2 && textsOf2(other).includes(text))
    );
    const place = lines.findIndex((line) => own.some((text) => text.length > 2 && line.includes(text)));
    return place < 0 ? [] : place;
  });
  return places.length > 1 && places.every((place, index) => index === 0 || place < (places[index - 1] ?? 0));
}
function isOpenOrder(create, usual, other) {
  const words = (lines) => [...new Set(lines.join(" ").split(/[\s"]+/))].sort().join(" ");
  const isRenumbered = (line) => /\d/.test(line) && !usual.includes(line);
  const moved = usual.filter((line, index) => line !== other[index]);
  const isSameRows = moved.length > 0 && words(usual) === words(other) && !other.some(isRenumbered);
  return isSameRows && !Object.values(create).some((records) => showsNewestFirst(records, moved));
}
async function linesOf2({ world }) {
  await settle(world, "state");
  return timelessLines(withTokens(await treeOf(world), world.data)).filter((line) => !line.startsWith("- /url:"));
}
var openOrder = (subject) => tryReversed(subject).catch((cause) => cause instanceof DataRefused ? [] : Promise.reject(cause));
async function tryReversed(subject) {
  const { script, create } = subject;
  if (!script.steps.some(mayRelyOnOrder) || JSON.stringify(reversed(create)) === JSON.stringify(create)) return [];
  const { failure, other } = await subject.rerun({ isReversed: true }, async (rerun) => {
    const failure2 = await rerun.play();
    return { failure: failure2, other: failure2 ? await linesOf2(rerun) : [] };
  });
  if (!failure || !isFinding(failure)) return [];
  const failed = failure.index ?? 0;
  const index = script.steps.findLastIndex((step, at) => at <= failed && mayRelyOnOrder(step));
  const pageBefore = (isReversed) => subject.rerun(
    { isReversed },
    async (rerun) => await rerun.play({ skips: (_step, at) => at >= index }) ? [] : linesOf2(rerun)
  );
  if (index < 0 || !isOpenOrder(create, await pageBefore(false), index === failed ? other : await pageBefore(true)))
    return [];
  const detail = `\`${failure.step}\` fails when the same rows are seeded in another order.`;
  const advice = "Unless the app's query sorts these rows, name the row by its text, or seed the field that they are sorted by.";
  return [{ kind: "open-order", index, detail, advice }];
}

// src/faults/verdict.ts
var IF_SURVIVED = [
  ["vacuous", ["no-actions", "no-data"]],
  ["weak", ["lost-write", "allowed"]]
];
function placeOf({ steps, start }, index) {
  const line = steps[Math.max(0, index)]?.line ?? start.line;
  return { step: new Set(steps.map((step) => step.line).filter((other) => other <= line)).size || 1, line };
}
function judge2(faults) {
  const open2 = faults.filter(({ caught: caught2 }) => !caught2);
  const reasons = [
    ...IF_SURVIVED.map(
      ([proof, kinds]) => [proof, open2.find((one) => !one.isUnjudged && kinds.includes(one.kind))]
    ),
    ["inconclusive", open2.find(({ isUnjudged }) => isUnjudged)]
  ];
  for (const [proof, worst] of reasons) {
    if (worst) return { proof, proofReason: `${worst.detail} ${worst.advice}`, proofAdvice: worst.advice };
  }
  const caught = faults.flatMap((fault) => fault.caught ? fault.detail : []);
  return { proof: caught.length > 0 ? "proven" : "inconclusive", proofReason: caught.join(" ") };
}
function verdictOf(script, trials, hazards = []) {
  const faults = trials.toSorted((a, b) => a.index - b.index).map(({ kind, index, outcome, ...said }) => ({
    kind,
    ...placeOf(script, index),
    ...said,
    caught: outcome === "caught",
    ...outcome === "unjudged" && { isUnjudged: true }
  }));
  const placed = hazards.map(({ index, ...hazard }) => ({ ...hazard, ...placeOf(script, index) }));
  return { ...judge2(faults), faults, ...placed.length > 0 && { hazards: placed } };
}

// src/faults/prove.ts
async function tryFaults(subject, unjudged2) {
  const { script } = subject;
  const control = await runControl(subject);
  if ("step" in control) return unjudged2(`With no fault, it failed once at \`${control.step}\`: ${control.message}`);
  const writes = writesIn(control);
  const values = await withChangedValues(subject, control, writes);
  const lost = await withLostWrites(subject, control, writes, values.readBack);
  const trials = [
    ...lost.trials,
    ...values.trials.flatMap(([write, trial]) => lost.real.has(write) ? trial : [])
  ];
  const refusals = await withRefusalsAllowed(subject, control);
  if (firstAction(script) === START) {
    const trial = refusals.length === 0 ? await withoutData(subject, control.lease.values) : void 0;
    if (trial?.outcome === "survived") refusals.push(...await withSilentRefusalsAllowed(subject, control));
    if (trial && refusals.length === 0) trials.push(trial);
  } else {
    const trial = await withoutActions(subject, lost.needsActions);
    if (trial.outcome === "caught" || !refusals.some(({ outcome, index }) => outcome === "caught" && index >= trial.index)) {
      trials.push(trial);
    }
  }
  const hazards = [...control.hazards, ...fixedDates(subject), ...await openOrder(subject)];
  return verdictOf(script, [...trials, ...refusals], hazards);
}
function prove(subject) {
  const index = firstAction(subject.script);
  const kind = index === START ? "no-data" : "no-actions";
  const unjudged2 = (detail) => verdictOf(subject.script, [{ kind, index, outcome: "unjudged", detail, advice: RUN_AGAIN }]);
  return tryFaults(subject, unjudged2).catch(
    (cause) => unjudged2(`A fault could not be set up: ${asStepFailure(cause).message}`)
  );
}

// src/faults/rest.ts
var REST = { probes: 6, ms: 500 };
var STILL = { probes: 2, ms: 0 };
var STATE3 = "[testPlanner.isStill(), location.href, document.readyState, document.documentElement.outerHTML.length].join()";
function restWatch(world, times) {
  const { requests, settings } = world;
  let due = 0;
  return (index) => {
    const [began, usual] = [performance.now(), times.get(index) ?? 0];
    due = index === START ? began : due + usual;
    let [last, restingSince, probes] = ["", 0, 0];
    return async () => {
      await settle(world, "rest");
      const shown = await within(settings.stepMs, world.page.evaluate(STATE3), "");
      const [state, now] = [`${shown} ${requests.all.length}`, performance.now()];
      if (!shown || state !== last || requests.unanswered.some((one) => one.began > requests.actedAt)) {
        [last, restingSince, probes] = [state, now, 0];
      }
      const isAlone = world.page.frames().length === 1 && world.page.workers().length === 0;
      const least = shown.startsWith("true") && isAlone && requests.unanswered.length === 0 ? STILL : REST;
      const isAtRest = ++probes >= least.probes && now - restingSince > least.ms + (least === STILL ? 0 : usual);
      return isAtRest && now > Math.max(due, began + 2 * usual) + least.ms;
    };
  };
}
function skippingSilence(world, isUnderFault) {
  return async (call2, step) => {
    let hasSkipped = false;
    world.skipsSilence = () => hasSkipped = isAssertion(step);
    await call2().finally(() => world.skipsSilence = void 0);
    if (hasSkipped && isUnderFault) await call2();
  };
}

// src/engine/worker/known-bug.ts
function givingUpAtBug(world, { script, pin }) {
  const watchRest = restWatch(world, /* @__PURE__ */ new Map());
  return (index) => {
    world.isHopeless = void 0;
    if (!pin?.seen || script.steps[index]?.line !== pin.line) return;
    const isAtRest = watchRest(index);
    world.isHopeless = async (failure) => {
      const isKnown = seenIn(world, failure) === pin.seen && await isAtRest();
      if (isKnown) world.isHopeless = void 0;
      return isKnown;
    };
  };
}

// src/engine/worker/subject.ts
var import_promises7 = require("node:timers/promises");
var FirstRun = class {
  constructor(script) {
    this.script = script;
  }
  script;
  taps = { sockets: false, devSocket: false };
  hasConnection = false;
  methods = /* @__PURE__ */ new Map();
  acting = START;
  before = (index) => {
    const step = this.script.steps[index];
    if (step && !isAssertion(step)) this.acting = index;
  };
  watch(context) {
    context.on("request", (request3) => {
      this.hasConnection ||= request3.resourceType() === "eventsource";
      if (!["document", "fetch", "xhr"].includes(request3.resourceType())) return;
      this.methods.set(this.acting, [...this.methods.get(this.acting) ?? [], request3.method()]);
      this.taps.devSocket ||= "next-action" in request3.headers() && "x-nextjs-request-id" in request3.headers();
    });
    context.on(
      "page",
      (page) => page.on("websocket", (socket) => {
        this.hasConnection ||= !DEV_SOCKET.test(socket.url());
        const onFrame = () => {
          this.taps.sockets ||= this.acting > START && !DEV_SOCKET.test(socket.url());
        };
        socket.on("framesent", onFrame).on("framereceived", onFrame);
      })
    );
  }
  get onlyGets() {
    return [...this.methods].flatMap(
      ([index, methods]) => this.script.steps[index]?.role === "acts" && methods.every((method) => method === "GET") ? index : []
    );
  }
};
function subjectOf(session, job, first, times) {
  const { script, scenario, create } = job;
  let usual = times;
  function inWorld(change, work) {
    const tap = new Tap(first.taps);
    return withData(
      session,
      { scenario, ...script.start, ...change },
      (seeded) => withWorld(
        session,
        script,
        { ...seeded, standIn: change.standIn },
        { interceptor: tap },
        (world, loginFailure) => {
          const watchRest = change.isPatient ? void 0 : restWatch(world, usual);
          const directed = (how = {}) => ({
            ...how,
            around: first.hasConnection ? skippingSilence(world, !change.isPatient && !change.isReversed) : void 0,
            async before(index) {
              await how.before?.(index);
              const step = script.steps[index];
              if (step && !isAssertion(step)) tap.acting = index;
              world.isHopeless = watchRest?.(index);
            }
          });
          tap.world = world;
          const playAgain = async (how) => {
            if (loginFailure) return loginFailure;
            const played = await play(world, script, directed(how));
            if (first.hasConnection && change.isPatient && !played.failure) usual = played.times;
            return played.failure;
          };
          return work({ world, tap, lease: seeded.lease, play: playAgain });
        }
      )
    );
  }
  async function rerun(change, work) {
    await ask(session, { turn: "anew" });
    return inWorld(change, work);
  }
  async function during(turn, work) {
    await ask(session, { turn });
    return work().finally(() => ask(session, { turn: "acting" }));
  }
  const turns = {
    undisturbed: (work) => during("undisturbed", work),
    stepAside: (ms) => during("aside", () => (0, import_promises7.setTimeout)(ms))
  };
  const tables = async () => (await ask(session, { wants: "tables" }))?.tables;
  const hasDatabase = async () => Boolean((await ask(session, { wants: "database" }))?.isKnown);
  const mayHold = async (searches, texts) => (await ask(session, { searches, texts }))?.mayHold !== false;
  const { scenarios } = session.order;
  return {
    script,
    scenario,
    create,
    scenarios,
    onlyGets: first.onlyGets,
    rerun,
    hasDatabase,
    tables,
    mayHold,
    ...turns
  };
}

// src/engine/worker/run-test.ts
var MOST_REACHED = 500;
function followWorld({ requests, settings }) {
  const [addressesBefore, requestsBefore] = [requests.addresses.length, requests.all.length];
  return () => {
    const pages = requests.addresses.slice(addressesBefore).flatMap((address) => URL.canParse(address) ? new URL(address) : []).flatMap(
      ({ origin, pathname, search, hash }) => settings.origins.includes(origin) ? pathname + search + hash : []
    );
    const sent = requests.all.slice(requestsBefore).filter(({ type: type3, url }) => ["document", "fetch", "xhr", "eventsource"].includes(type3) && isTheApps(settings, url)).map(({ method, url }) => [`${method} ${url.pathname}`, { method, path: url.pathname }]);
    return {
      pages: [...new Set(pages)].slice(0, MOST_REACHED),
      requests: [...new Map(sent).values()].slice(0, MOST_REACHED)
    };
  };
}
var atStart = (failure, { script }) => failure.at !== "login" ? failure : {
  ...failure,
  line: script.start.line,
  message: `It is line ${failure.line} of ${PATHS.loginSkill}. ${failure.message}`
};
async function withPictures(world, failure, path, isTraced) {
  const saved = (file, saving) => within(
    world.settings.stepMs,
    saving.then(() => file),
    void 0
  );
  const screenshot = await saved(path, world.page.screenshot({ path }));
  const people = isTraced ? [.../* @__PURE__ */ new Set([world.person, ...world.people.values()])] : [];
  const [trace, ...others] = await Promise.all(
    people.map(({ name, context }, index) => {
      const zip = path.replace(/\.png$/, index === 0 ? ".zip" : `-${name.match(/\w+/g)?.join("-")}.zip`);
      return saved(zip, context.tracing.stop({ path: zip }));
    })
  );
  return {
    ...failure,
    screenshot,
    trace,
    ...others.length > 0 && { otherTraces: others.flatMap((zip) => zip ?? []) }
  };
}
async function runTest(session, job) {
  const { scenario, script, screenshot } = job;
  const { isTraced } = session.order;
  const hooks = {};
  const first = job.prove ? new FirstRun(script) : void 0;
  hooks.onContext = async (context) => {
    first?.watch(context);
    if (isTraced) await context.tracing.start({ screenshots: true, snapshots: true });
  };
  const began = performance.now();
  const { times, ...outcome } = await withData(
    session,
    { scenario, ...script.start },
    (seeded) => withWorld(session, script, seeded, hooks, async (world, loginFailure) => {
      const reached = followWorld(world);
      const limitPatience = givingUpAtBug(world, job);
      const before = (index) => [first?.before(index), limitPatience(index)];
      const played = loginFailure ? void 0 : await play(world, script, { before, isTraced });
      const failed = loginFailure ? atStart(loginFailure, job) : played?.failure;
      const failure = failed && await withPictures(world, failed, screenshot, isTraced);
      await world.finishWrites();
      const appErrors = incidentsOf(world).flatMap(({ kind, message }) => kind === "fault" ? message : []);
      return { times: played?.times, failure, appErrors, reached: reached() };
    })
  );
  const ms = Math.round(performance.now() - began);
  if (outcome.failure || !first || !times) return { ...outcome, ms };
  return { ...outcome, ms, verdict: await prove(subjectOf(session, job, first, times)) };
}

// src/engine/worker/stock-firefox.ts
var COLOUR_SCHEME = "emulation.setMediaFeaturesOverride";
function tolerateStockFirefox(browser) {
  const session = browser._connection?.toImpl?.(browser)?._browserSession;
  if (!session) return;
  const send2 = session.send.bind(session);
  session.send = (method, ...rest) => method === COLOUR_SCHEME ? send2(method, ...rest).catch(() => ({})) : send2(method, ...rest);
}

// src/engine/worker/folding.ts
var LONG_PAGE = 60;
var FEWEST_ROWS = 5;
var FEWEST_ITEMS = 15;
var LONGEST_UNIT = 8;
var NAMED_CONTROL = /^\s*- '?(button|link|checkbox|switch|combobox) "[^"]*"/;
var depthOf = (line) => line.search(/\S|$/);
var roleOf = ([line = ""]) => /- '?([\w/]+)/.exec(line)?.[1] ?? "";
var isHeader = (node) => node.some((line) => /^\s*- '?columnheader/.test(line));
function nodesOf(lines) {
  const nodes = [];
  for (const line of lines) {
    if (nodes.length > 0 && depthOf(line) > depthOf(lines[0] ?? "")) nodes.at(-1)?.push(line);
    else nodes.push([line]);
  }
  return nodes;
}
function rowsAt(nodes, size) {
  const first = nodes.slice(0, size);
  const controls = first.flat().flatMap((line) => NAMED_CONTROL.exec(line)?.[0] ?? []);
  const role = size === 1 ? roleOf(first[0] ?? []) : "";
  const isMarkedUp = ["row", "listitem", "article"].includes(role);
  const units = [];
  for (let at = 0; at + size <= nodes.length; at += size) {
    const unit = nodes.slice(at, at + size);
    const isLike = unit.every((node, index) => roleOf(node) === roleOf(first[index] ?? []) && !isHeader(node));
    if (!isLike || !(isMarkedUp || unit.flat().some((line) => controls.includes(NAMED_CONTROL.exec(line)?.[0] ?? ""))))
      break;
    units.push(unit.flat());
  }
  const sharesControl = controls.some(
    (control) => units.every((unit) => unit.some((line) => line.startsWith(control)))
  );
  return units.length >= (role === "row" || sharesControl ? FEWEST_ROWS : FEWEST_ITEMS) ? units : [];
}
function fold(lines) {
  const folded2 = [];
  for (let nodes = nodesOf(lines); nodes.length > 0; ) {
    const size = Array.from({ length: LONGEST_UNIT }, (_, index) => index + 1).find(
      (size2) => rowsAt(nodes, size2).length > 0
    );
    const [first, ...others] = size ? rowsAt(nodes, size) : [];
    const [head = "", ...children] = nodes[0] ?? [];
    if (first) {
      const last = others.at(-1)?.find((line) => /"|: \S/.test(line))?.replace(/^\s*- |:$/g, "") ?? "";
      folded2.push(
        ...first,
        `${" ".repeat(depthOf(head))}- (${others.length} more like it, which --all shows. The last: ${shortened(last, 120)})`
      );
    } else folded2.push(head, ...roleOf([head]) === "navigation" ? children : fold(children));
    nodes = nodes.slice((size ?? 1) * (others.length + 1));
  }
  return folded2;
}
var foldRepeats = (lines) => lines.length > LONG_PAGE ? fold(lines) : lines;

// src/engine/worker/offers.ts
var MOST_OF_A_KIND2 = 30;
var MOST_ALIKE = 3;
var ROWS2 = "tr, li, [role=row], [role=listitem]";
var ICON_CLASS = /^\.(?:lucide|fa|bi|mdi|icon|icon-tabler|tabler-icon|ti|ph|ri|pi|bx|ion|glyphicon|octicon|feather|ic|i)-(.+)$/;
var ICON_STYLE = /^(solid|regular|light|brands|fw|lg|sm|xs|md|icon|tabler|button|btn|only|\d.*)$/;
var isGenerated = (name) => /\d{2}|_r_|[:«]r\w*[:»]|^(css|sc|jsx|radix|headlessui|mui)-|[a-z]\d[a-z]|^[a-z]{1,2}\d+$/i.test(name);
function iconName(icons) {
  const names2 = icons.flatMap((icon) => icon.startsWith(".") ? ICON_CLASS.exec(icon)?.[1] ?? [] : icon);
  const plain2 = names2.map((name) => name.replace(/([.-][\w-]{8,})?\.(svg|png|webp|gif)$|Icon$|^icon-|-icon$/g, ""));
  return plain2.find((name) => name && !ICON_STYLE.test(name) && !isGenerated(name));
}
function cluesOf(elements, { testIds, rows }) {
  const textsIn2 = (root, without) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode() && texts.length < 200) texts.push(walker.currentNode);
    return texts.filter(
      ({ data, parentElement }) => new RegExp("\\p{L}.|\\d\\d", "u").test(data) && parentElement?.checkVisibility() && !without?.contains(parentElement) && !(without && parentElement.closest("button"))
    );
  };
  const words = (text) => text?.data.replace(/\s+/g, " ").trim().replace(/^(.{30}\S*).*/, "$1") ?? "";
  return elements.map((element) => {
    const row = element.parentElement?.closest(rows);
    const around = testPlanner.lineOf(element).slice(1).find((node) => textsIn2(node, element).length > 0);
    const texts = around ? textsIn2(around, element) : [];
    const earlier = texts.filter((text) => element.compareDocumentPosition(text) & Node.DOCUMENT_POSITION_PRECEDING);
    const rowText = row && words(textsIn2(row, element)[0]);
    return {
      testId: testIds.map((name) => element.getAttribute(name)).find(Boolean) ?? void 0,
      title: element.getAttribute("title") ?? void 0,
      placeholder: element.getAttribute("placeholder") ?? void 0,
      icons: testPlanner.iconsOf(element),
      own: words(textsIn2(element)[0]),
      row: rowText ? { kind: row.matches("tr, [role=row]") ? "row" : "item", text: rowText } : void 0,
      near: [...new Set([texts[0], earlier.at(-1), texts[earlier.length], texts[1]].map(words))].filter(Boolean)
    };
  });
}
function basesOf(kind, { testId, title, placeholder, icons, own }) {
  if (kind?.startsWith('"')) return [kind];
  const icon = iconName(kind ? icons.filter((name) => name !== testId) : icons);
  return [
    !kind && own && `text ${quote(own)}`,
    icon && (kind ? `${kind} with the icon ${quote(icon)}` : `icon ${quote(icon)}`),
    title && `element titled ${quote(title)}`,
    placeholder && `element with placeholder ${quote(placeholder)}`,
    testId && !isGenerated(testId) && `element with test id ${quote(testId)}`
  ].flatMap((base) => base || []);
}
function phrasesFor(kind, clues) {
  const bases = basesOf(kind, clues);
  const all = [.../* @__PURE__ */ new Set([...bases, ...kind ? [kind] : []])];
  const { row, near } = clues;
  const places = [
    ...row ? [`in the ${quote(row.text)} ${row.kind}`] : [],
    ...near.map((text) => `beside the text ${quote(text)}`)
  ];
  const counted = (place) => [...Object.keys(ORDINALS), "last"].map((nth) => `the ${nth} ${all[0]}${place}`);
  return [
    ...bases.map((base) => `the ${base}`),
    ...places.flatMap((place) => all.map((base) => `the ${base} ${place}`)),
    ...all.length > 0 ? [...row ? counted(` ${places[0]}`) : [], ...counted("")] : []
  ];
}
async function finds(world, phrase, element) {
  const written2 = JSON.stringify(readTarget(new Cursor(tokenise(`click: ${phrase}`).slice(1))));
  const found = await glance(
    world,
    JSON.parse(written2, (_key, value) => Array.isArray(value) ? showText(value) : value)
  );
  return found?.count === 1 && await found.matches.and(element.or(element.locator("*"))).count() === 1;
}
async function offersFor(world, kind, all, lines) {
  const seen = all.locator(only("seen"));
  const clues = await seen.evaluateAll(cluesOf, { testIds: world.settings.testIds, rows: ROWS2 });
  const times = /* @__PURE__ */ new Map();
  let offered = 0;
  for (const [index, clue] of clues.entries()) {
    const likeness = kind ? `${basesOf(kind, clue)}` : `${iconName(clue.icons)}`;
    times.set(likeness, (times.get(likeness) ?? 0) + 1);
    const isKnown = kind?.startsWith('"') && clue.row;
    const most = likeness === "" || !kind ? MOST_OF_A_KIND2 / 3 : MOST_ALIKE;
    if (isKnown || (times.get(likeness) ?? 0) > most || ++offered > MOST_OF_A_KIND2) continue;
    for (const phrase of phrasesFor(kind, clue)) {
      if (!await finds(world, phrase, seen.nth(index))) continue;
      lines.push(
        `- ${phrase}${clue.near[0] && kind && !/ (beside|in) the /.test(phrase) ? ` (near "${clue.near[0]}")` : ""}`
      );
      break;
    }
  }
}
async function offerTargets(world, tree) {
  const { page, settings } = world;
  const lines = [];
  const listed = [...tree.matchAll(/^\s*- '?(\w+)(?: "((?:[^"\\]|\\.)*)")?/gm)].map(([, role = "", name = ""]) => ({ role, name: NO_NAME.test(name) ? "" : name.replace(/\\(.)/g, "$1") })).filter(({ role }) => CONTROLS.includes(role));
  const keys = listed.map(({ role, name }) => `${role} ${name}`);
  async function offerAll() {
    for (const [index, { role, name }] of listed.entries()) {
      const isFirst = keys.indexOf(keys[index] ?? "") === index;
      if (!isFirst || name && keys.lastIndexOf(keys[index] ?? "") === index) continue;
      await offersFor(
        world,
        name ? `${quote(name)} ${role}` : role,
        page.getByRole(role, { name: name ? named2(name) : NO_NAME }),
        lines
      );
    }
    await offersFor(world, void 0, page.locator("body *").locator(only("onlyPointer")), lines);
  }
  await within(settings.stepMs, offerAll(), void 0);
  return [...lines];
}

// src/engine/worker/views.ts
var MOST_LINES = 600;
async function readPage(world) {
  const { page, settings } = world;
  await settle(world, "state").catch(() => {
  });
  const status = page.evaluate(`performance.getEntriesByType('navigation')[0]?.responseStatus`);
  return { status: await within(settings.stepMs, status, void 0), tree: await treeOf(world) };
}
async function viewOf(world, failure, showsAll = false) {
  const { data } = world;
  const { tree, status } = await readPage(world);
  const whole = withTokens(tree, data).split("\n");
  const lines = showsAll ? whole : foldRepeats(whole);
  const leftOut = lines.length > MOST_LINES ? [`(${lines.length - MOST_LINES} more lines)`] : [];
  const unnamed = await offerTargets(world, tree);
  return {
    address: currentAddress(world),
    status,
    tree: [...lines.slice(0, MOST_LINES), ...leftOut].join("\n"),
    unnamed: unnamed.map((line) => withTokens(line, data)),
    failure
  };
}
function takeViews(session, { scenario, scripts, showsAll }) {
  const first = scripts[0];
  return withData(
    session,
    { scenario, ...first.start },
    (seeded) => withWorld(session, first, seeded, {}, async (world, loginFailure) => {
      if (loginFailure) return { views: [await viewOf(world, loginFailure)] };
      const views = [];
      for (const script of scripts) {
        const { failure } = await play(world, script);
        views.push(await viewOf(world, failure, showsAll));
      }
      return { views };
    })
  );
}

// src/engine/worker/try-login.ts
var LOADS = 3;
var MOST_OF_A_KIND3 = 5;
function see(session, { script }, seeded, as, loads = LOADS) {
  return withWorld(session, { ...script, start: { ...script.start, as } }, seeded, {}, async (world, loginFailure) => {
    const seen = { samples: [], failure: loginFailure };
    while (!seen.failure && seen.samples.length < loads) {
      await world.page.goto("about:blank");
      seen.failure = (await play(world, script)).failure;
      if (seen.failure) break;
      const { tree, status } = await readPage(world);
      const { pathname, hash } = new URL(world.page.url());
      const passwords = await within(
        world.settings.stepMs,
        world.page.locator("input[type=password]:visible").count(),
        0
      );
      Object.assign(seen, { status, path: pathname + hash, asksForPassword: passwords > 0 });
      seen.samples.push(wordsIn(withTokens(tree, world.data)));
    }
    return seen;
  });
}
function forged({ cookies, headers = {} }) {
  const spoil = (value) => value.replace(/\S+$/, (secret) => secret.replace(/[a-z0-9]/gi, (char) => char === "a" ? "b" : "a"));
  return {
    cookies: cookies?.map((cookie) => ({ ...cookie, value: spoil(cookie.value) })),
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, spoil(value)]))
  };
}
function someOfEachKind(aliases) {
  const kindOf = (alias) => alias.replace(/\d+$/, "");
  return aliases.filter(
    (alias) => aliases.filter((other) => kindOf(other) === kindOf(alias)).indexOf(alias) < MOST_OF_A_KIND3
  );
}
async function tryUsers(session, job, seeded, outsiders) {
  const { auth, testRunId } = seeded.lease;
  const users = usersOf(auth, testRunId);
  for (const user of /* @__PURE__ */ new Set([...job.users ?? [], ...someOfEachKind([...users.keys()])])) {
    const seen = await see(session, job, seeded, user, 2);
    if (seen.failure) return { failure: seen.failure, user };
    const isElsewhere = outsiders.every(({ path, status }) => path !== seen.path || status !== seen.status);
    const words = onlyIn(
      seen.samples,
      outsiders.flatMap(({ samples }) => samples)
    );
    if (!isElsewhere && words.length === 0) return { login: "same", user };
  }
  return { login: "works" };
}
function tryLogin(session, job) {
  return withData(session, { scenario: job.scenario, signedOut: false }, async (seeded) => {
    const { lease } = seeded;
    const seeWith = (auth) => see(session, job, { ...seeded, lease: { ...lease, auth } });
    const member = await seeWith(lease.auth);
    if (member.failure) return { failure: member.failure };
    const visitor = await seeWith({});
    const isSentAway = member.path === visitor.path && member.path !== job.script.start.path.replace(/\?[^#]*/, "");
    if (member.asksForPassword && visitor.asksForPassword && isSentAway) return { login: "login-page" };
    if (onlyIn(member.samples, visitor.samples).length === 0) return { login: "same" };
    if ((member.status ?? 200) >= 400) return { login: "error-page" };
    const outsiders = needsLoginForm(lease.auth) ? [visitor] : [visitor, await seeWith(forged(lease.auth))];
    if (onlyIn(
      member.samples,
      outsiders.flatMap(({ samples }) => samples)
    ).length === 0)
      return { login: "same" };
    return tryUsers(session, job, seeded, outsiders);
  });
}

// src/engine/worker/main.ts
var POLL_MS = 50;
async function launchBrowser({ playwright, name, options }) {
  const load = (0, import_node_module.createRequire)((0, import_node_path7.join)((0, import_node_fs4.realpathSync)(playwright), "cli.js"));
  const library = load("playwright");
  await registerSelectors(library.selectors);
  const browser = await library[name].launch({
    ...options,
    timeout: 12e4,
    handleSIGTERM: false,
    handleSIGHUP: false
  });
  if (options.channel === "moz-firefox") tolerateStockFirefox(browser);
  return browser;
}
async function perform(session) {
  const { job } = session.order;
  try {
    if (job.kind === "sweep") return { swept: await performSweep(session, job) };
    if (job.kind === "look") return await takeViews(session, job);
    return await (job.kind === "login" ? tryLogin(session, job) : runTest(session, job));
  } catch (cause) {
    if (!(cause instanceof DataRefused)) throw cause;
    const line = job.kind === "look" ? 1 : job.script.start.line;
    const failure = {
      at: "start",
      line,
      step: "Seed its data",
      code: "other",
      message: cause.message,
      nearest: []
    };
    return job.kind === "look" ? { views: [{ address: "", tree: "", unnamed: [], failure }] } : { failure };
  }
}
async function serve(socket, token, launching) {
  const channel = channelOn(socket);
  channel.send(hashOf(token));
  const order = await channel.receive() === token ? await channel.receive() : void 0;
  if (!order) return void socket.destroy();
  const quit = () => process.exit();
  socket.on("close", quit);
  try {
    const browser = await launching;
    const outcome = await perform({ browser, order, channel });
    if (!browser.isConnected()) throw new Error("The browser ended in the middle of a test");
    socket.off("close", quit);
    channel.send({ outcome });
  } catch (cause) {
    server.close();
    channel.send({ error: errorMessage(cause) });
    socket.end();
  }
}
var server = (0, import_node_net2.createServer)();
async function main([root = "", file = ""]) {
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  const isWrittenDown = (0, import_node_events.once)(process, "disconnect");
  const [{ launch, token }] = await (0, import_node_events.once)(process, "message");
  await (0, import_node_events.once)(server.listen(0, "127.0.0.1"), "listening");
  process.send?.(server.address().port);
  const launching = launchBrowser(launch);
  launching.then((browser) => browser.on("disconnected", () => server.close())).catch(() => {
  });
  server.on("connection", (socket) => void serve(socket, token, launching));
  await isWrittenDown;
  setInterval(() => {
    if (readLocal(root, file)?.token !== token || !isWanted(root)) process.exit();
  }, POLL_MS);
}
process.on("unhandledRejection", () => {
});
void main(process.argv.slice(2));
