// The net pay, divided into the receipts that each have an exempt amount (§§ 290b, 291, 291d EO).

import {
  cite,
  difference,
  given,
  quotient,
  rounded,
  type Figure,
} from '../../explanation/index.ts';
import { GARNISHMENT_RULES } from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { cited, nonZero, shareOf } from '../figures.ts';
import { contributionsBorneBy, type Contributions } from '../insurance/contributions.ts';
import { linesTaxedAs, linesWith, payOf, type SettledLine } from '../pay/lines.ts';
import type { Context } from '../settlement/context.ts';
import type { TaxFigures } from '../tax/wage-tax.ts';
import type { Classification } from '../wage-types/classification.ts';
import { monthsCovered, type Receipt } from './exempt-amount.ts';
import type { Garnishment } from './garnish.ts';

export interface TaxedPay {
  readonly lines: readonly SettledLine[];
  readonly insurance: Contributions;
  readonly tax: TaxFigures; /** All that is withheld by law. */
  readonly statutory: readonly Figure[];
  readonly net: Figure;
}

export interface KindOfReceipt extends Receipt {
  readonly kind: Classification['garnishment'];
}

const REGULAR_NET = wording('Laufender Nettobezug', 'Regular net pay');
const TERMINATION_NET = wording('Beendigungsansprüche netto', 'Net pay on termination');
const NOTICE_NET = wording(
  'Kündigungsentschädigung netto je Monat',
  'Net notice compensation a month',
);
const ATTACHABLE_PAY = wording('Pfändbare Bezüge', 'Pay open to garnishment');
const THEIR_SV = wording('Darauf entfallende Sozialversicherung', 'Social insurance on them');
const THEIR_TAX = wording('Darauf entfallende Lohnsteuer', 'Wage tax on them');
const CONCERNED = wording('Betroffene Bezüge', 'Pay concerned');
const TAXED_ALIKE = wording('Ebenso versteuerte Bezüge', 'Pay taxed alike');
const MONTHS = wording('Abgegoltene Monate', 'Months covered');
const RECEIVED = ['cash', 'in-kind', 'deduction'];

export function receiptsOf(
  garnishment: Garnishment,
  pay: TaxedPay,
  { employment, earlier, law }: Context,
): { receipts: KindOfReceipt[]; specialExemptions: number } {
  const lines = pay.lines
    .filter(
      ({ wageType: { classification } }) =>
        RECEIVED.includes(classification.payment) && classification.garnishment !== 'exempt',
    )
    .map((line) => ({ ...line, figure: cite(line.figure) }));
  const ofKind = (kind: KindOfReceipt['kind']): SettledLine[] =>
    linesWith(lines, { garnishment: kind });
  const { quarterly: halved, terminationMonths, noticeMonths } = garnishment;
  const { notice = 0, leave = 0 } = employment.compensationDays ?? {};

  const allowed =
    law.get(GARNISHMENT_RULES).value.specialPaymentsAYear * (halved ? 2 : 1) -
    earlier.specialExemptions;
  const special = [...Map.groupBy(ofKind('special'), ({ wageType }) => wageType.key).values()]
    .slice(0, garnishment.receivesSpecialPayments ? Math.max(0, allowed) : 0)
    .map((alike) => ({
      kind: 'special' as const,
      halved,
      net: netOf(alike[0]?.wageType.name ?? CONCERNED, alike, pay),
    }));
  const termination = netOf(TERMINATION_NET, ofKind('termination'), pay);
  const noticeNet = netOf(NOTICE_NET, ofKind('notice'), pay);
  const separate = [...special.map(({ net }) => net), termination, noticeNet];
  const regular = difference(
    REGULAR_NET,
    payOf(ATTACHABLE_PAY, lines),
    ...cited(...pay.statutory, ...separate),
  );

  const severanceMonths = linesTaxedAs(lines, 'severance').map(({ quantity }) =>
    decimal(quantity ?? 0)
      .ceil()
      .toNumber(),
  );
  const months = given(MONTHS, noticeMonths ?? monthsCovered(notice, law), 'number');
  const receipts: KindOfReceipt[] = [
    { kind: 'regular', net: regular },
    ...special,
    {
      kind: 'termination',
      net: termination,
      months: terminationMonths ?? Math.max(monthsCovered(leave, law), ...severanceMonths),
    },
    ...Array.from({ length: months.value.toNumber() }, () => ({
      kind: 'notice' as const,
      net: rounded(quotient(NOTICE_NET, noticeNet, months)),
    })),
  ];
  return {
    receipts: receipts.filter(({ net }) => net.value.greaterThan(0)),
    specialExemptions: special.length,
  };
}

/** Each tax falls on the lines that bear it, in proportion to their amounts. */
function netOf(
  label: Wording,
  part: readonly SettledLine[],
  { lines, insurance, tax }: TaxedPay,
): Figure {
  const taxes: [Figure, Classification['tax'][]][] = [
    [tax.wageTaxSpecial, ['special']],
    [tax.wageTaxSeverance, ['severance', 'fixed-rate']],
    [tax.wageTaxRegular, ['tariff', 'back-pay', 'overtime-premium', 'hardship-premium']],
  ];
  const shares = taxes.flatMap(([amount, classes]) => {
    const concerned = payOf(CONCERNED, linesTaxedAs(part, ...classes));
    const all = payOf(TAXED_ALIKE, linesTaxedAs(lines, ...classes));
    if (concerned.value.isZero() || all.value.isZero()) return [];
    return concerned.value.equals(all.value)
      ? cite(amount)
      : shareOf(THEIR_TAX, cite(amount), concerned, cite(all));
  });
  return difference(
    label,
    payOf(CONCERNED, part),
    ...nonZero(contributionsBorneBy(THEIR_SV, part, insurance), ...shares),
  );
}
