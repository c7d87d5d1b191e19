import type { Place } from 'waychain';
import { button, h } from '../../ui/dom.js';
import { createStatus } from '../../ui/status.js';
import type { Context } from '../tool.js';
import { type Correction, memoryOf } from './memory.js';
import { placementOf } from './outcome.js';

const MATCHES = 5;

/** A form in which one row's text is edited and tried again, and one of its matches picked. A cancel picks none. */
export function correctionForm(
  context: Context,
  text: string,
  onPick: (correction?: Correction) => void,
): HTMLElement {
  const input = h('input', { 'aria-label': 'Corrected address', value: text, required: true });
  const status = createStatus();
  const matches = h('ul', { class: 'places', 'aria-label': 'Matches' });
  let asked = '';

  function matchItem(query: string, place: Place): HTMLElement {
    const { address, exactness } = placementOf(place);
    const onclick = () => onPick({ query, place });
    return h(
      'li',
      {},
      h(
        'button',
        { type: 'button', onclick },
        h('span', { class: 'text' }, address),
        h('small', { class: 'aside' }, exactness),
      ),
    );
  }

  async function find() {
    const query = input.value.trim();
    asked = query;
    matches.replaceChildren();
    status.loading('Looking…');
    try {
      // A batch of one, so that the journal spares a second try of the same text.
      const [places] = await context.tomtom
        .geocode([query])
        .limit(MATCHES)
        .journal(memoryOf(context).journal)
        .go();
      if (query !== asked) return;
      if (places!.error) throw places!.error;
      matches.replaceChildren(...places!.map((place) => matchItem(query, place)));
      status.note(places!.length ? 'Pick the right one.' : 'No such address was found.');
    } catch (error) {
      if (query === asked) status.failed(error, find);
    }
  }

  function onsubmit(event: Event) {
    event.preventDefault();
    void find();
  }

  return h(
    'form',
    { class: 'correction', onsubmit, onkeydown: ({ key }: KeyboardEvent) => key === 'Escape' && onPick() },
    h(
      'div',
      { class: 'inline' },
      input,
      h('button', {}, 'Find'),
      button('Cancel', () => onPick(), 'link'),
    ),
    status.element,
    matches,
  );
}
