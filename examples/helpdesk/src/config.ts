import { existsSync } from 'node:fs';

if (existsSync('.env')) process.loadEnvFile('.env');

const port = Number(process.env.PORT || 4400);

export const config = {
  port,
  // Links in mails begin with this, and never with a request's Host header, which anyone can set.
  appUrl: process.env.APP_URL || `http://127.0.0.1:${port}`,
  smtpPort: Number(process.env.SMTP_PORT || 2525),
  databaseUrl: process.env.DATABASE_URL || 'file:data/helpdesk.db',
};
