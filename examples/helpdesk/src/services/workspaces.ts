import { eq } from 'drizzle-orm';
import { db } from '../db/client.ts';
import { type Priority, type User, type Workspace, workspaceSettings, workspaces } from '../db/schema.ts';
import { createLabel } from './labels.ts';
import { hashPassword } from './passwords.ts';
import { createUser } from './users.ts';

interface NewWorkspace {
  name: string;
  owner: { name: string; email: string; password: string };
}

export async function createWorkspace(input: NewWorkspace): Promise<{ workspace: Workspace; owner: User }> {
  const { name, email, password } = input.owner;
  const passwordHash = await hashPassword(password);
  return db.transaction(async (tx) => {
    const workspace = await tx.insert(workspaces).values({ name: input.name }).returning().get();
    await tx.insert(workspaceSettings).values({ workspaceId: workspace.id });
    await createLabel({ workspaceId: workspace.id, name: 'General', color: 'gray' }, tx);
    const owner = await createUser({ workspaceId: workspace.id, name, email, passwordHash, role: 'owner' }, tx);
    return { workspace, owner };
  });
}

export async function getDefaultPriority(workspaceId: string): Promise<Priority> {
  const settings = await db.query.workspaceSettings.findFirst({
    where: eq(workspaceSettings.workspaceId, workspaceId),
  });
  if (!settings) throw new Error(`Workspace ${workspaceId} has no settings.`);
  return settings.defaultPriority;
}

export async function updateWorkspace(id: string, name: string, defaultPriority: Priority): Promise<void> {
  await db.batch([
    db.update(workspaces).set({ name }).where(eq(workspaces.id, id)),
    db.update(workspaceSettings).set({ defaultPriority }).where(eq(workspaceSettings.workspaceId, id)),
  ]);
}
