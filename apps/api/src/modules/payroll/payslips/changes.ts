// Why a month differs from the one before, in sentences that can be read out to the employee.

import { TERMS_FIELDS, wordField, type Field } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { formatMoney, Money } from '@kontor/domain/money';
import type { FigureKey } from '@kontor/domain/payroll';
import { inEachLanguage, wording, type Language, type Wording } from '@kontor/domain/wording';
import { totalOf, type Result, type Settled } from '../settlements/stored.ts';

const NEW_YEAR = wording(
  'Mit dem neuen Jahr gelten neue gesetzliche Werte.',
  'The new year brings new legal values.',
);
const COMPARED: [FigureKey, Wording][] = [
  ['svEmployee', wording('Die Sozialversicherung', 'Social insurance')],
  ['eCardFee', wording('Das Service-Entgelt für die e-card', 'The e-card fee')],
  ['wageTax', wording('Die Lohnsteuer', 'Wage tax')],
  ['garnished', wording('Der gepfändete Betrag', 'The amount garnished')],
  [
    'recalculationDifference',
    wording('Die Differenz aus der Aufrollung', 'The recalculation’s difference'),
  ],
  ['payout', wording('Die Auszahlung', 'The payout')],
];

export function totalOfType({ lines }: Result, key: string): Money {
  return Money.sum(
    lines.filter(({ wageType }) => wageType.key === key).map(({ amount }) => Money.of(amount)),
  );
}

/** A move of less than either is not worth a look. */
const MARKED = { amount: Money.of(50), percent: 5 };

export function movedMarkedly(before: Settled, now: Settled): boolean {
  const old = totalOf([before], 'payout');
  const by = totalOf([now], 'payout').minus(old).abs();
  return by.greaterThan(Money.max(MARKED.amount, old.abs().times(MARKED.percent, 100)));
}

export function changesSince(before: Settled, now: Settled, language: Language): string[] {
  const terms = Object.entries<Field>(TERMS_FIELDS).flatMap(([name, field]) => {
    const [old, fresh] = [before, now].map(
      ({ input }) => wordField(field, Object(input.terms)[name], language) || '–',
    );
    if (old === fresh || name === 'monthlyPay') return [];
    return field.input === 'list'
      ? wording(`Geändert: ${field.label.de}.`, `Changed: ${field.label.en}.`)
      : wording(
          `${field.label.de}: ${fresh} statt ${old}.`,
          `${field.label.en}: ${fresh} in place of ${old}.`,
        );
  });
  const types = new Map(
    [...before.result.lines, ...now.result.lines]
      .filter(({ wageType }) => !wageType.hidden)
      .map(({ wageType }) => [wageType.key, wageType.name]),
  );
  const lines = [...types].flatMap(([key, name]) =>
    moved(name, totalOfType(before.result, key), totalOfType(now.result, key)),
  );
  const figures = COMPARED.flatMap(([key, name]) =>
    moved(name, totalOf([before], key), totalOf([now], key)),
  );
  const [days, daysBefore] = [now.result.amounts.svDays, before.result.amounts.svDays];
  const period =
    days === daysBefore
      ? []
      : [
          wording(
            `Abgerechnet sind ${days} statt ${daysBefore} Tage.`,
            `${days} days are settled in place of ${daysBefore}.`,
          ),
        ];
  return [
    ...(yearOf(before.month) < yearOf(now.month) ? [NEW_YEAR] : []),
    ...period,
    ...terms,
    ...lines,
    ...figures,
  ].map((sentence) => sentence[language]);
}

function moved({ de, en }: Wording, before: Money, now: Money): Wording[] {
  const both = (amount: Money): Wording =>
    inEachLanguage((language) => formatMoney(amount, language));
  const [by, to] = [both(now.minus(before).abs()), both(now)];
  if (now.equals(before)) return [];
  if (before.isZero())
    return [wording(`${de} kommt mit ${to.de} hinzu.`, `${en} is added with ${to.en}.`)];
  if (now.isZero()) return [wording(`${de} (${by.de}) fällt weg.`, `${en} (${by.en}) falls away.`)];
  return [
    now.greaterThan(before)
      ? wording(`${de} steigt um ${by.de} auf ${to.de}.`, `${en} rises by ${by.en} to ${to.en}.`)
      : wording(`${de} sinkt um ${by.de} auf ${to.de}.`, `${en} falls by ${by.en} to ${to.en}.`),
  ];
}
