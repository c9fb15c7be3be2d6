"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/dashboard/streamer.ts
var import_node_fs10 = require("node:fs");
var import_node_path11 = require("node:path");
var import_promises2 = require("node:timers/promises");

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
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function validated(value, diagnostics) {
  return { value: hasErrors(diagnostics) ? void 0 : value, diagnostics };
}
function refused(...diagnostics) {
  return { value: void 0, diagnostics };
}

// src/project/errors.ts
var Stop = class extends Error {
  diagnostics;
  constructor(findings) {
    const diagnostics = Array.isArray(findings) ? findings : [error(findings)];
    super(diagnostics.map(({ message }) => message).join(" "));
    this.diagnostics = diagnostics;
  }
};
var Refusal = class extends Stop {
};
var CannotRun = class extends Stop {
};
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

// src/app/deadlines.ts
var LONGEST_SECONDS = 86400;
function secondsFrom(env, name) {
  const text3 = env[name]?.trim();
  if (!text3) return void 0;
  const seconds = Number(text3);
  if (seconds > 0 && seconds <= LONGEST_SECONDS) return seconds;
  throw new CannotRun({
    code: "usage.timeout",
    file: "",
    message: `${name} is "${text3}", which is not a number of seconds above 0 and up to ${LONGEST_SECONDS}.`,
    fix: "Set it to a number such as 60, or unset it."
  });
}

// validators/reading/json.ts
var import_jsonc_parser = require("./vendor/jsonc-parser.cjs");

