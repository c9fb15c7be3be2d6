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

// src/app/supervisor.ts
var import_node_fs9 = require("node:fs");
var import_node_readline = require("node:readline");
var import_promises3 = require("node:timers/promises");
var import_node_util2 = require("node:util");
var import_execa = require("./vendor/execa.cjs");

// src/project/lock.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file = "", line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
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
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"), 1);

// validators/paths.ts
var FOLDER = "autonoma";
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

// validators/reading/decode.ts
function normaliseText(text2) {
  return text2.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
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
function localFile(root, name) {
  if (!exists(root, `${PATHS.local}/.gitignore`)) writeAtomic(root, `${PATHS.local}/.gitignore`, "*\n");
  return `${PATHS.local}/${name}`;
}

// src/project/processes.ts
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
function linuxProcess(pid) {
  const stat = unlessItFails(() => (0, import_node_fs2.readFileSync)(`/proc/${pid}/stat`, "utf8"));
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
var pause = () => 10 + Math.random() * 20;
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
var removeIfEmpty = (lock) => unlessItFails(() => (0, import_node_fs3.rmdirSync)(lock));

// src/project/plugin.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var rootAbove = (folder) => (0, import_node_fs4.existsSync)((0, import_node_path3.join)(folder, ".claude-plugin")) || (0, import_node_path3.dirname)(folder) === folder ? folder : rootAbove((0, import_node_path3.dirname)(folder));
var pluginPath = (...parts) => (0, import_node_path3.join)(rootAbove(__dirname), ...parts);

// src/runtime/processes.ts
var LINEUP = "TEST_PLANNER_LINEUP";
var SAYS = { ready: "Ready: ", failed: "Failed: ", allReady: "All processes are ready." };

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
var looksRandom = (value) => (value.match(/[a-z\d+=]{16,}/gi) ?? []).some((run) => /\d/.test(run) && /[a-z]/i.test(run));
function spansOfValues(values, text2) {
  const spans = [];
  for (const value of values) {
    for (let at = text2.indexOf(value); at >= 0; at = text2.indexOf(value, at + value.length))
      spans.push([at, at + value.length]);
  }
  return spans;
}
function spansOfShape(shape, text2) {
  return Array.from(text2.matchAll(shape), ({ 0: whole, 1: kept = "", 2: secret = whole.slice(kept.length), index }) => [
    index + kept.length,
    index + kept.length + secret.length
  ]);
}
var spansOfWordPasswords = (text2) => spansOfShape(GIVEN_AS_SECRET, text2).filter((span) => wordPasswords.has(text2.slice(...span)));
function spansOfLiterals(source) {
  return [...source.matchAll(STRING)].flatMap(({ 2: value = "", index }) => {
    const name = NAME_BEFORE.exec(source.slice(Math.max(0, index - 100), index))?.[1] ?? "";
    return looksSecret(name, value) || RANDOM.test(value) ? [[index + 1, index + 1 + value.length]] : [];
  });
}
var ALSO_SECRET = {
  message: spansOfWordPasswords,
  /** It must go on working, so its made-up passwords stay, and so does an env file's name of the app. */
  artifact: (text2) => spansOfValues([...envValues].filter(looksRandom), text2),
  /** It keeps its lines, so that their numbers hold. */
  source: (text2) => [...spansOfShape(PRIVATE_KEY, text2), ...spansOfLiterals(text2)],
  /** Free text that others will read. Call `learnSecrets` first. */
  shared: (text2) => [
    ...spansOfWordPasswords(text2),
    ...spansOfValues(
      [...envValues, ...wordPasswords].filter((value) => !WELL_KNOWN.test(value)),
      text2
    ),
    ...SHAPES.flatMap((shape) => spansOfShape(shape, text2))
  ]
};
function redact(text2, kind = "message") {
  const spans = [...spansOfValues([...hidden], text2), ...spansOfShape(URL_PASSWORD, text2), ...ALSO_SECRET[kind](text2)];
  let result = "";
  let done = 0;
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start >= done) result += `${text2.slice(done, start)}${MASK}`;
    if (kind === "source") result += text2.slice(Math.max(start, done), end).replace(/[^\n]/g, "");
    done = Math.max(done, end);
  }
  return result + text2.slice(done);
}

// src/app/launch-state.ts
var import_node_fs6 = require("node:fs");

