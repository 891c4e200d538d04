/** What a service needs to know about one Query. */
export interface Query {
  domain?: string;
  queryId?: string;
  search: string;
  /** The id of the control that submitted the form. */
  action?: string;
  /** The form's values by control id. */
  form: Record<string, string>;
  /** The first result wanted, counted from 1. */
  startAt?: number;
  /** How many results are wanted. */
  count?: number;
  /** SharePoint's SortByProperties, the deciding one first. */
  sortBy?: PropertySort[];
  /** The names of the properties that a SharePoint client wants. */
  properties?: string[];
  /** The type of the search text, such as STRING or MSSQLFT. */
  searchType?: string;
  language?: string;
  /** When true, a service that registered parental control must filter its results. */
  parentalControl?: boolean;
  /** The Data that the service registered. */
  serviceData?: string;
  /** The XML inside the RequeryContext of the last reply. */
  requeryContext?: string;
}

export interface PropertySort {
  name: string;
  descending: boolean;
}
