export interface Edit {
  /** Relative to the app's root. */
  file: string;
  /** Must occur in the file exactly once. If it is empty, the file is new. */
  find: string;
  replace: string;
}

export interface Bug {
  id: string;
  /** What a person who uses the app would see. */
  symptom: string;
  edits: Edit[];
}
