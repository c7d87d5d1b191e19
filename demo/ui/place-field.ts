import type { Place } from 'waychain';
import type { Stop } from '../link.js';
import type { Context } from '../tools/tool.js';
import { h } from './dom.js';
import { toStop } from './place.js';
import { searchBox } from './search-box.js';

/** A field in which a stop is picked from suggestions. Text that was not picked is put back on leaving. */
export function placeField(
  context: Context,
  label: string,
  stop: Stop | undefined,
  onPick: (stop: Stop) => void,
) {
  const { tomtom, map, signal } = context;
  const input = h('input', { type: 'text', 'aria-label': label, placeholder: label, value: stop?.label });
  const chain = tomtom.fuzzySearch().limit(5).signal(signal);
  const element = searchBox(context, input, chain);

  function setStop(picked: Stop | undefined) {
    stop = picked;
    input.value = stop?.label ?? '';
  }

  function pick(place: Place) {
    setStop(toStop(place));
    onPick(stop!);
  }

  let lastKey = '';
  input.addEventListener('keydown', ({ key }) => (lastKey = key));
  element.addEventListener('waychain-select', ({ detail }) => pick(detail.place));
  // Enter searches, and a lone suggestion leaves nothing to choose.
  element.addEventListener('waychain-results', ({ detail: { results } }) => {
    if (lastKey !== 'Enter' || results.length !== 1) return;
    element.place = results[0];
    pick(results[0]!);
  });
  input.addEventListener('focus', () => {
    chain.center(map.getCenter());
    input.select();
  });
  input.addEventListener('blur', () => setStop(stop));
  return { element, input, setStop };
}
