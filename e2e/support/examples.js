import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transformSync } from '@swc/core';

const GUIDE = 'docs/guide.md';
const NEEDS_LIBRARIES =
  /from '(react|react-hook-form|@turf\/\S+|vue|maplibre-gl|express|redis|@keyv\/redis|undici|\$env\S+|waychain\/v6\/maps)'|\$state|web-sdk-maps|@jest|tileLayer|tt-maps|input-group/;

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  'examples/README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, language]) => !['sh', 'text'].includes(language))
    .map(([, language, code], index) => ({
      name: `${page.replace(/^docs\/|\.md$/g, '')}-${index + 1}`,
      language,
      code,
      needsLibraries: NEEDS_LIBRARIES.test(code),
    }));

/** The guide's blocks are the pieces of one program. */
export const GUIDE_BLOCKS = blocksOf(GUIDE);

/** Every other block of code in the manual but the shell commands, which .ci/run covers. */
export const EXAMPLES = PAGES.filter((page) => page !== GUIDE).flatMap(blocksOf);

/** Makes an assertion of each `value; // => wanted`. */
export const withAssertions = (code) =>
  `import { deepStrictEqual } from 'node:assert';\n${code.replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2);')}`;

export const toJavaScript = (code) =>
  transformSync(code, {
    jsc: {
      parser: { syntax: 'typescript', tsx: true, decorators: true },
      transform: { legacyDecorator: true, react: { runtime: 'automatic' } },
      target: 'es2022',
    },
  }).code;

function sourceOf({ name, language, code }) {
  if (language === 'html')
    return [
      `${name}.js`,
      `${/<script(?: type="module")?>([^]*)<\/script>/.exec(code)?.[1] ?? ''}\nexport {};`,
    ];
  if (language === 'vue') return [`${name}.ts`, /<script[^>]*>([^]*)<\/script>/.exec(code)[1]];
  return [`${name}.${code.includes('require(') ? 'cjs' : language}`, code];
}

/** What the compiler has against the examples, which are written to `folder` to find their imports there. */
export function typeErrorsOf(examples, folder, { strict = true } = {}) {
  mkdirSync(folder, { recursive: true });
  // svelte-check has those for SvelteKit.
  const sources = examples
    .filter(({ language, code }) => language !== 'json' && !/\$(env|state)/.test(code))
    .map(sourceOf);
  for (const [file, code] of sources) writeFileSync(join(folder, file), code);
  const config = {
    extends: resolve('testing/tsconfig.json'),
    compilerOptions: {
      strict,
      module: 'preserve',
      checkJs: true,
      jsx: 'react-jsx',
      types: ['node', 'waychain/global', 'vite/client'],
    },
    files: sources.map(([file]) => file),
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  return stdout || (status ? `tsc ended with ${status}` : '');
}

/** The links in the manual under `root` that lead to no file, or to no heading in it. */
export const brokenLinks = (root) =>
  PAGES.map((page) => join(root, page)).flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const heading = RegExp(`^#+ ${anchor.replaceAll('-', '[ -]')}$`, 'im');
        return !existsSync(target) || (anchor && !heading.test(readFileSync(target, 'utf8')));
      })
      .map(([link]) => `${page}: ${link}`),
  );
