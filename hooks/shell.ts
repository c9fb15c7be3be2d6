// Just enough of the shell's grammar to tell one plain call from anything else. In doubt, a command is not plain.

const WORD = /(?:[\p{L}\p{M}\p{N}_@%+=:,./-]|'[^'\n]*'|"[^"$`\\!\n]*")+/uy;

/** The words of a command that only runs one program: no chain, pipe, redirect, variable, glob or substitution. */
export function plainWords(command: string): string[] | undefined {
  const text = command.trim();
  const words: string[] = [];
  for (let at = 0; at < text.length; ) {
    WORD.lastIndex = at;
    const word = WORD.exec(text)?.[0];
    if (word === undefined) return undefined;
    words.push(word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
    at += word.length;
    const gap = /^[ \t]*/.exec(text.slice(at))?.[0].length ?? 0;
    if (gap === 0 && at < text.length) return undefined;
    at += gap;
  }
  return words;
}

/** Every simple command that the text might run, as rough words. It errs towards seeing too much. */
export function roughCommands(command: string): string[][] {
  const bare = command
    .replace(/\\\n/g, '')
    .replace(/\d*>&\d+/g, ' ')
    .replace(/['"\\]/g, '');
  return bare.split(/[;&|\n()`]/).map((part) => part.split(/\s+/).filter(Boolean));
}
