import { Module } from '@nestjs/common';
import { Authenticator } from './authenticator.js';
import { SessionsService } from './sessions.service.js';
import { Tokens } from './tokens.js';

@Module({ providers: [Authenticator, SessionsService, Tokens], exports: [Authenticator, SessionsService] })
export class SessionsModule {}
