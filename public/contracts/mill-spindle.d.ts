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

/** The figures of a torque log, as measured. */
export interface Logged {
  /** Log, measured at. Where the log was measured. Every other figure of a log needs it. */
  logPlace?: "spindle" | "motor" | null;
  /** Log, continuous: 0 to 1 000 000 kNm. `continuousKnm` of `readLog`. Give it together with `logPeakKnm`. */
  logTorqueKnm?: number | null;
  /** Log, highest: 0 to 1 000 000 kNm. `peakKnm` of `readLog`. */
  logPeakKnm?: number | null;
  /** Log, step: 0 to 1 000 000 000 s. `stepS` of `readLog`. Without it the log counts as slow, and is referred. */
  logStepS?: number | null;
  /** Log, fastest: 0 to 100 000 rpm. `maxRpm` of `readLog`. */
  logMaxRpm?: number | null;
  /** Log, both directions. `reversing` of `readLog`. */
  logReverses?: boolean | null;
  /** Let the log lower the catalogue’s loads. Lets the log lower the catalogue's loads. The verdict is then at best `refer`. */
  logLowers?: boolean | null;
  /** Log, doubtful. The log has `doubts`. The verdict is then at best `refer`. */
  logDoubtful?: boolean | null;
}

/** What means the same for both products. */
export interface Shared extends Logged {
  /** Recommend. The order of the designs that work. `suited` if left out. */
  prefer?: "suited" | "lowestGrade" | null;
  /** Torque reserve: 0 to 90 %. The least share of each torque rating to leave unused. It only orders the designs that work. */
  reservePct?: number | null;
  /** Max roll centre distance: 1 to 99 999 mm. */
  maxRollCentresMm?: number | null;
  /** Outside diameter limit: 1 to 99 999 mm. */
  maxOutsideDiameterMm?: number | null;
  /** Top roll offset: 0 to 99 999 mm. */
  topOffsetMm?: number | null;
  /** Bottom roll offset: 0 to 99 999 mm. */
  bottomOffsetMm?: number | null;
  /** Smallest top roll offset: 0 to 99 999 mm. */
  topOffsetMinMm?: number | null;
  /** Smallest bottom roll offset: 0 to 99 999 mm. */
  bottomOffsetMinMm?: number | null;
  /** Roll bending travel: 0 to 99 999 mm. */
  bendingMm?: number | null;
  /** Roll crossing travel: 0 to 99 999 mm. */
  crossingMm?: number | null;
  /** Angle at roll change: 0 to 89°. */
  rollChangeAngleDeg?: number | null;
  /** Top roll offset at roll change: 0 to 99 999 mm. */
  topOffsetChangeMm?: number | null;
  /** Vertical stand. */
  vertical?: boolean | null;
  /** Overload protection. */
  overloadProtection?: boolean | null;
  /** High torsional stiffness. */
  highStiffness?: boolean | null;
  /** Circulating oil. */
  circulatingOil?: boolean | null;
  /** Disengages for a vertical roll change. */
  disengaging?: boolean | null;
  /** Least torsional stiffness: 0 to 1 000 000 000 kNm/rad. */
  minStiffness?: number | null;
  /** Safety factor on yield: 0.1 to 100. */
  yieldSafety?: number | null;
}

