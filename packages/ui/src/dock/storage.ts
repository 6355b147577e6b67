import type { LayoutConfig } from './layout.js';
import { parseLayout } from './parse.js';

export function loadLayout(key: string): LayoutConfig | null {
  try {
    return parseLayout(localStorage.getItem(key));
  } catch {
    return null;
  }
}

export function saveLayout(key: string, layout: LayoutConfig): void {
  try {
    localStorage.setItem(key, JSON.stringify(layout));
  } catch {
    // Storage can be full or forbidden. The dock still works; it only forgets.
  }
}
