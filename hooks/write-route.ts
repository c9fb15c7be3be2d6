// A script of its own in dist/, so that a write waits for no code but its own.
import { setFlagsFromString } from 'node:v8';
import { deny } from './event.ts';
import { follow, type Router } from './follow.ts';

// The hook ends before optimised code pays off, and would wait for the optimiser as it exits.
setFlagsFromString('--no-opt');

export const route: Router = (event, env) =>
  follow({ load: () => import('./guard-write.ts'), unreadable: deny }, event, env);
