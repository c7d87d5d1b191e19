import { toWorkbook } from './write-workbook.js';

const rows: (string | number)[][] = [];

// Rows come a slice at a time, and then null. The answer is the file, or why there is none.
addEventListener('message', async ({ data }: MessageEvent<typeof rows | null>) => {
  if (data) rows.push(...data);
  else postMessage(await toWorkbook(rows).catch(String));
});
