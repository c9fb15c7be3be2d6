/** Our own scripts: the name in `dist/`, and the entry point. */
export const SCRIPTS: Record<string, string> = {
  'app-processes': 'src/app/processes/main.ts',
  'app-supervisor': 'src/app/supervisor.ts',
  'browser-worker': 'src/engine/worker/main.ts',
  cli: 'src/cli/main.ts',
  heartbeat: 'src/cli/heartbeat-thread.ts',
  hook: 'hooks/main.ts',
  'hook-routes': 'hooks/routes.ts',
  'hook-write': 'hooks/write-route.ts',
  'mail-receiver': 'src/app/mail/for-project.ts',
  'mail-receiver-for-export': 'src/app/mail/for-export.ts',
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
  mongodb: 'mongodb',
  mysql2: 'mysql2/promise',
  pg: 'pg',
  pluralize: 'pluralize',
  'postal-mime': 'postal-mime',
  'smtp-server': 'smtp-server',
  sqlite: 'node-sqlite3-wasm',
  undici: 'undici',
  'web-tree-sitter': 'web-tree-sitter',
  yaml: 'yaml',
  zod: './validators/zod.ts',
};

/** Files under node_modules/ that are shipped as they are: a vendor reads them, or a page is given them. */
export const VENDOR_FILES: string[] = ['node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm', 'axe-core/axe.min.js'];

/** Packages that a vendor requires and we never reach. gray-matter is always given our own YAML engine. */
export const LEFT_OUT: Record<string, string> = {
  'js-yaml':
    'const refuse = () => { throw new Error("js-yaml is not shipped"); }; module.exports = { safeLoad: refuse, safeDump: refuse };',
};

/** Packages whose usual entry point does not survive bundling or is slow, and the one to use. */
export const OTHER_ENTRIES: Record<string, string> = {
  'jsonc-parser': './node_modules/jsonc-parser/lib/esm/main.js',
  'postal-mime': './node_modules/postal-mime/dist/cjs/postal-mime.js',
  'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs',
  // The build for Node looks at the environment for each token.
  yaml: './node_modules/yaml/browser/index.js',
};
