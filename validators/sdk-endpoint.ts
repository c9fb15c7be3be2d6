import { error, refused, strict, type Validated, validated } from './diagnostic.ts';
import { isHttpUrl } from './reading/fields.ts';
import { whyUnreadable } from './reading/limits.ts';

export function validateSdkEndpoint(source: string, file: string): Validated<string> {
  const unreadable = whyUnreadable(source, file);
  if (unreadable) return refused(unreadable);
  const url = source.trim();
  const finding = {
    code: 'sdk-endpoint.invalid-url',
    file,
    message: 'The file does not hold exactly one http or https URL with a host.',
    fix: 'Write only the URL, such as http://localhost:3000/api/autonoma.',
  };
  // v1.14.1 looked no further than the start of the host.
  if (!isHttpUrl(url)) return refused(error(finding));
  return validated(url, /\s/.test(url) || !URL.canParse(url) ? [strict(finding)] : []);
}
