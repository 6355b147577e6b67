import { Module } from '@nestjs/common';
import { DocumentsModule } from '../documents/documents.module.js';
import { FilesModule } from '../files/files.module.js';
import { ItemsModule } from '../items/items.module.js';
import { TransferModule } from '../transfer/transfer.module.js';
import { LinkGate } from './link-gate.js';
import { LinksController } from './links.controller.js';
import { LinksService } from './links.service.js';
import { SharesController } from './shares.controller.js';
import { SharesService } from './shares.service.js';

@Module({
  imports: [DocumentsModule, FilesModule, ItemsModule, TransferModule],
  controllers: [LinksController, SharesController],
  providers: [LinkGate, LinksService, SharesService],
})
export class LinksModule {}
