import { createHash } from 'node:crypto';
import { registeredSettings, serviceSettingsOf } from '../design/edits/service.ts';
import { bytesOfImage } from '../design/files/imageFormats.ts';
import { firstDomain, type Design } from '../design/model/design.ts';
import { exportedDesign } from '../design/model/imageAddresses.ts';
import { servedImages } from '../design/model/imageUses.ts';
import type { ServiceSettings } from '../protocol/wire/registration.ts';
import { replyXml } from './answer/designReply.ts';
import type { Service } from './answer/service.ts';
import type { DataFunctions } from './data/rowQuery.ts';

/** A table without a data function answers from its sample rows. */
export function designService(design: Design, functions?: DataFunctions): Service {
  const exported = exportedDesign(design);
  const images = new Map(servedImages(design).map((image) => [image.name, bytesOfImage(image)]));
  return {
    settings: registeredSettings(design, design.service ?? lastingSettings(design)),
    target: design.target,
    answer: (query) => replyXml(exported, query, { compact: true, functions }),
    image: async (name) => images.get(name),
  };
}

/** Office knows a service by its ids, so those that the design lacks must not be random. */
function lastingSettings(design: Design): ServiceSettings {
  const settings = serviceSettingsOf(design);
  const isDomain = settings.serviceId === firstDomain(design);
  const serviceId = isDomain ? settings.serviceId : guidFrom(`service ${design.name}`);
  return { ...settings, serviceId, providerId: guidFrom(`provider ${serviceId}`) };
}

/** The same text always gives the same GUID. */
export function guidFrom(text: string): string {
  const digits = createHash('sha256').update(text).digest('hex').toUpperCase();
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '{$1-$2-$3-$4-$5}');
}
