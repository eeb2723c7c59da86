import { paymentSettingsApi } from '@kontor/contracts/payments';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { checkReadiness } from './readiness.ts';
import { changePaymentSettings, getPaymentSettings } from './settings.ts';
import { templateRoutes } from './templates.ts';

export const settingsRoutes = [
  route(paymentSettingsApi.get, getPaymentSettings),
  route(paymentSettingsApi.update, (context, { body }) => changePaymentSettings(context, body)),
  route(paymentSettingsApi.readiness, async (context, { query }) =>
    pageAmong(await checkReadiness(context), query),
  ),
  ...templateRoutes,
];
