"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/runner/worker/main.ts
var main_exports = {};
__export(main_exports, {
  bodies: () => bodies
});
module.exports = __toCommonJS(main_exports);
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");

// src/app/redact.ts
var MASK = "[redacted]";
var SECRET_NAME = /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
var SECRET_VALUE = /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
var URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
var SHORTEST = 6;
var hidden = /* @__PURE__ */ new Set();
function looksSecret(name, value) {
  return value.length >= SHORTEST && (SECRET_NAME.test(name) || SECRET_VALUE.test(value));
}
function hide(value, shortest = SHORTEST) {
  const escaped = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split("\n"), ...escaped]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}
function without(values, text) {
  return values.filter((value) => text.includes(value)).sort((a, b) => b.length - a.length).reduce((rest, value) => rest.replaceAll(value, MASK), text).replace(URL_PASSWORD, `$1${MASK}@`);
}
var redact = (text) => without([...hidden], text);

// src/runner/plan.ts
var NO_SCENARIO = "none";
var EMPTY_SCENARIO = "empty";
var RUN_FOLDER_VARIABLE = "TEST_PLANNER_RUN";
var SEEDS_VARIABLE = "TEST_PLANNER_SEEDS";
var OUTCOME = "outcome";
var ENOUGH_FILE = "enough";
var MAY_BE_SLOW = "The app had not answered a request yet, so it may only be slow.";

// src/runner/suspicion.ts
var showsBug = ({ at, line }, bugLine) => bugLine !== void 0 && line >= bugLine && (at === "action" || at === "assertion");

// src/runner/worker/deadline.ts
async function within(ms, work, fallback) {
  let timer;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, ms, fallback);
  });
  try {
    return await Promise.race([work.catch(() => fallback), late]);
  } finally {
    clearTimeout(timer);
  }
}

// src/runner/worker/lease.ts
var import_node_crypto2 = require("node:crypto");
var import_node_events = require("node:events");
var import_node_http = require("node:http");
var import_consumers = require("node:stream/consumers");

// validators/scenario-data/tokens.ts
var RUN_ID = "testRunId";
var SHORT_RUN_ID = "testRunShortId";
var PORTABLE_RUN_ID = { strategy: "derived", source: RUN_ID, format: `{${RUN_ID}}` };

// src/factory/recipes/hash.ts
var import_node_crypto = require("node:crypto");
function shortHash(text) {
  return (0, import_node_crypto.createHash)("sha256").update(text).digest("hex").slice(0, 8);
}

// src/runner/worker/lease.ts
async function ask(asked) {
  const sent = (0, import_node_http.request)(process.env[SEEDS_VARIABLE], { method: "POST", agent: false });
  const [response] = await (0, import_node_events.once)(sent.end(JSON.stringify(asked)), "response");
  return await (0, import_consumers.json)(response);
}
function hideSecrets({ auth: { cookies = [], headers = {}, credentials = {} } }) {
  for (const value of [...cookies.map((cookie) => cookie.value), ...Object.values(headers)]) hide(value);
  for (const [name, text] of Object.entries(credentials)) if (looksSecret(name, text)) hide(text);
}
async function withLease(scenario, logsIn, work) {
  const isSeeded = scenario !== NO_SCENARIO;
  const unseeded = { testRunId: (0, import_node_crypto2.randomUUID)(), auth: {}, values: {}, refs: {} };
  const lease = isSeeded ? await ask({ up: scenario, logsIn }) : unseeded;
  if (!lease) throw new Error(`The scenario "${scenario}" could not be seeded`);
  const { testRunId } = lease;
  hideSecrets(lease);
  try {
    return await work({
      ...lease,
      values: { [RUN_ID]: testRunId, [SHORT_RUN_ID]: shortHash(testRunId), ...lease.values }
    });
  } finally {
    if (isSeeded) await ask({ down: testRunId });
  }
}

// src/project/text.ts
var escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

// src/runner/worker/page-text.ts
var SHORTEST_VALUE = 4;
var isSerialId = (name, value) => name.endsWith("_id") && /^\d{1,9}$/.test(value);
var treeOf = ({ page, plan }) => within(plan.stepMs, page.locator("body").ariaSnapshot(), "");
function addressOf(url, baseUrl) {
  const { origin } = new URL(baseUrl);
  return url.startsWith(`${origin}/`) ? url.slice(origin.length) : url;
}
var currentAddress = (page, baseUrl) => addressOf(page.url(), baseUrl);
function withTokens(text, data) {
  const names = new Map(
    Object.entries(data).filter(([name, value]) => value.length >= SHORTEST_VALUE && !isSerialId(name, value)).flatMap(([name, value]) => [value, encodeURIComponent(value)].map((form) => [form, name])).reverse()
  );
  if (names.size === 0) return redact(text);
  const forms = [...names.keys()].sort((a, b) => b.length - a.length);
  const pattern = forms.map((form) => {
    const escaped = escapeRegExp(form);
    return new RegExp("^\\p{L}+$", "u").test(form) ? `(?<!\\p{L})${escaped}(?!\\p{L})` : escaped;
  });
  return redact(text.replace(new RegExp(pattern.join("|"), "gu"), (found) => `{{${names.get(found)}}}`));
}

// validators/steps/types.ts
var isNavigation = ({ verb }) => ["refresh", "back", "navigate"].includes(verb);
function isAssertion(step) {
  return step.verb === "assert";
}

// src/runner/worker/failure.ts
var import_node_util = require("node:util");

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
  config: "autonoma/config.json",
  evidence: "autonoma/evidence.json",
  inventory: "autonoma/inventory.json",
  fingerprints: "autonoma/fingerprints.json",
  failure: "autonoma/failure.md",
  /** Machine-local state. It holds its own .gitignore. */
  local: "autonoma/.local"
};

