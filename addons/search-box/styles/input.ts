// Every selector is inside :where(), so that any rule of the page beats it. The page's own input is not styled.
export const INPUT_CSS = `
:where(.waychain-input, .waychain-popup, .waychain-box) {
  --_background: var(--waychain-background, Canvas);
  --_color: var(--waychain-color, CanvasText);
  --_border: 1px solid var(--waychain-border, #8a9099);
  --_accent: var(--waychain-accent, #3b78e7);
  --_radius: var(--waychain-radius, 0.5em);
}
:where(.waychain-input, .waychain-popup) {
  box-sizing: border-box;
  border: var(--_border);
  border-radius: var(--_radius);
  background: var(--_background);
  color: var(--_color);
  font: var(--waychain-font, max(1rem, 16px)/1.35 system-ui, sans-serif);
}
:where(.waychain-input) { width: 100%; max-width: var(--waychain-width, 28em); padding: 0.55em 0.75em; text-overflow: ellipsis; }
:where(.waychain-input:focus) { outline: 2px solid var(--_accent); outline-offset: -1px; }
:where(.waychain-input:disabled) { opacity: 0.6; }
:where(.waychain-on-map) { width: min(20rem, 100vw - 5rem); }
:where(head:not(:has(style, link[rel~=stylesheet], meta[name=color-scheme])) + body waychain-search) {
  color-scheme: light dark;
}`;
