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

// src/runner/worker/reporter.ts
var reporter_exports = {};
__export(reporter_exports, {
  default: () => AttemptReporter
});
module.exports = __toCommonJS(reporter_exports);

// src/runner/plan.ts
var REPORT_PREFIX = "test-planner:";
var OUTCOME = "outcome";

// src/runner/worker/reporter.ts
var AttemptReporter = class {
  onBegin() {
    process.stdin.on("close", () => process.emit("SIGINT")).resume();
    process.stdout.on("error", () => {
    });
  }
  onTestEnd(test, { status, retry, attachments, errors }) {
    if (status === "interrupted") return;
    const body = attachments.find(({ name }) => name === OUTCOME)?.body;
    const attempt = {
      job: Number(test.annotations.find(({ type }) => type === "job")?.description),
      isLast: status === test.expectedStatus || retry >= test.retries,
      outcome: body && JSON.parse(body.toString()),
      error: errors.map(({ message }) => message).join("\n"),
      trace: attachments.find(({ name }) => name === "trace")?.path
    };
    process.stdout.write(`${REPORT_PREFIX}${JSON.stringify(attempt)}
`);
  }
  onError({ message }) {
    process.stderr.write(`${message}
`);
  }
  printsToStdio() {
    return true;
  }
};
