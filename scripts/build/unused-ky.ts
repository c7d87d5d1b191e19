// A script holds a copy of ky that only transport/attempt.ts can reach. That passes one object of options, with no hooks,
// and turns off ky's progress, timeout, retries and errors. So the modules for those are left out.
import type { Plugin } from 'vite';

const NEVER_CALLED = 'export let streamRequest, streamResponse; export default null;';
const neverThrown = (name: string) => `export class ${name} extends Error {}`;

const REPLACEMENTS: Record<string, string> = {
  'utils/body': NEVER_CALLED,
  'utils/timeout': NEVER_CALLED,
  'utils/delay': NEVER_CALLED,
  'errors/HTTPError': neverThrown('HTTPError'),
  'errors/TimeoutError': neverThrown('TimeoutError'),
  'errors/ForceRetryError': neverThrown('ForceRetryError'),
  'errors/NonError': neverThrown('NonError'),
  'utils/normalize': `
    export const normalizeRequestMethod = (method) => method;
    export const normalizeRetryOptions = (limit) => ({ limit });`,
  'utils/merge': `
    export const validateAndMerge = (defaults, options) => options;
    export const mergeHeaders = (ofInput, headers = {}) => new Headers(headers);
    export const mergeHooks = (none) => none;`,
};

export const withoutUnusedKy: Plugin = {
  name: 'without-unused-ky',
  load: (id) => REPLACEMENTS[/ky\/distribution\/(.+)\.js$/.exec(id)?.[1] ?? ''] ?? null,
};
