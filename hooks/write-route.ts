// A script of its own in dist/, so that a write waits for no code but its own.
import { deny } from './event.ts';
import { follow, type Router } from './follow.ts';

export const route: Router = (event, env) =>
  follow({ load: () => import('./guard-write.ts'), unreadable: deny }, event, env);
