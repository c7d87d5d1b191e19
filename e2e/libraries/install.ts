import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, statSync } from 'node:fs';

const FOLDERS = ['e2e/libraries', 'e2e/libraries/other-versions'];

/** Installs the heavy libraries if need be, and puts a copy of the built package among them. */
export function installLibraries(): void {
  for (const folder of FOLDERS) {
    const mark = `${folder}/node_modules/.package-lock.json`;
    if (!existsSync(mark) || statSync(mark).mtimeMs < statSync(`${folder}/package.json`).mtimeMs) {
      execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
        cwd: folder,
        stdio: 'inherit',
      });
    }
    const copy = `${folder}/node_modules/waychain`;
    rmSync(copy, { recursive: true, force: true });
    for (const path of ['package.json', 'dist']) cpSync(path, `${copy}/${path}`, { recursive: true });
  }
}
