import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    exclude: ['tests/fixtures/**'],
    // Many tests start real servers and browsers. These limits only end a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
