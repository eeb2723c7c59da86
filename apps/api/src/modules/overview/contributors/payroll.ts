import type { PayrollMonth } from '@kontor/contracts/payroll';
import { lastDayOf, type Month } from '@kontor/domain/calendar';
import { lawOn } from '@kontor/domain/law';
import { AT_MBGM_DEADLINE } from '@kontor/domain/law/deadlines';
import { dueDateAfter } from '@kontor/domain/tax/returns';
import { wording, type Wording } from '@kontor/domain/wording';
import { readMonth } from '#modules/payroll';
import type { Contributor, Step } from '../contributor.ts';

export const payroll: Contributor = {
  right: 'payroll:read',
  async steps(context, month) {
    const { db, companyId } = context;
    if ((await db.establishment.count({ where: { companyId } })) === 0) return [];
    const standing = await readMonth(context, month);
    if (standing.rows.length === 0) return [];
    return [settlingStep(standing, month), filingStep(standing, month)];
  },
};

function settlingStep(standing: PayrollMonth, month: Month): Step {
  const pending = pendingWork(standing);
  return {
    key: 'payroll',
    title: wording('Löhne und Gehälter abrechnen', 'Run the payroll'),
    detail: pending ?? wording('Abgerechnet, gebucht und gezahlt', 'Settled, posted and paid'),
    state: pending ? 'open' : 'done',
    link: { target: 'payroll-month', key: month },
  };
}

function pendingWork({ rows, posting, payment }: PayrollMonth): Wording | undefined {
  const open = rows.filter(({ state }) => state === 'open' || state === 'changed').length;
  if (open > 0) {
    return wording(`${open} von ${rows.length} abzurechnen`, `${open} of ${rows.length} to settle`);
  }
  if (posting.state === 'due') return wording('Noch nicht gebucht', 'Not posted yet');
  if (payment.state === 'due') return wording('Noch nicht gezahlt', 'Not paid yet');
  return undefined;
}

function filingStep({ filing }: PayrollMonth, month: Month): Step {
  const isFiled = filing.state === 'done';
  return {
    key: 'mbgm',
    title: wording('mBGM melden', 'File the mBGM'),
    detail: isFiled
      ? wording('Die Datei ist erstellt', 'The file is made')
      : wording('Noch nicht gemeldet', 'Not filed yet'),
    state: isFiled ? 'done' : 'open',
    dueDate: dueDateAfter('AT', month, lawOn(AT_MBGM_DEADLINE, lastDayOf(month)).value),
    link: { target: 'payroll-month', key: month },
  };
}
