// The part of zod that ships. The write hook loads it on every call, and all of zod would double that wait.
export type { core, infer, ZodMiniType } from 'zod/mini';
export {
  _default,
  array,
  boolean,
  discriminatedUnion,
  enum,
  int,
  literal,
  looseObject,
  nullable,
  number,
  object,
  optional,
  pipe,
  record,
  refine,
  strictObject,
  string,
  transform,
  unknown,
} from 'zod/mini';
