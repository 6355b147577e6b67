import { lineChanges, linesOf, singleChange } from '../text-changes';

export type DiffLine =
  | { type: 'same'; text: string }
  /** `emphasis` is the part that differs, where a line was edited rather than replaced. */
  | { type: 'added' | 'removed'; text: string; emphasis?: [from: number, to: number] }
  | { type: 'gap'; count: number };

const CONTEXT = 3;

/** What changed, with a few unchanged lines around each change. Empty when nothing did. */
export function diffLines(before: string, after: string): DiffLine[] {
  const split = (text: string): string[] => linesOf(text).map((line) => line.replace(/\n$/, ''));
  const old = split(before);
  const changes = lineChanges(old, split(after));

  return changes.flatMap(({ from, to, insert }, index) => {
    const removed = old.slice(from, to);
    const isEdit = removed.length === insert.length;
    return [
      ...unchanged(old.slice(changes[index - 1]?.to ?? 0, from), index > 0 ? CONTEXT : 0, CONTEXT),
      ...removed.map((text, at) => changed('removed', text, isEdit ? insert[at] : undefined)),
      ...insert.map((text, at) => changed('added', text, isEdit ? removed[at] : undefined)),
      ...(index === changes.length - 1 ? unchanged(old.slice(to), CONTEXT, 0) : []),
    ];
  });
}

function changed(type: 'added' | 'removed', text: string, counterpart: string | undefined): DiffLine {
  if (counterpart === undefined) return { type, text };
  const { from, to } = singleChange(text, counterpart);
  // Whole words, so that no character is cut in two and joined scripts stay joined.
  const end = text.indexOf(' ', to);
  return {
    type,
    text,
    emphasis:
      from === to ? undefined : [text.slice(0, from).lastIndexOf(' ') + 1, end < 0 ? text.length : end],
  };
}

function unchanged(lines: string[], head: number, tail: number): DiffLine[] {
  const same = (some: string[]): DiffLine[] => some.map((text) => ({ type: 'same', text }));
  const count = lines.length - head - tail;
  if (count <= 1) return same(lines);
  return [...same(lines.slice(0, head)), { type: 'gap', count }, ...same(lines.slice(lines.length - tail))];
}
