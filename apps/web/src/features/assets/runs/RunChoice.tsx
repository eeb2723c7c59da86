import { RUN_KIND_LABELS, RUN_KINDS, type RunRequest } from '@kontor/contracts/assets';
import type { ReactNode } from 'react';
import { ChoiceInput, MonthInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

export function RunChoice({
  request,
  onChange,
}: {
  request: RunRequest;
  onChange: (change: Partial<RunRequest>) => void;
}): ReactNode {
  const t = useTexts();
  return (
    <>
      <MonthInput
        label={t(request.kind === 'annual' ? 'inYear' : 'upTo')}
        w={110}
        autoFocus
        value={request.month}
        onChange={(month) => onChange({ month })}
      />
      <ChoiceInput
        label={t('kind')}
        choices={RUN_KIND_LABELS}
        value={request.kind}
        onChange={({ currentTarget }) =>
          onChange({ kind: RUN_KINDS.find((kind) => kind === currentTarget.value) })
        }
      />
    </>
  );
}
