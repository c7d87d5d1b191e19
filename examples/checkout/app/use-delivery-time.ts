import { useEffect, useState } from 'react';

/** Says how long the drive from the depot takes. A new position aborts the call for the old one. */
export function useDeliveryTime(lat: string, lon: string): string {
  const position = lat && lon && `${lat},${lon}`;
  const [answer, setAnswer] = useState({ position: '', text: '' });
  useEffect(() => {
    if (!position) return;
    const stop = new AbortController();
    // Imported only now, which keeps the client out of the page's first load.
    void import('./drive-time')
      .then(({ driveTime }) => driveTime(position, stop.signal))
      .catch(() => 'We could not work out the delivery time.')
      .then((text) => stop.signal.aborted || setAnswer({ position, text }));
    return () => stop.abort();
  }, [position]);
  if (!position) return '';
  return answer.position === position ? answer.text : 'Working out the delivery time…';
}
