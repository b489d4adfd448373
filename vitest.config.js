import { defineConfig } from 'vitest/config'

// The limits only end a hung test. Speed is measured by the benchmark.
const patient = { testTimeout: 120_000, hookTimeout: 120_000 }
const setupFiles = ['test/support/no-real-credentials.ts']

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,package}/**'],
          setupFiles,
          ...patient,
        },
      },
      // These need more than Node and npm: Chromium, and git with the registry.
      { test: { name: 'browser', include: ['test/browser/**/*.test.ts'], setupFiles, ...patient } },
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          setupFiles,
          testTimeout: 600_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
})
