// Which fields of a form belong to which box.
import type { Field } from '../dom.js';

const follows = (node: Node, other: Node) =>
  !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Those of `others` with which the element shares the closest ancestor. */
export function closestTo<Other extends Element>(element: Element, others: Other[]): Other[] {
  for (let ancestor = element.parentNode; ancestor; ancestor = ancestor.parentNode) {
    const inside = others.filter((other) => ancestor.contains(other));
    if (inside.length) return inside;
  }
  return [];
}

const controlsOf = ({ form }: Field) => Array.from(form?.elements ?? []) as Field[];
const boxesAmong = (controls: Field[]) => [
  ...new Set(controls.flatMap((control) => control.closest('waychain-search') ?? [])),
];

const warnedOf = new WeakSet<Field>();

/** Two fields for the same thing, with several boxes equally close, may be of different addresses. */
export function withoutDoubtful(fields: Field[]): Field[] {
  const boxes = fields[0] ? boxesAmong(controlsOf(fields[0])) : [];
  const tied = fields.filter((field) => closestTo(field, boxes).length > 1);
  const hasTwin = ({ name, dataset }: Field) =>
    tied.some((other) => other.name !== name && other.dataset.waychain === dataset.waychain);
  const doubtful = tied.filter(hasTwin);
  if (doubtful[0] && !warnedOf.has(doubtful[0])) {
    warnedOf.add(doubtful[0]);
    console.warn('<waychain-search>: put each box in one element with its fields, to tell them apart.');
  }
  return fields.filter((field) => !doubtful.includes(field));
}

/** The form's fields that match the selector and belong to this input's box. */
export function fieldsOf(input: HTMLInputElement, selector: string): Field[] {
  const controls = controlsOf(input);
  const boxes = boxesAmong(controls);
  return controls.filter((field) => {
    if (!field.matches(selector)) return false;
    const closest = closestTo(field, boxes);
    // Among boxes that are as close as each other, a field goes with the one before it.
    const owner = closest.filter((box) => follows(field, box)).at(-1) ?? closest[0];
    return owner?.contains(input);
  });
}
