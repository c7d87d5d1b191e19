// Installs and builds what is missing or stale. It runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const BUILD_INPUTS = [
  'addons',
  'entry',
  'src',
  'services',
  'sandbox',
  'polyfills',
  'scripts/build',
  'scripts/extract',
];
const BUILD_OUTPUTS = ['dist/tomtom.min.js', 'sandbox/data/generated/city.ts', 'demo/generated/basemap.json'];

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['inherit', process.stderr, 'inherit'] });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = existsSync('package-lock.json') ? readJson('package-lock.json').packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = locked[`node_modules/${name}`]?.version;
    return existsSync(manifest) && (!wanted || readJson(manifest).version === wanted);
  });
}

function isBuilt() {
  if (!BUILD_OUTPUTS.every(existsSync)) return false;
  const builtAt = statSync('dist/tomtom.min.js').mtimeMs;
  const sources = BUILD_INPUTS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  return ['package.json', ...sources]
    .filter((path) => /(?<!test-d)\.ts$|package\.json/.test(path))
    .every((path) => statSync(path).mtimeMs <= builtAt);
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`waychain's tools need Node 20.19 or later; this is ${process.version}.`);
  process.exit(1);
}

// No dependency needs its install script, and ours would start this file again.
if (!isInstalled()) run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
if (process.argv.includes('--rebuild') || !isBuilt()) run('node --import tsx scripts/build/index.ts');
