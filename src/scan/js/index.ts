import type { Framework } from '../framework.ts';
import { next } from './files/next.ts';
import { drizzle } from './models/drizzle.ts';
import { sequelize } from './models/sequelize.ts';
import { reactRouter } from './pages/react-router.ts';
import { express } from './servers/express.ts';
import { hono } from './servers/hono.ts';

/** Routes come first, because a creator inside a handler is named after its route. */
export const JS_FRAMEWORKS: Framework[] = [next, reactRouter, express, hono, drizzle, sequelize];
