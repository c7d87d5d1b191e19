import { arrayOf, expectInReply } from '../../src/kit.js';

/** Nothing found may come as `{}`. A `discoverAction` is a further search, and no place. */
export function placesIn<Item extends { type: string }>(reply: { results?: Item[] }): Item[] {
  expectInReply(reply.results ?? JSON.stringify(reply) === '{}');
  return arrayOf(reply.results ?? []).filter(({ type }) => type !== 'discoverAction');
}
