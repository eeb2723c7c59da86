import * as vat from '../../law/vat/index.ts';
import { accountsOf } from './account-table.ts';
import type { StarterChart } from './chart.ts';
import { SKR_ACCOUNTS } from './skr-accounts.ts';
import { taxCodesOf, type TaxCodeTable } from './tax-code-table.ts';

type PickNumber = (skr03: string, skr04: string) => string;

export function skrChart(chart: 'SKR03' | 'SKR04'): StarterChart {
  const pick: PickNumber = (skr03, skr04) => (chart === 'SKR03' ? skr03 : skr04);
  return {
    accounts: accountsOf(SKR_ACCOUNTS, ([skr03, skr04, ...rest]) => [pick(skr03, skr04), ...rest]),
    entertainment: { account: pick('4650', '6640'), nonDeductibleAccount: pick('4654', '6644') },
    taxCodes: taxCodesOf(taxCodeTable(pick)),
    purposes: {
      receivables: pick('1400', '1200'),
      payables: pick('1600', '3300'),
      bank: pick('1200', '1800'),
      cash: pick('1000', '1600'),
      paymentsInTransit: pick('1360', '1460'),
      bankCharges: pick('4970', '6855'),
      openingBalances: '9000',
      retainedEarnings: pick('0860', '2970'),
      discountGranted: pick('8730', '4730'),
      discountReceived: pick('3730', '5730'),
      deductionGranted: pick('8700', '4700'),
      deductionReceived: pick('3700', '5700'),
      exchangeGain: pick('2660', '4840'),
      exchangeLoss: pick('2150', '6880'),
      vatSettlement: pick('1780', '3820'),
      depreciation: pick('4830', '6220'),
    },
  };
}

function taxCodeTable(pick: PickNumber): TaxCodeTable {
  const otherDiscountGranted = pick('8730', '4730');
  const otherDiscountReceived = pick('3730', '5730');
  return {
    sales: [
      [vat.DE_STANDARD_RATE, pick('1776', '3806'), pick('8736', '4736')],
      [vat.DE_REDUCED_RATE, pick('1771', '3801'), pick('8731', '4731')],
      [vat.DE_TEMPORARY_STANDARD_RATE, pick('1775', '3805'), otherDiscountGranted],
      [vat.DE_TEMPORARY_REDUCED_RATE, pick('1773', '3803'), otherDiscountGranted],
    ],
    purchases: [
      [vat.DE_STANDARD_RATE, pick('1576', '1406'), pick('3736', '5736')],
      [vat.DE_REDUCED_RATE, pick('1571', '1401'), pick('3731', '5731')],
      [vat.DE_TEMPORARY_STANDARD_RATE, pick('1575', '1405'), otherDiscountReceived],
      [vat.DE_TEMPORARY_REDUCED_RATE, pick('1568', '1403'), otherDiscountReceived],
    ],
    acquisitions: [
      [vat.DE_STANDARD_RATE, pick('1574', '1404'), pick('1774', '3804')],
      [vat.DE_REDUCED_RATE, pick('1572', '1402'), pick('1772', '3802')],
    ],
    reverseCharge: [
      [vat.DE_STANDARD_RATE, pick('1577', '1407'), pick('1787', '3837')],
      [vat.DE_REDUCED_RATE, pick('1578', '1408'), pick('1785', '3835')],
    ],
    solarRate: vat.DE_SOLAR_RATE,
    badDebtRates: [vat.DE_STANDARD_RATE, vat.DE_REDUCED_RATE],
    foreignVat: [
      'AT',
      [vat.AT_STANDARD_RATE, vat.AT_INTERMEDIATE_RATE, vat.AT_REDUCED_RATE],
      pick('1501', '1301'),
    ],
    taxAmounts: ['EUST', 'UFA', 'VBN', 'SVZ'],
    otherDiscountGranted,
    otherDiscountReceived,
  };
}
