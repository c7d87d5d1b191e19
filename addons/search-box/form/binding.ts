import type { Place } from '../../../entry/lite.js';
import type { Choice } from '../choice.js';
import type { Field } from '../dom.js';
import type { Box } from '../loader.js';
import { shows } from './anchor.js';
import { authorOf, writeField } from './authors.js';
import { idOf, setField, targetsOf, viewOf } from './fields.js';
import { lateFields } from './late-fields.js';
import { type Event as FormEvent, INITIAL_STATE, next, type Step } from './model.js';
import { complain, hasComplaint, isInSight } from './validity.js';
import type { FormView } from './view.js';

/** Tells the model what happens in a box's form, and does what it says. */
export class FormBinding {
  #state = INITIAL_STATE;
  #isWriting = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #findLateFields: ((form: FormView) => string[]) | undefined;
  readonly #box: Box;
  readonly #input: HTMLInputElement;
  readonly #onDrop: (place: Place) => void;

  constructor(box: Box, input: HTMLInputElement, onDrop: (place: Place) => void) {
    this.#box = box;
    this.#input = input;
    this.#onDrop = onDrop;
  }

  /** The choice that the page has been told of. */
  get choice(): Choice | undefined {
    return this.#state.chosen?.choice;
  }

  /** The choice, if the form shows it even now. A script can change the form without an event. */
  get place(): Place | undefined {
    return shows(this.#view(), this.#state.chosen) ? this.choice?.found : undefined;
  }

  /** Whether the events that are firing are those of the box's own writes. */
  get isWriting(): boolean {
    return this.#isWriting;
  }

  watch(root: Node, signal: AbortSignal, isEdited: boolean): void {
    const on = <Type extends Event>(type: string, listener: (event: Type) => void) =>
      root.addEventListener(type, listener as EventListener, { signal, capture: true });
    // Not at once: a write before React's own listener has run would undo the key.
    for (const type of ['input', 'change']) on(type, () => this.#reviewSoon());
    on('click', () => this.review());
    on('submit', (event: SubmitEvent) => this.#onSubmit(event));
    on('formdata', (event: FormDataEvent) => this.#onFormData(event));
    // The event comes before the fields change.
    on(
      'reset',
      (event) =>
        event.target === this.#input.form &&
        setTimeout(() => event.defaultPrevented || this.send({ type: 'reset' })),
    );
    // The value of a hidden input is an attribute.
    const observer = new MutationObserver(() => this.#onMutation());
    const attributeFilter = ['value', 'hidden', 'class', 'disabled', 'must-choose'];
    observer.observe(this.#input.form ?? this.#box, { subtree: true, childList: true, attributeFilter });
    signal.addEventListener('abort', () => observer.disconnect());

    if (this.#state.saved.length || this.#input.ownerDocument.readyState === 'loading') return this.review();
    const initial = viewOf(this.#input, targetsOf(this.#input), true);
    this.send({ type: 'load', initial, isTypedOver: isEdited && initial.street === this.#input.value });
  }

  /** Until the parser has reached all the fields, a position cannot be told from its address. */
  review(): void {
    if (this.#state.saved.length || this.#state.last) this.send({ type: 'review' });
  }

  choose(choice: Choice): void {
    this.#findLateFields = lateFields(this.#view());
    this.send({ type: 'choose', choice });
    // The page may have swapped a field while it was filled.
    this.#onMutation();
    if (!this.choice) this.#input.reportValidity();
  }

  send(event: FormEvent): void {
    // Filling a radio button is a click, at which a half-filled form must not be judged.
    if (this.#isWriting) return;
    const { chosen, shown } = this.#state;
    const step = next(this.#state, event, this.#view());
    this.#state = step.state;
    this.#write(step, event.type === 'review' && step.state.shown === shown);
    this.#showComplaints(step);
    if (chosen?.choice && !this.choice && event.type !== 'disown') this.#onDrop(chosen.choice.found);
  }

  #view(): FormView {
    return viewOf(this.#input, targetsOf(this.#input));
  }

  #reviewSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#input.isConnected && this.review());
  }

  #onMutation(): void {
    const ids = this.choice ? this.#findLateFields?.(this.#view()) : undefined;
    if (ids?.length) this.send({ type: 'refill', ids });
    this.#reviewSoon();
  }

  /** React puts a hidden field's default back at each render, and answers an event with another. So a repair fires none. */
  #write({ street, writes }: Step, isRepair: boolean): void {
    this.#isWriting = true;
    try {
      if (street !== undefined) writeField(this.#input, street);
      for (const field of targetsOf(this.#input)) {
        const value = writes[idOf(field)];
        if (value === undefined) continue;
        if (isRepair) field.value = value;
        else setField(field, value);
      }
    } finally {
      this.#isWriting = false;
    }
  }

  #showComplaints({ complaint }: Step): void {
    const { labels } = this.#box;
    const mustChoose = this.#box.getAttribute('must-choose');
    const applies =
      complaint === 'wrongCountry' ||
      (complaint === 'needsNumber' ? mustChoose === 'house' : mustChoose !== null);
    const own = complaint && applies && this.#input.value ? labels[complaint] : '';
    for (const field of [this.#input, ...targetsOf(this.#input)]) {
      const message = (field === this.#input && own) || (isOverlong(field) ? labels.tooLong : '');
      complain(field, message && isInSight(field) ? message : '');
    }
  }

  #onSubmit(event: SubmitEvent): void {
    const { form } = this.#input;
    if (event.target !== form) return;
    this.review();
    const isUnchecked = form!.noValidate || event.submitter?.hasAttribute('formnovalidate');
    if (!hasComplaint(this.#input) || isUnchecked || this.#input.reportValidity()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** For `new FormData(form)` and `form.submit()`, which have read the fields already. */
  #onFormData({ target, formData }: FormDataEvent): void {
    if (target !== this.#input.form || this.#isWriting) return;
    const { writes } = next(this.#state, { type: 'review' }, this.#view());
    const stale = targetsOf(this.#input).filter((field) => idOf(field) in writes);
    if (!stale.length) return;
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) {
      const field = stale.find((one) => one.name === name && one.value === value);
      formData.append(name, field ? writes[idOf(field)]! : value);
    }
    this.#reviewSoon();
  }
}

/** The browser checks `maxlength` only for what was typed. */
function isOverlong(field: Field): boolean {
  const { maxLength, value } = field as HTMLInputElement;
  return maxLength > 0 && value.length > maxLength && authorOf(field) === 'box';
}
