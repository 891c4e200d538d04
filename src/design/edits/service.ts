import { firstElement, textOf } from '../../protocol/node.ts';
import type { ServiceSettings } from '../../protocol/registration.ts';
import { isGuid, newGuid, NIL_GUID } from '../../protocol/simpleTypes.ts';
import type { Design } from '../design.ts';
import { updateFirst, withFields } from './tree.ts';

/** The design's settings, or a first set for one that has none. */
export function serviceSettingsOf(design: Design): ServiceSettings {
  if (design.service) return design.service;
  const domain = textOf(firstElement(design.screens[0]?.packet, 'Response'), 'domain');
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
