import { scopeOf } from '../packet/places.ts';
import { definitionOf, UNKNOWN } from '../vocabulary/index.ts';
import { RESPONSE_NAMESPACE, SOAP_11_NAMESPACE } from '../vocabulary/namespaces.ts';
import type { XmlElement } from '../xml/tree.ts';

const UNDECLARED = 'urn:undeclared:';

const USUAL_PREFIXES = new Map([
  ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
  ['xsd', 'http://www.w3.org/2001/XMLSchema'],
  ['soap', SOAP_11_NAMESPACE],
]);

export function undeclaredNamespace(prefix: string): string {
  return USUAL_PREFIXES.get(prefix) ?? `${UNDECLARED}${prefix}`;
}

export function isUndeclared(namespace: string): boolean {
  return namespace.startsWith(UNDECLARED);
}

/** Gives each element whose namespace `isOpen` the one that it should have at its place. */
export function withProperNamespaces(
  element: XmlElement,
  isOpen: (namespace: string) => boolean,
  parent: { given: string; settled: string } = { given: '', settled: RESPONSE_NAMESPACE },
): XmlElement {
  const given = element.namespace;
  const isKnown = definitionOf(element.name) !== UNKNOWN;
  const isForeign = !isKnown && isUndeclared(given) && given !== parent.given;
  const scope = { proper: parent.settled, actual: parent.settled };
  const settled =
    isOpen(given) && !isForeign ? scopeOf({ type: element.name }, scope).proper : given;
  // What a context holds is the service's own business.
  const keepsContent = isKnown && definitionOf(element.name).opaque;
  const children = element.children.map((child) => {
    if (typeof child === 'string' || keepsContent) return child;
    return withProperNamespaces(child, isOpen, { given, settled });
  });
  return { ...element, namespace: settled, children };
}
