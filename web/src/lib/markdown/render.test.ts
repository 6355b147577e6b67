import { describe, expect, it } from 'vitest';
import { renderChunks } from './render';

const render = (source: string): string => renderChunks(source).join('');

describe('rendering Markdown', () => {
  it('renders tables, task lists and highlighted code', () => {
    const html = render('| a |\n|---|\n| b<br>c |\n\n- [x] done\n- [ ] **open**\n\n```js\nconst a = 1;\n```');
    expect(html).toContain('<td>b<br>c</td>');
    expect(html.match(/type="checkbox"/g)).toHaveLength(2);
    expect(html.match(/ checked/g)).toHaveLength(1);
    expect(html).toContain('hljs-keyword');
  });

  it('shows HTML as text, and makes no link of a script address', () => {
    const html = render('<img src=x onerror=alert(1)>\n\n[a](javascript:alert(1))\n\n- [ ] "><script>');
    expect(html).not.toMatch(/<(img|a|script)\b/);
    expect(html).toContain('&lt;img');
  });

  it('hides front matter, but not text between two rules', () => {
    expect(render('---\ntitle: Plan\n---\nBody')).toBe('<p dir="auto">Body</p>\n');
    expect(render('---\nSome words\n\n---\nBody')).toContain('Some words');
  });

  it.each([
    ['emphasis', '*a* '.repeat(100_000)],
    ['list items', '- a\n'.repeat(60_000)],
    ['paragraphs', 'a\n\n'.repeat(60_000)],
    ['one long address used many times', `[a]: /${'x'.repeat(50_000)}\n\n${'[a] '.repeat(20_000)}`],
  ])('keeps every chunk small for a flood of %s', (_, source) => {
    const sizes = renderChunks(source).map((chunk) => chunk.length);
    expect(sizes.length).toBeGreaterThan(1);
    expect(Math.max(...sizes)).toBeLessThan(50_000);
  });
});
