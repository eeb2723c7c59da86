import { defineTexts } from '#ui/texts';

export const useTexts = defineTexts('asset-fields', {
  fieldName: ['Eigenes Feld', 'Custom field'],
  fieldValue: ['Wert', 'Value'],
  addField: ['Eigenes Feld hinzufügen', 'Add a custom field'],
  specialIn: ['{{year}}. Jahr', 'Year {{year}}'],
});
