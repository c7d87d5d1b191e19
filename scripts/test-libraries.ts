// The tests that need the heavy libraries: those of the named Playwright projects.
import { spawnSync } from 'node:child_process';
import { installLibraries } from '../e2e/libraries/install.js';
import { ensureChromium } from './ensure-chromium.js';

ensureChromium();
installLibraries();
const projects = process.argv.slice(2).map((name) => `--project ${name}`);
process.exit(
  spawnSync(`playwright test ${projects.join(' ')}`, { shell: true, stdio: 'inherit' }).status ?? 1,
);
