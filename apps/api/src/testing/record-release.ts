// `npm run release` records what this version promises: its API, and books that it has stored.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { migrate, startEmbeddedServer } from '#platform/database/server';
import { PACKAGE_ROOT } from '#platform/installation';
import { openApp } from '../app.ts';
import { surfaceOf } from './api-surface.ts';
import { Client } from './client.ts';
import { RECORDED_USER, RELEASES } from './releases.ts';

const { version } = JSON.parse(fs.readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8'));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'kontor-release-'));
const server = await startEmbeddedServer(scratch);
try {
  await migrate(server.url);
  const app = await openApp(server.url);
  await record(new Client(app.server), path.join(RELEASES, version)).finally(() => app.close());
} finally {
  await server.stop();
  fs.rmSync(scratch, { recursive: true });
}

async function record(stranger: Client, folder: string): Promise<void> {
  await stranger.post('/setup', RECORDED_USER);
  const admin = await stranger.signIn(RECORDED_USER.email, RECORDED_USER.password);
  const company = {
    name: 'Muster GmbH',
    country: 'AT',
    chart: 'EKR',
    fiscalYearStart: '2026-01-01',
  };
  const books = admin.inCompany((await admin.post('/companies', company)).id);
  await keepAMonth(books);

  const writeJson = (name: string, value: unknown): void =>
    fs.writeFileSync(path.join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
  fs.mkdirSync(folder, { recursive: true });
  writeJson('api.json', surfaceOf(await stranger.get('/openapi.json')));
  writeJson('books.json', {
    balances: await books.balances(),
    head: (await books.run('/verification')).head,
  });
  fs.writeFileSync(path.join(folder, 'books.kontor'), await admin.download('/installation/backup'));
}

async function keepAMonth(books: Client): Promise<void> {
  const date = '2026-01-15';
  const { id: bankId } = await books.post('/banks', { name: 'Giro', iban: 'AT611904300234573201' });
  await books.post('/partners', { number: '200001', kind: 'customer', name: 'Größl KG' });
  await books.post('/partners', {
    number: '300001',
    kind: 'supplier',
    name: 'Holz KG',
    iban: 'DE89370400440532013000',
  });
  const sale = { type: 'AR', date, account: '200001', contraAccount: '4000', taxCode: 'U20' };
  await books.post('/vouchers', { ...sale, number: '1', amount: '1200.00', serviceDate: date });
  await books.post('/vouchers', {
    ...sale,
    number: '2',
    amount: '99.99',
    currency: 'USD',
    exchangeRate: '1.0875',
  });
  await books.post('/vouchers', {
    type: 'ER',
    number: '3',
    date,
    account: '300001',
    contraAccount: '5010',
    taxCode: 'V20',
    amount: '600.00',
  });
  const [item] = (await books.get('/open-items?account=300001')).items;
  await books.post('/payment-runs', {
    bankId,
    executionDate: '2026-01-30',
    items: [{ openItemId: item.id }],
  });

  await books.post('/establishments', { state: 'Wien' });
  const person = {
    firstName: 'Anna',
    familyName: 'Muster',
    birthDate: '1980-01-01',
    group: 'salaried',
  };
  await books.post('/employees', { ...person, entryDate: '2026-01-01', monthlyPay: '3000.00' });
  await books.run('/payroll-months/2026-01/settlements', {});
  await books.post('/payroll-months/2026-01/postings', {});
  for (const { id } of (await books.get('/batches')).items) await books.run(`/batches/${id}/close`);
  await books.post('/vouchers', { ...sale, number: '4', amount: '60.00' });
}
