import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import { startInstance } from '../../../scripts/instance.mjs';
import { residentMegabytes } from '../app/memory.js';
import { seedItems, spread, words, type Seeded } from '../app/seed-items.js';
import { onStage, type Member } from '../app/stage.js';
import { milliseconds } from '../app/timing.js';
import { percentile, type Figure, type Suite } from '../report.js';

const CONNECTIONS = 32;
const DOCUMENTS = 5000;
const ROUNDS = 3;

interface Rate {
  perSecond: number;
  p99: number;
}

/** Each connection is another member, reading other documents, so no two requests can share an answer. */
async function readRate(url: string, members: Member[], documents: Seeded[]): Promise<Rate> {
  const waiting = [...members];
  const { requests, latency, non2xx, errors, duration } = await autocannon({
    url,
    connections: CONNECTIONS,
    duration: 5,
    setupClient(client) {
      const headers = waiting.pop()?.headers;
      const own = documents.filter((_, index) => index % CONNECTIONS === waiting.length);
      client.setRequests(own.map(({ id }) => ({ path: `/api/documents/${id}`, headers })));
    },
  });
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} reads from ${url} failed.`);
  return { perSecond: requests.total / duration, p99: latency.p99 };
}

async function compareReads(
  label: string,
  [ours, stock]: [string, string],
  members: Member[],
  documents: Seeded[],
): Promise<Figure[]> {
  const rates = new Map<string, Rate[]>([
    [ours, []],
    [stock, []],
  ]);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [url, measured] of rates) {
      const rate = await readRate(url, members, documents);
      // The first round warms up.
      if (round > 0) measured.push(rate);
    }
  }
  const median = (url: string, key: keyof Rate): number =>
    percentile(rates.get(url)?.map((rate) => rate[key]) ?? [], 0.5);
  const shown = (url: string): string =>
    `${median(url, 'perSecond').toFixed(0)} req/s, p99 ${median(url, 'p99')} ms`;
  const ratio = median(ours, 'perSecond') / median(stock, 'perSecond');
  return [
    { name: `read, ${label}: stock NestJS, no checks`, value: shown(stock) },
    {
      name: `read, ${label}: Duckboard`,
      value: `${shown(ours)}, ${ratio.toFixed(2)}x`,
      target: { aim: 'at least 1.0x', met: ratio >= 1 },
    },
  ];
}

async function saveRate(name: string, writers: { member: Member; id: string }[]): Promise<Figure> {
  const times: number[] = [];
  const end = performance.now() + 8000;
  const write = async ({ member, id }: (typeof writers)[number]): Promise<void> => {
    for (let baseVersion = 1; performance.now() < end; baseVersion++) {
      times.push(
        await milliseconds(() =>
          member.call('PUT', `/documents/${id}`, { content: words(146), baseVersion }),
        ),
      );
    }
  };
  const elapsed = await milliseconds(() => Promise.all(writers.map(write)));
  return {
    name,
    value: `${((times.length * 1000) / elapsed).toFixed(0)} a second, p99 ${percentile(times, 0.99).toFixed(0)} ms`,
  };
}

async function startUp(): Promise<Figure[]> {
  const instance = await startInstance();
  try {
    const times: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      let stopped = 0;
      await instance.restart(async () => void (stopped = performance.now()));
      times.push(performance.now() - stopped);
    }
    await sleep(10_000);
    return [
      {
        name: 'start-up, with the embedded PostgreSQL',
        value: `${(percentile(times, 0.5) / 1000).toFixed(2)} s`,
      },
      {
        name: 'idle memory, without PostgreSQL',
        value: `${(await residentMegabytes(instance.pid)).toFixed(0)} MB`,
      },
    ];
  } finally {
    await instance.stop();
  }
}

const suite: Suite = async () => [
  ...(await onStage(async (stage) => {
    const members: Member[] = [];
    while (members.length < CONNECTIONS) members.push(await stage.join('editor'));
    const urls: [string, string] = [
      stage.app.url,
      await stage.peer('stock-nest.mjs', { DATABASE_URL: stage.databaseUrl }),
    ];
    const folders = await seedItems(stage, 'folder', spread([], 100));
    const few = await seedItems(stage, 'document', spread(folders, DOCUMENTS));
    const figures = await compareReads('5,000 documents', urls, members, few);
    const many = [...few, ...(await seedItems(stage, 'document', spread(folders, DOCUMENTS * 9)))];
    figures.push(...(await compareReads('50,000 documents', urls, members, many)));

    const writer = async (member: Member, workspaceId?: string): Promise<{ member: Member; id: string }> => {
      const home = workspaceId ?? (await member.call('POST', '/workspaces', { name: 'Own' })).id;
      return {
        member,
        id: (await member.call('POST', `/workspaces/${home}/documents`, { name: 'Draft' })).id,
      };
    };
    const together = await Promise.all(members.map((member) => writer(member, stage.workspaceId)));
    figures.push(await saveRate('audited saves, all in one workspace', together));
    const apart = await Promise.all(members.map((member) => writer(member)));
    return [...figures, await saveRate('audited saves, a workspace each', apart)];
  })),
  ...(await startUp()),
];

export default suite;
