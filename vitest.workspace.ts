import type { TestProjectInlineConfiguration } from 'vitest/config';

const shared = {
  // Loading the modules anew for each file would take longer than most files' tests.
  isolate: false,
  // The cores are busy anyway, so collecting garbage in parallel only adds work.
  execArgv: ['--single-threaded-gc', '--min-semi-space-size=32'],
  // Node runs the sources as they are, and faster than through Vite.
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

export const projects: TestProjectInlineConfiguration[] = [
  {
    test: {
      ...shared,
      name: 'unit',
      include: [
        'packages/{domain,formats,contracts}/src/**/*.test.ts',
        'apps/web/src/**/*.test.ts',
      ],
      testTimeout: 60_000,
    },
  },
  {
    test: {
      ...shared,
      name: 'api',
      include: ['apps/api/src/**/*.test.ts', 'packages/tooling/src/**/*.test.ts'],
      globalSetup: ['apps/api/src/testing/database-server.ts'],
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
];
