export type Language = "en" | "zh";

/** Words for the crew in both languages; always plain text. */
export type Text = Readonly<Record<Language, string>>;

export function words(en: string, zh: string): Text {
  return { en, zh };
}
