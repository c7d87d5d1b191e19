import { addSheet } from './sheets.js';

const css = (display: string) => `
:host { display: ${display}; max-width: var(--waychain-width, none); }
:host([hidden]) { display: none; }`;

/** Whether the input was an item of a flex or grid layout, and the page does not lay the wrapper out in its place. */
function standsInTheWay(wrapper: HTMLElement): boolean {
  const { parentElement } = wrapper;
  if (!parentElement || wrapper.matches('[class], [style]') || wrapper.querySelector('.waychain-input'))
    return false;
  const { flexGrow, maxWidth, gridColumnStart } = getComputedStyle(wrapper);
  const isLeftAlone = flexGrow === '0' && maxWidth === 'none' && gridColumnStart === 'auto';
  return isLeftAlone && /flex|grid/.test(getComputedStyle(parentElement).display);
}

/**
 * Styles the element from a shadow root, as every rule of a page beats those, layered or not. Its content
 * stays in the page. Gives the function that fits it to its parent's layout.
 */
export function styleWrapper(wrapper: HTMLElement): () => void {
  const shadow = wrapper.attachShadow({ mode: 'open' });
  shadow.append(document.createElement('slot'));
  const setStyles = addSheet(shadow);
  setStyles(css('block'));
  return () => setStyles(css(standsInTheWay(wrapper) ? 'contents' : 'block'));
}
