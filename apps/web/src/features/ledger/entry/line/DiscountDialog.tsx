import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { AccountPicker, AmountInput, DimensionPicker } from '#ui/inputs';
import type { ItemDraft } from '../model/draft.ts';
import { useTexts } from '../texts.ts';

const BLANK_SHARE = { costCentre: '', costObject: '', amount: '' };

interface Props {
  item: ItemDraft;
  onChange: (fields: Partial<ItemDraft>) => void;
  onClose: () => void;
}

/** Puts one item's discount on another account, or on cost centres and cost objects. */
export function DiscountDialog({ item, onChange, onClose }: Props): ReactNode {
  const t = useTexts();
  const shares = [...(item.discountShares ?? []), BLANK_SHARE];

  function change(index: number, fields: Partial<typeof BLANK_SHARE>): void {
    const typed = shares
      .with(index, { ...BLANK_SHARE, ...shares[index], ...fields })
      .filter((share) => Object.values(share).some(Boolean));
    onChange({ discountShares: typed.length > 0 ? typed : undefined });
  }

  return (
    <Modal opened onClose={onClose} title={t('shareDiscount')} withCloseButton={false} size="lg">
      <Stack gap="xs">
        <AccountPicker
          label={t('discountAccount')}
          placeholder={t('ofTaxCode')}
          value={item.discountAccount}
          onChange={(discountAccount) => onChange({ discountAccount })}
        />
        {shares.map((share, index) => (
          <FieldRow key={index} shares={[2, 2, 1]}>
            {(['costCentre', 'costObject'] as const).map((kind) => (
              <DimensionPicker
                key={kind}
                kind={kind}
                label={t(kind)}
                value={share[kind]}
                onChange={(code) => change(index, { [kind]: code })}
              />
            ))}
            <AmountInput
              label={t('discount')}
              value={share.amount}
              onChange={(amount) => change(index, { amount })}
            />
          </FieldRow>
        ))}
        <Group>
          <Button onClick={onClose}>{t('done')}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
