import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import { findOnPath } from '../../scripts/browsers.ts';
import { serve } from '../../testing/loopback.js';
import { HARD_PLACES, lookAtList, serveBoxSite } from '../support/box-site.js';
import { V4_REPORT } from '../support/reports.js';
import { test } from '../support/servers.js';

async function freeUrl() {
  const server = await serve(() => {});
  server.close();
  return new URL(server.url);
}

/** Runs `use` with a function that sends WebDriver commands to a new session. */
async function withWebKit(use) {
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
    await use((path, body) => command(`/session/${sessionId}${path}`, body));
  } finally {
    // The whole group: the display, the driver and the browser.
    process.kill(-Number(driver.pid));
  }
}

const evaluate = (command, expression) =>
  command('/execute/sync', { script: `return ${expression}`, args: [] });

// Two drivers that start together may pick the same display.
test.describe.configure({ mode: 'default' });

test("a page in v4's style runs in WebKit, and its GETs cause no preflight", ({ pageUrl, api }) =>
  withWebKit(async (command) => {
    await command('/url', { url: pageUrl('v4.html') });
    const report = "JSON.parse(document.getElementById('report').textContent || 'null')";
    await expect.poll(() => evaluate(command, report)).toEqual(V4_REPORT);
    expect([...new Set(api.requests.map(({ method }) => method))]).toEqual(['GET']);
  }));

const KEYS = { down: '\uE015', enter: '\uE007' };

test('the search box works by keyboard in WebKit', ({ pageUrl }) =>
  withWebKit(async (command) => {
    await command('/url', { url: pageUrl('search-box.html') });
    const [input] = Object.values(await command('/element', { using: 'css selector', value: '#address' }));
    await command(`/element/${input}/value`, { text: 'colonia 1329' });
    await expect.poll(() => evaluate(command, 'heard')).toContain('results colonia 1329');
    expect(
      await evaluate(command, "getComputedStyle(document.querySelector('.waychain-popup')).position"),
    ).toBe('fixed');
    await command(`/element/${input}/value`, { text: KEYS.down + KEYS.enter });
    await expect.poll(() => evaluate(command, 'document.forms[0].street.value')).toBe('Colonia');
  }));

test("the search box's list is in sight in WebKit", () =>
  withWebKit(async (command) => {
    const site = await serveBoxSite();
    for (const [name, [html, wanted]] of Object.entries(HARD_PLACES)) {
      site.html = html;
      await command('/url', { url: `${site.url}/?${encodeURIComponent(name)}` });
      const [input] = Object.values(await command('/element', { using: 'css selector', value: '#a' }));
      await command(`/element/${input}/value`, { text: 'sluis' });
      await expect.poll(() => evaluate(command, `(${lookAtList.toString()})()`), name).toBe(wanted);
    }
    site.close();
  }));
