// `npx tsx scripts/stand-in-dashboard.ts [april|august]`: prints each request that a dashboard would get.
import { startStandIn } from './stand-in-dashboard/server.ts';

const SHOWN = 300;

const [generation = 'august'] = process.argv.slice(2);
if (generation !== 'april' && generation !== 'august') {
  console.error('Usage: npx tsx scripts/stand-in-dashboard.ts [april|august]');
  process.exit(2);
}
const standIn = await startStandIn(generation);
standIn.fault = ({ method, path, text }) => void console.log(`${method} ${path} ${text.slice(0, SHOWN)}`);
console.log(`For the example: npm start -- --stand-in ${standIn.url}\nFor your own app:`);
for (const [name, value] of Object.entries(standIn.env)) console.log(`  export ${name}=${value}`);