// validators/steps/text.ts
var UNSAFE = /["“”]|\\(?=["“”]|u\{|$)|(?<=\{)\{|[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/giu;
function quote(text) {
  const escaped = (char) => '"\u201C\u201D'.includes(char) ? `\\${char}` : `\\u{${char.codePointAt(0)?.toString(16)}}`;
  return `"${text.replace(UNSAFE, escaped)}"`;
}
function showText(text) {
  return text.map((part) => typeof part === "string" ? part : `{{${part.token}}}`).join("");
}

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file, line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
var error = withSeverity("error");
var strict = withSeverity("strict");
var warning = withSeverity("warning");

// src/project/errors.ts
var Stop = class extends Error {
  diagnostics;
  constructor(findings) {
    const diagnostics = Array.isArray(findings) ? findings : [error(findings)];
    super(diagnostics.map(({ message }) => message).join(" "));
    this.diagnostics = diagnostics;
  }
};
var CannotRun = class extends Stop {
};
function errorCode(cause) {
  return cause?.code;
}
function errorMessage(cause) {
  return cause instanceof Error ? cause.message : String(cause);
}

// src/runner/worker/failure.ts
var MOST_NEAREST = 6;
var MOST_MATCHES = 10;
var AMBIGUOUS = /strict mode violation.*resolved to (\d+) elements/;
var SLOW_PAGE = /^page\.(?:goto|reload|goBack): Timeout (\d+)ms exceeded/;
var OBSTACLE = /element is (?:not \w+|outside of the viewport)|<.*> .*intercepts pointer events/g;
var FIELD = /^(textbox|searchbox|combobox|listbox|spinbutton|slider|checkbox|switch)\b/;
var short = (text, most = 160) => text.length > most ? `${text.slice(0, most)}\u2026` : text;
function comparedValues(text) {
  const diff = /^- Expected.*\n\+ Received.*\n([\s\S]*?)(?:^Call log:|$(?![\s\S]))/m.exec(text)?.[1];
  if (diff === void 0) return text.match(/^(Expected|Received)[^:\n]*: .*/gm) ?? void 0;
  const side = (mark) => diff.split("\n").flatMap((line) => [mark, " "].includes(line.charAt(0)) ? line.slice(1) : []).join(" ").trim();
  return [`Expected: "${side("-")}"`, `Received: "${side("+")}"`];
}
function symptom(text, step, seconds) {
  const loadMs = SLOW_PAGE.exec(text)?.[1];
  if (loadMs)
    return `The page did not load within ${Number(loadMs) / 1e3} s. The app may still be compiling it, so try again before you change anything. If this command started the app, its log is under ${PATHS.local}/.`;
  const matches = AMBIGUOUS.exec(text)?.[1];
  if (matches) return `The target matches ${matches} elements: narrow it with "in the \u2026" or "the first".`;
  const obstacle = text.match(OBSTACLE)?.at(-1);
  if (obstacle === "element is not visible")
    return "The target is there, but is not visible: it is hidden, or has no size, as an icon whose font did not load.";
  if (obstacle) return `The target is there, but ${short(obstacle)}.`;
  const compared = comparedValues(text)?.map((line) => short(line.replace(/\s+/g, " ")));
  if (/element\(s\) not found/.test(text)) return `Expected it within ${seconds} s, and nothing matches the target.`;
  if (compared && step?.verb === "assert" && step.that === "hidden") return "The target is visible.";
  if (compared) return `${compared.join(". ")}.`;
  const isMissing = step && !isAssertion(step) && /Timeout \d+ms exceeded[\s\S]*waiting for (?!.*navigat)/.test(text);
  if (isMissing && !text.includes("locator resolved to")) return `Nothing matched the target within ${seconds} s.`;
  return short((text.split("\n")[0] ?? "").replace(/^(Error: |\w+\.\w+: )+/, ""), 300).replace(/\.?$/, ".");
}
function explain({ page, plan, data, isLagging }, step, cause) {
  const text = withTokens((0, import_node_util.stripVTControlCharacters)(errorMessage(cause)), data);
  const address = withTokens(currentAddress(page, plan.baseUrl), data);
  const lag = step && isLagging() ? ` ${MAY_BE_SLOW}` : "";
  return `${symptom(text, step, plan.stepMs / 1e3)}${lag} The address is ${address}.`;
}
function pairsOf(text) {
  const plain = text.toLowerCase();
  return new Set([...plain].slice(1).map((_, index) => plain.slice(index, index + 2)));
}
function closestLines(tree, kind, words) {
  const wanted = pairsOf(words);
  const lines = tree.split("\n").map((line) => line.replace(/^\s*- |:$/g, ""));
  const scored = [...new Set(lines)].filter((line) => /[":]/.test(line) && !line.startsWith("/")).map((line) => {
    const pairs = pairsOf(line.replace(/^\w+:? /, ""));
    const shared = [...wanted].filter((pair) => pairs.has(pair)).length;
    const isKind = kind === "field" ? FIELD.test(line) : new RegExp(`^${kind}\\b`).test(line);
    const isMessage = /^(alert|status)\b/.test(line);
    return {
      line,
      score: 2 * shared / (wanted.size + pairs.size || 1) + (isKind ? 0.3 : 0) + (isMessage ? 0.6 : 0)
    };
  });
  const best = scored.sort((a, b) => b.score - a.score).slice(0, MOST_NEAREST);
  return best.map(({ line }) => short(line));
}
function describeMatches(locator) {
  return locator.evaluateAll(
    (elements) => elements.map((element, index) => {
      const words = (node) => (node.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, 80);
      const around = element.parentElement?.closest("tr, li, dialog, form, nav, article, section, header, [role]");
      const kind = around?.getAttribute("role") ?? around?.localName;
      const place = around ? ` in the ${kind} "${around.getAttribute("aria-label") ?? words(around)}"` : "";
      return `${index + 1}) ${element.localName} "${element.getAttribute("aria-label") ?? words(element)}"${place}`;
    })
  );
}
async function nearest(session, step, locate, cause) {
  const { page, data, plan } = session;
  if (locate && AMBIGUOUS.test(errorMessage(cause))) {
    const matches = await within(plan.stepMs, describeMatches(locate(page, data)), []);
    if (matches.length > 1) return matches.slice(0, MOST_MATCHES).map((match) => withTokens(match, data));
  }
  const target = "target" in step ? step.target : void 0;
  const words = showText(isAssertion(step) && "text" in step && step.text || target?.name || []);
  return closestLines(withTokens(await treeOf(session), data), target?.kind ?? "heading", words);
}

// src/runner/worker/lag.ts
var AWAITED = ["document", "script", "fetch", "xhr"];
var MOST_TRIES = 4;
function watchLag(context, { origins, stepMs }) {
  const open = /* @__PURE__ */ new Map();
  const isSlow = (began) => performance.now() - began > stepMs / 3;
  let lagsUntil = 0;
  const end = (request2) => {
    if (isSlow(open.get(request2) ?? performance.now())) lagsUntil = performance.now() + stepMs / 2;
    open.delete(request2);
  };
  context.on("request", (request2) => {
    const isAwaited = AWAITED.includes(request2.resourceType()) && origins.includes(new URL(request2.url()).origin);
    if (isAwaited) open.set(request2, performance.now());
  });
  context.on("response", (response) => setTimeout(() => open.delete(response.request()), stepMs / 2).unref());
  context.on("requestfinished", end);
  context.on("requestfailed", (request2) => open.delete(request2));
  return () => performance.now() < lagsUntil || [...open.values()].some(isSlow);
}
async function despiteLag(isLagging, assertion) {
  for (let tries = 1; ; tries++) {
    try {
      return await assertion();
    } catch (cause) {
      if (tries === MOST_TRIES || !isLagging()) throw cause;
    }
  }
}

// src/runner/worker/play.ts
var START = -1;
var STUCK_AFTER = 12;
async function attempt(session, index, act, how) {
  const finished = new AbortController();
  const ms = Math.max(6e4, session.plan.stepMs * STUCK_AFTER);
  const givenUp = new Promise((_, reject) => {
    const timer = setTimeout(() => reject(new Error(`The page did not answer for ${ms / 1e3} s.`)), ms);
    finished.signal.addEventListener("abort", () => clearTimeout(timer));
    how.hopeless?.(index, finished.signal).then(() => reject(new Error("The page came to rest without it.")), reject);
  });
  try {
    await Promise.race([act(), givenUp]);
  } finally {
    finished.abort();
  }
}
async function play(session, script, code, how = {}) {
  const { start, steps } = script;
  const times = /* @__PURE__ */ new Map();
  for (let index = START; index < steps.length; index++) {
    const [step, move] = [steps[index], code.steps[index]];
    if (step && how.skips?.(step, index)) continue;
    const source = step?.source ?? `Start at ${start.path}`;
    const act = async () => {
      if (move && step && isAssertion(step))
        await despiteLag(session.isLagging, () => move.play(session.page, session.data));
      else if (move) session.page = await move.play(session.page, session.data);
      else await code.start(session.page, how.startData ?? session.data);
    };
    how.before?.(index);
    const began = performance.now();
    try {
      await attempt(session, index, () => session.test.step(source, act), how);
    } catch (cause) {
      if (step && how.excuses?.(step)) continue;
      const at = !step ? "start" : isAssertion(step) ? "assertion" : "action";
      const near = step && !how.hopeless ? await nearest(session, step, move?.locate, cause) : [];
      const failure = { line: (step ?? start).line, step: source, message: explain(session, step, cause) };
      return { failure: { ...failure, nearest: near, at }, failedAt: index, times };
    }
    times.set(index, performance.now() - began);
    await how.after?.(index);
  }
  return { times };
}

// src/app/hosts.ts
var import_node_net = require("node:net");

// src/project/lock.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// validators/reading/limits.ts
var LIMITS = {
  /** Markdown, and the YAML inside it. */
  markdownBytes: 1024 * 1024,
  /** Compiled recipes list every record, so JSON gets more room. */
  jsonBytes: 16 * 1024 * 1024,
  nesting: 40,
  yamlAliases: 100
};

// src/project/files.ts
function exists(root, file) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(root, file));
}
function writeAtomic(root, file, content, newFileMode) {
  const path = (0, import_node_path.join)(root, file);
  const existing = (0, import_node_fs.statSync)(path, { throwIfNoEntry: false });
  if (existing?.isFile() && (0, import_node_fs.readFileSync)(path).equals(Buffer.from(content))) return;
  const target = existing ? (0, import_node_fs.realpathSync)(path) : path;
  const draft = (0, import_node_path.join)((0, import_node_path.dirname)(target), `.${(0, import_node_path.basename)(target)}.${process.pid}.tmp`);
  (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs.writeFileSync)(draft, content, { mode: existing?.mode ?? newFileMode, flush: true });
    (0, import_node_fs.renameSync)(draft, target);
  } finally {
    (0, import_node_fs.rmSync)(draft, { force: true });
  }
}
function localFile(root, name) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name}`;
}

// src/project/processes.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
function linuxProcess(pid) {
  try {
    const stat = (0, import_node_fs2.readFileSync)(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    if (fields[0] === "Z" || fields[0] === "X") return void 0;
    return { pid, parent: Number(fields[1]), group: Number(fields[2]), birth: fields[19] ?? "" };
  } catch {
    return void 0;
  }
}
function processMark(pid = process.pid) {
  return `${pid}-${process.platform === "linux" ? linuxProcess(pid)?.birth : Date.now()}`;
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
var marksMade = 0;
function uniqueMark() {
  return `${processMark()}-${++marksMade}`;
}

// src/project/lock.ts
var PATIENCE_MS = 10 * 6e4;
function tryLock(root, name) {
  const lock = prepare(root, name);
  if (lock.isHeld()) return void 0;
  return lock.tryToTake() || lock.tryToTake() ? lock.release : void 0;
}
function prepare(root, name) {
  const file = localFile(root, `locks/${name}`);
  const lock = (0, import_node_path2.join)(root, file);
  const mark = uniqueMark();
  const deadline = Date.now() + PATIENCE_MS;
  return {
    isHeld: () => liveMarks(lock).length > 0,
    tryToTake() {
      if (take(lock, mark)) return true;
      const [holder] = liveMarks(lock);
      if (!holder) removeIfEmpty(lock);
      if (Date.now() < deadline) return false;
      const message = `Process ${holder?.split("-")[0]} has held this lock for ten minutes.`;
      throw new CannotRun({ code: "lock.held", file, message, fix: "Let that process finish, or end it." });
    },
    release() {
      (0, import_node_fs3.rmSync)((0, import_node_path2.join)(lock, mark), { force: true });
      removeIfEmpty(lock);
    }
  };
}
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
function take(lock, mark) {
  const draft = `${lock}.${mark}`;
  (0, import_node_fs3.mkdirSync)(draft, { recursive: true });
  try {
    (0, import_node_fs3.writeFileSync)((0, import_node_path2.join)(draft, mark), "");
    (0, import_node_fs3.renameSync)(draft, lock);
    return true;
  } catch (cause) {
    (0, import_node_fs3.rmSync)(draft, { force: true, recursive: true });
    const taken = process.platform === "win32" ? ["EPERM", "EEXIST"] : ["ENOTEMPTY", "EEXIST"];
    if (taken.includes(errorCode(cause) ?? "")) return false;
    throw cause;
  }
}
function removeIfEmpty(lock) {
  try {
    (0, import_node_fs3.rmdirSync)(lock);
  } catch {
  }
}

// src/app/hosts.ts
function isThisMachine(host) {
  return /(^|\.)localhost\.?$/.test(host) || ["[::1]", "[::]", "0.0.0.0"].includes(host) || (0, import_node_net.isIPv4)(host) && host.startsWith("127.");
}

// src/runner/worker/reachable.ts
var import_node_net2 = require("node:net");
var PATIENCE_MS2 = 2e3;
var known = /* @__PURE__ */ new Map();
function isReachable({ origin, hostname, port, protocol }) {
  const answer = known.get(origin) ?? new Promise((resolve) => {
    const socket = (0, import_node_net2.connect)(Number(port) || (protocol === "https:" ? 443 : 80), hostname.replace(/^\[|\]$/g, ""));
    const settle = (reached) => () => {
      resolve(reached);
      socket.destroy();
    };
    socket.setTimeout(PATIENCE_MS2).on("connect", settle(true)).on("timeout", settle(false)).on("error", settle(false));
  });
  known.set(origin, answer);
  return answer;
}

// src/runner/worker/network.ts
var TAPPED = ["Document", "XHR", "Fetch"];
var hasProxy = Object.entries(process.env).some(([name, value]) => /^(https?|all)_proxy$/i.test(name) && value);
var isTheApps = ({ origins }, url) => origins.includes(url.origin) || isThisMachine(url.hostname);
var headerOf = ({ headers }, wanted) => headers.find(({ name }) => name.toLowerCase() === wanted)?.value;
var lowered = (headers) => Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
function sentOf({ requestId, request: request2, resourceType }) {
  const body = Buffer.concat((request2.postDataEntries ?? []).map(({ bytes = "" }) => Buffer.from(bytes, "base64")));
  const { url, method } = request2;
  return {
    id: requestId,
    url,
    method,
    headers: lowered(request2.headers),
    body,
    isDocument: resourceType === "Document"
  };
}
async function readReply(chromium, paused) {
  const { requestId, responseStatusCode: status = 0, responseHeaders: headers = [] } = paused;
  const isBodiless = status >= 300 && status < 400 || headerOf({ headers }, "content-type")?.includes("event-stream");
  const read = isBodiless ? void 0 : await chromium.send("Fetch.getResponseBody", { requestId }).catch(() => {
  });
  return { status, headers, body: Buffer.from(read?.body ?? "", read?.base64Encoded ? "base64" : "utf8") };
}
async function handle(chromium, paused, { plan, headers, tap }) {
  const { requestId, request: request2, resourceType } = paused;
  const url = new URL(request2.url);
  const isTapped = isTheApps(plan, url) && TAPPED.some((type) => type === resourceType);
  if (paused.responseStatusCode || paused.responseErrorReason) {
    if (isTapped && paused.responseStatusCode)
      await tap?.onResponse?.(sentOf(paused), () => readReply(chromium, paused));
    return chromium.send("Fetch.continueRequest", { requestId });
  }
  if (!isTheApps(plan, url) && (plan.blocksExternal || !(hasProxy || await isReachable(url)))) {
    return chromium.send("Fetch.failRequest", { requestId, errorReason: "InternetDisconnected" });
  }
  const reply = isTapped ? tap?.onRequest?.(sentOf(paused)) : void 0;
  if (reply) {
    const answer = { responseCode: reply.status, responseHeaders: reply.headers, body: reply.body.toString("base64") };
    return chromium.send("Fetch.fulfillRequest", { requestId, ...answer });
  }
  const isSigned = plan.origins.includes(url.origin) && Object.keys(headers).length > 0;
  const all = Object.entries({ ...lowered(headers), ...lowered(request2.headers) }).map(([name, value]) => ({
    name,
    value
  }));
  return chromium.send("Fetch.continueRequest", { requestId, ...isSigned && { headers: all } });
}
async function attach(page, rules) {
  const chromium = await page.context().newCDPSession(page);
  chromium.on("Fetch.requestPaused", (paused) => void handle(chromium, paused, rules).catch(() => {
  }));
  if (rules.tap) {
    await chromium.send("Network.enable");
    await chromium.send("Network.setBypassServiceWorker", { bypass: true });
  }
  const responses = TAPPED.map((resourceType) => ({ resourceType, requestStage: "Response" }));
  await chromium.send("Fetch.enable", {
    patterns: [{ urlPattern: "http*" }, ...rules.tap?.onResponse ? responses : []]
  });
}
async function openPage(context, rules) {
  const { plan, headers, tap } = rules;
  await tap?.prepare?.(context);
  const page = await context.newPage();
  const hasHeaders = Object.keys(headers).length > 0;
  if (plan.blocksExternal && !hasHeaders && !tap) return page;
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
    ({ origin }) => plan.origins.includes(origin),
    async (route, request2) => {
      const tab = await Promise.resolve().then(() => request2.frame().page()).catch(() => void 0);
      if (tab) return Promise.resolve(attaching.get(tab)).then(() => route.continue());
      const response = await route.fetch({ headers: { ...headers, ...request2.headers() }, maxRedirects: 0 });
      return route.fulfill({ response });
    }
  );
  return page;
}

// src/runner/worker/session.ts
var navigationMs = ({ stepMs }) => stepMs * 6;
var SAME_SITE = { strict: "Strict", lax: "Lax", none: "None" };
function cookiesOf({ cookies = [] }, { origins }) {
  const hosts = [...new Set(origins.map((origin) => new URL(origin).hostname))];
  return cookies.flatMap(({ name, value, path = "/", httpOnly, secure, sameSite = "" }) => {
    const site = SAME_SITE[sameSite.toLowerCase()];
    const isSecure = secure || site === "None" || /^__(Host|Secure)-/.test(name);
    return hosts.map((domain) => ({ name, value, domain, path, httpOnly, secure: isSecure, sameSite: site }));
  });
}
async function logIn(session, { values, auth }) {
  const { plan, login, runtime } = session;
  const hasSession = Boolean(auth.cookies?.length) || Object.keys(auth.headers ?? {}).length > 0;
  if (hasSession || !plan.login || !login || Object.keys(auth.credentials ?? {}).length === 0) return void 0;
  const loggingIn = { ...session, data: runtime.tokens({ ...values, ...auth.credentials }) };
  const { failure } = await play(loggingIn, plan.login, login);
  if (failure) return { ...failure, at: "login" };
  await runtime.settle(session.page);
  await session.page.goto("about:blank");
  return void 0;
}
async function withSession(stage, lease, { signedOut, tap }, work) {
  const { browser, plan, runtime } = stage;
  const auth = signedOut ? {} : lease.auth;
  const context = await browser.newContext({ baseURL: plan.baseUrl });
  context.setDefaultTimeout(plan.stepMs);
  context.setDefaultNavigationTimeout(navigationMs(plan));
  try {
    if (auth.cookies?.length) await context.addCookies(cookiesOf(auth, plan));
    const isLagging = watchLag(context, plan);
    const page = await openPage(context, { plan, headers: auth.headers ?? {}, tap });
    const session = { ...stage, context, page, isLagging, data: runtime.tokens(lease.values) };
    const value = await work(session, await logIn(session, { ...lease, auth }));
    await runtime.finishWrites(page);
    return value;
  } finally {
    await within(plan.stepMs, context.close(), void 0);
  }
}

// src/runner/worker/steady-text.ts
var DAYS_AND_MONTHS = /\b(mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*/gi;
var TIMES = /\d[\d:./T-]*[:/-][\d:.TZ-]+|\d+\s?(?:s|ms|sec\w*|m|min\w*)\b|just now|a few seconds/gi;
var timelessLines = (tree) => tree.split("\n").map((line) => line.trim().replace(TIMES, ""));
function wordsIn(tree) {
  const text = tree.replace(/^\s*- \/url:.*$/gm, "").replace(DAYS_AND_MONTHS, "");
  return (text.match(/[\p{L}\p{N}_-]+/gu) ?? []).filter((word) => new RegExp("\\p{L}", "u").test(word) && !new RegExp("\\p{N}", "u").test(word));
}
function onlyIn(these, those) {
  const [first = [], ...rest] = these.map((sample) => new Set(sample));
  const elsewhere = new Set(those.flat());
  return [...first].filter((item) => !elsewhere.has(item) && rest.every((sample) => sample.has(item)));
}

// validators/steps/kinds.ts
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
var ORDINALS = Object.fromEntries(
  "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ").map((word, index) => [word, index])
);
var POSITIONS = { ...ORDINALS, last: -1 };

// src/runner/worker/views.ts
var MOST_OF_A_KIND = 8;
var MOST_LINES = 600;
function waysTo(controls) {
  return controls.evaluateAll(
    (elements) => elements.map((element) => {
      const selectorOf = (node) => {
        const given = ["name", "id", "href"].find((name) => /^[\w/#[\]-]+$/.test(node.getAttribute(name) ?? ""));
        const classes = [...node.classList].filter((name) => /^[a-z][\w-]*$/i.test(name)).slice(0, 3);
        return node.localName + (given ? `[${given}='${node.getAttribute(given)}']` : ["", ...classes].join("."));
      };
      const icon = element.querySelector("svg[class], i[class]");
      const ways = {
        testId: element.getAttribute("data-testid"),
        title: element.getAttribute("title"),
        css: selectorOf(element) + (icon ? `:has(${selectorOf(icon)})` : "")
      };
      const [way = "", value] = Object.entries(ways).find(([, given]) => given) ?? [];
      const near = (element.parentElement?.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, 40);
      return { way, value: value ?? "", near };
    })
  );
}
async function unnamedControls({ page }, tree) {
  const phrases = { testId: "with test id", title: "titled", css: "matching" };
  const roles = CONTROLS.filter((role) => new RegExp(`^\\s*- ${role}(?: \\[|:|$)`, "m").test(tree));
  const lines = roles.map(async (role) => {
    const ways = await waysTo(page.getByRole(role, { name: /^$/ }));
    const targets = ways.map(
      ({ way, value, near }) => `- ${role}${near && ` near "${near}"`}: the element ${phrases[way]} ${quote(value)}`
    );
    return [...new Set(targets)].slice(0, MOST_OF_A_KIND);
  });
  return (await Promise.all(lines)).flat();
}
async function readPage(session) {
  const { page, plan, runtime } = session;
  await within(navigationMs(plan), runtime.settle(page), void 0);
  const status = page.evaluate(`performance.getEntriesByType('navigation')[0]?.responseStatus`);
  return { status: await within(plan.stepMs, status, void 0), tree: await treeOf(session) };
}
async function viewOf(session, failure) {
  const { page, plan, data } = session;
  const { tree, status } = await readPage(session);
  const lines = withTokens(tree, data).split("\n");
  const leftOut = lines.length > MOST_LINES ? [`(${lines.length - MOST_LINES} more lines)`] : [];
  const unnamed = await within(plan.stepMs, unnamedControls(session, tree), []);
  return {
    address: withTokens(currentAddress(page, plan.baseUrl), data),
    status,
    tree: [...lines.slice(0, MOST_LINES), ...leftOut].join("\n"),
    unnamed: unnamed.map((line) => withTokens(line, data)),
    failure
  };
}
function takeViews(stage, { scenario, scripts }, codes) {
  const signedOut = scripts[0]?.start.signedOut ?? false;
  return withLease(
    scenario,
    !signedOut,
    (lease) => withSession(stage, lease, { signedOut }, async (session, loginFailure) => {
      if (loginFailure) return { views: [await viewOf(session, loginFailure)] };
      const views = [];
      for (const [index, script] of scripts.entries()) {
        const { failure } = await play(session, script, codes[index]);
        views.push(await viewOf(session, failure));
      }
      return { views };
    })
  );
}

// src/runner/worker/judge-login.ts
var LOADS = 3;
function see(stage, { script }, code, lease) {
  return withSession(stage, lease, { signedOut: false }, async (session, loginFailure) => {
    const seen = { samples: [], failure: loginFailure };
    while (!seen.failure && seen.samples.length < LOADS) {
      await session.page.goto("about:blank");
      seen.failure = (await play(session, script, code)).failure;
      if (seen.failure) break;
      const { tree, status } = await readPage(session);
      const { pathname, hash } = new URL(session.page.url());
      const passwords = await within(
        stage.plan.stepMs,
        session.page.locator("input[type=password]:visible").count(),
        0
      );
      Object.assign(seen, { status, path: pathname + hash, asksForPassword: passwords > 0 });
      seen.samples.push(wordsIn(withTokens(tree, session.data)));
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
function judgeLogin(stage, job, code) {
  return withLease(job.scenario, true, async (lease) => {
    const member = await see(stage, job, code, lease);
    if (member.failure) return { failure: member.failure };
    const stranger = await see(stage, job, code, { ...lease, auth: {} });
    const isSentAway = member.path === stranger.path && member.path !== job.script.start.path.replace(/\?[^#]*/, "");
    if (member.asksForPassword && stranger.asksForPassword && isSentAway) return { login: "login-page" };
    if (onlyIn(member.samples, stranger.samples).length === 0) return { login: "same" };
    if ((member.status ?? 200) >= 400) return { login: "error-page" };
    const hasSession = Boolean(lease.auth.cookies?.length) || Object.keys(lease.auth.headers ?? {}).length > 0;
    if (!hasSession) return { login: "works" };
    const forger = await see(stage, job, code, { ...lease, auth: forged(lease.auth) });
    return { login: onlyIn(member.samples, [...stranger.samples, ...forger.samples]).length > 0 ? "works" : "same" };
  });
}

// src/runner/worker/proof/honest.ts
var verdict = (proof, finding, advice = "") => ({
  proof,
  proofReason: `${finding} ${advice}`.trim()
});
var brokeEarly = (fault, { step, message }) => verdict(
  "inconclusive",
  `With ${fault}, \`${step}\` failed before the fault could matter: ${message}`,
  "Run the proof again, and if this stays, check with `test-planner test FILE --repeat 5` that the test passes every time."
);

