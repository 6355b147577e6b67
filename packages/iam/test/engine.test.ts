import { describe, expect, expectTypeOf, it, vi } from 'vitest';
import {
  definePolicy,
  defineRole,
  Engine,
  MemoryAdapter,
  validatePolicy,
  validateRoles,
  when,
} from '../src/index.js';
import type { Algorithm, Comparison, Decision, EngineOptions, Operator } from '../src/index.js';

const owns = when('resource.attributes.ownerId', 'eq', '$subject.id');
const roles = [
  defineRole('viewer').grant('read', 'post').build(),
  defineRole('editor').inherits('viewer').grant('update', 'post', { conditions: owns }).build(),
  defineRole('biller').grant('invoice:*', '*', { scope: 'acme' }).build(),
];
const assignments = { ann: ['editor', 'biller'], bob: [{ roleId: 'editor', scope: 'acme' }] };
const post = { type: 'post', id: '1', attributes: { ownerId: 'ann' } };
const freeze = definePolicy('freeze').deny('*', 'post', { id: 'all-posts' }).build();

describe.each(['development', 'production'] as const)('in %s mode', (mode) => {
  const create = (options: Partial<EngineOptions> = {}) =>
    new Engine({ adapter: new MemoryAdapter({ roles, assignments }), ...options, mode });

  it('allows what a role or its ancestors grant, and nothing else', async () => {
    const engine = create();
    expect(await engine.can('ann', 'read', post)).toBe(true);
    expect(await engine.can('ann', 'update', post)).toBe(true);
    expect(await engine.can('ann', 'update', { type: 'post' })).toBe(false);
    expect(await engine.can('ann', 'constructor', { type: '__proto__' })).toBe(false);
    expect(await engine.can('stranger', 'read', post)).toBe(false);
  });

  it('keeps scoped assignments and permissions inside their scope', async () => {
    const engine = create();
    const scopes = ['acme', 'other', undefined];
    const ask = (who: string, action: string) =>
      Promise.all(scopes.map((scope) => engine.can(who, action, post, {}, scope)));
    expect(await ask('bob', 'read')).toEqual([true, false, false]);
    expect(await ask('ann', 'invoice:send')).toEqual([true, false, false]);
    expect(await ask('ann', 'invoices')).toEqual([false, false, false]);
  });

  it('refuses on the very next check after a deny, a revocation or a new attribute', async () => {
    const engine = create();
    const reads = () => engine.can('ann', 'read', post);
    expect(await reads()).toBe(true);
    await engine.admin.savePolicy(freeze);
    expect(await reads()).toBe(false);
    await engine.admin.savePolicy(
      definePolicy('freeze')
        .deny('*', '*', { conditions: when('subject.attributes.away', 'eq', true) })
        .build(),
    );
    expect(await reads()).toBe(true);
    await engine.admin.setAttributes('ann', { away: true });
    expect(await reads()).toBe(false);
    await engine.admin.deletePolicy('freeze');
    expect(await reads()).toBe(true);
    await engine.admin.revokeRole('ann', 'editor');
    expect(await reads()).toBe(false);
  });

  it('denies and reports when the adapter fails, then recovers', async () => {
    const adapter = new MemoryAdapter({ roles, assignments });
    vi.spyOn(adapter, 'listRoles').mockRejectedValueOnce(new Error('down'));
    const hooks = { onError: vi.fn(), onDeny: vi.fn() };
    const engine = create({ adapter, hooks });
    expect(await engine.can('ann', 'read', post)).toBe(false);
    expect(await engine.can('ann', 'read', post)).toBe(true);
    expect(hooks.onError).toHaveBeenCalledExactlyOnceWith(new Error('down'), expect.anything());
    expect(hooks.onDeny).toHaveBeenCalledOnce();
  });

  it('denies when a stored deny rule is unreadable', async () => {
    const adapter = new MemoryAdapter({ roles, assignments });
    const conditions = when('resource.id', 'like' as Operator, 'x');
    await adapter.savePolicy({ ...freeze, rules: [{ ...freeze.rules[0]!, conditions }] });
    const engine = create({ adapter });
    expect(await engine.can('ann', 'read', post)).toBe(false);
    expect((await engine.forSubject('ann')).filter('read', 'post')).toBe(false);
  });

  it('lets beforeEvaluate enrich a request, and runs afterEvaluate only in development', async () => {
    const afterEvaluate = vi.fn();
    const engine = create({
      hooks: { beforeEvaluate: (request) => ({ ...request, resource: post }), afterEvaluate },
    });
    expect(await engine.can('ann', 'update', { type: 'post' })).toBe(true);
    expect(afterEvaluate).toHaveBeenCalledTimes(mode === 'development' ? 1 : 0);
  });

  it('answers a batch with one load, even with the cache off', async () => {
    const adapter = new MemoryAdapter({ roles, assignments });
    const loads = vi.spyOn(adapter, 'getAssignments');
    const engine = create({ adapter, cacheTTL: 0 });
    const answers = await engine.permissions('ann', [
      { action: 'update', resource: post },
      { action: 'delete', resource: 'post' },
    ]);
    expect(answers).toEqual({ 'update:post:1': true, 'delete:post': false });
    expect(loads).toHaveBeenCalledOnce();
    await adapter.savePolicy(freeze);
    expect(await engine.can('ann', 'read', post)).toBe(false);
  });

  it.each<[Algorithm, boolean]>([
    ['deny-overrides', false],
    ['allow-overrides', true],
    ['first-match', true],
    ['highest-priority', false],
  ])('combines allow, a stronger deny, and allow by %s', async (algorithm, allowed) => {
    const policy = definePolicy('p')
      .algorithm(algorithm)
      .allow('read', '*')
      .deny('read', '*', { priority: 5 })
      .allow('read', '*')
      .build();
    const engine = create({ adapter: new MemoryAdapter({ policies: [policy] }) });
    expect(await engine.can('anyone', 'read', post)).toBe(allowed);
  });

  it('applies a policy only to its targets', async () => {
    const engine = create();
    await engine.admin.savePolicy({ ...freeze, targets: { roles: ['biller'] } });
    expect(await engine.can('ann', 'read', post, {}, 'acme')).toBe(false);
    expect(await engine.can('bob', 'read', post, {}, 'acme')).toBe(true);
  });
});

