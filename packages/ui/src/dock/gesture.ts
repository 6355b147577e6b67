export interface Gesture {
  cursor: string;
  onMove: (event: PointerEvent) => void;
  /** Called only if the pointer moved. Escape and interruptions end it with `isCommitted` false. */
  onEnd: (isCommitted: boolean) => void;
}

/** Pixels that a press may wander and still be a click. */
const SLOP = 4;

/** Follows a press of the mouse, a pen or a finger until it ends. */
export function followDrag(press: PointerEvent, { cursor, onMove, onEnd }: Gesture): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const page = (press.target as Element).ownerDocument;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };

  // Frames swallow the pointer events above them, so the page is covered for the length of the drag.
  const shield = page.createElement('div');
  shield.style.cssText = `position: fixed; inset: 0; z-index: 100; cursor: ${cursor}`;

  function move(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    if (!shield.isConnected) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLOP) return;
      page.body.append(shield);
    }
    onMove(event);
  }

  function end(isCommitted: boolean): void {
    listening.abort();
    if (!shield.isConnected) return;
    shield.remove();
    onEnd(isCommitted);
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(false);
  }

  (press.target as Element).setPointerCapture(press.pointerId);
  page.addEventListener('pointermove', move, options);
  page.addEventListener('pointerup', ({ pointerId }) => pointerId === press.pointerId && end(true), options);
  page.addEventListener('pointercancel', () => end(false), options);
  page.addEventListener('contextmenu', () => end(false), options);
  page.addEventListener('keydown', cancelOnEscape, options);
}
