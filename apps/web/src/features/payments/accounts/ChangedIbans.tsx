import { formatIban } from '@kontor/domain/identifiers';
import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTexts } from './texts.ts';

interface Props {
  payments: readonly { name: string; iban: string | null; formerIban: string | null }[];
}

/** A forged notice of a new account is the commonest fraud on a payment run. */
export function ChangedIbans({ payments }: Props): ReactNode {
  const t = useTexts();
  const changes = payments.flatMap(({ name, iban, formerIban }) =>
    iban && formerIban ? `${name}: ${formatIban(formerIban)} → ${formatIban(iban)}` : [],
  );
  if (changes.length === 0) return null;
  return (
    <Alert color="yellow" flex="none" py="xs" mah={120} style={{ overflowY: 'auto' }} tabIndex={0}>
      {t('ibanChanged')}
      {Array.from(new Set(changes), (change) => (
        <div key={change}>{change}</div>
      ))}
    </Alert>
  );
}
