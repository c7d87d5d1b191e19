import { expect, test, vi } from 'vitest';

test.each([
  ['a search', 'search/2/geocode/Damrak%201,%20Amsterdam.json'],
  ['a route', 'routing/1/calculateRoute/52.37,4.89:52.38,4.9/json'],
])(
  '%s of another city is pointed to the custom sandbox, once',
  async (_, path) => {
    vi.resetModules();
    const { sandboxFetch } = await import('./index.ts');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const ask = (url) => sandboxFetch(`https://api.tomtom.com/${url}`);
    await ask('search/2/geocode/Colonia%201329.json');
    expect(warn).not.toHaveBeenCalled();
    await ask(path);
    await ask(path);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Montevideo.*waychain\/sandbox\/custom/)]]);
  },
  30_000,
);
