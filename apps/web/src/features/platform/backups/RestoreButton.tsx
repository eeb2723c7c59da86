import { backupApi } from '@kontor/contracts/platform';
import { Button, FileButton } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import { call, showRefusal } from '#ui/api';
import { ConfirmDialog } from '#ui/page';
import { useTexts } from './texts.ts';

export function RestoreButton(): ReactNode {
  const t = useTexts();
  const [file, setFile] = useState<File | null>(null);
  const forgetFile = useRef<() => void>(null);
  const restoring = useMutation({
    mutationFn: (body: File) => call(backupApi.restore, { body }),
    onError: showRefusal,
    // Everything that the page knows is out of date now, perhaps its sign-in too.
    onSuccess: ({ scope, companies }) =>
      location.assign(scope === 'company' ? `/companies/${companies[0]?.id}` : '/'),
  });
  function close(): void {
    setFile(null);
    forgetFile.current?.();
  }
  return (
    <>
      <FileButton onChange={setFile} resetRef={forgetFile} accept=".kontor">
        {(props) => (
          <Button {...props} variant="default" loading={restoring.isPending}>
            {t('restore')}
          </Button>
        )}
      </FileButton>
      {file && (
        <ConfirmDialog
          title={t('restore')}
          question={t('restoreQuestion', { name: file.name })}
          confirmLabel={t('replace')}
          color="red"
          onCancel={close}
          onConfirm={() => {
            restoring.mutate(file);
            close();
          }}
        />
      )}
    </>
  );
}
