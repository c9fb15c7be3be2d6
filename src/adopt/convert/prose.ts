// What the body of a Markdown file states plainly enough to become a field.

export const headingOf = (body: string): string | undefined => /^# +(\S.*)$/m.exec(body)?.[1]?.trim();

/** The first paragraph that is no heading, list, table or code, on one line. */
export function firstParagraph(body: string): string | undefined {
  const [beforeCode = ''] = body.split(/^ *(?:```|~~~)/m, 1);
  const paragraphs = beforeCode.replace(/^#.*$/gm, '').split(/\n *\n/);
  const found = paragraphs.map((text) => text.trim()).find((text) => /^[\p{L}"]|^\*\*/u.test(text));
  return found?.replace(/\s+/g, ' ');
}

/** What follows a heading or a bold label, up to the next heading. `label` is a pattern. */
export function under(body: string, label: string): string {
  const opening = new RegExp(`^(?:#+ +|\\*\\*)(?:${label})[*:]*(?: |$)`, 'im').exec(body);
  return opening ? (body.slice(opening.index + opening[0].length).split(/^#/m, 1)[0] ?? '') : '';
}
