import type { Framework } from '../framework.ts';

export const JS_FRAMEWORKS: Framework[] = [];
