import type { CalendarDate } from '@kontor/domain/calendar';
import type { KontorError } from '@kontor/domain/errors';
import { excerpt, identifierMangled, isScientific } from '../../text/index.ts';
import { cellReader } from './cell-types.ts';
import type { CellValue } from './columns.ts';
import {
  cellEmpty,
  cellInvalid,
  dateAmbiguous,
  formatLost,
  formulaFailed,
  numberAmbiguous,
} from './errors.ts';
import type { PlacedColumn } from './header.ts';
import { conventionsShown, meaningsOf } from './readings.ts';
import { textOf, type SheetCell } from './sheet.ts';

const FORMULA_ERROR =
  /^#(N\/A|NV|NAME\?|(DIV\/0|REF|BEZUG|VALUE|WERT|NUM|ZAHL|NULL|SPILL|ÜBERLAUF)!|###+)$/;

/** A spreadsheet's count of days, which starts in 1900 or in 1904 and so cannot be trusted. */
const DAY_SERIAL = /^\d{5}$/;

/** Looks at a whole column, then gives the value of any of its cells by index. */
export function columnValues(
  { spec, heading }: PlacedColumn,
  cells: readonly SheetCell[],
  today: CalendarDate,
): (index: number) => CellValue | KontorError | undefined {
  const reader = cellReader(spec);
  const readings = cells.map((cell) => (cell === '' ? undefined : reader.readings(cell, today)));
  const shown = conventionsShown(readings.filter((cell) => cell !== undefined));
  const holdsDates = spec.type === 'date' || spec.type === 'month';

  return (index) => {
    const cell = cells[index] ?? '';
    const facts = { column: heading, value: excerpt(textOf(cell)) };
    if (cell === '') return spec.required ? cellEmpty(facts) : undefined;
    if (FORMULA_ERROR.test(textOf(cell))) return formulaFailed(facts);
    if (spec.type === 'identifier' && isMangled(cell)) return identifierMangled(facts);

    const [meaning, another] = meaningsOf(readings[index] ?? {}, shown);
    if (another !== undefined) return (holdsDates ? dateAmbiguous : numberAmbiguous)(facts);
    const value = meaning ? reader.value(meaning) : undefined;
    if (value !== undefined) return value;
    if (holdsDates ? DAY_SERIAL.test(facts.value) : isScientific(facts.value))
      return formatLost(facts);
    return cellInvalid({ ...facts, expected: reader.expected });
  };
}

/** A workbook keeps fifteen digits of a number, and makes a date of `1-2`. */
function isMangled(cell: SheetCell): boolean {
  if (typeof cell === 'string') return isScientific(cell);
  return cell.kind === 'date' || cell.text.length > 15;
}