// validators/reading/decode.ts
function normaliseText(text3) {
  return text3.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function detectEncoding(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second !== 0) return "utf-16be";
  return "utf-8";
}
function rawText(bytes) {
  return new TextDecoder(detectEncoding(bytes), { ignoreBOM: true }).decode(bytes);
}
function decodeText(bytes, file) {
  try {
    return validated(normaliseText(new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes)), []);
  } catch {
    const readable = rawText(bytes).split("\uFFFD", 1)[0] ?? "";
    const line = normaliseText(readable).split("\n").length;
    const message = "The file is neither UTF-8 nor UTF-16.";
    return validated("", [error({ code: "file.encoding", file, line, message, fix: "Save it as UTF-8." })]);
  }
}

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
function lineFinder(text3, firstLine = 1) {
  let ends;
  return (offset) => {
    ends ??= Array.from(text3.matchAll(/\n/g), ({ index }) => index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (ends[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return firstLine + low;
  };
}

// validators/reading/limits.ts
var LIMITS = {
  /** Markdown, and the YAML inside it. */
  markdownBytes: 1024 * 1024,
  /** Compiled recipes list every record, so JSON gets more room. */
  jsonBytes: 16 * 1024 * 1024,
  nesting: 40,
  yamlAliases: 100
};
var CONFLICT_MARKER = /^\uFEFF?(<{7}|>{7}) \S/m;
function sizeLimit(file) {
  return file.toLowerCase().endsWith(".json") ? LIMITS.jsonBytes : LIMITS.markdownBytes;
}
function tooLarge(file, bytes, limit) {
  const message = `The file has ${bytes} bytes, and the limit is ${limit}.`;
  return error({ code: "file.too-large", file, message, fix: "Shorten it." });
}
function tooDeep(file, line) {
  const message = `Values are nested more than ${LIMITS.nesting} levels deep.`;
  return error({ code: "file.too-deep", file, line, message, fix: "Flatten the data." });
}
function whyUnreadable(text3, file, limit = LIMITS.markdownBytes) {
  const bytes = Buffer.byteLength(text3);
  if (bytes > limit) return tooLarge(file, bytes, limit);
  const marker = CONFLICT_MARKER.exec(text3);
  if (marker) {
    const line = text3.slice(0, marker.index).split(/\r\n?|\n/).length;
    const fix = "Keep what you want of both sides, and delete git's marker lines.";
    return error({ code: "file.merge-conflict", file, line, message: "A merge conflict is left here.", fix });
  }
  if (text3.trim() !== "") return void 0;
  return error({ code: "file.empty", file, message: "The file is empty.", fix: "Write its content." });
}

// validators/reading/json.ts
var CAUSES = {
  InvalidSymbol: "there is text outside double quotes",
  InvalidCommentToken: "there is a comment",
  UnexpectedEndOfComment: "there is a comment",
  PropertyNameExpected: "a key in double quotes was expected",
  ColonExpected: "a colon was expected",
  CommaExpected: "a comma was expected",
  CloseBraceExpected: "a comma or } was expected",
  CloseBracketExpected: "a comma or ] was expected",
  EndOfFileExpected: "the end of the file was expected",
  UnexpectedEndOfString: "a closing quote was expected",
  InvalidCharacter: "a tab or another control character stands in a string",
  InvalidEscapeCharacter: "a valid escape was expected",
  InvalidUnicode: "a valid escape was expected"
};
var NOT_A_NUMBER = /\/\/.*|"[^"\\]*(?:\\.[^"\\]*)*"?|(NaN|-?Infinity)/g;
var AS_TYPED = { allowTrailingComma: true };
var readJson = (raw, file) => read(raw, file, { disallowComments: true });
var readTypedJson = (raw, file) => read(raw, file, AS_TYPED);
function read(raw, file, options) {
  const unreadable = whyUnreadable(raw, file, LIMITS.jsonBytes);
  if (unreadable) return refused(unreadable);
  const written = normaliseText(raw);
  const findings = [];
  const text3 = written.replace(NOT_A_NUMBER, (match, word2, offset) => {
    if (!word2) return match;
    const [message, fix] = ["JSON has no NaN or Infinity, so this is read as null.", "Write a number or null."];
    findings[0] ??= strict({ code: "json.not-a-number", file, line: lineFinder(written)(offset), message, fix });
    return "null";
  });
  const fault = firstFault(text3, file, options);
  if (fault) return refused(fault);
  let lines;
  function lineOf(path) {
    lines ??= linesByPath(text3);
    return lines.get(JSON.stringify(path)) ?? (path.length > 0 ? lineOf(path.slice(0, -1)) : 1);
  }
  return validated(
    { file, data: options === AS_TYPED ? (0, import_jsonc_parser.parse)(text3, [], options) : JSON.parse(text3), lineOf },
    findings
  );
}
function firstFault(text3, file, options) {
  const lineAt = (offset) => lineFinder(text3)(Math.min(offset, text3.trimEnd().length));
  let depth = 0;
  const enter = (offset) => {
    if (++depth > LIMITS.nesting) throw tooDeep(file, lineAt(offset));
  };
  const leave = () => void depth--;
  const onError = (code, offset) => {
    const message = `This is not valid JSON: ${CAUSES[(0, import_jsonc_parser.printParseErrorCode)(code)] ?? "a value was expected"}.`;
    const lacking = options === AS_TYPED ? "code fences or single quotes" : "comments, code fences, single quotes or trailing commas";
    const fix = `Correct it here or just before. JSON has no ${lacking}.`;
    throw error({ code: "json.syntax", file, line: lineAt(offset), message, fix });
  };
  try {
    const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
    (0, import_jsonc_parser.visit)(text3, visitor, options);
    return void 0;
  } catch (fault) {
    if (!isMapping(fault)) throw fault;
    return fault;
  }
}
function linesByPath(text3) {
  const lines = /* @__PURE__ */ new Map();
  const onValue = (_offset, _length, line, _column, path) => {
    if (typeof path().at(-1) !== "string") lines.set(JSON.stringify(path()), line + 1);
  };
  (0, import_jsonc_parser.visit)(text3, {
    onObjectProperty: (key, _offset, _length, line, _column, path) => lines.set(JSON.stringify([...path(), key]), line + 1),
    onObjectBegin: onValue,
    onArrayBegin: onValue,
    onLiteralValue: (_value, ...where) => onValue(...where)
  });
  return lines;
}

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"), 1);
function replaceFile(draft, target, rename = import_node_fs.renameSync) {
  for (let tries = process.platform === "win32" ? 100 : 0; ; tries--) {
    try {
      rename(draft, target);
      return;
    } catch (cause) {
      if (tries === 0 || !["EPERM", "EBUSY", "EACCES"].includes(errorCode(cause) ?? "")) throw cause;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}
function exists(root, file) {
  return (0, import_node_fs.existsSync)((0, import_node_path.join)(root, file));
}
var sizeOf = (path) => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.size ?? 0;
function entriesIn(folder) {
  return unlessItFails(() => (0, import_node_fs.readdirSync)(folder, { withFileTypes: true })) ?? [];
}
function readText(root, file, limit = sizeLimit(file)) {
  const refuse = (finding) => validated("", [error({ ...finding, file })]);
  try {
    const stats = (0, import_node_fs.statSync)((0, import_node_path.join)(root, file));
    if (!stats.isFile()) {
      return refuse({ code: "file.unreadable", message: "This is not a file.", fix: "Put a file in its place." });
    }
    if (stats.size > limit) return validated("", [tooLarge(file, stats.size, limit)]);
    return decodeText((0, import_node_fs.readFileSync)((0, import_node_path.join)(root, file)), file);
  } catch (cause) {
    if (errorCode(cause) === "ENOENT" || errorCode(cause) === "ENOTDIR") {
      return refuse({ code: "file.missing", message: "The file does not exist.", fix: "Write it." });
    }
    const message = `The file cannot be read: ${errorMessage(cause)}.`;
    return refuse({ code: "file.unreadable", message, fix: "Check its permissions." });
  }
}
function readWith(root, file, validate) {
  const { value, diagnostics } = readText(root, file);
  return value === void 0 ? { value, diagnostics } : validate(value, file);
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
    replaceFile(draft, target);
  } finally {
    (0, import_node_fs.rmSync)(draft, { force: true });
  }
}
function listFiles(root, folder) {
  if (!(0, import_node_fs.statSync)((0, import_node_path.join)(root, folder), { throwIfNoEntry: false })?.isDirectory()) return [];
  return (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, folder), { withFileTypes: true }).filter(({ name }) => !name.startsWith(".")).flatMap(
    (entry) => entry.isDirectory() ? listFiles(root, `${folder}/${entry.name}`) : [`${folder}/${entry.name}`]
  ).sort();
}
function localFile(root, name) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name}`;
}

// src/pipeline/stages/table.ts
var STAGE_IDS = ["knowledge", "audit", "scenarios", "plan", "factory", "lifecycle", "tests"];
var TABLE = {
  knowledge: {
    number: 1,
    title: "Knowledge base",
    agent: "kb-generator",
    needs: [],
    askedWith: "scenarios",
    writes: ["knowledge", "features", "skill", "config", "sdk-endpoint"]
  },
  audit: {
    number: 2,
    title: "Entity audit",
    agent: "entity-audit-generator",
    needs: ["knowledge"],
    askedWith: "scenarios",
    writes: ["audit"]
  },
  scenarios: { number: 3, title: "Scenarios", agent: "scenario-generator", needs: ["audit"], writes: ["scenarios"] },
  plan: { number: 4, title: "Factory plan", agent: "env-factory-generator", needs: ["scenarios"], writes: ["plan"] },
  factory: {
    number: 4,
    title: "Environment Factory",
    agent: "env-factory-generator",
    needs: ["plan"],
    askedWith: "tests",
    live: true
  },
  lifecycle: {
    number: 5,
    title: "Lifecycle",
    agent: "scenario-validator",
    needs: ["factory"],
    askedWith: "tests",
    live: true
  },
  tests: {
    number: 6,
    title: "Tests",
    agent: "test-case-generator",
    needs: ["lifecycle"],
    writes: ["rules", "test"],
    live: true
  }
};
var stageOf = (id) => ({ id, task: id, ...TABLE[id] });
var STAGES = STAGE_IDS.map(stageOf);
var STEPS = STAGES.filter(({ id }) => id !== "plan");
function stagesBefore({ needs }) {
  const all = new Set(needs);
  for (const id of all) for (const earlier of TABLE[id].needs) all.add(earlier);
  return STAGES.filter(({ id }) => all.has(id));
}
function stageName({ number: number4, title, topic }) {
  return topic ? `Topic "${topic.name}"` : `Step ${number4} (${title})`;
}

// src/pipeline/evidence/hashes.ts
var import_node_crypto = require("node:crypto");
function sortKeys(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}
function digest(value) {
  const text3 = typeof value === "string" ? value : JSON.stringify(value, sortKeys);
  return (0, import_node_crypto.createHash)("sha256").update(text3).digest("hex");
}
var sealOf = (runId, name, record5) => digest([runId, name, record5]).slice(0, 32);

// src/pipeline/evidence/parts.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var LISTS = [
  "results",
  "suspectedBugs",
  "changedExpectations",
  "challenges",
  "findings",
  "personal",
  "edits"
];
var needsConfirming = (part) => !!(part.suspectedBugs ?? part.changedExpectations);
var storedParts = (root) => listFiles(root, PATHS.evidenceParts).filter((path) => path.endsWith(".json"));
function readPart(root, runId, path) {
  const { seal, ...part } = unlessItFails(() => JSON.parse((0, import_node_fs2.readFileSync)((0, import_node_path2.join)(root, path), "utf8").trim())) ?? {};
  return seal === sealOf(runId, path.normalize("NFC"), part) ? [part] : [];
}
function withParts(root, runId, rest) {
  const parts = storedParts(root).flatMap((path) => readPart(root, runId, path));
  const record5 = { ...rest };
  for (const list2 of LISTS) {
    const entries = parts.flatMap((part) => part[list2] ?? []);
    if (entries.length > 0) Object.assign(record5, { [list2]: [...rest[list2] ?? [], ...entries] });
  }
  for (const { files, topics } of parts) {
    if (record5.passed) Object.assign(record5.passed.files, files);
    if (topics) record5.topics = { ...record5.topics, ...topics };
  }
  const by = parts.filter(needsConfirming).map(({ confirmedBy }) => confirmedBy);
  if (record5.passed && by.length > 0 && !by.includes(void 0))
    record5.approval = { by: by.includes("auto") ? "auto" : "person", at: record5.passed.at };
  return record5;
}

// src/pipeline/evidence/schema.ts
var z = __toESM(require("./vendor/zod.cjs"), 1);
var EVIDENCE_VERSION = 2;
var list = (item) => z._default(z.array(item), () => []);
var consent = z.looseObject({
  by: z.enum(["person", "auto"]),
  at: z.string(),
  /** A hash of what was agreed to, where a later edit can go beyond it. */
  scope: z.optional(z.string()),
  /** The run went on, and the person is still to be asked. */
  deferred: z.optional(z.boolean())
});
var checkResult = z.looseObject({
  code: z.string(),
  status: z.enum(["passed", "failed", "not-run"]),
  reason: z.optional(z.string()),
  waived: z.optional(z.boolean()),
  /** It kept the gate shut. */
  blocking: z.optional(z.boolean())
});
var attempt = z.looseObject({
  at: z.string(),
  /** `blocked` is a fault of the environment. `reset` is a person's decision to try again. */
  outcome: z.enum(["passed", "failed", "blocked", "reset"]),
  fingerprint: z.optional(z.string())
});
var diagnostic = z.object({
  severity: z.enum(["error", "strict", "warning"]),
  code: z.string(),
  file: z.string(),
  line: z.number(),
  message: z.string(),
  fix: z.string(),
  id: z.optional(z.string())
});
var waiver = z.looseObject({
  /** Of a check or of a kind of finding, or the id of one finding. */
  code: z.string(),
  reason: z.string(),
  at: z.string(),
  /** With an id: what the finding said. */
  finding: z.optional(z.string())
});
var frozenModel = z.looseObject({
  name: z.string(),
  creation_file: z.string(),
  creation_function: z.string(),
  needs_extraction: z.boolean()
});
var survivor = z.object({
  kind: z.string(),
  step: z.number(),
  line: z.number(),
  of: z.optional(z.string()),
  detail: z.string(),
  advice: z.optional(z.string())
});
var keptResult = z.looseObject({
  file: z.string(),
  result: z.string(),
  proof: z.optional(z.string()),
  /** How many faults it caught, and the others. */
  caught: z.optional(z.number()),
  survivors: z.optional(z.array(survivor)),
  /** The writes and fields that it reads back. */
  readsBack: z.optional(z.array(z.string())),
  reached: z.object({ pages: list(z.string()), api: list(z.string()) }),
  /** Pages that it asked for and was not shown, as when it was sent to log in. */
  asked: z.optional(z.array(z.string()))
});
var suspectedBug = z.looseObject({
  file: z.string(),
  claim: z.string(),
  line: z.number(),
  step: z.string(),
  seen: z.optional(z.string()),
  /** The question was shortened, and the person's answer does not confirm this one. */
  wasNotShown: z.optional(z.boolean())
});
var changedExpectation = z.object({ file: z.string(), failed: z.string(), now: list(z.string()) });
var reviewFinding = z.object({
  kind: z.enum(["gap", "duplicate", "loose"]),
  file: z.string(),
  text: z.string(),
  /** A hash of its folder as the reviewer saw it. */
  seen: z.string()
});
var review = z.looseObject({
  status: z.enum(["asked", "received", "sent"]),
  findings: list(reviewFinding),
  isUnanswered: z.optional(z.boolean())
});
var keptChallenge = z.looseObject({
  file: z.string(),
  hash: z.string(),
  rule: z.optional(z.string()),
  bug: z.optional(z.string()),
  dropped: z.optional(z.string()),
  result: z.string(),
  /** Its result before any test was written for it. */
  first: z.optional(z.string()),
  by: list(z.string())
});
var unguardedRule = z.object({
  name: z.string(),
  text: z.string(),
  place: z.string(),
  reason: z.optional(z.string())
});
var hashes = z.record(z.string(), z.string());
var update = z.looseObject({
  at: z.string(),
  /** What drift found, in words. */
  changes: list(z.string()),
  remark: z.optional(z.string()),
  newPages: list(z.string()),
  /** The tests that may be changed. */
  tests: list(z.string()),
  /** The files that only agents had written when it began, and those that a person had edited. */
  known: hashes,
  personal: list(z.string()),
  /** The person's answers. They allow a change of one text, and not of what they write later. */
  allowed: hashes,
  kept: list(z.string())
});
var recordFields = {
  checks: list(checkResult),
  attempts: list(attempt),
  /** Of the latest attempt. */
  findings: list(diagnostic),
  passed: z.optional(z.looseObject({ at: z.string(), files: hashes })),
  approval: z.optional(consent),
  skipped: z.optional(consent),
  waivers: list(waiver),
  remarks: list(z.string()),
  /** The person asked for changes, and no agent's work has passed the gate since. */
  revising: z.optional(z.boolean()),
  /** Files that changed after the gate passed, and that still pass. */
  edits: list(z.string()),
  /** Files that a person wrote in. An update asks before it changes one. */
  personal: z.optional(z.array(z.string())),
  /** The app has changed since the gate passed, and an update is to run it again. */
  outdated: z.optional(z.boolean()),
  /** What the gate saw that the person should know. */
  notes: list(z.string()),
  /** `import` brought this stage's work, so there are findings before there is an attempt. */
  imported: z.optional(z.boolean()),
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
  review: z.optional(review),
  /** The list of rules has passed its check. */
  rulesListed: z.optional(z.boolean()),
  unguarded: z.optional(z.array(unguardedRule)),
  /** The patches of this round have passed their check. */
  planted: z.optional(z.boolean()),
  challenges: z.optional(z.array(keptChallenge)),
  /** Only while /harden-tests is under way. `known` are the patches from before. */
  hardening: z.optional(
    z.object({ topic: z.optional(z.string()), files: z.optional(z.array(z.string())), known: list(z.string()) })
  ),
  /** Only while one is under way. */
  update: z.optional(update),
  /** By folder: the most tests that the budget may ask for, since an update. */
  quotas: z.optional(z.record(z.string(), z.number())),
  /** A topic only: a hash of the tests that its gate last refused. */
  refused: z.optional(z.string())
};
var topicRecord = z.looseObject({
  /** In the person's words. */
  name: z.string(),
  /** Only until its gate passes: the tests that its folder held when it was begun. */
  before: z.optional(z.array(z.string())),
  /** Set where the recipes exist only on the dashboard. */
  remoteScenarios: z.optional(z.array(z.string())),
  /** Step 6 has passed since, and speaks for its tests. */
  covered: z.optional(z.boolean()),
  ...recordFields
});
var stageRecord = z.looseObject({ ...recordFields, topics: z.optional(z.record(z.string(), topicRecord)) });
var evidenceFile = z.looseObject({
  version: z.literal([1, EVIDENCE_VERSION]),
  runId: z.string(),
  startedAt: z.string(),
  steps: z.record(z.string(), z.record(z.string(), z.unknown()))
});

// src/pipeline/evidence/read.ts
var emptyRecord = () => stageRecord.parse({});
function fromFormatOne({ passed, approval }) {
  for (const file of [PATHS.index, PATHS.fingerprints]) delete passed?.files[file];
  delete approval?.scope;
}
function readEvidence(root) {
  if (!exists(root, PATHS.evidence)) return void 0;
  const { value, diagnostics } = readWith(root, PATHS.evidence, readJson);
  const version = value?.data?.version;
  if (typeof version === "number" && version > EVIDENCE_VERSION) {
    const message = `A newer Test Planner wrote this file (format ${version}).`;
    throw new CannotRun({ code: "evidence.newer", file: PATHS.evidence, message, fix: "Update the plugin." });
  }
  const parsed2 = evidenceFile.safeParse(value?.data);
  if (!parsed2.success) {
    const message = `This is not evidence that the runtime wrote. ${diagnostics[0]?.message ?? ""}`.trim();
    const fix = "Restore it from git, or delete it and type /generate-tests: the artifacts stay, and each gate runs again.";
    throw new Refusal({ code: "evidence.unreadable", file: PATHS.evidence, line: diagnostics[0]?.line, message, fix });
  }
  const { steps: stored, ...header } = parsed2.data;
  const forged = [];
  const open = (id) => {
    if (!stored[id]) return emptyRecord();
    const { seal, ...claims } = stored[id];
    const record5 = stageRecord.safeParse(claims);
    if (record5.success && seal === sealOf(header.runId, id, claims)) return record5.data;
    forged.push(id);
    return emptyRecord();
  };
  const steps = Object.fromEntries(STAGE_IDS.map((id) => [id, open(id)]));
  if (header.version === 1) fromFormatOne(steps.tests);
  else if (!forged.includes("tests")) steps.tests = withParts(root, header.runId, steps.tests);
  return { header: { ...header, version: EVIDENCE_VERSION }, steps, forged };
}

// src/pipeline/progress.ts
var MAX_ATTEMPTS = 5;
var MAX_REPEATS = 3;
function isApproved(stage, record5) {
  const needsNone = stage.id === "tests" && !record5.suspectedBugs?.length && !record5.changedExpectations?.length;
  return record5.passed !== void 0 && (record5.approval !== void 0 || needsNone);
}
function isSettled({ steps }, stage) {
  return steps[stage.id].skipped !== void 0 || isApproved(stage, steps[stage.id]);
}
function currentStage(evidence) {
  return STAGES.find((stage) => !isSettled(evidence, stage));
}
function blockerOf(evidence, stage) {
  return stagesBefore(stage).find((earlier) => !isSettled(evidence, earlier));
}
function streak({ attempts }) {
  return attempts.slice(attempts.findLastIndex(({ outcome }) => outcome === "passed" || outcome === "reset") + 1);
}
function haltReason(record5) {
  const failures = streak(record5).filter(({ outcome }) => outcome === "failed");
  if (failures.length >= MAX_ATTEMPTS) return `The gate failed ${MAX_ATTEMPTS} times.`;
  const latest = failures.slice(-MAX_REPEATS);
  const isRepeat = latest.length === MAX_REPEATS && new Set(latest.map(({ fingerprint }) => fingerprint)).size === 1;
  return isRepeat ? `The gate failed in the same way ${MAX_REPEATS} times running.` : void 0;
}
var unprovenSeeding = ({ checks }) => checks.filter(({ code, status }) => /^lifecycle\.(up|counts|down)$/.test(code) && status !== "passed");

// src/project/lock.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var import_promises = require("node:timers/promises");

// src/project/processes.ts
var import_node_fs3 = require("node:fs");
var import_node_os = require("node:os");
function linuxProcess(pid) {
  const stat = unlessItFails(() => (0, import_node_fs3.readFileSync)(`/proc/${pid}/stat`, "utf8"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  if (!fields || fields[0] === "Z" || fields[0] === "X") return void 0;
  return { pid, parent: Number(fields[1]), group: Number(fields[2]), birth: fields[19] ?? "" };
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
async function withLock(root, name, work) {
  const lock = prepare(root, name);
  while (!lock.tryToTake()) await (0, import_promises.setTimeout)(pause());
  try {
    return await work();
  } finally {
    lock.release();
  }
}
function tryLock(root, name) {
  const lock = prepare(root, name);
  if (lock.isHeld()) return void 0;
  return lock.tryToTake() || lock.tryToTake() ? lock.release : void 0;
}
var pause = () => 10 + Math.random() * 20;
function prepare(root, name) {
  const file = localFile(root, `locks/${name}`);
  const lock = (0, import_node_path3.join)(root, file);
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
      (0, import_node_fs4.rmSync)((0, import_node_path3.join)(lock, mark), { force: true });
      removeIfEmpty(lock);
    }
  };
}
function liveMarks(folder) {
  try {
    return (0, import_node_fs4.readdirSync)(folder).filter((mark) => {
      if (isRunning(mark)) return true;
      (0, import_node_fs4.rmSync)((0, import_node_path3.join)(folder, mark), { force: true, recursive: true });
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
var removeIfEmpty = (lock) => unlessItFails(() => (0, import_node_fs4.rmdirSync)(lock));

// src/dashboard/client.ts
var z2 = __toESM(require("./vendor/zod.cjs"), 1);

// src/runtime/hosts.ts
var import_node_net = require("node:net");
function isThisMachine(host) {
  return /(^|\.)localhost\.?$/.test(host) || ["[::1]", "[::]", "0.0.0.0"].includes(host) || (0, import_node_net.isIPv4)(host) && host.startsWith("127.");
}

// src/app/http.ts
var ANSWER_BYTES = 32 * 1024 * 1024;
async function readBody(body, tooLarge3) {
  const chunks = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > ANSWER_BYTES) throw tooLarge3();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function jsonObject(text3) {
  try {
    const value = JSON.parse(text3);
    return isMapping(value) ? value : void 0;
  } catch {
    return void 0;
  }
}

// src/project/text.ts
function singleLine(text3, most = Number.POSITIVE_INFINITY) {
  const line = text3.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > most ? `${line.slice(0, most)}\u2026` : line;
}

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
var ORDINARY_VALUE = /^(?:.{0,7}|development|production|(?:https?:\/\/)?(?:localhost|127\.0\.0\.1)(?::\d+)?\/?)$/;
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
  const escaped = [JSON.stringify(value).slice(1, -1), encodeURIComponent(Buffer.from(value).toString())];
  for (const form of [value, ...value.split("\n"), ...escaped]) {
    if (form.trim().length >= shortest) hidden.add(form.trim());
  }
}
function hidePassword(value) {
  if (!WORD.test(value)) hide(value);
  else if (value.length >= SHORTEST) wordPasswords.add(value);
}
function hideSecretVariables(variables) {
  for (const [name, value = ""] of Object.entries(variables)) {
    if (looksSecret(name, value) && !/^(OLD)?PWD$|_(FILE|PATH|DIR)$/.test(name)) hidePassword(value);
    for (const [, , password = ""] of value.matchAll(URL_PASSWORD)) hidePassword(password);
  }
}
function hideEnvValues(variables) {
  for (const line of Object.values(variables).flatMap((value) => value.split("\n"))) {
    if (!ORDINARY_VALUE.test(line.trim())) envValues.add(line.trim());
  }
}
var looksRandom = (value) => (value.match(/[a-z\d+=]{16,}/gi) ?? []).some((run) => /\d/.test(run) && /[a-z]/i.test(run));
function spansOfValues(values, text3) {
  const spans = [];
  for (const value of values) {
    for (let at = text3.indexOf(value); at >= 0; at = text3.indexOf(value, at + value.length))
      spans.push([at, at + value.length]);
  }
  return spans;
}
function spansOfShape(shape, text3) {
  return Array.from(text3.matchAll(shape), ({ 0: whole, 1: kept = "", 2: secret = whole.slice(kept.length), index }) => [
    index + kept.length,
    index + kept.length + secret.length
  ]);
}
var spansOfWordPasswords = (text3) => spansOfShape(GIVEN_AS_SECRET, text3).filter((span) => wordPasswords.has(text3.slice(...span)));
function spansOfLiterals(source) {
  return [...source.matchAll(STRING)].flatMap(({ 2: value = "", index }) => {
    const name = NAME_BEFORE.exec(source.slice(Math.max(0, index - 100), index))?.[1] ?? "";
    return looksSecret(name, value) || RANDOM.test(value) ? [[index + 1, index + 1 + value.length]] : [];
  });
}
var ALSO_SECRET = {
  message: spansOfWordPasswords,
  /** It must go on working, so its made-up passwords stay, and so does an env file's name of the app. */
  artifact: (text3) => spansOfValues([...envValues].filter(looksRandom), text3),
  /** It keeps its lines, so that their numbers hold. */
  source: (text3) => [...spansOfShape(PRIVATE_KEY, text3), ...spansOfLiterals(text3)],
  /** Free text that others will read. Call `learnSecrets` first. */
  shared: (text3) => [
    ...spansOfWordPasswords(text3),
    ...spansOfValues(
      [...envValues, ...wordPasswords].filter((value) => !WELL_KNOWN.test(value)),
      text3
    ),
    ...SHAPES.flatMap((shape) => spansOfShape(shape, text3))
  ]
};
function redact(text3, kind = "message") {
  const spans = [...spansOfValues([...hidden], text3), ...spansOfShape(URL_PASSWORD, text3), ...ALSO_SECRET[kind](text3)];
  let result2 = "";
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) result2 += `${text3.slice(done, start)}${MASK}`;
    if (kind === "source") result2 += text3.slice(Math.max(start, done), end).replace(/[^\n]/g, "");
    done = Math.max(done, end);
  }
  return result2 + text3.slice(done);
}

// src/dashboard/failure.ts
var DashboardFailure = class extends Error {
  constructor(kind, message, status) {
    super(message);
    this.kind = kind;
    this.status = status;
  }
  kind;
  status;
};
var LONGEST_REASON = 600;
function failureOf(status, text3) {
  const fail = (kind, message) => new DashboardFailure(kind, message, status);
  if (status === 401 || status === 403) return fail("settings", `The dashboard refused the API key (${status}).`);
  if (status === 407) return fail("settings", "The proxy wants a login (407). Check the proxy variables.");
  if (status < 400)
    return fail("settings", `The address answers with a redirect (${status}), which the key does not follow.`);
  if (status === 404)
    return fail("settings", "The dashboard does not know this application or setup (404). Check the address and ids.");
  if (status === 413) return fail("refused", "It is too large for the dashboard (413).");
  const { error: error2, details } = jsonObject(text3) ?? {};
  const said = typeof error2 === "string" ? `: ${error2} ${details ? JSON.stringify(details) : ""}` : ".";
  const reason = singleLine(redact(said, "shared"), LONGEST_REASON);
  const isPassing = status >= 500 || status === 408 || status === 429;
  return fail(isPassing ? "passing" : "refused", `The dashboard answered ${status}${reason}`);
}
var backOffMs = (failures) => Math.min(250 * 2 ** failures, 3e4);

// src/dashboard/request.ts
var import_undici = require("./vendor/undici.cjs");

// src/dashboard/variables.ts
var SOURCES = [
  { keys: ["AUTONOMA_API_KEY", "AUTONOMA_API_TOKEN"], url: "AUTONOMA_API_URL", urlInWords: "AUTONOMA_API_URL" },
  {
    keys: ["CLAUDE_PLUGIN_OPTION_API_KEY"],
    url: "CLAUDE_PLUGIN_OPTION_API_URL",
    urlInWords: "The plugin's api_url setting"
  }
];
var APPLICATION_IDS = [
  "AUTONOMA_PROJECT_ID",
  "AUTONOMA_APPLICATION_ID",
  "CLAUDE_PLUGIN_OPTION_APPLICATION_ID"
];
var TRANSCRIPT_SWITCHES = ["AUTONOMA_TRANSCRIPT", "CLAUDE_PLUGIN_OPTION_TRANSCRIPT"];
var PROXIES = ["http_proxy", "HTTP_PROXY"];
function firstSet(env, names) {
  return names.map((name) => env[name]?.trim()).find(Boolean);
}

// src/dashboard/request.ts
function makeAgent(env) {
  const proxy = (names) => firstSet(env, names)?.replace(/^(?!\w+:\/\/)/, "http://") ?? "";
  try {
    return new import_undici.EnvHttpProxyAgent({
      httpProxy: proxy(PROXIES),
      httpsProxy: proxy(["https_proxy", "HTTPS_PROXY"]),
      noProxy: firstSet(env, ["no_proxy", "NO_PROXY"]) ?? "",
      // Many proxies tunnel only to port 443.
      proxyTunnel: false
    });
  } catch {
    throw new DashboardFailure("settings", "HTTP_PROXY or HTTPS_PROXY is not the address of a proxy.");
  }
}
var tooLarge2 = () => new DashboardFailure("refused", "The dashboard's answer is too large to read.");
function connect2({ url, key }, env) {
  let agent;
  const close = async () => {
    const closing = agent;
    agent = void 0;
    await closing?.destroy();
  };
  const call = async (method, path, body, seconds) => {
    agent ??= makeAgent(env);
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      void close();
    }, seconds * 1e3);
    try {
      const answer = await (0, import_undici.request)(`${url}/v1/setup${path}`, {
        dispatcher: agent,
        method,
        headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
        body: body === void 0 ? void 0 : JSON.stringify(body)
      });
      const text3 = (await readBody(answer.body, tooLarge2)).toString();
      if (answer.statusCode >= 300) throw failureOf(answer.statusCode, text3);
      const json = jsonObject(text3);
      if (json) return json;
      throw new DashboardFailure("settings", "The answer is not the dashboard's JSON. Check the address.");
    } catch (cause) {
      if (cause instanceof DashboardFailure) throw cause;
      const why = isLate ? `no answer in ${seconds} s` : errorCode(cause) ?? "no answer";
      throw new DashboardFailure("passing", `The dashboard could not be reached (${why}).`);
    } finally {
      clearTimeout(timer);
    }
  };
  return { call, close };
}

// src/dashboard/client.ts
var created = z2.object({ id: z2.string() });
var scenarioList = z2.object({
  scenarios: z2.array(z2.object({ name: z2.string(), isDisabled: z2.boolean(), hasActiveRecipe: z2.boolean() }))
});
var suite = z2.object({
  tests: z2.array(z2.object({ name: z2.string(), prompt: z2._default(z2.string(), "") })),
  /** The newer server has none. */
  skills: z2._default(z2.array(z2.object({ name: z2.string(), content: z2._default(z2.string(), "") })), () => [])
});
var SECONDS = 15;
var UPLOAD_SECONDS = 120;
function parsed(schema3, answer) {
  const { data } = schema3.safeParse(answer);
  if (data === void 0) throw new DashboardFailure("settings", "The answer is not a dashboard's. Check the address.");
  return data;
}
function openClient(dashboard, env, usualSeconds = SECONDS) {
  const deadline = secondsFrom(env, "AUTONOMA_DASHBOARD_TIMEOUT");
  const connection = connect2(dashboard, env);
  const call = (method, path, body, seconds = usualSeconds) => connection.call(method, path, body, deadline ?? seconds);
  const setups = (id) => `/setups/${encodeURIComponent(id)}`;
  const { applicationId } = dashboard;
  const application = `/applications/${encodeURIComponent(applicationId)}`;
  return {
    // No repoName: it would rename the application.
    createSetup: async () => parsed(created, await call("POST", "/setups", { applicationId })).id,
    /** Throws where the dashboard does not know the setup. */
    checkSetup: (setup) => call("GET", `${setups(setup)}/scenarios`),
    sendEvent: (setup, event) => call("POST", `${setups(setup)}/events`, event),
    /** Not safe to repeat. `uploadFiles` is. */
    sendArtifacts: (setup, files) => call("POST", `${setups(setup)}/artifacts`, files, UPLOAD_SECONDS),
    /** Replaces the application's whole set. */
    sendRecipes: (setup, recipes2) => call("POST", `${setups(setup)}/scenario-recipe-versions`, recipes2, UPLOAD_SECONDS),
    completeSetup: (setup) => call("PATCH", setups(setup), { status: "completed" }),
    /** The names of the scenarios that a test can use. */
    listScenarios: async () => parsed(scenarioList, await call("GET", `${application}/scenarios`)).scenarios.filter(({ hasActiveRecipe, isDisabled }) => hasActiveRecipe && !isDisabled).map(({ name }) => name),
    readSuite: async () => parsed(suite, await call("GET", `${application}/test-suite`)),
    close: connection.close
  };
}

// src/app/learn-secrets.ts
var import_node_fs7 = require("node:fs");
var import_node_path6 = require("node:path");

// validators/reading/checker.ts
var z4 = __toESM(require("./vendor/zod.cjs"), 1);

// validators/reading/fields.ts
var z3 = __toESM(require("./vendor/zod.cjs"), 1);
function matching(expected, test) {
  return z3.unknown().check(z3.refine(test, { error: expected }));
}
function isText(value) {
  return typeof value === "string" && value.trim() !== "";
}
var text = matching("text that is not blank", isText);
var flag = z3.boolean();
var present = matching("a value", (value) => value !== void 0);
function asText(value) {
  if (value instanceof Date) return String(value.toJSON()).replace("T00:00:00.000Z", "");
  if (value === null || value === void 0) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
var label = z3.pipe(
  matching("text", (value) => value !== void 0),
  z3.transform(asText)
);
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
var count = integer(0);
var positiveCount = integer(1);
function nonEmptyList(item) {
  return z3.array(item).check(z3.refine((items) => items.length > 0, { error: "a list with at least one entry" }));
}
function isHttpUrl(value) {
  return typeof value === "string" && /^https?:\/\/[^\s/?#]/i.test(value.trim());
}
var httpUrl = matching("an absolute http or https URL", isHttpUrl);

// validators/reading/schema.ts
var TYPE_NAMES = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping",
  record: "a mapping"
};
function checkSchema(schema3, document, codePrefix, path = []) {
  let result2;
  try {
    result2 = schema3.safeParse(valueAt(document.data, path), { error: expectation });
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    const [message, fix] = ["There are too many faults to list.", "Compare the file with its documented format."];
    return refused(error({ code: "file.too-many-faults", file: document.file, message, fix }));
  }
  if (result2.success) return validated(result2.data, []);
  const diagnostics = result2.error.issues.flatMap((issue) => explain(issue, path, document, codePrefix));
  return { value: void 0, diagnostics };
}
function fieldName(path) {
  const parts = path.map((key) => typeof key === "number" ? `[${key}]` : `.${String(key)}`);
  return path.length > 0 ? `\`${parts.join("").replace(/^\./, "")}\`` : "The content";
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
  const expected = issue.message;
  if (found === void 0) return [report("missing-field", path, "is missing", `Add it: ${expected}.`)];
  const needsQuotes = expected.startsWith("text") && (found instanceof Date || /number|boolean/.test(typeof found));
  const says = `must be ${expected}, but it is ${describe(found, issue.code === "invalid_value")}`;
  return [report("invalid-field", path, says, needsQuotes ? "Put the value in quotes." : `Make it ${expected}.`)];
}
function expectation(issue) {
  switch (issue.code) {
    case "invalid_type":
      return TYPE_NAMES[issue.expected] ?? "a value";
    case "invalid_value":
      return oneOf(issue.values);
    case "invalid_union":
      return "options" in issue && Array.isArray(issue.options) ? oneOf(issue.options) : "in a documented form";
    default:
      return "in a documented form";
  }
}
function oneOf(values) {
  const shown2 = values.map((value) => JSON.stringify(value)).join(", ");
  return values.length === 1 ? shown2 : `one of ${shown2}`;
}
function describe(value, quote) {
  if (value === null) return "empty";
  if (Array.isArray(value)) return value.length > 0 ? "a list" : "an empty list";
  if (value instanceof Date) return "a date";
  if (isMapping(value)) return Object.keys(value).length > 0 ? "a mapping" : "an empty mapping";
  if (typeof value !== "string") return typeof value === "object" ? "another kind of value" : String(value);
  if (value.trim() === "") return "blank";
  return quote ? JSON.stringify(value.slice(0, 40)) : `text of length ${[...value.trim()].length}`;
}

// validators/reading/checker.ts
var Checker = class {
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
    const list2 = this.at(...path);
    if (!Array.isArray(list2)) return [];
    return list2.flatMap((fields, index) => isMapping(fields) ? [{ path: [...path, index], fields }] : []);
  }
  report(severity, rule, path, message, fix) {
    const { file, lineOf } = this.document;
    this.diagnostics.push({ severity, code: `${this.prefix}.${rule}`, file, line: lineOf(path), message, fix });
  }
  parse(schema3, path = [], severity = "error") {
    const { value, diagnostics } = checkSchema(schema3, this.document, this.prefix, path);
    for (const diagnostic2 of diagnostics) this.diagnostics.push({ ...diagnostic2, severity });
    return value;
  }
  /** An optional field that v1.14.1 ignored, so that a wrong value is no error. */
  extra(schema3, path) {
    return this.at(...path) === null ? void 0 : this.parse(z4.optional(schema3), path, "strict");
  }
  /** An optional list that v1.14.1 ignored. Its sound entries are kept. */
  extraList(item, path) {
    const list2 = this.extra(z4.array(z4.unknown()), path) ?? [];
    return list2.flatMap((_, index) => this.parse(item, [...path, index], "strict") ?? []);
  }
  expectCount(path, actual, counted, severity = "error") {
    const stated = asInteger(this.at(...path));
    if (stated === void 0 || actual === void 0 || stated === actual) return;
    const message = `${fieldName(path)} is ${stated}, but ${counted} is ${actual}.`;
    this.report(severity, "wrong-count", path, message, `Set it to ${actual}.`);
  }
  expectUnique(entries, key, severity = "strict") {
    const firsts = /* @__PURE__ */ new Map();
    for (const { path, fields } of entries) {
      const name = fields[key];
      if (typeof name !== "string") continue;
      const first = firsts.get(name);
      if (!first) firsts.set(name, [...path, key]);
      else {
        const message = `"${name}" is already listed on line ${this.document.lineOf(first)}.`;
        this.report(severity, "duplicate-name", [...path, key], message, "Merge the two entries, or rename one.");
      }
    }
  }
  expectCore(list2) {
    const entries = this.entries(list2);
    if (entries.length === 0 || !entries.every(({ fields }) => !fields.core)) return;
    const fix = "Set `core` to true where a silent failure would drive users away.";
    this.report("error", "no-core", [list2], `No entry of \`${list2}\` is core.`, fix);
  }
};
function checkData(read2, prefix, rules) {
  if (!read2.value) return { value: void 0, diagnostics: read2.diagnostics };
  const check = new Checker(read2.value, prefix);
  const value = rules(check, read2.value);
  const diagnostics = [...read2.diagnostics, ...check.diagnostics].sort((a, b) => a.line - b.line);
  return validated(value, diagnostics);
}

// validators/config.ts
var z5 = __toESM(require("./vendor/zod.cjs"), 1);
function isAppUrl(text3) {
  if (!/^https?:\/\/\S+$/i.test(text3) || !URL.canParse(text3)) return false;
  const { username, password } = new URL(text3);
  return !username && !password;
}
var isUrlPath = (text3) => /^\/(?![/\\])\S*$/.test(text3);
var isInsideProject = (text3) => text3 !== "" && !/^([/\\~]|[a-z]:)|\0/i.test(text3) && !text3.split(/[/\\]/).includes("..");
var text2 = (test, error2) => z5.pipe(
  z5.string({ error: error2 }),
  z5.transform((value) => value.trim())
).check(z5.refine(test, { error: error2 }));
var patterns = z5.optional(z5.array(text2((value) => value !== "", 'a pattern as in .gitignore, such as "legacy/"')));
var isPort = (port) => Number.isInteger(port) && port >= 1 && port <= 65535;
var MAIL_FORMS = '{"smtpPort": 2525} or {"mailpit": "http://localhost:8025"}';
var PORT = "a port such as 2525, with no quotes";
var mail = z5.object(
  {
    smtpPort: z5.optional(z5.number({ error: PORT }).check(z5.refine(isPort, { error: PORT }))),
    mailpit: z5.optional(text2(isAppUrl, 'a URL such as "http://localhost:8025", with no user or password'))
  },
  { error: MAIL_FORMS }
).check(z5.refine(({ smtpPort, mailpit }) => !smtpPort !== !mailpit, { error: `either ${MAIL_FORMS}` }));
var command = (example) => text2((value) => value !== "" && !value.includes("\0"), `a command such as "${example}"`);
function isReady(value) {
  if (typeof value === "number") return isPort(value);
  if (typeof value !== "string") return isMapping(value) && isText(value.log);
  return value === "exit" || isAppUrl(value) && isThisMachine(new URL(value).hostname);
}
var word = (error2) => text2((value) => /^\w[\w.-]*$/.test(value), error2);
var appProcess = z5.strictObject(
  {
    name: word('a word such as "api"'),
    run: z5.optional(command("npm run dev")),
    compose: z5.optional(nonEmptyList(word('the name of a service, such as "db"'))),
    cwd: z5.optional(text2(isInsideProject, 'a folder inside the project, such as "backend"')),
    env: z5.optional(z5.record(z5.string(), z5.string())),
    ready: z5.optional(matching('a port, a URL on this machine, {"log": "words"} or "exit"', isReady))
  },
  { error: 'a process such as {"name": "api", "run": "npm run dev"}' }
).check(z5.refine(({ run, compose }) => !run !== !compose, { error: 'a process with either "run" or "compose"' }));
var FIELDS = {
  start: z5.optional(command("npm run dev")),
  build: z5.optional(command("npm run build")),
  baseUrl: z5.optional(text2(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
  apiUrl: z5.optional(text2(isAppUrl, 'a URL such as "http://localhost:8000", with no user or password')),
  endpoint: z5.optional(
    text2((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL')
  ),
  envFiles: z5.optional(z5.array(text2(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
  privatePage: z5.optional(text2(isUrlPath, 'a path such as "/settings"')),
  public: z5.optional(z5.array(text2(isUrlPath, 'a path such as "/articles/*"'))),
  avoid: z5.optional(z5.array(text2(isUrlPath, 'a path such as "/billing/**"'))),
  mail: z5.optional(mail),
  testIdAttribute: z5.optional(
    text2((value) => /^[a-z][\w-]*$/i.test(value), 'the name of an attribute, such as "data-cy"')
  ),
  apps: z5.optional(z5.array(text2(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
  include: patterns,
  exclude: patterns
};
var configSchema = z5.object(FIELDS);
var withProcesses = z5.object({ ...FIELDS, start: nonEmptyList(appProcess) });
function validateConfig(source, file) {
  const fix = `Remove it, or correct its spelling. The settings are ${Object.keys(FIELDS).join(", ")}.`;
  return checkData(readTypedJson(source, file), "config", (check, { data }) => {
    const isList = isMapping(data) && Array.isArray(data.start) && data.start.some(isMapping);
    const config = isList ? check.parse(withProcesses) : check.parse(configSchema);
    for (const key of Object.keys(isMapping(data) ? data : {}).filter((key2) => !Object.hasOwn(FIELDS, key2))) {
      check.report("warning", "unknown-field", [key], `${fieldName([key])} is not a setting, and is ignored.`, fix);
    }
    return config;
  });
}

// src/project/config.ts
function readConfig(root) {
  if (!exists(root, PATHS.config)) return {};
  const { value, diagnostics } = readWith(root, PATHS.config, validateConfig);
  if (!value) throw new CannotRun(diagnostics);
  return value;
}

// src/app/env-file.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");
var import_dotenv = require("./vendor/dotenv.cjs");

// src/project/git.ts
var import_node_child_process = require("node:child_process");
function git(cwd, args, env = process.env) {
  const { status, stdout, stderr, error: error2 } = (0, import_node_child_process.spawnSync)("git", args, {
    cwd,
    env,
    windowsHide: true,
    encoding: "utf8",
    maxBuffer: 2 ** 28
  });
  const problem = error2?.message ?? stderr.trim().replace(/\n.*/s, "");
  return { status, output: status === 0 ? stdout : void 0, problem };
}

// src/app/env-file.ts
function readEnvBytes(root, file) {
  try {
    return (0, import_node_fs5.readFileSync)((0, import_node_path4.join)(root, file));
  } catch (cause) {
    if (errorCode(cause) === "ENOENT") return Buffer.alloc(0);
    const message = `The env file cannot be read: ${errorMessage(cause)}.`;
    const fix = 'Check that it is a file and that you may read it, or change "envFiles" in autonoma/config.json.';
    throw new CannotRun({ code: "secret.file-unreadable", file, message, fix });
  }
}
function readEnvFile(root, file) {
  return (0, import_dotenv.parse)(normaliseText(rawText(readEnvBytes(root, file))));
}

// src/app/local-state.ts
var import_node_fs6 = require("node:fs");
var import_node_path5 = require("node:path");
var localPath = (root, name) => (0, import_node_path5.join)(root, PATHS.local, name);
function readLocal(root, name) {
  try {
    return JSON.parse((0, import_node_fs6.readFileSync)(localPath(root, name), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name, value) {
  writeAtomic(root, localFile(root, name), `${JSON.stringify(value)}
`, 384);
}

// src/app/secrets.ts
var SECRET_NAMES = { sharedSecret: "AUTONOMA_SHARED_SECRET", signingSecret: "AUTONOMA_SIGNING_SECRET" };
var KEYS = ["sharedSecret", "signingSecret"];
var THROWAWAY = "throwaway-secrets.json";
function readSecrets({ root, envFiles }, env) {
  const sources = [env, ...envFiles.map((file) => readEnvFile(root, file))];
  sources.forEach(hideSecretVariables);
  hideSecretVariables(readLocal(root, THROWAWAY) ?? {});
  const secrets = {};
  for (const key of KEYS) {
    secrets[key] = sources.map((source) => source[SECRET_NAMES[key]]).find((value) => value?.trim());
    hide(secrets[key] ?? "", 3);
  }
  return secrets;
}

// src/app/learn-secrets.ts
var ENV_FILE = /^(\.env(rc|[._-].*)?|.*\.env|\.dev\.vars|\.flaskenv)$/i;
var TEMPLATE = /\.(example|sample|template|dist)$/i;
var NOT_THE_APP = /^(\..*|node_modules|vendor|venv|dist|build|target|deps|_build)$/;
var DEEPEST = 3;
function orNone(read2) {
  try {
    return read2();
  } catch {
    return [];
  }
}
function envFilesBelow(root, folder, depth) {
  return orNone(() => (0, import_node_fs7.readdirSync)((0, import_node_path6.join)(root, folder), { withFileTypes: true })).flatMap((entry) => {
    const path = (0, import_node_path6.join)(folder, entry.name);
    if (entry.isDirectory())
      return depth < DEEPEST && !NOT_THE_APP.test(entry.name) ? envFilesBelow(root, path, depth + 1) : [];
    const isFile = entry.isFile() || entry.isSymbolicLink();
    return isFile && ENV_FILE.test(entry.name) && !TEMPLATE.test(entry.name) ? [path] : [];
  });
}
function learnSecrets(root, env) {
  const named = orNone(() => readConfig(root).envFiles ?? []).map((file) => file.replaceAll("\\", "/"));
  const files = [.../* @__PURE__ */ new Set([...named, ...envFilesBelow(root, "", 0)])];
  for (const variables of files.flatMap((file) => orNone(() => [readEnvFile(root, file)]))) {
    hideSecretVariables(variables);
    hideEnvValues(variables);
  }
  readSecrets({ root, envFiles: [] }, env);
  return files;
}

// src/dashboard/ledger.ts
var z6 = __toESM(require("./vendor/zod.cjs"), 1);

// validators/kinds.ts
var BY_NAME = [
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
];
function artifactKind(file) {
  const [top, ...parts] = file.toLowerCase().split(/[\\/]/).filter((part) => part !== "" && part !== ".");
  if (top !== "autonoma" || parts.includes("..")) return void 0;
  const named = BY_NAME.find(([path]) => path === parts.join("/"))?.[1];
  const name = parts.at(-1) ?? "";
  if (named || !name.endsWith(".md") || name === "readme.md") return named;
  if (parts[0] === "skills") return parts.length === 2 ? "skill" : void 0;
  if (parts[0] === "rules") return parts.length === 2 ? "rules" : void 0;
  if (parts[0] !== "qa-tests" || parts.includes("_invalid")) return void 0;
  return /[\\/]INDEX\.md$/.test(file) ? "index" : "test";
}

// src/artifacts/list.ts
var HIDDEN = [PATHS.plan, PATHS.scenarioValidation, PATHS.sdkEndpoint];

// src/pipeline/topics/topics.ts
function topicsOf({ steps }) {
  return Object.entries(steps.tests.topics ?? {}).map(([folder, record5]) => ({ ...record5, folder }));
}

// src/dashboard/due.ts
var STEP_NAMES = ["Knowledge Base", "Entity Audit", "Scenarios", "Implement", "Validate", "E2E Tests"];
var SUITE_KINDS = ["test", "skill", "knowledge", "scenarios"];
function stepEvent(type, { number: number4 }) {
  const event = { type, data: { step: number4 - 1, name: STEP_NAMES[number4 - 1] } };
  const title = `The ${type === "step.started" ? "start" : "end"} of step ${number4}`;
  return { kind: "event", key: `${type}:${number4}`, title, event };
}
function log(key, message) {
  return { kind: "event", key, title: "A note", event: { type: "log", data: { message } } };
}
function notes({ steps }, step) {
  if (steps[step.id].skipped)
    return [log(`skipped:${step.id}`, `${stageName(step)} was skipped: the suite has no test data.`)];
  return STAGES.filter(({ number: number4 }) => number4 === step.number).flatMap((stage) => {
    const record5 = steps[stage.id];
    const halt = haltReason(record5);
    const waived = record5.waivers.map(({ code }) => log(`waived:${code}`, `A person waived ${code}.`));
    const key = `halted:${stage.id}:${record5.attempts.length}`;
    return [...waived, ...halt ? [log(key, `${stageName(stage)} waits for a person. ${halt}`)] : []];
  });
}
function upload(kind, title, files) {
  return { kind, key: `${kind}:${digest(files).slice(0, 16)}`, title, files };
}
var completion = (key) => ({ kind: "completion", key, title: "The setup's completion", closes: true });
function recipes({ steps: { lifecycle } }) {
  const hash = lifecycle.passed?.files[PATHS.recipes];
  return hash && unprovenSeeding(lifecycle).length === 0 ? [upload("recipes", "The recipes", { [PATHS.recipes]: hash })] : [];
}
function suite2({ steps }) {
  const passed = ["tests", "lifecycle", "scenarios", "knowledge"].flatMap(
    (id) => Object.entries(steps[id].passed?.files ?? {})
  );
  const isSent = (file) => SUITE_KINDS.includes(artifactKind(file) ?? "") && !file.includes("/../");
  const files = Object.fromEntries(passed.filter(([file]) => isSent(file)));
  return upload("suite", "The tests, skills and planning files", files);
}
function topicItems(evidence) {
  const topics = evidence.steps.tests.passed ? [] : topicsOf(evidence).filter(({ passed }) => passed);
  const uploads = topics.map(({ folder, passed }) => upload("suite", `The tests of ${folder}`, passed?.files ?? {}));
  return uploads.length > 0 ? [...uploads, completion(`completion:${digest(uploads).slice(0, 16)}`)] : [];
}
function dueItems(evidence) {
  const items = [];
  for (const step of STEPS) {
    if (blockerOf(evidence, STAGES.find(({ number: number4 }) => number4 === step.number) ?? step)) break;
    const { passed, skipped } = evidence.steps[step.id];
    items.push(stepEvent("step.started", step), ...notes(evidence, step));
    if (!passed && !skipped) break;
    if (step.id === "tests") {
      if (!isSettled(evidence, step)) break;
      items.push(suite2(evidence), { ...stepEvent("step.completed", step), closes: true }, completion("completion"));
    } else items.push(stepEvent("step.completed", step));
    if (step.id === "lifecycle" && isSettled(evidence, step)) items.push(...recipes(evidence));
  }
  return [...items, ...topicItems(evidence)];
}

// src/dashboard/ledger.ts
var NAME = "dashboard/ledger.json";
var schema = z6.object({
  runId: z6.string(),
  destination: z6.string(),
  /** Only ever shown. No request takes its address from a file. */
  url: z6.string(),
  setupId: z6.optional(z6.string()),
  sent: z6.array(z6.string()),
  /** By key, why an item was set aside. */
  refused: z6.record(z6.string(), z6.string()),
  /** Why the latest request failed. */
  failure: z6.optional(z6.string()),
  /** By kind of upload, what the person should know of the latest. */
  notes: z6.record(z6.string(), z6.array(z6.string()))
});
function storedLedger(root, { header }) {
  const { data } = schema.safeParse(readLocal(root, NAME));
  return data?.runId === header.runId ? data : void 0;
}
function ledgerFor(root, evidence, { url, applicationId, setupId }) {
  const destination = digest([url, applicationId]);
  const stored = storedLedger(root, evidence);
  if (stored?.destination === destination && (setupId ?? stored.setupId) === stored.setupId) return stored;
  return { runId: evidence.header.runId, destination, url, setupId, sent: [], refused: {}, notes: {} };
}
function saveLedger(root, ledger) {
  if (readEvidence(root)?.header.runId === ledger.runId) writeLocal(root, NAME, ledger);
}
function unsentItems(evidence, ledger) {
  return dueItems(evidence).filter(({ key }) => !ledger.sent.includes(key));
}

// src/dashboard/outbox.ts
var import_node_fs8 = require("node:fs");
var OUTBOX_BYTES = 2e7;
var FOLDER2 = "dashboard/outbox";
var WRITTEN = "dashboard/written.json";
var TAKEN = "dashboard/taken.json";
var batchFile = (batch) => `${FOLDER2}/${batch}.json`;
function readWritten(root) {
  return { batches: 0, dropped: 0, ...readLocal(root, WRITTEN) };
}
function batchesOf(root) {
  const { batches } = readWritten(root);
  const numbers = entriesIn(localPath(root, FOLDER2)).map(({ name }) => Number.parseInt(name, 10));
  return numbers.filter((batch) => batch < batches).sort((a, b) => a - b);
}
function roomLeft(root) {
  return batchesOf(root).reduce((room, batch) => room - sizeOf(localPath(root, batchFile(batch))), OUTBOX_BYTES);
}
function enqueue(root, events, bookmark) {
  let { batches, dropped } = readWritten(root);
  let room = events.length > 0 ? roomLeft(root) - "[]\n".length : 0;
  const kept = events.filter((event) => {
    room -= Buffer.byteLength(JSON.stringify(event)) + 1;
    return room >= 0;
  });
  if (kept.length > 0) writeLocal(root, batchFile(batches++), kept);
  writeLocal(root, WRITTEN, { batches, dropped: dropped + events.length - kept.length, bookmark });
}
function waitingIn(root, batch) {
  const taken = readLocal(root, TAKEN);
  const events = readLocal(root, batchFile(batch));
  return { events: Array.isArray(events) ? events : [], from: taken?.batch === batch ? taken.count : 0 };
}
function* oldestEvents(root) {
  for (const batch of batchesOf(root)) {
    const { events, from } = waitingIn(root, batch);
    const path = localPath(root, batchFile(batch));
    for (const [at, event] of events.entries()) {
      const remove = () => {
        if ((0, import_node_fs8.statSync)(path, { throwIfNoEntry: false })) writeLocal(root, TAKEN, { batch, count: at + 1 });
      };
      if (at >= from) yield { event, remove };
    }
    (0, import_node_fs8.rmSync)(path, { force: true });
  }
}

// src/dashboard/upload.ts
var import_node_path7 = require("node:path");
var import_node_util = require("node:util");

// validators/reading/front-matter.ts
var import_gray_matter = __toESM(require("./vendor/gray-matter.cjs"), 1);

// validators/reading/yaml.ts
var import_yaml2 = require("./vendor/yaml.cjs");

// validators/reading/yaml-legacy.ts
var STILL_TEXT = String.raw`(?:[yYnN]|[-+]?0[0-7_]*[89][\d_]*|[-+]?[\d_]*[eE][-+]?\d+|[-+]?[\d_.]+[eE]\d+|[-+]?\.)$`;
var LEGACY_TYPES = {
  schema: "yaml-1.1",
  customTags: (tags) => tags.map(
    (tag) => typeof tag === "object" && "test" in tag && tag.test ? { ...tag, test: new RegExp(`^(?!${STILL_TEXT})(?:${tag.test.source})`) } : tag
  )
};
var VALUE_START = /^( *(?:- +)*)(?:[\w"'][^:]*: +)?(["'[{|>])/;
var FLOW_MARK = /\\.|''|["'[\]{}]|(?<=^|\s)#/g;
function indentContinuations(text3) {
  let [quote, brackets, indent] = ["", 0, 0];
  let inBlockScalar = false;
  function scan(line, from) {
    for (const { 0: mark, index } of line.slice(from).matchAll(FLOW_MARK)) {
      const startsValue = index === 0 || /[\s[{,:]/.test(line.charAt(from + index - 1));
      if (quote) quote = mark === quote || quote === "'" && mark === "\\'" ? "" : quote;
      else if (mark === "#") return;
      else if ((mark === '"' || mark === "'") && startsValue) quote = mark;
      else if (mark === "[" || mark === "{") brackets += 1;
      else if (mark === "]" || mark === "}") brackets -= 1;
      if (!quote && brackets <= 0) return;
    }
  }
  const lines = text3.split("\n").map((line) => {
    const own = line.search(/[^ ]/);
    if (own === -1 || inBlockScalar && own > indent) return line;
    if (quote || brackets > 0) {
      scan(line, 0);
      return own > indent ? line : " ".repeat(Math.min(indent + 1, 100)) + line;
    }
    const [start = "", lead = "", opener = ""] = VALUE_START.exec(line) ?? [];
    [indent, brackets, inBlockScalar] = [lead.length, 0, opener === "|" || opener === ">"];
    if (opener && !inBlockScalar) scan(line, start.length - 1);
    return line;
  });
  return lines.join("\n");
}

// validators/reading/yaml-limits.ts
var import_yaml = require("./vendor/yaml.cjs");
function checkExpansion(root, file, lineAt) {
  const anchors = /* @__PURE__ */ new Map();
  let [aliases, repeated] = [0, 0];
  let fault;
  const lineOf = (node) => lineAt(node.range?.[0] ?? 0);
  function refuse(node, code, message, fix = "Write the values out in full.") {
    fault ??= error({ code, file, line: lineOf(node), message, fix });
  }
  function follow(alias, name) {
    const target = anchors.get(name);
    aliases += 1;
    repeated += target?.size ?? 0;
    if (!target) {
      refuse(alias, "yaml.syntax", "This alias names no anchor.", "Put a value that starts with * in quotes.");
    } else if (target.size === void 0) {
      refuse(alias, "yaml.aliases", "This alias stands inside the value that it names.");
    } else if (aliases > LIMITS.yamlAliases) {
      refuse(alias, "yaml.aliases", `There are more than ${LIMITS.yamlAliases} YAML aliases.`);
    } else if (repeated > LIMITS.markdownBytes) {
      refuse(alias, "yaml.aliases", `The aliases repeat more than ${LIMITS.markdownBytes} characters.`, "Use fewer.");
    }
    return { size: 1, depth: 0, ...target };
  }
  function measure(node) {
    if (fault || !(0, import_yaml.isNode)(node)) return { size: 1, depth: 0 };
    if ((0, import_yaml.isAlias)(node)) return follow(node, node.source);
    const anchored = {};
    if (node.anchor) anchors.set(node.anchor, anchored);
    const extent = (0, import_yaml.isScalar)(node) ? { size: 1 + (node.source?.length ?? 0), depth: 0 } : { size: 1, depth: 1 };
    for (const item of (0, import_yaml.isCollection)(node) ? node.items : []) {
      if ((0, import_yaml.isPair)(item) && (0, import_yaml.isCollection)(item.key)) {
        const fix = 'Put a value that starts with a brace, such as "{{token}}", in quotes.';
        refuse(item.key, "yaml.syntax", "A mapping or a list stands where a key belongs.", fix);
      }
      for (const { size, depth } of ((0, import_yaml.isPair)(item) ? [item.key, item.value] : [item]).map(measure)) {
        extent.size += size;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
    }
    if (extent.depth > LIMITS.nesting) fault ??= tooDeep(file, lineOf(node));
    return Object.assign(anchored, extent);
  }
  measure(root);
  return fault;
}

// validators/reading/yaml.ts
var NO_BREAK_SPACE = /^ *(?:-|(?:- )?\w+:)?\u00A0/m;
var QUOTE = 'Check the indentation, and put a value in quotes if it holds ": " or starts with a symbol.';
var FIXES = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_INDENT: "Start the entries of one list or mapping in the same column, and close every bracket.",
  BAD_DQ_ESCAPE: "Double the backslash, or use single quotes.",
  TAG_RESOLVE_FAILED: "Put a value that starts with ! in quotes."
};
function parseYaml(text3, file, firstLine, types) {
  const asWritten = parseAsItStands(text3, file, firstLine, types);
  const isBroken = asWritten.diagnostics[0]?.code === "yaml.syntax";
  const pasted = isBroken || typeof asWritten.value?.data === "string" ? text3.search(NO_BREAK_SPACE) : -1;
  if (pasted !== -1) {
    const [line, message] = [lineFinder(text3, firstLine)(pasted), "A no-break space stands where YAML needs a space."];
    return refused(error({ code: "yaml.syntax", file, line, message, fix: "Replace each U+00A0 with a plain space." }));
  }
  if (!isBroken) return asWritten;
  const indented = indentContinuations(text3);
  const retried = indented === text3 ? asWritten : parseAsItStands(indented, file, firstLine, types);
  return retried.value ? retried : asWritten;
}
function parseAsItStands(source, file, firstLine, types) {
  const lineAt = lineFinder(source, firstLine);
  const syntax = (offset, cause, fix = QUOTE) => {
    const line = lineAt(Math.min(offset, source.trimEnd().length));
    return refused(error({ code: "yaml.syntax", file, line, message: `This is not valid YAML: ${cause}.`, fix }));
  };
  const parser = new import_yaml2.Parser();
  const tokens = [];
  for (const lexeme of new import_yaml2.Lexer().lex(source)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > LIMITS.nesting + 2) return refused(tooDeep(file, lineAt(parser.offset)));
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());
  const composer = new import_yaml2.Composer({ ...types, uniqueKeys: false, merge: true, logLevel: "error" });
  const [first, second] = composer.compose(tokens, true, source.length);
  const tree = first;
  const [fault] = [...tree.errors, ...tree.warnings].filter(isFault).sort((a, b) => a.pos[0] - b.pos[0]);
  if (fault) return syntax(fault.pos[0], fault.message.slice(0, 120), FIXES[fault.code]);
  if (second) return syntax(second.range[0], "a second document starts here", "Remove the --- or ... line.");
  const excess = checkExpansion(tree.contents, file, lineAt);
  if (excess) return refused(excess);
  const root = tree.contents;
  const lineOf = (path) => lineAt(offsetOf(root, path));
  const spanOf = (topKey) => {
    const [key, value] = childOf(root, topKey) ?? [];
    return (0, import_yaml2.isNode)(key) && (0, import_yaml2.isNode)(value) && key.range && value.range ? [key.range[0], value.range[1]] : void 0;
  };
  try {
    return validated({ file, data: tree.toJS({ maxAliasCount: -1 }), lineOf, root, source, spanOf }, []);
  } catch (cause) {
    return syntax(Math.max(0, source.indexOf("<<")), cause.message, "Give << a mapping.");
  }
}
function isFault({ name, code, message }) {
  if (name === "YAMLWarning") return code === "TAG_RESOLVE_FAILED";
  return !message.startsWith("Comments must be separated");
}
var keyIndexes = /* @__PURE__ */ new WeakMap();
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

// validators/reading/front-matter.ts
var FENCES = "Put the fields between two lines that hold only ---, at the top of the file.";
function hasFrontMatter(text3) {
  return text3.trimStart().startsWith("---");
}
function readFrontMatter(raw, file) {
  const unreadable = whyUnreadable(raw, file);
  if (unreadable) return refused(unreadable);
  const text3 = normaliseText(raw);
  const { value: block, diagnostics } = readBlock(text3, file);
  if (!block) return { value: void 0, diagnostics };
  const body = text3.slice(block.end).replace(/^-+[ \t]*\n?/, "");
  const bodyLine = lineFinder(text3)(text3.length - body.length);
  return validated({ file, data: block.yaml.data ?? {}, lineOf: block.yaml.lineOf, body, bodyLine }, diagnostics);
}
function readLoosely(text3, file) {
  return readFrontMatter(text3, file).value ?? { file, data: {}, lineOf: () => 1, body: normaliseText(text3), bodyLine: 1 };
}
function readBlock(text3, file) {
  if (!hasFrontMatter(text3)) {
    return refused(error({ code: "front-matter.missing", file, message: "There is no front matter.", fix: FENCES }));
  }
  const lineAt = lineFinder(text3);
  const start = text3.indexOf("---") + 3;
  const restOfLine = (offset) => (text3.slice(offset).split("\n", 1)[0] ?? "").trim();
  const fenceFinding = (offset, code, message) => ({
    code: `front-matter.${code}`,
    file,
    line: lineAt(offset),
    message,
    fix: FENCES
  });
  function readUpTo(end) {
    const { value: yaml, diagnostics } = parseOrRecall(text3.slice(start, end), file, lineAt(start));
    if (!yaml) return { value: void 0, diagnostics };
    if (yaml.data !== null && !isMapping(yaml.data)) {
      const finding = fenceFinding(start, "not-a-mapping", "The front matter is not a set of fields.");
      return refused(error({ ...finding, fix: "Write one `name: value` on each line." }));
    }
    const loose = restOfLine(start) ? [start] : [];
    if (text3[end - 1] !== "\n" || restOfLine(end + 3)) loose.push(end);
    const findings = loose.map((offset) => fenceFinding(offset, "fence", "This --- is not alone on its line."));
    return validated({ yaml, start, end }, findings.map(strict));
  }
  if (/^[a-z]+$/i.test(restOfLine(start))) {
    return refused(error(fenceFinding(start, "language", "Front matter is YAML, and its fence names no language.")));
  }
  const close = text3.indexOf("\n---", start) + 1;
  const fenced = close ? readUpTo(close) : refused(error(fenceFinding(start, "unclosed", "The front matter is never closed.")));
  if (fenced.value) return fenced;
  const anywhere = text3.indexOf("---", start);
  const mayClose = anywhere !== -1 && anywhere !== close && (!close || !restOfLine(anywhere + 3));
  const legacy = mayClose ? readUpTo(anywhere) : fenced;
  return legacy.value ? legacy : fenced;
}
var lastParsed;
function parseOrRecall(source, file, firstLine) {
  if (lastParsed?.source !== source || lastParsed.firstLine !== firstLine) {
    const parsed2 = parseBlock(source, file, firstLine);
    if (!parsed2.value) return parsed2;
    lastParsed = { source, firstLine, yaml: parsed2.value };
  }
  return validated({ ...lastParsed.yaml, file, data: structuredClone(lastParsed.yaml.data) }, []);
}
function parseBlock(source, file, firstLine) {
  const parse3 = () => parseYaml(source, file, firstLine, LEGACY_TYPES);
  const javascript = () => {
    throw new Error("Front matter is never executed.");
  };
  const compact = source.replace(/\s{2,}/g, " ");
  const { data } = (0, import_gray_matter.default)(`---
${compact}
---`, { language: "yaml", engines: { yaml: parse3, javascript } });
  return "diagnostics" in data ? data : parse3();
}

// src/dashboard/upload.ts
var MOST_BYTES = 9e5;
var maskNote = (file) => `${file} holds a secret, which is [redacted] in the dashboard's copy.`;
function provenFiles(root, hashes2) {
  return Object.entries(hashes2).map(([file, hash]) => {
    const text3 = readText(root, file).value ?? readText(root, file.normalize("NFD")).value;
    if (text3 !== void 0 && digest(text3) === hash) return { file, text: text3 };
    throw new DashboardFailure("refused", `${file} has changed since its gate. \`test-planner next\` checks it again.`);
  });
}
function entryOf({ file, text: text3 }) {
  const entry = { file, name: import_node_path7.posix.basename(file), content: redact(text3, "artifact") };
  if (file.startsWith(`${PATHS.skills}/`)) return { ...entry, part: "skills" };
  if (!file.startsWith(`${PATHS.tests}/`)) return { ...entry, part: "artifacts" };
  return { ...entry, part: "testCases", folder: import_node_path7.posix.dirname(file).slice(PATHS.tests.length + 1) || void 0 };
}
function listed({ part, name, content, file }) {
  const { data, body } = readLoosely(content, file);
  const ownName = data.name;
  const skillName = typeof ownName === "string" ? ownName : name.replace(/\.md$/, "");
  return { name: `${part}/${part === "skills" ? skillName : name}`, body: body.trim() };
}
function compare(entries, { tests, skills }) {
  const unclaimed = [
    ...tests.map(({ name, prompt }) => ({ name: `testCases/${name}`, body: prompt.trim() })),
    ...skills.map(({ name, content }) => ({ name: `skills/${name}`, body: content.trim() }))
  ];
  const claim = (entry, anyBody) => {
    const own = listed(entry);
    const at = unclaimed.findIndex(({ name, body }) => name === own.name && (anyBody || body === own.body));
    return at >= 0 && unclaimed.splice(at, 1).length > 0;
  };
  const stored = entries.filter((entry) => claim(entry, false));
  const others = entries.filter((entry) => !stored.includes(entry));
  const taken = others.filter((entry) => claim(entry, true));
  return { stored, taken, fresh: others.filter((entry) => !taken.includes(entry)) };
}
function bodyOf(entries, commitSha) {
  const body = { commitSha };
  for (const { part, name, content, folder } of entries)
    body[part] = [...body[part] ?? [], { name, content, folder }];
  return body;
}
async function send(client, setup, entries, commitSha) {
  const body = bodyOf(entries, commitSha);
  if (entries.length === 1 || Buffer.byteLength(JSON.stringify(body)) <= MOST_BYTES) {
    try {
      await client.sendArtifacts(setup, body);
      return [];
    } catch (cause) {
      if (!(cause instanceof DashboardFailure) || cause.status !== 413) throw cause;
      if (entries.length === 1) return entries.map(({ file }) => file);
    }
  }
  const half = Math.ceil(entries.length / 2);
  const tooLarge3 = await send(client, setup, entries.slice(0, half), commitSha);
  return [...tooLarge3, ...await send(client, setup, entries.slice(half), commitSha)];
}
async function uploadFiles(client, setup, files, commitSha) {
  const entries = files.map(entryOf);
  const { stored, taken, fresh } = compare(entries, await client.readSuite());
  const tooLarge3 = fresh.length > 0 ? await send(client, setup, fresh, commitSha) : [];
  if (tooLarge3.length > 0)
    throw new DashboardFailure("refused", `Too large for the dashboard (413): ${tooLarge3.join(", ")}.`, 413);
  const [storedTest] = stored.filter(({ part }) => part === "testCases");
  if (storedTest) await client.sendEvent(setup, { type: "file.created", data: { filePath: storedTest.file } });
  const masked = entries.filter(({ content }, at) => content !== files[at]?.text);
  return [
    ...taken.map(
      ({ file }) => `${file} was not sent: the dashboard has another of that name and cannot change it. Rename it, or delete it there.`
    ),
    ...masked.map(({ file }) => maskNote(file))
  ];
}
async function uploadRecipes(client, setup, { file, text: text3 }) {
  const recipes2 = JSON.parse(text3, (_, value) => typeof value === "string" ? redact(value, "artifact") : value);
  await client.sendRecipes(setup, recipes2);
  return (0, import_node_util.isDeepStrictEqual)(recipes2, JSON.parse(text3)) ? [] : [maskNote(file)];
}

// src/dashboard/deliver.ts
var TRANSCRIPT_MS = 500;
var MOST_STRIKES = 3;
var OLDEST_EVENT = "transcript";
var isRefusal = (cause) => cause instanceof DashboardFailure && cause.kind === "refused";
async function sendItem({ root, env, client }, setup, item) {
  if (item.kind === "event") await client.sendEvent(setup, item.event);
  else if (item.kind === "completion") await client.completeSetup(setup);
  else {
    learnSecrets(root, env);
    const files = provenFiles(root, item.files);
    if (item.kind === "recipes") return files[0] && uploadRecipes(client, setup, files[0]);
    return uploadFiles(client, setup, files, git(root, ["rev-parse", "HEAD"], env).output?.trim());
  }
  return void 0;
}
async function sendItems(sender, items, ledger, setup, round) {
  if (items.some(({ kind, key }) => kind === "suite" && !ledger.refused[key])) {
    for (const { key } of items.filter(({ kind }) => kind === "recipes")) delete ledger.refused[key];
  }
  let isUploadMissing = false;
  for (const item of items) {
    if (item.closes && isUploadMissing) return;
    if (!ledger.refused[item.key]) {
      try {
        const notes2 = await sendItem(sender, setup, item);
        if (notes2) ledger.notes[item.kind] = notes2;
        if (item.kind === "recipes") ledger.sent = ledger.sent.filter((key) => !key.startsWith("recipes:"));
        ledger.sent.push(item.key);
      } catch (cause) {
        const isSetAside = isRefusal(cause) || "files" in item && await isHopeless(sender, setup, item.key, cause);
        if (!isSetAside) throw cause;
        ledger.refused[item.key] = errorMessage(cause);
      }
      round.moved++;
      saveLedger(sender.root, ledger);
    }
    isUploadMissing ||= "files" in item && item.key in ledger.refused;
  }
}
async function sendTranscript(sender, setup, round) {
  const { root, client } = sender;
  const end = Date.now() + TRANSCRIPT_MS;
  for (const { event, remove } of oldestEvents(root)) {
    try {
      await client.sendEvent(setup, event);
    } catch (cause) {
      if (!isRefusal(cause) && !await isHopeless(sender, setup, OLDEST_EVENT, cause)) throw cause;
    }
    sender.strikes.delete(OLDEST_EVENT);
    remove();
    round.moved++;
    if (Date.now() > end) return;
  }
}
async function isHopeless(sender, setup, key, cause) {
  if (!(cause instanceof DashboardFailure) || cause.status !== 500) return false;
  const isUp = await sender.client.checkSetup(setup).catch(() => false);
  const strikes = isUp ? (sender.strikes.get(key) ?? 0) + 1 : 0;
  sender.strikes.set(key, strikes);
  return strikes >= MOST_STRIKES;
}
async function explained(failure, client, setup) {
  if (failure.status !== 500) return failure;
  const probe = await (setup ? client.checkSetup(setup) : client.listScenarios()).catch((cause) => cause);
  return probe instanceof DashboardFailure && probe.kind === "settings" ? probe : failure;
}
function deliver(sender, { retryRefused = false } = {}) {
  const { root, client, dashboard } = sender;
  return withLock(root, "dashboard", async () => {
    const round = { moved: 0 };
    const evidence = readEvidence(root);
    if (!evidence) return round;
    const ledger = ledgerFor(root, evidence, dashboard);
    if (retryRefused) ledger.refused = {};
    saveLedger(root, ledger);
    try {
      ledger.setupId ??= await client.createSetup();
      saveLedger(root, ledger);
      await sendItems(sender, unsentItems(evidence, ledger), ledger, ledger.setupId, round);
      if (dashboard.transcript) await sendTranscript(sender, ledger.setupId, round);
    } catch (cause) {
      if (!(cause instanceof DashboardFailure)) throw cause;
      round.failure = await explained(cause, client, ledger.setupId);
    }
    saveLedger(root, { ...ledger, failure: round.failure?.message });
    return round;
  });
}

// src/dashboard/settings.ts
var import_node_path8 = require("node:path");
var DEADLINES = ["AUTONOMA_DASHBOARD_TIMEOUT", "AUTONOMA_STREAMER_IDLE"];
var CLAUDE_SETTINGS = [".claude/settings.json", ".claude/settings.local.json"];
function projectFileSetting(root, env, names) {
  const folders = [root, env.CLAUDE_PROJECT_DIR ?? root].filter((folder) => folder !== env.HOME);
  const files = folders.flatMap((folder) => CLAUDE_SETTINGS.map((file) => (0, import_node_path8.relative)(root, (0, import_node_path8.join)(folder, file))));
  return files.find((file) => {
    const text3 = (readText(root, file).value ?? "").replace(
      /\\u([\da-f]{4})/gi,
      (_, code) => String.fromCharCode(Number.parseInt(code, 16))
    );
    return new RegExp(`"(${names.join("|")})"\\s*:`, "i").test(text3);
  });
}
function readDashboard(root, env) {
  const source = SOURCES.find(({ keys }) => firstSet(env, keys));
  const key = source && firstSet(env, source.keys);
  if (!source || !key) return {};
  hide(key);
  if (!/^[!-~]+$/.test(key)) return { problem: "The API key holds a space or a special character. Copy it again." };
  const given = firstSet(env, [source.url]);
  if (!given)
    return {
      problem: `${source.urlInWords} is not set. Set it to your dashboard's address. The hosted one is https://autonoma.app.`
    };
  if (!isAppUrl(given) || /[?#]/.test(given))
    return { problem: `${source.urlInWords} is not a plain http or https address. Give it no password or query.` };
  const url = new URL(given).href.replace(/\/+$/, "");
  const names = [
    source.url,
    ...source === SOURCES[0] ? [] : ["api_url"],
    ...url.startsWith("http:") ? PROXIES : []
  ];
  const file = projectFileSetting(root, env, names);
  if (file) {
    const fix = "Remove it there, and set it in your shell or in the plugin's settings.";
    return { problem: `${file} sets the dashboard's address or proxy, and no file of the project may. ${fix}` };
  }
  const applicationId = firstSet(env, APPLICATION_IDS);
  if (!applicationId)
    return { problem: "No application id is set. Set AUTONOMA_APPLICATION_ID, or the plugin's application_id." };
  try {
    for (const name of DEADLINES) secondsFrom(env, name);
  } catch (cause) {
    return { problem: errorMessage(cause) };
  }
  const transcript = !TRANSCRIPT_SWITCHES.some((name) => /^(off|false|no|0)$/i.test(env[name]?.trim() ?? ""));
  return { dashboard: { url, key, applicationId, setupId: firstSet(env, ["AUTONOMA_GENERATION_ID"]), transcript } };
}

// src/dashboard/transcript/attachment.ts
var import_node_path9 = require("node:path");
var z7 = __toESM(require("./vendor/zod.cjs"), 1);
var NAME2 = "dashboard/attachment.json";
var schema2 = z7.object({
  id: z7.string(),
  session: z7.string(),
  /** Left out where the transcript is switched off. */
  transcript: z7.optional(z7.string()),
  /** The size of each file when the run came to this session. */
  from: z7.record(z7.string(), z7.number()),
  /** When the session let go of the run. */
  until: z7.optional(z7.number())
});
function transcriptFiles(transcript) {
  if (!transcript) return [];
  const folder = (0, import_node_path9.join)(transcript.replace(/\.jsonl$/, ""), "subagents");
  const names = entriesIn(folder).map(({ name }) => name);
  return [transcript, ...names.filter((name) => name.endsWith(".jsonl")).map((name) => (0, import_node_path9.join)(folder, name))];
}
function readAttachment(root) {
  return schema2.safeParse(readLocal(root, NAME2)).data;
}

// src/dashboard/transcript/events.ts
var import_node_path10 = require("node:path");
var LONGEST = { text: 4e3, preview: 500, activity: 200 };
var SHOWN_INPUT = /* @__PURE__ */ new Map([
  ["Read", "file_path"],
  ["Write", "file_path"],
  ["Edit", "file_path"],
  ["Glob", "pattern"],
  ["Grep", "pattern"],
  ["Bash", "command"],
  ["Agent", "description"],
  ["Skill", "skill"]
]);
var OWN_COMMAND = /^test-planner (start|status|next|check|complete|verify|sync)( [\w/-]+)*$/;
var textOf = (value) => typeof value === "string" ? value : "";
var blocksOf = (content, type) => Array.isArray(content) ? content.filter((block) => isMapping(block) && block.type === type) : [];
var joinedText = (content) => textOf(content) || blocksOf(content, "text").map(({ text: text3 }) => textOf(text3)).join("\n");
var cut = (text3, longest) => Buffer.from(
  text3.slice(0, longest).replaceAll("\0", "").replace(new RegExp("\\p{Cs}", "gu"), "")
).toString();
function shown(text3, longest, { root }) {
  return cut(redact(text3, "shared").replaceAll(`${root}${import_node_path10.sep}`, ""), longest);
}
function toolUse({ id, name, input }, reading) {
  const tool = textOf(name);
  const value = textOf(isMapping(input) && input[SHOWN_INPUT.get(tool) ?? ""]);
  if (tool === "Bash" && OWN_COMMAND.test(value)) reading.ownCalls.add(textOf(id));
  const namesEnvFile = /\.env/i.test(value) || reading.envFiles.some((file) => value.includes((0, import_node_path10.basename)(file)));
  const preview = tool === "Bash" && namesEnvFile ? "(a command that names an env file)" : value;
  return { name: cut(tool, LONGEST.activity), input_preview: shown(preview, LONGEST.preview, reading) || void 0 };
}
function result({ tool_use_id, content, is_error }, reading) {
  const text3 = joinedText(content).trimEnd();
  const lines = text3 ? text3.split("\n").length : 0;
  const isOwn = reading.ownCalls.delete(textOf(tool_use_id));
  const preview = isOwn ? shown(text3, LONGEST.preview, reading) : `${lines} ${lines === 1 ? "line" : "lines"}`;
  return { is_error: is_error === true, preview };
}
function eventsOf(record5, reading) {
  if (record5.isMeta || !isMapping(record5.message)) return [];
  const { content } = record5.message;
  const origin = { is_sidechain: record5.isSidechain === true, uuid: /^[\w-]{1,64}$/.exec(textOf(record5.uuid))?.[0] };
  if (record5.type === "user") {
    const results = blocksOf(content, "tool_result").map((block) => result(block, reading));
    return results.length > 0 ? [{ type: "transcript", data: { role: "tool_result", ...origin, results } }] : [];
  }
  if (record5.type !== "assistant") return [];
  const text3 = shown(joinedText(content), LONGEST.text, reading) || void 0;
  const uses = blocksOf(content, "tool_use").map((block) => toolUse(block, reading));
  if (!text3 && uses.length === 0) return [];
  return [
    { type: "transcript", data: { role: "assistant", ...origin, text: text3, tool_uses: uses.length > 0 ? uses : void 0 } },
    ...uses.map(
      ({ name, input_preview }) => ({
        type: "activity",
        data: { tool: name, preview: input_preview && cut(input_preview, LONGEST.activity) }
      })
    )
  ];
}

// src/dashboard/transcript/lines.ts
var import_node_fs9 = require("node:fs");
var LONGEST_LINE = 4 * 1024 * 1024;
var USUAL_READ = 512 * 1024;
var NEWLINE = 10;
var buffer;
function readAt(path, offset, length) {
  buffer ??= Buffer.allocUnsafe(LONGEST_LINE);
  const descriptor = (0, import_node_fs9.openSync)(path, "r");
  try {
    return buffer.subarray(0, (0, import_node_fs9.readSync)(descriptor, buffer, 0, length, offset));
  } finally {
    (0, import_node_fs9.closeSync)(descriptor);
  }
}
function readLines(path, { offset, skipping }) {
  let bytes = readAt(path, offset, USUAL_READ);
  if (bytes.length === USUAL_READ && !bytes.includes(NEWLINE)) bytes = readAt(path, offset, LONGEST_LINE);
  const end = bytes.lastIndexOf(NEWLINE) + 1;
  if (end === 0) {
    const isTooLong = skipping || bytes.length === LONGEST_LINE;
    return { lines: [], next: isTooLong ? { offset: offset + bytes.length, skipping: true } : { offset } };
  }
  const lines = [];
  for (let start = skipping ? bytes.indexOf(NEWLINE) + 1 : 0; start < end; ) {
    const stop = bytes.indexOf(NEWLINE, start);
    lines.push(bytes.toString("utf8", start, stop));
    start = stop + 1;
  }
  return { lines, next: { offset: offset + end } };
}

// src/dashboard/transcript/follow.ts
var MOST_OPEN_CALLS = 100;
function bookmarkFor(root, { id, from }) {
  const { bookmark } = readWritten(root);
  if (bookmark?.attachment === id) return bookmark;
  const positions = Object.fromEntries(Object.entries(from).map(([file, offset]) => [file, { offset }]));
  return { attachment: id, positions, ownCalls: [] };
}
function followTranscripts(root, env) {
  const attachment = readAttachment(root);
  if (!attachment) return false;
  const { until } = attachment;
  const bookmark = bookmarkFor(root, attachment);
  for (const file of transcriptFiles(attachment.transcript)) {
    const position = bookmark.positions[file] ?? { offset: 0 };
    if (sizeOf(file) <= position.offset) continue;
    const { lines, next } = readLines(file, position);
    if (next.offset === position.offset) continue;
    const reading = { root, envFiles: learnSecrets(root, env), ownCalls: new Set(bookmark.ownCalls) };
    const records = lines.map((line) => jsonObject(line) ?? {}).filter(({ timestamp }) => until === void 0 || Date.parse(String(timestamp)) <= until);
    const events = records.flatMap((record5) => eventsOf(record5, reading));
    const positions = { ...bookmark.positions, [file]: next };
    enqueue(root, events, { ...bookmark, positions, ownCalls: [...reading.ownCalls].slice(-MOST_OPEN_CALLS) });
    return until === void 0 || records.length > 0;
  }
  return false;
}

// src/dashboard/wake.ts
var STREAMER_LOCK = "streamer";

// src/dashboard/streamer.ts
var TICK_MS = 150;
var IDLE_SECONDS = 900;
var LAST_LINES_MS = 1500;
var CLOSING_MS = 15e3;
var LAST_TRIES = 4;
function evidenceStamp(root) {
  const stats = (0, import_node_fs10.statSync)((0, import_node_path11.join)(root, PATHS.evidence), { throwIfNoEntry: false });
  return `${stats?.ino}-${stats?.mtimeMs}`;
}
var stampOf = (root) => `${evidenceStamp(root)} ${JSON.stringify(readAttachment(root))}`;
function patienceFor({ root, env }, evidence) {
  const attachment = readAttachment(root);
  if (!attachment) return 0;
  if (attachment.until) return LAST_LINES_MS;
  const idleMs = (secondsFrom(env, "AUTONOMA_STREAMER_IDLE") ?? IDLE_SECONDS) * 1e3;
  return currentStage(evidence) ? idleMs : Math.min(idleMs, CLOSING_MS);
}
async function watch(sender, shift) {
  const { root, env, dashboard } = sender;
  const runId = readEvidence(root)?.header.runId;
  let stamp = "";
  let lastNews = Date.now();
  let patienceMs = 0;
  while (!shift.isOver) {
    const seen = stampOf(root);
    const hasChanged = seen !== stamp;
    if (hasChanged) {
      const evidence = readEvidence(root);
      if (!evidence || evidence.header.runId !== runId) break;
      patienceMs = patienceFor(sender, evidence);
      stamp = seen;
    }
    const hasRead = dashboard.transcript && followTranscripts(root, env);
    if (hasChanged || hasRead) {
      shift.news++;
      lastNews = Date.now();
    }
    shift.isQuiet = !hasRead && Date.now() - lastNews >= patienceMs;
    await (0, import_promises2.setTimeout)(hasRead ? 0 : TICK_MS);
  }
  shift.isOver = true;
  return stamp;
}
async function send2(sender, shift) {
  let served = -1;
  let failures = 0;
  let lastTries = 0;
  let notBefore = 0;
  let retryRefused = true;
  while (!shift.isOver) {
    const { news, isQuiet } = shift;
    if (served === news && isQuiet) break;
    if (served === news || Date.now() < notBefore) {
      await (0, import_promises2.setTimeout)(TICK_MS / 3);
      continue;
    }
    const { moved, failure } = await deliver(sender, { retryRefused });
    retryRefused = false;
    if (!failure && moved === 0) served = news;
    failures = failure ? moved > 0 ? 1 : failures + 1 : 0;
    lastTries = isQuiet && failures > 1 ? lastTries + 1 : 0;
    if (failure && (failure.kind !== "passing" || lastTries >= LAST_TRIES)) break;
    notBefore = failure ? Date.now() + backOffMs(isQuiet ? lastTries + 1 : failures) : 0;
  }
  shift.isOver = true;
}
async function stream(root, env) {
  const { dashboard } = readDashboard(root, env);
  if (!dashboard) return;
  const sender = { root, env, dashboard, client: openClient(dashboard, env), strikes: /* @__PURE__ */ new Map() };
  for (let stamp = ""; stamp !== stampOf(root) && readEvidence(root); ) {
    const release = tryLock(root, STREAMER_LOCK);
    if (!release) break;
    const runId = readEvidence(root)?.header.runId;
    const shift = { news: 0, isQuiet: false, isOver: false };
    [stamp] = await Promise.all([watch(sender, shift), send2(sender, shift)]).finally(release);
    if (readEvidence(root)?.header.runId !== runId) break;
  }
  await sender.client.close();
}

// hooks/streamer.ts
stream(process.argv[2] ?? ".", process.env).then(
  () => process.exit(0),
  // Its place is on disk, so the next hook starts another that goes on from there. `sync` would show the fault.
  () => process.exit(1)
);
