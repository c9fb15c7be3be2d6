export interface Edit {
  /** Relative to the app's root. */
  file: string;
  /** Must occur in the file exactly once. */
  find: string;
  replace: string;
}

export interface Bug {
  id: string;
  /** What a person who uses the app would see. */
  symptom: string;
  edits: Edit[];
}
