import type { Bench, Benchmark } from '../harness/bench.ts';
import type { Client } from '../harness/client.ts';
import { csv, datevBatch, germanIban, seeded } from '../harness/invented.ts';

const FIRST_SUPPLIER = 70_000;
const PAYMENTS_OF_A_RUN = 10_000;
const EXECUTION_DATE = '2026-04-09';

/** A run pays one invoice of each supplier, posts the payments and clears the items. A larger scale has more runs. */
export const payments: Benchmark = async (bench) => {
  const company = await bench.newCompany({ country: 'DE', chart: 'SKR03' });
  const random = seeded(8);
  const suppliers = Array.from(
    { length: Math.min(PAYMENTS_OF_A_RUN, bench.size(PAYMENTS_OF_A_RUN)) },
    (_, index) => FIRST_SUPPLIER + index,
  );
  const partners = suppliers.map((number) => [
    number,
    'Lieferant',
    `Müller & Şahin ${number}`,
    germanIban(number),
  ]);
  await company.run('/imports', csv([['Nummer', 'Art', 'Name', 'IBAN'], ...partners]));
  const { id: bankId } = await company.post('/banks', { name: 'Bank', iban: germanIban(1) });

  for (let round = 0; round * suppliers.length < bench.size(PAYMENTS_OF_A_RUN); round++) {
    const invoices = suppliers.map((number) => ({
      cents: random(1000, 900_000),
      debit: '3400',
      credit: number,
      month: 3,
      day: random(1, 20),
      number: `RE${round}-${number}`,
      text: 'Ware',
    }));
    await company.run('/imports', datevBatch(invoices));
    await pay(bench, company, bankId);
  }
};

async function pay(bench: Bench, company: Client, bankId: string): Promise<void> {
  let proposed: { items: { openItemId: string }[] }[] = [];
  await bench.time('Propose the payments', async () => {
    ({ payments: proposed } = await company.get(
      `/payment-proposal?executionDate=${EXECUTION_DATE}`,
    ));
  });

  const items = proposed
    .flatMap((payment) => payment.items)
    .map(({ openItemId }) => ({ openItemId }));
  await bench.time(
    `Pay ${items.length} items, post them and download the file`,
    async () => {
      const run = await company.post('/payment-runs', {
        bankId,
        executionDate: EXECUTION_DATE,
        items,
      });
      await (await company.send('GET', `/files/${run.fileId}/content`)).arrayBuffer();
    },
    { target: 5000 },
  );
}
