import { markdownKeymap, markdownLanguage, pasteURLAsLink } from '@codemirror/lang-markdown';
import { Compartment, EditorState, Prec, type Extension, type Text } from '@codemirror/state';
import { keymap } from '@codemirror/view';

const MAX_BLOCK_LENGTH = 100_000;
const MAX_LINE_LENGTH = 10_000;
const MAX_MARKS_PER_BLOCK = 3000;
const TOO_DEEP = /^(?:\s*(?:>|[-*+] |\d+[.)] )){50}/;
const RECHECK_AFTER_LENGTH = 200;

/** The parser yields between blocks but not within one, and some blocks take it quadratic time. */
function isCheapToParse(doc: Text): boolean {
  let length = 0;
  let marks = 0;
  for (const line of doc.iterLines()) {
    if (line.length > MAX_LINE_LENGTH || TOO_DEEP.test(line)) return false;
    if (/^[ \t]*$/.test(line)) length = marks = 0;
    length += line.length;
    marks += line.match(/[*_~`[\]<]/g)?.length ?? 0;
    if (length > MAX_BLOCK_LENGTH || marks > MAX_MARKS_PER_BLOCK) return false;
  }
  return true;
}

const markdown = [markdownLanguage, Prec.high(keymap.of(markdownKeymap)), pasteURLAsLink];

/** Markdown support, which steps aside for text that would freeze the page. That text is edited plain. */
export function guardedMarkdown(doc: Text): Extension {
  const slot = new Compartment();
  const supportFor = (text: Text): Extension => (isCheapToParse(text) ? markdown : []);
  return [
    slot.of(supportFor(doc)),
    EditorState.transactionExtender.of(({ changes, newDoc }) => {
      let changed = 0;
      changes.iterChangedRanges((fromA, toA, fromB, toB) => (changed += toA - fromA + toB - fromB));
      return changed > RECHECK_AFTER_LENGTH ? { effects: slot.reconfigure(supportFor(newDoc)) } : null;
    }),
  ];
}
