import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { write } from './files.js';
import { readServiceDocs, type ServiceDoc } from './service-docs.js';

const ENTRIES = [
  'entry/index',
  'entry/lite',
  'entry/global',
  'addons/search-box/index',
  'addons/search-box/lazy',
  'addons/v6/index',
  'addons/v6/search-box-entry',
  'addons/v6/maps/index',
  'addons/proxy/index',
  'sandbox/index',
  'sandbox/custom/index',
];

/** Writes the declarations that the entries reach, once for each module format. */
export function buildDeclarations(): void {
  const emitted = mkdtempSync(join(tmpdir(), 'waychain-types-'));
  const compiler = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [compiler, '-p', 'scripts/build/tsconfig.types.json', '--outDir', emitted], {
    stdio: 'inherit',
  });
  const services = readServiceDocs();
  const reached = new Set(ENTRIES);
  for (const module of reached) {
    const text = readFileSync([`${module}.d.ts`].find(existsSync) ?? join(emitted, `${module}.d.ts`), 'utf8');
    for (const [, path] of text.matchAll(/["'](\.[^"']*)\.js["']/g))
      reached.add(posix.join(module, '..', path!));
    const service = services.find((candidate) => candidate.module === module);
    if (service) writeBoth(module, withNamedOptions(withOptionDocs(text, service), service));
    else writeBoth(module, module === 'services/index' ? withServiceDocs(text, services) : text);
  }
  for (const module of ['polyfills/index', 'polyfills/promise']) writeBoth(module, 'export {};\n');
  // These add to global types, which two copies would declare twice in a program that has both formats.
  for (const module of ENTRIES.filter((entry) => entry.includes('search-box/'))) {
    write(`dist/esm/${module}.d.ts`, `import './vue.js';\nexport * from '../../../cjs/${module}.js';\n`);
  }
  const vue = readFileSync('addons/search-box/vue.d.ts', 'utf8');
  write(
    'dist/esm/addons/search-box/vue.d.ts',
    vue.replace('./types.js', '../../../cjs/addons/search-box/types.js'),
  );
  rmSync(emitted, { recursive: true });
}

/** The compiler drops the comments of options that are spread in from another file. */
function withOptionDocs(text: string, { name, options }: ServiceDoc): string {
  const start = text.indexOf(`export declare const ${name}:`);
  const documented = text
    .slice(start)
    .replace(/(?<!\*\/\r?\n)^ {4}(\w+): import\(/gm, (line, option: string) =>
      options.has(option) ? `    /** ${options.get(option)} */\n${line}` : line,
    );
  return text.slice(0, start) + documented;
}

/** The compiler's messages print a table of options whole, unless it has a name. */
function withNamedOptions(text: string, { name }: ServiceDoc): string {
  const table = new RegExp(`(?<=export declare const ${name}: [^{]*)\\{[^]*?\\n\\}`);
  const typeName = `${name[0]!.toUpperCase()}${name.slice(1)}Fields`;
  return `${text.replace(table, typeName)}export interface ${typeName} ${table.exec(text)![0]}\n`;
}

/** A service with batches is a constant of its own, and gets the comment of its definition. */
const withServiceDocs = (text: string, services: ServiceDoc[]) =>
  text.replace(
    /^export declare const (\w+)/gm,
    (line, name: string) => `/** ${services.find((service) => service.name === name)!.comment} */\n${line}`,
  );

function writeBoth(module: string, text: string) {
  for (const format of ['esm', 'cjs']) write(`dist/${format}/${module}.d.ts`, text);
}
