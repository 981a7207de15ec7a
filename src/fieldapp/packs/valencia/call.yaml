lists:
  # A question is answered with a count (`facts.count`), from its group in `call_answers`, or yes or no.
  call_questions:
    source: plan
    section: §8.1.1
    title: {es: Datos del 112, en: What 112 was told}
    items:
      - {id: trapped, text: {es: Atrapados, en: Trapped}, facts: {count: true}}
      - {id: victims, text: {es: Víctimas, en: Victims}, facts: {count: true}}
      - {id: vehicles, text: {es: Vehículos, en: Vehicles}, facts: {count: true}}
      - {id: injuries, text: {es: Gravedad avisada, en: Reported severity}, facts: {private: true}}
      - {id: category, text: {es: Vehículo más grande, en: Largest vehicle}}
      - {id: accident, text: {es: Tipo de accidente, en: Type of accident}}
      - {id: depth_m, text: {es: "Desnivel, en metros", en: "Drop, in metres"}, facts: {count: true, when: {accident: drop}}}
      - {id: direction, text: {es: Sentido afectado, en: Direction affected}}
      - {id: obstruction, text: {es: Circulación, en: Traffic}}
      - {id: dangerous_goods, text: {es: Mercancías peligrosas, en: Dangerous goods}}
      - id: major
        section: §8.1.4
        text: {es: Gran accidente, en: Major accident}
        detail:
          es: "Muchas víctimas posibles o riesgo para el entorno: mercancías peligrosas, tren, autobús, choque múltiple."
          en: "Many possible victims or a risk to the surroundings: dangerous goods, train, bus, pile-up."
      - id: second_engine_min
        section: §8.1.4
        text: {es: Minutos hasta la segunda BUP, en: Minutes to the second BUP}
        facts: {count: true, step: 5, when: {trapped: 1}}

  call_answers:
    source: plan
    section: §8.1.1
    items:
      - {id: "no", group: yes_no, text: {es: "No", en: "No"}}
      - {id: "yes", group: yes_no, text: {es: Sí, en: "Yes"}}
      - {id: none, group: injuries, text: {es: Solo daños, en: Damage only}}
      - {id: slight, group: injuries, text: {es: Leves, en: Slight}}
      - {id: serious, group: injuries, text: {es: Graves, en: Serious}}
      - {id: fatal, group: injuries, text: {es: "Muy graves, sin respuesta", en: "Very serious, unresponsive"}}
      - {id: motorcycle, group: category, text: {es: Moto, en: Motorcycle}}
      - {id: car, group: category, text: {es: Turismo o furgoneta, en: Car or van}}
      - {id: lorry, group: category, text: {es: Camión, en: Lorry}}
      - {id: bus, group: category, text: {es: Autobús o tren, en: Bus or train}}
      - {id: collision, group: accident, text: {es: Colisión, en: Collision}}
      - {id: rollover, group: accident, text: {es: Vuelco, en: Rollover}}
      - {id: run_off, group: accident, text: {es: Salida de vía, en: Left the road}}
      - {id: fire, group: accident, text: {es: Incendio, en: Fire}}
      - {id: drop, group: accident, text: {es: Caída por desnivel, en: Fell down a drop}}
      - {id: pedestrian, group: accident, text: {es: Atropello, en: Pedestrian hit}}
      - {id: increasing, group: direction, text: {es: Creciente, en: Increasing km}}
      - {id: decreasing, group: direction, text: {es: Decreciente, en: Decreasing km}}
      - {id: both, group: direction, text: {es: Ambos, en: Both}}
      - {id: clear, group: obstruction, text: {es: Libre, en: Clear}}
      - {id: obstructed, group: obstruction, text: {es: Obstaculizada, en: Obstructed}}
      - {id: blocked, group: obstruction, text: {es: Cortada, en: Blocked}}

  radio_groups:
    source: plan
    section: §8.1.3
    title: {es: Grupo de radio, en: Radio group}
    items:
      - id: V01-112
        text: {es: V01-112}
        detail:
          es: Red COMDES, carpeta Valencia Emergencias. Lo comparten bomberos y sanitarios.
          en: COMDES network, Valencia Emergencias folder. Shared by fire and medical crews.

  radio_rules:
    source: plan
    section: §8.1.3, Anexo III
    title: {es: Quién habla con quién, en: Who talks to whom}
    items:
      - {id: traffic, text: {es: "Tráfico va por SIRDEE: hasta llegar, se le habla de central a central (COTA, CCC, CICU).", en: "The traffic police use SIRDEE: until arrival, reach them through the control rooms (COTA, CCC, CICU)."}}
      - {id: resources, text: {es: "Pide o libera recursos a tu central, por tu grupo de siempre.", en: "Ask for or release resources through your own control room, on your usual group."}}
      - {id: commanders, section: §8.2.2, text: {es: En el lugar se coordinan los mandos en persona. Cada cual obedece solo al suyo., en: On scene the commanders coordinate face to face. Everyone takes orders from their own alone.}}

  caller_advice:
    source: plan
    section: §8.1.1
    title: {es: Consejos para quien llama, en: Advice for the caller}
    items:
      - {id: park, text: {es: Aparque fuera de la vía y no pise la calzada., en: Park off the road and stay off the carriageway.}}
      - {id: vest, text: {es: Póngase el chaleco y señalice con el triángulo o la baliza., en: Put on the vest and warn with the triangle or the beacon.}}
      - {id: aid, text: {es: "Ayude a los heridos sin moverlos ni llevárselos, salvo que peligre su vida.", en: "Help the injured without moving them or driving them away, unless their life is in danger."}}
      - {id: helmet, text: {es: Deje puesto el casco al motorista., en: Leave a rider's helmet on.}}
      - {id: ignition, text: {es: "Quite el contacto, sobre todo si saltó el airbag.", en: "Switch the ignition off, above all if an airbag fired."}}
      - {id: hybrid, text: {es: Nunca toque el motor de un híbrido., en: Never touch a hybrid's engine.}}
      - {id: fire, text: {es: "Si empieza un fuego, use el extintor de cualquier vehículo.", en: "If a fire is starting, use any vehicle's extinguisher."}}
      - {id: witness, text: {es: Apunte los vehículos implicados que se marchen. Dígaselo a los agentes y ayúdeles si se lo piden., en: "Note any involved vehicle that leaves. Tell the officers, and help them if asked."}}

  driving_rules:
    source: plan
    section: §8.1.5
    title: {es: De camino, en: On the way}
    items:
      - {id: signals, text: {es: Luces y sirena a la vez hasta parar del todo., en: Lights and siren together until fully stopped.}}
      - {id: indicators, text: {es: "Sin luces de avería en marcha: tapan los intermitentes.", en: "No hazard lights while moving: they hide the indicators."}}
      - {id: junctions, text: {es: "En cruces y semáforos, pasa solo cuando te hayan cedido. Los agentes mandan siempre.", en: "At junctions and lights, go only once others have given way. Officers' signals always bind."}}
      - {id: corridor, text: {es: "En un atasco, abre pasillo entre el carril izquierdo y el contiguo. El arcén, solo si no hay más remedio.", en: "In a queue, open a corridor between the left lane and the next. Use the hard shoulder only if you must."}}
      - {id: wrong_way, text: {es: "En autovía, ir en sentido contrario es excepcional, y solo por el arcén.", en: "On a motorway, driving against the flow is exceptional, and only on the hard shoulder."}}
