import {
  arrayOf,
  flag,
  integer,
  local,
  metres,
  type Numeric,
  point,
  required,
  sent,
  type Switch,
} from '../../../src/kit.js';
import type { ReverseResult } from '../types.js';
import { locale } from './output.js';
import { v4Habits } from './v4.js';

/** What reverse geocoding and the cross street lookup have in common. */
export const reverse = {
  /** The point to look up. */
  position: required(local(point)),
  /** How many results to return, up to 100. Above 1, the result is an array. */
  limit: sent(integer(1, 100), (draft, limit) => {
    draft.query.limit = limit;
    draft.first = limit === 1;
  }) as Switch<Numeric, number, 1 | '1' | 'unset'>,
  /** How far to search around `position`, in metres. The API's default is 10,000. */
  radius: metres(),
  ...locale,
  /** Lets `freeformAddress` hold line breaks. */
  allowFreeformNewLine: flag,
  /** @deprecated Has no effect: the API has withdrawn it. */
  spatialKeys: local(flag),
  ...v4Habits,
};

export const toAddresses = ({ addresses }: { addresses: ReverseResult[] }): ReverseResult[] =>
  arrayOf(addresses);
