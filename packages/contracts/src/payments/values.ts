import { refusal, text } from '../endpoint/index.ts';

/** A mandate ID or a structured reference. It must reach the bank exactly as it is. */
export const sepaReference = text(35).refine(
  (value) => /^(?!\/)(?!.*\/\/)[A-Za-z0-9/\-?:().,'+ ]+(?<!\/)$/.test(value),
  refusal(
    'sepa-reference-invalid',
    "Erlaubt sind A–Z, 0–9 und / - ? : ( ) . , ' +, aber kein // und kein / am Rand.",
    "Use A–Z, 0–9 and / - ? : ( ) . , ' +, but no // and no / at either end.",
  ),
);
