import type { Framework } from '../app-scan.ts';
import { PYTHON } from './program/program.ts';
import { argument, as, derives, type Made, type Value } from './program/values.ts';
import { type Dialect, type Mount, optionalText, scanRouters } from './routers.ts';

const ownPrefix = (router: Made | undefined): Value => (router ? optionalText(router, 'prefix') : '');

function mountOf(call: Made): Mount[] {
  if (call.name === 'include_router') {
    const router = argument(call, 0, 'router');
    return [{ router, prefix: [optionalText(call, 'prefix'), ownPrefix(as('made', router))], at: call }];
  }
  const inner = argument(call, 1, 'app');
  if (call.name !== 'mount' || derives(inner, /StaticFiles$/)) return [];
  return [{ router: inner, prefix: [argument(call, 0, 'path')], at: call }];
}

const DIALECT: Dialect = {
  app: /\bFastAPI$/,
  router: /\b(FastAPI|APIRouter|InferringRouter)$/,
  ownPrefix,
  mounts: ({ calls }) => calls.flatMap(mountOf),
};

export const fastapi: Framework = {
  name: 'FastAPI',
  packages: ['fastapi'],
  detect: (app) => app.filesWith(PYTHON, /^(from|import) fastapi\b/m).length > 0,
  scan: (app) => scanRouters(app, DIALECT),
};
