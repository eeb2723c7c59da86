import { bankLineApi, type Booking, type ProposedLine } from '@kontor/contracts/banking';
import { Badge, Button, Flex, Stack } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { showDone, useAction, useList } from '#ui/api';
import { JobProgress, useJob } from '#ui/jobs';
import { useKeyHints } from '#ui/keys';
import { Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useWords } from '#ui/texts';
import { BankChoice, ImportButton, useBanks } from '../BankChoice.tsx';
import { useTexts } from '../texts.ts';
import { LinePanel } from './LinePanel.tsx';

export function MatchingScreen(): ReactNode {
  const t = useTexts();
  const columns = useColumns();
  const banks = useBanks();
  const bankId = banks.chosen?.bankId ?? '';
  const query = useList(
    bankLineApi.proposals,
    { query: { bankId } },
    { enabled: Boolean(banks.chosen) },
  );
  const { sent, book } = useBookings();
  const lines = query.data?.filter(({ id }) => !sent.includes(id)) ?? [];
  const [place, setPlace] = useState(0);
  const selected = lines[Math.min(place, lines.length - 1)];

  const desk = useRef<HTMLDivElement>(null);
  const focus = (selector: string): void =>
    desk.current?.querySelector<HTMLElement>(selector)?.focus();
  const toList = (): void => focus('[data-selected]');
  const toForm = (): void => focus('form input');
  // The next line takes the place of one that is booked, and the cursor with it.
  const selectedId = selected?.id;
  useEffect(
    () => desk.current?.querySelector<HTMLElement>('[data-selected]')?.focus(),
    [selectedId],
  );

  const job = useJob(bankLineApi.bookSure, ({ count }) => showDone(t('booked', { count })));
  const lineIds = lines.filter(({ proposal }) => proposal?.sure).map(({ id }) => id);
  function bookSure(): void {
    if (lineIds.length > 0 && !job.running) job.start({ body: { bankId, lineIds } });
  }
  useHotkeys([['F2', bookSure]], []);
  useKeyHints([
    ['Enter', t('keyBook')],
    ['→', t('keyChange')],
    ['F2', t('keyBookSure')],
  ]);

  const actions = (
    <>
      <ImportButton />
      <Button onClick={bookSure} disabled={lineIds.length === 0} loading={job.running}>
        {t('bookSure', { count: lineIds.length })}
      </Button>
    </>
  );
  return (
    <Page title={t('matching')} hint={t('keys')} actions={actions}>
      <BankChoice {...banks} />
      <JobProgress job={job} label={t('booking')} />
      <Flex ref={desk} gap="md" mih={0} flex={1}>
        <Stack flex={1} miw={0}>
          <DataTable
            label={t('openLines')}
            columns={columns}
            rows={lines}
            empty={query.isLoading ? '' : t('allMatched')}
            selected={selected}
            onSelect={(_line, index) => setPlace(index)}
            onOpen={({ id, proposal }) => (proposal ? book(id, proposal.booking) : toForm())}
            onRowKey={(_line, { key }) => key === 'ArrowRight' && toForm()}
          />
        </Stack>
        {selected && banks.chosen && (
          <LinePanel
            key={selected.id + JSON.stringify(selected.proposal?.booking)}
            line={selected}
            currency={banks.chosen.currency}
            onEntered={(enteredAs) => book(selected.id, { parts: [], enteredAs })}
            onLeave={toList}
          />
        )}
      </Flex>
    </Page>
  );
}

/** A line leaves the list as its booking is sent, so that no key waits. A refusal brings it back. */
function useBookings(): { sent: string[]; book: (lineId: string, body: Booking) => void } {
  const [sent, setSent] = useState<string[]>([]);
  const action = useAction(bankLineApi.book);
  return {
    sent,
    book(lineId, body) {
      setSent((ids) => [...ids, lineId]);
      const settle = (): void => setSent((ids) => ids.filter((id) => id !== lineId));
      action.mutateAsync({ params: { lineId }, body }).then(settle, settle);
    },
  };
}

function useColumns(): Column<ProposedLine>[] {
  const t = useTexts();
  const w = useWords();
  return [
    { label: w('date'), type: 'date', value: ({ bookingDate }) => bookingDate },
    {
      label: t('line'),
      value: ({ name, text, isSalary }) => (isSalary ? t('salaries') : (name ?? text)),
    },
    { label: w('amount'), type: 'money', width: 11, value: ({ amount }) => amount },
    {
      label: '',
      width: 8,
      render: ({ proposal }) =>
        proposal && (
          <Badge color={proposal.sure ? 'green' : 'yellow'}>
            {t(proposal.sure ? 'sure' : 'check')}
          </Badge>
        ),
    },
    {
      label: t('proposal'),
      width: 24,
      value: ({ proposal }) => (proposal?.booking.enteredAs ? t('entered') : proposal?.accounts[0]),
    },
  ];
}
