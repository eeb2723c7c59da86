import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('asset-settings', {
  title: ['Anlagenparameter', 'Asset settings'],
  hint: [
    'Regeln und Rundung gelten für neue Anlagen; bestehende behalten ihre.',
    'Rules and rounding apply to new assets; existing ones keep theirs.',
  ],
  fixedUntil: ['Abgeschlossen bis', 'Fixed up to'],
  reserves: ['Konten der vorzeitigen AfA', 'Accounts of early depreciation'],
  law: ['Gesetzliche Werte', 'Legal values'],
  recalculate: ['Alle neu berechnen', 'Recalculate all'],
  recalculated: ['Alle Pläne sind neu berechnet.', 'All plans are recalculated.'],
  removeAll: ['Alle Anlagen löschen', 'Delete all assets'],
  removeQuestion: [
    'Alle Anlagen dieser Firma werden mit ihren Bewegungen endgültig gelöscht. Das geht nur, solange nichts gebucht ist.',
    'All assets of this company will be deleted for good, with their movements. This works only while nothing is posted.',
  ],
  removed: ['Alle Anlagen sind gelöscht.', 'All assets are deleted.'],
  groups: ['Anlagengruppen', 'Asset groups'],
  noGroups: [
    'Eine Gruppe gibt neuen Anlagen Konten, Methode und Nutzungsdauer vor.',
    'A group gives new assets their accounts, method and useful life.',
  ],
  newGroup: ['Neue Gruppe', 'New group'],
  asSettings: ['wie in den Anlagenparametern', 'as in the asset settings'],
  rules: ['Abschreibung', 'Depreciation'],
  accounts: [
    'Konten, wenn Anlage und Gruppe keine nennen',
    'Accounts, where neither asset nor group names one',
  ],
  postedBookHint: ['Dessen AfA geht in die Buchhaltung', 'Its depreciation goes to the ledger'],
  memoValueHint: ['Bleibt bis zum Abgang stehen, etwa 1,00', 'Stays until disposal, such as 1.00'],
  subDigitsHint: ['Mit 0 heißen sie 10005.1', 'With 0 they are called 10005.1'],
  asExpense: ['AfA-Konto der Anlage', "the asset's expense account"],
  code: ['Kürzel', 'Code'],
  years: ['Jahre', 'Years'],
});
