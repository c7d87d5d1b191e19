import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, statSync } from 'node:fs';

const FOLDER = 'e2e/libraries';

/** Installs the heavy libraries if need be, and puts a copy of the built package among them. */
export function installLibraries(): void {
  const mark = `${FOLDER}/node_modules/.package-lock.json`;
  if (!existsSync(mark) || statSync(mark).mtimeMs < statSync(`${FOLDER}/package.json`).mtimeMs) {
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: FOLDER, stdio: 'inherit' });
  }
  const copy = `${FOLDER}/node_modules/waychain`;
  rmSync(copy, { recursive: true, force: true });
  for (const path of ['package.json', 'dist']) cpSync(path, `${copy}/${path}`, { recursive: true });
}
