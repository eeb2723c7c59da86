import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { Page } from '#ui/page';
import { InstructionDialog } from './InstructionDialog.tsx';
import { useTexts } from './texts.ts';

/** Where the list of open items leads; closing it returns there. */
export function InstructionScreen(): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { openItemId = '' } = useParams();
  return (
    <Page title={t('instructions')}>
      <InstructionDialog openItemId={openItemId} onClose={() => void navigate(-1)} />
    </Page>
  );
}
