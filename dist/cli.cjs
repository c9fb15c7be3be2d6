"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn2, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn2 && (res = (0, fn2[__getOwnPropNames(fn2)[0]])(fn2 = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all4) => {
  for (var name3 in all4)
    __defProp(target, name3, { get: all4[name3], enumerable: true });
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
      constructor(findings3) {
        const diagnostics = Array.isArray(findings3) ? findings3 : [error(findings3)];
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
      inventory: "autonoma/inventory.json",
      failure: "autonoma/failure.md",
      /** Machine-local state. It holds its own .gitignore. */
      local: "autonoma/.local"
    };
  }
});

// validators/reading/decode.ts
function normaliseText(text5) {
  return text5.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function restoreForm(text5, original) {
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const [before, after] = [normaliseText(original).split("\n"), text5.split("\n")];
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
function checkSize(text5, file2, limit = LIMITS.markdownBytes) {
  const bytes = Buffer.byteLength(text5);
  if (bytes > limit) return tooLarge(file2, bytes, limit);
  if (text5.trim() !== "") return void 0;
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
  return (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, folder2), { withFileTypes: true }).filter(({ name: name3 }) => !name3.startsWith(".")).flatMap(
    (entry2) => entry2.isDirectory() ? listFiles(root, `${folder2}/${entry2.name}`) : [`${folder2}/${entry2.name}`]
  ).sort();
}
function localFile(root, name3) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name3}`;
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
function findStage(name3) {
  return STAGES.find(({ id }) => id === name3.toLowerCase()) ?? STEPS.find(({ number: number4 }) => String(number4) === name3);
}
function stagesBefore(stage) {
  return STAGES.slice(0, STAGE_IDS.indexOf(stage.id));
}
function stageName({ number: number4, title }) {
  return `Step ${number4} (${title})`;
}
var STAGE_IDS, TABLE, AGENT_PREFIX, REVIEWER, stageOf, STAGES, STEPS;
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
      tests: { number: 6, title: "Tests", agent: "test-case-generator", opens: ["test"], needsData: false, live: true }
    };
    AGENT_PREFIX = "test-planner:";
    REVIEWER = "test-reviewer";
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
  const shown2 = items.slice(0, most).join(", ");
  return items.length > most ? `${shown2} and ${items.length - most} more` : shown2 || "none";
}
function sameName(a, b) {
  const plain3 = (name3) => String(name3).normalize("NFC").trim().toLowerCase();
  return plain3(a) === plain3(b);
}
function hasWord(text5, word) {
  const escaped = word.replace(/[.*+?^${}()|[\]\\/]/g, "\\$&");
  const edge = (character) => /[\p{L}\p{N}_]/u.test(character ?? "");
  const before = edge(word[0]) ? "(?<![\\p{L}\\p{N}_])" : "";
  const after = edge(word.at(-1)) ? "(?![\\p{L}\\p{N}_])" : "";
  return new RegExp(`${before}${escaped}${after}`, "u").test(text5);
}
function slug(name3) {
  const words2 = name3.normalize("NFC").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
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
  return core_flows.map(({ feature: name3, description, core, admin }) => {
    const own = features2.filter((feature2) => sameName(feature2.flow ?? feature2.name, name3));
    const isAdmin = admin || own.length > 0 && own.every(({ type }) => type === "settings");
    let folder2 = slug(name3);
    for (let suffix = 2; taken.has(folder2); suffix++) folder2 = `${slug(name3)}-${suffix}`;
    taken.add(folder2);
    return {
      name: name3,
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
var JOURNEY_FOLDER, TESTS_PER_FEATURE, SHARES, TESTS_PER_CORE_FLOW, estimateBudget, parseBudget, sum;
var init_budget = __esm({
  "src/pipeline/budget.ts"() {
    "use strict";
    init_words();
    JOURNEY_FOLDER = "journey";
    TESTS_PER_FEATURE = 2;
    SHARES = { core: 0.55, supporting: 0.28, administration: 0.17 };
    TESTS_PER_CORE_FLOW = 3;
    estimateBudget = (features2) => Math.max(TESTS_PER_FEATURE * features2, 2 * TESTS_PER_CORE_FLOW + 2);
    parseBudget = (text5) => /^[1-9]\d{0,5}$/.test(text5) ? Number(text5) : void 0;
    sum = (numbers) => numbers.reduce((total, number4) => total + number4, 0);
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
function lineFinder(text5, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= Array.from(text5.matchAll(/\n/g), ({ index }) => index);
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
function outlineJson(text5, onNotANumber) {
  let at = 0;
  function take2(pattern) {
    pattern.lastIndex = at;
    if (!pattern.test(text5)) return false;
    at = pattern.lastIndex;
    return true;
  }
  function takeMark(mark) {
    take2(SPACE);
    if (text5[at] !== mark) return false;
    at += 1;
    return true;
  }
  function string13(expected) {
    const start3 = at;
    if (!takeMark('"')) throw new JsonFault(at, expected);
    while (take2(CHARACTERS)) ;
    if (text5[at] !== '"') throw new JsonFault(at, text5[at] === "\\" ? "a valid escape" : "a closing quote");
    at += 1;
    return text5.slice(start3, at);
  }
  function members(close, depth) {
    if (depth > LIMITS.nesting) throw new JsonFault(at);
    const children2 = /* @__PURE__ */ new Map();
    if (takeMark(close)) return children2;
    do {
      take2(SPACE);
      const offset = at;
      const key = close === "]" ? children2.size : JSON.parse(string13("a key in double quotes"));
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
    else if (!take2(LITERAL)) string13("a value");
    return void 0;
  }
  take2(SPACE);
  const outline2 = { offset: at, children: value(0), end: at };
  take2(SPACE);
  if (at < text5.length) throw new JsonFault(at, "the end of the file");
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
  const text5 = normaliseText(raw);
  const lineAt = lineFinder(text5);
  let outline2;
  function lineOf3(path) {
    outline2 ??= outlineJson(text5);
    let node = outline2;
    for (const key of path) {
      const child = node.children?.get(key);
      if (!child) break;
      node = child;
    }
    return lineAt(node.offset);
  }
  const data = parseClean(text5);
  if (data !== void 0) return validated({ file: file2, data, lineOf: lineOf3 }, []);
  const pieces = [];
  let [first2, copied] = [0, 0];
  try {
    outline2 = outlineJson(text5, (start3, end) => {
      if (pieces.length === 0) first2 = start3;
      pieces.push(text5.slice(copied, start3), "null");
      copied = end;
    });
  } catch (fault3) {
    if (!(fault3 instanceof JsonFault)) throw fault3;
    const line = lineAt(Math.min(fault3.offset, text5.trimEnd().length));
    if (!fault3.expected) return refused(tooDeep(file2, line));
    const message2 = `This is not valid JSON: ${fault3.expected} was expected.`;
    const fix = "Correct it here or just before. JSON has no comments, code fences, single quotes or trailing commas.";
    return refused(error({ code: "json.syntax", file: file2, line, message: message2, fix }));
  }
  const message = "JSON has no NaN or Infinity, so this is read as null.";
  return validated({ file: file2, data: JSON.parse(pieces.join("") + text5.slice(copied)), lineOf: lineOf3 }, [
    strict({ code: "json.not-a-number", file: file2, line: lineAt(first2), message, fix: "Write a number or null." })
  ]);
}
function parseClean(text5) {
  try {
    const data = JSON.parse(text5);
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
  const text5 = typeof value === "string" ? value : JSON.stringify(value, sortKeys);
  return (0, import_node_crypto.createHash)("sha256").update(text5).digest("hex");
}
var import_node_crypto;
var init_digest = __esm({
  "src/pipeline/evidence/digest.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
  }
});

// src/pipeline/evidence/schema.ts
var z, EVIDENCE_VERSION, list, consent, checkResult, attempt, diagnostic, waiver, frozenModel, keptResult, suspectedBug, changedExpectation, reviewFinding, review, stageRecord, evidenceFile;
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
    keptResult = z.looseObject({
      file: z.string(),
      result: z.string(),
      proof: z.optional(z.string()),
      reached: z.object({ pages: list(z.string()), api: list(z.string()) })
    });
    suspectedBug = z.looseObject({ file: z.string(), claim: z.string(), line: z.number(), step: z.string() });
    changedExpectation = z.object({ file: z.string(), failed: z.string(), now: list(z.string()) });
    reviewFinding = z.object({
      kind: z.enum(["gap", "duplicate", "loose"]),
      file: z.string(),
      text: z.string(),
      /** A hash of its folder as the reviewer saw it. */
      seen: z.string()
    });
    review = z.looseObject({ status: z.enum(["asked", "received", "sent"]), findings: list(reviewFinding) });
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
      /** How many batches of a large app were done at the last count. */
      batches: z.optional(z.number()),
      /** Audit only: the independent models as they were approved. */
      baseline: z.optional(z.array(frozenModel)),
      /** Audit only: the person said that the app does store data. */
      skipDeclined: z.optional(z.boolean()),
      /** This and the rest are for tests only. The budget, where a person lowered it. */
      budget: z.optional(z.number()),
      /** As they were when the gate passed. */
      results: z.optional(z.array(keptResult)),
      suspectedBugs: z.optional(z.array(suspectedBug)),
      changedExpectations: z.optional(z.array(changedExpectation)),
      review: z.optional(review)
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
  const version2 = value?.data?.version;
  if (typeof version2 === "number" && version2 > EVIDENCE_VERSION) {
    const message = `A newer Test Planner wrote this file (format ${version2}).`;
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
async function withLock(root, name3, work) {
  const lock = prepare(root, name3);
  while (!lock.tryToTake()) await (0, import_promises.setTimeout)(pause());
  try {
    return await work();
  } finally {
    lock.release();
  }
}
function withLockSync(root, name3, work) {
  const lock = prepare(root, name3);
  while (!lock.tryToTake()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause());
  try {
    return work();
  } finally {
    lock.release();
  }
}
function prepare(root, name3) {
  const file2 = localFile(root, `locks/${name3}`);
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

// src/scan/match.ts
function segmentsOf(address) {
  const [path = "", hash2 = ""] = address.trim().replace(/^[A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+/, "").split("#");
  return (/^!?\//.test(hash2) ? hash2.replace(/^!/, "") : path).replace(/\?(?!\/|$).*/, "").split("/").filter(Boolean).map((segment) => CATCH_ALL.test(segment) ? "*" : VARYING.test(segment) ? ":" : decoded(segment));
}
function decoded(segment) {
  try {
    return decodeURIComponent(segment).normalize("NFC");
  } catch {
    return segment;
  }
}
function fitsSegment(pattern, segment) {
  if (pattern === ":") return segment !== "*";
  const fixedParts = pattern.split(/:\w+/).map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return new RegExp(`^${fixedParts.join(".+")}$`, "s").test(segment);
}
function fits(pattern, segments) {
  const rest2 = pattern.indexOf("*");
  const fixed = rest2 < 0 ? pattern : pattern.slice(0, rest2);
  const hasRoom = rest2 < 0 ? segments.length === fixed.length : segments.length >= fixed.length;
  return hasRoom && fixed.every((part, index) => fitsSegment(part, segments[index] ?? ""));
}
function matchRoutes(routes, address) {
  const segments = segmentsOf(address);
  const fitting = routes.map((route2) => ({ route: route2, pattern: segmentsOf(route2.path) })).filter(({ pattern }) => fits(pattern, segments)).map(({ route: route2, pattern }) => ({ route: route2, order: rank(pattern) }));
  const [best] = fitting.map(({ order }) => order).sort();
  return fitting.filter(({ order }) => order === best).map(({ route: route2 }) => route2);
}
var VARYING, CATCH_ALL, shapeOf, rank, takesMethod;
var init_match = __esm({
  "src/scan/match.ts"() {
    "use strict";
    VARYING = /^(:.+|\[[^.].*\]|\{.+\}|<.+>|\$.+)$/;
    CATCH_ALL = /^(\*.*|\[+\.\.\..*|\$)$/;
    shapeOf = (path) => `/${segmentsOf(path).join("/")}`;
    rank = (pattern) => pattern.map((part) => part === "*" ? 2 : part === ":" ? 1 : 0).join("");
    takesMethod = ({ methods }, method3) => methods.includes(method3) || methods.includes("ALL");
  }
});

// src/scan/coverage.ts
function routeNames({ pages, api }) {
  return {
    pages: distinct(pages.map(({ path }) => path)),
    api: distinct(api.flatMap(({ path, methods }) => methods.map((method3) => `${method3} ${path}`)))
  };
}
function withoutEndpoint(routes, endpoint) {
  const own = shapeOf(new URL(endpoint ?? "/api/autonoma", "http://localhost").pathname);
  return { ...routes, api: routes.api.filter(({ path }) => shapeOf(path) !== own) };
}
function routesReached({ pages, api }, visits) {
  const requested = visits.requests.flatMap(({ method: method3, path }) => {
    const rivals = method3 === "GET" ? pages.filter(({ hash: hash2 }) => !hash2) : [];
    return matchRoutes([...api.filter((route2) => takesMethod(route2, method3)), ...rivals], path).flatMap(
      (route2) => "methods" in route2 ? [`${route2.methods.includes(method3) ? method3 : "ALL"} ${route2.path}`] : []
    );
  });
  return {
    pages: distinct(visits.pages.flatMap((address) => matchRoutes(pages, address).map(({ path }) => path))),
    api: distinct(requested)
  };
}
function coverageOf(routes, byTest) {
  const all4 = routeNames(routes);
  const split = (kind, wanted) => {
    const reached = new Set(byTest.flatMap((names) => names[kind]));
    return all4[kind].filter((name3) => reached.has(name3) === wanted);
  };
  return {
    reached: { pages: split("pages", true), api: split("api", true) },
    missed: { pages: split("pages", false), api: split("api", false) }
  };
}
function coverageLine({ reached, missed }) {
  const share = (kind) => `${reached[kind].length} of ${reached[kind].length + missed[kind].length}`;
  return `Reached ${share("pages")} pages and ${share("api")} API routes.`;
}
var distinct;
var init_coverage = __esm({
  "src/scan/coverage.ts"() {
    "use strict";
    init_match();
    distinct = (names) => [...new Set(names)].sort();
  }
});

// validators/reading/fields.ts
function matching(expected, test) {
  return z2.unknown().check(z2.refine(test, { error: expected }));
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
  return z2.pipe(
    matching(expected, (value) => (asInteger(value) ?? Number.NaN) >= least),
    z2.transform(Number)
  );
}
function nonEmptyList(item) {
  return z2.array(item).check(z2.refine((items) => items.length > 0, { error: "a list with at least one entry" }));
}
function isHttpUrl(value) {
  return typeof value === "string" && /^https?:\/\/[^\s/?#]/i.test(value.trim());
}
var z2, text, flag, present, label, count2, positiveCount, httpUrl;
var init_fields = __esm({
  "validators/reading/fields.ts"() {
    "use strict";
    z2 = __toESM(require("./vendor/zod.cjs"), 1);
    text = matching("text that is not blank", isText);
    flag = z2.boolean();
    present = matching("a value", (value) => value !== void 0);
    label = z2.pipe(
      matching("text", (value) => value !== void 0),
      z2.transform(asText)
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
function checkOwnership(check3, entries2) {
  const models = linkModels(check3, entries2);
  const inCycle = /* @__PURE__ */ new Set();
  for (const cycle2 of findCycles(models.filter(({ dependent }) => dependent))) {
    const [first2] = cycle2;
    const message = `Ownership runs in a circle: ${[...cycle2, first2].map(({ name: name3 }) => name3).join(" -> ")}.`;
    const fix = "Keep only the owners whose creation really makes the model.";
    check3.report("strict", "ownership-cycle", [...first2.path, "created_by"], message, fix);
    for (const model of cycle2) inCycle.add(model);
  }
  const explained = new Set(models.filter((model) => !model.dependent || model.faulty || inCycle.has(model)));
  for (const { owned } of explained) for (const model of owned) explained.add(model);
  for (const { name: name3, path } of models.filter((model) => !explained.has(model))) {
    const fix = "Name its owner in `created_by`, make it independent, or move it to `skipped` with the reason.";
    check3.report("strict", "no-independent-owner", path, `No independent model leads to "${name3}".`, fix);
  }
}
function linkModels(check3, entries2) {
  const models = entries2.flatMap(({ path, fields }) => {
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
    const walk4 = [];
    let model = start3;
    for (; model && !seen.has(model); model = model.owners.find((owner2) => left.has(owner2))) {
      seen.add(model);
      walk4.push(model);
    }
    return model && walk4.includes(model) ? [walk4.slice(walk4.indexOf(model))] : [];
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
  const report3 = (code, at, says2, fix) => {
    const message = `${fieldName(at)} ${says2}.`;
    return error({ code: `${prefix}.${code}`, file: document.file, line: document.lineOf(at), message, fix });
  };
  if (issue.code === "unrecognized_keys") {
    const fix = "Remove it, or correct its spelling.";
    return issue.keys.map((key) => report3("unknown-field", [...path, key], "is not a known field", fix));
  }
  const found = valueAt(document.data, path);
  const expected = expectation(issue);
  if (found === void 0) return [report3("missing-field", path, "is missing", `Add it: ${expected}.`)];
  const needsQuotes = expected.startsWith("text") && (found instanceof Date || /number|boolean/.test(typeof found));
  const says = `must be ${expected}, but it is ${describe(found, issue.code === "invalid_value")}`;
  return [report3("invalid-field", path, says, needsQuotes ? "Put the value in quotes." : `Make it ${expected}.`)];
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
  const shown2 = values.map((value) => JSON.stringify(value)).join(", ");
  return values.length === 1 ? shown2 : `one of ${shown2}`;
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
function lengthOf(list4) {
  return Array.isArray(list4) && list4.length > 0 ? list4.length : void 0;
}
var z3, Checker, LIMIT_CODES;
var init_checker = __esm({
  "validators/reading/checker.ts"() {
    "use strict";
    init_diagnostic();
    z3 = __toESM(require("./vendor/zod.cjs"), 1);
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
        const list4 = this.at(...path);
        if (!Array.isArray(list4)) return [];
        return list4.flatMap((fields, index) => isMapping(fields) ? [{ path: [...path, index], fields }] : []);
      }
      report(severity, rule, path, message, fix) {
        const { file: file2, lineOf: lineOf3 } = this.document;
        this.diagnostics.push({ severity, code: `${this.prefix}.${rule}`, file: file2, line: lineOf3(path), message, fix });
      }
      parse(schema12, path = [], severity = "error") {
        const { value, diagnostics } = checkSchema(schema12, this.document, this.prefix, path);
        for (const diagnostic2 of diagnostics) this.diagnostics.push({ ...diagnostic2, severity });
        return value;
      }
      /** An optional field that v1.14.1 ignored, so that a wrong value is no error. */
      extra(schema12, path) {
        return this.at(...path) === null ? void 0 : this.parse(z3.optional(schema12), path, "strict");
      }
      /** An optional list that v1.14.1 ignored. Its sound entries are kept. */
      extraList(item, path) {
        const list4 = this.extra(z3.array(z3.unknown()), path) ?? [];
        return list4.flatMap((_, index) => this.parse(item, [...path, index], "strict") ?? []);
      }
      expectCount(path, actual, counted2, severity = "error") {
        const stated = asInteger(this.at(...path));
        if (stated === void 0 || actual === void 0 || stated === actual) return;
        const message = `${fieldName(path)} is ${stated}, but ${counted2} is ${actual}.`;
        this.report(severity, "wrong-count", path, message, `Set it to ${actual}.`);
      }
      expectUnique(entries2, key) {
        const firsts = /* @__PURE__ */ new Map();
        for (const { path, fields } of entries2) {
          const name3 = fields[key];
          if (typeof name3 !== "string") continue;
          const first2 = firsts.get(name3);
          if (!first2) firsts.set(name3, [...path, key]);
          else {
            const message = `"${name3}" is already listed on line ${this.document.lineOf(first2)}.`;
            this.report("strict", "duplicate-name", [...path, key], message, "Merge the two entries, or rename one.");
          }
        }
      }
      expectCore(list4) {
        const entries2 = this.entries(list4);
        if (entries2.length === 0 || !entries2.every(({ fields }) => !fields.core)) return;
        const fix = "Set `core` to true where a silent failure would drive users away.";
        this.report("error", "no-core", [list4], `No entry of \`${list4}\` is core.`, fix);
      }
    };
    LIMIT_CODES = ["file.too-large", "file.too-deep", "yaml.aliases"];
  }
});

// validators/reading/yaml-legacy.ts
function indentContinuations(text5) {
  let [quote3, brackets, indent] = ["", 0, 0];
  let inBlockScalar = false;
  function scan5(line, from) {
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
  const lines = text5.split("\n").map((line) => {
    const own = line.search(/[^ ]/);
    if (own === -1 || inBlockScalar && own > indent) return line;
    if (quote3 || brackets > 0) {
      scan5(line, 0);
      return own > indent ? line : " ".repeat(Math.min(indent + 1, 100)) + line;
    }
    const [start3 = "", lead = "", opener = ""] = VALUE_START.exec(line) ?? [];
    [indent, brackets, inBlockScalar] = [lead.length, 0, opener === "|" || opener === ">"];
    if (opener && !inBlockScalar) scan5(line, start3.length - 1);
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
  const lineOf3 = (node) => lineAt(node.range?.[0] ?? 0);
  function refuse3(node, code, message, fix = "Write the values out in full.") {
    fault3 ??= error({ code, file: file2, line: lineOf3(node), message, fix });
  }
  function follow(alias, name3) {
    const target = anchors.get(name3);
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
    if (extent.depth > LIMITS.nesting) fault3 ??= tooDeep(file2, lineOf3(node));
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
function parseYaml(text5, file2, firstLine, types) {
  const asWritten = parseOnce(text5, file2, firstLine, types);
  const isBroken = asWritten.diagnostics[0]?.code === "yaml.syntax";
  const pasted = isBroken || typeof asWritten.value?.data === "string" ? text5.search(NO_BREAK_SPACE) : -1;
  if (pasted !== -1) {
    const [line, message] = [lineFinder(text5, firstLine)(pasted), "A no-break space stands where YAML needs a space."];
    return refused(error({ code: "yaml.syntax", file: file2, line, message, fix: "Replace each U+00A0 with a plain space." }));
  }
  if (!isBroken) return asWritten;
  const indented = indentContinuations(text5);
  const retried = indented === text5 ? asWritten : parseOnce(indented, file2, firstLine, types);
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
  const lineOf3 = (path) => lineAt(offsetOf(root, path));
  try {
    return validated({ file: file2, data: tree.toJS({ maxAliasCount: -1 }), lineOf: lineOf3, root, source }, []);
  } catch (cause) {
    return syntax(Math.max(0, source.indexOf("<<")), cause.message, "Give << a mapping.");
  }
}
function isFault({ name: name3, code, message }) {
  if (name3 === "YAMLWarning") return code === "TAG_RESOLVE_FAILED";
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
function hasFrontMatter(text5) {
  return text5.trimStart().startsWith("---");
}
function readFrontMatter(raw, file2) {
  const unreadable3 = checkSize(raw, file2);
  if (unreadable3) return refused(unreadable3);
  const text5 = normaliseText(raw);
  const { value: block5, diagnostics } = readBlock(text5, file2);
  if (!block5) return { value: void 0, diagnostics };
  const body = text5.slice(block5.end).replace(/^-+[ \t]*\n?/, "");
  const bodyLine = lineFinder(text5)(text5.length - body.length);
  return validated({ file: file2, data: block5.yaml.data ?? {}, lineOf: block5.yaml.lineOf, body, bodyLine }, diagnostics);
}
function readLoosely(text5, file2) {
  return readFrontMatter(text5, file2).value ?? { file: file2, data: {}, lineOf: () => 1, body: normaliseText(text5), bodyLine: 1 };
}
function readBlock(text5, file2) {
  if (!hasFrontMatter(text5)) {
    return refused(error({ code: "front-matter.missing", file: file2, message: "There is no front matter.", fix: FENCES }));
  }
  const lineAt = lineFinder(text5);
  const start3 = text5.indexOf("---") + 3;
  const restOfLine = (offset) => (text5.slice(offset).split("\n", 1)[0] ?? "").trim();
  const fenceFinding = (offset, code, message) => ({
    code: `front-matter.${code}`,
    file: file2,
    line: lineAt(offset),
    message,
    fix: FENCES
  });
  function readUpTo(end) {
    const { value: yaml, diagnostics } = parseOrRecall(text5.slice(start3, end), file2, lineAt(start3));
    if (!yaml) return { value: void 0, diagnostics };
    if (yaml.data !== null && !isMapping(yaml.data)) {
      const finding = fenceFinding(start3, "not-a-mapping", "The front matter is not a set of fields.");
      return refused(error({ ...finding, fix: "Write one `name: value` on each line." }));
    }
    const loose = restOfLine(start3) ? [start3] : [];
    if (text5[end - 1] !== "\n" || restOfLine(end + 3)) loose.push(end);
    const findings3 = loose.map((offset) => fenceFinding(offset, "fence", "This --- is not alone on its line."));
    return validated({ yaml, start: start3, end }, findings3.map(strict));
  }
  if (/^[a-z]+$/i.test(restOfLine(start3))) {
    return refused(error(fenceFinding(start3, "language", "Front matter is YAML, and its fence names no language.")));
  }
  const close = text5.indexOf("\n---", start3) + 1;
  const fenced = close ? readUpTo(close) : refused(error(fenceFinding(start3, "unclosed", "The front matter is never closed.")));
  if (fenced.value) return fenced;
  const anywhere = text5.indexOf("---", start3);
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
  const parse5 = () => parseYaml(source, file2, firstLine, LEGACY_TYPES);
  const javascript = () => {
    throw new Error("Front matter is never executed.");
  };
  const compact = source.replace(/\s{2,}/g, " ");
  const { data } = (0, import_gray_matter.default)(`---
${compact}
---`, { language: "yaml", engines: { yaml: parse5, javascript } });
  return "diagnostics" in data ? data : parse5();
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
function repairFrontMatter(text5, compute2) {
  const { value } = readFrontMatter(text5, "");
  if (!value) return text5;
  const differs = ([key, wanted]) => valueAt(value.data, [key]) !== wanted;
  return setFrontMatter(text5, Object.fromEntries(Object.entries(compute2(value.data)).filter(differs)));
}
function setKeys(text5, wanted) {
  const block5 = readBlock(text5, "").value;
  if (!block5) return text5;
  const { yaml, start: start3, end } = block5;
  const changes = wanted.filter(([key, value]) => !(0, import_node_util.isDeepStrictEqual)(valueAt(yaml.data, [key]), value));
  if (changes.length === 0) return text5;
  const expected = { ...yaml.data, ...Object.fromEntries(changes) };
  const withYaml = (source) => text5.slice(0, start3) + source + text5.slice(end);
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
  const entry2 = write({ [key]: value }).slice(0, -1).replaceAll("\n", `
${indent}`);
  const range = rangeOf(yaml, key);
  if (!range) return `${source}${source.endsWith("\n") ? "" : "\n"}${indent}${entry2}
`;
  return source.slice(0, range[0]) + entry2 + source.slice(source.slice(0, range[1]).trimEnd().length);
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
    const entries2 = check3.entries("models");
    const models = entries2.map((entry2) => readModel(check3, entry2));
    const { model_count, factory_count } = countModels(check3.at());
    check3.expectCount(["model_count"], model_count, "the number of models");
    check3.expectCount(["factory_count"], factory_count, "the number of independent models", "warning");
    check3.expectUnique([...entries2, ...check3.entries("skipped")], "name");
    checkOwnership(check3, entries2);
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
  const owners = independent2 === false ? nonEmptyList(owner) : z4.array(owner);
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
var z4, owner, skippedModel, schema, creation;
var init_audit = __esm({
  "validators/audit.ts"() {
    "use strict";
    init_audit_ownership();
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z4 = __toESM(require("./vendor/zod.cjs"), 1);
    owner = z4.object({ owner: text, via: text, why: text });
    skippedModel = z4.object({ name: text, reason: text });
    schema = z4.object({
      model_count: positiveCount,
      factory_count: count2,
      models: nonEmptyList(z4.object({ name: text }))
    });
    creation = z4.object({
      creation_file: z4.string(),
      creation_function: z4.string(),
      side_effects: z4.optional(z4.array(z4.unknown()))
    });
  }
});

// validators/config.ts
var config_exports = {};
__export(config_exports, {
  isAppUrl: () => isAppUrl,
  validateConfig: () => validateConfig
});
function isAppUrl(text5) {
  if (!/^https?:\/\/\S+$/i.test(text5) || !URL.canParse(text5)) return false;
  const { username, password } = new URL(text5);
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
var z5, isUrlPath, isInsideProject, text2, patterns, FIELDS, configSchema;
var init_config = __esm({
  "validators/config.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_json();
    init_schema2();
    z5 = __toESM(require("./vendor/zod.cjs"), 1);
    isUrlPath = (text5) => /^\/(?![/\\])\S*$/.test(text5);
    isInsideProject = (text5) => text5 !== "" && !/^([/\\~]|[a-z]:)|\0/i.test(text5) && !text5.split(/[/\\]/).includes("..");
    text2 = (test, error2) => z5.pipe(
      z5.string({ error: error2 }),
      z5.transform((value) => value.trim())
    ).check(z5.refine(test, { error: error2 }));
    patterns = z5.optional(z5.array(text2((value) => value !== "", 'a pattern as in .gitignore, such as "legacy/"')));
    FIELDS = {
      start: z5.optional(text2((value) => value !== "" && !value.includes("\0"), 'a command such as "npm run dev"')),
      baseUrl: z5.optional(text2(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
      endpoint: z5.optional(
        text2((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL')
      ),
      envFiles: z5.optional(z5.array(text2(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
      privatePage: z5.optional(text2(isUrlPath, 'a path such as "/settings"')),
      apps: z5.optional(z5.array(text2(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
      include: patterns,
      exclude: patterns
    };
    configSchema = z5.object(FIELDS);
  }
});

// validators/reading/edit-json.ts
function setJsonFields(original, data, values) {
  const changed = Object.entries(values).filter(([key, value]) => !(0, import_node_util2.isDeepStrictEqual)(valueAt(data, [key]), value));
  if (changed.length === 0) return original;
  const edited = changed.reduce((text5, [key, value]) => setKey(text5, key, value), normaliseText(original));
  return restoreForm(edited, original);
}
function setKey(text5, key, value) {
  const { children: children2, end } = outlineJson(text5);
  const entry2 = `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  const existing = children2?.get(key);
  if (existing) return text5.slice(0, existing.offset) + entry2 + text5.slice(existing.end);
  const members = text5.slice(0, end - 1).trimEnd();
  const gap = /\{(\s*)/.exec(text5)?.[1] ?? "";
  return `${members},${gap}${entry2}${text5.slice(members.length)}`;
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
    const entries2 = check3.entries("features");
    check3.expectCore("features");
    check3.expectUnique(entries2, "name");
    check3.expectCount(["total_features"], lengthOf(check3.at("features")), "the number of features");
    const extras = entries2.map(({ path }) => ({
      flow: check3.extra(text, [...path, "flow"]),
      file: check3.extra(text, [...path, "file"]),
      routes: check3.extra(z6.array(text), [...path, "routes"])
    }));
    const skipped = check3.extraList(skippedRoute, ["skipped"]);
    if (!parsed) return void 0;
    return { ...parsed, features: parsed.features.map((entry2, index) => ({ ...entry2, ...extras[index] })), skipped };
  });
}
function repairFeatures(source) {
  const data = readJson(source, "").value?.data;
  const features2 = valueAt(data, ["features"]);
  if (!Array.isArray(features2)) return source;
  const countOf = (type) => features2.filter((entry2) => valueAt(entry2, ["type"]) === type).length;
  return setJsonFields(source, data, {
    total_features: features2.length,
    total_routes: countOf("page"),
    total_api_routes: countOf("api")
  });
}
var z6, feature, skippedRoute, schema2;
var init_features = __esm({
  "validators/features.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_edit_json();
    init_fields();
    init_json();
    z6 = __toESM(require("./vendor/zod.cjs"), 1);
    feature = z6.object({
      name: text,
      type: z6.enum(["page", "api", "flow", "component", "modal", "settings"]),
      path: text,
      core: flag
    });
    skippedRoute = z6.object({ path: text, reason: text });
    schema2 = z6.object({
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
    const core_flows = parsed.core_flows.map((entry2, index) => ({ ...entry2, admin: admin[index] ?? false }));
    return { ...parsed, core_flows, stores_data, body, bodyLine };
  });
}
function repairKnowledge(source, { skillCount }) {
  return repairFrontMatter(source, (data) => ({
    feature_count: lengthOf(valueAt(data, ["core_flows"])),
    skill_count: Math.max(1, skillCount)
  }));
}
var z7, MOST_CORE_FLOWS, flow, schema3;
var init_knowledge = __esm({
  "validators/knowledge.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z7 = __toESM(require("./vendor/zod.cjs"), 1);
    MOST_CORE_FLOWS = 4;
    flow = z7.object({ feature: label, description: label, core: flag });
    schema3 = z7.object({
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
var z8, schema4, TEMPLATE;
var init_plan = __esm({
  "validators/plan.ts"() {
    "use strict";
    init_diagnostic();
    init_fields();
    init_front_matter();
    init_schema2();
    z8 = __toESM(require("./vendor/zod.cjs"), 1);
    schema4 = z8.object({
      handler: text,
      files: z8.array(text),
      packages: z8._default(z8.array(text), () => []),
      login: text
    });
    TEMPLATE = "Begin the plan with front matter that has handler, files, packages and login.";
  }
});

// validators/scenario-data/report.ts
function below(place, ...path) {
  return (...rest2) => place(...path, ...rest2);
}
function quoted(text5) {
  return JSON.stringify(text5.length > 60 ? `${text5.slice(0, 60)}\u2026` : text5);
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
function isGenerator(name3) {
  return GENERATORS.includes(name3);
}
function tokenNames(text5) {
  return text5.includes("{{") ? Array.from(text5.matchAll(TOKEN), ([, name3 = ""]) => name3) : [];
}
function replaceTokens(text5, lookUp3) {
  return text5.replace(TOKEN, (_token, name3) => String(lookUp3(name3)));
}
function applyFormat(format2, testRunId) {
  return format2.split(`{${RUN_ID}}`).join(testRunId);
}
function variableFault(name3, variable4) {
  if (variable4.strategy === "faker" && !isGenerator(variable4.generator)) {
    const message2 = `The variable "${name3}" names the generator "${variable4.generator}", which does not exist.`;
    return { rule: "bad-generator", message: message2, fix: `Use one of ${GENERATORS.join(", ")}.` };
  }
  if (variable4.strategy !== "derived") return void 0;
  const unknown8 = variable4.format.match(PLACEHOLDER)?.find((placeholder) => placeholder !== `{${RUN_ID}}`);
  if (unknown8 === void 0) return void 0;
  const message = `The format of the variable "${name3}" holds ${unknown8}, which nothing fills in.`;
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
function checkReferences(rows, isWhole, report3) {
  const once3 = ({ entry: entry2 }, field7, rule, message, fix) => {
    if (report3.isNew(rule, entry2.id, field7)) report3.add(rule, entry2.place(field7), message, fix);
  };
  const byAlias = indexAliases(rows, once3);
  const links = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const found = [];
    links.set(row, found);
    for (const [field7, value] of Object.entries(row.fields)) {
      for (const { _ref: alias } of refsIn(value)) {
        const target = byAlias.get(alias);
        if (target === row) {
          const message = `The record ${quoted(alias)} refers to itself, but has no id until it is created.`;
          once3(row, field7, "self-ref", message, "Refer to another record, or let the factory set this field.");
        } else if (target) found.push({ field: field7, target });
        else if (typeof alias === "string" && isWhole) {
          const message = `No record of this scenario has the alias ${quoted(alias)}.`;
          once3(row, field7, "unknown-ref", message, "Correct the name, or give a record this _alias.");
        } else if (typeof alias !== "string" && alias !== void 0) {
          once3(row, field7, "bad-directive", "_ref needs an alias, as text.", "Write {_ref: shop}.");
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
    if (tokenNames(alias).some((name3) => name3 !== RUN_ID)) {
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
        const shown2 = trail.slice(depth, depth + 5).map(({ fields }) => fields._alias);
        const circle = [...shown2, ...trail.length > depth + 5 ? ["\u2026"] : [], shown2[0]].join(" -> ");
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
  const declared3 = Array.from(draft.declarations, ([name3, { variable: variable4 }]) => [name3, variable4]);
  return {
    name: draft.name,
    description: draft.description ?? "",
    create: Object.fromEntries(Array.from(byModel, ([model, list4]) => [model, list4.map(({ fields }) => fields)])),
    variables: Object.fromEntries([[RUN_ID, { ...PORTABLE_RUN_ID }], ...declared3]),
    lineOf(model, recordIndex, field7) {
      const list4 = byModel.get(model);
      const entry2 = recordIndex === void 0 ? void 0 : list4?.[recordIndex]?.entry;
      if (entry2) return field7 === void 0 ? entry2.place() : entry2.place(field7);
      return list4?.[0]?.entry.modelPlace() ?? draft.place("scenario");
    }
  };
}
function aliasEveryRow(rows) {
  const taken = new Set(rows.map(({ fields }) => fields._alias));
  const counts = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const stem3 = row.entry.model.replace(/\W/g, "_");
    let count4 = counts.get(stem3) ?? 0;
    if (row.fields._alias !== void 0) continue;
    do
      count4++;
    while (taken.has(`${stem3}-${count4}`));
    counts.set(stem3, count4);
    row.fields = { _alias: `${stem3}-${count4}`, ...row.fields };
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
    const text5 = lines.slice(start3, at).map((line) => `${line.replace(margin, "")}
`);
    fences.push({ text: text5.join(""), firstLine: start3 + 1, isClosed: at < lines.length });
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
function checkSilentLosses({ root, source }, firstLine, report3) {
  const lineAt = lineFinder(source, firstLine);
  const lineOf3 = (node) => lineAt(node.range?.[0] ?? 0);
  let hasLostKeys = false;
  (0, import_yaml5.visit)(root, {
    Map(_key, { items }) {
      const seen = /* @__PURE__ */ new Set();
      for (const { key } of items) {
        if (!(0, import_yaml5.isScalar)(key) || typeof key.value === "symbol") continue;
        const name3 = String(key.value);
        if (seen.has(name3)) {
          hasLostKeys = true;
          const fix = name3 === "scenario" ? "Give each scenario its own fenced block." : "Join the two, or remove one.";
          report3.add(
            "duplicate-key",
            lineOf3(key),
            `${quoted(name3)} stands twice here, and the first would be lost.`,
            fix
          );
        }
        seen.add(name3);
      }
    },
    Scalar(key, node) {
      if (key === "key" || node.type !== "PLAIN") return;
      const [start3 = 0, end = 0] = node.range ?? [];
      const written = source.slice(start3, end);
      if (typeof node.value === "number" && /^(?:\+\d+|0[\dx]\w*)$/.test(written)) {
        const message = `YAML reads ${written} as the number ${node.value}.`;
        report3.add(
          "bad-number",
          lineOf3(node),
          message,
          `Write "${written}" for text, or ${node.value} for the number.`
        );
      }
      const cut = /^ ?#[^\s#]+/.exec(source.slice(end, end + 40))?.[0];
      if (cut && (node.value === null || typeof node.value === "string")) {
        const message = `YAML takes ${quoted(cut.trim())} for the start of a comment, and leaves it out of the value.`;
        report3.add(
          "cut-by-comment",
          lineOf3(node),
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
function readBlocks(body, report3) {
  return yamlFences(body).flatMap((fence) => {
    if (!fence.text.includes("scenario")) return [];
    const { value: document, diagnostics } = parseYaml(fence.text, "", fence.firstLine);
    if (!document) return unreadable(fence, diagnostics, report3);
    const { data } = document;
    if (!isMapping(data) || !Object.hasOwn(data, "scenario")) return [];
    const place = (...path) => document.lineOf(path);
    if (!fence.isClosed) reportUnclosed(fence, report3);
    const hasLostKeys = checkSilentLosses(document, fence.firstLine, report3);
    if (hasLostKeys) return [{ name: void 0, data: void 0, place }, ...unreadBlocks(fence)];
    if (isText(data.scenario) && !data.scenario.includes("---")) return [{ name: data.scenario, data, place }];
    report3.add(
      "bad-block",
      place("scenario"),
      '"scenario" must be a name, without "---".',
      'Write, for example, "scenario: standard".'
    );
    return [{ name: void 0, data: void 0, place }];
  });
}
function unreadable(fence, diagnostics, report3) {
  const blocks = unreadBlocks(fence);
  if (blocks.length === 0) return [];
  if (!fence.isClosed) reportUnclosed(fence, report3);
  const unquoted = unquotedBraces(fence.text);
  for (const { index, braces } of unquoted) report3.add(...unquotedFinding(braces, fence.firstLine + index));
  for (const { line, message, fix } of diagnostics) {
    const at = line - fence.firstLine;
    if (/^ *```/.test(fence.text.split("\n")[at] ?? "")) reportUnclosed(fence, report3);
    else if (!unquoted.some(({ index }) => index === at)) report3.add("yaml", line, message, fix);
  }
  return blocks;
}
function unreadBlocks({ text: text5, firstLine }) {
  const margin = /^( *)[^\s#]/m.exec(text5)?.[1] ?? "";
  const keys = `
${text5}`.replaceAll(`
${margin}`, "\n").matchAll(SCENARIO_KEY);
  return Array.from(keys, ([, name3]) => ({ name: name3, data: void 0, place: () => firstLine }));
}
function reportUnclosed({ firstLine }, report3) {
  if (!report3.isNew("unclosed", firstLine)) return;
  report3.add("unclosed-block", firstLine - 1, "This block is never closed.", "End it with the fence that opens it.");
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
function readDeclaration(name3, written, place, report3) {
  const definition4 = typeof written === "string" ? { strategy: "derived", format: written } : written;
  const reason = isMapping(definition4) && typeof definition4.reason === "string" ? definition4.reason.trim() : "";
  const variable4 = isMapping(definition4) ? dashboardForm(definition4) : void 0;
  const fault3 = variable4 ? variableFault(name3, variable4) ?? authorFault(name3, variable4) : { rule: "bad-variable", message: `The definition of ${quoted(name3)} has none of the known forms.`, fix: FORMS };
  if (fault3) report3.add(fault3.rule, place(), fault3.message, fault3.fix);
  return { variable: fault3 ? void 0 : variable4, reason: reason || void 0, place };
}
function dashboardForm(definition4) {
  const { strategy, value, format: format2, generator, source = RUN_ID, reason = "" } = definition4;
  const allowed = ["strategy", "reason", ...KEYS.get(strategy) ?? []];
  if (typeof reason !== "string" || Object.keys(definition4).some((key) => !allowed.includes(key))) return void 0;
  if (strategy === "literal" && (value === null || ["string", "number", "boolean"].includes(typeof value))) {
    return { strategy, value };
  }
  if (strategy === "derived" && source === RUN_ID && typeof format2 === "string") return { strategy, source, format: format2 };
  if (strategy === "faker" && typeof generator === "string") return { strategy, generator };
  return void 0;
}
function authorFault(name3, variable4) {
  if (!/^\w+$/.test(name3)) {
    const message2 = `No token can name the variable ${quoted(name3)}.`;
    return { rule: "bad-variable", message: message2, fix: 'Use only letters, digits and "_" in its name, without braces.' };
  }
  if (name3 === RUN_ID && JSON.stringify(variable4) !== JSON.stringify(PORTABLE_RUN_ID)) {
    return { rule: "bad-variable", message: `{{${RUN_ID}}} is always the run id.`, fix: "Give this one another name." };
  }
  if (variable4.strategy === "literal") return scalarFault(variable4.value);
  if (variable4.strategy !== "derived") return void 0;
  if (variable4.format.includes(`{{${RUN_ID}}}`)) {
    const message2 = `The format of "${name3}" has double braces, which would leave the run id wrapped in braces.`;
    return { rule: "bad-format", message: message2, fix: `Write {${RUN_ID}}, with single braces.` };
  }
  if (variable4.format.includes(`{${RUN_ID}}`)) return void 0;
  const message = `The format of "${name3}" has no {${RUN_ID}}, so it is the same in every run.`;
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
function draftScenarios(blocks, report3) {
  const drafts = /* @__PURE__ */ new Map();
  for (const { name: name3, data, place } of blocks) {
    if (name3 === void 0) continue;
    const blank = { name: name3, description: void 0, declarations: /* @__PURE__ */ new Map(), entries: [], place, isWhole: true };
    const draft = drafts.get(name3) ?? blank;
    drafts.set(name3, draft);
    if (data) addBlock(draft, data, place, report3);
    else draft.isWhole = false;
  }
  return [...drafts.values()];
}
function addBlock(draft, data, place, report3) {
  const skip = (line, message, fix) => {
    report3.add("bad-block", line, message, fix);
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
  for (const [name3, written] of section3("variables", 'Write one "name: definition" on each line.')) {
    declare(draft, name3, readDeclaration(name3, written, below(place, "variables", name3), report3), report3);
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
function declare({ declarations }, name3, declaration2, report3) {
  const earlier = declarations.get(name3);
  if (!earlier) declarations.set(name3, declaration2);
  else if (earlier.variable && declaration2.variable) {
    if (JSON.stringify(earlier.variable) === JSON.stringify(declaration2.variable)) return;
    const message = `An earlier block of this scenario defines "${name3}" differently.`;
    report3.add("duplicate-variable", declaration2.place(), message, "Remove one definition, or rename it.");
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
  const name3 = keys.find((key) => DIRECTIVES.has(key));
  if (!name3)
    return keys.length === 1 && looksLikeDirective(first2) ? unknownDirective(first2, place, context) : void 0;
  if (keys.length > 1) {
    return refuse(
      context,
      "bad-directive",
      place(),
      `${name3} must stand alone in its mapping.`,
      "Remove the other keys."
    );
  }
  if (name3 !== "_ref" && context.repeat === void 0) {
    const message = `${name3} works only in a repeated record.`;
    return refuse(context, "bad-directive", place(), message, "Add _repeat to the record, or write the value itself.");
  }
  return DIRECTIVES.get(name3)?.(mapping2[name3], below(place, name3), context);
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
function refuse({ report: report3 }, ...finding) {
  report3.add(...finding);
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
function isWithinLimits(drafts, report3) {
  const entries2 = drafts.flatMap(({ entries: entries3 }) => entries3);
  const measures = {
    records: ({ repeat = 1 }) => repeat,
    characters: ({ record: record9, repeat = 1 }) => sizeOfCopy(record9) * repeat
  };
  for (const unit of ["records", "characters"]) {
    const sizes = entries2.map(measures[unit]);
    const total = sizes.reduce((sum3, size) => sum3 + size, 0);
    if (total <= DATA_LIMITS[unit]) continue;
    const largest = entries2[sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)))];
    const message = `The scenarios come to ${total} ${unit} in all, and the limit is ${DATA_LIMITS[unit]}.`;
    report3.add("too-large", largest.place("_repeat"), message, "Seed less: one record past the page size is enough.");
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
function expand(entries2, report3) {
  return entries2.flatMap((entry2) => {
    const template2 = recordTemplate(entry2.record, entry2.place, { repeat: entry2.repeat, report: report3 });
    return Array.from({ length: entry2.repeat ?? 1 }, (_, index) => ({ entry: entry2, fields: template2(index + 1) }));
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
function checkUsage({ declarations, entries: entries2, isWhole }, rows, report3) {
  const samples = /* @__PURE__ */ new Map();
  for (const [name3, { variable: variable4, place }] of declarations) {
    if (!variable4 || variable4.strategy === "faker") continue;
    const sample = variable4.strategy === "literal" ? String(variable4.value) : applyFormat(variable4.format, "x");
    const leftover = LEFTOVER.exec(sample)?.[0];
    if (!leftover) samples.set(name3, sample);
    else {
      const message = `The value of "${name3}" holds ${quoted(leftover)}, which nothing fills in.`;
      report3.add("leftover-token", place(), message, "Remove the double braces: one variable cannot use another.");
    }
  }
  const usage = /* @__PURE__ */ new Map();
  for (const { entry: entry2, fields } of rows) {
    mapStrings(fields, (text5, path) => {
      if (!text5.includes("{{")) return;
      const [field7 = ""] = path;
      for (const name3 of tokenNames(text5)) {
        const holders = usage.get(name3) ?? /* @__PURE__ */ new Set();
        usage.set(name3, holders);
        if (field7 !== "_alias" && path.at(-1) !== "_ref") holders.add(`${entry2.model}.${field7}`);
        if (name3 === RUN_ID || declarations.has(name3) || !isWhole || !report3.isNew("token", entry2.id, name3)) continue;
        reportUndeclared(name3, entry2.place(...path), report3);
      }
      const leftover = LEFTOVER.exec(replaceTokens(text5, (name3) => samples.get(name3) ?? "x"))?.[0];
      if (!leftover || !report3.isNew("leftover", entry2.id, field7)) return;
      const message = `${quoted(leftover)} is not a token, and double braces cannot be seeded as text.`;
      report3.add("leftover-token", entry2.place(...path), message, leftoverFix(leftover));
    });
  }
  const unused = [...declarations].filter(([name3, { variable: variable4 }]) => variable4 && name3 !== RUN_ID && !usage.has(name3));
  if (!isWhole || unused.length === 0) return usage;
  const written = report3.diagnostics.length > 0 ? JSON.stringify(entries2.map(({ record: record9 }) => record9)) : "";
  const attempted = new Set(tokenNames(written.replaceAll(" ", "")));
  for (const [name3, { place }] of unused.filter(([name4]) => !attempted.has(name4))) {
    report3.add("unused-variable", place(), `No record uses {{${name3}}}.`, "Use the variable, or remove it.");
  }
  return usage;
}
function reportUndeclared(name3, line, report3) {
  if (name3 === SHORT_RUN_ID) {
    const message = `{{${SHORT_RUN_ID}}} is not portable: older dashboards refuse it, and no definition can stand in for it.`;
    report3.add("not-portable", line, message, `Use {{${RUN_ID}}}.`);
    return;
  }
  const fix = /^(?:n+|index)$/.test(name3) ? "Write {n}, with single braces, in a record that has _repeat." : 'Define it under "variables" in a block of this scenario.';
  report3.add("undeclared-variable", line, `The token {{${name3}}} has no definition.`, fix);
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
  const report3 = new Report();
  const blocks = readBlocks(body, report3);
  const drafts = draftScenarios(blocks, report3);
  const names = drafts.map(({ name: name3 }) => name3);
  if (blocks.length === 0) {
    const fix = `Write ${REQUIRED_SCENARIOS.join(", ")} as fenced yaml blocks, each with scenario, description and create.`;
    report3.add("no-blocks", 1, 'No yaml block has a top-level "scenario" key, so there is no data to seed.', fix);
  } else if (blocks.every(({ name: name3 }) => name3 !== void 0)) {
    for (const name3 of REQUIRED_SCENARIOS.filter((required2) => !names.includes(required2))) {
      const fix = `Add a yaml block with "scenario: ${name3}".`;
      report3.add("missing-scenario", blocks[0]?.place() ?? 1, `The scenario "${name3}" has no block.`, fix);
    }
  }
  const finishers = isWithinLimits(drafts, report3) ? drafts.map((draft) => check(draft, report3)) : [];
  const diagnostics = report3.diagnostics.sort((a, b) => a.line - b.line);
  const scenarios2 = diagnostics.length === 0 ? finishers.map((finish2) => finish2()) : [];
  return { hasBlocks: blocks.length > 0, names, scenarios: scenarios2, diagnostics };
}
function check(draft, report3) {
  const { name: name3, description, entries: entries2, declarations, isWhole, place } = draft;
  if (isWhole && description === void 0) {
    const message = `The scenario ${quoted(name3)} has no description.`;
    report3.add("no-description", place("description"), message, 'Add "description:" with one sentence of text.');
  }
  if (isWhole && entries2.length === 0) {
    const fix = 'Under "create", list at least the user who logs in.';
    report3.add("empty-scenario", place("create"), `The scenario ${quoted(name3)} creates nothing.`, fix);
  }
  const rows = expand(entries2, report3);
  checkReferences(rows, isWhole, report3);
  const usage = checkUsage(draft, rows, report3);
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
  for (const section3 of REQUIRED_SECTIONS.filter((required2) => sections?.includes(required2) === false)) {
    refuse3("missing-section", ["planning_sections"], `\`planning_sections\` lacks ${section3}.`, "Add it to the list.");
  }
  const names = listedNames(data);
  if (!names) return diagnostics;
  const count4 = asInteger(valueAt(data, ["scenario_count"]));
  if (count4 !== void 0 && count4 !== names.length) {
    const message = `\`scenario_count\` is ${count4}, but ${names.length} scenarios are listed.`;
    refuse3("wrong-count", ["scenario_count"], message, `Make it ${names.length}.`);
  }
  for (const name3 of REQUIRED_SCENARIOS.filter((required2) => !names.includes(required2))) {
    refuse3("missing-scenario", ["scenarios"], `The scenario "${name3}" is not listed.`, "Add it to `scenarios`.");
  }
  listAt(data, "variable_fields")?.forEach((field7, index) => {
    listAt(field7, "scenarios")?.forEach((name3, position) => {
      if (names.includes(asText(name3))) return;
      const message = `A variable is meant for the scenario "${asText(name3)}", which is not listed.`;
      refuse3("unknown-scenario", ["variable_fields", index, "scenarios", position], message, "Correct the name.");
    });
  });
  return diagnostics;
}
var z9, REQUIRED_SECTIONS, token, schema5;
var init_front_matter2 = __esm({
  "validators/scenario-data/front-matter.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_fields();
    init_schema2();
    z9 = __toESM(require("./vendor/zod.cjs"), 1);
    init_recipe();
    REQUIRED_SECTIONS = ["schema_summary", "relationship_map", "variable_data_strategy"];
    token = matching(
      'text such as "{{name}}", in quotes',
      (value) => typeof value === "string" && value.length >= 5 && value.startsWith("{{") && value.endsWith("}}")
    );
    schema5 = z9.object({
      scenario_count: integer(REQUIRED_SCENARIOS.length),
      scenarios: z9.array(z9.object({ name: present, description: present, entity_types: present, total_entities: present })),
      entity_types: nonEmptyList(z9.object({ name: present })),
      variable_fields: z9.array(
        z9.object({ token, entity: text, scenarios: nonEmptyList(z9.unknown()), reason: text, test_reference: text })
      ),
      planning_sections: z9.array(z9.unknown())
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
    scenarios: scenarios2.map(({ recipe: { name: name3, description, create } }) => ({
      ...oldScenario.get(name3),
      name: name3,
      description,
      entity_types: Object.keys(create).length,
      total_entities: Object.values(create).flat().length
    })),
    entity_types: Array.from(models, (name3) => ({ ...oldModel.get(name3), name: name3 })),
    variable_fields: variableFields(scenarios2, entriesOf(old, "variable_fields", "token")),
    planning_sections: [...sections, ...REQUIRED_SECTIONS.filter((section3) => !sections.includes(section3))]
  };
  return mapStrings(summary2, (text5) => text5.replace(/-{3,}/g, "\u2014"));
}
function variableFields(scenarios2, oldFields) {
  const names = new Set(scenarios2.flatMap(({ usage }) => [...usage.keys()]));
  return [...names].flatMap((name3) => {
    const users = scenarios2.filter(({ usage }) => usage.get(name3)?.size);
    const strategy = users[0]?.recipe.variables[name3]?.strategy;
    if (!strategy) return [];
    const token2 = `{{${name3}}}`;
    const old = oldFields.get(token2) ?? {};
    const ownReason = Object.values(DEFAULT_REASONS).includes(old.reason) ? void 0 : old.reason;
    return {
      ...old,
      token: token2,
      entity: [...new Set(users.flatMap(({ usage }) => [...usage.get(name3) ?? []]))].join(", "),
      scenarios: users.map(({ recipe: recipe2 }) => recipe2.name),
      reason: [...users.map(({ reasons }) => reasons.get(name3)), ownReason].find(isText) ?? DEFAULT_REASONS[strategy],
      test_reference: isText(old.test_reference) ? old.test_reference : `(${token2} variable)`
    };
  });
}
function entriesOf(data, list4, key) {
  return new Map(
    listAt(data, list4)?.filter(isMapping).map((entry2) => [valueAt(entry2, [key]), entry2])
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
function validateScenarios(text5, file2) {
  const unreadable3 = checkSize(text5, file2);
  if (unreadable3) return refused(unreadable3);
  const { value: markdown, diagnostics } = readFrontMatter(text5, file2);
  const { findings: findings3, ...data } = readData(text5, file2, markdown);
  if (markdown) diagnostics.push(...checkFrontMatter(markdown));
  if (!markdown || hasErrors(diagnostics)) {
    if (findings3.length > 0 && (data.hasBlocks || !hasFrontMatter(text5))) return refused(...findings3.map(error));
    return refused(...data.hasBlocks ? diagnostics.map(withRepairHint) : diagnostics, ...findings3);
  }
  const listed = listedNames(markdown.data) ?? [];
  const withoutData = findings3.length > 0 ? [] : listed.filter((name3) => !data.names.includes(name3));
  for (const name3 of withoutData) {
    const line = markdown.lineOf(["scenarios", listed.indexOf(name3)]);
    const message = `The scenario "${name3}" is listed, but no block holds its data.`;
    findings3.push(
      strict({ code: "scenarios.no-data", file: file2, line, message, fix: "Add its block, or take it off the list." })
    );
  }
  const names = [.../* @__PURE__ */ new Set([...listed, ...data.names])];
  const recipes = findings3.length > 0 ? [] : data.recipes;
  const check3 = new Checker(markdown, "scenarios");
  const skipped = check3.extraList(skippedEntry, ["skipped"]);
  const value = { ...data, names, recipes, skipped, lineOf: markdown.lineOf };
  return validated(value, [...diagnostics, ...findings3, ...check3.diagnostics]);
}
function repairScenarios(text5) {
  if (checkSize(text5, "")) return text5;
  const markdown = readFrontMatter(text5, "").value;
  if (!markdown && hasFrontMatter(text5)) return text5;
  const body = markdown?.body ?? normaliseText(text5);
  const compilation = compileBody(body);
  handedOver = { body, compilation };
  const old = markdown?.data;
  if (compilation.hasBlocks && compilation.diagnostics.length > 0) return text5;
  const wanted = compilation.hasBlocks ? summarise(compilation.scenarios, old) : { scenario_count: listedNames(old)?.length };
  const changed = Object.entries(wanted).filter(([key, value]) => !(0, import_node_util3.isDeepStrictEqual)(valueAt(old, [key]), value));
  return setFrontMatter(text5, Object.fromEntries(changed));
}
function readScenarioData(text5, file2) {
  const unreadable3 = checkSize(text5, file2);
  if (unreadable3) return refused(unreadable3);
  const { findings: findings3, ...data } = readData(text5, file2, readFrontMatter(text5, file2).value);
  return validated(data, findings3);
}
function readData(text5, file2, markdown) {
  const body = markdown?.body ?? normaliseText(text5);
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
var import_node_util3, z10, skippedEntry, handedOver;
var init_scenarios = __esm({
  "validators/scenarios.ts"() {
    "use strict";
    import_node_util3 = require("node:util");
    init_diagnostic();
    init_checker();
    init_decode();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    init_limits();
    init_compile();
    init_front_matter2();
    init_summary();
    z10 = __toESM(require("./vendor/zod.cjs"), 1);
    skippedEntry = z10.object({ name: text, reason: text });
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
  return targets.flatMap(({ kind, name: name3 }) => {
    if (!WAYS[kind] && (name3 || !CONTROLS.includes(kind))) return [];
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
function wordsOf(text5) {
  const unquoted = text5.toLowerCase().replace(/["“][^"”]{0,200}["”]/g, " ");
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
  const resolve15 = (_escape, mark, hex) => mark ?? String.fromCodePoint(Number.parseInt(hex, 16));
  return splitTokens(written).map((part) => typeof part === "string" ? part.replace(ESCAPE, resolve15) : part);
}
function showText(text5) {
  return text5.map((part) => typeof part === "string" ? part : `{{${part.token}}}`).join("");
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
      const text5 = found[0].replace(word.lastIndex === source.length ? /\.$/ : /,$/, "");
      if (text5) tokens.push({ quoted: false, text: text5 });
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
      word(wanted, fits2) {
        const text5 = this.next?.text;
        if (text5 === void 0 || !fits2.test(text5)) return this.fail(wanted);
        this.at++;
        return text5;
      }
      text() {
        return this.next?.quoted ? readQuoted(this.word("", /^/)) : this.fail("a text in quotes");
      }
      /** A text to look for. A blank one would match anything. */
      words() {
        const text5 = this.text();
        if (showText(text5).trim() !== "") return text5;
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
  const name3 = cursor.next?.quoted ? cursor.words() : void 0;
  if (name3 && cursor.take("text")) return { kind: "text", name: name3 };
  const wanted = name3 ? "a kind such as button, link or field" : "a name in quotes or a kind such as button";
  return { kind: cursor.lookUp(KINDS) ?? cursor.fail(wanted), ...name3 && { name: name3 } };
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
  const isFixed2 = file2.every((part) => typeof part === "string");
  if (isFixed2 && !new RegExp("^([/~]|[a-z]:)|\\\\|\\p{Cc}|(^|\\/)\\.\\.(\\/|$)", "iu").test(showText(file2))) return;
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
      return index > 0 && !parts2.some((other2) => /^shift$/i.test(other2)) ? key.toLowerCase() : key;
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
        const text5 = cursor.text();
        cursor.need("into", "in");
        return { verb: "type", text: text5, target: readTarget(cursor) };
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
  const lines = body.split(/\r?\n/).map((text5) => text5.trim());
  const hasStepsLabel = lines.some((text5) => /steps/i.test(LABEL.exec(text5)?.[1] ?? ""));
  const standsAlone = (text5) => LEADING_VERB.test(text5) && (/^\S+:/.test(text5) || isStep2(text5));
  let section3 = "opening";
  let stepsLevel = 0;
  let open;
  for (const [index, whole] of lines.entries()) {
    const [label2 = "", name3] = LABEL.exec(whole) ?? [];
    const level = HEADING.exec(whole)?.[1]?.length;
    if (name3) {
      section3 = STEP_LABELS.test(name3) ? "steps" : /^setup/i.test(name3) ? "setup" : "prose";
      stepsLevel = level ?? 2;
    } else if (level && section3 !== "opening" && (section3 !== "steps" || level <= stepsLevel)) section3 = "prose";
    const rest2 = level && !name3 ? "" : whole.slice(label2.length).trim();
    const isBreak = rest2 === "" || RULE.test(rest2);
    if (name3 || isBreak) open = void 0;
    if (isBreak) continue;
    const marker = ITEM.exec(rest2)?.[0] ?? "";
    const entry2 = { text: rest2.slice(marker.length), line: bodyLine + index };
    const isNumbered = /^\d/.test(marker);
    if (!hasStepsLabel && found.steps.length === 0 && isNumbered) [section3, stepsLevel] = ["steps", 2];
    if (section3 !== "steps") {
      const isStray = standsAlone(entry2.text) || isNumbered && LEADING_VERB.test(entry2.text);
      if (isStray) found.strays.push(entry2);
      else if (section3 !== "prose") found.setup.push(entry2);
    } else if (open && !marker && !standsAlone(rest2)) open.text += ` ${rest2}`;
    else {
      open = entry2;
      found.steps.push(entry2);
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
function readStart({ text: text5, line }) {
  const sentence = text5.replace(/\s+/g, " ");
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
  const readAll = (lines, subject, read4) => lines.flatMap((entry2) => {
    const result = attempt2(() => read4(entry2));
    if (!(result instanceof Unreadable)) return result ?? [];
    const fix = result.fix ?? `The nearest form is \`${nearestForm(entry2.text)}\`.`;
    refuse3(`unreadable-${subject}`, entry2.line, `The ${subject} cannot be read: ${result.message}.`, fix);
    return [];
  });
  const found = outline(body, bodyLine, (text5) => !(attempt2(() => stepAt({ text: text5, line: 1 })) instanceof Unreadable));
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
  const all4 = [...diagnostics, ...steps.flatMap((step) => unnamedTargets(step, file2))];
  return { ...script && { script }, diagnostics: all4.sort((a, b) => a.line - b.line) };
}
function stepAt({ text: text5, line }) {
  if (text5.length <= MAX_STEP_LENGTH) return { ...readStep(text5), line, source: text5 };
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
  const present2 = USUAL_ENV_FILES.filter((file2) => (0, import_node_fs5.statSync)((0, import_node_path4.join)(root, file2), { throwIfNoEntry: false })?.isFile());
  return present2.length > 0 ? present2 : [exists(root, ".env") ? ".env.local" : ".env"];
}
function legacyEndpoint(root) {
  if (!exists(root, PATHS.sdkEndpoint)) return void 0;
  const { value, diagnostics } = readText(root, PATHS.sdkEndpoint);
  if (value === void 0) throw new CannotRun(diagnostics);
  return checkedUrl(value, "The content", PATHS.sdkEndpoint);
}
function checkedUrl(given, name3, file2 = "") {
  const url = given?.trim() || void 0;
  if (url === void 0 || isAppUrl(url)) return url;
  throw new CannotRun({
    code: "app.invalid-url",
    file: file2,
    message: `${name3} is not an http or https URL without a user or password.`,
    fix: "Write the whole address, beginning as in http://localhost:3000."
  });
}
var import_node_fs5, import_node_path4, USUAL_ENDPOINT, USUAL_ENV_FILES;
var init_settings = __esm({
  "src/app/settings.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path4 = require("node:path");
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
  const name3 = parts2.at(-1) ?? "";
  if (named4 || !name3.endsWith(".md")) return named4;
  if (parts2[0] === "skills") return parts2.length === 2 ? "skill" : void 0;
  if (parts2[0] !== "qa-tests" || name3 === "readme.md" || parts2.includes("_invalid")) return void 0;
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

// src/pipeline/progress.ts
function isApproved(stage, record9) {
  const needsNone = stage.id === "tests" && !record9.suspectedBugs?.length && !record9.changedExpectations?.length;
  return record9.passed !== void 0 && (record9.approval !== void 0 || needsNone);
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
function isReviewDue(record9) {
  return record9.review?.status === "asked" && !record9.passed && !record9.revising && !isUnmended(record9);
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

// src/pipeline/inventory/stored.ts
function readInventory(root) {
  let stored;
  try {
    stored = JSON.parse(readText(root, PATHS.inventory, MOST_BYTES).value ?? "") ?? {};
  } catch {
    return void 0;
  }
  if (typeof stored.version === "number" && stored.version > VERSION) {
    const message = `A newer Test Planner wrote this file (format ${stored.version}).`;
    throw new CannotRun({ code: "inventory.newer", file: PATHS.inventory, message, fix: "Update the plugin." });
  }
  return LISTS.every((list4) => Array.isArray(stored[list4])) ? stored : void 0;
}
function writeInventory(root, inventory) {
  const lists = LISTS.map((list4) => {
    const items = inventory[list4].map((item) => `
    ${JSON.stringify(item)}`);
    return `  "${list4}": [${items.join(",")}
  ]`;
  });
  writeAtomic(root, PATHS.inventory, `{
  "version": ${VERSION},
${lists.join(",\n")}
}
`);
}
var VERSION, MOST_BYTES, LISTS;
var init_stored = __esm({
  "src/pipeline/inventory/stored.ts"() {
    "use strict";
    init_paths();
    init_errors();
    init_files();
    VERSION = 1;
    MOST_BYTES = 64 * 1024 * 1024;
    LISTS = ["apps", "pages", "api", "models", "creators", "gaps"];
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
  let entries2;
  try {
    entries2 = (0, import_node_fs6.readdirSync)((0, import_node_path5.join)(root, folder2), { withFileTypes: true });
  } catch {
    return [];
  }
  const text5 = entries2.some(({ name: name3 }) => name3 === ".gitignore") && readSource(root, import_node_path5.posix.join(folder2, ".gitignore"));
  const inForce = text5 ? [...above, { folder: folder2, rules: (0, import_ignore.default)({ allowRelativePaths: true }).add(text5) }] : above;
  return entries2.filter(({ name: name3 }) => !NOT_THE_APPS.test(name3)).filter((entry2) => !isIgnored(import_node_path5.posix.join(folder2, entry2.name, entry2.isDirectory() ? "/" : ""), inForce)).flatMap(
    (entry2) => entry2.isDirectory() ? walk(root, import_node_path5.posix.join(folder2, entry2.name), inForce) : [import_node_path5.posix.join(folder2, entry2.name)]
  );
}
function isIgnored(path, inForce) {
  const verdicts = inForce.map(({ folder: folder2, rules }) => rules.test(folder2 ? path.slice(folder2.length + 1) : path));
  return verdicts.findLast(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}
function appPath(root, named4) {
  const path = projectPath(root, (0, import_node_path5.resolve)(root, named4.trim().replaceAll("\\", "/")));
  return path === ".." || path.startsWith("../") || (0, import_node_path5.isAbsolute)(path) ? void 0 : path;
}
function readSource(root, named4) {
  const path = appPath(root, named4);
  try {
    const stats = path === void 0 ? void 0 : (0, import_node_fs6.statSync)((0, import_node_path5.join)(root, path));
    if (!path || !stats?.isFile() || stats.size > MAX_SOURCE_BYTES) return void 0;
    const bytes = (0, import_node_fs6.readFileSync)((0, import_node_path5.join)(root, path));
    return normaliseText(new TextDecoder(detectEncoding(bytes)).decode(bytes));
  } catch {
    return void 0;
  }
}
var import_node_child_process, import_node_fs6, import_node_path5, import_ignore, MAX_SOURCE_BYTES, NOT_THE_APPS, OURS;
var init_app_files = __esm({
  "src/project/app-files.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_fs6 = require("node:fs");
    import_node_path5 = require("node:path");
    import_ignore = __toESM(require("./vendor/ignore.cjs"), 1);
    init_paths();
    init_decode();
    init_files();
    MAX_SOURCE_BYTES = 1024 * 1024;
    NOT_THE_APPS = /^(\.git|node_modules|\.venv|venv|__pycache__|\.next|\.nuxt|\.svelte-kit)$/;
    OURS = new RegExp(`^${FOLDER}(\\.previous-[^/]*)?/`);
  }
});

// src/syntax/nodes.ts
function lineOf(node) {
  return node.startPosition.row + 1;
}
function field(node, name3) {
  return node?.childForFieldName(name3) ?? void 0;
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

// src/syntax/wasm.ts
function wasmPath(name3) {
  const compiled2 = (0, import_node_path6.join)(__dirname, "vendor", (0, import_node_path6.basename)(WASM_FILES[name3]));
  return (0, import_node_fs7.existsSync)(compiled2) ? compiled2 : (0, import_node_path6.join)(__dirname, "../../node_modules", WASM_FILES[name3]);
}
var import_node_fs7, import_node_path6, shipped, WASM_FILES;
var init_wasm = __esm({
  "src/syntax/wasm.ts"() {
    "use strict";
    import_node_fs7 = require("node:fs");
    import_node_path6 = require("node:path");
    shipped = (name3) => `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name3}.wasm`;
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
  return LANGUAGES[(0, import_node_path7.extname)(file2)];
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
  return (text5, language) => {
    let parser = parsers.get(language);
    if (!parser) {
      const grammar = treeSitter.Language.loadSync(new WebAssembly.Module((0, import_node_fs8.readFileSync)(wasmPath(language))));
      parser = new treeSitter.Parser().setLanguage(grammar);
      parsers.set(language, parser);
    }
    const deadline = Date.now() + DEADLINE_MS;
    const tree = parser.parse(text5, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) parser.reset();
    return tree ?? void 0;
  };
}
var import_node_fs8, import_node_path7, import_node_v8, DEADLINE_MS, LANGUAGES, loading;
var init_parser = __esm({
  "src/syntax/parser.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path7 = require("node:path");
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
      constructor(root, files, parse5) {
        this.root = root;
        this.files = files;
        this.#listed = new Set(files);
        this.#parse = parse5;
      }
      has(file2) {
        return this.#listed.has(file2);
      }
      text(file2) {
        if (!this.#texts.has(file2)) {
          const text5 = readSource(this.root, file2);
          if (text5 === void 0 && this.has(file2)) this.#note(file2, 1, "The file cannot be read, or is over 1 MB.");
          this.#texts.set(file2, text5);
        }
        return this.#texts.get(file2);
      }
      /** The root of the file's tree. One with syntax errors is still given, and is noted in `problems`. */
      tree(file2, language = languageOf(file2)) {
        if (!this.#roots.has(file2)) {
          const text5 = language && this.text(file2);
          this.#roots.set(file2, language && text5 !== void 0 ? this.parse(file2, text5, language) : void 0);
        }
        return this.#roots.get(file2);
      }
      /** Parses a text that stands for the file, such as the script of a component. Keep its lines where they were. */
      parse(file2, text5, language) {
        if (text5.length > MINIFIED.characters && text5.length / text5.split("\n").length > MINIFIED.averageLine) {
          return this.#note(file2, 1, "The file looks minified, and was not read.");
        }
        const tree = this.#parse(text5, language);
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
function isInside(folder2, path) {
  return folder2 === "." || path === folder2 || path.startsWith(`${folder2}/`);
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
      ownDependencies;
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
        this.ownDependencies = own.dependencies;
        this.files = [own, ...shared].flatMap(({ files }) => files);
        this.ownFiles = own.files;
      }
      /** The files whose path and text both match. Parsing is the slow part, so choose with this first. */
      filesWith(path, text5) {
        return this.files.filter((file2) => path.test(file2) && text5.test(this.sources.text(file2) ?? ""));
      }
      /** The trees of `filesWith`. */
      treesWith(path, text5) {
        return this.filesWith(path, text5).flatMap((file2) => this.sources.tree(file2) ?? []);
      }
      /** In a path, `?` ends an optional segment. */
      addPage(at, path, { hash: hash2 = false, source } = {}) {
        this.pages.push({ ...this.#route(at, path, source), ...hash2 && { hash: hash2 } });
      }
      /** Routes with one path in one file are merged afterwards. */
      addApi(at, path, methods, { source } = {}) {
        this.routes.push({ ...this.#route(at, path, source), methods: methods.map((method3) => method3.toUpperCase()) });
      }
      /** Gives the stored model, which may still be changed. */
      addModel(at, { name: name3, table, fields, uniques }) {
        const model = { name: name3, ...this.#place(at), app: this.path, ...table && { table }, fields, uniques };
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
function unwrap(node) {
  const { type } = node;
  const inner3 = WRAPPERS.has(type) ? children(node)[0] : type === "type_assertion" ? children(node)[1] : void 0;
  return inner3 ? unwrap(inner3) : node;
}
function isFunction(node) {
  return node !== void 0 && FUNCTIONS.includes(node.type);
}
function literalText(node) {
  if (node?.type !== "string" && node?.type !== "template_string") return void 0;
  const text5 = node.text.slice(1, -1);
  return node.type === "template_string" && text5.includes("${") ? void 0 : text5.replace(/\\([\\'"`/])/g, "$1");
}
function nameText(node) {
  return literalText(node) ?? node.text;
}
function argumentsOf(call5) {
  const list4 = field(call5, "arguments");
  return list4?.type === "arguments" ? children(list4) : [];
}
function calleeOf(call5) {
  const callee = field(call5, "function") ?? field(call5, "constructor");
  return callee && unwrap(callee);
}
function calledName(call5) {
  const callee = calleeOf(call5);
  return callee?.type === "identifier" ? callee.text : field(callee, "property")?.text;
}
function receiverOf(call5) {
  const receiver = field(calleeOf(call5), "object");
  return receiver && unwrap(receiver);
}
var JS_FILE, FUNCTIONS, CLASSES, WRAPPERS;
var init_nodes2 = __esm({
  "src/syntax/js/nodes.ts"() {
    "use strict";
    init_nodes();
    JS_FILE = /\.[cm]?[jt]sx?$/;
    FUNCTIONS = [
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
      return boundNames(field(pattern, "value"), [...keys, nameText(field(pattern, "key") ?? pattern)]);
    case "assignment_pattern":
    case "object_assignment_pattern":
      return boundNames(field(pattern, "left"), keys);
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
function readImport(statement, { imports: imports5 }) {
  const [clause] = children(statement);
  const specifier = literalText(field(statement, "source") ?? field(clause, "source"));
  if (specifier === void 0 || clause?.type === "string") return;
  const add = (node, name3) => node && imports5.set(node.text, { specifier, name: name3, node });
  for (const part of children(clause)) {
    if (part.type === "identifier") add(part, clause?.type === "import_require_clause" ? "*" : "default");
    if (part.type === "namespace_import") add(children(part)[0], "*");
    if (part.type !== "named_imports") continue;
    for (const entry2 of children(part)) {
      const name3 = field(entry2, "name");
      if (name3) add(field(entry2, "alias") ?? name3, nameText(name3));
    }
  }
}
function readRequire(declarator, module2) {
  const written = field(declarator, "value");
  const value = written && unwrap(written);
  readAssignment(value, module2);
  const member3 = value?.type === "member_expression" ? field(value, "property")?.text : void 0;
  const specifier = requiredSpecifier(member3 ? field(value, "object") : value);
  if (specifier === void 0) return;
  for (const { node, keys } of boundNames(field(declarator, "name"), member3 ? [member3] : [])) {
    if (keys.length < 2) module2.imports.set(node.text, { specifier, name: keys[0] ?? "*", node });
  }
}
function readExport(statement, module2) {
  const { exports: exports3 } = module2;
  const declaration2 = field(statement, "declaration");
  const specifier = literalText(field(statement, "source"));
  const tokens = statement.children.map(({ type }) => type);
  const value = declaration2 ?? field(statement, "value");
  if (tokens.includes("default") && value) exports3.set("default", { node: value });
  else if (tokens.includes("=")) setWhole(children(statement)[0], module2);
  else if (declaration2) {
    const name3 = field(declaration2, "name");
    const isType = /^(type_alias|interface)_declaration$/.test(declaration2.type);
    if (name3 && !(isType && exports3.has(name3.text))) exports3.set(name3.text, { node: declaration2 });
    for (const declarator of declaratorsOf(declaration2)) {
      for (const { node } of boundNames(field(declarator, "name"))) exports3.set(node.text, { node });
    }
  } else if (specifier !== void 0 && tokens.includes("*")) module2.stars.push(specifier);
  const add = (node, exported, name3) => exports3.set(nameText(exported), specifier === void 0 ? { node } : { node, from: { specifier, name: name3, node } });
  for (const part of children(statement)) {
    if (part.type === "namespace_export") add(part, children(part)[0] ?? part, "*");
    if (part.type !== "export_clause") continue;
    for (const entry2 of children(part)) {
      const name3 = field(entry2, "name");
      if (name3) add(name3, field(entry2, "alias") ?? name3, nameText(name3));
    }
  }
}
function readAssignment(expression, module2) {
  const value = expression?.type === "assignment_expression" ? field(expression, "right") : void 0;
  if (!value) return;
  const target = field(expression, "left")?.text ?? "";
  const name3 = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
  if (name3) module2.exports.set(name3, { node: value });
  else if (target === "module.exports") setWhole(value, module2);
  readAssignment(value, module2);
}
function setWhole(node, module2) {
  if (!node) return;
  module2.commonJs = node;
  module2.exports.set("default", { node });
  const entries2 = node.type === "object" ? children(node) : [];
  const spread3 = entries2.flatMap((entry2) => entry2.type === "spread_element" ? children(entry2) : []);
  module2.stars.push(...[node, ...spread3].flatMap((part) => requiredSpecifier(part) ?? []));
  for (const entry2 of entries2.filter(({ type }) => type !== "spread_element")) {
    const name3 = nameText(field(entry2, "key") ?? field(entry2, "name") ?? entry2);
    module2.exports.set(name3, { node: field(entry2, "value") ?? entry2 });
  }
}
var init_module = __esm({
  "src/syntax/js/module.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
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
  for (const file2 of sources3.files.filter((path) => import_node_path8.posix.basename(path) === "package.json")) {
    const { name: name3 } = json2(file2);
    if (file2.length < (workspaces.get(name3)?.length ?? Infinity)) workspaces.set(name3, file2);
  }
  function fileAt(path) {
    const stem3 = path.replace(/\.[cm]?jsx?$|\/$/, "");
    const endings = [...EXTENSIONS.map((end) => stem3 + end), ...EXTENSIONS.map((end) => join7(path, `index${end}`))];
    return [path, ...endings].find((candidate) => sources3.has(candidate));
  }
  function firstFile(folder2, targets) {
    const inSource = targets.map(
      (target) => target.replace(/^(\.\/)?(dist|build|lib|out)(\/(src|esm|cjs))?\//, "src/")
    );
    return [...targets, ...inSource].map((target) => fileAt(join7(folder2, target))).find(Boolean);
  }
  function inWorkspace(specifier) {
    const [, name3, rest2 = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const manifest = workspaces.get(name3);
    if (!manifest) return void 0;
    const { exports: exports3, main: main2, module: module2 } = json2(manifest);
    const hasSubpaths = Object.keys(asObject(exports3)).some((key) => key.startsWith("."));
    const declared3 = matchPattern(hasSubpaths ? asObject(exports3) : { ".": exports3 }, `.${rest2}`);
    return firstFile(dirname3(manifest), [
      ...declared3,
      ...rest2 ? [] : leaves([module2, main2]),
      `.${rest2}`,
      `src${rest2}`
    ]);
  }
  function readAliases(file2, seen) {
    const folder2 = dirname3(file2);
    const inherited3 = leaves(json2(file2).extends).map((named4) => {
      const locate2 = (path) => path.startsWith(".") ? fileAt(join7(folder2, path)) : inWorkspace(path);
      const base = locate2(named4) ?? locate2(`${named4}.json`);
      return base && !seen.includes(base) ? readAliases(base, [...seen, base]) : {};
    });
    const { baseUrl, paths } = asObject(json2(file2).compilerOptions);
    const own = [typeof baseUrl === "string" && { baseUrl: join7(folder2, baseUrl) }, paths && { paths, folder: folder2 }];
    return Object.assign({}, ...inherited3, ...own);
  }
  const aliasesFor = memo((folder2) => {
    const configs = CONFIGS.map((name3) => join7(folder2, name3)).filter((file2) => sources3.has(file2));
    return [
      ...configs.map((file2) => readAliases(file2, [file2])),
      ...folder2 === "." ? [] : aliasesFor(dirname3(folder2))
    ];
  });
  const packageOf = memo(
    (folder2) => folder2 === "." || sources3.has(join7(folder2, "package.json")) ? folder2 : packageOf(dirname3(folder2))
  );
  return (specifier, fromFile) => {
    const folder2 = dirname3(fromFile);
    if (/^\.\.?(\/|$)/.test(specifier)) return fileAt(join7(folder2, specifier));
    for (const { baseUrl, paths, folder: declaredIn3 = "." } of aliasesFor(folder2)) {
      const found = firstFile(baseUrl ?? declaredIn3, matchPattern(asObject(paths), specifier)) ?? (baseUrl && fileAt(join7(baseUrl, specifier)));
      if (found) return found;
    }
    const own = packageOf(folder2);
    const table = specifier.startsWith("#") ? asObject(json2(join7(own, "package.json")).imports) : CONVENTIONS;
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
var import_node_path8, dirname3, join7, EXTENSIONS, CONFIGS, CONVENTIONS;
var init_resolve = __esm({
  "src/syntax/js/resolve.ts"() {
    "use strict";
    import_node_path8 = require("node:path");
    init_memo();
    init_json2();
    ({ dirname: dirname3, join: join7 } = import_node_path8.posix);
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

// src/syntax/js/values/scope.ts
function parametersOf(fn2) {
  const only = field(fn2, "parameter");
  return only ? [only] : children(field(fn2, "parameters"));
}
function isScope(node) {
  return BLOCKS.has(node.type) || node.type === "for_in_statement" || isFunction(node);
}
function declaredIn(scope) {
  const bindings = /* @__PURE__ */ new Map();
  const bind3 = (pattern, declaration2, position) => {
    for (const { node, keys } of boundNames(pattern)) {
      bindings.set(node.text, { name: node, declaration: declaration2, scope, keys, position });
    }
  };
  if (scope.type === "for_in_statement") bind3(field(scope, "left"), scope, 0);
  for (const [position, parameter] of parametersOf(scope).entries()) {
    bind3(field(parameter, "pattern") ?? parameter, parameter, position);
  }
  for (const statement of BLOCKS.has(scope.type) ? children(scope) : []) {
    const declaration2 = field(statement, "declaration") ?? statement;
    const name3 = NAMED.test(declaration2.type) && field(declaration2, "name");
    if (name3) bindings.set(name3.text, { name: name3, declaration: declaration2, scope, keys: [] });
    for (const declarator of declaratorsOf(declaration2)) bind3(field(declarator, "name"), declarator);
  }
  return bindings;
}
function encloses(outer, inner3) {
  return outer.tree === inner3.tree && outer.startIndex <= inner3.startIndex && inner3.endIndex <= outer.endIndex;
}
function returnedBy(fn2) {
  const body = field(fn2, "body");
  if (body?.type !== "statement_block") return body ? [body] : [];
  const within = (node) => {
    if (node.type === "return_statement") return children(node);
    return /_(statement|block|clause|body|case|default)$/.test(node.type) ? children(node).flatMap(within) : [];
  };
  return within(body);
}
function assignedTo(target, within) {
  return within.descendantsOfType("assignment_expression").flatMap((assignment3) => field(assignment3, "left")?.text === target ? field(assignment3, "right") ?? [] : []);
}
var BLOCKS, NAMED;
var init_scope = __esm({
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
      return variable(value);
    case "member_expression":
      return ifKnown(value.field("object").get(field(node, "property")?.text ?? ""));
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
function returnOnce(call5) {
  const callee = call5.callee.result();
  if (callee.isFunction) return ifKnown(callee.call(call5.args, call5));
  const name3 = calledName(call5.node) ?? "";
  if (TRANSPARENT.test(name3)) return call5.arg(0).call();
  if (name3 === "bind") return call5.receiver;
  const isLoading = name3 === "then" && requiredSpecifier(call5.receiver.node) !== void 0;
  return isLoading ? call5.arg(0).call([call5.receiver]) : void 0;
}
function imported(user, { specifier, name: name3, node }) {
  const { program } = user;
  const file2 = program.resolve(specifier, program.sources.fileOf(node));
  if (file2 === void 0) return program.value(node).as({ imported: { from: specifier, name: name3 } });
  const module2 = program.module(file2);
  if (!module2.node) return program.value(node).as({ imported: { from: file2, name: name3 } });
  if (name3 !== "*") return module2.get(name3);
  return ifKnown(program.value(program.moduleOf(file2)?.commonJs)) ?? module2;
}
function ifKnown(value) {
  return value.node && value;
}
function variable(value) {
  const { node, program, file: file2 } = value;
  if (!node || file2 === void 0) return void 0;
  const binding = program.bindingOf(node);
  if (binding) return bound(value, binding);
  const declared3 = program.moduleOf(file2)?.imports.get(node.text);
  if (declared3) return ifKnown(imported(value, declared3));
  return node.text === "exports" ? program.module(file2) : void 0;
}
function bound(use2, { name: name3, declaration: declaration2, scope, keys, position }) {
  const picked = (whole) => whole && ifKnown(keys.reduce((part, key) => key === "..." ? part : part.get(key), whole));
  const atDeclaration = name3.id === use2.node?.id ? void 0 : use2.at(name3);
  if (position !== void 0) {
    let { frame } = use2;
    while (frame && frame.scope.id !== scope.id) frame = frame.outer;
    const fallback = name3.parent?.type === "object_assignment_pattern" ? field(name3.parent, "right") : void 0;
    const given = picked(frame?.args[position] ?? use2.at(field(declaration2, "value")));
    return given ?? ifKnown(use2.at(fallback)) ?? atDeclaration;
  }
  if (declaration2.type !== "variable_declarator") return use2.at(declaration2);
  const written = field(declaration2, "value");
  const isEmpty = !written || written.type === "null";
  return picked(use2.at(isEmpty ? assignedTo(name3.text, scope)[0] : written)) ?? atDeclaration;
}
var TRANSPARENT;
var init_follow = __esm({
  "src/syntax/js/values/follow.ts"() {
    "use strict";
    init_nodes();
    init_module();
    init_nodes2();
    init_scope();
    TRANSPARENT = /^(freeze|seal|markRaw|readonly|useMemo|define(Nuxt)?Config)$/;
  }
});

// src/syntax/js/values/lists.ts
function itemsOf(written) {
  const list4 = written.result();
  if (list4.known.items) return list4.known.items;
  if (NOTHING.has(list4.type)) return [];
  if (list4.type === "array") {
    return children(list4.node).flatMap(
      (element) => element.type === "spread_element" ? list4.at(children(element)[0]).items() : list4.at(element)
    );
  }
  if (list4.type === "ternary_expression")
    return [...list4.field("consequence").items(), ...list4.field("alternative").items()];
  const operator = list4.type === "binary_expression" ? field(list4.node, "operator")?.text : void 0;
  if (operator === "&&") return list4.field("right").items();
  return (list4.isCall ? computed(list4) : void 0) ?? [written];
}
function computed(call5) {
  const name3 = calledName(call5.node);
  if (call5.receiver.node?.text === "Object") {
    const entries2 = [...call5.arg(0).entries()];
    if (entries2.length === 0) return void 0;
    if (name3 === "keys") return entries2.map(([key]) => call5.as({ text: key }));
    if (name3 === "values") return entries2.map(([, value]) => value);
    if (name3 === "entries") return entries2.map(([key, value]) => call5.as({ items: [call5.as({ text: key }), value] }));
    return void 0;
  }
  switch (name3) {
    case "filter":
    case "slice":
    case "sort":
      return call5.receiver.items();
    case "flat":
      return call5.receiver.items().flatMap((item) => item.items());
    case "concat":
      return [call5.receiver, ...call5.args].flatMap((part) => part.items());
    case "map":
    case "flatMap":
      return call5.receiver.items().flatMap((item) => call5.arg(0).call([item]).items());
    default:
      return void 0;
  }
}
var NOTHING;
var init_lists = __esm({
  "src/syntax/js/values/lists.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    NOTHING = /* @__PURE__ */ new Set(["", "null", "undefined", "false"]);
  }
});

// src/syntax/js/values/members.ts
function memberOf(owner2, key) {
  const from = owner2.known.imported?.from;
  if (from) return owner2.as({ imported: { from, name: key } });
  if (owner2.known.items || owner2.type === "array") return /^\d+$/.test(key) ? owner2.items()[Number(key)] : void 0;
  if (owner2.type === "program") return exportOf(owner2, key);
  if (CLASSES.includes(owner2.type)) return classMember(owner2, key);
  if (owner2.type === "new_expression" && CLASSES.includes(owner2.callee.result().type)) {
    return classMember(owner2.callee.result(), key, owner2);
  }
  return owner2.entries().get(key) ?? (key === "default" && owner2.type !== "object" ? owner2 : void 0);
}
function entriesOf2(owner2) {
  const { node, program, file: file2 = "" } = owner2;
  if (owner2.type === "program") {
    const { exports: exports3 = /* @__PURE__ */ new Map(), stars = [] } = program.moduleOf(file2) ?? {};
    const passedOn = stars.flatMap((star) => [...program.module(program.resolve(star, file2)).entries()]);
    const own = [...exports3.keys()].map((name3) => [name3, owner2.get(name3)]);
    return new Map([...passedOn.filter(([name3]) => name3 !== "default"), ...own]);
  }
  if (owner2.isCall && calledName(node) === "assign") return new Map(owner2.args.flatMap((part) => [...part.entries()]));
  if (owner2.type === "enum_declaration") {
    const entry2 = (member3) => {
      const name3 = nameText(field(member3, "name") ?? member3);
      return [name3, ifKnown(owner2.at(field(member3, "value"))) ?? owner2.at(member3).as({ text: name3 })];
    };
    return new Map(children(field(node, "body")).map(entry2));
  }
  return new Map(owner2.type === "object" ? children(node).flatMap((entry2) => objectEntries(owner2.at(entry2))) : []);
}
function objectEntries(entry2) {
  const { node } = entry2;
  if (!node) return [];
  if (node.type === "spread_element") {
    const branches = entry2.at(children(node)[0]).items();
    return branches.flatMap((branch5) => [...branch5.entries()]);
  }
  const key = field(node, "key") ?? field(node, "name") ?? node;
  const name3 = key.type === "computed_property_name" ? entry2.at(children(key)[0]).text() : nameText(key);
  return [[name3 ?? key.text, node.type === "pair" ? entry2.field("value") : entry2]];
}
function exportOf(module2, name3) {
  const { program, file: file2 = "" } = module2;
  const { exports: exports3, stars = [], commonJs: commonJs2 } = program.moduleOf(file2) ?? {};
  const own = exports3?.get(name3);
  if (own) return own.from ? imported(module2, own.from) : program.value(own.node);
  if (name3 === "default") return module2;
  for (const star of stars) {
    const found = program.module(program.resolve(star, file2)).get(name3);
    if (found.node) return found;
  }
  return ifKnown(program.value(commonJs2).get(name3));
}
function superclassOf(type) {
  const heritage = children(type.node).find((part) => part.type === "class_heritage");
  return type.at(field(children(heritage)[0], "value"));
}
function classMember(type, key, instance) {
  const { node, program } = type;
  const members = children(field(node, "body"));
  const named4 = (name3) => members.find((member3) => field(member3, "name")?.text === name3);
  const [declared3, setUp] = [named4(key), named4("constructor")];
  if (!node) return void 0;
  if (declared3?.type === "method_definition") {
    const isGetter = declared3.children.some((token2) => token2.type === "get");
    return isGetter ? type.at(declared3).call() : type.at(declared3);
  }
  const written = field(declared3, "value");
  if (written) return type.at(written);
  const parameter = parametersOf(setUp).find((one4) => field(one4, "pattern")?.text === key);
  const given = assignedTo(`this.${key}`, node)[0] ?? field(parameter, "pattern");
  const frame = instance && setUp ? { scope: setUp, args: instance.args, outer: type.frame } : type.frame;
  if (given) return program.value(given, frame);
  return ifKnown(superclassOf(type).get(key)) ?? ifKnown(type.at(declared3));
}
var init_members = __esm({
  "src/syntax/js/values/members.ts"() {
    "use strict";
    init_nodes();
    init_nodes2();
    init_follow();
    init_scope();
  }
});

// src/syntax/js/values/text.ts
function textOf(value, unknownPart) {
  const { node, known, file: file2 = "" } = value;
  if (!node || known.imported || known.text !== void 0) return known.text;
  const joined4 = (parts2, separator = "") => parts2.includes(void 0) ? void 0 : parts2.join(separator);
  const [left, right] = [value.field("left"), value.field("right")];
  switch (node.type) {
    case "string":
      return literalText(node);
    case "number":
      return node.text;
    case "template_string":
      return joined4(
        children(node).map(
          (part) => part.type === "template_substitution" ? value.at(children(part)[0]).text(unknownPart) : part.text
        )
      );
    case "binary_expression": {
      const operator = field(node, "operator")?.text;
      if (operator === "+") return joined4([left.text(unknownPart), right.text(unknownPart)]);
      return operator === "||" || operator === "??" ? left.text() ?? right.text(unknownPart) : void 0;
    }
    case "identifier":
    case "member_expression":
      if (/^(__dirname|import\.meta\.dirname)$/.test(node.text)) return import_node_path9.posix.dirname(file2);
      return /^(__filename|import\.meta\.(url|filename))$/.test(node.text) ? file2 : void 0;
    case "call_expression": {
      const name3 = calledName(node);
      if (name3 === "join" && value.receiver.result().type === "array") {
        const parts2 = value.receiver.items().map((item) => item.text(unknownPart));
        return joined4(parts2, value.arg(0).text() ?? ",");
      }
      if (!/^(join|resolve|dirname|fileURLToPath|String|toLowerCase)$/.test(name3 ?? "")) return void 0;
      if (name3 === "toLowerCase") return value.receiver.text()?.toLowerCase();
      const path = joined4(
        value.args.map((part) => part.text(unknownPart)),
        "/"
      );
      return path && (name3 === "dirname" ? import_node_path9.posix.dirname(path) : import_node_path9.posix.normalize(path));
    }
    default:
      return void 0;
  }
}
var import_node_path9;
var init_text2 = __esm({
  "src/syntax/js/values/text.ts"() {
    "use strict";
    import_node_path9 = require("node:path");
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
    init_follow();
    init_lists();
    init_members();
    init_scope();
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
        this.node = node && unwrap(node);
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
      field(name3) {
        return this.at(field(this.node, name3));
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
        return this.program.limited(unknown8, () => memberOf(this.result(), key) ?? unknown8);
      }
      entries() {
        return this.program.limited(/* @__PURE__ */ new Map(), () => entriesOf2(this.result()));
      }
      /** The elements of a list, those of every branch included. Anything else is its own only element. */
      items() {
        return this.program.limited([], () => itemsOf(this));
      }
      /** With `unknownPart`, that stands for each part of the string that cannot be worked out. */
      text(unknownPart) {
        return this.program.limited(void 0, () => textOf(this.result(), unknownPart)) ?? unknownPart;
      }
      texts() {
        return this.items().flatMap((item) => item.text() ?? []);
      }
      is(literal6) {
        return this.result().type === String(literal6);
      }
      /** What this function returns for the arguments. Anything else is its own result. */
      call(args = [], call5) {
        const fn2 = this.result();
        if (!fn2.node || !fn2.isFunction) return fn2;
        return this.program.value(returnedBy(fn2.node).at(-1), { scope: fn2.node, args, call: call5, outer: fn2.frame });
      }
      get args() {
        return argumentsOf(this.node).map((argument2) => this.at(argument2));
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
    init_scope();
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
        const name3 = identifier.text;
        for (let scope = identifier.parent; scope; scope = scope.parent) {
          if (!isScope(scope)) continue;
          const declared3 = this.#scopes.get(scope.id) ?? declaredIn(scope);
          this.#scopes.set(scope.id, declared3);
          if (declared3.has(name3)) return declared3.get(name3);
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
function valuesIn(app, text5, types) {
  const { program } = scriptOf(app);
  return app.treesWith(JS_FILE, text5).flatMap((root) => root.descendantsOfType(types).map((node) => program.value(node)));
}
function callsIn(app, text5) {
  return valuesIn(app, text5, ["call_expression", "new_expression"]);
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

// src/scan/js/source-files.ts
function sourceFiles(written, depth = 0) {
  const { program } = written;
  const value = written.resolved();
  const { node, file: file2 } = value;
  const from = value.known.imported?.from;
  if (from) return program.sources.has(from) ? [from] : [];
  if (!node || file2 === void 0) return [];
  if (file2 !== written.file || depth > 2) return [file2];
  const loaded = node.descendantsOfType("call_expression").flatMap((call5) => {
    const specifier = requiredSpecifier(call5);
    return specifier && program.resolve(specifier, file2) || [];
  });
  const tags = node.descendantsOfType(JSX_TAGS).map((tag) => value.at(field(tag, "name")));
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

// src/scan/js/files/route-files.ts
function sitesOf(app, config2) {
  const configs = app.ownFiles.filter((file2) => config2.test(import_node_path10.posix.basename(file2)));
  return [...new Map(configs.map((file2) => [import_node_path10.posix.dirname(file2), file2]))].map(([folder2, config3]) => ({
    folder: folder2,
    config: config3
  }));
}
function sitesOrRoot(app, config2, library) {
  const sites = sitesOf(app, config2);
  return sites.length === 0 && app.ownDependencies.includes(library) ? [{ folder: app.path }] : sites;
}
function firstFolder(app, { folder: folder2 }, candidates) {
  const paths = candidates.map((candidate) => import_node_path10.posix.join(folder2, candidate, "."));
  return paths.find((path) => app.ownFiles.some((file2) => isInside(path, file2)));
}
function routeFiles(app, folder2, extension) {
  if (folder2 === void 0) return [];
  return app.ownFiles.filter((file2) => isInside(folder2, file2) && extension.test(file2)).map((file2) => {
    const folders = (folder2 === "." ? file2 : file2.slice(folder2.length + 1)).split("/");
    return { file: file2, line: 1, name: folders.pop()?.replace(extension, "") ?? "", folders };
  });
}
function layoutsAround(layouts) {
  const byFolder = /* @__PURE__ */ new Map();
  for (const { folders, file: file2 } of layouts) {
    byFolder.set(folders.join("/"), [...byFolder.get(folders.join("/")) ?? [], file2]);
  }
  return ({ folders }) => [...folders, ""].flatMap((_, depth) => byFolder.get(folders.slice(0, depth).join("/")) ?? []);
}
function setting(app, config2, key) {
  const { program } = scriptOf(app);
  const mentions2 = config2 !== void 0 && app.sources.text(config2)?.includes(key);
  const entries2 = mentions2 ? app.sources.tree(config2)?.descendantsOfType(["pair", "shorthand_property_identifier", "method_definition"]) : [];
  const values = (entries2 ?? []).filter((entry2) => (field(entry2, "key") ?? field(entry2, "name") ?? entry2).text.replace(/['"]/g, "") === key).map((entry2) => program.value(field(entry2, "value") ?? entry2));
  return values.find((value) => !value.is(false)) ?? program.unknown;
}
function basePath(app, value) {
  const text5 = value.text();
  if (text5 === void 0 && value.node && !/\benv\b/.test(value.result().node?.text ?? "")) {
    app.addGap(value.node, "routes", `The prefix ${quoted2(value)} could not be worked out, and was left out.`);
  }
  return text5 ?? "";
}
function exportsOf(app, file2) {
  return scriptOf(app).program.module(file2).entries();
}
function addHandlers(app, at, path, handlers) {
  if (handlers.length === 0) app.addGap(at, "routes", "No handler was found, so the methods are not known.");
  const methods = handlers.length > 0 ? handlers.map(([method3]) => method3) : ["ALL"];
  app.addApi(at, path, methods, { source: handlers.flatMap(([, handler]) => sourceFiles(handler)) });
}
function methodsTested(code) {
  const tests2 = /\bmethod\b[\w.?()]*\s*[!=]==?\s*['"`](\w+)|\bcase\s+['"`]([A-Z]+)['"`]|\b([A-Z]+)\s*:\s/g;
  const named4 = [...code.matchAll(tests2)].map((match) => (match[1] ?? match[2] ?? match[3] ?? "").toUpperCase());
  const methods = [...new Set(named4.filter((name3) => METHOD.test(name3)))];
  return methods.some((method3) => !/^(OPTIONS|HEAD)$/.test(method3)) ? methods : ["ALL"];
}
function bracketSegment(segment) {
  if (/^\(.*\)$/.test(segment)) return "";
  if (segment.includes("[...")) return segment.startsWith("[[") ? "*?" : "*";
  const plain3 = segment.replace(/\[+([\w-]+)(=\w+)?\]+/g, (_, name3) => `:${name3.replaceAll("-", "_")}`);
  return /^\[\[[^\]]+\]\]$/.test(segment) ? `${plain3}?` : plain3;
}
var import_node_path10, METHOD;
var init_route_files = __esm({
  "src/scan/js/files/route-files.ts"() {
    "use strict";
    import_node_path10 = require("node:path");
    init_nodes();
    init_paths2();
    init_script();
    init_source_files();
    METHOD = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/;
  }
});

// src/scan/js/files/next.ts
function shownBy(app, file2) {
  return sourceFiles(scriptOf(app).program.module(file2).get("default"));
}
function readAppRouter(app, files, base) {
  const layouts = layoutsAround(files.filter(({ name: name3 }) => name3 === "layout" || name3 === "template"));
  for (const route2 of files) {
    const { file: file2, folders, name: name3 } = route2;
    if (folders.some((folder2) => folder2.startsWith("_") || INTERCEPTS.test(folder2))) continue;
    const segments = folders.filter((folder2) => !folder2.startsWith("@")).map(bracketSegment);
    const path = [base, ...segments].join("/").replace(/%5F/gi, "_");
    const emptiesSlot = segments.length < folders.length && segments.at(-1)?.startsWith("*");
    if (name3 === "page" && !emptiesSlot) {
      app.addPage(route2, path, { source: [...layouts(route2), ...shownBy(app, file2)] });
    } else if (name3 === "route") {
      const handlers = [...exportsOf(app, file2)].filter(([method3]) => METHOD.test(method3));
      addHandlers(app, route2, path, handlers);
    }
  }
}
function readPagesRouter(app, files, base) {
  const shell = files.filter(({ folders, name: name3 }) => folders.length === 0 && /^_(app|document)$/.test(name3));
  for (const route2 of files) {
    const { file: file2, folders, name: name3 } = route2;
    if (/^_(middleware|meta)$/.test(name3)) continue;
    if (folders.length === 0 && /^(_app|_document|_error|404|500)$/.test(name3)) continue;
    const module2 = scriptOf(app).program.moduleOf(file2);
    if (module2 && !module2.exports.has("default")) continue;
    const segments = [...folders, ...name3 === "index" ? [] : [name3]].map(bracketSegment);
    const path = [base, ...segments].join("/");
    const source = shownBy(app, file2);
    if (segments[0] === "api") {
      const handler = scriptOf(app).program.module(file2).get("default").resolved();
      app.addApi(route2, path, methodsTested(app.sources.text(handler.file ?? file2) ?? ""), { source });
    } else app.addPage(route2, path, { source: [...shell.map((one4) => one4.file), ...source] });
  }
}
function scan(app) {
  for (const site of sitesOrRoot(app, CONFIG, "next")) {
    const listed = setting(app, site.config, "pageExtensions").texts();
    const endings = listed.map((ending) => ending.replace(/\W/g, "\\$&")).join("|") || "[jt]sx?|mdx";
    const filesIn2 = (name3) => routeFiles(app, firstFolder(app, site, [name3, `src/${name3}`]), new RegExp(`\\.(${endings})$`));
    const base = basePath(app, setting(app, site.config, "basePath"));
    readAppRouter(app, filesIn2("app"), base);
    const hasTopApp = firstFolder(app, site, ["app"]) !== void 0 && !firstFolder(app, site, ["pages"]);
    if (!hasTopApp) readPagesRouter(app, filesIn2("pages"), base);
    const rewrites = setting(app, site.config, "rewrites").node;
    if (rewrites) app.addGap(rewrites, "routes", "Rewrites serve further addresses, which are not listed.");
  }
}
var CONFIG, INTERCEPTS, next;
var init_next = __esm({
  "src/scan/js/files/next.ts"() {
    "use strict";
    init_script();
    init_source_files();
    init_route_files();
    CONFIG = /^next\.config\.[cm]?[jt]s$/;
    INTERCEPTS = /^\(\.{1,3}\)/;
    next = {
      name: "Next.js",
      packages: ["next"],
      detect: (app) => sitesOf(app, CONFIG).length > 0,
      scan
    };
  }
});

// src/scan/js/models/creator.ts
function addCreator(app, { node, file: file2 = "" }, model, kind) {
  if (!node || NOT_THE_APP.test(file2)) return;
  const at = field(node, "arguments") ?? node;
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
  const outside2 = around.slice(0, outermost + 1);
  const owner2 = outside2.map(declaredName).find(Boolean);
  const member3 = outside2.findLast(({ type }) => MEMBERS.includes(type)) ?? returnedMember(around.slice(outermost));
  const key = field(member3, "key") ?? field(member3, "name");
  const exports3 = [...scriptOf(app).program.moduleOf(file2)?.exports ?? []];
  const isOwner = (node) => encloses(statement, node) || owner2 !== void 0 && [owner2, `new ${owner2}()`].includes(node.text);
  const isPrivate = /^(private|protected)\b|^(static |async )*#/.test(member3?.text ?? "");
  const exported = !isPrivate && exports3.some(([, { node }]) => isOwner(node));
  const name3 = [owner2, key && nameText(key)].filter(Boolean).join(".") || (exported ? "default" : "(top level)");
  if (exported || !owner2) return { function: name3, exported };
  const calledBy = exports3.filter(([, { node }]) => mentions(scriptOf(app).program.value(node), owner2)).map(([user]) => user);
  return { function: name3, exported, ...calledBy.length > 0 && { calledBy } };
}
function declaredName(node) {
  if (node.type === "assignment_expression") {
    return field(node, "left")?.text.replace(/^(module\.)?exports\b\.?|\.prototype/g, "");
  }
  const declares = node.type === "variable_declarator" || CLASSES.includes(node.type) || /function/.test(node.type);
  const name3 = declares ? field(node, "name") : void 0;
  return name3?.type.endsWith("identifier") ? name3.text : void 0;
}
function returnedMember(inside) {
  return inside.find((node, index) => {
    const isReturned = /^(return_statement|parenthesized_expression)$/.test(inside[index - 2]?.type ?? "");
    return MEMBERS.includes(node.type) && isReturned && inside.slice(index, index + 2).some(isFunction);
  });
}
function mentions(exported, name3) {
  const { node, file: file2 } = exported.resolved();
  return file2 === exported.file && (node?.descendantsOfType("identifier").some(({ text: text5 }) => text5 === name3) ?? false);
}
var NOT_THE_APP, MEMBERS;
var init_creator = __esm({
  "src/scan/js/models/creator.ts"() {
    "use strict";
    init_nodes2();
    init_scope();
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
  const entries2 = [...value.entries().values()];
  const texts2 = (entries2.length > 0 ? entries2 : value.items()).filter(({ type }) => type !== "null").map((item) => item.text());
  return texts2.length > 0 && texts2.every((text5) => text5 !== void 0) ? texts2 : void 0;
}
function addUnique(model, names) {
  if (names.length > 1 && !model.uniques.some((known) => known.join() === names.join())) model.uniques.push(names);
  const only = names.length === 1 && model.fields.find(({ name: name3 }) => name3 === names[0]);
  if (only) only.unique = true;
}
function variableName({ node }) {
  const holder = node && ancestor(node, "variable_declarator", "pair", "statement_block", "arrow_function");
  return (field(holder, "name") ?? field(holder, "key"))?.text;
}
function lastName(value) {
  const { node } = value.isFunction ? value.call() : value;
  return value.text() ?? /[\w$]+$/.exec(node?.text ?? "")?.[0] ?? "";
}
function capitalised(name3) {
  return name3.charAt(0).toUpperCase() + name3.slice(1);
}
function uncapitalised(name3) {
  return name3.charAt(0).toLowerCase() + name3.slice(1);
}
var init_fields2 = __esm({
  "src/scan/js/models/fields.ts"() {
    "use strict";
    init_nodes();
  }
});

// src/scan/js/models/drizzle.ts
function isTable(call5) {
  const made = call5.result();
  if (!made.isCall || !/^(object|arrow_function)$/.test(made.arg(1).result().type)) return false;
  if (TABLE2.test(made.called) || TABLE2.test(calledName(made.receiver.node) ?? made.receiver.node?.text ?? ""))
    return true;
  const maker = made.called === "table" ? made.receiver : made.callee;
  return /^(pg|mysql|sqlite)(Schema|TableCreator)$/.test(maker.chain()[0]?.called ?? "");
}
function tableName(table) {
  const resolved = table.resolved();
  return resolved.isCall && variableName(resolved) || lastName(table);
}
function readColumn(name3, column2) {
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
    name: name3,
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
    const calls = new Map(constraint.chain().map((call5) => [call5.called, call5]));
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
    const column2 = model.fields.find(({ name: name3 }) => name3 === names(foreign?.get("columns").items())[0]);
    if (!column2 || !target) continue;
    const isOwn = target.field("object").resolved().type === "identifier";
    const onDelete = calls.get("onDelete")?.arg(0).text();
    column2.references = reference(isOwn ? model.name : tableName(target.field("object")), onDelete);
  }
}
function readTables(app) {
  const names = /* @__PURE__ */ new Set();
  for (const call5 of callsIn(app, /drizzle-orm\/\w+-core|[tT]able\(\s*['"`]/)) {
    const name3 = call5.args.length > 1 && variableName(call5);
    if (!call5.node || !name3 || ancestor(call5.node, "arguments") || !isTable(call5)) continue;
    const table = call5.result();
    const fields = [...table.arg(1).call().entries()].map(([key, column2]) => readColumn(key, column2));
    const naming = table.callee.chain().find(({ called }) => called.endsWith("TableCreator"));
    const stored = naming ? naming.arg(0).call([table.arg(0)]) : table.arg(0);
    readConstraints(app.addModel(call5.node, { name: name3, table: stored.text(), fields, uniques: [] }), table.arg(2));
    names.add(name3);
  }
  return names;
}
function scan2(app) {
  const tables = readTables(app);
  for (const call5 of callsIn(app, /\.\s*insert\(/)) {
    const statement = call5.node?.parent?.parent ?? void 0;
    if (calledName(call5.node) !== "insert" || !/^(values|select)$/.test(calledName(statement) ?? "")) continue;
    const name3 = tableName(call5.arg(0));
    const isUpsert = /^on(ConflictDoUpdate|DuplicateKeyUpdate)$/.test(
      calledName(statement?.parent?.parent ?? void 0) ?? ""
    );
    if (tables.has(name3)) addCreator(app, call5, name3, isUpsert ? "upsert" : "create");
    else if (call5.node && call5.args.length === 1) {
      app.addGap(call5.node, "creators", `The table ${quoted2(call5.arg(0))} of an insert could not be worked out.`);
    }
  }
}
var TABLE2, DEFAULTS, drizzle;
var init_drizzle = __esm({
  "src/scan/js/models/drizzle.ts"() {
    "use strict";
    init_nodes2();
    init_nodes();
    init_script();
    init_creator();
    init_fields2();
    TABLE2 = /^(pg|mysql|sqlite|singlestore|gel|mssql|cockroach)Table$/;
    DEFAULTS = /^(\$?default(Fn|Now|Random)?|autoincrement|\$onUpdate(Fn)?|generated\w+)$/;
    drizzle = { name: "Drizzle", packages: ["drizzle-orm"], scan: scan2 };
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
    const call5 = owner2.at(children(node)[0]);
    return { name: calledName(call5.node) ?? call5.node?.text ?? "", call: call5 };
  });
}
function decorator(owner2, name3) {
  return decoratorsOf(owner2).find((one4) => name3.test(one4.name))?.call;
}
function lineage(type, depth = 0) {
  return field(type.node, "body") && depth < 10 ? [...lineage(superclassOf(type).result(), depth + 1), type] : [];
}
function membersOf(type, kind) {
  const members = lineage(type).flatMap((one4) => children(field(one4.node, "body")).map((member3) => one4.at(member3)));
  return [...new Map(members.filter((one4) => one4.type === kind).map((one4) => [nameOf(one4), one4]))];
}
function nameOf(declaration2) {
  return field(declaration2.node, "name")?.text ?? "";
}
function annotatedType(member3) {
  return field(member3.node, "type")?.text.replace(/^:\s*|\s*\|\s*(null|undefined)/g, "");
}
var init_decorators = __esm({
  "src/scan/js/models/decorators.ts"() {
    "use strict";
    init_nodes2();
    init_members();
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
      add(model, definition4, ...aliases) {
        this.all.push(model);
        this.#byNode.set(definition4.node?.id, model);
        this.#byName.set(model.name, model);
        for (const alias of aliases) if (alias && !this.#byName.has(alias)) this.#byName.set(alias, model);
      }
      named(name3) {
        return this.#byName.get(name3 ?? "");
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
        const declaration2 = type === "identifier" && node ? ancestor(node, "required_parameter", "variable_declarator") : node;
        if (!declaration2 || !/parameter|declarator|definition|class/.test(declaration2.type)) return void 0;
        const head = declaration2.text.split(/[={]/)[0] ?? "";
        const names = [...head.matchAll(DECLARED_AS)].map(([, name3]) => name3);
        return names.map((name3) => this.named(name3) ?? this.named(name3?.replace(/Document$/, ""))).find(Boolean);
      }
      /** Models are often gathered in one object while the app starts, as in `db.User`. */
      #byLastName(value) {
        const name3 = lastName(value);
        const isProperty2 = /^(member_expression|shorthand_property_identifier_pattern)$/.test(value.type);
        if (/^[a-z]/.test(name3) && !isProperty2) return void 0;
        const isOwned = /^(this\.)?(\w+\.)*(db|models?)\./i.test(value.node?.text ?? "");
        const loosely = isOwned ? this.all.find((model) => [`${model.name}s`, model.name].some((one4) => one4.toLowerCase() === name3.toLowerCase())) : void 0;
        return this.named(name3) ?? this.named(name3.replace(/Model$/, "")) ?? loosely;
      }
    };
  }
});

// src/scan/js/models/sequelize-fields.ts
function readAttribute(name3, attribute) {
  const type = attribute.result().type === "object" ? attribute.get("type") : attribute;
  const typeName = /[A-Z]{3,}\d*/.exec(type.result().node?.text ?? "")?.[0] ?? type.result().known.imported?.name;
  const listed = typeName === "ENUM" ? type.result().args : [];
  const values = [
    ...listed.flatMap((argument2) => enumValues(argument2.type === "object" ? argument2.get("values") : argument2) ?? []),
    ...enumValues(attribute.get("values")) ?? []
  ];
  const [isKey, unique] = [attribute.get("primaryKey").is(true), attribute.get("unique")];
  const target = attribute.get("references").get("model");
  return {
    name: name3,
    ...typeName && { type: typeName },
    required: isKey || attribute.get("allowNull").is(false),
    hasDefault: Boolean(attribute.get("defaultValue").node) || attribute.get("autoIncrement").is(true),
    unique: unique.is(true) || unique.type === "object" && !unique.get("name").node,
    ...values.length > 0 && { enum: values },
    ...target.node && { references: reference(lastName(target), attribute.get("onDelete").text()) }
  };
}
function readAttributes(attributes, options) {
  const entries2 = [...attributes.entries()];
  const fields = entries2.map(([name3, attribute]) => readAttribute(name3, attribute));
  return finish(fields, new Map(entries2), options);
}
function readColumns(type, options) {
  const attributes = /* @__PURE__ */ new Map();
  const keys = [];
  const fields = membersOf(type, "public_field_definition").flatMap(([name3, member3]) => {
    const column2 = decorator(member3, /^(Column|Attribute)$/);
    if (!column2) return [];
    attributes.set(name3, column2.arg(0));
    const has = (pattern) => decorator(member3, pattern) !== void 0;
    if (has(/^PrimaryKey$/)) keys.push(name3);
    const read4 = readAttribute(name3, column2.arg(0));
    const target = decorator(member3, /^ForeignKey$/)?.arg(0);
    return [
      {
        ...read4,
        type: read4.type ?? annotatedType(member3),
        required: read4.required || has(/^(PrimaryKey|NotNull)$/) || decorator(member3, /^AllowNull$/)?.arg(0).is(false) === true,
        hasDefault: read4.hasDefault || has(/^(Default|AutoIncrement|CreatedAt|UpdatedAt)$/),
        unique: read4.unique || has(/^Unique$/),
        ...target && { references: reference(lastName(target), read4.references?.onDelete) }
      }
    ];
  });
  return finish(fields, attributes, options, keys);
}
function finish(all4, attributes, options, keys = []) {
  const shape2 = { fields: all4.filter(({ type }) => type !== "VIRTUAL"), uniques: [] };
  const groups = /* @__PURE__ */ new Map();
  for (const [name3, attribute] of attributes) {
    if (attribute.get("primaryKey").is(true)) keys.push(name3);
    const group2 = attribute.get("unique").text() ?? attribute.get("unique").get("name").text();
    if (group2) groups.set(group2, [...groups.get(group2) ?? [], name3]);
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
  for (const call5 of callsIn(app, /\.\s*(define|init)\s*[(<]/)) {
    const method3 = calledName(call5.node);
    if (!call5.node || method3 !== "define" && method3 !== "init") continue;
    const [attributes, options] = method3 === "define" ? [call5.arg(1), call5.arg(2)] : [call5.arg(0), call5.arg(1)];
    const owner2 = call5.receiver.type === "super" ? classAround(call5) : call5.receiver.result();
    const isTyped = /\b(DataTypes?|Sequelize|\w*[tT]ypes?)\.[A-Z]{3}|\b(STRING|INTEGER|UUID|TEXT)\b/.test(
      attributes.result().node?.text ?? ""
    );
    const isModel = method3 === "init" ? CLASSES.includes(owner2.type) && options.node : isTyped || /sequelize/i.test(call5.receiver.node?.text ?? "");
    const given = method3 === "define" ? call5.arg(0).text() : options.get("modelName").text();
    const name3 = method3 === "init" && nameOf(owner2) || given;
    if (!isModel || !name3 || attributes.result().type !== "object") continue;
    const definition4 = method3 === "init" ? owner2 : call5;
    const model = { name: name3, table: options.get("tableName").text(), ...readAttributes(attributes, options) };
    models.add(
      app.addModel(definition4.node ?? call5.node, model),
      definition4,
      given,
      variableName(call5),
      capitalised(name3)
    );
  }
  for (const type of valuesIn(app, /@Table\b/, CLASSES)) {
    const options = decorator(type, /^Table$/)?.arg(0);
    if (!type.node || !options) continue;
    const model = { name: nameOf(type), table: options.get("tableName").text(), ...readColumns(type, options) };
    models.add(app.addModel(type.node, model), type);
  }
}
function classAround(value) {
  return value.at(value.node && ancestor(value.node, ...CLASSES));
}
function readAssociations(app, models) {
  const methods = /* @__PURE__ */ new Map();
  for (const call5 of callsIn(app, /\.(belongsTo|hasOne|hasMany|belongsToMany)\(/)) {
    const kind = calledName(call5.node) ?? "";
    const [owner2, target] = ASSOCIATION.test(kind) ? [models.of(call5.receiver), models.of(call5.arg(0))] : [];
    if (!owner2 || !target) continue;
    const options = call5.arg(1);
    const alias = options.get("as").text();
    methods.set(`create${capitalised(alias?.replace(/s$/, "") ?? target.name)}`, target);
    if (kind === "belongsToMany") {
      const through2 = models.of(options.get("through").get("model")) ?? models.of(options.get("through"));
      if (through2) addForeignKey(through2, owner2, options, owner2.name, "cascade");
    } else if (kind === "belongsTo") addForeignKey(owner2, target, options, alias ?? target.name);
    else addForeignKey(target, owner2, options, owner2.name);
  }
  return methods;
}
function addForeignKey(child, parent, options, stem3, byDefault) {
  const key = options.get("foreignKey");
  const name3 = key.text() ?? key.get("name").text() ?? `${stem3}Id`;
  let column2 = child.fields.find((one4) => uncapitalised(one4.name) === uncapitalised(name3));
  if (!column2) {
    column2 = { name: name3, required: key.get("allowNull").is(false), hasDefault: false, unique: false };
    child.fields.push(column2);
  }
  column2.references = reference(
    parent.name,
    options.get("onDelete").text() ?? column2.references?.onDelete ?? byDefault
  );
}
function scan3(app) {
  const models = new ModelNames();
  readModels(app, models);
  if (models.all.length === 0) return;
  const methods = readAssociations(app, models);
  for (const { references } of models.all.flatMap(({ fields }) => fields)) {
    const named4 = references?.model.toLowerCase();
    const target = models.all.find(
      ({ name: name3, table }) => [name3, `${name3}s`, table].some((one4) => one4?.toLowerCase() === named4)
    );
    if (references && target && !models.named(references.model)) references.model = target.name;
  }
  const constructs = models.all.map(({ name: name3 }) => `new (\\w+\\.)*${capitalised(name3).replace(/\W/g, ".")}\\(`);
  const writes = new RegExp(
    [/\.\s*(create\w*|bulkCreate|build|upsert|find\w*(Create|Build)\w*)\s*[(<]/.source, ...constructs].join("|")
  );
  for (const call5 of callsIn(app, writes)) {
    const method3 = calledName(call5.node) ?? "";
    const isWrite = CREATES.test(method3) || UPSERTS.test(method3);
    const model = call5.type === "new_expression" ? models.of(call5.callee) : isWrite ? models.of(call5.receiver) : void 0;
    if (model) {
      addCreator(app, call5, model.name, UPSERTS.test(method3) ? "upsert" : "create");
      for (const included2 of call5.arg(1).get("include").items()) {
        const nested = models.of(included2.get("model")) ?? models.of(included2);
        if (nested) addCreator(app, call5, nested.name, "nested");
      }
    }
    const associated = methods.get(method3);
    const isOfRow = associated && call5.receiver.node && !call5.callee.result().isFunction && !/service|repo|api|controller|^this$/i.test(call5.receiver.node.text);
    if (isOfRow) addCreator(app, call5, associated.name, "create");
  }
}
var ASSOCIATION, CREATES, UPSERTS, sequelize;
var init_sequelize = __esm({
  "src/scan/js/models/sequelize.ts"() {
    "use strict";
    init_nodes2();
    init_nodes();
    init_script();
    init_creator();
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
      scan: scan3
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
    const list4 = loopedOver(scope);
    const callers = list4 || depth >= CALLER_DEPTH ? [] : callersOf?.(scope) ?? [];
    const calls = callers.flatMap((caller) => situations(program, caller, callersOf, depth + 1));
    frames = frames.slice(0, MOST).flatMap((outer) => {
      const turns = program.value(list4, outer).items();
      const inner3 = [...turns.map((item) => [item]), ...calls.map((call5) => call5.args)];
      return inner3.length > 0 ? inner3.map((args) => ({ scope, args, outer })) : [outer];
    });
  }
  return frames.slice(0, MOST).map((frame) => program.value(node, frame));
}
function loopedOver(scope) {
  if (scope.type === "for_in_statement")
    return field(scope, "operator")?.text === "of" ? field(scope, "right") : void 0;
  const call5 = scope.parent?.type === "arguments" ? scope.parent.parent ?? void 0 : void 0;
  return /^(forEach|map|flatMap)$/.test(calledName(call5) ?? "") ? field(field(call5, "function"), "object") : void 0;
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
  return element.at(ELEMENTS.includes(element.type) ? field(openingTag(element), "name") : void 0);
}
function tagName(element) {
  return tagOf(element).node?.text ?? "";
}
function attributesOf(element) {
  const entries2 = children(openingTag(element)).flatMap((attribute) => {
    const [name3, value] = children(attribute);
    if (attribute.type === "jsx_attribute" && name3) return [[name3.text, element.at(value ?? attribute)]];
    return name3?.type === "spread_element" ? [...element.at(children(name3)[0]).entries()] : [];
  });
  return new Map(entries2);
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
    openingTag = ({ node }) => field(node, "open_tag") ?? node;
  }
});

// src/scan/js/route-path.ts
function plainPath(pattern) {
  return pattern.replace(/(:\w+)?\(\.\*\)[*+?]?|:\w+\{\.[*+]\}/g, "*").replace(/(:\w+)(\((?:[^()]|\([^()]*\))*\)|\{(?![/.])(?:[^{}]|\{[^{}]*\})*\})/g, "$1").replace(/\{(\w+)\}/g, ":$1").replace(/\{\.[^}]*\}/g, "").replace(/\{([^}]*)\}/g, (_, optional13) => optional13.replace(/[^/]+/g, "$&?")).replace(/:\w+\*/g, "*?").replace(/:\w+\+/g, "*");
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

// src/scan/js/pages/route-tree.ts
function reportTree(app, candidates, { read: read4, base, hash: hash2 }) {
  const held = /* @__PURE__ */ new Set();
  const hold = (value, above) => {
    const branch5 = read4(value);
    const id = branch5?.at.node?.id;
    if (!branch5 || above.includes(id) || above.length > DEEPEST) return;
    if (above.length > 0) held.add(id);
    for (const child of [...branch5.children, ...branch5.descendants ?? []]) hold(child, [...above, id]);
  };
  for (const candidate of candidates) hold(candidate, []);
  const visit2 = (value, root, parent, layouts, above) => {
    const branch5 = read4(value);
    const node = branch5?.at.node;
    if (!branch5 || !node || above.includes(node.id) || above.length > DEEPEST) return;
    const { path, isIndex, views, children: children2, descendants = [] } = branch5;
    const source = [...layouts, ...views.flatMap((view) => sourceFiles(view))];
    for (const own of path.node ? readPaths(app, path) : [""]) {
      const whole = `${own.startsWith("/") ? root : parent}/${own}`;
      const inner3 = whole.replace(/\/\*$/, "");
      const isLayout = !path.node && !isIndex || children2.length > 0 && own === "" || inner3 !== whole && children2.length + descendants.length > 0;
      if (views.length > 0 && !isLayout) app.addPage(node, whole, { hash: hash2, source });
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
function isRoute(element) {
  const name3 = tagName(element);
  return /(^|\.)Route$/.test(name3) || /Route$/.test(name3) && attributesOf(element).has("path");
}
function routesIn(written, depth = 0) {
  return written.items().flatMap((item) => {
    const value = item.result();
    if (depth > 30) return [];
    if (/^createRoutesFrom/.test(calledName(value.node) ?? "")) return routesIn(value.arg(0), depth + 1);
    if (!ELEMENTS.includes(value.type) || isRoute(value)) return value;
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
    const shown2 = value.at(returned2).result();
    return routesIn(shown2.isCall && shown2.called === "useRoutes" ? shown2.arg(0) : shown2).filter(
      (one4) => isRoute(one4) || one4.type === "object"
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
  const content = isElement ? contentOf(value) : [props.get("children") ?? props.get("routes")].flatMap((list4) => list4 ?? []);
  const children2 = content.flatMap((child) => routesIn(child)).filter((child) => !isElement || isRoute(child));
  const shown2 = [
    ...VIEWS.flatMap((name3) => props.get(name3) ?? []),
    ...isElement && children2.length === 0 ? content : []
  ];
  const views = shown2.filter(({ node }) => !REDIRECT.test(node?.text ?? ""));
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
function scan4(app) {
  const routers = callsIn(app, /create(Browser|Hash)Router|(use|render)Routes\(/).filter(
    ({ node }) => ROUTER.test(calledName(node) ?? "")
  );
  const elements = valuesIn(app, /<\w*(\.\w+)?Route\b|<\w*Router\b/, ELEMENTS);
  const declared3 = elements.filter(isRoute).flatMap(({ program, node }) => node ? situations(program, node) : []);
  const wrappers = elements.filter((element) => /Router$/.test(tagName(element)));
  const names = [
    ...routers.map(({ called }) => called),
    ...wrappers.map((one4) => tagOf(one4).resolved().known.imported?.name)
  ];
  const bases = [
    ...routers.map((call5) => call5.arg(1).get("basename")),
    ...wrappers.map((one4) => attributesOf(one4).get("basename"))
  ];
  reportTree(app, [...routers.flatMap((call5) => routesIn(call5.arg(0))), ...declared3], {
    read: (value) => readRoute(app, value),
    base: bases.map((base) => base?.text()).find(Boolean) ?? "",
    hash: names.some((name3) => name3?.endsWith("HashRouter")) && !names.some((name3) => name3?.endsWith("BrowserRouter"))
  });
}
var ROUTER, VIEWS, REDIRECT, DECLARES, reactRouter;
var init_react_router = __esm({
  "src/scan/js/pages/react-router.ts"() {
    "use strict";
    init_nodes2();
    init_scope();
    init_situations();
    init_script();
    init_jsx();
    init_route_tree();
    ROUTER = /^(create(Browser|Hash)Router|useRoutes|renderRoutes)$/;
    VIEWS = ["element", "Component", "component", "render", "lazy"];
    REDIRECT = /^(\([^)]*\)\s*=>\s*\(?\s*)?<(Navigate|Redirect)\b/;
    DECLARES = /<\w*Route\b|useRoutes\(/;
    reactRouter = { name: "React Router", packages: ["react-router", "react-router-dom"], scan: scan4 };
  }
});

// src/scan/js/servers/report.ts
function reportRoutes(server) {
  const { app, graph, dialect: dialect3 } = server;
  for (const { router, call: call5, methods, path, handler } of server.declared) {
    const mountings = graph.mountings(router).filter(({ top }) => !top.isParameter || looksLikeRouter(server, top, path));
    if (!call5.node || mountings.length === 0) continue;
    if (/^\/\^?(\\\/)?\(?\.\*\)?\$?\/$/.test(path.node?.text ?? "")) continue;
    const paths = path.node ? readPaths(app, path) : [""];
    const source = sourceFiles(handler);
    const isPage = methods.some((method3) => /^get$/i.test(method3)) && rendersPage(handler);
    const others = isPage ? methods.filter((method3) => !/^(get|head)$/i.test(method3)) : methods;
    const served = mountings.filter(({ top }) => !top.isParameter && dialect3.isRoot(top.value));
    for (const { prefix, top } of served.length > 0 ? served : mountings) {
      for (const own of paths.filter((one4) => !isFallback(prefix, one4, methods))) {
        const whole = `${prefix}/${own}`;
        if (isPage) app.addPage(placeOf(call5), whole, { source });
        if (others.length > 0) app.addApi(placeOf(call5), whole, others, { source });
        const name3 = `${methods.join(",").toUpperCase()} ${pathsServed(whole)[0]}`;
        if (handler.node) scriptOf(app).routeNames.set(handler.node.id, name3);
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
function placeOf(call5) {
  return call5.field("arguments").node ?? call5.node;
}
function looksLikeRouter({ dialect: dialect3 }, { value }, path) {
  const declaration2 = value.node?.parent?.type.endsWith("_parameter") ? value.node.parent.text : "";
  if (dialect3.types.test(declaration2)) return true;
  return ROUTER_NAME.test(value.node?.text ?? "") && (!path.node || path.text("")?.startsWith("/") === true);
}
function isFallback(prefix, path, methods) {
  if (pathsServed(path)[0] !== "/*") return false;
  return pathsServed(prefix)[0] === "/" || methods.every((method3) => /^options$/i.test(method3));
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
    const call5 = handler.at(inner3);
    const passesRequest = call5.args.some(
      (argument2) => /^(res|response|reply|c|ctx|context)$/.test(argument2.node?.text ?? "")
    );
    return passesRequest && calledName(inner3) !== "next" && rendersPage(call5.callee, depth + 1);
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
    init_scope();
    init_nodes();
    MOST_PREFIXES = 50;
    RouterGraph = class {
      #routers = /* @__PURE__ */ new Map();
      /** A function that makes a router makes another at each call, and each has the routes that the function adds. */
      routerAt(value, isParameter = false) {
        const calls = [];
        for (let call5 = value.frame?.call; call5 && !isParameter; call5 = call5.frame?.call) calls.push(call5.node?.id);
        let router = this.#router([value.node?.id], value, isParameter);
        for (const index of calls.keys()) {
          const instance = this.#router([value.node?.id, ...calls.slice(0, index + 1)], value, isParameter);
          this.mount(instance, router, "");
          router = instance;
        }
        return router;
      }
      /** The router that a function receives as an argument. */
      parameterOf(fn2, position = 0) {
        const parameter = fn2.isFunction ? parametersOf(fn2.node)[position] : void 0;
        return parameter && this.routerAt(fn2.at(field(parameter, "pattern") ?? parameter), true);
      }
      mount(parent, child, prefix) {
        const isKnown = child.parents.some((one4) => one4.router === parent && one4.prefix === prefix);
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
function mayHoldRoutes(argument2) {
  return !argument2.isFunction && ROUTE_WORDS.test(argument2.node?.text ?? "");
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
        const imports5 = `['"]${dialect3.library.source}['"/]`;
        this.#calls = callsIn(app, new RegExp(`${imports5}|${DECLARES_ROUTES}`, "i"));
      }
      scan() {
        for (const call5 of this.#calls.toReversed()) {
          const name3 = calledName(call5.node) ?? "";
          if (!Object.hasOwn(this.dialect.methods, name3) || !this.routerOf(call5.receiver)) continue;
          for (const situation of this.#situations(call5)) {
            const router = this.routerOf(situation.receiver);
            if (router) this.dialect.methods[name3]?.(this, router, situation);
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
          const argument2 = program.value(caller).arg(binding.position);
          const given = this.routerOf(binding.keys.reduce((part, key) => part.get(key), argument2));
          if (given) this.graph.mount(given, router, "");
        }
        return router;
      }
      /** A call for each turn of its loops, and for each caller where an argument depends on one. */
      #situations(call5) {
        const { node, program } = call5;
        if (!node) return [];
        const turns = situations(program, node);
        const isOpen = (value) => {
          const { type } = value.result();
          return /identifier|member_expression/.test(type) && !value.result().known.imported;
        };
        const isMount = /^(use|route|register)$/.test(calledName(node) ?? "");
        const needsCallers = turns.some((turn) => isMount ? turn.args.some(isOpen) : !isReadable(turn.arg(0)));
        return needsCallers ? situations(program, node, (fn2) => this.#callersOf(fn2)) : turns;
      }
      #callersOf(fn2) {
        if (!this.#callers) {
          this.#callers = /* @__PURE__ */ new Map();
          for (const call5 of this.#calls) {
            if (!call5.node || !call5.args.some((argument2) => mayHoldRoutes(argument2))) continue;
            const callee = call5.callee.result();
            const id = (CLASSES.includes(callee.type) ? callee.get("constructor") : callee).node?.id;
            const callers = this.#callers.get(id) ?? [];
            callers.push(call5.node);
            this.#callers.set(id, callers);
          }
        }
        return this.#callers.get(fn2.id) ?? [];
      }
    };
    ROUTE_WORDS = new RegExp(`${NAMES}|controller|^['"\`]/|^v\\d$`, "i");
  }
});

// src/scan/js/servers/express.ts
function madeBy(call5) {
  const imported2 = call5.callee.result().known.imported;
  return imported2 && new RegExp(`^${LIBRARY.source}$`).test(imported2.from) ? imported2 : void 0;
}
function verb(server, router, call5) {
  const isBelowRoute = call5.receiver.chain().some(({ node }) => calledName(node) === "route");
  if (call5.args.length < (isBelowRoute ? 1 : 2)) return;
  const method3 = calledName(call5.node) ?? "";
  const handler = call5.arg(-1).items().at(-1) ?? call5.arg(-1);
  if (method3 === "all" && (isBelowRoute || /\*$/.test(call5.arg(0).text() ?? "")) && isMiddleware(handler)) return;
  const path = isBelowRoute ? call5.program.unknown : call5.arg(0);
  server.declared.push({ router, call: call5, methods: [method3], path, handler });
}
function isMiddleware(handler) {
  const fn2 = handler.result();
  return fn2.isFunction && /\bnext\(\)/.test(fn2.node?.text ?? "");
}
function use(server, router, call5) {
  const first2 = call5.arg(0);
  const children2 = call5.args.flatMap((argument2) => argument2.items()).flatMap((item) => server.routerOf(item) ?? []);
  const hasPrefix = first2.items().some((item) => {
    const isNamedSo = /(path|prefix|url|base|root)\w*$/i.test(item.node?.text ?? "") && call5.args.length > 1;
    return item.text("") || item.result().type === "regex" || isNamedSo;
  });
  for (const child of children2) server.mount(router, child, hasPrefix ? first2 : call5.program.unknown);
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
      creates: (call5) => /^(default|\*|Router)$/.test(madeBy(call5)?.name ?? ""),
      isRoot: (call5) => madeBy(call5)?.name !== "Router" && madeBy(call5)?.from !== "express-promise-router",
      narrows: (call5) => calledName(call5.node) === "route",
      methods: { ...Object.fromEntries(VERBS2.map((name3) => [name3, verb])), use }
    };
    express = {
      name: "Express",
      packages: ["express", "ultimate-express"],
      scan: (app) => new Server(app, dialect).scan()
    };
  }
});

// src/scan/js/servers/hono.ts
function verb2(server, router, call5) {
  const earlier = call5.chain().findLast((one4) => VERBS2.includes(calledName(one4.node) ?? "") && hasPath(one4));
  const path = earlier?.arg(0) ?? call5.as({ text: "/" });
  if (call5.args.length === 1 && call5.arg(0).text() !== void 0) return;
  server.declared.push({ router, call: call5, methods: [calledName(call5.node) ?? ""], path, handler: call5.arg(-1) });
}
function on(server, router, call5) {
  if (call5.args.length < 3) return;
  server.declared.push({ router, call: call5, methods: call5.arg(0).texts(), path: call5.arg(1), handler: call5.arg(-1) });
}
function openapi(server, router, call5) {
  const [definition4 = call5.arg(0)] = call5.arg(0).chain().map((made) => made.arg(0));
  const path = definition4.get("path");
  const methods = definition4.get("method").texts();
  server.declared.push({ router, call: call5, methods, path: path.node ? path : call5.arg(0), handler: call5.arg(1) });
}
function route(server, router, call5) {
  const child = server.routerOf(call5.arg(1));
  if (child) server.mount(router, child, call5.arg(0));
  else if (call5.node && call5.args.length > 1 && !router.isParameter) {
    server.app.addGap(call5.node, "routes", `The routes of ${quoted2(call5.arg(1))} could not be followed.`);
  }
}
var hasPath, dialect2, hono;
var init_hono = __esm({
  "src/scan/js/servers/hono.ts"() {
    "use strict";
    init_nodes2();
    init_script();
    init_server();
    hasPath = (call5) => call5.args.length > 1 && !call5.arg(0).result().isFunction && !call5.arg(0).result().isCall;
    dialect2 = {
      library: /(hono|@hono\/zod-openapi|honox)/,
      types: /Hono\b/,
      creates: (call5) => call5.type === "new_expression" ? /Hono$/.test(call5.called) : call5.called === "createApp" && call5.receiver.chain()[0]?.called === "createFactory",
      isRoot: () => true,
      narrows: (call5) => calledName(call5.node) === "basePath",
      methods: { ...Object.fromEntries(VERBS2.map((name3) => [name3, verb2])), on, openapi, route }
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
    init_next();
    init_drizzle();
    init_sequelize();
    init_react_router();
    init_express();
    init_hono();
    JS_FRAMEWORKS = [next, reactRouter, express, hono, drizzle, sequelize];
  }
});

// src/syntax/terms/constant.ts
function constantOf(term, lookup2 = () => void 0) {
  const read4 = (part) => constantOf(part, lookup2);
  if (!term) return void 0;
  switch (term.kind) {
    case "literal":
      return term.value;
    case "list":
      return term.parts.flatMap((part) => part.kind === "op" && part.op === "*" ? read4(part.parts[0]) : [read4(part)]);
    case "map":
      return new Map(term.entries.map(([key, value]) => [String(read4(key)), read4(value)]));
    case "op":
      return operate(term.op, term.parts.map(read4));
    case "call":
      return /^(freeze|to_s|to_sym|dup)$/.test(term.name) ? read4(term.on) : lookup2(term);
    default:
      return lookup2(term);
  }
}
function operate(operator, parts2) {
  const [first2, second] = parts2;
  if (/^(or|\|\||\?\?)$/.test(operator)) return first2 ?? second;
  if (operator === "index") return first2 instanceof Map ? first2.get(String(second)) : void 0;
  if (!/^(join|\+|\.)$/.test(operator)) return void 0;
  if (parts2.every(Array.isArray)) return parts2.flat();
  return parts2.every((part) => part === null || /^(string|number)$/.test(typeof part)) ? parts2.join("") : void 0;
}
function optionsOf(call5, lookup2) {
  const maps = call5.args.map((argument2) => constantOf(argument2, lookup2)).filter((value) => value instanceof Map);
  const named4 = [...call5.named].map(([key, value]) => [key, constantOf(value, lookup2)]);
  return new Map([...maps.flatMap((map) => [...map]), ...named4]);
}
var asText2, asTexts;
var init_constant = __esm({
  "src/syntax/terms/constant.ts"() {
    "use strict";
    asText2 = (value) => typeof value === "string" ? value : void 0;
    asTexts = (value) => [value].flat(2).filter((item) => typeof item === "string");
  }
});

// src/syntax/terms/lower.ts
function joined(node, parts2) {
  return parts2.every((part) => part.kind === "literal") ? literal2(node, parts2.map((part) => part.value).join("")) : op(node, "join", parts2);
}
function translator(rules) {
  let table;
  const one4 = (node) => {
    table ??= {
      integer: (number4) => literal2(number4, Number(number4.text)),
      true: (word) => literal2(word, true),
      false: (word) => literal2(word, false),
      ...rules()
    };
    const rule = table[node.type];
    if (rule) return rule(node);
    const parts2 = all4(node);
    return parts2.length === 1 && /^(parenthesized_|expression_statement|await|type$|argument$)/.test(node.type) ? parts2[0] : other(node, parts2);
  };
  const all4 = (node) => partsOf(node).map(one4);
  const optional13 = (node, key) => {
    const child = node.childForFieldName(key);
    return child ? one4(child) : void 0;
  };
  const field7 = (node, key) => optional13(node, key) ?? other(node, []);
  const dissolve = (term) => term.kind === "other" ? term.parts.flatMap(dissolve) : [term];
  const statements5 = (node) => node ? dissolve(one4(node)) : [];
  const block5 = (node, key) => statements5(node.childForFieldName(key));
  const binary5 = (node) => op(node, fieldText(node, "operator"), [field7(node, "left"), field7(node, "right")]);
  const assign6 = (node) => ({
    kind: "assign",
    line: lineOf2(node),
    target: field7(node, "left"),
    value: optional13(node, "right"),
    type: optional13(node, "type"),
    op: fieldText(node, "operator").slice(0, -1) || void 0
  });
  const branch5 = (node, key, later = node.childrenForFieldName("alternative")) => {
    const [next2, ...rest2] = later;
    const chained = next2?.childForFieldName("condition") && rest2.length > 0;
    const otherwise = next2 && chained ? [branch5(next2, key, rest2)] : statements5(next2);
    return { kind: "if", line: lineOf2(node), test: field7(node, "condition"), body: block5(node, key), otherwise };
  };
  return { one: one4, all: all4, optional: optional13, field: field7, statements: statements5, block: block5, binary: binary5, assign: assign6, branch: branch5 };
}
var lineOf2, partsOf, fieldText, literal2, name, list2, other, op, call, fn;
var init_lower = __esm({
  "src/syntax/terms/lower.ts"() {
    "use strict";
    lineOf2 = (node) => node.startPosition.row + 1;
    partsOf = (node) => node?.namedChildren.filter((child) => child !== null && child.type !== "comment") ?? [];
    fieldText = (node, field7) => node.childForFieldName(field7)?.text ?? "";
    literal2 = (node, value) => ({
      kind: "literal",
      line: lineOf2(node),
      value
    });
    name = (node, text5 = node.text) => ({ kind: "name", line: lineOf2(node), name: text5 });
    list2 = (node, parts2) => ({ kind: "list", line: lineOf2(node), parts: parts2 });
    other = (node, parts2) => ({ kind: "other", line: lineOf2(node), parts: parts2 });
    op = (node, operator, parts2) => ({
      kind: "op",
      line: lineOf2(node),
      op: operator,
      parts: parts2
    });
    call = (node, method3, rest2) => ({
      kind: "call",
      line: lineOf2(node),
      name: method3,
      args: [],
      named: /* @__PURE__ */ new Map(),
      ...rest2
    });
    fn = (node, rest2) => ({
      kind: "function",
      line: lineOf2(node),
      name: "",
      parameters: [],
      body: [],
      decorators: [],
      ...rest2
    });
  }
});

// src/syntax/terms/term.ts
function childrenOf(term) {
  switch (term.kind) {
    case "literal":
    case "name":
    case "import":
      return [];
    case "member":
      return [term.on];
    case "call":
      return [term.on, ...term.args, ...term.named.values(), term.block].filter((part) => part !== void 0);
    case "function":
    case "class":
      return term.body;
    case "assign":
      return term.value ? [term.value] : [];
    case "map":
      return term.entries.flat();
    case "if":
      return [...term.test ? [term.test] : [], ...term.body, ...term.otherwise];
    case "loop":
      return [term.over, ...term.body];
    default:
      return term.parts;
  }
}
function walk2(terms, visit2, above = []) {
  for (const term of terms) {
    visit2(term, above);
    above.push(term);
    walk2(childrenOf(term), visit2, above);
    above.pop();
  }
}
function findAll(terms, kind) {
  const found = [];
  walk2(terms, (term) => term.kind === kind && found.push(term));
  return found;
}
function chainOf(term) {
  const calls = [];
  let start3 = term;
  for (; start3?.kind === "call"; start3 = start3.on) calls.unshift(start3);
  return { start: start3, calls };
}
var textOf2, nameOf2;
var init_term = __esm({
  "src/syntax/terms/term.ts"() {
    "use strict";
    textOf2 = (term) => term?.kind === "literal" && typeof term.value === "string" ? term.value : void 0;
    nameOf2 = (term) => term && "name" in term && term.name || "";
  }
});

// src/syntax/terms/php.ts
function childOf2(node, type) {
  return partsOf(node).find((child) => child.type === type);
}
function array9(node) {
  const items = partsOf(node).map(all);
  if (items.every((item) => item.length === 1)) return list2(node, items.flat());
  const entries2 = items.map(
    ([first2 = other(node, []), second], index) => second ? [first2, second] : [literal2(node, index), first2]
  );
  return { kind: "map", line: lineOf2(node), entries: entries2 };
}
function declaration(node) {
  const [target = other(node, []), value] = partsOf(node).filter(({ type }) => type !== "attribute_list").map(one);
  return { kind: "assign", line: lineOf2(node), target, value, op: node.type === "enum_case" ? "case" : void 0 };
}
function member(node) {
  const [on2 = other(node, []), key] = all(node);
  return { kind: "member", line: lineOf2(node), on: on2, name: nameOf2(key) };
}
function argumentsOf2(node) {
  const [args, named4] = [[], /* @__PURE__ */ new Map()];
  for (const part of partsOf(childOf2(node, "arguments"))) {
    const [key, value] = [fieldText(part, "name"), one(partsOf(part).at(-1) ?? part)];
    if (key) named4.set(key, value);
    else args.push(value);
  }
  return { args, named: named4 };
}
function invocation(node, receiver) {
  return call(node, fieldText(node, "name"), { on: field2(node, receiver), ...argumentsOf2(node) });
}
function required(node) {
  return call(node, "require", { args: all(node) });
}
function method(node) {
  return fn(node, {
    name: fieldText(node, "name"),
    hidden: /private|protected/.test(childOf2(node, "visibility_modifier")?.text ?? ""),
    parameters: partsOf(node.childForFieldName("parameters")).map((part) => ({
      name: fieldText(part, "name"),
      type: optional5(part, "type"),
      fallback: optional5(part, "default_value")
    })),
    returns: optional5(node, "return_type"),
    body: block(node, "body")
  });
}
function definition(node, form) {
  return {
    kind: "class",
    form,
    line: lineOf2(node),
    name: fieldText(node, "name"),
    bases: all(childOf2(node, "base_clause")),
    named: /* @__PURE__ */ new Map(),
    body: block(node, "body"),
    decorators: block(node, "attributes")
  };
}
function imports(node) {
  const group2 = node.childForFieldName("body");
  const prefix = group2 ? `${partsOf(node)[0]?.text}\\` : "";
  return partsOf(group2 ?? node).map((clause) => {
    const source = `${prefix}${partsOf(clause)[0]?.text}`.replace(/^\\/, "");
    return {
      kind: "import",
      line: lineOf2(clause),
      source,
      local: fieldText(clause, "alias") || source.slice(source.lastIndexOf("\\") + 1)
    };
  });
}
var one, all, optional5, field2, statements, block, binary, assign, branch, phpTerms;
var init_php = __esm({
  "src/syntax/terms/php.ts"() {
    "use strict";
    init_lower();
    init_term();
    ({ one, all, optional: optional5, field: field2, statements, block, binary, assign, branch } = translator(() => ({
      name: (node) => name(node),
      qualified_name: (node) => name(node),
      relative_scope: (node) => name(node),
      variable_name: (node) => name(node),
      named_type: (node) => name(node),
      optional_type: (node) => name(node, node.text.slice(1)),
      null: (node) => literal2(node, null),
      boolean: (node) => literal2(node, node.text.toLowerCase() === "true"),
      string: (node) => joined(node, all(node)),
      encapsed_string: (node) => joined(node, all(node)),
      string_content: (node) => literal2(node, node.text),
      escape_sequence: (node) => literal2(node, node.text.slice(1)),
      array_creation_expression: array9,
      variadic_unpacking: (node) => op(node, "*", all(node)),
      subscript_expression: (node) => op(node, "index", all(node)),
      conditional_expression: (node) => op(node, node.childForFieldName("body") ? "choose" : "or", all(node)),
      binary_expression: binary,
      assignment_expression: assign,
      augmented_assignment_expression: assign,
      property_element: declaration,
      const_element: declaration,
      enum_case: declaration,
      member_access_expression: member,
      nullsafe_member_access_expression: member,
      class_constant_access_expression: member,
      scoped_property_access_expression: member,
      function_call_expression: (node) => call(node, fieldText(node, "function").replace(/^\\/, ""), argumentsOf2(node)),
      member_call_expression: (node) => invocation(node, "object"),
      nullsafe_member_call_expression: (node) => invocation(node, "object"),
      scoped_call_expression: (node) => invocation(node, "scope"),
      object_creation_expression: (node) => call(node, "new", { ...argumentsOf2(node), on: one(partsOf(node)[0] ?? node) }),
      attribute: (node) => call(node, partsOf(node)[0]?.text ?? "", argumentsOf2(node)),
      require_expression: required,
      require_once_expression: required,
      include_expression: required,
      include_once_expression: required,
      if_statement: (node) => branch(node, "body"),
      else_if_clause: (node) => branch(node, "body"),
      pair: (node) => list2(node, all(node)),
      foreach_statement: (node) => {
        const [over = other(node, []), target = over] = partsOf(node).slice(0, 2).map(one);
        return { kind: "loop", line: lineOf2(node), over, target, body: block(node, "body") };
      },
      return_statement: (node) => ({ kind: "return", line: lineOf2(node), parts: all(node) }),
      function_definition: method,
      method_declaration: method,
      anonymous_function: method,
      arrow_function: method,
      class_declaration: (node) => definition(node, childOf2(node, "abstract_modifier") ? "abstract" : "class"),
      anonymous_class: (node) => definition(node, "class"),
      trait_declaration: (node) => definition(node, "module"),
      enum_declaration: (node) => definition(node, "enum"),
      use_declaration: (node) => call(node, "use", { args: all(node) }),
      namespace_definition: (node) => other(node, [call(node, "namespace", { args: [literal2(node, fieldText(node, "name"))] }), ...block(node, "body")]),
      namespace_use_declaration: (node) => other(node, imports(node))
    })));
    phpTerms = (root) => statements(root);
  }
});

// src/syntax/terms/python.ts
function sequence(node) {
  return list2(node, all2(node));
}
function string4(node) {
  const [start3, ...rest2] = partsOf(node);
  const flags = start3?.text.toLowerCase() ?? "";
  const piece = (part) => {
    if (part.type === "interpolation") return field3(part, "expression");
    const text5 = flags.includes("r") ? part.text : part.text.replace(/\\([\\'"])/g, "$1");
    return literal2(part, flags.includes("f") ? text5.replace(/([{}])\1/g, "$1") : text5);
  };
  return joined(node, rest2.slice(0, -1).map(piece));
}
function argumentsOf3(node) {
  const [args, named4] = [[], /* @__PURE__ */ new Map()];
  for (const part of node?.type === "generator_expression" ? [node] : partsOf(node)) {
    if (part.type === "keyword_argument") named4.set(fieldText(part, "name"), field3(part, "value"));
    else args.push(one2(part));
  }
  return { args, named: named4 };
}
function invocation2(node) {
  const callee = field3(node, "function");
  const given = argumentsOf3(node.childForFieldName("arguments"));
  if (callee.kind === "name") return call(node, callee.name, given);
  if (callee.kind === "member") return call(node, callee.name, { on: callee.on, ...given });
  return call(node, "__call__", { on: callee, ...given });
}
function parameters(node) {
  return partsOf(node.childForFieldName("parameters")).filter(({ type }) => !type.endsWith("_separator")).map((part) => ({
    name: /^\**\w*/.exec(part.text)?.[0] ?? "",
    type: optional6(part, "type"),
    fallback: optional6(part, "value")
  }));
}
function loop(node, body) {
  return { kind: "loop", line: lineOf2(node), target: field3(node, "left"), over: field3(node, "right"), body };
}
function comprehension(node) {
  const [body, clause, ...more] = partsOf(node);
  return body && clause && more.length === 0 ? loop(clause, [one2(body)]) : other(node, all2(node));
}
function imports2(node) {
  const at = { kind: "import", line: lineOf2(node) };
  const from = fieldText(node, "module_name");
  const [first2, ...rest2] = partsOf(node);
  return (from || !first2 ? rest2 : [first2, ...rest2]).map((part) => {
    const alias = fieldText(part, "alias");
    const path = alias ? fieldText(part, "name") : part.text;
    if (from) return { ...at, local: alias || path, source: from, name: path };
    const top = path.split(".")[0] ?? path;
    return { ...at, local: alias || top, source: alias ? path : top };
  });
}
var one2, all2, optional6, field3, statements2, block2, binary2, assign2, branch2, pythonTerms;
var init_python = __esm({
  "src/syntax/terms/python.ts"() {
    "use strict";
    init_lower();
    ({ one: one2, all: all2, optional: optional6, field: field3, statements: statements2, block: block2, binary: binary2, assign: assign2, branch: branch2 } = translator(() => ({
      identifier: (node) => name(node),
      none: (node) => literal2(node, null),
      string: string4,
      concatenated_string: (node) => joined(node, all2(node)),
      attribute: (node) => ({
        kind: "member",
        line: lineOf2(node),
        on: field3(node, "object"),
        name: fieldText(node, "attribute")
      }),
      call: invocation2,
      list: sequence,
      tuple: sequence,
      set: sequence,
      expression_list: sequence,
      pattern_list: sequence,
      tuple_pattern: sequence,
      list_splat: (node) => op(node, "*", all2(node)),
      dictionary_splat: (node) => op(node, "**", all2(node)),
      dictionary: (node) => ({
        kind: "map",
        line: lineOf2(node),
        entries: partsOf(node).map(
          (pair) => pair.type === "pair" ? [field3(pair, "key"), field3(pair, "value")] : [one2(pair), other(pair, [])]
        )
      }),
      subscript: (node) => op(node, "index", all2(node)),
      generic_type: (node) => op(
        node,
        "index",
        partsOf(node).flatMap((part, index) => index ? all2(part) : [one2(part)])
      ),
      union_type: (node) => op(node, "|", all2(node)),
      binary_operator: binary2,
      boolean_operator: binary2,
      not_operator: (node) => op(node, "not", all2(node)),
      conditional_expression: (node) => {
        const parts2 = all2(node);
        return op(node, "choose", [...parts2.splice(1, 1), ...parts2]);
      },
      assignment: assign2,
      augmented_assignment: assign2,
      named_expression: (node) => ({
        kind: "assign",
        line: lineOf2(node),
        target: field3(node, "name"),
        value: field3(node, "value")
      }),
      if_statement: (node) => branch2(node, "consequence"),
      elif_clause: (node) => branch2(node, "consequence"),
      except_clause: (node) => ({ kind: "if", line: lineOf2(node), body: all2(node), otherwise: [] }),
      for_statement: (node) => loop(node, block2(node, "body")),
      list_comprehension: comprehension,
      generator_expression: comprehension,
      return_statement: (node) => ({ kind: "return", line: lineOf2(node), parts: all2(node) }),
      lambda: (node) => fn(node, {
        parameters: parameters(node),
        body: [{ kind: "return", line: lineOf2(node), parts: [field3(node, "body")] }]
      }),
      function_definition: (node) => {
        const title = fieldText(node, "name");
        return fn(node, {
          name: title,
          hidden: /^_(?!_.*__$)/.test(title),
          parameters: parameters(node),
          body: block2(node, "body")
        });
      },
      class_definition: (node) => {
        const { args, named: named4 } = argumentsOf3(node.childForFieldName("superclasses"));
        return {
          kind: "class",
          form: "class",
          line: lineOf2(node),
          name: fieldText(node, "name"),
          bases: args,
          named: named4,
          body: block2(node, "body"),
          decorators: []
        };
      },
      decorated_definition: (node) => {
        const definition4 = field3(node, "definition");
        if ("decorators" in definition4)
          definition4.decorators = partsOf(node).filter(({ type }) => type === "decorator").flatMap(all2);
        return definition4;
      },
      import_statement: (node) => other(node, imports2(node)),
      import_from_statement: (node) => other(node, imports2(node))
    })));
    pythonTerms = (root) => statements2(root);
  }
});

// src/syntax/terms/ruby.ts
function symbol(node, text5) {
  return { ...literal2(node, text5), symbol: true };
}
function entry(pair) {
  if (pair.type !== "pair") return [one3(pair), literal2(pair, null)];
  return [field4(pair, "key"), optional7(pair, "value") ?? name(pair, fieldText(pair, "key"))];
}
function invocation3(node) {
  const given = { args: [], named: /* @__PURE__ */ new Map() };
  for (const part of partsOf(node.childForFieldName("arguments"))) {
    const [key, value] = entry(part);
    if (part.type !== "pair") given.args.push(key);
    else if (key.kind === "literal" && key.symbol) given.named.set(String(key.value), value);
    else given.args.push({ kind: "map", line: key.line, entries: [[key, value]] });
  }
  const body = node.childForFieldName("block");
  return call(node, fieldText(node, "method"), {
    ...given,
    on: optional7(node, "receiver"),
    block: body ? closure(body) : void 0
  });
}
function parameters2(node) {
  return partsOf(node.childForFieldName("parameters")).map((part) => ({
    name: fieldText(part, "name") || part.text,
    fallback: optional7(part, "value")
  }));
}
function closure(node) {
  return fn(node, { parameters: parameters2(node), body: block3(node, "body") });
}
function method2(node) {
  return { ...closure(node), name: fieldText(node, "name") };
}
function definition2(node, form) {
  const body = block3(node, "body");
  hidePrivate(body);
  return {
    kind: "class",
    form,
    line: lineOf2(node),
    name: fieldText(node, "name"),
    bases: all3(node.childForFieldName("superclass")),
    named: /* @__PURE__ */ new Map(),
    body,
    decorators: []
  };
}
function hidePrivate(body) {
  let hidden2 = false;
  for (const term of body) {
    const hides = /^(private|protected|private_class_method)$/.test(nameOf2(term));
    if (term.kind === "function") term.hidden = hidden2;
    else if (term.kind === "name" && (hides || term.name === "public")) hidden2 = hides;
    else if (term.kind === "call" && hides) {
      const listed = term.args.map(textOf2);
      for (const method3 of [...term.args, ...body]) {
        if (method3.kind === "function" && (term.args.includes(method3) || listed.includes(method3.name)))
          method3.hidden = true;
      }
    }
  }
}
var one3, all3, optional7, field4, statements3, block3, binary3, assign3, branch3, rubyTerms;
var init_ruby = __esm({
  "src/syntax/terms/ruby.ts"() {
    "use strict";
    init_lower();
    init_term();
    ({ one: one3, all: all3, optional: optional7, field: field4, statements: statements3, block: block3, binary: binary3, assign: assign3, branch: branch3 } = translator(() => ({
      identifier: (node) => name(node),
      constant: (node) => name(node),
      scope_resolution: (node) => name(node),
      instance_variable: (node) => name(node),
      self: (node) => name(node),
      nil: (node) => literal2(node, null),
      string: (node) => joined(node, all3(node)),
      bare_string: (node) => joined(node, all3(node)),
      bare_symbol: (node) => symbol(node, node.text),
      delimited_symbol: (node) => joined(node, all3(node)),
      string_content: (node) => literal2(node, node.text),
      escape_sequence: (node) => literal2(node, node.text.slice(1)),
      interpolation: (node) => op(node, "join", all3(node)),
      simple_symbol: (node) => symbol(node, node.text.slice(1)),
      hash_key_symbol: (node) => symbol(node, node.text),
      array: (node) => list2(node, all3(node)),
      string_array: (node) => list2(node, all3(node)),
      symbol_array: (node) => list2(node, all3(node)),
      hash: (node) => ({ kind: "map", line: lineOf2(node), entries: partsOf(node).map(entry) }),
      splat_argument: (node) => op(node, "*", all3(node)),
      hash_splat_argument: (node) => op(node, "**", all3(node)),
      element_reference: (node) => op(node, "index", all3(node)),
      conditional: (node) => op(node, "choose", all3(node)),
      binary: binary3,
      call: invocation3,
      assignment: assign3,
      operator_assignment: assign3,
      if: (node) => branch3(node, "consequence"),
      elsif: (node) => branch3(node, "consequence"),
      lambda: (node) => ({ ...closure(node.childForFieldName("body") ?? node), parameters: parameters2(node) }),
      method: method2,
      singleton_method: method2,
      class: (node) => definition2(node, "class"),
      module: (node) => definition2(node, "module")
    })));
    rubyTerms = (root) => statements3(root);
  }
});

// src/syntax/terms/read.ts
function termsOf(owner2, file2) {
  const read4 = readers.get(owner2) ?? memo((path) => translate(owner2.sources, path));
  readers.set(owner2, read4);
  return read4(file2);
}
function translate(sources3, file2) {
  const translation = TRANSLATIONS[languageOf(file2) ?? ""];
  const root = translation && sources3.has(file2) ? sources3.tree(file2) : void 0;
  try {
    return root && translation ? translation(root) : [];
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    sources3.problems.set(file2, { file: file2, line: 1, message: "The file is nested too deeply, and was not read." });
    return [];
  }
}
var TRANSLATIONS, readers;
var init_read2 = __esm({
  "src/syntax/terms/read.ts"() {
    "use strict";
    init_memo();
    init_parser();
    init_php();
    init_python();
    init_ruby();
    TRANSLATIONS = { python: pythonTerms, ruby: rubyTerms, php: phpTerms };
    readers = /* @__PURE__ */ new WeakMap();
  }
});

// src/scan/server/classes.ts
function assigned(classes, name3) {
  const assignments = classes.flatMap(({ term }) => term.body).filter((one4) => one4.kind === "assign");
  return assignments.find(({ target }) => nameOf2(target) === name3)?.value;
}
var import_node_path11, stem, Classes, methodsOf;
var init_classes = __esm({
  "src/scan/server/classes.ts"() {
    "use strict";
    import_node_path11 = require("node:path");
    init_memo();
    init_term();
    stem = (name3) => (/\w+$/.exec(name3)?.[0] ?? "").replaceAll("_", "").toLowerCase();
    Classes = class {
      in;
      #files = /* @__PURE__ */ new Map();
      constructor(files, declarations) {
        this.in = memo(declarations);
        for (const file2 of files) {
          const key = stem(import_node_path11.posix.parse(file2).name);
          this.#files.set(key, [...this.#files.get(key) ?? [], file2]);
        }
      }
      find(names) {
        const candidates = (this.#files.get(stem(names[0] ?? "")) ?? []).flatMap(this.in);
        return names.map((name3) => candidates.find((one4) => one4.name === name3)).find(Boolean);
      }
      /** The class and its ancestors in the project, and the name of the library's class above them. */
      ancestry(start3) {
        const classes = [start3];
        for (let current = start3; ; ) {
          const written = nameOf2(current.term.bases[0]);
          const names = written ? current.meanings(written).filter((name3) => name3 !== current.name) : [];
          const parent = this.find(names);
          if (!parent || classes.includes(parent)) return { classes, base: names.at(-1) ?? "" };
          classes.push(parent);
          current = parent;
        }
      }
      /** The ancestry, with the modules or traits that it mixes in. */
      withMixins(start3) {
        const found = new Set(this.ancestry(start3).classes);
        for (const { term, meanings } of found) {
          const written = term.body.flatMap(
            (one4) => one4.kind === "call" && /^(include|prepend|use)$/.test(one4.name) ? one4.args : []
          );
          for (const mixin of written.flatMap((name3) => this.find(meanings(nameOf2(name3))) ?? [])) found.add(mixin);
        }
        return [...found];
      }
    };
    methodsOf = ({ term }) => term.body.filter((one4) => one4.kind === "function");
  }
});

// src/scan/php/classes.ts
function namespaceOf(terms) {
  const declaration2 = terms.find((term) => term.kind === "call" && term.name === "namespace");
  return declaration2?.kind === "call" ? `${textOf2(declaration2.args[0])}\\` : "";
}
function fullName(app, file2, written) {
  if (written.startsWith("\\")) return written.slice(1);
  const terms = termsOf(app, file2);
  const [first2, ...rest2] = written.split("\\");
  const used2 = terms.find((term) => term.kind === "import" && term.local === first2);
  return used2?.kind === "import" ? [used2.source, ...rest2].join("\\") : namespaceOf(terms) + written;
}
function phpClasses(app) {
  return new Classes(
    app.files.filter((file2) => PHP.test(file2)),
    (file2) => {
      const terms = termsOf(app, file2);
      const meanings = (written) => [fullName(app, file2, written)];
      return terms.filter((term) => term.kind === "class").map((term) => ({ name: namespaceOf(terms) + term.name, term, file: file2, line: term.line, meanings }));
    }
  );
}
function phpLookup(app, classes, file2, variables2 = /* @__PURE__ */ new Map(), depth = 0) {
  const elsewhere = (term, other2) => depth < 5 ? constantOf(term, phpLookup(app, classes, other2, void 0, depth + 1)) : void 0;
  const setting2 = (key) => {
    const [name3, ...keys] = key.split(".");
    const config2 = app.files.find((path) => `/${path}`.endsWith(`/config/${name3}.php`));
    const result = config2 ? termsOf(app, config2).find((term) => term.kind === "return") : void 0;
    let value = config2 ? elsewhere(result?.parts[0], config2) : void 0;
    for (const part of keys) value = value instanceof Map ? value.get(part) : void 0;
    return value;
  };
  const lookup2 = (term) => {
    if (term.kind === "name") return term.name === "__DIR__" ? `/${file2}/..` : variables2.get(term.name);
    if (term.kind === "member") {
      const written = nameOf2(term.on);
      if (term.name === "class") return fullName(app, file2, written);
      if (term.name === "value") return constantOf(term.on, lookup2);
      const owner2 = /^(self|static|\$this)$/.test(written) ? classes.in(file2)[0] : classes.find([fullName(app, file2, written)]);
      return owner2 && elsewhere(assigned([owner2], term.name) ?? assigned([owner2], `$${term.name}`), owner2.file);
    }
    if (term.kind !== "call" || term.on) return void 0;
    const [first2, second] = term.args.map((argument2) => constantOf(argument2, lookup2));
    if (term.name === "env") return second;
    if (typeof first2 !== "string" && first2 !== void 0) return void 0;
    if (term.name === "base_path" || term.name === "app_path")
      return `/${app.path}/${term.name === "app_path" ? "app/" : ""}${first2 ?? ""}`;
    if (term.name === "dirname") return first2 && `${first2}/..`;
    return term.name === "config" && first2 ? setting2(first2) ?? second : void 0;
  };
  return lookup2;
}
var PHP;
var init_classes2 = __esm({
  "src/scan/php/classes.ts"() {
    "use strict";
    init_constant();
    init_read2();
    init_term();
    init_classes();
    PHP = /(?<!\.blade)\.php$/;
  }
});

// src/scan/server/words.ts
var import_pluralize, snakeCase, pascalCase, plural, singular;
var init_words2 = __esm({
  "src/scan/server/words.ts"() {
    "use strict";
    import_pluralize = __toESM(require("./vendor/pluralize.cjs"), 1);
    snakeCase = (name3) => name3.replace(/([A-Z]+)([A-Z][a-z])/g, "$1_$2").replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
    pascalCase = (name3) => name3.replace(/(?:^|_)(\w)/g, (_, letter) => letter.toUpperCase());
    plural = (name3) => name3.replace(/[a-z]+$/i, (word) => import_pluralize.default.plural(word));
    singular = (name3) => name3.replace(/[a-z]+$/i, (word) => import_pluralize.default.singular(word));
  }
});

// src/scan/server/associations.ts
function associatedModel(app, candidates, receiver, site, line) {
  const word = snakeCase(/^(|self|\$this)$/.test(receiver) ? site.owner?.name ?? "" : receiver);
  const owned = candidates.filter(({ owner: owner2 }) => word.endsWith(lastWord(owner2)));
  const models = [...new Set((owned.length > 0 ? owned : candidates).map(({ model }) => model))];
  if (models.length > 1) app.addGap({ file: site.file, line }, "creators", `This creates one of ${models.join(", ")}.`);
  return models.length === 1 ? models[0] : void 0;
}
var lastWord;
var init_associations = __esm({
  "src/scan/server/associations.ts"() {
    "use strict";
    init_words2();
    lastWord = (model) => snakeCase(/\w+$/.exec(model)?.[0] ?? "");
  }
});

// src/scan/server/creators.ts
function siteOf(file2, above) {
  const owner2 = above.findLast((term) => term.kind === "class");
  const inside = owner2 ? above.slice(above.indexOf(owner2)) : above;
  return {
    file: file2,
    above,
    owner: owner2,
    within: inside.find((term) => term.kind === "function" && term.name !== "")
  };
}
function creatorName({ owner: owner2, within }) {
  const name3 = [owner2?.name, within?.name].filter(Boolean).join(".");
  return { function: name3 || "(top level)", exported: within !== void 0 && !within.hidden };
}
function addCreators(app, files, writesOf2) {
  for (const file2 of files.filter((path) => !isMigration(path))) {
    walk2(termsOf(app, file2), (term, above) => {
      if (term.kind !== "call") return;
      const site = siteOf(file2, above);
      for (const { model, kind } of writesOf2(term, site)) {
        if (model) app.addCreator({ file: file2, line: term.line }, { model, kind, ...creatorName(site) });
      }
    });
  }
}
var MIGRATION, isMigration;
var init_creators = __esm({
  "src/scan/server/creators.ts"() {
    "use strict";
    init_read2();
    init_term();
    MIGRATION = /(^|\/)(migrations?|migrate|alembic|factories)\/|(^|\/)factories\.\w+$/;
    isMigration = (file2) => MIGRATION.test(file2);
  }
});

// src/scan/php/creators.ts
function scanPhpCreators(app, { models, associations }) {
  const names = [...models.values()].map(({ name: name3 }) => name3);
  if (names.length === 0) return;
  const writes = new RegExp(
    `(::|->)(create\\w{0,11}|forceCreate\\w*|insert\\w*|newInstance|firstOr(Create|New)|updateOr\\w+|upsert)\\(|\\)->save(Many)?\\(|new [\\w\\\\]*\\b(${names.join("|")}|static|self)\\b`
  );
  const classOf3 = (written, { file: file2, owner: owner2 }) => models.get(fullName(app, file2, /^(self|static|\$this)$/.test(written) ? owner2?.name ?? "" : written))?.name;
  addCreators(app, app.filesWith(PHP, writes), (call5, site) => {
    if (call5.name === "new")
      return isOnlyConsulted(site) ? [] : [{ model: classOf3(nameOf2(call5.on), site), kind: "create" }];
    const isUpsert = UPSERTS2.test(call5.name);
    const isSave = /^save(Many)?$/.test(call5.name) && call5.args.length > 0;
    if (!isUpsert && !isSave && !CREATES2.test(call5.name)) return [];
    const { start: start3, calls } = chainOf(call5);
    if (calls.some(({ name: name3 }) => name3 === "factory")) return [];
    const relation = calls.slice(0, -1).findLast(({ name: name3 }) => associations.some((one4) => one4.name === name3));
    if (relation) {
      const candidates = associations.filter(({ name: name3 }) => name3 === relation.name);
      return [
        {
          model: associatedModel(app, candidates, nameOf2(relation.on), site, call5.line),
          kind: isUpsert ? "upsert" : "nested"
        }
      ];
    }
    const table = textOf2(calls.find(({ name: name3 }) => name3 === "table")?.args[0]);
    const model = table ? [...models.values()].find((one4) => one4.table === table)?.name : classOf3(typeOf(start3, site), site);
    return isSave ? [] : [{ model, kind: isUpsert ? "upsert" : "create" }];
  });
}
function isOnlyConsulted({ above }) {
  const parent = above.at(-1);
  return parent?.kind === "call" && parent.on?.kind === "call" && parent.on.name === "new" && /^(get|new|query|where)/.test(parent.name);
}
function typeOf(receiver, { owner: owner2, within }) {
  const name3 = nameOf2(receiver);
  const isProperty2 = receiver?.kind === "member";
  if (!isProperty2 && (!name3.startsWith("$") || name3 === "$this")) return name3;
  const method3 = isProperty2 ? findAll(owner2?.body ?? [], "function").find((one4) => one4.name === "__construct") : within;
  return nameOf2(method3?.parameters.find((parameter) => parameter.name === (isProperty2 ? `$${name3}` : name3))?.type);
}
var CREATES2, UPSERTS2;
var init_creators2 = __esm({
  "src/scan/php/creators.ts"() {
    "use strict";
    init_term();
    init_associations();
    init_creators();
    init_classes2();
    CREATES2 = /^(create(Many)?(Quietly)?|forceCreate(Quietly)?|insert(GetId|OrIgnore)?|newInstance)$/;
    UPSERTS2 = /^(firstOrCreate|firstOrNew|createOrFirst|updateOrCreate|updateOrInsert|upsert)$/;
  }
});

// src/scan/server/tables.ts
function renameTable(tables, from, to) {
  const table = tables.get(from);
  if (!table) return;
  tables.delete(from);
  tables.set(to, table);
  for (const { references } of [...tables.values()].flatMap(({ columns: columns2 }) => [...columns2.values()])) {
    if (references?.model === from) references.model = to;
  }
}
var Table, inMigrationOrder;
var init_tables = __esm({
  "src/scan/server/tables.ts"() {
    "use strict";
    Table = class {
      at;
      /** A reference names a table here. */
      columns = /* @__PURE__ */ new Map();
      /** By the name of their index or constraint. */
      uniques = /* @__PURE__ */ new Map();
      constructor({ file: file2, line }) {
        this.at = { file: file2, line };
      }
      add(name3, facts2 = {}) {
        this.columns.set(name3, { name: name3, required: false, hasDefault: false, unique: false, ...facts2 });
      }
      change(name3, facts2) {
        Object.assign(this.columns.get(name3) ?? {}, facts2);
      }
      drop(name3) {
        this.columns.delete(name3);
        for (const [index, set] of this.uniques) if (set.includes(name3)) this.uniques.delete(index);
      }
      rename(from, to) {
        const column2 = this.columns.get(from);
        this.columns.delete(from);
        if (column2) this.columns.set(to, { ...column2, name: to });
        for (const set of this.uniques.values()) if (set.includes(from)) set[set.indexOf(from)] = to;
      }
      refer(column2, table, onDelete) {
        this.change(column2, { references: { model: table, ...onDelete && { onDelete } } });
      }
      /** A copy, in which references name models. */
      describe(modelOf) {
        const sets = [...new Map([...this.uniques.values()].map((set) => [set.join(), [...set]])).values()];
        const fields = [...this.columns.values()].map(({ references, ...column2 }) => ({
          ...column2,
          unique: column2.unique || sets.some((set) => set.join() === column2.name),
          ...references && { references: { ...references, model: modelOf(references.model) } }
        }));
        return { fields, uniques: sets.filter((set) => set.length > 1) };
      }
    };
    inMigrationOrder = (key, files) => files.toSorted((a, b) => key(a).localeCompare(key(b), "en", { numeric: true }));
  }
});

// src/scan/sql/definitions.ts
function addDefinition(target, definition4) {
  const { script, table, name: name3 } = target;
  const [, given, kind = "", group2 = ""] = !COLUMN_NAMED_KEY.test(definition4) && CONSTRAINT.exec(definition4) || [];
  if (/^like /i.test(definition4)) return;
  if (!kind) {
    addColumn(target, definition4);
    return;
  }
  const columns2 = script.names(group2);
  const written = given ?? /^unique (?:key|index) ([^( ]\S*)/i.exec(definition4)?.[1];
  const title = written && script.name(written);
  if (/^primary/i.test(kind)) {
    table.uniques.set(title ?? `${name3}_pkey`, columns2);
    for (const column2 of columns2) table.change(column2, { required: true });
  } else if (/^unique/i.test(kind)) table.uniques.set(title ?? `${name3}_${columns2.join("_")}_key`, columns2);
  else if (/^foreign/i.test(kind)) addReference(target, columns2[0] ?? "", definition4, title);
  else if (/^check/i.test(kind)) addCheck(target, group2, title);
}
function addColumn(target, definition4) {
  const { script, table } = target;
  const [first2, written = "", ...rest2] = definition4.split(" ");
  const [name3, options] = [script.name(first2), [written, ...rest2].join(" ")];
  if (!name3) return;
  const type = /^(primary|not|null|unique|default|references)?$/i.test(written) ? void 0 : script.name(written);
  const isKey = /\bprimary key\b/i.test(options);
  const isCounter = /serial/.test(type ?? "") || isKey && type === "integer" && !/\breferences\b/i.test(options);
  table.add(name3, {
    ...type && { type },
    required: isKey || isCounter || /\bnot null\b/i.test(options),
    hasDefault: isCounter || /(?<!set )\bdefault (?!null\b)|\b(auto_?increment|generated|identity)\b/i.test(options),
    ...type === "enum" && rest2[0] && { enum: script.texts(rest2[0]) }
  });
  if (isKey) table.uniques.set(`${target.name}_pkey`, [name3]);
  if (/\bunique\b/i.test(options))
    table.uniques.set(script.name(/constraint (\S+) unique/i.exec(options)?.[1]) || `${target.name}_${name3}_key`, [
      name3
    ]);
  addReference(target, name3, options);
  addCheck(target, /\bcheck (\(\d+\))/i.exec(options)?.[1] ?? "");
}
function addReference({ script, table, name: name3, constraints }, column2, text5, title) {
  const other2 = /\breferences (\S+)/i.exec(text5)?.[1];
  if (!other2) return;
  table.refer(
    column2,
    script.name(other2),
    /\bon delete (cascade|restrict|set null|set default|no action)/i.exec(text5)?.[1]?.toLowerCase()
  );
  constraints.set(title ?? `${name3}_${column2}_fkey`, { column: column2, fact: "references" });
}
function addCheck({ script, table, name: name3, constraints }, group2, title) {
  const condition = script.unfold(group2);
  const written = /^[( ]*(\S+) (?:\) : : \w+ )?(?:in|= any) \(/i.exec(condition)?.[1];
  const values = script.texts(group2);
  if (!written || values.length === 0 || /\b(and|or)\b/i.test(condition)) return;
  const column2 = script.name(written);
  table.change(column2, { enum: values });
  constraints.set(title ?? `${name3}_${column2}_check`, { column: column2, fact: "enum" });
}
var CONSTRAINT, COLUMN_NAMED_KEY;
var init_definitions = __esm({
  "src/scan/sql/definitions.ts"() {
    "use strict";
    CONSTRAINT = /^(?:constraint (\S+) )?(primary key|foreign key|unique(?: key| index)?|check|exclude|like|(?:fulltext |spatial )?(?:key|index))\b.*?(\(\d+\))/i;
    COLUMN_NAMED_KEY = /^(key|index) (\w*(char|text|int\w*|binary)|numeric|decimal|uuid)\b/i;
  }
});

// src/scan/sql/tokens.ts
var TOKEN3, DOWN, Script;
var init_tokens2 = __esm({
  "src/scan/sql/tokens.ts"() {
    "use strict";
    TOKEN3 = /--[^\n]*|^#[^\n]*|^\\[^\n]*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|\$(\w*)\$[\s\S]*?\$\1\$|'(?:[^'\\]|''|\\'(?![\s,);])|\\)*'|"[^"]*"|`[^`]*`|\[[\p{L}_][^\]\n]*\]|[\p{L}\w$]+|\S/gmu;
    DOWN = /^--\s*(\+goose\s+down|\+migrate\s+down|migrate:down|down(\s+migration)?\s*$|-+ create above \/ drop below)/im;
    Script = class {
      statements = [];
      #held = [];
      constructor(source) {
        this.#read(source.slice(0, DOWN.exec(source)?.index), 1);
      }
      /** What a `'N'`, `(N)` or `"N"` stands for. */
      open(token2) {
        return this.#held[Number(token2?.slice(1, -1))] ?? "";
      }
      /** A name without its schema. One that is not quoted is in lower case. */
      name(written) {
        const last = written?.split(".").at(-1) ?? "";
        return /^["']/.test(last) ? this.open(last) : last.toLowerCase();
      }
      /** The columns in a pair of parentheses. Of `lower(email)`, it is `email`. */
      names(group2) {
        return this.open(group2).split(" , ").map((item) => {
          const [first2, second] = item.split(" ");
          const inner3 = first2?.startsWith("(") ? first2 : second?.startsWith("(") && !/^\d+$/.test(this.open(second)) ? second : void 0;
          return inner3 ? this.names(inner3)[0] ?? "" : this.name(first2);
        });
      }
      /** A flattened text with all its parentheses opened again. */
      unfold(text5) {
        return text5.replace(/\(\d+\)/g, (group2) => `( ${this.unfold(this.open(group2))} )`);
      }
      texts(text5) {
        return (this.unfold(text5).match(/'\d+'/g) ?? []).map((token2) => this.open(token2));
      }
      #hold(text5) {
        return this.#held.push(text5) - 1;
      }
      #read(source, firstLine) {
        let [line, counted2, start3] = [firstLine, 0, firstLine];
        let tokens = [];
        const outer = [];
        const joined4 = () => tokens.join(" ").replaceAll(" . ", ".");
        const finish2 = () => {
          const text5 = joined4().replace(/^(begin|if|else)\b.*?(?=\b(create|alter|drop) )/i, "");
          if (text5) this.statements.push({ line: start3, text: text5 });
          tokens = [];
          outer.length = 0;
        };
        for (const { 0: token2, 1: tag, index } of source.matchAll(TOKEN3)) {
          for (; counted2 < index; counted2++) if (source[counted2] === "\n") line++;
          if (/^(--|\/\*|#|\\)/.test(token2)) continue;
          if (tokens.length + outer.length === 0) start3 = line;
          if (token2 === ";") finish2();
          else if (tag !== void 0) {
            if (/^do$/i.test(tokens[0] ?? "")) this.#read(token2.slice(tag.length + 2, -tag.length - 2), line);
          } else if (token2 === "(") {
            outer.push(tokens);
            tokens = [];
          } else if (token2 === ")") {
            const group2 = `(${this.#hold(joined4())})`;
            tokens = outer.pop() ?? [];
            tokens.push(group2);
          } else if (token2.length > 1 && token2.startsWith("'"))
            tokens.push(`'${this.#hold(token2.slice(1, -1).replace(/['\\]'/g, "'"))}'`);
          else tokens.push(token2.length > 1 && /^["`[]/.test(token2) ? `"${this.#hold(token2.slice(1, -1))}"` : token2);
        }
        finish2();
      }
    };
  }
});

// src/scan/sql/schema.ts
function applyFirst(rules, context, text5) {
  const rule = rules.find(([pattern]) => pattern.test(text5));
  rule?.[1](context, rule[0].exec(text5)?.slice(1) ?? []);
}
function readSqlTables(app, files) {
  const database = { tables: /* @__PURE__ */ new Map(), enums: /* @__PURE__ */ new Map(), constraints: /* @__PURE__ */ new Map() };
  for (const file2 of files) {
    const script = new Script(app.sources.text(file2) ?? "");
    for (const { line, text: text5 } of script.statements)
      applyFirst(STATEMENTS, { ...database, script, at: { file: file2, line } }, text5);
  }
  for (const column2 of [...database.tables.values()].flatMap(({ columns: columns2 }) => [...columns2.values()])) {
    const values = database.enums.get(column2.type ?? "");
    if (values?.length) column2.enum = values;
  }
  return database.tables;
}
function createTable(context, [ifMissing, written, group2]) {
  const [name3, table] = [context.script.name(written), new Table(context.at)];
  if (ifMissing && context.tables.has(name3)) return;
  context.tables.set(name3, table);
  for (const definition4 of context.script.open(group2).split(" , "))
    addDefinition({ ...context, table, name: name3 }, definition4);
}
function alterTable(context, [written, changes = ""]) {
  const name3 = context.script.name(written);
  const table = context.tables.get(name3);
  if (table) for (const change2 of changes.split(" , ")) applyFirst(CHANGES, { ...context, table, name: name3 }, change2);
}
function dropConstraint({ table, script, constraints }, [written]) {
  const name3 = script.name(written);
  const known = constraints.get(name3);
  for (const [index, set] of table.uniques) if (index === name3 || set.join() === name3) table.uniques.delete(index);
  if (known) delete table.columns.get(known.column)?.[known.fact];
}
function redefine(target, [old, definition4 = "", written]) {
  const { table, script } = target;
  const name3 = script.name(written);
  if (old) table.rename(script.name(old), name3);
  const references = table.columns.get(name3)?.references;
  addColumn(target, definition4);
  if (references) table.change(name3, { references });
}
var STATEMENTS, CHANGES;
var init_schema3 = __esm({
  "src/scan/sql/schema.ts"() {
    "use strict";
    init_tables();
    init_definitions();
    init_tokens2();
    STATEMENTS = [
      [/^create (?:unlogged )?table (if not exists )?(\S+) (\(\d+\))/i, createTable],
      [
        /^drop table (?:if exists )?(.*)/i,
        ({ tables, script }, [names = ""]) => names.split(" ").map((name3) => tables.delete(script.name(name3)))
      ],
      [
        /^(?:alter|rename) table (?:if exists )?(\S+) (?:rename to|rename as|to) (\S+)/i,
        ({ tables, script }, [from, to]) => renameTable(tables, script.name(from), script.name(to))
      ],
      [/^alter table (?:if exists )?(?:only )?(\S+) (.*)/i, alterTable],
      [
        /^create unique index (?:concurrently )?(?:if not exists )?(?:(\S+) )?on (?:only )?(\S+) (?:using \w+ )?(\(\d+\))(?!.* where )(?! where )/i,
        ({ tables, script }, [index, table, group2]) => tables.get(script.name(table))?.uniques.set(script.name(index ?? group2), script.names(group2))
      ],
      [
        /^drop index (?:concurrently )?(?:if exists )?(\S+)/i,
        ({ tables, script }, [index]) => [...tables.values()].map(({ uniques }) => uniques.delete(script.name(index)))
      ],
      [
        /^create type (\S+) as enum (\S+)/i,
        ({ enums, script }, [name3, group2 = ""]) => enums.set(script.name(name3), script.texts(group2))
      ],
      [
        /^alter type (\S+) add value (?:if not exists )?(\S+)/i,
        ({ enums, script }, [name3, value]) => enums.get(script.name(name3))?.push(script.open(value))
      ],
      [
        /^alter type (\S+) rename to (\S+)/i,
        ({ enums, script }, [from, to]) => enums.set(script.name(to), enums.get(script.name(from)) ?? [])
      ]
    ];
    CHANGES = [
      [/^add (?:column )?(?:if not exists )?(.*)/i, (target, [definition4 = ""]) => addDefinition(target, definition4)],
      [/^drop (?:constraint|index|key|foreign key|check) (?:if exists )?(\S+)/i, dropConstraint],
      [/^drop (?:column )?(?:if exists )?(\S+)/i, ({ table, script }, [column2]) => table.drop(script.name(column2))],
      [
        /^rename (?:column )?(\S+) to (\S+)/i,
        ({ table, script }, [from, to]) => table.rename(script.name(from), script.name(to))
      ],
      [
        /^alter (?:column )?(\S+) (set|drop) not null/i,
        ({ table, script }, [column2, verb3]) => table.change(script.name(column2), { required: verb3?.toLowerCase() === "set" })
      ],
      [
        /^alter (?:column )?(\S+) (set|add|drop) (?:default|generated)/i,
        ({ table, script }, [column2, verb3]) => table.change(script.name(column2), { hasDefault: verb3?.toLowerCase() !== "drop" })
      ],
      [
        /^alter (?:column )?(\S+) (?:set data )?type (\S+)/i,
        ({ table, script }, [column2, type]) => table.change(script.name(column2), { type: script.name(type) })
      ],
      [/^(?:change (?:column )?(\S+)|modify(?: column)?) ((\S+).*)/i, redefine]
    ];
  }
});

// src/scan/php/migrations.ts
function readMigrations(app, classes) {
  const tables = readSqlTables(
    app,
    app.files.filter((file2) => /database\/schema\/.*\.(sql|dump)$/.test(file2)).slice(0, 1)
  );
  for (const file2 of inMigrationOrder(import_node_path12.posix.basename, app.filesWith(/migrations\/.*\.php$/i, /Schema::|schema/))) {
    const lookup2 = phpLookup(app, classes, file2);
    walk2(termsOf(app, file2), (call5, above) => {
      if (call5.kind !== "call" || !/schema$/i.test(nameOf2(chainOf(call5).start)) || above.some((term) => nameOf2(term) === "down"))
        return;
      const [name3 = "", other2 = ""] = call5.args.map((argument2) => asText2(constantOf(argument2, lookup2)));
      if (call5.name === "create") tables.set(name3, new Table({ file: file2, line: call5.line }));
      if (call5.name === "rename") renameTable(tables, name3, other2);
      if (/^drop(IfExists)?$/.test(call5.name)) tables.delete(name3);
      const table = tables.get(name3);
      if (table && call5.name === "dropColumns")
        for (const column2 of asTexts(constantOf(call5.args[1]))) table.drop(column2);
      if (table) applyBlueprint(table, name3, call5, lookup2);
    });
  }
  return tables;
}
function applyBlueprint(table, name3, { args: [, closure2] }, lookup2) {
  if (closure2?.kind !== "function") return;
  walk2(closure2.body, (term, above) => {
    const { start: start3, calls } = chainOf(term);
    if (!calls[0] || above.at(-1)?.kind === "call" || nameOf2(start3) !== closure2.parameters[0]?.name) return;
    const valuesOf = ({ args, named: named4 }) => [...args, ...named4.values()].map((argument2) => constantOf(argument2, lookup2));
    applyCommand(
      table,
      name3,
      calls[0].name,
      valuesOf(calls[0]),
      new Map(calls.slice(1).map((call5) => [call5.name, valuesOf(call5)]))
    );
  });
}
function applyCommand(table, name3, command2, values, chain2) {
  const [first2, second] = values;
  const columns2 = asTexts(first2);
  const shorthand = SHORTHANDS.find(([pattern]) => pattern.test(command2))?.[1];
  if (shorthand)
    for (const column2 of shorthand) table.add(column2, { type: column2.endsWith("_at") ? "timestamp" : "string" });
  else if (command2 === "unique" || command2 === "primary")
    table.uniques.set(asText2(second) ?? (command2 === "primary" ? command2 : indexName(name3, columns2)), columns2);
  else if (command2 === "dropUnique") table.uniques.delete(asText2(first2) ?? indexName(name3, columns2));
  else if (command2 === "dropPrimary") table.uniques.delete("primary");
  else if (/^(dropColumn|dropConstrainedForeignId)$/.test(command2))
    for (const column2 of asTexts(values)) table.drop(column2);
  else if (command2 === "dropSoftDeletes") table.drop("deleted_at");
  else if (command2 === "dropForeign")
    table.change(asText2(first2)?.slice(name3.length + 1, -"_foreign".length) ?? String(first2), { references: void 0 });
  else if (command2 === "renameColumn") table.rename(String(first2), String(second));
  else if (command2 === "foreign") table.refer(String(first2), String(chain2.get("on")?.[0]), onDeleteOf(chain2));
  else if (/morphs$/i.test(command2))
    for (const end of ["type", "id"]) table.add(`${first2}_${end}`, { required: !command2.startsWith("nullable") });
  else if (!NO_COLUMN.test(command2)) addColumn2(table, name3, command2, values, chain2);
}
function addColumn2(table, tableName2, type, [first2, second], chain2) {
  const related = type === "foreignIdFor" ? snakeCase(/\w+$/.exec(String(first2))?.[0] ?? "") : void 0;
  const name3 = related ? asText2(second) ?? `${related}_id` : asText2(first2) ?? /^(id|uuid|ulid)$/.exec(type)?.[0];
  if (!name3) return;
  const isOn = (modifier) => chain2.has(modifier) && chain2.get(modifier)?.[0] !== false;
  const isCounter = /^id$|increments$/i.test(type) || chain2.has("autoIncrement");
  const hasDefault = isCounter || chain2.has("default") && chain2.get("default")?.[0] !== null || ["useCurrent", "storedAs", "virtualAs"].some(isOn);
  const values = type === "enum" ? asTexts(second) : [];
  const facts2 = { type, required: !isOn("nullable"), hasDefault, ...values.length > 0 && { enum: values } };
  if (chain2.has("change")) table.change(name3, facts2);
  else table.add(name3, { ...facts2, unique: isCounter });
  if (isOn("unique")) table.uniques.set(asText2(chain2.get("unique")?.[0]) ?? indexName(tableName2, [name3]), [name3]);
  if (isOn("primary")) table.uniques.set("primary", [name3]);
  if (chain2.has("constrained") || chain2.has("on") && type.startsWith("foreign")) {
    const target = asText2((chain2.get("on") ?? chain2.get("constrained"))?.[0]) ?? plural(related ?? name3.replace(/_[a-z]+$/, ""));
    table.refer(name3, target, onDeleteOf(chain2));
  }
}
function onDeleteOf(chain2) {
  return asText2(chain2.get("onDelete")?.[0])?.toLowerCase() ?? Object.entries(ON_DELETE).find(([method3]) => chain2.has(method3))?.[1];
}
var import_node_path12, SHORTHANDS, ON_DELETE, NO_COLUMN, indexName;
var init_migrations = __esm({
  "src/scan/php/migrations.ts"() {
    "use strict";
    import_node_path12 = require("node:path");
    init_constant();
    init_read2();
    init_term();
    init_tables();
    init_words2();
    init_schema3();
    init_classes2();
    SHORTHANDS = [
      [/^(nullableT|t)imestamps(Tz)?$/, ["created_at", "updated_at"]],
      [/^softDeletes(Tz)?$/, ["deleted_at"]],
      [/^rememberToken$/, ["remember_token"]]
    ];
    ON_DELETE = {
      cascadeOnDelete: "cascade",
      nullOnDelete: "set null",
      restrictOnDelete: "restrict",
      noActionOnDelete: "no action"
    };
    NO_COLUMN = /^(index|fullText|spatialIndex|rawIndex|engine|charset|collation|comment|temporary|renameIndex|drop\w*)$/i;
    indexName = (table, columns2) => `${table}_${columns2.join("_")}_unique`;
  }
});

// src/scan/php/models.ts
function scanEloquent(app, classes) {
  const declared3 = candidateFiles(app).flatMap(classes.in).filter((one4) => one4.term.form === "class" && ELOQUENT.test(classes.ancestry(one4).base));
  const tables = readMigrations(app, classes);
  const tableOf3 = (one4) => {
    const { classes: ancestry, base } = classes.ancestry(one4);
    const given = asText2(constantOf(assigned(ancestry, "$table"), phpLookup(app, classes, one4.file)));
    return given ?? (base.endsWith("Pivot") ? snakeCase(one4.term.name) : plural(snakeCase(one4.term.name)));
  };
  const names = new Map(declared3.map((one4) => [tableOf3(one4), one4.term.name]));
  const models = /* @__PURE__ */ new Map();
  for (const one4 of declared3) {
    const [name3, table] = [one4.term.name, tableOf3(one4)];
    const described = tables.get(table)?.describe((other2) => names.get(other2) ?? other2);
    if (!described)
      app.addGap(one4, "models", `No migration creates the table ${table}, so the fields of ${name3} are not listed.`);
    models.set(one4.name, app.addModel(one4, { name: name3, table, fields: [], uniques: [], ...described }));
  }
  return { models, associations: declared3.flatMap((one4) => readClass(app, classes, models, one4)) };
}
function candidateFiles(app) {
  const files = app.filesWith(PHP, /\bextends\b/).filter((file2) => !isMigration(file2));
  const found = new Set(files.filter((file2) => /(^|\/)Models\//.test(file2)));
  const parents = /* @__PURE__ */ new Set([
    "Model",
    "Eloquent",
    "Authenticatable",
    "Pivot",
    "MorphPivot",
    "BaseModel",
    "EloquentModel",
    "User"
  ]);
  const headers = files.map((file2) => ({
    file: file2,
    names: /^[a-z ]*class\s+(\w+)\s+extends\s+[\w\\]*?(\w+)\s/m.exec(app.sources.text(file2) ?? "")
  }));
  for (const parent of parents) {
    for (const { file: file2, names } of headers.filter((header) => header.names?.[2] === parent)) {
      found.add(file2);
      parents.add(names?.[1] ?? "");
    }
  }
  return [...found];
}
function readClass(app, classes, models, one4) {
  const fieldNamed = (name3) => models.get(one4.name)?.fields.find((field7) => field7.name === name3);
  return classes.withMixins(one4).flatMap((part) => {
    const lookup2 = phpLookup(app, classes, part.file);
    const method3 = methodsOf(part).find(({ name: name3 }) => name3 === "casts");
    const casts = constantOf(assigned([part], "$casts") ?? findAll(method3?.body ?? [], "map")[0], lookup2);
    for (const [name3, cast] of casts instanceof Map ? casts : []) {
      const [field7, values] = [fieldNamed(name3), casesOf(classes.find([String(cast)]))];
      if (field7 && values.length > 0) field7.enum = values;
    }
    return methodsOf(part).flatMap(({ name: name3, body }) => {
      const relation = findAll(body, "call").find((call5) => RELATION.test(call5.name) && nameOf2(call5.on) === "$this");
      const [related, key] = relation?.args.map((argument2) => constantOf(argument2, lookup2)) ?? [];
      const target = models.get(String(related).replace(/^\\/, ""));
      if (!target) return [];
      const field7 = relation?.name === "belongsTo" ? fieldNamed(key ?? `${snakeCase(name3)}_id`) : void 0;
      if (field7) field7.references ??= { model: target.name };
      return [{ owner: one4.term.name, name: name3, model: target.name }];
    });
  });
}
function casesOf(declared3) {
  const cases3 = findAll(declared3?.term.body ?? [], "assign").filter(({ op: op2 }) => op2 === "case");
  return cases3.map(({ target, value }) => String(constantOf(value) ?? nameOf2(target)));
}
var ELOQUENT, RELATION;
var init_models = __esm({
  "src/scan/php/models.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_classes();
    init_creators();
    init_words2();
    init_classes2();
    init_migrations();
    ELOQUENT = /^Illuminate\\(Database\\Eloquent\\(Model|Relations\\\w*Pivot)|Foundation\\Auth\\User|Notifications\\DatabaseNotification)$|(^|\\)Eloquent$|\\Models\\\w+$|\\Eloquent\\Model$|Sanctum\\PersonalAccessToken$/;
    RELATION = /^(hasMany|hasOne|belongsTo|belongsToMany|morphMany|morphOne|morphToMany)$/;
  }
});

// src/scan/server/routes.ts
function addRoute(app, at, path, { methods, renders: renders2, file: file2 }) {
  const isRead = (method3) => /^(get|head|all)$/i.test(method3);
  const isPage = renders2 && methods.some(isRead);
  const others = isPage ? methods.filter((method3) => !isRead(method3)) : methods;
  const source = file2 && file2 !== at.file ? [file2] : void 0;
  if (isPage) app.addPage(at, path, { source });
  if (others.length > 0) app.addApi(at, path, others, { source });
}
function addUnknownPath(app, at) {
  app.addGap(at, "routes", "A path or prefix is computed when the app runs, so the routes here are not listed.");
}
var VERBS3, looksLikeApi;
var init_routes = __esm({
  "src/scan/server/routes.ts"() {
    "use strict";
    VERBS3 = ["get", "post", "put", "patch", "delete", "head", "options"];
    looksLikeApi = (path) => /(^|\/)api(\/|$)|\.(json|xml|rss|atom|txt|png|js|css)$/.test(path);
  }
});

// src/scan/php/resources.ts
function resourceRoutes(kind, name3, options) {
  const isSingle = /singleton/i.test(kind);
  const skipped = asTexts(options.get("except"));
  if (kind.startsWith("api") && !asTexts(options.get("only")).length) skipped.push("create", "edit");
  if (isSingle) skipped.push("index");
  if (isSingle && !options.has("creatable"))
    skipped.push("create", "store", ...options.has("destroyable") ? [] : ["destroy"]);
  const folder2 = name3.slice(0, name3.lastIndexOf("/") + 1);
  const parents = name3.slice(folder2.length).split(".");
  const own = parents.pop() ?? "";
  const [renamed2] = [options.get("parameters")].flat();
  const member3 = (word) => `${word}/{${asText2(renamed2 instanceof Map && renamed2.get(word)) ?? singular(word).replaceAll("-", "_")}}`;
  const above = parents.map(member3).join("/");
  const memberPath = isSingle ? `${above}/${own}` : `${options.has("shallow") ? "" : above}/${member3(own)}`;
  return ACTIONS.filter(
    ({ action }) => !skipped.includes(action) && (!options.has("only") || asTexts(options.get("only")).includes(action))
  ).map(({ action, onMember, tail, methods }) => ({
    action,
    methods,
    path: `${folder2}/${onMember ? memberPath : `${above}/${own}`}/${tail}`
  }));
}
function authRoutes(options) {
  const given = options instanceof Map ? options : /* @__PURE__ */ new Map();
  return AUTH.filter(({ option }) => given.get(option) ?? option !== "verify").flatMap(({ routes }) => Object.entries(routes)).map(([path, methods]) => ({ path, methods: methods.split(" "), action: "" }));
}
function spellings(path, patterns2) {
  const shorter = [...path.matchAll(/\{[\w:]+\?\}/g)].map(({ index }) => path.slice(0, index));
  const parameter = (_, name3) => /^\^?\(?(\(\?!.*\))?\.[*+]\)?\$?$/.test(String(patterns2.get(name3))) ? "*" : `:${name3}`;
  return [...shorter, path].map((one4) => one4.replace(/\{(\w+)(?::\w+)?\??\}/g, parameter));
}
var ACTIONS, AUTH;
var init_resources = __esm({
  "src/scan/php/resources.ts"() {
    "use strict";
    init_constant();
    init_words2();
    ACTIONS = [
      { action: "index", onMember: false, tail: "", methods: ["get"] },
      { action: "create", onMember: false, tail: "create", methods: ["get"] },
      { action: "store", onMember: false, tail: "", methods: ["post"] },
      { action: "show", onMember: true, tail: "", methods: ["get"] },
      { action: "edit", onMember: true, tail: "edit", methods: ["get"] },
      { action: "update", onMember: true, tail: "", methods: ["put", "patch"] },
      { action: "destroy", onMember: true, tail: "", methods: ["delete"] }
    ];
    AUTH = [
      { option: "login", routes: { login: "get post" } },
      { option: "logout", routes: { logout: "post" } },
      { option: "register", routes: { register: "get post" } },
      {
        option: "reset",
        routes: { "password/reset": "get post", "password/email": "post", "password/reset/{token}": "get" }
      },
      { option: "confirm", routes: { "password/confirm": "get post" } },
      { option: "verify", routes: { "email/verify": "get", "email/verify/{id}/{hash}": "get", "email/resend": "post" } }
    ];
  }
});

// src/scan/php/route-calls.ts
function addRoutes(statement) {
  const { call: call5, values, chained } = statement;
  const [first2, second, third] = values;
  if (RESOURCE.test(call5.name)) {
    const options = new Map([
      ...[second, third].flatMap((given) => given instanceof Map ? [...given] : []),
      ...chained
    ]);
    for (const [name3, controller] of first2 instanceof Map ? first2 : [[first2, second]]) {
      if (typeof name3 !== "string") {
        addUnknownPath(statement.app, statement.at);
        return;
      }
      for (const { path, methods, action } of resourceRoutes(call5.name, name3, options))
        report(statement, path, methods, [controller, action], true);
    }
  } else if (call5.name === "auth" || call5.name === "routes") {
    for (const { path, methods } of authRoutes(first2)) report(statement, path, methods, void 0);
  } else if (call5.name === "fallback") report(statement, "*", ["get"], first2);
  else if (call5.name === "match") report(statement, second, asTexts(first2), third);
  else if (PAGES.includes(call5.name)) report(statement, first2, ["get"], void 0);
  else report(statement, first2, [call5.name === "any" ? "all" : call5.name], second);
}
function report(statement, path, methods, action, onlyIfDefined = false) {
  const { app, at, group: group2, call: call5, chained } = statement;
  if (typeof path !== "string") {
    addUnknownPath(app, at);
    return;
  }
  const handler = handlerOf(statement, action);
  if (onlyIfDefined && handler.isMissing) return;
  const body = handler.body ?? call5.args.find((term) => term.kind === "function")?.body;
  const [key, pattern] = chained.get("where") ?? [];
  for (const full of spellings(
    `${group2.prefix}/${path}`,
    key instanceof Map ? key : /* @__PURE__ */ new Map([[String(key), pattern]])
  )) {
    addRoute(app, at, full, {
      methods,
      file: handler.file,
      renders: !looksLikeApi(full) && (!body || showsView(body))
    });
  }
}
function handlerOf({ classes, group: group2 }, given) {
  const action = given instanceof Map ? given.get("uses") : given;
  const parts2 = Array.isArray(action) ? asTexts(action) : asText2(action)?.split("@") ?? [];
  const [name3, method3 = "__invoke"] = group2.controller && /^[a-z]\w*$/.test(parts2.join("@")) ? [group2.controller, ...parts2] : parts2;
  const controller = name3 && classes.find([name3.replace(/^\\/, ""), `${group2.namespace}\\${name3}`, `App\\Http\\Controllers\\${name3}`]);
  if (!controller) return {};
  const body = classes.withMixins(controller).flatMap(methodsOf).find((one4) => one4.name === method3)?.body;
  const usesLibrary = classes.withMixins(controller).some(
    ({ term, meanings }) => findAll(
      term.body.filter(({ kind }) => kind === "call"),
      "name"
    ).flatMap((trait) => meanings(trait.name)).some((trait) => !/^Illuminate/.test(trait) && !classes.find([trait]))
  );
  const isWhole = /^(Illuminate\\Routing\\Controller)?$/.test(classes.ancestry(controller).base) && !usesLibrary;
  return { file: controller.file, body, isMissing: !body && isWhole };
}
var PAGES, RESOURCE, addsRoutes, showsView;
var init_route_calls = __esm({
  "src/scan/php/route-calls.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_classes();
    init_routes();
    init_resources();
    PAGES = ["view", "inertia", "livewire", "route"];
    RESOURCE = /^(api)?(resource|singleton)s?$/i;
    addsRoutes = (name3) => RESOURCE.test(name3) || [...VERBS3, ...PAGES, "any", "match", "fallback", "auth", "routes"].includes(name3);
    showsView = (body) => findAll(body, "call").some(({ name: name3 }) => /^(view|inertia|render)$|View$/.test(name3));
  }
});

// src/scan/php/routes.ts
var import_node_path13, ROUTE_FILE, DECLARES2, ROUTER2, HARMLESS, RouteReader;
var init_routes2 = __esm({
  "src/scan/php/routes.ts"() {
    "use strict";
    import_node_path13 = require("node:path");
    init_constant();
    init_read2();
    init_term();
    init_routes();
    init_classes2();
    init_route_calls();
    ROUTE_FILE = /(^|\/)[rR]outes(\/.*)?\.php$/;
    DECLARES2 = /\bRoute::(get|post|put|patch|delete|any|match|view|group|prefix|middleware|namespace|domain|controller|name|as|\w*[rR]esources?)\(|\$router->(group|get|post)\(|loadRoutesFrom|withRouting/;
    ROUTER2 = /(^|\\)(Route|Volt)$|^\$?router$/;
    HARMLESS = /^(redirect|permanentRedirect|patterns?|model|bind|has|is|current\w*|get\w+|macro|\w*[mM]iddleware\w*|resourceVerbs)$/;
    RouteReader = class {
      #app;
      #classes;
      #seen = /* @__PURE__ */ new Set();
      #open = /* @__PURE__ */ new Set();
      constructor(app, classes) {
        this.#app = app;
        this.#classes = classes;
      }
      read() {
        const files = this.#app.filesWith(PHP, DECLARES2);
        const start3 = (file2, prefix = "") => this.#file(file2, { file: file2, prefix, variables: /* @__PURE__ */ new Map() });
        for (const file2 of files.filter((path) => !ROUTE_FILE.test(path))) start3(file2);
        const isUsual = (file2) => /routes\/(web|api)\.php$/.test(file2);
        for (const file2 of files.toSorted((a, b) => Number(isUsual(b)) - Number(isUsual(a)))) {
          if (this.#seen.has(file2)) continue;
          this.#app.addGap(
            { file: file2, line: 1 },
            "routes",
            "Nothing was seen to load this file, so the prefix of its paths is a guess."
          );
          start3(file2, /(^|\/)api\b/.test(import_node_path13.posix.basename(file2)) ? "api" : "");
        }
      }
      #file(file2, group2) {
        if (this.#open.has(file2)) return;
        this.#seen.add(file2);
        this.#open.add(file2);
        this.#run(termsOf(this.#app, file2), { ...group2, file: file2 });
        this.#open.delete(file2);
      }
      /** One or more paths of route files. */
      #load(term, group2) {
        for (const path of term ? [this.#value(term, group2)].flat() : []) {
          const written = asText2(path) ?? "";
          const file2 = import_node_path13.posix.join(written.startsWith("/") ? "." : import_node_path13.posix.dirname(group2.file), written);
          if (this.#app.sources.has(file2)) this.#file(file2, group2);
          else
            this.#app.addGap(
              { file: group2.file, line: term?.line ?? 1 },
              "routes",
              "The file that is loaded here was not found."
            );
        }
      }
      #value(term, { file: file2, variables: variables2 }) {
        return constantOf(term, phpLookup(this.#app, this.#classes, file2, variables2));
      }
      #run(terms, group2) {
        for (const term of terms) {
          if (term.kind === "assign") group2.variables.set(nameOf2(term.target), this.#value(term.value, group2));
          if (term.kind === "loop") this.#loop(term, group2);
          else if (term.kind !== "call" || !this.#call(term, group2)) this.#run(childrenOf(term), group2);
        }
      }
      #loop({ over, target, body }, group2) {
        const items = this.#value(over, group2);
        const [value, key] = (target.kind === "list" ? target.parts : [target]).map(nameOf2).reverse();
        for (const entry2 of items instanceof Map || Array.isArray(items) ? items.entries() : [[]]) {
          this.#run(body, {
            ...group2,
            variables: new Map([...group2.variables, [key ?? "", entry2[0]], [value ?? "", entry2[1]]])
          });
        }
      }
      /** False for a call that has nothing to do with routes. */
      #call(call5, group2) {
        const { start: start3, calls } = chainOf(call5);
        if (call5.name === "require" || call5.name === "loadRoutesFrom") this.#load(call5.args[0], group2);
        else if (call5.name === "withRouting") this.#withRouting(call5, group2);
        else if (ROUTER2.test(nameOf2(start3)) || /(^|\\)Auth$/.test(nameOf2(start3)) && call5.name === "routes")
          this.#chain(calls, group2);
        else return false;
        return true;
      }
      #withRouting({ named: named4, line }, group2) {
        this.#load(named4.get("web"), group2);
        this.#load(named4.get("api"), { ...group2, prefix: asText2(this.#value(named4.get("apiPrefix"), group2)) ?? "api" });
        this.#run(
          [named4.get("using"), named4.get("then")].filter((term) => term !== void 0),
          group2
        );
        const health = asText2(this.#value(named4.get("health"), group2));
        if (health) this.#app.addApi({ file: group2.file, line }, health, ["get"]);
      }
      #chain(calls, outer) {
        const chained = new Map(calls.map(({ name: name3, args }) => [name3, args.map((term) => this.#value(term, outer))]));
        const call5 = calls.find(({ name: name3 }) => name3 === "group" || addsRoutes(name3));
        const at = { file: outer.file, line: (call5 ?? calls[0])?.line ?? 1 };
        if (!call5) {
          if (!calls.some(({ name: name3 }) => HARMLESS.test(name3)))
            this.#app.addGap(at, "routes", `The routes that ${calls[0]?.name} adds are not listed.`);
          return;
        }
        const values = chained.get(call5.name) ?? [];
        const attributes = new Map([...chained].map(([name3, [first2]]) => [name3, first2]));
        if (call5.name === "group" && values[0] instanceof Map)
          for (const [name3, value] of values[0]) attributes.set(name3, value);
        const prefix = attributes.has("prefix") ? attributes.get("prefix") : "";
        if (prefix === void 0) {
          addUnknownPath(this.#app, at);
          return;
        }
        const namespace2 = [outer.namespace, asText2(attributes.get("namespace"))].filter(Boolean).join("\\");
        const group2 = {
          ...outer,
          prefix: `${outer.prefix}/${prefix ?? ""}`,
          namespace: namespace2,
          controller: asText2(attributes.get("controller")) ?? outer.controller
        };
        const content = call5.args.at(-1);
        if (call5.name !== "group") addRoutes({ app: this.#app, classes: this.#classes, at, group: group2, call: call5, values, chained });
        else if (content?.kind === "function") this.#run(content.body, group2);
        else this.#load(content, group2);
      }
    };
  }
});

// src/scan/php/laravel.ts
var PACKAGES, ADD_ROUTES, laravel, eloquent;
var init_laravel = __esm({
  "src/scan/php/laravel.ts"() {
    "use strict";
    init_classes2();
    init_creators2();
    init_models();
    init_routes2();
    PACKAGES = ["laravel/framework", "laravel/lumen-framework"];
    ADD_ROUTES = [
      "laravel/fortify",
      "laravel/jetstream",
      "laravel/passport",
      "laravel/folio",
      "laravel/nova",
      "filament/filament"
    ];
    laravel = {
      name: "Laravel",
      packages: PACKAGES,
      scan(app) {
        new RouteReader(app, phpClasses(app)).read();
        const file2 = app.files.find((path) => path.endsWith("composer.json")) ?? app.path;
        for (const library of ADD_ROUTES.filter((name3) => app.dependencies.has(name3))) {
          app.addGap({ file: file2, line: 1 }, "routes", `The routes that ${library} adds are not listed.`);
        }
      }
    };
    eloquent = {
      name: "Eloquent",
      packages: [...PACKAGES, "illuminate/database"],
      scan: (app) => scanPhpCreators(app, scanEloquent(app, phpClasses(app)))
    };
  }
});

// src/scan/python/program/values.ts
function as(kind, value) {
  const thing = thingOf(value);
  return thing?.kind === kind ? thing : void 0;
}
function lineage2(value) {
  const start3 = as("made", value)?.of ?? thingOf(value);
  const bases = start3?.kind === "class" ? start3.bases : [];
  return start3 ? [.../* @__PURE__ */ new Set([start3, ...bases.flatMap(lineage2)])] : [];
}
function inherited(value, name3) {
  return classesOf(value).find(({ scope }) => scope.names.has(name3))?.scope.own(name3);
}
function attributesOf2(classes) {
  const found = /* @__PURE__ */ new Map();
  for (const { scope } of classes.toReversed()) {
    for (const name3 of scope.names.keys()) {
      found.set(name3, { value: scope.own(name3), annotation: scope.annotations.get(name3), scope });
    }
  }
  return found;
}
var thingOf, titleOf, listOf, outside, argument, derives, classesOf;
var init_values2 = __esm({
  "src/scan/python/program/values.ts"() {
    "use strict";
    thingOf = (value) => typeof value === "object" && value !== null && "kind" in value ? value : void 0;
    titleOf = (value) => thingOf(value)?.name ?? "";
    listOf = (value) => Array.isArray(value) ? value : [];
    outside = (path, on2) => ({
      kind: "outside",
      name: path.slice(path.lastIndexOf(".") + 1),
      path,
      on: on2
    });
    argument = ({ args, named: named4 }, index, key) => named4.has(key) ? named4.get(key) : args[index];
    derives = (value, path) => lineage2(value).some((ancestor2) => ancestor2.kind === "outside" && path.test(ancestor2.path));
    classesOf = (value) => lineage2(value).filter((ancestor2) => ancestor2.kind === "class");
  }
});

// src/scan/python/enums.ts
function membersOf2(value) {
  const members = [...attributesOf2(classesOf(value))].filter(
    ([name3, member3]) => !name3.startsWith("_") && !as("function", member3.value)
  );
  return new Map(
    members.map(([name3, member3]) => [name3, titleOf(member3.value) === "auto" ? name3.toLowerCase() : member3.value])
  );
}
function choicesOf(choices) {
  const owner2 = as("outside", choices)?.on ?? choices;
  const pairs = isEnum(owner2) ? [...membersOf2(owner2).values()] : choices instanceof Map ? [...choices] : listOf(choices);
  const values = pairs.flatMap((pair) => {
    const [key, label2] = Array.isArray(pair) ? pair : [pair];
    return Array.isArray(label2) ? label2.map((inner3) => listOf(inner3)[0]) : [Array.isArray(key) ? key[0] : key];
  });
  const isKnown = values.length > 0 && values.every((value) => /^(string|number|boolean)$/.test(typeof value));
  return isKnown ? values.map(String) : void 0;
}
var isEnum;
var init_enums = __esm({
  "src/scan/python/enums.ts"() {
    "use strict";
    init_values2();
    isEnum = (value) => as("class", value) !== void 0 && derives(value, /(Enum|Choices)$/);
  }
});

// src/scan/python/program/builtins.ts
function operate2(operator, parts2) {
  const [first2, second, third] = parts2;
  switch (operator) {
    case "join":
    case "+":
      if (parts2.some((part) => Array.isArray(part) || as("outside", part)?.name === "urls"))
        return bounded(parts2.flat());
      return parts2.every(isText2) ? bounded(parts2.join("")) : void 0;
    case "%": {
      const values = [second].flat();
      if (typeof first2 !== "string" || !values.every(isText2)) return void 0;
      return bounded(first2.replace(/%[sd]/g, () => String(values.shift())));
    }
    case "or":
      return first2 || second;
    case "not":
      return first2 === void 0 || typeof first2 === "object" && first2 !== null ? void 0 : !first2;
    case "choose":
      return first2 === void 0 || first2 ? second ?? third : third;
    case "index":
      if (first2 instanceof Map) return first2.get(String(second));
      if (Array.isArray(first2)) return typeof second === "number" ? first2[second] : void 0;
      return as("class", first2) ?? (as("outside", first2)?.name.match(/^[A-Z]/) ? first2 : void 0);
    default:
      return void 0;
  }
}
function callBuiltinMethod(on2, name3, given) {
  const [first2, second] = given.args;
  if (typeof on2 === "string") return textMethod(on2, name3, given);
  if (Array.isArray(on2) && bounded(on2)) {
    if (name3 === "append") on2.push(first2);
    if (name3 === "insert") on2.push(second);
    if (name3 === "extend") on2.push(...[first2].flat());
  }
  if (!(on2 instanceof Map)) return void 0;
  if (name3 === "get") return on2.get(String(first2)) ?? second;
  if (name3 === "items") return [...on2];
  return name3 === "values" || name3 === "keys" ? [...on2[name3]()] : void 0;
}
function textMethod(text5, name3, { args, named: named4 }) {
  if (name3 === "lower") return text5.toLowerCase();
  if (name3 === "join") return Array.isArray(args[0]) && args[0].every(isText2) ? bounded(args[0].join(text5)) : void 0;
  if (name3 === "replace")
    return args.every(isText2) ? bounded(text5.replaceAll(String(args[0]), () => String(args[1]))) : void 0;
  if (/^[lr]?strip$/.test(name3)) {
    if (args[0] !== "/") return text5.trim();
    const start3 = name3 === "rstrip" ? text5 : text5.replace(/^\/+/, "");
    return name3 === "lstrip" ? start3 : start3.replace(/\/+$/, "");
  }
  if (name3 !== "format" || ![...args, ...named4.values()].every(isText2)) return void 0;
  let next2 = 0;
  const fill = (whole, key) => whole.length === 2 && whole !== "{}" ? whole.charAt(0) : String(named4.get(key) ?? args[key ? Number(key) : next2++]);
  return bounded(text5.replace(/\{\{|\}\}|\{(\w*)\}/g, fill));
}
function callLibrary(path, given) {
  if (/(getenv|environ\.get|decouple\.config|\b(env|Env|Config)(\.str)?)$/.test(path))
    return argument(given, 1, "default");
  if (/^(list|tuple|sorted|set)$/.test(path))
    return Array.isArray(given.args[0]) ? [...listOf(given.args[0])] : given.args[0];
  if (path === "dict" && given.args.length === 0) return given.named;
  return path === "str" && isText2(given.args[0]) ? String(given.args[0]) : void 0;
}
var LONGEST, isText2, bounded;
var init_builtins = __esm({
  "src/scan/python/program/builtins.ts"() {
    "use strict";
    init_values2();
    LONGEST = 2e4;
    isText2 = (value) => typeof value === "string" || typeof value === "number";
    bounded = (value) => value.length > LONGEST ? void 0 : value;
  }
});

// src/scan/python/program/expressions.ts
function evaluate(machine, term, scope) {
  if (!term || !machine.step()) return void 0;
  const read4 = (part) => evaluate(machine, part, scope);
  switch (term.kind) {
    case "literal":
      return term.value;
    case "name": {
      const value = scope.get(term.name);
      return value === void 0 && !isBound(scope, term.name) ? outside(term.name) : value;
    }
    case "member":
      return machine.member(read4(term.on), term.name);
    case "list":
      return bounded(spread(term.parts, read4));
    case "map":
      return new Map(term.entries.map(([key, value]) => [String(read4(key)), read4(value)]));
    case "op":
      return operate2(term.op, term.parts.map(read4));
    case "call":
      return invoke(machine, term, scope);
    case "function":
      return { kind: "function", name: term.name, term, scope, decorators: [], file: scope.file, line: term.line };
    case "loop":
      return eachItem(machine, term, scope, () => read4(term.body[0]));
    default:
      return void 0;
  }
}
function spread(terms, read4) {
  return terms.flatMap((term) => term.kind === "op" && term.op === "*" ? read4(term.parts[0]) : [read4(term)]);
}
function eachItem(machine, loop3, scope, body) {
  const over = evaluate(machine, loop3.over, scope);
  const items = over instanceof Map ? [...over.keys()] : over;
  return (Array.isArray(items) ? [...items] : [void 0]).map((item) => {
    bind(machine, loop3.target, item, scope);
    return machine.step() ? body() : void 0;
  });
}
function bind(machine, target, value, scope) {
  if (target.kind === "name") scope.names.set(target.name, value);
  if (target.kind === "member") as("made", evaluate(machine, target.on, scope))?.attributes.set(target.name, value);
  if (target.kind !== "list") return;
  for (const [index, part] of target.parts.entries())
    bind(machine, part, Array.isArray(value) ? value[index] : void 0, scope);
}
function invoke(machine, call5, scope) {
  const read4 = (part) => evaluate(machine, part, scope);
  const isKeywords = (term) => term.kind === "op" && term.op === "**";
  const given = {
    args: spread(
      call5.args.filter((term) => !isKeywords(term)),
      read4
    ),
    named: /* @__PURE__ */ new Map()
  };
  for (const term of call5.args.filter(isKeywords)) {
    const keywords = "parts" in term ? read4(term.parts[0]) : void 0;
    if (keywords instanceof Map) given.named = new Map([...given.named, ...keywords]);
  }
  for (const [key, term] of call5.named) given.named.set(key, read4(term));
  const at = { file: scope.file, line: call5.line };
  if (!call5.on) return machine.call(read4({ kind: "name", name: call5.name, line: call5.line }), given, at);
  if (call5.name === "__init__") {
    const self = as("made", scope.get("self"));
    for (const [key, value] of given.named) self?.named.set(key, value);
    return void 0;
  }
  const on2 = read4(call5.on);
  if (!thingOf(on2)) return callBuiltinMethod(on2, call5.name, given);
  return machine.call(call5.name === "__call__" ? on2 : machine.member(on2, call5.name), given, at);
}
var isBound;
var init_expressions = __esm({
  "src/scan/python/program/expressions.ts"() {
    "use strict";
    init_builtins();
    init_values2();
    isBound = (scope, name3) => scope !== void 0 && (scope.names.has(name3) || isBound(scope.parent, name3));
  }
});

// src/scan/python/program/modules.ts
var import_node_path14, LIBRARY2, Modules;
var init_modules = __esm({
  "src/scan/python/program/modules.ts"() {
    "use strict";
    import_node_path14 = require("node:path");
    LIBRARY2 = /^(django|rest_framework|flask|fastapi|starlette|sqlalchemy|sqlmodel|pydantic|typing|enum|os)(\.|$)/;
    Modules = class {
      #files;
      #paths = /* @__PURE__ */ new Set();
      #byLastName = /* @__PURE__ */ new Map();
      constructor(files) {
        this.#files = new Set(files);
        for (const file2 of files) {
          for (let path = file2.slice(0, -3); path !== "." && !this.#paths.has(path); path = import_node_path14.posix.dirname(path)) {
            this.#paths.add(path);
            const namesakes = this.#byLastName.get(import_node_path14.posix.basename(path)) ?? [];
            namesakes.push(path);
            this.#byLastName.set(import_node_path14.posix.basename(path), namesakes);
          }
        }
      }
      at(path) {
        return path === "." || this.#paths.has(path) ? { kind: "module", name: import_node_path14.posix.basename(path), path } : void 0;
      }
      fileOf({ path }) {
        return [import_node_path14.posix.join(path, "__init__.py"), `${path}.py`].find((file2) => this.#files.has(file2));
      }
      find(dotted, from) {
        const name3 = dotted.replace(/^\.+/, "");
        const [dots, tail] = [dotted.length - name3.length, name3.replaceAll(".", "/")];
        if (dots > 0) return this.at(import_node_path14.posix.join(from, "../".repeat(dots), tail, "."));
        if (LIBRARY2.test(dotted)) return void 0;
        const roots = (this.#byLastName.get(import_node_path14.posix.basename(tail)) ?? []).filter((path) => `/${path}`.endsWith(`/${tail}`)).map((path) => path.slice(0, -tail.length)).sort((a, b) => a.length - b.length);
        const plain3 = roots.filter((root2) => root2 === "" || !this.#files.has(`${root2}__init__.py`));
        const above = (root2) => from.startsWith(root2);
        const root = plain3.find(above) ?? plain3[0] ?? (name3.includes(".") ? roots[0] : roots.find(above));
        const found = root === void 0 ? void 0 : this.at(root + tail);
        return found && this.fileOf(found) === from ? void 0 : found;
      }
    };
  }
});

// src/scan/python/program/scope.ts
var Scope;
var init_scope2 = __esm({
  "src/scan/python/program/scope.ts"() {
    "use strict";
    Scope = class {
      file;
      parent;
      /** An import is a function, so that its module is read only if the name is used. */
      names = /* @__PURE__ */ new Map();
      annotations = /* @__PURE__ */ new Map();
      /** Each `from … import *`. */
      stars = [];
      #asked = /* @__PURE__ */ new Set();
      returned;
      constructor(file2, parent) {
        this.file = file2;
        this.parent = parent;
      }
      own(name3) {
        const bound2 = this.names.get(name3);
        if (this.names.has(name3) && typeof bound2 !== "function") return bound2;
        if (this.#asked.has(name3)) return void 0;
        this.#asked.add(name3);
        try {
          if (typeof bound2 === "function") return bound2();
          return this.stars.map((star) => star(name3)).findLast((value) => value !== void 0);
        } finally {
          this.#asked.delete(name3);
        }
      }
      get(name3) {
        const value = this.own(name3);
        return value !== void 0 || this.names.has(name3) ? value : this.parent?.get(name3);
      }
    };
  }
});

// src/scan/python/program/statements.ts
function execute(machine, terms, scope, doubtful = false) {
  for (const term of terms) {
    if (term.kind === "assign") assign4(machine, term, scope, doubtful);
    else if (term.kind === "import") importName(machine, term, scope);
    else if (term.kind === "function" || term.kind === "class") define(machine, term, scope);
    else if (term.kind === "loop")
      eachItem(machine, term, scope, () => void execute(machine, term.body, scope, doubtful));
    else if (term.kind === "return") {
      const value = evaluate(machine, term.parts[0], scope);
      scope.returned = doubtful ? scope.returned ?? value : value ?? scope.returned;
    } else if (term.kind === "if") {
      const fails = operate2("not", [evaluate(machine, term.test, scope)]);
      execute(machine, term.body, scope, doubtful || fails !== false);
      execute(machine, term.otherwise, scope, doubtful || fails !== true);
    } else if (term.kind === "call") evaluate(machine, term, scope);
  }
}
function assign4(machine, { target, value: term, type, op: op2 }, scope, doubtful) {
  let value = evaluate(machine, term?.kind === "assign" ? term.value : term, scope);
  if (op2) value = operate2(op2, [evaluate(machine, target, scope), value]);
  if (target.kind === "name") {
    if (type) scope.annotations.set(target.name, type);
    const before = doubtful ? scope.own(target.name) : void 0;
    if (Array.isArray(before) && Array.isArray(value)) {
      if (value.some((item) => wraps(item, before))) return;
      value = [.../* @__PURE__ */ new Set([...before, ...value])];
    } else if (before !== void 0 && before !== null) return;
  }
  bind(machine, target, value, scope);
}
function importName(machine, { local, source, name: name3 }, scope) {
  const module2 = () => machine.importModule(source, scope.file) ?? outside(source);
  if (local === "*") scope.stars.push((wanted) => as("module", module2()) && machine.member(module2(), wanted));
  else if (name3) scope.names.set(local, () => machine.member(module2(), name3));
  else scope.names.set(local, module2);
}
function define(machine, term, scope) {
  const read4 = (part) => evaluate(machine, part, scope);
  const common = { name: term.name, file: scope.file, line: term.line, decorators: term.decorators.map(read4) };
  const value = term.kind === "function" ? { ...common, kind: "function", term, scope } : {
    ...common,
    kind: "class",
    term,
    scope: new Scope(scope.file, scope),
    bases: term.bases.map(read4).filter(thingOf)
  };
  if (value.kind === "class") execute(machine, term.body, value.scope);
  for (const decorator2 of value.decorators) {
    const made = as("made", decorator2);
    if (made) made.target = value;
  }
  scope.names.set(term.name, value);
}
var wraps;
var init_statements = __esm({
  "src/scan/python/program/statements.ts"() {
    "use strict";
    init_builtins();
    init_expressions();
    init_scope2();
    init_values2();
    wraps = (item, list4) => as("made", item)?.args.some((inner3) => inner3 === list4 || as("made", inner3)?.args[0] === list4) ?? false;
  }
});

// src/scan/python/program/program.ts
function programOf(app) {
  const program = programs.get(app) ?? new Program2(app);
  programs.set(app, program);
  return program;
}
var import_node_path15, PYTHON, LIMITS3, programs, Program2;
var init_program2 = __esm({
  "src/scan/python/program/program.ts"() {
    "use strict";
    import_node_path15 = require("node:path");
    init_read2();
    init_builtins();
    init_expressions();
    init_modules();
    init_scope2();
    init_statements();
    init_values2();
    PYTHON = /\.py$/;
    LIMITS3 = { depth: 6, stepsPerFile: 2e5 };
    programs = /* @__PURE__ */ new WeakMap();
    Program2 = class {
      made = [];
      called = /* @__PURE__ */ new Set();
      #app;
      #modules;
      #scopes = /* @__PURE__ */ new Map();
      #settings;
      #stack = [];
      #steps = 0;
      constructor(app) {
        this.#app = app;
        this.#modules = new Modules(app.files.filter((file2) => PYTHON.test(file2)));
      }
      step() {
        return ++this.#steps < LIMITS3.stepsPerFile;
      }
      load(file2) {
        const known = this.#scopes.get(file2);
        if (known) return known;
        const scope = new Scope(file2);
        this.#scopes.set(file2, scope);
        this.#afresh(file2, () => execute(this, termsOf(this.#app, file2), scope));
        return scope;
      }
      /** The value of an expression, as if it stood at the top of the scope. */
      read(term, scope) {
        return this.#afresh(scope.file, () => evaluate(this, term, scope));
      }
      /** Follows a function that nothing was seen to call. */
      start(callee) {
        this.#afresh(callee.file, () => this.#run(callee, { args: [], named: /* @__PURE__ */ new Map() }));
      }
      /** What the files define at their top. */
      definitions(files) {
        return [
          ...new Set(
            files.flatMap((file2) => [...this.load(file2).names.values()].filter((bound2) => typeof bound2 !== "function"))
          )
        ];
      }
      classes(files) {
        return this.definitions(files).flatMap((value) => as("class", value) ?? []);
      }
      importModule(dotted, from) {
        return this.#modules.find(dotted, from);
      }
      member(on2, name3) {
        const thing = thingOf(on2);
        if (!thing) return name3 === "value" ? on2 : void 0;
        if (thing.kind === "module") {
          const file2 = this.#modules.fileOf(thing);
          const value = file2 === void 0 ? void 0 : this.load(file2).own(name3);
          return value === void 0 ? this.#modules.at(import_node_path15.posix.join(thing.path, name3)) : value;
        }
        if (thing.kind === "outside")
          return thing.path === "django.conf.settings" ? this.setting(name3) : outside(`${thing.path}.${name3}`, on2);
        const own = thing.kind === "made" && thing.attributes.has(name3) ? thing.attributes.get(name3) : inherited(on2, name3);
        const method3 = as("function", own);
        if (method3) return { ...method3, self: on2 };
        const field7 = as("made", own);
        if (field7?.name === "Field" && derives(on2, /BaseSettings$/)) return field7.named.get("default") ?? field7.args[0];
        return own === void 0 ? outside(`${thing.name}.${name3}`, on2) : own;
      }
      /** A setting of Django. */
      setting(name3) {
        this.#settings ??= this.#app.filesWith(/(^|\/)\w*(settings|conf)\w*(\/.*)?\.py$/, /^\s*[A-Z_]+ *[=:]/m);
        const files = this.#settings.filter((file2) => this.#app.sources.text(file2)?.includes(name3));
        return files.map((file2) => this.load(file2).own(name3)).find((value) => value !== void 0);
      }
      call(callee, given, at) {
        const of = thingOf(callee);
        if (of?.kind === "function")
          return this.#run(of, given) ?? given.args.find((value) => as("function", value) ?? as("made", value));
        if (of?.kind === "made") {
          of.target ??= as("function", given.args[0]) ?? as("class", given.args[0]);
          return callLibrary(of.name, given) ?? given.args.find(thingOf);
        }
        if (of?.kind !== "outside" && of?.kind !== "class") return void 0;
        const known = of.kind === "outside" ? this.#callKnown(of.path, given, at) : void 0;
        if (known !== void 0) return known;
        const made = { kind: "made", name: of.name, of, ...given, ...at, attributes: /* @__PURE__ */ new Map(), calls: [] };
        this.made.push(made);
        if (of.kind === "outside") as("made", of.on)?.calls.push(made);
        const initializer = as("function", inherited(of, "__init__"));
        if (initializer) this.#run({ ...initializer, self: made }, given);
        return made;
      }
      #callKnown(path, given, at) {
        const [first2, second, fallback] = given.args;
        if (path === "importlib.import_module" && typeof first2 === "string") return this.importModule(first2, at.file);
        if (path === "getattr" && typeof second === "string") return this.member(first2, second) ?? fallback;
        return callLibrary(path, given);
      }
      #run({ term, scope: parent, self }, given) {
        if (this.#stack.length >= LIMITS3.depth || this.#stack.includes(term)) return void 0;
        const scope = new Scope(parent.file, parent);
        const takesSelf = self !== void 0 && /^(self|cls)$/.test(term.parameters[0]?.name ?? "");
        const args = takesSelf ? [self, ...given.args] : [...given.args];
        for (const { name: name3, fallback } of term.parameters) {
          if (name3.startsWith("**")) scope.names.set(name3.slice(2), given.named);
          else if (name3.startsWith("*")) scope.names.set(name3.slice(1), args.splice(0));
          else if (args.length > 0) scope.names.set(name3, args.shift());
          else scope.names.set(name3, given.named.has(name3) ? given.named.get(name3) : evaluate(this, fallback, parent));
        }
        this.called.add(term);
        this.#stack.push(term);
        execute(this, term.body, scope);
        this.#stack.pop();
        return scope.returned;
      }
      #afresh(file2, work) {
        const [stack, steps] = [this.#stack, this.#steps];
        [this.#stack, this.#steps] = [[], 0];
        const result = work();
        if (!this.step()) this.#app.addGap({ file: file2, line: 1 }, "file", "The file computes too much, and was read in part.");
        [this.#stack, this.#steps] = [stack, steps];
        return result;
      }
    };
  }
});

// src/scan/python/django-models.ts
function scanDjangoModels(app) {
  const files = app.filesWith(PYTHON, /^class /m).filter((file2) => {
    const declares = /(^|\/)models?(\/|\.py$|_)/.test(file2) || /\bmodels\.(Model\b|\w+Field\(|ForeignKey\()/.test(app.sources.text(file2) ?? "");
    return declares && !isMigration(file2);
  });
  const managers = /* @__PURE__ */ new Map();
  for (const model of programOf(app).classes(files)) {
    const meta = metaOf(model);
    if (!derives(model, MODEL) || isAbstract(model) || inherited(meta, "proxy") === true) continue;
    const columns2 = [...attributesOf2(classesOf(model))].flatMap(([name3, { value }]) => {
      const made = as("made", value);
      return made && isColumn(made) ? [{ name: name3, made }] : [];
    });
    const sets = uniqueSets(meta ?? inherited(model, "Meta"));
    const own = columns2.map(({ name: name3, made }) => fieldOf(app, model, name3, made));
    const given = LIBRARY_FIELDS.flatMap(([base, some2]) => derives(model, base) ? some2 : []).filter(
      ({ name: name3 }) => !model.scope.names.has(name3)
    );
    const key = columns2.some(({ made }) => made.named.get("primary_key") === true) ? [] : [text3("id", { type: "AutoField", hasDefault: true, unique: true })];
    const fields = [...key, ...given, ...own].map((field7) => ({
      ...field7,
      unique: field7.unique || sets.some((set) => set.join() === field7.name)
    }));
    app.addModel(model, {
      name: model.name,
      table: asText2(inherited(meta, "db_table")),
      fields,
      uniques: sets.filter((set) => set.length > 1)
    });
    for (const { made } of columns2.filter((column2) => RELATION2.test(column2.made.name))) {
      const manager = asText2(made.named.get("related_name")) ?? `${model.name.toLowerCase()}_set`;
      managers.set(manager, [.../* @__PURE__ */ new Set([...managers.get(manager) ?? [], model.name])]);
    }
  }
  return managers;
}
function isColumn(made) {
  const names = lineage2(made).map(titleOf);
  return names.some((name3) => /Field$/.test(name3) || RELATION2.test(name3)) && !names.some((name3) => /ManyToMany|^Generic/.test(name3));
}
function uniqueSets(meta) {
  const together = listOf(inherited(meta, "unique_together"));
  const constraints = listOf(inherited(meta, "constraints")).flatMap((constraint) => as("made", constraint) ?? []).filter(({ name: name3, named: named4 }) => name3 === "UniqueConstraint" && !named4.has("condition"));
  const sets = [
    ...together.some(Array.isArray) ? together : [together],
    ...constraints.map(({ named: named4 }) => named4.get("fields"))
  ];
  return sets.map(asTexts).filter((set) => set.length > 0);
}
function fieldOf(app, model, name3, made) {
  const is = (option) => made.named.get(option) === true;
  const isText3 = /(Char|Text|Email|URL|Slug|File|Image)Field$/.test(made.name);
  const isFilled = is("auto_now") || is("auto_now_add") || /Auto\w*Field$|Generated/.test(made.name) || isText3 && is("blank");
  const values = choicesOf(made.named.get("choices"));
  const field7 = {
    name: name3,
    type: made.name,
    required: !is("null"),
    hasDefault: isFilled || made.named.has("default") || made.named.has("db_default"),
    unique: is("unique") || is("primary_key") || made.name === "OneToOneField",
    ...values && { enum: values }
  };
  if (!derives(made, RELATION2)) return field7;
  const onDelete = ON_DELETE2[titleOf(argument(made, 1, "on_delete"))];
  return {
    ...field7,
    references: { model: targetOf(app, model, argument(made, 0, "to")), ...onDelete && { onDelete } }
  };
}
function userModel(app) {
  return asText2(programOf(app).setting("AUTH_USER_MODEL"))?.split(".").at(-1) ?? "User";
}
function targetOf(app, model, to) {
  if (to === "self") return model.name;
  return asText2(to)?.split(".").at(-1) ?? (as("class", to) ?? as("outside", to))?.name ?? userModel(app);
}
var MODEL, RELATION2, ON_DELETE2, text3, LIBRARY_FIELDS, metaOf, isAbstract;
var init_django_models = __esm({
  "src/scan/python/django-models.ts"() {
    "use strict";
    init_constant();
    init_creators();
    init_enums();
    init_program2();
    init_values2();
    MODEL = /^django\.[\w.]*\.(Model|AbstractUser|AbstractBaseUser|PermissionsMixin)$|^(?!pydantic|sqlmodel)\w+\.models\.(\w*Model|MP_Node|Page)$/;
    RELATION2 = /(ForeignKey|OneToOneField|ParentalKey)$/;
    ON_DELETE2 = {
      CASCADE: "cascade",
      PROTECT: "restrict",
      RESTRICT: "restrict",
      SET_NULL: "set null",
      SET_DEFAULT: "set default",
      DO_NOTHING: "no action"
    };
    text3 = (name3, more = {}) => ({
      name: name3,
      type: "CharField",
      required: true,
      hasDefault: false,
      unique: false,
      ...more
    });
    LIBRARY_FIELDS = [
      [/Abstract(Base)?User$/, [text3("password")]],
      [/AbstractUser$/, [text3("username", { unique: true }), text3("email", { type: "EmailField", hasDefault: true })]]
    ];
    metaOf = (model) => as("class", model.scope.own("Meta"));
    isAbstract = (model) => metaOf(model)?.scope.own("abstract") === true;
  }
});

// src/scan/python/model-names.ts
function mentioning(app, models, also) {
  if (models.size === 0) return [];
  return app.filesWith(PYTHON, new RegExp(`(?<!class )\\b(${[...models].join("|")})(\\(| as )|${also.source}`));
}
function modelNamed(app, models, term, site) {
  const name3 = nameOf2(term);
  if (name3 === "cls") return site.owner && models.has(site.owner.name) ? site.owner.name : void 0;
  const isAlias2 = () => termsOf(app, site.file).some((one4) => one4.kind === "import" && one4.local === name3 && models.has(one4.name ?? ""));
  if (!term || !/^[A-Z]/.test(name3) || !(models.has(name3) || isAlias2())) return void 0;
  const program = programOf(app);
  const on2 = "on" in term ? term.on : void 0;
  const value = program.read(
    on2 ? { kind: "member", on: on2, name: name3, line: term.line } : { kind: "name", name: name3, line: term.line },
    program.load(site.file)
  );
  const found = as("class", value);
  if (found)
    return app.models.some((model) => model.name === found.name && model.file === found.file) ? found.name : void 0;
  const isLibrary = as("outside", value)?.path.includes(".") ?? false;
  return models.has(name3) && !isLibrary ? name3 : void 0;
}
var init_model_names2 = __esm({
  "src/scan/python/model-names.ts"() {
    "use strict";
    init_read2();
    init_term();
    init_program2();
    init_values2();
  }
});

// src/scan/python/django-creators.ts
function scanDjangoCreators(app, managers) {
  const models = new Set(app.models.map(({ name: name3 }) => name3));
  const files = mentioning(app, models, /create\w*\(|\.a?save\(/);
  addCreators(app, files, (call5, site) => {
    if (/^a?save$/.test(call5.name)) return [{ model: savedModel(app, models, call5, site), kind: "create" }];
    if (!WRITES.test(call5.name)) return [{ model: modelNamed(app, models, call5, site), kind: "create" }];
    const kind = call5.name.includes("_or_") ? "upsert" : "create";
    const { start: start3, calls } = chainOf(call5);
    if (calls[0]?.name === "get_user_model" || /_(super)?user$/.test(call5.name)) {
      return [{ model: models.has(userModel(app)) ? userModel(app) : void 0, kind }];
    }
    if (start3?.kind !== "member") return [];
    const direct = modelNamed(app, models, start3.on, site);
    const related = managers.get(start3.name) ?? [];
    if (related.length > 1)
      app.addGap({ file: site.file, line: call5.line }, "creators", `This creates one of ${related.join(", ")}.`);
    return related.length === 1 ? [{ model: related[0], kind: kind === "upsert" ? kind : "nested" }] : [{ model: direct, kind }];
  });
  addCreatingViews(app, models);
}
function boundModel(value) {
  const model = inherited(inherited(value, "Meta"), "model");
  return titleOf(model) === "get_user_model" ? "User" : titleOf(model);
}
function savedModel(app, models, { on: on2 }, { file: file2, within }) {
  const makers = findAll(within?.body ?? [], "assign").filter(({ target }) => on2?.kind === "name" && nameOf2(target) === on2.name).flatMap(({ value }) => value?.kind === "call" && /(Form|Serializer)$/.test(value.name) ? [value] : []);
  const maker = makers.find(
    ({ name: name4, args, named: named4 }) => !named4.has("instance") && (name4.endsWith("Form") || args.length === 0)
  );
  if (!maker) return void 0;
  const { line, name: name3 } = maker;
  const callee = maker.on ? { kind: "member", on: maker.on, name: name3, line } : { kind: "name", name: name3, line };
  const model = boundModel(programOf(app).read(callee, programOf(app).load(file2)));
  return models.has(model) ? model : void 0;
}
function addCreatingViews(app, models) {
  const files = app.filesWith(PYTHON, /^class \w+\([^)]*(Create|ViewSet)/m).filter((file2) => !isMigration(file2));
  for (const view of programOf(app).classes(files).filter((one4) => derives(one4, CREATING_VIEW))) {
    const model = titleOf(inherited(view, "model")) || boundModel(inherited(view, "serializer_class") ?? inherited(view, "form_class"));
    const method3 = derives(view, /CreateView$/) ? "form_valid" : "create";
    const at = as("function", view.scope.own(method3)) ?? view;
    if (models.has(model))
      app.addCreator(at, { model, function: `${view.name}.${method3}`, exported: true, kind: "create" });
  }
}
var WRITES, CREATING_VIEW;
var init_django_creators = __esm({
  "src/scan/python/django-creators.ts"() {
    "use strict";
    init_term();
    init_creators();
    init_django_models();
    init_model_names2();
    init_program2();
    init_values2();
    WRITES = /^a?(create|bulk_create|get_or_create|update_or_create|create_user|create_superuser)$/;
    CREATING_VIEW = /Create(API)?View$|CreateModelMixin$|\bModelViewSet$/;
  }
});

// src/scan/python/paths.ts
function templatePath(template2) {
  const parameter = (name3, converter) => converter === "path" ? "*" : `:${name3}`;
  return template2.replace(
    /\{(?:(int|str|uuid|slug|path):)?(\w+)(?::(\w+))?\}/g,
    (_, before, name3, after) => parameter(name3, before ?? after)
  ).replace(/<(?:(\w+)(?:\([^)]*\))?: ?)?(\w+)>/g, (_, converter, name3) => parameter(name3, converter));
}
function regexPaths(pattern) {
  const tokens = [
    ...pattern.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?P<\w+>|\(\?<?[:!=]|\{[\d,]+\}\??|[*+]\??|./gs) ?? []
  ];
  const alternatives = () => {
    const finished = [];
    let current = [""];
    for (let token2 = tokens.shift(); token2 && token2 !== ")"; token2 = tokens.shift()) {
      if (token2 === "|") {
        finished.push(...current);
        current = [""];
        continue;
      }
      const endings = token2.startsWith("(") ? group(token2, alternatives()) : [atom(token2, tokens[0])];
      const quantifier = /^[?*+{]/.test(tokens[0] ?? "") ? tokens.shift() : void 0;
      if (quantifier === "?" && token2 !== "/") endings.unshift("");
      current = current.flatMap((start3) => endings.map((ending) => start3 + ending)).slice(0, MOST_SPELLINGS);
    }
    return [...finished, ...current];
  };
  return [...new Set(alternatives().map((path) => path.replace(/:param(?:[-_]?:param)+/g, ":param")))];
}
function group(opening, inner3) {
  if (/[!=]$/.test(opening)) return [""];
  const name3 = /<(\w+)>/.exec(opening)?.[1];
  if (!name3) return inner3;
  return [inner3.includes("*") ? "*" : `:${name3}`];
}
function atom(token2, next2 = "") {
  if (token2 === "^" || token2 === "$" || /^\\[AZ]$/.test(token2)) return "";
  if (token2 === "." && /^[*+]/.test(next2)) return "*";
  return /^(\[|\\[dwS])/.test(token2) ? ":param" : token2.replace(/^\\/, "");
}
var MOST_SPELLINGS;
var init_paths3 = __esm({
  "src/scan/python/paths.ts"() {
    "use strict";
    MOST_SPELLINGS = 16;
  }
});

// src/scan/python/django-rest.ts
function addRestRouter(app, router, mountedAt) {
  const parent = parentPath(router);
  if (parent === void 0) {
    addUnknownPath(app, router);
    return;
  }
  if (derives(router, /\bDefaultRouter$/)) addRoute(app, router, mountedAt, { methods: ["get"], renders: false });
  for (const call5 of router.calls.filter(({ name: name3 }) => name3 === "register")) {
    const prefix = asText2(argument(call5, 0, "prefix"));
    if (prefix === void 0) addUnknownPath(app, call5);
    for (const path of prefix === void 0 ? [] : pathsOf(parent + prefix)) {
      addViewSet(app, call5, `${mountedAt}/${path}`, argument(call5, 1, "viewset"));
    }
  }
}
function parentPath(router) {
  if (!router || !derives(router, /Nested\w*Router$/)) return "";
  const above = parentPath(as("made", argument(router, 0, "parent_router")));
  const prefix = asText2(argument(router, 1, "parent_prefix"));
  if (above === void 0 || prefix === void 0) return void 0;
  return `${above}${prefix}/:${asText2(router.named.get("lookup")) ?? "parent"}_pk/`;
}
function addViewSet(app, at, list4, viewSet) {
  const file2 = as("class", viewSet)?.file;
  if (!file2) {
    app.addGap(at, "routes", "This view set comes from a library or is computed, so its routes are not listed.");
    return;
  }
  const key = asText2(inherited(viewSet, "lookup_url_kwarg") ?? inherited(viewSet, "lookup_field")) ?? "pk";
  const allowed = asTexts(inherited(viewSet, "http_method_names"));
  const add = (detail, tail, given) => {
    const methods = given.filter((method3) => allowed.length === 0 || allowed.includes(method3.toLowerCase()));
    addRoute(app, at, `${list4}/${detail ? `:${key}` : ""}/${tail}`, { methods, renders: false, file: file2 });
  };
  for (const { name: name3, method: method3, detail, bases } of ACTIONS2) {
    if (as("function", inherited(viewSet, name3)) || derives(viewSet, bases)) add(detail, "", [method3]);
  }
  for (const [name3, { value }] of attributesOf2(classesOf(viewSet))) {
    const action = as("function", value)?.decorators.map((one4) => as("made", one4)).find((one4) => one4?.name === "action");
    if (!action) continue;
    const methods = asTexts(argument(action, 0, "methods") ?? "get");
    for (const tail of pathsOf(asText2(action.named.get("url_path")) ?? name3))
      add(action.named.get("detail") === true, tail, methods);
  }
}
var ACTIONS2, pathsOf;
var init_django_rest = __esm({
  "src/scan/python/django-rest.ts"() {
    "use strict";
    init_constant();
    init_routes();
    init_paths3();
    init_values2();
    ACTIONS2 = [
      { name: "list", method: "get", detail: false, bases: /ListModelMixin$|ModelViewSet$|List\w*APIView$/ },
      { name: "create", method: "post", detail: false, bases: /CreateModelMixin$|\bModelViewSet$|CreateAPIView$/ },
      { name: "retrieve", method: "get", detail: true, bases: /RetrieveModelMixin$|ModelViewSet$|Retrieve\w*APIView$/ },
      { name: "update", method: "put", detail: true, bases: /UpdateModelMixin$|\bModelViewSet$|Update\w*APIView$/ },
      {
        name: "partial_update",
        method: "patch",
        detail: true,
        bases: /UpdateModelMixin$|\bModelViewSet$|Update\w*APIView$/
      },
      { name: "destroy", method: "delete", detail: true, bases: /DestroyModelMixin$|\bModelViewSet$|DestroyAPIView$/ }
    ];
    pathsOf = (pattern) => regexPaths(pattern).map(templatePath);
  }
});

// src/scan/python/views.ts
function viewOf(value) {
  const made = as("made", value);
  if (!made || made.of.kind === "class") return made?.of ?? value;
  return made.name === "as_view" ? made.of.on : viewOf(made.args[0]) ?? value;
}
function handlerOf2(value) {
  const view = viewOf(value);
  const plain3 = as("function", view);
  if (plain3) return { methods: declaredMethods(plain3), renders: renders(plain3), file: plain3.file };
  const actions = as("made", value)?.args[0];
  const defined2 = VERBS3.filter((verb3) => as("function", inherited(view, verb3)));
  const given = METHODS_OF_CLASS.flatMap(([base, methods]) => derives(view, base) ? methods : []);
  const functions = [...attributesOf2(classesOf(view)).values()].flatMap(
    (attribute) => as("function", attribute.value) ?? []
  );
  const hasTemplate = derives(view, PAGE_CLASS) || inherited(view, "template_name") !== void 0;
  return {
    methods: actions instanceof Map ? [...actions.keys()] : [...defined2, ...given],
    renders: !derives(view, API_CLASS) && (hasTemplate || functions.some((method3) => renders(method3))),
    file: as("class", lineage2(view)[0])?.file
  };
}
function declaredMethods({ decorators }) {
  return decorators.flatMap((decorator2) => {
    const name3 = titleOf(decorator2);
    if (name3 !== "api_view" && name3 !== "require_http_methods") return METHODS_OF_DECORATOR[name3] ?? [];
    const made = as("made", decorator2);
    return asTexts(made?.args[0] ?? [...made?.named.values() ?? []][0] ?? "get");
  });
}
function renders({ term, scope }, depth = 2) {
  if (findAll(term.body, "call").some(({ name: name3 }) => RENDERS2.test(name3))) return true;
  return findAll(term.body, "return").some(({ parts: [result] }) => {
    const helper = depth > 0 && result?.kind === "call" && !result.on && as("function", scope.get(result.name));
    return helper && renders(helper, depth - 1);
  });
}
var RENDERS2, PAGE_CLASS, API_CLASS, METHODS_OF_DECORATOR, METHODS_OF_CLASS;
var init_views = __esm({
  "src/scan/python/views.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_routes();
    init_values2();
    RENDERS2 = /^(render|render_template(_string)?|render_to_response|stream_template|TemplateResponse|HTMLResponse)$/;
    PAGE_CLASS = /(Template|List|Detail|Form|Create|Update|Delete|Archive|Login|Password\w+|Filter|Wizard)View$/;
    API_CLASS = /^rest_framework|APIView$|ViewSet$/;
    METHODS_OF_DECORATOR = {
      require_POST: ["post"],
      require_GET: ["get"],
      require_safe: ["get"]
    };
    METHODS_OF_CLASS = [
      [/(List|Retrieve)\w*APIView$/, ["get"]],
      [/CreateAPIView$|ObtainAuthToken$|Token\w+View$|LogoutView$/, ["post"]],
      [/Update\w*APIView$/, ["put", "patch"]],
      [/DestroyAPIView$/, ["delete"]],
      [PAGE_CLASS, ["get"]],
      [/(Form|Create|Update|Delete|Login|Password(Change|Reset|ResetConfirm))View$/, ["post"]]
    ];
  }
});

// src/scan/python/routers.ts
function optionalText({ args, named: named4 }, key, index = -1) {
  const value = named4.has(key) || args[index] !== void 0 ? argument({ args, named: named4 }, index, key) : "";
  return value === null ? "" : value;
}
function loadRouters(app) {
  const program = programOf(app);
  const factories = program.definitions(app.filesWith(PYTHON, DECLARES3)).flatMap((value) => as("function", value) ?? []).filter(
    ({ term }) => term.decorators.length === 0 && findAll(term.body, "call").some(({ name: name3 }) => BUILDS.test(name3))
  );
  const makesApp = (factory) => /app/i.test(factory.name);
  for (const factory of factories.toSorted((a, b) => Number(makesApp(b)) - Number(makesApp(a)))) {
    if (!program.called.has(factory.term)) program.start(factory);
  }
  return program;
}
function scanRouters(app, dialect3) {
  const routers = loadRouters(app).made.filter((made) => derives(made, dialect3.router));
  const mounted = new Set(routers.flatMap((router) => dialect3.mounts(router, routers).map((mount) => mount.router)));
  for (const router of routers.filter((one4) => !mounted.has(one4))) {
    const before = app.pages.length + app.routes.length;
    addRouter(app, dialect3, routers, { router, prefix: [dialect3.ownPrefix(router)], at: router });
    if (!derives(router, dialect3.app) && app.pages.length + app.routes.length > before) {
      app.addGap(router, "routes", "No app was seen to mount this router, so its paths may lack a prefix.");
    }
  }
}
function addRouter(app, dialect3, all4, mount, above = []) {
  const router = as("made", mount.router);
  if (!router || !derives(router, dialect3.router)) {
    app.addGap(
      mount.at,
      "routes",
      "What is mounted here comes from a library or is computed, so its routes are not listed."
    );
    return;
  }
  if (above.includes(router)) return;
  if (!mount.prefix.every((part) => typeof part === "string")) {
    addUnknownPath(app, mount.at);
    return;
  }
  for (const call5 of router.calls) addCall(app, call5, joinPath(...mount.prefix), router);
  for (const inner3 of dialect3.mounts(router, all4)) {
    addRouter(app, dialect3, all4, { ...inner3, prefix: [...mount.prefix, ...inner3.prefix] }, [...above, router]);
  }
}
function addCall(app, call5, prefix, router) {
  const found = declared(call5);
  if (!found) return;
  const handler = handlerOf2(found.view);
  const listed = VERBS3.includes(call5.name) ? [call5.name] : asTexts(call5.named.get("methods"));
  const methods = [listed, handler.methods].find((some2) => some2.length > 0) ?? ["get"];
  const isHtml = [call5, router].some(
    ({ named: named4 }) => titleOf(named4.get("response_class") ?? named4.get("default_response_class")) === "HTMLResponse"
  );
  for (const path of found.paths.map(asText2)) {
    if (path === void 0) addUnknownPath(app, call5);
    else
      addRoute(app, call5, templatePath(`${prefix}/${path}`), {
        ...handler,
        methods,
        renders: isHtml || handler.renders
      });
  }
}
function declared(call5) {
  const path = call5.named.get("path") ?? argument(call5, 0, "rule");
  if (call5.name === "add_resource") return { paths: call5.args.slice(1), view: call5.args[0] };
  if (call5.name === "add_url_rule") return { paths: [path], view: argument(call5, 2, "view_func") };
  if (/^add_(api_)?route$/.test(call5.name)) return { paths: [path], view: argument(call5, 1, "endpoint") };
  if (!call5.target || ![...VERBS3, "route", "api_route"].includes(call5.name)) return void 0;
  return { paths: classesOf(call5.target).length > 0 ? call5.args : [path], view: call5.target };
}
var DECLARES3, BUILDS;
var init_routers = __esm({
  "src/scan/python/routers.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_paths2();
    init_routes();
    init_paths3();
    init_program2();
    init_values2();
    init_views();
    DECLARES3 = /@[\w.]+\.(route|api_route|get|post|put|patch|delete)\(|\b(FastAPI|\w*Flask|Quart|\w*Router|\w*Blueprint|\w*Api|NinjaAPI|Namespace)\(|\.(include_router|register_blueprint|add_(url_rule|api_route|resource|namespace|router))\(/;
    BUILDS = /^(FastAPI|\w*Flask|Quart|\w*Router|\w*Blueprint|include_router|register_blueprint|add_(url_rule|api_route|resource|namespace))$/;
  }
});

// src/scan/python/django-urls.ts
function scanDjangoUrls(app) {
  const program = programOf(app);
  for (const file3 of app.filesWith(PYTHON, /router\.register\(/)) program.load(file3);
  if (app.dependencies.has("django-ninja")) loadRouters(app);
  const settings = app.filesWith(PYTHON, /^\s*ROOT_URLCONF\b/m);
  const roots = new Map(settings.map((file3) => [rootName(app, file3), file3]));
  roots.delete(void 0);
  for (const [root, file3] of roots) expand2(root, { app, at: { file: file3, line: 1 }, prefix: "", above: [] });
  if (roots.size > 0) return;
  const [file2] = app.filesWith(/(^|\/)urls\.py$/, /urlpatterns/).sort((a, b) => a.split("/").length - b.split("/").length);
  if (!file2) return;
  app.addGap({ file: file2, line: 1 }, "routes", "No ROOT_URLCONF was found, so this file was taken as the root of the URLs.");
  expand2(program.load(file2).own("urlpatterns"), { app, at: { file: file2, line: 1 }, prefix: "", above: [] });
}
function rootName(app, file2) {
  const written = /^\s*ROOT_URLCONF\s*=\s*["']([\w.]+)["']/m.exec(app.sources.text(file2) ?? "")?.[1];
  return written ?? asText2(programOf(app).load(file2).own("ROOT_URLCONF"));
}
function expand2(value, position) {
  const { app, at, prefix, above } = position;
  if (above.includes(value)) return;
  const inner3 = { ...position, above: [...above, value] };
  const [program, made, attribute] = [programOf(app), as("made", value), as("outside", value)];
  const router = attribute?.name === "urls" ? as("made", attribute.on) : void 0;
  const module2 = typeof value === "string" ? program.importModule(value, at.file) : as("module", value);
  const pages = LIBRARY_PAGES[asText2(value) ?? ""];
  if (Array.isArray(value)) for (const item of value) expand2(item, inner3);
  else if (module2) expand2(program.member(module2, "urlpatterns"), inner3);
  else if (pages) for (const page of pages) app.addPage(at, `${prefix}/${page}`);
  else if (router && derives(router, NINJA.app)) addRouter(app, NINJA, [], { router, prefix: [prefix], at: router });
  else if (router && derives(router, /Router$/)) addRestRouter(app, router, prefix);
  else if (made && /^(path|re_path|url)$/.test(made.name)) addPattern(made, { ...inner3, at: made });
  else if (made?.name === "include") expand2(included(made), inner3);
  else if (made?.name === "format_suffix_patterns") expand2(made.args[0], inner3);
  else if (made?.name === "i18n_patterns") {
    app.addGap(made, "routes", "These paths are listed without the language that may precede them.");
    expand2(made.args, inner3);
  } else if (!/^static|^debug_toolbar/.test(titleOf(value))) {
    const name3 = asText2(value) ?? attribute?.path ?? "a computed value";
    app.addGap(made ?? at, "routes", `The routes that ${name3} adds under /${prefix} are not listed.`);
  }
}
function included({ args: [target] }) {
  return Array.isArray(target) && typeof target[1] === "string" ? target[0] : target;
}
function addPattern(pattern, position) {
  const given = argument(pattern, 0, "route");
  const route2 = asText2(/^(_|gettext\w*)$/.test(titleOf(given)) ? as("made", given)?.args[0] : given);
  if (route2 === void 0) {
    addUnknownPath(position.app, pattern);
    return;
  }
  const view = argument(pattern, 1, "view");
  for (const tail of pattern.name === "path" ? [templatePath(route2)] : regexPaths(route2)) {
    const prefix = position.prefix + tail;
    if (Array.isArray(view)) expand2(view[0], { ...position, prefix });
    else if (/^(include|urls)$/.test(titleOf(view))) expand2(view, { ...position, prefix });
    else {
      const handler = handlerOf2(view);
      addRoute(position.app, pattern, prefix, {
        ...handler,
        methods: handler.methods.length > 0 ? handler.methods : ["all"]
      });
    }
  }
}
var LIBRARY_PAGES, NINJA;
var init_django_urls = __esm({
  "src/scan/python/django-urls.ts"() {
    "use strict";
    init_constant();
    init_routes();
    init_django_rest();
    init_paths3();
    init_program2();
    init_values2();
    init_routers();
    init_views();
    LIBRARY_PAGES = {
      "django.contrib.auth.urls": [
        "login",
        "logout",
        "password_change",
        "password_change/done",
        "password_reset",
        "password_reset/done",
        "reset/:uidb64/:token",
        "reset/done"
      ],
      "rest_framework.urls": ["login", "logout"]
    };
    NINJA = {
      app: /\bNinja\w*API$/,
      router: /^ninja[\w.]*\.(Ninja\w*API|Router)$/,
      ownPrefix: () => "",
      mounts: ({ calls }) => calls.filter(({ name: name3 }) => name3 === "add_router").map((at) => ({ router: argument(at, 1, "router"), prefix: [argument(at, 0, "prefix")], at }))
    };
  }
});

// src/scan/python/django.ts
var django;
var init_django = __esm({
  "src/scan/python/django.ts"() {
    "use strict";
    init_django_creators();
    init_django_models();
    init_django_urls();
    django = {
      name: "Django",
      packages: ["django"],
      detect: (app) => app.filesWith(/(^|\/)(manage|urls)\.py$/, /django/).length > 0,
      scan(app) {
        scanDjangoUrls(app);
        scanDjangoCreators(app, scanDjangoModels(app));
      }
    };
  }
});

// src/scan/python/fastapi.ts
function mountOf(call5) {
  if (call5.name === "include_router") {
    const router = argument(call5, 0, "router");
    return [{ router, prefix: [optionalText(call5, "prefix"), ownPrefix(as("made", router))], at: call5 }];
  }
  const inner3 = argument(call5, 1, "app");
  if (call5.name !== "mount" || derives(inner3, /StaticFiles$/)) return [];
  return [{ router: inner3, prefix: [argument(call5, 0, "path")], at: call5 }];
}
var ownPrefix, DIALECT, fastapi;
var init_fastapi = __esm({
  "src/scan/python/fastapi.ts"() {
    "use strict";
    init_program2();
    init_values2();
    init_routers();
    ownPrefix = (router) => router ? optionalText(router, "prefix") : "";
    DIALECT = {
      app: /\bFastAPI$/,
      router: /\b(FastAPI|APIRouter|InferringRouter)$/,
      ownPrefix,
      mounts: ({ calls }) => calls.flatMap(mountOf)
    };
    fastapi = {
      name: "FastAPI",
      packages: ["fastapi"],
      detect: (app) => app.filesWith(PYTHON, /^(from|import) fastapi\b/m).length > 0,
      scan: (app) => scanRouters(app, DIALECT)
    };
  }
});

// src/scan/python/flask.ts
function ownPrefix2(router) {
  if (!router) return "";
  if (derives(router, NAMESPACE)) return router.named.get("path") ?? argument(router, 0, "name");
  return optionalText(router, derives(router, API) ? "prefix" : "url_prefix");
}
function mountOf2(call5) {
  if (call5.name === "namespace") return [{ router: call5, prefix: [ownPrefix2(call5)], at: call5 }];
  if (call5.name !== "register_blueprint" && call5.name !== "add_namespace") return [];
  const [router] = call5.args;
  const key = call5.name === "add_namespace" ? "path" : "url_prefix";
  const isGiven = call5.args.length > 1 || call5.named.has(key) && call5.named.get(key) !== null;
  return [{ router, prefix: [isGiven ? argument(call5, 1, key) : ownPrefix2(as("made", router))], at: call5 }];
}
function apisOn(router, all4) {
  const names = (call5) => argument(call5, 0, "app") === router;
  return all4.filter((api) => [api, ...api.calls.filter(({ name: name3 }) => name3 === "init_app")].some(names) && derives(api, API)).map((api) => ({ router: api, prefix: [ownPrefix2(api)], at: api }));
}
var API, NAMESPACE, DIALECT2, flask;
var init_flask = __esm({
  "src/scan/python/flask.ts"() {
    "use strict";
    init_program2();
    init_values2();
    init_routers();
    API = /^flask\w+\.(\w+\.)?Api$/;
    NAMESPACE = /^flask_rest\w+\.(\w+\.)?Namespace$|Api\.namespace$/;
    DIALECT2 = {
      app: /\b(Flask|APIFlask|Quart)$/,
      router: new RegExp(
        `^(flask|apiflask|quart)[\\w.]*\\.((API)?(Flask|Blueprint)|Quart)$|${API.source}|${NAMESPACE.source}`
      ),
      ownPrefix: ownPrefix2,
      mounts: (router, all4) => [...router.calls.flatMap(mountOf2), ...apisOn(router, all4)]
    };
    flask = {
      name: "Flask",
      packages: ["flask", "apiflask", "quart"],
      detect: (app) => app.filesWith(PYTHON, /^(from|import) flask\b/m).length > 0,
      scan: (app) => scanRouters(app, DIALECT2)
    };
  }
});

// src/scan/python/sqlalchemy-columns.ts
function readAnnotation(annotation) {
  const names = [];
  let optional13 = false;
  walk2(annotation ? [annotation] : [], (term, above) => {
    optional13 ||= nameOf2(term) === "Optional" || term.kind === "literal" && /^null$|\bNone\b/.test(String(term.value));
    if (above.at(-1)?.kind !== "member" && (nameOf2(term) || textOf2(term))) names.push(term);
  });
  const isMapped2 = names.some((term) => nameOf2(term) === "Mapped");
  return { names: names.filter((term) => !NO_TYPE.test(nameOf2(term))), optional: optional13, isMapped: isMapped2 };
}
function columnOf(program, name3, { value, annotation, scope }, isSqlModel) {
  const { names, optional: optional13, isMapped: isMapped2 } = readAnnotation(annotation);
  const made = as("made", as("function", value) ? declaredAttribute(program, value) : value);
  const isBare = isSqlModel ? annotation && !/^[rR]elationship$/.test(titleOf(value)) : isMapped2 && value === void 0;
  if (name3.startsWith("__") || nameOf2(names[0]) === "ClassVar" || !(COLUMN.test(made?.name ?? "") || isBare))
    return void 0;
  const layers = made ? [made, ...madeAmong([made.named.get("sa_column"), ...made.args], COLUMN)] : [];
  const options = new Map(layers.flatMap(({ named: named4 }) => [...named4]));
  const parts2 = [...layers.flatMap(({ args }) => args), options.get("type_"), options.get("sa_type")];
  const [foreignKey] = madeAmong(parts2, /^ForeignKey$/);
  const target = asText2(foreignKey?.args[0] ?? options.get("foreign_key")) ?? titleOfOwner(foreignKey);
  const onDelete = asText2((foreignKey?.named ?? options).get("ondelete"))?.toLowerCase();
  const type = parts2.map(titleOf).find((title) => title && !/^(ForeignKey|Column|Sequence|Identity)$/.test(title)) ?? (nameOf2(names[0]) || void 0);
  const values = enumOf(madeAmong(parts2, /^enum$/i)[0], names[0] && program.read(names[0], scope));
  const isKey = options.get("primary_key") === true;
  const nullable3 = options.get("nullable");
  const isAnnotated = isMapped2 || isSqlModel && !options.has("sa_column");
  const fallback = made?.name === "Field" ? made.args[0] : made ? void 0 : value;
  const hasDefault = ["default", "default_factory", "server_default", "insert_default"].some(
    (key) => options.has(key) && options.get(key) !== null
  );
  return {
    name: name3,
    ...type && { type },
    required: isKey || (typeof nullable3 === "boolean" ? !nullable3 : isAnnotated && !optional13),
    hasDefault: hasDefault || fallback !== void 0 && fallback !== null || isKey && !target && /int/i.test(type ?? ""),
    unique: options.get("unique") === true,
    ...values && { enum: values },
    ...target && { references: { model: target.split(".").at(-2) ?? target, ...onDelete && { onDelete } } },
    ...isKey && { isKey }
  };
}
function declaredAttribute(program, value) {
  const method3 = as("function", value);
  if (!method3?.decorators.some((decorator2) => titleOf(decorator2) === "declared_attr")) return void 0;
  const last = method3.term.body.at(-1);
  return last?.kind === "return" ? program.read(last.parts[0], method3.scope) : void 0;
}
function titleOfOwner(foreignKey) {
  return as("outside", foreignKey?.args[0])?.path;
}
function enumOf(declared3, annotated) {
  const source = declared3 ? declared3.args[0] : annotated;
  if (!isEnum(source)) return declared3 && asTexts(declared3.args).length > 0 ? asTexts(declared3.args) : void 0;
  const members = membersOf2(source);
  return declared3?.named.has("values_callable") ? [...members.values()].map(String) : [...members.keys()];
}
var COLUMN, NO_TYPE, madeAmong;
var init_sqlalchemy_columns = __esm({
  "src/scan/python/sqlalchemy-columns.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_enums();
    init_values2();
    COLUMN = /^(Column|mapped_column|Field)$/;
    NO_TYPE = /^(Mapped|Optional|Annotated|Union)$/;
    madeAmong = (values, name3) => values.flatMap((value) => as("made", value) ?? []).filter((made) => name3.test(made.name));
  }
});

// src/scan/python/sqlalchemy.ts
function isMapped(candidate) {
  const { scope, term, bases } = candidate;
  if (term.named.has("table")) return true;
  if (scope.own("__abstract__") === true || bases.some((base) => /^DeclarativeBase/.test(titleOf(base)))) return false;
  const isDeclarative = derives(candidate, BASE) || classesOf(candidate).slice(1).some(({ decorators }) => decorators.some((one4) => titleOf(one4) === "as_declarative"));
  const namesTable = typeof scope.own("__tablename__") === "string" || scope.names.has("__table__");
  return isDeclarative || namesTable && bases.length + candidate.decorators.length > 0;
}
function addClass(app, mapped2) {
  const isSqlModel = mapped2.term.named.has("table");
  const declared3 = as("made", inherited(mapped2, "__table__"));
  const columns2 = [...attributesOf2(classesOf(mapped2))].flatMap(
    ([name3, attribute]) => columnOf(programOf(app), name3, attribute, isSqlModel) ?? []
  );
  const table = asText2(inherited(mapped2, "__tablename__") ?? declared3?.args[0]) ?? (isSqlModel ? mapped2.name.toLowerCase() : snakeCase(mapped2.name));
  const constraints = [...listOf(inherited(mapped2, "__table_args__")), ...declared3?.args ?? []];
  return app.addModel(mapped2, {
    name: mapped2.name,
    table,
    ...withKeys([...columns2, ...tableColumns(app, declared3)], constraints)
  });
}
function tableColumns(app, table) {
  return madeAmong(table?.args ?? [], /^Column$/).flatMap(
    (value) => columnOf(programOf(app), String(value.args[0]), { value, scope: new Scope(value.file) }, false) ?? []
  );
}
function addTable(app, declared3) {
  const [table, columns2] = [asText2(declared3.args[0]), tableColumns(app, declared3)];
  if (!table || columns2.every(({ references }) => references)) return [];
  return [app.addModel(declared3, { name: table, table, ...withKeys(columns2, declared3.args) })];
}
function withKeys(columns2, constraints) {
  const indexes = madeAmong(constraints, /^Index$/).filter(({ named: named4 }) => named4.get("unique") === true);
  const key = columns2.filter(({ isKey }) => isKey).map(({ name: name3 }) => name3);
  const sets = [
    key,
    ...madeAmong(constraints, /^(Unique|PrimaryKey)Constraint$/).map(({ args }) => asTexts(args)),
    ...indexes.map(({ args }) => asTexts(args.slice(1)))
  ];
  const fields = columns2.map(({ isKey: _, ...field7 }) => ({
    ...field7,
    unique: field7.unique || sets.some((set) => set.join() === field7.name)
  }));
  return { fields, uniques: sets.filter((set) => set.length > 1) };
}
function writesOf(app, names, call5, site) {
  const named4 = (term) => modelNamed(app, names, term, site);
  if (/^(model_validate|from_orm|create)$/.test(call5.name)) return [{ model: named4(call5.on), kind: "create" }];
  if (/^(\w+_)?insert$|^bulk_insert_mappings$/.test(call5.name)) {
    const chain2 = site.above.findLast((term) => term.kind === "call" && /^on_(conflict|duplicate)/.test(term.name));
    const target = call5.args[0] ?? chainOf(call5).start;
    return [
      {
        model: named4(target) ?? (names.has(nameOf2(target)) ? nameOf2(target) : void 0),
        kind: chain2 ? "upsert" : "create"
      }
    ];
  }
  const model = named4(call5);
  if (!model) return [];
  if (site.above.some((term) => term.kind === "call" && names.has(term.name))) return [{ model, kind: "nested" }];
  const merges = findAll(site.above.slice(-1), "call").some(({ name: name3 }) => name3 === "merge");
  return [{ model, kind: merges ? "upsert" : "create" }];
}
var DECLARES4, BASE, sqlalchemy;
var init_sqlalchemy = __esm({
  "src/scan/python/sqlalchemy.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_creators();
    init_words2();
    init_model_names2();
    init_program2();
    init_scope2();
    init_values2();
    init_sqlalchemy_columns();
    DECLARES4 = /\b(Column|mapped_column)\(|\bMapped\[|__tablename__|table\s*=\s*True|polymorphic_identity/;
    BASE = /SQLAlchemy\.Model$|\bdeclarative_base$|\bgenerate_base$|\bDeclarativeBase\w*$|^advanced_alchemy.*Base$/;
    sqlalchemy = {
      name: "SQLAlchemy",
      packages: ["sqlalchemy", "flask-sqlalchemy", "flask_sqlalchemy", "sqlmodel"],
      detect: (app) => app.filesWith(PYTHON, /^(from|import) (sqlalchemy|sqlmodel)\b/m).length > 0,
      scan(app) {
        const program = programOf(app);
        const files = app.filesWith(PYTHON, DECLARES4).filter((file2) => !isMigration(file2));
        const tables = madeAmong(program.definitions(files), /^Table$/);
        const classes = program.classes(files).filter(isMapped);
        const models = [
          ...classes.map((mapped2) => addClass(app, mapped2)),
          ...tables.filter((table) => !classes.some((mapped2) => inherited(mapped2, "__table__") === table)).flatMap((table) => addTable(app, table))
        ];
        for (const { references } of models.flatMap(({ fields }) => fields)) {
          if (references)
            references.model = models.find(({ table }) => table === references.model)?.name ?? references.model;
        }
        const names = new Set(models.map(({ name: name3 }) => name3));
        addCreators(
          app,
          mentioning(app, names, /insert\w*\(|\.(model_validate|from_orm|create)\(|\bcls\(/),
          (call5, site) => writesOf(app, names, call5, site)
        );
      }
    };
  }
});

// src/scan/ruby/classes.ts
function meaningsWithin(above) {
  const nesting = above.flatMap((term) => term.kind === "class" ? [term.name.replace(/^::/, "")] : []);
  return (written) => {
    if (written.startsWith("::")) return [written.slice(2)];
    return [...nesting.map((_, outer) => [...nesting.slice(0, nesting.length - outer), written].join("::")), written];
  };
}
function rubyClasses(app) {
  return new Classes(
    app.files.filter((file2) => RUBY.test(file2)),
    (file2) => {
      const found = [];
      walk2(termsOf(app, file2), (term, above) => {
        if (term.kind !== "class") return;
        const [name3 = term.name] = meaningsWithin(above)(term.name);
        found.push({ name: name3, term, file: file2, line: term.line, meanings: meaningsWithin([...above, term]) });
      });
      return found;
    }
  );
}
var RUBY;
var init_classes3 = __esm({
  "src/scan/ruby/classes.ts"() {
    "use strict";
    init_read2();
    init_term();
    init_classes();
    RUBY = /\.rb$/;
  }
});

// src/scan/ruby/controllers.ts
function actionFinder(app, classes) {
  const controllers = new Map(app.files.map((file2) => [pathOf(file2), file2]));
  const templates = /* @__PURE__ */ new Map();
  for (const file2 of app.sources.files) {
    const [, name3, ending] = /\bviews\/([^.]+)\.(.+)$/.exec(file2) ?? [];
    if (name3 && ending) templates.set(name3, templates.get(name3) || /^(html|erb$|haml$|slim$)/.test(ending));
  }
  return (path, action) => {
    const file2 = path ? controllers.get(path) : void 0;
    const controller = file2 && classes.in(file2).find(({ name: name3 }) => name3.endsWith("Controller"));
    if (!controller) return { exists: true };
    const family = classes.withMixins(controller);
    const { base } = classes.ancestry(controller);
    const method3 = family.flatMap(methodsOf).find(({ name: name3 }) => name3 === action);
    const isHtml = family.map((one4) => templates.get(`${pathOf(one4.file)}/${action}`)).find((found) => found !== void 0);
    const shows = findAll(method3?.body ?? [], "call").some(
      ({ name: name3, named: named4 }) => name3 === "render" && !DATA.some((key) => named4.has(key))
    );
    const mayGetMore = !RAILS_BASE.test(base) || family.some(definesAtRunTime);
    const isKnown = method3 !== void 0 || isHtml !== void 0;
    return {
      file: file2,
      exists: isKnown || mayGetMore,
      renders: isKnown ? !base.endsWith("API") && (isHtml || shows) : void 0
    };
  };
}
function definesAtRunTime({ term }) {
  const names = [...term.body.map(nameOf2), ...findAll(term.body, "call").map(nameOf2)];
  return names.some((name3) => /^(define_method|alias_method|action_missing|inherit_resources|class_eval)$/.test(name3));
}
var RAILS_BASE, DATA, pathOf;
var init_controllers = __esm({
  "src/scan/ruby/controllers.ts"() {
    "use strict";
    init_term();
    init_classes();
    RAILS_BASE = /^ActionController::(Base|API)$/;
    DATA = ["json", "xml", "plain", "js", "body", "turbo_stream"];
    pathOf = (file2) => /\bcontrollers\/(.+)_controller\.rb$/.exec(file2)?.[1] ?? "";
  }
});

// src/scan/ruby/creators.ts
function scanRubyCreators(app, associations) {
  const models = new Set(app.models.map(({ name: name3 }) => name3));
  const files = app.filesWith(RUBY, /\b(new|build|create|insert|upsert|import)|_or_(create|initialize)/).filter((file2) => !/(^|\/)(db|config)\//.test(file2));
  const associated = (name3, receiver, call5, site) => associatedModel(
    app,
    associations.filter((one4) => one4.name === name3),
    nameOf2(receiver),
    site,
    call5.line
  );
  addCreators(app, files, (call5, site) => {
    const single = /^(?:build|create)_(\w+)!?$/.exec(call5.name)?.[1];
    const isOwnMethod = !call5.on && site.owner?.body.some((term) => term.kind === "function" && term.name === call5.name);
    if (single)
      return isOwnMethod || /^[A-Z]/.test(nameOf2(call5.on)) ? [] : [{ model: associated(single, call5.on, call5, site), kind: "nested" }];
    const isUpsert = UPSERTS3.test(call5.name);
    if (!isUpsert && !CREATES3.test(call5.name)) return [];
    const { start: start3, calls } = chainOf(call5);
    const relation = calls.slice(0, -1).findLast(({ name: name3 }) => !QUERY.test(name3));
    const viaAssociation = relation ? associated(relation.name, relation.on, call5, site) : start3 && associated(nameOf2(start3), void 0, call5, site);
    if (viaAssociation) return [{ model: viaAssociation, kind: isUpsert ? "upsert" : "nested" }];
    const isBare = !start3 || nameOf2(start3) === "self";
    const written = isBare ? relation ? "" : site.owner?.name ?? "" : nameOf2(start3);
    return [
      {
        model: meaningsWithin(site.above)(written).find((name3) => models.has(name3)),
        kind: isUpsert ? "upsert" : "create"
      }
    ];
  });
}
var CREATES3, UPSERTS3, QUERY;
var init_creators3 = __esm({
  "src/scan/ruby/creators.ts"() {
    "use strict";
    init_term();
    init_associations();
    init_creators();
    init_classes3();
    CREATES3 = /^(new|build|create|insert|insert_all|import)!?$/;
    UPSERTS3 = /^(upsert|upsert_all|(find|first)_or_(create|initialize)(_by)?|create_or_find_by)!?$/;
    QUERY = /^(where|not|unscoped|all|lock|create_with|order|includes|preload|joins|with_\w+)$/;
  }
});

// src/scan/ruby/macros.ts
function applyMacros(entities) {
  const models = new Map(entities.map(({ model }) => [model.name, model]));
  return entities.flatMap((entity) => {
    const lookup2 = (term) => term.kind === "name" ? constantOf(assigned(entity.family, term.name)) : void 0;
    const statements5 = entity.family.flatMap(({ term }) => term.body).flatMap(
      (term) => term.kind === "call" && term.block && /^(included|with_options)$/.test(term.name) ? term.block.body : [term]
    );
    return statements5.flatMap((call5) => {
      if (call5.kind !== "call") return [];
      const [values, options] = [call5.args.map((argument2) => constantOf(argument2, lookup2)), optionsOf(call5, lookup2)];
      if (call5.name === "enum") addEnum(entity.model, values, options);
      if (/^validates(_uniqueness_of)?$/.test(call5.name)) addValidation(entity.model, call5, values, options);
      return /^(belongs_to|has_many|has_one|has_and_belongs_to_many)$/.test(call5.name) ? associate(entity, models, call5, options) : [];
    });
  });
}
function addEnum(model, [name3, members], options) {
  const bare2 = new Map(
    [...options].filter(([key]) => !/^(prefix|suffix|default|scopes|validate|instance_methods)$/.test(key))
  );
  for (const [column2, given] of typeof name3 === "string" ? [[name3, members ?? bare2]] : options) {
    const field7 = fieldOf2(model, column2);
    const names = given instanceof Map ? [...given.keys()] : asTexts(given);
    if (field7 && names.length > 0) field7.enum = names;
    if (field7 && (options.has("default") || options.has("_default"))) field7.hasDefault = true;
  }
}
function addValidation(model, call5, values, options) {
  if (["if", "unless", "on"].some((key) => options.has(key))) return;
  const uniqueness = call5.name === "validates" ? options.get("uniqueness") : options;
  const column2 = (name3) => fieldOf2(model, name3) ? name3 : `${name3}_id`;
  const scope = uniqueness instanceof Map ? asTexts(uniqueness.get("scope")).map(column2) : [];
  const inclusion = options.get("inclusion");
  const allowed = asTexts(inclusion instanceof Map ? inclusion.get("in") : inclusion);
  for (const field7 of asTexts(values).flatMap((name3) => fieldOf2(model, column2(name3)) ?? [])) {
    if (allowed.length > 0) field7.enum ??= allowed;
    if (!uniqueness || uniqueness instanceof Map && ["if", "unless", "conditions"].some((key) => uniqueness.has(key)))
      continue;
    const set = [field7.name, ...scope];
    if (scope.length === 0) field7.unique = true;
    else if (!model.uniques.some((known) => known.toSorted().join() === set.toSorted().join())) model.uniques.push(set);
  }
}
function associate({ declared: declared3, model }, models, call5, options) {
  const name3 = asText2(constantOf(call5.args[0])) ?? nameOf2(call5.args[0]);
  const isMany = call5.name.endsWith("many");
  const written = asText2(options.get("class_name") ?? options.get("source_type")) ?? pascalCase(isMany ? singular(asText2(options.get("source")) ?? name3) : name3);
  const target = declared3.meanings(written).map((meaning) => models.get(meaning)).find(Boolean);
  if (!target || options.has("polymorphic")) return [];
  const key = asText2(options.get("foreign_key"));
  if (call5.name === "belongs_to") {
    const field7 = fieldOf2(model, key ?? `${name3}_id`);
    if (field7) field7.references ??= { model: target.name };
  } else if (!options.has("through") && !options.has("as")) {
    const field7 = fieldOf2(target, key ?? `${snakeCase(model.name.split("::").at(-1) ?? "")}_id`);
    const onDelete = DEPENDENT[String(options.get("dependent"))];
    if (field7 && onDelete) field7.references = { model: field7.references?.model ?? model.name, onDelete };
  }
  return [{ owner: model.name, name: name3, model: target.name }];
}
var DEPENDENT, fieldOf2;
var init_macros = __esm({
  "src/scan/ruby/macros.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_classes();
    init_words2();
    DEPENDENT = {
      destroy: "cascade",
      destroy_async: "cascade",
      delete: "cascade",
      delete_all: "cascade",
      nullify: "set null",
      restrict_with_error: "restrict",
      restrict_with_exception: "restrict"
    };
    fieldOf2 = (model, name3) => model?.fields.find((field7) => field7.name === name3);
  }
});

// src/scan/ruby/schema.ts
function readSchema(app) {
  const named4 = (path) => app.files.filter((file2) => path.test(file2));
  const [schemas, dumps] = [named4(/(^|\/)db\/\w*schema\.rb$/), named4(/(^|\/)db\/\w*structure\.sql$/)];
  if (dumps.length > 0 && !schemas.some((file2) => file2.endsWith("/schema.rb"))) return readSqlTables(app, dumps);
  const tables = /* @__PURE__ */ new Map();
  const enums = /* @__PURE__ */ new Map();
  for (const file2 of schemas.length > 0 ? schemas : inMigrationOrder(import_node_path16.posix.basename, named4(/db\/migrate\/.*\.rb$/))) {
    walk2(termsOf(app, file2), (term, above) => {
      if (term.kind !== "call" || term.on || above.some((one4) => nameOf2(one4) === "down")) return;
      if (term.name === "create_enum") enums.set(String(constantOf(term.args[0])), asTexts(constantOf(term.args[1])));
      else applyStatement(tables, enums, term, { file: file2, line: term.line });
    });
  }
  return tables;
}
function applyStatement(tables, enums, call5, at) {
  const [first2, ...values] = call5.args.map((argument2) => constantOf(argument2));
  const [name3, options] = [asText2(first2) ?? "", optionsOf(call5)];
  if (call5.name === "create_table") tables.set(name3, newTable(at, options));
  if (call5.name === "drop_table") tables.delete(name3);
  if (call5.name === "rename_table") renameTable(tables, name3, String(values[0]));
  const table = tables.get(name3);
  if (!table) return;
  if (!call5.block) {
    applyChange(table, call5.name.replace(/^add_|_columns?$/, ""), values, options);
    return;
  }
  for (const inner3 of findAll(call5.block.body, "call").filter(
    ({ on: on2 }) => nameOf2(on2) === call5.block?.parameters[0]?.name
  )) {
    const [given, settings] = [inner3.args.map((argument2) => constantOf(argument2)), optionsOf(inner3)];
    if (/^(index|column|references|belongs_to|timestamps|foreign_key|remove\w*|rename|change\w*|\w+_constraint)$/.test(
      inner3.name
    ))
      applyChange(table, inner3.name, given, settings);
    else
      for (const column2 of asTexts(given))
        addColumn3(table, column2, inner3.name, settings, enums.get(String(settings.get("enum_type"))));
  }
}
function newTable(at, options) {
  const table = new Table(at);
  const key = options.get("primary_key") ?? "id";
  if (Array.isArray(key)) table.uniques.set("primary", asTexts(key));
  else if (options.get("id") !== false)
    table.add(String(key), {
      type: asText2(options.get("id")) ?? "bigint",
      required: true,
      hasDefault: true,
      unique: true
    });
  return table;
}
function addColumn3(table, name3, type, options, values) {
  const hasDefault = options.has("default") && options.get("default") !== null || type === "virtual" || /^(created|updated)_at$/.test(name3);
  const index = options.get("index");
  const unique = index instanceof Map && index.get("unique") === true;
  table.add(name3, {
    type,
    required: options.get("null") === false,
    hasDefault,
    unique,
    ...values && { enum: values }
  });
}
function applyChange(table, change2, [first2, second], options) {
  const [name3, columns2] = [String(first2), asTexts(first2 ?? options.get("column"))];
  const index = asText2(options.get("name")) ?? columns2.join();
  if (change2 === "column") addColumn3(table, name3, String(second), options);
  else if (change2 === "timestamps")
    for (const column2 of ["created_at", "updated_at"]) addColumn3(table, column2, "datetime", options);
  else if (change2 === "remove" || change2 === "remove_reference") table.drop(change2 === "remove" ? name3 : `${name3}_id`);
  else if (change2 === "rename") table.rename(name3, String(second));
  else if (change2 === "change_column_null") table.change(name3, { required: second === false });
  else if (change2 === "change_column_default")
    table.change(name3, { hasDefault: (options.has("to") ? options.get("to") : second) !== null });
  else if (change2 === "remove_index") table.uniques.delete(index);
  else if (change2 === "unique_constraint" || change2 === "index" && options.get("unique") === true && !options.has("where")) {
    table.uniques.set(
      index,
      columns2.map((column2) => /\w+(?=\))/.exec(column2)?.[0] ?? column2)
    );
  } else if (change2 === "foreign_key") {
    table.refer(
      asText2(options.get("column")) ?? `${singular(name3)}_id`,
      name3,
      ON_DELETE3[String(options.get("on_delete"))]
    );
  } else if (/^(references?|belongs_to)$/.test(change2)) {
    addColumn3(table, `${name3}_id`, asText2(options.get("type")) ?? "bigint", options);
    if (options.get("polymorphic")) addColumn3(table, `${name3}_type`, "string", options);
    const key = options.get("foreign_key");
    const more = key instanceof Map ? key : /* @__PURE__ */ new Map();
    if (key)
      table.refer(`${name3}_id`, asText2(more.get("to_table")) ?? plural(name3), ON_DELETE3[String(more.get("on_delete"))]);
  }
}
var import_node_path16, ON_DELETE3;
var init_schema4 = __esm({
  "src/scan/ruby/schema.ts"() {
    "use strict";
    import_node_path16 = require("node:path");
    init_constant();
    init_read2();
    init_term();
    init_tables();
    init_words2();
    init_schema3();
    ON_DELETE3 = { cascade: "cascade", nullify: "set null", restrict: "restrict" };
  }
});

// src/scan/ruby/models.ts
function isAbstract2(one4) {
  const isPrimary = one4.term.body.some((term) => nameOf2(term) === "primary_abstract_class");
  return isPrimary || one4.name === "ApplicationRecord" || constantOf(assigned([one4], "abstract_class")) === true;
}
function scanActiveRecord(app, classes) {
  const files = [
    ...app.filesWith(/(^|\/)models\/.*\.rb$/, /class .*</),
    ...app.filesWith(RUBY, /< *(::)?(ApplicationRecord|ActiveRecord::Base)\b/)
  ];
  const declared3 = [...new Set(files)].filter((file2) => !isMigration(file2) && !/(^|\/)(db|script)\//.test(file2)).flatMap(classes.in).filter((one4) => RECORD.test(classes.ancestry(one4).base) && !isAbstract2(one4));
  const tables = readSchema(app);
  const tableNames = new Map(declared3.map((one4) => [one4, tableOf(classes, one4)]));
  const byDepth = declared3.toSorted((a, b) => classes.ancestry(b).classes.length - classes.ancestry(a).classes.length);
  const modelNames = new Map(byDepth.map((one4) => [tableNames.get(one4), one4.name]));
  const entities = declared3.map((one4) => {
    const table = tableNames.get(one4) ?? "";
    const described = tables.get(table)?.describe((name3) => modelNames.get(name3) ?? name3);
    if (!described)
      app.addGap(
        one4,
        "models",
        `The table ${table} is not in the schema, so the fields of ${one4.name} are not listed.`
      );
    return {
      declared: one4,
      family: classes.withMixins(one4),
      model: app.addModel(one4, { name: one4.name, table, fields: [], uniques: [], ...described })
    };
  });
  return applyMacros(entities);
}
function tableOf(classes, model) {
  const ancestry = classes.ancestry(model).classes;
  const given = asText2(constantOf(assigned(ancestry, "table_name")));
  if (given) return given.replace(/^\w+\./, "");
  const parts2 = (ancestry.findLast((one4) => !isAbstract2(one4)) ?? model).name.split("::");
  const own = plural(snakeCase(parts2.pop() ?? ""));
  const outer = parts2.length > 0 ? classes.find([parts2.join("::")]) : void 0;
  if (outer && RECORD.test(classes.ancestry(outer).base)) return `${snakeCase(parts2.at(-1) ?? "")}_${own}`;
  const prefix = outer && methodsOf(outer).find(({ name: name3 }) => name3 === "table_name_prefix");
  return (asText2(constantOf(prefix?.body.at(-1))) ?? "") + own;
}
var RECORD;
var init_models2 = __esm({
  "src/scan/ruby/models.ts"() {
    "use strict";
    init_constant();
    init_term();
    init_classes();
    init_creators();
    init_words2();
    init_classes3();
    init_macros();
    init_schema4();
    RECORD = /^(ActiveRecord::Base|ApplicationRecord)$/;
  }
});

// src/scan/ruby/devise.ts
function deviseRoutes(app, resource, options) {
  const model = snakeCase(asText2(options.get("class_name")) ?? singular(resource)).replaceAll("::", "/");
  const modules = app.files.filter((file2) => file2.endsWith(`models/${model}.rb`)).flatMap((file2) => findAll(termsOf(app, file2), "call")).flatMap(({ name: name3, args }) => name3 === "devise" ? args.map(textOf2) : []);
  const names = options.get("path_names");
  const rename = (word) => (names instanceof Map ? asText2(names.get(word)) : void 0) ?? (word === "registration" ? "" : word);
  const lists = (key, group2) => asTexts(options.get(key)).some((one4) => one4 === "all" || singular(one4) === singular(group2));
  const isWanted = (group2) => !lists("skip", group2) && (!options.has("only") || lists("only", group2));
  const has = (module2) => modules.includes(module2) || module2 === GROUPS[0]?.module && modules.includes("two_factor_authenticatable");
  const base = options.has("path") ? asText2(options.get("path")) ?? "" : resource;
  const routes = GROUPS.filter(({ module: module2, name: name3 }) => has(module2) && isWanted(name3)).flatMap((group2) => Object.entries(group2.routes)).map(([path, methods]) => [
    [base, ...path.split("/").map(rename)].join("/"),
    methods.split(" ")
  ]);
  return {
    routes,
    isComplete: modules.length > 0 && !modules.includes(void 0) && !(has("omniauthable") && isWanted("omniauth_callbacks"))
  };
}
var GROUPS;
var init_devise = __esm({
  "src/scan/ruby/devise.ts"() {
    "use strict";
    init_constant();
    init_read2();
    init_term();
    init_words2();
    GROUPS = [
      { module: "database_authenticatable", name: "sessions", routes: { sign_in: "get post", sign_out: "delete" } },
      {
        module: "recoverable",
        name: "passwords",
        routes: { "password/new": "get", "password/edit": "get", password: "post patch put" }
      },
      {
        module: "registerable",
        name: "registrations",
        routes: {
          "registration/sign_up": "get",
          "registration/edit": "get",
          "registration/cancel": "get",
          registration: "post patch put delete"
        }
      },
      { module: "confirmable", name: "confirmations", routes: { "confirmation/new": "get", confirmation: "get post" } },
      { module: "lockable", name: "unlocks", routes: { "unlock/new": "get", unlock: "get post" } },
      {
        module: "invitable",
        name: "invitations",
        routes: {
          "invitation/new": "get",
          "invitation/accept": "get",
          "invitation/remove": "get",
          invitation: "post patch put"
        }
      }
    ];
  }
});

// src/scan/ruby/route-scope.ts
function resourceActions({ isSingle }, only, except) {
  return ACTIONS3.filter(
    ([name3]) => (only?.includes(name3) ?? true) && !except.includes(name3) && !(isSingle && name3 === "index")
  );
}
function enterPart(scope, part) {
  if (!scope.resource || !scope.isInResource) return scope;
  const { segment, name: name3, key, isSingle } = scope.resource;
  const tails = {
    collection: "",
    new: "new",
    member: isSingle ? "" : `:${key}`,
    nested: isSingle ? "" : `:${singular(name3)}_${key}`
  };
  const isShallow = scope.shallow && !isSingle && (part === "member" || part === "nested");
  return {
    ...scope,
    path: `${isShallow ? scope.shallowPath : scope.path}/${segment}/${tails[part]}`,
    isInResource: false
  };
}
function enterScope(scope, path, options) {
  const passedDown = [...options].filter(([key]) => /^(only|except|format|defaults|param|via|to)$/.test(key));
  const shallowPath = asText2(options.get("shallow_path")) ?? path;
  return {
    ...scope,
    path: `${scope.path}/${path}`,
    shallowPath: `${scope.shallowPath}/${shallowPath}`,
    shallow: options.has("shallow") ? options.get("shallow") === true : scope.shallow,
    module: joinPath(scope.module, asText2(options.get("module")) ?? "").slice(1),
    controller: asText2(options.get("controller")) ?? scope.controller,
    options: new Map([...scope.options, ...passedDown])
  };
}
function enterResource(scope, name3, isSingle, options) {
  const own = new Map([...options].filter(([key]) => key === "module" || key === "shallow"));
  const segment = options.has("path") ? asText2(options.get("path")) ?? "" : name3;
  const resource = {
    segment,
    name: asText2(options.get("as")) ?? name3,
    key: asText2(options.get("param")) ?? "id",
    isSingle
  };
  const controller = asText2(options.get("controller")) ?? (isSingle ? plural(name3) : name3);
  return { ...enterScope(enterPart(scope, "nested"), "", own), controller, resource, isInResource: true };
}
function spellings2(path) {
  let found = [path.replaceAll("(.:format)", "")];
  while (found.some((one4) => /\([^()]*\)/.test(one4)) && found.length <= 64) {
    found = [...new Set(found.flatMap((one4) => [one4.replace(/\([^()]*\)/, ""), one4.replace(/\(([^()]*)\)/, "$1")]))];
  }
  return found;
}
var ACTIONS3;
var init_route_scope = __esm({
  "src/scan/ruby/route-scope.ts"() {
    "use strict";
    init_constant();
    init_paths2();
    init_words2();
    ACTIONS3 = [
      ["index", "collection", "", ["get"]],
      ["create", "collection", "", ["post"]],
      ["new", "new", "", ["get"]],
      ["edit", "member", "edit", ["get"]],
      ["show", "member", "", ["get"]],
      ["update", "member", "", ["patch", "put"]],
      ["destroy", "member", "", ["delete"]]
    ];
  }
});

// src/scan/ruby/route-calls.ts
function report2({ app, at, findAction, options }, scope, target, onlyIfDefined = false) {
  const controller = target.controller.startsWith("/") ? target.controller : joinPath(scope.module, target.controller);
  const { exists: exists2, renders: renders2 = true, file: file2 } = findAction(controller.slice(1), target.action);
  if (onlyIfDefined && !exists2) return;
  const defaults = options.get("defaults");
  const format2 = asText2(options.get("format") ?? (defaults instanceof Map ? defaults.get("format") : void 0)) ?? "html";
  for (const path of spellings2(`${scope.path}/${target.path}`)) {
    addRoute(app, at, path, {
      methods: target.methods,
      file: file2,
      renders: renders2 && format2 === "html" && !looksLikeApi(path)
    });
  }
}
function addVerb(statement) {
  const { call: call5, values, options, scope: outer } = statement;
  const arrow = call5.args.find((term) => term.kind === "map")?.entries[0];
  const destination = call5.named.get("to") ?? arrow?.[1] ?? call5.args[0];
  if (destination?.kind === "call" && destination.name === "redirect") return;
  const isRoot = call5.name === "root";
  const [pair] = values.filter((value) => value instanceof Map).flatMap((map) => [...map]);
  const given = isRoot ? [""] : pair ? [pair[0] === "undefined" ? void 0 : pair[0]] : values;
  const to = asText2(options.get("to") ?? (isRoot ? values[0] : pair?.[1])) ?? "";
  const part = asText2(options.get("on")) ?? (isRoot ? "collection" : outer.resource?.isSingle ? "member" : "nested");
  const scope = enterPart(outer, part);
  const methods = call5.name === "match" ? asTexts(options.get("via") ?? "all") : [isRoot ? "get" : call5.name];
  for (const name3 of given.map(asText2)) {
    if (name3 === void 0) {
      addUnknownPath(statement.app, statement.at);
      return;
    }
    const isSymbol = call5.args[0]?.kind === "literal" && call5.args[0].symbol;
    const isStandard = isSymbol && scope.resource && /^(index|create|new|show|update|destroy)$/.test(name3) && part !== "nested";
    const [, folder2, last = ""] = /^\/?(?:([\w/]+)\/)?([\w-]+)$/.exec(name3) ?? [];
    const [action, controller] = to.split("#").reverse();
    report2(statement, scope, {
      path: asText2(options.get("path")) ?? (isStandard ? "" : name3),
      methods,
      controller: controller || (asText2(options.get("controller")) ?? (folder2 || scope.controller)),
      action: action || (asText2(options.get("action")) ?? last.replaceAll("-", "_"))
    });
  }
}
function addResourceActions(statement, scope) {
  const { options, app } = statement;
  if (!scope.resource) return;
  const isApiOnly = app.filesWith(/config\/application\.rb$/, /^\s*config\.api_only\s*=\s*true/m).length > 0;
  const only = options.has("only") ? asTexts(options.get("only")) : void 0;
  const except = [...asTexts(options.get("except")), ...isApiOnly && !only ? ["new", "edit"] : []];
  for (const [action, part, path, methods] of resourceActions(scope.resource, only, except)) {
    report2(statement, enterPart(scope, part), { path, methods, controller: scope.controller, action }, true);
  }
}
function addDevise({ app, at, values, options, scope }) {
  for (const resource of asTexts(values)) {
    const { routes, isComplete } = deviseRoutes(app, resource, options);
    for (const [tail, methods] of routes) {
      for (const path of spellings2(`${scope.path}/${tail}`))
        addRoute(app, at, path, { methods, renders: !looksLikeApi(path) });
    }
    if (!isComplete) app.addGap(at, "routes", `Devise may add more routes for ${resource} than are listed.`);
  }
}
var init_route_calls2 = __esm({
  "src/scan/ruby/route-calls.ts"() {
    "use strict";
    init_constant();
    init_paths2();
    init_routes();
    init_devise();
    init_route_scope();
  }
});

// src/scan/ruby/routes.ts
var import_node_path17, LIMITS4, LIBRARY_ROUTES, lookupIn, RouteReader2;
var init_routes3 = __esm({
  "src/scan/ruby/routes.ts"() {
    "use strict";
    import_node_path17 = require("node:path");
    init_constant();
    init_read2();
    init_term();
    init_routes();
    init_route_calls2();
    init_route_scope();
    LIMITS4 = { depth: 40, statements: 1e5 };
    LIBRARY_ROUTES = /^(mount|use_\w+|\w+_for|\w*routes)$/;
    lookupIn = ({ variables: variables2 }) => (term) => term.kind === "name" ? variables2.get(term.name) : void 0;
    RouteReader2 = class {
      #app;
      #findAction;
      #file;
      /** Concerns and helper methods. */
      #reusable = /* @__PURE__ */ new Map();
      #depth = 0;
      #statements = 0;
      constructor(app, findAction, file2) {
        this.#app = app;
        this.#findAction = findAction;
        this.#file = file2;
      }
      read() {
        const start3 = { path: "", shallowPath: "", shallow: false, module: "", controller: "", isInResource: false };
        this.#run(termsOf(this.#app, this.#file), { ...start3, file: this.#file, options: /* @__PURE__ */ new Map(), variables: /* @__PURE__ */ new Map() });
      }
      #run(terms, scope) {
        if (this.#depth > LIMITS4.depth || ++this.#statements > LIMITS4.statements) {
          this.#app.addGap(
            { file: this.#file, line: 1 },
            "routes",
            "The routes repeat without end, and were read in part."
          );
          return;
        }
        this.#depth++;
        for (const term of terms ?? []) {
          if (term.kind === "assign") scope.variables.set(nameOf2(term.target), constantOf(term.value, lookupIn(scope)));
          else if (term.kind === "function") this.#reusable.set(term.name, term);
          else if (term.kind === "name") this.#run(this.#reusable.get(term.name)?.body, scope);
          else if (term.kind !== "call") this.#run(childrenOf(term), scope);
          else if (term.on && !scope.variables.has(`mapper ${nameOf2(term.on)}`)) this.#callOn(term, scope);
          else this.#call(term, scope);
        }
        this.#depth--;
      }
      #runWith(block5, values, scope) {
        const bound2 = block5?.parameters.map(({ name: name3 }, index) => [name3, values[index]]) ?? [];
        this.#run(block5?.body, { ...scope, variables: new Map([...scope.variables, ...bound2]) });
      }
      /** `routes.draw`, or a loop. */
      #callOn({ on: on2, name: name3, block: block5, line }, scope) {
        const items = constantOf(on2, lookupIn(scope));
        if (!block5 && name3 === "routes")
          this.#app.addGap({ file: scope.file, line }, "routes", `The routes that ${nameOf2(on2)} adds are not listed.`);
        if (!/^(each|map)/.test(name3) || !(Array.isArray(items) || items instanceof Map)) {
          this.#runWith(block5, [], scope);
          return;
        }
        for (const item of items) this.#runWith(block5, (block5?.parameters.length ?? 0) > 1 ? [item].flat() : [item], scope);
      }
      #call(call5, scope) {
        const { name: name3, block: block5 } = call5;
        const values = [
          constantOf(
            { kind: "list", line: call5.line, parts: call5.args.filter((one4) => !(one4.kind === "op" && one4.op === "**")) },
            lookupIn(scope)
          )
        ].flat();
        const own = optionsOf(call5, lookupIn(scope));
        const at = { file: scope.file, line: call5.line };
        const statement = {
          app: this.#app,
          findAction: this.#findAction,
          at,
          call: call5,
          values,
          options: new Map([...scope.options, ...own]),
          scope
        };
        const first2 = asText2(values[0]);
        if ([...VERBS3, "match", "root"].includes(name3)) addVerb(statement);
        else if (name3 === "resources" || name3 === "resource") this.#resources(statement);
        else if (name3 === "namespace" || name3 === "scope") this.#scope({ ...statement, options: own });
        else if (name3 === "member" || name3 === "collection" || name3 === "nested" || name3 === "new")
          this.#run(block5?.body, enterPart(scope, name3));
        else if (name3 === "shallow") this.#run(block5?.body, { ...scope, shallow: true });
        else if (name3 === "controller") this.#run(block5?.body, { ...scope, controller: first2 ?? "" });
        else if (name3 === "concern" && block5) this.#reusable.set(`concern ${first2}`, block5);
        else if (name3 === "concerns") this.#concerns(values, scope);
        else if (name3 === "draw") this.#draw(first2, statement);
        else if (name3 === "devise_for") addDevise(statement);
        else if (this.#reusable.has(name3)) this.#runWith(this.#reusable.get(name3), values, scope);
        else if (LIBRARY_ROUTES.test(name3) || !block5 && !/^(require\w*|extend|include|default_url_options)$/.test(name3)) {
          this.#app.addGap(at, "routes", `The routes that this ${name3} adds are not listed.`);
        } else if (name3 !== "direct" && name3 !== "resolve") {
          const inner3 = enterScope(scope, "", /^(defaults|with_options)$/.test(name3) ? own : /* @__PURE__ */ new Map());
          this.#run(block5?.body, {
            ...inner3,
            variables: new Map([...scope.variables, [`mapper ${block5?.parameters[0]?.name}`, true]])
          });
        }
      }
      #scope({ call: call5, values, options, scope, at }) {
        const names = values.filter((value) => !(value instanceof Map));
        const parts2 = options.has("path") ? [options.get("path")] : names;
        if (parts2.includes(void 0)) {
          addUnknownPath(this.#app, at);
          return;
        }
        const path = asTexts(parts2).join("/");
        if (call5.name === "scope") {
          this.#run(call5.block?.body, enterScope(scope, path, options));
          return;
        }
        this.#run(
          call5.block?.body,
          enterScope(enterPart(scope, "nested"), path, new Map([["module", names[0]], ...options]))
        );
      }
      #resources(statement) {
        const { call: call5, values, options, scope, at } = statement;
        if (call5.named.has("except") && !call5.named.has("only")) options.delete("only");
        if (values.includes(void 0)) addUnknownPath(this.#app, at);
        for (const name3 of asTexts(values)) {
          const inner3 = enterResource(scope, name3, call5.name === "resource", options);
          this.#run(call5.block?.body, inner3);
          this.#concerns(options.get("concerns"), inner3);
          addResourceActions(statement, inner3);
        }
      }
      #concerns(names, scope) {
        for (const name3 of asTexts(names)) this.#run(this.#reusable.get(`concern ${name3}`)?.body, scope);
      }
      #draw(name3, { scope, at }) {
        const file2 = import_node_path17.posix.join(import_node_path17.posix.dirname(this.#file), "routes", `${name3}.rb`);
        if (this.#app.sources.has(file2)) this.#run(termsOf(this.#app, file2), { ...scope, file: file2 });
        else this.#app.addGap(at, "routes", `${file2} was not found, so its routes are not listed.`);
      }
    };
  }
});

// src/scan/ruby/rails.ts
var ROUTES, rails, activeRecord;
var init_rails = __esm({
  "src/scan/ruby/rails.ts"() {
    "use strict";
    init_classes3();
    init_controllers();
    init_creators3();
    init_models2();
    init_routes3();
    ROUTES = /(^|\/)config\/routes\.rb$/;
    rails = {
      name: "Rails",
      packages: ["rails", "railties"],
      detect: (app) => app.files.some((file2) => ROUTES.test(file2)),
      scan(app) {
        const findAction = actionFinder(app, rubyClasses(app));
        for (const file2 of app.files.filter((path) => ROUTES.test(path))) {
          if (/Engine\.routes\.draw/.test(app.sources.text(file2) ?? "")) {
            app.addGap(
              { file: file2, line: 1 },
              "routes",
              "The routes of this engine are listed without the path that it is mounted at."
            );
          }
          new RouteReader2(app, findAction, file2).read();
        }
      }
    };
    activeRecord = {
      name: "Active Record",
      packages: ["activerecord", "sinatra-activerecord"],
      detect: (app) => app.files.some((file2) => /(^|\/)app\/models\/.*\.rb$/.test(file2)),
      scan: (app) => scanRubyCreators(app, scanActiveRecord(app, rubyClasses(app)))
    };
  }
});

// src/scan/sql/inserts.ts
function addInserts(app, tables) {
  const models = new Map(tables.map((name3) => [name3.toLowerCase(), name3]));
  for (const file2 of app.files.filter((path) => (languageOf(path) || path.endsWith(".sql")) && !isMigration(path))) {
    const text5 = app.sources.text(file2) ?? "";
    if (!/insert|upsert|(replace|merge)\s+into/i.test(text5)) continue;
    for (const match of text5.matchAll(INSERT)) {
      const model = models.get((match[2] ?? match[4] ?? "").toLowerCase());
      const place = model && (file2.endsWith(".sql") ? namedQuery(text5, match.index) : enclosing(app.sources.tree(file2)?.descendantForIndex(match.index)));
      if (!model || !place) continue;
      const statement = text5.slice(match.index, match.index + 2e3).split(/;|\binsert\s+into\b(?<!^insert\s+into)/i)[0] ?? "";
      const kind = /^(replace|merge|insert\s+or\s+replace)|\bon\s*(conflict|duplicate)|\.upsert\(/i.test(statement) ? "upsert" : "create";
      app.addCreator({ file: file2, line: text5.slice(0, match.index).split("\n").length }, { model, kind, ...place });
    }
  }
}
function namedQuery(text5, index) {
  const name3 = [...text5.slice(0, index).matchAll(/(?:--\s*name:|@name)\s*([\w-]+)/g)].at(-1)?.[1];
  return name3 ? { function: name3, exported: true } : void 0;
}
function enclosing(start3) {
  if (!start3 || start3.type.includes("comment")) return void 0;
  let found = { function: "(top level)", exported: false };
  for (let node = start3; node; node = node.parent) {
    const route2 = node.type === "call_expression" ? MAKES_ROUTE.exec(node.text) : void 0;
    if (route2?.[2]?.startsWith("/")) return { function: `${route2[1]?.toUpperCase()} ${route2[2]}`, exported: false };
    const name3 = (field(node, "name") ?? (FUNCTION.test(node.type) ? field(node.parent, "name") ?? field(node.parent, "key") : void 0))?.text;
    if (name3 && FUNCTION.test(node.type)) found = { function: name3, exported: isExported(node, name3) };
    if (name3 && CLASS.test(node.type)) return { ...found, function: `${name3}.${found.function}` };
  }
  return found;
}
function isExported(declaration2, name3) {
  let top = declaration2;
  while (top.parent?.parent) top = top.parent;
  const root = top.parent;
  if (/^(private|protected)\b/.test(declaration2.text) || /^[_#]/.test(name3)) return false;
  if (root?.firstNamedChild?.type === "package_clause" || root?.type === "source_file")
    return /^[A-Z]/.test(name3) || declaration2.text.startsWith("pub");
  const isScript = /^(function_(declaration|expression)|arrow_function|method_definition)$/.test(declaration2.type);
  if (!isScript) return true;
  const exports3 = root?.namedChildren.filter(({ text: text5 }) => /^(export (default |\{)|(module\.)?exports\b)/.test(text5)) ?? [];
  return /^(export|module\.exports)/.test(top.text) || exports3.some(({ text: text5 }) => text5.split(/[^\w$]+/).includes(name3));
}
var INSERT, FUNCTION, CLASS, MAKES_ROUTE;
var init_inserts = __esm({
  "src/scan/sql/inserts.ts"() {
    "use strict";
    init_nodes();
    init_parser();
    init_creators();
    INSERT = /\b(insert(?:\s+or\s+\w+|\s+ignore)?|replace|merge)\s+into\s+(?:[\\"`]*\w+[\\"`]*\.)?[\\"`[]*(\w+)|\b(insertInto|into|from|table|knex|db|trx|tx)\(\s*["'`](\w+)["'`]\s*\)(?:(?<=insertInto\([^)]*\))|\s*\.(insert|upsert)\()/gi;
    FUNCTION = /^(function_(declaration|definition|item|expression)|method(_definition|_declaration)?|singleton_method|arrow_function)$/;
    CLASS = /^(class(_declaration|_definition)?|module)$/;
    MAKES_ROUTE = /^(?:[\w$]+\.)+(get|post|put|patch|delete)\(\s*["'`]([^"'`]*)/;
  }
});

// src/scan/sql/plain-sql.ts
var UNDO, BOOKKEEPING, schemaFiles, plainSql;
var init_plain_sql = __esm({
  "src/scan/sql/plain-sql.ts"() {
    "use strict";
    init_tables();
    init_inserts();
    init_schema3();
    UNDO = /(^|[/._-])(down|rollback|undo|revert)([._-][^/]*)?\.sql$|(^|\/)(U\d[^/]*__[^/]*|(down|revert|verify)\/[^/]*)$/;
    BOOKKEEPING = /^(_*(schema_|drizzle_|prisma_)?migrations?|schema_version|goose_db_version|sqlite_\w+)$/;
    schemaFiles = (app) => app.filesWith(/\.sql$/, /\b(create|alter|drop|rename)\s+(\w+\s+)?(table|index|type)\b/i).filter((file2) => !UNDO.test(file2));
    plainSql = {
      name: "SQL",
      packages: [],
      detect: (app) => app.models.length === 0 && schemaFiles(app).length > 0,
      scan(app) {
        const order = (file2) => `${/(^|\/)[Vv]?\d/.test(file2) ? 1 : 0} ${file2}`;
        const tables = [...readSqlTables(app, inMigrationOrder(order, schemaFiles(app)))].filter(
          ([name3]) => !BOOKKEEPING.test(name3)
        );
        for (const [name3, table] of tables)
          app.addModel(table.at, { name: name3, table: name3, ...table.describe((other2) => other2) });
        addInserts(
          app,
          tables.map(([name3]) => name3)
        );
      }
    };
  }
});

// src/scan/server/index.ts
var SERVER_FRAMEWORKS;
var init_server2 = __esm({
  "src/scan/server/index.ts"() {
    "use strict";
    init_laravel();
    init_django();
    init_fastapi();
    init_flask();
    init_sqlalchemy();
    init_rails();
    init_plain_sql();
    SERVER_FRAMEWORKS = [
      django,
      fastapi,
      flask,
      sqlalchemy,
      rails,
      activeRecord,
      laravel,
      eloquent,
      plainSql
    ];
  }
});

// src/scan/frameworks.ts
var FRAMEWORKS;
var init_frameworks = __esm({
  "src/scan/frameworks.ts"() {
    "use strict";
    init_js();
    init_server2();
    FRAMEWORKS = [...JS_FRAMEWORKS, ...SERVER_FRAMEWORKS];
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
    words = (text5) => text5.trim().split(/\s+/);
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
  if (!support && !SEED_FILE.test(import_node_path18.posix.basename(file2))) return false;
  const route2 = ROUTE_FILE2.exec(inner3);
  return !route2 || support !== null && support.index < route2.index;
}
var import_node_path18, ALWAYS, BY_NAME2, SUPPORT_FOLDER, SEED_FILE, ROUTE_FILE2, AT_THE_TOP, SCAFFOLD;
var init_left_out = __esm({
  "src/scan/left-out.ts"() {
    "use strict";
    import_node_path18 = require("node:path");
    ALWAYS = /(^|\/)(__tests__|__mocks__|__fixtures__|__generated__|\.storybook|\.yarn|\.git\w+|site-packages)\//;
    BY_NAME2 = /[.-](test|spec|e2e|cy|stories|gen|generated|min|d)\.[cm]?[jt]sx?$|(^|\/)(test_[^/]*|tests|conftest)\.py$|_(test|spec)\.(py|rb)$/;
    SUPPORT_FOLDER = /(^|\/)(tests?|specs?|e2e|cypress|playwright|fixtures|mocks|seeds?|seeders|generated)\//;
    SEED_FILE = /(^|[/._-])seed(s|er|ers)?([._-][^/]*)?\.\w+$/;
    ROUTE_FILE2 = /(^|\/)(pages|routes|server\/api)\/.*\.([jt]sx?|vue|svelte)$|(^|\/)app\/.*\/(page|route)\.[jt]sx?$/;
    AT_THE_TOP = /^(templates?|examples?|samples?|dist|build|out|coverage|vendor|public|static|\.[^/]+)\//;
    SCAFFOLD = /(^|\/)(templates?|examples?|samples?|starters?|boilerplates?|playgrounds?|vendor|third[_-]party)\//;
  }
});

// src/scan/packages.ts
function findPackages(sources3, { include = [], exclude = [] }) {
  const [included2, excluded] = [matcher(include), matcher(exclude)];
  const files = sources3.files.filter((file2) => !excluded(file2));
  const packages2 = /* @__PURE__ */ new Map();
  const packageAt = (path) => {
    const name3 = basename3(path === "." ? sources3.root.replaceAll("\\", "/") : path);
    const found = packages2.get(path) ?? { path, name: name3, manifests: [], dependencies: [], starts: false, files: [] };
    packages2.set(path, found);
    return found;
  };
  packageAt(".");
  for (const file2 of files) {
    const name3 = /(^|\/)(requirements\/[^/]+\.(txt|in))$/.exec(file2)?.[2] ?? basename3(file2);
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(name3));
    if (ecosystem) readManifest(sources3, file2, ecosystem, packageAt(file2.slice(0, -name3.length - 1) || "."));
  }
  const around = memo((folder2) => [
    ...packages2.has(folder2) ? [packageAt(folder2)] : [],
    ...folder2 === "." ? [] : around(dirname4(folder2))
  ]);
  for (const file2 of files) {
    const candidates = around(dirname4(file2));
    const sameLanguage = candidates.find(
      ({ manifests: manifests2 }) => manifests2.some(({ ecosystem }) => ecosystem.source.test(file2))
    );
    const owner2 = sameLanguage ?? candidates[0];
    if (owner2 && (included2(file2) || !isLeftOut(file2, owner2.path))) owner2.files.push(file2);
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
    const text5 = (sources3.text(file2) ?? "").replace(/#.*|^\s*(description|keywords)\s*=.*/gm, "").toLowerCase();
    found.dependencies.push(...new Set(text5.match(/[a-z][\w./-]*/g)));
    return;
  }
  const { name: name3, scripts: scripts2, dependencies, devDependencies, require: require2 } = readJsonFile(sources3, file2);
  const names = [dependencies, devDependencies, require2].flatMap((list4) => Object.keys(asObject(list4)));
  found.dependencies.push(...names.map((dependency) => dependency.toLowerCase()));
  if (typeof name3 === "string" && name3) found.name = name3;
  const { start: start3, dev } = asObject(scripts2);
  found.starts ||= ecosystem === JAVASCRIPT && (start3 !== void 0 || SERVES.test(String(dev)));
}
function sharedPackages(user, byName) {
  const found = /* @__PURE__ */ new Set([user]);
  for (const { dependencies } of found) {
    for (const used2 of dependencies.flatMap((name3) => byName.get(name3) ?? [])) {
      if (!used2.starts && used2.path !== ".") found.add(used2);
    }
  }
  return [...found].slice(1);
}
var import_node_path19, import_ignore2, basename3, dirname4, SERVES;
var init_packages = __esm({
  "src/scan/packages.ts"() {
    "use strict";
    import_node_path19 = require("node:path");
    import_ignore2 = __toESM(require("./vendor/ignore.cjs"), 1);
    init_json2();
    init_memo();
    init_ecosystems();
    init_left_out();
    ({ basename: basename3, dirname: dirname4 } = import_node_path19.posix);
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
    const file2 = own.manifests.find((entry2) => entry2.ecosystem === ecosystem)?.file;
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
    const name3 = parts2.join("\0");
    const group2 = groups.get(name3);
    if (group2) group2.push(item);
    else groups.set(name3, [item]);
  }
  return [...groups].sort(([a], [b]) => compare(a, b)).map(([, group2]) => group2);
}
function merged(group2) {
  const [route2] = group2;
  const source = distinct2(group2.flatMap(({ file: file2, source: source2 = [] }) => [file2, ...source2])).filter(
    (file2) => file2 !== route2.file
  );
  return { ...route2, ...source.length > 0 && { source } };
}
function withSiblings(creators) {
  return grouped(creators, (creator) => [creator.file, creator.function]).flatMap((group2) => {
    const models = distinct2(group2.map(({ model }) => model));
    return group2.map((creator) => ({ ...creator, siblings: models.filter((model) => model !== creator.model) }));
  });
}
function tidy({ apps, pages, api, models, creators, gaps }) {
  return {
    apps: apps.toSorted((a, b) => compare(a.path, b.path)),
    pages: grouped(pages, ({ app, path }) => [app, path]).map(merged),
    api: grouped(api, ({ app, path, file: file2 }) => [app, path, file2]).map((group2) => ({
      ...merged(group2),
      methods: distinct2(group2.flatMap(({ methods }) => methods))
    })),
    models: grouped(models, ({ app, name: name3, file: file2 }) => [app, name3, file2]).map(first),
    creators: grouped(withSiblings(creators), (item) => [item.model, item.file, item.line, item.kind]).map(first),
    gaps: grouped(gaps, ({ file: file2, line, kind, message }) => [file2, line, kind, message]).map(first)
  };
}
var compare, distinct2, first;
var init_tidy = __esm({
  "src/scan/tidy.ts"() {
    "use strict";
    compare = (a, b) => a < b ? -1 : Number(a > b);
    distinct2 = (items) => [...new Set(items)].sort();
    first = ([item]) => item;
  }
});

// src/scan/index.ts
var scan_exports = {};
__export(scan_exports, {
  scanApp: () => scanApp
});
function scanApp(root, options = {}) {
  return withSources(root, (sources3) => {
    const { apps, frameworks = FRAMEWORKS, ...choice } = { ...readConfig(root), ...options };
    const packages2 = findPackages(sources3, choice);
    const byName = new Map(packages2.map((found) => [found.name.toLowerCase(), found]));
    const uses = new Map(packages2.map((found) => [found, sharedPackages(found, byName)]));
    const shared = new Set([...uses].flatMap(([user, used2]) => user.path === "." && !user.starts ? [] : used2));
    const chosen = apps?.length ? apps.map((path) => named(path, packages2)) : packages2.filter((one4) => !shared.has(one4));
    const inventory = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };
    for (const own of new Set(chosen)) {
      const used2 = (uses.get(own) ?? []).filter((one4) => shared.has(one4));
      scanPackage(new AppScan(sources3, own, used2), own, frameworks, inventory);
      sources3.release();
    }
    addProjectGaps(sources3, inventory);
    return tidy(inventory);
  });
}
function named(given, packages2) {
  const path = import_node_path20.posix.join(given.replaceAll("\\", "/"), ".");
  const found = packages2.find((candidate) => candidate.path === path);
  if (found) return found;
  const fix = `Name one of these folders: ${packages2.map((candidate) => candidate.path).join(", ")}.`;
  throw new CannotRun({ code: "scan.unknown-app", file: "", message: `There is no app in "${given}".`, fix });
}
function scanPackage(app, own, frameworks, inventory) {
  const count4 = () => app.pages.length + app.routes.length + app.models.length + app.creators.length;
  const stacks = frameworks.filter(({ name: name3, packages: packages2, detect, scan: scan5 }) => {
    const before = count4();
    const isDeclared = packages2.some((library) => app.dependencies.has(library));
    try {
      if (isDeclared || detect?.(app)) scan5(app);
    } catch (cause) {
      const at = { file: own.manifests[0]?.file ?? own.path, line: 1 };
      app.addGap(at, "stack", `Reading ${name3} failed, so its lists are incomplete: ${errorMessage(cause)}`);
    }
    return count4() > before || packages2.some((library) => own.dependencies.includes(library));
  });
  addStackGaps(app, own, frameworks);
  if (count4() + app.gaps.length === 0 && !(own.starts && stacks.length > 0)) return;
  inventory.apps.push({ path: own.path, name: own.name, stacks: stacks.map(({ name: name3 }) => name3).sort() });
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
var import_node_path20;
var init_scan = __esm({
  "src/scan/index.ts"() {
    "use strict";
    import_node_path20 = require("node:path");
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

// src/pipeline/inventory/index.ts
async function rescan(root) {
  const { scanApp: scanApp2 } = await Promise.resolve().then(() => (init_scan(), scan_exports));
  try {
    writeInventory(root, await scanApp2(root));
  } catch (cause) {
    if (!(cause instanceof CannotRun) || cause.diagnostics.some(({ code }) => code.startsWith("scan."))) throw cause;
  }
}
async function keepInventoryFresh(place) {
  const { evidence } = contextOf(place);
  if (READS_THE_APP.includes(currentStage(evidence)?.id) || !readInventory(place.root)) await rescan(place.root);
}
function gapsIn(context, list4) {
  const kinds = list4 === "routes" ? ["routes"] : ["models", "creators"];
  return inventoryOf(context).gaps.filter(({ kind }) => [...kinds, "stack", "file"].includes(kind));
}
function unverifiedNote(context, list4) {
  const gaps = gapsIn(context, list4);
  const files = some([...new Set(gaps.map(({ file: file2 }) => file2))], 5);
  return gaps.length > 0 ? [
    `Unverified: the list of ${list4} is the agent's own where the scanner has ${count(gaps.length, "gap")} (${files}).`
  ] : [];
}
var NOTHING2, READS_THE_APP, inventoryOf;
var init_inventory = __esm({
  "src/pipeline/inventory/index.ts"() {
    "use strict";
    init_errors();
    init_coverage();
    init_artifacts();
    init_context();
    init_progress();
    init_words();
    init_stored();
    NOTHING2 = { apps: [], pages: [], api: [], models: [], creators: [], gaps: [] };
    READS_THE_APP = ["knowledge", "audit", "scenarios"];
    inventoryOf = oncePerContext(
      (context) => withoutEndpoint(readInventory(context.root) ?? NOTHING2, usableSettings(context)?.endpoint)
    );
  }
});

// src/pipeline/inventory/job-size.ts
function jobSize({ pages, api, models, gaps }, lowered) {
  if (pages.length + api.length === 0)
    return "The scanner found no routes, so the size of the job is known only after step 1.";
  const found = `${count(pages.length, "page")}, ${count(api.length, "API route")} and ${count(models.length, "model")}`;
  const unresolved2 = gaps.length > 0 ? `, with ${count(gaps.length, "gap")}` : "";
  const features2 = pages.length || api.length;
  const tests2 = Math.min(estimateBudget(features2), lowered ?? Number.POSITIVE_INFINITY);
  const lower = lowered ? "" : " Lower that with /generate-tests --budget N.";
  return `The scan found ${found}${unresolved2}. Expect about ${count(features2, "feature")} and ${count(tests2, "test")}.${lower}`;
}
var init_job_size = __esm({
  "src/pipeline/inventory/job-size.ts"() {
    "use strict";
    init_budget();
    init_words();
  }
});

// src/app/local-state.ts
function readLocal(root, name3) {
  try {
    return JSON.parse((0, import_node_fs9.readFileSync)(localPath(root, name3), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name3, value) {
  writeAtomic(root, localFile(root, name3), `${JSON.stringify(value)}
`, 384);
}
var import_node_fs9, import_node_path21, localPath;
var init_local_state = __esm({
  "src/app/local-state.ts"() {
    "use strict";
    import_node_fs9 = require("node:fs");
    import_node_path21 = require("node:path");
    init_paths();
    init_files();
    localPath = (root, name3) => (0, import_node_path21.join)(root, PATHS.local, name3);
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
  const is = (name3, word) => env[name3]?.trim().toLowerCase() === word;
  return readLocalState(root).auto === true || is("AUTONOMA_AUTO_ADVANCE", "true") || is("AUTONOMA_REQUIRE_CONFIRMATION", "false");
}
function unseenStart(root, env, start3) {
  return start3 === readLocalState(root).start || isAuto(root, env) ? void 0 : start3;
}
var z12, NAME, localState;
var init_local_run = __esm({
  "src/pipeline/local-run.ts"() {
    "use strict";
    z12 = __toESM(require("./vendor/zod.cjs"), 1);
    init_local_state();
    init_lock();
    NAME = "run.json";
    localState = z12.object({
      session: z12.optional(z12.string()),
      auto: z12.optional(z12.boolean()),
      paused: z12.optional(z12.boolean()),
      /** The start command that the person has seen and agreed to. */
      start: z12.optional(z12.string()),
      /** The person chose an answer that needs their words. */
      followUp: z12.optional(z12.enum(["remark", "waiver"])),
      /** A hash of the work that the orchestrator was last sent back to. */
      nudged: z12.optional(z12.string())
    });
  }
});

// src/pipeline/gates/gate.ts
function need(context, artifact2) {
  const { value } = artifact2.read(context);
  if (value === void 0) throw new NotRun(`It needs a valid ${artifact2.file}.`);
  return value;
}
var NotRun;
var init_gate = __esm({
  "src/pipeline/gates/gate.ts"() {
    "use strict";
    NotRun = class extends Error {
      /** The gate may pass without this check, and without a waiver. */
      optional;
      constructor(reason, { optional: optional13 = false } = {}) {
        super(reason);
        this.optional = optional13;
      }
    };
  }
});

// src/pipeline/inventory/models.ts
function modelsNamed(models, name3) {
  const spellings3 = [(text5) => text5, plainName, (text5) => singular2(plainName(text5))];
  for (const spell of spellings3) {
    const found = models.filter((model) => [model.name, model.table].some((own) => own && spell(own) === spell(name3)));
    if (found.length > 0) return found;
  }
  return [];
}
function unaccountedModels(models, audit2) {
  const listed = audit2 ? [...audit2.models, ...audit2.skipped] : [];
  const accounted = new Set(listed.flatMap(({ name: name3 }) => modelsNamed(models, name3)));
  return models.filter((model) => !accounted.has(model));
}
function describeFields({ fields, uniques }) {
  const described = fields.map((field7) => {
    const traits = [
      field7.required && !field7.hasDefault && "required",
      field7.unique && "unique",
      field7.enum?.join("|"),
      field7.references && `to ${field7.references.model}${field7.references.onDelete ? `, ${field7.references.onDelete}` : ""}`
    ].filter(Boolean);
    return traits.length > 0 ? `${field7.name} (${traits.join(", ")})` : field7.name;
  });
  return [described.join(", "), ...uniques.map((names) => `unique together: ${names.join(" + ")}`)].join("; ");
}
var plainName, singular2;
var init_models3 = __esm({
  "src/pipeline/inventory/models.ts"() {
    "use strict";
    plainName = (name3) => name3.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    singular2 = (name3) => name3.replace(/ies$/, "y").replace(/(ss|x|ch|sh|us)es$|(?<![su])s$/, "$1");
  }
});

// src/pipeline/gates/models.ts
function unscannedModels(context) {
  if (gapsIn(context, "models").length > 0) return [];
  const { models, lineOf: lineOf3 } = need(context, audit);
  return models.flatMap(
    ({ name: name3 }, index) => modelsNamed(inventoryOf(context).models, name3).length > 0 ? [] : warning({
      code: "audit.unscanned-model",
      file: audit.file,
      line: lineOf3(["models", index]),
      message: `The scanner found no model ${name3}, so its fields will not be checked.`,
      fix: "Keep it if it is a table that the ORM makes by itself. Otherwise use the code's name for it."
    })
  );
}
function everyModelIsAccountedFor(context) {
  const { models } = inventoryOf(context);
  if (models.length === 0)
    throw new NotRun("The scanner found no models, so the list is the agent's own.", { optional: true });
  const missing2 = unaccountedModels(models, need(context, audit)).map(
    ({ name: name3, file: file2, line }) => error({
      code: "audit.unaccounted-model",
      file: file2,
      line,
      message: `The model ${name3} is not in the audit.`,
      fix: `Add it to \`models\` in ${audit.file}, or to \`skipped\` with the reason.`
    })
  );
  return [...missing2, ...unscannedModels(context)];
}
var init_models4 = __esm({
  "src/pipeline/gates/models.ts"() {
    "use strict";
    init_diagnostic();
    init_artifacts();
    init_inventory();
    init_models3();
    init_gate();
  }
});

// src/pipeline/gates/audit.ts
function independentModels(context) {
  return need(context, audit).models.filter((model) => model.independently_created);
}
function holdsFunction(source, { creation_function = "", needs_extraction, extracted_to }) {
  const method3 = /^([A-Z]+)\s+\//.exec(creation_function.trim())?.[1];
  if (method3) return needs_extraction === true && !extracted_to && hasWord(source.toLowerCase(), method3.toLowerCase());
  const name3 = creation_function.replace(/\(.*$/s, "").trim().split(/[\s.#:>@\\]+/).at(-1);
  return !!name3 && hasWord(source, name3);
}
function creatorsExist(context) {
  const { models, lineOf: lineOf3 } = need(context, audit);
  return models.flatMap((model, index) => {
    if (!model.independently_created) return [];
    const field7 = model.extracted_to ? "extracted_to" : "creation_file";
    const home = model[field7] ?? "";
    const source = readSource(context.root, home);
    if (source === void 0) {
      const message2 = `${model.name}: the app has no file "${home}".`;
      const line = lineOf3(["models", index, field7]);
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
        line: lineOf3(["models", index, "creation_function"]),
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
    init_inventory();
    init_words();
    init_gate();
    init_models4();
    auditGate = {
      inputs: () => [audit.file],
      checks: [
        { code: "audit.format", run: (context) => audit.read(context).diagnostics },
        { code: "audit.creators", run: creatorsExist },
        { code: "audit.models", run: everyModelIsAccountedFor }
      ],
      notes: (context) => unverifiedNote(context, "models")
    };
  }
});

// src/pipeline/gates/baseline.ts
function freezeAudit(context) {
  if (!audit.read(context).value) return void 0;
  return independentModels(context).map(
    ({ name: name3, creation_file = "", creation_function = "", needs_extraction = false }) => ({
      name: name3,
      creation_file,
      creation_function,
      needs_extraction
    })
  );
}
function flippedModels(context) {
  const models = audit.read(context).value?.models ?? [];
  const stillIndependent = (name3) => models.some((model) => model.name === name3 && model.independently_created);
  return (context.evidence.steps.audit.baseline ?? []).map(({ name: name3 }) => name3).filter((name3) => !stillIndependent(name3));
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
  const { models, lineOf: lineOf3 } = need(context, audit);
  const moved = models.flatMap((model, index) => {
    const frozen = baseline.find(({ name: name3 }) => name3 === model.name);
    if (!frozen || !model.independently_created) return [];
    const changed = (field7) => error({
      code: "factory.audit-moved",
      file: audit.file,
      line: lineOf3(["models", index, field7]),
      message: `${model.name}: ${field7} was approved as "${frozen[field7]}" and is now "${model[field7]}".`,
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
  const { models, lineOf: lineOf3 } = need(context, audit);
  const wasInline = (name3) => !!context.evidence.steps.audit.baseline?.some((frozen) => frozen.name === name3 && frozen.needs_extraction);
  return models.flatMap((model, index) => {
    if (!model.independently_created || model.extracted_to || !(model.needs_extraction || wasInline(model.name)))
      return [];
    const message = `${model.name} is created inline, and the audit does not say where that code went.`;
    const fix = "Move it into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.";
    return [error({ code: "factory.not-extracted", file: audit.file, line: lineOf3(["models", index]), message, fix })];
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
    const name3 = check3.extra(text, ["name"]) ?? fileName;
    return { name: name3, description: check3.extra(text, ["description"]), body, bodyLine, script: login?.script };
  });
  return neverCheckedBefore(checked, () => {
    const { body, bodyLine, lineOf: lineOf3 } = readLoosely(source, file2);
    return { name: fileName, body, bodyLine, lineOf: lineOf3 };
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
  const [, name3 = "", values, brackets] = match;
  return { name: name3, isList: brackets !== void 0, values: values?.split(",").map((value) => value.trim()) };
}
function validateDiscover(source, file2) {
  return checkDocument(readJson(source, file2), "discover", (check3) => {
    check3.expectUnique(check3.entries("schema", "models"), "name");
    return check3.parse(schema7);
  });
}
var z13, TYPE_FORM, truth, field5, schema7;
var init_discover = __esm({
  "validators/discover.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_json();
    z13 = __toESM(require("./vendor/zod.cjs"), 1);
    TYPE_FORM = "a type such as string, enum(a,b) or string[]";
    truth = z13.pipe(present, z13.transform(Boolean));
    field5 = z13.object({
      name: label,
      type: matching(TYPE_FORM, (type) => parseFieldType(type) !== void 0),
      isRequired: truth,
      isId: truth,
      hasDefault: truth
    });
    schema7 = z13.object({
      schema: z13.object({
        models: nonEmptyList(z13.object({ name: text, fields: z13.array(field5) })),
        edges: z13.array(z13.object({ from: label, to: label, localField: label, foreignField: label, nullable: truth })),
        relations: z13.array(z13.object({ parentModel: label, childModel: label, parentField: label, childField: label })),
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
var z14, validationMode, schema8;
var init_scenario_validation = __esm({
  "validators/scenario-validation.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_json();
    z14 = __toESM(require("./vendor/zod.cjs"), 1);
    validationMode = z14.enum(["sdk-check", "endpoint-lifecycle"]);
    schema8 = z14.object({
      status: z14.enum(["ok", "failed"]),
      preflightPassed: flag,
      smokeTestPassed: flag,
      validatedScenarios: z14.array(z14.string()),
      failedScenarios: z14.array(z14.string()),
      blockingIssues: z14.array(z14.string()),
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
    mappings(valueAt(discover, ["schema", "models"])).map(({ name: name3, fields }) => [
      name3,
      new Map(mappings(fields).map((field7) => [field7.name, field7.type]))
    ])
  );
  function checkRecord({ path, fields }, model, types, create) {
    for (const [name3, value] of Object.entries(fields)) {
      if (name3.startsWith("_") || nestingFields.has(name3)) continue;
      const isLoneRef = isMapping(value) && Object.keys(value).join() === "_ref";
      const nestedIn = ({ childModel, childField, parentModel }) => childModel === model && childField === name3 && Object.hasOwn(create, String(parentModel));
      const relation = isLoneRef ? relations.find(nestedIn) : void 0;
      if (relation) {
        const message = `This endpoint takes a ${model} inside its ${relation.parentModel}, not by a _ref.`;
        check3.report("error", "flat-ref", [...path, name3], message, `Move the record into "${relation.parentField}".`);
      } else if (types.has(name3)) {
        checkValue(check3, [...path, name3], value, types.get(name3));
      } else {
        const fix = "Correct the name, or add the field to the factory's input schema.";
        check3.report("error", "unknown-field", [...path, name3], `The model ${model} has no field "${name3}".`, fix);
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
function checkValue(check3, path, value, declared3) {
  const type = parseFieldType(declared3);
  const refuse3 = (rule, says, fix) => check3.report("error", rule, path, `${fieldName(path)} has the type ${JSON.stringify(declared3)}, ${says}.`, fix);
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
    mappings = (list4) => Array.isArray(list4) ? list4.filter(isMapping) : [];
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
    const entries2 = check3.entries("recipes");
    const missing2 = REQUIRED_SCENARIOS.filter((name3) => !entries2.some(({ fields }) => fields.name === name3));
    for (const name3 of Array.isArray(check3.at("recipes")) ? missing2 : []) {
      const fix = `Give the file the recipes ${REQUIRED_SCENARIOS.join(", ")}.`;
      check3.report("error", "missing-recipe", ["recipes"], `There is no recipe named "${name3}".`, fix);
    }
    check3.expectUnique(entries2, "name");
    for (const entry2 of entries2) checkTokens(check3, entry2);
    return check3.parse(schema9);
  });
}
function checkTokens(check3, { path, fields: { create, variables: variables2 } }) {
  if (!isMapping(create)) return;
  const used2 = /* @__PURE__ */ new Map();
  mapStrings(create, (value, place) => {
    for (const name3 of tokenNames(value)) if (!used2.has(name3)) used2.set(name3, [...path, "create", ...place]);
    return value;
  });
  const declared3 = isMapping(variables2) ? variables2 : void 0;
  for (const [name3, place] of used2) {
    if (declared3 ? Object.hasOwn(declared3, name3) : BUILT_IN_TOKENS.includes(name3)) continue;
    const message = `The token {{${name3}}} has no variable.`;
    check3.report(declared3 ? "error" : "strict", "undeclared-token", place, message, "Declare it in `variables`.");
  }
  for (const name3 of Object.keys(declared3 ?? {}).filter((key) => !used2.has(key))) {
    const message = `The variable "${name3}" is not used in \`create\`.`;
    check3.report("error", "unused-variable", [...path, "variables", name3], message, `Use {{${name3}}}, or remove it.`);
  }
}
var z15, BUILT_IN_TOKENS, scalar, variable2, records, recipe, schema9;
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
    z15 = __toESM(require("./vendor/zod.cjs"), 1);
    init_recipes_discover();
    BUILT_IN_TOKENS = [RUN_ID, SHORT_RUN_ID];
    scalar = matching(
      "a string, a number, a boolean or null",
      (value) => value === null || value !== void 0 && typeof value !== "object"
    );
    variable2 = z15.discriminatedUnion("strategy", [
      z15.object({ strategy: z15.literal("literal"), value: scalar }),
      z15.object({ strategy: z15.literal("derived"), source: z15.literal("testRunId"), format: text }),
      z15.object({ strategy: z15.literal("faker"), generator: text })
    ]);
    records = z15.array(matching("a mapping", isMapping));
    recipe = z15.object({
      name: text,
      description: text,
      create: z15.record(z15.string(), records).check(z15.refine((create) => Object.keys(create).length > 0, { error: "a mapping with at least one model" })),
      variables: z15.optional(
        z15.pipe(
          z15.nullable(z15.record(z15.string(), variable2)),
          z15.transform((variables2) => variables2 ?? void 0)
        )
      ),
      validation: z15.object({
        status: z15.literal("validated"),
        method: z15.enum(["checkScenario", "checkAllScenarios", "endpoint-up-down"]),
        phase: z15.literal("ok"),
        up_ms: z15.optional(count2),
        down_ms: z15.optional(count2)
      })
    });
    schema9 = z15.object({
      version: matching("1", (version2) => asInteger(version2) === 1),
      source: z15.object({ discoverPath: text, scenariosPath: text }),
      validationMode,
      recipes: z15.array(recipe)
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
  return { total_tests: sum2(folders.map((entry2) => valueAt(entry2, ["test_count"]))), total_folders: lengthOf(folders) };
}
function sum2(values) {
  const total = values.reduce((soFar, value) => soFar + (asInteger(value) ?? Number.NaN), 0);
  return Number.isNaN(total) ? void 0 : total;
}
var z16, TESTS_PER_FEATURE2, COVERAGE, folder, schema10, UNREADABLE;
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
    z16 = __toESM(require("./vendor/zod.cjs"), 1);
    TESTS_PER_FEATURE2 = 2;
    COVERAGE = "coverage_correlation";
    folder = z16.object({
      name: label,
      description: label,
      test_count: positiveCount,
      critical: count2,
      high: count2,
      mid: count2,
      low: count2
    });
    schema10 = z16.object({
      total_tests: positiveCount,
      total_folders: positiveCount,
      folders: nonEmptyList(folder),
      [COVERAGE]: z16.object({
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
  const bytes = (0, import_node_fs10.readFileSync)((0, import_node_path22.join)(root, file2));
  const encoding = detectEncoding(bytes);
  const text5 = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const repaired = repair(text5, { skillCount: listSkills(root).length });
  if (repaired === text5) return false;
  const encoded = Buffer.from(repaired, encoding === "utf-8" ? "utf8" : "utf16le");
  writeAtomic(root, file2, encoding === "utf-16be" ? encoded.swap16() : encoded);
  return true;
}
var import_node_fs10, import_node_path22;
var init_repair = __esm({
  "src/artifacts/repair.ts"() {
    "use strict";
    import_node_fs10 = require("node:fs");
    import_node_path22 = require("node:path");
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
      const text5 = readText(root, file2).value;
      return text5 === void 0 ? [] : [[file2.normalize("NFC"), digest(text5)]];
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
    const text5 = readSource(root, file2);
    return text5 === void 0 ? `${(0, import_node_fs11.statSync)((0, import_node_path23.join)(root, file2)).size} bytes` : digest(text5).slice(0, 16);
  };
  return Object.fromEntries(
    listAppFiles(root).filter((file2) => exists(root, file2)).map((file2) => [file2, fingerprint2(file2)])
  );
}
function keepAppSnapshot(root) {
  if (!readLocal(root, NAME2)) writeLocal(root, NAME2, snapshot(root));
}
var import_node_fs11, import_node_path23, z17, NAME2, appChanges;
var init_app_changes = __esm({
  "src/pipeline/app-changes.ts"() {
    "use strict";
    import_node_fs11 = require("node:fs");
    import_node_path23 = require("node:path");
    z17 = __toESM(require("./vendor/zod.cjs"), 1);
    init_local_state();
    init_app_files();
    init_files();
    init_context();
    init_digest();
    init_hashes();
    NAME2 = "app-snapshot.json";
    appChanges = oncePerContext(({ root }) => {
      const stored = readLocal(root, NAME2);
      const before = z17.record(z17.string(), z17.string()).safeParse(stored).data;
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
    const text5 = new TextDecoder().decode(Buffer.concat(chunks));
    return { status: statusCode, text: text5, location: headers.location?.toString(), isHtml: /^\s*</.test(text5) };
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
  return new Promise((resolve15) => {
    const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
    const socket = (0, import_node_net.connect)({ host, port: portOf(url), lookup: lookUp, timeout: 5e3 });
    const settle2 = (listening) => () => {
      socket.destroy();
      resolve15(listening);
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
function jsonObject(text5) {
  try {
    const value = JSON.parse(text5);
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
    return (0, import_node_fs12.readFileSync)((0, import_node_path24.join)(root, file2));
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
  const text5 = decode(bytes);
  const end = /\r\n|\n|\r/.exec(text5)?.[0] ?? "\n";
  const addition = `${text5 === "" || /[\r\n]$/.test(text5) ? "" : end}${lines.join(end)}${end}`;
  const encoding = detectEncoding(bytes);
  const encoded = Buffer.from(addition, encoding === "utf-8" ? "utf8" : "utf16le");
  (0, import_node_fs12.mkdirSync)((0, import_node_path24.dirname)((0, import_node_path24.join)(root, file2)), { recursive: true });
  (0, import_node_fs12.appendFileSync)((0, import_node_path24.join)(root, file2), encoding === "utf-16be" ? encoded.swap16() : encoded, { mode: 384, flush: true });
}
function landingPlace(path) {
  if ((0, import_node_fs12.existsSync)(path)) return (0, import_node_fs12.realpathSync)(path);
  const isLink = (0, import_node_fs12.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? (0, import_node_path24.resolve)((0, import_node_path24.dirname)(path), (0, import_node_fs12.readlinkSync)(path)) : path;
}
function nearest(path, test) {
  const folder2 = (0, import_node_path24.dirname)(path);
  if (test(folder2)) return folder2;
  return folder2 === path ? void 0 : nearest(folder2, test);
}
function exposureOf(root, file2, env) {
  const path = landingPlace((0, import_node_path24.join)(root, file2));
  const cwd = nearest(path, (folder2) => (0, import_node_fs12.existsSync)((0, import_node_path24.join)(folder2, ".git")));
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
var import_node_child_process2, import_node_fs12, import_node_path24, import_dotenv, decode;
var init_env_file = __esm({
  "src/app/env-file.ts"() {
    "use strict";
    import_node_child_process2 = require("node:child_process");
    import_node_fs12 = require("node:fs");
    import_node_path24 = require("node:path");
    import_dotenv = require("./vendor/dotenv.cjs");
    init_decode();
    init_errors();
    decode = (bytes) => new TextDecoder(detectEncoding(bytes)).decode(bytes);
  }
});

// src/app/redact.ts
function looksSecret(name3, value) {
  return value.length >= SHORTEST && (SECRET_NAME.test(name3) || SECRET_VALUE.test(value));
}
function hide(value, shortest = SHORTEST) {
  const escaped = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split("\n"), ...escaped]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}
function hideSecretVariables(variables2) {
  for (const [name3, value = ""] of Object.entries(variables2)) {
    if (looksSecret(name3, value) && !/^(OLD)?PWD$|_(FILE|PATH|DIR)$/.test(name3)) hide(value);
    for (const [, , password = ""] of value.matchAll(URL_PASSWORD)) hide(password);
  }
}
function redact(text5) {
  return [...hidden].filter((value) => text5.includes(value)).sort((a, b) => b.length - a.length).reduce((rest2, value) => rest2.replaceAll(value, MASK), text5).replace(URL_PASSWORD, `$1${MASK}@`);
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
    (0, import_node_fs13.rmSync)(localPath(root, THROWAWAY));
    return { file: file2, added };
  });
}
var import_node_crypto3, import_node_fs13, SECRET_NAMES, KEYS4, THROWAWAY, SAME_SECRETS, missingSecrets, areSame;
var init_secrets = __esm({
  "src/app/secrets.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs13 = require("node:fs");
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
function isProxyFailure({ status, text: text5, isHtml }) {
  const json2 = jsonObject(text5);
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
function excerpt(text5) {
  const line = redact(text5).replace(/[\s\p{Cc}]+/gu, " ").trim();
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
  const { status, text: text5, location, isHtml } = answer;
  const json2 = jsonObject(text5);
  const code = typeof json2?.code === "string" ? json2.code : "";
  const said = isHtml ? /<(?:title|pre)[^<>]*>([^<]*)/i.exec(text5)?.[1] : json2 ? json2.message ?? json2.error ?? json2.detail : text5;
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
  function report3({ kind, did, fix, environment, strands }, { action, testRunId = "" }) {
    const code = `${environment ? "endpoint" : CODE_PREFIX[action]}.${kind}`;
    const diagnostics = [error({ code, file: "", message: redact(`On ${action}, ${app.endpoint} ${did}.`), fix })];
    if (action === "up" && strands) diagnostics.push(rowsMayBeLeft(testRunId));
    if (environment) throw new CannotRun(diagnostics);
    return diagnostics;
  }
  function lost(cause, message) {
    if (message.action === "discover") app.signal.throwIfAborted();
    return report3(transportFault(cause, message.action, secondsFor(message.action)), message);
  }
  async function call5(message) {
    const body = JSON.stringify(message);
    let answer;
    try {
      answer = await post(message.action, body, sign(secret, body));
    } catch (cause) {
      return { value: void 0, diagnostics: lost(cause, message) };
    }
    const value = answer.status < 300 ? jsonObject(answer.text) : void 0;
    if (value && value.ok !== false) return { value, diagnostics: [] };
    return { value: void 0, diagnostics: report3(answerFault(answer, message.action, app.startedByUs), message) };
  }
  return {
    discover: () => call5({ action: "discover" }),
    up: (testRunId, create) => call5({ action: "up", testRunId, create }),
    down: ({ testRunId, refs = null, refsToken }) => call5({ action: "down", refs, refsToken, testRunId }),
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
  const models = discover.schema.models.map(({ name: name3 }) => name3);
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
var import_node_crypto5, z18, flag2, discoverSchema;
var init_discover2 = __esm({
  "src/factory/discover.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
    init_diagnostic();
    init_schema2();
    z18 = __toESM(require("./vendor/zod.cjs"), 1);
    init_client();
    flag2 = z18._default(z18.boolean(), false);
    discoverSchema = z18.looseObject({
      schema: z18.looseObject({
        models: z18.array(
          z18.looseObject({
            name: z18.string(),
            fields: z18.array(
              z18.looseObject({ name: z18.string(), type: z18.string(), isRequired: flag2, isId: flag2, hasDefault: flag2 })
            )
          })
        ),
        edges: z18.array(z18.looseObject({ nullable: flag2 })),
        relations: z18.array(z18.looseObject({ parentModel: z18.string(), childModel: z18.string(), parentField: z18.string() })),
        scopeField: z18.string()
      })
    });
  }
});

// src/factory/analysis/creator.ts
function pathOf2(label2) {
  if (ROUTE.test(label2.trim())) return [];
  const bare2 = label2.replace(/^\s*(?:func\s*)?\((?:\w+\s+)?\*?(\w+)\)/, "$1.").replace(/\(\)(?=\.)/g, "");
  return bare2.replace(/\(.*$|\/\d+\s*$/s, "").split(/[\s.#:>@\\-]+/).filter(Boolean);
}
function creatorOf(root, model) {
  const { name: name3, creation_file = "", creation_function = "", extracted_to, needs_extraction, side_effects } = model;
  const inApp = (file2) => appPath(root, file2) ?? file2;
  const [, home = extracted_to, exported] = FILE_AND_NAME.exec(extracted_to ?? "") ?? [];
  const label2 = exported ?? creation_function;
  return {
    model: name3,
    file: inApp(home ?? creation_file),
    label: label2,
    path: pathOf2(label2),
    extractedFrom: extracted_to && inApp(creation_file),
    isInline: needs_extraction && !extracted_to,
    sideEffects: side_effects
  };
}
function namesModel(words2, ...models) {
  const stems = models.map(stem2);
  return words2.some((word) => stems.includes(stem2(word)));
}
var ROUTE, FILE_AND_NAME, stem2;
var init_creator2 = __esm({
  "src/factory/analysis/creator.ts"() {
    "use strict";
    init_app_files();
    ROUTE = /^[A-Z]+\s+\//;
    FILE_AND_NAME = /^(.+\.\w+)\s*(?:#|::?)\s*([A-Za-z_$][\w$.]*)$/;
    stem2 = (word) => word.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "").replace(/(repository|repo|table|model|entity)$/, "").replace(/(ies|y|e?s|e)$/, "");
  }
});

// src/factory/analysis/verdict.ts
function fault2(verdict, code, at, message, fix) {
  const severity = verdict === "unknown" ? warning : error;
  return { verdict, diagnostic: severity({ code: `factory.${code}`, file: at.file, line: at.line, message, fix }) };
}
function reportOf(creator, { faults, places }) {
  const verdict = WORST_FIRST.find((bad) => faults.some((one4) => one4.verdict === bad)) ?? "pass";
  const shown2 = faults.filter((one4) => one4.verdict === verdict).map(({ diagnostic: diagnostic2 }) => diagnostic2);
  const diagnostics = shown2.filter(
    ({ code, file: file2, line }, index) => index === shown2.findIndex((other2) => other2.code === code && other2.file === file2 && other2.line === line)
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
  const fix = `Register one under that name, whose create calls ${named2(creator)}.`;
  return fault2("missing", "missing", { file: handler, line: 1 }, `${creator.model} has no factory.`, fix);
}
function directWrite(creator, step) {
  const message = `The factory of ${creator.model} writes to the database itself: ${through(creator, step)}.`;
  const fix = `Remove the write, and let ${named2(creator)} make the record. A value that it cannot set needs another function of the app, or a change of the scenario.`;
  return fault2("fail", "direct-write", step.at, message, fix);
}
function notCalled(creator, at, called) {
  const instead = called.length > 0 ? ` It calls: ${[...new Set(called)].slice(0, 8).join(", ")}.` : "";
  const message = `The factory of ${creator.model} never reaches ${named2(creator)}.${instead}`;
  return fault2("fail", "not-called", at, message, "Import that function from that file, and call it in create.");
}
function unresolved(creator, step, why) {
  const message = `The factory of ${creator.model} cannot be settled: at ${through(creator, step)}, ${why}.`;
  return fault2(
    "unknown",
    "unresolved",
    step.at,
    message,
    `Where you can, import ${named2(creator)} and call it directly.`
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
  const message = `${creator.model}: ${file2} does not call ${named2(creator)}, so that is a copy and no extraction.`;
  return fault2(
    "fail",
    "unused-extraction",
    { file: file2, line: 1 },
    message,
    "Replace the inline code there with a call of it."
  );
}
function ownCreator(creator, at, handler) {
  const message = `${creator.model}: the audit names ${named2(creator)}, which only the factories use.`;
  const fix = "Name the function through which the app itself creates the record, and call that one.";
  const isBesideHandler = (0, import_node_path25.dirname)(creator.file) === (0, import_node_path25.dirname)(handler) || /autonoma/i.test(creator.file);
  return fault2(isBesideHandler ? "fail" : "unknown", "own-creator", at, message, fix);
}
function brokenFiles(creator, sources3, places) {
  const problems = places.flatMap(({ file: file2 }) => sources3.problems.get(file2) ?? []);
  return problems.map((problem) => unreadable2(creator, problem, "this file cannot be read in full"));
}
var import_node_path25, named2, through;
var init_faults2 = __esm({
  "src/factory/analysis/faults.ts"() {
    "use strict";
    import_node_path25 = require("node:path");
    init_verdict();
    named2 = ({ label: label2, file: file2 }) => `${label2} (${file2})`;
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
function sqlWrite(text5) {
  const inserted = INSERT2.exec(uncommented(text5));
  const match = inserted ?? CHANGE.exec(uncommented(text5));
  return match ? { inserts: !!inserted, table: match[1]?.match(/\w+/g)?.at(-1) ?? "" } : void 0;
}
function isSqlRead(text5) {
  return /^[\s(]*(select|with|show|pragma|explain|begin|start|commit|rollback|savepoint|release|set)\b/i.test(
    uncommented(text5)
  );
}
var TABLE3, START, INSERT2, CHANGE, uncommented;
var init_sql = __esm({
  "src/factory/analysis/sql.ts"() {
    "use strict";
    TABLE3 = String.raw`((?:["\x60[]?[\w?$#{}%]+["\x60\]]?\.?)+)`;
    START = String.raw`(?:^|[;()])\s*`;
    INSERT2 = new RegExp(
      String.raw`${START}(?:(?:insert|replace|merge|upsert)\s+(?:\w+\s+){0,2}?into\s+|copy\s+(?=\S+\s*(?:\(|from\b)))${TABLE3}?`,
      "i"
    );
    CHANGE = new RegExp(
      String.raw`${START}(?:update\s+(?=(?:\S+\s+){1,3}set\b)|delete\s+from\s+|truncate\s+(?:table\s+)?)${TABLE3}`,
      "i"
    );
    uncommented = (text5) => text5.slice(0, 4e3).replace(/\/\*.*?\*\/|--[^\n]*\n/gs, " ");
  }
});

// src/factory/analysis/by-name/syntax.ts
function below2(node, enters = () => true) {
  const found = [];
  const waiting = [node];
  for (let next2 = waiting.pop(); next2; next2 = waiting.pop()) {
    found.push(next2);
    if (enters(next2)) waiting.push(...children(next2).reverse());
  }
  return found;
}
function functionName(node) {
  return FUNCTION2.test(node.type) ? field(node, "name")?.text : wordsIn(elixirHead(node, /^defp?$/) ?? "")[0];
}
function ownerName(node) {
  const head = OWNER.test(node.type) ? (field(node, "name") ?? field(node, "type"))?.text : elixirHead(node, /^defmodule$/);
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
  const name3 = wordsIn(callee).at(-1) ?? "";
  return { node, name: name3, receiver: callee.slice(0, callee.lastIndexOf(name3)).replace(/\s+/g, "") };
}
function isDead(node) {
  for (let inner3 = node, outer = node.parent; outer; inner3 = outer, outer = outer.parent) {
    const condition = field(outer, "condition")?.text ?? elixirHead(outer, /^if$/);
    const isElse = /^else/.test(inner3.type) || inner3.id === field(outer, "alternative")?.id;
    if (/^if|^call$/.test(outer.type) && /^\(?(false|nil)\b\)?(,|$)/.test(condition ?? "") && !isElse) return true;
    const isJump = (one4) => JUMP.test(one4.type) || one4.type === "expression_statement" && JUMP.test(children(one4)[0]?.type ?? "");
    if (/block|body|statement_list|compound/.test(outer.type) && children(outer).some((one4) => one4.endIndex <= inner3.startIndex && isJump(one4)))
      return true;
  }
  return false;
}
var CALL, FUNCTION2, OWNER, LAMBDA, STRING, JUMP, wordsIn, isString, isLambda, bare, elixirHead;
var init_syntax = __esm({
  "src/factory/analysis/by-name/syntax.ts"() {
    "use strict";
    init_nodes();
    CALL = /^(call|call_expression|(function|member|nullsafe_member|scoped)_call_expression|method_invocation|method_reference)$/;
    FUNCTION2 = /^(method|singleton_method|function_definition|function_declaration|method_declaration|function_item)$/;
    OWNER = /^(class|module|class_declaration|record_declaration|impl_item)$/;
    LAMBDA = /^(lambda|lambda_expression|anonymous_function|arrow_function|func_literal|closure_expression|method_reference)$/;
    STRING = /^(string|encapsed_string|heredoc_body|nowdoc_body|(interpreted_|raw_)?string_literal|sigil)$/;
    JUMP = /^return(_statement|_expression)?$/;
    wordsIn = (text5) => text5.match(/[\p{L}_][\p{L}\p{N}_]*[!?]?/gu) ?? [];
    isString = (node) => STRING.test(node.type);
    isLambda = (node) => LAMBDA.test(node.type) || node.type === "call" && /^(lambda|proc|Proc\.new)\b/.test(node.text) || node.type === "unary_operator" && node.text.startsWith("&");
    bare = (node) => node.text.slice(0, 4e3).trim().replace(/^String::from\(|\.(to_string|to_owned|into)\(\)$/g, "").replace(/^(r#*|~\w)?["'`:]+|["'`:#)]+$/g, "");
    elixirHead = (node, keyword) => node.type === "call" && keyword.test(field(node, "target")?.text ?? "") ? children(node)[1]?.text : void 0;
  }
});

// src/factory/analysis/by-name/definitions.ts
function definitionAt(file2, node) {
  const [asFunction, asOwner] = [functionName(node), ownerName(node)];
  if (asFunction) return { kind: "function", name: asFunction, file: file2, node };
  if (asOwner) return { kind: "owner", name: asOwner, file: file2, node };
  const isVariable = VARIABLE.test(node.type) || node.type === "binary_operator" && field(node, "operator")?.text === "=";
  const value = isVariable ? field(node, "right") ?? field(node, "value") ?? node.lastNamedChild : void 0;
  const name3 = value && wordsIn((field(node, "left") ?? field(node, "name") ?? field(node, "pattern") ?? node).text)[0];
  return value && name3 ? { kind: "variable", name: name3, file: file2, node: value } : void 0;
}
function homesOf({ file: file2, node }) {
  const owners = wordsIn(field(node, "receiver")?.text ?? "").slice(-1);
  for (let above = node.parent; above && owners.length === 0; above = above.parent)
    owners.push(...wordsIn(ownerName(above) ?? ""));
  const { name: name3, dir } = import_node_path26.posix.parse(file2);
  return owners.length > 0 ? owners : [name3, import_node_path26.posix.basename(dir)];
}
var import_node_path26, VARIABLE, NOT_THE_APPS2, SELF, plain, Definitions;
var init_definitions2 = __esm({
  "src/factory/analysis/by-name/definitions.ts"() {
    "use strict";
    import_node_path26 = require("node:path");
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
      named = memo((name3) => {
        const word = name3.replace(/\W/g, "\\$&");
        const declares = new RegExp(
          String.raw`\b(def\w*|func|fn|function|class|module|impl|var|const|void|public|static)\b[^\n=]{0,120}\b${word}(?!\w)|^\s*${word}\s*=`,
          "m"
        );
        const holds = (text5 = "") => text5.includes(name3) && declares.test(text5);
        return this.files.filter((file2) => holds(this.sources.text(file2))).flatMap((file2) => this.inFile(file2).filter((one4) => one4.name === name3));
      });
      /** Whether the receiver names one of the homes, itself or on the line that declares it. */
      isAt({ receiver, node }, homes) {
        const names = (text6) => wordsIn(text6).some((word) => homes.some((home) => plain(home) === plain(word)));
        const last = wordsIn(receiver).findLast((word) => !/^(new|class|clone|instance)$/.test(word));
        if (!last) return false;
        if (names(last)) return true;
        const declares = new RegExp(
          String.raw`\b${last}\s*(:?=|:\s|\s\*?[\w.]*[A-Z])|\w\s+\$?${last}\s*[;,)]|\bas:?\s+${last}\b`
        );
        const text5 = this.sources.text(this.sources.fileOf(node)) ?? "";
        return text5.split("\n").some((line) => declares.test(line) && names(line));
      }
      /** The functions that a call may mean. `isSure` is false where only the name speaks for them. */
      calleesOf(call5) {
        const isIt = ({ kind, name: name3, node }) => name3 === call5.name && (kind === "function" || kind === "variable" && /lambda|func|closure/.test(node.type));
        const local = SELF.test(call5.receiver) ? this.inFile(this.sources.fileOf(call5.node)).filter(isIt) : [];
        if (local.length > 0) return { callees: local, isSure: true };
        const all4 = this.named(call5.name).filter(isIt);
        const placed2 = all4.filter((one4) => this.isAt(call5, homesOf(one4)));
        return placed2.length > 0 ? { callees: placed2, isSure: true } : { callees: all4, isSure: call5.receiver === "" && all4.length === 1 };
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
  const assignment3 = [parent.parent, parent.parent?.parent].find((one4) => one4?.type.startsWith("assignment"));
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
    const name3 = word.text.split(".").at(-1) ?? "";
    const local = definitions.inFile(file2).filter((one4) => one4.name === name3);
    const [found, rival] = local.length > 0 ? local : definitions.named(name3);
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
var oneOf2, packages, DATABASE_PACKAGE, HARMLESS_PACKAGE, SENDS_PACKAGE, DATABASE_NAME, LOGS, INSERTS, MAY_WRITE, RUNS_SQL, ONLY_BUILDS, CONNECTS, READS, HARMLESS2, SOUNDS_LIKE_WRITE, SOUNDS_LIKE_INSERT, RUNS_CALLBACK, KEEPS_CALLBACK, PLAIN_WRITE, OWN_DATABASE;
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
    HARMLESS2 = oneOf2(String.raw`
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
function effectOf({ name: name3, receiver }, file2, models) {
  const language = languageOf(file2) ?? "";
  const words2 = wordsIn(receiver);
  if (RUNS_SQL2.test(name3)) return "sql";
  if (!WRITES2[language]?.test(name3))
    return /^(post|put|system|send|public_send|eval|apply|invoke|call_user_func\w*)$/i.test(name3) && !IN_MEMORY.test(words2.at(-1) ?? "") && (name3 !== "put" || /http|client/i.test(receiver)) ? "perhaps" : void 0;
  if (words2.some((word) => SURELY_STORAGE.test(word)) || namesModel(words2, ...models)) return "write";
  if (IN_MEMORY.test(words2.at(-1) ?? "")) return /^save/.test(name3) ? "write" : void 0;
  return /ruby|php/.test(language) && !/service/i.test(receiver) ? "write" : "perhaps";
}
var WRITES2, IN_MEMORY, SURELY_STORAGE, RUNS_SQL2;
var init_writes = __esm({
  "src/factory/analysis/by-name/writes.ts"() {
    "use strict";
    init_parser();
    init_creator2();
    init_vocabulary();
    init_syntax();
    WRITES2 = {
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
function callsCreator(definitions, { file: file2, path }, call5) {
  if (call5.name !== path.at(-1)) return false;
  const { callees, isSure } = definitions.calleesOf(call5);
  if (!callees.some((one4) => one4.file === file2)) return !isSure && definitions.isAt(call5, path.slice(-2, -1));
  return isSure && callees.every((one4) => one4.file === file2);
}
function callsIn2(code, isCreate) {
  const nodes = below2(code);
  const calls = nodes.flatMap((node) => callOf(node) ?? []);
  const isReference = isCreate && !functionName(code) && (!nodes.some(isLambda) || /^&[\w.!]+\/\d$/.test(code.text));
  const words2 = wordsIn(code.text).filter((word) => !/^(method|this|class|Box|Arc|new)$/.test(word));
  return isReference && !callOf(code)?.name.match(/^(?!method$|new$)/) ? [{ node: code, name: words2.at(-1) ?? "", receiver: words2.slice(0, -1).join(".") }] : calls;
}
function walk3(definitions, creator, creators, create) {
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
    const constants3 = below2(code).flatMap(
      (node) => /^(identifier|constant|name)$/.test(node.type) ? definitions.inFile(file2).filter((one4) => one4.kind === "variable" && one4.name === node.text) : []
    );
    const heredocs = code.text.includes("<<") && code.parent ? below2(code.parent).filter(({ type, startIndex }) => type === "heredoc_body" && startIndex >= code.endIndex).slice(0, 1) : [];
    const strings = [code, ...constants3.map(({ node }) => node), ...heredocs].flatMap(
      (node) => below2(node).filter(isString)
    );
    for (const node of strings.filter((one4) => sqlWrite(bare(one4))))
      found.writes.push({ ...stepAt2(node, "raw SQL"), isOwn });
    for (const call5 of callsIn2(code, code === create)) {
      const step = stepAt2(call5.node, call5.receiver + call5.name);
      const doubt2 = (why) => found.doubts.push(unresolved(creator, step, why));
      if (callsCreator(definitions, creator, call5)) found.isReached ||= !isDead(call5.node);
      if (creators.some((one4) => callsCreator(definitions, one4, call5))) continue;
      const { callees, isSure } = definitions.calleesOf(call5);
      const effect = isSure ? void 0 : effectOf(call5, file2, models);
      if (effect === "write") found.writes.push({ ...step, isOwn });
      else if (!isSure && call5.name === creator.path.at(-1)) doubt2(`it is not certain that this is ${creator.label}`);
      else if (effect === "perhaps") doubt2("it is not known whether that call writes");
      else if (effect === "sql" && !strings.some((one4) => isSqlRead(bare(one4)))) doubt2("the statement is not known");
      else if (seen.size + callees.length > MOST_FUNCTIONS) doubt2("the code is too long to follow");
      else if (isSure || call5.name !== "new" && callees.length <= 3)
        for (const { node } of callees) visit2(node, step.chain);
    }
  }
  visit2(create, []);
  return found;
}
function checkOrigin(definitions, creator) {
  const { sources: sources3, files } = definitions;
  const isCalledIn = (file2) => {
    const name3 = creator.path.at(-1) ?? "";
    const root = sources3.text(file2)?.includes(name3) ? sources3.tree(file2) : void 0;
    return !!root && callsIn2(root, false).some(
      (call5) => call5.name === name3 && !isDead(call5.node) && (callsCreator(definitions, creator, call5) || !definitions.calleesOf(call5).isSure)
    );
  };
  if (creator.extractedFrom)
    return isCalledIn(creator.extractedFrom) ? [] : [unusedExtraction(creator, creator.extractedFrom)];
  const isSetApart = (file2) => file2 === files[0] || isSeedingFile(file2);
  const isOwn = isSetApart(creator.file) && !files.some((file2) => !isSetApart(file2) && isCalledIn(file2));
  return isOwn ? [ownCreator(creator, { file: creator.file, line: 1 }, files[0] ?? "")] : [];
}
function readFactory(definitions, creator, creators, create) {
  const { isReached, writes, doubts, places } = walk3(definitions, creator, creators, create);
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
      return { places: readings.flatMap(({ places }) => places), faults: readings.flatMap((one4) => one4.faults) };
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
    init_definitions2();
    init_find_create();
    init_syntax();
    init_writes();
    MOST_FUNCTIONS = 200;
  }
});

// src/factory/analysis/lower/code.ts
var NOTHING3, name2, text4, member2, block4, returning, declare2;
var init_code = __esm({
  "src/factory/analysis/lower/code.ts"() {
    "use strict";
    NOTHING3 = { kind: "constant" };
    name2 = (text5) => ({ kind: "name", name: text5 });
    text4 = (value, at) => ({ kind: "text", text: value, at });
    member2 = (object19, key) => ({ kind: "member", object: object19, key: text4(key) });
    block4 = (body, scoped = false) => ({ kind: "block", body, scoped });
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
function named3(code, name3) {
  if (code.kind === "function" || code.kind === "class") code.name ||= name3;
  if (code.kind === "object") {
    for (const { value } of code.items) if (value.kind === "function") value.owner ??= name3;
  }
  if (code.kind === "call") {
    for (const { value, key } of code.args) if (!key && value.kind === "function") value.name ||= name3;
  }
  return code;
}
function branchOf(node, to) {
  const [test, yes, no] = ["condition", "consequence", "alternative"].map((key) => to.code(field6(node, key)));
  return { kind: "branch", test: test ?? NOTHING3, yes: yes ?? NOTHING3, no: no ?? NOTHING3 };
}
function comparison(operator, left, right) {
  if (/^===?$/.test(operator)) return { kind: "equals", left, right };
  if (/^!==?$/.test(operator)) return { kind: "not", value: { kind: "equals", left, right } };
  return { kind: "group", parts: [left, right] };
}
var WORD, parts, field6, hasToken, wordsOf2, Lowering, ROUTING_DECORATOR, unescaped;
var init_lowering = __esm({
  "src/factory/analysis/lower/lowering.ts"() {
    "use strict";
    init_code();
    WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
    parts = (node) => (node?.namedChildren ?? []).filter((child) => !!child && !child.type.endsWith("comment"));
    field6 = (node, key) => node?.childForFieldName(key) ?? void 0;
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
        if (!node) return NOTHING3;
        return this.rules[node.type]?.(node, this) ?? { kind: "group", parts: this.all(parts(node)) };
      }
      all(nodes) {
        return nodes.map((node) => this.code(node));
      }
      at(node) {
        return { file: this.program.file, line: node.startPosition.row + 1 };
      }
      use(name3, on2) {
        this.program.uses.push({ name: name3, on: on2, within: [...this.within] });
      }
      /** Python declares by assigning, so only a second assignment, or one that must be, makes a name changeable. */
      assigned(name3, isChange) {
        if (isChange || this.seen.has(name3)) this.program.reassigned.add(name3);
        this.seen.add(name3);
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
        for (let next2 = broken; next2; next2 = parts(next2).find(({ hasError }) => hasError)) broken = next2;
        return { ...this.program, body, brokenAt: broken && this.at(broken).line };
      }
      function(node, head, inside) {
        const place = { at: this.at(node), endLine: node.endPosition.row + 1 };
        const code = {
          kind: "function",
          name: "",
          params: [],
          body: NOTHING3,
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
    unescaped = (source) => source.replace(/\\(.)/gs, (_, one4) => "nrt".includes(one4) ? "\n" : one4);
  }
});

// src/factory/analysis/lower/javascript-bindings.ts
function keyOf(node, to) {
  if (node?.type === "computed_property_name") return to.code(parts(node)[0]);
  return node?.type === "string" ? to.code(node) : text4(node?.text ?? "");
}
function patternOf(node, to) {
  switch (node?.type) {
    case "required_parameter":
    case "optional_parameter": {
      const fallback = field6(node, "value");
      const pattern = patternOf(field6(node, "pattern"), to);
      return { ...pattern, type: typeOf2(field6(node, "type"), to), fallback: fallback && to.code(fallback) };
    }
    case "assignment_pattern":
    case "object_assignment_pattern":
      return { ...patternOf(field6(node, "left"), to), fallback: to.code(field6(node, "right")) };
    case "rest_pattern":
      return { ...patternOf(parts(node)[0], to), gathers: "items" };
    case "array_pattern":
      return { kind: "items", items: parts(node).map((item) => patternOf(item, to)) };
    case "object_pattern": {
      const rest2 = parts(node).find(({ type }) => type === "rest_pattern");
      const fields = parts(node).filter(({ type }) => type !== "rest_pattern").map((entry2) => ({
        key: keyOf(field6(entry2, "key") ?? field6(entry2, "left") ?? entry2, to),
        pattern: patternOf(entry2.type === "pair_pattern" ? field6(entry2, "value") : entry2, to)
      }));
      return { kind: "fields", fields, rest: rest2 && patternOf(parts(rest2)[0], to) };
    }
    case "member_expression":
      return member2(to.code(field6(node, "object")), field6(node, "property")?.text ?? "");
    case "subscript_expression":
      return { kind: "member", object: to.code(field6(node, "object")), key: to.code(field6(node, "index")) };
    default:
      return name2(node?.text ?? "");
  }
}
function typeOf2(node, to) {
  switch (node?.type) {
    case "type_annotation":
    case "union_type":
    case "parenthesized_type":
      return typeOf2(parts(node)[0], to);
    case "type_identifier":
      return { kind: "typed", type: name2(node.text) };
    case "nested_type_identifier":
      return { kind: "typed", type: member2(name2(field6(node, "module")?.text ?? ""), field6(node, "name")?.text ?? "") };
    case "type_query":
      return void 0;
    case "generic_type": {
      const base = field6(node, "name");
      return typeOf2(TRANSPARENT_TYPES.test(base?.text ?? "") ? parts(field6(node, "type_arguments"))[0] : base, to);
    }
    case "object_type":
    case "interface_body": {
      const items = parts(node).flatMap((entry2) => {
        const value = typeOf2(field6(entry2, "type"), to);
        return value ? [{ key: keyOf(field6(entry2, "name"), to), value }] : [];
      });
      return { kind: "object", items };
    }
    default:
      return void 0;
  }
}
function functionOf(node, to, head = {}) {
  const receives = node.type === "arrow_function" ? "nothing" : "this";
  const own = { name: field6(node, "name")?.text ?? "", receives, isGetter: hasToken(node, "get") };
  return to.function(node, { ...own, ...head }, () => {
    const single = field6(node, "parameter");
    const listed = single ? [single] : parts(field6(node, "parameters"));
    const params = listed.filter((param) => field6(param, "pattern")?.type !== "this");
    const properties = params.filter(isProperty).map((param) => {
      const key = field6(param, "pattern")?.text ?? "";
      return { kind: "assign", target: member2(name2("this"), key), value: name2(key) };
    });
    const body = field6(node, "body");
    const code = body?.type === "statement_block" ? to.code(body) : returning(to.code(body));
    return { params: params.map((param) => patternOf(param, to)), body: block4([...properties, code]) };
  });
}
function classOf(node, to) {
  const owner2 = field6(node, "name")?.text ?? "";
  const heritage = parts(parts(node).find(({ type }) => type === "class_heritage"))[0];
  const base = heritage?.type === "extends_clause" ? field6(heritage, "value") : heritage;
  const members = [];
  const fields = [];
  for (const entry2 of parts(field6(node, "body"))) {
    const key = (field6(entry2, "name") ?? field6(entry2, "property"))?.text ?? "";
    if (entry2.type === "method_definition" && !hasToken(entry2, "set")) {
      const decorators = parts(entry2).filter(({ type }) => type === "decorator");
      for (let near = entry2.previousNamedSibling; near?.type === "decorator"; near = near.previousNamedSibling)
        decorators.push(near);
      const isRouted = decorators.some((decorator2) => ROUTING_DECORATOR.test(decorator2.text));
      members.push(declare2(name2(key), functionOf(entry2, to, { owner: owner2, isRouted })));
    } else if (entry2.type.endsWith("field_definition")) {
      const given = field6(entry2, "value");
      const value = given ? named3(to.code(given), key) : typeOf2(field6(entry2, "type"), to) ?? NOTHING3;
      if (value.kind === "function") value.owner = owner2;
      if (hasToken(entry2, "static")) members.push(declare2(name2(key), value, true));
      else fields.push({ kind: "assign", target: member2(name2("this"), key), value });
    }
  }
  const setUp = {
    kind: "function",
    name: owner2,
    params: [],
    body: block4(fields),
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
function statements4(nodes, to) {
  const isHoisted = (node) => HOISTED.test((field6(node, "declaration") ?? node).type);
  return to.all([...nodes.filter(isHoisted), ...nodes.filter((node) => !isHoisted(node))]);
}
function namesIn(pattern) {
  if (pattern.kind === "fields") return pattern.fields.flatMap((entry2) => namesIn(entry2.pattern));
  if (pattern.kind === "items") return pattern.items.flatMap(namesIn);
  return pattern.kind === "name" ? [pattern.name] : [];
}
function declaredBy(code) {
  if (code.kind === "block") return code.body.flatMap(declaredBy);
  return code.kind === "assign" ? namesIn(code.target) : [];
}
function variables(node, to) {
  const declares = node.type === "variable_declaration" ? "function" : "block";
  return block4(
    parts(node).map((declarator) => {
      const target = { ...patternOf(field6(declarator, "name"), to), type: typeOf2(field6(declarator, "type"), to) };
      const value = to.code(field6(declarator, "value"));
      return { kind: "assign", target, value: target.kind === "name" ? named3(value, target.name) : value, declares };
    })
  );
}
function imports3(node, to) {
  const required2 = parts(node).find(({ type }) => type === "import_require_clause");
  const source = { kind: "import", specifier: to.code(field6(required2 ?? node, "source")) };
  const clause = parts(node).find(({ type }) => type === "import_clause");
  if (required2) return declare2(name2(nameOf3(parts(required2)[0])), source, true);
  if (!clause) return member2(source, "default");
  const bind3 = (local, value) => declare2(name2(nameOf3(local)), value, true);
  return block4(
    parts(clause).flatMap((part) => {
      if (part.type === "identifier") return [bind3(part, member2(source, "default"))];
      if (part.type === "namespace_import") return [bind3(parts(part)[0], source)];
      return parts(part).map(
        (one4) => bind3(field6(one4, "alias") ?? field6(one4, "name"), member2(source, nameOf3(field6(one4, "name"))))
      );
    })
  );
}
function exports2(node, to) {
  const exported = (as2, value2) => ({ kind: "export", name: as2, value: value2 });
  const declaration2 = field6(node, "declaration");
  if (declaration2) {
    const code = to.code(declaration2);
    return block4([
      code,
      ...declaredBy(code).map((one4) => exported(hasToken(node, "default") ? "default" : one4, name2(one4)))
    ]);
  }
  const from = field6(node, "source");
  const source = from && { kind: "import", specifier: to.code(from) };
  const [first2] = parts(node);
  if (first2?.type === "export_clause") {
    return block4(
      parts(first2).map((one4) => {
        const own = nameOf3(field6(one4, "name"));
        return exported(nameOf3(field6(one4, "alias")) || own, source ? member2(source, own) : name2(own));
      })
    );
  }
  if (source) return exported(first2?.type === "namespace_export" ? nameOf3(parts(first2)[0]) : "*", source);
  const given = field6(node, "value") ?? first2;
  const value = to.exporting(() => to.code(given));
  return block4([declare2(name2("default"), value), exported("default", name2("default"))]);
}
function cases(node, to) {
  const all4 = parts(field6(node, "body"));
  const bodies = all4.map((one4) => to.all(parts(one4).slice(one4.type === "switch_case" ? 1 : 0)));
  const from = (index) => block4(index < 0 ? [] : bodies.slice(index).flat(), true);
  const chain2 = all4.reduceRight(
    (no, one4, index) => one4.type === "switch_case" ? {
      kind: "branch",
      test: { kind: "equals", left: name2("#case"), right: to.code(field6(one4, "value")) },
      yes: from(index),
      no
    } : no,
    from(all4.findIndex(({ type }) => type === "switch_default"))
  );
  return {
    kind: "each",
    target: name2("#case"),
    of: { kind: "list", items: [{ value: to.code(field6(node, "value")) }] },
    body: chain2
  };
}
function each(node, to) {
  const right = to.code(field6(node, "right"));
  const keys = {
    kind: "call",
    callee: member2(name2("Object"), "keys"),
    args: [{ value: right }],
    label: "",
    names: [],
    at: to.at(node)
  };
  return {
    kind: "each",
    target: patternOf(field6(node, "left"), to),
    of: hasToken(node, "in") ? keys : right,
    body: to.code(field6(node, "body"))
  };
}
function namespace(node, to) {
  const inner3 = parts(field6(node, "body")).map((entry2) => field6(entry2, "declaration") ?? entry2);
  const body = statements4(inner3, to);
  const items = body.flatMap(declaredBy).map((one4) => ({ key: { kind: "text", text: one4 }, value: name2(one4) }));
  return declared2(node, block4([...body, { kind: "object", items }], true));
}
function enumeration(node, to) {
  const items = parts(field6(node, "body")).map((entry2) => ({
    key: { kind: "text", text: nameOf3(field6(entry2, "name") ?? entry2) },
    value: to.code(field6(entry2, "value"))
  }));
  return declared2(node, { kind: "object", items });
}
var HOISTED, nameOf3, declared2, shape, STATEMENTS2;
var init_javascript_statements = __esm({
  "src/factory/analysis/lower/javascript-statements.ts"() {
    "use strict";
    init_code();
    init_javascript_bindings();
    init_lowering();
    HOISTED = /^(import_statement|(generator_)?function_declaration)$/;
    nameOf3 = (node) => node?.type === "string" ? node.text.slice(1, -1) : node?.text ?? "";
    declared2 = (node, value, lazy = false) => declare2(name2(nameOf3(field6(node, "name"))), value, lazy);
    shape = (node, to) => {
      const type = typeOf2(field6(node, "body") ?? field6(node, "value"), to);
      return type ? { kind: "assign", target: name2(nameOf3(field6(node, "name"))), value: type, declares: "type", lazy: true } : NOTHING3;
    };
    STATEMENTS2 = {
      statement_block: (node, to) => block4(statements4(parts(node), to), true),
      expression_statement: (node, to) => to.code(parts(node)[0]),
      else_clause: (node, to) => to.code(parts(node)[0]),
      lexical_declaration: variables,
      variable_declaration: variables,
      function_declaration: (node, to) => declared2(node, functionOf(node, to)),
      generator_function_declaration: (node, to) => declared2(node, functionOf(node, to)),
      class_declaration: (node, to) => declared2(node, classOf(node, to)),
      abstract_class_declaration: (node, to) => declared2(node, classOf(node, to)),
      interface_declaration: shape,
      type_alias_declaration: shape,
      ambient_declaration: () => NOTHING3,
      function_signature: () => NOTHING3,
      internal_module: namespace,
      enum_declaration: enumeration,
      import_statement: imports3,
      export_statement: exports2,
      return_statement: (node, to) => returning(to.code(parts(node)[0])),
      throw_statement: (node, to) => block4([to.code(parts(node)[0]), { kind: "leave", from: "function" }]),
      break_statement: () => ({ kind: "leave", from: "loop" }),
      continue_statement: () => ({ kind: "leave", from: "loop" }),
      labeled_statement: (node, to) => ({ kind: "loop", test: NOTHING3, body: to.code(field6(node, "body")) }),
      switch_statement: cases,
      for_in_statement: each,
      for_statement: (node, to) => block4(
        [
          to.code(field6(node, "initializer")),
          {
            kind: "loop",
            test: to.code(field6(node, "condition")),
            body: block4([to.code(field6(node, "increment")), to.code(field6(node, "body"))])
          }
        ],
        true
      ),
      while_statement: (node, to) => ({
        kind: "loop",
        test: to.code(field6(node, "condition")),
        body: to.code(field6(node, "body"))
      }),
      do_statement: (node, to) => ({
        kind: "loop",
        test: NOTHING3,
        body: block4([to.code(field6(node, "body")), to.code(field6(node, "condition"))])
      }),
      try_statement(node, to) {
        const clause = field6(node, "handler");
        const caught = declare2(patternOf(field6(clause, "parameter"), to), name2("Error"));
        return {
          kind: "try",
          body: to.code(field6(node, "body")),
          rescue: clause ? [block4([caught, to.code(field6(clause, "body"))], true)] : [],
          after: to.code(field6(field6(node, "finalizer"), "body"))
        };
      }
    };
  }
});

// src/factory/analysis/lower/javascript.ts
function used(node, to) {
  to.use(node.text);
  return name2(node.text);
}
function call2(node, to) {
  const callee = field6(node, "function") ?? field6(node, "constructor");
  const list4 = field6(node, "arguments");
  const real = callee?.type === "await_expression" ? parts(callee)[0] : callee;
  const given = list4?.type === "template_string" ? [list4] : parts(list4);
  if (real?.type === "import" || real?.text === "require") return { kind: "import", specifier: to.code(given[0]) };
  return to.call(
    node,
    real,
    given.map((one4) => itemOf(one4, to)),
    given[0]
  );
}
function object15(node, to) {
  const items = parts(node).map((entry2) => {
    if (entry2.type === "spread_element") return { value: inner(entry2, to), spread: "entries" };
    if (entry2.type === "method_definition")
      return { key: keyOf(field6(entry2, "name"), to), value: functionOf(entry2, to) };
    if (entry2.type !== "pair") return { key: text4(entry2.text), value: used(entry2, to) };
    const key = keyOf(field6(entry2, "key"), to);
    return { key, value: named3(to.code(field6(entry2, "value")), key.kind === "text" ? key.text : "") };
  });
  return { kind: "object", items };
}
function binary4(operator, left, right) {
  if (operator === "+") return { kind: "concat", parts: [left, right] };
  if (operator === "&&") return { kind: "and", left, right };
  if (operator === "||" || operator === "??") return { kind: "or", left, right };
  return comparison(operator, left, right);
}
function assignment(node, to) {
  const left = field6(node, "left");
  const target = patternOf(left, to);
  const key = field6(left, "property")?.text ?? left?.text ?? "";
  const operator = field6(node, "operator")?.text.slice(0, -1);
  const lower = () => named3(to.code(field6(node, "right")), key);
  const right = EXPORTING.test(left?.text ?? "") ? to.exporting(lower) : lower();
  to.program.reassigned.add(key);
  return { kind: "assign", target, value: operator ? binary4(operator, to.code(left), right) : right };
}
function lowerJavaScript(file2, root) {
  const to = new Lowering(file2, "javascript", { ...STATEMENTS2, ...EXPRESSIONS });
  return to.finish(root, statements4(parts(root), to));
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
      this: () => name2("this"),
      super: () => name2("super"),
      true: constant(true),
      false: constant(false),
      null: constant(false),
      undefined: constant(false),
      number: (node) => ({ kind: "constant", truthy: Number(node.text) !== 0, number: Number(node.text) }),
      string: (node, to) => text4(unescaped(node.text.slice(1, -1)), to.at(node)),
      template_string: (node, to) => ({
        kind: "concat",
        parts: [
          text4("", to.at(node)),
          ...parts(node).map(
            (part) => part.type === "template_substitution" ? inner(part, to) : text4(unescaped(part.text))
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
        const [on2, key] = [to.code(field6(node, "object")), field6(node, "property")?.text ?? ""];
        to.use(key, on2);
        return member2(on2, key);
      },
      subscript_expression: (node, to) => ({
        kind: "member",
        object: to.code(field6(node, "object")),
        key: to.code(field6(node, "index"))
      }),
      call_expression: call2,
      new_expression: call2,
      object: object15,
      array: (node, to) => ({ kind: "list", items: parts(node).map((one4) => itemOf(one4, to)) }),
      arrow_function: functionOf,
      function_expression: functionOf,
      generator_function: functionOf,
      class: classOf,
      if_statement: branchOf,
      ternary_expression: branchOf,
      assignment_expression: assignment,
      augmented_assignment_expression: assignment,
      update_expression: (node, to) => {
        const argument2 = field6(node, "argument");
        to.program.reassigned.add(field6(argument2, "property")?.text ?? argument2?.text ?? "");
        return { kind: "assign", target: patternOf(argument2, to), value: NOTHING3 };
      },
      binary_expression: (node, to) => binary4(field6(node, "operator")?.text ?? "", to.code(field6(node, "left")), to.code(field6(node, "right"))),
      unary_expression: (node, to) => field6(node, "operator")?.text === "!" ? { kind: "not", value: inner(node, to) } : { kind: "group", parts: [inner(node, to)] }
    };
  }
});

// src/factory/analysis/lower/python-bindings.ts
function patternOf2(node, to) {
  switch (node?.type) {
    case "typed_parameter":
      return { ...patternOf2(parts(node)[0], to), type: typeOf3(field6(node, "type")) };
    case "default_parameter":
    case "typed_default_parameter":
      return {
        ...name2(field6(node, "name")?.text ?? ""),
        type: typeOf3(field6(node, "type")),
        fallback: to.code(field6(node, "value"))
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
      return member2(to.code(field6(node, "object")), field6(node, "attribute")?.text ?? "");
    case "subscript":
      return { kind: "member", object: to.code(field6(node, "value")), key: to.code(field6(node, "subscript")) };
    default:
      return name2(node?.text ?? "");
  }
}
function typeOf3(node) {
  const path = /^['"]?(?:(?:Optional|Annotated)\[)?([\w.]+)\s*(?:['"\],|]|$)/.exec(node?.text ?? "")?.[1];
  const [first2, ...rest2] = path?.split(".") ?? [];
  return first2 ? { kind: "typed", type: rest2.reduce(member2, name2(first2)) } : void 0;
}
function functionOf2(node, to) {
  const holder = node.parent?.type === "decorated_definition" ? node.parent : node;
  const decorators = holder === node ? [] : parts(holder).map((part) => part.text);
  const inClass = holder.parent?.parent?.type === "class_definition" ? holder.parent.parent : void 0;
  const head = {
    name: field6(node, "name")?.text ?? "",
    owner: field6(inClass, "name")?.text,
    receives: decorators.map((one4) => RECEIVES[one4]).find(Boolean) ?? "first",
    isGetter: decorators.some((one4) => /^@[\w.]*property$/.test(one4)),
    isRouted: decorators.some((one4) => ROUTING_DECORATOR.test(one4))
  };
  return to.function(node, head, () => {
    const params = parts(field6(node, "parameters")).filter(({ type }) => !type.endsWith("_separator"));
    const body = to.code(field6(node, "body"));
    return {
      params: params.map((param) => patternOf2(param, to)),
      body: node.type === "lambda" ? returning(body) : body
    };
  });
}
function definition3(node, to) {
  const subject = field6(node, "definition") ?? node;
  const own = field6(subject, "name")?.text ?? "";
  const bases = parts(field6(subject, "superclasses")).filter(({ type }) => type !== "keyword_argument");
  const plain3 = subject.type === "class_definition" ? { kind: "class", name: own, bases: to.all(bases), members: to.all(parts(field6(subject, "body"))) } : functionOf2(subject, to);
  const value = parts(node).filter(({ type }) => type === "decorator").reduceRight(
    (inner3, one4) => ({
      kind: "decorate",
      decorator: to.code(parts(one4)[0]),
      subject: inner3,
      at: to.at(one4)
    }),
    plain3
  );
  return assign5(name2(own), value);
}
function imports4(node) {
  const load2 = (specifier) => ({ kind: "import", specifier: text4(specifier) });
  const from = field6(node, "module_name")?.text;
  if (from !== void 0 && parts(node).some(({ type }) => type === "wildcard_import"))
    return { kind: "export", name: "*", value: load2(from) };
  return block4(
    parts(node).slice(from === void 0 ? 0 : 1).map((one4) => {
      const [path, alias] = [field6(one4, "name")?.text ?? one4.text, field6(one4, "alias")?.text];
      if (from !== void 0) return assign5(name2(alias ?? path), member2(load2(from), path), true);
      const top = path.split(".")[0] ?? path;
      return assign5(name2(alias ?? top), load2(alias ? path : top), true);
    })
  );
}
var RECEIVES, assign5, outward;
var init_python_bindings = __esm({
  "src/factory/analysis/lower/python-bindings.ts"() {
    "use strict";
    init_code();
    init_lowering();
    RECEIVES = { "@staticmethod": "nothing", "@classmethod": "class" };
    assign5 = (target, value, lazy = false) => ({
      kind: "assign",
      target,
      value,
      declares: "function",
      lazy
    });
    outward = (node) => block4(parts(node).map((one4) => declare2(name2(`outer ${one4.text}`), text4(""))));
  }
});

// src/factory/analysis/lower/python.ts
function itemOf2(node, to) {
  if (node.type === "list_splat") return { value: inner2(node, to), spread: "items" };
  if (node.type === "dictionary_splat") return { value: inner2(node, to), spread: "entries" };
  if (node.type === "pair") return { key: to.code(field6(node, "key")), value: to.code(field6(node, "value")) };
  if (node.type !== "keyword_argument") return { value: to.code(node) };
  const key = field6(node, "name")?.text ?? "";
  return { key: text4(key), value: named3(to.code(field6(node, "value")), key) };
}
function call3(node, to) {
  const [callee, holder] = [field6(node, "function"), field6(node, "arguments")];
  const given = holder?.type === "argument_list" ? parts(holder) : holder ? [holder] : [];
  if (callee?.text === "super") return name2("super");
  if (/^(importlib\.)?import_module$/.test(callee?.text ?? "")) return { kind: "import", specifier: to.code(given[0]) };
  if (callee?.text === "getattr") return { kind: "member", object: to.code(given[0]), key: to.code(given[1]) };
  if (callee?.text === "setattr")
    return assign5({ kind: "member", object: to.code(given[0]), key: to.code(given[1]) }, to.code(given[2]));
  return to.call(
    node,
    callee,
    given.map((one4) => itemOf2(one4, to)),
    given[0]
  );
}
function assignment2(node, to) {
  const left = field6(node, "left") ?? field6(node, "name");
  const given = field6(node, "right") ?? field6(node, "value");
  const key = field6(left, "attribute")?.text ?? left?.text ?? "";
  const value = named3(to.code(given), key);
  const target = { ...patternOf2(left, to), type: typeOf3(field6(node, "type")) };
  const operator = field6(node, "operator")?.text;
  to.assigned(key, target.kind !== "name" || !!operator);
  if (!operator) return assign5(target, value);
  return assign5(
    target,
    operator === "|=" ? merged2(to.code(left), value) : { kind: "concat", parts: [to.code(left), value] }
  );
}
function conditions(node, to) {
  const clauses = [node, ...parts(node).filter(({ type }) => type === "elif_clause" || type === "else_clause")];
  return clauses.reduceRight(
    (no, clause) => clause.type === "else_clause" ? to.code(field6(clause, "body")) : { kind: "branch", test: to.code(field6(clause, "condition")), yes: to.code(field6(clause, "consequence")), no },
    NOTHING3
  );
}
function cases2(node, to) {
  const left = to.code(field6(node, "subject"));
  return parts(field6(node, "body")).reduceRight((no, clause) => {
    const literal6 = parts(parts(clause)[0])[0];
    const test = literal6?.type === "string" ? { kind: "equals", left, right: to.code(literal6) } : NOTHING3;
    return { kind: "branch", test, yes: to.code(field6(clause, "consequence")), no };
  }, NOTHING3);
}
function comprehension2(node, to) {
  const [result, ...clauses] = parts(node);
  const isPair2 = result?.type === "pair";
  const loop3 = clauses.reduceRight(
    (body, clause) => clause.type === "if_clause" ? { kind: "branch", test: inner2(clause, to), yes: body, no: NOTHING3 } : { kind: "each", target: patternOf2(field6(clause, "left"), to), of: to.code(field6(clause, "right")), body },
    { kind: "yield", value: isPair2 ? list3(result, to) : to.code(result) }
  );
  return { kind: "collect", into: isPair2 ? "object" : "list", loop: loop3 };
}
function attempt3(node, to) {
  const clauses = (type) => to.all(
    parts(node).filter((part) => part.type === type).flatMap((part) => parts(part).slice(-1))
  );
  const body = block4([to.code(field6(node, "body")), ...clauses("else_clause")]);
  return { kind: "try", body, rescue: clauses("except_clause"), after: block4(clauses("finally_clause")) };
}
function lowerPython(file2, root) {
  const to = new Lowering(file2, "python", RULES2);
  return to.finish(root, to.all(parts(root)));
}
var inner2, list3, concat, merged2, RULES2;
var init_python2 = __esm({
  "src/factory/analysis/lower/python.ts"() {
    "use strict";
    init_code();
    init_lowering();
    init_python_bindings();
    inner2 = (node, to) => to.code(parts(node)[0]);
    list3 = (node, to) => ({ kind: "list", items: parts(node).map((one4) => itemOf2(one4, to)) });
    concat = (node, to) => ({ kind: "concat", parts: to.all(parts(node)) });
    merged2 = (...both) => ({
      kind: "object",
      items: both.map((value) => ({ value, spread: "entries" }))
    });
    RULES2 = {
      identifier(node, to) {
        to.use(node.text);
        return name2(node.text);
      },
      attribute(node, to) {
        const [on2, key] = [to.code(field6(node, "object")), field6(node, "attribute")?.text ?? ""];
        to.use(key, on2);
        return member2(on2, key);
      },
      subscript: (node, to) => ({
        kind: "member",
        object: to.code(field6(node, "value")),
        key: to.code(field6(node, "subscript"))
      }),
      true: () => ({ kind: "constant", truthy: true }),
      false: () => ({ kind: "constant", truthy: false }),
      none: () => ({ kind: "constant", truthy: false }),
      integer: (node) => ({ kind: "constant", truthy: Number(node.text) !== 0, number: Number(node.text) }),
      string: (node, to) => ({
        kind: "concat",
        parts: [
          text4("", to.at(node)),
          ...parts(node).slice(1, -1).map((part) => part.type === "interpolation" ? inner2(part, to) : text4(unescaped(part.text)))
        ]
      }),
      concatenated_string: concat,
      binary_operator: (node, to) => field6(node, "operator")?.text === "|" ? merged2(...to.all(parts(node))) : {
        kind: "concat",
        parts: [...to.all(parts(node)), ...field6(node, "operator")?.text === "+" ? [] : [NOTHING3]]
      },
      boolean_operator: (node, to) => ({
        kind: field6(node, "operator")?.text === "and" ? "and" : "or",
        left: to.code(field6(node, "left")),
        right: to.code(field6(node, "right"))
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
      yield: (node, to) => ({ kind: "branch", test: NOTHING3, yes: returning(inner2(node, to)), no: NOTHING3 }),
      call: call3,
      list: list3,
      tuple: list3,
      set: list3,
      expression_list: list3,
      dictionary: (node, to) => ({ kind: "object", items: parts(node).map((one4) => itemOf2(one4, to)) }),
      list_comprehension: comprehension2,
      set_comprehension: comprehension2,
      generator_expression: comprehension2,
      dictionary_comprehension: comprehension2,
      lambda: functionOf2,
      function_definition: definition3,
      class_definition: definition3,
      decorated_definition: definition3,
      import_statement: imports4,
      import_from_statement: imports4,
      global_statement: outward,
      nonlocal_statement: outward,
      assignment: assignment2,
      augmented_assignment: assignment2,
      named_expression: assignment2,
      as_pattern: (node, to) => assign5(patternOf2(field6(node, "alias"), to), inner2(node, to)),
      block: (node, to) => block4(to.all(parts(node))),
      expression_statement: (node, to) => block4(to.all(parts(node))),
      if_statement: conditions,
      match_statement: cases2,
      try_statement: attempt3,
      for_statement: (node, to) => block4([
        {
          kind: "each",
          target: patternOf2(field6(node, "left"), to),
          of: to.code(field6(node, "right")),
          body: to.code(field6(node, "body"))
        },
        { kind: "loop", test: NOTHING3, body: to.code(field6(node, "alternative")) }
      ]),
      while_statement: (node, to) => ({
        kind: "loop",
        test: to.code(field6(node, "condition")),
        body: to.code(field6(node, "body"))
      }),
      return_statement: (node, to) => returning(inner2(node, to)),
      raise_statement: (node, to) => block4([inner2(node, to), { kind: "leave", from: "function" }]),
      break_statement: () => ({ kind: "leave", from: "loop" }),
      continue_statement: () => ({ kind: "leave", from: "loop" })
    };
  }
});

// src/factory/analysis/programs.ts
function pythonResolver(sources3) {
  const folders = new Set(
    sources3.files.filter((file2) => file2.endsWith(".py")).flatMap((file2) => upward(dirname7(file2)))
  );
  const isPackage = (folder2) => sources3.has(join12(folder2, "__init__.py"));
  return (from, specifier) => {
    const dots = /^\.*/.exec(specifier)?.[0].length ?? 0;
    const above = upward(dirname7(from));
    const starts = above.filter((folder2) => folder2 === "." || !isPackage(folder2)).flatMap((folder2) => [folder2, join12(folder2, "src")]);
    const roots = dots > 0 ? above.slice(dots - 1, dots) : starts;
    const paths = roots.map((root) => join12(root, ...specifier.slice(dots).split(".")));
    const file2 = paths.flatMap((path) => [join12(path, "__init__.py"), `${path}.py`]).find((one4) => sources3.has(one4) && (dots > 0 || one4 !== from));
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
var import_node_path27, dirname7, join12, APP_SPECIFIER, isFollowed, upward;
var init_programs = __esm({
  "src/factory/analysis/programs.ts"() {
    "use strict";
    import_node_path27 = require("node:path");
    init_resolve();
    init_memo();
    init_parser();
    init_javascript();
    init_python2();
    ({ dirname: dirname7, join: join12 } = import_node_path27.posix);
    APP_SPECIFIER = /^([./~#$]|@\/|src\/)/;
    isFollowed = (file2) => /^(typescript|tsx|python)$/.test(languageOf(file2) ?? "");
    upward = (folder2) => folder2 === "." ? ["."] : [folder2, ...upward(dirname7(folder2))];
  }
});

// src/factory/analysis/run/values.ts
function derive({ origin, package: from, path, model, texts: texts2 }, ...more) {
  return { ...opaque(origin, ...path.slice(-12), ...more), package: from, model, texts: texts2 };
}
function either(values) {
  const options = [...new Set(values.flatMap(optionsOf2))];
  if (options.length > MOST_OPTIONS) return unknown6();
  return options.length > 1 ? { kind: "either", options } : options[0] ?? BLANK;
}
function usable(value) {
  const real = optionsOf2(value).filter(({ kind }) => kind !== "constant");
  return real.length > 0 ? real : [BLANK];
}
function truthOf(value) {
  const truths = optionsOf2(value).map(
    (one4) => one4.kind === "constant" ? one4.truthy : one4.kind === "function" || one4.kind === "class" || void 0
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
function read(entries2, key) {
  const slot = entries2.get(key);
  if (typeof slot !== "function") return slot;
  entries2.set(key, unknown6(key));
  const value = slot();
  entries2.set(key, value);
  return value;
}
function entriesOf3({ entries: entries2 }) {
  return [...entries2.keys()].map((key) => [key, read(entries2, key) ?? BLANK]);
}
function allOf({ items, keywords }) {
  return [...items, ...keywords ? entriesOf3(keywords).map(([, value]) => value) : []];
}
function textsIn(args) {
  const inside = (value) => value.kind === "object" ? ["sql", "text", "query"].flatMap((key) => read(value.entries, key) ?? []) : value.kind === "list" ? value.items : [value];
  return allOf(args).flatMap(optionsOf2).flatMap(inside).flatMap(optionsOf2).flatMap((one4) => one4.kind === "text" ? [one4] : one4.kind === "opaque" ? one4.texts ?? [] : []);
}
function inherits(child, parent) {
  const own = child?.kind === "object" ? child.instanceOf : child;
  return own === parent || own?.kind === "class" && own.bases.some((base) => inherits(base, parent));
}
var MOST_OPTIONS, BLANK, ABSENT, opaque, unknown6, mapping, listOf2, exactText, optionsOf2;
var init_values3 = __esm({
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
    mapping = (entries2 = [], open = false) => ({
      kind: "object",
      entries: new Map(entries2),
      open
    });
    listOf2 = (items, open = false) => ({ kind: "list", items, open });
    exactText = (text5) => ({ kind: "text", text: text5, exact: true });
    optionsOf2 = (value) => value.kind === "either" ? value.options : [value];
  }
});

// src/factory/analysis/run/members.ts
function withSelf(machine, found, self) {
  if (found.kind === "either") return either(found.options.map((one4) => withSelf(machine, one4, self)));
  if (found.kind !== "function" || found.self || found.code.receives === "nothing") return found;
  const { receives, isGetter } = found.code;
  if (receives === "first" && !(self.kind === "object" && self.instanceOf)) return found;
  const method3 = { ...found, self: receives === "class" && self.kind === "object" ? self.instanceOf : self };
  return isGetter ? enter(machine, method3, { items: [] }) : method3;
}
function declaredIn2(owner2, key) {
  if (owner2.kind !== "class") return void 0;
  return read(owner2.entries, key) ?? owner2.bases.map((base) => declaredIn2(base, key)).find(Boolean);
}
function outsideBase(owner2) {
  if (owner2.kind === "class") return owner2.bases.map(outsideBase).find(Boolean);
  return owner2.kind === "opaque" && owner2.origin !== "global" && !/^(abc|typing)$/.test(owner2.package ?? "") ? owner2 : void 0;
}
function inherited2(machine, owner2, key, self) {
  const found = declaredIn2(owner2, key);
  if (found) return withSelf(machine, found, self);
  const base = outsideBase(owner2);
  if (base?.kind !== "opaque") return unknown6(owner2.code.name, key);
  return { ...derive(base, owner2.code.name, key), model: owner2 };
}
function memberOfOne(machine, holder, key) {
  switch (holder.kind) {
    case "module":
      return exportOf2(machine, holder.file, key) ?? unknown6(key);
    case "package":
      return memberOfPackage(machine, holder, key);
    case "class":
      if (/^(name|__name__)$/.test(key) && !declaredIn2(holder, key)) return exactText(holder.code.name);
      return key === "prototype" ? holder : inherited2(machine, holder, key, holder);
    case "super":
      return inherited2(machine, { ...holder.of, entries: /* @__PURE__ */ new Map() }, key, holder.self);
    case "object": {
      const own = read(holder.entries, key);
      if (own) return own.kind === "function" && own.code.receives === "first" ? own : withSelf(machine, own, holder);
      if (holder.instanceOf) return inherited2(machine, holder.instanceOf, key, holder);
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
function memberOf2(machine, value, key) {
  return either(
    usable(value).map((holder) => {
      if (key !== void 0) return memberOfOne(machine, holder, key);
      if (holder.kind === "list") return either(holder.open ? [...holder.items, unknown6()] : holder.items);
      return holder.kind === "opaque" ? derive(holder, "[\u2026]") : holder.kind === "text" ? BLANK : unknown6("[\u2026]");
    })
  );
}
function store(machine, entries2, key, value) {
  const old = machine.run.unsure > 0 ? read(entries2, key) : void 0;
  entries2.set(key, old ? either([old, value]) : value);
}
function setMember(machine, target, key, value) {
  for (const holder of usable(unwrap2(machine, target))) {
    if (holder.kind === "list") holder.items.push(value);
    else if (key === void 0 && holder.kind === "object") holder.open = true;
    else if (key !== void 0 && "entries" in holder) store(machine, holder.entries, key, value);
  }
}
var init_members2 = __esm({
  "src/factory/analysis/run/members.ts"() {
    "use strict";
    init_calls();
    init_modules2();
    init_values3();
  }
});

// src/factory/analysis/run/scope.ts
var Scope2;
var init_scope3 = __esm({
  "src/factory/analysis/run/scope.ts"() {
    "use strict";
    Scope2 = class _Scope {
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
      holderOf(name3) {
        return this.names.has(name3) ? this : this.parent?.holderOf(name3);
      }
    };
  }
});

// src/factory/analysis/run/evaluate.ts
function lookUp2(machine, name3, scope) {
  const holder = scope.holderOf(name3);
  const { module: module2 } = scope;
  const starred = holder || module2.program.language !== "python" ? void 0 : fromStars(machine, module2, name3);
  return (holder && read(holder.names, name3)) ?? starred ?? opaque("global", name3);
}
function objectOf(machine, items, scope) {
  const result = mapping();
  for (const { key, value, spread: spread3 } of items) {
    const name3 = key && keyOf2(evaluate2(machine, key, scope));
    const given = evaluate2(machine, value, scope);
    if (spread3) spreadInto(machine, result, given);
    else if (name3 === void 0) result.open = true;
    else result.entries.set(name3, scope.module.program.reassigned.has(name3) ? changeable(given) : given);
  }
  machine.run.watcher.made?.(result);
  return result;
}
function listFrom(machine, items, scope) {
  const lists = items.map(({ value, spread: spread3 }) => {
    const given = evaluate2(machine, value, scope);
    return spread3 ? itemsOf2(machine, given) : listOf2([given]);
  });
  return listOf2(
    lists.flatMap((one4) => one4.items),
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
    return listOf2(parts2.flatMap((part) => part.kind === "list" ? part.items : []));
  let texts2 = [{ kind: "text", text: "", exact: true }];
  for (const part of parts2)
    texts2 = optionsOf2(part).flatMap((one4) => texts2.map((start3) => append(start3, one4))).slice(0, MOST_TEXTS);
  return either(texts2);
}
function classFrom(machine, code, outer) {
  const scope = new Scope2(outer.module, outer);
  const body = new Scope2(outer.module, scope);
  const bases = code.bases.flatMap((base) => usable(evaluate2(machine, base, outer)));
  const made = { kind: "class", code, scope, bases, entries: body.names };
  scope.inClass = body.inClass = made;
  scope.names.set(code.name, made);
  body.hidesFromFunctions = true;
  evaluateAll(machine, code.members, body);
  return made;
}
function decorated(machine, { decorator: decorator2, subject, at }, scope) {
  const [wrapper, value] = [evaluate2(machine, decorator2, scope), evaluate2(machine, subject, scope)];
  if (wrapper.kind !== "function") return value;
  return call4(
    machine,
    wrapper,
    { items: [value] },
    { kind: "call", callee: decorator2, args: [], label: wrapper.code.name, names: [], at }
  );
}
function evaluate2(machine, code, scope) {
  const get = (inner3) => evaluate2(machine, inner3, scope);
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
      return memberOf2(machine, get(code.object), keyOf2(get(code.key)));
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
      bind2(machine, target, given, scope, declares);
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
      const [own, gathered] = [scope.block(), listOf2([])];
      own.names.set("#gathered", gathered);
      evaluate2(machine, code.loop, own);
      return code.into === "list" ? gathered : fromPairs(machine, gathered);
    }
    case "yield":
      lookUp2(machine, "#gathered", scope).items.push(get(code.value));
      return BLANK;
    case "block":
      return evaluateAll(machine, code.body, code.scoped ? scope.block() : scope);
    case "branch":
      return branch4(machine, code, scope);
    case "and":
    case "or":
      return logic(machine, code, scope);
    case "each":
      return each2(machine, code, scope);
    case "loop":
      return loop2(machine, code, scope);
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
    init_members2();
    init_modules2();
    init_scope3();
    init_values3();
    BEFORE_TABLE = /\b(into|update|from)\s+["`[]?$/i;
    MOST_TEXTS = 8;
  }
});

// src/factory/analysis/run/control.ts
function evaluateAll(machine, body, scope) {
  let last = BLANK;
  for (const code of body) if (!machine.frame.left) last = evaluate2(machine, code, scope);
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
function branch4(machine, { test, yes, no }, scope) {
  const truth2 = truthOf(evaluate2(machine, test, scope));
  if (truth2 !== void 0) return evaluate2(machine, truth2 ? yes : no, scope);
  return machine.under(
    "unsure",
    () => anyOf(
      machine,
      [yes, no].map((code) => () => evaluate2(machine, code, scope))
    )
  );
}
function logic(machine, { kind, left, right }, scope) {
  const first2 = evaluate2(machine, left, scope);
  const truth2 = truthOf(first2);
  if (truth2 !== void 0) return truth2 === (kind === "or") ? first2 : evaluate2(machine, right, scope);
  const second = machine.under("unsure", () => evaluate2(machine, right, scope));
  return truthOf(second) === (kind === "or") && second.kind === "constant" ? second : either([kind === "or" ? first2 : BLANK, second]);
}
function perhaps(machine, work) {
  machine.under("unsure", work);
  machine.frame.left = void 0;
}
function each2(machine, { target, of, body }, scope) {
  if (of.kind === "list" && of.items.length === 0) return BLANK;
  const { items, open } = itemsOf2(machine, evaluate2(machine, of, scope));
  const once3 = (item) => {
    const own = scope.block();
    bind2(machine, target, item, own, "block");
    evaluate2(machine, body, own);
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
function loop2(machine, { test, body }, scope) {
  if (truthOf(evaluate2(machine, test, scope)) !== false) perhaps(machine, () => evaluate2(machine, body, scope));
  return BLANK;
}
function attempt4(machine, { body, rescue, after }, scope) {
  const rescued = (code) => () => machine.under("unsure", () => machine.under("rescuing", () => evaluate2(machine, code, scope)));
  anyOf(machine, [() => evaluate2(machine, body, scope), ...rescue.map(rescued)]);
  const { left } = machine.frame;
  machine.frame.left = void 0;
  evaluate2(machine, after, scope);
  machine.frame.left ??= left;
  return BLANK;
}
var init_control = __esm({
  "src/factory/analysis/run/control.ts"() {
    "use strict";
    init_bind();
    init_collections();
    init_evaluate();
    init_values3();
  }
});

// src/factory/analysis/run/modules.ts
function load(machine, file2) {
  if (machine.modules.has(file2)) return machine.modules.get(file2);
  const program = machine.programs.program(file2);
  const module2 = program && { program, exports: /* @__PURE__ */ new Map(), stars: [] };
  machine.modules.set(file2, module2);
  if (!module2) return void 0;
  const outer = new Scope2(module2);
  module2.scope = new Scope2(module2, outer);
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
function exportOf2(machine, file2, key, seen = /* @__PURE__ */ new Set()) {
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
  return isListed || whole.kind !== "object" || whole.instanceOf ? memberOf2(machine, whole, key) : void 0;
}
function fromStars(machine, { stars }, key, seen = /* @__PURE__ */ new Set()) {
  for (const star of stars) {
    const value = "file" in star && star.file && exportOf2(machine, star.file, key, seen);
    if (value) return value;
  }
  const outside2 = stars.find(({ kind }) => kind === "opaque");
  return outside2 && memberOf2(machine, outside2, key);
}
function memberOfPackage(machine, { specifier, from, file: file2 }, key) {
  const inner3 = specifier.endsWith(".") ? specifier + key : `${specifier}.${key}`;
  const own = file2 === void 0 ? void 0 : exportOf2(machine, file2, key);
  if (own && !(own.kind === "opaque" && own.origin === "unknown")) return own;
  const found = machine.programs.resolve(from, inner3);
  return found === "package" || found === "unresolved" ? own ?? unknown6(key) : importFrom(machine, from, inner3);
}
function unwrap2(machine, value, seen = /* @__PURE__ */ new Set()) {
  if (value.kind === "either") return either(optionsOf2(value).map((one4) => unwrap2(machine, one4)));
  if (value.kind !== "module") return value;
  const module2 = seen.has(value.file) ? void 0 : load(machine, value.file);
  if (!module2) return unknown6();
  seen.add(value.file);
  if (module2.exports.size + module2.stars.length === 0) return unwrap2(machine, commonJs(module2) ?? unknown6(), seen);
  const starred = module2.stars.map((star) => unwrap2(machine, star, seen));
  const entries2 = starred.flatMap((star) => star.kind === "object" ? [...star.entries] : []);
  return mapping(
    [...entries2, ...module2.exports],
    starred.some(({ kind }) => kind !== "object")
  );
}
var init_modules2 = __esm({
  "src/factory/analysis/run/modules.ts"() {
    "use strict";
    init_control();
    init_members2();
    init_scope3();
    init_values3();
  }
});

// src/factory/analysis/run/collections.ts
function itemsOf2(machine, value) {
  const lists = usable(unwrap2(machine, value)).map((one4) => {
    if (one4.kind === "list") return one4;
    if (one4.kind === "opaque") return listOf2([derive(one4)], true);
    if (one4.kind === "object" && one4.isMap) return pairsOf(machine, one4);
    if (one4.kind === "object") return listOf2([...one4.entries.keys()].map(exactText), one4.open);
    return listOf2([one4.kind === "text" ? BLANK : unknown6()], true);
  });
  return listOf2(
    lists.flatMap(({ items }) => items),
    lists.length > 1 || lists.some(({ open }) => open)
  );
}
function pairsOf(machine, value) {
  const pairs = usable(unwrap2(machine, value)).flatMap((one4) => {
    if (one4.kind !== "object") return [listOf2([BLANK, one4.kind === "opaque" ? derive(one4) : unknown6()])];
    const known = [...one4.entries.keys()].map((key) => listOf2([exactText(key), read(one4.entries, key) ?? BLANK]));
    return one4.open ? [...known, listOf2([BLANK, unknown6()])] : known;
  });
  return listOf2(pairs);
}
function fromPairs(machine, value) {
  const result = mapping();
  for (const pair of itemsOf2(machine, value).items.flatMap(usable)) {
    const [key, item] = pair.kind === "list" ? pair.items : [];
    const name3 = key && keyOf2(key);
    const old = name3 === void 0 ? void 0 : read(result.entries, name3);
    if (name3 === void 0 || !item) result.open = true;
    else result.entries.set(name3, old ? either([old, item]) : item);
  }
  return result;
}
function spreadInto(machine, target, source) {
  const options = usable(unwrap2(machine, source));
  const isCertain = source.kind !== "either";
  for (const one4 of options) {
    if (one4.kind !== "object") {
      target.open ||= one4.kind === "opaque" && one4.origin !== "input";
      continue;
    }
    target.open ||= one4.open;
    for (const [key, slot] of one4.entries) {
      const old = isCertain ? void 0 : read(target.entries, key);
      target.entries.set(key, old ? either([old, read(one4.entries, key) ?? BLANK]) : slot);
    }
  }
  return target;
}
function joined2(first2, second) {
  if (!first2) return second;
  const keywords = mapping([...first2.keywords?.entries ?? [], ...second.keywords?.entries ?? []]);
  return { items: [...first2.items, ...second.items], keywords, open: first2.open || second.open };
}
var init_collections = __esm({
  "src/factory/analysis/run/collections.ts"() {
    "use strict";
    init_modules2();
    init_values3();
  }
});

// src/factory/analysis/run/bind.ts
function holderFor(scope, name3, declares) {
  if (declares === "block" || declares === "type") return scope;
  if (declares === "function" && !scope.holderOf(`outer ${name3}`)) return scope.home;
  return scope.holderOf(name3) ?? scope.module.scope;
}
function bindLater(scope, name3, declares, work) {
  const { names } = holderFor(scope, name3, declares);
  if (declares !== "type" || !names.has(name3)) names.set(name3, work);
}
function completed(machine, { fallback, type }, given, scope) {
  const isMissing = given.kind === "constant" && (given === BLANK || given.isAbsent);
  const value = fallback && isMissing ? evaluate2(machine, fallback, scope) : given;
  const isVague = value.kind === "constant" || value.kind === "opaque" && value.origin === "unknown";
  if (!type || !isVague) return value;
  const typed = evaluate2(machine, type, scope);
  return typed.kind === "object" || typed.kind === "opaque" && typed.origin === "package" ? typed : value;
}
function bind2(machine, pattern, given, scope, declares) {
  const value = completed(machine, pattern, given, scope);
  const { reassigned } = scope.module.program;
  if (pattern.kind === "name") {
    const { names } = holderFor(scope, pattern.name, declares);
    const kept = reassigned.has(pattern.name) ? changeable(value) : value;
    if (declares === "block") names.set(pattern.name, kept);
    else store(machine, names, pattern.name, kept);
  } else if (pattern.kind === "member") {
    const holder = evaluate2(machine, pattern.object, scope);
    setMember(machine, holder, keyOf2(evaluate2(machine, pattern.key, scope)), changeable(value));
  } else if (pattern.kind === "items") {
    const rows = optionsOf2(value).map((one4) => itemsOf2(machine, one4));
    pattern.items.forEach((item, index) => {
      const own = rows.map(
        ({ items, open }) => item.gathers ? listOf2(items.slice(index), open) : items[index] ?? (open ? items.at(-1) : void 0) ?? BLANK
      );
      bind2(machine, item, either(own), scope, declares);
    });
  } else {
    bindFields(machine, pattern, value, scope, declares);
  }
}
function bindFields(machine, { fields, rest: rest2 }, value, scope, declares) {
  const keys = fields.map(({ key }) => keyOf2(evaluate2(machine, key, scope)));
  fields.forEach(({ pattern }, index) => {
    const get = () => memberOf2(machine, value, keys[index]);
    if (value.kind === "module" && pattern.kind === "name" && declares) bindLater(scope, pattern.name, declares, get);
    else bind2(machine, pattern, get(), scope, declares);
  });
  if (!rest2) return;
  const others = value.kind === "object" ? mapping(
    [...value.entries].filter(([key]) => !keys.includes(key)),
    value.open
  ) : value;
  bind2(machine, rest2, others, scope, declares);
}
var init_bind = __esm({
  "src/factory/analysis/run/bind.ts"() {
    "use strict";
    init_collections();
    init_evaluate();
    init_members2();
    init_values3();
  }
});

// src/factory/analysis/run/builtins.ts
function mapped(list4, machine, { items: [callback] }, site) {
  const apply2 = (item) => call4(machine, callback ?? BLANK, { items: [item, BLANK, list4] }, site);
  if (list4.items.length > 0) return listOf2(list4.items.map(apply2), list4.open);
  const isLiteral = site.callee.kind === "member" && site.callee.object.kind === "list";
  if (!isLiteral) machine.under("unsure", () => apply2(BLANK));
  return list4;
}
function afterCallback(list4, machine, args, site) {
  if (args.items[0]?.kind === "function") mapped(list4, machine, args, site);
  return listOf2([...list4.items], list4.open);
}
function assigned2(target, machine, args) {
  return target.kind === "object" ? merge(machine, target, rest(args)) : target;
}
function defined(first2, machine, args) {
  if (first2.kind !== "function" && !args.keywords) return first2;
  return merge(machine, mapping(first2 === BLANK ? [] : [["create", first2]]), { items: [], keywords: args.keywords });
}
function apply(table, name3, ...given) {
  return table.find(([names]) => names.test(name3))?.[1](...given);
}
function callMethod(machine, self, name3, args, site) {
  if (self.kind === "object" && self.entries.has(name3)) return void 0;
  const promised = apply(PROMISE, name3, self, machine, args, site);
  if (promised) return promised;
  if (self.kind === "list" || self.kind === "object" && self.isMap) machine.run.watcher.builtin?.(args, site);
  if (self.kind === "list") return apply(LIST, name3, self, machine, args, site);
  if (self.kind === "function") return apply(CLOSURE, name3, self, machine, args, site);
  if (self.kind === "text") return /^(format|strip|trim|replace)$/.test(name3) ? { ...self, exact: false } : void 0;
  if (self.kind === "opaque" && name3 === "bind") return self;
  if (self.kind === "opaque" && /^(call|apply)$/.test(name3) && self.path.length > 1)
    return call4(machine, self, rest(args), site);
  return self.kind === "object" && !self.instanceOf && !self.isShape ? apply(MAPPING, name3, self, machine, args, site) : void 0;
}
function callFunction(machine, callee, args, site) {
  if (callee.origin === "input" || callee.origin === "record") return void 0;
  const name3 = [callee.package, ...callee.path].filter(Boolean).join(".");
  return apply(FUNCTIONS2, name3, args.items[0] ?? BLANK, machine, args, site);
}
var column, rest, sources, merge, flat, LIST, MAPPING, withSelf2, CLOSURE, PROMISE, FUNCTIONS2;
var init_builtins2 = __esm({
  "src/factory/analysis/run/builtins.ts"() {
    "use strict";
    init_calls();
    init_collections();
    init_evaluate();
    init_members2();
    init_values3();
    column = (pairs, index) => listOf2(pairs.items.map((pair) => pair.kind === "list" && pair.items[index] || BLANK));
    rest = (args) => ({ ...args, items: args.items.slice(1) });
    sources = ({ items, keywords }) => keywords ? [...items, keywords] : items;
    merge = (machine, target, args) => sources(args).reduce(
      (all4, one4) => spreadInto(machine, all4, one4.kind === "list" ? fromPairs(machine, one4) : one4),
      target
    );
    flat = (machine, values) => values.flatMap((one4) => one4.kind === "list" ? itemsOf2(machine, one4).items : [one4]);
    LIST = [
      [/^(map|forEach)$/, mapped],
      [
        /^flatMap$/,
        (list4, machine, args, site) => listOf2(flat(machine, mapped(list4, machine, args, site).items), list4.open)
      ],
      [/^(filter|slice|splice|copy|sort|toSorted|reverse|toReversed)$/, afterCallback],
      [/^(find|findLast|pop|shift|at)$/, (...all4) => either(afterCallback(...all4).items)],
      [/^(concat|flat)$/, (list4, machine, { items }) => listOf2(flat(machine, [...list4.items, ...items]), list4.open)],
      [
        /^(push|unshift|append|extend)$/,
        (list4, machine, { items }, { label: label2 }) => {
          list4.items.push(...label2.endsWith("extend") ? flat(machine, items) : items);
          return BLANK;
        }
      ],
      [/^join$/, (list4) => concat2([exactText(""), ...list4.items.flatMap((item) => [item, exactText(" ")]), BLANK])],
      [
        /^reduce(Right)?$/,
        (list4, machine, { items: [step = BLANK, start3 = BLANK] }, site) => (list4.items.length > 0 ? list4.items : [BLANK]).reduce(
          (sum3, item) => call4(machine, step, { items: [sum3, item, BLANK] }, site),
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
        (self, machine, { items: [key = BLANK, otherwise = BLANK] }) => either([memberOf2(machine, self, keyOf2(key)), otherwise])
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
        (self, machine, { items: [callback = BLANK] }, site) => listOf2(
          pairsOf(machine, self).items.map(
            (pair) => call4(machine, callback, { items: itemsOf2(machine, pair).items.toReversed() }, site)
          )
        )
      ],
      [/^(has|delete|clear|hasOwnProperty|toString)$/, () => opaque("global")]
    ];
    withSelf2 = (closure2, { items: [self] }) => closure2.code.receives === "this" && self?.kind !== "constant" ? { ...closure2, self } : closure2;
    CLOSURE = [
      [/^bind$/, (closure2, _machine, args) => ({ ...withSelf2(closure2, args), bound: joined2(closure2.bound, rest(args)) })],
      [/^call$/, (closure2, machine, args, site) => call4(machine, withSelf2(closure2, args), rest(args), site)],
      [
        /^apply$/,
        (closure2, machine, args, site) => call4(machine, withSelf2(closure2, args), itemsOf2(machine, args.items[1] ?? listOf2([])), site)
      ]
    ];
    PROMISE = [
      [
        /^then$/,
        (value, machine, { items: [next2 = BLANK, rescue] }, site) => {
          if (rescue) machine.under("rescuing", () => call4(machine, rescue, { items: [opaque("global")] }, site));
          return call4(machine, next2, { items: [value] }, site);
        }
      ],
      [
        /^(catch|finally)$/,
        (value, machine, { items: [next2 = BLANK] }, site) => {
          const run19 = () => call4(machine, next2, { items: [opaque("global")] }, site);
          if (!site.label.endsWith("finally")) return either([value, machine.under("rescuing", run19)]);
          run19();
          return value;
        }
      ]
    ];
    FUNCTIONS2 = [
      [/^Object\.entries$/, (value, machine) => pairsOf(machine, value)],
      [/^Object\.keys$/, (value, machine) => column(pairsOf(machine, value), 0)],
      [/^Object\.values$/, (value, machine) => column(pairsOf(machine, value), 1)],
      [/^Object\.fromEntries$/, (value, machine) => fromPairs(machine, value)],
      [/^Object\.assign$/, assigned2],
      [/^Object\.create$/, (value, machine) => spreadInto(machine, mapping(), value)],
      [/^(Object\.(freeze|seal)|Promise\.(resolve|all)|structuredClone|list|tuple|sorted|reversed)$/, (value) => value],
      [/^Map$/, (value, machine) => ({ ...value === BLANK ? mapping() : fromPairs(machine, value), isMap: true })],
      [/^(dict|dataclasses\.replace|types\.SimpleNamespace)$/, (_value, machine, args) => merge(machine, mapping(), args)],
      [
        /^functools\.partial$/,
        (value, _machine, args) => value.kind === "function" ? { ...value, bound: joined2(value.bound, rest(args)) } : value
      ],
      [/^(eval|exec|Function|Reflect\.\w+)$/, (_value, machine, args, site) => call4(machine, unknown6(), args, site)],
      [/(^|\.)(define_?factory|FactoryDefinition)$/i, defined]
    ];
  }
});

// src/factory/analysis/run/calls.ts
function evaluateCall(machine, site, scope) {
  const { callee } = site;
  const first2 = evaluate2(machine, callee.kind === "member" ? callee.object : callee, scope);
  const key = callee.kind === "member" ? keyOf2(evaluate2(machine, callee.key, scope)) : void 0;
  const named4 = site.args.filter((arg) => arg.key || arg.spread === "entries");
  const { items, open } = listFrom(
    machine,
    site.args.filter((arg) => !named4.includes(arg)),
    scope
  );
  const args = { items, open, keywords: named4.length > 0 ? objectOf(machine, named4, scope) : void 0 };
  if (callee.kind !== "member") return call4(machine, first2, args, site);
  return either(
    usable(first2).map(
      (holder) => key && callMethod(machine, holder, key, args, site) || call4(machine, memberOf2(machine, holder, key), args, site)
    )
  );
}
function call4(machine, callee, args, site) {
  return either(
    usable(unwrap2(machine, callee)).map(
      (one4) => machine.run.watcher.call?.(one4, args, site) ?? callOne(machine, one4, args, site)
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
    return call4(machine, memberOf2(machine, callee, "__call__"), args, site);
  return callOutside(
    machine,
    unknown6(site.callee.kind === "member" ? site.label.split(".").at(-1) ?? "" : ""),
    args,
    site
  );
}
function callOutside(machine, callee, args, site) {
  if (callee.wraps?.length && callee.origin !== "unknown")
    return either(callee.wraps.map((inner3) => call4(machine, inner3, args, site)));
  machine.run.watcher.outside?.(callee, args, site);
  const [first2] = args.items;
  if (first2?.kind === "class" && ASKS_CONTAINER.test(callee.path.at(-1) ?? "")) return instanceOf(machine, first2);
  const wraps2 = allOf(args).flatMap(usable).flatMap((one4) => one4.kind === "function" ? [one4] : one4.kind === "opaque" ? one4.wraps ?? [] : []);
  return { ...derive(callee, "()"), wraps: wraps2, texts: [...callee.texts ?? [], ...textsIn(args)].slice(-MOST_TEXTS2) };
}
function bindParameters(machine, closure2, given, scope) {
  const { code, self, bound: bound2 } = closure2;
  const { items, keywords, open } = joined2(bound2, given);
  const all4 = self && code.receives !== "this" ? [self, ...items] : items;
  const names = code.params.map((param) => param.kind === "name" ? param.name : "");
  code.params.forEach((param, index) => {
    const byName = keywords && read(keywords.entries, names[index] ?? "");
    const missing2 = open ? all4.findLast(({ kind }) => kind === "opaque") ?? unknown6() : ABSENT;
    const others = () => mapping(
      [...keywords?.entries ?? []].filter(([key]) => !names.includes(key)),
      keywords?.open
    );
    const value = param.gathers === "items" ? listOf2(all4.slice(index), open) : param.gathers ? others() : byName ?? all4[index] ?? missing2;
    bind2(machine, param, value, scope, "block");
  });
}
function enter(machine, closure2, args, site) {
  const { code, self } = closure2;
  const { stack } = machine.run;
  const repeats = stack.filter((frame2) => frame2.closure?.code === code && frame2.closure.scope === closure2.scope);
  if (repeats.length > 1) return BLANK;
  const frame = { closure: closure2, site, returned: [] };
  const scope = new Scope2(closure2.scope.module, closure2.scope);
  if (code.receives === "this") scope.names.set("this", self ?? mapping([], true));
  if (scope.inClass && self) scope.names.set("super", { kind: "super", of: scope.inClass, self });
  machine.entered.add(code);
  stack.push(frame);
  bindParameters(machine, closure2, args, scope);
  evaluate2(machine, code.body, scope);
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
  const maker = declaredIn2(owner2, "constructor") ?? declaredIn2(owner2, "__init__");
  if (maker?.kind === "function") enter(machine, { ...maker, self }, args, site);
  else if (self.kind === "object") {
    const fields = [...owner2.entries.keys()].filter((key) => declaredIn2(owner2, key)?.kind !== "function");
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
    init_builtins2();
    init_collections();
    init_evaluate();
    init_members2();
    init_modules2();
    init_scope3();
    init_values3();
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
      constructor(programs2) {
        this.programs = programs2;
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
function appUse(sources3, programs2, handler, ours) {
  const appFiles2 = sources3.files.filter((file2) => isFollowed(file2) && !isSeedingFile(file2));
  return memo((code) => {
    const { name: name3, at, owner: owner2, isRouted } = code;
    if (isRouted || name3 === "") return !!isRouted && at.file !== handler;
    const usesIt = (file2) => {
      const text5 = sources3.text(file2) ?? "";
      const program = text5.includes(name3) ? programs2.program(file2) : void 0;
      if (!program || !owner2 && file2 !== at.file && program.functions.some((own) => own.name === name3 && !own.owner))
        return false;
      const alias = new RegExp(String.raw`\b${name3.replace(/\W/g, "\\$&")} as (\w+)`).exec(text5)?.[1];
      const uses = program.uses.filter((use2) => use2.name === name3 || use2.name === alias);
      const isTheApps = (within) => (file2 !== handler || at.file === handler && within.length > 0) && !within.some((one4) => one4 === code || ours.has(one4));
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
function siteOf2(name3, at) {
  return { kind: "call", callee: { kind: "name", name: name3 }, args: [], label: name3, names: [], at };
}
function closuresIn(machine, value, seen = /* @__PURE__ */ new Set()) {
  const inside = (values) => values.flatMap((inner3) => closuresIn(machine, inner3, seen));
  if (seen.has(value)) return [];
  seen.add(value);
  return optionsOf2(value).flatMap((one4) => {
    if (one4.kind === "function") return [one4];
    if (one4.kind === "list") return inside(one4.items);
    if (one4.kind === "opaque") return inside(one4.wraps ?? []);
    if (one4.kind === "object" && !one4.instanceOf) return inside(entriesOf3(one4).map(([, entry2]) => entry2));
    if (one4.kind !== "class" && one4.kind !== "object") return [];
    const self = one4.kind === "class" ? instanceOf(machine, one4) : one4;
    const owner2 = one4.kind === "class" ? one4 : one4.instanceOf;
    const keys = [...owner2?.entries.keys() ?? [], ...self.kind === "object" ? self.entries.keys() : []];
    const members = keys.filter((key) => !/^(constructor|__init__)$/.test(key)).map((key) => memberOf2(machine, self, key));
    return members.filter((member3) => member3.kind === "function");
  });
}
function offeredBy(machine, file2) {
  const module2 = load(machine, file2);
  if (!module2) return [];
  const { names } = module2.scope;
  if (module2.program.language === "python") return [...names.keys()].flatMap((name3) => read(names, name3) ?? []);
  return [unwrap2(machine, { kind: "module", file: file2 })];
}
function explore(machine, file2, watcher, skips = (_closure) => false) {
  const offered = offeredBy(machine, file2).flatMap((value) => closuresIn(machine, value));
  const handed = (machine.handedOut.get(file2) ?? []).flatMap((value) => closuresIn(machine, value));
  const waiting = [...handed, ...offered.filter((closure2) => closure2.code.at.file === file2 && !skips(closure2))];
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
  for (const closure2 of waiting) {
    const count4 = times.get(closure2.code) ?? 0;
    times.set(closure2.code, count4 + 1);
    if (count4 > (closure2.code.at.file === file2 ? 0 : MOST_WRAPPINGS)) continue;
    const result = machine.watch(
      watching,
      () => call4(machine, closure2, { items: [], open: true }, siteOf2(closure2.code.name, closure2.code.at))
    );
    later(result);
  }
}
var MOST_WRAPPINGS;
var init_explore = __esm({
  "src/factory/analysis/follow/explore.ts"() {
    "use strict";
    init_calls();
    init_members2();
    init_modules2();
    init_values3();
    MOST_WRAPPINGS = 20;
  }
});

// src/factory/analysis/follow/registry.ts
function importersOf(sources3, handler) {
  const { name: name3, dir } = import_node_path28.posix.parse(handler);
  const word = (/^(index|__init__)$/.test(name3) ? import_node_path28.posix.basename(dir) : name3).replace(/\W/g, "\\$&");
  const imports5 = new RegExp(String.raw`\b(from|import|require)\b.{0,200}\b${word}\b`);
  return sources3.files.filter(
    (file2) => file2 !== handler && isFollowed(file2) && !isTestFile(file2) && imports5.test(sources3.text(file2) ?? "")
  ).slice(0, MOST_IMPORTERS);
}
function findRegistry(machine, sources3, handler, models) {
  const made = [];
  const watcher = { made: (value) => made.push(value) };
  const mapsIn = (values) => [...new Set(values.flatMap((value) => optionsOf2(unwrap2(machine, value))))].filter((one4) => one4.kind === "object");
  const given = () => made.flatMap(({ entries: entries2 }) => read(entries2, "factories") ?? []);
  const namesModel2 = ({ entries: entries2 }) => models.some((model) => entries2.has(model));
  const registered = () => mapsIn(given()).filter(namesModel2);
  machine.loading = watcher;
  const names = load(machine, handler)?.scope.names ?? /* @__PURE__ */ new Map();
  const variables2 = [...names.keys()].flatMap((name3) => read(names, name3) ?? []);
  if (registered().length === 0) {
    for (const file2 of importersOf(sources3, handler)) if (registered().length === 0) explore(machine, file2, watcher);
  }
  const isMounted = registered().length > 0;
  explore(machine, handler, watcher, ({ code }) => isMounted && machine.entered.has(code));
  machine.loading = {};
  const isFactory = (value) => usable(value).some((one4) => one4.kind === "object" && memberOf2(machine, one4, "create").kind !== "constant");
  const looksLikeOne = ({ entries: entries2 }) => models.some((model) => entries2.has(model) && usable(read(entries2, model)).some(isFactory));
  const named4 = mapsIn(["factories", "FACTORIES"].flatMap((name3) => read(names, name3) ?? [])).filter(namesModel2);
  const maps = [registered(), named4].find((found) => found.length > 0) ?? mapsIn([...made, ...variables2]).filter(looksLikeOne);
  const isVague = (value) => usable(unwrap2(machine, value)).some((one4) => one4.kind === "opaque" || one4.kind === "object" && !!one4.open);
  return {
    factoriesOf: (model) => [...new Set(maps.flatMap(({ entries: entries2 }) => optionsOf2(read(entries2, model) ?? { kind: "constant" })))].filter(
      ({ kind }) => kind !== "constant"
    ),
    isOpen: maps.length > 0 ? maps.every(isVague) : [...given(), ...read(names, "factories") ? [read(names, "factories")] : []].some(isVague)
  };
}
var import_node_path28, MOST_IMPORTERS;
var init_registry = __esm({
  "src/factory/analysis/follow/registry.ts"() {
    "use strict";
    import_node_path28 = require("node:path");
    init_file_kinds();
    init_programs();
    init_members2();
    init_modules2();
    init_values3();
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
  const start3 = exportOf2(machine, file2, first2) ?? (names && read(names, first2));
  if (!start3) return [];
  const member3 = (holder, key) => {
    const own = memberOf2(machine, holder, key);
    return holder.kind === "class" && own.kind === "function" && !own.self ? memberOf2(machine, instanceOf(machine, holder), key) : own;
  };
  return optionsOf2(unwrap2(machine, rest2.reduce(member3, start3))).filter(
    (one4) => one4.kind === "function" || one4.kind === "class" || one4.kind === "opaque" && (one4.origin === "package" || !!one4.wraps?.length)
  );
}
function functionsNamed(machine, { file: file2, path }) {
  const all4 = machine.programs.program(file2)?.functions.filter(({ name: name3 }) => name3 === path.at(-1)) ?? [];
  const owned = all4.filter(({ owner: owner2 }) => owner2?.toLowerCase() === path.at(-2)?.toLowerCase());
  return owned.length > 0 ? owned : all4;
}
function targetOf2(machine, creator) {
  const named4 = valuesNamed(machine, creator);
  const codes = named4.length > 0 && creator.path.length === 1 ? [] : functionsNamed(machine, creator);
  const isNameless = named4.length + codes.length === 0;
  const exported = () => {
    const names = load(machine, creator.file)?.scope.names ?? /* @__PURE__ */ new Map();
    const values2 = creator.file.endsWith(".py") ? [...names.keys()].flatMap((name3) => read(names, name3) ?? []) : [unwrap2(machine, { kind: "module", file: creator.file })];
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
    init_members2();
    init_modules2();
    init_values3();
    init_explore();
    classOf2 = ({ self }) => self?.kind === "object" ? self.instanceOf : self;
  }
});

// src/factory/analysis/follow/effects.ts
function sqlAmong(texts2) {
  for (const { text: text5, at } of texts2) {
    const sql = sqlWrite(text5);
    if (sql) return { kind: "write", inserts: sql.inserts, names: [sql.table], sqlAt: at };
  }
  return void 0;
}
function makesRow(method3, callee, { items }) {
  const isStored = (one4) => one4.kind === "opaque" && (one4.origin === "record" || one4.path.some((part) => /^(a?get|find|filter|first|query|update)/.test(part)));
  return /^(a?save|set|add|put|persist\w*)$/.test(method3) ? ![callee, ...items.slice(0, 1)].some(isStored) : /insert|create|upsert|add|^put|setDoc/i.test(method3);
}
function effectOf2(callee, args, site, models) {
  const { origin, package: from = "" } = callee;
  const path = callee.path.filter((part) => part !== "()");
  const method3 = path.at(-1) ?? "";
  const receiver = [...path.slice(0, -1), ...wordsIn2(site.label).slice(0, -1)];
  if (origin === "package" && HARMLESS_PACKAGE.test(from)) return void 0;
  if ([method3, ...receiver].some((word) => LOGS.test(word)) && !DATABASE_PACKAGE.test(from) && !receiver.some((word) => DATABASE_NAME.test(word)) && !INSERTS.test(method3))
    return void 0;
  const texts2 = [...callee.texts ?? [], ...textsIn(args)];
  const isLanguage = origin === "global" && !receiver.some((word) => DATABASE_NAME.test(word)) && !RUNS_SQL.test(method3);
  const sql = isLanguage ? void 0 : sqlAmong(texts2);
  if (sql) return sql;
  if (SENDS_PACKAGE.test(from) || origin === "global" && path[0] === "fetch")
    return doubt("a request or a command is sent, which may write");
  if (isLanguage && !namesModel(receiver, ...models)) return void 0;
  const isDatabase = DATABASE_PACKAGE.test(from) || origin === "record" || receiver.some((word) => DATABASE_NAME.test(word)) || origin !== "input" && namesModel(receiver, ...models);
  const write2 = { kind: "write", inserts: makesRow(method3, callee, args), names: [...path, ...site.names] };
  if (ONLY_BUILDS.test(`${from} ${method3}`) || READS.test(method3)) return void 0;
  if (origin === "input" && !isDatabase) return void 0;
  if (INSERTS.test(method3) || isDatabase && MAY_WRITE.test(method3)) return write2;
  if (isDatabase && /^(values|run|execute)$/.test(method3) && path.some((part) => INSERTS.test(part)))
    return { ...write2, inserts: true };
  if (RUNS_SQL.test(method3) && isDatabase) {
    const isBuilt = path.some((part) => /^(select|find)/i.test(part)) || args.items.some((one4) => one4.kind === "class" || one4.kind === "opaque" && one4.path.includes("select"));
    return isBuilt || texts2.some(({ text: text5 }) => isSqlRead(text5)) ? void 0 : doubt("the statement is not known");
  }
  if (HARMLESS2.test(method3)) return void 0;
  if (origin === "unknown" || method3 === "[\u2026]") return doubt("the code that is called cannot be found");
  const isSuspect = MAY_WRITE.test(method3) || (isDatabase ? SOUNDS_LIKE_WRITE : SOUNDS_LIKE_INSERT).test(method3);
  return isSuspect && !CONNECTS.test(method3) ? doubt("it is not known whether that call writes") : void 0;
}
function apparentWrite(args, { label: label2, names }) {
  const receiver = wordsIn2(label2);
  const method3 = receiver.pop() ?? "";
  if ([method3, ...receiver].some((word) => LOGS.test(word))) return void 0;
  const sql = RUNS_SQL.test(method3) || method3 === "run" ? sqlAmong(textsIn(args)) : void 0;
  const isWrite = INSERTS.test(method3) || MAY_WRITE.test(method3) || method3 === "push";
  if (sql || !isWrite || !receiver.some((word) => OWN_DATABASE.test(word))) return sql;
  return { kind: "write", inserts: /insert|create|push/i.test(method3), names };
}
var doubt, wordsIn2;
var init_effects = __esm({
  "src/factory/analysis/follow/effects.ts"() {
    "use strict";
    init_creator2();
    init_values3();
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
    init_values3();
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
        const { name: name3, models } = this.#wanted;
        const effect = effectOf2(callee, args, site, models);
        const isPlainWrite = effect?.kind === "write" && PLAIN_WRITE.test(name3) && !/service|use_?case/i.test(site.label);
        const mayBeIt = callee.path.at(-1) === name3 && !isPlainWrite && (callee.origin !== "package" || !!effect);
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
        const method3 = callee.path.at(-1) ?? callee.package ?? "";
        const run19 = (one4) => machine.under("unsure", () => call4(machine, one4, { items: [derive(callee, "()")], open: true }, site));
        for (const given of allOf(args).flatMap(usable)) {
          const isRun = this.#wanted.isTarget(given) ? RUNS_CALLBACK.test(method3) : !KEEPS_CALLBACK.test(method3);
          const options = given.kind === "object" && !given.instanceOf ? entriesOf3(given).map(([, value]) => value) : [];
          if (given.kind === "function" && isRun) run19(given);
          else for (const one4 of [given, ...options]) if (one4.kind === "function") this.#under("kept", () => run19(one4));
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
        return { at: site.at, chain: chain2, within: frames.flatMap(({ closure: closure2 }) => closure2?.code ?? []) };
      }
    };
  }
});

// src/factory/analysis/follow/extraction.ts
function checkExtraction(programs2, creator, original, reached) {
  const { model, label: label2, path } = creator;
  const machine = new Machine(programs2);
  const isAudited = targetOf2(machine, creator);
  const isReachedByFactory = (callee) => callee.kind !== "function" || reached.some((one4) => one4.kind !== "function" || one4.code === callee.code);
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
  const program = programs2.program(original);
  const isUnread = trace.isCut || program?.brokenAt !== void 0;
  return [
    isUnread ? unreadable2(creator, { file: original, line: program?.brokenAt ?? 1 }, "this file cannot be followed") : unusedExtraction(creator, original)
  ];
}
var init_extraction = __esm({
  "src/factory/analysis/follow/extraction.ts"() {
    "use strict";
    init_creator2();
    init_faults2();
    init_machine();
    init_explore();
    init_target();
    init_tracer();
  }
});

// src/factory/analysis/follow/weigh.ts
function functionsAround(setting2, step) {
  const lastOwn = step.within.findLastIndex(({ at }) => isOurs(setting2, step, at.file));
  return step.within.slice(lastOwn + 1).filter((code) => code.name !== "" && !isPlain(code));
}
function weighWrite(setting2, creator, write2) {
  const named4 = functionsAround(setting2, write2);
  const isSameRecord = write2.inserts && namesModel(write2.names, creator.model);
  const isOwnSql = !!write2.sqlAt && isOurs(setting2, write2, write2.sqlAt.file);
  if (isSameRecord || isOwnSql) return [directWrite(creator, write2)];
  if (named4.some(setting2.isUsedByApp)) return [];
  const [first2] = named4;
  const isAmongServices = first2 && (/service/i.test(first2.at.file) || setting2.creators.some(({ file: file2 }) => file2 === first2.at.file));
  if (!isAmongServices) return [directWrite(creator, write2)];
  return [unresolved(creator, write2, `${first2.name} writes, and the app was not seen to use it`)];
}
function mayInventId({ trace, result }) {
  const isInvented = (id) => id.kind === "text" || id.kind === "constant" && id.number !== void 0 || id.kind === "opaque" && /uuid|nanoid|random/i.test([id.package, ...id.path].join());
  const records2 = optionsOf2(result);
  const ids = records2.flatMap((one4) => one4.kind === "object" && read(one4.entries, "id") || []);
  return (records2.length > 1 || !trace.isSurelyReached) && ids.some(isInvented);
}
function weighOrigin({ programs: programs2, handler, isUsedByApp }, creator, { at, trace }) {
  const { file: file2, extractedFrom } = creator;
  if (extractedFrom) return checkExtraction(programs2, creator, extractedFrom, trace.reached);
  if (file2 !== handler && file2 !== at.file && !isSeedingFile(file2)) return [];
  const unused = trace.reached.find((one4) => one4.kind === "function" && !isUsedByApp(one4.code));
  return unused?.kind === "function" ? [ownCreator(creator, unused.code.at, handler)] : [];
}
function weigh(setting2, creator, run19) {
  const { trace, at } = run19;
  const doubt2 = (step, why) => unresolved(creator, step, why);
  const written = trace.writes.flatMap((write2) => weighWrite(setting2, creator, write2));
  const cut = trace.isCut ? [doubt2({ at, chain: [] }, "the code is too deep or too long to follow")] : [];
  if (trace.reached.length > 0) {
    const own = trace.doubts.filter((step) => !functionsAround(setting2, step).some(setting2.isUsedByApp));
    const skipped = mayInventId(run19) ? [doubt2({ at, chain: [] }, `an id may be made up without a call of ${creator.label}`)] : [];
    return [
      ...written,
      ...cut,
      ...skipped,
      ...own.map((step) => doubt2(step, step.why)),
      ...weighOrigin(setting2, creator, run19)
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
    init_creator2();
    init_faults2();
    init_file_kinds();
    init_values3();
    init_vocabulary();
    init_extraction();
    isPlain = ({ name: name3, owner: owner2 = "", at }) => PLAIN_WRITE.test(name3) && !/service/i.test(owner2 + at.file);
    isOurs = ({ handler }, { within }, file2) => file2 === handler || file2 === within[0]?.at.file || isSeedingFile(file2);
  }
});

// src/factory/analysis/follow/index.ts
function runFactory(machine, handler, factory, wanted) {
  return usable(factory.kind === "function" ? factory : memberOf2(machine, factory, "create")).map((create) => {
    const at = create.kind === "function" && !wanted.isTarget(create) ? create.code.at : { file: handler, line: 1 };
    const trace = new Tracer(machine, wanted);
    const args = { items: [opaque("input"), opaque("input")] };
    return { at, trace, result: machine.watch(trace, () => call4(machine, create, args, siteOf2("create", at))) };
  });
}
function followFactories(sources3, handler, creators) {
  const programs2 = programsOf(sources3);
  const machine = new Machine(programs2);
  const models = creators.map(({ model }) => model);
  const registry = findRegistry(machine, sources3, handler, models);
  const targets = new Map(creators.map((creator) => [creator, targetOf2(machine, creator)]));
  const isOtherCreator = (callee) => [...targets.values()].some((isIt) => isIt?.(callee));
  const all4 = creators.map((creator) => {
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
  const ours = new Set(all4.flatMap(({ runs: runs2 }) => runs2).flatMap(({ trace }) => [...trace.entered]));
  const setting2 = { programs: programs2, handler, creators, isUsedByApp: appUse(sources3, programs2, handler, ours) };
  return all4.map(({ creator, runs: runs2 }) => {
    const top = { file: handler, line: 1 };
    const places = runs2.flatMap(({ at, trace }) => [at, ...[...trace.entered].map((code) => code.at)]);
    const broken = brokenFiles(creator, sources3, [top, ...places]);
    if (runs2.length === 0) {
      const open = registry.isOpen ? [unreadable2(creator, top, "the list of factories cannot be read in full")] : broken;
      return { places, faults: open.length > 0 ? open : [missing(creator, handler)] };
    }
    const each3 = runs2.map((run19) => weigh(setting2, creator, run19));
    const found = each3.find((some2) => some2.some(({ verdict }) => verdict === "fail")) ?? each3.flat();
    if (targets.get(creator)) return { places, faults: [...found, ...broken] };
    const written = found.filter(({ diagnostic: diagnostic2 }) => diagnostic2.code === "factory.direct-write");
    return { places, faults: [noCreator(creator), ...written] };
  });
}
var init_follow2 = __esm({
  "src/factory/analysis/follow/index.ts"() {
    "use strict";
    init_faults2();
    init_programs();
    init_calls();
    init_machine();
    init_members2();
    init_values3();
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
    init_creator2();
    init_faults2();
    init_follow2();
    init_programs();
    init_verdict();
  }
});

// src/pipeline/gates/factory-calls.ts
function heldModels(context) {
  return independentModels(context).map((model) => {
    const frozen = context.evidence.steps.audit.baseline?.find(({ name: name4 }) => name4 === model.name);
    if (!frozen) return model;
    const name3 = pathOf2(frozen.creation_function).at(-1);
    const stillStands = !frozen.needs_extraction && !!name3 && hasWord(readSource(context.root, frozen.creation_file) ?? "", name3);
    const isApproved2 = frozen.creation_function === model.creation_function;
    if (model.extracted_to && (!stillStands || isApproved2)) return { ...model, creation_file: frozen.creation_file };
    return { ...model, ...frozen, extracted_to: void 0 };
  });
}
async function factoriesCallTheApp(context) {
  const reports = await analyseFactories(context);
  const diagnostics = reports.flatMap((report3) => report3.diagnostics);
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
    init_creator2();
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
function secondsFrom(env, name3) {
  const text5 = env[name3]?.trim();
  if (!text5) return void 0;
  const seconds = Number(text5);
  if (seconds > 0 && seconds <= LONGEST_SECONDS) return seconds;
  throw new CannotRun({
    code: "usage.timeout",
    file: "",
    message: `${name3} is "${text5}", which is not a number of seconds above 0 and up to ${LONGEST_SECONDS}.`,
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
  const onSignal = (name3) => {
    if (firstAt !== void 0) {
      if (name3 === "SIGINT" && Date.now() - firstAt > ECHO_MS) process.exit(130);
      return;
    }
    firstAt = Date.now();
    const message = `The command was interrupted by ${name3} before it had finished.`;
    controller.abort(new CannotRun({ code: "app.interrupted", file: "", message, fix: "Run it again." }));
    if (name3 !== "SIGHUP") progress("Cleaning up. Ctrl-C again quits at once, and may leave test data behind.");
  };
  for (const name3 of SIGNALS) process.on(name3, onSignal);
  try {
    const result = await work(controller.signal);
    controller.signal.throwIfAborted();
    return result;
  } finally {
    for (const name3 of SIGNALS) process.off(name3, onSignal);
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
    return (0, import_node_fs14.readdirSync)("/proc").flatMap((name3) => /^\d+$/.test(name3) && linuxProcess(Number(name3)) || []);
  }
  const { stdout } = (0, import_node_child_process3.spawnSync)("ps", ["-axo", "pid=,ppid=,pgid=,stat=,lstart="], { encoding: "utf8" });
  return [...(stdout ?? "").matchAll(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.+)$/gm)].map(
    ([, pid, parent, group2, birth = ""]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group2), birth })
  );
}
function followTree(leader) {
  let known = /* @__PURE__ */ new Map();
  let groupLives = true;
  function members() {
    const all4 = runningProcesses();
    groupLives &&= all4.some(({ group: group2 }) => group2 === leader);
    const ours = new Set(
      all4.filter(({ pid, group: group2, birth }) => groupLives && group2 === leader || known.get(pid) === birth)
    );
    for (const { pid } of ours) for (const entry2 of all4) if (entry2.parent === pid) ours.add(entry2);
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
function signal(pid, name3) {
  try {
    process.kill(pid, name3);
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
  const compiled2 = (0, import_node_path29.join)(__dirname, "app-supervisor.cjs");
  return (0, import_node_fs15.existsSync)(compiled2) ? compiled2 : (0, import_node_path29.join)(__dirname, "../../dist/app-supervisor.cjs");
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
  const user = (0, import_node_path29.join)(files.users, uniqueMark());
  (0, import_node_fs15.writeFileSync)(user, "");
  return async () => {
    (0, import_node_fs15.rmSync)(user, { force: true });
    const deadline = Date.now() + LEAVE_PATIENCE_MS;
    while (isRunning(launch.supervisor) && !files.hasUsers() && Date.now() < deadline) await (0, import_promises4.setTimeout)(20);
    if (!files.hasUsers() && !isRunning(launch.supervisor)) await liveLaunch(files);
  };
}
var import_node_child_process4, import_node_fs15, import_node_path29, import_promises4, LEAVE_PATIENCE_MS;
var init_launch = __esm({
  "src/app/launch.ts"() {
    "use strict";
    import_node_child_process4 = require("node:child_process");
    import_node_fs15 = require("node:fs");
    import_node_path29 = require("node:path");
    import_promises4 = require("node:timers/promises");
    init_processes();
    init_process_tree();
    init_secrets();
    LEAVE_PATIENCE_MS = 3e4;
  }
});

// src/app/launch-state.ts
function launchFiles(root, name3) {
  const log = localPath(root, `${name3}/app.log`);
  const users = localPath(root, `${name3}/users`);
  return {
    root,
    name: name3,
    log,
    users,
    state: localPath(root, `${name3}/launch.json`),
    read: () => readLocal(root, `${name3}/launch.json`),
    write: (launch) => writeLocal(root, `${name3}/launch.json`, launch),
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
  return independentModels(context).filter(({ name: name3 }) => !hasWord(body, name3)).map(
    ({ name: name3 }) => error({
      code: "plan.missing-model",
      file: plan.file,
      message: `The plan says nothing of ${name3}.`,
      fix: "Give each independent model a row."
    })
  );
}
function filesInsideProject(context) {
  const { handler, files, lineOf: lineOf3 } = need(context, plan);
  const named4 = [
    { path: handler, line: lineOf3(["handler"]) },
    ...files.map((path, index) => ({ path, line: lineOf3(["files", index]) }))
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
  if (!changes?.added.includes(handler) || !start3.includes(import_node_path30.posix.normalize(handler))) return servers;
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
var import_node_path30, SOURCE, COMMENT, STARTS_SERVER, FIX;
var init_second_server = __esm({
  "src/pipeline/gates/second-server.ts"() {
    "use strict";
    import_node_path30 = require("node:path");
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
  const { handler, lineOf: lineOf3 } = need(context, plan);
  if (readSource(context.root, handler)?.trim()) return [];
  const message = `The handler "${handler}" has not been written.`;
  return [
    error({
      code: "factory.no-handler",
      file: plan.file,
      line: lineOf3(["handler"]),
      message,
      fix: "Write it where the plan says."
    })
  ];
}
async function listsEveryModel(context) {
  const wanted = independentModels(context);
  const { discover, models, diagnostics } = await probe(context);
  if (!discover) return diagnostics;
  const missing2 = wanted.filter(({ name: name3 }) => !models.includes(name3));
  return [
    ...diagnostics,
    ...missing2.map(
      ({ name: name3 }) => error({
        code: "factory.missing-factory",
        file: handlerFiles(context)[0] ?? plan.file,
        message: `The running app has no factory for ${name3}. It has: ${some(models, 60)}.`,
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
  const unplanned = changed.filter((file2) => !planned.includes(file2) && !LOCKFILE.test(import_node_path31.posix.basename(file2)));
  const flipped = flippedModels(context);
  const { baseUrl, endpoint } = usableSettings(context) ?? {};
  const isApart = baseUrl && endpoint && new URL(baseUrl).origin !== new URL(endpoint).origin;
  return [
    ...unplanned.length > 0 ? [`Changed although the plan does not list them: ${some(unplanned, 30)}.`] : [],
    ...flipped.length > 0 ? [`No longer independent, so without a factory: ${some(flipped, 30)}.`] : [],
    ...isApart ? [`The endpoint is served by another origin than the pages: ${new URL(endpoint).origin}.`] : []
  ];
}
var import_node_path31, LOCKFILE, probe, factoryGate;
var init_factory = __esm({
  "src/pipeline/gates/factory.ts"() {
    "use strict";
    import_node_path31 = require("node:path");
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

// src/pipeline/inventory/routes.ts
function routeLabel(route2) {
  return "methods" in route2 ? `${route2.methods.join(",")} ${route2.path}` : `${route2.hash ? "/#" : ""}${route2.path}`;
}
function routesNamed(routes, path) {
  if (!isRoute2(path)) return [];
  if (!SUBTREE.test(path)) return matchRoutes(routes, path);
  const top = path.replace(SUBTREE, "");
  if (segmentsOf(top).length === 0) return [];
  return routes.filter((route2) => `${shapeOf(route2.path)}/`.startsWith(`${shapeOf(top)}/`));
}
function routesOfFeature(routes, { path, routes: more = [] }) {
  return [path, ...more].flatMap((named4) => routesNamed(routes, named4));
}
function skippedRoutes(routes, { skipped }) {
  return skipped.flatMap(({ path }) => routesNamed(routes, path));
}
function unaccountedRoutes(routes, features2) {
  if (!features2) return routes;
  const owned = features2.features.flatMap((feature2) => routesOfFeature(routes, feature2));
  const accounted = /* @__PURE__ */ new Set([...owned, ...skippedRoutes(routes, features2)]);
  return routes.filter((route2) => !accounted.has(route2));
}
var SUBTREE, allRoutes, isRoute2, filesOfRoute;
var init_routes4 = __esm({
  "src/pipeline/inventory/routes.ts"() {
    "use strict";
    init_match();
    SUBTREE = /\/\*\*$/;
    allRoutes = ({ pages, api }) => [...pages, ...api];
    isRoute2 = (path) => /^([A-Z]+(\s*[,|/]\s*[A-Z]+)*\s+)?#?\//.test(path.trim());
    filesOfRoute = (route2) => [route2.file];
  }
});

// src/pipeline/gates/routes.ts
function inventedRoutes(context, routes) {
  const { features: all4, skipped, lineOf: lineOf3 } = need(context, features);
  if (gapsIn(context, "routes").length > 0) return [];
  const isUnknown = (path) => isRoute2(path) && routesNamed(routes, path).length === 0 && !skipped.some((entry2) => entry2.path === path);
  return all4.flatMap(
    (feature2, index) => [feature2.path, ...feature2.routes ?? []].filter(isUnknown).map(
      (path) => error({
        code: "knowledge.unknown-route",
        file: features.file,
        line: lineOf3(["features", index]),
        message: `The scanner found no route ${path}.`,
        fix: `Correct it. If the app does have it, also ${SKIP}.`
      })
    )
  );
}
function everyRouteIsAccountedFor(context) {
  const routes = allRoutes(inventoryOf(context));
  if (routes.length === 0)
    throw new NotRun("The scanner found no routes, so the list is the agent's own.", { optional: true });
  const missing2 = unaccountedRoutes(routes, need(context, features)).map(
    (route2) => error({
      code: "knowledge.unaccounted-route",
      file: route2.file,
      line: route2.line,
      message: `${routeLabel(route2)} belongs to no feature.`,
      fix: `Give it a feature, add it to the "routes" of the feature that uses it, or ${SKIP}.`
    })
  );
  return [...missing2, ...inventedRoutes(context, routes)];
}
var SKIP;
var init_routes5 = __esm({
  "src/pipeline/gates/routes.ts"() {
    "use strict";
    init_diagnostic();
    init_artifacts();
    init_inventory();
    init_routes4();
    init_gate();
    SKIP = `list it under "skipped" in ${features.file} as {"path", "reason"}`;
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
  const { features: all4, lineOf: lineOf3 } = need(context, features);
  const fromFeatures = all4.flatMap((feature2, index) => {
    const flow2 = flows.find((candidate) => sameName(candidate.feature, feature2.flow ?? feature2.name));
    const at = { file: features.file, line: lineOf3(["features", index]) };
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
    if (!flow2.core || all4.some(({ core, flow: named4, name: name3 }) => core && sameName(named4 ?? name3, flow2.feature)))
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
  const { features: all4, lineOf: lineOf3 } = need(context, features);
  return all4.flatMap(
    (feature2, index) => ["path", "file"].flatMap((field7) => {
      const named4 = feature2[field7];
      if (named4 === void 0 || field7 === "path" && isRoute2(named4)) return [];
      const path = appPath(context.root, named4);
      if (path && exists(context.root, path)) return [];
      const fix = `Give a file relative to the project's root${field7 === "path" ? ", or a route that begins with /" : ""}.`;
      const line = lineOf3(["features", index, field7]);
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
function notes2(context) {
  const skipped = features.read(context).value?.skipped.map(({ path }) => path) ?? [];
  const models = inventoryOf(context).models.map(({ name: name3 }) => name3);
  const isDoubtful = knowledge.read(context).value?.stores_data === false && models.length > 0;
  return [
    ...skipped.length > 0 ? [`Routes left out, with reasons in ${features.file}: ${some(skipped)}.`] : [],
    ...isDoubtful ? [`The app is said to store nothing, but the scanner found models: ${some(models)}.`] : [],
    ...unverifiedNote(context, "routes")
  ];
}
var knowledgeGate;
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
    init_inventory();
    init_routes4();
    init_words();
    init_gate();
    init_routes5();
    knowledgeGate = {
      inputs: ({ root }) => [PATHS.knowledge, PATHS.features, ...listSkills(root)],
      checks: [
        { code: "knowledge.format", run: format },
        { code: "knowledge.core", run: agreeOnCore },
        { code: "knowledge.paths", run: filesExist },
        { code: "knowledge.routes", run: everyRouteIsAccountedFor }
      ],
      notes: notes2
    };
  }
});

// src/database/engines/session.ts
var CONNECT_SECONDS, LOCK_SECONDS, QUERY_SECONDS, quoted3;
var init_session = __esm({
  "src/database/engines/session.ts"() {
    "use strict";
    CONNECT_SECONDS = 5;
    LOCK_SECONDS = 5;
    QUERY_SECONDS = 60;
    quoted3 = (name3, mark = '"') => `${mark}${String(name3).replaceAll(mark, mark + mark)}${mark}`;
  }
});

// src/database/engines/sqlite-copy.ts
function firstBytes(path, count4) {
  try {
    const bytes = Buffer.alloc(count4);
    const file2 = (0, import_node_fs17.openSync)(path, "r");
    try {
      return bytes.toString("latin1", 0, (0, import_node_fs17.readSync)(file2, bytes));
    } finally {
      (0, import_node_fs17.closeSync)(file2);
    }
  } catch {
    return "";
  }
}
function version(path) {
  const { size, mtimeNs } = (0, import_node_fs17.statSync)(path, { bigint: true });
  return `${size} ${mtimeNs} ${firstBytes(`${path}-wal`, WAL_HEADER_BYTES)}`;
}
function copyIfPresent(from, to) {
  (0, import_node_fs17.rmSync)(to, { force: true });
  try {
    (0, import_node_fs17.copyFileSync)(from, to, import_node_fs17.constants.COPYFILE_FICLONE);
  } catch (cause) {
    if (errorCode(cause) !== "ENOENT") throw cause;
  }
}
async function copyDatabase(path, copy) {
  if ((0, import_node_fs17.statSync)(path).size > MOST_BYTES2) throw new Error("the file is over 2 GB, and would have to be copied");
  for (let attempt5 = 0; attempt5 < TRIES; attempt5++) {
    const before = version(path);
    for (const suffix of ["", "-wal", "-journal"]) copyIfPresent(path + suffix, copy + suffix);
    if (version(path) === before) return;
    await (0, import_promises6.setTimeout)(50);
  }
  throw new Error("the file keeps changing");
}
var import_node_fs17, import_promises6, MOST_BYTES2, TRIES, WAL_HEADER_BYTES;
var init_sqlite_copy = __esm({
  "src/database/engines/sqlite-copy.ts"() {
    "use strict";
    import_node_fs17 = require("node:fs");
    import_promises6 = require("node:timers/promises");
    init_errors();
    MOST_BYTES2 = 2 * 1024 ** 3;
    TRIES = 10;
    WAL_HEADER_BYTES = 32;
  }
});

// src/database/engines/sqlite.ts
var sqlite_exports = {};
__export(sqlite_exports, {
  openSqlite: () => openSqlite
});
function hash(value) {
  const text5 = String(value);
  let number4 = 2166136261;
  for (let index = 0; index < text5.length; index++) number4 = Math.imul(number4 ^ text5.charCodeAt(index), 16777619);
  return number4 >>> 1;
}
function describeTable(database, name3) {
  const columns2 = database.all("SELECT name, type, pk FROM pragma_table_info(?)", [name3]);
  const key = columns2.filter(({ pk }) => pk !== 0);
  const names = (key.length > 0 ? key : columns2).map((column2) => quoted3(column2.name));
  const isInteger = key.length === 1 && /^integer$/i.test(String(key[0]?.type));
  const spelled = names.map((column2) => `quote(${column2})`).join(" || ");
  return { name: name3, source: quoted3(name3), rowNumber: isInteger ? `(${names[0]} & 2147483647)` : `key_hash(${spelled})` };
}
async function openSqlite({ path }) {
  const folder2 = (0, import_node_fs18.mkdtempSync)((0, import_node_path32.join)((0, import_node_os2.tmpdir)(), "test-planner-database-"));
  let opened;
  const close = async () => {
    try {
      opened?.close();
    } finally {
      (0, import_node_fs18.rmSync)(folder2, { recursive: true, force: true });
    }
  };
  try {
    await copyDatabase((0, import_node_fs18.realpathSync)(path), (0, import_node_path32.join)(folder2, "copy"));
    const database = new import_node_sqlite3_wasm.default.Database((0, import_node_path32.join)(folder2, "copy"), { fileMustExist: true });
    opened = database;
    database.exec("PRAGMA locking_mode = exclusive; PRAGMA synchronous = off; PRAGMA query_only = on");
    database.function("key_hash", hash, { deterministic: true });
    return {
      tables: async () => database.all(TABLES).map(({ name: name3 }) => describeTable(database, String(name3))),
      query: async (sql) => database.all(sql).map((row) => Object.values(row)),
      close
    };
  } catch (cause) {
    await close();
    throw cause;
  }
}
var import_node_fs18, import_node_os2, import_node_path32, import_node_sqlite3_wasm, TABLES;
var init_sqlite = __esm({
  "src/database/engines/sqlite.ts"() {
    "use strict";
    import_node_fs18 = require("node:fs");
    import_node_os2 = require("node:os");
    import_node_path32 = require("node:path");
    import_node_sqlite3_wasm = __toESM(require("./vendor/sqlite.cjs"), 1);
    init_session();
    init_sqlite_copy();
    TABLES = `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*'`;
  }
});

// src/database/address.ts
function decoded2(text5) {
  try {
    return decodeURIComponent(text5);
  } catch {
    return text5;
  }
}
function parseServerUrl(text5) {
  const spelled = text5.replace(/^jdbc:/, "").replace(/^([^/]+\/\/[^/]*@)\//, "$1localhost/");
  const url = URL.canParse(spelled) ? new URL(spelled) : void 0;
  const engine = engineNamed(url?.protocol);
  if (!url || !engine) return void 0;
  const option = (...names) => names.map((name3) => url.searchParams.get(name3)).find(Boolean) ?? void 0;
  const user = decoded2(url.username) || option("user");
  return {
    engine,
    host: option("host", "socket", "socketPath", "unix_socket") ?? (decoded2(url.hostname) || "localhost"),
    port: Number(option("port") ?? url.port) || USUAL_PORTS[engine],
    database: decoded2(url.pathname.slice(1)) || (user ?? ""),
    user,
    password: decoded2(url.password) || option("password"),
    tls: tlsFor(option("sslmode", "ssl-mode", "sslaccept", "ssl"))
  };
}
function tlsFor(mode = "") {
  if (/^(verify|strict|true|\{)/i.test(mode)) return "verify";
  return /^(require|no-verify|accept)/i.test(mode) ? "encrypt" : void 0;
}
function hostName({ host }) {
  if (!/^([\w.-]+|\[?[\da-f:]+\]?)$/i.test(host)) return void 0;
  const url = `http://${host.includes(":") && !host.startsWith("[") ? `[${host}]` : host}`;
  return URL.canParse(url) ? new URL(url).hostname : void 0;
}
function connection(address) {
  const { port, database, user, password, tls } = address;
  const host = isSocket(address) ? address.host : (hostName(address) ?? "").replace(/^\[|\]$/g, "");
  return { host, port, database, user, password, ssl: tls && { rejectUnauthorized: tls === "verify" } };
}
function describeAddress(address) {
  if (address.engine === "sqlite") return `SQLite ${address.path}`;
  return `${NAMES2[address.engine]} ${address.host}:${address.port}/${address.database}`;
}
var ENGINES, NAMES2, USUAL_PORTS, engineNamed, isSocket;
var init_address = __esm({
  "src/database/address.ts"() {
    "use strict";
    ENGINES = [
      [/^(django\.db\.backends\.)?(postg|pg|ecto)/i, "postgres"],
      [/^(django\.db\.backends\.)?(mysql|maria|trilogy)/i, "mysql"]
    ];
    NAMES2 = { postgres: "PostgreSQL", mysql: "MySQL" };
    USUAL_PORTS = { postgres: 5432, mysql: 3306 };
    engineNamed = (name3 = "") => ENGINES.find(([names]) => names.test(name3))?.[1];
    isSocket = ({ host }) => host.startsWith("/");
  }
});

// src/database/engines/mysql.ts
var mysql_exports = {};
__export(mysql_exports, {
  openMysql: () => openMysql
});
function rowNumber(columns2) {
  const key = columns2.filter(([, , kind]) => kind === "PRI");
  const names = (key.length > 0 ? key : columns2).map(([, name3]) => backticked(name3));
  if (key.length === 1 && /^(tiny|small|medium|big)?int$/.test(String(key[0]?.[3])))
    return `(${names[0]} & 2147483647)`;
  return `CRC32(CONCAT_WS(',', ${names.map((name3) => `CAST(${name3} AS BINARY)`).join(", ")}))`;
}
async function openMysql(address) {
  const client = await (0, import_promise.createConnection)({
    ...connection(address),
    socketPath: isSocket(address) ? address.host : void 0,
    charset: "utf8mb4",
    connectTimeout: CONNECT_SECONDS * 1e3,
    flags: ["-LOCAL_FILES"],
    rowsAsArray: true
  });
  client.on("error", () => {
  });
  const query = async (sql) => (await client.query({ sql, timeout: QUERY_SECONDS * 1e3 }))[0];
  const close = () => client.end().catch(() => client.destroy());
  try {
    for (const statement of BEGIN) await query(statement);
  } catch (cause) {
    client.destroy();
    throw cause;
  }
  async function tables() {
    const columns2 = await query(COLUMNS);
    return (await query(TABLES2)).map(([name3]) => ({
      name: String(name3),
      source: backticked(name3),
      rowNumber: rowNumber(columns2.filter(([table]) => table === name3))
    }));
  }
  return { query, tables, close };
}
var import_promise, BEGIN, TABLES2, COLUMNS, backticked;
var init_mysql = __esm({
  "src/database/engines/mysql.ts"() {
    "use strict";
    import_promise = require("./vendor/mysql2.cjs");
    init_address();
    init_session();
    BEGIN = [
      `SET SESSION lock_wait_timeout = ${LOCK_SECONDS}`,
      "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY",
      "START TRANSACTION WITH CONSISTENT SNAPSHOT"
    ];
    TABLES2 = `SELECT table_name FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')`;
    COLUMNS = `SELECT table_name, column_name, column_key, data_type FROM information_schema.columns
  WHERE table_schema = DATABASE() ORDER BY ordinal_position`;
    backticked = (name3) => quoted3(name3, "`");
  }
});

// src/database/engines/postgres.ts
var postgres_exports = {};
__export(postgres_exports, {
  openPostgres: () => openPostgres
});
function rowNumber2(key) {
  const columns2 = key?.map(({ name: name3 }) => `t.${quoted3(name3)}`).join(", ") ?? "t.*";
  const number4 = key?.length === 1 && key[0]?.isInteger ? columns2 : `hashtext(ROW(${columns2})::text)`;
  return `(${number4} & 2147483647)`;
}
async function openPostgres(address) {
  const client = new import_pg.default.Client({
    ...connection(address),
    user: address.user ?? (0, import_node_os3.userInfo)().username,
    application_name: "test-planner",
    connectionTimeoutMillis: CONNECT_SECONDS * 1e3,
    query_timeout: (QUERY_SECONDS + LOCK_SECONDS) * 1e3
  });
  client.on("error", () => {
  });
  try {
    await client.connect();
    await client.query(BEGIN2);
  } catch (cause) {
    await client.end();
    throw cause;
  }
  async function query(text5) {
    try {
      const single = { text: text5, rowMode: "array", queryMode: "extended" };
      return (await client.query(single)).rows;
    } catch (cause) {
      await client.query("ROLLBACK TO usable");
      throw cause;
    }
  }
  const table = ([schema12, name3, kind, key]) => ({
    name: schema12 === "public" ? String(name3) : `${schema12}.${name3}`,
    source: `${kind === "r" ? "ONLY " : ""}${quoted3(schema12)}.${quoted3(name3)}`,
    rowNumber: rowNumber2(key)
  });
  return { query, tables: async () => (await query(TABLES3)).map(table), close: () => client.end() };
}
var import_node_os3, import_pg, BEGIN2, TABLES3;
var init_postgres = __esm({
  "src/database/engines/postgres.ts"() {
    "use strict";
    import_node_os3 = require("node:os");
    import_pg = __toESM(require("./vendor/pg.cjs"), 1);
    init_address();
    init_session();
    BEGIN2 = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  SET LOCAL statement_timeout = '${QUERY_SECONDS}s'; SET LOCAL lock_timeout = '${LOCK_SECONDS}s';
  SET LOCAL row_security = off; SET LOCAL search_path = pg_catalog; SAVEPOINT usable`;
    TABLES3 = `SELECT n.nspname, c.relname, c.relkind, (
    SELECT json_agg(json_build_object('name', a.attname, 'isInteger', a.atttypid IN (20, 21, 23)) ORDER BY a.attnum)
    FROM pg_index i JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = ANY (i.indkey)
    WHERE i.indrelid = c.oid AND i.indisprimary)
  FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p') AND NOT c.relispartition AND n.nspname !~ '^(pg_|information_schema$)'`;
  }
});

// src/database/engines/index.ts
async function openSession(address) {
  if (address.engine === "sqlite") return (await Promise.resolve().then(() => (init_sqlite(), sqlite_exports))).openSqlite(address);
  if (address.engine === "mysql") return (await Promise.resolve().then(() => (init_mysql(), mysql_exports))).openMysql(address);
  return (await Promise.resolve().then(() => (init_postgres(), postgres_exports))).openPostgres(address);
}
var init_engines = __esm({
  "src/database/engines/index.ts"() {
    "use strict";
  }
});

// src/database/snapshot.ts
function explain2(cause) {
  return redact(errorMessage(cause) || (errorCode(cause) ?? "unknown error")).replace(/[\s\p{Cc}]+/gu, " ");
}
async function readTable(session, { source, rowNumber: rowNumber3 }, depth) {
  const rows = await session.query(
    depth === "counts" ? `SELECT 0 AS b, count(*) AS n, 0 AS s FROM ${source} t` : `SELECT ${rowNumber3} % ${BUCKETS} AS b, count(*) AS n, sum(${rowNumber3}) AS s FROM ${source} t GROUP BY 1`
  );
  return new Map(rows.map(([bucket, count4, sum3]) => [Number(bucket), { rows: Number(count4), sum: String(sum3) }]));
}
async function takeSnapshot(address, depth) {
  if (address.engine !== "sqlite") hide(address.password ?? "");
  const session = await openSession(address);
  const snapshot2 = { tables: /* @__PURE__ */ new Map(), unread: /* @__PURE__ */ new Map() };
  try {
    for (const table of await session.tables()) {
      try {
        snapshot2.tables.set(table.name, await readTable(session, table, depth));
      } catch (cause) {
        snapshot2.unread.set(table.name, explain2(cause));
      }
    }
  } finally {
    await session.close();
  }
  return snapshot2;
}
function rowCount({ tables }, table) {
  return [...tables.get(table)?.values() ?? []].reduce((total, { rows }) => total + rows, 0);
}
function readableTables(before, after) {
  const names = /* @__PURE__ */ new Set([...before.tables.keys(), ...after.tables.keys()]);
  return [...names].filter((table) => !before.unread.has(table) && !after.unread.has(table)).sort();
}
function compare2(before, after) {
  return readableTables(before, after).flatMap((table) => {
    const [old, current] = [before.tables.get(table), after.tables.get(table)];
    const change2 = { table, added: 0, removed: 0 };
    for (const bucket of /* @__PURE__ */ new Set([...old?.keys() ?? [], ...current?.keys() ?? []])) {
      const [was, is] = [old?.get(bucket), current?.get(bucket)];
      const growth = (is?.rows ?? 0) - (was?.rows ?? 0);
      const swapped = was && is && growth === 0 && was.sum !== is.sum ? 1 : 0;
      change2.added += Math.max(growth, swapped);
      change2.removed += Math.max(-growth, swapped);
    }
    return change2.added + change2.removed > 0 ? [change2] : [];
  });
}
var BUCKETS;
var init_snapshot = __esm({
  "src/database/snapshot.ts"() {
    "use strict";
    init_redact();
    init_errors();
    init_engines();
    BUCKETS = 1024;
  }
});

// src/factory/database/findings.ts
function tableCode(prefix, table) {
  const word = table.replace(/[^\w.-]/g, "_");
  return `${prefix}.${word === table ? word : `${word}-${(0, import_node_crypto6.createHash)("sha256").update(table).digest("hex").slice(0, 6)}`}`;
}
function rowsLeft(table, rows, occasion) {
  const { when, fix } = LEFT_BY[occasion];
  return error({
    code: tableCode(`${CLEANUP}.left`, table),
    file: "",
    message: `${rows} row(s) are left in the table ${shown(table)} ${when}.`,
    fix: `${fix} If the table changes on its own or is meant to keep rows, a person can waive this code.`
  });
}
function rowsLost(table, rows, whose = "that were there before") {
  return error({
    code: tableCode(`${CLEANUP}.lost`, table),
    file: "",
    message: `${rows} row(s) ${whose} are gone from the table ${shown(table)}.`,
    fix: "Make each teardown delete only what its own run created: by id or by tenant, never a whole table, and not a row that create only found. If the table changes on its own, a person can waive this code."
  });
}
function checkCleanup(before, after, occasion) {
  const diagnostics = compare2(before, after).flatMap(({ table, added, removed }) => [
    ...removed > 0 ? [rowsLost(table, removed)] : [],
    ...added > 0 ? [rowsLeft(table, added, occasion)] : []
  ]);
  const [first2, ...others] = new Map([...before.unread, ...after.unread]);
  if (!first2) return { diagnostics };
  const more = others.length > 0 ? ` and ${others.length} more` : "";
  return { diagnostics, notRun: `The table ${shown(first2[0])}${more} could not be read: ${first2[1]}.` };
}
function honourWaivers(diagnostics, waived) {
  const isWaived = (code) => DATABASE_CHECKS.some((check3) => code.startsWith(`${check3}.`) && (waived.includes(check3) || waived.includes(code)));
  return diagnostics.map(
    (item) => isWaived(item.code) ? { ...item, severity: "warning", fix: "None: it is waived." } : item
  );
}
var import_node_crypto6, CLEANUP, STORED, DEPENDENTS, DATABASE_CHECKS, LEFT_BY, shown;
var init_findings = __esm({
  "src/factory/database/findings.ts"() {
    "use strict";
    import_node_crypto6 = require("node:crypto");
    init_diagnostic();
    init_snapshot();
    CLEANUP = "lifecycle.cleanup";
    STORED = "lifecycle.stored";
    DEPENDENTS = "lifecycle.dependents";
    DATABASE_CHECKS = [CLEANUP, STORED, DEPENDENTS];
    LEFT_BY = {
      down: {
        when: "after down",
        fix: "Give each factory a teardown that also deletes what was made beside its record, in auth too. A soft delete keeps the row. In teardown, ctx.testRunId may be the scope value: return the run id from create."
      },
      "failed-up": {
        when: "after an up that failed",
        fix: "The SDK does not undo a failed up: tear down what was created, as `test-planner template core` does. Remove these rows by hand."
      },
      tests: {
        when: "after the tests",
        fix: "Make a teardown delete what a test creates too: by tenant, and by the run id in a row's values."
      }
    };
    shown = (table) => JSON.stringify(table);
  }
});

// src/factory/auth.ts
function readAuth(answer) {
  const schema12 = z19.object({ auth: z19._default(authSchema, {}) });
  const { value, diagnostics } = checkAnswer(schema12, answer, "lifecycle.auth.shape", "up");
  const { cookies = [], headers = {}, credentials = {} } = value?.auth ?? {};
  for (const cookie of cookies) hide(cookie.value);
  for (const header of Object.values(headers)) hide(header.replace(/^(Bearer|Basic|Token) /i, ""));
  for (const [name3, text5] of Object.entries(credentials)) if (looksSecret(name3, text5)) hide(text5);
  return { value: value?.auth, diagnostics };
}
function authKinds(auth) {
  return ["cookies", "headers", "credentials"].filter((kind) => Object.keys(auth[kind] ?? {}).length > 0);
}
var z19, texts, optionalText2, optionalFlag, authSchema;
var init_auth = __esm({
  "src/factory/auth.ts"() {
    "use strict";
    z19 = __toESM(require("./vendor/zod.cjs"), 1);
    init_redact();
    init_discover2();
    texts = z19.optional(z19.record(z19.string(), z19.string()));
    optionalText2 = z19.optional(z19.string());
    optionalFlag = z19.optional(z19.boolean());
    authSchema = z19.object({
      cookies: z19.optional(
        z19.array(
          z19.object({
            name: z19.string(),
            value: z19.string(),
            url: optionalText2,
            domain: optionalText2,
            path: optionalText2,
            expires: z19.optional(z19.number()),
            httpOnly: optionalFlag,
            secure: optionalFlag,
            sameSite: optionalText2
          })
        )
      ),
      headers: texts,
      credentials: texts
    });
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
  const models = new Map(schema12.models.map(({ name: name3, fields }) => [name3, fields]));
  const findings3 = /* @__PURE__ */ new Map();
  function check3(model, row, lineOf3) {
    const refuse3 = (rule, message, fix, field7) => {
      if (findings3.has(message)) return;
      findings3.set(message, error({ code: `lifecycle.up.${rule}`, file: file2, line: lineOf3(field7), message, fix }));
    };
    const fields = models.get(model);
    if (!fields) {
      const fix = `Register a factory for it, or use one of ${[...models.keys()].join(", ")}.`;
      refuse3("unknown-model", `The endpoint has no factory for ${model}.`, fix);
      return;
    }
    if (fields.every(({ isId }) => isId)) return;
    const names = new Set(fields.map(({ name: name3 }) => name3));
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
    for (const { name: name3, isRequired, hasDefault } of fields) {
      if (!isRequired || hasDefault || Object.hasOwn(row, name3)) continue;
      const fix = "Give it a value, or end the field with .optional() in the factory's inputSchema.";
      refuse3("missing-field", `The factory for ${model} requires "${name3}", and a record has none.`, fix);
    }
  }
  for (const [model, rows] of Object.entries(recipe2.create)) {
    rows.forEach((top, index) => {
      for (const [name3, row] of rowsOf(schema12, model, top)) {
        const at = models.has(model) ? index : void 0;
        check3(name3, row, (field7) => recipe2.lineOf?.(model, at, row === top ? field7 : void 0));
      }
    });
  }
  return [...findings3.values()];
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
  mapStrings(seed.refs, (text5, path) => {
    const keys = path.filter((key) => typeof key === "string");
    if (looksSecret(keys.at(-1) ?? "", text5)) places.add(keys.join("."));
    return text5;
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
  const models = Object.keys(first2.refs).filter((model) => returnedIds(first2, model).length > 0);
  const shared = models.filter((model) => {
    const taken = new Set(returnedIds(first2, model));
    return returnedIds(second, model).some((id) => taken.has(id));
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
var SLOW_UP_MS, returnedIds, countRecords;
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
    returnedIds = (seed, model) => returned(seed, model).flatMap((row) => isMapping(row) && row.id !== void 0 ? JSON.stringify(row.id) : []);
    countRecords = (seed) => Object.keys(seed.refs).flatMap((model) => returned(seed, model)).length;
  }
});

// src/database/find/config-files.ts
function withoutErb(text5, variables2) {
  return text5.replace(/<%(=?)([^%]*)%>/g, (_tag, prints, code) => {
    const [, name3 = "", rest2 = ""] = /ENV(?:\[|\.fetch\(?\s*)["'](\w+)["'](.*)/.exec(code) ?? [];
    const [, quoted4, number4] = /["']([^"']*)["']|(\d+)/.exec(rest2) ?? [];
    return prints ? `__erb_${Buffer.from(variables2[name3] ?? quoted4 ?? number4 ?? "").toString("hex")}__` : "";
  });
}
function developmentOf(text5, variables2) {
  try {
    const all4 = (0, import_yaml7.parse)(withoutErb(text5, variables2), { merge: true, uniqueKeys: false, logLevel: "error" });
    const settings = all4?.development?.primary ?? all4?.development;
    if (!isMapping(settings)) return void 0;
    return Object.fromEntries(Object.entries(settings).map(([key, value]) => [key, restored(String(value ?? ""))]));
  } catch {
    return void 0;
  }
}
function developmentSettings(root, files, variables2) {
  return files.filter((file2) => BY_ENVIRONMENT.test(file2)).map((file2) => developmentOf(readSource(root, file2) ?? "", variables2)).filter((settings) => settings !== void 0);
}
function ormSettings(root, files) {
  const own = files.filter((file2) => WITH_A_URL.test(file2));
  const urlsIn = (file2) => [...(readSource(root, file2) ?? "").matchAll(QUOTED_URL)].flatMap(([, url]) => url ?? []);
  return { urls: own.flatMap(urlsIn), folders: own.map((file2) => import_node_path33.posix.dirname(file2)) };
}
function enginesWithDriver(root, files) {
  const manifests2 = manifestsIn(files).map((file2) => readSource(root, file2) ?? "");
  return DRIVERS.filter(([, driver]) => manifests2.some((text5) => driver.test(text5))).map(([engine]) => engine);
}
var import_node_path33, import_yaml7, BY_ENVIRONMENT, WITH_A_URL, QUOTED_URL, MANIFEST, DRIVERS, restored, manifestsIn;
var init_config_files = __esm({
  "src/database/find/config-files.ts"() {
    "use strict";
    import_node_path33 = require("node:path");
    import_yaml7 = require("./vendor/yaml.cjs");
    init_document();
    init_app_files();
    BY_ENVIRONMENT = /(^|\/)config\/(database\.ya?ml|config\.json|database\.json)$/;
    WITH_A_URL = /\.prisma$|(^|\/)(drizzle|prisma)\.config\.\w+$/;
    QUOTED_URL = /["'`]((?:file|sqlite|postgres|postgresql|mysql):[^"'`\n]+)["'`]/g;
    MANIFEST = /(^|\/)(package\.json|requirements\.txt|pyproject\.toml|Gemfile|go\.mod|pom\.xml|mix\.exs)$/;
    DRIVERS = [
      ["postgres", /["']pg["']|postgre|psycopg|asyncpg|\/pgx|lib\/pq/],
      ["mysql", /mysql|mariadb|trilogy/i]
    ];
    restored = (value) => value.replace(/__erb_([\da-f]*)__/g, (_mark, hex) => Buffer.from(hex, "hex").toString());
    manifestsIn = (files) => files.filter((file2) => MANIFEST.test(file2));
  }
});

// src/database/find/project-files.ts
function shallowFiles(root) {
  const files = [];
  const folders = ["."];
  for (const folder2 of folders) {
    for (const entry2 of entriesOf4((0, import_node_path34.join)(root, folder2))) {
      const path = import_node_path34.posix.join(folder2, entry2.name);
      if (!entry2.isDirectory()) files.push(path);
      else if (!SKIPPED.test(entry2.name) && path.split("/").length <= DEEPEST2 && folders.length < MOST_FOLDERS)
        folders.push(path);
    }
  }
  return files;
}
function entriesOf4(folder2) {
  try {
    return (0, import_node_fs19.readdirSync)(folder2, { withFileTypes: true });
  } catch {
    return [];
  }
}
function isFile(path) {
  try {
    return (0, import_node_fs19.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function sqliteFiles(root, folders, given) {
  const path = given.replace(/^(jdbc:)?(file|sqlite[\w+]*):(\/\/)?/, "").replace(/\?.*/, "");
  const readings = [path, decoded2(path)].flatMap(
    (one4) => /^sqlite|^file:\/+\w:/.test(given) ? [one4, one4.replace(/^\//, "")] : one4
  );
  return folders.flatMap((folder2) => readings.map((reading) => (0, import_node_path34.resolve)(root, folder2, reading))).filter((file2) => isFile(file2) && firstBytes(file2, SQLITE_HEADER.length) === SQLITE_HEADER).map((file2) => ({ engine: "sqlite", path: (0, import_node_fs19.realpathSync)(file2) }));
}
var import_node_fs19, import_node_path34, DEEPEST2, MOST_FOLDERS, SKIPPED, SQLITE_HEADER;
var init_project_files = __esm({
  "src/database/find/project-files.ts"() {
    "use strict";
    import_node_fs19 = require("node:fs");
    import_node_path34 = require("node:path");
    init_address();
    init_sqlite_copy();
    DEEPEST2 = 4;
    MOST_FOLDERS = 2e3;
    SKIPPED = /^(node_modules|vendor|venv|__pycache__|target|fixtures|autonoma(\..*)?|\.(?!data$|tmp$|db$).*)$/;
    SQLITE_HEADER = "SQLite format 3\0";
  }
});

// src/database/find/variables.ts
function expanded(variables2) {
  const fill = (text5) => text5?.replace(REFERENCE, (whole, braced, fallback, bare2) => variables2[braced ?? bare2] ?? fallback ?? whole);
  return Object.fromEntries(Object.entries(variables2).map(([name3, value]) => [name3, fill(fill(value))]));
}
function databaseValues(variables2) {
  const names = Object.keys(variables2).filter((name3) => ABOUT_A_DATABASE.test(name3) && !NOT_FOR_DEVELOPMENT.test(name3));
  return ["DATABASE_URL", ...names].flatMap((name3) => variables2[name3]?.trim() || []);
}
function addressesFromParts(settings, engines, label2 = "") {
  const setting2 = (...keys) => keys.map((key) => settings[key]).find(Boolean);
  const database = setting2("database", "name", "db");
  const dialect3 = setting2("dialect", "connection", "adapter", "type", "engine", "client", "driver");
  if (!database || /sqlite|mongo|mssql|sqlsrv/i.test(dialect3 ?? "")) return [];
  const port = Number(setting2("port"));
  const engine = engineNamed(dialect3) ?? engineNamed(label2.split("_").at(-1)) ?? ["postgres", "mysql"].find((known) => USUAL_PORTS[known] === port);
  return (engine ? [engine] : engines).map((engine2) => ({
    engine: engine2,
    host: setting2("socket", "host", "hostname", "server") ?? "localhost",
    port: port || USUAL_PORTS[engine2],
    database,
    user: setting2("username", "user"),
    password: setting2("password", "pass", "pwd")
  }));
}
function splitAddresses(variables2, engines) {
  const families = /* @__PURE__ */ new Map();
  for (const [name3, value] of Object.entries(variables2)) {
    const [, family, part] = SPLIT.exec(name3) ?? [];
    if (family && part && !NOT_FOR_DEVELOPMENT.test(family))
      families.set(family, { ...families.get(family), [part.toLowerCase()]: value });
  }
  return [...families].flatMap(([family, settings]) => addressesFromParts(settings, engines, family));
}
var ABOUT_A_DATABASE, NOT_FOR_DEVELOPMENT, SPLIT, REFERENCE;
var init_variables2 = __esm({
  "src/database/find/variables.ts"() {
    "use strict";
    init_address();
    ABOUT_A_DATABASE = /DATABASE|DATASOURCE|(^|_)DB|POSTGRES|(^|_)PG|SQL|MARIA|^DIRECT_URL$/i;
    NOT_FOR_DEVELOPMENT = /(^|_)(PROD|PRODUCTION|LIVE|STAGING|SHADOW)(_|$)/i;
    SPLIT = /^(\w*?(?:DATABASE|DB|POSTGRESQL|POSTGRES|PG|MYSQL|MARIADB|TYPEORM))_?([A-Z_]+)$/;
    REFERENCE = /\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g;
  }
});

// src/database/find/index.ts
function readIfPossible(root, file2) {
  try {
    return isFile((0, import_node_path35.join)(root, file2)) ? readEnvFile(root, file2) : {};
  } catch {
    return {};
  }
}
function findDatabases({ root, envFiles: envFiles2, start: start3 = "" }, env) {
  const files = shallowFiles(root);
  const orm = ormSettings(root, files);
  const near = [...envFiles2, ...manifestsIn(files)].map((file2) => import_node_path35.posix.dirname(file2));
  const folders = [.../* @__PURE__ */ new Set([".", ...orm.folders, ...near])].slice(0, MOST_FOLDERS2);
  const fromValue = (value, from = folders) => {
    const server = parseServerUrl(value);
    return server ? [server] : sqliteFiles(root, from, value);
  };
  const inCommand = [...start3.matchAll(ASSIGNMENT)].map(([, name3, ...value]) => [name3, value.join("")]);
  const variablesWith = (names) => {
    const stored = names.map((name3) => readIfPossible(root, name3));
    return expanded(Object.assign({}, ...stored.reverse(), env, Object.fromEntries(inCommand)));
  };
  const own = variablesWith(envFiles2);
  const given = own.AUTONOMA_DATABASE_URL?.trim();
  if (given) return { addresses: fromValue(given, ["."]).slice(0, 1), isGiven: true };
  const engines = enginesWithDriver(root, files);
  const byFolder = folders.map((folder2) => variablesWith(ENV_FILES.map((name3) => import_node_path35.posix.join(folder2, name3))));
  const found = [
    ...[own, ...byFolder].flatMap((variables2) => [
      ...databaseValues(variables2).flatMap((value) => fromValue(value)),
      ...splitAddresses(variables2, engines)
    ]),
    ...developmentSettings(root, files, own).flatMap((settings) => [
      ...fromValue(settings.url || settings.storage || settings.database || ""),
      ...addressesFromParts(settings, engines)
    ]),
    ...orm.urls.flatMap((url) => fromValue(url)),
    ...files.filter((file2) => SQLITE_NAME.test(file2)).flatMap((file2) => sqliteFiles(root, ["."], file2))
  ];
  const distinct3 = new Map(found.map((address) => [JSON.stringify(address), address]));
  return { addresses: [...distinct3.values()].slice(0, MOST_CANDIDATES), isGiven: false };
}
var import_node_path35, MOST_CANDIDATES, MOST_FOLDERS2, ENV_FILES, SQLITE_NAME, ASSIGNMENT;
var init_find = __esm({
  "src/database/find/index.ts"() {
    "use strict";
    import_node_path35 = require("node:path");
    init_env_file();
    init_address();
    init_config_files();
    init_project_files();
    init_variables2();
    MOST_CANDIDATES = 8;
    MOST_FOLDERS2 = 20;
    ENV_FILES = [".env.development.local", ".env.local", ".env.development", ".env"];
    SQLITE_NAME = /\.(db3?|sqlite3?)$/i;
    ASSIGNMENT = /(?:^|\s)([A-Z_]\w*)=(?:"([^"]*)"|'([^']*)'|(\S*))/g;
  }
});

// src/database/table-names.ts
function plurals(word) {
  return [
    `${word}s`,
    `${word}es`,
    ...IRREGULAR.flatMap(([end, plural2]) => end.test(word) ? word.replace(end, plural2) : [])
  ];
}
function tableOf2(model, declared3, tables) {
  const word = plain2(model);
  const rules = [
    (table) => table === declared3,
    (table) => declared3 !== void 0 && plain2(unqualified(table)) === plain2(unqualified(declared3)),
    (table) => plain2(table) === word,
    (table) => plurals(word).includes(plain2(table)),
    (table) => [word, ...plurals(word)].includes(plain2(unqualified(table))),
    // Django puts the app's label first. A join table such as shop_tags has a plural there.
    (table) => /^[a-z0-9]+_(.+)/.exec(table)?.[1] === word && !word.endsWith("s")
  ];
  const [only, ...others] = rules.map((rule) => tables.filter(rule)).find((found) => found.length > 0) ?? [];
  return others.length === 0 ? only : void 0;
}
var IRREGULAR, plain2, unqualified;
var init_table_names = __esm({
  "src/database/table-names.ts"() {
    "use strict";
    IRREGULAR = [
      [/person$/, "people"],
      [/child$/, "children"],
      [/man$/, "men"],
      [/y$/, "ies"],
      [/is$/, "es"],
      [/fe?$/, "ves"],
      [/z$/, "zzes"]
    ];
    plain2 = (name3) => name3.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    unqualified = (table) => table.slice(table.indexOf(".") + 1);
  }
});

// src/factory/activity.ts
function noteActivity(root, actor = String(process.pid)) {
  (0, import_node_fs20.appendFileSync)((0, import_node_path36.join)(root, localFile(root, LOG)), `${actor}
`);
}
function othersActedSince(root, length) {
  const now2 = logLength(root);
  if (now2 <= length) return now2 < length;
  const actors = (0, import_node_fs20.readFileSync)(localPath(root, LOG)).subarray(length).toString().trim().split("\n");
  return actors.some((actor) => actor !== String(process.pid));
}
var import_node_fs20, import_node_path36, LOG, logLength;
var init_activity = __esm({
  "src/factory/activity.ts"() {
    "use strict";
    import_node_fs20 = require("node:fs");
    import_node_path36 = require("node:path");
    init_local_state();
    init_files();
    LOG = "seeds.log";
    logLength = (root) => (0, import_node_fs20.statSync)(localPath(root, LOG), { throwIfNoEntry: false })?.size ?? 0;
  }
});

// src/factory/journal.ts
function record5(root, entry2) {
  writeLocal(root, nameOf4(entry2.testRunId), entry2);
  noteActivity(root);
}
function forget(root, testRunId) {
  noteActivity(root);
  (0, import_node_fs21.rmSync)(localPath(root, nameOf4(testRunId)), { force: true });
}
function othersAreSeeding(root) {
  const marks = [...entries(root).map(({ owner: owner2 }) => owner2), ...liveMarks(localPath(root, "locks/seeds"))];
  return marks.some((mark) => isRunning(mark) && !mark.startsWith(`${process.pid}-`));
}
function stillThere({ scenario, testRunId, refs, endpoint }) {
  const counts = Object.entries(isMapping(refs) ? refs : {}).map(
    ([model, records2]) => `${Array.isArray(records2) ? records2.length : 1} ${model}`
  );
  return error({
    code: "lifecycle.down.left",
    file: `${PATHS.local}/${nameOf4(testRunId)}`,
    message: `The data of "${scenario}", run ${testRunId}, is left behind ${endpoint}: up to ${counts.join(", ") || "all of it"}.`,
    fix: "Once down works there, run `test-planner preflight --clean`. If you remove the rows by hand, delete this file."
  });
}
function cleanUp(app, root) {
  return withLock(root, "seeds", async () => {
    const diagnostics = [];
    let removed = 0;
    for (const entry2 of abandoned(root)) {
      app.signal.throwIfAborted();
      if (entry2.endpoint !== app.endpoint) {
        diagnostics.push(warning(stillThere(entry2)));
      } else if (entry2.refs === void 0) {
        diagnostics.push(rowsMayBeLeft(entry2.testRunId));
        forget(root, entry2.testRunId);
      } else {
        hide(String(entry2.refsToken ?? ""));
        noteActivity(root, "clean-up");
        const reply = await createClient(app).down(entry2);
        if (reply.diagnostics.length > 0) diagnostics.push(...reply.diagnostics, stillThere(entry2));
        else {
          forget(root, entry2.testRunId);
          removed++;
        }
      }
    }
    return { removed, diagnostics };
  });
}
var import_node_fs21, import_node_path37, nameOf4, entries, abandoned;
var init_journal = __esm({
  "src/factory/journal.ts"() {
    "use strict";
    import_node_fs21 = require("node:fs");
    import_node_path37 = require("node:path");
    init_diagnostic();
    init_paths();
    init_document();
    init_local_state();
    init_redact();
    init_files();
    init_lock();
    init_processes();
    init_activity();
    init_client();
    nameOf4 = (testRunId) => `seeds/${testRunId}.json`;
    entries = (root) => listFiles(root, `${PATHS.local}/seeds`).flatMap((file2) => readLocal(root, `seeds/${(0, import_node_path37.basename)(file2)}`) ?? []);
    abandoned = (root) => entries(root).filter(({ owner: owner2 }) => !isRunning(owner2));
  }
});

// src/factory/database/lookout.ts
function refusalOf(address, settings, env) {
  if (address.engine === "sqlite" || isSocket(address)) return void 0;
  const host = hostName(address);
  if (!host) return "its host is no host name";
  if (unapprovedHosts(settings, env, [`http://${host}`]).length === 0) return void 0;
  return `it is not on this machine. A person can allow it with \`test-planner preflight --allow-host ${host}\``;
}
var import_promises7, SETTLE_MS, SET_URL, NOT_A_DATABASE, CROWDED, Lookout;
var init_lookout = __esm({
  "src/factory/database/lookout.ts"() {
    "use strict";
    import_promises7 = require("node:timers/promises");
    init_hosts();
    init_settings();
    init_address();
    init_find();
    init_snapshot();
    init_table_names();
    init_files();
    init_scan();
    init_activity();
    init_journal();
    SETTLE_MS = 500;
    SET_URL = "Set AUTONOMA_DATABASE_URL to the app's database: postgres://, mysql:// or file:.";
    NOT_A_DATABASE = "AUTONOMA_DATABASE_URL is no postgres:// or mysql:// URL, and no SQLite file that exists.";
    CROWDED = "Another Test Planner process was seeding the database at the same time.";
    Lookout = class {
      #root;
      #problems = /* @__PURE__ */ new Map();
      #isGiven;
      #candidates = [];
      #used;
      #declared;
      constructor(root, env) {
        const settings = loadSettings(root, env);
        const { addresses, isGiven } = findDatabases(settings, env);
        this.#root = root;
        this.#isGiven = isGiven;
        for (const address of addresses) {
          const refusal = refusalOf(address, settings, env);
          if (refusal) this.#problems.set(address, `${this.#name(address)} was not contacted: ${refusal}.`);
          else this.#candidates.push(address);
        }
      }
      /** The database that the app was seen to write to. */
      get name() {
        return this.#used && this.#name(this.#used);
      }
      async look(depth) {
        const look2 = {
          logLength: logLength(this.#root),
          wasCrowded: othersAreSeeding(this.#root),
          snapshots: /* @__PURE__ */ new Map()
        };
        for (const address of this.#candidates) {
          try {
            look2.snapshots.set(address, await takeSnapshot(address, depth));
            this.#problems.delete(address);
          } catch (cause) {
            this.#problems.set(address, `${this.#name(address)} could not be read: ${explain2(cause)}.`);
          }
        }
        if (!this.#used) this.#candidates = [...look2.snapshots.keys()];
        return look2;
      }
      /** An app may finish deleting after it has answered, so a difference gets a second look. */
      async lookAfter(before) {
        const after = await this.look("keys");
        const pair = this.pair(before, after);
        if (!pair || compare2(...pair).length === 0) return after;
        await (0, import_promises7.setTimeout)(SETTLE_MS);
        return this.look("keys");
      }
      crowdedSince(look2) {
        return look2.wasCrowded || othersActedSince(this.#root, look2.logLength);
      }
      /** The app's database is the one that gained rows when these models were seeded. */
      async recognise(before, after, models) {
        for (const address of this.#used ? [] : this.#candidates) {
          const [old, current] = [before.snapshots.get(address), after.snapshots.get(address)];
          if (!old || !current) continue;
          const seeded = this.#isGiven ? [] : [...(await this.tablesOf(models, current)).values()];
          const telling = readableTables(old, current).filter((table) => seeded.length === 0 || seeded.includes(table));
          if (!telling.some((table) => rowCount(current, table) > rowCount(old, table))) continue;
          this.#used = address;
          this.#candidates = [address];
          return;
        }
      }
      /** The app's database at two moments. `orGiven` takes the person's word that it is the app's. */
      pair(before, after, { orGiven = false } = {}) {
        const address = this.#used ?? (orGiven && this.#isGiven ? this.#candidates[0] : void 0);
        const [old, current] = [before, after].map(({ snapshots }) => address && snapshots.get(address));
        return old && current && [old, current];
      }
      /** By model. One that matches no table is left out. */
      async tablesOf(models, { tables }) {
        this.#declared ??= scanApp(this.#root).then(
          (inventory) => new Map(inventory.models.map(({ name: name3, table }) => [name3, table])),
          () => /* @__PURE__ */ new Map()
        );
        const declared3 = await this.#declared;
        const found = models.map((model) => [model, tableOf2(model, declared3.get(model), [...tables.keys()])]);
        return new Map(found.filter((entry2) => entry2[1] !== void 0));
      }
      /** Why there is no pair. */
      get obstacle() {
        if (this.#used) return this.#problems.get(this.#used) ?? `${this.name} could not be read each time.`;
        const idle = this.#candidates.map(
          (address) => `No seeded row was seen in ${this.#name(address)}, so the app may not use it.`
        );
        const reasons = [.../* @__PURE__ */ new Set([...idle, ...this.#problems.values()])];
        if (this.#isGiven) return reasons.join(" ") || NOT_A_DATABASE;
        return `${reasons.join(" ") || "No PostgreSQL, MySQL or SQLite database was found."} ${SET_URL}`;
      }
      #name(address) {
        return describeAddress(
          address.engine === "sqlite" ? { ...address, path: projectPath(this.#root, address.path) } : address
        );
      }
    };
  }
});

// src/factory/database/stored.ts
function checkStored({ records: records2, growth }) {
  const diagnostics = [];
  const doubts = [];
  for (const [model, { count: count4, shared }] of records2) {
    const seen = growth.get(model);
    if (!seen) doubts.push(noTable(model));
    if (!seen || seen.gained >= count4) continue;
    if (seen.gained + Math.min(shared, seen.rowsBefore) >= count4) {
      doubts.push(`The records of ${model} may be rows that were there before.`);
      continue;
    }
    const outcome = seen.gained > 0 ? `gained only ${seen.gained} row(s)` : "gained no row: the factory stored nothing";
    diagnostics.push(
      error({
        code: tableCode(STORED, seen.table),
        file: "",
        message: `up returned ${count4} ${model}, and the table ${shown(seen.table)} ${outcome}.`,
        fix: "Make create await the app's own function, on the app's own database, and commit. If AUTONOMA_DATABASE_URL is set, check that it names that database."
      })
    );
  }
  return { diagnostics, notRun: joined3(doubts) };
}
function checkDependents(audit2, observations) {
  const result = { diagnostics: [], scenarios: [] };
  const doubts = [];
  for (const { name: name3, created_by } of audit2) {
    const withOwner = observations.filter(({ records: records2 }) => created_by.some(({ owner: owner2 }) => records2.has(owner2)));
    const extra = ({ growth, records: records2 }) => (growth.get(name3)?.gained ?? 0) - (records2.get(name3)?.count ?? 0);
    if (withOwner.length === 0 || withOwner.some((observation) => extra(observation) > 0)) continue;
    if (!withOwner.some(({ growth }) => growth.has(name3))) {
      doubts.push(noTable(name3));
      continue;
    }
    const promises = created_by.filter(
      ({ owner: owner2, via }) => lastWord2(via) === lastWord2(audit2.find((model) => model.name === owner2)?.creation_function)
    );
    const broken = withOwner.flatMap(({ scenario, records: records2, growth }) => {
      const [promise, seen] = [promises.find(({ owner: owner2 }) => records2.has(owner2)), growth.get(name3)];
      return promise && seen && seen.gained <= 0 ? [{ scenario, table: seen.table, ...promise }] : [];
    })[0];
    if (!broken) {
      doubts.push(`No ${name3} was seen to come with its owner, but it may come only later.`);
      continue;
    }
    result.scenarios.push(broken.scenario);
    result.diagnostics.push(
      error({
        code: tableCode(DEPENDENTS, broken.table),
        file: "",
        message: `The audit says that ${broken.via} creates ${name3} with each ${broken.owner}, and the table ${shown(broken.table)} gained no row.`,
        fix: `Make the factory of ${broken.owner} call ${broken.via} and await all of its work. If that takes a certain input, give it in one scenario. If the audit is wrong, correct it.`
      })
    );
  }
  return { ...result, notRun: joined3(doubts) };
}
var noTable, joined3, lastWord2;
var init_stored2 = __esm({
  "src/factory/database/stored.ts"() {
    "use strict";
    init_diagnostic();
    init_findings();
    noTable = (model) => `No table that could be read matches the model ${model}.`;
    joined3 = (doubts) => doubts.join(" ") || void 0;
    lastWord2 = (name3 = "") => name3.match(/\w+/g)?.at(-1);
  }
});

// src/factory/database/inspection.ts
var Inspection;
var init_inspection = __esm({
  "src/factory/database/inspection.ts"() {
    "use strict";
    init_audit();
    init_paths();
    init_snapshot();
    init_files();
    init_seed_checks();
    init_findings();
    init_lookout();
    init_stored2();
    Inspection = class {
      #lookout;
      #audit;
      #observations = [];
      #doubts = /* @__PURE__ */ new Map();
      #latest;
      constructor(root, env) {
        this.#lookout = new Lookout(root, env);
        this.#audit = readWith(root, PATHS.audit, validateAudit).value?.models;
      }
      async begin(models) {
        const latest = this.#latest && !this.#lookout.crowdedSince(this.#latest) ? this.#latest : void 0;
        return { before: latest ?? await this.#lookout.look("keys"), models };
      }
      async count({ before, models }) {
        const look2 = await this.#lookout.look("counts");
        await this.#lookout.recognise(before, look2, models);
        return look2;
      }
      /** `isClean` only if the app's database was seen to be as before. */
      async end(scenario, trace) {
        const lookout = this.#lookout;
        const after = await lookout.lookAfter(trace.before);
        this.#latest = after;
        await lookout.recognise(trace.before, after, trace.models);
        if (lookout.crowdedSince(trace.before) && after.snapshots.size > 0) {
          this.skip(CROWDED);
          return { diagnostics: [], isClean: false };
        }
        const cleanup = this.#cleanup(trace, after);
        const diagnostics = [...this.#noted(CLEANUP, cleanup), ...await this.#stored(scenario, trace)];
        return { diagnostics, isClean: !cleanup.notRun && cleanup.diagnostics.length === 0 };
      }
      skip(reason, checks = DATABASE_CHECKS) {
        for (const check3 of checks) this.#noted(check3, { diagnostics: [], notRun: reason });
      }
      /** The dependents that no scenario brought, each with a scenario that should have. */
      missingDependents() {
        if (!this.#audit && this.#observations.length > 0) this.skip(`It needs a valid ${PATHS.audit}.`, [DEPENDENTS]);
        if (!this.#audit || this.#doubts.has(DEPENDENTS)) return [];
        const verdict = checkDependents(this.#audit, this.#observations);
        return this.#noted(DEPENDENTS, verdict).map((finding, index) => [verdict.scenarios[index] ?? "", finding]);
      }
      report() {
        const reasons = [...this.#doubts].map(([check3, doubts]) => [check3, [...doubts].join(" ")]);
        return { name: this.#lookout.name, notRun: Object.fromEntries(reasons) };
      }
      #noted(check3, { diagnostics, notRun }) {
        if (notRun) this.#doubts.set(check3, (this.#doubts.get(check3) ?? /* @__PURE__ */ new Set()).add(notRun));
        return diagnostics;
      }
      #cleanup({ before, seeded, afterSecond, second }, after) {
        const whole = this.#lookout.pair(before, after);
        if (!whole) return { diagnostics: [], notRun: this.#lookout.obstacle };
        const verdict = checkCleanup(...whole, second ? "down" : "failed-up");
        const beside = seeded && afterSecond && this.#lookout.pair(seeded, afterSecond);
        const taken = (beside ? compare2(...beside) : []).filter(({ removed }) => removed > 0).map(({ table, removed }) => rowsLost(table, removed, "of another instance")).filter(({ code }) => !verdict.diagnostics.some((finding) => finding.code === code));
        return { ...verdict, diagnostics: [...verdict.diagnostics, ...taken] };
      }
      async #stored(scenario, { before, seeded, first: first2, second, models }) {
        const pair = seeded && this.#lookout.pair(before, seeded, { orGiven: true });
        if (!pair || !first2) {
          this.skip(first2 ? this.#lookout.obstacle : `It needs a working up for "${scenario}".`, [STORED, DEPENDENTS]);
          return [];
        }
        const observation = { scenario, records: /* @__PURE__ */ new Map(), growth: /* @__PURE__ */ new Map() };
        for (const model of models) {
          const [ids, others] = [returnedIds(first2, model), new Set(second ? returnedIds(second, model) : [])];
          const distinct3 = [...new Set(ids)];
          const shared = distinct3.filter((id) => others.has(id)).length;
          observation.records.set(model, { count: distinct3.length || (first2.create[model]?.length ?? 0), shared });
        }
        const audited = this.#audit?.map(({ name: name3 }) => name3) ?? [];
        for (const [model, table] of await this.#lookout.tablesOf([...models, ...audited], pair[1])) {
          const rowsBefore = rowCount(pair[0], table);
          if (!pair[0].unread.has(table))
            observation.growth.set(model, { table, rowsBefore, gained: rowCount(pair[1], table) - rowsBefore });
        }
        if (this.#lookout.name) this.#observations.push(observation);
        else this.skip(this.#lookout.obstacle, [DEPENDENTS]);
        return this.#noted(STORED, checkStored(observation));
      }
    };
  }
});

// src/factory/recipes/hash.ts
function shortHash(text5) {
  return (0, import_node_crypto7.createHash)("sha256").update(text5).digest("hex").slice(0, 8);
}
var import_node_crypto7;
var init_hash = __esm({
  "src/factory/recipes/hash.ts"() {
    "use strict";
    import_node_crypto7 = require("node:crypto");
  }
});

// src/factory/recipes/faker.ts
async function fakeValue(generator, seed) {
  pools ??= loadPools();
  const words2 = await pools;
  const choose2 = (pool, label2) => words2[pool][Number.parseInt(shortHash(`${seed}:${label2}`), 16) % words2[pool].length];
  return FORMS3[generator](choose2, seed);
}
async function loadPools() {
  const { person, company, lorem } = (await Promise.resolve().then(() => __toESM(require("./vendor/faker.cjs"), 1))).faker.rawDefinitions;
  return {
    first: spread2(person?.first_name?.generic, 8),
    last: spread2(person?.last_name?.generic, 8),
    prefix: spread2(company?.adjective, 8),
    suffix: spread2(company?.noun, 8),
    lorem: spread2(lorem?.word, 10)
  };
}
function spread2(list4, size) {
  const plain3 = (list4 ?? []).filter((word) => /^[A-Za-z][a-z]{2,}$/.test(word)).map((word) => word.toLowerCase());
  const words2 = [...new Set(plain3)];
  return Array.from({ length: size }, (_, index) => words2[Math.floor((index + 0.5) * words2.length / size)]);
}
function capitalised2(word) {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
var FORMS3, pools;
var init_faker = __esm({
  "src/factory/recipes/faker.ts"() {
    "use strict";
    init_hash();
    FORMS3 = {
      "person.firstName": (choose2) => capitalised2(choose2("first", "first-name")),
      "person.lastName": (choose2) => capitalised2(choose2("last", "last-name")),
      "company.name": (choose2) => [choose2("prefix", "company-prefix"), choose2("suffix", "company-suffix")].map(capitalised2).join(" "),
      "lorem.words": (choose2) => [0, 1, 2].map((index) => choose2("lorem", `lorem-${index}`)).join(" "),
      "internet.email": (choose2, seed) => `${choose2("first", "email-first")}.${choose2("last", "email-last")}.${shortHash(`${seed}:email-suffix`)}@example.test`
    };
  }
});

// src/factory/recipes/resolve.ts
async function resolveRecipe(recipe2, testRunId, file2) {
  const findings3 = /* @__PURE__ */ new Map();
  const refuse3 = (rule, message, fix, [model = "", index, field7] = []) => {
    if (findings3.has(message)) return;
    const line = recipe2.lineOf?.(model, index, field7);
    findings3.set(
      message,
      error({ code: `recipes.${rule}`, file: file2, line, message: `In "${recipe2.name}": ${message}`, fix })
    );
  };
  const definitions = Object.entries(recipe2.variables ?? {});
  const known = /* @__PURE__ */ new Map([
    [RUN_ID, testRunId],
    [SHORT_RUN_ID, shortHash(testRunId)]
  ]);
  for (const [name3, variable4] of definitions) {
    const fault3 = variableFault(name3, variable4);
    if (fault3) refuse3(fault3.rule, fault3.message, fault3.fix);
    known.set(name3, fault3 ? "" : await compute(name3, variable4, testRunId));
  }
  const used2 = /* @__PURE__ */ new Map();
  const create = mapStrings(recipe2.create, (text5, path) => {
    const names = tokenNames(text5);
    for (const name3 of names) {
      if (!known.has(name3)) {
        refuse3("undeclared-variable", `The token {{${name3}}} has no definition.`, 'Define it under "variables".', path);
      }
      used2.set(name3, known.get(name3) ?? null);
    }
    const isLone = text5 === `{{${names[0]}}}` && names.length === 1;
    const value = isLone ? used2.get(names[0]) : replaceTokens(text5, (name3) => used2.get(name3));
    for (const name3 of typeof value === "string" ? tokenNames(value) : []) {
      const message = `The token {{${name3}}} is still there after the variables were filled in.`;
      refuse3("leftover-token", message, "Take it out of the variable's value: one cannot use another.", path);
    }
    return value;
  });
  for (const [name3] of definitions) {
    if (!used2.has(name3)) refuse3("unused-variable", `No token uses the variable "${name3}".`, "Use it or remove it.");
  }
  return validated({ create, values: Object.fromEntries(used2) }, [...findings3.values()]);
}
async function compute(name3, variable4, testRunId) {
  if (variable4.strategy === "literal") return variable4.value;
  if (variable4.strategy === "derived") return applyFormat(variable4.format, testRunId);
  return isGenerator(variable4.generator) ? fakeValue(variable4.generator, `${testRunId}:${name3}`) : null;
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
  const testRunId = (0, import_node_crypto8.randomUUID)();
  const resolved = await resolveRecipe(recipe2, testRunId, file2);
  const result = { diagnostics: resolved.diagnostics, up_ms: 0, down_ms: 0 };
  if (!resolved.value) return result;
  const { create, values } = resolved.value;
  app.signal.throwIfAborted();
  const entry2 = { owner: processMark(), scenario: recipe2.name, endpoint: app.endpoint, testRunId };
  record5(root, entry2);
  const failures = [];
  try {
    const began = performance.now();
    const { value: answer, diagnostics } = await client.up(testRunId, create);
    result.up_ms = Math.round(performance.now() - began);
    result.diagnostics.push(...diagnostics);
    if (answer) {
      Object.assign(entry2, { refs: answer.refs ?? null, refsToken: answer.refsToken });
      record5(root, entry2);
      hide(String(answer.refsToken ?? ""));
      const [shape2, auth] = [checkAnswer(upSchema, answer, "lifecycle.up.shape", "up"), readAuth(answer)];
      result.diagnostics.push(...shape2.diagnostics, ...auth.diagnostics);
      app.signal.throwIfAborted();
      if (shape2.value && auth.value) {
        const seed = { ...shape2.value, testRunId, auth: auth.value, values, create };
        for (const observe of seedObservers) await observe(seed);
        result.value = await work(seed);
      }
    }
  } catch (cause) {
    failures.push(cause);
  }
  if (entry2.refs === void 0) forget(root, testRunId);
  else {
    const began = performance.now();
    result.diagnostics.push(...await remove(client, root, entry2, failures));
    result.down_ms = Math.round(performance.now() - began);
  }
  if (failures.length === 0) return result;
  if (failures[0] instanceof Stop) failures[0].diagnostics.push(...result.diagnostics);
  throw failures[0];
}
async function remove(client, root, entry2, failures) {
  let diagnostics = [];
  try {
    ({ diagnostics } = await client.down(entry2));
    if (diagnostics.length === 0) {
      forget(root, entry2.testRunId);
      return [];
    }
  } catch (cause) {
    failures.push(cause);
  }
  return [...diagnostics, warning(stillThere(entry2))];
}
var import_node_crypto8, z20, upSchema, seedObservers;
var init_seed = __esm({
  "src/factory/seed.ts"() {
    "use strict";
    import_node_crypto8 = require("node:crypto");
    init_diagnostic();
    z20 = __toESM(require("./vendor/zod.cjs"), 1);
    init_redact();
    init_errors();
    init_processes();
    init_auth();
    init_client();
    init_discover2();
    init_journal();
    init_resolve2();
    upSchema = z20.object({
      refs: z20._default(z20.record(z20.string(), z20.unknown()), {}),
      refsToken: z20.optional(z20.string())
    });
    seedObservers = /* @__PURE__ */ new Set();
  }
});

// src/factory/preflight.ts
async function runPreflight(app, { recipes, file: file2 }, { root, env, progress, waived = [] }) {
  const scenarios2 = recipes.map(({ name: name3 }) => {
    return { name: name3, ok: false, records: 0, auth: [], credentialKeys: [], diagnostics: [] };
  });
  const { discover, diagnostics } = await checkDiscover(app);
  const inspection = new Inspection(root, env);
  if (!discover) {
    inspection.skip("It needs an endpoint that answers discover.");
    return { diagnostics, scenarios: scenarios2, database: inspection.report() };
  }
  function add(name3, findings3) {
    const index = recipes.findIndex((recipe3) => recipe3.name === name3);
    const [recipe2, result] = [recipes[index], scenarios2[index]];
    result.diagnostics.push(...honourWaivers(findings3, waived).map((finding) => placed(finding, recipe2, file2)));
    result.ok = !hasErrors(result.diagnostics);
  }
  try {
    diagnostics.push(...await checkWrongSignature(app));
    const earlier = await cleanUp(app, root);
    diagnostics.push(...earlier.diagnostics.map(warning));
    if (earlier.removed > 0) progress(`Removed the data of ${earlier.removed} earlier seeding(s).`);
    for (const [index, recipe2] of recipes.entries()) {
      progress(`Seeding and removing "${recipe2.name}" (${index + 1} of ${recipes.length})`);
      const result = scenarios2[index];
      const findings3 = checkRecipeFit(recipe2, file2, discover.schema);
      if (findings3.length > 0) inspection.skip(`It needs a working up for "${recipe2.name}".`);
      else findings3.push(...await proveLifecycle(app, { root, recipe: recipe2, file: file2 }, discover, result, inspection));
      add(recipe2.name, findings3);
    }
    for (const [name3, finding] of inspection.missingDependents()) add(name3, [finding]);
    app.signal.throwIfAborted();
  } catch (cause) {
    if (cause instanceof Stop) cause.diagnostics.push(...diagnostics, ...scenarios2.flatMap((item) => item.diagnostics));
    throw cause;
  }
  return { discover, diagnostics, scenarios: scenarios2, database: inspection.report() };
}
async function proveLifecycle(app, seeding, { schema: schema12 }, result, inspection) {
  const findings3 = [];
  const trace = await inspection.begin(Object.keys(seeding.recipe.create));
  const first2 = await withSeed(app, seeding, async (seed) => {
    result.records = countRecords(seed);
    result.auth = authKinds(seed.auth);
    result.credentialKeys = Object.keys(seed.auth.credentials ?? {});
    findings3.push(...checkCounts(seed, seeding, schema12), ...checkAuth(seed), ...checkRefsForSecrets(seed));
    trace.first = seed;
    trace.seeded = await inspection.count(trace);
    const second = await withSeed(app, seeding, (other2) => {
      trace.second = other2;
      return [...checkSeparate(seed, other2), ...checkCounts(other2, seeding, schema12)];
    });
    trace.afterSecond = await inspection.count(trace);
    findings3.push(...second.value ?? [], ...second.diagnostics.map(asCollision));
    return seed;
  });
  if (first2.value) Object.assign(result, { up_ms: first2.up_ms, down_ms: first2.down_ms });
  findings3.push(...first2.diagnostics, ...checkSpeed(first2.up_ms));
  if (first2.value && !hasErrors(first2.diagnostics)) findings3.push(...await repeatDown(app, first2.value));
  const seen = await inspection.end(seeding.recipe.name, trace);
  const isSettled2 = seen.isClean && !findings3.some(({ code }) => code === "lifecycle.up.timeout");
  const all4 = [
    ...findings3.filter(({ code }) => !(isSettled2 && code === "lifecycle.up.rows-left")),
    ...seen.diagnostics
  ];
  return [...new Map(all4.map((finding) => [finding.message, finding])).values()];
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
    init_findings();
    init_inspection();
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
    recipes: recipes.map(({ name: name3, description, create, variables: variables2 }) => {
      const timing = Object.hasOwn(timings, name3) ? timings[name3] : void 0;
      if (!timing) throw new Error(`The recipe "${name3}" was not run, so it cannot be stamped as validated.`);
      const times = { up_ms: Math.round(timing.up_ms), down_ms: Math.round(timing.down_ms) };
      return {
        name: name3,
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
    const lineOf3 = (...place) => document.lineOf(["recipes", index, "create", ...place.filter((key) => key !== void 0)]);
    return { ...recipe2, ...variables2 && { variables: variables2 }, lineOf: lineOf3 };
  });
  return validated(recipes, diagnostics);
}
var z21, variable3, schema11;
var init_stored3 = __esm({
  "src/factory/recipes/stored.ts"() {
    "use strict";
    init_diagnostic();
    init_document();
    init_fields();
    init_json();
    init_schema2();
    z21 = __toESM(require("./vendor/zod.cjs"), 1);
    variable3 = z21.discriminatedUnion("strategy", [
      z21.object({ strategy: z21.literal("literal"), value: z21.nullable(z21.union([z21.string(), z21.number(), z21.boolean()])) }),
      z21.object({ strategy: z21.literal("derived"), source: z21.literal("testRunId"), format: text }),
      z21.object({ strategy: z21.literal("faker"), generator: text })
    ]);
    schema11 = z21.object({
      recipes: nonEmptyList(
        z21.object({
          name: text,
          description: z21._default(z21.string(), ""),
          create: z21.record(z21.string(), z21.array(matching("a mapping", isMapping))).check(
            z21.refine((create) => Object.values(create).flat().length > 0, { error: "at least one record, by model" })
          ),
          variables: z21.optional(z21.nullable(z21.record(z21.string(), variable3)))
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
    init_stored3();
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

// src/runner/plan.ts
var NO_SCENARIO, RUN_FOLDER_VARIABLE, SEEDS_VARIABLE, REPORT_PREFIX;
var init_plan3 = __esm({
  "src/runner/plan.ts"() {
    "use strict";
    NO_SCENARIO = "none";
    RUN_FOLDER_VARIABLE = "TEST_PLANNER_RUN";
    SEEDS_VARIABLE = "TEST_PLANNER_SEEDS";
    REPORT_PREFIX = "test-planner:";
  }
});

// src/runner/cases.ts
function readCase(root, file2) {
  const { value: text5, diagnostics } = readText(root, file2);
  if (text5 === void 0) return { file: file2, text: "", diagnostics };
  const checked = validateTestCase(text5, file2);
  return { file: file2, text: text5, test: checked.value, diagnostics: checked.diagnostics };
}
function readLogin(root) {
  return exists(root, PATHS.loginSkill) ? readWith(root, PATHS.loginSkill, validateSkill).value?.script : void 0;
}
function recipesFor(root, scenarios2) {
  const isNeeded = scenarios2.some((name3) => name3 !== NO_SCENARIO) && hasRecipes(root);
  return isNeeded ? loadRecipes(root) : { recipes: [], file: PATHS.scenarios };
}
function tokensIn(value) {
  if (typeof value !== "object" || value === null) return [];
  if ("token" in value) return [String(value.token)];
  return Object.entries(value).flatMap(([key, part]) => tokensIn(key === "path" ? splitTokens(part) : part));
}
function dataProblems({ start: start3, steps }, { scenario, file: file2, line }, recipes) {
  const recipe2 = recipes.find(({ name: name3 }) => name3 === scenario);
  if (!recipe2 && scenario !== NO_SCENARIO) {
    const fix = `Use one of: ${[...recipes.map(({ name: name3 }) => name3), NO_SCENARIO].join(", ")}.`;
    return [error({ code: "tests.unknown-scenario", file: file2, line, message: `There is no scenario "${scenario}".`, fix })];
  }
  const known = [.../* @__PURE__ */ new Set([RUN_ID, SHORT_RUN_ID, ...Object.keys(recipe2?.variables ?? {})])];
  return [start3, ...steps].flatMap(
    (step) => tokensIn(step).filter((name3) => !known.includes(name3)).map(
      (name3) => error({
        code: "tests.unknown-token",
        file: file2,
        line: step.line,
        message: `Scenario "${scenario}" has no variable {{${name3}}}.`,
        fix: `Use one of: ${known.map((other2) => `{{${other2}}}`).join(", ")}.`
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

// src/runner/findings.ts
function describeFailure({ step, message, nearest: nearest2, screenshot, trace }) {
  return [
    `\`${step}\` failed. ${message}`,
    nearest2.length > 0 && `On the page: ${nearest2.join("; ")}.`,
    screenshot && `Screenshot: ${screenshot}`,
    trace && `Trace: ${trace}`
  ].filter(Boolean).join(" ");
}
function failureFinding({ file: file2, result, suspectedBug: suspectedBug2 }, failure) {
  const [place, what] = [{ file: file2, line: failure.line }, describeFailure(failure)];
  if (result === "suspected-bug") {
    const fix2 = "Follow the steps to confirm it. Once the app is mended, remove suspected_bug.";
    return warning({ ...place, code: "tests.suspected-bug", message: `Suspected bug: ${suspectedBug2} ${what}`, fix: fix2 });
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
function findingsOf(result) {
  const { file: file2, failure, problems, suspectedBug: suspectedBug2 } = result;
  if (problems) return problems;
  if (failure) return [failureFinding(result, failure)];
  const message = "The test is marked as a suspected bug, and it passes.";
  const stale = warning({ code: "tests.stale-suspicion", file: file2, message, fix: "The suspected_bug mark can go." });
  return [...suspectedBug2 ? [stale] : [], ...proofFindings(result)];
}
var init_findings2 = __esm({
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
var init_check = __esm({
  "src/app/doctor/check.ts"() {
    "use strict";
    passed = (detail) => ({ status: "passed", detail });
  }
});

// src/app/doctor/machine.ts
function isProgram(path) {
  try {
    (0, import_node_fs22.accessSync)(path, import_node_fs22.constants.X_OK);
    return (0, import_node_fs22.statSync)(path).isFile();
  } catch {
    return false;
  }
}
function checkProgram(name3, fix) {
  return ({ env }) => {
    const endings = process.platform === "win32" ? (env.PATHEXT ?? ".EXE;.CMD").split(";") : [""];
    const folders = (env.PATH ?? "").split(import_node_path38.delimiter).filter(Boolean);
    const found = folders.flatMap((folder2) => endings.map((ending) => (0, import_node_path38.join)(folder2, name3 + ending))).find(isProgram);
    return found ? passed(found) : { status: "warning", detail: `There is no ${name3} on PATH.`, fix };
  };
}
var import_node_fs22, import_node_path38, OLDEST_NODE, checkNode;
var init_machine2 = __esm({
  "src/app/doctor/machine.ts"() {
    "use strict";
    import_node_fs22 = require("node:fs");
    import_node_path38 = require("node:path");
    init_check();
    OLDEST_NODE = "20.19";
    checkNode = () => {
      const { node } = process.versions;
      if (node.localeCompare(OLDEST_NODE, "en", { numeric: true }) >= 0) return passed(node);
      return { status: "failed", detail: `Node ${node} is too old.`, fix: `Install Node ${OLDEST_NODE} or later.` };
    };
  }
});

// src/runner/tools/browser.ts
function entriesOf5(folder2, recursive = false) {
  try {
    return (0, import_node_fs23.readdirSync)(folder2, { recursive, encoding: "utf8" });
  } catch {
    return [];
  }
}
function downloaded(env, home) {
  const caches = [env.XDG_CACHE_HOME ?? (0, import_node_path39.join)(home, ".cache"), (0, import_node_path39.join)(home, "Library/Caches"), env.LOCALAPPDATA];
  const stores = [env.PLAYWRIGHT_BROWSERS_PATH, ...caches.map((cache) => cache && (0, import_node_path39.join)(cache, "ms-playwright"))];
  return stores.flatMap((store2) => store2 ? entriesOf5(store2).map((name3) => (0, import_node_path39.join)(store2, name3)) : []).filter((folder2) => /chromium-\d+$/.test(folder2)).sort((a, b) => b.localeCompare(a, "en", { numeric: true })).flatMap((folder2) => entriesOf5(folder2, true).map((file2) => (0, import_node_path39.join)(folder2, file2))).filter((file2) => DOWNLOADED.test(file2));
}
function installed(env, home) {
  const folders = (env.PATH ?? "").split(import_node_path39.delimiter).filter(Boolean);
  const programFolders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
  return [
    ...ON_PATH.flatMap((name3) => folders.map((folder2) => (0, import_node_path39.resolve)(folder2, name3))),
    ...MAC_APPS.flatMap((app) => ["/", home].map((top) => (0, import_node_path39.join)(top, `Applications/${app}.app/Contents/MacOS/${app}`))),
    ...WINDOWS_APPS.flatMap((app) => programFolders.flatMap((folder2) => folder2 ? (0, import_node_path39.join)(folder2, app) : []))
  ];
}
function findBrowser(env) {
  const home = env.HOME || (0, import_node_os4.homedir)();
  const named4 = env.AUTONOMA_BROWSER;
  const found = named4 ? [(0, import_node_path39.resolve)(named4)].find(isProgram) : installed(env, home).find(isProgram) ?? downloaded(env, home).find(isProgram);
  if (found) return found;
  throw new CannotRun({
    code: "browser.missing",
    file: "",
    message: named4 ? `AUTONOMA_BROWSER is "${named4}", which is not a program.` : "There is no Chrome or Chromium here.",
    fix: "Install Chrome, or run `npx playwright install chromium` (on Debian: `sudo apt-get install chromium`), or set AUTONOMA_BROWSER to the path of one."
  });
}
var import_node_fs23, import_node_os4, import_node_path39, ON_PATH, MAC_APPS, WINDOWS_APPS, DOWNLOADED;
var init_browser = __esm({
  "src/runner/tools/browser.ts"() {
    "use strict";
    import_node_fs23 = require("node:fs");
    import_node_os4 = require("node:os");
    import_node_path39 = require("node:path");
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
  return (0, import_node_path40.dirname)(folder2) === folder2 ? [folder2] : [folder2, ...ancestors((0, import_node_path40.dirname)(folder2))];
}
function copyIn(parent) {
  const folder2 = (0, import_node_path40.join)(parent, "node_modules/@playwright/test");
  try {
    const { version: version2 } = JSON.parse((0, import_node_fs24.readFileSync)((0, import_node_path40.join)(folder2, "package.json"), "utf8"));
    const isUsable = version2.localeCompare(OLDEST, "en", { numeric: true }) >= 0 && (0, import_node_fs24.existsSync)((0, import_node_path40.join)(folder2, "cli.js"));
    return isUsable ? [{ folder: (0, import_node_fs24.realpathSync)(folder2), version: version2 }] : [];
  } catch {
    return [];
  }
}
function findPlaywright(root, env, plugin = __dirname) {
  const cache = (0, import_node_path40.join)(env.XDG_CACHE_HOME || (0, import_node_path40.join)(env.HOME || (0, import_node_os5.homedir)(), ".cache"), "test-planner");
  const [found] = [...ancestors(root), ...ancestors(plugin), cache].flatMap(copyIn);
  if (found) return found;
  throw new CannotRun({
    code: "browser.no-playwright",
    file: "",
    message: `Neither the app nor the plugin has @playwright/test ${OLDEST} or later.`,
    fix: `Install it outside your project: npm install --prefix "${cache}" @playwright/test@${TESTED_VERSION}`
  });
}
var import_node_fs24, import_node_os5, import_node_path40, OLDEST, TESTED_VERSION;
var init_playwright = __esm({
  "src/runner/tools/playwright.ts"() {
    "use strict";
    import_node_fs24 = require("node:fs");
    import_node_os5 = require("node:os");
    import_node_path40 = require("node:path");
    init_errors();
    OLDEST = "1.51";
    TESTED_VERSION = "1.66.1";
  }
});

// src/runner/code/literal.ts
function oneLine(text5) {
  return text5.replace(INVISIBLE, (char) => char === "\n" ? "\\n" : `\\u{${char.codePointAt(0)?.toString(16)}}`);
}
function literal5(text5) {
  return `'${oneLine(text5.replace(/[\\']/g, "\\$&"))}'`;
}
function textCode(text5, wrap = (value) => value) {
  if (text5.every((part) => typeof part === "string")) return literal5(text5.join(""));
  const value = (token2) => wrap(/^\d/.test(token2) ? `data[${literal5(token2)}]` : `data.${token2}`);
  const [only] = text5;
  if (text5.length === 1 && typeof only === "object") return value(only.token);
  const pieces = text5.map(
    (part) => typeof part === "string" ? oneLine(part.replace(/[\\`]|\$(?=\{)/g, "\\$&")) : `\${${value(part.token)}}`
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
function template(name3) {
  const besideDist = (0, import_node_path41.join)(__dirname, "../templates/e2e");
  return (0, import_node_fs25.readFileSync)(
    (0, import_node_path41.join)((0, import_node_fs25.existsSync)(besideDist) ? besideDist : (0, import_node_path41.join)(__dirname, "../../../templates/e2e"), name3),
    "utf8"
  );
}
function runtimeSource() {
  return template("steps.ts");
}
var import_node_fs25, import_node_path41, HELPERS;
var init_runtime = __esm({
  "src/runner/code/runtime.ts"() {
    "use strict";
    import_node_fs25 = require("node:fs");
    import_node_path41 = require("node:path");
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
  const { kind, name: name3, position } = target;
  const isExempt = ["field", "frame", "option"].includes(kind) || kind === "row" && !name3;
  const filter = !isExempt && (onlyVisible || ["text", "testId", "title", "placeholder", "css"].includes(kind)) ? VISIBLE : "";
  const pick = position === void 0 ? "" : { 0: ".first()", "-1": ".last()" }[position] ?? `.nth(${position})`;
  return `${matchesCode(target)}${filter}${pick}`;
}
function matchesCode({ kind, name: name3, within }) {
  const scope = scopeCode(within);
  const text5 = name3 && textCode(name3);
  if (kind === "text") return `${scope}.getByText(${text5})`;
  if (kind === "testId") return `${scope}.getByTestId(${text5})`;
  if (kind === "title") return `${scope}.getByTitle(named(${text5}))`;
  if (kind === "placeholder") return `${scope}.getByPlaceholder(named(${text5}))`;
  if (kind === "css") return `${scope}.locator(${textCode(["css=", ...name3 ?? []])})`;
  if (kind === "field" || kind === "frame") return `${kind}(${text5 ? `${scope}, ${text5}` : scope})`;
  if (kind === "row") return text5 ? `${scope}.getByRole('row', { name: ${text5} })` : `rows(${scope})`;
  if (text5 && NAMED_BY_TEXT.includes(kind)) {
    const role = `getByRole(${literal5(kind)}`;
    return `${scope}.${role}).filter({ hasText: ${text5} }).or(${scope}.${role}, { name: named(${text5}) }))`;
  }
  return `${scope}.getByRole(${literal5(kind)}${text5 ? `, { name: named(${text5}) }` : ""})`;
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
  const { answer, text: text5 } = step.confirmation;
  return `${wait}await answering(page, '${answer}', () => ${actionCode(step)}${text5 ? `, ${textCode(text5)}` : ""});`;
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
      return `${step.target ? locatorCode(step.target) : "page.keyboard"}.press(${literal5(step.keys)})`;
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
function choiceCode({ kind, name: name3, position, within }) {
  if (kind !== "option" || !within || !["field", "combobox", "listbox"].includes(within.kind)) return void 0;
  const choice = [name3 && `name: ${textCode(name3)}`, position !== void 0 && `position: ${position}`].filter(Boolean);
  return `choose(${locatorCode(within)}, { ${choice.join(", ")} })`;
}
function uploadTargetCode(target) {
  const { kind, name: name3, position, within } = target;
  if (position !== void 0) return locatorCode(target);
  if (kind === "field") return `fileField(${scopeCode(within)}${name3 ? `, ${textCode(name3)}` : ""})`;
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
var init_statements2 = __esm({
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
    init_statements2();
  }
});

// src/runner/hash.ts
function hashOf(...parts2) {
  return (0, import_node_crypto9.createHash)("sha256").update(JSON.stringify(parts2)).digest("hex").slice(0, 20);
}
var import_node_crypto9;
var init_hash2 = __esm({
  "src/runner/hash.ts"() {
    "use strict";
    import_node_crypto9 = require("node:crypto");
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
    (job, index) => `test(${literal5(job.title)}, { annotation: { type: 'job', description: '${index}' } }, body(${index}, [${scriptsOf(job).map(scriptCode).join(", ")}]));`
  );
  return `const { test, expect } = require('@playwright/test');
const runtime = require(${literal5(runtime)});
const { ${HELPERS.join(", ")} } = runtime;
const login = ${plan2.login ? scriptCode(plan2.login) : "undefined"};
const body = require(${literal5(worker)}).bodies({ plan: require('./plan.json'), runtime, test, login });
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
function compiled(name3) {
  return (0, import_node_fs26.existsSync)((0, import_node_path42.join)(__dirname, name3)) ? (0, import_node_path42.join)(__dirname, name3) : (0, import_node_path42.join)(__dirname, "../../../dist", name3);
}
function prepareShared(root, playwright) {
  const runtime = runtimeSource();
  const shared = (0, import_node_path42.join)(root, localFile(root, `playwright/${hashOf(runtime, CONFIG2, playwright.folder)}`));
  writeAtomic(shared, "steps.cts", runtime);
  writeAtomic(shared, "config.cjs", CONFIG2);
  writeAtomic(shared, "compiler.json", "{}");
  (0, import_node_fs26.mkdirSync)((0, import_node_path42.join)(shared, "node_modules/@playwright"), { recursive: true });
  try {
    (0, import_node_fs26.symlinkSync)(playwright.folder, (0, import_node_path42.join)(shared, "node_modules/@playwright/test"), "junction");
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
  liveMarks((0, import_node_path42.join)(shared, "runs"));
  const folder2 = (0, import_node_path42.join)(shared, "runs", uniqueMark());
  const report3 = (0, import_node_path42.join)(folder2, "junit.xml");
  const settings = {
    testDir: folder2,
    testMatch: "qa-tests.cjs",
    respectGitIgnore: false,
    outputDir: (0, import_node_path42.join)(folder2, "output"),
    tsconfig: (0, import_node_path42.join)(shared, "compiler.json"),
    build: { external: ["**/*.cjs"] },
    captureGitInfo: { commit: false, diff: false },
    fullyParallel: true,
    workers,
    retries,
    repeatEach: repeat,
    // Each step and each request to the endpoint has a deadline of its own.
    timeout: 0,
    expect: { timeout: plan2.stepMs },
    reporter: [[compiled("runner-reporter.cjs")], ...junit ? [["junit", { outputFile: report3 }]] : []],
    use: {
      baseURL: plan2.baseUrl,
      headless: !headed,
      trace: "on-first-retry",
      launchOptions: { executablePath: browser, args: browserArguments(plan2), timeout: 12e4 }
    }
  };
  const modules = { runtime: (0, import_node_path42.join)(shared, "steps.cts"), worker: compiled("runner-worker.cjs") };
  (0, import_node_fs26.mkdirSync)(folder2, { recursive: true, mode: 448 });
  (0, import_node_fs26.writeFileSync)((0, import_node_path42.join)(folder2, "settings.json"), JSON.stringify(settings));
  (0, import_node_fs26.writeFileSync)((0, import_node_path42.join)(folder2, "plan.json"), JSON.stringify(plan2));
  (0, import_node_fs26.writeFileSync)((0, import_node_path42.join)(folder2, "qa-tests.cjs"), specSource(plan2, modules));
  return { folder: folder2, config: (0, import_node_path42.join)(shared, "config.cjs"), report: report3 };
}
var import_node_fs26, import_node_path42, CONFIG2, QUIET_BROWSER, THIS_MACHINE;
var init_folder = __esm({
  "src/runner/launch/folder.ts"() {
    "use strict";
    import_node_fs26 = require("node:fs");
    import_node_path42 = require("node:path");
    init_errors();
    init_files();
    init_lock();
    init_processes();
    init_code2();
    init_hash2();
    init_plan3();
    init_spec();
    CONFIG2 = `module.exports = require(process.env.${RUN_FOLDER_VARIABLE} + '/settings.json');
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
  const inherited3 = Object.entries(env).filter(([name3]) => !NOT_PASSED_ON.test(name3));
  const child = (0, import_node_child_process5.spawn)(process.execPath, [(0, import_node_path43.join)(playwright.folder, "cli.js"), "test", "--config", config2], {
    cwd: folder2,
    env: { ...Object.fromEntries(inherited3), PLAYWRIGHT_NO_COPY_PROMPT: "1" },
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
    await Promise.race([exited, (0, import_promises8.setTimeout)(GRACE_MS2, void 0, { ref: false })]);
    await tree.end();
  };
  const watch = setInterval(tree.members, 3e3);
  stop.addEventListener("abort", halt);
  if (stop.aborted) void halt();
  void exited.then(tree.end);
  let printed = "";
  child.stderr.setEncoding("utf8").on("data", (text5) => {
    printed += text5;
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
var import_node_child_process5, import_node_events2, import_node_path43, import_node_readline, import_promises8, NOT_PASSED_ON, GRACE_MS2;
var init_process = __esm({
  "src/runner/launch/process.ts"() {
    "use strict";
    import_node_child_process5 = require("node:child_process");
    import_node_events2 = require("node:events");
    import_node_path43 = require("node:path");
    import_node_readline = require("node:readline");
    import_promises8 = require("node:timers/promises");
    init_process_tree();
    init_plan3();
    NOT_PASSED_ON = /^(PW_?TEST|PWDEBUG$|DEBUG$|PLAYWRIGHT_(JUNIT|TEST)|AUTONOMA_\w*(SECRET|KEY|DATABASE_URL))/;
    GRACE_MS2 = 5e3;
  }
});

// src/runner/launch/seed-server.ts
async function serveSeeds(app, { root, recipes, file: file2, hasLoginSkill: hasLoginSkill2, onFault }) {
  const path = `/${(0, import_node_crypto10.randomUUID)()}`;
  const releases = /* @__PURE__ */ new Map();
  const seedings = [];
  let isClosing = false;
  function up(scenario, logsIn) {
    const recipe2 = recipes.find(({ name: name3 }) => name3 === scenario);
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
var import_node_crypto10, import_node_events3, import_node_http, import_consumers, noLoginSkill;
var init_seed_server = __esm({
  "src/runner/launch/seed-server.ts"() {
    "use strict";
    import_node_crypto10 = require("node:crypto");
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
  const lines = (0, import_node_util4.stripVTControlCharacters)(output).split("\n");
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
  const all4 = faults.flatMap((fault3) => fault3 instanceof Stop ? fault3.diagnostics : []);
  return unexpected ?? new CannotRun([...new Map(all4.map((item) => [item.message, item])).values()]);
}
async function execute2(app, work) {
  const { root, env, jobs, login, recipes, file: file2, junit } = work;
  const tools = { playwright: findPlaywright(root, env), browser: findBrowser(env) };
  const plan2 = {
    baseUrl: app.baseUrl,
    origins: [...new Set([app.baseUrl, app.endpoint].map((url) => new URL(url).origin))],
    blocksExternal: /^(1|true)$/i.test(env.AUTONOMA_BLOCK_EXTERNAL ?? ""),
    stepMs: 1e3 * (secondsFrom(env, "AUTONOMA_STEP_TIMEOUT") ?? STEP_SECONDS),
    uploads: (0, import_node_path44.join)(root, PATHS.tests),
    scenarios: recipes.map(({ name: name3 }) => name3),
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
  const { folder: folder2, config: config2, report: report3 } = prepareRun(root, plan2, tools, work);
  const seeds = await serveSeeds(app, { root, recipes, file: file2, hasLoginSkill: Boolean(login), onFault });
  app.signal.addEventListener("abort", onInterrupt);
  try {
    const variables2 = { ...env, [RUN_FOLDER_VARIABLE]: folder2, [SEEDS_VARIABLE]: seeds.url };
    const printed = await runPlaywright({ ...tools, config: config2, folder: folder2, env: variables2, stop: stopper.signal, onAttempt });
    if (faults.length === 0 && awaited > 0) faults.push(browserFault(printed));
    if (junit && (0, import_node_fs27.existsSync)(report3)) writeAtomic("", junit, redact((0, import_node_fs27.readFileSync)(report3, "utf8")));
  } finally {
    await seeds.close();
    app.signal.removeEventListener("abort", onInterrupt);
    (0, import_node_fs27.rmSync)(folder2, { recursive: true, force: true, maxRetries: 3 });
  }
  if (faults.length > 0) throw merged3(faults);
}
var import_node_fs27, import_node_path44, import_node_util4, STEP_SECONDS, appLost;
var init_execute = __esm({
  "src/runner/launch/execute.ts"() {
    "use strict";
    import_node_fs27 = require("node:fs");
    import_node_path44 = require("node:path");
    import_node_util4 = require("node:util");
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
  await execute2(app, {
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
var login_exports = {};
__export(login_exports, {
  checkLogin: () => checkLogin
});
function findings({ login, failure }, scenario, page) {
  if (failure) {
    const isSkill = failure.at === "login";
    return [
      error({
        code: `lifecycle.login.${isSkill ? "skill-failed" : "error-page"}`,
        file: isSkill ? PATHS.loginSkill : PATHS.config,
        line: isSkill ? failure.line : 1,
        message: `In "${scenario}": ${describeFailure(failure)}`,
        fix: isSkill ? "Mend the step, or the credentials that up returns." : 'Check that "privatePage" opens.'
      })
    ];
  }
  if (login === "works") return [];
  return [
    error({
      code: `lifecycle.login.${login ?? "same"}`,
      file: PATHS.config,
      message: `In "${scenario}": ${page} ${SYMPTOMS[login ?? "same"]}.`,
      fix: `Make the handler's auth return a session made by the app's own login code, and check that "privatePage" needs a login. \`test-planner look ${page} --scenario ${scenario}\` shows the page.`
    })
  ];
}
async function checkLogin(app, options) {
  const { root, recipes, progress, file: file2 = PATHS.scenarios, privatePage = readConfig(root).privatePage } = options;
  if (!privatePage) return [error(NO_PAGE)];
  if (recipes.length === 0) return [];
  const found = [];
  progress(`Trying the login on ${privatePage} in a browser`);
  try {
    await execute2(app, {
      ...options,
      file: file2,
      workers: 1,
      login: readLogin(root),
      jobs: recipes.map(({ name: name3 }) => ({ kind: "login", title: name3, scenario: name3, script: visitOnly(privatePage) })),
      onAttempt: ({ job, outcome }) => {
        found[job] = findings(outcome, recipes[job]?.name ?? "", privatePage);
      }
    });
  } catch (cause) {
    if (cause instanceof CannotRun && cause.diagnostics[0]?.code.startsWith("lifecycle.login."))
      return cause.diagnostics;
    throw cause;
  }
  return found.flat();
}
var NO_PAGE, SYMPTOMS;
var init_login = __esm({
  "src/runner/login.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_config2();
    init_errors();
    init_cases();
    init_findings2();
    init_execute();
    init_look();
    NO_PAGE = {
      code: "lifecycle.login.no-page",
      file: PATHS.config,
      message: "The login cannot be tried, because nothing names a page that needs one.",
      fix: 'Set "privatePage" in this file to such a path.'
    };
    SYMPTOMS = {
      same: "shows the logged-in person nothing that a signed-out one, or one with a made-up session, does not see",
      "error-page": "answers the logged-in person with an error",
      "login-page": "still asks the logged-in person to log in"
    };
  }
});

// src/pipeline/gates/lifecycle.ts
async function findings2(context, phase) {
  const { diagnostics, scenarios: scenarios2 } = await preflight(context);
  const all4 = [...diagnostics, ...scenarios2.flatMap((scenario) => scenario.diagnostics)];
  return all4.filter(({ code }) => [...PHASES, ...DATABASE_CHECKS].find((prefix) => code.startsWith(prefix)) === phase);
}
async function requireSeeded(context) {
  const { recipes, scenarios: scenarios2 } = await preflight(context);
  const down = recipes.filter(({ name: name3 }) => scenarios2.find((scenario) => scenario.name === name3)?.up_ms === void 0);
  if (down.length > 0) throw new NotRun(`It needs a working up for: ${some(down.map(({ name: name3 }) => name3))}.`);
}
function afterUp(code) {
  const run19 = async (context) => {
    const found = await findings2(context, code);
    if (!found.some(({ severity }) => severity === "error")) await requireSeeded(context);
    return found;
  };
  return { code, live: true, run: run19 };
}
function inDatabase(code) {
  const run19 = async (context) => {
    const found = await findings2(context, code);
    const reason = (await preflight(context)).database.notRun[code];
    const waived = context.evidence.steps.lifecycle.waivers.map((waiver2) => waiver2.code);
    if (reason && !hasErrors(honourWaivers(found, waived))) throw new NotRun(reason, { optional: true });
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
async function loginWorks(context) {
  await requireSeeded(context);
  if ((await findings2(context, "lifecycle.auth")).some(({ severity }) => severity === "error"))
    throw new NotRun("It needs an auth that returns a session.");
  const { root, env, progress } = context;
  const { checkLogin: checkLogin2 } = await Promise.resolve().then(() => (init_login(), login_exports));
  return withLiveApp(context, (app) => checkLogin2(app, { root, env, progress, ...loadRecipes(root) }));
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
    const timings = Object.fromEntries(scenarios2.map(({ name: name3, up_ms = 0, down_ms = 0 }) => [name3, { up_ms, down_ms }]));
    writeJson(context.root, PATHS.recipes, recipesFile(result.recipes, timings));
  }
  const endpoint = usableSettings(context)?.endpoint;
  if (!endpoint) return;
  const { origin, pathname } = new URL(endpoint);
  writeJson(context.root, PATHS.scenarioValidation, {
    status: isProven ? "ok" : "failed",
    preflightPassed: isProven,
    smokeTestPassed: isProven,
    validatedScenarios: scenarios2.filter(({ ok }) => ok || isProven).map(({ name: name3 }) => name3),
    failedScenarios: scenarios2.filter(({ ok }) => !ok && !isProven).map(({ name: name3 }) => name3),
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
    init_findings();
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
      const { root, env, progress } = context;
      const loaded = loadRecipes(root);
      const result = await withLiveApp(context, (app) => runPreflight(app, loaded, { root, env, progress }));
      return { ...result, recipes: loaded.recipes };
    });
    lifecycleGate = {
      inputs: (context) => [PATHS.scenarios, PATHS.loginSkill, ...handlerFiles(context)],
      stamp,
      stamped: [PATHS.recipes, PATHS.scenarioValidation],
      rerunOnEdit: true,
      checks: [
        { code: "lifecycle.up", live: true, run: (context) => findings2(context, void 0) },
        ...PHASES.map(afterUp),
        ...DATABASE_CHECKS.map(inDatabase),
        { code: "lifecycle.login-skill", live: true, run: hasLoginSkill },
        { code: "lifecycle.login", live: true, run: loginWorks }
      ]
    };
  }
});

// src/pipeline/gates/fields/subject.ts
function valueFor(record9, field7, { variables: variables2 }) {
  const value = record9[keyFor(record9, field7) ?? field7];
  if (typeof value !== "string") return value;
  return value.replace(/\{\{(\w+)\}\}/g, (token2, name3) => {
    const variable4 = variables2[name3];
    return variable4?.strategy === "literal" ? String(variable4.value) : token2;
  });
}
var keyFor;
var init_subject = __esm({
  "src/pipeline/gates/fields/subject.ts"() {
    "use strict";
    init_models3();
    keyFor = (record9, field7) => Object.keys(record9).find((key) => plainName(key) === plainName(field7));
  }
});

// src/pipeline/gates/fields/supplied.ts
function hasStandIn(record9, { name: name3 }, columns2) {
  const stem3 = plainName(name3.replace(SUFFIX, "").replace(/^(hashed|encrypted)_?/i, "")) || plainName(name3);
  const isColumn2 = (key) => columns2.some((column2) => plainName(column2.name) === plainName(key));
  return Object.keys(record9).some(
    (key) => !isColumn2(key) && (plainName(key) === stem3 || wordsOf3(key).slice(0, -1).some(
      (_, end) => wordsOf3(key).slice(0, end + 1).join("") === stem3
    ))
  );
}
function isComputed({ name: name3 }, code) {
  if (!/^\w+$/.test(name3)) return false;
  const assignments = code.matchAll(new RegExp(`\\b${name3}['"]?\\s*(?:=>|:|=(?!=))\\s*([^,;\\n}]+)`, "g"));
  return [...assignments].some(([, value = ""]) => !hasWord(value, name3) && !DECLARATION.test(value.trim()));
}
function isSupplied(field7, record9, columns2, creationCode) {
  return SET_BY_THE_ORM.test(plainName(field7.name)) || hasStandIn(record9, field7, columns2) || isComputed(field7, creationCode);
}
var SET_BY_THE_ORM, SUFFIX, DECLARATION, wordsOf3;
var init_supplied = __esm({
  "src/pipeline/gates/fields/supplied.ts"() {
    "use strict";
    init_models3();
    init_words();
    SET_BY_THE_ORM = /^(id|(created|updated|inserted)(at|on)?)$/;
    SUFFIX = /[_-]?(id|hash|digest|at|on|date)$/i;
    DECLARATION = /^((string|number|boolean|str|int|float|bool|Date)\b(?![.(])|(z|v|t|yup|Joi)\.|[A-Z]\w*[\s?[\]]*$)/;
    wordsOf3 = (name3) => name3.replace(new RegExp("(\\p{Ll})(\\p{Lu})", "gu"), "$1 $2").toLowerCase().split(/[\s_-]+/);
  }
});

// src/pipeline/gates/fields/rules.ts
function fixedUniques({ name: name3, model, recipes }) {
  const sets = [...model.fields.filter(({ unique }) => unique).map((field7) => [field7.name]), ...model.uniques];
  return sets.flatMap(
    (fields) => recipes.flatMap((recipe2) => {
      const records2 = recipe2.create[name3] ?? [];
      const index = records2.findIndex((record10) => fields.every((field8) => isFixed(valueFor(record10, field8, recipe2))));
      const [record9, field7 = ""] = [records2[index], fields[0]];
      if (!record9) return [];
      return {
        code: "scenarios.fixed-unique",
        field: field7,
        line: recipe2.lineOf(name3, index, keyFor(record9, field7)),
        message: `In "${recipe2.name}", ${name3}.${fields.join(" + ")} is unique but has a fixed value, so a second copy would collide.`,
        fix: "Put {{testRunId}} into it."
      };
    })
  );
}
function missingFields({ name: name3, model, recipes, creationCode }) {
  const required2 = model.fields.filter((field7) => field7.required && !field7.hasDefault);
  return required2.flatMap(
    (field7) => recipes.flatMap((recipe2) => {
      const index = (recipe2.create[name3] ?? []).findIndex(
        (record9) => !keyFor(record9, field7.name) && !isSupplied(field7, record9, model.fields, creationCode)
      );
      if (index < 0) return [];
      return {
        code: "scenarios.missing-field",
        field: field7.name,
        line: recipe2.lineOf(name3, index),
        message: `In "${recipe2.name}", a record of ${name3} lacks ${field7.name}, which is required and has no default.`,
        fix: "Give it a value."
      };
    })
  );
}
function missingEnumValues({ name: name3, model, recipes }) {
  const standard = recipes.find((recipe2) => recipe2.name === "standard");
  const records2 = standard?.create[name3];
  if (!standard || !records2) return [];
  return model.fields.flatMap((field7) => {
    const given = records2.flatMap((record9) => valueFor(record9, field7.name, standard) ?? []).map(String);
    const missing2 = (field7.enum ?? []).filter((value) => !given.some((own) => plainName(own) === plainName(value)));
    const byDefault = field7.hasDefault && records2.some((record9) => !keyFor(record9, field7.name)) ? 1 : 0;
    if (missing2.length <= byDefault) return [];
    return {
      code: "scenarios.missing-enum-value",
      field: field7.name,
      line: standard.lineOf(name3),
      message: `"standard" has no record of ${name3} whose ${field7.name} is: ${missing2.join(", ")}.`,
      fix: "Add a record for each."
    };
  });
}
var isFixed;
var init_rules = __esm({
  "src/pipeline/gates/fields/rules.ts"() {
    "use strict";
    init_models3();
    init_subject();
    init_supplied();
    isFixed = (value) => typeof value === "string" ? !value.includes("{{") : typeof value === "number" || typeof value === "boolean";
  }
});

// src/pipeline/gates/fields/index.ts
function subjects(context) {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun("It needs data blocks that compile.");
  return independentModels(context).flatMap(({ name: name3, creation_file = "", extracted_to }) => {
    const [model] = modelsNamed(inventoryOf(context).models, name3);
    const creationCode = [creation_file, extracted_to ?? ""].map((file2) => readSource(context.root, file2)).join("\n");
    return model ? [{ name: name3, model, recipes, creationCode }] : [];
  });
}
function skipHint(name3) {
  return `add \`{ name: ${name3}, reason: \u2026 }\` to a \`skipped:\` list in the front matter`;
}
function recordsFitTheirColumns(context) {
  if (!inventoryOf(context).models.some(({ fields }) => fields.length > 0)) {
    const reason = "The scanner found no columns, so unique columns, required fields and enums were not compared.";
    throw new NotRun(reason, { optional: true });
  }
  const skipped = new Set(need(context, scenarios).skipped.map(({ name: name3 }) => plainName(name3)));
  return subjects(context).flatMap((subject) => {
    const nameOf5 = ({ field: field7 }) => `${subject.name}.${field7}`;
    return RULES3.flatMap((rule) => rule(subject)).filter((fault3) => !skipped.has(plainName(nameOf5(fault3)))).map((fault3) => {
      const fix = `${fault3.fix} If that is wrong for this app, ${skipHint(nameOf5(fault3))}.`;
      return error({ code: fault3.code, file: scenarios.file, line: fault3.line, message: fault3.message, fix });
    });
  });
}
var RULES3;
var init_fields3 = __esm({
  "src/pipeline/gates/fields/index.ts"() {
    "use strict";
    init_diagnostic();
    init_app_files();
    init_artifacts();
    init_inventory();
    init_models3();
    init_audit2();
    init_gate();
    init_rules();
    RULES3 = [fixedUniques, missingFields, missingEnumValues];
  }
});

// src/pipeline/gates/scenarios.ts
function onlyIndependentModels(context) {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun("It needs data blocks that compile.");
  const { models } = need(context, audit);
  const allowed = independentModels(context).map(({ name: name3 }) => name3);
  return recipes.flatMap(
    (recipe2) => Object.keys(recipe2.create).filter((name3) => !allowed.includes(name3)).map((name3) => {
      const at = { file: scenarios.file, line: recipe2.lineOf(name3) };
      const owners = models.find((model) => model.name === name3)?.created_by.map(({ owner: owner2 }) => owner2);
      if (!owners) {
        const message2 = `Scenario "${recipe2.name}" lists ${name3}, which is not in the audit.`;
        return error({
          ...at,
          code: "scenarios.unknown-model",
          message: message2,
          fix: `Use the audit's names: ${some(allowed, 60)}.`
        });
      }
      const message = `Scenario "${recipe2.name}" lists ${name3}, which only ${some(owners)} can create.`;
      return error({
        ...at,
        code: "scenarios.dependent-model",
        message,
        fix: "Remove it, and put what it needs in its owner's record."
      });
    })
  );
}
function unusedModels(models, data) {
  const used2 = data?.recipes.flatMap(({ create }) => Object.keys(create)) ?? [];
  return models.filter(({ name: name3 }) => !used2.includes(name3) && !data?.skipped.some((entry2) => entry2.name === name3));
}
function everyModelHasData(context) {
  return unusedModels(independentModels(context), need(context, scenarios)).map(
    ({ name: name3 }) => warning({
      code: "scenarios.unused-model",
      file: scenarios.file,
      message: `No scenario has a record of ${name3}, so its factory will never be tried.`,
      fix: `Add one to "standard", or ${skipHint(name3)}.`
    })
  );
}
function notes3(context) {
  const data = scenarios.read(context).value;
  const models = audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];
  const line = (text5, items) => items.length > 0 ? [`${text5}: ${some(items.map(({ name: name3 }) => name3))}.`] : [];
  return [
    ...line("In no scenario", unusedModels(models, data)),
    ...line(`Not compared with the scan, with reasons in ${scenarios.file}`, data?.skipped ?? [])
  ];
}
var scenariosGate;
var init_scenarios2 = __esm({
  "src/pipeline/gates/scenarios.ts"() {
    "use strict";
    init_diagnostic();
    init_artifacts();
    init_words();
    init_audit2();
    init_fields3();
    init_gate();
    scenariosGate = {
      inputs: () => [scenarios.file],
      checks: [
        { code: "scenarios.format", run: (context) => scenarios.read(context).diagnostics },
        { code: "scenarios.models", run: (context) => [...onlyIndependentModels(context), ...everyModelHasData(context)] },
        { code: "scenarios.fields", run: recordsFitTheirColumns }
      ],
      notes: notes3
    };
  }
});

// src/runner/results.ts
function sourceKey(root) {
  const stamps = listAppFiles(root).map((file2) => {
    try {
      const { size, mtimeMs } = (0, import_node_fs28.statSync)((0, import_node_path45.join)(root, file2));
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
function readResults(root) {
  return listTests(root).flatMap((file2) => {
    const stored = readStored(root, testKey(file2, readText(root, file2).value ?? ""));
    if (!stored) return [];
    return { ...stored.result, ...stored.result.result === "passed" && readProof(root, stored.keys) };
  });
}
var import_node_fs28, import_node_path45, testKey, readProof;
var init_results = __esm({
  "src/runner/results.ts"() {
    "use strict";
    import_node_fs28 = require("node:fs");
    import_node_path45 = require("node:path");
    init_local_state();
    init_list();
    init_app_files();
    init_files();
    init_hash2();
    testKey = (file2, text5) => hashOf(file2, text5);
    readProof = (root, keys) => readLocal(root, `proofs/${keys.proof}.json`);
  }
});

// src/pipeline/results/coverage.ts
function latestResults(context) {
  return readResults(context.root).map(({ file: file2, result, proof, reached }) => ({
    file: file2,
    result,
    ...proof && { proof },
    reached: routesReached(inventoryOf(context), reached)
  }));
}
function suiteCoverage(context, results) {
  const sound = results.filter(({ result }) => result === "passed" || result === "suspected-bug");
  return coverageOf(
    inventoryOf(context),
    sound.map(({ reached }) => reached)
  );
}
function routesOfFlow(context, flow2) {
  const routes = allRoutes(inventoryOf(context));
  return [...new Set(flow2.features.flatMap((feature2) => routesOfFeature(routes, feature2)))];
}
function missedInFlow(context, flow2, { missed }) {
  const own = routesOfFlow(context, flow2);
  const [pages, api] = [own.filter((route2) => !("methods" in route2)), own.filter((route2) => "methods" in route2)];
  const isMissed = new Set(namesOf(missed));
  return namesOf(routeNames({ pages, api })).filter((name3) => isMissed.has(name3));
}
var namesOf;
var init_coverage2 = __esm({
  "src/pipeline/results/coverage.ts"() {
    "use strict";
    init_results();
    init_coverage();
    init_inventory();
    init_routes4();
    namesOf = ({ pages, api }) => [...pages, ...api];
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
function renamed({ title, steps, others }, files, read4) {
  const share = (found) => found.test?.title === title ? 2 : stepsOf(found).filter((step) => steps.includes(meaningOf(step))).length / steps.length;
  return files.filter((file2) => !others.includes(hashOf(file2).slice(0, 8))).map(read4).filter((found) => share(found) >= 0.5).sort((a, b) => share(b) - share(a));
}
function changedExpectations(root) {
  const files = listTests(root);
  const cases3 = /* @__PURE__ */ new Map();
  const read4 = (file2) => cases3.get(file2) ?? cases3.set(file2, readCase(root, file2)).get(file2);
  return listFiles(root, `${PATHS.local}/${FOLDER2}`).flatMap((file2) => readLocal(root, `${FOLDER2}/${(0, import_node_path46.basename)(file2)}`) ?? []).flatMap((record9) => {
    const found = files.includes(record9.file) ? read4(record9.file) : renamed(record9, files, read4)[0];
    const assertions = stepsOf(found).filter(isAssertion);
    const times = (meanings) => meanings.filter((meaning) => meaning === record9.meaning).length;
    if (times(assertions.map(meaningOf)) >= times(record9.steps)) return [];
    const gained = assertions.filter((step) => !record9.steps.includes(meaningOf(step)));
    return { file: found?.file ?? record9.file, failed: record9.source, now: gained.map(({ source }) => source) };
  }).sort((a, b) => a.file.localeCompare(b.file));
}
var import_node_path46, FOLDER2, meaningOf, stepsOf;
var init_expectations = __esm({
  "src/runner/expectations.ts"() {
    "use strict";
    import_node_path46 = require("node:path");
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

// src/pipeline/results/doubts.ts
function doubtsOf(root) {
  const suspectedBugs = readResults(root).flatMap(
    ({ file: file2, result, suspectedBug: suspectedBug2, failure }) => result === "suspected-bug" && failure ? { file: file2, claim: suspectedBug2 ?? "", line: failure.line, step: failure.step } : []
  );
  return { suspectedBugs, changedExpectations: changedExpectations(root) };
}
function doubtLines({ suspectedBugs = [], changedExpectations: changedExpectations2 = [], approval }) {
  const standing = approval?.by === "person" ? "confirmed" : "unconfirmed";
  return [
    ...suspectedBugs.map(({ file: file2, claim, line }) => `Suspected bug, ${standing}: ${file2}:${line} ${claim}`),
    ...changedExpectations2.map(({ file: file2, failed, now: now2 }) => {
      const outcome = now2.length > 0 ? `became ${now2.map((step) => `\`${step}\``).join(", ")}` : "was removed";
      return `Expectation changed after it failed: ${file2} \`${failed}\` ${outcome}`;
    })
  ];
}
var init_doubts = __esm({
  "src/pipeline/results/doubts.ts"() {
    "use strict";
    init_expectations();
    init_results();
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
  const all4 = validTests(context);
  return [
    ...flows.map((flow2) => ({
      folder: flow2.folder,
      flow: flow2,
      wanted: flow2.tests,
      written: all4.filter((test) => !inJourneys(test) && sameName(test.flow, flow2.name))
    })),
    { folder: JOURNEY_FOLDER, wanted: journeys, written: all4.filter(inJourneys) }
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

// src/pipeline/results/review.ts
function filesIn(root, folder2) {
  const files = listTests(root).filter((file2) => folderOf(file2) === folder2);
  return digest(hashFiles(root, files)).slice(0, 16);
}
async function holdForReview({ root, evidence }) {
  const { review: review2 } = evidence.steps.tests;
  const waitsFor = !review2 ? "reviewer" : review2.status === "received" && review2.findings.length > 0 ? "writers" : void 0;
  if (!waitsFor) return void 0;
  await updateEvidence(root, ({ steps }) => {
    const findings3 = review2?.findings ?? [];
    steps.tests.review = { status: review2 ? "sent" : "asked", findings: findings3 };
    steps.tests.findings = findings3.map((finding) => error(asFinding(finding)));
    steps.tests.revising = void 0;
  });
  return waitsFor;
}
function unansweredReview({ root, evidence }) {
  const { review: review2 } = evidence.steps.tests;
  if (!review2 || review2.status === "asked") throw new NotRun("No reviewer has given a verdict.", { optional: true });
  return review2.findings.filter(({ file: file2, seen }) => filesIn(root, folderOf(file2)) === seen).map((finding) => warning(asFinding(finding)));
}
var FIXES2, asFinding;
var init_review = __esm({
  "src/pipeline/results/review.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_list();
    init_digest();
    init_hashes();
    init_write();
    init_gate();
    init_suite();
    FIXES2 = {
      gap: "Cover it, in a new test or in one that is already on that page.",
      duplicate: "Make it test something else.",
      loose: "Assert what would differ if the app were wrong."
    };
    asFinding = ({ kind, file: file2, text: text5 }) => ({
      code: `tests.review.${kind}`,
      file: file2,
      message: `The reviewer says: ${text5}`,
      fix: `${FIXES2[kind]} If the reviewer is wrong, say why.`
    });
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
  const all4 = validTests(context).filter(({ folder: folder2 }) => folder2 !== "");
  const featureCount = features.read(context).value?.features.length;
  if (all4.length === 0 || !featureCount || !knowledge.read(context).value) return;
  const budget = budgetOf(context);
  const groups = [...new Set(all4.map(({ folder: folder2 }) => folder2))].map((name3) => ({
    name: name3,
    tests: all4.filter(({ folder: folder2 }) => folder2 === name3)
  }));
  const describe7 = (name3) => budget.flows.find(({ folder: folder2 }) => folder2 === name3)?.description ?? (name3 === JOURNEY_FOLDER ? "Journeys across flows" : name3);
  const least = Math.min(budget.total, all4.length);
  const data = {
    total_tests: all4.length,
    total_folders: groups.length,
    ...least < budget.full && { lowered_budget: least },
    folders: groups.map(({ name: name3, tests: tests2 }) => ({
      name: name3,
      description: describe7(name3),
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
  const sections = groups.map(({ name: name3, tests: tests2 }) => `## ${name3}

${tests2.map(link).join("\n")}
`);
  const frontMatter = (0, import_yaml8.stringify)(data, { version: "1.1", lineWidth: 0 });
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
var import_yaml8;
var init_test_index2 = __esm({
  "src/pipeline/test-index.ts"() {
    "use strict";
    import_yaml8 = require("./vendor/yaml.cjs");
    init_paths();
    init_test_case();
    init_files();
    init_artifacts();
    init_budget();
    init_suite();
  }
});

// src/runner/attempts.ts
function keepTrace(root, { outcome: { failure }, trace }, screenshot) {
  if (!failure) return;
  if (failure.screenshot) failure.screenshot = projectPath(root, screenshot);
  if (!trace) return;
  const kept = screenshot.replace(/\.png$/, ".zip");
  (0, import_node_fs29.mkdirSync)((0, import_node_path47.dirname)(kept), { recursive: true });
  (0, import_node_fs29.copyFileSync)(trace, kept);
  failure.trace = projectPath(root, kept);
}
function resultOf({ file: file2, test }, attempts) {
  const outcomes = attempts.map(({ outcome }) => outcome);
  const passed2 = outcomes.find(({ failure: failure2 }) => !failure2);
  const failed = outcomes.findLast(({ failure: failure2 }) => failure2);
  const { reached = NOWHERE, ms = 0 } = passed2 ?? failed ?? {};
  const suspectedBug2 = test?.suspected_bug;
  const facts2 = { reached, ms, ...suspectedBug2 && { suspectedBug: suspectedBug2 } };
  if (!failed?.failure)
    return { file: file2, result: "passed", ...outcomes.find(({ verdict }) => verdict)?.verdict, ...facts2 };
  const { at, ...failure } = failed.failure;
  const isSuspected = suspectedBug2 && (at === "action" || at === "assertion");
  return { file: file2, result: passed2 ? "flaky" : isSuspected ? "suspected-bug" : "failed", failure, ...facts2 };
}
var import_node_fs29, import_node_path47, NOWHERE;
var init_attempts = __esm({
  "src/runner/attempts.ts"() {
    "use strict";
    import_node_fs29 = require("node:fs");
    import_node_path47 = require("node:path");
    init_files();
    NOWHERE = { pages: [], requests: [] };
  }
});

// src/runner/suite.ts
var suite_exports = {};
__export(suite_exports, {
  runSuite: () => runSuite
});
async function runSuite(app, options) {
  const { root, progress, files = listTests(root), prove = false, reuse = false, repeat = 1 } = options;
  const cases3 = [...new Set(files)].map((file2) => readCase(root, file2));
  const scenarios2 = cases3.flatMap(({ test }) => test?.script ? test.scenario : []);
  const [data, login, source] = [recipesFor(root, scenarios2), readLogin(root), sourceKey(root)];
  const recipeKeys = new Map(data.recipes.map(({ name: name3, create, variables: variables2 }) => [name3, hashOf(create, variables2)]));
  const results = /* @__PURE__ */ new Map();
  function keysOf({ file: file2, text: text5, test }) {
    const proof = hashOf(file2, text5, recipeKeys.get(test?.scenario ?? ""), login);
    return { test: testKey(file2, text5), proof, run: hashOf(proof, source) };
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
    const screenshot = (0, import_node_path48.join)(root, localFile(root, `failures/${(0, import_node_path48.basename)(file2, ".md")}-${keys.test.slice(0, 8)}.png`));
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
    await execute2(app, {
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
  return { tests: tests2, diagnostics: tests2.flatMap(findingsOf) };
}
var import_node_os6, import_node_path48, defaultWorkers;
var init_suite2 = __esm({
  "src/runner/suite.ts"() {
    "use strict";
    import_node_os6 = require("node:os");
    import_node_path48 = require("node:path");
    init_list();
    init_files();
    init_attempts();
    init_cases();
    init_expectations();
    init_findings2();
    init_hash2();
    init_execute();
    init_results();
    defaultWorkers = () => Math.min(4, Math.max(2, (0, import_node_os6.availableParallelism)() >> 1));
  }
});

// src/pipeline/gates/test-runs.ts
function unfoundedSuspicion({ test, result }) {
  const { failure } = result;
  if (result.result !== "suspected-bug" || !failure) return [];
  if (test.script?.steps.some((step) => step.line === failure.line && isAssertion(step))) return [];
  return [
    error({
      code: "tests.suspicion-without-assertion",
      file: test.file,
      line: failure.line,
      message: `A suspected bug must fail at an assertion, and this test fails at \`${failure.step}\`.`,
      fix: "Mend that step, or assert before it what the app should show."
    })
  ];
}
async function everyTestPasses(context) {
  return (await runs(context)).flatMap((run19) => [
    ...findingsOf(run19.result).filter((finding) => !isProofFinding(finding)),
    ...unfoundedSuspicion(run19)
  ]);
}
async function everyTestCanFail(context) {
  const all4 = await runs(context);
  const coreFlows = budgetOf(context).flows.filter(({ tier }) => tier === "core");
  const isCore = ({ flow: flow2 }) => coreFlows.some(({ name: name3 }) => sameName(name3, flow2));
  const unproven = all4.flatMap(
    ({ test, result }) => findingsOf(result).filter(isProofFinding).map((finding) => result.proof === "weak" && isCore(test) ? error(finding) : finding)
  );
  const withoutProof = coreFlows.filter(({ name: name3 }) => !all4.some(({ test, result }) => sameName(test.flow, name3) && result.proof === "proven")).map(
    ({ name: name3, folder: folder2 }) => error({
      code: "tests.core-unproven",
      file: `${PATHS.tests}/${folder2}`,
      message: `The core flow "${name3}" has no proven test.`,
      fix: "Write one that acts, reloads and then checks the effect."
    })
  );
  return [...unproven, ...withoutProof];
}
async function unreachedRoutes(context) {
  if (allRoutes(inventoryOf(context)).length === 0)
    throw new NotRun("The scanner found no routes.", { optional: true });
  await runs(context);
  const coverage = suiteCoverage(context, latestResults(context));
  return budgetOf(context).flows.flatMap((flow2) => {
    const missed = missedInFlow(context, flow2, coverage);
    if (missed.length === 0) return [];
    return warning({
      code: "tests.unreached",
      file: `${PATHS.tests}/${flow2.folder}`,
      message: `No test reaches these routes of "${flow2.name}": ${some(missed, 30)}.`,
      fix: "Add steps that reach them, where a page leads there."
    });
  });
}
var isProofFinding, runs, BROWSER_CHECKS;
var init_test_runs = __esm({
  "src/pipeline/gates/test-runs.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_types();
    init_findings2();
    init_context();
    init_inventory();
    init_routes4();
    init_coverage2();
    init_suite();
    init_words();
    init_gate();
    init_live_app();
    isProofFinding = ({ code }) => /^tests\.(weak|vacuous|inconclusive)$/.test(code);
    runs = oncePerContext(async (context) => {
      const { root, env, progress, concerns = () => true } = context;
      const tests2 = validTests(context).filter(({ file: file2 }) => concerns({ file: file2, line: 1 }));
      if (tests2.length === 0) throw new NotRun("It needs a valid test.");
      const { runSuite: runSuite2 } = await Promise.resolve().then(() => (init_suite2(), suite_exports));
      const files = tests2.map(({ file: file2 }) => file2);
      const suite = await withLiveApp(
        context,
        (app) => runSuite2(app, { root, env, progress, files, prove: true, reuse: true })
      );
      return tests2.flatMap(
        (test) => suite.tests.filter(({ file: file2 }) => file2 === test.file).map((result) => ({ test, result }))
      );
    });
    BROWSER_CHECKS = [
      { code: "tests.run", live: true, run: everyTestPasses },
      { code: "tests.proof", live: true, run: everyTestCanFail },
      { code: "tests.coverage", live: true, run: unreachedRoutes }
    ];
  }
});

// src/pipeline/gates/tests.ts
function flowsExist(context) {
  const flows = need(context, knowledge).core_flows.map(({ feature: feature2 }) => feature2);
  return validTests(context).filter((test) => !flows.some((flow2) => sameName(flow2, test.flow))).map(
    ({ file: file2, flow: flow2, lineOf: lineOf3 }) => error({
      code: "tests.unknown-flow",
      file: file2,
      line: lineOf3(["flow"]),
      message: `AUTONOMA.md has no flow "${flow2}".`,
      fix: `Use one of: ${some(flows, 40)}.`
    })
  );
}
function unknownTokens({ file: file2, body, bodyLine, scenario }, known) {
  return body.split("\n").flatMap(
    (text5, index) => [...text5.matchAll(/\{\{(\w+)\}\}/g)].filter(([, name3 = ""]) => !known.includes(name3)).map(([token2]) => {
      const message = `Scenario "${scenario}" has no variable ${token2}.`;
      return error({
        code: "tests.unknown-token",
        file: file2,
        line: bodyLine + index,
        message,
        fix: `Use one of: ${some(
          known.map((name3) => `{{${name3}}}`),
          40
        )}.`
      });
    })
  );
}
function dataExists(context) {
  const recipes = hasData(context) ? need(context, scenarios).recipes : [{ name: NO_SCENARIO2, variables: {} }];
  return validTests(context).flatMap((test) => {
    const recipe2 = recipes.find(({ name: name3 }) => name3 === test.scenario);
    if (recipe2) return unknownTokens(test, [.../* @__PURE__ */ new Set(["testRunId", ...Object.keys(recipe2.variables)])]);
    const fix = `Use one of: ${some(recipes.map(({ name: name3 }) => name3))}.`;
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
  return validTests(context).flatMap(({ file: file2, bodyLine, scenario, script }) => {
    if (!script) return [];
    const steps = script.steps.map(({ line: _line, source: _source, ...meaning }) => meaning);
    const key = digest([scenario, script.start.path, script.start.signedOut, steps]);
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
  if (written <= total * 2) return short;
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
var NO_SCENARIO2, testsGate;
var init_tests = __esm({
  "src/pipeline/gates/tests.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_list();
    init_artifacts();
    init_digest();
    init_coverage2();
    init_doubts();
    init_review();
    init_suite();
    init_test_index2();
    init_words();
    init_gate();
    init_test_runs();
    NO_SCENARIO2 = "none";
    testsGate = {
      inputs: ({ root }) => listTests(root),
      stamp: writeIndex,
      stamped: [PATHS.index],
      rerunOnEdit: true,
      keeps: (context) => ({ results: latestResults(context), ...doubtsOf(context.root) }),
      scope({ root }) {
        const { suspectedBugs, changedExpectations: changedExpectations2 } = doubtsOf(root);
        return [suspectedBugs.map(({ file: file2, claim }) => [file2, claim]), changedExpectations2];
      },
      checks: [
        { code: "tests.format", run: (context) => tests(context).flatMap(({ diagnostics }) => diagnostics) },
        { code: "tests.flows", run: flowsExist },
        { code: "tests.data", run: dataExists },
        { code: "tests.distinct", run: testsAreDistinct },
        { code: "tests.budget", run: budgetIsMet },
        ...BROWSER_CHECKS,
        { code: "tests.review", live: true, run: unansweredReview }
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
  const findings3 = record9.findings.filter(({ severity }) => severity === "error").map(formatDiagnostic);
  const open = record9.checks.filter(({ blocking }) => blocking).map(({ code }) => code);
  return `# The run stopped at ${stageName(stage)}

${haltReason(record9)} Its latest findings:

${findings3.join("\n").replace(/^/gm, "    ")}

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
  for (const [name3, content] of Object.entries(sentinels(context))) {
    if (content && !exists(root, `${FOLDER}/${name3}`)) writeAtomic(root, `${FOLDER}/${name3}`, content);
  }
  const halted = STAGES.find(({ id }) => haltReason(evidence.steps[id]));
  if (halted) writeAtomic(root, PATHS.failure, failureReport(halted, evidence.steps[halted.id]));
  else (0, import_node_fs30.rmSync)((0, import_node_path49.join)(root, PATHS.failure), { force: true });
}
var import_node_fs30, import_node_path49;
var init_markers = __esm({
  "src/pipeline/markers.ts"() {
    "use strict";
    import_node_fs30 = require("node:fs");
    import_node_path49 = require("node:path");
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
  (0, import_node_fs31.renameSync)((0, import_node_path50.join)(root, FOLDER), (0, import_node_path50.join)(root, aside));
  const ours = Object.values(PATHS).filter((path) => path !== PATHS.config);
  for (const name3 of (0, import_node_fs31.readdirSync)((0, import_node_path50.join)(root, aside))) {
    if (name3.startsWith(".") || ours.includes(`${FOLDER}/${name3}`)) continue;
    (0, import_node_fs31.cpSync)((0, import_node_path50.join)(root, aside, name3), (0, import_node_path50.join)(root, FOLDER, name3), { recursive: true });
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
  const { steps } = requireEvidence(root);
  if (!steps.knowledge.passed) await rescan(root);
  const inventory = steps.knowledge.passed ? void 0 : readInventory(root);
  return { resumed: !isNew, setAside: aside, size: inventory && jobSize(inventory, steps.tests.budget) };
}
var import_node_fs31, import_node_path50;
var init_start2 = __esm({
  "src/pipeline/start.ts"() {
    "use strict";
    import_node_fs31 = require("node:fs");
    import_node_path50 = require("node:path");
    init_paths();
    init_files();
    init_read();
    init_write();
    init_inventory();
    init_job_size();
    init_stored();
    init_local_run();
    init_decisions();
  }
});

// src/cli/usage.ts
function usageError(message, command2) {
  const fix = `See \`test-planner ${command2 ? `${command2} ` : ""}--help\`.`;
  return new CannotRun({ code: "usage", file: "", message, fix });
}
function wholeNumber(flags, name3, [least, most], command2) {
  const given = flags[name3];
  if (given === void 0) return void 0;
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw usageError(`--${name3} is "${given}", and must be a whole number from ${least} to ${most}.`, command2);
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
      const { resumed, setAside: setAside2, size } = await start2(root, options);
      const lines = [
        ...setAside2 ? [`The old folder is now ${setAside2}.`] : [],
        ...size ? [size] : [],
        `${resumed ? "Resumed the" : "Started a"} run in ${root}. \`test-planner next\` says what to do.`
      ];
      return { fields: { resumed, setAside: setAside2 }, text: lines.join("\n") };
    };
  }
});

// src/pipeline/results/lines.ts
function tally(results, field7) {
  const words2 = results.flatMap((result) => result[field7] ?? []);
  return [...new Set(words2)].sort().map((word) => `${words2.filter((other2) => other2 === word).length} ${word}`).join(", ");
}
function resultLines(context) {
  const record9 = context.evidence.steps.tests;
  const { results = [], findings: findings3 } = record9;
  if (!record9.passed || results.length === 0) return [];
  const coverage = suiteCoverage(context, results);
  const [reached, missed] = [namesOf(coverage.reached), namesOf(coverage.missed)];
  const unanswered = findings3.filter(({ code }) => code.startsWith("tests.review.")).length;
  return [
    `${count(results.length, "test")}: ${tally(results, "result")}. Proofs: ${tally(results, "proof") || "none"}.`,
    ...doubtLines(record9),
    ...reached.length + missed.length > 0 ? [coverageLine(coverage)] : [],
    ...missed.length > 0 ? [`Not reached: ${some(missed)}.`] : [],
    ...unanswered > 0 ? [`Nothing was changed for ${count(unanswered, "finding")} of the reviewer.`] : []
  ];
}
var init_lines = __esm({
  "src/pipeline/results/lines.ts"() {
    "use strict";
    init_coverage();
    init_words();
    init_coverage2();
    init_doubts();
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
    models.filter(keep).map(({ name: name3 }) => name3),
    25
  );
  return [
    `Created on their own, each by a factory: ${names((model) => model.independently_created)}`,
    `Created only with another model: ${names((model) => !model.independently_created)}`,
    `Inline code that step 4 will move into a function: ${names((model) => model.needs_extraction)}`,
    ...skipped.length > 0 ? [`Left out: ${some(skipped.map(({ name: name3 }) => name3))}`] : []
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
function caveats(context, { id }) {
  const { checks, waivers, edits, notes: notes4 } = context.evidence.steps[id];
  return [
    ...id === "tests" ? resultLines(context) : [],
    ...notes4,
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
    init_lines();
    init_stages();
    init_suite();
    init_words();
    scenarioSizes = (context) => need(context, scenarios).recipes.map(({ name: name3, create }) => `${name3} (${count(Object.values(create).flat().length, "record")})`).join(", ");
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
      tests: { read: PATHS.index, lines: () => [] }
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
function describe2({ state, attempts, checks, notes: notes4 }, index) {
  const passed2 = checks.filter(({ status }) => status === "passed").length;
  const details = [
    ...checks.length > 0 ? [`${passed2} of ${count(checks.length, "check")} passed`] : [],
    ...attempts > 0 ? [`${attempts} of ${MAX_ATTEMPTS} attempts used`] : []
  ];
  const line = `${index + 1}. ${STEPS[index]?.title.padEnd(20)} ${state.padEnd(18)} ${details.join(", ")}`;
  return [line.trimEnd(), ...notes4.map((note) => `     ${note}`)];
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
  const all4 = await standings(context);
  const steps = STEPS.map(({ id, number: number4 }) => {
    const parts2 = all4.filter(({ stage }) => stage.number === number4);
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
      const { text: text5, ...fields } = await readStatus(root, env);
      return { fields, text: text5 };
    };
  }
});

// src/pipeline/briefs/batches.ts
function inBatches({ id, size, items, open, placeOf: placeOf2, assign: assign6 }) {
  if (items.length <= size) return [{ id, ...assign6(items) }];
  const total = Math.ceil(items.length / size);
  const isOpen = new Set(open);
  return Array.from({ length: total }, (_, index) => {
    const batch = items.slice(index * size, (index + 1) * size);
    const later = items.slice((index + 1) * size).flatMap((item) => placeOf2?.(item) ?? []);
    const { goal, ...rest2 } = assign6(batch);
    return {
      ...rest2,
      id: `${id}/${index + 1}`,
      goal: [
        `This is batch ${index + 1} of ${total}. Add its part, and leave the later ones to other agents.`,
        ...goal
      ],
      owns: ({ file: file2, line }) => !later.some((place) => place.file === file2 && place.line === line),
      isComplete: !batch.some((item) => isOpen.has(item)),
      isBatch: true
    };
  });
}
function batchProgress(assignments) {
  const batches = assignments.filter(({ isBatch }) => isBatch);
  const done = batches.filter(({ isComplete }) => isComplete).length;
  return batches.length > 0 ? { done, total: batches.length } : void 0;
}
var init_batches = __esm({
  "src/pipeline/briefs/batches.ts"() {
    "use strict";
  }
});

// src/factory/templates/fitting.ts
function fitOf(root, files, folder2) {
  const manifest = jsonObject(readSource(root, import_node_path51.posix.join(folder2, "package.json")) ?? "") ?? {};
  const packages2 = [manifest.dependencies, manifest.devDependencies].filter(isMapping).flatMap(Object.keys);
  const name3 = Object.entries(MOUNTS).find(([, wanted]) => packages2.includes(wanted))?.[0] ?? "core";
  if (files.includes(import_node_path51.posix.join(folder2, "tsconfig.json"))) return { folder: folder2, name: name3, dialect: "ts" };
  return { folder: folder2, name: name3, dialect: manifest.type === "module" || name3 === "next" ? "esm" : "cjs" };
}
function fittingMounts(root, files) {
  return packageFolders(files).map((folder2) => fitOf(root, files, folder2)).filter(({ name: name3 }) => name3 !== "core");
}
function fittingTemplate(root, files, handler) {
  if (!SCRIPT.test(handler)) return void 0;
  const around = packageFolders(files).filter((folder2) => folder2 === "." || handler.startsWith(`${folder2}/`));
  const fits2 = around.sort((a, b) => b.length - a.length).map((folder2) => fitOf(root, files, folder2));
  const fit = fits2.find(({ name: name3 }) => name3 !== "core") ?? fits2[0] ?? fitOf(root, files, ".");
  if (/\.[cm]?tsx?$/.test(handler)) return { ...fit, dialect: "ts" };
  if (handler.endsWith(".cjs")) return { ...fit, dialect: "cjs" };
  return handler.endsWith(".mjs") || fit.dialect === "ts" ? { ...fit, dialect: "esm" } : fit;
}
var import_node_path51, MOUNTS, SCRIPT, packageFolders;
var init_fitting = __esm({
  "src/factory/templates/fitting.ts"() {
    "use strict";
    import_node_path51 = require("node:path");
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
    packageFolders = (files) => files.filter((file2) => import_node_path51.posix.basename(file2) === "package.json").map((file2) => import_node_path51.posix.dirname(file2));
  }
});

// src/pipeline/briefs/app-facts.ts
function modelLines(context) {
  const lines = independent(context).map(
    ({ name: name3, creation_function, creation_file, extracted_to, needs_extraction }) => {
      const inline = needs_extraction && !extracted_to ? " (inline: to be extracted)" : "";
      return `- ${name3}: ${creation_function} in ${extracted_to ?? creation_file}${inline}`;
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
var SOURCE2, NOT_THE_PRODUCT, MANIFEST2, SCREEN, COMPONENT, SCHEMA, WRITE, PAGING, LOGIN, ENTRY, appFiles, sources2, matching2, manifests, readme, screenFiles, schemaFiles2, wiringFiles, writingFiles, pagingFiles;
var init_reading = __esm({
  "src/pipeline/briefs/reading.ts"() {
    "use strict";
    init_app_files();
    init_context();
    SOURCE2 = /\.([cm]?[jt]sx?|vue|svelte|astro|html?|erb|haml|slim|twig|jinja2?|ejs|hbs|pug|heex|py|rb|php|go|rs|java|kt|cs|exs?|prisma|sql)$/;
    NOT_THE_PRODUCT = /(^|\/)(tests?|__tests__|spec|e2e|fixtures|seed(er)?s|dist|build|vendor|coverage|docs|\.[^/]+)\/|\.(test|spec|min|stories|d)\.\w+$/;
    MANIFEST2 = /^([^/]+\/){0,2}(package\.json|pyproject\.toml|requirements\.txt|Gemfile|composer\.json|go\.mod|Cargo\.toml|pom\.xml|mix\.exs|\.env\.(example|sample)|(vite|next|nuxt)\.config\.\w+)$/;
    SCREEN = /(^|\/)(routes?|router|urls|pages?|views?|screens?|templates|layouts?|app|main|index)[/.]/i;
    COMPONENT = /(^|\/)(components?|controllers?)\/|\.(jsx|tsx|vue|svelte|astro|html?)$/i;
    SCHEMA = /(^|[/.])(models?|schemas?|entit(y|ies))[/.]|\.prisma$/i;
    WRITE = /\b(create\w*|insert\w*|upsert|save|persist|bulk_?create|\w+_?or_?create\w*)!?\s*\(|\bINSERT\s+INTO\b|\bsession\.add\(|\bawait \w+\.add\w+\(/i;
    PAGING = /\b(\w*page_?size|\w*per_?page|paginate_by|limit|take)\s*[:=(]\s*\d/i;
    LOGIN = /auth|session|login|jwt|middleware/i;
    ENTRY = /^([^/]+\/){0,3}(app|server|main|index|urls|routes)\.\w+$/;
    appFiles = oncePerContext(({ root }) => listAppFiles(root));
    sources2 = oncePerContext(
      (context) => appFiles(context).filter((file2) => SOURCE2.test(file2) && !NOT_THE_PRODUCT.test(file2))
    );
    matching2 = (context, pattern) => sources2(context).filter((file2) => pattern.test(file2) && saysSomething(context, file2));
    manifests = (context) => appFiles(context).filter((file2) => MANIFEST2.test(file2));
    readme = (context) => appFiles(context).filter((file2) => /^readme(\.\w+)?$/i.test(file2));
    screenFiles = (context) => [
      ...matching2(context, SCREEN),
      ...matching2(context, COMPONENT)
    ];
    schemaFiles2 = (context) => matching2(context, SCHEMA);
    wiringFiles = (context) => [...matching2(context, ENTRY), ...matching2(context, LOGIN)].filter((file2) => !/\.(html?|vue|svelte)$/.test(file2));
    writingFiles = (context) => sources2(context).filter((file2) => !/migrat/i.test(file2) && WRITE.test(readSource(context.root, file2) ?? ""));
    pagingFiles = (context) => sources2(context).filter((file2) => PAGING.test(readSource(context.root, file2) ?? "")).slice(0, 15);
  }
});

// src/pipeline/briefs/factory.ts
function templateChoices({ root }) {
  const fits2 = fittingMounts(root, listAppFiles(root)).slice(0, MOST_MOUNTS);
  return [
    "The template to plan with, by where the backend is:",
    ...fits2.map((fit) => `- in ${fit.folder === "." ? "the root" : fit.folder}: ${command(fit)}`),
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
        ...schemaFiles2(context),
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
        ...schemaFiles2(context),
        ...creationFiles(context)
      ]
    });
  }
});

// src/pipeline/briefs/lifecycle.ts
var lifecycleAssignment;
var init_lifecycle2 = __esm({
  "src/pipeline/briefs/lifecycle.ts"() {
    "use strict";
    init_paths();
    init_factory();
    init_app_facts();
    init_reading();
    lifecycleAssignment = (context) => ({
      id: "lifecycle",
      goal: ["Prove that every scenario goes up and comes down.", addressLine(context)],
      outputs: [],
      read: [PATHS.scenarios, PATHS.plan, PATHS.audit, PATHS.config, ...handlerFiles(context), ...schemaFiles2(context)]
    });
  }
});

// src/pipeline/briefs/section.ts
function section(title, items, most = items.length, rest2 = "") {
  const more = items.length > most ? [`- and ${items.length - most} more: ${rest2}`] : [];
  return items.length > 0 ? ["", title, ...items.slice(0, most).map((item) => `- ${item}`), ...more] : [];
}
var init_section = __esm({
  "src/pipeline/briefs/section.ts"() {
    "use strict";
  }
});

// src/pipeline/briefs/review.ts
function reviewAssignment(context) {
  const { missed } = suiteCoverage(context, latestResults(context));
  const inventory = inventoryOf(context);
  const folders = quotas(context).map(({ folder: folder2, flow: flow2 }) => `${folder2}: ${flow2?.name ?? "journeys across flows"}`);
  const tests2 = validTests(context).map(({ file: file2, title }) => `${file2}: ${title}`);
  return {
    id: "review",
    agent: REVIEWER,
    isReadOnly: true,
    goal: ["Review this suite. Each of its tests passes or marks a suspected bug."],
    facts: [
      ...section("The folders:", folders),
      ...section("The tests:", tests2, 300, `the rest of ${PATHS.tests}`),
      ...section("No test reaches:", namesOf(missed), 60, "`test-planner test`")
    ],
    outputs: [],
    read: [
      PATHS.knowledge,
      PATHS.scenarios,
      ...allRoutes(inventory).flatMap(filesOfRoute),
      ...inventory.creators.map(({ file: file2 }) => file2)
    ]
  };
}
var init_review2 = __esm({
  "src/pipeline/briefs/review.ts"() {
    "use strict";
    init_paths();
    init_inventory();
    init_routes4();
    init_coverage2();
    init_stages();
    init_suite();
    init_section();
  }
});

// src/pipeline/briefs/survey.ts
function gapLines(context, list4) {
  const gaps = gapsIn(context, list4).map(({ file: file2, line, message }) => `${file2}:${line} ${message}`);
  return section("The scanner could not resolve these, so read them yourself:", gaps, 20, "`test-planner scan`");
}
function knowledgeAssignments(context) {
  const routes = allRoutes(inventoryOf(context));
  return inBatches({
    id: "knowledge",
    size: ROUTES_PER_BATCH,
    items: routes,
    open: unaccountedRoutes(routes, features.read(context).value),
    placeOf: (route2) => route2,
    assign: (batch) => {
      const list4 = (isApi) => batch.filter((route2) => "methods" in route2 === isApi).map((route2) => `${routeLabel(route2)} (${route2.file})`);
      return {
        goal: ["Describe this app."],
        facts: [
          ...section("The scanner found these pages:", list4(false)),
          ...section("The scanner found these API routes:", list4(true)),
          ...gapLines(context, "routes")
        ],
        outputs: [PATHS.knowledge, PATHS.features, PATHS.skills, PATHS.config],
        read: [
          ...readme(context),
          ...manifests(context),
          ...batch.flatMap(filesOfRoute),
          ...batch.length === routes.length ? screenFiles(context) : []
        ]
      };
    }
  });
}
function creatorLabel({ function: name3, file: file2, line, exported, kind, siblings }) {
  const traits = [
    !exported && "not exported",
    kind !== "create" && kind,
    siblings.length > 0 && `also ${some(siblings)}`
  ];
  return `${name3} (${[`${file2}:${line}`, ...traits.filter(Boolean)].join(", ")})`;
}
function auditAssignments(context) {
  const { models, creators } = inventoryOf(context);
  const creatorsOf = ({ name: name3 }) => creators.filter(({ model }) => model === name3);
  return inBatches({
    id: "audit",
    size: MODELS_PER_BATCH,
    items: models,
    open: unaccountedModels(models, audit.read(context).value),
    placeOf: (model) => model,
    assign: (batch) => ({
      goal: ["Find how each model of this app is created."],
      facts: [
        ...section(
          "The scanner found these models, and these places that insert them:",
          batch.map((model) => `${model.name}: ${some(creatorsOf(model).map(creatorLabel), 8)}`)
        ),
        ...gapLines(context, "models")
      ],
      outputs: [PATHS.audit],
      read: [
        PATHS.knowledge,
        ...batch.flatMap((model) => [model, ...creatorsOf(model)].map(({ file: file2 }) => file2)),
        ...batch.length === models.length ? [...schemaFiles2(context), ...writingFiles(context)] : []
      ]
    })
  });
}
function scenariosAssignments(context) {
  const models = audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];
  const scanned = (name3) => modelsNamed(inventoryOf(context).models, name3).slice(0, 1);
  return inBatches({
    id: "scenarios",
    size: MODELS_PER_BATCH,
    items: models,
    open: unusedModels(models, scenarios.read(context).value),
    assign: (batch) => ({
      goal: ["Design the test data."],
      facts: section(
        "The independent models:",
        batch.map(({ name: name3, creation_function, creation_file, extracted_to }) => {
          const columns2 = scanned(name3).map((model) => `. Columns: ${describeFields(model)}`);
          return `${name3}: ${creation_function} in ${extracted_to ?? creation_file}${columns2.join("")}`;
        })
      ),
      outputs: [PATHS.scenarios],
      read: [
        PATHS.knowledge,
        PATHS.audit,
        ...batch.flatMap(({ name: name3 }) => scanned(name3).map(({ file: file2 }) => file2)),
        ...batch.flatMap((model) => model.extracted_to ?? model.creation_file ?? []),
        ...batch.length === models.length ? schemaFiles2(context) : [],
        ...pagingFiles(context)
      ]
    })
  });
}
var ROUTES_PER_BATCH, MODELS_PER_BATCH;
var init_survey = __esm({
  "src/pipeline/briefs/survey.ts"() {
    "use strict";
    init_paths();
    init_artifacts();
    init_scenarios2();
    init_inventory();
    init_models3();
    init_routes4();
    init_words();
    init_batches();
    init_reading();
    init_section();
    ROUTES_PER_BATCH = 80;
    MODELS_PER_BATCH = 25;
  }
});

// src/pipeline/briefs/tests.ts
function dataLines(context) {
  if (!hasData(context)) return [`The app stores nothing: write \`scenario: ${NO_SCENARIO2}\`, and start signed out.`];
  const recipes = scenarios.read(context).value?.recipes ?? [];
  const tokens = (variables2) => Object.keys(variables2).map((name3) => `{{${name3}}}`).join(" ");
  return [
    "The scenarios, and the tokens that a test in each may use:",
    ...recipes.map(({ name: name3, variables: variables2 }) => `- ${name3}: ${tokens(variables2)}`)
  ];
}
function goalLines(context, { flow: flow2, wanted, written }) {
  const already = written.length > 0 ? [`It has these already: ${written.map(({ file: file2 }) => file2).join(", ")}.`] : [];
  if (flow2) {
    const covered = flow2.features.map(({ name: name3, path }) => `${name3} (${path})`).join(", ");
    const goal = `The ${flow2.tier} flow "${flow2.name}" needs at least ${count(wanted, "test")}, each with \`flow: ${JSON.stringify(flow2.name)}\`.`;
    return [goal, ...covered ? [`Its features: ${covered}.`] : [], ...already];
  }
  const names = budgetOf(context).flows.map(({ name: name3 }) => JSON.stringify(name3));
  return [
    `The suite needs ${count(wanted, "journey")}, each across several flows. As \`flow\`, give the main one of: ${names.join(", ")}.`,
    ...already
  ];
}
function testAssignments(context) {
  const canPlan = knowledge.read(context).value && features.read(context).value;
  if (!canPlan)
    return [{ id: "tests", goal: ["Write tests for each flow."], outputs: [PATHS.tests], read: [PATHS.knowledge] }];
  const all4 = quotas(context);
  const coreFeatures = budgetOf(context).flows.flatMap(({ tier, features: features2 }) => tier === "core" ? features2 : []);
  const coverage = suiteCoverage(context, latestResults(context));
  return all4.map((quota) => ({
    id: `tests/${quota.folder}`,
    goal: [...goalLines(context, quota), ...dataLines(context)],
    facts: section("No test reaches these routes yet:", quota.flow ? missedInFlow(context, quota.flow, coverage) : []),
    outputs: [`${PATHS.tests}/${quota.folder}`],
    read: [
      PATHS.knowledge,
      PATHS.scenarios,
      ...listSkills(context.root),
      ...(quota.flow?.features ?? coreFeatures).flatMap(({ file: file2 }) => file2 ?? []),
      ...quota.flow ? routesOfFlow(context, quota.flow).flatMap(filesOfRoute) : []
    ],
    // A finding that lies in no planned folder is the last agent's, or everyone's if it is not about a test.
    owns: ({ file: file2 }) => folderOf(file2) === quota.folder || !all4.some(({ folder: folder2 }) => folder2 === folderOf(file2)) && (quota === all4.at(-1) || !file2.startsWith(PATHS.tests)),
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
    init_routes4();
    init_coverage2();
    init_suite();
    init_words();
    init_section();
  }
});

// src/pipeline/briefs/index.ts
function assignmentsFor(context, stage) {
  return [ASSIGNMENTS[stage.id](context)].flat();
}
function brief(context, stage, { id, goal, facts: facts2 = [], outputs, read: read4, isReadOnly }, findings3) {
  const { remarks } = context.evidence.steps[stage.id];
  const files = [...new Set(read4)].filter((file2) => exists(context.root, file2));
  const begun = outputs.filter((file2) => exists(context.root, file2));
  return [
    `Task: ${id}`,
    `Project: ${context.root}`,
    ...goal,
    ...outputs.length > 0 ? [`Write: ${outputs.join(", ")}`] : [],
    ...begun.length > 0 ? [`Already there, perhaps with the person's edits. Read it and keep what is right: ${begun.join(", ")}`] : [],
    ...isReadOnly ? [] : [`Check with: test-planner check ${id}`],
    ...section("The person said:", remarks),
    ...section("The gate found:", findings3.map(formatDiagnostic), MOST_FINDINGS, "the check lists them all"),
    ...facts2,
    ...section("Read:", files, MOST_FILES, "follow the imports of these")
  ].join("\n");
}
function tasksFor(context, stage, findings3) {
  const isForReviewer = isReviewDue(context.evidence.steps[stage.id]) && findings3.length === 0;
  const all4 = (isForReviewer ? [reviewAssignment(context)] : assignmentsFor(context, stage)).map((assignment3) => ({
    assignment: assignment3,
    own: findings3.filter((finding) => assignment3.owns?.(finding) ?? true)
  }));
  const open = all4.filter(({ assignment: assignment3, own }) => !assignment3.isComplete || own.length > 0);
  const due = open.length > 0 ? open : all4;
  const batch = all4.find(({ assignment: assignment3 }) => !assignment3.isComplete) ?? all4.at(-1);
  return (batch?.assignment.isBatch ? [batch] : due).map(({ assignment: assignment3, own }) => ({
    id: assignment3.id,
    agent: `${AGENT_PREFIX}${assignment3.agent ?? stage.agent}`,
    brief: brief(context, stage, assignment3, own)
  }));
}
var MOST_FILES, MOST_FINDINGS, ASSIGNMENTS;
var init_briefs = __esm({
  "src/pipeline/briefs/index.ts"() {
    "use strict";
    init_diagnostic();
    init_files();
    init_progress();
    init_stages();
    init_factory2();
    init_lifecycle2();
    init_review2();
    init_section();
    init_survey();
    init_tests2();
    MOST_FILES = 150;
    MOST_FINDINGS = 60;
    ASSIGNMENTS = {
      knowledge: knowledgeAssignments,
      audit: auditAssignments,
      scenarios: scenariosAssignments,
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
    const text5 = lines.map((line) => line.length > width ? `${line.slice(0, width).replace(/[\uD800-\uDBFF]$/, "")}\u2026` : line).join("\n");
    if (text5.length <= MOST_CHARACTERS || width < 20) return text5.slice(0, MOST_CHARACTERS);
  }
}
function toolInput({ text: text5, options }) {
  const choices = options.map(({ label: label2, description }) => ({ label: label2, description }));
  return { questions: [{ question: text5, header: QUESTION_HEADER, multiSelect: false, options: choices }] };
}
var QUESTION_HEADER, MOST_CHARACTERS;
var init_question = __esm({
  "src/pipeline/person/question.ts"() {
    "use strict";
    QUESTION_HEADER = "Test Planner";
    MOST_CHARACTERS = 1900;
  }
});

// src/pipeline/person/app-choice.ts
async function choose(root, apps) {
  const text5 = readText(root, PATHS.config).value ?? "{}";
  const data = readJson(text5, PATHS.config).value?.data;
  if (Object.keys(data ?? {}).length === 0) writeJson(root, PATHS.config, { apps });
  else writeAtomic(root, PATHS.config, setJsonFields(text5, data, { apps }));
  await rescan(root);
}
function appQuestion(context, stage) {
  const { root } = context;
  const settings = exists(root, PATHS.config) ? config.read(context).value : {};
  const { apps, pages } = inventoryOf(context);
  const all4 = apps.map(({ path }) => path);
  const size = (path) => pages.filter(({ app }) => app === path).length;
  const withPages = all4.filter(size).sort((a, b) => size(b) - size(a));
  if (!settings || settings.apps?.length || withPages.length < 2) return void 0;
  const backends = all4.filter((path) => size(path) === 0);
  return {
    topic: "app",
    stage,
    holdsGate: true,
    text: fitQuestion([
      "This project holds several apps. Which is the suite for?",
      `To choose others, type their folders with commas between: ${all4.join(", ")}`
    ]),
    options: [
      ...withPages.slice(0, MOST_OPTIONS2).map((path) => ({
        label: path,
        description: `${count(size(path), "page")}${backends.length > 0 ? ", and the apps that have none" : ""}.`,
        choose: () => choose(root, [path, ...backends])
      })),
      { label: "All of them", description: "They are served as one site.", choose: () => choose(root, all4) }
    ],
    async typed(answer) {
      const typed = answer.split(",").map((path) => path.trim().replace(/\/$/, ""));
      if (typed.every((path) => all4.includes(path))) await choose(root, typed);
    },
    auto: () => choose(root, all4)
  };
}
var MOST_OPTIONS2;
var init_app_choice = __esm({
  "src/pipeline/person/app-choice.ts"() {
    "use strict";
    init_paths();
    init_edit_json();
    init_json();
    init_files();
    init_artifacts();
    init_inventory();
    init_words();
    init_question();
    MOST_OPTIONS2 = 3;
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
async function allowStartIfShown(context, text5) {
  const start3 = usableSettings(context)?.start;
  if (start3 && text5.includes(start3)) await approveStart(context);
}
function approvalQuestion(context, stage) {
  const reference2 = digest(context.evidence.steps[stage.id].passed?.files).slice(0, 8);
  const text5 = fitQuestion([...stageSummary(context, stage), `Approve ${stageName(stage)}? (ref ${reference2})`]);
  const approve2 = async () => {
    await approve(context, stage, "person");
    if (stage.id === "plan") await allowStartIfShown(context, text5);
  };
  return {
    topic: "approval",
    stage,
    text: text5,
    options: [
      { label: "Approve", description: AFTER_APPROVAL[stage.id] ?? "Go on to the next step.", choose: approve2 },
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
  const text5 = fitQuestion([
    `When the app is not up, Test Planner starts it with this command from ${PATHS.config}:`,
    start3,
    "May it?"
  ]);
  return {
    topic: "start",
    stage,
    holdsGate: true,
    text: text5,
    options: [
      {
        label: "Allow",
        description: "Run it when needed, on this machine.",
        choose: () => allowStartIfShown(context, text5)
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
var AGREEMENT, AFTER_APPROVAL, remember;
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
    AFTER_APPROVAL = {
      plan: "Let the agent change the app's code as planned.",
      tests: "The suspected bugs are real, and the changed expectations are right."
    };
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
  if (stage.id === "knowledge" && !record9.passed) return appQuestion(context, stage);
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
    init_app_choice();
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
  const command2 = `test-planner complete ${stage.id}${stage.id === "tests" && !record9.passed ? " --review" : ""}`;
  const now2 = recheck ?? await runGate(context, stage, { live: false });
  const justWaived = record9.waivers.length > 0 && record9.attempts.at(-1)?.outcome === "reset";
  const isOnDisk = record9.passed !== void 0 || justWaived || now2.checks.some(({ status }) => status === "passed");
  const { done, total } = !record9.passed && !justWaived && batchProgress(assignmentsFor(context, stage)) || {};
  if (now2.outcome === "passed" && isOnDisk && done === total && !isReviewDue(record9) && !isUnmended(record9) && !record9.revising)
    return { kind: "command", command: command2 };
  const findings3 = errorsOf(isUnmended(record9) ? record9.findings : record9.attempts.length > 0 ? now2.diagnostics : []);
  const tasks = tasksFor(context, stage, findings3).map(({ id, agent, brief: brief2 }) => ({ id, agent, brief: brief2 }));
  return { kind: "agents", stage: stage.id, tasks, afterwards: command2 };
}
async function nextAction(place) {
  await keepInventoryFresh(place);
  const context = await settle(place);
  const standing = await firstUnfinished(context);
  if (!standing) return { kind: "done", summary: (await readStatus(place.root, place.env)).text };
  if (readLocalState(place.root).paused)
    return { kind: "stopped", reason: "The person has stopped the run. /generate-tests goes on from here." };
  const question = await pendingQuestion(context);
  return question ? { kind: "question", topic: question.topic, input: toolInput(question) } : workOn(context, standing);
}
var errorsOf;
var init_next2 = __esm({
  "src/pipeline/next.ts"() {
    "use strict";
    init_batches();
    init_briefs();
    init_run_gate();
    init_inventory();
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
var init_next3 = __esm({
  "src/cli/next.ts"() {
    "use strict";
    init_next2();
    run3 = async (invocation4) => {
      const action = await nextAction(invocation4);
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
async function waitForBatches(context, stage) {
  const { done = 0, total = 0 } = batchProgress(assignmentsFor(context, stage)) ?? {};
  if (done === total || done <= (context.evidence.steps[stage.id].batches ?? 0)) return;
  await updateEvidence(context.root, ({ steps }) => {
    Object.assign(steps[stage.id], { batches: done, findings: [] });
  });
  throw refuse2("gate.more-batches", `${done} of ${total} batches are done. No attempt was used.`);
}
function fingerprint(diagnostics) {
  const steady = (message) => message.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g, "");
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return digest(errors.map(({ code, file: file2, message }) => [code, file2, steady(message)].join()).sort()).slice(0, 16);
}
async function record8(context, stage, result, files) {
  const { outcome, checks, diagnostics } = result;
  const notes4 = outcome === "passed" ? GATES[stage.id].notes?.(context) ?? [] : [];
  const kept = outcome === "passed" && GATES[stage.id].keeps?.(context);
  await updateEvidence(context.root, ({ steps }) => {
    const own = steps[stage.id];
    own.attempts.push({ at: now(), outcome, ...outcome === "failed" && { fingerprint: fingerprint(diagnostics) } });
    own.checks = checks;
    own.findings = diagnostics;
    if (outcome !== "passed") return;
    if (own.passed) recordEdits(context, stage, own, changedFiles(own.passed.files, files));
    Object.assign(own, { passed: { at: now(), files }, revising: void 0, notes: notes4 }, kept);
  });
}
function complete(place, stage, { review: review2 = false } = {}) {
  return withLock(place.root, "gate", async () => {
    await keepInventoryFresh(place);
    const context = await settle(place);
    await requireTurn(context, stage);
    await waitForBatches(context, stage);
    const gate = GATES[stage.id];
    const held = (await standingOf(context, stage)).state === "done";
    const inputs = hashFiles(place.root, gate.inputs(context));
    const result = await runGate(context, stage, { live: true });
    if (held && result.outcome === "blocked") return result;
    const waitsFor = review2 && stage.id === "tests" && result.outcome === "passed" && await holdForReview(context);
    if (waitsFor) return { ...result, waitsFor };
    if (result.outcome === "passed") await gate.stamp?.(context, result.checks);
    await record8(context, stage, result, { ...inputs, ...hashFiles(place.root, gate.stamped ?? []) });
    await settle(place);
    return result;
  });
}
async function check2(place, stage, task) {
  await keepInventoryFresh(place);
  const context = contextOf(place);
  await repairCounts(place.root);
  const assignments = task === void 0 ? [] : assignmentsFor(context, stage);
  const assignment3 = assignments.find(({ id }) => id === task?.normalize("NFC"));
  if (task !== void 0 && !assignment3) {
    const fix = `Give one of: ${assignments.map(({ id }) => id).join(", ")}.`;
    throw new CannotRun({ code: "usage", file: "", message: `There is no task "${task}".`, fix });
  }
  const result = await runGate({ ...context, concerns: assignment3?.owns }, stage, { live: true });
  return { ...result, diagnostics: result.diagnostics.filter((finding) => assignment3?.owns?.(finding) ?? true) };
}
var SEE_NEXT;
var init_complete = __esm({
  "src/pipeline/complete.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_errors();
    init_lock();
    init_batches();
    init_briefs();
    init_context();
    init_digest();
    init_hashes();
    init_write();
    init_gates();
    init_run_gate();
    init_inventory();
    init_pending();
    init_settle();
    init_progress();
    init_refresh();
    init_review();
    init_stages();
    init_standing();
    SEE_NEXT = "`test-planner next` says what to do.";
  }
});

// src/cli/gate-outcome.ts
function stageNamed(name3, command2) {
  const stage = findStage(name3);
  if (!stage) throw usageError(`There is no step "${name3}". Give 1 to 6, or one of: ${STAGE_IDS.join(", ")}.`, command2);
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
var init_check2 = __esm({
  "src/cli/check.ts"() {
    "use strict";
    init_diagnostic();
    init_complete();
    init_gate_outcome();
    run4 = async (invocation4) => {
      const task = invocation4.positionals[0] ?? "";
      const stage = stageNamed(task.split("/")[0] ?? "", "check");
      const result = await check2(invocation4, stage, task.includes("/") ? task : void 0);
      if (task.includes("/")) {
        const text5 = hasErrors(result.diagnostics) ? `${task} does not pass its checks yet.` : `${task} passes its checks.`;
        return {
          diagnostics: result.diagnostics,
          couldNotRun: result.outcome === "blocked",
          fields: { step: stage.id },
          text: text5
        };
      }
      const allRan = result.checks.every(({ status }) => status !== "not-run");
      const passes = allRan ? "The work passes its checks." : "The work passes the checks that could run.";
      return gateOutcome(stage, result, result.outcome === "passed" ? passes : "The work does not pass its checks yet.");
    };
  }
});

// src/cli/complete.ts
var complete_exports = {};
__export(complete_exports, {
  run: () => run5
});
var WAITS, run5;
var init_complete2 = __esm({
  "src/cli/complete.ts"() {
    "use strict";
    init_paths();
    init_complete();
    init_read();
    init_progress();
    init_stages();
    init_gate_outcome();
    WAITS = {
      reviewer: "would pass its gate. The review comes first.",
      writers: "would pass its gate. The reviewer's findings go to the writers first."
    };
    run5 = async (invocation4) => {
      const stage = stageNamed(invocation4.positionals[0] ?? "", "complete");
      const result = await complete(invocation4, stage, { review: invocation4.flags.review === true });
      const record9 = requireEvidence(invocation4.root).steps[stage.id];
      const halt = haltReason(record9);
      const verdict = {
        passed: result.waitsFor ? WAITS[result.waitsFor] : "passed its gate.",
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
    run6 = async (invocation4) => {
      const subject = invocation4.positionals[0] ?? "";
      const changes = invocation4.flags.changes?.trim();
      if (changes === "") throw usageError("--changes needs your words.", "approve");
      if (Object.hasOwn(CONSENTS, subject)) {
        if (changes) throw usageError(`"${subject}" takes no --changes: edit ${PATHS.config} instead.`, "approve");
        return { text: await CONSENTS[subject]?.(invocation4) };
      }
      const stage = Object.hasOwn(DECISIONS, subject) ? void 0 : stageNamed(subject, "approve");
      const context = await refresh(invocation4);
      const text5 = await (stage ? decideOnStage(context, stage, changes) : DECISIONS[subject]?.(context, changes));
      await updateLocalState(invocation4.root, { followUp: void 0, paused: void 0 });
      await settle(invocation4);
      return { text: text5 };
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
    run7 = async (invocation4) => {
      const code = invocation4.positionals[0] ?? "";
      const reason = invocation4.flags.reason?.replace(/\s+/g, " ").trim();
      if (!reason) throw usageError("A waiver needs a --reason.", "waive");
      const context = await refresh(invocation4);
      const all4 = await standings(context);
      const owner2 = all4.find(
        ({ stage, recheck }) => [...GATES[stage.id].checks, ...context.evidence.steps[stage.id].findings, ...recheck?.diagnostics ?? []].some(
          (item) => item.code === code
        )
      );
      if (!owner2) {
        const open = all4.find((standing) => !isFinished(standing))?.stage;
        const fix = open ? `The checks of ${stageName(open)} are: ${GATES[open.id].checks.map((check3) => check3.code).join(", ")}.` : "The run is finished.";
        throw new Refusal({
          code: "waive.unknown-code",
          file: PATHS.evidence,
          message: `No check or finding has the code "${code}".`,
          fix
        });
      }
      await waive(context, owner2.stage, [code], reason);
      await updateLocalState(invocation4.root, { followUp: void 0, paused: void 0 });
      await refresh(invocation4);
      return {
        fields: { step: owner2.stage.id },
        text: `Waived ${code} in ${stageName(owner2.stage)}. \`test-planner next\` says what to do.`
      };
    };
  }
});

// src/pipeline/verify.ts
function findingsOf2({ evidence }, { stage, state, changed, recheck }) {
  const fix = `Run \`test-planner complete ${stage.id}\`, and commit ${file}.`;
  const name3 = stageName(stage);
  if (evidence.forged.includes(stage.id)) {
    return [
      error({ code: "evidence.forged", file, message: `The record of ${name3} was not written by the runtime.`, fix })
    ];
  }
  if (state === "failed")
    return [
      error({
        code: "evidence.failed",
        file: PATHS.failure,
        message: `The run stopped at ${name3}.`,
        fix: "See this file."
      })
    ];
  if (state !== "stale") return [];
  const causes = [
    ...changed.map(
      (path) => error({ code: "evidence.stale", file: path, message: `This is not what ${name3} checked.`, fix })
    ),
    ...recheck?.diagnostics.filter(({ severity }) => severity === "error") ?? []
  ];
  return causes.length > 0 ? causes : [error({ code: "evidence.stale", file, message: `The latest run of the gate of ${name3} did not pass.`, fix })];
}
async function verify(context, { mustBeFinished }) {
  const all4 = await standings(context);
  const findings3 = all4.flatMap((standing) => findingsOf2(context, standing));
  const open = all4.find((standing) => !isFinished(standing) && standing.state !== "stale");
  if (!open) return findings3;
  const nothingPassed = all4.every(({ recheck }) => !recheck);
  const message = `The run is not finished: ${stageName(open.stage)} is ${open.state}.`;
  const report3 = mustBeFinished || nothingPassed ? error : warning;
  return [...findings3, report3({ code: "evidence.unfinished", file, message, fix: "Type /generate-tests to go on." })];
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
    run8 = async (invocation4) => {
      const context = contextOf(invocation4);
      const diagnostics = await verify(context, { mustBeFinished: invocation4.flags.finished === true });
      const notes4 = STAGES.flatMap((stage) => caveats(context, stage));
      const verdict = hasErrors(diagnostics) ? "The evidence does not hold." : "The evidence holds for what is on disk.";
      return { diagnostics, fields: { notes: notes4 }, text: [...notes4, verdict].join("\n") };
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
function oneLine2(text5, width = 200) {
  const line = (0, import_node_util5.stripVTControlCharacters)(text5).replace(/[\s\p{Cc}]+/gu, " ").trim();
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
  return blocks.flatMap(({ name: name3, input = {} }) => describeCall(root, name3, input) ?? []).map((line) => oneLine2(line));
}
var import_node_util5;
var init_events = __esm({
  "src/headless/events.ts"() {
    "use strict";
    import_node_util5 = require("node:util");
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
    for (const text5 of progressLines(root, event)) progress(text5);
  }
  const ended = await child;
  signal2.throwIfAborted();
  if (ended.code) {
    const message = `Claude Code could not be started (${ended.code}).`;
    const fix = "Install it with `npm install -g @anthropic-ai/claude-code`, or give its path with --claude.";
    throw new CannotRun({ code: "run.no-claude", file: claude, message, fix });
  }
  const lastWords = oneLine2(last.result ?? "", 1e3);
  const cause = lastWords || oneLine2(ended.stderr, 1e3) || last.subtype || `exit ${ended.exitCode ?? ended.signal}`;
  const commands = (last.permission_denials ?? []).flatMap(({ tool_input }) => tool_input?.command ?? []);
  const denied = commands.flatMap(
    (command2) => /^[\w.-]+( [a-z][a-z:-]*(?= |$)){0,2}/.exec(oneLine2(command2))?.[0] ?? []
  );
  return { failure: ended.failed || last.is_error ? cause : void 0, lastWords, denied: [...new Set(denied)] };
}
var import_node_path52, import_execa, PLUGIN_ROOT;
var init_session2 = __esm({
  "src/headless/session.ts"() {
    "use strict";
    import_node_path52 = require("node:path");
    import_execa = require("./vendor/execa.cjs");
    init_errors();
    init_events();
    init_permissions();
    PLUGIN_ROOT = (0, import_node_path52.resolve)(__dirname, "..");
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
  return /[\\/]/.test(named4) ? (0, import_node_path53.resolve)(named4) : named4;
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
var import_node_path53, run9;
var init_run = __esm({
  "src/cli/run.ts"() {
    "use strict";
    import_node_path53 = require("node:path");
    init_diagnostic();
    init_paths();
    init_interruption();
    init_session2();
    init_budget();
    init_status();
    init_errors();
    init_usage2();
    run9 = async (invocation4) => {
      const { root, env, flags, positionals, progress } = invocation4;
      const prompt = promptFor(flags);
      const args = [...flags.model ? [`--model=${flags.model}`] : [], ...positionals];
      const end = await withInterruption(
        progress,
        (signal2) => runHeadless({ root, env, claude: chooseClaude(invocation4), prompt, args, progress, signal: signal2 })
      );
      const { finished, steps, text: text5 } = await readStatus(root, env);
      if (end.failure && (!finished || flags.restart)) {
        const fix = "Mend that (is Claude Code logged in?), and call `test-planner run` again. What has passed is kept.";
        throw new CannotRun({ code: "run.claude-failed", file: "", message: `Claude Code failed: ${end.failure}`, fix });
      }
      return { diagnostics: finished ? [] : whyUnfinished(end), fields: { steps }, text: text5 };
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
  const found = findUpward((0, import_node_path54.dirname)((0, import_node_path54.resolve)(root, file2)), named4);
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
  if ((0, import_node_fs32.existsSync)((0, import_node_path54.resolve)(folder2, path))) return (0, import_node_path54.resolve)(folder2, path);
  return folder2 === (0, import_node_path54.dirname)(folder2) ? void 0 : findUpward((0, import_node_path54.dirname)(folder2), path);
}
var import_node_fs32, import_node_path54, DISCOVER_PATH;
var init_cross_recipes = __esm({
  "src/artifacts/cross-recipes.ts"() {
    "use strict";
    import_node_fs32 = require("node:fs");
    import_node_path54 = require("node:path");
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
  const tests2 = import_node_path55.posix.dirname(file2);
  const [features2, skills] = [import_node_path55.posix.join(tests2, "../features.json"), import_node_path55.posix.join(tests2, "../skills")];
  const diagnostics = [];
  const refuse3 = (rule, message, fix) => {
    diagnostics.push(error({ code: `index.${rule}`, file: file2, message, fix }));
  };
  if (!exists(root, features2)) refuse3("features-missing", `${features2} does not exist.`, "Write it first (step 1).");
  if (!holdsMarkdown(root, skills)) refuse3("no-skills", `${skills}/ holds no .md file.`, "Write at least one skill.");
  const folders = (0, import_node_fs33.readdirSync)((0, import_node_path55.join)(root, tests2), { withFileTypes: true }).filter((entry2) => entry2.isDirectory() && !entry2.name.startsWith(".") && entry2.name !== "_invalid").map(({ name: name3 }) => import_node_path55.posix.join(tests2, name3));
  if (!exists(root, `${tests2}/journey`)) {
    refuse3("no-journey", `${tests2}/journey/ does not exist.`, "Write the tests that cross several flows there.");
  }
  for (const folder2 of folders.filter((name3) => !holdsMarkdown(root, name3))) {
    refuse3("empty-folder", `${folder2}/ holds no .md file of its own.`, "Put a test directly in it, or remove it.");
  }
  const total = asInteger(valueAt(readWith(root, features2, readJson).value?.data, ["total_features"]));
  return total === void 0 ? diagnostics : [...diagnostics, ...checkIndexAgainstFeatures(index, total)];
}
function holdsMarkdown(root, folder2) {
  return listFiles(root, folder2).some((file2) => import_node_path55.posix.dirname(file2) === folder2 && /\.md$/i.test(file2));
}
var import_node_fs33, import_node_path55;
var init_cross_index = __esm({
  "src/artifacts/cross-index.ts"() {
    "use strict";
    import_node_fs33 = require("node:fs");
    import_node_path55 = require("node:path");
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
  const findings3 = [];
  for (const file2 of new Set(files)) {
    const kind = recognise(root, file2);
    const own = readWith(root, file2, (await loadArtifact(kind)).validate).diagnostics;
    const crossCheck = await CROSS_CHECKS[kind]?.();
    findings3.push(own.concat(crossCheck?.(root, file2) ?? []).sort((a, b) => a.line - b.line));
  }
  return findings3.flat();
}
function recognise(root, file2) {
  const kind = file2.toLowerCase().startsWith(`${FOLDER}/`) ? artifactKind(file2) : kindElsewhere((0, import_node_path56.resolve)(root, file2));
  if (kind) return kind;
  const fix = "Name an artifact, such as autonoma/AUTONOMA.md or a test in autonoma/qa-tests/.";
  throw new CannotRun({ code: "validate.unknown-file", file: file2, message: "No format is known for this file.", fix });
}
function kindElsewhere(path) {
  const parts2 = path.split(/[\\/]/);
  const [name3, parent] = [parts2.at(-1), parts2.at(-2)];
  const tests2 = parts2.findLastIndex((part) => part.toLowerCase() === "qa-tests");
  if (name3 === "INDEX.md") return "index";
  const byName = artifactKind(`${FOLDER}/${name3}`);
  if (byName) return byName === "config" && parent !== FOLDER ? void 0 : byName;
  return artifactKind([FOLDER, ...parts2.slice(tests2 === -1 ? -2 : tests2)].join("/"));
}
var import_node_path56, CROSS_CHECKS;
var init_validate = __esm({
  "src/artifacts/validate.ts"() {
    "use strict";
    import_node_path56 = require("node:path");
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
function locate(root, argument2) {
  const path = [(0, import_node_path57.resolve)(argument2), (0, import_node_path57.resolve)(root, argument2)].find((candidate) => (0, import_node_fs34.existsSync)(candidate));
  if (!path) {
    const fix = "Give a path from the working directory or from the project's root.";
    throw new CannotRun({ code: "file.missing", file: argument2, message: "The file does not exist.", fix });
  }
  const asGiven = projectPath(root, path);
  const file2 = asGiven.startsWith("..") ? projectPath(root, (0, import_node_path57.join)((0, import_node_fs34.realpathSync)((0, import_node_path57.dirname)(path)), (0, import_node_path57.basename)(path))) : asGiven;
  return (0, import_node_fs34.statSync)(path).isDirectory() ? artifactsIn(root, file2 || FOLDER) : [file2];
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
var import_node_fs34, import_node_path57, run10;
var init_validate2 = __esm({
  "src/cli/validate.ts"() {
    "use strict";
    import_node_fs34 = require("node:fs");
    import_node_path57 = require("node:path");
    init_paths();
    init_list();
    init_validate();
    init_errors();
    init_files();
    run10 = async ({ root: given, positionals }) => {
      const root = (0, import_node_fs34.realpathSync)(given);
      const named4 = positionals.flatMap((argument2) => locate(root, argument2));
      const files = [...new Set(positionals.length > 0 ? named4 : artifactsIn(root, FOLDER))];
      const diagnostics = await validateFiles(root, files);
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      const strict2 = diagnostics.filter(({ severity }) => severity === "strict").length;
      const tally2 = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
      const note = strict2 > 0 ? ` A step's gate refuses ${strict2} of the warnings.` : "";
      return { diagnostics, fields: { files }, text: `Checked ${counted(files.length, "file")}: ${tally2}.${note}` };
    };
  }
});

// src/cli/scan.ts
var scan_exports2 = {};
__export(scan_exports2, {
  run: () => run11
});
function section2(title, rows) {
  const width = rows.reduce((widest, [left]) => Math.min(60, Math.max(widest, left.length)), 0);
  return [`${title} (${rows.length})`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)];
}
function describe4({ apps, pages, api, models, creators, gaps }) {
  const createdIn = (name3) => {
    const functions = new Set(creators.filter(({ model }) => model === name3).map((creator) => creator.function));
    return functions.size > 0 ? `created in ${[...functions].join(", ")}` : "no creation site found";
  };
  const blocks = apps.map(({ path, name: name3, stacks }) => {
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
    return [`${name3} (${path}): ${stacks.join(", ") || "no known stack"}`, ...sections.flat()];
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
  const handler = [given, (0, import_node_path58.resolve)(given)].map((path) => appPath(root, path)).find((path) => path && readSource(root, path) !== void 0);
  if (handler) return handler;
  throw new CannotRun({
    code: "usage.no-handler",
    file: "",
    message: `"${given}" is not a source file of this project, or is over 1 MB.`,
    fix
  });
}
var import_node_path58, run12;
var init_check_factories = __esm({
  "src/cli/check-factories.ts"() {
    "use strict";
    import_node_path58 = require("node:path");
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
        diagnostics: reports.flatMap((report3) => report3.diagnostics),
        fields: { factories: reports.map(({ model, verdict }) => ({ model, verdict })) },
        text: reports.map(({ model, verdict }) => `${verdict.padEnd(8)} ${model}`).join("\n") || "The audit has no independent model."
      };
    };
  }
});

// src/pipeline/evidence/waivers.ts
function waivedCodes(root) {
  try {
    return Object.values(readEvidence(root)?.steps ?? {}).flatMap(({ waivers }) => waivers.map(({ code }) => code));
  } catch (cause) {
    if (cause instanceof Stop) return [];
    throw cause;
  }
}
var init_waivers = __esm({
  "src/pipeline/evidence/waivers.ts"() {
    "use strict";
    init_errors();
    init_read();
  }
});

// src/cli/preflight.ts
var preflight_exports = {};
__export(preflight_exports, {
  run: () => run13
});
function describe5({ name: name3, ok, up_ms, down_ms, records: records2, auth, diagnostics }) {
  if (up_ms === void 0) return diagnostics.length > 0 ? `failed   ${name3}` : `not run  ${name3}`;
  const facts2 = `${records2} record(s), up ${up_ms} ms, down ${down_ms} ms, auth: ${auth.join(" and ") || "none"}`;
  return `${ok ? "ok     " : "failed "}  ${name3}: ${facts2}`;
}
function describeNotRun(notRun) {
  const codesFor = (reason) => Object.keys(notRun).filter((code) => notRun[code] === reason);
  return [...new Set(Object.values(notRun))].map((reason) => `Not checked (${codesFor(reason).join(", ")}): ${reason}`);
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
var LOGIN_NOT_RUN, run13;
var init_preflight2 = __esm({
  "src/cli/preflight.ts"() {
    "use strict";
    init_hosts();
    init_settings();
    init_with_app();
    init_journal();
    init_preflight();
    init_load();
    init_waivers();
    init_usage2();
    LOGIN_NOT_RUN = { "lifecycle.login": "The login was not tried in a browser." };
    run13 = async (invocation4) => {
      const { root, env, progress, positionals, flags } = invocation4;
      if (typeof flags["allow-host"] === "string") approveHosts(root, [flags["allow-host"]]);
      if (flags.clean) return clean(invocation4);
      const settings = loadSettings(root, env);
      const { recipes: all4, file: file2 } = loadRecipes(root);
      const names = all4.map(({ name: name3 }) => name3);
      const unknown8 = positionals.find((name3) => !names.includes(name3));
      if (unknown8 !== void 0)
        throw usageError(`There is no scenario "${unknown8}". ${file2} has ${names.join(", ")}.`, "preflight");
      const recipes = all4.filter(({ name: name3 }) => positionals.length === 0 || positionals.includes(name3));
      const { diagnostics, scenarios: scenarios2, database } = await withApp(
        settings,
        { env, progress },
        (app) => runPreflight(app, { recipes, file: file2 }, { root, env, progress, waived: waivedCodes(root) })
      );
      const notRun = { ...database.notRun, ...LOGIN_NOT_RUN };
      return {
        diagnostics: [...diagnostics, ...scenarios2.flatMap((scenario) => scenario.diagnostics)],
        fields: {
          scenarios: scenarios2.map(({ diagnostics: _, ...summary2 }) => summary2),
          database: database.name,
          notRun: Object.keys(notRun),
          notRunReasons: notRun
        },
        text: [
          ...scenarios2.map(describe5),
          ...database.name ? [`Looked in ${database.name}.`] : [],
          ...describeNotRun(notRun)
        ].join("\n")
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
  for (const node of tree.rootNode.descendantsOfType([...TYPES, ...STATEMENTS3, "as_expression"])) {
    if (node.type === "as_expression") isDropped.fill(true, node.firstChild?.endIndex, node.endIndex);
    else if (TYPES.includes(node.type)) isDropped.fill(true, node.startIndex, node.endIndex);
    else if (ONLY_A_TYPE.test(node.text)) isDropped.fill(true, node.startIndex, node.endIndex + "\n".length);
  }
  tree.delete();
  const kept = source.split("").filter((_, index) => !isDropped[index]);
  return kept.join("").replace(/\n{3,}/g, "\n\n");
}
var DIALECTS, TYPES, STATEMENTS3, ONLY_A_TYPE, IMPORT, EXPORT;
var init_dialects = __esm({
  "src/factory/templates/dialects.ts"() {
    "use strict";
    init_parser();
    DIALECTS = ["ts", "esm", "cjs"];
    TYPES = ["type_annotation", "type_arguments", "type_parameters"];
    STATEMENTS3 = ["interface_declaration", "type_alias_declaration", "import_statement", "export_statement"];
    ONLY_A_TYPE = /^(export )?(interface|type) |^import type /;
    IMPORT = /^import (.+) from ('.+');$/gm;
    EXPORT = /^export ((?:async )?(?:function|const) (\w+))/gm;
  }
});

// src/factory/templates/index.ts
function read3(file2) {
  const besideDist = (0, import_node_path59.join)(__dirname, "../templates/factory");
  const folder2 = (0, import_node_fs35.existsSync)(besideDist) ? besideDist : (0, import_node_path59.join)(__dirname, "../../../templates/factory");
  return (0, import_node_fs35.readFileSync)((0, import_node_path59.join)(folder2, file2), "utf8").replaceAll("\r\n", "\n");
}
async function templateFiles(name3, dialect3) {
  if (name3 === "protocol") return [{ name: "protocol.md", text: read3("protocol.md") }];
  const sources3 = { endpoint: "endpoint", handler: "handler", ...name3 !== "core" && { mount: `mount-${name3}` } };
  return Promise.all(
    Object.entries(sources3).map(async ([file2, source]) => ({
      name: `${file2}.${dialect3 === "ts" ? "ts" : "js"}`,
      text: await inDialect(read3(`${source}.ts`), dialect3)
    }))
  );
}
var import_node_fs35, import_node_path59, TEMPLATE_NAMES;
var init_templates = __esm({
  "src/factory/templates/index.ts"() {
    "use strict";
    import_node_fs35 = require("node:fs");
    import_node_path59 = require("node:path");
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
    run14 = async ({ positionals: [name3 = ""], flags }) => {
      if (!TEMPLATE_NAMES.includes(name3))
        throw usageError(`There is no template "${name3}". There are ${TEMPLATE_NAMES.join(", ")}.`, "template");
      const dialect3 = DIALECTS.find((known) => known === (flags.as ?? "ts"));
      if (!dialect3) throw usageError(`--as takes ${DIALECTS.join(", ")}.`, "template");
      const files = await templateFiles(name3, dialect3);
      return { fields: { files }, text: files.map((file2) => `==> ${file2.name} <==
${file2.text}`).join("\n") };
    };
  }
});

// src/runner/index.ts
var init_runner = __esm({
  "src/runner/index.ts"() {
    "use strict";
    init_expectations();
    init_findings2();
    init_login();
    init_results();
    init_suite2();
  }
});

// src/cli/test-coverage.ts
async function measureCoverage(root, endpoint, tests2) {
  const routes = withoutEndpoint(await scanApp(root), endpoint);
  if (routes.pages.length + routes.api.length === 0) return void 0;
  return coverageOf(
    routes,
    tests2.map(({ reached }) => routesReached(routes, reached))
  );
}
function describeCoverage(coverage) {
  const missed = [...coverage.missed.pages, ...coverage.missed.api];
  return [coverageLine(coverage), ...missed.length > 0 ? [`Not reached: ${some(missed, 30)}.`] : []];
}
var init_test_coverage = __esm({
  "src/cli/test-coverage.ts"() {
    "use strict";
    init_words();
    init_coverage();
    init_scan();
  }
});

// src/cli/test.ts
var test_exports = {};
__export(test_exports, {
  run: () => run15
});
function chooseTests({ root, positionals }) {
  const all4 = listTests(root);
  if (all4.length === 0) {
    const fix = "Run /generate-tests, or name the project with --root.";
    throw new CannotRun({ code: "tests.none", file: PATHS.tests, message: "There is no test here.", fix });
  }
  const plain3 = (text5) => text5.replaceAll("\\", "/").normalize("NFC").toLowerCase();
  const chosen = positionals.flatMap((filter) => {
    const path = projectPath(root, (0, import_node_path60.resolve)(filter));
    const named4 = all4.filter((file2) => file2 === path || file2.startsWith(`${path}/`));
    const inTests = (file2) => filter.includes("/") ? file2 : file2.slice(PATHS.tests.length);
    const matches = named4.length > 0 ? named4 : all4.filter((file2) => plain3(inTests(file2)).includes(plain3(filter)));
    if (matches.length === 0) throw usageError(`No test's path holds "${filter}".`, "test");
    return matches;
  });
  return positionals.length === 0 ? all4 : [...new Set(chosen)].sort();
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
var import_node_path60, run15;
var init_test = __esm({
  "src/cli/test.ts"() {
    "use strict";
    import_node_path60 = require("node:path");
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
    init_test_coverage();
    init_usage2();
    run15 = async (invocation4) => {
      const { root, env, flags, progress } = invocation4;
      const options = {
        prove: Boolean(flags.prove),
        headed: Boolean(flags.headed),
        workers: wholeNumber(flags, "workers", [1, 64], "test"),
        retries: wholeNumber(flags, "retries", [0, 10], "test"),
        repeat: wholeNumber(flags, "repeat", [1, 1e3], "test"),
        junit: typeof flags.junit === "string" ? (0, import_node_path60.resolve)(flags.junit) : void 0
      };
      const files = shardOf(chooseTests(invocation4), flags.shard);
      if (files.length === 0) return { fields: { tests: [], totals: {} }, text: "This shard has no test." };
      findPlaywright(root, env);
      findBrowser(env);
      const settings = loadSettings(root, env);
      const known = [];
      const onResult = (result) => void known.push(result);
      try {
        const { tests: tests2, diagnostics } = await withApp(
          settings,
          { env, progress },
          (app) => runSuite(app, { root, env, progress, files, onResult, ...options })
        );
        const ok = !hasErrors(diagnostics) && tests2.every(({ proof }) => proof === void 0 || proof === "proven");
        const coverage = await measureCoverage(root, settings.endpoint, tests2);
        const isWholeSuite = files.length === listTests(root).length;
        const text5 = [...coverage && isWholeSuite ? describeCoverage(coverage) : [], summary(tests2, files.length)];
        return { ok, diagnostics, fields: { tests: tests2, totals: totalsOf(tests2), coverage }, text: text5.join("\n") };
      } catch (cause) {
        if (!(cause instanceof CannotRun) || known.length === 0) throw cause;
        return {
          ok: false,
          couldNotRun: true,
          diagnostics: [...cause.diagnostics, ...known.flatMap(findingsOf)],
          fields: { tests: known, totals: totalsOf(known) },
          text: summary(known, files.length)
        };
      }
    };
  }
});

// src/runner/draft.ts
function isStep(text5) {
  try {
    return Boolean(readStep(text5));
  } catch {
    return false;
  }
}
function readDraft(root, file2) {
  const { value: text5, diagnostics } = readText(root, file2);
  if (text5 === void 0) throw new Refusal(diagnostics);
  const { body, bodyLine } = readLoosely(text5, file2);
  const problems = parseTest(body, bodyLine, file2).diagnostics.filter(
    ({ severity, code }) => severity !== "warning" && !UNFINISHED.includes(code)
  );
  if (problems.length > 0) throw new Refusal(problems.map(error));
  const found = outline(body, bodyLine, isStep);
  const steps = found.steps.map(({ text: source, line }) => ({ ...readStep(source), line, source }));
  const path = steps[0]?.verb === "navigate" ? steps[0].path : "/";
  const start3 = found.setup.map(readStart).find(Boolean) ?? { path, signedOut: false, line: bodyLine };
  const scenario = readCase(root, file2).test?.scenario ?? /^scenario:\s*["']?([\w-]+)/m.exec(text5)?.[1];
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
    const file2 = [projectPath(root, (0, import_node_path61.resolve)(given)), given, `${PATHS.tests}/${given}`].find(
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
var import_node_path61, run16, usualScenario;
var init_look2 = __esm({
  "src/cli/look.ts"() {
    "use strict";
    import_node_path61 = require("node:path");
    init_diagnostic();
    init_paths();
    init_settings();
    init_with_app();
    init_errors();
    init_files();
    init_cases();
    init_draft2();
    init_findings2();
    init_look();
    init_plan3();
    init_usage2();
    run16 = async (invocation4) => {
      const { root, env, progress } = invocation4;
      const sights = sightsOf(invocation4);
      const data = recipesFor(
        root,
        sights.map(({ scenario }) => scenario)
      );
      const problems = sights.flatMap((sight) => sight.scripts.flatMap((one4) => dataProblems(one4, sight, data.recipes)));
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
    usualScenario = (root) => hasRecipes(root) ? "standard" : NO_SCENARIO;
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
      const text5 = added.length > 0 ? `Added ${added.join(" and ")} to ${file2}. If the app is running, restart it.` : "Both secrets are already set. Nothing was changed.";
      return { fields: { file: file2, added }, text: text5 };
    };
  }
});

// src/app/doctor/project.ts
function packageFolders2(root) {
  const below3 = (folder2) => (0, import_node_fs36.readdirSync)(folder2, { withFileTypes: true }).filter((entry2) => entry2.isDirectory() && !/^\.|^node_modules$/.test(entry2.name)).map(({ name: name3 }) => (0, import_node_path62.join)(folder2, name3));
  const above = (folder2) => (0, import_node_path62.dirname)(folder2) === folder2 ? [folder2] : [folder2, ...above((0, import_node_path62.dirname)(folder2))];
  const workspaces = ["apps", "packages", "services"].filter((name3) => exists(root, `${name3}/`));
  return [...above(root), ...below3(root), ...workspaces.flatMap((name3) => below3((0, import_node_path62.join)(root, name3)))];
}
var import_node_fs36, import_node_path62, SDK, checkConfig, checkEnvFiles, checkSecrets, checkSdk, checkHosts, checkApp;
var init_project = __esm({
  "src/app/doctor/project.ts"() {
    "use strict";
    import_node_fs36 = require("node:fs");
    import_node_path62 = require("node:path");
    init_config();
    init_paths();
    init_files();
    init_env_file();
    init_hosts();
    init_http();
    init_secrets();
    init_with_app();
    init_check();
    SDK = "@autonoma-ai/sdk";
    checkConfig = ({ root, settings }) => {
      settings();
      if (!exists(root, PATHS.config)) return passed(`There is no ${PATHS.config}, and it is optional.`);
      const [finding] = readWith(root, PATHS.config, validateConfig).diagnostics;
      return finding ? verdictOf("warning", finding) : passed(PATHS.config);
    };
    checkEnvFiles = ({ root, env, settings }) => {
      const { envFiles: envFiles2 } = settings();
      const holdsSecret = (file2) => Object.values(SECRET_NAMES).some((name3) => readEnvFile(root, file2)[name3]);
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
var lookingFor, BROWSER_CHECKS2;
var init_doctor = __esm({
  "src/runner/tools/doctor.ts"() {
    "use strict";
    init_check();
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
    BROWSER_CHECKS2 = {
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
      function stopped(name3, cause) {
        if (!(cause instanceof Stop)) throw cause;
        const earlier = blamed.get(cause.message);
        if (earlier) return { status: "not-run", detail: `It needs the ${earlier} check to pass.` };
        blamed.set(cause.message, name3);
        const fix = cause.diagnostics.map((item) => item.fix).join(" ");
        return {
          status: "failed",
          detail: cause.message,
          fix,
          file: cause.diagnostics[0]?.file,
          line: cause.diagnostics[0]?.line
        };
      }
      for (const [name3, check3] of Object.entries({ ...CHECKS2, ...BROWSER_CHECKS2 })) {
        const verdict = await Promise.resolve(patient).then(check3).catch((cause) => stopped(name3, cause));
        const { status, fix, file: file2 = "", line = 1 } = verdict;
        const detail = redact(verdict.detail);
        checks.push({ name: name3, status, detail });
        lines.push(
          `${status.padEnd(8)} ${name3.padEnd(10)} ${file2 && `${file2}:${line}: `}${detail}${fix ? ` Fix: ${fix}` : ""}`
        );
        if (fix)
          diagnostics.push(
            (status === "failed" ? error : warning)({ code: `doctor.${name3}`, file: file2, line, message: detail, fix })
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
var import_node_fs37 = require("node:fs");
var import_node_path63 = require("node:path");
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
    load: () => Promise.resolve().then(() => (init_next3(), next_exports))
  },
  check: {
    usage: "STEP",
    summary: "Try a step's gate without using an attempt",
    details: `Runs what \`complete\` runs and records nothing. Counts in the artifacts are set.
STEP may also be plan, or tests/FOLDER for the findings of one folder.`,
    positionals: [1, 1],
    startsApp: hasLiveGate,
    load: () => Promise.resolve().then(() => (init_check2(), check_exports))
  },
  complete: {
    usage: "STEP [--review]",
    summary: "Run a step's gate and record the evidence",
    details: `The steps before it must be done. Step 4 has two gates: plan, and after its approval, factory.
Five failed attempts, or the same failure three times running, stop the run and write autonoma/failure.md.
A fault of the environment, such as an app that is down, gives exit 2 and uses no attempt.`,
    flags: { review: { help: "Step 6: do not finish before the reviewer has had its turn. `next` asks for this" } },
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
    load: () => Promise.resolve().then(() => (init_scan2(), scan_exports2))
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
    usage: "[SCENARIO...] [--clean] [--allow-host HOST]",
    summary: "Seed and remove each scenario through the running app",
    details: `Sends a signed discover and a wrongly signed one. Then, for each scenario: up, a second up beside it,
down for both, and down again. Starts the app if it is not up, and ends what it started.
Reads the database before and after, if it finds one: AUTONOMA_DATABASE_URL names it.
Needs no run, and writes no artifact and no env file. It also removes what a killed run left.
Deadlines, in seconds: AUTONOMA_START_TIMEOUT and AUTONOMA_REQUEST_TIMEOUT.`,
    flags: {
      clean: { help: "Only remove the data that earlier runs left" },
      "allow-host": { help: "From now on, allow this host of the database or the app", value: "HOST", forPerson: true }
    },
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

${columns(Object.entries(COMMANDS).map(([name3, { summary: summary2 }]) => [name3, summary2]))}

${columns([...COMMON_FLAGS, ["--help", "After a command: what it does, and its flags"], ["--version", "Print the version"]])}

Steps, by number or id: 1 knowledge, 2 audit, 3 scenarios, 4 factory, 5 lifecycle, 6 tests.
Exit codes: 0 fine; 1 findings, or refused; 2 wrong usage, or could not run.`;
}
function commandHelp(name3, { usage, summary: summary2, details, flags = {} }) {
  const own = Object.entries(flags).map(([flag3, { help, value }]) => [
    value ? `--${flag3} ${value}` : `--${flag3}`,
    help
  ]);
  return `${`Usage: test-planner ${name3} ${usage}`.trim()}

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
  const [name3, topic] = first2.positionals;
  if (first2.values.version) return { text: plugin_default.version, fields: { version: plugin_default.version } };
  if (name3 === "help") return helpOutcome(topic ? commandHelp(topic, findCommand(topic)) : generalHelp());
  if (name3 === void 0) {
    if (first2.values.help) return helpOutcome(generalHelp());
    throw usageError("No command was given.");
  }
  const spec = findCommand(name3);
  if (first2.values.help) return helpOutcome(commandHelp(name3, spec));
  const { flags, positionals } = parseFor(name3, spec, args);
  const progress = (line) => {
    if (!flags.json) process.stderr.write(`${line}
`);
  };
  const root = chooseRoot(flags.root ?? env.AUTONOMA_ROOT);
  return (await spec.load()).run({ root, positionals, flags, env, progress });
}
function findCommand(name3) {
  const spec = Object.hasOwn(COMMANDS, name3) ? COMMANDS[name3] : void 0;
  if (!spec) throw usageError(`There is no command "${name3}".`);
  return spec;
}
function parseFor(name3, spec, args) {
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
    throw usageError(`${errorMessage(cause).split(/\. |\n/)[0]}.`, name3);
  }
  const positionals = parsed.positionals.slice(1);
  const [least, most] = spec.positionals;
  if (positionals.length < least || positionals.length > most) {
    throw usageError(`${`The command is: test-planner ${name3} ${spec.usage}`.trim()}.`, name3);
  }
  return { flags: parsed.values, positionals };
}
function chooseRoot(given) {
  if (!given) return findRoot(process.cwd());
  if ((0, import_node_fs37.statSync)(given, { throwIfNoEntry: false })?.isDirectory()) return (0, import_node_path63.resolve)(given);
  const fix = "Give --root (or AUTONOMA_ROOT) the app's folder.";
  throw new CannotRun({ code: "usage.root", file: given, message: "This is not a folder.", fix });
}

// src/cli/main.ts
function explain3(cause) {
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
function print(ok, { diagnostics = [], fields, text: text5 }, json2, stream) {
  if (json2) {
    const shown2 = diagnostics.map((item) => ({ ...item, severity: item.severity === "error" ? "error" : "warning" }));
    process.stdout.write(`${JSON.stringify({ ok, diagnostics: shown2, ...fields }, null, 2)}
`);
    return;
  }
  const lines = [...diagnostics.map(formatDiagnostic), ...text5 ? [text5] : []];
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
    print(false, { diagnostics: explain3(cause) }, json2, refused2 ? process.stdout : process.stderr);
    return refused2 ? 1 : 2;
  }
}
process.stdout.on("error", (cause) => {
  if (errorCode(cause) !== "EPIPE") throw cause;
});
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
