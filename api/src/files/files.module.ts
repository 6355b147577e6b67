import { Module } from '@nestjs/common';
import { Allowance } from './allowance.js';
import { Delivery } from './delivery.js';
import { FilesController } from './files.controller.js';
import { FilesService } from './files.service.js';

@Module({
  controllers: [FilesController],
  providers: [Allowance, Delivery, FilesService],
  exports: [Allowance, Delivery, FilesService],
})
export class FilesModule {}
