import { ApiError, NetworkError, TimeoutError } from 'waychain';
import { button, h } from './dom.js';

const ADVICE: Record<string, string> = {
  MAP_MATCHING_FAILURE: 'A point is too far from any road. Move it nearer to one.',
  NO_ROUTE_FOUND: 'No road joins these points.',
};

function headline(error: unknown): string {
  if (error instanceof NetworkError || error instanceof TimeoutError) return 'No answer came.';
  if (!(error instanceof ApiError)) return 'That did not work.';
  if (error.status === 401 || error.status === 403) return 'TomTom refused the key.';
  return ADVICE[error.code ?? ''] ?? 'The server could not answer.';
}

/** The line that says what a tool is doing, or why it shows nothing. */
export function createStatus() {
  const element = h('div', { role: 'status' });
  const show = (kind: string, ...children: (Node | string | undefined)[]) =>
    element.replaceChildren(h('div', { class: `status ${kind}` }, ...children));
  return {
    element,
    loading: (text: string) => show('loading', text),
    note: (text: string) => show('note', text),
    empty: (title: string, hint: string) => show('empty', h('strong', {}, title), h('span', {}, hint)),
    ask: (question: string, reason: string) =>
      show('question', h('strong', {}, question), h('span', {}, reason)),
    problem: (title: string, cause: string) => show('error', h('strong', {}, title), h('span', {}, cause)),
    clear: () => element.replaceChildren(),
    failed(error: unknown, retry?: () => unknown) {
      const { name, message } = error as Error;
      // An abort means that something newer has taken over.
      if (name === 'AbortError') return;
      const mayPass = retry && name !== 'ValidationError' && (error as ApiError).status !== 400;
      show(
        'error',
        h('strong', {}, headline(error)),
        h('span', {}, `${name}: ${message}`),
        mayPass ? button('Try again', retry) : undefined,
      );
    },
  };
}

export type Status = ReturnType<typeof createStatus>;
