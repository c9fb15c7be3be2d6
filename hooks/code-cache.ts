// Node 20 has no compile cache of its own, and compiling the validators is a good part of a write's wait.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Script } from 'node:vm';
import { writeAtomic } from '../src/project/files.ts';

/** An entry is the source and then V8's data, because V8 itself compares only the source's length. */
function recall(entry: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(entry);
    return kept.subarray(0, source.length).equals(source) ? kept.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

function compile(filename: string, folder: string): Script {
  const source = readFileSync(filename);
  const code = `(function (module, exports, require) {${source}\n})`;
  const name = `${basename(filename)}.cache`;
  const cachedData = recall(join(folder, name), source);
  const recalled = cachedData?.length ? new Script(code, { filename, cachedData }) : undefined;
  if (recalled && !recalled.cachedDataRejected) return recalled;

  // Every function at once, so that the entry serves each kind of artifact.
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8');
  setFlagsFromString('--no-lazy');
  const script = new Script(code, { filename });
  setFlagsFromString('--lazy');
  try {
    writeAtomic(folder, name, Buffer.concat([source, script.createCachedData()]));
  } catch {
    // Without a cache the hook is only slower.
  }
  return script;
}

/** Most writes hold plain YAML, and never call the library. */
const LOADED_AT_FIRST_USE = './vendor/yaml.cjs';

/** `require` for a script of dist/ and its vendors, which keeps their compiled code in `folder`. */
export function requireCached(script: string, folder: string): unknown {
  const modules = new Map<string, { exports: unknown }>();
  const load = (filename: string): unknown => {
    const loaded = modules.get(filename) ?? { exports: {} };
    if (!modules.has(filename)) {
      modules.set(filename, loaded);
      const link = (id: string): unknown => {
        if (!id.startsWith('.')) return require(id);
        const path = resolve(dirname(filename), id);
        return id === LOADED_AT_FIRST_USE ? new Proxy({}, { get: (_, name) => Object(load(path))[name] }) : load(path);
      };
      compile(filename, folder).runInThisContext()(loaded, loaded.exports, link);
    }
    return loaded.exports;
  };
  return load(script);
}
