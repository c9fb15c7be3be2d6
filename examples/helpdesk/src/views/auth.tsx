import type { FormState } from '../web/forms.ts';
import { Form, Input } from './fields.tsx';

export function LoginPage({ form }: { form: FormState }) {
  return (
    <div class="card">
      <Form action="/login" submit="Log in">
        <Input form={form} name="email" label="Email" type="email" />
        <Input form={form} name="password" label="Password" type="password" />
      </Form>
      <p>
        <a href="/forgot-password">Forgot your password?</a>
      </p>
      <p>
        New to Helpdesk? <a href="/signup">Sign up</a>
      </p>
    </div>
  );
}

export function SignupPage({ form }: { form: FormState }) {
  return (
    <div class="card">
      <Form action="/signup" submit="Create workspace">
        <Input form={form} name="workspaceName" label="Workspace name" />
        <Input form={form} name="name" label="Your name" />
        <Input form={form} name="email" label="Email" type="email" />
        <Input form={form} name="password" label="Password" type="password" />
      </Form>
      <p>
        Already have an account? <a href="/login">Log in</a>
      </p>
    </div>
  );
}
