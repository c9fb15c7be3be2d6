"use strict";

// hooks/main.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");

// hooks/code-cache.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_vm = require("node:vm");

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file, line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
var error = withSeverity("error");
var strict = withSeverity("strict");
var warning = withSeverity("warning");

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

// hooks/code-cache.ts
function recall(entry, source) {
  try {
    const kept = (0, import_node_fs2.readFileSync)(entry);
    return kept.subarray(0, source.length).equals(source) ? kept.subarray(source.length) : void 0;
  } catch {
    return void 0;
  }
}
function compile(filename, folder) {
  const source = (0, import_node_fs2.readFileSync)(filename);
  const code = `(function (module, exports, require) {${source}
})`;
  const name = `${(0, import_node_path2.basename)(filename)}.cache`;
  const cachedData = recall((0, import_node_path2.join)(folder, name), source);
  const recalled = cachedData?.length ? new import_node_vm.Script(code, { filename, cachedData }) : void 0;
  if (recalled && !recalled.cachedDataRejected) return recalled;
  const { setFlagsFromString } = require("node:v8");
  setFlagsFromString("--no-lazy");
  const script = new import_node_vm.Script(code, { filename });
  setFlagsFromString("--lazy");
  try {
    writeAtomic(folder, name, Buffer.concat([source, script.createCachedData()]));
  } catch {
  }
  return script;
}
var LOADED_AT_FIRST_USE = "./vendor/yaml.cjs";
function requireCached(script, folder) {
  const modules = /* @__PURE__ */ new Map();
  const load = (filename) => {
    const loaded = modules.get(filename) ?? { exports: {} };
    if (!modules.has(filename)) {
      modules.set(filename, loaded);
      const link = (id) => {
        if (!id.startsWith(".")) return require(id);
        const path = (0, import_node_path2.resolve)((0, import_node_path2.dirname)(filename), id);
        return id === LOADED_AT_FIRST_USE ? new Proxy({}, { get: (_, name) => Object(load(path))[name] }) : load(path);
      };
      compile(filename, folder).runInThisContext()(loaded, loaded.exports, link);
    }
    return loaded.exports;
  };
  return load(script);
}

// hooks/event.ts
function render(hookEventName, { block, permission, updatedInput, context, notice }) {
  const specific = {
    permissionDecision: permission?.decision,
    permissionDecisionReason: permission?.reason,
    updatedInput,
    additionalContext: context
  };
  return JSON.stringify({
    ...block && { decision: "block", reason: block },
    systemMessage: notice,
    ...Object.values(specific).some(Boolean) && { hookSpecificOutput: { hookEventName, ...specific } }
  });
}

// hooks/main.ts
function loadRouter({ hook_event_name, tool_name }) {
  const isWrite = hook_event_name === "PreToolUse" && (tool_name === "Write" || tool_name === "Edit");
  const script = (0, import_node_path3.join)(__dirname, isWrite ? "hook-write.cjs" : "hook-routes.cjs");
  const data = process.env.CLAUDE_PLUGIN_DATA;
  return isWrite && data ? requireCached(script, (0, import_node_path3.join)(data, "code-cache")) : require(script);
}
function print(text) {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    written = (0, import_node_fs3.writeSync)(1, bytes);
  } catch {
  }
  if (written < bytes.length) process.stdout.write(bytes.subarray(written));
}
async function main() {
  const event = JSON.parse((0, import_node_fs3.readFileSync)(0, "utf8"));
  const decision = await loadRouter(event).route(event, process.env);
  if (decision) print(render(event.hook_event_name, decision));
}
main().catch((cause) => {
  console.error(`Test Planner's hook failed: ${cause instanceof Error ? cause.message : cause}`);
  process.exitCode = 1;
});
