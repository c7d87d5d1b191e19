export type StyledRoot = Document | ShadowRoot;

/** By root and by CSS: the function that replaces that sheet's text. */
export const sheetsIn = new WeakMap<StyledRoot, Map<string, (css: string) => void>>();

/** Adds a sheet, and gives the function that sets its text. A constructed sheet needs no `unsafe-inline`. */
export function addSheet(root: StyledRoot): (css: string) => void {
  try {
    const sheet = new CSSStyleSheet();
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return (css) => sheet.replaceSync(css);
  } catch {
    // Safari before 16.4, or the document of another window.
    const style = document.createElement('style');
    ('head' in root ? root.head : root).append(style);
    return (css) => (style.textContent = css);
  }
}

/** Adds styles to a document or a shadow root, once. */
export function addStyles(root: StyledRoot, css: string): void {
  const sheets = sheetsIn.get(root) ?? new Map();
  if (sheets.has(css)) return;
  sheetsIn.set(root, sheets.set(css, addSheet(root)));
  sheets.get(css)(css);
}
