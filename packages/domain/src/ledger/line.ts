import type { CalendarDate } from '../calendar/index.ts';
import { Money } from '../money/index.ts';
import type { NetAndTax, Taxation } from '../tax/index.ts';

export const SIDES = ['debit', 'credit'] as const;
export type Side = (typeof SIDES)[number];

export const LINE_ROLES = ['account', 'contra', 'tax', 'discount'] as const;
export type LineRole = (typeof LINE_ROLES)[number];

export interface Line {
  readonly role: LineRole;
  readonly account: string;
  readonly side: Side;
  /** A reversal is negative on the same side, so that turnover falls instead of doubling. */
  readonly amount: Money;
  readonly foreignAmount?: Money | undefined;
  /** On the line that is the tax base. The tax itself is posted by further lines. */
  readonly tax?:
    { readonly code: string; readonly rate: string; readonly amount: Money } | undefined;
  readonly text?: string | undefined;
  readonly costCentre?: string | undefined;
  readonly serviceDate?: CalendarDate | undefined;
}

export function otherSide(side: Side): Side {
  return side === 'debit' ? 'credit' : 'debit';
}

export function debitPositive({ side, amount }: Pick<Line, 'side' | 'amount'>): Money {
  return side === 'debit' ? amount : amount.negated();
}

export function imbalanceOf(lines: readonly Line[]): Money {
  return Money.sum(lines.map(debitPositive));
}

export function reversedLine(line: Line): Line {
  const tax = line.tax && { ...line.tax, amount: line.tax.amount.negated() };
  return {
    ...line,
    amount: line.amount.negated(),
    foreignAmount: line.foreignAmount?.negated(),
    tax,
  };
}

/** A net line, followed by the lines that post its tax. */
export function taxedLines(
  base: Omit<Line, 'amount' | 'tax'>,
  { net, tax }: NetAndTax,
  taxation: Taxation | undefined,
): Line[] {
  if (!taxation) return [{ ...base, amount: net }];

  const { code, rate } = taxation;
  const { side } = base;
  const lines: Line[] = [{ ...base, amount: net, tax: { code: code.code, rate, amount: tax } }];
  if (tax.isZero()) return lines;

  // Tax that cannot be deducted is part of the cost.
  const target = code.taxAccount === null ? base : { account: code.taxAccount };
  lines.push({ ...target, role: 'tax', side, amount: tax });
  if (code.selfAssessedAccount !== null) {
    lines.push({
      role: 'tax',
      account: code.selfAssessedAccount,
      side: otherSide(side),
      amount: tax,
    });
  }
  return lines;
}

/** One tax line for each account and side, after all other lines. */
export function mergeTaxLines(lines: readonly Line[]): Line[] {
  const taxLines = lines.filter(({ role }) => role === 'tax');
  const groups = Map.groupBy(taxLines, (line) => `${line.account} ${line.side} ${line.costCentre}`);
  const merged = Array.from(groups.values(), (group) =>
    group.reduce((sum, line) => ({ ...sum, amount: sum.amount.plus(line.amount) })),
  );
  return [...lines.filter(({ role }) => role !== 'tax'), ...merged];
}
