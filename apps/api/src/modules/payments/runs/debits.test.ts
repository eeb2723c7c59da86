import { hasReference } from '@kontor/domain/testing';
import { sepaViolations } from '@kontor/formats/sepa/testing';
import { describe, expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { collectingBooks, filesOf, IBANS, MONDAY } from '../testing/index.ts';

const office = await sharedOffice();
const newBooks = async () => collectingBooks(await office.newCompany());

test('a run gives each scheme its file, clears the items and moves the mandates on', async () => {
  const { books, auer, berger, accountOf, change, sell, collect } = await newBooks();
  await change(berger, { scheme: 'B2B', lastUsedOn: '2026-02-02' });
  await books.patch(`/partners/${auer.id}`, { accountHolder: 'Maria Auer', version: auer.version });
  await sell('200001', 'A1', '19.99');
  await sell('200002', 'A2', '600.00');
  await sell('200002', 'G1', '120.00', { type: 'AG' });
  await sell('200003', 'A3');

  const run = await collect();
  const [core = '', b2b = ''] = await filesOf(books, run);
  expect(core).toContain('<Cd>CORE</Cd></LclInstrm><SeqTp>FRST</SeqTp>');
  expect(core).toMatch(/<Dbtr><Nm>Maria Auer<.*<UltmtDbtr><Nm>Auer</);
  expect(b2b).toContain('<Cd>B2B</Cd></LclInstrm><SeqTp>RCUR</SeqTp>');
  expect(b2b).toContain('<CtrlSum>480.00</CtrlSum>');
  if (hasReference) expect(await sepaViolations(core, ['ISO', 'AT'])).toEqual([]);

  expect(await books.balances()).toMatchObject({ '2890': '499.99', '2000': '120.00' });
  expect(await accountOf(auer)).toMatchObject({
    lastUse: MONDAY,
    validUntil: '2029-03-09',
    sequence: 'RCUR',
  });
  expect((await books.get('/reports/payment-journal')).totals).toMatchObject({ amount: '499.99' });
  const letters = await books.download(`/payment-runs/${run.id}/letters`);
  expect(letters.toString('latin1', 0, 4)).toBe('%PDF');

  await books.post(`/payment-runs/${run.id}/cancel`);
  expect(await accountOf(auer)).toMatchObject({ lastUse: null, sequence: 'FRST' });
});

test('a new IBAN is pointed out, and reported as an amendment once', async () => {
  const { books, auer, sell, propose, collect } = await newBooks();
  await sell('200001', 'A1');
  await collect();
  await books.patch(`/partners/${auer.id}`, { iban: IBANS.other, version: auer.version });

  await sell('200001', 'A2');
  expect(await propose()).toMatchObject([{ iban: IBANS.other, formerIban: IBANS.auer }]);
  expect((await filesOf(books, await collect()))[0]).toMatch(/RCUR.*SMNDA/);

  await sell('200001', 'A3');
  expect(await propose()).toMatchObject([{ formerIban: null }]);
  expect((await filesOf(books, await collect()))[0]).not.toContain('Amdmnt');
});

test('an invalid mandate blocks its items until it is mended', async () => {
  const { books, auer, change, sell, propose, order, collect } = await newBooks();
  await sell('200001', 'A1');
  const chosen = await order();
  await change(auer, { signedOn: null });

  expect((await propose())[0]?.items).toMatchObject([{ obstacle: { code: 'mandate-invalid' } }]);
  const { errors } = await books.refusal('POST', '/payment-runs', chosen);
  expect(errors).toMatchObject([{ path: 'items.0.openItemId', code: 'mandate-invalid' }]);

  await change(auer, { signedOn: '2026-03-01', kind: 'once' });
  expect((await collect()).payments).toMatchObject([{ mandate: { sequence: 'OOFF' } }]);
  await sell('200001', 'A2');
  expect((await order()).items).toEqual([]);
});

test('an item can have its own account, its own reference, or a block', async () => {
  const { books, sell, collect } = await newBooks();
  const mandate = { mandateId: 'M-1b', signedOn: '2026-02-01' };
  const second = await books.post('/partner-bank-accounts', {
    partner: '200001',
    iban: IBANS.other,
    ...mandate,
  });
  const usual = { bankAccountId: null, reference: null, blocked: false };
  const instructions = [
    {},
    { bankAccountId: second.id },
    { reference: 'RF18539007547034' },
    { blocked: true },
  ];
  for (const number of ['A1', 'A2', 'A3', 'A4']) await sell('200001', number);
  for (const [index, { id }] of (await books.get('/open-items')).items.entries()) {
    await books.put(`/open-items/${id}/payment-instruction`, { ...usual, ...instructions[index] });
  }

  expect((await collect()).payments).toMatchObject([
    { endToEndId: 'ZL1-200001', iban: IBANS.auer, remittanceText: 'Re. A1 EUR 120,00' },
    { endToEndId: 'ZL1-200001-2', reference: 'RF18539007547034', remittanceText: '' },
    { endToEndId: 'ZL1-200001-3', iban: IBANS.other, mandate },
  ]);
});

test('a template words the text, and leaves what is too much to the advice', async () => {
  const { books, sell, collect } = await newBooks();
  const pattern = { heading: 'Kd. {Konto}', itemText: '{Nummer} vom {Datum}', mostItems: 1 };
  const template = await books.post('/remittance-templates', { name: 'Kurz', ...pattern });
  for (const number of ['A1', 'A2']) await sell('200001', number);
  expect((await collect({ templateId: template.id })).payments).toMatchObject([
    {
      remittanceText: 'Kd. 200001 A1 vom 02.03.2026 und 1 weitere lt. Avis ZL1-200001',
      needsAdvice: true,
    },
  ]);
  const unknown = { name: 'Falsch', heading: '{Nummer}' };
  const { errors } = await books.refusal('POST', '/remittance-templates', unknown);
  expect(errors).toMatchObject([{ path: 'heading', code: 'placeholder-unknown' }]);
});

describe('a returned debit', () => {
  test.each([
    ['AM04', 'staged', { active: true, sequence: 'FRST' }],
    ['MD06', 'closed', { active: true, sequence: 'RCUR' }],
    ['AC04', 'closed', { active: false }],
  ])('with %s and a %s voucher opens its item again', async (reasonCode, voucher, mandate) => {
    const { books, auer, accountOf, sell, collect } = await newBooks();
    await sell('200001', 'A1');
    await sell('200002', 'A2', '600.00');
    const run = await collect();
    const batches = voucher === 'closed' ? (await books.get('/batches')).items : [];
    for (const { id } of batches) await books.run(`/batches/${id}/close`);

    const path = `/payment-runs/${run.id}/payments/${run.payments[0]?.id}/return`;
    await books.post(path, { date: '2026-03-12', reasonCode });
    await books.post(path, { date: '2026-03-13', reasonCode });
    expect((await books.get('/open-items')).items).toMatchObject([
      { number: 'A1', openAmount: '120.00' },
    ]);
    expect((await books.balances())['2890']).toBe('600.00');
    expect(await accountOf(auer)).toMatchObject({ lastUse: MONDAY, ...mandate });
    expect((await books.get(`/partner-bank-accounts/${auer.id}/debits`)).items).toMatchObject([
      { returnedOn: '2026-03-12', returnReason: reasonCode },
    ]);
  });
});

describe('a waiting run', () => {
  test('reserves its items, takes a new text and needs a second person', async () => {
    const { books, configure, sell, order, collect } = await newBooks();
    await configure({ needsApproval: true });
    await sell('200001', 'A1');
    const same = await order();
    const run = await collect();
    const path = `/payment-runs/${run.id}`;
    expect(run).toMatchObject({ state: 'waiting', files: [], needsOtherApprover: true });
    expect(JSON.stringify(await books.get('/overview'))).toContain(run.id);
    expect((await order()).items).toEqual([]);
    expect((await books.refusal('POST', '/payment-runs', same)).status).toBe(409);

    const text = { remittanceText: 'Danke', reference: null };
    await books.put(`${path}/payments/${run.payments[0]?.id}/remittance`, text);
    const { version } = await books.get(path);
    expect((await books.refusal('POST', `${path}/release`, { version })).code).toBe(
      'approval-by-other',
    );
    const colleague = await office.newMember(books, 'accountant');
    expect(
      (await colleague.refusal('POST', `${path}/release`, { version: run.version })).status,
    ).toBe(409);

    const released = await colleague.post(`${path}/release`, { version });
    expect((await filesOf(books, released))[0]).toContain('<Ustrd>Danke</Ustrd>');
    expect((await books.balances())['2890']).toBe('120.00');
  });

  test('is not released to an IBAN that has changed, and frees its items when cancelled', async () => {
    const { books, auer, sell, order, collect } = await newBooks();
    await sell('200001', 'A1');
    const { id, version } = await collect({ hold: true });
    await books.patch(`/partners/${auer.id}`, { iban: IBANS.other, version: auer.version });

    const refusal = await books.refusal('POST', `/payment-runs/${id}/release`, { version });
    expect(refusal.code).toBe('iban-changed-meanwhile');
    await books.post(`/payment-runs/${id}/cancel`);
    expect((await order()).items).toHaveLength(1);
  });
});

test('a bank can be given the older format, and no file goes out without a creditor ID', async () => {
  const { books, bank, configure, sell, order, collect } = await newBooks();
  const terms = { bankId: bank.id, olderFormat: true, leadDays: 1, collects: true };
  await configure({ banks: [terms] });
  await sell('200001', 'A1');
  expect((await filesOf(books, await collect()))[0]).toContain('pain.008.001.02');

  await configure({ creditorId: null });
  await sell('200001', 'A2');
  expect((await books.refusal('POST', '/payment-runs', await order())).code).toBe(
    'creditor-id-missing',
  );
});

test('a return that was a mistake is taken back, also from closed books, while its items are free', async () => {
  const { books, sell, collect } = await collectingBooks(await office.newCompany());
  await sell('200001', 'R1');
  const { id, payments } = await collect();
  const paid = await books.balances();
  const { batchId } = await books.get(`/vouchers/${payments[0]?.voucherId}`);
  await books.run(`/batches/${batchId}/close`);
  const path = `/payment-runs/${id}/payments/${payments[0]?.id}`;
  expect((await books.refusal('POST', `${path}/reinstate`)).code).toBe('payment-not-returned');

  await books.post(`${path}/return`, { date: '2026-04-02' });
  await books.post(`${path}/reinstate`);
  expect(await books.balances()).toEqual(paid);
  expect(await books.balances('from=2026-03&to=2026-03')).toEqual(paid);

  await books.post(`${path}/return`, { date: '2026-04-02' });
  await collect({ hold: true });
  expect((await books.refusal('POST', `${path}/reinstate`)).code).toBe('payment-items-taken');
});
