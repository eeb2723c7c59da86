// The calculation sheet of a garnishment: its explanation, step by step. It is German.

import type { Company } from '@kontor/contracts/companies';
import { nameOf, type Employee } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import type { Step } from '@kontor/domain/explanation';
import { formatNumber } from '@kontor/domain/money';
import { renderPdf, type Content, type TableCell } from '@kontor/formats/pdf';
import type { Workings } from '../settlements/stored.ts';
import { GREY, letterhead, PAGE_MARGINS } from './letterhead.ts';

const SIGNS: Partial<Record<Step['operation'], string>> = {
  sum: '+',
  difference: '−',
  product: '×',
  quotient: '÷',
  least: 'höchstens',
  greatest: 'mindestens',
};

export function renderGarnishmentSheet(
  company: Company,
  employee: Employee,
  month: Month,
  { figures }: Workings,
): Promise<Uint8Array> {
  const ifAny = (step: Step): Step[] => (step.operands.length > 0 ? [step] : []);
  const steps = [
    figures.attachable,
    ...ifAny(figures.attachableForMaintenance),
    figures.garnished,
    ...ifAny(figures.garnishmentFee),
  ];
  const explained = new Set<string>();
  return renderPdf({
    pageMargins: PAGE_MARGINS,
    info: { title: 'Pfändungsberechnung' },
    content: [
      letterhead(company, 'Pfändungsberechnung', month),
      { text: `${employee.number} ${nameOf(employee)}`, bold: true, fontSize: 11, marginTop: 18 },
      ...steps.map((step): Content => ({
        marginTop: 14,
        layout: 'noBorders',
        table: {
          headerRows: 1,
          keepWithHeaderRows: step.operands.length > 0 ? 1 : 0,
          widths: ['*', 'auto', 70],
          body: rowsOf(step, 0, '', explained),
        },
      })),
    ],
  });
}

/** A figure is worked out where it first appears; `explained` collects those. */
function rowsOf(
  { label, value, unit, operation, operands, law }: Step,
  depth: number,
  sign: string,
  explained: Set<string>,
): TableCell[][] {
  const key = `${label.de} ${value}`;
  const parts = depth > 0 && explained.has(key) ? [] : operands;
  if (operands.length > 0) explained.add(key);
  const shown =
    formatNumber(value, 'de', unit === 'money' ? 2 : 0) + (unit === 'percent' ? ' %' : '');
  const bold = depth === 0;
  return [
    [
      { text: `${sign} ${label.de}`.trim(), marginLeft: depth * 12, bold },
      { text: law?.statute ?? '', color: GREY },
      { text: shown, alignment: 'right', bold },
    ],
    ...parts.flatMap((operand, at) =>
      rowsOf(operand, depth + 1, (at > 0 && SIGNS[operation]) || '', explained),
    ),
  ];
}
