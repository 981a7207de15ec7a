# Metres in every direction: at once, at once for a solid where that differs, and with a tank or load on fire.
# Guide 111 is for a load that is not identified.
tables:
  guides:
    source: erg
    section: "guías 111 a 174"
    note:
      es: "Orientación norteamericana, no norma española. Es un mínimo: manda el Plan Especial."
      en: "North American guidance, not a Spanish rule. It is a minimum: the special plan prevails."
    rows:
      - when: {guide: ["111", "113", "114", "120", "122", "123", "124", "126", "168"]}
        then: {isolation_m: 100, fire_m: 800}
      - when: {guide: ["112"]}
        then: {isolation_m: 500, fire_m: 1600}
      - when: {guide: ["115", "116", "117", "118", "119", "125", "173", "174"]}
        then: {isolation_m: 100, fire_m: 1600}
      - when: {guide: ["127", "128", "129", "130", "131", "132", "142", "160"]}
        then: {isolation_m: 50, fire_m: 800}
      - when: {guide: ["133", "134"]}
        then: {isolation_m: 25, fire_m: 800}
      - when: {guide: ["135", "136", "137", "138", "139", "140", "141", "143", "144", "145", "146", "148", "149", "150", "151", "152", "153", "154", "155", "156", "157", "159", "170", "171"]}
        then: {isolation_m: 50, solid_m: 25, fire_m: 800}
      - when: {guide: ["147"]}
        then: {isolation_m: 25, fire_m: 500}
      - when: {guide: ["158"]}
        then: {isolation_m: 25}
      - when: {guide: ["161", "162", "163", "164", "165", "166"]}
        then: {isolation_m: 25, fire_m: 300}
      - when: {guide: ["169"]}
        then: {isolation_m: 50}
      - when: {guide: ["172"]}
        then: {isolation_m: 50, fire_m: 500}
