// MapLibre 4 made promises of what v6 gave to a callback. These take the callback too.

const CLUSTER_METHODS = ['getClusterExpansionZoom', 'getClusterChildren', 'getClusterLeaves'];

type Callback = (error: unknown, result?: unknown) => void;

export function callBack<Result>(
  promise: Promise<Result>,
  callback: unknown,
  pick = (result: Result): unknown => result,
): Promise<Result> {
  if (typeof callback === 'function')
    promise.then((result) => callback(null, pick(result)), callback as Callback);
  return promise;
}

export function takeClusterCallbacks(source: Record<string, unknown> | undefined): void {
  for (const name of CLUSTER_METHODS) {
    const method = source?.[name];
    if (typeof method !== 'function' || Object.hasOwn(source!, name)) continue;
    source![name] = (...args: unknown[]) => {
      const callback = typeof args.at(-1) === 'function' && args.pop();
      return callBack(method.apply(source, args), callback);
    };
  }
}