/** What a gear spindle is checked against. `null` counts as left out. */
export interface Stand extends Shared {
  /** Stand name. It only identifies the stand. */
  name?: string | null;
  /** Mill type. Required. */
  millType?: "oneWayHot" | "reversingHot" | "oneWayCold" | "reversingCold" | null;
  /** Drive. `pinionBox` if left out. */
  drive?: "pinionBox" | "twin" | null;
  /** Motor power: 0.001 to 1 000 000 kW. Of one motor. Required, unless `rollingTorqueKnm` is given. */
  motorPowerKw?: number | null;
  /** Motor base speed: 0.001 to 100 000 rpm. Required, unless `rollingTorqueKnm` is given. */
  motorBaseRpm?: number | null;
  /** Motor max speed: 0.001 to 100 000 rpm. At least the base speed. Required, unless `spindleMaxRpm` is given. */
  motorMaxRpm?: number | null;
  /** Gear ratio: 0.001 to 10 000. Motor speed over spindle speed. Required where the motor's figures are used. */
  gearRatio?: number | null;
  /** Torque share per spindle: 10 to 100 %. 60 if left out. A twin drive uses it only for the rolling torque. */
  torqueSharePct?: number | null;
  /** Continuous overload Mo: 10 to 10 000 %. 100 if left out. */
  continuousOverloadPct?: number | null;
  /** Peak overload Po: 10 to 10 000 %. 200 if left out. */
  peakOverloadPct?: number | null;
  /** Torque amplification TAF: 0.1 to 10 000 %. Up to 10, it is a factor. 170 if left out. */
  tafPct?: number | null;
  /** Service factor K1: 0.1 to 100. The top of the mill type's range if left out. */
  serviceFactor?: number | null;
  /** Load angle: 0 to 89°. Rated up to 3°. Required, unless both offsets are given. */
  loadAngleDeg?: number | null;
  /** Min roll diameter: 1 to 99 999 mm. Required. */
  minRollDiameterMm?: number | null;
  /** Pinion centres: 1 to 99 999 mm. Required, except for a twin drive. */
  pinionCentresMm?: number | null;
  /** Roll neck diameter: 1 to 99 999 mm. Required. */
  rollNeckDiameterMm?: number | null;
  /** Roll neck across flats: 1 to 99 999 mm. */
  rollNeckFlatsMm?: number | null;
  /** Pinion shaft diameter: 1 to 99 999 mm. Required. */
  pinionShaftDiameterMm?: number | null;
  /** Distance between shaft ends: 1 to 99 999 mm. The code's if left out. */
  dbseMm?: number | null;
  /** Roll shifting: 0 to 99 999 mm. */
  shiftingMm?: number | null;
  /** Min roll centre distance: 1 to 99 999 mm. If left out, the smallest roll's diameter. It is asked for where the result depends on it. */
  minRollCentresMm?: number | null;
  /** Ground teeth in material C. */
  groundTeeth?: boolean | null;
  /** Method. `full` if left out. */
  method?: "full" | "leaflet" | null;
  /** Motors on the drive shaft: 1 to 100, whole. The motors on one drive shaft. 1 if left out. */
  motorCount?: number | null;
  /** Rolling torque: 0.001 to 1 000 000 kNm. Of both rolls together. */
  rollingTorqueKnm?: number | null;
  /** Known peak torque: 0.001 to 1 000 000 kNm. A known peak in one spindle. */
  peakTorqueKnm?: number | null;
  /** Spindle max speed: 0.001 to 100 000 rpm. */
  spindleMaxRpm?: number | null;
  /** What is rolled. `flat` if left out. `long` adds a design in the heads for long products, and rules none out. */
  rolled?: "flat" | "long" | null;
  /** Max roll diameter: 1 to 99 999 mm. */
  maxRollDiameterMm?: number | null;
  /** Whole roll neck length: 1 to 99 999 mm. */
  neckLengthMm?: number | null;
  /** Roll neck length in the head: 1 to 99 999 mm. */
  neckEngagementMm?: number | null;
  /** Diameter of the neck’s pilot: 1 to 99 999 mm. */
  pilotDiameterMm?: number | null;
  /** Pilot length in the head: 1 to 99 999 mm. */
  pilotEngagementMm?: number | null;
  /** Pinion shaft length in the head: 1 to 99 999 mm. */
  pinionEngagementMm?: number | null;
}

