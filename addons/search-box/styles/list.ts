// `Placement` sets the variables of the popup's position.
export const LIST_CSS = `
:where(.waychain-popup) {
  --_muted: var(--waychain-muted, color-mix(in srgb, var(--_color) 70%, var(--_background)));
  position: fixed;
  inset: var(--_top, 0) auto auto var(--_left, 0);
  z-index: 1000;
  display: flex;
  flex-direction: column;
  width: var(--_width);
  max-height: var(--_room);
  margin: 0;
  padding: 0;
  overflow: visible;
  box-shadow: 0 6px 20px #0003;
  text-align: start;
  white-space: normal;
}
:where(.waychain-popup[data-state=closed]) { border: 0; box-shadow: none; pointer-events: none; }
:where(.waychain-list) {
  box-sizing: border-box;
  width: 100%;
  max-height: var(--_room);
  padding: 0.25em;
  overflow-y: auto;
  overscroll-behavior: contain;
  border-radius: inherit;
  background: inherit;
}
:where(.waychain-option) {
  box-sizing: content-box;
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  min-height: 2em;
  padding: 0.375em 0.5em;
  border-radius: calc(var(--_radius) / 2);
  cursor: pointer;
}
:where(.waychain-option:hover, .waychain-option[aria-selected=true]) {
  background: color-mix(in srgb, var(--_accent) 15%, var(--_background));
}
:where(.waychain-option[aria-selected=true]) { outline: 2px solid var(--_accent); outline-offset: -2px; }
:where(.waychain-name, .waychain-address) { grid-column: 1; overflow-wrap: anywhere; }
:where(.waychain-name) { font-weight: 600; }
:where(.waychain-address, .waychain-distance, .waychain-status) { color: var(--_muted); font-size: 0.875em; }
:where(.waychain-distance) { grid-area: 1 / 2 / span 2; align-self: center; margin-inline-start: 0.75em; }
:where(.waychain-credit) { padding: 0.1em 1em 0.4em; color: var(--_muted); font-size: 0.75em; text-align: end; }
:where(.waychain-status:not(:empty)) { padding: 0.7em 0.85em; overflow-wrap: anywhere; }
:where([data-state=failed] > .waychain-status) { color: var(--_color); }
:where([data-state=found] > .waychain-status, .waychain-list:not([hidden]) ~ .waychain-status) {
  position: absolute;
  width: 1px;
  height: 1px;
  padding: 0;
  overflow: hidden;
  clip-path: inset(50%);
}
:where([data-state=searching] > .waychain-list) { cursor: progress; opacity: 0.6; }
`;
