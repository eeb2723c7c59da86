import { receiptApi, type Receipt } from '@kontor/contracts/ledger';
import { Anchor, Box, Group, Text } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { send, showRefusal, useAction, useDownload } from '#ui/api';
import { useCompany } from '#ui/company';
import { ConfirmButton } from '#ui/page';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('receipts', {
  noPreview: [
    'Ihr Browser zeigt diese Datei nicht an. Ein Klick auf den Namen lädt sie herunter.',
    'Your browser does not show this file. A click on its name downloads it.',
  ],
  deleteQuestion: ['„{{name}}“ wird endgültig gelöscht.', '“{{name}}” will be deleted for good.'],
});

interface Props {
  receipt: Receipt;
  removable: boolean;
  onRemoved?: () => void;
  /** Further buttons above the picture. */
  children?: ReactNode;
}

export function ReceiptView({ receipt, removable, onRemoved, children }: Props): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { id, name } = receipt;
  const params = { receiptId: id };
  const url = useContentUrl(id);
  const download = useDownload(receiptApi.content);
  const removal = useAction(receiptApi.remove, onRemoved);
  return (
    <>
      <Group gap="xs" wrap="nowrap">
        <Anchor
          component="button"
          type="button"
          truncate
          mr="auto"
          onClick={() => download.mutate({ params })}
        >
          {name}
        </Anchor>
        {children}
        {removable && (
          <ConfirmButton
            variant="subtle"
            color="red"
            size="compact-xs"
            flex="none"
            question={t('deleteQuestion', { name })}
            onConfirm={() => removal.mutate({ params })}
          >
            {w('delete')}
          </ConfirmButton>
        )}
      </Group>
      <Box
        flex={1}
        mih={240}
        bd="1px solid var(--mantine-color-default-border)"
        style={{ overflow: 'auto' }}
        tabIndex={0}
      >
        {url && <Picture receipt={receipt} url={url} />}
      </Box>
    </>
  );
}

function Picture({
  receipt: { name, mediaType },
  url,
}: {
  receipt: Receipt;
  url: string;
}): ReactNode {
  const t = useTexts();
  if (mediaType.startsWith('image/')) return <img alt={name} src={url} style={{ width: '100%' }} />;
  if (mediaType !== 'application/pdf' || !navigator.pdfViewerEnabled) {
    return (
      <Text c="dimmed" ta="center" p="md">
        {t('noPreview')}
      </Text>
    );
  }
  return (
    <iframe
      title={name}
      src={`${url}#navpanes=0&view=FitH`}
      style={{ display: 'block', width: '100%', height: '100%', border: 0 }}
    />
  );
}

/** The server hands receipts out only as downloads, so the browser shows a copy of its own. */
function useContentUrl(receiptId: string): string | undefined {
  const companyId = useCompany().company.id;
  const [loaded, setLoaded] = useState<{ receiptId: string; url: string }>();
  useEffect(() => {
    const loading = send(receiptApi.content, { params: { companyId, receiptId } })
      .then((response) => response.blob())
      .then((blob) => URL.createObjectURL(blob));
    loading.then((url) => setLoaded({ receiptId, url }), showRefusal);
    return () =>
      void loading.then(
        (url) => URL.revokeObjectURL(url),
        () => undefined,
      );
  }, [companyId, receiptId]);
  return loaded?.receiptId === receiptId ? loaded.url : undefined;
}
