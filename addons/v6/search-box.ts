import { fuzzySearch, type Place, type Places } from '../../entry/index.js';
import { isOptionOf } from '../chain-options.js';
import { Combobox } from '../search-box/combobox/combobox.js';
import type { Host, Trigger } from '../search-box/combobox/host.js';
import { create } from '../search-box/dom.js';
import { writeField } from '../search-box/form/authors.js';
import { type AllLabels, DEFAULT_LABELS } from '../search-box/labels.js';
import { textOf } from '../search-box/place-text.js';
import type { Search } from '../search-box/search-chain.js';
import { INPUT_CSS } from '../search-box/styles/input.js';
import { LIST_CSS } from '../search-box/styles/list.js';
import { addStyles } from '../search-box/styles/sheets.js';
import { workInProxy } from './in-proxy.js';
import { adviceForKey, toChainOptions, warnOfOption, withKeyAdvice } from './options.js';
import { withData, withLngLat } from './results.js';
import type { OptionsOf, SearchResponse, SearchResult, ServiceError } from './types.js';
import { warnOnce } from './warn.js';

type Filter = (result: SearchResult, index: number, results: SearchResult[]) => unknown;

export interface SearchBoxOptions {
  /** For `fuzzySearch`, with the key. */
  searchOptions?: OptionsOf<typeof fuzzySearch>;
  /** Default 3. */
  minNumberOfCharacters?: number;
  /** Milliseconds of quiet before a search. Default 200. */
  idleTimePress?: number;
  labels?: { placeholder?: string; noResultsMessage?: string };
  placeholder?: string;
  noResultsMessage?: string;
  /** Whether to list a result. */
  filterSearchResults?: Filter;
  filter?: Filter;
  [otherOption: string]: unknown;
}

interface Choice {
  result: SearchResult;
  text: string;
}

export interface SearchBoxEvents {
  'tomtom.searchbox.resultselected': Choice;
  'tomtom.searchbox.resultfocused': Choice;
  'tomtom.searchbox.resultsfound': {
    results: { fuzzySearch: { results: SearchResult[]; summary?: SearchResponse['summary'] } };
    metadata: { triggeredBy: Trigger };
    errors?: { fuzzySearch: ServiceError };
  };
  'tomtom.searchbox.resultscleared': object;
  'tomtom.searchbox.loadingstarted': object;
}

type EventName = keyof SearchBoxEvents;
type Handler<Name extends EventName> = (event: { data: SearchBoxEvents[Name] }) => void;

const KNOWN_OPTIONS = [
  'searchOptions',
  'minNumberOfCharacters',
  'idleTimePress',
  'labels',
  'placeholder',
  'noResultsMessage',
  'filterSearchResults',
  'filter',
  // These are accepted, and change nothing.
  'autocompleteOptions',
  'showSearchButton',
  'distanceFromPoint',
  'units',
  'cssStyleCheck',
];

const CSS = `
:where(.waychain-box) { position: relative; max-width: var(--waychain-width, 28rem); }
:where(.waychain-box .tt-search-box-input-container) { position: relative; }
:where(.waychain-box .tt-search-box-input) { max-width: none; padding-inline-end: 40px; }
:where(.waychain-box .tt-search-box-close-icon) {
  position: absolute;
  inset-block: 0;
  inset-inline-end: 0;
  width: 40px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--waychain-muted, GrayText);
  font: 22px/1 system-ui, sans-serif;
  cursor: pointer;
}
:where(.waychain-box :placeholder-shown ~ .tt-search-box-close-icon) { visibility: hidden; }
`;

function searchWith(options: SearchBoxOptions['searchOptions']): Search {
  const chain = fuzzySearch() as unknown as Search;
  chain.set(toChainOptions({ ...options }, chain));
  try {
    chain.clone().set({ query: 'any' }).toRequest();
  } catch (error) {
    throw withKeyAdvice(error, 'searchOptions');
  }
  return chain;
}

const toChoice = (place: Place): Choice => ({ result: withLngLat(place), text: textOf(place) });

/** The SearchBox plugin of v5 and v6: its markup, methods and events, on waychain's combobox. */
export class SearchBox {
  readonly #root = create('div', 'tt-search-box waychain-box');
  readonly #input = create('input', 'tt-search-box-input waychain-input');
  readonly #combobox: Combobox;
  #options: SearchBoxOptions = {};
  #chosenText: string | undefined;
  #listeners: { name: string; handler: Handler<never>; isOnce: boolean }[] = [];

