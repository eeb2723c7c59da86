import { assetApi } from '@kontor/contracts/assets';
import { DIMENSION_LABELS } from '@kontor/contracts/companies';
import { firstDayOf } from '@kontor/domain/calendar';
import { Button, Fieldset, Group, Stack } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { FieldRow } from '#ui/form';
import { DecimalInput, DimensionPicker } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { Field } from '../fields/Field.tsx';
import { useTexts } from './texts.ts';
import type { AssetForm } from './values.ts';

/** A change is a new assignment from its date; the older ones stay. */
export function AssignmentFields({ form }: { form: AssetForm }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { period } = useCompany();
  const { assignments } = form.values;
  const listId = useId();
  const { data: assets = [] } = useList(assetApi.list);
  const locations = new Set(assets.flatMap(({ location }) => location || []));

  function add(): void {
    const last = assignments.at(-1);
    const first = {
      validFrom: '',
      branch: '',
      location: '',
      costObject: '',
      shares: [{ costCentre: '', percent: '100' }],
    };
    form.insertListItem(
      'assignments',
      last ? { ...structuredClone(last), validFrom: firstDayOf(period) } : first,
    );
  }

  return (
    <>
      {assignments.map(({ shares }, index) => {
        const within = `assignments.${index}`;
        return (
          <Fieldset key={index} p="xs" aria-label={t('assignment', { number: index + 1 })}>
            <Stack gap="xs">
              <FieldRow>
                <Field form={form} within={within} name="validFrom" placeholder={t('asAcquired')} />
                <Field form={form} within={within} name="location" list={listId} />
              </FieldRow>
              <FieldRow>
                {(['branch', 'costObject'] as const).map((kind) => (
                  <DimensionPicker
                    key={kind}
                    kind={kind}
                    label={format.word(DIMENSION_LABELS[kind])}
                    {...form.getInputProps(`${within}.${kind}`)}
                  />
                ))}
              </FieldRow>
              {shares.map((_, at) => (
                <FieldRow key={at} shares={[3, 1]}>
                  <Field form={form} within={`${within}.shares.${at}`} name="costCentre" />
                  <DecimalInput
                    label={t('share')}
                    {...form.getInputProps(`${within}.shares.${at}.percent`)}
                  />
                </FieldRow>
              ))}
              <Group justify="space-between">
                <Button
                  variant="subtle"
                  onClick={() =>
                    form.insertListItem(`${within}.shares`, { costCentre: '', percent: '' })
                  }
                >
                  {t('addShare')}
                </Button>
                <Button
                  variant="subtle"
                  color="red"
                  onClick={() => form.removeListItem('assignments', index)}
                >
                  {w('remove')}
                </Button>
              </Group>
            </Stack>
          </Fieldset>
        );
      })}
      <datalist id={listId}>
        {Array.from(locations, (location) => (
          <option key={location}>{location}</option>
        ))}
      </datalist>
      <Group>
        <Button variant="subtle" onClick={add}>
          {t('addAssignment')}
        </Button>
      </Group>
    </>
  );
}
