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
  return {
    sources,
    checker,
    constants: new Constants(checker),
    nest: new NestNames(checker),
    shapes: new ShapeReader(checker, warnings),
    warnings,
  };
}
