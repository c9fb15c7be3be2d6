// The example is a project of its own, with its own compiler and settings.
import { execa } from 'execa';
import { EXAMPLE_ROOT, installExample } from './copy.ts';

await installExample();
const { failed } = await execa({ cwd: EXAMPLE_ROOT, stdio: 'inherit', reject: false })`npm run --silent typecheck`;
process.exitCode = failed ? 1 : 0;
