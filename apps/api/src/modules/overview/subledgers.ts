// Assets and payroll against the ledger. Assets are compared in the last month with postings.

import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { formatMoney, Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import { reconcileAssets } from '#modules/assets';
import type { Fault, Verdict } from '#modules/ledger';
import { reconcilePayroll } from '#modules/payroll';
import type { Context } from '#platform/context';
import { reportLink } from '#platform/reports';

interface Difference {
  readonly month: Month;
  readonly account: string;
  readonly difference: Money;
}

const differs = defineError('subledger-differs', ({ month, account, difference }: Difference) => ({
  de: `Konto ${account}, ${formatMonth(month, 'de')}: Die Buchhaltung weicht um ${formatMoney(difference, 'de')} ab.`,
  en: `Account ${account}, ${formatMonth(month, 'en')}: the ledger differs by ${formatMoney(difference, 'en')}.`,
}));

export async function compareSubledgers(context: Context): Promise<Verdict[]> {
  return [
    {
      key: 'assets',
      title: wording('Anlagen gegen die Buchhaltung', 'Assets against the ledger'),
      faults: await assetFaults(context),
    },
    {
      key: 'payroll',
      title: wording('Personalverrechnung gegen die Buchhaltung', 'Payroll against the ledger'),
      faults: (await reconcilePayroll(context)).map((row) => ({
        error: differs({ ...row, difference: Money.of(row.difference).negated() }),
      })),
    },
  ];
}

async function assetFaults(context: Context): Promise<Fault[]> {
  const { db, companyId } = context;
  const { _max } = await db.accountBalance.aggregate({
    where: { companyId, lineCount: { gt: 0 } },
    _max: { month: true },
  });
  const { month } = _max;
  if (!month) return [];
  const link = reportLink('asset-reconciliation', { to: month });
  return (await reconcileAssets(context, month))
    .filter(({ difference }) => !difference.isZero())
    .map((row) => ({ error: differs({ ...row, month }), link }));
}
