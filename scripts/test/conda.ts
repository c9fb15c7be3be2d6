import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { execa } from 'execa';

/** A program that Debian lacks: from the PATH, or else from conda-forge. */
export async function condaProgram(name: string, packageName: string = name): Promise<string> {
  if ((await execa(name, ['--help'], { reject: false })).exitCode === 0) return name;
  const prefix = resolve(import.meta.dirname, '../../.cache', packageName);
  const program = resolve(prefix, 'bin', name);
  if (!existsSync(program)) {
    await execa('micromamba', ['create', '--yes', '--prefix', prefix, '--channel', 'conda-forge', packageName]).catch(
      (cause) => {
        throw new Error(`This test needs ${name} on the PATH, or micromamba to install it.`, { cause });
      },
    );
  }
  return program;
}
