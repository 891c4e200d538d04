import { readFileSync } from 'node:fs';
import { exportXml } from '../../src/codegen/exportXml.ts';
import type { Design } from '../../src/design/model/design.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';

export const EXAMPLES = ['contacts', 'dictionary', 'catalogue', 'sharepoint', 'elements'];

export const example = (name: string) =>
  openDesign(readFileSync(`static/examples/${name}.json`)).design;
export const designOf = (xml: string) => openDesign(xml).design;
export const reopened = (design: Design) => designOf(designToJson(design));
export const xmlOf = (design: Design, screen = 0) =>
  exportXml(design, design.screens[screen], { compact: true });
