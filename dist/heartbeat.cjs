"use strict";

// src/cli/heartbeat-thread.ts
var import_node_fs = require("node:fs");
var import_node_worker_threads = require("node:worker_threads");
var began = Date.now();
var latest = "";
var timer = setInterval(() => {
  const seconds = Math.round((Date.now() - began) / 1e3);
  (0, import_node_fs.writeSync)(import_node_worker_threads.workerData.fd, `Still working after ${seconds} s.${latest && ` Latest: ${latest}`}
`);
  latest = "";
}, import_node_worker_threads.workerData.everyMs);
import_node_worker_threads.parentPort?.on("message", ({ line, isShown }) => {
  latest = isShown ? "" : line.trim();
  if (isShown) timer.refresh();
});
