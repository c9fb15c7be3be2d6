import { serve } from '@hono/node-server';
import { app } from './app.ts';
import { config } from './config.ts';
import { db, migrateDatabase } from './db/client.ts';

await migrateDatabase();

const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: config.port }, ({ port }) => {
  console.log(`Helpdesk is running at http://127.0.0.1:${port}`);
});

function exit(): void {
  db.$client.close();
  process.exit(0);
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => {
    server.close(exit);
    // Browsers hold spare connections open, so requests get one second to finish.
    setTimeout(exit, 1000);
  });
}
