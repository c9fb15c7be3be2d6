// The score is honest only if whoever plants the bugs has not seen the tests.
import { deny, type Handler } from './event.ts';

const TELLS_OF_TESTS = /qa-tests|autonoma[\\/](evidence|e2e|skills|\.local)/i;

export const handle: Handler = async ({ tool_input }) =>
  TELLS_OF_TESTS.test(JSON.stringify(tool_input ?? {}))
    ? deny('You plant bugs without seeing the tests. Read the rules and the source.')
    : undefined;
