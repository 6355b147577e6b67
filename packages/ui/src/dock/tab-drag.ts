import type { DockCommands } from './commands.js';
import { isInside, nearestSide, positionIn } from './direction.js';
import type { DockState } from './dock-state.svelte.js';
import { followDrag } from './gesture.js';
import type { Target } from './operations.js';

/** A drop this near an edge, as a fraction of the panel, splits it. Further in, it merges. */
const EDGE = 0.28;
const SCROLL_ZONE_PIXELS = 32;

export function dragTab(press: PointerEvent, tabId: string, dock: DockState, commands: DockCommands): void {
  followDrag(press, {
    cursor: 'grabbing',
    onMove(event) {
      const wanted = dock.stage && targetAt(event, dock.stage, tabId);
      const target = wanted && commands.afterMove(tabId, wanted) ? wanted : undefined;
      dock.drag = { tabId, x: event.clientX, y: event.clientY, target };
    },
    onEnd(isCommitted) {
      const target = dock.drag?.target;
      dock.drag = undefined;
      if (isCommitted && target) commands.move(tabId, target);
    },
  });
}

/** Only this dock's own panels are searched, which is what keeps several docks on a page apart. */
function targetAt(event: PointerEvent, stage: HTMLElement, tabId: string): Target | undefined {
  const panel = [...stage.querySelectorAll<HTMLElement>(':scope > .dock-panel')].find((element) =>
    isInside(positionIn(element, event)),
  );
  const panelId = panel?.dataset.panel;
  if (!panel || panelId === undefined) return undefined;

  const strip = panel.querySelector('.dock-panel__tabs');
  if (!strip) return { panelId };
  const { left, right, bottom } = strip.getBoundingClientRect();
  if (event.clientY > bottom) {
    const [side, distance] = nearestSide(positionIn(panel, event));
    return distance < EDGE ? { panelId, side } : { panelId };
  }

  if (event.clientX < left + SCROLL_ZONE_PIXELS) strip.scrollLeft -= 12;
  if (event.clientX > right - SCROLL_ZONE_PIXELS) strip.scrollLeft += 12;
  const passed = [...strip.querySelectorAll<HTMLElement>('[role=tab]')].filter(
    (tab) => tab.dataset.tab !== tabId && positionIn(tab, event).x > 0.5,
  );
  return { panelId, index: passed.length };
}
