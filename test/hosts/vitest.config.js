import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/hosts/*.test.js'],
    globalSetup: 'test/hosts/install.js',
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
