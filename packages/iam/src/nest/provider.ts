import type { Decider } from '../http/request.js';

export const ACCESS_ENGINE_TOKEN = 'ACCESS_ENGINE';

export function createEngineProvider<
  Factory extends (...dependencies: never[]) => Decider | Promise<Decider>,
  Token = never,
>(useFactory: Factory, inject: Token[] = []): { provide: string; useFactory: Factory; inject: Token[] } {
  return { provide: ACCESS_ENGINE_TOKEN, useFactory, inject };
}
