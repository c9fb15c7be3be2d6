import { listAppFiles, readSource } from '../../project/app-files.ts';
import { lineOf, type Node } from './nodes.ts';
import { type Language, languageOf, loadParser, type Parse, type Tree } from './parser.ts';

export interface Place {
  file: string;
  line: number;
}

export interface Problem extends Place {
  message: string;
}

const MINIFIED = { characters: 10_000, averageLine: 500 };

/** The files of a project, each read and parsed at most once. Paths are relative to the root, with `/`. */
export class Sources {
  /** The first trouble with each file that was asked for. */
  readonly problems = new Map<string, Problem>();
  readonly #listed: Set<string>;
  readonly #texts = new Map<string, string | undefined>();
  readonly #roots = new Map<string, Node | undefined>();
  readonly #trees = new Map<Tree, string>();

  constructor(
    readonly root: string,
    readonly files: string[],
    private readonly parser: Parse,
  ) {
    this.#listed = new Set(files);
  }

  has(file: string): boolean {
    return this.#listed.has(file);
  }

  text(file: string): string | undefined {
    if (!this.#texts.has(file)) {
      const text = readSource(this.root, file);
      if (text === undefined && this.has(file)) this.#note(file, 1, 'The file cannot be read, or is over 1 MB.');
      this.#texts.set(file, text);
    }
    return this.#texts.get(file);
  }

  /** The root of the file's tree. One with syntax errors is still given, and is noted in `problems`. */
  tree(file: string): Node | undefined {
    if (!this.#roots.has(file)) {
      const language = languageOf(file);
      const text = language && this.text(file);
      this.#roots.set(file, language && text !== undefined ? this.parse(file, text, language) : undefined);
    }
    return this.#roots.get(file);
  }

  /** Parses a text that stands for the file, such as the script of a component. Keep its lines where they were. */
  parse(file: string, text: string, language: Language): Node | undefined {
    if (text.length > MINIFIED.characters && text.length / text.split('\n').length > MINIFIED.averageLine) {
      return this.#note(file, 1, 'The file looks minified, and was not read.');
    }
    const tree = this.parser(text, language);
    if (!tree) return this.#note(file, 1, 'The file takes too long to parse, and was not read.');
    this.#trees.set(tree, file);
    const root = tree.rootNode;
    const error = firstError(root);
    if (error) this.#note(file, lineOf(error), 'The file does not parse, and was read in part.');
    return root;
  }

  fileOf(node: Node): string {
    const file = this.#trees.get(node.tree);
    if (file === undefined) throw new Error('The node belongs to a tree that has been freed.');
    return file;
  }

  placeOf(node: Node): Place {
    return { file: this.fileOf(node), line: lineOf(node) };
  }

  /** Frees the tree of every file but those kept. No node of theirs may be used afterwards. */
  release(kept: ReadonlySet<string> = new Set()): void {
    for (const [tree, file] of this.#trees) {
      if (kept.has(file)) continue;
      tree.delete();
      this.#trees.delete(tree);
    }
    for (const known of [this.#roots, this.#texts]) {
      for (const file of known.keys()) if (!kept.has(file)) known.delete(file);
    }
  }

  #note(file: string, line: number, message: string): undefined {
    if (!this.problems.has(file)) this.problems.set(file, { file, line, message });
  }
}

function firstError(root: Node): Node | undefined {
  const waiting = root.hasError ? [root] : [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (isHarmless(node)) continue;
    const inner = node.children.filter((child) => child.hasError);
    if (inner.length === 0) return node;
    waiting.push(...inner.reverse());
  }
  return undefined;
}

/** Valid TypeScript that the grammar stumbles on and recovers from: `&` in JSX, a generic tag, `export type *`. */
function isHarmless(node: Node): boolean {
  if (node.isMissing) return node.type === '!';
  if (node.parent?.type === 'export_statement') return node.text === 'type';
  return node.isError && /^(jsx_element|string)$/.test(node.parent?.type ?? '') && /^&[^<{]*$/.test(node.text);
}

/** Gives `work` the project's files and frees their trees afterwards, so return plain data and no nodes. */
export async function withSources<T>(root: string, work: (sources: Sources) => T | Promise<T>): Promise<T> {
  const sources = new Sources(root, listAppFiles(root), await loadParser());
  try {
    return await work(sources);
  } finally {
    sources.release();
  }
}
