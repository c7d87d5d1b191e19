// Pages style v6's `mapboxgl-` classes, which MapLibre calls `maplibregl-`. So each element gets both.

/** By element: the classes that were added here, and go when their twins do. */
const added = new WeakMap<Element, string[]>();

function twinOf(name: string): string[] {
  if (name.startsWith('maplibregl-')) return [name.replace('maplibregl', 'mapboxgl')];
  // A page's own control cannot be clicked without MapLibre's class.
  return name.startsWith('mapboxgl-ctrl') ? [name.replace('mapboxgl', 'maplibregl')] : [];
}

function mirror(element: Element): void {
  const before = added.get(element) ?? [];
  const own = Array.from(element.classList).filter((name) => !before.includes(name));
  const twins = own.flatMap(twinOf).filter((name) => !own.includes(name));
  added.set(element, twins);
  // With a second argument, toggle changes nothing that is right already, so the observer comes to rest.
  for (const name of [...before, ...twins]) element.classList.toggle(name, twins.includes(name));
}

export function mirrorClasses(root: Node | undefined): void {
  if (!(root instanceof Element)) return;
  for (const element of [root, ...root.querySelectorAll('[class*=gl-]')]) mirror(element);
}

/** Gives the function that stops it. */
export function keepMirroring(container: HTMLElement): () => void {
  const observer = new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      if (type === 'attributes') mirror(target as Element);
      else addedNodes.forEach(mirrorClasses);
    }
  });
  observer.observe(container, { subtree: true, childList: true, attributeFilter: ['class'] });
  mirrorClasses(container);
  return () => {
    observer.disconnect();
    mirror(container);
  };
}
