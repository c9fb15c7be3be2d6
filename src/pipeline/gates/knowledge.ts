import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { validateSkill } from '../../../validators/skill.ts';
import { listSkills } from '../../artifacts/list.ts';
import { appPath } from '../../project/app-files.ts';
import { exists, readWith } from '../../project/files.ts';
import { config, features, knowledge } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { inventoryOf, unverifiedNote } from '../inventory/index.ts';
import { isRoute } from '../inventory/routes.ts';
import { sameName, some } from '../words.ts';
import { type Gate, need } from './gate.ts';
import { everyRouteIsAccountedFor } from './routes.ts';

function format(context: Context): Diagnostic[] {
  const { root } = context;
  const skills = listSkills(root);
  const noSkill = {
    code: 'knowledge.no-skill',
    file: PATHS.skills,
    message: 'There is no skill.',
    fix: 'Write at least one Markdown file here.',
  };
  return [
    ...knowledge.read(context).diagnostics,
    ...features.read(context).diagnostics,
    ...(exists(root, PATHS.config) ? config.read(context).diagnostics : []),
    ...(skills.length > 0
      ? skills.flatMap((file) => readWith(root, file, validateSkill).diagnostics)
      : [error(noSkill)]),
  ];
}

function agreeOnCore(context: Context): Diagnostic[] {
  const { core_flows: flows, lineOf: flowLine } = need(context, knowledge);
  const { features: all, lineOf } = need(context, features);
  const fromFeatures = all.flatMap((feature, index) => {
    const flow = flows.find((candidate) => sameName(candidate.feature, feature.flow ?? feature.name));
    const at = { file: features.file, line: lineOf(['features', index]) };
    if (!flow && (feature.core || feature.flow)) {
      const fix = `Set its "flow" to one of: ${some(
        flows.map(({ feature }) => feature),
        40,
      )}.`;
      return [
        error({
          ...at,
          code: 'knowledge.unknown-flow',
          message: `"${feature.name}" belongs to no flow of AUTONOMA.md.`,
          fix,
        }),
      ];
    }
    if (!flow || flow.core || !feature.core) return [];
    const message = `"${feature.name}" is core, but its flow "${flow.feature}" is not.`;
    return [error({ ...at, code: 'knowledge.core-mismatch', message, fix: 'Make both core, or neither.' })];
  });
  const fromFlows = flows.flatMap((flow, index) => {
    if (!flow.core || all.some(({ core, flow: named, name }) => core && sameName(named ?? name, flow.feature)))
      return [];
    const message = `The flow "${flow.feature}" is core, but no core feature of features.json belongs to it.`;
    const fix = `Give a feature "core": true and "flow": ${JSON.stringify(flow.feature)}.`;
    return [
      error({
        code: 'knowledge.core-mismatch',
        file: knowledge.file,
        line: flowLine(['core_flows', index]),
        message,
        fix,
      }),
    ];
  });
  return [...fromFeatures, ...fromFlows];
}

function filesExist(context: Context): Diagnostic[] {
  const { features: all, lineOf } = need(context, features);
  return all.flatMap((feature, index) =>
    (['path', 'file'] as const).flatMap((field) => {
      const named = feature[field];
      if (named === undefined || (field === 'path' && isRoute(named))) return [];
      const path = appPath(context.root, named);
      if (path && exists(context.root, path)) return [];
      const fix = `Give a file relative to the project's root${field === 'path' ? ', or a route that begins with /' : ''}.`;
      const line = lineOf(['features', index, field]);
      return [
        error({
          code: 'knowledge.missing-path',
          file: features.file,
          line,
          message: `The app has no "${named}".`,
          fix,
        }),
      ];
    }),
  );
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

export const knowledgeGate: Gate = {
  inputs: ({ root }) => [PATHS.knowledge, PATHS.features, ...listSkills(root)],
  checks: [
    { code: 'knowledge.format', run: format },
    { code: 'knowledge.core', run: agreeOnCore },
    { code: 'knowledge.paths', run: filesExist },
    { code: 'knowledge.routes', run: everyRouteIsAccountedFor },
  ],
  notes,
};
