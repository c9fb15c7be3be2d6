import type { Place } from '../syntax/sources.ts';
import type { AuthName } from './auth-libraries.ts';

export interface App {
  /** Its folder; `.` for the root. The `app` of a route or model is this path. */
  path: string;
  name: string;
  stacks: string[];
  /** How it knows who is logged in, where that is a way that the scanner knows. */
  auth?: AuthName[];
}

/** A path has a leading slash and no trailing one. A dynamic segment is `:name`, and a catch-all is `*`. */
export interface Route extends Place {
  path: string;
  app: string;
  /** The shorter paths that it serves too, where segments are optional. */
  also?: string[];
  /** The other files that hold its handler or component, and the layouts around it. */
  source?: string[];
}

export interface Page extends Route {
  /** The browser's address is `/#` and then the path. */
  hash?: true;
}

export interface ApiRoute extends Route {
  /** In capitals. `ALL` where the handler takes any method. */
  methods: string[];
}

export interface Field {
  name: string;
  type?: string;
  /** The column cannot be null. A row must give it only if it has no default either. */
  required: boolean;
  hasDefault: boolean;
  unique: boolean;
  enum?: string[];
  /** `onDelete` is `cascade`, `restrict`, `set null`, `set default` or `no action`. */
  references?: { model: string; onDelete?: string };
}

export interface Model extends Place {
  name: string;
  app: string;
  table?: string;
  fields: Field[];
  /** Sets of two or more fields that are unique together. */
  uniques: string[][];
}

export interface Creator extends Place {
  model: string;
  /** `name`, `Class.method`, a route such as `POST /tickets`, or `(top level)`. */
  function: string;
  exported: boolean;
  /** Of a function that is not exported: the exported functions of its file that use it. */
  calledBy?: string[];
  kind: 'create' | 'upsert' | 'nested';
  /** The other models that the same function creates. */
  siblings: string[];
}

export interface Gap extends Place {
  kind: 'routes' | 'models' | 'creators' | 'file' | 'stack';
  message: string;
}

export interface Inventory {
  apps: App[];
  pages: Page[];
  api: ApiRoute[];
  models: Model[];
  creators: Creator[];
  gaps: Gap[];
}
