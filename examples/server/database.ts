import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';

export interface Queries {
  query<Row>(text: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

export interface Database extends Queries {
  transaction<T>(work: (tx: Queries) => Promise<T>): Promise<T>;
  /** Runs `work` while no other worker is running its own. */
  alone(work: () => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

/** PostgreSQL inside this process: in memory, unless it is given a folder. */
export function openPGlite(folder?: string): Database {
  const db = new PGlite(folder);
  return {
    // Only `exec` takes several statements at once, which pg-boss sends.
    query: async <Row>(text: string, values?: unknown[]) =>
      values?.length
        ? db.query<Row>(text, values)
        : { rows: (await db.exec(text)).flatMap(({ rows }) => rows as Row[]) },
    transaction: (work) => db.transaction(work),
    alone: (work) => work(),
    close: () => db.close(),
  };
}

export function openPostgres(url: string): Database {
  const pool = new pg.Pool({ connectionString: url });
  // A connection that breaks would otherwise end the process. Its query, if any, rejects.
  pool.on('error', console.error);
  pool.on('connect', (client) => client.on('error', () => {}));
  const db: Database = {
    query: (text, values) => pool.query<never>(text, values),
    async transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('begin');
        const result = await work({ query: (text, values) => client.query<never>(text, values) });
        await client.query('commit');
        client.release();
        return result;
      } catch (error) {
        // Closing the connection rolls back, even if the connection is what failed.
        client.release(true);
        throw error;
      }
    },
    alone: (work) =>
      db.transaction(async (tx) => {
        await tx.query("select pg_advisory_xact_lock(hashtext('orders'))");
        await work();
      }),
    close: () => pool.end(),
  };
  return db;
}
