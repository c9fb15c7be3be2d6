export interface Ecosystem {
  name: string;
  /** The name of a file that makes its folder a package. */
  manifest: RegExp;
  source: RegExp;
  /** False where no module reads the language at all. */
  isRead: boolean;
}

export const JAVASCRIPT: Ecosystem = {
  name: 'JavaScript',
  manifest: /^package\.json$/,
  source: /\.([cm]?[jt]sx?|vue|svelte|prisma)$/,
  isRead: true,
};

export const ECOSYSTEMS: Ecosystem[] = [
  JAVASCRIPT,
  {
    name: 'Python',
    manifest: /^(pyproject\.toml|Pipfile|setup\.py|requirements([\w-]*|\/[\w-]+)\.(txt|in))$/,
    source: /\.py$/,
    isRead: true,
  },
  { name: 'Ruby', manifest: /^Gemfile$/, source: /\.rb$/, isRead: true },
  { name: 'PHP', manifest: /^composer\.json$/, source: /\.php$/, isRead: true },
  { name: 'Go', manifest: /^go\.mod$/, source: /\.go$/, isRead: false },
  { name: 'Java or Kotlin', manifest: /^(pom\.xml|build\.gradle(\.kts)?)$/, source: /\.(java|kt)$/, isRead: false },
  { name: 'Rust', manifest: /^Cargo\.toml$/, source: /\.rs$/, isRead: false },
  { name: 'Elixir', manifest: /^mix\.exs$/, source: /\.exs?$/, isRead: false },
  { name: '.NET', manifest: /\.[cf]sproj$/, source: /\.[cf]s$/, isRead: false },
];

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Libraries that hold routes or models. One that an app uses and no module covers is a gap. */
export const LIBRARIES = {
  routes: words(`
    koa @hapi/hapi restify polka elysia h3 nitropack sails @adonisjs/core @feathersjs/feathers @loopback/core
    @trpc/server @orpc/server @ts-rest/core @apollo/server apollo-server apollo-server-express graphql-yoga
    @nestjs/graphql routing-controllers tsoa @strapi/strapi payload @keystone-6/core @redwoodjs/core
    @angular/router astro gatsby ember-source @solidjs/router @builder.io/qwik-city wouter @reach/router expo-router
    tornado aiohttp sanic pyramid litestar falcon bottle graphene strawberry-graphql
    sinatra grape hanami roda
    symfony/framework-bundle slim/slim cakephp/cakephp yiisoft/yii2 codeigniter4/framework`),
  models: words(`
    knex kysely objection bookshelf @mikro-orm/core @adonisjs/lucid @typegoose/typegoose dynamoose convex
    @supabase/supabase-js firebase firebase-admin @aws-sdk/client-dynamodb pocketbase
    peewee tortoise-orm mongoengine beanie pony
    sequel mongoid rom
    doctrine/orm`),
  /** These matter only where no model was found: otherwise they are the ORM's driver. */
  drivers: words(`
    pg postgres mysql mysql2 sqlite3 better-sqlite3 @libsql/client mongodb mssql
    psycopg psycopg2 psycopg2-binary asyncpg pymongo pymysql`),
};

/** Python libraries that are mostly there as a client, or for another library. One counts where code has its sign. */
export const SIGNS_OF_A_SERVER = new Map([
  ['aiohttp', /\baiohttp\.web\b|\bfrom aiohttp import (\([^)]*|.*)\bweb\b/],
  ['tornado', /\btornado\.web\b|\bfrom tornado import (\([^)]*|.*)\bweb\b/],
]);
