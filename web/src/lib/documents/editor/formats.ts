import { EditorSelection, type EditorState, type Line, type StateCommand } from '@codemirror/state';

const BLOCK_MARK = /^(\s*)(#{1,6} |[-*+] \[[ xX]\] |[-*+] |\d+[.)] |> )?/;

/** Puts `mark` around each selection, or the word at each cursor. If it is there already, takes it off. */
export function toggleInline(mark: string): StateCommand {
  return ({ state, dispatch }) => {
    const edit = state.changeByRange((range) => {
      const { from, to } = range.empty ? (state.wordAt(range.head) ?? range) : trimmed(state, range);
      const isOn = isWrapped(state, from, to, mark);
      const shift = isOn ? -mark.length : mark.length;
      const [start, end] = range.empty ? [range.head, range.head] : [from, to];
      return {
        changes: isOn
          ? [
              { from: from - mark.length, to: from },
              { from: to, to: to + mark.length },
            ]
          : [
              { from, insert: mark },
              { from: to, insert: mark },
            ],
        range: EditorSelection.range(start + shift, end + shift),
      };
    });
    dispatch(state.update(edit, { userEvent: 'input.format', scrollIntoView: true }));
    return true;
  };
}

/** Markdown does not see emphasis that begins or ends with a space. */
function trimmed(
  state: EditorState,
  { from, to }: { from: number; to: number },
): { from: number; to: number } {
  const text = state.sliceDoc(from, to);
  const start = to - text.trimStart().length;
  return { from: start, to: start + text.trim().length };
}

function isWrapped(state: EditorState, from: number, to: number, mark: string): boolean {
  const runOf = (text: string): number => [...text, ''].findIndex((character) => character !== mark[0]);
  const before = [...state.sliceDoc(Math.max(0, from - 3), from)].reverse().join('');
  const run = Math.min(runOf(before), runOf(state.sliceDoc(to, to + 3)));
  // Two stars are bold, not two italics.
  return mark === '*' ? run % 2 === 1 : run >= mark.length;
}

/** Begins each selected line with a mark, in place of any other. If they all have it, takes it off. */
export function toggleBlock(markAt: (index: number) => string): StateCommand {
  return ({ state, dispatch }) => {
    const lines = selectedLines(state).map((line, index) => {
      const [, indent = '', mark = ''] = BLOCK_MARK.exec(line.text) ?? [];
      return { from: line.from + indent.length, mark, wanted: markAt(index) };
    });
    const kindOf = (mark: string): string => mark.replace(/\d+/, '1').replace(/x/i, ' ');
    const isOn = lines.every(({ mark, wanted }) => kindOf(mark) === kindOf(wanted));
    const changes = state.changes(
      lines.map(({ from, mark, wanted }) => ({ from, to: from + mark.length, insert: isOn ? '' : wanted })),
    );
    dispatch(
      state.update({ changes, selection: state.selection.map(changes, 1), userEvent: 'input.format' }),
    );
    return true;
  };
}

function selectedLines({ doc, selection }: EditorState): Line[] {
  const { from, to } = selection.main;
  const [first, last] = [doc.lineAt(from).number, doc.lineAt(Math.max(from, to - 1)).number];
  const lines = Array.from({ length: last - first + 1 }, (_, index) => doc.line(first + index));
  return lines.length === 1 ? lines : lines.filter((line) => line.text.trim());
}

/** Keeps the selection, between `before` and `after`. */
export function surround(before: string, after: string): StateCommand {
  return ({ state, dispatch }) => {
    const { from, to } = state.selection.main;
    const changes = [
      { from, insert: before },
      { from: to, insert: after },
    ];
    const selection = EditorSelection.range(from + before.length, to + before.length);
    dispatch(state.update({ changes, selection, userEvent: 'input.format', scrollIntoView: true }));
    return true;
  };
}

/** As `surround`, on lines of its own. */
export function surroundBlock(before: string, after: string): StateCommand {
  return (target) => {
    const { doc, selection } = target.state;
    const { from, to } = selection.main;
    const opening = from > doc.lineAt(from).from ? '\n\n' : '';
    const closing = to < doc.lineAt(to).to ? '\n\n' : '';
    return surround(opening + before, after + closing)(target);
  };
}

/** Makes the selection a link's text, and leaves the cursor where the next thing is to be typed. */
export const insertLink: StateCommand = ({ state, dispatch }) => {
  const { from, to, empty } = state.selection.main;
  const insert = `[${state.sliceDoc(from, to)}]()`;
  const anchor = empty ? from + 1 : from + insert.length - 1;
  dispatch(state.update({ changes: { from, to, insert }, selection: { anchor }, userEvent: 'input.format' }));
  return true;
};

export function markdownLink(text: string, url: string): string {
  return `[${text.replace(/[\\[\]*_`<~&]/g, '\\$&')}](${url})`;
}
