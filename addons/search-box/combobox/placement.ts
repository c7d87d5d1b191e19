const GAP = 4;
/** The room to leave at the edge of the screen. */
const MARGIN = 8;
/** In the list's own font size. */
const NARROWEST_EMS = 18;
const TALLEST_EMS = 24;

/** The part of the window that is on the screen, which a phone's keyboard makes smaller. */
function visibleArea({ defaultView, documentElement }: Document) {
  const view = defaultView?.visualViewport;
  const [left, top] = [view?.offsetLeft ?? 0, view?.offsetTop ?? 0];
  const [width, height] = [
    view?.width ?? documentElement.clientWidth,
    view?.height ?? documentElement.clientHeight,
  ];
  return {
    left: left + MARGIN,
    top: top + MARGIN,
    right: left + width - MARGIN,
    bottom: top + height - MARGIN,
  };
}

/** Keeps a popup beside its input, above all else on the page. */
export class Placement {
  #frame: number | undefined;
  readonly #pixels = { left: 0, top: 0, width: 0, room: 0 };
  readonly #popup: HTMLElement;
  readonly #input: HTMLElement;

  constructor(popup: HTMLElement, input: HTMLElement) {
    this.#popup = popup;
    this.#input = input;
    if ('popover' in popup) popup.popover = 'manual';
  }

  /** No event tells of every way in which an input can move, so this looks at each frame while the list is open. */
  follow(): void {
    this.#stopLooking();
    if (!this.#popup.isConnected) return;
    this.#popup.togglePopover?.(true);
    this.#place();
    this.#frame = globalThis.requestAnimationFrame?.(() => this.follow());
  }

  stop(): void {
    this.#stopLooking();
    if (this.#popup.isConnected) this.#popup.togglePopover?.(false);
  }

  #stopLooking(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    this.#frame = undefined;
  }

  #place(): void {
    const area = visibleArea(this.#input.ownerDocument);
    const input = this.#input.getBoundingClientRect();
    const { fontSize, direction } = getComputedStyle(this.#popup);
    const em = parseFloat(fontSize);

    // By the tallest list and not the present one, so that it does not change sides when suggestions arrive.
    const [above, below] = [input.top - GAP - area.top, area.bottom - input.bottom - GAP];
    const opensUpwards = below < TALLEST_EMS * em && above > below;
    this.#set('room', Math.min(opensUpwards ? above : below, TALLEST_EMS * em));
    this.#set('width', Math.min(Math.max(input.width, NARROWEST_EMS * em), area.right - area.left));

    const popup = this.#popup.getBoundingClientRect();
    const aligned = direction === 'rtl' ? input.right - popup.width : input.left;
    const left = Math.max(area.left, Math.min(aligned, area.right - popup.width));
    const top = opensUpwards ? input.top - GAP - popup.height : input.bottom + GAP;
    // By the difference, as without a popover a transformed ancestor moves the origin.
    this.#set('left', this.#pixels.left + left - popup.left);
    this.#set('top', this.#pixels.top + top - popup.top);
  }

  /** As a variable, so that a rule of the page can still win. */
  #set(name: 'left' | 'top' | 'width' | 'room', pixels: number): void {
    const rounded = Math.round(pixels);
    if (rounded === this.#pixels[name]) return;
    this.#pixels[name] = rounded;
    this.#popup.style.setProperty(`--_${name}`, `${rounded}px`);
  }
}
