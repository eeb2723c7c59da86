import { labels } from '@kontor/contracts/payroll';
import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { defineReport, parameter } from '#platform/reports';
import { sharedOut } from '../../months/costs.ts';
import { loadAccounts } from '../../months/pay-accounts.ts';
import { loadSums, merged, sumsOfOne, type Sum } from '../../months/sums.ts';
import type { Settled } from '../../settlements/stored.ts';
import { sumColumn, textColumn } from '../columns.ts';
import {
  COMPANY_LIST,
  grouped,
  loadCostCentreNames,
  loadEstablishmentNames,
  ONE_MONTH,
  ORIGINAL,
  select,
  settlementsOf,
} from '../selection.ts';

const PARTS = labels({
  company: ['Firma', 'Company'],
  establishment: ['Betrieb', 'Establishment'],
  taxOffice: ['Finanzamt', 'Tax office'],
  accountScheme: ['Kontierungsschema', 'Account scheme'],
  costCentre: ['Kostenstelle', 'Cost centre'],
});
const HEADINGS = labels({
  standard: ['Standardkontierung', 'Standard accounts'],
  rest: [
    'Ganze Firma: Freibetrag, Geringfügige, Ersatzleistungen',
    'Whole company: allowance, marginal staff, compensation',
  ],
});

type Part = Sum & { readonly heading: string };

export const postingList = defineReport({
  key: 'payroll-postings',
  title: wording('Buchungsbeleg der Abrechnung', 'Payroll voucher'),
  description: wording(
    'Die Summen eines Monats mit ihren Konten, auch je Betrieb oder Kostenstelle',
    'A month’s sums with their accounts, also by establishment or cost centre',
  ),
  ...COMPANY_LIST,
  parameters: {
    ...ONE_MONTH,
    by: parameter.choice(wording('Ein Beleg je', 'One voucher for each'), PARTS),
    ...ORIGINAL,
  },
  async rows(context, { month, by, original }) {
    const settlements = settlementsOf(await select(context, { from: month, to: month, original }));
    const whole = await loadSums(context, month, settlements);
    const parts = by === 'company' ? [] : await partsOf(context, settlements, whole, by);
    const rest = merged([
      ...whole,
      ...parts.map((sum) => ({ ...sum, amount: sum.amount.negated() })),
    ]);
    const heading = by === 'company' ? '' : HEADINGS.rest[context.language];
    const sums = [...parts, ...rest.map((sum) => ({ ...sum, heading }))];

    const { accounts } = await loadBooks(
      context,
      sums.flatMap(({ debit, credit }) => [debit, credit]),
    );
    const named = (number: string): string => `${number} ${accounts.get(number)?.name ?? ''}`;
    return sums.map((sum) => ({ ...sum, debit: named(sum.debit), credit: named(sum.credit) }));
  },
  group: ({ heading }) => heading,
  columns: {
    text: textColumn('Text', 'Text'),
    debit: textColumn('Soll', 'Debit', 36),
    credit: textColumn('Haben', 'Credit', 36),
    taxCode: textColumn('Steuer', 'Tax', 6),
    amount: sumColumn('Betrag', 'Amount'),
  },
});

/** Each part lists its sums in the order of the whole. */
async function partsOf(
  context: Context,
  settlements: readonly Settled[],
  whole: readonly Sum[],
  by: Exclude<keyof typeof PARTS, 'company'>,
): Promise<Part[]> {
  const accounts = await loadAccounts(context);
  const [named, centreNamed] = [
    await loadEstablishmentNames(context),
    await loadCostCentreNames(context),
  ];
  const parts = settlements.flatMap((settlement): Part[] => {
    const sums = sumsOfOne(settlement, accounts);
    if (by === 'costCentre') {
      return sums.flatMap((sum) =>
        sharedOut(settlement, sum.amount).map(({ costCentre, amount }) => ({
          ...sum,
          amount,
          heading: centreNamed(costCentre),
        })),
      );
    }
    const { establishment, taxOffice, accountScheme } = settlement.input.assignment;
    const heading = {
      establishment: named(establishment),
      taxOffice: named(taxOffice, 'taxOfficeName'),
      accountScheme:
        accounts.schemes.get(accountScheme ?? '')?.name ?? HEADINGS.standard[context.language],
    }[by];
    return sums.map((sum) => ({ ...sum, heading }));
  });
  const placeOf = (sum: Sum): number =>
    whole.findIndex(({ text, debit }) => text === sum.text && debit === sum.debit);
  return grouped(parts, ({ heading }) => heading).flatMap(([heading, own]) =>
    merged(own)
      .sort((a, b) => placeOf(a) - placeOf(b))
      .map((sum) => ({ ...sum, heading })),
  );
}
