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

  element.addEventListener('waychain-select', ({ detail }) => {
    setStop(toStop(detail.place));
    onPick(stop!);
  });
  input.addEventListener('focus', () => {
    chain.center(map.getCenter());
    input.select();
  });
  input.addEventListener('blur', () => setStop(stop));
  return { element, input, setStop };
}
