// Save as server/api/autonoma.post.ts, and keep the other files out of server/api, as in server/autonoma.
// If a server middleware guards /api, let this path through. Nuxt imports the functions of h3 by itself.
import { endpoint } from './handler';

export default defineEventHandler(async (event) => {
  const { origin } = getRequestURL(event);
  const body = (await readRawBody(event)) ?? '';
  const { status, json } = await endpoint(body, getHeader(event, 'x-signature'), { origin });
  return new Response(json, { status, headers: { 'content-type': 'application/json' } });
});
