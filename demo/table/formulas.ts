const isNumber = (cell: string) => /^\s*[-+]?(\d+([.,]\d+)*|[.,]\d+)(e[-+]?\d+)?%?\s*$/i.test(cell);

/** A cell that a spreadsheet would run as a formula gets an apostrophe. */
export const defused = (cell: string): string =>
  /^(\s*[-+=@]|[\t\r])/.test(cell) && !isNumber(cell) ? `'${cell}` : cell;

/** A cell of one of our own CSV downloads, as it was before. */
export const restored = (cell: string): string => (defused(cell.slice(1)) === cell ? cell.slice(1) : cell);
