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

// src/app/processes/main.ts
var import_promises2 = require("node:timers/promises");

// src/runtime/processes.ts
var LINEUP = "TEST_PLANNER_LINEUP";
var SAYS = { ready: "Ready: ", failed: "Failed: ", allReady: "All processes are ready." };

// src/app/listening.ts
var import_node_dns = require("node:dns");
var import_node_net = require("node:net");
var lookUp = (host, options, done) => (0, import_node_dns.lookup)(/\.localhost\.?$/.test(host) ? "localhost" : host, options, done);
function portOf(url) {
  const { port, protocol } = new URL(url);
  return Number(port || (protocol === "https:" ? 443 : 80));
}
function isListening(url) {
  return new Promise((resolve) => {
    const host = new URL(url).hostname.replace(/^\[|\]$/g, "");
    const socket = (0, import_node_net.connect)({ host, port: portOf(url), lookup: lookUp, timeout: 5e3 });
    const settle = (listening) => () => {
      socket.destroy();
      resolve(listening);
    };
    socket.on("connect", settle(true)).on("error", settle(false)).on("timeout", settle(false));
  });
}
async function firstSilent(urls) {
  for (const origin of new Set(urls.map((url) => new URL(url).origin))) {
    if (!await isListening(origin)) return origin;
  }
  return void 0;
}
async function answers(url) {
  const { get } = /^https/i.test(url) ? await Promise.resolve().then(() => __toESM(require("node:https"), 1)) : await Promise.resolve().then(() => __toESM(require("node:http"), 1));
  const options = { lookup: lookUp, rejectUnauthorized: false, agent: false, signal: AbortSignal.timeout(2e4) };
  return new Promise((resolve) => {
    get(url, options, (response) => {
      resolve((response.statusCode ?? 500) < 500);
      response.destroy();
    }).on("error", () => resolve(false));
  });
}

// src/app/processes/in-order.ts
var import_node_child_process = require("node:child_process");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_readline = require("node:readline");
var import_promises = require("node:timers/promises");
var import_node_util = require("node:util");

// src/app/processes/settings.ts
var addressOf = ({ port, url }) => port ? `http://localhost:${port}` : url;

// src/app/processes/in-order.ts
var TASK_FACTOR = 5;
var NO_SUCH_PROGRAM = 127;
function envOf({ env: own }, folders, env) {
  const all = { ...env, ...own };
  const path = Object.keys(all).find((name) => /^path$/i.test(name)) ?? "PATH";
  const programs = folders.map((folder) => (0, import_node_path.join)(folder, "node_modules", ".bin"));
  return { ...all, [path]: [...programs, all[path]].filter(Boolean).join(import_node_path.delimiter) };
}
async function startInOrder({ root, processes, seconds }, env, print) {
  let fail = () => {
  };
  const failure = new Promise((_, reject) => {
    fail = reject;
  });
  failure.catch(() => {
  });
  async function start(one) {
    const { name, run, isTask, port, url, log } = one;
    const cwd = (0, import_node_path.join)(root, one.cwd ?? "");
    const fault = (what) => new Error(`"${name}" (\`${run}\`) ${what}`);
    if (!(0, import_node_fs.existsSync)(cwd)) throw fault(`has no folder ${one.cwd} to run in`);
    const child = (0, import_node_child_process.spawn)(run, { shell: true, cwd, env: envOf(one, [cwd, root], env), windowsHide: true });
    let [hasSaidIt, hasEnded] = [!log, false];
    for (const input of [child.stdout, child.stderr]) {
      (0, import_node_readline.createInterface)({ input }).on("line", (line) => {
        hasSaidIt ||= (0, import_node_util.stripVTControlCharacters)(line).includes(log ?? "");
        print(`[${name}] ${line}`);
      });
    }
    child.on("error", ({ message }) => fail(fault(`could not be run: ${message}`)));
    child.on("exit", (code, signal) => {
      hasEnded = code === 0;
      if (isTask && hasEnded) return;
      const lacksDocker = one.isCompose && code === NO_SUCH_PROGRAM;
      const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      const what = lacksDocker ? 'needs Docker. Install it, or start these services yourself and give "ready" their port' : `${how}${hasEnded ? '. If it is meant to end, give it "ready": "exit"' : ""}`;
      setTimeout(fail, 200, fault(what));
    });
    async function lacking() {
      if (isTask && !hasEnded) return "it has not ended";
      if (!hasSaidIt) return `it has not printed "${log}"`;
      if (port && !await isListening(addressOf(one) ?? "")) return `nothing listens on port ${port}`;
      return url && !await answers(url) ? `${url} gives no answer below 500` : void 0;
    }
    const most = seconds * (isTask ? TASK_FACTOR : 1);
    const deadline = Date.now() + most * 1e3;
    for (; ; ) {
      const lack = await Promise.race([failure, lacking()]);
      if (!lack) return;
      if (Date.now() > deadline) throw fault(`was not ready after ${most} s (AUTONOMA_START_TIMEOUT): ${lack}`);
      await (0, import_promises.setTimeout)(50);
    }
  }
  for (const one of processes) {
    const address = addressOf(one);
    if (address && await isListening(address)) print(`"${one.name}" is up already, and is left as it is.`);
    else await start(one).then(() => print(SAYS.ready + one.name));
  }
  return { failure };
}

// src/app/processes/main.ts
async function main() {
  const { [LINEUP]: given = "", ...env } = process.env;
  const lineup = JSON.parse(given);
  const { urls = [] } = lineup;
  const isUp = urls.length > 0 && !await firstSilent(urls);
  const { failure } = await startInOrder(isUp ? { ...lineup, processes: [] } : lineup, env, console.log);
  while (await Promise.race([failure, firstSilent(urls)])) await (0, import_promises2.setTimeout)(50);
  console.log(SAYS.allReady);
  setInterval(() => {
  }, 6e4);
  await failure;
}
main().catch(({ message }) => process.stderr.write(`${SAYS.failed}${message}
`, () => process.exit(1)));
