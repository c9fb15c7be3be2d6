import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const rootAbove = (folder: string): string =>
  existsSync(join(folder, '.claude-plugin')) || dirname(folder) === folder ? folder : rootAbove(dirname(folder));

/** The path of one of the plugin's own files, whether this code runs from dist/ or from its source. */
export const pluginPath = (...parts: string[]): string => join(rootAbove(__dirname), ...parts);
