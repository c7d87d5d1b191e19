import { readdirSync, readFileSync } from 'node:fs';

/** The licence of each package that has code among `moduleIds`. */
export function collectLicences(moduleIds: string[]): string {
  const folders = moduleIds.flatMap((id) => /[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []);
  const sections = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on`);
    return `${name} ${version} (${license})\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
  });
  return ['The files in this folder hold code of these packages.\n', ...sections].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
