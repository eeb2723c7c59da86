import { date, validate } from '@kontor/contracts/endpoint';
import { remittanceTemplateApi, SPEED_LABELS } from '@kontor/contracts/payments';
import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { moveOnEnter } from '#ui/form';
import { ChoiceInput, DateInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { BankChoice } from '../banks/OwnBanks.tsx';
import { useDirectionTexts, useTexts } from './texts.ts';
import type { ProposalProps, Terms } from './use-proposal.ts';

interface Props extends Omit<ProposalProps, 'first'> {
  state: Terms;
  usualDueBy: string;
  /** Enter in the last date. */
  onDone: () => void;
}

export function TermsForm({ direction, banks, state, usualDueBy, onDone }: Props): ReactNode {
  const t = useTexts();
  const d = useDirectionTexts(direction);
  const format = useFormat();
  const { form, element } = state;
  const { data: templates = [] } = useList(remittanceTemplateApi.list);
  const texts = {
    '': t('usualText'),
    ...Object.fromEntries(templates.map(({ id, name }) => [id, name])),
  };

  function checkDate(field: 'executionDate' | 'dueBy'): void {
    const [fault] = validate(date, form.getValues()[field]).errors ?? [];
    if (fault) form.setFieldError(field, format.word(fault.wording));
  }

  return (
    <form
      ref={element}
      onKeyDown={moveOnEnter}
      onSubmit={(event) => {
        event.preventDefault();
        onDone();
      }}
    >
      <Group gap="sm" align="flex-start">
        <BankChoice banks={banks} w={190} {...form.getInputProps('bankId')} />
        <DateInput
          label={d('executionDate')}
          w={160}
          autoFocus
          {...form.getInputProps('executionDate')}
          onBlur={() => checkDate('executionDate')}
        />
        <DateInput
          label={t('dueBy')}
          w={160}
          placeholder={format.date(usualDueBy)}
          {...form.getInputProps('dueBy')}
          onBlur={() => form.values.dueBy && checkDate('dueBy')}
        />
        <ChoiceInput
          label={t('template')}
          w={200}
          data-skip
          choices={texts}
          {...form.getInputProps('templateId')}
        />
        {direction === 'transfer' ? (
          <ChoiceInput
            label={t('speed')}
            w={180}
            data-skip
            choices={SPEED_LABELS}
            {...form.getInputProps('speed')}
          />
        ) : (
          <Checkbox
            label={t('withoutMandate')}
            mt={28}
            data-skip
            {...form.getInputProps('withoutMandate', { type: 'checkbox' })}
          />
        )}
      </Group>
    </form>
  );
}
