// The pages for someone who has no login, only a mailbox.
import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { config } from '../config.ts';
import { acceptInvitation, findInvitation } from '../services/invitations.ts';
import { sendMail } from '../services/mail.ts';
import { createPasswordReset, isResetOpen, resetPassword } from '../services/password-resets.ts';
import { findUserByEmail } from '../services/users.ts';
import { ForgotPasswordPage, JoinPage, NewPasswordPage } from '../views/mailed-links.tsx';
import { logIn } from '../web/auth.ts';
import { email, type FormState, handleForm, newAccount } from '../web/forms.ts';
import { redirectWith, render, renderError } from '../web/render.tsx';

const tokenOf = (c: Context): string => c.req.param('token') ?? '';
const showDeadLink = (c: Context) => renderError(c, 410, 'Link no longer valid', 'It was used, or it has expired.');
const showForgot = (c: Context, form: FormState = {}) =>
  render(c, 'Reset your password', <ForgotPasswordPage form={form} />);

async function showNewPassword(c: Context, form: FormState = {}) {
  if (!(await isResetOpen(tokenOf(c)))) return showDeadLink(c);
  return render(c, 'Choose a new password', <NewPasswordPage token={tokenOf(c)} form={form} />);
}

async function showJoin(c: Context, form: FormState = {}) {
  const invitation = await findInvitation(tokenOf(c));
  if (!invitation) return showDeadLink(c);
  const page = <JoinPage token={tokenOf(c)} email={invitation.email} form={form} />;
  return render(c, `Join ${invitation.workspaceName}`, page);
}

export const mailedLinkRoutes = new Hono();

mailedLinkRoutes.get('/forgot-password', (c) => showForgot(c));

mailedLinkRoutes.post('/forgot-password', (c) =>
  handleForm(c, z.object({ email }), showForgot, async (data) => {
    const user = await findUserByEmail(data.email);
    if (user) {
      const { token } = await createPasswordReset(user.id);
      sendMail(user.email, 'Reset your Helpdesk password', [
        `Hello ${user.name}, choose a new password here:`,
        `${config.appUrl}/reset-password/${token}`,
        'The link works once, within an hour. If you did not ask for it, ignore this mail.',
      ]);
    }
    return redirectWith(c, '/login', 'If that email has an account, a link is on its way.');
  }),
);

mailedLinkRoutes.get('/reset-password/:token', (c) => showNewPassword(c));

mailedLinkRoutes.post('/reset-password/:token', (c) =>
  handleForm(c, newAccount.pick({ password: true }), showNewPassword, async ({ password }) => {
    if (!(await resetPassword(tokenOf(c), password))) return showDeadLink(c);
    return redirectWith(c, '/login', 'Your password has been changed.');
  }),
);

mailedLinkRoutes.get('/join/:token', (c) => showJoin(c));

mailedLinkRoutes.post('/join/:token', (c) =>
  handleForm(c, newAccount.omit({ email: true }), showJoin, async ({ name, password }) => {
    const user = await acceptInvitation(tokenOf(c), name, password);
    if (!user) return showDeadLink(c);
    await logIn(c, user);
    return redirectWith(c, '/', 'Welcome to the team.');
  }),
);
