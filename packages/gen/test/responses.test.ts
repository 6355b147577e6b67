import { beforeAll, expect, it } from 'vitest';
import type { Generated } from '../src/index.js';
import { openApiOf, Project, validateOpenApi } from './project.js';

const LONG = [...'abcdefghijklmnopqrstuvwxyz'].map((letter) => `'${letter}'`).join(' | ');

/** A behaviour, a handler's return type, and the type that a client must see. */
const CASES: [string, string, string][] = [
  [
    'a date is a string',
    '{ at: Date; all: Date[]; maybe: Date | null }',
    '{ at: string; all: string[]; maybe: string | null }',
  ],
  ['toJSON is followed', '{ price: Money; link: URL }', '{ price: Api.Money; link: string }'],
  ['methods and getters vanish', 'Pick<{ a: Account }, "a">', '{ a: Api.Account }'],
  [
    'undefined makes a field optional',
    '{ a: string | undefined; b: undefined; c(): void }',
    '{ a?: string }',
  ],
  ['undefined in a list is null', '(number | undefined)[]', '(number | null)[]'],
  ['a promise is unwrapped', 'Promise<{ a: 1 } | null>', '{ a: 1 } | null'],
  ['an observable is unwrapped', 'Promise<Observable<{ a: true }>>', '{ a: true }'],
  ['nothing is void', 'Promise<void>', 'void'],
  [
    'enums are literal unions',
    '{ a: Status; b: Level; c: Status.Live }',
    '{ a: "draft" | "live"; b: 0 | 1; c: "live" }',
  ],
  ['generics resolve', 'Page<Page<Date>>', '{ items: { items: string[] }[] }'],
  ['a recursive type keeps its name', 'Folder', 'Api.Folder'],
  ['a recursive generic gets a name', 'Tree<Account>', 'Api.TreeOfAccount'],
  [
    'utility types resolve',
    'Partial<Omit<Folder, "children">> & Required<{ a?: 1 }>',
    '{ name?: string; a: 1 }',
  ],
  [
    'mapped types resolve',
    '{ [K in Status as `is_${K}`]: boolean }',
    '{ is_draft: boolean; is_live: boolean }',
  ],
  ['records resolve', 'Record<string, Date>', '{ [key: string]: string }'],
  ['tuples resolve', 'readonly [Date, number?, ...boolean[]]', '[string, (number | null)?, ...boolean[]]'],
  [
    'a union stays apart',
    '{ kind: "a"; at: Date } | { kind: "b" }',
    '{ kind: "a"; at: string } | { kind: "b" }',
  ],
  [
    'wrapper types are their primitives',
    '{ a: String; b: Number[]; c: Boolean; d: Object }',
    '{ a: string; b: number[]; c: boolean; d: { [key: string]: unknown } }',
  ],
  ['an error keeps only the fields that it adds', '{ a: Error & { code: 1 } }', '{ a: { code: 1 } }'],
  ['a brand is dropped', '{ id: string & { __brand: "id" } }', '{ id: string }'],
  ['a zod type resolves', 'z.infer<typeof Row>', '{ id: string; at: string; note?: string }'],
  [
    'a Prisma decimal and JSON resolve',
    '{ total: Decimal; meta: JsonValue }',
    '{ total: string; meta: Api.JsonValue }',
  ],
  ['a Prisma result resolves', 'DefaultSelection<UserPayload>', '{ id: string; at: string | null }'],
  ['a long union in a list is wrapped', `(${LONG})[]`, `(${LONG})[]`],
  ['odd keys are quoted', `{ "a-b": "it's"; 1: -1 }`, `{ "a-b": "it's"; 1: -1 }`],
  ['a stream is bytes', 'Promise<StreamableFile>', 'Blob'],
  ['a name of the output is not taken over', 'RoutePath', 'Api.RoutePathDto'],
];

