import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Files that ship beside the server, at the same places in a checkout and in the package. */
export const shippedPaths = {
  manifest: join(root, 'package.json'),
  migrations: join(root, 'prisma/migrations'),
  web: join(root, 'web/build'),
  openApi: join(root, 'packages/client/generated/openapi.json'),
};
