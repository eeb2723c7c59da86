import { grossNetApi } from '@kontor/contracts/payroll';
import { explain } from '@kontor/domain/explanation';
import { grossToNet, monthlyTaxOn } from '@kontor/domain/payroll';
import { route } from '#platform/http';

export const calculatorRoutes = [
  route(grossNetApi.calculate, ({ language }, { body }) => grossToNet(body, language)),
  route(grossNetApi.wageTax, ({ language }, { body }) => explain(monthlyTaxOn(body), language)),
];
