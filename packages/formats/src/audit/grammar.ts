// Audit software reads `index.xml` only with a DTD beside it. This one is Kontor's own and declares
// just the elements that Kontor writes; the publisher's file of the same name can replace it.

export const GRAMMAR_FILE = 'gdpdu-01-03-2019.dtd';

const COLUMN = '(Name, (AlphaNumeric | Numeric | Date))';

const CONTENT: Readonly<Record<string, string>> = {
  DataSet: '(Version, DataSupplier, Media)',
  DataSupplier: '(Name, Location, Comment)',
  Media: '(Name, Table+)',
  Table:
    '(URL, Name, Description, Validity, UTF8, DecimalSymbol, DigitGroupingSymbol, Range, VariableLength)',
  Validity: '(Range, Format)',
  Range: '(From, To?)',
  VariableLength:
    '(ColumnDelimiter, RecordDelimiter, TextEncapsulator, VariablePrimaryKey*, VariableColumn*, ForeignKey*)',
  VariablePrimaryKey: COLUMN,
  VariableColumn: COLUMN,
  ForeignKey: '(Name, References)',
  Numeric: '(Accuracy)',
  Date: '(Format)',
  AlphaNumeric: 'EMPTY',
  UTF8: 'EMPTY',
};

/** Whatever is named above and has no content of its own there holds text. */
const TEXTS = [...new Set(Object.values(CONTENT).join(' ').match(/\w+/g))].filter(
  (name) => name !== 'EMPTY' && !(name in CONTENT),
);

export const GRAMMAR = [
  '<!-- Von Kontor erzeugt: nur die Elemente des Beschreibungsstandards, die index.xml verwendet. -->',
  ...Object.entries(CONTENT).map(([name, content]) => `<!ELEMENT ${name} ${content}>`),
  ...TEXTS.map((name) => `<!ELEMENT ${name} (#PCDATA)>`),
  '',
].join('\r\n');
