/** A place in a text. Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** Input that cannot be read. The message is meant for the user and includes the place. */
export class ReadError extends Error {
  readonly reason: string;
  readonly position: Position | undefined;

  constructor(reason: string, position?: Position) {
    super(position ? `Line ${position.line}, column ${position.column}: ${reason}` : reason);
    this.name = 'ReadError';
    this.reason = reason;
    this.position = position;
  }
}
