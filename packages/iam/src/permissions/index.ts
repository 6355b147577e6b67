/** One permission; a list that must all be held; or a list of such lists, of which one is enough. */
export type Requirement<Permission extends string = string> =
  Permission | readonly Permission[] | readonly (readonly Permission[])[];

/** A list, or one space-separated text as in an OAuth `scope` claim. */
export type Granted = string | readonly string[] | null | undefined;

export interface PermissionRole<Permission extends string = string> {
  name: string;
  permissions: readonly Permission[];
}

export interface Guard<Permission extends string = string> {
  /** Every permission that this guard knows. */
  readonly permissions: readonly Permission[];
  can(granted: Granted, required: Requirement<Permission>): boolean;
  cannot(granted: Granted, required: Requirement<Permission>): boolean;
  /** Throws `PermissionDeniedError` unless `can` holds. */
  check(granted: Granted, required: Requirement<Permission>): void;
}

export class PermissionDeniedError extends Error {
  override readonly name = 'PermissionDeniedError';
  readonly code = 'permission_denied';
  readonly status = 403;

  constructor(message = 'Permission denied') {
    super(message);
  }
}

type Source = readonly string[] | PermissionRole;
type PermissionOf<S extends Source> =
  S extends PermissionRole<infer P> ? P : S extends readonly (infer P extends string)[] ? P : never;

export function definePermissions<const Permission extends string>(
  permissions: readonly Permission[],
): readonly Permission[] {
  const malformed = permissions.find((permission) => !/^\S+$/.test(permission));
  if (malformed !== undefined)
    throw new TypeError(`"${malformed}" cannot be a permission: it must be one word.`);
  return Object.freeze([...permissions]);
}

export function defineRole<const Permission extends string>(
  name: string,
  permissions: readonly Permission[],
): PermissionRole<Permission> {
  return { name, permissions: definePermissions(permissions) };
}

function alternativesOf(required: Requirement): readonly (readonly string[])[] {
  if (typeof required === 'string') return [[required]];
  if (required.every((item) => typeof item === 'string')) return [required];
  return required.map((item) => (typeof item === 'string' ? [item] : item));
}

/** An empty or unknown requirement is a mistake in the code, so it throws rather than decide. */
export function createGuard<const Sources extends readonly Source[]>(
  ...sources: Sources
): Guard<PermissionOf<Sources[number]>> {
  const known = new Set(sources.flatMap((source) => ('permissions' in source ? source.permissions : source)));

  function can(granted: Granted, required: Requirement): boolean {
    const alternatives = alternativesOf(required);
    if (alternatives.some(({ length }) => length === 0))
      throw new TypeError('A requirement cannot be empty.');
    const unknown = alternatives.flat().find((permission) => !known.has(permission));
    if (unknown !== undefined) throw new TypeError(`"${unknown}" is not a permission of this guard.`);

    const held: readonly unknown[] =
      typeof granted === 'string' ? granted.split(/\s+/) : Array.isArray(granted) ? granted : [];
    return alternatives.some((permissions) => permissions.every((permission) => held.includes(permission)));
  }

  return {
    permissions: [...known] as PermissionOf<Sources[number]>[],
    can,
    cannot: (granted, required) => !can(granted, required),
    check(granted, required) {
      if (!can(granted, required)) throw new PermissionDeniedError();
    },
  };
}
