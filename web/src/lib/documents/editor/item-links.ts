import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, WidgetType } from '@codemirror/view';
import { markdownLink } from './formats';
import { texts } from './texts';

export type FindItems = (text: string) => Promise<{ id: string; name: string }[]>;

/** Stands in for an address that is only an id: a thumbnail for an image, a small link otherwise. */
class Address extends WidgetType {
  constructor(readonly url: string) {
    super();
  }

  override eq(other: Address): boolean {
    return other.url === this.url;
  }

  toDOM(): HTMLElement {
    const link = { className: 'cm-chip', href: this.url, textContent: texts.openLink, tabIndex: -1 };
    if (this.url.startsWith('/items/')) return Object.assign(document.createElement('a'), link);
    const image = Object.assign(new Image(), { className: 'cm-thumbnail', src: this.url, alt: '' });
    image.onerror = () => (image.hidden = true);
    return image;
  }
}

const addresses = new MatchDecorator({
  regexp: /(?<=\]\()(\/items\/[\da-f-]{36}|\/api\/files\/[\da-f-]{36}\/content)(?=\))/g,
  decoration: ([url]) => Decoration.replace({ widget: new Address(url) }),
});

const addressChips = ViewPlugin.define(
  (view) => ({
    chips: addresses.createDeco(view),
    update(update) {
      this.chips = addresses.updateDeco(update, this.chips);
    },
  }),
  {
    decorations: (plugin) => plugin.chips,
    provide: (plugin) => EditorView.atomicRanges.of((view) => view.plugin(plugin)?.chips ?? Decoration.none),
  },
);

/** Typing `[[` offers items by name. The link holds the item's id, so it outlives renames and moves. */
export function itemLinks(find: FindItems): Extension {
  async function suggest(context: CompletionContext): Promise<CompletionResult | null> {
    const typed = context.matchBefore(/\[\[[^[\]]*/);
    if (!typed) return null;
    const items = await find(typed.text.slice(2)).catch(() => []);
    const options = items.map(({ id, name }) => ({ label: name, apply: markdownLink(name, `/items/${id}`) }));
    return { from: typed.from, options, filter: false };
  }
  return [addressChips, autocompletion({ override: [suggest], icons: false, interactionDelay: 0 })];
}
