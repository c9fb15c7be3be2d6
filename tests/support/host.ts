import { runSession } from '../../scripts/scripted-model/session.ts';
import { PLUGIN_ROOT } from './project.ts';

export * from '../../scripts/scripted-model/script.ts';

/** A new conversation in the real Claude Code, in the project, with the compiled plugin loaded. */
export function converse(project, options) {
  return runSession({ cwd: project.root, scratch: project.scratch, plugin: PLUGIN_ROOT, main: [], ...options });
}
