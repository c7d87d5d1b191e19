// The files for a script tag.
import manifest from '../../package.json' with { type: 'json' };
import { bundle, shrink, toEs5 } from './bundle.js';
import { write } from './files.js';

const banner = (holds: string) => `/*! waychain ${manifest.version}, with ${holds} | MIT */`;

/** Each builder gives the ids of the modules that it bundled, for the list of licences. */
export async function buildPolyfills(): Promise<string[]> {
  const modules = [];
  for (const [entry, file, holds] of [
    ['index', 'polyfills.min.js', 'core-js, whatwg-fetch and abortcontroller-polyfill'],
    ['promise', 'polyfills.promise.min.js', 'core-js'],
  ] as const) {
    const { code, moduleIds } = await bundle(`polyfills/${entry}.ts`, 'iife');
    const script = await shrink(`(function () {${await toEs5(code)}})();`, 5, banner(holds));
    // A script that exports nothing is also a module of either kind.
    for (const path of [file, `esm/polyfills/${entry}.js`, `cjs/polyfills/${entry}.js`]) {
      write(`dist/${path}`, script);
    }
    modules.push(...moduleIds);
  }
  return modules;
}

export async function buildScripts(): Promise<string[]> {
  const { code, moduleIds } = await bundle('src/script.ts', 'iife');
  const check = await bundle('polyfills/check.ts', 'iife');
  const legacy = `var tomtom = (function () {${await toEs5(check.code + code)}; return tomtom;})();`;
  write('dist/tomtom.legacy.min.js', await shrink(legacy, 5, banner('ky')));
  write('dist/tomtom.min.js', await shrink(code, 2020, banner('ky')));
  return moduleIds;
}
