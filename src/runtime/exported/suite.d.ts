// Stands in for the file that `export` writes, so that the files beside it are type-checked.
import type { Cast } from '../world.ts';
import type { Suite } from './types.ts';

export declare const suite: Suite;
export declare const login: Cast['login'];