/** What a universal shaft is checked against. `null` counts as left out. */
export interface Duty extends Shared {
  /** Stand name. It only identifies the stand. */
  name?: string | null;
  /** Power: 0.001 to 1 000 000 kW. Required, unless `torqueKnm` is given. */
  powerKw?: number | null;
  /** Shaft speed: 0.001 to 100 000 rpm. Required. */
  speedRpm?: number | null;
  /** Max shaft speed: 0.001 to 100 000 rpm. Required. At least the rated speed. */
  maxSpeedRpm?: number | null;
  /** Load. Required. */
  load?: "pulsating" | "alternating" | "uniform" | null;
  /** What the motor drives. */
  use?: "single" | "twoRolls" | "threeRolls" | "flattener" | "feedRolls" | "pinchRolls" | "mixer" | null;
  /** Distribution factor Z: 0.01 to 10. Required, unless `use` gives it. */
  distributionFactor?: number | null;
  /** Peaks to expect. */
  overloads?: "ksMin" | "ksRollingMax" | "ksMax" | null;
  /** Overload factor Ks: 0.1 to 100. Required, unless `overloads` gives it. */
  overloadFactor?: number | null;
  /** Peaks last over a second. */
  longPeaks?: boolean | null;
  /** Carried over from a gear spindle. The duty began as a gear spindle's stand. */
  carriedOver?: boolean | null;
  /** Shocks. */
  shocks?: "CT" | "LS" | "MS" | "HS" | "VHS" | null;
  /** Starts and reversals. */
  driveClass?: "U" | "M" | "H" | null;
  /** Service factor SF: 0.1 to 100. Required, unless `shocks` and `driveClass` give it. */
  serviceFactor?: number | null;
  /** Service. */
  service?: "general" | "light" | "moderate" | "heavy" | "veryHeavy" | "continuous" | null;
  /** Life factor KL: 0.1 to 100. Required, unless `service` gives it. */
  lifeFactor?: number | null;
  /** Required bearing life: 0.001 to 1 000 000 000 h. Required from 3°. */
  requiredLifeH?: number | null;
  /** Driver. `electric` if left out. */
  driver?: "electric" | "engine" | null;
  /** Stage 1 torque: 0 to 1 000 000 kNm. A stage of a duty cycle needs its torque, its speed and its share of the time. */
  stage1Knm?: number | null;
  /** Stage 1 speed: 0.001 to 100 000 rpm. */
  stage1Rpm?: number | null;
  /** Stage 1 time: 0.001 to 100 %. */
  stage1Pct?: number | null;
  /** Stage 2 torque: 0 to 1 000 000 kNm. */
  stage2Knm?: number | null;
  /** Stage 2 speed: 0.001 to 100 000 rpm. */
  stage2Rpm?: number | null;
  /** Stage 2 time: 0.001 to 100 %. */
  stage2Pct?: number | null;
  /** Stage 3 torque: 0 to 1 000 000 kNm. */
  stage3Knm?: number | null;
  /** Stage 3 speed: 0.001 to 100 000 rpm. */
  stage3Rpm?: number | null;
  /** Stage 3 time: 0.001 to 100 %. */
  stage3Pct?: number | null;
  /** Stage 4 torque: 0 to 1 000 000 kNm. */
  stage4Knm?: number | null;
  /** Stage 4 speed: 0.001 to 100 000 rpm. */
  stage4Rpm?: number | null;
  /** Stage 4 time: 0.001 to 100 %. */
  stage4Pct?: number | null;
  /** Joint angle: 0 to 89°. Required, unless the angles in both planes are given. */
  angleDeg?: number | null;
  /** Horizontal angle: 0 to 89°. Give it together with `verticalAngleDeg`. */
  horizontalAngleDeg?: number | null;
  /** Vertical angle: 0 to 89°. */
  verticalAngleDeg?: number | null;
  /** Angle of the other joint: 0 to 89°. */
  secondAngleDeg?: number | null;
  /** Shortest working length: 1 to 99 999 mm. Between the flanges' faces. Required. */
  minLengthMm?: number | null;
  /** Longest working length: 1 to 99 999 mm. Required. At least the shortest length. */
  maxLengthMm?: number | null;
  /** Min centre distance: 1 to 99 999 mm. At the driven end. If left out, the smallest roll's diameter. A mill drive needs one of the two. */
  minCentresMm?: number | null;
  /** Centres at the drive end: 1 to 99 999 mm. `minCentresMm` if left out. */
  driveCentresMm?: number | null;
  /** Size that the graphs were read for: 1 to 255, whole. The size that `lifeConstant`, `speedLimitRpm` and `shaftStiffness` are for. The code's if left out. */
  graphSize?: number | null;
  /** Angle that the graphs were read at: 0 to 89°. The angle that the graphs were read at. The typed angle if left out. */
  graphAngleDeg?: number | null;
  /** Life constant C: 0.001 to 1 000 000 000 000 000. From the maker's graph. If left out, the check is referred where it matters. */
  lifeConstant?: number | null;
  /** Speed limit at this angle: 0.001 to 100 000 rpm. From the maker's graph. If left out, the check is referred where it matters. */
  speedLimitRpm?: number | null;
  /** Load on a wheel: 0.001 to 100 000 000 kg. Give it together with the next three. */
  wheelLoadKg?: number | null;
  /** Wheel friction: 0.01 to 1. */
  wheelFriction?: number | null;
  /** Wheel diameter: 1 to 99 999 mm. */
  wheelDiameterMm?: number | null;
  /** Driven wheels: 1 to 100, whole. */
  drivenWheels?: number | null;
  /** Least natural frequency: 0.001 to 10 000 Hz. Give it together with both inertias. */
  frequencyHz?: number | null;
  /** Inertia on the motor side: 0.001 to 1 000 000 000 kg·m². */
  motorInertia?: number | null;
  /** That inertia counts at. The speed at which `motorInertia` counts. Required where there is a ratio, else `shaft`. */
  motorInertiaAt?: "shaft" | "motor" | null;
  /** Inertia on the roll side: 0.001 to 1 000 000 000 kg·m². */
  rollInertia?: number | null;
  /** Shaft stiffness K: 0.001 to 1 000 000 000 kNm/rad. It needs the frequency and both inertias. If it alone is left out, the check is referred. */
  shaftStiffness?: number | null;
  /** Layout. For the loads on the machines' bearings, whose ratings we do not have. */
  layout?: "Z" | "W" | null;
  /** Distance between the bearings (a): 1 to 99 999 mm. For the same loads. */
  bearingSpanMm?: number | null;
  /** Overhang (b): 0 to 99 999 mm. For the same loads. */
  overhangMm?: number | null;
  /** Flange at the driven end. `hubInner` if left out. `recommendShaft` then tries them all. */
  drivenFlange?: "hubInner" | "hubOuter" | "cylinderInner" | "cylinderOuter" | "dowelInner" | "dowelOuter" | null;
  /** Driven shaft diameter: 1 to 99 999 mm. */
  drivenShaftMm?: number | null;
  /** Driven flange length: 1 to 99 999 mm. The standard length if left out. */
  drivenFlangeLengthMm?: number | null;
  /** Flange at the drive end. `hubInner` if left out. `recommendShaft` then tries them all. */
  driveFlange?: "hubInner" | "hubOuter" | "cylinderInner" | "cylinderOuter" | "dowelInner" | "dowelOuter" | null;
  /** Drive shaft diameter: 1 to 99 999 mm. */
  driveShaftMm?: number | null;
  /** Drive flange length: 1 to 99 999 mm. The standard length if left out. */
  driveFlangeLengthMm?: number | null;
  /** Working torque in the shaft: 0.001 to 1 000 000 kNm. The highest working torque in the shaft. */
  torqueKnm?: number | null;
  /** Known peak torque: 0.001 to 1 000 000 kNm. A known peak in one spindle. */
  peakTorqueKnm?: number | null;
  /** Usual working torque: 0 to 1 000 000 kNm. The usual working torque in the shaft. */
  normalKnm?: number | null;
  /** Trip torque at the shaft: 0 to 1 000 000 kNm. */
  cutOutKnm?: number | null;
  /** Motor power: 0.001 to 1 000 000 kW. It counts where it gives more than the shaft's own figures, as do the next six. */
  motorPowerKw?: number | null;
  /** Motor base speed: 0.001 to 100 000 rpm. */
  motorBaseRpm?: number | null;
  /** Motor max speed: 0.001 to 100 000 rpm. */
  motorMaxRpm?: number | null;
  /** Gear ratio: 0.001 to 10 000. Motor speed over spindle speed. */
  gearRatio?: number | null;
  /** Motor rated torque: 0 to 1 000 000 kNm. */
  motorKnm?: number | null;
  /** Motor continuous torque limit: 0 to 1 000 000 kNm. */
  motorContinuousKnm?: number | null;
  /** Motor trip torque: 0 to 1 000 000 kNm. */
  motorCutOutKnm?: number | null;
  /** Min roll diameter: 1 to 99 999 mm. */
  minRollDiameterMm?: number | null;
  /** Max roll diameter: 1 to 99 999 mm. */
  maxRollDiameterMm?: number | null;
  /** Smallest working angle: 0 to 89°. */
  minAngleDeg?: number | null;
  /** Ambient temperature: -60 to 200 °C. */
  ambientC?: number | null;
  /** Type of application. Presets `load`, `use`, `overloads`, `shocks`, `driveClass` and `service`, where they are left out. */
  applicationType?: "lightMill" | "longMill" | "rougher" | "reversingRougher" | "coldMill" | "reversingColdMill" | "flattener" | "rollTable" | "reversingTable" | "reel" | "shear" | "pump" | null;
  /** Log, cubic mean: 0 to 1 000 000 kNm. `cubicMeanKnm` of `readLog`. If left out, the continuous torque. */
  logMeanKnm?: number | null;
  /** Log, mean running: 0 to 100 000 rpm. `meanRpm` of `readLog`. If left out, the duty's speed. */
  logMeanRpm?: number | null;
  /** Log, often or long: 0 to 1 000 000 kNm. `sustainedKnm` of `readLog`: the highest torque that is reached over five times an hour, or for over a second. */
  logSustainedKnm?: number | null;
}

