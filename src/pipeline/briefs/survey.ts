// The briefs of steps 1 to 3, which start from the scan.
import { PATHS } from '../../../validators/paths.ts';
import type { Creator, Model } from '../../scan/inventory.ts';
import { audit, features, scenarios } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { unusedModels } from '../gates/scenarios.ts';
import { gapsIn, inventoryOf } from '../inventory/index.ts';
import { describeFields, modelsNamed, unaccountedModels } from '../inventory/models.ts';
import { allRoutes, filesOfRoute, routeLabel, unaccountedRoutes } from '../inventory/routes.ts';
import { some } from '../words.ts';
import type { Assignment } from './assignment.ts';
import { inBatches } from './batches.ts';
import {
  manifests,
  migrationFiles,
  pagingFiles,
  readme,
  schemaFiles,
  screenFiles,
  serverFiles,
  writingFiles,
} from './reading.ts';
import { section } from './section.ts';

const ROUTES_PER_BATCH = 80;
const MODELS_PER_BATCH = 25;

function gapLines(context: Context, list: 'routes' | 'models'): string[] {
  const gaps = gapsIn(context, list).map(({ file, line, message }) => `${file}:${line} ${message}`);
  return section('The scanner could not resolve these, so read them yourself:', gaps, 20, '`test-planner scan`');
}

export function knowledgeAssignments(context: Context): Assignment[] {
  const routes = allRoutes(inventoryOf(context));
  return inBatches({
    id: 'knowledge',
    size: ROUTES_PER_BATCH,
    items: routes,
    open: unaccountedRoutes(routes, features.read(context).value),
    placeOf: (route) => route,
    assign: (batch) => {
      const list = (isApi: boolean): string[] =>
        batch.filter((route) => 'methods' in route === isApi).map((route) => `${routeLabel(route)} (${route.file})`);
      return {
        goal: ['Describe this app.'],
        facts: [
          ...section('The scanner found these pages:', list(false)),
          ...section('The scanner found these API routes:', list(true)),
          ...gapLines(context, 'routes'),
        ],
        outputs: [PATHS.knowledge, PATHS.features, PATHS.skills, PATHS.config],
        read: [
          ...readme(context),
          ...manifests(context),
          ...batch.flatMap(filesOfRoute),
          ...(batch.length === routes.length ? screenFiles(context) : []),
        ],
      };
    },
  });
}

function creatorLabel({ function: name, file, line, exported, kind, siblings }: Creator): string {
  const traits = [
    !exported && 'not exported',
    kind !== 'create' && kind,
    siblings.length > 0 && `also ${some(siblings)}`,
  ];
  return `${name} (${[`${file}:${line}`, ...traits.filter(Boolean)].join(', ')})`;
}

export function auditAssignments(context: Context): Assignment[] {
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
        ...gapLines(context, 'models'),
      ],
      outputs: [PATHS.audit],
      read: [
        PATHS.knowledge,
        ...batch.flatMap((model) => [model, ...creatorsOf(model)].map(({ file }) => file)),
        ...(batch.length === models.length
          ? [schemaFiles, writingFiles, migrationFiles, serverFiles].flatMap((of) => of(context))
          : []),
      ],
    }),
  });
}

export function scenariosAssignments(context: Context): Assignment[] {
  const models = audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];
  const scanned = (name: string): Model[] => modelsNamed(inventoryOf(context).models, name).slice(0, 1);
  return inBatches({
    id: 'scenarios',
    size: MODELS_PER_BATCH,
    items: models,
    open: unusedModels(models, scenarios.read(context).value),
    assign: (batch) => ({
      goal: ['Design the test data.'],
      facts: section(
        'The independent models:',
        batch.map(({ name, creation_function, creation_file, extracted_to }) => {
          const columns = scanned(name).map((model) => `. Columns: ${describeFields(model)}`);
          return `${name}: ${creation_function} in ${extracted_to ?? creation_file}${columns.join('')}`;
        }),
      ),
      outputs: [PATHS.scenarios],
      read: [
        PATHS.knowledge,
        PATHS.audit,
        ...batch.flatMap(({ name }) => scanned(name).map(({ file }) => file)),
        ...batch.flatMap((model) => model.extracted_to ?? model.creation_file ?? []),
        ...(batch.length === models.length ? schemaFiles(context) : []),
        ...pagingFiles(context),
      ],
    }),
  });
}
