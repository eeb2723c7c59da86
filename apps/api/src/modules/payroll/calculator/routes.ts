import { grossNetApi } from '@kontor/contracts/payroll';
import { grossToNet } from '@kontor/domain/payroll';
import { route } from '#platform/http';

export const calculatorRoutes = [
  route(grossNetApi.calculate, ({ language }, { body }) => grossToNet(body, language)),
];
