import { defineConfig } from 'vitest/config';

// The tests import the built package by its name, as users do.
export default defineConfig({
  test: {
    include: ['test/{core,package}/**/*.test.js'],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
