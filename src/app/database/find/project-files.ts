import { realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { entriesIn, isFile } from '../../../project/files.ts';
import { urlDecoded } from '../../../project/text.ts';
import type { FileAddress } from '../address.ts';
import { firstBytes } from '../engines/sqlite-copy.ts';

const DEEPEST = 4;
const MOST_FOLDERS = 2000;
const SKIPPED = /^(node_modules|vendor|venv|__pycache__|target|fixtures|autonoma(\..*)?|\.(?!data$|tmp$|db$).*)$/;
const SQLITE_HEADER = 'SQLite format 3\0';

/** The files near the top of the project. Those that git ignores are among them: a database and its settings are. */
export function shallowFiles(root: string): string[] {
  const files: string[] = [];
  const folders = ['.'];
  for (const folder of folders) {
    for (const entry of entriesIn(join(root, folder))) {
      const path = posix.join(folder, entry.name);
      if (!entry.isDirectory()) files.push(path);
      else if (!SKIPPED.test(entry.name) && path.split('/').length <= DEEPEST && folders.length < MOST_FOLDERS)
        folders.push(path);
    }
  }
  return files;
}

/** The SQLite databases that a path or a `file:` or `sqlite:` URL can mean, from each of these folders. */
export function sqliteFiles(root: string, folders: string[], given: string): FileAddress[] {
  const path = given.replace(/^(jdbc:)?(file|sqlite[\w+]*):(\/\/)?/, '').replace(/\?.*/, '');
  // In SQLAlchemy's sqlite:///app.db, the path is relative.
  const readings = [path, urlDecoded(path)].flatMap((one) =>
    /^sqlite|^file:\/+\w:/.test(given) ? [one, one.replace(/^\//, '')] : one,
  );
  return folders
    .flatMap((folder) => readings.map((reading) => resolve(root, folder, reading)))
    .filter((file) => isFile(file) && firstBytes(file, SQLITE_HEADER.length) === SQLITE_HEADER)
    .map((file) => ({ engine: 'sqlite', path: realpathSync(file) }));
}
