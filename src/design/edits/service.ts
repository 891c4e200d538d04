import { textOf } from '../../protocol/packet/node.ts';
import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import { CATEGORIES } from '../../protocol/vocabulary/categories.ts';
import { isGuid, newGuid, NIL_GUID } from '../../protocol/vocabulary/simpleTypes.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';
import { firstDomain, type Design } from '../model/design.ts';
import { imageBaseFault } from '../model/imageAddresses.ts';

/** Where the starter service listens. */
export const STARTER_ADDRESS = 'http://127.0.0.1:8080/';

export const MAX_REVISION = 4_294_967_295;
const MAX_NAME_LENGTH = 255;

function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

export function serviceAddressFault(text: string): string | undefined {
  if (isWebAddress(text)) return undefined;
  return 'The address of the service must be a whole web address, such as https://example.com/.';
}

/** Why Office could not register a service with these settings, if so. */
export function settingsFault(settings: ServiceSettings): string | undefined {
  const { providerId, serviceId, category } = settings;
  if (!CATEGORIES.some((known) => known === category))
    return `Office has no category "${category}".`;
  if (!isGuid(providerId)) return 'The provider id is not a GUID.';
  if (!isGuid(serviceId)) return 'The service id is not a GUID.';
  if ([...settings.providerName].length > MAX_NAME_LENGTH)
    return `The provider name has more than ${MAX_NAME_LENGTH} characters.`;
  if (settings.mustAcceptLicense && !settings.licenseText?.trim())
    return 'People must accept the licence, but it has no text.';
  const addresses = { 'terms of use': settings.termsOfUseUrl, options: settings.optionsUrl };
  for (const [name, address] of Object.entries(addresses)) {
    if (address && !isWebAddress(address))
      return `The address of the ${name} must be a whole web address, such as https://example.com/.`;
  }
  const addressFault = settings.imageBaseUrl && imageBaseFault(settings.imageBaseUrl);
  if (addressFault) return addressFault;
  const digits = (guid: string): string => guid.replace(/[{}]/g, '').toLowerCase();
  return digits(providerId) === digits(serviceId)
    ? 'The provider id and the service id must differ.'
    : undefined;
}

/** The design's settings, or a first set for one that has none. */
export function serviceSettingsOf(design: Design): ServiceSettings {
  if (design.service) return design.service;
  const domain = firstDomain(design);
  return {
    providerId: newGuid(),
    providerName: [...design.name].slice(0, MAX_NAME_LENGTH).join(''),
    message: '',
    aboutUrl: '',
    serviceId: isGuid(domain) && domain !== NIL_GUID ? domain : newGuid(),
    serviceName: design.name,
    description: '',
    copyright: '',
    category: 'INTRANET_GENERAL',
  };
}

/** The settings to register. Without a revision of their own they take the one in the replies. */
export function registeredSettings(
  design: Design,
  settings: ServiceSettings = serviceSettingsOf(design),
): ServiceSettings {
  const revisions = design.screens.map(({ packet }) => textOf(packet, 'providerRevision').trim());
  const inReplies = revisions.find((text) => /^\d+$/.test(text) && Number(text) <= MAX_REVISION);
  if (settings.revision !== undefined || inReplies === undefined) return settings;
  return { ...settings, revision: Number(inReplies) };
}

/** The service's id is the domain of every screen, and a new revision goes into each reply. */
export function setServiceSettings(design: Design, service: ServiceSettings): Design {
  const isNewRevision = design.target === 'office' && service.revision !== design.service?.revision;
  const screens = design.screens.map((screen) => {
    let packet = updateFirst(screen.packet, ['Response'], (response) => {
      return withFields(response, { domain: service.serviceId });
    });
    if (isNewRevision) packet = withFields(packet, { providerRevision: service.revision });
    return packet === screen.packet ? screen : { ...screen, packet };
  });
  return { ...design, service, screens };
}
