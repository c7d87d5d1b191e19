import { transform } from '@swc/core';
import { minify } from 'terser';
import { build, type InlineConfig, type LibraryFormats, type Rolldown } from 'vite';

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

export async function shrink(code: string, ecma: 5 | 2020, preamble: string): Promise<string> {
  const result = await minify(code, {
    ecma,
    compress: { passes: 3 },
    // ASCII alone reads the same whatever encoding the page declares.
    format: { ascii_only: true, comments: false, preamble },
  });
  return `${result.code}\n`;
}
