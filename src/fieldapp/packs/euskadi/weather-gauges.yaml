# `detail` is the river and the town. `levels` are the metres at which yellow, orange and, where there is one, red start.
lists:
  weather_gauges:
    source: weather
    section: Anexo I
    title: {es: Estaciones de aforo, en: River gauges}
    note:
      es: Niveles a 17 de diciembre de 2024. La Agencia Vasca del Agua (URA) los revisa continuamente.
      en: Levels as of 17 December 2024. The Basque Water Agency (URA) keeps revising them.
    items:
      - {id: C054, text: {es: Otxandio}, detail: {es: 'Santa Engrazia, Otxandio'}, facts: {levels: [2.7, 3.1, 3.3]}}
      - {id: C055, text: {es: Ozaeta}, detail: {es: 'Barrundia, Barrundia'}, facts: {levels: [1.35, 1.85]}}
      - {id: C0AA, text: {es: Etura}, detail: {es: 'Zadorra, Barrundia'}, facts: {levels: [2.45, 2.75]}}
      - {id: C056, text: {es: Alegría}, detail: {es: 'Alegría, Alegría-Dulantzi'}, facts: {levels: [1.8, 2.1, 2.4]}}
      - {id: C076, text: {es: Abetxuko}, detail: {es: 'Zadorra, Vitoria-Gasteiz'}, facts: {levels: [2.0, 2.5, 3.0]}}
      - id: C010
        text: {es: Abetxuko CHE}
        detail: {es: 'Zadorra, Vitoria-Gasteiz'}
        note: {es: 'El naranja está impreso «430»: se lee 4,30 m.', en: 'Orange is printed “430”, and is read as 4.30 m.'}
        facts: {levels: [3.8, 4.3, 4.8]}
      - {id: C0AB, text: {es: Nanclares}, detail: {es: 'Zadorra, Langraiz Oka'}, facts: {levels: [3.0, 3.5, 5.0]}}
      - {id: C0A0, text: {es: Sarria}, detail: {es: 'Baia, Zuia'}, facts: {levels: [1.2, 1.5, 2.0]}}
      - {id: C0C2, text: {es: Balmaseda}, detail: {es: 'Kadagua, Balmaseda'}, facts: {levels: [1.9, 2.5, 2.9]}}
      - {id: C0C1, text: {es: Aranguren}, detail: {es: 'Kadagua, Zalla'}, facts: {levels: [3.1, 3.5, 4.3]}}
      - id: C0C0
        text: {es: Zalla}
        detail: {es: 'Kadagua, Zalla'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [1.5, 2.0, 2.5]}
      - {id: C0C3, text: {es: Sodupe-Cadagua}, detail: {es: 'Kadagua, Güeñes'}}
      - id: C0C4
        text: {es: Sodupe-Herrerías}
        detail: {es: 'Herrerías, Güeñes'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [2.25, 2.6, 3.0]}
      - {id: C074, text: {es: Elorrio}, detail: {es: 'Ibaizabal, Elorrio'}, facts: {levels: [1.5, 1.8]}}
      - {id: C0B7, text: {es: Mañaria}, detail: {es: 'Mañaria, Izurtza'}, facts: {levels: [1.3, 1.5], also: [Marnaria]}}
      - {id: C0B6, text: {es: Berna}, detail: {es: 'Ibaizabal, Iurreta'}}
      - {id: C079, text: {es: Amorebieta}, detail: {es: 'Ibaizabal, Amorebieta'}, facts: {levels: [3.2, 3.8, 4.5]}}
      - {id: C009, text: {es: Galdakao}, detail: {es: 'Ibaizabal, Galdakao'}, facts: {levels: [5.5, 7.0, 8.0]}}
      - {id: C0B3, text: {es: Urkizu}, detail: {es: 'Arratia, Igorre'}, facts: {levels: [2.8, 3.4, 4.0]}}
      - {id: C008, text: {es: Zeanuri}, detail: {es: 'Arratia, Zeanuri'}, facts: {levels: [2.75, 3.0, 3.25]}}
      - {id: C0B4, text: {es: Orozko}, detail: {es: 'Altube, Orozko'}, facts: {levels: [2.1, 2.4]}}
      - {id: C032, text: {es: Areta}, detail: {es: 'Altube, Laudio'}, facts: {levels: [1.5, 2.0]}}
      - {id: C051, text: {es: Saratxo}, detail: {es: 'Nerbioi, Amurrio'}, facts: {levels: [1.75, 1.95]}}
      - {id: C067, text: {es: Gardea}, detail: {es: 'Nerbioi, Laudio'}, facts: {levels: [1.8, 2.05]}}
      - {id: C0B2, text: {es: Zaratamo}, detail: {es: 'Nerbioi, Zaratamo'}, facts: {levels: [5.2, 6.0, 6.5]}}
      - {id: C0B1, text: {es: Abusu}, detail: {es: 'Nerbioi-Ibaizabal, Arrigorriaga'}, facts: {levels: [4.0, 4.6, 5.0]}}
      - {id: C0B0, text: {es: La Merced}, detail: {es: 'Nerbioi-Ibaizabal, Bilbao'}, facts: {levels: [4.0, 4.3, 4.5]}}
      - {id: C03A, text: {es: Zorrotza}, detail: {es: 'Nerbioi-Ibaizabal, Bilbao'}, facts: {levels: [2.7, 2.9, 3.5]}}
      - {id: C0B9, text: {es: Sangroniz}, detail: {es: 'Asua, Sondika'}, facts: {levels: [2.5, 3.0, 3.5]}}
      - id: C0B8
        text: {es: Larrañazubi}
        detail: {es: 'Gobela, Getxo'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [1.7, 2.45]}
      - {id: C057, text: {es: Mungia}, detail: {es: 'Butroe, Mungia'}, facts: {levels: [5.25, 6.0, 6.75]}}
      - {id: C005, text: {es: Gatika}, detail: {es: 'Butroe, Gatika'}, facts: {levels: [4.5, 5.25, 5.6]}}
      - {id: C004, text: {es: Bakio}, detail: {es: 'Estepona, Bakio'}, facts: {levels: [1.5, 2.0]}}
      - {id: C063, text: {es: Muxika}, detail: {es: 'Oka, Muxika'}, facts: {levels: [2.5, 3.0]}}
      - {id: C0BA, text: {es: Oleta}, detail: {es: 'Lea, Amoroto'}, facts: {levels: [2.4, 3.0]}}
      - {id: C0BD, text: {es: Iruzubieta}, detail: {es: 'Artibai, Ziortza-Bolibar'}, facts: {levels: [1.95, 2.55]}}
      - {id: C0BE, text: {es: Berriatua}, detail: {es: 'Artibai, Berriatua'}, facts: {levels: [2.0, 2.5]}}
      - {id: C006, text: {es: Markina}, detail: {es: 'Urko, Markina'}, facts: {levels: [2.5, 3.0, 3.4]}}
      - {id: C084, text: {es: Behobia}, detail: {es: 'Bidasoa, Irun'}, facts: {levels: [5.6, 5.85]}}
      - {id: C083, text: {es: Jaizubia}, detail: {es: 'Jaizubia, Irun'}, facts: {levels: [1.6, 1.9, 2.5]}}
      - {id: C0F4, text: {es: Oiartzun}, detail: {es: 'Oiartzun, Errenteria'}, facts: {levels: [1.4, 1.7, 2.2]}}
      - id: C080
        text: {es: Añarbe}
        detail: {es: 'Urumea, Oiartzun'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [1.2, 1.5]}
      - {id: C0F0, text: {es: Ereñozu}, detail: {es: 'Urumea, Hernani'}, facts: {levels: [2.0, 2.8]}}
      - {id: C081, text: {es: Martutene}, detail: {es: 'Urumea, Donostia'}, facts: {levels: [3.8, 4.5]}}
      - {id: C082, text: {es: Txomin Enea}, detail: {es: 'Urumea, Donostia'}, facts: {levels: [3.3, 3.65, 3.8]}}
      - {id: C0E7, text: {es: Estanda}, detail: {es: 'Estanda, Beasain'}, facts: {levels: [1.4, 1.75, 2.1]}}
      - id: C0E5
        text: {es: Agauntza}
        detail: {es: 'Agauntza, Lazkao'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [1.3, 1.6, 1.9]}
      - {id: C0E1, text: {es: Amundarain}, detail: {es: 'Amundarain, Zaldibia'}, facts: {levels: [1.2, 1.7, 2.1]}}
      - {id: C0E9, text: {es: Alegia}, detail: {es: 'Oria, Alegia'}, facts: {levels: [2.5, 3.0, 3.5]}}
      - id: C0E8
        text: {es: Araxes}
        detail: {es: 'Araxes, Lizartza'}
        note:
          es: El código está mal impreso; esta es su lectura más probable.
          en: The code is misprinted; this is its likeliest reading.
        facts: {levels: [1.5, 2.0]}
      - {id: C0EA, text: {es: Belauntza}, detail: {es: 'Zelai, Belauntza'}, facts: {levels: [0.9, 1.1, 1.3]}}
      - {id: C077, text: {es: Andoain}, detail: {es: 'Leitzaran, Andoain'}, facts: {levels: [1.8, 2.0, 2.3]}}
      - {id: C052, text: {es: Ameraun}, detail: {es: 'Leitzaran, Berastegi'}, facts: {levels: [2.0, 2.75, 3.25]}}
      - {id: C0EC, text: {es: Lasarte}, detail: {es: 'Oria, Lasarte-Oria'}, facts: {levels: [3.0, 3.8, 4.5]}}
      - {id: C0DB, text: {es: Aitzu}, detail: {es: 'Urola, Zumarraga'}, facts: {levels: [1.2, 1.6]}}
      - {id: C0DE, text: {es: Matxinbenta}, detail: {es: 'Ibai-Eder, Beasain'}, facts: {levels: [0.6, 0.8]}}
      - {id: C0DC, text: {es: Ibai Eder}, detail: {es: 'Ibai-Eder, Azpeitia'}, facts: {levels: [0.9, 1.2, 1.5]}}
      - {id: C0DD, text: {es: Aizarnazabal}, detail: {es: 'Urola, Zestoa'}, facts: {levels: [1.8, 2.5, 3.0]}}
      - {id: C0D0, text: {es: Urkulu}, detail: {es: 'Urkulu, Aretxabaleta'}, facts: {levels: [0.7, 0.8]}}
      - {id: C0D1, text: {es: Oñati}, detail: {es: 'Oñati, Oñati'}, facts: {levels: [2.0, 2.4, 2.8]}}
      - {id: C085, text: {es: Eibar}, detail: {es: 'Ego, Eibar'}, facts: {levels: [2.0, 2.5]}}
      - {id: C0D2, text: {es: San Prudentzio}, detail: {es: 'Deba, Bergara'}, facts: {levels: [1.5, 1.9, 2.3]}}
      - {id: C0D3, text: {es: Aixola}, detail: {es: 'Aixola, Elorrio'}, facts: {levels: [0.5, 0.6]}}
      - {id: C078, text: {es: Altzola}, detail: {es: 'Deba, Elgoibar'}, facts: {levels: [3.25, 3.75, 4.5]}}
