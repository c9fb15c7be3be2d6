import { expect, test } from 'vitest';
import { authenticatorCode } from '../../src/runtime/authenticator.ts';

// The key and the codes are those of RFC 6238, appendix B.
const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';

test.each([
  [KEY, 59, '287082'],
  [KEY.toLowerCase().replace(/.{4}/g, '$& '), 1111111109, '081804'],
  [`otpauth://totp/Fern:ada?secret=${KEY}&digits=8`, 20000000000, '65353130'],
  [`otpauth://totp/ada?secret=${KEY}GEZDGNBVGY3TQOJQGEZA====&digits=8&algorithm=SHA256`, 59, '46119246'],
])('%s at %i s gives %s', (key, seconds, code) => {
  expect(authenticatorCode(key, seconds * 1000)).toBe(code);
});

test.each(['', 'key 1', 'otpauth://totp/ada'])('"%s" is refused', (key) => {
  expect(() => authenticatorCode(key)).toThrow('no key for an authenticator');
});
