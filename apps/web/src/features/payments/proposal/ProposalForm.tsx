import type { Bank } from '@kontor/contracts/companies';
import { date, validate } from '@kontor/contracts/endpoint';
import type { PaymentProposal } from '@kontor/contracts/payments';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Alert, Box, Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { today, useCompany } from '#ui/company';
import { moveOnEnter } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { ConfirmDialog } from '#ui/page';
import { useFormat } from '#ui/texts';
import { ProposalTable } from './ProposalTable.tsx';
import { withChoice } from './selection.ts';
import { useTexts } from './texts.ts';
import { useProposal } from './use-proposal.ts';

interface Props {
  banks: readonly Bank[];
  first: PaymentProposal;
}

export function ProposalForm({ banks, first }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { can } = useCompany();
  const frame = useRef<HTMLDivElement>(null);
  const [asking, question] = useDisclosure();
  const { state, proposal, isCurrent, selection, payments, total, choices, setChoices } =
    useProposal(banks, first);
  const { form, element, submit, pending } = state;
  const { bankId, executionDate } = form.values;

  const everything = proposal.payments.flatMap(({ items }) => items);
  const unpayable = payments.filter(({ amount }) => !amount.isPositive());
  const complaints = [
    ...unpayable.map(({ supplier }) => t('notPositive', { name: supplier.name })),
    ...new Set(state.complaints),
  ];
  const isReady =
    can('payments:write') && isCurrent && bankId && payments.length > 0 && unpayable.length === 0;

  function checkDate(field: 'executionDate' | 'dueBy'): void {
    const [fault] = validate(date, form.getValues()[field]).errors ?? [];
    if (fault) form.setFieldError(field, format.word(fault.wording));
  }

  // Before the table sees the key, since Enter on a row would change the selection.
  function askOnCtrlEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isReady) question.open();
  }

  return (
    <Box ref={frame} display="contents" onKeyDownCapture={askOnCtrlEnter}>
      <form
        ref={element}
        onKeyDown={moveOnEnter}
        onSubmit={(event) => {
          event.preventDefault();
          frame.current?.querySelector<HTMLElement>('[role=row][tabindex="0"]')?.focus();
        }}
      >
        <Group gap="sm" align="flex-start">
          <ChoiceInput
            label={t('bank')}
            w={220}
            choices={Object.fromEntries(banks.map(({ id, name }) => [id, name]))}
            {...form.getInputProps('bankId')}
          />
          <DateInput
            label={t('executionDate')}
            w={190}
            autoFocus
            {...form.getInputProps('executionDate')}
            onBlur={() => checkDate('executionDate')}
          />
          <DateInput
            label={t('dueBy')}
            w={190}
            placeholder={format.date(proposal.dueBy)}
            {...form.getInputProps('dueBy')}
            onBlur={() => form.values.dueBy && checkDate('dueBy')}
          />
        </Group>
      </form>
      {isCalendarDate(executionDate) && executionDate < today() && <Text>{t('inThePast')}</Text>}
      <ProposalTable
        selection={selection}
        onChoose={(items, to) => setChoices(withChoice(choices, items, to))}
      />
      {complaints.length > 0 && (
        <Alert color="red" flex="none">
          {complaints.join(' ')}
        </Alert>
      )}
      <Group gap="xs">
        {can('payments:write') && (
          <Button disabled={!isReady} loading={pending} onClick={question.open} mr="auto">
            {t('create')}
          </Button>
        )}
        <Button variant="default" onClick={() => setChoices(withChoice(choices, everything, true))}>
          {t('chooseAll')}
        </Button>
        <Button
          variant="default"
          onClick={() => setChoices(withChoice(choices, everything, false))}
        >
          {t('chooseNone')}
        </Button>
        <Button variant="default" onClick={() => setChoices(new Map())}>
          {t('chooseProposed')}
        </Button>
      </Group>
      {asking && (
        <ConfirmDialog
          title={t('create')}
          question={t('question', {
            count: payments.length,
            total: format.money(total),
            date: format.date(executionDate),
            bank: banks.find(({ id }) => id === bankId)?.name ?? '',
          })}
          confirmLabel={t('confirm')}
          onCancel={question.close}
          onConfirm={() => {
            question.close();
            submit();
          }}
        />
      )}
    </Box>
  );
}
