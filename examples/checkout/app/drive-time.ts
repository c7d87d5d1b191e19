import { configure, formatDuration, routing } from 'waychain/lite';

const DEPOT = { lat: -34.8945, lon: -56.1528 };

// The page has no key. Its calls go to the proxy in maps/[...path], which adds one.
configure({ baseUrl: '/maps' });

export async function driveTime(position: string, signal: AbortSignal): Promise<string> {
  const { features } = await routing()
    .locations([DEPOT, position])
    .routeRepresentation('summaryOnly')
    .signal(signal)
    .go();
  return `${formatDuration(features[0].properties.summary.travelTimeInSeconds)} from our depot`;
}
