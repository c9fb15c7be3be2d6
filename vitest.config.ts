import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The example's run is by far the longest file. Begun last, it would end alone. */
class WholeRunFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('release/start.test.ts') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/fixtures/**'],
    // A gate that a test runs in its own process must not find the developer's Claude Code either.
    env: { AUTONOMA_FIDELITY_CLAUDE: '/no-such-claude' },
    // Much of a test's time is a wait for another process, so no core is kept free.
    maxWorkers: Math.min(4, availableParallelism()),
    sequence: { sequencer: WholeRunFirst },
    // Many tests start real servers and browsers. These limits only end a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
