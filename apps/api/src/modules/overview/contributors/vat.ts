import type { FilingKind, PeriodStatus } from '@kontor/contracts/tax';
import { yearOf, type Month } from '@kontor/domain/calendar';
import { formatMoney, Money } from '@kontor/domain/money';
import { periodName } from '@kontor/domain/tax/returns';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import { listReturns, listSalesLists } from '#modules/tax';
import type { Context } from '#platform/context';
import type { Contributor, Step } from '../contributor.ts';

const NAMES = {
  'vat-return': wording('USt-Voranmeldung', 'VAT return'),
  'sales-list': wording('ZM', 'EC sales list'),
};
const STATES = {
  running: 'waiting',
  open: 'open',
  changed: 'open',
  filed: 'done',
  'not-needed': 'done',
} as const;
const CHANGED = wording('Seit der Meldung geändert', 'Changed since it was filed');
/** Of earlier periods that were never filed; books taken over may have years of them. */
const MOST_UNFILED = 2;

export const vat: Contributor = {
  right: 'ledger:read',
  needsVouchers: true,
  async steps(context, month) {
    const { db, companyId } = context;
    const where = { companyId, lineCount: { gt: 0 } };
    const first = (await db.accountBalance.aggregate({ where, _min: { month: true } }))._min.month;
    const range = { from: first ?? month, to: month };
    const returns = await periodsToShow(context, listReturns, range);
    const lists = await periodsToShow(context, listSalesLists, range);
    const needed = lists.filter(
      ({ state, amount }) => state !== 'not-needed' && (state !== 'running' || amount !== '0.00'),
    );
    return [
      ...returns.map((status) => toStep('vat-return', status)),
      ...needed.map((status) => toStep('sales-list', status)),
    ];
  },
};

/** The month's own period, and those of this year and the last that still need something. */
async function periodsToShow(
  context: Context,
  list: typeof listReturns,
  range: { from: Month; to: Month },
): Promise<PeriodStatus[]> {
  const year = yearOf(range.to);
  const earlier = yearOf(range.from) < year ? await list(context, year - 1) : [];
  const periods = [...earlier, ...(await list(context, year))].filter(
    ({ from, to }) => from <= range.to && to >= range.from,
  );
  const unfiled = periods.filter(({ state, to }) => state === 'open' && to < range.to);
  const shown = unfiled.slice(-MOST_UNFILED);
  return periods.filter(
    (period) => period.to >= range.to || period.state === 'changed' || shown.includes(period),
  );
}

function toStep(kind: FilingKind, status: PeriodStatus): Step {
  const { period, state, dueDate } = status;
  return {
    key: `${kind}-${period}`,
    title: inEachLanguage((language) => `${NAMES[kind][language]} ${periodName(status)[language]}`),
    detail: state === 'changed' ? CHANGED : amountOf(kind, Money.of(status.amount)),
    state: STATES[state],
    dueDate,
    link: { target: kind, key: period },
  };
}

function amountOf(kind: FilingKind, amount: Money): Wording {
  const [de, en] = [formatMoney(amount, 'de'), formatMoney(amount, 'en')];
  if (kind === 'sales-list') return wording(`Umsätze ${de}`, `Sales of ${en}`);
  if (!amount.isNegative()) return wording(`Zahllast ${de}`, `${en} to pay`);
  return wording(`Überschuss ${de.slice(1)}`, `${en.slice(1)} to be refunded`);
}
