// The wire format of the Messages API, as far as Claude Code needs it.
import type { ServerResponse } from 'node:http';
import type { Told, Turn } from './script.ts';

interface Block {
  type: string;
  text?: string;
  content?: Content;
  id?: string;
  tool_use_id?: string;
  is_error?: boolean;
}
type Content = string | Block[];

export interface MessagesRequest {
  model: string;
  stream?: boolean;
  system?: Content;
  tools?: unknown[];
  messages: { role: string; content: Content }[];
}

const blocksOf = (content: Content = []): Block[] =>
  typeof content === 'string' ? [{ type: 'text', text: content }] : content;

const textOf = (content?: Content): string =>
  blocksOf(content)
    .map((block) => block.text ?? textOf(block.content))
    .join('\n');

export function readRequest({ system, messages }: MessagesRequest, agentId: string | undefined): Told {
  const lastReply = messages.findLastIndex(({ role }) => role === 'assistant');
  const fresh = messages.slice(lastReply + 1).flatMap(({ content }) => blocksOf(content));
  const results = blocksOf(messages[lastReply]?.content)
    .filter(({ type }) => type === 'tool_use')
    .map(({ id }) => fresh.find((block) => block.tool_use_id === id))
    .map((block) => ({ text: textOf(block?.content), isError: block?.is_error === true }));
  const prompt = textOf(messages.find(({ role }) => role === 'user')?.content);
  return { agentId, system: textOf(system), prompt, results, text: textOf(fresh) };
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

const newId = (prefix: string): string => `${prefix}_${crypto.randomUUID().replaceAll('-', '')}`;

export function sendTurn(response: ServerResponse, request: MessagesRequest, turn: Turn): void {
  const { text, calls = [], status } = turn;
  if (status) {
    sendJson(response, status, { type: 'error', error: { type: 'api_error', message: text ?? 'Scripted failure.' } });
    return;
  }
  const content = [
    ...(text ? [{ type: 'text', text }] : []),
    ...calls.map(({ tool, input }) => ({ type: 'tool_use', id: newId('toolu'), name: tool, input })),
  ];
  const usage = { input_tokens: 1, output_tokens: 1 };
  const end = { stop_reason: calls.length > 0 ? 'tool_use' : 'end_turn', stop_sequence: null };
  const message = { id: newId('msg'), type: 'message', role: 'assistant', model: request.model, usage };
  if (!request.stream) {
    sendJson(response, 200, { ...message, ...end, content });
    return;
  }

  response.writeHead(200, { 'content-type': 'text/event-stream' });
  const emit = (type: string, body: object): boolean =>
    response.write(`event: ${type}\ndata: ${JSON.stringify({ type, ...body })}\n\n`);
  emit('message_start', { message: { ...message, content: [], stop_reason: null } });
  for (const [index, block] of content.entries()) {
    const [empty, delta] =
      'input' in block
        ? [{ input: {} }, { type: 'input_json_delta', partial_json: JSON.stringify(block.input) }]
        : [{ text: '' }, { type: 'text_delta', text: block.text }];
    emit('content_block_start', { index, content_block: { ...block, ...empty } });
    emit('content_block_delta', { index, delta });
    emit('content_block_stop', { index });
  }
  emit('message_delta', { delta: end, usage });
  emit('message_stop', {});
  response.end();
}
