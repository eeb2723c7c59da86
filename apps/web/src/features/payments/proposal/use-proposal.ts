import type { Bank } from '@kontor/contracts/companies';
import {
  paymentProposalApi,
  paymentRunApi,
  type PaymentProposal,
} from '@kontor/contracts/payments';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Direction } from '@kontor/domain/payments';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { useApiForm, type ApiForm } from '#ui/form';
import { selectionOf, type Choices, type Selection } from './selection.ts';

export interface ProposalProps {
  direction: Direction;
  banks: readonly Bank[];
  first: PaymentProposal;
}

const BLANK = {
  bankId: '',
  executionDate: '',
  dueBy: '',
  templateId: '',
  speed: 'normal',
  withoutMandate: false,
  hold: false,
};
export type Terms = ApiForm<typeof BLANK>;

interface ProposalState {
  readonly state: Terms;
  readonly proposal: PaymentProposal;
  /** The items shown are those for the terms that are typed. */
  readonly isCurrent: boolean;
  readonly selection: readonly Selection[];
  readonly payments: readonly Selection[];
  readonly total: Money;
  readonly choices: Choices;
  readonly setChoices: (choices: Choices) => void;
}

/** Follows the typed terms with a new proposal, and sends what is chosen from it. */
export function useProposal({ direction, banks, first }: ProposalProps): ProposalState {
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const [choices, setChoices] = useState<Choices>(new Map());
  const state = useApiForm({
    endpoint: paymentRunApi.create,
    initialValues: { ...BLANK, bankId: banks[0]?.id ?? '', executionDate: first.executionDate },
    toBody: ({ dueBy: _dueBy, withoutMandate: _withoutMandate, ...terms }): object => ({
      ...terms,
      direction,
      items: payments.flatMap(({ chosen }) => chosen).map(({ openItemId }) => ({ openItemId })),
      total: total.toString(),
    }),
    onSaved: ({ id }) => void navigate(pathTo(`payment-runs/${id}`)),
  });

  const { bankId, executionDate, dueBy, templateId, withoutMandate } = state.form.values;
  const query = {
    direction,
    executionDate,
    bankId: bankId || undefined,
    templateId: templateId || undefined,
    withoutMandate: String(withoutMandate),
    dueBy: isCalendarDate(dueBy) ? dueBy : undefined,
  };
  const { data: proposal = first, isPlaceholderData } = useApi(
    paymentProposalApi.get,
    { query },
    { enabled: isCalendarDate(executionDate), keepPrevious: true },
  );
  const isCurrent = !isPlaceholderData && proposal.executionDate === executionDate;
  const selection = selectionOf(proposal.payments, choices);
  const payments = selection.filter(({ chosen }) => chosen.length > 0);
  const total = Money.sum(payments.map(({ amount }) => amount));
  return { state, proposal, isCurrent, selection, payments, total, choices, setChoices };
}
