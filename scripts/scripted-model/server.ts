import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { type MessagesRequest, readRequest, sendJson, sendTurn } from './messages.ts';
import { type Play, play, type Script, say, type Told, type Turn } from './script.ts';

export interface ScriptedModel {
  url: string;
  /** Every request of every thread, in order. */
  told: Told[];
  /** What was sent to this server as a proxy. None of it was passed on. */
  refused: string[];
  /** Stops the server, and throws what the script threw, if anything. */
  close: () => void;
}

/** A stand-in for the Messages API on loopback. A thread that has run out of turns answers "Done." */
export async function startScriptedModel(script: Script): Promise<ScriptedModel> {
  const threads = new Map<string | undefined, Play>();
  const told: Told[] = [];
  const refused: string[] = [];
  const faults: unknown[] = [];

  function nextTurn(request: Told): Turn {
    told.push(request);
    const { agentId } = request;
    const thread = threads.get(agentId) ?? play(agentId ? (script.agent ?? []) : script.main, request);
    threads.set(agentId, thread);
    try {
      return thread.next(request).value ?? say('Done.');
    } catch (fault) {
      faults.push(fault);
      return say('The script failed.');
    }
  }

  const server = createServer(async (incoming, response) => {
    const url = incoming.url ?? '';
    if (!url.startsWith('/')) refused.push(url);
    if (url.split('?')[0] !== '/v1/messages') return sendJson(response, 404, {});
    const request = (await json(incoming).catch(() => undefined)) as MessagesRequest | undefined;
    if (!request) return sendJson(response, 400, {});
    const agentId = incoming.headers['x-claude-code-agent-id'] as string | undefined;
    // Housekeeping requests, such as for a title, offer no tools and must not use up a turn.
    const answer = request.tools?.length ? nextTurn : (script.toolless ?? (() => say('Done.')));
    sendTurn(response, request, await answer(readRequest(request, agentId)));
  });
  server.on('connect', ({ url = '' }, socket) => {
    refused.push(url);
    socket.on('error', () => socket.destroy()).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    told,
    refused,
    close() {
      server.close().closeAllConnections();
      if (faults.length > 0) throw faults[0];
    },
  };
}
