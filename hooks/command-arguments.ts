import type { HookEvent } from './event.ts';

/** The switches of a slash command, and its other words. Undefined where a switch is unknown. */
export function readArguments(event: HookEvent, known: string[]): { flags: string[]; text: string } | undefined {
  const words = (event.command_args ?? '').split(/\s+/).filter(Boolean);
  // An editor may have made a dash of the two hyphens.
  const flagOf = (word: string): string | undefined => /^(?:--|[–—])([a-z][\w=-]*)$/i.exec(word)?.[1];
  const flags = words.flatMap((word) => flagOf(word) ?? []);
  const text = words.filter((word) => !flagOf(word)).join(' ');
  return flags.every((flag) => known.includes(flag)) ? { flags, text } : undefined;
}
