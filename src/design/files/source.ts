import { isHttp } from '../../protocol/open/http.ts';
import { NOT_WELL_FORMED } from '../../protocol/open/listing.ts';
import { quotedXml } from '../../protocol/open/quotedXml.ts';
import type { Repair } from '../../protocol/read/repair.ts';
import { MappedText } from '../../protocol/xml/mappedText.ts';
import { DESIGN_FORMAT } from '../model/design.ts';
import { decode, decodeBytes, refuseOversize } from './decode.ts';
import { withoutFence } from './fence.ts';
import { httpText, type DecodedSource } from './httpText.ts';
import { startsWithObject } from './json.ts';

// A log line may start with a bracket too, as in "[INFO] <ResponsePacket".
const JSON_START = /^\s*(\{|\[\s*[[{"\]])/;

/** The XML or JSON in a file or a paste: decoded, and out of its code fence, HTTP or quotes. */
export function sourceOf(
  input: Uint8Array | string,
  repairs: Repair[],
): { source: MappedText; isJson: boolean } {
  refuseOversize(input.length);
  const whole = decodedSource(input, repairs);
  const unfenced = withoutFence(whole.source);
  const body = isHttp(unfenced.text) ? httpText(unfenced, repairs).source : unfenced;
  const isDesign = looksLikeDesign(body.text);
  const quoted = isDesign ? undefined : quotedXml(body, repairs);
  const isJson = isDesign || (!quoted && JSON_START.test(body.text));

  if (unfenced !== whole.source && !isJson) {
    const message = 'Took the XML out of its code fence.';
    repairs.push({
      rule: 'quoted',
      severity: 'note',
      message,
      position: whole.source.positionAt(0),
    });
  }
  const isXmlFile = !isJson && !quoted && body === whole.source;
  for (const { message, offset, breaksXml } of whole.faults) {
    const isError = isXmlFile && breaksXml;
    repairs.push({
      rule: 'encoding',
      severity: isError ? 'error' : 'warning',
      message: isError ? `${message} ${NOT_WELL_FORMED}` : message,
      position: whole.source.positionAt(offset),
    });
  }
  return { source: quoted ?? body, isJson };
}

/** A comment above a design makes it bad JSON, but not XML. */
function looksLikeDesign(text: string): boolean {
  return text.includes(`"${DESIGN_FORMAT}"`) && (JSON_START.test(text) || startsWithObject(text));
}

function decodedSource(input: Uint8Array | string, repairs: Repair[]): DecodedSource {
  if (typeof input === 'string') return { source: new MappedText(decode(input)), faults: [] };
  if (isHttp(input)) return httpText(input, repairs);
  const { text, faults } = decodeBytes(input);
  return { source: new MappedText(text), faults };
}
