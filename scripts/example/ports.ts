import getPort from 'get-port';

/** The variables that give a copy of the example ports of its own. Each is said to the app and to Test Planner. */
export async function ownPorts(): Promise<Record<string, string>> {
  const [http, smtp] = [String(await getPort()), String(await getPort())];
  const url = `http://localhost:${http}`;
  return { PORT: http, APP_URL: url, AUTONOMA_BASE_URL: url, SMTP_PORT: smtp, AUTONOMA_SMTP_PORT: smtp };
}
