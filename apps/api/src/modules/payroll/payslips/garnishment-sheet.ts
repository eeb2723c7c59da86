// The calculation sheet of a garnishment: its explanation, step by step. It is German.

import { nameOf, type Employee } from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import type { Step } from '@kontor/domain/explanation';
import { formatNumber } from '@kontor/domain/money';
import { renderPdf, type Content, type TableCell } from '@kontor/formats/pdf';
import type { Workings } from '../settlements/stored.ts';

const SIGNS: Partial<Record<Step['operation'], string>> = {
  sum: '+',
  difference: '−',
  product: '×',
  quotient: '÷',
  least: 'höchstens',
  greatest: 'mindestens',
};

export function renderGarnishmentSheet(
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
  return renderPdf({
    info: { title: 'Pfändungsberechnung' },
    content: [
      { text: 'Pfändungsberechnung', bold: true, fontSize: 14 },
      `${employee.number} ${nameOf(employee)} · ${formatMonth(month, 'de')}`,
      ...steps.map((step): Content => ({
        marginTop: 14,
        layout: 'noBorders',
        table: { widths: ['*', 'auto', 70], body: rowsOf(step, 0, '') },
      })),
    ],
  });
}

function rowsOf(
  { label, value, unit, operation, operands, law }: Step,
  depth: number,
  sign: string,
): TableCell[][] {
  const shown =
    formatNumber(value, 'de', unit === 'money' ? 2 : 0) + (unit === 'percent' ? ' %' : '');
  const bold = depth === 0;
  return [
    [
      { text: `${sign} ${label.de}`.trim(), marginLeft: depth * 12, bold },
      { text: law?.statute ?? '', color: '#555555' },
      { text: shown, alignment: 'right', bold },
    ],
    ...operands.flatMap((operand, at) =>
      rowsOf(operand, depth + 1, (at > 0 && SIGNS[operation]) || ''),
    ),
  ];
}
