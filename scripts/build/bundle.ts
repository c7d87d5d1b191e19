import { posix } from 'node:path';
import { minify, transform } from '@swc/core';
import { build, type InlineConfig, type LibraryFormats, minifySync, type Plugin, type Rolldown } from 'vite';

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

/** Keeps the client out of an add-on's file, so that an app or a page has one client and one configuration. */
export function withoutClient(addon: string) {
  const plugin: Plugin = {
    name: 'without-client',
    resolveId: {
      order: 'pre',
      handler(id) {
        const [client] = /entry\/(index|lite)\.js$/.exec(id) ?? [];
        return client ? { id: posix.relative(posix.dirname(addon), client), external: true } : null;
      },
    },
  };
  return { plugins: [plugin], makeAbsoluteExternalsRelative: false };
}

/** Vite has no ES5 target. The caller wraps the result, to keep swc's helpers out of the global scope. */
export async function toEs5(code: string): Promise<string> {
  const result = await transform(code, { swcrc: false, isModule: false, jsc: { target: 'es5' } });
  return result.code;
}

export async function shrink(code: string, ecma: 5 | 2020): Promise<string> {
  return (await minify(code, { compress: { passes: 3 }, mangle: true, ecma, format: { comments: false } }))
    .code;
}

/** swc removes the most code, and Vite's minifier then picks the names that gzip best. */
export const shrinkTwice = async (code: string): Promise<string> =>
  minifySync('script.js', await shrink(code, 2020), { compress: { target: 'es2022' } }).code;
