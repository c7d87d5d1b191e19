import { defineService } from '../../src/client/define-service.js';
import { arrayOf } from '../../src/transport/send.js';
import { inLanguage } from './options/output.js';

export interface PoiCategory {
  id: number;
  name: string;
  childCategoryIds: number[];
  synonyms: string[];
}

/** Lists the categories, whose ids `categorySet` takes. */
export const poiCategories = defineService({
  api: 'search',
  fields: inLanguage,
  path: () => ['poiCategories.json'],
  result: (reply: { poiCategories: PoiCategory[] }) => arrayOf(reply.poiCategories),
});
