// SQLAlchemy and MikroORM write with no call that says so: a loaded row is changed, and a later commit stores it.
import type { Opaque } from '../run/values.ts';
import { DATABASE_PACKAGE, oneOf, READS } from '../vocabulary.ts';

const COMMITS = oneOf('commit flush begin begin_nested transactional a?save');
const CHANGES_LIST = oneOf('append extend remove clear pop add');

export const commits = ({ path }: Opaque): boolean => COMMITS.test(path.at(-1) ?? '');

/** What the audited function returned, what a query gave, or a part of either. */
export function isStoredRow({ origin, package: from = '', path }: Opaque): boolean {
  const isQueried = path.some((part) => READS.test(part) || /^(query|exec|execute)$/.test(part));
  return (
    origin === 'record' || (isQueried && (origin !== 'package' ? origin !== 'global' : DATABASE_PACKAGE.test(from)))
  );
}

/** The relation of `user.roles.append(role)`. */
export function changedRelation(callee: Opaque): string | undefined {
  const [relation, method = ''] = callee.path.slice(-2);
  return relation !== '()' && CHANGES_LIST.test(method) && isStoredRow(callee) ? relation : undefined;
}
