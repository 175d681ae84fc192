import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

const disabledFeatures = [
  // Chromium loads two hidden pages for each window's address bar, which is a quarter of a short test's work.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // Chromium reads only the last such switch, so these repeat Playwright's own.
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
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
  'msEdgeUpdateLaunchServicesPreferredVersion',
  'msForceBrowserSignIn',
];

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.js',
  outputDir: process.env.SCRIPTORIUM_RESULTS ?? 'test-results',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // Two even on two cores, since a test spends much of its time waiting for autosave or a frame.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  reporter: 'list',
  // Generous, because they only bound a failure: no test here measures time.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findBrowser(),
      args: ['--disable-gpu', `--disable-features=${disabledFeatures.join(',')}`],
    },
  },
});
