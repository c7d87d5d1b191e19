// Bundles an app from its source, as a user's Vite would.
import { resolve } from 'node:path';
import { build, type Rolldown } from 'vite';

/** Vue warns if its flags are not defined. */
const DEVELOPMENT = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

interface AppOptions {
  /** The folder in which the app finds its imports. */
  from?: string;
  external?: string[];
  /** Keeps the warnings of React and Vue. */
  isDevelopment?: boolean;
  output?: Rolldown.OutputOptions;
}

export async function buildChunks(
  source: string,
  { from = '.', external, isDevelopment, output: options }: AppOptions = {},
) {
  const entry = resolve(from, 'app.js');
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    define: isDevelopment ? DEVELOPMENT : {},
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external, output: options },
    },
  })) as Rolldown.RolldownOutput;
  return output;
}

/** The script of a Vite app, with Vite's defaults, that keeps what `source` imports from the built package. */
export const buildApp = async (source: string, options: AppOptions = {}): Promise<string> =>
  (await buildChunks(source, options))[0].code;
