// Facts that contradict each other, whatever the law says.

import { formatDate, type CalendarDate, type FiscalYear } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { decimal } from '../../money/index.ts';
import type { AssetFacts } from '../facts.ts';

const negative = defineError('asset-value-negative', () => ({
  de: 'Der Wert darf nicht negativ sein. Geben Sie ihn ohne Vorzeichen ein.',
  en: 'The value must not be negative. Enter it without a sign.',
}));

const rateOutOfRange = defineError('asset-rate-out-of-range', () => ({
  de: 'Geben Sie einen AfA-Satz über 0 % und bis 100 % ein.',
  en: 'Enter a depreciation rate above 0% and up to 100%.',
}));

const quantityInvalid = defineError('asset-quantity-invalid', () => ({
  de: 'Geben Sie als Menge eine ganze Zahl ab 1 ein.',
  en: 'Enter a whole number of 1 or more as the quantity.',
}));

export const beforeAcquisition = defineError(
  'asset-date-before-acquisition',
  (date: CalendarDate) => ({
    de: `Das Datum liegt vor der Anschaffung am ${formatDate(date, 'de')}. Korrigieren Sie eines der beiden Daten.`,
    en: `The date is before the acquisition on ${formatDate(date, 'en')}. Correct one of the two dates.`,
  }),
);

const beforeService = defineError('asset-disposal-before-service', (date: CalendarDate) => ({
  de: `Der Abgang liegt vor der Inbetriebnahme am ${formatDate(date, 'de')}. Korrigieren Sie eines der beiden Daten.`,
  en: `The disposal is before the asset entered service on ${formatDate(date, 'en')}. Correct one of the two dates.`,
}));

export function checkFacts(facts: AssetFacts, firstYear: FiscalYear): void {
  checkSigns(facts);
  checkDates(facts, firstYear);

  const { ratePercent, quantity = 1 } = facts;
  if (ratePercent !== undefined && (decimal(ratePercent).lte(0) || decimal(ratePercent).gt(100))) {
    throw rateOutOfRange().at('ratePercent');
  }
  if (!Number.isSafeInteger(quantity) || quantity < 1) throw quantityInvalid().at('quantity');
}

const AMOUNTS = ['cost', 'memoValue', 'stopValue', 'scrapValue', 'investmentDeduction'] as const;

function checkSigns(facts: AssetFacts): void {
  for (const field of AMOUNTS) {
    if (facts[field]?.isNegative()) throw negative().at(field);
  }
  for (const field of ['lifeYears', 'priorUseYears'] as const) {
    if (decimal(facts[field] ?? 0).lt(0)) throw negative().at(field);
  }
  for (const [year, percent] of (facts.specialPercentByYear ?? []).entries()) {
    if (decimal(percent).lt(0)) throw negative().at('specialPercentByYear', year);
  }
  if (facts.takeover?.bookValue?.isNegative()) throw negative().at('openingValue');
  if (facts.disposal?.proceeds.isNegative()) throw negative().at('disposal', 'proceeds');
}

function checkDates({ acquired, inService, disposal, isPart }: AssetFacts, year: FiscalYear): void {
  // A part that is bought later in the year may count from when its main asset entered service.
  if (inService && inService < (isPart ? year.start : acquired))
    throw beforeAcquisition(acquired).at('inService');
  if (!disposal) return;
  if (disposal.date < acquired) throw beforeAcquisition(acquired).at('disposal', 'date');
  if (inService && disposal.date < inService) throw beforeService(inService).at('disposal', 'date');
}
