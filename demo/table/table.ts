export const MAX_ROWS = 100_000;
export const MAX_MEGABYTES = 25;

/** A file that is not Unicode does not say which of these it is in, so the page lets that be changed. */
export const CODE_PAGES = {
  'utf-8': 'Unicode',
  'windows-1252': 'Western European (Windows)',
  macintosh: 'Western European (Mac)',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC)',
  'euc-kr': 'Korean',
  gbk: 'Chinese (simplified)',
  big5: 'Chinese (traditional, Big5)',
};

export type CodePage = keyof typeof CODE_PAGES;

/** In place of a row's number. */
export const NO_HEADER = 0;

export const SHIFTED =
  'It has more cells than the header. Put quotes around a cell that holds the separator.';

/** Where a row is, as a download tells it. */
export interface Placement {
  position: { lat: number; lon: number };
  address: string;
  exactness: string;
  /** Why it is doubtful, if it is. */
  problem: string;
}

export type Cells = (string | number)[];

export interface Row {
  /** As an editor or a spreadsheet counts it, blank ones included. */
  number: number;
  cells: string[];
  /** Why its cells cannot be trusted to be in their columns. */
  flaw?: string;
  /** Set if the file is a download of ours, in which the row has coordinates. */
  earlier?: Placement & { sent: string | undefined };
}

export interface Table {
  /** Plain lines have one column, and no header. */
  isPlainLines: boolean;
  headers: string[];
  rows: Row[];
  /** The columns that make up the address, or those of them that are sure. */
  addressColumns: number[];
  /** What is added to every address. */
  ending?: string;
  /** What the user should look at before anything is sent. */
  doubt?: string;
  /** Sets of columns to choose from, and how many rows have each. */
  addresses?: { name: string; columns: number[]; rows: number }[];
  headerRow: number;
  headerChoices: { number: number; text: string }[];
  /** How many rows above the header were left out. */
  titles: number;
  /** Of a text file. */
  codePage?: CodePage;
  isCodePageAssumed?: boolean;
  /** Of a workbook. */
  sheet?: string;
  sheets?: { name: string; isHidden: boolean }[];
}

/** With all the rows and columns of its file, as a download needs them. */
export interface WholeTable extends Table {
  grid: string[][];
}

/** What the user has chosen. The rest is guessed. */
export interface Reading {
  codePage?: CodePage;
  sheet?: string;
  headerRow?: number;
}

/** What is to be read: a file, or pasted text. */
export interface Source extends Reading {
  content: Blob | string;
}

/** Its message names the cause, in words for the person who gave the file. */
export class Unreadable extends Error {}
