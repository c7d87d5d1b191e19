import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildApp, buildChunks } from '../testing/build-app.js';

/** Bytes at gzip's default level, as a server sends them and Vite reports them. */
export const gzipped = (code: string | Buffer): number => gzipSync(code).length;

const sourceWith = (services: string[], entry = 'waychain') => `
  import { configure, ${services.join()} } from '${entry}';
  configure({ key: 'key' });
  window.services = [${services.join()}];`;

export const appWith = (...services: string[]): Promise<string> => buildApp(sourceWith(services));

/** Each layer of such an app, gzipped alone. The parts add up to more than the whole. */
export async function layersOf(...services: string[]): Promise<string> {
  const name = (id: string) =>
    /(?:node_modules|esm\/src|esm)\/(ky|chain|values|options|transport|bulk|client|services)\//.exec(
      id,
    )?.[1] ?? null;
  const chunks = await buildChunks(sourceWith(services), {
    output: { codeSplitting: { includeDependenciesRecursively: false, groups: [{ name }] } },
  });
  return chunks
    .flatMap((chunk) => (chunk.type === 'chunk' ? `${chunk.name} ${gzipped(chunk.code)}` : []))
    .join(', ');
}

/** The most that `npm test` lets pass. */
export const BUDGETS = [
  {
    name: 'Vite app with `fuzzySearch`, `geocode` and `routing`',
    bytes: 30_000,
    code: () => appWith('fuzzySearch', 'geocode', 'routing'),
  },
  { name: 'Vite app with `geocode`', bytes: 25_000, code: () => appWith('geocode') },
  {
    name: 'Vite app with `geocode` from `waychain/lite`',
    bytes: 19_000,
    code: () => buildApp(sourceWith(['geocode'], 'waychain/lite')),
  },
  {
    name: 'Vite app with the search box and its control',
    bytes: 44_000,
    code: () =>
      buildApp("import { searchControl } from 'waychain/search-box'; window.control = searchControl;"),
  },
  {
    name: 'Vite app with the lazy search box, at first',
    bytes: 3500,
    code: async () => {
      const chunks = (await buildChunks("import 'waychain/search-box/lazy';")).filter(
        (chunk) => chunk.type === 'chunk',
      );
      const [entry] = chunks;
      const atFirst = chunks.filter((chunk) => chunk === entry || entry!.imports.includes(chunk.fileName));
      return atFirst.map(({ code }) => code).join('');
    },
  },
  {
    name: '`dist/tomtom.min.js`',
    bytes: 47_500,
    code: async () => readFileSync('dist/tomtom.min.js', 'utf8'),
  },
  {
    name: '`waychain/sandbox/custom`',
    bytes: 40_000,
    code: async () => readFileSync('dist/esm/sandbox/custom/index.js', 'utf8'),
  },
];
