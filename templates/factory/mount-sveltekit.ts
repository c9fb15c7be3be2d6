// Save as src/routes/api/autonoma/+server.ts. If hooks.server guards /api, let this path through.

import type { RequestEvent } from '@sveltejs/kit';
import { dev } from '$app/environment';
import { env } from '$env/dynamic/private';
import { endpoint } from './handler';

export async function POST({ request, url }: RequestEvent) {
  // The dev server keeps .env out of process.env, and a built app often runs with no NODE_ENV at all.
  const NODE_ENV = dev ? 'development' : (env.NODE_ENV ?? 'production');
  const arrival = { origin: url.origin, env: { ...env, NODE_ENV } };
  const { status, json } = await endpoint(await request.text(), request.headers.get('x-signature'), arrival);
  return new Response(json, { status, headers: { 'content-type': 'application/json' } });
}
