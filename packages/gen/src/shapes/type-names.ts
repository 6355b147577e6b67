import ts from '../compiler.js';
import { isLibrary } from '../project/loader.js';
import { findAll } from '../project/syntax.js';

export interface TypeName {
  name: string;
  declaration?: ts.Node;
}

const NOMINAL = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum;

/** The names that authors gave their types. */
export class TypeNames {
  readonly #aliases = new Map<ts.Type, ts.Symbol>();
  readonly #visited = new Set<ts.Node>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** The compiler forgets the name in `type User = z.infer<...>`, so it is noted where it is written. */
  learnFrom(written: ts.TypeNode | undefined): void {
    if (!written || this.#visited.has(written) || isLibrary(written.getSourceFile().fileName)) return;
    this.#visited.add(written);
    for (const { typeName } of findAll(written, ts.isTypeReferenceNode)) {
      const local = this.checker.getSymbolAtLocation(typeName);
      const symbol =
        local && local.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(local) : local;
      const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
      if (!symbol || !alias || alias.typeParameters) continue;
      const type = this.checker.getDeclaredTypeOfSymbol(symbol);
      if (!this.#aliases.has(type) && !this.checker.isArrayType(type)) this.#aliases.set(type, symbol);
      this.learnFrom(alias.type);
    }
  }

  /** An instance of a generic type has no name of its own, and is written out in place. */
  of(type: ts.Type): TypeName | undefined {
    const own = type.getSymbol();
    const nominal =
      own && own.flags & NOMINAL && !(type as ts.InterfaceType).typeParameters && !isInstance(type);
    const alias = type.aliasTypeArguments ? undefined : type.aliasSymbol;
    const symbol = nominal ? own : (alias ?? this.#aliases.get(type));
    if (!symbol || symbol.name.startsWith('__')) return undefined;
    const declaration = symbol.declarations?.find((node) => !ts.isVariableDeclaration(node));
    const declared = declaration && ts.getNameOfDeclaration(declaration);
    return { name: declared && ts.isIdentifier(declared) ? declared.text : symbol.name, declaration };
  }

  /** For a type that refers to itself and so cannot be written in place: `Tree<User>` is `TreeOfUser`. */
  invent(type: ts.Type): TypeName {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const base = symbol && /^[A-Z]/.test(symbol.name) ? symbol.name : 'Recursive';
    const given = type.aliasTypeArguments ?? (isInstance(type) ? this.checker.getTypeArguments(type) : []);
    const names = given.flatMap((argument) => this.of(argument)?.name ?? []);
    return {
      name: names.length > 0 ? `${base}Of${names.join('And')}` : base,
      declaration: symbol?.declarations?.[0],
    };
  }
}

function isInstance(type: ts.Type): type is ts.TypeReference {
  return ((type as ts.TypeReference).target?.typeParameters?.length ?? 0) > 0;
}

/** Also names a type whose package is not installed, for which the compiler keeps only an alias. */
export function symbolName(type: ts.Type): string | undefined {
  return (type.getSymbol() ?? type.aliasSymbol)?.name;
}

/** The name of a built-in or library type, so that a project's own `File` or `Map` is not mistaken for one. */
export function libraryName(type: ts.Type): string | undefined {
  const declaration = type.getSymbol()?.declarations?.[0];
  return !declaration || isLibrary(declaration.getSourceFile().fileName) ? symbolName(type) : undefined;
}
