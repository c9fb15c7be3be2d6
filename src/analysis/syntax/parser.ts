import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Parser, Tree } from 'web-tree-sitter';
import { type WASM_FILES, wasmPath } from './wasm.ts';

export type { Tree };
export type Language = Exclude<keyof typeof WASM_FILES, 'runtime'>;

/** Gives nothing if the text takes too long. The caller must `delete()` the tree; `Sources` does. */
export type Parse = (text: string, language: Language) => Tree | undefined;

const DEADLINE_MS = 5000;

// JavaScript is read as TSX, so that one set of node types serves all of these files.
const LANGUAGES: Record<string, Language> = {
  '.ts': 'typescript',
  '.mts': 'typescript',
  '.cts': 'typescript',
  '.tsx': 'tsx',
  '.js': 'tsx',
  '.jsx': 'tsx',
  '.mjs': 'tsx',
  '.cjs': 'tsx',
  '.py': 'python',
  '.rb': 'ruby',
  '.php': 'php',
  '.go': 'go',
  '.java': 'java',
  '.rs': 'rust',
  '.ex': 'elixir',
  '.exs': 'elixir',
};

export function languageOf(file: string): Language | undefined {
  return LANGUAGES[extname(file)];
}

let loading: Promise<Parse> | undefined;

/** Starts the runtime, once. A grammar is loaded when the first text needs it. */
export function loadParser(): Promise<Parse> {
  loading ??= start();
  return loading;
}

async function start(): Promise<Parse> {
  const treeSitter = await import('web-tree-sitter');
  await treeSitter.Parser.init({ locateFile: () => wasmPath('runtime') });
  // The runtime is worth optimising. For the grammars, that takes longer than most scans.
  setFlagsFromString('--liftoff-only');
  const parsers = new Map<Language, Parser>();

  return (text, language) => {
    let parser = parsers.get(language);
    if (!parser) {
      const grammar = treeSitter.Language.loadSync(new WebAssembly.Module(readFileSync(wasmPath(language))));
      parser = new treeSitter.Parser().setLanguage(grammar);
      parsers.set(language, parser);
    }
    const deadline = Date.now() + DEADLINE_MS;
    const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) parser.reset();
    return tree ?? undefined;
  };
}
