import { createContext, tick } from 'svelte';
import { measure, type Frame } from '../dock/geometry.js';
import type { LayoutNodeConfig, Side } from '../dock/layout.js';
import type { Settings } from '../provider/settings.js';
import { closePanes, movePane, splitPane, squeezedPanes } from './operations.js';
import type { PaneDockOptions } from './options.js';
import { readPanels, writePanels, type Panel } from './panel-tree.js';

/** What releasing a corner would do: split `source` if it is also the target, or else move it. */
export interface Drop {
  source: Frame;
  target: Frame;
  side: Side;
  share: number;
}

interface Source {
  layout: () => Panel;
  options: () => PaneDockOptions;
  settings: Settings;
}

export const [usePanes, providePanes] = createContext<PaneState>();

export const isSideways = (side: Side): boolean => side === 'start' || side === 'end';

/** What one pane dock shows, and the changes that pointer and keyboard share. */
export class PaneState {
  stage = $state<HTMLElement>();
  drop = $state.raw<Drop>();
  /** The tree during a resize. The layout changes once, when the pointer is released. */
  draft = $state.raw<LayoutNodeConfig>();
  announcement = $state('');

  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  readonly model = $derived.by(() => readPanels(this.#source.layout()));
  readonly view = $derived(measure(this.draft ?? this.model.root));
  readonly closing = $derived.by(() =>
    this.draft ? squeezedPanes(this.model.root, this.draft, this.#minimum()) : [],
  );

  get options(): PaneDockOptions {
    return this.#source.options();
  }

  panelOf(id: string): Panel {
    return this.model.panels.get(id) ?? this.#source.layout();
  }

  nameOf(id: string): string {
    return this.panelOf(id).component ?? this.#source.settings.labels.emptyPanel;
  }

  commit(root: LayoutNodeConfig): void {
    writePanels(this.#source.layout(), root);
  }

  hasRoom({ target, side, share }: Drop): boolean {
    const extent = isSideways(side) ? 'width' : 'height';
    return (target.box[extent] * Math.min(share, 100 - share)) / 100 >= this.#minimum()[extent];
  }

  apply(drop: Drop | undefined): void {
    const { labels } = this.#source.settings;
    if (!drop || !this.hasRoom(drop)) return this.#announce(labels.cannotMove);
    const { source, target, side, share } = drop;
    const { id } = source.panel;
    const isSplit = id === target.panel.id;
    this.#announce((isSplit ? labels.paneSplit : labels.paneMoved)(this.nameOf(id)));
    this.commit(
      isSplit
        ? splitPane(this.model.root, source.panel, side, share)
        : movePane(this.model.root, id, target.panel.id, side),
    );
  }

  endResize(isCommitted: boolean): void {
    if (isCommitted && this.draft) this.close(this.closing, this.draft);
    this.draft = undefined;
  }

  close(panes: LayoutNodeConfig[], root = this.model.root): void {
    const { tabClosed } = this.#source.settings.labels;
    if (panes.length > 0) this.#announce(panes.map(({ id }) => tabClosed(this.nameOf(id))).join('. '));
    if (this.stage?.contains(document.activeElement)) void this.#keepFocus();
    this.commit(closePanes(root, panes));
  }

  async #keepFocus(): Promise<void> {
    await tick();
    if (document.activeElement !== document.body) return;
    this.stage?.querySelector<HTMLElement>('.pane-dock__grip[tabindex="0"]')?.focus();
  }

  #minimum(): { width: number; height: number } {
    const pixels = this.options['min-size'] ?? 48;
    const { clientWidth = Infinity, clientHeight = Infinity } = this.stage ?? {};
    return { width: (pixels * 100) / clientWidth, height: (pixels * 100) / clientHeight };
  }

  #announce(message: string): void {
    // A live region is silent unless its text changes.
    this.announcement = message === this.announcement ? `${message}\u00a0` : message;
  }
}
