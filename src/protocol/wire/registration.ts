import { REGISTRATION_NAMESPACE } from '../vocabulary/namespaces.ts';
import { xmlElement, type XmlElement } from '../xml/tree.ts';

/** What Office shows when the service is registered. */
export interface ServiceSettings {
  providerId: string;
  providerName: string;
  message: string;
  aboutUrl: string;
  serviceId: string;
  serviceName: string;
  description: string;
  copyright: string;
  category: string;
  /** Where the pane finds the `images` folder. It is no part of the registration. */
  imageBaseUrl?: string;
}

/** The reply to Registration, for a service that Office reaches at `address`. */
export function providerUpdate(settings: ServiceSettings, address: string): XmlElement {
  const service = element(
    'Service',
    element('Id', settings.serviceId),
    element('Name', settings.serviceName),
    element('Description', settings.description),
    element('Copyright', settings.copyright),
    element('Display', 'On'),
    element('Category', settings.category),
  );
  const provider = element(
    'Provider',
    element('Message', settings.message),
    element('Id', settings.providerId),
    element('Name', settings.providerName),
    element('QueryPath', address),
    element('RegistrationPath', address),
    ...(settings.aboutUrl ? [element('AboutPath', settings.aboutUrl)] : []),
    element('Type', 'SOAP'),
    element('Services', service),
  );
  return element('ProviderUpdate', element('Status', 'SUCCESS'), element('Providers', provider));
}

function element(name: string, ...children: (XmlElement | string)[]): XmlElement {
  return xmlElement(REGISTRATION_NAMESPACE, name, children);
}
