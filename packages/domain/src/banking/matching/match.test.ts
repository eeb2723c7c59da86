import { expect, test } from 'vitest';
import { Money } from '../../money/index.ts';
import { conditionFrom, matchLines, type BankLine, type Knowledge } from '../index.ts';

const HUBER = 'AT611904300234573201';

function item(account: string, number: string, amount: string, discountPercent?: string) {
  return {
    id: `${account}/${number}`,
    account,
    number,
    amount: Money.of(amount),
    openAmount: Money.of(amount),
    dueDate: '2026-03-31',
    discountUntil: discountPercent ? '2026-03-15' : null,
    discountPercent: discountPercent ?? null,
  };
}

function line(amount: string, fields: Partial<BankLine> = {}): BankLine {
  return {
    bookingDate: '2026-03-10',
    amount: Money.of(amount),
    name: null,
    iban: null,
    text: '',
    endToEndId: null,
    batchId: null,
    mandateId: null,
    isReturn: false,
    returnReason: null,
    isSalary: false,
    ...fields,
  };
}

function debit(id: string, executionDate: string, amount: string) {
  return { id, endToEndId: id, executionDate, mandateId: 'M-1', amount: Money.of(amount) };
}

const rule = { direction: 'out', iban: null, name: null, text: null, taxCode: null } as const;
const KNOWLEDGE: Knowledge = {
  items: [
    item('20001', 'AR2026-0041', '1200.00', '3'),
    item('20001', 'AR2026-0042', '600.00'),
    item('20001', 'AR2026-0043', '600.00'),
    item('20001', 'GS7', '-100.00'),
    item('20002', '17', '77.70'),
    item('20002', 'AR2026-0050', '250.00'),
    item('30001', 'R-9981', '-480.00'),
  ],
  partners: [
    { number: '20001', name: 'Huber Bau GmbH' },
    { number: '20002', name: 'Jörg Maier' },
    { number: '30001', name: 'Holz KG' },
  ],
  holders: new Map([[HUBER, ['20001']]]),
  rules: [
    { ...rule, text: 'Kontoführung', account: '7790', timesBooked: 2 },
    { ...rule, name: 'Tankstelle Nord', account: '7330', taxCode: 'V20', timesBooked: 1 },
  ],
  sentPayments: [
    debit('ZL1-1', '2026-01-05', '20.00'),
    debit('ZL2-1', '2026-02-05', '50.00'),
    debit('ZL3-1', '2026-03-05', '50.00'),
    debit('ZL4-1', '2026-04-07', '50.00'),
  ],
  sentBatchIds: new Set(['ZL3-A']),
  inTransit: [{ id: 't', number: 'LZ03', date: '2026-03-09', amount: Money.of('-9000.00') }],
  enteredByHand: [{ id: 'v1', number: 'BK3', date: '2026-03-10', amount: Money.of('-12.00') }],
  transitAccount: '2890',
  chargesAccount: '7790',
  graceDays: 0,
};

/** Such as `sure 20001 [AR1 less 3.00]`. */
function proposed(...lines: BankLine[]) {
  return matchLines(lines, KNOWLEDGE).map((proposal) => {
    if (!proposal) return 'none';
    const parts = proposal.parts.map(({ account, amount, allocations }) => {
      const items = allocations?.map(({ item, discount }) =>
        discount.isZero() ? item.number : `${item.number} less ${discount.toString()}`,
      );
      return `${account} ${items ? `[${items.join(', ')}]` : amount.toString()}`;
    });
    return [proposal.sure ? 'sure' : 'unsure', ...parts, proposal.enteredAs].join(' ').trim();
  });
}

