// The Mill Spindle Configurator's `window.millSpindle`, and the messages that it posts from an iframe.
// docs/api.md and docs/hosting.md give the ranges, defaults and meanings.

export type Verdict = "pass" | "refer" | "incomplete" | "fail";
export type Status = "pass" | "refer" | "missing" | "fail";

/** The figures of a torque log, as measured. */
export interface Logged {
  logPlace?: "spindle" | "motor" | null;
  logTorqueKnm?: number | null;
  logPeakKnm?: number | null;
  logStepS?: number | null;
  logMaxRpm?: number | null;
  logReverses?: boolean | null;
  /** Lets the log lower the catalogue's loads. The verdict is then at best `refer`. */
  logLowers?: boolean | null;
  /** The log has doubts. The verdict is then at best `refer`. */
  logDoubtful?: boolean | null;
}

/** What means the same for both products: how to choose, the rolls' travel, and what the stand needs. */
export interface Shared extends Logged {
  /** The order of recommendation; `suited` if left out. */
  prefer?: "suited" | "lowestGrade" | null;
  /** The least share of each torque rating to leave unused. */
  reservePct?: number | null;
  maxOutsideDiameterMm?: number | null;
  topOffsetMm?: number | null;
  bottomOffsetMm?: number | null;
  topOffsetMinMm?: number | null;
  bottomOffsetMinMm?: number | null;
  topOffsetChangeMm?: number | null;
  bendingMm?: number | null;
  crossingMm?: number | null;
  maxRollCentresMm?: number | null;
  rollChangeAngleDeg?: number | null;
  minStiffness?: number | null;
  yieldSafety?: number | null;
  overloadProtection?: boolean | null;
  highStiffness?: boolean | null;
  vertical?: boolean | null;
  circulatingOil?: boolean | null;
  disengaging?: boolean | null;
}

/** What a gear spindle is checked against. `null` counts as left out. */
export interface Stand extends Shared {
  name?: string | null;
  millType?: "oneWayHot" | "reversingHot" | "oneWayCold" | "reversingCold" | null;
  drive?: "pinionBox" | "twin" | null;
  method?: "full" | "leaflet" | null;
  rolled?: "flat" | "long" | null;
  motorPowerKw?: number | null;
  motorBaseRpm?: number | null;
  motorMaxRpm?: number | null;
  gearRatio?: number | null;
  motorCount?: number | null;
  rollingTorqueKnm?: number | null;
  peakTorqueKnm?: number | null;
  spindleMaxRpm?: number | null;
  torqueSharePct?: number | null;
  continuousOverloadPct?: number | null;
  peakOverloadPct?: number | null;
  tafPct?: number | null;
  serviceFactor?: number | null;
  loadAngleDeg?: number | null;
  minRollDiameterMm?: number | null;
  minRollCentresMm?: number | null;
  pinionCentresMm?: number | null;
  rollNeckDiameterMm?: number | null;
  rollNeckFlatsMm?: number | null;
  pinionShaftDiameterMm?: number | null;
  dbseMm?: number | null;
  shiftingMm?: number | null;
  maxRollDiameterMm?: number | null;
  neckLengthMm?: number | null;
  neckEngagementMm?: number | null;
  pilotDiameterMm?: number | null;
  pilotEngagementMm?: number | null;
  pinionEngagementMm?: number | null;
  groundTeeth?: boolean | null;
}

export type FlangeStyle = "hubInner" | "hubOuter" | "cylinderInner" | "cylinderOuter" | "dowelInner" | "dowelOuter";

/** A duty cycle's stages: each one's torque, speed and share of the time. */
export type Stages = { [Key in `stage${1 | 2 | 3 | 4}${"Knm" | "Rpm" | "Pct"}`]?: number | null };

