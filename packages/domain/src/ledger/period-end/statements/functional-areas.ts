// An operating expense belongs to the area of its cost centre or, without one, of its account.

import type { FunctionalArea } from '../../assignment.ts';
import type { Place } from './layout.ts';
import type { Position } from './positions.ts';

/** The positions that areas divide. Null where only the company can tell the area. */
const USUAL_AREAS: Partial<Record<Position, FunctionalArea | null>> = {
  stockChange: 'production',
  ownWork: 'production',
  materials: 'production',
  servicesBought: 'production',
  wages: 'production',
  salaries: null,
  socialCosts: null,
  depreciation: null,
  currentAssetWriteDowns: 'other',
  premises: null,
  insurance: null,
  vehicles: null,
  selling: 'distribution',
  repairs: null,
  office: 'administration',
  otherExpenses: 'other',
};

export function isDividedByArea(position: Position | null): boolean {
  return position !== null && position in USUAL_AREAS;
}

export function usualArea(position: Position | null): FunctionalArea | null {
  return (position && USUAL_AREAS[position]) ?? null;
}

export function placeByFunction(position: Position | null, area: FunctionalArea | null): Place {
  return isDividedByArea(position) ? (area ?? 'withoutArea') : (position ?? 'unassigned');
}
