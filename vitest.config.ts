import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const E2E = ['tests/**/*.e2e.test.ts'];
const FIXTURES = 'tests/fixtures/**';

/** The example's run is by far the longest file. Begun last, it would end alone. */
class WholeRunFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.includes('/release/start.') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const shared = {
  // A gate that a test runs in its own process must not find the developer's Claude Code either.
  env: { AUTONOMA_FIDELITY_CLAUDE: '/no-such-claude' },
  // Many tests start real servers and browsers. These limits only end a hang.
  testTimeout: 600_000,
  hookTimeout: 600_000,
  // Keeps the transformed source between runs, by its content.
  experimental: { fsModuleCache: true },
};

export default defineConfig({
  test: {
    globalSetup: 'scripts/test/fresh-dist.ts',
    // Much of a test's time is a wait for another process, so there is one worker more than there are cores.
    maxWorkers: Math.min(6, availableParallelism() + 1),
    sequence: { sequencer: WholeRunFirst },
    projects: [
      // Unit files share their worker's modules: loading the source for each would take longer than the tests.
      {
        test: { ...shared, name: 'unit', isolate: false, include: ['tests/**/*.test.ts'], exclude: [...E2E, FIXTURES] },
      },
      { test: { ...shared, name: 'e2e', include: E2E, exclude: [FIXTURES] } },
    ],
  },
});
