import { RE2JS } from 're2js';

const MAX_CACHED = 500;
const MAX_LENGTH = 256;
const compiled = new Map<string, RE2JS>();

const ESCAPE = String.raw`\\[dw!-/:-@[-^\x60{-~]`;
const CLASS = String.raw`\[\^?(?:${ESCAPE}|[^\\[\]])+\]`;
const REPEAT = String.raw`(?:[*+?]|\{\d{1,2}(?:,\d{0,2})?\})`;
const ATOM = String.raw`(?:${ESCAPE}|${CLASS}|[^\\[\]{}(*+?|^$])`;
/** The syntax that RE2 and PostgreSQL read alike, so that a check and a list cannot disagree. */
const PORTABLE = new RegExp(`^(?:${ATOM}${REPEAT}?|[(|^$])*$`, 'u');

/** RE2 runs in linear time, so no stored pattern can stall the process. */
export function compilePattern(source: string): RE2JS {
  let pattern = compiled.get(source);
  if (!pattern) {
    if (source.length > MAX_LENGTH || !PORTABLE.test(source)) {
      throw new SyntaxError(
        `a pattern has at most ${MAX_LENGTH} characters and uses only text, ".", classes, groups, "|", anchors, repeats, \\d and \\w`,
      );
    }
    pattern = RE2JS.compile(source, RE2JS.DOTALL);
    if (compiled.size >= MAX_CACHED) compiled.clear();
    compiled.set(source, pattern);
  }
  return pattern;
}
