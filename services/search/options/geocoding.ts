import { flag, local } from '../../../src/kit.js';
import { locale, ofEntityType, withPostalCodes } from './output.js';
import { paging } from './paging.js';

/** What the two ways of geocoding have in common. */
export const geocoding = {
  ...paging,
  ...locale,
  ...withPostalCodes,
  ...ofEntityType,
  /** @deprecated Has no effect: the API has withdrawn it. */
  storeResult: local(flag),
};
