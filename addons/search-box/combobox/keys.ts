import { isFocused } from '../dom.js';

/** Safari ends a composition before it tells of the key that did so, and marks that key with this code. */
const IME_KEY_CODE = 229;

/** Each gives whether it used the key. If it did not, the key does what it would in any input. */
export interface KeyActions {
  escape(): boolean;
  enter(): boolean;
  move(step: 1 | -1): boolean;
  leave(): void;
  unmark(): void;
}

// oxlint-disable-next-line typescript/no-deprecated
const belongsToInputMethod = (event: KeyboardEvent) => event.isComposing || event.keyCode === IME_KEY_CODE;

export function listenForKeys(input: HTMLInputElement, actions: KeyActions, signal: AbortSignal): void {
  function use(key: string): boolean {
    if (key === 'Tab') actions.leave();
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) actions.unmark();
    if (key === 'Enter') return actions.enter();
    if (key === 'ArrowDown' || key === 'ArrowUp') return actions.move(key === 'ArrowDown' ? 1 : -1);
    return false;
  }

  input.addEventListener(
    'keydown',
    (event) => {
      if (!input.readOnly && !belongsToInputMethod(event) && use(event.key)) event.preventDefault();
    },
    { signal },
  );
}

/**
 * Keeps an Escape that closes the list from also closing a dialog around it. Dialogs listen anywhere, in
 * either phase, and some for the key's release. So this listens before them all, on the window.
 */
export function listenForEscape(input: HTMLInputElement, actions: KeyActions, signal: AbortSignal): void {
  let wasUsed = false;
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    if (event.type === 'keydown')
      wasUsed = isFocused(input) && !belongsToInputMethod(event) && actions.escape();
    if (!wasUsed) return;
    event.preventDefault();
    event.stopPropagation();
  }
  for (const type of ['keydown', 'keyup'] as const) {
    input.ownerDocument.defaultView?.addEventListener(type, onKey, { signal, capture: true });
  }
}
