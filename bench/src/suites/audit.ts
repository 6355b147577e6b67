import { deriveSecret, sealEntry } from '@duckboard/security';
import { memoryGrowth } from '../app/memory.js';
import { onStage, type Stage } from '../app/stage.js';
import { milliseconds, samples } from '../app/timing.js';
import { percentile, type Figure, type Suite } from '../report.js';

const BATCH = 5000;

async function extendChain(
  { sql, workspaceId: chain, owner, appSecret }: Stage,
  length: number,
): Promise<void> {
  const secret = deriveSecret(appSecret, 'audit');
  const head = 'SELECT sequence, hash FROM audit_entries WHERE chain = $1 ORDER BY sequence DESC LIMIT 1';
  let [last = { sequence: 0, hash: '' }] = (
    await sql.query<{ sequence: number; hash: string }>(head, [chain])
  ).rows;
  while (last.sequence < length) {
    const entries = Array.from({ length: Math.min(BATCH, length - last.sequence) }, () => {
      const author = { actorId: owner.id, actorName: 'Member', ip: '192.0.2.7' };
      const target = { targetType: 'item', targetId: chain, targetName: `Report ${last.sequence % 1000}` };
      const content = {
        chain,
        at: new Date().toISOString(),
        action: 'item.saved',
        ...author,
        ...target,
        details: { version: last.sequence },
      };
      return (last = sealEntry(content, last, secret));
    });
    await sql.query(
      'INSERT INTO audit_entries SELECT * FROM jsonb_populate_recordset(NULL::audit_entries, $1)',
      [JSON.stringify(entries)],
    );
  }
  await sql.query('VACUUM ANALYZE audit_entries');
}

async function verification(stage: Stage, length: number): Promise<Figure> {
  await extendChain(stage, length);
  await stage.app.restart();
  const verify = async (): Promise<void> => {
    const result = await stage.owner.call<{ valid: boolean; entries: number }>(
      'GET',
      `/workspaces/${stage.workspaceId}/audit/verify`,
    );
    if (!result.valid || result.entries !== length)
      throw new Error(`Verification gave ${JSON.stringify(result)}.`);
  };
  let elapsed = 0;
  const growth = await memoryGrowth(stage.app.pid, async () => (elapsed = await milliseconds(verify)));
  const rate = (length * 1000) / elapsed;
  return {
    name: `verify ${length.toLocaleString('en')} entries`,
    value: `${rate.toFixed(0)} a second, memory +${growth.toFixed(0)} MB`,
    target: { aim: '30,000 a second', met: rate >= 30_000 },
  };
}

const suite: Suite = () =>
  onStage(async (stage) => {
    const figures = [await verification(stage, 250_000), await verification(stage, 1_000_000)];
    const p95 = percentile(
      await samples(100, () => stage.owner.call('GET', `/workspaces/${stage.workspaceId}/audit`)),
      0.95,
    );
    return [
      ...figures,
      {
        name: 'first page of that log',
        value: `p95 ${p95.toFixed(1)} ms`,
        target: { aim: 'under 50 ms', met: p95 < 50 },
      },
    ];
  });

export default suite;