// src/app/local-state.ts
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");
var localPath = (root, name) => (0, import_node_path4.join)(root, PATHS.local, name);
function readLocal(root, name) {
  try {
    return JSON.parse((0, import_node_fs5.readFileSync)(localPath(root, name), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name, value) {
  writeAtomic(root, localFile(root, name), `${JSON.stringify(value)}
`, 384);
}

// src/app/log-lines.ts
var import_node_util = require("node:util");
var MOST_LINES = 8;
var SERVED_REQUEST = /\b[A-Z]{3,7} +\/\S*( HTTP\/[\d.]+)?"? [123]\d\d\b/;
function tellingLines(output) {
  const lines = (0, import_node_util.stripVTControlCharacters)(output).split("\n");
  const isFrame = (index) => /^\s+at /.test(lines[index] ?? "");
  return lines.filter((line, index) => line.trim() && !SERVED_REQUEST.test(line) && !(isFrame(index) && isFrame(index - 1))).slice(-MOST_LINES).map((line) => line.trim().slice(0, 200));
}

// src/app/warmth.ts
var [STATE, USERS, HELPERS] = ["warm/until.json", "warm/users", "warm/helpers"];
function readWarmth(root) {
  const warmth = readLocal(root, STATE);
  return warmth && Date.now() < warmth.until ? warmth : void 0;
}

// src/app/launch-state.ts
function launchFiles(root, name) {
  const log = localPath(root, `${name}/app.log`);
  const users = localPath(root, `${name}/users`);
  return {
    root,
    name,
    log,
    users,
    state: localPath(root, `${name}/launch.json`),
    read: () => readLocal(root, `${name}/launch.json`),
    write: (launch) => writeLocal(root, `${name}/launch.json`, launch),
    hasUsers: () => liveMarks(users).length > 0,
    isWanted: () => liveMarks(users).length > 0 || readWarmth(root)?.app === name,
    /** The result gives the lines that the log has gained since, without most frames of a stack. */
    followLog() {
      const from = (0, import_node_fs6.statSync)(log, { throwIfNoEntry: false })?.size ?? 0;
      return () => tellingLines((0, import_node_fs6.readFileSync)(log, { flag: "a+" }).subarray(from).toString());
    },
    logTail() {
      const lines = redact((0, import_node_fs6.readFileSync)(log, { encoding: "utf8", flag: "a+" })).split("\n");
      return lines.filter((line) => line.trim()).slice(-25).map((line) => `  | ${line.slice(0, 300)}`).join("\n");
    }
  };
}

// src/app/process-tree.ts
var import_node_child_process = require("node:child_process");
var import_node_fs7 = require("node:fs");
var import_promises2 = require("node:timers/promises");
var GRACE_MS = 5e3;
function runningProcesses() {
  if (process.platform === "linux") {
    return (0, import_node_fs7.readdirSync)("/proc").flatMap((name) => /^\d+$/.test(name) && linuxProcess(Number(name)) || []);
  }
  if (process.platform === "win32") return [];
  const columns = ["pid", "ppid", "pgid", "stat", "lstart"].flatMap((name) => ["-o", `${name}=`]);
  const { stdout } = (0, import_node_child_process.spawnSync)("ps", ["-A", ...columns], { encoding: "utf8" });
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
      (0, import_node_child_process.spawnSync)("taskkill", ["/pid", String(leader), "/T", "/F"], { windowsHide: true });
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
      await (0, import_promises2.setTimeout)(25);
    }
  }
  return { members, end };
}
function signal(pid, name) {
  try {
    process.kill(pid, name);
  } catch {
  }
}

// src/project/app-files.ts
var import_ignore = __toESM(require("./vendor/ignore.cjs"), 1);
var MAX_SOURCE_BYTES = 1024 * 1024;
var OURS = new RegExp(`^${FOLDER}(\\.previous-[^/]*)?/`);

// src/app/http.ts
var ANSWER_BYTES = 32 * 1024 * 1024;

// validators/reading/checker.ts
var z2 = __toESM(require("./vendor/zod.cjs"), 1);

// validators/reading/fields.ts
var z = __toESM(require("./vendor/zod.cjs"), 1);
function matching(expected, test) {
  return z.unknown().check(z.refine(test, { error: expected }));
}
function isText(value) {
  return typeof value === "string" && value.trim() !== "";
}
var text = matching("text that is not blank", isText);
var flag = z.boolean();
var present = matching("a value", (value) => value !== void 0);
function asText(value) {
  if (value instanceof Date) return String(value.toJSON()).replace("T00:00:00.000Z", "");
  if (value === null || value === void 0) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
var label = z.pipe(
  matching("text", (value) => value !== void 0),
  z.transform(asText)
);
function asInteger(value) {
  return Number.isInteger(value) || typeof value === "boolean" ? Number(value) : void 0;
}
function integer(least = Number.NEGATIVE_INFINITY) {
  const expected = Number.isFinite(least) ? `a whole number, at least ${least}` : "a whole number";
  return z.pipe(
    matching(expected, (value) => (asInteger(value) ?? Number.NaN) >= least),
    z.transform(Number)
  );
}
var count = integer(0);
var positiveCount = integer(1);
function isHttpUrl(value) {
  return typeof value === "string" && /^https?:\/\/[^\s/?#]/i.test(value.trim());
}
var httpUrl = matching("an absolute http or https URL", isHttpUrl);

// validators/reading/front-matter.ts
var import_gray_matter = __toESM(require("./vendor/gray-matter.cjs"), 1);

// validators/reading/yaml.ts
var import_yaml2 = require("./vendor/yaml.cjs");

// validators/reading/yaml-legacy.ts
var STILL_TEXT = String.raw`(?:[yYnN]|[-+]?0[0-7_]*[89][\d_]*|[-+]?[\d_]*[eE][-+]?\d+|[-+]?[\d_.]+[eE]\d+|[-+]?\.)$`;

// validators/reading/yaml-limits.ts
var import_yaml = require("./vendor/yaml.cjs");

// validators/plan.ts
var z3 = __toESM(require("./vendor/zod.cjs"), 1);
var service = z3.object({
  name: text,
  /** The app's own test switch, a stand-in on this machine, nothing, or the real account. */
  stand_in: z3.enum(["switch", "local", "none", "live"]),
  how: text,
  routes: z3._default(z3.array(text), () => []),
  /** The variables that hold its keys, where their names do not tell. */
  keys: z3._default(z3.array(text), () => [])
});
var schema = z3.object({
  handler: text,
  files: z3.array(text),
  packages: z3._default(z3.array(text), () => []),
  login: text,
  mail: z3.optional(text),
  services: z3.optional(z3.array(service))
});

// src/app/env-file.ts
var import_node_fs8 = require("node:fs");
var import_node_path5 = require("node:path");
var import_dotenv = require("./vendor/dotenv.cjs");
function readEnvBytes(root, file) {
  try {
    return (0, import_node_fs8.readFileSync)((0, import_node_path5.join)(root, file));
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

// src/app/database/find/config-files.ts
var import_yaml4 = require("./vendor/yaml.cjs");

// src/app/database/engines/sqlite-copy.ts
var MOST_BYTES = 2 * 1024 ** 3;

// src/app/services/known.ts
var BY_MAIL = "the app's SMTP transport, or its switch that only logs mail";
var BY_URL = "the app's fake provider, or a local server at the client's base URL";
var BY_SWITCH = "the app's switch that turns it off";
var SERVICES = [
  ["Stripe", "stripe stripe/stripe-php laravel/cashier dj-stripe", "STRIPE", "stripe-mock, or test mode"],
  ["Paddle", "@paddle/paddle-node-sdk laravel/cashier-paddle", "PADDLE", "its sandbox"],
  ["PayPal", "@paypal/paypal-server-sdk @paypal/checkout-server-sdk", "PAYPAL", "its sandbox"],
  ["Braintree", "braintree", "BRAINTREE", "its sandbox"],
  ["Lemon Squeezy", "@lemonsqueezy/lemonsqueezy.js", "LEMON_?SQUEEZY", "test mode"],
  ["Resend", "resend", "RESEND", BY_MAIL],
  ["SendGrid", "@sendgrid/mail sendgrid sendgrid-ruby", "SENDGRID", BY_MAIL],
  ["Postmark", "postmark postmarker postmark-rails", "POSTMARK", BY_MAIL],
  ["Mailgun", "mailgun.js mailgun-ruby", "MAILGUN", BY_MAIL],
  ["Twilio", "twilio twilio-ruby twilio/sdk", "TWILIO", BY_SWITCH],
  [
    "AWS",
    "@aws-sdk/client-s3 @aws-sdk/client-ses aws-sdk aws-sdk-s3 boto3 aws/aws-sdk-php",
    "AWS|S3",
    "storage on disk, or MinIO"
  ],
  ["Cloudinary", "cloudinary", "CLOUDINARY", "storage on disk"],
  ["UploadThing", "uploadthing", "UPLOADTHING", "storage on disk"],
  ["Vercel Blob", "@vercel/blob", "BLOB", "storage on disk"],
  ["OpenAI", "openai @ai-sdk/openai ruby-openai openai-php/client", "OPENAI", BY_URL],
  ["Anthropic", "@anthropic-ai/sdk @ai-sdk/anthropic anthropic", "ANTHROPIC", BY_URL],
  ["Gemini", "@google/genai @google/generative-ai @ai-sdk/google google-genai", "GEMINI|GOOGLE_GENERATIVE", BY_URL],
  ["Slack", "@slack/web-api slack-sdk slack-ruby-client", "SLACK", BY_SWITCH]
].map(([name, packages, variables, usual]) => ({ name, packages, variables, usual }));

// src/app/processes/build.ts
var BUILT = "built.json";
var noteBuilt = (root, key) => writeLocal(root, BUILT, { key, at: Date.now() + 1 });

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

// src/app/supervisor.ts
var LOG_BYTES = 4 * 1024 * 1024;
var POLL_MS = 50;
var POLLS_PER_CENSUS = 10;
function keepLog(path, output, onLine) {
  let size = 0;
  (0, import_node_readline.createInterface)({ input: output }).on("line", (line) => {
    const text2 = `${redact((0, import_node_util2.stripVTControlCharacters)(line))}
`;
    onLine(text2.trimEnd());
    size += text2.length;
    try {
      (size > LOG_BYTES ? import_node_fs9.writeFileSync : import_node_fs9.appendFileSync)(path, text2);
    } catch {
    }
    if (size > LOG_BYTES) size = text2.length;
  });
}
async function supervise(files, launch) {
  const { root, name } = files;
  readSecrets({ root, envFiles: launch.envFiles }, process.env);
  let toldToStop;
  for (const signal2 of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal2, () => toldToStop = `was ended by ${signal2}`);
  const { lineup } = launch;
  const app = (0, import_execa.execa)(lineup ? process.execPath : launch.start, lineup ? [pluginPath("dist/app-processes.cjs")] : [], {
    shell: !lineup,
    env: lineup && { [LINEUP]: JSON.stringify(lineup) },
    cwd: root,
    preferLocal: true,
    localDir: root,
    detached: process.platform !== "win32",
    buffer: false,
    all: true,
    reject: false
  });
  if (app.pid === void 0) return files.write({ ...launch, exit: { how: "could not be run", log: "" } });
  const tree = followTree(app.pid);
  const end = async () => {
    if (process.platform !== "win32" || app.exitCode === null) await tree.end();
  };
  function ending() {
    if (app.signalCode) return `was ended by ${app.signalCode}`;
    const isOver = app.exitCode !== null && (app.exitCode !== 0 || tree.members().length === 0);
    return isOver ? `exited with code ${app.exitCode}` : toldToStop;
  }
  let ofProcess;
  function follow(line) {
    if (lineup && line.startsWith(SAYS.failed)) ofProcess = line.slice(SAYS.failed.length);
    if (lineup && line === SAYS.allReady && (0, import_node_fs9.existsSync)(files.state)) files.write(Object.assign(launch, { isUp: true }));
  }
  try {
    launch.leader = processMark(app.pid);
    files.write(launch);
    keepLog(files.log, app.all, follow);
    for (let poll = 0; (0, import_node_fs9.existsSync)(files.state); poll++) {
      if (poll % POLLS_PER_CENSUS === 0) tree.members();
      if (!files.isWanted()) {
        await withLock(root, name, async () => {
          if (files.isWanted()) return;
          await end();
          if (launch.buildKey && launch.isUp) noteBuilt(root, launch.buildKey);
          (0, import_node_fs9.rmSync)(files.state, { force: true });
        });
        continue;
      }
      const how = ending();
      if (how) {
        await end();
        await Promise.race([app, (0, import_promises3.setTimeout)(500)]);
        return files.write({ ...launch, exit: { how, log: files.logTail(), ofProcess } });
      }
      await (0, import_promises3.setTimeout)(files.hasUsers() ? POLL_MS : 4 * POLL_MS);
    }
  } finally {
    await end();
  }
}
async function main([root = "", name = ""]) {
  const files = launchFiles(root, name);
  const launch = await withLock(root, name, files.read);
  if (launch?.supervisor.startsWith(`${process.pid}-`)) await supervise(files, launch);
}
void main(process.argv.slice(2)).finally(() => process.exit());
