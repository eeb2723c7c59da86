// For tests only: payslips that others have calculated, and how far ours may differ from them.

import { decimal } from '../../money/index.ts';
import { hasReference, readReference } from '../../testing/index.ts';
import type { GrossNetInput, State } from '../index.ts';

export interface Case {
  kind: string;
  title: string;
  input: Omit<GrossNetInput, 'state'> & {
    bundesland: State;
    month: number | null;
    lines: { kind: string; amount: string; hours?: string }[];
    bvLiable: boolean;
    svDays: number;
    payrollByMunicipality: string[];
    regularPayByMonth: string[];
    richtsatz: string;
    dependants: number;
    receivesSpecialPayments: boolean;
    quarterlySpecialPayment?: boolean;
  };
  expected: object;
  check: { status: string; differences: { field: string }[] };
}

export const cases: Case[] = hasReference
  ? JSON.parse(readReference('cases/payroll.json').toString()).cases
  : [];

const EMPLOYER_FIELD = /\.(svEmployer|bv|db|dz|kommunalsteuer|employerCostWithoutDz)$/;

function toleranceOf(field: string, { check }: Case): string {
  const listed =
    check.status === 'rounding' && check.differences.some((each) => each.field === field);
  if (!listed && !EMPLOYER_FIELD.test(field)) return '0';
  if (field.startsWith('year.')) return '0.30';
  return listed ? '0.02' : '0.01';
}

function flatten(value: unknown, path = ''): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[path, String(value)]];
  return Object.entries(value).flatMap(([key, inner]) =>
    flatten(inner, Array.isArray(value) ? `${path}[${key}]` : path ? `${path}.${key}` : key),
  );
}

/** Where a result differs from the case by more than its tolerance. */
export function deviations(reference: Case, result: object): string[] {
  const actual = new Map(flatten(result));
  return flatten(reference.expected).flatMap(([field, expected]) => {
    const got = actual.get(field);
    const near =
      got && decimal(got).minus(expected).abs().lessThanOrEqualTo(toleranceOf(field, reference));
    return near ? [] : [`${field}: ${got} instead of ${expected}`];
  });
}
