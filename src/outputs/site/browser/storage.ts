// A reader's choices. Storage may be forbidden, and then they last for the page alone.
export type PreferenceKey = 'language' | 'theme' | 'layout' | 'photographs' | `requests ${string}`;

export function recall(choice: PreferenceKey): string | undefined {
  try {
    return localStorage.getItem(`fondsite-${choice}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(choice: PreferenceKey, value: string): void {
  try {
    localStorage.setItem(`fondsite-${choice}`, value);
  } catch {
    // Storage is forbidden, so the choice lasts for this page alone.
  }
}
