import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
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
    })),
);

/** Makes an assertion of each `value; // => wanted`. */
export const withAssertions = (code) =>
  `import { deepStrictEqual } from 'node:assert';\n${code.replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2);')}`;