/** What a universal shaft is checked against. `null` counts as left out. */
export interface Duty extends Stages, Shared {
  name?: string | null;
  /** Presets `load`, `use`, `overloads`, `shocks`, `driveClass` and `service`, where they are left out. */
  applicationType?:
    | "lightMill" | "longMill" | "rougher" | "reversingRougher" | "coldMill" | "reversingColdMill"
    | "flattener" | "rollTable" | "reversingTable" | "reel" | "shear" | "pump" | null;
  load?: "pulsating" | "alternating" | "uniform" | null;
  use?: "single" | "twoRolls" | "threeRolls" | "flattener" | "feedRolls" | "pinchRolls" | "mixer" | null;
  overloads?: "ksMin" | "ksRollingMax" | "ksMax" | null;
  shocks?: "CT" | "LS" | "MS" | "HS" | "VHS" | null;
  driveClass?: "U" | "M" | "H" | null;
  service?: "general" | "light" | "moderate" | "heavy" | "veryHeavy" | "continuous" | null;
  driver?: "electric" | "engine" | null;
  layout?: "Z" | "W" | null;
  drivenFlange?: FlangeStyle | null;
  driveFlange?: FlangeStyle | null;
  powerKw?: number | null;
  speedRpm?: number | null;
  maxSpeedRpm?: number | null;
  distributionFactor?: number | null;
  overloadFactor?: number | null;
  serviceFactor?: number | null;
  lifeFactor?: number | null;
  requiredLifeH?: number | null;
  angleDeg?: number | null;
  horizontalAngleDeg?: number | null;
  verticalAngleDeg?: number | null;
  secondAngleDeg?: number | null;
  minLengthMm?: number | null;
  maxLengthMm?: number | null;
  minCentresMm?: number | null;
  driveCentresMm?: number | null;
  graphSize?: number | null;
  graphAngleDeg?: number | null;
  lifeConstant?: number | null;
  speedLimitRpm?: number | null;
  wheelLoadKg?: number | null;
  wheelFriction?: number | null;
  wheelDiameterMm?: number | null;
  drivenWheels?: number | null;
  frequencyHz?: number | null;
  motorInertia?: number | null;
  /** The speed at which `motorInertia` counts. It is asked for where there is a ratio. */
  motorInertiaAt?: "shaft" | "motor" | null;
  rollInertia?: number | null;
  shaftStiffness?: number | null;
  bearingSpanMm?: number | null;
  overhangMm?: number | null;
  drivenShaftMm?: number | null;
  driveShaftMm?: number | null;
  drivenFlangeLengthMm?: number | null;
  driveFlangeLengthMm?: number | null;
  torqueKnm?: number | null;
  peakTorqueKnm?: number | null;
  normalKnm?: number | null;
  cutOutKnm?: number | null;
  motorPowerKw?: number | null;
  motorBaseRpm?: number | null;
  motorMaxRpm?: number | null;
  gearRatio?: number | null;
  motorKnm?: number | null;
  motorContinuousKnm?: number | null;
  motorCutOutKnm?: number | null;
  minRollDiameterMm?: number | null;
  maxRollDiameterMm?: number | null;
  minAngleDeg?: number | null;
  ambientC?: number | null;
  logMeanKnm?: number | null;
  logMeanRpm?: number | null;
  logSustainedKnm?: number | null;
  longPeaks?: boolean | null;
  carriedOver?: boolean | null;
}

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

export interface Check {
  id: string;
  status: Status;
  /** The figure that must be the lesser. Absent from rules, and where unknown. */
  demand?: number;
  capacity?: number;
  unit?: string;
  message: string;
  /** The keys that a missing check waits for, or that a doubtful one questions. */
  needs?: (keyof Stand | keyof Duty)[];
}

export interface Checked {
  verdict: Verdict;
  checks: Check[];
  notes: string[];
}

export interface Selected {
  code: string;
  verdict: Exclude<Verdict, "fail">;
}

/** `check` gives this verdict for the code with these flanges. */
export interface SelectedShaft extends Selected {
  drivenFlange: FlangeStyle;
  driveFlange: FlangeStyle;
}

export interface Remark {
  row: number;
  column: string;
  cell: string;
  message: string;
  /** Only where several sheets were read. */
  sheet?: string;
}

export interface Unconfirmed {
  /** Its header. An encoding in doubt has none. */
  column?: string;
  /** What it is proposed to hold. A column of figures that is not read has none. */
  field?: string;
  unit?: string;
  why: string;
}

/** Lines or positions, from 0. Without `to` it reaches to the sheet's end. */
export interface Span {
  from: number;
  to?: number | null;
}

export interface ColumnMapping {
  at: number;
  /** Its header. The mapping is refused for a file that has another one there. */
  column?: string | null;
  /** A key of a stand or a duty, or "product", "code", "choices", "result" or "ignored". */
  field?: string;
  /** The field for the stands of another kind of spindle than the table's. */
  byProduct?: { gear?: string; universal?: string };
  unit?: string;
  /** The position of a column that gives each stand's own unit. */
  unitAt?: number;
  basis?: "own" | "allMotors" | "wholeStand" | "oneRoll" | "motor" | "ratedTorque" | "factor" | "reciprocal" | "eachSide";
  rivals?: "mustAgree" | "mostDemanding" | "product";
  notations?: ("higherRatio" | "lowerRatio" | "teeth" | "reduction" | "stepUp" | "tenths" | "minutes" | "excess" | "whole")[];
  /** The option that each unknown text means. An empty one leaves the field empty. */
  options?: Record<string, string>;
}

