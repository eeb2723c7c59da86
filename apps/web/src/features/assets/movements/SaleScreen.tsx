import { assetMovementApi } from '@kontor/contracts/assets';
import { Box, Button, Checkbox, Fieldset, Group, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { blanksAs, FieldRow, Form, useApiForm } from '#ui/form';
import { AccountPicker, AmountInput, DateInput } from '#ui/inputs';
import { Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { AssetPicker } from '../fields/AssetPicker.tsx';
import { MovementPreview } from './MovementPreview.tsx';
import { useTexts } from './texts.ts';

const LINE = { assetId: '', proceeds: '', revenueAccount: '', valueAccount: '' };

export function SaleScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const { pathTo } = useCompany();
  const state = useApiForm({
    endpoint: assetMovementApi.sell,
    initialValues: {
      customer: '',
      number: '',
      date: '',
      text: '',
      deactivate: false,
      lines: [{ ...LINE, assetId: search.get('asset') ?? '' }],
    },
    onSaved: ({ batchId }) => void navigate(pathTo(`batches/${batchId}`)),
  });
  const { form } = state;
  const { lines } = form.values;
  const { data: body } = assetMovementApi.previewSale.body.safeParse(
    blanksAs(undefined, form.values),
  );
  const preview = useApi(
    assetMovementApi.previewSale,
    { body },
    { enabled: body !== undefined && !state.pending, keepPrevious: true },
  );

  const another = (
    <Button variant="default" onClick={() => form.insertListItem('lines', LINE)}>
      {t('addLine')}
    </Button>
  );
  return (
    <Page title={t('sale')} hint={t('saleHint')}>
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Box w={430} flex="none" pb="md">
          <Form state={state} guarded submitLabel={t('sell')} actions={another}>
            <AccountPicker
              label={t('customer')}
              kinds={['customer', 'both']}
              autoFocus
              {...form.getInputProps('customer')}
            />
            <FieldRow>
              <TextInput label={t('number')} {...form.getInputProps('number')} />
              <DateInput label={w('date')} {...form.getInputProps('date')} />
            </FieldRow>
            {lines.map((_, index) => (
              <Fieldset key={index} p="xs" aria-label={`${t('asset')} ${index + 1}`}>
                <Stack gap="xs">
                  <FieldRow shares={[2, 1]}>
                    <AssetPicker
                      label={t('asset')}
                      {...form.getInputProps(`lines.${index}.assetId`)}
                    />
                    <AmountInput
                      label={t('proceeds')}
                      {...form.getInputProps(`lines.${index}.proceeds`)}
                    />
                  </FieldRow>
                  <FieldRow>
                    {(['revenueAccount', 'valueAccount'] as const).map((name) => (
                      <AccountPicker
                        key={name}
                        label={t(name)}
                        kinds={['ledger']}
                        placeholder={t('byResult')}
                        data-skip
                        {...form.getInputProps(`lines.${index}.${name}`)}
                      />
                    ))}
                  </FieldRow>
                  {lines.length > 1 && (
                    <Button
                      variant="subtle"
                      color="red"
                      ml="auto"
                      onClick={() => form.removeListItem('lines', index)}
                    >
                      {w('remove')}
                    </Button>
                  )}
                </Stack>
              </Fieldset>
            ))}
            <TextInput label={w('text')} {...form.getInputProps('text')} />
            <Checkbox
              label={t('deactivate')}
              {...form.getInputProps('deactivate', { type: 'checkbox' })}
            />
          </Form>
        </Box>
        <MovementPreview query={body && preview} />
      </Group>
    </Page>
  );
}
