// The files for a script tag.
import manifest from '../../package.json' with { type: 'json' };
import { bundle, shrink, shrinkTwice, toEs5, withoutClient } from './bundle.js';
import { write } from './files.js';

// ASCII alone reads the same whatever encoding the page declares.
const toFile = (code: string, holds?: string) =>
  `/*! waychain ${manifest.version}${holds ? `, with ${holds}` : ''} | MIT */\n${code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;

/** Each builder gives the ids of the modules that it bundled, for the list of licences. */
export async function buildPolyfills(): Promise<string[]> {
  const modules = [];
  for (const [entry, file, holds] of [
    ['index', 'polyfills.min.js', 'core-js, whatwg-fetch and abortcontroller-polyfill'],
    ['promise', 'polyfills.promise.min.js', 'core-js'],
  ] as const) {
    const { code, moduleIds } = await bundle(`polyfills/${entry}.ts`, 'iife');
    const script = toFile(await shrink(`(function () {${await toEs5(code)}})();`, 5), holds);
    // A script that exports nothing is also a module of either kind.
    for (const path of [file, `esm/polyfills/${entry}.js`, `cjs/polyfills/${entry}.js`]) {
      write(`dist/${path}`, script);
    }
    modules.push(...moduleIds);
  }
  return modules;
}

async function buildAddonScripts(): Promise<void> {
  const rolldownOptions = {
    ...withoutClient('addons/search-box/script'),
    output: { globals: () => 'tomtom' },
  };
  const box = await bundle('addons/search-box/script.ts', 'iife', { rolldownOptions });
  const check = `if (!globalThis.tomtom?.typeahead) throw new Error('waychain: load tomtom.min.js before search-box.min.js');`;
  write('dist/search-box.min.js', toFile(await shrinkTwice(check + box.code)));
  const v6 = await bundle('addons/v6/script.ts', 'iife');
  write('dist/tt-services.min.js', toFile(await shrinkTwice(v6.code), 'ky'));
  const maps = await bundle('addons/v6/maps/script.ts', 'iife');
  write('dist/tt-maps.min.js', toFile(await shrinkTwice(maps.code)));
  const sandbox = await bundle('sandbox/script.ts', 'iife', { minify: true });
  write(
    'dist/sandbox.min.js',
    toFile(sandbox.code, 'map data (c) OpenStreetMap contributors under the ODbL: see NOTICE.md'),
  );
}

export async function buildScripts(): Promise<string[]> {
  await buildAddonScripts();
  const { code, moduleIds } = await bundle('entry/script.ts', 'iife');
  const check = await bundle('polyfills/check.ts', 'iife');
  const legacy = `(function () {${await toEs5(check.code + code)}})();`;
  write('dist/tomtom.legacy.min.js', toFile(await shrink(legacy, 5), 'ky'));
  write('dist/tomtom.min.js', toFile(await shrinkTwice(code), 'ky'));
  return moduleIds;
}
