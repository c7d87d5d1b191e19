// Every selector is inside :where(), so that any rule of the page beats it.
const CSS = `
:where(waychain-search, .waychain-box) {
  --_background: var(--waychain-background, Canvas);
  --_color: var(--waychain-color, CanvasText);
  --_muted: var(--waychain-muted, color-mix(in srgb, var(--_color) 70%, var(--_background)));
  --_border: 1px solid var(--waychain-border, #8a9099);
  --_accent: var(--waychain-accent, #3b78e7);
  --_radius: var(--waychain-radius, 8px);
  position: relative;
  display: block;
  max-width: var(--waychain-width, 28rem);
  font: var(--waychain-font, 16px/1.35 system-ui, sans-serif);
}
:where(waychain-search[hidden]) { display: none; }
:where(head:not(:has(style, link[rel~=stylesheet], meta[name=color-scheme])) + body waychain-search) {
  color-scheme: light dark;
}
:where(waychain-search input:not([class]), .waychain-input) {
  box-sizing: border-box;
  width: 100%;
  padding: 9px 12px;
  border: var(--_border);
  border-radius: var(--_radius);
  background: var(--_background);
  color: var(--_color);
  font: inherit;
  text-overflow: ellipsis;
}
:where(waychain-search input:not([class]):focus, .waychain-input:focus) {
  outline: 2px solid var(--_accent);
  outline-offset: -1px;
}
:where(.waychain-popup) {
  position: absolute;
  inset: calc(100% + 4px) 0 auto;
  z-index: 1000;
  border-radius: var(--_radius);
  background: var(--_background);
  color: var(--_color);
  text-align: start;
}
:where(.waychain-popup[data-state]:not([data-state=closed])) {
  border: var(--_border);
  box-shadow: 0 6px 20px #0003;
}
:where(.waychain-list) { max-height: min(24rem, 50vh); padding: 4px; overflow-y: auto; overscroll-behavior: contain; }
:where(.waychain-option) {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-content: center;
  min-height: 32px;
  padding: 6px 8px;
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
:where(.waychain-distance) { grid-area: 1 / 2 / span 2; align-self: center; margin-inline-start: 12px; }
:where(.waychain-status:not(:empty)) { padding: 10px 12px; overflow-wrap: anywhere; }
:where([data-state=failed] > .waychain-status) { color: var(--_color); }
:where([data-state=found] > .waychain-status) {
  position: absolute;
  width: 1px;
  height: 1px;
  padding: 0;
  overflow: hidden;
  clip-path: inset(50%);
}
:where(.waychain-on-map) { width: min(20rem, 100vw - 5rem); }
`;

const styled = new WeakMap<Node, Set<string>>();

/** Adds styles to a document or a shadow root, once. A constructed sheet needs no `unsafe-inline`. */
export function addStyles(root: Document | ShadowRoot, css = CSS): void {
  const added = styled.get(root) ?? new Set();
  if (added.has(css)) return;
  styled.set(root, added.add(css));
  try {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } catch {
    // Safari before 16.4, or the document of another window.
    const style = Object.assign(document.createElement('style'), { textContent: css });
    ('head' in root ? root.head : root).append(style);
  }
}
