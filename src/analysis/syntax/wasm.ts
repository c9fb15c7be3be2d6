import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';

const shipped = (name: string): string => `@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`;

/** Paths under node_modules/. The bundler copies each to `dist/vendor/`. */
export const WASM_FILES = {
  runtime: 'web-tree-sitter/web-tree-sitter.wasm',
  typescript: shipped('typescript'),
  tsx: shipped('tsx'),
  python: shipped('python'),
  ruby: shipped('ruby'),
  php: shipped('php'),
  go: shipped('go'),
  java: shipped('java'),
  rust: shipped('rust'),
  elixir: 'tree-sitter-elixir/tree-sitter-elixir.wasm',
};

export function wasmPath(name: keyof typeof WASM_FILES): string {
  const compiled = join(__dirname, 'vendor', basename(WASM_FILES[name]));
  return existsSync(compiled) ? compiled : join(__dirname, '../../../node_modules', WASM_FILES[name]);
}
