import { expect, test } from 'vitest';
import type { Employment, SettlementRecord } from '../index.ts';
import { line, settle } from '../settlement/examples.ts';

function positionsOf({ tariffBlocks }: SettlementRecord): string[] {
  return tariffBlocks
    .flatMap(({ bases }) => bases)
    .flatMap(({ type, positions }) =>
      positions.map(
        (position) => `${type} ${position.type} ${position.percent} ${position.amount}`,
      ),
    );
}

test('November in Vienna reports the housing supplement, the special payment and the e-card fee', () => {
  const record = settle('2025-11', [line('salary', '3000')]);
  expect(record.amounts).toMatchObject({ eCardFee: '25.00', taxBase: '2432.90' });

  const vienna = settle('2026-11', [line('salary', '3000'), line('christmasPay', '3000')], {
    state: 'Wien',
  });
  expect(positionsOf(vienna)).toEqual([
    'AB T01 39.05 1171.50',
    'AB Z14 0.5 15.00',
    'SZ T02 37.55 1126.50',
    'SE Z02 100 26.85',
    'BV V01 1.53 91.80',
  ]);
  expect(vienna.amounts).toMatchObject({ svEmployeeRegular: '549.60', svEmployer: '1251.30' });
  expect(vienna.provisionalLaw.map(({ key }) => key)).toEqual([
    'payroll.sv.e-card-fee',
    'payroll.levy.vienna',
  ]);
});

test.each<[Partial<Employment>, string]>([
  [{ entryDate: '2025-11-15' }, '25.00'],
  [{ entryDate: '2025-11-16' }, '0.00'],
  [{ exitDate: '2025-11-14' }, '0.00'],
])('the e-card fee is due from those insured on 15 November: %o', (employment, fee) => {
  expect(settle('2025-11', [line('salary', '3000')], employment).amounts.eCardFee).toBe(fee);
});

test.each<[string, Partial<Employment>, string[]]>([
  ['2026-05', { birthDate: '1966-05-02' }, []],
  ['2026-05', { birthDate: '1966-05-01' }, ['AB A09 -1.1 -33.00']],
  ['2026-06', { birthDate: '1963-05-20' }, ['AB A09 -1.1 -33.00', 'AB A10 -6 -180.00']],
  ['2027-06', { birthDate: '1963-05-20' }, ['AB A09 -1.1 -33.00']],
  [
    '2026-06',
    { pensionEntitledFrom: '2026-06-01', pensionDeferred: true },
    ['AB A10 -6 -180.00', 'AB A15 -11.4 -342.00'],
  ],
])('reliefs for older employees in %s: %o', (month, employment, reliefs) => {
  expect(positionsOf(settle(month, [line('salary', '3000')], employment)).slice(1, -1)).toEqual(
    reliefs,
  );
});

test('who pays no unemployment insurance gets no reduction of it', () => {
  const record = settle('2026-06', [line('salary', '2000')], { birthDate: '1960-01-10' });
  expect(record.amounts).toMatchObject({
    svEmployee: '302.40',
    db: '0.00',
    dz: '0.00',
    municipalTax: '60.00',
  });
});

test.each([
  ['2026-12-31', 'AB A03 -2.45 -49.00'],
  ['2027-01-01', 'AB A25 -1.95 -39.00'],
])('in 2027 an entry on %s decides the low-pay scheme', (entryDate, relief) => {
  expect(positionsOf(settle('2027-03', [line('salary', '2000')], { entryDate }))).toContain(relief);
});

test('the pay decides whether a month is marginal', () => {
  const at = settle('2026-11', [line('wage', '551.10')], { group: 'worker-marginal' });
  expect(at).toMatchObject({ tariffBlocks: [{ group: 'B010' }], notices: [] });
  expect(at.amounts).toMatchObject({ net: '551.10', svEmployer: '6.06' });

  const above = settle('2026-03', [line('wage', '551.11')], { group: 'worker-marginal' });
  expect(above).toMatchObject({
    tariffBlocks: [{ group: 'B001' }],
    notices: [{ code: 'above-marginal-limit' }],
  });
  expect(
    settle('2026-03', [line('apprenticePay', '500')], { group: 'worker-apprentice' }).marginal,
  ).toBe(false);
});

test('a broken month is tested with the pay of a full one, and has a lower ceiling', () => {
  const lateEntry = { entryDate: '2026-03-29' };
  expect(settle('2026-03', [line('salary', '3000')], lateEntry).marginal).toBe(false);
  expect(settle('2026-03', [line('bonus', '300')], lateEntry).marginal).toBe(false);
  expect(settle('2026-03', [line('salary', '9000')], lateEntry)).toMatchObject({
    amounts: { gross: '900.00', svDays: '3', svBaseRegular: '693.00' },
    tariffBlocks: [{ firstDay: 29 }],
  });
});

test('insurance takes at most a fifth of the cash pay; the levies come on top', () => {
  const { amounts } = settle('2026-03', [line('salary', '2000'), line('benefitInKind', '1000')]);
  expect(amounts).toMatchObject({
    svEmployee: '430.00',
    svShiftedToEmployer: '112.10',
    svEmployer: '741.50',
  });
});
