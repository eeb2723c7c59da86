import type { Bank } from '@kontor/contracts/companies';
import {
  paymentProposalApi,
  paymentRunApi,
  type PaymentProposal,
} from '@kontor/contracts/payments';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { useApiForm, type ApiForm } from '#ui/form';
import { selectionOf, type Choices, type SupplierSelection } from './selection.ts';

interface ProposalState {
  readonly state: ApiForm<{ bankId: string; executionDate: string; dueBy: string }>;
  readonly proposal: PaymentProposal;
  /** The items shown are those for the dates that are typed. */
  readonly isCurrent: boolean;
  readonly selection: readonly SupplierSelection[];
  readonly payments: readonly SupplierSelection[];
  readonly total: Money;
  readonly choices: Choices;
  readonly setChoices: (choices: Choices) => void;
}

/** Follows the typed dates with a new proposal, and sends what is chosen from it. */
export function useProposal(banks: readonly Bank[], first: PaymentProposal): ProposalState {
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const [choices, setChoices] = useState<Choices>(new Map());
  const state = useApiForm({
    endpoint: paymentRunApi.create,
    initialValues: { bankId: banks[0]?.id ?? '', executionDate: first.executionDate, dueBy: '' },
    toBody: ({ bankId, executionDate }): object => ({
      bankId,
      executionDate,
      items: payments.flatMap(({ chosen }) => chosen).map(({ openItemId }) => ({ openItemId })),
      total: total.toString(),
    }),
    onSaved: ({ id }) => void navigate(pathTo(`payment-runs/${id}`)),
  });

  const { executionDate, dueBy } = state.form.values;
  const { data: proposal = first, isPlaceholderData } = useApi(
    paymentProposalApi.get,
    { query: { executionDate, dueBy: isCalendarDate(dueBy) ? dueBy : undefined } },
    { enabled: isCalendarDate(executionDate), keepPrevious: true },
  );
  const isCurrent = !isPlaceholderData && proposal.executionDate === executionDate;
  const selection = selectionOf(proposal.payments, choices);
  const payments = selection.filter(({ chosen }) => chosen.length > 0);
  const total = Money.sum(payments.map(({ amount }) => amount));
  return { state, proposal, isCurrent, selection, payments, total, choices, setChoices };
}
