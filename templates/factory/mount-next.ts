// Save as app/api/autonoma/route.ts. If a middleware guards /api, let this path through.
import { endpoint } from './handler';

export async function POST(request: Request) {
  const { origin } = new URL(request.url);
  const { status, json } = await endpoint(await request.text(), request.headers.get('x-signature'), { origin });
  return new Response(json, { status, headers: { 'content-type': 'application/json' } });
}
