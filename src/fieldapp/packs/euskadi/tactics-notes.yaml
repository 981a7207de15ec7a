# The two phases, what the document adds to some tactics, and the judgements that rows name under `doubts`.
lists:
  phases:
    source: tactics
    section: "Disposiciones comunes, 6.1"
    items:
      - id: automatic
        text: {es: Fase automática, en: Automatic phase}
        detail: {es: Se movilizan sin esperar a nadie., en: Mobilised without waiting for anyone.}
      - id: deferred
        text: {es: Fase diferida, en: Deferred phase}
        detail:
          es: Se movilizan cuando lo pide el técnico/a del Servicio de Intervención.
          en: Mobilised when the Intervention Service's officer asks.
  remarks:
    source: tactics
    section: texto de cada táctica
    items:
      - id: ceops
        text:
          es: "El aeropuerto tiene emisora directa con SOS-DEIAK en su Sala de Operaciones (CEOPS), que en una emergencia es el Puesto de Mando Principal."
          en: "The airport has a direct radio to SOS-DEIAK in its operations room (CEOPS), which is the main command post in an emergency."
      - id: garona-alert
        text:
          es: "El aviso llega por fax de la central, o por fax, emisora o correo electrónico del CECOP PENBU."
          en: "The alert comes by fax from the plant, or by fax, radio or email from CECOP PENBU."
      - {id: penbu-1, text: {es: "Acción: control de accesos.", en: "Action: access control."}}
      - id: penbu-2
        text:
          es: "Acciones: control de accesos, confinamiento, profilaxis radiactiva y protección personal."
          en: "Actions: access control, sheltering indoors, radiation prophylaxis and personal protection."
      - id: penbu-3
        text:
          es: "Además: evacuación de grupos críticos, control de alimentos y agua, y estabulación de animales."
          en: "Also: evacuating critical groups, control of food and water, and housing livestock."
      - {id: penbu-4, text: {es: "Además: evacuación de la población.", en: "Also: evacuating the population."}}
      - id: penbu-orders
        text:
          es: "SOS-DEIAK puede ordenar a los ayuntamientos de la zona 2: preparación (constituir el CECOPAL); aplicación (control de accesos, control de alimentos y agua, estabulación); y avisos a la población (F1 generales, F2 prohibición de alimentos, F3 control de tráfico, F4 estabulación)."
          en: "SOS-DEIAK may order zone 2 councils to prepare (set up the CECOPAL); to act (control access, food and water, house livestock); and to warn the public (F1 general, F2 food ban, F3 traffic control, F4 housing livestock)."
      - id: penbu-reports
        text:
          es: "Los CECOPAL notifican a SOS-DEIAK: F1 su constitución, F2 peticiones de medios, F3 medidas adoptadas."
          en: "Each CECOPAL reports to SOS-DEIAK: F1 that it is set up, F2 requests for resources, F3 measures taken."
      - id: off-site-plan
        text:
          es: "Si la empresa tiene Plan de Emergencia Exterior, se sigue el procedimiento de ese plan (PEE)."
          en: "If the company has an off-site emergency plan, that plan's procedure applies (PEE)."
      - id: quake-alert
        text:
          es: "El aviso llega por llamadas al 112, por el IGN o por los centros 112 de comunidades limítrofes."
          en: "The alert comes from 112 calls, the IGN, or neighbouring regions' 112 centres."
      - id: imv-plans
        text:
          es: "Planes asociados: el protocolo de múltiples víctimas de Osakidetza; TXORIA, TXORIB y TXORIG en aeropuertos, y TXORI1 fuera de ellos; los planes de autoprotección ferroviarios y portuarios; el programa sectorial del IVML y el Real Decreto 32/2009 para la actuación forense."
          en: "Related plans: Osakidetza's mass-casualty protocol; TXORIA, TXORIB and TXORIG in airports, and TXORI1 outside; the railways' and ports' own emergency plans; the IVML's programme and Royal Decree 32/2009 for forensic work."
      - id: completed
        text:
          es: "Si el suicidio se ha consumado, se aplica el procedimiento del ámbito: BES (con confirmación sanitaria del fallecimiento), BE (sin ella), M1, H1, U3 u otro."
          en: "After a death, the procedure for the setting applies: BES (with medical confirmation of death), BE (without), M1, H1, U3 or another."
      - id: seveso-notice
        text:
          es: "El director de guardia del plan de autoprotección notifica todo accidente grave, y todo suceso perceptible fuera que pueda alarmar (qué, dónde, por qué, duración y alcance). SOS-DEIAK repite los datos para verificarlos e inicia las llamadas."
          en: "The site plan's duty director reports every major accident, and anything noticeable outside that could cause alarm (what, where, why, how long and how far). SOS-DEIAK reads the details back and starts the calls."
  doubts:
    source: outside
    section: lectura de las tablas
    items:
      - id: shared-tasks
        text:
          es: "Su casilla de tareas aparece vacía: se entiende que comparte la de la fila anterior."
          en: "Its tasks cell reads as empty: it is taken to share the one above."
      - id: shared-condition
        text:
          es: "Su casilla de condiciones aparece vacía: se entiende que comparte la de la fila anterior. En la duda, avísale."
          en: "Its conditions cell reads as empty: it is taken to share the one above. If in doubt, call it."
      - id: no-tasks
        text:
          es: "La tabla no le da tareas: se entiende que se le informa."
          en: "The table gives it no tasks: it is taken to be informed."
      - id: phase
        text:
          es: "Esta página de la tabla dice «automática» después de la fase diferida, y puede ser una errata. Se sigue lo impreso, que avisa antes."
          en: "This page of the table says \"automatic\" after the deferred phase, which may be a misprint. The print is followed, as it calls sooner."
      - id: both
        text:
          es: "Las dos condiciones de la casilla se leen como una: fuera de temporada no hay puesto."
          en: "The cell's two conditions are read as one: out of season there is no post."
      - {id: twice, text: {es: La tabla lo nombra dos veces., en: The table names it twice.}}
      - {id: seis, text: {es: "El documento dice «SEIS»: se lee SPEIS.", en: "The document says \"SEIS\": it is read as SPEIS."}}
      - id: ude
        text:
          es: "El documento dice «UNIDAD DE (RBQ)»: se lee UDE, como en la táctica RBQ."
          en: "The document says \"UNIDAD DE (RBQ)\": it is read as UDE, as in the RBQ tactic."
