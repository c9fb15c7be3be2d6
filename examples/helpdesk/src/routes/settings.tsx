import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { PRIORITIES, ROLES } from '../db/schema.ts';
import { hashPassword } from '../services/passwords.ts';
import { createUser, deleteUser, listUsers } from '../services/users.ts';
import { getDefaultPriority, updateWorkspace } from '../services/workspaces.ts';
import { SettingsPage } from '../views/settings.tsx';
import { type AppEnv, requireOwner, requireUser } from '../web/auth.ts';
import { type FormState, handleForm, newAccount, requiredText } from '../web/forms.ts';
import { redirectWith, render, renderError } from '../web/render.tsx';

const workspaceForm = z.object({
  workspaceName: requiredText('Workspace name', 80),
  defaultPriority: z.enum(PRIORITIES, 'Choose a priority.'),
});
const memberForm = newAccount.extend({ role: z.enum(ROLES, 'Choose a role.') });

async function showSettings(c: Context<AppEnv>, form: FormState = {}) {
  const { id, name } = c.var.workspace;
  const values = { workspaceName: name, defaultPriority: await getDefaultPriority(id), ...form.values };
  return render(c, 'Settings', <SettingsPage me={c.var.user} team={await listUsers(id)} form={{ ...form, values }} />);
}

export const settingsRoutes = new Hono<AppEnv>();

settingsRoutes.use(requireUser, requireOwner);

settingsRoutes.get('/', (c) => showSettings(c));

settingsRoutes.post('/', (c) =>
  handleForm(c, workspaceForm, showSettings, async (data) => {
    await updateWorkspace(c.var.workspace.id, data.workspaceName, data.defaultPriority);
    return redirectWith(c, '/settings', 'Settings saved.');
  }),
);

settingsRoutes.post('/team', (c) =>
  handleForm(c, memberForm, showSettings, async ({ password, ...member }) => {
    await createUser({ ...member, passwordHash: await hashPassword(password), workspaceId: c.var.workspace.id });
    return redirectWith(c, '/settings', 'Team member added.');
  }),
);

settingsRoutes.post('/team/:id/delete', async (c) => {
  if (c.req.param('id') === c.var.user.id) return renderError(c, 403, 'Access denied', 'You cannot remove yourself.');
  const member = await deleteUser(c.var.workspace.id, c.req.param('id'));
  return member ? redirectWith(c, '/settings', 'Team member removed.') : c.notFound();
});
