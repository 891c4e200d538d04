import { DISCOVERY_NAMESPACE, REGISTRATION_NAMESPACE } from '../vocabulary/namespaces.ts';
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
  /** Shown when someone adds the service. */
  licenseText?: string;
  /** They must accept the licence to go on. */
  mustAcceptLicense?: boolean;
  termsOfUseUrl?: string;
  optionsUrl?: string;
  /** Office sends this text back with every query. */
  serviceData?: string;
  /** The service filters its results when a query asks for parental control. */
  supportsParentalControl?: boolean;
  /** Office offers to update a service whose replies name another revision. Absent: 1. */
  revision?: number;
  /** Where the pane finds the `images` folder. It is no part of the registration. */
  imageBaseUrl?: string;
}

/** The reply to Registration, for a service that Office reaches at `address`. */
export function providerUpdate(settings: ServiceSettings, address: string): XmlElement {
  const service = element(
    'Service',
    element('Id', settings.serviceId),
    element('Name', settings.serviceName),
    ...optional('Data', settings.serviceData),
    element('Description', settings.description),
    element('Copyright', settings.copyright),
    ...optional('TermsOfUsePath', settings.termsOfUseUrl),
    element('Display', 'On'),
    element('Category', settings.category),
    ...optional('OptionsPath', settings.optionsUrl),
    ...optional('Parental', settings.supportsParentalControl ? 'Supported' : undefined),
  );
  const provider = element(
    'Provider',
    element('Message', settings.message),
    ...license(settings),
    element('Id', settings.providerId),
    element('Name', settings.providerName),
    element('QueryPath', address),
    element('RegistrationPath', address),
    ...optional('AboutPath', settings.aboutUrl),
    element('Type', 'SOAP'),
    element('Revision', String(settings.revision ?? 1)),
    element('Services', service),
  );
  return element('ProviderUpdate', element('Status', 'SUCCESS'), element('Providers', provider));
}

/** The file that advertises the provider, whose Registration is at `address`. */
export function discovery(settings: ServiceSettings, address: string): XmlElement {
  const texts = {
    Id: settings.providerId,
    Name: settings.providerName,
    RegistrationPath: address,
    Description: settings.description,
    AboutPath: settings.aboutUrl,
  };
  const parts = Object.entries(texts).flatMap(([name, text]) => {
    return text ? [xmlElement(DISCOVERY_NAMESPACE, name, [text])] : [];
  });
  const research = xmlElement(DISCOVERY_NAMESPACE, 'Research', parts);
  return xmlElement(DISCOVERY_NAMESPACE, 'Discovery', [research]);
}

function license({ licenseText, mustAcceptLicense }: ServiceSettings): XmlElement[] {
  if (!licenseText) return [];
  const attributes = { acceptRequired: String(!!mustAcceptLicense) };
  const text = element('LicenseText', licenseText);
  return [xmlElement(REGISTRATION_NAMESPACE, 'License', [text], attributes)];
}

function optional(name: string, text: string | undefined): XmlElement[] {
  return text ? [element(name, text)] : [];
}

function element(name: string, ...children: (XmlElement | string)[]): XmlElement {
  return xmlElement(REGISTRATION_NAMESPACE, name, children);
}
