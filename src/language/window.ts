const WINDOWS: Record<string, string> = { phone: '390x844', tablet: '820x1180', desktop: '1280x720' };

export const WINDOW_FORMS = 'phone, tablet, desktop, or a size such as 390x844';

export function sizeOf(window: string): { width: number; height: number } | undefined {
  const given = window.trim().toLowerCase();
  const [, width, height] = /^([1-9]\d{2,3}) ?[x×] ?([1-9]\d{2,3})$/.exec(WINDOWS[given] ?? given) ?? [];
  return width ? { width: Number(width), height: Number(height) } : undefined;
}
