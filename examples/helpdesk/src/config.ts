import { existsSync } from 'node:fs';

if (existsSync('.env')) process.loadEnvFile('.env');

export const config = {
  port: Number(process.env.PORT || 4400),
  databaseUrl: process.env.DATABASE_URL || 'file:data/helpdesk.db',
};