it.each<[unknown, Operator, Comparison['value'], boolean]>([
  [1, 'eq', '1', false],
  [undefined, 'eq', '$environment.absent', false],
  [null, 'neq', 'a', true],
  ['$5', 'eq', '$$5', true],
  [2, 'gt', 2, false],
  [2, 'gte', 2, true],
  ['2026-01-02', 'lt', '2026-02-01', true],
  [null, 'lte', 0, false],
  ['a', 'in', ['a'], true],
  [['b', 'a'], 'in', ['a'], true],
  [undefined, 'nin', ['a'], true],
  [['ab'], 'contains', 'a', false],
  ['ab', 'contains', 'a', true],
  [[], 'not_contains', 'a', true],
  ['ab', 'starts_with', 'a', true],
  ['ab', 'ends_with', 'a', false],
  ['v12', 'matches', '^v\\d+$', true],
  [`${'a'.repeat(5000)}!`, 'matches', '^a*a*a*a*a*a*$', false],
  [0, 'exists', undefined, true],
  [null, 'not_exists', undefined, true],
  [[], 'subset_of', ['a'], true],
  [['a'], 'superset_of', ['a', 'b'], false],
  [['a', 'c'], 'intersects', ['b', 'c'], true],
  [[], 'intersects', [], false],
])('judges comparison %# as documented', async (x, operator, value, expected) => {
  const policy = definePolicy('p')
    .allow('*', '*', { conditions: when('resource.attributes.x', operator, value) })
    .build();
  const access = await new Engine({ adapter: new MemoryAdapter({ policies: [policy] }) }).forSubject('ann');
  expect(access.can('read', { type: 'post', attributes: { x } })).toBe(expected);
});

