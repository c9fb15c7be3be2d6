import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { authRoutes } from './routes/auth.tsx';
import { customerRoutes } from './routes/customers.tsx';
import { dashboardRoutes } from './routes/dashboard.tsx';
import { invitationRoutes } from './routes/invitations.tsx';
import { labelRoutes } from './routes/labels.tsx';
import { mailedLinkRoutes } from './routes/mailed-links.tsx';
import { settingsRoutes } from './routes/settings.tsx';
import { ticketRoutes } from './routes/tickets.tsx';
import type { AppEnv } from './web/auth.ts';
import { renderError } from './web/render.tsx';

export const app = new Hono<AppEnv>();

app.use('/assets/*', serveStatic({ root: './public' }));

app.route('/', authRoutes);
app.route('/', mailedLinkRoutes);
app.route('/', dashboardRoutes);
app.route('/tickets', ticketRoutes);
app.route('/customers', customerRoutes);
app.route('/labels', labelRoutes);
app.route('/settings', settingsRoutes);
app.route('/invitations', invitationRoutes);

app.notFound((c) => renderError(c, 404, 'Page not found', 'This page does not exist, or it was deleted.'));
app.onError((error, c) => {
  console.error(error);
  return renderError(c, 500, 'Something went wrong', 'Please try again in a moment.');
});
