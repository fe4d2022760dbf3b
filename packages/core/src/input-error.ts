export interface FieldError {
  /** Dotted, as in `application.phases.0.forceN`. */
  path: string;
  message: string;
}

/** Input that cannot be used, with each field at fault and its cause. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly errors: FieldError[];

  constructor(errors: FieldError[]) {
    super(errors.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("; "));
    this.errors = errors;
  }
}
