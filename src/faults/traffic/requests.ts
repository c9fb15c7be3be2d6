// What a request asks for, whatever the ids in it.
import { isMapping } from '../../../validators/reading/document.ts';
import { headerOf, type Reply, type Sent } from '../../runtime/network.ts';

export const BLANK_PAGE: Reply = {
  status: 200,
  headers: [{ name: 'content-type', value: 'text/html' }],
  body: Buffer.from('<!doctype html><title></title>'),
};

/** A stream is not: it may never end. */
export const isText = (reply: Reply): boolean =>
  /(html|[/+]json|x-component|x-script|text\/plain)\s*(;|$)/.test(headerOf(reply, 'content-type') ?? '');

export const isRedirect = ({ status }: Reply): boolean => status >= 300 && status < 400 && status !== 304;

/** Socket.IO puts a number before its JSON. */
export function parsed(body: Buffer | string): unknown {
  try {
    return JSON.parse(body.toString().replace(/^\d+(?=[[{])/, ''));
  } catch {
    return undefined;
  }
}

export const jsonOf = (body: Buffer | string): Record<string, unknown>[] => [parsed(body)].flat().filter(isMapping);

/** Undefined for a request that is not GraphQL, or that names a stored operation. */
export function graphqlKind({ body }: Sent): 'query' | 'mutation' | undefined {
  const documents = jsonOf(body).flatMap(({ query }) => (typeof query === 'string' ? query : []));
  if (documents.some((text) => /(^|[\s}])mutation\b[^{]*\{/.test(text))) return 'mutation';
  return documents.some((text) => /^\s*(\{|(query|fragment)\b[^{]*\{)/.test(text)) ? 'query' : undefined;
}

/** Tells apart the operations that share one address: server actions, GraphQL and RPC. */
export function operationOf(sent: Sent): string {
  const [first = {}] = jsonOf(sent.body);
  const inQuery = graphqlKind(sent) && /\{\s*(\w+)/.exec(String(first.query))?.[1];
  const events = sent.url.startsWith('ws') ? [first.type, first.event, Object(parsed(sent.body))[0]] : [];
  const named = [first.operationName, inQuery, first.method, first.action, first.op, ...events];
  return sent.headers['next-action'] ?? String(named.find((name) => typeof name === 'string') ?? '');
}

export const segmentsOf = (url: string): string[] => new URL(url).pathname.split('/');

export const isId = (segment: string): boolean => /\d/.test(segment) && !/^v\d+$/.test(segment);

export function routeOf(sent: Sent): string {
  const path = segmentsOf(sent.url).map((segment) => (/\d/.test(segment) ? '*' : segment));
  return `${sent.method} ${path.join('/')} ${operationOf(sent)}`;
}

/** In the same words for every run and every record. */
export function describeRequest(sent: Sent): string {
  const path = segmentsOf(sent.url).map((segment) => (isId(segment) ? ':id' : segment));
  const operation = sent.headers['next-action'] ? `action ${operationOf(sent).slice(0, 8)}` : operationOf(sent);
  return `${sent.method} ${path.join('/')}${operation && ` (${operation})`}`;
}
