import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { authenticate } from '../services/users.ts';
import { createWorkspace } from '../services/workspaces.ts';
import { LoginPage, SignupPage } from '../views/auth.tsx';
import { logIn, logOut } from '../web/auth.ts';
import { email, type FormState, handleForm, newAccount, requiredText } from '../web/forms.ts';
import { redirectWith, render } from '../web/render.tsx';

const loginForm = z.object({ email, password: z.string('Password is required.').min(1, 'Password is required.') });
const signupForm = newAccount.extend({ workspaceName: requiredText('Workspace name', 80) });

const showLogin = (c: Context, form: FormState = {}) => render(c, 'Log in', <LoginPage form={form} />);
const showSignup = (c: Context, form: FormState = {}) => render(c, 'Create your workspace', <SignupPage form={form} />);

export const authRoutes = new Hono();

authRoutes.get('/login', (c) => showLogin(c));

authRoutes.post('/login', (c) =>
  handleForm(c, loginForm, showLogin, async (data) => {
    await logIn(c, await authenticate(data.email, data.password));
    return c.redirect('/', 303);
  }),
);

authRoutes.get('/signup', (c) => showSignup(c));

authRoutes.post('/signup', (c) =>
  handleForm(c, signupForm, showSignup, async ({ workspaceName, ...account }) => {
    const { owner } = await createWorkspace({ name: workspaceName, owner: account });
    await logIn(c, owner);
    return redirectWith(c, '/', 'Your workspace is ready.');
  }),
);

authRoutes.post('/logout', async (c) => {
  await logOut(c);
  return redirectWith(c, '/login', 'You have been logged out.');
});
