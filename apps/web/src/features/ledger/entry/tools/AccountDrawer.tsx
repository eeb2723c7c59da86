import type { ReactNode } from 'react';
import { useAccountForm, usePartnerForm } from '#features/companies/forms';
import { RecordDrawer } from '#ui/master-data';
import { accountNamed } from '../model/situation.ts';
import type { EntryModel } from '../model/use-entry.ts';

interface Props {
  entry: EntryModel;
  field: 'account' | 'contraAccount';
  onClose: () => void;
}

/** Opens the account in the field or, if there is none such, a new one with what was typed. */
export function AccountDrawer({ entry, field, onClose }: Props): ReactNode {
  const accountForm = useAccountForm();
  const partnerForm = usePartnerForm();
  const { desk, draft, situation, edit } = entry;
  const typed = draft[field];
  const number = accountNamed(desk, typed)?.number ?? '';
  const known = /^\d+$/.test(typed) ? { number: typed } : { name: typed };
  const shared = {
    guarded: false,
    onClose,
    onSaved(answer: unknown): void {
      edit({ [field]: String(Object(answer).number) });
      onClose();
    },
  };

  const { accounts, contraAccounts, isPayment, side } = situation.rules;
  const kinds = field === 'account' ? accounts : contraAccounts;
  const partner = desk.partners.get(number);
  const wantsPartner =
    field === 'account' && (isPayment ?? (kinds.includes('both') && !kinds.includes('ledger')));
  if (partner ?? (wantsPartner && !number)) {
    const kind = (isPayment ? side === 'debit' : kinds.includes('supplier'))
      ? 'supplier'
      : 'customer';
    return (
      <RecordDrawer
        {...shared}
        item={partner}
        record={{ ...partnerForm, blank: { ...partnerForm.blank, ...known, kind } }}
      />
    );
  }
  return (
    <RecordDrawer
      {...shared}
      item={desk.ledgerAccounts.get(number)}
      record={{ ...accountForm, blank: { ...accountForm.blank, ...known } }}
    />
  );
}
