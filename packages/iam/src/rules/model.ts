import type { Operator } from './operators.js';

export type Attributes = Readonly<Record<string, unknown>>;
export type Environment = Attributes;
export type Scalar = string | number | boolean;
export type Effect = 'allow' | 'deny';
export type Algorithm = 'deny-overrides' | 'allow-overrides' | 'first-match' | 'highest-priority';

export interface Comparison {
  field: string;
  operator: Operator;
  /** Text that starts with `$` names another field. Write `$$` for a literal dollar sign. */
  value?: Scalar | readonly Scalar[];
}

export type Condition =
  Comparison | { all: readonly Condition[] } | { any: readonly Condition[] } | { none: readonly Condition[] };

export interface Permission {
  action: string;
  resource: string;
  scope?: string;
  conditions?: Condition;
}

export interface Role {
  id: string;
  name: string;
  description?: string;
  permissions: readonly Permission[];
  inherits?: readonly string[];
}

export interface Rule {
  id: string;
  description?: string;
  effect: Effect;
  priority: number;
  actions: readonly string[];
  resources: readonly string[];
  conditions?: Condition;
}

export interface Policy {
  id: string;
  name: string;
  description?: string;
  algorithm: Algorithm;
  rules: readonly Rule[];
  /** Narrows the whole policy. A list that is absent or empty narrows nothing. */
  targets?: { actions?: readonly string[]; resources?: readonly string[]; roles?: readonly string[] };
}

export interface Assignment {
  roleId: string;
  /** Without a scope the role holds everywhere. */
  scope?: string;
}

export interface Subject {
  id: string;
  /** Ids of the roles held in this scope, inherited ones included. */
  roles: readonly string[];
  attributes: Attributes;
}

export interface Resource<Type extends string = string> {
  type: Type;
  id?: string;
  attributes?: Attributes;
}
