// What the folder says of an endpoint that exists already. Each of these is a hint, which step 4 then checks.
import { validateAudit } from '../../../validators/audit.ts';
import { isAppUrl } from '../../../validators/config.ts';
import { PATHS } from '../../../validators/paths.ts';
import { modelLine } from '../../pipeline/factories.ts';
import { hasWord } from '../../pipeline/words.ts';
import { appPath, listAppFiles, readSource, SOURCE_FILE } from '../../project/app-files.ts';
import { exists } from '../../project/files.ts';
import type { Draft } from '../draft.ts';

const TEST = /(^|\/)(tests?|__tests__|spec)\/|\.(test|spec)\./;
const FACTORY = /\bdefine_?factory\s*[(<]/i;

const OLDER_SDK =
  'The handler was written for nested recipes. It must move to the SDK that takes flat ones, with a factory for each model.';
const INLINE = 'Some creation code is still inline, and must move into an export.';

export function wrapDiscover(draft: Draft): void {
  const data = draft.json(PATHS.discover);
  if (data && !data.schema && Array.isArray(data.models))
    draft.writeJson(PATHS.discover, { schema: data }, 'Put the content under `schema`.');
}

export function keepAddress(draft: Draft, root: string): void {
  const url = draft.json(PATHS.scenarioValidation)?.endpointUrl;
  const isSet = exists(root, PATHS.config) || draft.tree.has(PATHS.config) || draft.tree.has(PATHS.sdkEndpoint);
  if (isSet || typeof url !== 'string' || !isAppUrl(url)) return;
  const { origin, pathname } = new URL(url);
  const config = { baseUrl: origin, endpoint: pathname };
  draft.writeJson(PATHS.config, config, "Took the app's address from .scenario-validation.json.");
}

/** The file that the old marker names, or else the only one that defines factories. */
function findHandler(draft: Draft, root: string): string | undefined {
  const marker = draft.text('autonoma/.endpoint-implemented') ?? '';
  const stated = /handler:(.*)/i.exec(marker)?.[1]?.replace(/[`*"]/g, '') ?? '';
  const words = [stated.trim(), ...`${stated} ${marker}`.split(/[\s`"',;]+/)];
  const named = words.find((word) => SOURCE_FILE.test(word) && readSource(root, word));
  if (named) return appPath(root, named);
  const sources = listAppFiles(root).filter((file) => SOURCE_FILE.test(file) && !TEST.test(file));
  const defining = sources.filter((file) => FACTORY.test(readSource(root, file) ?? ''));
  return defining.length === 1 ? defining[0] : undefined;
}

/** A plan to keep the handler. Where more than that must change, `files` is left out, so that step 4 plans it. */
export function planForHandler(draft: Draft, root: string, isOlderSdk: boolean): void {
  const old = draft.markdown(PATHS.plan);
  const handler = old?.fields.handler === undefined && findHandler(draft, root);
  if (!handler) return;
  const audit = validateAudit(draft.text(PATHS.audit) ?? '', PATHS.audit).value;
  const models = audit?.models.filter((model) => model.independently_created) ?? [];
  const isInline = models.some(({ needs_extraction, extracted_to }) => needs_extraction && !extracted_to);
  const work = [...(isOlderSdk ? [OLDER_SDK] : []), ...(isInline ? [INLINE] : [])];
  const rows = models.filter(({ name }) => !hasWord(old?.body ?? '', name)).map((model) => `- ${modelLine(model)}`);
  const intent = 'The handler exists. It is checked as it stands, and changed only where a check fails.';
  const paragraphs = ['## The existing handler', intent, ...work, rows.join('\n')];
  draft.append(PATHS.plan, paragraphs, 'Planned to keep the handler.');
  const fields = {
    handler,
    ...(work.length === 0 && { files: [], packages: [] }),
    login: "As the existing handler's auth does it.",
    ...old?.fields,
  };
  draft.setFields(PATHS.plan, fields, `Named ${handler} as the handler.`);
}
