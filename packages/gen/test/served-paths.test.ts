import type { INestApplication } from '@nestjs/common';
import { createDuckQueryClient, fillPath } from '@duckboard/query';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import type { Generated } from '../src/index.js';
import { listed, Project, validateOpenApi } from './project.js';

const shared = {
  'src/paths.ts': `
    export const USERS = 'users';
    export const Paths = { avatar: \`:id/\${'ava' + 'tar'}\` } as const;
    export enum Area { Admin = 'admin' }
    export { Get as Read } from '@nestjs/common';`,
  'src/base.ts': `
    import { Delete, Get, Param } from '@nestjs/common';
    export abstract class Crud<T> {
      @Get() list(): T[] { return []; }
      @Delete(':id') remove(@Param('id') id: string) { return { id }; }
      @Get('hidden') hidden() { return 1; }
    }`,
  'src/controllers.ts': `
    import * as nest from '@nestjs/common';
    import { Controller, Get, Head, Options, Param, Patch, Post as Create, Put, Query, Search,
      StandardSchemaValidationPipe, UsePipes, Version, VERSION_NEUTRAL } from '@nestjs/common';
    import { z } from 'zod';
    import { Crud } from './base.js';
    import { Area, Paths, Read, USERS } from './paths.js';

    @Controller({ path: USERS, version: ['1', '2'] })
    export class Users {
      @Get(':id') read(@Param('id') id: string) { return { id }; }
      @Put(':id') replace() {}
      @Patch('/:id/') change() {}
      @Create() create() {}
      @Read(Paths.avatar) @Version('3') avatar() {}
      @nest.Delete(['one', 'two']) @Version(VERSION_NEUTRAL) several() {}
    }
    @Controller(['tags', 'labels'])
    export class Tags extends Crud<{ name: string }> {
      override hidden() { return 2; }
    }
    @Controller({ version: VERSION_NEUTRAL })
    export class Root {
      @Get('health') health() {}
      @Head('head') head() {}
      @Options('options') options() {}
      @Search('search') search() {}
      @Get('echo') echo(@Query() query: { page?: number }) { return query; }
      @Get('list') @UsePipes(new StandardSchemaValidationPipe())
      list(@Query('tag', { schema: z.preprocess((tag) => [tag].flat(), z.array(z.string())) }) tag: string[]) { return tag; }
    }
    @Controller(Area.Admin)
    export class Mounted { @Get('stats') stats() {} }`,
};

const main = (adapter: string, patterns: string): string => `
  import 'reflect-metadata';
  import { Controller, Get, Module, Param, RequestMethod, VersioningType } from '@nestjs/common';
  import { NestFactory, RouterModule } from '@nestjs/core';
  import { ${adapter}Adapter } from '@nestjs/platform-${adapter.toLowerCase()}';
  import { Mounted, Root, Tags, Users } from './controllers.js';

  @Controller() class Patterns { ${patterns} }
  @Module({ controllers: [Mounted] }) class Inner {}
  @Module({
    imports: [Inner, RouterModule.register([{ path: 'back', children: [{ path: 'office', module: Inner }] }])],
    controllers: [Users, Tags, Root, Patterns],
  })
  class App {}

  export async function start() {
    const adapter = new ${adapter}Adapter();
    const served: string[] = [];
    for (const method of ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'search']) {
      const register = adapter[method].bind(adapter);
      adapter[method] = (path, ...rest) => (served.push(method.toUpperCase() + ' ' + path), register(path, ...rest));
    }
    const app = await NestFactory.create(App, adapter, { logger: false, abortOnError: false });
    app.setGlobalPrefix('api', { exclude: [{ path: 'health', method: RequestMethod.GET }] });
    app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
    await app.listen(0, '127.0.0.1');
    return { app, served };
  }`;

