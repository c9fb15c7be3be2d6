// For Remix and React Router. Save as app/routes/api.autonoma.ts, and keep the other files out of app/routes.
// Where app/routes.ts lists the routes, add route('api/autonoma', 'routes/api.autonoma.ts') outside any guarded layout.
import { endpoint } from './handler';

export async function action({ request }: { request: Request }) {
  const { origin } = new URL(request.url);
  const { status, json } = await endpoint(await request.text(), request.headers.get('x-signature'), { origin });
  return new Response(json, { status, headers: { 'content-type': 'application/json' } });
}
