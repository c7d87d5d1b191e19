import { type Place, typeahead } from 'waychain';
import type { Stop } from '../link.js';
import type { Context } from '../tools/tool.js';
import { h } from './dom.js';
import { createListbox } from './listbox.js';
import { placeText, toStop } from './place.js';
import { createStatus } from './status.js';

/** A field in which a place is picked from suggestions. */
export function placeField(
  { tomtom, map, signal }: Context,
  label: string,
  stop: Stop | undefined,
  onPick: (stop: Stop) => void,
) {
  const input = h('input', {
    type: 'text',
    'aria-label': label,
    placeholder: label,
    autocomplete: 'off',
    value: stop?.label,
  });
  const status = createStatus();
  const list = createListbox<Place>(input, {
    label: `Suggestions for ${label}`,
    render: (place) => [placeText(place)],
    onChoose(place) {
      setStop(toStop(place));
      onPick(stop!);
    },
  });
  const chain = tomtom.fuzzySearch().limit(5).signal(signal);
  const suggest = typeahead(chain);

  function setStop(picked: Stop | undefined) {
    stop = picked;
    input.value = stop?.label ?? '';
    // Ends a search that is under way.
    void suggest('');
    list.show([]);
    status.clear();
  }

  input.addEventListener('input', async () => {
    const typed = input.value;
    chain.center(map.getCenter());
    // Enter must not pick a suggestion for older text.
    list.show([]);
    status.loading('Searching…');
    try {
      const places = await suggest(typed);
      if (input.value !== typed) return;
      list.show(places);
      if (places.length || !typed.trim()) status.clear();
      else status.note('No such place.');
    } catch (error) {
      status.failed(error);
    }
  });
  input.addEventListener('focus', () => input.select());
  input.addEventListener('blur', () => setStop(stop));
  input.addEventListener('keydown', ({ key }) => key === 'Escape' && setStop(stop));

  const element = h(
    'div',
    { class: 'place-field' },
    input,
    h('div', { class: 'dropdown' }, status.element, list.element),
  );
  return { element, input, setStop };
}
