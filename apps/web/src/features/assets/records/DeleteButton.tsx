import { assetApi, type Asset } from '@kontor/contracts/assets';
import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction, useApi } from '#ui/api';
import { useWords } from '#ui/texts';
import { TakeBackDialog } from '../movements/TakeBackDialog.tsx';
import { useTexts } from './texts.ts';

export function DeleteButton({ asset, onDone }: { asset: Asset; onDone: () => void }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [asking, { open, close }] = useDisclosure();
  const params = { assetId: asset.id };
  const preview = useApi(assetApi.previewRemoval, { params }, { enabled: asking });
  const removal = useAction(assetApi.remove, onDone);
  return (
    <>
      <Button variant="subtle" color="red" ml="auto" onClick={open}>
        {w('delete')}
      </Button>
      {asking && (
        <TakeBackDialog
          action={w('delete')}
          question={t('deleteQuestion', { title: `${asset.number} ${asset.name}` })}
          preview={preview}
          onConfirm={() => removal.mutate({ params })}
          onClose={close}
        />
      )}
    </>
  );
}
