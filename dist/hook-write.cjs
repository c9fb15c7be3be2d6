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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// hooks/event.ts
function inputText(event, field2) {
  const value = event.tool_input?.[field2];
  return typeof value === "string" ? value : "";
}
var deny;
var init_event = __esm({
  "hooks/event.ts"() {
    "use strict";
    deny = (reason) => ({ permission: { decision: "deny", reason } });
  }
});

// validators/diagnostic.ts
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function validated(value, diagnostics) {
  return { value: hasErrors(diagnostics) ? void 0 : value, diagnostics };
}
function refused(...diagnostics) {
  return { value: void 0, diagnostics };
}
function formatDiagnostic({ severity, code, file, line, message, fix, id }) {
  const place = file ? `${file}:${line}: ` : "";
  return `${place}${severity === "error" ? "error" : "warning"} [${code}] ${message} Fix: ${fix}${id ? ` (id ${id})` : ""}`;
}
var withSeverity, error, strict, warning;
var init_diagnostic = __esm({
  "validators/diagnostic.ts"() {
    "use strict";
    withSeverity = (severity) => ({ code, file = "", line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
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
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
var Stop, Refusal, CannotRun;
var init_errors = __esm({
  "src/project/errors.ts"() {
    "use strict";
    init_diagnostic();
    Stop = class extends Error {
      diagnostics;
      constructor(findings) {
        const diagnostics = Array.isArray(findings) ? findings : [error(findings)];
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
var PATHS;
var init_paths = __esm({
  "validators/paths.ts"() {
    "use strict";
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
  }
});

// validators/reading/decode.ts
function normaliseText(text3) {
  return text3.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
function restoreForm(text3, original) {
  const ends = original.match(/\r\n?|\n/g) ?? [];
  const [before, after] = [normaliseText(original).split("\n"), text3.split("\n")];
  const added = after.length - before.length;
  const firstChange = after.findIndex((line, index) => line !== before[index]);
  const endOf = (index) => ends[index < firstChange ? index : index - added] ?? ends[0] ?? "\n";
  const lines = after.map((line, index) => index === after.length - 1 ? line : line + endOf(index));
  return (original.startsWith("\uFEFF") ? "\uFEFF" : "") + lines.join("");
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
var init_decode = __esm({
  "validators/reading/decode.ts"() {
    "use strict";
    init_diagnostic();
  }
});

// validators/reading/limits.ts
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
var LIMITS, CONFLICT_MARKER;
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
    CONFLICT_MARKER = /^\uFEFF?(<{7}|>{7}) \S/m;
  }
});

// src/project/files.ts
function projectPath(root, absolute) {
  return (0, import_node_path.relative)(root, absolute).split(import_node_path.sep).join("/");
}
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
function readText(root, file, limit = sizeLimit(file)) {
  const refuse2 = (finding) => validated("", [error({ ...finding, file })]);
  try {
    const stats = (0, import_node_fs.statSync)((0, import_node_path.join)(root, file));
    if (!stats.isFile()) {
      return refuse2({ code: "file.unreadable", message: "This is not a file.", fix: "Put a file in its place." });
    }
    if (stats.size > limit) return validated("", [tooLarge(file, stats.size, limit)]);
    return decodeText((0, import_node_fs.readFileSync)((0, import_node_path.join)(root, file)), file);
  } catch (cause) {
    if (errorCode(cause) === "ENOENT" || errorCode(cause) === "ENOTDIR") {
      return refuse2({ code: "file.missing", message: "The file does not exist.", fix: "Write it." });
    }
    const message = `The file cannot be read: ${errorMessage(cause)}.`;
    return refuse2({ code: "file.unreadable", message, fix: "Check its permissions." });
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
function listFiles(root, folder2) {
  if (!(0, import_node_fs.statSync)((0, import_node_path.join)(root, folder2), { throwIfNoEntry: false })?.isDirectory()) return [];
  return (0, import_node_fs.readdirSync)((0, import_node_path.join)(root, folder2), { withFileTypes: true }).filter(({ name }) => !name.startsWith(".")).flatMap(
    (entry) => entry.isDirectory() ? listFiles(root, `${folder2}/${entry.name}`) : [`${folder2}/${entry.name}`]
  ).sort();
}
function localFile(root, name) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name}`;
}
var import_node_fs, import_node_path;
var init_files = __esm({
  "src/project/files.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = __toESM(require("node:path"), 1);
    init_diagnostic();
    init_paths();
    init_decode();
    init_limits();
    init_errors();
  }
});

// validators/kinds.ts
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
function partsInTests(file) {
  const parts = file.split(/[\\/]/);
  const folder2 = parts.findLastIndex((part) => part.toLowerCase() === "qa-tests");
  return folder2 === -1 ? [] : parts.slice(folder2 + 1);
}
var BY_NAME;
var init_kinds = __esm({
  "validators/kinds.ts"() {
    "use strict";
    BY_NAME = [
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
  }
});

// src/artifacts/list.ts
function listSkills(root) {
  return ofKind("skill", listFiles(root, PATHS.skills));
}
var HIDDEN, ofKind;
var init_list = __esm({
  "src/artifacts/list.ts"() {
    "use strict";
    init_kinds();
    init_paths();
    init_errors();
    init_files();
    HIDDEN = [PATHS.plan, PATHS.scenarioValidation, PATHS.sdkEndpoint];
    ofKind = (kind, files) => files.filter((file) => artifactKind(file) === kind);
  }
});

// src/app/local-state.ts
function readLocal(root, name) {
  try {
    return JSON.parse((0, import_node_fs2.readFileSync)(localPath(root, name), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name, value) {
  writeAtomic(root, localFile(root, name), `${JSON.stringify(value)}
`, 384);
}
var import_node_fs2, import_node_path4, localPath;
var init_local_state = __esm({
  "src/app/local-state.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path4 = require("node:path");
    init_paths();
    init_files();
    localPath = (root, name) => (0, import_node_path4.join)(root, PATHS.local, name);
  }
});

// src/pipeline/evidence/hashes.ts
function sortKeys(_key, value) {
  if (value === null || typeof value !== "object" || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}
function digest(value) {
  const text3 = typeof value === "string" ? value : JSON.stringify(value, sortKeys);
  return (0, import_node_crypto.createHash)("sha256").update(text3).digest("hex");
}
function hashFiles(root, files) {
  return Object.fromEntries(
    files.flatMap((file) => {
      const text3 = readText(root, file).value;
      return text3 === void 0 ? [] : [[file.normalize("NFC"), digest(text3)]];
    })
  );
}
var import_node_crypto, hashOfFile, sealOf;
var init_hashes = __esm({
  "src/pipeline/evidence/hashes.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_files();
    hashOfFile = (root, file) => Object.values(hashFiles(root, [file]))[0] ?? "";
    sealOf = (runId, name, record4) => digest([runId, name, record4]).slice(0, 32);
  }
});

// src/pipeline/authors.ts
function noteAgentWrite(root, file, text3) {
  const mark = (0, import_node_path5.join)(root, localFile(root, markOf(file, text3)));
  (0, import_node_fs3.mkdirSync)((0, import_node_path5.dirname)(mark), { recursive: true });
  (0, import_node_fs3.writeFileSync)(mark, "");
}
function isAsAnAgentLeftIt(root, file) {
  const text3 = readText(root, file).value;
  return text3 !== void 0 && (0, import_node_fs3.existsSync)(localPath(root, markOf(file, text3)));
}
var import_node_fs3, import_node_path5, AUTHORED, isAuthored, markOf;
var init_authors = __esm({
  "src/pipeline/authors.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_path5 = require("node:path");
    init_kinds();
    init_local_state();
    init_list();
    init_files();
    init_hashes();
    AUTHORED = ["knowledge", "features", "skill", "audit", "scenarios", "plan", "config", "test"];
    isAuthored = (file) => AUTHORED.some((kind) => kind === artifactKind(file));
    markOf = (file, text3) => `written/${digest([file.normalize("NFC"), text3.replace(/^skill_count:.*\n/m, "")]).slice(0, 32)}`;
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
function mapStrings(value, replace, path = []) {
  if (typeof value === "string") return replace(value, path);
  if (Array.isArray(value)) return value.map((item, index) => mapStrings(item, replace, [...path, index]));
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, replace, [...path, key])])
  );
}
function eachString(value, visit3, path = []) {
  if (typeof value === "string") visit3(value, path);
  else if (Array.isArray(value)) for (const [index, item] of value.entries()) eachString(item, visit3, [...path, index]);
  else if (isMapping(value)) for (const key of Object.keys(value)) eachString(value[key], visit3, [...path, key]);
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
var mappings;
var init_document = __esm({
  "validators/reading/document.ts"() {
    "use strict";
    mappings = (list2) => Array.isArray(list2) ? list2.filter(isMapping) : [];
  }
});

// validators/reading/json.ts
function read(raw, file, options) {
  const unreadable2 = whyUnreadable(raw, file, LIMITS.jsonBytes);
  if (unreadable2) return refused(unreadable2);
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
function setJsonFields(original, data, values) {
  const changed = Object.entries(values).filter(([key, value]) => !(0, import_node_util.isDeepStrictEqual)(valueAt(data, [key]), value));
  if (changed.length === 0) return original;
  const expected = { ...data, ...values };
  let text3 = normaliseText(original);
  const indent = /^\s*\{ *\n([ \t]+)/.exec(text3)?.[1];
  const formattingOptions = indent ? { insertSpaces: indent[0] === " ", tabSize: indent.length } : void 0;
  for (const [key, value] of changed) text3 = (0, import_jsonc_parser.applyEdits)(text3, (0, import_jsonc_parser.modify)(text3, [key], value, { formattingOptions }));
  if (!(0, import_node_util.isDeepStrictEqual)(readTypedJson(text3, "").value?.data, expected)) {
    text3 = `${JSON.stringify(expected, null, 2)}
`;
  }
  return restoreForm(text3, original);
}
var import_node_util, import_jsonc_parser, CAUSES, NOT_A_NUMBER, AS_TYPED, readJson, readTypedJson;
var init_json = __esm({
  "validators/reading/json.ts"() {
    "use strict";
    import_node_util = require("node:util");
    import_jsonc_parser = require("./vendor/jsonc-parser.cjs");
    init_diagnostic();
    init_decode();
    init_document();
    init_limits();
    CAUSES = {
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
    NOT_A_NUMBER = /\/\/.*|"[^"\\]*(?:\\.[^"\\]*)*"?|(NaN|-?Infinity)/g;
    AS_TYPED = { allowTrailingComma: true };
    readJson = (raw, file) => read(raw, file, { disallowComments: true });
    readTypedJson = (raw, file) => read(raw, file, AS_TYPED);
  }
});

// src/pipeline/stages/table.ts
function topicStage(topic) {
  const task = `${TOPIC_PREFIX}${topic.folder}`;
  return {
    ...stageOf("tests"),
    task,
    agent: TOPIC_AGENT,
    needs: topicNeeds(topic),
    live: !topic.remoteScenarios,
    topic
  };
}
function stagesBefore({ needs }) {
  const all = new Set(needs);
  for (const id of all) for (const earlier of TABLE[id].needs) all.add(earlier);
  return STAGES.filter(({ id }) => all.has(id));
}
function stageName({ number: number3, title, topic }) {
  return topic ? `Topic "${topic.name}"` : `Step ${number3} (${title})`;
}
var STAGE_IDS, TABLE, AGENT_PREFIX, CHALLENGER, TOPIC_AGENT, TOPIC_PREFIX, stageOf, STAGES, STEPS, topicNeeds;
var init_table = __esm({
  "src/pipeline/stages/table.ts"() {
    "use strict";
    STAGE_IDS = ["knowledge", "audit", "scenarios", "plan", "factory", "lifecycle", "tests"];
    TABLE = {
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
    AGENT_PREFIX = "test-planner:";
    CHALLENGER = "challenger";
    TOPIC_AGENT = "focused-test-case-generator";
    TOPIC_PREFIX = "topic/";
    stageOf = (id) => ({ id, task: id, ...TABLE[id] });
    STAGES = STAGE_IDS.map(stageOf);
    STEPS = STAGES.filter(({ id }) => id !== "plan");
    topicNeeds = ({ remoteScenarios }) => remoteScenarios ? [] : TABLE.tests.needs;
  }
});

// src/pipeline/evidence/parts.ts
function readPart(root, runId, path) {
  const { seal, ...part } = unlessItFails(() => JSON.parse((0, import_node_fs4.readFileSync)((0, import_node_path6.join)(root, path), "utf8").trim())) ?? {};
  return seal === sealOf(runId, path.normalize("NFC"), part) ? [part] : [];
}
function withParts(root, runId, rest) {
  const parts = storedParts(root).flatMap((path) => readPart(root, runId, path));
  const record4 = { ...rest };
  for (const list2 of LISTS) {
    const entries = parts.flatMap((part) => part[list2] ?? []);
    if (entries.length > 0) Object.assign(record4, { [list2]: [...rest[list2] ?? [], ...entries] });
  }
  for (const { files, topics } of parts) {
    if (record4.passed) Object.assign(record4.passed.files, files);
    if (topics) record4.topics = { ...record4.topics, ...topics };
  }
  const by = parts.filter(needsConfirming).map(({ confirmedBy }) => confirmedBy);
  if (record4.passed && by.length > 0 && !by.includes(void 0))
    record4.approval = { by: by.includes("auto") ? "auto" : "person", at: record4.passed.at };
  return record4;
}
var import_node_fs4, import_node_path6, LISTS, needsConfirming, storedParts;
var init_parts = __esm({
  "src/pipeline/evidence/parts.ts"() {
    "use strict";
    import_node_fs4 = require("node:fs");
    import_node_path6 = require("node:path");
    init_paths();
    init_errors();
    init_files();
    init_hashes();
    LISTS = [
      "results",
      "suspectedBugs",
      "changedExpectations",
      "challenges",
      "findings",
      "personal",
      "edits"
    ];
    needsConfirming = (part) => !!(part.suspectedBugs ?? part.changedExpectations);
    storedParts = (root) => listFiles(root, PATHS.evidenceParts).filter((path) => path.endsWith(".json"));
  }
});

// src/pipeline/evidence/schema.ts
var z, EVIDENCE_VERSION, list, consent, checkResult, attempt, diagnostic, waiver, frozenModel, survivor, keptResult, suspectedBug, changedExpectation, reviewFinding, review, keptChallenge, unguardedRule, hashes, update, recordFields, topicRecord, stageRecord, evidenceFile;
var init_schema = __esm({
  "src/pipeline/evidence/schema.ts"() {
    "use strict";
    z = __toESM(require("./vendor/zod.cjs"), 1);
    EVIDENCE_VERSION = 2;
    list = (item) => z._default(z.array(item), () => []);
    consent = z.looseObject({
      by: z.enum(["person", "auto"]),
      at: z.string(),
      /** A hash of what was agreed to, where a later edit can go beyond it. */
      scope: z.optional(z.string()),
      /** The run went on, and the person is still to be asked. */
      deferred: z.optional(z.boolean())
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
      fix: z.string(),
      id: z.optional(z.string())
    });
    waiver = z.looseObject({
      /** Of a check or of a kind of finding, or the id of one finding. */
      code: z.string(),
      reason: z.string(),
      at: z.string(),
      /** With an id: what the finding said. */
      finding: z.optional(z.string())
    });
    frozenModel = z.looseObject({
      name: z.string(),
      creation_file: z.string(),
      creation_function: z.string(),
      needs_extraction: z.boolean()
    });
    survivor = z.object({
      kind: z.string(),
      step: z.number(),
      line: z.number(),
      of: z.optional(z.string()),
      detail: z.string(),
      advice: z.optional(z.string())
    });
    keptResult = z.looseObject({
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
    suspectedBug = z.looseObject({
      file: z.string(),
      claim: z.string(),
      line: z.number(),
      step: z.string(),
      seen: z.optional(z.string()),
      /** The question was shortened, and the person's answer does not confirm this one. */
      wasNotShown: z.optional(z.boolean())
    });
    changedExpectation = z.object({ file: z.string(), failed: z.string(), now: list(z.string()) });
    reviewFinding = z.object({
      kind: z.enum(["gap", "duplicate", "loose"]),
      file: z.string(),
      text: z.string(),
      /** A hash of its folder as the reviewer saw it. */
      seen: z.string()
    });
    review = z.looseObject({
      status: z.enum(["asked", "received", "sent"]),
      findings: list(reviewFinding),
      isUnanswered: z.optional(z.boolean())
    });
    keptChallenge = z.looseObject({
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
    unguardedRule = z.object({
      name: z.string(),
      text: z.string(),
      place: z.string(),
      reason: z.optional(z.string())
    });
    hashes = z.record(z.string(), z.string());
    update = z.looseObject({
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
    recordFields = {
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
    topicRecord = z.looseObject({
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
    stageRecord = z.looseObject({ ...recordFields, topics: z.optional(z.record(z.string(), topicRecord)) });
    evidenceFile = z.looseObject({
      version: z.literal([1, EVIDENCE_VERSION]),
      runId: z.string(),
      startedAt: z.string(),
      steps: z.record(z.string(), z.record(z.string(), z.unknown()))
    });
  }
});

// src/pipeline/evidence/read.ts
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
  const parsed = evidenceFile.safeParse(value?.data);
  if (!parsed.success) {
    const message = `This is not evidence that the runtime wrote. ${diagnostics[0]?.message ?? ""}`.trim();
    const fix = "Restore it from git, or delete it and type /generate-tests: the artifacts stay, and each gate runs again.";
    throw new Refusal({ code: "evidence.unreadable", file: PATHS.evidence, line: diagnostics[0]?.line, message, fix });
  }
  const { steps: stored, ...header } = parsed.data;
  const forged = [];
  const open = (id) => {
    if (!stored[id]) return emptyRecord();
    const { seal, ...claims } = stored[id];
    const record4 = stageRecord.safeParse(claims);
    if (record4.success && seal === sealOf(header.runId, id, claims)) return record4.data;
    forged.push(id);
    return emptyRecord();
  };
  const steps = Object.fromEntries(STAGE_IDS.map((id) => [id, open(id)]));
  if (header.version === 1) fromFormatOne(steps.tests);
  else if (!forged.includes("tests")) steps.tests = withParts(root, header.runId, steps.tests);
  return { header: { ...header, version: EVIDENCE_VERSION }, steps, forged };
}
var emptyRecord;
var init_read = __esm({
  "src/pipeline/evidence/read.ts"() {
    "use strict";
    init_paths();
    init_json();
    init_errors();
    init_files();
    init_table();
    init_hashes();
    init_parts();
    init_schema();
    emptyRecord = () => stageRecord.parse({});
  }
});

// src/project/processes.ts
var init_processes = __esm({
  "src/project/processes.ts"() {
    "use strict";
    init_errors();
  }
});

// src/project/lock.ts
var PATIENCE_MS;
var init_lock = __esm({
  "src/project/lock.ts"() {
    "use strict";
    init_errors();
    init_files();
    init_processes();
    PATIENCE_MS = 10 * 6e4;
  }
});

// src/pipeline/local-run.ts
function readLocalState(root) {
  return localState.safeParse(readLocal(root, NAME)).data ?? {};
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
      /** The person is asked after every step. */
      reviewEach: z2.optional(z2.boolean()),
      /** The stage whose agent was sent to work beside an earlier one's. */
      beside: z2.optional(z2.string()),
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

// src/pipeline/progress.ts
function isApproved(stage, record4) {
  const needsNone = stage.id === "tests" && !record4.suspectedBugs?.length && !record4.changedExpectations?.length;
  return record4.passed !== void 0 && (record4.approval !== void 0 || needsNone);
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
var init_progress = __esm({
  "src/pipeline/progress.ts"() {
    "use strict";
    init_diagnostic();
    init_paths();
    init_table();
  }
});

// src/project/text.ts
var init_text = __esm({
  "src/project/text.ts"() {
    "use strict";
    init_errors();
  }
});

// src/pipeline/words.ts
var init_words = __esm({
  "src/pipeline/words.ts"() {
    "use strict";
    init_text();
  }
});

// src/pipeline/topics/topics.ts
function topicsOf({ steps }) {
  return Object.entries(steps.tests.topics ?? {}).map(([folder2, record4]) => ({ ...record4, folder: folder2 }));
}
function isOwnFile(topic, file) {
  const name = file.normalize("NFC").toLowerCase();
  return name.startsWith(`${pathOf(topic)}/`) && topic.before?.every((old) => old.toLowerCase() !== name) === true;
}
var pathOf;
var init_topics = __esm({
  "src/pipeline/topics/topics.ts"() {
    "use strict";
    init_paths();
    init_list();
    init_hashes();
    init_table();
    init_words();
    pathOf = ({ folder: folder2 }) => `${PATHS.tests}/${folder2}`;
  }
});

// src/pipeline/update/protection.ts
function isProtected(root, { known, personal, allowed }, file) {
  if (!isAuthored(file) || !exists(root, file)) return false;
  const hash = hashOfFile(root, file);
  if (hash === known[file] || hash === allowed[file]) return false;
  return personal.includes(file) && !(file in allowed) || !isAsAnAgentLeftIt(root, file);
}
function noteWanted(root, evidence, file) {
  const stage = currentStage(evidence)?.id ?? "tests";
  writeLocal(root, `${UPDATE_FOLDER}/wanted/${digest([stage, file]).slice(0, 16)}.json`, { stage, file });
}
function updateRefusal(root, evidence, named) {
  const update2 = updateOf(evidence);
  const file = named.normalize("NFC");
  if (!update2 || !exists(root, named)) return void 0;
  const isUntouched = artifactKind(file) === "test" && (file in update2.known || update2.personal.includes(file)) && !update2.tests.includes(file) && !evidence.steps.tests.revising;
  if (isUntouched) return `No change of the app touches ${file}, so this update leaves it alone. Write a new test.`;
  if (!isProtected(root, update2, file)) return void 0;
  if (update2.kept.includes(file)) return `The person edited ${file}, and keeps it as it is.`;
  noteWanted(root, evidence, file);
  return `The person edited ${file}, and has not agreed to a change. Do the rest and finish: they will be asked.`;
}
var UPDATE_FOLDER, updateOf;
var init_protection = __esm({
  "src/pipeline/update/protection.ts"() {
    "use strict";
    init_kinds();
    init_paths();
    init_local_state();
    init_files();
    init_authors();
    init_hashes();
    init_progress();
    UPDATE_FOLDER = "update";
    updateOf = ({ steps }, stage) => stage?.topic ? void 0 : steps.tests.update;
  }
});

// src/pipeline/write-rights.ts
function writeRefusal(root, file, agent) {
  const path = file.toLowerCase();
  const runtimeOnly = `Only the runtime writes ${file}. A step is finished with \`test-planner complete STEP\`.`;
  const records = [PATHS.evidence, PATHS.inventory, PATHS.fingerprints];
  if (records.includes(path) || [PATHS.local, PATHS.evidenceParts].some((folder2) => path.startsWith(`${folder2}/`)))
    return runtimeOnly;
  const evidence = readEvidence(root);
  if (!evidence) return void 0;
  if (path === PATHS.failure || SENTINEL.test(path)) return runtimeOnly;
  if (agent === `${AGENT_PREFIX}${CHALLENGER}` && !path.startsWith(`${PATHS.challenges}/`))
    return `Write only in ${PATHS.challenges}/.`;
  const { hardening, passed, imported, personal = [] } = evidence.steps.tests;
  if (agent && (hardening || !(passed || imported)) && file.startsWith(PATHS.tests) && personal.includes(file))
    return `The person has written in ${file}, so it stays as it is. Add a test of your own.`;
  const kind = artifactKind(file) ?? (path.startsWith(`${PATHS.tests}/`) ? "test" : void 0);
  if (!kind) return void 0;
  const stage = STAGES.find(({ writes }) => writes?.includes(kind));
  if (!stage) return runtimeOnly;
  if (evidence.steps[stage.id].skipped) return `${file} belongs to ${stageName(stage)}, which was skipped.`;
  const topic = topicsOf(evidence).find((one) => isOwnFile(one, file));
  const isNewSkill = () => kind === "skill" && path !== PATHS.loginSkill && !evidence.steps.tests.passed?.files[file] && (!exists(root, file) || isAsAnAgentLeftIt(root, file));
  if (agent === `${AGENT_PREFIX}${TOPIC_AGENT}` && !topic && !isNewSkill())
    return `${file} is not yours to write. Add new tests in the folder that your brief names.`;
  const blocker = blockerOf(evidence, topic ? topicStage(topic) : stage);
  if (!blocker || readLocalState(root).beside === stage.id) return updateRefusal(root, evidence, file);
  return `${file} belongs to ${stageName(stage)}, and ${stageName(blocker)} is not yet finished and approved.`;
}
var SENTINEL;
var init_write_rights = __esm({
  "src/pipeline/write-rights.ts"() {
    "use strict";
    init_kinds();
    init_paths();
    init_files();
    init_authors();
    init_read();
    init_local_run();
    init_progress();
    init_table();
    init_topics();
    init_protection();
    SENTINEL = /^autonoma\/\.(step-\d-\w+|entity-audit-step2\.md|endpoint-(implemented|validated)|pipeline-complete)$/;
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
var z3, text, flag, present, label, count, positiveCount, httpUrl;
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
    count = integer(0);
    positiveCount = integer(1);
    httpUrl = matching("an absolute http or https URL", isHttpUrl);
  }
});

// validators/reading/schema.ts
function checkSchema(schema11, document, codePrefix, path = []) {
  let result;
  try {
    result = schema11.safeParse(valueAt(document.data, path), { error: expectation });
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
  const shown = values.map((value) => JSON.stringify(value)).join(", ");
  return values.length === 1 ? shown : `one of ${shown}`;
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
var TYPE_NAMES;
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
  }
});

// validators/reading/checker.ts
function checkData(read2, prefix, rules) {
  if (!read2.value) return { value: void 0, diagnostics: read2.diagnostics };
  const check3 = new Checker(read2.value, prefix);
  const value = rules(check3, read2.value);
  const diagnostics = [...read2.diagnostics, ...check3.diagnostics].sort((a, b) => a.line - b.line);
  return validated(value, diagnostics);
}
function checkDocument(read2, prefix, rules) {
  const { value, diagnostics } = checkData(read2, prefix, rules);
  return { value: value && read2.value && { ...value, lineOf: read2.value.lineOf }, diagnostics };
}
function neverCheckedBefore({ value, diagnostics }, salvage) {
  const isSoft = ({ severity, code }) => severity === "error" && !LIMIT_CODES.includes(code);
  const softened = diagnostics.map((item) => isSoft(item) ? strict(item) : item);
  return validated(value ?? salvage(), softened);
}
function lengthOf(list2) {
  return Array.isArray(list2) && list2.length > 0 ? list2.length : void 0;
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
        const list2 = this.at(...path);
        if (!Array.isArray(list2)) return [];
        return list2.flatMap((fields, index) => isMapping(fields) ? [{ path: [...path, index], fields }] : []);
      }
      report(severity, rule, path, message, fix) {
        const { file, lineOf } = this.document;
        this.diagnostics.push({ severity, code: `${this.prefix}.${rule}`, file, line: lineOf(path), message, fix });
      }
      parse(schema11, path = [], severity = "error") {
        const { value, diagnostics } = checkSchema(schema11, this.document, this.prefix, path);
        for (const diagnostic2 of diagnostics) this.diagnostics.push({ ...diagnostic2, severity });
        return value;
      }
      /** An optional field that v1.14.1 ignored, so that a wrong value is no error. */
      extra(schema11, path) {
        return this.at(...path) === null ? void 0 : this.parse(z4.optional(schema11), path, "strict");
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
    LIMIT_CODES = ["file.too-large", "file.too-deep", "yaml.aliases", "file.merge-conflict"];
  }
});

// validators/reading/yaml-legacy.ts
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
function checkExpansion(root, file, lineAt) {
  const anchors = /* @__PURE__ */ new Map();
  let [aliases, repeated] = [0, 0];
  let fault;
  const lineOf = (node) => lineAt(node.range?.[0] ?? 0);
  function refuse2(node, code, message, fix = "Write the values out in full.") {
    fault ??= error({ code, file, line: lineOf(node), message, fix });
  }
  function follow2(alias, name) {
    const target = anchors.get(name);
    aliases += 1;
    repeated += target?.size ?? 0;
    if (!target) {
      refuse2(alias, "yaml.syntax", "This alias names no anchor.", "Put a value that starts with * in quotes.");
    } else if (target.size === void 0) {
      refuse2(alias, "yaml.aliases", "This alias stands inside the value that it names.");
    } else if (aliases > LIMITS.yamlAliases) {
      refuse2(alias, "yaml.aliases", `There are more than ${LIMITS.yamlAliases} YAML aliases.`);
    } else if (repeated > LIMITS.markdownBytes) {
      refuse2(alias, "yaml.aliases", `The aliases repeat more than ${LIMITS.markdownBytes} characters.`, "Use fewer.");
    }
    return { size: 1, depth: 0, ...target };
  }
  function measure(node) {
    if (fault || !(0, import_yaml.isNode)(node)) return { size: 1, depth: 0 };
    if ((0, import_yaml.isAlias)(node)) return follow2(node, node.source);
    const anchored = {};
    if (node.anchor) anchors.set(node.anchor, anchored);
    const extent = (0, import_yaml.isScalar)(node) ? { size: 1 + (node.source?.length ?? 0), depth: 0 } : { size: 1, depth: 1 };
    for (const item of (0, import_yaml.isCollection)(node) ? node.items : []) {
      if ((0, import_yaml.isPair)(item) && (0, import_yaml.isCollection)(item.key)) {
        const fix = 'Put a value that starts with a brace, such as "{{token}}", in quotes.';
        refuse2(item.key, "yaml.syntax", "A mapping or a list stands where a key belongs.", fix);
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
function hasFrontMatter(text3) {
  return text3.trimStart().startsWith("---");
}
function readFrontMatter(raw, file) {
  const unreadable2 = whyUnreadable(raw, file);
  if (unreadable2) return refused(unreadable2);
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
function parseOrRecall(source, file, firstLine) {
  if (lastParsed?.source !== source || lastParsed.firstLine !== firstLine) {
    const parsed = parseBlock(source, file, firstLine);
    if (!parsed.value) return parsed;
    lastParsed = { source, firstLine, yaml: parsed.value };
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
function writeYaml(fields) {
  return (0, import_yaml4.stringify)(fields, { compat: "yaml-1.1", lineWidth: 0, aliasDuplicateObjects: false });
}
function setFrontMatter(original, values) {
  const wanted = Object.entries(values).filter(([, value]) => value !== void 0);
  if (wanted.length === 0 || original.length > LIMITS.markdownBytes) return original;
  const clean = normaliseText(original);
  if (!hasFrontMatter(clean))
    return restoreForm(`---
${writeYaml(Object.fromEntries(wanted))}---
${clean}`, original);
  const edited = setKeys(clean, wanted);
  return edited === clean ? original : restoreForm(edited, original);
}
function repairFrontMatter(text3, compute) {
  const { value } = readFrontMatter(text3, "");
  return value ? setFrontMatter(text3, compute(value.data)) : text3;
}
function setKeys(text3, wanted) {
  const block = readBlock(text3, "").value;
  if (!block) return text3;
  const { yaml, start, end } = block;
  const changes = wanted.filter(([key, value]) => !(0, import_node_util2.isDeepStrictEqual)(valueAt(yaml.data, [key]), value));
  if (changes.length === 0) return text3;
  const expected = { ...yaml.data, ...Object.fromEntries(changes) };
  const withYaml = (source) => text3.slice(0, start) + source + text3.slice(end);
  const placeOf = (key) => yaml.spanOf(key)?.[0] ?? yaml.source.length;
  const edits = changes.toSorted(([a], [b]) => placeOf(b) - placeOf(a));
  const spliced = withYaml(
    edits.reduce((source, [key, value]) => splice({ ...yaml, source }, key, value), yaml.source)
  );
  return (0, import_node_util2.isDeepStrictEqual)(readBlock(spliced, "").value?.yaml.data, expected) ? spliced : withYaml(`
${writeYaml(expected)}`);
}
function splice(yaml, key, value) {
  const { source } = yaml;
  const indent = /^( *)[^\s#]/m.exec(source)?.[1] ?? "";
  const entry = writeYaml({ [key]: value }).slice(0, -1).replaceAll("\n", `
${indent}`);
  const range = yaml.spanOf(key);
  if (!range) return `${source}${source.endsWith("\n") ? "" : "\n"}${indent}${entry}
`;
  return source.slice(0, range[0]) + entry + source.slice(source.slice(0, range[1]).trimEnd().length);
}
var import_node_util2, import_yaml4;
var init_edit_front_matter = __esm({
  "validators/reading/edit-front-matter.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    import_yaml4 = require("./vendor/yaml.cjs");
    init_decode();
    init_document();
    init_front_matter();
    init_limits();
  }
});

// validators/knowledge.ts
var knowledge_exports = {};
__export(knowledge_exports, {
  repairKnowledge: () => repairKnowledge,
  validateKnowledge: () => validateKnowledge
});
function validateKnowledge(source, file) {
  return checkDocument(readFrontMatter(source, file), "knowledge", (check3, { body, bodyLine }) => {
    const parsed = check3.parse(schema);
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
    const extras = flows.map(({ path }) => ({
      admin: check3.extra(flag, [...path, "admin"]) ?? false,
      permissions: check3.extraList(text, [...path, "permissions"]),
      mails: check3.extraList(text, [...path, "mails"])
    }));
    const roles = check3.extraList(text, ["roles"]);
    const stores_data = check3.extra(flag, ["stores_data"]) ?? true;
    if (!parsed) return void 0;
    const core_flows = parsed.core_flows.map((entry, index) => ({ ...entry, ...extras[index] }));
    return { ...parsed, core_flows, roles, stores_data, body, bodyLine };
  });
}
function repairKnowledge(source, { skillCount }) {
  return repairFrontMatter(source, (data) => ({
    feature_count: lengthOf(valueAt(data, ["core_flows"])),
    skill_count: Math.max(1, skillCount)
  }));
}
var z5, MOST_CORE_FLOWS, flow, schema;
var init_knowledge = __esm({
  "validators/knowledge.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z5 = __toESM(require("./vendor/zod.cjs"), 1);
    MOST_CORE_FLOWS = 4;
    flow = z5.object({ feature: label, description: label, core: flag });
    schema = z5.object({
      app_name: label,
      app_description: longText(20),
      core_flows: nonEmptyList(flow),
      feature_count: positiveCount,
      skill_count: positiveCount
    });
  }
});

// src/runtime/hosts.ts
function isThisMachine(host) {
  return /(^|\.)localhost\.?$/.test(host) || ["[::1]", "[::]", "0.0.0.0"].includes(host) || (0, import_node_net.isIPv4)(host) && host.startsWith("127.");
}
var import_node_net;
var init_hosts = __esm({
  "src/runtime/hosts.ts"() {
    "use strict";
    import_node_net = require("node:net");
  }
});

// validators/config.ts
var config_exports = {};
__export(config_exports, {
  isAppUrl: () => isAppUrl,
  isPort: () => isPort,
  validateConfig: () => validateConfig
});
function isAppUrl(text3) {
  if (!/^https?:\/\/\S+$/i.test(text3) || !URL.canParse(text3)) return false;
  const { username, password } = new URL(text3);
  return !username && !password;
}
function isReady(value) {
  if (typeof value === "number") return isPort(value);
  if (typeof value !== "string") return isMapping(value) && isText(value.log);
  return value === "exit" || isAppUrl(value) && isThisMachine(new URL(value).hostname);
}
function validateConfig(source, file) {
  const fix = `Remove it, or correct its spelling. The settings are ${Object.keys(FIELDS).join(", ")}.`;
  return checkData(readTypedJson(source, file), "config", (check3, { data }) => {
    const isList = isMapping(data) && Array.isArray(data.start) && data.start.some(isMapping);
    const config = isList ? check3.parse(withProcesses) : check3.parse(configSchema);
    for (const key of Object.keys(isMapping(data) ? data : {}).filter((key2) => !Object.hasOwn(FIELDS, key2))) {
      check3.report("warning", "unknown-field", [key], `${fieldName([key])} is not a setting, and is ignored.`, fix);
    }
    return config;
  });
}
var z6, isUrlPath, isInsideProject, text2, patterns, isPort, MAIL_FORMS, PORT, mail, command, word, appProcess, FIELDS, configSchema, withProcesses;
var init_config = __esm({
  "validators/config.ts"() {
    "use strict";
    init_hosts();
    init_checker();
    init_document();
    init_fields();
    init_json();
    init_schema2();
    z6 = __toESM(require("./vendor/zod.cjs"), 1);
    isUrlPath = (text3) => /^\/(?![/\\])\S*$/.test(text3);
    isInsideProject = (text3) => text3 !== "" && !/^([/\\~]|[a-z]:)|\0/i.test(text3) && !text3.split(/[/\\]/).includes("..");
    text2 = (test, error2) => z6.pipe(
      z6.string({ error: error2 }),
      z6.transform((value) => value.trim())
    ).check(z6.refine(test, { error: error2 }));
    patterns = z6.optional(z6.array(text2((value) => value !== "", 'a pattern as in .gitignore, such as "legacy/"')));
    isPort = (port) => Number.isInteger(port) && port >= 1 && port <= 65535;
    MAIL_FORMS = '{"smtpPort": 2525} or {"mailpit": "http://localhost:8025"}';
    PORT = "a port such as 2525, with no quotes";
    mail = z6.object(
      {
        smtpPort: z6.optional(z6.number({ error: PORT }).check(z6.refine(isPort, { error: PORT }))),
        mailpit: z6.optional(text2(isAppUrl, 'a URL such as "http://localhost:8025", with no user or password'))
      },
      { error: MAIL_FORMS }
    ).check(z6.refine(({ smtpPort, mailpit }) => !smtpPort !== !mailpit, { error: `either ${MAIL_FORMS}` }));
    command = (example) => text2((value) => value !== "" && !value.includes("\0"), `a command such as "${example}"`);
    word = (error2) => text2((value) => /^\w[\w.-]*$/.test(value), error2);
    appProcess = z6.strictObject(
      {
        name: word('a word such as "api"'),
        run: z6.optional(command("npm run dev")),
        compose: z6.optional(nonEmptyList(word('the name of a service, such as "db"'))),
        cwd: z6.optional(text2(isInsideProject, 'a folder inside the project, such as "backend"')),
        env: z6.optional(z6.record(z6.string(), z6.string())),
        ready: z6.optional(matching('a port, a URL on this machine, {"log": "words"} or "exit"', isReady))
      },
      { error: 'a process such as {"name": "api", "run": "npm run dev"}' }
    ).check(z6.refine(({ run, compose }) => !run !== !compose, { error: 'a process with either "run" or "compose"' }));
    FIELDS = {
      start: z6.optional(command("npm run dev")),
      build: z6.optional(command("npm run build")),
      baseUrl: z6.optional(text2(isAppUrl, 'a URL such as "http://localhost:3000", with no user or password')),
      apiUrl: z6.optional(text2(isAppUrl, 'a URL such as "http://localhost:8000", with no user or password')),
      endpoint: z6.optional(
        text2((value) => isUrlPath(value) || isAppUrl(value), 'a path such as "/api/autonoma", or an http(s) URL')
      ),
      envFiles: z6.optional(z6.array(text2(isInsideProject, 'a path inside the project, such as "backend/.env"'))),
      privatePage: z6.optional(text2(isUrlPath, 'a path such as "/settings"')),
      public: z6.optional(z6.array(text2(isUrlPath, 'a path such as "/articles/*"'))),
      avoid: z6.optional(z6.array(text2(isUrlPath, 'a path such as "/billing/**"'))),
      mail: z6.optional(mail),
      testIdAttribute: z6.optional(
        text2((value) => /^[a-z][\w-]*$/i.test(value), 'the name of an attribute, such as "data-cy"')
      ),
      apps: z6.optional(z6.array(text2(isInsideProject, 'a folder inside the project, such as "apps/web"'))),
      include: patterns,
      exclude: patterns
    };
    configSchema = z6.object(FIELDS);
    withProcesses = z6.object({ ...FIELDS, start: nonEmptyList(appProcess) });
  }
});

// src/language/kinds.ts
var CONTROLS, OTHERS, KINDS, COUNTED_KINDS, FALLBACKS, ORDINALS, POSITIONS;
var init_kinds2 = __esm({
  "src/language/kinds.ts"() {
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
      Object.entries(KINDS).flatMap(([word2, kind]) => [
        [`${word2}${/(x|ch|s)$/.test(word2) ? "es" : "s"}`, kind],
        [word2, kind]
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
      "first second third fourth fifth sixth seventh eighth ninth tenth".split(" ").map((word2, index) => [word2, index])
    );
    POSITIONS = { ...ORDINALS, last: -1 };
  }
});

// src/language/tokenise.ts
function tokenise(source) {
  const [opening = "", verb2] = VERB.exec(source) ?? [];
  const tokens = verb2 ? [{ quoted: false, text: verb2 }] : [];
  const word2 = /\S+/g;
  word2.lastIndex = opening.length;
  for (let found = word2.exec(source); found; found = word2.exec(source)) {
    const closers = CLOSERS[found[0].charAt(0)];
    if (/^[{[]/.test(found[0]) && /^(json|form)$/i.test(tokens.at(-1)?.text ?? "")) {
      return [...tokens, { quoted: false, text: source.slice(found.index).replace(/\.?\s*$/, "") }];
    }
    if (closers) {
      const end = closingQuote(source, found.index, closers);
      tokens.push({ quoted: true, text: source.slice(found.index + 1, end) });
      word2.lastIndex = end + 1;
    } else {
      const text3 = found[0].replace(word2.lastIndex === source.length ? /\.$/ : /,$/, "");
      if (text3) tokens.push({ quoted: false, text: text3 });
    }
  }
  return tokens;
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
var Unreadable, CLOSERS, VERB;
var init_tokenise = __esm({
  "src/language/tokenise.ts"() {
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

// src/language/targets.ts
function readTarget(cursor, depth = 0) {
  if (depth > MAX_DEPTH) throw new Unreadable(`a target has more than ${MAX_DEPTH} containers`, "Name fewer.");
  cursor.take("the");
  const position = cursor.lookUp(POSITIONS);
  const target = { ...readElement(cursor), ...position !== void 0 && { position } };
  if (cursor.take("with the icon", "with icon")) target.icon = cursor.words();
  if (cursor.take("beside", "next to")) {
    const { within, ...beside } = readTarget(cursor, depth + 1);
    return { ...target, beside, ...within && { within } };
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
var MAX_DEPTH, readStatus;
var init_targets = __esm({
  "src/language/targets.ts"() {
    "use strict";
    init_kinds2();
    init_tokenise();
    MAX_DEPTH = 10;
    readStatus = (cursor) => Number(cursor.word("a status such as 403", /^[1-5]\d\d$/));
  }
});

// src/language/text.ts
function splitTokens(written) {
  const parts = written.split(TOKEN).map((part, index) => index % 2 ? { token: part } : part);
  return parts.filter((part) => part !== "");
}
function readQuoted(written) {
  const resolve4 = (_escape, mark, hex) => mark ?? String.fromCodePoint(Number.parseInt(hex, 16));
  return splitTokens(written).map((part) => typeof part === "string" ? part.replace(ESCAPE, resolve4) : part);
}
function showText(text3) {
  return text3.map((part) => typeof part === "string" ? part : `{{${part.token}}}`).join("");
}
var TOKEN, ESCAPE, pathText;
var init_text2 = __esm({
  "src/language/text.ts"() {
    "use strict";
    TOKEN = /\{\{(today[+-]\d{1,5}|\w+(?:\.\w+)*)\}\}/;
    ESCAPE = /\\(?:(["“”])|u\{(10[\da-f]{4}|[\da-f]{1,5})\})/gi;
    pathText = (path) => splitTokens(path).map(
      (part, index) => typeof part === "string" || index === 0 ? part : { ...part, spelling: "address" }
    );
  }
});

// src/language/verb.ts
var call, verb;
var init_verb = __esm({
  "src/language/verb.ts"() {
    "use strict";
    call = (name, ...args) => ({
      name,
      args: args.filter((argument) => argument !== void 0)
    });
    verb = (definition) => definition;
  }
});

// src/language/verbs/assert-address.ts
var assertAddress;
var init_assert_address = __esm({
  "src/language/verbs/assert-address.ts"() {
    "use strict";
    init_targets();
    init_text2();
    init_verb();
    assertAddress = verb({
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
  }
});

// src/language/verbs/assert-attribute.ts
var assertAttribute;
var init_assert_attribute = __esm({
  "src/language/verbs/assert-attribute.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertAttribute = verb({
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
      call: ({ target, name, text: text3 }) => call("expectAttribute", target, name, text3),
      examples: [
        {
          step: 'assert: the "Terms" link has the attribute "href" with the value "/terms"',
          hints: "verify expect",
          page: '<a href="/terms">Terms</a>',
          wrongPage: '<a href="/terms-old">Terms</a>'
        }
      ]
    });
  }
});

// src/language/verbs/assert-clipboard.ts
var assertClipboard;
var init_assert_clipboard = __esm({
  "src/language/verbs/assert-clipboard.ts"() {
    "use strict";
    init_verb();
    assertClipboard = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        cursor.need("the clipboard");
        cursor.need("contains the text", "contains");
        return { verb: "assert", that: "clipboard", text: cursor.words() };
      },
      call: ({ text: text3 }) => call("expectClipboard", text3),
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
  }
});

// src/language/verbs/assert-count.ts
var assertCount;
var init_assert_count = __esm({
  "src/language/verbs/assert-count.ts"() {
    "use strict";
    init_kinds2();
    init_targets();
    init_verb();
    assertCount = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        const target = readTarget(cursor);
        cursor.need("has");
        const count3 = cursor.take("no") ? 0 : Number(cursor.word('"the value" or a number', /^\d{1,6}$/));
        const kind = cursor.lookUp(COUNTED_KINDS) ?? cursor.fail("a kind such as rows");
        return { verb: "assert", that: "count", target, count: count3, kind };
      },
      call: ({ target, kind, count: count3 }) => call("expectCount", target, kind, count3),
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
  }
});

// src/language/verbs/assert-download.ts
var assertDownload;
var init_assert_download = __esm({
  "src/language/verbs/assert-download.ts"() {
    "use strict";
    init_verb();
    assertDownload = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        cursor.need("the file");
        const file = cursor.words();
        const text3 = cursor.take("contains the text", "contains") ? cursor.words() : void 0;
        if (!text3) cursor.need("is downloaded");
        return { verb: "assert", that: "download", file, ...text3 && { text: text3 } };
      },
      call: ({ file, text: text3 }) => call("expectDownload", file, text3),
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
  }
});

// src/language/verbs/assert-hidden.ts
var assertHidden;
var init_assert_hidden = __esm({
  "src/language/verbs/assert-hidden.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertHidden = verb({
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
  }
});

// src/language/verbs/assert-never.ts
var assertNever;
var init_assert_never = __esm({
  "src/language/verbs/assert-never.ts"() {
    "use strict";
    init_verb();
    assertNever = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        cursor.need("the text", "text");
        const text3 = cursor.words();
        cursor.need("never appeared");
        return { verb: "assert", that: "never", text: text3 };
      },
      call: ({ text: text3 }) => call("expectNeverSeen", text3),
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
  }
});

// src/language/verbs/assert-order.ts
var assertOrder;
var init_assert_order = __esm({
  "src/language/verbs/assert-order.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertOrder = verb({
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
  }
});

// src/language/verbs/assert-page.ts
var assertTitle, assertAccessible, assertFit, assertNoErrors;
var init_assert_page = __esm({
  "src/language/verbs/assert-page.ts"() {
    "use strict";
    init_verb();
    assertTitle = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        cursor.need("the page title is");
        return { verb: "assert", that: "title", text: cursor.words() };
      },
      call: ({ text: text3 }) => call("expectTitle", text3),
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
    assertAccessible = verb({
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
    assertFit = verb({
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
    assertNoErrors = verb({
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
  }
});

// src/language/verbs/assert-response.ts
var assertResponse;
var init_assert_response = __esm({
  "src/language/verbs/assert-response.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertResponse = verb({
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
          const text3 = cursor.text();
          cursor.need("at");
          return { verb: "assert", that: "response-value", text: text3, at: cursor.words() };
        }
        const hasValue = cursor.lookUp({ "has a value at": true, "has no value at": false });
        if (hasValue !== void 0)
          return { verb: "assert", that: "response-field", at: cursor.words(), isWanted: hasValue };
        const isWanted = !cursor.take("does not contain the text", "does not contain");
        if (isWanted) cursor.need("contains the text", "contains");
        return { verb: "assert", that: "response-text", text: cursor.words(), isWanted };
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
  }
});

// src/language/verbs/assert-sent.ts
var assertSent;
var init_assert_sent = __esm({
  "src/language/verbs/assert-sent.ts"() {
    "use strict";
    init_targets();
    init_text2();
    init_verb();
    assertSent = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        const isWanted = !cursor.take("the page has not sent");
        if (isWanted) cursor.need("the page has sent");
        return { verb: "assert", that: "sent", ...readRoute(cursor), isWanted };
      },
      call: ({ method, path, isWanted }) => call(isWanted ? "expectSent" : "expectNotSent", method, pathText(path)),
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
  }
});

// src/language/verbs/assert-state.ts
var STATES, assertState;
var init_assert_state = __esm({
  "src/language/verbs/assert-state.ts"() {
    "use strict";
    init_targets();
    init_verb();
    STATES = {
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
    assertState = verb({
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
  }
});

// src/language/verbs/assert-text.ts
var CLAIMS, STEPS2, assertText;
var init_assert_text = __esm({
  "src/language/verbs/assert-text.ts"() {
    "use strict";
    init_targets();
    init_verb();
    CLAIMS = {
      "contains the text": "contains",
      "contains text": "contains",
      contains: "contains",
      "does not contain the text": "lacks",
      "does not contain": "lacks",
      "has the text": "reads"
    };
    STEPS2 = { contains: "expectText", lacks: "expectNoText", reads: "expectWholeText" };
    assertText = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        const target = readTarget(cursor);
        const that = cursor.lookUp(CLAIMS) ?? cursor.fail('"contains the text"');
        return { verb: "assert", that, target, text: that === "reads" ? cursor.text() : cursor.words() };
      },
      call: ({ that, target, text: text3 }) => call(STEPS2[that], target, text3),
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
  }
});

// src/language/verbs/assert-value.ts
var assertValue;
var init_assert_value = __esm({
  "src/language/verbs/assert-value.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertValue = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        const target = readTarget(cursor);
        cursor.need("has the value", "has value");
        return { verb: "assert", that: "value", target, text: cursor.text() };
      },
      call: ({ target, text: text3 }) => call("expectValue", target, text3),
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
  }
});

// src/language/verbs/assert-visible.ts
var assertVisible;
var init_assert_visible = __esm({
  "src/language/verbs/assert-visible.ts"() {
    "use strict";
    init_targets();
    init_verb();
    assertVisible = verb({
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
  }
});

// src/language/verbs/back.ts
var back;
var init_back = __esm({
  "src/language/verbs/back.ts"() {
    "use strict";
    init_verb();
    back = verb({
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
  }
});

// src/language/verbs/check.ts
var check;
var init_check = __esm({
  "src/language/verbs/check.ts"() {
    "use strict";
    init_targets();
    init_verb();
    check = verb({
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
  }
});

// src/language/verbs/click.ts
var LISTS2, click;
var init_click = __esm({
  "src/language/verbs/click.ts"() {
    "use strict";
    init_targets();
    init_verb();
    LISTS2 = ["field", "combobox", "listbox"];
    click = verb({
      word: "click",
      role: "acts",
      read(cursor) {
        cursor.take("on");
        return { verb: "click", target: readTarget(cursor) };
      },
      call({ target }) {
        const { kind, name, position, within } = target;
        const isChoice = kind === "option" && within && LISTS2.includes(within.kind);
        return isChoice ? call("choose", within, { name, position }) : call("click", target);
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
  }
});

// src/language/verbs/do.ts
var doSkill;
var init_do = __esm({
  "src/language/verbs/do.ts"() {
    "use strict";
    init_text2();
    init_tokenise();
    init_verb();
    doSkill = verb({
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
  }
});

// src/language/verbs/double-click.ts
var doubleClick;
var init_double_click = __esm({
  "src/language/verbs/double-click.ts"() {
    "use strict";
    init_targets();
    init_verb();
    doubleClick = verb({
      word: "double-click",
      role: "acts",
      read(cursor) {
        cursor.take("on");
        return { verb: "double-click", target: readTarget(cursor) };
      },
      call: ({ target }) => call("doubleClick", target),
      examples: [{ step: 'double-click: the text "Room 4"', hints: "double", page: '<p ondblclick="done()">Room 4</p>' }]
    });
  }
});

// src/language/verbs/drag.ts
var drag;
var init_drag = __esm({
  "src/language/verbs/drag.ts"() {
    "use strict";
    init_targets();
    init_verb();
    drag = verb({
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
  }
});

// src/language/verbs/hover.ts
var hover;
var init_hover = __esm({
  "src/language/verbs/hover.ts"() {
    "use strict";
    init_targets();
    init_verb();
    hover = verb({
      word: "hover",
      role: "acts",
      read(cursor) {
        cursor.take("over");
        return { verb: "hover", target: readTarget(cursor) };
      },
      call: ({ target }) => call("hover", target),
      examples: [{ step: 'hover: the "Help" button', page: '<button onmouseenter="done()">Help</button>' }]
    });
  }
});

// src/language/verbs/mail.ts
function readMail(cursor) {
  cursor.need("mail to", "email to", "e-mail to", "mails to", "emails to", "e-mails to");
  const to = cursor.words();
  return { to, ...cursor.take("with the subject", "with subject") && { subject: cursor.words() } };
}
var openMail, assertMail;
var init_mail = __esm({
  "src/language/verbs/mail.ts"() {
    "use strict";
    init_verb();
    openMail = verb({
      word: "open",
      role: "moves",
      read(cursor) {
        cursor.take("the");
        const plain = cursor.take("plain") ? { isPlain: true } : void 0;
        return { verb: "open", mail: readMail(cursor), ...plain };
      },
      call: ({ mail: mail2, isPlain }) => isPlain ? call("openPlainMail", mail2) : call("openMail", mail2),
      examples: [
        {
          step: 'open: the mail to "{{email}}" with the subject "Reset"',
          note: "Shows the newest such mail as the page. Its links lead to the app. The optional subject matches in part. `the plain mail` is its text version",
          hints: "read email inbox"
        }
      ]
    });
    assertMail = verb({
      word: "assert",
      role: "checks",
      read(cursor) {
        const count3 = /^\d+$/.test(cursor.next?.text ?? "") ? Number(cursor.word("", /^/)) : void 0;
        const isWanted = count3 !== void 0 || cursor.take("no", "a", "an", "the") !== "no";
        const mail2 = readMail(cursor);
        cursor.need("is received", "are received");
        return { verb: "assert", that: "mail", mail: mail2, isWanted, ...count3 !== void 0 && { count: count3 } };
      },
      call: ({ mail: mail2, isWanted, count: count3 }) => count3 === void 0 ? call(isWanted ? "expectMail" : "expectNoMail", mail2) : call("expectMailCount", mail2, count3),
      examples: [
        {
          step: 'assert: a mail to "{{email}}" with the subject "Reset" is received',
          note: "Since the test began. Also `no mail to`, and `2 mails to` for just so many",
          hints: "verify expect email sent"
        }
      ]
    });
  }
});

// src/language/verbs/navigate.ts
var navigate;
var init_navigate = __esm({
  "src/language/verbs/navigate.ts"() {
    "use strict";
    init_targets();
    init_text2();
    init_verb();
    navigate = verb({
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
  }
});

// src/language/verbs/press.ts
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
var MODIFIERS, NAMED_KEYS, KEYS, press;
var init_press = __esm({
  "src/language/verbs/press.ts"() {
    "use strict";
    init_targets();
    init_tokenise();
    init_verb();
    MODIFIERS = ["Shift", "Control", "Alt", "Meta", "ControlOrMeta"];
    NAMED_KEYS = `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft
  ArrowRight F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12`.split(/\s+/);
    KEYS = new Map([
      ...[...MODIFIERS, ...NAMED_KEYS].map((key) => [key.toLowerCase(), key]),
      ...Object.entries({ esc: "Escape", return: "Enter", ctrl: "Control", cmd: "Meta" })
    ]);
    press = verb({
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
  }
});

// src/language/verbs/refresh.ts
var refresh;
var init_refresh = __esm({
  "src/language/verbs/refresh.ts"() {
    "use strict";
    init_verb();
    refresh = verb({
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
  }
});

// src/language/verbs/remember.ts
function readSource(cursor) {
  cursor.take("the");
  const plain = cursor.lookUp({
    address: "address",
    clipboard: "clipboard",
    "code in the mail": "code",
    response: "body"
  });
  if (plain) return { from: plain };
  if (cursor.take("authenticator code for")) return { from: "authenticator", name: cursor.words() };
  const shown = cursor.lookUp({ "text of": "text", "value of": "value" });
  if (shown) return { from: shown, target: readTarget(cursor) };
  const isAttribute = cursor.take("attribute");
  if (!cursor.next?.quoted) cursor.fail('"the text of", "the value of", "the address" or another thing to remember');
  const name = cursor.words();
  cursor.need(isAttribute ? "of" : "of the response");
  return isAttribute ? { from: "attribute", name, target: readTarget(cursor) } : { from: "response", name };
}
var remember;
var init_remember = __esm({
  "src/language/verbs/remember.ts"() {
    "use strict";
    init_targets();
    init_tokenise();
    init_verb();
    remember = verb({
      word: "remember",
      role: "moves",
      read(cursor) {
        const source = readSource(cursor);
        cursor.need("as");
        const token2 = cursor.word("a token such as {{receipt}}", /^(\{\{\w+\}\}|\w+)$/).replace(/[{}]/g, "");
        if (token2 === "testRunId") throw new Unreadable("{{testRunId}} has a value already", "Choose another name.");
        return { verb: "remember", ...source, token: token2 };
      },
      call: ({ verb: _verb, token: token2, ...source }) => call("remember", token2, source),
      examples: [
        {
          step: 'remember: the text of the "Receipt" status as {{receipt}}',
          note: 'Also `the value of` a field, `the attribute "href" of` a link, `the address`, `the clipboard`, `the response`, `"id" of the response`, `the code in the mail` and `the authenticator code for "{{key}}"`. An address is used as in `navigate: {{link}}`',
          hints: "store save note capture"
        }
      ]
    });
  }
});

// src/language/json.ts
function withSpellings(written) {
  let isInString = false;
  return splitTokens(written).map((part) => {
    if (typeof part !== "string") return { ...part, spelling: isInString ? "inJson" : "asJson" };
    for (const [mark] of part.matchAll(/\\.|"/g)) if (mark === '"') isInString = !isInString;
    return part;
  });
}
function sample(text3) {
  try {
    return JSON.parse(text3.map((part) => typeof part === "string" ? part : "0").join(""));
  } catch {
    return void 0;
  }
}
function readJson2(cursor, isForm = false) {
  const written = cursor.word("JSON", /\S/);
  const text3 = [written, written.replace(/[“”]/g, '"')].map(withSpellings).find((each) => sample(each) !== void 0);
  if (text3 && (!isForm || sample(text3)?.constructor === Object)) return text3;
  const fix = 'Write it on one line, with double quotes, as in {"name": "Attic", "floor": 3}.';
  throw new Unreadable(text3 ? "a form must be a JSON object" : "its JSON is not valid", fix);
}
var init_json2 = __esm({
  "src/language/json.ts"() {
    "use strict";
    init_text2();
    init_tokenise();
  }
});

// src/language/verbs/request.ts
function readHeader(cursor) {
  const header = cursor.words();
  if (/^[\w-]+:/.test(showText(header))) return header;
  throw new Unreadable("its header has no name", 'Write it as in "X-Api-Key: {{key}}".');
}
var BODIES, request;
var init_request = __esm({
  "src/language/verbs/request.ts"() {
    "use strict";
    init_json2();
    init_targets();
    init_text2();
    init_tokenise();
    init_verb();
    BODIES = {
      "with the json": "json",
      "with json": "json",
      "and the json": "json",
      "with the form": "form",
      "and the form": "form"
    };
    request = verb({
      word: "request",
      role: "acts",
      read(cursor) {
        const route2 = readRoute(cursor);
        const header = cursor.take("with the header") ? { header: readHeader(cursor) } : void 0;
        const as = cursor.lookUp(BODIES);
        return { verb: "request", ...route2, ...header, ...as && { body: { as, text: readJson2(cursor, as === "form") } } };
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
  }
});

// src/language/window.ts
function sizeOf(window) {
  const given = window.trim().toLowerCase();
  const [, width, height] = /^([1-9]\d{2,3}) ?[x×] ?([1-9]\d{2,3})$/.exec(WINDOWS[given] ?? given) ?? [];
  return width ? { width: Number(width), height: Number(height) } : void 0;
}
var WINDOWS, WINDOW_FORMS;
var init_window = __esm({
  "src/language/window.ts"() {
    "use strict";
    WINDOWS = { phone: "390x844", tablet: "820x1180", desktop: "1280x720" };
    WINDOW_FORMS = "phone, tablet, desktop, or a size such as 390x844";
  }
});

// src/language/verbs/resize.ts
var resize;
var init_resize = __esm({
  "src/language/verbs/resize.ts"() {
    "use strict";
    init_verb();
    init_window();
    resize = verb({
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
  }
});

// src/language/verbs/right-click.ts
var rightClick;
var init_right_click = __esm({
  "src/language/verbs/right-click.ts"() {
    "use strict";
    init_targets();
    init_verb();
    rightClick = verb({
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
  }
});

// src/language/verbs/scroll.ts
var scroll;
var init_scroll = __esm({
  "src/language/verbs/scroll.ts"() {
    "use strict";
    init_targets();
    init_verb();
    scroll = verb({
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
  }
});

// src/language/verbs/stub.ts
var stub;
var init_stub = __esm({
  "src/language/verbs/stub.ts"() {
    "use strict";
    init_json2();
    init_targets();
    init_text2();
    init_verb();
    stub = verb({
      word: "stub",
      role: "acts",
      read(cursor) {
        const route2 = readRoute(cursor);
        if (cursor.take("as offline")) return { verb: "stub", ...route2, answer: void 0 };
        const status = cursor.take("with status", "with the status") ? readStatus(cursor) : void 0;
        const json = cursor.take("with the json", "with json", "and the json") ? readJson2(cursor) : void 0;
        if (!status && !json) cursor.fail('"with status", "with the JSON" or "as offline"');
        return { verb: "stub", ...route2, answer: { status: status ?? 200, json } };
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
  }
});

// src/language/verbs/switch.ts
var switchTab;
var init_switch = __esm({
  "src/language/verbs/switch.ts"() {
    "use strict";
    init_kinds2();
    init_verb();
    switchTab = verb({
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
  }
});

// src/runtime/roles.ts
var FIRST_USER, STRANGER, VISITOR, SECOND_VISITOR;
var init_roles = __esm({
  "src/runtime/roles.ts"() {
    "use strict";
    FIRST_USER = "the first user";
    STRANGER = "a stranger";
    VISITOR = "a visitor";
    SECOND_VISITOR = "a second visitor";
  }
});

// src/language/verbs/switch-person.ts
var PEOPLE, switchPerson;
var init_switch_person = __esm({
  "src/language/verbs/switch-person.ts"() {
    "use strict";
    init_roles();
    init_text2();
    init_verb();
    PEOPLE = {
      "first user": FIRST_USER,
      stranger: STRANGER,
      visitor: VISITOR,
      "first visitor": VISITOR,
      "second visitor": SECOND_VISITOR
    };
    switchPerson = verb({
      word: "switch",
      role: "moves",
      read(cursor) {
        cursor.take("back");
        cursor.need("to the", "to a", "to");
        const known = cursor.lookUp(PEOPLE);
        if (!known) cursor.need("user");
        return { verb: "switch-person", who: known ?? { alias: showText(cursor.words()) } };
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
  }
});

// src/language/verbs/type.ts
var type;
var init_type = __esm({
  "src/language/verbs/type.ts"() {
    "use strict";
    init_targets();
    init_verb();
    type = verb({
      word: "type",
      role: "acts",
      read(cursor) {
        const text3 = cursor.text();
        cursor.need("into", "in");
        return { verb: "type", text: text3, target: readTarget(cursor) };
      },
      call: ({ target, text: text3 }) => call("type", target, text3),
      examples: [
        {
          step: 'type: "Jonas" into the "Guest" field',
          note: 'Replaces the content, key by key. `""` clears it. It fails if the field takes less, unless the next step asserts what it took',
          hints: "fill enter write clear input set",
          page: `<input aria-label="Guest" value="Ada" onkeyup="value === 'Jonas' && done()">`
        }
      ]
    });
  }
});

// src/language/verbs/uncheck.ts
var uncheck;
var init_uncheck = __esm({
  "src/language/verbs/uncheck.ts"() {
    "use strict";
    init_targets();
    init_verb();
    uncheck = verb({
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
  }
});

// src/language/verbs/upload.ts
function checkUpload(file) {
  const isFixed = file.every((part) => typeof part === "string");
  if (isFixed && !new RegExp("^([/~]|[a-z]:)|\\\\|\\p{Cc}|(^|\\/)\\.\\.(\\/|$)", "iu").test(showText(file))) return;
  const fix = 'Write its path from qa-tests/, with forward slashes and no token, as in "files/logo.png".';
  throw new Unreadable("the file to upload is not inside qa-tests/", fix);
}
var upload;
var init_upload = __esm({
  "src/language/verbs/upload.ts"() {
    "use strict";
    init_targets();
    init_text2();
    init_tokenise();
    init_verb();
    upload = verb({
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
  }
});

// src/language/verbs/index.ts
var VERBS, VERB_WORDS;
var init_verbs = __esm({
  "src/language/verbs/index.ts"() {
    "use strict";
    init_assert_address();
    init_assert_attribute();
    init_assert_clipboard();
    init_assert_count();
    init_assert_download();
    init_assert_hidden();
    init_assert_never();
    init_assert_order();
    init_assert_page();
    init_assert_response();
    init_assert_sent();
    init_assert_state();
    init_assert_text();
    init_assert_value();
    init_assert_visible();
    init_back();
    init_check();
    init_click();
    init_do();
    init_double_click();
    init_drag();
    init_hover();
    init_mail();
    init_navigate();
    init_press();
    init_refresh();
    init_remember();
    init_request();
    init_resize();
    init_right_click();
    init_scroll();
    init_stub();
    init_switch();
    init_switch_person();
    init_type();
    init_uncheck();
    init_upload();
    VERBS = [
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
    VERB_WORDS = [...new Set(VERBS.map(({ word: word2 }) => word2))];
  }
});

// src/language/nearest-form.ts
function wordsOf(text3) {
  const unquoted = text3.toLowerCase().replace(/["“][^"”]{0,200}["”]/g, " ");
  return (unquoted.match(/[a-z-]+/g) ?? []).filter((word2) => word2 !== "the");
}
function nearestForm(source) {
  const [verb2 = "", ...rest] = wordsOf(source);
  const others = [...new Set(rest)];
  const examples = VERBS.flatMap(({ examples: examples2 }) => examples2);
  const scores = examples.map(({ step, hints = "" }) => {
    const known = wordsOf(`${step} ${hints}`);
    const own = known[0];
    const misspelt = letters(own) === letters(verb2) || own.startsWith(verb2.slice(0, 3));
    const forVerb = own === verb2 ? 9 : known.includes(verb2) ? 6 : misspelt ? 3 : 0;
    return forVerb + others.filter((word2) => known.includes(word2)).length;
  });
  return examples[scores.indexOf(Math.max(...scores))]?.step;
}
var letters;
var init_nearest_form = __esm({
  "src/language/nearest-form.ts"() {
    "use strict";
    init_verbs();
    letters = (word2) => [...new Set(word2)].sort().join("");
  }
});

// src/language/fences.ts
function yamlFences(markdown) {
  const lines = markdown.split("\n");
  const fences = [];
  for (let at = 0; at < lines.length; at++) {
    const [, indent = "", marker, language = ""] = OPENING.exec(lines[at]) ?? [];
    if (!marker) continue;
    const closing = new RegExp(`^ {0,${indent.length + 3}}${marker[0]}{${marker.length},}[ \\t]*$`);
    const start = ++at;
    while (at < lines.length && !closing.test(lines[at])) at++;
    if (!/^ya?ml$/i.test(language)) continue;
    const margin = new RegExp(`^ {0,${indent.length}}`);
    const text3 = lines.slice(start, at).map((line) => `${line.replace(margin, "")}
`);
    fences.push({ text: text3.join(""), firstLine: start + 1, isClosed: at < lines.length });
  }
  return fences;
}
var OPENING, isOwnData;
var init_fences = __esm({
  "src/language/fences.ts"() {
    "use strict";
    OPENING = /^( *)(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
    isOwnData = ({ text: text3 }) => /^(?:\{ *)?["']?(?:create|variables)["']? *:/m.test(text3);
  }
});

// src/language/cursor.ts
var Cursor;
var init_cursor = __esm({
  "src/language/cursor.ts"() {
    "use strict";
    init_text2();
    init_tokenise();
    Cursor = class {
      constructor(tokens) {
        this.tokens = tokens;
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
          (candidate) => candidate.split(" ").every((word2, offset) => {
            const token2 = this.tokens[this.at + offset];
            return token2?.quoted === false && token2.text.toLowerCase() === word2;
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
        const text3 = this.next?.text;
        if (text3 === void 0 || !fits.test(text3)) return this.fail(wanted);
        this.at++;
        return text3;
      }
      text() {
        return this.next?.quoted ? readQuoted(this.word("", /^/)) : this.fail("a text in quotes");
      }
      /** A text to look for. A blank one would match anything. */
      words() {
        const text3 = this.text();
        if (showText(text3).trim() !== "") return text3;
        throw new Unreadable("a name or a text to look for is empty", "Put the words of the page between the quotes.");
      }
      fail(wanted) {
        const found = this.next ? `"${this.next.text.slice(0, 40)}" stands` : "it ends";
        throw new Unreadable(`${found} where ${wanted} should be`);
      }
    };
  }
});

// src/language/step.ts
function readConfirmation(cursor) {
  const answer = cursor.lookUp({ "and accept": "accept", "and dismiss": "dismiss" });
  if (!answer) return void 0;
  cursor.need("the confirmation", "the alert");
  return { answer, ...cursor.next?.quoted && { text: cursor.words() } };
}
function readAs(verb2, cursor) {
  if (verb2.role === "checks") cursor.take("that");
  const meaning = verb2.read(cursor);
  const confirmation = verb2.role === "checks" || verb2.word === "do" ? void 0 : readConfirmation(cursor);
  if (cursor.next) cursor.fail("the end of the step");
  const action = verb2.call(meaning);
  if (!confirmation) return { ...meaning, role: verb2.role, call: action };
  const { answer, text: text3 } = confirmation;
  return { ...meaning, confirmation, role: verb2.role, call: call("answering", answer, action, text3) };
}
function readStep(source, line = 1) {
  const tokens = tokenise(source);
  let furthest;
  for (const verb2 of VERBS) {
    const cursor = new Cursor(tokens);
    try {
      if (cursor.take(verb2.word)) return { ...readAs(verb2, cursor), line, source };
    } catch (fault) {
      if (!(fault instanceof Unreadable)) throw fault;
      if (!furthest || cursor.at > furthest.at) furthest = { at: cursor.at, fault };
    }
  }
  throw furthest?.fault ?? new Cursor(tokens).fail("a verb");
}
function isStep(source) {
  try {
    return Boolean(readStep(source));
  } catch {
    return false;
  }
}
function allowingCuts(steps) {
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  return steps.map((step, index) => {
    const next = steps[index + 1];
    if (step.verb !== "type" || step.confirmation || next?.verb !== "assert" || next.that !== "value") return step;
    const isCut = same(step.target, next.target) && !same(step.text, next.text);
    return isCut ? { ...step, call: call("type", step.target, step.text, true) } : step;
  });
}
var isAssertion;
var init_step = __esm({
  "src/language/step.ts"() {
    "use strict";
    init_cursor();
    init_tokenise();
    init_verb();
    init_verbs();
    isAssertion = (step) => step.verb === "assert";
  }
});

// src/language/outline.ts
function outline(body, bodyLine) {
  const found = { setup: [], steps: [], strays: [] };
  const lines = body.split(/\r?\n/).map((text3) => text3.trim());
  for (const { firstLine, text: text3 } of yamlFences(body).filter(isOwnData)) {
    lines.fill("", firstLine - 2, firstLine + text3.split("\n").length - 1);
  }
  const hasStepsLabel = lines.some((text3) => /steps/i.test(LABEL.exec(text3)?.[1] ?? ""));
  const standsAlone = (text3) => LEADING_VERB.test(text3) && /^\S+:/.test(text3) || LEADING_WORD.test(text3) && isStep(text3);
  let section = "opening";
  let stepsLevel = 0;
  let open;
  for (const [index, whole] of lines.entries()) {
    const [label2 = "", name] = LABEL.exec(whole) ?? [];
    const level = HEADING.exec(whole)?.[1]?.length;
    if (name) {
      section = STEP_LABELS.test(name) ? "steps" : /^setup/i.test(name) ? "setup" : "prose";
      stepsLevel = level ?? 2;
    } else if (level && section !== "opening" && (section !== "steps" || level <= stepsLevel)) section = "prose";
    const rest = level && !name ? "" : whole.slice(label2.length).trim();
    const isBreak = rest === "" || RULE.test(rest);
    if (name || isBreak) open = void 0;
    if (isBreak) continue;
    const marker = ITEM.exec(rest)?.[0] ?? "";
    const entry = { text: rest.slice(marker.length), line: bodyLine + index };
    const isNumbered = /^\d/.test(marker);
    if (!hasStepsLabel && found.steps.length === 0 && isNumbered) [section, stepsLevel] = ["steps", 2];
    if (section !== "steps") {
      const isStray = standsAlone(entry.text) || isNumbered && LEADING_VERB.test(entry.text);
      if (isStray) found.strays.push(entry);
      else if (section !== "prose") found.setup.push(entry);
    } else if (open && !marker && !standsAlone(rest)) open.text += ` ${rest}`;
    else {
      open = entry;
      found.steps.push(entry);
    }
  }
  return found;
}
var HEADING, ITEM, RULE, STEP_LABELS, PROSE_LABELS, LABEL, EVERYDAY_WORDS, leading, LEADING_VERB, LEADING_WORD;
var init_outline = __esm({
  "src/language/outline.ts"() {
    "use strict";
    init_fences();
    init_step();
    init_verbs();
    HEADING = /^(#{1,6})\s/;
    ITEM = /^(?:\d+[.)](?!\d)|[-*+•](?=\s|$))\s*(?:\[[ x]\]\s+)?/i;
    RULE = /^([-*_])\1{2,}$/;
    STEP_LABELS = /^(test )?steps|^verification/i;
    PROSE_LABELS = "expected(?: results?| outcomes?)?|intent|notes?|preconditions|what bug this would catch";
    LABEL = new RegExp(
      `^(?:#{1,6}\\s+)?[*_]{0,2}(setup|(?:test )?steps|verification(?: steps)?|${PROSE_LABELS})[*_]{0,2}(?::[*_]{0,2}|$)`,
      "i"
    );
    EVERYDAY_WORDS = ["do", "open", "remember", "request", "resize", "stub"];
    leading = (words) => new RegExp(`^[*_]*(?:${words.join("|")})[*_]*(?:(:)|\\s)`, "i");
    LEADING_VERB = leading(VERB_WORDS.filter((word2) => !EVERYDAY_WORDS.includes(word2)));
    LEADING_WORD = leading(VERB_WORDS);
  }
});

// src/language/start.ts
function readStart({ text: text3, line }) {
  const sentence = text3.replace(/\s+/g, " ");
  const opening = OPENING2.exec(sentence);
  if (!opening) return void 0;
  const rest = sentence.slice(opening.index + opening[0].length);
  const found = PATH.exec(rest);
  if (!found) throw new Unreadable("it names no path", START_FIX);
  const [tail = ""] = found[0].endsWith(".") ? [] : rest.slice(found[0].length).split(".");
  const path = checkedPath(found[1] ?? found[2] ?? found[3] ?? "");
  if (opening[1]) return { path, signedOut: false, as: opening[1], line };
  return { path, signedOut: SIGNED_OUT.test(opening[0] + tail), line };
}
var START_FIX, OPENING2, PATH, SIGNED_OUT;
var init_start = __esm({
  "src/language/start.ts"() {
    "use strict";
    init_targets();
    init_tokenise();
    START_FIX = 'Under "## Setup", write: Start at `/path`. Or: Start signed out at `/path`.';
    OPENING2 = /(?:^|[.!] )start:? (?:(?:signed|logged)[ -](?:in|out),? )?(?:as (?:the user )?["“'‘`]([^"”'’`]+)["”'’`],? )?(?:at|on):? /i;
    PATH = /^(?:`([^`]*)`|["“]([^"”]*)["”]|((?:\/|https?:)\S*?)[.,]?(?= |$))/;
    SIGNED_OUT = /\b(signed|logged)[ -]out\b|\bnot (signed|logged)[ -]in\b/i;
  }
});

// validators/steps.ts
function parseTest(body, bodyLine, file) {
  return parse2(body, bodyLine, file, "test");
}
function parseSkill(body, bodyLine, file) {
  return parse2(body, bodyLine, file, "skill");
}
function parse2(body, bodyLine, file, kind, count3) {
  const [isTest, isDraft] = [kind === "test" || kind === "draft", kind === "draft"];
  const diagnostics = [];
  const refuse2 = (rule, line, message, fix) => {
    diagnostics.push(strict({ code: `steps.${rule}`, file, line, message, fix }));
  };
  const readAll = (lines, subject, read2) => lines.flatMap((entry) => {
    const result = attempt2(() => read2(entry));
    if (!(result instanceof Unreadable)) return result ?? [];
    const fix = result.fix ?? `The nearest form is \`${nearestForm(entry.text)}\`.`;
    refuse2(`unreadable-${subject}`, entry.line, `The ${subject} cannot be read: ${result.message}.`, fix);
    return [];
  });
  const found = outline(body, bodyLine);
  const [named, second] = isTest ? readAll(found.setup, "start", readStart) : [];
  const isStartSound = diagnostics.length === 0;
  const steps = allowingCuts(readAll(found.steps.slice(0, count3), "step", stepAt));
  const [opening] = found.steps;
  const first = opening && attempt2(() => stepAt(opening));
  const leading2 = !named && !(first instanceof Unreadable) && first?.verb === "navigate" ? first : void 0;
  const start = named ?? { path: leading2?.path ?? "/", signedOut: !isTest, line: leading2?.line ?? bodyLine };
  if (second) refuse2("two-starts", second.line, "The test names a second start.", "Keep one, and navigate in a step.");
  if (isTest && isStartSound && !named && !leading2) {
    refuse2("no-start", bodyLine, "The test does not say where it starts.", START_FIX);
  }
  if (!isDraft && found.steps.length === 0) {
    refuse2("none", bodyLine, "There are no steps.", 'Write them as a numbered list under "## Steps".');
  } else if (kind === "test" && steps.length === found.steps.length && !steps.some(isAssertion)) {
    const fix = 'Add a step such as `assert: the text "Saved" is visible`.';
    refuse2("no-assertion", steps.at(-1)?.line ?? bodyLine, "The test asserts nothing.", fix);
  }
  for (const { line } of found.strays) {
    const message = "This line reads like a step, but it is not among the steps, so it would never run.";
    refuse2("stray", line, message, 'Move it under "## Steps", or reword it.');
  }
  const script = diagnostics.length === 0 ? { start, steps: steps.slice(leading2 && (kind === "test" || kind === "skill") ? 1 : 0) } : void 0;
  const all = [...diagnostics, ...steps.flatMap((step) => unnamedTargets(step, file))];
  return { ...script && { script }, diagnostics: all.sort((a, b) => a.line - b.line) };
}
function stepAt({ text: text3, line }) {
  if (text3.length <= MAX_STEP_LENGTH) return readStep(text3, line);
  throw new Unreadable(`it has more than ${MAX_STEP_LENGTH} characters`, "Shorten it.");
}
function attempt2(read2) {
  try {
    return read2();
  } catch (cause) {
    if (cause instanceof Unreadable) return cause;
    throw cause;
  }
}
function unnamedTargets(step, file) {
  const targets = [
    ...chain("target" in step ? step.target : void 0),
    ...chain("onto" in step ? step.onto : void 0),
    ...chain("later" in step ? step.later : void 0)
  ];
  return targets.flatMap(({ kind, name }) => {
    if (!WAYS[kind] && (name || !CONTROLS.includes(kind))) return [];
    const message = `The step finds ${WAYS[kind] ? `an element by ${WAYS[kind]}` : `a ${kind} without a name`}.`;
    const fix = "Use its role and name if it has them. A control without a name is an accessibility fault: give it a label in the app. To assert an attribute or a style, keep the selector.";
    return warning({ code: "steps.unnamed-target", file, line: step.line, message, fix });
  });
}
var MAX_STEP_LENGTH, WAYS, chain;
var init_steps = __esm({
  "validators/steps.ts"() {
    "use strict";
    init_kinds2();
    init_nearest_form();
    init_outline();
    init_start();
    init_step();
    init_tokenise();
    init_diagnostic();
    MAX_STEP_LENGTH = 2e4;
    WAYS = {
      testId: "its test id",
      title: "its title",
      placeholder: "its placeholder",
      css: "a CSS selector",
      icon: "its icon"
    };
    chain = (target) => target ? [target, ...chain(target.beside), ...chain(target.within)] : [];
  }
});

// validators/skill.ts
var skill_exports = {};
__export(skill_exports, {
  validateSkill: () => validateSkill
});
function validateSkill(source, file) {
  const fileName = file.replace(/^.*[\\/]|\.md$/gi, "");
  const checked = checkDocument(readSkill(source, file), "skill", (check3, { body, bodyLine }) => {
    if (body.trim() === "") {
      const fix = "Say where it starts, number its steps, and say how one knows that it worked.";
      check3.report("strict", "no-steps", [], "The skill has nothing after its front matter.", fix);
    }
    const login = /^login$/i.test(fileName) && body.trim() !== "" ? parseSkill(body, bodyLine, file) : void 0;
    const isPlayed = body.includes("{{");
    for (const found of login?.diagnostics ?? [])
      check3.diagnostics.push(isPlayed ? found : { ...found, severity: "warning" });
    const name = check3.extra(text, ["name"]) ?? fileName;
    return { name, description: check3.extra(text, ["description"]), body, bodyLine, script: login?.script };
  });
  return neverCheckedBefore(checked, () => {
    const { body, bodyLine, lineOf } = readLoosely(source, file);
    return { name: fileName, body, bodyLine, lineOf };
  });
}
function readSkill(source, file) {
  if (hasFrontMatter(source)) return readFrontMatter(source, file);
  const unreadable2 = whyUnreadable(source, file);
  return unreadable2 ? refused(unreadable2) : validated(readLoosely(source, file), []);
}
var init_skill = __esm({
  "validators/skill.ts"() {
    "use strict";
    init_diagnostic();
    init_checker();
    init_fields();
    init_front_matter();
    init_limits();
    init_steps();
  }
});

// validators/features.ts
var features_exports = {};
__export(features_exports, {
  repairFeatures: () => repairFeatures,
  validateFeatures: () => validateFeatures
});
function validateFeatures(source, file) {
  return checkDocument(readJson(source, file), "features", (check3) => {
    const parsed = check3.parse(schema2);
    const entries = check3.entries("features");
    check3.expectCore("features");
    check3.expectUnique(entries, "name");
    check3.expectCount(["total_features"], lengthOf(check3.at("features")), "the number of features");
    const extras = entries.map(({ path }) => ({
      flow: check3.extra(text, [...path, "flow"]),
      file: check3.extra(text, [...path, "file"]),
      routes: check3.extra(z7.array(text), [...path, "routes"])
    }));
    const skipped = check3.extraList(skippedRoute, ["skipped"]);
    if (!parsed) return void 0;
    return { ...parsed, features: parsed.features.map((entry, index) => ({ ...entry, ...extras[index] })), skipped };
  });
}
function repairFeatures(source) {
  const data = readJson(source, "").value?.data;
  const features = valueAt(data, ["features"]);
  if (!Array.isArray(features)) return source;
  const countOf = (type2) => features.filter((entry) => valueAt(entry, ["type"]) === type2).length;
  return setJsonFields(source, data, {
    total_features: features.length,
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
      total_features: count,
      total_routes: count,
      total_api_routes: count
    });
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
    const [first] = cycle2;
    const message = `Ownership runs in a circle: ${[...cycle2, first].map(({ name }) => name).join(" -> ")}.`;
    const fix = "Keep only the owners whose creation really makes the model.";
    check3.report("strict", "ownership-cycle", [...first.path, "created_by"], message, fix);
    for (const model of cycle2) inCycle.add(model);
  }
  const explained = new Set(models.filter((model) => !model.dependent || model.faulty || inCycle.has(model)));
  for (const { owned } of explained) for (const model of owned) explained.add(model);
  for (const { name, path } of models.filter((model) => !explained.has(model))) {
    const fix = "Name its owner in `created_by`, make it independent, or move it to `skipped` with the reason.";
    check3.report("strict", "no-independent-owner", path, `No independent model leads to "${name}".`, fix);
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
  return [...left.keys()].flatMap((start) => {
    const walk = [];
    let model = start;
    for (; model && !seen.has(model); model = model.owners.find((owner2) => left.has(owner2))) {
      seen.add(model);
      walk.push(model);
    }
    return model && walk.includes(model) ? [walk.slice(walk.indexOf(model))] : [];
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

// validators/audit.ts
var audit_exports = {};
__export(audit_exports, {
  repairAudit: () => repairAudit,
  validateAudit: () => validateAudit
});
function validateAudit(source, file) {
  return checkDocument(readFrontMatter(source, file), "audit", (check3) => {
    check3.parse(schema3);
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
  const independent = check3.parse(flag, [...path, isLegacy ? "has_creation_code" : "independently_created"]);
  if (independent && check3.parse(creation, path)) {
    for (const key of ["creation_file", "creation_function"]) check3.parse(text, [...path, key], "strict");
  }
  const owners = independent === false ? nonEmptyList(owner) : z8.array(owner);
  const mayLackOwners = isLegacy && (fields.created_by ?? null) === null;
  return {
    name: asText(fields.name),
    independently_created: independent === true,
    creation_file: isText(fields.creation_file) ? fields.creation_file : void 0,
    creation_function: isText(fields.creation_function) ? fields.creation_function : void 0,
    needs_extraction: check3.extra(flag, [...path, "needs_extraction"]) ?? false,
    extracted_to: check3.extra(text, [...path, "extracted_to"]),
    side_effects: Array.isArray(fields.side_effects) ? fields.side_effects.map(asText) : [],
    created_by: mayLackOwners ? [] : check3.parse(owners, [...path, "created_by"]) ?? []
  };
}
var z8, owner, skippedModel, schema3, creation;
var init_audit = __esm({
  "validators/audit.ts"() {
    "use strict";
    init_audit_ownership();
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    z8 = __toESM(require("./vendor/zod.cjs"), 1);
    owner = z8.object({ owner: text, via: text, why: text });
    skippedModel = z8.object({ name: text, reason: text });
    schema3 = z8.object({
      model_count: positiveCount,
      factory_count: count,
      models: nonEmptyList(z8.object({ name: text }))
    });
    creation = z8.object({
      creation_file: z8.string(),
      creation_function: z8.string(),
      side_effects: z8.optional(z8.array(z8.unknown()))
    });
  }
});

// validators/scenario-data/recipe.ts
function isGenerator(name) {
  return GENERATORS.includes(name);
}
function tokenNames(text3) {
  return text3.includes("{{") ? Array.from(text3.matchAll(TOKEN2), ([, name = ""]) => name) : [];
}
function replaceTokens(text3, lookUp) {
  return text3.replace(TOKEN2, (_token, name) => String(lookUp(name)));
}
function applyFormat(format, testRunId) {
  return format.split(`{${RUN_ID}}`).join(testRunId);
}
function variableFault(name, variable2) {
  if (variable2.strategy === "faker" && !isGenerator(variable2.generator)) {
    const message2 = `The variable "${name}" names the generator "${variable2.generator}", which does not exist.`;
    return { rule: "bad-generator", message: message2, fix: `Use one of ${GENERATORS.join(", ")}.` };
  }
  if (variable2.strategy !== "derived") return void 0;
  const unknown6 = variable2.format.match(PLACEHOLDER)?.find((placeholder) => placeholder !== `{${RUN_ID}}`);
  if (unknown6 === void 0) return void 0;
  const message = `The format of the variable "${name}" holds ${unknown6}, which nothing fills in.`;
  return { rule: "bad-format", message, fix: `Use only {${RUN_ID}} in a format.` };
}
var REQUIRED_SCENARIOS, AGE, RUN_ID, SHORT_RUN_ID, PORTABLE_RUN_ID, GENERATORS, TOKEN2, PLACEHOLDER;
var init_recipe = __esm({
  "validators/scenario-data/recipe.ts"() {
    "use strict";
    REQUIRED_SCENARIOS = ["standard", "empty", "large"];
    AGE = "_age";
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
    TOKEN2 = /\{\{(\w+)\}\}/g;
    PLACEHOLDER = /\{(\w+)\}/g;
  }
});

// validators/scenario-data/report.ts
function below(place, ...path) {
  return (...rest) => place(...path, ...rest);
}
function quoted(text3) {
  return JSON.stringify(text3.length > 60 ? `${text3.slice(0, 60)}\u2026` : text3);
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
        this.diagnostics.push(strict({ code: `scenarios.${rule}`, line, message, fix }));
      }
      /** True the first time only, so that a fault in a repeated record is not reported for each copy. */
      isNew(...key) {
        const before = this.seen.size;
        return this.seen.add(key.join("\n")).size > before;
      }
    };
  }
});

// validators/scenario-data/references.ts
function refsIn(value) {
  if (Array.isArray(value)) return value.flatMap(refsIn);
  if (!isMapping(value)) return [];
  return Object.hasOwn(value, "_ref") ? [value] : Object.values(value).flatMap(refsIn);
}
function checkReferences(rows, isWhole, report) {
  const once = ({ entry }, field2, rule, message, fix) => {
    if (report.isNew(rule, entry.id, field2)) report.add(rule, entry.place(field2), message, fix);
  };
  const byAlias = indexAliases(rows, once);
  const links = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const found = [];
    links.set(row, found);
    for (const [field2, value] of Object.entries(row.fields)) {
      for (const { _ref: alias } of refsIn(value)) {
        const target = byAlias.get(alias);
        if (target === row) {
          const message = `The record ${quoted(alias)} refers to itself, but has no id until it is created.`;
          once(row, field2, "self-ref", message, "Refer to another record, or let the factory set this field.");
        } else if (target) found.push({ field: field2, target });
        else if (typeof alias === "string" && isWhole) {
          const message = `No record of this scenario has the alias ${quoted(alias)}.`;
          once(row, field2, "unknown-ref", message, "Correct the name, or give a record this _alias.");
        } else if (typeof alias !== "string" && alias !== void 0) {
          once(row, field2, "bad-directive", "_ref needs an alias, as text.", "Write {_ref: shop}.");
        }
      }
    }
  }
  checkCycles(links, once);
}
function indexAliases(rows, once) {
  const byAlias = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const alias = row.fields._alias;
    if (alias === void 0) continue;
    if (!isText(alias)) {
      once(row, "_alias", "bad-alias", "_alias must be text.", 'Write a name, such as shop or "order-{n}".');
      continue;
    }
    if (alias in Object.prototype) {
      const message = `The SDK cannot take the alias "${alias}", which every JavaScript object has as a property.`;
      once(row, "_alias", "bad-alias", message, "Choose another name.");
    }
    if (tokenNames(alias).some((name) => name !== RUN_ID)) {
      const message = "An alias is never stored, so it needs no variable.";
      once(row, "_alias", "bad-alias", message, "Write a fixed name.");
    }
    const earlier = byAlias.get(alias);
    if (!earlier) byAlias.set(alias, row);
    else {
      const fix = earlier.entry === row.entry ? "Put {n} in the alias of a repeated record." : "Rename one of them.";
      once(row, "_alias", "duplicate-alias", `Two records have the alias ${quoted(alias)}.`, fix);
    }
  }
  return byAlias;
}
function checkCycles(links, once) {
  const depths = /* @__PURE__ */ new Map();
  for (const start of links.keys()) {
    if (depths.has(start)) continue;
    const trail = [start];
    depths.set(start, 0);
    for (let row = trail.at(-1); row; row = trail.at(-1)) {
      const link = links.get(row)?.pop();
      const depth = link && depths.get(link.target);
      if (!link) depths.set(trail.pop(), "done");
      else if (depth === void 0) depths.set(link.target, trail.push(link.target) - 1);
      else if (depth !== "done") {
        const shown = trail.slice(depth, depth + 5).map(({ fields }) => fields._alias);
        const circle = [...shown, ...trail.length > depth + 5 ? ["\u2026"] : [], shown[0]].join(" -> ");
        const message = `These records refer to each other, so none can be created first: ${circle}.`;
        once(row, link.field, "ref-cycle", message, "Remove one reference, and let a factory set that field.");
      }
    }
  }
}
var init_references = __esm({
  "validators/scenario-data/references.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_recipe();
    init_report();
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
  const people = [...byModel.values()].flatMap(peopleAmong);
  aliasEveryRow(rows);
  if (!usage.has(RUN_ID)) carryRunId(rows);
  const declared = Array.from(draft.declarations, ([name, { variable: variable2 }]) => [name, variable2]);
  return {
    name: draft.name,
    description: draft.description ?? "",
    create: Object.fromEntries(Array.from(byModel, ([model, list2]) => [model, list2.map(({ fields }) => fields)])),
    variables: Object.fromEntries([[RUN_ID, { ...PORTABLE_RUN_ID }], ...declared]),
    ...people.length > 0 && { people },
    lineOf(model, recordIndex, field2) {
      const list2 = byModel.get(model);
      const entry = recordIndex === void 0 ? void 0 : list2?.[recordIndex]?.entry;
      if (entry) return field2 === void 0 ? entry.place() : entry.place(field2);
      return list2?.[0]?.entry.modelPlace() ?? draft.place("scenario");
    }
  };
}
function peopleAmong(rows) {
  return rows.flatMap(
    ({ entry, fields }, index) => entry.role && entry !== rows[index - 1]?.entry ? { alias: String(fields._alias), role: entry.role, model: entry.model, index } : []
  );
}
function aliasEveryRow(rows) {
  const taken = new Set(rows.map(({ fields }) => fields._alias));
  const counts = /* @__PURE__ */ new Map();
  for (const row of rows) {
    const stem = row.entry.model.replace(/\W/g, "_");
    let count3 = counts.get(stem) ?? 0;
    if (row.fields._alias !== void 0) continue;
    do
      count3++;
    while (taken.has(`${stem}-${count3}`));
    counts.set(stem, count3);
    row.fields = { _alias: `${stem}-${count3}`, ...row.fields };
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
    init_recipe();
    init_references();
  }
});

// validators/scenario-data/silent-losses.ts
function checkSilentLosses({ root, source }, firstLine, report) {
  const lineAt = lineFinder(source, firstLine);
  const lineOf = (node) => lineAt(node.range?.[0] ?? 0);
  let hasLostKeys = false;
  (0, import_yaml5.visit)(root, {
    Map(_key, { items }) {
      const seen = /* @__PURE__ */ new Set();
      for (const { key } of items) {
        if (!(0, import_yaml5.isScalar)(key) || typeof key.value === "symbol") continue;
        const name = String(key.value);
        if (seen.has(name)) {
          hasLostKeys = true;
          const fix = name === "scenario" ? "Give each scenario its own fenced block." : "Join the two, or remove one.";
          const message = `${quoted(name)} stands twice here, and the first would be lost.`;
          report.add("duplicate-key", lineOf(key), message, fix);
        }
        seen.add(name);
      }
    },
    Scalar(key, node) {
      if (key === "key" || node.type !== "PLAIN") return;
      const [start = 0, end = 0] = node.range ?? [];
      const written = source.slice(start, end);
      if (typeof node.value === "number" && /^(?:\+\d+|0[\dx]\w*)$/.test(written)) {
        const message = `YAML reads ${written} as the number ${node.value}.`;
        const fix = `Write "${written}" for text, or ${node.value} for the number.`;
        report.add("bad-number", lineOf(node), message, fix);
      }
      const cut = /^ ?#[^\s#]+/.exec(source.slice(end, end + 40))?.[0];
      if (cut && (node.value === null || typeof node.value === "string")) {
        const message = `YAML takes ${quoted(cut.trim())} for the start of a comment, and leaves it out of the value.`;
        const fix = "Put the value in quotes. For a comment, put a space after #.";
        report.add("cut-by-comment", lineOf(node), message, fix);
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
    const bare = line.replace(QUOTED, '""').split(" #", 1)[0] ?? "";
    textIndent = BLOCK_TEXT.exec(bare)?.[1]?.length ?? Number.POSITIVE_INFINITY;
    const braces = BRACKETED_VALUE.test(bare) ? BRACES.exec(bare)?.[0] : void 0;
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
    const message = '"scenario" must be a name, without "---".';
    report.add("bad-block", place("scenario"), message, 'Write, for example, "scenario: standard".');
    return [{ name: void 0, data: void 0, place }];
  });
}
function unreadable(fence, diagnostics, report) {
  const blocks = unreadBlocks(fence);
  if (blocks.length > 0) reportUnreadable(fence, diagnostics, report);
  return blocks;
}
function reportUnreadable(fence, diagnostics, report) {
  if (!fence.isClosed) reportUnclosed(fence, report);
  const unquoted = unquotedBraces(fence.text);
  for (const { index, braces } of unquoted) report.add(...unquotedFinding(braces, fence.firstLine + index));
  for (const { line, message, fix } of diagnostics) {
    const at = line - fence.firstLine;
    if (/^ *```/.test(fence.text.split("\n")[at] ?? "")) reportUnclosed(fence, report);
    else if (!unquoted.some(({ index }) => index === at)) report.add("yaml", line, message, fix);
  }
  return [];
}
function unreadBlocks({ text: text3, firstLine }) {
  const margin = /^( *)[^\s#]/m.exec(text3)?.[1] ?? "";
  const keys = `
${text3}`.replaceAll(`
${margin}`, "\n").matchAll(SCENARIO_KEY);
  return Array.from(keys, ([, name]) => ({ name, data: void 0, place: () => firstLine }));
}
function reportUnclosed({ firstLine }, report) {
  if (!report.isNew("unclosed", firstLine)) return;
  report.add("unclosed-block", firstLine - 1, "This block is never closed.", "End it with the fence that opens it.");
}
var SCENARIO_KEY;
var init_blocks = __esm({
  "validators/scenario-data/blocks.ts"() {
    "use strict";
    init_fences();
    init_document();
    init_fields();
    init_yaml();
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
function readDeclaration(name, written, place, report) {
  const definition = typeof written === "string" ? { strategy: "derived", format: written } : written;
  const reason = isMapping(definition) && typeof definition.reason === "string" ? definition.reason.trim() : "";
  const variable2 = isMapping(definition) ? dashboardForm(definition) : void 0;
  const fault = variable2 ? variableFault(name, variable2) ?? authorFault(name, variable2) : { rule: "bad-variable", message: `The definition of ${quoted(name)} has none of the known forms.`, fix: FORMS };
  if (fault) report.add(fault.rule, place(), fault.message, fault.fix);
  return { variable: fault ? void 0 : variable2, reason: reason || void 0, place };
}
function dashboardForm(definition) {
  const { strategy, value, format, generator, source = RUN_ID, reason = "" } = definition;
  const allowed = ["strategy", "reason", ...KEYS2.get(strategy) ?? []];
  if (typeof reason !== "string" || Object.keys(definition).some((key) => !allowed.includes(key))) return void 0;
  if (strategy === "literal" && (value === null || ["string", "number", "boolean"].includes(typeof value))) {
    return { strategy, value };
  }
  if (strategy === "derived" && source === RUN_ID && typeof format === "string") return { strategy, source, format };
  if (strategy === "faker" && typeof generator === "string") return { strategy, generator };
  return void 0;
}
function authorFault(name, variable2) {
  if (!/^\w+$/.test(name)) {
    const message2 = `No token can name the variable ${quoted(name)}.`;
    return { rule: "bad-variable", message: message2, fix: 'Use only letters, digits and "_" in its name, without braces.' };
  }
  if (name === RUN_ID && JSON.stringify(variable2) !== JSON.stringify(PORTABLE_RUN_ID)) {
    return { rule: "bad-variable", message: `{{${RUN_ID}}} is always the run id.`, fix: "Give this one another name." };
  }
  if (variable2.strategy === "literal") return scalarFault(variable2.value);
  if (variable2.strategy !== "derived") return void 0;
  if (variable2.format.includes(`{{${RUN_ID}}}`)) {
    const message2 = `The format of "${name}" has double braces, which would leave the run id wrapped in braces.`;
    return { rule: "bad-format", message: message2, fix: `Write {${RUN_ID}}, with single braces.` };
  }
  if (variable2.format.includes(`{${RUN_ID}}`)) return void 0;
  const message = `The format of "${name}" has no {${RUN_ID}}, so it is the same in every run.`;
  return { rule: "bad-format", message, fix: `Add {${RUN_ID}}, or write {strategy: literal, value: ...}.` };
}
var KEYS2, FORMS;
var init_variables = __esm({
  "validators/scenario-data/variables.ts"() {
    "use strict";
    init_document();
    init_recipe();
    init_report();
    init_scalars();
    KEYS2 = /* @__PURE__ */ new Map([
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
  for (const { name, data, place } of blocks) {
    if (name === void 0) continue;
    const blank = { name, description: void 0, declarations: /* @__PURE__ */ new Map(), entries: [], place, isWhole: true };
    const draft = drafts.get(name) ?? blank;
    drafts.set(name, draft);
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
  const section = (key, fix) => {
    const value = data[key] ?? {};
    if (isMapping(value)) return Object.entries(value);
    skip(place(key), `"${key}" must be a mapping.`, fix);
    return [];
  };
  for (const key of Object.keys(data).filter((key2) => !KEYS3.includes(key2))) {
    skip(place(key), `A block has no key ${quoted(key)}.`, `Use ${KEYS3.join(", ")}; models go under "create".`);
  }
  if (isText(data.description)) {
    draft.description ??= data.description.trim();
  }
  for (const [name, written] of section("variables", 'Write one "name: definition" on each line.')) {
    declare(draft, name, readDeclaration(name, written, below(place, "variables", name), report), report);
  }
  for (const [model, records] of section("create", "Write the name of each model, and its records under it.")) {
    const modelPlace = below(place, "create", model);
    if (!Array.isArray(records)) {
      skip(modelPlace(), `${quoted(model)} must be a list of records.`, 'Begin each record with "- ".');
      continue;
    }
    for (const [index, written] of records.entries()) {
      const at = below(modelPlace, index);
      const { _repeat: repeat, _role: role, ...record4 } = isMapping(written) ? written : {};
      if (!isMapping(written)) skip(at(), "A record must be a mapping.", 'Write "- {field: value}".');
      else if (role !== void 0 && !(isText(role) && record4._alias !== void 0)) {
        const fix = 'Write, for example, "_alias: mira, _role: owner".';
        skip(at("_role"), "_role must be the name of one role, in a record that has an _alias.", fix);
      } else if (repeat === void 0 || typeof repeat === "number" && Number.isInteger(repeat) && repeat >= 1) {
        const id = `${draft.name}#${draft.entries.length}`;
        draft.entries.push({ id, model, record: record4, repeat, role, place: at, modelPlace });
      } else skip(at("_repeat"), "_repeat must be a whole number of at least 1.", 'Write, for example, "_repeat: 30".');
    }
  }
}
function declare({ declarations }, name, declaration, report) {
  const earlier = declarations.get(name);
  if (!earlier) declarations.set(name, declaration);
  else if (earlier.variable && declaration.variable) {
    if (JSON.stringify(earlier.variable) === JSON.stringify(declaration.variable)) return;
    const message = `An earlier block of this scenario defines "${name}" differently.`;
    report.add("duplicate-variable", declaration.place(), message, "Remove one definition, or rename it.");
  }
}
var KEYS3;
var init_draft = __esm({
  "validators/scenario-data/draft.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_report();
    init_variables();
    KEYS3 = ["scenario", "description", "variables", "create"];
  }
});

// validators/scenario-data/template.ts
function recordTemplate(record4, place, context) {
  for (const key of Object.keys(record4)) {
    if (key !== "_alias" && key !== AGE && looksLikeDirective(key)) unknownDirective(key, place, context);
  }
  return mappingTemplate(record4, place, context);
}
function looksLikeDirective(key) {
  return /^_(?!_|id$)/.test(key);
}
function mappingTemplate(mapping, place, context) {
  const parts = Object.keys(mapping).map(
    (key) => [key, valueTemplate(mapping[key], below(place, key), context)]
  );
  return (n) => Object.fromEntries(parts.map(([key, part]) => [key, part(n)]));
}
function valueTemplate(value, place, context) {
  if (Array.isArray(value)) {
    const parts = value.map((item, index) => valueTemplate(item, below(place, index), context));
    return (n) => parts.map((part) => part(n));
  }
  if (isMapping(value)) return directiveTemplate(value, place, context) ?? mappingTemplate(value, place, context);
  const fault = scalarFault(value);
  if (fault) return refuse(context, fault.rule, place(), fault.message, fault.fix);
  if (typeof value !== "string" || context.repeat === void 0 || !value.includes("{n")) return () => value;
  return (n) => value.replace(COUNTER, (token2, width) => width ? `${n}`.padStart(width.length, "0") : token2);
}
function directiveTemplate(mapping, place, context) {
  const keys = Object.keys(mapping);
  const [first = ""] = keys;
  if (keys.length === 1 && mapping[first] === null && /^(?:n+|testRunId)$/.test(first)) {
    return refuse(context, ...unquotedFinding(`{${first}}`, place()));
  }
  if (keys.includes("_alias") || keys.includes("_repeat")) {
    const fix = "List it under its own model, and link the two with {_ref: alias}.";
    return refuse(context, "nested-record", place(), "A record inside another record is never created.", fix);
  }
  const name = keys.find((key) => DIRECTIVES.has(key));
  if (!name)
    return keys.length === 1 && looksLikeDirective(first) ? unknownDirective(first, place, context) : void 0;
  if (keys.length > 1) {
    const message = `${name} must stand alone in its mapping.`;
    return refuse(context, "bad-directive", place(), message, "Remove the other keys.");
  }
  if (name !== "_ref" && context.repeat === void 0) {
    const message = `${name} works only in a repeated record.`;
    return refuse(context, "bad-directive", place(), message, "Add _repeat to the record, or write the value itself.");
  }
  return DIRECTIVES.get(name)?.(mapping[name], below(place, name), context);
}
function ref(alias, place, context) {
  const part = valueTemplate(alias, place, context);
  return (n) => ({ _ref: part(n) });
}
function cycle(items, place, context) {
  if (!Array.isArray(items) || items.length === 0) {
    return refuse(context, "bad-directive", place(), "_cycle needs a list of values.", "Write {_cycle: [open, paid]}.");
  }
  const parts = items.map((item, index) => valueTemplate(item, below(place, index), context));
  return (n) => parts[(n - 1) % parts.length]?.(n);
}
function count2(range, place, context) {
  const { from = 1, step = 1, ...others } = isMapping(range) ? range : { range };
  if (typeof from !== "number" || typeof step !== "number" || Object.keys(others).length > 0) {
    const message = '_count takes the numbers "from" and "step", and nothing else.';
    return refuse(context, "bad-directive", place(), message, "Write {_count: {from: 0, step: 2}}.");
  }
  const digits = Math.min(100, Math.max(decimals(from), decimals(step)));
  const at = (n) => Number((from + (n - 1) * step).toFixed(digits));
  const fault = scalarFault(from) ?? scalarFault(at(context.repeat ?? 1));
  return fault ? refuse(context, fault.rule, place(), fault.message, "Count with smaller numbers.") : at;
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
    init_recipe();
    init_report();
    init_scalars();
    init_unquoted();
    DIRECTIVES = /* @__PURE__ */ new Map([
      ["_ref", ref],
      ["_cycle", cycle],
      ["_count", count2]
    ]);
    COUNTER = /\{\{\w+\}\}|\{(n+)\}/g;
    KNOWN = "A record takes _alias, _repeat, _role and _age; a value can be {_ref: ...}, {_cycle: [...]} or {_count: {...}}.";
  }
});

// validators/scenario-data/expand.ts
function isWithinLimits(drafts, report) {
  const entries = drafts.flatMap(({ entries: entries2 }) => entries2);
  const measures = {
    records: ({ repeat = 1 }) => repeat,
    characters: ({ record: record4, repeat = 1 }) => sizeOfCopy(record4) * repeat
  };
  for (const unit of ["records", "characters"]) {
    const sizes = entries.map(measures[unit]);
    const total = sizes.reduce((sum2, size) => sum2 + size, 0);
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
  return Object.entries(value).reduce((sum2, [key, item]) => sum2 + key.length + 4 + sizeOfCopy(item), 2);
}
function expand(entries, report) {
  return entries.flatMap((entry) => {
    const template = recordTemplate(entry.record, entry.place, { repeat: entry.repeat, report });
    const rows = Array.from({ length: entry.repeat ?? 1 }, (_, index) => ({ entry, fields: template(index + 1) }));
    if (rows.some(({ fields }) => fields[AGE] !== void 0 && !isAge(fields[AGE]))) {
      const message = `${AGE} must be a whole number, of at most five digits, of minutes, hours, days or weeks.`;
      report.add("bad-age", entry.place(AGE), message, `Write, for example, "${AGE}: 3 days".`);
    }
    return rows;
  });
}
var DATA_LIMITS, isAge;
var init_expand = __esm({
  "validators/scenario-data/expand.ts"() {
    "use strict";
    init_document();
    init_recipe();
    init_template();
    DATA_LIMITS = { records: 1e4, characters: 4e6 };
    isAge = (value) => typeof value === "string" && /^\d{1,5} (minute|hour|day|week)s?$/.test(value);
  }
});

// validators/scenario-data/usage.ts
function checkUsage({ declarations, entries, isWhole }, rows, report) {
  const samples = /* @__PURE__ */ new Map();
  for (const [name, { variable: variable2, place }] of declarations) {
    if (!variable2 || variable2.strategy === "faker") continue;
    const sample2 = variable2.strategy === "literal" ? String(variable2.value) : applyFormat(variable2.format, "x");
    const leftover = LEFTOVER.exec(sample2)?.[0];
    if (!leftover) samples.set(name, sample2);
    else {
      const message = `The value of "${name}" holds ${quoted(leftover)}, which nothing fills in.`;
      report.add("leftover-token", place(), message, "Remove the double braces: one variable cannot use another.");
    }
  }
  const usage = /* @__PURE__ */ new Map();
  const seen = /* @__PURE__ */ new Set();
  for (const { entry, fields } of rows) {
    eachString(fields, (text3, path) => {
      if (!text3.includes("{{")) return;
      const sight = `${entry.id} ${path.join(".")} ${text3}`;
      if (seen.has(sight)) return;
      seen.add(sight);
      const [field2 = ""] = path;
      for (const name of tokenNames(text3)) {
        const holders = usage.get(name) ?? /* @__PURE__ */ new Set();
        usage.set(name, holders);
        if (field2 !== "_alias" && path.at(-1) !== "_ref") holders.add(`${entry.model}.${field2}`);
        if (name === RUN_ID || declarations.has(name) || !isWhole || !report.isNew("token", entry.id, name)) continue;
        reportUndeclared(name, entry.place(...path), report);
      }
      const leftover = LEFTOVER.exec(replaceTokens(text3, (name) => samples.get(name) ?? "x"))?.[0];
      if (!leftover || !report.isNew("leftover", entry.id, field2)) return;
      const message = `${quoted(leftover)} is not a token, and double braces cannot be seeded as text.`;
      report.add("leftover-token", entry.place(...path), message, leftoverFix(leftover));
    });
  }
  const unused = [...declarations].filter(([name, { variable: variable2 }]) => variable2 && name !== RUN_ID && !usage.has(name));
  if (!isWhole || unused.length === 0) return usage;
  const written = report.diagnostics.length > 0 ? JSON.stringify(entries.map(({ record: record4 }) => record4)) : "";
  const attempted = new Set(tokenNames(written.replaceAll(" ", "")));
  for (const [name, { place }] of unused.filter(([name2]) => !attempted.has(name2))) {
    report.add("unused-variable", place(), `No record uses {{${name}}}.`, "Use the variable, or remove it.");
  }
  return usage;
}
function reportUndeclared(name, line, report) {
  if (name === SHORT_RUN_ID) {
    const message = `{{${SHORT_RUN_ID}}} is not portable: older dashboards refuse it, and no definition can stand in for it.`;
    report.add("not-portable", line, message, `Use {{${RUN_ID}}}.`);
    return;
  }
  const fix = /^(?:n+|index)$/.test(name) ? "Write {n}, with single braces, in a record that has _repeat." : 'Define it under "variables" in a block of this scenario.';
  report.add("undeclared-variable", line, `The token {{${name}}} has no definition.`, fix);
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
    init_document();
    init_recipe();
    init_report();
    LEFTOVER = /\{\{[^{}]+\}\}/;
  }
});

// validators/scenario-data/compile.ts
function compileBody(body) {
  const report = new Report();
  const blocks = readBlocks(body, report);
  const drafts = draftScenarios(blocks, report);
  const names = drafts.map(({ name }) => name);
  if (blocks.length === 0) {
    const fix = `Write ${REQUIRED_SCENARIOS.join(", ")} as fenced yaml blocks, each with scenario, description and create.`;
    report.add("no-blocks", 1, 'No yaml block has a top-level "scenario" key, so there is no data to seed.', fix);
  } else if (blocks.every(({ name }) => name !== void 0)) {
    for (const name of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
      const fix = `Add a yaml block with "scenario: ${name}".`;
      report.add("missing-scenario", blocks[0]?.place() ?? 1, `The scenario "${name}" has no block.`, fix);
    }
  }
  const finishers = isWithinLimits(drafts, report) ? drafts.map((draft) => check2(draft, report)) : [];
  const diagnostics = report.diagnostics.sort((a, b) => a.line - b.line);
  const scenarios = diagnostics.length === 0 ? finishers.map((finish) => finish()) : [];
  return { hasBlocks: blocks.length > 0, names, scenarios, diagnostics };
}
function check2(draft, report) {
  const { name, description, entries, declarations, isWhole, place } = draft;
  if (isWhole && description === void 0) {
    const message = `The scenario ${quoted(name)} has no description.`;
    report.add("no-description", place("description"), message, 'Add "description:" with one sentence of text.');
  }
  if (isWhole && entries.length === 0) {
    const fix = 'Under "create", list at least the user who logs in.';
    report.add("empty-scenario", place("create"), `The scenario ${quoted(name)} creates nothing.`, fix);
  }
  const rows = expand(entries, report);
  checkReferences(rows, isWhole, report);
  const usage = checkUsage(draft, rows, report);
  const reasons = new Map(Array.from(declarations, ([variable2, { reason }]) => [variable2, reason]));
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
  const { data } = document;
  const check3 = new Checker(document, "scenarios");
  check3.parse(schema4);
  const sections = listAt(data, "planning_sections");
  for (const section of REQUIRED_SECTIONS.filter((required) => sections?.includes(required) === false)) {
    const message = `\`planning_sections\` lacks ${section}.`;
    check3.report("error", "missing-section", ["planning_sections"], message, "Add it to the list.");
  }
  const names = listedNames(data);
  if (!names) return check3.diagnostics;
  check3.expectCount(["scenario_count"], names.length, "the number of scenarios");
  for (const name of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
    const message = `The scenario "${name}" is not listed.`;
    check3.report("error", "missing-scenario", ["scenarios"], message, "Add it to `scenarios`.");
  }
  listAt(data, "variable_fields")?.forEach((field2, index) => {
    listAt(field2, "scenarios")?.forEach((name, position) => {
      if (names.includes(asText(name))) return;
      const message = `A variable is meant for the scenario "${asText(name)}", which is not listed.`;
      const path = ["variable_fields", index, "scenarios", position];
      check3.report("error", "unknown-scenario", path, message, "Correct the name.");
    });
  });
  return check3.diagnostics;
}
var z9, REQUIRED_SECTIONS, token, schema4;
var init_front_matter2 = __esm({
  "validators/scenario-data/front-matter.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_fields();
    z9 = __toESM(require("./vendor/zod.cjs"), 1);
    init_recipe();
    REQUIRED_SECTIONS = ["schema_summary", "relationship_map", "variable_data_strategy"];
    token = matching(
      'text such as "{{name}}", in quotes',
      (value) => typeof value === "string" && value.length >= 5 && value.startsWith("{{") && value.endsWith("}}")
    );
    schema4 = z9.object({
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
function summarise(scenarios, old) {
  const models = new Set(scenarios.flatMap(({ recipe: recipe2 }) => Object.keys(recipe2.create)));
  const [oldScenario, oldModel] = [entriesOf(old, "scenarios", "name"), entriesOf(old, "entity_types", "name")];
  const sections = listAt(old, "planning_sections") ?? [];
  const summary = {
    scenario_count: scenarios.length,
    scenarios: scenarios.map(({ recipe: { name, description, create } }) => ({
      ...oldScenario.get(name),
      name,
      description,
      entity_types: Object.keys(create).length,
      total_entities: Object.values(create).flat().length
    })),
    entity_types: Array.from(models, (name) => ({ ...oldModel.get(name), name })),
    variable_fields: variableFields(scenarios, entriesOf(old, "variable_fields", "token")),
    planning_sections: [...sections, ...REQUIRED_SECTIONS.filter((section) => !sections.includes(section))]
  };
  return mapStrings(summary, (text3) => text3.replace(/-{3,}/g, "\u2014"));
}
function variableFields(scenarios, oldFields) {
  const names = new Set(scenarios.flatMap(({ usage }) => [...usage.keys()]));
  return [...names].flatMap((name) => {
    const users = scenarios.filter(({ usage }) => usage.get(name)?.size);
    const strategy = users[0]?.recipe.variables[name]?.strategy;
    if (!strategy) return [];
    const token2 = `{{${name}}}`;
    const old = oldFields.get(token2) ?? {};
    const ownReason = Object.values(DEFAULT_REASONS).includes(old.reason) ? void 0 : old.reason;
    return {
      ...old,
      token: token2,
      entity: [...new Set(users.flatMap(({ usage }) => [...usage.get(name) ?? []]))].join(", "),
      scenarios: users.map(({ recipe: recipe2 }) => recipe2.name),
      reason: [...users.map(({ reasons }) => reasons.get(name)), ownReason].find(isText) ?? DEFAULT_REASONS[strategy],
      test_reference: isText(old.test_reference) ? old.test_reference : `(${token2} variable)`
    };
  });
}
function entriesOf(data, list2, key) {
  return new Map(mappings(valueAt(data, [list2])).map((entry) => [entry[key], entry]));
}
var DEFAULT_REASONS;
var init_summary = __esm({
  "validators/scenario-data/summary.ts"() {
    "use strict";
    init_document();
    init_fields();
    init_front_matter2();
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
function validateScenarios(text3, file) {
  const unreadable2 = whyUnreadable(text3, file);
  if (unreadable2) return refused(unreadable2);
  const { value: markdown, diagnostics } = readFrontMatter(text3, file);
  const { findings, ...data } = readData(text3, file, markdown);
  if (markdown) diagnostics.push(...checkFrontMatter(markdown));
  if (!markdown || hasErrors(diagnostics)) {
    if (findings.length > 0 && (data.hasBlocks || !hasFrontMatter(text3))) return refused(...findings.map(error));
    return refused(...data.hasBlocks ? diagnostics.map(withRepairHint) : diagnostics, ...findings);
  }
  const listed = listedNames(markdown.data) ?? [];
  const withoutData = findings.length > 0 ? [] : listed.filter((name) => !data.names.includes(name));
  const check3 = new Checker(markdown, "scenarios");
  for (const name of withoutData) {
    const message = `The scenario "${name}" is listed, but no block holds its data.`;
    const fix = "Add its block, or take it off the list.";
    check3.report("strict", "no-data", ["scenarios", listed.indexOf(name)], message, fix);
  }
  const names = [.../* @__PURE__ */ new Set([...listed, ...data.names])];
  const recipes = findings.length + withoutData.length > 0 ? [] : data.recipes;
  const skipped = check3.extraList(skippedEntry, ["skipped"]);
  const value = { ...data, names, recipes, skipped, lineOf: markdown.lineOf };
  return validated(value, [...diagnostics, ...findings, ...check3.diagnostics]);
}
function repairScenarios(text3) {
  if (whyUnreadable(text3, "")) return text3;
  const markdown = readFrontMatter(text3, "").value;
  if (!markdown && hasFrontMatter(text3)) return text3;
  const body = markdown?.body ?? normaliseText(text3);
  const compilation = compileBody(body);
  handedOver = { body, compilation };
  const old = markdown?.data;
  if (compilation.hasBlocks && compilation.diagnostics.length > 0) return text3;
  const wanted = compilation.hasBlocks ? summarise(compilation.scenarios, old) : { scenario_count: listedNames(old)?.length };
  return setFrontMatter(text3, wanted);
}
function readScenarioData(text3, file) {
  const unreadable2 = whyUnreadable(text3, file);
  if (unreadable2) return refused(unreadable2);
  const { findings, ...data } = readData(text3, file, readFrontMatter(text3, file).value);
  return validated(data, findings);
}
function readData(text3, file, markdown) {
  const body = markdown?.body ?? normaliseText(text3);
  const { hasBlocks, names, scenarios, diagnostics } = handedOver?.body === body ? handedOver.compilation : compileBody(body);
  handedOver = void 0;
  const above = (markdown?.bodyLine ?? 1) - 1;
  return {
    hasBlocks,
    names,
    recipes: scenarios.map(({ recipe: recipe2 }) => ({ ...recipe2, lineOf: (...place) => recipe2.lineOf(...place) + above })),
    findings: diagnostics.map((finding) => ({ ...finding, file, line: hasBlocks ? finding.line + above : 1 }))
  };
}
function withRepairHint(finding) {
  const hint = "Or write the file without front matter: in a run it is made from the blocks.";
  return { ...finding, fix: `${finding.fix} ${hint}` };
}
var z10, skippedEntry, handedOver;
var init_scenarios = __esm({
  "validators/scenarios.ts"() {
    "use strict";
    init_diagnostic();
    init_checker();
    init_decode();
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

// validators/plan.ts
var plan_exports = {};
__export(plan_exports, {
  NO_MAIL: () => NO_MAIL,
  validatePlan: () => validatePlan
});
function validatePlan(source, file) {
  const read2 = readFrontMatter(source, file);
  const { value, diagnostics } = checkDocument(read2, "plan", (check3, { body }) => {
    const parsed = check3.parse(schema5);
    return parsed && { ...parsed, body };
  });
  const softened = diagnostics.map(
    (item) => item.code === "file.merge-conflict" ? item : strict({ ...item, fix: read2.value ? item.fix : `${item.fix} ${TEMPLATE}` })
  );
  return { value, diagnostics: softened };
}
var z11, service, schema5, NO_MAIL, TEMPLATE;
var init_plan = __esm({
  "validators/plan.ts"() {
    "use strict";
    init_diagnostic();
    init_checker();
    init_fields();
    init_front_matter();
    z11 = __toESM(require("./vendor/zod.cjs"), 1);
    service = z11.object({
      name: text,
      /** The app's own test switch, a stand-in on this machine, nothing, or the real account. */
      stand_in: z11.enum(["switch", "local", "none", "live"]),
      how: text,
      routes: z11._default(z11.array(text), () => []),
      /** The variables that hold its keys, where their names do not tell. */
      keys: z11._default(z11.array(text), () => [])
    });
    schema5 = z11.object({
      handler: text,
      files: z11.array(text),
      packages: z11._default(z11.array(text), () => []),
      login: text,
      mail: z11.optional(text),
      services: z11.optional(z11.array(service))
    });
    NO_MAIL = /^none\b[\s,.:;-]*(?:because\b)?\s*/i;
    TEMPLATE = "Begin the plan with front matter that has handler, files, packages and login.";
  }
});

// validators/discover.ts
var discover_exports = {};
__export(discover_exports, {
  TYPE_FORM: () => TYPE_FORM,
  parseFieldType: () => parseFieldType,
  validateDiscover: () => validateDiscover
});
function parseFieldType(type2) {
  const match = typeof type2 === "string" ? /^([A-Za-z]\w*|enum\(([^()]+)\))(\[\])?$/.exec(type2.trim()) : null;
  if (!match) return void 0;
  const [, name = "", values, brackets] = match;
  return { name, isList: brackets !== void 0, values: values?.split(",").map((value) => value.trim()) };
}
function validateDiscover(source, file) {
  return checkDocument(readJson(source, file), "discover", (check3) => {
    check3.expectUnique(check3.entries("schema", "models"), "name");
    return check3.parse(schema6);
  });
}
var z12, TYPE_FORM, truth, field, schema6;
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
      type: matching(TYPE_FORM, (type2) => parseFieldType(type2) !== void 0),
      isRequired: truth,
      isId: truth,
      hasDefault: truth
    });
    schema6 = z12.object({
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
function validateScenarioValidation(source, file) {
  return checkDocument(readJson(source, file), "scenario-validation", (check3) => check3.parse(schema7));
}
var z13, validationMode, schema7;
var init_scenario_validation = __esm({
  "validators/scenario-validation.ts"() {
    "use strict";
    init_checker();
    init_fields();
    init_json();
    z13 = __toESM(require("./vendor/zod.cjs"), 1);
    validationMode = z13.enum(["sdk-check", "endpoint-lifecycle"]);
    schema7 = z13.object({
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

// validators/recipes.ts
var recipes_exports = {};
__export(recipes_exports, {
  recordsByModel: () => recordsByModel,
  validateRecipes: () => validateRecipes,
  variable: () => variable
});
function validateRecipes(source, file) {
  return checkDocument(readJson(source, file), "recipes", (check3) => {
    const entries = check3.entries("recipes");
    const missing = REQUIRED_SCENARIOS.filter((name) => !entries.some(({ fields }) => fields.name === name));
    for (const name of Array.isArray(check3.at("recipes")) ? missing : []) {
      const fix = `Give the file the recipes ${REQUIRED_SCENARIOS.join(", ")}.`;
      check3.report("error", "missing-recipe", ["recipes"], `There is no recipe named "${name}".`, fix);
    }
    check3.expectUnique(entries, "name");
    for (const entry of entries) checkTokens(check3, entry);
    return check3.parse(schema8);
  });
}
function checkTokens(check3, { path, fields: { create, variables } }) {
  if (!isMapping(create)) return;
  const used = /* @__PURE__ */ new Map();
  eachString(create, (value, place) => {
    for (const name of tokenNames(value)) if (!used.has(name)) used.set(name, [...path, "create", ...place]);
  });
  const declared = isMapping(variables) ? variables : void 0;
  for (const [name, place] of used) {
    if (declared ? Object.hasOwn(declared, name) : BUILT_IN_TOKENS.includes(name)) continue;
    const message = `The token {{${name}}} has no variable.`;
    check3.report(declared ? "error" : "strict", "undeclared-token", place, message, "Declare it in `variables`.");
  }
  for (const name of Object.keys(declared ?? {}).filter((key) => !used.has(key))) {
    const message = `The variable "${name}" is not used in \`create\`.`;
    check3.report("error", "unused-variable", [...path, "variables", name], message, `Use {{${name}}}, or remove it.`);
  }
}
var z14, BUILT_IN_TOKENS, scalar, variable, recordsByModel, recipe, schema8;
var init_recipes = __esm({
  "validators/recipes.ts"() {
    "use strict";
    init_checker();
    init_document();
    init_fields();
    init_json();
    init_recipe();
    init_scenario_validation();
    z14 = __toESM(require("./vendor/zod.cjs"), 1);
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
    recordsByModel = z14.record(z14.string(), z14.array(matching("a mapping", isMapping)));
    recipe = z14.object({
      name: text,
      description: text,
      create: recordsByModel.check(
        z14.refine((create) => Object.keys(create).length > 0, { error: "a mapping with at least one model" })
      ),
      variables: z14.optional(
        z14.pipe(
          z14.nullable(z14.record(z14.string(), variable)),
          z14.transform((variables) => variables ?? void 0)
        )
      ),
      validation: z14.object({
        status: z14.literal("validated"),
        method: z14.enum(["checkScenario", "checkAllScenarios", "endpoint-up-down"]),
        phase: z14.literal("ok"),
        up_ms: z14.optional(count),
        down_ms: z14.optional(count)
      })
    });
    schema8 = z14.object({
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
function validateSdkEndpoint(source, file) {
  const unreadable2 = whyUnreadable(source, file);
  if (unreadable2) return refused(unreadable2);
  const url = source.trim();
  const finding = {
    code: "sdk-endpoint.invalid-url",
    file,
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
    init_fields();
    init_limits();
  }
});

// validators/profile.ts
function works(use) {
  try {
    return Boolean(use());
  } catch {
    return false;
  }
}
function readProfile(check3) {
  const before = check3.diagnostics.length;
  const window = check3.extra(WINDOW, ["window"]);
  const [zone, locale] = [check3.extra(TIME_ZONE, ["timezone"]), check3.extra(LOCALE, ["locale"])];
  const isAlone = check3.extra(z15.boolean(), ["alone"]);
  if (check3.diagnostics.length > before) return void 0;
  const timezoneId = zone && new Intl.DateTimeFormat("en", { timeZone: zone }).resolvedOptions().timeZone;
  const profile = {
    ...window && { viewport: sizeOf(window) },
    ...timezoneId && { timezoneId },
    ...locale && { locale }
  };
  return { ...Object.keys(profile).length > 0 && { profile }, ...isAlone && { isAlone } };
}
var z15, setting, WINDOW, TIME_ZONE, LOCALE;
var init_profile = __esm({
  "validators/profile.ts"() {
    "use strict";
    init_window();
    z15 = __toESM(require("./vendor/zod.cjs"), 1);
    setting = (fits, error2) => z15.string({ error: error2 }).check(z15.refine((value) => works(() => fits(value)), { error: error2 }));
    WINDOW = setting(sizeOf, WINDOW_FORMS);
    TIME_ZONE = setting((timeZone) => new Intl.DateTimeFormat("en", { timeZone }), "a time zone such as Asia/Tokyo");
    LOCALE = setting(
      (locale) => /^[a-z]{2,3}(-|$)/i.test(locale) && new Intl.Locale(locale),
      "a locale such as de-DE"
    );
  }
});

// validators/test-case.ts
var test_case_exports = {};
__export(test_case_exports, {
  CRITICALITIES: () => CRITICALITIES,
  readTypedTest: () => readTypedTest,
  validateTestCase: () => validateTestCase
});
function readTypedTest(source, file, scenario) {
  const unfenced = !hasFrontMatter(source) && !whyUnreadable(source, file);
  const { value, diagnostics } = unfenced ? validated(readLoosely(source, file), []) : readFrontMatter(source, file);
  const title = /^# +(\S.*)/m.exec(value?.body ?? "")?.[1] ?? file;
  const defaults = {
    title,
    description: "This test has no description yet.",
    criticality: "mid",
    scenario,
    flow: "None"
  };
  return checkTest({ value: value && { ...value, data: { ...defaults, ...value.data } }, diagnostics });
}
function checkTest(read2) {
  return checkDocument(read2, "test", (check3, { body, bodyLine, file }) => {
    if (isText(check3.at("description"))) check3.parse(longText(20), ["description"], "strict");
    const parsed = check3.parse(schema9);
    const { script, diagnostics } = parseTest(body, bodyLine, file);
    for (const diagnostic2 of diagnostics) check3.diagnostics.push(diagnostic2);
    const suspected = check3.extra(text, ["suspected_bug"]);
    const guards = isText(check3.at("guards")) ? check3.extra(text, ["guards"]) : check3.extra(z16.array(text), ["guards"]);
    const asked = readProfile(check3);
    return parsed && {
      ...parsed,
      body,
      bodyLine,
      script: script && asked && { ...script, ...asked },
      suspected_bug: suspected,
      guards: [guards ?? []].flat().flatMap((ids) => ids.split(/[\s,]+/).filter(Boolean))
    };
  });
}
var z16, CRITICALITIES, schema9, validateTestCase;
var init_test_case = __esm({
  "validators/test-case.ts"() {
    "use strict";
    init_diagnostic();
    init_profile();
    init_checker();
    init_fields();
    init_front_matter();
    init_limits();
    init_steps();
    z16 = __toESM(require("./vendor/zod.cjs"), 1);
    CRITICALITIES = ["critical", "high", "mid", "low"];
    schema9 = z16.object({
      title: text,
      description: text,
      criticality: z16.enum(CRITICALITIES),
      scenario: text,
      flow: text
    });
    validateTestCase = (source, file) => checkTest(readFrontMatter(source, file));
  }
});

// validators/test-index.ts
var test_index_exports = {};
__export(test_index_exports, {
  checkIndexAgainstFeatures: () => checkIndexAgainstFeatures,
  folderCounts: () => folderCounts,
  isTopicIndex: () => isTopicIndex,
  repairTestIndex: () => repairTestIndex,
  validateTestIndex: () => validateTestIndex
});
function isTopicIndex(file) {
  return partsInTests(file).length > 1;
}
function validateTestIndex(source, file) {
  const checked = checkDocument(readFrontMatter(source, file), "index", (check3) => {
    const parsed = check3.parse(schema10);
    const { total_tests, total_folders } = totals(check3.at());
    check3.expectCount(["total_tests"], total_tests, "the sum of `test_count`");
    check3.expectCount(["total_folders"], total_folders, "the number of folders");
    check3.expectUnique(check3.entries("folders"), "name");
    for (const { path, fields } of check3.entries("folders")) {
      const levels = sum(CRITICALITIES.map((level) => fields[level]));
      check3.expectCount([...path, "test_count"], levels, "the sum of its criticalities");
    }
    const [least, most] = ["min", "max"].map((end) => asInteger(check3.at(COVERAGE, `expected_test_range_${end}`)));
    if (least !== void 0 && most !== void 0 && least > most) {
      const message = `The expected range runs from ${least} down to ${most}.`;
      check3.report("error", "backward-range", [COVERAGE, "expected_test_range_min"], message, "Swap the two numbers.");
    }
    const lowered_budget = check3.extra(count, ["lowered_budget"]);
    if (lowered_budget === void 0) expectTests(check3, least, "`expected_test_range_min`");
    else expectTests(check3, lowered_budget, "`lowered_budget`");
    return parsed && { ...parsed, lowered_budget };
  });
  return isTopicIndex(file) ? neverCheckedBefore(checked, () => UNREADABLE) : checked;
}
function checkIndexAgainstFeatures(index, totalFeatures) {
  const check3 = new Checker(index, "index");
  if (!count.safeParse(check3.at("lowered_budget")).success) {
    expectTests(check3, TESTS_PER_FEATURE * totalFeatures, `${TESTS_PER_FEATURE} for each feature in features.json`);
  }
  const path = [COVERAGE, "routes_or_features"];
  const stated = asInteger(check3.at(...path));
  if (stated !== void 0 && stated < totalFeatures) {
    const message = `\`routes_or_features\` is ${stated}, but features.json lists ${totalFeatures}.`;
    check3.report("error", "too-few-features", path, message, `Set it to ${totalFeatures}.`);
  }
  return check3.diagnostics;
}
function folderCounts(tests) {
  const counts = CRITICALITIES.map((level) => [level, tests.filter(({ criticality }) => criticality === level).length]);
  return { test_count: tests.length, ...Object.fromEntries(counts) };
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
  return { total_tests: sum(folders.map((entry) => valueAt(entry, ["test_count"]))), total_folders: lengthOf(folders) };
}
function sum(values) {
  const total = values.reduce((soFar, value) => soFar + (asInteger(value) ?? Number.NaN), 0);
  return Number.isNaN(total) ? void 0 : total;
}
var z17, TESTS_PER_FEATURE, COVERAGE, folder, schema10, UNREADABLE;
var init_test_index = __esm({
  "validators/test-index.ts"() {
    "use strict";
    init_kinds();
    init_checker();
    init_document();
    init_edit_front_matter();
    init_fields();
    init_front_matter();
    init_test_case();
    z17 = __toESM(require("./vendor/zod.cjs"), 1);
    TESTS_PER_FEATURE = 2;
    COVERAGE = "coverage_correlation";
    folder = z17.object({
      name: label,
      description: label,
      test_count: positiveCount,
      critical: count,
      high: count,
      mid: count,
      low: count
    });
    schema10 = z17.object({
      total_tests: positiveCount,
      total_folders: positiveCount,
      folders: nonEmptyList(folder),
      [COVERAGE]: z17.object({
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

// validators/rules.ts
var rules_exports = {};
__export(rules_exports, {
  validateRules: () => validateRules
});
function validateRules(source, file) {
  const unreadable2 = whyUnreadable(source, file);
  if (unreadable2) return refused(unreadable2);
  const value = { rules: [], skipped: [] };
  const diagnostics = [];
  for (const [index, written] of source.split("\n").entries()) {
    const [item, line] = [ITEM2.exec(written)?.[1]?.trim(), index + 1];
    if (item === void 0) continue;
    const skipped = SKIP.exec(item)?.[1];
    const [, id, text3 = "", path = "", number3, routes = "", unguarded] = item.length <= LONGEST_LINE && RULE2.exec(item) || [];
    if (skipped) value.skipped.push(skipped);
    else if (!id)
      diagnostics.push(error({ code: "rules.unreadable", file, line, message: "This line is no rule.", fix: FORM }));
    else if (value.rules.some((rule) => rule.id === id)) {
      diagnostics.push(
        error({
          code: "rules.duplicate",
          file,
          line,
          message: `Another rule is called "${id}".`,
          fix: "Give it a name of its own."
        })
      );
    } else {
      const named = routes.replaceAll("`", "").split(/,\s*(?=(?:[A-Z]+ )?\/)/).filter(Boolean);
      value.rules.push({ id, text: text3, place: { file: path, line: Number(number3) }, routes: named, unguarded, line });
    }
  }
  return validated(value, diagnostics);
}
var ITEM2, SKIP, RULE2, LONGEST_LINE, FORM;
var init_rules = __esm({
  "validators/rules.ts"() {
    "use strict";
    init_diagnostic();
    init_limits();
    ITEM2 = /^\s*[-*+]\s+(.*)$/;
    SKIP = /^skip\s+`?((?:[A-Z,]+\s+)?\/\S*?)`?:\s+\S/;
    RULE2 = /^`?([\p{L}\p{N}][\p{L}\p{N}_-]*)`?:\s+(\S.*?)\s+\(`?(\S+?):(\d+)(?:[-–]\d+)?`?((?:,\s*`?(?:[A-Z]+ )?\/\S*?)*)\)\.?(?:\s+Unguarded:\s*(\S.*))?$/u;
    LONGEST_LINE = 2e3;
    FORM = "Write `- id: What the app promises. (src/file.ts:12, POST /route)`, with one line of source and any number of routes, or `- skip POST /route: why`.";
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
    init_kinds();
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
      rules: () => Promise.resolve().then(() => (init_rules(), rules_exports)).then((m) => ({ validate: m.validateRules })),
      test: () => Promise.resolve().then(() => (init_test_case(), test_case_exports)).then((m) => ({ validate: m.validateTestCase }))
    };
  }
});

// hooks/list-findings.ts
function listFindings(diagnostics) {
  const more = diagnostics.length > MOST_FINDINGS ? [`And ${diagnostics.length - MOST_FINDINGS} more.`] : [];
  return [...diagnostics.slice(0, MOST_FINDINGS).map(formatDiagnostic), ...more].join("\n");
}
var MOST_FINDINGS;
var init_list_findings = __esm({
  "hooks/list-findings.ts"() {
    "use strict";
    init_diagnostic();
    MOST_FINDINGS = 40;
  }
});

// hooks/pending-write.ts
function applyEdit(before, asked, replacement, everywhere) {
  if (asked === "") return replacement;
  const at = before.includes(asked) ? before.indexOf(asked) : straighten(before).indexOf(straighten(asked));
  if (at < 0) return void 0;
  const found = before.slice(at, at + asked.length);
  const old = replacement === "" && before.includes(`${found}
`) && !found.endsWith("\n") ? `${found}
` : found;
  return everywhere ? before.replaceAll(old, () => replacement) : before.replace(old, () => replacement);
}
function pendingWrite(event, root, file) {
  if (event.tool_name === "Write") {
    const content = inputText(event, "content");
    const text3 = normaliseText(content);
    return { text: text3, inputFor: (wanted) => wanted === text3 ? void 0 : { ...event.tool_input, content: wanted } };
  }
  const before = readText(root, file).value ?? "";
  const [asked, replacement] = [inputText(event, "old_string"), inputText(event, "new_string")];
  const after = applyEdit(before, asked, replacement, event.tool_input?.replace_all);
  if (after === void 0) return void 0;
  const isPlain = replacement !== "" && before.includes(asked);
  const inputFor = (wanted) => isPlain && wanted === after ? void 0 : { ...event.tool_input, old_string: before, new_string: wanted, replace_all: false };
  return { text: normaliseText(after), inputFor };
}
var straighten;
var init_pending_write = __esm({
  "hooks/pending-write.ts"() {
    "use strict";
    init_files();
    init_decode();
    init_event();
    straighten = (text3) => text3.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
  }
});

// hooks/guard-write.ts
var guard_write_exports = {};
__export(guard_write_exports, {
  handle: () => handle
});
function realPath(path) {
  if ((0, import_node_fs5.existsSync)(path)) return import_node_fs5.realpathSync.native(path);
  return path === (0, import_node_path7.dirname)(path) ? path : (0, import_node_path7.join)(realPath((0, import_node_path7.dirname)(path)), (0, import_node_path7.basename)(path));
}
function ourFile(root, path) {
  const isOurs = (file) => /^autonoma\//i.test(file);
  const plain = projectPath(root.normalize("NFC"), (0, import_node_path7.resolve)(root, path).normalize("NFC"));
  return isOurs(plain) ? plain : [projectPath(realPath(root), realPath((0, import_node_path7.resolve)(root, path)))].find(isOurs);
}
var import_node_fs5, import_node_path7, isUnrunnable, handle;
var init_guard_write = __esm({
  "hooks/guard-write.ts"() {
    "use strict";
    import_node_fs5 = require("node:fs");
    import_node_path7 = require("node:path");
    init_list();
    init_authors();
    init_read();
    init_table();
    init_write_rights();
    init_files();
    init_diagnostic();
    init_validators();
    init_event();
    init_list_findings();
    init_pending_write();
    isUnrunnable = ({ severity, code }) => severity === "strict" && code.startsWith("steps.");
    handle = async (event, { root }) => {
      const file = ourFile(root, inputText(event, "file_path"));
      if (!file) return void 0;
      const refusal = writeRefusal(root, file, event.agent_type);
      if (refusal) return deny(refusal);
      const kind = artifactKind(file);
      if (!kind) return void 0;
      const write = pendingWrite(event, root, file);
      if (!write) return deny(`The result of this edit of ${file} cannot be checked. Write the whole file instead.`);
      const { validate, repair } = await loadArtifact(kind);
      const text3 = repair?.(write.text, { skillCount: listSkills(root).length }) ?? write.text;
      const { diagnostics } = validate(text3, file);
      const findings = listFindings(diagnostics);
      if (hasErrors(diagnostics)) return deny(`${file} was not written, because it would be invalid:
${findings}`);
      if (diagnostics.some(isUnrunnable) && readEvidence(root)) {
        return deny(`${file} was not written, because its steps would not run:
${findings}`);
      }
      if (event.agent_type?.startsWith(AGENT_PREFIX)) noteAgentWrite(root, file, text3);
      const atGate = diagnostics.some(({ severity }) => severity === "strict") ? " The gate will refuse it until that is mended." : "";
      return {
        updatedInput: write.inputFor(text3),
        context: findings ? `${file} has findings.${atGate}
${findings}` : void 0
      };
    };
  }
});

// hooks/write-route.ts
var write_route_exports = {};
__export(write_route_exports, {
  route: () => route
});
module.exports = __toCommonJS(write_route_exports);
var import_node_v8 = require("node:v8");
init_event();

// hooks/follow.ts
init_errors();
init_diagnostic();

// hooks/concerns-us.ts
var import_node_path3 = require("node:path");
init_errors();

// src/project/root.ts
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
function findRoot(start) {
  for (let folder2 = (0, import_node_path2.resolve)(start); ; folder2 = (0, import_node_path2.dirname)(folder2)) {
    if (MARKERS.some((marker) => exists(folder2, marker))) return folder2;
    if (folder2 === (0, import_node_path2.dirname)(folder2) || exists(folder2, ".git")) return (0, import_node_path2.resolve)(start);
  }
}

// hooks/concerns-us.ts
init_paths();
init_event();
function rootOf(event, env) {
  const project = env.CLAUDE_PROJECT_DIR ?? event.cwd;
  return env.AUTONOMA_ROOT ? (0, import_node_path3.resolve)(project, env.AUTONOMA_ROOT) : findRoot(project);
}

// hooks/follow.ts
async function follow(found, event, env) {
  if (!found || found.when?.(event) === false) return void 0;
  const root = rootOf(event, env);
  try {
    return await (await found.load()).handle(event, { root, env });
  } catch (cause) {
    if (cause instanceof Stop) return found.unreadable?.(cause.diagnostics.map(formatDiagnostic).join("\n"));
    throw cause;
  }
}

// hooks/write-route.ts
(0, import_node_v8.setFlagsFromString)("--no-opt");
var route = (event, env) => follow({ load: () => Promise.resolve().then(() => (init_guard_write(), guard_write_exports)), unreadable: deny }, event, env);
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  route
});