it('explains which role or rule decided, with the values it compared', async () => {
  const engine = new Engine({ adapter: new MemoryAdapter({ roles, assignments }) });
  expect(await engine.check('ann', 'read', post)).toMatchObject({ allowed: true, role: 'viewer' });
  const { permissions } = await engine.explain('bob', 'update', post, {}, 'acme');
  expect(permissions).toMatchObject([
    { role: 'editor', matched: false, conditions: { actual: 'ann', expected: 'bob' } },
  ]);
  await engine.admin.savePolicy(freeze);
  const decision = await engine.authorize({
    subject: { id: 'cy', roles: ['editor'] },
    action: 'read',
    resource: post,
  });
  expect(decision).toMatchObject({ allowed: false, policy: 'freeze', rule: 'all-posts' });
  expectTypeOf(decision).toEqualTypeOf<Decision>();
});

it('gives booleans and no explanations in production, in its types too', async () => {
  const engine = new Engine({ adapter: new MemoryAdapter(), mode: 'production' });
  const answer = await engine.check('ann', 'read', post);
  expectTypeOf(answer).toEqualTypeOf<boolean>();
  expect(answer).toBe(false);
  // @ts-expect-error The mode is part of the type.
  await expect(engine.explain('ann', 'read', post)).rejects.toThrow('not available in production');
  // @ts-expect-error A misspelt action does not compile.
  defineRole<'read', 'post'>('viewer').grant('raed', 'post');
});

describe('saving', () => {
  it('refuses an inheritance cycle, even from two saves at once', async () => {
    const { admin } = new Engine({
      adapter: new MemoryAdapter({ roles: [defineRole('a').build(), defineRole('b').build()] }),
    });
    const saves = [
      admin.saveRole(defineRole('a').inherits('b').build()),
      admin.saveRole(defineRole('b').inherits('a').build()),
    ];
    await expect(Promise.all(saves)).rejects.toThrow('b > a > b');
    expect((await admin.getRole('b'))?.inherits).toBeUndefined();
  });

  it('refuses unknown parents, unknown roles, and deleting a parent', async () => {
    expect(() => validateRoles([roles[1]])).toThrow(expect.objectContaining({ path: '0.inherits.0' }));
    const { admin } = new Engine({ adapter: new MemoryAdapter({ roles }) });
    await expect(admin.assignRole('ann', 'ghost')).rejects.toThrow('no role');
    await expect(admin.deleteRole('viewer')).rejects.toThrow('still inherits');
  });

  it('gives a re-created role none of its old holders', async () => {
    const engine = new Engine({ adapter: new MemoryAdapter({ roles, assignments }) });
    await engine.admin.deleteRole('editor');
    await engine.admin.saveRole(roles[1]!);
    expect(await engine.can('ann', 'read', post)).toBe(false);
  });

  const deep = Array.from({ length: 10 }).reduce<object>((inner) => ({ all: [inner] }), owns);
  it.each<[object, string]>([
    [{ effect: 'permit' }, 'effect'],
    [{ condition: owns }, 'condition'],
    [{ actions: [] }, 'actions'],
    [{ actions: ['re*'] }, 'actions.0'],
    [{ conditions: {} }, 'conditions.field'],
    [{ conditions: { all: [], any: [] } }, 'conditions.any'],
    [{ conditions: { ...owns, field: 'resource.attributes.constructor' } }, 'conditions.field'],
    [{ conditions: { ...owns, operator: 'toString' } }, 'conditions.operator'],
    [{ conditions: { ...owns, value: '$user.id' } }, 'conditions.value'],
    [{ conditions: when('resource.id', 'in', 'a') }, 'conditions.value'],
    [{ conditions: when('resource.id', 'in', ['$subject.id']) }, 'conditions.value.0'],
    [{ conditions: when('resource.id', 'matches', '(?=a)') }, 'conditions.value'],
    [{ conditions: when('resource.id', 'matches', '(a') }, 'conditions.value'],
    [{ conditions: deep }, `conditions${'.all.0'.repeat(10)}`],
  ])('refuses malformed rule %# and says where', (fault, path) => {
    const policy = { ...freeze, rules: [{ ...freeze.rules[0], ...fault }] };
    expect(() => validatePolicy(policy)).toThrow(
      expect.objectContaining({ name: 'InvalidRuleError', path: `rules.0.${path}` }),
    );
  });
});
