import * as vat from '../../law/vat/index.ts';
import { accountsOf } from './account-table.ts';
import type { StarterChart } from './chart.ts';
import { EKR_ACCOUNTS } from './ekr-accounts.ts';
import { taxCodesOf, type TaxCodeTable } from './tax-code-table.ts';

const TAX_CODES: TaxCodeTable = {
  sales: [
    [vat.AT_STANDARD_RATE, '3500', '4400'],
    [vat.AT_INTERMEDIATE_RATE, '3502', '4402'],
    [vat.AT_REDUCED_RATE, '3501', '4401'],
    [vat.AT_STAPLE_FOOD_RATE, '3503', '4403'],
    [vat.AT_ENCLAVE_RATE, '3504', '4409'],
  ],
  purchases: [
    [vat.AT_STANDARD_RATE, '2500', '5800'],
    [vat.AT_INTERMEDIATE_RATE, '2502', '5802'],
    [vat.AT_REDUCED_RATE, '2501', '5801'],
    [vat.AT_STAPLE_FOOD_RATE, '2503', '5803'],
    [vat.AT_ENCLAVE_RATE, '2504', '5809'],
  ],
  acquisitions: [
    [vat.AT_STANDARD_RATE, '2511', '3511'],
    [vat.AT_INTERMEDIATE_RATE, '2511', '3511'],
    [vat.AT_REDUCED_RATE, '2511', '3511'],
    [vat.AT_STAPLE_FOOD_RATE, '2511', '3511'],
  ],
  reverseCharge: [
    [vat.AT_STANDARD_RATE, '2510', '3510'],
    [vat.AT_REDUCED_RATE, '2510', '3510'],
  ],
  solarRate: vat.AT_SOLAR_RATE,
  badDebtRates: [],
  foreignVat: ['DE', [vat.DE_STANDARD_RATE, vat.DE_REDUCED_RATE], '2530'],
  taxAmounts: ['EUST', 'EUSTK', 'UFA', 'VBN', 'VBE', 'VNA', 'VBS'],
  otherDiscountGranted: '4409',
  otherDiscountReceived: '5809',
};

export function ekrChart(): StarterChart {
  return {
    accounts: accountsOf(EKR_ACCOUNTS, (row) => row),
    entertainment: { account: '7680', nonDeductibleAccount: '7685' },
    taxCodes: taxCodesOf(TAX_CODES),
    purposes: {
      receivables: '2000',
      payables: '3300',
      bank: '2800',
      cash: '2700',
      paymentsInTransit: '2890',
      bankCharges: '7790',
      openingBalances: '9800',
      retainedEarnings: '9380',
      discountGranted: '4409',
      discountReceived: '5809',
      deductionGranted: '4450',
      deductionReceived: '5850',
      exchangeGain: '4860',
      exchangeLoss: '7860',
      vatSettlement: '3520',
      depreciation: '7020',
    },
  };
}
