// The request bodies of /v1/setup. They are the same in both generations: unknown keys pass, and null does not.
import { z } from 'zod';

const text = z.string();
const event = <T extends string, S extends z.ZodRawShape>(type: T, data: S) =>
  z.object({ type: z.literal(type), data: z.object(data) });
const step = { step: z.int().min(0).max(5), name: text };
const files = z.array(z.object({ name: text, content: text, folder: text.optional() })).default([]);
const milliseconds = z.int().min(0).optional();

export const setupBody = z.object({ applicationId: text, repoName: text.optional() });

export const eventBody = z.discriminatedUnion('type', [
  event('step.started', step),
  event('step.completed', step),
  event('file.read', { filePath: text }),
  event('file.created', { filePath: text }),
  event('log', { message: text }),
  event('error', { message: text }),
  event('activity', { tool: text, preview: text.optional() }),
  event('transcript', {
    role: z.enum(['assistant', 'tool_result']),
    is_sidechain: z.boolean().optional(),
    uuid: text.optional(),
    text: text.optional(),
    tool_uses: z.array(z.object({ name: text, input_preview: text.optional() })).optional(),
    results: z.array(z.object({ is_error: z.boolean().optional(), preview: text.optional() })).optional(),
  }),
]);

export const artifactsBody = z.object({
  skills: files,
  testCases: files,
  artifacts: files,
  commitSha: text.optional(),
});

export const recipesBody = z.object({
  version: z.literal(1),
  source: z.looseObject({ discoverPath: text, scenariosPath: text }),
  validationMode: z.enum(['sdk-check', 'endpoint-lifecycle']),
  recipes: z
    .array(
      z.looseObject({
        name: text,
        description: text,
        create: z.record(text, z.unknown()),
        variables: z.record(text, z.unknown()).optional(),
        validation: z.looseObject({
          status: z.literal('validated'),
          phase: z.literal('ok'),
          method: z.enum(['checkScenario', 'checkAllScenarios', 'endpoint-up-down']),
          up_ms: milliseconds,
          down_ms: milliseconds,
        }),
      }),
    )
    .min(1),
});

export const patchBody = z.object({
  name: text.optional(),
  status: z.enum(['completed', 'partial_failure', 'failed']).optional(),
  errorMessage: text.optional(),
});

export type StoredEvent = z.infer<typeof eventBody>;
export type Artifacts = z.infer<typeof artifactsBody>;
export type Recipe = z.infer<typeof recipesBody>['recipes'][number];
