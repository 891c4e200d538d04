import { ReadError, type Position } from '../xml/readError.ts';
import { childElements, descend, type XmlElement } from '../xml/tree.ts';

const SOAP_PARTS = ['Envelope', 'Body'];
const HOLDERS = ['QueryExResponse', 'QueryExResult', 'DataSet'];
const TABLES = ['RelevantResults', 'SpecialTermResults', 'HighConfidenceResults'];

/** What SharePoint's QueryEx returns is no packet, but its rows can be read as tables. */
export class DataSetError extends ReadError {
  /** Each is named after its table, and has a child for each column. */
  readonly rows: XmlElement[];

  constructor(rows: XmlElement[], position: Position | undefined) {
    super(
      'This is a QueryEx DataSet, not a ResponsePacket. Call Query for a packet, or load ' +
        'these rows as a table in the designer.',
      position,
    );
    this.name = 'DataSetError';
    this.rows = rows;
  }
}

export function refuseDataSet(elements: XmlElement[]): void {
  const rows = rowsAmong(elements);
  if (rows) throw new DataSetError(rows, elements[0]?.source);
}

function rowsAmong(elements: XmlElement[]): XmlElement[] | undefined {
  if (elements.some(({ name }) => TABLES.includes(name))) {
    return elements.filter(({ name }) => name !== 'schema');
  }
  for (const element of elements) {
    const children = childElements(element);
    if (element.name === 'diffgram') {
      // The data comes first. Earlier versions of rows, and errors, may follow it.
      return childElements(children[0]);
    }
    if (HOLDERS.includes(element.name)) return rowsAmong(children) ?? [];
    const isBare =
      element.name === 'Results' && !descend(element, 'Content') && !descend(element, 'Document');
    const rows = isBare || SOAP_PARTS.includes(element.name) ? rowsAmong(children) : undefined;
    if (rows) return rows;
  }
  return undefined;
}
