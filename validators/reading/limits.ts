export const LIMITS = {
  /** Markdown, and the YAML inside it. */
  markdownBytes: 1024 * 1024,
  /** Compiled recipes list every record, so JSON gets more room. */
  jsonBytes: 16 * 1024 * 1024,
  nesting: 40,
  yamlAliases: 100,
} as const;

export function sizeLimit(file: string): number {
  return file.toLowerCase().endsWith('.json') ? LIMITS.jsonBytes : LIMITS.markdownBytes;
}
