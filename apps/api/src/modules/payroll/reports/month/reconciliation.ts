// Payslips, contribution report, ledger and payments side by side, each gap with its cause.

import { labels, PAYROLL_PURPOSE_LABELS, type PayrollPurpose } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { FigureKey } from '@kontor/domain/payroll';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { defineReport } from '#platform/reports';
import { readMonth } from '../../months/overview.ts';
import { balancesOf } from '../../months/pay.ts';
import { comparePostings } from '../../months/post.ts';
import { byAccount } from '../../months/reconcile.ts';
import { loadCharges, type Sum } from '../../months/sums.ts';
import { authorityDebts } from '../../payouts/authorities.ts';
import { loadRemittances } from '../../payouts/remittances.ts';
import { loadPayrollAccounts } from '../../settings/accounts.ts';
import { ownPayout, standingIn, totalOf } from '../../settlements/stored.ts';
import { moneyColumn, sumColumn, textColumn } from '../columns.ts';
import { COMPANY_LIST, ONE_MONTH } from '../selection.ts';

const LINES: readonly [PayrollPurpose, FigureKey[], Wording?][] = [
  [
    'svOwed',
    ['svEmployee', 'svEmployer', 'eCardFee'],
    wording(
      'Abgabe für Geringfügige und Beiträge auf Ersatzleistungen anderer Monate',
      'Charge on marginal staff, and contributions on other months’ compensation',
    ),
  ],
  [
    'bvOwed',
    ['bv'],
    wording(
      'Beiträge auf Ersatzleistungen anderer Monate',
      'Contributions on other months’ compensation',
    ),
  ],
  ['wageTaxOwed', ['wageTax']],
  ['dbOwed', ['db']],
  ['dzOwed', ['dz']],
  ['municipalTaxOwed', ['municipalTax']],
  ['viennaLevyOwed', ['viennaLevy']],
  ['garnishedOwed', ['garnished']],
];

const CAUSES = labels({
  allowance: ['Freibetrag für kleine Lohnsummen', 'Allowance for small payrolls'],
  later: [
    'Einbehaltene SV auf Ersatzleistungen anderer Monate',
    'SV withheld on other months’ compensation',
  ],
  carried: [
    'Aufrollungsdifferenzen, die mit einem anderen Monat gezahlt werden',
    'Recalculation differences paid with another month',
  ],
  unposted: ['Noch nicht gebucht', 'Not posted yet'],
  changed: [
    'Seit dem Buchen geändert; die Differenz ist nicht gebucht',
    'Changed since posting; the difference is not posted',
  ],
  unpaid: ['Noch nicht gezahlt', 'Not paid yet'],
  overpaid: ['Zu viel gezahlt', 'Overpaid'],
  report: ['Die Beitragspositionen weichen ab', 'The contribution positions differ'],
  unfiled: ['Die mBGM fehlt oder ist nicht mehr aktuell', 'The mBGM is missing or out of date'],
  stale: ['Noch oder erneut abzurechnen', 'Still or again to be settled'],
});

type Line = {
  name: string;
  cause: string | null;
} & Record<'payslips' | 'reported' | 'posted' | 'paid' | 'difference', Money | null>;

export const reconciliation = defineReport({
  key: 'payroll-reconciliation',
  title: wording('Lohnabstimmung', 'Payroll reconciliation'),
  description: wording(
    'Abrechnungen, mBGM, Buchhaltung und Zahlungen nebeneinander',
    'Payslips, mBGM, ledger and payments side by side',
  ),
  ...COMPANY_LIST,
  parameters: ONE_MONTH,
  rows: (context, { month }) => reconcile(context, month),
  columns: {
    name: textColumn('Posten', 'Item', 30),
    payslips: sumColumn('Abgerechnet', 'Payslips', 11),
    reported: sumColumn('mBGM', 'mBGM', 10),
    posted: sumColumn('Gebucht', 'Posted', 10),
    paid: sumColumn('Gezahlt', 'Paid', 10),
    difference: moneyColumn('Differenz', 'Difference', 10),
    cause: textColumn('Ursache', 'Cause', 60),
  },
});

