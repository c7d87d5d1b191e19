// Builds and serves examples/checkout with the real Next.js, where e2e/libraries has installed it.
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';

const NEXT = resolve('e2e/libraries/node_modules/next/dist/bin/next');
/** With no TOMTOM_KEY. */
const ENV = { PATH: process.env.PATH, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Builds a copy of the example for production, with `files` in place of its own. Gives the copy's folder. */
export async function buildCheckout(name: string, files: Record<string, string> = {}): Promise<string> {
  const folder = resolve('e2e/libraries/generated', name);
  rmSync(folder, { recursive: true, force: true });
  cpSync('examples/checkout', folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: folder, env: ENV }).catch((error) => {
    throw new Error(`${error.stdout}${error.stderr}`);
  });
  return folder;
}

/** The scripts that the built page asks for at first. */
export function firstScripts(folder: string): Buffer[] {
  const html = readFileSync(join(folder, '.next/server/app/index.html'), 'utf8');
  const paths = new Set(html.match(/static\/[^"\\]+\.js/g));
  return Array.from(paths, (path) => readFileSync(join(folder, '.next', path)));
}

export async function serveBuild(folder: string, env: Record<string, string> = {}) {
  const server = spawn(process.execPath, [NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
    cwd: folder,
    env: { ...ENV, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, close: () => server.kill('SIGKILL') };
  }
  throw new Error('next start ended before it served');
}
