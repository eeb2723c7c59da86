// What a wage statement says beside its amounts. It follows today's master data.

import type { Employee, Terms } from '@kontor/contracts/payroll';
import { lastDayOf, monthNumberOf, type Month } from '@kontor/domain/calendar';
import { companyCarPercent, payrollLawFor } from '@kontor/domain/payroll';
import { vehicleCode, type Values } from '@kontor/formats/elda';
import type { Employer } from '../employer.ts';

export interface MonthOfTerms {
  readonly month: Month;
  readonly terms: Terms;
}

type Child = Terms['children'][number];

const SEX_FLAGS = { female: 'GESW', male: 'GESM', diverse: 'GESD', open: 'GESD', inter: 'GESD' };
const ROLE_FLAGS = { recipient: 'KAFBZ', partner: 'KAPFB', payer: 'KAUHZ' };
const SHARE_LETTERS: Readonly<Record<number, string>> = { 100: 'G', 50: 'H', 25: 'V', 75: 'D' };
const CAR_FLAGS: Readonly<Record<string, string>> = {
  '0': 'SBK00',
  '0.375': 'SBK37',
  '1.5': 'SBK15',
  '2': 'SBK20',
};

/** What every statement says of the person. */
export function identityOf(employee: Employee, months: readonly MonthOfTerms[]): Values {
  const last = months.at(-1);
  if (!last) return {};
  const { svNumber, birthDate, sex } = employee;
  const partTime = months.filter(({ terms }) => terms.partTime || terms.group.endsWith('marginal'));
  return {
    SOZS: socialStatusOf(last.terms),
    AVLN: svNumber?.slice(0, 4),
    AGBD: svNumber?.slice(4) ?? birthDate.slice(2).split('-').reverse().join(''),
    GEBD: birthDate,
    ANAM: `${employee.familyName} ${employee.firstName}`,
    ATIT: employee.degree ?? '',
    AADR: employee.street ?? '',
    ALKZ: vehicleCode(employee.country),
    APLZ: employee.postcode ?? '',
    AORT: employee.town ?? '',
    ...(sex && { [SEX_FLAGS[sex]]: 'J' }),
    [partTime.length * 2 > months.length ? 'TEIL' : 'VOLL']: 'J',
  };
}

/** What bears on the tax. */
export function circumstancesOf(
  employer: Employer,
  employee: Employee,
  months: readonly MonthOfTerms[],
): Values {
  return {
    PLST: months.some(({ terms }) => terms.flatTaxPercent !== null && terms.limitedTaxLiability)
      ? 'J'
      : '',
    ...(months.some(({ terms }) => terms.raisedPensionerCredit) && {
      EPAB: 'J',
      ...partnerOf(employee),
    }),
    ...soleEarnerOf(employee, months),
    ...familyBonusOf(employee, months),
    ...carOf(employer, months),
  };
}

function socialStatusOf({ group }: Terms): string {
  if (group === 'pensioner') return '6';
  if (group.endsWith('apprentice')) return '1';
  return group.startsWith('worker') ? '2' : '3';
}

function childrenIn({ month, terms }: MonthOfTerms): Child[] {
  if (terms.limitedTaxLiability) return [];
  return terms.children.filter(
    ({ birthDate, until }) => birthDate <= lastDayOf(month) && month <= (until ?? month),
  );
}

function soleEarnerOf(employee: Employee, months: readonly MonthOfTerms[]): Values {
  const claimed = months.findLast((each) => each.terms.soleEarner && childrenIn(each).length > 0);
  if (!claimed) return {};
  const ANZK = String(childrenIn(claimed).length);
  if (claimed.terms.singleParent) return { AEAB: 'J', ANZK };
  return { AVAB: 'J', ANZK, ...partnerOf(employee) };
}

function partnerOf({ relatives }: Employee): Values {
  const partner = relatives.find(({ relation }) => relation === 'partner');
  return {
    PVLN: partner?.svNumber?.slice(0, 4),
    PGBD: partner?.svNumber?.slice(4),
    GEBP: partner?.birthDate ?? '',
  };
}

function familyBonusOf(employee: Employee, months: readonly MonthOfTerms[]): Values {
  const keyOf = ({ name, birthDate }: Child): string => `${birthDate} ${name}`;
  const claims = months.flatMap((each) =>
    childrenIn(each)
      .filter(({ familyBonusPercent }) => familyBonusPercent > 0)
      .map((child) => ({ child, month: monthNumberOf(each.month) })),
  );
  // An SV number that was entered with later terms serves the earlier months too.
  const everEntered = employee.employments
    .flatMap(({ terms }) => terms)
    .flatMap(({ children }) => children);
  const blocks = Array.from(
    Map.groupBy(claims, ({ child }) => keyOf(child)),
    ([key, own], at) => {
      const block: Record<string, string | undefined> = {};
      for (const { child, month } of own) {
        const share = SHARE_LETTERS[child.familyBonusPercent] ?? 'R';
        block[`KB${share}FP`] ??= String(month);
        block[`KE${share}FP`] = String(month);
        block.KFAM = child.familyName ?? employee.familyName;
        block.KVON = child.name;
        block.KGEBD = child.birthDate;
        block.KSTAAT = vehicleCode(child.country);
      }
      block[ROLE_FLAGS[own.at(-1)?.child.role ?? 'recipient']] = 'J';
      block.KSTWE = new Set(own.map(({ child }) => child.country)).size > 1 ? 'J' : '';
      block.KVSNR =
        everEntered.findLast((child) => keyOf(child) === key && child.svNumber)?.svNumber ?? '';
      return Object.entries(block).map(([name, value]) => [`${name}${at + 1}`, value]);
    },
  );
  return blocks.length > 0
    ? { BFABO: 'J', KFABO: String(blocks.length), ...Object.fromEntries(blocks.flat()) }
    : {};
}

function carOf({ setup }: Employer, months: readonly MonthOfTerms[]): Values {
  const flags = months.flatMap(({ month, terms: { carCost, carCo2, carRegistered } }) => {
    if (carCost === null) return [];
    const car = { co2: carCo2 ?? 0, firstRegistered: carRegistered ?? '' };
    const flag = CAR_FLAGS[companyCarPercent(car, payrollLawFor(month, setup.overrides))];
    return flag ? [[flag, 'J']] : [];
  });
  const commuting = months.filter(({ terms }) => terms.companyCar || terms.carCost !== null);
  const december = months.findLast(({ month }) => month.endsWith('-12'));
  return {
    ...Object.fromEntries(flags),
    UEBMO: String(new Set(commuting.map(({ month }) => month)).size),
    AKKFZ: december?.terms.carCost ?? '',
  };
}
