// Reads what the xlsx library does not give from the XML inside a workbook.
import { strFromU8, unzipSync } from 'fflate';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (text: string) =>
  text.replace(/&(#x?)?(\w+);/g, (whole, mark: string | undefined, name: string) =>
    mark ? String.fromCodePoint(parseInt(name, mark === '#' ? 10 : 16)) : (ENTITIES[name] ?? whole),
  );

export const tags = (xml: string, name: string): string[] =>
  xml.match(RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];

export function attribute(tag: string | undefined, name: string): string | undefined {
  const value = RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(tag ?? '')?.[2];
  return value && unescaped(value);
}

/** Of a cell's name such as `AB12`, from 0. */
export const columnIndex = (name: string | undefined): number | undefined =>
  name?.match(/[A-Z]/g)?.reduce((before, letter) => (before + 1) * 26 + letter.charCodeAt(0) - 65, -1);

export function readPart(zip: Uint8Array, path: string): string {
  const bytes = unzipSync(zip, { filter: ({ name }) => name === path })[path];
  return bytes ? strFromU8(bytes) : '';
}

export function partNames(zip: Uint8Array): string[] {
  const names: string[] = [];
  unzipSync(zip, { filter: ({ name }) => !names.push(name) });
  return names;
}

export interface Worksheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** Without the sheets that hold only a chart. */
export function worksheetsOf(workbook: Uint8Array): Worksheet[] {
  const links = tags(readPart(workbook, 'xl/_rels/workbook.xml.rels'), 'Relationship');
  return tags(readPart(workbook, 'xl/workbook.xml'), 'sheet').flatMap((tag) => {
    const link = links.find((candidate) => attribute(candidate, 'Id') === attribute(tag, 'id'));
    if (!attribute(link, 'Type')?.endsWith('/worksheet')) return [];
    const target = attribute(link, 'Target') ?? '';
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    return {
      name: attribute(tag, 'name') ?? '',
      path,
      isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
    };
  });
}
