/** Which database a command looked in, and which checks did not run. `notRun` holds the reason for each code. */
export function describeLook(
  database: string | undefined,
  notRun: Record<string, string>,
): { fields: Record<string, unknown>; lines: string[] } {
  const codes = Object.keys(notRun);
  const unchecked = [...new Set(Object.values(notRun))].map(
    (reason) => `Not checked (${codes.filter((code) => notRun[code] === reason).join(', ')}): ${reason}`,
  );
  return {
    fields: { database, notRun: codes, notRunReasons: notRun },
    lines: [...(database ? [`Looked in ${database}.`] : []), ...unchecked],
  };
}
