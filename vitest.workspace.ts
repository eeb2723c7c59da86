import type { TestProjectInlineConfiguration } from 'vitest/config';

export const projects: TestProjectInlineConfiguration[] = [
  {
    test: {
      name: 'unit',
      include: [
        'packages/{domain,formats,contracts}/src/**/*.test.ts',
        'apps/web/src/**/*.test.ts',
      ],
      // Loading the modules anew for each file would take longer than most files' tests.
      isolate: false,
      testTimeout: 60_000,
    },
  },
  {
    test: {
      name: 'api',
      include: ['apps/api/src/**/*.test.ts', 'packages/tooling/src/**/*.test.ts'],
      globalSetup: ['apps/api/src/testing/database-server.ts'],
      isolate: false,
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
];
