title: {es: "Mercancías peligrosas", en: "Dangerous goods"}
sources:
  adr: "Acuerdo ADR sobre transporte de mercancías peligrosas por carretera"
  erg: "Emergency Response Guidebook 2024 (EE. UU. y Canadá)"
  plan: "Plan de Actuación Conjunta en Accidentes de Tráfico"
lists:
  warnings:
    source: plan
    section: "§8.2.3"
    items:
      - id: no-water
        text: {es: "NO USAR AGUA", en: "NO WATER"}
        detail:
          es: "La carga reacciona peligrosamente con el agua. Solo si lo aprueba un experto."
          en: "The load reacts dangerously with water. Only if an expert approves."
      - id: wet
        text: {es: "Cuidado con el agua", en: "Beware of water"}
        detail:
          es: "Al mojarse, la carga suelta gases inflamables o tóxicos."
          en: "When wet, the load gives off flammable or toxic gas."
      - id: mismatch
        text: {es: "El código de peligro no es el de esta materia", en: "The hazard code is not this substance's"}
        detail:
          es: "Vuelve a leer el panel y pide la carta de porte. Mientras, cuenta con ambos peligros."
          en: "Read the panel again and ask for the transport document. Meanwhile, assume both hazards."
      - id: unknown-hazard
        text: {es: "Este código de peligro no figura en el ADR", en: "ADR does not list this hazard code"}
        detail: {es: "Se lee cifra a cifra. Vuelve a leer el panel.", en: "It is read digit by digit. Read the panel again."}
      - id: unknown-un
        text: {es: "Número ONU fuera de la tabla", en: "UN number not in the table"}
        detail:
          es: "Se registra igual. Pide la materia a la central o mira la carta de porte."
          en: "It is logged all the same. Ask the control room, or see the transport document."
      - id: radii
        text: {es: "Los radios habituales ya no valen", en: "The ordinary radii no longer apply"}
        detail:
          es: "Pasa los números del panel a la central cuanto antes. Rige el Plan Especial de mercancías peligrosas."
          en: "Pass the panel's numbers to the control room at once. The special plan for dangerous goods takes over."
