import { outboxApi, type OutboxFile } from '@kontor/contracts/payroll';
import { fileApi, type StoredFile } from '@kontor/contracts/platform';
import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useAction, useDownload } from '#ui/api';
import { ConfirmDialog } from '#ui/page';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

/** Warns before a file that has gone out, or must not, is downloaded. A colleague may just have sent it. */
export function OutboxDownload({ file, ...button }: ButtonProps & { file: StoredFile }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const params = { fileId: file.id };
  const [doubtful, setDoubtful] = useState<OutboxFile>();
  const download = useDownload(fileApi.content);
  function save(): void {
    setDoubtful(undefined);
    download.mutate({ params });
  }
  const check = useAction(outboxApi.file, (now) =>
    now.state === 'written' ? save() : setDoubtful(now),
  );
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconDownload size={14} />}
        {...button}
        loading={download.isPending}
        onClick={() => check.mutate({ params })}
      >
        {file.name}
      </Button>
      {doubtful && (
        <ConfirmDialog
          title={file.name}
          question={
            doubtful.state === 'sent'
              ? t('sentWarning', { date: format.date(doubtful.sentOn ?? '') })
              : t('withdrawnWarning')
          }
          confirmLabel={t('downloadAgain')}
          onConfirm={save}
          onCancel={() => setDoubtful(undefined)}
        />
      )}
    </>
  );
}
