import type { Assignment, Attributes, Policy, Role } from './rules/model.js';

/** All that an engine needs in order to decide. */
export interface AccessSource {
  listRoles(): Promise<readonly Role[]>;
  listPolicies(): Promise<readonly Policy[]>;
  getAssignments(subjectId: string): Promise<readonly Assignment[]>;
  getAttributes(subjectId: string): Promise<Attributes>;
}

/** A source that `engine.admin` can also write to. */
export interface Adapter extends AccessSource {
  saveRole(role: Role): Promise<void>;
  /** Also removes the role's assignments, so that a later role with this id starts with no holders. */
  deleteRole(id: string): Promise<void>;
  savePolicy(policy: Policy): Promise<void>;
  deletePolicy(id: string): Promise<void>;
  assignRole(subjectId: string, roleId: string, scope?: string): Promise<void>;
  /** Without a scope, removes the subject's assignments of this role in every scope. */
  revokeRole(subjectId: string, roleId: string, scope?: string): Promise<void>;
  /** Merges into the attributes that the subject already has. */
  setAttributes(subjectId: string, attributes: Attributes): Promise<void>;
}
