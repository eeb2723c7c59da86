import { PERSON_FIELDS, wordField } from '@kontor/contracts/payroll';
import { formatIban } from '@kontor/domain/identifiers';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { defineReport } from '#platform/reports';
import { balancesOf } from '../../months/pay.ts';
import { standingIn } from '../../settlements/stored.ts';
import { PERSON_COLUMN, sumColumn, textColumn } from '../columns.ts';
import { grouped, ONE_MONTH, PAYROLL_LIST, personOf, selectStaff, STAFF } from '../selection.ts';

export const netList = defineReport({
  key: 'net-list',
  title: wording('Nettoliste', 'Net list'),
  description: wording(
    'Wer in einem Monat wie viel auf welchem Weg erhält',
    'Who receives how much in a month, and by which way',
  ),
  ...PAYROLL_LIST,
  parameters: { ...ONE_MONTH, ...STAFF },
  async rows(context, { month, employee: wanted }) {
    const visible = new Set((await selectStaff(context, wanted)).map(({ id }) => id));
    const balances = await balancesOf(context, month, await standingIn(context, month));
    const rows = balances
      .filter(({ employee }) => visible.has(employee.id))
      .map(({ employee, owed, amount }) => ({
        ...personOf(employee),
        method: wordField(PERSON_FIELDS.paymentMethod, employee.paymentMethod, context.language),
        iban:
          employee.paymentMethod === 'cash'
            ? notesAndCoins(owed)
            : employee.iban && formatIban(employee.iban),
        owed,
        unpaid: amount,
      }));
    return grouped(rows, ({ method }) => method).flatMap(([, own]) => own);
  },
  group: ({ method }) => method,
  columns: {
    person: PERSON_COLUMN,
    iban: textColumn('IBAN oder Stückelung', 'IBAN or denominations', 40),
    owed: sumColumn('Auszahlung', 'Payout'),
    unpaid: sumColumn('Offen', 'Unpaid'),
  },
});

const DENOMINATIONS = [
  '100',
  '50',
  '20',
  '10',
  '5',
  '2',
  '1',
  '0.5',
  '0.2',
  '0.1',
  '0.05',
  '0.02',
  '0.01',
];

function notesAndCoins(amount: Money): string {
  let left = Money.max(amount, Money.zero).decimal;
  return DENOMINATIONS.flatMap((value) => {
    const count = left.dividedToIntegerBy(value);
    left = left.modulo(value);
    return count.isZero()
      ? []
      : `${count.toFixed()} × ${formatMoney(value, 'de').replace(',00', '')}`;
  }).join('; ');
}
