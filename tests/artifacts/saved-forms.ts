const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Ways in which editors save the same text. */
export const SAVED_FORMS = {
  'a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16LE with CRLF': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no BOM': utf16,
  'a blank first line': (text) => Buffer.from(`\n${text}`),
};
