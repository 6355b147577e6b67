import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Config } from '../config/config.js';

export interface CookieName {
  name: string;
  path: string;
}

/** Every cookie of ours is a token: hidden from scripts, and needing no decoding. */
@Injectable()
export class CookieJar {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly config: Config,
  ) {}

  get(request: FastifyRequest, { name }: CookieName): string | undefined {
    const pairs = request.headers.cookie?.split(/;\s*/);
    return pairs?.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) || undefined;
  }

  set(reply: FastifyReply, { name, path }: CookieName, value: string, maxAge: number): void {
    const options = { path, maxAge, httpOnly: true, sameSite: 'lax', secure: this.config.secure } as const;
    this.host.httpAdapter.setCookie(reply, name, value, options);
  }

  clear(reply: FastifyReply, cookie: CookieName): void {
    this.set(reply, cookie, '', 0);
  }
}
