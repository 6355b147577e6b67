import { restoreBackup } from '../backup/restore-backup.js';
import { readSettings } from '../platform/config/settings.js';
import { StartupError } from '../platform/errors/startup-error.js';
import { Teardown } from '../platform/teardown.js';

export default async function restore([file = '']: string[]): Promise<void> {
  const teardown = new Teardown();
  const { createdAt, files } = await restoreBackup(readSettings(process.env), file, teardown)
    .catch(StartupError.explaining('The restore failed'))
    .finally(() => teardown.run());
  console.log(
    `Restored the backup of ${createdAt}, with ${files.length} stored files. Start Duckboard to use it.`,
  );
}
