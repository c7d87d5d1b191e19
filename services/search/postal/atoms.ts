// Typed text as runs of letters and of digits, from which each step takes what it can explain.

/** What an atom has turned out to be. One with no role, or of a unit, goes to the second line. */
export type Role = 'name' | 'postcode' | 'house' | 'unit';

export interface Atom {
  /** For comparing: in lower case, without accents, and with ASCII digits. */
  key: string;
  isNumber: boolean;
  /** The spaces and marks before it. */
  gap: string;
  start: number;
  end: number;
  role?: Role;
}

/** The atoms from `from` up to, and not including, `to`. */
export interface Span {
  from: number;
  to: number;
}

/** The zero of each script that has digits of its own. */
const ZEROS = [
  0x30, 0x660, 0x6f0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66, 0xe50, 0xed0, 0x1040,
  0x17e0, 0xff10,
];
const DIGITS = /* @__PURE__ */ ZEROS.map((zero) => String.fromCharCode(zero, 0x2d, zero + 9)).join('');
const MARKS = '\\s!-/:-@[-`{-~\u060c\u2010-\u205e\u3001-\u3004\uff01-\uff0f\uff1a';
/** Chinese and Japanese have no spaces, so each of their characters stands alone, as a fraction does. */
const SINGLES = '¼-¾\u2150-\u215e\u3005-\u9fff';
const ATOM = /* @__PURE__ */ RegExp(`[${DIGITS}]+|[${SINGLES}]|[^${DIGITS}${SINGLES}${MARKS}]+`, 'g');
const DIGIT = /* @__PURE__ */ RegExp(`[${DIGITS}]`, 'g');
const LETTERS: Record<string, string> = {
  ß: 'ss',
  ł: 'l',
  ı: 'i',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  đ: 'd',
  º: 'o',
  '°': 'o',
  ª: 'a',
};

function toAscii(digit: string): string {
  const code = digit.charCodeAt(0);
  return `${code - ZEROS.find((zero) => code >= zero && code < zero + 10)!}`;
}

export const fold = (text: string): string =>
  (text.normalize?.('NFD') ?? text)
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßłıøæœđº°ª]/g, (letter) => LETTERS[letter]!)
    .replace(DIGIT, toAscii);

export function atomsOf(text: string): Atom[] {
  const atoms: Atom[] = [];
  text.replace(ATOM, (run, start: number) => {
    const key = fold(run);
    const gap = text.slice(atoms.at(-1)?.end ?? 0, start);
    atoms.push({ key, isNumber: /^\d/.test(key), gap, start, end: start + run.length });
    return '';
  });
  return atoms;
}

export const keyOf = (atoms: Atom[]): string => atoms.map(({ key }) => key).join('');

/** A text without its case, accents, spaces and marks. */
export const squeezed = (text: string): string => keyOf(atomsOf(text));

export const isFree = (atom: Atom | undefined): atom is Atom & { role: undefined } => !!atom && !atom.role;

/** Whether a comma or the like parts it from the atom before. */
export const beginsPart = ({ gap }: Atom): boolean => /[,;()\n\u060c\u3001\uff0c]/.test(gap);

export function assign(atoms: Atom[], { from, to }: Span, role: Role | undefined): void {
  for (const atom of atoms.slice(from, to)) atom.role = role;
}

export const textIn = (text: string, atoms: Atom[], { from, to }: Span): string =>
  text.slice(atoms[from]!.start, atoms[to - 1]!.end);
