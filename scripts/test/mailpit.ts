import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { execa } from 'execa';

const PREFIX = resolve(import.meta.dirname, '../../.cache/mailpit');

/** The program: from the PATH, or else from conda-forge, since Debian has none. */
export async function mailpitProgram(): Promise<string> {
  if ((await execa('mailpit', ['--help'], { reject: false })).exitCode === 0) return 'mailpit';
  const program = resolve(PREFIX, 'bin/mailpit');
  if (!existsSync(program)) {
    await execa('micromamba', ['create', '--yes', '--prefix', PREFIX, '--channel', 'conda-forge', 'mailpit']).catch(
      (cause) => {
        throw new Error('This test needs mailpit on the PATH, or micromamba to install it.', { cause });
      },
    );
  }
  return program;
}
