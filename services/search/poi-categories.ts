import { arrayOf, defineService } from '../../src/kit.js';
import { inLanguage } from './options/output.js';
import { SEARCH } from './products.js';

export interface PoiCategory {
  id: number;
  name: string;
  childCategoryIds: number[];
  synonyms: string[];
}

/** Lists the categories, whose ids `categorySet` takes. */
export const poiCategories = defineService({
  name: 'poiCategories',
  product: SEARCH,
  fields: inLanguage,
  path: () => ['poiCategories.json'],
  result: (reply: { poiCategories: PoiCategory[] }) => arrayOf(reply.poiCategories),
});
