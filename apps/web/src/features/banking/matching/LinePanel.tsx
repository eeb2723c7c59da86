import { bankLineApi, type ProposedLine } from '@kontor/contracts/banking';
import { formatIban } from '@kontor/domain/identifiers';
import { Money } from '@kontor/domain/money';
import { Button, Group, List, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Form, MoreFields, useApiForm } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { useTexts } from '../texts.ts';
import { PartFields } from './PartFields.tsx';
import { amountOf, newPart, toBooking, valuesOf } from './values.ts';

interface Props {
  line: ProposedLine;
  currency: string;
  /** The books have the line already, perhaps as this voucher. */
  onEntered: (voucherId: string | undefined) => void;
  onLeave: () => void;
}

/** The selected line in full, why its proposal is made, and the form to book it otherwise. */
export function LinePanel({ line, currency, onEntered, onLeave }: Props): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: bankLineApi.book,
    params: { lineId: line.id },
    initialValues: valuesOf(line),
    toBody: (values) => toBooking(values, line),
  });
  const { form } = state;
  const { parts } = form.getValues();

  function split(): void {
    const rest = Money.of(line.amount).minus(Money.sum(parts.map(amountOf)));
    form.insertListItem('parts', newPart(rest.toString()));
  }

  const actions = (
    <>
      <Button variant="default" onClick={split}>
        {t('split')}
      </Button>
      <Button variant="default" onClick={() => onEntered(line.proposal?.booking.enteredAs)}>
        {t('entered')}
      </Button>
    </>
  );
  return (
    <Paper
      component="section"
      aria-label={t('line')}
      withBorder
      p="sm"
      w={360}
      flex="none"
      style={{ overflowY: 'auto' }}
      onKeyDown={({ key }) => key === 'Escape' && onLeave()}
    >
      <LineFacts line={line} />
      <List size="sm" my="sm" c="dimmed">
        {(line.proposal?.reasons ?? [t('noProposal')]).map((reason) => (
          <List.Item key={reason}>{reason}</List.Item>
        ))}
      </List>
      <Form state={state} submitLabel={t('book')} actions={actions}>
        {parts.map((_part, index) => (
          <PartFields key={index} form={form} index={index} line={line} currency={currency} />
        ))}
        <MoreFields>
          <DateInput label={t('postingDate')} w={120} {...form.getInputProps('postingDate')} />
        </MoreFields>
      </Form>
    </Paper>
  );
}

function LineFacts({ line }: { line: ProposedLine }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <>
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <Text fw={600}>{line.name ?? format.date(line.bookingDate)}</Text>
        <Text fw={600} flex="none">
          {format.money(line.amount)}
        </Text>
      </Group>
      {line.iban && <Text c="dimmed">{formatIban(line.iban)}</Text>}
      <Text style={{ overflowWrap: 'anywhere' }}>{line.isSalary ? t('salaries') : line.text}</Text>
      {line.endToEndId && <Text c="dimmed">{`${t('endToEndId')} ${line.endToEndId}`}</Text>}
    </>
  );
}
