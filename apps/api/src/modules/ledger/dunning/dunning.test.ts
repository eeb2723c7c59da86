import { pdfPages } from '@kontor/formats/testing';
import { expect, test } from 'vitest';
import { sharedOffice, type Client } from '#testing';

const office = await sharedOffice();
const HUBER = '200001';

/** 3,650 has been due since 1 March. At 10 %, it earns one euro a day. */
async function huberInArrears(settings = {}, partner = {}) {
  const company = await office.newCompany();
  await company.post('/banks', { name: 'Giro', iban: 'AT611904300234573201' });
  const address = { street: 'Ring 1', postcode: '4600', town: 'Wels', ...partner };
  await company.post('/partners', { number: HUBER, kind: 'customer', name: 'Huber', ...address });
  await invoice(company, 'R1', '3650.00');
  const interestRates = [{ from: '2026-01-01', percent: '10' }];
  await company.patch('/dunning-settings', { interestRates, ...settings, version: 1 });
  return company;
}

async function invoice(company: Client, number: string, amount: string, more = {}) {
  const sale = { type: 'AR', date: '2026-03-01', account: HUBER, contraAccount: '4000' };
  await company.post('/vouchers', { ...sale, number, amount, ...more });
}

async function itemId(company: Client, number: string): Promise<string> {
  const { items } = await company.get(`/open-items?account=${HUBER}`);
  return items.find((item) => item.number === number).id;
}

async function pay(company: Client, number: string, amount: string, more = {}) {
  const payment = { type: 'EZ', date: '2026-03-05', account: HUBER, contraAccount: '2800' };
  await company.post('/vouchers', { ...payment, number, amount, ...more });
}

const dun = (company: Client, date: string) => company.post('/dunning-runs', { date });
const propose = async (company: Client, date: string) =>
  (await company.get(`/dunning-proposal?date=${date}`)).reminders;
const textOf = async (company: Client, letterId: string) =>
  (await pdfPages(await company.download(`/customer-letters/${letterId}/content`)))
    .join(' ')
    .replace(/\s+/g, ' ');

test('an invoice climbs the levels, and a second run on the day writes nothing', async () => {
  const company = await huberInArrears();
  expect(await propose(company, '2026-03-07')).toMatchObject([{ level: 0 }]);
  const first = await dun(company, '2026-03-08');
  expect(await textOf(company, first.letters[0].id)).toContain(
    'Bitte überweisen Sie 3.650,00 EUR bis zum 18.03.2026 auf unser Konto AT61 1904 3002 3457 3201.',
  );
  const again = await company.refusal('POST', '/dunning-runs', { date: '2026-03-08' });
  expect(again.code).toBe('no-reminder-due');

  const second = await dun(company, '2026-03-22');
  expect(second.letters).toMatchObject([{ level: 2, interest: '21.00', total: '3676.00' }]);
  const third = await dun(company, '2026-04-05');
  const text = await textOf(company, third.letters[0].id);
  expect(text).toContain('Letzte Mahnung');
  expect(text).toContain('Verzugszinsen, 10 % im Jahr 35,00 Mahnspesen 10,00');
  expect(await propose(company, '2026-06-01')).toMatchObject([{ items: [{ state: 'final' }] }]);
  expect((await company.balances())[2000]).toBe('3650.00');

  const early = await company.refusal('POST', `/dunning-runs/${second.id}/cancel`);
  expect(early.code).toBe('dunning-run-not-latest');
  await company.post(`/dunning-runs/${third.id}/cancel`);
  expect(await propose(company, '2026-06-01')).toMatchObject([{ level: 3 }]);
});

test('posted interest is not charged twice, and cancelling takes it back', async () => {
  const company = await huberInArrears({ postCharges: true });
  await dun(company, '2026-03-08');
  await dun(company, '2026-03-22');
  const third = await dun(company, '2026-04-05');
  expect(third.letters).toMatchObject([{ open: '3676.00', interest: '14.00', total: '3700.00' }]);
  expect(await company.balances()).toMatchObject({ 2000: '3700.00', 8100: '-35.00' });
  await company.post(`/dunning-runs/${third.id}/cancel`);
  expect(await company.balances()).toMatchObject({ 2000: '3676.00', 4820: '-5.00' });
});

