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

// src/app/mail/for-project.ts
var import_node_fs6 = require("node:fs");
var import_promises2 = require("node:timers/promises");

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
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/project/lock.ts
var import_node_fs3 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"), 1);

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

// src/app/warmth.ts
var [STATE, USERS, HELPERS] = ["warm/until.json", "warm/users", "warm/helpers"];
function readWarmth(root) {
  const warmth = readLocal(root, STATE);
  return warmth && Date.now() < warmth.until ? warmth : void 0;
}
var isWanted = (root) => readWarmth(root) !== void 0 || liveMarks(localPath(root, USERS)).length > 0;

// src/app/mail/index.ts
var RECEIVER = "mail-receiver";
var mailFolder = (root, port) => localPath(root, `mail-${port}`);
var readReceiver = (root) => readLocal(root, `${RECEIVER}.json`);

// src/app/mail/receiver.ts
var import_node_events = require("node:events");
var import_node_fs5 = require("node:fs");
var import_node_path4 = require("node:path");
var import_consumers = require("node:stream/consumers");
var import_postal_mime = __toESM(require("./vendor/postal-mime.cjs"), 1);
var import_smtp_server = require("./vendor/smtp-server.cjs");
var MOST_BYTES = 25 * 1024 * 1024;
var FRESH_MS = 2e3;
var received = 0;
var connectedAt = /* @__PURE__ */ new Map();
function beginningOf({ remotePort }) {
  const connected = connectedAt.get(remotePort) ?? 0;
  connectedAt.delete(remotePort);
  return Date.now() - connected < FRESH_MS ? connected : Date.now();
}
var repaired = (text = "") => text.replace(
  /[\x80-\x9f]/g,
  (char) => new TextDecoder("windows-1252").decode(Buffer.from(char, "latin1"), { stream: true })
);
async function keep(folder, stream, session) {
  const began = beginningOf(session);
  const raw = await (0, import_consumers.buffer)(stream);
  if (stream.sizeExceeded) throw Object.assign(new Error("The mail is larger than 25 MiB"), { responseCode: 552 });
  const { subject, html, text } = await import_postal_mime.default.parse(raw);
  const mail = {
    to: session.envelope.rcptTo.map(({ address }) => address),
    subject: repaired(subject),
    html: html && repaired(html),
    text: repaired(text)
  };
  const file = (0, import_node_path4.join)(folder, `${began}-${String(++received).padStart(8, "0")}`);
  (0, import_node_fs5.writeFileSync)(file, JSON.stringify(mail), { mode: 384 });
  (0, import_node_fs5.renameSync)(file, `${file}.json`);
}
async function listen(port, host, folder) {
  const server = new import_smtp_server.SMTPServer({
    size: MOST_BYTES,
    authOptional: true,
    allowInsecureAuth: true,
    authMethods: ["PLAIN", "LOGIN", "CRAM-MD5", "XOAUTH2"],
    // A client that is offered TLS would refuse our certificate.
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onAuth: (_auth, _session, done) => done(null, { user: "anyone" }),
    onData: (stream, session, done) => void keep(folder, stream, session).then(() => done(), done)
  });
  server.server.on("connection", ({ remotePort }) => connectedAt.set(remotePort, Date.now()));
  server.on("error", () => {
  });
  await (0, import_node_events.once)(server.listen(port, host), "listening");
}
async function receiveMail(port, folder) {
  (0, import_node_fs5.mkdirSync)(folder, { recursive: true, mode: 448 });
  await listen(port, "127.0.0.1", folder);
  await listen(port, "::1", folder).catch((cause) => {
    if (cause.code === "EADDRINUSE") throw cause;
  });
}

// src/app/mail/for-project.ts
async function main([root = "", port]) {
  const folder = mailFolder(root, Number(port));
  const failure = await receiveMail(Number(port), folder).catch((cause) => errorCode(cause) ?? "EINVAL");
  await new Promise((sent) => process.send?.(failure ?? "listening", sent));
  if (failure) return;
  const isOurs = () => readReceiver(root)?.mark.startsWith(`${process.pid}-`) ?? false;
  await withLock(root, RECEIVER, () => {
  });
  const end = () => {
    (0, import_node_fs6.rmSync)(folder, { force: true, recursive: true });
    process.exit();
  };
  for (; isOurs(); await (0, import_promises2.setTimeout)(100)) {
    if (!isWanted(root)) await withLock(root, RECEIVER, () => isWanted(root) || end());
  }
  end();
}
void main(process.argv.slice(2)).finally(() => process.exit());
