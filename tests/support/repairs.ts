import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { openDesign } from '../../src/design/files/open.ts';
import { designOf, xmlOf } from './designs.ts';
import { content, envelope, escaped, packet, reply } from './xml.ts';

export const CLEAN = packet(content('<P>Café “crème” €5</P>'));
export const SOAP = envelope(reply(escaped(CLEAN)));
export const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

export const sample = (name: string) => readFileSync(`tests/cases/replies/${name}`);
export const listed = (input: Uint8Array | string) =>
  openDesign(input).repairs.map(({ severity, rule }) => `${severity} ${rule}`);

export function expectOpens(input: Uint8Array | string, repairs: string[], like = CLEAN) {
  expect(xmlOf(openDesign(input).design)).toBe(xmlOf(designOf(like)));
  expect(listed(input)).toEqual(repairs);
}
