// The one compiler from steps to Playwright statements. They use these names:
// - `page`, which must be assignable, because a step may switch tabs;
// - `expect`;
// - `data`, made by the runtime's `tokens(values)`;
// - the `HELPERS` of the runtime, whose text is `runtimeSource()`.
// Before a step uploads a file, call the runtime's `uploadFrom(folder)`. Before `down`, call its `finishWrites(page)`.
export { literal } from './literal.ts';
export { HELPERS, helpersIn, runtimeSource } from './runtime.ts';
export { startCode, stepCode } from './statements.ts';
