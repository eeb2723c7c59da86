import { changeApi, type Change } from '@kontor/contracts/platform';
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { Loaded } from '#ui/page';
import { defineTexts, useFormat } from '#ui/texts';

export const useChangeTexts = defineTexts('history', {
  created: ['angelegt', 'created'],
  changed: ['geändert', 'changed'],
  deleted: ['gelöscht', 'deleted'],
  none: ['Noch keine Änderung.', 'No change yet.'],
});

export function describeField(
  { label, before, after }: Change['fields'][number],
  action: Change['action'],
): string {
  return `${label}: ${action === 'changed' ? `${before ?? '–'} → ${after ?? '–'}` : (after ?? before)}`;
}

export function ChangeList({ changes }: { changes: readonly Change[] }): ReactNode {
  const t = useChangeTexts();
  const format = useFormat();
  if (changes.length === 0) return <Text c="dimmed">{t('none')}</Text>;
  return (
    <Stack gap="sm">
      {changes.map(({ id, at, user, action, fields }) => (
        <div key={id}>
          <Text fw={500}>{[format.moment(at), user, t(action)].filter(Boolean).join(' · ')}</Text>
          {fields.map((field) => (
            <Text key={field.field} c="dimmed">
              {describeField(field, action)}
            </Text>
          ))}
        </div>
      ))}
    </Stack>
  );
}

/** Who changed what in one record. `subject` and `recordKey` are those of the change log. */
export function History({ subject, recordKey }: { subject: string; recordKey: string }): ReactNode {
  const changes = useList(changeApi.list, { query: { subject, key: recordKey } });
  return <Loaded query={changes}>{(items) => <ChangeList changes={items} />}</Loaded>;
}
