// A staff list on the real SDK, and a second origin that notes what it is sent.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { SECRETS } from '../../support/endpoint.ts';

const LOGIN = `<input aria-label=Email id=email><input aria-label=Password id=password type=password>
  <button onclick="document.cookie = 'sid=' + password.value; location = '/'">Log in</button>`;

async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A user's `via` says how `up` logs them in. */
export async function serveSite() {
  const users = new Map();
  const [actions, elsewhere] = [[], []];
  const other = await listen((request, response) => {
    elsewhere.push(request.headers);
    response.end('Elsewhere');
  });
  const User = defineFactory({
    inputSchema: z.object({ email: z.string(), via: z.string() }),
    create(data) {
      const id = randomUUID();
      return users.set(id, { ...data, id }).get(id);
    },
    teardown: ({ id }) => void users.delete(id),
  });
  const auth = ({ id, email, via }) =>
    ({
      cookie: { cookies: [{ name: 'sid', value: id }] },
      header: { headers: { Authorization: id } },
      form: { credentials: { email, password: id } },
    })[via];
  const config = {
    scopeField: 'shopId',
    sharedSecret: SECRETS.AUTONOMA_SHARED_SECRET,
    signingSecret: SECRETS.AUTONOMA_SIGNING_SECRET,
    factories: { User },
    auth,
  };
  const baseUrl = await listen(async (request, response) => {
    const { url, headers } = request;
    if (url === '/api/autonoma') {
      const body = await text(request);
      actions.push(JSON.parse(body).action);
      const answer = await handleRequest(config, { body, headers });
      return response.writeHead(answer.status).end(JSON.stringify(answer.body));
    }
    if (url === '/away') return response.writeHead(302, { location: other }).end();
    const user = users.get(headers.authorization ?? headers.cookie?.replace('sid=', ''));
    const home = `<h1>Hello ${user?.email}</h1>Member ${user?.id}<img src="${other}"><a href="/" target=_blank>Again</a><p id=out></p>
      <input aria-label=Note><input type=file aria-label=Logo onchange="this.files[0].text().then((t) => out.append(t))">`;
    return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(user ? home : LOGIN);
  });
  return { baseUrl, users, actions, elsewhere };
}
