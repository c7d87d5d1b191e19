import { spawnSync } from 'node:child_process';
import { findChromium, findOnPath } from './browsers.js';

/** Installs a Chromium if there is none, or exits with what to do. */
export function ensureChromium(): void {
  const canUseApt = process.getuid?.() === 0 && findOnPath('apt-get');
  const aptInstall = 'apt-get install -y --no-install-recommends';
  const installers = [
    'npx playwright install chromium',
    ...(canUseApt
      ? [`apt-get update && (${aptInstall} chromium-headless-shell || ${aptInstall} chromium)`]
      : []),
  ];
  for (const command of installers) {
    if (findChromium()) return;
    console.log(`No Chromium was found. Trying: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  if (findChromium()) return;
  console.error(
    'No Chromium could be found or installed. Install Chromium or Chrome (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to one.',
  );
  process.exit(1);
}
