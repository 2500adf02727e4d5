// The Mill Spindle Configurator's `window.millSpindle`, and the messages that it posts from an iframe.
// Generated: see "Generated files" in docs/architecture.md.

export type Verdict = "pass" | "refer" | "incomplete" | "fail";
export type Status = "pass" | "refer" | "missing" | "fail";
export type ProductName = "gear" | "universal";

/** A duty cycle's stages: each one's torque, speed and share of the time. */
export type Stages = Pick<Duty, keyof Duty & `stage${string}`>;

export type Differences = { [Key in keyof (MeasuredSpindle & MeasuredShaft)]?: number };

export interface GearSpindle {
  kind: "gearSpindle";
  code: string;
  rollHead: string;
  rollBore: number;
  shaft: string;
  pinionHead: string;
  pinionBore: number;
  material: string;
  size: number;
  dbseMm: number | null;
}

export interface UniversalShaft {
  kind: "universalShaft";
  code: string;
  series: string;
  execution: string;
  size: number;
  telescopic: boolean;
  lengthMm: number | null;
  compensationMm: number;
}

export interface CompanionFlange {
  kind: "companionFlange";
  code: string;
  flangeType: string;
  series: string;
  size: number;
  boreDesign: number;
  lengthMm: number | null;
}

export interface Spare {
  kind: "spare";
  code: string;
  part: string;
  series: string;
  size: number;
  design: number;
  /** Only for an extra large flange. */
  flangeDiameterMm?: number;
}

export type Decoded = GearSpindle | UniversalShaft | CompanionFlange | Spare;

export interface Selected {
  code: string;
  verdict: Exclude<Verdict, "fail">;
}

/** `check` gives this verdict for the code with these flanges. */
export interface SelectedShaft extends Selected {
  drivenFlange: FlangeStyle;
  driveFlange: FlangeStyle;
}

/** Each is absent where it is unknown, or where the design fails whatever its value. */
export interface Limits {
  maxPowerKw?: number;
  maxTorqueKnm?: number;
  maxPeakKnm?: number;
  maxSpeedRpm?: number;
  maxAngleDeg?: number;
  minRollDiameterMm?: number;
}

export interface Headroom extends Limits {
  /** Where a referral begins, short of the limit. 0 stands for any value. */
  referredFrom?: Limits;
}

/** Bad input throws an `Error` that names the field and the cause. */
export interface MillSpindle {
  decode(text: string): Decoded;
  check(code: string, input: Stand | Duty): Checked;
  /** For gear spindles only. Best first. */
  select(code: string, stand: Stand): Selected[];
  /** Whole gear spindles, best first: at most 20, and none that fails. It throws without `dbseMm`. */
  recommend(stand: Stand): Selected[];
  /** Universal shafts, best first: at most 20, and none that fails. */
  recommendShaft(duty: Duty): SelectedShaft[];
  readStands(bytes: Uint8Array, fileName?: string, mapping?: ListMapping): Promise<StandList>;
  /** The file for CAD. `stepInstalled` is the model at its angle, with its twin, the rolls and the pinions. */
  exportCad(code: string, input: Stand | Duty, format: "step" | "stepInstalled" | "dxf"): Promise<Uint8Array>;
  /** Nearest first. */
  identify(measured: MeasuredSpindle | MeasuredShaft): Identified[];
  headroom(code: string, input: Stand | Duty): Headroom;
  readLog(bytes: Uint8Array, fileName?: string, options?: LogOptions): Promise<Log>;
}

export interface HeightMessage {
  type: "mill-spindle:height";
  /** In CSS pixels. */
  height: number;
}

/** Both are `null` on a screen without a code. */
export interface CodeMessage {
  type: "mill-spindle:code";
  /** With `·` for each character still undecided. */
  code: string | null;
  verdict: Verdict | null;
}

export interface EnquiryMessage {
  type: "mill-spindle:enquiry";
  /** As in the posted request and the e-mail. The same enquiry in another language has the same id. */
  id: string;
  /** One for each stand of `project`, in its order. */
  codes: string[];
  contact: Contact;
  /** The text of a project file (project.schema.json) with the stands that are asked about. */
  project: string;
  fileName: string;
  pdf: Uint8Array;
}

export type Message = HeightMessage | CodeMessage | EnquiryMessage;

declare global {
  interface Window {
    /** Set just before `mill-spindle:ready`. */
    millSpindle?: MillSpindle;
  }

  interface WindowEventMap {
    "mill-spindle:ready": Event;
  }
}
