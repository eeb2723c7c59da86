import { changeApi, type Change } from '@kontor/contracts/platform';
import { Modal } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { usePages } from '#ui/api';
import { ChangeList, describeField, useChangeTexts } from '#ui/history';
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
});

export function ChangesScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const actionText = useChangeTexts();
  const format = useFormat();
  const changes = usePages(changeApi.list, { query: { limit: 200 } });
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
