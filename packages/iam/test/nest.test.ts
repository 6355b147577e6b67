/* eslint-disable @typescript-eslint/no-extraneous-class -- Nest's modules and controllers are classes. */
import 'reflect-metadata';
import { Controller, Get, Module, type INestApplication } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { defineRole, Engine, MemoryAdapter, when } from '../src/index.js';
import {
  ACCESS_ENGINE_TOKEN,
  Authorize,
  createEngineProvider,
  createTypedAuthorize,
  nestAccessGuard,
  Public,
  readAccessMetadata,
} from '../src/nest/index.js';

const Typed = createTypedAuthorize<'update' | 'manage', 'posts' | 'drafts', 'admin'>();
const member = defineRole('member')
  .grant('read', 'posts')
  .grant('manage', 'posts', { scope: 'admin' })
  .grant('update', '*', { conditions: when('resource.attributes.ownerId', 'neq', 'bob') })
  .build();

// Decorators are applied by hand, so that the test needs no compiler setting.
class Posts {}
const routes: Record<string, MethodDecorator[]> = {
  open: [Public()],
  forgotten: [],
  'posts/:id': [Authorize({ infer: true })],
  'users/:id': [Authorize({ infer: true })],
  scoped: [Typed({ action: 'manage', resource: 'posts', scope: 'admin' })],
  unscoped: [Typed({ action: 'manage', resource: 'posts' })],
  'loaded/:id': [Typed({ action: 'update', resource: 'posts' })],
  'blind/:id': [Typed({ action: 'update', resource: 'drafts' })],
};
for (const [path, decorators] of Object.entries(routes)) {
  const descriptor = Reflect.decorate([Get(path), ...decorators], Posts.prototype, path, {
    value: () => 'ok',
  });
  Object.defineProperty(Posts.prototype, path, descriptor);
}
Controller()(Posts);

class App {}
Module({
  controllers: [Posts],
  providers: [
    createEngineProvider(
      async () =>
        new Engine({ adapter: new MemoryAdapter({ roles: [member], assignments: { ann: ['member'] } }) }),
    ),
    {
      provide: APP_GUARD,
      inject: [ACCESS_ENGINE_TOKEN],
      useFactory: (engine: Engine) => ({
        canActivate: nestAccessGuard(engine, {
          getUserId: (request) => request.headers['x-user'] as string,
          loadResource(_request, resource) {
            if (resource.id === 'broken') throw new Error('The database is down.');
            if (resource.id === 'gone') return null;
            return resource.type === 'drafts'
              ? resource
              : { ...resource, attributes: { ownerId: resource.id } };
          },
        }),
      }),
    },
  ],
})(App);

let app: INestApplication;
beforeAll(async () => {
  app = await NestFactory.create(App, { logger: false, abortOnError: false });
  await app.listen(0, '127.0.0.1');
});
afterAll(() => app.close());

it.each([
  ['lets anyone call a public handler', 'open', '', 200],
  ['refuses a handler that declares nothing', 'forgotten', 'ann', 403],
  ['refuses a caller with no user', 'posts/1', '', 403],
  ['infers a permitted action and resource', 'posts/1', 'ann', 200],
  ['infers a refused one', 'users/1', 'ann', 403],
  ['decides in the declared scope', 'scoped', 'ann', 200],
  ['refuses outside that scope', 'unscoped', 'ann', 403],
  ['allows on a loaded record', 'loaded/ann', 'ann', 200],
  ['refuses on a loaded record', 'loaded/bob', 'ann', 403],
  ['refuses a record that does not exist', 'loaded/gone', 'ann', 403],
  ['refuses when loading fails', 'loaded/broken', 'ann', 403],
  ['refuses when the only rule is conditional and no record was loaded', 'blind/ann', 'ann', 403],
])('%s', async (_name, path, user, status) => {
  expect((await fetch(`${await app.getUrl()}/${path}`, { headers: { 'x-user': user } })).status).toBe(status);
});

it("prefers a handler's declaration to its controller's", () => {
  class Open {}
  Public()(Open);
  expect(readAccessMetadata(() => 'plain', Open)).toEqual({ public: true });
  expect(readAccessMetadata(Reflect.get(Posts.prototype, 'posts/:id'), Open)).toEqual({ infer: true });
});

it('allows an undeclared handler when told to', async () => {
  const canActivate = nestAccessGuard(app.get<Engine>(ACCESS_ENGINE_TOKEN), { undeclared: 'allow' });
  const context = {
    getHandler: () => () => 'plain',
    getClass: () => Posts,
    switchToHttp: () => ({ getRequest: () => ({}) }),
  };
  expect(await canActivate(context)).toBe(true);
});
