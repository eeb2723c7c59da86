// The fields from which a plan is made, for the asset record and the calculator alike.

import {
  ASSET_CLASSES,
  DEPRECIATION_METHODS,
  DISPOSAL_RULES,
  FIRST_YEAR_RULES,
} from '@kontor/domain/assets';
import { z } from 'zod';
import { date, refusal, unsignedAmount } from '../endpoint/index.ts';

const yearsOrPercent = z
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

export const acquisitionFields = {
  assetClass: z.enum(ASSET_CLASSES).optional(),
  cost: unsignedAmount,
  quantity: z.int().min(1).max(1_000_000).optional(),
  acquired: date,
  inService: date.nullish().describe('By default `acquired`; null while under construction'),
  completed: date.nullish().describe('Of a German building that was not new when acquired'),
  priorUseYears: yearsOrPercent.nullish().describe('Marks a second-hand asset'),
};

export const valuationFields = {
  method: z.enum(DEPRECIATION_METHODS),
  lifeYears: yearsOrPercent.nullish(),
  ratePercent: yearsOrPercent.nullish().describe('Degressive: by default the highest allowed'),
  switchToLinear: z.boolean().optional(),
  firstYearRule: z.enum(FIRST_YEAR_RULES).optional(),
  disposalRule: z.enum(DISPOSAL_RULES).optional(),
  memoValue: unsignedAmount.nullish(),
  stopValue: unsignedAmount.nullish(),
  scrapValue: unsignedAmount.nullish(),
  investmentDeduction: unsignedAmount.nullish(),
  specialPercentByYear: z.array(yearsOrPercent).max(20).optional(),
};
