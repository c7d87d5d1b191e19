/** A shorter key is a placeholder such as "test", and hiding it would blank out ordinary words. */
const SHORTEST_REAL_KEY = 8;

/** The text without `key`. */
export function hideSecret(text: string, key = ''): string {
  const spellings = key.length < SHORTEST_REAL_KEY ? [] : [key, encodeURIComponent(key)];
  return spellings.reduce((hidden, spelling) => hidden.split(spelling).join('***'), text);
}

/** The text without `key`, and without whatever it holds as a `key` parameter or as a JSON field of that name. */
export const hideKey = (text: string, key?: string): string =>
  hideSecret(text, key).replace(/\b(key=|key":")[^&\s"\\]+/gi, '$1***');

/** A copy of data that nobody has validated, without anything in it that looks like an API key. */
export function withoutKeys(data: unknown, depth = 10): unknown {
  if (typeof data === 'string') return hideKey(data);
  if (typeof data !== 'object' || !data || data instanceof Date) return data;
  if (!depth) return null;
  if (Array.isArray(data)) return data.map((item) => withoutKeys(item, depth - 1));
  const kept: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(data)) {
    if (!/^(api.?)?key$|^__proto__$/i.test(name)) kept[name] = withoutKeys(value, depth - 1);
  }
  return kept;
}
