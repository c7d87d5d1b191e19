import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { write } from './files.js';

const ENTRIES = ['src/index', 'src/global', 'sandbox/index'];

/** Writes the declarations that the entries reach, once for each module format. */
export function buildDeclarations(): void {
  const emitted = mkdtempSync(join(tmpdir(), 'waychain-types-'));
  const compiler = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [compiler, '-p', 'scripts/build/tsconfig.types.json', '--outDir', emitted], {
    stdio: 'inherit',
  });
  const reached = new Set(ENTRIES);
  for (const module of reached) {
    const text = readFileSync(join(emitted, `${module}.d.ts`), 'utf8');
    for (const [, path] of text.matchAll(/["'](\.[^"']*)\.js["']/g)) reached.add(posix.join(module, '..', path!));
    writeBoth(module, text);
  }
  for (const module of ['polyfills/index', 'polyfills/promise']) writeBoth(module, 'export {};\n');
  rmSync(emitted, { recursive: true });
}

function writeBoth(module: string, text: string) {
  for (const format of ['esm', 'cjs']) write(`dist/${format}/${module}.d.ts`, text);
}
