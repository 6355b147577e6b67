import { readSettings } from '../platform/config/settings.js';
import { startServer } from '../server.js';

export default async function start(): Promise<void> {
  const starting = startServer(readSettings(process.env));
  const stop = (): void => {
    // A start that fails has already cleaned up, and reports itself.
    starting.then((server) => server.stop().then(() => process.exit(0))).catch(() => undefined);
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);

  const { url, setupUrl } = await starting;
  console.log(`Duckboard is ready at ${url}`);
  if (setupUrl) console.log(`Create the first account at ${setupUrl}`);
}
