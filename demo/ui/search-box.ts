import 'waychain/search-box';
import type { SearchElement } from 'waychain/search-box';
import type { Context } from '../tools/tool.js';
import { h } from './dom.js';

/** `<waychain-search>` around the input. */
export function searchBox(
  { isLive }: Context,
  input: HTMLInputElement,
  chain: SearchElement['chain'],
): SearchElement {
  // The sandbox opens no connection to TomTom.
  const box = h('waychain-search', { preconnect: `${isLive}` }, input);
  box.chain = chain;
  return box;
}
