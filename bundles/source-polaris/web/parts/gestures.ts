import type { Xy } from "./view.ts";

const TAP_PX = 6;
const WHEEL_PX_PER_DOUBLING = 400;

export interface Gestures {
  drag: (from: Xy, to: Xy, factor: number) => void;
  tap: (at: Xy) => void;
}

function middle(points: Xy[]): Xy {
  return [
    points.reduce((sum, [x]) => sum + x, 0) / points.length,
    points.reduce((sum, [, y]) => sum + y, 0) / points.length,
  ];
}

function spread([a, b]: Xy[]): number {
  return a && b ? Math.max(1, Math.hypot(a[0] - b[0], a[1] - b[1])) : 1;
}

/** One finger or the mouse pans; two fingers or the wheel zoom. */
export function followGestures(element: HTMLElement, { drag, tap }: Gestures): void {
  const fingers = new Map<number, Xy>();
  const at = (event: MouseEvent): Xy => [event.offsetX, event.offsetY];
  let travelledPx = 0;

  element.addEventListener("pointerdown", (event) => {
    element.setPointerCapture(event.pointerId);
    travelledPx = fingers.size === 0 ? 0 : Infinity;
    fingers.set(event.pointerId, at(event));
  });
  element.addEventListener("pointermove", (event) => {
    const last = fingers.get(event.pointerId);
    if (!last) return;
    const before = [...fingers.values()];
    const after = [...fingers.set(event.pointerId, at(event)).values()];
    travelledPx += spread([last, at(event)]);
    if (travelledPx > TAP_PX) drag(middle(before), middle(after), spread(after) / spread(before));
  });
  element.addEventListener("pointerup", (event) => {
    if (fingers.delete(event.pointerId) && travelledPx <= TAP_PX) tap(at(event));
  });
  element.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  element.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      drag(at(event), at(event), 2 ** (-event.deltaY / WHEEL_PX_PER_DOUBLING));
    },
    { passive: false },
  );
}
