// The rules of a form, as one pure function. The position is right if the fields still show the address that it belongs to.
import { type Choice, withUnit } from '../choice.js';
import { textOf } from '../place-text.js';
import {
  type Anchor,
  anchorOf,
  type Complaint,
  holdsPosition,
  isSamePlace,
  pageAnchorOf,
  shows,
  showsStreet,
} from './anchor.js';
import { fill } from './fill.js';
import { refusesCountry, valueFor } from './spellings.js';
import { type FormView, isDerived, type Values } from './view.js';

export interface State {
  /** Each address that the page gave with a position, the newest first. */
  saved: Anchor[];
  /** The box's own anchor, until the form stops showing it. */
  chosen?: Anchor;
  /** The anchor that the form shows. */
  shown?: Anchor;
  /** The last address that it showed. */
  last?: Anchor;
}

export type Event =
  /** The form may have changed in any way. */
  | { type: 'review' }
  /** `initial` is the form as the page made it. */
  | { type: 'load'; initial: FormView; isTypedOver: boolean }
  | { type: 'reset' }
  | { type: 'choose'; choice: Choice }
  /** What the page's listeners and masks have made of the choice is still the choice. */
  | { type: 'accept' }
  /** These fields, or their options, have come since the choice. */
  | { type: 'refill'; ids: string[] }
  /** The page says that the text has no place. */
  | { type: 'disown' };

export interface Step {
  state: State;
  /** The new text of the box's input. */
  street?: string;
  /** What to write in the other fields. */
  writes: Values;
  complaint?: Complaint;
}

export const INITIAL_STATE: State = { saved: [] };

const withValues = (form: FormView, street: string, values: Values): FormView => ({
  ...form,
  street,
  fields: form.fields.map((field) =>
    field.id in values ? { ...field, value: values[field.id]!, author: 'box' } : field,
  ),
});

/** Of the parts, only those that the place has came with it. The user may fill or change the others. */
function anchorFor(form: FormView, choice: Choice): Anchor {
  const fields = form.fields.filter((field) => isDerived(field) || valueFor(field, choice));
  const complaint = choice.place.address?.streetNumber ? undefined : 'needsNumber';
  return { ...anchorOf({ ...form, fields }), choice, complaint };
}

/** Finds the anchor that the form still shows, and gives its position or none. */
function review(before: State, form: FormView): Step {
  const known = [before.chosen, before.last, ...before.saved];
  const isNew = ({ id, value }: { id: string; value: string }) =>
    value && !known.some((anchor) => anchor?.position[id] === value);
  const saved = form.fields.filter(isDerived).some(isNew)
    ? [pageAnchorOf(form), ...before.saved]
    : before.saved;
  const chosen = shows(form, before.chosen) ? before.chosen : undefined;
  const candidates = [chosen, ...saved].filter((anchor) => shows(form, anchor));
  // A choice that was dropped counts again only if the page itself has put its position back.
  const isBack = (anchor: Anchor | undefined): anchor is Anchor =>
    shows(form, anchor) && holdsPosition(form, anchor);
  const anchor =
    [...candidates, before.last].find(isBack) ??
    candidates.find((one) => one === before.shown) ??
    candidates[0];

  const writes: Values = {};
  for (const { id, value } of form.fields.filter(isDerived)) {
    if (value !== (anchor?.position[id] ?? '')) writes[id] = anchor?.position[id] ?? '';
  }
  const unanchored = showsStreet(form, before.last) && !before.last.complaint ? 'chooseAgain' : 'mustChoose';
  return {
    state: { saved, chosen, shown: anchor, last: anchor?.street ? anchor : before.last },
    writes,
    complaint: anchor ? anchor.complaint : unanchored,
  };
}

const withChosen = ({ saved }: State, chosen: Anchor): State => ({
  saved,
  chosen,
  shown: chosen,
  last: chosen,
});

/** Writes a text and values, and makes the result the box's own anchor. */
function anchorAt(
  state: State,
  form: FormView,
  street: string,
  values: Values,
  toAnchor: (filled: FormView) => Anchor,
): Step {
  const filled = withValues(form, street, values);
  const chosen = toAnchor(filled);
  return { state: withChosen(state, chosen), street, writes: values, complaint: chosen.complaint };
}

const noPosition = ({ fields }: FormView): Values =>
  Object.fromEntries(fields.filter(isDerived).map(({ id }) => [id, '']));

const withoutPlace = (state: State, form: FormView, street: string, complaint: Complaint): Step =>
  anchorAt(state, form, street, noPosition(form), (filled) => ({ ...anchorOf(filled), complaint }));

function choose(state: State, form: FormView, choice: Choice): Step {
  if (form.fields.some((field) => refusesCountry(field, choice))) {
    return withoutPlace(state, form, withUnit(textOf(choice.place), choice.postal), 'wrongCountry');
  }
  const { street, values } = fill(form, choice, !!state.last && isSamePlace(state.last, choice));
  return anchorAt(state, form, street, values, (filled) => anchorFor(filled, choice));
}

function refill(state: State, form: FormView, ids: string[]): Step {
  const { chosen } = state;
  if (!showsStreet(form, chosen) || !chosen.choice) return review(state, form);
  const { values } = fill(form, chosen.choice, true);
  const late = Object.fromEntries(Object.entries(values).filter(([id]) => ids.includes(id)));
  const filled = withValues(form, form.street, late);
  const added = anchorFor({ ...filled, fields: filled.fields.filter(({ id }) => id in late) }, chosen.choice);
  const earlier = Object.fromEntries(Object.entries(chosen.parts).filter(([id]) => !(id in late)));
  const anchor = {
    ...chosen,
    parts: { ...earlier, ...added.parts },
    position: { ...chosen.position, ...added.position },
  };
  return { state: withChosen(state, anchor), writes: late, complaint: anchor.complaint };
}

/** A reset leaves hidden fields as they are, so a position that is still the last one is not the page's. */
function reset({ saved, last }: State, form: FormView): Step {
  const stale = last && holdsPosition(form, last) ? noPosition(form) : {};
  const step = review({ saved }, withValues(form, form.street, stale));
  return { ...step, writes: { ...stale, ...step.writes } };
}

/** The next state, and what to write, after an event in a form that now stands so. */
export function next(state: State, event: Event, form: FormView): Step {
  switch (event.type) {
    case 'load': {
      const anchor = { ...pageAnchorOf(event.initial), ...(event.isTypedOver && { street: null }) };
      return review({ ...state, saved: [...state.saved, anchor] }, form);
    }
    case 'choose':
      return choose(state, form, event.choice);
    case 'accept': {
      const { choice, position } = state.chosen!;
      return review(withChosen(state, { ...anchorFor(form, choice!), position }), form);
    }
    case 'refill':
      return refill(state, form, event.ids);
    case 'disown':
      return withoutPlace(state, form, state.chosen?.choice ? '' : form.street, 'mustChoose');
    case 'reset':
      return reset(state, form);
    case 'review':
      return review(state, form);
  }
}
