// Tells the audited function from every other, whatever name it is called by.

import type { Creator } from '../creator.ts';
import type { FunctionCode } from '../outline.ts';
import { instanceOf } from '../run/calls.ts';
import type { Machine } from '../run/machine.ts';
import { memberOf } from '../run/members.ts';
import { exportOf, load, unwrap } from '../run/modules.ts';
import { type Closure, inherits, type Opaque, optionsOf, read, type Value } from '../run/values.ts';
import { AUTH_PACKAGE } from '../vocabulary.ts';
import { closuresIn, offeredBy } from './explore.ts';

export type Target = (callee: Value) => boolean;

const classOf = ({ self }: Closure): Value | undefined => (self?.kind === 'object' ? self.instanceOf : self);

const namesOf = ({ path }: Opaque): string => path.filter((part) => part !== '()').join();

function isSame(wanted: Value, callee: Value): boolean {
  if (wanted.kind === 'function' && callee.kind === 'function') {
    const owner = classOf(wanted);
    // A method of a shared base class is the audited one only on the audited class.
    const isInherited = owner?.kind === 'class' && wanted.scope.inClass !== owner;
    return (
      wanted.code === callee.code && wanted.scope === callee.scope && (!isInherited || inherits(callee.self, owner))
    );
  }
  if (wanted.kind === 'opaque' && callee.kind === 'opaque' && wanted.model)
    return wanted.model === callee.model && wanted.path.join() === callee.path.join();
  // A library's function, as in `PrismaAdapter().createUser`, is the same on every object that is built that way.
  if (wanted.kind === 'opaque' && callee.kind === 'opaque' && AUTH_PACKAGE.test(wanted.package ?? ''))
    return wanted.package === callee.package && namesOf(wanted) === namesOf(callee);
  return wanted === callee;
}

/** What the audit's name stands for when it is read in the audited file. */
function valuesNamed(machine: Machine, { file, path }: Creator): Value[] {
  const [first = '', ...rest] = path;
  const names = load(machine, file)?.scope.names;
  const start = exportOf(machine, file, first) ?? (names && read(names, first));
  if (!start) return [];
  const member = (holder: Value, key: string): Value => {
    const own = memberOf(machine, holder, key);
    return holder.kind === 'class' && own.kind === 'function' && !own.self
      ? memberOf(machine, instanceOf(machine, holder), key)
      : own;
  };
  return optionsOf(unwrap(machine, rest.reduce(member, start))).filter(
    (one) =>
      one.kind === 'function' ||
      one.kind === 'class' ||
      (one.kind === 'opaque' && (one.origin === 'package' || !!one.wraps?.length)),
  );
}

function functionsNamed(machine: Machine, { file, path }: Creator): FunctionCode[] {
  const name = path.at(-1);
  const all = (name && machine.programs.outline(file)?.functionsNamed(name)) || [];
  const owned = all.filter(({ owner }) => owner?.toLowerCase() === path.at(-2)?.toLowerCase());
  return owned.length > 0 ? owned : all;
}

/** Undefined where the file has no such function. */
export function targetOf(machine: Machine, creator: Creator): Target | undefined {
  const named = valuesNamed(machine, creator);
  // A method is also known by its code, since each call of the function that builds its object makes another.
  const codes = named.length > 0 && creator.path.length === 1 ? [] : functionsNamed(machine, creator);
  const isNameless = named.length + codes.length === 0;
  // An older audit keeps the inline code's name after an extraction. Any export of the new file may then be it.
  const exported = (): Value[] =>
    offeredBy(machine, creator.file)
      .flatMap((value) => closuresIn(machine, value))
      .filter(({ code }) => code.at.file === creator.file);
  const values = isNameless && creator.extractedFrom ? exported() : named;
  if (values.length + codes.length === 0) return undefined;
  return (callee) =>
    values.some((value) => isSame(value, callee)) || (callee.kind === 'function' && codes.includes(callee.code));
}
