import { Money } from '../money/index.ts';
import type { NetAndTax, Taxation } from '../tax/index.ts';
import type { SideEntry } from './entry/entry.ts';

export const SIDES = ['debit', 'credit'] as const;
export type Side = (typeof SIDES)[number];

export const LINE_ROLES = ['account', 'contra', 'tax', 'discount', 'exchange'] as const;
type LineRole = (typeof LINE_ROLES)[number];

export interface Line extends SideEntry {
  readonly role: LineRole;
  readonly account: string;
  readonly side: Side;
  /** In euros. A reversal is negative on the same side, so turnover falls instead of doubling. */
  readonly amount: Money;
  /** In the voucher's currency, if that is foreign. */
  readonly foreignAmount?: Money | undefined;
  /** On the line that is the tax base. The tax itself is posted by further lines. */
  readonly tax?:
    { readonly code: string; readonly rate: string; readonly amount: Money } | undefined;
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
  foreign?: NetAndTax,
): Line[] {
  const netLine = { ...base, amount: net, foreignAmount: foreign?.net };
  if (!taxation) return [netLine];

  const { code, rate } = taxation;
  const lines: Line[] = [{ ...netLine, tax: { code: code.code, rate, amount: tax } }];
  if (tax.isZero() && (foreign?.tax.isZero() ?? true)) return lines;

  const { side, branch } = base;
  const taxLine = { role: 'tax', side, branch, amount: tax, foreignAmount: foreign?.tax } as const;
  // Tax that cannot be deducted is part of the cost.
  lines.push({ ...(code.taxAccount === null ? base : { account: code.taxAccount }), ...taxLine });
  if (code.selfAssessedAccount !== null) {
    lines.push({ ...taxLine, account: code.selfAssessedAccount, side: otherSide(side) });
  }
  return lines;
}

/** Tax lines that differ only in their amounts become one, after all other lines. */
export function mergeTaxLines(lines: readonly Line[]): Line[] {
  const taxLines = lines.filter(({ role }) => role === 'tax');
  const groups = Map.groupBy(taxLines, (line) =>
    JSON.stringify([
      line.account,
      line.side,
      line.branch,
      line.costCentre,
      line.costObject,
      line.serviceDate,
      line.spread,
    ]),
  );
  const merged = Array.from(groups.values(), (group) =>
    group.reduce((sum, line) => ({
      ...sum,
      amount: sum.amount.plus(line.amount),
      foreignAmount: sum.foreignAmount?.plus(line.foreignAmount ?? Money.zero),
    })),
  );
  return [...lines.filter(({ role }) => role !== 'tax'), ...merged];
}

/** Divides a line in proportion, tax included. */
export function divideLine(line: Line, weights: readonly (string | Money['decimal'])[]): Line[] {
  const taxes = line.tax?.amount.allocate(weights);
  const foreignAmounts = line.foreignAmount?.allocate(weights);
  return line.amount.allocate(weights).map((amount, index) => ({
    ...line,
    amount,
    foreignAmount: foreignAmounts?.[index],
    tax: line.tax && { ...line.tax, amount: taxes?.[index] ?? Money.zero },
  }));
}
