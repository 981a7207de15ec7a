# An item's `group` is the question that leads to it.
# A type's facts are its row of Annex III. `mrm_if`: any of these conditions calls the MRM. `shift_leader`: always goes (§4.3).
lists:
  incident_classes:
    source: protocol
    section: Anexo I
    items:
      - {id: start, text: {es: Siniestro, en: Incident}, facts: {ask: {es: '¿Qué ocurre?', en: 'What is happening?'}}}
      - {id: '1', group: start, text: {es: Incendio, en: Fire}, facts: {ask: {es: '¿Dónde es el fuego?', en: 'Where is the fire?'}}}
      - id: '2.1'
        group: start
        text: {es: Accidente de tráfico, en: Traffic accident}
        detail: {es: También trenes y aeronaves., en: Trains and aircraft too.}
        facts: {ask: {es: '¿Cómo es el accidente?', en: 'What kind of accident?'}}
      - id: '2.3'
        group: start
        text: {es: Rescate con riesgo, en: Rescue with risk}
        detail: {es: La dotación se expone a un peligro., en: The crew is exposed to danger.}
        facts: {ask: {es: '¿Dónde es el rescate?', en: 'Where is the rescue?'}}
      - id: '2.2'
        group: start
        text: {es: Servicio sin riesgo, en: Service without risk}
        detail: {es: 'Aperturas, limpiezas, agua.', en: 'Entries, clearing, water.'}
        facts: {ask: {es: '¿Qué se necesita?', en: 'What is needed?'}}
      - id: '2.4'
        group: start
        text: {es: Construcciones, en: Buildings}
        detail: {es: 'Fachadas, ruina, achiques, escapes.', en: 'Façades, collapse, pumping, leaks.'}
        facts: {ask: {es: '¿Qué le pasa al edificio?', en: 'What is wrong with the building?'}}
      - id: '1.1'
        group: '1'
        text: {es: Urbano, en: Urban}
        detail:
          es: En el casco urbano, con acceso para vehículos urbanos.
          en: In a built-up area that urban engines can reach.
        facts: {ask: {es: '¿Qué arde?', en: 'What is burning?'}}
      - id: '1.2'
        group: '1'
        text: {es: Industrial, en: Industrial}
        detail:
          es: Naves y vertederos. Un taller en un bajo de viviendas es urbano.
          en: Plants and tips. A workshop under flats is urban.
        facts: {ask: {es: '¿Qué arde?', en: 'What is burning?'}}
      - id: '1.3'
        group: '1'
        text: {es: De campo, en: Countryside}
        detail:
          es: Fuera del casco urbano; suele exigir todoterreno.
          en: Out of town; usually needs off-road vehicles.
        facts: {ask: {es: '¿Qué arde?', en: 'What is burning?'}}
      - id: 2.3.1
        group: '2.3'
        text: {es: Urbano, en: Urban}
        detail: {es: 'Edificios, ascensores, pozos.', en: 'Buildings, lifts, wells.'}
        facts: {ask: {es: '¿Basta con valorar o hay que intervenir?', en: 'Is an assessment enough, or must the crew act?'}}
      - id: 2.3.2
        group: '2.3'
        text: {es: Rural, en: Rural}
        detail: {es: 'Monte, pozos, cuevas, ríos, pantanos.', en: 'Hills, wells, caves, rivers, reservoirs.'}
        facts: {ask: {es: '¿Basta con valorar o hay que intervenir?', en: 'Is an assessment enough, or must the crew act?'}}
  incident_types:
    source: protocol
    section: Anexos I y III
    title: {es: Tipos de siniestro, en: Types of incident}
    items:
      - id: 1.1.1
        group: '1.1'
        text: {es: Incendio urbano de pequeñas dimensiones, en: Small urban fire}
        detail:
          es: 'Algo aislado en la vía pública: contenedor, vehículo, solar, matorral.'
          en: 'Something on its own in the street: a bin, a vehicle, a plot, scrub.'
        facts: {mobilisation: urban-1, pairs: 1, mri: 1}
      - id: 1.1.2
        group: '1.1'
        text: {es: Incendio urbano de vivienda, en: Dwelling fire}
        detail:
          es: Una casa o un piso; también garajes, aparcamientos y chabolas.
          en: One house or flat, and also garages, car parks and shacks.
        facts: {mobilisation: urban-2, pairs: 2, mri: 1, mrm_if: [people_involved, block], shift_leader: true}
      - id: 1.1.3
        group: '1.1'
        text: {es: Incendio urbano de pequeño comercio, en: Small shop fire}
        detail:
          es: Tienda, bar, taller o almacén en un bajo; puede pasar a las viviendas.
          en: A ground-floor shop, bar, workshop or store, which may spread to homes.
        facts: {mobilisation: urban-3, pairs: 3, mri: 1, mrm: true, shift_leader: true}
      - id: 1.1.4
        group: '1.1'
        text: {es: Incendio urbano de local público, en: Fire in public premises}
        detail:
          es: Hotel, hospital, colegio o similar, sin fuego generalizado ni muchos afectados.
          en: A hotel, hospital, school or the like, not widespread and with few affected.
        facts: {mobilisation: urban-3, pairs: 3, mri: 1, mrm: true, shift_leader: true}
      - id: 1.1.5
        group: '1.1'
        text: {es: Incendio urbano de grandes dimensiones, en: Large urban fire}
        detail:
          es: Varios focos y muchos afectados desde el primer aviso, o dos o más viviendas a la vez.
          en: Several seats and many affected from the first call, or two or more homes at once.
        facts: {mobilisation: urban-4, pairs: 4, mri: 2, mrm: true, shift_leader: true}
      - id: 1.2.1
        group: '1.2'
        text: {es: Incendio industrial exterior, en: Outdoor industrial fire}
        detail:
          es: Fuego pequeño en un acopio, vertedero o desguace, sin mercancías peligrosas.
          en: A small fire in a yard, tip or scrapyard, with no dangerous goods.
        facts: {mobilisation: urban-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 1.2.2
        group: '1.2'
        text: {es: Incendio industrial de pequeña industria, en: Small plant fire}
        detail: {es: 'Dentro de una nave, sin mercancías peligrosas.', en: 'Inside a plant, with no dangerous goods.'}
        facts: {mobilisation: urban-3, pairs: 3, mri: 1, mrm: true, shift_leader: true}
      - id: 1.2.3
        group: '1.2'
        text: {es: Incendio industrial de grandes dimensiones, en: Large industrial fire}
        detail:
          es: Gran nave con varios focos o mercancías peligrosas y riesgo fuera, o vertedero generalizado.
          en: A large plant with several seats or dangerous goods and risk outside, or a tip well alight.
        facts: {mobilisation: urban-4, pairs: 4, mri: 2, mrm: true, shift_leader: true}
      - id: 1.3.1.1
        group: '1.3'
        text: {es: Incendio de pastos y rastrojos de pequeñas dimensiones, en: Small grass or stubble fire}
        detail: {es: 'Poca extensión de pasto, cultivo, cuneta o ribera.', en: 'A small area of grass, crop, verge or bank.'}
        facts: {mobilisation: forest-1, pairs: 1, mri: 1}
      - id: 1.3.1.2
        group: '1.3'
        text: {es: Incendio de pastos y rastrojos con riesgo, en: Grass or stubble fire with risk}
        detail:
          es: Riesgo medio para personas, puede propagarse o cuesta llegar.
          en: Medium risk to people, or it may spread, or is hard to reach.
        facts: {mobilisation: forest-2, pairs: 2, mri: 1}
      - id: 1.3.2
        group: '1.3'
        text:
          es: Incendio de pastos en urbanizaciones y viviendas aisladas
          en: Grass fire by estates or isolated homes
        detail: {es: Muy probable que alcance viviendas., en: Very likely to reach homes.}
        facts: {mobilisation: forest-2, pairs: 2, mri: 1, mrm_if: [people_involved], shift_leader: true}
      - id: 1.3.3
        group: '1.3'
        text: {es: Incendio de monte bajo, en: Scrub fire}
        detail:
          es: Matorral, o arbolado disperso como dehesa u olivar.
          en: Scrub, or scattered trees such as dehesa or olive groves.
        facts: {mobilisation: forest-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 1.3.4
        group: '1.3'
        text: {es: Incendio forestal, en: Forest fire}
        detail: {es: Masa sobre todo arbolada., en: Mainly wooded land.}
        facts: {mobilisation: forest-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 2.1.1
        group: '2.1'
        text: {es: Accidente de tráfico sin atrapados, en: 'Traffic accident, nobody trapped'}
        detail:
          es: Hay algún riesgo para personas, bienes o el medio.
          en: There is some risk to people, property or the environment.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1, shift_leader: true}
      - id: 2.1.2
        group: '2.1'
        text: {es: Accidente de tráfico con atrapado, en: 'Traffic accident, one trapped'}
        detail: {es: 'Una persona atrapada o en riesgo, o un vertido.', en: 'One person trapped or at risk, or a spill.'}
        note:
          es: El anexo III llama «leve» a este código; se usa el nombre del anexo I, donde «leve» es el 2.1.1.
          en: Annex III calls this code “slight”; the name here is that of Annex I, where “slight” is 2.1.1.
        facts: {mobilisation: urban-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 2.1.3
        group: '2.1'
        text: {es: Accidente de tráfico grave, en: Serious traffic accident}
        detail:
          es: Dos o más atrapados, excarcelación difícil, varios vehículos, camión, autobús o tren.
          en: Two or more trapped, a hard extrication, several vehicles, a lorry, bus or train.
        facts: {mobilisation: urban-3, pairs: 3, mri: 1, mrm: true, shift_leader: true}
      - id: 2.1.4
        group: '2.1'
        text: {es: Accidente de tráfico múltiple, en: Multiple traffic accident}
        detail:
          es: Viajeros en riesgo en un autocar, un tren o una aeronave.
          en: Passengers at risk in a coach, train or aircraft.
        facts: {mobilisation: urban-4, pairs: 4, mri: 2, mrm: true, shift_leader: true}
      - id: 2.1.5
        group: '2.1'
        text: {es: Accidente de mercancías peligrosas 1-2-3, en: Dangerous goods accident 1-2-3}
        detail:
          es: Fuga o continente dañado, sin fuego ni explosión de la carga.
          en: A leak or a damaged container, with no fire or explosion of the load.
        facts: {mobilisation: assessed, mrm: true, shift_leader: true}
      - id: 2.1.6
        group: '2.1'
        text: {es: Accidente de mercancías peligrosas 4-5, en: Dangerous goods accident 4-5}
        detail: {es: La carga arde o ha explotado., en: The load is burning or has exploded.}
        note:
          es: 'Su fila del anexo III está en blanco: se lee como compartida con el 2.1.5. El §4.1 confirma el MRM.'
          en: Its row in Annex III is blank, and is read as shared with 2.1.5. §4.1 confirms the MRM.
        facts: {mobilisation: assessed, mrm: true, shift_leader: true}
      - id: 2.2.1
        group: '2.2'
        text: {es: Acceso forzado sin riesgo, en: Forced entry without risk}
        detail:
          es: Nadie peligra, y lo pide o autoriza la policía.
          en: Nobody is in danger, and the police ask for it or allow it.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1}
      - id: 2.2.2
        group: '2.2'
        text: {es: Limpiezas, en: Clearing}
        detail:
          es: Retirar árboles, cables, mobiliario o un pequeño vertido.
          en: Removing trees, cables, street furniture or a small spill.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1}
      - id: 2.2.3
        group: '2.2'
        text: {es: Abastecimiento de agua, en: Water supply}
        detail: {es: Llevar agua sin que haya emergencia., en: Delivering water when there is no emergency.}
        facts: {mobilisation: single, pairs: 0, mri: 0}
      - id: 2.3.1.1
        group: 2.3.1
        text: {es: Acceso forzado con riesgo, en: Forced entry with risk}
        detail:
          es: Abrir una puerta o ventana, sin herramienta pesada ni altura.
          en: Opening a door or window, with no heavy tools or height.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1, shift_leader: true}
      - id: 2.3.1.2
        group: 2.3.1
        text: {es: Rescate urbano sin intervención, en: 'Urban rescue, assessment only'}
        detail: {es: Valorar a personas o animales antes de actuar., en: Assessing people or animals before acting.}
        facts: {mobilisation: urban-1, pairs: 1, mri: 1, shift_leader: true}
      - id: 2.3.1.3
        group: 2.3.1
        text: {es: Rescate urbano con intervención, en: Urban rescue with intervention}
        detail:
          es: 'Víctima en peligro, atrapada o grave: rescate técnico inmediato.'
          en: 'A victim in danger, trapped or badly hurt: technical rescue at once.'
        facts: {mobilisation: urban-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 2.3.2.1
        group: 2.3.2
        text: {es: Rescate rural sin intervención, en: 'Rural rescue, assessment only'}
        detail: {es: Valorar a personas o animales antes de actuar., en: Assessing people or animals before acting.}
        facts: {mobilisation: forest-1, pairs: 1, mri: 1, shift_leader: true}
      - id: 2.3.2.2
        group: 2.3.2
        text: {es: Rescate rural con intervención, en: Rural rescue with intervention}
        detail:
          es: 'Víctima en peligro, atrapada o grave: rescate técnico inmediato.'
          en: 'A victim in danger, trapped or badly hurt: technical rescue at once.'
        facts: {mobilisation: forest-2, pairs: 2, mri: 1, shift_leader: true}
      - id: 2.4.1
        group: '2.4'
        text: {es: Saneamiento exterior de edificios, en: Making a façade safe}
        detail: {es: 'Cornisas, balcones o tejados que pueden caer.', en: 'Cornices, balconies or roofs that may fall.'}
        facts: {mobilisation: urban-1, pairs: 1, mri: 1}
      - id: 2.4.2
        group: '2.4'
        text: {es: Apeos y desescombros, en: Shoring and debris removal}
        detail: {es: 'Ruina, hundimiento o derrumbe.', en: 'Ruin, subsidence or collapse.'}
        facts: {mobilisation: urban-2, pairs: 2, mri: 1, mrm: true, shift_leader: true}
      - id: 2.4.3
        group: '2.4'
        text: {es: Achiques y desatascos de agua, en: Pumping and unblocking}
        detail: {es: Una inundación amenaza a personas o bienes., en: Flooding threatens people or property.}
        facts: {mobilisation: urban-1, pairs: 1, mri: 1}
      - id: 2.4.4
        group: '2.4'
        text: {es: Contención de vertidos y escapes, en: Containing spills and leaks}
        detail:
          es: Sale líquido o gas de una conducción o instalación.
          en: Liquid or gas escapes from a pipe or installation.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1, shift_leader: true}
      - id: 2.4.5
        group: '2.4'
        text: {es: Fallos y revisiones en instalaciones, en: Faults and checks in installations}
        detail:
          es: Buscar una fuga de gas o un fallo eléctrico, o parar una alarma.
          en: Tracing a gas leak or electrical fault, or stopping an alarm.
        facts: {mobilisation: urban-1, pairs: 1, mri: 1, shift_leader: true}
  mrm_conditions:
    source: protocol
    section: §4.1
    items:
      - {id: people_involved, text: {es: Hay personas involucradas, en: People are involved}}
      - {id: block, text: {es: Afecta a un bloque de viviendas, en: It affects a block of flats}}
