import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { createMiddleware } from 'hono/factory';
import type { User, Workspace } from '../db/schema.ts';
import { createSession, deleteSession, findSession } from '../services/sessions.ts';
import { renderError } from './render.tsx';

export const SESSION_COOKIE = 'helpdesk_session';

export type AppEnv = { Variables: { user: User; workspace: Workspace } };

export async function logIn(c: Context, user: User): Promise<void> {
  const { token, expiresAt } = await createSession(user.id);
  setCookie(c, SESSION_COOKIE, token, { httpOnly: true, sameSite: 'Lax', expires: expiresAt });
}

export async function logOut(c: Context): Promise<void> {
  const token = deleteCookie(c, SESSION_COOKIE);
  if (token) await deleteSession(token);
}

export const requireUser = createMiddleware<AppEnv>(async (c, next) => {
  const session = await findSession(getCookie(c, SESSION_COOKIE) ?? '');
  if (!session) return c.redirect('/login', 303);
  c.set('user', session.user);
  c.set('workspace', session.workspace);
  c.header('Cache-Control', 'no-store');
  return next();
});

export const requireOwner = createMiddleware<AppEnv>(async (c, next) => {
  if (c.var.user.role === 'owner') return next();
  return renderError(c, 403, 'Access denied', 'Only an owner can manage this workspace.');
});
