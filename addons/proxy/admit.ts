// Decides what of a request may go upstream.
import type { Settings } from './options.js';
import { refuseUnless, Refusal } from './refusal.js';
import { BATCHES, fullyDecoded, serviceOf, type ServiceName } from './routes.js';

const LARGEST_BODY = 2_000_000;
/** Far more than the longest route. */
const LONGEST_PATH = 16_000;

export interface Admitted {
  /** Of a batch, that of its first item. */
  service: ServiceName;
  isBatch: boolean;
  path: string;
  /** The query's parameters, as they were written. */
  parameters: string[];
  body?: string;
}

/** Some servers part parameters at a semicolon too, or overlook punctuation around a name. */
const isKey = (parameter: string) =>
  fullyDecoded(parameter.split('=')[0]!)
    .split(';')
    .some((name) => /^\W*key\W*(=|$)/i.test(name));

const withoutKeys = (query: string) => query.split('&').filter((parameter) => parameter && !isKey(parameter));

/** Next.js adds the segments of its catch-all route to the query. */
const isFromNext = (parameter: string) => /^(path|nxtP[^=]*)(=|$)/.test(parameter);

function allowedService(method: string, path: string, { services }: Settings): ServiceName {
  const service = path.length < LONGEST_PATH ? serviceOf(method, path) : undefined;
  refuseUnless(service, 403, 'item', "This is no request of any of the proxy's services");
  refuseUnless(
    services.includes(service),
    403,
    'account',
    `The proxy does not allow ${service}. Add it to its services option`,
  );
  return service;
}

async function readBody({ headers, body }: Request): Promise<string> {
  const tooLarge = `The proxy takes a body of at most ${LARGEST_BODY} bytes`;
  refuseUnless(Number(headers.get('content-length')) <= LARGEST_BODY, 413, 'size', tooLarge);
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ['', 0];
  for (;;) {
    const chunk = await reader
      ?.read()
      .catch(() => Promise.reject(new Refusal(408, undefined, 'The body did not arrive')));
    if (!chunk || chunk.done) return text + decoder.decode();
    bytes += chunk.value.length;
    if (bytes > LARGEST_BODY) reader!.cancel().catch(() => {});
    refuseUnless(bytes <= LARGEST_BODY, 413, 'size', tooLarge);
    text += decoder.decode(chunk.value, { stream: true });
  }
}

/** What is counted is written anew, so that upstream cannot read more in it than we did. */
function rewritten(text: string, rewrite: (json: Record<string, unknown>) => object): string {
  try {
    return JSON.stringify(rewrite(Object(JSON.parse(text))));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(400, 'request', 'The body is not JSON that the proxy can read');
  }
}

function admitBatch(
  { batchItems }: Record<string, unknown>,
  admitItem: (method: string, path: string) => void,
  settings: Settings,
): object {
  refuseUnless(Array.isArray(batchItems) && batchItems.length, 400, 'request', 'A batch needs batchItems');
  refuseUnless(
    batchItems.length <= settings.maxItems,
    403,
    'size',
    `The proxy allows batches of ${settings.maxItems} items. Raise its maxItems option`,
  );
  return {
    batchItems: batchItems.map((item) => {
      const { query, post } = Object(item) as Record<string, unknown>;
      refuseUnless(
        typeof query === 'string' && /^\/[^#]*$/.test(query),
        400,
        'item',
        'Each batch item needs a query',
      );
      const [path = '', ...rest] = query.split('?');
      admitItem(post ? 'POST' : 'GET', path);
      const parameters = withoutKeys(rest.join('?')).join('&');
      return { query: parameters ? `${path}?${parameters}` : path, post: post || undefined };
    }),
  };
}

function admitMatrix(
  { origins, destinations, options }: Record<string, unknown>,
  { maxCells }: Settings,
): object {
  refuseUnless(
    Array.isArray(origins) && Array.isArray(destinations),
    400,
    'request',
    'A matrix needs origins and destinations',
  );
  const cells = origins.length * destinations.length;
  refuseUnless(
    cells <= maxCells,
    403,
    'account',
    `The proxy allows matrices of ${maxCells} cells, not ${cells}. Raise its maxCells option`,
  );
  return { origins, destinations, options };
}

/** Throws a Refusal for what may not go. */
export async function admit(request: Request, settings: Settings): Promise<Admitted> {
  const { method } = request;
  const { pathname, search } = new URL(request.url);
  refuseUnless(
    pathname.startsWith(`${settings.prefix}/`),
    403,
    'account',
    "The path does not start with the proxy's prefix option",
  );
  // A framework may redirect each path to one with a slash at the end.
  const path = pathname.slice(settings.prefix.length).replace(/\/$/, '');
  const itemPrefix = method === 'POST' && BATCHES.get(path);
  const admitted = {
    isBatch: !!itemPrefix,
    path,
    parameters: withoutKeys(search.slice(1)).filter((parameter) => !isFromNext(parameter)),
  };

  if (itemPrefix) {
    refuseUnless(settings.maxItems, 403, 'account', 'The proxy allows no batches. Set its maxItems option');
    const services: ServiceName[] = [];
    const admitItem = (verb: string, itemPath: string) =>
      services.push(allowedService(verb, itemPrefix + itemPath, settings));
    const body = rewritten(await readBody(request), (json) => admitBatch(json, admitItem, settings));
    return { ...admitted, service: services[0]!, body };
  }
  const service = allowedService(method, path, settings);
  if (method === 'GET') return { ...admitted, service };
  const body = await readBody(request);
  return {
    ...admitted,
    service,
    body: service === 'matrixRouting' ? rewritten(body, (json) => admitMatrix(json, settings)) : body,
  };
}
