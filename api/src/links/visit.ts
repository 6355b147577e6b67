import type { Caller, WorkspaceAccess } from '../access/workspace-access.js';
import type { Condition } from '../items/listing.js';
import type { Item, ShareLink } from '../platform/database/database.js';

type Seeing = 'read' | 'download';

/** What a link shows: only what a stranger's grant reaches, and of that only what its maker may see and share. */
export class Visit {
  constructor(
    readonly link: ShareLink,
    readonly root: Item,
    private readonly stranger: WorkspaceAccess<Caller>,
    private readonly maker: WorkspaceAccess<Caller>,
  ) {}

  get caller(): Caller {
    return this.stranger.actor;
  }

  can(action: Seeing, item: Item): boolean {
    const allowed = (access: WorkspaceAccess<Caller>): boolean =>
      access.can('read', item) && access.can(action, item);
    const isLive = item.workspaceId === this.root.workspaceId && !item.trashedAt;
    return isLive && allowed(this.stranger) && allowed(this.maker) && this.maker.can('share', item);
  }

  where(action: Seeing): Condition {
    const actions = [...new Set<Seeing>(['read', action])];
    return (values) =>
      [this.stranger, this.maker]
        .flatMap((access) => actions.map((needed) => access.where(needed, values)))
        .concat(this.maker.where('share', values))
        .join(' AND ');
  }

  /** A shared document brings along the images that it shows from its own folder and below. */
  canEmbed(image: Item, markdown: string): boolean {
    const { parentId, grantsOnly, grantPath, id } = this.root;
    const nearby = parentId ? image.grantPath.includes(parentId) : true;
    const equallyClosed =
      image.grantsOnly === grantsOnly && (!grantsOnly || image.grantPath[0] === grantPath[0]);
    const shown =
      image.mimeType?.startsWith('image/') === true && markdown.includes(`/api/files/${image.id}/content`);
    if (!nearby || !equallyClosed || !shown || !this.maker.can('share', image)) return false;
    return this.can('download', { ...image, grantPath: [...image.grantPath, id] });
  }
}
