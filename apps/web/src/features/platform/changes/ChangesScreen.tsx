import { changeApi, type Change } from '@kontor/contracts/platform';
import { isCalendarDate } from '@kontor/domain/calendar';
import { Group, Modal } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useList, usePages } from '#ui/api';
import { ChangeList, describeField, useChangeTexts } from '#ui/history';
import { ChoiceInput, DateInput, PlainInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { defineTexts, useFormat, useWords } from '#ui/texts';

const useTexts = defineTexts('changes', {
  title: ['Änderungsprotokoll', 'Change log'],
  hint: [
    'Wer wann was geändert hat, soweit Ihre Rolle es sehen darf.',
    'Who changed what and when, as far as your role may see it.',
  ],
  when: ['Wann', 'When'],
  who: ['Wer', 'Who'],
  what: ['Was', 'What'],
  action: ['Vorgang', 'Action'],
  values: ['Werte', 'Values'],
  all: ['Alles', 'Everything'],
  from: ['Von', 'From'],
  to: ['Bis', 'To'],
});

export function ChangesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const actionText = useChangeTexts();
  const format = useFormat();
  const { data: subjects = [] } = useList(changeApi.subjects);
  const filter = useForm({ initialValues: { subject: '', user: '', from: '', to: '' } });
  const [{ subject, user: name, from, to }] = useDebouncedValue(filter.values, 200);
  const query = {
    limit: 200,
    subject: subject || undefined,
    user: name || undefined,
    from: isCalendarDate(from) ? from : undefined,
    to: isCalendarDate(to) ? to : undefined,
  };
  const changes = usePages(changeApi.list, { query });
  const [open, setOpen] = useState<Change>();
  const nameOf = ({ subjectLabel, title }: Change): string => `${subjectLabel} ${title}`;

  const columns: Column<Change>[] = [
    { label: t('when'), width: 17, value: ({ at }) => format.moment(at) },
    { label: t('who'), width: 16, value: ({ user }) => user },
    { label: t('what'), width: 34, value: nameOf },
    { label: t('action'), width: 9, value: ({ action }) => actionText(action) },
    {
      label: t('values'),
      width: 56,
      value: ({ fields, action }) =>
        fields.map((field) => describeField(field, action)).join(' · '),
    },
  ];
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Group gap="sm">
        <ChoiceInput
          label={t('what')}
          w={260}
          choices={{
            '': t('all'),
            ...Object.fromEntries(subjects.map(({ key, label }) => [key, label])),
          }}
          {...filter.getInputProps('subject')}
        />
        <PlainInput label={t('who')} w={160} {...filter.getInputProps('user')} />
        <DateInput label={t('from')} w={110} {...filter.getInputProps('from')} />
        <DateInput label={t('to')} w={110} {...filter.getInputProps('to')} />
      </Group>
      <Loaded query={changes}>
        {({ pages }) => (
          <DataTable
            label={t('title')}
            columns={columns}
            rows={pages.flatMap(({ items }) => items)}
            onOpen={setOpen}
            onEndReached={changes.loadMore}
          />
        )}
      </Loaded>
      {open && (
        <Modal
          opened
          onClose={() => setOpen(undefined)}
          title={nameOf(open)}
          closeButtonProps={{ 'aria-label': w('close') }}
        >
          <ChangeList changes={[open]} />
        </Modal>
      )}
    </Page>
  );
}
