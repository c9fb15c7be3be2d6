import type { AppScan } from './app-scan.ts';
import { AUTH_LIBRARIES, type AuthLibrary, type AuthName } from './auth-libraries.ts';

export function authOf(app: AppScan): AuthName[] {
  const isUsed = ({ packages, sign }: AuthLibrary): boolean =>
    (!packages || [...app.dependencies].some((library) => packages.test(library))) &&
    (!sign || app.filesWith(...sign).length > 0);
  return AUTH_LIBRARIES.filter(isUsed).map(({ name }) => name);
}
