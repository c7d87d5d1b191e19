import type { LatLng, Map, Popup } from 'leaflet';

/** Lets the keyboard into a card and out again, and tells `onClick` whether a click on the map has closed one. */
export function enableCards(map: Map, onClick: (position: LatLng, closedCard: boolean) => unknown): void {
  let open: { card: Popup; opener: Element | null } | undefined;
  let closedCard = false;

  map.on('popupopen', ({ popup }) => {
    const opener = document.activeElement;
    open = { card: popup, opener };
    if (opener?.matches('#tool :focus-visible'))
      popup.getElement()?.querySelector<HTMLElement>('.actions button')?.focus({ preventScroll: true });
  });
  map.on('popupclose', ({ popup }) => {
    if (open?.card !== popup) return;
    if (popup.getElement()?.contains(document.activeElement)) (open.opener as HTMLElement | null)?.focus();
    open = undefined;
  });
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && map.closePopup());
  map.on('preclick', () => (closedCard = !!open));
  map.on('click', ({ latlng }) => onClick(latlng, closedCard));
}
