import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';

/** Reads a CSV file that has a header in its first row. Anything doubtful is an error, as a misread row costs quota. */
export async function readCsv(path) {
  const bytes = await readFile(path);
  const text = new TextDecoder().decode(bytes);
  if (text.includes('\ufffd') || bytes.includes(0))
    throw new Error(`${path} is not UTF-8. Save it as "CSV UTF-8".`);

  const { data, errors } = Papa.parse(text.replace(/\r\n?/g, '\n'), {
    skipEmptyLines: 'greedy',
    delimitersToGuess: [';', '\t', ',', '|'],
  });
  const [header = [], ...rows] = data;
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (unclosed) throw new Error(`Row ${unclosed.row + 1} of ${path} has a stray quote.`);
  const uneven = rows.findIndex((row) => row.length !== header.length);
  if (uneven >= 0)
    throw new Error(
      `Row ${uneven + 2} of ${path} has ${rows[uneven].length} cells, but its first row has ${header.length}.`,
    );
  if (!rows.length) throw new Error(`${path} has no rows under its header.`);
  return { header, rows };
}
