/**
 * Joins the look-ups made in one turn of the event loop into one query. Nothing is cached:
 * the query starts after each caller asked, so it sees everything committed before that.
 */
export function batchLoader<Row extends { id: string }>(
  query: (ids: string[]) => Promise<Row[]>,
): (id: string) => Promise<Row | undefined> {
  let batch: { ids: Set<string>; rows: Promise<Map<string, Row>> } | undefined;

  async function run(ids: Set<string>): Promise<Map<string, Row>> {
    await new Promise(setImmediate);
    batch = undefined;
    return new Map((await query([...ids])).map((row) => [row.id, row]));
  }

  return async (id) => {
    const ids = batch?.ids ?? new Set<string>();
    batch ??= { ids, rows: run(ids) };
    ids.add(id);
    return (await batch.rows).get(id);
  };
}
