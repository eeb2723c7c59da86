// One mBGM for each person, month, contribution account and kind of employment.

import type { Employee, Establishment } from '@kontor/contracts/payroll';
import type { Month } from '@kontor/domain/calendar';
import { AT_MBGM_DEADLINE } from '@kontor/domain/law/deadlines';
import { Money } from '@kontor/domain/money';
import { marginalStaffCharge, payrollLawFor, type TariffBlock } from '@kontor/domain/payroll';
import { mbgmRecords } from '@kontor/formats/elda';
import type { Context } from '#platform/context';
import { accountFields, envelopeTo, establishmentNumbered, type Employer } from '../employer.ts';
import { loadSettledParts, type SettledPart } from '../settled.ts';
import { about, dueAfter, personFields, type NumberRequests, type Wanted } from './wanted.ts';

const PARTS = ['tariffBlocks', 'marginal', 'amounts', 'laterMonths'] as const;
type Settled = SettledPart<(typeof PARTS)[number]>;

interface Placed {
  readonly employeeId: string;
  readonly insurer: Establishment;
  readonly block: TariffBlock;
  readonly hasInsuredDays: boolean;
}

/** `months` are in ascending order. */
export async function wantedContributions(
  context: Context,
  employer: Employer,
  employees: readonly Employee[],
  months: readonly Month[],
  requests: NumberRequests,
): Promise<Wanted[]> {
  const [from, to] = [months[0], months.at(-1)];
  if (!from || !to) return [];
  const settled = await loadSettledParts(context, { from, to }, PARTS);
  const byMonth = Map.groupBy(settled, ({ month }) => month);
  return months.flatMap((month) => {
    const ofPerson = Map.groupBy(
      blocksIn(employer, month, byMonth),
      ({ employeeId }) => employeeId,
    );
    const dueOn = dueAfter(month, AT_MBGM_DEADLINE);
    return employees.flatMap((employee) => {
      const groups = Map.groupBy(
        ofPerson.get(employee.id) ?? [],
        ({ insurer, block }) => `${insurer.contributionAccount} ${block.duration}`,
      );
      return [...groups.values()].flatMap((group) =>
        reportOf(employer, employee, group, dueOn, requests),
      );
    });
  });
}

function blocksIn(
  employer: Employer,
  month: Month,
  byMonth: ReadonlyMap<Month, Settled[]>,
): Placed[] {
  const own = byMonth.get(month) ?? [];
  const charged =
    own.length > 0
      ? marginalStaffCharge(own, payrollLawFor(month, employer.setup.overrides)).tariffBlocks
      : [];
  const earlier = [...byMonth].flatMap(([each, settlements]) => (each < month ? settlements : []));
  return [...own, ...earlier]
    .flatMap((settlement, at) => {
      const blocks = (charged[at] ?? settlement.tariffBlocks).filter(
        (block) => block.month === month,
      );
      const insurer = establishmentNumbered(employer, settlement.assignment.insurer);
      const pay =
        settlement.laterMonths.find((later) => later.month === month) ?? settlement.amounts;
      return (isAssessed(insurer, month) ? uncapped(blocks, pay) : blocks).map((block) => ({
        employeeId: settlement.employeeId,
        insurer,
        block,
        hasInsuredDays: block.compensation || Number(settlement.amounts.svDays) > 0,
      }));
    })
    .filter(({ block, hasInsuredDays }) => hasInsuredDays || block.bases.length > 0)
    .sort((a, b) => a.block.firstDay - b.block.firstDay);
}

function isAssessed({ assessedFrom, assessedTo }: Establishment, month: Month): boolean {
  return assessedFrom !== null && assessedFrom <= month && month <= (assessedTo ?? month);
}

/** The insurer applies the ceiling itself. */
function uncapped(
  blocks: readonly TariffBlock[],
  amounts: Record<'svPayRegular' | 'svPaySpecial', string>,
): TariffBlock[] {
  const pay = [
    { type: 'AB', position: 'T01', amount: amounts.svPayRegular },
    { type: 'SZ', position: 'T02', amount: amounts.svPaySpecial },
  ].filter(({ amount }) => Money.of(amount).isPositive());
  return blocks.map((block, at) => {
    const whole = pay.map(({ type, position, amount }) => ({
      type,
      amount: String(Money.of(amount).allocate(blocks.map(() => 1))[at]),
      positions: block.bases.find((base) => base.type === type)?.positions ?? [
        { type: position, percent: '0', amount: '0' },
      ],
    }));
    const others = block.bases.filter((base) => !pay.some(({ type }) => type === base.type));
    const isInsured = block.bases.some(({ type }) => type !== 'BV');
    return isInsured ? { ...block, bases: [...whole, ...others] } : block;
  });
}

function reportOf(
  employer: Employer,
  employee: Employee,
  group: readonly Placed[],
  dueOn: string,
  requests: NumberRequests,
): Wanted[] {
  const [first] = group;
  if (!first) return [];
  const {
    insurer,
    block: { month, duration },
  } = first;
  const { marginalYearly, marginalFundYearly } = employer.setup.main;
  const assessed = isAssessed(insurer, month);
  const head = {
    SART: assessed ? 'PV' : 'PS',
    ...accountFields(employer, insurer),
    JAGB: marginalYearly || marginalFundYearly ? 'J' : 'N',
    BZRM: month,
  };
  const person = {
    ...personFields(employee),
    REFV: employee.svNumber ? '' : (requests.get(employee.id) ?? ''),
  };
  return [
    {
      ...about(employee),
      subject: ['mbgm', month, employee.id, insurer.contributionAccount, duration, head.SART].join(
        ' ',
      ),
      kind: 'mbgm',
      period: month,
      dueOn,
      envelope: { ...envelopeTo(insurer, 'MB'), head },
      report: mbgmRecords(person, {
        duration,
        assessed,
        uninsured: !group.some(({ hasInsuredDays }) => hasInsuredDays),
        blocks: group.map(({ block }) => block),
      }),
    },
  ];
}
