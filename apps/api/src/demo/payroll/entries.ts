// What the joinery enters beyond the standing pay, by family name.

import { payEntryApi } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import type { z } from 'zod';
import { pick } from '../invented.ts';

type Entries = Record<string, z.input<typeof payEntryApi.set.body>>;

const ONCE: Record<Month, Entries> = {
  '2025-08': { Eder: { lines: [{ wageType: '430', quantity: '7' }] } },
  '2025-12': { Eder: { lines: [{ wageType: '340', amount: '600.00' }] } },
  '2026-02': {
    Haslinger: { lines: [{ wageType: '405', quantity: '10' }], parameters: { halfPayDays: 10 } },
  },
  '2026-07': {
    Reiter: {
      lines: [{ wageType: '115', quantity: '24' }],
      parameters: { casualDays: '6, 15, 24' },
    },
  },
  '2026-09': { Wimmer: { lines: [{ wageType: '905', amount: '400.00' }] } },
  '2026-10': { Wimmer: { lines: [{ wageType: '900', amount: '400.00' }] } },
  '2026-11': {
    Leitner: {
      lines: [
        { wageType: '300', amount: '240.00' },
        { wageType: '710', quantity: '186' },
        { wageType: '720', factor1: '9.5' },
      ],
    },
  },
};

export function entriesOf(month: Month): Entries {
  const hours = pick(`overtime ${month}`, -6, 18);
  const overtime = [
    { wageType: '200', quantity: String(hours) },
    { wageType: '240', amount: '45.00' },
  ];
  return { ...(hours > 0 && { Jurić: { lines: overtime } }), ...ONCE[month] };
}
