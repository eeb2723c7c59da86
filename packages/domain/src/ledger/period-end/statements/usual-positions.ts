// The position that an account's number suggests. Each range runs up to the next; null is a gap.

import type { Account } from '../../account.ts';
import type { Chart } from '../../charts/index.ts';
import { positionsFor, type Position } from './positions.ts';

type Ranges = Readonly<Record<number, Position | null>>;

// prettier-ignore
const EKR: Ranges = {
  100: 'licences', 150: 'goodwill', 180: 'intangiblesPrepaid', 190: 'licences', 200: 'land',
  400: 'machinery', 500: 'equipment', 700: 'construction', 800: 'groupShares',
  820: 'participations', 840: 'groupLoans', 850: 'participationLoans', 860: 'otherLoans',
  870: 'fixedSecurities',
  1000: 'rawMaterials', 1400: 'workInProgress', 1500: 'goods', 1700: 'unbilledServices',
  1800: 'stockPrepaid', 1900: 'goods',
  2000: 'receivables', 2200: 'groupReceivables', 2250: 'participationReceivables',
  2300: 'otherAssets', 2500: 'vat', 2530: 'otherAssets', 2600: 'securities', 2700: 'cash',
  2900: 'prepaid', 2980: 'deferredTaxAssets', 2990: 'otherAssets', 2999: 'prepaid',
  3000: 'severanceProvisions', 3010: 'pensionProvisions', 3020: 'taxProvisions',
  3040: 'otherProvisions', 3100: 'bonds', 3110: 'bankLoans', 3200: 'advances', 3300: 'payables',
  3380: 'bills', 3400: 'groupPayables', 3440: 'participationPayables', 3480: 'otherLiabilities',
  3500: 'vat', 3530: 'otherLiabilities', 3900: 'deferredIncome', 3998: 'otherLiabilities',
  3999: 'deferredIncome',
  4000: 'sales', 4500: 'stockChange', 4580: 'ownWork', 4600: 'otherExpenses',
  4630: 'disposalGains', 4700: 'provisionsReleased', 4800: 'otherIncome',
  5000: 'materials', 5700: 'servicesBought', 5800: 'materials',
  6000: 'wages', 6200: 'salaries', 6400: 'socialCosts',
  7000: 'depreciation', 7100: 'otherExpenses', 7200: 'repairs', 7210: 'premises', 7300: 'selling',
  7320: 'vehicles', 7340: 'selling', 7380: 'office', 7400: 'premises', 7440: 'otherExpenses',
  7480: 'office', 7500: 'otherExpenses', 7540: 'selling', 7580: 'otherExpenses', 7600: 'office',
  7650: 'selling', 7700: 'insurance', 7750: 'office', 7780: 'insurance', 7790: 'office',
  7800: 'otherExpenses', 7820: 'disposalGains', 7830: 'otherExpenses',
  8000: 'participationIncome', 8050: 'interestIncome', 8140: 'financialGains',
  8220: 'financialLosses', 8280: 'interestExpense', 8400: null, 8500: 'incomeTaxes', 8600: null,
  9000: 'capital', 9200: 'capitalReserves', 9300: 'revenueReserves', 9380: 'retainedEarnings',
  9400: 'capital', 9800: 'openingBalances', 9810: null, 9998: 'prepaid', 9999: null,
};

