// The printed payslip. It is German, whoever prints it.

import type { Company } from '@kontor/contracts/companies';
import {
  EMPLOYEE_GROUP_LABELS,
  type Employee,
  type PayslipRow,
  type PayslipSettings,
} from '@kontor/contracts/payroll';
import { formatDate, yearOf } from '@kontor/domain/calendar';
import { formatIban } from '@kontor/domain/identifiers';
import { decimal, Decimal, formatMoney, formatNumber, Money } from '@kontor/domain/money';
import { mapValues } from '@kontor/domain/payroll';
import {
  renderPdf,
  type Content,
  type CustomTableLayout,
  type TableCell,
} from '@kontor/formats/pdf';
import { employmentOf } from '../employees/records.ts';
import type { Revised } from '../recalculation/carries.ts';
import { differenceSheet } from './difference-sheet.ts';
import { addressee, GREY, letterhead, PAGE_MARGINS } from './letterhead.ts';
import { yearSoFar, type PayslipRows } from './payslip.ts';
import type { StoredSettlement } from '../settlements/stored.ts';

export interface PrintedPayslip {
  readonly employee: Employee;
  readonly settlement: StoredSettlement;
  readonly rows: PayslipRows;
  readonly settings: PayslipSettings;
  /** The company's remark on all payslips. */
  readonly standingRemark: string | null;
  readonly absences: readonly string[];
  readonly isCopy?: boolean;
  readonly fund: string | null;
  /** The recalculated months whose differences it settles. */
  readonly revised: readonly Revised[];
}

type Fact = readonly [label: string, value: string | null | undefined];

const TITLE = 'Lohn- und Gehaltsabrechnung';
const TIGHT: CustomTableLayout = {
  defaultBorder: false,
  paddingLeft: () => 0,
  paddingRight: () => 0,
  paddingTop: () => 1,
  paddingBottom: () => 1,
};
const TOTALS = ['gross', 'net', 'payout'];

export function renderPayslips(
  company: Company,
  payslips: readonly PrintedPayslip[],
  password?: string,
): Promise<Uint8Array> {
  return renderPdf({
    // This version of PDF encrypts with AES-256.
    ...(password && { userPassword: password, version: '1.7ext3' }),
    pageMargins: PAGE_MARGINS,
    info: { title: TITLE },
    content: payslips.map((payslip, at) => ({
      stack: [
        head(company, payslip),
        person(payslip),
        amounts(printed(payslip)),
        ...remarks(payslip),
        ...foot(printed(payslip)),
        ...(payslip.revised.length > 0
          ? [
              differenceSheet(
                company,
                payslip.employee,
                payslip.settlement.month,
                payslip.revised,
                'before',
              ),
            ]
          : []),
      ],
      ...(at > 0 && { pageBreak: 'before' as const }),
    })),
  });
}

/** Each as often as its month's settings say, the further ones marked as copies. */
export function withCopies(payslips: readonly PrintedPayslip[]): PrintedPayslip[] {
  return payslips.flatMap((payslip) =>
    Array.from({ length: payslip.settings.copies }, (_, at) => ({ ...payslip, isCopy: at > 0 })),
  );
}

/** Without the lines that are not printed, and with equal ones merged where that is wanted. */
function printed(payslip: PrintedPayslip): PrintedPayslip {
  const { mergeLines, hideEmptyLines } = payslip.settings;
  const hidden = payslip.settlement.result.lines
    .filter(({ wageType }) => wageType.hidden)
    .map(({ wageType }) => wageType.key);
  const shown = (rows: PayslipRow[]): PayslipRow[] =>
    rows.filter((row) => !hidden.includes(row.key) && !(hideEmptyLines && isQuantityOnly(row)));
  return {
    ...payslip,
    rows: mapValues(payslip.rows, (rows) => (mergeLines ? mergeRows(shown(rows)) : shown(rows))),
  };
}

function isQuantityOnly({ quantity, figure }: PayslipRow): boolean {
  return quantity !== null && decimal(figure.value).isZero();
}

/** The rate of a merged line is its amount by its quantity. */
function mergeRows(rows: readonly PayslipRow[]): PayslipRow[] {
  return Array.from(Map.groupBy(rows, ({ key }) => key).values(), (alike) =>
    alike.reduce((all, row) => {
      const amount = decimal(all.figure.value).plus(row.figure.value);
      const quantity = decimal(all.quantity ?? 0).plus(row.quantity ?? 0);
      const counted = quantity.isZero()
        ? { quantity: null, rate: null }
        : { quantity: quantity.toFixed(), rate: amount.dividedBy(quantity).toFixed(4) };
      return { ...all, ...counted, figure: { ...all.figure, value: amount.toFixed(2) } };
    }),
  );
}

function remarks({
  employee,
  absences,
  settings,
  standingRemark,
  settlement: { input, result },
}: PrintedPayslip): Content[] {
  const hours = Decimal.sum(
    0,
    ...result.lines.map(({ wageType, quantity }) => (wageType.countsHours && quantity) || 0),
  );
  const texts = [
    hours.isZero() ? null : `Stunden gesamt: ${formatNumber(hours, 'de', 2)}`,
    absences.join(' · '),
    standingRemark,
    settings.remark,
    employee.payslipNote,
    input.entered.remark,
  ];
  return texts.flatMap((text) => (text ? { text, marginTop: 4 } : []));
}

