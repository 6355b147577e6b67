import { parse } from '@babel/parser';
import { messageOf, RegistryBuildError } from '../errors.js';

const SCRIPT_BLOCK = /(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)(?=<\/script>)/g;

/** Removes top-level variables from a script, or from the scripts of a Svelte or Vue file. */
export function stripVariables(text: string, path: string, names: string[]): string {
  try {
    if (/\.[cm]?[jt]sx?$/.test(path)) return stripFromScript(text, names, !/\.[cm]?ts$/.test(path));
    if (!/\.(svelte|vue)$/.test(path)) return text;
    return text.replace(
      SCRIPT_BLOCK,
      (_, tag: string, code: string) => tag + stripFromScript(code, names, false),
    );
  } catch (cause) {
    throw new RegistryBuildError({ file: path }, `stripVariables cannot parse it: ${messageOf(cause)}`, {
      cause,
    });
  }
}

function stripFromScript(code: string, names: string[], jsx: boolean): string {
  const { program } = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: ['typescript', 'decorators-legacy', ...(jsx ? (['jsx'] as const) : [])],
  });
  const span = (node: { start?: number | null; end?: number | null } | undefined): [number, number] => [
    node?.start ?? 0,
    node?.end ?? 0,
  ];

  let text = code;
  // From the end, so that earlier offsets stay true.
  for (const statement of program.body.toReversed()) {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declared?.type !== 'VariableDeclaration') continue;
    const { declarations } = declared;
    const kept = declarations.filter(({ id }) => id.type !== 'Identifier' || !names.includes(id.name));
    if (kept.length === declarations.length) continue;

    if (kept.length > 0) {
      const rest = kept.map((declaration) => code.slice(...span(declaration))).join(', ');
      text = text.slice(0, span(declarations[0])[0]) + rest + text.slice(span(declarations.at(-1))[1]);
    } else {
      const [start, end] = span(statement);
      const [before, after] = [text.slice(0, start), text.slice(end)];
      const endsLine = /^[ \t]*\r?\n/.exec(after)?.[0];
      const hasOwnLine = endsLine && /(^|\n)[ \t]*$/.test(before);
      text = hasOwnLine ? before.replace(/[ \t]*$/, '') + after.slice(endsLine.length) : before + after;
    }
  }
  return text;
}
