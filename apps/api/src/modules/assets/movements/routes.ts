import { assetMovementApi as api } from '@kontor/contracts/assets';
import { LINE_LABELS } from '@kontor/domain/assets';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { pageAmong } from '#platform/database';
import { route } from '#platform/http';
import { getAsset } from '../records/assets.ts';
import { assetSubject } from '../records/listing.ts';
import { enterMovement, sellAssets } from './enter.ts';
import { prepareMovement } from './prepare.ts';
import { previewOf } from './preview.ts';
import { prepareSale } from './sale.ts';
import { eventOf, previewUndo, undoMovement } from './undo.ts';

export const movementRoutes = [
  route(api.ofAsset, async (context, { params, query }) =>
    pageAmong([...(await getAsset(context, params.assetId)).movements], query),
  ),
  route(api.preview, async (context, { body }) =>
    previewOf(await prepareMovement(context, body), context.language),
  ),
  route(api.create, (context, { body }) => enterMovement(context, body)),
  route(api.previewUndo, async (context, { params }) =>
    previewUndo(context, await eventOf(context, params.movementId)),
  ),
  route(api.undo, async (context, { params }) =>
    undoMovement(context, await eventOf(context, params.movementId)),
  ),
  route(api.previewSale, async (context, { body }) =>
    previewOf(await prepareSale(context, body), context.language),
  ),
  route(api.sell, (context, { body }) => sellAssets(context, body)),
];

export const movementSubject: ChangeSubject = {
  ...assetSubject,
  key: 'asset-movement',
  label: wording('Anlagenbewegung', 'Asset movement'),
  fields: {
    kind: { label: wording('Bewegung', 'Movement'), choices: LINE_LABELS },
    date: wording('Datum', 'Date'),
    amount: { label: wording('Betrag', 'Amount'), type: 'money' },
    commercialAmount: {
      label: wording('Betrag im Handelsrecht', 'Commercial amount'),
      type: 'money',
    },
    proceeds: { label: wording('Erlös', 'Proceeds'), type: 'money' },
    text: wording('Text', 'Text'),
  },
};
