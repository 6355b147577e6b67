import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type ts from '../compiler.js';
import { Warnings } from '../problems.js';
import { ShapeReader } from '../shapes/reader.js';
import { Constants } from './constants.js';
import type { LoadedProject } from './loader.js';
import { NestNames } from './nest-names.js';

/** What one pass over a project reads with. */
export interface Scan {
  sources: ts.SourceFile[];
  checker: ts.TypeChecker;
  constants: Constants;
  nest: NestNames;
  shapes: ShapeReader;
  warnings: Warnings;
}

export function startScan({ program, root, sources }: LoadedProject): Scan {
  const checker = program.getTypeChecker();
  const warnings = new Warnings(root);
  for (const source of sources) warnOfEncoding(source, warnings);
  return {
    sources,
    checker,
    constants: new Constants(checker),
    nest: new NestNames(checker),
    shapes: new ShapeReader(checker, warnings),
    warnings,
  };
}

/** The compiler puts a replacement character for bytes that it cannot read, in a path as anywhere else. */
function warnOfEncoding(source: ts.SourceFile, warnings: Warnings): void {
  const position = source.text.indexOf('\uFFFD');
  if (position < 0 || isUtf8(readFileSync(source.fileName))) return;
  warnings.add(source, 'This file is not UTF-8, so some characters are lost. Save it as UTF-8.', position);
}
