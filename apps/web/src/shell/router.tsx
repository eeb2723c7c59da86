import type { ComponentType, ReactNode } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { useCompany } from '#ui/company';
import type { Destination } from '#ui/feature';
import { Gate } from './entrance/Gate.tsx';
import { StartPage } from './entrance/StartPage.tsx';
import { DESTINATIONS, isOpenTo } from './features.ts';
import { Broken, NoSuchScreen } from './notices.tsx';

function routeOf(destination: Destination): RouteObject[] {
  const { path, load } = destination;
  if (!load) return [];
  async function guarded(): Promise<ComponentType> {
    const Screen = await load?.();
    return function Guarded(): ReactNode {
      const { company } = useCompany();
      return Screen && isOpenTo(company, destination) ? <Screen /> : <NoSuchScreen />;
    };
  }
  return [{ path, lazy: { Component: guarded }, ErrorBoundary: Broken }];
}

export const router = createBrowserRouter([
  {
    Component: Gate,
    ErrorBoundary: Broken,
    HydrateFallback: () => null,
    children: [
      { index: true, Component: StartPage },
      {
        path: 'companies/new',
        lazy: {
          Component: async () => (await import('./entrance/NewCompanyPage.tsx')).NewCompanyPage,
        },
      },
      {
        path: 'companies/:companyId',
        lazy: { Component: async () => (await import('./frame/Frame.tsx')).Frame },
        children: [...DESTINATIONS.flatMap(routeOf), { path: '*', Component: NoSuchScreen }],
      },
      { path: '*', Component: NoSuchScreen },
    ],
  },
]);