  /** The box always searches with waychain. The early plugin took `fuzzySearch` itself as `services`. */
  constructor(services: unknown, options: SearchBoxOptions = {}) {
    for (const css of [INPUT_CSS, LIST_CSS, CSS]) addStyles(document, css);
    this.#input.type = 'text';
    this.#combobox = new Combobox(this.#input, this.#host(typeof services === 'function'));
    const field = create('div', 'tt-search-box-input-container');
    field.append(this.#input, this.#closeIcon());
    // Programs read this to see whether a brand or a category is chosen. Here none ever is.
    const filterLabel = create('span', 'tt-searchbox-filter-label__text');
    filterLabel.hidden = true;
    this.#root.append(field, filterLabel, this.#combobox.popup);
    workInProxy(this, SearchBox);
    this.updateOptions(options);
  }

  /** The root element, the same one each time. */
  getSearchBoxHTML(): HTMLElement {
    return this.#root;
  }

  onAdd(_map?: unknown): HTMLElement {
    this.#root.classList.add('waychain-on-map', 'maplibregl-ctrl', 'mapboxgl-ctrl');
    return this.#root;
  }

  onRemove(): void {
    this.#combobox.reset();
    this.#root.remove();
  }

  getOptions(): SearchBoxOptions {
    return this.#options;
  }

  /** Replaces the options that it names. */
  updateOptions(options: SearchBoxOptions): void {
    for (const name in options) {
      if (options[name] === undefined || KNOWN_OPTIONS.includes(name)) continue;
      if (isOptionOf(fuzzySearch(), name))
        warnOnce(`SearchBox takes ${name} in searchOptions, so it is left out.`);
      else warnOfOption(name);
    }
    this.#options = { ...this.#options, ...options };
    // Programs also set the input's placeholder themselves, and call this at each move of the map.
    const label = this.#labels().placeholder;
    if (label === this.#input.getAttribute('aria-label')) return;
    for (const name of ['placeholder', 'aria-label']) this.#input.setAttribute(name, label);
  }

  getValue(): string {
    return this.#input.value;
  }

  /** Sets the text, without a search. */
  setValue(text: string): void {
    this.#combobox.reset();
    this.#input.value = text ?? '';
  }

  /** Searches for the text, if there is any. */
  query(): void {
    if (!this.#input.value.trim()) return;
    this.#input.focus();
    void this.#combobox.submit();
  }

  on<Name extends EventName>(name: Name, handler: Handler<Name>): this {
    this.#listeners.push({ name, handler: handler as Handler<never>, isOnce: false });
    return this;
  }

  once<Name extends EventName>(name: Name, handler: Handler<Name>): this {
    this.#listeners.push({ name, handler: handler as Handler<never>, isOnce: true });
    return this;
  }

  /** Without a handler, it removes all of that event. */
  off<Name extends EventName>(name: Name, handler?: Handler<Name>): this {
    this.#listeners = this.#listeners.filter(
      (other) => other.name !== name || (handler && other.handler !== handler),
    );
    return this;
  }

  #emit<Name extends EventName>(name: Name, data: SearchBoxEvents[Name]): void {
    const due = this.#listeners.filter((listener) => listener.name === name);
    this.#listeners = this.#listeners.filter((listener) => listener.name !== name || !listener.isOnce);
    for (const { handler } of due) handler({ data: data as never });
  }

  #closeIcon(): HTMLElement {
    const icon = create('button', 'tt-search-box-close-icon', '×');
    icon.type = 'button';
    icon.setAttribute('aria-label', 'Clear');
    icon.addEventListener('click', () => {
      writeField(this.#input, '');
      this.#input.focus();
    });
    return icon;
  }

  #labels(): AllLabels {
    const { placeholder, noResultsMessage } = { ...this.#options, ...this.#options.labels };
    return {
      ...DEFAULT_LABELS,
      placeholder: placeholder ?? DEFAULT_LABELS.placeholder,
      noResults: noResultsMessage ?? DEFAULT_LABELS.noResults,
      // Only a developer can meet a box that has no key at all.
      ...(!this.#options.searchOptions?.key && { keyRefused: adviceForKey('searchOptions') }),
    };
  }

  #host(isEarly: boolean): Host {
    function found(places: Place[], triggeredBy: Trigger) {
      const { summary } = places as Places;
      const fuzzySearch = withLngLat({ results: places, summary });
      // The early plugin gave the list itself.
      return {
        results: Object.assign(isEarly ? [...fuzzySearch.results] : {}, { fuzzySearch }),
        metadata: { triggeredBy },
      };
    }
    return {
      classes: { list: 'tt-search-box-result-list-container', option: 'tt-search-box-result-list' },
      labels: () => this.#labels(),
      hasChoice: () => this.#input.value === this.#chosenText,
      settings: () => {
        const { searchOptions, idleTimePress, minNumberOfCharacters } = this.#options;
        return {
          chain: searchWith(searchOptions),
          delay: Number(idleTimePress ?? 200),
          minLength: Number(minNumberOfCharacters ?? 3),
          preconnect: true,
        };
      },
      filter: (places) => {
        const isListed = this.#options.filterSearchResults ?? this.#options.filter;
        if (!isListed) return places;
        const results = withLngLat(places);
        const listed = places.filter((_, index) => isListed(results[index]!, index, results));
        return Object.assign(listed, { summary: (places as Places).summary });
      },
      onSearch: () => this.#emit('tomtom.searchbox.loadingstarted', {}),
      onResults: (places, _query, trigger) =>
        this.#emit('tomtom.searchbox.resultsfound', found(places, trigger)),
      onFailure: (error, trigger) =>
        this.#emit('tomtom.searchbox.resultsfound', {
          ...found([], trigger),
          errors: { fuzzySearch: withData(error) },
        }),
      onHighlight: (place) => this.#emit('tomtom.searchbox.resultfocused', toChoice(place)),
      onSelect: (place) => {
        this.#chosenText = textOf(place);
        writeField(this.#input, this.#chosenText);
        this.#emit('tomtom.searchbox.resultselected', toChoice(place));
      },
      onEdit: () => {
        this.#chosenText = undefined;
        if (!this.#input.value) this.#emit('tomtom.searchbox.resultscleared', {});
      },
    };
  }
}
