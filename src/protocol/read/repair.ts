import type { Position } from '../xml/readError.ts';

export type Severity = 'error' | 'warning' | 'note';

/** What reading can put right. The reference page is written from this. */
export const REPAIR_RULES = {
  encoding: 'The bytes are not valid in their encoding, or not what the declaration says.',
  http: 'Chunk sizes do not add up, the body is compressed, or the status is no success.',
  quoted: 'The XML was escaped, or stood in string literals, a JSON log line or a code fence.',
  declaration: 'The XML declaration is malformed or misplaced.',
  'before-declaration': 'White space, text or elements stand outside the XML.',
  'attribute-quotes': 'An attribute value has no quotes, or curly ones.',
  'cdata-end': '`]]>` stands in text.',
  'bare-ampersand': 'An `&` is not escaped.',
  'html-entity': 'An HTML entity such as `&nbsp;`, which XML lacks.',
  'forbidden-character': 'A character that XML 1.0 cannot carry.',
  'undeclared-prefix': 'A prefix has no `xmlns` declaration.',
  'root-element': 'ResponsePacket has the wrong letter case or a foreign namespace.',
  comment: 'Comments and processing instructions are not kept.',
  fragment: 'Only a part of a packet was given, and the rest was added.',
  padding: 'White space surrounds an id, a number, an address or a namespace.',
  spelling: '`QueryID` or `dropDown`, which are read but not written.',
  'field-order': 'A field element is out of schema order.',
  'soap-wrapper': 'A SOAP wrapper has the wrong name, namespace or content, or is SOAP 1.2.',
  'soap-escaping': 'The packet travels as child elements, or is escaped twice.',
} as const;

/** Something that reading put right. The severity is that of the fault in the original. */
export interface Repair {
  rule: keyof typeof REPAIR_RULES;
  severity: Severity;
  message: string;
  position?: Position;
}
