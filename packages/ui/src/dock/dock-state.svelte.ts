import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { measure, WHOLE, type Frame, type Geometry } from './geometry.js';
import {
  emptyPanel,
  homePanel,
  panelWithTab,
  tabIds,
  type LayoutConfig,
  type LayoutNodeConfig,
} from './layout.js';
import type { Target } from './operations.js';
import type { DockOptions, LayoutItemControls, TabOptions } from './options.js';
import { parseLayout } from './parse.js';
import { reconcile } from './reconcile.js';

interface Source {
  /** Keeps element ids apart when a page has several docks. */
  uid: string;
  options: () => DockOptions;
  config: () => LayoutConfig | null | undefined;
  commit: (layout: LayoutConfig) => void;
}

export interface TabDrag {
  tabId: string;
  x: number;
  y: number;
  target?: Target;
}

export const [useDock, provideDock] = createContext<DockState>();

/** What one dock shows, derived from its config and the tabs that are registered with it. */
export class DockState {
  readonly tabs = new SvelteMap<string, TabOptions>();
  readonly popouts = new SvelteMap<string, Window>();
  stage = $state<HTMLElement>();
  drag = $state.raw<TabDrag>();
  /** The tree during a resize. The config changes once, when the pointer is released. */
  draft = $state.raw<LayoutNodeConfig>();
  announcement = $state('');

  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  get options(): DockOptions {
    return this.#source.options();
  }

  /** The config as given, before it is matched with the registered tabs. */
  readonly stored: LayoutConfig = $derived.by(
    () =>
      parseLayout(this.#source.config()) ?? parseLayout(this.options.defaultConfig) ?? { root: emptyPanel() },
  );

  readonly layout = $derived.by(() => this.normalize(this.stored));

  readonly restingView: Geometry = $derived.by(() => {
    if (this.options.single) return { frames: [this.#singleFrame()], seams: [] };
    const maximized = this.isMaximizeEnabled && panelWithTab(this.layout.root, this.layout.maximizedTabId);
    return measure(maximized || this.layout.root);
  });

  readonly view: Geometry = $derived(this.draft ? measure(this.draft) : this.restingView);

  get isMaximizeEnabled(): boolean {
    const { maximizeEnabled, maximizeButton, restoreButton, single } = this.options;
    return !single && (maximizeEnabled ?? !!(maximizeButton && restoreButton));
  }

  get canRearrange(): boolean {
    return this.options.dragAndDrop !== false && !this.options.single;
  }

  controlsOf(tabId: string | null): Required<LayoutItemControls> {
    const tab = this.tabs.get(tabId ?? '');
    return {
      canClose: tab?.controls?.canClose ?? false,
      canMaximize: !!tab && this.isMaximizeEnabled && (tab.controls?.canMaximize ?? true),
      canPopout: !!tab && !this.options.single && !!(tab.controls?.canPopout ?? this.options.popoutEnabled),
    };
  }

  titleOf(tabId: string | null): string {
    return this.tabs.get(tabId ?? '')?.title ?? '';
  }

  frameOf(tabId: string, view = this.view): Frame | undefined {
    return view.frames.find(({ panel }) => panel.tabs.includes(tabId));
  }

  elementId(part: 'tab' | 'content', tabId: string): string {
    return `${this.#source.uid}-${part}-${encodeURIComponent(tabId)}`;
  }

  register(id: string, tab: TabOptions): () => void {
    this.tabs.set(id, tab);
    return () => {
      // A replacement with the same id can arrive before this one has left.
      if (this.tabs.get(id) !== tab) return;
      this.tabs.delete(id);
      this.popouts.delete(id);
    };
  }

  normalize(layout: LayoutConfig): LayoutConfig {
    const docked = [...this.tabs].filter(([id]) => !this.popouts.has(id));
    return reconcile(
      layout,
      docked.map(([id, { placement }]) => ({ id, placement })),
    );
  }

  commit(layout: LayoutConfig): void {
    this.#source.commit(this.normalize(layout));
  }

  #singleFrame(): Frame {
    const home = homePanel(this.layout.root);
    const tabs = tabIds(this.layout).filter((id) => !this.tabs.get(id)?.wideOnly);
    const activeTab =
      [this.layout.activeTabId, home.activeTab, ...tabs].find((id) => id && tabs.includes(id)) ?? null;
    return { panel: { ...home, tabs, activeTab }, box: WHOLE };
  }
}
