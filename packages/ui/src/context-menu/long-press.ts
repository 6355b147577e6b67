const HOLD_MS = 600;
/** Pixels that a finger may wander and still be holding. */
const SLOP = 10;

/** Turns a held finger into a `contextmenu` event, as Android does by itself and iOS does not. */
export function onLongPress(element: HTMLElement, signal: AbortSignal): void {
  element.style.setProperty('-webkit-touch-callout', 'none');

  function watch({ pointerType, target, clientX, clientY }: PointerEvent): void {
    if (pointerType === 'mouse' || !target) return;
    const holding = new AbortController();
    const options = { signal: holding.signal, capture: true };
    const timer = setTimeout(() => {
      const request = new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY });
      if (signal.aborted || target.dispatchEvent(request)) return;
      // Lifting the finger would otherwise click whatever is under it.
      target.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
        once: true,
      });
    }, HOLD_MS);
    const stop = (): void => {
      clearTimeout(timer);
      holding.abort();
    };

    const page = element.ownerDocument;
    for (const name of ['pointerup', 'pointercancel', 'contextmenu'])
      page.addEventListener(name, stop, options);
    page.addEventListener(
      'pointermove',
      (move) => Math.hypot(move.clientX - clientX, move.clientY - clientY) > SLOP && stop(),
      options,
    );
  }

  element.addEventListener('pointerdown', watch, { signal });
}
