export type Direction = 'ltr' | 'rtl';

/** The letter of a ticked task, and the ids in addresses, say nothing of a line's language. */
const MARKUP = /^\s*[-*+] \[[xX]\]|\]\([^)]{0,2000}\)/g;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

/** Each line runs as its first letter does. One with none, such as a table's rule, follows the line above. */
export function directionsOf(lines: string[]): (Direction | undefined)[] {
  let direction: Direction | undefined;
  return lines.map((line) => {
    const [letter] = /\p{L}/u.exec(line.slice(0, 2000).replace(MARKUP, '')) ?? [];
    if (letter) direction = RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
    return direction;
  });
}
