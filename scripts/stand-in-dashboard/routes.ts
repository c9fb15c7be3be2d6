import { ZodError, z } from 'zod';
import { artifactsBody, eventBody, patchBody, recipesBody, setupBody } from './schemas.ts';
import { addArtifacts, addEvent, addSetup, Rejection, replaceRecipes, type Setup, type Store } from './store.ts';

export interface Reply {
  status: number;
  body: unknown;
  headers?: Record<string, string>;
}

type Handle = (store: Store, id: string, body: unknown) => object | undefined;

/** Some routes answer an unknown id with a 500. */
function setupOf({ setups }: Store, id: string, unknown: 404 | 500): Setup {
  const setup = setups.find((candidate) => candidate.id === id);
  if (!setup) throw new Rejection(unknown, unknown === 404 ? 'Application setup not found' : 'Failed to update setup');
  return setup;
}

const ROUTES: Record<string, Handle> = {
  'POST /setups'(store, _id, body) {
    const { applicationId } = setupBody.parse(body);
    if (applicationId !== store.applicationId) throw new Rejection(500, 'Failed to create setup');
    return { id: addSetup(store).id, applicationId };
  },
  'POST /setups/:id/events': (store, id, body) => void addEvent(setupOf(store, id, 500), eventBody.parse(body)),
  'POST /setups/:id/artifacts': (store, id, body) =>
    void addArtifacts(store, setupOf(store, id, 404), artifactsBody.parse(body)),
  'POST /setups/:id/scenario-recipe-versions'(store, id, body) {
    setupOf(store, id, 404);
    replaceRecipes(store, recipesBody.parse(body).recipes);
    const scenarios = store.scenarios.filter(({ isDisabled }) => !isDisabled);
    return { ok: true, scenarioCount: scenarios.length, scenarios };
  },
  'PATCH /setups/:id'(store, id, body) {
    const setup = setupOf(store, id, 500);
    setup.status = patchBody.parse(body).status ?? setup.status;
    return undefined;
  },
  'GET /setups/:id/scenarios': (store, id) => setupOf(store, id, 404) && { scenarios: store.scenarios },
  'GET /applications/:id/scenarios'({ applicationId, scenarios }, id) {
    if (id !== applicationId) throw new Rejection(404, 'Application not found');
    return { scenarios };
  },
  'GET /applications/:id/test-suite'({ applicationId, generation, tests, skills }, id) {
    const own = <T>(list: T[]): T[] => (id === applicationId ? list : []);
    return {
      tests: own(tests).map(({ name, prompt }, at) => ({ id: `t_${at + 1}`, name, prompt })),
      ...(generation === 'april' && { skills: own(skills) }),
    };
  },
};

export function answer(store: Store, method: string, path: string, text: string): Reply {
  const [, group, id, rest = ''] = /^\/v1\/setup\/(\w+)(?:\/([^/]+))?(\/.*)?$/.exec(path) ?? [];
  const route = `${method} /${group}${id ? '/:id' : ''}${rest}`;
  const handle = ROUTES[route];
  if (!handle) return { status: 404, body: '404 Not Found' };
  try {
    const body = handle(store, decodeURIComponent(id ?? ''), method === 'GET' ? undefined : JSON.parse(text));
    return { status: route === 'POST /setups' ? 201 : 200, body: body ?? { ok: true } };
  } catch (cause) {
    if (cause instanceof Rejection) return { status: cause.status, body: { error: cause.message } };
    if (!(cause instanceof ZodError)) return { status: 500, body: 'Internal Server Error' };
    return { status: 400, body: { error: 'Invalid request body', details: z.flattenError(cause) } };
  }
}
