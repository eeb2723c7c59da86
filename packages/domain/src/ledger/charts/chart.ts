import type { Country } from '../../identifiers/index.ts';
import type { TaxCode } from '../../tax/index.ts';
import type { Account, AccountPurpose } from '../account.ts';

export const CHARTS = ['EKR', 'SKR03', 'SKR04'] as const;
export type Chart = (typeof CHARTS)[number];

/** What a new company starts with. */
export interface StarterChart {
  readonly accounts: Account[];
  readonly entertainment: { readonly account: string; readonly nonDeductibleAccount: string };
  readonly taxCodes: TaxCode[];
  readonly purposes: Record<AccountPurpose, string>;
}

export function countryOfChart(chart: Chart): Country {
  return chart === 'EKR' ? 'AT' : 'DE';
}
