// What `nest new` and Prisma's guide give: Express, one query, and no checks at all.
import 'reflect-metadata';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from '../../../api/dist/platform/database/generated/client.js';

const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });

class DocumentsController {
  read(itemId) {
    const select = { itemId: true, number: true, content: true, createdAt: true };
    return prisma.version.findUnique({ where: { itemId_number: { itemId, number: 1 } }, select });
  }
}
// Decorators, applied by hand so that this runs with no compiler in the way.
const { prototype } = DocumentsController;
Param('id')(prototype, 'read', 0);
Get(':id')(prototype, 'read', Object.getOwnPropertyDescriptor(prototype, 'read'));
Controller('api/documents')(DocumentsController);
const AppModule = function () {};
Module({ controllers: [DocumentsController] })(AppModule);

const app = await NestFactory.create(AppModule, { logger: false });
process.send((await app.listen(0, '127.0.0.1')).address().port);
