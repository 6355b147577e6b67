import { defineConfig } from '@playwright/test';
import { launchOptions as shared } from '../../scripts/chromium.mjs';

const port = Number(process.env.UI_TEST_PORT ?? 4319);

// A full Chromium renders two address-bar pages for every window, which costs more than most tests.
const ADDRESS_BAR = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];
// The flag replaces Playwright's own list, which keeps tests steady and offline, so that is repeated.
const PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];
const launchOptions = {
  ...shared,
  args: [...shared.args, `--disable-features=${[...ADDRESS_BAR, ...PLAYWRIGHT].join()}`],
};

export default defineConfig({
  testDir: 'e2e',
  workers: 1,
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
