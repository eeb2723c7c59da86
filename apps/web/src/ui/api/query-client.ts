import { sessionApi } from '@kontor/contracts/platform';
import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { Refusal } from './call.ts';

/** When a sign-in has expired, asking who is signed in brings up the sign-in form. */
export function noticeSignOut(error: Error): void {
  if (error instanceof Refusal && error.problem.code === 'unauthenticated') {
    void queryClient.invalidateQueries({ queryKey: [sessionApi.current.path] });
  }
}

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // The server may be this very machine, so the browser's idea of being offline says nothing.
    queries: {
      networkMode: 'always',
      staleTime: 5000,
      retry: (count, error) => count < 2 && error instanceof Refusal && error.problem.status === 0,
    },
    mutations: { networkMode: 'always' },
  },
});

/** Fetches anew what is on screen: all of it, or the answers of these endpoints. */
export async function refresh(...endpoints: { path: string }[]): Promise<void> {
  const paths = endpoints.map(({ path }) => path);
  await queryClient.invalidateQueries({
    predicate: ({ queryKey }) => paths.length === 0 || paths.includes(String(queryKey[0])),
  });
}
