import { standardTextApi } from '@kontor/contracts/ledger';
import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { History } from '#ui/history';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

const BLANK = { code: '', text: '' };

export function StandardTextsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <MasterDataScreen
      title={t('texts')}
      hint={t('textsHint')}
      empty={t('noTexts')}
      list={standardTextApi.list}
      columns={[
        { label: t('code'), width: 12, value: ({ code }) => code },
        { label: w('text'), value: ({ text }) => text },
      ]}
      record={{
        api: standardTextApi,
        keyOf: ({ code }) => code,
        titleOf: ({ text }) => text,
        newTitle: t('newText'),
        blank: BLANK,
        fixed: ['code'],
        Fields,
        history: ({ code }) => <History subject="standard-text" recordKey={code} />,
      }}
    />
  );
}

function Fields({ form, isNew }: FieldsProps<typeof BLANK>): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <FieldRow shares={[1, 4]}>
      <TextInput
        label={t('code')}
        readOnly={!isNew}
        data-autofocus
        {...form.getInputProps('code')}
      />
      <Textarea label={w('text')} rows={3} {...form.getInputProps('text')} />
    </FieldRow>
  );
}
