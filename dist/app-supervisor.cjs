"use strict";

// src/app/supervisor.ts
var import_node_fs8 = require("node:fs");
var import_node_readline = require("node:readline");
var import_promises3 = require("node:timers/promises");
var import_node_util = require("node:util");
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

// validators/reading/decode.ts
function normaliseText(text) {
  return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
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

// src/app/launch-state.ts
var import_node_fs5 = require("node:fs");

// src/app/local-state.ts
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var localPath = (root, name) => (0, import_node_path3.join)(root, PATHS.local, name);
function readLocal(root, name) {
  try {
    return JSON.parse((0, import_node_fs4.readFileSync)(localPath(root, name), "utf8")) ?? void 0;
  } catch {
    return void 0;
  }
}
function writeLocal(root, name, value) {
  writeAtomic(root, localFile(root, name), `${JSON.stringify(value)}
`, 384);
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
      const from = (0, import_node_fs5.statSync)(log, { throwIfNoEntry: false })?.size ?? 0;
      return () => {
        const lines = (0, import_node_fs5.readFileSync)(log, { flag: "a+" }).subarray(from).toString().split("\n");
        const isFrame = (index) => /^\s+at /.test(lines[index] ?? "");
        const telling = lines.filter((line, index) => line.trim() && !(isFrame(index) && isFrame(index - 1)));
        return telling.slice(-8).map((line) => line.trim().slice(0, 200));
      };
    },
    logTail() {
      const lines = redact((0, import_node_fs5.readFileSync)(log, { encoding: "utf8", flag: "a+" })).split("\n");
      return lines.filter((line) => line.trim()).slice(-25).map((line) => `  | ${line.slice(0, 300)}`).join("\n");
    }
  };
}

// src/app/process-tree.ts
var import_node_child_process = require("node:child_process");
var import_node_fs6 = require("node:fs");
var import_promises2 = require("node:timers/promises");
var GRACE_MS = 5e3;
function runningProcesses() {
  if (process.platform === "linux") {
    return (0, import_node_fs6.readdirSync)("/proc").flatMap((name) => /^\d+$/.test(name) && linuxProcess(Number(name)) || []);
  }
  const { stdout } = (0, import_node_child_process.spawnSync)("ps", ["-axo", "pid=,ppid=,pgid=,stat=,lstart="], { encoding: "utf8" });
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

// src/app/env-file.ts
var import_node_fs7 = require("node:fs");
var import_node_path4 = require("node:path");
var import_dotenv = require("./vendor/dotenv.cjs");
function readEnvBytes(root, file) {
  try {
    return (0, import_node_fs7.readFileSync)((0, import_node_path4.join)(root, file));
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
function keepLog(path, output) {
  let size = 0;
  (0, import_node_readline.createInterface)({ input: output }).on("line", (line) => {
    const text = `${redact((0, import_node_util.stripVTControlCharacters)(line))}
`;
    size += text.length;
    try {
      (size > LOG_BYTES ? import_node_fs8.writeFileSync : import_node_fs8.appendFileSync)(path, text);
    } catch {
    }
    if (size > LOG_BYTES) size = text.length;
  });
}
async function supervise(files, launch) {
  const { root, name } = files;
  readSecrets({ root, envFiles: launch.envFiles }, process.env);
  let toldToStop;
  for (const signal2 of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal2, () => toldToStop = `was ended by ${signal2}`);
  const app = (0, import_execa.execa)(launch.start, {
    shell: true,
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
  try {
    launch.leader = processMark(app.pid);
    files.write(launch);
    keepLog(files.log, app.all);
    for (let poll = 0; (0, import_node_fs8.existsSync)(files.state); poll++) {
      if (poll % POLLS_PER_CENSUS === 0) tree.members();
      if (!files.isWanted()) {
        await withLock(root, name, async () => {
          if (files.isWanted()) return;
          await end();
          (0, import_node_fs8.rmSync)(files.state, { force: true });
        });
        continue;
      }
      const how = ending();
      if (how) {
        await end();
        await Promise.race([app, (0, import_promises3.setTimeout)(500)]);
        return files.write({ ...launch, exit: { how, log: files.logTail() } });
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
