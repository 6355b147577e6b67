import { Module } from '@nestjs/common';
import { SessionsModule } from '../sessions/sessions.module.js';
import { LiveController } from './live.controller.js';
import { LiveService } from './live.service.js';

@Module({ imports: [SessionsModule], controllers: [LiveController], providers: [LiveService] })
export class LiveModule {}
