import { Controller, Query, Req, Sse } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Observable } from 'rxjs';
import { Access, Authorize } from '../access/authorize.js';
import { eventStream } from '../platform/http/event-stream.js';
import { CounterText } from '../platform/http/fields.js';
import { Authenticator } from '../sessions/authenticator.js';
import { FollowQuery, type LiveMessage } from './live.schemas.js';
import { LiveService } from './live.service.js';

@Controller('workspaces/:workspaceId')
export class LiveController {
  constructor(
    private readonly live: LiveService,
    private readonly authenticator: Authenticator,
  ) {}

  /** Server-sent events about what the caller may read. */
  @Sse('events')
  @Authorize({ action: 'read', resource: 'workspace' })
  follow(
    @Access() access: Access,
    @Req() request: FastifyRequest,
    @Query({ schema: FollowQuery }) query: FollowQuery,
  ): Observable<LiveMessage> {
    const after = CounterText.safeParse(request.headers['last-event-id']).data ?? query.after;
    return eventStream((left) =>
      this.live.follow(
        access.workspace.id,
        () => this.authenticator.identifyAgain(request, access.actor),
        after,
        left,
      ),
    );
  }
}
