import {
  ACCOUNT_TYPE_LABELS,
  FUNCTIONAL_AREA,
  FUNCTIONAL_AREA_LABELS,
} from '@kontor/contracts/companies';
import { positionApi, type AccountPosition } from '@kontor/contracts/ledger';
import {
  isDividedByArea,
  POSITION_LABELS,
  positionsFor,
  SUSPENSE_ACCOUNT,
  usualArea,
  type Position,
} from '@kontor/domain/ledger/period-end';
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
  const count = list.data?.filter(lacksPosition).length ?? 0;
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
            items={accounts.toSorted((a, b) => Number(lacksPosition(b)) - Number(lacksPosition(a)))}
            onOpen={setOpen}
            columns={[
              { label: w('account'), width: 8, value: ({ number }) => number },
              { label: w('name'), value: ({ name }) => name },
              {
                label: t('type'),
                width: 14,
                value: ({ type }) => format.word(ACCOUNT_TYPE_LABELS[type]),
              },
              {
                label: t('position'),
                width: 30,
                value: (row) =>
                  row.position || lacksPosition(row) ? nameOf(row.position) : t('toBeCleared'),
              },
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

function lacksPosition({ number, position }: AccountPosition): boolean {
  return !position && number !== SUSPENSE_ACCOUNT;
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
  const format = useFormat();
  const { number, name, type, position, usualPosition, functionalArea } = account;
  const initialValues: { position: Position | ''; functionalArea: string } = {
    position: (position !== usualPosition && position) || '',
    functionalArea: (functionalArea !== usualArea(position) && functionalArea) || '',
  };
  const state = useApiForm({
    endpoint: positionApi.assign,
    params: { number },
    initialValues,
    toBody: (values) =>
      isDividedByArea(values.position || usualPosition) ? values : { position: values.position },
    onSaved: onClose,
  });
  const typed = state.form.values.position || usualPosition;
  const usual = usualArea(typed);
  const noArea = usual
    ? t('byPosition', { area: format.word(FUNCTIONAL_AREA_LABELS[usual]) })
    : t('noArea');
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
          {isDividedByArea(typed) && (
            <ChoiceInput
              label={format.word(FUNCTIONAL_AREA)}
              description={t('areaHint')}
              choices={{ '': noArea, ...FUNCTIONAL_AREA_LABELS }}
              {...state.form.getInputProps('functionalArea')}
            />
          )}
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
