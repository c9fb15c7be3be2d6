import type { Framework } from './app-scan.ts';
import { next } from './js/files/next.ts';
import { nuxt } from './js/files/nuxt.ts';
import { reactRouterFramework, remix } from './js/files/remix.ts';
import { svelteKit } from './js/files/sveltekit.ts';
import { drizzle } from './js/models/drizzle.ts';
import { mongoose } from './js/models/mongoose.ts';
import { prisma } from './js/models/prisma.ts';
import { sequelize } from './js/models/sequelize.ts';
import { typeorm } from './js/models/typeorm.ts';
import { reactRouter } from './js/pages/react-router.ts';
import { tanStackRouter } from './js/pages/tanstack.ts';
import { vueRouter } from './js/pages/vue-router.ts';
import { express } from './js/servers/express.ts';
import { fastify } from './js/servers/fastify.ts';
import { hono } from './js/servers/hono.ts';
import { nest } from './js/servers/nest.ts';
import { eloquent, laravel } from './php/laravel.ts';
import { django } from './python/django.ts';
import { fastapi } from './python/fastapi.ts';
import { flask } from './python/flask.ts';
import { sqlalchemy } from './python/sqlalchemy.ts';
import { activeRecord, rails } from './ruby/rails.ts';
import { withRawInserts } from './sql/inserts.ts';
import { plainSql } from './sql/plain-sql.ts';

/** They run in this order, and a later one sees the routes and models of the earlier ones. */
export const FRAMEWORKS: Framework[] = [
  ...[next, remix, reactRouterFramework, svelteKit, nuxt],
  ...[reactRouter, tanStackRouter, vueRouter],
  ...[express, hono, fastify, nest],
  // After the routes, because a creator inside a handler is named after its route.
  ...[prisma, drizzle, typeorm, sequelize].map(withRawInserts),
  mongoose,
  ...[django, fastapi, flask, sqlalchemy],
  ...[rails, activeRecord, laravel, eloquent],
  // Last, since it gives way to every ORM.
  plainSql,
];
