import { relative, sep } from 'node:path';
import type ts from './compiler.js';

/** Input that stops a run. Its message is written for the user. */
export class DuckGenError extends Error {
  override readonly name = 'DuckGenError';
}

export interface Warning {
  /** Relative to the folder of the tsconfig file. */
  file: string;
  line: number;
  message: string;
}

export class Warnings {
  readonly #found = new Map<string, Warning>();

  constructor(private readonly root: string) {}

  add(node: ts.Node, message: string, position = node.getStart()): void {
    const source = node.getSourceFile();
    const file = relative(this.root, source.fileName).replaceAll(sep, '/');
    const line = source.getLineAndCharacterOfPosition(position).line + 1;
    this.#found.set(`${file}:${line}:${message}`, { file, line, message });
  }

  list(): Warning[] {
    return [...this.#found.values()].sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  }
}

/** Orders by code unit, since `localeCompare` differs between machines. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
