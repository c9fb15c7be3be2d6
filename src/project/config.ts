import { type Config, validateConfig } from '../../validators/config.ts';
import { PATHS } from '../../validators/paths.ts';
import { CannotRun } from './errors.ts';
import { exists, readWith } from './files.ts';

export function readConfig(root: string): Config {
  if (!exists(root, PATHS.config)) return {};
  const { value, diagnostics } = readWith(root, PATHS.config, validateConfig);
  if (!value) throw new CannotRun(diagnostics);
  return value;
}
