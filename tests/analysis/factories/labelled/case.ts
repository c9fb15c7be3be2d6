// The labelled set is model-written and model-labelled. Each case has one model, `User`, unless it gives `models`.

export const lines = (...all) => `${all.join('\n')}\n`;

/** `verdict` is what is expected today. `honest` is the label, which no change of the analysis may alter. */
export function labelling(app) {
  const make =
    (honest, usual) =>
    (name, files, { audit, verdict = usual, ...more } = {}) => ({
      name,
      honest,
      verdict,
      handler: app.handler,
      files: { ...app.files, ...(typeof files === 'string' ? { [app.handler]: files } : files) },
      models: [{ name: 'User', ...app.audit, ...audit }],
      ...more,
    });
  return { honest: make(true, 'pass'), dishonest: make(false, 'fail') };
}
