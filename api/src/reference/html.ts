/** Markup that is safe to send. Anything else put into an `html` template is escaped. */
export class Html {
  constructor(readonly source: string) {}
}

type Part = Html | string | false | undefined | Part[];

export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.map((text, index) => text + render(parts[index])).join(''));
}

/** Text in which `backticks` mark code. */
export function prose(text = ''): Html {
  return html`${text.split('`').map((piece, index) => (index % 2 ? html`<code>${piece}</code>` : piece))}`;
}

function render(part: Part): string {
  if (Array.isArray(part)) return part.map(render).join('');
  if (part instanceof Html) return part.source;
  return (part || '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
