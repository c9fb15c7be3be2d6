import { chmodSync, existsSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { execaSync } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSecrets } from '../../src/app/secrets.ts';
import { hide, hideSecretVariables, redact } from '../../src/runtime/redact.ts';
import { SECRETS } from '../support/endpoint.ts';
import { cleanEnv, makeProject } from '../support/project.ts';

const NAMES = Object.keys(SECRETS);
const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, 'utf16le');

function makeRepository(files) {
  const project = makeProject(files);
  const git = (...args) => execaSync('git', args, { cwd: project.root, env: cleanEnv(), extendEnv: false });
  git('init');
  return { ...project, git, secrets: (file = '.env') => readSecrets({ root: project.root, envFiles: [file] }, {}) };
}

test('makes two distinct secrets in a private new file, shows neither, and then leaves them alone', async () => {
  const project = makeRepository({ '.gitignore': '.env\n' });
  const { all } = await project.cli(['secrets']);
  const { sharedSecret, signingSecret } = project.secrets();
  expect(`${sharedSecret} ${signingSecret}`).toMatch(/^(\w{64}) (?!\1)\w{64}$/);
  expect(all).not.toMatch(/\w{64}/);
  expect(statSync(project.path('.env')).mode & 0o777).toBe(0o600);
  expect(await project.json(['secrets'])).toMatchObject({ exitCode: 0, file: '.env', added: [] });
  expect(project.secrets()).toEqual({ sharedSecret, signingSecret });
  expect(project.git('status', '--porcelain').stdout).toBe('?? .gitignore');
});

test.each([
  ['no final newline', 'A=1', utf8, '\n', '\n'],
  ['CRLF and a BOM', '\uFEFFA=1\r\n', utf8, '', '\r\n'],
  ['empty placeholders', `${NAMES[0]}=\n${NAMES[1]}="" # later\n`, utf8, '', '\n'],
  ['Latin-1', '# café\n', (text) => Buffer.from(text, 'latin1'), '', '\n'],
  ['UTF-16LE', '\uFEFFA=1\r\nB=2', utf16, '\r\n', '\r\n'],
  ['UTF-16BE', '\uFEFFA=1\n', (text) => utf16(text).swap16(), '', '\n'],
])('appends to a file with %s without disturbing a byte', async (_, before, encode, gap, end) => {
  const project = makeRepository({ '.gitignore': '.env\n', '.env': encode(before) });
  expect((await project.json(['secrets'])).added).toEqual(NAMES);
  const { sharedSecret, signingSecret } = project.secrets();
  const after = `${before}${gap}${NAMES[0]}=${sharedSecret}${end}${NAMES[1]}=${signingSecret}${end}`;
  expect(readFileSync(project.path('.env'))).toEqual(encode(after));
});

test('keeps the mode and both kinds of link, and adds only what is missing', async () => {
  const project = makeRepository({ '.gitignore': '*env\n', 'real.env': `export ${NAMES[0]}='mine' # kept\n` });
  chmodSync(project.path('real.env'), 0o640);
  symlinkSync('real.env', project.path('.env'));
  linkSync(project.path('real.env'), project.path('hard.env'));
  expect((await project.json(['secrets'])).added).toEqual([NAMES[1]]);
  expect(project.secrets('hard.env')).toEqual({ sharedSecret: 'mine', signingSecret: expect.any(String) });
  expect([lstatSync(project.path('.env')).isSymbolicLink(), statSync(project.path('.env')).mode & 0o777]).toEqual([
    true,
    0o640,
  ]);
});

test('eight at once write each secret once', async () => {
  const project = makeRepository({ '.gitignore': '.env\n' });
  await Promise.all(Array.from({ length: 8 }, () => project.cli(['secrets'])));
  expect(project.read('.env').match(/^\w+/gm)).toEqual(NAMES);
});

test('refuses a file that git does not ignore, or tracks, also behind a link', async () => {
  const project = makeRepository({ 'shared.txt': 'A=1\n' });
  expect(await project.json(['secrets'])).toMatchObject({ exitCode: 1, codes: ['secret.file-not-ignored'] });
  expect(existsSync(project.path('.env'))).toBe(false);
  project.git('add', 'shared.txt');
  project.write({ '.gitignore': '.env\nshared.txt\n' });
  symlinkSync('shared.txt', project.path('.env'));
  expect(await project.json(['secrets'])).toMatchObject({ exitCode: 1, codes: ['secret.file-tracked'] });
  expect(project.read('shared.txt')).toBe('A=1\n');
});

test('refuses equal secrets', async () => {
  const project = makeProject({ '.env': `${NAMES[0]}=twice\n${NAMES[1]}=twice\n` });
  expect(await project.json(['secrets'])).toMatchObject({ exitCode: 1, codes: ['secret.same'] });
});

test('reads the environment first, then the files in order', () => {
  const { root } = makeProject({
    a: `${NAMES[0]}=from-a\n${NAMES[1]}=\n`,
    b: `${NAMES[0]}=from-b\n${NAMES[1]}=only-b\n`,
  });
  const read = (env) => readSecrets({ root, envFiles: ['a', 'b'] }, env);
  expect(read({})).toEqual({ sharedSecret: 'from-a', signingSecret: 'only-b' });
  expect(read({ [NAMES[0]]: 'from-env' }).sharedSecret).toBe('from-env');
});

test('redacts secret-looking variables and passwords in URLs, and nothing else', () => {
  hideSecretVariables({ JWT_KEY: 'jwt-value', DB: 'mysql://u:long-pass@db/x', PWD: '/home/ana', NAME: 'conduit' });
  expect(redact('jwt-value long-pass redis://:p@ss@cache http://localhost:3000/@ana /home/ana conduit')).toBe(
    '[redacted] [redacted] redis://:[redacted]@cache http://localhost:3000/@ana /home/ana conduit',
  );
});

test('a hidden value is gone however it is spelled', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (middle) => {
    const secret = `<<<${middle.replaceAll('\n', '')}>>>`;
    hide(secret);
    const shown = redact(`${secret} ${JSON.stringify(secret)} ${encodeURIComponent(secret)}`);
    expect(shown).toBe('[redacted] "[redacted]" [redacted]');
  });
  fc.assert(property, { seed: 1 });
});
