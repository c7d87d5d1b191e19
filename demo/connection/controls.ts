import { type Network, NETWORKS } from '../link.js';
import { byId, h } from '../ui/dom.js';
import { segmented } from '../ui/segmented.js';
import { NETWORK_HINTS } from './bad-network.js';

export function showNetworkSwitch(network: Network, onChoose: (network: Network) => void): void {
  const hint = h('p', {}, NETWORK_HINTS[network]);
  const choices = segmented('Network', NETWORKS, network, (chosen) => {
    hint.textContent = NETWORK_HINTS[chosen];
    onChoose(chosen);
  });
  byId('network').replaceChildren(h('span', { 'aria-hidden': 'true' }, 'Network'), choices, hint);
}

/** Makes the badge open the dialog. `onChoose` gets a key, or `undefined` for the sandbox. */
export function enableKeyDialog(onChoose: (key: string | undefined) => void): void {
  const badge = byId('badge');
  const dialog = byId<HTMLDialogElement>('key-dialog');
  const field = byId<HTMLInputElement>('key');
  badge.addEventListener('click', () => {
    dialog.returnValue = '';
    dialog.showModal();
  });
  dialog.addEventListener('close', () => {
    const key = dialog.returnValue === 'live' ? field.value.trim() : undefined;
    field.value = '';
    if (!dialog.returnValue) return;
    badge.textContent = key ? 'Live TomTom API' : 'Sandbox data';
    badge.classList.toggle('live', !!key);
    onChoose(key);
  });
}
