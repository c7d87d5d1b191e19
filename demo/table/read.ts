import { decode, isZip, looksDamaged, looksGarbled } from './decode.js';
import { toPlainLines } from './grid.js';
import { isPlainHeader, ROWS_SAMPLED } from './header.js';
import { MAX_MEGABYTES, type Source, Unreadable, type WholeTable } from './table.js';

/** Around rows that were copied from a chat. */
const CODE_FENCE = /^```\w*$/gm;

async function readText(given: string, source: Source): Promise<WholeTable> {
  const isPasted = typeof source.content === 'string';
  const text = given
    .replace(/^\ufeff+/, '')
    .replace(/\r{1,3}\n|[\r\u2028\u2029]/g, '\n')
    .replace(CODE_FENCE, '');
  const start = text.split('\n', ROWS_SAMPLED);
  const mayBeTable =
    !isPasted || start.some((line) => /[\t;|]/.test(line) || isPlainHeader({ cells: line.split(',') }));
  if (!mayBeTable && !source.headerRow) return toPlainLines(text);
  return (await import('./delimited.js')).readDelimited(text, source);
}

const GARBLED = 'Its letters look wrong. Choose its encoding first.';

/** Wrong letters can pass for Western ones, so an encoding that is only assumed always gets a word. */
function encodingDoubt(text: string, isAssumed: boolean): string | undefined {
  if (isAssumed)
    return looksGarbled(text)
      ? GARBLED
      : 'The file does not name its encoding, so check that its letters look right.';
  return looksDamaged(text) ? 'Some of its letters look damaged.' : undefined;
}

/** Reads a file or pasted text, and loads the library for its kind only then. */
export async function readTable(source: Source): Promise<WholeTable> {
  const { content, codePage } = source;
  if (typeof content === 'string') return readText(content, source);
  if (content.size > MAX_MEGABYTES * 1e6) {
    throw new Unreadable(
      `It is ${Math.ceil(content.size / 1e6)} MB, and the limit is ${MAX_MEGABYTES} MB. Split it up.`,
    );
  }
  const bytes = new Uint8Array(await content.arrayBuffer());
  if (isZip(bytes)) return (await import('./workbook.js')).readWorkbook(bytes, source);
  if (!bytes.length) throw new Unreadable('It is empty.');
  const { text, ...encoding } = decode(bytes, codePage);
  const table = { ...(await readText(text, source)), ...encoding };
  const doubt = encodingDoubt(text, encoding.isCodePageAssumed && !codePage);
  if (!doubt) return table;
  const addressColumns = doubt === GARBLED ? [] : table.addressColumns;
  return {
    ...table,
    addressColumns,
    doubt: doubt === GARBLED ? doubt : `${doubt} ${table.doubt ?? ''}`.trim(),
  };
}
