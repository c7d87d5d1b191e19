const SLICE = 1000;

/** Maps a long list a slice at a time, and lets the page answer its user between them. */
export async function inSlices<Item, Part>(
  items: Item[],
  map: (slice: Item[], start: number) => Part,
): Promise<Part[]> {
  const parts: Part[] = [];
  for (let start = 0; start < items.length; start += SLICE) {
    if (start) await new Promise((resolve) => setTimeout(resolve));
    parts.push(map(items.slice(start, start + SLICE), start));
  }
  return parts;
}
