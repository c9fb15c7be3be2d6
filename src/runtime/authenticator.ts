// The code that an authenticator app shows: RFC 6238, with its usual settings unless an otpauth address names others.
import { createHmac } from 'node:crypto';
import { StepFailure } from './failure.ts';

const BASE_32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

function bytesOf(key: string): Buffer {
  const digits = [...key.toUpperCase().replace(/[\s=-]/g, '')].map((letter) => BASE_32.indexOf(letter));
  if (digits.length < 2 || digits.includes(-1))
    throw new StepFailure(
      'other',
      'That is no key for an authenticator: give it in base 32, or as an otpauth address.',
    );
  const bits = digits.map((digit) => digit.toString(2).padStart(5, '0')).join('');
  return Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
}

export function authenticatorCode(key: string, now = Date.now()): string {
  const given = new URLSearchParams(key.startsWith('otpauth:') ? key.replace(/^[^?]*/, '') : { secret: key });
  const [period, length] = [Number(given.get('period')) || 30, Number(given.get('digits')) || 6];
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(now / 1000 / period)));
  const hash = createHmac(given.get('algorithm') ?? 'sha1', bytesOf(given.get('secret') ?? ''))
    .update(counter)
    .digest();
  const number = hash.readUInt32BE(Number(hash.at(-1)) & 0xf) & 0x7fffffff;
  return String(number % 10 ** length).padStart(length, '0');
}
