import { AppShell, NavLink } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { menuOf, SECTIONS, type MenuEntry } from '../features.ts';

export const NAVIGATION_WIDTH = 204;
const UNFOLDING_MS = 250;

export function Navigation(): ReactNode {
  const format = useFormat();
  const { company, pathTo } = useCompany();
  const here = `${useLocation().pathname.replace(/\/$/, '')}/`;
  const entries = menuOf(company);
  const current = entries
    .filter(({ path }) => (path ? here.startsWith(`${pathTo(path)}/`) : here === pathTo('')))
    .sort((a, b) => b.path.length - a.path.length)[0];
  // One section is open: the one last visited or chosen. It stays so on a voucher or a report.
  const [open, setOpen] = useState({ section: current?.section, at: current?.path });
  if (current && current.path !== open.at) setOpen({ section: current.section, at: current.path });

  const linkTo = (entry: MenuEntry): ReactNode => (
    <NavLink
      key={entry.path}
      component={Link}
      to={pathTo(entry.path)}
      label={format.word(entry.title)}
      ref={entry === current ? bringIntoView : undefined}
      active={entry === current}
      aria-current={entry === current ? 'page' : undefined}
      py={3}
    />
  );

  return (
    <AppShell.Navbar py={6} style={{ overflowY: 'auto' }}>
      {entries.filter(({ section }) => section === 'start').map(linkTo)}
      {SECTIONS.map(([section, title]) => {
        const own = entries.filter((entry) => entry.section === section);
        const opened = section === open.section;
        return (
          own.length > 0 && (
            <NavLink
              key={section}
              component="button"
              label={format.word(title)}
              fw={600}
              py={4}
              childrenOffset={10}
              opened={opened}
              aria-expanded={opened}
              onChange={(next) => setOpen({ ...open, section: next ? section : undefined })}
            >
              {own.map(linkTo)}
            </NavLink>
          )
        );
      })}
    </AppShell.Navbar>
  );
}

/** A long section reaches below a small window. It has no height until it has unfolded. */
function bringIntoView(link: HTMLElement | null): void {
  if (link) setTimeout(() => link.scrollIntoView({ block: 'nearest' }), UNFOLDING_MS);
}
