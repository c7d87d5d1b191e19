// Unlayered rules beat all of a page's cascade layers, and a layer of our own would come last and beat them too.
// So on a page that has layers, our rules join one of the page's.
import { sheetsIn, type StyledRoot } from './sheets.js';

const UNLAYERED = '';

interface Layers {
  /** In the order of the cascade. */
  names: string[];
  /** Those with a rule such as `* { padding: 0 }`, which would strip the list if it won. */
  resets: Set<string>;
}

function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] {
  try {
    return Array.from(sheet?.cssRules ?? []);
  } catch {
    // A sheet from another origin cannot be read.
    return [];
  }
}

function isReset(rule: CSSRule): boolean {
  const { selectorText = '', style } = rule as Partial<CSSStyleRule>;
  return /(^|,)\s*(\*|div)\s*(,|$)/.test(selectorText) && /padding|border(?!-box)/.test(style!.cssText);
}

function readLayers(rules: CSSRule[], layers: Layers, within = UNLAYERED): void {
  for (const rule of rules) {
    const { nameList, name, layerName, cssRules, styleSheet } = rule as CSSLayerStatementRule &
      CSSLayerBlockRule &
      CSSImportRule;
    const own = layerName ?? (rule.constructor.name === 'CSSLayerBlockRule' ? name : undefined);
    if (!within) layers.names.push(...(nameList ?? (own ? [own] : [])));
    if (styleSheet) readLayers(rulesOf(styleSheet), layers, within || own);
    else if (own) readLayers(Array.from(cssRules ?? []), layers, within || own);
    else if (isReset(rule)) layers.resets.add(within);
  }
}

/** Puts our sheets just above the page's reset, or below all its layers if it has none. */
export function yieldToLayers(root: StyledRoot): void {
  const layers: Layers = { names: [], resets: new Set() };
  for (const sheet of Array.from(root.styleSheets ?? [])) readLayers(rulesOf(sheet), layers);
  const names = [...new Set(layers.names)];
  if (!names.length || layers.resets.has(UNLAYERED)) return;
  const reset = names.filter((name) => layers.resets.has(name)).at(-1);
  for (const [css, replace] of sheetsIn.get(root) ?? []) {
    // Resets also name `input`, so the one that we make needs the weight of its class there.
    const rules = css.replaceAll(':where(.waychain-input', ':is(.waychain-input');
    replace(`@layer ${reset ?? `${names[0]}.waychain`} {${rules}}`);
  }
}
