// ky measures a string with TextEncoder as it loads, and jest's jsdom has none. This stands in for that moment.
const isMissing = typeof TextEncoder === 'undefined';

if (isMissing) {
  globalThis.TextEncoder = function () {
    return { encode: (text: string) => text };
  } as unknown as typeof TextEncoder;
}

export function removeStandIn(): void {
  if (isMissing) delete (globalThis as { TextEncoder?: unknown }).TextEncoder;
}
