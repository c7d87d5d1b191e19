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
import { byId } from './ui/dom.js';
import { enableSheet } from './ui/sheet.js';
import { createStatus } from './ui/status.js';
import { createTabs } from './ui/tabs.js';

const tools = { search: searchTool, route: routeTool, reach: reachTool, bulk: bulkTool };

const map = createMap();
const markTab = createTabs<State['tool']>(TOOLS, open);
let state: State;
let key: string | undefined;
let tool: Tool | undefined;
let opened: AbortController | undefined;

function showFailure(error: unknown) {
  const status = createStatus();
  status.failed(error, () => location.reload());
  byId('tool').replaceChildren(status.element);
}

/** Opens a tool afresh from the state, and ends all that the last one had begun. */
function open(name = state.tool) {
  opened?.abort();
  const { signal } = (opened = new AbortController());
  const save = () => signal.aborted || history.replaceState(null, '', toLink(state));
  state.tool = name;
  tool = undefined;
  markTab(name);
  connect(key, state.network)
    .then((tomtom) => {
      if (signal.aborted) return;
      const layer = layerGroup().addTo(map.closePopup());
      signal.addEventListener('abort', () => layer.remove());
      save();
      showCode();
      clearRequests();
      tool = tools[name]({ tomtom, isLive: !!key, map, layer, state, signal, save, open });
      tool.element.dataset.tool = name;
      byId('tool').replaceChildren(tool.element);
      for (const id of ['tool', 'scroller']) byId(id).scrollTop = 0;
    })
    .catch(showFailure);
}

function openLink() {
  state = fromLink(location.hash);
  showNetworkSwitch(state.network, (network) => {
    state.network = network;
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
map.on('click', ({ latlng }) => tool?.onMapClick?.(toLatLon(latlng)));
addEventListener('hashchange', openLink);
showBasemap(map, key).catch(showFailure);
openLink();
