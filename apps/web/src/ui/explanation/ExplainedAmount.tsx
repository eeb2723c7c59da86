import type { Explanation } from '@kontor/contracts/endpoint';
import { Anchor, Modal } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useFormat, useWords } from '#ui/texts';
import { ExplanationTree } from './ExplanationTree.tsx';

interface Props {
  explanation: Explanation;
  /** By default the figure's own amount. */
  children?: ReactNode;
}

/** An amount that opens the steps behind it. */
export function ExplainedAmount({ explanation, children }: Props): ReactNode {
  const w = useWords();
  const format = useFormat();
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Anchor component="button" type="button" inherit aria-haspopup="dialog" onClick={open}>
        {children ?? format.money(explanation.value)}
      </Anchor>
      <Modal
        opened={opened}
        onClose={close}
        title={explanation.label}
        size={720}
        zIndex={300}
        closeButtonProps={{ 'aria-label': w('close') }}
      >
        <ExplanationTree step={explanation} />
      </Modal>
    </>
  );
}
