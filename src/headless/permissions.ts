const INSTALLS = ['npm install', 'pnpm add', 'pnpm install', 'yarn add', 'yarn install', 'bun add', 'bun install'];
const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
const SHELLS = process.platform === 'win32' ? ['Bash', 'PowerShell'] : ['Bash'];
const CHECKS = ['typecheck', 'lint', 'build', 'test'];

/** Nobody is there to grant a permission, so a shell command that needs one and is not listed here is denied. */
export const ALLOWED_RULES: string[] = [
  ...INSTALLS.map((command) => `${command} *`),
  ...MANAGERS.flatMap((manager) => CHECKS.map((check) => `${manager} run ${check}`)),
  'npm test',
].flatMap((rule) => SHELLS.map((shell) => `${shell}(${rule})`));

export const ALLOWED_IN_WORDS = `  ${INSTALLS.join(', ')}
  the app's own scripts ${CHECKS.join(', ')}, as \`npm run NAME\` or with ${MANAGERS.slice(1).join(', ')}`;
