import { type Context, Hono } from 'hono';
import { z } from 'zod';
import { COLORS } from '../db/schema.ts';
import { createLabel, deleteLabel, listLabels } from '../services/labels.ts';
import { LabelsPage } from '../views/labels.tsx';
import { type AppEnv, requireUser } from '../web/auth.ts';
import { type FormState, handleForm, requiredText } from '../web/forms.ts';
import { redirectWith, render } from '../web/render.tsx';

const labelForm = z.object({ name: requiredText('Name', 60), color: z.enum(COLORS, 'Choose a color.') });

async function showLabels(c: Context<AppEnv>, form: FormState = {}) {
  return render(c, 'Labels', <LabelsPage labels={await listLabels(c.var.workspace.id)} form={form} />);
}

export const labelRoutes = new Hono<AppEnv>();

labelRoutes.use(requireUser);

labelRoutes.get('/', (c) => showLabels(c));

labelRoutes.post('/', (c) =>
  handleForm(c, labelForm, showLabels, async (data) => {
    await createLabel({ ...data, workspaceId: c.var.workspace.id });
    return redirectWith(c, '/labels', 'Label added.');
  }),
);

labelRoutes.post('/:id/delete', async (c) => {
  const label = await deleteLabel(c.var.workspace.id, c.req.param('id'));
  return label ? redirectWith(c, '/labels', 'Label deleted.') : c.notFound();
});
