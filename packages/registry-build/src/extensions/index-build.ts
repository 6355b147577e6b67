import type { Extension } from '../extension.js';
import { printJson } from '../files/disk.js';
import { discoverItems } from '../items/discover.js';

/** Finds each entry's files, writes `index.json` and sets the `index` artifact. */
export function indexBuildExtension(): Extension {
  return {
    name: 'index',
    async run(api) {
      const items = discoverItems(api.config);
      const path = api.getPath('indexFile');
      await api.writeFile(path, printJson(items));
      api.setArtifact('index', items);
      api.registerOutput('index', path);
      return { itemCount: items.length };
    },
  };
}
