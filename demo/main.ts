import { layerGroup } from 'leaflet';
import { connect } from './connection/connection.js';
import { enableKeyDialog, showNetworkSwitch } from './connection/controls.js';
import { enableCopy, showCode } from './inspector/code-sample.js';
import { clearRequests } from './inspector/request-log.js';
import { fromLink, type State, toLink, TOOLS } from './link.js';
import { createMap, showBasemap, toLatLon } from './map/map.js';
import { bulkTool } from './tools/bulk/index.js';
import { reachTool } from './tools/reach.js';
import { routeTool } from './tools/route.js';
import { searchTool } from './tools/search.js';
import type { Tool } from './tools/tool.js';
import { enableCards } from './ui/cards.js';
import { byId } from './ui/dom.js';
import { enableSheet } from './ui/sheet.js';
import { createStatus } from './ui/status.js';
import { createTabs } from './ui/tabs.js';

const tools = { search: searchTool, route: routeTool, reach: reachTool, bulk: bulkTool };

const map = createMap();
const markTab = createTabs<State['tool']>(TOOLS, changeTool);
let state: State;
let key: string | undefined;
let tool: Tool | undefined;
let opened: AbortController | undefined;

function showFailure(error: unknown) {
  const status = createStatus();
  status.failed(error, () => location.reload());
  byId('tool').replaceChildren(status.element);
}

/** The page's own steps are marked, to tell them from a link that somebody has followed. */
function writeLink(how: 'pushState' | 'replaceState') {
  const link = toLink(state);
  history[link === toLink(fromLink(location.hash)) ? 'replaceState' : how]({ isOwn: true }, '', link);
}

function changeTool(name: State['tool']) {
  // Before the old tool closes its card, which Back is to show again.
  opened?.abort();
  Object.assign(state, { tool: name, opened: undefined });
  writeLink('pushState');
  open();
}

/** Opens the tool afresh from the state, and ends all that the last one had begun. */
function open() {
  opened?.abort();
  const { signal } = (opened = new AbortController());
  const name = state.tool;
  const save = () => signal.aborted || writeLink('pushState');
  const amend = () => signal.aborted || writeLink('replaceState');
  tool = undefined;
  markTab(name);
  connect(key, state.network)
    .then((tomtom) => {
      if (signal.aborted) return;
      const layer = layerGroup().addTo(map.closePopup());
      signal.addEventListener('abort', () => layer.remove());
      amend();
      showCode();
      clearRequests();
      tool = tools[name]({ tomtom, isLive: !!key, map, layer, state, signal, save, amend, open: changeTool });
      tool.element.dataset.tool = name;
      byId('tool').replaceChildren(tool.element);
      for (const id of ['tool', 'scroller']) byId(id).scrollTop = 0;
    })
    .catch(showFailure);
}

function openLink() {
  const linked = fromLink(location.hash);
  const { tool: name, network, opened: card } = linked;
  // After Back, the other tools keep what they had, and so does an open file.
  const own = name === 'bulk' ? {} : { [name]: linked[name] };
  state =
    state && history.state?.isOwn ? Object.assign(state, { tool: name, network, opened: card }, own) : linked;
  showNetworkSwitch(state.network, (chosen) => {
    state.network = chosen;
    open();
  });
  open();
}

const shrinkSheet = enableSheet();
map.on('popupopen', shrinkSheet);
enableCopy();
enableKeyDialog((chosen) => {
  key = chosen;
  showBasemap(map, key).catch(showFailure);
  open();
});
enableCards(map, (latlng, closedCard) => tool?.onMapClick?.(toLatLon(latlng), closedCard));
addEventListener('hashchange', openLink);
showBasemap(map, key).catch(showFailure);
openLink();
