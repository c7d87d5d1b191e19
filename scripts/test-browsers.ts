// Runs Playwright with the given arguments, after installing what the named projects need.
import { spawnSync } from 'node:child_process';
import { installLibraries } from '../e2e/libraries/install.js';
import { ensureChromium } from './ensure-chromium.js';

const args = process.argv.slice(2);

ensureChromium();
if (args.some((arg) => /^--project=(libraries|workerd)$/.test(arg))) installLibraries();
const command = ['node_modules/@playwright/test/cli.js', 'test', ...args];
process.exit(spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1);
