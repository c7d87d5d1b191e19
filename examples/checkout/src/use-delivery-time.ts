import { useEffect, useState } from 'react';
import { formatDuration, type Place, routing } from 'waychain';

const DEPOT = { lat: -34.8945, lon: -56.1528 };

/** Says how long the drive from the depot takes. A new address aborts the call for the old one. */
export function useDeliveryTime(place?: Place): string {
  const [text, setText] = useState('');
  useEffect(() => {
    setText('');
    if (!place) return;
    const stop = new AbortController();
    routing()
      .locations([DEPOT, place])
      .routeRepresentation('summaryOnly')
      .signal(stop.signal)
      .go(
        ({ features: [route] }) =>
          setText(`${formatDuration(route.properties.summary.travelTimeInSeconds)} from our depot`),
        () => stop.signal.aborted || setText('We could not work out the delivery time.'),
      );
    return () => stop.abort();
  }, [place]);
  return text;
}
