// An order service that keeps one machine a row: npm run example server
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { openPGlite, openPostgres } from './database.js';
import { serve } from './http.js';
import { openOrders } from './orders.js';

const { DATABASE_URL, DATA_DIR, PORT = '3000', RECOVERY_SECONDS = '30' } = process.env;

const db = DATABASE_URL ? openPostgres(DATABASE_URL) : openPGlite(DATA_DIR);
const { orders, close } = await openOrders(db, Number(RECOVERY_SECONDS));
const server = serve(orders).listen(Number(PORT), '127.0.0.1');
await once(server, 'listening');

// A package manager passes on the signal that the terminal has sent already, so it may come twice.
void new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve)).then(
  async () => {
    await new Promise((resolve) => server.close(resolve));
    await close();
    await db.close();
  },
);

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`Orders are at ${url}, on ${DATABASE_URL ? 'PostgreSQL' : 'PGlite'}. Try:

  curl -X PUT ${url}/orders/A17
  curl ${url}/orders/A17/messages -H 'Idempotency-Key: 1' -d '{"type":"add","name":"tea","cents":450}'
  curl ${url}/orders/A17/messages -H 'Idempotency-Key: 2' -d '{"type":"pay"}'
  curl ${url}/orders/A17`);
