// What the calculator's form holds, and the request that it stands for.

import { blanksAs } from '#ui/form';

export const BLANK_QUESTION = {
  given: 'monthlyGross',
  amount: '',
  year: 0,
  state: '',
  group: 'salaried',
  specialPayments: true,
  children: { under18: 0, from18: 0 },
  familyBonusPercent: '100',
  soleEarner: false,
  commuter: { kind: '', km: 20, daysPerMonth: 20 },
  benefitInKind: '',
  companyCar: false,
  monthlyTaxAllowance: '',
  employmentStartedFrom2027: false,
};

const JUNE_AND_NOVEMBER = [{ month: 6 }, { month: 11 }];

export function toRequest({ given, amount, ...question }: typeof BLANK_QUESTION): unknown {
  const { children, commuter, specialPayments, familyBonusPercent } = question;
  return blanksAs(undefined, {
    ...question,
    [given]: amount,
    specialPayments: specialPayments ? JUNE_AND_NOVEMBER : [],
    children: { under18: children.under18 || 0, from18: children.from18 || 0 },
    familyBonusPercent: Number(familyBonusPercent),
    commuter: commuter.kind ? commuter : null,
  });
}
