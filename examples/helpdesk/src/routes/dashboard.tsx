import { Hono } from 'hono';
import { getOverview } from '../services/ticket-queries.ts';
import { DashboardPage } from '../views/dashboard.tsx';
import { type AppEnv, requireUser } from '../web/auth.ts';
import { render } from '../web/render.tsx';

export const dashboardRoutes = new Hono<AppEnv>();

dashboardRoutes.get('/', requireUser, async (c) => {
  const { counts, mine } = await getOverview(c.var.workspace.id, c.var.user.id);
  return render(c, 'Dashboard', <DashboardPage counts={counts} mine={mine} />);
});