test.each([
  ['a number', line('600.00', { text: 'Re. AR 2026/0043' }), 'sure 20001 [AR2026-0043]'],
  ['its digits', line('250.00', { text: 'RNr20260050 danke' }), 'sure 20002 [AR2026-0050]'],
  ['the reference', line('250.00', { endToEndId: 'AR2026-0050' }), 'sure 20002 [AR2026-0050]'],
  ['discount', line('1164.00', { text: '2026-0041' }), 'sure 20001 [AR2026-0041 less 36.00]'],
  [
    'discount taken late',
    line('1164.00', { text: '2026-0041', bookingDate: '2026-03-16' }),
    'unsure 20001 [AR2026-0041]',
  ],
  [
    'two invoices and a credit note',
    line('1100.00', { text: '2026-0042, 2026-0043 abzgl. GS7', iban: HUBER }),
    'sure 20001 [AR2026-0042, AR2026-0043, GS7]',
  ],
  ['a supplier', line('-480.00', { text: 'R9981' }), 'sure 30001 [R-9981]'],
  [
    "another partner's invoice",
    line('250.00', { text: '2026-0050', iban: HUBER }),
    'unsure 20002 [AR2026-0050]',
  ],
  ['the IBAN', line('1200.00', { iban: HUBER }), 'sure 20001 [AR2026-0041]'],
  ['the IBAN and twin amounts', line('600.00', { iban: HUBER }), 'unsure 20001 [AR2026-0042]'],
  [
    'the IBAN and a combination',
    line('2400.00', { iban: HUBER }),
    'sure 20001 [AR2026-0041, AR2026-0042, AR2026-0043]',
  ],
  ['the IBAN and no item', line('5.00', { iban: HUBER }), 'unsure 20001 5.00'],
  ['the name', line('77.70', { name: 'MAIER JOERG' }), 'unsure 20002 [17]'],
  [
    'a short number of the payer',
    line('77.70', { name: 'Maier, Jörg', text: 'RE 17' }),
    'sure 20002 [17]',
  ],
  [
    'a date that looks like a number',
    line('10.00', { name: 'Jörg Maier', text: 'am 17.02.2026' }),
    'unsure 20002 10.00',
  ],
  ['the amount alone', line('77.70', { text: 'Top 17' }), 'unsure 20002 [17]'],
  ['our debit', line('50.00', { endToEndId: 'ZL3-1' }), 'sure 2890 50.00'],
  ['our batch', line('950.00', { batchId: 'ZL3-A' }), 'sure 2890 950.00'],
  ['a sum in transit', line('-9000.00'), 'sure 2890 -9000.00'],
  [
    'a return',
    line('-53.00', { endToEndId: 'ZL3-1', isReturn: true }),
    'sure 2890 -50.00 7790 -3.00',
  ],
  ['a habit', line('-14.90', { text: 'KONTOFUEHRUNG 03/26' }), 'sure 7790 -14.90'],
  ['one earlier booking', line('-80.00', { name: 'TANKSTELLE NORD' }), 'unsure 7330 -80.00'],
  ['a voucher entered by hand', line('-12.00', { text: 'Kontoführung' }), 'unsure v1'],
  ['nothing', line('3.33', { text: 'Kontoführung' }), 'none'],
])('matches by %s', (_name, given, expected) => {
  expect(proposed(given)).toEqual([expected]);
});

test('an item goes to the line that names it, and to one line only', () => {
  const named = line('600.00', { text: 'AR2026-0042' });
  expect(proposed(line('600.00', { iban: HUBER }), named, named)).toEqual([
    'sure 20001 [AR2026-0043]',
    'sure 20001 [AR2026-0042]',
    'none',
  ]);
});

test('a return that names only its mandate takes back the latest debit that fits', () => {
  const returns = ['-53.00', '-50.00', '-19.00', '-23.00'].map((amount) =>
    line(amount, { mandateId: 'm-1', isReturn: true }),
  );
  expect(matchLines(returns, KNOWLEDGE)).toMatchObject([
    { sure: false, returnedPaymentId: 'ZL3-1' },
    { sure: false, returnedPaymentId: 'ZL2-1' },
    undefined,
    { sure: false, returnedPaymentId: 'ZL1-1' },
  ]);
});

test('says why', () => {
  const [proposal] = matchLines([line('1164.00', { text: '2026-0041', iban: HUBER })], KNOWLEDGE);
  expect(proposal?.reasons.map(({ en }) => en)).toEqual([
    'Text names AR2026-0041',
    'Amount fits with 36.00 discount',
    "IBAN is this partner's",
  ]);
});

test('learns by the IBAN, else by the name, else by the start of the text', () => {
  expect(conditionFrom(line('1.00', { iban: HUBER, name: 'Huber' }))).toMatchObject({
    iban: HUBER,
    name: null,
  });
  expect(conditionFrom(line('-1.00', { text: 'Abschluss per 31.03.' }))).toMatchObject({
    direction: 'out',
    text: 'Abschluss per',
  });
  expect(conditionFrom(line('1.00', { text: '4711' }))).toBeUndefined();
});
