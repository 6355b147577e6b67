import { createAttachmentKey, type Attachment } from 'svelte/attachments';
import { onLongPress } from './long-press.js';
import type { Menu } from './menu.js';

export interface Opening {
  menu: Menu;
  point: DOMRect;
  page: Document;
  /** What had the focus, and gets it back. */
  opener: Element | null;
  isByKeyboard: boolean;
}

let opening = $state.raw<Opening>();

export const latestOpening = (): Opening | undefined => opening;

export function forgetOpening(): void {
  opening = undefined;
}

/**
 * Spread the result on any elements to give them a menu. A function is called at each opening,
 * so its menu can depend on state or on the event's target. It returns nothing to decline.
 */
export function useContextMenu(
  menu: Menu | ((event: MouseEvent) => Menu | undefined),
): Record<symbol, Attachment<HTMLElement>> {
  function open(event: MouseEvent): void {
    const chosen = typeof menu === 'function' ? menu(event) : menu;
    if (!chosen) return;
    event.preventDefault();
    const page = (event.target as Element).ownerDocument;
    const opener = page.activeElement;
    const isByKeyboard = event.button !== 2 && !!opener?.matches(':focus-visible');
    opening = { menu: chosen, point: new DOMRect(event.clientX, event.clientY), page, opener, isByKeyboard };
  }

  return {
    [createAttachmentKey()]: (element: HTMLElement) => {
      const listening = new AbortController();
      // Where targets are nested, the innermost has already taken the event.
      const openOnce = (event: MouseEvent): unknown => event.defaultPrevented || open(event);
      element.addEventListener('contextmenu', openOnce, listening);
      onLongPress(element, listening.signal);
      return () => listening.abort();
    },
  };
}