// src/runner/worker/reached.ts
var MOST = 500;
function followSession({ context, plan }) {
  const pages = /* @__PURE__ */ new Set();
  const requests = /* @__PURE__ */ new Map();
  const notePage = (address) => {
    const url = URL.canParse(address) ? new URL(address) : void 0;
    if (url && plan.origins.includes(url.origin)) pages.add(url.pathname + url.search + url.hash);
  };
  const followTab = (tab) => {
    notePage(tab.url());
    tab.on("framenavigated", (frame) => frame === tab.mainFrame() && notePage(frame.url()));
  };
  context.pages().forEach(followTab);
  context.on("page", followTab);
  context.on("request", (request2) => {
    if (!["document", "fetch", "xhr", "eventsource"].includes(request2.resourceType())) return;
    const [method, url] = [request2.method(), new URL(request2.url())];
    if (isTheApps(plan, url)) requests.set(`${method} ${url.pathname}`, { method, path: url.pathname });
  });
  return () => ({ pages: [...pages].slice(0, MOST), requests: [...requests.values()].slice(0, MOST) });
}

// src/runner/worker/proof/effect.ts
var MOST_PAGES = 8;
var UNSAFE_LINK = /(log|sign)[-_]?(out|off)|delete|remove|destroy|unsubscribe|download|export/i;
var LINKS = `[...document.querySelectorAll('a[href]:not([download], [data-method], [data-turbo-method])')].map((a) => a.href)`;
var SET_BY_THE_CLIENT = /^(cookie|content-length|host)$/;
async function samplesOf(session, urls) {
  const samples = [];
  for (const url of urls) {
    const loads = [];
    while (loads.length < 2) {
      await session.page.goto("about:blank");
      await session.page.goto(url).catch(() => {
      });
      await session.runtime.settle(session.page);
      loads.push(timelessLines(await treeOf(session)));
    }
    samples.push(loads);
  }
  return samples;
}
async function pageChangedBy(session, withheld, { visited, headers }) {
  const { page, plan, context } = session;
  const links = await within(plan.stepMs, page.evaluate(LINKS), []);
  const urls = [.../* @__PURE__ */ new Set([page.url(), ...[...visited, ...links, "/"].map((url) => new URL(url, plan.baseUrl).href)])].filter((url) => plan.origins.includes(new URL(url).origin) && !UNSAFE_LINK.test(new URL(url).pathname)).slice(0, MOST_PAGES);
  const before = await samplesOf(session, urls);
  for (const { url, method, headers: own, body } of withheld) {
    const given = Object.entries({ ...plan.origins.includes(new URL(url).origin) && headers, ...own });
    const kept = Object.fromEntries(given.filter(([name]) => !SET_BY_THE_CLIENT.test(name)));
    await context.request.fetch(url, { method, headers: kept, data: body, maxRedirects: 0 });
  }
  for (const [index, url] of urls.entries()) {
    const [old = [], [fresh = []] = []] = [before[index], await samplesOf(session, [url])];
    if (onlyIn(old, fresh).length + onlyIn(fresh, old).length > 0) return addressOf(url, plan.baseUrl);
  }
  return void 0;
}

