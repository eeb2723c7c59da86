import { lastDayOf, type CalendarDate, type Month } from '../../calendar/index.ts';
import {
  cite,
  difference,
  fromLaw,
  given,
  product,
  rounded,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import type { Country } from '../../identifiers/index.ts';
import { lawOn } from '../../law/index.ts';
import type { Money } from '../../money/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import { isSelfAssessed } from '../index.ts';
import { AUSTRIAN_FORM } from './austrian-form.ts';
import { boxName, type Box, type Content, type Form } from './form.ts';
import { GERMAN_FORM } from './german-form.ts';
import { isTaxAmount, type TaxSum } from './tax-sum.ts';

export interface FilledBox extends Content {
  readonly box: Box;
  /** The tax that the tax office computes from a base. */
  readonly computedTax?: Figure | undefined;
}

export interface VatReturn {
  readonly boxes: readonly FilledBox[];
  readonly dueBox: string;
  /** Negative for a refund. */
  readonly due: Figure;
  /** Sums for which the form has no box. */
  readonly unplaced: readonly TaxSum[];
}

const FORMS: Readonly<Record<Country, Form>> = { AT: AUSTRIAN_FORM, DE: GERMAN_FORM };

const OWED = wording('Umsatzsteuer', 'VAT owed');
const DEDUCTED = wording('Vorsteuer und Abzüge', 'Input VAT and deductions');
const DUE = wording('Vorauszahlung oder Überschuss', 'Amount due or refund');

export function boxesOfForm(country: Country): readonly Box[] {
  return FORMS[country].boxes;
}

/** The form is the one that applies in the period's last month. */
export function computeReturn(country: Country, to: Month, all: readonly TaxSum[]): VatReturn {
  const form = FORMS[country];
  const date = lastDayOf(to);
  const sums = all.filter(({ base, tax }) => !base.isZero() || !tax.isZero());
  const plain = form.boxes.flatMap((box): [string, Content][] => {
    const own = sums.filter((taxSum) => form.place(taxSum, date)?.includes(box.number));
    const parts = own.map((taxSum) => given(labelOf(taxSum), amountFor(box, taxSum)));
    return own.length > 0 ? [[box.number, { figure: sum(boxName(box), parts), sums: own }]] : [];
  });
  const contents = form.adjust(new Map(plain));
  const boxes = form.boxes.flatMap((box) => {
    const content = contents.get(box.number);
    return content ? { box, ...content, computedTax: taxOn(box, content.figure, date) } : [];
  });
  const unplaced = sums.filter((taxSum) => !form.place(taxSum, date));
  return { boxes, dueBox: form.dueBox, due: amountDue(boxes), unplaced };
}

function amountFor({ holds, section }: Box, { code, base, tax }: TaxSum): Money {
  // These boxes ask by how much others were lowered.
  if (section === 'bad-debts') return holds === 'base' ? base : tax.negated();
  if (holds === 'base') return code.direction === 'output' ? base.negated() : base;
  const amount = isTaxAmount(code) ? base : tax;
  // Tax that the buyer owes is recorded on the debit side, with the purchase.
  return holds === 'deducted' || isSelfAssessed(code) ? amount : amount.negated();
}

function labelOf({ code: { code, name }, shifted }: TaxSum): Wording {
  const label = `${code} ${name}`;
  return shifted
    ? wording(
        `${label}: bezahlte frühere abzüglich unbezahlter neuer Rechnungen`,
        `${label}: earlier invoices paid, less new ones unpaid`,
      )
    : wording(label, label);
}

function taxOn({ number, rate }: Box, base: Figure, date: CalendarDate): Figure | undefined {
  const label = wording(`Steuer auf KZ ${number}`, `Tax on box ${number}`);
  return rate && rounded(product(label, cite(base), fromLaw(lawOn(rate, date), 'percent')));
}

function amountDue(boxes: readonly FilledBox[]): Figure {
  const holding = (holds: Box['holds']): Figure[] =>
    boxes.filter(({ box }) => box.holds === holds).map(({ figure }) => cite(figure));
  const computed = boxes.flatMap(({ computedTax }) => computedTax ?? []);
  const owed = sum(OWED, [...computed, ...holding('owed')]);
  return difference(DUE, owed, sum(DEDUCTED, holding('deducted')));
}
