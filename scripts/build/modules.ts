// The files for bundlers and Node.
import { build } from 'vite';
import { bundle, withoutClient } from './bundle.js';
import { write } from './files.js';

const ADDONS = ['addons/search-box/index', 'addons/v6/index', 'addons/v6/maps/index', 'addons/proxy/index'];
const LAZY_BOX = 'addons/search-box/lazy';
const V6_BOX = 'addons/v6/search-box-entry';

export async function buildModules(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      lib: {
        entry: Object.fromEntries(
          ['entry/index', 'entry/lite', LAZY_BOX, V6_BOX, ...ADDONS].map((name) => [name, `${name}.ts`]),
        ),
        formats: ['es'],
      },
      outDir: 'dist/esm',
      emptyOutDir: false,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      rolldownOptions: {
        external: ['ky', 'maplibre-gl'],
        // A file for each module lets every bundler drop the services that an app does not import.
        output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
      },
    },
  });
  // ky is ESM alone, so the CommonJS build holds it. The two entries share a chunk, and so their configuration.
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      lib: { entry: ['entry/index.ts', 'entry/lite.ts'], formats: ['cjs'] },
      outDir: 'dist/cjs/entry',
      emptyOutDir: false,
      target: 'es2022',
      minify: false,
      rolldownOptions: {
        output: { exports: 'named', entryFileNames: '[name].js', chunkFileNames: 'core.js' },
      },
    },
  });
  for (const addon of ADDONS) {
    const rolldownOptions = {
      ...withoutClient(addon),
      external: ['maplibre-gl'],
      output: { exports: 'named' as const },
    };
    write(`dist/cjs/${addon}.js`, (await bundle(`${addon}.ts`, 'cjs', { rolldownOptions })).code);
  }
  // `require` cannot wait, and two bundles would not share their element.
  write(`dist/cjs/${LAZY_BOX}.js`, "require('./index.js');\n");
  write(
    `dist/cjs/${V6_BOX}.js`,
    "Object.defineProperty(exports, '__esModule', { value: true });\nexports.default = exports.SearchBox = require('./index.js').SearchBox;\n",
  );
  // An app's imports of TomTom's stylesheets end here, by the same aliases as its scripts.
  write('dist/v6/maps.css', "@import 'maplibre-gl/dist/maplibre-gl.css';\n");
  write('dist/v6/SearchBox.css', '/* The SearchBox brings its own styles. */\n');
  const sideEffects = ['./polyfills/*.js', './addons/search-box/*.js'];
  write('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects })}\n`);
}

/** The sandbox holds its libraries, so that those who never import it do not install them. */
export async function buildSandbox(): Promise<string[]> {
  const options = { rolldownOptions: { external: ['msw'], output: { comments: { jsdoc: false } } } };
  const moduleIds = [];
  for (const entry of ['sandbox/index', 'sandbox/custom/index']) {
    const esm = await bundle(`${entry}.ts`, 'es', options);
    write(`dist/esm/${entry}.js`, esm.code);
    write(`dist/cjs/${entry}.js`, (await bundle(`${entry}.ts`, 'cjs', options)).code);
    moduleIds.push(...esm.moduleIds);
  }
  return moduleIds;
}
