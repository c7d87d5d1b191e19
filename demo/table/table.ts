export const MAX_ROWS = 100_000;
export const MAX_MEGABYTES = 25;

/** Code pages for a file that is not Unicode. It does not say which it is in, so the page lets that be changed. */
export const CODE_PAGES = {
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  shift_jis: 'Japanese',
  gbk: 'Chinese',
};

export type CodePage = keyof typeof CODE_PAGES;

export interface Row {
  /** As an editor or a spreadsheet counts it, blank ones included. */
  number: number;
  cells: string[];
  /** Why its cells cannot be trusted to be in their columns. */
  flaw?: string;
}

export interface Table {
  /** Plain lines have one column, and no header. */
  isPlainLines: boolean;
  headers: string[];
  rows: Row[];
  /** The columns that seem to make up the address. */
  addressColumns: number[];
  /** Set if it had to be assumed. */
  codePage?: CodePage;
  /** Set if the workbook has several. */
  sheet?: string;
}

/** What is to be read: a file, or pasted text. */
export interface Source {
  content: Blob | string;
  codePage?: CodePage;
}

/** Its message names the cause, in words for the person who gave the file. */
export class Unreadable extends Error {}
