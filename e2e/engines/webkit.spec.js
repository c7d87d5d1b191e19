import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { findOnPath } from '../../scripts/browsers.ts';
import { serve } from '../../testing/loopback.js';
import { V4_REPORT } from '../support/reports.js';
import { test } from '../support/servers.js';

async function freeUrl() {
  const server = await serve(() => {});
  server.close();
  return new URL(server.url);
}

test("a page in v4's style runs in WebKit", async ({ pageUrl }) => {
  if (!findOnPath('WebKitWebDriver') || !findOnPath('xvfb-run')) {
    throw new Error("WebKit is missing. Install Debian's webkit2gtk-driver, xvfb and xauth.");
  }
  const { origin, port } = await freeUrl();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  async function command(path, body) {
    const response = await fetch(origin + path, body && { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  }

  try {
    await expect(() => command('/status')).toPass();
    const { sessionId } = await command('/session', { capabilities: {} });
    await command(`/session/${sessionId}/url`, { url: pageUrl('v4.html') });
    const script = "return JSON.parse(document.getElementById('report').textContent || 'null')";
    await expect
      .poll(() => command(`/session/${sessionId}/execute/sync`, { script, args: [] }))
      .toEqual(V4_REPORT);
  } finally {
    // The whole group: the display, the driver and the browser.
    process.kill(-Number(driver.pid));
  }
});
