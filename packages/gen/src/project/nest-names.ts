import ts from '../compiler.js';

export interface NestDecorator {
  name: string;
  args: readonly ts.Expression[];
  node: ts.Decorator;
}

/**
 * Recognises what comes from `@nestjs/*`, whatever it is called locally. It reads import statements
 * rather than Nest's declarations, so it works when the packages are not installed.
 */
export class NestNames {
  readonly #known = new Map<ts.Symbol, string | undefined>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The name under which Nest exports this value. */
  of(node: ts.Expression): string | undefined {
    if (ts.isPropertyAccessExpression(node) && this.of(node.expression) === '*') return node.name.text;
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && this.#ofSymbol(symbol);
  }

  decorators(owner: ts.HasDecorators): NestDecorator[] {
    return (ts.getDecorators(owner) ?? []).flatMap((node) => {
      if (!ts.isCallExpression(node.expression)) return [];
      const name = this.of(node.expression.expression);
      return name ? [{ name, args: node.expression.arguments, node }] : [];
    });
  }

  #ofSymbol(symbol: ts.Symbol): string | undefined {
    if (!this.#known.has(symbol)) {
      // Recorded first, so that a cycle of aliases ends.
      this.#known.set(symbol, undefined);
      this.#known.set(symbol, this.#trace(symbol));
    }
    return this.#known.get(symbol);
  }

  #trace(symbol: ts.Symbol): string | undefined {
    const declaration = symbol.declarations?.[0];
    if (!declaration) return undefined;
    if (declaration.getSourceFile().fileName.includes('/node_modules/@nestjs/')) return symbol.name;
    if (symbol.flags & ts.SymbolFlags.Alias) {
      const from = ts.findAncestor(declaration, isImportOrExport)?.moduleSpecifier;
      if (from && ts.isStringLiteral(from) && from.text.startsWith('@nestjs/')) {
        const named = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
        return named ? (declaration.propertyName ?? declaration.name).text : '*';
      }
      const target = this.checker.getImmediateAliasedSymbol(symbol);
      return target && this.#ofSymbol(target);
    }
    const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    const renames = value && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
    return renames ? this.of(value) : undefined;
  }
}

function isImportOrExport(node: ts.Node): node is ts.ImportDeclaration | ts.ExportDeclaration {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}
