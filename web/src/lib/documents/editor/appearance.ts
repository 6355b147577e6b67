import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { directionsOf } from './directions';
import './editor.css';

const markdownStyle = HighlightStyle.define([
  { tag: tags.heading1, fontSize: '1.6em', fontWeight: '600' },
  { tag: tags.heading2, fontSize: '1.25em', fontWeight: '600' },
  { tag: [tags.heading, tags.strong], fontWeight: '600' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.strikethrough, textDecoration: 'line-through' },
  { tag: tags.link, color: 'var(--accent-text)' },
  { tag: tags.quote, color: 'var(--neutral-11)' },
  { tag: [tags.monospace, tags.atom], fontFamily: 'var(--font-mono)', fontSize: '0.875em' },
  {
    tag: [tags.processingInstruction, tags.url, tags.labelName, tags.contentSeparator],
    color: 'var(--neutral-10)',
  },
]);

const directed = {
  ltr: Decoration.line({ attributes: { dir: 'ltr' } }),
  rtl: Decoration.line({ attributes: { dir: 'rtl' } }),
};
const tableRow = Decoration.line({ class: 'cm-table-row' });

/** Each line runs in the direction of its own text. Table rows get a fixed-width font, so columns line up. */
function lineStyles({ state: { doc }, viewport }: EditorView): DecorationSet {
  const [first, last] = [doc.lineAt(viewport.from).number, doc.lineAt(viewport.to).number];
  const lines = Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
  const directions = directionsOf(lines.map(({ text }) => text));
  const styles = [];
  for (const [index, { from, text }] of lines.entries()) {
    const direction = directions[index];
    if (direction) styles.push(directed[direction].range(from));
    if (text.startsWith('|')) styles.push(tableRow.range(from));
  }
  return Decoration.set(styles);
}

export const appearance: Extension = [
  syntaxHighlighting(markdownStyle),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  ViewPlugin.define(
    (view) => ({
      styles: lineStyles(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.styles = lineStyles(view);
      },
    }),
    { decorations: (plugin) => plugin.styles },
  ),
];
