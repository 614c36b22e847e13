export interface Progress {
  /** What is under way. One action may take several steps, each counted from 0. */
  readonly step: string;
  /** From 0 to 1, or undefined when the size of the job is not known. */
  readonly fraction: number | undefined;
}

/** What every action takes. */
export interface ActionOptions {
  /** Stops the action, which then fails with the code ABORTED. */
  readonly signal?: AbortSignal | undefined;
  /** Called about ten times a second, and with a fraction of 1 at the end. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

/** The same options, with progress reported under another name. */
export function asStep({ signal, onProgress }: ActionOptions, step: string): ActionOptions {
  return { signal, onProgress: onProgress && (({ fraction }) => onProgress({ step, fraction })) };
}
