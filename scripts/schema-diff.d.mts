export function schemaDiff(databaseUrl: string, schema?: string): Promise<string>;
