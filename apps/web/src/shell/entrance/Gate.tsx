import { sessionApi, type User } from '@kontor/contracts/platform';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useApi } from '#ui/api';
import { Loaded } from '#ui/page';
import { EntrancePage } from './EntrancePage.tsx';
import { SetUpForm, SignInForm } from './forms.tsx';
import { useTexts } from './texts.ts';

const SignedIn = lazy(async () => ({ default: (await import('./SignedIn.tsx')).SignedIn }));

/** Lets only a signed-in user through. The screens below get that user as the outlet's context. */
export function Gate(): ReactNode {
  const session = useApi(sessionApi.current, {}, { keepPrevious: true });
  const current = session.data?.user;
  const [known, setKnown] = useState<User>();
  if (current && current !== known) setKnown(current);

  if (!known) return <Loaded query={session}>{() => <Entrance />}</Loaded>;
  return (
    <Suspense>
      <SignedIn user={known} expired={current === null} />
    </Suspense>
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
