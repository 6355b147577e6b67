const FENCE = /^[ \t>]*(`{3,}|~{3,})/;
// Code comes first, so that a link inside it is passed over. Every part is bounded, to keep the time linear.
const DESTINATION = new RegExp(
  [
    /(`{1,2})[^`]{1,2000}\1/,
    /(\]\([ \t]{0,9}|^ {0,3}\[[^\]]{1,999}\]:[ \t]{0,9})(?:<([^<>]{1,2000})>|((?:[^\s()\]]|\](?!\()|\([^\s()]{0,200}\)){1,2000}))/,
    /(\b(?:src|href)=["'])([^"']{1,2000})/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Replaces each link's and image's destination with what `change` returns for it. Code is left alone. */
export function rewriteLinks(markdown: string, change: (destination: string) => string | undefined): string {
  let fence: string | undefined;
  return markdown.replace(/[^\r\n]+/g, (line) => {
    const marker = FENCE.exec(line)?.[1];
    if (fence || marker) {
      fence = !fence ? marker : marker?.startsWith(fence) ? undefined : fence;
      return line;
    }
    return line.replace(DESTINATION, (whole, ...groups: (string | undefined)[]) => {
      const [code, opening, bracketed, bare, attribute, quoted] = groups;
      const changed = code ? undefined : change(bracketed ?? bare ?? quoted ?? '');
      if (changed === undefined) return whole;
      return bracketed ? `${opening}<${changed}>` : `${opening ?? attribute}${changed}`;
    });
  });
}
