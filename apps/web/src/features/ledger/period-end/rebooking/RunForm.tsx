import { rebookingApi } from '@kontor/contracts/ledger';
import type { Month } from '@kontor/domain/calendar';
import { Button, Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { showDone } from '#ui/api';
import { FieldRow, moveOnEnter } from '#ui/form';
import { JobProgress, useJob } from '#ui/jobs';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  months: { from: Month; to: Month };
  onDone: () => void;
}

export function RunForm({ months, onDone }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const name = t('usualName', { month: format.month(months.to) });
  const form = useForm({ initialValues: { number: `LD-${months.to}`, name, close: false } });
  const job = useJob(rebookingApi.run, ({ rebooked, failed }) => {
    showDone(t('done', { rebooked, failed }));
    onDone();
  });
  return (
    <form
      onKeyDown={moveOnEnter}
      onSubmit={form.onSubmit((values) => job.start({ body: { ...months, ...values } }))}
    >
      <Stack gap="sm">
        <FieldRow shares={[1, 2]}>
          <TextInput
            label={t('number')}
            required
            data-autofocus
            {...form.getInputProps('number')}
          />
          <TextInput label={t('batchName')} required {...form.getInputProps('name')} />
        </FieldRow>
        <Checkbox label={t('close')} {...form.getInputProps('close', { type: 'checkbox' })} />
        <JobProgress job={job} label={t('running')} />
        <Group>
          <Button type="submit" disabled={job.running}>
            {t('run')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
