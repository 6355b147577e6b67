import { parse } from 'yaml';
import { z } from 'zod';
import { Tag } from '../access/policies.js';

export const DOCUMENT_EXTENSION = /\.(md|markdown|txt)$/i;
const FRONT_MATTER = /^---[ \t]*\n([\s\S]{0,20000}?)\n(?:---|\.\.\.)[ \t]*(?:\n+|$)/;
const Tags = z.array(Tag).max(50);

export interface ReadDocument {
  name: string;
  content: string;
  tags: string[];
}

/** Makes a document of a text file. Front matter is dropped only when the name and tags hold all that it said. */
export function readDocument(fileName: string, text: string): ReadDocument {
  const content = text.replace(/\r+\n|\r/g, '\n');
  const [block = '', yaml] = FRONT_MATTER.exec(content) ?? [];
  const { title, tags: given, ...others } = fieldsOf(yaml);
  const titled = typeof title === 'string' ? toName(title) : '';
  const tags = Tags.safeParse(given ?? []).data;
  // To YAML, the end of `title: Incident #12` is a comment.
  const hasComment = block.split('#').length > [title, tags].join().split('#').length;
  const allUsed =
    titled && titled === String(title).trim() && tags && !hasComment && Object.keys(others).length === 0;
  return {
    name: titled || toName(fileName.replace(DOCUMENT_EXTENSION, '')) || 'Untitled',
    content: allUsed ? content.slice(block.length) : content,
    tags: [...new Set(tags)],
  };
}

export function toName(text: string): string {
  return text
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, 255)
    .toWellFormed();
}

function fieldsOf(yaml = ''): Record<string, unknown> {
  let fields: unknown;
  try {
    // Every value stays text, so that a title such as 1.10 or "no" is kept as written.
    fields = parse(yaml, { schema: 'failsafe', logLevel: 'error' });
  } catch {
    // People write `title: Plan: 2027`, which is not YAML.
    fields = { title: /^title:(.+)$/im.exec(yaml)?.[1], unread: yaml };
  }
  const entries = typeof fields === 'object' && fields !== null ? Object.entries(fields) : [];
  return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]));
}
