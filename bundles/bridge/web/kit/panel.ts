import { nothing, render } from "lit/html.js";
import type { Mount, PanelContext } from "./context.ts";

/**
 * Makes a panel's `mount` from a Lit template. `setUp` runs once and returns the template, which is drawn again
 * whenever the context changes or the panel calls `redraw`.
 */
export function panel(setUp: (context: PanelContext, redraw: () => void) => () => unknown): Mount {
  return (container, context) => {
    let template: () => unknown = () => nothing;
    const redraw = () => {
      if (!context.signal.aborted) render(template(), container);
    };
    template = setUp(context, redraw);
    context.onChange(redraw);
    redraw();
    return () => {
      render(nothing, container);
    };
  };
}
