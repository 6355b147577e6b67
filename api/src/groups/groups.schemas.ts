import { z } from 'zod';
import { Id, Label } from '../platform/http/fields.js';

export const SaveGroup = z.object({ name: Label, memberIds: z.array(Id).max(10_000).default([]) });
export type SaveGroup = z.infer<typeof SaveGroup>;

export interface Group extends SaveGroup {
  id: string;
}
