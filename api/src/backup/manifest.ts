import { z } from 'zod';
import { StartupError } from '../platform/errors/startup-error.js';

const [FORMAT, VERSION] = ['duckboard-backup', 1] as const;

/** The entries of a backup, which is a zip. */
export const ENTRY = {
  manifest: 'backup.json',
  secret: 'secret',
  /** In the text format of PostgreSQL's `COPY`. */
  table: (name: string): string => `database/${name}.tsv`,
  file: (blobId: string): string => `files/${blobId}`,
};

export const Manifest = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  createdAt: z.string(),
  /** The schema that the tables have. A restore builds it, loads them, and then migrates on. */
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
  files: z.array(z.uuid()),
  /** The SHA-256 of every other entry. */
  checksums: z.record(z.string(), z.string()),
});
export type Manifest = z.infer<typeof Manifest>;

export function newManifest(contents: Omit<Manifest, 'format' | 'version' | 'createdAt'>): Manifest {
  return { format: FORMAT, version: VERSION, createdAt: new Date().toISOString(), ...contents };
}

export function parseManifest(json: unknown): Manifest {
  const { version } = z.object({ format: z.literal(FORMAT), version: z.number() }).parse(json);
  if (version > VERSION) throw newerBackup();
  return Manifest.parse(json);
}

export function newerBackup(): StartupError {
  return new StartupError('This backup is from a newer Duckboard. Upgrade the app.');
}
