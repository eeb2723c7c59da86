import { paymentSettingsApi } from '@kontor/contracts/payments';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Alert, Anchor, Box, Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmDialog } from '#ui/page';
import { useFormat } from '#ui/texts';
import { ChangedIbans } from '../accounts/ChangedIbans.tsx';
import { Mending, type Target } from './Mending.tsx';
import { ProposalTable } from './ProposalTable.tsx';
import { withChoice } from './selection.ts';
import { TermsForm } from './TermsForm.tsx';
import { useDirectionTexts, useTexts } from './texts.ts';
import { useProposal, type ProposalProps } from './use-proposal.ts';

export function ProposalForm(props: ProposalProps): ReactNode {
  const { direction, banks } = props;
  const t = useTexts();
  const d = useDirectionTexts(direction);
  const format = useFormat();
  const { can, pathTo } = useCompany();
  const frame = useRef<HTMLDivElement>(null);
  const typedAhead = useRef(false);
  const [asking, question] = useDisclosure();
  const [mended, setMended] = useState<Target>();
  const settings = useApi(paymentSettingsApi.get).data;
  const needsApproval = settings?.needsApproval;
  const { state, proposal, isCurrent, selection, payments, total, choices, setChoices } =
    useProposal(props);
  const { bankId, executionDate } = state.form.values;

  const everything = proposal.payments.flatMap(({ items }) => items);
  const leftOut = everything.filter(({ obstacle }) => obstacle).length;
  const unpayable = payments.filter(({ amount }) => !amount.isPositive());
  const complaints = [
    ...unpayable.map(({ payment }) => t('notPositive', { name: payment.name })),
    ...new Set(state.complaints),
  ];
  const isReady =
    can('payments:write') && isCurrent && bankId && payments.length > 0 && unpayable.length === 0;

  function send(hold: boolean): void {
    question.close();
    state.form.setFieldValue('hold', hold);
    state.submit();
  }
  // A run that only waits can be undone, and so needs no question.
  const create = needsApproval ? () => send(true) : question.open;

  // Before the table sees the key, since Enter on a row would change the selection.
  function createOnCtrlEnter(event: KeyboardEvent): void {
    if (mended || event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isReady) create();
    else typedAhead.current = !isCurrent && isCalendarDate(executionDate);
  }
  // The key may come before the proposal for the date just typed.
  useEffect(() => {
    if (!isCurrent || !typedAhead.current) return;
    typedAhead.current = false;
    if (isReady) create();
  });

  const summary = d('question', {
    count: payments.length,
    total: format.money(total),
    date: asking ? format.date(executionDate) : '',
    bank: banks.find(({ id }) => id === bankId)?.name ?? '',
  });

  return (
    <Box ref={frame} display="contents" onKeyDownCapture={createOnCtrlEnter}>
      <TermsForm
        direction={direction}
        banks={banks}
        state={state}
        usualDueBy={proposal.dueBy}
        onDone={() =>
          frame.current?.querySelector<HTMLElement>('[role=row][tabindex="0"]')?.focus()
        }
      />
      {proposal.notices.length > 0 && (
        <Text>
          {proposal.notices.join(' ')}{' '}
          {direction === 'debit' && settings && !settings.creditorId && (
            <Anchor component={Link} to={pathTo('payment-settings')} underline="always">
              {t('toSettings')}
            </Anchor>
          )}
        </Text>
      )}
      <ChangedIbans payments={payments.map(({ payment }) => payment)} />
      <ProposalTable
        direction={direction}
        selection={selection}
        onChoose={(items, to) => setChoices(withChoice(choices, items, to))}
        onMend={setMended}
      />
      {complaints.length > 0 && (
        <Alert color="red" flex="none">
          {complaints.join(' ')}
        </Alert>
      )}
      <Group gap="xs">
        {can('payments:write') && (
          <Button disabled={!isReady} loading={state.pending} onClick={create}>
            {needsApproval ? t('submitForApproval') : d('create')}
          </Button>
        )}
        {can('payments:write') && !needsApproval && (
          <Button variant="default" disabled={!isReady} onClick={() => send(true)}>
            {t('hold')}
          </Button>
        )}
        <Button
          variant="default"
          ml="auto"
          onClick={() => setChoices(withChoice(choices, everything, true))}
        >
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
          title={d('create')}
          question={[
            summary,
            t('effect'),
            leftOut > 0 ? t('leftOut', { count: leftOut }) : '',
          ].join(' ')}
          confirmLabel={t('confirm')}
          onCancel={question.close}
          onConfirm={() => send(false)}
        />
      )}
      {mended && <Mending target={mended} onClose={() => setMended(undefined)} />}
    </Box>
  );
}
