// A company's own legal values, as for a change of the law that Kontor does not know yet.

import type { CalendarDate } from '../../calendar/index.ts';
import type { Country } from '../../identifiers/index.ts';
import { wording } from '../../wording/index.ts';
import { withCells, type LawCell } from '../cells.ts';
import { findLaw, type LawParameter, type LawValue } from '../parameter.ts';
import * as austria from './austria.ts';
import * as germany from './germany.ts';

export interface OwnLawValue {
  readonly key: string;
  readonly from: CalendarDate;
  /** Has the shape of the parameter's shipped values. */
  readonly value: unknown;
}

/** The holding period of hidden reserves is the user's to check, so no value of it has an effect. */
export function replaceableLaw(country: Country): LawParameter<unknown>[] {
  const all = Object.values<LawParameter<unknown>>(country === 'AT' ? austria : germany);
  return all.filter((parameter) => parameter !== austria.AT_HIDDEN_RESERVE);
}

/** An own value lasts until the next row begins, and ends with the window in which it starts. */
export function withOwnValues<Value>(
  parameter: LawParameter<Value>,
  ownLaw: readonly OwnLawValue[] = [],
): LawParameter<Value> {
  const own = ownLaw.filter(({ key }) => key === parameter.key);
  if (own.length === 0) return parameter;
  const rows = own.map(({ from, value }) => {
    const end = parameter.rows.findLast((row) => row.from <= from)?.to;
    return { from, to: end && from <= end ? end : undefined, value: value as Value };
  });
  const all = [...parameter.rows, ...rows];
  return { ...parameter, rows: all.toSorted((a, b) => a.from.localeCompare(b.from)) };
}

/** An own value says so in its label, and so in every explanation. */
export function findAssetLaw<Value>(
  parameter: LawParameter<Value>,
  date: CalendarDate,
  ownLaw: readonly OwnLawValue[] | undefined,
): LawValue<Value> | undefined {
  const law = findLaw(withOwnValues(parameter, ownLaw), date);
  const isOwn = ownLaw?.some(({ key, from }) => key === parameter.key && from === law?.validFrom);
  if (!law || !isOwn) return law;
  const { de, en } = law.label;
  return { ...law, label: wording(`${de} (eigener Wert)`, `${en} (own value)`) };
}

/** The own values behind the rows that the API lists. */
export function ownValuesOf(
  country: Country,
  rows: readonly { key: string; from: CalendarDate; own: boolean; cells: readonly LawCell[] }[],
): OwnLawValue[] {
  return rows.flatMap(({ key, from, own, cells }) => {
    const shipped = own && replaceableLaw(country).find((parameter) => parameter.key === key)?.rows;
    if (!shipped) return [];
    const model = shipped.findLast((row) => row.from <= from) ?? shipped[0];
    return { key, from, value: withCells(model?.value, cells) };
  });
}
