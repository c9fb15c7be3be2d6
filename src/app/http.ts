import { isMapping } from '../../validators/reading/document.ts';
import { isThisMachine } from '../runtime/hosts.ts';
import { lookUp } from './listening.ts';

export { firstSilent, isListening, portOf } from './listening.ts';

export const ANSWER_BYTES = 32 * 1024 * 1024;

export interface Answer {
  status: number;
  text: string;
  location?: string;
  isHtml: boolean;
}

interface Sending {
  seconds: number;
  signal?: AbortSignal;
  post?: { body: string; headers: Record<string, string> };
}

const fault = (code: string): Error => Object.assign(new Error(code), { code });

export async function readBody(body: AsyncIterable<Buffer>, tooLarge: () => Error): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > ANSWER_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * One request on a connection of its own. No redirect is followed, and the deadline covers the whole body.
 * On this machine any certificate will do, since a dev server signs its own.
 */
export async function send(url: string, { seconds, signal, post }: Sending): Promise<Answer> {
  const { Agent, request } = await import('undici');
  signal?.throwIfAborted();
  const rejectUnauthorized = !isThisMachine(new URL(url).hostname);
  const dispatcher = new Agent({ connect: { lookup: lookUp, rejectUnauthorized }, headersTimeout: 0, bodyTimeout: 0 });
  const cancel = (): void => void dispatcher.destroy(signal?.reason);
  const timer = setTimeout(() => void dispatcher.destroy(fault('DEADLINE')), seconds * 1000);
  signal?.addEventListener('abort', cancel);
  try {
    const { statusCode, headers, body } = await request(url, { dispatcher, method: post ? 'POST' : 'GET', ...post });
    const text = new TextDecoder().decode(await readBody(body, () => fault('TOO_LARGE')));
    return { status: statusCode, text, location: headers.location?.toString(), isHtml: /^\s*</.test(text) };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    await dispatcher.destroy();
  }
}

export function jsonObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isMapping(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
