import { defineConfig } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.mjs';

const port = Number(process.env.UI_TEST_PORT ?? 4319);

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  timeout: 30_000,
  forbidOnly: true,
  reporter: 'dot',
  use: { baseURL: `http://127.0.0.1:${port}`, viewport: { width: 1000, height: 640 }, launchOptions },
  webServer: {
    command: `vite build e2e/stage && vite preview e2e/stage --host 127.0.0.1 --port ${port} --strictPort`,
    port,
    timeout: 180_000,
  },
});
