import hljs from 'highlight.js/lib/common';
import MarkdownIt, { type Token } from 'markdown-it';
import { escapeHtml, plainChunks } from './plain-chunks';

// A page lays out one chunk at a time, so these bound how long it can be kept busy.
const CHUNK_WEIGHT = 1500;
const MAX_BLOCK_WEIGHT = 40_000;
const MAX_DOCUMENT_WEIGHT = 600_000;
const MAX_HIGHLIGHTED_LENGTH = 30_000;

const markdown = new MarkdownIt({ html: false, linkify: true, maxNesting: 40, highlight });

markdown.renderer.rules.text = (tokens, index) =>
  // The one tag that is honoured: a table cell has no other way to hold a second line.
  escapeHtml(tokens[index]?.content ?? '').replace(/&lt;br ?\/?&gt;/gi, '<br>');

markdown.renderer.rules.task = (tokens, index) => {
  const { info = '', content = '' } = tokens[index] ?? {};
  const checked = info === ' ' ? '' : ' checked';
  return `<input type="checkbox" disabled${checked} aria-label="${escapeHtml(content.slice(0, 200))}">`;
};

markdown.core.ruler.push('tasks', (state) => {
  state.tokens.forEach((token, index) => {
    const item = state.tokens[index - 2];
    const text = token.children?.[0];
    const marker =
      item?.type === 'list_item_open' && text?.type === 'text' && /^\[([ xX])\] /.exec(token.content);
    if (!marker || !text.content.startsWith(marker[0])) return;
    text.content = text.content.slice(marker[0].length);
    const box = Object.assign(new state.Token('task', '', 0), {
      info: marker[1],
      content: token.content.slice(4),
    });
    token.children?.unshift(box);
    item.attrJoin('class', 'task');
  });
});

// Each block takes the direction of its own text, so Arabic and English can share a document.
markdown.core.ruler.push('direction', ({ tokens }) => {
  for (const token of tokens) if (token.level === 0 && token.nesting === 1) token.attrSet('dir', 'auto');
});

function highlight(code: string, language: string): string {
  if (code.length > MAX_HIGHLIGHTED_LENGTH || !hljs.getLanguage(language)) return '';
  return hljs.highlight(code, { language, ignoreIllegals: true }).value;
}

/** Markdown as pieces of HTML, each cheap to show. A block too costly to show formatted comes as plain text. */
export function renderChunks(source: string): string[] {
  const lines = source.split(/\r\n?|\n/);
  const chunks: string[] = [];
  let room = 0;
  let total = 0;

  for (const block of topLevelBlocks(markdown.parse(withoutFrontMatter(source), {}))) {
    const weight = weightOf(block);
    const [first] = block;
    const [start = 0, end] = first?.map ?? [];
    if (weight > MAX_BLOCK_WEIGHT) {
      chunks.push(...plainChunks(lines.slice(start, end).join('\n')));
      room = 0;
      continue;
    }
    total += weight;
    if (total > MAX_DOCUMENT_WEIGHT) return [...chunks, ...plainChunks(lines.slice(start).join('\n'))];
    // Starting afresh at headings keeps most chunks the same while one section is edited.
    if (weight > room || (first?.type === 'heading_open' && room < CHUNK_WEIGHT * 0.8)) {
      chunks.push('');
      room = CHUNK_WEIGHT;
    }
    chunks[chunks.length - 1] += markdown.renderer.render(block, markdown.options, {});
    room -= weight;
  }
  return chunks;
}

/** Blanks it rather than cutting it, so that line numbers still match the source. */
function withoutFrontMatter(source: string): string {
  return source.replace(/^---\r?\n[\w-]+:[^]{0,10000}?\n---(?=\r?\n|$)/, (matter) =>
    matter.replace(/[^\r\n]/g, ''),
  );
}

function* topLevelBlocks(tokens: Token[]): Generator<Token[]> {
  let start = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.level > 0 || token.nesting === 1) continue;
    yield tokens.slice(start, index + 1);
    start = index + 1;
  }
}

/** About the number of nodes that the tokens become. Long text and long addresses count too. */
function weightOf(tokens: Token[]): number {
  return tokens.reduce((sum, { children, content, attrs, nesting, type }) => {
    const attributes = (attrs ?? []).reduce((length, [, value]) => length + String(value).length, 0);
    const text = children ? weightOf(children) : content.length / 10;
    return sum + (nesting < 0 ? 0 : type === 'image' ? 50 : 1) + text + attributes / 20;
  }, 0);
}
