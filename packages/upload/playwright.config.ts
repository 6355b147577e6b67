import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.mjs';

export default defineConfig({
  testDir: 'e2e',
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 20_000 },
  use: { launchOptions },
});
