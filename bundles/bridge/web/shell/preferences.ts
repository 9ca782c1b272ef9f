import type { Language } from "../kit/text.ts";

const PALETTES = ["day", "dusk", "night"] as const;
export type Palette = (typeof PALETTES)[number];

/** This display's language and palette, which the browser remembers. */
export class Preferences {
  language = remembered<Language>("language", ["en", "zh"]) ?? (navigator.language.startsWith("zh") ? "zh" : "en");
  /** Dusk to begin with: it blinds nobody at night, and can be read by day. */
  palette = remembered("palette", PALETTES) ?? "dusk";

  constructor(private readonly changed: () => void) {
    this.apply();
  }

  choose(chosen: { language: Language } | { palette: Palette }): void {
    Object.assign(this, chosen);
    this.apply();
    this.changed();
    try {
      for (const [name, value] of Object.entries(chosen)) localStorage.setItem(`hmsice-${name}`, value);
    } catch {
      // Storage is turned off; the choice lasts until the page is loaded again.
    }
  }

  private apply(): void {
    document.documentElement.lang = this.language === "zh" ? "zh-Hans" : "en";
    document.documentElement.dataset.obcTheme = this.palette;
  }
}

function remembered<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
  try {
    return values.find((value) => value === localStorage.getItem(`hmsice-${name}`));
  } catch {
    return undefined;
  }
}
