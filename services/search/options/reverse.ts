import { flag, integer, metres, point } from '../../../src/client/kinds.js';
import { local, sent } from '../../../src/client/option.js';
import { required } from '../../../src/client/rules.js';
import type { Switch } from '../../../src/client/service-types.js';
import { arrayOf } from '../../../src/transport/send.js';
import type { Numeric } from '../../../src/values/number.js';
import type { ReverseResult } from '../types.js';
import { locale } from './output.js';

/** What reverse geocoding and the cross street lookup have in common. */
export const reverse = {
  /** The point to look up. */
  position: required(local(point)),
  /** How many results to give, up to 100. Above 1, the result is an array. */
  limit: sent(integer(1, 100), (draft, limit) => {
    draft.query.limit = limit;
    draft.first = limit === 1;
  }) as Switch<Numeric, number, 1 | '1' | null | undefined>,
  /** Metres around `position` to look in. The API's default is 10,000. */
  radius: metres(),
  ...locale,
  /** Lets `freeformAddress` hold line breaks. */
  allowFreeformNewLine: flag,
  /** @deprecated Has no effect: the API has withdrawn it. */
  spatialKeys: local(flag),
};

export const toAddresses = ({ addresses }: { addresses: ReverseResult[] }): ReverseResult[] =>
  arrayOf(addresses);
