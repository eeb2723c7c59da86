// BMD names a tax by a code for its kind and a rate. The numbers differ between its two programs.

import type { CalendarDate } from '../calendar/index.ts';
import { findRate, type TaxCode } from '../tax/index.ts';

export const BMD_DIALECTS = ['ntcs', '5.5'] as const;
export type BmdDialect = (typeof BMD_DIALECTS)[number];

/** How the Austrian starter chart's codes begin; the rate follows where there is one. */
const KINDS: readonly (readonly [start: string, ntcs: string, old: string])[] = [
  ['U', '1', '3'],
  ['V', '2', '0'],
  ['UEX', '5', '5'],
  ['UIG', '7', '7'],
  ['UEL', '77', '77'],
  ['URC', '27', '27'],
  ['IG', '9', '9'],
  ['RC', '19', '19'],
  ['EL', '19', '19'],
  ['BL', '29', '29'],
];

/** The tax codes that a BMD code and rate can mean, the likeliest first. */
export function codesForBmd(dialect: BmdDialect, code: string, rate: string): string[] {
  return KINDS.filter(([, ntcs, old]) => code === (dialect === 'ntcs' ? ntcs : old)).map(
    ([start]) => (start.length > 2 ? start : start + rate),
  );
}

export function bmdCodeFor(
  dialect: BmdDialect,
  taxCode: TaxCode,
  date: CalendarDate,
): string | undefined {
  const rate = findRate(taxCode, date);
  const kind = KINDS.find(([start]) => [start, `${start}${rate}`].includes(taxCode.code));
  return kind?.[dialect === 'ntcs' ? 1 : 2];
}

/** A tax code that BMD's own would not give back travels in front of the text: `[UEV20] …`. */
export function taggedText(text: string, taxCode: string): string {
  return `[${taxCode}] ${text}`.trimEnd();
}

export function splitTaggedText(tagged: string): { taxCode?: string | undefined; text: string } {
  const [, taxCode, text = tagged] = /^\[([A-Z][A-Z\d.-]{0,11})\] ?(.*)$/s.exec(tagged) ?? [];
  return { taxCode, text };
}
