// A legal value is data: a row for each span of validity. Next year's law is a new row.

import { formatDate, type CalendarDate } from '../calendar/index.ts';
import { defineError } from '../errors/index.ts';
import type { Wording } from '../wording/index.ts';

export interface LawRow<Value> {
  readonly from: CalendarDate;
  /** The last day. Without it the row lasts until the next one begins, or for good. */
  readonly to?: CalendarDate;
  readonly value: Value;
  /** Not yet confirmed by an official source, or carried forward from the year before. */
  readonly provisional?: boolean;
}

export interface LawParameter<Value> {
  /** Stable, because a company's overrides refer to it. */
  readonly key: string;
  readonly label: Wording;
  readonly statute: string;
  /** In ascending order. */
  readonly rows: readonly LawRow<Value>[];
}

export interface LawValue<Value> {
  readonly label: Wording;
  readonly statute: string;
  readonly validFrom: CalendarDate;
  readonly provisional: boolean;
  readonly value: Value;
}

const lawMissing = defineError('law-missing', (p: { label: Wording; date: CalendarDate }) => ({
  de: `Für „${p.label.de}“ ist am ${formatDate(p.date, 'de')} kein Wert bekannt. Wählen Sie einen anderen Zeitraum oder aktualisieren Sie Kontor.`,
  en: `No value of “${p.label.en}” is known for ${formatDate(p.date, 'en')}. Choose another period or update Kontor.`,
}));

/** For rules that apply only at times, such as a window for degressive depreciation. */
export function findLaw<Value>(
  { label, statute, rows }: LawParameter<Value>,
  date: CalendarDate,
): LawValue<Value> | undefined {
  const row = rows.findLast(({ from }) => from <= date);
  if (!row || (row.to !== undefined && row.to < date)) return undefined;
  const provisional = row.provisional ?? false;
  return { label, statute, validFrom: row.from, provisional, value: row.value };
}

export function lawOn<Value>(parameter: LawParameter<Value>, date: CalendarDate): LawValue<Value> {
  const found = findLaw(parameter, date);
  if (!found) throw lawMissing({ label: parameter.label, date });
  return found;
}
