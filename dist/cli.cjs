"use strict";

// validators/diagnostic.ts
var withSeverity = (severity) => ({ code, file, line = 1, message, fix }) => ({ severity, code, file, line, message, fix });
var error = withSeverity("error");
var strict = withSeverity("strict");
var warning = withSeverity("warning");
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function formatDiagnostic({ severity, code, file, line, message, fix }) {
  const place = file ? `${file}:${line}: ` : "";
  return `${place}${severity === "error" ? "error" : "warning"} [${code}] ${message} Fix: ${fix}`;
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

// src/cli/dispatch.ts
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var import_node_util = require("node:util");

// .claude-plugin/plugin.json
var plugin_default = {
  name: "test-planner",
  version: "2.0.0",
  description: "Writes an end-to-end test suite for a web app, and proves each step against the running app.",
  author: { name: "The Test Planner contributors" },
  license: "MIT",
  keywords: ["testing", "e2e", "playwright", "test-data"]
};

// src/project/root.ts
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");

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
  config: "autonoma/config.json",
  evidence: "autonoma/evidence.json",
  failure: "autonoma/failure.md",
  /** Machine-local state. It holds its own .gitignore. */
  local: "autonoma/.local"
};

// src/project/files.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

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
    if (folder === (0, import_node_path2.dirname)(folder) || isRepositoryTop(folder)) return (0, import_node_path2.resolve)(start);
  }
}
function isRepositoryTop(folder) {
  return (0, import_node_fs2.statSync)((0, import_node_path2.join)(folder, ".git"), { throwIfNoEntry: false }) !== void 0;
}

// src/cli/commands.ts
var COMMANDS = {};

// src/cli/help.ts
var COMMON_FLAGS = [
  ["--root DIR", "The project. Default: $AUTONOMA_ROOT, else the nearest folder upward that holds autonoma/"],
  ["--json", "Print one JSON object, with ok and diagnostics"]
];
function columns(rows) {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function generalHelp() {
  return `Test Planner writes an end-to-end suite for a web app, and proves each step.
To begin, type /generate-tests in Claude Code, in the app's folder.

Usage: test-planner <command> [--root DIR] [--json]

${columns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary]))}

${columns([...COMMON_FLAGS, ["--help", "After a command: what it does, and its flags"], ["--version", "Print the version"]])}

Steps, by number or id: 1 knowledge, 2 audit, 3 scenarios, 4 factory, 5 lifecycle, 6 tests.
Exit codes: 0 fine; 1 findings, or refused; 2 wrong usage, or could not run.`;
}
function commandHelp(name, { usage, summary, details, flags = {} }) {
  const own = Object.entries(flags).map(([flag, { help, value }]) => [
    value ? `--${flag} ${value}` : `--${flag}`,
    help
  ]);
  return `${`Usage: test-planner ${name} ${usage}`.trim()}

${summary}.

${details}

${columns([...own, ...COMMON_FLAGS])}`;
}

// src/cli/usage.ts
function usageError(message, command) {
  const fix = `See \`test-planner ${command ? `${command} ` : ""}--help\`.`;
  return new CannotRun({ code: "usage", file: "", message, fix });
}

// src/cli/dispatch.ts
var COMMON_OPTIONS = {
  root: { type: "string" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" }
};
var helpOutcome = (help) => ({ text: help, fields: { help } });
async function dispatch(args, env) {
  const first = (0, import_node_util.parseArgs)({ args, options: COMMON_OPTIONS, strict: false });
  const [name, topic] = first.positionals;
  if (first.values.version) return { text: plugin_default.version, fields: { version: plugin_default.version } };
  if (name === "help") return helpOutcome(topic ? commandHelp(topic, findCommand(topic)) : generalHelp());
  if (name === void 0) {
    if (first.values.help) return helpOutcome(generalHelp());
    throw usageError("No command was given.");
  }
  const spec = findCommand(name);
  if (first.values.help) return helpOutcome(commandHelp(name, spec));
  const { flags, positionals } = parseFor(name, spec, args);
  const progress = (line) => {
    if (!flags.json) process.stderr.write(`${line}
`);
  };
  const root = chooseRoot(flags.root ?? env.AUTONOMA_ROOT);
  return (await spec.load()).run({ root, positionals, flags, env, progress });
}
function findCommand(name) {
  const spec = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : void 0;
  if (!spec) throw usageError(`There is no command "${name}".`);
  return spec;
}
function parseFor(name, spec, args) {
  const own = Object.entries(spec.flags ?? {}).map(([flag, { value }]) => [
    flag,
    { type: value ? "string" : "boolean" }
  ]);
  let parsed;
  try {
    parsed = (0, import_node_util.parseArgs)({
      args,
      options: { ...COMMON_OPTIONS, ...Object.fromEntries(own) },
      allowPositionals: true
    });
  } catch (cause) {
    throw usageError(`${errorMessage(cause).split(/\. |\n/)[0]}.`, name);
  }
  const positionals = parsed.positionals.slice(1);
  const [least, most] = spec.positionals;
  if (positionals.length < least || positionals.length > most) {
    throw usageError(`${`The command is: test-planner ${name} ${spec.usage}`.trim()}.`, name);
  }
  return { flags: parsed.values, positionals };
}
function chooseRoot(given) {
  if (!given) return findRoot(process.cwd());
  if ((0, import_node_fs3.statSync)(given, { throwIfNoEntry: false })?.isDirectory()) return (0, import_node_path3.resolve)(given);
  const fix = "Give --root (or AUTONOMA_ROOT) the app's folder.";
  throw new CannotRun({ code: "usage.root", file: given, message: "This is not a folder.", fix });
}

// src/cli/main.ts
function explain(cause) {
  if (cause instanceof Stop) return cause.diagnostics;
  const { path, syscall } = cause ?? {};
  const message = `${errorMessage(cause)}.`;
  if (syscall)
    return [
      error({ code: "system", file: path ?? "", message, fix: "Check the path, its permissions and the free space." })
    ];
  if (process.env.TEST_PLANNER_DEBUG) console.error(cause);
  return [
    error({
      code: "internal",
      file: "",
      message,
      fix: "Run it again with TEST_PLANNER_DEBUG=1, and report the trace."
    })
  ];
}
function print(ok, { diagnostics = [], fields, text }, json, stream) {
  if (json) {
    const shown = diagnostics.map((item) => ({ ...item, severity: item.severity === "error" ? "error" : "warning" }));
    process.stdout.write(`${JSON.stringify({ ok, diagnostics: shown, ...fields }, null, 2)}
`);
    return;
  }
  const lines = [...diagnostics.map(formatDiagnostic), ...text ? [text] : []];
  if (lines.length > 0) stream.write(`${lines.join("\n")}
`);
}
async function main(args) {
  const json = args.includes("--json");
  try {
    const outcome = await dispatch(args, process.env);
    const ok = outcome.ok ?? !hasErrors(outcome.diagnostics ?? []);
    print(ok, outcome, json, process.stdout);
    return ok ? 0 : 1;
  } catch (cause) {
    const refused = cause instanceof Refusal;
    print(false, { diagnostics: explain(cause) }, json, refused ? process.stdout : process.stderr);
    return refused ? 1 : 2;
  }
}
process.stdout.on("error", (cause) => {
  if (errorCode(cause) !== "EPIPE") throw cause;
});
void main(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
