import type { CalendarDate } from '../../calendar/index.ts';
import type { Figure } from '../../explanation/index.ts';
import { findLaw, type LawParameter } from '../../law/index.ts';
import { decimal } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { TaxSum } from './tax-sum.ts';

export const FORM_SECTIONS = [
  'sales',
  'acquisitions',
  'owed',
  'input',
  'corrections',
  'bad-debts',
] as const;
export type FormSection = (typeof FORM_SECTIONS)[number];

export const SECTION_LABELS: Readonly<Record<FormSection, Wording>> = {
  sales: wording('Lieferungen und Leistungen', 'Supplies of goods and services'),
  acquisitions: wording('Innergemeinschaftliche Erwerbe', 'Acquisitions from the EU'),
  owed: wording('Weitere Steuerschuld', 'Further tax owed'),
  input: wording('Abziehbare Vorsteuer', 'Deductible input VAT'),
  corrections: wording('Sonstiges', 'Other amounts'),
  'bad-debts': wording('Oben enthalten: uneinbringliche Entgelte', 'Included above: bad debts'),
};

export interface Box {
  readonly number: string;
  readonly section: FormSection;
  /** A turnover, or a tax that is owed, is deducted, or is noted and does not count. */
  readonly holds: 'base' | 'owed' | 'deducted' | 'noted';
  readonly label: Wording;
  /** The tax office computes the tax on this base itself. */
  readonly rate?: LawParameter<string> | undefined;
}

/** A box's amount and the sums behind it. */
export interface Content {
  readonly figure: Figure;
  readonly sums: readonly TaxSum[];
}

export type Contents = ReadonlyMap<string, Content>;

export interface Form {
  /** In the order of the official form. */
  readonly boxes: readonly Box[];
  readonly dueBox: string;
  /** The boxes that take a sum: none if it stays out of the return, undefined if it has no place. */
  place(sum: TaxSum, date: CalendarDate): readonly string[] | undefined;
  /** Applies the form's own rules to the plain sums. */
  adjust(contents: Contents): Contents;
}

export type BoxRow = readonly [
  number: string,
  holds: Box['holds'],
  de: string,
  en: string,
  rate?: LawParameter<string>,
];

export function boxesIn(section: FormSection, rows: readonly BoxRow[]): Box[] {
  return rows.map(([number, holds, de, en, rate]) => ({
    number,
    section,
    holds,
    label: wording(de, en),
    rate,
  }));
}

export function boxName({ number, label }: Box): Wording {
  return wording(`KZ ${number}: ${label.de}`, `Box ${number}: ${label.en}`);
}

/** The section's box for a rate, if the form has one on that date. */
export function boxAtRate(
  boxes: readonly Box[],
  section: FormSection,
  rate: string,
  date: CalendarDate,
): string | undefined {
  return boxes.find((box) => {
    const law = box.section === section && box.rate && findLaw(box.rate, date);
    return law && decimal(law.value).equals(rate);
  })?.number;
}
