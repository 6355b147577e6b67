import { z } from 'zod';
import { Email, FutureInstant, Label, Token } from '../platform/http/fields.js';

export const ChangeRole = z.object({
  /** A built-in role's name, or a custom role's id. */
  role: Label,
});
export type ChangeRole = z.infer<typeof ChangeRole>;

export const CreateInvite = z.object({
  email: Email,
  role: Label,
  /** In a week, unless given. */
  expiresAt: FutureInstant.optional(),
});
export type CreateInvite = z.infer<typeof CreateInvite>;

export const WithInvite = z.object({ token: Token });
export type WithInvite = z.infer<typeof WithInvite>;

export interface Member {
  userId: string;
  name: string;
  email: string;
  role: string;
  twoFactor: boolean;
  joinedAt: Date;
}

export interface Invite {
  id: string;
  email: string;
  role: string;
  expiresAt: Date;
}

export interface NewInvite extends Invite {
  token: string;
  url: string;
  /** False when no mail went out, and the link has to be passed on by hand. */
  mailed: boolean;
}

export interface InvitePreview {
  email: string;
  workspaceName: string;
  invitedBy: string;
}
