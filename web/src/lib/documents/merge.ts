import { lineChanges, linesOf, type Change } from './text-changes';

/** Lines that both sides changed, differently. */
export interface Clash {
  mine: string;
  theirs: string;
}

/** A merged text in order: settled stretches, and clashes between them. */
export type Region = string | Clash;
export type Choice = 'mine' | 'theirs' | 'both';

type SidedChange = Change<string[]> & { side: keyof Clash };

export const isClash = (region: Region): region is Clash => typeof region !== 'string';

/** A three-way merge by line. */
export function merge(base: string, mine: string, theirs: string): Region[] {
  if (mine === base || mine === theirs) return [theirs];
  if (theirs === base) return [mine];

  // With a final line ending on every text, adding a line is not a change to the line before it.
  const lines = linesOf(`${base}\n`);
  const changesOf = (side: keyof Clash, text: string): SidedChange[] =>
    lineChanges(lines, linesOf(`${text}\n`)).map((change) => ({ ...change, side }));
  const changes = [...changesOf('mine', mine), ...changesOf('theirs', theirs)];

  const regions: Region[] = [];
  let position = 0;
  for (const { from, to, members } of overlapping(changes)) {
    const version = (side: keyof Clash): string => {
      const own = members.filter((change) => change.side === side);
      const parts = own.flatMap((change, index) => [
        lines.slice(own[index - 1]?.to ?? from, change.from),
        change.insert,
      ]);
      return [...parts, lines.slice(own.at(-1)?.to ?? from, to)].flat().join('');
    };
    const clash = { mine: version('mine'), theirs: version('theirs') };
    const [only, second] = members;
    const settled = only && (!second || clash.mine === clash.theirs);
    regions.push(lines.slice(position, from).join(''), settled ? clash[only.side] : clash);
    position = to;
  }
  regions.push(lines.slice(position).join(''));
  return withoutFinalEnding(regions.filter((region) => region !== ''));
}

/** Groups changes that touch the same lines, or that insert at the same place. */
function overlapping(changes: SidedChange[]): { from: number; to: number; members: SidedChange[] }[] {
  const groups: ReturnType<typeof overlapping> = [];
  for (const change of changes.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const group = groups.at(-1);
    if (group && (change.from < group.to || change.to === group.from)) {
      group.to = Math.max(group.to, change.to);
      group.members.push(change);
    } else groups.push({ from: change.from, to: change.to, members: [change] });
  }
  return groups;
}

function withoutFinalEnding(regions: Region[]): Region[] {
  const last = regions.pop() ?? '';
  const trim = (text: string): string => text.replace(/\n$/, '');
  return [...regions, isClash(last) ? { mine: trim(last.mine), theirs: trim(last.theirs) } : trim(last)];
}

/** The text that results from one choice for each clash, in order. */
export function resolve(regions: Region[], choices: Choice[]): string {
  let index = 0;
  const chosen = (clash: Clash): string => {
    const choice = choices[index++] ?? 'both';
    if (choice !== 'both') return clash[choice];
    const needsBreak = clash.mine && clash.theirs && !clash.theirs.endsWith('\n');
    return clash.theirs + (needsBreak ? '\n' : '') + clash.mine;
  };
  return regions.map((region) => (isClash(region) ? chosen(region) : region)).join('');
}
