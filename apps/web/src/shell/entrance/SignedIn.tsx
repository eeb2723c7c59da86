import type { User } from '@kontor/contracts/platform';
import { Modal } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { SignInForm } from './forms.tsx';
import { useTexts } from './texts.ts';

/** A screen stays mounted behind the form when its sign-in expires, so nothing typed is lost. */
export function SignedIn({ user, expired }: { user: User; expired: boolean }): ReactNode {
  const t = useTexts();
  return (
    <>
      <Notifications position="bottom-right" limit={3} />
      <Outlet key={user.id} context={user} />
      <Modal
        opened={expired}
        onClose={() => undefined}
        title={t('expired')}
        withCloseButton={false}
        zIndex={400}
      >
        <SignInForm email={user.email} />
      </Modal>
    </>
  );
}
