import { sessionApi, type User } from '@kontor/contracts/platform';
import { Modal } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Outlet } from 'react-router';
import { useApi } from '#ui/api';
import { Loaded } from '#ui/page';
import { EntrancePage } from './EntrancePage.tsx';
import { SetUpForm, SignInForm } from './forms.tsx';
import { useTexts } from './texts.ts';

/** Lets only a signed-in user through. The screens below get that user as the outlet's context. */
export function Gate(): ReactNode {
  const t = useTexts();
  const session = useApi(sessionApi.current, {}, { keepPrevious: true });
  const current = session.data?.user;
  // A screen stays mounted behind the form when its sign-in expires, so nothing typed is lost.
  const [known, setKnown] = useState<User>();
  if (current && current !== known) setKnown(current);

  if (!known) return <Loaded query={session}>{() => <Entrance />}</Loaded>;
  return (
    <>
      <Outlet key={known.id} context={known} />
      <Modal
        opened={current === null}
        onClose={() => undefined}
        title={t('expired')}
        withCloseButton={false}
        zIndex={400}
      >
        <SignInForm email={known.email} />
      </Modal>
    </>
  );
}

function Entrance(): ReactNode {
  const t = useTexts();
  const setup = useApi(sessionApi.setupState, {}, { keepPrevious: true });
  return (
    <Loaded query={setup}>
      {({ needed, needsCode }) =>
        needed ? (
          <EntrancePage title={t('setUp')} hint={t('setUpHint')}>
            <SetUpForm needsCode={needsCode} />
          </EntrancePage>
        ) : (
          <EntrancePage title={t('signIn')}>
            <SignInForm email="" />
          </EntrancePage>
        )
      }
    </Loaded>
  );
}
