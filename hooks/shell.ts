// Just enough of the shell's grammar to tell one plain call from anything else. In doubt, a command is not plain.

const WORD = /(?:[\p{L}\p{M}\p{N}_@%+=:,./-]|'[^'\n]*'|"[^"$`\\!\n]*")+/gu;

/** The words of a command that only runs one program: no chain, pipe, redirect, variable, glob or substitution. */
export function plainWords(command: string, shell = 'Bash'): string[] | undefined {
  const text = command.trim();
  // PowerShell makes lists and splats of these, and joins quoted parts in its own way.
  if (shell === 'PowerShell' && /[@%,'"]/.test(text)) return undefined;
  if (!/^[ \t]*$/.test(text.replace(WORD, ''))) return undefined;
  return (text.match(WORD) ?? []).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
}

/** Every simple command that the text might run, as rough words. It errs towards seeing too much. */
export function roughCommands(command: string, shell = 'Bash'): string[][] {
  const asBash =
    shell === 'PowerShell' ? command.replaceAll('\\', '/').replaceAll('`', '\\').replace(/[,{}]/g, ' ') : command;
  const bare = asBash
    .replace(/\\\n/g, '')
    .replace(/\d*>&\d+/g, ' ')
    .replace(/['"\\]/g, '');
  return bare.split(/[;&|\n()`]/).map((part) => part.split(/\s+/).filter(Boolean));
}
