import { dunningApi, type ProposedReminder } from '@kontor/contracts/ledger/dunning';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Button, Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { DateInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { BlockDialog, type BlockTarget } from '../BlockDialog.tsx';
import { useTexts } from '../texts.ts';
import { ProposalTable } from './ProposalTable.tsx';

export function ProposalScreen(): ReactNode {
  const t = useTexts();
  const { pathTo } = useCompany();
  const [date, setDate] = useState(today);
  const options = { enabled: isCalendarDate(date), keepPrevious: true };
  const proposal = useApi(dunningApi.proposal, { query: { date } }, options);
  const actions = (['blocks', 'settings'] as const).map((screen) => (
    <Button key={screen} component={Link} to={pathTo(`dunning-${screen}`)} variant="default">
      {t(screen)}
    </Button>
  ));
  return (
    <Page title={t('proposal')} actions={actions}>
      <DateInput label={t('date')} w={190} autoFocus value={date} onChange={setDate} />
      <Loaded query={proposal}>
        {(loaded) => <Review {...loaded} isCurrent={loaded.date === date} />}
      </Loaded>
    </Page>
  );
}

interface Props {
  date: string;
  reminders: readonly ProposedReminder[];
  isCurrent: boolean;
}

function Review({ date, reminders, isCurrent }: Props): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const [spared, setSpared] = useState<ReadonlySet<string>>(new Set());
  const [blocking, setBlocking] = useState<BlockTarget>();
  const create = useAction(
    dunningApi.create,
    ({ id }) => void navigate(pathTo(`dunning-runs/${id}`)),
  );
  const chosen = reminders.filter(({ level, account }) => level > 0 && !spared.has(account));
  const mayWrite = can('payments:write');

  function toggle({ account }: ProposedReminder): void {
    const next = new Set(spared);
    if (!next.delete(account)) next.add(account);
    setSpared(next);
  }

  return (
    <>
      <ProposalTable
        reminders={reminders}
        chosen={new Set(chosen)}
        onToggle={toggle}
        onBlock={mayWrite ? setBlocking : undefined}
      />
      {mayWrite && (
        <Group gap="xs">
          <Button
            mr="auto"
            disabled={!isCurrent || chosen.length === 0}
            loading={create.isPending}
            onClick={() => create.mutate({ body: { date, accounts: accountsOf(chosen) } })}
          >
            {t('create', { count: chosen.length })}
          </Button>
          <Button variant="default" onClick={() => setSpared(new Set())}>
            {t('chooseAll')}
          </Button>
          <Button variant="default" onClick={() => setSpared(new Set(accountsOf(reminders)))}>
            {t('chooseNone')}
          </Button>
        </Group>
      )}
      {blocking && <BlockDialog target={blocking} onClose={() => setBlocking(undefined)} />}
    </>
  );
}

function accountsOf(reminders: readonly ProposedReminder[]): string[] {
  return reminders.map(({ account }) => account);
}
