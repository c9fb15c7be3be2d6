// What a request asks for, whatever the ids in it.
import { isMapping } from '../../../../validators/reading/document.ts';
import type { Sent } from '../network.ts';

export function jsonOf(body: Buffer | string): Record<string, unknown>[] {
  try {
    return [JSON.parse(body.toString())].flat().filter(isMapping);
  } catch {
    return [];
  }
}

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
  const named = [first.operationName, inQuery, first.method, first.action, first.op];
  return sent.headers['next-action'] ?? String(named.find((name) => typeof name === 'string') ?? '');
}

export const segmentsOf = (url: string): string[] => new URL(url).pathname.split('/');

export function routeOf(sent: Sent): string {
  const path = segmentsOf(sent.url).map((segment) => (/\d/.test(segment) ? '*' : segment));
  return `${sent.method} ${path.join('/')} ${operationOf(sent)}`;
}

export const describeRequest = ({ method, url }: Sent): string => `${method} ${new URL(url).pathname}`;
