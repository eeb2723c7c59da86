import { Button, Modal } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';
import { Form } from './Form.tsx';
import type { FormState } from './use-api-form.ts';

interface Props {
  title: string;
  state: FormState;
  submitLabel?: string;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog({ title, state, submitLabel, onClose, children }: Props): ReactNode {
  const w = useWords();
  const cancel = (
    <Button variant="default" onClick={onClose}>
      {w('cancel')}
    </Button>
  );
  return (
    <Modal opened onClose={onClose} title={title} withCloseButton={false}>
      <Form state={state} submitLabel={submitLabel} actions={cancel}>
        {children}
      </Form>
    </Modal>
  );
}
