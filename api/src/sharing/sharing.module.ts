import { Module } from '@nestjs/common';
import { Explainer } from './explainer.js';
import { GrantsService } from './grants.service.js';
import { SharingController } from './sharing.controller.js';

@Module({ controllers: [SharingController], providers: [Explainer, GrantsService] })
export class SharingModule {}
