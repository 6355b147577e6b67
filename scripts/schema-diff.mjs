import { readFileSync } from 'node:fs';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

// Prisma's schema engine as WebAssembly. It comes from npm, where the native one is a download that networks block.
const wasm = readFileSync(
  new URL('../node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm', import.meta.url),
);
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** The SQL that would make the database match the Prisma schema. Empty when it does already. */
export async function schemaDiff(
  databaseUrl,
  schema = readFileSync(new URL('../prisma/schema.prisma', import.meta.url), 'utf8'),
) {
  const files = [{ path: 'schema.prisma', content: schema }];
  const pool = new pg.Pool({ connectionString: databaseUrl });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(await catalogueReader(pool));
    const engine = await bindings.SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => undefined,
      adapter,
    );
    const { stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: false,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout.replace('-- This is an empty migration.', '').trim();
  } finally {
    await pool.end();
  }
}

/** Prisma's adapter, taught the one-byte `"char"` columns of PostgreSQL's catalogue, which it refuses. */
async function catalogueReader(pool) {
  const { CHAR, TEXT } = pg.types.builtins;
  const charColumns = new Set();
  const query = pool.query.bind(pool);
  pool.query = async (...args) => {
    const result = await query(...args);
    for (const field of result.fields.filter(({ dataTypeID }) => dataTypeID === CHAR)) {
      charColumns.add(field.name);
      field.dataTypeID = TEXT;
    }
    return result;
  };

  const factory = new PrismaPg(pool);
  const connection = await factory.connect();
  const queryRaw = connection.queryRaw.bind(connection);
  connection.queryRaw = async (sql) => {
    charColumns.clear();
    const result = await queryRaw(sql);
    const typeOf = (type, index) =>
      charColumns.has(result.columnNames[index]) ? ColumnTypeEnum.Character : type;
    return { ...result, columnTypes: result.columnTypes.map(typeOf) };
  };
  return Object.assign(factory, { connect: async () => connection });
}
