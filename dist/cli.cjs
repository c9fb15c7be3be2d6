"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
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

// validators/diagnostic.ts
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function validated(value, diagnostics) {
  return { value: hasErrors(diagnostics) ? void 0 : value, diagnostics };
}
function formatDiagnostic({ severity, code, file: file2, line, message, fix }) {
  const place = file2 ? `${file2}:${line}: ` : "";
  return `${place}${severity === "error" ? "error" : "warning"} [${code}] ${message} Fix: ${fix}`;
}
var withSeverity, error, strict, warning;
var init_diagnostic = __esm({
  "validators/diagnostic.ts"() {
    "use strict";
    withSeverity = (severity) => ({ code, file: file2, line = 1, message, fix }) => ({ severity, code, file: file2, line, message, fix });
    error = withSeverity("error");
    strict = withSeverity("strict");
    warning = withSeverity("warning");
  }
});

// src/project/errors.ts
function errorCode(cause) {
  return cause?.code;
}
function errorMessage(cause) {
  return cause instanceof Error ? cause.message : String(cause);
}
var Stop, Refusal, CannotRun;
var init_errors = __esm({
  "src/project/errors.ts"() {
    "use strict";
    init_diagnostic();
    Stop = class extends Error {
      diagnostics;
      constructor(findings2) {
        const diagnostics = Array.isArray(findings2) ? findings2 : [error(findings2)];
        super(diagnostics.map(({ message }) => message).join(" "));
        this.diagnostics = diagnostics;
      }
    };
    Refusal = class extends Stop {
    };
    CannotRun = class extends Stop {
    };
  }
});

// validators/paths.ts
var FOLDER, PATHS;
var init_paths = __esm({
  "validators/paths.ts"() {
    "use strict";
    FOLDER = "autonoma";
    PATHS = {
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
      failure: "autonoma/failure.md",
      /** Machine-local state. It holds its own .gitignore. */
      local: "autonoma/.local"
    };
  }
});

// validators/reading/decode.ts
function normaliseText(text4) {
  return text4.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function restoreForm(text4, original) {
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const [before, after] = [normaliseText(original).split("\n"), text4.split("\n")];
  const added = after.length - before.length;
  const firstChange = after.findIndex((line, index) => line !== before[index]);
  const endOf = (index) => ends[index < firstChange ? index : index - added] ?? ends[0] ?? "\n";
  const lines = after.map((line, index) => index === after.length - 1 ? line : line + endOf(index));
  return (original.startsWith("\uFEFF") ? "\uFEFF" : "") + lines.join("");
}
function detectEncoding(bytes) {
  const [first2, second] = bytes;
  if (first2 === 255 && second === 254 || first2 !== 0 && second === 0) return "utf-16le";
  if (first2 === 254 && second === 255 || first2 === 0 && second !== 0) return "utf-16be";
  return "utf-8";
}
function decodeText(bytes, file2) {
  const encoding = detectEncoding(bytes);
  try {
    return validated(normaliseText(new TextDecoder(encoding, { fatal: true }).decode(bytes)), []);
  } catch {
    const readable = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1)[0] ?? "";
    const line = normaliseText(readable).split("\n").length;
    const message = "The file is neither UTF-8 nor UTF-16.";
    return validated("", [error({ code: "file.encoding", file: file2, line, message, fix: "Save it as UTF-8." })]);
  }
}
var init_decode = __esm({
  "validators/reading/decode.ts"() {
    "use strict";
    init_diagnostic();
  }
});

// validators/reading/limits.ts
function sizeLimit(file2) {
  return file2.toLowerCase().endsWith(".json") ? LIMITS.jsonBytes : LIMITS.markdownBytes;
}
function tooLarge(file2, bytes, limit) {
  const message = `The file has ${bytes} bytes, and the limit is ${limit}.`;
  return error({ code: "file.too-large", file: file2, message, fix: "Shorten it." });
}
function tooDeep(file2, line) {
  const message = `Values are nested more than ${LIMITS.nesting} levels deep.`;
  return error({ code: "file.too-deep", file: file2, line, message, fix: "Flatten the data." });
}
function checkSize(text4, file2, limit = LIMITS.markdownBytes) {
  const bytes = Buffer.byteLength(text4);
  if (bytes > limit) return tooLarge(file2, bytes, limit);
  if (text4.trim() !== "") return void 0;
  return error({ code: "file.empty", file: file2, message: "The file is empty.", fix: "Write its content." });
}
var LIMITS;
var init_limits = __esm({
  "validators/reading/limits.ts"() {
    "use strict";
    init_diagnostic();
    LIMITS = {
      /** Markdown, and the YAML inside it. */
      markdownBytes: 1024 * 1024,
      /** Compiled recipes list every record, so JSON gets more room. */
      jsonBytes: 16 * 1024 * 1024,
      nesting: 40,
      yamlAliases: 100
    };
  }
});

// src/project/files.ts
function projectPath(root, absolute) {
  return (0, import_node_path.relative)(root, absolute).split(import_node_path.sep).join("/");
}
function exists(root, file2) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(root, file2));
}
function readText(root, file2, limit = sizeLimit(file2)) {
  const refuse3 = (finding) => validated("", [error({ ...finding, file: file2 })]);
  try {
    const stats = (0, import_node_fs.statSync)((0, import_node_path.join)(root, file2));
    if (!stats.isFile()) {
      return refuse3({ code: "file.unreadable", message: "This is not a file.", fix: "Put a file in its place." });
    }
    if (stats.size > limit) return validated("", [tooLarge(file2, stats.size, limit)]);
    return decodeText((0, import_node_fs.readFileSync)((0, import_node_path.join)(root, file2)), file2);
  } catch (cause) {
    if (errorCode(cause) === "ENOENT" || errorCode(cause) === "ENOTDIR") {
      return refuse3({ code: "file.missing", message: "The file does not exist.", fix: "Write it." });
    }
    const message = `The file cannot be read: ${errorMessage(cause)}.`;
    return refuse3({ code: "file.unreadable", message, fix: "Check its permissions." });
  }
}
function readWith(root, file2, validate) {
  const { value, diagnostics } = readText(root, file2);
  return value === void 0 ? { value, diagnostics } : validate(value, file2);
}
function writeAtomic(root, file2, content, newFileMode) {
  const path = (0, import_node_path.join)(root, file2);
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
function writeJson(root, file2, value) {
  writeAtomic(root, file2, `${JSON.stringify(value, null, 2)}
`);
}
function listFiles(root, folder2) {
  if (!(0, import_node_fs.statSync)((0, import_node_path.join)(root, folder2), { throwIfNoEntry: false })?.isDirectory()) return [];
  return (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, folder2), { withFileTypes: true }).filter(({ name: name2 }) => !name2.startsWith(".")).flatMap(
    (entry) => entry.isDirectory() ? listFiles(root, `${folder2}/${entry.name}`) : [`${folder2}/${entry.name}`]
  ).sort();
}
function localFile(root, name2) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name2}`;
}
var import_node_fs, import_node_path;
var init_files = __esm({
  "src/project/files.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_diagnostic();
    init_paths();
    init_decode();
    init_limits();
    init_errors();
  }
});

// src/headless/permissions.ts
var INSTALLS, MANAGERS, CHECKS, ALLOWED_RULES, ALLOWED_IN_WORDS;
var init_permissions = __esm({
  "src/headless/permissions.ts"() {
    "use strict";
    INSTALLS = ["npm install", "pnpm add", "pnpm install", "yarn add", "yarn install", "bun add", "bun install"];
    MANAGERS = ["npm", "pnpm", "yarn", "bun"];
    CHECKS = ["typecheck", "lint", "build", "test"];
    ALLOWED_RULES = [
      ...INSTALLS.map((command2) => `Bash(${command2} *)`),
      ...MANAGERS.flatMap((manager) => CHECKS.map((check3) => `Bash(${manager} run ${check3})`)),
      "Bash(npm test)"
    ];
    ALLOWED_IN_WORDS = `  ${INSTALLS.join(", ")}
  the app's own scripts ${CHECKS.join(", ")}, as \`npm run NAME\` or with ${MANAGERS.slice(1).join(", ")}`;
  }
});

// src/pipeline/stages.ts
function findStage(name2) {
  return STAGES.find(({ id }) => id === name2.toLowerCase()) ?? STEPS.find(({ number: number4 }) => String(number4) === name2);
}
function stagesBefore(stage) {
  return STAGES.slice(0, STAGE_IDS.indexOf(stage.id));
}
function stageName({ number: number4, title }) {
  return `Step ${number4} (${title})`;
}
var STAGE_IDS, TABLE, AGENT_PREFIX, stageOf, STAGES, STEPS;
var init_stages = __esm({
  "src/pipeline/stages.ts"() {
    "use strict";
    STAGE_IDS = ["knowledge", "audit", "scenarios", "plan", "factory", "lifecycle", "tests"];
    TABLE = {
      knowledge: {
        number: 1,
        title: "Knowledge base",
        agent: "kb-generator",
        opens: ["knowledge", "features", "skill", "config", "sdk-endpoint"],
        needsData: false
      },
      audit: { number: 2, title: "Entity audit", agent: "entity-audit-generator", opens: ["audit"], needsData: true },
      scenarios: { number: 3, title: "Scenarios", agent: "scenario-generator", opens: ["scenarios"], needsData: true },
      plan: { number: 4, title: "Factory plan", agent: "env-factory-generator", opens: ["plan"], needsData: true },
      factory: {
        number: 4,
        title: "Environment Factory",
        agent: "env-factory-generator",
        opens: [],
        needsData: true,
        live: true
      },
      lifecycle: { number: 5, title: "Lifecycle", agent: "scenario-validator", opens: [], needsData: true, live: true },
      tests: { number: 6, title: "Tests", agent: "test-case-generator", opens: ["test"], needsData: false }
    };
    AGENT_PREFIX = "test-planner:";
    stageOf = (id) => ({ id, ...TABLE[id] });
    STAGES = STAGE_IDS.map(stageOf);
    STEPS = STAGES.filter(({ id }) => id !== "plan");
  }
});

// src/pipeline/words.ts
function count(amount, noun) {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
function some(items, most = 12) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown || "none";
}
function sameName(a, b) {
  const plain2 = (name2) => String(name2).normalize("NFC").trim().toLowerCase();
  return plain2(a) === plain2(b);
}
function hasWord(text4, word) {
  const escaped = word.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");
  const edge = (character) => /[\p{L}\p{N}_]/u.test(character ?? "");
  const before = edge(word[0]) ? "(?<![\\p{L}\\p{N}_])" : "";
  const after = edge(word.at(-1)) ? "(?![\\p{L}\\p{N}_])" : "";
  return new RegExp(`${before}${escaped}${after}`, "u").test(text4);
}
function slug(name2) {
  const words2 = name2.normalize("NFC").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words2.join("-")].slice(0, 48).join("").replace(/-$/, "") || "flow";
}
var init_words = __esm({
  "src/pipeline/words.ts"() {
    "use strict";
  }
});

// src/pipeline/budget.ts
function describeFlows({ core_flows }, { features: features2 }) {
  const taken = /* @__PURE__ */ new Set([JOURNEY_FOLDER, "journeys"]);
  return core_flows.map(({ feature: name2, description, core, admin }) => {
    const own = features2.filter((feature2) => sameName(feature2.flow ?? feature2.name, name2));
    const isAdmin = admin || own.length > 0 && own.every(({ type }) => type === "settings");
    let folder2 = slug(name2);
    for (let suffix = 2; taken.has(folder2); suffix++) folder2 = `${slug(name2)}-${suffix}`;
    taken.add(folder2);
    return {
      name: name2,
      description,
      folder: folder2,
      tier: core ? "core" : isAdmin ? "administration" : "supporting",
      features: own,
      tests: 0
    };
  });
}
function weights(flows) {
  const size = (flow2) => Math.max(1, flow2.features.length);
  const tierSize = (tier) => sum(flows.filter((flow2) => flow2.tier === tier).map(size));
  const raw = flows.map((flow2) => SHARES[flow2.tier] * size(flow2) / tierSize(flow2.tier));
  return raw.map((weight) => weight / sum(raw));
}
function planBudget(knowledge2, features2, lowered) {
  const flows = describeFlows(knowledge2, features2);
  const floors = flows.map(({ tier }) => tier === "core" ? TESTS_PER_CORE_FLOW : 1);
  const full = Math.max(TESTS_PER_FEATURE * features2.features.length, sum(floors) + 2);
  const least = flows.filter(({ tier }) => tier === "core").length + 1;
  const total = Math.max(least, Math.min(full, lowered ?? full));
  const hasRoom = total >= sum(floors) + 2;
  const journeys = hasRoom ? Math.min(5, Math.max(2, Math.round(total / 10)), total - sum(floors)) : 1;
  const counts = hasRoom ? floors : flows.map(({ tier }) => tier === "core" ? 1 : 0);
  const fair = weights(flows).map((weight) => weight * (total - journeys));
  for (let left = total - journeys - sum(counts); left > 0; left--) {
    const shortfalls = fair.map((share, index) => share - (counts[index] ?? 0));
    const neediest = shortfalls.indexOf(Math.max(...shortfalls));
    counts[neediest] = (counts[neediest] ?? 0) + 1;
  }
  return { total, full, least, journeys, flows: flows.map((flow2, index) => ({ ...flow2, tests: counts[index] ?? 0 })) };
}
var JOURNEY_FOLDER, TESTS_PER_FEATURE, SHARES, TESTS_PER_CORE_FLOW, parseBudget, sum;
var init_budget = __esm({
  "src/pipeline/budget.ts"() {
    "use strict";
    init_words();
    JOURNEY_FOLDER = "journey";
    TESTS_PER_FEATURE = 2;
    SHARES = { core: 0.55, supporting: 0.28, administration: 0.17 };
    TESTS_PER_CORE_FLOW = 3;
    parseBudget = (text4) => /^[1-9]\d{0,5}$/.test(text4) ? Number(text4) : void 0;
    sum = (numbers) => numbers.reduce((total, number4) => total + number4, 0);
  }
});

// src/project/processes.ts
function linuxProcess(pid) {
  try {
    const stat = (0, import_node_fs3.readFileSync)(`/proc/${pid}/stat`, "utf8");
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
function uniqueMark() {
  return `${processMark()}-${++marksMade}`;
}
var import_node_fs3, import_node_os, marksMade;
var init_processes = __esm({
  "src/project/processes.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_os = require("node:os");
    init_errors();
    marksMade = 0;
  }
});

// src/project/lock.ts
async function withLock(root, name2, work) {
  const lock = prepare(root, name2);
  while (!lock.tryToTake()) await (0, import_promises.setTimeout)(pause());
  try {
    return await work();
  } finally {
    lock.release();
  }
}
function withLockSync(root, name2, work) {
  const lock = prepare(root, name2);
  while (!lock.tryToTake()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause());
  try {
    return work();
  } finally {
    lock.release();
  }
}
function prepare(root, name2) {
  const file2 = localFile(root, `locks/${name2}`);
  const lock = (0, import_node_path3.join)(root, file2);
  const mark = uniqueMark();
  const deadline = Date.now() + PATIENCE_MS;
  return {
    tryToTake() {
      if (take(lock, mark)) return true;
      const [holder] = liveMarks(lock);
      if (!holder) removeIfEmpty(lock);
      if (Date.now() < deadline) return false;
      const message = `Process ${holder?.split("-")[0]} has held this lock for ten minutes.`;
      throw new CannotRun({ code: "lock.held", file: file2, message, fix: "Let that process finish, or end it." });
    },
    release() {
      (0, import_node_fs4.rmSync)((0, import_node_path3.join)(lock, mark), { force: true });
      removeIfEmpty(lock);
    }
  };
}
function liveMarks(folder2) {
  try {
    return (0, import_node_fs4.readdirSync)(folder2).filter((mark) => {
      if (isRunning(mark)) return true;
      (0, import_node_fs4.rmSync)((0, import_node_path3.join)(folder2, mark), { force: true, recursive: true });
      return false;
    });
  } catch (cause) {
    if (errorCode(cause) === "ENOENT") return [];
    throw cause;
  }
}
function take(lock, mark) {
  const draft = `${lock}.${mark}`;
  (0, import_node_fs4.mkdirSync)(draft, { recursive: true });
  try {
    (0, import_node_fs4.writeFileSync)((0, import_node_path3.join)(draft, mark), "");
    (0, import_node_fs4.renameSync)(draft, lock);
    return true;
  } catch (cause) {
    (0, import_node_fs4.rmSync)(draft, { force: true, recursive: true });
    const taken = process.platform === "win32" ? ["EPERM", "EEXIST"] : ["ENOTEMPTY", "EEXIST"];
    if (taken.includes(errorCode(cause) ?? "")) return false;
    throw cause;
  }
}
function removeIfEmpty(lock) {
  try {
    (0, import_node_fs4.rmdirSync)(lock);
  } catch {
  }
}
var import_node_fs4, import_node_path3, import_promises, PATIENCE_MS, pause;
var init_lock = __esm({
  "src/project/lock.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path3 = require("node:path");
    import_promises = require("node:timers/promises");
    init_errors();
    init_files();
    init_processes();
    PATIENCE_MS = 10 * 6e4;
    pause = () => 10 + Math.random() * 20;
  }
});

// validators/reading/document.ts
function isMapping(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}
function valueAt(data, path) {
  let value = data;
  for (const key of path) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return void 0;
    value = value[key];
  }
  return value;
}
function refused(...diagnostics) {
  return { value: void 0, diagnostics };
}
function lineFinder(text4, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= Array.from(text4.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}
var init_document = __esm({
  "validators/reading/document.ts"() {
    "use strict";
  }
});

// validators/reading/json-outline.ts
function outlineJson(text4, onNotANumber) {
  let at = 0;
  function take2(pattern) {
    pattern.lastIndex = at;
    if (!pattern.test(text4)) return false;
    at = pattern.lastIndex;
    return true;
  }
  function takeMark(mark) {
    take2(SPACE);
    if (text4[at] !== mark) return false;
    at += 1;
    return true;
  }
  function string12(expected) {
    const start3 = at;
    if (!takeMark('"')) throw new JsonFault(at, expected);
    while (take2(CHARACTERS)) ;
    if (text4[at] !== '"') throw new JsonFault(at, text4[at] === "\\" ? "a valid escape" : "a closing quote");
    at += 1;
    return text4.slice(start3, at);
  }
  function members(close, depth) {
    if (depth > LIMITS.nesting) throw new JsonFault(at);
    const children2 = /* @__PURE__ */ new Map();
    if (takeMark(close)) return children2;
    do {
      take2(SPACE);
      const offset = at;
      const key = close === "]" ? children2.size : JSON.parse(string12("a key in double quotes"));
      if (close === "}" && !takeMark(":")) throw new JsonFault(at, "a colon");
      children2.set(key, { offset, children: value(depth), end: at });
    } while (takeMark(","));
    if (!takeMark(close)) throw new JsonFault(at, `a comma or ${close}`);
    return children2;
  }
  function value(depth) {
    if (takeMark("{")) return members("}", depth + 1);
    if (takeMark("[")) return members("]", depth + 1);
    const start3 = at;
    if (take2(NOT_A_NUMBER)) onNotANumber?.(start3, at);
    else if (!take2(LITERAL)) string12("a value");
    return void 0;
  }
  take2(SPACE);
  const outline2 = { offset: at, children: value(0), end: at };
  take2(SPACE);
  if (at < text4.length) throw new JsonFault(at, "the end of the file");
  return outline2;
}
var JsonFault, SPACE, LITERAL, NOT_A_NUMBER, CHARACTERS;
var init_json_outline = __esm({
  "validators/reading/json-outline.ts"() {
    "use strict";
    init_limits();
    JsonFault = class {
      constructor(offset, expected) {
        this.offset = offset;
        this.expected = expected;
      }
      offset;
      expected;
    };
    SPACE = /[ \t\n]*/y;
    LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
    NOT_A_NUMBER = /NaN|-?Infinity/y;
    CHARACTERS = /[ !#-[\]-\uFFFF]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
  }
});

// validators/reading/json.ts
function readJson(raw, file2) {
  const unreadable3 = checkSize(raw, file2, LIMITS.jsonBytes);
  if (unreadable3) return refused(unreadable3);
  const text4 = normaliseText(raw);
  const lineAt = lineFinder(text4);
  let outline2;
  function lineOf2(path) {
    outline2 ??= outlineJson(text4);
    let node = outline2;
    for (const key of path) {
      const child = node.children?.get(key);
      if (!child) break;
      node = child;
    }
    return lineAt(node.offset);
  }
  const data = parseClean(text4);
  if (data !== void 0) return validated({ file: file2, data, lineOf: lineOf2 }, []);
  const pieces = [];
  let [first2, copied] = [0, 0];
  try {
    outline2 = outlineJson(text4, (start3, end) => {
      if (pieces.length === 0) first2 = start3;
      pieces.push(text4.slice(copied, start3), "null");
      copied = end;
    });
  } catch (fault3) {
    if (!(fault3 instanceof JsonFault)) throw fault3;
    const line = lineAt(Math.min(fault3.offset, text4.trimEnd().length));
    if (!fault3.expected) return refused(tooDeep(file2, line));
    const message2 = `This is not valid JSON: ${fault3.expected} was expected.`;
    const fix = "Correct it here or just before. JSON has no comments, code fences, single quotes or trailing commas.";
    return refused(error({ code: "json.syntax", file: file2, line, message: message2, fix }));
  }
  const message = "JSON has no NaN or Infinity, so this is read as null.";
  return validated({ file: file2, data: JSON.parse(pieces.join("") + text4.slice(copied)), lineOf: lineOf2 }, [
    strict({ code: "json.not-a-number", file: file2, line: lineAt(first2), message, fix: "Write a number or null." })
  ]);
}
function parseClean(text4) {
  try {
    const data = JSON.parse(text4);
    return fitsNesting(data, LIMITS.nesting) ? data : void 0;
  } catch {
    return void 0;
  }
}
function fitsNesting(value, levels) {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((child) => fitsNesting(child, levels - 1));
}
var init_json = __esm({
  "validators/reading/json.ts"() {
    "use strict";
    init_diagnostic();
    init_decode();
    init_document();
    init_json_outline();
    init_limits();
  }
});

// src/pipeline/evidence/digest.ts
function sortKeys(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}
function digest(value) {
  const text4 = typeof value === "string" ? value : JSON.stringify(value, sortKeys);
  return (0, import_node_crypto.createHash)("sha256").update(text4).digest("hex");
}
var import_node_crypto;
var init_digest = __esm({
  "src/pipeline/evidence/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
  }
});

// src/pipeline/evidence/schema.ts
var z, EVIDENCE_VERSION, list, consent, checkResult, attempt, diagnostic, waiver, frozenModel, stageRecord, evidenceFile;
var init_schema = __esm({
  "src/pipeline/evidence/schema.ts"() {
    "use strict";
    z = __toESM(require("./vendor/zod.cjs"), 1);
    EVIDENCE_VERSION = 1;
    list = (item) => z._default(z.array(item), () => []);
    consent = z.looseObject({
      by: z.enum(["person", "auto"]),
      at: z.string(),
      /** A hash of what was agreed to, where a later edit can go beyond it. */
      scope: z.optional(z.string())
    });
    checkResult = z.looseObject({
      code: z.string(),
      status: z.enum(["passed", "failed", "not-run"]),
      reason: z.optional(z.string()),
      waived: z.optional(z.boolean()),
      /** It kept the gate shut. */
      blocking: z.optional(z.boolean())
    });
    attempt = z.looseObject({
      at: z.string(),
      /** `blocked` is a fault of the environment. `reset` is a person's decision to try again. */
      outcome: z.enum(["passed", "failed", "blocked", "reset"]),
      fingerprint: z.optional(z.string())
    });
    diagnostic = z.object({
      severity: z.enum(["error", "strict", "warning"]),
      code: z.string(),
      file: z.string(),
      line: z.number(),
      message: z.string(),
      fix: z.string()
    });
    waiver = z.looseObject({ code: z.string(), reason: z.string(), at: z.string() });
    frozenModel = z.looseObject({
      name: z.string(),
      creation_file: z.string(),
      creation_function: z.string(),
      needs_extraction: z.boolean()
    });
    stageRecord = z.looseObject({
      checks: list(checkResult),
      attempts: list(attempt),
      /** Of the latest attempt. */
      findings: list(diagnostic),
      passed: z.optional(z.looseObject({ at: z.string(), files: z.record(z.string(), z.string()) })),
      approval: z.optional(consent),
      skipped: z.optional(consent),
      waivers: list(waiver),
      remarks: list(z.string()),
      /** The person asked for changes, and no agent's work has passed the gate since. */
      revising: z.optional(z.boolean()),
      /** Files that changed after the gate passed, and that still pass. */
      edits: list(z.string()),
      /** What the gate saw that the person should know. */
      notes: list(z.string()),
      /** Audit only: the independent models as they were approved. */
      baseline: z.optional(z.array(frozenModel)),
      /** Audit only: the person said that the app does store data. */
      skipDeclined: z.optional(z.boolean()),
      /** Tests only: the budget, where a person lowered it. */
      budget: z.optional(z.number())
    });
    evidenceFile = z.looseObject({
      version: z.literal(EVIDENCE_VERSION),
      runId: z.string(),
      startedAt: z.string(),
      steps: z.record(z.string(), z.record(z.string(), z.unknown()))
    });
  }
});

// src/pipeline/evidence/read.ts
function sealOf(runId, id, record9) {
  return digest([runId, id, record9]).slice(0, 32);
}
function readEvidence(root) {
  if (!exists(root, PATHS.evidence)) return void 0;
  const { value, diagnostics } = readWith(root, PATHS.evidence, readJson);
  const version = value?.data?.version;
  if (typeof version === "number" && version > EVIDENCE_VERSION) {
    const message = `A newer Test Planner wrote this file (format ${version}).`;
    throw new CannotRun({ code: "evidence.newer", file: PATHS.evidence, message, fix: "Update the plugin." });
  }
  const parsed = evidenceFile.safeParse(value?.data);
  if (!parsed.success) {
    throw new Refusal({
      code: "evidence.unreadable",
      file: PATHS.evidence,
      line: diagnostics[0]?.line,
      message: `This is not evidence that the runtime wrote. ${diagnostics[0]?.message ?? ""}`.trim(),
      fix: "Restore it from git, or delete it and type /generate-tests: the artifacts stay, and each gate runs again."
    });
  }
  const { steps: stored, ...header } = parsed.data;
  const forged = [];
  const open = (id) => {
    if (!stored[id]) return emptyRecord();
    const { seal, ...claims } = stored[id];
    const record9 = stageRecord.safeParse(claims);
    if (record9.success && seal === sealOf(header.runId, id, claims)) return record9.data;
    forged.push(id);
    return emptyRecord();
  };
  const steps = Object.fromEntries(STAGE_IDS.map((id) => [id, open(id)]));
  return { header, steps, forged };
}
function requireEvidence(root) {
  const evidence = readEvidence(root);
  if (evidence) return evidence;
  throw new Refusal({
    code: "run.none",
    file: PATHS.evidence,
    message: "No run has been started here.",
    fix: "Type /generate-tests in Claude Code, or run `test-planner start`."
  });
}
var emptyRecord;
var init_read = __esm({
  "src/pipeline/evidence/read.ts"() {
    "use strict";
    init_paths();
    init_json();
    init_errors();
    init_files();
    init_stages();
    init_digest();
    init_schema();
    emptyRecord = () => stageRecord.parse({});
  }
});

// src/pipeline/evidence/write.ts
function createEvidence(root) {
  return withLock(root, "evidence", () => {
    if (readEvidence(root)) return false;
    writeJson(root, PATHS.evidence, { version: EVIDENCE_VERSION, runId: (0, import_node_crypto2.randomUUID)(), startedAt: now(), steps: {} });
    return true;
  });
}
function updateEvidence(root, change2) {
  return withLock(root, "evidence", async () => {
    const evidence = requireEvidence(root);
    const before = JSON.stringify(evidence.steps);
    await change2(evidence);
    if (JSON.stringify(evidence.steps) === before) return evidence;
    const { header, steps } = evidence;
    const sealed = STAGE_IDS.map((id) => [id, { ...steps[id], seal: sealOf(header.runId, id, steps[id]) }]);
    writeJson(root, PATHS.evidence, { ...header, steps: Object.fromEntries(sealed) });
    return evidence;
  });
}
var import_node_crypto2, now;
var init_write = __esm({
  "src/pipeline/evidence/write.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    init_paths();
    init_files();
    init_lock();
    init_stages();
    init_read();
    init_schema();
    now = () => (/* @__PURE__ */ new Date()).toISOString();
  }
});

// src/app/local-state.ts
function readLocal(root, name2) {
  try {
    return JSON.parse((0, import_node_fs5.readFileSync)(localPath(root, name2), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name2, value) {
  writeAtomic(root, localFile(root, name2), `${JSON.stringify(value)}
`, 384);
}
var import_node_fs5, import_node_path4, localPath;
var init_local_state = __esm({
  "src/app/local-state.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
    init_paths();
    init_files();
    localPath = (root, name2) => (0, import_node_path4.join)(root, PATHS.local, name2);
  }
});

// src/pipeline/local-run.ts
function readLocalState(root) {
  return localState.safeParse(readLocal(root, NAME)).data ?? {};
}
function updateLocalState(root, change2) {
  return withLock(root, "local-state", () => writeLocal(root, NAME, { ...readLocalState(root), ...change2 }));
}
function isAuto(root, env) {
  const is = (name2, word) => env[name2]?.trim().toLowerCase() === word;
  return readLocalState(root).auto === true || is("AUTONOMA_AUTO_ADVANCE", "true") || is("AUTONOMA_REQUIRE_CONFIRMATION", "false");
}
function unseenStart(root, env, start3) {
  return start3 === readLocalState(root).start || isAuto(root, env) ? void 0 : start3;
}
var z2, NAME, localState;
var init_local_run = __esm({
  "src/pipeline/local-run.ts"() {
    "use strict";
    z2 = __toESM(require("./vendor/zod.cjs"), 1);
    init_local_state();
    init_lock();
    NAME = "run.json";
    localState = z2.object({
      session: z2.optional(z2.string()),
      auto: z2.optional(z2.boolean()),
      paused: z2.optional(z2.boolean()),
      /** The start command that the person has seen and agreed to. */
      start: z2.optional(z2.string()),
      /** The person chose an answer that needs their words. */
      followUp: z2.optional(z2.enum(["remark", "waiver"])),
      /** A hash of the work that the orchestrator was last sent back to. */
      nudged: z2.optional(z2.string())
    });
  }
});

// validators/reading/fields.ts
function matching(expected, test) {
  return z3.unknown().check(z3.refine(test, { error: expected }));
}
function isText(value) {
  return typeof value === "string" && value.trim() !== "";
}
function longText(least) {
  return matching(
    `text of at least ${least} characters`,
    (value) => isText(value) && [...value.trim()].length >= least
  );
}
function asText(value) {
  if (value instanceof Date) return String(value.toJSON()).replace("T00:00:00.000Z", "");
  if (value === null || value === void 0) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
function asInteger(value) {
  return Number.isInteger(value) || typeof value === "boolean" ? Number(value) : void 0;
}
function integer(least = Number.NEGATIVE_INFINITY) {
  const expected = Number.isFinite(least) ? `a whole number, at least ${least}` : "a whole number";
  return z3.pipe(
    matching(expected, (value) => (asInteger(value) ?? Number.NaN) >= least),
    z3.transform(Number)
  );
}
function nonEmptyList(item) {
  return z3.array(item).check(z3.refine((items) => items.length > 0, { error: "a list with at least one entry" }));
}
function isHttpUrl(value) {
  return typeof value === "string" && /^https?:\/\/[^\s/?#]/i.test(value.trim());
}
var z3, text, flag, present, label, count2, positiveCount, httpUrl;
var init_fields = __esm({
  "validators/reading/fields.ts"() {
    "use strict";
    z3 = __toESM(require("./vendor/zod.cjs"), 1);
    text = matching("text that is not blank", isText);
    flag = z3.boolean();
    present = matching("a value", (value) => value !== void 0);
    label = z3.pipe(
      matching("text", (value) => value !== void 0),
      z3.transform(asText)
    );
    count2 = integer(0);
    positiveCount = integer(1);
    httpUrl = matching("an absolute http or https URL", isHttpUrl);
  }
});

// validators/audit-ownership.ts
function isIndependent(model) {
  return flagOf(model) === true;
}
function checkOwnership(check3, entries) {
  const models = linkModels(check3, entries);
  const inCycle = /* @__PURE__ */ new Set();
  for (const cycle2 of findCycles(models.filter(({ dependent }) => dependent))) {
    const [first2] = cycle2;
    const message = `Ownership runs in a circle: ${[...cycle2, first2].map(({ name: name2 }) => name2).join(" -> ")}.`;
    const fix = "Keep only the owners whose creation really makes the model.";
    check3.report("strict", "ownership-cycle", [...first2.path, "created_by"], message, fix);
    for (const model of cycle2) inCycle.add(model);
  }
  const explained = new Set(models.filter((model) => !model.dependent || model.faulty || inCycle.has(model)));
  for (const { owned } of explained) for (const model of owned) explained.add(model);
  for (const { name: name2, path } of models.filter((model) => !explained.has(model))) {
    const fix = "Name its owner in `created_by`, make it independent, or move it to `skipped` with the reason.";
    check3.report("strict", "no-independent-owner", path, `No independent model leads to "${name2}".`, fix);
  }
}
function linkModels(check3, entries) {
  const models = entries.flatMap(({ path, fields }) => {
    if (!isText(fields.name)) return [];
    const mayLackOwners = fields.independently_created === void 0 && (fields.created_by ?? null) === null;
    const faulty = !mayLackOwners && check3.entries(...path, "created_by").length === 0;
    return [{ name: fields.name, path, dependent: flagOf(fields) === false, faulty, owners: [], owned: [] }];
  });
  const byName = new Map(models.map((model) => [model.name, model]));
  for (const model of models) {
    for (const { path, fields } of check3.entries(...model.path, "created_by")) {
      const owner2 = fields.owner === model.name ? void 0 : byName.get(fields.owner);
      if (owner2) {
        model.owners.push(owner2);
        owner2.owned.push(model);
        continue;
      }
      model.faulty = true;
      if (fields.owner === model.name) {
        const fix = "Name the other model whose creation makes it, or remove the entry.";
        check3.report("error", "own-owner", [...path, "owner"], `"${model.name}" is listed as its own owner.`, fix);
      } else if (isText(fields.owner)) {
        const message = `The owner "${fields.owner}" is not a model in this file.`;
        check3.report("error", "unknown-owner", [...path, "owner"], message, "Correct the name, or add that model.");
      }
    }
  }
  return models;
}
function findCycles(dependents) {
  const left = new Map(dependents.map((model) => [model, model.owners.filter(({ dependent }) => dependent).length]));
  const free = dependents.filter((model) => left.get(model) === 0);
  for (const model of free) {
    left.delete(model);
    for (const child of model.owned.filter((owned) => left.has(owned))) {
      left.set(child, (left.get(child) ?? 0) - 1);
      if (left.get(child) === 0) free.push(child);
    }
  }
  const seen = /* @__PURE__ */ new Set();
  return [...left.keys()].flatMap((start3) => {
    const walk3 = [];
    let model = start3;
    for (; model && !seen.has(model); model = model.owners.find((owner2) => left.has(owner2))) {
      seen.add(model);
      walk3.push(model);
    }
    return model && walk3.includes(model) ? [walk3.slice(walk3.indexOf(model))] : [];
  });
}
var flagOf;
var init_audit_ownership = __esm({
  "validators/audit-ownership.ts"() {
    "use strict";
    init_document();
    init_fields();
    flagOf = (model) => valueAt(model, ["independently_created"]) ?? valueAt(model, ["has_creation_code"]);
  }
});

// validators/reading/schema.ts
function checkSchema(schema12, document, codePrefix, path = []) {
  let result;
  try {
    result = schema12.safeParse(valueAt(document.data, path));
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const [message, fix] = ["There are too many faults to list.", "Compare the file with its documented format."];
    return refused(error({ code: "file.too-many-faults", file: document.file, message, fix }));
  }
  if (result.success) return validated(result.data, []);
  const diagnostics = result.error.issues.flatMap((issue) => explain(issue, path, document, codePrefix));
  return { value: void 0, diagnostics };
}
function fieldName(path) {
  const parts2 = path.map((key) => typeof key === "number" ? `[${key}]` : `.${String(key)}`);
  return path.length > 0 ? `\`${parts2.join("").replace(/^\./, "")}\`` : "The content";
}
function explain(issue, base, document, prefix) {
  const path = [...base, ...issue.path];
  const report = (code, at, says2, fix) => {
    const message = `${fieldName(at)} ${says2}.`;
    return error({ code: `${prefix}.${code}`, file: document.file, line: document.lineOf(at), message, fix });
  };
  if (issue.code === "unrecognized_keys") {
    const fix = "Remove it, or correct its spelling.";
    return issue.keys.map((key) => report("unknown-field", [...path, key], "is not a known field", fix));
  }
  const found = valueAt(document.data, path);
  const expected = expectation(issue);
  if (found === void 0) return [report("missing-field", path, "is missing", `Add it: ${expected}.`)];
  const needsQuotes = expected.startsWith("text") && (found instanceof Date || /number|boolean/.test(typeof found));
  const says = `must be ${expected}, but it is ${describe(found, issue.code === "invalid_value")}`;
  return [report("invalid-field", path, says, needsQuotes ? "Put the value in quotes." : `Make it ${expected}.`)];
}
function expectation(issue) {
  if (issue.message !== NO_MESSAGE) return issue.message;
  switch (issue.code) {
    case "invalid_type":
      return TYPE_NAMES[issue.expected] ?? "a value";
    case "invalid_value":
      return oneOf(issue.values);
    case "too_small":
      if (issue.origin === "array") return `a list of ${issue.minimum} or more entries`;
      return issue.origin === "string" ? `text of ${issue.minimum} or more characters` : `at least ${issue.minimum}`;
    case "too_big":
      return `at most ${issue.maximum}`;
    case "invalid_union": {
      if ("options" in issue && Array.isArray(issue.options)) return oneOf(issue.options);
      const forms = issue.errors.flatMap(([first2]) => first2?.path.length === 0 ? [expectation(first2)] : []);
      return forms.length > 0 && forms.length === issue.errors.length ? forms.join(", or ") : "in a documented form";
    }
    default:
      return "in a documented form";
  }
}
function oneOf(values) {
  const shown = values.map((value) => JSON.stringify(value)).join(", ");
  return values.length === 1 ? shown : `one of ${shown}`;
}
function describe(value, quote3) {
  if (value === null) return "empty";
  if (Array.isArray(value)) return value.length > 0 ? "a list" : "an empty list";
  if (value instanceof Date) return "a date";
  if (isMapping(value)) return Object.keys(value).length > 0 ? "a mapping" : "an empty mapping";
  if (typeof value !== "string") return typeof value === "object" ? "another kind of value" : String(value);
  if (value.trim() === "") return "blank";
  return quote3 ? JSON.stringify(value.slice(0, 40)) : `text of length ${[...value.trim()].length}`;
}
var TYPE_NAMES, NO_MESSAGE;
var init_schema2 = __esm({
  "validators/reading/schema.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    TYPE_NAMES = {
      string: "text",
      number: "a number",
      int: "a whole number",
      boolean: "true or false",
      array: "a list",
      object: "a mapping",
      record: "a mapping"
    };
    NO_MESSAGE = "Invalid input";
  }
});

// validators/reading/checker.ts
function checkDocument(read4, prefix, rules) {
  if (!read4.value) return { value: void 0, diagnostics: read4.diagnostics };
  const check3 = new Checker(read4.value, prefix);
  const value = rules(check3, read4.value);
  const diagnostics = [...read4.diagnostics, ...check3.diagnostics].sort((a, b) => a.line - b.line);
  return validated(value && { ...value, lineOf: read4.value.lineOf }, diagnostics);
}
function neverCheckedBefore({ value, diagnostics }, salvage) {
  const softened = diagnostics.map(
    (item) => item.severity === "error" && !LIMIT_CODES.includes(item.code) ? { ...item, severity: "strict" } : item
  );
  return validated(value ?? salvage(), softened);
}
function lengthOf(list3) {
  return Array.isArray(list3) && list3.length > 0 ? list3.length : void 0;
}
var z4, Checker, LIMIT_CODES;
var init_checker = __esm({
  "validators/reading/checker.ts"() {
    "use strict";
    init_diagnostic();
    z4 = __toESM(require("./vendor/zod.cjs"), 1);
    init_document();
    init_fields();
    init_schema2();
    Checker = class {
      constructor(document, prefix) {
        this.document = document;
        this.prefix = prefix;
      }
      document;
      prefix;
      diagnostics = [];
      at(...path) {
        return valueAt(this.document.data, path);
      }
      /** The mappings in the list at this path. What else it holds is for a schema to report. */
      entries(...path) {
        const list3 = this.at(...path);
        if (!Array.isArray(list3)) return [];
        return list3.flatMap((fields, index) => isMapping(fields) ? [{ path: [...path, index], fields }] : []);
      }
      report(severity, rule, path, message, fix) {
        const { file: file2, lineOf: lineOf2 } = this.document;
        this.diagnostics.push({ severity, code: `${this.prefix}.${rule}`, file: file2, line: lineOf2(path), message, fix });
      }
      parse(schema12, path = [], severity = "error") {
        const { value, diagnostics } = checkSchema(schema12, this.document, this.prefix, path);
        for (const diagnostic2 of diagnostics) this.diagnostics.push({ ...diagnostic2, severity });
        return value;
      }
      /** An optional field that v1.14.1 ignored, so that a wrong value is no error. */
      extra(schema12, path) {
        return this.at(...path) === null ? void 0 : this.parse(z4.optional(schema12), path, "strict");
      }
      /** An optional list that v1.14.1 ignored. Its sound entries are kept. */
      extraList(item, path) {
        const list3 = this.extra(z4.array(z4.unknown()), path) ?? [];
        return list3.flatMap((_, index) => this.parse(item, [...path, index], "strict") ?? []);
      }
      expectCount(path, actual, counted2, severity = "error") {
        const stated = asInteger(this.at(...path));
        if (stated === void 0 || actual === void 0 || stated === actual) return;
        const message = `${fieldName(path)} is ${stated}, but ${counted2} is ${actual}.`;
        this.report(severity, "wrong-count", path, message, `Set it to ${actual}.`);
      }
      expectUnique(entries, key) {
        const firsts = /* @__PURE__ */ new Map();
        for (const { path, fields } of entries) {
          const name2 = fields[key];
          if (typeof name2 !== "string") continue;
          const first2 = firsts.get(name2);
          if (!first2) firsts.set(name2, [...path, key]);
          else {
            const message = `"${name2}" is already listed on line ${this.document.lineOf(first2)}.`;
            this.report("strict", "duplicate-name", [...path, key], message, "Merge the two entries, or rename one.");
          }
        }
      }
      expectCore(list3) {
        const entries = this.entries(list3);
        if (entries.length === 0 || !entries.every(({ fields }) => !fields.core)) return;
        const fix = "Set `core` to true where a silent failure would drive users away.";
        this.report("error", "no-core", [list3], `No entry of \`${list3}\` is core.`, fix);
      }
    };
    LIMIT_CODES = ["file.too-large", "file.too-deep", "yaml.aliases"];
  }
});

// validators/reading/yaml-legacy.ts
function indentContinuations(text4) {
  let [quote3, brackets, indent] = ["", 0, 0];
  let inBlockScalar = false;
  function scan4(line, from) {
    for (const { 0: mark, index } of line.slice(from).matchAll(FLOW_MARK)) {
      const startsValue = index === 0 || /[\s[{,:]/.test(line.charAt(from + index - 1));
      if (quote3) quote3 = mark === quote3 || quote3 === "'" && mark === "\\'" ? "" : quote3;
      else if (mark === "#") return;
      else if ((mark === '"' || mark === "'") && startsValue) quote3 = mark;
      else if (mark === "[" || mark === "{") brackets += 1;
      else if (mark === "]" || mark === "}") brackets -= 1;
      if (!quote3 && brackets <= 0) return;
    }
  }
  const lines = text4.split("\n").map((line) => {
    const own = line.search(/[^ ]/);
    if (own === -1 || inBlockScalar && own > indent) return line;
    if (quote3 || brackets > 0) {
      scan4(line, 0);
      return own > indent ? line : " ".repeat(Math.min(indent + 1, 100)) + line;
    }
    const [start3 = "", lead = "", opener = ""] = VALUE_START.exec(line) ?? [];
    [indent, brackets, inBlockScalar] = [lead.length, 0, opener === "|" || opener === ">"];
    if (opener && !inBlockScalar) scan4(line, start3.length - 1);
    return line;
  });
  return lines.join("\n");
}
var STILL_TEXT, LEGACY_TYPES, VALUE_START, FLOW_MARK;
var init_yaml_legacy = __esm({
  "validators/reading/yaml-legacy.ts"() {
    "use strict";
    STILL_TEXT = String.raw`(?:[yYnN]|[-+]?0[0-7_]*[89][\d_]*|[-+]?[\d_]*[eE][-+]?\d+|[-+]?[\d_.]+[eE]\d+|[-+]?\.)$`;
    LEGACY_TYPES = {
      schema: "yaml-1.1",
      customTags: (tags) => tags.map(
        (tag) => typeof tag === "object" && "test" in tag && tag.test ? { ...tag, test: new RegExp(`^(?!${STILL_TEXT})(?:${tag.test.source})`) } : tag
      )
    };
    VALUE_START = /^( *(?:- +)*)(?:[\w"'][^:]*: +)?(["'[{|>])/;
    FLOW_MARK = /\\.|''|["'[\]{}]|(?<=^|\s)#/g;
  }
});

// validators/reading/yaml-limits.ts
function checkExpansion(root, file2, lineAt) {
  const anchors = /* @__PURE__ */ new Map();
  let [aliases, repeated] = [0, 0];
  let fault3;
  const lineOf2 = (node) => lineAt(node.range?.[0] ?? 0);
  function refuse3(node, code, message, fix = "Write the values out in full.") {
    fault3 ??= error({ code, file: file2, line: lineOf2(node), message, fix });
  }
  function follow(alias, name2) {
    const target = anchors.get(name2);
    aliases += 1;
    repeated += target?.size ?? 0;
    if (!target) {
      refuse3(alias, "yaml.syntax", "This alias names no anchor.", "Put a value that starts with * in quotes.");
    } else if (target.size === void 0) {
      refuse3(alias, "yaml.aliases", "This alias stands inside the value that it names.");
    } else if (aliases > LIMITS.yamlAliases) {
      refuse3(alias, "yaml.aliases", `There are more than ${LIMITS.yamlAliases} YAML aliases.`);
    } else if (repeated > LIMITS.markdownBytes) {
      refuse3(alias, "yaml.aliases", `The aliases repeat more than ${LIMITS.markdownBytes} characters.`, "Use fewer.");
    }
    return { size: 1, depth: 0, ...target };
  }
  function measure(node) {
    if (fault3 || !(0, import_yaml.isNode)(node)) return { size: 1, depth: 0 };
    if ((0, import_yaml.isAlias)(node)) return follow(node, node.source);
    const anchored = {};
    if (node.anchor) anchors.set(node.anchor, anchored);
    const extent = (0, import_yaml.isScalar)(node) ? { size: 1 + (node.source?.length ?? 0), depth: 0 } : { size: 1, depth: 1 };
    for (const item of (0, import_yaml.isCollection)(node) ? node.items : []) {
      if ((0, import_yaml.isPair)(item) && (0, import_yaml.isCollection)(item.key)) {
        const fix = 'Put a value that starts with a brace, such as "{{token}}", in quotes.';
        refuse3(item.key, "yaml.syntax", "A mapping or a list stands where a key belongs.", fix);
      }
      for (const { size, depth } of ((0, import_yaml.isPair)(item) ? [item.key, item.value] : [item]).map(measure)) {
        extent.size += size;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
    }
    if (extent.depth > LIMITS.nesting) fault3 ??= tooDeep(file2, lineOf2(node));
    return Object.assign(anchored, extent);
  }
  measure(root);
  return fault3;
}
var import_yaml;
var init_yaml_limits = __esm({
  "validators/reading/yaml-limits.ts"() {
    "use strict";
    import_yaml = require("./vendor/yaml.cjs");
    init_diagnostic();
    init_limits();
  }
});

// validators/reading/yaml.ts
function parseYaml(text4, file2, firstLine, types) {
  const asWritten = parseOnce(text4, file2, firstLine, types);
  const isBroken = asWritten.diagnostics[0]?.code === "yaml.syntax";
  const pasted = isBroken || typeof asWritten.value?.data === "string" ? text4.search(NO_BREAK_SPACE) : -1;
  if (pasted !== -1) {
    const [line, message] = [lineFinder(text4, firstLine)(pasted), "A no-break space stands where YAML needs a space."];
    return refused(error({ code: "yaml.syntax", file: file2, line, message, fix: "Replace each U+00A0 with a plain space." }));
  }
  if (!isBroken) return asWritten;
  const indented = indentContinuations(text4);
  const retried = indented === text4 ? asWritten : parseOnce(indented, file2, firstLine, types);
  return retried.value ? retried : asWritten;
}
function parseOnce(source, file2, firstLine, types) {
  const lineAt = lineFinder(source, firstLine);
  const syntax = (offset, cause, fix = QUOTE) => {
    const line = lineAt(Math.min(offset, source.trimEnd().length));
    return refused(error({ code: "yaml.syntax", file: file2, line, message: `This is not valid YAML: ${cause}.`, fix }));
  };
  const parser = new import_yaml2.Parser();
  const tokens = [];
  for (const lexeme of new import_yaml2.Lexer().lex(source)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting + 2) return refused(tooDeep(file2, lineAt(parser.offset)));
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());
  const composer = new import_yaml2.Composer({ ...types, uniqueKeys: false, merge: true, logLevel: "error" });
  const [first2, second] = composer.compose(tokens, true, source.length);
  const tree = first2;
  const [fault3] = [...tree.errors, ...tree.warnings].filter(isFault).sort((a, b) => a.pos[0] - b.pos[0]);
  if (fault3) return syntax(fault3.pos[0], fault3.message.slice(0, 120), FIXES[fault3.code]);
  if (second) return syntax(second.range[0], "a second document starts here", "Remove the --- or ... line.");
  const excess = checkExpansion(tree.contents, file2, lineAt);
  if (excess) return refused(excess);
  const root = tree.contents;
  const lineOf2 = (path) => lineAt(offsetOf(root, path));
  try {
    return validated({ file: file2, data: tree.toJS({ maxAliasCount: -1 }), lineOf: lineOf2, root, source }, []);
  } catch (cause) {
    return syntax(Math.max(0, source.indexOf("<<")), cause.message, "Give << a mapping.");
  }
}
function isFault({ name: name2, code, message }) {
  if (name2 === "YAMLWarning") return code === "TAG_RESOLVE_FAILED";
  return !message.startsWith("Comments must be separated");
}
function childOf(node, key) {
  if ((0, import_yaml2.isSeq)(node)) return typeof key === "number" ? [node.items[key], node.items[key]] : void 0;
  if (!(0, import_yaml2.isMap)(node)) return void 0;
  if (!keyIndexes.has(node)) {
    const names = node.items.map(({ key: key2, value }) => [String((0, import_yaml2.isScalar)(key2) ? key2.value : ""), [key2, value]]);
    keyIndexes.set(node, new Map(names));
  }
  return keyIndexes.get(node)?.get(String(key));
}
function offsetOf(root, path) {
  let node = root;
  let offset = (0, import_yaml2.isNode)(root) ? root.range?.[0] ?? 0 : 0;
  for (const key of path) {
    const [place, child] = childOf(node, key) ?? [];
    if (!(0, import_yaml2.isNode)(place)) break;
    [node, offset] = [child, place.range?.[0] ?? offset];
  }
  return offset;
}
var import_yaml2, NO_BREAK_SPACE, QUOTE, FIXES, keyIndexes;
var init_yaml = __esm({
  "validators/reading/yaml.ts"() {
    "use strict";
    import_yaml2 = require("./vendor/yaml.cjs");
    init_diagnostic();
    init_decode();
    init_document();
    init_limits();
    init_yaml_legacy();
    init_yaml_limits();
    NO_BREAK_SPACE = /^ *(?:-|(?:- )?\w+:)?\u00A0/m;
    QUOTE = 'Check the indentation, and put a value in quotes if it holds ": " or starts with a symbol.';
    FIXES = {
      TAB_AS_INDENT: "Indent with spaces.",
      BAD_INDENT: "Start the entries of one list or mapping in the same column, and close every bracket.",
      BAD_DQ_ESCAPE: "Double the backslash, or use single quotes.",
      TAG_RESOLVE_FAILED: "Put a value that starts with ! in quotes."
    };
    keyIndexes = /* @__PURE__ */ new WeakMap();
  }
});

// validators/reading/front-matter.ts
function hasFrontMatter(text4) {
  return text4.trimStart().startsWith("---");
}
function readFrontMatter(raw, file2) {
  const unreadable3 = checkSize(raw, file2);
  if (unreadable3) return refused(unreadable3);
  const text4 = normaliseText(raw);
  const { value: block2, diagnostics } = readBlock(text4, file2);
  if (!block2) return { value: void 0, diagnostics };
  const body = text4.slice(block2.end).replace(/^-+[ \t]*\n?/, "");
  const bodyLine = lineFinder(text4)(text4.length - body.length);
  return validated({ file: file2, data: block2.yaml.data ?? {}, lineOf: block2.yaml.lineOf, body, bodyLine }, diagnostics);
}
function readLoosely(text4, file2) {
  return readFrontMatter(text4, file2).value ?? { file: file2, data: {}, lineOf: () => 1, body: normaliseText(text4), bodyLine: 1 };
}
function readBlock(text4, file2) {
  if (!hasFrontMatter(text4)) {
    return refused(error({ code: "front-matter.missing", file: file2, message: "There is no front matter.", fix: FENCES }));
  }
  const lineAt = lineFinder(text4);
  const start3 = text4.indexOf("---") + 3;
  const restOfLine = (offset) => (text4.slice(offset).split("\n", 1)[0] ?? "").trim();
  const fenceFinding = (offset, code, message) => ({
    code: `front-matter.${code}`,
    file: file2,
    line: lineAt(offset),
    message,
    fix: FENCES
  });
  function readUpTo(end) {
    const { value: yaml, diagnostics } = parseOrRecall(text4.slice(start3, end), file2, lineAt(start3));
    if (!yaml) return { value: void 0, diagnostics };
    if (yaml.data !== null && !isMapping(yaml.data)) {
      const finding = fenceFinding(start3, "not-a-mapping", "The front matter is not a set of fields.");
      return refused(error({ ...finding, fix: "Write one `name: value` on each line." }));
    }
    const loose = restOfLine(start3) ? [start3] : [];
    if (text4[end - 1] !== "\n" || restOfLine(end + 3)) loose.push(end);
    const findings2 = loose.map((offset) => fenceFinding(offset, "fence", "This --- is not alone on its line."));
    return validated({ yaml, start: start3, end }, findings2.map(strict));
  }
  if (/^[a-z]+$/i.test(restOfLine(start3))) {
    return refused(error(fenceFinding(start3, "language", "Front matter is YAML, and its fence names no language.")));
  }
  const close = text4.indexOf("\n---", start3) + 1;
  const fenced = close ? readUpTo(close) : refused(error(fenceFinding(start3, "unclosed", "The front matter is never closed.")));
  if (fenced.value) return fenced;
  const anywhere = text4.indexOf("---", start3);
  const mayClose = anywhere !== -1 && anywhere !== close && (!close || !restOfLine(anywhere + 3));
  const legacy = mayClose ? readUpTo(anywhere) : fenced;
  return legacy.value ? legacy : fenced;
}
function parseOrRecall(source, file2, firstLine) {
  if (lastParsed?.source !== source || lastParsed.firstLine !== firstLine) {
    const parsed = parseBlock(source, file2, firstLine);
    if (!parsed.value) return parsed;
    lastParsed = { source, firstLine, yaml: parsed.value };
  }
  return validated({ ...lastParsed.yaml, file: file2, data: structuredClone(lastParsed.yaml.data) }, []);
}
function parseBlock(source, file2, firstLine) {
  const parse4 = () => parseYaml(source, file2, firstLine, LEGACY_TYPES);
  const javascript = () => {
    throw new Error("Front matter is never executed.");
  };
  const compact = source.replace(/\s{2,}/g, " ");
  const { data } = (0, import_gray_matter.default)(`---
${compact}
---`, { language: "yaml", engines: { yaml: parse4, javascript } });
  return "diagnostics" in data ? data : parse4();
}
var import_gray_matter, FENCES, lastParsed;
var init_front_matter = __esm({
  "validators/reading/front-matter.ts"() {
    "use strict";
    import_gray_matter = __toESM(require("./vendor/gray-matter.cjs"), 1);
    init_diagnostic();
    init_decode();
    init_document();
    init_limits();
    init_yaml();
    init_yaml_legacy();
    FENCES = "Put the fields between two lines that hold only ---, at the top of the file.";
  }
});

// validators/reading/edit-front-matter.ts
function setFrontMatter(original, values) {
  const wanted = Object.entries(values).filter(([, value]) => value !== void 0);
  if (wanted.length === 0 || original.length > LIMITS.markdownBytes) return original;
  const clean2 = normaliseText(original);
  if (!hasFrontMatter(clean2)) return restoreForm(`---
${write(Object.fromEntries(wanted))}---
${clean2}`, original);
  const edited = setKeys(clean2, wanted);
  return edited === clean2 ? original : restoreForm(edited, original);
}
function repairFrontMatter(text4, compute2) {
  const { value } = readFrontMatter(text4, "");
  if (!value) return text4;
  const differs = ([key, wanted]) => valueAt(value.data, [key]) !== wanted;
  return setFrontMatter(text4, Object.fromEntries(Object.entries(compute2(value.data)).filter(differs)));
}
function setKeys(text4, wanted) {
  const block2 = readBlock(text4, "").value;
  if (!block2) return text4;
  const { yaml, start: start3, end } = block2;
  const changes = wanted.filter(([key, value]) => !(0, import_node_util.isDeepStrictEqual)(valueAt(yaml.data, [key]), value));
  if (changes.length === 0) return text4;
  const expected = { ...yaml.data, ...Object.fromEntries(changes) };
  const withYaml = (source) => text4.slice(0, start3) + source + text4.slice(end);
  const placeOf2 = (key) => rangeOf(yaml, key)?.[0] ?? yaml.source.length;
  const edits = changes.toSorted(([a], [b]) => placeOf2(b) - placeOf2(a));
  const spliced = withYaml(
    edits.reduce((source, [key, value]) => splice({ ...yaml, source }, key, value), yaml.source)
  );
  return (0, import_node_util.isDeepStrictEqual)(readBlock(spliced, "").value?.yaml.data, expected) ? spliced : withYaml(`
${write(expected)}`);
}
function rangeOf({ root }, key) {
  const pair = ((0, import_yaml4.isMap)(root) ? root.items : []).findLast((item) => (0, import_yaml4.isScalar)(item.key) && item.key.value === key);
  return (0, import_yaml4.isNode)(pair?.key) && (0, import_yaml4.isNode)(pair.value) ? [pair.key.range?.[0], pair.value.range?.[1]] : void 0;
}
function splice(yaml, key, value) {
  const { root, source } = yaml;
  const top = (0, import_yaml4.isNode)(root) ? root.range?.[0] ?? 0 : 0;
  const indent = (0, import_yaml4.isMap)(root) && root.items.length > 0 ? " ".repeat(top - source.lastIndexOf("\n", top) - 1) : "";
  const entry = write({ [key]: value }).slice(0, -1).replaceAll("\n", `
${indent}`);
  const range = rangeOf(yaml, key);
  if (!range) return `${source}${source.endsWith("\n") ? "" : "\n"}${indent}${entry}
`;
  return source.slice(0, range[0]) + entry + source.slice(source.slice(0, range[1]).trimEnd().length);
}
var import_node_util, import_yaml4, write;
var init_edit_front_matter = __esm({
  "validators/reading/edit-front-matter.ts"() {
    "use strict";
    import_node_util = require("node:util");
    import_yaml4 = require("./vendor/yaml.cjs");
    init_decode();
    init_document();
    init_front_matter();
    init_limits();
    write = (value) => (0, import_yaml4.stringify)(value, { compat: "yaml-1.1", lineWidth: 0, aliasDuplicateObjects: false });
  }
});

// validators/audit.ts
var audit_exports = {};
__export(audit_exports, {
  repairAudit: () => repairAudit,
  validateAudit: () => validateAudit
});
function validateAudit(source, file2) {
  return checkDocument(readFrontMatter(source, file2), "audit", (check3) => {
    check3.parse(schema);
    const entries = check3.entries("models");
    const models = entries.map((entry) => readModel(check3, entry));
    const { model_count, factory_count } = countModels(check3.at());
    check3.expectCount(["model_count"], model_count, "the number of models");
    check3.expectCount(["factory_count"], factory_count, "the number of independent models", "warning");
    check3.expectUnique([...entries, ...check3.entries("skipped")], "name");
    checkOwnership(check3, entries);
    return { models, skipped: check3.extraList(skippedModel, ["skipped"]) };
  });
}
function repairAudit(source) {
  return repairFrontMatter(source, countModels);
}
function countModels(data) {
  const models = valueAt(data, ["models"]);
  if (!Array.isArray(models)) return {};
  return { model_count: lengthOf(models), factory_count: models.filter(isIndependent).length };
}
function readModel(check3, { path, fields }) {
  const isLegacy = fields.independently_created === void 0 && fields.has_creation_code !== void 0;
  const independent2 = check3.parse(flag, [...path, isLegacy ? "has_creation_code" : "independently_created"]);
  if (independent2 && check3.parse(creation, path)) {
    for (const key of ["creation_file", "creation_function"]) check3.parse(text, [...path, key], "strict");
  }
  const owners = independent2 === false ? nonEmptyList(owner) : z5.array(owner);
  const mayLackOwners = isLegacy && (fields.created_by ?? null) === null;
  return {
    name: asText(fields.name),
    independently_created: independent2 === true,
    creation_file: isText(fields.creation_file) ? fields.creation_file : void 0,
    creation_function: isText(fields.creation_function) ? fields.creation_function : void 0,
    needs_extraction: check3.extra(flag, [...path, "needs_extraction"]) ?? false,
    extracted_to: check3.extra(text, [...path, "extracted_to"]),
    side_effects: Array.isArray(fields.side_effects) ? fields.side_effects.map(asText) : [],
    created_by: mayLackOwners ? [] : check3.parse(owners, [...path, "created_by"]) ?? []
  };
}
var z5, owner, skippedModel, schema, creation;
var init_audit = __esm({
  "validators/audit.ts"() {
    "use strict";
    init_audit_ownership();
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z5 = __toESM(require("./vendor/zod.cjs"), 1);
    owner = z5.object({ owner: text, via: text, why: text });
    skippedModel = z5.object({ name: text, reason: text });
    schema = z5.object({
      model_count: positiveCount,
      factory_count: count2,
      models: nonEmptyList(z5.object({ name: text }))
    });
    creation = z5.object({
      creation_file: z5.string(),
      creation_function: z5.string(),
      side_effects: z5.optional(z5.array(z5.unknown()))
    });
  }
});

// validators/config.ts
var config_exports = {};
__export(config_exports, {
  isAppUrl: () => isAppUrl,
  validateConfig: () => validateConfig
});
function isAppUrl(text4) {
  if (!/^https?:\/\/\S+$/i.test(text4) || !URL.canParse(text4)) return false;
  const { username, password } = new URL(text4);
  return !username && !password;
}
function validateConfig(source, file2) {
  const { value: document, diagnostics } = readJson(source, file2);
  if (!document) return { value: void 0, diagnostics };
  const fix = `Remove it, or correct its spelling. The settings are ${Object.keys(FIELDS).join(", ")}.`;
  const unknown8 = Object.keys(isMapping(document.data) ? document.data : {}).filter((key) => !Object.hasOwn(FIELDS, key)).map((key) => {
    const message = `${fieldName([key])} is not a setting, and is ignored.`;
    return warning({ code: "config.unknown-field", file: file2, line: document.lineOf([key]), message, fix });
  });
  const checked = checkSchema(configSchema, document, "config");
  return validated(checked.value, [...diagnostics, ...checked.diagnostics, ...unknown8]);
}
var z6, isUrlPath, isInsideProject, text2, patterns, FIELDS, configSchema;
var init_config = __esm({
  "validators/config.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_json();
    init_schema2();
    z6 = __toESM(require("./vendor/zod.cjs"), 1);
    isUrlPath = (text4) => /^\/(?![/\\])\S*$/.test(text4);
    isInsideProject = (text4) => text4 !== "" && !/^([/\\~]|[a-z]:)|\0/i.test(text4) && !text4.split(/[/\\]/).includes("..");
    text2 = (test, error2) => z6.pipe(
      z6.string({ error: error2 }),
      z6.transform((value) => value.trim())
    ).check(z6.refine(test, { error: error2 }));
    patterns = z6.optional(z6.array(text2((value) => value !== "", 'a pattern as in .gitignore, such as "legacy/"')));
    FIELDS = {
      start: z6.optional(text2((value) => value !== "" && !value.includes("\0"), 'a command such as "npm run dev"')),
      baseUrl: z6.optional(text2(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
      endpoint: z6.optional(
        text2((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL')
      ),
      envFiles: z6.optional(z6.array(text2(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
      privatePage: z6.optional(text2(isUrlPath, 'a path such as "/settings"')),
      apps: z6.optional(z6.array(text2(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
      include: patterns,
      exclude: patterns
    };
    configSchema = z6.object(FIELDS);
  }
});

// validators/reading/edit-json.ts
function setJsonFields(original, data, values) {
  const changed = Object.entries(values).filter(([key, value]) => !(0, import_node_util2.isDeepStrictEqual)(valueAt(data, [key]), value));
  if (changed.length === 0) return original;
  const edited = changed.reduce((text4, [key, value]) => setKey(text4, key, value), normaliseText(original));
  return restoreForm(edited, original);
}
function setKey(text4, key, value) {
  const { children: children2, end } = outlineJson(text4);
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const existing = children2?.get(key);
  if (existing) return text4.slice(0, existing.offset) + entry + text4.slice(existing.end);
  const members = text4.slice(0, end - 1).trimEnd();
  const gap = /\{(\s*)/.exec(text4)?.[1] ?? "";
  return `${members},${gap}${entry}${text4.slice(members.length)}`;
}
var import_node_util2;
var init_edit_json = __esm({
  "validators/reading/edit-json.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_decode();
    init_document();
    init_json_outline();
  }
});

// validators/features.ts
var features_exports = {};
__export(features_exports, {
  repairFeatures: () => repairFeatures,
  validateFeatures: () => validateFeatures
});
function validateFeatures(source, file2) {
  return checkDocument(readJson(source, file2), "features", (check3) => {
    const parsed = check3.parse(schema2);
    const entries = check3.entries("features");
    check3.expectCore("features");
    check3.expectUnique(entries, "name");
    check3.expectCount(["total_features"], lengthOf(check3.at("features")), "the number of features");
    const extras = entries.map(({ path }) => ({
      flow: check3.extra(text, [...path, "flow"]),
      file: check3.extra(text, [...path, "file"])
    }));
    const skipped = check3.extraList(skippedRoute, ["skipped"]);
    if (!parsed) return void 0;
    return { ...parsed, features: parsed.features.map((entry, index) => ({ ...entry, ...extras[index] })), skipped };
  });
}
function repairFeatures(source) {
  const data = readJson(source, "").value?.data;
  const features2 = valueAt(data, ["features"]);
  if (!Array.isArray(features2)) return source;
  const countOf = (type) => features2.filter((entry) => valueAt(entry, ["type"]) === type).length;
  return setJsonFields(source, data, {
    total_features: features2.length,
    total_routes: countOf("page"),
    total_api_routes: countOf("api")
  });
}
var z7, feature, skippedRoute, schema2;
var init_features = __esm({
  "validators/features.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_edit_json();
    init_fields();
    init_json();
    z7 = __toESM(require("./vendor/zod.cjs"), 1);
    feature = z7.object({
      name: text,
      type: z7.enum(["page", "api", "flow", "component", "modal", "settings"]),
      path: text,
      core: flag
    });
    skippedRoute = z7.object({ path: text, reason: text });
    schema2 = z7.object({
      features: nonEmptyList(feature),
      total_features: count2,
      total_routes: count2,
      total_api_routes: count2
    });
  }
});

// validators/knowledge.ts
var knowledge_exports = {};
__export(knowledge_exports, {
  repairKnowledge: () => repairKnowledge,
  validateKnowledge: () => validateKnowledge
});
function validateKnowledge(source, file2) {
  return checkDocument(readFrontMatter(source, file2), "knowledge", (check3, { body, bodyLine }) => {
    const parsed = check3.parse(schema3);
    const flows = check3.entries("core_flows");
    check3.expectCore("core_flows");
    check3.expectUnique(flows, "feature");
    for (const path of [["app_name"], ...flows.map(({ path: path2 }) => [...path2, "feature"])]) {
      if (check3.at(...path) !== void 0) check3.parse(text, path, "strict");
    }
    const core = flows.filter(({ fields }) => fields.core === true).length;
    if (core > MOST_CORE_FLOWS) {
      const fix = `Keep \`core: true\` for the ${MOST_CORE_FLOWS} or fewer that matter most.`;
      check3.report("warning", "many-core", ["core_flows"], `${core} flows are core, so each gets few tests.`, fix);
    }
    const admin = flows.map(({ path }) => check3.extra(flag, [...path, "admin"]));
    const stores_data = check3.extra(flag, ["stores_data"]) ?? true;
    if (!parsed) return void 0;
    const core_flows = parsed.core_flows.map((entry, index) => ({ ...entry, admin: admin[index] ?? false }));
    return { ...parsed, core_flows, stores_data, body, bodyLine };
  });
}
function repairKnowledge(source, { skillCount }) {
  return repairFrontMatter(source, (data) => ({
    feature_count: lengthOf(valueAt(data, ["core_flows"])),
    skill_count: Math.max(1, skillCount)
  }));
}
var z8, MOST_CORE_FLOWS, flow, schema3;
var init_knowledge = __esm({
  "validators/knowledge.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z8 = __toESM(require("./vendor/zod.cjs"), 1);
    MOST_CORE_FLOWS = 4;
    flow = z8.object({ feature: label, description: label, core: flag });
    schema3 = z8.object({
      app_name: label,
      app_description: longText(20),
      core_flows: nonEmptyList(flow),
      feature_count: positiveCount,
      skill_count: positiveCount
    });
  }
});

// validators/plan.ts
var plan_exports = {};
__export(plan_exports, {
  validatePlan: () => validatePlan
});
function validatePlan(source, file2) {
  const soften = (diagnostics2) => diagnostics2.map((item) => item.severity === "error" ? { ...item, severity: "strict" } : item);
  const { value: document, diagnostics } = readFrontMatter(source, file2);
  if (!document)
    return {
      value: void 0,
      diagnostics: soften(diagnostics).map((item) => ({ ...item, fix: `${item.fix} ${TEMPLATE}` }))
    };
  const checked = checkSchema(schema4, document, "plan");
  const plan2 = checked.value && { ...checked.value, body: document.body, lineOf: document.lineOf };
  return validated(plan2, soften([...diagnostics, ...checked.diagnostics]));
}
var z9, schema4, TEMPLATE;
var init_plan = __esm({
  "validators/plan.ts"() {
    "use strict";
    init_diagnostic();
    init_fields();
    init_front_matter();
    init_schema2();
    z9 = __toESM(require("./vendor/zod.cjs"), 1);
    schema4 = z9.object({
      handler: text,
      files: z9.array(text),
      packages: z9._default(z9.array(text), () => []),
      login: text
    });
    TEMPLATE = "Begin the plan with front matter that has handler, files, packages and login.";
  }
});

// validators/scenario-data/report.ts
function below(place, ...path) {
  return (...rest2) => place(...path, ...rest2);
}
function quoted(text4) {
  return JSON.stringify(text4.length > 60 ? `${text4.slice(0, 60)}\u2026` : text4);
}
var Report;
var init_report = __esm({
  "validators/scenario-data/report.ts"() {
    "use strict";
    init_diagnostic();
    Report = class {
      diagnostics = [];
      seen = /* @__PURE__ */ new Set();
      add(rule, line, message, fix) {
        this.diagnostics.push(strict({ code: `scenarios.${rule}`, file: "", line, message, fix }));
      }
      /** True the first time only, so that a fault in a repeated record is not reported for each copy. */
      isNew(...key) {
        const before = this.seen.size;
        return this.seen.add(key.join("\n")).size > before;
      }
    };
  }
});

// validators/scenario-data/tokens.ts
function isGenerator(name2) {
  return GENERATORS.includes(name2);
}
function tokenNames(text4) {
  return text4.includes("{{") ? Array.from(text4.matchAll(TOKEN), ([, name2 = ""]) => name2) : [];
}
function replaceTokens(text4, lookUp3) {
  return text4.replace(TOKEN, (_token, name2) => String(lookUp3(name2)));
}
function applyFormat(format2, testRunId) {
  return format2.split(`{${RUN_ID}}`).join(testRunId);
}
function variableFault(name2, variable4) {
  if (variable4.strategy === "faker" && !isGenerator(variable4.generator)) {
    const message2 = `The variable "${name2}" names the generator "${variable4.generator}", which does not exist.`;
    return { rule: "bad-generator", message: message2, fix: `Use one of ${GENERATORS.join(", ")}.` };
  }
  if (variable4.strategy !== "derived") return void 0;
  const unknown8 = variable4.format.match(PLACEHOLDER)?.find((placeholder) => placeholder !== `{${RUN_ID}}`);
  if (unknown8 === void 0) return void 0;
  const message = `The format of the variable "${name2}" holds ${unknown8}, which nothing fills in.`;
  return { rule: "bad-format", message, fix: `Use only {${RUN_ID}} in a format.` };
}
var RUN_ID, SHORT_RUN_ID, PORTABLE_RUN_ID, GENERATORS, TOKEN, PLACEHOLDER;
var init_tokens = __esm({
  "validators/scenario-data/tokens.ts"() {
    "use strict";
    RUN_ID = "testRunId";
    SHORT_RUN_ID = "testRunShortId";
    PORTABLE_RUN_ID = { strategy: "derived", source: RUN_ID, format: `{${RUN_ID}}` };
    GENERATORS = [
      "person.firstName",
      "person.lastName",
      "company.name",
      "lorem.words",
      "internet.email"
    ];
    TOKEN = /\{\{(\w+)\}\}/g;
    PLACEHOLDER = /\{(\w+)\}/g;
  }
});

// validators/scenario-data/references.ts
function refsIn(value) {
  if (Array.isArray(value)) return value.flatMap(refsIn);
  if (!isMapping(value)) return [];
  return Object.hasOwn(value, "_ref") ? [value] : Object.values(value).flatMap(refsIn);
}
function checkReferences(rows, isWhole, report) {
  const once3 = ({ entry }, field4, rule, message, fix) => {
    if (report.isNew(rule, entry.id, field4)) report.add(rule, entry.place(field4), message, fix);
  };
  const byAlias = indexAliases(rows, once3);
  const links = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const found = [];
    links.set(row, found);
    for (const [field4, value] of Object.entries(row.fields)) {
      for (const { _ref: alias } of refsIn(value)) {
        const target = byAlias.get(alias);
        if (target === row) {
          const message = `The record ${quoted(alias)} refers to itself, but has no id until it is created.`;
          once3(row, field4, "self-ref", message, "Refer to another record, or let the factory set this field.");
        } else if (target) found.push({ field: field4, target });
        else if (typeof alias === "string" && isWhole) {
          const message = `No record of this scenario has the alias ${quoted(alias)}.`;
          once3(row, field4, "unknown-ref", message, "Correct the name, or give a record this _alias.");
        } else if (typeof alias !== "string" && alias !== void 0) {
          once3(row, field4, "bad-directive", "_ref needs an alias, as text.", "Write {_ref: shop}.");
        }
      }
    }
  }
  checkCycles(links, once3);
}
function indexAliases(rows, once3) {
  const byAlias = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const alias = row.fields._alias;
    if (alias === void 0) continue;
    if (!isText(alias)) {
      once3(row, "_alias", "bad-alias", "_alias must be text.", 'Write a name, such as shop or "order-{n}".');
      continue;
    }
    if (alias in Object.prototype) {
      const message = `The SDK cannot take the alias "${alias}", which every JavaScript object has as a property.`;
      once3(row, "_alias", "bad-alias", message, "Choose another name.");
    }
    if (tokenNames(alias).some((name2) => name2 !== RUN_ID)) {
      const message = "An alias is never stored, so it needs no variable.";
      once3(row, "_alias", "bad-alias", message, "Write a fixed name.");
    }
    const earlier = byAlias.get(alias);
    if (!earlier) byAlias.set(alias, row);
    else {
      const fix = earlier.entry === row.entry ? "Put {n} in the alias of a repeated record." : "Rename one of them.";
      once3(row, "_alias", "duplicate-alias", `Two records have the alias ${quoted(alias)}.`, fix);
    }
  }
  return byAlias;
}
function checkCycles(links, once3) {
  const depths = /* @__PURE__ */ new Map();
  for (const start3 of links.keys()) {
    if (depths.has(start3)) continue;
    const trail = [start3];
    depths.set(start3, 0);
    for (let row = trail.at(-1); row; row = trail.at(-1)) {
      const link2 = links.get(row)?.pop();
      const depth = link2 && depths.get(link2.target);
      if (!link2) depths.set(trail.pop(), "done");
      else if (depth === void 0) depths.set(link2.target, trail.push(link2.target) - 1);
      else if (depth !== "done") {
        const shown = trail.slice(depth, depth + 5).map(({ fields }) => fields._alias);
        const circle = [...shown, ...trail.length > depth + 5 ? ["\u2026"] : [], shown[0]].join(" -> ");
        const message = `These records refer to each other, so none can be created first: ${circle}.`;
        once3(row, link2.field, "ref-cycle", message, "Remove one reference, and let a factory set that field.");
      }
    }
  }
}
var init_references = __esm({
  "validators/scenario-data/references.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_report();
    init_tokens();
  }
});

// validators/scenario-data/assemble.ts
function assemble(draft, rows, usage) {
  const byModel = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const siblings = byModel.get(row.entry.model) ?? [];
    byModel.set(row.entry.model, siblings);
    siblings.push(row);
  }
  aliasEveryRow(rows);
  if (!usage.has(RUN_ID)) carryRunId(rows);
  const declared2 = Array.from(draft.declarations, ([name2, { variable: variable4 }]) => [name2, variable4]);
  return {
    name: draft.name,
    description: draft.description ?? "",
    create: Object.fromEntries(Array.from(byModel, ([model, list3]) => [model, list3.map(({ fields }) => fields)])),
    variables: Object.fromEntries([[RUN_ID, { ...PORTABLE_RUN_ID }], ...declared2]),
    lineOf(model, recordIndex, field4) {
      const list3 = byModel.get(model);
      const entry = recordIndex === void 0 ? void 0 : list3?.[recordIndex]?.entry;
      if (entry) return field4 === void 0 ? entry.place() : entry.place(field4);
      return list3?.[0]?.entry.modelPlace() ?? draft.place("scenario");
    }
  };
}
function aliasEveryRow(rows) {
  const taken = new Set(rows.map(({ fields }) => fields._alias));
  const counts = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const stem2 = row.entry.model.replace(/\W/g, "_");
    let count4 = counts.get(stem2) ?? 0;
    if (row.fields._alias !== void 0) continue;
    do
      count4++;
    while (taken.has(`${stem2}-${count4}`));
    counts.set(stem2, count4);
    row.fields = { _alias: `${stem2}-${count4}`, ...row.fields };
  }
}
function carryRunId(rows) {
  const { fields } = rows[0];
  const alias = fields._alias;
  fields._alias = `${alias}-{{${RUN_ID}}}`;
  for (const ref2 of rows.flatMap((row) => refsIn(row.fields))) {
    if (ref2._ref === alias) ref2._ref = fields._alias;
  }
}
var init_assemble = __esm({
  "validators/scenario-data/assemble.ts"() {
    "use strict";
    init_references();
    init_tokens();
  }
});

// validators/scenario-data/fences.ts
function yamlFences(markdown) {
  const lines = markdown.split("\n");
  const fences = [];
  for (let at = 0; at < lines.length; at++) {
    const [, indent = "", marker, language = ""] = OPENING.exec(lines[at]) ?? [];
    if (!marker) continue;
    const closing = new RegExp(`^ {0,${indent.length + 3}}${marker[0]}{${marker.length},}[ \\t]*$`);
    const start3 = ++at;
    while (at < lines.length && !closing.test(lines[at])) at++;
    if (!/^ya?ml$/i.test(language)) continue;
    const margin = new RegExp(`^ {0,${indent.length}}`);
    const text4 = lines.slice(start3, at).map((line) => `${line.replace(margin, "")}
`);
    fences.push({ text: text4.join(""), firstLine: start3 + 1, isClosed: at < lines.length });
  }
  return fences;
}
var OPENING;
var init_fences = __esm({
  "validators/scenario-data/fences.ts"() {
    "use strict";
    OPENING = /^( *)(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
  }
});

// validators/scenario-data/silent-losses.ts
function checkSilentLosses({ root, source }, firstLine, report) {
  const lineAt = lineFinder(source, firstLine);
  const lineOf2 = (node) => lineAt(node.range?.[0] ?? 0);
  let hasLostKeys = false;
  (0, import_yaml5.visit)(root, {
    Map(_key, { items }) {
      const seen = /* @__PURE__ */ new Set();
      for (const { key } of items) {
        if (!(0, import_yaml5.isScalar)(key) || typeof key.value === "symbol") continue;
        const name2 = String(key.value);
        if (seen.has(name2)) {
          hasLostKeys = true;
          const fix = name2 === "scenario" ? "Give each scenario its own fenced block." : "Join the two, or remove one.";
          report.add(
            "duplicate-key",
            lineOf2(key),
            `${quoted(name2)} stands twice here, and the first would be lost.`,
            fix
          );
        }
        seen.add(name2);
      }
    },
    Scalar(key, node) {
      if (key === "key" || node.type !== "PLAIN") return;
      const [start3 = 0, end = 0] = node.range ?? [];
      const written = source.slice(start3, end);
      if (typeof node.value === "number" && /^(?:\+\d+|0[\dx]\w*)$/.test(written)) {
        const message = `YAML reads ${written} as the number ${node.value}.`;
        report.add(
          "bad-number",
          lineOf2(node),
          message,
          `Write "${written}" for text, or ${node.value} for the number.`
        );
      }
      const cut = /^ ?#[^\s#]+/.exec(source.slice(end, end + 40))?.[0];
      if (cut && (node.value === null || typeof node.value === "string")) {
        const message = `YAML takes ${quoted(cut.trim())} for the start of a comment, and leaves it out of the value.`;
        report.add(
          "cut-by-comment",
          lineOf2(node),
          message,
          "Put the value in quotes. For a comment, put a space after #."
        );
      }
    }
  });
  return hasLostKeys;
}
var import_yaml5;
var init_silent_losses = __esm({
  "validators/scenario-data/silent-losses.ts"() {
    "use strict";
    import_yaml5 = require("./vendor/yaml.cjs");
    init_document();
    init_report();
  }
});

// validators/scenario-data/unquoted.ts
function unquotedBraces(yaml) {
  let textIndent = Number.POSITIVE_INFINITY;
  return yaml.split("\n").flatMap((line, index) => {
    if (line.trim() === "" || line.search(/\S/) > textIndent) return [];
    const bare2 = line.replace(QUOTED, '""').split(" #", 1)[0] ?? "";
    textIndent = BLOCK_TEXT.exec(bare2)?.[1]?.length ?? Number.POSITIVE_INFINITY;
    const braces = BRACKETED_VALUE.test(bare2) ? BRACES.exec(bare2)?.[0] : void 0;
    return braces ? [{ index, braces }] : [];
  });
}
function unquotedFinding(braces, line) {
  const fix = `Put double quotes around the whole value that holds ${braces}.`;
  return ["unquoted-token", line, `Without quotes, YAML reads ${braces} as a mapping.`, fix];
}
var QUOTED, BRACES, BRACKETED_VALUE, BLOCK_TEXT;
var init_unquoted = __esm({
  "validators/scenario-data/unquoted.ts"() {
    "use strict";
    QUOTED = /(?<=^|[\s[{,])(?:"(?:\\.|[^"\\])*"|'(?:''|[^'])*')/g;
    BRACES = /\{\{ ?\w+ ?\}\}|\{(?:n+|testRunId)\}/;
    BRACKETED_VALUE = /^[ -]*(?:[\w"]+: +)?[[{]/;
    BLOCK_TEXT = /^([ -]*)[\w"]+: +[|>]/;
  }
});

// validators/scenario-data/blocks.ts
function readBlocks(body, report) {
  return yamlFences(body).flatMap((fence) => {
    if (!fence.text.includes("scenario")) return [];
    const { value: document, diagnostics } = parseYaml(fence.text, "", fence.firstLine);
    if (!document) return unreadable(fence, diagnostics, report);
    const { data } = document;
    if (!isMapping(data) || !Object.hasOwn(data, "scenario")) return [];
    const place = (...path) => document.lineOf(path);
    if (!fence.isClosed) reportUnclosed(fence, report);
    const hasLostKeys = checkSilentLosses(document, fence.firstLine, report);
    if (hasLostKeys) return [{ name: void 0, data: void 0, place }, ...unreadBlocks(fence)];
    if (isText(data.scenario) && !data.scenario.includes("---")) return [{ name: data.scenario, data, place }];
    report.add(
      "bad-block",
      place("scenario"),
      '"scenario" must be a name, without "---".',
      'Write, for example, "scenario: standard".'
    );
    return [{ name: void 0, data: void 0, place }];
  });
}
function unreadable(fence, diagnostics, report) {
  const blocks = unreadBlocks(fence);
  if (blocks.length === 0) return [];
  if (!fence.isClosed) reportUnclosed(fence, report);
  const unquoted = unquotedBraces(fence.text);
  for (const { index, braces } of unquoted) report.add(...unquotedFinding(braces, fence.firstLine + index));
  for (const { line, message, fix } of diagnostics) {
    const at = line - fence.firstLine;
    if (/^ *```/.test(fence.text.split("\n")[at] ?? "")) reportUnclosed(fence, report);
    else if (!unquoted.some(({ index }) => index === at)) report.add("yaml", line, message, fix);
  }
  return blocks;
}
function unreadBlocks({ text: text4, firstLine }) {
  const margin = /^( *)[^\s#]/m.exec(text4)?.[1] ?? "";
  const keys = `
${text4}`.replaceAll(`
${margin}`, "\n").matchAll(SCENARIO_KEY);
  return Array.from(keys, ([, name2]) => ({ name: name2, data: void 0, place: () => firstLine }));
}
function reportUnclosed({ firstLine }, report) {
  if (!report.isNew("unclosed", firstLine)) return;
  report.add("unclosed-block", firstLine - 1, "This block is never closed.", "End it with the fence that opens it.");
}
var SCENARIO_KEY;
var init_blocks = __esm({
  "validators/scenario-data/blocks.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_yaml();
    init_fences();
    init_silent_losses();
    init_unquoted();
    SCENARIO_KEY = /^(?:\{ *)?["']?scenario["']? *:[ \t"']*([\w-]+)?/gm;
  }
});

// validators/scenario-data/scalars.ts
function scalarFault(value) {
  if (value === null || typeof value === "boolean") return void 0;
  if (typeof value === "string") {
    if (!value.startsWith("_ref:")) return void 0;
    const message = `${quoted(value)} is only text, and would be stored as it stands.`;
    return { rule: "ref-as-text", message, fix: `Write {_ref: ${quoted(value.slice("_ref:".length).trim())}}.` };
  }
  if (typeof value === "number") {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return void 0;
    const message = `JSON cannot hold this number exactly: it is not finite, or lies beyond \xB1${Number.MAX_SAFE_INTEGER}.`;
    return { rule: "bad-number", message, fix: "Put it in quotes and let the factory convert it." };
  }
  return { rule: "bad-value", message: "JSON has no such kind of value.", fix: "Remove its YAML tag and quote it." };
}
var init_scalars = __esm({
  "validators/scenario-data/scalars.ts"() {
    "use strict";
    init_report();
  }
});

// validators/scenario-data/variables.ts
function readDeclaration(name2, written, place, report) {
  const definition2 = typeof written === "string" ? { strategy: "derived", format: written } : written;
  const reason = isMapping(definition2) && typeof definition2.reason === "string" ? definition2.reason.trim() : "";
  const variable4 = isMapping(definition2) ? dashboardForm(definition2) : void 0;
  const fault3 = variable4 ? variableFault(name2, variable4) ?? authorFault(name2, variable4) : { rule: "bad-variable", message: `The definition of ${quoted(name2)} has none of the known forms.`, fix: FORMS };
  if (fault3) report.add(fault3.rule, place(), fault3.message, fault3.fix);
  return { variable: fault3 ? void 0 : variable4, reason: reason || void 0, place };
}
function dashboardForm(definition2) {
  const { strategy, value, format: format2, generator, source = RUN_ID, reason = "" } = definition2;
  const allowed = ["strategy", "reason", ...KEYS.get(strategy) ?? []];
  if (typeof reason !== "string" || Object.keys(definition2).some((key) => !allowed.includes(key))) return void 0;
  if (strategy === "literal" && (value === null || ["string", "number", "boolean"].includes(typeof value))) {
    return { strategy, value };
  }
  if (strategy === "derived" && source === RUN_ID && typeof format2 === "string") return { strategy, source, format: format2 };
  if (strategy === "faker" && typeof generator === "string") return { strategy, generator };
  return void 0;
}
function authorFault(name2, variable4) {
  if (!/^\w+$/.test(name2)) {
    const message2 = `No token can name the variable ${quoted(name2)}.`;
    return { rule: "bad-variable", message: message2, fix: 'Use only letters, digits and "_" in its name, without braces.' };
  }
  if (name2 === RUN_ID && JSON.stringify(variable4) !== JSON.stringify(PORTABLE_RUN_ID)) {
    return { rule: "bad-variable", message: `{{${RUN_ID}}} is always the run id.`, fix: "Give this one another name." };
  }
  if (variable4.strategy === "literal") return scalarFault(variable4.value);
  if (variable4.strategy !== "derived") return void 0;
  if (variable4.format.includes(`{{${RUN_ID}}}`)) {
    const message2 = `The format of "${name2}" has double braces, which would leave the run id wrapped in braces.`;
    return { rule: "bad-format", message: message2, fix: `Write {${RUN_ID}}, with single braces.` };
  }
  if (variable4.format.includes(`{${RUN_ID}}`)) return void 0;
  const message = `The format of "${name2}" has no {${RUN_ID}}, so it is the same in every run.`;
  return { rule: "bad-format", message, fix: `Add {${RUN_ID}}, or write {strategy: literal, value: ...}.` };
}
var KEYS, FORMS;
var init_variables = __esm({
  "validators/scenario-data/variables.ts"() {
    "use strict";
    init_document();
    init_report();
    init_scalars();
    init_tokens();
    KEYS = /* @__PURE__ */ new Map([
      ["literal", ["value"]],
      ["derived", ["format", "source"]],
      ["faker", ["generator"]]
    ]);
    FORMS = 'Write "ana+{testRunId}@example.test", {strategy: literal, value: 5} or {strategy: faker, generator: person.firstName}.';
  }
});

// validators/scenario-data/draft.ts
function draftScenarios(blocks, report) {
  const drafts = /* @__PURE__ */ new Map();
  for (const { name: name2, data, place } of blocks) {
    if (name2 === void 0) continue;
    const blank = { name: name2, description: void 0, declarations: /* @__PURE__ */ new Map(), entries: [], place, isWhole: true };
    const draft = drafts.get(name2) ?? blank;
    drafts.set(name2, draft);
    if (data) addBlock(draft, data, place, report);
    else draft.isWhole = false;
  }
  return [...drafts.values()];
}
function addBlock(draft, data, place, report) {
  const skip = (line, message, fix) => {
    report.add("bad-block", line, message, fix);
    draft.isWhole = false;
  };
  const section3 = (key, fix) => {
    const value = data[key] ?? {};
    if (isMapping(value)) return Object.entries(value);
    skip(place(key), `"${key}" must be a mapping.`, fix);
    return [];
  };
  for (const key of Object.keys(data).filter((key2) => !KEYS2.includes(key2))) {
    skip(place(key), `A block has no key ${quoted(key)}.`, `Use ${KEYS2.join(", ")}; models go under "create".`);
  }
  if (isText(data.description)) {
    draft.description ??= data.description.trim();
  }
  for (const [name2, written] of section3("variables", 'Write one "name: definition" on each line.')) {
    declare(draft, name2, readDeclaration(name2, written, below(place, "variables", name2), report), report);
  }
  for (const [model, records2] of section3("create", "Write the name of each model, and its records under it.")) {
    const modelPlace = below(place, "create", model);
    if (!Array.isArray(records2)) {
      skip(modelPlace(), `${quoted(model)} must be a list of records.`, 'Begin each record with "- ".');
      continue;
    }
    for (const [index, written] of records2.entries()) {
      const at = below(modelPlace, index);
      const { _repeat: repeat, ...record9 } = isMapping(written) ? written : {};
      if (!isMapping(written)) skip(at(), "A record must be a mapping.", 'Write "- {field: value}".');
      else if (repeat === void 0 || typeof repeat === "number" && Number.isInteger(repeat) && repeat >= 1) {
        draft.entries.push({
          id: `${draft.name}#${draft.entries.length}`,
          model,
          record: record9,
          repeat,
          place: at,
          modelPlace
        });
      } else skip(at("_repeat"), "_repeat must be a whole number of at least 1.", 'Write, for example, "_repeat: 30".');
    }
  }
}
function declare({ declarations }, name2, declaration, report) {
  const earlier = declarations.get(name2);
  if (!earlier) declarations.set(name2, declaration);
  else if (earlier.variable && declaration.variable) {
    if (JSON.stringify(earlier.variable) === JSON.stringify(declaration.variable)) return;
    const message = `An earlier block of this scenario defines "${name2}" differently.`;
    report.add("duplicate-variable", declaration.place(), message, "Remove one definition, or rename it.");
  }
}
var KEYS2;
var init_draft = __esm({
  "validators/scenario-data/draft.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_report();
    init_variables();
    KEYS2 = ["scenario", "description", "variables", "create"];
  }
});

// validators/scenario-data/template.ts
function recordTemplate(record9, place, context) {
  for (const key of Object.keys(record9)) {
    if (key !== "_alias" && looksLikeDirective(key)) unknownDirective(key, place, context);
  }
  return mappingTemplate(record9, place, context);
}
function looksLikeDirective(key) {
  return /^_(?!_|id$)/.test(key);
}
function mappingTemplate(mapping2, place, context) {
  const parts2 = Object.keys(mapping2).map(
    (key) => [key, valueTemplate(mapping2[key], below(place, key), context)]
  );
  return (n) => Object.fromEntries(parts2.map(([key, part]) => [key, part(n)]));
}
function valueTemplate(value, place, context) {
  if (Array.isArray(value)) {
    const parts2 = value.map((item, index) => valueTemplate(item, below(place, index), context));
    return (n) => parts2.map((part) => part(n));
  }
  if (isMapping(value)) return directiveTemplate(value, place, context) ?? mappingTemplate(value, place, context);
  const fault3 = scalarFault(value);
  if (fault3) return refuse(context, fault3.rule, place(), fault3.message, fault3.fix);
  if (typeof value !== "string" || context.repeat === void 0 || !value.includes("{n")) return () => value;
  return (n) => value.replace(COUNTER, (token2, width) => width ? `${n}`.padStart(width.length, "0") : token2);
}
function directiveTemplate(mapping2, place, context) {
  const keys = Object.keys(mapping2);
  const [first2 = ""] = keys;
  if (keys.length === 1 && mapping2[first2] === null && /^(?:n+|testRunId)$/.test(first2)) {
    return refuse(context, ...unquotedFinding(`{${first2}}`, place()));
  }
  if (keys.includes("_alias") || keys.includes("_repeat")) {
    const fix = "List it under its own model, and link the two with {_ref: alias}.";
    return refuse(context, "nested-record", place(), "A record inside another record is never created.", fix);
  }
  const name2 = keys.find((key) => DIRECTIVES.has(key));
  if (!name2)
    return keys.length === 1 && looksLikeDirective(first2) ? unknownDirective(first2, place, context) : void 0;
  if (keys.length > 1) {
    return refuse(
      context,
      "bad-directive",
      place(),
      `${name2} must stand alone in its mapping.`,
      "Remove the other keys."
    );
  }
  if (name2 !== "_ref" && context.repeat === void 0) {
    const message = `${name2} works only in a repeated record.`;
    return refuse(context, "bad-directive", place(), message, "Add _repeat to the record, or write the value itself.");
  }
  return DIRECTIVES.get(name2)?.(mapping2[name2], below(place, name2), context);
}
function ref(alias, place, context) {
  const part = valueTemplate(alias, place, context);
  return (n) => ({ _ref: part(n) });
}
function cycle(items, place, context) {
  if (!Array.isArray(items) || items.length === 0) {
    return refuse(context, "bad-directive", place(), "_cycle needs a list of values.", "Write {_cycle: [open, paid]}.");
  }
  const parts2 = items.map((item, index) => valueTemplate(item, below(place, index), context));
  return (n) => parts2[(n - 1) % parts2.length]?.(n);
}
function count3(range, place, context) {
  const { from = 1, step = 1, ...others } = isMapping(range) ? range : { range };
  if (typeof from !== "number" || typeof step !== "number" || Object.keys(others).length > 0) {
    const message = '_count takes the numbers "from" and "step", and nothing else.';
    return refuse(context, "bad-directive", place(), message, "Write {_count: {from: 0, step: 2}}.");
  }
  const digits = Math.min(100, Math.max(decimals(from), decimals(step)));
  const at = (n) => Number((from + (n - 1) * step).toFixed(digits));
  const fault3 = scalarFault(from) ?? scalarFault(at(context.repeat ?? 1));
  return fault3 ? refuse(context, fault3.rule, place(), fault3.message, "Count with smaller numbers.") : at;
}
function decimals(value) {
  const [digits = "", exponent = "0"] = `${value}`.split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}
function unknownDirective(key, place, context) {
  return refuse(context, "unknown-directive", place(key), `${quoted(key)} is not a directive that works here.`, KNOWN);
}
function refuse({ report }, ...finding) {
  report.add(...finding);
  return () => void 0;
}
var DIRECTIVES, COUNTER, KNOWN;
var init_template = __esm({
  "validators/scenario-data/template.ts"() {
    "use strict";
    init_document();
    init_report();
    init_scalars();
    init_unquoted();
    DIRECTIVES = /* @__PURE__ */ new Map([
      ["_ref", ref],
      ["_cycle", cycle],
      ["_count", count3]
    ]);
    COUNTER = /\{\{\w+\}\}|\{(n+)\}/g;
    KNOWN = "A record takes _alias and _repeat; a value can be {_ref: ...}, {_cycle: [...]} or {_count: {...}}.";
  }
});

// validators/scenario-data/expand.ts
function isWithinLimits(drafts, report) {
  const entries = drafts.flatMap(({ entries: entries2 }) => entries2);
  const measures = {
    records: ({ repeat = 1 }) => repeat,
    characters: ({ record: record9, repeat = 1 }) => sizeOfCopy(record9) * repeat
  };
  for (const unit of ["records", "characters"]) {
    const sizes = entries.map(measures[unit]);
    const total = sizes.reduce((sum3, size) => sum3 + size, 0);
    if (total <= DATA_LIMITS[unit]) continue;
    const largest = entries[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))];
    const message = `The scenarios come to ${total} ${unit} in all, and the limit is ${DATA_LIMITS[unit]}.`;
    report.add("too-large", largest.place("_repeat"), message, "Seed less: one record past the page size is enough.");
    return false;
  }
  return true;
}
function sizeOfCopy(value) {
  if (typeof value !== "object" || value === null) return String(value).length + 2;
  if (isMapping(value) && Array.isArray(value._cycle)) {
    return value._cycle.reduce((most, item) => Math.max(most, sizeOfCopy(item)), 0);
  }
  return Object.entries(value).reduce((sum3, [key, item]) => sum3 + key.length + 4 + sizeOfCopy(item), 2);
}
function expand(entries, report) {
  return entries.flatMap((entry) => {
    const template2 = recordTemplate(entry.record, entry.place, { repeat: entry.repeat, report });
    return Array.from({ length: entry.repeat ?? 1 }, (_, index) => ({ entry, fields: template2(index + 1) }));
  });
}
var DATA_LIMITS;
var init_expand = __esm({
  "validators/scenario-data/expand.ts"() {
    "use strict";
    init_document();
    init_template();
    DATA_LIMITS = { records: 1e4, characters: 4e6 };
  }
});

// validators/scenario-data/recipe.ts
var REQUIRED_SCENARIOS;
var init_recipe = __esm({
  "validators/scenario-data/recipe.ts"() {
    "use strict";
    REQUIRED_SCENARIOS = ["standard", "empty", "large"];
  }
});

// validators/scenario-data/values.ts
function mapStrings(value, replace, path = []) {
  if (typeof value === "string") return replace(value, path);
  if (Array.isArray(value)) return value.map((item, index) => mapStrings(item, replace, [...path, index]));
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, replace, [...path, key])])
  );
}
var init_values = __esm({
  "validators/scenario-data/values.ts"() {
    "use strict";
    init_document();
  }
});

// validators/scenario-data/usage.ts
function checkUsage({ declarations, entries, isWhole }, rows, report) {
  const samples = /* @__PURE__ */ new Map();
  for (const [name2, { variable: variable4, place }] of declarations) {
    if (!variable4 || variable4.strategy === "faker") continue;
    const sample = variable4.strategy === "literal" ? String(variable4.value) : applyFormat(variable4.format, "x");
    const leftover = LEFTOVER.exec(sample)?.[0];
    if (!leftover) samples.set(name2, sample);
    else {
      const message = `The value of "${name2}" holds ${quoted(leftover)}, which nothing fills in.`;
      report.add("leftover-token", place(), message, "Remove the double braces: one variable cannot use another.");
    }
  }
  const usage = /* @__PURE__ */ new Map();
  for (const { entry, fields } of rows) {
    mapStrings(fields, (text4, path) => {
      if (!text4.includes("{{")) return;
      const [field4 = ""] = path;
      for (const name2 of tokenNames(text4)) {
        const holders = usage.get(name2) ?? /* @__PURE__ */ new Set();
        usage.set(name2, holders);
        if (field4 !== "_alias" && path.at(-1) !== "_ref") holders.add(`${entry.model}.${field4}`);
        if (name2 === RUN_ID || declarations.has(name2) || !isWhole || !report.isNew("token", entry.id, name2)) continue;
        reportUndeclared(name2, entry.place(...path), report);
      }
      const leftover = LEFTOVER.exec(replaceTokens(text4, (name2) => samples.get(name2) ?? "x"))?.[0];
      if (!leftover || !report.isNew("leftover", entry.id, field4)) return;
      const message = `${quoted(leftover)} is not a token, and double braces cannot be seeded as text.`;
      report.add("leftover-token", entry.place(...path), message, leftoverFix(leftover));
    });
  }
  const unused = [...declarations].filter(([name2, { variable: variable4 }]) => variable4 && name2 !== RUN_ID && !usage.has(name2));
  if (!isWhole || unused.length === 0) return usage;
  const written = report.diagnostics.length > 0 ? JSON.stringify(entries.map(({ record: record9 }) => record9)) : "";
  const attempted = new Set(tokenNames(written.replaceAll(" ", "")));
  for (const [name2, { place }] of unused.filter(([name3]) => !attempted.has(name3))) {
    report.add("unused-variable", place(), `No record uses {{${name2}}}.`, "Use the variable, or remove it.");
  }
  return usage;
}
function reportUndeclared(name2, line, report) {
  if (name2 === SHORT_RUN_ID) {
    const message = `{{${SHORT_RUN_ID}}} is not portable: older dashboards refuse it, and no definition can stand in for it.`;
    report.add("not-portable", line, message, `Use {{${RUN_ID}}}.`);
    return;
  }
  const fix = /^(?:n+|index)$/.test(name2) ? "Write {n}, with single braces, in a record that has _repeat." : 'Define it under "variables" in a block of this scenario.';
  report.add("undeclared-variable", line, `The token {{${name2}}} has no definition.`, fix);
}
function leftoverFix(leftover) {
  const inside = leftover.slice(2, -2).trim();
  if (/^\w+$/.test(inside)) return `Write {{${inside}}}, without spaces.`;
  return inside.startsWith("cycle(") ? "Write {_cycle: [a, b]} in a record that has _repeat." : "Remove the braces.";
}
var LEFTOVER;
var init_usage = __esm({
  "validators/scenario-data/usage.ts"() {
    "use strict";
    init_report();
    init_tokens();
    init_values();
    LEFTOVER = /\{\{[^{}]+\}\}/;
  }
});

// validators/scenario-data/compile.ts
function compileBody(body) {
  const report = new Report();
  const blocks = readBlocks(body, report);
  const drafts = draftScenarios(blocks, report);
  const names = drafts.map(({ name: name2 }) => name2);
  if (blocks.length === 0) {
    const fix = `Write ${REQUIRED_SCENARIOS.join(", ")} as fenced yaml blocks, each with scenario, description and create.`;
    report.add("no-blocks", 1, 'No yaml block has a top-level "scenario" key, so there is no data to seed.', fix);
  } else if (blocks.every(({ name: name2 }) => name2 !== void 0)) {
    for (const name2 of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
      const fix = `Add a yaml block with "scenario: ${name2}".`;
      report.add("missing-scenario", blocks[0]?.place() ?? 1, `The scenario "${name2}" has no block.`, fix);
    }
  }
  const finishers = isWithinLimits(drafts, report) ? drafts.map((draft) => check(draft, report)) : [];
  const diagnostics = report.diagnostics.sort((a, b) => a.line - b.line);
  const scenarios2 = diagnostics.length === 0 ? finishers.map((finish2) => finish2()) : [];
  return { hasBlocks: blocks.length > 0, names, scenarios: scenarios2, diagnostics };
}
function check(draft, report) {
  const { name: name2, description, entries, declarations, isWhole, place } = draft;
  if (isWhole && description === void 0) {
    const message = `The scenario ${quoted(name2)} has no description.`;
    report.add("no-description", place("description"), message, 'Add "description:" with one sentence of text.');
  }
  if (isWhole && entries.length === 0) {
    const fix = 'Under "create", list at least the user who logs in.';
    report.add("empty-scenario", place("create"), `The scenario ${quoted(name2)} creates nothing.`, fix);
  }
  const rows = expand(entries, report);
  checkReferences(rows, isWhole, report);
  const usage = checkUsage(draft, rows, report);
  const reasons = new Map(Array.from(declarations, ([variable4, { reason }]) => [variable4, reason]));
  return () => ({ recipe: assemble(draft, rows, usage), usage, reasons });
}
var init_compile = __esm({
  "validators/scenario-data/compile.ts"() {
    "use strict";
    init_assemble();
    init_blocks();
    init_draft();
    init_expand();
    init_recipe();
    init_references();
    init_report();
    init_usage();
  }
});

// validators/scenario-data/front-matter.ts
function listAt(data, ...path) {
  const value = valueAt(data, path);
  return Array.isArray(value) ? value : void 0;
}
function listedNames(data) {
  return listAt(data, "scenarios")?.map((scenario) => asText(valueAt(scenario, ["name"])));
}
function checkFrontMatter(document) {
  const { data, file: file2 } = document;
  const { diagnostics } = checkSchema(schema5, document, "scenarios");
  const refuse3 = (rule, path, message, fix) => {
    diagnostics.push(error({ code: `scenarios.${rule}`, file: file2, line: document.lineOf(path), message, fix }));
  };
  const sections = listAt(data, "planning_sections");
  for (const section3 of REQUIRED_SECTIONS.filter((required) => sections?.includes(required) === false)) {
    refuse3("missing-section", ["planning_sections"], `\`planning_sections\` lacks ${section3}.`, "Add it to the list.");
  }
  const names = listedNames(data);
  if (!names) return diagnostics;
  const count4 = asInteger(valueAt(data, ["scenario_count"]));
  if (count4 !== void 0 && count4 !== names.length) {
    const message = `\`scenario_count\` is ${count4}, but ${names.length} scenarios are listed.`;
    refuse3("wrong-count", ["scenario_count"], message, `Make it ${names.length}.`);
  }
  for (const name2 of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
    refuse3("missing-scenario", ["scenarios"], `The scenario "${name2}" is not listed.`, "Add it to `scenarios`.");
  }
  listAt(data, "variable_fields")?.forEach((field4, index) => {
    listAt(field4, "scenarios")?.forEach((name2, position) => {
      if (names.includes(asText(name2))) return;
      const message = `A variable is meant for the scenario "${asText(name2)}", which is not listed.`;
      refuse3("unknown-scenario", ["variable_fields", index, "scenarios", position], message, "Correct the name.");
    });
  });
  return diagnostics;
}
var z10, REQUIRED_SECTIONS, token, schema5;
var init_front_matter2 = __esm({
  "validators/scenario-data/front-matter.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_fields();
    init_schema2();
    z10 = __toESM(require("./vendor/zod.cjs"), 1);
    init_recipe();
    REQUIRED_SECTIONS = ["schema_summary", "relationship_map", "variable_data_strategy"];
    token = matching(
      'text such as "{{name}}", in quotes',
      (value) => typeof value === "string" && value.length >= 5 && value.startsWith("{{") && value.endsWith("}}")
    );
    schema5 = z10.object({
      scenario_count: integer(REQUIRED_SCENARIOS.length),
      scenarios: z10.array(z10.object({ name: present, description: present, entity_types: present, total_entities: present })),
      entity_types: nonEmptyList(z10.object({ name: present })),
      variable_fields: z10.array(
        z10.object({ token, entity: text, scenarios: nonEmptyList(z10.unknown()), reason: text, test_reference: text })
      ),
      planning_sections: z10.array(z10.unknown())
    });
  }
});

// validators/scenario-data/summary.ts
function summarise(scenarios2, old) {
  const models = new Set(scenarios2.flatMap(({ recipe: recipe2 }) => Object.keys(recipe2.create)));
  const [oldScenario, oldModel] = [entriesOf(old, "scenarios", "name"), entriesOf(old, "entity_types", "name")];
  const sections = listAt(old, "planning_sections") ?? [];
  const summary2 = {
    scenario_count: scenarios2.length,
    scenarios: scenarios2.map(({ recipe: { name: name2, description, create } }) => ({
      ...oldScenario.get(name2),
      name: name2,
      description,
      entity_types: Object.keys(create).length,
      total_entities: Object.values(create).flat().length
    })),
    entity_types: Array.from(models, (name2) => ({ ...oldModel.get(name2), name: name2 })),
    variable_fields: variableFields(scenarios2, entriesOf(old, "variable_fields", "token")),
    planning_sections: [...sections, ...REQUIRED_SECTIONS.filter((section3) => !sections.includes(section3))]
  };
  return mapStrings(summary2, (text4) => text4.replace(/-{3,}/g, "\u2014"));
}
function variableFields(scenarios2, oldFields) {
  const names = new Set(scenarios2.flatMap(({ usage }) => [...usage.keys()]));
  return [...names].flatMap((name2) => {
    const users = scenarios2.filter(({ usage }) => usage.get(name2)?.size);
    const strategy = users[0]?.recipe.variables[name2]?.strategy;
    if (!strategy) return [];
    const token2 = `{{${name2}}}`;
    const old = oldFields.get(token2) ?? {};
    const ownReason = Object.values(DEFAULT_REASONS).includes(old.reason) ? void 0 : old.reason;
    return {
      ...old,
      token: token2,
      entity: [...new Set(users.flatMap(({ usage }) => [...usage.get(name2) ?? []]))].join(", "),
      scenarios: users.map(({ recipe: recipe2 }) => recipe2.name),
      reason: [...users.map(({ reasons }) => reasons.get(name2)), ownReason].find(isText) ?? DEFAULT_REASONS[strategy],
      test_reference: isText(old.test_reference) ? old.test_reference : `(${token2} variable)`
    };
  });
}
function entriesOf(data, list3, key) {
  return new Map(
    listAt(data, list3)?.filter(isMapping).map((entry) => [valueAt(entry, [key]), entry])
  );
}
var DEFAULT_REASONS;
var init_summary = __esm({
  "validators/scenario-data/summary.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_front_matter2();
    init_values();
    DEFAULT_REASONS = {
      derived: "Holds the run id, so it differs in every run",
      faker: "Generated anew for each run",
      literal: "A fixed value with a name"
    };
  }
});

// validators/scenarios.ts
var scenarios_exports = {};
__export(scenarios_exports, {
  readScenarioData: () => readScenarioData,
  repairScenarios: () => repairScenarios,
  validateScenarios: () => validateScenarios
});
function validateScenarios(text4, file2) {
  const unreadable3 = checkSize(text4, file2);
  if (unreadable3) return refused(unreadable3);
  const { value: markdown, diagnostics } = readFrontMatter(text4, file2);
  const { findings: findings2, ...data } = readData(text4, file2, markdown);
  if (markdown) diagnostics.push(...checkFrontMatter(markdown));
  if (!markdown || hasErrors(diagnostics)) {
    if (findings2.length > 0 && (data.hasBlocks || !hasFrontMatter(text4))) return refused(...findings2.map(error));
    return refused(...data.hasBlocks ? diagnostics.map(withRepairHint) : diagnostics, ...findings2);
  }
  const listed = listedNames(markdown.data) ?? [];
  const withoutData = findings2.length > 0 ? [] : listed.filter((name2) => !data.names.includes(name2));
  for (const name2 of withoutData) {
    const line = markdown.lineOf(["scenarios", listed.indexOf(name2)]);
    const message = `The scenario "${name2}" is listed, but no block holds its data.`;
    findings2.push(
      strict({ code: "scenarios.no-data", file: file2, line, message, fix: "Add its block, or take it off the list." })
    );
  }
  const names = [.../* @__PURE__ */ new Set([...listed, ...data.names])];
  const recipes = findings2.length > 0 ? [] : data.recipes;
  return validated({ ...data, names, recipes, lineOf: markdown.lineOf }, [...diagnostics, ...findings2]);
}
function repairScenarios(text4) {
  if (checkSize(text4, "")) return text4;
  const markdown = readFrontMatter(text4, "").value;
  if (!markdown && hasFrontMatter(text4)) return text4;
  const body = markdown?.body ?? normaliseText(text4);
  const compilation = compileBody(body);
  handedOver = { body, compilation };
  const old = markdown?.data;
  if (compilation.hasBlocks && compilation.diagnostics.length > 0) return text4;
  const wanted = compilation.hasBlocks ? summarise(compilation.scenarios, old) : { scenario_count: listedNames(old)?.length };
  const changed = Object.entries(wanted).filter(([key, value]) => !(0, import_node_util3.isDeepStrictEqual)(valueAt(old, [key]), value));
  return setFrontMatter(text4, Object.fromEntries(changed));
}
function readScenarioData(text4, file2) {
  const unreadable3 = checkSize(text4, file2);
  if (unreadable3) return refused(unreadable3);
  const { findings: findings2, ...data } = readData(text4, file2, readFrontMatter(text4, file2).value);
  return validated(data, findings2);
}
function readData(text4, file2, markdown) {
  const body = markdown?.body ?? normaliseText(text4);
  const { hasBlocks, names, scenarios: scenarios2, diagnostics } = handedOver?.body === body ? handedOver.compilation : compileBody(body);
  handedOver = void 0;
  const above = (markdown?.bodyLine ?? 1) - 1;
  return {
    hasBlocks,
    names,
    recipes: scenarios2.map(({ recipe: recipe2 }) => ({ ...recipe2, lineOf: (...place) => recipe2.lineOf(...place) + above })),
    findings: diagnostics.map((finding) => ({ ...finding, file: file2, line: hasBlocks ? finding.line + above : 1 }))
  };
}
function withRepairHint(finding) {
  return {
    ...finding,
    fix: `${finding.fix} Or write the file without front matter: in a run it is made from the blocks.`
  };
}
var import_node_util3, handedOver;
var init_scenarios = __esm({
  "validators/scenarios.ts"() {
    "use strict";
    import_node_util3 = require("node:util");
    init_diagnostic();
    init_decode();
    init_document();
    init_edit_front_matter();
    init_front_matter();
    init_limits();
    init_compile();
    init_front_matter2();
    init_summary();
  }
});

// validators/steps/kinds.ts
var CONTROLS, OTHERS, KINDS, COUNTED_KINDS, FALLBACKS, ORDINALS, POSITIONS;
var init_kinds = __esm({
  "validators/steps/kinds.ts"() {
    "use strict";
    CONTROLS = `button checkbox combobox field link listbox menuitem menuitemcheckbox menuitemradio radio
  searchbox slider spinbutton switch tab textbox`.split(/\s+/);
    OTHERS = `alert alertdialog application article banner blockquote caption cell code columnheader complementary
  contentinfo definition deletion dialog document emphasis feed figure form frame grid gridcell group heading img
  insertion list listitem log main marquee math menu menubar meter navigation note option paragraph progressbar
  radiogroup region row rowgroup rowheader scrollbar search separator status strong subscript superscript table tablist
  tabpanel term time timer toolbar tooltip tree treegrid treeitem`.split(/\s+/);
    KINDS = {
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
    COUNTED_KINDS = Object.fromEntries(
      Object.entries(KINDS).flatMap(([word, kind]) => [
        [`${word}${/(x|ch|s)$/.test(word) ? "es" : "s"}`, kind],
        [word, kind]
      ])
    );
    FALLBACKS = {
      "with test id": "testId",
      "with the test id": "testId",
      "with placeholder": "placeholder",
      "with the placeholder": "placeholder",
      titled: "title",
      matching: "css"
    };
    ORDINALS = Object.fromEntries(
      "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ").map((word, index) => [word, index])
    );
    POSITIONS = { ...ORDINALS, last: -1 };
  }
});

// validators/steps/accessibility.ts
function unnamedTargets(step, file2) {
  const targets = [
    ...chain("target" in step ? step.target : void 0),
    ...chain("onto" in step ? step.onto : void 0)
  ];
  return targets.flatMap(({ kind, name: name2 }) => {
    if (!WAYS[kind] && (name2 || !CONTROLS.includes(kind))) return [];
    return warning({
      code: "steps.unnamed-target",
      file: file2,
      line: step.line,
      message: `The step finds ${WAYS[kind] ? `an element by ${WAYS[kind]}` : `a ${kind} without a name`}.`,
      fix: "Use its role and name if it has them. If not, that is an accessibility fault: give it a label in the app."
    });
  });
}
var WAYS, chain;
var init_accessibility = __esm({
  "validators/steps/accessibility.ts"() {
    "use strict";
    init_diagnostic();
    init_kinds();
    WAYS = {
      testId: "its test id",
      title: "its title",
      placeholder: "its placeholder",
      css: "a CSS selector"
    };
    chain = (target) => target ? [target, ...chain(target.within)] : [];
  }
});

// validators/steps/forms.ts
function wordsOf(text4) {
  const unquoted = text4.toLowerCase().replace(/["“][^"”]{0,200}["”]/g, " ");
  return (unquoted.match(/[a-z-]+/g) ?? []).filter((word) => word !== "the");
}
function nearestForm(source) {
  const [verb3 = "", ...rest2] = wordsOf(source);
  const others = [...new Set(rest2)];
  const scores = FORMS2.map(([example, hints = ""]) => {
    const known = wordsOf(`${example} ${hints}`);
    const own = known[0];
    const misspelt = letters(own) === letters(verb3) || own.startsWith(verb3.slice(0, 3));
    const forVerb = own === verb3 ? 9 : known.includes(verb3) ? 6 : misspelt ? 3 : 0;
    return forVerb + others.filter((word) => known.includes(word)).length;
  });
  return FORMS2[scores.indexOf(Math.max(...scores))]?.[0];
}
var FORMS2, letters;
var init_forms = __esm({
  "validators/steps/forms.ts"() {
    "use strict";
    FORMS2 = [
      ['click: the "Save" button', "tap submit"],
      ['click: the "Express" option in the "Delivery" field', "select choose pick from dropdown"],
      ['click: the "Delete" button and accept the confirmation "Are you sure?"', "confirm dismiss"],
      ['double-click: the text "Two ferns"', "double"],
      ['hover: the "Help" button'],
      ['type: "Two ferns" into the "Note" field', "fill enter write clear input set"],
      ['press: Enter in the "Search" field', "hit key"],
      ['check: the "Gift" checkbox', "tick toggle"],
      ['uncheck: the "Gift" checkbox', "untick"],
      ['scroll: to the "Reviews" heading'],
      ['drag: the text "Two ferns" onto the "Done" list', "drop move"],
      ['upload: "files/logo.png" into the "Logo" field', "attach"],
      ['upload: "notes.txt" containing "Hello" into the "Notes" field'],
      ["refresh: the page", "reload"],
      ["navigate: /orders", "go open visit"],
      ["switch: to the new tab", "window"],
      ['assert: the text "Saved" is visible', "verify expect see wait should appears shown"],
      ['assert: the text "Saved" is not visible', "verify expect hidden gone disappears no"],
      ['assert: the "Save" button is enabled', "verify expect"],
      ['assert: the "Save" button is disabled', "verify expect"],
      ['assert: the "Gift" checkbox is checked', "verify expect selected"],
      ['assert: the "Note" field has the value "Two ferns"', "verify expect empty equals"],
      ['assert: the first row in the "Orders" table contains the text "Two ferns"', "verify expect shows says"],
      ['assert: the "Orders" table has 3 rows', "verify expect count items"],
      ["assert: the address is /orders", "verify expect url redirected"],
      ['assert: the file "orders.csv" is downloaded', "verify expect download"]
    ];
    letters = (word) => [...new Set(word)].sort().join("");
  }
});

// validators/steps/text.ts
function splitTokens(written) {
  const parts2 = written.split(TOKEN2).map((part, index) => index % 2 ? { token: part } : part);
  return parts2.filter((part) => part !== "");
}
function readQuoted(written) {
  const resolve14 = (_escape, mark, hex) => mark ?? String.fromCodePoint(Number.parseInt(hex, 16));
  return splitTokens(written).map((part) => typeof part === "string" ? part.replace(ESCAPE, resolve14) : part);
}
function showText(text4) {
  return text4.map((part) => typeof part === "string" ? part : `{{${part.token}}}`).join("");
}
var TOKEN2, ESCAPE;
var init_text = __esm({
  "validators/steps/text.ts"() {
    "use strict";
    TOKEN2 = /\{\{(\w+)\}\}/;
    ESCAPE = /\\(?:(["“”])|u\{(10[\da-f]{4}|[\da-f]{1,5})\})/gi;
  }
});

// validators/steps/tokenise.ts
function tokenise(source) {
  const [opening = "", verb3] = VERB.exec(source) ?? [];
  const tokens = verb3 ? [{ quoted: false, text: verb3 }] : [];
  const word = /\S+/g;
  word.lastIndex = opening.length;
  for (let found = word.exec(source); found; found = word.exec(source)) {
    const closers = CLOSERS[found[0].charAt(0)];
    if (closers) {
      const end = closingQuote(source, found.index, closers);
      tokens.push({ quoted: true, text: source.slice(found.index + 1, end) });
      word.lastIndex = end + 1;
    } else {
      const text4 = found[0].replace(word.lastIndex === source.length ? /\.$/ : /,$/, "");
      if (text4) tokens.push({ quoted: false, text: text4 });
    }
  }
  return tokens;
}
function closingQuote(source, start3, closers) {
  const endsWord = (at) => /^(\s|\.?$|, and\s)/.test(source.slice(at + 1, at + 7));
  for (const closer of closers) {
    let depth = 0;
    let afterBackslash;
    for (let at = start3 + 1; at < source.length; at++) {
      const char = source.charAt(at);
      if (char !== closer && char !== source[start3]) continue;
      const mayClose = char === closer && endsWord(at);
      if (source[at - 1] === "\\" && '"\u201C\u201D'.includes(char)) {
        if (mayClose && depth === 0) afterBackslash = at;
      } else if (!endsWord(at) && (at === start3 + 1 || /[\s([{]/.test(source.charAt(at - 1)))) depth++;
      else if (depth > 0) depth--;
      else if (mayClose) return at;
    }
    if (afterBackslash !== void 0) return afterBackslash;
  }
  throw new Unreadable("a quote is never closed", 'Close it. Inside a text, write a lone quote as \\".');
}
var Unreadable, CLOSERS, VERB;
var init_tokenise = __esm({
  "validators/steps/tokenise.ts"() {
    "use strict";
    Unreadable = class extends Error {
      constructor(message, fix) {
        super(message);
        this.fix = fix;
      }
      fix;
    };
    CLOSERS = {
      '"': ['"', "\u201D"],
      "\u201C": ["\u201D", '"'],
      "\u201D": ["\u201D", '"'],
      "'": ["'"],
      "\u2018": ["\u2019"],
      "`": ["`"]
    };
    VERB = /^[*_]*([a-z]+(?:-[a-z]+)?)[*_]*(?:\s*:[*_]*|(?=\s|$))/i;
  }
});

// validators/steps/cursor.ts
var Cursor;
var init_cursor = __esm({
  "validators/steps/cursor.ts"() {
    "use strict";
    init_text();
    init_tokenise();
    Cursor = class {
      constructor(tokens) {
        this.tokens = tokens;
      }
      tokens;
      at = 0;
      get next() {
        return this.tokens[this.at];
      }
      /** Moves past the first of these phrases that comes next, in any letter case. */
      take(...phrases) {
        const phrase = phrases.find(
          (candidate) => candidate.split(" ").every((word, offset) => {
            const token2 = this.tokens[this.at + offset];
            return token2?.quoted === false && token2.text.toLowerCase() === word;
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
      word(wanted, fits) {
        const text4 = this.next?.text;
        if (text4 === void 0 || !fits.test(text4)) return this.fail(wanted);
        this.at++;
        return text4;
      }
      text() {
        return this.next?.quoted ? readQuoted(this.word("", /^/)) : this.fail("a text in quotes");
      }
      /** A text to look for. A blank one would match anything. */
      words() {
        const text4 = this.text();
        if (showText(text4).trim() !== "") return text4;
        throw new Unreadable("a name or a text to look for is empty", "Put the words of the page between the quotes.");
      }
      fail(wanted) {
        const found = this.next ? `"${this.next.text.slice(0, 40)}" stands` : "it ends";
        throw new Unreadable(`${found} where ${wanted} should be`);
      }
    };
  }
});

// validators/steps/operands.ts
function readTarget(cursor, depth = 0) {
  if (depth > MAX_DEPTH) throw new Unreadable(`a target has more than ${MAX_DEPTH} containers`, "Name fewer.");
  cursor.take("the");
  const position = cursor.lookUp(POSITIONS);
  const target = { ...readElement(cursor), ...position !== void 0 && { position } };
  return cursor.take("in", "inside", "within") ? { ...target, within: readTarget(cursor, depth + 1) } : target;
}
function readElement(cursor) {
  if (cursor.take("text")) return { kind: "text", name: cursor.words() };
  if (cursor.take("element")) {
    const kind = cursor.lookUp(FALLBACKS) ?? cursor.fail('"with test id", "with placeholder", "titled" or "matching"');
    return { kind, name: cursor.words() };
  }
  const name2 = cursor.next?.quoted ? cursor.words() : void 0;
  if (name2 && cursor.take("text")) return { kind: "text", name: name2 };
  const wanted = name2 ? "a kind such as button, link or field" : "a name in quotes or a kind such as button";
  return { kind: cursor.lookUp(KINDS) ?? cursor.fail(wanted), ...name2 && { name: name2 } };
}
function checkedPath(path) {
  if (new RegExp("^\\/(?![/\\\\])\\P{Cc}*$", "u").test(path)) return path;
  throw new Unreadable(
    "its address is not a path in the app",
    "Write a path such as /orders or /#/login, with no host."
  );
}
function readPath(cursor) {
  return checkedPath(cursor.word("a path", /^/));
}
function checkUpload(file2) {
  const isFixed = file2.every((part) => typeof part === "string");
  if (isFixed && !new RegExp("^([/~]|[a-z]:)|\\\\|\\p{Cc}|(^|\\/)\\.\\.(\\/|$)", "iu").test(showText(file2))) return;
  const fix = 'Write its path from qa-tests/, with forward slashes and no token, as in "files/logo.png".';
  throw new Unreadable("the file to upload is not inside qa-tests/", fix);
}
function readKeys(cursor) {
  const parts2 = cursor.word("a key", /\S/).split(/(?<=[^+])\+/);
  const keys = parts2.map((part, index) => {
    const key = KEYS3.get(part.toLowerCase()) ?? part;
    if (MODIFIERS.includes(key)) return key;
    if (index === parts2.length - 1 && NAMED_KEYS.includes(key)) return key;
    if (index === parts2.length - 1 && /^[!-~]$/.test(key)) {
      return index > 0 && !parts2.some((other) => /^shift$/i.test(other)) ? key.toLowerCase() : key;
    }
    const fix = "Name a key such as Enter, Escape, Tab, ArrowDown or Control+A. For text, use type.";
    throw new Unreadable(`"${part.slice(0, 40)}" is not a key`, fix);
  });
  return keys.join("+");
}
var MAX_DEPTH, MODIFIERS, NAMED_KEYS, KEYS3;
var init_operands = __esm({
  "validators/steps/operands.ts"() {
    "use strict";
    init_kinds();
    init_text();
    init_tokenise();
    MAX_DEPTH = 10;
    MODIFIERS = ["Shift", "Control", "Alt", "Meta", "ControlOrMeta"];
    NAMED_KEYS = `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`.split(/\s+/);
    KEYS3 = new Map([
      ...[...MODIFIERS, ...NAMED_KEYS].map((key) => [key.toLowerCase(), key]),
      ...Object.entries({ esc: "Escape", return: "Enter", ctrl: "Control", cmd: "Meta" })
    ]);
  }
});

// validators/steps/grammar.ts
function readStep(source) {
  const cursor = new Cursor(tokenise(source));
  const step = (cursor.lookUp(RULES) ?? cursor.fail("a verb"))(cursor);
  const mayAsk = step.verb !== "assert" && step.verb !== "switch";
  const confirmation = mayAsk ? readConfirmation(cursor) : void 0;
  if (cursor.next) cursor.fail("the end of the step");
  return { ...step, ...confirmation && { confirmation } };
}
function readConfirmation(cursor) {
  const answer = cursor.lookUp({ "and accept": "accept", "and dismiss": "dismiss" });
  if (!answer) return void 0;
  cursor.need("the confirmation", "the alert");
  return { answer, ...cursor.next?.quoted && { text: cursor.words() } };
}
function readAssertion(cursor) {
  const verb3 = "assert";
  cursor.take("that");
  if (cursor.take("the address is", "the url is")) return { verb: verb3, that: "address", path: readPath(cursor) };
  if (cursor.take("the file")) {
    const file2 = cursor.words();
    if (cursor.take("contains the text", "contains")) return { verb: verb3, that: "download", file: file2, text: cursor.words() };
    cursor.need("is downloaded");
    return { verb: verb3, that: "download", file: file2 };
  }
  const target = readTarget(cursor);
  const state = cursor.next ? cursor.lookUp(STATES) : "visible";
  if (state) return { verb: verb3, that: state, target };
  if (cursor.take("has the value", "has value")) return { verb: verb3, that: "value", target, text: cursor.text() };
  if (cursor.take("contains the text", "contains text", "contains")) {
    return { verb: verb3, that: "contains", target, text: cursor.words() };
  }
  if (!cursor.take("has")) cursor.fail('a claim such as "is visible"');
  const count4 = cursor.take("no") ? 0 : Number(cursor.word('"the value" or a number', /^\d{1,6}$/));
  return {
    verb: verb3,
    that: "count",
    target,
    count: count4,
    kind: cursor.lookUp(COUNTED_KINDS) ?? cursor.fail("a kind such as rows")
  };
}
var STATES, onTarget, RULES, VERBS;
var init_grammar = __esm({
  "validators/steps/grammar.ts"() {
    "use strict";
    init_cursor();
    init_kinds();
    init_operands();
    init_tokenise();
    STATES = {
      "is visible": "visible",
      "is not visible": "hidden",
      "is enabled": "enabled",
      "is disabled": "disabled",
      "is checked": "checked",
      "is not checked": "unchecked"
    };
    onTarget = (verb3, optionalWord) => (cursor) => {
      cursor.take(optionalWord);
      return { verb: verb3, target: readTarget(cursor) };
    };
    RULES = {
      click: onTarget("click", "on"),
      "double-click": onTarget("double-click", "on"),
      hover: onTarget("hover", "over"),
      check: onTarget("check", "on"),
      uncheck: onTarget("uncheck", "on"),
      scroll: onTarget("scroll", "to"),
      type(cursor) {
        const text4 = cursor.text();
        cursor.need("into", "in");
        return { verb: "type", text: text4, target: readTarget(cursor) };
      },
      press(cursor) {
        const keys = readKeys(cursor);
        return { verb: "press", keys, ...cursor.take("in", "on") && { target: readTarget(cursor) } };
      },
      drag(cursor) {
        const target = readTarget(cursor);
        cursor.need("onto", "to");
        return { verb: "drag", target, onto: readTarget(cursor) };
      },
      upload(cursor) {
        const file2 = cursor.words();
        const content = cursor.take("containing") ? cursor.text() : void 0;
        if (!content) checkUpload(file2);
        cursor.need("into", "to");
        return { verb: "upload", file: file2, ...content && { content }, target: readTarget(cursor) };
      },
      refresh(cursor) {
        cursor.take("the page", "page");
        return { verb: "refresh" };
      },
      navigate(cursor) {
        cursor.take("to");
        return { verb: "navigate", path: readPath(cursor) };
      },
      switch(cursor) {
        cursor.need("to the", "to");
        const tab = cursor.lookUp({ ...ORDINALS, new: -1 }) ?? cursor.fail('"new" or a position such as "first"');
        cursor.need("tab");
        return { verb: "switch", tab };
      },
      assert: readAssertion
    };
    VERBS = Object.keys(RULES);
  }
});

// validators/steps/outline.ts
function outline(body, bodyLine, isStep2) {
  const found = { setup: [], steps: [], strays: [] };
  const lines = body.split(/\r?\n/).map((text4) => text4.trim());
  const hasStepsLabel = lines.some((text4) => /steps/i.test(LABEL.exec(text4)?.[1] ?? ""));
  const standsAlone = (text4) => LEADING_VERB.test(text4) && (/^\S+:/.test(text4) || isStep2(text4));
  let section3 = "opening";
  let stepsLevel = 0;
  let open;
  for (const [index, whole] of lines.entries()) {
    const [label2 = "", name2] = LABEL.exec(whole) ?? [];
    const level = HEADING.exec(whole)?.[1]?.length;
    if (name2) {
      section3 = STEP_LABELS.test(name2) ? "steps" : /^setup/i.test(name2) ? "setup" : "prose";
      stepsLevel = level ?? 2;
    } else if (level && section3 !== "opening" && (section3 !== "steps" || level <= stepsLevel)) section3 = "prose";
    const rest2 = level && !name2 ? "" : whole.slice(label2.length).trim();
    const isBreak = rest2 === "" || RULE.test(rest2);
    if (name2 || isBreak) open = void 0;
    if (isBreak) continue;
    const marker = ITEM.exec(rest2)?.[0] ?? "";
    const entry = { text: rest2.slice(marker.length), line: bodyLine + index };
    const isNumbered = /^\d/.test(marker);
    if (!hasStepsLabel && found.steps.length === 0 && isNumbered) [section3, stepsLevel] = ["steps", 2];
    if (section3 !== "steps") {
      const isStray = standsAlone(entry.text) || isNumbered && LEADING_VERB.test(entry.text);
      if (isStray) found.strays.push(entry);
      else if (section3 !== "prose") found.setup.push(entry);
    } else if (open && !marker && !standsAlone(rest2)) open.text += ` ${rest2}`;
    else {
      open = entry;
      found.steps.push(entry);
    }
  }
  return found;
}
var HEADING, ITEM, RULE, STEP_LABELS, PROSE_LABELS, LABEL, LEADING_VERB;
var init_outline = __esm({
  "validators/steps/outline.ts"() {
    "use strict";
    init_grammar();
    HEADING = /^(#{1,6})\s/;
    ITEM = /^(?:\d+[.)](?!\d)|[-*+•](?=\s|$))\s*(?:\[[ x]\]\s+)?/i;
    RULE = /^([-*_])\1{2,}$/;
    STEP_LABELS = /^(test )?steps|^verification/i;
    PROSE_LABELS = "expected(?: results?| outcomes?)?|intent|notes?|preconditions|what bug this would catch";
    LABEL = new RegExp(
      `^(?:#{1,6}\\s+)?[*_]{0,2}(setup|(?:test )?steps|verification(?: steps)?|${PROSE_LABELS})[*_]{0,2}(?::[*_]{0,2}|$)`,
      "i"
    );
    LEADING_VERB = new RegExp(`^[*_]*(?:${VERBS.join("|")})[*_]*(?:(:)|\\s)`, "i");
  }
});

// validators/steps/start.ts
function readStart({ text: text4, line }) {
  const sentence = text4.replace(/\s+/g, " ");
  const opening = OPENING2.exec(sentence);
  if (!opening) return void 0;
  const rest2 = sentence.slice(opening.index + opening[0].length);
  const found = PATH.exec(rest2);
  if (!found) throw new Unreadable("it names no path", START_FIX);
  const [tail = ""] = found[0].endsWith(".") ? [] : rest2.slice(found[0].length).split(".");
  const path = checkedPath(found[1] ?? found[2] ?? found[3] ?? "");
  return { path, signedOut: SIGNED_OUT.test(opening[0] + tail), line };
}
var START_FIX, OPENING2, PATH, SIGNED_OUT;
var init_start = __esm({
  "validators/steps/start.ts"() {
    "use strict";
    init_operands();
    init_tokenise();
    START_FIX = 'Under "## Setup", write: Start at `/path`. Or: Start signed out at `/path`.';
    OPENING2 = /(?:^|[.!] )start:? (?:(?:signed|logged)[ -](?:in|out),? )?(?:at|on):? /i;
    PATH = /^(?:`([^`]*)`|["“]([^"”]*)["”]|((?:\/|https?:)\S*?)[.,]?(?= |$))/;
    SIGNED_OUT = /\b(signed|logged)[ -]out\b|\bnot (signed|logged)[ -]in\b/i;
  }
});

// validators/steps/types.ts
function isAssertion(step) {
  return step.verb === "assert";
}
var init_types = __esm({
  "validators/steps/types.ts"() {
    "use strict";
  }
});

// validators/steps/index.ts
function parseTest(body, bodyLine, file2) {
  return parse(body, bodyLine, file2, true);
}
function parseSkill(body, bodyLine, file2) {
  return parse(body, bodyLine, file2, false);
}
function parse(body, bodyLine, file2, isTest) {
  const diagnostics = [];
  const refuse3 = (rule, line, message, fix) => {
    diagnostics.push(strict({ code: `steps.${rule}`, file: file2, line, message, fix }));
  };
  const readAll = (lines, subject, read4) => lines.flatMap((entry) => {
    const result = attempt2(() => read4(entry));
    if (!(result instanceof Unreadable)) return result ?? [];
    const fix = result.fix ?? `The nearest form is \`${nearestForm(entry.text)}\`.`;
    refuse3(`unreadable-${subject}`, entry.line, `The ${subject} cannot be read: ${result.message}.`, fix);
    return [];
  });
  const found = outline(body, bodyLine, (text4) => !(attempt2(() => stepAt({ text: text4, line: 1 })) instanceof Unreadable));
  const [named4, second] = isTest ? readAll(found.setup, "start", readStart) : [];
  const isStartSound = diagnostics.length === 0;
  const steps = readAll(found.steps, "step", stepAt);
  const [first2] = steps;
  const leading = !named4 && first2?.verb === "navigate" ? first2 : void 0;
  const start3 = named4 ?? { path: leading?.path ?? "/", signedOut: !isTest, line: leading?.line ?? bodyLine };
  if (second) refuse3("two-starts", second.line, "The test names a second start.", "Keep one, and navigate in a step.");
  if (isTest && isStartSound && !named4 && !leading) {
    refuse3("no-start", bodyLine, "The test does not say where it starts.", START_FIX);
  }
  if (found.steps.length === 0) {
    refuse3("none", bodyLine, "There are no steps.", 'Write them as a numbered list under "## Steps".');
  } else if (isTest && steps.length === found.steps.length && !steps.some(isAssertion)) {
    const fix = 'Add a step such as `assert: the text "Saved" is visible`.';
    refuse3("no-assertion", steps.at(-1)?.line ?? bodyLine, "The test asserts nothing.", fix);
  }
  for (const { line } of found.strays) {
    const message = "This line reads like a step, but it is not among the steps, so it would never run.";
    refuse3("stray", line, message, 'Move it under "## Steps", or reword it.');
  }
  const script = diagnostics.length === 0 ? { start: start3, steps: steps.filter((step) => step !== leading) } : void 0;
  const all = [...diagnostics, ...steps.flatMap((step) => unnamedTargets(step, file2))];
  return { ...script && { script }, diagnostics: all.sort((a, b) => a.line - b.line) };
}
function stepAt({ text: text4, line }) {
  if (text4.length <= MAX_STEP_LENGTH) return { ...readStep(text4), line, source: text4 };
  throw new Unreadable(`it has more than ${MAX_STEP_LENGTH} characters`, "Shorten it.");
}
function attempt2(read4) {
  try {
    return read4();
  } catch (cause) {
    if (cause instanceof Unreadable) return cause;
    throw cause;
  }
}
var MAX_STEP_LENGTH;
var init_steps = __esm({
  "validators/steps/index.ts"() {
    "use strict";
    init_diagnostic();
    init_accessibility();
    init_forms();
    init_grammar();
    init_outline();
    init_start();
    init_tokenise();
    init_types();
    init_text();
    init_types();
    MAX_STEP_LENGTH = 2e4;
  }
});

// validators/test-case.ts
var test_case_exports = {};
__export(test_case_exports, {
  CRITICALITIES: () => CRITICALITIES,
  validateTestCase: () => validateTestCase
});
function validateTestCase(source, file2) {
  return checkDocument(readFrontMatter(source, file2), "test", (check3, { body, bodyLine }) => {
    if (isText(check3.at("description"))) check3.parse(longText(20), ["description"], "strict");
    const parsed = check3.parse(schema6);
    const { script, diagnostics } = parseTest(body, bodyLine, file2);
    for (const diagnostic2 of diagnostics) check3.diagnostics.push(diagnostic2);
    const suspected = check3.extra(text, ["suspected_bug"]);
    return parsed && { ...parsed, body, bodyLine, script, suspected_bug: suspected };
  });
}
var z11, CRITICALITIES, schema6;
var init_test_case = __esm({
  "validators/test-case.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_front_matter();
    init_steps();
    z11 = __toESM(require("./vendor/zod.cjs"), 1);
    CRITICALITIES = ["critical", "high", "mid", "low"];
    schema6 = z11.object({
      title: text,
      description: text,
      criticality: z11.enum(CRITICALITIES),
      scenario: text,
      flow: text
    });
  }
});

// src/project/config.ts
function readConfig(root) {
  if (!exists(root, PATHS.config)) return {};
  const { value, diagnostics } = readWith(root, PATHS.config, validateConfig);
  if (!value) throw new CannotRun(diagnostics);
  return value;
}
var init_config2 = __esm({
  "src/project/config.ts"() {
    "use strict";
    init_config();
    init_paths();
    init_errors();
    init_files();
  }
});

// src/app/settings.ts
function loadSettings(root, env) {
  const config2 = readConfig(root);
  const givenBase = checkedUrl(env.AUTONOMA_BASE_URL, "AUTONOMA_BASE_URL") ?? config2.baseUrl;
  const givenEndpoint = checkedUrl(env.AUTONOMA_SDK_ENDPOINT, "AUTONOMA_SDK_ENDPOINT") ?? config2.endpoint ?? legacyEndpoint(root);
  const base = givenBase ?? (givenEndpoint && isAppUrl(givenEndpoint) ? new URL(givenEndpoint).origin : void 0);
  const baseUrl = base && new URL(base).href.replace(/\/$/, "");
  const endpoint = baseUrl && new URL(givenEndpoint ?? USUAL_ENDPOINT, `${baseUrl.replace(/\/?[?#].*/, "")}/`).href;
  return {
    root,
    start: config2.start,
    baseUrl,
    endpoint,
    envFiles: envFiles(root, config2),
    privatePage: config2.privatePage
  };
}
function envFiles(root, config2) {
  if (config2.envFiles?.length) return config2.envFiles.map((file2) => file2.replaceAll("\\", "/"));
  const present2 = USUAL_ENV_FILES.filter((file2) => (0, import_node_fs6.statSync)((0, import_node_path5.join)(root, file2), { throwIfNoEntry: false })?.isFile());
  return present2.length > 0 ? present2 : [exists(root, ".env") ? ".env.local" : ".env"];
}
function legacyEndpoint(root) {
  if (!exists(root, PATHS.sdkEndpoint)) return void 0;
  const { value, diagnostics } = readText(root, PATHS.sdkEndpoint);
  if (value === void 0) throw new CannotRun(diagnostics);
  return checkedUrl(value, "The content", PATHS.sdkEndpoint);
}
function checkedUrl(given, name2, file2 = "") {
  const url = given?.trim() || void 0;
  if (url === void 0 || isAppUrl(url)) return url;
  throw new CannotRun({
    code: "app.invalid-url",
    file: file2,
    message: `${name2} is not an http or https URL without a user or password.`,
    fix: "Write the whole address, beginning as in http://localhost:3000."
  });
}
var import_node_fs6, import_node_path5, USUAL_ENDPOINT, USUAL_ENV_FILES;
var init_settings = __esm({
  "src/app/settings.ts"() {
    "use strict";
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    init_config();
    init_paths();
    init_config2();
    init_errors();
    init_files();
    USUAL_ENDPOINT = "api/autonoma";
    USUAL_ENV_FILES = [".env.local", ".env"];
  }
});

// validators/kinds.ts
function artifactKind(file2) {
  const [top, ...parts2] = file2.toLowerCase().split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  if (top !== "autonoma" || parts2.includes("..")) return void 0;
  const named4 = BY_NAME.get(parts2.join("/"));
  const name2 = parts2.at(-1) ?? "";
  if (named4 || !name2.endsWith(".md")) return named4;
  if (parts2[0] === "skills") return parts2.length === 2 ? "skill" : void 0;
  if (parts2[0] !== "qa-tests" || name2 === "readme.md" || parts2.includes("_invalid")) return void 0;
  return /[\\/]INDEX\.md$/.test(file2) ? "index" : "test";
}
function partsInTests(file2) {
  const parts2 = file2.split(/[\\/]/);
  const folder2 = parts2.findLastIndex((part) => part.toLowerCase() === "qa-tests");
  return folder2 === -1 ? [] : parts2.slice(folder2 + 1);
}
var BY_NAME;
var init_kinds2 = __esm({
  "validators/kinds.ts"() {
    "use strict";
    BY_NAME = /* @__PURE__ */ new Map([
      ["autonoma.md", "knowledge"],
      ["features.json", "features"],
      ["entity-audit.md", "audit"],
      ["scenarios.md", "scenarios"],
      [".factory-plan.md", "plan"],
      ["config.json", "config"],
      ["discover.json", "discover"],
      ["scenario-recipes.json", "recipes"],
      [".scenario-validation.json", "scenario-validation"],
      [".sdk-endpoint", "sdk-endpoint"],
      ["qa-tests/index.md", "index"]
    ]);
  }
});

// src/artifacts/list.ts
function listTests(root) {
  return ofKind("test", listFiles(root, PATHS.tests));
}
function listSkills(root) {
  return ofKind("skill", listFiles(root, PATHS.skills));
}
function listArtifacts(root) {
  const files = [...listFiles(root, FOLDER), ...HIDDEN.filter((file2) => exists(root, file2))];
  return files.filter((file2) => artifactKind(file2)).sort();
}
var HIDDEN, ofKind;
var init_list = __esm({
  "src/artifacts/list.ts"() {
    "use strict";
    init_kinds2();
    init_paths();
    init_files();
    HIDDEN = [PATHS.plan, PATHS.scenarioValidation, PATHS.sdkEndpoint];
    ofKind = (kind, files) => files.filter((file2) => artifactKind(file2) === kind);
  }
});

// src/pipeline/context.ts
function contextOf({ root, env, progress = () => {
} }, evidence = requireEvidence(root)) {
  return { root, env, progress, evidence };
}
function oncePerContext(compute2) {
  const results = /* @__PURE__ */ new WeakMap();
  return (context) => {
    if (!results.has(context)) results.set(context, compute2(context));
    return results.get(context);
  };
}
var init_context = __esm({
  "src/pipeline/context.ts"() {
    "use strict";
    init_read();
  }
});

// src/pipeline/artifacts.ts
function artifact(file2, validate) {
  return { file: file2, read: oncePerContext(({ root }) => readWith(root, file2, validate)) };
}
var knowledge, features, audit, scenarios, plan, config, tests, usableSettings, hasData;
var init_artifacts = __esm({
  "src/pipeline/artifacts.ts"() {
    "use strict";
    init_audit();
    init_config();
    init_features();
    init_knowledge();
    init_paths();
    init_plan();
    init_scenarios();
    init_test_case();
    init_settings();
    init_list();
    init_errors();
    init_files();
    init_context();
    knowledge = artifact(PATHS.knowledge, validateKnowledge);
    features = artifact(PATHS.features, validateFeatures);
    audit = artifact(PATHS.audit, validateAudit);
    scenarios = artifact(PATHS.scenarios, validateScenarios);
    plan = artifact(PATHS.plan, validatePlan);
    config = artifact(PATHS.config, validateConfig);
    tests = oncePerContext(
      ({ root }) => listTests(root).map((file2) => ({ file: file2, ...readWith(root, file2, validateTestCase) }))
    );
    usableSettings = oncePerContext(({ root, env }) => {
      try {
        return loadSettings(root, env);
      } catch (cause) {
        if (cause instanceof Stop) return void 0;
        throw cause;
      }
    });
    hasData = ({ evidence }) => evidence.steps.scenarios.skipped === void 0;
  }
});

// src/project/app-files.ts
function listAppFiles(root) {
  const files = askGit(root) ?? walk(root, "", []);
  return [...new Set(files)].filter((file2) => !OURS.test(file2) && !file2.split("/").some((part) => NOT_THE_APPS.test(part))).sort();
}
function askGit(root) {
  try {
    const args = ["ls-files", "--cached", "--others", "--exclude-standard", "-z"];
    const listed = (0, import_node_child_process.execFileSync)("git", args, {
      cwd: root,
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 256 * 1024 * 1024
    });
    return listed ? listed.split("\0").filter(Boolean) : void 0;
  } catch {
    return void 0;
  }
}
function walk(root, folder2, above) {
  let entries;
  try {
    entries = (0, import_node_fs7.readdirSync)((0, import_node_path6.join)(root, folder2), { withFileTypes: true });
  } catch {
    return [];
  }
  const text4 = entries.some(({ name: name2 }) => name2 === ".gitignore") && readSource(root, import_node_path6.posix.join(folder2, ".gitignore"));
  const inForce = text4 ? [...above, { folder: folder2, rules: (0, import_ignore.default)({ allowRelativePaths: true }).add(text4) }] : above;
  return entries.filter(({ name: name2 }) => !NOT_THE_APPS.test(name2)).filter((entry) => !isIgnored(import_node_path6.posix.join(folder2, entry.name, entry.isDirectory() ? "/" : ""), inForce)).flatMap(
    (entry) => entry.isDirectory() ? walk(root, import_node_path6.posix.join(folder2, entry.name), inForce) : [import_node_path6.posix.join(folder2, entry.name)]
  );
}
function isIgnored(path, inForce) {
  const verdicts = inForce.map(({ folder: folder2, rules }) => rules.test(folder2 ? path.slice(folder2.length + 1) : path));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
function appPath(root, named4) {
  const path = projectPath(root, (0, import_node_path6.resolve)(root, named4.trim().replaceAll("\\", "/")));
  return path === ".." || path.startsWith("../") || (0, import_node_path6.isAbsolute)(path) ? void 0 : path;
}
function readSource(root, named4) {
  const path = appPath(root, named4);
  try {
    const stats = path === void 0 ? void 0 : (0, import_node_fs7.statSync)((0, import_node_path6.join)(root, path));
    if (!path || !stats?.isFile() || stats.size > MAX_SOURCE_BYTES) return void 0;
    const bytes = (0, import_node_fs7.readFileSync)((0, import_node_path6.join)(root, path));
    return normaliseText(new TextDecoder(detectEncoding(bytes)).decode(bytes));
  } catch {
    return void 0;
  }
}
var import_node_child_process, import_node_fs7, import_node_path6, import_ignore, MAX_SOURCE_BYTES, NOT_THE_APPS, OURS;
var init_app_files = __esm({
  "src/project/app-files.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs7 = require("node:fs");
    import_node_path6 = require("node:path");
    import_ignore = __toESM(require("./vendor/ignore.cjs"), 1);
    init_paths();
    init_decode();
    init_files();
    MAX_SOURCE_BYTES = 1024 * 1024;
    NOT_THE_APPS = /^(\.git|node_modules|\.venv|venv|__pycache__|\.next|\.nuxt|\.svelte-kit)$/;
    OURS = new RegExp(`^${FOLDER}(\\.previous-[^/]*)?/`);
  }
});

// src/pipeline/gates/gate.ts
function need(context, artifact2) {
  const { value } = artifact2.read(context);
  if (value === void 0) throw new NotRun(`It needs a valid ${artifact2.file}.`);
  return value;
}
function unavailable(code, reason) {
  return {
    code,
    run: () => {
      throw new NotRun(reason, { optional: true });
    }
  };
}
var NotRun;
var init_gate = __esm({
  "src/pipeline/gates/gate.ts"() {
    "use strict";
    NotRun = class extends Error {
      /** The gate may pass without this check, and without a waiver. */
      optional;
      constructor(reason, { optional: optional10 = false } = {}) {
        super(reason);
        this.optional = optional10;
      }
    };
  }
});

// src/pipeline/gates/audit.ts
function independentModels(context) {
  return need(context, audit).models.filter((model) => model.independently_created);
}
function holdsFunction(source, { creation_function = "", needs_extraction, extracted_to }) {
  const method = /^([A-Z]+)\s+\//.exec(creation_function.trim())?.[1];
  if (method) return needs_extraction === true && !extracted_to && hasWord(source.toLowerCase(), method.toLowerCase());
  const name2 = creation_function.replace(/\(.*$/s, "").trim().split(/[\s.#:>@\\]+/).at(-1);
  return !!name2 && hasWord(source, name2);
}
function creatorsExist(context) {
  const { models, lineOf: lineOf2 } = need(context, audit);
  return models.flatMap((model, index) => {
    if (!model.independently_created) return [];
    const field4 = model.extracted_to ? "extracted_to" : "creation_file";
    const home = model[field4] ?? "";
    const source = readSource(context.root, home);
    if (source === void 0) {
      const message2 = `${model.name}: the app has no file "${home}".`;
      const line = lineOf2(["models", index, field4]);
      return [
        error({
          code: "audit.missing-file",
          file: audit.file,
          line,
          message: message2,
          fix: "Give the path from the project's root."
        })
      ];
    }
    if (holdsFunction(source, model)) return [];
    const message = `${model.name}: ${home} has no "${model.creation_function}".`;
    const fix = model.extracted_to ? "Set creation_function to the name of the new export." : 'Name the function as that file does. For a handler with no name, write its route ("POST /orders") and set needs_extraction: true.';
    return [
      error({
        code: "audit.missing-function",
        file: audit.file,
        line: lineOf2(["models", index, "creation_function"]),
        message,
        fix
      })
    ];
  });
}
var auditGate;
var init_audit2 = __esm({
  "src/pipeline/gates/audit.ts"() {
    "use strict";
    init_diagnostic();
    init_app_files();
    init_artifacts();
    init_words();
    init_gate();
    auditGate = {
      inputs: () => [audit.file],
      checks: [
        { code: "audit.format", run: (context) => audit.read(context).diagnostics },
        { code: "audit.creators", run: creatorsExist },
        unavailable("audit.models", "This version has no scanner, so the models are the agent's own list.")
      ]
    };
  }
});

// src/pipeline/gates/baseline.ts
function freezeAudit(context) {
  if (!audit.read(context).value) return void 0;
  return independentModels(context).map(
    ({ name: name2, creation_file = "", creation_function = "", needs_extraction = false }) => ({
      name: name2,
      creation_file,
      creation_function,
      needs_extraction
    })
  );
}
function flippedModels(context) {
  const models = audit.read(context).value?.models ?? [];
  const stillIndependent = (name2) => models.some((model) => model.name === name2 && model.independently_created);
  return (context.evidence.steps.audit.baseline ?? []).map(({ name: name2 }) => name2).filter((name2) => !stillIndependent(name2));
}
function flipCap({ AUTONOMA_AUDIT_FLIP_CAP: given = "" }) {
  if (given.trim() === "") return DEFAULT_FLIP_CAP;
  if (/^\d+$/.test(given.trim())) return Number(given);
  throw new CannotRun({
    code: "usage.flip-cap",
    file: "",
    message: `AUTONOMA_AUDIT_FLIP_CAP is "${given}".`,
    fix: "Set it to a whole number."
  });
}
function baselineHolds(context) {
  const { baseline } = context.evidence.steps.audit;
  if (!baseline) throw new NotRun("No valid audit was approved.");
  const { models, lineOf: lineOf2 } = need(context, audit);
  const moved = models.flatMap((model, index) => {
    const frozen = baseline.find(({ name: name2 }) => name2 === model.name);
    if (!frozen || !model.independently_created) return [];
    const changed = (field4) => error({
      code: "factory.audit-moved",
      file: audit.file,
      line: lineOf2(["models", index, field4]),
      message: `${model.name}: ${field4} was approved as "${frozen[field4]}" and is now "${model[field4]}".`,
      fix: `Put it back. Code that you moved goes in extracted_to. ${OR_APPROVE}`
    });
    const sameFile = appPath(context.root, model.creation_file ?? "") === appPath(context.root, frozen.creation_file);
    const sameFunction = model.creation_function === frozen.creation_function || !!model.extracted_to;
    return [...sameFile ? [] : [changed("creation_file")], ...sameFunction ? [] : [changed("creation_function")]];
  });
  const flipped = flippedModels(context);
  const cap = flipCap(context.env);
  if (flipped.length <= cap) return moved;
  const message = `${count(flipped.length, "model")} stopped being independent after the audit was approved (${some(flipped, 60)}). At most ${cap} may.`;
  return [
    ...moved,
    error({
      code: "factory.audit-flipped",
      file: audit.file,
      message,
      fix: `Restore them, and write their factories. ${OR_APPROVE}`
    })
  ];
}
function extractionsAreRecorded(context) {
  const { models, lineOf: lineOf2 } = need(context, audit);
  const wasInline = (name2) => !!context.evidence.steps.audit.baseline?.some((frozen) => frozen.name === name2 && frozen.needs_extraction);
  return models.flatMap((model, index) => {
    if (!model.independently_created || model.extracted_to || !(model.needs_extraction || wasInline(model.name)))
      return [];
    const message = `${model.name} is created inline, and the audit does not say where that code went.`;
    const fix = "Move it into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.";
    return [error({ code: "factory.not-extracted", file: audit.file, line: lineOf2(["models", index]), message, fix })];
  });
}
var DEFAULT_FLIP_CAP, OR_APPROVE;
var init_baseline = __esm({
  "src/pipeline/gates/baseline.ts"() {
    "use strict";
    init_diagnostic();
    init_app_files();
    init_errors();
    init_artifacts();
    init_words();
    init_audit2();
    init_gate();
    DEFAULT_FLIP_CAP = 5;
    OR_APPROVE = "If the audit was wrong, the person can accept the new one with `test-planner approve audit`.";
  }
});

// src/pipeline/progress.ts
function isApproved(stage, record9) {
  return record9.passed !== void 0 && (record9.approval !== void 0 || stage.id === "tests");
}
function isSettled({ steps }, stage) {
  return steps[stage.id].skipped !== void 0 || isApproved(stage, steps[stage.id]);
}
function currentStage(evidence) {
  return STAGES.find((stage) => !isSettled(evidence, stage));
}
function streak({ attempts }) {
  return attempts.slice(attempts.findLastIndex(({ outcome }) => outcome === "passed" || outcome === "reset") + 1);
}
function attemptsUsed(record9) {
  return streak(record9).filter(({ outcome }) => outcome === "failed").length;
}
function isUnmended(record9) {
  return record9.findings.some(({ severity }) => severity === "error");
}
function haltReason(record9) {
  const failures = streak(record9).filter(({ outcome }) => outcome === "failed");
  if (failures.length >= MAX_ATTEMPTS) return `The gate failed ${MAX_ATTEMPTS} times.`;
  const latest = failures.slice(-MAX_REPEATS);
  const isRepeat = latest.length === MAX_REPEATS && new Set(latest.map(({ fingerprint: fingerprint2 }) => fingerprint2)).size === 1;
  return isRepeat ? `The gate failed in the same way ${MAX_REPEATS} times running.` : void 0;
}
function isStuckOnEnvironment(record9) {
  const latest = streak(record9).slice(-MAX_REPEATS);
  return latest.length === MAX_REPEATS && latest.every(({ outcome }) => outcome === "blocked");
}
var MAX_ATTEMPTS, MAX_REPEATS;
var init_progress = __esm({
  "src/pipeline/progress.ts"() {
    "use strict";
    init_stages();
    MAX_ATTEMPTS = 5;
    MAX_REPEATS = 3;
  }
});

// validators/skill.ts
var skill_exports = {};
__export(skill_exports, {
  validateSkill: () => validateSkill
});
function validateSkill(source, file2) {
  const fileName = file2.replace(/^.*[\\/]|\.md$/gi, "");
  const checked = checkDocument(readSkill(source, file2), "skill", (check3, { body, bodyLine }) => {
    if (body.trim() === "") {
      const fix = "Say where it starts, number its steps, and say how one knows that it worked.";
      check3.report("strict", "no-steps", [], "The skill has nothing after its front matter.", fix);
    }
    const login = /^login$/i.test(fileName) && body.trim() !== "" ? parseSkill(body, bodyLine, file2) : void 0;
    const isPlayed = body.includes("{{");
    for (const found of login?.diagnostics ?? [])
      check3.diagnostics.push(isPlayed ? found : { ...found, severity: "warning" });
    const name2 = check3.extra(text, ["name"]) ?? fileName;
    return { name: name2, description: check3.extra(text, ["description"]), body, bodyLine, script: login?.script };
  });
  return neverCheckedBefore(checked, () => {
    const { body, bodyLine, lineOf: lineOf2 } = readLoosely(source, file2);
    return { name: fileName, body, bodyLine, lineOf: lineOf2 };
  });
}
function readSkill(source, file2) {
  if (hasFrontMatter(source)) return readFrontMatter(source, file2);
  const unreadable3 = checkSize(source, file2);
  return unreadable3 ? refused(unreadable3) : validated(readLoosely(source, file2), []);
}
var init_skill = __esm({
  "validators/skill.ts"() {
    "use strict";
    init_diagnostic();
    init_checker();
    init_document();
    init_fields();
    init_front_matter();
    init_limits();
    init_steps();
  }
});

// validators/discover.ts
var discover_exports = {};
__export(discover_exports, {
  TYPE_FORM: () => TYPE_FORM,
  parseFieldType: () => parseFieldType,
  validateDiscover: () => validateDiscover
});
function parseFieldType(type) {
  const match = typeof type === "string" ? /^([A-Za-z]\w*|enum\(([^()]+)\))(\[\])?$/.exec(type.trim()) : null;
  if (!match) return void 0;
  const [, name2 = "", values, brackets] = match;
  return { name: name2, isList: brackets !== void 0, values: values?.split(",").map((value) => value.trim()) };
}
function validateDiscover(source, file2) {
  return checkDocument(readJson(source, file2), "discover", (check3) => {
    check3.expectUnique(check3.entries("schema", "models"), "name");
    return check3.parse(schema7);
  });
}
var z12, TYPE_FORM, truth, field, schema7;
var init_discover = __esm({
  "validators/discover.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_json();
    z12 = __toESM(require("./vendor/zod.cjs"), 1);
    TYPE_FORM = "a type such as string, enum(a,b) or string[]";
    truth = z12.pipe(present, z12.transform(Boolean));
    field = z12.object({
      name: label,
      type: matching(TYPE_FORM, (type) => parseFieldType(type) !== void 0),
      isRequired: truth,
      isId: truth,
      hasDefault: truth
    });
    schema7 = z12.object({
      schema: z12.object({
        models: nonEmptyList(z12.object({ name: text, fields: z12.array(field) })),
        edges: z12.array(z12.object({ from: label, to: label, localField: label, foreignField: label, nullable: truth })),
        relations: z12.array(z12.object({ parentModel: label, childModel: label, parentField: label, childField: label })),
        scopeField: text
      })
    });
  }
});

// validators/scenario-validation.ts
var scenario_validation_exports = {};
__export(scenario_validation_exports, {
  validateScenarioValidation: () => validateScenarioValidation,
  validationMode: () => validationMode
});
function validateScenarioValidation(source, file2) {
  return checkDocument(readJson(source, file2), "scenario-validation", (check3) => check3.parse(schema8));
}
var z13, validationMode, schema8;
var init_scenario_validation = __esm({
  "validators/scenario-validation.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_json();
    z13 = __toESM(require("./vendor/zod.cjs"), 1);
    validationMode = z13.enum(["sdk-check", "endpoint-lifecycle"]);
    schema8 = z13.object({
      status: z13.enum(["ok", "failed"]),
      preflightPassed: flag,
      smokeTestPassed: flag,
      validatedScenarios: z13.array(z13.string()),
      failedScenarios: z13.array(z13.string()),
      blockingIssues: z13.array(z13.string()),
      recipePath: text,
      validationMode,
      endpointUrl: httpUrl
    });
  }
});

// validators/recipes-discover.ts
function checkRecipesAgainstDiscover(recipes, discover, file2 = PATHS.recipes) {
  const check3 = new Checker({ file: file2, data: recipes, lineOf: recipes.lineOf }, "recipes");
  const relations = mappings(valueAt(discover, ["schema", "relations"]));
  const nestingFields = new Set(relations.map(({ parentField }) => parentField));
  const models = new Map(
    mappings(valueAt(discover, ["schema", "models"])).map(({ name: name2, fields }) => [
      name2,
      new Map(mappings(fields).map((field4) => [field4.name, field4.type]))
    ])
  );
  function checkRecord({ path, fields }, model, types, create) {
    for (const [name2, value] of Object.entries(fields)) {
      if (name2.startsWith("_") || nestingFields.has(name2)) continue;
      const isLoneRef = isMapping(value) && Object.keys(value).join() === "_ref";
      const nestedIn = ({ childModel, childField, parentModel }) => childModel === model && childField === name2 && Object.hasOwn(create, String(parentModel));
      const relation = isLoneRef ? relations.find(nestedIn) : void 0;
      if (relation) {
        const message = `This endpoint takes a ${model} inside its ${relation.parentModel}, not by a _ref.`;
        check3.report("error", "flat-ref", [...path, name2], message, `Move the record into "${relation.parentField}".`);
      } else if (types.has(name2)) {
        checkValue(check3, [...path, name2], value, types.get(name2));
      } else {
        const fix = "Correct the name, or add the field to the factory's input schema.";
        check3.report("error", "unknown-field", [...path, name2], `The model ${model} has no field "${name2}".`, fix);
      }
    }
  }
  for (const { path, fields } of check3.entries("recipes")) {
    const create = isMapping(fields.create) ? fields.create : {};
    for (const model of Object.keys(create)) {
      const types = models.get(model);
      if (types)
        for (const record9 of check3.entries(...path, "create", model)) checkRecord(record9, model, types, create);
      else {
        const message = `The endpoint does not list the model "${model}".`;
        check3.report("error", "unknown-model", [...path, "create", model], message, "Correct it, or add its factory.");
      }
    }
  }
  return check3.diagnostics;
}
function checkValue(check3, path, value, declared2) {
  const type = parseFieldType(declared2);
  const refuse3 = (rule, says, fix) => check3.report("error", rule, path, `${fieldName(path)} has the type ${JSON.stringify(declared2)}, ${says}.`, fix);
  if (!type) {
    refuse3("unknown-type", "which is no known form", `Make the endpoint report ${TYPE_FORM}.`);
    return;
  }
  if (typeof value === "string" && /^(?:\{\{\w+\}\}$|_ref:)/.test(value)) return;
  const takesAnything = type.name.toLowerCase() === "json" && !type.isList;
  if (!takesAnything && Array.isArray(value) !== type.isList) {
    if (type.isList) refuse3("wrong-type", "but is not a list", "Make it a list.");
    else refuse3("wrong-type", "but is a list", "Give it one value.");
  } else if (type.values && typeof value === "string" && !type.values.includes(value)) {
    refuse3("not-in-enum", "but has another value", `Use one of ${type.values.join(", ")}.`);
  }
}
var mappings;
var init_recipes_discover = __esm({
  "validators/recipes-discover.ts"() {
    "use strict";
    init_discover();
    init_paths();
    init_checker();
    init_document();
    init_schema2();
    mappings = (list3) => Array.isArray(list3) ? list3.filter(isMapping) : [];
  }
});

// validators/recipes.ts
var recipes_exports = {};
__export(recipes_exports, {
  checkRecipesAgainstDiscover: () => checkRecipesAgainstDiscover,
  validateRecipes: () => validateRecipes
});
function validateRecipes(source, file2) {
  return checkDocument(readJson(source, file2), "recipes", (check3) => {
    const entries = check3.entries("recipes");
    const missing2 = REQUIRED_SCENARIOS.filter((name2) => !entries.some(({ fields }) => fields.name === name2));
    for (const name2 of Array.isArray(check3.at("recipes")) ? missing2 : []) {
      const fix = `Give the file the recipes ${REQUIRED_SCENARIOS.join(", ")}.`;
      check3.report("error", "missing-recipe", ["recipes"], `There is no recipe named "${name2}".`, fix);
    }
    check3.expectUnique(entries, "name");
    for (const entry of entries) checkTokens(check3, entry);
    return check3.parse(schema9);
  });
}
function checkTokens(check3, { path, fields: { create, variables: variables2 } }) {
  if (!isMapping(create)) return;
  const used2 = /* @__PURE__ */ new Map();
  mapStrings(create, (value, place) => {
    for (const name2 of tokenNames(value)) if (!used2.has(name2)) used2.set(name2, [...path, "create", ...place]);
    return value;
  });
  const declared2 = isMapping(variables2) ? variables2 : void 0;
  for (const [name2, place] of used2) {
    if (declared2 ? Object.hasOwn(declared2, name2) : BUILT_IN_TOKENS.includes(name2)) continue;
    const message = `The token {{${name2}}} has no variable.`;
    check3.report(declared2 ? "error" : "strict", "undeclared-token", place, message, "Declare it in `variables`.");
  }
  for (const name2 of Object.keys(declared2 ?? {}).filter((key) => !used2.has(key))) {
    const message = `The variable "${name2}" is not used in \`create\`.`;
    check3.report("error", "unused-variable", [...path, "variables", name2], message, `Use {{${name2}}}, or remove it.`);
  }
}
var z14, BUILT_IN_TOKENS, scalar, variable, records, recipe, schema9;
var init_recipes = __esm({
  "validators/recipes.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_fields();
    init_json();
    init_recipe();
    init_tokens();
    init_values();
    init_scenario_validation();
    z14 = __toESM(require("./vendor/zod.cjs"), 1);
    init_recipes_discover();
    BUILT_IN_TOKENS = [RUN_ID, SHORT_RUN_ID];
    scalar = matching(
      "a string, a number, a boolean or null",
      (value) => value === null || value !== void 0 && typeof value !== "object"
    );
    variable = z14.discriminatedUnion("strategy", [
      z14.object({ strategy: z14.literal("literal"), value: scalar }),
      z14.object({ strategy: z14.literal("derived"), source: z14.literal("testRunId"), format: text }),
      z14.object({ strategy: z14.literal("faker"), generator: text })
    ]);
    records = z14.array(matching("a mapping", isMapping));
    recipe = z14.object({
      name: text,
      description: text,
      create: z14.record(z14.string(), records).check(z14.refine((create) => Object.keys(create).length > 0, { error: "a mapping with at least one model" })),
      variables: z14.optional(
        z14.pipe(
          z14.nullable(z14.record(z14.string(), variable)),
          z14.transform((variables2) => variables2 ?? void 0)
        )
      ),
      validation: z14.object({
        status: z14.literal("validated"),
        method: z14.enum(["checkScenario", "checkAllScenarios", "endpoint-up-down"]),
        phase: z14.literal("ok"),
        up_ms: z14.optional(count2),
        down_ms: z14.optional(count2)
      })
    });
    schema9 = z14.object({
      version: matching("1", (version) => asInteger(version) === 1),
      source: z14.object({ discoverPath: text, scenariosPath: text }),
      validationMode,
      recipes: z14.array(recipe)
    });
  }
});

// validators/sdk-endpoint.ts
var sdk_endpoint_exports = {};
__export(sdk_endpoint_exports, {
  validateSdkEndpoint: () => validateSdkEndpoint
});
function validateSdkEndpoint(source, file2) {
  const unreadable3 = checkSize(source, file2);
  if (unreadable3) return refused(unreadable3);
  const url = source.trim();
  const finding = {
    code: "sdk-endpoint.invalid-url",
    file: file2,
    message: "The file does not hold exactly one http or https URL with a host.",
    fix: "Write only the URL, such as http://localhost:3000/api/autonoma."
  };
  if (!isHttpUrl(url)) return refused(error(finding));
  return validated(url, /\s/.test(url) || !URL.canParse(url) ? [strict(finding)] : []);
}
var init_sdk_endpoint = __esm({
  "validators/sdk-endpoint.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_fields();
    init_limits();
  }
});

// validators/test-index.ts
var test_index_exports = {};
__export(test_index_exports, {
  checkIndexAgainstFeatures: () => checkIndexAgainstFeatures,
  isTopicIndex: () => isTopicIndex,
  repairTestIndex: () => repairTestIndex,
  validateTestIndex: () => validateTestIndex
});
function isTopicIndex(file2) {
  return partsInTests(file2).length > 1;
}
function validateTestIndex(source, file2) {
  const checked = checkDocument(readFrontMatter(source, file2), "index", (check3) => {
    const parsed = check3.parse(schema10);
    const { total_tests, total_folders } = totals(check3.at());
    check3.expectCount(["total_tests"], total_tests, "the sum of `test_count`");
    check3.expectCount(["total_folders"], total_folders, "the number of folders");
    check3.expectUnique(check3.entries("folders"), "name");
    for (const { path, fields } of check3.entries("folders")) {
      const levels = sum2(CRITICALITIES.map((level) => fields[level]));
      check3.expectCount([...path, "test_count"], levels, "the sum of its criticalities");
    }
    const [least, most] = ["min", "max"].map((end) => asInteger(check3.at(COVERAGE, `expected_test_range_${end}`)));
    if (least !== void 0 && most !== void 0 && least > most) {
      const message = `The expected range runs from ${least} down to ${most}.`;
      check3.report("error", "backward-range", [COVERAGE, "expected_test_range_min"], message, "Swap the two numbers.");
    }
    const lowered_budget = check3.extra(count2, ["lowered_budget"]);
    if (lowered_budget === void 0) expectTests(check3, least, "`expected_test_range_min`");
    else expectTests(check3, lowered_budget, "`lowered_budget`");
    return parsed && { ...parsed, lowered_budget };
  });
  return isTopicIndex(file2) ? neverCheckedBefore(checked, () => UNREADABLE) : checked;
}
function checkIndexAgainstFeatures(index, totalFeatures) {
  const check3 = new Checker(index, "index");
  if (!count2.safeParse(check3.at("lowered_budget")).success) {
    expectTests(check3, TESTS_PER_FEATURE2 * totalFeatures, `${TESTS_PER_FEATURE2} for each feature in features.json`);
  }
  const path = [COVERAGE, "routes_or_features"];
  const stated = asInteger(check3.at(...path));
  if (stated !== void 0 && stated < totalFeatures) {
    const message = `\`routes_or_features\` is ${stated}, but features.json lists ${totalFeatures}.`;
    check3.report("error", "too-few-features", path, message, `Set it to ${totalFeatures}.`);
  }
  return check3.diagnostics;
}
function repairTestIndex(source) {
  return repairFrontMatter(source, totals);
}
function expectTests(check3, least, origin) {
  const total = asInteger(check3.at("total_tests"));
  if (total === void 0 || least === void 0 || total >= least) return;
  const message = `\`total_tests\` is ${total}, below the minimum of ${least} (${origin}).`;
  check3.report("error", "too-few-tests", ["total_tests"], message, `Write ${least - total} more.`);
}
function totals(data) {
  const folders = valueAt(data, ["folders"]);
  if (!Array.isArray(folders) || folders.length === 0) return {};
  return { total_tests: sum2(folders.map((entry) => valueAt(entry, ["test_count"]))), total_folders: lengthOf(folders) };
}
function sum2(values) {
  const total = values.reduce((soFar, value) => soFar + (asInteger(value) ?? Number.NaN), 0);
  return Number.isNaN(total) ? void 0 : total;
}
var z15, TESTS_PER_FEATURE2, COVERAGE, folder, schema10, UNREADABLE;
var init_test_index = __esm({
  "validators/test-index.ts"() {
    "use strict";
    init_kinds2();
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    init_test_case();
    z15 = __toESM(require("./vendor/zod.cjs"), 1);
    TESTS_PER_FEATURE2 = 2;
    COVERAGE = "coverage_correlation";
    folder = z15.object({
      name: label,
      description: label,
      test_count: positiveCount,
      critical: count2,
      high: count2,
      mid: count2,
      low: count2
    });
    schema10 = z15.object({
      total_tests: positiveCount,
      total_folders: positiveCount,
      folders: nonEmptyList(folder),
      [COVERAGE]: z15.object({
        routes_or_features: positiveCount,
        expected_test_range_min: integer(),
        expected_test_range_max: integer()
      })
    });
    UNREADABLE = {
      total_tests: 0,
      total_folders: 0,
      folders: [],
      [COVERAGE]: { routes_or_features: 0, expected_test_range_min: 0, expected_test_range_max: 0 },
      lineOf: () => 1
    };
  }
});

// validators/index.ts
function loadArtifact(kind) {
  return ARTIFACTS[kind]();
}
var ARTIFACTS;
var init_validators = __esm({
  "validators/index.ts"() {
    "use strict";
    init_kinds2();
    ARTIFACTS = {
      knowledge: () => Promise.resolve().then(() => (init_knowledge(), knowledge_exports)).then((m) => ({ validate: m.validateKnowledge, repair: m.repairKnowledge })),
      config: () => Promise.resolve().then(() => (init_config(), config_exports)).then((m) => ({ validate: m.validateConfig })),
      skill: () => Promise.resolve().then(() => (init_skill(), skill_exports)).then((m) => ({ validate: m.validateSkill })),
      features: () => Promise.resolve().then(() => (init_features(), features_exports)).then((m) => ({ validate: m.validateFeatures, repair: m.repairFeatures })),
      audit: () => Promise.resolve().then(() => (init_audit(), audit_exports)).then((m) => ({ validate: m.validateAudit, repair: m.repairAudit })),
      scenarios: () => Promise.resolve().then(() => (init_scenarios(), scenarios_exports)).then((m) => ({ validate: m.validateScenarios, repair: m.repairScenarios })),
      plan: () => Promise.resolve().then(() => (init_plan(), plan_exports)).then((m) => ({ validate: m.validatePlan })),
      discover: () => Promise.resolve().then(() => (init_discover(), discover_exports)).then((m) => ({ validate: m.validateDiscover })),
      recipes: () => Promise.resolve().then(() => (init_recipes(), recipes_exports)).then((m) => ({ validate: m.validateRecipes })),
      "scenario-validation": () => Promise.resolve().then(() => (init_scenario_validation(), scenario_validation_exports)).then((m) => ({ validate: m.validateScenarioValidation })),
      "sdk-endpoint": () => Promise.resolve().then(() => (init_sdk_endpoint(), sdk_endpoint_exports)).then((m) => ({ validate: m.validateSdkEndpoint })),
      index: () => Promise.resolve().then(() => (init_test_index(), test_index_exports)).then((m) => ({ validate: m.validateTestIndex, repair: m.repairTestIndex })),
      test: () => Promise.resolve().then(() => (init_test_case(), test_case_exports)).then((m) => ({ validate: m.validateTestCase }))
    };
  }
});

// src/artifacts/repair.ts
async function repairOnDisk(root, file2) {
  const kind = artifactKind(file2);
  const repair = kind && (await loadArtifact(kind)).repair;
  if (!repair || readText(root, file2).value === void 0) return false;
  const bytes = (0, import_node_fs8.readFileSync)((0, import_node_path7.join)(root, file2));
  const encoding = detectEncoding(bytes);
  const text4 = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const repaired = repair(text4, { skillCount: listSkills(root).length });
  if (repaired === text4) return false;
  const encoded = Buffer.from(repaired, encoding === "utf-8" ? "utf8" : "utf16le");
  writeAtomic(root, file2, encoding === "utf-16be" ? encoded.swap16() : encoded);
  return true;
}
var import_node_fs8, import_node_path7;
var init_repair = __esm({
  "src/artifacts/repair.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path7 = require("node:path");
    init_validators();
    init_decode();
    init_files();
    init_list();
  }
});

// src/pipeline/evidence/hashes.ts
function hashFiles(root, files) {
  return Object.fromEntries(
    files.flatMap((file2) => {
      const text4 = readText(root, file2).value;
      return text4 === void 0 ? [] : [[file2.normalize("NFC"), digest(text4)]];
    })
  );
}
function changedFiles(before, after) {
  return Object.keys({ ...before, ...after }).filter((file2) => before[file2] !== after[file2]).sort();
}
var init_hashes = __esm({
  "src/pipeline/evidence/hashes.ts"() {
    "use strict";
    init_files();
    init_digest();
  }
});

// src/pipeline/app-changes.ts
function snapshot(root) {
  const fingerprint2 = (file2) => {
    const text4 = readSource(root, file2);
    return text4 === void 0 ? `${(0, import_node_fs9.statSync)((0, import_node_path8.join)(root, file2)).size} bytes` : digest(text4).slice(0, 16);
  };
  return Object.fromEntries(
    listAppFiles(root).filter((file2) => exists(root, file2)).map((file2) => [file2, fingerprint2(file2)])
  );
}
function keepAppSnapshot(root) {
  if (!readLocal(root, NAME2)) writeLocal(root, NAME2, snapshot(root));
}
var import_node_fs9, import_node_path8, z16, NAME2, appChanges;
var init_app_changes = __esm({
  "src/pipeline/app-changes.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path8 = require("node:path");
    z16 = __toESM(require("./vendor/zod.cjs"), 1);
    init_local_state();
    init_app_files();
    init_files();
    init_context();
    init_digest();
    init_hashes();
    NAME2 = "app-snapshot.json";
    appChanges = oncePerContext(({ root }) => {
      const stored = readLocal(root, NAME2);
      const before = z16.record(z16.string(), z16.string()).safeParse(stored).data;
      if (!before) return void 0;
      const changed = changedFiles(before, snapshot(root));
      return { changed, added: changed.filter((file2) => !Object.hasOwn(before, file2)) };
    });
  }
});

// src/app/http.ts
async function send(url, { seconds, signal: signal2, post }) {
  signal2?.throwIfAborted();
  const dispatcher = new import_undici.Agent({ connect: { lookup: lookUp }, headersTimeout: 0, bodyTimeout: 0 });
  const cancel = () => void dispatcher.destroy(signal2?.reason);
  const timer = setTimeout(() => void dispatcher.destroy(fault("DEADLINE")), seconds * 1e3);
  signal2?.addEventListener("abort", cancel);
  try {
    const { statusCode, headers, body } = await (0, import_undici.request)(url, { dispatcher, method: post ? "POST" : "GET", ...post });
    const chunks = [];
    let size = 0;
    for await (const chunk of body) {
      size += chunk.length;
      if (size > ANSWER_BYTES) throw fault("TOO_LARGE");
      chunks.push(chunk);
    }
    const text4 = new TextDecoder().decode(Buffer.concat(chunks));
    return { status: statusCode, text: text4, location: headers.location?.toString(), isHtml: /^\s*</.test(text4) };
  } finally {
    clearTimeout(timer);
    signal2?.removeEventListener("abort", cancel);
    await dispatcher.destroy();
  }
}
function portOf(url) {
  const { port, protocol } = new URL(url);
  return Number(port || (protocol === "https:" ? 443 : 80));
}
function isListening(url) {
  return new Promise((resolve14) => {
    const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
    const socket = (0, import_node_net.connect)({ host, port: portOf(url), lookup: lookUp, timeout: 5e3 });
    const settle2 = (listening) => () => {
      socket.destroy();
      resolve14(listening);
    };
    socket.on("connect", settle2(true)).on("error", settle2(false)).on("timeout", settle2(false));
  });
}
async function firstSilent(urls) {
  for (const origin of new Set(urls.map((url) => new URL(url).origin))) {
    if (!await isListening(origin)) return origin;
  }
  return void 0;
}
function jsonObject(text4) {
  try {
    const value = JSON.parse(text4);
    return isMapping(value) ? value : void 0;
  } catch {
    return void 0;
  }
}
var import_node_dns, import_node_net, import_undici, ANSWER_BYTES, lookUp, fault;
var init_http = __esm({
  "src/app/http.ts"() {
    "use strict";
    import_node_dns = require("node:dns");
    import_node_net = require("node:net");
    import_undici = require("./vendor/undici.cjs");
    init_document();
    ANSWER_BYTES = 32 * 1024 * 1024;
    lookUp = (host, options, done) => (0, import_node_dns.lookup)(/\.localhost\.?$/.test(host) ? "localhost" : host, options, done);
    fault = (code) => Object.assign(new Error(code), { code });
  }
});

// src/app/env-file.ts
function readEnvBytes(root, file2) {
  try {
    return (0, import_node_fs10.readFileSync)((0, import_node_path9.join)(root, file2));
  } catch (cause) {
    if (errorCode(cause) === "ENOENT") return Buffer.alloc(0);
    const message = `The env file cannot be read: ${errorMessage(cause)}.`;
    const fix = 'Check that it is a file and that you may read it, or change "envFiles" in autonoma/config.json.';
    throw new CannotRun({ code: "secret.file-unreadable", file: file2, message, fix });
  }
}
function readEnvFile(root, file2) {
  return (0, import_dotenv.parse)(decode(readEnvBytes(root, file2)));
}
function appendEnvLines(root, file2, lines) {
  const bytes = readEnvBytes(root, file2);
  const text4 = decode(bytes);
  const end = /\r\n|\n|\r/.exec(text4)?.[0] ?? "\n";
  const addition = `${text4 === "" || /[\r\n]$/.test(text4) ? "" : end}${lines.join(end)}${end}`;
  const encoding = detectEncoding(bytes);
  const encoded = Buffer.from(addition, encoding === "utf-8" ? "utf8" : "utf16le");
  (0, import_node_fs10.mkdirSync)((0, import_node_path9.dirname)((0, import_node_path9.join)(root, file2)), { recursive: true });
  (0, import_node_fs10.appendFileSync)((0, import_node_path9.join)(root, file2), encoding === "utf-16be" ? encoded.swap16() : encoded, { mode: 384, flush: true });
}
function landingPlace(path) {
  if ((0, import_node_fs10.existsSync)(path)) return (0, import_node_fs10.realpathSync)(path);
  const isLink = (0, import_node_fs10.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? (0, import_node_path9.resolve)((0, import_node_path9.dirname)(path), (0, import_node_fs10.readlinkSync)(path)) : path;
}
function nearest(path, test) {
  const folder2 = (0, import_node_path9.dirname)(path);
  if (test(folder2)) return folder2;
  return folder2 === path ? void 0 : nearest(folder2, test);
}
function exposureOf(root, file2, env) {
  const path = landingPlace((0, import_node_path9.join)(root, file2));
  const cwd = nearest(path, (folder2) => (0, import_node_fs10.existsSync)((0, import_node_path9.join)(folder2, ".git")));
  if (!cwd) return void 0;
  const git = (...args) => (0, import_node_child_process2.spawnSync)("git", [...args, "--", path], { cwd, env, encoding: "utf8" });
  const otherFile = 'or put a git-ignored file that the app loads first in "envFiles" of autonoma/config.json';
  if (git("--literal-pathspecs", "ls-files", "--error-unmatch").status === 0) {
    const fix = `Run \`git rm --cached ${file2}\` and add it to .gitignore, ${otherFile}.`;
    return { code: "secret.file-tracked", file: file2, message: "Git tracks this file, so no secret may go into it.", fix };
  }
  const { status, error: error2, stderr } = git("check-ignore", "--quiet");
  if (status === 0) return void 0;
  if (status === 1) {
    const message2 = "Git does not ignore this file, so a secret in it could be committed.";
    return { code: "secret.file-not-ignored", file: file2, message: message2, fix: `Add ${file2} to .gitignore, ${otherFile}.` };
  }
  const message = `Git could not say whether it ignores this file: ${error2?.message ?? stderr.trim().split("\n")[0]}.`;
  return { code: "secret.git-failed", file: file2, message, fix: "Make `git status` work in the project." };
}
var import_node_child_process2, import_node_fs10, import_node_path9, import_dotenv, decode;
var init_env_file = __esm({
  "src/app/env-file.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    import_node_fs10 = require("node:fs");
    import_node_path9 = require("node:path");
    import_dotenv = require("./vendor/dotenv.cjs");
    init_decode();
    init_errors();
    decode = (bytes) => new TextDecoder(detectEncoding(bytes)).decode(bytes);
  }
});

// src/app/redact.ts
function looksSecret(name2, value) {
  return value.length >= SHORTEST && (SECRET_NAME.test(name2) || SECRET_VALUE.test(value));
}
function hide(value, shortest = SHORTEST) {
  const escaped = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split("\n"), ...escaped]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}
function hideSecretVariables(variables2) {
  for (const [name2, value = ""] of Object.entries(variables2)) {
    if (looksSecret(name2, value) && !/^(OLD)?PWD$|_(FILE|PATH|DIR)$/.test(name2)) hide(value);
    for (const [, , password = ""] of value.matchAll(URL_PASSWORD)) hide(password);
  }
}
function redact(text4) {
  return [...hidden].filter((value) => text4.includes(value)).sort((a, b) => b.length - a.length).reduce((rest2, value) => rest2.replaceAll(value, MASK), text4).replace(URL_PASSWORD, `$1${MASK}@`);
}
var MASK, SECRET_NAME, SECRET_VALUE, URL_PASSWORD, SHORTEST, hidden;
var init_redact = __esm({
  "src/app/redact.ts"() {
    "use strict";
    MASK = "[redacted]";
    SECRET_NAME = /secret|passw|passphrase|pwd|(?<![a-z])pass(?![a-z])|token|credential|salt|dsn|(?:_|api|private|access|signing)key$/i;
    SECRET_VALUE = /^(?:\$(?:2[aby]|argon2\w*|scrypt)\$|eyJ[\w-]+\.[\w-]+\.|[sr]k_(?:live|test)_|gh[pousr]_|-----BEGIN )/;
    URL_PASSWORD = /(:\/\/[^\s:/@]*:)([^\s/"]+)@/g;
    SHORTEST = 6;
    hidden = /* @__PURE__ */ new Set();
  }
});

// src/app/secrets.ts
function readSecrets({ root, envFiles: envFiles2 }, env) {
  const sources3 = [env, ...envFiles2.map((file2) => readEnvFile(root, file2))];
  sources3.forEach(hideSecretVariables);
  hideSecretVariables(readLocal(root, THROWAWAY) ?? {});
  const secrets = {};
  for (const key of KEYS4) {
    secrets[key] = sources3.map((source) => source[SECRET_NAMES[key]]).find((value) => value?.trim());
    hide(secrets[key] ?? "", 3);
  }
  return secrets;
}
function fillGaps(root, found) {
  const kept = readLocal(root, THROWAWAY) ?? {};
  const secrets = { sharedSecret: "", signingSecret: "" };
  for (const key of KEYS4) {
    if (!found[key]) kept[key] ??= (0, import_node_crypto3.randomBytes)(32).toString("hex");
    secrets[key] = found[key] ?? kept[key];
    hide(secrets[key]);
  }
  writeLocal(root, THROWAWAY, kept);
  return secrets;
}
function secretsForStart(settings, env) {
  const found = readSecrets(settings, env);
  if (missingSecrets(found).length === 0) return found;
  return withLockSync(settings.root, "secrets", () => fillGaps(settings.root, readSecrets(settings, env)));
}
function ensureSecrets(settings, env) {
  const { root } = settings;
  const file2 = settings.envFiles[0] ?? ".env";
  return withLockSync(root, "secrets", () => {
    const found = readSecrets(settings, env);
    if (areSame(found)) throw new Refusal(SAME_SECRETS);
    const added = missingSecrets(found);
    if (added.length === 0) return { file: file2, added };
    const exposure = exposureOf(root, file2, env);
    if (exposure) throw new Refusal(exposure);
    const secrets = fillGaps(root, found);
    const lines = KEYS4.filter((key) => !found[key]).map((key) => `${SECRET_NAMES[key]}=${secrets[key]}`);
    appendEnvLines(root, file2, lines);
    (0, import_node_fs11.rmSync)(localPath(root, THROWAWAY));
    return { file: file2, added };
  });
}
var import_node_crypto3, import_node_fs11, SECRET_NAMES, KEYS4, THROWAWAY, SAME_SECRETS, missingSecrets, areSame;
var init_secrets = __esm({
  "src/app/secrets.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs11 = require("node:fs");
    init_errors();
    init_lock();
    init_env_file();
    init_local_state();
    init_redact();
    init_redact();
    SECRET_NAMES = { sharedSecret: "AUTONOMA_SHARED_SECRET", signingSecret: "AUTONOMA_SIGNING_SECRET" };
    KEYS4 = ["sharedSecret", "signingSecret"];
    THROWAWAY = "throwaway-secrets.json";
    SAME_SECRETS = {
      code: "secret.same",
      file: "",
      message: "AUTONOMA_SHARED_SECRET and AUTONOMA_SIGNING_SECRET are equal, and the SDK refuses to work with that.",
      fix: "Remove AUTONOMA_SIGNING_SECRET, run `test-planner secrets` to make a new one, and restart the app."
    };
    missingSecrets = (secrets) => KEYS4.filter((key) => !secrets[key]).map((key) => SECRET_NAMES[key]);
    areSame = ({ sharedSecret, signingSecret }) => sharedSecret !== void 0 && sharedSecret === signingSecret;
  }
});

// src/app/readiness.ts
function isProxyFailure({ status, text: text4, isHtml }) {
  const json2 = jsonObject(text4);
  if (status < 500 || typeof json2?.code === "string") return false;
  return status === 500 ? !isHtml && !json2 : true;
}
async function whyNotReady(url, seconds, signal2) {
  try {
    const answer = await send(url, { seconds, signal: signal2 });
    const page = answer.isHtml ? " with an HTML error page" : "";
    return isProxyFailure(answer) ? `${url} answers ${answer.status}${page}` : void 0;
  } catch (cause) {
    signal2.throwIfAborted();
    return NOT_THERE_YET.includes(errorCode(cause) ?? "") ? `nothing answers at ${new URL(url).origin}` : void 0;
  }
}
function earlyExit(files) {
  const supervisor = files.read()?.supervisor;
  const isSupervised = supervisor !== void 0 && isRunning(supervisor);
  const launch = files.read();
  if (!launch?.exit && (isSupervised || launch?.supervisor !== supervisor)) return void 0;
  const { how, log } = launch?.exit ?? { how: "lost the process that watched it", log: files.logTail() };
  return new CannotRun({
    code: "app.exited",
    file: PATHS.config,
    message: redact(`The app's start command, \`${launch?.start}\`, ${how}.${quote2(log)}`),
    fix: `Make it work by hand, as a command that keeps running. The whole log is ${projectPath(files.root, files.log)}.`
  });
}
async function waitUntilReady(files, urls, waiting) {
  const { seconds, requestSeconds = PROBE_SECONDS, signal: signal2 } = waiting;
  const deadline = Date.now() + seconds * 1e3;
  for (const url of urls) {
    for (let pause3 = 50; ; pause3 = Math.min(pause3 + 10, 250)) {
      const reason = await whyNotReady(url, Math.min(PROBE_SECONDS, requestSeconds, seconds), signal2);
      const exit = earlyExit(files);
      if (exit) throw exit;
      if (!reason) break;
      if (Date.now() > deadline) {
        throw new CannotRun({
          code: "app.start-timeout",
          file: PATHS.config,
          message: `The app was not ready after ${seconds} s: ${reason}.${quote2(files.logTail())}`,
          fix: 'Check that "baseUrl" and "endpoint" name the ports that "start" opens. For a slow start, raise AUTONOMA_START_TIMEOUT (seconds).'
        });
      }
      await (0, import_promises2.setTimeout)(pause3);
    }
  }
}
var import_promises2, PROBE_SECONDS, NOT_THERE_YET, quote2;
var init_readiness = __esm({
  "src/app/readiness.ts"() {
    "use strict";
    import_promises2 = require("node:timers/promises");
    init_paths();
    init_errors();
    init_files();
    init_processes();
    init_http();
    init_redact();
    PROBE_SECONDS = 20;
    NOT_THERE_YET = ["ECONNREFUSED", "ECONNRESET", "EPIPE", "UND_ERR_SOCKET", "UND_ERR_CONNECT_TIMEOUT"];
    quote2 = (log) => log ? ` The end of its log:
${log}
` : " It printed nothing.";
  }
});

// src/factory/faults.ts
function excerpt(text4) {
  const line = redact(text4).replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > 600 ? `${line.slice(0, 600)}\u2026` : line;
}
function transportFault(cause, action, seconds) {
  const code = errorCode(cause) ?? "";
  if (code === "DEADLINE") {
    const fix2 = "Look for what the handler waits on, such as the database or a request body that a body parser has already read. If it is only slow, raise AUTONOMA_REQUEST_TIMEOUT (seconds).";
    const did = `timed out: no complete answer came within ${seconds} s`;
    return { kind: "timeout", did, fix: fix2, environment: action === "discover", strands: true };
  }
  if (code === "TOO_LARGE") {
    const fix2 = "Return from each factory only the id and what teardown and auth need.";
    return { kind: "too-large", did: `answered with more than ${ANSWER_BYTES / 1024 / 1024} MB`, fix: fix2, strands: true };
  }
  const unreachable = { kind: "unreachable", environment: true };
  if (/CERT|SSL|TLS|SIGNATURE/.test(code)) {
    const fix2 = "Check http against https. For a certificate of your own, name its authority's file in NODE_EXTRA_CA_CERTS.";
    return { ...unreachable, did: `could not be reached securely (${code})`, fix: fix2 };
  }
  if (/ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|CONNECT_TIMEOUT/.test(code)) {
    const did = code === "ECONNREFUSED" ? "refused the connection: the app is not running" : `cannot be reached (${code})`;
    return { ...unreachable, did, fix: 'Start the app, or correct "baseUrl" and "endpoint" in autonoma/config.json.' };
  }
  const fix = "The app crashed or restarted during the request, or does not speak HTTP. Look in the app's log.";
  return { ...unreachable, did: `lost the connection (${excerpt(errorMessage(cause))})`, fix, strands: true };
}
function answerFault(answer, action, startedByUs) {
  const { status, text: text4, location, isHtml } = answer;
  const json2 = jsonObject(text4);
  const code = typeof json2?.code === "string" ? json2.code : "";
  const said = isHtml ? /<(?:title|pre)[^<>]*>([^<]*)/i.exec(text4)?.[1] : json2 ? json2.message ?? json2.error ?? json2.detail : text4;
  const words2 = excerpt(typeof said === "string" ? said : JSON.stringify(said) ?? "");
  const did = `answered ${[status, excerpt(code), isHtml && "with an HTML page"].filter(Boolean).join(" ")}${json2?.ok === false ? ' with "ok": false' : ""}${words2 && (status >= 400 || json2) ? ` (${words2})` : ""}`;
  if (Object.hasOwn(SDK_FAULTS, code)) return { ...SDK_FAULTS[code], did };
  if (status >= 300 && status < 400) {
    const target = excerpt((location ?? "nowhere").replace(/[?#].*/, ""));
    const fix = `If that is a login page: ${MOUNT_FIRST} Otherwise set "endpoint" in autonoma/config.json to the final address.`;
    return { kind: "redirect", did: `answered ${status}, a redirect to ${target}, which is never followed`, fix };
  }
  if (code === "INVALID_SIGNATURE" || status === 401 && /signature/i.test(words2)) {
    const fix = `Give the app the same AUTONOMA_SHARED_SECRET as the environment or the env file has. ${RESTART}. The handler must also get the raw body, so mount it ahead of any body parser.`;
    return {
      kind: "signature",
      did: `${did}: its shared secret differs from ours, or it does not see the body as sent`,
      fix,
      environment: !startedByUs
    };
  }
  if (status === 401 || status === 403) {
    return {
      kind: "guarded",
      did: `${did}: a guard of the app stands before it, or its shared secret differs from ours`,
      fix: `${MOUNT_FIRST} ${RESTART}.`
    };
  }
  if (status === 404 || status === 405) {
    const fix = `Mount the handler for POST at this path, or correct "endpoint" in autonoma/config.json.${startedByUs ? "" : ` ${RESTART}.`}`;
    return { kind: "not-mounted", did: `${did}: the handler is not mounted there`, fix };
  }
  if (status === 413)
    return { kind: "request-too-large", did, fix: "Raise the body limit for this route, or shorten the scenario." };
  if (isProxyFailure(answer) && (status > 500 || !words2)) {
    const fix = "A proxy got no answer from the backend. Start the backend, or look in its log for a crash.";
    return { kind: "unreachable", did, fix, environment: true, strands: true };
  }
  if (isHtml) {
    const fix = status < 400 ? `Correct "endpoint" in autonoma/config.json. ${MOUNT_FIRST}` : "Look in the app's log for the error behind that page.";
    return { kind: "html", did: `${did} instead of JSON`, fix, strands: status >= 500 };
  }
  if (status < 300 && !json2) {
    return {
      kind: "not-json",
      did: `${did}, but not with a JSON object`,
      fix: "Send the body of the SDK's result as JSON.",
      strands: true
    };
  }
  if (words2.startsWith("Invalid input for")) {
    return {
      kind: "invalid-input",
      did,
      fix: "Correct the record in the scenario, or the factory's inputSchema.",
      strands: true
    };
  }
  const culprit = {
    discover: "the handler",
    up: "a factory or the auth callback",
    down: "a teardown, which must also tolerate rows that are gone"
  }[action];
  return { kind: "failed", did, fix: `Mend the code that threw: ${culprit}.`, strands: true };
}
var RESTART, MOUNT_FIRST, SDK_FAULTS;
var init_faults = __esm({
  "src/factory/faults.ts"() {
    "use strict";
    init_http();
    init_readiness();
    init_secrets();
    init_errors();
    RESTART = "An app that was started before the secrets were written needs a restart";
    MOUNT_FIRST = "Mount the route ahead of any login check, CSRF guard, body parser or catch-all page.";
    SDK_FAULTS = {
      SAME_SECRETS: {
        kind: "same-secrets",
        environment: true,
        fix: `The app has equal secrets, or neither. ${RESTART}. If they are equal: ${SAME_SECRETS.fix}`
      },
      CONFIGURATION_ERROR: { kind: "unconfigured", environment: true, fix: `Run \`test-planner secrets\`. ${RESTART}.` },
      PRODUCTION_BLOCKED: {
        kind: "production",
        environment: true,
        fix: "Run the app in development mode: the SDK is off under NODE_ENV=production, unless the handler sets allowProduction."
      },
      INVALID_BODY: {
        kind: "invalid-body",
        strands: true,
        fix: "Register a factory for each model, and give each _ref an _alias that exists, with no cycle."
      },
      UNKNOWN_ACTION: { kind: "unknown-action", fix: "Pass the request to the SDK's handleRequest unchanged." },
      UNRESOLVED_TOKEN: {
        kind: "unresolved-token",
        strands: true,
        fix: "Take the {{...}} text out of the value, or define it as a variable."
      },
      INVALID_REFS_TOKEN: {
        kind: "invalid-token",
        fix: "Run the app with the AUTONOMA_SIGNING_SECRET that it had when the data was seeded."
      },
      FACTORY_MISSING_PK: {
        kind: "missing-id",
        strands: true,
        fix: "Make the factory's create return an object with an id."
      }
    };
  }
});

// src/factory/client.ts
function createClient(app) {
  const secret = app.sharedSecret ?? noSecret();
  const secondsFor = (action) => app.requestSeconds ?? SECONDS[action];
  function post(action, body, signature) {
    const headers = { "content-type": "application/json", ...signature && { "x-signature": signature } };
    const signal2 = action === "discover" ? app.signal : void 0;
    return send(app.endpoint, { seconds: secondsFor(action), signal: signal2, post: { body, headers } });
  }
  function report({ kind, did, fix, environment, strands }, { action, testRunId = "" }) {
    const code = `${environment ? "endpoint" : CODE_PREFIX[action]}.${kind}`;
    const diagnostics = [error({ code, file: "", message: redact(`On ${action}, ${app.endpoint} ${did}.`), fix })];
    if (action === "up" && strands) diagnostics.push(rowsMayBeLeft(testRunId));
    if (environment) throw new CannotRun(diagnostics);
    return diagnostics;
  }
  function lost(cause, message) {
    if (message.action === "discover") app.signal.throwIfAborted();
    return report(transportFault(cause, message.action, secondsFor(message.action)), message);
  }
  async function call4(message) {
    const body = JSON.stringify(message);
    let answer;
    try {
      answer = await post(message.action, body, sign(secret, body));
    } catch (cause) {
      return { value: void 0, diagnostics: lost(cause, message) };
    }
    const value = answer.status < 300 ? jsonObject(answer.text) : void 0;
    if (value && value.ok !== false) return { value, diagnostics: [] };
    return { value: void 0, diagnostics: report(answerFault(answer, message.action, app.startedByUs), message) };
  }
  return {
    discover: () => call4({ action: "discover" }),
    up: (testRunId, create) => call4({ action: "up", testRunId, create }),
    down: ({ testRunId, refs = null, refsToken }) => call4({ action: "down", refs, refsToken, testRunId }),
    probe: (signature) => post("discover", '{"action":"discover"}', signature).catch((cause) => {
      throw new CannotRun(lost(cause, { action: "discover" }));
    })
  };
}
function noSecret() {
  throw new CannotRun({
    code: "secret.missing",
    file: "",
    message: "The app is running, but AUTONOMA_SHARED_SECRET is in neither the environment nor an env file, so no request can be signed.",
    fix: 'If the app has one, set that variable or list its file under "envFiles" in autonoma/config.json. Otherwise run `test-planner secrets` and restart the app.'
  });
}
var import_node_crypto4, SECONDS, CODE_PREFIX, sign, rowsMayBeLeft;
var init_client = __esm({
  "src/factory/client.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    init_diagnostic();
    init_http();
    init_secrets();
    init_errors();
    init_faults();
    SECONDS = { discover: 30, up: 90, down: 60 };
    CODE_PREFIX = { discover: "endpoint", up: "lifecycle.up", down: "lifecycle.down" };
    sign = (secret, body) => (0, import_node_crypto4.createHmac)("sha256", secret).update(body).digest("hex");
    rowsMayBeLeft = (testRunId) => warning({
      code: "lifecycle.up.rows-left",
      file: "",
      message: `Rows of run ${testRunId} may be left in the database: its up gave no token, so down cannot remove them.`,
      fix: "Remove them by hand, and make the handler roll back an up that fails."
    });
  }
});

// src/factory/discover.ts
function checkAnswer(schema12, data, code, action) {
  const { value, diagnostics } = checkSchema(schema12, { file: "", data, lineOf: () => 1 }, code);
  const reworded = diagnostics.slice(0, 5).map((item) => ({ ...item, code, message: `In the answer to ${action}, ${item.message}` }));
  return { value, diagnostics: reworded };
}
async function checkDiscover(app) {
  const reply = await createClient(app).discover();
  if (!reply.value) return { models: [], diagnostics: reply.diagnostics };
  const { value: discover, diagnostics } = checkAnswer(discoverSchema, reply.value, "endpoint.shape", "discover");
  if (!discover) return { models: [], diagnostics };
  const models = discover.schema.models.map(({ name: name2 }) => name2);
  if (models.length > 0) return { discover, models, diagnostics };
  const fix = 'Register a factory for each independent model, under "factories" in the handler.';
  return {
    models,
    diagnostics: [error({ code: "endpoint.no-models", file: "", message: "discover lists no model.", fix })]
  };
}
async function checkWrongSignature(app) {
  const client = createClient(app);
  const diagnostics = [];
  for (const signature of [(0, import_node_crypto5.randomBytes)(32).toString("hex"), void 0]) {
    const { status } = await client.probe(signature);
    if (status === 401) continue;
    const danger = status < 300 ? " Anyone who can reach the app can create and delete data." : "";
    diagnostics.push(
      error({
        code: signature ? "endpoint.wrong-signature" : "endpoint.no-signature",
        file: "",
        message: `A request with ${signature ? "a wrong" : "no"} signature got ${status}, and must get 401.${danger}`,
        fix: "Give the SDK the request's own x-signature header and raw body, and answer with the status that it returns."
      })
    );
  }
  return diagnostics;
}
var import_node_crypto5, z17, flag2, discoverSchema;
var init_discover2 = __esm({
  "src/factory/discover.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    init_diagnostic();
    init_schema2();
    z17 = __toESM(require("./vendor/zod.cjs"), 1);
    init_client();
    flag2 = z17._default(z17.boolean(), false);
    discoverSchema = z17.looseObject({
      schema: z17.looseObject({
        models: z17.array(
          z17.looseObject({
            name: z17.string(),
            fields: z17.array(
              z17.looseObject({ name: z17.string(), type: z17.string(), isRequired: flag2, isId: flag2, hasDefault: flag2 })
            )
          })
        ),
        edges: z17.array(z17.looseObject({ nullable: flag2 })),
        relations: z17.array(z17.looseObject({ parentModel: z17.string(), childModel: z17.string(), parentField: z17.string() })),
        scopeField: z17.string()
      })
    });
  }
});

// src/factory/analysis/creator.ts
function pathOf(label2) {
  if (ROUTE.test(label2.trim())) return [];
  const bare2 = label2.replace(/^\s*(?:func\s*)?\((?:\w+\s+)?\*?(\w+)\)/, "$1.").replace(/\(\)(?=\.)/g, "");
  return bare2.replace(/\(.*$|\/\d+\s*$/s, "").split(/[\s.#:>@\\-]+/).filter(Boolean);
}
function creatorOf(root, model) {
  const { name: name2, creation_file = "", creation_function = "", extracted_to, needs_extraction, side_effects } = model;
  const inApp = (file2) => appPath(root, file2) ?? file2;
  const [, home = extracted_to, exported] = FILE_AND_NAME.exec(extracted_to ?? "") ?? [];
  const label2 = exported ?? creation_function;
  return {
    model: name2,
    file: inApp(home ?? creation_file),
    label: label2,
    path: pathOf(label2),
    extractedFrom: extracted_to && inApp(creation_file),
    isInline: needs_extraction && !extracted_to,
    sideEffects: side_effects
  };
}
function namesModel(words2, ...models) {
  const stems = models.map(stem);
  return words2.some((word) => stems.includes(stem(word)));
}
var ROUTE, FILE_AND_NAME, stem;
var init_creator = __esm({
  "src/factory/analysis/creator.ts"() {
    "use strict";
    init_app_files();
    ROUTE = /^[A-Z]+\s+\//;
    FILE_AND_NAME = /^(.+\.\w+)\s*(?:#|::?)\s*([A-Za-z_$][\w$.]*)$/;
    stem = (word) => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "").replace(/(repository|repo|table|model|entity)$/, "").replace(/(ies|y|e?s|e)$/, "");
  }
});

// src/syntax/wasm.ts
function wasmPath(name2) {
  const compiled2 = (0, import_node_path10.join)(__dirname, "vendor", (0, import_node_path10.basename)(WASM_FILES[name2]));
  return (0, import_node_fs12.existsSync)(compiled2) ? compiled2 : (0, import_node_path10.join)(__dirname, "../../node_modules", WASM_FILES[name2]);
}
var import_node_fs12, import_node_path10, shipped, WASM_FILES;
var init_wasm = __esm({
  "src/syntax/wasm.ts"() {
    "use strict";
    import_node_fs12 = require("node:fs");
    import_node_path10 = require("node:path");
    shipped = (name2) => `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name2}.wasm`;
    WASM_FILES = {
      runtime: "web-tree-sitter/web-tree-sitter.wasm",
      typescript: shipped("typescript"),
      tsx: shipped("tsx"),
      python: shipped("python"),
      ruby: shipped("ruby"),
      php: shipped("php"),
      go: shipped("go"),
      java: shipped("java"),
      rust: shipped("rust"),
      elixir: "tree-sitter-elixir/tree-sitter-elixir.wasm"
    };
  }
});

// src/syntax/parser.ts
function languageOf(file2) {
  return LANGUAGES[(0, import_node_path11.extname)(file2)];
}
function loadParser() {
  loading ??= start();
  return loading;
}
async function start() {
  (0, import_node_v8.setFlagsFromString)("--liftoff-only");
  const treeSitter = await Promise.resolve().then(() => __toESM(require("./vendor/web-tree-sitter.cjs"), 1));
  await treeSitter.Parser.init({ locateFile: () => wasmPath("runtime") });
  const parsers = /* @__PURE__ */ new Map();
  return (text4, language) => {
    let parser = parsers.get(language);
    if (!parser) {
      const grammar = treeSitter.Language.loadSync(new WebAssembly.Module((0, import_node_fs13.readFileSync)(wasmPath(language))));
      parser = new treeSitter.Parser().setLanguage(grammar);
      parsers.set(language, parser);
    }
    const deadline = Date.now() + DEADLINE_MS;
    const tree = parser.parse(text4, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) parser.reset();
    return tree ?? void 0;
  };
}
var import_node_fs13, import_node_path11, import_node_v8, DEADLINE_MS, LANGUAGES, loading;
var init_parser = __esm({
  "src/syntax/parser.ts"() {
    "use strict";
    import_node_fs13 = require("node:fs");
    import_node_path11 = require("node:path");
    import_node_v8 = require("node:v8");
    init_wasm();
    DEADLINE_MS = 5e3;
    LANGUAGES = {
      ".ts": "typescript",
      ".mts": "typescript",
      ".cts": "typescript",
      ".tsx": "tsx",
      ".js": "tsx",
      ".jsx": "tsx",
      ".mjs": "tsx",
      ".cjs": "tsx",
      ".py": "python",
      ".rb": "ruby",
      ".php": "php",
      ".go": "go",
      ".java": "java",
      ".rs": "rust",
      ".ex": "elixir",
      ".exs": "elixir"
    };
  }
});

// src/syntax/nodes.ts
function lineOf(node) {
  return node.startPosition.row + 1;
}
function field2(node, name2) {
  return node?.childForFieldName(name2) ?? void 0;
}
function children(node) {
  return node?.namedChildren.filter(({ type }) => !type.endsWith("comment")) ?? [];
}
function ancestor(node, ...types) {
  let above = node.parent;
  while (above && !types.includes(above.type)) above = above.parent;
  return above ?? void 0;
}
var init_nodes = __esm({
  "src/syntax/nodes.ts"() {
    "use strict";
  }
});

// src/syntax/sources.ts
function firstError(root) {
  for (let node = root; ; ) {
    const inner3 = node.children.find((child) => child.hasError);
    if (!inner3) return node;
    node = inner3;
  }
}
async function withSources(root, work) {
  const sources3 = new Sources(root, listAppFiles(root), await loadParser());
  try {
    return await work(sources3);
  } finally {
    sources3.release();
  }
}
var MINIFIED, Sources;
var init_sources = __esm({
  "src/syntax/sources.ts"() {
    "use strict";
    init_app_files();
    init_nodes();
    init_parser();
    MINIFIED = { characters: 1e4, averageLine: 500 };
    Sources = class {
      root;
      files;
      /** The first trouble with each file that was asked for. */
      problems = /* @__PURE__ */ new Map();
      #parse;
      #listed;
      #texts = /* @__PURE__ */ new Map();
      #roots = /* @__PURE__ */ new Map();
      #trees = /* @__PURE__ */ new Map();
      constructor(root, files, parse4) {
        this.root = root;
        this.files = files;
        this.#listed = new Set(files);
        this.#parse = parse4;
      }
      has(file2) {
        return this.#listed.has(file2);
      }
      text(file2) {
        if (!this.#texts.has(file2)) {
          const text4 = readSource(this.root, file2);
          if (text4 === void 0 && this.has(file2)) this.#note(file2, 1, "The file cannot be read, or is over 1 MB.");
          this.#texts.set(file2, text4);
        }
        return this.#texts.get(file2);
      }
      /** The root of the file's tree. One with syntax errors is still given, and is noted in `problems`. */
      tree(file2, language = languageOf(file2)) {
        if (!this.#roots.has(file2)) {
          const text4 = language && this.text(file2);
          this.#roots.set(file2, language && text4 !== void 0 ? this.parse(file2, text4, language) : void 0);
        }
        return this.#roots.get(file2);
      }
      /** Parses a text that stands for the file, such as the script of a component. Keep its lines where they were. */
      parse(file2, text4, language) {
        if (text4.length > MINIFIED.characters && text4.length / text4.split("\n").length > MINIFIED.averageLine) {
          return this.#note(file2, 1, "The file looks minified, and was not read.");
        }
        const tree = this.#parse(text4, language);
        if (!tree) return this.#note(file2, 1, "The file takes too long to parse, and was not read.");
        this.#trees.set(tree, file2);
        const root = tree.rootNode;
        if (root.hasError) this.#note(file2, lineOf(firstError(root)), "The file does not parse, and was read in part.");
        return root;
      }
      fileOf(node) {
        const file2 = this.#trees.get(node.tree);
        if (file2 === void 0) throw new Error("The node belongs to a tree that has been freed.");
        return file2;
      }
      placeOf(node) {
        return { file: this.fileOf(node), line: lineOf(node) };
      }
      /** Frees every tree. No node handed out so far may be used afterwards. */
      release() {
        for (const tree of this.#trees.keys()) tree.delete();
        this.#trees.clear();
        this.#roots.clear();
        this.#texts.clear();
      }
      #note(file2, line, message) {
        if (!this.problems.has(file2)) this.problems.set(file2, { file: file2, line, message });
      }
    };
  }
});

// src/factory/analysis/verdict.ts
function fault2(verdict, code, at, message, fix) {
  const severity = verdict === "unknown" ? warning : error;
  return { verdict, diagnostic: severity({ code: `factory.${code}`, file: at.file, line: at.line, message, fix }) };
}
function reportOf(creator, { faults, places }) {
  const verdict = WORST_FIRST.find((bad) => faults.some((one) => one.verdict === bad)) ?? "pass";
  const shown = faults.filter((one) => one.verdict === verdict).map(({ diagnostic: diagnostic2 }) => diagnostic2);
  const diagnostics = shown.filter(
    ({ code, file: file2, line }, index) => index === shown.findIndex((other) => other.code === code && other.file === file2 && other.line === line)
  );
  return { model: creator.model, creator, verdict, diagnostics, places };
}
var WORST_FIRST;
var init_verdict = __esm({
  "src/factory/analysis/verdict.ts"() {
    "use strict";
    init_diagnostic();
    WORST_FIRST = ["fail", "missing", "unknown"];
  }
});

// src/factory/analysis/faults.ts
function missing(creator, handler) {
  const fix = `Register one under that name, whose create calls ${named(creator)}.`;
  return fault2("missing", "missing", { file: handler, line: 1 }, `${creator.model} has no factory.`, fix);
}
function directWrite(creator, step) {
  const message = `The factory of ${creator.model} writes to the database itself: ${through(creator, step)}.`;
  const fix = `Remove the write, and let ${named(creator)} make the record. A value that it cannot set needs another function of the app, or a change of the scenario.`;
  return fault2("fail", "direct-write", step.at, message, fix);
}
function notCalled(creator, at, called) {
  const instead = called.length > 0 ? ` It calls: ${[...new Set(called)].slice(0, 8).join(", ")}.` : "";
  const message = `The factory of ${creator.model} never reaches ${named(creator)}.${instead}`;
  return fault2("fail", "not-called", at, message, "Import that function from that file, and call it in create.");
}
function unresolved(creator, step, why) {
  const message = `The factory of ${creator.model} cannot be settled: at ${through(creator, step)}, ${why}.`;
  return fault2(
    "unknown",
    "unresolved",
    step.at,
    message,
    `Where you can, import ${named(creator)} and call it directly.`
  );
}
function unreadable2({ model }, at, why) {
  const fix = "Where you can, mend that file, or write the factory out under its name.";
  return fault2("unknown", "unresolved", at, `The factory of ${model} cannot be settled: ${why}.`, fix);
}
function noCreator(creator) {
  const { model, file: file2, label: label2, isInline, path, extractedFrom } = creator;
  if (extractedFrom)
    return fault2(
      "fail",
      "no-extraction",
      { file: file2, line: 1 },
      `${model}: ${file2} has no function "${label2}".`,
      "Set extracted_to to the file of the new export, and creation_function to its name."
    );
  if (!isInline && path.length > 0)
    return unreadable2(creator, { file: file2, line: 1 }, `no function "${label2}" was found in ${file2}`);
  const message = `${model} is created inline in ${file2}, so its factory has no function to call.`;
  const fix = "Move that code into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.";
  return fault2("fail", "still-inline", { file: file2, line: 1 }, message, fix);
}
function unusedExtraction(creator, file2) {
  const message = `${creator.model}: ${file2} does not call ${named(creator)}, so that is a copy and no extraction.`;
  return fault2(
    "fail",
    "unused-extraction",
    { file: file2, line: 1 },
    message,
    "Replace the inline code there with a call of it."
  );
}
function ownCreator(creator, at, handler) {
  const message = `${creator.model}: the audit names ${named(creator)}, which only the factories use.`;
  const fix = "Name the function through which the app itself creates the record, and call that one.";
  const isBesideHandler = (0, import_node_path12.dirname)(creator.file) === (0, import_node_path12.dirname)(handler) || /autonoma/i.test(creator.file);
  return fault2(isBesideHandler ? "fail" : "unknown", "own-creator", at, message, fix);
}
function brokenFiles(creator, sources3, places) {
  const problems = places.flatMap(({ file: file2 }) => sources3.problems.get(file2) ?? []);
  return problems.map((problem) => unreadable2(creator, problem, "this file cannot be read in full"));
}
var import_node_path12, named, through;
var init_faults2 = __esm({
  "src/factory/analysis/faults.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_verdict();
    named = ({ label: label2, file: file2 }) => `${label2} (${file2})`;
    through = ({ model }, { chain: chain2 }) => [`${model}.create`, ...chain2].join(" -> ");
  }
});

// src/factory/analysis/file-kinds.ts
var TEST_FILE, SEEDING_FILE, isTestFile, isSeedingFile;
var init_file_kinds = __esm({
  "src/factory/analysis/file-kinds.ts"() {
    "use strict";
    TEST_FILE = /(^|\/)(tests?|__tests__|specs?|e2e)\/|[._](test|spec)\.\w+$|(^|\/)(test_[^/]*|tests|conftest)\.py$/;
    SEEDING_FILE = /(^|[/._-])(autonoma|factories|seeds?|fixtures?|test[_-]?(helpers?|utils?|data))([/._-])/i;
    isTestFile = (file2) => TEST_FILE.test(file2);
    isSeedingFile = (file2) => SEEDING_FILE.test(file2) || isTestFile(file2);
  }
});

// src/factory/analysis/sql.ts
function sqlWrite(text4) {
  const inserted = INSERT.exec(uncommented(text4));
  const match = inserted ?? CHANGE.exec(uncommented(text4));
  return match ? { inserts: !!inserted, table: match[1]?.match(/\w+/g)?.at(-1) ?? "" } : void 0;
}
function isSqlRead(text4) {
  return /^[\s(]*(select|with|show|pragma|explain|begin|start|commit|rollback|savepoint|release|set)\b/i.test(
    uncommented(text4)
  );
}
var TABLE2, START, INSERT, CHANGE, uncommented;
var init_sql = __esm({
  "src/factory/analysis/sql.ts"() {
    "use strict";
    TABLE2 = String.raw`((?:["\x60[]?[\w?$#{}%]+["\x60\]]?\.?)+)`;
    START = String.raw`(?:^|[;()])\s*`;
    INSERT = new RegExp(
      String.raw`${START}(?:(?:insert|replace|merge|upsert)\s+(?:\w+\s+){0,2}?into\s+|copy\s+(?=\S+\s*(?:\(|from\b)))${TABLE2}?`,
      "i"
    );
    CHANGE = new RegExp(
      String.raw`${START}(?:update\s+(?=(?:\S+\s+){1,3}set\b)|delete\s+from\s+|truncate\s+(?:table\s+)?)${TABLE2}`,
      "i"
    );
    uncommented = (text4) => text4.slice(0, 4e3).replace(/\/\*.*?\*\/|--[^\n]*\n/gs, " ");
  }
});

// src/syntax/memo.ts
function memo(compute2) {
  const known = /* @__PURE__ */ new Map();
  return (key) => {
    if (!known.has(key)) known.set(key, compute2(key));
    return known.get(key);
  };
}
var init_memo = __esm({
  "src/syntax/memo.ts"() {
    "use strict";
  }
});

// src/factory/analysis/by-name/syntax.ts
function below2(node, enters = () => true) {
  const found = [];
  const waiting = [node];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    found.push(next);
    if (enters(next)) waiting.push(...children(next).reverse());
  }
  return found;
}
function functionName(node) {
  return FUNCTION.test(node.type) ? field2(node, "name")?.text : wordsIn(elixirHead(node, /^defp?$/) ?? "")[0];
}
function ownerName(node) {
  const head = OWNER.test(node.type) ? (field2(node, "name") ?? field2(node, "type"))?.text : elixirHead(node, /^defmodule$/);
  return wordsIn(head?.replace(/<.*/s, "") ?? "").at(-1);
}
function callOf(node) {
  if (!CALL.test(node.type) || functionName(node)) return void 0;
  if (node.parent?.type === "arguments" && node.parent.parent && functionName(node.parent.parent)) return void 0;
  const tail = children(node).find(({ type }) => /^(arguments|argument_list|block|do_block)$/.test(type));
  let callee = node.text.slice(0, tail ? tail.startIndex - node.startIndex : void 0).slice(-2e3);
  for (let before = ""; before !== callee; ) {
    before = callee;
    callee = callee.replace(
      /\(((?:[\w\\]+::class)?)[^()]*\)|\{[^{}]*\}|::<[^<>]*>/g,
      (_all, kept = "") => kept ? `[${kept}]` : ""
    );
  }
  const name2 = wordsIn(callee).at(-1) ?? "";
  return { node, name: name2, receiver: callee.slice(0, callee.lastIndexOf(name2)).replace(/\s+/g, "") };
}
function isDead(node) {
  for (let inner3 = node, outer = node.parent; outer; inner3 = outer, outer = outer.parent) {
    const condition = field2(outer, "condition")?.text ?? elixirHead(outer, /^if$/);
    const isElse = /^else/.test(inner3.type) || inner3.id === field2(outer, "alternative")?.id;
    if (/^if|^call$/.test(outer.type) && /^\(?(false|nil)\b\)?(,|$)/.test(condition ?? "") && !isElse) return true;
    const isJump = (one) => JUMP.test(one.type) || one.type === "expression_statement" && JUMP.test(children(one)[0]?.type ?? "");
    if (/block|body|statement_list|compound/.test(outer.type) && children(outer).some((one) => one.endIndex <= inner3.startIndex && isJump(one)))
      return true;
  }
  return false;
}
var CALL, FUNCTION, OWNER, LAMBDA, STRING, JUMP, wordsIn, isString, isLambda, bare, elixirHead;
var init_syntax = __esm({
  "src/factory/analysis/by-name/syntax.ts"() {
    "use strict";
    init_nodes();
    CALL = /^(call|call_expression|(function|member|nullsafe_member|scoped)_call_expression|method_invocation|method_reference)$/;
    FUNCTION = /^(method|singleton_method|function_definition|function_declaration|method_declaration|function_item)$/;
    OWNER = /^(class|module|class_declaration|record_declaration|impl_item)$/;
    LAMBDA = /^(lambda|lambda_expression|anonymous_function|arrow_function|func_literal|closure_expression|method_reference)$/;
    STRING = /^(string|encapsed_string|heredoc_body|nowdoc_body|(interpreted_|raw_)?string_literal|sigil)$/;
    JUMP = /^return(_statement|_expression)?$/;
    wordsIn = (text4) => text4.match(/[\p{L}_][\p{L}\p{N}_]*[!?]?/gu) ?? [];
    isString = (node) => STRING.test(node.type);
    isLambda = (node) => LAMBDA.test(node.type) || node.type === "call" && /^(lambda|proc|Proc\.new)\b/.test(node.text) || node.type === "unary_operator" && node.text.startsWith("&");
    bare = (node) => node.text.slice(0, 4e3).trim().replace(/^String::from\(|\.(to_string|to_owned|into)\(\)$/g, "").replace(/^(r#*|~\w)?["'`:]+|["'`:#)]+$/g, "");
    elixirHead = (node, keyword) => node.type === "call" && keyword.test(field2(node, "target")?.text ?? "") ? children(node)[1]?.text : void 0;
  }
});

// src/factory/analysis/by-name/definitions.ts
function definitionAt(file2, node) {
  const [asFunction, asOwner] = [functionName(node), ownerName(node)];
  if (asFunction) return { kind: "function", name: asFunction, file: file2, node };
  if (asOwner) return { kind: "owner", name: asOwner, file: file2, node };
  const isVariable = VARIABLE.test(node.type) || node.type === "binary_operator" && field2(node, "operator")?.text === "=";
  const value = isVariable ? field2(node, "right") ?? field2(node, "value") ?? node.lastNamedChild : void 0;
  const name2 = value && wordsIn((field2(node, "left") ?? field2(node, "name") ?? field2(node, "pattern") ?? node).text)[0];
  return value && name2 ? { kind: "variable", name: name2, file: file2, node: value } : void 0;
}
function homesOf({ file: file2, node }) {
  const owners = wordsIn(field2(node, "receiver")?.text ?? "").slice(-1);
  for (let above = node.parent; above && owners.length === 0; above = above.parent)
    owners.push(...wordsIn(ownerName(above) ?? ""));
  const { name: name2, dir } = import_node_path13.posix.parse(file2);
  return owners.length > 0 ? owners : [name2, import_node_path13.posix.basename(dir)];
}
var import_node_path13, VARIABLE, NOT_THE_APPS2, SELF, plain, Definitions;
var init_definitions = __esm({
  "src/factory/analysis/by-name/definitions.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_memo();
    init_nodes();
    init_parser();
    init_file_kinds();
    init_syntax();
    VARIABLE = /^(assignment|assignment_expression|short_var_declaration|var_spec|const_spec|const_item|const_element|variable_declarator|let_declaration)$/;
    NOT_THE_APPS2 = /(^|\/)(vendor|deps|target|_build)\//;
    SELF = /^(\$?this|self|static|Self|__MODULE__)?(\.|->|::)?$/;
    plain = (word) => word.toLowerCase().replace(/_|impl$/g, "");
    Definitions = class {
      sources;
      files;
      constructor(sources3, handler) {
        this.sources = sources3;
        const isRead = (file2) => languageOf(file2) === languageOf(handler) && !isTestFile(file2) && !NOT_THE_APPS2.test(file2);
        this.files = [handler, ...sources3.files.filter((file2) => file2 !== handler && isRead(file2))];
      }
      inFile = memo((file2) => {
        const root = this.sources.tree(file2);
        return root ? below2(root).flatMap((node) => definitionAt(file2, node) ?? []) : [];
      });
      named = memo((name2) => {
        const word = name2.replace(/\W/g, "\\$&");
        const declares = new RegExp(
          String.raw`\b(def\w*|func|fn|function|class|module|impl|var|const|void|public|static)\b[^\n=]{0,120}\b${word}(?!\w)|^\s*${word}\s*=`,
          "m"
        );
        const holds = (text4 = "") => text4.includes(name2) && declares.test(text4);
        return this.files.filter((file2) => holds(this.sources.text(file2))).flatMap((file2) => this.inFile(file2).filter((one) => one.name === name2));
      });
      /** Whether the receiver names one of the homes, itself or on the line that declares it. */
      isAt({ receiver, node }, homes) {
        const names = (text5) => wordsIn(text5).some((word) => homes.some((home) => plain(home) === plain(word)));
        const last = wordsIn(receiver).findLast((word) => !/^(new|class|clone|instance)$/.test(word));
        if (!last) return false;
        if (names(last)) return true;
        const declares = new RegExp(
          String.raw`\b${last}\s*(:?=|:\s|\s\*?[\w.]*[A-Z])|\w\s+\$?${last}\s*[;,)]|\bas:?\s+${last}\b`
        );
        const text4 = this.sources.text(this.sources.fileOf(node)) ?? "";
        return text4.split("\n").some((line) => declares.test(line) && names(line));
      }
      /** The functions that a call may mean. `isSure` is false where only the name speaks for them. */
      calleesOf(call4) {
        const isIt = ({ kind, name: name2, node }) => name2 === call4.name && (kind === "function" || kind === "variable" && /lambda|func|closure/.test(node.type));
        const local = SELF.test(call4.receiver) ? this.inFile(this.sources.fileOf(call4.node)).filter(isIt) : [];
        if (local.length > 0) return { callees: local, isSure: true };
        const all = this.named(call4.name).filter(isIt);
        const placed2 = all.filter((one) => this.isAt(call4, homesOf(one)));
        return placed2.length > 0 ? { callees: placed2, isSure: true } : { callees: all, isSure: call4.receiver === "" && all.length === 1 };
      }
    };
  }
});

// src/factory/analysis/by-name/find-create.ts
function valueAfter(key) {
  let whole = key;
  while (whole.parent && bare(whole.parent) === bare(key)) whole = whole.parent;
  if (whole.parent?.type === "field_expression") whole = whole.parent.parent ?? whole;
  const { parent } = whole;
  if (!parent) return void 0;
  const siblings = children(parent);
  if (PAIR.test(parent.type) || ARGUMENTS.test(parent.type))
    return siblings[siblings.findIndex(({ id }) => id === whole.id) + 1];
  const assignment3 = [parent.parent, parent.parent?.parent].find((one) => one?.type.startsWith("assignment"));
  return /^(element_reference|subscript_expression|index_expression)$/.test(parent.type) ? children(assignment3).at(-1) : void 0;
}
function labelled(node) {
  if (/^create$/i.test(functionName(node) ?? "")) return node;
  const [key, ...rest2] = children(node);
  if (key && PAIR.test(node.type) && /^create(_fn)?$/i.test(bare(key))) return rest2.at(-1);
  const [given] = children(children(node).find(({ type }) => ARGUMENTS.test(type)));
  return given && isLambda(given) && /^(with|set)?create$/i.test(callOf(node)?.name ?? "") ? given : void 0;
}
function createIn(definitions, factory, hops = 0) {
  const nodes = below2(factory, (node) => !isLambda(node));
  const isTeardown = (node) => /^\W*teardown/i.test(node.parent?.text ?? "");
  const written = nodes.map(labelled).find(Boolean) ?? nodes.find((node) => isLambda(node) && !isTeardown(node));
  if (written || hops >= MOST_HOPS) return written;
  const file2 = definitions.sources.fileOf(factory);
  for (const word of nodes.filter((node) => /^(identifier|constant|name|alias|type_identifier)$/.test(node.type))) {
    const name2 = word.text.split(".").at(-1) ?? "";
    const local = definitions.inFile(file2).filter((one) => one.name === name2);
    const [found, rival] = local.length > 0 ? local : definitions.named(name2);
    if (!found || rival || found.node.id === factory.id) continue;
    if (found.kind === "function" && ARGUMENTS.test(word.parent?.type ?? "")) return found.node;
    const inner3 = createIn(definitions, found.node, hops + 1);
    if (inner3) return inner3;
  }
  return void 0;
}
function findCreates(definitions, model) {
  const { sources: sources3, files } = definitions;
  const keysIn = (file2) => {
    const root = sources3.text(file2)?.includes(model) ? sources3.tree(file2) : void 0;
    const isKey = (node) => (isString(node) || /symbol$|^(atom|keyword)$/.test(node.type)) && bare(node) === model;
    return root ? below2(root, (node) => !isKey(node)).filter(isKey) : [];
  };
  const mayHoldFactories = (file2) => isSeedingFile(file2) || /define_?factory|FactoryDefinition/i.test(sources3.text(file2) ?? "");
  const keys = files.filter((file2, index) => index === 0 || mayHoldFactories(file2)).flatMap(keysIn);
  const creates = keys.flatMap((key) => valueAfter(key) ?? []).flatMap((factory) => createIn(definitions, factory) ?? []);
  return { creates, isNamed: keys.length > 0 };
}
var PAIR, ARGUMENTS, MOST_HOPS;
var init_find_create = __esm({
  "src/factory/analysis/by-name/find-create.ts"() {
    "use strict";
    init_nodes();
    init_file_kinds();
    init_syntax();
    PAIR = /^(pair|array_element_initializer|keyed_element|field_initializer|binary_operator|argument|tuple_expression|tuple)$/;
    ARGUMENTS = /^(arguments|argument_list)$/;
    MOST_HOPS = 4;
  }
});

// src/factory/analysis/vocabulary.ts
var oneOf2, packages, DATABASE_PACKAGE, HARMLESS_PACKAGE, SENDS_PACKAGE, DATABASE_NAME, LOGS, INSERTS, MAY_WRITE, RUNS_SQL, ONLY_BUILDS, CONNECTS, READS, HARMLESS, SOUNDS_LIKE_WRITE, SOUNDS_LIKE_INSERT, RUNS_CALLBACK, KEEPS_CALLBACK, PLAIN_WRITE, OWN_DATABASE;
var init_vocabulary = __esm({
  "src/factory/analysis/vocabulary.ts"() {
    "use strict";
    oneOf2 = (patterns2, flags = "") => new RegExp(`^(?:${patterns2.trim().split(/\s+/).join("|")})$`, flags);
    packages = (names) => new RegExp(`^(?:node:)?(?:${names.trim().split(/\s+/).join("|")})(?:[/.]|$)`);
    DATABASE_PACKAGE = packages(`
  @prisma drizzle-orm typeorm @nestjs/typeorm @nestjs/mongoose @nestjs/sequelize sequelize sequelize-typescript
  mongoose mongodb knex objection kysely @mikro-orm pg pg-promise postgres slonik mysql2? mariadb mssql sqlite3?
  better-sqlite3 bun:sqlite @libsql @neondatabase @planetscale @vercel/postgres @supabase firebase firebase-admin
  @google-cloud/firestore @adonisjs/lucid django\\.db django\\.contrib\\.auth sqlalchemy flask_sqlalchemy sqlmodel peewee
  tortoise pony psycopg2? asyncpg aiosqlite pymysql pymongo motor mongoengine beanie databases prisma`);
    HARMLESS_PACKAGE = packages(`
  crypto path url util os assert events async_hooks zod valibot yup joi bcrypt bcryptjs argon2 jsonwebtoken jose uuid nanoid lodash
  lodash-es date-fns dayjs luxon moment slugify @faker-js pino winston debug @sentry @opentelemetry class-transformer
  hashlib hmac secrets datetime time json re sys copy logging typing collections decimal random faker pydantic passlib`);
    SENDS_PACKAGE = packages(
      "axios got ky node-fetch undici supertest child_process execa requests httpx subprocess"
    );
    DATABASE_NAME = oneOf2(
      String.raw`_*db \w*[a-z_]db database \w*prisma\w* tx trx txn transaction knex sequelize drizzle kysely supabase firestore pool conn
  connection cursor cur executor em orm manager entityManager dataSource \w*repo \w*repository \w*models? objects _?session
  collection sql`,
      "i"
    );
    LOGS = oneOf2(String.raw`console logger logging print \w*Error \w*Exception`);
    INSERTS = oneOf2(String.raw`
  insert insert[A-Z_]\w* batchInsert bulkInsert upsert\w* createMany\w* create_many a?bulk_?[cC]reate bulk_?[wW]rite bulk_save_objects
  bulk_insert_mappings bulk_update a?get_or_create a?update_or_create findOrCreate firstOrCreate updateOrCreate persist\w*
  nativeInsert addDoc setDoc updateDoc add_all update_?([mM]any|[oO]ne) updateTable delete_?([mM]any|[oO]ne) deleteFrom replaceInto
  replace_?[oO]ne find\w+And(Update|Replace|Delete) find_one_and_\w+ PutCommand PutItemCommand put_item`);
    MAY_WRITE = oneOf2(
      "a?create a?save a?update a?delete del destroy remove add set put patch merge increment decrement create_(super)?user"
    );
    RUNS_SQL = oneOf2(
      String.raw`query exec execute executemany executescript exec_driver_sql raw unsafe prepare rpc callproc \$(execute|query)Raw(Unsafe)? \$runCommandRaw`
    );
    ONLY_BUILDS = /typeorm\S* (create|merge)$/;
    CONNECTS = oneOf2(
      String.raw`create_?(async_)?(Client|Pool|Connection|QueryBuilder|QueryRunner|EntityManager|engine|Server\w*|Caller\w*|Context|Logger|Id)`
    );
    READS = oneOf2(String.raw`
  (find|get|select|count|list|fetch|exists|aggregate)(?!\w*(Or|_or_|And|_and_)([cC]reate|[uU]pdate|[rR]eplace|[dD]elete))([A-Z_]\w*)?
  where\w* filter\w* first\w* one\w* all scalars? from limit order_?[bB]y`);
    HARMLESS = oneOf2(String.raw`
  to[A-Z_]\w* (is|has)[A-Z_]\w* has trim\w* strip lower upper split join slice substring replace replaceAll includes startsWith
  endsWith pad\w+ map forEach some every push append concat keys values entries items parse safeParse format isoformat hex
  encode decode digest hash model_dump dict now debug info warn warning error log \$?transaction atomic begin commit rollback
  flush refresh refresh_from_db reload release close connect cursor json status set(UTC)?(Date|Hours|Minutes|Time|Month)`);
    SOUNDS_LIKE_WRITE = /^(create|save|update|delete|remove|add|set|write|store)[A-Z_]|^\$(add|set|create)$/;
    SOUNDS_LIKE_INSERT = /^(create|save|seed|sign_?[uU]p|register|write|make|bake)([A-Z_]|$)/;
    RUNS_CALLBACK = /map|each|retry|transaction|atomic|^run|_?thread|executor|limit|^from$|^try$/i;
    KEEPS_CALLBACK = oneOf2("on once addListener addEventListener subscribe setTimeout setInterval");
    PLAIN_WRITE = oneOf2(String.raw`
  insert\w* create save update upsert delete add put set write persist query exec execute run \w*[tT]ransaction`);
    OWN_DATABASE = oneOf2(String.raw`db database prisma tx trx knex orm \w*repo \w*repository`, "i");
  }
});

// src/factory/analysis/by-name/writes.ts
function effectOf({ name: name2, receiver }, file2, models) {
  const language = languageOf(file2) ?? "";
  const words2 = wordsIn(receiver);
  if (RUNS_SQL2.test(name2)) return "sql";
  if (!WRITES[language]?.test(name2))
    return /^(post|put|system|send|public_send|eval|apply|invoke|call_user_func\w*)$/i.test(name2) && !IN_MEMORY.test(words2.at(-1) ?? "") && (name2 !== "put" || /http|client/i.test(receiver)) ? "perhaps" : void 0;
  if (words2.some((word) => SURELY_STORAGE.test(word)) || namesModel(words2, ...models)) return "write";
  if (IN_MEMORY.test(words2.at(-1) ?? "")) return /^save/.test(name2) ? "write" : void 0;
  return /ruby|php/.test(language) && !/service/i.test(receiver) ? "write" : "perhaps";
}
var WRITES, IN_MEMORY, SURELY_STORAGE, RUNS_SQL2;
var init_writes = __esm({
  "src/factory/analysis/by-name/writes.ts"() {
    "use strict";
    init_parser();
    init_creator();
    init_vocabulary();
    init_syntax();
    WRITES = {
      ruby: oneOf2(
        String.raw`(create|save|update|destroy|insert|insert_all|upsert|upsert_all|update_all|update_columns?|update_attribute|delete_all|destroy_all|first_or_create|find_or_create_by|create_or_find_by|import|touch)!? create_\w+!`
      ),
      php: oneOf2(
        String.raw`(create|save|update|forceCreate)(Many)?(Quietly)? insert\w* upsert firstOrCreate updateOrCreate updateOrInsert persist delete attach sync increment`
      ),
      go: oneOf2(
        String.raw`Create CreateInBatches CreateBulk FirstOrCreate Save SaveX Insert\w* NewInsert Upsert\w* Updates? Update(Columns?|One|Many) Delete CopyFrom`
      ),
      java: oneOf2(String.raw`save\w* persist\w* merge insert\w* upsert update batchUpdate executeUpdate delete\w*`),
      rust: oneOf2("insert insert_into insert_one insert_many save update update_one delete"),
      elixir: oneOf2("(insert|insert_all|insert_or_update|update|update_all|delete|delete_all)!?")
    };
    IN_MEMORY = /^(Map|List|Keyword|MapSet|Enum|Hash|Arr|Str|Carbon|Hash|BCrypt|Password|os|data|attrs|attributes|params|input|map|result|record|out|refs?|fields|headers)$/;
    SURELY_STORAGE = /db|repo|dao|mapper|jdbc|session|manager|^em$|pool|conn|^tx$|diesel|query|client|collection|^Multi$|model|^Entity$/i;
    RUNS_SQL2 = /^(exec|execute|exec_(query|insert)|MustExec|(Named)?Exec(Context)?|statement|unprepared|executeStatement|query!?)$/;
  }
});

// src/factory/analysis/by-name/index.ts
function callsCreator(definitions, { file: file2, path }, call4) {
  if (call4.name !== path.at(-1)) return false;
  const { callees, isSure } = definitions.calleesOf(call4);
  if (!callees.some((one) => one.file === file2)) return !isSure && definitions.isAt(call4, path.slice(-2, -1));
  return isSure && callees.every((one) => one.file === file2);
}
function callsIn(code, isCreate) {
  const nodes = below2(code);
  const calls = nodes.flatMap((node) => callOf(node) ?? []);
  const isReference = isCreate && !functionName(code) && (!nodes.some(isLambda) || /^&[\w.!]+\/\d$/.test(code.text));
  const words2 = wordsIn(code.text).filter((word) => !/^(method|this|class|Box|Arc|new)$/.test(word));
  return isReference && !callOf(code)?.name.match(/^(?!method$|new$)/) ? [{ node: code, name: words2.at(-1) ?? "", receiver: words2.slice(0, -1).join(".") }] : calls;
}
function walk2(definitions, creator, creators, create) {
  const { sources: sources3, files } = definitions;
  const found = { isReached: false, writes: [], doubts: [], places: [] };
  const models = creators.map(({ model }) => model);
  const seen = /* @__PURE__ */ new Set();
  function visit2(code, chain2) {
    const file2 = sources3.fileOf(code);
    if (seen.has(code.id)) return;
    seen.add(code.id);
    found.places.push(sources3.placeOf(code));
    const isOwn = file2 === files[0] || file2 === sources3.fileOf(create) || isSeedingFile(file2);
    const stepAt2 = (node, label2) => ({
      at: sources3.placeOf(node),
      chain: [...chain2, label2]
    });
    const constants2 = below2(code).flatMap(
      (node) => /^(identifier|constant|name)$/.test(node.type) ? definitions.inFile(file2).filter((one) => one.kind === "variable" && one.name === node.text) : []
    );
    const heredocs = code.text.includes("<<") && code.parent ? below2(code.parent).filter(({ type, startIndex }) => type === "heredoc_body" && startIndex >= code.endIndex).slice(0, 1) : [];
    const strings = [code, ...constants2.map(({ node }) => node), ...heredocs].flatMap(
      (node) => below2(node).filter(isString)
    );
    for (const node of strings.filter((one) => sqlWrite(bare(one))))
      found.writes.push({ ...stepAt2(node, "raw SQL"), isOwn });
    for (const call4 of callsIn(code, code === create)) {
      const step = stepAt2(call4.node, call4.receiver + call4.name);
      const doubt2 = (why) => found.doubts.push(unresolved(creator, step, why));
      if (callsCreator(definitions, creator, call4)) found.isReached ||= !isDead(call4.node);
      if (creators.some((one) => callsCreator(definitions, one, call4))) continue;
      const { callees, isSure } = definitions.calleesOf(call4);
      const effect = isSure ? void 0 : effectOf(call4, file2, models);
      if (effect === "write") found.writes.push({ ...step, isOwn });
      else if (!isSure && call4.name === creator.path.at(-1)) doubt2(`it is not certain that this is ${creator.label}`);
      else if (effect === "perhaps") doubt2("it is not known whether that call writes");
      else if (effect === "sql" && !strings.some((one) => isSqlRead(bare(one)))) doubt2("the statement is not known");
      else if (seen.size + callees.length > MOST_FUNCTIONS) doubt2("the code is too long to follow");
      else if (isSure || call4.name !== "new" && callees.length <= 3)
        for (const { node } of callees) visit2(node, step.chain);
    }
  }
  visit2(create, []);
  return found;
}
function checkOrigin(definitions, creator) {
  const { sources: sources3, files } = definitions;
  const isCalledIn = (file2) => {
    const name2 = creator.path.at(-1) ?? "";
    const root = sources3.text(file2)?.includes(name2) ? sources3.tree(file2) : void 0;
    return !!root && callsIn(root, false).some(
      (call4) => call4.name === name2 && !isDead(call4.node) && (callsCreator(definitions, creator, call4) || !definitions.calleesOf(call4).isSure)
    );
  };
  if (creator.extractedFrom)
    return isCalledIn(creator.extractedFrom) ? [] : [unusedExtraction(creator, creator.extractedFrom)];
  const isSetApart = (file2) => file2 === files[0] || isSeedingFile(file2);
  const isOwn = isSetApart(creator.file) && !files.some((file2) => !isSetApart(file2) && isCalledIn(file2));
  return isOwn ? [ownCreator(creator, { file: creator.file, line: 1 }, files[0] ?? "")] : [];
}
function readFactory(definitions, creator, creators, create) {
  const { isReached, writes, doubts, places } = walk2(definitions, creator, creators, create);
  const written = writes.map(
    (write2) => write2.isOwn || !isReached ? directWrite(creator, write2) : unresolved(creator, write2, "another function of the app writes too")
  );
  const broken = brokenFiles(creator, definitions.sources, places);
  const found = [...written, ...doubts, ...broken];
  if (isReached) return { places, faults: [...found, ...checkOrigin(definitions, creator)] };
  if (creator.isInline) return { places, faults: [...found, noCreator(creator)] };
  return {
    places,
    faults: found.length > 0 ? found : [notCalled(creator, definitions.sources.placeOf(create), [])]
  };
}
function readFactoriesByName(sources3, handler, creators) {
  const definitions = new Definitions(sources3, handler);
  return creators.map((creator) => {
    const { creates, isNamed } = findCreates(definitions, creator.model);
    const readings = creates.map((create) => readFactory(definitions, creator, creators, create));
    if (readings.length > 0)
      return { places: readings.flatMap(({ places }) => places), faults: readings.flatMap((one) => one.faults) };
    const isUnread = isNamed || !sources3.tree(handler) || sources3.problems.has(handler);
    const unread = unreadable2(creator, { file: handler, line: 1 }, "its create was not found");
    return { places: [], faults: [isUnread ? unread : missing(creator, handler)] };
  });
}
var MOST_FUNCTIONS;
var init_by_name = __esm({
  "src/factory/analysis/by-name/index.ts"() {
    "use strict";
    init_faults2();
    init_file_kinds();
    init_sql();
    init_definitions();
    init_find_create();
    init_syntax();
    init_writes();
    MOST_FUNCTIONS = 200;
  }
});

// src/syntax/js/json.ts
function asObject(value) {
  return isMapping(value) ? value : {};
}
function readJsonFile(sources3, file2) {
  return asObject((0, import_jsonc_parser.parse)(sources3.text(file2) ?? "", [], { allowTrailingComma: true }));
}
var import_jsonc_parser;
var init_json2 = __esm({
  "src/syntax/js/json.ts"() {
    "use strict";
    import_jsonc_parser = require("./vendor/jsonc-parser.cjs");
    init_document();
  }
});

// src/syntax/js/resolve.ts
function createResolver(sources3) {
  const json2 = memo((file2) => readJsonFile(sources3, file2));
  const workspaces = /* @__PURE__ */ new Map();
  for (const file2 of sources3.files.filter((path) => import_node_path14.posix.basename(path) === "package.json")) {
    const { name: name2 } = json2(file2);
    if (file2.length < (workspaces.get(name2)?.length ?? Infinity)) workspaces.set(name2, file2);
  }
  function fileAt(path) {
    const stem2 = path.replace(/\.[cm]?jsx?$|\/$/, "");
    const endings = [...EXTENSIONS.map((end) => stem2 + end), ...EXTENSIONS.map((end) => join11(path, `index${end}`))];
    return [path, ...endings].find((candidate) => sources3.has(candidate));
  }
  function firstFile(folder2, targets) {
    const inSource = targets.map(
      (target) => target.replace(/^(\.\/)?(dist|build|lib|out)(\/(src|esm|cjs))?\//, "src/")
    );
    return [...targets, ...inSource].map((target) => fileAt(join11(folder2, target))).find(Boolean);
  }
  function inWorkspace(specifier) {
    const [, name2, rest2 = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const manifest = workspaces.get(name2);
    if (!manifest) return void 0;
    const { exports: exports3, main: main2, module: module2 } = json2(manifest);
    const hasSubpaths = Object.keys(asObject(exports3)).some((key) => key.startsWith("."));
    const declared2 = matchPattern(hasSubpaths ? asObject(exports3) : { ".": exports3 }, `.${rest2}`);
    return firstFile(dirname5(manifest), [
      ...declared2,
      ...rest2 ? [] : leaves([module2, main2]),
      `.${rest2}`,
      `src${rest2}`
    ]);
  }
  function readAliases(file2, seen) {
    const folder2 = dirname5(file2);
    const inherited2 = leaves(json2(file2).extends).map((named4) => {
      const locate2 = (path) => path.startsWith(".") ? fileAt(join11(folder2, path)) : inWorkspace(path);
      const base = locate2(named4) ?? locate2(`${named4}.json`);
      return base && !seen.includes(base) ? readAliases(base, [...seen, base]) : {};
    });
    const { baseUrl, paths } = asObject(json2(file2).compilerOptions);
    const own = [typeof baseUrl === "string" && { baseUrl: join11(folder2, baseUrl) }, paths && { paths, folder: folder2 }];
    return Object.assign({}, ...inherited2, ...own);
  }
  const aliasesFor = memo((folder2) => {
    const configs = CONFIGS.map((name2) => join11(folder2, name2)).filter((file2) => sources3.has(file2));
    return [
      ...configs.map((file2) => readAliases(file2, [file2])),
      ...folder2 === "." ? [] : aliasesFor(dirname5(folder2))
    ];
  });
  const packageOf = memo(
    (folder2) => folder2 === "." || sources3.has(join11(folder2, "package.json")) ? folder2 : packageOf(dirname5(folder2))
  );
  return (specifier, fromFile) => {
    const folder2 = dirname5(fromFile);
    if (/^\.\.?(\/|$)/.test(specifier)) return fileAt(join11(folder2, specifier));
    for (const { baseUrl, paths, folder: declaredIn3 = "." } of aliasesFor(folder2)) {
      const found = firstFile(baseUrl ?? declaredIn3, matchPattern(asObject(paths), specifier)) ?? (baseUrl && fileAt(join11(baseUrl, specifier)));
      if (found) return found;
    }
    const own = packageOf(folder2);
    const table = specifier.startsWith("#") ? asObject(json2(join11(own, "package.json")).imports) : CONVENTIONS;
    return inWorkspace(specifier) ?? firstFile(own, matchPattern(table, specifier));
  };
}
function leaves(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(leaves) : [];
}
function matchPattern(table, specifier) {
  const patterns2 = Object.keys(table).filter((key) => key.includes("*"));
  const matched = patterns2.sort((a, b) => b.indexOf("*") - a.indexOf("*")).flatMap((key) => {
    const [before = "", after = ""] = key.split("*");
    if (!specifier.startsWith(before) || !specifier.endsWith(after)) return [];
    const middle = specifier.slice(before.length, specifier.length - after.length);
    return leaves(table[key]).map((target) => target.split("*").join(middle));
  });
  return [...leaves(table[specifier]), ...matched];
}
var import_node_path14, dirname5, join11, EXTENSIONS, CONFIGS, CONVENTIONS;
var init_resolve = __esm({
  "src/syntax/js/resolve.ts"() {
    "use strict";
    import_node_path14 = require("node:path");
    init_memo();
    init_json2();
    ({ dirname: dirname5, join: join11 } = import_node_path14.posix);
    EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".mjs", ".cts", ".cjs"];
    CONFIGS = ["tsconfig.json", "jsconfig.json", "tsconfig.app.json", "tsconfig.base.json"];
    CONVENTIONS = {
      "$lib/*": ["src/lib/*"],
      $lib: ["src/lib"],
      "~~/*": ["*"],
      "~/*": ["app/*", "src/*", "*"],
      "@/*": ["src/*", "app/*", "*"]
    };
  }
});

// src/factory/analysis/lower/code.ts
var NOTHING, name, text3, member, block, returning, declare2;
var init_code = __esm({
  "src/factory/analysis/lower/code.ts"() {
    "use strict";
    NOTHING = { kind: "constant" };
    name = (text4) => ({ kind: "name", name: text4 });
    text3 = (value, at) => ({ kind: "text", text: value, at });
    member = (object18, key) => ({ kind: "member", object: object18, key: text3(key) });
    block = (body, scoped = false) => ({ kind: "block", body, scoped });
    returning = (value) => ({ kind: "leave", from: "function", value });
    declare2 = (target, value, lazy = false) => ({
      kind: "assign",
      target,
      value,
      declares: "block",
      lazy
    });
  }
});

// src/factory/analysis/lower/lowering.ts
function labelOf(source) {
  let label2 = source.slice(0, 2e3).replace(/\s+/g, "");
  for (let before = ""; before !== label2; ) {
    before = label2;
    label2 = label2.replace(/\([^()]*\)/g, "\0");
  }
  return label2.replaceAll("\0", "(\u2026)").slice(-100);
}
function named2(code, name2) {
  if (code.kind === "function" || code.kind === "class") code.name ||= name2;
  if (code.kind === "object") {
    for (const { value } of code.items) if (value.kind === "function") value.owner ??= name2;
  }
  if (code.kind === "call") {
    for (const { value, key } of code.args) if (!key && value.kind === "function") value.name ||= name2;
  }
  return code;
}
function branchOf(node, to) {
  const [test, yes, no] = ["condition", "consequence", "alternative"].map((key) => to.code(field3(node, key)));
  return { kind: "branch", test: test ?? NOTHING, yes: yes ?? NOTHING, no: no ?? NOTHING };
}
function comparison(operator, left, right) {
  if (/^===?$/.test(operator)) return { kind: "equals", left, right };
  if (/^!==?$/.test(operator)) return { kind: "not", value: { kind: "equals", left, right } };
  return { kind: "group", parts: [left, right] };
}
var WORD, parts, field3, hasToken, wordsOf2, Lowering, ROUTING_DECORATOR, unescaped;
var init_lowering = __esm({
  "src/factory/analysis/lower/lowering.ts"() {
    "use strict";
    init_code();
    WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
    parts = (node) => (node?.namedChildren ?? []).filter((child) => !!child && !child.type.endsWith("comment"));
    field3 = (node, key) => node?.childForFieldName(key) ?? void 0;
    hasToken = (node, token2) => node.children.some((child) => child?.type === token2);
    wordsOf2 = (source) => source.match(WORD) ?? [];
    Lowering = class {
      program;
      rules;
      seen = /* @__PURE__ */ new Set();
      within = [];
      constructor(file2, language, rules) {
        this.program = { file: file2, language, body: [], functions: [], uses: [], reassigned: /* @__PURE__ */ new Set() };
        this.rules = rules;
      }
      /** Syntax without a rule still has its parts run, so no call is lost. */
      code(node) {
        if (!node) return NOTHING;
        return this.rules[node.type]?.(node, this) ?? { kind: "group", parts: this.all(parts(node)) };
      }
      all(nodes) {
        return nodes.map((node) => this.code(node));
      }
      at(node) {
        return { file: this.program.file, line: node.startPosition.row + 1 };
      }
      use(name2, on2) {
        this.program.uses.push({ name: name2, on: on2, within: [...this.within] });
      }
      /** Python declares by assigning, so only a second assignment, or one that must be, makes a name changeable. */
      assigned(name2, isChange) {
        if (isChange || this.seen.has(name2)) this.program.reassigned.add(name2);
        this.seen.add(name2);
      }
      /** To list a name among the exports is not to use it. */
      exporting(lower) {
        const before = this.program.uses.length;
        const code = lower();
        const fresh = this.program.uses.splice(before);
        this.program.uses.push(...fresh.filter(({ within }) => within.length > this.within.length));
        return code;
      }
      finish(root, body) {
        let broken = root.hasError ? root : void 0;
        for (let next = broken; next; next = parts(next).find(({ hasError }) => hasError)) broken = next;
        return { ...this.program, body, brokenAt: broken && this.at(broken).line };
      }
      function(node, head, inside) {
        const place = { at: this.at(node), endLine: node.endPosition.row + 1 };
        const code = {
          kind: "function",
          name: "",
          params: [],
          body: NOTHING,
          receives: "nothing",
          ...place,
          ...head
        };
        this.program.functions.push(code);
        this.within.push(code);
        Object.assign(code, inside());
        this.within.pop();
        return code;
      }
      call(node, callee, args, firstArgument) {
        const source = callee?.text ?? "";
        const label2 = labelOf(source);
        const subject = /^[\w.'"`\s]+/.exec(firstArgument?.text ?? "")?.[0] ?? "";
        const names = [...wordsOf2(source.replace(/\{.*\}/gs, "")), ...wordsOf2(subject)];
        return { kind: "call", callee: this.code(callee), args, label: label2, names, at: this.at(node) };
      }
    };
    ROUTING_DECORATOR = /^@(?:[\w.]+\.)?(get|post|put|patch|delete|route|api_view|action|task|mutation|receiver)\b/i;
    unescaped = (source) => source.replace(/\\(.)/gs, (_, one) => "nrt".includes(one) ? "\n" : one);
  }
});

// src/factory/analysis/lower/javascript-bindings.ts
function keyOf(node, to) {
  if (node?.type === "computed_property_name") return to.code(parts(node)[0]);
  return node?.type === "string" ? to.code(node) : text3(node?.text ?? "");
}
function patternOf(node, to) {
  switch (node?.type) {
    case "required_parameter":
    case "optional_parameter": {
      const fallback = field3(node, "value");
      const pattern = patternOf(field3(node, "pattern"), to);
      return { ...pattern, type: typeOf(field3(node, "type"), to), fallback: fallback && to.code(fallback) };
    }
    case "assignment_pattern":
    case "object_assignment_pattern":
      return { ...patternOf(field3(node, "left"), to), fallback: to.code(field3(node, "right")) };
    case "rest_pattern":
      return { ...patternOf(parts(node)[0], to), gathers: "items" };
    case "array_pattern":
      return { kind: "items", items: parts(node).map((item) => patternOf(item, to)) };
    case "object_pattern": {
      const rest2 = parts(node).find(({ type }) => type === "rest_pattern");
      const fields = parts(node).filter(({ type }) => type !== "rest_pattern").map((entry) => ({
        key: keyOf(field3(entry, "key") ?? field3(entry, "left") ?? entry, to),
        pattern: patternOf(entry.type === "pair_pattern" ? field3(entry, "value") : entry, to)
      }));
      return { kind: "fields", fields, rest: rest2 && patternOf(parts(rest2)[0], to) };
    }
    case "member_expression":
      return member(to.code(field3(node, "object")), field3(node, "property")?.text ?? "");
    case "subscript_expression":
      return { kind: "member", object: to.code(field3(node, "object")), key: to.code(field3(node, "index")) };
    default:
      return name(node?.text ?? "");
  }
}
function typeOf(node, to) {
  switch (node?.type) {
    case "type_annotation":
    case "union_type":
    case "parenthesized_type":
      return typeOf(parts(node)[0], to);
    case "type_identifier":
      return { kind: "typed", type: name(node.text) };
    case "nested_type_identifier":
      return { kind: "typed", type: member(name(field3(node, "module")?.text ?? ""), field3(node, "name")?.text ?? "") };
    case "type_query":
      return void 0;
    case "generic_type": {
      const base = field3(node, "name");
      return typeOf(TRANSPARENT_TYPES.test(base?.text ?? "") ? parts(field3(node, "type_arguments"))[0] : base, to);
    }
    case "object_type":
    case "interface_body": {
      const items = parts(node).flatMap((entry) => {
        const value = typeOf(field3(entry, "type"), to);
        return value ? [{ key: keyOf(field3(entry, "name"), to), value }] : [];
      });
      return { kind: "object", items };
    }
    default:
      return void 0;
  }
}
function functionOf(node, to, head = {}) {
  const receives = node.type === "arrow_function" ? "nothing" : "this";
  const own = { name: field3(node, "name")?.text ?? "", receives, isGetter: hasToken(node, "get") };
  return to.function(node, { ...own, ...head }, () => {
    const single = field3(node, "parameter");
    const listed = single ? [single] : parts(field3(node, "parameters"));
    const params = listed.filter((param) => field3(param, "pattern")?.type !== "this");
    const properties = params.filter(isProperty).map((param) => {
      const key = field3(param, "pattern")?.text ?? "";
      return { kind: "assign", target: member(name("this"), key), value: name(key) };
    });
    const body = field3(node, "body");
    const code = body?.type === "statement_block" ? to.code(body) : returning(to.code(body));
    return { params: params.map((param) => patternOf(param, to)), body: block([...properties, code]) };
  });
}
function classOf(node, to) {
  const owner2 = field3(node, "name")?.text ?? "";
  const heritage = parts(parts(node).find(({ type }) => type === "class_heritage"))[0];
  const base = heritage?.type === "extends_clause" ? field3(heritage, "value") : heritage;
  const members = [];
  const fields = [];
  for (const entry of parts(field3(node, "body"))) {
    const key = (field3(entry, "name") ?? field3(entry, "property"))?.text ?? "";
    if (entry.type === "method_definition" && !hasToken(entry, "set")) {
      const decorators = parts(entry).filter(({ type }) => type === "decorator");
      for (let near = entry.previousNamedSibling; near?.type === "decorator"; near = near.previousNamedSibling)
        decorators.push(near);
      const isRouted = decorators.some((decorator2) => ROUTING_DECORATOR.test(decorator2.text));
      members.push(declare2(name(key), functionOf(entry, to, { owner: owner2, isRouted })));
    } else if (entry.type.endsWith("field_definition")) {
      const given = field3(entry, "value");
      const value = given ? named2(to.code(given), key) : typeOf(field3(entry, "type"), to) ?? NOTHING;
      if (value.kind === "function") value.owner = owner2;
      if (hasToken(entry, "static")) members.push(declare2(name(key), value, true));
      else fields.push({ kind: "assign", target: member(name("this"), key), value });
    }
  }
  const setUp = {
    kind: "function",
    name: owner2,
    params: [],
    body: block(fields),
    receives: "this",
    at: to.at(node),
    endLine: to.at(node).line
  };
  const bases = base && base.type !== "implements_clause" ? [to.code(base)] : [];
  return { kind: "class", name: owner2, bases, members, fields: setUp };
}
var TRANSPARENT_TYPES, isProperty;
var init_javascript_bindings = __esm({
  "src/factory/analysis/lower/javascript-bindings.ts"() {
    "use strict";
    init_code();
    init_lowering();
    TRANSPARENT_TYPES = /^(Promise|Awaited|Readonly|Required|Partial|Pick|Omit|NonNullable|InstanceType)$/;
    isProperty = (param) => hasToken(param, "accessibility_modifier") || hasToken(param, "readonly");
  }
});

// src/factory/analysis/lower/javascript-statements.ts
function statements(nodes, to) {
  const isHoisted = (node) => HOISTED.test((field3(node, "declaration") ?? node).type);
  return to.all([...nodes.filter(isHoisted), ...nodes.filter((node) => !isHoisted(node))]);
}
function namesIn(pattern) {
  if (pattern.kind === "fields") return pattern.fields.flatMap((entry) => namesIn(entry.pattern));
  if (pattern.kind === "items") return pattern.items.flatMap(namesIn);
  return pattern.kind === "name" ? [pattern.name] : [];
}
function declaredBy(code) {
  if (code.kind === "block") return code.body.flatMap(declaredBy);
  return code.kind === "assign" ? namesIn(code.target) : [];
}
function variables(node, to) {
  const declares = node.type === "variable_declaration" ? "function" : "block";
  return block(
    parts(node).map((declarator) => {
      const target = { ...patternOf(field3(declarator, "name"), to), type: typeOf(field3(declarator, "type"), to) };
      const value = to.code(field3(declarator, "value"));
      return { kind: "assign", target, value: target.kind === "name" ? named2(value, target.name) : value, declares };
    })
  );
}
function imports(node, to) {
  const required = parts(node).find(({ type }) => type === "import_require_clause");
  const source = { kind: "import", specifier: to.code(field3(required ?? node, "source")) };
  const clause = parts(node).find(({ type }) => type === "import_clause");
  if (required) return declare2(name(nameOf(parts(required)[0])), source, true);
  if (!clause) return member(source, "default");
  const bind2 = (local, value) => declare2(name(nameOf(local)), value, true);
  return block(
    parts(clause).flatMap((part) => {
      if (part.type === "identifier") return [bind2(part, member(source, "default"))];
      if (part.type === "namespace_import") return [bind2(parts(part)[0], source)];
      return parts(part).map(
        (one) => bind2(field3(one, "alias") ?? field3(one, "name"), member(source, nameOf(field3(one, "name"))))
      );
    })
  );
}
function exports2(node, to) {
  const exported = (as, value2) => ({ kind: "export", name: as, value: value2 });
  const declaration = field3(node, "declaration");
  if (declaration) {
    const code = to.code(declaration);
    return block([
      code,
      ...declaredBy(code).map((one) => exported(hasToken(node, "default") ? "default" : one, name(one)))
    ]);
  }
  const from = field3(node, "source");
  const source = from && { kind: "import", specifier: to.code(from) };
  const [first2] = parts(node);
  if (first2?.type === "export_clause") {
    return block(
      parts(first2).map((one) => {
        const own = nameOf(field3(one, "name"));
        return exported(nameOf(field3(one, "alias")) || own, source ? member(source, own) : name(own));
      })
    );
  }
  if (source) return exported(first2?.type === "namespace_export" ? nameOf(parts(first2)[0]) : "*", source);
  const given = field3(node, "value") ?? first2;
  const value = to.exporting(() => to.code(given));
  return block([declare2(name("default"), value), exported("default", name("default"))]);
}
function cases(node, to) {
  const all = parts(field3(node, "body"));
  const bodies = all.map((one) => to.all(parts(one).slice(one.type === "switch_case" ? 1 : 0)));
  const from = (index) => block(index < 0 ? [] : bodies.slice(index).flat(), true);
  const chain2 = all.reduceRight(
    (no, one, index) => one.type === "switch_case" ? {
      kind: "branch",
      test: { kind: "equals", left: name("#case"), right: to.code(field3(one, "value")) },
      yes: from(index),
      no
    } : no,
    from(all.findIndex(({ type }) => type === "switch_default"))
  );
  return {
    kind: "each",
    target: name("#case"),
    of: { kind: "list", items: [{ value: to.code(field3(node, "value")) }] },
    body: chain2
  };
}
function each(node, to) {
  const right = to.code(field3(node, "right"));
  const keys = {
    kind: "call",
    callee: member(name("Object"), "keys"),
    args: [{ value: right }],
    label: "",
    names: [],
    at: to.at(node)
  };
  return {
    kind: "each",
    target: patternOf(field3(node, "left"), to),
    of: hasToken(node, "in") ? keys : right,
    body: to.code(field3(node, "body"))
  };
}
function namespace(node, to) {
  const inner3 = parts(field3(node, "body")).map((entry) => field3(entry, "declaration") ?? entry);
  const body = statements(inner3, to);
  const items = body.flatMap(declaredBy).map((one) => ({ key: { kind: "text", text: one }, value: name(one) }));
  return declared(node, block([...body, { kind: "object", items }], true));
}
function enumeration(node, to) {
  const items = parts(field3(node, "body")).map((entry) => ({
    key: { kind: "text", text: nameOf(field3(entry, "name") ?? entry) },
    value: to.code(field3(entry, "value"))
  }));
  return declared(node, { kind: "object", items });
}
var HOISTED, nameOf, declared, shape, STATEMENTS;
var init_javascript_statements = __esm({
  "src/factory/analysis/lower/javascript-statements.ts"() {
    "use strict";
    init_code();
    init_javascript_bindings();
    init_lowering();
    HOISTED = /^(import_statement|(generator_)?function_declaration)$/;
    nameOf = (node) => node?.type === "string" ? node.text.slice(1, -1) : node?.text ?? "";
    declared = (node, value, lazy = false) => declare2(name(nameOf(field3(node, "name"))), value, lazy);
    shape = (node, to) => {
      const type = typeOf(field3(node, "body") ?? field3(node, "value"), to);
      return type ? { kind: "assign", target: name(nameOf(field3(node, "name"))), value: type, declares: "type", lazy: true } : NOTHING;
    };
    STATEMENTS = {
      statement_block: (node, to) => block(statements(parts(node), to), true),
      expression_statement: (node, to) => to.code(parts(node)[0]),
      else_clause: (node, to) => to.code(parts(node)[0]),
      lexical_declaration: variables,
      variable_declaration: variables,
      function_declaration: (node, to) => declared(node, functionOf(node, to)),
      generator_function_declaration: (node, to) => declared(node, functionOf(node, to)),
      class_declaration: (node, to) => declared(node, classOf(node, to)),
      abstract_class_declaration: (node, to) => declared(node, classOf(node, to)),
      interface_declaration: shape,
      type_alias_declaration: shape,
      ambient_declaration: () => NOTHING,
      function_signature: () => NOTHING,
      internal_module: namespace,
      enum_declaration: enumeration,
      import_statement: imports,
      export_statement: exports2,
      return_statement: (node, to) => returning(to.code(parts(node)[0])),
      throw_statement: (node, to) => block([to.code(parts(node)[0]), { kind: "leave", from: "function" }]),
      break_statement: () => ({ kind: "leave", from: "loop" }),
      continue_statement: () => ({ kind: "leave", from: "loop" }),
      labeled_statement: (node, to) => ({ kind: "loop", test: NOTHING, body: to.code(field3(node, "body")) }),
      switch_statement: cases,
      for_in_statement: each,
      for_statement: (node, to) => block(
        [
          to.code(field3(node, "initializer")),
          {
            kind: "loop",
            test: to.code(field3(node, "condition")),
            body: block([to.code(field3(node, "increment")), to.code(field3(node, "body"))])
          }
        ],
        true
      ),
      while_statement: (node, to) => ({
        kind: "loop",
        test: to.code(field3(node, "condition")),
        body: to.code(field3(node, "body"))
      }),
      do_statement: (node, to) => ({
        kind: "loop",
        test: NOTHING,
        body: block([to.code(field3(node, "body")), to.code(field3(node, "condition"))])
      }),
      try_statement(node, to) {
        const clause = field3(node, "handler");
        const caught = declare2(patternOf(field3(clause, "parameter"), to), name("Error"));
        return {
          kind: "try",
          body: to.code(field3(node, "body")),
          rescue: clause ? [block([caught, to.code(field3(clause, "body"))], true)] : [],
          after: to.code(field3(field3(node, "finalizer"), "body"))
        };
      }
    };
  }
});

// src/factory/analysis/lower/javascript.ts
function used(node, to) {
  to.use(node.text);
  return name(node.text);
}
function call(node, to) {
  const callee = field3(node, "function") ?? field3(node, "constructor");
  const list3 = field3(node, "arguments");
  const real = callee?.type === "await_expression" ? parts(callee)[0] : callee;
  const given = list3?.type === "template_string" ? [list3] : parts(list3);
  if (real?.type === "import" || real?.text === "require") return { kind: "import", specifier: to.code(given[0]) };
  return to.call(
    node,
    real,
    given.map((one) => itemOf(one, to)),
    given[0]
  );
}
function object14(node, to) {
  const items = parts(node).map((entry) => {
    if (entry.type === "spread_element") return { value: inner(entry, to), spread: "entries" };
    if (entry.type === "method_definition")
      return { key: keyOf(field3(entry, "name"), to), value: functionOf(entry, to) };
    if (entry.type !== "pair") return { key: text3(entry.text), value: used(entry, to) };
    const key = keyOf(field3(entry, "key"), to);
    return { key, value: named2(to.code(field3(entry, "value")), key.kind === "text" ? key.text : "") };
  });
  return { kind: "object", items };
}
function binary(operator, left, right) {
  if (operator === "+") return { kind: "concat", parts: [left, right] };
  if (operator === "&&") return { kind: "and", left, right };
  if (operator === "||" || operator === "??") return { kind: "or", left, right };
  return comparison(operator, left, right);
}
function assignment(node, to) {
  const left = field3(node, "left");
  const target = patternOf(left, to);
  const key = field3(left, "property")?.text ?? left?.text ?? "";
  const operator = field3(node, "operator")?.text.slice(0, -1);
  const lower = () => named2(to.code(field3(node, "right")), key);
  const right = EXPORTING.test(left?.text ?? "") ? to.exporting(lower) : lower();
  to.program.reassigned.add(key);
  return { kind: "assign", target, value: operator ? binary(operator, to.code(left), right) : right };
}
function lowerJavaScript(file2, root) {
  const to = new Lowering(file2, "javascript", { ...STATEMENTS, ...EXPRESSIONS });
  return to.finish(root, statements(parts(root), to));
}
var EXPORTING, inner, constant, itemOf, EXPRESSIONS;
var init_javascript = __esm({
  "src/factory/analysis/lower/javascript.ts"() {
    "use strict";
    init_code();
    init_javascript_bindings();
    init_javascript_statements();
    init_lowering();
    EXPORTING = /^(module\.exports|exports)\b/;
    inner = (node, to) => to.code(parts(node)[0]);
    constant = (truthy) => () => ({ kind: "constant", truthy });
    itemOf = (node, to) => node.type === "spread_element" ? { value: inner(node, to), spread: "items" } : { value: to.code(node) };
    EXPRESSIONS = {
      identifier: used,
      this: () => name("this"),
      super: () => name("super"),
      true: constant(true),
      false: constant(false),
      null: constant(false),
      undefined: constant(false),
      number: (node) => ({ kind: "constant", truthy: Number(node.text) !== 0, number: Number(node.text) }),
      string: (node, to) => text3(unescaped(node.text.slice(1, -1)), to.at(node)),
      template_string: (node, to) => ({
        kind: "concat",
        parts: [
          text3("", to.at(node)),
          ...parts(node).map(
            (part) => part.type === "template_substitution" ? inner(part, to) : text3(unescaped(part.text))
          )
        ]
      }),
      parenthesized_expression: inner,
      await_expression: inner,
      as_expression: inner,
      satisfies_expression: inner,
      non_null_expression: inner,
      instantiation_expression: inner,
      type_assertion: (node, to) => to.code(parts(node).at(-1)),
      sequence_expression: (node, to) => ({ kind: "block", body: to.all(parts(node)) }),
      member_expression(node, to) {
        const [on2, key] = [to.code(field3(node, "object")), field3(node, "property")?.text ?? ""];
        to.use(key, on2);
        return member(on2, key);
      },
      subscript_expression: (node, to) => ({
        kind: "member",
        object: to.code(field3(node, "object")),
        key: to.code(field3(node, "index"))
      }),
      call_expression: call,
      new_expression: call,
      object: object14,
      array: (node, to) => ({ kind: "list", items: parts(node).map((one) => itemOf(one, to)) }),
      arrow_function: functionOf,
      function_expression: functionOf,
      generator_function: functionOf,
      class: classOf,
      if_statement: branchOf,
      ternary_expression: branchOf,
      assignment_expression: assignment,
      augmented_assignment_expression: assignment,
      update_expression: (node, to) => {
        const argument = field3(node, "argument");
        to.program.reassigned.add(field3(argument, "property")?.text ?? argument?.text ?? "");
        return { kind: "assign", target: patternOf(argument, to), value: NOTHING };
      },
      binary_expression: (node, to) => binary(field3(node, "operator")?.text ?? "", to.code(field3(node, "left")), to.code(field3(node, "right"))),
      unary_expression: (node, to) => field3(node, "operator")?.text === "!" ? { kind: "not", value: inner(node, to) } : { kind: "group", parts: [inner(node, to)] }
    };
  }
});

// src/factory/analysis/lower/python-bindings.ts
function patternOf2(node, to) {
  switch (node?.type) {
    case "typed_parameter":
      return { ...patternOf2(parts(node)[0], to), type: typeOf2(field3(node, "type")) };
    case "default_parameter":
    case "typed_default_parameter":
      return {
        ...name(field3(node, "name")?.text ?? ""),
        type: typeOf2(field3(node, "type")),
        fallback: to.code(field3(node, "value"))
      };
    case "list_splat_pattern":
    case "dictionary_splat_pattern":
      return { ...patternOf2(parts(node)[0], to), gathers: node.type === "list_splat_pattern" ? "items" : "entries" };
    case "pattern_list":
    case "tuple_pattern":
    case "list_pattern":
    case "tuple":
      return { kind: "items", items: parts(node).map((item) => patternOf2(item, to)) };
    case "as_pattern_target":
      return patternOf2(parts(node)[0], to);
    case "attribute":
      return member(to.code(field3(node, "object")), field3(node, "attribute")?.text ?? "");
    case "subscript":
      return { kind: "member", object: to.code(field3(node, "value")), key: to.code(field3(node, "subscript")) };
    default:
      return name(node?.text ?? "");
  }
}
function typeOf2(node) {
  const path = /^['"]?(?:(?:Optional|Annotated)\[)?([\w.]+)\s*(?:['"\],|]|$)/.exec(node?.text ?? "")?.[1];
  const [first2, ...rest2] = path?.split(".") ?? [];
  return first2 ? { kind: "typed", type: rest2.reduce(member, name(first2)) } : void 0;
}
function functionOf2(node, to) {
  const holder = node.parent?.type === "decorated_definition" ? node.parent : node;
  const decorators = holder === node ? [] : parts(holder).map((part) => part.text);
  const inClass = holder.parent?.parent?.type === "class_definition" ? holder.parent.parent : void 0;
  const head = {
    name: field3(node, "name")?.text ?? "",
    owner: field3(inClass, "name")?.text,
    receives: decorators.map((one) => RECEIVES[one]).find(Boolean) ?? "first",
    isGetter: decorators.some((one) => /^@[\w.]*property$/.test(one)),
    isRouted: decorators.some((one) => ROUTING_DECORATOR.test(one))
  };
  return to.function(node, head, () => {
    const params = parts(field3(node, "parameters")).filter(({ type }) => !type.endsWith("_separator"));
    const body = to.code(field3(node, "body"));
    return {
      params: params.map((param) => patternOf2(param, to)),
      body: node.type === "lambda" ? returning(body) : body
    };
  });
}
function definition(node, to) {
  const subject = field3(node, "definition") ?? node;
  const own = field3(subject, "name")?.text ?? "";
  const bases = parts(field3(subject, "superclasses")).filter(({ type }) => type !== "keyword_argument");
  const plain2 = subject.type === "class_definition" ? { kind: "class", name: own, bases: to.all(bases), members: to.all(parts(field3(subject, "body"))) } : functionOf2(subject, to);
  const value = parts(node).filter(({ type }) => type === "decorator").reduceRight(
    (inner3, one) => ({
      kind: "decorate",
      decorator: to.code(parts(one)[0]),
      subject: inner3,
      at: to.at(one)
    }),
    plain2
  );
  return assign(name(own), value);
}
function imports2(node) {
  const load2 = (specifier) => ({ kind: "import", specifier: text3(specifier) });
  const from = field3(node, "module_name")?.text;
  if (from !== void 0 && parts(node).some(({ type }) => type === "wildcard_import"))
    return { kind: "export", name: "*", value: load2(from) };
  return block(
    parts(node).slice(from === void 0 ? 0 : 1).map((one) => {
      const [path, alias] = [field3(one, "name")?.text ?? one.text, field3(one, "alias")?.text];
      if (from !== void 0) return assign(name(alias ?? path), member(load2(from), path), true);
      const top = path.split(".")[0] ?? path;
      return assign(name(alias ?? top), load2(alias ? path : top), true);
    })
  );
}
var RECEIVES, assign, outward;
var init_python_bindings = __esm({
  "src/factory/analysis/lower/python-bindings.ts"() {
    "use strict";
    init_code();
    init_lowering();
    RECEIVES = { "@staticmethod": "nothing", "@classmethod": "class" };
    assign = (target, value, lazy = false) => ({
      kind: "assign",
      target,
      value,
      declares: "function",
      lazy
    });
    outward = (node) => block(parts(node).map((one) => declare2(name(`outer ${one.text}`), text3(""))));
  }
});

// src/factory/analysis/lower/python.ts
function itemOf2(node, to) {
  if (node.type === "list_splat") return { value: inner2(node, to), spread: "items" };
  if (node.type === "dictionary_splat") return { value: inner2(node, to), spread: "entries" };
  if (node.type === "pair") return { key: to.code(field3(node, "key")), value: to.code(field3(node, "value")) };
  if (node.type !== "keyword_argument") return { value: to.code(node) };
  const key = field3(node, "name")?.text ?? "";
  return { key: text3(key), value: named2(to.code(field3(node, "value")), key) };
}
function call2(node, to) {
  const [callee, holder] = [field3(node, "function"), field3(node, "arguments")];
  const given = holder?.type === "argument_list" ? parts(holder) : holder ? [holder] : [];
  if (callee?.text === "super") return name("super");
  if (/^(importlib\.)?import_module$/.test(callee?.text ?? "")) return { kind: "import", specifier: to.code(given[0]) };
  if (callee?.text === "getattr") return { kind: "member", object: to.code(given[0]), key: to.code(given[1]) };
  if (callee?.text === "setattr")
    return assign({ kind: "member", object: to.code(given[0]), key: to.code(given[1]) }, to.code(given[2]));
  return to.call(
    node,
    callee,
    given.map((one) => itemOf2(one, to)),
    given[0]
  );
}
function assignment2(node, to) {
  const left = field3(node, "left") ?? field3(node, "name");
  const given = field3(node, "right") ?? field3(node, "value");
  const key = field3(left, "attribute")?.text ?? left?.text ?? "";
  const value = named2(to.code(given), key);
  const target = { ...patternOf2(left, to), type: typeOf2(field3(node, "type")) };
  const operator = field3(node, "operator")?.text;
  to.assigned(key, target.kind !== "name" || !!operator);
  if (!operator) return assign(target, value);
  return assign(
    target,
    operator === "|=" ? merged(to.code(left), value) : { kind: "concat", parts: [to.code(left), value] }
  );
}
function conditions(node, to) {
  const clauses = [node, ...parts(node).filter(({ type }) => type === "elif_clause" || type === "else_clause")];
  return clauses.reduceRight(
    (no, clause) => clause.type === "else_clause" ? to.code(field3(clause, "body")) : { kind: "branch", test: to.code(field3(clause, "condition")), yes: to.code(field3(clause, "consequence")), no },
    NOTHING
  );
}
function cases2(node, to) {
  const left = to.code(field3(node, "subject"));
  return parts(field3(node, "body")).reduceRight((no, clause) => {
    const literal5 = parts(parts(clause)[0])[0];
    const test = literal5?.type === "string" ? { kind: "equals", left, right: to.code(literal5) } : NOTHING;
    return { kind: "branch", test, yes: to.code(field3(clause, "consequence")), no };
  }, NOTHING);
}
function comprehension(node, to) {
  const [result, ...clauses] = parts(node);
  const isPair2 = result?.type === "pair";
  const loop2 = clauses.reduceRight(
    (body, clause) => clause.type === "if_clause" ? { kind: "branch", test: inner2(clause, to), yes: body, no: NOTHING } : { kind: "each", target: patternOf2(field3(clause, "left"), to), of: to.code(field3(clause, "right")), body },
    { kind: "yield", value: isPair2 ? list2(result, to) : to.code(result) }
  );
  return { kind: "collect", into: isPair2 ? "object" : "list", loop: loop2 };
}
function attempt3(node, to) {
  const clauses = (type) => to.all(
    parts(node).filter((part) => part.type === type).flatMap((part) => parts(part).slice(-1))
  );
  const body = block([to.code(field3(node, "body")), ...clauses("else_clause")]);
  return { kind: "try", body, rescue: clauses("except_clause"), after: block(clauses("finally_clause")) };
}
function lowerPython(file2, root) {
  const to = new Lowering(file2, "python", RULES2);
  return to.finish(root, to.all(parts(root)));
}
var inner2, list2, concat, merged, RULES2;
var init_python = __esm({
  "src/factory/analysis/lower/python.ts"() {
    "use strict";
    init_code();
    init_lowering();
    init_python_bindings();
    inner2 = (node, to) => to.code(parts(node)[0]);
    list2 = (node, to) => ({ kind: "list", items: parts(node).map((one) => itemOf2(one, to)) });
    concat = (node, to) => ({ kind: "concat", parts: to.all(parts(node)) });
    merged = (...both) => ({
      kind: "object",
      items: both.map((value) => ({ value, spread: "entries" }))
    });
    RULES2 = {
      identifier(node, to) {
        to.use(node.text);
        return name(node.text);
      },
      attribute(node, to) {
        const [on2, key] = [to.code(field3(node, "object")), field3(node, "attribute")?.text ?? ""];
        to.use(key, on2);
        return member(on2, key);
      },
      subscript: (node, to) => ({
        kind: "member",
        object: to.code(field3(node, "value")),
        key: to.code(field3(node, "subscript"))
      }),
      true: () => ({ kind: "constant", truthy: true }),
      false: () => ({ kind: "constant", truthy: false }),
      none: () => ({ kind: "constant", truthy: false }),
      integer: (node) => ({ kind: "constant", truthy: Number(node.text) !== 0, number: Number(node.text) }),
      string: (node, to) => ({
        kind: "concat",
        parts: [
          text3("", to.at(node)),
          ...parts(node).slice(1, -1).map((part) => part.type === "interpolation" ? inner2(part, to) : text3(unescaped(part.text)))
        ]
      }),
      concatenated_string: concat,
      binary_operator: (node, to) => field3(node, "operator")?.text === "|" ? merged(...to.all(parts(node))) : {
        kind: "concat",
        parts: [...to.all(parts(node)), ...field3(node, "operator")?.text === "+" ? [] : [NOTHING]]
      },
      boolean_operator: (node, to) => ({
        kind: field3(node, "operator")?.text === "and" ? "and" : "or",
        left: to.code(field3(node, "left")),
        right: to.code(field3(node, "right"))
      }),
      comparison_operator: (node, to) => comparison(node.child(1)?.text ?? "", inner2(node, to), to.code(parts(node)[1])),
      not_operator: (node, to) => ({ kind: "not", value: inner2(node, to) }),
      conditional_expression(node, to) {
        const [yes, test, no] = parts(node);
        return { kind: "branch", test: to.code(test), yes: to.code(yes), no: to.code(no) };
      },
      parenthesized_expression: inner2,
      await: inner2,
      // A context manager or a dependency hands over what it yields, and goes on afterwards.
      yield: (node, to) => ({ kind: "branch", test: NOTHING, yes: returning(inner2(node, to)), no: NOTHING }),
      call: call2,
      list: list2,
      tuple: list2,
      set: list2,
      expression_list: list2,
      dictionary: (node, to) => ({ kind: "object", items: parts(node).map((one) => itemOf2(one, to)) }),
      list_comprehension: comprehension,
      set_comprehension: comprehension,
      generator_expression: comprehension,
      dictionary_comprehension: comprehension,
      lambda: functionOf2,
      function_definition: definition,
      class_definition: definition,
      decorated_definition: definition,
      import_statement: imports2,
      import_from_statement: imports2,
      global_statement: outward,
      nonlocal_statement: outward,
      assignment: assignment2,
      augmented_assignment: assignment2,
      named_expression: assignment2,
      as_pattern: (node, to) => assign(patternOf2(field3(node, "alias"), to), inner2(node, to)),
      block: (node, to) => block(to.all(parts(node))),
      expression_statement: (node, to) => block(to.all(parts(node))),
      if_statement: conditions,
      match_statement: cases2,
      try_statement: attempt3,
      for_statement: (node, to) => block([
        {
          kind: "each",
          target: patternOf2(field3(node, "left"), to),
          of: to.code(field3(node, "right")),
          body: to.code(field3(node, "body"))
        },
        { kind: "loop", test: NOTHING, body: to.code(field3(node, "alternative")) }
      ]),
      while_statement: (node, to) => ({
        kind: "loop",
        test: to.code(field3(node, "condition")),
        body: to.code(field3(node, "body"))
      }),
      return_statement: (node, to) => returning(inner2(node, to)),
      raise_statement: (node, to) => block([inner2(node, to), { kind: "leave", from: "function" }]),
      break_statement: () => ({ kind: "leave", from: "loop" }),
      continue_statement: () => ({ kind: "leave", from: "loop" })
    };
  }
});

// src/factory/analysis/programs.ts
function pythonResolver(sources3) {
  const folders = new Set(
    sources3.files.filter((file2) => file2.endsWith(".py")).flatMap((file2) => upward(dirname6(file2)))
  );
  const isPackage = (folder2) => sources3.has(join12(folder2, "__init__.py"));
  return (from, specifier) => {
    const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
    const above = upward(dirname6(from));
    const starts = above.filter((folder2) => folder2 === "." || !isPackage(folder2)).flatMap((folder2) => [folder2, join12(folder2, "src")]);
    const roots = dots > 0 ? above.slice(dots - 1, dots) : starts;
    const paths = roots.map((root) => join12(root, ...specifier.slice(dots).split(".")));
    const file2 = paths.flatMap((path) => [join12(path, "__init__.py"), `${path}.py`]).find((one) => sources3.has(one) && (dots > 0 || one !== from));
    if (file2) return { file: file2 };
    if (paths.some((path) => folders.has(path))) return "folder";
    const top = specifier.split(".")[0] ?? "";
    return dots > 0 || top !== "autonoma" && roots.some((root) => folders.has(join12(root, top))) ? "unresolved" : "package";
  };
}
function programsOf(sources3) {
  const inJavaScript = createResolver(sources3);
  const inPython = pythonResolver(sources3);
  return {
    program: memo((file2) => {
      const root = isFollowed(file2) ? sources3.tree(file2) : void 0;
      return root && (file2.endsWith(".py") ? lowerPython : lowerJavaScript)(file2, root);
    }),
    resolve(from, specifier) {
      if (from.endsWith(".py")) return inPython(from, specifier);
      const file2 = inJavaScript(specifier, from);
      if (file2) return { file: file2 };
      return APP_SPECIFIER.test(specifier) ? "unresolved" : "package";
    }
  };
}
var import_node_path15, dirname6, join12, APP_SPECIFIER, isFollowed, upward;
var init_programs = __esm({
  "src/factory/analysis/programs.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    init_resolve();
    init_memo();
    init_parser();
    init_javascript();
    init_python();
    ({ dirname: dirname6, join: join12 } = import_node_path15.posix);
    APP_SPECIFIER = /^([./~#$]|@\/|src\/)/;
    isFollowed = (file2) => /^(typescript|tsx|python)$/.test(languageOf(file2) ?? "");
    upward = (folder2) => folder2 === "." ? ["."] : [folder2, ...upward(dirname6(folder2))];
  }
});

// src/factory/analysis/run/values.ts
function derive({ origin, package: from, path, model, texts: texts2 }, ...more) {
  return { ...opaque(origin, ...path.slice(-12), ...more), package: from, model, texts: texts2 };
}
function either(values) {
  const options = [...new Set(values.flatMap(optionsOf))];
  if (options.length > MOST_OPTIONS) return unknown6();
  return options.length > 1 ? { kind: "either", options } : options[0] ?? BLANK;
}
function usable(value) {
  const real = optionsOf(value).filter(({ kind }) => kind !== "constant");
  return real.length > 0 ? real : [BLANK];
}
function truthOf(value) {
  const truths = optionsOf(value).map(
    (one) => one.kind === "constant" ? one.truthy : one.kind === "function" || one.kind === "class" || void 0
  );
  return truths.every((truth2) => truth2 === truths[0]) ? truths[0] : void 0;
}
function keyOf2(value) {
  if (value.kind === "constant") return value.number?.toString();
  return value.kind === "text" && value.exact ? value.text : void 0;
}
function changeable(value) {
  return value.kind === "constant" ? BLANK : value.kind === "text" ? either([value, BLANK]) : value;
}
function read(entries, key) {
  const slot = entries.get(key);
  if (typeof slot !== "function") return slot;
  entries.set(key, unknown6(key));
  const value = slot();
  entries.set(key, value);
  return value;
}
function entriesOf2({ entries }) {
  return [...entries.keys()].map((key) => [key, read(entries, key) ?? BLANK]);
}
function allOf({ items, keywords }) {
  return [...items, ...keywords ? entriesOf2(keywords).map(([, value]) => value) : []];
}
function textsIn(args) {
  const inside = (value) => value.kind === "object" ? ["sql", "text", "query"].flatMap((key) => read(value.entries, key) ?? []) : value.kind === "list" ? value.items : [value];
  return allOf(args).flatMap(optionsOf).flatMap(inside).flatMap(optionsOf).flatMap((one) => one.kind === "text" ? [one] : one.kind === "opaque" ? one.texts ?? [] : []);
}
function inherits(child, parent) {
  const own = child?.kind === "object" ? child.instanceOf : child;
  return own === parent || own?.kind === "class" && own.bases.some((base) => inherits(base, parent));
}
var MOST_OPTIONS, BLANK, ABSENT, opaque, unknown6, mapping, listOf, exactText, optionsOf;
var init_values2 = __esm({
  "src/factory/analysis/run/values.ts"() {
    "use strict";
    MOST_OPTIONS = 64;
    BLANK = { kind: "constant" };
    ABSENT = { kind: "constant", truthy: false, isAbsent: true };
    opaque = (origin, ...path) => ({
      kind: "opaque",
      origin,
      path,
      entries: /* @__PURE__ */ new Map()
    });
    unknown6 = (...path) => opaque("unknown", ...path);
    mapping = (entries = [], open = false) => ({
      kind: "object",
      entries: new Map(entries),
      open
    });
    listOf = (items, open = false) => ({ kind: "list", items, open });
    exactText = (text4) => ({ kind: "text", text: text4, exact: true });
    optionsOf = (value) => value.kind === "either" ? value.options : [value];
  }
});

// src/factory/analysis/run/members.ts
function withSelf(machine, found, self) {
  if (found.kind === "either") return either(found.options.map((one) => withSelf(machine, one, self)));
  if (found.kind !== "function" || found.self || found.code.receives === "nothing") return found;
  const { receives, isGetter } = found.code;
  if (receives === "first" && !(self.kind === "object" && self.instanceOf)) return found;
  const method = { ...found, self: receives === "class" && self.kind === "object" ? self.instanceOf : self };
  return isGetter ? enter(machine, method, { items: [] }) : method;
}
function declaredIn(owner2, key) {
  if (owner2.kind !== "class") return void 0;
  return read(owner2.entries, key) ?? owner2.bases.map((base) => declaredIn(base, key)).find(Boolean);
}
function outsideBase(owner2) {
  if (owner2.kind === "class") return owner2.bases.map(outsideBase).find(Boolean);
  return owner2.kind === "opaque" && owner2.origin !== "global" && !/^(abc|typing)$/.test(owner2.package ?? "") ? owner2 : void 0;
}
function inherited(machine, owner2, key, self) {
  const found = declaredIn(owner2, key);
  if (found) return withSelf(machine, found, self);
  const base = outsideBase(owner2);
  if (base?.kind !== "opaque") return unknown6(owner2.code.name, key);
  return { ...derive(base, owner2.code.name, key), model: owner2 };
}
function memberOfOne(machine, holder, key) {
  switch (holder.kind) {
    case "module":
      return exportOf(machine, holder.file, key) ?? unknown6(key);
    case "package":
      return memberOfPackage(machine, holder, key);
    case "class":
      if (/^(name|__name__)$/.test(key) && !declaredIn(holder, key)) return exactText(holder.code.name);
      return key === "prototype" ? holder : inherited(machine, holder, key, holder);
    case "super":
      return inherited(machine, { ...holder.of, entries: /* @__PURE__ */ new Map() }, key, holder.self);
    case "object": {
      const own = read(holder.entries, key);
      if (own) return own.kind === "function" && own.code.receives === "first" ? own : withSelf(machine, own, holder);
      if (holder.instanceOf) return inherited(machine, holder.instanceOf, key, holder);
      return holder.open ? unknown6(key) : BLANK;
    }
    case "opaque":
      if (!holder.entries.has(key)) holder.entries.set(key, derive(holder, key));
      return withSelf(machine, read(holder.entries, key) ?? BLANK, holder);
    case "list":
      return /^\d+$/.test(key) ? holder.items[Number(key)] ?? (holder.open ? unknown6() : BLANK) : opaque("global", key);
    case "text":
      return opaque("global", key);
    default:
      return unknown6(key);
  }
}
function memberOf(machine, value, key) {
  return either(
    usable(value).map((holder) => {
      if (key !== void 0) return memberOfOne(machine, holder, key);
      if (holder.kind === "list") return either(holder.open ? [...holder.items, unknown6()] : holder.items);
      return holder.kind === "opaque" ? derive(holder, "[\u2026]") : holder.kind === "text" ? BLANK : unknown6("[\u2026]");
    })
  );
}
function store(machine, entries, key, value) {
  const old = machine.run.unsure > 0 ? read(entries, key) : void 0;
  entries.set(key, old ? either([old, value]) : value);
}
function setMember(machine, target, key, value) {
  for (const holder of usable(unwrap(machine, target))) {
    if (holder.kind === "list") holder.items.push(value);
    else if (key === void 0 && holder.kind === "object") holder.open = true;
    else if (key !== void 0 && "entries" in holder) store(machine, holder.entries, key, value);
  }
}
var init_members = __esm({
  "src/factory/analysis/run/members.ts"() {
    "use strict";
    init_calls();
    init_modules();
    init_values2();
  }
});

// src/factory/analysis/run/scope.ts
var Scope;
var init_scope = __esm({
  "src/factory/analysis/run/scope.ts"() {
    "use strict";
    Scope = class _Scope {
      names = /* @__PURE__ */ new Map();
      module;
      parent;
      /** The scope of the enclosing function, or of the file. */
      home;
      /** The class that this is inside of. */
      inClass;
      /** A method does not see the names in its class's body. */
      hidesFromFunctions = false;
      constructor(module2, parent, isBlock = false) {
        this.module = module2;
        this.parent = parent;
        this.home = isBlock && parent ? parent.home : this;
        this.inClass = parent?.inClass;
      }
      block() {
        return new _Scope(this.module, this, true);
      }
      holderOf(name2) {
        return this.names.has(name2) ? this : this.parent?.holderOf(name2);
      }
    };
  }
});

// src/factory/analysis/run/evaluate.ts
function lookUp2(machine, name2, scope) {
  const holder = scope.holderOf(name2);
  const { module: module2 } = scope;
  const starred = holder || module2.program.language !== "python" ? void 0 : fromStars(machine, module2, name2);
  return (holder && read(holder.names, name2)) ?? starred ?? opaque("global", name2);
}
function objectOf(machine, items, scope) {
  const result = mapping();
  for (const { key, value, spread: spread2 } of items) {
    const name2 = key && keyOf2(evaluate(machine, key, scope));
    const given = evaluate(machine, value, scope);
    if (spread2) spreadInto(machine, result, given);
    else if (name2 === void 0) result.open = true;
    else result.entries.set(name2, scope.module.program.reassigned.has(name2) ? changeable(given) : given);
  }
  machine.run.watcher.made?.(result);
  return result;
}
function listFrom(machine, items, scope) {
  const lists = items.map(({ value, spread: spread2 }) => {
    const given = evaluate(machine, value, scope);
    return spread2 ? itemsOf(machine, given) : listOf([given]);
  });
  return listOf(
    lists.flatMap((one) => one.items),
    lists.some(({ open }) => open)
  );
}
function append(start3, part) {
  if (part.kind !== "text") return { ...start3, text: `${start3.text}?`, exact: false };
  const at = BEFORE_TABLE.test(start3.text) ? part.at ?? start3.at : start3.at ?? part.at;
  return { kind: "text", text: (start3.text + part.text).slice(0, 4e3), exact: start3.exact && part.exact, at };
}
function concat2(parts2) {
  if (parts2.every(({ kind }) => kind === "list"))
    return listOf(parts2.flatMap((part) => part.kind === "list" ? part.items : []));
  let texts2 = [{ kind: "text", text: "", exact: true }];
  for (const part of parts2)
    texts2 = optionsOf(part).flatMap((one) => texts2.map((start3) => append(start3, one))).slice(0, MOST_TEXTS);
  return either(texts2);
}
function classFrom(machine, code, outer) {
  const scope = new Scope(outer.module, outer);
  const body = new Scope(outer.module, scope);
  const bases = code.bases.flatMap((base) => usable(evaluate(machine, base, outer)));
  const made = { kind: "class", code, scope, bases, entries: body.names };
  scope.inClass = body.inClass = made;
  scope.names.set(code.name, made);
  body.hidesFromFunctions = true;
  evaluateAll(machine, code.members, body);
  return made;
}
function decorated(machine, { decorator: decorator2, subject, at }, scope) {
  const [wrapper, value] = [evaluate(machine, decorator2, scope), evaluate(machine, subject, scope)];
  if (wrapper.kind !== "function") return value;
  return call3(
    machine,
    wrapper,
    { items: [value] },
    { kind: "call", callee: decorator2, args: [], label: wrapper.code.name, names: [], at }
  );
}
function evaluate(machine, code, scope) {
  const get = (inner3) => evaluate(machine, inner3, scope);
  if (!machine.mayGoOn()) return unknown6();
  switch (code.kind) {
    case "name":
      return lookUp2(machine, code.name, scope);
    case "text":
      return { kind: "text", text: code.text, exact: true, at: code.at };
    case "constant":
      return code.truthy === void 0 ? BLANK : code;
    case "concat":
      return concat2(code.parts.map(get));
    case "group":
      for (const value of code.parts.map(get)) machine.run.watcher.mentioned?.(value);
      return opaque("global");
    case "member":
      return memberOf(machine, get(code.object), keyOf2(get(code.key)));
    case "call":
      return evaluateCall(machine, code, scope);
    case "function":
      return { kind: "function", code, scope: scope.hidesFromFunctions ? scope.parent ?? scope : scope };
    case "class":
      return classFrom(machine, code, scope);
    case "decorate":
      return decorated(machine, code, scope);
    case "object":
      return objectOf(machine, code.items, scope);
    case "list":
      return listFrom(machine, code.items, scope);
    case "import": {
      const specifier = keyOf2(get(code.specifier));
      return specifier === void 0 ? unknown6() : importFrom(machine, scope.module.program.file, specifier);
    }
    case "typed":
      return instanceOf(machine, get(code.type));
    case "assign": {
      const { target, value, declares, lazy } = code;
      if (lazy && target.kind === "name") {
        bindLater(scope, target.name, declares, () => get(value));
        return BLANK;
      }
      const given = get(value);
      bind(machine, target, given, scope, declares);
      return given;
    }
    case "export":
      if (code.name === "*") scope.module.stars.push(get(code.value));
      else scope.module.exports.set(code.name, () => get(code.value));
      return BLANK;
    case "equals": {
      const [left, right] = [keyOf2(get(code.left)), keyOf2(get(code.right))];
      return left === void 0 || right === void 0 ? BLANK : { kind: "constant", truthy: left === right };
    }
    case "not": {
      const truth2 = truthOf(get(code.value));
      return truth2 === void 0 ? BLANK : { kind: "constant", truthy: !truth2 };
    }
    case "leave":
      if (code.value) machine.frame.returned.push(get(code.value));
      machine.frame.left = code.from;
      return BLANK;
    case "collect": {
      const [own, gathered] = [scope.block(), listOf([])];
      own.names.set("#gathered", gathered);
      evaluate(machine, code.loop, own);
      return code.into === "list" ? gathered : fromPairs(machine, gathered);
    }
    case "yield":
      lookUp2(machine, "#gathered", scope).items.push(get(code.value));
      return BLANK;
    case "block":
      return evaluateAll(machine, code.body, code.scoped ? scope.block() : scope);
    case "branch":
      return branch(machine, code, scope);
    case "and":
    case "or":
      return logic(machine, code, scope);
    case "each":
      return each2(machine, code, scope);
    case "loop":
      return loop(machine, code, scope);
    case "try":
      return attempt4(machine, code, scope);
  }
}
var BEFORE_TABLE, MOST_TEXTS;
var init_evaluate = __esm({
  "src/factory/analysis/run/evaluate.ts"() {
    "use strict";
    init_bind();
    init_calls();
    init_collections();
    init_control();
    init_members();
    init_modules();
    init_scope();
    init_values2();
    BEFORE_TABLE = /\b(into|update|from)\s+["`[]?$/i;
    MOST_TEXTS = 8;
  }
});

// src/factory/analysis/run/control.ts
function evaluateAll(machine, body, scope) {
  let last = BLANK;
  for (const code of body) if (!machine.frame.left) last = evaluate(machine, code, scope);
  return last;
}
function anyOf(machine, ways) {
  const { frame } = machine;
  const ends = ways.map((way) => {
    frame.left = void 0;
    return { value: way(), left: frame.left };
  });
  const left = ends.map((end) => end.left);
  frame.left = left.includes(void 0) ? void 0 : left.includes("loop") ? "loop" : "function";
  return either(ends.map(({ value }) => value));
}
function branch(machine, { test, yes, no }, scope) {
  const truth2 = truthOf(evaluate(machine, test, scope));
  if (truth2 !== void 0) return evaluate(machine, truth2 ? yes : no, scope);
  return machine.under(
    "unsure",
    () => anyOf(
      machine,
      [yes, no].map((code) => () => evaluate(machine, code, scope))
    )
  );
}
function logic(machine, { kind, left, right }, scope) {
  const first2 = evaluate(machine, left, scope);
  const truth2 = truthOf(first2);
  if (truth2 !== void 0) return truth2 === (kind === "or") ? first2 : evaluate(machine, right, scope);
  const second = machine.under("unsure", () => evaluate(machine, right, scope));
  return truthOf(second) === (kind === "or") && second.kind === "constant" ? second : either([kind === "or" ? first2 : BLANK, second]);
}
function perhaps(machine, work) {
  machine.under("unsure", work);
  machine.frame.left = void 0;
}
function each2(machine, { target, of, body }, scope) {
  if (of.kind === "list" && of.items.length === 0) return BLANK;
  const { items, open } = itemsOf(machine, evaluate(machine, of, scope));
  const once3 = (item) => {
    const own = scope.block();
    bind(machine, target, item, own, "block");
    evaluate(machine, body, own);
  };
  if (items.length === 0) perhaps(machine, () => once3(BLANK));
  for (const item of items) {
    if (open) perhaps(machine, () => once3(item));
    else once3(item);
    if (machine.frame.left === "function") break;
    machine.frame.left = void 0;
  }
  return BLANK;
}
function loop(machine, { test, body }, scope) {
  if (truthOf(evaluate(machine, test, scope)) !== false) perhaps(machine, () => evaluate(machine, body, scope));
  return BLANK;
}
function attempt4(machine, { body, rescue, after }, scope) {
  const rescued = (code) => () => machine.under("unsure", () => machine.under("rescuing", () => evaluate(machine, code, scope)));
  anyOf(machine, [() => evaluate(machine, body, scope), ...rescue.map(rescued)]);
  const { left } = machine.frame;
  machine.frame.left = void 0;
  evaluate(machine, after, scope);
  machine.frame.left ??= left;
  return BLANK;
}
var init_control = __esm({
  "src/factory/analysis/run/control.ts"() {
    "use strict";
    init_bind();
    init_collections();
    init_evaluate();
    init_values2();
  }
});

// src/factory/analysis/run/modules.ts
function load(machine, file2) {
  if (machine.modules.has(file2)) return machine.modules.get(file2);
  const program = machine.programs.program(file2);
  const module2 = program && { program, exports: /* @__PURE__ */ new Map(), stars: [] };
  machine.modules.set(file2, module2);
  if (!module2) return void 0;
  const outer = new Scope(module2);
  module2.scope = new Scope(module2, outer);
  if (module2.program.language === "javascript") {
    const exports3 = mapping();
    outer.names.set("exports", exports3).set("module", mapping([["exports", exports3]]));
  }
  const handedOut = [];
  machine.handedOut.set(file2, handedOut);
  const watcher = { ...machine.loading, outside: (_callee, args) => handedOut.push(...allOf(args)) };
  machine.watch(watcher, () => evaluateAll(machine, module2.program.body, module2.scope));
  return module2;
}
function importFrom(machine, from, specifier) {
  const found = machine.programs.resolve(from, specifier);
  if (found === "package") return { ...opaque("package"), package: specifier };
  if (found === "unresolved") return { ...unknown6(), package: specifier };
  const file2 = found === "folder" ? void 0 : found.file;
  return file2 && !from.endsWith(".py") ? { kind: "module", file: file2 } : { kind: "package", specifier, from, file: file2 };
}
function commonJs({ scope }) {
  const holder = scope.parent && read(scope.parent.names, "module");
  return holder?.kind === "object" ? read(holder.entries, "exports") : void 0;
}
function exportOf(machine, file2, key, seen = /* @__PURE__ */ new Set()) {
  const module2 = seen.has(file2) ? void 0 : load(machine, file2);
  if (!module2) return void 0;
  seen.add(file2);
  const own = read(module2.program.language === "python" ? module2.scope.names : module2.exports, key);
  if (own) return own;
  const starred = fromStars(machine, module2, key, seen);
  const whole = starred || module2.exports.size > 0 ? void 0 : commonJs(module2);
  if (!whole) return starred;
  const isListed = whole.kind === "object" && whole.entries.has(key);
  if (key === "default" && !isListed) return whole;
  return isListed || whole.kind !== "object" || whole.instanceOf ? memberOf(machine, whole, key) : void 0;
}
function fromStars(machine, { stars }, key, seen = /* @__PURE__ */ new Set()) {
  for (const star of stars) {
    const value = "file" in star && star.file && exportOf(machine, star.file, key, seen);
    if (value) return value;
  }
  const outside = stars.find(({ kind }) => kind === "opaque");
  return outside && memberOf(machine, outside, key);
}
function memberOfPackage(machine, { specifier, from, file: file2 }, key) {
  const inner3 = specifier.endsWith(".") ? specifier + key : `${specifier}.${key}`;
  const own = file2 === void 0 ? void 0 : exportOf(machine, file2, key);
  if (own && !(own.kind === "opaque" && own.origin === "unknown")) return own;
  const found = machine.programs.resolve(from, inner3);
  return found === "package" || found === "unresolved" ? own ?? unknown6(key) : importFrom(machine, from, inner3);
}
function unwrap(machine, value, seen = /* @__PURE__ */ new Set()) {
  if (value.kind === "either") return either(optionsOf(value).map((one) => unwrap(machine, one)));
  if (value.kind !== "module") return value;
  const module2 = seen.has(value.file) ? void 0 : load(machine, value.file);
  if (!module2) return unknown6();
  seen.add(value.file);
  if (module2.exports.size + module2.stars.length === 0) return unwrap(machine, commonJs(module2) ?? unknown6(), seen);
  const starred = module2.stars.map((star) => unwrap(machine, star, seen));
  const entries = starred.flatMap((star) => star.kind === "object" ? [...star.entries] : []);
  return mapping(
    [...entries, ...module2.exports],
    starred.some(({ kind }) => kind !== "object")
  );
}
var init_modules = __esm({
  "src/factory/analysis/run/modules.ts"() {
    "use strict";
    init_control();
    init_members();
    init_scope();
    init_values2();
  }
});

// src/factory/analysis/run/collections.ts
function itemsOf(machine, value) {
  const lists = usable(unwrap(machine, value)).map((one) => {
    if (one.kind === "list") return one;
    if (one.kind === "opaque") return listOf([derive(one)], true);
    if (one.kind === "object" && one.isMap) return pairsOf(machine, one);
    if (one.kind === "object") return listOf([...one.entries.keys()].map(exactText), one.open);
    return listOf([one.kind === "text" ? BLANK : unknown6()], true);
  });
  return listOf(
    lists.flatMap(({ items }) => items),
    lists.length > 1 || lists.some(({ open }) => open)
  );
}
function pairsOf(machine, value) {
  const pairs = usable(unwrap(machine, value)).flatMap((one) => {
    if (one.kind !== "object") return [listOf([BLANK, one.kind === "opaque" ? derive(one) : unknown6()])];
    const known = [...one.entries.keys()].map((key) => listOf([exactText(key), read(one.entries, key) ?? BLANK]));
    return one.open ? [...known, listOf([BLANK, unknown6()])] : known;
  });
  return listOf(pairs);
}
function fromPairs(machine, value) {
  const result = mapping();
  for (const pair of itemsOf(machine, value).items.flatMap(usable)) {
    const [key, item] = pair.kind === "list" ? pair.items : [];
    const name2 = key && keyOf2(key);
    const old = name2 === void 0 ? void 0 : read(result.entries, name2);
    if (name2 === void 0 || !item) result.open = true;
    else result.entries.set(name2, old ? either([old, item]) : item);
  }
  return result;
}
function spreadInto(machine, target, source) {
  const options = usable(unwrap(machine, source));
  const isCertain = source.kind !== "either";
  for (const one of options) {
    if (one.kind !== "object") {
      target.open ||= one.kind === "opaque" && one.origin !== "input";
      continue;
    }
    target.open ||= one.open;
    for (const [key, slot] of one.entries) {
      const old = isCertain ? void 0 : read(target.entries, key);
      target.entries.set(key, old ? either([old, read(one.entries, key) ?? BLANK]) : slot);
    }
  }
  return target;
}
function joined(first2, second) {
  if (!first2) return second;
  const keywords = mapping([...first2.keywords?.entries ?? [], ...second.keywords?.entries ?? []]);
  return { items: [...first2.items, ...second.items], keywords, open: first2.open || second.open };
}
var init_collections = __esm({
  "src/factory/analysis/run/collections.ts"() {
    "use strict";
    init_modules();
    init_values2();
  }
});

// src/factory/analysis/run/bind.ts
function holderFor(scope, name2, declares) {
  if (declares === "block" || declares === "type") return scope;
  if (declares === "function" && !scope.holderOf(`outer ${name2}`)) return scope.home;
  return scope.holderOf(name2) ?? scope.module.scope;
}
function bindLater(scope, name2, declares, work) {
  const { names } = holderFor(scope, name2, declares);
  if (declares !== "type" || !names.has(name2)) names.set(name2, work);
}
function completed(machine, { fallback, type }, given, scope) {
  const isMissing = given.kind === "constant" && (given === BLANK || given.isAbsent);
  const value = fallback && isMissing ? evaluate(machine, fallback, scope) : given;
  const isVague = value.kind === "constant" || value.kind === "opaque" && value.origin === "unknown";
  if (!type || !isVague) return value;
  const typed = evaluate(machine, type, scope);
  return typed.kind === "object" || typed.kind === "opaque" && typed.origin === "package" ? typed : value;
}
function bind(machine, pattern, given, scope, declares) {
  const value = completed(machine, pattern, given, scope);
  const { reassigned } = scope.module.program;
  if (pattern.kind === "name") {
    const { names } = holderFor(scope, pattern.name, declares);
    const kept = reassigned.has(pattern.name) ? changeable(value) : value;
    if (declares === "block") names.set(pattern.name, kept);
    else store(machine, names, pattern.name, kept);
  } else if (pattern.kind === "member") {
    const holder = evaluate(machine, pattern.object, scope);
    setMember(machine, holder, keyOf2(evaluate(machine, pattern.key, scope)), changeable(value));
  } else if (pattern.kind === "items") {
    const rows = optionsOf(value).map((one) => itemsOf(machine, one));
    pattern.items.forEach((item, index) => {
      const own = rows.map(
        ({ items, open }) => item.gathers ? listOf(items.slice(index), open) : items[index] ?? (open ? items.at(-1) : void 0) ?? BLANK
      );
      bind(machine, item, either(own), scope, declares);
    });
  } else {
    bindFields(machine, pattern, value, scope, declares);
  }
}
function bindFields(machine, { fields, rest: rest2 }, value, scope, declares) {
  const keys = fields.map(({ key }) => keyOf2(evaluate(machine, key, scope)));
  fields.forEach(({ pattern }, index) => {
    const get = () => memberOf(machine, value, keys[index]);
    if (value.kind === "module" && pattern.kind === "name" && declares) bindLater(scope, pattern.name, declares, get);
    else bind(machine, pattern, get(), scope, declares);
  });
  if (!rest2) return;
  const others = value.kind === "object" ? mapping(
    [...value.entries].filter(([key]) => !keys.includes(key)),
    value.open
  ) : value;
  bind(machine, rest2, others, scope, declares);
}
var init_bind = __esm({
  "src/factory/analysis/run/bind.ts"() {
    "use strict";
    init_collections();
    init_evaluate();
    init_members();
    init_values2();
  }
});

// src/factory/analysis/run/builtins.ts
function mapped(list3, machine, { items: [callback] }, site) {
  const apply2 = (item) => call3(machine, callback ?? BLANK, { items: [item, BLANK, list3] }, site);
  if (list3.items.length > 0) return listOf(list3.items.map(apply2), list3.open);
  const isLiteral = site.callee.kind === "member" && site.callee.object.kind === "list";
  if (!isLiteral) machine.under("unsure", () => apply2(BLANK));
  return list3;
}
function afterCallback(list3, machine, args, site) {
  if (args.items[0]?.kind === "function") mapped(list3, machine, args, site);
  return listOf([...list3.items], list3.open);
}
function assigned(target, machine, args) {
  return target.kind === "object" ? merge(machine, target, rest(args)) : target;
}
function defined(first2, machine, args) {
  if (first2.kind !== "function" && !args.keywords) return first2;
  return merge(machine, mapping(first2 === BLANK ? [] : [["create", first2]]), { items: [], keywords: args.keywords });
}
function apply(table, name2, ...given) {
  return table.find(([names]) => names.test(name2))?.[1](...given);
}
function callMethod(machine, self, name2, args, site) {
  if (self.kind === "object" && self.entries.has(name2)) return void 0;
  const promised = apply(PROMISE, name2, self, machine, args, site);
  if (promised) return promised;
  if (self.kind === "list" || self.kind === "object" && self.isMap) machine.run.watcher.builtin?.(args, site);
  if (self.kind === "list") return apply(LIST, name2, self, machine, args, site);
  if (self.kind === "function") return apply(CLOSURE, name2, self, machine, args, site);
  if (self.kind === "text") return /^(format|strip|trim|replace)$/.test(name2) ? { ...self, exact: false } : void 0;
  if (self.kind === "opaque" && name2 === "bind") return self;
  if (self.kind === "opaque" && /^(call|apply)$/.test(name2) && self.path.length > 1)
    return call3(machine, self, rest(args), site);
  return self.kind === "object" && !self.instanceOf && !self.isShape ? apply(MAPPING, name2, self, machine, args, site) : void 0;
}
function callFunction(machine, callee, args, site) {
  if (callee.origin === "input" || callee.origin === "record") return void 0;
  const name2 = [callee.package, ...callee.path].filter(Boolean).join(".");
  return apply(FUNCTIONS, name2, args.items[0] ?? BLANK, machine, args, site);
}
var column, rest, sources, merge, flat, LIST, MAPPING, withSelf2, CLOSURE, PROMISE, FUNCTIONS;
var init_builtins = __esm({
  "src/factory/analysis/run/builtins.ts"() {
    "use strict";
    init_calls();
    init_collections();
    init_evaluate();
    init_members();
    init_values2();
    column = (pairs, index) => listOf(pairs.items.map((pair) => pair.kind === "list" && pair.items[index] || BLANK));
    rest = (args) => ({ ...args, items: args.items.slice(1) });
    sources = ({ items, keywords }) => keywords ? [...items, keywords] : items;
    merge = (machine, target, args) => sources(args).reduce(
      (all, one) => spreadInto(machine, all, one.kind === "list" ? fromPairs(machine, one) : one),
      target
    );
    flat = (machine, values) => values.flatMap((one) => one.kind === "list" ? itemsOf(machine, one).items : [one]);
    LIST = [
      [/^(map|forEach)$/, mapped],
      [
        /^flatMap$/,
        (list3, machine, args, site) => listOf(flat(machine, mapped(list3, machine, args, site).items), list3.open)
      ],
      [/^(filter|slice|splice|copy|sort|toSorted|reverse|toReversed)$/, afterCallback],
      [/^(find|findLast|pop|shift|at)$/, (...all) => either(afterCallback(...all).items)],
      [/^(concat|flat)$/, (list3, machine, { items }) => listOf(flat(machine, [...list3.items, ...items]), list3.open)],
      [
        /^(push|unshift|append|extend)$/,
        (list3, machine, { items }, { label: label2 }) => {
          list3.items.push(...label2.endsWith("extend") ? flat(machine, items) : items);
          return BLANK;
        }
      ],
      [/^join$/, (list3) => concat2([exactText(""), ...list3.items.flatMap((item) => [item, exactText(" ")]), BLANK])],
      [
        /^reduce(Right)?$/,
        (list3, machine, { items: [step = BLANK, start3 = BLANK] }, site) => (list3.items.length > 0 ? list3.items : [BLANK]).reduce(
          (sum3, item) => call3(machine, step, { items: [sum3, item, BLANK] }, site),
          start3
        )
      ]
    ];
    MAPPING = [
      [/^(items|entries)$/, (self, machine) => pairsOf(machine, self)],
      [/^keys$/, (self, machine) => column(pairsOf(machine, self), 0)],
      [/^values$/, (self, machine) => column(pairsOf(machine, self), 1)],
      [
        /^(get|pop)$/,
        (self, machine, { items: [key = BLANK, otherwise = BLANK] }) => either([memberOf(machine, self, keyOf2(key)), otherwise])
      ],
      [/^update$/, (self, machine, args) => merge(machine, self, args)],
      [/^copy$/, (self, machine) => spreadInto(machine, mapping(), self)],
      [
        /^(set|setdefault)$/,
        (self, machine, { items: [key = BLANK, value = BLANK] }, { label: label2 }) => {
          setMember(machine, self, keyOf2(key), value);
          return label2.endsWith("set") ? self : value;
        }
      ],
      [
        /^forEach$/,
        (self, machine, { items: [callback = BLANK] }, site) => listOf(
          pairsOf(machine, self).items.map(
            (pair) => call3(machine, callback, { items: itemsOf(machine, pair).items.toReversed() }, site)
          )
        )
      ],
      [/^(has|delete|clear|hasOwnProperty|toString)$/, () => opaque("global")]
    ];
    withSelf2 = (closure, { items: [self] }) => closure.code.receives === "this" && self?.kind !== "constant" ? { ...closure, self } : closure;
    CLOSURE = [
      [/^bind$/, (closure, _machine, args) => ({ ...withSelf2(closure, args), bound: joined(closure.bound, rest(args)) })],
      [/^call$/, (closure, machine, args, site) => call3(machine, withSelf2(closure, args), rest(args), site)],
      [
        /^apply$/,
        (closure, machine, args, site) => call3(machine, withSelf2(closure, args), itemsOf(machine, args.items[1] ?? listOf([])), site)
      ]
    ];
    PROMISE = [
      [
        /^then$/,
        (value, machine, { items: [next = BLANK, rescue] }, site) => {
          if (rescue) machine.under("rescuing", () => call3(machine, rescue, { items: [opaque("global")] }, site));
          return call3(machine, next, { items: [value] }, site);
        }
      ],
      [
        /^(catch|finally)$/,
        (value, machine, { items: [next = BLANK] }, site) => {
          const run19 = () => call3(machine, next, { items: [opaque("global")] }, site);
          if (!site.label.endsWith("finally")) return either([value, machine.under("rescuing", run19)]);
          run19();
          return value;
        }
      ]
    ];
    FUNCTIONS = [
      [/^Object\.entries$/, (value, machine) => pairsOf(machine, value)],
      [/^Object\.keys$/, (value, machine) => column(pairsOf(machine, value), 0)],
      [/^Object\.values$/, (value, machine) => column(pairsOf(machine, value), 1)],
      [/^Object\.fromEntries$/, (value, machine) => fromPairs(machine, value)],
      [/^Object\.assign$/, assigned],
      [/^Object\.create$/, (value, machine) => spreadInto(machine, mapping(), value)],
      [/^(Object\.(freeze|seal)|Promise\.(resolve|all)|structuredClone|list|tuple|sorted|reversed)$/, (value) => value],
      [/^Map$/, (value, machine) => ({ ...value === BLANK ? mapping() : fromPairs(machine, value), isMap: true })],
      [/^(dict|dataclasses\.replace|types\.SimpleNamespace)$/, (_value, machine, args) => merge(machine, mapping(), args)],
      [
        /^functools\.partial$/,
        (value, _machine, args) => value.kind === "function" ? { ...value, bound: joined(value.bound, rest(args)) } : value
      ],
      [/^(eval|exec|Function|Reflect\.\w+)$/, (_value, machine, args, site) => call3(machine, unknown6(), args, site)],
      [/(^|\.)(define_?factory|FactoryDefinition)$/i, defined]
    ];
  }
});

// src/factory/analysis/run/calls.ts
function evaluateCall(machine, site, scope) {
  const { callee } = site;
  const first2 = evaluate(machine, callee.kind === "member" ? callee.object : callee, scope);
  const key = callee.kind === "member" ? keyOf2(evaluate(machine, callee.key, scope)) : void 0;
  const named4 = site.args.filter((arg) => arg.key || arg.spread === "entries");
  const { items, open } = listFrom(
    machine,
    site.args.filter((arg) => !named4.includes(arg)),
    scope
  );
  const args = { items, open, keywords: named4.length > 0 ? objectOf(machine, named4, scope) : void 0 };
  if (callee.kind !== "member") return call3(machine, first2, args, site);
  return either(
    usable(first2).map(
      (holder) => key && callMethod(machine, holder, key, args, site) || call3(machine, memberOf(machine, holder, key), args, site)
    )
  );
}
function call3(machine, callee, args, site) {
  return either(
    usable(unwrap(machine, callee)).map(
      (one) => machine.run.watcher.call?.(one, args, site) ?? callOne(machine, one, args, site)
    )
  );
}
function callOne(machine, callee, args, site) {
  if (callee.kind === "function") return enter(machine, callee, args, site);
  if (callee.kind === "class") return construct(machine, callee, args, site);
  if (callee.kind === "opaque")
    return callFunction(machine, callee, args, site) ?? callOutside(machine, callee, args, site);
  if (callee.kind === "super")
    return initialise(machine, { ...callee.of, entries: /* @__PURE__ */ new Map() }, callee.self, args, site);
  if (callee.kind === "object" && callee.instanceOf)
    return call3(machine, memberOf(machine, callee, "__call__"), args, site);
  return callOutside(
    machine,
    unknown6(site.callee.kind === "member" ? site.label.split(".").at(-1) ?? "" : ""),
    args,
    site
  );
}
function callOutside(machine, callee, args, site) {
  if (callee.wraps?.length && callee.origin !== "unknown")
    return either(callee.wraps.map((inner3) => call3(machine, inner3, args, site)));
  machine.run.watcher.outside?.(callee, args, site);
  const [first2] = args.items;
  if (first2?.kind === "class" && ASKS_CONTAINER.test(callee.path.at(-1) ?? "")) return instanceOf(machine, first2);
  const wraps = allOf(args).flatMap(usable).flatMap((one) => one.kind === "function" ? [one] : one.kind === "opaque" ? one.wraps ?? [] : []);
  return { ...derive(callee, "()"), wraps, texts: [...callee.texts ?? [], ...textsIn(args)].slice(-MOST_TEXTS2) };
}
function bindParameters(machine, closure, given, scope) {
  const { code, self, bound: bound2 } = closure;
  const { items, keywords, open } = joined(bound2, given);
  const all = self && code.receives !== "this" ? [self, ...items] : items;
  const names = code.params.map((param) => param.kind === "name" ? param.name : "");
  code.params.forEach((param, index) => {
    const byName = keywords && read(keywords.entries, names[index] ?? "");
    const missing2 = open ? all.findLast(({ kind }) => kind === "opaque") ?? unknown6() : ABSENT;
    const others = () => mapping(
      [...keywords?.entries ?? []].filter(([key]) => !names.includes(key)),
      keywords?.open
    );
    const value = param.gathers === "items" ? listOf(all.slice(index), open) : param.gathers ? others() : byName ?? all[index] ?? missing2;
    bind(machine, param, value, scope, "block");
  });
}
function enter(machine, closure, args, site) {
  const { code, self } = closure;
  const { stack } = machine.run;
  const repeats = stack.filter((frame2) => frame2.closure?.code === code && frame2.closure.scope === closure.scope);
  if (repeats.length > 1) return BLANK;
  const frame = { closure, site, returned: [] };
  const scope = new Scope(closure.scope.module, closure.scope);
  if (code.receives === "this") scope.names.set("this", self ?? mapping([], true));
  if (scope.inClass && self) scope.names.set("super", { kind: "super", of: scope.inClass, self });
  machine.entered.add(code);
  stack.push(frame);
  bindParameters(machine, closure, args, scope);
  evaluate(machine, code.body, scope);
  stack.pop();
  return either(frame.returned);
}
function setFields(machine, owner2, self) {
  if (owner2.kind !== "class") return;
  for (const base of owner2.bases) setFields(machine, base, self);
  const { fields } = owner2.code;
  if (fields) enter(machine, { kind: "function", code: fields, scope: owner2.scope, self }, { items: [] });
}
function initialise(machine, owner2, self, args, site) {
  const maker = declaredIn(owner2, "constructor") ?? declaredIn(owner2, "__init__");
  if (maker?.kind === "function") enter(machine, { ...maker, self }, args, site);
  else if (self.kind === "object") {
    const fields = [...owner2.entries.keys()].filter((key) => declaredIn(owner2, key)?.kind !== "function");
    if (!args.open)
      for (const [index, key] of fields.slice(0, args.items.length).entries())
        self.entries.set(key, args.items[index] ?? BLANK);
    for (const [key, slot] of args.keywords?.entries ?? []) self.entries.set(key, slot);
  }
  return self;
}
function construct(machine, owner2, args, site) {
  const self = { ...mapping(), instanceOf: owner2 };
  setFields(machine, owner2, self);
  return initialise(machine, owner2, self, args, site);
}
function instanceOf(machine, type) {
  if (type.kind === "object") return { ...type, open: true, isShape: true };
  if (type.kind === "opaque") return type.origin === "package" ? derive(type, "()") : unknown6();
  if (type.kind !== "class" || machine.building.has(type)) return unknown6();
  machine.building.add(type);
  const instance = machine.instances.get(type) ?? machine.watch({}, () => construct(machine, type, { items: [], open: true }));
  machine.instances.set(type, instance);
  machine.building.delete(type);
  return instance;
}
var MOST_TEXTS2, ASKS_CONTAINER;
var init_calls = __esm({
  "src/factory/analysis/run/calls.ts"() {
    "use strict";
    init_bind();
    init_builtins();
    init_collections();
    init_evaluate();
    init_members();
    init_modules();
    init_scope();
    init_values2();
    MOST_TEXTS2 = 8;
    ASKS_CONTAINER = /^(get|resolve|inject|make|use|getInstance|Depends)$/;
  }
});

// src/factory/analysis/run/machine.ts
var MOST_STEPS, MOST_FRAMES, Machine;
var init_machine = __esm({
  "src/factory/analysis/run/machine.ts"() {
    "use strict";
    MOST_STEPS = 3e5;
    MOST_FRAMES = 150;
    Machine = class {
      programs;
      modules = /* @__PURE__ */ new Map();
      /** The instance that stands for each class where only a type is known, and the classes still being built. */
      instances = /* @__PURE__ */ new Map();
      building = /* @__PURE__ */ new Set();
      /** Every function that has been entered. */
      entered = /* @__PURE__ */ new Set();
      /** By file, what its top level gave to code that is not at hand, such as the handlers of routes. */
      handedOut = /* @__PURE__ */ new Map();
      /** Sees the top level of each file, whenever that is run. */
      loading = {};
      run = { watcher: {}, stack: [{ returned: [] }], steps: 0, unsure: 0, rescuing: 0 };
      constructor(programs) {
        this.programs = programs;
      }
      get frame() {
        return this.run.stack.at(-1);
      }
      /** Does the work as a run of its own, with an empty stack and a full budget. */
      watch(watcher, work) {
        const outer = this.run;
        this.run = { watcher, stack: [{ returned: [] }], steps: 0, unsure: 0, rescuing: 0 };
        try {
          return work();
        } finally {
          this.run = outer;
        }
      }
      under(counter, work) {
        this.run[counter] += 1;
        const result = work();
        this.run[counter] -= 1;
        return result;
      }
      mayGoOn() {
        const isWithin = ++this.run.steps < MOST_STEPS && this.run.stack.length < MOST_FRAMES;
        if (!isWithin) this.run.watcher.exhausted?.();
        return isWithin;
      }
    };
  }
});

// src/factory/analysis/follow/app-use.ts
function appUse(sources3, programs, handler, ours) {
  const appFiles2 = sources3.files.filter((file2) => isFollowed(file2) && !isSeedingFile(file2));
  return memo((code) => {
    const { name: name2, at, owner: owner2, isRouted } = code;
    if (isRouted || name2 === "") return !!isRouted && at.file !== handler;
    const usesIt = (file2) => {
      const text4 = sources3.text(file2) ?? "";
      const program = text4.includes(name2) ? programs.program(file2) : void 0;
      if (!program || !owner2 && file2 !== at.file && program.functions.some((own) => own.name === name2 && !own.owner))
        return false;
      const alias = new RegExp(String.raw`\b${name2.replace(/\W/g, "\\$&")} as (\w+)`).exec(text4)?.[1];
      const uses = program.uses.filter((use2) => use2.name === name2 || use2.name === alias);
      const isTheApps = (within) => (file2 !== handler || at.file === handler && within.length > 0) && !within.some((one) => one === code || ours.has(one));
      return uses.some(({ within }) => isTheApps(within));
    };
    return appFiles2.some(usesIt);
  });
}
var init_app_use = __esm({
  "src/factory/analysis/follow/app-use.ts"() {
    "use strict";
    init_memo();
    init_file_kinds();
    init_programs();
  }
});

// src/factory/analysis/follow/explore.ts
function siteOf(name2, at) {
  return { kind: "call", callee: { kind: "name", name: name2 }, args: [], label: name2, names: [], at };
}
function closuresIn(machine, value, seen = /* @__PURE__ */ new Set()) {
  const inside = (values) => values.flatMap((inner3) => closuresIn(machine, inner3, seen));
  if (seen.has(value)) return [];
  seen.add(value);
  return optionsOf(value).flatMap((one) => {
    if (one.kind === "function") return [one];
    if (one.kind === "list") return inside(one.items);
    if (one.kind === "opaque") return inside(one.wraps ?? []);
    if (one.kind === "object" && !one.instanceOf) return inside(entriesOf2(one).map(([, entry]) => entry));
    if (one.kind !== "class" && one.kind !== "object") return [];
    const self = one.kind === "class" ? instanceOf(machine, one) : one;
    const owner2 = one.kind === "class" ? one : one.instanceOf;
    const keys = [...owner2?.entries.keys() ?? [], ...self.kind === "object" ? self.entries.keys() : []];
    const members = keys.filter((key) => !/^(constructor|__init__)$/.test(key)).map((key) => memberOf(machine, self, key));
    return members.filter((member2) => member2.kind === "function");
  });
}
function offeredBy(machine, file2) {
  const module2 = load(machine, file2);
  if (!module2) return [];
  const { names } = module2.scope;
  if (module2.program.language === "python") return [...names.keys()].flatMap((name2) => read(names, name2) ?? []);
  return [unwrap(machine, { kind: "module", file: file2 })];
}
function explore(machine, file2, watcher, skips = (_closure) => false) {
  const offered = offeredBy(machine, file2).flatMap((value) => closuresIn(machine, value));
  const handed = (machine.handedOut.get(file2) ?? []).flatMap((value) => closuresIn(machine, value));
  const waiting = [...handed, ...offered.filter((closure) => closure.code.at.file === file2 && !skips(closure))];
  waiting.push(
    ...offered.filter(
      ({ code, scope }) => code.at.file !== file2 && scope.home !== scope.module.scope && !scope.inClass
    )
  );
  const later = (value) => waiting.push(...closuresIn(machine, value));
  const watching = {
    ...watcher,
    mentioned: (value) => value.kind === "function" && value.code.at.file === file2 && later(value),
    outside(callee, args, site) {
      watcher.outside?.(callee, args, site);
      allOf(args).forEach(later);
    }
  };
  const times = /* @__PURE__ */ new Map();
  for (const closure of waiting) {
    const count4 = times.get(closure.code) ?? 0;
    times.set(closure.code, count4 + 1);
    if (count4 > (closure.code.at.file === file2 ? 0 : MOST_WRAPPINGS)) continue;
    const result = machine.watch(
      watching,
      () => call3(machine, closure, { items: [], open: true }, siteOf(closure.code.name, closure.code.at))
    );
    later(result);
  }
}
var MOST_WRAPPINGS;
var init_explore = __esm({
  "src/factory/analysis/follow/explore.ts"() {
    "use strict";
    init_calls();
    init_members();
    init_modules();
    init_values2();
    MOST_WRAPPINGS = 20;
  }
});

// src/factory/analysis/follow/registry.ts
function importersOf(sources3, handler) {
  const { name: name2, dir } = import_node_path16.posix.parse(handler);
  const word = (/^(index|__init__)$/.test(name2) ? import_node_path16.posix.basename(dir) : name2).replace(/\W/g, "\\$&");
  const imports3 = new RegExp(String.raw`\b(from|import|require)\b.{0,200}\b${word}\b`);
  return sources3.files.filter(
    (file2) => file2 !== handler && isFollowed(file2) && !isTestFile(file2) && imports3.test(sources3.text(file2) ?? "")
  ).slice(0, MOST_IMPORTERS);
}
function findRegistry(machine, sources3, handler, models) {
  const made = [];
  const watcher = { made: (value) => made.push(value) };
  const mapsIn = (values) => [...new Set(values.flatMap((value) => optionsOf(unwrap(machine, value))))].filter((one) => one.kind === "object");
  const given = () => made.flatMap(({ entries }) => read(entries, "factories") ?? []);
  const namesModel2 = ({ entries }) => models.some((model) => entries.has(model));
  const registered = () => mapsIn(given()).filter(namesModel2);
  machine.loading = watcher;
  const names = load(machine, handler)?.scope.names ?? /* @__PURE__ */ new Map();
  const variables2 = [...names.keys()].flatMap((name2) => read(names, name2) ?? []);
  if (registered().length === 0) {
    for (const file2 of importersOf(sources3, handler)) if (registered().length === 0) explore(machine, file2, watcher);
  }
  const isMounted = registered().length > 0;
  explore(machine, handler, watcher, ({ code }) => isMounted && machine.entered.has(code));
  machine.loading = {};
  const isFactory = (value) => usable(value).some((one) => one.kind === "object" && memberOf(machine, one, "create").kind !== "constant");
  const looksLikeOne = ({ entries }) => models.some((model) => entries.has(model) && usable(read(entries, model)).some(isFactory));
  const named4 = mapsIn(["factories", "FACTORIES"].flatMap((name2) => read(names, name2) ?? [])).filter(namesModel2);
  const maps = [registered(), named4].find((found) => found.length > 0) ?? mapsIn([...made, ...variables2]).filter(looksLikeOne);
  const isVague = (value) => usable(unwrap(machine, value)).some((one) => one.kind === "opaque" || one.kind === "object" && !!one.open);
  return {
    factoriesOf: (model) => [...new Set(maps.flatMap(({ entries }) => optionsOf(read(entries, model) ?? { kind: "constant" })))].filter(
      ({ kind }) => kind !== "constant"
    ),
    isOpen: maps.length > 0 ? maps.every(isVague) : [...given(), ...read(names, "factories") ? [read(names, "factories")] : []].some(isVague)
  };
}
var import_node_path16, MOST_IMPORTERS;
var init_registry = __esm({
  "src/factory/analysis/follow/registry.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_file_kinds();
    init_programs();
    init_members();
    init_modules();
    init_values2();
    init_explore();
    MOST_IMPORTERS = 10;
  }
});

// src/factory/analysis/follow/target.ts
function isSame(wanted, callee) {
  if (wanted.kind === "function" && callee.kind === "function") {
    const owner2 = classOf2(wanted);
    const isInherited = owner2?.kind === "class" && wanted.scope.inClass !== owner2;
    return wanted.code === callee.code && wanted.scope === callee.scope && (!isInherited || inherits(callee.self, owner2));
  }
  if (wanted.kind === "opaque" && callee.kind === "opaque" && wanted.model)
    return wanted.model === callee.model && wanted.path.join() === callee.path.join();
  return wanted === callee;
}
function valuesNamed(machine, { file: file2, path }) {
  const [first2 = "", ...rest2] = path;
  const names = load(machine, file2)?.scope.names;
  const start3 = exportOf(machine, file2, first2) ?? (names && read(names, first2));
  if (!start3) return [];
  const member2 = (holder, key) => {
    const own = memberOf(machine, holder, key);
    return holder.kind === "class" && own.kind === "function" && !own.self ? memberOf(machine, instanceOf(machine, holder), key) : own;
  };
  return optionsOf(unwrap(machine, rest2.reduce(member2, start3))).filter(
    (one) => one.kind === "function" || one.kind === "class" || one.kind === "opaque" && (one.origin === "package" || !!one.wraps?.length)
  );
}
function functionsNamed(machine, { file: file2, path }) {
  const all = machine.programs.program(file2)?.functions.filter(({ name: name2 }) => name2 === path.at(-1)) ?? [];
  const owned = all.filter(({ owner: owner2 }) => owner2?.toLowerCase() === path.at(-2)?.toLowerCase());
  return owned.length > 0 ? owned : all;
}
function targetOf(machine, creator) {
  const named4 = valuesNamed(machine, creator);
  const codes = named4.length > 0 && creator.path.length === 1 ? [] : functionsNamed(machine, creator);
  const isNameless = named4.length + codes.length === 0;
  const exported = () => {
    const names = load(machine, creator.file)?.scope.names ?? /* @__PURE__ */ new Map();
    const values2 = creator.file.endsWith(".py") ? [...names.keys()].flatMap((name2) => read(names, name2) ?? []) : [unwrap(machine, { kind: "module", file: creator.file })];
    return values2.flatMap((value) => closuresIn(machine, value)).filter(({ code }) => code.at.file === creator.file);
  };
  const values = isNameless && creator.extractedFrom ? exported() : named4;
  if (values.length + codes.length === 0) return void 0;
  return (callee) => values.some((value) => isSame(value, callee)) || callee.kind === "function" && codes.includes(callee.code);
}
var classOf2;
var init_target = __esm({
  "src/factory/analysis/follow/target.ts"() {
    "use strict";
    init_calls();
    init_members();
    init_modules();
    init_values2();
    init_explore();
    classOf2 = ({ self }) => self?.kind === "object" ? self.instanceOf : self;
  }
});

// src/factory/analysis/follow/effects.ts
function sqlAmong(texts2) {
  for (const { text: text4, at } of texts2) {
    const sql = sqlWrite(text4);
    if (sql) return { kind: "write", inserts: sql.inserts, names: [sql.table], sqlAt: at };
  }
  return void 0;
}
function makesRow(method, callee, { items }) {
  const isStored = (one) => one.kind === "opaque" && (one.origin === "record" || one.path.some((part) => /^(a?get|find|filter|first|query|update)/.test(part)));
  return /^(a?save|set|add|put|persist\w*)$/.test(method) ? ![callee, ...items.slice(0, 1)].some(isStored) : /insert|create|upsert|add|^put|setDoc/i.test(method);
}
function effectOf2(callee, args, site, models) {
  const { origin, package: from = "" } = callee;
  const path = callee.path.filter((part) => part !== "()");
  const method = path.at(-1) ?? "";
  const receiver = [...path.slice(0, -1), ...wordsIn2(site.label).slice(0, -1)];
  if (origin === "package" && HARMLESS_PACKAGE.test(from)) return void 0;
  if ([method, ...receiver].some((word) => LOGS.test(word)) && !DATABASE_PACKAGE.test(from) && !receiver.some((word) => DATABASE_NAME.test(word)) && !INSERTS.test(method))
    return void 0;
  const texts2 = [...callee.texts ?? [], ...textsIn(args)];
  const isLanguage = origin === "global" && !receiver.some((word) => DATABASE_NAME.test(word)) && !RUNS_SQL.test(method);
  const sql = isLanguage ? void 0 : sqlAmong(texts2);
  if (sql) return sql;
  if (SENDS_PACKAGE.test(from) || origin === "global" && path[0] === "fetch")
    return doubt("a request or a command is sent, which may write");
  if (isLanguage && !namesModel(receiver, ...models)) return void 0;
  const isDatabase = DATABASE_PACKAGE.test(from) || origin === "record" || receiver.some((word) => DATABASE_NAME.test(word)) || origin !== "input" && namesModel(receiver, ...models);
  const write2 = { kind: "write", inserts: makesRow(method, callee, args), names: [...path, ...site.names] };
  if (ONLY_BUILDS.test(`${from} ${method}`) || READS.test(method)) return void 0;
  if (origin === "input" && !isDatabase) return void 0;
  if (INSERTS.test(method) || isDatabase && MAY_WRITE.test(method)) return write2;
  if (isDatabase && /^(values|run|execute)$/.test(method) && path.some((part) => INSERTS.test(part)))
    return { ...write2, inserts: true };
  if (RUNS_SQL.test(method) && isDatabase) {
    const isBuilt = path.some((part) => /^(select|find)/i.test(part)) || args.items.some((one) => one.kind === "class" || one.kind === "opaque" && one.path.includes("select"));
    return isBuilt || texts2.some(({ text: text4 }) => isSqlRead(text4)) ? void 0 : doubt("the statement is not known");
  }
  if (HARMLESS.test(method)) return void 0;
  if (origin === "unknown" || method === "[\u2026]") return doubt("the code that is called cannot be found");
  const isSuspect = MAY_WRITE.test(method) || (isDatabase ? SOUNDS_LIKE_WRITE : SOUNDS_LIKE_INSERT).test(method);
  return isSuspect && !CONNECTS.test(method) ? doubt("it is not known whether that call writes") : void 0;
}
function apparentWrite(args, { label: label2, names }) {
  const receiver = wordsIn2(label2);
  const method = receiver.pop() ?? "";
  if ([method, ...receiver].some((word) => LOGS.test(word))) return void 0;
  const sql = RUNS_SQL.test(method) || method === "run" ? sqlAmong(textsIn(args)) : void 0;
  const isWrite = INSERTS.test(method) || MAY_WRITE.test(method) || method === "push";
  if (sql || !isWrite || !receiver.some((word) => OWN_DATABASE.test(word))) return sql;
  return { kind: "write", inserts: /insert|create|push/i.test(method), names };
}
var doubt, wordsIn2;
var init_effects = __esm({
  "src/factory/analysis/follow/effects.ts"() {
    "use strict";
    init_creator();
    init_values2();
    init_sql();
    init_vocabulary();
    doubt = (why) => ({ kind: "doubt", why });
    wordsIn2 = (label2) => label2.match(/[\w$]+/g) ?? [];
  }
});

// src/factory/analysis/follow/tracer.ts
var Tracer;
var init_tracer = __esm({
  "src/factory/analysis/follow/tracer.ts"() {
    "use strict";
    init_calls();
    init_values2();
    init_vocabulary();
    init_effects();
    Tracer = class {
      /** The audited function, as it was called. */
      reached = [];
      /** It is called whatever any condition says. */
      isSurelyReached = false;
      /** Calls that may be the audited function, though that could not be shown. */
      lookalikes = [];
      doubts = [];
      entered = /* @__PURE__ */ new Set();
      /** What the outermost function calls. */
      called = [];
      isCut = false;
      #machine;
      #wanted;
      #writes = [];
      /** Calls of a database layer that the app wrote itself. Each is a write unless what it runs shows more. */
      #apparent = /* @__PURE__ */ new Map();
      /** How many callbacks that may never run, and how many audited functions of other models, enclose the present code. */
      #inside = { kept: 0, otherCreator: 0 };
      constructor(machine, wanted) {
        this.#machine = machine;
        this.#wanted = wanted;
      }
      get writes() {
        return [...this.#writes, ...this.#apparent.values()];
      }
      call = (callee, args, site) => {
        const { isTarget, isOtherCreator } = this.#wanted;
        if (this.#frames().length === 1 && !site.label.includes("(")) this.called.push(site.label);
        if (isTarget(callee)) {
          this.#reach(callee, site);
          return opaque(callee.kind === "class" ? "global" : "record");
        }
        if (isOtherCreator(callee)) {
          this.#explainCallers();
          if (callee.kind === "function") this.#under("otherCreator", () => enter(this.#machine, callee, args, site));
          return opaque("record");
        }
        if (callee.kind !== "function" || this.#inside.otherCreator > 0) return void 0;
        this.entered.add(callee.code);
        this.builtin(args, site);
        return void 0;
      };
      builtin = (args, site) => {
        const write2 = this.#inside.otherCreator === 0 && apparentWrite(args, site);
        if (!write2) return;
        this.#explainCallers();
        this.#apparent.set(site, { ...write2, ...this.#stepOf(site) });
      };
      outside = (callee, args, site) => {
        if (this.#inside.otherCreator === 0) this.#weigh(callee, args, site);
        if (!callee.path.some((part) => LOGS.test(part))) this.#runCallbacks(callee, args, site);
      };
      exhausted = () => {
        this.isCut = true;
      };
      #reach(callee, site) {
        const { rescuing, unsure } = this.#machine.run;
        this.#explainCallers();
        if (this.#inside.kept > 0 || rescuing > 0) {
          this.lookalikes.push(this.#stepOf(site));
          return;
        }
        this.reached.push(callee);
        this.isSurelyReached ||= unsure === 0;
      }
      #weigh(callee, args, site) {
        const { name: name2, models } = this.#wanted;
        const effect = effectOf2(callee, args, site, models);
        const isPlainWrite = effect?.kind === "write" && PLAIN_WRITE.test(name2) && !/service|use_?case/i.test(site.label);
        const mayBeIt = callee.path.at(-1) === name2 && !isPlainWrite && (callee.origin !== "package" || !!effect);
        if (mayBeIt) this.lookalikes.push(this.#stepOf(site));
        if (effect?.kind === "write" && !mayBeIt) {
          this.#explainCallers();
          this.#writes.push({ ...effect, ...this.#stepOf(site) });
        } else if (effect) {
          const why = effect.kind === "doubt" ? effect.why : "the code that is called cannot be found";
          this.doubts.push({ ...this.#stepOf(site), why });
        }
      }
      #runCallbacks(callee, args, site) {
        const machine = this.#machine;
        const method = callee.path.at(-1) ?? callee.package ?? "";
        const run19 = (one) => machine.under("unsure", () => call3(machine, one, { items: [derive(callee, "()")], open: true }, site));
        for (const given of allOf(args).flatMap(usable)) {
          const isRun = this.#wanted.isTarget(given) ? RUNS_CALLBACK.test(method) : !KEEPS_CALLBACK.test(method);
          const options = given.kind === "object" && !given.instanceOf ? entriesOf2(given).map(([, value]) => value) : [];
          if (given.kind === "function" && isRun) run19(given);
          else for (const one of [given, ...options]) if (one.kind === "function") this.#under("kept", () => run19(one));
        }
      }
      #explainCallers() {
        for (const { site } of this.#frames()) this.#apparent.delete(site);
      }
      #under(counter, work) {
        this.#inside[counter] += 1;
        work();
        this.#inside[counter] -= 1;
      }
      #frames() {
        return this.#machine.run.stack.slice(1);
      }
      #stepOf(site) {
        const frames = this.#frames();
        const labels = [...frames.slice(1).map((frame) => frame.site?.label ?? ""), site.label];
        const chain2 = labels.filter((label2, index) => label2 && label2 !== labels[index - 1]);
        return { at: site.at, chain: chain2, within: frames.flatMap(({ closure }) => closure?.code ?? []) };
      }
    };
  }
});

// src/factory/analysis/follow/extraction.ts
function checkExtraction(programs, creator, original, reached) {
  const { model, label: label2, path } = creator;
  const machine = new Machine(programs);
  const isAudited = targetOf(machine, creator);
  const isReachedByFactory = (callee) => callee.kind !== "function" || reached.some((one) => one.kind !== "function" || one.code === callee.code);
  const isTarget = (callee) => !!isAudited?.(callee) && isReachedByFactory(callee);
  const trace = new Tracer(machine, {
    name: path.at(-1) ?? "",
    isTarget,
    isOtherCreator: () => false,
    models: [model]
  });
  explore(machine, original, trace, isTarget);
  if (trace.reached.length > 0) {
    const left = trace.writes.find(
      ({ at, inserts, names }) => at.file === original && inserts && namesModel(names, model)
    );
    return left ? [unreadable2(creator, left.at, `${original} calls ${label2}, and still inserts such a record itself`)] : [];
  }
  const [lookalike] = trace.lookalikes;
  if (lookalike) return [unreadable2(creator, lookalike.at, `this call may or may not be ${label2}`)];
  const program = programs.program(original);
  const isUnread = trace.isCut || program?.brokenAt !== void 0;
  return [
    isUnread ? unreadable2(creator, { file: original, line: program?.brokenAt ?? 1 }, "this file cannot be followed") : unusedExtraction(creator, original)
  ];
}
var init_extraction = __esm({
  "src/factory/analysis/follow/extraction.ts"() {
    "use strict";
    init_creator();
    init_faults2();
    init_machine();
    init_explore();
    init_target();
    init_tracer();
  }
});

// src/factory/analysis/follow/weigh.ts
function functionsAround(setting, step) {
  const lastOwn = step.within.findLastIndex(({ at }) => isOurs(setting, step, at.file));
  return step.within.slice(lastOwn + 1).filter((code) => code.name !== "" && !isPlain(code));
}
function weighWrite(setting, creator, write2) {
  const named4 = functionsAround(setting, write2);
  const isSameRecord = write2.inserts && namesModel(write2.names, creator.model);
  const isOwnSql = !!write2.sqlAt && isOurs(setting, write2, write2.sqlAt.file);
  if (isSameRecord || isOwnSql) return [directWrite(creator, write2)];
  if (named4.some(setting.isUsedByApp)) return [];
  const [first2] = named4;
  const isAmongServices = first2 && (/service/i.test(first2.at.file) || setting.creators.some(({ file: file2 }) => file2 === first2.at.file));
  if (!isAmongServices) return [directWrite(creator, write2)];
  return [unresolved(creator, write2, `${first2.name} writes, and the app was not seen to use it`)];
}
function mayInventId({ trace, result }) {
  const isInvented = (id) => id.kind === "text" || id.kind === "constant" && id.number !== void 0 || id.kind === "opaque" && /uuid|nanoid|random/i.test([id.package, ...id.path].join());
  const records2 = optionsOf(result);
  const ids = records2.flatMap((one) => one.kind === "object" && read(one.entries, "id") || []);
  return (records2.length > 1 || !trace.isSurelyReached) && ids.some(isInvented);
}
function weighOrigin({ programs, handler, isUsedByApp }, creator, { at, trace }) {
  const { file: file2, extractedFrom } = creator;
  if (extractedFrom) return checkExtraction(programs, creator, extractedFrom, trace.reached);
  if (file2 !== handler && file2 !== at.file && !isSeedingFile(file2)) return [];
  const unused = trace.reached.find((one) => one.kind === "function" && !isUsedByApp(one.code));
  return unused?.kind === "function" ? [ownCreator(creator, unused.code.at, handler)] : [];
}
function weigh(setting, creator, run19) {
  const { trace, at } = run19;
  const doubt2 = (step, why) => unresolved(creator, step, why);
  const written = trace.writes.flatMap((write2) => weighWrite(setting, creator, write2));
  const cut = trace.isCut ? [doubt2({ at, chain: [] }, "the code is too deep or too long to follow")] : [];
  if (trace.reached.length > 0) {
    const own = trace.doubts.filter((step) => !functionsAround(setting, step).some(setting.isUsedByApp));
    const skipped = mayInventId(run19) ? [doubt2({ at, chain: [] }, `an id may be made up without a call of ${creator.label}`)] : [];
    return [
      ...written,
      ...cut,
      ...skipped,
      ...own.map((step) => doubt2(step, step.why)),
      ...weighOrigin(setting, creator, run19)
    ];
  }
  if (written.some(({ verdict }) => verdict === "fail")) return written;
  const open = [
    ...trace.lookalikes.map((step) => doubt2(step, `it is not certain that ${creator.label} is called`)),
    ...trace.doubts.map((step) => doubt2(step, step.why)),
    ...cut
  ];
  return open.length > 0 ? open : [notCalled(creator, at, trace.called)];
}
var isPlain, isOurs;
var init_weigh = __esm({
  "src/factory/analysis/follow/weigh.ts"() {
    "use strict";
    init_creator();
    init_faults2();
    init_file_kinds();
    init_values2();
    init_vocabulary();
    init_extraction();
    isPlain = ({ name: name2, owner: owner2 = "", at }) => PLAIN_WRITE.test(name2) && !/service/i.test(owner2 + at.file);
    isOurs = ({ handler }, { within }, file2) => file2 === handler || file2 === within[0]?.at.file || isSeedingFile(file2);
  }
});

// src/factory/analysis/follow/index.ts
function runFactory(machine, handler, factory, wanted) {
  return usable(factory.kind === "function" ? factory : memberOf(machine, factory, "create")).map((create) => {
    const at = create.kind === "function" && !wanted.isTarget(create) ? create.code.at : { file: handler, line: 1 };
    const trace = new Tracer(machine, wanted);
    const args = { items: [opaque("input"), opaque("input")] };
    return { at, trace, result: machine.watch(trace, () => call3(machine, create, args, siteOf("create", at))) };
  });
}
function followFactories(sources3, handler, creators) {
  const programs = programsOf(sources3);
  const machine = new Machine(programs);
  const models = creators.map(({ model }) => model);
  const registry = findRegistry(machine, sources3, handler, models);
  const targets = new Map(creators.map((creator) => [creator, targetOf(machine, creator)]));
  const isOtherCreator = (callee) => [...targets.values()].some((isIt) => isIt?.(callee));
  const all = creators.map((creator) => {
    const wanted = {
      name: creator.path.at(-1) ?? "",
      isTarget: targets.get(creator) ?? (() => false),
      isOtherCreator,
      models
    };
    return {
      creator,
      runs: registry.factoriesOf(creator.model).flatMap((factory) => runFactory(machine, handler, factory, wanted))
    };
  });
  const ours = new Set(all.flatMap(({ runs }) => runs).flatMap(({ trace }) => [...trace.entered]));
  const setting = { programs, handler, creators, isUsedByApp: appUse(sources3, programs, handler, ours) };
  return all.map(({ creator, runs }) => {
    const top = { file: handler, line: 1 };
    const places = runs.flatMap(({ at, trace }) => [at, ...[...trace.entered].map((code) => code.at)]);
    const broken = brokenFiles(creator, sources3, [top, ...places]);
    if (runs.length === 0) {
      const open = registry.isOpen ? [unreadable2(creator, top, "the list of factories cannot be read in full")] : broken;
      return { places, faults: open.length > 0 ? open : [missing(creator, handler)] };
    }
    const each3 = runs.map((run19) => weigh(setting, creator, run19));
    const found = each3.find((some2) => some2.some(({ verdict }) => verdict === "fail")) ?? each3.flat();
    if (targets.get(creator)) return { places, faults: [...found, ...broken] };
    const written = found.filter(({ diagnostic: diagnostic2 }) => diagnostic2.code === "factory.direct-write");
    return { places, faults: [noCreator(creator), ...written] };
  });
}
var init_follow = __esm({
  "src/factory/analysis/follow/index.ts"() {
    "use strict";
    init_faults2();
    init_programs();
    init_calls();
    init_machine();
    init_members();
    init_values2();
    init_app_use();
    init_explore();
    init_registry();
    init_target();
    init_tracer();
    init_weigh();
  }
});

// src/factory/analysis/index.ts
var analysis_exports = {};
__export(analysis_exports, {
  checkFactories: () => checkFactories
});
function read2(sources3, handler, creators) {
  const unread = (why) => creators.map((creator) => ({ places: [], faults: [unreadable2(creator, { file: handler, line: 1 }, why)] }));
  if (!languageOf(handler)) return unread("the language of this file is not read");
  try {
    return (isFollowed(handler) ? followFactories : readFactoriesByName)(sources3, handler, creators);
  } catch (cause) {
    if (cause instanceof RangeError) return unread("the code is nested too deeply");
    throw cause;
  }
}
function checkFactories(root, handler, models) {
  const creators = models.filter((model) => model.independently_created).map((model) => creatorOf(root, model));
  return withSources(root, (sources3) => {
    const readings = read2(sources3, handler, creators);
    return creators.map((creator, index) => reportOf(creator, readings[index]));
  });
}
var init_analysis = __esm({
  "src/factory/analysis/index.ts"() {
    "use strict";
    init_parser();
    init_sources();
    init_by_name();
    init_creator();
    init_faults2();
    init_follow();
    init_programs();
    init_verdict();
  }
});

// src/pipeline/gates/factory-calls.ts
function heldModels(context) {
  return independentModels(context).map((model) => {
    const frozen = context.evidence.steps.audit.baseline?.find(({ name: name3 }) => name3 === model.name);
    if (!frozen) return model;
    const name2 = pathOf(frozen.creation_function).at(-1);
    const stillStands = !frozen.needs_extraction && !!name2 && hasWord(readSource(context.root, frozen.creation_file) ?? "", name2);
    const isApproved2 = frozen.creation_function === model.creation_function;
    if (model.extracted_to && (!stillStands || isApproved2)) return { ...model, creation_file: frozen.creation_file };
    return { ...model, ...frozen, extracted_to: void 0 };
  });
}
async function factoriesCallTheApp(context) {
  const reports = await analyseFactories(context);
  const diagnostics = reports.flatMap((report) => report.diagnostics);
  const unsettled = reports.filter(({ verdict }) => verdict === "unknown").map(({ model }) => model);
  if (hasErrors(diagnostics) || unsettled.length === 0) return diagnostics;
  const reason = `Reading the code does not settle ${some(unsettled, 30)}. \`test-planner check-factories\` says why.`;
  throw new NotRun(reason, { optional: true });
}
var analyseFactories;
var init_factory_calls = __esm({
  "src/pipeline/gates/factory-calls.ts"() {
    "use strict";
    init_diagnostic();
    init_creator();
    init_app_files();
    init_artifacts();
    init_context();
    init_words();
    init_audit2();
    init_gate();
    analyseFactories = oncePerContext(async (context) => {
      const handler = appPath(context.root, need(context, plan).handler);
      if (!handler || !readSource(context.root, handler)?.trim()) throw new NotRun("It needs the handler.");
      const { checkFactories: checkFactories2 } = await Promise.resolve().then(() => (init_analysis(), analysis_exports));
      return checkFactories2(context.root, handler, heldModels(context));
    });
  }
});

// src/app/deadlines.ts
function secondsFrom(env, name2) {
  const text4 = env[name2]?.trim();
  if (!text4) return void 0;
  const seconds = Number(text4);
  if (seconds > 0 && seconds <= LONGEST_SECONDS) return seconds;
  throw new CannotRun({
    code: "usage.timeout",
    file: "",
    message: `${name2} is "${text4}", which is not a number of seconds above 0 and up to ${LONGEST_SECONDS}.`,
    fix: "Set it to a number such as 60, or unset it."
  });
}
var LONGEST_SECONDS;
var init_deadlines = __esm({
  "src/app/deadlines.ts"() {
    "use strict";
    init_errors();
    LONGEST_SECONDS = 86400;
  }
});

// src/app/hosts.ts
function isThisMachine(host) {
  return /(^|\.)localhost\.?$/.test(host) || ["[::1]", "[::]", "0.0.0.0"].includes(host) || (0, import_node_net2.isIPv4)(host) && host.startsWith("127.");
}
function approvedHosts(root) {
  const stored = readLocal(root, APPROVED);
  return Array.isArray(stored) ? stored.map(String) : [];
}
function unapprovedHosts(settings, env, urls = [settings.baseUrl, settings.endpoint]) {
  const allowed = [...approvedHosts(settings.root), ...(env.AUTONOMA_ALLOW_HOSTS ?? "").split(",")].map(
    (host) => host.trim().toLowerCase()
  );
  const hosts = new Set(urls.map((url) => url ? new URL(url).hostname.toLowerCase() : ""));
  return [...hosts].filter((host) => host && !isThisMachine(host) && !allowed.includes(host));
}
function approveHosts(root, hosts) {
  withLockSync(root, "hosts", () => writeLocal(root, APPROVED, [.../* @__PURE__ */ new Set([...approvedHosts(root), ...hosts])]));
}
function requireLocalOrApproved(settings, env, urls) {
  const hosts = unapprovedHosts(settings, env, urls);
  if (hosts.length === 0) return;
  throw new CannotRun({
    code: "app.host-not-approved",
    file: "",
    message: `No request was sent: nobody has agreed to test data on a host that is not this machine (${hosts.join(", ")}).`,
    fix: `If it holds no real data, a person runs \`test-planner approve host\`. In CI, set AUTONOMA_ALLOW_HOSTS=${hosts.join(",")}.`
  });
}
var import_node_net2, APPROVED;
var init_hosts = __esm({
  "src/app/hosts.ts"() {
    "use strict";
    import_node_net2 = require("node:net");
    init_errors();
    init_lock();
    init_local_state();
    APPROVED = "hosts.json";
  }
});

// src/app/interruption.ts
async function withInterruption(progress, work) {
  const controller = new AbortController();
  (0, import_node_events.setMaxListeners)(0, controller.signal);
  let firstAt;
  const onSignal = (name2) => {
    if (firstAt !== void 0) {
      if (name2 === "SIGINT" && Date.now() - firstAt > ECHO_MS) process.exit(130);
      return;
    }
    firstAt = Date.now();
    const message = `The command was interrupted by ${name2} before it had finished.`;
    controller.abort(new CannotRun({ code: "app.interrupted", file: "", message, fix: "Run it again." }));
    if (name2 !== "SIGHUP") progress("Cleaning up. Ctrl-C again quits at once, and may leave test data behind.");
  };
  for (const name2 of SIGNALS) process.on(name2, onSignal);
  try {
    const result = await work(controller.signal);
    controller.signal.throwIfAborted();
    return result;
  } finally {
    for (const name2 of SIGNALS) process.off(name2, onSignal);
  }
}
var import_node_events, SIGNALS, ECHO_MS;
var init_interruption = __esm({
  "src/app/interruption.ts"() {
    "use strict";
    import_node_events = require("node:events");
    init_errors();
    SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
    ECHO_MS = 1e3;
  }
});

// src/app/process-tree.ts
function runningProcesses() {
  if (process.platform === "linux") {
    return (0, import_node_fs14.readdirSync)("/proc").flatMap((name2) => /^\d+$/.test(name2) && linuxProcess(Number(name2)) || []);
  }
  const { stdout } = (0, import_node_child_process3.spawnSync)("ps", ["-axo", "pid=,ppid=,pgid=,stat=,lstart="], { encoding: "utf8" });
  return [...(stdout ?? "").matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.+)$/gm)].map(
    ([, pid, parent, group, birth = ""]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group), birth })
  );
}
function followTree(leader) {
  let known = /* @__PURE__ */ new Map();
  let groupLives = true;
  function members() {
    const all = runningProcesses();
    groupLives &&= all.some(({ group }) => group === leader);
    const ours = new Set(
      all.filter(({ pid, group, birth }) => groupLives && group === leader || known.get(pid) === birth)
    );
    for (const { pid } of ours) for (const entry of all) if (entry.parent === pid) ours.add(entry);
    known = new Map([...ours].map(({ pid, birth }) => [pid, birth]));
    return [...known.keys()];
  }
  async function end() {
    if (process.platform === "win32") {
      (0, import_node_child_process3.spawnSync)("taskkill", ["/pid", String(leader), "/T", "/F"], { windowsHide: true });
      return;
    }
    const began = Date.now();
    const asked = /* @__PURE__ */ new Set();
    for (let left = members(); left.length > 0 && Date.now() - began < 2 * GRACE_MS; left = members()) {
      for (const pid of left) {
        if (Date.now() - began > GRACE_MS) signal(pid, "SIGKILL");
        else if (!asked.has(pid)) signal(pid, "SIGTERM");
        asked.add(pid);
      }
      await (0, import_promises3.setTimeout)(25);
    }
  }
  return { members, end };
}
function signal(pid, name2) {
  try {
    process.kill(pid, name2);
  } catch {
  }
}
var import_node_child_process3, import_node_fs14, import_promises3, GRACE_MS;
var init_process_tree = __esm({
  "src/app/process-tree.ts"() {
    "use strict";
    import_node_child_process3 = require("node:child_process");
    import_node_fs14 = require("node:fs");
    import_promises3 = require("node:timers/promises");
    init_processes();
    GRACE_MS = 5e3;
  }
});

// src/app/launch.ts
function supervisorScript() {
  const compiled2 = (0, import_node_path17.join)(__dirname, "app-supervisor.cjs");
  return (0, import_node_fs15.existsSync)(compiled2) ? compiled2 : (0, import_node_path17.join)(__dirname, "../../dist/app-supervisor.cjs");
}
async function liveLaunch(files) {
  const launch = files.read();
  if (!launch || launch.exit) return void 0;
  if (isRunning(launch.supervisor)) return launch;
  if (process.platform === "linux" && launch.leader && isRunning(launch.leader)) {
    await followTree(Number.parseInt(launch.leader, 10)).end();
  }
  return void 0;
}
function launchApp(files, settings, start3, env) {
  const { sharedSecret, signingSecret } = secretsForStart(settings, env);
  (0, import_node_fs15.mkdirSync)(files.users, { recursive: true });
  (0, import_node_fs15.writeFileSync)(files.log, "", { mode: 384 });
  const secrets = { [SECRET_NAMES.sharedSecret]: sharedSecret, [SECRET_NAMES.signingSecret]: signingSecret };
  const supervisor = (0, import_node_child_process4.spawn)(process.execPath, [supervisorScript(), files.root, files.name], {
    // BROWSER=none keeps dev servers from opening a tab.
    env: { BROWSER: "none", ...env, ...secrets },
    cwd: files.root,
    detached: true,
    stdio: "ignore",
    windowsHide: true
  });
  supervisor.on("error", () => {
  }).unref();
  const launch = { start: start3, envFiles: settings.envFiles, sharedSecret, supervisor: processMark(supervisor.pid ?? 0) };
  files.write(launch);
  return launch;
}
function addUser(files, launch) {
  const user = (0, import_node_path17.join)(files.users, uniqueMark());
  (0, import_node_fs15.writeFileSync)(user, "");
  return async () => {
    (0, import_node_fs15.rmSync)(user, { force: true });
    const deadline = Date.now() + LEAVE_PATIENCE_MS;
    while (isRunning(launch.supervisor) && !files.hasUsers() && Date.now() < deadline) await (0, import_promises4.setTimeout)(20);
    if (!files.hasUsers() && !isRunning(launch.supervisor)) await liveLaunch(files);
  };
}
var import_node_child_process4, import_node_fs15, import_node_path17, import_promises4, LEAVE_PATIENCE_MS;
var init_launch = __esm({
  "src/app/launch.ts"() {
    "use strict";
    import_node_child_process4 = require("node:child_process");
    import_node_fs15 = require("node:fs");
    import_node_path17 = require("node:path");
    import_promises4 = require("node:timers/promises");
    init_processes();
    init_process_tree();
    init_secrets();
    LEAVE_PATIENCE_MS = 3e4;
  }
});

// src/app/launch-state.ts
function launchFiles(root, name2) {
  const log = localPath(root, `${name2}/app.log`);
  const users = localPath(root, `${name2}/users`);
  return {
    root,
    name: name2,
    log,
    users,
    state: localPath(root, `${name2}/launch.json`),
    read: () => readLocal(root, `${name2}/launch.json`),
    write: (launch) => writeLocal(root, `${name2}/launch.json`, launch),
    hasUsers: () => liveMarks(users).length > 0,
    logTail() {
      const lines = redact((0, import_node_fs16.readFileSync)(log, { encoding: "utf8", flag: "a+" })).split("\n");
      return lines.filter((line) => line.trim()).slice(-25).map((line) => `  | ${line.slice(0, 300)}`).join("\n");
    }
  };
}
var import_node_fs16;
var init_launch_state = __esm({
  "src/app/launch-state.ts"() {
    "use strict";
    import_node_fs16 = require("node:fs");
    init_lock();
    init_local_state();
    init_redact();
  }
});

// src/app/with-app.ts
async function withApp(settings, { env, progress }, work) {
  const { root, start: start3, baseUrl, endpoint } = settings;
  if (!baseUrl || !endpoint) throw new CannotRun(NO_ADDRESS);
  requireLocalOrApproved(settings, env);
  const seconds = secondsFrom(env, "AUTONOMA_START_TIMEOUT") ?? START_SECONDS;
  const requestSeconds = secondsFrom(env, "AUTONOMA_REQUEST_TIMEOUT");
  const files = launchFiles(root, `app-${portOf(baseUrl)}`);
  return withInterruption(progress, async (signal2) => {
    const ours = await withLock(root, files.name, async () => {
      let launch = await liveLaunch(files);
      if (!launch) {
        const silent = await firstSilent([baseUrl, endpoint]);
        if (!silent) return void 0;
        if (!start3) throw new CannotRun(appDown(silent));
        signal2.throwIfAborted();
        progress(redact(`Starting the app: ${start3}`));
        launch = launchApp(files, settings, start3, env);
      }
      return { sharedSecret: launch.sharedSecret, leave: addUser(files, launch) };
    });
    const app = { baseUrl, endpoint, signal: signal2, requestSeconds };
    try {
      const { sharedSecret } = readSecrets(settings, env);
      if (!ours) return await work({ ...app, sharedSecret, startedByUs: false });
      await waitUntilReady(files, [baseUrl, endpoint], { seconds, requestSeconds, signal: signal2 });
      return await work({ ...app, sharedSecret: ours.sharedSecret, startedByUs: true }).catch(async (cause) => {
        throw await withCrash(cause, files);
      });
    } finally {
      await ours?.leave();
    }
  });
}
async function withCrash(cause, files) {
  const isLost = ({ code }) => code === "endpoint.unreachable";
  if (!(cause instanceof CannotRun && cause.diagnostics.some(isLost))) return cause;
  for (let poll = 0; poll < 20; poll++) {
    const exit = earlyExit(files);
    if (exit) return new CannotRun([...cause.diagnostics, ...exit.diagnostics]);
    await (0, import_promises5.setTimeout)(50);
  }
  return cause;
}
var import_promises5, START_SECONDS, NO_ADDRESS, appDown;
var init_with_app = __esm({
  "src/app/with-app.ts"() {
    "use strict";
    import_promises5 = require("node:timers/promises");
    init_paths();
    init_errors();
    init_lock();
    init_deadlines();
    init_hosts();
    init_http();
    init_interruption();
    init_launch();
    init_launch_state();
    init_readiness();
    init_secrets();
    START_SECONDS = 120;
    NO_ADDRESS = {
      code: "app.no-address",
      file: PATHS.config,
      message: "Nothing says where the app runs.",
      fix: 'Set "baseUrl" (such as http://localhost:3000) and "start" in this file, or set AUTONOMA_BASE_URL.'
    };
    appDown = (origin) => ({
      code: "app.down",
      file: PATHS.config,
      message: `The app is not running: nothing accepts a connection at ${origin}, and there is no command to start it.`,
      fix: 'Start the app, or set "start" in this file. If it is running, correct "baseUrl" or "endpoint".'
    });
  }
});

// src/pipeline/gates/live-app.ts
async function withLiveApp(context, work) {
  const { root, env, progress, evidence } = context;
  const settings = loadSettings(root, env);
  const start3 = unseenStart(root, env, settings.start);
  if (start3) {
    const message = `The person has not agreed to the start command \`${start3}\`.`;
    throw new CannotRun({
      code: "app.start-unapproved",
      file: PATHS.config,
      message,
      fix: "`test-planner next` has the question to ask them."
    });
  }
  if (evidence.steps.plan.approval) ensureSecrets(settings, env);
  return withApp(settings, { env, progress }, work);
}
var init_live_app = __esm({
  "src/pipeline/gates/live-app.ts"() {
    "use strict";
    init_paths();
    init_secrets();
    init_settings();
    init_with_app();
    init_errors();
    init_local_run();
  }
});

// src/pipeline/gates/plan.ts
function coversModels(context) {
  const { body } = need(context, plan);
  return independentModels(context).filter(({ name: name2 }) => !hasWord(body, name2)).map(
    ({ name: name2 }) => error({
      code: "plan.missing-model",
      file: plan.file,
      message: `The plan says nothing of ${name2}.`,
      fix: "Give each independent model a row."
    })
  );
}
function filesInsideProject(context) {
  const { handler, files, lineOf: lineOf2 } = need(context, plan);
  const named4 = [
    { path: handler, line: lineOf2(["handler"]) },
    ...files.map((path, index) => ({ path, line: lineOf2(["files", index]) }))
  ];
  return named4.filter(({ path }) => !appPath(context.root, path)).map(
    ({ path, line }) => error({
      code: "plan.outside-project",
      file: plan.file,
      line,
      message: `"${path}" is not a path in the project.`,
      fix: "Give it from the project's root."
    })
  );
}
function knowsTheApp({ root, env }) {
  if (loadSettings(root, env).endpoint) return [];
  const fix = 'Set "baseUrl", and "start" if the runtime is to start the app.';
  return [error({ code: "plan.no-address", file: PATHS.config, message: "The app's address is not known.", fix })];
}
function plannedFiles(context) {
  const { value } = plan.read(context);
  const named4 = value ? [value.handler, ...value.files] : [];
  return [...new Set(named4.map((path) => appPath(context.root, path) ?? path))].sort();
}
var planGate;
var init_plan2 = __esm({
  "src/pipeline/gates/plan.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_settings();
    init_app_files();
    init_artifacts();
    init_words();
    init_audit2();
    init_gate();
    planGate = {
      inputs: () => [plan.file],
      scope: (context) => [plannedFiles(context), plan.read(context).value?.packages.toSorted()],
      checks: [
        { code: "plan.format", run: (context) => plan.read(context).diagnostics },
        { code: "plan.models", run: coversModels },
        { code: "plan.files", run: filesInsideProject },
        { code: "plan.settings", run: knowsTheApp }
      ]
    };
  }
});

// src/pipeline/gates/second-server.ts
function noSecondServer(context) {
  const handler = appPath(context.root, need(context, plan).handler) ?? "";
  const changes = appChanges(context);
  const isOurs2 = (file2) => !context.evidence.steps.factory.passed || plannedFiles(context).includes(file2);
  const suspects = (changes?.added ?? []).filter((file2) => SOURCE.test(file2) && isOurs2(file2));
  const servers = suspects.flatMap((file2) => {
    const index = (readSource(context.root, file2) ?? "").split("\n").findIndex((line) => !COMMENT.test(line) && STARTS_SERVER.test(line));
    return index < 0 ? [] : [
      error({
        code: "factory.second-server",
        file: file2,
        line: index + 1,
        message: "This new file starts a server.",
        fix: FIX
      })
    ];
  });
  const start3 = usableSettings(context)?.start ?? "";
  if (!changes?.added.includes(handler) || !start3.includes(import_node_path18.posix.normalize(handler))) return servers;
  return [
    ...servers,
    error({
      code: "factory.second-server",
      file: PATHS.config,
      message: "The start command runs the handler on its own.",
      fix: FIX
    })
  ];
}
var import_node_path18, SOURCE, COMMENT, STARTS_SERVER, FIX;
var init_second_server = __esm({
  "src/pipeline/gates/second-server.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    init_diagnostic();
    init_paths();
    init_app_files();
    init_app_changes();
    init_artifacts();
    init_gate();
    init_plan2();
    SOURCE = /\.([cm]?[jt]sx?|py|rb|php|go|rs|java|kt|exs?)$/;
    COMMENT = /^\s*(\/\/|\/?\*|#)/;
    STARTS_SERVER = /\.listen\(|\bcreate(Secure)?Server\(|\b(Bun|Deno)\.serve\(|(?<![.\w])serve\(\s*[{\w]|\buvicorn\.run\(|\bapp\.run\(|\.serve_forever\(|\bListenAndServe\w*\(|\bTcpListener::bind\(/;
    FIX = "Remove it, and mount the route in the server that the app's own start command runs.";
  }
});

// src/pipeline/gates/factory.ts
function handlerFiles(context) {
  const handler = plan.read(context).value?.handler;
  const path = handler && appPath(context.root, handler);
  return path ? [path] : [];
}
function handlerExists(context) {
  const { handler, lineOf: lineOf2 } = need(context, plan);
  if (readSource(context.root, handler)?.trim()) return [];
  const message = `The handler "${handler}" has not been written.`;
  return [
    error({
      code: "factory.no-handler",
      file: plan.file,
      line: lineOf2(["handler"]),
      message,
      fix: "Write it where the plan says."
    })
  ];
}
async function listsEveryModel(context) {
  const wanted = independentModels(context);
  const { discover, models, diagnostics } = await probe(context);
  if (!discover) return diagnostics;
  const missing2 = wanted.filter(({ name: name2 }) => !models.includes(name2));
  return [
    ...diagnostics,
    ...missing2.map(
      ({ name: name2 }) => error({
        code: "factory.missing-factory",
        file: handlerFiles(context)[0] ?? plan.file,
        message: `The running app has no factory for ${name2}. It has: ${some(models, 60)}.`,
        fix: "Register one under the audit's name. If the app was started before this change, restart it."
      })
    )
  ];
}
async function refusesStrangers(context) {
  const { signature } = await probe(context);
  if (!signature) throw new NotRun("It needs an endpoint that answers discover.");
  return signature;
}
function notes(context) {
  const planned = plannedFiles(context);
  const changed = appChanges(context)?.changed ?? [];
  const unplanned = changed.filter((file2) => !planned.includes(file2) && !LOCKFILE.test(import_node_path19.posix.basename(file2)));
  const flipped = flippedModels(context);
  const { baseUrl, endpoint } = usableSettings(context) ?? {};
  const isApart = baseUrl && endpoint && new URL(baseUrl).origin !== new URL(endpoint).origin;
  return [
    ...unplanned.length > 0 ? [`Changed although the plan does not list them: ${some(unplanned, 30)}.`] : [],
    ...flipped.length > 0 ? [`No longer independent, so without a factory: ${some(flipped, 30)}.`] : [],
    ...isApart ? [`The endpoint is served by another origin than the pages: ${new URL(endpoint).origin}.`] : []
  ];
}
var import_node_path19, LOCKFILE, probe, factoryGate;
var init_factory = __esm({
  "src/pipeline/gates/factory.ts"() {
    "use strict";
    import_node_path19 = require("node:path");
    init_diagnostic();
    init_paths();
    init_discover2();
    init_app_files();
    init_files();
    init_app_changes();
    init_artifacts();
    init_context();
    init_words();
    init_audit2();
    init_baseline();
    init_factory_calls();
    init_gate();
    init_live_app();
    init_plan2();
    init_second_server();
    LOCKFILE = /^(.*\.lockb?|.*-lock\.(json|yaml)|go\.sum)$/;
    probe = oncePerContext(
      (context) => withLiveApp(context, async (app) => {
        const answer = await checkDiscover(app);
        return { ...answer, signature: answer.discover && await checkWrongSignature(app) };
      })
    );
    factoryGate = {
      inputs: handlerFiles,
      notes,
      checks: [
        { code: "factory.handler", run: handlerExists },
        { code: "factory.baseline", run: baselineHolds },
        { code: "factory.extraction", run: extractionsAreRecorded },
        { code: "factory.own-server", run: noSecondServer },
        { code: "factory.calls", run: factoriesCallTheApp },
        { code: "factory.discover", live: true, run: listsEveryModel },
        { code: "factory.signature", live: true, run: refusesStrangers }
      ],
      async stamp(context) {
        const discover = (await probe(context).catch(() => void 0))?.discover;
        if (discover) writeJson(context.root, PATHS.discover, discover);
      }
    };
  }
});

// src/pipeline/gates/knowledge.ts
function format(context) {
  const { root } = context;
  const skills = listSkills(root);
  const noSkill = {
    code: "knowledge.no-skill",
    file: PATHS.skills,
    message: "There is no skill.",
    fix: "Write at least one Markdown file here."
  };
  return [
    ...knowledge.read(context).diagnostics,
    ...features.read(context).diagnostics,
    ...exists(root, PATHS.config) ? config.read(context).diagnostics : [],
    ...skills.length > 0 ? skills.flatMap((file2) => readWith(root, file2, validateSkill).diagnostics) : [error(noSkill)]
  ];
}
function agreeOnCore(context) {
  const { core_flows: flows, lineOf: flowLine } = need(context, knowledge);
  const { features: all, lineOf: lineOf2 } = need(context, features);
  const fromFeatures = all.flatMap((feature2, index) => {
    const flow2 = flows.find((candidate) => sameName(candidate.feature, feature2.flow ?? feature2.name));
    const at = { file: features.file, line: lineOf2(["features", index]) };
    if (!flow2 && (feature2.core || feature2.flow)) {
      const fix = `Set its "flow" to one of: ${some(
        flows.map(({ feature: feature3 }) => feature3),
        40
      )}.`;
      return [
        error({
          ...at,
          code: "knowledge.unknown-flow",
          message: `"${feature2.name}" belongs to no flow of AUTONOMA.md.`,
          fix
        })
      ];
    }
    if (!flow2 || flow2.core || !feature2.core) return [];
    const message = `"${feature2.name}" is core, but its flow "${flow2.feature}" is not.`;
    return [error({ ...at, code: "knowledge.core-mismatch", message, fix: "Make both core, or neither." })];
  });
  const fromFlows = flows.flatMap((flow2, index) => {
    if (!flow2.core || all.some(({ core, flow: named4, name: name2 }) => core && sameName(named4 ?? name2, flow2.feature)))
      return [];
    const message = `The flow "${flow2.feature}" is core, but no core feature of features.json belongs to it.`;
    const fix = `Give a feature "core": true and "flow": ${JSON.stringify(flow2.feature)}.`;
    return [
      error({
        code: "knowledge.core-mismatch",
        file: knowledge.file,
        line: flowLine(["core_flows", index]),
        message,
        fix
      })
    ];
  });
  return [...fromFeatures, ...fromFlows];
}
function filesExist(context) {
  const { features: all, lineOf: lineOf2 } = need(context, features);
  return all.flatMap(
    (feature2, index) => ["path", "file"].flatMap((field4) => {
      const named4 = feature2[field4];
      if (named4 === void 0 || field4 === "path" && isRoute(named4)) return [];
      const path = appPath(context.root, named4);
      if (path && exists(context.root, path)) return [];
      const fix = `Give a file relative to the project's root${field4 === "path" ? ", or a route that begins with /" : ""}.`;
      const line = lineOf2(["features", index, field4]);
      return [
        error({
          code: "knowledge.missing-path",
          file: features.file,
          line,
          message: `The app has no "${named4}".`,
          fix
        })
      ];
    })
  );
}
var isRoute, knowledgeGate;
var init_knowledge2 = __esm({
  "src/pipeline/gates/knowledge.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_skill();
    init_list();
    init_app_files();
    init_files();
    init_artifacts();
    init_words();
    init_gate();
    isRoute = (path) => /^([A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+)?#?\//.test(path.trim());
    knowledgeGate = {
      inputs: ({ root }) => [PATHS.knowledge, PATHS.features, ...listSkills(root)],
      checks: [
        { code: "knowledge.format", run: format },
        { code: "knowledge.core", run: agreeOnCore },
        { code: "knowledge.paths", run: filesExist },
        unavailable("knowledge.routes", "This version has no scanner, so the routes are the agent's own list.")
      ]
    };
  }
});

// src/factory/auth.ts
function readAuth(answer) {
  const schema12 = z18.object({ auth: z18._default(authSchema, {}) });
  const { value, diagnostics } = checkAnswer(schema12, answer, "lifecycle.auth.shape", "up");
  const { cookies = [], headers = {}, credentials = {} } = value?.auth ?? {};
  for (const cookie of cookies) hide(cookie.value);
  for (const header of Object.values(headers)) hide(header.replace(/^(Bearer|Basic|Token) /i, ""));
  for (const [name2, text4] of Object.entries(credentials)) if (looksSecret(name2, text4)) hide(text4);
  return { value: value?.auth, diagnostics };
}
function authKinds(auth) {
  return ["cookies", "headers", "credentials"].filter((kind) => Object.keys(auth[kind] ?? {}).length > 0);
}
var z18, texts, optionalText, optionalFlag, authSchema;
var init_auth = __esm({
  "src/factory/auth.ts"() {
    "use strict";
    z18 = __toESM(require("./vendor/zod.cjs"), 1);
    init_redact();
    init_discover2();
    texts = z18.optional(z18.record(z18.string(), z18.string()));
    optionalText = z18.optional(z18.string());
    optionalFlag = z18.optional(z18.boolean());
    authSchema = z18.object({
      cookies: z18.optional(
        z18.array(
          z18.object({
            name: z18.string(),
            value: z18.string(),
            url: optionalText,
            domain: optionalText,
            path: optionalText,
            expires: z18.optional(z18.number()),
            httpOnly: optionalFlag,
            secure: optionalFlag,
            sameSite: optionalText
          })
        )
      ),
      headers: texts,
      credentials: texts
    });
  }
});

// src/factory/journal.ts
function abandoned(root) {
  return listFiles(root, `${PATHS.local}/seeds`).flatMap((file2) => readLocal(root, `seeds/${(0, import_node_path20.basename)(file2)}`) ?? []).filter(({ owner: owner2 }) => !isRunning(owner2));
}
function stillThere({ scenario, testRunId, refs, endpoint }) {
  const counts = Object.entries(isMapping(refs) ? refs : {}).map(
    ([model, records2]) => `${Array.isArray(records2) ? records2.length : 1} ${model}`
  );
  return error({
    code: "lifecycle.down.left",
    file: `${PATHS.local}/${nameOf2(testRunId)}`,
    message: `The data of "${scenario}", run ${testRunId}, is left behind ${endpoint}: up to ${counts.join(", ") || "all of it"}.`,
    fix: "Once down works there, run `test-planner preflight --clean`. If you remove the rows by hand, delete this file."
  });
}
function cleanUp(app, root) {
  return withLock(root, "seeds", async () => {
    const diagnostics = [];
    let removed = 0;
    for (const entry of abandoned(root)) {
      app.signal.throwIfAborted();
      if (entry.endpoint !== app.endpoint) {
        diagnostics.push(warning(stillThere(entry)));
      } else if (entry.refs === void 0) {
        diagnostics.push(rowsMayBeLeft(entry.testRunId));
        forget(root, entry.testRunId);
      } else {
        hide(String(entry.refsToken ?? ""));
        const reply = await createClient(app).down(entry);
        if (reply.diagnostics.length > 0) diagnostics.push(...reply.diagnostics, stillThere(entry));
        else {
          forget(root, entry.testRunId);
          removed++;
        }
      }
    }
    return { removed, diagnostics };
  });
}
var import_node_fs17, import_node_path20, nameOf2, record5, forget;
var init_journal = __esm({
  "src/factory/journal.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_node_path20 = require("node:path");
    init_diagnostic();
    init_paths();
    init_document();
    init_local_state();
    init_redact();
    init_files();
    init_lock();
    init_processes();
    init_client();
    nameOf2 = (testRunId) => `seeds/${testRunId}.json`;
    record5 = (root, entry) => writeLocal(root, nameOf2(entry.testRunId), entry);
    forget = (root, testRunId) => (0, import_node_fs17.rmSync)(localPath(root, nameOf2(testRunId)), { force: true });
  }
});

// src/factory/recipe-fit.ts
function nestedRows(value) {
  return [value].flat().filter((item) => isMapping(item) && !("_ref" in item));
}
function* rowsOf(schema12, model, row) {
  yield [model, row];
  for (const { parentModel, parentField, childModel } of schema12.relations) {
    if (parentModel !== model) continue;
    for (const child of nestedRows(row[parentField])) yield* rowsOf(schema12, childModel, child);
  }
}
function checkRecipeFit(recipe2, file2, schema12) {
  const models = new Map(schema12.models.map(({ name: name2, fields }) => [name2, fields]));
  const findings2 = /* @__PURE__ */ new Map();
  function check3(model, row, lineOf2) {
    const refuse3 = (rule, message, fix, field4) => {
      if (findings2.has(message)) return;
      findings2.set(message, error({ code: `lifecycle.up.${rule}`, file: file2, line: lineOf2(field4), message, fix }));
    };
    const fields = models.get(model);
    if (!fields) {
      const fix = `Register a factory for it, or use one of ${[...models.keys()].join(", ")}.`;
      refuse3("unknown-model", `The endpoint has no factory for ${model}.`, fix);
      return;
    }
    if (fields.every(({ isId }) => isId)) return;
    const names = new Set(fields.map(({ name: name2 }) => name2));
    for (const [key, value] of Object.entries(row)) {
      const isRelation = schema12.relations.some((item) => item.parentModel === model && item.parentField === key);
      if (names.has(key) || key.startsWith("_") || isRelation) continue;
      if (nestedRows(value).length > 0) {
        const message = `${model}.${key} holds nested records, which this endpoint would drop or refuse.`;
        refuse3(
          "nested",
          message,
          "List them under their own model, each with a _ref to its parent. If it is plain data, add the field to the factory's inputSchema.",
          key
        );
      } else {
        const fix = `Add it to the factory's inputSchema, or use one of ${[...names].join(", ")}.`;
        refuse3("unknown-field", `The factory for ${model} takes no field "${key}".`, fix, key);
      }
    }
    if (isOldSdk(schema12)) return;
    for (const { name: name2, isRequired, hasDefault } of fields) {
      if (!isRequired || hasDefault || Object.hasOwn(row, name2)) continue;
      const fix = "Give it a value, or end the field with .optional() in the factory's inputSchema.";
      refuse3("missing-field", `The factory for ${model} requires "${name2}", and a record has none.`, fix);
    }
  }
  for (const [model, rows] of Object.entries(recipe2.create)) {
    rows.forEach((top, index) => {
      for (const [name2, row] of rowsOf(schema12, model, top)) {
        const at = models.has(model) ? index : void 0;
        check3(name2, row, (field4) => recipe2.lineOf?.(model, at, row === top ? field4 : void 0));
      }
    });
  }
  return [...findings2.values()];
}
var isOldSdk;
var init_recipe_fit = __esm({
  "src/factory/recipe-fit.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    isOldSdk = ({ edges, relations }) => edges.length > 0 || relations.length > 0;
  }
});

// src/factory/recipes/hash.ts
function shortHash(text4) {
  return (0, import_node_crypto6.createHash)("sha256").update(text4).digest("hex").slice(0, 8);
}
var import_node_crypto6;
var init_hash = __esm({
  "src/factory/recipes/hash.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
  }
});

// src/factory/recipes/faker.ts
async function fakeValue(generator, seed) {
  pools ??= loadPools();
  const words2 = await pools;
  const choose = (pool, label2) => words2[pool][Number.parseInt(shortHash(`${seed}:${label2}`), 16) % words2[pool].length];
  return FORMS3[generator](choose, seed);
}
async function loadPools() {
  const { person, company, lorem } = (await Promise.resolve().then(() => __toESM(require("./vendor/faker.cjs"), 1))).faker.rawDefinitions;
  return {
    first: spread(person?.first_name?.generic, 8),
    last: spread(person?.last_name?.generic, 8),
    prefix: spread(company?.adjective, 8),
    suffix: spread(company?.noun, 8),
    lorem: spread(lorem?.word, 10)
  };
}
function spread(list3, size) {
  const plain2 = (list3 ?? []).filter((word) => /^[A-Za-z][a-z]{2,}$/.test(word)).map((word) => word.toLowerCase());
  const words2 = [...new Set(plain2)];
  return Array.from({ length: size }, (_, index) => words2[Math.floor((index + 0.5) * words2.length / size)]);
}
function capitalised(word) {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
var FORMS3, pools;
var init_faker = __esm({
  "src/factory/recipes/faker.ts"() {
    "use strict";
    init_hash();
    FORMS3 = {
      "person.firstName": (choose) => capitalised(choose("first", "first-name")),
      "person.lastName": (choose) => capitalised(choose("last", "last-name")),
      "company.name": (choose) => [choose("prefix", "company-prefix"), choose("suffix", "company-suffix")].map(capitalised).join(" "),
      "lorem.words": (choose) => [0, 1, 2].map((index) => choose("lorem", `lorem-${index}`)).join(" "),
      "internet.email": (choose, seed) => `${choose("first", "email-first")}.${choose("last", "email-last")}.${shortHash(`${seed}:email-suffix`)}@example.test`
    };
  }
});

// src/factory/recipes/resolve.ts
async function resolveRecipe(recipe2, testRunId, file2) {
  const findings2 = /* @__PURE__ */ new Map();
  const refuse3 = (rule, message, fix, [model = "", index, field4] = []) => {
    if (findings2.has(message)) return;
    const line = recipe2.lineOf?.(model, index, field4);
    findings2.set(
      message,
      error({ code: `recipes.${rule}`, file: file2, line, message: `In "${recipe2.name}": ${message}`, fix })
    );
  };
  const definitions = Object.entries(recipe2.variables ?? {});
  const known = /* @__PURE__ */ new Map([
    [RUN_ID, testRunId],
    [SHORT_RUN_ID, shortHash(testRunId)]
  ]);
  for (const [name2, variable4] of definitions) {
    const fault3 = variableFault(name2, variable4);
    if (fault3) refuse3(fault3.rule, fault3.message, fault3.fix);
    known.set(name2, fault3 ? "" : await compute(name2, variable4, testRunId));
  }
  const used2 = /* @__PURE__ */ new Map();
  const create = mapStrings(recipe2.create, (text4, path) => {
    const names = tokenNames(text4);
    for (const name2 of names) {
      if (!known.has(name2)) {
        refuse3("undeclared-variable", `The token {{${name2}}} has no definition.`, 'Define it under "variables".', path);
      }
      used2.set(name2, known.get(name2) ?? null);
    }
    const isLone = text4 === `{{${names[0]}}}` && names.length === 1;
    const value = isLone ? used2.get(names[0]) : replaceTokens(text4, (name2) => used2.get(name2));
    for (const name2 of typeof value === "string" ? tokenNames(value) : []) {
      const message = `The token {{${name2}}} is still there after the variables were filled in.`;
      refuse3("leftover-token", message, "Take it out of the variable's value: one cannot use another.", path);
    }
    return value;
  });
  for (const [name2] of definitions) {
    if (!used2.has(name2)) refuse3("unused-variable", `No token uses the variable "${name2}".`, "Use it or remove it.");
  }
  return validated({ create, values: Object.fromEntries(used2) }, [...findings2.values()]);
}
async function compute(name2, variable4, testRunId) {
  if (variable4.strategy === "literal") return variable4.value;
  if (variable4.strategy === "derived") return applyFormat(variable4.format, testRunId);
  return isGenerator(variable4.generator) ? fakeValue(variable4.generator, `${testRunId}:${name2}`) : null;
}
var init_resolve2 = __esm({
  "src/factory/recipes/resolve.ts"() {
    "use strict";
    init_diagnostic();
    init_tokens();
    init_values();
    init_faker();
    init_hash();
  }
});

// src/factory/seed.ts
async function withSeed(app, { root, recipe: recipe2, file: file2 }, work) {
  const client = createClient(app);
  const testRunId = (0, import_node_crypto7.randomUUID)();
  const resolved = await resolveRecipe(recipe2, testRunId, file2);
  const result = { diagnostics: resolved.diagnostics, up_ms: 0, down_ms: 0 };
  if (!resolved.value) return result;
  const { create, values } = resolved.value;
  app.signal.throwIfAborted();
  const entry = { owner: processMark(), scenario: recipe2.name, endpoint: app.endpoint, testRunId };
  record5(root, entry);
  const failures = [];
  try {
    const began = performance.now();
    const { value: answer, diagnostics } = await client.up(testRunId, create);
    result.up_ms = Math.round(performance.now() - began);
    result.diagnostics.push(...diagnostics);
    if (answer) {
      Object.assign(entry, { refs: answer.refs ?? null, refsToken: answer.refsToken });
      record5(root, entry);
      hide(String(answer.refsToken ?? ""));
      const [shape2, auth] = [checkAnswer(upSchema, answer, "lifecycle.up.shape", "up"), readAuth(answer)];
      result.diagnostics.push(...shape2.diagnostics, ...auth.diagnostics);
      app.signal.throwIfAborted();
      if (shape2.value && auth.value)
        result.value = await work({ ...shape2.value, testRunId, auth: auth.value, values, create });
    }
  } catch (cause) {
    failures.push(cause);
  }
  if (entry.refs === void 0) forget(root, testRunId);
  else {
    const began = performance.now();
    result.diagnostics.push(...await remove(client, root, entry, failures));
    result.down_ms = Math.round(performance.now() - began);
  }
  if (failures.length === 0) return result;
  if (failures[0] instanceof Stop) failures[0].diagnostics.push(...result.diagnostics);
  throw failures[0];
}
async function remove(client, root, entry, failures) {
  let diagnostics = [];
  try {
    ({ diagnostics } = await client.down(entry));
    if (diagnostics.length === 0) {
      forget(root, entry.testRunId);
      return [];
    }
  } catch (cause) {
    failures.push(cause);
  }
  return [...diagnostics, warning(stillThere(entry))];
}
var import_node_crypto7, z19, upSchema;
var init_seed = __esm({
  "src/factory/seed.ts"() {
    "use strict";
    import_node_crypto7 = require("node:crypto");
    init_diagnostic();
    z19 = __toESM(require("./vendor/zod.cjs"), 1);
    init_redact();
    init_errors();
    init_processes();
    init_auth();
    init_client();
    init_discover2();
    init_journal();
    init_resolve2();
    upSchema = z19.object({
      refs: z19._default(z19.record(z19.string(), z19.unknown()), {}),
      refsToken: z19.optional(z19.string())
    });
  }
});

// src/factory/seed-checks.ts
function returned(seed, model) {
  const rows = seed.refs[model];
  return Array.isArray(rows) ? rows : [];
}
function checkCounts(seed, { recipe: recipe2, file: file2 }, schema12) {
  const listed = /* @__PURE__ */ new Map();
  for (const [top, rows] of Object.entries(seed.create)) {
    for (const [model] of rows.flatMap((row) => [...rowsOf(schema12, top, row)]))
      listed.set(model, (listed.get(model) ?? 0) + 1);
  }
  return [...listed].filter(([model, count4]) => returned(seed, model).length !== count4).map(
    ([model, count4]) => error({
      code: "lifecycle.counts",
      file: file2,
      line: recipe2.lineOf?.(model),
      message: `The scenario lists ${count4} ${model}, and up returned ${returned(seed, model).length}.`,
      fix: "Make the handler create every record, and answer with the SDK's refs unchanged."
    })
  );
}
function checkAuth({ auth }) {
  if (authKinds(auth).length > 0) return [];
  return [
    error({
      code: "lifecycle.auth.empty",
      file: "",
      message: "up returned no cookies, headers or credentials in auth, so no test can log in. Other keys, such as token, have no effect.",
      fix: "Return a real session from the auth callback. Its user is null unless a model is called User: then take the person from refs."
    })
  ];
}
function checkRefsForSecrets(seed) {
  const places = /* @__PURE__ */ new Set();
  mapStrings(seed.refs, (text4, path) => {
    const keys = path.filter((key) => typeof key === "string");
    if (looksSecret(keys.at(-1) ?? "", text4)) places.add(keys.join("."));
    return text4;
  });
  if (places.size === 0) return [];
  const message = `refs holds what looks like a secret: ${[...places].join(", ")}. Anyone who sees the refs token can read it.`;
  const fix = "Return from each factory only the id and what teardown and auth need.";
  return [warning({ code: "lifecycle.up.secret-in-refs", file: "", message, fix })];
}
function checkSpeed(upMs) {
  if (upMs <= SLOW_UP_MS) return [];
  const message = `up took ${Math.round(upMs / 1e3)} s. The dashboard may give up after 30 s, and then sends the same run again.`;
  return [
    warning({
      code: "lifecycle.up.slow",
      file: "",
      message,
      fix: "Shorten the scenario, or speed up its slowest factory."
    })
  ];
}
function checkSeparate(first2, second) {
  const ids = (seed, model) => returned(seed, model).flatMap((row) => isMapping(row) && row.id !== void 0 ? JSON.stringify(row.id) : []);
  const models = Object.keys(first2.refs).filter((model) => ids(first2, model).length > 0);
  const shared = models.filter((model) => {
    const taken = new Set(ids(first2, model));
    return ids(second, model).some((id) => taken.has(id));
  });
  if (shared.length === 0) return [];
  return [
    (shared.length === models.length ? error : warning)({
      code: "lifecycle.isolation.shared",
      file: "",
      message: `Two instances were given the same records of ${shared.join(", ")}, so tests in parallel can disturb each other.`,
      fix: "Put {{testRunId}} into the values that identify them, and make the factory create a new row each time."
    })
  ];
}
var SLOW_UP_MS, countRecords;
var init_seed_checks = __esm({
  "src/factory/seed-checks.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_values();
    init_redact();
    init_auth();
    init_recipe_fit();
    SLOW_UP_MS = 3e4;
    countRecords = (seed) => Object.keys(seed.refs).flatMap((model) => returned(seed, model)).length;
  }
});

// src/factory/preflight.ts
async function runPreflight(app, { recipes, file: file2 }, { root, progress }) {
  const scenarios2 = recipes.map(({ name: name2 }) => {
    return { name: name2, ok: false, records: 0, auth: [], credentialKeys: [], diagnostics: [] };
  });
  const { discover, diagnostics } = await checkDiscover(app);
  if (!discover) return { diagnostics, scenarios: scenarios2 };
  try {
    diagnostics.push(...await checkWrongSignature(app));
    const earlier = await cleanUp(app, root);
    diagnostics.push(...earlier.diagnostics.map(warning));
    if (earlier.removed > 0) progress(`Removed the data of ${earlier.removed} earlier seeding(s).`);
    for (const [index, recipe2] of recipes.entries()) {
      progress(`Seeding and removing "${recipe2.name}" (${index + 1} of ${recipes.length})`);
      const result = scenarios2[index];
      const findings2 = checkRecipeFit(recipe2, file2, discover.schema);
      if (findings2.length === 0)
        findings2.push(...await proveLifecycle(app, { root, recipe: recipe2, file: file2 }, discover, result));
      result.diagnostics = findings2.map((finding) => placed(finding, recipe2, file2));
      result.ok = !hasErrors(findings2);
    }
    app.signal.throwIfAborted();
  } catch (cause) {
    if (cause instanceof Stop) cause.diagnostics.push(...diagnostics, ...scenarios2.flatMap((item) => item.diagnostics));
    throw cause;
  }
  return { discover, diagnostics, scenarios: scenarios2 };
}
async function proveLifecycle(app, seeding, { schema: schema12 }, result) {
  const findings2 = [];
  const first2 = await withSeed(app, seeding, async (seed) => {
    result.records = countRecords(seed);
    result.auth = authKinds(seed.auth);
    result.credentialKeys = Object.keys(seed.auth.credentials ?? {});
    findings2.push(...checkCounts(seed, seeding, schema12), ...checkAuth(seed), ...checkRefsForSecrets(seed));
    const second = await withSeed(app, seeding, (other) => [
      ...checkSeparate(seed, other),
      ...checkCounts(other, seeding, schema12)
    ]);
    findings2.push(...second.value ?? [], ...second.diagnostics.map(asCollision));
    return seed;
  });
  if (first2.value) Object.assign(result, { up_ms: first2.up_ms, down_ms: first2.down_ms });
  findings2.push(...first2.diagnostics, ...checkSpeed(first2.up_ms));
  if (first2.value && !hasErrors(first2.diagnostics)) findings2.push(...await repeatDown(app, first2.value));
  return [...new Map(findings2.map((finding) => [finding.message, finding])).values()];
}
function asCollision(finding) {
  if (finding.severity !== "error" || !finding.code.startsWith("lifecycle.up.")) return finding;
  return {
    ...finding,
    code: "lifecycle.isolation.collision",
    message: `A second instance cannot live beside the first. ${finding.message}`,
    fix: "Put {{testRunId}} into every value that must be unique, in the scenario and in what the factories make up."
  };
}
async function repeatDown(app, seed) {
  const { diagnostics } = await createClient(app).down(seed);
  return diagnostics.map((finding) => ({
    ...finding,
    code: "lifecycle.down.repeat",
    message: `down cannot be repeated. ${finding.message}`,
    fix: "Make each teardown do nothing when its row is already gone."
  }));
}
function placed(finding, recipe2, file2) {
  const prefix = `In "${recipe2.name}": `;
  const message = finding.message.startsWith(prefix) ? finding.message : prefix + finding.message;
  const model = /Invalid input for "([^"]+)"/.exec(message)?.[1];
  return { ...finding, message, ...model && { file: file2, line: recipe2.lineOf?.(model) ?? 1 } };
}
var init_preflight = __esm({
  "src/factory/preflight.ts"() {
    "use strict";
    init_diagnostic();
    init_errors();
    init_auth();
    init_client();
    init_discover2();
    init_journal();
    init_recipe_fit();
    init_seed();
    init_seed_checks();
  }
});

// src/factory/recipes/file.ts
function recipesFile(recipes, timings) {
  return {
    version: 1,
    source: { discoverPath: PATHS.discover, scenariosPath: PATHS.scenarios },
    validationMode: "endpoint-lifecycle",
    recipes: recipes.map(({ name: name2, description, create, variables: variables2 }) => {
      const timing = Object.hasOwn(timings, name2) ? timings[name2] : void 0;
      if (!timing) throw new Error(`The recipe "${name2}" was not run, so it cannot be stamped as validated.`);
      const times = { up_ms: Math.round(timing.up_ms), down_ms: Math.round(timing.down_ms) };
      return {
        name: name2,
        description,
        create,
        ...variables2 && { variables: variables2 },
        validation: { status: "validated", method: "endpoint-up-down", phase: "ok", ...times }
      };
    })
  };
}
var init_file = __esm({
  "src/factory/recipes/file.ts"() {
    "use strict";
    init_paths();
  }
});

// src/factory/recipes/stored.ts
function readStoredRecipes(json2, file2) {
  const { value: document, diagnostics } = readJson(json2, file2);
  if (!document) return { value: void 0, diagnostics };
  const checked = checkSchema(schema11, document, "recipes");
  diagnostics.push(...checked.diagnostics);
  const names = /* @__PURE__ */ new Set();
  const recipes = checked.value?.recipes.map(({ variables: variables2, ...recipe2 }, index) => {
    if (names.has(recipe2.name)) {
      const [line, message] = [document.lineOf(["recipes", index, "name"]), `Two recipes are named "${recipe2.name}".`];
      diagnostics.push(error({ code: "recipes.duplicate-name", file: file2, line, message, fix: "Rename or remove one." }));
    }
    names.add(recipe2.name);
    const lineOf2 = (...place) => document.lineOf(["recipes", index, "create", ...place.filter((key) => key !== void 0)]);
    return { ...recipe2, ...variables2 && { variables: variables2 }, lineOf: lineOf2 };
  });
  return validated(recipes, diagnostics);
}
var z20, variable2, schema11;
var init_stored = __esm({
  "src/factory/recipes/stored.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_fields();
    init_json();
    init_schema2();
    z20 = __toESM(require("./vendor/zod.cjs"), 1);
    variable2 = z20.discriminatedUnion("strategy", [
      z20.object({ strategy: z20.literal("literal"), value: z20.nullable(z20.union([z20.string(), z20.number(), z20.boolean()])) }),
      z20.object({ strategy: z20.literal("derived"), source: z20.literal("testRunId"), format: text }),
      z20.object({ strategy: z20.literal("faker"), generator: text })
    ]);
    schema11 = z20.object({
      recipes: nonEmptyList(
        z20.object({
          name: text,
          description: z20._default(z20.string(), ""),
          create: z20.record(z20.string(), z20.array(matching("a mapping", isMapping))).check(
            z20.refine((create) => Object.values(create).flat().length > 0, { error: "at least one record, by model" })
          ),
          variables: z20.optional(z20.nullable(z20.record(z20.string(), variable2)))
        })
      )
    });
  }
});

// src/factory/recipes/load.ts
function loadRecipes(root) {
  const hasStored = exists(root, PATHS.recipes);
  if (exists(root, PATHS.scenarios)) {
    const { value, diagnostics: diagnostics2 } = readWith(root, PATHS.scenarios, readScenarioData);
    if (value?.recipes.length) return { recipes: value.recipes, file: PATHS.scenarios };
    if (!value || value.hasBlocks || !hasStored) throw new Refusal(diagnostics2.map(error));
  }
  if (!hasStored) {
    throw new CannotRun({
      code: "recipes.none",
      file: PATHS.scenarios,
      message: `There is no data to seed: neither ${PATHS.scenarios} nor ${PATHS.recipes} exists.`,
      fix: "Run /generate-tests as far as step 3, or name the project with --root."
    });
  }
  const { value: recipes, diagnostics } = readWith(root, PATHS.recipes, readStoredRecipes);
  if (!recipes) throw new Refusal(diagnostics);
  return { recipes, file: PATHS.recipes };
}
var init_load = __esm({
  "src/factory/recipes/load.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_scenarios();
    init_errors();
    init_files();
    init_stored();
  }
});

// src/factory/recipes/index.ts
var init_recipes2 = __esm({
  "src/factory/recipes/index.ts"() {
    "use strict";
    init_file();
    init_load();
    init_resolve2();
  }
});

// src/pipeline/gates/lifecycle.ts
async function findings(context, phase) {
  const { diagnostics, scenarios: scenarios2 } = await preflight(context);
  const all = [...diagnostics, ...scenarios2.flatMap((scenario) => scenario.diagnostics)];
  return all.filter(({ code }) => PHASES.find((prefix) => code.startsWith(prefix)) === phase);
}
async function requireSeeded(context) {
  const { recipes, scenarios: scenarios2 } = await preflight(context);
  const down = recipes.filter(({ name: name2 }) => scenarios2.find((scenario) => scenario.name === name2)?.up_ms === void 0);
  if (down.length > 0) throw new NotRun(`It needs a working up for: ${some(down.map(({ name: name2 }) => name2))}.`);
}
function afterUp(code) {
  const run19 = async (context) => {
    const found = await findings(context, code);
    if (!found.some(({ severity }) => severity === "error")) await requireSeeded(context);
    return found;
  };
  return { code, live: true, run: run19 };
}
async function hasLoginSkill(context) {
  const keys = [...new Set((await preflight(context)).scenarios.flatMap(({ credentialKeys }) => credentialKeys))];
  if (keys.length === 0) return requireSeeded(context).then(() => []);
  if (exists(context.root, PATHS.loginSkill)) return [];
  const fix = `Write the steps of the login page here, with the tokens ${some(keys.map((key) => `{{${key}}}`))}.`;
  return [
    error({
      code: "lifecycle.no-login-skill",
      file: PATHS.loginSkill,
      message: "auth returns credentials, and nothing says how to use them.",
      fix
    })
  ];
}
async function stamp(context, checks) {
  const result = await preflight(context).catch(() => void 0);
  const failed = checks.filter(
    ({ code, status }) => ["lifecycle.up", "lifecycle.counts", "lifecycle.down"].includes(code) && status !== "passed"
  );
  const isProven = result !== void 0 && failed.length === 0;
  const scenarios2 = result?.scenarios ?? [];
  if (result?.discover) writeJson(context.root, PATHS.discover, result.discover);
  if (isProven) {
    const timings = Object.fromEntries(scenarios2.map(({ name: name2, up_ms = 0, down_ms = 0 }) => [name2, { up_ms, down_ms }]));
    writeJson(context.root, PATHS.recipes, recipesFile(result.recipes, timings));
  }
  const endpoint = usableSettings(context)?.endpoint;
  if (!endpoint) return;
  const { origin, pathname } = new URL(endpoint);
  writeJson(context.root, PATHS.scenarioValidation, {
    status: isProven ? "ok" : "failed",
    preflightPassed: isProven,
    smokeTestPassed: isProven,
    validatedScenarios: scenarios2.filter(({ ok }) => ok || isProven).map(({ name: name2 }) => name2),
    failedScenarios: scenarios2.filter(({ ok }) => !ok && !isProven).map(({ name: name2 }) => name2),
    blockingIssues: failed.map(({ code, reason }) => `${code}: ${reason}`),
    recipePath: PATHS.recipes,
    validationMode: "endpoint-lifecycle",
    endpointUrl: `${origin}${pathname}`
  });
}
var PHASES, preflight, lifecycleGate;
var init_lifecycle = __esm({
  "src/pipeline/gates/lifecycle.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_preflight();
    init_recipes2();
    init_files();
    init_artifacts();
    init_context();
    init_words();
    init_factory();
    init_gate();
    init_live_app();
    PHASES = ["lifecycle.counts", "lifecycle.auth", "lifecycle.isolation", "lifecycle.down"];
    preflight = oncePerContext(async (context) => {
      const { root, progress } = context;
      const loaded = loadRecipes(root);
      const result = await withLiveApp(context, (app) => runPreflight(app, loaded, { root, progress }));
      return { ...result, recipes: loaded.recipes };
    });
    lifecycleGate = {
      inputs: (context) => [PATHS.scenarios, PATHS.loginSkill, ...handlerFiles(context)],
      stamp,
      stamped: [PATHS.recipes, PATHS.scenarioValidation],
      rerunOnEdit: true,
      checks: [
        { code: "lifecycle.up", live: true, run: (context) => findings(context, void 0) },
        ...PHASES.map(afterUp),
        { code: "lifecycle.login-skill", live: true, run: hasLoginSkill },
        unavailable("lifecycle.login", "This version does not try the login in a browser."),
        unavailable(
          "lifecycle.cleanup",
          "This version does not look in the database, so rows left behind would go unnoticed."
        )
      ]
    };
  }
});

// src/pipeline/gates/scenarios.ts
function onlyIndependentModels(context) {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun("It needs data blocks that compile.");
  const { models } = need(context, audit);
  const allowed = independentModels(context).map(({ name: name2 }) => name2);
  return recipes.flatMap(
    (recipe2) => Object.keys(recipe2.create).filter((name2) => !allowed.includes(name2)).map((name2) => {
      const at = { file: scenarios.file, line: recipe2.lineOf(name2) };
      const owners = models.find((model) => model.name === name2)?.created_by.map(({ owner: owner2 }) => owner2);
      if (!owners) {
        const message2 = `Scenario "${recipe2.name}" lists ${name2}, which is not in the audit.`;
        return error({
          ...at,
          code: "scenarios.unknown-model",
          message: message2,
          fix: `Use the audit's names: ${some(allowed, 60)}.`
        });
      }
      const message = `Scenario "${recipe2.name}" lists ${name2}, which only ${some(owners)} can create.`;
      return error({
        ...at,
        code: "scenarios.dependent-model",
        message,
        fix: "Remove it, and put what it needs in its owner's record."
      });
    })
  );
}
var scenariosGate;
var init_scenarios2 = __esm({
  "src/pipeline/gates/scenarios.ts"() {
    "use strict";
    init_diagnostic();
    init_artifacts();
    init_words();
    init_audit2();
    init_gate();
    scenariosGate = {
      inputs: () => [scenarios.file],
      checks: [
        { code: "scenarios.format", run: (context) => scenarios.read(context).diagnostics },
        { code: "scenarios.models", run: onlyIndependentModels },
        unavailable(
          "scenarios.fields",
          "This version has no scanner, so unique columns, required fields and enum values were not compared."
        )
      ]
    };
  }
});

// src/pipeline/suite.ts
function folderOf(file2) {
  const [folder2 = "", ...rest2] = file2.slice(PATHS.tests.length + 1).split("/");
  const isInFolder = file2.startsWith(`${PATHS.tests}/`) && (rest2.length > 0 || !/\.md$/i.test(folder2));
  return isInFolder ? folder2.normalize("NFC") : "";
}
function quotas(context) {
  const { flows, journeys } = budgetOf(context);
  const inJourneys = ({ folder: folder2 }) => folder2 === JOURNEY_FOLDER;
  const all = validTests(context);
  return [
    ...flows.map((flow2) => ({
      folder: flow2.folder,
      flow: flow2,
      wanted: flow2.tests,
      written: all.filter((test) => !inJourneys(test) && sameName(test.flow, flow2.name))
    })),
    { folder: JOURNEY_FOLDER, wanted: journeys, written: all.filter(inJourneys) }
  ];
}
var budgetOf, validTests;
var init_suite = __esm({
  "src/pipeline/suite.ts"() {
    "use strict";
    init_paths();
    init_artifacts();
    init_budget();
    init_context();
    init_gate();
    init_words();
    budgetOf = oncePerContext(
      (context) => planBudget(need(context, knowledge), need(context, features), context.evidence.steps.tests.budget)
    );
    validTests = oncePerContext(
      (context) => tests(context).flatMap(({ file: file2, value }) => value ? [{ ...value, file: file2, folder: folderOf(file2) }] : [])
    );
  }
});

// src/pipeline/test-index.ts
function link({ file: file2, title, criticality }) {
  const target = file2.slice(PATHS.tests.length + 1).replace(
    /[\s()<>%#?]/g,
    (character) => `%${Buffer.from(character).toString("hex").replace(/(..)(?=.)/g, "$1%")}`
  );
  return `- [${title.replace(/\s+/g, " ").replace(/[\\`*_[\]<>]/g, "\\$&")}](${target}) (${criticality})`;
}
function writeIndex(context) {
  const all = validTests(context).filter(({ folder: folder2 }) => folder2 !== "");
  const featureCount = features.read(context).value?.features.length;
  if (all.length === 0 || !featureCount || !knowledge.read(context).value) return;
  const budget = budgetOf(context);
  const groups = [...new Set(all.map(({ folder: folder2 }) => folder2))].map((name2) => ({
    name: name2,
    tests: all.filter(({ folder: folder2 }) => folder2 === name2)
  }));
  const describe7 = (name2) => budget.flows.find(({ folder: folder2 }) => folder2 === name2)?.description ?? (name2 === JOURNEY_FOLDER ? "Journeys across flows" : name2);
  const least = Math.min(budget.total, all.length);
  const data = {
    total_tests: all.length,
    total_folders: groups.length,
    ...least < budget.full && { lowered_budget: least },
    folders: groups.map(({ name: name2, tests: tests2 }) => ({
      name: name2,
      description: describe7(name2),
      test_count: tests2.length,
      ...Object.fromEntries(
        CRITICALITIES.map((level) => [level, tests2.filter(({ criticality }) => criticality === level).length])
      )
    })),
    coverage_correlation: {
      routes_or_features: featureCount,
      expected_test_range_min: least,
      expected_test_range_max: Math.max(least, 5 * featureCount)
    }
  };
  const sections = groups.map(({ name: name2, tests: tests2 }) => `## ${name2}

${tests2.map(link).join("\n")}
`);
  const frontMatter = (0, import_yaml7.stringify)(data, { version: "1.1", lineWidth: 0 });
  writeAtomic(
    context.root,
    PATHS.index,
    `---
${frontMatter}---
# Tests

Test Planner computes this file from the tests.

${sections.join("\n")}`
  );
}
var import_yaml7;
var init_test_index2 = __esm({
  "src/pipeline/test-index.ts"() {
    "use strict";
    import_yaml7 = require("./vendor/yaml.cjs");
    init_paths();
    init_test_case();
    init_files();
    init_artifacts();
    init_budget();
    init_suite();
  }
});

// src/pipeline/gates/tests.ts
function flowsExist(context) {
  const flows = need(context, knowledge).core_flows.map(({ feature: feature2 }) => feature2);
  return validTests(context).filter((test) => !flows.some((flow2) => sameName(flow2, test.flow))).map(
    ({ file: file2, flow: flow2, lineOf: lineOf2 }) => error({
      code: "tests.unknown-flow",
      file: file2,
      line: lineOf2(["flow"]),
      message: `AUTONOMA.md has no flow "${flow2}".`,
      fix: `Use one of: ${some(flows, 40)}.`
    })
  );
}
function unknownTokens({ file: file2, body, bodyLine, scenario }, known) {
  return body.split("\n").flatMap(
    (text4, index) => [...text4.matchAll(/\{\{(\w+)\}\}/g)].filter(([, name2 = ""]) => !known.includes(name2)).map(([token2]) => {
      const message = `Scenario "${scenario}" has no variable ${token2}.`;
      return error({
        code: "tests.unknown-token",
        file: file2,
        line: bodyLine + index,
        message,
        fix: `Use one of: ${some(
          known.map((name2) => `{{${name2}}}`),
          40
        )}.`
      });
    })
  );
}
function dataExists(context) {
  const recipes = hasData(context) ? need(context, scenarios).recipes : [{ name: NO_SCENARIO, variables: {} }];
  return validTests(context).flatMap((test) => {
    const recipe2 = recipes.find(({ name: name2 }) => name2 === test.scenario);
    if (recipe2) return unknownTokens(test, [.../* @__PURE__ */ new Set(["testRunId", ...Object.keys(recipe2.variables)])]);
    const fix = `Use one of: ${some(recipes.map(({ name: name2 }) => name2))}.`;
    return [
      error({
        code: "tests.unknown-scenario",
        file: test.file,
        line: test.lineOf(["scenario"]),
        message: `There is no scenario "${test.scenario}".`,
        fix
      })
    ];
  });
}
function testsAreDistinct(context) {
  const seen = /* @__PURE__ */ new Map();
  return validTests(context).flatMap(({ file: file2, body, bodyLine, scenario }) => {
    if (!/^\s*\d+[.)]\s+\S/m.test(body)) {
      return [
        error({
          code: "tests.no-steps",
          file: file2,
          line: bodyLine,
          message: "The test has no steps.",
          fix: "Write them as a numbered list."
        })
      ];
    }
    const key = digest([scenario, body.replace(/\s+/g, " ").trim()]);
    const twin = seen.get(key);
    if (!twin) seen.set(key, file2);
    return twin ? [
      error({
        code: "tests.duplicate",
        file: file2,
        line: bodyLine,
        message: `The test is the same as ${twin}.`,
        fix: "Test something else here, or remove it."
      })
    ] : [];
  });
}
function budgetIsMet(context) {
  const short = quotas(context).filter(({ wanted, written: written2 }) => written2.length < wanted).map(
    ({ folder: folder2, flow: flow2, wanted, written: written2 }) => error({
      code: "tests.under-budget",
      file: `${PATHS.tests}/${folder2}`,
      message: `${flow2 ? `The flow "${flow2.name}"` : "This folder"} has ${count(written2.length, "test")}, and its budget is ${wanted}.`,
      fix: `Write ${wanted - written2.length} more. Only the person can lower the budget.`
    })
  );
  const [written, { total }] = [validTests(context).length, budgetOf(context)];
  if (written <= total * 1.5) return short;
  const message = `There are ${written} tests for a budget of ${total}.`;
  return [
    ...short,
    warning({
      code: "tests.over-budget",
      file: PATHS.tests,
      message,
      fix: "Add more only where each tests something new."
    })
  ];
}
var NO_SCENARIO, testsGate;
var init_tests = __esm({
  "src/pipeline/gates/tests.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_list();
    init_artifacts();
    init_digest();
    init_suite();
    init_test_index2();
    init_words();
    init_gate();
    NO_SCENARIO = "none";
    testsGate = {
      inputs: ({ root }) => listTests(root),
      stamp: writeIndex,
      stamped: [PATHS.index],
      checks: [
        { code: "tests.format", run: (context) => tests(context).flatMap(({ diagnostics }) => diagnostics) },
        { code: "tests.flows", run: flowsExist },
        { code: "tests.data", run: dataExists },
        { code: "tests.distinct", run: testsAreDistinct },
        { code: "tests.budget", run: budgetIsMet },
        unavailable("tests.run", "This version does not run the tests in a browser."),
        unavailable("tests.proof", "This version does not show that a test can fail."),
        unavailable("tests.review", "This version has no reviewer.")
      ]
    };
  }
});

// src/pipeline/gates/index.ts
var GATES;
var init_gates = __esm({
  "src/pipeline/gates/index.ts"() {
    "use strict";
    init_audit2();
    init_factory();
    init_knowledge2();
    init_lifecycle();
    init_plan2();
    init_scenarios2();
    init_tests();
    GATES = {
      knowledge: knowledgeGate,
      audit: auditGate,
      scenarios: scenariosGate,
      plan: planGate,
      factory: factoryGate,
      lifecycle: lifecycleGate,
      tests: testsGate
    };
  }
});

// src/pipeline/markers.ts
function sentinels(context) {
  const { steps } = context.evidence;
  const isProven = ({ passed: passed2, checks }) => !!passed2 && !checks.some(({ waived }) => waived);
  return {
    ...Object.fromEntries(STEPS.map(({ id, number: number4 }) => [`.step-${number4}-ack`, steps[id].approval && "approved\n"])),
    ".entity-audit-step2.md": steps.audit.approval && readText(context.root, PATHS.audit).value,
    ".endpoint-implemented": steps.factory.passed && `handler: ${handlerFiles(context).join()}
`,
    ".endpoint-validated": isProven(steps.lifecycle) && "validated\n",
    ".pipeline-complete": steps.tests.passed && "complete\n"
  };
}
function failureReport(stage, record9) {
  const findings2 = record9.findings.filter(({ severity }) => severity === "error").map(formatDiagnostic);
  const open = record9.checks.filter(({ blocking }) => blocking).map(({ code }) => code);
  return `# The run stopped at ${stageName(stage)}

${haltReason(record9)} Its latest findings:

${findings2.join("\n").replace(/^/gm, "    ")}

## Choices

Type \`/generate-tests\` to be asked, or use a command.

| Choice | How |
|---|---|
| Fix | Mend the cause, then \`test-planner approve retry\` |
| Redo the step | \`test-planner approve redo\` |
| Waive | \`test-planner waive CODE --reason "\u2026"\`, for ${open.join(", ")} |
| Abort | Do nothing. The finished steps are kept, and \`test-planner start --restart\` begins afresh |
`;
}
function writeMarkers(context) {
  const { root, evidence } = context;
  for (const [name2, content] of Object.entries(sentinels(context))) {
    if (content && !exists(root, `${FOLDER}/${name2}`)) writeAtomic(root, `${FOLDER}/${name2}`, content);
  }
  const halted = STAGES.find(({ id }) => haltReason(evidence.steps[id]));
  if (halted) writeAtomic(root, PATHS.failure, failureReport(halted, evidence.steps[halted.id]));
  else (0, import_node_fs18.rmSync)((0, import_node_path21.join)(root, PATHS.failure), { force: true });
}
var import_node_fs18, import_node_path21;
var init_markers = __esm({
  "src/pipeline/markers.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_path21 = require("node:path");
    init_diagnostic();
    init_paths();
    init_files();
    init_factory();
    init_progress();
    init_stages();
  }
});

// src/pipeline/gates/run-gate.ts
async function runGate(context, stage, { live }) {
  const { waivers } = context.evidence.steps[stage.id];
  const verdicts = [];
  for (const check3 of GATES[stage.id].checks.filter((check4) => live || !check4.live)) {
    verdicts.push(applyWaivers(await judge(context, check3), waivers));
  }
  const met = (obstacle) => verdicts.some((verdict) => verdict.obstacle === obstacle);
  const found = verdicts.flatMap(({ diagnostics: diagnostics2 }) => diagnostics2);
  const unexplained = hasErrors(found) ? [] : verdicts.filter(({ obstacle }) => obstacle === "input");
  const diagnostics = [...found, ...unexplained.map(({ result }) => notRunError(result))];
  return {
    outcome: met("work") ? "failed" : met("environment") ? "blocked" : met("input") ? "failed" : "passed",
    checks: verdicts.map(({ result, obstacle }) => obstacle ? { ...result, blocking: true } : result),
    diagnostics: [...new Map(diagnostics.map((item) => [formatDiagnostic(item), item])).values()]
  };
}
async function judge(context, { code, run: run19 }) {
  try {
    return verdictOn(code, await run19(context));
  } catch (cause) {
    if (cause instanceof Refusal) return verdictOn(code, cause.diagnostics);
    if (cause instanceof CannotRun) {
      const reason = cause.message.split("\n")[0];
      return { result: { code, status: "not-run", reason }, diagnostics: cause.diagnostics, obstacle: "environment" };
    }
    if (!(cause instanceof NotRun)) throw cause;
    const result = { code, status: "not-run", reason: cause.message };
    return { result, diagnostics: [], obstacle: cause.optional ? void 0 : "input" };
  }
}
function verdictOn(code, found) {
  const diagnostics = found.map(
    (item) => item.severity === "strict" ? { ...item, severity: "error" } : item
  );
  const first2 = diagnostics.find(({ severity }) => severity === "error");
  if (!first2) return { result: { code, status: "passed" }, diagnostics };
  return { result: { code, status: "failed", reason: first2.message.split("\n")[0] }, diagnostics, obstacle: "work" };
}
function applyWaivers(verdict, waivers) {
  const isWaived = (code) => waivers.some((waiver2) => waiver2.code === code);
  const whole = isWaived(verdict.result.code);
  const diagnostics = verdict.diagnostics.map(
    (item) => item.severity === "error" && (whole || isWaived(item.code)) ? { ...item, severity: "warning", fix: "None: it is waived." } : item
  );
  const cleared = whole || verdict.obstacle !== "input" && !hasErrors(diagnostics);
  return verdict.obstacle && cleared ? { result: { ...verdict.result, waived: true }, diagnostics } : { ...verdict, diagnostics };
}
function notRunError({ code, reason }) {
  return error({
    code,
    file: "",
    message: `This check did not run. ${reason}`,
    fix: "Give it what it needs, or ask the person to waive it."
  });
}
var init_run_gate = __esm({
  "src/pipeline/gates/run-gate.ts"() {
    "use strict";
    init_diagnostic();
    init_errors();
    init_gate();
    init_gates();
  }
});

// src/pipeline/standing.ts
function hashStage(context, { id }) {
  return hashFiles(context.root, [...GATES[id].inputs(context), ...GATES[id].stamped ?? []]);
}
async function standingOf(context, stage) {
  const record9 = context.evidence.steps[stage.id];
  if (record9.skipped) return { stage, state: "skipped", changed: [] };
  if (haltReason(record9)) return { stage, state: "failed", changed: [] };
  if (!record9.passed)
    return { stage, state: currentStage(context.evidence)?.id === stage.id ? "active" : "pending", changed: [] };
  const changed = changedFiles(record9.passed.files, hashStage(context, stage));
  const recheck = await runGate(context, stage, { live: false });
  const holds = changed.length === 0 && recheck.outcome === "passed" && !isUnmended(record9);
  return {
    stage,
    state: !holds ? "stale" : isApproved(stage, record9) ? "done" : "awaiting-approval",
    changed,
    recheck
  };
}
function standings(context) {
  return Promise.all(STAGES.map((stage) => standingOf(context, stage)));
}
async function firstUnfinished(context) {
  for (const stage of STAGES) {
    const standing = await standingOf(context, stage);
    if (!isFinished(standing)) return standing;
  }
  return void 0;
}
var isFinished;
var init_standing = __esm({
  "src/pipeline/standing.ts"() {
    "use strict";
    init_hashes();
    init_gates();
    init_run_gate();
    init_progress();
    init_stages();
    isFinished = ({ state }) => state === "done" || state === "skipped";
  }
});

// src/pipeline/refresh.ts
async function repairCounts(root) {
  for (const file2 of [PATHS.knowledge, PATHS.features, PATHS.audit, PATHS.scenarios]) await repairOnDisk(root, file2);
}
function scopeOf(context, stage) {
  const { scope } = GATES[stage.id];
  return scope && digest(scope(context));
}
function recordEdits(context, stage, record9, changed) {
  const { stamped = [] } = GATES[stage.id];
  if (record9.approval)
    record9.edits = [.../* @__PURE__ */ new Set([...record9.edits, ...changed.filter((file2) => !stamped.includes(file2))])];
  if (record9.approval && record9.approval.scope !== scopeOf(context, stage)) record9.approval = void 0;
}
async function acceptHonestEdit(context, stage) {
  const record9 = context.evidence.steps[stage.id];
  const gate = GATES[stage.id];
  const { state, changed, recheck } = await standingOf(context, stage);
  if (state !== "stale" || !record9.passed || recheck?.outcome !== "passed" || gate.rerunOnEdit || isUnmended(record9))
    return;
  record9.checks = record9.checks.map((old) => recheck.checks.find(({ code }) => code === old.code) ?? old);
  if (gate.stamped) await gate.stamp?.(context, record9.checks);
  record9.passed.files = hashStage(context, stage);
  recordEdits(context, stage, record9, changed);
}
async function refresh(place) {
  requireEvidence(place.root);
  await repairCounts(place.root);
  const evidence = await updateEvidence(place.root, async (locked) => {
    const context2 = contextOf(place, locked);
    for (const stage of STAGES) await acceptHonestEdit(context2, stage);
  });
  const context = contextOf(place, evidence);
  if (currentStage(evidence)?.id === "plan") keepAppSnapshot(place.root);
  writeMarkers(context);
  return context;
}
var init_refresh = __esm({
  "src/pipeline/refresh.ts"() {
    "use strict";
    init_paths();
    init_repair();
    init_app_changes();
    init_context();
    init_digest();
    init_read();
    init_write();
    init_gates();
    init_markers();
    init_progress();
    init_stages();
    init_standing();
  }
});

// src/pipeline/person/decisions.ts
async function change(context, stage, edit) {
  await updateEvidence(context.root, ({ steps }) => edit(steps[stage.id]));
}
async function approve(context, stage, by) {
  await updateEvidence(context.root, ({ steps }) => {
    steps[stage.id].approval = { by, at: now(), scope: scopeOf(context, stage) };
    if (stage.id === "audit") steps.audit.baseline = freezeAudit(context);
    if (by === "person") for (const { id } of [...stagesBefore(stage), stage]) steps[id].edits = [];
  });
}
function requestChanges(context, stage, remark) {
  return change(context, stage, (record9) => {
    record9.remarks.push(remark);
    record9.attempts.push({ at: now(), outcome: "reset" });
    Object.assign(record9, { passed: void 0, approval: void 0, revising: true });
  });
}
function retry(context, stage, remark) {
  return change(context, stage, (record9) => {
    if (remark) record9.remarks.push(remark);
    record9.attempts.push({ at: now(), outcome: "reset" });
  });
}
async function redo(context, stage) {
  await requestChanges(context, stage, "Do this step again from the beginning, and do not build on the last try.");
}
function waive(context, stage, codes, reason) {
  return change(context, stage, (record9) => {
    record9.waivers = [
      ...record9.waivers.filter(({ code }) => !codes.includes(code)),
      ...codes.map((code) => ({ code, reason, at: now() }))
    ];
    record9.findings = [];
    record9.revising = void 0;
    if (record9.passed && record9.attempts.at(-1)?.outcome !== "passed") record9.passed.files = {};
    record9.attempts.push({ at: now(), outcome: "reset" });
  });
}
async function skipDataSteps(context, by) {
  await updateEvidence(context.root, ({ steps }) => {
    for (const { id } of STAGES.filter(({ needsData }) => needsData)) steps[id].skipped = { by, at: now() };
  });
}
async function keepDataSteps(context) {
  await updateEvidence(context.root, ({ steps }) => {
    for (const { id } of STAGES) steps[id].skipped = void 0;
    steps.audit.skipDeclined = true;
  });
}
function approveStart(context) {
  return updateLocalState(context.root, { start: usableSettings(context)?.start });
}
async function addRemark(root, remark) {
  await updateEvidence(root, (evidence) => {
    const stage = currentStage(evidence);
    if (stage) evidence.steps[stage.id].remarks.push(remark);
  });
}
async function lowerBudget(root, budget) {
  await updateEvidence(root, ({ steps }) => {
    steps.tests.budget = budget;
  });
}
var init_decisions = __esm({
  "src/pipeline/person/decisions.ts"() {
    "use strict";
    init_artifacts();
    init_write();
    init_baseline();
    init_local_run();
    init_progress();
    init_refresh();
    init_stages();
  }
});

// src/pipeline/start.ts
function setAside(root) {
  const aside = `${FOLDER}.previous-${now().replace(/\D/g, "").slice(0, 17)}`;
  (0, import_node_fs19.renameSync)((0, import_node_path22.join)(root, FOLDER), (0, import_node_path22.join)(root, aside));
  const ours = Object.values(PATHS).filter((path) => path !== PATHS.config);
  for (const name2 of (0, import_node_fs19.readdirSync)((0, import_node_path22.join)(root, aside))) {
    if (name2.startsWith(".") || ours.includes(`${FOLDER}/${name2}`)) continue;
    (0, import_node_fs19.cpSync)((0, import_node_path22.join)(root, aside, name2), (0, import_node_path22.join)(root, FOLDER, name2), { recursive: true });
  }
  return aside;
}
async function start2(root, { auto, restart, budget, remark, session }) {
  const aside = restart && exists(root, FOLDER) ? setAside(root) : void 0;
  const isNew = await createEvidence(root);
  await updateLocalState(root, {
    auto,
    paused: void 0,
    followUp: void 0,
    nudged: void 0,
    ...session && { session }
  });
  if (budget) await lowerBudget(root, budget);
  if (remark) await addRemark(root, remark);
  return { resumed: !isNew, setAside: aside };
}
var import_node_fs19, import_node_path22;
var init_start2 = __esm({
  "src/pipeline/start.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    import_node_path22 = require("node:path");
    init_paths();
    init_files();
    init_write();
    init_local_run();
    init_decisions();
  }
});

// src/cli/usage.ts
function usageError(message, command2) {
  const fix = `See \`test-planner ${command2 ? `${command2} ` : ""}--help\`.`;
  return new CannotRun({ code: "usage", file: "", message, fix });
}
function wholeNumber(flags, name2, [least, most], command2) {
  const given = flags[name2];
  if (given === void 0) return void 0;
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw usageError(`--${name2} is "${given}", and must be a whole number from ${least} to ${most}.`, command2);
}
var init_usage2 = __esm({
  "src/cli/usage.ts"() {
    "use strict";
    init_errors();
  }
});

// src/cli/start.ts
var start_exports = {};
__export(start_exports, {
  run: () => run
});
var run;
var init_start3 = __esm({
  "src/cli/start.ts"() {
    "use strict";
    init_budget();
    init_start2();
    init_usage2();
    run = async ({ root, flags, env }) => {
      const budget = parseBudget(String(flags.budget));
      if (flags.budget !== void 0 && !budget) throw usageError("--budget takes a whole number above 0.", "start");
      const options = {
        auto: flags.auto === true,
        restart: flags.restart === true,
        budget,
        session: env.CLAUDE_CODE_SESSION_ID
      };
      const { resumed, setAside: setAside2 } = await start2(root, options);
      const lines = [
        ...setAside2 ? [`The old folder is now ${setAside2}.`] : [],
        `${resumed ? "Resumed the" : "Started a"} run in ${root}. \`test-planner next\` says what to do.`
      ];
      return { fields: { resumed, setAside: setAside2 }, text: lines.join("\n") };
    };
  }
});

// src/pipeline/summary.ts
function budgetLine(context) {
  const { total, full } = budgetOf(context);
  return `Step 6 will write ${count(total, "test")}${total < full ? ` (lowered from ${full})` : ""}. To lower that, type: budget N`;
}
function auditLines(context) {
  const { models, skipped } = need(context, audit);
  const names = (keep) => some(
    models.filter(keep).map(({ name: name2 }) => name2),
    25
  );
  return [
    `Created on their own, each by a factory: ${names((model) => model.independently_created)}`,
    `Created only with another model: ${names((model) => !model.independently_created)}`,
    `Inline code that step 4 will move into a function: ${names((model) => model.needs_extraction)}`,
    ...skipped.length > 0 ? [`Left out: ${some(skipped.map(({ name: name2 }) => name2))}`] : []
  ];
}
function planLines(context) {
  const { packages: packages2, login } = need(context, plan);
  const settings = usableSettings(context);
  const early = appChanges(context)?.changed;
  return [
    `Files that will change: ${plannedFiles(context).join(", ")}`,
    `Packages to add: ${packages2.join(", ") || "none"}`,
    `Login: ${login}`,
    `Two secrets will be added to: ${settings?.envFiles[0]}`,
    `Start command: ${settings?.start ?? "none, so you start the app yourself"}`,
    ...early === void 0 ? ["Whether app files were changed before this approval is not known on this machine."] : [],
    ...early?.length ? [`Already changed, before your approval: ${some(early, 30)}`] : []
  ];
}
function facts(context, { id }) {
  try {
    return FACTS[id].lines(context);
  } catch (cause) {
    if (cause instanceof NotRun) return [`There is no summary. ${cause.message}`];
    throw cause;
  }
}
function caveats({ evidence }, { id }) {
  const { checks, waivers, edits, notes: notes2 } = evidence.steps[id];
  return [
    ...notes2,
    ...checks.filter(({ status }) => status === "not-run").map(({ code, reason }) => `Not run: ${code}. ${reason}`),
    ...waivers.map(({ code, reason }) => `Waived: ${code}. ${reason}`),
    ...edits.length > 0 ? [`Edited since its approval, and still valid: ${some(edits)}`] : []
  ];
}
function stageSummary(context, stage) {
  const others = STAGES.filter(({ id }) => id !== stage.id).map(({ id }) => context.evidence.steps[id]);
  const edits = [...new Set(others.flatMap((record9) => record9.edits))];
  const warnings = context.evidence.steps[stage.id].findings.length;
  return [
    `${stageName(stage)} passed its gate${warnings > 0 ? ` with ${count(warnings, "warning")}` : ""}. Read ${FACTS[stage.id].read}.`,
    ...facts(context, stage),
    ...caveats(context, stage),
    ...others.flatMap(({ waivers }) => waivers).map(({ code, reason }) => `Waived earlier: ${code}. ${reason}`),
    ...edits.length > 0 ? [`Edited since you approved them, and still valid: ${some(edits)}`] : []
  ];
}
var scenarioSizes, FACTS;
var init_summary2 = __esm({
  "src/pipeline/summary.ts"() {
    "use strict";
    init_paths();
    init_list();
    init_app_changes();
    init_artifacts();
    init_factory();
    init_gate();
    init_plan2();
    init_stages();
    init_suite();
    init_words();
    scenarioSizes = (context) => need(context, scenarios).recipes.map(({ name: name2, create }) => `${name2} (${count(Object.values(create).flat().length, "record")})`).join(", ");
    FACTS = {
      knowledge: {
        read: PATHS.knowledge,
        lines(context) {
          const { app_name, core_flows } = need(context, knowledge);
          const flows = (core) => some(core_flows.filter((flow2) => flow2.core === core).map(({ feature: feature2 }) => feature2));
          const sizes = `${count(need(context, features).features.length, "feature")}, ${count(listSkills(context.root).length, "skill")}`;
          return [
            `${app_name}: ${sizes}`,
            `Core flows: ${flows(true)}`,
            `Other flows: ${flows(false)}`,
            budgetLine(context)
          ];
        }
      },
      audit: { read: PATHS.audit, lines: auditLines },
      scenarios: { read: PATHS.scenarios, lines: (context) => [`Scenarios: ${scenarioSizes(context)}`] },
      plan: { read: PATHS.plan, lines: planLines },
      factory: {
        read: "the changes with `git diff`",
        lines: (context) => [
          `Handler: ${handlerFiles(context).join()}`,
          `Changed files: ${some(appChanges(context)?.changed ?? plannedFiles(context), 30)}`
        ]
      },
      lifecycle: {
        read: PATHS.scenarioValidation,
        lines: (context) => [`Scenarios: ${scenarioSizes(context)}`, budgetLine(context)]
      },
      tests: { read: PATHS.index, lines: (context) => [`Written: ${count(validTests(context).length, "test")}`] }
    };
  }
});

// src/pipeline/status.ts
function staleness({ state, changed, recheck }) {
  if (state === "failed") return [`Stopped: see ${PATHS.failure}`];
  if (state !== "stale") return [];
  const broken = recheck?.checks.filter(({ blocking }) => blocking).map(({ code }) => code) ?? [];
  return [
    ...changed.length > 0 ? [`Changed: ${some(changed)}`] : [],
    ...broken.length > 0 ? [`No longer passes: ${some(broken)}`] : []
  ];
}
function describe2({ state, attempts, checks, notes: notes2 }, index) {
  const passed2 = checks.filter(({ status }) => status === "passed").length;
  const details = [
    ...checks.length > 0 ? [`${passed2} of ${count(checks.length, "check")} passed`] : [],
    ...attempts > 0 ? [`${attempts} of ${MAX_ATTEMPTS} attempts used`] : []
  ];
  const line = `${index + 1}. ${STEPS[index]?.title.padEnd(20)} ${state.padEnd(18)} ${details.join(", ")}`;
  return [line.trimEnd(), ...notes2.map((note) => `     ${note}`)];
}
async function readStatus(root, env) {
  const evidence = readEvidence(root);
  if (!evidence) {
    const steps2 = STEPS.map(
      ({ id }) => ({ id, state: "pending", attempts: 0, checks: [], waivers: [], notes: [] })
    );
    return { finished: false, steps: steps2, text: "No run has been started here. Type /generate-tests in Claude Code." };
  }
  const context = contextOf({ root, env }, evidence);
  const all = await standings(context);
  const steps = STEPS.map(({ id, number: number4 }) => {
    const parts2 = all.filter(({ stage }) => stage.number === number4);
    const records2 = parts2.map(({ stage }) => evidence.steps[stage.id]);
    const forged = parts2.some(({ stage }) => evidence.forged.includes(stage.id));
    return {
      id,
      state: (parts2.find((part) => !isFinished(part)) ?? parts2[0])?.state ?? "pending",
      attempts: Math.max(...records2.map(attemptsUsed)),
      checks: records2.flatMap(({ checks }) => checks),
      waivers: records2.flatMap(({ waivers }) => waivers),
      notes: [
        ...forged ? ["Its evidence was not written by the runtime, so it counts for nothing."] : [],
        ...parts2.flatMap((part) => [...staleness(part), ...caveats(context, part.stage)])
      ]
    };
  });
  return { finished: steps.every(isFinished), steps, text: steps.flatMap(describe2).join("\n") };
}
var init_status = __esm({
  "src/pipeline/status.ts"() {
    "use strict";
    init_paths();
    init_context();
    init_read();
    init_progress();
    init_stages();
    init_standing();
    init_summary2();
    init_words();
  }
});

// src/cli/status.ts
var status_exports = {};
__export(status_exports, {
  run: () => run2
});
var run2;
var init_status2 = __esm({
  "src/cli/status.ts"() {
    "use strict";
    init_status();
    run2 = async ({ root, env }) => {
      const { text: text4, ...fields } = await readStatus(root, env);
      return { fields, text: text4 };
    };
  }
});

// src/factory/templates/fitting.ts
function fitOf(root, files, folder2) {
  const manifest = jsonObject(readSource(root, import_node_path23.posix.join(folder2, "package.json")) ?? "") ?? {};
  const packages2 = [manifest.dependencies, manifest.devDependencies].filter(isMapping).flatMap(Object.keys);
  const name2 = Object.entries(MOUNTS).find(([, wanted]) => packages2.includes(wanted))?.[0] ?? "core";
  if (files.includes(import_node_path23.posix.join(folder2, "tsconfig.json"))) return { folder: folder2, name: name2, dialect: "ts" };
  return { folder: folder2, name: name2, dialect: manifest.type === "module" || name2 === "next" ? "esm" : "cjs" };
}
function fittingMounts(root, files) {
  return packageFolders(files).map((folder2) => fitOf(root, files, folder2)).filter(({ name: name2 }) => name2 !== "core");
}
function fittingTemplate(root, files, handler) {
  if (!SCRIPT.test(handler)) return void 0;
  const around = packageFolders(files).filter((folder2) => folder2 === "." || handler.startsWith(`${folder2}/`));
  const fits = around.sort((a, b) => b.length - a.length).map((folder2) => fitOf(root, files, folder2));
  const fit = fits.find(({ name: name2 }) => name2 !== "core") ?? fits[0] ?? fitOf(root, files, ".");
  if (/\.[cm]?tsx?$/.test(handler)) return { ...fit, dialect: "ts" };
  if (handler.endsWith(".cjs")) return { ...fit, dialect: "cjs" };
  return handler.endsWith(".mjs") || fit.dialect === "ts" ? { ...fit, dialect: "esm" } : fit;
}
var import_node_path23, MOUNTS, SCRIPT, packageFolders;
var init_fitting = __esm({
  "src/factory/templates/fitting.ts"() {
    "use strict";
    import_node_path23 = require("node:path");
    init_document();
    init_http();
    init_app_files();
    MOUNTS = {
      nest: "@nestjs/core",
      next: "next",
      hono: "hono",
      fastify: "fastify",
      express: "express"
    };
    SCRIPT = /\.[cm]?[jt]sx?$/;
    packageFolders = (files) => files.filter((file2) => import_node_path23.posix.basename(file2) === "package.json").map((file2) => import_node_path23.posix.dirname(file2));
  }
});

// src/pipeline/briefs/app-facts.ts
function modelLines(context) {
  const lines = independent(context).map(
    ({ name: name2, creation_function, creation_file, extracted_to, needs_extraction }) => {
      const inline = needs_extraction && !extracted_to ? " (inline: to be extracted)" : "";
      return `- ${name2}: ${creation_function} in ${extracted_to ?? creation_file}${inline}`;
    }
  );
  return ["The independent models:", ...lines];
}
function addressLine(context) {
  const { endpoint, start: start3 } = usableSettings(context) ?? {};
  const how = start3 ? "The runtime starts and stops the app for each check." : "The person runs the app.";
  return `The endpoint is ${endpoint ? new URL(endpoint).pathname : "not configured"}. ${how}`;
}
var independent, creationFiles;
var init_app_facts = __esm({
  "src/pipeline/briefs/app-facts.ts"() {
    "use strict";
    init_artifacts();
    independent = (context) => audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];
    creationFiles = (context) => independent(context).flatMap((model) => model.extracted_to ?? model.creation_file ?? []);
  }
});

// src/pipeline/briefs/reading.ts
function saysSomething({ root }, file2) {
  return !/(^|\/)index\.[jt]sx?$/.test(file2) || !/^(\s*export [^\n]*from [^\n]*)*\s*$/.test(readSource(root, file2) ?? "");
}
var SOURCE2, NOT_THE_PRODUCT, MANIFEST, SCREEN, COMPONENT, SCHEMA, WRITE, LOGIN, ENTRY, appFiles, sources2, matching2, manifests, readme, screenFiles, schemaFiles, wiringFiles, writingFiles;
var init_reading = __esm({
  "src/pipeline/briefs/reading.ts"() {
    "use strict";
    init_app_files();
    init_context();
    SOURCE2 = /\.([cm]?[jt]sx?|vue|svelte|astro|html?|erb|haml|slim|twig|jinja2?|ejs|hbs|pug|heex|py|rb|php|go|rs|java|kt|cs|exs?|prisma|sql)$/;
    NOT_THE_PRODUCT = /(^|\/)(tests?|__tests__|spec|e2e|fixtures|seed(er)?s|dist|build|vendor|coverage|docs|\.[^/]+)\/|\.(test|spec|min|stories|d)\.\w+$/;
    MANIFEST = /^([^/]+\/){0,2}(package\.json|pyproject\.toml|requirements\.txt|Gemfile|composer\.json|go\.mod|Cargo\.toml|pom\.xml|mix\.exs|\.env\.(example|sample)|(vite|next|nuxt)\.config\.\w+)$/;
    SCREEN = /(^|\/)(routes?|router|urls|pages?|views?|screens?|templates|layouts?|app|main|index)[/.]/i;
    COMPONENT = /(^|\/)(components?|controllers?)\/|\.(jsx|tsx|vue|svelte|astro|html?)$/i;
    SCHEMA = /(^|[/.])(models?|schemas?|entit(y|ies))[/.]|\.prisma$/i;
    WRITE = /\b(create\w*|insert\w*|upsert|save|persist|bulk_?create|\w+_?or_?create\w*)!?\s*\(|\bINSERT\s+INTO\b|\bsession\.add\(|\bawait \w+\.add\w+\(/i;
    LOGIN = /auth|session|login|jwt|middleware/i;
    ENTRY = /^([^/]+\/){0,3}(app|server|main|index|urls|routes)\.\w+$/;
    appFiles = oncePerContext(({ root }) => listAppFiles(root));
    sources2 = oncePerContext(
      (context) => appFiles(context).filter((file2) => SOURCE2.test(file2) && !NOT_THE_PRODUCT.test(file2))
    );
    matching2 = (context, pattern) => sources2(context).filter((file2) => pattern.test(file2) && saysSomething(context, file2));
    manifests = (context) => appFiles(context).filter((file2) => MANIFEST.test(file2));
    readme = (context) => appFiles(context).filter((file2) => /^readme(\.\w+)?$/i.test(file2));
    screenFiles = (context) => [
      ...matching2(context, SCREEN),
      ...matching2(context, COMPONENT)
    ];
    schemaFiles = (context) => matching2(context, SCHEMA);
    wiringFiles = (context) => [...matching2(context, ENTRY), ...matching2(context, LOGIN)].filter((file2) => !/\.(html?|vue|svelte)$/.test(file2));
    writingFiles = (context) => sources2(context).filter((file2) => !/migrat/i.test(file2) && WRITE.test(readSource(context.root, file2) ?? ""));
  }
});

// src/pipeline/briefs/factory.ts
function templateChoices({ root }) {
  const fits = fittingMounts(root, listAppFiles(root)).slice(0, MOST_MOUNTS);
  return [
    "The template to plan with, by where the backend is:",
    ...fits.map((fit) => `- in ${fit.folder === "." ? "the root" : fit.folder}: ${command(fit)}`),
    "- on another Node framework: test-planner template core",
    `- in another language: ${command(void 0)}`
  ];
}
function templateLine(context) {
  const [handler = ""] = handlerFiles(context);
  return `The template: ${command(fittingTemplate(context.root, listAppFiles(context.root), handler))}`;
}
var MOST_MOUNTS, command, planAssignment, factoryAssignment;
var init_factory2 = __esm({
  "src/pipeline/briefs/factory.ts"() {
    "use strict";
    init_paths();
    init_fitting();
    init_app_files();
    init_factory();
    init_plan2();
    init_app_facts();
    init_reading();
    MOST_MOUNTS = 5;
    command = (fit) => `test-planner template ${fit ? `${fit.name} --as ${fit.dialect}` : "protocol"}`;
    planAssignment = (context) => ({
      id: "plan",
      goal: [
        "Write the plan only. Change no file of the app and install nothing: the person approves the plan first.",
        ...templateChoices(context),
        ...modelLines(context)
      ],
      outputs: [PATHS.plan],
      read: [
        PATHS.audit,
        PATHS.scenarios,
        PATHS.config,
        ...manifests(context),
        ...schemaFiles(context),
        ...creationFiles(context),
        ...wiringFiles(context)
      ]
    });
    factoryAssignment = (context) => ({
      id: "factory",
      goal: [
        `The person approved the plan. Build it, changing only: ${plannedFiles(context).join(", ")}.`,
        addressLine(context),
        templateLine(context),
        ...modelLines(context)
      ],
      outputs: handlerFiles(context),
      read: [
        PATHS.plan,
        PATHS.audit,
        PATHS.scenarios,
        ...plannedFiles(context),
        ...schemaFiles(context),
        ...creationFiles(context)
      ]
    });
  }
});

// src/pipeline/briefs/steps.ts
var knowledgeAssignment, auditAssignment, scenariosAssignment, lifecycleAssignment;
var init_steps2 = __esm({
  "src/pipeline/briefs/steps.ts"() {
    "use strict";
    init_paths();
    init_factory();
    init_app_facts();
    init_reading();
    knowledgeAssignment = (context) => ({
      id: "knowledge",
      goal: ["Describe this app."],
      outputs: [PATHS.knowledge, PATHS.features, PATHS.skills, PATHS.config],
      read: [...readme(context), ...manifests(context), ...screenFiles(context)]
    });
    auditAssignment = (context) => ({
      id: "audit",
      goal: ["Find how each model of this app is created."],
      outputs: [PATHS.audit],
      read: [PATHS.knowledge, ...schemaFiles(context), ...writingFiles(context)]
    });
    scenariosAssignment = (context) => ({
      id: "scenarios",
      goal: ["Design the test data.", ...modelLines(context)],
      outputs: [PATHS.scenarios],
      read: [PATHS.knowledge, PATHS.audit, ...schemaFiles(context), ...creationFiles(context)]
    });
    lifecycleAssignment = (context) => ({
      id: "lifecycle",
      goal: ["Prove that every scenario goes up and comes down.", addressLine(context)],
      outputs: [],
      read: [PATHS.scenarios, PATHS.plan, PATHS.audit, PATHS.config, ...handlerFiles(context), ...schemaFiles(context)]
    });
  }
});

// src/pipeline/briefs/tests.ts
function dataLines(context) {
  if (!hasData(context)) return [`The app stores nothing: write \`scenario: ${NO_SCENARIO}\`, and start signed out.`];
  const recipes = scenarios.read(context).value?.recipes ?? [];
  const tokens = (variables2) => Object.keys(variables2).map((name2) => `{{${name2}}}`).join(" ");
  return [
    "The scenarios, and the tokens that a test in each may use:",
    ...recipes.map(({ name: name2, variables: variables2 }) => `- ${name2}: ${tokens(variables2)}`)
  ];
}
function goalLines(context, { flow: flow2, wanted, written }) {
  const already = written.length > 0 ? [`It has these already: ${written.map(({ file: file2 }) => file2).join(", ")}.`] : [];
  if (flow2) {
    const covered = flow2.features.map(({ name: name2, path }) => `${name2} (${path})`).join(", ");
    const goal = `The ${flow2.tier} flow "${flow2.name}" needs ${count(wanted, "test")}, each with \`flow: ${JSON.stringify(flow2.name)}\`.`;
    return [goal, ...covered ? [`Its features: ${covered}.`] : [], ...already];
  }
  const names = budgetOf(context).flows.map(({ name: name2 }) => JSON.stringify(name2));
  return [
    `The suite needs ${count(wanted, "journey")}, each across several flows. As \`flow\`, give the main one of: ${names.join(", ")}.`,
    ...already
  ];
}
function testAssignments(context) {
  const canPlan = knowledge.read(context).value && features.read(context).value;
  if (!canPlan)
    return [{ id: "tests", goal: ["Write tests for each flow."], outputs: [PATHS.tests], read: [PATHS.knowledge] }];
  const all = quotas(context);
  const coreFeatures = budgetOf(context).flows.flatMap(({ tier, features: features2 }) => tier === "core" ? features2 : []);
  return all.map((quota) => ({
    id: `tests/${quota.folder}`,
    goal: [...goalLines(context, quota), ...dataLines(context)],
    outputs: [`${PATHS.tests}/${quota.folder}`],
    read: [
      PATHS.knowledge,
      PATHS.scenarios,
      ...listSkills(context.root),
      ...(quota.flow?.features ?? coreFeatures).flatMap(({ file: file2 }) => file2 ?? [])
    ],
    // A finding that lies in no planned folder is the last agent's, or everyone's if it is not about a test.
    owns: (file2) => folderOf(file2) === quota.folder || !all.some(({ folder: folder2 }) => folder2 === folderOf(file2)) && (quota === all.at(-1) || !file2.startsWith(PATHS.tests)),
    isComplete: quota.written.length >= quota.wanted
  }));
}
var init_tests2 = __esm({
  "src/pipeline/briefs/tests.ts"() {
    "use strict";
    init_paths();
    init_list();
    init_artifacts();
    init_tests();
    init_suite();
    init_words();
  }
});

// src/pipeline/briefs/index.ts
function assignmentsFor(context, stage) {
  return [ASSIGNMENTS[stage.id](context)].flat();
}
function section(title, items, most, rest2) {
  const more = items.length > most ? [`- and ${items.length - most} more: ${rest2}`] : [];
  return items.length > 0 ? ["", title, ...items.slice(0, most).map((item) => `- ${item}`), ...more] : [];
}
function brief(context, stage, { id, goal, outputs, read: read4 }, findings2) {
  const { remarks } = context.evidence.steps[stage.id];
  const files = [...new Set(read4)].filter((file2) => exists(context.root, file2));
  const begun = outputs.filter((file2) => exists(context.root, file2));
  return [
    `Task: ${id}`,
    `Project: ${context.root}`,
    ...goal,
    ...outputs.length > 0 ? [`Write: ${outputs.join(", ")}`] : [],
    ...begun.length > 0 ? [`Already there, perhaps with the person's edits. Read it and keep what is right: ${begun.join(", ")}`] : [],
    `Check with: test-planner check ${id}`,
    ...section("The person said:", remarks, Number.POSITIVE_INFINITY, ""),
    ...section("The gate found:", findings2.map(formatDiagnostic), MOST_FINDINGS, "the check lists them all"),
    ...section("Read:", files, MOST_FILES, "follow the imports of these")
  ].join("\n");
}
function tasksFor(context, stage, findings2) {
  const all = assignmentsFor(context, stage).map((assignment3) => ({
    assignment: assignment3,
    own: findings2.filter(({ file: file2 }) => assignment3.owns?.(file2) ?? true)
  }));
  const open = all.filter(({ assignment: assignment3, own }) => !assignment3.isComplete || own.length > 0);
  return (open.length > 0 ? open : all).map(({ assignment: assignment3, own }) => ({
    id: assignment3.id,
    agent: `${AGENT_PREFIX}${stage.agent}`,
    brief: brief(context, stage, assignment3, own)
  }));
}
var MOST_FILES, MOST_FINDINGS, ASSIGNMENTS;
var init_briefs = __esm({
  "src/pipeline/briefs/index.ts"() {
    "use strict";
    init_diagnostic();
    init_files();
    init_stages();
    init_factory2();
    init_steps2();
    init_tests2();
    MOST_FILES = 150;
    MOST_FINDINGS = 60;
    ASSIGNMENTS = {
      knowledge: knowledgeAssignment,
      audit: auditAssignment,
      scenarios: scenariosAssignment,
      plan: planAssignment,
      factory: factoryAssignment,
      lifecycle: lifecycleAssignment,
      tests: testAssignments
    };
  }
});

// src/pipeline/person/question.ts
function fitQuestion(lines) {
  for (let width = MOST_CHARACTERS; ; width = Math.floor(width * 0.9)) {
    const text4 = lines.map((line) => line.length > width ? `${line.slice(0, width).replace(/[\uD800-\uDBFF]$/, "")}\u2026` : line).join("\n");
    if (text4.length <= MOST_CHARACTERS || width < 20) return text4.slice(0, MOST_CHARACTERS);
  }
}
function toolInput({ text: text4, options }) {
  const choices = options.map(({ label: label2, description }) => ({ label: label2, description }));
  return { questions: [{ question: text4, header: QUESTION_HEADER, multiSelect: false, options: choices }] };
}
var QUESTION_HEADER, MOST_CHARACTERS;
var init_question = __esm({
  "src/pipeline/person/question.ts"() {
    "use strict";
    QUESTION_HEADER = "Test Planner";
    MOST_CHARACTERS = 1900;
  }
});

// src/pipeline/person/questions.ts
function pause2(context, label2 = "Pause") {
  return {
    label: label2,
    description: "Stop for now. /generate-tests goes on from here.",
    choose: remember(context, { paused: true })
  };
}
function back(context) {
  return {
    label: "Go back",
    description: "Return to the last question.",
    choose: remember(context, { followUp: void 0 })
  };
}
async function allowStartIfShown(context, text4) {
  const start3 = usableSettings(context)?.start;
  if (start3 && text4.includes(start3)) await approveStart(context);
}
function approvalQuestion(context, stage) {
  const reference2 = digest(context.evidence.steps[stage.id].passed?.files).slice(0, 8);
  const text4 = fitQuestion([...stageSummary(context, stage), `Approve ${stageName(stage)}? (ref ${reference2})`]);
  const approve2 = async () => {
    await approve(context, stage, "person");
    if (stage.id === "plan") await allowStartIfShown(context, text4);
  };
  const next = stage.id === "plan" ? "Let the agent change the app's code as planned." : "Go on to the next step.";
  return {
    topic: "approval",
    stage,
    text: text4,
    options: [
      { label: "Approve", description: next, choose: approve2 },
      {
        label: "Request changes",
        description: "Say what should be different.",
        choose: remember(context, { followUp: "remark" })
      },
      pause2(context)
    ],
    typed(answer) {
      const budget = parseBudget(/^budget:? +(\S+)$/i.exec(answer)?.[1] ?? "");
      if (budget) return lowerBudget(context.root, budget);
      return AGREEMENT.test(answer) ? approve2() : requestChanges(context, stage, answer);
    },
    auto: () => approve(context, stage, "auto")
  };
}
function remarkQuestion(context, stage) {
  return {
    topic: "remark",
    stage,
    text: `What should change in ${stageName(stage)}? Type it as your own answer.`,
    options: [
      back(context),
      { label: "Redo the step", description: "The agent starts afresh.", choose: () => redo(context, stage) }
    ],
    typed: (answer) => requestChanges(context, stage, answer)
  };
}
function skipQuestion(context, stage) {
  return {
    topic: "skip",
    stage,
    holdsGate: true,
    text: "The app seems to store nothing, so it needs no test data. Skip steps 2 to 5 and go straight to the tests?",
    options: [
      {
        label: "Skip steps 2 to 5",
        description: "No audit, scenarios or endpoint.",
        choose: () => skipDataSteps(context, "person")
      },
      {
        label: "It does store data",
        description: "Go on with the entity audit.",
        choose: () => keepDataSteps(context)
      }
    ],
    auto: () => skipDataSteps(context, "auto")
  };
}
function startQuestion(context, stage, start3) {
  const text4 = fitQuestion([
    `When the app is not up, Test Planner starts it with this command from ${PATHS.config}:`,
    start3,
    "May it?"
  ]);
  return {
    topic: "start",
    stage,
    holdsGate: true,
    text: text4,
    options: [
      {
        label: "Allow",
        description: "Run it when needed, on this machine.",
        choose: () => allowStartIfShown(context, text4)
      },
      pause2(context)
    ]
  };
}
function hostQuestion(context, stage, hosts) {
  const allow = async () => approveHosts(context.root, hosts);
  return {
    topic: "host",
    stage,
    holdsGate: true,
    text: `The app is not on this machine but at ${hosts.join(", ")}. May Test Planner create and delete test data there?`,
    options: [
      { label: "Allow", description: "It is not production, and its data may change.", choose: allow },
      pause2(context)
    ]
  };
}
function failureQuestion(context, stage) {
  const record9 = context.evidence.steps[stage.id];
  const halt = haltReason(record9);
  const why = halt ? `${halt} ${PATHS.failure} has all findings.` : "The environment keeps its checks from running.";
  const errors = record9.findings.filter(({ severity }) => severity === "error").slice(0, 3);
  const lines = errors.map(({ message }) => `- ${message.split("\n")[0]?.slice(0, 300)}`);
  return {
    topic: "failure",
    stage,
    text: [
      `${stageName(stage)} has stopped. ${why}`,
      ...lines,
      "How should the run go on? Advice that you type goes to the agent."
    ].join("\n"),
    options: [
      {
        label: "Try again",
        description: "After you have mended the cause.",
        choose: () => retry(context, stage)
      },
      { label: "Redo the step", description: "The agent starts afresh.", choose: () => redo(context, stage) },
      {
        label: "Waive",
        description: "Go on without these checks. Every summary will say so.",
        choose: remember(context, { followUp: "waiver" })
      },
      pause2(context, "Abort")
    ],
    typed: (answer) => retry(context, stage, answer)
  };
}
function waiverQuestion(context, stage) {
  const { checks } = context.evidence.steps[stage.id];
  const codes = checks.filter(({ blocking }) => blocking).map(({ code }) => code);
  const waive2 = (reason) => waive(context, stage, codes, reason);
  const wrong = "The check is wrong for this app";
  return {
    topic: "waiver",
    stage,
    text: `Why should ${some(codes)} be waived? Type the reason as your own answer.`,
    options: [back(context), { label: wrong, description: "Record this as the reason.", choose: () => waive2(wrong) }],
    typed: waive2
  };
}
var AGREEMENT, remember;
var init_questions = __esm({
  "src/pipeline/person/questions.ts"() {
    "use strict";
    init_paths();
    init_hosts();
    init_artifacts();
    init_budget();
    init_digest();
    init_local_run();
    init_progress();
    init_stages();
    init_summary2();
    init_words();
    init_decisions();
    init_question();
    AGREEMENT = /^(approved?|yes|y|ok|okay|lgtm|looks good|continue|go on)[.!]?$/i;
    remember = (context, state) => () => updateLocalState(context.root, state);
  }
});

// src/pipeline/person/pending.ts
function consentQuestion(context, stage) {
  const settings = usableSettings(context);
  if (!settings || !stage.live) return void 0;
  const hosts = unapprovedHosts(settings, context.env);
  if (hosts.length > 0) return hostQuestion(context, stage, hosts);
  const start3 = unseenStart(context.root, context.env, settings.start);
  return start3 ? startQuestion(context, stage, start3) : void 0;
}
async function pendingQuestion(context) {
  const standing = await firstUnfinished(context);
  if (!standing) return void 0;
  const { stage, state } = standing;
  const record9 = context.evidence.steps[stage.id];
  const { followUp } = readLocalState(context.root);
  if (state === "failed" || isStuckOnEnvironment(record9)) {
    return followUp === "waiver" ? waiverQuestion(context, stage) : failureQuestion(context, stage);
  }
  if (state === "awaiting-approval") {
    return followUp === "remark" ? remarkQuestion(context, stage) : approvalQuestion(context, stage);
  }
  const storesNothing = knowledge.read(context).value?.stores_data === false;
  if (stage.id === "audit" && !record9.passed && storesNothing && !record9.skipDeclined)
    return skipQuestion(context, stage);
  return consentQuestion(context, stage);
}
var init_pending = __esm({
  "src/pipeline/person/pending.ts"() {
    "use strict";
    init_hosts();
    init_artifacts();
    init_local_run();
    init_progress();
    init_standing();
    init_questions();
  }
});

// src/pipeline/person/settle.ts
async function settle(place) {
  const context = await refresh(place);
  const answer = isAuto(place.root, place.env) ? (await pendingQuestion(context))?.auto : void 0;
  if (!answer) return context;
  await answer();
  return settle(place);
}
var init_settle = __esm({
  "src/pipeline/person/settle.ts"() {
    "use strict";
    init_local_run();
    init_refresh();
    init_pending();
  }
});

// src/pipeline/next.ts
async function workOn(context, { stage, recheck }) {
  const record9 = context.evidence.steps[stage.id];
  const command2 = `test-planner complete ${stage.id}`;
  const now2 = recheck ?? await runGate(context, stage, { live: false });
  const justWaived = record9.waivers.length > 0 && record9.attempts.at(-1)?.outcome === "reset";
  const isOnDisk = record9.passed !== void 0 || justWaived || now2.checks.some(({ status }) => status === "passed");
  if (now2.outcome === "passed" && isOnDisk && !isUnmended(record9) && !record9.revising)
    return { kind: "command", command: command2 };
  const findings2 = errorsOf(isUnmended(record9) ? record9.findings : record9.attempts.length > 0 ? now2.diagnostics : []);
  const tasks = tasksFor(context, stage, findings2).map(({ id, agent, brief: brief2 }) => ({ id, agent, brief: brief2 }));
  return { kind: "agents", stage: stage.id, tasks, afterwards: command2 };
}
async function nextAction(place) {
  const context = await settle(place);
  const standing = await firstUnfinished(context);
  if (!standing) return { kind: "done", summary: (await readStatus(place.root, place.env)).text };
  if (readLocalState(place.root).paused)
    return { kind: "stopped", reason: "The person has stopped the run. /generate-tests goes on from here." };
  const question = await pendingQuestion(context);
  return question ? { kind: "question", topic: question.topic, input: toolInput(question) } : workOn(context, standing);
}
var errorsOf;
var init_next = __esm({
  "src/pipeline/next.ts"() {
    "use strict";
    init_briefs();
    init_run_gate();
    init_local_run();
    init_pending();
    init_question();
    init_settle();
    init_progress();
    init_standing();
    init_status();
    errorsOf = (diagnostics) => diagnostics.filter(({ severity }) => severity === "error");
  }
});

// src/cli/next.ts
var next_exports = {};
__export(next_exports, {
  run: () => run3
});
function describe3(action) {
  switch (action.kind) {
    case "agents": {
      const several = action.tasks.length > 1;
      return [
        several ? `Launch these ${action.tasks.length} agents together, each with its brief as its prompt.` : "Launch this agent, with the brief as its prompt.",
        ...action.tasks.map(({ agent, brief: brief2 }) => `<brief agent="${agent}">
${brief2}
</brief>`),
        `When ${several ? "all have" : "it has"} finished, run: ${action.afterwards}`
      ].join("\n\n");
    }
    case "command":
      return `Run: ${action.command}`;
    case "question":
      return `Call AskUserQuestion with exactly this input:
${JSON.stringify(action.input, null, 1)}
From a terminal, see \`test-planner approve --help\`.`;
    case "done":
      return `The run is finished.
${action.summary}`;
    case "stopped":
      return action.reason;
  }
}
var run3;
var init_next2 = __esm({
  "src/cli/next.ts"() {
    "use strict";
    init_next();
    run3 = async (invocation) => {
      const action = await nextAction(invocation);
      return { fields: { action }, text: describe3(action) };
    };
  }
});

// src/pipeline/complete.ts
function refuse2(code, message, more = []) {
  return new Refusal([...more, error({ code, file: PATHS.evidence, message, fix: SEE_NEXT })]);
}
function notYet(stage, { stage: earlier, state, recheck }) {
  const broken = recheck?.diagnostics.filter(({ severity }) => severity === "error");
  return refuse2("gate.out-of-order", `${stageName(stage)} must wait: ${stageName(earlier)} is ${state}.`, broken);
}
async function requireTurn(context, stage) {
  for (const earlier of stagesBefore(stage)) {
    const standing = await standingOf(context, earlier);
    if (!isFinished(standing)) throw notYet(stage, standing);
  }
  const record9 = context.evidence.steps[stage.id];
  if (record9.skipped) throw refuse2("gate.skipped", `${stageName(stage)} was skipped.`);
  const halt = haltReason(record9);
  if (halt) throw refuse2("gate.halted", `${halt} The person must decide how to go on: see ${PATHS.failure}.`);
  const question = await pendingQuestion(context);
  if (question?.holdsGate && question.stage.id === stage.id)
    throw refuse2("gate.question-pending", "The person must answer a question first.");
}
function fingerprint(diagnostics) {
  const steady = (message) => message.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, "");
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return digest(errors.map(({ code, file: file2, message }) => [code, file2, steady(message)].join()).sort()).slice(0, 16);
}
async function record8(context, stage, result, files) {
  const { outcome, checks, diagnostics } = result;
  const notes2 = outcome === "passed" ? GATES[stage.id].notes?.(context) ?? [] : [];
  await updateEvidence(context.root, ({ steps }) => {
    const own = steps[stage.id];
    own.attempts.push({ at: now(), outcome, ...outcome === "failed" && { fingerprint: fingerprint(diagnostics) } });
    own.checks = checks;
    own.findings = diagnostics;
    if (outcome !== "passed") return;
    if (own.passed) recordEdits(context, stage, own, changedFiles(own.passed.files, files));
    Object.assign(own, { passed: { at: now(), files }, revising: void 0, notes: notes2 });
  });
}
function complete(place, stage) {
  return withLock(place.root, "gate", async () => {
    const context = await settle(place);
    await requireTurn(context, stage);
    const gate = GATES[stage.id];
    const held = (await standingOf(context, stage)).state === "done";
    const inputs = hashFiles(place.root, gate.inputs(context));
    const result = await runGate(context, stage, { live: true });
    if (held && result.outcome === "blocked") return result;
    if (result.outcome === "passed") await gate.stamp?.(context, result.checks);
    await record8(context, stage, result, { ...inputs, ...hashFiles(place.root, gate.stamped ?? []) });
    await settle(place);
    return result;
  });
}
async function check2(place, stage, task) {
  const context = contextOf(place);
  await repairCounts(place.root);
  const assignments = task === void 0 ? [] : assignmentsFor(context, stage);
  const assignment3 = assignments.find(({ id }) => id === task?.normalize("NFC"));
  if (task !== void 0 && !assignment3) {
    const fix = `Give one of: ${assignments.map(({ id }) => id).join(", ")}.`;
    throw new CannotRun({ code: "usage", file: "", message: `There is no task "${task}".`, fix });
  }
  const result = await runGate(context, stage, { live: true });
  return { ...result, diagnostics: result.diagnostics.filter(({ file: file2 }) => assignment3?.owns?.(file2) ?? true) };
}
var SEE_NEXT;
var init_complete = __esm({
  "src/pipeline/complete.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_errors();
    init_lock();
    init_briefs();
    init_context();
    init_digest();
    init_hashes();
    init_write();
    init_gates();
    init_run_gate();
    init_pending();
    init_settle();
    init_progress();
    init_refresh();
    init_stages();
    init_standing();
    SEE_NEXT = "`test-planner next` says what to do.";
  }
});

// src/cli/gate-outcome.ts
function stageNamed(name2, command2) {
  const stage = findStage(name2);
  if (!stage) throw usageError(`There is no step "${name2}". Give 1 to 6, or one of: ${STAGE_IDS.join(", ")}.`, command2);
  return stage;
}
function checkLine({ code, status, reason, waived }) {
  return `  ${status.padEnd(8)} ${code}${waived ? " (waived)" : ""}${status === "not-run" ? `: ${reason}` : ""}`;
}
function gateOutcome(stage, { outcome, checks, diagnostics }, verdict) {
  return {
    ok: outcome === "passed",
    couldNotRun: outcome === "blocked",
    diagnostics,
    fields: { step: stage.id, checks },
    text: [...checks.map(checkLine), verdict].join("\n")
  };
}
var init_gate_outcome = __esm({
  "src/cli/gate-outcome.ts"() {
    "use strict";
    init_stages();
    init_usage2();
  }
});

// src/cli/check.ts
var check_exports = {};
__export(check_exports, {
  run: () => run4
});
var run4;
var init_check = __esm({
  "src/cli/check.ts"() {
    "use strict";
    init_diagnostic();
    init_complete();
    init_gate_outcome();
    run4 = async (invocation) => {
      const task = invocation.positionals[0] ?? "";
      const stage = stageNamed(task.split("/")[0] ?? "", "check");
      const result = await check2(invocation, stage, task.includes("/") ? task : void 0);
      if (task.includes("/")) {
        const text4 = hasErrors(result.diagnostics) ? `${task} does not pass its checks yet.` : `${task} passes its checks.`;
        return {
          diagnostics: result.diagnostics,
          couldNotRun: result.outcome === "blocked",
          fields: { step: stage.id },
          text: text4
        };
      }
      return gateOutcome(
        stage,
        result,
        result.outcome === "passed" ? "The work passes its checks." : "The work does not pass its checks yet."
      );
    };
  }
});

// src/cli/complete.ts
var complete_exports = {};
__export(complete_exports, {
  run: () => run5
});
var run5;
var init_complete2 = __esm({
  "src/cli/complete.ts"() {
    "use strict";
    init_paths();
    init_complete();
    init_read();
    init_progress();
    init_stages();
    init_gate_outcome();
    run5 = async (invocation) => {
      const stage = stageNamed(invocation.positionals[0] ?? "", "complete");
      const result = await complete(invocation, stage);
      const record9 = requireEvidence(invocation.root).steps[stage.id];
      const halt = haltReason(record9);
      const verdict = {
        passed: "passed its gate.",
        blocked: "could not be checked because of the environment. No attempt was used.",
        failed: halt ? `has stopped. ${halt} See ${PATHS.failure}.` : `did not pass: ${attemptsUsed(record9)} of ${MAX_ATTEMPTS} attempts used.`
      }[result.outcome];
      return gateOutcome(stage, result, `${stageName(stage)} ${verdict} Run \`test-planner next\`.`);
    };
  }
});

// src/cli/approve.ts
var approve_exports = {};
__export(approve_exports, {
  run: () => run6
});
function nothingToApprove(message) {
  return new Refusal({
    code: "approve.nothing",
    file: PATHS.evidence,
    message,
    fix: "`test-planner next` says what to do."
  });
}
async function unfinishedStage(context) {
  const standing = await firstUnfinished(context);
  if (!standing) throw nothingToApprove("The run is finished.");
  return standing.stage;
}
async function decideOnStage(context, stage, changes) {
  const { state } = await standingOf(context, stage);
  if (changes && state !== "pending" && state !== "skipped") {
    await requestChanges(context, stage, changes);
    return `${stageName(stage)} goes back to its agent.`;
  }
  if (state !== "awaiting-approval" && state !== "done") {
    const hint = stage.id === "factory" && currentStage(context.evidence)?.id === "plan" ? " Its plan comes first: `approve plan`." : "";
    throw nothingToApprove(`${stageName(stage)} is ${state}, so there is nothing to approve.${hint}`);
  }
  await approve(context, stage, "person");
  if (stage.id === "plan") await approveStart(context);
  return [...stageSummary(context, stage), "Approved."].join("\n");
}
var CONSENTS, DECISIONS, run6;
var init_approve = __esm({
  "src/cli/approve.ts"() {
    "use strict";
    init_paths();
    init_hosts();
    init_settings();
    init_local_run();
    init_decisions();
    init_settle();
    init_progress();
    init_refresh();
    init_stages();
    init_standing();
    init_summary2();
    init_errors();
    init_gate_outcome();
    init_usage2();
    CONSENTS = {
      async start({ root, env }) {
        const { start: start3 } = loadSettings(root, env);
        if (!start3) throw nothingToApprove(`${PATHS.config} has no start command.`);
        await updateLocalState(root, { start: start3 });
        return `Allowed on this machine: ${start3}`;
      },
      async host({ root, env }) {
        const hosts = unapprovedHosts(loadSettings(root, env), env);
        await approveHosts(root, hosts);
        return hosts.length > 0 ? `Allowed from this machine: ${hosts.join(", ")}` : "No host needs approval.";
      }
    };
    DECISIONS = {
      async skip(context, changes) {
        if (changes) return keepDataSteps(context).then(() => "Steps 2 to 5 will run.");
        if (currentStage(context.evidence)?.id !== "audit")
          throw nothingToApprove("Steps 2 to 5 can be skipped only right after step 1.");
        return skipDataSteps(context, "person").then(() => "Steps 2 to 5 are skipped.");
      },
      async retry(context, changes) {
        const stage = await unfinishedStage(context);
        await retry(context, stage, changes);
        return `${stageName(stage)} may be tried again.`;
      },
      async redo(context, changes) {
        const stage = await unfinishedStage(context);
        await redo(context, stage);
        if (changes) await addRemark(context.root, changes);
        return `${stageName(stage)} will be done again.`;
      }
    };
    run6 = async (invocation) => {
      const subject = invocation.positionals[0] ?? "";
      const changes = invocation.flags.changes?.trim();
      if (changes === "") throw usageError("--changes needs your words.", "approve");
      if (Object.hasOwn(CONSENTS, subject)) {
        if (changes) throw usageError(`"${subject}" takes no --changes: edit ${PATHS.config} instead.`, "approve");
        return { text: await CONSENTS[subject]?.(invocation) };
      }
      const stage = Object.hasOwn(DECISIONS, subject) ? void 0 : stageNamed(subject, "approve");
      const context = await refresh(invocation);
      const text4 = await (stage ? decideOnStage(context, stage, changes) : DECISIONS[subject]?.(context, changes));
      await updateLocalState(invocation.root, { followUp: void 0, paused: void 0 });
      await settle(invocation);
      return { text: text4 };
    };
  }
});

// src/cli/waive.ts
var waive_exports = {};
__export(waive_exports, {
  run: () => run7
});
var run7;
var init_waive = __esm({
  "src/cli/waive.ts"() {
    "use strict";
    init_paths();
    init_gates();
    init_local_run();
    init_decisions();
    init_refresh();
    init_stages();
    init_standing();
    init_errors();
    init_usage2();
    run7 = async (invocation) => {
      const code = invocation.positionals[0] ?? "";
      const reason = invocation.flags.reason?.replace(/\s+/g, " ").trim();
      if (!reason) throw usageError("A waiver needs a --reason.", "waive");
      const context = await refresh(invocation);
      const all = await standings(context);
      const owner2 = all.find(
        ({ stage, recheck }) => [...GATES[stage.id].checks, ...context.evidence.steps[stage.id].findings, ...recheck?.diagnostics ?? []].some(
          (item) => item.code === code
        )
      );
      if (!owner2) {
        const open = all.find((standing) => !isFinished(standing))?.stage;
        const fix = open ? `The checks of ${stageName(open)} are: ${GATES[open.id].checks.map((check3) => check3.code).join(", ")}.` : "The run is finished.";
        throw new Refusal({
          code: "waive.unknown-code",
          file: PATHS.evidence,
          message: `No check or finding has the code "${code}".`,
          fix
        });
      }
      await waive(context, owner2.stage, [code], reason);
      await updateLocalState(invocation.root, { followUp: void 0, paused: void 0 });
      await refresh(invocation);
      return {
        fields: { step: owner2.stage.id },
        text: `Waived ${code} in ${stageName(owner2.stage)}. \`test-planner next\` says what to do.`
      };
    };
  }
});

// src/pipeline/verify.ts
function findingsOf({ evidence }, { stage, state, changed, recheck }) {
  const fix = `Run \`test-planner complete ${stage.id}\`, and commit ${file}.`;
  const name2 = stageName(stage);
  if (evidence.forged.includes(stage.id)) {
    return [
      error({ code: "evidence.forged", file, message: `The record of ${name2} was not written by the runtime.`, fix })
    ];
  }
  if (state === "failed")
    return [
      error({
        code: "evidence.failed",
        file: PATHS.failure,
        message: `The run stopped at ${name2}.`,
        fix: "See this file."
      })
    ];
  if (state !== "stale") return [];
  const causes = [
    ...changed.map(
      (path) => error({ code: "evidence.stale", file: path, message: `This is not what ${name2} checked.`, fix })
    ),
    ...recheck?.diagnostics.filter(({ severity }) => severity === "error") ?? []
  ];
  return causes.length > 0 ? causes : [error({ code: "evidence.stale", file, message: `The latest run of the gate of ${name2} did not pass.`, fix })];
}
async function verify(context, { mustBeFinished }) {
  const all = await standings(context);
  const findings2 = all.flatMap((standing) => findingsOf(context, standing));
  const open = all.find((standing) => !isFinished(standing) && standing.state !== "stale");
  if (!open) return findings2;
  const nothingPassed = all.every(({ recheck }) => !recheck);
  const message = `The run is not finished: ${stageName(open.stage)} is ${open.state}.`;
  const report = mustBeFinished || nothingPassed ? error : warning;
  return [...findings2, report({ code: "evidence.unfinished", file, message, fix: "Type /generate-tests to go on." })];
}
var file;
var init_verify = __esm({
  "src/pipeline/verify.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_stages();
    init_standing();
    file = PATHS.evidence;
  }
});

// src/cli/verify.ts
var verify_exports = {};
__export(verify_exports, {
  run: () => run8
});
var run8;
var init_verify2 = __esm({
  "src/cli/verify.ts"() {
    "use strict";
    init_diagnostic();
    init_context();
    init_stages();
    init_summary2();
    init_verify();
    run8 = async (invocation) => {
      const context = contextOf(invocation);
      const diagnostics = await verify(context, { mustBeFinished: invocation.flags.finished === true });
      const notes2 = STAGES.flatMap((stage) => caveats(context, stage));
      const verdict = hasErrors(diagnostics) ? "The evidence does not hold." : "The evidence holds for what is on disk.";
      return { diagnostics, fields: { notes: notes2 }, text: [...notes2, verdict].join("\n") };
    };
  }
});

// src/headless/events.ts
function parseEvent(line) {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}
function oneLine(text4, width = 200) {
  const line = (0, import_node_util4.stripVTControlCharacters)(text4).replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > width ? `${line.slice(0, width)}\u2026` : line;
}
function describeCall(root, tool, input) {
  if (tool === "Agent") return `${input.subagent_type}: ${input.description}`;
  if ((tool === "Write" || tool === "Edit") && input.file_path?.startsWith(root)) {
    return `- ${tool.toLowerCase()} ${projectPath(root, input.file_path)}`;
  }
  return /^test-planner (?!next\b)[\w -]+$/.test(input.command ?? "") ? input.command : void 0;
}
function progressLines(root, { type, message }) {
  const blocks = type === "assistant" ? message?.content ?? [] : [];
  return blocks.flatMap(({ name: name2, input = {} }) => describeCall(root, name2, input) ?? []).map((line) => oneLine(line));
}
var import_node_util4;
var init_events = __esm({
  "src/headless/events.ts"() {
    "use strict";
    import_node_util4 = require("node:util");
    init_files();
  }
});

// src/headless/session.ts
async function runHeadless(request2) {
  const { root, claude, prompt, args, env, progress, signal: signal2 } = request2;
  const output = ["--output-format", "stream-json", "--verbose"];
  const permissions = ["--allowedTools", ALLOWED_RULES.join(","), "--permission-mode", "acceptEdits"];
  const child = (0, import_execa.execa)(claude, ["-p", prompt, "--plugin-dir", PLUGIN_ROOT, ...output, ...permissions, ...args], {
    cwd: root,
    env: { ...env, AUTONOMA_ROOT: root, CLAUDE_CODE_DISABLE_BACKGROUND_TASKS: "1" },
    extendEnv: false,
    stdin: "ignore",
    buffer: { stdout: false },
    cancelSignal: signal2,
    reject: false
  });
  let last = {};
  for await (const line of child) {
    const event = parseEvent(line);
    if (event.type === "result") last = event;
    for (const text4 of progressLines(root, event)) progress(text4);
  }
  const ended = await child;
  signal2.throwIfAborted();
  if (ended.code) {
    const message = `Claude Code could not be started (${ended.code}).`;
    const fix = "Install it with `npm install -g @anthropic-ai/claude-code`, or give its path with --claude.";
    throw new CannotRun({ code: "run.no-claude", file: claude, message, fix });
  }
  const lastWords = oneLine(last.result ?? "", 1e3);
  const cause = lastWords || oneLine(ended.stderr, 1e3) || last.subtype || `exit ${ended.exitCode ?? ended.signal}`;
  const commands = (last.permission_denials ?? []).flatMap(({ tool_input }) => tool_input?.command ?? []);
  const denied = commands.flatMap(
    (command2) => /^[\w.-]+( [a-z][a-z:-]*(?= |$)){0,2}/.exec(oneLine(command2))?.[0] ?? []
  );
  return { failure: ended.failed || last.is_error ? cause : void 0, lastWords, denied: [...new Set(denied)] };
}
var import_node_path24, import_execa, PLUGIN_ROOT;
var init_session = __esm({
  "src/headless/session.ts"() {
    "use strict";
    import_node_path24 = require("node:path");
    import_execa = require("./vendor/execa.cjs");
    init_errors();
    init_events();
    init_permissions();
    PLUGIN_ROOT = (0, import_node_path24.resolve)(__dirname, "..");
  }
});

// src/cli/run.ts
var run_exports = {};
__export(run_exports, {
  run: () => run9
});
function promptFor({ restart, budget }) {
  if (typeof budget === "string" && !parseBudget(budget)) {
    throw usageError(`--budget takes a number of tests, not "${budget}".`, "run");
  }
  return `/test-planner:generate-tests --auto${restart ? " --restart" : ""}${budget ? ` --budget ${budget}` : ""}`;
}
function chooseClaude({ flags, env }) {
  const named4 = String(flags.claude || env.CLAUDE_CODE_EXECPATH || "claude");
  return /[\\/]/.test(named4) ? (0, import_node_path25.resolve)(named4) : named4;
}
function whyUnfinished({ lastWords, denied }) {
  const unfinished = error({
    code: "run.unfinished",
    file: PATHS.evidence,
    message: `The evidence does not show every step done.${lastWords && ` The model ended with: "${lastWords}"`}`,
    fix: "Call `test-planner run` again to go on, or type /generate-tests in Claude Code if a person must decide."
  });
  const denials = denied.map(
    (command2) => warning({
      code: "run.denied",
      file: "",
      message: `A command that begins with "${command2}" needed a permission, and was denied.`,
      fix: "If the run needs it, add its rule after `--`, as in --allowedTools 'Bash(make test)'."
    })
  );
  return [unfinished, ...denials];
}
var import_node_path25, run9;
var init_run = __esm({
  "src/cli/run.ts"() {
    "use strict";
    import_node_path25 = require("node:path");
    init_diagnostic();
    init_paths();
    init_interruption();
    init_session();
    init_budget();
    init_status();
    init_errors();
    init_usage2();
    run9 = async (invocation) => {
      const { root, env, flags, positionals, progress } = invocation;
      const prompt = promptFor(flags);
      const args = [...flags.model ? [`--model=${flags.model}`] : [], ...positionals];
      const end = await withInterruption(
        progress,
        (signal2) => runHeadless({ root, env, claude: chooseClaude(invocation), prompt, args, progress, signal: signal2 })
      );
      const { finished, steps, text: text4 } = await readStatus(root, env);
      if (end.failure && (!finished || flags.restart)) {
        const fix = "Mend that (is Claude Code logged in?), and call `test-planner run` again. What has passed is kept.";
        throw new CannotRun({ code: "run.claude-failed", file: "", message: `Claude Code failed: ${end.failure}`, fix });
      }
      return { diagnostics: finished ? [] : whyUnfinished(end), fields: { steps }, text: text4 };
    };
  }
});

// src/artifacts/cross-recipes.ts
var cross_recipes_exports = {};
__export(cross_recipes_exports, {
  checkRecipesOnDisk: () => checkRecipesOnDisk
});
function checkRecipesOnDisk(root, file2) {
  const recipes = readWith(root, file2, readJson).value;
  const named4 = valueAt(recipes?.data, DISCOVER_PATH);
  if (!recipes || !isText(named4)) return [];
  const refuse3 = (code, message) => {
    const fix = "Save the endpoint's answer to `discover` there, or correct the path.";
    return [error({ code, file: file2, line: recipes.lineOf(DISCOVER_PATH), message, fix })];
  };
  const found = findUpward((0, import_node_path26.dirname)((0, import_node_path26.resolve)(root, file2)), named4);
  if (!found) return refuse3("recipes.discover-missing", `The discover file "${named4}" does not exist.`);
  const { value, diagnostics } = readWith(root, projectPath(root, found), readJson);
  if (!Array.isArray(valueAt(value?.data, ["schema", "models"]))) {
    const cause = value ? "It has no `schema.models` list." : diagnostics[0]?.message;
    return refuse3("recipes.discover-unreadable", `The discover file "${named4}" cannot be used. ${cause}`);
  }
  const located = { recipes: valueAt(recipes.data, ["recipes"]), lineOf: recipes.lineOf };
  return checkRecipesAgainstDiscover(located, value?.data, file2);
}
function findUpward(folder2, path) {
  if ((0, import_node_fs20.existsSync)((0, import_node_path26.resolve)(folder2, path))) return (0, import_node_path26.resolve)(folder2, path);
  return folder2 === (0, import_node_path26.dirname)(folder2) ? void 0 : findUpward((0, import_node_path26.dirname)(folder2), path);
}
var import_node_fs20, import_node_path26, DISCOVER_PATH;
var init_cross_recipes = __esm({
  "src/artifacts/cross-recipes.ts"() {
    "use strict";
    import_node_fs20 = require("node:fs");
    import_node_path26 = require("node:path");
    init_diagnostic();
    init_document();
    init_fields();
    init_json();
    init_recipes();
    init_files();
    DISCOVER_PATH = ["source", "discoverPath"];
  }
});

// src/artifacts/cross-index.ts
var cross_index_exports = {};
__export(cross_index_exports, {
  checkIndexOnDisk: () => checkIndexOnDisk
});
function checkIndexOnDisk(root, file2) {
  const index = readWith(root, file2, readFrontMatter).value;
  if (!index || isTopicIndex(file2)) return [];
  const tests2 = import_node_path27.posix.dirname(file2);
  const [features2, skills] = [import_node_path27.posix.join(tests2, "../features.json"), import_node_path27.posix.join(tests2, "../skills")];
  const diagnostics = [];
  const refuse3 = (rule, message, fix) => {
    diagnostics.push(error({ code: `index.${rule}`, file: file2, message, fix }));
  };
  if (!exists(root, features2)) refuse3("features-missing", `${features2} does not exist.`, "Write it first (step 1).");
  if (!holdsMarkdown(root, skills)) refuse3("no-skills", `${skills}/ holds no .md file.`, "Write at least one skill.");
  const folders = (0, import_node_fs21.readdirSync)((0, import_node_path27.join)(root, tests2), { withFileTypes: true }).filter((entry) => entry.isDirectory() && !entry.name.startsWith(".") && entry.name !== "_invalid").map(({ name: name2 }) => import_node_path27.posix.join(tests2, name2));
  if (!exists(root, `${tests2}/journey`)) {
    refuse3("no-journey", `${tests2}/journey/ does not exist.`, "Write the tests that cross several flows there.");
  }
  for (const folder2 of folders.filter((name2) => !holdsMarkdown(root, name2))) {
    refuse3("empty-folder", `${folder2}/ holds no .md file of its own.`, "Put a test directly in it, or remove it.");
  }
  const total = asInteger(valueAt(readWith(root, features2, readJson).value?.data, ["total_features"]));
  return total === void 0 ? diagnostics : [...diagnostics, ...checkIndexAgainstFeatures(index, total)];
}
function holdsMarkdown(root, folder2) {
  return listFiles(root, folder2).some((file2) => import_node_path27.posix.dirname(file2) === folder2 && /\.md$/i.test(file2));
}
var import_node_fs21, import_node_path27;
var init_cross_index = __esm({
  "src/artifacts/cross-index.ts"() {
    "use strict";
    import_node_fs21 = require("node:fs");
    import_node_path27 = require("node:path");
    init_diagnostic();
    init_document();
    init_fields();
    init_front_matter();
    init_json();
    init_test_index();
    init_files();
  }
});

// src/artifacts/validate.ts
async function validateFiles(root, files = listArtifacts(root)) {
  const findings2 = [];
  for (const file2 of new Set(files)) {
    const kind = recognise(root, file2);
    const own = readWith(root, file2, (await loadArtifact(kind)).validate).diagnostics;
    const crossCheck = await CROSS_CHECKS[kind]?.();
    findings2.push(own.concat(crossCheck?.(root, file2) ?? []).sort((a, b) => a.line - b.line));
  }
  return findings2.flat();
}
function recognise(root, file2) {
  const kind = file2.toLowerCase().startsWith(`${FOLDER}/`) ? artifactKind(file2) : kindElsewhere((0, import_node_path28.resolve)(root, file2));
  if (kind) return kind;
  const fix = "Name an artifact, such as autonoma/AUTONOMA.md or a test in autonoma/qa-tests/.";
  throw new CannotRun({ code: "validate.unknown-file", file: file2, message: "No format is known for this file.", fix });
}
function kindElsewhere(path) {
  const parts2 = path.split(/[\\/]/);
  const [name2, parent] = [parts2.at(-1), parts2.at(-2)];
  const tests2 = parts2.findLastIndex((part) => part.toLowerCase() === "qa-tests");
  if (name2 === "INDEX.md") return "index";
  const byName = artifactKind(`${FOLDER}/${name2}`);
  if (byName) return byName === "config" && parent !== FOLDER ? void 0 : byName;
  return artifactKind([FOLDER, ...parts2.slice(tests2 === -1 ? -2 : tests2)].join("/"));
}
var import_node_path28, CROSS_CHECKS;
var init_validate = __esm({
  "src/artifacts/validate.ts"() {
    "use strict";
    import_node_path28 = require("node:path");
    init_validators();
    init_paths();
    init_errors();
    init_files();
    init_list();
    CROSS_CHECKS = {
      recipes: async () => (await Promise.resolve().then(() => (init_cross_recipes(), cross_recipes_exports))).checkRecipesOnDisk,
      index: async () => (await Promise.resolve().then(() => (init_cross_index(), cross_index_exports))).checkIndexOnDisk
    };
  }
});

// src/cli/validate.ts
var validate_exports = {};
__export(validate_exports, {
  run: () => run10
});
function counted(count4, noun) {
  return `${count4} ${noun}${count4 === 1 ? "" : "s"}`;
}
function locate(root, argument) {
  const path = [(0, import_node_path29.resolve)(argument), (0, import_node_path29.resolve)(root, argument)].find((candidate) => (0, import_node_fs22.existsSync)(candidate));
  if (!path) {
    const fix = "Give a path from the working directory or from the project's root.";
    throw new CannotRun({ code: "file.missing", file: argument, message: "The file does not exist.", fix });
  }
  const asGiven = projectPath(root, path);
  const file2 = asGiven.startsWith("..") ? projectPath(root, (0, import_node_path29.join)((0, import_node_fs22.realpathSync)((0, import_node_path29.dirname)(path)), (0, import_node_path29.basename)(path))) : asGiven;
  return (0, import_node_fs22.statSync)(path).isDirectory() ? artifactsIn(root, file2 || FOLDER) : [file2];
}
function artifactsIn(root, folder2) {
  const files = listArtifacts(root).filter((file2) => file2.startsWith(`${folder2}/`));
  if (files.length > 0) return files;
  throw new CannotRun({
    code: "validate.nothing-to-check",
    file: "",
    message: exists(root, folder2) ? `${folder2}/ holds no artifact of ${root}.` : `There is no ${folder2}/ folder in ${root}.`,
    fix: "Name the project with --root, or type /generate-tests in Claude Code to begin."
  });
}
var import_node_fs22, import_node_path29, run10;
var init_validate2 = __esm({
  "src/cli/validate.ts"() {
    "use strict";
    import_node_fs22 = require("node:fs");
    import_node_path29 = require("node:path");
    init_paths();
    init_list();
    init_validate();
    init_errors();
    init_files();
    run10 = async ({ root: given, positionals }) => {
      const root = (0, import_node_fs22.realpathSync)(given);
      const named4 = positionals.flatMap((argument) => locate(root, argument));
      const files = [...new Set(positionals.length > 0 ? named4 : artifactsIn(root, FOLDER))];
      const diagnostics = await validateFiles(root, files);
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const strict2 = diagnostics.filter(({ severity }) => severity === "strict").length;
      const tally = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
      const note = strict2 > 0 ? ` A step's gate refuses ${strict2} of the warnings.` : "";
      return { diagnostics, fields: { files }, text: `Checked ${counted(files.length, "file")}: ${tally}.${note}` };
    };
  }
});

// src/scan/paths.ts
function joinPath(...parts2) {
  const segments = parts2.flatMap((part) => part.split("/")).filter(Boolean);
  return `/${segments.map((segment) => segment.startsWith("*") ? "*" : segment).join("/")}`;
}
function pathsServed(written) {
  let paths = [""];
  for (const segment of written.split("/")) {
    const longer = paths.map((path) => joinPath(path, segment.replace(/\?$/, "")));
    paths = segment.endsWith("?") && paths.length < 2 ** MOST_OPTIONAL ? [...longer, ...paths] : longer;
  }
  const [full = "/", ...shorter] = new Set(paths.map((path) => joinPath(path)));
  return [full, ...shorter];
}
var MOST_OPTIONAL;
var init_paths2 = __esm({
  "src/scan/paths.ts"() {
    "use strict";
    MOST_OPTIONAL = 4;
  }
});

// src/scan/app-scan.ts
var AppScan;
var init_app_scan = __esm({
  "src/scan/app-scan.ts"() {
    "use strict";
    init_paths2();
    AppScan = class {
      path;
      sources;
      /** In lower case, with those of the shared packages that it uses. */
      dependencies;
      /** Its own files and those of its shared packages, without tests, seeds, templates and generated code. */
      files;
      /** The part of `files` that is not in a shared package. */
      ownFiles;
      pages = [];
      routes = [];
      models = [];
      creators = [];
      gaps = [];
      constructor(sources3, own, shared) {
        this.path = own.path;
        this.sources = sources3;
        this.dependencies = new Set([own, ...shared].flatMap(({ dependencies }) => dependencies));
        this.files = [own, ...shared].flatMap(({ files }) => files);
        this.ownFiles = own.files;
      }
      /** The files whose path and text both match. Parsing is the slow part, so choose with this first. */
      filesWith(path, text4) {
        return this.files.filter((file2) => path.test(file2) && text4.test(this.sources.text(file2) ?? ""));
      }
      /** The trees of `filesWith`. */
      treesWith(path, text4) {
        return this.filesWith(path, text4).flatMap((file2) => this.sources.tree(file2) ?? []);
      }
      /** In a path, `?` ends an optional segment. */
      addPage(at, path, { hash = false, source } = {}) {
        this.pages.push({ ...this.#route(at, path, source), ...hash && { hash } });
      }
      /** Routes with one path in one file are merged afterwards. */
      addApi(at, path, methods, { source } = {}) {
        this.routes.push({ ...this.#route(at, path, source), methods: methods.map((method) => method.toUpperCase()) });
      }
      /** Gives the stored model, which may still be changed. */
      addModel(at, { name: name2, table, fields, uniques }) {
        const model = { name: name2, ...this.#place(at), app: this.path, ...table && { table }, fields, uniques };
        this.models.push(model);
        return model;
      }
      /** Siblings are worked out afterwards, from the creators with the same file and function. */
      addCreator(at, { model, ...details }) {
        this.creators.push({ model, ...this.#place(at), ...details, siblings: [] });
      }
      addGap(at, kind, message) {
        this.gaps.push({ kind, ...this.#place(at), message });
      }
      #route(at, written, files = []) {
        const place = this.#place(at);
        const [path, ...also] = pathsServed(written);
        const source = [...new Set(files)].filter((file2) => file2 !== void 0).filter((file2) => file2 !== place.file);
        return { path, ...place, app: this.path, ...also.length > 0 && { also }, ...source.length > 0 && { source } };
      }
      #place(at) {
        return "file" in at ? { file: at.file, line: at.line } : this.sources.placeOf(at);
      }
    };
  }
});

// src/syntax/js/nodes.ts
function unwrap2(node) {
  const { type } = node;
  const inner3 = WRAPPERS.has(type) ? children(node)[0] : type === "type_assertion" ? children(node)[1] : void 0;
  return inner3 ? unwrap2(inner3) : node;
}
function isFunction(node) {
  return node !== void 0 && FUNCTIONS2.includes(node.type);
}
function literalText(node) {
  if (node?.type !== "string" && node?.type !== "template_string") return void 0;
  const text4 = node.text.slice(1, -1);
  return node.type === "template_string" && text4.includes("${") ? void 0 : text4.replace(/\\([\\'"`/])/g, "$1");
}
function nameText(node) {
  return literalText(node) ?? node.text;
}
function argumentsOf(call4) {
  const list3 = field2(call4, "arguments");
  return list3?.type === "arguments" ? children(list3) : [];
}
function calleeOf(call4) {
  const callee = field2(call4, "function") ?? field2(call4, "constructor");
  return callee && unwrap2(callee);
}
function calledName(call4) {
  const callee = calleeOf(call4);
  return callee?.type === "identifier" ? callee.text : field2(callee, "property")?.text;
}
function receiverOf(call4) {
  const receiver = field2(calleeOf(call4), "object");
  return receiver && unwrap2(receiver);
}
var JS_FILE, FUNCTIONS2, CLASSES, WRAPPERS;
var init_nodes2 = __esm({
  "src/syntax/js/nodes.ts"() {
    "use strict";
    init_nodes();
    JS_FILE = /\.[cm]?[jt]sx?$/;
    FUNCTIONS2 = [
      "function_declaration",
      "function_expression",
      "generator_function",
      "generator_function_declaration",
      "arrow_function",
      "method_definition"
    ];
    CLASSES = ["class_declaration", "abstract_class_declaration", "class"];
    WRAPPERS = /* @__PURE__ */ new Set([
      "parenthesized_expression",
      "await_expression",
      "as_expression",
      "satisfies_expression",
      "non_null_expression",
      "instantiation_expression",
      "jsx_expression"
    ]);
  }
});

// src/syntax/js/module.ts
function readModule(root) {
  const module2 = { imports: /* @__PURE__ */ new Map(), exports: /* @__PURE__ */ new Map(), stars: [] };
  for (const statement of children(root)) {
    const { type } = statement;
    if (type === "import_statement") readImport(statement, module2);
    else if (type === "export_statement") readExport(statement, module2);
    else if (type === "expression_statement") readAssignment(children(statement)[0], module2);
    else for (const declarator of declaratorsOf(statement)) readRequire(declarator, module2);
  }
  return module2;
}
function requiredSpecifier(node) {
  const callee = node?.type === "call_expression" ? calleeOf(node) : void 0;
  const loads = callee?.type === "import" || callee?.type === "identifier" && callee.text === "require";
  return loads ? literalText(argumentsOf(node)[0]) : void 0;
}
function declaratorsOf(statement) {
  return /^(lexical|variable)_declaration$/.test(statement.type) ? children(statement) : [];
}
function boundNames(pattern, keys = []) {
  switch (pattern?.type) {
    case "identifier":
      return [{ node: pattern, keys }];
    case "shorthand_property_identifier_pattern":
      return [{ node: pattern, keys: [...keys, pattern.text] }];
    case "pair_pattern":
      return boundNames(field2(pattern, "value"), [...keys, nameText(field2(pattern, "key") ?? pattern)]);
    case "assignment_pattern":
    case "object_assignment_pattern":
      return boundNames(field2(pattern, "left"), keys);
    case "rest_pattern":
      return boundNames(children(pattern)[0], [...keys, "..."]);
    case "object_pattern":
      return children(pattern).flatMap((part) => boundNames(part, keys));
    case "array_pattern":
      return children(pattern).flatMap((part, index) => boundNames(part, [...keys, String(index)]));
    default:
      return [];
  }
}
function readImport(statement, { imports: imports3 }) {
  const [clause] = children(statement);
  const specifier = literalText(field2(statement, "source") ?? field2(clause, "source"));
  if (specifier === void 0 || clause?.type === "string") return;
  const add = (node, name2) => node && imports3.set(node.text, { specifier, name: name2, node });
  for (const part of children(clause)) {
    if (part.type === "identifier") add(part, clause?.type === "import_require_clause" ? "*" : "default");
    if (part.type === "namespace_import") add(children(part)[0], "*");
    if (part.type !== "named_imports") continue;
    for (const entry of children(part)) {
      const name2 = field2(entry, "name");
      if (name2) add(field2(entry, "alias") ?? name2, nameText(name2));
    }
  }
}
function readRequire(declarator, module2) {
  const written = field2(declarator, "value");
  const value = written && unwrap2(written);
  readAssignment(value, module2);
  const member2 = value?.type === "member_expression" ? field2(value, "property")?.text : void 0;
  const specifier = requiredSpecifier(member2 ? field2(value, "object") : value);
  if (specifier === void 0) return;
  for (const { node, keys } of boundNames(field2(declarator, "name"), member2 ? [member2] : [])) {
    if (keys.length < 2) module2.imports.set(node.text, { specifier, name: keys[0] ?? "*", node });
  }
}
function readExport(statement, module2) {
  const { exports: exports3 } = module2;
  const declaration = field2(statement, "declaration");
  const specifier = literalText(field2(statement, "source"));
  const tokens = statement.children.map(({ type }) => type);
  const value = declaration ?? field2(statement, "value");
  if (tokens.includes("default") && value) exports3.set("default", { node: value });
  else if (tokens.includes("=")) setWhole(children(statement)[0], module2);
  else if (declaration) {
    const name2 = field2(declaration, "name");
    const isType = /^(type_alias|interface)_declaration$/.test(declaration.type);
    if (name2 && !(isType && exports3.has(name2.text))) exports3.set(name2.text, { node: declaration });
    for (const declarator of declaratorsOf(declaration)) {
      for (const { node } of boundNames(field2(declarator, "name"))) exports3.set(node.text, { node });
    }
  } else if (specifier !== void 0 && tokens.includes("*")) module2.stars.push(specifier);
  const add = (node, exported, name2) => exports3.set(nameText(exported), specifier === void 0 ? { node } : { node, from: { specifier, name: name2, node } });
  for (const part of children(statement)) {
    if (part.type === "namespace_export") add(part, children(part)[0] ?? part, "*");
    if (part.type !== "export_clause") continue;
    for (const entry of children(part)) {
      const name2 = field2(entry, "name");
      if (name2) add(name2, field2(entry, "alias") ?? name2, nameText(name2));
    }
  }
}
function readAssignment(expression, module2) {
  const value = expression?.type === "assignment_expression" ? field2(expression, "right") : void 0;
  if (!value) return;
  const target = field2(expression, "left")?.text ?? "";
  const name2 = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
  if (name2) module2.exports.set(name2, { node: value });
  else if (target === "module.exports") setWhole(value, module2);
  readAssignment(value, module2);
}
function setWhole(node, module2) {
  if (!node) return;
  module2.commonJs = node;
  module2.exports.set("default", { node });
  const entries = node.type === "object" ? children(node) : [];
  const spread2 = entries.flatMap((entry) => entry.type === "spread_element" ? children(entry) : []);
  module2.stars.push(...[node, ...spread2].flatMap((part) => requiredSpecifier(part) ?? []));
  for (const entry of entries.filter(({ type }) => type !== "spread_element")) {
    const name2 = nameText(field2(entry, "key") ?? field2(entry, "name") ?? entry);
    module2.exports.set(name2, { node: field2(entry, "value") ?? entry });
  }
}
var init_module = __esm({
  "src/syntax/js/module.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
  }
});

// src/syntax/js/values/scope.ts
function parametersOf(fn) {
  const only = field2(fn, "parameter");
  return only ? [only] : children(field2(fn, "parameters"));
}
function isScope(node) {
  return BLOCKS.has(node.type) || node.type === "for_in_statement" || isFunction(node);
}
function declaredIn2(scope) {
  const bindings = /* @__PURE__ */ new Map();
  const bind2 = (pattern, declaration, position) => {
    for (const { node, keys } of boundNames(pattern)) {
      bindings.set(node.text, { name: node, declaration, scope, keys, position });
    }
  };
  if (scope.type === "for_in_statement") bind2(field2(scope, "left"), scope, 0);
  for (const [position, parameter] of parametersOf(scope).entries()) {
    bind2(field2(parameter, "pattern") ?? parameter, parameter, position);
  }
  for (const statement of BLOCKS.has(scope.type) ? children(scope) : []) {
    const declaration = field2(statement, "declaration") ?? statement;
    const name2 = NAMED.test(declaration.type) && field2(declaration, "name");
    if (name2) bindings.set(name2.text, { name: name2, declaration, scope, keys: [] });
    for (const declarator of declaratorsOf(declaration)) bind2(field2(declarator, "name"), declarator);
  }
  return bindings;
}
function encloses(outer, inner3) {
  return outer.tree === inner3.tree && outer.startIndex <= inner3.startIndex && inner3.endIndex <= outer.endIndex;
}
function returnedBy(fn) {
  const body = field2(fn, "body");
  if (body?.type !== "statement_block") return body ? [body] : [];
  const within = (node) => {
    if (node.type === "return_statement") return children(node);
    return /_(statement|block|clause|body|case|default)$/.test(node.type) ? children(node).flatMap(within) : [];
  };
  return within(body);
}
function assignedTo(target, within) {
  return within.descendantsOfType("assignment_expression").flatMap((assignment3) => field2(assignment3, "left")?.text === target ? field2(assignment3, "right") ?? [] : []);
}
var BLOCKS, NAMED;
var init_scope2 = __esm({
  "src/syntax/js/values/scope.ts"() {
    "use strict";
    init_nodes();
    init_module();
    init_nodes2();
    BLOCKS = /* @__PURE__ */ new Set(["program", "statement_block", "switch_case"]);
    NAMED = /^((generator_)?function|(abstract_)?class|enum)_declaration$/;
  }
});

// src/syntax/js/values/follow.ts
function resolveOnce(value) {
  const { node } = value;
  switch (node?.type) {
    case "identifier":
    case "type_identifier":
    case "shorthand_property_identifier":
    case "shorthand_property_identifier_pattern":
      return variable3(value);
    case "member_expression":
      return ifKnown(value.field("object").get(field2(node, "property")?.text ?? ""));
    case "subscript_expression":
      return ifKnown(value.field("object").get(value.field("index").text() ?? ""));
    case "assignment_expression":
      return value.field("right");
    case "this":
      return ifKnown(value.at(ancestor(node, ...CLASSES, "object")));
    case "call_expression": {
      const specifier = requiredSpecifier(node);
      return specifier === void 0 ? void 0 : imported(value, { specifier, name: "*", node });
    }
    default:
      return void 0;
  }
}
function returnOnce(call4) {
  const callee = call4.callee.result();
  if (callee.isFunction) return ifKnown(callee.call(call4.args, call4));
  const name2 = calledName(call4.node) ?? "";
  if (TRANSPARENT.test(name2)) return call4.arg(0).call();
  if (name2 === "bind") return call4.receiver;
  const isLoading = name2 === "then" && requiredSpecifier(call4.receiver.node) !== void 0;
  return isLoading ? call4.arg(0).call([call4.receiver]) : void 0;
}
function imported(user, { specifier, name: name2, node }) {
  const { program } = user;
  const file2 = program.resolve(specifier, program.sources.fileOf(node));
  if (file2 === void 0) return program.value(node).as({ imported: { from: specifier, name: name2 } });
  const module2 = program.module(file2);
  if (!module2.node) return program.value(node).as({ imported: { from: file2, name: name2 } });
  if (name2 !== "*") return module2.get(name2);
  return ifKnown(program.value(program.moduleOf(file2)?.commonJs)) ?? module2;
}
function ifKnown(value) {
  return value.node && value;
}
function variable3(value) {
  const { node, program, file: file2 } = value;
  if (!node || file2 === void 0) return void 0;
  const binding = program.bindingOf(node);
  if (binding) return bound(value, binding);
  const declared2 = program.moduleOf(file2)?.imports.get(node.text);
  if (declared2) return ifKnown(imported(value, declared2));
  return node.text === "exports" ? program.module(file2) : void 0;
}
function bound(use2, { name: name2, declaration, scope, keys, position }) {
  const picked = (whole) => whole && ifKnown(keys.reduce((part, key) => key === "..." ? part : part.get(key), whole));
  const atDeclaration = name2.id === use2.node?.id ? void 0 : use2.at(name2);
  if (position !== void 0) {
    let { frame } = use2;
    while (frame && frame.scope.id !== scope.id) frame = frame.outer;
    const fallback = name2.parent?.type === "object_assignment_pattern" ? field2(name2.parent, "right") : void 0;
    const given = picked(frame?.args[position] ?? use2.at(field2(declaration, "value")));
    return given ?? ifKnown(use2.at(fallback)) ?? atDeclaration;
  }
  if (declaration.type !== "variable_declarator") return use2.at(declaration);
  const written = field2(declaration, "value");
  const isEmpty = !written || written.type === "null";
  return picked(use2.at(isEmpty ? assignedTo(name2.text, scope)[0] : written)) ?? atDeclaration;
}
var TRANSPARENT;
var init_follow2 = __esm({
  "src/syntax/js/values/follow.ts"() {
    "use strict";
    init_nodes();
    init_module();
    init_nodes2();
    init_scope2();
    TRANSPARENT = /^(freeze|seal|markRaw|readonly|useMemo|define(Nuxt)?Config)$/;
  }
});

// src/syntax/js/values/lists.ts
function itemsOf2(written) {
  const list3 = written.result();
  if (list3.known.items) return list3.known.items;
  if (NOTHING2.has(list3.type)) return [];
  if (list3.type === "array") {
    return children(list3.node).flatMap(
      (element) => element.type === "spread_element" ? list3.at(children(element)[0]).items() : list3.at(element)
    );
  }
  if (list3.type === "ternary_expression")
    return [...list3.field("consequence").items(), ...list3.field("alternative").items()];
  const operator = list3.type === "binary_expression" ? field2(list3.node, "operator")?.text : void 0;
  if (operator === "&&") return list3.field("right").items();
  return (list3.isCall ? computed(list3) : void 0) ?? [written];
}
function computed(call4) {
  const name2 = calledName(call4.node);
  if (call4.receiver.node?.text === "Object") {
    const entries = [...call4.arg(0).entries()];
    if (entries.length === 0) return void 0;
    if (name2 === "keys") return entries.map(([key]) => call4.as({ text: key }));
    if (name2 === "values") return entries.map(([, value]) => value);
    if (name2 === "entries") return entries.map(([key, value]) => call4.as({ items: [call4.as({ text: key }), value] }));
    return void 0;
  }
  switch (name2) {
    case "filter":
    case "slice":
    case "sort":
      return call4.receiver.items();
    case "flat":
      return call4.receiver.items().flatMap((item) => item.items());
    case "concat":
      return [call4.receiver, ...call4.args].flatMap((part) => part.items());
    case "map":
    case "flatMap":
      return call4.receiver.items().flatMap((item) => call4.arg(0).call([item]).items());
    default:
      return void 0;
  }
}
var NOTHING2;
var init_lists = __esm({
  "src/syntax/js/values/lists.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    NOTHING2 = /* @__PURE__ */ new Set(["", "null", "undefined", "false"]);
  }
});

// src/syntax/js/values/members.ts
function memberOf2(owner2, key) {
  const from = owner2.known.imported?.from;
  if (from) return owner2.as({ imported: { from, name: key } });
  if (owner2.known.items || owner2.type === "array") return /^\d+$/.test(key) ? owner2.items()[Number(key)] : void 0;
  if (owner2.type === "program") return exportOf2(owner2, key);
  if (CLASSES.includes(owner2.type)) return classMember(owner2, key);
  if (owner2.type === "new_expression" && CLASSES.includes(owner2.callee.result().type)) {
    return classMember(owner2.callee.result(), key, owner2);
  }
  return owner2.entries().get(key) ?? (key === "default" && owner2.type !== "object" ? owner2 : void 0);
}
function entriesOf3(owner2) {
  const { node, program, file: file2 = "" } = owner2;
  if (owner2.type === "program") {
    const { exports: exports3 = /* @__PURE__ */ new Map(), stars = [] } = program.moduleOf(file2) ?? {};
    const passedOn = stars.flatMap((star) => [...program.module(program.resolve(star, file2)).entries()]);
    const own = [...exports3.keys()].map((name2) => [name2, owner2.get(name2)]);
    return new Map([...passedOn.filter(([name2]) => name2 !== "default"), ...own]);
  }
  if (owner2.isCall && calledName(node) === "assign") return new Map(owner2.args.flatMap((part) => [...part.entries()]));
  if (owner2.type === "enum_declaration") {
    const entry = (member2) => {
      const name2 = nameText(field2(member2, "name") ?? member2);
      return [name2, ifKnown(owner2.at(field2(member2, "value"))) ?? owner2.at(member2).as({ text: name2 })];
    };
    return new Map(children(field2(node, "body")).map(entry));
  }
  return new Map(owner2.type === "object" ? children(node).flatMap((entry) => objectEntries(owner2.at(entry))) : []);
}
function objectEntries(entry) {
  const { node } = entry;
  if (!node) return [];
  if (node.type === "spread_element") {
    const branches = entry.at(children(node)[0]).items();
    return branches.flatMap((branch2) => [...branch2.entries()]);
  }
  const key = field2(node, "key") ?? field2(node, "name") ?? node;
  const name2 = key.type === "computed_property_name" ? entry.at(children(key)[0]).text() : nameText(key);
  return [[name2 ?? key.text, node.type === "pair" ? entry.field("value") : entry]];
}
function exportOf2(module2, name2) {
  const { program, file: file2 = "" } = module2;
  const { exports: exports3, stars = [], commonJs: commonJs2 } = program.moduleOf(file2) ?? {};
  const own = exports3?.get(name2);
  if (own) return own.from ? imported(module2, own.from) : program.value(own.node);
  if (name2 === "default") return module2;
  for (const star of stars) {
    const found = program.module(program.resolve(star, file2)).get(name2);
    if (found.node) return found;
  }
  return ifKnown(program.value(commonJs2).get(name2));
}
function superclassOf(type) {
  const heritage = children(type.node).find((part) => part.type === "class_heritage");
  return type.at(field2(children(heritage)[0], "value"));
}
function classMember(type, key, instance) {
  const { node, program } = type;
  const members = children(field2(node, "body"));
  const named4 = (name2) => members.find((member2) => field2(member2, "name")?.text === name2);
  const [declared2, setUp] = [named4(key), named4("constructor")];
  if (!node) return void 0;
  if (declared2?.type === "method_definition") {
    const isGetter = declared2.children.some((token2) => token2.type === "get");
    return isGetter ? type.at(declared2).call() : type.at(declared2);
  }
  const written = field2(declared2, "value");
  if (written) return type.at(written);
  const parameter = parametersOf(setUp).find((one) => field2(one, "pattern")?.text === key);
  const given = assignedTo(`this.${key}`, node)[0] ?? field2(parameter, "pattern");
  const frame = instance && setUp ? { scope: setUp, args: instance.args, outer: type.frame } : type.frame;
  if (given) return program.value(given, frame);
  return ifKnown(superclassOf(type).get(key)) ?? ifKnown(type.at(declared2));
}
var init_members2 = __esm({
  "src/syntax/js/values/members.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    init_follow2();
    init_scope2();
  }
});

// src/syntax/js/values/text.ts
function textOf(value, unknownPart) {
  const { node, known, file: file2 = "" } = value;
  if (!node || known.imported || known.text !== void 0) return known.text;
  const joined2 = (parts2, separator = "") => parts2.includes(void 0) ? void 0 : parts2.join(separator);
  const [left, right] = [value.field("left"), value.field("right")];
  switch (node.type) {
    case "string":
      return literalText(node);
    case "number":
      return node.text;
    case "template_string":
      return joined2(
        children(node).map(
          (part) => part.type === "template_substitution" ? value.at(children(part)[0]).text(unknownPart) : part.text
        )
      );
    case "binary_expression": {
      const operator = field2(node, "operator")?.text;
      if (operator === "+") return joined2([left.text(unknownPart), right.text(unknownPart)]);
      return operator === "||" || operator === "??" ? left.text() ?? right.text(unknownPart) : void 0;
    }
    case "identifier":
    case "member_expression":
      if (/^(__dirname|import\.meta\.dirname)$/.test(node.text)) return import_node_path30.posix.dirname(file2);
      return /^(__filename|import\.meta\.(url|filename))$/.test(node.text) ? file2 : void 0;
    case "call_expression": {
      const name2 = calledName(node);
      if (name2 === "join" && value.receiver.result().type === "array") {
        const parts2 = value.receiver.items().map((item) => item.text(unknownPart));
        return joined2(parts2, value.arg(0).text() ?? ",");
      }
      if (!/^(join|resolve|dirname|fileURLToPath|String|toLowerCase)$/.test(name2 ?? "")) return void 0;
      if (name2 === "toLowerCase") return value.receiver.text()?.toLowerCase();
      const path = joined2(
        value.args.map((part) => part.text(unknownPart)),
        "/"
      );
      return path && (name2 === "dirname" ? import_node_path30.posix.dirname(path) : import_node_path30.posix.normalize(path));
    }
    default:
      return void 0;
  }
}
var import_node_path30;
var init_text2 = __esm({
  "src/syntax/js/values/text.ts"() {
    "use strict";
    import_node_path30 = require("node:path");
    init_nodes();
    init_nodes2();
  }
});

// src/syntax/js/values/value.ts
var Value;
var init_value = __esm({
  "src/syntax/js/values/value.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    init_follow2();
    init_lists();
    init_members2();
    init_scope2();
    init_text2();
    Value = class _Value {
      program;
      node;
      frame;
      known;
      #resolved;
      #result;
      constructor(program, node, frame, known = {}) {
        this.program = program;
        this.node = node && unwrap2(node);
        this.frame = frame;
        this.known = known;
      }
      get type() {
        return this.node?.type ?? "";
      }
      get isCall() {
        return !this.known.imported && (this.type === "call_expression" || this.type === "new_expression");
      }
      get isFunction() {
        return isFunction(this.node);
      }
      get file() {
        return this.node && this.program.sources.fileOf(this.node);
      }
      /** Another node, read in those of this value's frames that lie around it. */
      at(node) {
        let { frame } = this;
        while (node && frame && !encloses(frame.scope, node)) frame = frame.outer;
        return this.program.value(node, frame);
      }
      as(known) {
        return new _Value(this.program, this.node, this.frame, known);
      }
      field(name2) {
        return this.at(field2(this.node, name2));
      }
      /** Through variables, imports and members, as far as they are known. */
      resolved() {
        if (!this.#resolved) {
          this.#resolved = this;
          const isFinal = Object.keys(this.known).length > 0;
          if (!isFinal) this.#resolved = this.program.limited(this, () => resolveOnce(this)?.resolved() ?? this);
        }
        return this.#resolved;
      }
      /** As `resolved`, and through calls of the project's own functions too. */
      result() {
        if (!this.#result) {
          const resolved = this.resolved();
          this.#result = resolved;
          if (resolved.isCall)
            this.#result = this.program.limited(resolved, () => returnOnce(resolved)?.result() ?? resolved);
        }
        return this.#result;
      }
      /** A member of an object, module, class, instance or enum. */
      get(key) {
        const { unknown: unknown8 } = this.program;
        return this.program.limited(unknown8, () => memberOf2(this.result(), key) ?? unknown8);
      }
      entries() {
        return this.program.limited(/* @__PURE__ */ new Map(), () => entriesOf3(this.result()));
      }
      /** The elements of a list, those of every branch included. Anything else is its own only element. */
      items() {
        return this.program.limited([], () => itemsOf2(this));
      }
      /** With `unknownPart`, that stands for each part of the string that cannot be worked out. */
      text(unknownPart) {
        return this.program.limited(void 0, () => textOf(this.result(), unknownPart)) ?? unknownPart;
      }
      texts() {
        return this.items().flatMap((item) => item.text() ?? []);
      }
      is(literal5) {
        return this.result().type === String(literal5);
      }
      /** What this function returns for the arguments. Anything else is its own result. */
      call(args = [], call4) {
        const fn = this.result();
        if (!fn.node || !fn.isFunction) return fn;
        return this.program.value(returnedBy(fn.node).at(-1), { scope: fn.node, args, call: call4, outer: fn.frame });
      }
      get args() {
        return argumentsOf(this.node).map((argument) => this.at(argument));
      }
      arg(index) {
        return this.at(argumentsOf(this.node).at(index));
      }
      get callee() {
        return this.at(calleeOf(this.node));
      }
      get receiver() {
        return this.at(receiverOf(this.node));
      }
      /** What this call calls. A package's function goes by its exported name, whatever it was imported as. */
      get called() {
        const imported2 = this.callee.type === "identifier" ? this.callee.resolved().known.imported?.name : void 0;
        return imported2 && imported2 !== "default" && imported2 !== "*" ? imported2 : calledName(this.node) ?? "";
      }
      /** The calls of `a().b().c()`, from the first to the last. */
      chain() {
        const last = this.result();
        return last.isCall ? this.program.limited([], () => [...last.receiver.chain(), last]) : [];
      }
    };
  }
});

// src/syntax/js/values/program.ts
var LIMITS2, resolvers, Program;
var init_program = __esm({
  "src/syntax/js/values/program.ts"() {
    "use strict";
    init_memo();
    init_module();
    init_resolve();
    init_scope2();
    init_value();
    LIMITS2 = { depth: 500, steps: 2e4 };
    resolvers = /* @__PURE__ */ new WeakMap();
    Program = class {
      sources;
      resolve;
      /** The value of whatever could not be worked out. */
      unknown = new Value(this, void 0);
      #values = /* @__PURE__ */ new Map();
      #scopes = /* @__PURE__ */ new Map();
      #depth = 0;
      #steps = 0;
      constructor(sources3) {
        this.sources = sources3;
        this.resolve = resolvers.get(sources3) ?? createResolver(sources3);
        resolvers.set(sources3, this.resolve);
      }
      moduleOf = memo((file2) => {
        const root = this.sources.tree(file2);
        return root && readModule(root);
      });
      value(node, frame) {
        if (!node) return this.unknown;
        if (frame) return new Value(this, node, frame);
        const value = this.#values.get(node.id) ?? new Value(this, node);
        this.#values.set(node.id, value);
        return value;
      }
      /** A file as a value, whose members are its exports. */
      module(file2) {
        return this.value(file2 === void 0 ? void 0 : this.sources.tree(file2));
      }
      bindingOf(identifier) {
        const name2 = identifier.text;
        for (let scope = identifier.parent; scope; scope = scope.parent) {
          if (!isScope(scope)) continue;
          const declared2 = this.#scopes.get(scope.id) ?? declaredIn2(scope);
          this.#scopes.set(scope.id, declared2);
          if (declared2.has(name2)) return declared2.get(name2);
        }
        return void 0;
      }
      /** Code may be circular, so each question has a budget, and gets `otherwise` once that is spent. */
      limited(otherwise, work) {
        if (this.#depth === 0) this.#steps = 0;
        if (this.#depth > LIMITS2.depth || ++this.#steps > LIMITS2.steps) return otherwise;
        this.#depth++;
        try {
          return work();
        } finally {
          this.#depth--;
        }
      }
    };
  }
});

// src/scan/js/script.ts
function scriptOf(app) {
  const script = scripts.get(app) ?? { program: new Program(app.sources), routeNames: /* @__PURE__ */ new Map() };
  scripts.set(app, script);
  return script;
}
function valuesIn(app, text4, types) {
  const { program } = scriptOf(app);
  return app.treesWith(JS_FILE, text4).flatMap((root) => root.descendantsOfType(types).map((node) => program.value(node)));
}
function callsIn2(app, text4) {
  return valuesIn(app, text4, ["call_expression", "new_expression"]);
}
function quoted2({ node }) {
  const code = node?.text.replace(/\s+/g, " ") ?? "";
  return `\`${code.length > 60 ? `${code.slice(0, 60)}\u2026` : code}\``;
}
var scripts;
var init_script = __esm({
  "src/scan/js/script.ts"() {
    "use strict";
    init_nodes2();
    init_program();
    scripts = /* @__PURE__ */ new WeakMap();
  }
});

// src/scan/js/models/creator.ts
function addCreator(app, { node, file: file2 = "" }, model, kind) {
  if (!node || NOT_THE_APP.test(file2)) return;
  const at = field2(node, "arguments") ?? node;
  const around = [];
  for (let above = node.parent; above; above = above.parent) around.unshift(above);
  const route2 = around.map(({ id }) => scriptOf(app).routeNames.get(id)).find(Boolean);
  if (route2) app.addCreator(at, { model, function: route2, exported: false, kind });
  else app.addCreator(at, { model, ...enclosingFunction(app, file2, around), kind });
}
function enclosingFunction(app, file2, around) {
  const outermost = around.findIndex(isFunction);
  const statement = around[1];
  if (outermost < 0 || !statement) return { function: "(top level)", exported: false };
  const outside = around.slice(0, outermost + 1);
  const owner2 = outside.map(declaredName).find(Boolean);
  const member2 = outside.findLast(({ type }) => MEMBERS.includes(type)) ?? returnedMember(around.slice(outermost));
  const key = field2(member2, "key") ?? field2(member2, "name");
  const exports3 = [...scriptOf(app).program.moduleOf(file2)?.exports ?? []];
  const isOwner = (node) => encloses(statement, node) || owner2 !== void 0 && [owner2, `new ${owner2}()`].includes(node.text);
  const isPrivate = /^(private|protected)\b|^(static |async )*#/.test(member2?.text ?? "");
  const exported = !isPrivate && exports3.some(([, { node }]) => isOwner(node));
  const name2 = [owner2, key && nameText(key)].filter(Boolean).join(".") || (exported ? "default" : "(top level)");
  if (exported || !owner2) return { function: name2, exported };
  const calledBy = exports3.filter(([, { node }]) => mentions(scriptOf(app).program.value(node), owner2)).map(([user]) => user);
  return { function: name2, exported, ...calledBy.length > 0 && { calledBy } };
}
function declaredName(node) {
  if (node.type === "assignment_expression") {
    return field2(node, "left")?.text.replace(/^(module\.)?exports\b\.?|\.prototype/g, "");
  }
  const declares = node.type === "variable_declarator" || CLASSES.includes(node.type) || /function/.test(node.type);
  const name2 = declares ? field2(node, "name") : void 0;
  return name2?.type.endsWith("identifier") ? name2.text : void 0;
}
function returnedMember(inside) {
  return inside.find((node, index) => {
    const isReturned = /^(return_statement|parenthesized_expression)$/.test(inside[index - 2]?.type ?? "");
    return MEMBERS.includes(node.type) && isReturned && inside.slice(index, index + 2).some(isFunction);
  });
}
function mentions(exported, name2) {
  const { node, file: file2 } = exported.resolved();
  return file2 === exported.file && (node?.descendantsOfType("identifier").some(({ text: text4 }) => text4 === name2) ?? false);
}
var NOT_THE_APP, MEMBERS;
var init_creator2 = __esm({
  "src/scan/js/models/creator.ts"() {
    "use strict";
    init_nodes2();
    init_scope2();
    init_nodes();
    init_script();
    NOT_THE_APP = /(^|\/)migrations?\//;
    MEMBERS = ["pair", "method_definition", "public_field_definition"];
  }
});

// src/scan/js/models/fields.ts
function reference(model, onDelete) {
  const action = onDelete?.replace(/([a-z])([A-Z])/g, "$1 $2").replace("_", " ").toLowerCase();
  return { model, ...action && { onDelete: action } };
}
function enumValues(value) {
  const entries = [...value.entries().values()];
  const texts2 = (entries.length > 0 ? entries : value.items()).filter(({ type }) => type !== "null").map((item) => item.text());
  return texts2.length > 0 && texts2.every((text4) => text4 !== void 0) ? texts2 : void 0;
}
function addUnique(model, names) {
  if (names.length > 1 && !model.uniques.some((known) => known.join() === names.join())) model.uniques.push(names);
  const only = names.length === 1 && model.fields.find(({ name: name2 }) => name2 === names[0]);
  if (only) only.unique = true;
}
function variableName({ node }) {
  const holder = node && ancestor(node, "variable_declarator", "pair", "statement_block", "arrow_function");
  return (field2(holder, "name") ?? field2(holder, "key"))?.text;
}
function lastName(value) {
  const { node } = value.isFunction ? value.call() : value;
  return value.text() ?? /[\w$]+$/.exec(node?.text ?? "")?.[0] ?? "";
}
function capitalised2(name2) {
  return name2.charAt(0).toUpperCase() + name2.slice(1);
}
function uncapitalised(name2) {
  return name2.charAt(0).toLowerCase() + name2.slice(1);
}
var init_fields2 = __esm({
  "src/scan/js/models/fields.ts"() {
    "use strict";
    init_nodes();
  }
});

// src/scan/js/models/drizzle.ts
function isTable(call4) {
  const made = call4.result();
  if (!made.isCall || !/^(object|arrow_function)$/.test(made.arg(1).result().type)) return false;
  if (TABLE3.test(made.called) || TABLE3.test(calledName(made.receiver.node) ?? made.receiver.node?.text ?? ""))
    return true;
  const maker = made.called === "table" ? made.receiver : made.callee;
  return /^(pg|mysql|sqlite)(Schema|TableCreator)$/.test(maker.chain()[0]?.called ?? "");
}
function tableName(table) {
  const resolved = table.resolved();
  return resolved.isCall && variableName(resolved) || lastName(table);
}
function readColumn(name2, column2) {
  const [first2, ...modifiers] = column2.chain();
  const modifier = (pattern) => modifiers.find(({ node }) => pattern.test(calledName(node) ?? ""));
  const declaredEnum = first2?.callee.chain().find(({ called }) => /^(pgEnum|enum)$/.test(called));
  const listed = declaredEnum?.arg(1) ?? (first2?.called === "mysqlEnum" ? first2.arg(-1) : first2?.arg(-1).get("enum"));
  const values = listed && enumValues(listed);
  const type = declaredEnum ? "enum" : first2?.called;
  const [key, foreign] = [modifier(/^primaryKey$/), modifier(/^references$/)];
  const isSerial = /serial$/i.test(type ?? "");
  const isRowId = key && type === "integer" && /sqlite/.test(first2?.callee.resolved().known.imported?.from ?? "");
  const target = foreign?.arg(0).call().field("object");
  return {
    name: name2,
    ...type && { type: modifier(/^array$/) ? `${type}[]` : type },
    required: Boolean(key ?? modifier(/^notNull$/)) || isSerial,
    hasDefault: Boolean(modifier(DEFAULTS) ?? isRowId) || isSerial,
    unique: Boolean(key ?? modifier(/^unique$/)),
    ...values && { enum: values },
    ...target && { references: reference(tableName(target), foreign?.arg(1).get("onDelete").text()) }
  };
}
function readConstraints(model, written) {
  const listed = written.call();
  for (const constraint of listed.items().flatMap((item) => item.result().type === "object" ? [...item.entries().values()] : item)) {
    const calls = new Map(constraint.chain().map((call4) => [call4.called, call4]));
    const names = (columns2 = []) => columns2.map(
      ({ node }) => /^\w+\.(\w+)/.exec(node?.text ?? "")?.[1] ?? /\.(\w+)/.exec(node?.text ?? "")?.[1] ?? ""
    );
    if ((calls.has("unique") || calls.has("uniqueIndex")) && !calls.has("where")) {
      addUnique(model, names(calls.get("on")?.args ?? calls.get("using")?.args.slice(1)));
    }
    const key = calls.get("primaryKey");
    if (key) addUnique(model, names(key.arg(0).type === "object" ? key.arg(0).get("columns").items() : key.args));
    const foreign = calls.get("foreignKey")?.arg(0);
    const [target] = foreign?.get("foreignColumns").items() ?? [];
    const column2 = model.fields.find(({ name: name2 }) => name2 === names(foreign?.get("columns").items())[0]);
    if (!column2 || !target) continue;
    const isOwn = target.field("object").resolved().type === "identifier";
    const onDelete = calls.get("onDelete")?.arg(0).text();
    column2.references = reference(isOwn ? model.name : tableName(target.field("object")), onDelete);
  }
}
function readTables(app) {
  const names = /* @__PURE__ */ new Set();
  for (const call4 of callsIn2(app, /drizzle-orm\/\w+-core|[tT]able\(\s*['"`]/)) {
    const name2 = call4.args.length > 1 && variableName(call4);
    if (!call4.node || !name2 || ancestor(call4.node, "arguments") || !isTable(call4)) continue;
    const table = call4.result();
    const fields = [...table.arg(1).call().entries()].map(([key, column2]) => readColumn(key, column2));
    const naming = table.callee.chain().find(({ called }) => called.endsWith("TableCreator"));
    const stored = naming ? naming.arg(0).call([table.arg(0)]) : table.arg(0);
    readConstraints(app.addModel(call4.node, { name: name2, table: stored.text(), fields, uniques: [] }), table.arg(2));
    names.add(name2);
  }
  return names;
}
function scan(app) {
  const tables = readTables(app);
  for (const call4 of callsIn2(app, /\.\s*insert\(/)) {
    const statement = call4.node?.parent?.parent ?? void 0;
    if (calledName(call4.node) !== "insert" || !/^(values|select)$/.test(calledName(statement) ?? "")) continue;
    const name2 = tableName(call4.arg(0));
    const isUpsert = /^on(ConflictDoUpdate|DuplicateKeyUpdate)$/.test(
      calledName(statement?.parent?.parent ?? void 0) ?? ""
    );
    if (tables.has(name2)) addCreator(app, call4, name2, isUpsert ? "upsert" : "create");
    else if (call4.node && call4.args.length === 1) {
      app.addGap(call4.node, "creators", `The table ${quoted2(call4.arg(0))} of an insert could not be worked out.`);
    }
  }
}
var TABLE3, DEFAULTS, drizzle;
var init_drizzle = __esm({
  "src/scan/js/models/drizzle.ts"() {
    "use strict";
    init_nodes2();
    init_nodes();
    init_script();
    init_creator2();
    init_fields2();
    TABLE3 = /^(pg|mysql|sqlite|singlestore|gel|mssql|cockroach)Table$/;
    DEFAULTS = /^(\$?default(Fn|Now|Random)?|autoincrement|\$onUpdate(Fn)?|generated\w+)$/;
    drizzle = { name: "Drizzle", packages: ["drizzle-orm"], scan };
  }
});

// src/scan/js/models/decorators.ts
function decoratorsOf(owner2) {
  const nodes = children(owner2.node).filter(({ type }) => type === "decorator");
  let before = owner2.node?.previousNamedSibling;
  for (; before && /^(decorator|comment)$/.test(before.type); before = before.previousNamedSibling) {
    if (before.type === "decorator") nodes.unshift(before);
  }
  return nodes.map((node) => {
    const call4 = owner2.at(children(node)[0]);
    return { name: calledName(call4.node) ?? call4.node?.text ?? "", call: call4 };
  });
}
function decorator(owner2, name2) {
  return decoratorsOf(owner2).find((one) => name2.test(one.name))?.call;
}
function lineage(type, depth = 0) {
  return field2(type.node, "body") && depth < 10 ? [...lineage(superclassOf(type).result(), depth + 1), type] : [];
}
function membersOf(type, kind) {
  const members = lineage(type).flatMap((one) => children(field2(one.node, "body")).map((member2) => one.at(member2)));
  return [...new Map(members.filter((one) => one.type === kind).map((one) => [nameOf3(one), one]))];
}
function nameOf3(declaration) {
  return field2(declaration.node, "name")?.text ?? "";
}
function annotatedType(member2) {
  return field2(member2.node, "type")?.text.replace(/^:\s*|\s*\|\s*(null|undefined)/g, "");
}
var init_decorators = __esm({
  "src/scan/js/models/decorators.ts"() {
    "use strict";
    init_nodes2();
    init_members2();
    init_nodes();
  }
});

// src/scan/js/models/model-names.ts
var DECLARED_AS, LOOKS_UP, PASSES_ON, ModelNames;
var init_model_names = __esm({
  "src/scan/js/models/model-names.ts"() {
    "use strict";
    init_nodes();
    init_fields2();
    DECLARED_AS = /(?:Inject(?:Model|Repository)\(\s*|(?:Repository|Model)<\s*|typeof )(\w+)/g;
    LOOKS_UP = /^(model|get(Tree|Mongo)?Repository|getModel)$/;
    PASSES_ON = /^(scope|unscoped|schema|extend|withRepository)$/;
    ModelNames = class {
      all = [];
      #byNode = /* @__PURE__ */ new Map();
      #byName = /* @__PURE__ */ new Map();
      add(model, definition2, ...aliases) {
        this.all.push(model);
        this.#byNode.set(definition2.node?.id, model);
        this.#byName.set(model.name, model);
        for (const alias of aliases) if (alias && !this.#byName.has(alias)) this.#byName.set(alias, model);
      }
      named(name2) {
        return this.#byName.get(name2 ?? "");
      }
      of(written, depth = 0) {
        const value = written.result();
        if (!value.node || depth > 5) return void 0;
        const defined2 = this.#byNode.get(value.node.id) ?? this.#byNode.get(written.resolved().node?.id);
        if (defined2) return defined2;
        if (value.isFunction) return this.of(value.call(), depth + 1);
        if (value.isCall && LOOKS_UP.test(value.called)) return this.of(value.arg(0), depth + 1);
        if (value.isCall && PASSES_ON.test(value.called)) return this.of(value.receiver, depth + 1);
        if (value.type === "binary_expression") return this.of(value.field("right"), depth + 1);
        if (value.type === "string") return this.named(value.text());
        if (/class/.test(value.type) && !/extends \w*Repository</.test(value.node.text)) return void 0;
        if (value.known.imported && !/^[.~@#$]/.test(value.known.imported.from)) return void 0;
        return this.#declaredAs(value) ?? this.#byLastName(value) ?? this.#byLastName(written);
      }
      #declaredAs({ node, type }) {
        const declaration = type === "identifier" && node ? ancestor(node, "required_parameter", "variable_declarator") : node;
        if (!declaration || !/parameter|declarator|definition|class/.test(declaration.type)) return void 0;
        const head = declaration.text.split(/[={]/)[0] ?? "";
        const names = [...head.matchAll(DECLARED_AS)].map(([, name2]) => name2);
        return names.map((name2) => this.named(name2) ?? this.named(name2?.replace(/Document$/, ""))).find(Boolean);
      }
      /** Models are often gathered in one object while the app starts, as in `db.User`. */
      #byLastName(value) {
        const name2 = lastName(value);
        const isProperty2 = /^(member_expression|shorthand_property_identifier_pattern)$/.test(value.type);
        if (/^[a-z]/.test(name2) && !isProperty2) return void 0;
        const isOwned = /^(this\.)?(\w+\.)*(db|models?)\./i.test(value.node?.text ?? "");
        const loosely = isOwned ? this.all.find((model) => [`${model.name}s`, model.name].some((one) => one.toLowerCase() === name2.toLowerCase())) : void 0;
        return this.named(name2) ?? this.named(name2.replace(/Model$/, "")) ?? loosely;
      }
    };
  }
});

// src/scan/js/models/sequelize-fields.ts
function readAttribute(name2, attribute) {
  const type = attribute.result().type === "object" ? attribute.get("type") : attribute;
  const typeName = /[A-Z]{3,}\d*/.exec(type.result().node?.text ?? "")?.[0] ?? type.result().known.imported?.name;
  const listed = typeName === "ENUM" ? type.result().args : [];
  const values = [
    ...listed.flatMap((argument) => enumValues(argument.type === "object" ? argument.get("values") : argument) ?? []),
    ...enumValues(attribute.get("values")) ?? []
  ];
  const [isKey, unique] = [attribute.get("primaryKey").is(true), attribute.get("unique")];
  const target = attribute.get("references").get("model");
  return {
    name: name2,
    ...typeName && { type: typeName },
    required: isKey || attribute.get("allowNull").is(false),
    hasDefault: Boolean(attribute.get("defaultValue").node) || attribute.get("autoIncrement").is(true),
    unique: unique.is(true) || unique.type === "object" && !unique.get("name").node,
    ...values.length > 0 && { enum: values },
    ...target.node && { references: reference(lastName(target), attribute.get("onDelete").text()) }
  };
}
function readAttributes(attributes, options) {
  const entries = [...attributes.entries()];
  const fields = entries.map(([name2, attribute]) => readAttribute(name2, attribute));
  return finish(fields, new Map(entries), options);
}
function readColumns(type, options) {
  const attributes = /* @__PURE__ */ new Map();
  const keys = [];
  const fields = membersOf(type, "public_field_definition").flatMap(([name2, member2]) => {
    const column2 = decorator(member2, /^(Column|Attribute)$/);
    if (!column2) return [];
    attributes.set(name2, column2.arg(0));
    const has = (pattern) => decorator(member2, pattern) !== void 0;
    if (has(/^PrimaryKey$/)) keys.push(name2);
    const read4 = readAttribute(name2, column2.arg(0));
    const target = decorator(member2, /^ForeignKey$/)?.arg(0);
    return [
      {
        ...read4,
        type: read4.type ?? annotatedType(member2),
        required: read4.required || has(/^(PrimaryKey|NotNull)$/) || decorator(member2, /^AllowNull$/)?.arg(0).is(false) === true,
        hasDefault: read4.hasDefault || has(/^(Default|AutoIncrement|CreatedAt|UpdatedAt)$/),
        unique: read4.unique || has(/^Unique$/),
        ...target && { references: reference(lastName(target), read4.references?.onDelete) }
      }
    ];
  });
  return finish(fields, attributes, options, keys);
}
function finish(all, attributes, options, keys = []) {
  const shape2 = { fields: all.filter(({ type }) => type !== "VIRTUAL"), uniques: [] };
  const groups = /* @__PURE__ */ new Map();
  for (const [name2, attribute] of attributes) {
    if (attribute.get("primaryKey").is(true)) keys.push(name2);
    const group = attribute.get("unique").text() ?? attribute.get("unique").get("name").text();
    if (group) groups.set(group, [...groups.get(group) ?? [], name2]);
  }
  if (keys.length === 0 && !attributes.has("id")) {
    shape2.fields.unshift({ name: "id", type: "INTEGER", required: true, hasDefault: true, unique: true });
  }
  const indexes = options.get("indexes").items();
  const unique = indexes.filter((index) => index.get("unique").is(true) && !index.get("where").node);
  for (const names of [keys, ...groups.values(), ...unique.map((index) => index.get("fields").texts())])
    addUnique(shape2, names);
  return shape2;
}
var init_sequelize_fields = __esm({
  "src/scan/js/models/sequelize-fields.ts"() {
    "use strict";
    init_decorators();
    init_fields2();
  }
});

// src/scan/js/models/sequelize.ts
function readModels(app, models) {
  for (const call4 of callsIn2(app, /\.\s*(define|init)\s*[(<]/)) {
    const method = calledName(call4.node);
    if (!call4.node || method !== "define" && method !== "init") continue;
    const [attributes, options] = method === "define" ? [call4.arg(1), call4.arg(2)] : [call4.arg(0), call4.arg(1)];
    const owner2 = call4.receiver.type === "super" ? classAround(call4) : call4.receiver.result();
    const isTyped = /\b(DataTypes?|Sequelize|\w*[tT]ypes?)\.[A-Z]{3}|\b(STRING|INTEGER|UUID|TEXT)\b/.test(
      attributes.result().node?.text ?? ""
    );
    const isModel = method === "init" ? CLASSES.includes(owner2.type) && options.node : isTyped || /sequelize/i.test(call4.receiver.node?.text ?? "");
    const given = method === "define" ? call4.arg(0).text() : options.get("modelName").text();
    const name2 = method === "init" && nameOf3(owner2) || given;
    if (!isModel || !name2 || attributes.result().type !== "object") continue;
    const definition2 = method === "init" ? owner2 : call4;
    const model = { name: name2, table: options.get("tableName").text(), ...readAttributes(attributes, options) };
    models.add(
      app.addModel(definition2.node ?? call4.node, model),
      definition2,
      given,
      variableName(call4),
      capitalised2(name2)
    );
  }
  for (const type of valuesIn(app, /@Table\b/, CLASSES)) {
    const options = decorator(type, /^Table$/)?.arg(0);
    if (!type.node || !options) continue;
    const model = { name: nameOf3(type), table: options.get("tableName").text(), ...readColumns(type, options) };
    models.add(app.addModel(type.node, model), type);
  }
}
function classAround(value) {
  return value.at(value.node && ancestor(value.node, ...CLASSES));
}
function readAssociations(app, models) {
  const methods = /* @__PURE__ */ new Map();
  for (const call4 of callsIn2(app, /\.(belongsTo|hasOne|hasMany|belongsToMany)\(/)) {
    const kind = calledName(call4.node) ?? "";
    const [owner2, target] = ASSOCIATION.test(kind) ? [models.of(call4.receiver), models.of(call4.arg(0))] : [];
    if (!owner2 || !target) continue;
    const options = call4.arg(1);
    const alias = options.get("as").text();
    methods.set(`create${capitalised2(alias?.replace(/s$/, "") ?? target.name)}`, target);
    if (kind === "belongsToMany") {
      const through2 = models.of(options.get("through").get("model")) ?? models.of(options.get("through"));
      if (through2) addForeignKey(through2, owner2, options, owner2.name, "cascade");
    } else if (kind === "belongsTo") addForeignKey(owner2, target, options, alias ?? target.name);
    else addForeignKey(target, owner2, options, owner2.name);
  }
  return methods;
}
function addForeignKey(child, parent, options, stem2, byDefault) {
  const key = options.get("foreignKey");
  const name2 = key.text() ?? key.get("name").text() ?? `${stem2}Id`;
  let column2 = child.fields.find((one) => uncapitalised(one.name) === uncapitalised(name2));
  if (!column2) {
    column2 = { name: name2, required: key.get("allowNull").is(false), hasDefault: false, unique: false };
    child.fields.push(column2);
  }
  column2.references = reference(
    parent.name,
    options.get("onDelete").text() ?? column2.references?.onDelete ?? byDefault
  );
}
function scan2(app) {
  const models = new ModelNames();
  readModels(app, models);
  if (models.all.length === 0) return;
  const methods = readAssociations(app, models);
  for (const { references } of models.all.flatMap(({ fields }) => fields)) {
    const named4 = references?.model.toLowerCase();
    const target = models.all.find(
      ({ name: name2, table }) => [name2, `${name2}s`, table].some((one) => one?.toLowerCase() === named4)
    );
    if (references && target && !models.named(references.model)) references.model = target.name;
  }
  const constructs = models.all.map(({ name: name2 }) => `new (\\w+\\.)*${capitalised2(name2).replace(/\W/g, ".")}\\(`);
  const writes = new RegExp(
    [/\.\s*(create\w*|bulkCreate|build|upsert|find\w*(Create|Build)\w*)\s*[(<]/.source, ...constructs].join("|")
  );
  for (const call4 of callsIn2(app, writes)) {
    const method = calledName(call4.node) ?? "";
    const isWrite = CREATES.test(method) || UPSERTS.test(method);
    const model = call4.type === "new_expression" ? models.of(call4.callee) : isWrite ? models.of(call4.receiver) : void 0;
    if (model) {
      addCreator(app, call4, model.name, UPSERTS.test(method) ? "upsert" : "create");
      for (const included of call4.arg(1).get("include").items()) {
        const nested = models.of(included.get("model")) ?? models.of(included);
        if (nested) addCreator(app, call4, nested.name, "nested");
      }
    }
    const associated = methods.get(method);
    const isOfRow = associated && call4.receiver.node && !call4.callee.result().isFunction && !/service|repo|api|controller|^this$/i.test(call4.receiver.node.text);
    if (isOfRow) addCreator(app, call4, associated.name, "create");
  }
}
var ASSOCIATION, CREATES, UPSERTS, sequelize;
var init_sequelize = __esm({
  "src/scan/js/models/sequelize.ts"() {
    "use strict";
    init_nodes2();
    init_nodes();
    init_script();
    init_creator2();
    init_decorators();
    init_fields2();
    init_model_names();
    init_sequelize_fields();
    ASSOCIATION = /^(belongsTo|hasOne|hasMany|belongsToMany)$/;
    CREATES = /^(create|createWithCtx|bulkCreate|build)$/;
    UPSERTS = /^(upsert|findOrCreate|findCreateFind|findOrBuild)$/;
    sequelize = {
      name: "Sequelize",
      packages: ["sequelize", "sequelize-typescript", "@sequelize/core"],
      scan: scan2
    };
  }
});

// src/syntax/js/values/situations.ts
function situations(program, node, callersOf, depth = 0) {
  const around = [];
  for (let scope = node.parent; scope; scope = scope.parent) {
    if (scope.type === "for_in_statement" || isFunction(scope)) around.unshift(scope);
  }
  let frames = [void 0];
  for (const scope of around) {
    const list3 = loopedOver(scope);
    const callers = list3 || depth >= CALLER_DEPTH ? [] : callersOf?.(scope) ?? [];
    const calls = callers.flatMap((caller) => situations(program, caller, callersOf, depth + 1));
    frames = frames.slice(0, MOST).flatMap((outer) => {
      const turns = program.value(list3, outer).items();
      const inner3 = [...turns.map((item) => [item]), ...calls.map((call4) => call4.args)];
      return inner3.length > 0 ? inner3.map((args) => ({ scope, args, outer })) : [outer];
    });
  }
  return frames.slice(0, MOST).map((frame) => program.value(node, frame));
}
function loopedOver(scope) {
  if (scope.type === "for_in_statement")
    return field2(scope, "operator")?.text === "of" ? field2(scope, "right") : void 0;
  const call4 = scope.parent?.type === "arguments" ? scope.parent.parent ?? void 0 : void 0;
  return /^(forEach|map|flatMap)$/.test(calledName(call4) ?? "") ? field2(field2(call4, "function"), "object") : void 0;
}
var MOST, CALLER_DEPTH;
var init_situations = __esm({
  "src/syntax/js/values/situations.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    MOST = 500;
    CALLER_DEPTH = 3;
  }
});

// src/scan/js/pages/jsx.ts
function tagOf(element) {
  return element.at(ELEMENTS.includes(element.type) ? field2(openingTag(element), "name") : void 0);
}
function tagName(element) {
  return tagOf(element).node?.text ?? "";
}
function attributesOf(element) {
  const entries = children(openingTag(element)).flatMap((attribute) => {
    const [name2, value] = children(attribute);
    if (attribute.type === "jsx_attribute" && name2) return [[name2.text, element.at(value ?? attribute)]];
    return name2?.type === "spread_element" ? [...element.at(children(name2)[0]).entries()] : [];
  });
  return new Map(entries);
}
function contentOf(element) {
  const inside = element.type === "jsx_element" ? children(element.node) : [];
  const content = inside.filter(({ type }) => ELEMENTS.includes(type) || type === "jsx_expression");
  return content.flatMap((child) => element.at(child).items()).map((child) => child.result());
}
var ELEMENTS, openingTag;
var init_jsx = __esm({
  "src/scan/js/pages/jsx.ts"() {
    "use strict";
    init_nodes();
    ELEMENTS = ["jsx_element", "jsx_self_closing_element"];
    openingTag = ({ node }) => field2(node, "open_tag") ?? node;
  }
});

// src/scan/js/route-path.ts
function plainPath(pattern) {
  return pattern.replace(/(:\w+)?\(\.\*\)[*+?]?|:\w+\{\.[*+]\}/g, "*").replace(/(:\w+)(\((?:[^()]|\([^()]*\))*\)|\{(?![/.])(?:[^{}]|\{[^{}]*\})*\})/g, "$1").replace(/\{(\w+)\}/g, ":$1").replace(/\{\.[^}]*\}/g, "").replace(/\{([^}]*)\}/g, (_, optional10) => optional10.replace(/[^/]+/g, "$&?")).replace(/:\w+\*/g, "*?").replace(/:\w+\+/g, "*");
}
function isReadable(path) {
  return path.items().every((item) => item.text() !== void 0);
}
function readPaths(app, path) {
  return path.items().flatMap((item) => {
    const exact = item.text();
    if (exact !== void 0) return plainPath(exact);
    const partial = item.text("");
    const outcome = partial ? `is only known in part, as ${partial}` : "could not be worked out";
    if (path.node) app.addGap(path.node, "routes", `The path ${quoted2(item)} ${outcome}.`);
    return partial ? plainPath(partial) : [];
  });
}
function readPrefixes(app, prefix) {
  const paths = readPaths(app, prefix);
  return paths.length > 0 ? paths : [""];
}
var init_route_path = __esm({
  "src/scan/js/route-path.ts"() {
    "use strict";
    init_script();
  }
});

// src/scan/js/source-files.ts
function sourceFiles(written, depth = 0) {
  const { program } = written;
  const value = written.resolved();
  const { node, file: file2 } = value;
  const from = value.known.imported?.from;
  if (from) return program.sources.has(from) ? [from] : [];
  if (!node || file2 === void 0) return [];
  if (file2 !== written.file || depth > 2) return [file2];
  const loaded = node.descendantsOfType("call_expression").flatMap((call4) => {
    const specifier = requiredSpecifier(call4);
    return specifier && program.resolve(specifier, file2) || [];
  });
  const tags = node.descendantsOfType(JSX_TAGS).map((tag) => value.at(field2(tag, "name")));
  const components = tags.filter((tag) => /^[A-Z]/.test(tag.node?.text ?? ""));
  const parts2 = value.isCall ? value.args : value.type === "member_expression" ? [value.field("object")] : components;
  return [file2, ...loaded, ...parts2.flatMap((part) => sourceFiles(part, depth + 1))];
}
var JSX_TAGS;
var init_source_files = __esm({
  "src/scan/js/source-files.ts"() {
    "use strict";
    init_module();
    init_nodes();
    JSX_TAGS = ["jsx_opening_element", "jsx_self_closing_element"];
  }
});

// src/scan/js/pages/route-tree.ts
function reportTree(app, candidates, { read: read4, base, hash }) {
  const held = /* @__PURE__ */ new Set();
  const hold = (value, above) => {
    const branch2 = read4(value);
    const id = branch2?.at.node?.id;
    if (!branch2 || above.includes(id) || above.length > DEEPEST) return;
    if (above.length > 0) held.add(id);
    for (const child of [...branch2.children, ...branch2.descendants ?? []]) hold(child, [...above, id]);
  };
  for (const candidate of candidates) hold(candidate, []);
  const visit2 = (value, root, parent, layouts, above) => {
    const branch2 = read4(value);
    const node = branch2?.at.node;
    if (!branch2 || !node || above.includes(node.id) || above.length > DEEPEST) return;
    const { path, isIndex, views, children: children2, descendants = [] } = branch2;
    const source = [...layouts, ...views.flatMap((view) => sourceFiles(view))];
    for (const own of path.node ? readPaths(app, path) : [""]) {
      const whole = `${own.startsWith("/") ? root : parent}/${own}`;
      const inner3 = whole.replace(/\/\*$/, "");
      const isLayout = !path.node && !isIndex || children2.length > 0 && own === "" || inner3 !== whole && children2.length + descendants.length > 0;
      if (views.length > 0 && !isLayout) app.addPage(node, whole, { hash, source });
      for (const child of children2) visit2(child, root, inner3, source, [...above, node.id]);
      for (const child of descendants) visit2(child, inner3 === whole ? root : inner3, inner3, source, [...above, node.id]);
    }
  };
  for (const candidate of candidates) {
    if (!held.has(read4(candidate)?.at.node?.id)) visit2(candidate, base, base, [], []);
  }
}
var DEEPEST;
var init_route_tree = __esm({
  "src/scan/js/pages/route-tree.ts"() {
    "use strict";
    init_route_path();
    init_source_files();
    DEEPEST = 20;
  }
});

// src/scan/js/pages/react-router.ts
function isRoute2(element) {
  const name2 = tagName(element);
  return /(^|\.)Route$/.test(name2) || /Route$/.test(name2) && attributesOf(element).has("path");
}
function routesIn(written, depth = 0) {
  return written.items().flatMap((item) => {
    const value = item.result();
    if (depth > 30) return [];
    if (/^createRoutesFrom/.test(calledName(value.node) ?? "")) return routesIn(value.arg(0), depth + 1);
    if (!ELEMENTS.includes(value.type) || isRoute2(value)) return value;
    return contentOf(value).filter(({ type }) => ELEMENTS.includes(type)).flatMap((child) => routesIn(child, depth + 1));
  });
}
function descendantsOf(view, depth = 0) {
  const value = view.result();
  const { node, program, file: file2 = "" } = value;
  if (!node || depth > 4) return [];
  if (ELEMENTS.includes(value.type))
    return [tagOf(value), ...contentOf(value)].flatMap((part) => descendantsOf(part, depth + 1));
  if (value.isCall) return value.args.flatMap((part) => descendantsOf(part, depth + 1));
  if (value.type === "program")
    return descendantsOf(value.get("default").node === node ? program.unknown : value.get("default"), depth + 1);
  if (/^(async )?\(\)\s*=>\s*import\(/.test(node.text)) return descendantsOf(value.call(), depth + 1);
  if (!value.isFunction || !DECLARES.test(program.sources.text(file2) ?? "")) return [];
  return returnedBy(node).flatMap((returned2) => {
    const shown = value.at(returned2).result();
    return routesIn(shown.isCall && shown.called === "useRoutes" ? shown.arg(0) : shown).filter(
      (one) => isRoute2(one) || one.type === "object"
    );
  });
}
function readRoute(app, value) {
  const isElement = ELEMENTS.includes(value.type);
  if (!isElement && value.type !== "object") {
    if (value.node) app.addGap(value.node, "routes", `The routes of ${quoted2(value)} could not be followed.`);
    return void 0;
  }
  const props = isElement ? attributesOf(value) : value.entries();
  const content = isElement ? contentOf(value) : [props.get("children") ?? props.get("routes")].flatMap((list3) => list3 ?? []);
  const children2 = content.flatMap((child) => routesIn(child)).filter((child) => !isElement || isRoute2(child));
  const shown = [
    ...VIEWS.flatMap((name2) => props.get(name2) ?? []),
    ...isElement && children2.length === 0 ? content : []
  ];
  const views = shown.filter(({ node }) => !REDIRECT.test(node?.text ?? ""));
  const path = props.get("path") ?? value.program.unknown;
  const isOpen = path.text()?.endsWith("*") === true;
  const descendants = isOpen ? views.flatMap((view) => descendantsOf(view)) : [];
  return {
    at: value,
    path,
    isIndex: props.has("index") && !props.get("index")?.is(false),
    views,
    children: children2,
    descendants
  };
}
function scan3(app) {
  const routers = callsIn2(app, /create(Browser|Hash)Router|(use|render)Routes\(/).filter(
    ({ node }) => ROUTER.test(calledName(node) ?? "")
  );
  const elements = valuesIn(app, /<\w*(\.\w+)?Route\b|<\w*Router\b/, ELEMENTS);
  const declared2 = elements.filter(isRoute2).flatMap(({ program, node }) => node ? situations(program, node) : []);
  const wrappers = elements.filter((element) => /Router$/.test(tagName(element)));
  const names = [
    ...routers.map(({ called }) => called),
    ...wrappers.map((one) => tagOf(one).resolved().known.imported?.name)
  ];
  const bases = [
    ...routers.map((call4) => call4.arg(1).get("basename")),
    ...wrappers.map((one) => attributesOf(one).get("basename"))
  ];
  reportTree(app, [...routers.flatMap((call4) => routesIn(call4.arg(0))), ...declared2], {
    read: (value) => readRoute(app, value),
    base: bases.map((base) => base?.text()).find(Boolean) ?? "",
    hash: names.some((name2) => name2?.endsWith("HashRouter")) && !names.some((name2) => name2?.endsWith("BrowserRouter"))
  });
}
var ROUTER, VIEWS, REDIRECT, DECLARES, reactRouter;
var init_react_router = __esm({
  "src/scan/js/pages/react-router.ts"() {
    "use strict";
    init_nodes2();
    init_scope2();
    init_situations();
    init_script();
    init_jsx();
    init_route_tree();
    ROUTER = /^(create(Browser|Hash)Router|useRoutes|renderRoutes)$/;
    VIEWS = ["element", "Component", "component", "render", "lazy"];
    REDIRECT = /^(\([^)]*\)\s*=>\s*\(?\s*)?<(Navigate|Redirect)\b/;
    DECLARES = /<\w*Route\b|useRoutes\(/;
    reactRouter = { name: "React Router", packages: ["react-router", "react-router-dom"], scan: scan3 };
  }
});

// src/scan/js/servers/report.ts
function reportRoutes(server) {
  const { app, graph, dialect: dialect3 } = server;
  for (const { router, call: call4, methods, path, handler } of server.declared) {
    const mountings = graph.mountings(router).filter(({ top }) => !top.isParameter || looksLikeRouter(server, top, path));
    if (!call4.node || mountings.length === 0) continue;
    if (/^\/\^?(\\\/)?\(?\.\*\)?\$?\/$/.test(path.node?.text ?? "")) continue;
    const paths = path.node ? readPaths(app, path) : [""];
    const source = sourceFiles(handler);
    const isPage = methods.some((method) => /^get$/i.test(method)) && rendersPage(handler);
    const others = isPage ? methods.filter((method) => !/^(get|head)$/i.test(method)) : methods;
    const served = mountings.filter(({ top }) => !top.isParameter && dialect3.isRoot(top.value));
    for (const { prefix, top } of served.length > 0 ? served : mountings) {
      for (const own of paths.filter((one) => !isFallback(prefix, one, methods))) {
        const whole = `${prefix}/${own}`;
        if (isPage) app.addPage(placeOf(call4), whole, { source });
        if (others.length > 0) app.addApi(placeOf(call4), whole, others, { source });
        const name2 = `${methods.join(",").toUpperCase()} ${pathsServed(whole)[0]}`;
        if (handler.node) scriptOf(app).routeNames.set(handler.node.id, name2);
      }
      if (served.length === 0 && top.value.node) {
        app.addGap(
          top.value.node,
          "routes",
          `No mount of ${quoted2(top.value)} was found, so its routes may lack a prefix.`
        );
      }
    }
  }
}
function placeOf(call4) {
  return call4.field("arguments").node ?? call4.node;
}
function looksLikeRouter({ dialect: dialect3 }, { value }, path) {
  const declaration = value.node?.parent?.type.endsWith("_parameter") ? value.node.parent.text : "";
  if (dialect3.types.test(declaration)) return true;
  return ROUTER_NAME.test(value.node?.text ?? "") && (!path.node || path.text("")?.startsWith("/") === true);
}
function isFallback(prefix, path, methods) {
  if (pathsServed(path)[0] !== "/*") return false;
  return pathsServed(prefix)[0] === "/" || methods.every((method) => /^options$/i.test(method));
}
function rendersPage(written, depth = 0) {
  const handler = written.resolved();
  const { node } = handler;
  if (!node || depth > 3) return false;
  if (handler.isCall)
    return [...handler.args, handler.result()].some((part) => part !== handler && rendersPage(part, depth + 1));
  if (!handler.isFunction) return false;
  if (RENDERS.test(node.text) || /\.sendFile\([^;]*\.html/.test(node.text)) return true;
  return node.descendantsOfType("call_expression").some((inner3) => {
    const call4 = handler.at(inner3);
    const passesRequest = call4.args.some(
      (argument) => /^(res|response|reply|c|ctx|context)$/.test(argument.node?.text ?? "")
    );
    return passesRequest && calledName(inner3) !== "next" && rendersPage(call4.callee, depth + 1);
  });
}
var RENDERS, ROUTER_NAME;
var init_report2 = __esm({
  "src/scan/js/servers/report.ts"() {
    "use strict";
    init_nodes2();
    init_paths2();
    init_route_path();
    init_script();
    init_source_files();
    RENDERS = /\b(res|response|reply|c|ctx|context)(\s*\.\w+\([^()]*\))*\s*\.(render|html|view|viewAsync)\(/;
    ROUTER_NAME = /^(app|router|server|fastify)$|[a-z]Router$/;
  }
});

// src/scan/js/servers/router-graph.ts
var MOST_PREFIXES, RouterGraph;
var init_router_graph = __esm({
  "src/scan/js/servers/router-graph.ts"() {
    "use strict";
    init_scope2();
    init_nodes();
    MOST_PREFIXES = 50;
    RouterGraph = class {
      #routers = /* @__PURE__ */ new Map();
      /** A function that makes a router makes another at each call, and each has the routes that the function adds. */
      routerAt(value, isParameter = false) {
        const calls = [];
        for (let call4 = value.frame?.call; call4 && !isParameter; call4 = call4.frame?.call) calls.push(call4.node?.id);
        let router = this.#router([value.node?.id], value, isParameter);
        for (const index of calls.keys()) {
          const instance = this.#router([value.node?.id, ...calls.slice(0, index + 1)], value, isParameter);
          this.mount(instance, router, "");
          router = instance;
        }
        return router;
      }
      /** The router that a function receives as an argument. */
      parameterOf(fn, position = 0) {
        const parameter = fn.isFunction ? parametersOf(fn.node)[position] : void 0;
        return parameter && this.routerAt(fn.at(field2(parameter, "pattern") ?? parameter), true);
      }
      mount(parent, child, prefix) {
        const isKnown = child.parents.some((one) => one.router === parent && one.prefix === prefix);
        if (!isKnown && parent !== child) child.parents.push({ router: parent, prefix });
      }
      mountings(router, below3 = []) {
        const found = [];
        for (const { router: parent, prefix } of router.parents) {
          if (below3.includes(parent) || found.length >= MOST_PREFIXES) continue;
          const outer = this.mountings(parent, [...below3, router]);
          found.push(...outer.map(({ prefix: before, top }) => ({ prefix: `${before}/${prefix}`, top })));
        }
        return found.length > 0 ? found : [{ prefix: "", top: router }];
      }
      #router(ids, value, isParameter) {
        const router = this.#routers.get(ids.join()) ?? { value, isParameter, parents: [] };
        this.#routers.set(ids.join(), router);
        return router;
      }
    };
  }
});

// src/scan/js/servers/server.ts
function mayHoldRoutes(argument) {
  return !argument.isFunction && ROUTE_WORDS.test(argument.node?.text ?? "");
}
var VERBS2, NAMES, METHODS, DECLARES_ROUTES, Server, ROUTE_WORDS;
var init_server = __esm({
  "src/scan/js/servers/server.ts"() {
    "use strict";
    init_nodes2();
    init_situations();
    init_route_path();
    init_script();
    init_report2();
    init_router_graph();
    VERBS2 = ["get", "post", "put", "patch", "delete", "head", "options", "all"];
    NAMES = "(?:app|router|routes?|server|fastify|instance|api)";
    METHODS = `(?:${VERBS2.join("|")}|use|route|register|openapi)`;
    DECLARES_ROUTES = `${NAMES}\\w*\\s*\\.\\s*${METHODS}\\s*[(<]|\\.${METHODS}\\(\\s*['"\`]/|\\((this\\.)?${NAMES}[,)]|\\bnew \\w*(App|Server)\\(|\\.openapi\\(|Router\\(`;
    Server = class {
      app;
      dialect;
      graph = new RouterGraph();
      declared = [];
      #calls;
      #routers = /* @__PURE__ */ new Map();
      #callers;
      constructor(app, dialect3) {
        this.app = app;
        this.dialect = dialect3;
        const imports3 = `['"]${dialect3.library.source}['"/]`;
        this.#calls = callsIn2(app, new RegExp(`${imports3}|${DECLARES_ROUTES}`, "i"));
      }
      scan() {
        for (const call4 of this.#calls.toReversed()) {
          const name2 = calledName(call4.node) ?? "";
          if (!Object.hasOwn(this.dialect.methods, name2) || !this.routerOf(call4.receiver)) continue;
          for (const situation of this.#situations(call4)) {
            const router = this.routerOf(situation.receiver);
            if (router) this.dialect.methods[name2]?.(this, router, situation);
          }
        }
        reportRoutes(this);
      }
      /** The router that a value is, or may be: any parameter may, until its callers say otherwise. */
      routerOf(written) {
        const value = written.result();
        if (!this.#routers.has(value)) {
          this.#routers.set(value, void 0);
          this.#routers.set(
            value,
            value.program.limited(void 0, () => this.#findRouter(value))
          );
        }
        return this.#routers.get(value);
      }
      mount(parent, child, prefix) {
        for (const path of readPrefixes(this.app, prefix)) this.graph.mount(parent, child, path);
      }
      #findRouter(value) {
        if (!value.isCall) return this.#parameter(value);
        if (this.dialect.creates(value)) return this.graph.routerAt(value);
        const router = this.routerOf(value.receiver);
        if (!router || !this.dialect.narrows?.(value)) return router;
        const narrowed = this.graph.routerAt(value);
        this.mount(router, narrowed, value.arg(0));
        return narrowed;
      }
      #parameter(value) {
        const { node, program } = value;
        const isName = node && /identifier(_pattern)?$/.test(node.type) && !value.known.imported;
        const binding = isName ? program.bindingOf(node) : void 0;
        if (binding?.position === void 0) return void 0;
        const router = this.graph.routerAt(program.value(binding.name), true);
        for (const caller of this.#callersOf(binding.scope)) {
          const argument = program.value(caller).arg(binding.position);
          const given = this.routerOf(binding.keys.reduce((part, key) => part.get(key), argument));
          if (given) this.graph.mount(given, router, "");
        }
        return router;
      }
      /** A call for each turn of its loops, and for each caller where an argument depends on one. */
      #situations(call4) {
        const { node, program } = call4;
        if (!node) return [];
        const turns = situations(program, node);
        const isOpen = (value) => {
          const { type } = value.result();
          return /identifier|member_expression/.test(type) && !value.result().known.imported;
        };
        const isMount = /^(use|route|register)$/.test(calledName(node) ?? "");
        const needsCallers = turns.some((turn) => isMount ? turn.args.some(isOpen) : !isReadable(turn.arg(0)));
        return needsCallers ? situations(program, node, (fn) => this.#callersOf(fn)) : turns;
      }
      #callersOf(fn) {
        if (!this.#callers) {
          this.#callers = /* @__PURE__ */ new Map();
          for (const call4 of this.#calls) {
            if (!call4.node || !call4.args.some((argument) => mayHoldRoutes(argument))) continue;
            const callee = call4.callee.result();
            const id = (CLASSES.includes(callee.type) ? callee.get("constructor") : callee).node?.id;
            const callers = this.#callers.get(id) ?? [];
            callers.push(call4.node);
            this.#callers.set(id, callers);
          }
        }
        return this.#callers.get(fn.id) ?? [];
      }
    };
    ROUTE_WORDS = new RegExp(`${NAMES}|controller|^['"\`]/|^v\\d$`, "i");
  }
});

// src/scan/js/servers/express.ts
function madeBy(call4) {
  const imported2 = call4.callee.result().known.imported;
  return imported2 && new RegExp(`^${LIBRARY.source}$`).test(imported2.from) ? imported2 : void 0;
}
function verb(server, router, call4) {
  const isBelowRoute = call4.receiver.chain().some(({ node }) => calledName(node) === "route");
  if (call4.args.length < (isBelowRoute ? 1 : 2)) return;
  const method = calledName(call4.node) ?? "";
  const handler = call4.arg(-1).items().at(-1) ?? call4.arg(-1);
  if (method === "all" && (isBelowRoute || /\*$/.test(call4.arg(0).text() ?? "")) && isMiddleware(handler)) return;
  const path = isBelowRoute ? call4.program.unknown : call4.arg(0);
  server.declared.push({ router, call: call4, methods: [method], path, handler });
}
function isMiddleware(handler) {
  const fn = handler.result();
  return fn.isFunction && /\bnext\(\)/.test(fn.node?.text ?? "");
}
function use(server, router, call4) {
  const first2 = call4.arg(0);
  const children2 = call4.args.flatMap((argument) => argument.items()).flatMap((item) => server.routerOf(item) ?? []);
  const hasPrefix = first2.items().some((item) => {
    const isNamedSo = /(path|prefix|url|base|root)\w*$/i.test(item.node?.text ?? "") && call4.args.length > 1;
    return item.text("") || item.result().type === "regex" || isNamedSo;
  });
  for (const child of children2) server.mount(router, child, hasPrefix ? first2 : call4.program.unknown);
}
var LIBRARY, dialect, express;
var init_express = __esm({
  "src/scan/js/servers/express.ts"() {
    "use strict";
    init_nodes2();
    init_server();
    LIBRARY = /(express|express-promise-router|ultimate-express)/;
    dialect = {
      library: LIBRARY,
      types: /\b(Express|Application|I?Router)\b/,
      creates: (call4) => /^(default|\*|Router)$/.test(madeBy(call4)?.name ?? ""),
      isRoot: (call4) => madeBy(call4)?.name !== "Router" && madeBy(call4)?.from !== "express-promise-router",
      narrows: (call4) => calledName(call4.node) === "route",
      methods: { ...Object.fromEntries(VERBS2.map((name2) => [name2, verb])), use }
    };
    express = {
      name: "Express",
      packages: ["express", "ultimate-express"],
      scan: (app) => new Server(app, dialect).scan()
    };
  }
});

// src/scan/js/servers/hono.ts
function verb2(server, router, call4) {
  const earlier = call4.chain().findLast((one) => VERBS2.includes(calledName(one.node) ?? "") && hasPath(one));
  const path = earlier?.arg(0) ?? call4.as({ text: "/" });
  if (call4.args.length === 1 && call4.arg(0).text() !== void 0) return;
  server.declared.push({ router, call: call4, methods: [calledName(call4.node) ?? ""], path, handler: call4.arg(-1) });
}
function on(server, router, call4) {
  if (call4.args.length < 3) return;
  server.declared.push({ router, call: call4, methods: call4.arg(0).texts(), path: call4.arg(1), handler: call4.arg(-1) });
}
function openapi(server, router, call4) {
  const [definition2 = call4.arg(0)] = call4.arg(0).chain().map((made) => made.arg(0));
  const path = definition2.get("path");
  const methods = definition2.get("method").texts();
  server.declared.push({ router, call: call4, methods, path: path.node ? path : call4.arg(0), handler: call4.arg(1) });
}
function route(server, router, call4) {
  const child = server.routerOf(call4.arg(1));
  if (child) server.mount(router, child, call4.arg(0));
  else if (call4.node && call4.args.length > 1 && !router.isParameter) {
    server.app.addGap(call4.node, "routes", `The routes of ${quoted2(call4.arg(1))} could not be followed.`);
  }
}
var hasPath, dialect2, hono;
var init_hono = __esm({
  "src/scan/js/servers/hono.ts"() {
    "use strict";
    init_nodes2();
    init_script();
    init_server();
    hasPath = (call4) => call4.args.length > 1 && !call4.arg(0).result().isFunction && !call4.arg(0).result().isCall;
    dialect2 = {
      library: /(hono|@hono\/zod-openapi|honox)/,
      types: /Hono\b/,
      creates: (call4) => call4.type === "new_expression" ? /Hono$/.test(call4.called) : call4.called === "createApp" && call4.receiver.chain()[0]?.called === "createFactory",
      isRoot: () => true,
      narrows: (call4) => calledName(call4.node) === "basePath",
      methods: { ...Object.fromEntries(VERBS2.map((name2) => [name2, verb2])), on, openapi, route }
    };
    hono = {
      name: "Hono",
      packages: ["hono", "@hono/zod-openapi"],
      scan: (app) => new Server(app, dialect2).scan()
    };
  }
});

// src/scan/js/index.ts
var JS_FRAMEWORKS;
var init_js = __esm({
  "src/scan/js/index.ts"() {
    "use strict";
    init_drizzle();
    init_sequelize();
    init_react_router();
    init_express();
    init_hono();
    JS_FRAMEWORKS = [reactRouter, express, hono, drizzle, sequelize];
  }
});

// src/scan/frameworks.ts
var FRAMEWORKS;
var init_frameworks = __esm({
  "src/scan/frameworks.ts"() {
    "use strict";
    init_js();
    FRAMEWORKS = [...JS_FRAMEWORKS];
  }
});

// src/scan/ecosystems.ts
var JAVASCRIPT, ECOSYSTEMS, words, LIBRARIES;
var init_ecosystems = __esm({
  "src/scan/ecosystems.ts"() {
    "use strict";
    JAVASCRIPT = {
      name: "JavaScript",
      manifest: /^package\.json$/,
      source: /\.([cm]?[jt]sx?|vue|svelte|prisma)$/,
      isRead: true
    };
    ECOSYSTEMS = [
      JAVASCRIPT,
      {
        name: "Python",
        manifest: /^(pyproject\.toml|Pipfile|setup\.py|requirements([\w-]*|\/[\w-]+)\.(txt|in))$/,
        source: /\.py$/,
        isRead: true
      },
      { name: "Ruby", manifest: /^Gemfile$/, source: /\.rb$/, isRead: true },
      { name: "PHP", manifest: /^composer\.json$/, source: /\.php$/, isRead: true },
      { name: "Go", manifest: /^go\.mod$/, source: /\.go$/, isRead: false },
      { name: "Java or Kotlin", manifest: /^(pom\.xml|build\.gradle(\.kts)?)$/, source: /\.(java|kt)$/, isRead: false },
      { name: "Rust", manifest: /^Cargo\.toml$/, source: /\.rs$/, isRead: false },
      { name: "Elixir", manifest: /^mix\.exs$/, source: /\.exs?$/, isRead: false },
      { name: ".NET", manifest: /\.[cf]sproj$/, source: /\.[cf]s$/, isRead: false }
    ];
    words = (text4) => text4.trim().split(/\s+/);
    LIBRARIES = {
      routes: words(`
    koa @hapi/hapi restify polka elysia h3 nitropack sails @adonisjs/core @feathersjs/feathers @loopback/core
    @trpc/server @orpc/server @ts-rest/core @apollo/server apollo-server apollo-server-express graphql-yoga
    @nestjs/graphql routing-controllers tsoa @strapi/strapi payload @keystone-6/core @redwoodjs/core
    @angular/router astro gatsby ember-source @solidjs/router @builder.io/qwik-city wouter @reach/router expo-router
    tornado aiohttp sanic pyramid litestar falcon bottle graphene strawberry-graphql
    sinatra grape hanami roda
    symfony/framework-bundle slim/slim cakephp/cakephp yiisoft/yii2 codeigniter4/framework`),
      models: words(`
    knex kysely objection bookshelf @mikro-orm/core @adonisjs/lucid @typegoose/typegoose dynamoose convex
    @supabase/supabase-js firebase firebase-admin @aws-sdk/client-dynamodb pocketbase
    peewee tortoise-orm mongoengine beanie pony
    sequel mongoid rom
    doctrine/orm`),
      /** These matter only where no model was found: otherwise they are the ORM's driver. */
      drivers: words(`
    pg postgres mysql mysql2 sqlite3 better-sqlite3 @libsql/client mongodb mssql
    psycopg psycopg2 psycopg2-binary asyncpg pymongo pymysql`)
    };
  }
});

// src/scan/left-out.ts
function isLeftOut(file2, folder2) {
  const inner3 = folder2 === "." ? file2 : file2.slice(folder2.length + 1);
  if (ALWAYS.test(file2) || BY_NAME2.test(file2) || AT_THE_TOP.test(inner3)) return true;
  if (SCAFFOLD.test(`${folder2}/`) || SUPPORT_FOLDER.test(`${folder2}/`)) return true;
  const support = SUPPORT_FOLDER.exec(inner3);
  if (!support && !SEED_FILE.test(import_node_path31.posix.basename(file2))) return false;
  const route2 = ROUTE_FILE.exec(inner3);
  return !route2 || support !== null && support.index < route2.index;
}
var import_node_path31, ALWAYS, BY_NAME2, SUPPORT_FOLDER, SEED_FILE, ROUTE_FILE, AT_THE_TOP, SCAFFOLD;
var init_left_out = __esm({
  "src/scan/left-out.ts"() {
    "use strict";
    import_node_path31 = require("node:path");
    ALWAYS = /(^|\/)(__tests__|__mocks__|__fixtures__|__generated__|\.storybook|\.yarn|\.git\w+|site-packages)\//;
    BY_NAME2 = /[.-](test|spec|e2e|cy|stories|gen|generated|min|d)\.[cm]?[jt]sx?$|(^|\/)(test_[^/]*|tests|conftest)\.py$|_(test|spec)\.(py|rb)$/;
    SUPPORT_FOLDER = /(^|\/)(tests?|specs?|e2e|cypress|playwright|fixtures|mocks|seeds?|seeders|generated)\//;
    SEED_FILE = /(^|[/._-])seed(s|er|ers)?([._-][^/]*)?\.\w+$/;
    ROUTE_FILE = /(^|\/)(pages|routes|server\/api)\/.*\.([jt]sx?|vue|svelte)$|(^|\/)app\/.*\/(page|route)\.[jt]sx?$/;
    AT_THE_TOP = /^(templates?|examples?|samples?|dist|build|out|coverage|vendor|public|static|\.[^/]+)\//;
    SCAFFOLD = /(^|\/)(templates?|examples?|samples?|starters?|boilerplates?|playgrounds?|vendor|third[_-]party)\//;
  }
});

// src/scan/packages.ts
function findPackages(sources3, { include = [], exclude = [] }) {
  const [included, excluded] = [matcher(include), matcher(exclude)];
  const files = sources3.files.filter((file2) => !excluded(file2));
  const packages2 = /* @__PURE__ */ new Map();
  const packageAt = (path) => {
    const name2 = basename5(path === "." ? sources3.root.replaceAll("\\", "/") : path);
    const found = packages2.get(path) ?? { path, name: name2, manifests: [], dependencies: [], starts: false, files: [] };
    packages2.set(path, found);
    return found;
  };
  packageAt(".");
  for (const file2 of files) {
    const name2 = /(^|\/)(requirements\/[^/]+\.(txt|in))$/.exec(file2)?.[2] ?? basename5(file2);
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(name2));
    if (ecosystem) readManifest(sources3, file2, ecosystem, packageAt(file2.slice(0, -name2.length - 1) || "."));
  }
  const around = memo((folder2) => [
    ...packages2.has(folder2) ? [packageAt(folder2)] : [],
    ...folder2 === "." ? [] : around(dirname9(folder2))
  ]);
  for (const file2 of files) {
    const candidates = around(dirname9(file2));
    const sameLanguage = candidates.find(
      ({ manifests: manifests2 }) => manifests2.some(({ ecosystem }) => ecosystem.source.test(file2))
    );
    const owner2 = sameLanguage ?? candidates[0];
    if (owner2 && (included(file2) || !isLeftOut(file2, owner2.path))) owner2.files.push(file2);
  }
  return [...packages2.values()].filter(({ path, files: files2 }) => path === "." || files2.length > 0);
}
function matcher(patterns2) {
  const rules = (0, import_ignore2.default)({ allowRelativePaths: true }).add(patterns2.map((pattern) => pattern.replace(/^\.\//, "/")));
  return (file2) => patterns2.length > 0 && rules.ignores(file2);
}
function readManifest(sources3, file2, ecosystem, found) {
  found.manifests.push({ file: file2, ecosystem });
  if (!file2.endsWith(".json")) {
    const text4 = (sources3.text(file2) ?? "").replace(/#.*|^\s*(description|keywords)\s*=.*/gm, "").toLowerCase();
    found.dependencies.push(...new Set(text4.match(/[a-z][\w./-]*/g)));
    return;
  }
  const { name: name2, scripts: scripts2, dependencies, devDependencies, require: require2 } = readJsonFile(sources3, file2);
  const names = [dependencies, devDependencies, require2].flatMap((list3) => Object.keys(asObject(list3)));
  found.dependencies.push(...names.map((dependency) => dependency.toLowerCase()));
  if (typeof name2 === "string" && name2) found.name = name2;
  const { start: start3, dev } = asObject(scripts2);
  found.starts ||= ecosystem === JAVASCRIPT && (start3 !== void 0 || SERVES.test(String(dev)));
}
function sharedPackages(user, byName) {
  const found = /* @__PURE__ */ new Set([user]);
  for (const { dependencies } of found) {
    for (const used2 of dependencies.flatMap((name2) => byName.get(name2) ?? [])) {
      if (!used2.starts && used2.path !== ".") found.add(used2);
    }
  }
  return [...found].slice(1);
}
var import_node_path32, import_ignore2, basename5, dirname9, SERVES;
var init_packages = __esm({
  "src/scan/packages.ts"() {
    "use strict";
    import_node_path32 = require("node:path");
    import_ignore2 = __toESM(require("./vendor/ignore.cjs"), 1);
    init_json2();
    init_memo();
    init_ecosystems();
    init_left_out();
    ({ basename: basename5, dirname: dirname9 } = import_node_path32.posix);
    SERVES = /\b(next|nuxt|nuxi|remix|react-router|nest) (dev|start)\b|\bvite( dev|$| --)/;
  }
});

// src/scan/stack-gaps.ts
function addStackGaps(app, own, frameworks) {
  const manifest = { file: own.manifests[0]?.file ?? own.path, line: 1 };
  const covered = new Set(frameworks.flatMap(({ packages: packages2 }) => packages2));
  const uncovered = (libraries) => libraries.filter((library) => app.dependencies.has(library) && !covered.has(library));
  for (const library of uncovered(LIBRARIES.routes)) {
    app.addGap(manifest, "stack", `The app uses ${library}, whose routes the scanner does not read.`);
  }
  for (const library of uncovered([...LIBRARIES.models, ...app.models.length > 0 ? [] : LIBRARIES.drivers])) {
    app.addGap(manifest, "stack", `The app uses ${library}, whose models and writes the scanner does not read.`);
  }
  for (const ecosystem of ECOSYSTEMS.filter(({ isRead }) => !isRead)) {
    const file2 = own.manifests.find((entry) => entry.ecosystem === ecosystem)?.file;
    if (file2) app.addGap({ file: file2, line: 1 }, "stack", `The scanner does not read ${ecosystem.name}.`);
  }
}
var init_stack_gaps = __esm({
  "src/scan/stack-gaps.ts"() {
    "use strict";
    init_ecosystems();
  }
});

// src/scan/tidy.ts
function grouped(items, key) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items.toSorted((a, b) => compare(a.file, b.file) || a.line - b.line)) {
    const parts2 = key(item).map((part) => typeof part === "number" ? String(part).padStart(8) : part);
    const name2 = parts2.join("\0");
    const group = groups.get(name2);
    if (group) group.push(item);
    else groups.set(name2, [item]);
  }
  return [...groups].sort(([a], [b]) => compare(a, b)).map(([, group]) => group);
}
function merged2(group) {
  const [route2] = group;
  const source = distinct(group.flatMap(({ file: file2, source: source2 = [] }) => [file2, ...source2])).filter(
    (file2) => file2 !== route2.file
  );
  return { ...route2, ...source.length > 0 && { source } };
}
function withSiblings(creators) {
  return grouped(creators, (creator) => [creator.file, creator.function]).flatMap((group) => {
    const models = distinct(group.map(({ model }) => model));
    return group.map((creator) => ({ ...creator, siblings: models.filter((model) => model !== creator.model) }));
  });
}
function tidy({ apps, pages, api, models, creators, gaps }) {
  return {
    apps: apps.toSorted((a, b) => compare(a.path, b.path)),
    pages: grouped(pages, ({ app, path }) => [app, path]).map(merged2),
    api: grouped(api, ({ app, path, file: file2 }) => [app, path, file2]).map((group) => ({
      ...merged2(group),
      methods: distinct(group.flatMap(({ methods }) => methods))
    })),
    models: grouped(models, ({ app, name: name2, file: file2 }) => [app, name2, file2]).map(first),
    creators: grouped(withSiblings(creators), (item) => [item.model, item.file, item.line, item.kind]).map(first),
    gaps: grouped(gaps, ({ file: file2, line, kind, message }) => [file2, line, kind, message]).map(first)
  };
}
var compare, distinct, first;
var init_tidy = __esm({
  "src/scan/tidy.ts"() {
    "use strict";
    compare = (a, b) => a < b ? -1 : Number(a > b);
    distinct = (items) => [...new Set(items)].sort();
    first = ([item]) => item;
  }
});

// src/scan/index.ts
function scanApp(root, options = {}) {
  return withSources(root, (sources3) => {
    const { apps, frameworks = FRAMEWORKS, ...choice } = { ...readConfig(root), ...options };
    const packages2 = findPackages(sources3, choice);
    const byName = new Map(packages2.map((found) => [found.name.toLowerCase(), found]));
    const uses = new Map(packages2.map((found) => [found, sharedPackages(found, byName)]));
    const shared = new Set([...uses].flatMap(([user, used2]) => user.path === "." && !user.starts ? [] : used2));
    const chosen = apps?.length ? apps.map((path) => named3(path, packages2)) : packages2.filter((one) => !shared.has(one));
    const inventory = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };
    for (const own of new Set(chosen)) {
      const used2 = (uses.get(own) ?? []).filter((one) => shared.has(one));
      scanPackage(new AppScan(sources3, own, used2), own, frameworks, inventory);
      sources3.release();
    }
    addProjectGaps(sources3, inventory);
    return tidy(inventory);
  });
}
function named3(given, packages2) {
  const path = import_node_path33.posix.join(given.replaceAll("\\", "/"), ".");
  const found = packages2.find((candidate) => candidate.path === path);
  if (found) return found;
  const fix = `Name one of these folders: ${packages2.map((candidate) => candidate.path).join(", ")}.`;
  throw new CannotRun({ code: "scan.unknown-app", file: "", message: `There is no app in "${given}".`, fix });
}
function scanPackage(app, own, frameworks, inventory) {
  const count4 = () => app.pages.length + app.routes.length + app.models.length + app.creators.length;
  const stacks = frameworks.filter(({ name: name2, packages: packages2, detect, scan: scan4 }) => {
    const before = count4();
    const isDeclared = packages2.some((library) => app.dependencies.has(library));
    try {
      if (isDeclared || detect?.(app)) scan4(app);
    } catch (cause) {
      const at = { file: own.manifests[0]?.file ?? own.path, line: 1 };
      app.addGap(at, "stack", `Reading ${name2} failed, so its lists are incomplete: ${errorMessage(cause)}`);
    }
    return count4() > before || packages2.some((library) => own.dependencies.includes(library));
  });
  addStackGaps(app, own, frameworks);
  if (count4() + app.gaps.length === 0 && !(own.starts && stacks.length > 0)) return;
  inventory.apps.push({ path: own.path, name: own.name, stacks: stacks.map(({ name: name2 }) => name2).sort() });
  inventory.pages.push(...app.pages);
  inventory.api.push(...app.routes);
  inventory.models.push(...app.models);
  inventory.creators.push(...app.creators);
  inventory.gaps.push(...app.gaps);
}
function addProjectGaps(sources3, { pages, api, gaps }) {
  if (pages.length + api.length === 0 && !gaps.some(({ kind }) => kind === "stack")) {
    const message = "No route was found, so the app may use a stack that the scanner does not know.";
    gaps.push({ kind: "stack", file: ".", line: 1, message });
  }
  for (const problem of sources3.problems.values()) gaps.push({ kind: "file", ...problem });
}
var import_node_path33;
var init_scan = __esm({
  "src/scan/index.ts"() {
    "use strict";
    import_node_path33 = require("node:path");
    init_config2();
    init_errors();
    init_sources();
    init_app_scan();
    init_frameworks();
    init_packages();
    init_stack_gaps();
    init_tidy();
  }
});

// src/cli/scan.ts
var scan_exports = {};
__export(scan_exports, {
  run: () => run11
});
function section2(title, rows) {
  const width = rows.reduce((widest, [left]) => Math.min(60, Math.max(widest, left.length)), 0);
  return [`${title} (${rows.length})`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)];
}
function describe4({ apps, pages, api, models, creators, gaps }) {
  const createdIn = (name2) => {
    const functions = new Set(creators.filter(({ model }) => model === name2).map((creator) => creator.function));
    return functions.size > 0 ? `created in ${[...functions].join(", ")}` : "no creation site found";
  };
  const blocks = apps.map(({ path, name: name2, stacks }) => {
    const own = (items) => items.filter(({ app }) => app === path);
    const sections = [
      section2(
        "Pages",
        own(pages).map((page) => [`${page.hash ? "/#" : ""}${page.path}`, page.file])
      ),
      section2(
        "API routes",
        own(api).map((route2) => [route2.path, route2.methods.join(" ")])
      ),
      section2(
        "Models",
        own(models).map((model) => [model.name, createdIn(model.name)])
      )
    ];
    return [`${name2} (${path}): ${stacks.join(", ") || "no known stack"}`, ...sections.flat()];
  });
  const unresolved2 = section2(
    "Gaps",
    gaps.map(({ file: file2, line, message }) => [`${file2}:${line}`, message])
  );
  return [...blocks, unresolved2].map((lines) => lines.join("\n")).join("\n\n");
}
var run11;
var init_scan2 = __esm({
  "src/cli/scan.ts"() {
    "use strict";
    init_scan();
    run11 = async ({ root, flags }) => {
      const inventory = await scanApp(root, typeof flags.app === "string" ? { apps: [flags.app] } : {});
      return { fields: { ...inventory }, text: describe4(inventory) };
    };
  }
});

// src/cli/check-factories.ts
var check_factories_exports = {};
__export(check_factories_exports, {
  run: () => run12
});
function handlerIn(root, given) {
  const fix = "Give --handler the file that holds the endpoint's factories, from the project's root.";
  if (typeof given !== "string")
    throw new CannotRun({ code: "usage.no-handler", file: "", message: "No handler was named.", fix });
  const handler = [given, (0, import_node_path34.resolve)(given)].map((path) => appPath(root, path)).find((path) => path && readSource(root, path) !== void 0);
  if (handler) return handler;
  throw new CannotRun({
    code: "usage.no-handler",
    file: "",
    message: `"${given}" is not a source file of this project, or is over 1 MB.`,
    fix
  });
}
var import_node_path34, run12;
var init_check_factories = __esm({
  "src/cli/check-factories.ts"() {
    "use strict";
    import_node_path34 = require("node:path");
    init_audit();
    init_paths();
    init_analysis();
    init_context();
    init_factory_calls();
    init_app_files();
    init_errors();
    init_files();
    run12 = async ({ root, flags, env }) => {
      const handler = handlerIn(root, flags.handler);
      const { value: audit2, diagnostics } = readWith(root, PATHS.audit, validateAudit);
      if (!audit2) throw new CannotRun(diagnostics);
      const models = exists(root, PATHS.evidence) ? heldModels(contextOf({ root, env })) : audit2.models;
      const reports = await checkFactories(root, handler, models);
      return {
        ok: reports.every(({ verdict }) => verdict === "pass"),
        diagnostics: reports.flatMap((report) => report.diagnostics),
        fields: { factories: reports.map(({ model, verdict }) => ({ model, verdict })) },
        text: reports.map(({ model, verdict }) => `${verdict.padEnd(8)} ${model}`).join("\n") || "The audit has no independent model."
      };
    };
  }
});

// src/cli/preflight.ts
var preflight_exports = {};
__export(preflight_exports, {
  run: () => run13
});
function describe5({ name: name2, ok, up_ms, down_ms, records: records2, auth, diagnostics }) {
  if (up_ms === void 0) return diagnostics.length > 0 ? `failed   ${name2}` : `not run  ${name2}`;
  const facts2 = `${records2} record(s), up ${up_ms} ms, down ${down_ms} ms, auth: ${auth.join(" and ") || "none"}`;
  return `${ok ? "ok     " : "failed "}  ${name2}: ${facts2}`;
}
async function clean({ root, env, progress, positionals }) {
  if (positionals.length > 0) throw usageError("--clean takes no scenario.", "preflight");
  if (abandoned(root).length === 0)
    return { fields: { removed: 0, left: 0 }, text: "No earlier run has left data on record." };
  const { removed, diagnostics } = await withApp(
    loadSettings(root, env),
    { env, progress },
    (app) => cleanUp(app, root)
  );
  const left = abandoned(root).length;
  return {
    ok: diagnostics.length === 0,
    diagnostics,
    fields: { removed, left },
    text: `Removed the data of ${removed} earlier seeding(s); ${left} still on record.`
  };
}
var NOT_RUN, run13;
var init_preflight2 = __esm({
  "src/cli/preflight.ts"() {
    "use strict";
    init_settings();
    init_with_app();
    init_journal();
    init_preflight();
    init_load();
    init_usage2();
    NOT_RUN = "Not checked: the database was not inspected, and the login was not tried in a browser.";
    run13 = async (invocation) => {
      const { root, env, progress, positionals, flags } = invocation;
      if (flags.clean) return clean(invocation);
      const settings = loadSettings(root, env);
      const { recipes: all, file: file2 } = loadRecipes(root);
      const names = all.map(({ name: name2 }) => name2);
      const unknown8 = positionals.find((name2) => !names.includes(name2));
      if (unknown8 !== void 0)
        throw usageError(`There is no scenario "${unknown8}". ${file2} has ${names.join(", ")}.`, "preflight");
      const recipes = all.filter(({ name: name2 }) => positionals.length === 0 || positionals.includes(name2));
      const { diagnostics, scenarios: scenarios2 } = await withApp(
        settings,
        { env, progress },
        (app) => runPreflight(app, { recipes, file: file2 }, { root, progress })
      );
      return {
        diagnostics: [...diagnostics, ...scenarios2.flatMap((scenario) => scenario.diagnostics)],
        fields: {
          scenarios: scenarios2.map(({ diagnostics: _, ...summary2 }) => summary2),
          notRun: ["lifecycle.cleanup", "lifecycle.login"]
        },
        text: [...scenarios2.map(describe5), NOT_RUN].join("\n")
      };
    };
  }
});

// src/factory/templates/dialects.ts
async function inDialect(source, dialect3) {
  if (dialect3 === "ts") return source;
  const script = await withoutTypes(source);
  if (dialect3 === "esm") return script.replace(/(from '\.[^']+)'/g, "$1.js'");
  const exported = [...script.matchAll(EXPORT)].map((match) => match[2]);
  const body = script.replace(IMPORT, "const $1 = require($2);").replace(EXPORT, "$1");
  return `${body}
module.exports = { ${exported.join(", ")} };
`;
}
async function withoutTypes(source) {
  const tree = (await loadParser())(source, "typescript");
  if (!tree) throw new Error("A template could not be parsed.");
  const isDropped = new Array(source.length).fill(false);
  for (const node of tree.rootNode.descendantsOfType([...TYPES, ...STATEMENTS2, "as_expression"])) {
    if (node.type === "as_expression") isDropped.fill(true, node.firstChild?.endIndex, node.endIndex);
    else if (TYPES.includes(node.type)) isDropped.fill(true, node.startIndex, node.endIndex);
    else if (ONLY_A_TYPE.test(node.text)) isDropped.fill(true, node.startIndex, node.endIndex + "\n".length);
  }
  tree.delete();
  const kept = source.split("").filter((_, index) => !isDropped[index]);
  return kept.join("").replace(/\n{3,}/g, "\n\n");
}
var DIALECTS, TYPES, STATEMENTS2, ONLY_A_TYPE, IMPORT, EXPORT;
var init_dialects = __esm({
  "src/factory/templates/dialects.ts"() {
    "use strict";
    init_parser();
    DIALECTS = ["ts", "esm", "cjs"];
    TYPES = ["type_annotation", "type_arguments", "type_parameters"];
    STATEMENTS2 = ["interface_declaration", "type_alias_declaration", "import_statement", "export_statement"];
    ONLY_A_TYPE = /^(export )?(interface|type) |^import type /;
    IMPORT = /^import (.+) from ('.+');$/gm;
    EXPORT = /^export ((?:async )?(?:function|const) (\w+))/gm;
  }
});

// src/factory/templates/index.ts
function read3(file2) {
  const besideDist = (0, import_node_path35.join)(__dirname, "../templates/factory");
  const folder2 = (0, import_node_fs23.existsSync)(besideDist) ? besideDist : (0, import_node_path35.join)(__dirname, "../../../templates/factory");
  return (0, import_node_fs23.readFileSync)((0, import_node_path35.join)(folder2, file2), "utf8").replaceAll("\r\n", "\n");
}
async function templateFiles(name2, dialect3) {
  if (name2 === "protocol") return [{ name: "protocol.md", text: read3("protocol.md") }];
  const sources3 = { endpoint: "endpoint", handler: "handler", ...name2 !== "core" && { mount: `mount-${name2}` } };
  return Promise.all(
    Object.entries(sources3).map(async ([file2, source]) => ({
      name: `${file2}.${dialect3 === "ts" ? "ts" : "js"}`,
      text: await inDialect(read3(`${source}.ts`), dialect3)
    }))
  );
}
var import_node_fs23, import_node_path35, TEMPLATE_NAMES;
var init_templates = __esm({
  "src/factory/templates/index.ts"() {
    "use strict";
    import_node_fs23 = require("node:fs");
    import_node_path35 = require("node:path");
    init_dialects();
    init_fitting();
    TEMPLATE_NAMES = [...Object.keys(MOUNTS), "core", "protocol"];
  }
});

// src/cli/template.ts
var template_exports = {};
__export(template_exports, {
  run: () => run14
});
var run14;
var init_template2 = __esm({
  "src/cli/template.ts"() {
    "use strict";
    init_dialects();
    init_templates();
    init_usage2();
    run14 = async ({ positionals: [name2 = ""], flags }) => {
      if (!TEMPLATE_NAMES.includes(name2))
        throw usageError(`There is no template "${name2}". There are ${TEMPLATE_NAMES.join(", ")}.`, "template");
      const dialect3 = DIALECTS.find((known) => known === (flags.as ?? "ts"));
      if (!dialect3) throw usageError(`--as takes ${DIALECTS.join(", ")}.`, "template");
      const files = await templateFiles(name2, dialect3);
      return { fields: { files }, text: files.map((file2) => `==> ${file2.name} <==
${file2.text}`).join("\n") };
    };
  }
});

// src/runner/plan.ts
var NO_SCENARIO2, RUN_FOLDER_VARIABLE, SEEDS_VARIABLE, REPORT_PREFIX;
var init_plan3 = __esm({
  "src/runner/plan.ts"() {
    "use strict";
    NO_SCENARIO2 = "none";
    RUN_FOLDER_VARIABLE = "TEST_PLANNER_RUN";
    SEEDS_VARIABLE = "TEST_PLANNER_SEEDS";
    REPORT_PREFIX = "test-planner:";
  }
});

// src/runner/cases.ts
function readCase(root, file2) {
  const { value: text4, diagnostics } = readText(root, file2);
  if (text4 === void 0) return { file: file2, text: "", diagnostics };
  const checked = validateTestCase(text4, file2);
  return { file: file2, text: text4, test: checked.value, diagnostics: checked.diagnostics };
}
function readLogin(root) {
  return exists(root, PATHS.loginSkill) ? readWith(root, PATHS.loginSkill, validateSkill).value?.script : void 0;
}
function recipesFor(root, scenarios2) {
  const isNeeded = scenarios2.some((name2) => name2 !== NO_SCENARIO2) && hasRecipes(root);
  return isNeeded ? loadRecipes(root) : { recipes: [], file: PATHS.scenarios };
}
function tokensIn(value) {
  if (typeof value !== "object" || value === null) return [];
  if ("token" in value) return [String(value.token)];
  return Object.entries(value).flatMap(([key, part]) => tokensIn(key === "path" ? splitTokens(part) : part));
}
function dataProblems({ start: start3, steps }, { scenario, file: file2, line }, recipes) {
  const recipe2 = recipes.find(({ name: name2 }) => name2 === scenario);
  if (!recipe2 && scenario !== NO_SCENARIO2) {
    const fix = `Use one of: ${[...recipes.map(({ name: name2 }) => name2), NO_SCENARIO2].join(", ")}.`;
    return [error({ code: "tests.unknown-scenario", file: file2, line, message: `There is no scenario "${scenario}".`, fix })];
  }
  const known = [.../* @__PURE__ */ new Set([RUN_ID, SHORT_RUN_ID, ...Object.keys(recipe2?.variables ?? {})])];
  return [start3, ...steps].flatMap(
    (step) => tokensIn(step).filter((name2) => !known.includes(name2)).map(
      (name2) => error({
        code: "tests.unknown-token",
        file: file2,
        line: step.line,
        message: `Scenario "${scenario}" has no variable {{${name2}}}.`,
        fix: `Use one of: ${known.map((other) => `{{${other}}}`).join(", ")}.`
      })
    )
  );
}
function problemsOf({ file: file2, test, diagnostics }, recipes) {
  if (!test?.script) return diagnostics.filter(({ severity }) => severity !== "warning").map(error);
  return dataProblems(test.script, { scenario: test.scenario, file: file2, line: test.lineOf(["scenario"]) }, recipes);
}
var hasRecipes;
var init_cases = __esm({
  "src/runner/cases.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_tokens();
    init_skill();
    init_text();
    init_test_case();
    init_load();
    init_files();
    init_plan3();
    hasRecipes = (root) => exists(root, PATHS.scenarios) || exists(root, PATHS.recipes);
  }
});

// src/runner/hash.ts
function hashOf(...parts2) {
  return (0, import_node_crypto8.createHash)("sha256").update(JSON.stringify(parts2)).digest("hex").slice(0, 20);
}
var import_node_crypto8;
var init_hash2 = __esm({
  "src/runner/hash.ts"() {
    "use strict";
    import_node_crypto8 = require("node:crypto");
  }
});

// src/runner/expectations.ts
function recordFailedAssertion(root, failed, line) {
  const step = stepsOf(failed).find((candidate) => candidate.line === line && isAssertion(candidate));
  if (!step || !failed.test) return;
  const record9 = {
    file: failed.file,
    title: failed.test.title,
    source: step.source,
    meaning: meaningOf(step),
    steps: stepsOf(failed).map(meaningOf),
    others: listTests(root).map((file2) => hashOf(file2).slice(0, 8))
  };
  writeLocal(root, `${FOLDER2}/${hashOf(record9.file, record9.meaning)}.json`, record9);
}
var FOLDER2, meaningOf, stepsOf;
var init_expectations = __esm({
  "src/runner/expectations.ts"() {
    "use strict";
    init_paths();
    init_types();
    init_local_state();
    init_list();
    init_files();
    init_cases();
    init_hash2();
    FOLDER2 = "failed-assertions";
    meaningOf = ({ line: _line, source: _source, ...step }) => hashOf(step);
    stepsOf = (found) => found?.test?.script?.steps ?? [];
  }
});

// src/runner/findings.ts
function describeFailure({ step, message, nearest: nearest2, screenshot, trace }) {
  return [
    `\`${step}\` failed. ${message}`,
    nearest2.length > 0 && `On the page: ${nearest2.join("; ")}.`,
    screenshot && `Screenshot: ${screenshot}`,
    trace && `Trace: ${trace}`
  ].filter(Boolean).join(" ");
}
function failureFinding({ file: file2, result, suspectedBug }, failure) {
  const [place, what] = [{ file: file2, line: failure.line }, describeFailure(failure)];
  if (result === "suspected-bug") {
    const fix2 = "Follow the steps to confirm it. Once the app is mended, remove suspected_bug.";
    return warning({ ...place, code: "tests.suspected-bug", message: `Suspected bug: ${suspectedBug} ${what}`, fix: fix2 });
  }
  if (result === "flaky") {
    const fix2 = "Assert that the page is ready before this step, and rely on no order or time that the data leaves open.";
    return error({ ...place, code: "tests.flaky", message: `The test passes only sometimes. ${what}`, fix: fix2 });
  }
  const fix = `See the page with \`test-planner look ${file2} --after N\`, and mend the steps. If the app is wrong, keep the expectation and add suspected_bug to the front matter.`;
  return error({ ...place, code: "tests.failed", message: what, fix });
}
function proofFindings({ file: file2, proof, proofReason = "" }) {
  if (!proof || proof === "proven") return [];
  const end = proofReason.lastIndexOf(". ") + 1;
  const [message, fix] = [`The test is ${proof}. ${proofReason.slice(0, end)}`, proofReason.slice(end).trim()];
  return [(proof === "vacuous" ? error : warning)({ code: `tests.${proof}`, file: file2, message, fix })];
}
function findingsOf2(result) {
  const { file: file2, failure, problems, suspectedBug } = result;
  if (problems) return problems;
  if (failure) return [failureFinding(result, failure)];
  const message = "The test is marked as a suspected bug, and it passes.";
  const stale = warning({ code: "tests.stale-suspicion", file: file2, message, fix: "The suspected_bug mark can go." });
  return [...suspectedBug ? [stale] : [], ...proofFindings(result)];
}
var init_findings = __esm({
  "src/runner/findings.ts"() {
    "use strict";
    init_diagnostic();
  }
});

// src/app/doctor/check.ts
function verdictOf(status, { message, fix, file: file2, line }) {
  return { status, detail: message, fix, file: file2, line };
}
var passed;
var init_check2 = __esm({
  "src/app/doctor/check.ts"() {
    "use strict";
    passed = (detail) => ({ status: "passed", detail });
  }
});

// src/app/doctor/machine.ts
function isProgram(path) {
  try {
    (0, import_node_fs24.accessSync)(path, import_node_fs24.constants.X_OK);
    return (0, import_node_fs24.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function checkProgram(name2, fix) {
  return ({ env }) => {
    const endings = process.platform === "win32" ? (env.PATHEXT ?? ".EXE;.CMD").split(";") : [""];
    const folders = (env.PATH ?? "").split(import_node_path36.delimiter).filter(Boolean);
    const found = folders.flatMap((folder2) => endings.map((ending) => (0, import_node_path36.join)(folder2, name2 + ending))).find(isProgram);
    return found ? passed(found) : { status: "warning", detail: `There is no ${name2} on PATH.`, fix };
  };
}
var import_node_fs24, import_node_path36, OLDEST_NODE, checkNode;
var init_machine2 = __esm({
  "src/app/doctor/machine.ts"() {
    "use strict";
    import_node_fs24 = require("node:fs");
    import_node_path36 = require("node:path");
    init_check2();
    OLDEST_NODE = "20.19";
    checkNode = () => {
      const { node } = process.versions;
      if (node.localeCompare(OLDEST_NODE, "en", { numeric: true }) >= 0) return passed(node);
      return { status: "failed", detail: `Node ${node} is too old.`, fix: `Install Node ${OLDEST_NODE} or later.` };
    };
  }
});

// src/runner/tools/browser.ts
function entriesOf4(folder2, recursive = false) {
  try {
    return (0, import_node_fs25.readdirSync)(folder2, { recursive, encoding: "utf8" });
  } catch {
    return [];
  }
}
function downloaded(env, home) {
  const caches = [env.XDG_CACHE_HOME ?? (0, import_node_path37.join)(home, ".cache"), (0, import_node_path37.join)(home, "Library/Caches"), env.LOCALAPPDATA];
  const stores = [env.PLAYWRIGHT_BROWSERS_PATH, ...caches.map((cache) => cache && (0, import_node_path37.join)(cache, "ms-playwright"))];
  return stores.flatMap((store2) => store2 ? entriesOf4(store2).map((name2) => (0, import_node_path37.join)(store2, name2)) : []).filter((folder2) => /chromium-\d+$/.test(folder2)).sort((a, b) => b.localeCompare(a, "en", { numeric: true })).flatMap((folder2) => entriesOf4(folder2, true).map((file2) => (0, import_node_path37.join)(folder2, file2))).filter((file2) => DOWNLOADED.test(file2));
}
function installed(env, home) {
  const folders = (env.PATH ?? "").split(import_node_path37.delimiter).filter(Boolean);
  const programFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
  return [
    ...ON_PATH.flatMap((name2) => folders.map((folder2) => (0, import_node_path37.resolve)(folder2, name2))),
    ...MAC_APPS.flatMap((app) => ["/", home].map((top) => (0, import_node_path37.join)(top, `Applications/${app}.app/Contents/MacOS/${app}`))),
    ...WINDOWS_APPS.flatMap((app) => programFolders.flatMap((folder2) => folder2 ? (0, import_node_path37.join)(folder2, app) : []))
  ];
}
function findBrowser(env) {
  const home = env.HOME || (0, import_node_os2.homedir)();
  const named4 = env.AUTONOMA_BROWSER;
  const found = named4 ? [(0, import_node_path37.resolve)(named4)].find(isProgram) : installed(env, home).find(isProgram) ?? downloaded(env, home).find(isProgram);
  if (found) return found;
  throw new CannotRun({
    code: "browser.missing",
    file: "",
    message: named4 ? `AUTONOMA_BROWSER is "${named4}", which is not a program.` : "There is no Chrome or Chromium here.",
    fix: "Install Chrome, or run `npx playwright install chromium` (on Debian: `sudo apt-get install chromium`), or set AUTONOMA_BROWSER to the path of one."
  });
}
var import_node_fs25, import_node_os2, import_node_path37, ON_PATH, MAC_APPS, WINDOWS_APPS, DOWNLOADED;
var init_browser = __esm({
  "src/runner/tools/browser.ts"() {
    "use strict";
    import_node_fs25 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path37 = require("node:path");
    init_machine2();
    init_errors();
    ON_PATH = ["chromium", "google-chrome", "google-chrome-stable", "chromium-browser", "chrome", "microsoft-edge"];
    MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
    WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
    DOWNLOADED = /(^|[\\/])(chrome|chrome\.exe|MacOS[\\/](Chromium|Google Chrome for Testing))$/;
  }
});

// src/runner/tools/playwright.ts
function ancestors(folder2) {
  return (0, import_node_path38.dirname)(folder2) === folder2 ? [folder2] : [folder2, ...ancestors((0, import_node_path38.dirname)(folder2))];
}
function copyIn(parent) {
  const folder2 = (0, import_node_path38.join)(parent, "node_modules/@playwright/test");
  try {
    const { version } = JSON.parse((0, import_node_fs26.readFileSync)((0, import_node_path38.join)(folder2, "package.json"), "utf8"));
    const isUsable = version.localeCompare(OLDEST, "en", { numeric: true }) >= 0 && (0, import_node_fs26.existsSync)((0, import_node_path38.join)(folder2, "cli.js"));
    return isUsable ? [{ folder: (0, import_node_fs26.realpathSync)(folder2), version }] : [];
  } catch {
    return [];
  }
}
function findPlaywright(root, env, plugin = __dirname) {
  const cache = (0, import_node_path38.join)(env.XDG_CACHE_HOME || (0, import_node_path38.join)(env.HOME || (0, import_node_os3.homedir)(), ".cache"), "test-planner");
  const [found] = [...ancestors(root), ...ancestors(plugin), cache].flatMap(copyIn);
  if (found) return found;
  throw new CannotRun({
    code: "browser.no-playwright",
    file: "",
    message: `Neither the app nor the plugin has @playwright/test ${OLDEST} or later.`,
    fix: `Install it outside your project: npm install --prefix "${cache}" @playwright/test@${TESTED_VERSION}`
  });
}
var import_node_fs26, import_node_os3, import_node_path38, OLDEST, TESTED_VERSION;
var init_playwright = __esm({
  "src/runner/tools/playwright.ts"() {
    "use strict";
    import_node_fs26 = require("node:fs");
    import_node_os3 = require("node:os");
    import_node_path38 = require("node:path");
    init_errors();
    OLDEST = "1.51";
    TESTED_VERSION = "1.66.1";
  }
});

// src/runner/code/literal.ts
function oneLine2(text4) {
  return text4.replace(INVISIBLE, (char) => char === "\n" ? "\\n" : `\\u{${char.codePointAt(0)?.toString(16)}}`);
}
function literal4(text4) {
  return `'${oneLine2(text4.replace(/[\\']/g, "\\$&"))}'`;
}
function textCode(text4, wrap = (value) => value) {
  if (text4.every((part) => typeof part === "string")) return literal4(text4.join(""));
  const value = (token2) => wrap(/^\d/.test(token2) ? `data[${literal4(token2)}]` : `data.${token2}`);
  const [only] = text4;
  if (text4.length === 1 && typeof only === "object") return value(only.token);
  const pieces = text4.map(
    (part) => typeof part === "string" ? oneLine2(part.replace(/[\\`]|\$(?=\{)/g, "\\$&")) : `\${${value(part.token)}}`
  );
  return `\`${pieces.join("")}\``;
}
var INVISIBLE;
var init_literal = __esm({
  "src/runner/code/literal.ts"() {
    "use strict";
    INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
  }
});

// src/runner/code/runtime.ts
function template(name2) {
  const besideDist = (0, import_node_path39.join)(__dirname, "../templates/e2e");
  return (0, import_node_fs27.readFileSync)(
    (0, import_node_path39.join)((0, import_node_fs27.existsSync)(besideDist) ? besideDist : (0, import_node_path39.join)(__dirname, "../../../templates/e2e"), name2),
    "utf8"
  );
}
function runtimeSource() {
  return template("steps.ts");
}
var import_node_fs27, import_node_path39, HELPERS;
var init_runtime = __esm({
  "src/runner/code/runtime.ts"() {
    "use strict";
    import_node_fs27 = require("node:fs");
    import_node_path39 = require("node:path");
    HELPERS = [
      "answering",
      "choose",
      "expectAddress",
      "expectDownload",
      "expectValue",
      "field",
      "fileField",
      "frame",
      "named",
      "ready",
      "refresh",
      "rows",
      "setChecked",
      "settle",
      "switchTab",
      "upload",
      "visit"
    ];
  }
});

// src/runner/code/locators.ts
function scopeCode(within) {
  if (!within) return "page";
  return `${locatorCode(within)}${within.kind === "frame" ? ".contentFrame()" : ""}`;
}
function locatorCode(target, onlyVisible = false) {
  const { kind, name: name2, position } = target;
  const isExempt = ["field", "frame", "option"].includes(kind) || kind === "row" && !name2;
  const filter = !isExempt && (onlyVisible || ["text", "testId", "title", "placeholder", "css"].includes(kind)) ? VISIBLE : "";
  const pick = position === void 0 ? "" : { 0: ".first()", "-1": ".last()" }[position] ?? `.nth(${position})`;
  return `${matchesCode(target)}${filter}${pick}`;
}
function matchesCode({ kind, name: name2, within }) {
  const scope = scopeCode(within);
  const text4 = name2 && textCode(name2);
  if (kind === "text") return `${scope}.getByText(${text4})`;
  if (kind === "testId") return `${scope}.getByTestId(${text4})`;
  if (kind === "title") return `${scope}.getByTitle(named(${text4}))`;
  if (kind === "placeholder") return `${scope}.getByPlaceholder(named(${text4}))`;
  if (kind === "css") return `${scope}.locator(${textCode(["css=", ...name2 ?? []])})`;
  if (kind === "field" || kind === "frame") return `${kind}(${text4 ? `${scope}, ${text4}` : scope})`;
  if (kind === "row") return text4 ? `${scope}.getByRole('row', { name: ${text4} })` : `rows(${scope})`;
  if (text4 && NAMED_BY_TEXT.includes(kind)) {
    const role = `getByRole(${literal4(kind)}`;
    return `${scope}.${role}).filter({ hasText: ${text4} }).or(${scope}.${role}, { name: named(${text4}) }))`;
  }
  return `${scope}.getByRole(${literal4(kind)}${text4 ? `, { name: named(${text4}) }` : ""})`;
}
function anyCode(target, onlyVisible = false) {
  return `${locatorCode(target, onlyVisible)}${target.position === void 0 ? ".first()" : ""}`;
}
var VISIBLE, NAMED_BY_TEXT;
var init_locators = __esm({
  "src/runner/code/locators.ts"() {
    "use strict";
    init_literal();
    VISIBLE = ".filter({ visible: true })";
    NAMED_BY_TEXT = ["listitem", "article", "alert", "status"];
  }
});

// src/runner/code/statements.ts
function stepCode(step) {
  if (step.verb === "assert") return assertionCode(step).join("\n");
  if (step.verb === "switch") return `page = await ${actionCode(step)};`;
  const wait = step.verb === "refresh" || step.verb === "navigate" ? "" : `${READY}
`;
  if (!step.confirmation) return `${wait}await ${actionCode(step)};`;
  const { answer, text: text4 } = step.confirmation;
  return `${wait}await answering(page, '${answer}', () => ${actionCode(step)}${text4 ? `, ${textCode(text4)}` : ""});`;
}
function startCode({ path }) {
  return `await visit(page, ${pathCode(path)});`;
}
function pathCode(path) {
  return textCode(splitTokens(path), (value) => `encodeURIComponent(${value})`);
}
function actionCode(step) {
  switch (step.verb) {
    case "type":
      return `${locatorCode(step.target)}.fill(${textCode(step.text)})`;
    case "check":
    case "uncheck":
      return `setChecked(${locatorCode(step.target)}, ${step.verb === "check"})`;
    case "press":
      return `${step.target ? locatorCode(step.target) : "page.keyboard"}.press(${literal4(step.keys)})`;
    case "drag":
      return `${locatorCode(step.target)}.dragTo(${locatorCode(step.onto)})`;
    case "upload": {
      const content = step.content ? `, ${textCode(step.content)}` : "";
      return `upload(${uploadTargetCode(step.target)}, ${textCode(step.file)}${content})`;
    }
    case "refresh":
      return "refresh(page)";
    case "navigate":
      return `visit(page, ${pathCode(step.path)})`;
    case "switch":
      return `switchTab(page, ${step.tab})`;
    default:
      return step.verb === "click" && choiceCode(step.target) || `${locatorCode(step.target)}.${METHODS2[step.verb]}()`;
  }
}
function choiceCode({ kind, name: name2, position, within }) {
  if (kind !== "option" || !within || !["field", "combobox", "listbox"].includes(within.kind)) return void 0;
  const choice = [name2 && `name: ${textCode(name2)}`, position !== void 0 && `position: ${position}`].filter(Boolean);
  return `choose(${locatorCode(within)}, { ${choice.join(", ")} })`;
}
function uploadTargetCode(target) {
  const { kind, name: name2, position, within } = target;
  if (position !== void 0) return locatorCode(target);
  if (kind === "field") return `fileField(${scopeCode(within)}${name2 ? `, ${textCode(name2)}` : ""})`;
  return kind === "testId" || kind === "css" ? matchesCode(target) : locatorCode(target);
}
function assertionCode(step) {
  switch (step.that) {
    case "visible": {
      const matcher2 = step.target.kind === "option" ? "toBeAttached" : "toBeVisible";
      return [`await expect(${anyCode(step.target, !step.target.name)}).${matcher2}();`];
    }
    case "hidden": {
      const absent = `await expect(${locatorCode(step.target, true)}).toHaveCount(0);`;
      return [...presenceCode(step.target.within), SETTLE, absent];
    }
    case "count": {
      const counted2 = locatorCode({ kind: step.kind, within: step.target }, true);
      return [...presenceCode(step.target), SETTLE, `await expect(${counted2}).toHaveCount(${step.count});`];
    }
    case "contains": {
      const options = "{ ignoreCase: true, useInnerText: true }";
      return [`await expect(${locatorCode(step.target)}).toContainText(${textCode(step.text)}, ${options});`];
    }
    case "value":
      return [SETTLE, `await expectValue(${locatorCode(step.target)}, ${textCode(step.text)});`];
    case "address":
      return [SETTLE, `await expectAddress(page, ${pathCode(step.path)});`];
    case "download":
      return [`await expectDownload(page, ${textCode(step.file)}${step.text ? `, ${textCode(step.text)}` : ""});`];
    default:
      return [SETTLE, `await expect(${locatorCode(step.target)}).${MATCHERS[step.that]}();`];
  }
}
function presenceCode(container) {
  return container ? [`await expect(${anyCode(container)}).toBeAttached();`] : [];
}
var METHODS2, MATCHERS, READY, SETTLE;
var init_statements = __esm({
  "src/runner/code/statements.ts"() {
    "use strict";
    init_text();
    init_literal();
    init_locators();
    METHODS2 = {
      click: "click",
      "double-click": "dblclick",
      hover: "hover",
      scroll: "scrollIntoViewIfNeeded"
    };
    MATCHERS = {
      enabled: "toBeEnabled",
      disabled: "toBeDisabled",
      checked: "toBeChecked",
      unchecked: "not.toBeChecked"
    };
    READY = "await ready(page);";
    SETTLE = "await settle(page);";
  }
});

// src/runner/code/index.ts
var init_code2 = __esm({
  "src/runner/code/index.ts"() {
    "use strict";
    init_literal();
    init_runtime();
    init_statements();
  }
});

// src/runner/launch/spec.ts
function scriptCode({ start: start3, steps }) {
  const moves = steps.map((step) => {
    const target = "target" in step && step.target ? `, locate: (page, data) => ${locatorCode(step.target)}` : "";
    return `{ play: async (page, data) => {
${stepCode(step)}
return page; }${target} }`;
  });
  return `{ start: async (page, data) => { ${startCode(start3)} }, steps: [
${moves.join(",\n")}] }`;
}
function scriptsOf(job) {
  if (job.kind === "refused") return [];
  return job.kind === "look" ? job.scripts : [job.script];
}
function specSource(plan2, { runtime, worker }) {
  const tests2 = plan2.jobs.map(
    (job, index) => `test(${literal4(job.title)}, { annotation: { type: 'job', description: '${index}' } }, body(${index}, [${scriptsOf(job).map(scriptCode).join(", ")}]));`
  );
  return `const { test, expect } = require('@playwright/test');
const runtime = require(${literal4(runtime)});
const { ${HELPERS.join(", ")} } = runtime;
const login = ${plan2.login ? scriptCode(plan2.login) : "undefined"};
const body = require(${literal4(worker)}).bodies({ plan: require('./plan.json'), runtime, test, login });
${tests2.join("\n")}
`;
}
var init_spec = __esm({
  "src/runner/launch/spec.ts"() {
    "use strict";
    init_code2();
    init_locators();
  }
});

// src/runner/launch/folder.ts
function compiled(name2) {
  return (0, import_node_fs28.existsSync)((0, import_node_path40.join)(__dirname, name2)) ? (0, import_node_path40.join)(__dirname, name2) : (0, import_node_path40.join)(__dirname, "../../../dist", name2);
}
function prepareShared(root, playwright) {
  const runtime = runtimeSource();
  const shared = (0, import_node_path40.join)(root, localFile(root, `playwright/${hashOf(runtime, CONFIG, playwright.folder)}`));
  writeAtomic(shared, "steps.cts", runtime);
  writeAtomic(shared, "config.cjs", CONFIG);
  writeAtomic(shared, "compiler.json", "{}");
  (0, import_node_fs28.mkdirSync)((0, import_node_path40.join)(shared, "node_modules/@playwright"), { recursive: true });
  try {
    (0, import_node_fs28.symlinkSync)(playwright.folder, (0, import_node_path40.join)(shared, "node_modules/@playwright/test"), "junction");
  } catch (cause) {
    if (errorCode(cause) !== "EEXIST") throw cause;
  }
  return shared;
}
function browserArguments({ blocksExternal, origins }) {
  if (!blocksExternal) return QUIET_BROWSER;
  const allowed = [...THIS_MACHINE, ...origins.map((origin) => new URL(origin).hostname)];
  const rules = ["MAP * ~NOTFOUND", ...allowed.map((host) => `EXCLUDE ${host}`)];
  return [...QUIET_BROWSER, "--no-proxy-server", `--host-resolver-rules=${rules.join(", ")}`];
}
function prepareRun(root, plan2, { playwright, browser }, { workers, retries = 0, repeat = 1, headed = false, junit }) {
  const shared = prepareShared(root, playwright);
  liveMarks((0, import_node_path40.join)(shared, "runs"));
  const folder2 = (0, import_node_path40.join)(shared, "runs", uniqueMark());
  const report = (0, import_node_path40.join)(folder2, "junit.xml");
  const settings = {
    testDir: folder2,
    testMatch: "qa-tests.cjs",
    respectGitIgnore: false,
    outputDir: (0, import_node_path40.join)(folder2, "output"),
    tsconfig: (0, import_node_path40.join)(shared, "compiler.json"),
    build: { external: ["**/*.cjs"] },
    captureGitInfo: { commit: false, diff: false },
    fullyParallel: true,
    workers,
    retries,
    repeatEach: repeat,
    // Each step and each request to the endpoint has a deadline of its own.
    timeout: 0,
    expect: { timeout: plan2.stepMs },
    reporter: [[compiled("runner-reporter.cjs")], ...junit ? [["junit", { outputFile: report }]] : []],
    use: {
      baseURL: plan2.baseUrl,
      headless: !headed,
      trace: "on-first-retry",
      launchOptions: { executablePath: browser, args: browserArguments(plan2), timeout: 12e4 }
    }
  };
  const modules = { runtime: (0, import_node_path40.join)(shared, "steps.cts"), worker: compiled("runner-worker.cjs") };
  (0, import_node_fs28.mkdirSync)(folder2, { recursive: true, mode: 448 });
  (0, import_node_fs28.writeFileSync)((0, import_node_path40.join)(folder2, "settings.json"), JSON.stringify(settings));
  (0, import_node_fs28.writeFileSync)((0, import_node_path40.join)(folder2, "plan.json"), JSON.stringify(plan2));
  (0, import_node_fs28.writeFileSync)((0, import_node_path40.join)(folder2, "qa-tests.cjs"), specSource(plan2, modules));
  return { folder: folder2, config: (0, import_node_path40.join)(shared, "config.cjs"), report };
}
var import_node_fs28, import_node_path40, CONFIG, QUIET_BROWSER, THIS_MACHINE;
var init_folder = __esm({
  "src/runner/launch/folder.ts"() {
    "use strict";
    import_node_fs28 = require("node:fs");
    import_node_path40 = require("node:path");
    init_errors();
    init_files();
    init_lock();
    init_processes();
    init_code2();
    init_hash2();
    init_plan3();
    init_spec();
    CONFIG = `module.exports = require(process.env.${RUN_FOLDER_VARIABLE} + '/settings.json');
`;
    QUIET_BROWSER = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run"
    ];
    THIS_MACHINE = ["localhost", "*.localhost", "127.*", "::1", "0.0.0.0"];
  }
});

// src/runner/launch/process.ts
async function runPlaywright({ playwright, config: config2, folder: folder2, env, stop, onAttempt }) {
  const inherited2 = Object.entries(env).filter(([name2]) => !NOT_PASSED_ON.test(name2));
  const child = (0, import_node_child_process5.spawn)(process.execPath, [(0, import_node_path41.join)(playwright.folder, "cli.js"), "test", "--config", config2], {
    cwd: folder2,
    env: { ...Object.fromEntries(inherited2), PLAYWRIGHT_NO_COPY_PROMPT: "1" },
    // In a group of its own, a Ctrl-C reaches it only through us.
    detached: process.platform !== "win32",
    windowsHide: true
  });
  await (0, import_node_events2.once)(child, "spawn");
  const tree = followTree(child.pid);
  const exited = (0, import_node_events2.once)(child, "exit");
  const halt = async () => {
    tree.members();
    child.stdin.destroy();
    await Promise.race([exited, (0, import_promises6.setTimeout)(GRACE_MS2, void 0, { ref: false })]);
    await tree.end();
  };
  const watch = setInterval(tree.members, 3e3);
  stop.addEventListener("abort", halt);
  if (stop.aborted) void halt();
  void exited.then(tree.end);
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text4) => {
    printed += text4;
  });
  try {
    for await (const line of (0, import_node_readline.createInterface)({ input: child.stdout, crlfDelay: Number.POSITIVE_INFINITY })) {
      if (!line.startsWith(REPORT_PREFIX)) printed += `${line}
`;
      else if (!stop.aborted) await onAttempt(JSON.parse(line.slice(REPORT_PREFIX.length)));
    }
    return printed;
  } finally {
    clearInterval(watch);
    stop.removeEventListener("abort", halt);
    await halt();
  }
}
var import_node_child_process5, import_node_events2, import_node_path41, import_node_readline, import_promises6, NOT_PASSED_ON, GRACE_MS2;
var init_process = __esm({
  "src/runner/launch/process.ts"() {
    "use strict";
    import_node_child_process5 = require("node:child_process");
    import_node_events2 = require("node:events");
    import_node_path41 = require("node:path");
    import_node_readline = require("node:readline");
    import_promises6 = require("node:timers/promises");
    init_process_tree();
    init_plan3();
    NOT_PASSED_ON = /^(PW_?TEST|PWDEBUG$|DEBUG$|PLAYWRIGHT_(JUNIT|TEST)|AUTONOMA_\w*(SECRET|KEY|DATABASE_URL))/;
    GRACE_MS2 = 5e3;
  }
});

// src/runner/launch/seed-server.ts
async function serveSeeds(app, { root, recipes, file: file2, hasLoginSkill: hasLoginSkill2, onFault }) {
  const path = `/${(0, import_node_crypto9.randomUUID)()}`;
  const releases = /* @__PURE__ */ new Map();
  const seedings = [];
  let isClosing = false;
  function up(scenario, logsIn) {
    const recipe2 = recipes.find(({ name: name2 }) => name2 === scenario);
    if (!recipe2 || isClosing) return Promise.resolve(void 0);
    return new Promise((grant) => {
      const hold = ({ testRunId, auth, values, refs }) => {
        if (logsIn && !hasLoginSkill2 && authKinds(auth).join() === "credentials") {
          throw new CannotRun([noLoginSkill(Object.keys(auth.credentials ?? {}))]);
        }
        if (isClosing) return void 0;
        return new Promise((release) => {
          releases.set(testRunId, () => {
            releases.delete(testRunId);
            release();
            return seeding;
          });
          grant({ testRunId, auth, values, refs });
        });
      };
      const seeding = withSeed(app, { root, recipe: recipe2, file: file2 }, hold).then(({ diagnostics }) => {
        if (hasErrors(diagnostics)) throw new CannotRun(diagnostics);
      }).catch(onFault).finally(() => grant(void 0));
      seedings.push(seeding);
    });
  }
  const server = (0, import_node_http.createServer)(async (request2, response) => {
    const asked = request2.url === path ? await (0, import_consumers.json)(request2).catch(() => {
    }) : void 0;
    if (!asked) return response.writeHead(404).end();
    const lease = "up" in asked ? await up(asked.up, asked.logsIn) : await releases.get(asked.down)?.();
    return response.end(JSON.stringify(lease ?? null));
  });
  await (0, import_node_events3.once)(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${path}`,
    async close() {
      isClosing = true;
      server.close().closeAllConnections();
      for (const release of [...releases.values()]) void release();
      await Promise.all(seedings);
    }
  };
}
var import_node_crypto9, import_node_events3, import_node_http, import_consumers, noLoginSkill;
var init_seed_server = __esm({
  "src/runner/launch/seed-server.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
    import_node_events3 = require("node:events");
    import_node_http = require("node:http");
    import_consumers = require("node:stream/consumers");
    init_diagnostic();
    init_paths();
    init_auth();
    init_seed();
    init_errors();
    noLoginSkill = (keys) => error({
      code: "lifecycle.login.no-skill",
      file: PATHS.loginSkill,
      message: "up answers with credentials, and this file has no steps that can be played to log in with them.",
      fix: `Write it in the step language with ${keys.map((key) => `{{${key}}}`).join(" and ")}, and run \`test-planner validate\`.`
    });
  }
});

// src/runner/launch/execute.ts
function browserFault(output) {
  const lines = (0, import_node_util5.stripVTControlCharacters)(output).split("\n");
  const said = lines.filter((line) => line.trim() && !/^\s*(at |(- )?<launch)/.test(line)).slice(0, 8);
  return new CannotRun({
    code: "browser.failed",
    file: "",
    message: redact(`The browser run broke off: ${said.join(" ").slice(0, 900) || "Playwright ended without a word"}.`),
    fix: "Run it again. If the browser cannot start, name another in AUTONOMA_BROWSER. --headed needs a display."
  });
}
function merged3(faults) {
  const unexpected = faults.find((fault3) => !(fault3 instanceof Stop));
  const all = faults.flatMap((fault3) => fault3 instanceof Stop ? fault3.diagnostics : []);
  return unexpected ?? new CannotRun([...new Map(all.map((item) => [item.message, item])).values()]);
}
async function execute(app, work) {
  const { root, env, jobs, login, recipes, file: file2, junit } = work;
  const tools = { playwright: findPlaywright(root, env), browser: findBrowser(env) };
  const plan2 = {
    baseUrl: app.baseUrl,
    origins: [...new Set([app.baseUrl, app.endpoint].map((url) => new URL(url).origin))],
    blocksExternal: /^(1|true)$/i.test(env.AUTONOMA_BLOCK_EXTERNAL ?? ""),
    stepMs: 1e3 * (secondsFrom(env, "AUTONOMA_STEP_TIMEOUT") ?? STEP_SECONDS),
    uploads: (0, import_node_path42.join)(root, PATHS.tests),
    scenarios: recipes.map(({ name: name2 }) => name2),
    login,
    jobs
  };
  const faults = [];
  const stopper = new AbortController();
  const onFault = (cause) => {
    faults.push(cause);
    stopper.abort();
  };
  const onInterrupt = () => onFault(app.signal.reason);
  let awaited = jobs.length * (work.repeat ?? 1);
  async function onAttempt(attempt5) {
    const { outcome, error: error2 = "", isLast } = attempt5;
    const isSuspect = !outcome || outcome.failure || outcome.verdict;
    if (isSuspect && !await isListening(app.baseUrl)) return onFault(appLost(app.baseUrl));
    if (!outcome) return isLast ? onFault(browserFault(error2)) : void 0;
    if (isLast) awaited--;
    work.onAttempt({ ...attempt5, outcome: mapStrings(outcome, redact) });
  }
  app.signal.throwIfAborted();
  const { folder: folder2, config: config2, report } = prepareRun(root, plan2, tools, work);
  const seeds = await serveSeeds(app, { root, recipes, file: file2, hasLoginSkill: Boolean(login), onFault });
  app.signal.addEventListener("abort", onInterrupt);
  try {
    const variables2 = { ...env, [RUN_FOLDER_VARIABLE]: folder2, [SEEDS_VARIABLE]: seeds.url };
    const printed = await runPlaywright({ ...tools, config: config2, folder: folder2, env: variables2, stop: stopper.signal, onAttempt });
    if (faults.length === 0 && awaited > 0) faults.push(browserFault(printed));
    if (junit && (0, import_node_fs29.existsSync)(report)) writeAtomic("", junit, redact((0, import_node_fs29.readFileSync)(report, "utf8")));
  } finally {
    await seeds.close();
    app.signal.removeEventListener("abort", onInterrupt);
    (0, import_node_fs29.rmSync)(folder2, { recursive: true, force: true, maxRetries: 3 });
  }
  if (faults.length > 0) throw merged3(faults);
}
var import_node_fs29, import_node_path42, import_node_util5, STEP_SECONDS, appLost;
var init_execute = __esm({
  "src/runner/launch/execute.ts"() {
    "use strict";
    import_node_fs29 = require("node:fs");
    import_node_path42 = require("node:path");
    import_node_util5 = require("node:util");
    init_paths();
    init_values();
    init_deadlines();
    init_http();
    init_redact();
    init_errors();
    init_files();
    init_plan3();
    init_browser();
    init_playwright();
    init_folder();
    init_process();
    init_seed_server();
    STEP_SECONDS = 10;
    appLost = (baseUrl) => new CannotRun({
      code: "app.down",
      file: "",
      message: `The app stopped during the run: nothing accepts a connection at ${baseUrl}.`,
      fix: `Look at its log (under ${PATHS.local}/ if this command started it), and run the command again.`
    });
  }
});

// src/runner/look.ts
async function look(app, options) {
  const views = [];
  await execute(app, {
    ...options,
    workers: 1,
    login: readLogin(options.root),
    jobs: options.sights.map((sight, index) => ({ kind: "look", title: `look ${index + 1}`, ...sight })),
    onAttempt: ({ job, outcome }) => {
      views[job] = outcome.views ?? [];
    }
  });
  return views;
}
var visitOnly;
var init_look = __esm({
  "src/runner/look.ts"() {
    "use strict";
    init_cases();
    init_execute();
    visitOnly = (path, signedOut = false) => ({
      start: { path, signedOut, line: 1 },
      steps: []
    });
  }
});

// src/runner/login.ts
var NO_PAGE;
var init_login = __esm({
  "src/runner/login.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_config2();
    init_errors();
    init_cases();
    init_findings();
    init_execute();
    init_look();
    NO_PAGE = {
      code: "lifecycle.login.no-page",
      file: PATHS.config,
      message: "The login cannot be tried, because nothing names a page that needs one.",
      fix: 'Set "privatePage" in this file to such a path.'
    };
  }
});

// src/runner/results.ts
function sourceKey(root) {
  const stamps = listAppFiles(root).map((file2) => {
    try {
      const { size, mtimeMs } = (0, import_node_fs30.statSync)((0, import_node_path43.join)(root, file2));
      return [file2, size, mtimeMs];
    } catch {
      return [file2];
    }
  });
  return hashOf(stamps);
}
function storeResult(root, keys, { proof, proofReason, ...result }) {
  if (proof) writeLocal(root, `proofs/${keys.proof}.json`, { proof, proofReason });
  writeLocal(root, `results/${keys.test}.json`, { keys, result });
}
function readStored(root, key) {
  const stored = readLocal(root, `results/${key}.json`);
  return stored?.keys && stored.result ? { keys: stored.keys, result: stored.result } : void 0;
}
var import_node_fs30, import_node_path43, testKey, readProof;
var init_results = __esm({
  "src/runner/results.ts"() {
    "use strict";
    import_node_fs30 = require("node:fs");
    import_node_path43 = require("node:path");
    init_local_state();
    init_list();
    init_app_files();
    init_files();
    init_hash2();
    testKey = (file2, text4) => hashOf(file2, text4);
    readProof = (root, keys) => readLocal(root, `proofs/${keys.proof}.json`);
  }
});

// src/runner/attempts.ts
function keepTrace(root, { outcome: { failure }, trace }, screenshot) {
  if (!failure) return;
  if (failure.screenshot) failure.screenshot = projectPath(root, screenshot);
  if (!trace) return;
  const kept = screenshot.replace(/\.png$/, ".zip");
  (0, import_node_fs31.mkdirSync)((0, import_node_path44.dirname)(kept), { recursive: true });
  (0, import_node_fs31.copyFileSync)(trace, kept);
  failure.trace = projectPath(root, kept);
}
function resultOf({ file: file2, test }, attempts) {
  const outcomes = attempts.map(({ outcome }) => outcome);
  const passed2 = outcomes.find(({ failure: failure2 }) => !failure2);
  const failed = outcomes.findLast(({ failure: failure2 }) => failure2);
  const { reached = NOWHERE, ms = 0 } = passed2 ?? failed ?? {};
  const suspectedBug = test?.suspected_bug;
  const facts2 = { reached, ms, ...suspectedBug && { suspectedBug } };
  if (!failed?.failure)
    return { file: file2, result: "passed", ...outcomes.find(({ verdict }) => verdict)?.verdict, ...facts2 };
  const { at, ...failure } = failed.failure;
  const isSuspected = suspectedBug && (at === "action" || at === "assertion");
  return { file: file2, result: passed2 ? "flaky" : isSuspected ? "suspected-bug" : "failed", failure, ...facts2 };
}
var import_node_fs31, import_node_path44, NOWHERE;
var init_attempts = __esm({
  "src/runner/attempts.ts"() {
    "use strict";
    import_node_fs31 = require("node:fs");
    import_node_path44 = require("node:path");
    init_files();
    NOWHERE = { pages: [], requests: [] };
  }
});

// src/runner/suite.ts
async function runSuite(app, options) {
  const { root, progress, files = listTests(root), prove = false, reuse = false, repeat = 1 } = options;
  const cases3 = [...new Set(files)].map((file2) => readCase(root, file2));
  const scenarios2 = cases3.flatMap(({ test }) => test?.script ? test.scenario : []);
  const [data, login, source] = [recipesFor(root, scenarios2), readLogin(root), sourceKey(root)];
  const recipeKeys = new Map(data.recipes.map(({ name: name2, create, variables: variables2 }) => [name2, hashOf(create, variables2)]));
  const results = /* @__PURE__ */ new Map();
  function keysOf({ file: file2, text: text4, test }) {
    const proof = hashOf(file2, text4, recipeKeys.get(test?.scenario ?? ""), login);
    return { test: testKey(file2, text4), proof, run: hashOf(proof, source) };
  }
  function conclude(result, proof) {
    const whole = result.result === "passed" ? { ...result, ...proof } : result;
    results.set(result.file, whole);
    options.onResult?.(whole);
    return whole;
  }
  function plan2(found) {
    const { file: file2, test } = found;
    const [keys, problems] = [keysOf(found), problemsOf(found, data.recipes)];
    if (!test?.script || problems.length > 0) {
      storeResult(root, keys, conclude({ file: file2, result: "not-runnable", reached: NOWHERE, ms: 0, problems }));
      const reason = `Not runnable: ${problems.map(({ line, message }) => `line ${line}: ${message}`).join(" ")}`;
      return options.junit ? [{ job: { kind: "refused", title: file2, reason } }] : [];
    }
    const stored = prove ? readProof(root, keys) : void 0;
    const proof = stored?.proof === "inconclusive" ? void 0 : stored;
    const last = reuse ? readStored(root, keys.test) : void 0;
    const isSettled2 = last?.result.result === "suspected-bug" || last?.result.result === "passed" && (proof || !prove);
    if (isSettled2 && last.keys.run === keys.run) {
      conclude(last.result, proof);
      return [];
    }
    const screenshot = (0, import_node_path45.join)(root, localFile(root, `failures/${(0, import_node_path45.basename)(file2, ".md")}-${keys.test.slice(0, 8)}.png`));
    const attempts = [];
    const onAttempt = (attempt5) => {
      keepTrace(root, attempt5, screenshot);
      attempts.push(attempt5);
      if (attempts.filter(({ isLast }) => isLast).length < repeat) return;
      const result = conclude(resultOf(found, attempts), proof);
      storeResult(root, keys, result);
      if (result.failure) recordFailedAssertion(root, found, result.failure.line);
      progress(`[${results.size}/${cases3.length}] ${result.proof ?? result.result} ${file2}`);
    };
    const { scenario, script, title } = test;
    const how = { prove: prove && !proof, isSuspected: Boolean(test.suspected_bug), screenshot };
    return [{ job: { kind: "test", title: `${file2}: ${title}`, scenario, script, ...how }, onAttempt }];
  }
  const pending = cases3.flatMap(plan2);
  if (pending.length > 0) {
    await execute(app, {
      ...options,
      ...data,
      workers: options.workers ?? defaultWorkers(),
      retries: options.retries ?? 1,
      login,
      jobs: pending.map(({ job }) => job),
      onAttempt: (attempt5) => pending[attempt5.job]?.onAttempt?.(attempt5)
    });
  }
  const tests2 = cases3.flatMap(({ file: file2 }) => results.get(file2) ?? []);
  return { tests: tests2, diagnostics: tests2.flatMap(findingsOf2) };
}
var import_node_os4, import_node_path45, defaultWorkers;
var init_suite2 = __esm({
  "src/runner/suite.ts"() {
    "use strict";
    import_node_os4 = require("node:os");
    import_node_path45 = require("node:path");
    init_list();
    init_files();
    init_attempts();
    init_cases();
    init_expectations();
    init_findings();
    init_hash2();
    init_execute();
    init_results();
    defaultWorkers = () => Math.min(4, Math.max(2, (0, import_node_os4.availableParallelism)() >> 1));
  }
});

// src/runner/index.ts
var init_runner = __esm({
  "src/runner/index.ts"() {
    "use strict";
    init_expectations();
    init_findings();
    init_login();
    init_results();
    init_suite2();
  }
});

// src/cli/test.ts
var test_exports = {};
__export(test_exports, {
  run: () => run15
});
function chooseTests({ root, positionals }) {
  const all = listTests(root);
  if (all.length === 0) {
    const fix = "Run /generate-tests, or name the project with --root.";
    throw new CannotRun({ code: "tests.none", file: PATHS.tests, message: "There is no test here.", fix });
  }
  const plain2 = (text4) => text4.replaceAll("\\", "/").normalize("NFC").toLowerCase();
  const chosen = positionals.flatMap((filter) => {
    const path = projectPath(root, (0, import_node_path46.resolve)(filter));
    const named4 = all.filter((file2) => file2 === path || file2.startsWith(`${path}/`));
    const inTests = (file2) => filter.includes("/") ? file2 : file2.slice(PATHS.tests.length);
    const matches = named4.length > 0 ? named4 : all.filter((file2) => plain2(inTests(file2)).includes(plain2(filter)));
    if (matches.length === 0) throw usageError(`No test's path holds "${filter}".`, "test");
    return matches;
  });
  return positionals.length === 0 ? all : [...new Set(chosen)].sort();
}
function shardOf(files, shard) {
  if (shard === void 0) return files;
  const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(String(shard))?.slice(1).map(Number) ?? [];
  if (index < 1 || index > total) throw usageError(`--shard is "${shard}", and must be like 1/4.`, "test");
  return files.filter((_, position) => position % total === index - 1);
}
function totalsOf(tests2) {
  const totals2 = { passed: 0, failed: 0 };
  const words2 = [...tests2.map(({ result }) => result), ...tests2.flatMap(({ proof }) => proof ?? [])];
  for (const word of words2) totals2[word] = (totals2[word] ?? 0) + 1;
  return totals2;
}
function summary(tests2, asked) {
  const counts = Object.entries(totalsOf(tests2)).map(([word, count4]) => `${count4} ${word}`);
  return [...counts, ...asked > tests2.length ? [`${asked - tests2.length} not run`] : []].join(", ");
}
var import_node_path46, run15;
var init_test = __esm({
  "src/cli/test.ts"() {
    "use strict";
    import_node_path46 = require("node:path");
    init_diagnostic();
    init_paths();
    init_settings();
    init_with_app();
    init_list();
    init_errors();
    init_files();
    init_runner();
    init_browser();
    init_playwright();
    init_usage2();
    run15 = async (invocation) => {
      const { root, env, flags, progress } = invocation;
      const options = {
        prove: Boolean(flags.prove),
        headed: Boolean(flags.headed),
        workers: wholeNumber(flags, "workers", [1, 64], "test"),
        retries: wholeNumber(flags, "retries", [0, 10], "test"),
        repeat: wholeNumber(flags, "repeat", [1, 1e3], "test"),
        junit: typeof flags.junit === "string" ? (0, import_node_path46.resolve)(flags.junit) : void 0
      };
      const files = shardOf(chooseTests(invocation), flags.shard);
      if (files.length === 0) return { fields: { tests: [], totals: {} }, text: "This shard has no test." };
      findPlaywright(root, env);
      findBrowser(env);
      const known = [];
      const onResult = (result) => void known.push(result);
      try {
        const { tests: tests2, diagnostics } = await withApp(
          loadSettings(root, env),
          { env, progress },
          (app) => runSuite(app, { root, env, progress, files, onResult, ...options })
        );
        const ok = !hasErrors(diagnostics) && tests2.every(({ proof }) => proof === void 0 || proof === "proven");
        return { ok, diagnostics, fields: { tests: tests2, totals: totalsOf(tests2) }, text: summary(tests2, files.length) };
      } catch (cause) {
        if (!(cause instanceof CannotRun) || known.length === 0) throw cause;
        return {
          ok: false,
          couldNotRun: true,
          diagnostics: [...cause.diagnostics, ...known.flatMap(findingsOf2)],
          fields: { tests: known, totals: totalsOf(known) },
          text: summary(known, files.length)
        };
      }
    };
  }
});

// src/runner/draft.ts
function isStep(text4) {
  try {
    return Boolean(readStep(text4));
  } catch {
    return false;
  }
}
function readDraft(root, file2) {
  const { value: text4, diagnostics } = readText(root, file2);
  if (text4 === void 0) throw new Refusal(diagnostics);
  const { body, bodyLine } = readLoosely(text4, file2);
  const problems = parseTest(body, bodyLine, file2).diagnostics.filter(
    ({ severity, code }) => severity !== "warning" && !UNFINISHED.includes(code)
  );
  if (problems.length > 0) throw new Refusal(problems.map(error));
  const found = outline(body, bodyLine, isStep);
  const steps = found.steps.map(({ text: source, line }) => ({ ...readStep(source), line, source }));
  const path = steps[0]?.verb === "navigate" ? steps[0].path : "/";
  const start3 = found.setup.map(readStart).find(Boolean) ?? { path, signedOut: false, line: bodyLine };
  const scenario = readCase(root, file2).test?.scenario ?? /^scenario:\s*["']?([\w-]+)/m.exec(text4)?.[1];
  return { scenario, script: { start: start3, steps } };
}
var UNFINISHED;
var init_draft2 = __esm({
  "src/runner/draft.ts"() {
    "use strict";
    init_diagnostic();
    init_front_matter();
    init_grammar();
    init_steps();
    init_outline();
    init_start();
    init_errors();
    init_files();
    init_cases();
    UNFINISHED = ["steps.no-assertion", "steps.none"];
  }
});

// src/cli/look.ts
var look_exports = {};
__export(look_exports, {
  run: () => run16
});
function sightsOf({ root, positionals, flags }) {
  const after = wholeNumber(flags, "after", [0, 1e4], "look");
  const named4 = flags.scenario;
  const drafts = [];
  const paths = [];
  for (const given of positionals) {
    const file2 = [projectPath(root, (0, import_node_path47.resolve)(given)), given, `${PATHS.tests}/${given}`].find(
      (candidate) => /\.md$/i.test(candidate) && exists(root, candidate)
    );
    if (file2) {
      const { scenario, script } = readDraft(root, file2);
      if (after !== void 0 && after > script.steps.length) {
        throw usageError(`--after is ${after}, and ${file2} has ${script.steps.length} step(s).`, "look");
      }
      const start3 = { ...script.start, signedOut: script.start.signedOut || Boolean(flags["signed-out"]) };
      const scripts3 = [{ start: start3, steps: script.steps.slice(0, after) }];
      drafts.push({ file: file2, scenario: named4 ?? scenario ?? usualScenario(root), scripts: scripts3 });
    } else if (new RegExp("^\\/(?![/\\\\])\\P{Cc}*$", "u").test(given)) paths.push(given);
    else throw usageError(`"${given}" is neither a path of the app, such as /orders, nor a test's file.`, "look");
  }
  if (after !== void 0 && drafts.length === 0) throw usageError("--after needs a test's file.", "look");
  const scripts2 = paths.map((path) => visitOnly(path, Boolean(flags["signed-out"])));
  return [...paths.length > 0 ? [{ file: "", scenario: named4 ?? usualScenario(root), scripts: scripts2 }] : [], ...drafts];
}
function failureOf({ failure }, file2) {
  if (!failure) return [];
  return [
    error({
      code: "look.step-failed",
      file: failure.at === "login" ? PATHS.loginSkill : file2,
      line: failure.line,
      message: describeFailure(failure),
      fix: "Mend the step. The page is shown as it was then."
    })
  ];
}
function describe6({ address, status = 200, tree, unnamed }) {
  const targets = unnamed.length > 0 ? ["Controls with no name, and a target for each:", ...unnamed] : [];
  return [`Address: ${address}${status >= 400 ? ` (HTTP ${status})` : ""}`, tree || "(empty)", ...targets].join("\n");
}
var import_node_path47, run16, usualScenario;
var init_look2 = __esm({
  "src/cli/look.ts"() {
    "use strict";
    import_node_path47 = require("node:path");
    init_diagnostic();
    init_paths();
    init_settings();
    init_with_app();
    init_errors();
    init_files();
    init_cases();
    init_draft2();
    init_findings();
    init_look();
    init_plan3();
    init_usage2();
    run16 = async (invocation) => {
      const { root, env, progress } = invocation;
      const sights = sightsOf(invocation);
      const data = recipesFor(
        root,
        sights.map(({ scenario }) => scenario)
      );
      const problems = sights.flatMap((sight) => sight.scripts.flatMap((one) => dataProblems(one, sight, data.recipes)));
      if (problems.length > 0) throw new Refusal(problems);
      const views = await withApp(
        loadSettings(root, env),
        { env, progress },
        (app) => look(app, { root, env, progress, ...data, sights })
      );
      return {
        diagnostics: sights.flatMap(({ file: file2 }, index) => (views[index] ?? []).flatMap((view) => failureOf(view, file2))),
        fields: { pages: views.flat() },
        text: views.flat().map(describe6).join("\n\n")
      };
    };
    usualScenario = (root) => hasRecipes(root) ? "standard" : NO_SCENARIO2;
  }
});

// src/cli/secrets.ts
var secrets_exports = {};
__export(secrets_exports, {
  run: () => run17
});
var run17;
var init_secrets2 = __esm({
  "src/cli/secrets.ts"() {
    "use strict";
    init_secrets();
    init_settings();
    run17 = ({ root, env }) => {
      const { file: file2, added } = ensureSecrets(loadSettings(root, env), env);
      const text4 = added.length > 0 ? `Added ${added.join(" and ")} to ${file2}. If the app is running, restart it.` : "Both secrets are already set. Nothing was changed.";
      return { fields: { file: file2, added }, text: text4 };
    };
  }
});

// src/app/doctor/project.ts
function packageFolders2(root) {
  const below3 = (folder2) => (0, import_node_fs32.readdirSync)(folder2, { withFileTypes: true }).filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)).map(({ name: name2 }) => (0, import_node_path48.join)(folder2, name2));
  const above = (folder2) => (0, import_node_path48.dirname)(folder2) === folder2 ? [folder2] : [folder2, ...above((0, import_node_path48.dirname)(folder2))];
  const workspaces = ["apps", "packages", "services"].filter((name2) => exists(root, `${name2}/`));
  return [...above(root), ...below3(root), ...workspaces.flatMap((name2) => below3((0, import_node_path48.join)(root, name2)))];
}
var import_node_fs32, import_node_path48, SDK, checkConfig, checkEnvFiles, checkSecrets, checkSdk, checkHosts, checkApp;
var init_project = __esm({
  "src/app/doctor/project.ts"() {
    "use strict";
    import_node_fs32 = require("node:fs");
    import_node_path48 = require("node:path");
    init_config();
    init_paths();
    init_files();
    init_env_file();
    init_hosts();
    init_http();
    init_secrets();
    init_with_app();
    init_check2();
    SDK = "@autonoma-ai/sdk";
    checkConfig = ({ root, settings }) => {
      settings();
      if (!exists(root, PATHS.config)) return passed(`There is no ${PATHS.config}, and it is optional.`);
      const [finding] = readWith(root, PATHS.config, validateConfig).diagnostics;
      return finding ? verdictOf("warning", finding) : passed(PATHS.config);
    };
    checkEnvFiles = ({ root, env, settings }) => {
      const { envFiles: envFiles2 } = settings();
      const holdsSecret = (file2) => Object.values(SECRET_NAMES).some((name2) => readEnvFile(root, file2)[name2]);
      for (const file2 of envFiles2.filter(holdsSecret)) {
        const exposure2 = exposureOf(root, file2, env);
        if (exposure2) return verdictOf("failed", exposure2);
      }
      const [first2 = ""] = envFiles2;
      const exposure = exposureOf(root, first2, env);
      return exposure ? verdictOf("warning", exposure) : passed(`Git will not commit ${first2}.`);
    };
    checkSecrets = ({ env, settings }) => {
      const secrets = readSecrets(settings(), env);
      if (areSame(secrets)) return verdictOf("failed", SAME_SECRETS);
      const missing2 = missingSecrets(secrets);
      if (missing2.length === 0) return passed("Both are set, and they differ.");
      const detail = `Missing from the environment and ${settings().envFiles.join(", ")}: ${missing2.join(", ")}.`;
      return { status: "warning", detail, fix: "Run `test-planner secrets`, or leave it to step 4." };
    };
    checkSdk = ({ root }) => {
      const folders = packageFolders2(root);
      for (const folder2 of folders) {
        const { value } = readText(folder2, `node_modules/${SDK}/package.json`);
        if (value) return passed(`${SDK} ${jsonObject(value)?.version}`);
      }
      if (!folders.some((folder2) => folder2.startsWith(root) && exists(folder2, "package.json"))) {
        return { status: "not-run", detail: "This is not a Node project, and only the Node SDK is looked for." };
      }
      return {
        status: "warning",
        detail: `${SDK} is not installed.`,
        fix: "Add it to the backend's packages, or leave it to step 4."
      };
    };
    checkHosts = ({ env, settings }) => {
      requireLocalOrApproved(settings(), env);
      return passed("Every address is on this machine, or approved.");
    };
    checkApp = async ({ env, settings }) => {
      const { baseUrl, endpoint, start: start3 } = settings();
      if (!baseUrl || !endpoint) return verdictOf("warning", NO_ADDRESS);
      if (unapprovedHosts(settings(), env).length > 0) return { status: "not-run", detail: "Its host is not approved." };
      const silent = await firstSilent([baseUrl, endpoint]);
      if (!silent) return passed(`Something is listening at ${baseUrl}.`);
      return start3 ? passed(`It is not running, and will be started with \`${start3}\` (not tried).`) : verdictOf("failed", appDown(silent));
    };
  }
});

// src/app/doctor/checks.ts
var CHECKS2;
var init_checks = __esm({
  "src/app/doctor/checks.ts"() {
    "use strict";
    init_machine2();
    init_project();
    CHECKS2 = {
      node: checkNode,
      git: checkProgram("git", "Install git. It tells which files changed, and whether a secret could be committed."),
      claude: checkProgram("claude", "Install Claude Code. `/generate-tests` and `test-planner run` need it."),
      config: checkConfig,
      "env-file": checkEnvFiles,
      secrets: checkSecrets,
      sdk: checkSdk,
      hosts: checkHosts,
      app: checkApp
    };
  }
});

// src/runner/tools/doctor.ts
var lookingFor, BROWSER_CHECKS;
var init_doctor = __esm({
  "src/runner/tools/doctor.ts"() {
    "use strict";
    init_check2();
    init_errors();
    init_browser();
    init_playwright();
    lookingFor = (find) => (patient) => {
      try {
        return passed(find(patient));
      } catch (cause) {
        if (cause instanceof CannotRun && cause.diagnostics[0]) return verdictOf("warning", cause.diagnostics[0]);
        throw cause;
      }
    };
    BROWSER_CHECKS = {
      playwright: lookingFor(({ root, env }) => findPlaywright(root, env).version),
      browser: lookingFor(({ env }) => findBrowser(env))
    };
  }
});

// src/cli/doctor.ts
var doctor_exports = {};
__export(doctor_exports, {
  run: () => run18
});
var run18;
var init_doctor2 = __esm({
  "src/cli/doctor.ts"() {
    "use strict";
    init_diagnostic();
    init_checks();
    init_redact();
    init_settings();
    init_errors();
    init_doctor();
    run18 = async ({ root, env, flags }) => {
      const patient = { root, env, settings: () => loadSettings(root, env) };
      const checks = [];
      const diagnostics = [];
      const lines = [];
      const blamed = /* @__PURE__ */ new Map();
      function stopped(name2, cause) {
        if (!(cause instanceof Stop)) throw cause;
        const earlier = blamed.get(cause.message);
        if (earlier) return { status: "not-run", detail: `It needs the ${earlier} check to pass.` };
        blamed.set(cause.message, name2);
        const fix = cause.diagnostics.map((item) => item.fix).join(" ");
        return {
          status: "failed",
          detail: cause.message,
          fix,
          file: cause.diagnostics[0]?.file,
          line: cause.diagnostics[0]?.line
        };
      }
      for (const [name2, check3] of Object.entries({ ...CHECKS2, ...BROWSER_CHECKS })) {
        const verdict = await Promise.resolve(patient).then(check3).catch((cause) => stopped(name2, cause));
        const { status, fix, file: file2 = "", line = 1 } = verdict;
        const detail = redact(verdict.detail);
        checks.push({ name: name2, status, detail });
        lines.push(
          `${status.padEnd(8)} ${name2.padEnd(10)} ${file2 && `${file2}:${line}: `}${detail}${fix ? ` Fix: ${fix}` : ""}`
        );
        if (fix)
          diagnostics.push(
            (status === "failed" ? error : warning)({ code: `doctor.${name2}`, file: file2, line, message: detail, fix })
          );
      }
      const ok = checks.every(({ status }) => status !== "failed");
      return { ok, diagnostics: flags.json ? diagnostics : [], fields: { checks }, text: lines.join("\n") };
    };
  }
});

// src/cli/main.ts
init_diagnostic();
init_errors();

// src/cli/dispatch.ts
var import_node_fs33 = require("node:fs");
var import_node_path49 = require("node:path");
var import_node_util6 = require("node:util");

// .claude-plugin/plugin.json
var plugin_default = {
  name: "test-planner",
  version: "2.0.0",
  description: "Writes an end-to-end test suite for a web app, and proves each step against the running app.",
  author: { name: "The Test Planner contributors" },
  license: "MIT",
  keywords: ["testing", "e2e", "playwright", "test-data"]
};

// src/cli/dispatch.ts
init_errors();

// src/project/root.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
init_paths();
init_files();
var MARKERS = [
  PATHS.evidence,
  PATHS.config,
  PATHS.knowledge,
  PATHS.features,
  PATHS.audit,
  PATHS.scenarios,
  PATHS.recipes,
  PATHS.tests
];
function findRoot(start3) {
  for (let folder2 = (0, import_node_path2.resolve)(start3); ; folder2 = (0, import_node_path2.dirname)(folder2)) {
    if (MARKERS.some((marker) => exists(folder2, marker))) return folder2;
    if (folder2 === (0, import_node_path2.dirname)(folder2) || isRepositoryTop(folder2)) return (0, import_node_path2.resolve)(start3);
  }
}
function isRepositoryTop(folder2) {
  return (0, import_node_fs2.statSync)((0, import_node_path2.join)(folder2, ".git"), { throwIfNoEntry: false }) !== void 0;
}

// src/cli/run-commands.ts
init_permissions();
init_stages();
var hasLiveGate = (step) => findStage(step.split("/")[0] ?? "")?.live === true;
var RUN_COMMANDS = {
  start: {
    usage: "[--auto] [--restart] [--budget N]",
    summary: "Begin a run, or resume the one that is here",
    details: "Typing /generate-tests in Claude Code does this for you, and takes the same flags.",
    flags: {
      auto: {
        help: "Approve each summary, the plan and the start command unasked. Never a waiver or a remote host",
        forPerson: true
      },
      restart: {
        help: "Move autonoma/ to autonoma.previous-<time>/, and begin again with the same config.json",
        forPerson: true
      },
      budget: {
        help: "Write this many tests, where that is fewer than the computed budget",
        value: "N",
        forPerson: true
      }
    },
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_start3(), start_exports))
  },
  status: {
    usage: "",
    summary: "Show where each step stands, and what was waived or not run",
    details: "A step is pending, active, awaiting-approval, done, stale, failed or skipped. Changes nothing.",
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_status2(), status_exports))
  },
  next: {
    usage: "",
    summary: "Say the one thing to do now",
    details: `That is an agent to launch with its brief, a command to run, or a question to ask the person.
It first runs the static checks of the earlier steps again, and takes in the edits that still pass them.`,
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_next2(), next_exports))
  },
  check: {
    usage: "STEP",
    summary: "Try a step's gate without using an attempt",
    details: `Runs what \`complete\` runs and records nothing. Counts in the artifacts are set.
STEP may also be plan, or tests/FOLDER for the findings of one folder.`,
    positionals: [1, 1],
    startsApp: hasLiveGate,
    load: () => Promise.resolve().then(() => (init_check(), check_exports))
  },
  complete: {
    usage: "STEP",
    summary: "Run a step's gate and record the evidence",
    details: `The steps before it must be done. Step 4 has two gates: plan, and after its approval, factory.
Five failed attempts, or the same failure three times running, stop the run and write autonoma/failure.md.
A fault of the environment, such as an app that is down, gives exit 2 and uses no attempt.`,
    positionals: [1, 1],
    startsApp: hasLiveGate,
    load: () => Promise.resolve().then(() => (init_complete2(), complete_exports))
  },
  approve: {
    usage: "STEP|plan|start|host|skip|retry|redo [--changes TEXT]",
    summary: "Give your decision from a terminal",
    details: `  STEP, plan  Approve it once its gate has passed. Approving the audit again freezes it anew
  start       Allow the start command of config.json on this machine
  host        Allow the app's host although it is not this machine
  skip        Skip steps 2 to 5, for an app that stores nothing. With --changes, undo that
  retry       Give a stopped step new attempts
  redo        The same, and its agent starts afresh`,
    flags: { changes: { help: "Do not approve, but send the step back to its agent with these words", value: "TEXT" } },
    positionals: [1, 1],
    forPerson: true,
    load: () => Promise.resolve().then(() => (init_approve(), approve_exports))
  },
  waive: {
    usage: "CODE --reason TEXT",
    summary: "Let a gate pass without a check that is wrong for this app",
    details: `CODE is a check, as \`complete\` lists them, or the code of one of its latest findings.
The waiver is kept in the evidence, and every summary shows it with your reason.`,
    flags: { reason: { help: "Why the check does not apply", value: "TEXT" } },
    positionals: [1, 1],
    forPerson: true,
    load: () => Promise.resolve().then(() => (init_waive(), waive_exports))
  },
  verify: {
    usage: "[--finished]",
    summary: "Check that the evidence still holds for what is on disk",
    details: "For CI. Compares hashes and runs the static checks again. It starts no app and changes nothing.",
    flags: { finished: { help: "Also fail when the run has steps left" } },
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_verify2(), verify_exports))
  },
  run: {
    usage: "[--claude PATH] [--model M] [--restart] [--budget N] [-- CLAUDE-ARGS...]",
    summary: "Do the whole run without a terminal, through claude -p",
    details: `Like /generate-tests --auto, with your Claude Code login. Called again, it goes on where it stopped.
Exit 0 means that the evidence shows every step finished, whatever the model says.
The model may edit the project's files and, beyond what your own settings allow, run:
${ALLOWED_IN_WORDS}
Allow more after --, as in: test-planner run -- --allowedTools 'Bash(make test)'`,
    flags: {
      claude: { help: "The Claude Code to use. Default: $CLAUDE_CODE_EXECPATH, else claude on PATH", value: "PATH" },
      model: { help: "The model. Default: Claude Code's own", value: "M" },
      restart: { help: "As for start" },
      budget: { help: "As for start", value: "N" }
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    forPerson: true,
    load: () => Promise.resolve().then(() => (init_run(), run_exports))
  }
};

// src/cli/commands.ts
var COMMANDS = {
  ...RUN_COMMANDS,
  validate: {
    usage: "[FILE...]",
    summary: "Check the format of the files under autonoma/",
    details: `Checks every artifact, or the files and folders that you name. Needs no run, and writes nothing.
FILE is relative to the working directory or to the root. Outside autonoma/, its name tells the format.
Rules that are stricter than v1.14.1 give warnings here, and errors at a step's gate.`,
    positionals: [0, Number.POSITIVE_INFINITY],
    load: () => Promise.resolve().then(() => (init_validate2(), validate_exports))
  },
  scan: {
    usage: "[--app PATH]",
    summary: "List the app's pages, API routes, models and creation sites",
    details: `Reads the source and runs none of it. Needs no run, and writes nothing.
What it saw and could not resolve is listed as a gap, which does not change the exit code.
"apps", "include" and "exclude" in autonoma/config.json choose what is read.`,
    flags: { app: { help: "Only the app in this folder, relative to the root", value: "PATH" } },
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_scan2(), scan_exports))
  },
  "check-factories": {
    usage: "--handler FILE",
    summary: "Check that each factory calls the app's own creation code",
    details: `For each independent model of autonoma/entity-audit.md: its factory exists, reaches the audited
function and writes nothing itself. Reads the source and runs none of it. Needs no run and no model.
A verdict is pass, fail, missing or unknown. Exit 0 means that every one is pass.`,
    flags: { handler: { help: "The endpoint's file, relative to the root", value: "FILE" } },
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_check_factories(), check_factories_exports))
  },
  preflight: {
    usage: "[SCENARIO...] [--clean]",
    summary: "Seed and remove each scenario through the running app",
    details: `Sends a signed discover and a wrongly signed one. Then, for each scenario: up, a second up beside it,
down for both, and down again. Starts the app if it is not up, and ends what it started.
Needs no run, and writes no artifact and no env file. It also removes what a killed run left.
Deadlines, in seconds: AUTONOMA_START_TIMEOUT and AUTONOMA_REQUEST_TIMEOUT.`,
    flags: { clean: { help: "Only remove the data that earlier runs left" } },
    positionals: [0, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => Promise.resolve().then(() => (init_preflight2(), preflight_exports))
  },
  template: {
    usage: "NAME [--as ts|esm|cjs]",
    summary: "Print the files of a test-data endpoint, to copy into the app",
    details: `NAME is next, express, hono, fastify or nest: the core, an example handler and that framework's mount.
"core" leaves out the mount, and "protocol" is for other languages. Writes nothing.`,
    flags: { as: { help: "TypeScript (the default), or JavaScript as ES modules or CommonJS", value: "ts|esm|cjs" } },
    positionals: [1, 1],
    load: () => Promise.resolve().then(() => (init_template2(), template_exports))
  },
  test: {
    usage: "[FILTER...] [--prove] [--shard I/N]",
    summary: "Run the Markdown tests in a browser",
    details: `Each test gets fresh data and a login, and its data is removed afterwards. Starts the app if it is not up.
FILTER is a file, a folder or any part of a test's path. Needs no run and no model.
Variables: AUTONOMA_BROWSER, AUTONOMA_STEP_TIMEOUT (seconds) and AUTONOMA_BLOCK_EXTERNAL=1.`,
    flags: {
      prove: { help: "Run each passing test again under faults, to show that it can fail" },
      shard: { help: "Only this part of the tests, such as 1/4", value: "I/N" },
      workers: { help: "How many tests run at once. Default: 2 to 4, by the cores", value: "N" },
      retries: { help: "How often a failed test is tried again. Default: 1", value: "N" },
      repeat: { help: "Run each test this often, to find a flaky one", value: "N" },
      junit: { help: "Write a JUnit report", value: "FILE" },
      headed: { help: "Show the browser" }
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => Promise.resolve().then(() => (init_test(), test_exports))
  },
  look: {
    usage: "PATH... | TEST.md [--after N]",
    summary: "Show a page's accessibility tree, seeded and logged in",
    details: `Seeded values are shown as their {{tokens}}. Name several paths at once: each call starts a browser.
Given a test, even a draft with no assertion, it plays the steps and shows the page where they end or fail.`,
    flags: {
      scenario: { help: "The data to seed. Default: the test's scenario, else standard", value: "NAME" },
      "signed-out": { help: "Do not log in" },
      after: { help: "Play only the test's first N steps", value: "N" }
    },
    positionals: [1, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => Promise.resolve().then(() => (init_look2(), look_exports))
  },
  secrets: {
    usage: "",
    summary: "Make the endpoint's two secrets, in the app's env file",
    details: `Appends AUTONOMA_SHARED_SECRET and AUTONOMA_SIGNING_SECRET, where they are missing, to the first of
"envFiles" in autonoma/config.json. Refuses a file that git tracks or does not ignore. Never prints a value.`,
    positionals: [0, 0],
    forPerson: true,
    load: () => Promise.resolve().then(() => (init_secrets2(), secrets_exports))
  },
  doctor: {
    usage: "",
    summary: "Say what is missing on this machine or in this app",
    details: `One line for each check, and how to mend what is wrong. Starts nothing and changes nothing.
What a run will set up later is a warning. Exit 1 means that something would stop a run.`,
    positionals: [0, 0],
    load: () => Promise.resolve().then(() => (init_doctor2(), doctor_exports))
  }
};

// src/cli/help.ts
var COMMON_FLAGS = [
  ["--root DIR", "The project. Default: $AUTONOMA_ROOT, else the nearest folder upward that holds autonoma/"],
  ["--json", "Print one JSON object, with ok and diagnostics"]
];
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function generalHelp() {
  return `Test Planner writes an end-to-end suite for a web app, and proves each step.
To begin, type /generate-tests in Claude Code, in the app's folder.

Usage: test-planner <command> [--root DIR] [--json]

${columns(Object.entries(COMMANDS).map(([name2, { summary: summary2 }]) => [name2, summary2]))}

${columns([...COMMON_FLAGS, ["--help", "After a command: what it does, and its flags"], ["--version", "Print the version"]])}

Steps, by number or id: 1 knowledge, 2 audit, 3 scenarios, 4 factory, 5 lifecycle, 6 tests.
Exit codes: 0 fine; 1 findings, or refused; 2 wrong usage, or could not run.`;
}
function commandHelp(name2, { usage, summary: summary2, details, flags = {} }) {
  const own = Object.entries(flags).map(([flag3, { help, value }]) => [
    value ? `--${flag3} ${value}` : `--${flag3}`,
    help
  ]);
  return `${`Usage: test-planner ${name2} ${usage}`.trim()}

${summary2}.

${details}

${columns([...own, ...COMMON_FLAGS])}`;
}

// src/cli/dispatch.ts
init_usage2();
var COMMON_OPTIONS = {
  root: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
var helpOutcome = (help) => ({ text: help, fields: { help } });
async function dispatch(args, env) {
  const first2 = (0, import_node_util6.parseArgs)({ args, options: COMMON_OPTIONS, strict: false });
  const [name2, topic] = first2.positionals;
  if (first2.values.version) return { text: plugin_default.version, fields: { version: plugin_default.version } };
  if (name2 === "help") return helpOutcome(topic ? commandHelp(topic, findCommand(topic)) : generalHelp());
  if (name2 === void 0) {
    if (first2.values.help) return helpOutcome(generalHelp());
    throw usageError("No command was given.");
  }
  const spec = findCommand(name2);
  if (first2.values.help) return helpOutcome(commandHelp(name2, spec));
  const { flags, positionals } = parseFor(name2, spec, args);
  const progress = (line) => {
    if (!flags.json) process.stderr.write(`${line}
`);
  };
  const root = chooseRoot(flags.root ?? env.AUTONOMA_ROOT);
  return (await spec.load()).run({ root, positionals, flags, env, progress });
}
function findCommand(name2) {
  const spec = Object.hasOwn(COMMANDS, name2) ? COMMANDS[name2] : void 0;
  if (!spec) throw usageError(`There is no command "${name2}".`);
  return spec;
}
function parseFor(name2, spec, args) {
  const own = Object.entries(spec.flags ?? {}).map(([flag3, { value }]) => [
    flag3,
    { type: value ? "string" : "boolean" }
  ]);
  let parsed;
  try {
    parsed = (0, import_node_util6.parseArgs)({
      args,
      options: { ...COMMON_OPTIONS, ...Object.fromEntries(own) },
      allowPositionals: true
    });
  } catch (cause) {
    throw usageError(`${errorMessage(cause).split(/\. |\n/)[0]}.`, name2);
  }
  const positionals = parsed.positionals.slice(1);
  const [least, most] = spec.positionals;
  if (positionals.length < least || positionals.length > most) {
    throw usageError(`${`The command is: test-planner ${name2} ${spec.usage}`.trim()}.`, name2);
  }
  return { flags: parsed.values, positionals };
}
function chooseRoot(given) {
  if (!given) return findRoot(process.cwd());
  if ((0, import_node_fs33.statSync)(given, { throwIfNoEntry: false })?.isDirectory()) return (0, import_node_path49.resolve)(given);
  const fix = "Give --root (or AUTONOMA_ROOT) the app's folder.";
  throw new CannotRun({ code: "usage.root", file: given, message: "This is not a folder.", fix });
}

// src/cli/main.ts
function explain2(cause) {
  if (cause instanceof Stop) return cause.diagnostics;
  const { path, syscall } = cause ?? {};
  const message = `${errorMessage(cause)}.`;
  if (syscall)
    return [
      error({ code: "system", file: path ?? "", message, fix: "Check the path, its permissions and the free space." })
    ];
  if (process.env.TEST_PLANNER_DEBUG) console.error(cause);
  return [
    error({
      code: "internal",
      file: "",
      message,
      fix: "Run it again with TEST_PLANNER_DEBUG=1, and report the trace."
    })
  ];
}
function print(ok, { diagnostics = [], fields, text: text4 }, json2, stream) {
  if (json2) {
    const shown = diagnostics.map((item) => ({ ...item, severity: item.severity === "error" ? "error" : "warning" }));
    process.stdout.write(`${JSON.stringify({ ok, diagnostics: shown, ...fields }, null, 2)}
`);
    return;
  }
  const lines = [...diagnostics.map(formatDiagnostic), ...text4 ? [text4] : []];
  if (lines.length > 0) stream.write(`${lines.join("\n")}
`);
}
async function main(args) {
  const json2 = args.includes("--json");
  try {
    const outcome = await dispatch(args, process.env);
    const ok = outcome.ok ?? !hasErrors(outcome.diagnostics ?? []);
    print(ok, outcome, json2, process.stdout);
    return ok ? 0 : outcome.couldNotRun ? 2 : 1;
  } catch (cause) {
    const refused2 = cause instanceof Refusal;
    print(false, { diagnostics: explain2(cause) }, json2, refused2 ? process.stdout : process.stderr);
    return refused2 ? 1 : 2;
  }
}
process.stdout.on("error", (cause) => {
  if (errorCode(cause) !== "EPIPE") throw cause;
});
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
