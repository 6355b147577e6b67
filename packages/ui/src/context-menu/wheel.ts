/** A mouse's notch is more than this. A touchpad sends many small turns, which add up. */
const PIXELS_PER_ITEM = 40;

/** Makes the wheel do what the up and down keys do, wherever the pointer is. Returns a function that stops it. */
export function navigateByWheel(page: Document): () => void {
  let turned = 0;

  function onWheel(event: WheelEvent): void {
    if (event.ctrlKey) return;
    event.preventDefault();
    turned += event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_ITEM);
    if (Math.abs(turned) < PIXELS_PER_ITEM) return;
    const key = turned > 0 ? 'ArrowDown' : 'ArrowUp';
    turned = 0;
    page.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  }

  page.addEventListener('wheel', onWheel, { passive: false });
  return () => page.removeEventListener('wheel', onWheel);
}