export interface MeasuredSpindle {
  /** Roll head diameter: 1 to 99 999 mm. */
  rollHeadDiameterMm?: number | null;
  /** Pinion head diameter: 1 to 99 999 mm. */
  pinionHeadDiameterMm?: number | null;
  /** Shaft diameter: 1 to 99 999 mm. */
  shaftDiameterMm?: number | null;
  /** Roll head length: 1 to 99 999 mm. */
  rollHeadLengthMm?: number | null;
  /** Pinion head length: 1 to 99 999 mm. */
  pinionHeadLengthMm?: number | null;
  /** Distance between shaft ends: 1 to 99 999 mm. */
  dbseMm?: number | null;
}

export interface MeasuredShaft {
  /** Flange diameter: 1 to 99 999 mm. */
  flangeDiameterMm?: number | null;
  /** Bolt circle: 1 to 99 999 mm. */
  boltCircleMm?: number | null;
  /** Number of bolt holes: 1 to 100, whole. */
  boltHoles?: number | null;
  /** Swing diameter: 1 to 99 999 mm. */
  swingDiameterMm?: number | null;
  /** Tube diameter: 1 to 99 999 mm. */
  tubeDiameterMm?: number | null;
  /** Closed length: 1 to 99 999 mm. */
  closedLengthMm?: number | null;
}

