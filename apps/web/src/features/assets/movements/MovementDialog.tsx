import {
  assetMovementApi,
  BOOK_LABELS,
  type Asset,
  type NewMovement,
} from '@kontor/contracts/assets';
import { DISPOSALS, LINE_LABELS, VALUATIONS } from '@kontor/domain/assets';
import { Box, Button, Checkbox, Group, Modal, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { showDone, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { blanksAs, FieldRow, Form, useApiForm } from '#ui/form';
import { AmountInput, ChoiceInput, DateInput } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import { AssetPicker } from '../fields/AssetPicker.tsx';
import { MovementPreview } from './MovementPreview.tsx';
import { useTexts } from './texts.ts';

type Kind = NewMovement['kind'];

const HINTS = {
  disposal: 'hintDisposal',
  'partial-disposal': 'hintDisposal',
  addition: 'hintCost',
  'subsequent-cost': 'hintCost',
  grant: 'hintGrant',
  'transfer-out': 'hintTransfer',
  unscheduled: 'hintEnds',
  'write-up': 'hintEnds',
  manual: 'hintManual',
  adjustment: 'hintAdjustment',
  'reserve-deduction': 'hintReserve',
} as const satisfies Record<Kind, string>;

type Values = Record<
  | 'date'
  | 'amount'
  | 'commercialAmount'
  | 'proceeds'
  | 'depreciation'
  | 'start'
  | 'targetId'
  | 'text',
  string
> & { kind: Kind; furtherAssetIds: string[]; withSubAssets: boolean; deactivate: boolean };

const BLANK: Values = {
  kind: 'disposal',
  date: '',
  amount: '',
  commercialAmount: '',
  proceeds: '',
  depreciation: '',
  start: '',
  targetId: '',
  furtherAssetIds: [],
  text: '',
  withSubAssets: false,
  deactivate: false,
};

/** The fields that a kind of movement has beside date and text. */
function fieldsOf(kind: Kind): Partial<Record<keyof Values, boolean>> {
  const isDisposal = DISPOSALS.includes(kind);
  return {
    amount: kind !== 'disposal',
    commercialAmount: VALUATIONS.includes(kind),
    proceeds: isDisposal,
    depreciation: kind === 'partial-disposal',
    start: kind === 'subsequent-cost',
    targetId: kind === 'transfer-out',
    furtherAssetIds: kind === 'transfer-out',
    withSubAssets: isDisposal || kind === 'transfer-out',
    deactivate: kind === 'disposal' || kind === 'transfer-out',
  };
}

export function MovementDialog({
  asset,
  hasParts,
  onClose,
}: {
  asset: Asset;
  hasParts: boolean;
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { country } = useCompany().company;

  function toBody(values: Values): object {
    const fields: Record<string, boolean | undefined> = fieldsOf(values.kind);
    const typed = { ...values, furtherAssetIds: values.furtherAssetIds.filter(Boolean) };
    return {
      assetId: asset.id,
      ...Object.fromEntries(Object.entries(typed).filter(([name]) => fields[name] !== false)),
    };
  }
  const state = useApiForm({
    endpoint: assetMovementApi.create,
    initialValues: BLANK,
    toBody,
    onSaved() {
      showDone(w('saved'));
      onClose();
    },
  });
  const { form } = state;
  const { kind } = form.values;
  const has = fieldsOf(kind);
  const { data: body } = assetMovementApi.preview.body.safeParse(
    blanksAs(undefined, toBody(form.values)),
  );
  const isComplete =
    body !== undefined &&
    (!has.amount || Boolean(has.targetId ? body.targetId : (body.amount ?? body.commercialAmount)));
  const preview = useApi(
    assetMovementApi.preview,
    { body },
    { enabled: isComplete && !state.pending, keepPrevious: true },
  );

  /** One empty picker always follows the last one that is filled. */
  function setFurther(index: number, id: string): void {
    const ids = form.getValues().furtherAssetIds.toSpliced(index, 1, id);
    form.setFieldValue('furtherAssetIds', ids.slice(0, ids.findLastIndex(Boolean) + 1));
  }

  const kinds = Object.entries(LINE_LABELS).filter(
    ([key]) => key in HINTS && (key !== 'reserve-deduction' || country === 'DE'),
  );
  const cancel = (
    <Button variant="default" onClick={onClose}>
      {w('cancel')}
    </Button>
  );
  return (
    <Modal
      opened
      onClose={onClose}
      size={1040}
      title={t('title', { title: `${asset.number} ${asset.name}` })}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      <Group align="flex-start" gap="xl" wrap="nowrap">
        <Box w={370} flex="none">
          <Form state={state} actions={cancel}>
            <FieldRow shares={[3, 2]}>
              <ChoiceInput
                label={t('kind')}
                data-autofocus
                choices={Object.fromEntries(kinds)}
                {...form.getInputProps('kind')}
              />
              <DateInput label={w('date')} {...form.getInputProps('date')} />
            </FieldRow>
            <Text c="dimmed">{t(HINTS[kind])}</Text>
            {has.targetId && (
              <AssetPicker label={t('target')} {...form.getInputProps('targetId')} />
            )}
            <FieldRow>
              {has.amount && (
                <AmountInput
                  label={
                    has.commercialAmount
                      ? format.word(BOOK_LABELS.tax)
                      : kind === 'grant'
                        ? w('amount')
                        : t('cost')
                  }
                  placeholder={has.targetId ? t('all') : undefined}
                  {...form.getInputProps('amount')}
                />
              )}
              {has.commercialAmount && (
                <AmountInput
                  label={format.word(BOOK_LABELS.commercial)}
                  placeholder={kind === 'reserve-deduction' ? format.money('0') : t('same')}
                  {...form.getInputProps('commercialAmount')}
                />
              )}
              {has.proceeds && (
                <AmountInput label={t('proceeds')} {...form.getInputProps('proceeds')} />
              )}
              {has.start && (
                <DateInput
                  label={t('start')}
                  placeholder={t('usual')}
                  {...form.getInputProps('start')}
                />
              )}
            </FieldRow>
            {has.depreciation && (
              <AmountInput
                label={t('depreciation')}
                placeholder={t('calculated')}
                data-skip
                {...form.getInputProps('depreciation')}
              />
            )}
            {has.furtherAssetIds &&
              [...form.values.furtherAssetIds, ''].map((id, index) => (
                <AssetPicker
                  key={index}
                  label={t('further')}
                  data-skip={index === 0 || undefined}
                  {...form.getInputProps(`furtherAssetIds.${index}`)}
                  value={id}
                  onChange={(chosen) => setFurther(index, chosen)}
                />
              ))}
            <TextInput label={w('text')} {...form.getInputProps('text')} />
            {has.withSubAssets && (hasParts || form.values.furtherAssetIds.length > 0) && (
              <Checkbox
                label={t('withParts')}
                {...form.getInputProps('withSubAssets', { type: 'checkbox' })}
              />
            )}
            {has.deactivate && (
              <Checkbox
                label={t('deactivate')}
                {...form.getInputProps('deactivate', { type: 'checkbox' })}
              />
            )}
          </Form>
        </Box>
        <MovementPreview query={isComplete ? preview : undefined} />
      </Group>
    </Modal>
  );
}
