import type { Framework } from '../framework.ts';
import { next } from './files/next.ts';
import { nuxt } from './files/nuxt.ts';
import { reactRouterFramework, remix } from './files/remix.ts';
import { svelteKit } from './files/sveltekit.ts';
import { drizzle } from './models/drizzle.ts';
import { mongoose } from './models/mongoose.ts';
import { prisma } from './models/prisma.ts';
import { withRawInserts } from './models/raw-inserts.ts';
import { sequelize } from './models/sequelize.ts';
import { typeorm } from './models/typeorm.ts';
import { reactRouter } from './pages/react-router.ts';
import { tanStackRouter } from './pages/tanstack.ts';
import { vueRouter } from './pages/vue-router.ts';
import { express } from './servers/express.ts';
import { fastify } from './servers/fastify.ts';
import { hono } from './servers/hono.ts';
import { nest } from './servers/nest.ts';

/** Routes come first, because a creator inside a handler is named after its route. */
export const JS_FRAMEWORKS: Framework[] = [
  ...[next, remix, reactRouterFramework, svelteKit, nuxt],
  ...[reactRouter, tanStackRouter, vueRouter],
  ...[express, hono, fastify, nest],
  ...[prisma, drizzle, typeorm, sequelize].map(withRawInserts),
  mongoose,
];