// prettier-ignore
const SKR03: Ranges = {
  10: 'licences', 35: 'goodwill', 38: 'intangiblesPrepaid', 40: 'licences', 43: 'selfCreated',
  50: 'land', 200: 'machinery', 290: 'construction', 300: 'equipment', 498: 'construction', 500: 'groupShares',
  505: 'groupLoans', 510: 'participations', 520: 'participationLoans', 525: 'fixedSecurities',
  540: 'otherLoans', 600: 'bonds', 630: 'bankLoans', 700: 'groupPayables',
  715: 'participationPayables', 730: 'otherLiabilities', 800: 'capital', 840: 'capitalReserves',
  846: 'revenueReserves', 860: 'retainedEarnings', 870: 'capital', 930: null,
  950: 'pensionProvisions', 955: 'taxProvisions', 964: 'otherProvisions',
  968: 'deferredTaxLiabilities', 970: 'otherProvisions', 980: 'prepaid', 983: 'deferredTaxAssets',
  984: 'prepaid', 990: 'deferredIncome', 996: 'receivables',
  1000: 'cash', 1300: 'receivables', 1330: 'cash', 1340: 'securities', 1350: 'otherAssets',
  1360: 'cash', 1370: 'otherAssets', 1400: 'receivables', 1470: 'groupReceivables',
  1480: 'participationReceivables', 1490: 'receivables', 1500: 'otherAssets', 1510: 'stockPrepaid',
  1519: 'otherAssets', 1556: 'vat', 1590: 'otherAssets', 1600: 'payables', 1630: 'groupPayables',
  1640: 'participationPayables', 1650: 'payables', 1660: 'bills', 1665: 'otherLiabilities',
  1710: 'advances', 1730: 'otherLiabilities', 1760: 'vat', 1792: 'otherLiabilities',
  1800: 'capital',
  2000: 'otherExpenses', 2100: 'interestExpense', 2150: 'otherExpenses', 2200: 'incomeTaxes',
  2285: 'otherTaxes', 2300: 'otherExpenses', 2315: 'disposalGains', 2320: 'otherExpenses',
  2375: 'otherTaxes', 2380: 'otherExpenses', 2490: null, 2500: 'otherIncome',
  2600: 'participationIncome', 2620: 'securitiesIncome', 2650: 'interestIncome',
  2660: 'otherIncome', 2670: 'interestIncome', 2700: 'otherIncome', 2790: null,
  3000: 'materials', 3100: 'servicesBought', 3200: 'materials', 3970: 'rawMaterials', 3980: 'goods',
  4000: 'materials', 4100: 'wages', 4120: 'salaries', 4130: 'socialCosts', 4170: 'wages',
  4200: 'premises', 4300: 'otherExpenses', 4320: 'incomeTaxes', 4340: 'otherTaxes',
  4360: 'insurance', 4500: 'vehicles', 4510: 'otherTaxes', 4520: 'vehicles', 4600: 'selling',
  4800: 'repairs', 4810: 'otherExpenses', 4820: 'depreciation', 4866: 'financialLosses',
  4880: 'currentAssetWriteDowns', 4900: 'otherExpenses', 4910: 'office', 4980: 'otherExpenses',
  5000: null, 7000: 'workInProgress', 7100: 'goods',
  8000: 'sales', 8600: 'otherIncome', 8700: 'sales', 8800: 'otherExpenses', 8820: 'disposalGains',
  8830: 'otherIncome', 8950: 'sales', 8960: 'stockChange', 8990: 'ownWork',
  9000: 'openingBalances', 9100: null, 9998: 'prepaid', 9999: null,
};

// prettier-ignore
const SKR04: Ranges = {
  100: 'licences', 143: 'selfCreated', 150: 'goodwill', 170: 'intangiblesPrepaid', 200: 'land', 400: 'machinery',
  500: 'equipment', 700: 'construction', 800: 'groupShares', 810: 'groupLoans',
  820: 'participations', 880: 'participationLoans', 900: 'fixedSecurities', 930: 'otherLoans',
  1000: 'rawMaterials', 1040: 'workInProgress', 1100: 'goods', 1180: 'stockPrepaid',
  1200: 'receivables', 1260: 'groupReceivables', 1280: 'participationReceivables',
  1298: 'otherAssets', 1396: 'vat', 1435: 'otherAssets', 1460: 'cash', 1470: 'otherAssets',
  1500: 'securities', 1550: 'cash', 1900: 'prepaid', 1950: 'deferredTaxAssets',
  2000: 'capital', 2920: 'capitalReserves', 2930: 'revenueReserves', 2970: 'retainedEarnings',
  2980: null,
  3000: 'pensionProvisions', 3020: 'taxProvisions', 3065: 'deferredTaxLiabilities',
  3070: 'otherProvisions', 3100: 'bonds', 3150: 'bankLoans', 3250: 'advances', 3300: 'payables',
  3350: 'bills', 3400: 'groupPayables', 3450: 'participationPayables', 3500: 'otherLiabilities',
  3800: 'vat', 3900: 'deferredIncome',
  4000: 'sales', 4800: 'stockChange', 4820: 'ownWork', 4830: 'otherIncome',
  5000: 'materials', 5900: 'servicesBought',
  6000: 'wages', 6020: 'salaries', 6100: 'socialCosts', 6200: 'depreciation',
  6270: 'currentAssetWriteDowns', 6300: 'otherExpenses', 6305: 'premises', 6390: 'otherExpenses',
  6400: 'insurance', 6450: 'repairs', 6500: 'vehicles', 6600: 'selling', 6800: 'office',
  6850: 'otherExpenses', 6855: 'office', 6860: 'otherExpenses',
  7000: 'participationIncome', 7010: 'securitiesIncome', 7100: 'interestIncome', 7190: null,
  7200: 'financialLosses', 7300: 'interestExpense', 7390: null, 7400: 'otherIncome',
  7500: 'otherExpenses', 7600: 'incomeTaxes', 7650: 'otherTaxes', 7700: null,
  9000: 'openingBalances', 9100: null, 9998: 'prepaid', 9999: null,
};

const RANGES: Record<Chart, Ranges> = { EKR, SKR03, SKR04 };

/** Null where the number says nothing, or contradicts the account's type. */
export function usualPosition(
  chart: Chart,
  { number, type }: Pick<Account, 'number' | 'type'>,
): Position | null {
  // A longer number belongs where its first four digits do. Integer keys come in ascending order.
  const place = Number(number.slice(0, 4));
  const [, position] =
    Object.entries(RANGES[chart]).findLast(([from]) => Number(from) <= place) ?? [];
  return position && positionsFor(type).includes(position) ? position : null;
}
