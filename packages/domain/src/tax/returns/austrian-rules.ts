// FinanzOnline takes a negative amount only in the boxes for corrections, and checks that the
// totals add up. So what a box cannot hold moves there, and the amount due stays the same.

import {
  byRule,
  cite,
  difference,
  given,
  least,
  product,
  rounded,
  sum,
  type Figure,
} from '../../explanation/index.ts';
import { Decimal } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { AUSTRIAN_BOXES } from './austrian-boxes.ts';
import { boxName, type Box, type Content, type Contents } from './form.ts';

type Draft = Map<string, Content>;

const MAY_BE_NEGATIVE = ['063', '067', '090'];
const TOTALS = ['000', '070'];
const BESIDE_TOTALS = ['001', '076', '077'];
/** An input tax and the tax owed that it may not exceed. */
const CEILINGS: Readonly<Record<string, string>> = {
  '066': '057',
  '082': '048',
  '087': '044',
  '089': '032',
};

const RATE = wording('Steuersatz', 'Tax rate');
const NOT_ADMITTED = wording(
  'Das Formular lässt hier nur diesen Betrag zu',
  'The form admits only this amount here',
);

export function applyAustrianRules(contents: Contents): Contents {
  const draft: Draft = new Map(contents);
  for (const box of AUSTRIAN_BOXES) {
    if (![...MAY_BE_NEGATIVE, ...TOTALS].includes(box.number)) limit(draft, box);
    // Box 065 depends on this total, and comes later in the form.
    if (box.number === '088') restateAcquisitions(draft);
  }
  restateTurnover(draft);
  return draft;
}

function limit(draft: Draft, box: Box): void {
  const content = draft.get(box.number);
  if (!content) return;
  const { figure, sums } = content;
  const admitted = Decimal.max(0, Decimal.min(figure.value, ceilingOf(draft, box) ?? figure.value));
  if (admitted.equals(figure.value)) return;

  const kept = given(NOT_ADMITTED, admitted);
  draft.set(box.number, { sums, figure: byRule(cite(kept, boxName(box)), figure, kept) });
  const label = wording(`Aus KZ ${box.number}`, `From box ${box.number}`);
  const rest = admitted.isZero() ? figure : difference(label, figure, kept);
  const rate = box.rate && sums[0]?.rate;
  if (rate) {
    const tax = rounded(product(label, rest, given(RATE, rate, 'percent')));
    add(draft, '090', { sums, figure: tax });
  } else if (box.holds !== 'base') {
    add(draft, box.holds === 'owed' ? '090' : '067', { sums, figure: { ...rest, label } });
  }
}

function ceilingOf(draft: Draft, { number }: Box): Decimal | undefined {
  if (number === '065') return figureOf(draft, '070').value.isZero() ? new Decimal(0) : undefined;
  const owed = CEILINGS[number];
  return owed === undefined ? undefined : figureOf(draft, owed).value;
}

function add(draft: Draft, number: string, { figure, sums }: Content): void {
  const { label, operands } = figureOf(draft, number);
  const earlier = draft.get(number)?.sums ?? [];
  draft.set(number, { figure: sum(label, [...operands, figure]), sums: [...earlier, ...sums] });
}

function restateAcquisitions(draft: Draft): void {
  restate(draft, '070', sum(figureOf(draft, '070').label, partsOf(draft, 'acquisitions')));
}

function restateTurnover(draft: Draft): void {
  const all = sum(wording('Alle Umsätze', 'All turnover'), partsOf(draft, 'sales'));
  const ownUse = figureOf(draft, '001');
  restate(draft, '001', least(ownUse.label, ownUse, all));
  const total = figureOf(draft, '000');
  restate(draft, '000', difference(total.label, all, cite(figureOf(draft, '001'))));
  // The form asks for the total even where it is nil.
  if (!draft.has('000')) draft.set('000', { figure: total, sums: [] });
}

/** Keeps the plain sum and its explanation wherever that comes to the same. */
function restate(draft: Draft, number: string, figure: Figure): void {
  if (figure.value.equals(figureOf(draft, number).value)) return;
  draft.set(number, { figure, sums: draft.get(number)?.sums ?? [] });
}

function partsOf(draft: Draft, section: Box['section']): Figure[] {
  return AUSTRIAN_BOXES.filter((box) => box.section === section && draft.has(box.number))
    .filter(({ number }) => !TOTALS.includes(number) && !BESIDE_TOTALS.includes(number))
    .map(({ number }) => cite(figureOf(draft, number)));
}

function figureOf(draft: Draft, number: string): Figure {
  const box = AUSTRIAN_BOXES.find((candidate) => candidate.number === number);
  if (!box) throw new RangeError(`The form has no box ${number}`);
  return draft.get(number)?.figure ?? sum(boxName(box), []);
}
