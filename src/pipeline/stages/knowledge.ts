import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { validateSkill } from '../../../validators/skill.ts';
import { listSkills } from '../../artifacts/list.ts';
import { config, features, knowledge } from '../../artifacts/read.ts';
import { appPath } from '../../project/app-files.ts';
import { exists, readWith } from '../../project/files.ts';
import { type Assignment, inBatches, ROUTES_PER_BATCH, section } from '../briefs/assignment.ts';
import { startFacts } from '../briefs/existing.ts';
import { manifests, readme, screenFiles } from '../briefs/reading.ts';
import { need, staticCheck } from '../checks/check.ts';
import { everyRouteIsAccountedFor } from '../checks/scan.ts';
import type { Context } from '../context.ts';
import { gapLines, inventoryOf, unverifiedNote } from '../inventory/index.ts';
import { allRoutes, isRoute, type Route, routeLine, unaccountedRoutes } from '../inventory/routes.ts';
import { budgetLine } from '../suite.ts';
import { count, sameName, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';

function assignments(context: Context): Assignment[] {
  const routes = allRoutes(inventoryOf(context));
  const list = (batch: Route[], isApi: boolean): string[] =>
    batch.filter((route) => 'methods' in route === isApi).map(routeLine);
  return inBatches({
    id: 'knowledge',
    size: ROUTES_PER_BATCH,
    items: routes,
    open: unaccountedRoutes(routes, features.read(context).value),
    placeOf: (route) => route,
    assign: (batch) => ({
      goal: ['Describe this app.'],
      facts: [
        ...section('The scanner found these pages:', list(batch, false)),
        ...section('The scanner found these API routes:', list(batch, true)),
        ...gapLines(context, 'routes'),
        ...startFacts(context),
      ],
      outputs: [PATHS.knowledge, PATHS.features, PATHS.skills, PATHS.config],
      read: [
        ...readme(context),
        ...manifests(context),
        ...batch.flatMap(({ file, source = [] }) => [file, ...source]),
        ...(batch.length === routes.length ? screenFiles(context) : []),
      ],
    }),
  });
}

function format(context: Context): Diagnostic[] {
  const { root } = context;
  const skills = listSkills(root);
  const fix = 'Write at least one Markdown file here.';
  const noSkill = error({ code: 'knowledge.no-skill', file: PATHS.skills, message: 'There is no skill.', fix });
  return [
    ...knowledge.read(context).diagnostics,
    ...features.read(context).diagnostics,
    ...(exists(root, PATHS.config) ? config.read(context).diagnostics : []),
    ...(skills.length > 0 ? skills.flatMap((file) => readWith(root, file, validateSkill).diagnostics) : [noSkill]),
  ];
}

function agreeOnCore(context: Context): Diagnostic[] {
  const { core_flows: flows } = need(context, knowledge);
  const names = flows.map(({ feature }) => feature);
  const { features: all } = need(context, features);
  const fromFeatures = all.flatMap((feature, index) => {
    const flow = flows.find((candidate) => sameName(candidate.feature, feature.flow ?? feature.name));
    const at = features.at(context, 'features', index);
    if (!flow && (feature.core || feature.flow)) {
      const message = `"${feature.name}" belongs to no flow of AUTONOMA.md.`;
      const fix = `Set its "flow" to one of: ${some(names, 40)}.`;
      return error({ ...at, code: 'knowledge.unknown-flow', message, fix });
    }
    if (!flow || flow.core || !feature.core) return [];
    const message = `"${feature.name}" is core, but its flow "${flow.feature}" is not.`;
    return error({ ...at, code: 'knowledge.core-mismatch', message, fix: 'Make both core, or neither.' });
  });
  const fromFlows = flows.flatMap((flow, index) => {
    if (!flow.core || all.some(({ core, flow: named, name }) => core && sameName(named ?? name, flow.feature)))
      return [];
    const message = `The flow "${flow.feature}" is core, but no core feature of features.json belongs to it.`;
    const fix = `Give a feature "core": true and "flow": ${JSON.stringify(flow.feature)}.`;
    return error({ ...knowledge.at(context, 'core_flows', index), code: 'knowledge.core-mismatch', message, fix });
  });
  return [...fromFeatures, ...fromFlows];
}

function filesExist(context: Context): Diagnostic[] {
  return need(context, features).features.flatMap((feature, index) =>
    (['path', 'file'] as const).flatMap((field) => {
      const named = feature[field];
      if (named === undefined || (field === 'path' && isRoute(named))) return [];
      const path = appPath(context.root, named);
      if (path && exists(context.root, path)) return [];
      const message = `The app has no "${named}".`;
      const fix = `Give a file relative to the project's root${field === 'path' ? ', or a route that begins with /' : ''}.`;
      return error({ ...features.at(context, 'features', index, field), code: 'knowledge.missing-path', message, fix });
    }),
  );
}

function summary(context: Context): string[] {
  const { app_name, core_flows, roles } = need(context, knowledge);
  const flows = (core: boolean): string =>
    some(core_flows.filter((flow) => flow.core === core).map(({ feature }) => feature));
  const sizes = `${count(need(context, features).features.length, 'feature')}, ${count(listSkills(context.root).length, 'skill')}`;
  const having = (key: 'permissions' | 'mails'): string =>
    some(core_flows.filter((flow) => flow[key].length > 0).map(({ feature }) => feature));
  return [
    `${app_name}: ${sizes}`,
    `Core flows: ${flows(true)}`,
    `Other flows: ${flows(false)}`,
    `Roles: ${some(roles)}. Flows with rules on who may do what: ${having('permissions')}`,
    `Flows that send mail: ${having('mails')}`,
    budgetLine(context),
  ];
}

function notes(context: Context): string[] {
  const skipped = features.read(context).value?.skipped.map(({ path }) => path) ?? [];
  const models = inventoryOf(context).models.map(({ name }) => name);
  const isDoubtful = knowledge.read(context).value?.stores_data === false && models.length > 0;
  return [
    ...(skipped.length > 0 ? [`Routes left out, with reasons in ${features.file}: ${some(skipped)}.`] : []),
    ...(isDoubtful ? [`The app is said to store nothing, but the scanner found models: ${some(models)}.`] : []),
    ...unverifiedNote(context, 'routes'),
  ];
}

export const knowledgeStage: StageDefinition = {
  assignments,
  inputs: ({ root }) => [PATHS.knowledge, PATHS.features, ...listSkills(root)],
  checks: [
    staticCheck('knowledge.format', 'The knowledge base is valid', format),
    staticCheck('knowledge.core', 'Its files agree on the core flows', agreeOnCore),
    staticCheck('knowledge.paths', 'Every file that it names exists', filesExist),
    staticCheck('knowledge.routes', 'Every route is accounted for', everyRouteIsAccountedFor),
  ],
  mainFile: PATHS.features,
  toRead: PATHS.knowledge,
  summary,
  notes,
};
