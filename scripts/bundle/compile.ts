import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { WASM_FILES } from '../../src/analysis/syntax/wasm.ts';
import { licenceNotices } from './notices.ts';
import { LEFT_OUT, OTHER_ENTRIES, SCRIPTS, VENDOR_FILES, VENDORS } from './targets.ts';

/** Points our imports at `dist/vendor/`, and refuses a package that is not listed there. */
function vendorLinks(root: string): Plugin {
  const located = (specifier: string, from: string): string =>
    specifier.startsWith('.') ? resolve(from, specifier) : specifier;
  const names = new Map(Object.entries(VENDORS).map(([name, specifier]) => [located(specifier, root), name]));
  return {
    name: 'vendor-links',
    setup(builder) {
      builder.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
        if (kind === 'entry-point' || path.startsWith('node:')) return undefined;
        const name = names.get(located(path, dirname(importer)));
        if (name) return { path: `./vendor/${name}.cjs`, external: true };
        return path.startsWith('.')
          ? undefined
          : { errors: [{ text: `Add "${path}" to VENDORS in scripts/bundle/targets.ts.` }] };
      });
    },
  };
}

const leaveOut: Plugin = {
  name: 'leave-out',
  setup(builder) {
    builder.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      Object.hasOwn(LEFT_OUT, path) ? { path, namespace: 'left-out' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'left-out' }, ({ path }) => ({ contents: LEFT_OUT[path] }));
  },
};

/** Every file of `dist/`, by absolute path. CommonJS, because Node starts it faster than an ES module. */
export async function compile(root: string): Promise<Map<string, Uint8Array>> {
  const shared = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    write: false,
    metafile: true,
    logLevel: 'error',
  } as const satisfies BuildOptions;
  const [own, vendor] = await Promise.all([
    build({
      ...shared,
      entryPoints: SCRIPTS,
      outdir: 'dist',
      supported: { 'dynamic-import': false },
      plugins: [vendorLinks(root)],
    }),
    build({
      ...shared,
      entryPoints: { ...VENDORS, ...OTHER_ENTRIES },
      outdir: 'dist/vendor',
      minify: true,
      legalComments: 'none',
      plugins: [leaveOut],
    }),
  ]);
  const files = new Map([...own.outputFiles, ...vendor.outputFiles].map(({ path, contents }) => [path, contents]));
  const wasm = [...Object.values(WASM_FILES), ...VENDOR_FILES].map((file) => `node_modules/${file}`);
  for (const file of wasm) files.set(resolve(root, 'dist/vendor', basename(file)), readFileSync(resolve(root, file)));
  const notices = licenceNotices(root, [...Object.keys(vendor.metafile.inputs), ...wasm]);
  return files.set(resolve(root, 'dist/vendor/LICENSES.txt'), Buffer.from(notices));
}
