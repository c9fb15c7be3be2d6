import type { PropsWithChildren } from 'hono/jsx';
import type { FormState } from '../web/forms.ts';
import { capitalize } from './parts.tsx';

type FieldProps = { form: FormState; name: string; label: string };
type Option = string | { id: string; name: string };

const typed = ({ form, name }: FieldProps): string => String(form.values?.[name] ?? '');

function control({ form, name }: FieldProps) {
  return {
    id: name,
    name,
    ...(form.errors?.[name] && { 'aria-invalid': 'true', 'aria-describedby': `${name}-error` }),
  };
}

function Field({ form, name, label, children }: PropsWithChildren<FieldProps>) {
  return (
    <div class="field">
      <label for={name}>{label}</label>
      {children}
      {form.errors?.[name] && (
        <p role="alert" id={`${name}-error`}>
          {form.errors[name]}
        </p>
      )}
    </div>
  );
}

export function Input({ type = 'text', ...field }: FieldProps & { type?: 'text' | 'email' | 'password' | 'search' }) {
  return (
    <Field {...field}>
      <input {...control(field)} type={type} value={type === 'password' ? '' : typed(field)} />
    </Field>
  );
}

export function TextArea(field: FieldProps) {
  return (
    <Field {...field}>
      <textarea {...control(field)} rows={4}>
        {typed(field)}
      </textarea>
    </Field>
  );
}

export function Select({ options, blank, ...field }: FieldProps & { options: readonly Option[]; blank?: string }) {
  const choices = options.map((option) =>
    typeof option === 'string' ? { id: option, name: capitalize(option) } : option,
  );
  return (
    <Field {...field}>
      <select {...control(field)}>
        {blank && <option value="">{blank}</option>}
        {choices.map(({ id, name }) => (
          <option value={id} selected={id === typed(field)}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** The server validates, so that every browser shows the same messages. */
export function Form({ action, submit, children }: PropsWithChildren<{ action: string; submit: string }>) {
  return (
    <form method="post" action={action} novalidate>
      {children}
      <button type="submit">{submit}</button>
    </form>
  );
}
