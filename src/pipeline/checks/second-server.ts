import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { plan } from '../../artifacts/read.ts';
import { appPath, readSource, SOURCE_FILE } from '../../project/app-files.ts';
import { appChanges } from '../app-changes.ts';
import { type Context, usableSettings } from '../context.ts';
import { plannedFiles } from '../factories.ts';
import { need } from './check.ts';

const COMMENT = /^\s*(\/\/|\/?\*|#)/;
const STARTS_SERVER =
  /\.listen\(|\bcreate(Secure)?Server\(|\b(Bun|Deno)\.serve\(|(?<![.\w])serve\(\s*[{\w]|\buvicorn\.run\(|\bapp\.run\(|\.serve_forever\(|\bListenAndServe\w*\(|\bTcpListener::bind\(/;
const FIX =
  "Remove it, and mount the route in the server that the app's own start command runs. If it stands in for an outside service, name the file in that service's `how` in the plan.";

/** Whole paths, without the marks of the sentence around them. */
const pathsIn = (text: string): string[] =>
  text.split(/[\s`'"(),;:]+/).map((word) => posix.normalize(word.replace(/\.$/, '')));

/** A handler that answers from a server of its own proves nothing about the app. */
export function noSecondServer(context: Context): Diagnostic[] {
  const { handler: planned, services = [] } = need(context, plan);
  const handler = appPath(context.root, planned) ?? '';
  const isStandIn = (file: string): boolean =>
    file !== handler && services.some(({ stand_in, how }) => stand_in === 'local' && pathsIn(how).includes(file));
  const changes = appChanges(context);
  // Only new files: the handler may stand in the file that has always started the app, and the person may add
  // servers of their own later.
  const isOurs = (file: string): boolean =>
    !context.evidence.steps.factory.passed || plannedFiles(context).includes(file);
  const suspects = (changes?.added ?? []).filter((file) => SOURCE_FILE.test(file) && isOurs(file) && !isStandIn(file));
  const refuse = (file: string, line: number, message: string): Diagnostic =>
    error({ code: 'factory.second-server', file, line, message, fix: FIX });
  const servers = suspects.flatMap((file) => {
    const lines = (readSource(context.root, file) ?? '').split('\n');
    const index = lines.findIndex((line) => !COMMENT.test(line) && STARTS_SERVER.test(line));
    return index < 0 ? [] : refuse(file, index + 1, 'This new file starts a server.');
  });
  const start = usableSettings(context)?.start ?? '';
  if (!changes?.added.includes(handler) || !start.includes(posix.normalize(handler))) return servers;
  return [...servers, refuse(PATHS.config, 1, 'The start command runs the handler on its own.')];
}
