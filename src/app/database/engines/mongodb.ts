// MongoDB can hash nothing for us, so its ids come here to be sorted into buckets.
import { BSON, type Db, type Document, MongoClient } from 'mongodb';
import { connection, hostName, isSocket, type ServerAddress } from '../address.ts';
import { BUCKETS, type Bucket, CONNECT_SECONDS, hash, QUERY_SECONDS, type Store } from './session.ts';

const numberOf = (value: unknown): number => hash(BSON.EJSON.stringify(value));
const asText = (value: unknown): string => (typeof value === 'object' ? JSON.stringify(value) : String(value));

/** Directly, so that no other member of a replica set is contacted than the host that was approved. */
export function connectMongo(address: ServerAddress): Promise<MongoClient> {
  const { port, user, password, ssl } = connection(address);
  return MongoClient.connect(
    `mongodb://${isSocket(address) ? encodeURIComponent(address.host) : `${hostName(address)}:${port}`}`,
    {
      directConnection: true,
      serverSelectionTimeoutMS: CONNECT_SECONDS * 1000,
      appName: 'test-planner',
      ...(user && { auth: { username: user, password }, authSource: address.authSource }),
      ...(ssl && { tls: true, ...ssl }),
    },
  );
}

export async function collectionsOf(database: Db): Promise<string[]> {
  const all = await database.listCollections({ type: 'collection' }, { nameOnly: true }).toArray();
  return all.map(({ name }) => name).filter((name) => !name.startsWith('system.'));
}

export async function openMongo(address: ServerAddress): Promise<Store> {
  const client = await connectMongo(address);
  const database = client.db(address.database);
  const close = (): Promise<void> => client.close();
  const limit = { maxTimeMS: QUERY_SECONDS * 1000 };
  const scan = (table: string, isWhole = false) =>
    database.collection(table).find({}, { ...limit, ...(!isWhole && { projection: { _id: 1 } }) });

  async function ids(table: string, test: (number: number) => boolean): Promise<Document[]> {
    const found = [];
    for await (const { _id } of scan(table)) if (test(numberOf(_id))) found.push(_id);
    return found;
  }
  async function documents(table: string, numbers: number[]): Promise<Document[]> {
    const filter: Document = { _id: { $in: await ids(table, (number) => numbers.includes(number)) } };
    return database.collection(table).find(filter, limit).toArray();
  }

  return {
    tables: await collectionsOf(database).catch((cause) => close().then(() => Promise.reject(cause))),
    close,
    async buckets(table, depth) {
      if (depth === 'counts')
        return new Map([[0, { rows: await database.collection(table).countDocuments({}, limit), sum: '0' }]]);
      const buckets = new Map<number, Bucket>();
      for await (const document of scan(table, depth === 'rows')) {
        const number = numberOf(depth === 'rows' ? document : document._id);
        const bucket = depth === 'rows' ? 0 : number % BUCKETS;
        const { rows = 0, sum = 0 } = buckets.get(bucket) ?? {};
        buckets.set(bucket, { rows: rows + 1, sum: String(Number(sum) + number) });
      }
      return buckets;
    },
    numbers: async (table, buckets) => (await ids(table, (number) => buckets.includes(number % BUCKETS))).map(numberOf),
    rows: async (table, numbers) =>
      (await documents(table, numbers)).map((document) => ({
        number: numberOf(document._id),
        hash: numberOf(document),
        key: [asText(document._id).replaceAll('"', '')],
        values: Object.fromEntries(Object.entries(document).map(([name, value]) => [name, asText(value)])),
      })),
    async remove(table, row) {
      for (const document of await documents(table, [row.number]))
        if (numberOf(document) === row.hash) await database.collection(table).deleteOne({ _id: { $eq: document._id } });
    },
  };
}
