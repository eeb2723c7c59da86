// What the statements share: their parameters, and their lines as the rows of a report.

import type { Link } from '@kontor/contracts/endpoint';
import {
  layOut,
  type AccountLine,
  type Figure,
  type Section,
  type StatementLine,
} from '@kontor/domain/ledger/period-end';
import { Money } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import { parameter, type Cells, type Column } from '#platform/reports';
import { BASIS, SPREAD } from '../../costs/attributed-entries.ts';
import { LABELS, WITH_YEAR_END } from '../../reports/vocabulary.ts';
import type { Positions } from './positions.ts';

export interface StatementColumn {
  readonly figures: readonly Figure[];
  /** Where an account's amount leads; null stands for what is computed. */
  linkTo(account: string | null, item: string): Link | undefined;
}

export type StatementRow = Cells & {
  key: string;
  kind: StatementLine['kind'] | 'account';
  depth: number;
  section: string;
  mark: string;
  account: string | null;
  name: string;
  links: Record<string, Link | undefined>;
};

const ACCRUED = wording('Rechnerisch abgegrenzt', 'Accrued for this report only');

export const VIEW = {
  basis: BASIS,
  spread: parameter.flag(SPREAD),
  yearEnd: WITH_YEAR_END,
  accounts: parameter.flag(wording('Mit Konten', 'With accounts')),
};

/** `key`, `kind` and `depth` give the outline to programs and to the screen; they are not printed. */
export const OUTLINE_COLUMNS = {
  key: { label: wording('Schlüssel', 'Key'), type: 'text' },
  kind: { label: LABELS.type, type: 'text' },
  depth: { label: wording('Ebene', 'Level'), type: 'integer' },
  mark: { label: wording('Posten', 'Item'), type: 'text', width: 8 },
  account: { label: LABELS.account, type: 'text', width: 7 },
  name: { label: LABELS.name, type: 'text', width: 52 },
} as const;

export function outlineHeadings(withAccounts: boolean): Record<string, Wording | null> {
  return { key: null, kind: null, depth: null, account: withAccounts ? LABELS.account : null };
}

export function isSubtotal({ kind }: Cells): boolean {
  return kind === 'subtotal';
}

export function amountColumn(key: string, label: Wording, width?: number): Column<StatementRow> {
  return { label, type: 'money', width, link: ({ links }) => links[key] };
}

interface Statement {
  readonly layout: readonly Section[];
  readonly columns: Readonly<Record<string, StatementColumn>>;
  readonly positions: Positions;
  readonly withAccounts: boolean;
}

export function statementRows(statement: Statement, language: Language): StatementRow[] {
  const figures = Object.values(statement.columns).map((column) => column.figures);
  return statement.layout.flatMap((section) => {
    const marks: (string | undefined)[] = [];
    return layOut(section, figures).flatMap((line) => {
      marks.splice(line.depth, Infinity, line.mark);
      const row = {
        key: line.key,
        kind: line.kind,
        depth: line.depth,
        section: section.heading?.[language] ?? '',
        mark: line.mark ? marks.join(' ') : '',
        account: null,
        name: line.label[language],
        ...cellsOf(
          statement,
          line,
          line.accounts.length === 1 ? line.accounts[0] : undefined,
          line.key,
        ),
      };
      return [row, ...accountRows(statement, line, row, language)];
    });
  });
}

/** The year's result has no accounts to list. An account without a position is always named. */
function accountRows(
  statement: Statement,
  { key, accounts }: StatementLine,
  item: StatementRow,
  language: Language,
): StatementRow[] {
  if (key === 'result' || (!statement.withAccounts && key !== 'unassigned')) return [];
  return accounts.map((line) => {
    const name = statement.positions.get(line.account ?? '')?.name ?? ACCRUED[language];
    return {
      ...item,
      kind: 'account',
      depth: item.depth + 1,
      mark: '',
      account: line.account,
      name: statement.withAccounts || !line.account ? name : `${line.account} ${name}`,
      ...cellsOf(statement, line, line, key),
    };
  });
}

/** An amount that stems from one account leads to that account's lines. */
function cellsOf(
  { columns }: Statement,
  { amounts }: Pick<AccountLine, 'amounts'>,
  source: AccountLine | undefined,
  item: string,
): Cells & Pick<StatementRow, 'links'> {
  const entries = Object.entries(columns);
  const amountAt = (index: number): Money => amounts[index] ?? Money.zero;
  const links = entries.map(([key, column], index) => [
    key,
    source && !amountAt(index).isZero() ? column.linkTo(source.account, item) : undefined,
  ]);
  return {
    ...Object.fromEntries(entries.map(([key], index) => [key, amountAt(index)])),
    links: Object.fromEntries(links),
  };
}
