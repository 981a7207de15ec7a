title: {es: "Gran Canaria: mando y rescate acuático", en: "Gran Canaria: command and water rescue"}
sources:
  command: Sistema de Mando y Control (Consorcio de Emergencias de Gran Canaria)
  water: Intervenciones en aguas abiertas y confinadas (Consorcio de Emergencias de Gran Canaria)
  dual: Instrucción 01/2019, Respuesta Dual (Consorcio de Emergencias de Gran Canaria)
  outside: Ajeno a los procedimientos
