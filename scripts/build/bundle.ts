import { minify, transform } from '@swc/core';
import { build, type InlineConfig, type LibraryFormats, minifySync, type Rolldown } from 'vite';

/** Bundles `entry` with all that it imports, and gives the code and the modules in it. */
export async function bundle(entry: string, format: LibraryFormats, options: InlineConfig['build'] = {}) {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      lib: { entry, formats: [format], name: 'tomtom', fileName: 'bundle' },
      target: 'es2022',
      minify: false,
      write: false,
      ...options,
    },
  })) as [Rolldown.RolldownOutput];
  return output[0];
}

/** Vite has no ES5 target. The caller wraps the result, to keep swc's helpers out of the global scope. */
export async function toEs5(code: string): Promise<string> {
  const result = await transform(code, { swcrc: false, isModule: false, jsc: { target: 'es5' } });
  return result.code;
}

export async function shrinkEs5(code: string): Promise<string> {
  return (await minify(code, { compress: { passes: 3 }, mangle: true, ecma: 5, format: { comments: false } }))
    .code;
}

/** swc removes the most code, and Vite's minifier then picks the names that gzip best. */
export async function shrink(code: string): Promise<string> {
  const first = await minify(code, {
    compress: { passes: 3 },
    mangle: true,
    ecma: 2020,
    format: { comments: false },
  });
  return minifySync('script.js', first.code, { compress: { target: 'es2022' } }).code;
}
