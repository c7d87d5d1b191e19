import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { transformSync } from '@swc/core';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** Every block of code in the manual but the shell commands, which .ci/run covers. */
export const EXAMPLES = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, language]) => language !== 'sh')
    .map(([, language, code], index) => ({
      name: `${page.replace(/^docs\/|\.md$/g, '')}-${index + 1}`,
      language,
      code,
      needsLibraries: /from '(react|vue|maplibre-gl)'|@jest|tileLayer/.test(code),
    })),
);

/** Makes an assertion of each `value; // => wanted`. */
export const withAssertions = (code) =>
  `import { deepStrictEqual } from 'node:assert';\n${code.replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2);')}`;

export const toJavaScript = (code) =>
  transformSync(code, { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }).code;

function sourceOf({ name, language, code }) {
  if (language === 'html') return [`${name}.js`, /<script>([^]*)<\/script>/.exec(code)?.[1] ?? ''];
  return [`${name}.${code.includes('require(') ? 'cjs' : language}`, code];
}

/** What the compiler has against the examples, which are written to `folder` to find their imports there. */
export function typeErrorsOf(examples, folder) {
  mkdirSync(folder, { recursive: true });
  const sources = examples.map(sourceOf);
  for (const [file, code] of sources) writeFileSync(join(folder, file), code);
  const config = {
    extends: resolve('testing/tsconfig.json'),
    compilerOptions: { checkJs: true, types: ['node', 'waychain/global'] },
    files: sources.map(([file]) => file),
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  return stdout || (status ? `tsc ended with ${status}` : '');
}
