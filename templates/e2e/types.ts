export type Scalar = string | number | boolean | null;

export type Variable =
  | { strategy: 'literal'; value: Scalar }
  | { strategy: 'derived'; source: string; format: string }
  | { strategy: 'faker'; generator: string };

export interface Scenario {
  /** The records to seed, by model. */
  create: Record<string, unknown[]>;
  variables?: Record<string, Variable>;
}

/** What faker variables are made of. */
export type Words = Record<'first' | 'last' | 'prefix' | 'suffix' | 'lorem', string[]>;

export interface Suite {
  /** The project's root, from the folder of playwright.config.ts. */
  root: string;
  start?: string;
  baseUrl?: string;
  /** A whole address, or one relative to `baseUrl`. */
  endpoint?: string;
  envFiles: string[];
  scenarios: Record<string, Scenario>;
  words?: Words;
}

export interface Auth {
  cookies?: { name: string; value: string; path?: string; httpOnly?: boolean; secure?: boolean; sameSite?: string }[];
  headers?: Record<string, string>;
  credentials?: Record<string, string>;
}
