// Whose code a function is: the app's, or something that exists only for the factories.
import { memo } from '../../../syntax/memo.ts';
import type { Sources } from '../../../syntax/sources.ts';
import { isSeedingFile } from '../file-kinds.ts';
import type { FunctionCode } from '../lower/code.ts';
import { isFollowed } from '../programs.ts';
import type { Programs } from '../run/machine.ts';

/** `ours` is the code that the factories run, whose calls do not count. */
export function appUse(
  sources: Sources,
  programs: Programs,
  handler: string,
  ours: Set<FunctionCode>,
): (code: FunctionCode) => boolean {
  const appFiles = sources.files.filter((file) => isFollowed(file) && !isSeedingFile(file));
  return memo((code: FunctionCode) => {
    const { name, at, owner, isRouted } = code;
    if (isRouted || name === '') return !!isRouted && at.file !== handler;
    const usesIt = (file: string): boolean => {
      const text = sources.text(file) ?? '';
      const program = text.includes(name) ? programs.program(file) : undefined;
      if (!program || (!owner && file !== at.file && program.functions.some((own) => own.name === name && !own.owner)))
        return false;
      const alias = new RegExp(String.raw`\b${name.replace(/\W/g, '\\$&')} as (\w+)`).exec(text)?.[1];
      const uses = program.uses.filter((use) => use.name === name || use.name === alias);
      const isTheApps = (within: FunctionCode[]): boolean =>
        (file !== handler || (at.file === handler && within.length > 0)) &&
        !within.some((one) => one === code || ours.has(one));
      return uses.some(({ within }) => isTheApps(within));
    };
    return appFiles.some(usesIt);
  });
}
