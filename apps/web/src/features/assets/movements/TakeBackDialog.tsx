import type { MovementPreview as Preview } from '@kontor/contracts/assets';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';
import { MovementPreview } from './MovementPreview.tsx';

interface Props {
  action: string;
  question: string;
  preview: UseQueryResult<Preview>;
  onConfirm: () => void;
  onClose: () => void;
}

/** Before an undo or a deletion: the plans with and without, and the postings that go. */
export function TakeBackDialog(props: Props): ReactNode {
  const { action, question, preview, onConfirm, onClose } = props;
  const w = useWords();
  return (
    <Modal opened onClose={onClose} title={action} size={720} withCloseButton={false}>
      <Stack gap="sm">
        <Text>{question}</Text>
        {!preview.isPending && <MovementPreview query={preview} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose} data-autofocus>
            {w('cancel')}
          </Button>
          <Button
            color="red"
            disabled={!preview.isSuccess}
            onClick={() => {
              onClose();
              onConfirm();
            }}
          >
            {action}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
