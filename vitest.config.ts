import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/fixtures/**'],
    // A gate that a test runs in its own process must not find the developer's Claude Code either.
    env: { AUTONOMA_FIDELITY_CLAUDE: '/no-such-claude' },
    // Many tests start real servers and browsers. These limits only end a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
