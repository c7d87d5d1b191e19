import { defineConfig } from 'vitest/config';

// The demo and the unit tests. scripts/build makes the package.
export default defineConfig({
  base: './',
  // The scan does not reach into the worker, and a late find would reload the page.
  optimizeDeps: {
    entries: ['index.html'],
    include: ['papaparse', 'read-excel-file/universal', 'write-excel-file/universal', 'fflate', 'numfmt'],
  },
  worker: { format: 'es' },
  // The sandbox's city is one large chunk, which loads beside the page.
  build: { outDir: 'demo-dist', chunkSizeWarningLimit: 3000 },
  test: {
    include: ['**/*.test.js'],
    setupFiles: ['testing/setup.js'],
    testTimeout: 30_000,
    maxWorkers: '100%',
    // Loading the sandbox and the compiler anew for each file would take longer than the tests.
    isolate: false,
    // Node loads the built package, and above all the sandbox's city, far sooner than Vite does.
    server: { deps: { external: [/\/dist\/esm\//] } },
  },
});
