// What cells look like, whatever their language.

/** Full-width digits become plain ones, while `º` and `½` stay. A spreadsheet marks text such as `'01234` with an apostrophe. */
export const tidy = (cell: string | undefined): string =>
  (cell ?? '')
    .normalize()
    .replace(/[\uff00-\uffef]+/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^'(?=[-+=@\d])/, '');

/** What databases and people write for nothing. "NA" and "None" are not among them, as places have those names. */
const NOTHING = /^(\(?(NULL|Null|null)\)?|#?[Nn]\/[Aa]|NaN|\\N|[-–—]+)$/;

export const valueOf = (cell: string | undefined): string => tidy(cell).replace(NOTHING, '');

export const hasDigit = (cell: string): boolean => /\d/.test(cell);
export const hasWord = (cell: string): boolean =>
  /\p{L}{2}|\p{Ideographic}/u.test(cell) && !/@|:\/\/|^(true|false|yes|no)$/i.test(cell);
export const isHouseNumber = (cell: string): boolean => /^\d{1,5} ?\p{L}?([-/ ]\w{1,4})?$/u.test(cell);

/** Such as 75001, 1012 LG, N1 9GU or 99000-010. */
export const isPostcode = (cell: string): boolean =>
  /^(\d{4,7}|\d{2,5}[- ]\d{2,4}|\d{4} ?[A-Z]{2}|[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z][A-Z\d])$/.test(cell);

/** Such as "Colonia 1329" or "12 Mill Lane". */
export const isStreetLine = (cell: string): boolean =>
  hasWord(cell) && /\p{L}{3}.{0,60} \d{1,5}\b|^\d{1,5}\w?,? \p{L}{2}/u.test(cell.slice(0, 200));

/** Whether a line has what may be its town: words after a comma or a postcode, or the sign of one in East Asia. */
export const holdsTown = (cell: string): boolean =>
  /,[^,]*\p{L}{3}[^,]*(,|$)|\p{L}.*\b\d{4,6} \p{L}{2}|.[市区區县縣郡町村]|.[시군구] /u.test(
    cell.slice(0, 200),
  );

/** A spreadsheet may have written 1329 as 1329.0, 1.329E+03 or 1,329. Some postcodes do have a space. */
export function withoutFormatting(text: string, kind: 'number' | 'postcode'): string {
  if (/^\d(\.\d+)?e\+?\d\d?$/i.test(text)) return `${Number(text)}`;
  const whole = text.replace(/^(\d[\d,. ']*)[.,]00?$/, '$1');
  return kind === 'number' && /^\d{1,2}[,. ']\d{3}$/.test(whole) ? whole.replace(/\D/, '') : whole;
}

/** Whether most of the filled cells pass. Real tables always have a few that do not. */
export function mostly(cells: string[], test: (cell: string) => boolean): boolean {
  const filled = cells.filter(Boolean);
  return filled.length > 0 && filled.filter(test).length >= filled.length * 0.6;
}
