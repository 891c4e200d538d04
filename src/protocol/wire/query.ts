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
}
