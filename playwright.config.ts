import { defineConfig } from '@playwright/test';
import { chromiumOptions, findOnPath } from './scripts/browsers.js';

const launchOptions = chromiumOptions();

// Nothing listens on the proxy's port, so Firefox's own background calls end on this machine.
const firefoxUserPrefs = {
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': 9,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': 9,
};

/** How the package is built, served and installed, and the manual's examples run against it. */
const PACKAGING = ['package.spec.js', 'start.spec.js', 'globals.spec.js', 'docs.spec.js', 'guide.spec.js'];

export default defineConfig({
  testDir: 'e2e',
  // One without the root's paths, so that `waychain` is the built package.
  tsconfig: 'testing/tsconfig.json',
  reporter: 'list',
  forbidOnly: true,
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: 'main-job', testMatch: 'main-job.spec.js', use: { launchOptions } },
    {
      name: 'chromium',
      testIgnore: ['main-job.spec.js', 'demo/**', 'engines/**', 'libraries/**', ...PACKAGING],
      use: { launchOptions },
    },
    {
      name: 'package',
      testMatch: PACKAGING,
      fullyParallel: false,
      use: { launchOptions },
    },
    { name: 'libraries', testMatch: 'libraries/*.spec.js', use: { launchOptions } },
    {
      name: 'desktop',
      testMatch: 'demo/*.spec.js',
      use: { launchOptions, viewport: { width: 1360, height: 820 } },
    },
    {
      name: 'phone',
      // What differs at this width: the layout of each tool, and the sheet.
      grep: /@phone/,
      testMatch: 'demo/*.spec.js',
      use: { launchOptions, viewport: { width: 390, height: 800 }, hasTouch: true },
    },
    {
      name: 'firefox',
      testMatch: ['script-tag.spec.js', 'search-box/*.spec.js'],
      grep: /script-tag|@engines/,
      use: {
        browserName: 'firefox',
        channel: 'moz-firefox',
        launchOptions: {
          executablePath: process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox'),
          firefoxUserPrefs,
        },
      },
    },
    { name: 'webkit', testMatch: 'engines/webkit.spec.js' },
    { name: 'workerd', testMatch: 'engines/workerd.spec.js' },
    { name: 'phantomjs', testMatch: 'engines/phantomjs.spec.js' },
  ],
});
