import { memo } from '../../project/once.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Place, Sources } from '../syntax/sources.ts';
import { readTerms } from '../syntax/terms/read.ts';
import type { Term } from '../syntax/terms/term.ts';
import type { ApiRoute, Creator, Gap, Model, Page, Route } from './inventory.ts';
import type { Package } from './packages.ts';
import { pathsServed } from './paths.ts';

/** Where something was found: a node of `app.sources`, or a file and line. */
export type At = Node | Place;

export type Described = Omit<Model, keyof Place | 'app'>;

export interface RouteDetails {
  source?: (string | undefined)[];
}

export interface Framework {
  /** As shown in an app's `stacks`. */
  name: string;
  /** The libraries that it covers, in lower case. It runs on an app that depends on one. */
  packages: string[];
  /** It also runs where this holds, and is then among the `stacks` only if it finds something. */
  detect?: (app: AppScan) => boolean;
  /** Reports to `app`. If it throws, what it has reported is kept, and the error becomes a gap. */
  scan: (app: AppScan) => void;
}

/** What a framework module reads from, and reports to. Every path is relative to the project's root. */
export class AppScan {
  readonly path: string;
  /** In lower case, with those of the shared packages that it uses. */
  readonly dependencies: Set<string>;
  readonly ownDependencies: string[];
  /** Its own files and those of its shared packages, without tests, seeds, templates and generated code. */
  readonly files: string[];
  /** The part of `files` that is not in a shared package. */
  readonly ownFiles: string[];
  readonly pages: Page[] = [];
  readonly routes: ApiRoute[] = [];
  readonly models: Model[] = [];
  readonly creators: Creator[] = [];
  readonly gaps: Gap[] = [];

  constructor(
    readonly sources: Sources,
    own: Package,
    shared: Package[],
  ) {
    this.path = own.path;
    this.dependencies = new Set([own, ...shared].flatMap(({ dependencies }) => dependencies));
    this.ownDependencies = own.dependencies;
    this.files = [own, ...shared].flatMap(({ files }) => files);
    this.ownFiles = own.files;
  }

  /** The statements of a Python, Ruby or PHP file. */
  readonly terms = memo((file: string): Term[] => readTerms(this.sources, file));

  /** The files whose path and text both match. Parsing is the slow part, so choose with this first. */
  filesWith(path: RegExp, text: RegExp): string[] {
    return this.files.filter((file) => path.test(file) && text.test(this.sources.text(file) ?? ''));
  }

  /** The trees of `filesWith`. */
  treesWith(path: RegExp, text: RegExp): Node[] {
    return this.filesWith(path, text).flatMap((file) => this.sources.tree(file) ?? []);
  }

  /** In a path, `?` ends an optional segment. */
  addPage(at: At, path: string, { hash = false, source }: RouteDetails & { hash?: boolean } = {}): void {
    this.pages.push({ ...this.#route(at, path, source), ...(hash && { hash }) });
  }

  /** Routes with one path in one file are merged afterwards. */
  addApi(at: At, path: string, methods: string[], { source }: RouteDetails = {}): void {
    this.routes.push({ ...this.#route(at, path, source), methods: methods.map((method) => method.toUpperCase()) });
  }

  /** Gives the stored model, which may still be changed. */
  addModel(at: At, { name, table, fields, uniques }: Described): Model {
    const model = { name, ...this.#place(at), app: this.path, ...(table && { table }), fields, uniques };
    this.models.push(model);
    return model;
  }

  /** Siblings are worked out afterwards, from the creators with the same file and function. */
  addCreator(at: At, { model, ...details }: Omit<Creator, keyof Place | 'siblings'>): void {
    this.creators.push({ model, ...this.#place(at), ...details, siblings: [] });
  }

  addGap(at: At, kind: Gap['kind'], message: string): void {
    this.gaps.push({ kind, ...this.#place(at), message });
  }

  #route(at: At, written: string, files: RouteDetails['source'] = []): Route {
    const place = this.#place(at);
    const [path, ...also] = pathsServed(written);
    const source = [...new Set(files)].filter((file) => file !== undefined).filter((file) => file !== place.file);
    return { path, ...place, app: this.path, ...(also.length > 0 && { also }), ...(source.length > 0 && { source }) };
  }

  #place(at: At): Place {
    return 'file' in at ? { file: at.file, line: at.line } : this.sources.placeOf(at);
  }
}
