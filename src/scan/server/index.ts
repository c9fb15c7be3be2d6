import type { Framework } from '../framework.ts';
import { eloquent, laravel } from '../php/laravel.ts';
import { django } from '../python/django.ts';
import { fastapi } from '../python/fastapi.ts';
import { flask } from '../python/flask.ts';
import { sqlalchemy } from '../python/sqlalchemy.ts';
import { activeRecord, rails } from '../ruby/rails.ts';
import { plainSql } from '../sql/plain-sql.ts';

/** Plain SQL is last, since it gives way to every ORM. */
export const SERVER_FRAMEWORKS: Framework[] = [
  django,
  fastapi,
  flask,
  sqlalchemy,
  rails,
  activeRecord,
  laravel,
  eloquent,
  plainSql,
];
