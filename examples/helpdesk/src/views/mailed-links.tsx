import type { FormState } from '../web/forms.ts';
import { Form, Input } from './fields.tsx';

export function ForgotPasswordPage({ form }: { form: FormState }) {
  return (
    <div class="card">
      <Form action="/forgot-password" submit="Send link">
        <Input form={form} name="email" label="Email" type="email" />
      </Form>
    </div>
  );
}

export function NewPasswordPage({ token, form }: { token: string; form: FormState }) {
  return (
    <div class="card">
      <Form action={`/reset-password/${token}`} submit="Change password">
        <Input form={form} name="password" label="New password" type="password" />
      </Form>
    </div>
  );
}

export function JoinPage({ token, email, form }: { token: string; email: string; form: FormState }) {
  return (
    <div class="card">
      <p>You will log in as {email}.</p>
      {form.errors?.email && <p role="alert">{form.errors.email}</p>}
      <Form action={`/join/${token}`} submit="Join">
        <Input form={form} name="name" label="Your name" />
        <Input form={form} name="password" label="Password" type="password" />
      </Form>
    </div>
  );
}
