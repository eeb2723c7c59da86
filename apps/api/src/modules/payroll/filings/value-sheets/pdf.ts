// A page about one employee: employer and person on top, labelled values below. It is German.

import { nameOf, type Employee } from '@kontor/contracts/payroll';
import { formatDate } from '@kontor/domain/calendar';
import { renderPdf, type Content, type CustomTableLayout } from '@kontor/formats/pdf';
import { addressOf, type Employer } from '../employer.ts';

/** An empty value is left to be filled in by hand. */
export type Row = readonly [label: string, value: string];

export interface Section {
  readonly heading: string;
  readonly rows: readonly Row[];
}

export interface Sheet {
  readonly title: string;
  readonly subtitle: string;
  readonly employee: Employee;
  /** The number under which the authority knows the employer. */
  readonly employerLine: string;
  readonly sections: readonly Section[];
  readonly note: string;
}

const GREY = '#555555';
const RULED: CustomTableLayout = {
  hLineWidth: (at) => (at === 0 ? 0 : 0.3),
  hLineColor: () => '#bbbbbb',
  vLineWidth: () => 0,
  paddingLeft: () => 0,
  paddingRight: () => 0,
};

export function renderSheets(
  employer: Employer,
  title: string,
  sheets: readonly Sheet[],
): Promise<Uint8Array> {
  const content = sheets.map((sheet, at): Content => ({
    stack: [
      { text: sheet.title, bold: true, fontSize: 14 },
      { text: sheet.subtitle, color: GREY },
      partiesOf(employer, sheet),
      ...sheet.sections.filter(({ rows }) => rows.length > 0).flatMap(sectionOf),
      { text: sheet.note, color: GREY, fontSize: 8, marginTop: 14 },
    ],
    ...(at > 0 && { pageBreak: 'before' }),
  }));
  return renderPdf({ info: { title }, content });
}

function partiesOf(employer: Employer, { employee, employerLine }: Sheet): Content {
  const { street, postcode, town } = addressOf(employer);
  const party = (role: string, name: string, ...lines: (string | null)[]): Content => ({
    stack: [
      { text: role, color: GREY },
      { text: name, bold: true },
      ...lines.flatMap((line) => line?.trim() || []),
    ],
  });
  return {
    marginTop: 14,
    columns: [
      party(
        'Dienstnehmer/in',
        [employee.degree, nameOf(employee), employee.degreeAfter].filter(Boolean).join(' '),
        employee.street,
        `${employee.postcode ?? ''} ${employee.town ?? ''}`,
        employee.svNumber && `Versicherungsnummer ${employee.svNumber}`,
        `Geboren am ${formatDate(employee.birthDate, 'de')}`,
      ),
      party('Dienstgeber', employer.company.name, street, `${postcode} ${town}`, employerLine),
    ],
  };
}

function sectionOf({ heading, rows }: Section): Content[] {
  const body = rows.map(([label, value]) => [label, { text: value, alignment: 'right' as const }]);
  return [
    { text: heading, bold: true, fontSize: 10, margin: [0, 14, 0, 2] },
    { layout: RULED, table: { widths: ['*', 190], body } },
  ];
}
