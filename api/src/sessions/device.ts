import { isIP } from 'node:net';
import { createParamDecorator } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** Where a request came from. */
export interface Device {
  ip: string;
  userAgent: string;
}

/** A forwarded address is text from outside, so it counts only if it is an address. */
export function addressOf(request: FastifyRequest): string {
  const address = isIP(request.ip) ? request.ip : (request.socket.remoteAddress ?? 'unknown');
  return address.replace(/^::ffff:/, '');
}

export const Device = createParamDecorator((_: unknown, context): Device => {
  const request = context.switchToHttp().getRequest<FastifyRequest>();
  return { ip: addressOf(request), userAgent: (request.headers['user-agent'] ?? '').slice(0, 300) };
});
