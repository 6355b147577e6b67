import ts from '../compiler.js';

const MAX_HOPS = 32;

/** Works out constant expressions without running them. `undefined` means the value is not known. */
export class Constants {
  #depth = 0;

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The declaration that a name stands for, through imports and re-exports. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }

  /** Follows names to the expression that gives them their value. */
  follow(start: ts.Expression): ts.Expression {
    let node = start;
    for (let hop = 0; hop < MAX_HOPS; hop++) {
      const next = this.#step(node);
      if (!next) break;
      node = next;
    }
    return node;
  }

  text(expression: ts.Expression): string | undefined {
    return this.#guarded(() => {
      const node = this.follow(expression);
      if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) return node.text;
      if (ts.isTemplateExpression(node)) {
        const spans = node.templateSpans.flatMap((span) => [this.text(span.expression), span.literal.text]);
        return joinKnown([node.head.text, ...spans]);
      }
      if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
        return joinKnown([this.text(node.left), this.text(node.right)]);
      }
      const type = this.checker.getTypeAtLocation(node);
      return type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;
    });
  }

  /** The items of an array, or a lone value as a list of one. */
  items(expression: ts.Expression): ts.Expression[] {
    const node = this.follow(expression);
    if (!ts.isArrayLiteralExpression(node)) return [expression];
    const spread = (item: ts.Expression): ts.Expression[] =>
      ts.isSpreadElement(item) ? this.items(item.expression) : [item];
    return this.#guarded(() => node.elements.flatMap(spread)) ?? [expression];
  }

  texts(expression: ts.Expression): string[] | undefined {
    const texts = this.items(expression).map((item) => this.text(item));
    return texts.every((text) => text !== undefined) ? texts : undefined;
  }

  isObject(expression: ts.Expression): boolean {
    return ts.isObjectLiteralExpression(this.follow(expression));
  }

  property(expression: ts.Expression | undefined, name: string): ts.Expression | undefined {
    const node = expression && this.follow(expression);
    if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
    for (const member of node.properties.toReversed()) {
      if (ts.isSpreadAssignment(member)) {
        const inherited = this.#guarded(() => this.property(member.expression, name));
        if (inherited) return inherited;
      } else if ('text' in member.name && member.name.text === name) {
        if (ts.isPropertyAssignment(member)) return member.initializer;
        if (ts.isShorthandPropertyAssignment(member)) return member.name;
      }
    }
    return undefined;
  }

  #step(node: ts.Expression): ts.Expression | undefined {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    ) {
      return node.expression;
    }
    if (ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze') return node.arguments[0];
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
    const declaration = this.declarationOf(node);
    if (!declaration) return undefined;
    if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
    if (ts.isVariableDeclaration(declaration)) {
      return declaration.parent.flags & ts.NodeFlags.Const ? declaration.initializer : undefined;
    }
    if (ts.isBindingElement(declaration)) return this.#destructured(declaration);
    const holdsValue =
      ts.isPropertyAssignment(declaration) ||
      ts.isPropertyDeclaration(declaration) ||
      ts.isEnumMember(declaration);
    if (holdsValue) return declaration.initializer;
    return ts.isPropertyAccessExpression(node)
      ? this.#guarded(() => this.property(node.expression, node.name.text))
      : undefined;
  }

  #destructured({ parent: pattern, propertyName, name }: ts.BindingElement): ts.Expression | undefined {
    const owner = pattern.parent;
    const isConstant = ts.isVariableDeclaration(owner) && owner.parent.flags & ts.NodeFlags.Const;
    if (!isConstant || !ts.isObjectBindingPattern(pattern)) return undefined;
    return this.#guarded(() => this.property(owner.initializer, (propertyName ?? name).getText()));
  }

  // Code with errors may define a constant in terms of itself.
  #guarded<Value>(evaluate: () => Value): Value | undefined {
    if (this.#depth >= MAX_HOPS / 2) return undefined;
    this.#depth++;
    const value = evaluate();
    this.#depth--;
    return value;
  }
}

function joinKnown(parts: (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join('');
}
