// The entry line and the vouchers on their way to the server. A voucher leaves the line at once
// and is sent in its turn, so typing never waits. All of it survives a reload of the page.

import type { FieldProblem } from '@kontor/contracts/endpoint';
import {
  balanceApi,
  batchApi,
  openItemApi,
  receiptApi,
  voucherApi,
  type EnteredVoucher,
  type VoucherEntry,
} from '@kontor/contracts/ledger';
import { attempt, KontorError } from '@kontor/domain/errors';
import { call, fetchAll, localRefusal, noticeSignOut, refresh, Refusal } from '#ui/api';
import { blanksAs } from '#ui/form';
import { clearable, proposeClearing, type Wish } from './allocation.ts';
import { BLANK_DRAFT, type Draft } from './draft.ts';

export type Fault = Pick<FieldProblem, 'path' | 'detail'>;

export interface Outgoing {
  /** Also the idempotency key, so that sending again after a lost answer posts nothing twice. */
  readonly key: string;
  readonly draft: Draft;
  readonly body: Omit<VoucherEntry, 'clearing'> & { readonly clearing?: unknown };
  /** Set until the items are chosen, which waits for the vouchers before this one. */
  readonly wish: Wish | undefined;
}

export interface Refused {
  readonly key: string;
  readonly draft: Draft;
  readonly faults: readonly Fault[];
}

export interface EntryState {
  readonly draft: Draft;
  /** Nothing has been typed since the line was last emptied. */
  readonly untouched: boolean;
  readonly faults: readonly Fault[];
  readonly previous: Draft;
  /** By voucher type, because each has its own run of numbers. */
  readonly lastNumbers: Readonly<Record<string, string>>;
  readonly queue: readonly Outgoing[];
  readonly refused: readonly Refused[];
  readonly warnings: readonly string[];
}

const FRESH: EntryState = {
  draft: BLANK_DRAFT,
  untouched: true,
  faults: [],
  previous: BLANK_DRAFT,
  lastNumbers: {},
  queue: [],
  refused: [],
  warnings: [],
};
const RETRY_AFTER_MS = 2000;
const AFFECTED = [
  voucherApi.list,
  batchApi.list,
  batchApi.get,
  balanceApi.get,
  openItemApi.list,
  receiptApi.list,
];

export class EntrySession {
  private state: EntryState;
  private sending = false;
  private readonly listeners = new Set<() => void>();
  private readonly companyId: string;
  private readonly storageKey: string;

  constructor(companyId: string, userId: string) {
    this.companyId = companyId;
    this.storageKey = `kontor.entry.${companyId}.${userId}`;
    const stored: Partial<EntryState> = JSON.parse(sessionStorage.getItem(this.storageKey) ?? '{}');
    this.state = { ...FRESH, ...stored, draft: { ...BLANK_DRAFT, ...stored.draft } };
    void this.sendAll();
  }

  readonly read = (): EntryState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(change: Partial<Draft>): void {
    this.set({ draft: { ...this.state.draft, ...change }, untouched: false, faults: [] });
  }

  restart(draft: Draft): void {
    this.set({ draft, untouched: true, faults: [] });
  }

  complain(faults: readonly Fault[]): void {
    this.set({ faults });
  }

  post(outgoing: Omit<Outgoing, 'key'>, next: Draft): void {
    const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
    const { queue, warnings, lastNumbers } = this.state;
    const { draft } = outgoing;
    this.set({
      queue: [...queue, { ...outgoing, key }],
      previous: draft,
      lastNumbers: { ...lastNumbers, [draft.type]: draft.number },
      warnings: queue.length > 0 ? warnings : [],
    });
    this.restart(next);
    void this.sendAll();
  }

  /** Brings a refused voucher back into the line. What stood there takes its place in the list. */
  mend({ key, draft, faults }: Refused): void {
    const others = this.state.refused.filter((refused) => refused.key !== key);
    const displaced = this.state.untouched
      ? []
      : [{ key, draft: this.state.draft, faults: this.state.faults }];
    this.set({ draft, faults, untouched: false, refused: [...others, ...displaced] });
  }

  drop({ key }: Refused): void {
    this.set({ refused: this.state.refused.filter((refused) => refused.key !== key) });
  }

  private set(change: Partial<EntryState>): void {
    this.state = { ...this.state, ...change };
    sessionStorage.setItem(this.storageKey, JSON.stringify(this.state));
    for (const listener of this.listeners) listener();
  }

  private async sendAll(): Promise<void> {
    if (this.sending) return;
    this.sending = true;
    for (let next = this.state.queue[0]; next; next = this.state.queue[0]) {
      await this.sendOne(next);
      if (this.state.queue.length === 0) void refresh(...AFFECTED);
    }
    this.sending = false;
  }

  private async sendOne(outgoing: Outgoing): Promise<void> {
    try {
      const { number, warnings } = await this.deliver(outgoing);
      const notes = warnings.map(({ detail }) => `${number}: ${detail}`);
      this.set({ queue: this.state.queue.slice(1), warnings: [...this.state.warnings, ...notes] });
    } catch (error) {
      if (error instanceof Refusal && [0, 401, 429, 503].includes(error.problem.status)) {
        noticeSignOut(error);
        return new Promise((resolve) => setTimeout(resolve, RETRY_AFTER_MS));
      }
      const placed = error instanceof Refusal ? error.problem.errors : [];
      const faults =
        placed.length > 0
          ? placed.map((fault) => atTypedDate(fault, outgoing.draft))
          : [{ path: '', detail: String(Object(error).message) }];
      const refused = { key: outgoing.key, draft: outgoing.draft, faults };
      this.set({ queue: this.state.queue.slice(1), refused: [...this.state.refused, refused] });
      if (this.state.untouched && this.state.queue.length === 0) this.mend(refused);
    }
  }

  private async deliver(outgoing: Outgoing): Promise<EnteredVoucher> {
    const params = { companyId: this.companyId };
    const { key, wish } = outgoing;
    let { body } = outgoing;
    if (wish) {
      const items = clearable(
        await fetchAll(openItemApi.list, { params, query: { account: body.account } }),
        wish.currency,
      );
      const clearing = attempt(() => proposeClearing(wish, items));
      if (clearing instanceof KontorError) throw localRefusal(clearing);
      body = { ...body, clearing: clearing.length > 0 ? blanksAs(undefined, clearing) : undefined };
      this.set({ queue: this.state.queue.with(0, { ...outgoing, body, wish: undefined }) });
    }
    return call(voucherApi.create, { params, body, idempotencyKey: key }, 'validated');
  }
}

/** With no posting date typed, the voucher's date stands for it. */
function atTypedDate(fault: Fault, { postingDate }: Draft): Fault {
  return fault.path === 'postingDate' && postingDate === '' ? { ...fault, path: 'date' } : fault;
}

const sessions = new Map<string, EntrySession>();

/** One for each company, so that vouchers keep going out after the user has left the screen. */
export function entrySession(companyId: string, userId: string): EntrySession {
  const key = `${companyId} ${userId}`;
  const session = sessions.get(key) ?? new EntrySession(companyId, userId);
  sessions.set(key, session);
  return session;
}
