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

// hooks/main.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = require("node:path");

// hooks/concerns-us.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = require("node:path");

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file = "", line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
var error = withSeverity("error");
var strict = withSeverity("strict");
var warning = withSeverity("warning");

// src/project/errors.ts
function unlessItFails(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/project/root.ts
var import_node_path2 = require("node:path");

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

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"), 1);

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

// src/project/root.ts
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
  for (let folder = (0, import_node_path2.resolve)(start); ; folder = (0, import_node_path2.dirname)(folder)) {
    if (MARKERS.some((marker) => exists(folder, marker))) return folder;
    if (folder === (0, import_node_path2.dirname)(folder) || exists(folder, ".git")) return (0, import_node_path2.resolve)(start);
  }
}

// hooks/event.ts
function inputText(event, field) {
  const value = event.tool_input?.[field];
  return typeof value === "string" ? value : "";
}
var isShell = ({ tool_name }) => tool_name === "Bash" || tool_name === "PowerShell";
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

// hooks/concerns-us.ts
function rootOf(event, env) {
  const project = env.CLAUDE_PROJECT_DIR ?? event.cwd;
  return env.AUTONOMA_ROOT ? (0, import_node_path3.resolve)(project, env.AUTONOMA_ROOT) : findRoot(project);
}
function concernsUs(event, env) {
  const drivesRun = () => unlessItFails(() => JSON.parse((0, import_node_fs2.readFileSync)((0, import_node_path3.join)(rootOf(event, env), PATHS.local, "run.json"), "utf8")).session) === event.session_id;
  if (!isShell(event)) return event.hook_event_name !== "UserPromptSubmit" || drivesRun();
  const command = inputText(event, "command").replace(/['"\\`\n]/g, "");
  if (event.hook_event_name === "PreToolUse") return /test-planner|cli\.cjs/.test(command) || drivesRun();
  return (command.toLowerCase().includes(FOLDER) || event.cwd.split(/[\\/]/).includes(FOLDER)) && drivesRun();
}

// hooks/main.ts
function loadRouter({ hook_event_name, tool_name }) {
  const isWrite = hook_event_name === "PreToolUse" && (tool_name === "Write" || tool_name === "Edit");
  return require((0, import_node_path4.join)(__dirname, isWrite ? "hook-write.cjs" : "hook-routes.cjs"));
}
async function main() {
  const event = JSON.parse((0, import_node_fs3.readFileSync)(0, "utf8"));
  if (!concernsUs(event, process.env)) return;
  const decision = await loadRouter(event).route(event, process.env);
  if (decision) process.stdout.write(render(event.hook_event_name, decision));
}
main().catch((cause) => {
  console.error(`Test Planner's hook failed: ${cause instanceof Error ? cause.message : cause}`);
  process.exitCode = 1;
});
