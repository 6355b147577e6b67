import type { Doc } from '../project/syntax.js';
import { type Definition, type Field, type Shape, UNDEFINED, unionOf } from '../shapes/shape.js';

export type NameOf = (definition: Definition) => string;

const INLINE_WIDTH = 72;

export function printType(shape: Shape, nameOf: NameOf): string {
  const print = (inner: Shape): string => printType(inner, nameOf);
  const operand = (inner: Shape): string => {
    const text = print(inner);
    return inner.kind === 'union' ? `(${text}${text.startsWith('\n') ? '\n' : ''})` : text;
  };
  switch (shape.kind) {
    case 'named':
      return nameOf(shape.definition);
    case 'literal':
      return typeof shape.value === 'string' ? quote(shape.value) : String(shape.value);
    case 'bytes':
      return 'Blob';
    case 'array':
      return `${operand(shape.item)}[]`;
    case 'union':
      return printUnion([...new Set(shape.members.map(print))]);
    case 'tuple': {
      const items = shape.items.map((item, index) =>
        index < shape.required ? print(item) : `${operand(item)}?`,
      );
      if (shape.rest) items.push(`...${operand(shape.rest)}[]`);
      const line = `[${items.join(', ')}]`;
      return fits(line) ? line : `[\n${indent(items.join(',\n'))},\n]`;
    }
    case 'object': {
      const members = printMembers(shape, nameOf);
      const line = `{ ${members.join(' ').slice(0, -1)} }`;
      return fits(line) ? line : block(members);
    }
    default:
      return shape.kind;
  }
}

/** A union that is too long for its line starts on the next one. */
export function printUnion(members: string[]): string {
  const line = members.join(' | ');
  if (fits(line) || members.filter((member) => member !== 'null' && member !== 'undefined').length < 2)
    return line;
  return `\n${indent(members.map((member) => `| ${indent(member).trimStart()}`).join('\n'))}`;
}

function fits(line: string): boolean {
  return line.length <= INLINE_WIDTH && !line.includes('\n');
}

export function printMembers({ fields, rest }: { fields: Field[]; rest?: Shape }, nameOf: NameOf): string[] {
  const members = fields.map(
    ({ name, optional, shape, doc }) =>
      `${printDoc(doc)}${printKey(name)}${optional ? '?' : ''}: ${printType(shape, nameOf)};`,
  );
  if (!rest) return members.length > 0 ? members : ['[key: string]: unknown;'];
  // An index signature must admit every named field too.
  const admitted = fields.flatMap(({ shape, optional }) => (optional ? [shape, UNDEFINED] : [shape]));
  return [...members, `[key: string]: ${printType(unionOf([rest, ...admitted]), nameOf)};`];
}

export function block(members: string[]): string {
  return members.length > 0 ? `{\n${indent(members.join('\n'))}\n}` : '{}';
}

export function indent(text: string): string {
  return `  ${text.replaceAll('\n', '\n  ')}`;
}

export function printDoc(doc: Doc | undefined): string {
  if (!doc) return '';
  const lines = [...(doc.text ? doc.text.split('\n') : []), ...(doc.deprecated ? ['@deprecated'] : [])];
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

export function printKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
