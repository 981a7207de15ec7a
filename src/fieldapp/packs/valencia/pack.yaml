title: {es: "Valencia: accidentes de tráfico", en: "Valencia: traffic accidents"}
sources:
  plan: Plan de Actuación Conjunta en Accidentes de Tráfico (ATGC – BCV – SES-CV)
  outside: Ajeno al plan
