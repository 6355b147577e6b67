import { join, posix } from 'node:path';
import type { Extension } from '../extension.js';
import { printJson } from '../files/disk.js';
import { contentSettings, readContent } from '../items/content.js';
import { itemsOf } from '../items/discover.js';
import { pathOnDisk, type RegistryFile } from '../items/item.js';

/** Writes `components/<name>.json` for each item, with the text and target of its files. */
export function componentsExtension(): Extension {
  return {
    name: 'components',
    async run(api) {
      const { config } = api;
      const settings = [contentSettings(config), config.targetPaths];
      const targetOf = ({ target, type, path }: RegistryFile): string =>
        target ?? posix.join(config.targetPaths?.[type] ?? '', path);

      const paths = await api.map(itemsOf(api), async (item) => {
        const path = join(api.getPath('componentsDir'), `${item.name}.json`);
        await api.writeFile(path, {
          files: item.files.map((file) => pathOnDisk(config, item, file)),
          key: [item, settings],
          async render() {
            const files = [];
            for (const file of item.files) {
              const content = await readContent(config, pathOnDisk(config, item, file));
              files.push({ ...file, target: targetOf(file), content });
            }
            return printJson({ ...item, files });
          },
        });
        return path;
      });
      api.registerOutput('components', paths);
      return { itemCount: paths.length };
    },
  };
}
