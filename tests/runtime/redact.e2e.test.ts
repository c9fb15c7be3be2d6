// Alone in its process, because what `redact` has learnt stays.
import { expect, test } from 'vitest';
import { hideSecretVariables, redact } from '../../src/runtime/redact.ts';

test('a password that is a word is removed only where it stands as a password', () => {
  hideSecretVariables({
    DATABASE_URL: 'postgres://app:password@localhost/shop',
    DB_PASS: 'postgres',
    SMTP_PASS: 'dragonfly',
    API_KEY: 'xkqzvbnmw',
  });
  const page = 'textbox "New password", link /forgot-password, input[type=password], postgres is down';
  expect([redact(page), redact(page, 'artifact'), redact(page, 'shared')]).toEqual([page, page, page]);
  expect(redact('postgres://app:password@localhost DB_PASS=postgres {"password": "password"} xkqzvbnmw')).toBe(
    'postgres://app:[redacted]@localhost DB_PASS=[redacted] {"password": "[redacted]"} [redacted]',
  );
  expect(redact('It is dragonfly', 'shared')).toBe('It is [redacted]');
});
