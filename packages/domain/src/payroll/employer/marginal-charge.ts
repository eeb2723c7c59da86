// The charge on marginal staff (Dienstgeberabgabe) depends on all of them together.

import { given, sum, type Figure } from '../../explanation/index.ts';
import {
  MARGINAL_CHARGE_LIMIT,
  MARGINAL_CHARGE_RATE,
  type PayrollLaw,
} from '../../law/payroll/index.ts';
import { Money } from '../../money/index.ts';
import { wording } from '../../wording/index.ts';
import { nothing } from '../figures.ts';
import {
  positionOn,
  totalOfBases,
  toTariffPosition,
  type TariffBlock,
} from '../insurance/tariff-block.ts';
import type { SettlementRecord } from '../settlement/record.ts';

export interface MarginalCharge {
  readonly amount: Figure;
  /** The blocks to report, in the order of the settlements, with the charge where it is due. */
  readonly tariffBlocks: readonly (readonly TariffBlock[])[];
}

type Settled = Pick<SettlementRecord, 'marginal' | 'amounts' | 'tariffBlocks'>;

const CHARGE = wording('Dienstgeberabgabe', 'Charge on marginal staff');
const STAFF = wording('Geringfügig Beschäftigte', 'Marginal employees');
const THEIR_PAY = wording('Ihr laufendes Entgelt', 'Their regular pay');
const BASE = wording('Geringfügiges Entgelt', 'Marginal pay');

const CHARGED_BASES = ['AB', 'SZ'];

/** Takes all settlements of a company's month. */
export function marginalStaffCharge(
  settlements: readonly Settled[],
  law: PayrollLaw,
): MarginalCharge {
  const staff = settlements.filter((settlement) => settlement.marginal);
  const pay = Money.sum(staff.map(({ amounts }) => Money.of(amounts.svBaseRegular)));
  const limit = law.figure(MARGINAL_CHARGE_LIMIT);
  if (staff.length <= 1 || !pay.decimal.greaterThan(limit.value)) {
    return {
      amount: nothing(CHARGE, given(STAFF, staff.length, 'number'), given(THEIR_PAY, pay), limit),
      tariffBlocks: settlements.map((settlement) => settlement.tariffBlocks),
    };
  }

  const rate = law.figure(MARGINAL_CHARGE_RATE, 'percent');
  const results = settlements.map(({ marginal, tariffBlocks }) =>
    tariffBlocks.map((block) => (marginal ? withCharge(block, rate) : { block, charges: [] })),
  );
  return {
    amount: sum(
      CHARGE,
      results.flat().flatMap(({ charges }) => charges),
    ),
    tariffBlocks: results.map((blocks) => blocks.map(({ block }) => block)),
  };
}

function withCharge(block: TariffBlock, rate: Figure): { block: TariffBlock; charges: Figure[] } {
  if (block.duration !== 'regular') return withChargeApart(block, rate);
  const charges: Figure[] = [];
  const bases = block.bases.map((base) => {
    if (!CHARGED_BASES.includes(base.type)) return base;
    const position = positionOn(given(BASE, base.amount), 'Z01', rate);
    charges.push(position.amount);
    return { ...base, positions: [...base.positions, toTariffPosition(position)] };
  });
  return { block: { ...block, bases, total: totalOfBases(bases).toString() }, charges };
}

/** Work for less than a month reports the charge on a base of its own. */
function withChargeApart(
  block: TariffBlock,
  rate: Figure,
): { block: TariffBlock; charges: Figure[] } {
  const pay = Money.sum(
    block.bases
      .filter(({ type }) => CHARGED_BASES.includes(type))
      .map(({ amount }) => Money.of(amount)),
  );
  if (pay.isZero()) return { block, charges: [] };
  const position = positionOn(given(BASE, pay), 'Z01', rate);
  const bases = [
    ...block.bases,
    { type: 'SO', amount: pay.toString(), positions: [toTariffPosition(position)] },
  ];
  return {
    block: { ...block, bases, total: totalOfBases(bases).toString() },
    charges: [position.amount],
  };
}
