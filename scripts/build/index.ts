import { rmSync } from 'node:fs';
import { extractMapData } from '../extract/index.js';
import { buildDeclarations } from './declarations.js';
import { write } from './files.js';
import { collectLicences } from './licences.js';
import { buildModules, buildSandbox } from './modules.js';
import { buildPolyfills, buildScripts } from './scripts.js';

rmSync('dist', { recursive: true, force: true });
extractMapData();
buildDeclarations();
await buildModules();
// The scripts come last, as setup.mjs takes tomtom.min.js for the mark of a whole build.
const bundled = [...(await buildSandbox()), ...(await buildPolyfills()), ...(await buildScripts())];
write('dist/THIRD-PARTY-LICENSES.txt', collectLicences(bundled));
console.log('Built dist/');
