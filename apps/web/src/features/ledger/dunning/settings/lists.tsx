import { MAX_DUNNING_LEVELS, type DunningSettings } from '@kontor/contracts/ledger/dunning';
import {
  Button,
  Checkbox,
  Fieldset,
  Group,
  NumberInput,
  Stack,
  Text,
  Textarea,
  TextInput,
  Title,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { FieldRow, MoreFields, type WithBlanks } from '#ui/form';
import { AmountInput, DateInput, DecimalInput } from '#ui/inputs';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  form: UseFormReturnType<WithBlanks<DunningSettings>>;
}

const NEW_LEVEL = { days: 14, fee: '0.00', interest: true, title: '', text: '' };

export function Levels({ form }: Props): ReactNode {
  const t = useTexts();
  const { levels } = form.values;
  return (
    <Stack gap="xs">
      {levels.map((_, index) => (
        <Level key={index} form={form} index={index} />
      ))}
      <Group gap="xs">
        {levels.length < MAX_DUNNING_LEVELS && (
          <Button variant="subtle" onClick={() => form.insertListItem('levels', NEW_LEVEL)}>
            {t('addLevel')}
          </Button>
        )}
        {levels.length > 1 && (
          <Button variant="subtle" onClick={() => form.removeListItem('levels', levels.length - 1)}>
            {t('removeLevel')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}

function Level({ form, index }: Props & { index: number }): ReactNode {
  const t = useTexts();
  const path = `levels.${index}`;
  return (
    <Fieldset legend={t('level', { level: index + 1 })} p="xs" pt={0}>
      <Stack gap="xs">
        <FieldRow shares={[5, 3, 3]}>
          <NumberInput
            label={t(index === 0 ? 'daysAfterDue' : 'daysAfterLetter')}
            hideControls
            allowDecimal={false}
            {...form.getInputProps(`${path}.days`)}
          />
          <AmountInput label={t('fee')} {...form.getInputProps(`${path}.fee`)} />
          <Checkbox
            label={t('interest')}
            mt={28}
            {...form.getInputProps(`${path}.interest`, { type: 'checkbox' })}
          />
        </FieldRow>
        <MoreFields label={t('wording')}>
          <TextInput label={t('heading')} {...form.getInputProps(`${path}.title`)} />
          <Textarea label={t('opening')} rows={3} {...form.getInputProps(`${path}.text`)} />
        </MoreFields>
      </Stack>
    </Fieldset>
  );
}

export function Rates({ form }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { country } = useCompany().company;
  return (
    <>
      <Title order={2}>{t('rates')}</Title>
      <Text c="dimmed">{t(`rates${country}`)}</Text>
      {form.values.interestRates.map((_, index) => (
        <Group key={index} gap="sm" align="flex-end" grow>
          <DateInput label={t('from')} {...form.getInputProps(`interestRates.${index}.from`)} />
          <DecimalInput
            label={t('percent')}
            {...form.getInputProps(`interestRates.${index}.percent`)}
          />
          <Button variant="subtle" onClick={() => form.removeListItem('interestRates', index)}>
            {w('remove')}
          </Button>
        </Group>
      ))}
      <Group>
        <Button
          variant="subtle"
          onClick={() => form.insertListItem('interestRates', { from: '', percent: '' })}
        >
          {t('addRate')}
        </Button>
      </Group>
    </>
  );
}
