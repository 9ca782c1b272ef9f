import type { Text } from "hms-ice/panel";

export type State = "active" | "starting" | "disabled" | "available" | "failed" | "held" | "removed";

export interface Feature {
  id: string;
  version: string;
  state: State;
  kind: "base" | "driver" | "source" | "tool" | "notation";
  title: Text;
  notation: string | null;
  licence_expires: string | null;
  note: Text | null;
  previous_version: string | null;
  other_versions: string[];
  changed_by: string | null;
  changed_at: string | null;
}

export interface HeldLicence {
  file: string;
  licence: { notations: string[]; expires: string | null } | null;
  problem: Text | null;
}

export interface Overview {
  features: Feature[];
  licences: HeldLicence[];
  imo: number;
  safe: boolean;
}

export interface Outcome {
  message: Text;
  overview: Overview;
}

export type Action = "enable" | "disable" | "update" | "rollback" | "remove";
