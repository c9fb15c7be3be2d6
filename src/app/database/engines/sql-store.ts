import type { Address } from '../address.ts';
import { BUCKETS, type Session, type Store, type Table } from './session.ts';

const asText = (value: unknown): string =>
  value instanceof Uint8Array ? Buffer.from(value).toString('hex') : String(value ?? '');

/** Only numbers of our own and quoted names go into these statements. */
export async function sqlStore(session: Session, engine: Address['engine']): Promise<Store> {
  const all = await session.tables().catch((cause) => session.close().then(() => Promise.reject(cause)));
  const byName = new Map(all.map((table) => [table.name, table]));
  const named = (name: string): Table => byName.get(name) as Table;
  const list = (numbers: number[]): string => numbers.map(Number).join(', ');
  return {
    tables: [...byName.keys()],
    close: session.close,
    async buckets(table, depth) {
      const { source, rowNumber, rowHash } = named(table);
      const rows = await session.query(
        depth !== 'keys'
          ? `SELECT 0 AS b, count(*) AS n, ${depth === 'rows' ? `sum(${rowHash})` : 0} AS s FROM ${source} t`
          : `SELECT ${rowNumber} % ${BUCKETS} AS b, count(*) AS n, sum(${rowNumber}) AS s FROM ${source} t GROUP BY 1`,
      );
      return new Map(rows.map(([bucket, count, sum]) => [Number(bucket), { rows: Number(count), sum: String(sum) }]));
    },
    async numbers(table, buckets) {
      const { source, rowNumber } = named(table);
      const sql = `SELECT ${rowNumber} AS n FROM ${source} t WHERE ${rowNumber} % ${BUCKETS} IN (${list(buckets)})`;
      return (await session.query(sql)).map(([number]) => Number(number));
    },
    async rows(table, numbers) {
      const { source, rowNumber, rowHash, columns } = named(table);
      const fields = [rowNumber, rowHash, ...columns.map(({ sql }) => sql)].map((sql, index) => `${sql} AS c${index}`);
      const rows = await session.query(`SELECT ${fields} FROM ${source} t WHERE ${rowNumber} IN (${list(numbers)})`);
      return rows.map(([number, hash, ...values]) => ({
        number: Number(number),
        hash: Number(hash),
        key: columns.flatMap(({ isKey }, index) => (isKey ? asText(values[index]) : [])),
        values: Object.fromEntries(columns.map(({ name }, index) => [name, asText(values[index])])),
      }));
    },
    async remove(table, { number, hash }) {
      const { source, rowNumber, rowHash } = named(table);
      const from = engine === 'postgres' ? `${source} t` : source;
      await session.query(
        `DELETE FROM ${from} WHERE ${rowNumber} = ${Number(number)} AND ${rowHash} = ${Number(hash)}`,
      );
    },
  };
}
