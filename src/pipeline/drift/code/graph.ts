// What each unit of code needs, through the names that it uses and the imports behind them.
import type { Resolve } from '../../../analysis/syntax/js/resolve.ts';
import { hashOf } from '../../../project/hash.ts';
import { memo } from '../../../project/once.ts';
import type { Binding, CodeFile, CodeUnit } from './units.ts';

export class CodeGraph {
  constructor(
    readonly files: Map<string, CodeFile>,
    private readonly resolve: Resolve,
  ) {}

  target(specifier: string, from: string): string | undefined {
    const found = this.resolve(specifier, from);
    return found && this.files.has(found) ? found : undefined;
  }

  /** The project's files that this one imports. */
  readonly importsOf: (file: string) => string[] = memo((file) =>
    (this.files.get(file)?.specifiers ?? []).flatMap((specifier) => this.target(specifier, file) ?? []),
  );

  /** All that a file holds or passes on, but for the routes that it declares. */
  whole(file: string, seen: Set<string> = new Set()): CodeUnit[] {
    const code = this.files.get(file);
    if (!code || seen.has(file)) return [];
    seen.add(file);
    const passedOn = [...code.exports.values()].flatMap((own) => (own && 'specifier' in own ? own : []));
    return [
      ...code.units.filter(({ kind }) => kind === 'declaration' || kind === 'effect'),
      ...passedOn.flatMap((binding) => this.#bound(binding, file, seen) ?? []),
      ...code.stars.flatMap((star) => this.whole(this.target(star, file) ?? '', seen)),
    ];
  }

  exported(file: string): CodeUnit[] {
    const names = [...(this.files.get(file)?.exports.keys() ?? [])];
    return names.flatMap((name) => this.#export(file, name, new Set()) ?? []);
  }

  /** The units themselves, and all that they need. */
  closure(units: CodeUnit[]): Set<CodeUnit> {
    const found = new Set(units);
    for (const unit of found) for (const needed of this.#needs(unit)) found.add(needed);
    return found;
  }

  /** A unit also changes when one of its names comes from elsewhere, through whichever re-exports. */
  readonly printOf: (unit: CodeUnit) => string = memo(({ file, print, names }) => {
    const origins = names
      .flatMap((name) => this.files.get(file)?.imports.get(name) ?? [])
      .map((binding) => {
        const homes = (this.#bound(binding, file, new Set()) ?? []).map((unit) => unit.file.normalize('NFC'));
        return [binding.name, this.target(binding.specifier, file) ? [...new Set(homes)].sort() : binding.specifier];
      });
    return hashOf(print, origins);
  });

  /** What would keep the file from loading, and so perhaps the app from starting. */
  faultsOf(file: string): string[] {
    const code = this.files.get(file);
    const lost = (code?.specifiers ?? []).filter((name) => name.startsWith('.') && !this.target(name, file));
    const unbound = [...(code?.imports.values() ?? [])].filter((binding) => !this.#bound(binding, file, new Set()));
    return [...(code?.hasSyntaxError ? ['syntax'] : []), ...lost, ...unbound.map(({ name }) => name)].sort();
  }

  readonly #effects: (file: string) => CodeUnit[] = memo(
    (file) => this.files.get(file)?.units.filter(({ kind }) => kind === 'effect') ?? [],
  );

  readonly #needs: (unit: CodeUnit) => CodeUnit[] = memo(({ file, names, loads }) => {
    const { declared, imports } = this.files.get(file) as CodeFile;
    const named = (name: string): CodeUnit[] => {
      const binding = imports.get(name);
      return (binding ? this.#bound(binding, file, new Set()) : declared.get(name)) ?? [];
    };
    const loaded = loads.flatMap((specifier) => this.whole(this.target(specifier, file) ?? ''));
    return [...new Set([...this.#effects(file), ...names.flatMap(named), ...loaded])];
  });

  /** Undefined where the file has no such export. */
  #bound({ specifier, name }: Binding, from: string, seen: Set<string>): CodeUnit[] | undefined {
    const file = this.target(specifier, from);
    if (!file) return [];
    return name === '*' ? this.whole(file, seen) : this.#export(file, name, seen);
  }

  #export(file: string, name: string, seen: Set<string>): CodeUnit[] | undefined {
    const code = this.files.get(file) as CodeFile;
    if (!code.isModule) return this.whole(file, seen);
    if (seen.has(`${file}#${name}`)) return undefined;
    seen.add(`${file}#${name}`);
    const own = code.exports.get(name);
    if (code.exports.has(name)) return !own ? [] : 'specifier' in own ? this.#bound(own, file, seen) : [own];
    const found = code.stars.map((specifier) => this.#bound({ specifier, name }, file, seen));
    return found.some(Boolean) ? found.flatMap((units) => units ?? []) : undefined;
  }
}
