import { type Field, isFocused } from '../dom.js';
import type { Box } from '../loader.js';
import { writeField } from './authors.js';
import { emptyLockedFields, lockedFields } from './locked-fields.js';

/** Sees that a position never outlives its address, and that with `must-choose` only a choice is sent. */
export class FormGuard {
  /** Whether the accepted address is a town or a bare street. */
  lacksNumber = false;
  /** The text of the choice, or of the saved address for as long as it is not edited. */
  #accepted: string | undefined;
  /** Each locked field's value, and the text with which it came. */
  readonly #pairs = new Map<Field, { value: string; text: string }>();
  /** The address that the page came with, and the first values of its fields. */
  readonly #saved: { text: string; values: Map<Field, string> };
  /** The text as the user or the box last left it. Any other is a script's. */
  #ownText: string | undefined;
  #isFilling = false;
  /** Only our own complaint is taken back, as the page may have one too. */
  #isComplaining = false;
  readonly #box: Box;
  readonly #input: HTMLInputElement;

  constructor(box: Box, input: HTMLInputElement) {
    this.#box = box;
    this.#input = input;
    // Back may have put other text in already, beside the saved position.
    this.#accepted = input.defaultValue || input.value;
    this.#saved = { text: this.#accepted, values: new Map() };
    this.#notePairs(this.#accepted);
  }

  /** A script can change the text without an event, so it is looked at whenever the form may be read. */
  watch(root: Node, signal: AbortSignal): void {
    const options = { signal, capture: true };
    root.addEventListener('click', () => this.review(), options);
    root.addEventListener('submit', (event) => this.#onSubmit(event), options);
    root.addEventListener('formdata', (event) => this.#onFormData(event as FormDataEvent), options);
    // The value of a hidden input is an attribute. It tells when a script has set address and position together.
    const observer = new MutationObserver(() => this.#notePairs());
    observer.observe(this.#input.form ?? this.#box, {
      subtree: true,
      childList: true,
      attributeFilter: ['value'],
    });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** The text and the fields, as `fill` leaves them, belong together. */
  accept(fill: () => void): void {
    // Filling a radio button is a click, at which a half-filled form must not be judged.
    this.#isFilling = true;
    try {
      fill();
    } finally {
      this.#isFilling = false;
    }
    this.#pairs.clear();
    this.#accepted = this.#ownText = this.#input.value;
    this.review();
  }

  /** An input event may also be a script's, which sets a saved address and its position together. */
  noteInput(): void {
    if (isFocused(this.#input)) this.drop();
    else this.review();
  }

  /** The form is about to be reset, which leaves its hidden fields as they are. */
  reset(): void {
    if (this.#input.value === this.#saved.text) return;
    this.drop();
    setTimeout(() => {
      if (this.#input.value !== this.#saved.text) return this.review();
      this.accept(() => this.#saved.values.forEach((value, field) => writeField(field, value)));
    });
  }

  /** The text was edited. */
  drop(): void {
    this.#accepted = undefined;
    this.#ownText = this.#input.value;
    this.lacksNumber = false;
    emptyLockedFields(this.#input);
    this.review();
  }

  review(): void {
    if (this.#isFilling) return;
    for (const field of this.#staleFields()) writeField(field, '');
    const complaint = this.#complaint();
    if (complaint || this.#isComplaining) this.#input.setCustomValidity(complaint);
    this.#isComplaining = !!complaint;
  }

  #complaint(): string {
    const wanted = this.#box.getAttribute('must-choose');
    const { value } = this.#input;
    if (wanted === null || !value) return '';
    if (value !== this.#accepted) return this.#box.labels.mustChoose;
    return wanted === 'house' && this.lacksNumber ? this.#box.labels.needsNumber : '';
  }

  #notePairs(text = this.#input.value): void {
    for (const field of lockedFields(this.#input)) {
      const { value } = field;
      const before = this.#pairs.get(field);
      if (before?.value === value) continue;
      // React puts a hidden input's `defaultValue` back at each render, and the saved position with it.
      if (
        before &&
        text === this.#ownText &&
        text !== this.#saved.text &&
        value &&
        value === this.#saved.values.get(field)
      ) {
        field.value = before.value;
        continue;
      }
      this.#pairs.set(field, { value, text });
      if (!before && text === this.#saved.text) this.#saved.values.set(field, value);
      if (before && value) [this.#accepted, this.lacksNumber] = [text, false];
    }
  }

  #staleFields(): Field[] {
    this.#notePairs();
    return lockedFields(this.#input).filter(
      (field) => field.value && this.#pairs.get(field)!.text !== this.#input.value,
    );
  }

  #onSubmit(event: Event): void {
    const { form } = this.#input;
    if (event.target !== form) return;
    this.review();
    const isUnchecked = form!.noValidate || (event as SubmitEvent).submitter?.hasAttribute('formnovalidate');
    if (!this.#isComplaining || isUnchecked || this.#input.reportValidity()) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** For `new FormData(form)` and `form.submit()`, which have read the fields already. */
  #onFormData({ target, formData }: FormDataEvent): void {
    const stale = target === this.#input.form && !this.#isFilling ? this.#staleFields() : [];
    if (!stale.length) return;
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) {
      formData.append(name, stale.some((field) => field.name === name && field.value === value) ? '' : value);
    }
    // Not now, as a listener of the page may not read the form while it is being read.
    queueMicrotask(() => this.review());
  }
}
