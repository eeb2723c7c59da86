import { ACCOUNT_TYPE_LABELS } from '@kontor/contracts/companies';
import { positionApi, type AccountPosition } from '@kontor/contracts/ledger';
import { POSITION_LABELS, positionsFor, type Position } from '@kontor/domain/ledger/period-end';
import { Modal, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Form, useApiForm } from '#ui/form';
import { History } from '#ui/history';
import { ChoiceInput } from '#ui/inputs';
import { RecordList } from '#ui/master-data';
import { ExportMenu, Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

export function PositionsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const nameOf = usePositionName();
  const list = useList(positionApi.list);
  const [open, setOpen] = useState<AccountPosition>();
  const count = list.data?.filter(({ position }) => !position).length ?? 0;
  return (
    <Page
      title={t('positions')}
      hint={t('positionsHint')}
      actions={<ExportMenu report="account-positions" />}
    >
      {count > 0 && <Text fw={500}>{t('unassigned', { count })}</Text>}
      <Loaded query={list}>
        {(accounts) => (
          <RecordList
            label={t('positions')}
            items={accounts.toSorted((a, b) => Number(!b.position) - Number(!a.position))}
            onOpen={setOpen}
            columns={[
              { label: w('account'), width: 8, value: ({ number }) => number },
              { label: w('name'), value: ({ name }) => name },
              {
                label: t('type'),
                width: 14,
                value: ({ type }) => format.word(ACCOUNT_TYPE_LABELS[type]),
              },
              { label: t('position'), width: 30, value: ({ position }) => nameOf(position) },
              {
                label: t('origin'),
                width: 13,
                value: ({ position, usualPosition }) =>
                  position && t(position === usualPosition ? 'usual' : 'chosen'),
              },
            ]}
          />
        )}
      </Loaded>
      {open && <PositionDialog account={open} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}

function PositionDialog({
  account,
  onClose,
}: {
  account: AccountPosition;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const nameOf = usePositionName();
  const { number, name, type, position, usualPosition } = account;
  const state = useApiForm({
    endpoint: positionApi.assign,
    params: { number },
    initialValues: { position: position === usualPosition ? '' : position },
    onSaved: onClose,
  });
  const choices = {
    '': t('byNumber', { position: nameOf(usualPosition) }),
    ...Object.fromEntries(positionsFor(type).map((key) => [key, nameOf(key)])),
  };
  return (
    <Modal opened onClose={onClose} title={`${number} ${name}`} withCloseButton={false} size="lg">
      <Stack>
        <Form state={state} readOnly={!useCompany().can('master-data:write')}>
          <ChoiceInput
            label={t('position')}
            choices={choices}
            data-autofocus
            {...state.form.getInputProps('position')}
          />
        </Form>
        <History subject="statement-account" recordKey={number} />
      </Stack>
    </Modal>
  );
}

function usePositionName(): (position: Position | null) => string {
  const t = useTexts();
  const format = useFormat();
  return (position) => (position ? format.word(POSITION_LABELS[position]) : t('missing'));
}
