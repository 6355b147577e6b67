import { createContext, tick } from 'svelte';
import type { Settings } from '../provider/settings.js';
import type { DockState } from './dock-state.svelte.js';
import { panelWithTab, type LayoutConfig } from './layout.js';
import { activateTab, closeTab, maximizeTab, moveTab, reopenTab, type Target } from './operations.js';
import { reconcile } from './reconcile.js';
import { hasRoom } from './resize.js';

export const [useCommands, provideCommands] = createContext<DockCommands>();

/** What can be done to a dock. Pointer, keyboard and menu all come through here, so they cannot differ. */
export class DockCommands {
  readonly #dock: DockState;
  readonly #settings: Settings;
  /** For each popped-out tab, the layout as it was, and as its leaving left it. */
  readonly #departures = new Map<string, { before: LayoutConfig; after: string }>();

  constructor(dock: DockState, settings: Settings) {
    this.#dock = dock;
    this.#settings = settings;
  }

  /** The layout with a tab brought to the front, reopening it if the user had closed it. */
  withActive(layout: LayoutConfig, tabId: string): LayoutConfig {
    this.#dock.popouts.get(tabId)?.focus();
    return activateTab(this.#dock.normalize(reopenTab(layout, tabId)), tabId);
  }

  activate(tabId: string): void {
    this.#dock.commit(this.withActive(this.#dock.layout, tabId));
  }

  async focus(part: 'tab' | 'content', tabId: string | null | undefined): Promise<void> {
    await tick();
    if (tabId) document.getElementById(this.#dock.elementId(part, tabId))?.focus();
  }

  /** The layout after a move, or undefined if the dock does not allow it. */
  afterMove(tabId: string, target: Target): LayoutConfig | undefined {
    const { layout, canRearrange, options } = this.#dock;
    const next = moveTab(layout, tabId, target);
    const fits = !target.side || hasRoom(next, tabId, options.resizeConstraints);
    return canRearrange && next !== layout && fits ? next : undefined;
  }

  move(tabId: string, target: Target | undefined): void {
    const { labels } = this.#settings;
    const next = target && this.afterMove(tabId, target);
    if (!next) return this.#announce(labels.cannotMove);

    this.#dock.commit(next);
    const title = this.#dock.titleOf(tabId);
    const tabs = panelWithTab(next.root, tabId)?.tabs ?? [];
    this.#announce(
      target.side ? labels.tabSplit(title) : labels.tabMoved(title, tabs.indexOf(tabId) + 1, tabs.length),
    );
    void this.focus('tab', tabId);
  }

  /** Moves a tab one place along its strip. */
  shift(tabId: string, step: -1 | 1): void {
    const panel = panelWithTab(this.#dock.layout.root, tabId);
    const index = (panel?.tabs.indexOf(tabId) ?? 0) + step;
    this.move(tabId, panel?.tabs[index] === undefined ? undefined : { panelId: panel.id, index });
  }

  /** Resolves to whether the tab closed. */
  async close(tabId: string): Promise<boolean> {
    const dock = this.#dock;
    const panelId = panelWithTab(dock.layout.root, tabId)?.id;
    if (panelId === undefined || (await dock.options.onBeforeClose?.(tabId, panelId)) === false) return false;
    // It may have gone while the question was open.
    if (!panelWithTab(dock.layout.root, tabId)) return false;

    const parts = (['tab', 'content'] as const).map((part) =>
      document.getElementById(dock.elementId(part, tabId)),
    );
    const hadFocus = parts.some((part) => part?.contains(document.activeElement));
    this.#announce(this.#settings.labels.tabClosed(dock.titleOf(tabId)));
    dock.commit(closeTab(dock.layout, tabId));
    dock.options.onTabClose?.(tabId, panelId);
    if (hadFocus) void this.focus('tab', dock.layout.activeTabId ?? dock.view.frames[0]?.panel.activeTab);
    return true;
  }

  toggleMaximized(tabId: string): void {
    const dock = this.#dock;
    const panel = panelWithTab(dock.layout.root, tabId);
    if (dock.layout.maximizedTabId) return dock.commit(maximizeTab(dock.layout, null));
    if (!panel || !dock.controlsOf(tabId).canMaximize) return;
    dock.commit(maximizeTab(dock.layout, tabId));
    dock.options.onTabMaximize?.(tabId, panel.id);
  }

  popOut(tabId: string): void {
    const dock = this.#dock;
    const before = dock.layout;
    const panel = panelWithTab(before.root, tabId);
    if (!panel) return;
    dock.options.onTabPopout?.(tabId, panel.id);
    if (dock.options.onPopoutTab) return dock.options.onPopoutTab(tabId, panel.id);

    const popup = window.open('', '', 'popup,width=800,height=640');
    if (!popup) return this.#announce(this.#settings.labels.popOutBlocked);
    dock.popouts.set(tabId, popup);
    this.#departures.set(tabId, { before, after: shapeOf(dock.layout) });
  }

  /** Returns a tab to exactly where it was, or to its old panel if the dock has been rearranged since. */
  bringBack(tabId: string): void {
    const dock = this.#dock;
    const departure = this.#departures.get(tabId);
    const current = dock.layout;
    this.#departures.delete(tabId);
    dock.popouts.delete(tabId);
    if (!departure) return;

    const panel = panelWithTab(departure.before.root, tabId)?.id;
    const items = [...dock.tabs.values()].map(({ id, placement }) => ({
      id,
      placement: id === tabId ? { ...placement, panel } : placement,
    }));
    const restored = shapeOf(current) === departure.after ? departure.before : reconcile(current, items);
    dock.commit(activateTab(restored, tabId));
  }

  #announce(message: string): void {
    // A live region is silent unless its text changes.
    this.#dock.announcement = message === this.#dock.announcement ? `${message}\u00a0` : message;
  }
}

function shapeOf({ root }: LayoutConfig): string {
  return JSON.stringify(root, (key, value: unknown) => (key === 'activeTab' ? undefined : value));
}
