import { readDashboard } from './settings.ts';

/** What will be sent and where, for the person. No lines where no dashboard is configured. */
export function announcement(root: string, env: NodeJS.ProcessEnv): string[] {
  const { dashboard, problem } = readDashboard(root, env);
  if (!dashboard) return problem ? [`Nothing is sent to the dashboard: ${problem}`] : [];
  return [
    `This run is sent to the dashboard at ${dashboard.url}: each step's progress, the commit's id and, once they have passed their gates, the recipes, skills, tests, AUTONOMA.md and scenarios.md.`,
    dashboard.transcript
      ? "So are the model's messages and tool calls, with secrets removed. AUTONOMA_TRANSCRIPT=off keeps those here."
      : 'The transcript is not sent.',
  ];
}
