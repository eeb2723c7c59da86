// What a recalculation changed for one person, month by month. It is German.

import type { Company } from '@kontor/contracts/companies';
import type { Employee, ListedFigure } from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { formatMoney, Money } from '@kontor/domain/money';
import { renderPdf, type Content, type TableCell } from '@kontor/formats/pdf';
import { found } from '#platform/errors';
import type { Revised } from '../recalculation/carries.ts';
import { changesBetween } from '../recalculation/comparison.ts';
import { addressee, GREY, letterhead, PAGE_MARGINS } from './letterhead.ts';
import type { Result } from '../settlements/stored.ts';

const TITLE = 'Aufrollung';
const FIGURES: ListedFigure[] = [
  'gross',
  'svEmployee',
  'eCardFee',
  'wageTax',
  'garnished',
  'garnishmentFee',
];
const TOTAL = { bold: true, fillColor: '#eeeeee' };

export function renderDifferenceSheets(
  company: Company,
  employees: readonly Employee[],
  month: Month,
  revised: readonly Revised[],
): Promise<Uint8Array> {
  const ofPerson = Map.groupBy(revised, ({ settlement }) => settlement.employeeId);
  return renderPdf({
    pageMargins: PAGE_MARGINS,
    info: { title: TITLE },
    content: employees.map((employee, at) =>
      differenceSheet(
        company,
        employee,
        month,
        ofPerson.get(employee.id) ?? [],
        at > 0 ? 'before' : undefined,
      ),
    ),
  });
}

export function differenceSheet(
  company: Company,
  employee: Employee,
  month: Month,
  revised: readonly Revised[],
  pageBreak?: 'before',
): Content {
  const payouts = revised.map(({ settlement, old }) => ({
    before: old ? payoutOf(old) : Money.zero,
    after: payoutOf(settlement.result),
  }));
  const header = ['', 'Bisher', 'Neu', 'Differenz'].map((text): TableCell => ({
    text,
    color: GREY,
    alignment: 'right',
  }));
  const months = revised.flatMap(({ settlement, old }, at): TableCell[][] => [
    [
      { text: formatMonth(settlement.month, 'de'), bold: true, marginTop: 8, colSpan: 4 },
      '',
      '',
      '',
    ],
    ...changesBetween(old, settlement.result, 'de', FIGURES).map(({ label, before, after }) =>
      row(label, Money.of(before), Money.of(after)),
    ),
    row('Auszahlung', found(payouts[at]).before, found(payouts[at]).after, { bold: true }),
  ]);
  const sum = (side: 'before' | 'after'): Money => Money.sum(payouts.map((each) => each[side]));
  const total = row(
    `Ausgeglichen im ${formatMonth(month, 'de')}`,
    sum('before'),
    sum('after'),
    TOTAL,
  );
  return {
    pageBreak,
    stack: [
      letterhead(company, TITLE, month),
      { margin: [0, 36, 0, 22], stack: [addressee(employee)] },
      {
        fontSize: 10,
        layout: 'noBorders',
        table: { headerRows: 1, widths: ['*', 76, 76, 76], body: [header, ...months, total] },
      },
    ],
  };
}

function payoutOf({ amounts }: Result): Money {
  return Money.of(amounts.payout).minus(Money.of(amounts.recalculationDifference));
}

function row(label: string, before: Money, after: Money, style = {}): TableCell[] {
  const amounts = [before, after, after.minus(before)];
  return [
    { text: label, ...style },
    ...amounts.map((amount): TableCell => ({
      text: formatMoney(amount, 'de'),
      alignment: 'right',
      ...style,
    })),
  ];
}
