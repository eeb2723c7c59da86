// What earlier settlements say to formulas, averages and claims.

import type { Employee } from '@kontor/contracts/payroll';
import { shiftMonth, type Month } from '@kontor/domain/calendar';
import { Decimal, decimal, Money } from '@kontor/domain/money';
import {
  FIXED_RATES,
  isFreeContract,
  type PastMonth,
  type PayrollLaw,
  type Totals,
} from '@kontor/domain/payroll';
import type { Setup } from '../settings/setup.ts';
import { totalOf, type ResultLine, type Settled } from '../settlements/stored.ts';
import type { Worksheet } from './worksheet.ts';

export function averageIn(
  { setup, employee, past }: Worksheet,
  average: string,
  month: Month,
): Totals {
  const entered = employee.averageValues.find(
    (each) => each.average === average && each.month === month,
  );
  if (entered)
    return { amount: decimal(entered.amount ?? 0), quantity: decimal(entered.quantity ?? 0) };
  const lines = past.filter((each) => each.month === month).flatMap(({ result }) => result.lines);
  return averageOfLines(setup, average, lines);
}

/** What these lines feed into an average. */
export function averageOfLines(
  setup: Setup,
  average: string,
  lines: readonly ResultLine[],
): Totals {
  const feeding = (part: 'amounts' | 'quantities'): ResultLine[] =>
    lines.filter(({ wageType }) =>
      setup.wageTypes
        .get(wageType.key)
        ?.averages.some((each) => each.average === average && each[part]),
    );
  return {
    amount: Decimal.sum(0, ...feeding('amounts').map(({ amount }) => amount)),
    quantity: Decimal.sum(0, ...feeding('quantities').map(({ quantity }) => quantity ?? 0)),
  };
}

/** What was withheld for a claim before a month, and what is left of it. */
export function claimBalance(
  { past }: Pick<Worksheet, 'past'>,
  { fileNumber, total, repaid }: Employee['claims'][number],
  before: Month,
): { withheld: string; open: string } {
  const payments = past
    .filter(({ month }) => month < before)
    .flatMap(({ result }) => result.withheld.filter(({ claimId }) => claimId === fileNumber));
  const open = decimal(total).minus(
    Decimal.sum(repaid ?? 0, ...payments.map((each) => each.repaid)),
  );
  return {
    withheld: Decimal.sum(0, ...payments.map(({ amount }) => amount)).toFixed(2),
    open: Decimal.max(open, 0).toFixed(2),
  };
}

/** Null unless Kontor has settled all of the twelve months before. */
export function payOfLastYear({ past }: Worksheet, month: Month): string | null {
  const year = past.filter((each) => each.month < month && each.month >= shiftMonth(month, -12));
  return new Set(year.map((each) => each.month)).size < 12
    ? null
    : totalOf(year, 'regularPay').toString();
}

export function toPastMonth(
  { month, input: { employment, assignment, entered }, result }: Settled,
  law: PayrollLaw,
): PastMonth {
  const { amounts, marginal, lines, tariffBlocks, yearToDate } = result;
  const total = (is: (line: ResultLine) => boolean): string =>
    Decimal.sum(0, ...lines.filter(is).map(({ amount }) => amount)).toFixed();
  const levied = (isFree: boolean | undefined): string =>
    isFree || marginal || employment.group.endsWith('apprentice') ? '0' : amounts.svBaseRegular;
  const fixedBases = Decimal.sum(
    0,
    ...yearToDate.specialMonths.map(({ fixedRateBase }) => fixedRateBase),
  );
  const allowance = law.in(month).get(FIXED_RATES).value[0]?.upTo ?? 0;
  return {
    month,
    marginal,
    amounts,
    lines: lines.map(({ wageType: { key, scheme, wageGroup }, amount, quantity }) => ({
      wageType: key,
      scheme,
      wageGroup,
      amount,
      quantity,
    })),
    recorded: {
      Betrieb: assignment.establishment,
      Finanzamt: assignment.taxOffice,
      Krankenkasse: assignment.insurer,
      Gemeinde: assignment.municipality,
      MVKasse: assignment.fund,
      Beitragsgruppe: tariffBlocks[0]?.group ?? '',
      AVABAEAB: employment.soleEarner ? 'J' : 'N',
      AnzahlKinder: String(employment.children?.length ?? 0),
      TETage: String(
        (entered.fullPayDays ?? 0) + (entered.halfPayDays ?? 0) + (entered.noPayDays ?? 0),
      ),
      MVTage: Money.of(amounts.bvBase).isZero()
        ? '0'
        : String(entered.severanceFundDays ?? amounts.svDays),
      KU: levied(employment.chamberLevyFree || employment.group === 'managing-director'),
      WF: levied(employment.housingLevyFree || isFreeContract(employment.group)),
      BMGMVSZ: Money.of(amounts.bvBase).isZero()
        ? '0'
        : total(
            ({ wageType: { classification } }) =>
              classification.sv === 'special' && classification.severanceFund,
          ),
      NichtSteuerbar: total(
        ({ parts: [first] }) =>
          first?.classification.payment === 'cash' &&
          first.classification.garnishment === 'exempt' &&
          first.classification.tax === 'free',
      ),
      L162a: Decimal.min(fixedBases, allowance)
        .minus(Decimal.min(fixedBases.minus(amounts.taxBaseSpecial), allowance))
        .toFixed(),
    },
  };
}