describe.each([
  { adapter: 'Express', wildcard: 'files/*rest', key: 'rest', optional: 'years{/:year}' },
  { adapter: 'Fastify', wildcard: 'files/*', key: '*', optional: 'years/:year?' },
])('a running $adapter app', ({ adapter, wildcard, key, optional }) => {
  const patterns = `
    @Get('${wildcard}') file(@Param() params: object) { return params; }
    @Get('${optional}') years(@Param('year') year?: string) { return { year }; }`;
  const project = new Project({ ...shared, 'src/main.ts': main(adapter, patterns) });
  let generated: Generated;
  let app: INestApplication;
  let served: string[];
  let client: any;

  beforeAll(async () => {
    generated = project.generate();
    ({ app, served } = await project.run('src/main.js').start());
    client = createDuckQueryClient({ baseURL: await app.getUrl(), proxy: false });
  });
  afterAll(() => app.close());

  it('registers exactly the generated routes', () => {
    expect(generated.warnings).toEqual([]);
    expect(listed(generated)).toEqual(served.toSorted());
    expect(served).toEqual(
      expect.arrayContaining(['GET /health', 'GET /api/v2/users/:id', 'GET /api/v1/back/office/admin/stats']),
    );
  });

  it('answers on each generated route', async () => {
    for (const { method, path } of generated.routes) {
      const url = fillPath(path, { id: '7', [key]: 'a' });
      const { status } = await client.axios.request({ method, url, params: { tag: 'a' } });
      expect(status, `${method} ${path}`).toBe(method === 'POST' ? 201 : 200);
    }
  });

  it('is described by valid OpenAPI 3.1', async () => {
    expect(await validateOpenApi(generated)).toEqual({ valid: true, version: '3.1' });
  });

  it.each(['a/b #1?', '100%', '%2F', 'résumé 한글', ':id', "$&'"])(
    'receives the parameter %j as sent',
    async (id) => {
      expect((await client.get('/api/v1/users/:id', { params: { id } })).data).toEqual({ id });
    },
  );

  it('receives a wildcard with its slashes, and an optional segment only when given', async () => {
    const { data } = await client.get(`/api/v1/${wildcard}`, { params: { [key]: 'a b/c#d' } });
    expect([data[key]].flat().join('/')).toBe('a b/c#d');
    expect((await client.get(`/api/v1/${optional}`)).data).toEqual({});
    expect((await client.get(`/api/v1/${optional}`, { params: { year: 0 } })).data).toEqual({ year: '0' });
  });

  it('sees no key for a query value left out, and sees a zero', async () => {
    expect((await client.get('/api/echo', { query: { page: undefined } })).data).toEqual({});
    expect((await client.get('/api/echo', { query: { page: 0 } })).data).toEqual({ page: '0' });
  });

  it('sees a query array of two values, and of one', async () => {
    for (const tag of [['a', 'b'], ['a']]) {
      expect((await client.get('/api/list', { query: { tag } })).data).toEqual(tag);
    }
  });
});

it('tells a list of one from a lone value, given brackets and parseQuery', async () => {
  const project = new Project({
    'src/main.ts': `
      import 'reflect-metadata';
      import { parseQuery } from '@duckboard/query';
      import { Controller, Get, Module, Query } from '@nestjs/common';
      import { NestFactory } from '@nestjs/core';
      import { FastifyAdapter } from '@nestjs/platform-fastify';
      @Controller() class Echo { @Get() echo(@Query() query: object) { return query; } }
      @Module({ controllers: [Echo] }) class App {}
      const adapter = new FastifyAdapter({ routerOptions: { querystringParser: parseQuery } });
      export const create = () => NestFactory.create(App, adapter, { logger: false });`,
  });
  const app: INestApplication = await project.run('src/main.js').create();
  await app.listen(0, '127.0.0.1');
  const client: any = createDuckQueryClient(
    { baseURL: await app.getUrl(), proxy: false },
    { queryArrays: 'brackets' },
  );
  const query = { two: ['a', 'b'], one: ['a'], lone: 'a' };
  const { data } = await client.get('/', { query }).finally(() => app.close());
  expect(data).toEqual(query);
});
