import type { RequestReport } from 'waychain';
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

const TROUBLES = {
  refused: ['Key refused', 'TomTom refused this key.'],
  silent: ['No answer', 'No answer came with this key. In a browser, a refused key can look like that.'],
};

/** The key in use, and whether any request has passed with it. */
let current: { key: string | undefined; hasPassed: boolean } = { key: undefined, hasPassed: false };

function showBadge(trouble?: keyof typeof TROUBLES): void {
  const [label = current.key ? 'Live TomTom API' : 'Sandbox data', reason = ''] = trouble
    ? TROUBLES[trouble]
    : [];
  Object.assign(byId('badge'), {
    textContent: label,
    className: `badge ${trouble ? 'trouble' : current.key ? 'live' : ''}`,
  });
  byId('key-trouble').hidden = !trouble;
  byId('key-trouble').firstElementChild!.textContent = reason;
}

/** Keeps the badge true to what the requests with this key meet. */
export function noteRequest(key: string | undefined, { status, error }: RequestReport): void {
  if (!key || key !== current.key) return;
  current.hasPassed ||= !error;
  if (!error) showBadge();
  else if (status === 401 || status === 403) showBadge('refused');
  else if (error.name === 'NetworkError' && !current.hasPassed) showBadge('silent');
}

/** Makes the badge open the dialog. `onChoose` gets a key, or `undefined` for the sandbox. */
export function enableKeyDialog(onChoose: (key: string | undefined) => void): void {
  const badge = byId('badge');
  const dialog = byId<HTMLDialogElement>('key-dialog');
  const field = byId<HTMLInputElement>('key');
  function use(key: string | undefined) {
    current = { key, hasPassed: false };
    showBadge();
    onChoose(key);
  }

  byId('back-to-sandbox').addEventListener('click', () => {
    use(undefined);
    badge.focus();
  });
  badge.addEventListener('click', () => {
    dialog.returnValue = '';
    dialog.showModal();
  });
  dialog.addEventListener('close', () => {
    const key = dialog.returnValue === 'live' ? field.value.trim() : undefined;
    field.value = '';
    if (dialog.returnValue) use(key);
  });
}