/** As typed, and so unchecked. */
export interface Contact {
  /** Customer */
  customer?: string;
  /** Contact name */
  contactName?: string;
  /** E-mail */
  email?: string;
  /** Phone */
  phone?: string;
  /** Fax */
  fax?: string;
  /** Enquiry number */
  enquiryNumber?: string;
  /** Spindles wanted */
  units?: string;
  /** Project name */
  projectName?: string;
  /** Message */
  message?: string;
  /** Maker’s e-mail address */
  makerEmail?: string;
}

export type FlangeStyle = "hubInner" | "hubOuter" | "cylinderInner" | "cylinderOuter" | "dowelInner" | "dowelOuter";

/** What a column's figures are figures of, where that is not what its field holds. */
export type Basis = "own" | "oneRoll" | "allMotors" | "wholeStand" | "motor" | "ratedTorque" | "factor" | "reciprocal" | "eachSide";

export interface Check {
  /** Its limit. */
  capacity?: number;
  /** The figure that must be the lesser. Absent from rules, and where unknown. */
  demand?: number;
  /** The name of the rule, such as `fatigueTorque`. */
  id: string;
  message: string;
  /** The keys that a missing check waits for, or that a doubtful one questions. */
  needs?: (keyof Stand | keyof Duty)[];
  status: Status;
  unit?: string;
}

