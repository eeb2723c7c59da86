import { Button, CloseButton, Group, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  form: Pick<
    UseFormReturnType<Record<string, unknown>>,
    'getInputProps' | 'insertListItem' | 'removeListItem'
  >;
  count: number;
}

export function CustomFields({ form, count }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  return (
    <>
      {Array.from({ length: count }, (_, index) => (
        <Group key={index} gap="xs" align="flex-end" wrap="nowrap">
          <TextInput label={t('fieldName')} {...form.getInputProps(`customFields.${index}.name`)} />
          <TextInput
            label={t('fieldValue')}
            flex={1}
            {...form.getInputProps(`customFields.${index}.value`)}
          />
          <CloseButton
            aria-label={w('remove')}
            onClick={() => form.removeListItem('customFields', index)}
          />
        </Group>
      ))}
      <Group>
        <Button
          variant="subtle"
          onClick={() => form.insertListItem('customFields', { name: '', value: '' })}
        >
          {t('addField')}
        </Button>
      </Group>
    </>
  );
}
