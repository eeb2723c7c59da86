import { defineConfig } from '@playwright/test';
import { findBrowser } from './apps/web/e2e/browser.ts';

/** A page lives for seconds, too short for optimised code to earn back its compilation. */
const SHORT_LIVED_PAGES = '--js-flags=--no-turbofan --no-maglev --single-threaded-gc';

export default defineConfig({
  testDir: 'apps/web/e2e',
  globalSetup: './apps/web/e2e/global-setup.ts',
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: { ...(await findBrowser()), args: [SHORT_LIVED_PAGES] },
    viewport: { width: 1280, height: 720 },
    locale: 'de-AT',
    reducedMotion: 'reduce',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
