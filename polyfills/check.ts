// Runs ahead of the legacy build, so it may use nothing newer than ES5.
const scope = (typeof self === 'undefined' ? globalThis : self) as unknown as Record<string, unknown>;

function isMissing(path: string): boolean {
  return !path.split('.').reduce((owner, name) => owner && (owner[name] as typeof scope), scope);
}

// One of each generation of the language stands for the rest of it.
const missing = [
  'globalThis',
  'Symbol.asyncIterator',
  'Map',
  'WeakSet',
  'Object.hasOwn',
  'Array.prototype.at',
  'Array.prototype.flat',
  'fetch',
  'AbortController',
  'TextEncoder',
].filter(isMissing);
const file = missing.length ? 'polyfills.min.js' : 'polyfills.promise.min.js';
if (isMissing('Promise.prototype.finally'))
  missing.unshift(scope.Promise ? 'Promise.prototype.finally' : 'Promise');

if (missing.length) {
  throw new Error(`waychain: this browser lacks ${missing.join(', ')}. Load ${file} before the SDK.`);
}