test('a run that cannot post leaves no letter behind', async () => {
  const levels = [{ days: 1, fee: '5', interest: false }];
  const company = await huberInArrears({ levels, postCharges: true });
  await company.put('/period-locks/2026-04');
  const { code } = await company.refusal('POST', '/dunning-runs', { date: '2026-04-10' });
  expect([code, (await company.get('/dunning-runs')).items]).toEqual(['period-locked', []]);
});

test('a block holds back an item or a customer, until its last day', async () => {
  const company = await huberInArrears();
  await invoice(company, 'R2', '100.00');
  const openItemId = await itemId(company, 'R1');
  const disputed = { account: HUBER, openItemId, reason: 'Reklamation', until: '2026-03-20' };
  await company.post('/dunning-blocks', disputed);
  expect(await propose(company, '2026-03-20')).toMatchObject([{ level: 1, total: '100.00' }]);
  expect(await propose(company, '2026-03-21')).toMatchObject([{ total: '3750.00' }]);

  const { id } = await company.post('/dunning-blocks', { account: HUBER, reason: 'Stundung' });
  const order = { date: '2026-03-21', accounts: [HUBER] };
  expect((await company.refusal('POST', '/dunning-runs', order)).detail).toContain(HUBER);
  await company.delete(`/dunning-blocks/${id}`);
  expect((await company.get('/dunning-blocks')).items).toMatchObject([{ itemNumber: 'R1' }]);
  const ledgerAccount = { account: '4000', reason: 'Irrtum' };
  expect((await company.refusal('POST', '/dunning-blocks', ledgerAccount)).code).toBe(
    'not-a-customer',
  );
});

test('a letter prints the same after the address has changed', async () => {
  const company = await huberInArrears({}, { country: 'IT' });
  const run = await dun(company, '2026-03-08');
  const before = await company.download(`/dunning-runs/${run.id}/letters`);
  const [{ id, version }] = (await company.get('/partners')).items;
  await company.patch(`/partners/${id}`, { street: 'Via Roma 2', version });
  expect((await company.download(`/dunning-runs/${run.id}/letters`)).equals(before)).toBe(true);
  expect(await textOf(company, run.letters[0].id)).toMatch(/Ring 1.*ITALY.*Payment reminder/);
});

test('short, excessive and unallocated payments each get their letter', async () => {
  const company = await huberInArrears();
  await invoice(company, 'R2', '120.00');
  await invoice(company, 'R3', '240.00');
  const on = async (number: string, amount: string) => ({
    clearing: [{ openItemId: await itemId(company, number), amount }],
  });
  await pay(company, 'Z1', '1000.00', await on('R1', '1000.00'));
  await pay(company, 'Z2', '2600.00', await on('R1', '2600.00'));
  await pay(company, 'Z3', '110.00', { ...(await on('R2', '120.00')), carryDifference: true });
  await pay(company, 'Z4', '250.00', await on('R3', '240.00'));
  await pay(company, 'Z5', '77.00');

  const { items } = await company.get('/payment-differences');
  expect(items.map(({ number, kind, rest }) => [number, kind, rest])).toEqual([
    ['Z2', 'short', '50.00'],
    ['Z3', 'short', '10.00'],
    ['Z4', 'overpaid', '10.00'],
    ['Z5', 'unallocated', '77.00'],
  ]);
  const texts = [];
  for (const { openItemId } of items) {
    texts.push(await textOf(company, (await company.post('/customer-letters', { openItemId })).id));
  }
  expect(texts[0]).toContain('3.650,00 2.650,00 Ihre Zahlung -2.600,00 Noch offen in EUR 50,00');
  expect(texts[1]).toContain('120,00 120,00 Ihre Zahlung -110,00 Noch offen in EUR 10,00');
  expect(texts[2]).toContain('Ihr Guthaben in EUR 10,00');
  expect(texts[3]).toContain('keiner Rechnung zuordnen');
  expect((await company.get('/payment-differences')).items[0].letter).not.toBeNull();
});