const project = new Project({
  'src/dtos.ts': `
    export enum Status { Draft = 'draft', Live = 'live' }
    export enum Level { Low, High }
    export class Money { #cents = 0; toJSON() { return { amount: this.#cents, at: new Date() }; } }
    /** Someone who can sign in. */
    export class Account {
      /** Shown to others. */
      name!: string;
      private secret = 1;
      static count = 0;
      get upper() { return this.name; }
      greet() {}
    }
    export interface Page<T> { items: T[] }
    export interface Folder { name: string; children: Folder[] }
    export interface Tree<T> { value: T; children: Tree<T>[] }
    export interface RoutePath { a: 1 }
    export interface Endless<T> { value: T; next: Endless<T[]> }
    export type UserPayload = { name: 'User'; objects: {}; composites: {}; scalars: { id: string; at: Date | null } };`,
  'src/cats/update.dto.ts': 'export class UpdateDto { lives!: number }',
  'src/dogs/update.dto.ts': 'export class UpdateDto { tricks!: string[] }',
  'src/app.controller.ts': `
    import { Controller, Get, HttpCode, Post, Res, Sse, StreamableFile } from '@nestjs/common';
    import type { Decimal, JsonValue, Types } from '@prisma/client/runtime/client';
    import { Observable } from 'rxjs';
    import { z } from 'zod';
    import { UpdateDto as Cat } from './cats/update.dto.js';
    import { UpdateDto as Dog } from './dogs/update.dto.js';
    import { Account, Endless, Folder, Level, Money, Page, RoutePath, Status, Tree, UserPayload } from './dtos.js';
    type DefaultSelection<P extends Types.Payload> = Types.Result.DefaultSelection<P>;
    const Row = z.object({ id: z.uuid(), at: z.date(), note: z.string().optional() });
    @Controller()
    export class AppController {
      ${CASES.map(([, type], index) => `@Get('${index}') case${index}(): ${type} { throw 0; }`).join('\n')}
      /**
       * Reads a cat.
       *
       * Cats have nine lives.
       * @deprecated
       */
      @Get('cat') cat(): Cat { throw 0; }
      @Get('dog') dog(): Dog { throw 0; }
      @Get('inferred') async inferred() { return { at: new Date(), list: [1] }; }
      @Post('empty') @HttpCode(204) empty() { return { ignored: true }; }
      @Sse('events') events(): Observable<{ data: { at: Date } }> { throw 0; }
      @Get('passed') passed(@Res({ passthrough: true }) reply: unknown) { return { a: 1 }; }
      @Get('any') loose(): any {}
      @Get('lossy') lossy(): { big: bigint; map: Map<string, 1> } { throw 0; }
      @Get('manual') manual(@Res() reply: unknown) {}
      @Get('endless') endless(): Endless<1> { throw 0; }
    }`,
});

let generated: Generated;
beforeAll(() => void (generated = project.generate()));
const expectTypes = (code: string): void => expect(project.errorsIn(code, generated)).toEqual([]);

it('has a type comparison that can fail', () => {
  expect(project.errorsIn(`same<Api.RouteRes<'/0'>, any>();`, generated)).toHaveLength(1);
});

it.each(CASES.map(([name, , expected], index) => ({ name, expected, index })))(
  '$name',
  ({ expected, index }) => {
    expectTypes(`same<Api.RouteRes<'/${index}'>, ${expected}>();`);
  },
);

it('exports each named type with what JSON keeps of it', () => {
  expectTypes(`
    same<Api.Money, { amount: number; at: string }>();
    same<Api.Account, { name: string; secret: number }>();
    same<Api.Folder['children'][number]['children'], Api.Folder[]>();
    const json: Api.JsonValue = { a: [1, { b: null }] };`);
});

it('keeps the shapes of two DTOs that share a name', () => {
  expectTypes(`
    same<Api.RouteRes<'/cat'>, Api.CatsUpdateDto>();
    same<Api.CatsUpdateDto, { lives: number }>();
    same<Api.RouteRes<'/dog'>, { tricks: string[] }>();`);
});

it('types inferred, empty, streamed and passed-through responses', () => {
  expectTypes(`
    same<Api.RouteRes<'/inferred'>, { at: string; list: number[] }>();
    same<Api.RouteRes<'/empty'>, void>();
    same<Api.RouteEvent<'/events'>, { at: string }>();
    same<Api.RouteRes<'/passed'>, { a: number }>();`);
});

it('types as unknown, with a warning, what it cannot know or JSON cannot carry', () => {
  expectTypes(`
    same<Api.RouteRes<'/any'>, unknown>();
    same<Api.RouteRes<'/manual'>, unknown>();
    same<Api.RouteRes<'/lossy'>, { big: unknown; map: unknown }>();`);
  const messages = generated.warnings.map(({ message }) => message);
  expect(messages.filter((message) => !message.includes('expands without end'))).toEqual([
    expect.stringMatching(/AppController.loose is `any`/),
    expect.stringMatching(/"big" is a bigint/),
    expect.stringMatching(/"map" is a Map/),
    expect.stringMatching(/AppController.manual replies through @Res/),
  ]);
  expect(messages).toContainEqual(expect.stringMatching(/"next" expands without end/));
});

it('keeps doc comments and imports nothing', () => {
  const text = generated.files['index.d.ts'];
  expect(text).toContain(
    '/** Someone who can sign in. */\nexport interface Account {\n  /** Shown to others. */',
  );
  expect(text).not.toMatch(/\bimport\b/);
  expect(text).not.toContain(project.root);
});

it('writes the same bytes on a second run', () => {
  expect(project.generate().files).toEqual(generated.files);
});

it('describes the same responses in valid OpenAPI', async () => {
  expect(await validateOpenApi(generated)).toEqual({ valid: true, version: '3.1' });
  const { info, paths, components } = openApiOf(generated);
  expect(info).toEqual({ title: 'shop', version: '1.2.3' });
  expect(paths['/cat'].get).toMatchObject({
    summary: 'Reads a cat.',
    description: 'Cats have nine lives.',
    deprecated: true,
    responses: {
      200: { content: { 'application/json': { schema: { $ref: '#/components/schemas/CatsUpdateDto' } } } },
    },
  });
  expect(paths['/empty'].post.responses).toEqual({ 204: { description: 'No Content' } });
  expect(components.schemas.Status).toEqual({ type: 'string', enum: ['draft', 'live'] });
  expect(components.schemas.Money.properties.at).toEqual({ type: 'string', format: 'date-time' });
});
