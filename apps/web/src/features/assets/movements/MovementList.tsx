import { assetMovementApi, BOOK_LABELS, type AssetMovement } from '@kontor/contracts/assets';
import { LINE_LABELS } from '@kontor/domain/assets';
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAction } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { ConfirmButton } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

export function MovementList({
  movements,
  mayChange,
}: {
  movements: readonly AssetMovement[];
  mayChange: boolean;
}): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const undo = useAction(assetMovementApi.undo);
  if (movements.length === 0) return <Text c="dimmed">{t('none')}</Text>;

  function detailsOf({ text, amount, commercialAmount, proceeds }: AssetMovement): string {
    return [
      text,
      commercialAmount &&
        commercialAmount !== amount &&
        `${format.word(BOOK_LABELS.commercial)} ${format.money(commercialAmount)}`,
      proceeds && `${t('proceeds')} ${format.money(proceeds)}`,
    ]
      .filter(Boolean)
      .join(' · ');
  }
  return (
    <Stack component="ul" aria-label={t('movements')} gap="sm" p={0} m={0}>
      {movements.map((movement) => {
        const { id, eventId, kind, date, amount, otherAssetId } = movement;
        return (
          <Group component="li" key={id} wrap="nowrap" align="flex-start">
            <Text>{format.date(date)}</Text>
            <Stack gap={0} flex={1}>
              <Text fw={500}>
                <RecordLink to={otherAssetId ? { target: 'asset', key: otherAssetId } : null}>
                  {format.word(LINE_LABELS[kind])}
                </RecordLink>
              </Text>
              <Text c="dimmed">{detailsOf(movement)}</Text>
            </Stack>
            <Text>{format.money(amount)}</Text>
            {mayChange && (
              <ConfirmButton
                variant="subtle"
                color="red"
                size="compact-xs"
                question={t('undoQuestion')}
                onConfirm={() => undo.mutate({ params: { eventId } })}
              >
                {t('undo')}
              </ConfirmButton>
            )}
          </Group>
        );
      })}
    </Stack>
  );
}
