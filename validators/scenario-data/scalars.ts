import type { Fault } from './recipe.ts';
import { quoted } from './report.ts';

/** Why a value that is neither a list nor a mapping would not reach the factory as it was meant. */
export function scalarFault(value: unknown): Fault | undefined {
  if (value === null || typeof value === 'boolean') return undefined;
  if (typeof value === 'string') {
    if (!value.startsWith('_ref:')) return undefined;
    const message = `${quoted(value)} is only text, and would be stored as it stands.`;
    return { rule: 'ref-as-text', message, fix: `Write {_ref: ${quoted(value.slice('_ref:'.length).trim())}}.` };
  }
  if (typeof value === 'number') {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return undefined;
    const message = `JSON cannot hold this number exactly: it is not finite, or lies beyond ±${Number.MAX_SAFE_INTEGER}.`;
    return { rule: 'bad-number', message, fix: 'Put it in quotes and let the factory convert it.' };
  }
  return { rule: 'bad-value', message: 'JSON has no such kind of value.', fix: 'Remove its YAML tag and quote it.' };
}
