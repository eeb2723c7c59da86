import type { Chart } from '../../charts/index.ts';
import type { RebookingRule } from './rebooking.ts';

type Row = readonly [prefixes: readonly string[], accrualAccount: string, deferralAccount: string];

const CLEARING_ACCOUNT = '9998';
/** Has no position on purpose: while it has a balance, the year cannot be finalised. */
export const SUSPENSE_ACCOUNT = '9997';

/** The usual rules need these beyond the starter charts. */
export const REBOOKING_ACCOUNTS = [
  { number: SUSPENSE_ACCOUNT, name: 'Leistungen bilanzierter Jahre', type: 'asset' },
  { number: CLEARING_ACCOUNT, name: 'Verrechnung nach Leistungsdatum', type: 'asset' },
] as const;

/** Revenue first, then expenses. */
const RULES: Record<Chart, readonly Row[]> = {
  EKR: [
    [['4'], '2300', '3900'],
    [['5', '7'], '3700', '2900'],
  ],
  SKR03: [
    [['8'], '1500', '0990'],
    [['3', '4'], '1700', '0980'],
  ],
  SKR04: [
    [['4'], '1300', '3900'],
    [['5', '6'], '3500', '1900'],
  ],
};

export function usualRebookingRules(chart: Chart): RebookingRule[] {
  return RULES[chart].flatMap(([prefixes, accrualAccount, deferralAccount]) =>
    prefixes.map((prefix) => ({
      prefix,
      voucherType: 'BB',
      text: 'Umbuchung laut Leistungsdatum',
      clearingAccount: CLEARING_ACCOUNT,
      accrualAccount,
      deferralAccount,
      suspenseAccount: SUSPENSE_ACCOUNT,
    })),
  );
}
