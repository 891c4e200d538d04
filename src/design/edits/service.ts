import { updateFirst, withFields } from '../../protocol/packet/tree.ts';
import { CATEGORIES } from '../../protocol/vocabulary/categories.ts';
import { isGuid, newGuid, NIL_GUID } from '../../protocol/vocabulary/simpleTypes.ts';
import type { ServiceSettings } from '../../protocol/wire/registration.ts';
import { firstDomain, type Design } from '../model/design.ts';
import { imageBaseFault } from '../model/imageAddresses.ts';

/** Where the starter service listens. */
export const STARTER_ADDRESS = 'http://127.0.0.1:8080/';

export function serviceAddressFault(text: string): string | undefined {
  if (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text)) return undefined;
  return 'The address of the service must be a whole web address, such as https://example.com/.';
}

/** Why Office could not register a service with these settings, if so. */
export function settingsFault(settings: ServiceSettings): string | undefined {
  const { providerId, serviceId, category } = settings;
  if (!CATEGORIES.some((known) => known === category))
    return `Office has no category "${category}".`;
  if (!isGuid(providerId)) return 'The provider id is not a GUID.';
  if (!isGuid(serviceId)) return 'The service id is not a GUID.';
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
    providerName: design.name,
    message: '',
    aboutUrl: '',
    serviceId: isGuid(domain) && domain !== NIL_GUID ? domain : newGuid(),
    serviceName: design.name,
    description: '',
    copyright: '',
    category: 'INTRANET_GENERAL',
  };
}

/** The service's id is the domain of every screen. */
export function setServiceSettings(design: Design, service: ServiceSettings): Design {
  const screens = design.screens.map((screen) => {
    const packet = updateFirst(screen.packet, ['Response'], (response) => {
      return withFields(response, { domain: service.serviceId });
    });
    return packet === screen.packet ? screen : { ...screen, packet };
  });
  return { ...design, service, screens };
}
