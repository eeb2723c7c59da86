import { backupApi, type Restored } from '@kontor/contracts/platform';
import { Button, FileButton, Group, Loader, Modal, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import { call, showRefusal } from '#ui/api';
import { ConfirmDialog } from '#ui/page';
import { useTexts } from './texts.ts';

export function RestoreButton(): ReactNode {
  const t = useTexts();
  const [file, setFile] = useState<File | null>(null);
  const forgetFile = useRef<() => void>(null);

  function close(): void {
    setFile(null);
    forgetFile.current?.();
  }

  return (
    <>
      <FileButton onChange={setFile} resetRef={forgetFile} accept=".kontor">
        {(props) => (
          <Button {...props} variant="default">
            {t('restore')}
          </Button>
        )}
      </FileButton>
      {file && (
        <RestoreDialog
          name={file.name}
          restore={() => call(backupApi.restore, { body: file })}
          onClose={close}
        />
      )}
    </>
  );
}

interface Props {
  name: string;
  restore: () => Promise<Restored>;
  onClose: () => void;
}

/** Asks first, and then holds the screen until the restore has ended. */
export function RestoreDialog({ name, restore, onClose }: Props): ReactNode {
  const t = useTexts();
  const restoring = useMutation({
    mutationFn: restore,
    onError(error) {
      showRefusal(error);
      onClose();
    },
    // Everything that the page knows is out of date now, perhaps its sign-in too.
    onSuccess: ({ scope, companies }) =>
      location.assign(scope === 'company' ? `/companies/${companies[0]?.id}` : '/'),
  });

  if (restoring.isIdle) {
    return (
      <ConfirmDialog
        title={t('restore')}
        question={t('restoreQuestion', { name })}
        confirmLabel={t('replace')}
        color="red"
        onCancel={onClose}
        onConfirm={() => restoring.mutate()}
      />
    );
  }
  return (
    <Modal opened onClose={() => undefined} title={t('restore')} withCloseButton={false}>
      <Group wrap="nowrap" role="status">
        <Loader size="sm" />
        <Text>{t('restoring')}</Text>
      </Group>
    </Modal>
  );
}
