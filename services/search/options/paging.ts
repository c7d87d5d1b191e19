import { type Flag, flag, integer, sent, type Switch } from '../../../src/kit.js';

export const firstPage = {
  /** How many results to return, from 1 to 100. The API's default is 10. */
  limit: integer(1, 100),
  /** Asks for one result, whatever `limit` and `offset` say, and returns that result in place of an array, or `undefined` if there is none. */
  bestResult: sent(flag, (draft, best) => {
    draft.first = best;
    if (best) Object.assign(draft.query, { limit: 1, ofs: undefined });
  }) as Switch<Flag, boolean, true | 'true'>,
};

export const paging = {
  /** How many results to skip, up to 1,900. */
  offset: sent(integer(0, 1900), ({ query }, offset) => {
    query.ofs = offset;
  }),
  ...firstPage,
};
