// Which pages may call. Browsers set these headers themselves; any other program can send what it likes.

function hostOf(url: string): string | undefined {
  try {
    return new URL(url).host;
  } catch {
    return undefined;
  }
}

export function isFromOtherSite({ headers, url }: Request): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  // Old browsers, and all on plain HTTP, tell only where the page is. Behind a gateway, our own URL may be an inner one.
  const page = headers.get('origin') ?? headers.get('referer');
  return (
    !!page &&
    ![hostOf(url), headers.get('host'), headers.get('x-forwarded-host')].includes(hostOf(page) ?? '')
  );
}

/** The headers that let the page read a reply, if its origin is among `origins`. */
export function corsFor({ headers }: Request, origins: string[]): Record<string, string> | undefined {
  const origin = headers.get('origin');
  if (!origin || !origins.includes(origin)) return undefined;
  return {
    'access-control-allow-origin': origin,
    'access-control-expose-headers': 'retry-after, tracking-id',
  };
}

export const preflightFor = ({ headers }: Request): Record<string, string> => ({
  'access-control-allow-methods': 'GET, POST',
  'access-control-allow-headers': headers.get('access-control-request-headers') ?? '',
  'access-control-max-age': '7200',
});
