import { type CodePage, Unreadable } from './table.js';

const SAMPLE = 4096;

/** By their first bytes, as Latin-1. */
const OTHER_FILES: [start: RegExp, what: string][] = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp)|^\s*<svg/s, 'an image'],
  [/^%PDF/, 'a PDF'],
  // oxlint-disable-next-line no-control-regex
  [/^(\x1f\x8b|7z\xbc\xaf|Rar!)/, 'an archive'],
  [/^SQLite format/, 'a database'],
  [/^<\?xml[^]*opendocument/, 'an OpenDocument file (.fods)'],
  // oxlint-disable-next-line no-control-regex
  [/^\xd0\xcf\x11\xe0/, 'an old Excel file (.xls), or one with a password'],
  [/^(\xef\xbb\xbf)?\s*<[?!a-z]/i, 'a web page or XML'],
  [/^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[{[])/, 'JSON'],
  [/^\{\\rtf/, 'a rich text document'],
];

export const notATable = (what: string): Unreadable =>
  new Unreadable(`This is ${what}. Save the addresses as CSV or xlsx.`);

const startOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, SAMPLE));

export const isZip = (bytes: Uint8Array): boolean => startOf(bytes).startsWith('PK\x03\x04');

function utf16Of(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  if (start.startsWith('\xff\xfe\0\0') || start.startsWith('\0\0\xfe\xff')) throw notATable('UTF-32 text');
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  // Without a mark, it shows in the zero that each Latin letter has on one side.
  const zeros = (side: number) =>
    bytes.subarray(0, SAMPLE).filter((byte, at) => !byte && at % 2 === side).length;
  if (zeros(1) > start.length / 4) return 'utf-16le';
  return zeros(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether more of its letters are UTF-8 than are not, as when rows from another program were added to it. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const letters = new TextDecoder().decode(bytes).replace(/[ -~\s]+/g, '');
  return letters.replaceAll('\ufffd', '').length * 2 > letters.length;
}

/** Reads each run of bytes past ASCII as UTF-8 if it can be, and otherwise in the code page. */
function fromMixed(bytes: Uint8Array, fallback: TextDecoder): string {
  const pieces: string[] = [];
  let start = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && bytes[end]! > 127 === bytes[start]! > 127) continue;
    const run = bytes.subarray(start, end);
    pieces.push(fromUtf8(run) ?? fallback.decode(run));
    start = end;
  }
  return pieces.join('');
}

interface Decoded {
  text: string;
  codePage: CodePage;
  isCodePageAssumed: boolean;
}

function toText(bytes: Uint8Array, chosen: CodePage | undefined): Decoded {
  const utf16 = utf16Of(bytes);
  const unicode = utf16 ? new TextDecoder(utf16).decode(bytes) : fromUtf8(bytes);
  const isCodePageAssumed = unicode === undefined;
  const codePage = chosen ?? (isCodePageAssumed ? 'windows-1252' : 'utf-8');
  if (codePage === 'utf-8' && !isCodePageAssumed) return { text: unicode, codePage, isCodePageAssumed };
  const decoder = new TextDecoder(codePage);
  // The pairs of bytes of East Asian code pages can pass for UTF-8, and must not be torn apart.
  const isMixed = isCodePageAssumed && /^(windows|mac)/.test(codePage) && isMostlyUtf8(bytes);
  return { text: isMixed ? fromMixed(bytes, decoder) : decoder.decode(bytes), codePage, isCodePageAssumed };
}

/** Western text has an accent here and there. Runs of them, or odd signs among them, are another alphabet. */
export const looksGarbled = (text: string): boolean =>
  /[^\s -~]{4}|[\x81\x8d\x8f\x90\x9d]|[¢-¥¦¨©«¬®¯±µ-¸»-¾×÷ƒ†‡ˆ‰‹›˜][^\s -~]|[^\s -~][¢-¥¦¨©¬¯±µ¶¸¼-¾×÷ƒ†‡ˆ‰‹˜]/.test(
    text,
  );

/** What is left of accents after another program has read them in the wrong encoding. */
export const looksDamaged = (text: string): boolean => /\ufffd|Ã[\x80-\xbf]/.test(text);

/** The text of a file. Unless a code page is chosen, one that is not Unicode is read as Windows-1252. */
export function decode(bytes: Uint8Array, codePage?: CodePage): Decoded {
  const start = startOf(bytes);
  const other = OTHER_FILES.find(([pattern]) => pattern.test(start));
  if (other) throw notATable(other[1]);
  const decoded = toText(bytes, codePage);
  // oxlint-disable-next-line no-control-regex
  const controls = decoded.text.slice(0, SAMPLE).match(/[\0-\x08\x0e-\x1f]/g) ?? [];
  if (controls.length > 1 + Math.min(decoded.text.length, SAMPLE) / 50) throw notATable('not text');
  // Databases leave zeros in text, and old programs end a file with Ctrl-Z.
  return { ...decoded, text: decoded.text.replaceAll('\0', '').replaceAll('\x1a', '') };
}
