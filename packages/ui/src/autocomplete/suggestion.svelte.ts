import type { SuggestionProvider } from './provider.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

interface Source {
  value: () => string;
  provider: () => SuggestionProvider;
  acceptOn: () => (event: KeyboardEvent) => boolean;
}

/** Follows typing in one control, and holds the suggestion for it. */
export class Suggestion {
  #answer = $state.raw<{ input: string; suffix: string }>();
  #isCaretAtEnd = $state(false);
  #latestRequest = 0;
  #control?: TextControl;
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Empty unless it was made for the present text, and the caret is where it would go. */
  get suffix(): string {
    return this.#isCaretAtEnd && this.#answer?.input === this.#source.value() ? this.#answer.suffix : '';
  }

  /** An attachment, which leaves the control's `on…` props free for the caller. */
  readonly follow = (control: TextControl): (() => void) => {
    this.#control = control;
    const element: HTMLElement = control;
    const listening = new AbortController();
    element.addEventListener('input', () => void this.#request(control.value), listening);
    element.addEventListener('keydown', (event) => this.#onKey(event), listening);
    element.addEventListener('blur', () => this.#dismiss(), listening);
    // Some browsers fire this at the control, some at the document.
    element.ownerDocument.addEventListener('selectionchange', () => this.#readCaret(), listening);
    return () => listening.abort();
  };

  accept(): void {
    const [control, suffix] = [this.#control, this.suffix];
    if (!control || !suffix) return;
    // Only `execCommand` makes an edit that can be undone.
    if (!control.ownerDocument.execCommand('insertText', false, suffix)) {
      control.value += suffix;
      control.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }

  async #request(input: string): Promise<void> {
    this.#dismiss();
    this.#readCaret();
    const request = this.#latestRequest;
    try {
      const suffix = input && (await this.#source.provider().suggest(input));
      if (request === this.#latestRequest) this.#answer = { input, suffix };
    } catch {
      // A provider that fails has no suggestion. Typing must go on.
    }
  }

  #dismiss(): void {
    this.#latestRequest++;
    this.#answer = undefined;
  }

  #readCaret(): void {
    const control = this.#control;
    this.#isCaretAtEnd = control?.selectionStart === control?.value.length;
  }

  #onKey(event: KeyboardEvent): void {
    this.#readCaret();
    // Safari ends a composition before its last key, which only the code 229 gives away.
    if (!this.suffix || event.isComposing || event.keyCode === 229) return;
    if (event.key === 'Escape') {
      event.stopPropagation();
      this.#dismiss();
    } else if (this.#source.acceptOn()(event)) {
      this.accept();
    }
  }
}

/** The arrow that points past the end of the text. */
export function isForwardArrow(event: KeyboardEvent): boolean {
  const forward = getComputedStyle(event.target as Element).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return event.key === forward && !(event.shiftKey || event.altKey || event.ctrlKey || event.metaKey);
}
