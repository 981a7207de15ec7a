# The unit colours are Badajoz's. They are kept in this pack because every device always holds it.
sources:
  units: Protocolo de movilización ante siniestros (CPEI Badajoz)

lists:
  unit_statuses:
    source: units
    section: Anexo VIII
    title: {es: "Estado de las unidades", en: "Unit status"}
    items:
      - id: en_route
        text: {es: "En camino", en: "En route"}
        detail: {es: "Amarillo: sale al servicio.", en: "Yellow: it sets out."}
        facts: {colour: yellow}
      - id: on_scene
        text: {es: "En el lugar", en: "On scene"}
        detail: {es: "Rojo: ha llegado y está trabajando.", en: "Red: it has arrived and is working."}
        facts: {colour: red}
      - id: free
        text: {es: "Libre", en: "Free"}
        detail: {es: "Verde: ha terminado.", en: "Green: it has finished."}
        facts: {colour: green}
      - id: at_station
        text: {es: "En parque", en: "At station"}
        detail: {es: "Azul: ha vuelto y cierra el servicio.", en: "Blue: it is back, and the call is closed."}
        facts: {colour: blue}

  check_intervals:
    source: outside
    section: "—"
    title: {es: "Intervalos de recuento y de relevo", en: "Intervals for roll calls and relief"}
    note:
      es: "El procedimiento no fija ningún intervalo: lo elige el mando."
      en: "The procedure sets no interval: the commander chooses it."
    items:
      - {id: "10", text: {es: "10 min"}, facts: {minutes: 10}}
      - {id: "20", text: {es: "20 min"}, facts: {minutes: 20}}
      - {id: "30", text: {es: "30 min"}, facts: {minutes: 30}}
