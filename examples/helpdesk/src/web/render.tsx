import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { html } from 'hono/html';
import type { Child } from 'hono/jsx';
import { Layout } from '../views/layout.tsx';

const FLASH_COOKIE = 'helpdesk_flash';

/** Redirects, and shows the message once on the next page. */
export function redirectWith(c: Context, path: string, message: string): Response {
  setCookie(c, FLASH_COOKIE, message, { httpOnly: true, sameSite: 'Lax' });
  return c.redirect(path, 303);
}

/** The page that holds the form, when the answer to it is that page again. */
function formAddress(c: Context): string | undefined {
  const from = c.req.header('referer');
  if (c.req.method !== 'POST' || !from || !URL.canParse(from)) return undefined;
  const { host, pathname, search } = new URL(from);
  return host === c.req.header('host') ? pathname + search : undefined;
}

export function render(c: Context, title: string, content: Child): Response | Promise<Response> {
  const flash = getCookie(c, FLASH_COOKIE);
  if (flash) deleteCookie(c, FLASH_COOKIE);
  const address = formAddress(c);
  const page = (
    <Layout title={title} path={c.req.path} flash={flash} user={c.var.user} workspace={c.var.workspace}>
      {content}
      {address && <script src="/assets/address.js" data-address={address} />}
    </Layout>
  );
  return c.html(html`<!doctype html>${page}`);
}

export function renderError(c: Context, status: 403 | 404 | 410 | 500, title: string, message: string) {
  c.status(status);
  return render(
    c,
    title,
    <p>
      {message} <a href="/">Back to the dashboard</a>
    </p>,
  );
}