async function reconcile(context: Context, month: Month): Promise<Line[]> {
  const { language } = context;
  const { rows, filing } = await readMonth(context, month);
  const settlements = await standingIn(context, month);
  const charges = await loadCharges(context, month, settlements);
  const { posted, unposted } = await comparePostings(context, month, settlements);
  const debts = await authorityDebts(context, month, settlements);
  const remitted = await loadRemittances(context, { month });
  const sum = (items: readonly { amount: Money }[]): Money =>
    Money.sum(items.map(({ amount }) => amount));

  const note = (cause: string, difference: Money | null = null): Line => ({
    name: '',
    payslips: null,
    reported: null,
    posted: null,
    paid: null,
    difference,
    cause,
  });
  const gap = (difference: Money, cause: Wording): Line[] =>
    difference.isZero() ? [] : [note(cause[language], difference)];
  const postingGap = (difference: Money): Line[] =>
    gap(difference, posted.length > 0 ? CAUSES.changed : CAUSES.unposted);
  const paymentGap = (difference: Money): Line[] =>
    gap(difference, difference.isPositive() ? CAUSES.unpaid : CAUSES.overpaid);
  /** The first cause stands beside the figures, further ones below. */
  function lines(
    purpose: PayrollPurpose,
    figures: Partial<Line>,
    [first, ...rest]: Line[],
  ): Line[] {
    const line = {
      ...(first ?? note('')),
      ...figures,
      name: PAYROLL_PURPOSE_LABELS[purpose][language],
    };
    return first ||
      Object.values(figures).some((value) => value instanceof Money && !value.isZero())
      ? [line, ...rest]
      : [];
  }

  const netAccount = (await loadPayrollAccounts(context))('netOwed');
  const owedOn = (sums: readonly Sum[]): Money =>
    (byAccount(sums).get(netAccount) ?? Money.zero).negated();
  const payout = ownPayout(settlements);
  const balances = await balancesOf(context, month, settlements);
  const netOwed = Money.sum(balances.map(({ owed }) => owed));
  const stale = rows
    .filter(({ state }) => state === 'open' || state === 'changed')
    .map(({ name }) => name);
  const net = lines(
    'netOwed',
    { payslips: payout, posted: owedOn(posted), paid: netOwed.minus(sum(balances)) },
    [
      ...(stale.length > 0
        ? [note(`${CAUSES.stale[language]}: ${stale.length > 1 ? stale.length : stale.join()}`)]
        : []),
      ...gap(owedOn([...posted, ...unposted]).minus(payout), CAUSES.later),
      ...postingGap(owedOn(unposted)),
      ...gap(netOwed.minus(payout), CAUSES.carried),
      ...paymentGap(sum(balances)),
    ],
  );

  const others = LINES.flatMap(([purpose, keys, cause = CAUSES.allowance]) => {
    const own = charges.filter(({ owed }) => owed === purpose);
    const payslips = totalOf(settlements, ...keys);
    const inLedger = sum(posted.filter(({ text }) => own.some((charge) => charge.text === text)));
    const paid = sum(remitted.filter((each) => each.purpose === purpose));
    const reported =
      purpose === 'svOwed' || purpose === 'bvOwed'
        ? sum(debts.filter((debt) => debt.purpose === purpose))
        : null;
    return lines(purpose, { payslips, reported, posted: inLedger, paid }, [
      ...gap(sum(own).minus(payslips), cause),
      ...gap((reported ?? sum(own)).minus(sum(own)), CAUSES.report),
      ...(purpose === 'svOwed' && filing.state === 'due' ? [note(CAUSES.unfiled[language])] : []),
      ...postingGap(sum(own).minus(inLedger)),
      ...paymentGap(sum(own).minus(paid)),
    ]);
  });
  return [...net, ...others];
}