// src/runner/worker/proof/next-debug.ts
var DEV_SOCKET = /\/_next\/[\w-]*hmr\b/;
function prefixOf({ headers }) {
  const id = headers["x-nextjs-request-id"];
  return id ? Buffer.concat([Buffer.from([0, id.length]), Buffer.from(id)]) : void 0;
}
function recordDebugParts(context) {
  const frames = [];
  context.on(
    "page",
    (page) => page.on("websocket", (socket) => {
      if (!DEV_SOCKET.test(socket.url())) return;
      socket.on("framereceived", ({ payload }) => typeof payload !== "string" && frames.push(payload));
    })
  );
  return (sent) => {
    const prefix = prefixOf(sent);
    if (!prefix) return [];
    const own = frames.filter((frame) => prefix.equals(frame.subarray(0, prefix.length)));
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

// src/runner/worker/proof/recorder.ts
var INVALID_FIELD = "invalid field";
var NOTICES = `[
  ...[...document.querySelectorAll('[role=alert], [role=status], [aria-live], [class*=toast], [class*=flash], [class*=alert], [class*=notice], [class*=error], .invalid-feedback')]
    .filter((node) => node.checkVisibility() && !node.matches('a, button, table, tr, td'))
    .map((node) => (node.innerText ?? '').trim())
    .filter((text) => text && text.length < 300),
  ...[...document.querySelectorAll('[aria-invalid=true]')].map((node) => '${INVALID_FIELD} ' + (node.name ?? '')),
]`;
var isSafe = ({ method }) => ["GET", "HEAD", "OPTIONS"].includes(method);
var Recorder = class {
  constructor(script) {
    this.script = script;
  }
  script;
  session;
  /** The index of the last step that was no assertion. */
  acting = START;
  requests = /* @__PURE__ */ new Map();
  appeared = /* @__PURE__ */ new Map();
  debugPartsOf;
  prepare(context) {
    this.debugPartsOf = recordDebugParts(context);
  }
  onRequest(sent) {
    if (!this.session || isSafe(sent)) return;
    this.requests.set(sent.id, { sent, acting: this.acting, page: this.session.page.url() });
  }
  async onResponse({ id }, read) {
    const request2 = this.requests.get(id);
    if (request2) request2.reply = await read();
  }
  direct(session) {
    this.session = session;
    let shown = [];
    return {
      before: (index) => {
        const step = this.script.steps[index];
        if (!step || !isAssertion(step)) this.acting = index;
      },
      after: async () => {
        const now = await within(session.plan.stepMs, session.page.evaluate(NOTICES), shown);
        const fresh = now.filter((text) => !shown.includes(text));
        this.appeared.set(this.acting, [...this.appeared.get(this.acting) ?? [], ...fresh]);
        shown = now;
      }
    };
  }
  exchanges() {
    const { steps } = this.script;
    const typed = steps.flatMap((step) => step.verb === "type" ? showText(step.text).split(/\{\{\w+\}\}/) : []);
    const ownWords = (notice) => typed.filter((text) => text.length > 3).reduce((rest, text) => rest.replaceAll(text, ""), notice);
    return [...this.requests.values()].flatMap(({ sent, reply, acting, page }) => {
      const step = steps[acting];
      const action = step && !isNavigation(step) ? step : void 0;
      const notices = (this.appeared.get(acting) ?? []).map(ownWords);
      return reply ? { sent, reply, debugParts: this.debugPartsOf?.(sent) ?? [], action, page, notices } : [];
    });
  }
};

// validators/reading/document.ts
function isMapping(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}

// src/runner/worker/proof/requests.ts
function jsonOf(body) {
  try {
    return [JSON.parse(body.toString())].flat().filter(isMapping);
  } catch {
    return [];
  }
}
function graphqlKind({ body }) {
  const documents = jsonOf(body).flatMap(({ query }) => typeof query === "string" ? query : []);
  if (documents.some((text) => /(^|[\s}])mutation\b[^{]*\{/.test(text))) return "mutation";
  return documents.some((text) => /^\s*(\{|(query|fragment)\b[^{]*\{)/.test(text)) ? "query" : void 0;
}
function operationOf(sent) {
  const [first = {}] = jsonOf(sent.body);
  const inQuery = graphqlKind(sent) && /\{\s*(\w+)/.exec(String(first.query))?.[1];
  const named = [first.operationName, inQuery, first.method, first.action, first.op];
  return sent.headers["next-action"] ?? String(named.find((name) => typeof name === "string") ?? "");
}
var segmentsOf = (url) => new URL(url).pathname.split("/");
function routeOf(sent) {
  const path = segmentsOf(sent.url).map((segment) => /\d/.test(segment) ? "*" : segment);
  return `${sent.method} ${path.join("/")} ${operationOf(sent)}`;
}
var describeRequest = ({ method, url }) => `${method} ${new URL(url).pathname}`;

// src/runner/worker/proof/translate.ts
var import_node_buffer = require("node:buffer");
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
  const escaped = forms.map(escapeRegExp);
  const asId = String.raw`(?<=/|[iI]d"\s?:\s?"?|[iI]d=)[\w-]{1,${DISTINCTIVE - 1}}(?![\w.-])`;
  return text.replace(
    new RegExp([...escaped, asId].join("|"), "g"),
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
    body: (0, import_node_buffer.isUtf8)(body) ? Buffer.from(translate(body.toString(), pairs)) : body
  };
}

// src/runner/worker/proof/replayer.ts
var cookieNames = ({ headers }) => (headers.cookie ?? "").split(";").map((pair) => pair.split("=")[0]?.trim() ?? "");
var Replayer = class {
  constructor(exchanges, lost, pairs, sessionCookies) {
    this.exchanges = exchanges;
    this.lost = lost;
    this.pairs = pairs;
    this.sessionCookies = sessionCookies;
  }
  exchanges;
  lost;
  pairs;
  sessionCookies;
  withheld = [];
  /** Set once the login is over. */
  session;
  used = /* @__PURE__ */ new Set();
  sendParts;
  async prepare(context) {
    if (this.lost.some(({ debugParts }) => debugParts.length > 0)) this.sendParts = await replayDebugParts(context);
  }
  onRequest(sent) {
    const old = this.session && !isSafe(sent) ? this.counterpart(sent) : void 0;
    if (!old || !this.session) return void 0;
    this.used.add(old);
    if (!this.lost.includes(old)) return void 0;
    this.withheld.push(sent);
    this.sendParts?.(sent, old.debugParts);
    const facts = (request2, page) => [
      segmentsOf(request2.url),
      segmentsOf(page),
      jsonOf(request2.body)
    ];
    const pairs = new Map([...this.pairs, ...pairsOf2(facts(old.sent, old.page), facts(sent, this.session.page.url()))]);
    return translateReply(old.reply, pairs, [...this.sessionCookies, ...cookieNames(sent)]);
  }
  /** The first like request that has not been answered yet. A repeat gets the last answer again. */
  counterpart(sent) {
    const route = routeOf(sent);
    const same = this.exchanges.filter(
      (old) => routeOf(old.sent) === route || routeOf({ ...old.sent, url: translate(old.sent.url, this.pairs) }) === route
    );
    const similar = this.exchanges.filter(({ sent: old }) => {
      const [before, now] = [segmentsOf(old.url), segmentsOf(sent.url)];
      const differing = before.filter((segment, index) => segment !== now[index]);
      const isAlike = old.method === sent.method && operationOf(old) === operationOf(sent);
      return isAlike && before.length === now.length && differing.length === 1 && before.length > 2;
    });
    const isOpen = (old) => !this.used.has(old);
    return same.find(isOpen) ?? same.at(-1) ?? similar.find(isOpen);
  }
};

// src/runner/worker/proof/rest.ts
var import_promises = require("node:timers/promises");
var PAUSE_MS = 50;
var LEAST_PROBES = 12;
var LONGEST_POLL_MS = 1e3;
var MARGIN_MS = 500;
var AWAITED2 = ["document", "script", "stylesheet", "fetch", "xhr"];
var STATE = `(async () => {
  await globalThis[Symbol.for('steps.idle')]?.(true);
  return [location.href, document.readyState, document.documentElement.outerHTML.length].join();
})()`;
function givingUpAtRest(session, times) {
  const open = /* @__PURE__ */ new Set();
  let requests = 0;
  session.context.on("request", (request2) => {
    if (!AWAITED2.includes(request2.resourceType())) return;
    open.add(request2);
    requests++;
  });
  session.context.on("response", (response) => {
    if (response.request().isNavigationRequest()) open.clear();
    setTimeout(() => open.delete(response.request()), session.plan.stepMs / 2).unref();
  });
  session.context.on("requestfinished", (request2) => open.delete(request2));
  session.context.on("requestfailed", (request2) => open.delete(request2));
  let due = performance.now();
  return async (index, finished) => {
    const began = performance.now();
    const usual = times.get(index) ?? 0;
    due = index === START ? began : due + usual;
    let [last, restingSince, probes] = ["", began, 0];
    while (index !== START && !finished.aborted) {
      await (0, import_promises.setTimeout)(PAUSE_MS);
      const state = await within(session.plan.stepMs, session.page.evaluate(STATE), "");
      const now = performance.now();
      if (!state || open.size > 0 || `${state} ${requests}` !== last) {
        [last, restingSince, probes] = [`${state} ${requests}`, now, 0];
        continue;
      }
      const needed = MARGIN_MS + Math.max(2 * usual, Math.min(restingSince - began, LONGEST_POLL_MS));
      if (++probes >= LEAST_PROBES && now - restingSince > needed && now > due + MARGIN_MS) return;
    }
    await new Promise(() => {
    });
  };
}

// src/runner/worker/proof/writes.ts
var TOOLING = /^\/(_next\/|__next|__vite|@vite|_nuxt\/|_vercel\/|cdn-cgi\/|socket\.io|sockjs|browser-sync)/;
var TELEMETRY = /\/(analytics|telemetry|collect|track|beacon|vitals|rum|ping|heartbeat|csp-report)\/?$/;
var LOOK_UP = /[/.](search|query|filter|lookup|suggest|autocomplete|validate|preview)\/?$/i;
var SESSION_PATH = /(log|sign)[-_]?(in|out)\/?$|\/(o?auth)\/(token|refresh|session|callback\/\w+)\/?$/i;
var SESSION_STEP = /["“](log|sign) ?(in|out|off)["”]/i;
var SIGN_UP_STEP = /sign ?up|register|create/i;
var REFUSAL = /\b(invalid|required|must|cannot|can[’']t|could ?n[o’']t|failed|errors?|incorrect|wrong|already|denied|unable|too (long|short|many)|not (allowed|valid|found|saved|match))\b/i;
var SUCCESS = /\bsuccess|\bthank|\b(saved|created|added|updated|changed|deleted|removed|sent|posted|done)\W*$/i;
var soundsAccepted = (text) => SUCCESS.test(text) && !REFUSAL.test(text);
var isFilled = (value) => typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);
function answersIn(reply) {
  const isAction = headerOf(reply, "content-type")?.includes("text/x-component");
  return jsonOf(isAction ? /^1:(\{.*)$/m.exec(reply.body.toString())?.[1] ?? "" : reply.body);
}
function isRefusal(answer) {
  const { ok, success, status, type, error: error2, errors, userErrors, fieldErrors } = answer;
  const isMarked = ok === false || success === false || [status, type].some((word) => /^(error|fail)/.test(`${word}`));
  return isMarked || [error2, errors, userErrors, fieldErrors].some(isFilled);
}
function isRejected({ sent, reply, notices }) {
  const answers = answersIn(reply);
  const payloads = graphqlKind(sent) ? answers.flatMap(({ data }) => Object.values(data ?? {}).filter(isMapping)) : [];
  const saysSo = reply.status !== 201 && [...answers, ...payloads].some(isRefusal);
  if (reply.status >= 400 || saysSo || /[?&]error/i.test(headerOf(reply, "location") ?? "")) return true;
  return reply.status !== 201 && notices.some((text) => REFUSAL.test(text)) && !notices.some(soundsAccepted);
}
function isSession({ sent, action }) {
  const source = action?.source ?? "";
  const path = new URL(sent.url).pathname;
  const hasPassword = /password/i.test(sent.body.toString()) && /\/(sessions?|token|auth\w*)\/?$/.test(path);
  return SESSION_STEP.test(source) || (SESSION_PATH.test(path) || hasPassword) && !SIGN_UP_STEP.test(source);
}
function isSurelyWrite({ sent, reply, notices }) {
  const revalidates = /^[1-9]|^\[.*\],1/.test(headerOf(reply, "x-action-revalidated") ?? "");
  const isAcknowledged = answersIn(reply).some(
    (answer) => Object.keys(answer).length === 1 && (answer.ok === true || Boolean(answer.success))
  );
  return sent.method !== "POST" || reply.status === 201 || graphqlKind(sent) === "mutation" || revalidates || isAcknowledged || notices.some(soundsAccepted);
}
var signatureOf = (sent) => `${routeOf(sent)} ${jsonOf(sent.body).flatMap(Object.keys).sort()}`;
function natureOf(exchange, all) {
  const { sent, reply } = exchange;
  const path = new URL(sent.url).pathname;
  const isOfLoading = all.some((other) => !other.action && signatureOf(other.sent) === signatureOf(sent));
  const isLookUp = LOOK_UP.test(path) && sent.method === "POST" && reply.status !== 201;
  if (isOfLoading || isLookUp || TOOLING.test(path) || TELEMETRY.test(path) || graphqlKind(sent) === "query") {
    return "read";
  }
  if (isSession(exchange)) return "session";
  if (isRejected(exchange)) return "rejected";
  return isSurelyWrite(exchange) ? "write" : "unsure";
}

// src/runner/worker/proof/lost-writes.ts
var NOTHING_CHANGES = verdict("proven", "What it sends changes no page, so there is no write to lose.");
var BEYOND_THE_BROWSER = "Assert what was stored on a page that asks the server, or after a new login: the browser may keep its own copy.";
function reloadsAfter(steps, lost) {
  const written = Math.max(...lost.map(({ action }) => action?.line ?? 0));
  const reload = steps.find(({ verb, line }) => verb === "refresh" && line > written);
  return reload !== void 0 && steps.some((step) => isAssertion(step) && step.line > reload.line);
}
function successIn(step) {
  if (!isAssertion(step) || step.that !== "visible" && step.that !== "contains") return void 0;
  if (step.that === "visible" && !["text", "alert", "status", "heading"].includes(step.target.kind)) return void 0;
  const words = showText((step.that === "contains" ? step.text : step.target.name) ?? []);
  return soundsAccepted(words) ? words : void 0;
}
function isFlash(step, lost) {
  const words = successIn(step)?.toLowerCase();
  const redirected = lost.filter(({ reply }) => reply.status >= 300);
  return Boolean(words) && redirected.some(({ action }) => action && action.line < step.line);
}
function lose(stage, job, code, honest, lost) {
  const { script, scenario } = job;
  const { signedOut } = script.start;
  const isSure = lost.some((exchange) => natureOf(exchange, honest.exchanges) === "write");
  return withLease(scenario, !signedOut, (lease) => {
    const auth = signedOut ? {} : lease.auth;
    const cookies = (auth.cookies ?? []).map(({ name }) => name);
    const replayer = new Replayer(honest.exchanges, lost, seedingPairs(honest.lease, lease), cookies);
    return withSession(stage, lease, { signedOut, tap: replayer }, async (session, loginFailure) => {
      replayer.session = session;
      const reached = followSession(session);
      const how = {
        hopeless: givingUpAtRest(session, honest.times),
        excuses: (step) => replayer.withheld.length > 0 && isFlash(step, lost)
      };
      const failure = loginFailure ?? (await play(session, script, code, how)).failure;
      if (!failure) await stage.runtime.settle(session.page);
      const [first] = replayer.withheld;
      replayer.session = void 0;
      if (failure && !first) return brokeEarly("its writes lost", failure);
      if (failure) return verdict("proven", `Line ${failure.line} fails when its writes are lost.`);
      if (!first) {
        const advice = "Add a step after the action that asserts its outcome, and run the proof again.";
        return verdict("inconclusive", "Its write was not sent again, so it could not be lost.", advice);
      }
      const finding = `It still passes when ${withTokens(describeRequest(first), session.data)} never reaches the server.`;
      const weak = (step) => verdict("weak", finding, `Add \`${step}\` after the write, and then assert what was stored.`);
      if (isSure && reloadsAfter(script.steps, lost)) return verdict("weak", finding, BEYOND_THE_BROWSER);
      if (isSure || script.steps.some(successIn)) return weak("refresh: the page");
      const changed = await pageChangedBy(session, replayer.withheld, { visited: reached().pages, ...auth });
      return changed ? weak(`navigate: ${withTokens(changed, session.data)}`) : NOTHING_CHANGES;
    });
  });
}
async function loseWrites(stage, job, code, honest) {
  const { exchanges } = honest;
  const natures = exchanges.map((exchange) => natureOf(exchange, exchanges));
  const accepted = exchanges.filter((_, index) => natures[index] === "write" || natures[index] === "unsure");
  if (accepted.length === 0) {
    const why = natures.includes("rejected") ? "The app rejects what it sends" : "It stores nothing";
    return verdict("proven", `${why}, so there is no write to lose.`);
  }
  const whole = await lose(stage, job, code, honest, accepted);
  const sure = exchanges.filter((_, index) => natures[index] === "write");
  const fewer = sure.length > 0 ? sure : accepted.slice(0, 1);
  if (whole.proof !== "weak" || fewer.length === accepted.length) return whole;
  const partial = await lose(stage, job, code, honest, fewer);
  return partial.proof === "proven" && partial !== NOTHING_CHANGES ? partial : whole;
}

// src/runner/worker/proof/omission.ts
var ADVICE = {
  "its actions": "Assert something that is true only after the actions, such as the new row or the changed value.",
  "its scenario's data": "Assert a record that the scenario seeds, by its name or by a count of rows.",
  "the page's content": "Assert something that the page does show, and not only what it lacks."
};
var BLANK = {
  status: 200,
  headers: [{ name: "content-type", value: "text/html" }],
  body: Buffer.from("<!doctype html><title></title>")
};
function whatToOmit({ plan }, { script, scenario }) {
  if (!script.steps.every((step) => isAssertion(step) || step.verb === "refresh")) return "its actions";
  const hasData = ![NO_SCENARIO, EMPTY_SCENARIO].includes(scenario) && plan.scenarios.includes(EMPTY_SCENARIO);
  return hasData && !script.start.signedOut ? "its scenario's data" : "the page's content";
}
function omit(stage, job, code, honest) {
  const omitted = whatToOmit(stage, job);
  const isWithoutData = omitted === "its scenario's data";
  const { signedOut } = job.script.start;
  const tap = {};
  return withLease(
    isWithoutData ? EMPTY_SCENARIO : job.scenario,
    !signedOut,
    (lease) => withSession(stage, lease, { signedOut, tap }, async (session, loginFailure) => {
      if (omitted === "the page's content") tap.onRequest = ({ isDocument }) => isDocument ? BLANK : void 0;
      const startData = stage.runtime.tokens({ ...honest.lease.values, ...lease.values });
      if (isWithoutData) session.data = stage.runtime.tokens(honest.lease.values);
      const hopeless = givingUpAtRest(session, honest.times);
      const how = { skips: (step) => !isAssertion(step), hopeless, startData };
      const failure = loginFailure ?? (await play(session, job.script, code, how)).failure;
      if (!failure) return verdict("vacuous", `It still passes with ${omitted} left out.`, ADVICE[omitted]);
      if (failure.at !== "assertion") return brokeEarly(`${omitted} left out`, failure);
      return verdict("proven", `Line ${failure.line} fails with ${omitted} left out.`);
    })
  );
}

// src/runner/worker/proof/prove.ts
async function prove(stage, job, code, honest) {
  try {
    const first = await omit(stage, job, code, honest);
    if (first.proof !== "proven") return first;
    const second = await loseWrites(stage, job, code, honest);
    return second.proof === "proven" ? verdict("proven", first.proofReason, second.proofReason) : second;
  } catch (cause) {
    return verdict(
      "inconclusive",
      `A fault could not be set up: ${errorMessage(cause).split("\n")[0]}.`,
      "Run it again."
    );
  }
}

// src/runner/worker/run-test.ts
var atStart = (failure, { script }) => ({
  ...failure,
  line: script.start.line,
  message: `It is line ${failure.line} of ${PATHS.loginSkill}. ${failure.message}`
});
async function withScreenshot({ page, plan }, failure, path) {
  const isTaken = await within(plan.stepMs, page.screenshot({ path }).then(Boolean), false);
  return { ...failure, ...isTaken && { screenshot: path } };
}
async function runTest(stage, job, code) {
  const { scenario, script, screenshot } = job;
  const { signedOut } = script.start;
  const recorder = job.prove ? new Recorder(script) : void 0;
  const began = performance.now();
  const { lease, times, ...outcome } = await withLease(
    scenario,
    !signedOut,
    (lease2) => withSession(stage, lease2, { signedOut, tap: recorder }, async (session, loginFailure) => {
      const reached = followSession(session);
      const played = loginFailure ? void 0 : await play(session, script, code, recorder?.direct(session));
      const stumble = loginFailure ? atStart(loginFailure, job) : played?.failure;
      const failure = stumble && await withScreenshot(session, stumble, screenshot);
      return { lease: lease2, times: played?.times, failure, reached: reached() };
    })
  );
  const ms = Math.round(performance.now() - began);
  if (outcome.failure || !recorder || !times) return { ...outcome, ms };
  const verdict2 = await prove(stage, job, code, { lease, times, exchanges: recorder.exchanges() });
  return { ...outcome, ms, verdict: verdict2 };
}

// src/runner/worker/seat.ts
var import_promises2 = require("node:timers/promises");
async function withSeat({ root, seats }, work) {
  for (; ; ) {
    for (let seat = 0; seat < seats; seat++) {
      const release = tryLock(root, `seat-${seat}`);
      if (release) return work().finally(release);
    }
    await (0, import_promises2.setTimeout)(200 + Math.random() * 300);
  }
}

// src/runner/worker/main.ts
async function perform(stage, job, codes, info) {
  const code = codes[0];
  if (job.kind === "refused") return {};
  if (job.kind === "look") return takeViews(stage, job, codes);
  if (job.kind === "login") return judgeLogin(stage, job, code);
  return withSeat(stage.plan, async () => {
    if (info.retry === 0 && (0, import_node_fs4.existsSync)((0, import_node_path3.join)(process.env[RUN_FOLDER_VARIABLE] ?? "", ENOUGH_FILE)))
      return { isPutOff: true };
    return runTest(stage, { ...job, prove: job.prove && info.repeatEachIndex === 0 }, code);
  });
}
var plainError = (message) => Object.assign(new Error(redact(message)), { stack: "" });
function bodies(given) {
  given.runtime.uploadFrom(given.plan.uploads);
  return (index, codes) => async ({ browser }, info) => {
    const job = given.plan.jobs[index];
    const outcome = await perform({ ...given, browser }, job, codes, info);
    if (!browser.isConnected()) throw plainError("The browser ended in the middle of a test");
    await info.attach(OUTCOME, { body: JSON.stringify(outcome), contentType: "application/json" });
    if (job.kind === "refused") throw plainError(job.reason);
    const { failure } = outcome;
    if (job.kind !== "test" || !failure) return;
    info.fail(showsBug(failure, job.bugLine), "A suspected bug");
    throw plainError(`Line ${failure.line}, \`${failure.step}\`: ${failure.message}`);
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  bodies
});
