// The names by which libraries read and write.

/** Matches one of the patterns whole. They are separated by white space. */
export const oneOf = (patterns: string, flags = ''): RegExp =>
  new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, flags);
/** Matches a package or anything inside it. */
const packages = (names: string): RegExp =>
  new RegExp(`^(?:node:)?(?:${names.trim().split(/\s+/).join('|')})(?:[/.]|$)`);

export const DATABASE_PACKAGE = packages(`
  @prisma drizzle-orm typeorm @nestjs/typeorm @nestjs/mongoose @nestjs/sequelize sequelize sequelize-typescript
  mongoose mongodb knex objection kysely @mikro-orm pg pg-promise postgres slonik mysql2? mariadb mssql sqlite3?
  better-sqlite3 bun:sqlite @libsql @neondatabase @planetscale @vercel/postgres @supabase firebase firebase-admin
  @google-cloud/firestore @adonisjs/lucid django\\.db django\\.contrib\\.auth sqlalchemy flask_sqlalchemy sqlmodel peewee
  tortoise pony psycopg2? asyncpg aiosqlite pymysql pymongo motor mongoengine beanie databases prisma`);

/** These create users themselves, so the audit may name one of their functions. */
export const AUTH_PACKAGE = packages('better-auth @auth @next-auth @clerk @supabase firebase-admin');

export const HARMLESS_PACKAGE = packages(`
  crypto path url util os assert events async_hooks zod valibot yup joi bcrypt bcryptjs argon2 jsonwebtoken jose uuid nanoid lodash
  lodash-es date-fns dayjs luxon moment slugify @faker-js pino winston debug @sentry @opentelemetry class-transformer
  hashlib hmac secrets datetime time json re sys copy logging typing collections decimal random faker pydantic passlib`);

export const SENDS_PACKAGE = packages(
  'axios got ky node-fetch undici supertest child_process execa requests httpx subprocess',
);

export const DATABASE_NAME = oneOf(
  String.raw`_*db \w*[a-z_]db database \w*prisma\w* tx trx txn transaction knex sequelize drizzle kysely supabase firestore pool conn
  connection cursor cur executor em orm manager entityManager dataSource \w*repo \w*repository \w*models? objects _?session
  collection sql`,
  'i',
);

export const LOGS = oneOf(String.raw`console logger logging print \w*Error \w*Exception`);

/** These write whatever they are called on. */
export const INSERTS = oneOf(String.raw`
  insert insert[A-Z_]\w* batchInsert bulkInsert upsert\w* createMany\w* create_many a?bulk_?[cC]reate bulk_?[wW]rite bulk_save_objects
  bulk_insert_mappings bulk_update a?get_or_create a?update_or_create findOrCreate firstOrCreate updateOrCreate persist\w*
  nativeInsert addDoc setDoc updateDoc add_all update_?([mM]any|[oO]ne) updateTable delete_?([mM]any|[oO]ne) deleteFrom replaceInto
  replace_?[oO]ne find\w+And(Update|Replace|Delete) find_one_and_\w+ PutCommand PutItemCommand put_item`);

/** These write when they are called on a database, a model or a record. */
export const MAY_WRITE = oneOf(
  'a?create a?save a?update a?delete del destroy remove add set put patch merge increment decrement create_(super)?user',
);

export const RUNS_SQL = oneOf(
  String.raw`query exec execute executemany executescript exec_driver_sql raw unsafe prepare rpc callproc \$(execute|query)Raw(Unsafe)? \$runCommandRaw`,
);

/** In these libraries `create` makes an object, and only a later call stores it. */
export const ONLY_BUILDS = /typeorm\S* (create|merge)$/;
export const CONNECTS = oneOf(
  String.raw`create_?(async_)?(Client|Pool|Connection|QueryBuilder|QueryRunner|EntityManager|engine|Server\w*|Caller\w*|Context|Logger|Id)`,
);

export const READS = oneOf(String.raw`
  (find|get|select|count|list|fetch|exists|aggregate)(?!\w*(Or|_or_|And|_and_)([cC]reate|[uU]pdate|[rR]eplace|[dD]elete))([A-Z_]\w*)?
  where\w* filter\w* first\w* one\w* all scalars? from limit order_?[bB]y`);

export const HARMLESS = oneOf(String.raw`
  to[A-Z_]\w* (is|has)[A-Z_]\w* has trim\w* strip lower upper split join slice substring replace replaceAll includes startsWith
  endsWith pad\w+ map forEach some every push append concat keys values entries items parse safeParse format isoformat hex
  encode decode digest hash model_dump dict now debug info warn warning error log \$?transaction atomic begin commit rollback
  flush refresh refresh_from_db reload release close connect cursor json status set(UTC)?(Date|Hours|Minutes|Time|Month)`);

/** Writes to a file, a key-value store or an index. That may be the app's data, or only a cache or an upload. */
export const STORES_ELSEWHERE = oneOf(
  '(write|append|output)(File|Json)(Sync)? write_(text|bytes) (h|m|hm|p)?set(nx|ex)? [szx]add [lr]push h?incr(by)? bulk bulkDocs',
  'i',
);

export const SOUNDS_LIKE_WRITE = /^(create|save|update|delete|remove|add|set|write|store)[A-Z_]|^\$(add|set|create)$/;
export const SOUNDS_LIKE_INSERT = /^(create|save|seed|sign_?[uU]p|register|write|make|bake)([A-Z_]|$)/;

/** A function that is handed to one of these is run, and not merely kept or shown. */
export const RUNS_CALLBACK = /map|each|retry|transaction|atomic|^run|_?thread|executor|limit|^from$|^try$/i;
/** A function that is handed to one of these runs later, if ever. */
export const KEEPS_CALLBACK = oneOf('on once addListener addEventListener subscribe setTimeout setInterval');

/** A function with such a name passes a write on, and adds none of the app's rules. */
export const PLAIN_WRITE = oneOf(String.raw`
  insert\w* create save update upsert delete add put set write persist query exec execute run \w*[tT]ransaction`);
/** What a database layer of the app's own making is called. */
export const OWN_DATABASE = oneOf(String.raw`db database prisma tx trx knex orm \w*repo \w*repository`, 'i');

// How an update is spelt, for `backdate`.
export const UPDATES = oneOf(String.raw`a?update\w* set patch find\w+AndUpdate`);
export const REMOVES = oneOf(String.raw`a?delete\w* del destroy remove find\w+And(Delete|Replace)`);
export const PICKS_ROWS = oneOf(String.raw`(and)?[wW]here\w* filter\w* eq match`);
export const HOLDS_CHANGES = oneOf(String.raw`data \$set \$inc`);
export const UPDATE_OPTION = oneOf(
  'select include returning transaction session silent hooks timestamps strict overwriteImmutable synchronize_session',
);
export const TIME_COLUMN =
  /(^|_)(at|on|date|time|timestamp|until|since|expires|expiry|expiration|created|updated|deadline|joined|last_login)$|[a-z](At|On|Date|Time|Timestamp|Until|Since|Expires|Expiry|Expiration)$/;
