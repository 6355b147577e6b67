import { isInside, nearestSide, positionIn } from '../dock/direction.js';
import type { Frame } from '../dock/geometry.js';
import { followDrag } from '../dock/gesture.js';
import type { Corner } from './options.js';
import type { Drop, PaneState } from './pane-state.svelte.js';

export function dragCorner(press: PointerEvent, source: Frame, corner: Corner, panes: PaneState): void {
  function dropAt(event: PointerEvent, stage: HTMLElement): Drop | undefined {
    const pointer = positionIn(stage, event);
    const within = ({ box }: Frame): { x: number; y: number } => ({
      x: (pointer.x * 100 - box.x) / box.width,
      y: (pointer.y * 100 - box.y) / box.height,
    });
    const target = panes.view.frames.find((frame) => isInside(within(frame)));
    if (!target) return undefined;
    const { x, y } = within(target);
    if (target.panel.id !== source.panel.id)
      return { source, target, side: nearestSide({ x, y })[0], share: 50 };

    // The new pane is drawn out of the corner, along the axis that the pointer has followed more.
    const [vertical, horizontal] = corner.split('-') as ['top' | 'bottom', 'start' | 'end'];
    const isSideways = Math.abs(event.clientX - press.clientX) > Math.abs(event.clientY - press.clientY);
    const side = isSideways ? horizontal : vertical;
    return { source, target, side, share: 100 * { start: x, end: 1 - x, top: y, bottom: 1 - y }[side] };
  }

  followDrag(press, {
    cursor: 'crosshair',
    onMove(event) {
      const drop = panes.stage && dropAt(event, panes.stage);
      panes.drop = drop && panes.hasRoom(drop) ? drop : undefined;
    },
    onEnd(isCommitted) {
      const { drop } = panes;
      panes.drop = undefined;
      if (isCommitted && drop) panes.apply(drop);
    },
  });
}
