import { PURPOSE_LABELS, RUN_KIND_LABELS, RUN_KINDS } from '@kontor/contracts/assets';
import { POSTING_PURPOSES } from '@kontor/domain/assets';
import { lastDayOf } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { MONTH_RANGE } from '#modules/companies';
import { readChoice, readMoney } from '#platform/database';
import { defineReport, parameter } from '#platform/reports';
import { ASSET_COLUMNS } from '../records/listing.ts';
import { ACTION, ALL, DATE, TEXT } from './columns.ts';
import { amountColumn, NUMBER_RANGE } from './selection.ts';

const REVERSAL = wording('Storno', 'Reversal');
const UNDONE = wording('zurückgenommen', 'undone');
const MOVEMENT = wording('Bewegung', 'Movement');

export const postingJournal = defineReport({
  key: 'asset-journal',
  title: wording('Anlagenjournal', 'Asset journal'),
  description: wording(
    'Was Läufe und Bewegungen je Anlage gebucht und zurückgenommen haben',
    'What runs and movements have posted and taken back, by asset',
  ),
  section: 'assets',
  right: 'assets:read',
  parameters: {
    ...MONTH_RANGE,
    ...NUMBER_RANGE,
    action: parameter.choice(ACTION, { all: ALL, ...PURPOSE_LABELS }),
    account: parameter.account(wording('Konto', 'Account')),
    costCentre: parameter.text(wording('Kostenstelle', 'Cost centre')),
  },
  async rows(
    { db, companyId, language },
    { from, to, fromNumber, toNumber, action, account, costCentre },
  ) {
    const postings = await db.assetPosting.findMany({
      where: {
        companyId,
        costCentre,
        month: { gte: from, lte: to },
        number: { gte: fromNumber, lte: toNumber },
        purpose: action === 'all' ? { not: 'imputed' } : action,
        ...(account && { OR: [{ debitAccount: account }, { creditAccount: account }] }),
      },
      include: { run: true },
      orderBy: [{ number: 'asc' }, { month: 'asc' }, { id: 'asc' }],
    });
    return postings.flatMap(({ run, assetId: id, month, purpose, reverses, ...posting }) => {
      const origin = run ? RUN_KIND_LABELS[readChoice(RUN_KINDS, run.kind)] : MOVEMENT;
      const subject = reverses ? REVERSAL : PURPOSE_LABELS[readChoice(POSTING_PURPOSES, purpose)];
      const isPlain = run && !reverses && (purpose === 'depreciation' || purpose === 'imputed');
      const text = isPlain ? origin[language] : `${origin[language]}: ${subject[language]}`;
      const row = {
        ...posting,
        id,
        date: lastDayOf(month),
        text,
        amount: readMoney(posting.amount),
      };
      return run?.undoneAt
        ? [row, { ...row, text: `${text}, ${UNDONE[language]}`, amount: row.amount.negated() }]
        : row;
    });
  },
  columns: {
    ...ASSET_COLUMNS,
    date: DATE,
    text: { ...TEXT, width: 34 },
    debitAccount: { label: wording('Soll', 'Debit'), type: 'text', width: 7 },
    creditAccount: { label: wording('Haben', 'Credit'), type: 'text', width: 7 },
    costCentre: { label: wording('KSt.', 'Centre'), type: 'text', width: 7 },
    amount: amountColumn('Betrag', 'Amount', 12),
  },
});
