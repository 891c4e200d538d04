const BRIEF_MS = 3000;
const WITH_ACTION_MS = 8000;
const MAX_SHOWN = 3;

export interface Toast {
  message: string;
  isError?: boolean;
  /** Stays until it is dismissed, as errors do. */
  isLasting?: boolean;
  action?: { label: string; run: () => void };
}

class Toasts {
  all = $state.raw<Toast[]>([]);

  show(toast: Toast): void {
    const others = this.all.filter(({ message }) => message !== toast.message);
    this.all = [...others, toast].slice(-MAX_SHOWN);
    if (toast.isError || toast.isLasting) return;
    setTimeout(() => this.dismiss(toast), toast.action ? WITH_ACTION_MS : BRIEF_MS);
  }

  /** `what` says what failed, as in "Cannot open a.xml". */
  fail(what: string, error: unknown, action?: Toast['action']): void {
    this.show({ message: `${what}. ${messageOf(error)}`, isError: true, action });
  }

  /** A new attempt outdates what was said about the last one. An offer to act stays. */
  clearLasting(): void {
    this.all = this.all.filter(({ action }) => action);
  }

  dismiss(toast: Toast): void {
    this.all = this.all.filter((other) => other !== toast);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

export const toasts = new Toasts();
