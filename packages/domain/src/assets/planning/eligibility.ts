// Whether tax law offers a method or an incentive to an asset, and why not.

import { formatDate, type CalendarDate } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import type { Country } from '../../identifiers/index.ts';
import { findAssetLaw, withOwnValues } from '../../law/assets/index.ts';
import type { LawParameter, LawValue } from '../../law/index.ts';
import { wording, type Wording } from '../../wording/index.ts';
import type { AssetClass, AssetFacts } from '../facts.ts';

export interface Provision<Value> {
  readonly name: Wording;
  readonly country: Country;
  readonly law: LawParameter<Value>;
  readonly classes: readonly AssetClass[];
  /** The fact by which the user claims it. */
  readonly field: keyof AssetFacts;
}

export const MOVABLES = ['movable', 'car', 'zero-emission-car', 'fossil-plant'] as const;

const COUNTRY_NAMES: Record<Country, Wording> = {
  AT: wording('Österreich', 'Austria'),
  DE: wording('Deutschland', 'Germany'),
};

const CLASS_NAMES: Record<AssetClass, Wording> = {
  movable: wording('bewegliche Wirtschaftsgüter', 'movable assets'),
  car: wording('Pkw mit CO₂-Ausstoß', 'cars that emit CO₂'),
  'zero-emission-car': wording('emissionsfreie Pkw', 'zero-emission cars'),
  'fossil-plant': wording('Anlagen für fossile Energieträger', 'fossil-fuel plant'),
  'business-building': wording('Betriebsgebäude', 'business buildings'),
  'residential-building': wording('Wohngebäude', 'residential buildings'),
  software: wording('Software', 'software'),
  intangible: wording('immaterielle Wirtschaftsgüter', 'intangible assets'),
  goodwill: wording('Firmenwerte', 'goodwill'),
  land: wording('Grund und Boden', 'land'),
  financial: wording('Finanzanlagen', 'financial assets'),
  grant: wording('Zuschüsse', 'grants'),
};

const otherCountry = defineError('asset-rule-of-other-country', (p: Provision<unknown>) => ({
  de: `„${p.name.de}“ gibt es nur in ${COUNTRY_NAMES[p.country].de} (${p.law.statute}). Ändern Sie die Auswahl.`,
  en: `“${p.name.en}” exists only in ${COUNTRY_NAMES[p.country].en} (${p.law.statute}). Change your choice.`,
}));

const classExcluded = defineError(
  'asset-class-excluded',
  (p: Provision<unknown> & { assetClass: AssetClass }) => ({
    de: `„${p.name.de}“ ist für ${CLASS_NAMES[p.assetClass].de} nicht zulässig (${p.law.statute}). Ändern Sie die Auswahl oder die Anlagenart.`,
    en: `“${p.name.en}” is not allowed for ${CLASS_NAMES[p.assetClass].en} (${p.law.statute}). Change your choice or the asset class.`,
  }),
);

const outsideWindow = defineError(
  'asset-outside-legal-window',
  (p: Provision<unknown> & { acquired: CalendarDate }) => ({
    de: `„${p.name.de}“ ist für eine Anschaffung am ${formatDate(p.acquired, 'de')} nicht zulässig (${p.law.statute}).${nextWindow(p.law, p.acquired).de} Ändern Sie die Auswahl oder prüfen Sie das Datum.`,
    en: `“${p.name.en}” is not allowed for an acquisition on ${formatDate(p.acquired, 'en')} (${p.law.statute}).${nextWindow(p.law, p.acquired).en} Change your choice or check the date.`,
  }),
);

/** The provision's values for this asset, or its refusal. An asset of no class passes as any. */
export function claim<Value>(
  provision: Provision<Value>,
  facts: AssetFacts,
  decisiveDate = facts.acquired,
): LawValue<Value> {
  const { country, assetClass, acquired } = facts;
  if (country !== provision.country) throw otherCountry(provision).at(provision.field);
  if (assetClass && !provision.classes.includes(assetClass)) {
    throw classExcluded({ ...provision, assetClass }).at(provision.field);
  }
  const law = findAssetLaw(provision.law, decisiveDate, facts.ownLaw);
  if (law) return law;
  const known = withOwnValues(provision.law, facts.ownLaw);
  throw outsideWindow({ ...provision, law: known, acquired }).at(provision.field);
}

function nextWindow({ rows }: LawParameter<unknown>, date: CalendarDate): Wording {
  const next = rows.find(({ from }) => date < from);
  if (!next) return wording('', '');
  return wording(
    ` Die nächste Regelung gilt ab ${formatDate(next.from, 'de')}.`,
    ` It is next available from ${formatDate(next.from, 'en')}.`,
  );
}
