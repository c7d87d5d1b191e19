/**
 * Turns off the browser's own suggestions, which would cover ours, until `signal` fires. It is not for good,
 * as Back does not restore an input that has `autocomplete="off"`.
 */
export function holdBackBrowserSuggestions(input: HTMLInputElement, signal: AbortSignal): void {
  if (input.hasAttribute('autocomplete')) return;
  const giveBack = () => input.removeAttribute('autocomplete');
  const holdBack = () => input.setAttribute('autocomplete', 'off');
  holdBack();
  signal.addEventListener('abort', giveBack);
  // Enter can leave the page while the input has the focus. If the page stays, the next key takes it up again.
  input.form?.addEventListener('submit', giveBack, { signal });
  input.ownerDocument.defaultView?.addEventListener('pagehide', giveBack, { signal });
  input.addEventListener('beforeinput', holdBack, { signal });
}