/** What `check` returns. */
export interface Checked {
  checks: Check[];
  /** Sentences, which include the defaults that were assumed. */
  notes: string[];
  verdict: Verdict;
}

export interface ColumnMapping {
  /** Its position along the header. */
  at: number;
  basis?: Basis;
  /** The field for the stands of another kind of spindle than the table's. */
  byProduct?: Record<string, string>;
  /** Its header. The mapping is refused for a file that has another one there. */
  column?: string | null;
  /** A key of a stand or a duty, or `product`, `code`, `choices`, `result` or `ignored`. A duty's service factor is `shaftServiceFactor`. */
  field?: string;
  /** The readings that hold. None is proposed for `18/12`, which is a problem until one is given. */
  notations?: Notation[];
  /** The option that each unknown text means. An empty one leaves the field empty. */
  options?: Record<string, string>;
  rivals?: Rivals;
  /** Of the figures that name none. */
  unit?: string;
  /** The position of a column that gives each stand's own unit. */
  unitAt?: number | null;
}

export interface Cycles {
  count: number;
  rangeKnm: number;
}

export type DoubtKind = "torqueColumn" | "rival" | "maximum" | "torqueUnit" | "timeColumn" | "timeUnit" | "speedColumn" | "decimalMark" | "scale" | "offset" | "rated" | "gap" | "dropOut" | "secondHeader" | "flatTop" | "repeatedTimes";

/** A design that `identify` finds. */
export interface Identified {
  /** Each measurement less the table's figure. */
  differences: Differences;
  /** At the roll, and at the pinion. */
  heads?: [string, string];
  kind: "gearSpindle" | "universalShaft";
  series?: string;
  size: number;
}

/** How one file is read. It may hold guesses, and gives stands only once it is confirmed. It counts from 0. */
export interface ListMapping {
  encoding?: string | null;
  tables: TableMapping[];
}

/** What `readLog` returns. */
export interface Log {
  columns: string[];
  continuousKnm: number;
  cubicMeanKnm: number;
  /** Empty unless `allowDoubts` is set. */
  doubts: LogDoubt[];
  /** Both speeds are absent without a speed in rpm. */
  maxRpm?: number;
  meanRpm?: number;
  peakKnm: number;
  problems: LogProblem[];
  rainflow: Cycles[];
  reversing: boolean;
  samples: number;
  stepS: number;
  /** The highest torque that is reached over five times an hour, or for over a second. */
  sustainedKnm: number;
}

export interface LogDoubt {
  kind: DoubtKind;
  message: string;
}

