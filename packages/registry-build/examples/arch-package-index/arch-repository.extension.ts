import { type Collection, type Extension, RegistryBuildError } from '@duckboard/registry-build';
import { z } from 'zod';

const Packages = z.array(
  z.object({
    name: z.string(),
    version: z.string(),
    repo: z.string(),
    description: z.string(),
    depends: z.array(z.string()).default([]),
    files: z.array(z.string()).default([]),
  }),
);
type Package = z.infer<typeof Packages>[number] & { pkgbuild: string };

/** Writes a database and a file list for each repository, and one search index for all of them. */
export function archRepositoryExtension({ collection: name }: { collection: string }): Extension {
  return {
    name: 'archRepository',
    async run(api) {
      const collection = api.getArtifact('collections')[name];
      if (!collection) throw new Error(`There is no collection "${name}".`);
      const repos = z.array(z.string()).parse(collection.metadata.repoOrder);
      const packages = readPackages(collection, repos);

      const files = new Map<string, unknown>();
      const search = repos.flatMap((repo) => {
        const own = packages.filter((item) => item.repo === repo);
        const database = own.map(({ files: _files, ...record }) => record);
        files.set(`repos/${repo}.db.json`, database);
        files.set(`repos/${repo}.files.json`, Object.fromEntries(own.map((item) => [item.name, item.files])));
        return own.map((item) => ({ name: item.name, repo, terms: termsOf(item) }));
      });
      files.set('search.json', search);

      await api.map([...files], ([path, value]) =>
        api.writeFile(path, `${JSON.stringify(value, null, 2)}\n`),
      );
      api.setArtifact('search', search);
      api.registerOutput('archRepository', [...files.keys()]);
      return { itemCount: packages.length };
    },
  };
}

function readPackages({ data, sources: { pkgbuilds }, origin }: Collection, repos: string[]): Package[] {
  const packages = Packages.parse(data).map((item, index) => {
    const refuse = (field: string, problem: string): Error =>
      new RegistryBuildError({ file: origin.file, field: `[${index}].${field}` }, problem);
    const recipe = `${item.repo}/${item.name}/PKGBUILD`;
    if (!repos.includes(item.repo)) throw refuse('repo', `Choose one of ${repos.join(', ')}.`);
    if (!pkgbuilds?.files.includes(recipe)) throw refuse('name', `There is no ${recipe}.`);
    return { ...item, pkgbuild: `${pkgbuilds.referencePath}/${recipe}` };
  });
  return packages.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function termsOf({ name, description }: Package): string[] {
  return [...new Set(`${name} ${description}`.toLowerCase().match(/[\p{L}\p{N}]+/gu))].sort();
}
