import type { Right } from '@kontor/contracts/endpoint';
import { Button, Drawer } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCompany } from '#ui/company';

import { useWords } from '#ui/texts';
import { Form } from './Form.tsx';
import type { FormState } from './use-api-form.ts';

interface Props {
  title: string;
  /** Without it, the form can only be read. */
  right: Right;
  state: FormState;
  submitLabel?: string;
  actions?: ReactNode;
  size?: number;
  onClose: () => void;
  children: ReactNode;
}

/** A form at the side of the screen, for what is part of a record rather than a record. */
export function FormDrawer({
  title,
  right,
  size = 560,
  onClose,
  actions,
  ...form
}: Props): ReactNode {
  const w = useWords();
  const { can } = useCompany();
  return (
    <Drawer
      opened
      onClose={onClose}
      title={title}
      position="right"
      size={size}
      closeButtonProps={{ 'aria-label': w('close') }}
    >
      <Form
        {...form}
        guarded
        readOnly={!can(right)}
        actions={
          <>
            {actions}
            <Button variant="default" onClick={onClose}>
              {w('cancel')}
            </Button>
          </>
        }
      />
    </Drawer>
  );
}
