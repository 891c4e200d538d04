import Papa from 'papaparse';

/** Lines, or cells copied from a spreadsheet. Quotes that do not pair up are just text. */
export function pastedCells(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const { data, errors } = Papa.parse<string[]>(body, { delimiter: '\t', newline: '\n' });
  return errors.length === 0 ? data : body.split('\n').map((line) => line.split('\t'));
}
