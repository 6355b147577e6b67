import { EditorState, type StateCommand } from '@codemirror/state';
import { expect, it } from 'vitest';
import { markdownLink, toggleBlock, toggleInline } from './formats';

/** The selection is written between « and ». */
function apply(command: StateCommand, marked: string): string {
  const selection = { anchor: marked.indexOf('«'), head: marked.indexOf('»') - 1 };
  let state = EditorState.create({ doc: marked.replace(/[«»]/g, ''), selection });
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  const { from, to } = state.selection.main;
  return `${state.sliceDoc(0, from)}«${state.sliceDoc(from, to)}»${state.sliceDoc(to)}`;
}

it.each([
  ['**', 'a «word »b', 'a **«word»** b'],
  ['**', '**«word»**', '«word»'],
  ['**', 'wo«»rd', '**wo«»rd**'],
  ['*', '**«word»**', '***«word»***'],
  ['*', '***«word»***', '**«word»**'],
  ['`', '«»', '`«»`'],
])('toggles %s on %s', (mark, before, after) => {
  expect(apply(toggleInline(mark), before)).toBe(after);
});

it('numbers the selected lines in place of their bullets, and takes the numbers off again', () => {
  const numbered = toggleBlock((index) => `${index + 1}. `);
  expect(apply(numbered, '- «a\n\n- b»')).toBe('1. «a\n\n2. b»');
  expect(apply(numbered, '1. «a\n7. b»')).toBe('«a\nb»');
});

it('keeps a name from being read as Markdown in a link', () => {
  expect(markdownLink('a](b) *c*', '/x')).toBe('[a\\](b) \\*c\\*](/x)');
});
