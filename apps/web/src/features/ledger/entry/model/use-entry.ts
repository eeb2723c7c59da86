// Joins the session with what the server knows, for the components of the entry screen.

import { exchangeRateApi, openItemApi } from '@kontor/contracts/ledger';
import { isCalendarDate } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { useState, useSyncExternalStore } from 'react';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useWorkingDate } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { clearable, proposeClearing, type Wish } from './allocation.ts';
import type { EntryDesk } from './desk.ts';
import type { Draft, ItemDraft } from './draft.ts';
import { checkDraft, withSplitCompleted, type Surroundings } from './reading.ts';
import { following, NO_SERIES, type Series } from './series.ts';
import { entrySession, type EntrySession, type EntryState } from './session.ts';
import { situationOf, type Situation } from './situation.ts';

export interface EntryModel extends EntryState, Surroundings {
  readonly session: EntrySession;
  readonly situation: Situation;
  /** The draft with the last split line's net amount filled in. */
  readonly completed: Draft;
  /** The payment, once the line has an amount and items to clear. */
  readonly wish: Wish | undefined;
  /** The items chosen, or else those proposed. */
  readonly clearing: readonly ItemDraft[];
  readonly series: Series;
  readonly setSeries: (series: Series) => void;
  readonly edit: (change: Partial<Draft>) => void;
  /** False if the line has a fault. */
  readonly post: () => boolean;
  readonly clear: () => void;
}

export function useEntry(desk: EntryDesk, batchId: string | undefined): EntryModel {
  const { company, user } = useCompany();
  const format = useFormat();
  const session = entrySession(company.id, user.id);
  const state = useSyncExternalStore(session.subscribe, session.read);
  const [series, setSeries] = useState(NO_SERIES);
  const { draft } = state;
  const situation = situationOf(draft, desk);
  const workingDate = useWorkingDate();
  const date = isCalendarDate(draft.date) ? draft.date : workingDate;

  const { surroundings, itemsAreCurrent } = useSurroundings(desk, situation, date);
  const completed = withSplitCompleted(draft, surroundings);
  const wish = wishOf(draft, situation, date, company.discountGraceDays);
  const proposal =
    wish && !draft.clearing ? attempt(() => proposeClearing(wish, surroundings.items)) : [];
  const keepsContra = situation.rules.taxed === 'account';

  function post(): boolean {
    // The list may lack invoices that are still on their way, so the items are chosen on sending.
    const isOpen = wish !== undefined && draft.clearing === null;
    const isSure = itemsAreCurrent && state.queue.length === 0;
    const shown = proposal instanceof KontorError || proposal.length === 0 ? null : proposal;
    const checked =
      proposal instanceof KontorError && isSure
        ? [proposal]
        : checkDraft(completed, draft.clearing ?? shown, surroundings);
    if (Array.isArray(checked)) {
      session.complain(
        checked.map(({ path, wording }) => ({
          path: path.join('.'),
          detail: format.word(wording),
        })),
      );
      return false;
    }
    const body = { ...checked, batchId };
    session.post(
      { draft: completed, body, wish: isOpen ? wish : undefined },
      following(draft, series, keepsContra),
    );
    return true;
  }

  return {
    ...state,
    ...surroundings,
    session,
    situation,
    completed,
    wish,
    clearing: draft.clearing ?? (proposal instanceof KontorError ? [] : proposal),
    series,
    setSeries,
    edit: (change) => session.edit(change),
    post,
    // An abandoned entry uses up no number.
    clear: () =>
      session.restart({
        ...following(draft, series, keepsContra),
        ...(series.autoNumber && { number: draft.number }),
      }),
  };
}

function useSurroundings(
  desk: EntryDesk,
  { clears, account, currency }: Situation,
  date: string,
): { surroundings: Surroundings; itemsAreCurrent: boolean } {
  const listed = useList(
    openItemApi.list,
    { query: { account: account?.number } },
    { enabled: clears },
  );
  const rate = useApi(
    exchangeRateApi.applicable,
    { query: { currency: currency ?? '', date } },
    { enabled: currency !== undefined },
  );
  const items = clears ? clearable(listed.data ?? [], currency) : [];
  return {
    surroundings: { desk, items, storedRate: rate.data?.rate ?? undefined },
    itemsAreCurrent: listed.isSuccess && !listed.isFetching && !listed.isStale,
  };
}

function wishOf(
  draft: Draft,
  { clears, rules, currency }: Situation,
  date: string,
  graceDays: number,
): Wish | undefined {
  const amount = draft.amount || '0';
  if (!clears || !/^\d{1,13}(\.\d\d?)?$/.test(amount)) return undefined;
  const payment = { amount, side: rules.side, date, graceDays };
  return { payment, currency, invoices: draft.invoices, byAmount: rules.isPayment ?? false };
}
