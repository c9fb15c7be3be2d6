// What listens on the app's port is not what the run needs.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { SECRETS } from '../../support/endpoint.ts';
import { makeNotesProject, testFile } from '../../support/notes.ts';

const ANOTHER = 'another program';

async function protocolTwo(request, response) {
  const isDiscover = JSON.parse(await text(request)).action === 'discover';
  const body = isDiscover ? { version: '2.0', scenarios: [] } : { error: 'No scenario', code: 'INVALID_BODY' };
  response.writeHead(isDiscover ? 200 : 400).end(JSON.stringify(body));
}

test.each([
  ['a file server', (_, response) => response.writeHead(501).end('<html>Unsupported method'), ANOTHER],
  ['a server that says hello', (_, response) => response.end('Hello'), ANOTHER],
  ['a server that is busy', (_, response) => response.writeHead(503).end(), ANOTHER],
  ['no web server', ({ socket }) => socket.end('-ERR unknown command\r\n'), ANOTHER],
  ['an endpoint of protocol 2.0', protocolTwo, 'protocol 2.0'],
])('%s is named, and no rows are said to be left', async (_name, answer, words) => {
  const project = await makeNotesProject({ a: testFile('at /notes', ['assert: the text "Notes" is visible']) });
  const server = createServer(answer).listen(project.port, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  for (const command of ['preflight', 'test']) {
    const { diagnostics } = await project.json([command], { env: SECRETS });
    expect(diagnostics.map(({ message, fix }) => `${message} ${fix}`)).toEqual([expect.stringContaining(words)]);
  }
});
