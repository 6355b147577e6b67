import { definitionsIn, membersOf, reachableFrom, type Shape, unionOf } from './shape.js';

// Two values, such as 'asc' and 'desc', may well be the same by chance.
const MIN_CHOICES = 3;

/**
 * `z.enum(ROLES)` loses the name of `type Role`. Where a field spells out the choices of exactly one
 * named type, it is changed to use that name.
 */
export function reuseNamedChoices(roots: Shape[]): void {
  const shapes = reachableFrom(roots);
  const definitions = definitionsIn(shapes);
  const owners = new Map<string, Shape>();
  const names = new Map<string, string>();
  for (const definition of definitions) {
    const key = keyOf(membersOf(definition.shape));
    if (!key) continue;
    if (!names.has(key)) owners.set(key, { kind: 'named', definition });
    else if (names.get(key) !== definition.name) owners.delete(key);
    names.set(key, definition.name);
  }

  const named = (shape: Shape): Shape => {
    const members = membersOf(shape);
    const owner = owners.get(keyOf(members.filter(({ kind }) => kind !== 'null')) ?? '');
    return owner ? unionOf([owner, ...members.filter(({ kind }) => kind === 'null')]) : shape;
  };
  for (const shape of shapes) {
    if (shape.kind === 'array') shape.item = named(shape.item);
    if (shape.kind === 'object') for (const field of shape.fields) field.shape = named(field.shape);
  }
}

function keyOf(members: Shape[]): string | undefined {
  const values = members.flatMap((member) => (member.kind === 'literal' ? [member.value] : []));
  const areChoices = values.length >= MIN_CHOICES && values.length === members.length;
  // Numeric enums all count from zero, so equal values say nothing.
  return areChoices && values.every((value) => typeof value === 'string')
    ? JSON.stringify(values)
    : undefined;
}
