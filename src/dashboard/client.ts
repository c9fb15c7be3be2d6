// The dashboard's /v1/setup routes, as both server generations have them.
import * as z from '../../validators/zod.ts';
import { secondsFrom } from '../app/deadlines.ts';
import { DashboardFailure } from './failure.ts';
import { connect, type Method } from './request.ts';
import type { Dashboard } from './settings.ts';

export interface DashboardEvent {
  type: 'step.started' | 'step.completed' | 'file.created' | 'log' | 'activity' | 'transcript';
  data: Record<string, unknown>;
}

export interface RemoteFile {
  name: string;
  content: string;
  folder?: string;
}

export type Part = 'skills' | 'testCases' | 'artifacts';
export type Artifacts = Partial<Record<Part, RemoteFile[]>> & { commitSha?: string };

const created = z.object({ id: z.string() });
const scenarioList = z.object({
  scenarios: z.array(z.object({ name: z.string(), isDisabled: z.boolean(), hasActiveRecipe: z.boolean() })),
});
const suite = z.object({
  tests: z.array(z.object({ name: z.string(), prompt: z._default(z.string(), '') })),
  /** The newer server has none. */
  skills: z._default(z.array(z.object({ name: z.string(), content: z._default(z.string(), '') })), () => []),
});

export type RemoteSuite = z.infer<typeof suite>;

export type Client = ReturnType<typeof openClient>;

const SECONDS = 15;
/** Before it takes recipes, the server may wait 90 s for the deployed app. */
const UPLOAD_SECONDS = 120;

function parsed<T>(schema: z.ZodMiniType<T>, answer: unknown): T {
  const { data } = schema.safeParse(answer);
  if (data === undefined) throw new DashboardFailure('settings', "The answer is not a dashboard's. Check the address.");
  return data;
}

export function openClient(dashboard: Dashboard, env: NodeJS.ProcessEnv, usualSeconds = SECONDS) {
  const deadline = secondsFrom(env, 'AUTONOMA_DASHBOARD_TIMEOUT');
  const connection = connect(dashboard, env);
  const call = (method: Method, path: string, body?: unknown, seconds = usualSeconds) =>
    connection.call(method, path, body, deadline ?? seconds);
  const setups = (id: string): string => `/setups/${encodeURIComponent(id)}`;
  const { applicationId } = dashboard;
  const application = `/applications/${encodeURIComponent(applicationId)}`;
  return {
    // No repoName: it would rename the application.
    createSetup: async () => parsed(created, await call('POST', '/setups', { applicationId })).id,
    /** Throws where the dashboard does not know the setup. */
    checkSetup: (setup: string) => call('GET', `${setups(setup)}/scenarios`),
    sendEvent: (setup: string, event: DashboardEvent) => call('POST', `${setups(setup)}/events`, event),
    /** Not safe to repeat. `uploadFiles` is. */
    sendArtifacts: (setup: string, files: Artifacts) =>
      call('POST', `${setups(setup)}/artifacts`, files, UPLOAD_SECONDS),
    /** Replaces the application's whole set. */
    sendRecipes: (setup: string, recipes: unknown) =>
      call('POST', `${setups(setup)}/scenario-recipe-versions`, recipes, UPLOAD_SECONDS),
    completeSetup: (setup: string) => call('PATCH', setups(setup), { status: 'completed' }),
    /** The names of the scenarios that a test can use. */
    listScenarios: async () =>
      parsed(scenarioList, await call('GET', `${application}/scenarios`))
        .scenarios.filter(({ hasActiveRecipe, isDisabled }) => hasActiveRecipe && !isDisabled)
        .map(({ name }) => name),
    readSuite: async () => parsed(suite, await call('GET', `${application}/test-suite`)),
    close: connection.close,
  };
}
