import type { DashboardContents } from '../pipeline/topics/focus.ts';
import { openClient } from './client.ts';
import { DashboardFailure } from './failure.ts';
import { readDashboard } from './settings.ts';

/** For each of the two requests. */
const SECONDS = 10;

/**
 * What the dashboard already holds for the application, in one try with a deadline. With neither field, no dashboard
 * is configured. `problem` says why one that is could not be read, which is not the same as its being empty.
 */
export async function readExisting(root: string, env: NodeJS.ProcessEnv): Promise<DashboardContents> {
  const { dashboard, problem } = readDashboard(root, env);
  if (!dashboard) return { problem };
  const client = openClient(dashboard, env, SECONDS);
  try {
    // For an unknown application, the suite is merely empty. It is the scenarios that fail.
    const scenarios = await client.listScenarios();
    const { tests } = await client.readSuite();
    return { existing: { url: dashboard.url, tests, scenarios } };
  } catch (cause) {
    if (cause instanceof DashboardFailure) return { problem: cause.message };
    throw cause;
  } finally {
    await client.close();
  }
}
