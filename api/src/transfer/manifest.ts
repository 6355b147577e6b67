import { z } from 'zod';
import { ITEM_KINDS } from '../access/permissions.js';
import { Tag } from '../access/policies.js';
import { FileName } from '../files/files.schemas.js';

export const MANIFEST_NAME = 'duckboard.json';

/** What an export's file names cannot say: each item's real name, kind and tags, by its path in the zip. */
export const Manifest = z.object({
  format: z.literal('duckboard-export'),
  version: z.literal(1),
  items: z.array(
    z.object({
      path: z.string(),
      kind: z.enum(ITEM_KINDS),
      name: FileName,
      tags: z.array(Tag).max(50),
      restricted: z.boolean(),
    }),
  ),
});
export type Manifest = z.infer<typeof Manifest>;
export type Described = Manifest['items'][number];
