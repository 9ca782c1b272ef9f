import { html, render } from "lit/html.js";
import uPlot from "uplot";
import type { Chart } from "../kit/chart.ts";
import { dataOf, INKS, optionsOf } from "./chart-options.ts";

/** A uPlot chart that follows its size and the palette, and is drawn only when something has changed. */
export class ChartElement extends HTMLElement {
  private content?: Chart;
  private plot?: uPlot;
  private drawnLook = "";
  private drawnContent = "";
  private readonly area = document.createElement("div");
  private readonly legend = document.createElement("div");
  private readonly resizes = new ResizeObserver(() => this.draw());

  set chart(content: Chart) {
    this.content = content;
    this.draw();
  }

  connectedCallback(): void {
    this.area.className = "chart-area";
    this.legend.className = "chart-legend small muted";
    this.replaceChildren(this.area, this.legend);
    this.resizes.observe(this.area);
  }

  disconnectedCallback(): void {
    this.resizes.disconnect();
    this.plot?.destroy();
    this.plot = undefined;
  }

  private draw(): void {
    const { content } = this;
    const { clientWidth: width, clientHeight: height } = this.area;
    if (!content || width === 0) return;
    const look = JSON.stringify([
      [width, height, document.documentElement.dataset.obcTheme, document.fonts.status],
      [content.time, content.xLabel, content.yLabel, content.limits?.map(({ label }) => label)],
      content.series.map(({ label, ink, style, lower }) => [label, ink, style, lower === undefined]),
    ]);
    const whole = JSON.stringify(content);
    if (!this.plot || look !== this.drawnLook) {
      this.plot?.destroy();
      const options = optionsOf(() => this.content ?? content, getComputedStyle(this));
      this.plot = new uPlot({ ...options, width, height }, dataOf(content), this.area);
      const named = (content.legend ?? content.series.length > 1) ? content.series : [];
      render(
        named.map(
          ({ label, ink = "primary", style, lower }) =>
            html`<span
              ><i class=${lower ? "band" : (style ?? "line")} style="color: var(${INKS[ink]})"></i>${label}</span
            >`,
        ),
        this.legend,
      );
    } else if (whole !== this.drawnContent) {
      this.plot.setData(dataOf(content));
    }
    this.drawnLook = look;
    this.drawnContent = whole;
  }
}
