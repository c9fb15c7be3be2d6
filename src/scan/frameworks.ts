import type { Framework } from './framework.ts';
import { JS_FRAMEWORKS } from './js/index.ts';
import { SERVER_FRAMEWORKS } from './server/index.ts';

/** They run in this order, and a later one sees the routes and models of the earlier ones. */
export const FRAMEWORKS: Framework[] = [...JS_FRAMEWORKS, ...SERVER_FRAMEWORKS];
