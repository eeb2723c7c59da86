// The fields from which a plan is made, for the asset record and the calculator alike.

import {
  ASSET_CLASSES,
  DEPRECIATION_METHODS,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
  ROUNDINGS,
} from '@kontor/domain/assets';
import { z } from 'zod';
import {
  amount,
  date,
  percent,
  quantity,
  refusal,
  text,
  unsignedAmount,
} from '../endpoint/index.ts';

export const yearsOrPercent = z
  .union([z.string().trim(), z.number()])
  .transform(String)
  .refine(
    (value) => /^\d{1,3}(\.\d{1,16})?$/.test(value),
    refusal(
      'asset-number-invalid',
      'Bitte eine Zahl ohne Vorzeichen mit höchstens drei Stellen vor dem Komma eingeben.',
      'Please enter a number without a sign and with at most three digits before the point.',
    ),
  );

const sum = unsignedAmount.nullable();

export const acquisition = z.object({
  assetClass: z.enum(ASSET_CLASSES),
  cost: amount.describe('Negative only for the class `grant`'),
  quantity: z.int().min(1).max(1_000_000),
  acquired: date,
  inService: date.nullable().describe('By default `acquired`; null while under construction'),
  completed: date.nullable().describe('Of a used building, or of what was under construction'),
  priorUseYears: yearsOrPercent.nullable().describe('Marks a second-hand asset'),
  rounding: z.enum(ROUNDINGS),
  eco: z.boolean().describe('An ecological investment, or housing of the klimaaktiv standard'),
  livingArea: quantity.nullable().describe('In square metres, for § 7b EStG'),
  permitDate: date.nullable(),
  deductsInBothBooks: z
    .boolean()
    .describe('The investment deduction lowers the commercial book too'),
});

/** What only a stored asset has. */
export const circumstances = z.object({
  takenOver: date.nullable().describe('The first day of the first year in these books'),
  disposedCost: sum.describe('Of parts that left before the takeover'),
  allowancePercent: percent.nullable(),
  earlyPercent: percent.nullable(),
  earlyReserve: sum,
  hiddenReserve: sum,
  listPrice: sum.describe('Of a car when new, with VAT and NoVA'),
  firstRegistered: date.nullable(),
  leasePrice: sum,
  leaseResidual: sum,
  leaseMonths: z.int().min(1).max(600).nullable(),
});

export const valuation = z.object({
  method: z.enum(DEPRECIATION_METHODS),
  lifeYears: yearsOrPercent.nullable(),
  ratePercent: yearsOrPercent.nullable().describe('Degressive: by default the highest allowed'),
  steps: text(500).nullable().describe('Years times percent of cost, such as `4 x 10; 12 x 5`'),
  annualAmount: sum.describe('Replaces the calculated one of the linear method'),
  switchToLinear: z.boolean(),
  firstYearRule: z.enum(FIRST_YEAR_RULES),
  disposalRule: z.enum(DISPOSAL_RULES),
  memoValue: sum,
  stopValue: sum,
  scrapValue: sum,
  investmentDeduction: sum,
  specialPercentByYear: z.array(yearsOrPercent).max(20),
});

export const takenValuation = valuation.extend({
  openingValue: amount.nullable().describe('On the day of takeover; by default as planned'),
  remainingYears: yearsOrPercent.nullable().describe('On that day; by default as planned'),
});

/** An answer gives years and rates as text only. */
export const storedRate = z.string().nullable();
