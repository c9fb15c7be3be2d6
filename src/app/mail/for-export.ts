// A script of its own, which `export` ships. Playwright starts and ends it.
import { receiveMail } from './receiver.ts';

const [port, folder = ''] = process.argv.slice(2);
void receiveMail(Number(port), folder);
