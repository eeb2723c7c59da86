import { partnerBankAccountApi, type PartnerBankAccount } from '@kontor/contracts/payments';
import { useState } from 'react';
import { showDone } from '#ui/api';
import { useApiForm } from '#ui/form';
import { useWords } from '#ui/texts';

export interface Drafts {
  /** The accounts as the user has changed them, by id. */
  readonly changed: ReadonlyMap<string, PartnerBankAccount>;
  readonly change: (accounts: readonly PartnerBankAccount[]) => void;
  readonly discard: () => void;
  readonly save: () => void;
  readonly pending: boolean;
  readonly isAtFault: (account: PartnerBankAccount, field: string) => boolean;
  readonly complaints: readonly string[];
}

const EDITED = [
  'iban',
  'bic',
  'accountHolder',
  'customerNumber',
  'active',
  'mandateId',
  'scheme',
  'kind',
  'signedOn',
  'lastUsedOn',
] as const;

/** Changes to many accounts, which are saved or discarded together. */
export function useDrafts(stored: readonly PartnerBankAccount[]): Drafts {
  const w = useWords();
  const [changed, setChanged] = useState<ReadonlyMap<string, PartnerBankAccount>>(new Map());
  const drafts = [...changed.values()];
  const byId = new Map(stored.map((account) => [account.id, account]));
  const changesOf = (draft: PartnerBankAccount): object => {
    const edited = EDITED.filter((field) => draft[field] !== byId.get(draft.id)?.[field]);
    return Object.fromEntries(edited.map((field) => [field, draft[field]]));
  };
  const { form, submit, pending, complaints } = useApiForm({
    endpoint: partnerBankAccountApi.updateMany,
    initialValues: {},
    toBody: () => ({
      accounts: drafts.map((draft) => ({
        id: draft.id,
        version: draft.version,
        ...changesOf(draft),
      })),
    }),
    onSaved() {
      setChanged(new Map());
      showDone(w('saved'));
    },
  });

  function change(accounts: readonly PartnerBankAccount[]): void {
    const merged = new Map([...changed, ...accounts.map((one) => [one.id, one] as const)]);
    form.clearErrors();
    setChanged(
      new Map([...merged].filter(([, draft]) => Object.keys(changesOf(draft)).length > 0)),
    );
  }

  // A fault's path is `accounts.<index>.<field>`.
  const faults = Object.entries(form.errors).map(([path, detail]) => {
    const [, index, field] = path.split('.');
    return {
      account: drafts[Number(index)],
      field,
      detail: typeof detail === 'string' ? detail : '',
    };
  });
  const named = faults.map(({ account, detail }) => `${account?.partnerName ?? ''}: ${detail}`);
  return {
    changed,
    change,
    discard() {
      form.clearErrors();
      setChanged(new Map());
    },
    save: submit,
    pending,
    isAtFault: ({ id }, field) =>
      faults.some((fault) => fault.account?.id === id && fault.field === field),
    complaints: named.length > 0 ? named : complaints,
  };
}
