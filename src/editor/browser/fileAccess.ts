// The File System Access API, which only Chromium has and TypeScript does not declare.
interface PickerOptions {
  suggestedName?: string;
  types?: { description: string; accept: Record<string, string[]> }[];
  excludeAcceptAllOption?: boolean;
  multiple?: boolean;
}

declare global {
  interface Window {
    showSaveFilePicker?: (options: PickerOptions) => Promise<FileSystemFileHandle>;
    showOpenFilePicker?: (options: PickerOptions) => Promise<FileSystemFileHandle[]>;
  }
  interface DataTransferItem {
    getAsFileSystemHandle?: () => Promise<FileSystemHandle | null>;
  }
}

export function canEditFiles(): boolean {
  return !!window.showSaveFilePicker;
}

/** One for each of `files`. Call it during the drop, after which the items are gone. */
export function droppedHandles({
  items,
}: DataTransfer): Promise<(FileSystemHandle | null | undefined)[]> {
  const files = [...items].filter(({ kind }) => kind === 'file');
  return Promise.all(files.map(async (item) => item.getAsFileSystemHandle?.().catch(() => null)));
}
