import { Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import { Access, Authorize, Target } from '../access/authorize.js';
import { PageQuery, type Page } from '../platform/http/page.js';
import type { Item, TrashedItem } from './items.schemas.js';
import { TrashService } from './trash.service.js';

@Controller()
export class TrashController {
  constructor(private readonly trash: TrashService) {}

  /** What the caller could restore, latest first. */
  @Get('workspaces/:workspaceId/trash')
  @Authorize({ action: 'read', resource: 'workspace' })
  list(@Access() access: Access, @Query({ schema: PageQuery }) query: PageQuery): Promise<Page<TrashedItem>> {
    return this.trash.list(access, query);
  }

  /** Moves an item, and all below it, to the trash. */
  @Delete('items/:id')
  @HttpCode(204)
  @Authorize({ action: 'delete', resource: 'item' })
  remove(@Access() access: Access, @Target() item: Target): Promise<void> {
    return this.trash.trash(access, item.id);
  }

  /** Puts an item back where it was. */
  @Post('trash/:id/restore')
  @HttpCode(200)
  @Authorize({ action: 'delete', resource: 'trash' })
  restore(@Access() access: Access, @Target() item: Target): Promise<Item> {
    return this.trash.restore(access, item.id);
  }

  /** Deletes an item for good, and frees its stored bytes. */
  @Delete('trash/:id')
  @HttpCode(204)
  @Authorize({ action: 'purge', resource: 'trash' })
  purge(@Access() access: Access, @Target() item: Target): Promise<void> {
    return this.trash.purge(access, item.id);
  }
}
