// The wage types that every company starts with.

import { wording, type Wording } from '../../wording/index.ts';
import type { Classification, WageType } from '../settlement/input.ts';

const REGULAR: Classification = {
  sv: 'regular',
  tax: 'tariff',
  severanceFund: true,
  levies: true,
  payment: 'cash',
};
const SPECIAL: Classification = { ...REGULAR, sv: 'special', tax: 'special' };
const FREE: Classification = {
  sv: 'free',
  tax: 'free',
  severanceFund: false,
  levies: false,
  payment: 'cash',
};

function monthly(key: string, name: Wording, classification: Classification): WageType {
  return { key, name, classification, prorated: true };
}

function asEntered(key: string, name: Wording, classification: Classification): WageType {
  return { key, name, classification, prorated: false };
}

export const WAGE_TYPES = {
  salary: monthly('salary', wording('Gehalt', 'Salary'), REGULAR),
  wage: monthly('wage', wording('Monatslohn', 'Monthly wage'), REGULAR),
  apprenticePay: monthly('apprenticePay', wording('Lehrlingseinkommen', 'Apprentice pay'), REGULAR),
  overtimeBase: asEntered(
    'overtimeBase',
    wording('Überstundengrundlohn', 'Overtime basic pay'),
    REGULAR,
  ),
  overtimePremium: asEntered(
    'overtimePremium',
    wording('Überstundenzuschlag', 'Overtime premium'),
    { ...REGULAR, tax: 'overtime-premium' },
  ),
  bonus: asEntered('bonus', wording('Laufende Prämie', 'Bonus at the tariff'), REGULAR),
  holidayPay: asEntered('holidayPay', wording('Urlaubszuschuss', 'Holiday pay'), SPECIAL),
  christmasPay: asEntered(
    'christmasPay',
    wording('Weihnachtsremuneration', 'Christmas pay'),
    SPECIAL,
  ),
  specialPayment: asEntered(
    'specialPayment',
    wording('Sonstige Sonderzahlung', 'Other special payment'),
    SPECIAL,
  ),
  benefitInKind: monthly('benefitInKind', wording('Sachbezug', 'Benefit in kind'), {
    ...REGULAR,
    payment: 'in-kind',
  }),
  travelExpenses: asEntered(
    'travelExpenses',
    wording('Reisekosten, abgabenfrei', 'Travel expenses, tax free'),
    FREE,
  ),
  advance: asEntered('advance', wording('Vorschussabzug', 'Advance deducted'), {
    ...FREE,
    payment: 'deduction',
  }),
} satisfies Record<string, WageType>;

export type WageTypeKey = keyof typeof WAGE_TYPES;