export interface TableMapping {
  sheet?: number;
  /** Whether each stand is a column. */
  across?: boolean;
  header?: number[];
  lines?: Span;
  positions?: Span;
  skip?: number[];
  take?: number[];
  takeHiddenSheet?: boolean;
  decimalMark?: "." | "," | null;
  product?: "gear" | "universal";
  columns: ColumnMapping[];
}

export interface ListMapping {
  encoding?: string | null;
  tables: TableMapping[];
}

export interface StandList {
  /** One for each good row: a duty where `products` says "universal", else a stand. Empty while anything is unconfirmed. */
  stands: (Stand & Duty)[];
  /** What was left out, and why. */
  problems: Remark[];
  unconfirmed: Unconfirmed[];
  /** The proposal, while anything is unconfirmed. Passing it to `readStands` confirms it. */
  mapping?: ListMapping;
  /** For each stand: the header of the most demanding among rival columns, by key. */
  governing?: Record<string, string>[];
  /** Figures of imported stands that are far from usual. */
  questions?: Remark[];
  /** The headers of the columns that are not read. */
  ignored?: string[];
  codes?: (string | null)[];
  products?: ("gear" | "universal")[];
}

export interface MeasuredSpindle {
  rollHeadDiameterMm?: number | null;
  pinionHeadDiameterMm?: number | null;
  shaftDiameterMm?: number | null;
  rollHeadLengthMm?: number | null;
  pinionHeadLengthMm?: number | null;
  dbseMm?: number | null;
}

export interface MeasuredShaft {
  flangeDiameterMm?: number | null;
  boltCircleMm?: number | null;
  boltHoles?: number | null;
  swingDiameterMm?: number | null;
  tubeDiameterMm?: number | null;
  closedLengthMm?: number | null;
}

export interface Identified {
  kind: "gearSpindle" | "universalShaft";
  size: number;
  series?: string;
  /** At the roll, and at the pinion. */
  heads?: [string, string];
  /** Each measurement less the table's figure. */
  differences: { [Key in keyof (MeasuredSpindle & MeasuredShaft)]?: number };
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

/** What is left out is guessed. */
export interface LogOptions {
  torqueColumn?: string | null;
  /** Empty for none. */
  speedColumn?: string | null;
  /** Empty for none; `stepS` then gives the time. */
  timeColumn?: string | null;
  /** Reads all rivals of the torque, and gives the highest of each figure. */
  mostDemanding?: boolean | null;
  torqueUnit?: string | null;
  timeUnit?: string | null;
  /** What 100 % is, for a torque in per cent. */
  ratedTorqueKnm?: number | null;
  /** Multiplies each torque. */
  factor?: number | null;
  stepS?: number | null;
  decimalMark?: "." | "," | null;
  /** Counted from 1; 0 for none. */
  headerRow?: number | null;
  encoding?: string | null;
  /** Gives the figures of a doubtful log, which is otherwise rejected. */
  allowDoubts?: boolean | null;
}

export type DoubtKind =
  | "torqueColumn" | "rival" | "maximum" | "torqueUnit" | "timeColumn" | "timeUnit" | "speedColumn" | "decimalMark"
  | "scale" | "offset" | "rated" | "gap" | "dropOut" | "secondHeader" | "flatTop" | "repeatedTimes";

export interface Log {
  columns: string[];
  samples: number;
  stepS: number;
  peakKnm: number;
  continuousKnm: number;
  cubicMeanKnm: number;
  /** The highest torque that is reached over five times an hour, or for over a second. */
  sustainedKnm: number;
  /** Both are absent without a speed in rpm. */
  meanRpm?: number;
  maxRpm?: number;
  reversing: boolean;
  rainflow: { rangeKnm: number; count: number }[];
  problems: { line: number; message: string }[];
  /** Empty unless `allowDoubts` is set. */
  doubts: { kind: DoubtKind; message: string }[];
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

/** As typed, and so unchecked. */
export interface Contact {
  projectName?: string;
  customer?: string;
  contactName?: string;
  message?: string;
  email?: string;
  phone?: string;
  fax?: string;
  enquiryNumber?: string;
  /** The number of spindles asked for. */
  units?: string;
  makerEmail?: string;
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
