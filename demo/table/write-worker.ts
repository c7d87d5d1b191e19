import type { Cells, Source } from './table.js';
import { type Format, writeDownload } from './write.js';

const outcomes: [number, Cells][] = [];

// Outcomes come a slice at a time, and then the order. The answer is the file, or why there is none.
addEventListener(
  'message',
  async ({ data }: MessageEvent<typeof outcomes | { source: Source; format: Format }>) => {
    if (Array.isArray(data)) outcomes.push(...data);
    else postMessage(await writeDownload(data.source, outcomes, data.format).catch(String));
  },
);
