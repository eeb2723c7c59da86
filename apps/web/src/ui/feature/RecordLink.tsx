import type { Link as ApiLink } from '@kontor/contracts/endpoint';
import { Anchor } from '@mantine/core';
import { createContext, use, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useCompany } from '#ui/company';
import type { LinkTargets } from './feature.ts';

export const LinkTargetsContext = createContext<LinkTargets>({});

/** The address of a link, unless the user may not go there. */
export function useLinkPath(): (link: ApiLink | null | undefined) => string | undefined {
  const targets = use(LinkTargetsContext);
  const { can, pathTo } = useCompany();
  return (link) => {
    const target = link && targets[link.target];
    return target && can(target.right) ? pathTo(target.path(link)) : undefined;
  };
}

interface Props {
  to: ApiLink | null | undefined;
  children: ReactNode;
}

/** Leads to a record or report of any feature. Where it cannot, it is plain text. */
export function RecordLink({ to, children }: Props): ReactNode {
  const path = useLinkPath()(to);
  if (!path) return children;
  return (
    <Anchor component={Link} to={path} inherit>
      {children}
    </Anchor>
  );
}
