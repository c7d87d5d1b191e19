import { namesAPlace } from './columns.js';
import { decode, isZip } from './decode.js';
import { ROWS_SAMPLED, toPlainLines } from './grid.js';
import { MAX_MEGABYTES, type Source, type Table, Unreadable } from './table.js';

/** Around rows that were copied from a chat. */
const CODE_FENCE = /^```\w*$/gm;

async function readText(given: string, isPasted: boolean): Promise<Table> {
  const text = given
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n|[\r\u2028\u2029]/g, '\n')
    .replace(CODE_FENCE, '');
  const start = text.split('\n', ROWS_SAMPLED);
  const mayBeTable =
    !isPasted || start.some((line) => /[\t;|]/.test(line) || line.split(',').some(namesAPlace));
  if (!mayBeTable) return toPlainLines(text.split('\n'));
  return (await import('./delimited.js')).readDelimited(text, isPasted);
}

/** Reads a file or pasted text, and loads the library for its kind only then. */
export async function readTable({ content, codePage }: Source): Promise<Table> {
  if (typeof content === 'string') return readText(content, true);
  if (content.size > MAX_MEGABYTES * 1e6) {
    throw new Unreadable(
      `It is ${Math.ceil(content.size / 1e6)} MB, and the limit is ${MAX_MEGABYTES} MB. Split it up.`,
    );
  }
  const bytes = new Uint8Array(await content.arrayBuffer());
  if (isZip(bytes)) return (await import('./workbook.js')).readWorkbook(bytes);
  const decoded = decode(bytes, codePage);
  return { ...(await readText(decoded.text, false)), codePage: decoded.codePage };
}
