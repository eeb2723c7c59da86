import { assetMovementApi, BOOK_LABELS, type AssetMovement } from '@kontor/contracts/assets';
import { LINE_LABELS } from '@kontor/domain/assets';
import { Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction, useApi } from '#ui/api';
import { RecordLink } from '#ui/feature';
import { useFormat } from '#ui/texts';
import { TakeBackDialog } from './TakeBackDialog.tsx';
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
        const { id, kind, date, amount, otherAssetId } = movement;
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
            {mayChange && <UndoButton movementId={id} />}
          </Group>
        );
      })}
    </Stack>
  );
}

function UndoButton(params: { movementId: string }): ReactNode {
  const t = useTexts();
  const [asking, { open, close }] = useDisclosure();
  const preview = useApi(assetMovementApi.previewUndo, { params }, { enabled: asking });
  const undo = useAction(assetMovementApi.undo);
  return (
    <>
      <Button variant="subtle" color="red" size="compact-xs" onClick={open}>
        {t('undo')}
      </Button>
      {asking && (
        <TakeBackDialog
          action={t('undo')}
          question={t('undoQuestion')}
          preview={preview}
          onConfirm={() => undo.mutate({ params })}
          onClose={close}
        />
      )}
    </>
  );
}
