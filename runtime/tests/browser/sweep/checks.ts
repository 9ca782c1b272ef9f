/** What a machine can tell of a screen: overflow, clipped text, low contrast, glare and untranslated words. */
import type { Page } from "playwright-core";

/** WCAG's least contrast for text. The night palette gives some up to keep the bridge dark. */
const LEAST_CONTRAST = { day: 4.5, dusk: 4.5, night: 3 };
/** At night, no more than this share of a screen may be brighter than this relative luminance. */
const GLARE = { share: 0.05, luminance: 0.2 };
/** Two lower-case English words in a row. Names of points, files and units have none. */
const ENGLISH = /(?<![\w./'“-])[A-Za-z][a-z]+ [a-z]{2,}(?![\w/-])/;
const CHINESE = /[\u4e00-\u9fff]/;

export type Palette = keyof typeof LEAST_CONTRAST;

interface Seen {
  texts: { text: string; contrast: number; clipped: boolean }[];
  overflowing: string[];
}

export async function findings(page: Page, shot: Buffer, palette: Palette, language: string): Promise<string[]> {
  const { texts, overflowing } = await page.evaluate(measure);
  const foreign = (text: string) => (language === "zh" ? ENGLISH.test(text) : CHINESE.test(text) && text !== "中文");
  const glare =
    palette === "night" ? await page.evaluate(brightShare, [shot.toString("base64"), GLARE.luminance] as const) : 0;
  return [
    ...overflowing.map((box) => `overflow: ${box}`),
    ...texts.filter(({ clipped }) => clipped).map(({ text }) => `clipped: ${text}`),
    ...texts.filter(({ text }) => foreign(text)).map(({ text }) => `untranslated: ${text}`),
    ...texts
      .filter(({ text, contrast }) => /[\p{L}\d]/u.test(text) && contrast < LEAST_CONTRAST[palette])
      .map(({ text, contrast }) => `contrast ${contrast.toFixed(1)} (${palette}): ${text}`),
    ...(glare > GLARE.share ? [`glare: ${(100 * glare).toFixed(1)}% of the screen`] : []),
  ];
}

/** Runs in the page. Text on a canvas or in a drawing is not measured. */
function measure(): Seen {
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!pen) throw new Error("no canvas");
  const luminance = (layers: string[]) => {
    for (const colour of layers) {
      pen.fillStyle = colour;
      pen.fillRect(0, 0, 1, 1);
    }
    const [red = 0, green = 0, blue = 0] = [...pen.getImageData(0, 0, 1, 1).data].map((byte) => (byte / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const lineage = (element: Element | null): Element[] =>
    element
      ? [
          element,
          ...lineage(
            element.assignedSlot ??
              element.parentElement ??
              (element.getRootNode() as Partial<ShadowRoot>).host ??
              null,
          ),
        ]
      : [];
  const all = (root: ParentNode): Element[] =>
    [...root.querySelectorAll("*")].flatMap((each) => [each, ...(each.shadowRoot ? all(each.shadowRoot) : [])]);

  const seen: Seen = { texts: [], overflowing: [] };
  for (const element of all(document).filter((each) => each instanceof HTMLElement && each.checkVisibility())) {
    const { overflowX, overflowY } = getComputedStyle(element);
    const wide = element.scrollWidth > element.clientWidth + 1;
    const tall = element.scrollHeight > element.clientHeight + 1;
    const boxed = element.matches("body, main, .card, .strip, .worst, .side-card hms-panel");
    if ((wide && (boxed || overflowX === "auto")) || (tall && boxed && overflowY !== "clip")) {
      seen.overflowing.push(`${element.localName}.${element.className} is too ${wide ? "wide" : "tall"}`);
    }
    for (const node of element.childNodes) {
      const text = node.nodeType === Node.TEXT_NODE ? (node.textContent ?? "").replace(/\s+/g, " ").trim() : "";
      if (!text || element.matches("[disabled], [disabled] *")) continue;
      const around = lineage((node as Text).assignedSlot ?? element);
      if (around.some((each) => each.matches(":disabled"))) continue;
      const styles = around.map((each) => getComputedStyle(each));
      const behind = ["#000", ...styles.map(({ backgroundColor }) => backgroundColor).reverse()];
      const [ground, ink] = [luminance(behind) + 0.05, luminance([...behind, styles[0]?.color ?? ""]) + 0.05];
      const range = document.createRange();
      range.selectNode(node);
      const { right } = range.getBoundingClientRect();
      const clipper = around.find((_, at) => styles[at]?.overflowX !== "visible");
      seen.texts.push({
        text: text.slice(0, 80),
        contrast: Math.max(ground, ink) / Math.min(ground, ink),
        clipped: clipper !== undefined && right > clipper.getBoundingClientRect().right + 1,
      });
    }
  }
  return seen;
}

/** Runs in the page, which can decode a PNG. */
async function brightShare([png, luminance]: readonly [string, number]): Promise<number> {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
  if (!pen) throw new Error("no canvas");
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(0, 0, image.width, image.height);
  const linear = Float32Array.from({ length: 256 }, (_, byte) => (byte / 255) ** 2.2);
  const light = (at: number) => linear[data[at] ?? 0] ?? 0;
  let bright = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (0.2126 * light(at) + 0.7152 * light(at + 1) + 0.0722 * light(at + 2) > luminance) bright++;
  }
  return bright / (data.length / 4);
}
