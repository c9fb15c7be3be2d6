import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { config } from '../config.ts';
import { ROLES } from '../db/schema.ts';
import { createInvitation, deleteInvitation, listInvitations } from '../services/invitations.ts';
import { sendMail } from '../services/mail.ts';
import { InvitationsPage } from '../views/invitations.tsx';
import { type AppEnv, requireOwner, requireUser } from '../web/auth.ts';
import { email, type FormState, handleForm } from '../web/forms.ts';
import { redirectWith, render } from '../web/render.tsx';

const invitationForm = z.object({ email, role: z.enum(ROLES, 'Choose a role.') });

async function showInvitations(c: Context<AppEnv>, form: FormState = {}) {
  const invitations = await listInvitations(c.var.workspace.id);
  return render(c, 'Invitations', <InvitationsPage invitations={invitations} form={form} />);
}

export const invitationRoutes = new Hono<AppEnv>();

invitationRoutes.use(requireUser, requireOwner);

invitationRoutes.get('/', (c) => showInvitations(c));

invitationRoutes.post('/', (c) =>
  handleForm(c, invitationForm, showInvitations, async (data) => {
    const { user, workspace } = c.var;
    const invitation = await createInvitation({ ...data, workspaceId: workspace.id });
    sendMail(invitation.email, `Join ${workspace.name} on Helpdesk`, [
      `${user.name} has invited you to ${workspace.name}, as an ${invitation.role}.`,
      `${config.appUrl}/join/${invitation.token}`,
      'The link works once, within seven days.',
    ]);
    return redirectWith(c, '/invitations', 'Invitation sent.');
  }),
);

invitationRoutes.post('/:id/delete', async (c) => {
  const invitation = await deleteInvitation(c.var.workspace.id, c.req.param('id'));
  return invitation ? redirectWith(c, '/invitations', 'Invitation withdrawn.') : c.notFound();
});
