// The wage account as an auditor asks for it: master data, the year's figures, and the annexes.

import type { Company } from '@kontor/contracts/companies';
import { nameOf } from '@kontor/contracts/payroll';
import { formatMonth } from '@kontor/domain/calendar';
import { formatNumber, Money } from '@kontor/domain/money';
import { renderPdf, type Content, type TableCell } from '@kontor/formats/pdf';
import { GREY } from '../payslips/letterhead.ts';
import { monthsOfYear } from '../reports/columns.ts';
import { RECALCULATION_NOTE, type Measure } from '../reports/year/measures.ts';
import type { Setup } from '../settings/setup.ts';
import { annexesOf, masterFacts, type Account, type Fact } from './annexes.ts';

const FACT_COLUMNS = 3;

export function renderWageAccounts(
  company: Company,
  setup: Setup,
  year: number,
  accounts: readonly (Account & { readonly measures: readonly Measure[] })[],
): Promise<Uint8Array> {
  const title = `Lohnkonto ${year}`;
  return renderPdf({
    pageOrientation: 'landscape',
    pageMargins: [32, 32, 32, 36],
    defaultStyle: { fontSize: 7.5 },
    info: { title },
    footer: (page, pages) => ({
      text: `${company.name} · ${title} · Seite ${page} von ${pages}`,
      color: GREY,
      margin: [32, 10, 32, 0],
    }),
    content: accounts.map((account, at): Content => {
      const person = `${account.employee.number} ${nameOf(account.employee)}`;
      return {
        pageBreak: at > 0 ? 'before' : undefined,
        stack: [
          { text: `${title}: ${person}`, bold: true, fontSize: 13, marginBottom: 6 },
          factColumns(masterFacts(account, setup)),
          figures(person, year, account, account.measures),
          account.revised.length > 0
            ? { text: RECALCULATION_NOTE.de, color: GREY, marginTop: 4 }
            : '',
          ...annexesOf(account).map(([heading, lines]): Content => ({
            unbreakable: true,
            stack: [{ text: `${heading}: ${person}`, bold: true, marginTop: 6 }, ...lines],
          })),
        ],
      };
    }),
  });
}

function factColumns(facts: readonly Fact[]): Content {
  const height = Math.ceil(facts.length / FACT_COLUMNS);
  const columns = Map.groupBy(facts, (_, at) => Math.floor(at / height));
  return {
    columnGap: 16,
    marginBottom: 8,
    columns: Array.from(columns.values(), (own) => ({
      layout: 'noBorders',
      table: {
        widths: ['auto', '*'],
        body: own.map(([label, value]) => [{ text: label, color: GREY }, value]),
      },
    })),
  };
}

function figures(
  person: string,
  year: number,
  { settlements }: Account,
  measures: readonly Measure[],
): Content {
  const months = monthsOfYear(year);
  const ofMonth = Map.groupBy(settlements, ({ month }) => month);
  const headings = [...months.map((month) => formatMonth(month, 'de').slice(0, 3)), 'Summe'];
  const header: TableCell[] = [
    { text: person, bold: true },
    ...headings.map((text): TableCell => ({ text, bold: true, alignment: 'right' })),
  ];
  const body = measures.flatMap(({ label, of, isCount }): TableCell[][] => {
    const values = months.map((month) => of(ofMonth.get(month) ?? []));
    if (values.every((value) => value.isZero())) return [];
    const cells = [...values, Money.sum(values)].map((value): TableCell => ({
      text: value.isZero() ? '' : formatNumber(value.decimal, 'de', isCount ? 0 : 2),
      alignment: 'right',
    }));
    return [[label, ...cells]];
  });
  return {
    table: { headerRows: 1, widths: ['*', ...months.map(() => 40), 46], body: [header, ...body] },
    layout: {
      hLineWidth: (line) => (line === 1 ? 0.6 : 0),
      vLineWidth: () => 0,
      paddingTop: () => 1,
      paddingBottom: () => 1,
      fillColor: (row) => (row > 0 && row % 2 === 0 ? '#f3f3f3' : null),
    },
  };
}
