// v6's stylesheet drew a pin in an element with one of these classes.
import { addStyles } from '../../search-box/styles/sheets.js';

const PIN = '.tt-icon-marker-black, .tt-icon-marker-white';

const pinRule = (colour: string, rim: string) => `
:where(.tt-icon-marker-${colour}) {
  width: 30px;
  height: 38px;
  background: no-repeat center / contain url("data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 30 38"><path d="M15 37C9 29 1 23 1 15a14 14 0 0 1 28 0c0 8-8 14-14 22Z" fill="${colour}" stroke="${rim}"/></svg>`,
  )}");
}`;

/** Draws the pin, if the marker's element has one. */
export function drawPin(element: HTMLElement): void {
  if (element.matches(PIN) || element.querySelector(PIN))
    addStyles(document, pinRule('black', 'white') + pinRule('white', 'black'));
}
