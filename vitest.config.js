import { defineConfig } from 'vitest/config'

// The limits only end a hung test. Speed is measured by the benchmark.
const patient = { testTimeout: 120_000, hookTimeout: 120_000 }
const setupFiles = ['test/support/no-real-credentials.ts']

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,package}/**'],
          // Files share a process, so that the sandboxes and specs are loaded once for each core.
          isolate: false,
          globalSetup: 'test/support/compile-programs.ts',
          setupFiles: [...setupFiles, 'test/support/restore-globals.ts'],
          // Plain JavaScript, and large: Node loads it faster than Vite.
          server: { deps: { external: [/generated\/.*\.js$/] } },
          ...patient,
        },
      },
      // These need more than Node and npm: Chromium, and git with the registry.
      { test: { name: 'browser', include: ['test/browser/**/*.test.ts'], setupFiles, ...patient } },
      {
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          globalSetup: 'test/package/pack.ts',
          setupFiles,
          testTimeout: 600_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
})
