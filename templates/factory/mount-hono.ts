// Add app.route('/', autonomaRoutes) ahead of any login check or CSRF guard.
import { Hono } from 'hono';
import { endpoint } from './handler';

export const autonomaRoutes = new Hono().post('/api/autonoma', async ({ req }) => {
  const { origin } = new URL(req.url);
  const { status, json } = await endpoint(await req.text(), req.header('x-signature'), { origin });
  return new Response(json, { status, headers: { 'content-type': 'application/json' } });
});
