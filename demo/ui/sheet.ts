import { byId } from './dom.js';

/** Pixels that make a touch on the handle a swipe, and not a tap. */
const SWIPE = 20;

/** On a phone the panel is a sheet, which a tap or a swipe on its handle resizes. Gives a way to shrink it. */
export function enableSheet(): () => void {
  const handle = byId('handle');
  const setLarge = (isLarge: boolean) => {
    handle.ariaExpanded = `${isLarge}`;
    document.body.classList.toggle('large-sheet', isLarge);
  };
  let startY = 0;
  handle.addEventListener('click', () => setLarge(handle.ariaExpanded !== 'true'));
  handle.addEventListener('touchstart', ({ touches }) => (startY = touches[0]!.clientY), { passive: true });
  handle.addEventListener('touchend', ({ changedTouches }) => {
    const rise = startY - changedTouches[0]!.clientY;
    if (Math.abs(rise) > SWIPE) setLarge(rise > 0);
  });
  return () => setLarge(false);
}
