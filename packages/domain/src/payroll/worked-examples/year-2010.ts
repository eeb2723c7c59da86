// For tests: the law of 2010, and the employee of that year's published examples.

import { monthFrom } from '../../calendar/index.ts';
import { PAYROLL_PARAMETERS, payrollLawFor } from '../../law/payroll/index.ts';
import { decimal } from '../../money/index.ts';
import { settle } from '../settlement/examples.ts';
import type { Employment, PayLine, SettlementInput } from '../settlement/input.ts';
import type { SettlementRecord } from '../settlement/record.ts';

const shares = (employee: string, employer: string) => ({ full: { employee, employer } });
const VALUES_OF_2010: Record<string, unknown> = {
  'sv.health': shares('3.82', '3.83'),
  'sv.accident': shares('0', '1.4'),
  'sv.unemployment': shares('3', '3'),
  'sv.insolvency': shares('0', '0.55'),
  'sv.daily-ceiling': '137',
  'sv.special-ceiling': '8220',
  'sv.marginal-limit': '366.33',
  'sv.partial-retirement': true,
  'sv.low-pay': [
    {
      full: [
        { upTo: '1155', percent: '0', position: 'A03' },
        { upTo: '1260', percent: '1', position: 'A02' },
        { upTo: '1417', percent: '2', position: 'A01' },
      ],
    },
  ],
  'tax.tariff': [
    { upTo: '11000', percent: '0' },
    { upTo: '25000', percent: '36.5' },
    { upTo: '60000', percent: '43.21428571428571' },
    { percent: '50' },
  ],
  'tax.flat-expenses': '192',
  'tax.transport-credit': '345',
  'tax.sole-earner-credit': { oneChild: '494', twoChildren: '669', eachFurther: '220' },
  'tax.commuter-allowance': { small: { fromKm: 20, bands: [{ monthly: '52.50' }] } },
  'tax.commuter-euro': '0',
  'tax.overtime-hours': 10,
  'tax.overtime-limit': '86',
  'special.exemption-limit': '2100',
  'levy.db': '4.5',
  'levy.dz': { Wien: '0.4' },
};
const LAW = PAYROLL_PARAMETERS.map(({ key, rows }) => ({
  key,
  from: '2010-01',
  provisional: false,
  value: VALUES_OF_2010[key.replace('payroll.', '')] ?? rows[0]?.value,
}));
export const law = payrollLawFor('2010-01', LAW);

const options = { svRounding: 'per-component', eCardFee: false } as const;
const CLERK: Partial<Employment> = {
  birthDate: '1970-01-01',
  entryDate: '2000-01-01',
  severanceFundFrom: null,
  state: 'Wien',
  viennaLevyExempt: true,
};
export const WITH_FUND = { severanceFundFrom: '2003-01-01' };
export const child = { birthDate: '2005-01-01', familyBonusPercent: 0 };

/** The last of these months, which start in January. */
export function settle2010(
  months: PayLine[][],
  employment: Partial<Employment> = {},
  more: Partial<SettlementInput> = {},
): SettlementRecord {
  const next = (before: SettlementRecord | undefined, lines: PayLine[], at: number) =>
    settle(
      monthFrom(2010, at + 1),
      lines,
      { ...CLERK, ...employment },
      { yearToDate: before?.yearToDate, options, ...more },
      LAW,
    );
  const last = months.reduce<SettlementRecord | undefined>(next, undefined);
  if (!last) throw new Error('No month');
  return last;
}

export const repeat = (count: number, lines: PayLine[]): PayLine[][] =>
  Array.from({ length: count }, () => lines);
/** The examples round each of the employer's parts; the mBGM rounds their sum. */
export const centsOff = (actual: string, printed: string): number =>
  decimal(actual).minus(printed).abs().times(100).toNumber();
export const reliefs = ({ tariffBlocks }: SettlementRecord): string[] =>
  tariffBlocks.flatMap(({ bases }) =>
    bases.flatMap(({ positions }) =>
      positions.filter(({ type }) => type.startsWith('A')).map(({ amount }) => amount),
    ),
  );
