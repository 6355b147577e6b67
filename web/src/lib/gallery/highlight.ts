import type { Language, Mode } from 'highlight.js';
import hljs from 'highlight.js/lib/core';
import css from 'highlight.js/lib/languages/css';
import json from 'highlight.js/lib/languages/json';
import plaintext from 'highlight.js/lib/languages/plaintext';
import typescript from 'highlight.js/lib/languages/typescript';

/** The HTML grammar would end a tag at the `>` of an arrow function. */
function svelte(): Language {
  const expression: Mode = {
    begin: /\{([#:/@]\w+( if)?)?/,
    end: /\}/,
    beginScope: 'keyword',
    endScope: 'keyword',
    subLanguage: 'typescript',
    contains: [{ begin: /\{/, end: /\}/, skip: true, contains: ['self'] }],
  };
  const tag: Mode = {
    begin: [/<\/?/, /[\w:.-]+/],
    beginScope: { 2: 'name' },
    end: />/,
    contains: [
      expression,
      { scope: 'string', begin: /"/, end: /"/ },
      { scope: 'variable', match: /[\w:-]+/ },
    ],
  };
  const script: Mode = { begin: /(?<=<script[^>]*>)/, end: /(?=<\/script>)/, subLanguage: 'typescript' };
  return { contains: [script, hljs.COMMENT(/<!--/, /-->/), tag, expression] };
}

const GRAMMARS = { css, json, plaintext, svelte, typescript };
export type CodeLanguage = keyof typeof GRAMMARS;

const highlighter = hljs.newInstance();
for (const [name, grammar] of Object.entries(GRAMMARS)) highlighter.registerLanguage(name, grammar);

/** The code as escaped HTML. */
export function highlight(code: string, language: CodeLanguage): string {
  return highlighter.highlight(code, { language, ignoreIllegals: true }).value;
}
