import { useEffect, useRef, useState } from 'react';
import type { SearchElement } from 'waychain/search-box/lazy';

/** Gives a ref for the box, and whether its last search failed. Nobody can choose from suggestions that are not there. */
export function useSearchIsDown() {
  const box = useRef<SearchElement>(null);
  const [isDown, setIsDown] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    box.current?.addEventListener('waychain-failure', () => setIsDown(true), stop);
    box.current?.addEventListener('waychain-results', () => setIsDown(false), stop);
    return () => stop.abort();
  }, []);
  return [box, isDown] as const;
}