/** The options of `readLog`. Each confirms one thing, and what is left out is guessed. */
export interface LogOptions {
  /** Gives the figures of a doubtful log, with its `doubts`. Without it such a log is rejected. */
  allowDoubts?: boolean | null;
  /** For a column whose own figures leave it open. */
  decimalMark?: "." | "," | null;
  /** Such as `windows-1251`. A byte order mark overrules it. */
  encoding?: string | null;
  /** Multiplies each torque. 1 says that a scale in the preamble is applied already. */
  factor?: number | null;
  /** The line of the names, from 1; 0 for none. */
  headerRow?: number | null;
  /** Reads every rival of the torque, and takes the highest of each figure. */
  mostDemanding?: boolean | null;
  /** What 100 % is. A torque in per cent is refused unless this or the file gives it. */
  ratedTorqueKnm?: number | null;
  /** Empty for none. */
  speedColumn?: string | null;
  /** The seconds between rows, without a time column. */
  stepS?: number | null;
  /** Empty for none; `stepS` then gives the time. */
  timeColumn?: string | null;
  timeUnit?: string | null;
  /** A column or a series, named as in the file, or by its letter without a header. */
  torqueColumn?: string | null;
  /** Such as `Nm`, `%` or `0.1 %`. */
  torqueUnit?: string | null;
}

export interface LogProblem {
  line: number;
  message: string;
}

/** One way to read such a text. */
export type Notation = "lowerRatio" | "higherRatio" | "teeth" | "reduction" | "stepUp" | "tenths" | "minutes" | "excess" | "whole";

export interface Remark {
  /** The address, such as `D3`. */
  cell: string;
  /** The header, or the column's letter where it has none or is a stand. */
  column: string;
  message: string;
  /** From 1. */
  row: number;
  /** Only where several sheets were read. */
  sheet?: string;
}

/** What becomes of several figures for one field of one stand. */
export type Rivals = "mustAgree" | "mostDemanding" | "product";

/** Lines or positions, with both ends. Without `to` it reaches to the sheet's end. */
export interface Span {
  from: number;
  to?: number | null;
}

/** What `readStands` returns. */
export interface StandList {
  /** Each stand's code, if the list has any. */
  codes?: (string | null)[];
  /** If rival columns were read: for each stand, the header of the most demanding by key. */
  governing?: Record<string, string>[];
  /** The headers of the columns that are not read. */
  ignored?: string[];
  /** The proposal, while anything is unconfirmed. Passing it back, changed or not, confirms it. */
  mapping?: ListMapping;
  /** What is unconfirmed or, once nothing is, what was left out. */
  problems: Remark[];
  /** Each stand's product, if the list has a universal shaft. */
  products?: ProductName[];
  /** Figures of imported stands that are far from usual. */
  questions?: Remark[];
  /** One for each good row: a duty where `products` says `universal`, else a stand. Empty while anything is unconfirmed. */
  stands: (Stand & Duty)[];
  unconfirmed: Unconfirmed[];
}

/** A line is a row or, where the stands run across, a column. A position is a place along a line. */
export interface TableMapping {
  /** Whether each stand is a column. */
  across?: boolean;
  /** In the order of their positions. */
  columns: ColumnMapping[];
  decimalMark?: "." | "," | null;
  header?: number[];
  lines?: Span;
  positions?: Span;
  /** The kind of spindle of a stand that names none. */
  product?: ProductName;
  sheet?: number;
  /** Repeated headers and their titles. */
  skip?: number[];
  /** Lines that are read although they are hidden, struck out or like a total. */
  take?: number[];
  takeHiddenSheet?: boolean;
}

/** A proposed column, an unread column of figures, or an encoding that leaves a header in doubt. */
export interface Unconfirmed {
  /** Its header. An encoding has none. */
  column?: string;
  /** What it is proposed to hold. An unread column has none. */
  field?: string;
  unit?: string;
  why: string;
}
