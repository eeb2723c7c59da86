import {
  CALCULATOR_GROUPS,
  COMMUTER_KINDS,
  GROSS_NET_FIELDS,
  STATES,
} from '@kontor/domain/payroll';
import { z } from 'zod';
import { endpoint, explanation, money, unsignedAmount } from '../endpoint/index.ts';
import { provisionalLaw } from './settlements.ts';

const childCount = z.int().min(0).max(20);
const field = z.enum(GROSS_NET_FIELDS);

const amounts = z.object({
  gross: money,
  benefitsInKind: money,
  svEmployee: money,
  taxBase: money,
  wageTax: money,
  net: money,
  svEmployer: money,
  bv: money,
  db: money,
  dz: money,
  kommunalsteuer: money,
  viennaLevy: money,
  employerCost: money,
  employerCostWithoutDz: money,
});
const explanations = z.record(field, explanation);

const grossNet = z.object({
  monthlyGross: money,
  regular: amounts.describe('A month without a special payment'),
  special: z.array(amounts.extend({ month: z.int() })).describe('What each payment causes'),
  year: amounts,
  explanation: z.object({
    regular: explanations,
    special: z.array(explanations),
    year: explanations,
  }),
  provisionalLaw,
});
export type GrossNet = z.output<typeof grossNet>;

export const grossNetApi = {
  calculate: endpoint({
    method: 'POST',
    path: '/calculators/gross-net',
    summary: 'Settle twelve months of someone employed all year, from the gross or from the net',
    access: 'signed-in',
    body: z.strictObject({
      year: z.int().min(1950).max(2999),
      state: z.enum(STATES),
      group: z.enum(CALCULATOR_GROUPS),
      monthlyGross: unsignedAmount.optional(),
      net: unsignedAmount.optional().describe('In place of `monthlyGross`'),
      specialPayments: z
        .array(
          z.strictObject({
            month: z.int().min(1).max(12),
            amount: unsignedAmount.optional().describe('Left out, one monthly gross'),
          }),
        )
        .max(12)
        .optional(),
      children: z.strictObject({ under18: childCount, from18: childCount }).optional(),
      familyBonusPercent: z.int().min(0).max(100).optional(),
      soleEarner: z.boolean().optional(),
      commuter: z
        .strictObject({
          kind: z.enum(COMMUTER_KINDS),
          km: z.int().min(0).max(999),
          daysPerMonth: z.int().min(0).max(31),
        })
        .nullish(),
      benefitInKind: unsignedAmount.optional(),
      companyCar: z.boolean().optional(),
      monthlyTaxAllowance: unsignedAmount.optional(),
      employmentStartedFrom2027: z.boolean().optional(),
    }),
    response: grossNet,
  }),
  wageTax: endpoint({
    method: 'POST',
    path: '/calculators/wage-tax',
    summary: 'Calculate the monthly wage tax on a base',
    access: 'signed-in',
    body: z.strictObject({
      year: z.int().min(1950).max(2999),
      base: unsignedAmount,
      pensioner: z.boolean().optional(),
      children: childCount.optional().describe('Of a sole earner or single parent'),
    }),
    response: explanation,
  }),
};
