import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { execa } from 'execa';
import fc from 'fast-check';
import { createTransport } from 'nodemailer';
import { expect, onTestFinished, test } from 'vitest';
import { isListening } from '../../src/app/http.ts';
import { codeIn, pageOf } from '../../src/runtime/mail/content.ts';
import { Inbox } from '../../src/runtime/mail/inbox.ts';
import { eventually, freePort } from '../support/endpoint.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';
import { AWKWARD } from '../support/steps.ts';

test('the receiver takes any login, charset and encoding, knows hidden recipients, and leaves out what was on its way', async () => {
  const [folder, port] = [makeProject().path('mail'), await freePort()];
  const receiver = execa('node', [`${PLUGIN_ROOT}/dist/mail-receiver-for-export.cjs`, String(port), folder], {
    reject: false,
  });
  onTestFinished(() => void receiver.kill());
  await eventually(() => isListening(`http://127.0.0.1:${port}`)).toBe(true);
  const send = (authMethod, raw) =>
    createTransport({
      host: '127.0.0.1',
      port,
      authMethod,
      ...(authMethod && { auth: { user: 'any', pass: 'thing' } }),
    }).sendMail({ envelope: { from: 'a@fern.test', to: 'Bcc@fern.test' }, raw });
  const mail = (subject, type, encoding, body) =>
    Buffer.from(
      `To: other@fern.test\r\nSubject: ${subject}\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${body}`,
      'latin1',
    );

  await send(undefined, mail('Earlier', 'text/plain', '7bit', 'Before the test began'));
  const connection = connect(port, '127.0.0.1');
  await once(connection, 'data');
  const inbox = new Inbox({ folder });
  await inbox.ready;
  onTestFinished(() => void connection.destroy());
  connection.write(
    'HELO app\r\nMAIL FROM:<a@fern.test>\r\nRCPT TO:<bcc@fern.test>\r\nDATA\r\nSubject: On its way\r\n\r\nSeeded\r\n.\r\n',
  );
  await eventually(() => readdirSync(folder).filter((name) => name.endsWith('.json')).length).toBe(2);
  await send(
    'PLAIN',
    mail('=?iso-8859-1?Q?Gr=FC=DFe?=', 'text/plain; charset=windows-1252', 'quoted-printable', '5 =80 f=FC=\r\nr'),
  );
  await send('LOGIN', mail('Two', 'text/html; charset=shift_jis', 'base64', 'PGI+k/qWezwvYj4='));
  await send('CRAM-MD5', mail('Three', 'text/plain; charset=koi8-r', '8bit', '\xcd\xc9\xd2'));
  const got = (await inbox.to('bcc@fern.test')).map(({ subject, html, text }) => [subject, (html ?? text).trim()]);
  expect(got).toEqual([
    ['Three', 'мир'],
    ['Two', '<b>日本</b>'],
    ['Grüße', '5 € für'],
  ]);
  expect(await inbox.to('other@fern.test')).toEqual([]);
});

test.each([
  ['Your code is 482913. It expires in 10 minutes. © 2026 Fern, 10115 Berlin', '482913'],
  ['Order 20391\n\n4821\n\nCall 555 0100', '4821'],
  ['Ihr Code: A7K-9QX, gültig bis 25.12.2026 um 10:30', 'A7K-9QX'],
  ['Enter 123 456 at https://fern.test/999999 as u777777@fern.test', '123456'],
  ['Welcome\nHere is your code: QWERTZ', 'QWERTZ'],
])('the code in "%s" is %s', (text, code) => {
  expect(codeIn(text)).toBe(code);
});

test('no code is guessed', () => {
  expect(() => codeIn('Welcome, in 2026')).toThrow('nothing that looks like a code');
  expect(() => codeIn('Use 111111 or 222222')).toThrow('Each of 111111, 222222');
});

test('a plain mail stays text', () => {
  const text = fc.string({ unit: fc.constantFrom(...AWKWARD, '<img>', 'http://a.test/') });
  fc.assert(
    fc.property(text, (words) => {
      expect(
        pageOf({ to: [], subject: words, text: words }).replace(
          /<\/?(a( href="[^"<>]*")?|div[^>]*|title|meta[^>]*|!doctype html)>/g,
          '',
        ),
      ).not.toMatch(/[<>]/);
    }),
    { seed: 20261225 },
  );
});
