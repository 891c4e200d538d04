import { create } from 'xmlbuilder2';
import { SEARCH_NAMESPACE } from '../../protocol/vocabulary/namespaces.ts';
import { prepareText } from '../../protocol/xml/escape.ts';

type Builder = ReturnType<typeof create>;

const WSDL = 'http://schemas.xmlsoap.org/wsdl/';
const SCHEMA = 'http://www.w3.org/2001/XMLSchema';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

const OPERATIONS = [
  { name: 'Query', parameter: 'queryXml' },
  { name: 'Registration', parameter: 'registrationXml' },
  { name: 'Status', parameter: undefined },
];
const BINDINGS = [
  { name: 'ResearchSoap', prefix: 'soap', namespace: `${WSDL}soap/` },
  { name: 'ResearchSoap12', prefix: 'soap12', namespace: `${WSDL}soap12/` },
];

/** Describes the three operations, document/literal, over SOAP 1.1 and 1.2. */
export function wsdl(address: string): string {
  const definitions = create({ version: '1.0', encoding: 'utf-8' })
    .ele(WSDL, 'wsdl:definitions')
    .att(XMLNS, 'xmlns:tns', SEARCH_NAMESPACE)
    .att(XMLNS, 'xmlns:s', SCHEMA)
    .att('targetNamespace', SEARCH_NAMESPACE);
  for (const { prefix, namespace } of BINDINGS)
    definitions.att(XMLNS, `xmlns:${prefix}`, namespace);

  addTypes(definitions);
  addPortType(definitions);
  for (const binding of BINDINGS) addBinding(definitions, binding);

  const service = definitions.ele(WSDL, 'wsdl:service', { name: 'ResearchService' });
  for (const { name, prefix, namespace } of BINDINGS) {
    service
      .ele(WSDL, 'wsdl:port', { name, binding: `tns:${name}` })
      .ele(namespace, `${prefix}:address`, { location: prepareText(address) });
  }
  return definitions.end({ prettyPrint: true });
}

function addTypes(definitions: Builder): void {
  const schema = definitions.ele(WSDL, 'wsdl:types').ele(SCHEMA, 's:schema', {
    elementFormDefault: 'qualified',
    targetNamespace: SEARCH_NAMESPACE,
  });
  const addWrapper = (name: string, part: string | undefined): void => {
    const sequence = schema
      .ele(SCHEMA, 's:element', { name })
      .ele(SCHEMA, 's:complexType')
      .ele(SCHEMA, 's:sequence');
    if (part) sequence.ele(SCHEMA, 's:element', { name: part, type: 's:string', minOccurs: '0' });
    definitions
      .ele(WSDL, 'wsdl:message', { name: `${name}Message` })
      .ele(WSDL, 'wsdl:part', { name: 'parameters', element: `tns:${name}` });
  };
  for (const { name, parameter } of OPERATIONS) {
    addWrapper(name, parameter);
    addWrapper(`${name}Response`, `${name}Result`);
  }
}

function addPortType(definitions: Builder): void {
  const portType = definitions.ele(WSDL, 'wsdl:portType', { name: 'Research' });
  for (const { name } of OPERATIONS) {
    const operation = portType.ele(WSDL, 'wsdl:operation', { name });
    operation.ele(WSDL, 'wsdl:input', { message: `tns:${name}Message` });
    operation.ele(WSDL, 'wsdl:output', { message: `tns:${name}ResponseMessage` });
  }
}

function addBinding(
  definitions: Builder,
  { name, prefix, namespace }: (typeof BINDINGS)[number],
): void {
  const binding = definitions.ele(WSDL, 'wsdl:binding', { name, type: 'tns:Research' });
  binding.ele(namespace, `${prefix}:binding`, {
    transport: 'http://schemas.xmlsoap.org/soap/http',
  });
  for (const { name: operationName } of OPERATIONS) {
    const operation = binding.ele(WSDL, 'wsdl:operation', { name: operationName });
    const soapAction = `${SEARCH_NAMESPACE}/${operationName}`;
    operation.ele(namespace, `${prefix}:operation`, { soapAction, style: 'document' });
    for (const direction of ['wsdl:input', 'wsdl:output']) {
      operation.ele(WSDL, direction).ele(namespace, `${prefix}:body`, { use: 'literal' });
    }
  }
}
