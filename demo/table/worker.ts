import { readTable } from './read.js';
import type { Row, Source, Table } from './table.js';

/** One large message would hold the page up while it is unpacked. */
const ROWS_IN_A_MESSAGE = 2000;

export type Message = { rows: Row[] } | { table: Omit<Table, 'rows'> } | { failure: string };

const tell = (message: Message) => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<Source>) => {
  try {
    const { rows, grid: _, ...table } = await readTable(data);
    for (let start = 0; start < rows.length; start += ROWS_IN_A_MESSAGE) {
      tell({ rows: rows.slice(start, start + ROWS_IN_A_MESSAGE) });
    }
    tell({ table });
  } catch (error) {
    tell({ failure: (error as Error).message });
  }
});
