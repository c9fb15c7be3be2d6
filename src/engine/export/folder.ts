// Writes an export. A list of hashes tells our files from those that a person has edited since.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, error, warning } from '../../../validators/diagnostic.ts';
import * as z from '../../../validators/zod.ts';
import { Refusal } from '../../project/errors.ts';
import { exists, projectPath, readText, writeAtomic, writeJson } from '../../project/files.ts';

export type Files = Record<string, string | Uint8Array>;
type Hashes = Record<string, string>;

const MANIFEST = '.exported.json';
/** Release 2.0.0 kept its runtime in this folder. It stays for as long as an edited file needs it. */
const IMPORTS_SUPPORT = /from ['"][./]+\/support\//;
const staysInside = (file: string): boolean => !/^\/|^[a-z]:|\\|(^|\/)\.\.(\/|$)/i.test(file);

/** Git may change line ends, and an editor may add a BOM. Neither is an edit. */
function hashOf(content: string | Uint8Array): string {
  const bytes = Buffer.from(content).toString('latin1');
  return createHash('sha256')
    .update(bytes.replace(/^\xef\xbb\xbf|\r(?=\n)/g, ''))
    .digest('hex');
}

function readManifest(root: string, out: string): Hashes {
  if (!exists(out, MANIFEST)) {
    const found = statSync(out, { throwIfNoEntry: false });
    if (!found || (found.isDirectory() && readdirSync(out).length === 0)) return {};
    const message = 'This is neither an empty folder nor an earlier export, so nothing was written.';
    const fix = 'Name a new folder with --out.';
    throw new Refusal({ code: 'export.foreign-folder', file: projectPath(root, out) || '.', message, fix });
  }
  try {
    const hashes = z.record(z.string(), z.string()).parse(JSON.parse(readText(out, MANIFEST).value ?? ''));
    return Object.fromEntries(Object.entries(hashes).filter(([file]) => staysInside(file)));
  } catch {
    throw new Refusal({
      code: 'export.broken-manifest',
      file: projectPath(root, join(out, MANIFEST)),
      message: 'This list of exported files cannot be read, so your edits cannot be told from them.',
      fix: 'Restore it, or put {} in it: every file that differs is then kept.',
    });
  }
}

export function writeExport(root: string, out: string, files: Files): Diagnostic[] {
  const before = readManifest(root, out);
  // First, so that an export which is cut off still knows its folder.
  writeJson(out, MANIFEST, before);
  const after: Hashes = {};
  const diagnostics: Diagnostic[] = [];
  const names = [...new Set([...Object.keys(files), ...Object.keys(before)])].sort();
  const onDisk = (name: string): Buffer | undefined => (exists(out, name) ? readFileSync(join(out, name)) : undefined);
  const needingSupport = Object.keys(before).filter((name) => {
    const content = onDisk(name);
    return content && hashOf(content) !== before[name] && IMPORTS_SUPPORT.test(content.toString());
  });
  for (const name of names) {
    if (needingSupport.includes(name)) diagnostics.push(keptWithSupport(projectPath(root, join(out, name))));
    if (needingSupport.includes(name) || (needingSupport.length > 0 && name.startsWith('support/'))) {
      after[name] = before[name] as string;
      continue;
    }
    const content = files[name];
    const wanted = content === undefined ? undefined : hashOf(content);
    const present = exists(out, name) ? hashOf(readFileSync(join(out, name))) : undefined;
    const isEdited = present !== undefined && present !== wanted && present !== before[name];
    const recorded = isEdited ? before[name] : wanted;
    if (recorded) after[name] = recorded;
    if (isEdited) diagnostics.push(kept(projectPath(root, join(out, name)), wanted, before[name]));
    else if (content === undefined) rmSync(join(out, name), { force: true });
    else if (present !== wanted) writeAtomic(out, name, content);
  }
  writeJson(out, MANIFEST, after);
  return diagnostics;
}

const keptWithSupport = (file: string): Diagnostic =>
  warning({
    code: 'export.edited',
    file,
    message: 'Your edits were kept. It is from an earlier release, and goes on using the helpers and data in support/.',
    fix: 'To export it anew, move it away.',
  });

function kept(file: string, wanted: string | undefined, exported: string | undefined): Diagnostic {
  const fix = 'To export it anew, move it away.';
  if (wanted === exported) return warning({ code: 'export.edited', file, message: 'Your edits were kept.', fix });
  if (wanted === undefined) {
    const message = 'What it was exported from is gone. It was kept, because it has been edited.';
    return warning({ code: 'export.orphan', file, message, fix: 'Delete it unless you still need it.' });
  }
  const message = 'What it was exported from has changed. It was kept as it is, because it has been edited.';
  return error({ code: 'export.conflict', file, message, fix });
}