function head(company: Company, { settlement, isCopy }: PrintedPayslip): Content {
  const { month, version, standing } = settlement;
  const corrected = version > 1 && `Berichtigt, Version ${version}`;
  const marks = [standing ? corrected : 'Nicht mehr gültig', isCopy && 'Kopie'];
  return letterhead(company, TITLE, month, marks.filter(Boolean).join(' · '));
}

function person({ employee, settlement, settings, fund }: PrintedPayslip): Content {
  const employment = employmentOf(employee, settlement.employmentId);
  const { exitDate, group } = settlement.input.employment;
  return {
    margin: [0, 36, 0, 12],
    columnGap: 24,
    columns: [
      addressee(employee),
      factTable(
        [
          ['Personalnummer', employee.number],
          ['SV-Nummer', employee.svNumber],
          ['Beschäftigtengruppe', EMPLOYEE_GROUP_LABELS[group].de],
          ['Tätigkeit', settlement.input.terms.occupation],
          ['Eintritt', formatDate(employment.entryDate, 'de')],
          ['Austritt', exitDate && formatDate(exitDate, 'de')],
          ['Vorsorgekasse', fund],
          ['Abgerechnet am', settings.date && formatDate(settings.date, 'de')],
        ],
        ['auto', '*'],
      ),
    ],
  };
}

function amounts({ rows: { pay, statutory, deductions } }: PrintedPayslip): Content {
  const header = ['Lohnart', 'Bezeichnung', 'Menge', 'Satz', 'Betrag in EUR'].map(
    (text, at): TableCell => ({ text, color: GREY, alignment: at > 1 ? 'right' : 'left' }),
  );
  const body = [
    ...pay.map((row) => amountRow(row, row.key, 1)),
    ...statutory.map((row) => amountRow(row, '', -1)),
    ...deductions.map((row) => amountRow(row, row.key, row.isAddition ? 1 : -1)),
  ];
  return {
    fontSize: 10,
    table: { headerRows: 1, widths: [40, '*', 44, 52, 76], body: [header, ...body] },
    layout: {
      hLineWidth: (line) => (line === 1 ? 0.6 : 0),
      vLineWidth: () => 0,
      paddingTop: () => 2,
      paddingBottom: () => 2,
    },
  };
}

function amountRow(row: PayslipRow, number: string, sign: 1 | -1): TableCell[] {
  const isTotal = TOTALS.includes(row.key);
  const amount = Money.of(row.figure.value).times(isTotal ? 1 : sign);
  const style = isTotal ? { bold: true, fillColor: '#eeeeee' } : {};
  return [
    { text: /^[a-z]/.test(number) ? '' : number, ...style },
    { text: labelOf(row), ...style },
    ...[row.quantity, row.rate].map((value): TableCell => ({
      text: value ? formatNumber(value, 'de', 2) : '',
      alignment: 'right',
      ...style,
    })),
    { text: formatMoney(amount, 'de'), alignment: 'right', ...style },
  ];
}

function foot({ employee, settlement: { month, result }, rows }: PrintedPayslip): Content[] {
  const { gross, svEmployee, wageTax, net } = yearSoFar(result);
  const year: Fact[] = [
    ['Bruttobezüge', formatMoney(gross, 'de')],
    ['Sozialversicherung', formatMoney(svEmployee, 'de')],
    ['Lohnsteuer', formatMoney(wageTax, 'de')],
    ['Nettobezüge', formatMoney(net, 'de')],
  ];
  const iban =
    Money.of(result.amounts.payout).isPositive() &&
    employee.paymentMethod === 'transfer' &&
    employee.iban;
  const isProvisional = Object.values(rows).some((part) => part.some((row) => row.provisional));
  return [
    { text: iban ? `Überweisung auf ${formatIban(iban)}` : '', marginTop: 4 },
    {
      columnGap: 24,
      columns: [
        { width: 270, stack: section('Bemessungsgrundlagen', rows.bases.map(factOf)) },
        [
          ...section('Abgaben des Dienstgebers', rows.employer.map(factOf)),
          ...section(`Jahreswerte ${yearOf(month)} bisher`, year),
        ],
      ],
    },
    {
      text: isProvisional
        ? '* Beruht auf einem vorläufigen, amtlich noch nicht bestätigten Wert.'
        : '',
      color: GREY,
      marginTop: 8,
    },
  ];
}

function section(title: string, facts: readonly Fact[]): Content[] {
  return [{ text: title, bold: true, margin: [0, 12, 0, 2] }, factTable(facts, ['*', 'auto'])];
}

function factTable(facts: readonly Fact[], widths: string[]): Content {
  const body = facts.flatMap(([label, value]): TableCell[][] =>
    value
      ? [
          [
            { text: label, color: GREY },
            { text: value, alignment: 'right' },
          ],
        ]
      : [],
  );
  return { fontSize: 8.5, table: { widths, body }, layout: TIGHT };
}

function factOf(row: PayslipRow): Fact {
  const { value, unit } = row.figure;
  if (isQuantityOnly(row)) return [labelOf(row), formatNumber(row.quantity ?? 0, 'de')];
  return [labelOf(row), formatNumber(value, 'de', unit === 'money' ? 2 : 0)];
}

function labelOf({ figure, provisional }: PayslipRow): string {
  return provisional ? `${figure.label} *` : figure.label;
}
