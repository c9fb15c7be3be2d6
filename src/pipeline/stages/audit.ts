import type { AuditModel } from '../../../validators/audit.ts';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { pathOf } from '../../analysis/factories/creator.ts';
import { AUTH_PACKAGE } from '../../analysis/factories/vocabulary.ts';
import type { AuthName } from '../../analysis/scan/auth-libraries.ts';
import type { Creator, Model } from '../../analysis/scan/inventory.ts';
import { matchRoutes } from '../../analysis/scan/match.ts';
import { audit } from '../../artifacts/read.ts';
import { readSource } from '../../project/app-files.ts';
import { type Assignment, inBatches, MODELS_PER_BATCH, section } from '../briefs/assignment.ts';
import { migrationFiles, schemaFiles, serverFiles, writingFiles } from '../briefs/reading.ts';
import { need, staticCheck } from '../checks/check.ts';
import { everyModelIsAccountedFor } from '../checks/scan.ts';
import type { Context } from '../context.ts';
import { gapLines, gapsIn, inventoryOf, unverifiedNote } from '../inventory/index.ts';
import { unaccountedModels, usesDjangosUser } from '../inventory/models.ts';
import { hasWord, namesIn, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

function creatorLabel({ function: name, file, line, exported, kind, siblings }: Creator): string {
  const traits = [
    !exported && 'not exported',
    kind !== 'create' && kind,
    siblings.length > 0 && `also ${some(siblings)}`,
  ];
  return `${name} (${[`${file}:${line}`, ...traits.filter(Boolean)].join(', ')})`;
}

/** Where a library creates the user, the app has no function to name. */
const USERS_OF_A_LIBRARY: Partial<Record<AuthName, string>> = {
  'Better Auth':
    'the file that calls betterAuth(), and `auth.api.signUpEmail` under the name that the instance has there. With no passwords, `auth.$context.internalAdapter.createUser`. A plugin creates its models under `auth.api` too. An account is created by its user; skip sessions and verifications.',
  'Auth.js':
    "the file that builds the adapter, and its function as in `PrismaAdapter.createUser`. Skip the adapter's accounts, sessions and verification tokens.",
  'Supabase Auth': 'the file that builds the client, and a call as in `createClient.auth.admin.createUser`.',
  'Firebase Auth': 'a file that imports firebase-admin/auth, and `getAuth.createUser`.',
};

function libraryLines(context: Context): string[] {
  const libraries = new Set(inventoryOf(context).apps.flatMap(({ auth = [] }) => auth));
  const lines = [...libraries].flatMap((name) =>
    USERS_OF_A_LIBRARY[name] ? `${name}: ${USERS_OF_A_LIBRARY[name]}` : [],
  );
  const title =
    'Unless the app has a sign-up function of its own, give these as the creation_file and creation_function of its user, with no needs_extraction:';
  const django =
    "Django's own User is a model of this app too, though the scanner does not list it. Tests need it to log in.";
  return [...section(title, lines), ...(usesDjangosUser(inventoryOf(context)) ? ['', django] : [])];
}

/** Only where the scan leaves a question open. */
function beyondTheScan(context: Context): string[] {
  const { models, creators } = inventoryOf(context);
  const isWhole = creators.length > 0 && gapsIn(context, 'models').length === 0;
  const knowsCascades = models.some(({ fields }) => fields.some(({ references }) => references?.onDelete));
  return [
    ...(isWhole ? [] : [schemaFiles, writingFiles, serverFiles].flatMap((of) => of(context))),
    ...(knowsCascades ? [] : migrationFiles(context)),
  ];
}

function assignments(context: Context): Assignment[] {
  const { models, creators } = inventoryOf(context);
  const creatorsOf = ({ name }: Model): Creator[] => creators.filter(({ model }) => model === name);
  return inBatches({
    id: 'audit',
    size: MODELS_PER_BATCH,
    items: models,
    open: unaccountedModels(models, audit.read(context).value),
    placeOf: (model) => model,
    assign: (batch) => ({
      goal: ['Find how each model of this app is created.'],
      facts: [
        ...section(
          'The scanner found these models, and these places that insert them:',
          batch.map((model) => `${model.name}: ${some(creatorsOf(model).map(creatorLabel), 8)}`),
        ),
        ...libraryLines(context),
        ...gapLines(context, 'models'),
      ],
      outputs: [PATHS.audit],
      read: [
        PATHS.knowledge,
        ...batch.flatMap((model) => [model, ...creatorsOf(model)].map(({ file }) => file)),
        ...(batch.length === models.length ? beyondTheScan(context) : []),
      ],
    }),
  });
}

const importsAuthLibrary = (source: string): boolean =>
  [...source.matchAll(/['"]([@\w][\w./-]*)['"]/g)].some(([, name = '']) => AUTH_PACKAGE.test(name));

function holdsFunction(context: Context, source: string, model: AuditModel): boolean {
  const { creation_function = '', needs_extraction, extracted_to } = model;
  // Only inline code may go by its route. The path often stands where the router is mounted, so the method must do.
  const method = /^([A-Z]+)\s+\//.exec(creation_function.trim())?.[1];
  if (method) {
    const { api, pages } = inventoryOf(context);
    const isServed = matchRoutes([...api, ...pages], creation_function).length > 0;
    return needs_extraction && !extracted_to && (isServed || hasWord(source.toLowerCase(), method.toLowerCase()));
  }
  // The file only builds the library's object, so the method's name is not in it.
  const [owner = '', ...members] = pathOf(creation_function);
  if (members.length > 0 && hasWord(source, owner) && importsAuthLibrary(source)) return true;
  // `create` of `Orders.create()`, `Orders#create` or `Orders::create`.
  const name = creation_function
    .replace(/\(.*$/s, '')
    .trim()
    .split(/[\s.#:>@\\]+/)
    .at(-1);
  return !!name && hasWord(source, name);
}

function creatorsExist(context: Context): Diagnostic[] {
  return need(context, audit).models.flatMap((model, index) => {
    if (!model.independently_created) return [];
    const field = model.extracted_to ? 'extracted_to' : 'creation_file';
    const home = model[field] ?? '';
    const source = readSource(context.root, home);
    if (source === undefined) {
      const message = `${model.name}: the app has no file "${home}".`;
      const fix = "Give the path from the project's root.";
      return error({ ...audit.at(context, 'models', index, field), code: 'audit.missing-file', message, fix });
    }
    if (holdsFunction(context, source, model)) return [];
    const message = `${model.name}: ${home} has no "${model.creation_function}".`;
    const fix = model.extracted_to
      ? 'Set creation_function to the name of the new export.'
      : 'Name the function as that file does. For a handler with no name, write its route ("POST /orders") and set needs_extraction: true.';
    const at = audit.at(context, 'models', index, 'creation_function');
    return error({ ...at, code: 'audit.missing-function', message, fix });
  });
}

function summary(context: Context): string[] {
  const { models, skipped } = need(context, audit);
  const names = (keep: (model: AuditModel) => unknown): string => some(namesIn(models.filter(keep)), 25);
  return [
    `Created on their own, each by a factory: ${names((model) => model.independently_created)}`,
    `Created only with another model: ${names((model) => !model.independently_created)}`,
    `Created inline, so step 4 will call their route or move the code into a function: ${names((model) => model.needs_extraction)}`,
    ...(skipped.length > 0 ? [`Left out: ${some(namesIn(skipped))}`] : []),
  ];
}

export const auditStage: StageDefinition = {
  assignments,
  inputs: () => [audit.file],
  checks: [
    staticCheck('audit.format', 'Every dependent model has an owner', (context) => audit.read(context).diagnostics),
    staticCheck('audit.creators', 'Each creation function exists', creatorsExist),
    staticCheck('audit.models', 'Every model is accounted for', everyModelIsAccountedFor),
  ],
  mainFile: audit.file,
  toRead: audit.file,
  summary,
  notes: (context) => unverifiedNote(context, 'models'),
};
