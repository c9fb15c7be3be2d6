// What several briefs say about the app.
import { audit, usableSettings } from '../artifacts.ts';
import type { Context } from '../context.ts';

const independent = (context: Context) =>
  audit.read(context).value?.models.filter((model) => model.independently_created) ?? [];

export const creationFiles = (context: Context): string[] =>
  independent(context).flatMap((model) => model.extracted_to ?? model.creation_file ?? []);

export function modelLines(context: Context): string[] {
  const lines = independent(context).map(
    ({ name, creation_function, creation_file, extracted_to, needs_extraction }) => {
      const inline = needs_extraction && !extracted_to ? ' (inline: to be extracted)' : '';
      return `- ${name}: ${creation_function} in ${extracted_to ?? creation_file}${inline}`;
    },
  );
  return ['The independent models:', ...lines];
}

export function addressLine(context: Context): string {
  const { endpoint, start } = usableSettings(context) ?? {};
  const how = start ? 'The runtime starts and stops the app for each check.' : 'The person runs the app.';
  return `The endpoint is ${endpoint ? new URL(endpoint).pathname : 'not configured'}. ${how}`;
}
