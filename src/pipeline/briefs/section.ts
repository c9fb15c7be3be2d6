/** A titled list in a brief. Past `most` items, `rest` says where the others are. */
export function section(title: string, items: string[], most = items.length, rest = ''): string[] {
  const more = items.length > most ? [`- and ${items.length - most} more: ${rest}`] : [];
  return items.length > 0 ? ['', title, ...items.slice(0, most).map((item) => `- ${item}`), ...more] : [];
}
