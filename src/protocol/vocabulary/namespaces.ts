export const SEARCH_NAMESPACE = 'urn:Microsoft.Search';
export const RESPONSE_NAMESPACE = 'urn:Microsoft.Search.Response';
export const CONTENT_NAMESPACE = 'urn:Microsoft.Search.Response.Content';
export const FORM_NAMESPACE = 'urn:Microsoft.Search.Response.Form';
export const DOCUMENT_NAMESPACE = 'urn:Microsoft.Search.Response.Document';
/** Where SharePoint clients find Properties, although the specification says otherwise. */
export const PROPERTIES_NAMESPACE = 'urn:Microsoft.Search.Response.Document.Document';
export const QUERY_NAMESPACE = 'urn:Microsoft.Search.Query';
export const OFFICE_CONTEXT_NAMESPACE = 'urn:Microsoft.Search.Query.Office.Context';
export const KEYWORDS_NAMESPACE = 'urn:Microsoft.Search.Query.Office.Keywords';
export const PARAMETERS_NAMESPACE = 'urn:Microsoft.Search.Office.ServiceParameters';
export const REGISTRATION_NAMESPACE = 'urn:Microsoft.Search.Registration.Response';
export const DISCOVERY_NAMESPACE = 'http://schemas.microsoft.com/Office/Research/2002/8/Discovery';
export const SOAP_11_NAMESPACE = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12_NAMESPACE = 'http://www.w3.org/2003/05/soap-envelope';

/** True where an author plainly meant the protocol, even if the namespace is the wrong one. */
export function isProtocolNamespace(namespace: string): boolean {
  return namespace === '' || /^(urn:)?microsoft.?search/i.test(namespace);
}
