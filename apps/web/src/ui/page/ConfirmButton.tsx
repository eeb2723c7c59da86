import { Button, Group, Modal, Text, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';

interface DialogProps {
  title: string;
  /** What will happen, and that it cannot be undone. */
  question: ReactNode;
  confirmLabel: string;
  color?: string | undefined;
  onConfirm: () => void;
  onCancel: () => void;
}

export function ConfirmDialog(props: DialogProps): ReactNode {
  const w = useWords();
  return (
    <Modal opened onClose={props.onCancel} title={props.title} withCloseButton={false} zIndex={300}>
      <Text>{props.question}</Text>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={props.onCancel}>
          {w('cancel')}
        </Button>
        <Button color={props.color} onClick={props.onConfirm} data-autofocus>
          {props.confirmLabel}
        </Button>
      </Group>
    </Modal>
  );
}

interface Props extends ButtonProps {
  children: string;
  question: ReactNode;
  onConfirm: () => void;
}

/** Only for what cannot be undone. */
export function ConfirmButton({ children, question, onConfirm, ...button }: Props): ReactNode {
  const [asking, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...button} onClick={open}>
        {children}
      </Button>
      {asking && (
        <ConfirmDialog
          title={children}
          question={question}
          confirmLabel={children}
          color={button.color}
          onCancel={close}
          onConfirm={() => {
            close();
            onConfirm();
          }}
        />
      )}
    </>
  );
}
