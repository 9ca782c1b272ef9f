/** The bridge view's decisions, which need no browser. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { indexText } from "../../../bundles/bridge/web/kit/format.ts";
import type { Alert, HullState, PointState, Ship } from "../../../bundles/bridge/web/kit/model.ts";
import { StateStore } from "../../../bundles/bridge/web/link/states.ts";
import { callsOf, SoundSchedule } from "../../../bundles/bridge/web/shell/sound.ts";
import { clustersOf } from "../../../bundles/bridge/web/view/clusters.ts";
import { readingsOf, worstOf } from "../../../bundles/bridge/web/view/readings.ts";

test("an index is never rounded into a level it has not reached, and an unknown is no number", () => {
  assert.deepEqual([0.7996, 0.8, 0.998, 1, 1.126, null].map(indexText), ["0.79", "0.80", "0.99", "1.00", "1.13", "—"]);
});

test("only a working point looks normal, and a failure does not hide the overload before it", () => {
  const cases: [PointState["status"], number | null, string][] = [
    ["ok", 0.5, "normal"],
    ["ok", null, "unknown"],
    ["zeroing", 0, "unknown"],
    ["off", 0.1, "unknown"],
    ["failed", 0.6, "failed"],
    ["failed", 1.3, "alarm"],
  ];
  const ship = { points: cases.map((_, nth) => ({ name: `${nth}` })) } as Ship;
  const hull = {
    points: cases.map(([status, recent_peak], nth) => ({ point: `${nth}`, status, recent_peak })),
  } as HullState;
  const readings = readingsOf(ship, hull);
  assert.deepEqual(
    readings.map(({ look }) => look),
    cases.map(([, , look]) => look),
  );
  assert.equal(worstOf(readings)?.peak, 1.3);
  assert.equal(worstOf(readingsOf(ship, undefined)), undefined);
});

test("a state held up on the way is as old as when the server had it", () => {
  const states = new StateStore();
  const hullAt = (now_ms: number) => ({ now_ms, states: { hull: { at_ms: now_ms, message: {} } } });
  states.take(hullAt(50_000), 1_000);
  assert.equal(states.ageS("hull", 1_500), 0.5);
  states.take(hullAt(51_000), 7_000);
  assert.ok(Math.abs(states.ageS("hull", 7_000) - 5) < 0.01);
  states.take({ now_ms: 57_000, states: { hull: { at_ms: 57_000, message: null } } }, 8_000);
  assert.equal(states.ageS("hull", 8_000), Infinity);
});

test("an alarm sounds every 8 s and before a warning, and nothing sounds once silenced or seen", () => {
  const schedule = new SoundSchedule();
  const alert = (priority: Alert["priority"], state: Alert["state"], announcement = 1) =>
    ({ id: priority, priority, state, announcement }) as Alert;
  const due = (atS: number, ...alerts: Alert[]) => schedule.due(callsOf(alerts), atS * 1000);
  const [warning, alarm] = [alert("warning", "active"), alert("alarm", "active")];

  assert.deepEqual(
    [0, 59, 60].map((atS) => due(atS, warning)),
    ["warning", undefined, "warning"],
  );
  assert.deepEqual(
    [61, 68, 69].map((atS) => due(atS, warning, alarm)),
    ["alarm", undefined, "alarm"],
  );
  assert.equal(
    due(80, alert("alarm", "silenced"), alert("warning", "acknowledged"), alert("caution", "active")),
    undefined,
  );
  assert.equal(due(81, warning), "warning", "silence has lapsed");
  assert.deepEqual(
    [90, 200].map((atS) => due(atS, alert("alarm", "rectified", 2))),
    ["alarm", undefined],
  );
});

test("of 1,000 points each is in one cluster near it, and no clusters overlap", () => {
  const placed = Array.from({ length: 1000 }, (_, item) => ({
    x: (item * 7919) % 800,
    y: (item * 104_729) % 97,
    item,
  }));
  const clusters = clustersOf(placed, 30);
  assert.deepEqual(
    clusters.flatMap(({ items }) => items).sort((a, b) => a - b),
    placed.map(({ item }) => item),
  );
  for (const cluster of clusters) {
    const near = ({ x, y }: { x: number; y: number }) => Math.hypot(x - cluster.x, y - cluster.y) < 30;
    assert.ok(placed.filter(({ item }) => cluster.items.includes(item)).every(near));
    assert.deepEqual(clusters.filter(near), [cluster]);
  }
});
