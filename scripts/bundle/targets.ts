/** Our own scripts: the name in `dist/`, and the entry point. */
export const SCRIPTS: Record<string, string> = {
  'app-supervisor': 'src/app/supervisor.ts',
  cli: 'src/cli/main.ts',
  hook: 'hooks/main.ts',
  'hook-routes': 'hooks/routes.ts',
  'hook-write': 'hooks/write-route.ts',
  'runner-reporter': 'src/runner/worker/reporter.ts',
  'runner-worker': 'src/runner/worker/main.ts',
  streamer: 'hooks/streamer.ts',
};

/**
 * Third-party code: the name in `dist/vendor/`, and what our source imports to reach it.
 * Each is a file of its own, so it is read only when needed and changes only with its version.
 */
export const VENDORS: Record<string, string> = {
  dotenv: 'dotenv',
  execa: 'execa',
  faker: '@faker-js/faker/locale/en',
  'gray-matter': 'gray-matter',
  ignore: 'ignore',
  'jsonc-parser': 'jsonc-parser',
  mysql2: 'mysql2/promise',
  pg: 'pg',
  pluralize: 'pluralize',
  sqlite: 'node-sqlite3-wasm',
  undici: 'undici',
  'web-tree-sitter': 'web-tree-sitter',
  yaml: 'yaml',
  zod: './validators/zod.ts',
};

/** Files under node_modules/ that a vendor reads from its own folder. */
export const VENDOR_FILES: string[] = ['node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm'];

/** Packages that a vendor requires and we never reach. gray-matter is always given our own YAML engine. */
export const LEFT_OUT: Record<string, string> = {
  'js-yaml':
    'const refuse = () => { throw new Error("js-yaml is not shipped"); }; module.exports = { safeLoad: refuse, safeDump: refuse };',
};

/** Packages whose usual entry point does not survive bundling, and the one that does. */
export const OTHER_ENTRIES: Record<string, string> = {
  'jsonc-parser': './node_modules/jsonc-parser/lib/esm/main.js',
  'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs',
};
