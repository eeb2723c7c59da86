// What an import of statements would store: each in its bank, with the entries that are new.

import type { ImportOptions } from '@kontor/contracts/exchange';
import {
  gapBefore,
  gapOf,
  isAccountOf,
  linesOf,
  marksOf,
  newEntries,
  type KnownStatement,
  type Statement,
} from '@kontor/domain/banking';
import { KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { sampleOf, type Plan, type Sample } from '#platform/imports';
import { loadBanks, type OwnBank } from '../own-banks.ts';
import * as findings from './findings.ts';
import { knownStatements, storeStatements, type NewStatement } from './store.ts';

interface Read {
  readonly statements: readonly Statement[];
  /** The rows that the user has not left out. */
  readonly kept: ReadonlySet<number>;
  readonly faults: readonly KontorError[];
}

export async function planStatements(
  context: Context,
  { statements, kept, faults: unread }: Read,
  { bankId }: ImportOptions,
): Promise<Plan> {
  const banks = await loadBanks(context);
  const byBank = Map.groupBy(statements, (statement) => bankFor(statement, banks, bankId));
  const planned: NewStatement[] = [];
  const refusals: KontorError[] = [];
  const faults = [...unread];
  const warnings: KontorError[] = [];
  for (const [bank, own] of byBank) {
    if (bank instanceof KontorError) {
      const rows = own.flatMap(({ entries }) => entries.filter(({ line }) => kept.has(line)));
      refusals.push(bank);
      for (const { line } of rows) faults.push(bank.at(line));
      continue;
    }
    const known = await knownStatements(context, bank.id, own);
    for (const statement of own) {
      const entries = newEntries(statement, known).filter(({ line }) => kept.has(line));
      if (entries.length > 0) {
        warnings.push(...gapsOf(statement, known));
        planned.push({ bankId: bank.id, statement, entries });
      }
      known.push({ ...statement, entries: entries.map(marksOf) });
    }
  }

  const count = statements.reduce((sum, { notBookedCount }) => sum + notBookedCount, 0);
  if (count > 0) warnings.push(findings.notBooked({ count }));
  const entries = planned.flatMap((each) => each.entries);
  const taking = banks.filter(({ id }) => planned.some((each) => each.bankId === id));
  const needsBank = banks.length > 1 && statements.some(({ account }) => !account);
  return {
    faults,
    warnings,
    // With a file of several accounts, the user may leave the foreign ones out.
    obstacles: refusals.length === byBank.size ? refusals.slice(0, 1) : [],
    unchanged: kept.size - faults.length - entries.length,
    facts: [{ label: wording('Bank', 'Bank'), value: taking.map(({ name }) => name).join(', ') }],
    decisions: needsBank ? { banks: banks.map(({ id, name }) => ({ id, name })) } : {},
    sample: sample(planned),
    async run() {
      await storeStatements(context, planned);
      const links = taking.map(({ id, name }) => ({
        label: wording(`${name}: Umsätze zuordnen`, `${name}: match the lines`),
        link: { target: 'screen', key: `bank-lines?bank=${id}` },
      }));
      return { links };
    },
  };
}

function bankFor(
  { account, currency }: Statement,
  banks: readonly OwnBank[],
  chosenId: string | undefined,
): OwnBank | KontorError {
  const [bank, another] = banks.filter(({ id, iban }) =>
    account ? isAccountOf(iban, account) : id === (chosenId ?? id),
  );
  if (!bank && account) return findings.otherAccount({ account });
  if (!bank || another) return findings.bankUnclear();
  if (currency && currency !== bank.currency) return findings.otherCurrency({ currency, bank });
  return bank;
}

function gapsOf(statement: Statement, known: readonly KnownStatement[]): KontorError[] {
  const [within, before] = [gapOf(statement), gapBefore(statement, known)];
  const date = statement.closing?.date ?? statement.opening?.date ?? '';
  return [
    ...(before.isZero() ? [] : [findings.gapBefore({ date, gap: before })]),
    ...(within.isZero() ? [] : [findings.gapWithin({ date, gap: within })]),
  ];
}

function sample(planned: readonly NewStatement[]): Sample {
  const lines = planned.flatMap(({ entries }) =>
    entries.flatMap((entry) => linesOf(entry).map((each) => ({ ...each, line: entry.line }))),
  );
  return sampleOf(lines, [
    { label: wording('Datum', 'Date'), type: 'date', value: ({ bookingDate }) => bookingDate },
    { label: wording('Name', 'Name'), value: ({ name }) => name },
    { label: wording('Text', 'Text'), width: 40, value: ({ text }) => text },
    { label: wording('Betrag', 'Amount'), type: 'money', value: ({ amount }) => amount.toString() },
  ]);
}
