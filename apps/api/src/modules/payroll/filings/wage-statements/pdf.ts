// The employee's copy of the wage statement. It is German.

import { STATEMENT_KINDS } from '@kontor/contracts/payroll';
import { formatDate } from '@kontor/domain/calendar';
import { OTHER_DEDUCTIONS } from '@kontor/domain/payroll';
import { dataSetOf, recordOf, showFields, type ShownField } from '@kontor/formats/elda';
import type { Employer } from '../employer.ts';
import { renderSheets, type Row, type Sheet } from '../value-sheets/pdf.ts';
import { ORDINARY } from './content.ts';
import type { Statement } from './statements.ts';

/** The order of the official form, in which each sum follows what it is made of. */
const PAY = ['B210', 'B215', 'B220', 'BIEB', 'B225', 'B226', 'B230'];
const TAX = ['B243', 'B245', 'BIEL', 'BABL', 'B260'];
const IN_HEAD =
  /^(SA|UVST|FSART|STNR|ARTL|BELZ|ENLZ|JALZ|SOZS|AVLN|AGBD|GEBD$|A(NAM|TIT|ADR|LKZ|PLZ|ORT)|GES[WMD])/;

export function renderStatements(
  employer: Employer,
  statements: readonly Statement[],
): Promise<Uint8Array> {
  return renderSheets(employer, 'Lohnzettel', statements.map(sheetOf));
}

function sheetOf({ kind, employee, taxNumber, from, to, isComplete, wanted }: Statement): Sheet {
  const fields = showFields(recordOf(dataSetOf(wanted.envelope), wanted.report[0] ?? {}), 'de');
  const named = (names: readonly string[]): Row[] =>
    names.flatMap((name) => fields.filter((each) => each.name === name)).map(toRow);
  const others = fields.filter(
    ({ name, value }) => value && !IN_HEAD.test(name) && ![...PAY, ...TAX].includes(name),
  );
  const deductions = others.filter(({ name }) => OTHER_DEDUCTIONS.includes(name));
  return {
    title: `Lohnzettel (L16) ${wanted.period}${kind === ORDINARY ? '' : `: ${STATEMENT_KINDS[kind].de}`}`,
    subtitle: `Zeitraum ${formatDate(from, 'de')} bis ${formatDate(to, 'de')}${isComplete ? '' : ' (vorläufig, das Jahr ist nicht fertig abgerechnet)'}`,
    employee,
    employerLine: `Steuernummer ${taxNumber}`,
    sections: [
      {
        heading: 'Bezüge und Abzüge',
        rows: [...named(PAY), ...deductions.map(toRow), ...named(TAX)],
      },
      {
        heading: 'Weitere Angaben',
        rows: others.filter((each) => !deductions.includes(each)).map(toRow),
      },
    ],
    note: 'Ausfertigung für die Arbeitnehmerin oder den Arbeitnehmer (§ 84 EStG). Das Finanzamt erhält den Lohnzettel elektronisch.',
  };
}

function toRow({ label, text, kind }: ShownField): Row {
  return [label, text || (kind === 'amount' ? '0,00' : '')];
}
