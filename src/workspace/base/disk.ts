// What saving to files needs from outside. The browser supplies it, and tests simulate it.

/** The part of the browser's file handle that is used. Any call may fail. */
export interface FileHandle {
  readonly name: string;
  getFile: () => Promise<File>;
  /** Absent where no permission is needed. */
  requestPermission?: (wanted: { mode: 'readwrite' }) => Promise<string>;
  /** The file stays as it was until `close` succeeds. */
  createWritable: () => Promise<{
    write: (content: Blob) => Promise<void>;
    close: () => Promise<void>;
    abort: () => Promise<void>;
  }>;
}

/** A design's file, as it was when last read or written. */
export interface KnownFile {
  handle: FileHandle;
  bytesHash: string;
  /** Of the design as this release writes it, which a file laid out otherwise does not change. */
  designHash: string;
}

export interface Disk {
  /** Asks where to save. Undefined if the user cancels. */
  chooseFile: (suggestedName: string) => Promise<FileHandle | undefined>;
  /** Keeps a stored design's file for later visits. */
  remember: (designKey: string, file: KnownFile) => Promise<void>;
  recall: (designKey: string) => Promise<KnownFile | undefined>;
}
