// What to change when an error's words point at a known pitfall of the SDK.
type Hints = [words: RegExp, fix: string][];

export const INPUT_HINTS: Hints = [
  [/expected (date|bigint)/i, "Input is JSON: use z.coerce.date() or z.coerce.bigint() in the factory's inputSchema."],
  [
    /id: [^;]*expected (string|number), received (string|number)/i,
    "A field that takes a _ref must accept the type of the parent's id: correct the factory's inputSchema, or else the record.",
  ],
];

export const THROWN_HINTS: Record<string, Hints> = {
  up: [[/synchronous parse/i, 'The SDK parses input synchronously: move the async refinement into create.']],
  down: [
    [
      /\.(get|to)\w+ is not a function/,
      'Teardown gets its record through JSON, where dates and bigints are strings: give the factory a refSchema.',
    ],
    [
      /foreign key/i,
      'Delete the rows that point at a record before the record, those that the app made beside it too.',
    ],
  ],
};

export const hint = (words: string, hints: Hints = []): string | undefined =>
  hints.find(([pattern]) => pattern.test(words))?.[1];
